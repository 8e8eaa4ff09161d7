//! Two ways to take a branch out of an inner loop, by copying the loop.
//!
//! *Unswitching* is for a condition that is the same in every round. Each outcome gets its own loop:
//!
//! ```text
//! for j: if i == 1 { A } else { B }        if i == 1 { for j: A } else { for j: B }
//! ```
//!
//! *Peeling* is for a condition that differs only in the first round, which is put before the loop:
//!
//! ```text
//! for j from 1: if j == 1 { A } else { B }        A; for j from 2: B
//! ```
//!
//! Neither removes the branch itself. Later passes find that its outcome is known, and then that the
//! checks in `B` run in every round, so that they can be hoisted.

use super::analysis::{Counter, Interval, Loop, Step};
use super::copies::{Copies, new_preheader};
use crate::ir::NodeId;
use crate::ir::graph::{Cfg, Dominators, Edge};
use crate::opt::Unit;
use crate::opt::low::Op;

/// The largest loop to copy, and the most to copy in all.
const MOST_INSTS: usize = 250;
const BUDGET: usize = 800;

pub fn unswitch(unit: &mut Unit) -> bool {
    copy_loops(
        unit,
        |unit, each, condition| !each.nodes(unit).contains(&condition),
        |unit, each, copies, condition| {
            let (header, jump) = (each.header(), unit.graph.blocks[each.preheader].terminator());
            let arguments = unit.graph.blocks[each.preheader].edges[0].arguments.clone();
            let sides = [(header, true), (copies.block(header), false)].map(|(target, truth)| {
                let (side, given) =
                    (unit.graph.add_block(), unit.add_beside(jump, Op::Given(truth), &[condition]));
                unit.graph.blocks[side].insts.push(given);
                unit.end_with(side, jump, Op::Jump, &[], vec![Edge::new(target, &arguments)]);
                Edge::to(side)
            });
            unit.graph[jump].turn_into(Op::Branch, &[condition]);
            unit.graph.blocks[each.preheader].edges = sides.into();
        },
    )
}

pub fn peel(unit: &mut Unit) -> bool {
    copy_loops(unit, differs_only_at_first, |unit, each, copies, _| {
        let (header, first) = (each.header(), copies.block(each.header()));
        let latches: Vec<_> = each.latches.iter().map(|&latch| copies.block(latch)).collect();
        new_preheader(unit, header, first, &latches);
        unit.graph.blocks[each.preheader].edges[0].target = first;
    })
}

/// Copies each small inner loop that branches on a condition which `suits`, and has it `connect`ed.
fn copy_loops(
    unit: &mut Unit,
    suits: impl Fn(&Unit, &Loop, NodeId) -> bool,
    connect: impl Fn(&mut Unit, &Loop, &Copies, NodeId),
) -> bool {
    let (cfg, mut spent) = (Cfg::of(&unit.graph), 0);
    let loops = Loop::all(unit, &cfg, &Dominators::of(&cfg));
    Copies::for_each(unit, loops, |unit, each| {
        let size = each.insts(unit).count();
        if !each.is_innermost || size > MOST_INSTS.min(BUDGET - spent) || each.makes_calls(unit) {
            return None;
        }
        let blocks = each
            .blocks
            .iter()
            .filter(|it| !unit.cold.contains(it))
            .map(|&it| &unit.graph.blocks[it]);
        let forks = blocks.filter(|it| it.successors().all(|next| each.blocks.contains(&next)));
        let branches = forks.map(|it| it.terminator()).filter(|&it| unit.op(it) == Op::Branch);
        let mut conditions = branches.map(|branch| unit.graph[branch].operands[0]);
        let condition =
            conditions.find(|&it| unit.as_int(it).is_none() && suits(unit, &each, it))?;
        let copies = Copies::of(unit, &each.blocks);
        connect(unit, &each, &copies, condition);
        spent += size;
        Some(copies)
    })
}

fn differs_only_at_first(unit: &Unit, each: &Loop, condition: NodeId) -> bool {
    let (Op::Compare(how), &[value, other]) =
        (unit.op(condition), &unit.graph[condition].operands[..])
    else {
        return false;
    };
    Counter::all(unit, each).into_iter().filter(|it| it.parameter == value).any(|counter| {
        let (Some(first), Some(other), Step::Constant(step)) =
            (unit.as_int(counter.first), unit.as_int(other), counter.step)
        else {
            return false;
        };
        let second = first.saturating_add(step);
        let later = if step > 0 {
            Interval::new(second, i64::MAX)
        } else {
            Interval::new(i64::MIN, second)
        };
        Interval::compare(how, later, Interval::only(other)) == Some(!how.holds(first, other))
    })
}
