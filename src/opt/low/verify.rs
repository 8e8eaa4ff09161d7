//! The verifier: checks that a unit keeps every rule that the passes and the back end rely on.
//!
//! Debug builds and the stress modes run it after the specialiser and after every pass, so a
//! mistake is reported where it is made, not where some rare input makes it crash. The rules:
//!
//! 1. The unit is in SSA form: whatever is used, by a side exit too, is defined on every path.
//! 2. Each instruction has the number and types of operands that it takes, and each edge the
//!    types that its target does. A proof is never a parameter, and is held by no side exit.
//! 3. Each claim of an operation has a proof of that very claim. By rule 1 the check then
//!    dominates the operation.
//! 4. A `Given` is in a block whose one way in is a branch on its condition.
//! 5. Just the operations that can leave have side exits.
//! 6. A loop neither returns nor makes a tail call, since its frame is the interpreter's.
//! 7. Only a new object is initialised, and what is fixed is never stored to.
//! 8. Nothing may collect while a new object is unfilled, or arguments wait in the transfer area.
//! 9. A derived pointer is never a parameter, and is held by no side exit. In the end, whatever may
//!    collect while one is in use keeps its owner (see [`super::owners`]).
//! 10. A vector is loaded or stored only among items whose first and last are proved in bounds.
//! 11. The specialiser leaves no guard on a constant. Past one that always fails, it would have been
//!     working with values that cannot arise, such as a wrapped denominator.

use super::claims::{self, Fact};
use super::{Callee, Field, IntOp, Op, Stability, Type, Unit, VECTOR_BYTES, Width, owners};
use crate::ir::graph::Cfg;
use crate::ir::{BlockId, NodeId};
use crate::runtime::Flags;

pub fn verify(unit: &Unit) -> Result<(), String> {
    unit.graph.check(|inst| inst.op.is_constant(), |inst| inst.op.is_terminator())?;
    // Putting a fact in its normal form may add constants.
    let mut verifier = Verifier { unit, scratch: unit.clone(), cfg: Cfg::of(&unit.graph) };
    for block in verifier.cfg.order.clone() {
        verifier.edges(block).map_err(|problem| format!("{block} {problem}"))?;
        verifier.collections(block).map_err(|problem| format!("{block} {problem}"))?;
        for &inst in &unit.graph.blocks[block].insts {
            let report = |problem| format!("{:?} ({inst}) in {block} {problem}", unit.op(inst));
            verifier.inst(block, inst).map_err(report)?;
        }
    }
    Ok(())
}

/// Whether a loaded word is taken for a pointer, though no proof says that it is one. Its uses could
/// then be hoisted above the check.
fn is_unproved_pointer(unit: &Unit, inst: NodeId) -> bool {
    let (Op::Unbox(_), &[bits, _, proof]) = (unit.op(inst), &unit.graph[inst].operands[..]) else {
        return false;
    };
    let is_pointer = unit.type_of(inst).pointee().is_some();
    is_pointer && unit.op(proof) == Op::Trivial && matches!(unit.op(bits), Op::Load(_))
}

/// The same, with the rules that hold only until a pass has found more constants.
pub fn verify_specialised(unit: &Unit) -> Result<(), String> {
    verify(unit)?;
    if let Some(cast) = unit.insts().find(|&it| is_unproved_pointer(unit, it)) {
        return Err(format!("{cast} takes a loaded word for a pointer, with no proof"));
    }
    let is_guard = |&inst: &NodeId| matches!(unit.op(inst), Op::Guard(_));
    let mut guards = unit.insts().filter(is_guard);
    match guards.find(|&guard| unit.as_int(unit.graph[guard].operands[0]).is_some()) {
        Some(guard) => Err(format!("the guard {guard} is on a constant")),
        None => Ok(()),
    }
}

/// The same, with the rule that holds only once nothing will move any more.
pub fn verify_finished(unit: &Unit) -> Result<(), String> {
    verify(unit)?;
    let at_risk = owners::at_risk(unit, &Cfg::of(&unit.graph));
    for insts in unit.graph.blocks.iter().map(|block| &block.insts) {
        for (index, inst) in insts.iter().enumerate() {
            let keeps = || insts[..index].iter().rev().take_while(|&&it| unit.op(it) == Op::Keep);
            let is_kept =
                |&&owner: &&NodeId| keeps().any(|&it| unit.graph[it].operands[0] == owner);
            if let Some(owner) = at_risk.get(inst).into_iter().flatten().find(|it| !is_kept(it)) {
                return Err(format!("{inst} may free {owner}, which a later pointer points into"));
            }
        }
    }
    Ok(())
}

struct Verifier<'a> {
    unit: &'a Unit,
    scratch: Unit,
    cfg: Cfg,
}

fn ensure(holds: bool, problem: &str) -> Result<(), String> {
    holds.then_some(()).ok_or_else(|| problem.to_owned())
}

impl Verifier<'_> {
    fn collections(&self, id: BlockId) -> Result<(), String> {
        let (unit, mut last_chance, mut holds_arguments) = (self.unit, None, false);
        for &inst in &unit.graph.blocks[id].insts {
            match unit.op(inst) {
                Op::Store(Field::Argument(..)) => holds_arguments = true,
                Op::Init(_) => {
                    let object = unit.graph[inst].operands[0];
                    let is_direct = matches!(unit.op(object), Op::Allocate(_));
                    let is_late = is_direct && last_chance.is_some_and(|last| last != object);
                    ensure(!is_late, "may collect before it has filled a new object")?;
                }
                op if op.may_collect() => {
                    let is_early = holds_arguments && op != Op::Call(Callee::Any);
                    ensure(!is_early, "may collect while arguments are in the transfer area")?;
                    (last_chance, holds_arguments) = (Some(inst), false);
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn edges(&self, id: BlockId) -> Result<(), String> {
        let (unit, block) = (self.unit, &self.unit.graph.blocks[id]);
        let is_parameter = |&it: &NodeId| matches!(unit.op(it), Op::Parameter(_));
        let all_real = block.parameters.iter().all(|it| is_parameter(it) && self.is_real(*it));
        ensure(all_real, "has a parameter that no register could hold")?;
        ensure(!self.has_derived(&block.parameters), "has a derived pointer for a parameter")?;
        let count_fits = match unit.op(block.terminator()) {
            Op::Jump => block.edges.len() == 1,
            Op::Branch => block.edges.len() == 2,
            Op::Switch => !block.edges.is_empty(),
            _ => block.edges.is_empty(),
        };
        ensure(count_fits, "has the wrong number of edges for its terminator")?;
        block.edges.iter().try_for_each(|edge| self.passes_to(edge.target, &edge.arguments))
    }

    fn passes_to(&self, target: BlockId, arguments: &[NodeId]) -> Result<(), String> {
        let parameters = &self.unit.graph.blocks[target].parameters;
        let wanted: Vec<Type> = parameters.iter().map(|&it| self.unit.type_of(it)).collect();
        self.fit(arguments, &wanted).map_err(|problem| format!("{problem}, for {target}"))
    }

    fn fit(&self, operands: &[NodeId], wanted: &[Type]) -> Result<(), String> {
        if operands.len() != wanted.len() {
            return Err(format!("has {} operands, and needs {}", operands.len(), wanted.len()));
        }
        let mut pairs = operands.iter().map(|&it| (it, self.unit.type_of(it))).zip(wanted);
        match pairs.find(|&((_, actual), &wanted)| !actual.fits(wanted)) {
            Some(((node, actual), wanted)) => {
                Err(format!("takes a {wanted}, but {node} is a {actual}"))
            }
            None => Ok(()),
        }
    }

    /// A word as a constant added to some other, or to nothing.
    fn as_sum(unit: &Unit, word: NodeId) -> (Option<NodeId>, i64) {
        match (unit.as_int(word), unit.split_offset(word)) {
            (Some(constant), _) => (None, constant),
            (None, (_, 0)) => (Some(word), 0),
            (None, (base, offset)) => {
                let (base, inner) = Verifier::as_sum(unit, base);
                (base, inner.wrapping_add(offset))
            }
        }
    }

    fn has_derived(&self, nodes: &[NodeId]) -> bool {
        nodes.iter().any(|&node| self.unit.type_of(node).is_derived())
    }

    fn is_real(&self, node: NodeId) -> bool {
        !matches!(self.unit.type_of(node), Type::Proof | Type::Nothing)
    }

    fn inst(&mut self, block: BlockId, id: NodeId) -> Result<(), String> {
        let (unit, node, op) = (self.unit, &self.unit.graph[id], self.unit.op(id));
        ensure(!op.is_constant() && !matches!(op, Op::Parameter(_)), "is not an instruction")?;
        ensure(op.has_exit() == node.inst.exit.is_some(), "is wrong about having a side exit")?;
        let is_word = |&it: &NodeId| self.is_real(it) && unit.type_of(it) != Type::Vector;
        let holds_values = node.held().iter().all(is_word);
        ensure(holds_values, "holds what is not a value for its side exit")?;
        ensure(!self.has_derived(node.held()), "holds a derived pointer for its side exit")?;

        let (signature, own) = (op.signature(), node.own());
        let fixed =
            if signature.is_open { signature.fixed.len().min(own.len()) } else { own.len() };
        self.fit(&own[..fixed], &signature.fixed)?;
        ensure(own[fixed..].iter().all(|&it| self.is_real(it)), "passes what is not a value")?;
        self.proofs(op, own)?;

        match op {
            Op::Return | Op::TailCall(_) | Op::Call(Callee::Own) if unit.convention.is_none() => {
                Err("is for functions, and this is a loop".into())
            }
            Op::Call(Callee::Own) | Op::TailCall(Callee::Own) => {
                self.passes_to(BlockId::ENTRY, own)
            }
            Op::Given(truth) => self.given(block, own[0], truth),
            Op::Second => {
                ensure(matches!(unit.op(own[0]), Op::Call(_) | Op::Perform(_)), "follows no call")
            }
            Op::Logic(op) => {
                ensure(matches!(op, IntOp::And | IntOp::Or | IntOp::Xor), "is not logic")
            }
            Op::Load(Field::Lanes(_, vector)) | Op::Store(Field::Lanes(_, vector)) => {
                let is_inside = matches!(unit.op(own[0]), Op::Elements(_, count) if vector < count);
                ensure(is_inside, "reaches past the items that were checked")
            }
            Op::Elements(packing, vectors) => {
                let (first, last) =
                    (Verifier::as_sum(unit, own[1]), Verifier::as_sum(unit, own[2]));
                let count = usize::from(vectors) * VECTOR_BYTES / packing.width();
                let is_whole =
                    first.0 == last.0 && last.1.wrapping_sub(first.1) == count as i64 - 1;
                ensure(is_whole, "has checked other items than those that its vectors hold")
            }
            Op::QuotientBy(width) | Op::RemainderBy(width) => {
                let is_own =
                    unit.op(own[2]) == Op::Reciprocal && unit.graph[own[2]].operands[0] == own[1];
                ensure(width != Width::Signed, "has no such width")?;
                ensure(
                    is_own || matches!(unit.op(own[2]), Op::Parameter(_)),
                    "has another's reciprocal",
                )
            }
            Op::Store(field) => {
                ensure(field.layout().stability != Stability::Fixed, "changes what is fixed")
            }
            Op::Object(pattern) => ensure(!pattern.allowed().contains(Flags::HOLES), "may be nil"),
            Op::Select(of) => ensure(!of.is_derived(), "hides the owner of a derived pointer"),
            Op::Init(_) | Op::Interior => ensure(self.is_new(own[0]), "is not of a new object"),
            _ => Ok(()),
        }
    }

    fn proofs(&mut self, op: Op, operands: &[NodeId]) -> Result<(), String> {
        let claims = claims::of(op);
        for (claim, &proof) in claims.iter().zip(&operands[operands.len() - claims.len()..]) {
            let needed = claim.fact(&mut self.scratch, operands);
            let proved = Fact::proved_by(&mut self.scratch, proof);
            // Anything goes after a check that always fails.
            if !proved.implies(&needed)
                && needed.evident() != Some(true)
                && proved.evident() != Some(false)
            {
                return Err(format!("needs {needed:?}, but {proof} proves {proved:?}"));
            }
        }
        Ok(())
    }

    fn given(&mut self, block: BlockId, condition: NodeId, truth: bool) -> Result<(), String> {
        let &[from] = &self.cfg.predecessors[block][..] else {
            return Err("is in a block with several ways in".into());
        };
        let from = &self.unit.graph.blocks[from];
        ensure(self.unit.op(from.terminator()) == Op::Branch, "follows no branch")?;
        let tested = self.unit.graph[from.terminator()].operands[0];
        let known = Fact::of(&mut self.scratch, tested, from.edges[0].target == block);
        let claimed = Fact::of(&mut self.scratch, condition, truth);
        ensure(known == claimed, "is not what the branch before it shows")
    }

    fn is_new(&self, pointer: NodeId) -> bool {
        match self.unit.op(pointer) {
            Op::Allocate(_) => true,
            Op::Interior | Op::Flat | Op::Element(_) => {
                self.is_new(self.unit.graph[pointer].operands[0])
            }
            _ => false,
        }
    }
}
