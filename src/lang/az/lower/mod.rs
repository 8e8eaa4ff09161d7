//! From AZ's syntax tree to IR.
//!
//! Nothing lives from one statement to the next but the `S`s and a function's [`locals`], which the
//! builder turns into SSA values whatever the control flow. So `P` and `J` are plain blocks and jumps.

mod assign;
mod call;
mod expr;
mod function;
mod jumps;
mod locals;
mod outside;
mod selves;
mod statement;
mod stopped;
mod trace;

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::library::borrowing::Library;
use super::library::built_in::{DIRECT_SLOTS, signature};
use super::library::machine::Machine;
use super::library::natives::Helper;
use super::resolve::survey::Survey;
use super::syntax::ast::{Statement, StatementKind};
use super::syntax::parse::Parsed;
use crate::ir::{BlockId, Builder, NodeId};
use crate::lang::Input;
use crate::lang::frame::Frame;
use crate::runtime::{CodeRef, Kind, Kinds, Native, Role, Runtime, Signature, Value};
use crate::source::{Diagnostic, Span};
use function::{Destination, Nested};
use jumps::Jumps;
use locals::Locals;
use selves::{Binding, Selves};

/// With a `frame`, the code is to run there.
pub fn program(
    parsed: &Parsed,
    (input, frame): (&Input, Option<&Rc<Frame>>),
    machine: Machine,
    library: &Rc<Library>,
    runtime: &mut Runtime,
) -> Result<CodeRef, Diagnostic> {
    let function = Function::new(signature("the program", Role::Program, input.span), 0, runtime);
    let mut lowering = Lowering {
        runtime,
        input,
        frame: frame.cloned(),
        machine,
        library,
        places: parsed.places.as_slice().into(),
        survey: Survey::of(parsed),
        function: Box::new(function),
        lowered: FxHashMap::default(),
        selves: Selves::default(),
        natives: FxHashMap::default(),
        masks: None,
        copiers: Default::default(),
        changes: 0,
        destination: None,
        may_outlive_input: false,
    };
    // A prompt does not show the value of a `G`.
    let is_quiet = !input.is_alone && parsed.body.last().and_then(Statement::as_gets).is_some();
    frame.inspect(|frame| lowering.enter_frame(frame));
    match &parsed.body[..] {
        [Statement { kind: StatementKind::Expr(test), .. }]
            if frame.is_some_and(|frame| frame.is_for_condition) =>
        {
            let value = lowering.expr(test)?;
            let truth = lowering.truth(value);
            lowering.ir().ret(truth);
        }
        body => lowering.function_body(body, !is_quiet)?,
    }
    Ok(lowering.function.builder.try_finish(0, runtime)?)
}

type Lowered<T = NodeId> = Result<T, Diagnostic>;

struct Lowering<'a> {
    runtime: &'a mut Runtime,
    input: &'a Input,
    frame: Option<Rc<Frame>>,
    machine: Machine,
    library: &'a Rc<Library>,
    /// Every `P` of the input, in reading order.
    places: Rc<[Span]>,
    survey: Survey,
    /// Boxed, since one waits on the stack for each level of nesting.
    function: Box<Function>,
    /// The code of each `F` and `D` so far.
    lowered: FxHashMap<Span, Nested>,
    selves: Selves,
    natives: FxHashMap<&'static str, Rc<Native>>,
    /// The input's table of ints with one bit, made at first need.
    masks: Option<Value>,
    /// The input's [`built_in::copier`] for each count of operands, made at first need.
    copiers: [Option<Value>; 1 + DIRECT_SLOTS],
    /// Counts the operations lowered so far that could change a slot.
    changes: usize,
    /// The slot that gets the function which is about to be lowered.
    destination: Option<Destination>,
    /// Whether this is inside an `F`, and so may run during a later input.
    may_outlive_input: bool,
}

/// The function, task or top level that is being written.
struct Function {
    builder: Builder,
    /// The first `S` that is its own. Those before it are captured.
    first_own: usize,
    captures: Vec<Binding>,
    /// The invoked object, if this is an `F`.
    own: Option<NodeId>,
    /// That object's slots, in a version that does without it.
    locals: Option<Locals>,
    /// Where `O` goes: the second body of the innermost `H` whose first body this is.
    rescue: Option<BlockId>,
    jumps: Jumps,
    /// The statement that a trace would be at.
    statement: Option<Span>,
    /// How many bodies enclose the statement being written.
    nesting: usize,
    /// Counts its `P`s, `W`s and deeply nested bodies, at each of which every local may be merged.
    merges: usize,
    /// The kinds of the nodes whose kinds are evident, which spares tests of them.
    kinds: FxHashMap<NodeId, Kinds>,
}

impl Function {
    fn new(signature: Signature, first_own: usize, runtime: &Runtime) -> Function {
        Function {
            builder: Builder::for_source(signature, runtime),
            first_own,
            captures: Vec::new(),
            own: None,
            locals: None,
            rescue: None,
            jumps: Jumps::default(),
            statement: None,
            nesting: 0,
            merges: 0,
            kinds: FxHashMap::default(),
        }
    }
}

/// Two paths that meet again, with one value.
#[derive(Clone, Copy)]
struct Join {
    block: BlockId,
    value: NodeId,
}

impl Lowering<'_> {
    fn ir(&mut self) -> &mut Builder {
        &mut self.function.builder
    }

    fn at(&mut self, span: Span) -> &mut Builder {
        self.function.builder.at(span)
    }

    /// Gives the native for a helper. Each is made once in an input.
    fn shared_native(&mut self, helper: Helper) -> Rc<Native> {
        self.natives.entry(helper.name).or_insert_with(|| helper.native()).clone()
    }

    fn native(&mut self, helper: Helper, operands: &[NodeId]) -> NodeId {
        let native = self.shared_native(helper);
        self.ir().native(native, operands)
    }

    /// `value` if it is of one of `kinds`, else what the helper makes of it.
    fn ensure(&mut self, kinds: impl Into<Kinds>, value: NodeId, otherwise: Helper) -> NodeId {
        let kinds = kinds.into();
        if self.kinds(value).within(kinds) {
            return value;
        }
        let otherwise = self.shared_native(otherwise);
        let ensured = self.ir().ensure(kinds, value, otherwise);
        self.known(ensured, kinds)
    }

    fn kinds(&self, node: NodeId) -> Kinds {
        let constant = self.function.builder.as_constant(node).map(|value| value.kinds());
        constant.or_else(|| self.function.kinds.get(&node).copied()).unwrap_or(Kinds::ANY)
    }

    /// Records what kinds a node can have, and gives it back.
    fn known(&mut self, node: NodeId, kinds: impl Into<Kinds>) -> NodeId {
        let kinds = kinds.into();
        self.function.kinds.insert(node, kinds);
        self.ir().promise(node, kinds);
        node
    }

    /// Continues where `condition` holds, and gives the block for where it does not.
    fn when(&mut self, condition: NodeId) -> BlockId {
        let [then, otherwise] = self.blocks();
        self.ir().branch(condition, then, otherwise);
        self.ir().enter(then);
        otherwise
    }

    /// Continues where `value` is of one of `kinds`, and gives the block for where it is not.
    fn when_is(&mut self, kinds: impl Into<Kinds>, value: NodeId) -> BlockId {
        let condition = self.is(kinds, value);
        self.when(condition)
    }

    /// Whether `value` is of one of `kinds`, which is a constant where that is evident.
    fn is(&mut self, kinds: impl Into<Kinds>, value: NodeId) -> NodeId {
        let (kinds, possible) = (kinds.into(), self.kinds(value));
        if possible.within(kinds) || !possible.overlaps(kinds) {
            return self.bool(possible.within(kinds));
        }
        let is = self.ir().is(kinds, value);
        self.known(is, Kind::Bool)
    }

    /// Whether the code being written may run more than once, and so needs to be fast.
    fn may_repeat(&self) -> bool {
        self.may_outlive_input || !self.places.is_empty()
    }

    fn blocks<const N: usize>(&mut self) -> [BlockId; N] {
        [(); N].map(|()| self.ir().block())
    }

    fn join(&mut self) -> Join {
        let block = self.ir().block();
        Join { block, value: self.ir().parameter(block) }
    }

    /// Ends this path with `value`, and starts on the next.
    fn give(&mut self, join: Join, value: NodeId, next: BlockId) {
        self.ir().jump(join.block, &[value]);
        self.ir().enter(next);
    }

    /// Ends the last path with `value`, and gives the value of whichever path ran.
    fn meet(&mut self, join: Join, value: NodeId) -> NodeId {
        self.give(join, value, join.block);
        join.value
    }

    /// Ends this block with a jump to `target`, and starts on `next`.
    fn leave(&mut self, target: BlockId, next: BlockId) {
        self.ir().jump(target, &[]);
        self.ir().enter(next);
    }
}
