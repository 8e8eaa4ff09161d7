//! How a front end writes IR.
//!
//! Instructions go to the end of the current block. After a terminator the builder moves to a
//! block that nothing reaches, so code after a `return` needs no special care.

mod locals;
mod notes;

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::debug::{self, Draft, Form, Mark};
use super::graph::{Edge, Graph, Variables};
use super::halt::{self, Halted};
use super::landmarks::Landmarks;
use super::{BlockId, Function, Inst, NodeId, Op};
use crate::runtime::{
    Binary, CodeRef, Effects, Global, Kinds, Native, Runtime, Signature, Tracepoint, Unary, Value,
};
use crate::source::Span;
use locals::Locals;
pub use locals::OuterScope;

const PARAMETER: Inst = Inst { op: Op::Parameter, span: Span::NONE };

pub struct Builder {
    graph: Graph<Inst>,
    variables: Variables,
    locals: Locals,
    /// Whether a debugger may come to want this function.
    is_draft: bool,
    constants: FxHashMap<Value, NodeId>,
    literals: FxHashSet<NodeId>,
    landmarks: Landmarks,
    signature: Signature,
    current: BlockId,
    /// Where code goes that follows a terminator. One serves for all, since it is thrown away.
    unreachable: BlockId,
    callee: NodeId,
    span: Span,
    handler: Option<BlockId>,
}

impl Builder {
    pub fn new(signature: Signature) -> Builder {
        let mut graph = Graph::default();
        let [current, unreachable] = [(); 2].map(|()| graph.add_block());
        for _ in &signature.parameters {
            graph.add_parameter(current, PARAMETER);
        }
        let callee = graph.add_node(Inst { op: Op::Callee, span: Span::NONE }, &[]);
        let (variables, constants, span) =
            (Variables::default(), FxHashMap::default(), signature.span);
        Builder {
            graph,
            variables,
            locals: Locals::default(),
            is_draft: false,
            constants,
            literals: FxHashSet::default(),
            landmarks: Landmarks::default(),
            signature,
            current,
            unreachable,
            callee,
            span,
            handler: None,
        }
    }

    /// For a function that somebody has written, and so may want to debug.
    pub fn for_source(signature: Signature, runtime: &Runtime) -> Builder {
        Builder { is_draft: runtime.may_trace(), ..Builder::new(signature) }
    }

    /// Sets the place of the instructions that follow.
    pub fn at(&mut self, span: Span) -> &mut Builder {
        self.span = span;
        self
    }

    pub fn name(&self) -> &str {
        &self.signature.name
    }

    pub fn argument(&self, index: usize) -> NodeId {
        self.graph.blocks[BlockId::ENTRY].parameters[index]
    }

    pub fn callee(&self) -> NodeId {
        self.callee
    }

    pub fn constant(&mut self, value: Value) -> NodeId {
        let inst = Inst { op: Op::Constant(value), span: Span::NONE };
        *self.constants.entry(value).or_insert_with(|| self.graph.add_node(inst, &[]))
    }

    /// A constant sequence that nothing will change, so that compiled code may rely on its items.
    pub fn literal(&mut self, sequence: Value) -> NodeId {
        let node = self.constant(sequence);
        self.literals.insert(node);
        node
    }

    pub fn int(&mut self, int: i64) -> NodeId {
        self.constant(Value::int(int))
    }

    pub fn nil(&mut self) -> NodeId {
        self.constant(Value::NIL)
    }

    /// The node's value, if it is a constant.
    pub fn as_constant(&self, node: NodeId) -> Option<Value> {
        match self.graph[node].inst.op {
            Op::Constant(value) => Some(value),
            _ => None,
        }
    }

    /// The node's operands, if it is a comparison.
    pub fn as_comparison(&self, node: NodeId) -> Option<[NodeId; 2]> {
        let is_comparison = matches!(self.graph[node].inst.op, Op::Binary(Binary::Compare(_)));
        self.graph[node].operands[..].try_into().ok().filter(|_| is_comparison)
    }

    /// Appends any instruction but a terminator.
    pub fn emit(&mut self, op: Op, operands: &[NodeId]) -> NodeId {
        let inst = self.graph.append(self.current, Inst { op, span: self.span }, operands);
        if self.is_draft {
            self.mark_after(inst);
        }
        inst
    }

    pub fn unary(&mut self, op: Unary, operand: NodeId) -> NodeId {
        self.emit(Op::Unary(op), &[operand])
    }

    pub fn binary(&mut self, op: Binary, left: NodeId, right: NodeId) -> NodeId {
        self.emit(Op::Binary(op), &[left, right])
    }

    /// `op`, but where that would refuse its operands' kinds, what `otherwise` makes of them.
    pub fn lenient(&mut self, op: Op, operands: &[NodeId], otherwise: Rc<Native>) -> NodeId {
        debug_assert!(otherwise.effects == Effects::None, "compiled code would not expect them");
        self.emit(Op::Lenient(Box::new(op), otherwise), operands)
    }

    pub fn is(&mut self, kinds: impl Into<Kinds>, operand: NodeId) -> NodeId {
        self.emit(Op::Is(kinds.into()), &[operand])
    }

    /// `operand` if it is of one of `kinds`, else what `otherwise` makes of it.
    pub fn ensure(
        &mut self,
        kinds: impl Into<Kinds>,
        operand: NodeId,
        otherwise: Rc<Native>,
    ) -> NodeId {
        let kinds = kinds.into();
        match self.as_constant(operand) {
            Some(value) if kinds.admits(value) => operand,
            _ => self.emit(Op::Ensure(kinds, otherwise), &[operand]),
        }
    }

    pub fn native(&mut self, native: Rc<Native>, operands: &[NodeId]) -> NodeId {
        self.emit(Op::Native(native), operands)
    }

    pub fn trace(&mut self, point: Rc<Tracepoint>, operands: &[NodeId]) {
        self.emit(Op::Trace(point), operands);
    }

    /// Where a branch with this outcome should go, to reach `target`. If the `condition` is traced,
    /// that is a block which tells the outcome on the way. Telling it before the branch would be a
    /// second use of the test, which would keep the two from being one instruction.
    pub fn traced_edge(
        &mut self,
        condition: Option<Span>,
        outcome: bool,
        target: BlockId,
    ) -> BlockId {
        let Some(condition) = condition else { return target };
        let (before, edge) = (self.current, self.block());
        self.enter(edge);
        self.trace(Tracepoint::result(condition, move |_, _| Some(outcome.to_string())), &[]);
        self.jump(target, &[]);
        self.current = before;
        edge
    }

    pub fn get_global(&mut self, global: Global) -> NodeId {
        self.emit(Op::GetGlobal(global), &[])
    }

    pub fn set_global(&mut self, global: Global, value: NodeId) {
        self.emit(Op::SetGlobal(global), &[value]);
    }

    pub fn call(&mut self, callee: NodeId, arguments: &[NodeId]) -> NodeId {
        self.emit(Op::Call, &[&[callee], arguments].concat())
    }

    /// A new, empty block.
    pub fn block(&mut self) -> BlockId {
        self.graph.add_block()
    }

    /// Adds a parameter, for which every [`Builder::jump`] to the block must give a value.
    pub fn parameter(&mut self, block: BlockId) -> NodeId {
        self.graph.add_parameter(block, PARAMETER)
    }

    /// Continues in `block`, which must be empty. The block being left must have ended.
    pub fn enter(&mut self, block: BlockId) {
        debug_assert!(self.graph.blocks[block].insts.is_empty(), "a block is written once");
        self.current = block;
        self.graph.blocks[block].handler = self.handler;
    }

    /// Chooses where faults go, in the blocks entered from now on. Gives the previous choice.
    ///
    /// A handler has one parameter: the thrown value, or any other fault's message as a string.
    /// It may use only values from before the blocks that it covers, and no local that they assign.
    pub fn set_handler(&mut self, handler: Option<BlockId>) -> Option<BlockId> {
        std::mem::replace(&mut self.handler, handler)
    }

    pub fn jump(&mut self, target: BlockId, arguments: &[NodeId]) {
        self.terminate(Op::Jump, &[], [Edge::new(target, arguments)]);
    }

    pub fn branch(&mut self, condition: NodeId, if_true: BlockId, if_false: BlockId) {
        match self.as_constant(condition).and_then(Value::as_bool) {
            Some(known) => self.jump(if known { if_true } else { if_false }, &[]),
            None => self.terminate(Op::Branch, &[condition], [if_true, if_false].map(Edge::to)),
        }
    }

    /// Goes to `targets[index]`, or to `otherwise` if there is no such target.
    pub fn switch(&mut self, index: NodeId, targets: &[BlockId], otherwise: BlockId) {
        let edges = targets.iter().copied().chain([otherwise]).map(Edge::to);
        self.terminate(Op::Switch, &[index], edges);
    }

    pub fn ret(&mut self, value: NodeId) {
        self.terminate(Op::Return, &[value], []);
    }

    /// Not for a block with a handler, which would be gone with the frame.
    pub fn tail_call(&mut self, callee: NodeId, arguments: &[NodeId]) {
        self.mark(|| Mark::TailCall, &[]);
        self.terminate(Op::TailCall, &[&[callee], arguments].concat(), []);
    }

    fn terminate(&mut self, op: Op, operands: &[NodeId], edges: impl IntoIterator<Item = Edge>) {
        self.emit(op, operands);
        self.graph.blocks[self.current].edges = edges.into_iter().collect();
        self.graph.blocks[self.unreachable].insts.clear();
        self.current = self.unreachable;
    }

    /// Ends the function, whose closures will capture this many values, and makes it runnable.
    /// One whose size a program chooses needs [`Builder::try_finish`].
    pub fn finish(self, captures: usize, runtime: &mut Runtime) -> CodeRef {
        halt::unwatched(|| self.try_finish(captures, runtime))
    }

    /// As [`Builder::finish`], unless compiling is halted.
    pub fn try_finish(mut self, captures: usize, runtime: &mut Runtime) -> Result<CodeRef, Halted> {
        halt::check()?;
        let nil = self.nil();
        self.ret(nil);
        self.close_all_scopes();
        self.graph.clear_unreachable_blocks();
        halt::check()?;
        self.variables.finish(&mut self.graph, nil, |_| PARAMETER);
        halt::check()?;
        let (notes, piece_weight) =
            ((self.literals, Rc::new(self.landmarks)), runtime.piece_weight);
        let function = if self.is_draft {
            let (is_known, debugged, is_in_use) = Default::default();
            let draft = Box::new(Draft {
                graph: self.graph,
                locals: self.locals.scopes,
                captures: self.locals.captures,
                is_known,
                nil,
                piece_weight,
                debugged,
                is_in_use,
            });
            let graph = debug::promote(&draft, Form::Ordinary)?;
            let function = Function::new(graph, notes, captures, piece_weight)?;
            debug_assert_eq!(halt::unwatched(|| Ok(super::verify::verify_scopes(&draft))), Ok(()));
            Function { draft: Some(draft), ..function }
        } else {
            Function::new(self.graph, notes, captures, piece_weight)?
        };
        Ok(runtime.heap.code(self.signature, captures, Box::new(function)))
    }
}
