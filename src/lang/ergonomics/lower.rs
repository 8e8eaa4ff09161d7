//! A session's constants, and the lowering of sentences that make and use them.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::ast::{Meaning, Operator, Sentence};
use super::correct::{correct, merge};
use super::lexer::{Token, lex};
use super::parse::{Refusal, parse};
use super::values::{self, TITLE, Terms, VIEW};
use crate::ir::halt::{self, UntilHalted};
use crate::ir::{Builder, NodeId};
use crate::lang::shared::{SharedNames, SharedVariable};
use crate::lang::syntax::abridge;
use crate::lang::{Frontend, Input, Program, VariableInfo};
use crate::runtime::{
    Binary, CodeRef, Kind, Kinds, Native, Role, Runtime, Signature, Tracepoint, Value, Vocabulary,
};
use crate::source::{Diagnostic, Message, Span, closest};

/// A text with this many faults is no program, and the rest of it is not read.
const MOST_ERRORS: usize = 1_000;
/// A suggestion looks at every name, so only the first few errors get one.
const MOST_SUGGESTIONS: usize = 20;

type Table = FxHashMap<Rc<str>, SharedVariable>;

pub struct Constants {
    table: Table,
    shared: SharedNames,
}

impl Constants {
    pub fn new(shared: SharedNames) -> Constants {
        Constants { table: Table::default(), shared }
    }

    /// Gives an input's code, and the constants that it adds.
    fn translate(
        &self,
        input: &Input,
        runtime: &mut Runtime,
    ) -> Result<(CodeRef, Table), Vec<Diagnostic>> {
        let lexed = lex(input.text(), input.span);
        let mut lowering = Lowering::new(self, input, runtime);
        for tokens in lexed.sentences().until_halted() {
            if lowering.errors.len() >= MOST_ERRORS {
                let text = format!("stopping here, at the limit of {MOST_ERRORS} errors");
                lowering.errors.push(Message::new(text).error_at(tokens[0].span));
                break;
            }
            let earlier = lowering.errors.len();
            lowering.sentence(tokens, input);
            merge(&mut lowering.errors, earlier);
        }
        let Lowering { builder, added, mut errors, .. } = lowering;
        errors.extend(lexed.error);
        if !errors.is_empty() {
            return Err(errors);
        }
        Ok((builder.try_finish(0, runtime)?, added))
    }
}

impl Frontend for Constants {
    fn compile(
        &mut self,
        input: &Input,
        runtime: &mut Runtime,
    ) -> Result<Program, Vec<Diagnostic>> {
        let (code, added) =
            halt::watching(runtime.signal.clone(), || self.translate(input, runtime))?;
        added.values().for_each(|constant| self.shared.publish(constant.clone()));
        self.table.extend(added);
        Ok(Program { code, warnings: Vec::new() })
    }

    fn variables(&self, _: &mut Runtime) -> Vec<VariableInfo> {
        let has_value = |constant: &&SharedVariable| Kinds::SET.admits(constant.global.get());
        let mut constants: Vec<_> = self.table.values().filter(has_value).collect();
        constants.sort_by_key(|constant| constant.declared_at);
        let describe = |constant: &SharedVariable| VariableInfo {
            name: constant.name.to_string(),
            type_name: Terms.type_name(constant.global.get().kind()),
            value: values::show(constant.global.get()),
            gender: None,
        };
        constants.into_iter().map(describe).collect()
    }

    fn show(&self, value: Value, _: &mut Runtime) -> Option<String> {
        Kinds::NUMBER.admits(value).then(|| values::show(value))
    }
}

struct Lowering<'session> {
    builder: Builder,
    earlier: &'session Constants,
    runtime: &'session mut Runtime,
    declare: Rc<Native>,
    added: Table,
    /// Names that faulty sentences were meant to define. Using one is no further error.
    excused: FxHashSet<String>,
    errors: Vec<Diagnostic>,
}

impl<'session> Lowering<'session> {
    fn new(earlier: &'session Constants, input: &Input, runtime: &'session mut Runtime) -> Self {
        let builder = Builder::new(Signature {
            name: "program".into(),
            parameters: Vec::new(),
            role: Role::Program,
            span: input.span,
            vocabulary: &Terms,
        });
        let (added, excused, errors) = Default::default();
        Lowering { builder, earlier, runtime, declare: values::declare(), added, excused, errors }
    }

    fn sentence(&mut self, tokens: &[Token], input: &Input) {
        let span = tokens[0].span.to(tokens[tokens.len() - 1].span);
        self.builder.at(span);
        if self.runtime.may_trace() {
            self.builder.trace(Tracepoint::start(span), &[]);
        }
        match parse(tokens) {
            Ok(Sentence::Define(name, meaning)) => {
                let value = self.meaning(meaning);
                self.define(name, value);
                self.trace_worth(span, name, value);
            }
            Ok(Sentence::Declare(name)) => {
                let value = self.read(name);
                self.builder.native(self.declare.clone(), &[value]);
            }
            Ok(Sentence::Hm) => {}
            Err(refusal) => {
                let (correction, unfinished) =
                    (correct(tokens, input), refusal == Refusal::Unfinished);
                self.excused.extend(correction.defines);
                self.errors.push(Diagnostic { unfinished, ..correction.error });
            }
        }
    }

    fn trace_worth(&mut self, sentence: Span, name: Token, value: NodeId) {
        if self.runtime.may_trace() {
            let name = name.text.to_owned();
            let worth = |value| abridge(&values::show(value), Tracepoint::LONGEST_VALUE);
            let tell =
                move |_: &mut Runtime, it: &[Value]| Some(format!("{name} → {}", worth(it[0])));
            self.builder.trace(Tracepoint::result(sentence, tell), &[value]);
        }
    }

    fn meaning(&mut self, meaning: Meaning) -> NodeId {
        match meaning {
            Meaning::Integer(number) => self.integer(number),
            Meaning::Float(number) => {
                let float = number.text.parse().expect("the lexer has checked its form");
                self.builder.constant(Value::float(float))
            }
            Meaning::Operation(operator, left, right) => {
                let op = match operator {
                    Operator::Add => Binary::Add,
                    Operator::Subtract => Binary::Subtract,
                    Operator::Multiply => Binary::Multiply,
                    Operator::Divide => Binary::Quotient,
                };
                let first = self.read(left);
                let second = if right.text == left.text { first } else { self.read(right) };
                self.builder.binary(op, first, second)
            }
        }
    }

    fn integer(&mut self, number: Token) -> NodeId {
        let digits = number.text.trim_start_matches('-');
        match self.runtime.parse_digits(digits) {
            Ok(size) => {
                let value = self.runtime.integer(if digits == number.text { size } else { -size });
                self.builder.constant(value)
            }
            Err(fault) => self.refuse(fault.explain(&Terms, self.runtime), number),
        }
    }

    fn define(&mut self, name: Token, value: NodeId) {
        if let Some(constant) = self.constant(name.text) {
            let message = Message::new(format!("`{}` already has a worth", abridge(name.text, 40)))
                .related(constant.declared_at, "it was given here")
                .help("a worth never changes, so give this one a new name");
            self.refuse(message, name);
            return;
        }
        let global = self.runtime.new_global(name.text, Value::ABSENT);
        self.builder.set_global(global, value);
        let (declared_at, name) = (name.span, Rc::<str>::from(name.text));
        let constant = SharedVariable {
            name: name.clone(),
            global,
            view: &VIEW,
            is_writable: false,
            declared_at,
        };
        self.added.insert(name, constant);
    }

    fn read(&mut self, name: Token) -> NodeId {
        if let Some(global) = self.constant(name.text).map(|constant| constant.global) {
            return self.builder.get_global(global);
        }
        match self.earlier.shared.find(name.text, TITLE, self.runtime) {
            _ if self.excused.contains(name.text) => self.builder.nil(),
            Ok(Some(variable)) => variable.emit_read(&mut self.builder, &VIEW),
            Ok(None) => self.refuse(self.unknown(name.text), name),
            Err(ambiguity) => self.refuse(*ambiguity, name),
        }
    }

    /// A definition that an error kept from running has left its name free.
    fn constant(&self, name: &str) -> Option<&SharedVariable> {
        let earlier = self.earlier.table.get(name);
        self.added.get(name).or(earlier.filter(|it| it.global.get().kind() != Kind::Absent))
    }

    fn unknown(&self, name: &str) -> Message {
        let meant = (self.errors.len() < MOST_SUGGESTIONS).then(|| {
            let known = self.added.keys().chain(self.earlier.table.keys());
            closest(name, known.until_halted().map(|name| &**name))
        });
        let name = abridge(name, 40);
        Message::new(format!("`{name}` has no worth yet")).help(match meant.flatten() {
            Some(meant) => format!("did you mean `{meant}`?"),
            None => format!(
                "first write: Let us consider {name}, an Intellectual, who finds themself worth 1 unit."
            ),
        })
    }

    /// Records an error, and gives a value with which to go on looking for more.
    fn refuse(&mut self, message: Message, token: Token) -> NodeId {
        self.errors.push(message.error_at(token.span));
        self.builder.nil()
    }
}
