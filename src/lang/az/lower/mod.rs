//! From AZ's syntax tree to IR.
//!
//! No value lives from one statement to the next but the `S`s, and those are never reassigned. So
//! the lowering needs no SSA variables, and `P` and `J` can be plain blocks and jumps.

mod assign;
mod call;
mod expr;
mod jumps;
mod outside;
mod selves;
mod statement;

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::ast::Statement;
use super::built_in::{self, signature};
use super::library::Library;
use super::machine::Machine;
use super::natives::Helper;
use super::parse::{Parsed, blame_comment};
use crate::ir::{BlockId, Builder, NodeId, Op};
use crate::lang::Input;
use crate::runtime::{CodeRef, Kinds, Native, Role, Runtime, Signature, Value};
use crate::source::{Diagnostic, Span};
use jumps::Jumps;
use selves::{Binding, Selves};

/// Compiles an input, and makes it the machine's main.
pub fn program(
    parsed: &Parsed,
    input: &Input,
    machine: Machine,
    library: &Rc<Library>,
    runtime: &mut Runtime,
) -> Result<CodeRef, Diagnostic> {
    let mut lowering = Lowering {
        runtime,
        input,
        machine,
        library,
        places: parsed.places.as_slice().into(),
        function: Function::new(signature("the program", Role::Program, input.span), 0),
        selves: Selves::default(),
        natives: FxHashMap::default(),
        masks: None,
        changes: 0,
        name: None,
        may_outlive_input: false,
    };
    // A prompt does not show the value of a `G`.
    let is_quiet = !input.is_alone && parsed.body.last().and_then(Statement::as_gets).is_some();
    lowering.function_body(&parsed.body, !is_quiet).map_err(|error| {
        let suspect = error.span;
        blame_comment(error, input.text(), input.span.start, [suspect])
    })?;
    let code = lowering.function.builder.finish(0, runtime);
    // A main that an earlier input set on purpose is part of the session's state.
    if machine.object.main.is_nil() || built_in::is_rerun(machine.object.main) {
        machine.object.set_main(built_in::rerun(code, runtime));
    }
    Ok(code)
}

type Lowered<T = NodeId> = Result<T, Diagnostic>;

struct Lowering<'a> {
    runtime: &'a mut Runtime,
    input: &'a Input,
    machine: Machine,
    library: &'a Rc<Library>,
    /// Every `P` of the input, in reading order.
    places: Rc<[Span]>,
    function: Function,
    selves: Selves,
    natives: FxHashMap<&'static str, Rc<Native>>,
    /// The input's table of ints with one bit, made at first need.
    masks: Option<Value>,
    /// Counts the operations lowered so far that could change a slot.
    changes: usize,
    /// What to call the function that is about to be lowered: the slot that gets it.
    name: Option<String>,
    /// Whether this is inside an `F`, and so may run during a later input.
    may_outlive_input: bool,
}

/// The function, task or top level that is being written.
struct Function {
    builder: Builder,
    /// The first `S` that is its own. Those before it are captured.
    first_own: usize,
    captures: Vec<Binding>,
    /// Where `O` goes: the second body of the innermost `H` whose first body this is.
    rescue: Option<BlockId>,
    jumps: Jumps,
    /// The kinds of the nodes whose kinds are evident, which spares tests of them.
    kinds: FxHashMap<NodeId, Kinds>,
}

impl Function {
    fn new(signature: Signature, first_own: usize) -> Function {
        Function {
            builder: Builder::new(signature),
            first_own,
            captures: Vec::new(),
            rescue: None,
            jumps: Jumps::default(),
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

    /// Lowers a nested function or task with `write`, and makes a closure of it.
    fn closure(
        &mut self,
        signature: Signature,
        write: impl FnOnce(&mut Self) -> Lowered<()>,
    ) -> Lowered {
        let span = signature.span;
        let inner = Function::new(signature, self.selves.depth());
        let outer = std::mem::replace(&mut self.function, inner);
        write(self)?;
        let Function { builder, captures, .. } = std::mem::replace(&mut self.function, outer);
        let code = builder.finish(captures.len(), self.runtime);
        self.at(span);
        let captures: Vec<_> = captures.into_iter().map(|it| self.value_of(it)).collect();
        Ok(self.ir().emit(Op::Closure(code), &captures))
    }

    /// The input's one native for a helper.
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
        self.function.kinds.insert(node, kinds.into());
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
        let kinds = kinds.into();
        let condition = match self.kinds(value).within(kinds) {
            true => self.bool(true),
            false => self.ir().is(kinds, value),
        };
        self.when(condition)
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
