//! Load elimination: reuses what was loaded or stored, and drops stores that change nothing.
//!
//! ```text
//! Store(Cell(Bits)) c, x       Store(Cell(Bits)) c, x
//! y = Load(Cell(Bits)) c
//! Return 1, y                  Return 1, x
//! ```
//!
//! What is known is forgotten at a store that may be to the same place, and at a call. Where paths
//! meet that have each left something else in an item, a parameter stands for it. A search of a dict
//! counts as a load, so `has` and then `get` search once.

use rustc_hash::{FxHashMap, FxHashSet};

use super::analysis::{Loop, Place};
use crate::ir::graph::{Cfg, Dominators};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::{Field, Half, Inst, Op, Stability};
use crate::runtime::Packing;

/// Remembering more would only keep more values alive than there are registers.
const MOST_KNOWN: usize = 48;

/// A word of memory, and the value that it holds.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Known {
    place: Place,
    address: Address,
    value: NodeId,
}

/// What a field is reached through, and an index. A load and a store ask different things of a
/// shape, and so cast one window in two ways. The casts are left out, so that both have one address.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Address(NodeId, Option<NodeId>);

impl Address {
    fn of(unit: &Unit, holder: NodeId) -> Address {
        let operands = &unit.graph[holder].operands;
        let window = |items: NodeId| match unit.op(items) {
            Op::Items(_) => unit.graph[items].operands[0],
            _ => items,
        };
        match unit.op(holder) {
            Op::Element(_) => Address(window(operands[0]), Some(operands[1])),
            // The place says which field it is.
            Op::Field(..) => Address(operands[0], None),
            _ => Address(holder, None),
        }
    }
}

impl Known {
    fn among(self, known: &[Known]) -> Option<NodeId> {
        let same = known.iter().find(|it| (it.place, it.address) == (self.place, self.address));
        same.map(|it| it.value)
    }
}

/// A parameter that a block gets only if some load wants it.
struct Merge {
    parameter: NodeId,
    block: BlockId,
    /// The value at the end of each predecessor.
    inputs: Vec<(BlockId, NodeId)>,
}

pub fn remove_redundant(unit: &mut Unit) -> bool {
    let cfg = Cfg::of(&unit.graph);
    let loops = Loop::all(unit, &cfg, &Dominators::of(&cfg));
    let loops: FxHashMap<BlockId, &Loop> = loops.iter().map(|it| (it.header(), it)).collect();
    let mut known_after = unit.graph.per_block(Vec::<Known>::new());
    let (mut replacements, count) = (FxHashMap::default(), unit.insts().count());
    let mut merges = Vec::new();
    for &block in &cfg.order {
        let sources = &cfg.predecessors[block];
        let mut known = sources.first().map_or(Vec::new(), |&from| known_after[from].clone());
        known.retain_mut(|it| {
            if let Some(own) = loops.get(&block) {
                return own.writes.preserve(it.place);
            }
            if sources[1..].iter().all(|&from| known_after[from].contains(it)) {
                return true;
            }
            if !matches!(it.place.field, Field::Item(Packing::Ints | Packing::Floats, _)) {
                return false;
            }
            let inputs = sources.iter().map(|&from| Some((from, it.among(&known_after[from])?)));
            let Some(inputs) = inputs.collect() else { return false };
            let op = Op::Parameter(it.place.field.layout().content);
            it.value = unit.graph.add_node(Inst { op, ..unit.parameter_like(it.value) }, &[]);
            merges.push(Merge { parameter: it.value, block, inputs });
            true
        });
        let mut insts = std::mem::take(&mut unit.graph.blocks[block].insts);
        insts.retain(|&inst| step(unit, inst, &mut known, &mut replacements));
        (unit.graph.blocks[block].insts, known_after[block]) = (insts, known);
    }
    add_parameters(unit, merges, replacements.values().copied().collect());
    unit.graph.substitute(replacements);
    unit.insts().count() < count
}

fn add_parameters(unit: &mut Unit, merges: Vec<Merge>, mut wanted: FxHashSet<NodeId>) {
    // A merge's inputs can only be earlier merges.
    for Merge { parameter, block, inputs } in merges.into_iter().rev() {
        if !wanted.contains(&parameter) {
            continue;
        }
        unit.graph.blocks[block].parameters.push(parameter);
        let count = unit.graph.blocks[block].parameters.len();
        for (from, value) in inputs {
            wanted.insert(value);
            let edges = unit.graph.blocks[from].edges.iter_mut();
            edges.filter(|it| it.target == block).for_each(|it| it.arguments.resize(count, value));
        }
    }
}

/// Updates what is known. Gives whether the instruction is still needed.
fn step(
    unit: &Unit,
    inst: NodeId,
    known: &mut Vec<Known>,
    replacements: &mut FxHashMap<NodeId, NodeId>,
) -> bool {
    let op = unit.op(inst);
    let operand = |index: usize| {
        unit.graph[inst].operands.get(index).map_or(inst, |it| *replacements.get(it).unwrap_or(it))
    };
    if let Some(form) = op.searches() {
        let address = Address(operand(1), Some(operand(2)));
        let fact = Known { place: Place::of_search(form), address, value: inst };
        let earlier = fact.among(known);
        replacements.extend(earlier.map(|earlier| (inst, earlier)));
        known.extend(earlier.is_none().then_some(fact));
        return earlier.is_none();
    }
    let (Op::Load(field) | Op::Store(field) | Op::Init(field)) = op else {
        if matches!(op, Op::Call(_) | Op::Perform(_)) {
            // A value that lives across a call is spilled, which is no better than loading it again.
            let is_call = matches!(op, Op::Call(_));
            known.retain(|it| !is_call && !it.place.field.is_changed_by(op.effects()));
        }
        return true;
    };
    if field.layout().stability == Stability::Volatile {
        if let Op::Store(Field::Lanes(..)) = op {
            let place = Place::of(unit, field, unit.graph[inst].operands[0]);
            known.retain(|it| !it.place.may_be(place));
        }
        return true;
    }
    let (holder, value) = (operand(0), operand(1));
    let fact =
        Known { place: Place::of(unit, field, holder), address: Address::of(unit, holder), value };
    match (op, fact.among(known)) {
        (Op::Load(_), Some(earlier)) => {
            replacements.insert(inst, earlier);
            return false;
        }
        (Op::Store(_), Some(earlier)) if earlier == value => return false,
        (Op::Store(_), _) => known.retain(|it| !it.place.may_be(fact.place)),
        _ => {}
    }
    // A global's tag is nearly always a constant or checked at once, and so takes no register.
    let takes_register = |it: &&Known| it.place.field != Field::Global(Half::Tag);
    let is_full = || known.iter().filter(takes_register).count() >= MOST_KNOWN;
    if known.len() >= 2 * MOST_KNOWN || known.len() >= MOST_KNOWN && is_full() {
        known.remove(0);
    }
    known.push(fact);
    true
}
