//! One function as a rule sees it: its IR, the facts about that, and the source's names for things.

use index_vec::IndexVec;
use rustc_hash::FxHashMap;

use super::fact::{Fact, Known, Origin};
use super::first_round::FirstRound;
use super::flow::Flow;
use super::program::Program;
use crate::ir::graph::{Dominators, Graph};
use crate::ir::landmarks::{Condition, Conduct, Home, Landmarks, Read, Target};
use crate::ir::{BlockId, Function, Inst, NodeId, Op};
use crate::lang::syntax::abridge;
use crate::lang::{Language, Need};
use crate::runtime::{Binary, CodeRef, Kind, Kinds, Meaning, Runtime, Unary};
use crate::source::{Message, SourceFile, Span};

/// How much of the source a message quotes.
const LONGEST_QUOTE: usize = 40;
/// How many operations deep two expressions are compared.
const DEEPEST: usize = 4;

pub struct Subject<'a> {
    pub code: &'a CodeRef,
    pub graph: &'a Graph<Inst>,
    pub landmarks: &'a Landmarks,
    pub flow: Flow<'a>,
    pub dominators: Dominators,
    pub homes: IndexVec<NodeId, Option<BlockId>>,
    pub program: &'a Program,
    pub language: &'static dyn Language,
    pub file: &'a SourceFile,
    /// Whether a block may run once the conditions that are constant are taken into account.
    is_live: IndexVec<BlockId, bool>,
    /// By the loop's header.
    pub first_rounds: FxHashMap<BlockId, FirstRound>,
    /// In the order of the source.
    reads: Vec<&'a Read>,
}

impl<'a> Subject<'a> {
    pub fn of(
        code: &'a CodeRef,
        program: &'a Program,
        language: &'static dyn Language,
        file: &'a SourceFile,
        runtime: &mut Runtime,
    ) -> Option<Self> {
        let function @ Function { graph, landmarks, .. } = Function::of(code);
        let mut flow = Flow::of(function, program, runtime)?;
        let (mut is_live, mut first_rounds) = (graph.per_block(false), FxHashMap::default());
        is_live[BlockId::ENTRY] = true;
        for block in flow.cfg.order.clone() {
            if !is_live[block] || !flow.reaches(block) {
                continue;
            }
            let dead = flow.outcome(block).map(usize::from);
            for (index, next) in graph.blocks[block].successors().enumerate() {
                is_live[next] |= Some(index) != dead;
            }
            if flow.cfg.is_header(block) {
                first_rounds
                    .extend(FirstRound::of(block, &mut flow, runtime).map(|it| (block, it)));
            }
        }
        let (dominators, homes) = (Dominators::of(&flow.cfg), graph.homes());
        let mut reads: Vec<_> = landmarks.reads.iter().collect();
        reads.sort_by_key(|read| read.span.start);
        Some(Subject {
            code,
            graph,
            landmarks,
            flow,
            dominators,
            homes,
            program,
            language,
            file,
            is_live,
            first_rounds,
            reads,
        })
    }

    pub fn op(&self, node: NodeId) -> &'a Op {
        &self.graph[node].inst.op
    }

    pub fn fact(&self, node: NodeId) -> Fact {
        self.flow.facts[node]
    }

    pub fn may_run(&self, block: BlockId) -> bool {
        self.is_live[block] && self.flow.reaches(block)
    }

    /// The written condition that a block ends by testing, and the value that it tests.
    pub fn condition_of(&self, block: BlockId) -> Option<(Condition, NodeId)> {
        let branch = self.graph.blocks[block].terminator();
        Some((*self.landmarks.conditions.get(&branch)?, self.graph[branch].operands[0]))
    }

    /// Whether a block's condition is that a variable equals itself.
    pub fn stands_for_a_literal(&self, block: BlockId) -> bool {
        self.condition_of(block).is_some_and(|(_, test)| {
            let operands = &self.graph[test].operands;
            matches!(self.op(test), Op::Binary(Binary::Compare(_)))
                && self.are_same(operands[0], operands[1])
        })
    }

    /// The node that computes a value, past checks and joins that only pass it on.
    pub fn source_of(&self, mut node: NodeId) -> NodeId {
        loop {
            let operands = &self.graph[node].operands;
            node = match *self.op(node) {
                Op::Ensure(kinds, _)
                    if kinds == Kinds::SET || self.fact(operands[0]).kinds.within(kinds) =>
                {
                    operands[0]
                }
                Op::Parameter => match self.inputs_of(node)[..] {
                    [only] if only != node => only,
                    _ => return node,
                },
                _ => return node,
            };
        }
    }

    /// The values that a block's parameter may get from the edges that can be taken.
    pub fn inputs_of(&self, parameter: NodeId) -> Vec<NodeId> {
        let Some(block) = self.homes[parameter] else { return Vec::new() };
        let index = self.graph.blocks[block].parameters.iter().position(|&it| it == parameter);
        let sources = self.flow.cfg.predecessors[block].iter().filter(|&&it| self.flow.reaches(it));
        let edges = sources.flat_map(|&from| self.flow.edges(from)).filter(|it| it.target == block);
        edges.filter_map(|edge| edge.arguments.get(index?).copied()).collect()
    }

    /// Whether two nodes are sure to have the same value, since they compute it in the same way.
    pub fn are_same(&self, first: NodeId, second: NodeId) -> bool {
        self.are_same_within(DEEPEST, first, second)
    }

    fn are_same_within(&self, depth: usize, first: NodeId, second: NodeId) -> bool {
        let (first, second) = (self.source_of(first), self.source_of(second));
        let version = |node| self.flow.versions.get(&node);
        let is_alike = match (self.op(first), self.op(second)) {
            _ if first == second => return true,
            (Op::GetGlobal(a), Op::GetGlobal(b)) => {
                a == b && version(first).is_some() && version(first) == version(second)
            }
            // A sequence may have changed in between.
            (Op::Binary(Binary::Slot | Binary::Item | Binary::Compare(_)), _) => false,
            (Op::Binary(a), Op::Binary(b)) => a == b,
            (Op::Unary(a @ Unary::Truthy), Op::Unary(b)) => a == b,
            _ => false,
        };
        let mut pairs = self.graph[first].operands.iter().zip(&self.graph[second].operands);
        is_alike && depth > 0 && pairs.all(|(&a, &b)| self.are_same_within(depth - 1, a, b))
    }

    /// Whether an instruction only works out a value.
    pub fn computes(&self, node: NodeId) -> bool {
        match (self.landmarks.built_in_of(node), self.op(node)) {
            (_, Op::Call | Op::TailCall) => false,
            (Some(call), _) => call.contract.conduct == Conduct::Computes,
            (_, Op::Native(native)) => {
                !matches!(native.meaning, Meaning::Unknown | Meaning::Change)
            }
            (_, op) => matches!(op, Op::Unary(_) | Op::Binary(_) | Op::Is(_)),
        }
    }

    pub fn reads_in(&self, span: Span) -> impl Iterator<Item = &'a Read> {
        let first = self.reads.partition_point(|read| read.span.start < span.start);
        self.reads[first..].iter().copied().take_while(move |read| read.span.start < span.end)
    }

    /// The source's text, on one line and not too long.
    pub fn quote(&self, span: Span) -> String {
        let text = abridge(self.file.slice(span), 4 * LONGEST_QUOTE);
        abridge(&text.split_whitespace().collect::<Vec<_>>().join(" "), LONGEST_QUOTE)
    }

    /// The variable that a read is of.
    pub fn variable_of(&self, read: &Read) -> Target {
        let value = self.graph.bookmarks[read.value];
        let loaded = if matches!(self.op(value), Op::Ensure(..)) {
            self.graph[value].operands[0]
        } else {
            value
        };
        let home = match *self.op(loaded) {
            Op::GetGlobal(global) => Home::Global(global),
            _ => Home::Other,
        };
        Target { span: read.span, home }
    }

    /// A variable's name, even where a pronoun stands for it.
    pub fn name_of(&self, variable: Target) -> String {
        match variable.home {
            Home::Global(global) if self.is_pronoun(variable.span) => {
                abridge(&global.name, LONGEST_QUOTE)
            }
            _ => self.quote(variable.span),
        }
    }

    pub fn is_pronoun(&self, span: Span) -> bool {
        let first_word = self.file.slice(span).split_whitespace().next();
        first_word.is_some_and(|word| self.language.pronoun(word).is_some())
    }

    /// The variables that are read within a span, each once.
    pub fn names_in(&self, span: Span) -> Vec<String> {
        let mut names = Vec::new();
        for name in self.reads_in(span).take(8).map(|read| self.name_of(self.variable_of(read))) {
            if !names.contains(&name) {
                names.push(name);
            }
        }
        names
    }

    /// The variable through which a node's value gets to the code at `place`.
    pub fn name_near(&self, node: NodeId, place: Span) -> Option<String> {
        let reads =
            self.reads_in(self.line_of(place)).filter(|it| self.graph.bookmarks[it.value] == node);
        let read = reads.min_by_key(|read| read.span.start.abs_diff(place.start))?;
        Some(self.name_of(self.variable_of(read)))
    }

    /// The whole line on which a span starts.
    pub fn line_of(&self, span: Span) -> Span {
        self.file.span().part(self.file.line_range(self.file.line_of(span)))
    }

    /// The numbers that the variables in some code have in a loop's first round: `` `i` is 0 ``.
    pub fn first_values(&self, first: &FirstRound, span: Span) -> Vec<String> {
        let mut values = Vec::from_iter(self.reads_in(span).filter_map(|read| {
            let value = first.fact(self.graph.bookmarks[read.value], &self.flow).value()?;
            let shown = if value.is_nil() { self.a(Kind::Nil) } else { format!("{value:?}") };
            let name = self.name_of(self.variable_of(read));
            (value.is_nil() || Kinds::NUMBER.admits(value)).then(|| format!("`{name}` is {shown}"))
        }));
        values.dedup();
        values
    }

    /// A kind of value, as a sentence names it: `an Integer`.
    pub fn a(&self, kind: Kind) -> String {
        let noun = self.code.signature.vocabulary.noun(kind);
        match noun.starts_with(['a', 'e', 'i', 'o', 'u', 'A', 'E', 'I', 'O', 'U']) {
            _ if kind == Kind::Nil => noun.to_lowercase(),
            true => format!("an {noun}"),
            false => format!("a {noun}"),
        }
    }

    /// Adds to a message where a value that is used at `place` comes from.
    pub fn trace(&self, message: Message, node: NodeId, place: Span) -> Message {
        let fact = self.fact(node);
        match (fact.origin, self.name_near(node, place)) {
            (Origin::Start, Some(name)) => {
                let message = message.note(format!("nothing has given `{name}` a value by then"));
                self.help(message, Need::FirstValue { name: &name })
            }
            (Origin::Call(span), _) if fact.kinds == Kind::Nil.into() => {
                let message = message.note(format!("`{}` gives no value", self.quote(span)));
                self.help(message, Need::Result)
            }
            (Origin::At(span) | Origin::Call(span), _)
                if !span.is_none() && self.file.line_of(span) != self.file.line_of(place) =>
            {
                let what = match fact.known {
                    _ if fact.is_zero() => "the zero".to_owned(),
                    Known::Function(_) => return message,
                    _ => self.a(fact.usual_kind()),
                };
                message.related(span, format!("{what} comes from here"))
            }
            _ => message,
        }
    }

    /// Adds how the language meets a need, if it has a way.
    pub fn help(&self, message: Message, need: Need) -> Message {
        self.language.remedy(need).into_iter().fold(message, Message::help)
    }
}
