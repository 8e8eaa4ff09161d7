//! The SSA intermediate representation that every front end lowers to.
//!
//! Its operations work on values of any kind; nothing here knows a type or a language. The
//! interpreter runs a register code made from it, and the optimiser specialises it on what the
//! interpreter saw. Both IRs are a [`graph::Graph`], and so share their analyses.

mod analysis;
mod builder;
pub mod debug;
pub mod feedback;
pub mod graph;
pub mod halt;
pub mod landmarks;
mod liveness;
mod op;
mod pieces;
mod print;
mod verify;
pub mod witnesses;

use std::any::Any;
use std::cell::OnceCell;
use std::rc::Rc;

use rustc_hash::FxHashSet;

pub use analysis::Analysis;
pub use builder::{Builder, OuterScope};
use debug::{Draft, Form};
pub use graph::{BlockId, NodeId, Variable};
use halt::Halted;
use landmarks::Landmarks;
pub use liveness::Liveness;
pub use op::{Inst, Op, Wait};
pub use pieces::Pieces;
pub use print::{mnemonic, print, print_with_feedback};
use witnesses::Witnesses;

use crate::runtime::{Attachment, Code, Value};

/// A function's body. Its entry block's parameters are the function's.
pub struct Function {
    pub graph: graph::Graph<Inst>,
    pub pieces: Pieces,
    /// The constants that are sequences which nothing ever changes.
    pub literals: FxHashSet<NodeId>,
    pub landmarks: Rc<Landmarks>,
    witnesses: OnceCell<Witnesses>,
    /// Only the ordinary form of a function that can be debugged has one.
    draft: Option<Box<Draft>>,
}

impl Function {
    /// The form of the code that the tiers run.
    pub fn of(code: &Code) -> &Function {
        let ordinary = Function::ordinary(code);
        let draft = ordinary.draft.as_ref().filter(|draft| draft.is_in_use.get());
        draft.and_then(|draft| draft.debugged.get()).unwrap_or(ordinary)
    }

    pub fn ordinary(code: &Code) -> &Function {
        let body: &dyn Any = &*code.body;
        body.downcast_ref().expect("only the builder makes code")
    }

    pub fn draft_of(code: &Code) -> Option<&Draft> {
        Function::ordinary(code).draft.as_deref()
    }

    /// The draft, if the form that the tiers run is the debugged one.
    pub fn draft_in_use(code: &Code) -> Option<&Draft> {
        Function::draft_of(code).filter(|draft| draft.is_in_use.get())
    }

    /// Chooses the form for code that has no tiers yet. Without a draft there is only one.
    pub fn choose_form(code: &Code, form: Form) {
        assert!(code.tiers.get().is_none(), "the tiers refer to the nodes of one form");
        let Some(draft) = Function::draft_of(code) else { return };
        draft.is_in_use.set(form == Form::Debugged);
        if form == Form::Debugged && draft.debugged.get().is_none() {
            let Function { literals, landmarks, .. } = Function::ordinary(code);
            let debugged = halt::unwatched(|| {
                let graph = debug::promote(draft, form)?;
                let notes = (literals.clone(), landmarks.clone());
                Function::new(graph, notes, code.captures, draft.piece_weight)
            });
            _ = draft.debugged.set(debugged);
        }
    }

    /// Makes a function of a graph in SSA form.
    fn new(
        mut graph: graph::Graph<Inst>,
        (literals, landmarks): (FxHashSet<NodeId>, Rc<Landmarks>),
        captures: usize,
        piece_weight: Option<usize>,
    ) -> Result<Function, Halted> {
        graph.remove_redundant_parameters();
        halt::check()?;
        let pieces = Pieces::divide(&mut graph, piece_weight)?;
        let (witnesses, draft) = Default::default();
        let function = Function { graph, pieces, literals, landmarks, witnesses, draft };
        if cfg!(debug_assertions) {
            let verdict = verify::verify(&function, captures);
            halt::check()?;
            if let Err(problem) = verdict {
                panic!("invalid IR: {problem}\n{}", print::body(&function));
            }
        }
        Ok(function)
    }

    /// They are worked out when the function first runs.
    pub fn witnesses(&self) -> &Witnesses {
        self.witnesses.get_or_init(|| Witnesses::of(&self.graph, &self.landmarks))
    }

    /// The values that an instruction needs: its operands, and then its [`witnesses`].
    pub fn needs_of(&self, inst: NodeId) -> impl Iterator<Item = NodeId> {
        self.graph[inst].operands.iter().chain(self.witnesses().of_inst(inst)).copied()
    }

    /// The same for all of a block, with the arguments on its edges.
    pub fn needs_in(&self, block: BlockId) -> impl Iterator<Item = NodeId> {
        let insts = self.graph.blocks[block].insts.iter();
        let witnesses = insts.flat_map(|&inst| self.witnesses().of_inst(inst));
        self.graph.uses_in(block).chain(witnesses.copied())
    }

    pub fn first_inst(&self, block: BlockId) -> NodeId {
        self.graph.blocks[block].insts[0]
    }

    /// The place of a block's first instruction.
    pub fn span_of_block(&self, block: BlockId) -> crate::source::Span {
        self.graph[self.first_inst(block)].inst.span
    }

    /// Roughly how much machine code it makes, with an addition as 1.
    pub fn size_of(&self, block: BlockId) -> usize {
        let weight = |&inst: &NodeId| match self.graph[inst].inst.op.plain() {
            Op::Jump => 0,
            op if op.is_free() => 0,
            Op::Call | Op::TailCall | Op::Native(_) => 3,
            Op::Closure(code) if code.captures > 0 => 8,
            op if op.sets_slot() => 4,
            _ => 1,
        };
        self.graph.blocks[block].insts.iter().map(weight).sum()
    }
}

impl Attachment for Function {
    fn trace(&self, visit: &mut dyn FnMut(Value)) {
        for node in &self.graph.nodes {
            match node.inst.op {
                Op::Constant(value) => visit(value),
                Op::Closure(code) => visit(code.value()),
                _ => {}
            }
        }
    }

    fn bytes(&self) -> usize {
        let graph::Graph { nodes, blocks, .. } = &self.graph;
        let forms = 1 + usize::from(self.draft.is_some());
        forms * (size_of_val(nodes.as_raw_slice()) + size_of_val(blocks.as_raw_slice()))
    }
}
