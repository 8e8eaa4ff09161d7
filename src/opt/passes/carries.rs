//! Predictive commoning: a round that reads the item which the one before it stored gets that value
//! in a register.
//!
//! ```text
//!                                  Jump -> b1(1, Load a[0])
//! b1(i):                       b1(i, x):
//!     x = Load a[i - 1]
//!     Store a[i], y                Store a[i], y
//!     Jump -> b1(i + 1)            Jump -> b1(i + 1, y)
//! ```
//!
//! Running sums and tables of dynamic programming are like this. Each round waits for the last, so
//! the way through memory would add its whole delay to every one. The same goes for the extent of a
//! list that every round pushes to, or pops from. That becomes a counter, which lets later passes
//! predicate and vectorise the loop.

use super::analysis::{Induction, Loop, Place};
use super::copies::new_preheader;
use crate::ir::NodeId;
use crate::ir::graph::{Cfg, Dominators, Edge};
use crate::opt::Unit;
use crate::opt::low::{Condition, Field, Op};
use crate::runtime::{Effects, Packing};

pub fn carry_items(unit: &mut Unit) -> bool {
    in_each_loop(unit, |unit, each, dominators| {
        let induction = Induction::of(unit, each, dominators)?;
        let [load, store] = find_item(unit, &Round::of(unit, each, dominators), &induction)?;
        carry_item(unit, each, &induction, load, store);
        Some(())
    })
}

pub fn carry_extents(unit: &mut Unit) -> bool {
    in_each_loop(unit, |unit, each, dominators| {
        let [load, store] = find_extent(unit, each, &Round::of(unit, each, dominators))?;
        carry_extent(unit, each, load, store);
        Some(())
    })
}

/// Tries `carry` on each innermost loop that changes sequences by its own stores alone.
fn in_each_loop(unit: &mut Unit, carry: fn(&mut Unit, &Loop, &Dominators) -> Option<()>) -> bool {
    let cfg = Cfg::of(&unit.graph);
    let dominators = Dominators::of(&cfg);
    let mut loops = Loop::all(unit, &cfg, &dominators);
    loops.retain(|each| {
        each.is_innermost
            && each.writes.may_change_sequences()
            && each.writes.effects < Effects::Sequences
    });
    loops.iter().filter_map(|each| carry(unit, each, &dominators)).count() > 0
}

/// A loop's instructions in order, each with whether every round runs it.
struct Round(Vec<(NodeId, bool)>);

impl Round {
    fn of(unit: &Unit, each: &Loop, dominators: &Dominators) -> Round {
        let insts = each.blocks.iter().flat_map(|&block| {
            let is_certain = each.is_certain(block, dominators);
            unit.graph.blocks[block].insts.iter().map(move |&inst| (inst, is_certain))
        });
        Round(insts.collect())
    }

    /// The last store that may reach this field, if every round makes it, and if no such store
    /// comes before position `at`.
    fn last_store(&self, unit: &Unit, at: usize, field: Field) -> Option<NodeId> {
        let may_clash = |&(inst, _): &(NodeId, bool)| match unit.op(inst) {
            Op::Store(other) => Place::of(unit, other, unit.graph[inst].operands[0])
                .may_be(Place { field, which: None }),
            _ => false,
        };
        let (store, is_certain) = *self.0[at..].iter().rfind(|it| may_clash(it))?;
        (is_certain && !self.0[..at].iter().any(may_clash)).then_some(store)
    }
}

/// A load of an item that every round makes, and the store of that item in the round before.
fn find_item(unit: &Unit, round: &Round, induction: &Induction) -> Option<[NodeId; 2]> {
    // The list, the index less a constant, and that constant.
    let item = |inst: NodeId| {
        let element = &unit.graph[unit.graph[inst].operands[0]];
        let (Op::Element(_), &[items, index, bound, _]) = (element.inst.op, &element.operands[..])
        else {
            return None;
        };
        let is_fixed = [items, bound].iter().all(|it| !induction.inside.contains(it));
        is_fixed.then(|| (unit.sequence_of(items), unit.split_offset(index)))
    };
    round.0.iter().enumerate().find_map(|(at, &(load, is_certain))| {
        let Op::Load(field @ Field::Item(Packing::Ints | Packing::Floats, _)) = unit.op(load)
        else {
            return None;
        };
        let (list, (base, offset)) = item(load).filter(|_| is_certain)?;
        let step = induction.step_of(base).filter(|&step| step != 0)?;
        let store = round.last_store(unit, at, field)?;
        let is_next = unit.op(store) == Op::Store(field)
            && item(store) == Some((list, (base, offset.wrapping_add(step))));
        is_next.then_some([load, store])
    })
}

/// The same for the extent of a sequence that the loop is given.
fn find_extent(unit: &Unit, each: &Loop, round: &Round) -> Option<[NodeId; 2]> {
    let (varying, holder) = (each.nodes(unit), |inst: NodeId| unit.graph[inst].operands[0]);
    round.0.iter().enumerate().find_map(|(at, &(load, _))| {
        if unit.op(load) != Op::Load(Field::Extent) || varying.contains(&holder(load)) {
            return None;
        }
        let store = round.last_store(unit, at, Field::Extent)?;
        let is_same = matches!(unit.op(store), Op::Store(Field::Extent | Field::GrownExtent))
            && holder(store) == holder(load);
        is_same.then_some([load, store])
    })
}

/// Replaces the load with a parameter of the header, which each round sets to what it stored. The
/// way into the loop is left without an argument for it.
fn hand_on(unit: &mut Unit, each: &Loop, load: NodeId, store: NodeId) {
    let header = each.header();
    let carried = unit.graph.add_parameter(header, unit.parameter_like(load));
    let stored = unit.graph[store].operands[1];
    for &latch in &each.latches {
        let edges = unit.graph.blocks[latch].edges.iter_mut();
        edges.filter(|it| it.target == header).for_each(|it| it.arguments.push(stored));
    }
    each.blocks.iter().for_each(|&block| unit.graph.blocks[block].insts.retain(|&it| it != load));
    unit.graph.substitute([(load, carried)]);
}

fn carry_extent(unit: &mut Unit, each: &Loop, load: NodeId, store: NodeId) {
    let first = unit.add_beside(load, unit.op(load), &[unit.graph[load].operands[0]]);
    let preheader = &mut unit.graph.blocks[each.preheader];
    preheader.insts.insert(preheader.insts.len() - 1, first);
    preheader.edges[0].arguments.push(first);
    hand_on(unit, each, load, store);
}

fn carry_item(unit: &mut Unit, each: &Loop, induction: &Induction, load: NodeId, store: NodeId) {
    let (header, element) = (each.header(), unit.graph[unit.graph[load].operands[0]].clone());
    hand_on(unit, each, load, store);

    // If the first item is out of range, the loop leaves before it wants that.
    let (rest, mut insts) = (new_preheader(unit, header, header, &[]), Vec::new());
    let index = first_value(unit, induction, element.operands[1], &mut insts);
    let (items, bound) = (element.operands[0], element.operands[2]);
    let exists = unit.add_beside(load, Op::Compare(Condition::Below), &[index, bound]);
    let (within, preheader) = (unit.graph.add_block(), &mut unit.graph.blocks[each.preheader]);
    let entering = preheader.edges[0].arguments.clone();
    preheader.insts.pop();
    preheader.insts.extend(insts.into_iter().chain([exists]));
    let onward = |first: NodeId| Edge::new(rest, &[&entering[..], &[first]].concat());
    let is_float = matches!(element.inst.op, Op::Element(Packing::Floats));
    let unused = unit.constant(if is_float { Op::Float(0) } else { Op::Int(0) });
    unit.end_with(
        each.preheader,
        load,
        Op::Branch,
        &[exists],
        vec![Edge::to(within), onward(unused)],
    );
    let proof = unit.add_beside(load, Op::Given(true), &[exists]);
    let address = unit.add_beside(load, element.inst.op, &[items, index, bound, proof]);
    let first = unit.add_beside(load, unit.op(load), &[address]);
    unit.graph.blocks[within].insts.extend([proof, address, first]);
    unit.end_with(within, load, Op::Jump, &[], vec![onward(first)]);
}

/// What a linear value is in the first round, or would be if it wrapped.
fn first_value(
    unit: &mut Unit,
    induction: &Induction,
    node: NodeId,
    insts: &mut Vec<NodeId>,
) -> NodeId {
    if let Some(counter) = induction.counters.iter().find(|it| it.parameter == node) {
        return counter.first;
    }
    let (true, Op::Exact(op) | Op::Bits(op)) = (induction.inside.contains(&node), unit.op(node))
    else {
        return node;
    };
    let operands =
        [0, 1].map(|at| first_value(unit, induction, unit.graph[node].operands[at], insts));
    insts.push(unit.add_beside(node, Op::Bits(op), &operands));
    insts[insts.len() - 1]
}
