//! Load elimination: reuses what was loaded or stored, and drops stores that change nothing.
//!
//! ```text
//! Store(Cell(Bits)) c, x       Store(Cell(Bits)) c, x
//! y = Load(Cell(Bits)) c
//! Return 1, y                  Return 1, x
//! ```
//!
//! What is known is forgotten at a store that may be to the same place, and at a call.

use rustc_hash::FxHashMap;

use super::analysis::{Loop, Place};
use crate::ir::graph::{Cfg, Dominators};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::{Field, Half, Op, Stability};

/// Remembering more would only keep more values alive than there are registers.
const MOST_KNOWN: usize = 48;

/// A word of memory, and the value that it holds.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Known {
    place: Place,
    holder: NodeId,
    value: NodeId,
}

pub fn remove_redundant(unit: &mut Unit) -> bool {
    let cfg = Cfg::of(&unit.graph);
    let loops = Loop::all(unit, &cfg, &Dominators::of(&cfg));
    let loops: FxHashMap<BlockId, &Loop> = loops.iter().map(|it| (it.header(), it)).collect();
    let mut known_after = unit.graph.per_block(Vec::<Known>::new());
    let (mut replacements, count) = (FxHashMap::default(), unit.insts().count());
    for &block in &cfg.order {
        let sources = &cfg.predecessors[block];
        let mut known = sources.first().map_or(Vec::new(), |&from| known_after[from].clone());
        known.retain(|it| match loops.get(&block) {
            Some(own) => own.writes.preserve(it.place),
            None => sources[1..].iter().all(|&from| known_after[from].contains(it)),
        });
        let mut insts = std::mem::take(&mut unit.graph.blocks[block].insts);
        insts.retain(|&inst| step(unit, inst, &mut known, &mut replacements));
        (unit.graph.blocks[block].insts, known_after[block]) = (insts, known);
    }
    unit.graph.replace_uses(|node| *replacements.get(&node).unwrap_or(&node));
    unit.insts().count() < count
}

/// Updates what is known. Gives whether the instruction is still needed.
fn step(
    unit: &Unit,
    inst: NodeId,
    known: &mut Vec<Known>,
    replacements: &mut FxHashMap<NodeId, NodeId>,
) -> bool {
    let op = unit.op(inst);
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
    let operand = |index: usize| {
        unit.graph[inst].operands.get(index).map_or(inst, |it| *replacements.get(it).unwrap_or(it))
    };
    let (holder, value) = (operand(0), operand(1));
    let fact = Known { place: Place::of(unit, field, holder), holder, value };
    let earlier = known.iter().find(|it| (it.place, it.holder) == (fact.place, holder));
    match (op, earlier) {
        (Op::Load(_), Some(earlier)) => {
            replacements.insert(inst, earlier.value);
            return false;
        }
        (Op::Store(_), Some(earlier)) if earlier.value == value => return false,
        (Op::Store(_), _) => known.retain(|it| !it.place.may_be(fact.place)),
        _ => {}
    }
    // A global's tag is nearly always a constant or checked at once, and so takes no register.
    let takes_register = |it: &&Known| it.place.field != Field::Global(Half::Tag);
    if known.len() >= 2 * MOST_KNOWN || known.iter().filter(takes_register).count() >= MOST_KNOWN {
        known.remove(0);
    }
    known.push(fact);
    true
}
