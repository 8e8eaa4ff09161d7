//! Finds the true cause of a mistake.
//!
//! Almost any text is valid /g/script, since almost any word is a name and statements need no
//! separator. So a habit from another language shows only by its *symptoms*:
//!
//! ```text
//! >mfw 2 ** 10       `**` is declared nowhere, and two values are thrown away
//! ```
//!
//! The compiler gathers symptoms as it goes. Each line that has one is then read again, as a
//! [`line`] of a language that the writer may know, in search of habits of [`statements`] and
//! [`expressions`]. They make one finding, which takes the place of the line's symptoms. A program
//! with no symptom pays for none of this.

pub mod foreign;
pub mod remedies;
pub mod rules;

use std::collections::BTreeMap;
use std::ops::Range;

use super::lower::missing::Missing;
use super::syntax::layout::{Layout, OnError, Surroundings, lay_out};
use super::syntax::parse;
use super::syntax::token::{Lexeme, Token};
use super::{lexer_of, library, resolve};
use crate::ir::halt::UntilHalted;
use crate::lang::Input;
use crate::lang::findings::Findings;
use crate::source::{Diagnostic, Message, Severity, Span};
use foreign::habit::Habit;
use foreign::line::Line;
use foreign::names::Names;
use foreign::{expressions, statements};

/// No more are kept, and no more lines are read again: nobody would read the findings.
const MOST_SYMPTOMS: usize = 1000;

pub enum Symptom {
    /// Nothing can hold this name when it is reached.
    Undeclared(Box<Missing>),
    ThrownAway(Span),
    /// See [`Layout::uncalled`].
    Uncalled(Span),
}

#[derive(Default)]
pub struct Symptoms {
    kept: Vec<Symptom>,
    /// How many more lines had any, and the last of those.
    dropped: (usize, usize),
}

impl Symptoms {
    pub fn push(&mut self, symptom: Symptom, input: &Input) {
        if self.kept.len() < MOST_SYMPTOMS {
            self.kept.push(symptom);
        } else if !matches!(symptom, Symptom::Uncalled(_)) {
            let line = input.file.line_of(symptom.span());
            self.dropped = (self.dropped.0 + usize::from(line != self.dropped.1), line);
        }
    }
}

impl Symptom {
    fn span(&self) -> Span {
        match self {
            Symptom::Undeclared(missing) => missing.name.span,
            Symptom::ThrownAway(span) | Symptom::Uncalled(span) => *span,
        }
    }
}

/// The warnings for an input that has compiled with these symptoms.
pub fn warnings(
    symptoms: &Symptoms,
    input: &Input,
    surroundings: &mut dyn Surroundings,
) -> Vec<Diagnostic> {
    if symptoms.kept.is_empty() {
        return Vec::new();
    }
    let layout = lay_out(lexer_of(input), surroundings, OnError::Stop);
    let mut reader = Reader::new(input, &layout, surroundings);
    let mut by_line = BTreeMap::<usize, Vec<&Symptom>>::new();
    for symptom in &symptoms.kept {
        by_line.entry(reader.line_of(symptom.span())).or_default().push(symptom);
    }
    // A later line may be meant to declare a name, so all are read before any name is reported.
    let explained: Vec<_> =
        by_line.iter().map(|(&line, all)| reader.explain(line, Some(culprits(all)))).collect();
    // At a prompt, the error that says the same would come in the very next line.
    let may_skip =
        |it: &Lexeme| matches!(it.token, Token::Tier | Token::Bump) || it.token.starts_function();
    let fails_at_once = input.is_typed() && !reader.lexemes.iter().any(may_skip);
    let mut warnings = Findings::default();
    for (symptoms, habits) in by_line.values().zip(explained).until_halted() {
        let undeclared = symptoms.iter().filter_map(|symptom| match symptom {
            Symptom::Undeclared(missing) => Some(missing),
            _ => None,
        });
        let thrown_away = symptoms.iter().find(|it| matches!(it, Symptom::ThrownAway(_)));
        if let Some(warning) = habits {
            warnings.push(warning);
        } else if undeclared.clone().next().is_some() {
            // Words after one that is undeclared are often prose.
            let mut news = undeclared.filter(|it| !reader.has_cause_of(&it.name.text, &layout));
            if let Some(missing) = news.next().filter(|_| !warnings.is_full() && !fails_at_once) {
                reader.names.mean(&missing.name.text);
                warnings.push(missing.warning());
            }
        } else if let Some(symptom) = thrown_away {
            let message = Message::new("this value is thrown away")
                .help("if it is meant as an operand, the call before it already has enough");
            warnings.push(message.warning_at(symptom.span()));
        }
    }
    warnings.leave_out(symptoms.dropped.0);
    warnings.into_vec()
}

/// The places that are sure to be wrong.
fn culprits(symptoms: &[&Symptom]) -> Vec<Span> {
    symptoms.iter().filter(|it| !matches!(it, Symptom::Uncalled(_))).map(|it| it.span()).collect()
}

/// All the errors of an input that does not parse. A habit that would be a warning in a valid
/// program is one of them, since it is as sure to fail.
pub fn errors(input: &Input, surroundings: &mut dyn Surroundings) -> Vec<Diagnostic> {
    let mut layout = lay_out(lexer_of(input), surroundings, OnError::Recover);
    let mut reader = Reader::new(input, &layout, surroundings);
    let recovery = layout.recovery.take().expect("it was asked to recover");
    let mut errors = recovery.errors.into_vec();
    match parse::tree(layout.lexemes, layout.error).map(|it| resolve::resolve(&it, input.span)) {
        Err(error) => errors.push(error),
        Ok(Ok(_)) => {}
        Ok(Err(misplaced)) => {
            let limit = recovery.lost_body.unwrap_or(u32::MAX);
            errors.extend(misplaced.into_iter().filter(|error| error.span.start < limit));
        }
    }
    let mut by_line = BTreeMap::new();
    for error in errors {
        by_line.entry(reader.line_of(error.span)).or_insert(error);
    }
    let mut findings = Findings::default();
    for line in (0..reader.lines.len().max(1)).until_halted() {
        let error = by_line.remove(&line);
        let keeps_error = findings.is_full() || error.as_ref().is_some_and(is_fundamental);
        let culprits = error.as_ref().map(|error| vec![error.span]);
        let habits = if keeps_error { None } else { reader.explain(line, culprits) };
        let habits = habits.map(|it| Diagnostic { severity: Severity::Error, ..it });
        let follows_from_habit = |error: &Diagnostic| {
            reader.names.meant_a_switch && input.file.slice(error.span).starts_with("100%")
        };
        habits
            .or(error.filter(|it| !follows_from_habit(it)))
            .into_iter()
            .for_each(|it| findings.push(it));
    }
    findings.into_vec()
}

/// Whether an error is about the text as a whole, and would be there whatever its line said.
fn is_fundamental(error: &Diagnostic) -> bool {
    error.unfinished && !error.message.related.is_empty()
}

/// Reads an input's lines for habits.
struct Reader<'a> {
    input: &'a Input,
    names: Names<'a>,
    lexemes: Vec<Lexeme>,
    lines: Vec<Range<usize>>,
}

impl<'a> Reader<'a> {
    fn new(
        input: &'a Input,
        layout: &Layout,
        surroundings: &'a mut dyn Surroundings,
    ) -> Reader<'a> {
        let skipped = layout.recovery.iter().flat_map(|recovery| &recovery.skipped);
        let is_written = |it: &&Lexeme| it.token != Token::End && it.span.start < it.span.end;
        let all = layout.lexemes.iter().chain(skipped).filter(is_written);
        let mut lexemes: Vec<Lexeme> = all.until_halted().cloned().collect();
        lexemes.sort_by_key(|lexeme| lexeme.span);
        let lines = lexemes
            .chunk_by(|_, next| !next.starts_line)
            .scan(0, |end, line| Some(std::mem::replace(end, *end + line.len())..*end));
        let (lines, names) = (lines.collect(), Names::new(&lexemes, &layout.arities, surroundings));
        Reader { input, names, lexemes, lines }
    }

    /// Whether another finding already says why nothing holds this name.
    fn has_cause_of(&self, name: &str, layout: &Layout) -> bool {
        self.names.is_meant(name)
            || self.names.lurks && library::named(name).is_some()
            || self.names.is_own(name) && !layout.warnings.is_empty()
    }

    fn line_of(&self, span: Span) -> usize {
        let is_not_after = |line: &Range<usize>| self.lexemes[line.start].span.start <= span.start;
        self.lines.partition_point(is_not_after).saturating_sub(1)
    }

    /// A line with no symptom, and so no list of culprits, is searched only for the habits that
    /// are wrong wherever they stand.
    fn explain(&mut self, line: usize, culprits: Option<Vec<Span>>) -> Option<Diagnostic> {
        let lexemes = &self.lexemes[self.lines.get(line)?.clone()];
        let (mut line, mut habits) =
            (Line::read(lexemes, self.input, &mut self.names)?, Vec::new());
        if culprits.is_none() && !line.has_foreign_piece() {
            return None;
        }
        line.culprits = culprits.unwrap_or_default();
        let comment = statements::cut_comment(&mut line, &self.names);
        let start = statements::find(&mut line, &mut self.names, &mut habits);
        expressions::find(&line, start, &mut self.names, &mut habits);
        habits.extend(comment);
        Habit::combine(habits, &line)
    }
}
