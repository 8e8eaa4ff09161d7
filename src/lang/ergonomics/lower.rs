//! A session's constants, and the lowering of sentences that make and use them.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::advice::correct::{correct, merge};
use super::editor::index::{Sighting, add_sentence};
use super::syntax::ast::{Meaning, Operator, Sentence};
use super::syntax::lexer::{Terminal, Token, lex};
use super::syntax::parse::{Refusal, parse};
use super::vocabulary;
use super::vocabulary::{TITLE, Terms, VIEW};
use crate::ir::halt::{self, UntilHalted};
use crate::ir::{Builder, NodeId};
use crate::lang::index::Index;
use crate::lang::shared::{SharedNames, SharedVariable};
use crate::lang::syntax::abridge;
use crate::lang::{Frontend, Input, Program, Reading, VariableInfo};
use crate::runtime::{
    Binary, CodeRef, Kind, Kinds, Native, Role, Runtime, Signature, Tracepoint, Value, Vocabulary,
};
use crate::source::{Diagnostic, Message, Span, closest};

/// A text with this many faults is no program, and the rest of it is not read.
const MOST_ERRORS: usize = 1_000;
/// A suggestion looks at every name of its input, so only the first few errors get one.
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
        let mut lowering = Lowering::new(self, input, runtime);
        lowering.sentences(input);
        let Lowering { builder, added, errors, .. } = lowering;
        if !errors.is_empty() {
            return Err(errors);
        }
        Ok((builder.try_finish(0, runtime)?, added))
    }

    fn commit(&mut self, added: Table) {
        added.values().for_each(|constant| self.shared.publish(constant.clone()));
        self.table.extend(added);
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
        self.commit(added);
        Ok(Program { code, warnings: Vec::new() })
    }

    fn analyse(&mut self, input: &Input, runtime: &mut Runtime, index: &mut Index) -> Reading {
        let mut lowering = Lowering { index: Some(index), ..Lowering::new(self, input, runtime) };
        lowering.sentences(input);
        let Lowering { mut added, excused, errors, .. } = lowering;
        for (name, constant) in excused {
            added.entry(name).or_insert(constant);
        }
        self.commit(added);
        Reading { code: None, diagnostics: errors }
    }

    fn variables(&self, _: &mut Runtime) -> Vec<VariableInfo> {
        let has_value = |constant: &&SharedVariable| Kinds::SET.admits(constant.global.get());
        let mut constants: Vec<_> = self.table.values().filter(has_value).collect();
        constants.sort_by_key(|constant| constant.declared_at);
        let describe = |constant: &SharedVariable| VariableInfo {
            name: constant.name.to_string(),
            type_name: Terms.type_name(constant.global.get().kind()),
            value: vocabulary::show(constant.global.get()),
            gender: None,
        };
        constants.into_iter().map(describe).collect()
    }

    fn show(&self, value: Value, _: &mut Runtime) -> Option<String> {
        Kinds::NUMBER.admits(value).then(|| vocabulary::show(value))
    }
}

struct Lowering<'session> {
    builder: Builder,
    earlier: &'session Constants,
    runtime: &'session mut Runtime,
    declare: Rc<Native>,
    added: Table,
    /// Names that faulty sentences were meant to define. Using one is no further error.
    excused: Table,
    errors: Vec<Diagnostic>,
    index: Option<&'session mut Index>,
    /// The names of the current sentence.
    sightings: Vec<Sighting>,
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
        let (added, excused, errors, index, sightings) = Default::default();
        let declare = vocabulary::declare();
        Lowering { builder, earlier, runtime, declare, added, excused, errors, index, sightings }
    }

    fn sentences(&mut self, input: &Input) {
        let lexed = lex(input.text(), input.span);
        self.index.iter_mut().for_each(|index| index.classes.extend(super::classes(&lexed)));
        for tokens in lexed.sentences().until_halted() {
            if self.errors.len() >= MOST_ERRORS {
                let text = format!("stopping here, at the limit of {MOST_ERRORS} errors");
                self.errors.push(Message::new(text).error_at(tokens[0].span));
                break;
            }
            let earlier = self.errors.len();
            self.sentence(tokens, input);
            merge(&mut self.errors, earlier);
        }
        self.errors.extend(lexed.error);
    }

    fn sentence(&mut self, tokens: &[Token], input: &Input) {
        let span = tokens[0].span.to(tokens[tokens.len() - 1].span);
        self.builder.at(span);
        if self.runtime.may_trace() {
            self.builder.trace(Tracepoint::start(span), &[]);
        }
        self.sightings.clear();
        let sentence = parse(tokens);
        match sentence {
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
                self.errors.push(Diagnostic { unfinished, ..correction.error });
                self.pass_over(tokens, correction.defines);
            }
        }
        if let Some(index) = &mut self.index {
            add_sentence(tokens, sentence.as_ref().ok(), &self.sightings, index);
        }
    }

    /// Notes the names of a faulty sentence, and excuses the one that it was meant to define.
    fn pass_over(&mut self, tokens: &[Token], defines: Option<String>) {
        if let Some(name) = defines.filter(|name| !self.excused.contains_key(&**name)) {
            let written = tokens.iter().rfind(|it| it.text.eq_ignore_ascii_case(&name));
            let constant = self.new_constant(&name, written.unwrap_or(&tokens[0]).span);
            self.excused.insert(name.into(), constant);
        }
        for token in tokens.iter().filter(|it| it.terminal == Terminal::Name) {
            if let Ok(Some(variable)) = self.look_up(token.text) {
                self.sightings.push((token.span, Some(variable)));
            }
        }
    }

    fn trace_worth(&mut self, sentence: Span, name: Token, value: NodeId) {
        if self.runtime.may_trace() {
            let name = abridge(name.text, Tracepoint::LONGEST_VALUE);
            let worth = |value| abridge(&vocabulary::show(value), Tracepoint::LONGEST_VALUE);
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
                let second = if right.text == left.text {
                    self.sightings.push((right.span, self.sightings[0].1.clone()));
                    first
                } else {
                    self.read(right)
                };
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
        if let Some(constant) = self.constant(name.text).cloned() {
            let message = Message::new(format!("`{}` already has a worth", abridge(name.text, 40)))
                .related(constant.declared_at, "it was given here")
                .help("a worth never changes, so give this one a new name");
            self.sightings.push((name.span, Some(constant)));
            self.refuse(message, name);
            return;
        }
        let constant = self.new_constant(name.text, name.span);
        self.builder.set_global(constant.global, value);
        self.sightings.push((name.span, Some(constant.clone())));
        self.added.insert(constant.name.clone(), constant);
    }

    fn new_constant(&mut self, name: &str, declared_at: Span) -> SharedVariable {
        let global = self.runtime.new_global(name, Value::ABSENT);
        SharedVariable { name: name.into(), global, view: &VIEW, is_writable: false, declared_at }
    }

    fn read(&mut self, name: Token) -> NodeId {
        let found = self.look_up(name.text);
        self.sightings.push((name.span, found.clone().ok().flatten()));
        match found {
            Ok(Some(own)) if own.view.language == TITLE => self.builder.get_global(own.global),
            Ok(Some(variable)) => variable.emit_read(&mut self.builder, &VIEW),
            Ok(None) => self.refuse(self.unknown(name.text), name),
            Err(ambiguity) => self.refuse(*ambiguity, name),
        }
    }

    fn look_up(&mut self, name: &str) -> Result<Option<SharedVariable>, Box<Message>> {
        match self.constant(name).or(self.excused.get(name)) {
            Some(constant) => Ok(Some(constant.clone())),
            None => self.earlier.shared.find(name, TITLE, self.runtime),
        }
    }

    /// A definition that an error kept from running has left its name free.
    fn constant(&self, name: &str) -> Option<&SharedVariable> {
        let earlier = self.earlier.table.get(name);
        self.added.get(name).or(earlier.filter(|it| it.global.get().kind() != Kind::Absent))
    }

    fn unknown(&self, name: &str) -> Message {
        let meant = (self.errors.len() < MOST_SUGGESTIONS).then(|| {
            let earlier = self.earlier.shared.candidates(|language| language == TITLE);
            let known = self.added.keys().chain(&earlier);
            closest(name, known.until_halted().map(|name| &**name)).map(str::to_owned)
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
