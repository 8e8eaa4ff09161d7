//! Keeps the variables of a statement until it can no longer fail, so that its error can show them.
//!
//! In `total * 2 + label` nothing needs `total` once the product is made, and both tiers would
//! reuse its register. So it counts as one more operand of the addition, its *witness*. No code is
//! made for a witness: it is only among the values that a side exit hands back.
//!
//! A global, or a variable that a closure has captured, can be read again later, and needs none.

use rustc_hash::FxHashMap;

use super::graph::{Cfg, Dominators, Graph, Operands};
use super::landmarks::{Landmarks, Read};
use super::{BlockId, Inst, NodeId, Op};
use crate::runtime::{Binary, Comparison, Unary};
use crate::source::Span;

/// An error looks at no more of a statement's reads than this.
pub const MOST_READS: usize = 16;

#[derive(Default)]
pub struct Witnesses {
    /// By the last instruction, in each block of a statement, that can fail.
    by_inst: FxHashMap<NodeId, Kept>,
}

struct Kept {
    /// The values that are not operands of the instruction come first.
    values: Operands,
    extra: usize,
    /// The statement's first node.
    from: NodeId,
}

impl Witnesses {
    pub fn of(graph: &Graph<Inst>, landmarks: &Landmarks) -> Witnesses {
        let statements = &landmarks.statements;
        let held_by = |index: usize| {
            let end = statements.get(index + 1).map(|next| next.earlier_reads as usize);
            let reads = &landmarks.reads[..end.unwrap_or(landmarks.reads.len())];
            let mut held = Operands::new();
            for read in reads[statements[index].earlier_reads as usize..].iter().take(MOST_READS) {
                find_held(graph, read, graph.bookmarks[read.value], &mut held);
            }
            held
        };
        let mut witnesses = Witnesses::default();
        if (0..statements.len()).all(|index| held_by(index).is_empty()) {
            return witnesses;
        }
        let (homes, dominators) = (graph.homes(), Dominators::of(&Cfg::of(graph)));
        let statement_of = |inst: NodeId| {
            let index = statements.partition_point(|it| it.first <= inst).checked_sub(1)?;
            statements[index].span.contains(graph[inst].inst.span).then_some(index)
        };
        for (id, block) in graph.blocks.iter_enumerated() {
            let mut later = None;
            for &inst in block.insts.iter().rev().filter(|&&inst| may_fail(graph, inst)) {
                let Some(index) = statement_of(inst).filter(|&it| later.replace(it) != Some(it))
                else {
                    continue;
                };
                let mut values = held_by(index);
                values.retain(|&mut value| match homes[value] {
                    Some(home) if home == id => is_made_before(graph, id, value, inst),
                    home => home.is_some_and(|home| dominators.dominates(home, id)),
                });
                let is_operand = |value: &NodeId| graph[inst].operands.contains(value);
                values.sort_by_key(is_operand);
                let (extra, from) =
                    (values.partition_point(|it| !is_operand(it)), statements[index].first);
                if !values.is_empty() {
                    witnesses.by_inst.insert(inst, Kept { values, extra, from });
                }
            }
        }
        witnesses
    }

    /// The values that an instruction keeps, beside its operands.
    pub fn of_inst(&self, inst: NodeId) -> &[NodeId] {
        self.by_inst.get(&inst).map_or(&[], |kept| &kept.values[..kept.extra])
    }

    /// The values of variables that a frame still has when this instruction fails. Those that are
    /// its own operands are left out, since a slow path does not keep them.
    pub fn at_failure(&self, graph: &Graph<Inst>, block: BlockId, failed: NodeId) -> Operands {
        let insts = &graph.blocks[block].insts;
        let later = &insts[insts.partition_point(|&inst| inst < failed)..];
        let kept = later.iter().find_map(|inst| self.by_inst.get(inst));
        let values = kept.filter(|kept| kept.from <= failed).into_iter().flat_map(|it| &it.values);
        let is_there = |value: &NodeId| {
            let is_later = later.binary_search(value).is_ok();
            !is_later && !graph[failed].operands.contains(value)
        };
        values.copied().filter(is_there).collect()
    }
}

/// Whether `node` is a step of a read that can be made again afterwards, given its operands.
pub fn is_repeatable(graph: &Graph<Inst>, read: Span, node: NodeId) -> bool {
    let Inst { op, span } = &graph[node].inst;
    let is_load = matches!(
        op,
        Op::GetGlobal(_) | Op::Capture(_) | Op::GetCell | Op::Ensure(..) | Op::Binary(Binary::Slot)
    );
    op.floats() || is_load && read.contains(*span)
}

/// Adds the values that it takes to repeat a read.
fn find_held(graph: &Graph<Inst>, read: &Read, node: NodeId, held: &mut Operands) {
    let mut pending = Operands::from_slice(&[node]);
    for _ in 0..MOST_READS {
        match pending.pop() {
            // Under a debugger every local has a register to itself.
            Some(node) if matches!(graph[node].inst.op, Op::GetLocal(_)) => {}
            Some(node) if is_repeatable(graph, read.span, node) => {
                pending.extend_from_slice(&graph[node].operands)
            }
            Some(node) if !held.contains(&node) => held.push(node),
            Some(_) => {}
            None => return,
        }
    }
}

/// For a value of the same block as `inst`.
fn is_made_before(graph: &Graph<Inst>, block: BlockId, value: NodeId, inst: NodeId) -> bool {
    value < inst || graph.blocks[block].insts.binary_search(&value).is_err()
}

/// Whether the instruction can fail for its operands' sake, as opposed to a limit's.
pub fn may_fail(graph: &Graph<Inst>, inst: NodeId) -> bool {
    let gives_bool = |node: NodeId| {
        use {Binary::*, Unary::*};
        matches!(
            graph[node].inst.op,
            Op::Is(_) | Op::Binary(Compare(_) | Same) | Op::Unary(Truthy | Not)
        )
    };
    match graph[inst].inst.op.plain() {
        Op::Binary(Binary::Same | Binary::Compare(Comparison::Equal | Comparison::NotEqual))
        | Op::Unary(Unary::Truthy) => false,
        Op::Branch => !gives_bool(graph[inst].operands[0]),
        Op::Unary(_) | Op::Binary(_) | Op::Ensure(..) | Op::Native(_) => true,
        Op::Call | Op::TailCall | Op::Pop | Op::SetMain | Op::Truncate => true,
        op => op.sets_slot(),
    }
}
