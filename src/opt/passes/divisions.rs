//! Strength reduction for divisors that are not constants. The back end deals with those that are.
//!
//! A divisor that a loop does not change is turned into a reciprocal before the loop, and each
//! division becomes a multiplication or two:
//!
//! ```text
//!                                  m = Reciprocal b
//! b1: r = Remainder(Narrow) a, b   b1: r = RemainderBy(Narrow) a, b, m
//! ```
//!
//! Other narrow divisions are done in the float unit, where nothing is waiting for them:
//!
//! ```text
//! q = Quotient(Narrow) a, b        q = Floor(IntToFloat a / IntToFloat b), as an integer
//! ```
//!
//! A float division can start more often than an integer one, and is exact for 31-bit operands.
//! With its conversions it takes longer from end to end, though, so a division that feeds the next
//! one, as in Euclid's algorithm, or that is stored, stays as it is.

use index_vec::IndexVec;
use rustc_hash::{FxHashMap, FxHashSet};

use super::analysis::Loop;
use crate::ir::graph::{Cfg, Dominators};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::{FloatOp, Inst, IntOp, Op, Type, Width};

pub fn reduce(unit: &mut Unit) -> bool {
    by_reciprocals(unit) | move_to_floats(unit)
}

fn by_reciprocals(unit: &mut Unit) -> bool {
    let is_candidate = |unit: &Unit, inst: NodeId| match unit.op(inst) {
        Op::Quotient(width) | Op::Remainder(width) => {
            width != Width::Signed && unit.as_int(unit.graph[inst].operands[1]).is_none()
        }
        _ => false,
    };
    if !unit.insts().any(|inst| is_candidate(unit, inst)) {
        return false;
    }
    let (cfg, mut changed) = (Cfg::of(&unit.graph), false);
    // Outer loops come first, so that a reciprocal is worked out as seldom as it can be.
    for each in Loop::all(unit, &cfg, &Dominators::of(&cfg)).iter().rev() {
        let (inside, mut reciprocals) = (each.nodes(unit), FxHashMap::default());
        for division in Vec::from_iter(each.insts(unit).filter(|&it| is_candidate(unit, it))) {
            let divisor = unit.graph[division].operands[1];
            if inside.contains(&divisor) {
                continue;
            }
            let reciprocal = *reciprocals.entry(divisor).or_insert_with(|| {
                let reciprocal = unit.add_beside(division, Op::Reciprocal, &[divisor]);
                let insts = &mut unit.graph.blocks[each.preheader].insts;
                insts.insert(insts.len() - 1, reciprocal);
                reciprocal
            });
            let node = &mut unit.graph[division];
            node.operands.insert(2, reciprocal);
            node.inst.op = match node.inst.op {
                Op::Quotient(width) => Op::QuotientBy(width),
                Op::Remainder(width) => Op::RemainderBy(width),
                _ => unreachable!("only those are candidates"),
            };
            changed = true;
        }
    }
    changed
}

fn move_to_floats(unit: &mut Unit) -> bool {
    let inputs: FxHashMap<_, _> = unit.graph.parameter_inputs().into_iter().collect();
    let is_division = |node: NodeId| {
        matches!(unit.op(node), Op::Quotient(_) | Op::Remainder(_))
            && unit.as_int(unit.graph[node].operands[1]).is_none()
    };
    let divisions: Vec<NodeId> = unit.insts().filter(|&it| is_division(it)).collect();
    // Everything that some division's operands are computed from, or that leaves the registers.
    let escapes = unit.insts().filter(|&it| {
        matches!(unit.op(it), Op::Call(_) | Op::TailCall(_) | Op::Return | Op::Store(_))
    });
    let mut pending: Vec<NodeId> = divisions
        .iter()
        .copied()
        .chain(escapes)
        .flat_map(|it| unit.graph[it].own())
        .copied()
        .collect();
    let mut awaited = FxHashSet::default();
    while let Some(node) = pending.pop() {
        if unit.type_of(node) != Type::Proof && awaited.insert(node) {
            pending.extend(
                unit.graph[node].own().iter().chain(inputs.get(&node).into_iter().flatten()),
            );
        }
    }
    let is_narrow = |op| matches!(op, Op::Quotient(Width::Narrow) | Op::Remainder(Width::Narrow));
    let chosen: Vec<NodeId> = divisions
        .into_iter()
        .filter(|it| !awaited.contains(it) && is_narrow(unit.op(*it)))
        .collect();
    let homes = unit.graph.homes();
    chosen.iter().for_each(|&division| rewrite(unit, division, &homes));
    !chosen.is_empty()
}

fn rewrite(unit: &mut Unit, division: NodeId, homes: &IndexVec<NodeId, Option<BlockId>>) {
    let (block, inst) = (homes[division].expect("it is in a block"), unit.graph[division].inst);
    let (a, b) = (unit.graph[division].operands[0], unit.graph[division].operands[1]);
    let (shift, mask) =
        (unit.constant(Op::Float(2f64.powi(52).to_bits())), unit.int(i32::MAX.into()));
    let graph = &mut unit.graph;
    // An operand from another block is converted there, which is often outside the loop.
    let mut add = |op, operands: &[NodeId], home: Option<BlockId>| {
        let node = graph.add_node(Inst { op, ..inst }, operands);
        let insts = &mut graph.blocks[home.unwrap_or(block)].insts;
        insts.insert(insts.iter().position(|&it| it == division).unwrap_or(insts.len() - 1), node);
        node
    };
    let floats = [a, b].map(|operand| add(Op::IntToFloat, &[operand], homes[operand]));
    let exact = add(Op::FloatOp(FloatOp::Divide), &floats, None);
    let whole = add(Op::FloatOp(FloatOp::Floor), &[exact], None);
    // Adding 2⁵² leaves a whole float's value in its low bits, with none of a conversion's checks.
    let shifted = add(Op::FloatOp(FloatOp::Add), &[whole, shift], None);
    let bits = add(Op::ToBits, &[shifted], None);
    let (op, operands) = if matches!(inst.op, Op::Quotient(_)) {
        (IntOp::And, [bits, mask])
    } else {
        let quotient = add(Op::Bits(IntOp::And), &[bits, mask], None);
        (IntOp::Subtract, [a, add(Op::Bits(IntOp::Multiply), &[quotient, b], None)])
    };
    graph[division].turn_into(Op::Bits(op), &operands);
}
