//! Lowers a script to the IR.
//!
//! Arithmetic, comparisons, `hogtie` and everything that `bind` does to a chain are plain IR, which
//! the JIT compiles inline. Only whole-chain copies, words and I/O call a [`Helper`].

mod bind;
mod places;
mod trace;

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::library::chain;
use super::library::helpers::{Aliases, Helper, StreamHelper};
use super::resolve::cast::{Cast, VariableId};
use super::resolve::script::{Condition, Source, Step, Use};
use super::resolve::types::Type;
use super::resolve::variable::Storage;
use super::syntax::lexicon::{Relation, Verb};
use super::syntax::numerals::Number;
use super::vocabulary;
use crate::ir::landmarks;
use crate::ir::{BlockId, Builder, NodeId, Op, halt};
use crate::lang::faulty;
use crate::runtime::{Binary, CodeRef, Comparison, Fault, Native, Role, Runtime, Signature, Value};
use crate::source::{Diagnostic, Span};
use places::Place;

type Result<T> = std::result::Result<T, Diagnostic>;

pub struct Lowering<'session> {
    builder: Builder,
    cast: &'session Cast,
    aliases: &'session Aliases,
    runtime: &'session mut Runtime,
    /// The statement being lowered.
    span: Span,
    /// Whom the statement's source means, for a trace.
    meant: Option<String>,
    /// Where a safeword goes, for each enclosing loop.
    exits: Vec<BlockId>,
    /// What bound variables stand for in the enclosing loops.
    held: FxHashMap<VariableId, Place>,
    helpers: FxHashMap<Helper, Rc<Native>>,
    stream_helpers: FxHashMap<(VariableId, StreamHelper), Rc<Native>>,
}

impl<'session> Lowering<'session> {
    pub fn new(
        span: Span,
        cast: &'session Cast,
        aliases: &'session Aliases,
        runtime: &'session mut Runtime,
    ) -> Self {
        let signature = Signature {
            name: "program".into(),
            parameters: Vec::new(),
            role: Role::Program,
            span,
            vocabulary: &vocabulary::Terms,
        };
        let builder = Builder::for_source(signature, runtime);
        let (meant, exits, held, helpers, stream_helpers) = Default::default();
        Lowering {
            builder,
            cast,
            aliases,
            runtime,
            span,
            meant,
            exits,
            held,
            helpers,
            stream_helpers,
        }
    }

    pub fn program(mut self, steps: &[Step]) -> Result<CodeRef> {
        self.body(steps)?;
        Ok(self.builder.try_finish(0, self.runtime)?)
    }

    /// A program that gives a variable's value.
    pub fn query(mut self, variable: Use) -> CodeRef {
        let value = self.read(variable);
        self.builder.ret(value);
        self.builder.finish(0, self.runtime)
    }

    /// A program that gives a bool.
    pub fn comparison(mut self, left: Use, relation: Relation, right: &Source) -> Result<CodeRef> {
        let (left, right) = (self.read(left), self.source(right)?);
        let holds = self.builder.binary(Binary::Compare(comparison_of(relation)), left, right);
        self.builder.ret(holds);
        Ok(self.builder.finish(0, self.runtime))
    }

    fn body(&mut self, steps: &[Step]) -> Result<()> {
        steps.iter().try_for_each(|step| self.step(step))
    }

    fn step(&mut self, step: &Step) -> Result<()> {
        halt::check()?;
        match step {
            Step::Act { verb, target, source, span } => {
                self.at(*span).start_statement();
                self.note_source(source);
                self.note_pronoun(*target);
                self.act(*verb, *target, source)?
            }
            Step::If { condition, body, otherwise } => {
                let [if_true, end] = [(); 2].map(|()| self.builder.block());
                let if_false = if otherwise.is_empty() { end } else { self.builder.block() };
                self.branch(condition, if_true, if_false);
                for (block, steps) in [(if_true, body), (if_false, otherwise)] {
                    if block != end {
                        self.builder.enter(block);
                        self.body(steps)?;
                        self.builder.jump(end, &[]);
                    }
                }
                self.builder.enter(end);
            }
            Step::Loop { condition, repeats_if, body } => {
                let [head, round, exit] = [(); 3].map(|()| self.builder.block());
                self.at(condition.span).builder.jump(head, &[]);
                self.builder.enter(head);
                let [if_true, if_false] = if *repeats_if { [round, exit] } else { [exit, round] };
                self.branch(condition, if_true, if_false);
                self.builder.enter(round);
                self.builder.note_loop(head, condition.span);
                self.loop_body(body, exit)?;
                self.at(condition.span).builder.jump(head, &[]);
                self.builder.enter(exit);
            }
            Step::Faulty { bodies, span } => self.faulty(bodies, *span)?,
            Step::Bind(bind) => self.at(bind.span).bind(bind)?,
            Step::Safeword(span) => {
                self.at(*span).start_statement();
                match self.exits.last() {
                    Some(&exit) => self.builder.jump(exit, &[]),
                    None => _ = self.call(Helper::Exit, &[]),
                }
            }
        }
        Ok(())
    }

    /// Lowers a statement that has an error. It might do anything, and run each of its bodies any
    /// number of times.
    fn faulty(&mut self, bodies: &[Vec<Step>], span: Span) -> Result<()> {
        faulty::stand_in(&mut self.at(span).builder);
        for body in bodies {
            let [head, round, exit] = [(); 3].map(|()| self.builder.block());
            self.at(span).builder.jump(head, &[]);
            self.builder.enter(head);
            let repeats = faulty::stand_in(&mut self.builder);
            self.builder.branch(repeats, round, exit);
            self.builder.enter(round);
            self.loop_body(body, exit)?;
            self.at(span).builder.jump(head, &[]);
            self.builder.enter(exit);
        }
        Ok(())
    }

    fn loop_body(&mut self, steps: &[Step], exit: BlockId) -> Result<()> {
        self.exits.push(exit);
        self.body(steps)?;
        self.exits.pop();
        Ok(())
    }

    fn branch(&mut self, condition: &Condition, if_true: BlockId, if_false: BlockId) {
        self.at(condition.span).start_statement();
        [condition.left, condition.right].into_iter().for_each(|it| self.note_pronoun(it));
        let (left, right) = (self.read(condition.left), self.read(condition.right));
        let comparison = comparison_of(condition.relation);
        self.trace_test(condition, comparison, [left, right]);
        let holds = self.builder.binary(Binary::Compare(comparison), left, right);
        self.builder.test(landmarks::Condition::at(condition.span), holds, if_true, if_false);
    }

    fn act(&mut self, verb: Verb, target: Use, source: &Source) -> Result<()> {
        if let (Verb::Torture, Source::Variable(stream)) = (verb, source) {
            let byte = self.call_stream(stream.id, StreamHelper::NextByte, &[]);
            self.write(target, byte);
            return Ok(());
        }
        let value = self.source(source)?;
        match verb {
            Verb::Lick => self.update(target, Binary::Add, value),
            Verb::Spank => self.update(target, Binary::Subtract, value),
            Verb::Worship => self.update(target, Binary::Multiply, value),
            Verb::Flog => self.update(target, Binary::Ratio, value),
            Verb::Tickle => self.update(target, Binary::Remainder, value),
            Verb::Moan if target.ty == Type::Fraction => {
                let fraction = self.fraction_of(source, value)?;
                self.write(target, fraction);
            }
            Verb::Demand => {
                let content = self.call(Helper::ReadFile, &[value]);
                self.change_chain(Verb::TieUp, target, content);
            }
            Verb::Obey => {
                let content = self.read(target);
                self.call(Helper::WriteFile, &[value, content]);
            }
            Verb::Serve => _ = self.call_stream(target.id, StreamHelper::Open, &[value]),
            Verb::AssertEquality => self.assert(value, Comparison::Equal, target, Helper::NotEqual),
            Verb::AssertDominance => {
                self.assert(value, Comparison::Greater, target, Helper::NotDominant)
            }
            _ => self.change_chain(verb, target, value),
        }
        Ok(())
    }

    fn update(&mut self, target: Use, op: Binary, operand: NodeId) {
        let place = self.place(target);
        let before = self.load(place, target.span);
        let after = self.builder.binary(op, before, operand);
        self.store(place, after);
        // `Worship Ann` alone is there to declare or mention her.
        if op != Binary::Multiply
            || self.builder.as_constant(operand) != Some(Value::int(1))
            || self.span.end != target.span.end
        {
            self.note_assignment(target, after);
        }
        self.trace_change(target.id, after);
    }

    fn assert(&mut self, source: NodeId, comparison: Comparison, target: Use, failure: Helper) {
        let target = self.read(target);
        let [failed, passed] = [(); 2].map(|()| self.builder.block());
        let holds = self.builder.binary(Binary::Compare(comparison), source, target);
        self.builder.branch(holds, passed, failed);
        self.builder.enter(failed);
        let never = self.call(failure, &[source, target]);
        self.builder.ret(never);
        self.builder.enter(passed);
    }

    /// `moan`, `scream`, `tie up` or `hogtie`, on a chain or a stream.
    fn change_chain(&mut self, verb: Verb, target: Use, source: NodeId) {
        let replaces = matches!(verb, Verb::Moan | Verb::Scream);
        let storage = &self.cast[target.id].storage;
        let chain = match storage {
            Storage::Stream(_) => {
                self.trace_output(target.id, source);
                self.call_stream(target.id, StreamHelper::for_writing(verb), &[source]);
                return;
            }
            // What it held is of no interest, and may not even be a text.
            Storage::Shared(_) if replaces => {
                let main = self.builder.nil();
                self.builder.emit(Op::NewSequence, &[main])
            }
            // Only the identity of the chain is needed, so this is no read of what it holds.
            &Storage::Global(global) if replaces => {
                self.note_assignment(target, source);
                self.builder.get_global(global)
            }
            _ => self.read(target),
        };
        match verb {
            Verb::Hogtie => self.builder.emit(Op::Push, &[chain, source]),
            _ if replaces && self.builder.as_constant(source).is_some_and(chain::is_empty) => {
                let none = self.builder.int(0);
                self.builder.emit(Op::Truncate, &[chain, none])
            }
            _ => {
                self.call(if replaces { Helper::Assign } else { Helper::Append }, &[chain, source])
            }
        };
        if verb == Verb::Scream {
            let line_end = self.builder.int(b'\n'.into());
            self.builder.emit(Op::Push, &[chain, line_end]);
        }
        if let Storage::Shared(_) = storage {
            self.store(Place::Variable(target), chain);
        }
        self.trace_change(target.id, chain);
    }

    fn source(&mut self, source: &Source) -> Result<NodeId> {
        let value = match source {
            Source::Variable(variable) => return Ok(self.read(*variable)),
            Source::Number(number) => value_of(number, self.runtime),
            Source::Chain(bytes) => chain::of_bytes(self.runtime, bytes),
        };
        let value = value.map_err(|fault| vocabulary::refusal(&fault, self.span, self.runtime))?;
        Ok(self.builder.constant(value))
    }

    /// A source's value as a fraction. A literal is parsed at once.
    fn fraction_of(&mut self, source: &Source, value: NodeId) -> Result<NodeId> {
        Ok(match (source, self.builder.as_constant(value)) {
            (Source::Chain(_), Some(literal)) => {
                let parsed = chain::parse(self.runtime, literal)
                    .map_err(|fault| vocabulary::refusal(&fault, self.span, self.runtime))?;
                self.builder.constant(parsed)
            }
            (Source::Variable(variable), _) if variable.ty != Type::Fraction => {
                self.call(Helper::Parse, &[value])
            }
            _ => value,
        })
    }

    fn at(&mut self, span: Span) -> &mut Self {
        self.span = span;
        self.builder.at(span);
        self
    }

    fn native(&mut self, helper: Helper) -> Rc<Native> {
        self.helpers.entry(helper).or_insert_with(|| helper.native(self.aliases)).clone()
    }

    fn call(&mut self, helper: Helper, operands: &[NodeId]) -> NodeId {
        let native = self.native(helper);
        self.builder.native(native, operands)
    }

    fn call_stream(&mut self, id: VariableId, helper: StreamHelper, operands: &[NodeId]) -> NodeId {
        let Storage::Stream(handle) = &self.cast[id].storage else {
            unreachable!("only a stream has that type")
        };
        let native = self.stream_helpers.entry((id, helper));
        let native = native.or_insert_with(|| helper.native(handle.clone())).clone();
        self.builder.native(native, operands)
    }
}

pub fn value_of(number: &Number, runtime: &mut Runtime) -> std::result::Result<Value, Fault> {
    match number {
        Number::Infinite { is_positive } => Ok(Value::infinity(*is_positive)),
        Number::Finite { is_positive, top, bottom } => {
            let size = runtime.parse_digits(top)?;
            let top = runtime.integer(if *is_positive { size } else { -size });
            let Some(bottom) = bottom else { return Ok(top) };
            let bottom = runtime.parse_digits(bottom)?;
            let bottom = runtime.integer(bottom);
            runtime.binary(Binary::Ratio, top, bottom)
        }
    }
}

fn comparison_of(relation: Relation) -> Comparison {
    match relation {
        Relation::Is => Comparison::Equal,
        Relation::IsNot => Comparison::NotEqual,
        Relation::Submissive => Comparison::Less,
        Relation::Dominant => Comparison::Greater,
    }
}
