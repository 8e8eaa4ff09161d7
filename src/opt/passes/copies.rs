//! Copies blocks, for the passes that peel, unswitch and rotate loops, and then restores SSA form.
//!
//! Code beyond the blocks may use what they define, and can now be reached through the copy too.
//! Where the two ways meet, a new parameter chooses between original and copy. That is just what
//! happens to a variable that is assigned twice.
//!
//! No parameter can carry a proof or a derived pointer. Those are stated again where they are used,
//! which is right because the copy does just what the original does.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ir::graph::{Cfg, Edge, Variable, Variables};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::claims::{self, Fact};
use crate::opt::low::{Op, Type};

pub struct Copies {
    blocks: FxHashMap<BlockId, BlockId>,
    nodes: FxHashMap<NodeId, NodeId>,
    /// The blocks in which every definition still comes before its uses.
    involved: FxHashSet<BlockId>,
}

impl Copies {
    /// Edges between the blocks lead to their copies. Nothing leads into those yet.
    pub fn of(unit: &mut Unit, originals: &[BlockId]) -> Copies {
        Copies::apart_from(unit, originals, &[])
    }

    /// The same, if no copy is going to lead to `others`, so that they need no mending.
    pub fn apart_from(unit: &mut Unit, originals: &[BlockId], others: &[BlockId]) -> Copies {
        let blocks: FxHashMap<_, _> =
            originals.iter().map(|&it| (it, unit.graph.add_block())).collect();
        let involved: FxHashSet<BlockId> =
            blocks.values().chain(originals).chain(others).copied().collect();
        let successors = originals.iter().flat_map(|&it| unit.graph.blocks[it].successors());
        for beyond in Vec::from_iter(successors.filter(|it| !involved.contains(it))) {
            unit.restate_givens(beyond);
        }
        let mut nodes = FxHashMap::default();
        for &original in originals {
            let mut body = unit.graph.blocks[original].clone();
            for node in body.parameters.iter_mut().chain(&mut body.insts) {
                let copy = unit.graph.nodes.push(unit.graph[*node].clone());
                nodes.insert(std::mem::replace(node, copy), copy);
            }
            body.edges
                .iter_mut()
                .for_each(|it| it.target = *blocks.get(&it.target).unwrap_or(&it.target));
            unit.graph.blocks[blocks[&original]] = body;
            if unit.cold.contains(&original) {
                unit.cold.insert(blocks[&original]);
            }
        }
        for &copy in blocks.values() {
            unit.graph.replace_uses_in(copy, |node| *nodes.get(&node).unwrap_or(&node));
        }
        Copies { blocks, nodes, involved }
    }

    pub fn block(&self, original: BlockId) -> BlockId {
        self.blocks[&original]
    }

    /// Has `copy` make copies for each item, and set their edges as they should be.
    pub fn for_each<T>(
        unit: &mut Unit,
        items: impl IntoIterator<Item = T>,
        mut copy: impl FnMut(&mut Unit, T) -> Option<Copies>,
    ) -> bool {
        let mut changed = false;
        for item in items {
            changed |= copy(unit, item).map(|copies| copies.restore_form(unit)).is_some();
        }
        if changed {
            mend_proofs(unit);
        }
        changed
    }

    fn restore_form(self, unit: &mut Unit) {
        let mut is_copied = unit.graph.per_node(false);
        self.nodes.keys().for_each(|&original| is_copied[original] = true);
        let is_user = |unit: &Unit, block: BlockId| {
            !self.involved.contains(&block) && unit.graph.uses_in(block).any(|it| is_copied[it])
        };
        let users: Vec<BlockId> =
            unit.graph.blocks.indices().filter(|&it| is_user(unit, it)).collect();
        for &block in &users {
            let mut insts = Vec::new();
            for inst in std::mem::take(&mut unit.graph.blocks[block].insts) {
                self.restate_operands(unit, inst, &mut insts);
            }
            unit.graph.blocks[block].insts = insts;
        }
        let mut is_used = unit.graph.per_node(false);
        users.iter().flat_map(|&it| unit.graph.uses_in(it)).for_each(|it| is_used[it] = true);
        let mut pairs: Vec<_> = self.nodes.into_iter().filter(|it| is_used[it.0]).collect();
        pairs.sort_unstable();
        reconnect(unit, &pairs, &users);
    }

    /// Adds an instruction to `insts`, after a new statement of each operand that needs one.
    fn restate_operands(&self, unit: &mut Unit, inst: NodeId, insts: &mut Vec<NodeId>) {
        for index in 0..unit.graph[inst].own().len() {
            let operand = unit.graph[inst].operands[index];
            if !self.nodes.contains_key(&operand) {
                continue;
            }
            let (op, of) = (unit.op(operand), unit.type_of(operand));
            // A test is cheaper to repeat than to keep in a register. So is adding a constant to
            // an index, and the verifier must see that sum to tell how many items a vector spans.
            let is_test = of == Type::Truth && op.is_pure() && !op.is_cast();
            let is_index = matches!(unit.op(inst), Op::Elements(..) | Op::Bits(_) | Op::Exact(_))
                && unit.split_offset(operand).1 != 0;
            unit.graph[inst].operands[index] = match of {
                Type::Proof => unit.constant(Op::Trivial),
                _ if of.is_derived() || is_test || is_index => {
                    let again = unit.graph.nodes.push(unit.graph[operand].clone());
                    self.restate_operands(unit, again, insts);
                    again
                }
                _ => continue,
            };
        }
        insts.push(inst);
    }
}

/// Each pair is a value and a copy of it. Has every use of such a value in `users` take whichever
/// of them was defined last.
pub fn reconnect(unit: &mut Unit, pairs: &[(NodeId, NodeId)], users: &[BlockId]) {
    let homes = unit.graph.homes();
    unit.graph.clear_unreachable_blocks();
    let mut variables = Variables::default();
    let mut names = unit.graph.per_node(None::<Variable>);
    let mut parameters = FxHashMap::default();
    for &(original, copy) in pairs {
        let name = *names[original].get_or_insert_with(|| variables.declare());
        parameters.insert(name, unit.parameter_like(original));
        for node in [original, copy] {
            homes[node].inspect(|&home| variables.set(home, name, node));
        }
    }
    for &block in users {
        let used =
            Vec::from_iter(unit.graph.uses_in(block).filter_map(|it| Some((it, names[it]?))));
        let reads: FxHashMap<NodeId, NodeId> = (used.into_iter())
            .map(|(it, name)| (it, variables.get(&mut unit.graph, block, name, parameters[&name])))
            .collect();
        unit.graph.replace_uses_in(block, |node| *reads.get(&node).unwrap_or(&node));
    }
    let never_read = unit.int(0);
    variables.finish(&mut unit.graph, never_read, |name| parameters[&name]);
}

/// States each claim and fact again whose proof no longer speaks of the same values.
fn mend_proofs(unit: &mut Unit) {
    let cfg = Cfg::of(&unit.graph);
    for &block in &cfg.order {
        let mut insts = Vec::new();
        for inst in unit.graph.blocks[block].insts.clone() {
            if let Op::Given(truth) = unit.op(inst) {
                let from = &unit.graph.blocks[cfg.predecessors[block][0]];
                let (tested, is_true) =
                    (unit.graph[from.terminator()].operands[0], from.edges[0].target == block);
                let condition = unit.graph[inst].operands[0];
                if Fact::of(unit, tested, is_true) != Fact::of(unit, condition, truth) {
                    unit.graph[inst].inst.op = Op::Proved(truth);
                }
            }
            let (claims, own) = (claims::of(unit.op(inst)), unit.graph[inst].own().to_vec());
            for (claim, index) in claims.iter().zip(own.len() - claims.len()..) {
                let needed = claim.fact(unit, &own);
                if needed.evident() != Some(true)
                    && !Fact::proved_by(unit, own[index]).implies(&needed)
                {
                    unit.graph[inst].operands[index] =
                        unit.state_claim(inst, *claim, &own, &mut insts);
                }
            }
            insts.push(inst);
        }
        unit.graph.blocks[block].insts = insts;
    }
}

/// Puts a new block in front of a loop's header, for these blocks' edges to it, and gives that.
pub fn new_preheader(
    unit: &mut Unit,
    header: BlockId,
    from: BlockId,
    sources: &[BlockId],
) -> BlockId {
    let (block, beside) = (unit.graph.add_block(), unit.graph.blocks[header].terminator());
    let mut onward = Edge::to(header);
    for parameter in unit.graph.blocks[header].parameters.clone() {
        onward.arguments.push(unit.graph.add_parameter(block, unit.graph[parameter].inst));
    }
    unit.end_with(block, beside, Op::Jump, &[], vec![onward]);
    for &source in sources {
        let edges = unit.graph.blocks[source].edges.iter_mut();
        edges.filter(|edge| edge.target == from).for_each(|edge| edge.target = block);
    }
    block
}
