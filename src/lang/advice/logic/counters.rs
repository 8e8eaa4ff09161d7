//! Which way a loop's counter moves.

use std::cmp::Ordering;

use rustc_hash::FxHashSet;

use super::loops::Loop;
use super::subject::Subject;
use crate::ir::{NodeId, Op};
use crate::runtime::{Binary, Comparison, Runtime, Value};

/// The counter of a loop's condition and its direction, if that leads ever deeper into the values for
/// which the loop goes on.
pub fn receding(
    subject: &Subject,
    around: &Loop,
    test: NodeId,
    stays_if: bool,
    runtime: &mut Runtime,
) -> Option<(NodeId, Ordering)> {
    let (&Op::Binary(Binary::Compare(comparison)), &[left, right]) =
        (subject.op(test), &subject.graph[test].operands[..])
    else {
        return None;
    };
    let is_left = around.keeps(right, subject);
    let (counter, limit) = if is_left { (left, right) } else { (right, left) };
    if comparison.is_equality() || !around.keeps(limit, subject) {
        return None;
    }
    let direction = direction(subject, around, subject.source_of(counter), runtime)?;
    let in_the_end = if is_left { direction } else { direction.reverse() };
    (comparison.holds(Some(in_the_end)) == stays_if).then_some((counter, direction))
}

/// The way that a variable moves, if all that the loop does to it is to add constants of one sign.
fn direction(
    subject: &Subject,
    around: &Loop,
    counter: NodeId,
    runtime: &mut Runtime,
) -> Option<Ordering> {
    let graph = subject.graph;
    let new_values: Vec<NodeId> = match *subject.op(counter) {
        Op::GetGlobal(global) if !around.may_assign_unseen(global, subject) => {
            let insts = around.blocks.iter().flat_map(|&block| &graph.blocks[block].insts);
            let stores =
                insts.filter(|&&it| matches!(*subject.op(it), Op::SetGlobal(it) if it == global));
            stores.map(|&store| graph[store].operands[0]).collect()
        }
        Op::Parameter if subject.homes[counter] == Some(around.header) => {
            let index =
                graph.blocks[around.header].parameters.iter().position(|&it| it == counter)?;
            let edges = around
                .latches(subject)
                .flat_map(|it| &graph.blocks[it].edges)
                .filter(|it| it.target == around.header);
            edges.map(|edge| edge.arguments[index]).collect()
        }
        _ => return None,
    };
    let is_counter = |node| match (subject.op(subject.source_of(node)), subject.op(counter)) {
        (Op::GetGlobal(read), Op::GetGlobal(global)) => read == global,
        _ => subject.source_of(node) == counter,
    };
    let steps = new_values.into_iter().map(|value| {
        let (&Op::Binary(op @ (Binary::Add | Binary::Subtract)), &[old, step]) =
            (subject.op(value).plain(), &graph[value].operands[..])
        else {
            return None;
        };
        let (step, zero) = (subject.fact(step).value().filter(|_| is_counter(old))?, Value::int(0));
        let is_positive =
            runtime.binary(Binary::Compare(Comparison::Greater), step, zero).ok()?.as_bool()?;
        Some(if is_positive == (op == Binary::Add) { Ordering::Greater } else { Ordering::Less })
    });
    let directions = steps.collect::<Option<FxHashSet<_>>>()?;
    directions.iter().copied().next().filter(|_| directions.len() == 1)
}
