//! Reads the text that [`super::print`] writes, so that a test of a pass can start from IR.
//!
//! Nodes and blocks keep the numbers that they are written with. Punctuation only separates words,
//! and a `;` starts a comment. It panics on a mistake, since its only input is a test's.

use std::fmt::Debug;

use strum::IntoEnumIterator;

use super::{Convention, Field, Inst, LaneOp, Op, Pattern, SideExit, SiteId, Type, Unit};
use crate::ir::graph::{Edge, Operands};
use crate::ir::{BlockId, NodeId};
use crate::opt::exits::{ExitId, Reason};
use crate::runtime::dict::Form;
use crate::runtime::heap::Class;
use crate::runtime::{Effects, Flags, Kind, Kinds, Nibble, Packing, Part};

pub fn parse(text: &str, reasons: &[&'static Reason]) -> Unit {
    let lines = text.lines().map(|line| line.split(';').next().unwrap_or_default().trim());
    let lines: Vec<&str> = lines.filter(|line| !line.is_empty()).collect();
    let mut unit = Unit::new((lines[0] == "function").then(Convention::default));
    for word in lines.iter().flat_map(|line| words(line)) {
        while numbered(word, "v").is_some_and(|number| number >= unit.graph.nodes.len()) {
            unit.graph.add_node(inst(Op::Parameter(Type::Nothing)), &[]);
        }
        while numbered(word, "b").is_some_and(|number| number >= unit.graph.blocks.len()) {
            unit.graph.add_block();
        }
    }
    let mut block = BlockId::ENTRY;
    for line in &lines[1..] {
        match line.strip_suffix(':') {
            Some(label) => block = header(&mut unit, label),
            None => instruction(&mut unit, block, line, reasons),
        }
    }
    unit
}

fn header(unit: &mut Unit, label: &str) -> BlockId {
    let block = BlockId::new(numbered(words(label)[0], "b").expect("a block's name"));
    if label.ends_with(" cold") {
        unit.cold.insert(block);
    }
    let parameters = label.trim_end_matches(" cold").split_once('(').map_or("", |(_, rest)| rest);
    for (name, of) in parameters.split(", ").filter_map(|it| it.split_once(':')) {
        let node = operand(unit, name);
        unit.graph[node].inst.op = Op::Parameter(type_named(of));
        unit.graph.blocks[block].parameters.push(node);
    }
    block
}

fn instruction(unit: &mut Unit, block: BlockId, line: &str, reasons: &[&'static Reason]) {
    let (line, edges) = line.split_once(" -> ").unwrap_or((line, ""));
    let (line, exit) = line.split_once(" else ").unwrap_or((line, ""));
    let (result, line) = line.split_once(" = ").unwrap_or(("", line));
    let result = result.split_once(':').map(|(name, of)| (operand(unit, name), type_named(of)));
    let end = match line.split(' ').next().is_some_and(|first| first.contains('(')) {
        true => end_of_brackets(line),
        false => line.find(' ').unwrap_or(line.len()),
    };
    let op = op(&words(&line[..end]), result.map_or(Type::Nothing, |(_, of)| of));
    assert_eq!(op.result_type(), result.map_or(Type::Nothing, |(_, of)| of), "in `{line}`");

    let own = line[end..].split(',').map(str::trim).filter(|it| !it.is_empty());
    let mut operands: Operands = own.map(|it| operand(unit, it)).collect();
    let exit = match words(exit)[..] {
        [id, reason, ref held @ ..] => {
            operands.extend(held.iter().map(|it| operand(unit, it)));
            let reason = reasons.iter().find(|it| it.name == reason).expect("a reason's name");
            let id = ExitId::new(numbered(id, "exit").expect("an exit's name"));
            Some(SideExit { id, reason, held: held.len() as u16 })
        }
        _ => None,
    };
    let node = result.map_or_else(|| unit.graph.add_node(inst(op), &[]), |(node, _)| node);
    (unit.graph[node].inst, unit.graph[node].operands) = (Inst { exit, ..inst(op) }, operands);
    unit.graph.blocks[block].insts.push(node);

    for word in words(edges) {
        match numbered(word, "b") {
            Some(target) => unit.graph.blocks[block].edges.push(Edge::to(BlockId::new(target))),
            None => {
                let argument = operand(unit, word);
                let edge = unit.graph.blocks[block].edges.last_mut().expect("a target comes first");
                edge.arguments.push(argument);
            }
        }
    }
}

fn operand(unit: &mut Unit, word: &str) -> NodeId {
    if let Some(number) = numbered(word, "v") {
        return NodeId::new(number);
    }
    let constant =
        if let Some((name, of)) = word.strip_prefix('@').and_then(|it| it.split_once(':')) {
            let known = unit.names.iter().find(|(_, other)| *other == name).map(|(&at, _)| at);
            let address = known.unwrap_or((unit.names.len() + 1) << 16);
            unit.names.insert(address, name.to_owned());
            Op::Address(type_named(of), address)
        } else if word == "trivial" {
            Op::Trivial
        } else if let Ok(int) = word.parse() {
            Op::Int(int)
        } else {
            Op::Float(
                word.parse::<f64>().unwrap_or_else(|_| panic!("`{word}` is no operand")).to_bits(),
            )
        };
    unit.constant(constant)
}

fn op(words: &[&str], result: Type) -> Op {
    let (name, rest) = (words[0], &words[1..]);
    let kinds = || rest.iter().fold(Kinds::NONE, |all, word| all.union(kind(word).into()));
    let truth = || rest[0] == "true";
    match name {
        _ if let Some(op) = find(name, super::IntOp::iter()) => Op::Bits(op),
        _ if let Some(condition) = find(name, super::Condition::iter()) => Op::Compare(condition),
        "Exact" => Op::Exact(variant(rest[0])),
        "Overflows" => Op::Overflows(variant(rest[0])),
        "Logic" => Op::Logic(variant(rest[0])),
        "Quotient" => Op::Quotient(variant(rest[0])),
        "Remainder" => Op::Remainder(variant(rest[0])),
        "QuotientBy" => Op::QuotientBy(variant(rest[0])),
        "RemainderBy" => Op::RemainderBy(variant(rest[0])),
        "Elements" => Op::Elements(variant(rest[0]), number(rest[1])),
        "Lanes" => Op::Lanes(lane_op(rest)),
        "Wide" => Op::Wide(variant(rest[0])),
        "FloatOp" => Op::FloatOp(variant(rest[0])),
        "Elementary" => Op::Elementary(variant(rest[0])),
        "FloatCompare" => Op::FloatCompare(variant(rest[0])),
        "Call" => Op::Call(variant(rest[0])),
        "TailCall" => Op::TailCall(variant(rest[0])),
        "Select" => Op::Select(result),
        "Pick" => Op::Pick(result, truth()),
        "Within" => Op::Within(number(rest[0]), number(rest[1])),
        "Is" => Op::Is(kinds()),
        "IsNot" => Op::Is(kinds().others()),
        "PointsAt" => Op::PointsAt(kind(rest[0])),
        "Unbox" => Op::Unbox(kind(rest[0])),
        "Matches" => Op::Matches(pattern(rest)),
        "Object" => Op::Object(pattern(rest)),
        "Items" => Op::Items(pattern(rest)),
        "Window" => Op::Window(variant(rest[0])),
        "Field" => Op::Field(number(rest[0]), variant(rest[1])),
        "TagOf" => Op::TagOf(rest.get(1).map_or(Part::Main, |index| Part::Field(number(index)))),
        "Element" => Op::Element(variant(rest[0])),
        "Search" => Op::Search(Form(number(rest[1]))),
        "Load" => Op::Load(field(rest)),
        "Card" => Op::Card(type_named(rest[0])),
        "Store" => Op::Store(field(rest)),
        "Init" => Op::Init(field(rest)),
        "Allocate" => Op::Allocate(Class::from_index(number(rest[0]))),
        "Guard" => Op::Guard(truth()),
        "Given" => Op::Given(truth()),
        "Proved" => Op::Proved(truth()),
        "Sabotage" => Op::Sabotage(number(rest[0])),
        "Perform" => Op::Perform(named(rest[0], Effects::ALL)),
        _ => named(name, PLAIN_OPS.iter().copied()),
    }
}

#[rustfmt::skip]
const PLAIN_OPS: &[Op] = &[
    Op::Bucket, Op::Entry, Op::SearchString,
    Op::Gcd, Op::IntToFloat, Op::FloatToInt, Op::ToBits, Op::FromBits, Op::Not, Op::Captures,
    Op::Flat, Op::Long, Op::Interior, Op::LeadingZeros, Op::Reciprocal, Op::Keep,
    Op::DepthLimit, Op::Poll, Op::Anchor, Op::Second, Op::Jump, Op::Branch,
    Op::Switch, Op::Return, Op::Leave,
];

fn lane_op(words: &[&str]) -> LaneOp {
    match words[0] {
        "Splat" => LaneOp::Splat(number(words[1])),
        "Lane" => LaneOp::Lane(number(words[1])),
        "Bits" => LaneOp::Bits(variant(words[1])),
        "Shift" => LaneOp::Shift(variant(words[1])),
        "Float" => LaneOp::Float(variant(words[1])),
        "Compare" => LaneOp::Compare(variant(words[1])),
        "FloatCompare" => LaneOp::FloatCompare(variant(words[1])),
        name => named(name, [LaneOp::Pair, LaneOp::Not, LaneOp::Select, LaneOp::Any]),
    }
}

fn pattern(words: &[&str]) -> Pattern {
    let part = |word: &&str| match (word.split_once('='), word.strip_prefix('!')) {
        (Some((part, value)), _) => {
            let part = part.parse().map_or(Part::Main, Part::Field);
            let nibble = find(value, Kinds::ANY.iter()).and_then(Nibble::of_kind);
            Pattern::nibble(part, nibble.unwrap_or(Nibble::NONE))
        }
        (_, Some(flag)) => Pattern::clear(Flags::from_name(flag).expect("a flag's name")),
        _ => Flags::from_name(word).map_or_else(|| Pattern::packing(variant(word)), Pattern::set),
    };
    words.iter().map(part).fold(Pattern::ANY, |all, one| all & one)
}

fn field(words: &[&str]) -> Field {
    let half = || variant(words[words.len() - 1]);
    match words[0] {
        "Global" => Field::Global(half()),
        "Cell" => Field::Cell(half()),
        "Value" => Field::Value(half()),
        "BlackBox" => Field::BlackBox(half()),
        "Argument" => Field::Argument(number(words[1]), half()),
        "Register" => Field::Register(number(words[1]), half()),
        "Capture" => Field::Capture(number(words[1]), half()),
        "OwnWord" => Field::OwnWord(number(words[1])),
        "Item" => Field::Item(variant(words[1]), half()),
        "Lanes" => Field::Lanes(variant(words[1]), number(words[2])),
        "ShortWord" => Field::ShortWord(number(words[1])),
        "RopeWord" => Field::RopeWord(number(words[1])),
        "Unaligned" => Field::Unaligned(number(words[1])),
        name => named(name, PLAIN_FIELDS.iter().copied()),
    }
}

#[rustfmt::skip]
const PLAIN_FIELDS: &[Field] = &[
    Field::Counter, Field::FrameClosure, Field::Code, Field::Arity, Field::IsBuiltIn, Field::Entry,
    Field::Shape, Field::Main, Field::OwnMain, Field::Bounds, Field::Limit, Field::Data,
    Field::Extent, Field::Text, Field::Width, Field::Runes,
    Field::Byte, Field::Character, Field::Buffer, Field::Floor, Field::UsedStart, Field::UsedEnd,
    Field::Ceiling, Field::Card, Field::GrownExtent, Field::Buckets, Field::Entries, Field::Mask,
    Field::Used, Field::Chain,
];

fn type_named(text: &str) -> Type {
    use Type::*;
    let plain = [Word, Truth, Float, Proof, Static, Frame, Code, Closure, Captures, Cell, Str];
    let packed =
        Packing::iter().flat_map(|packing| [Items(packing), Element(packing), Elements(packing)]);
    let mut all = plain
        .into_iter()
        .chain([ShortStr, LongStr, Text, Buffer, Sequence, Data, Window, Card, Vector])
        .chain([Dict, Buckets, Bucket, Entries, Entry])
        .chain(packed);
    all.find(|it| words(&it.to_string()) == words(text)).unwrap_or_else(|| panic!("`{text}`?"))
}

fn inst(op: Op) -> Inst {
    Inst { op, site: SiteId::new(0), exit: None }
}

fn words(text: &str) -> Vec<&str> {
    let words = text.split([' ', ',', '(', ')', '[', ']']).map(|word| word.trim_end_matches(':'));
    words.filter(|word| !word.is_empty()).collect()
}

fn end_of_brackets(text: &str) -> usize {
    let mut depth = 0;
    let closes = |character| {
        depth += i32::from(character == '(') - i32::from(character == ')');
        character == ')' && depth == 0
    };
    text.find(closes).expect("brackets close") + 1
}

fn numbered(word: &str, prefix: &str) -> Option<usize> {
    word.strip_prefix(prefix)?.parse().ok()
}

fn number<T: std::str::FromStr<Err: Debug>>(word: &str) -> T {
    word.parse().expect("a number")
}

fn kind(word: &str) -> Kind {
    named(word, Kinds::ANY.iter())
}

fn variant<T: IntoEnumIterator + Debug>(word: &str) -> T {
    named(word, T::iter())
}

fn named<T: Debug>(word: &str, all: impl IntoIterator<Item = T>) -> T {
    find(word, all).unwrap_or_else(|| panic!("nothing here is called `{word}`"))
}

fn find<T: Debug>(word: &str, all: impl IntoIterator<Item = T>) -> Option<T> {
    all.into_iter().find(|it| format!("{it:?}") == word)
}
