//! Reads a program without running it, for an editor or a listing.
//!
//! Each analysis has a session of its own, which is dropped at once. So nothing builds up, however
//! often a text is analysed, and a session at the prompt is left as it was.

use std::path::Path;
use std::rc::Rc;

use super::sections::Choice;
use super::{Error, ErrorKind, Language, Section, Session};
use crate::lang::advice::Purpose;
use crate::lang::index::{Form, HintKind, Index};
use crate::source::{DecodeError, Diagnostic, Severity, SourceFile, Span, blame_colour_codes};

pub struct Analysis {
    pub sections: Vec<Section>,
    pub index: Index,
    /// Those of every section. Running would stop at the first that has an error.
    pub diagnostics: Vec<Diagnostic>,
}

impl Analysis {
    /// Analyses a whole file, whose lines end with `\n`. Its language is chosen as for running it,
    /// and is `fallback` only where that fails.
    pub fn of_text(
        text: String,
        path: Option<&Path>,
        fallback: Option<Language>,
    ) -> (Rc<SourceFile>, Analysis) {
        let mut session = Session::new();
        let file = session.engine.runtime().sources.add("", path, text);
        let file = file.expect("one text is well within a session's limit");
        if let Some(at) = file.text().find('\0') {
            let error = DecodeError::Binary.message().error_at(file.span().part(at..at + 1));
            let (sections, index) = Default::default();
            return (file, Analysis { sections, index, diagnostics: vec![error] });
        }
        let (mut sections, mut errors) = (Vec::new(), Vec::new());
        for section in session.sections_past_errors(&file, Choice::Edited(fallback)) {
            match section {
                Ok(section) => sections.push(section),
                Err((_, error)) => errors.push(error),
            }
        }
        if let [only] = &mut sections[..] {
            only.input.is_alone = errors.is_empty();
        }
        let mut analysis = session.analyse(sections);
        analysis.diagnostics.extend(errors);
        analysis.diagnostics.iter_mut().for_each(|it| blame_colour_codes(it, &file));
        analysis.diagnostics.sort_by_key(|it| it.span.start);
        (file, analysis)
    }

    /// Analyses inputs that another session has loaded.
    pub fn of_sections(sections: &[Section]) -> Analysis {
        Session::new().analyse(sections.to_vec())
    }

    /// The section that a cursor at this offset is in.
    pub fn section_at(&self, offset: u32) -> Option<&Section> {
        let after = self.sections.partition_point(|it| it.input.span.start <= offset);
        self.sections[..after].last().filter(|it| offset <= it.input.span.end)
    }

    /// What each pronoun and jump of a section means, to follow its tree in a listing.
    pub fn referents(&self, section: &Section) -> String {
        let (file, span, index) = (&section.input.file, section.input.span, &self.index);
        let first = index.mentions.partition_point(|it| it.span.start < span.start);
        let mentions = index.mentions[first..].iter().take_while(|it| span.contains(it.span));
        let pronouns = mentions.filter(|it| it.form == Form::Pronoun);
        let pronouns =
            pronouns.filter_map(|it| Some((it.span, index.symbols[it.symbol?].name.to_string())));
        let first = index.hints.partition_point(|it| it.after.end <= span.start);
        let hints = index.hints[first..].iter().take_while(|it| span.contains(it.after));
        let jumps = hints.filter_map(|hint| match hint.kind {
            HintKind::Target(place) => Some((hint.after, format!("line {}", file.line_of(place)))),
            _ => None,
        });
        let row = |(span, meant): (Span, String)| {
            format!("{:>4}  {} → {meant}\n", file.line_of(span), file.slice(span))
        };
        let rows: String = pronouns.chain(jumps).map(row).collect();
        if rows.is_empty() { rows } else { format!("\nresolved, by line:\n{rows}") }
    }
}

impl Session {
    fn analyse(mut self, sections: Vec<Section>) -> Analysis {
        let (mut index, mut diagnostics) = (Index::default(), Vec::new());
        for section in &sections {
            diagnostics.extend(self.analyse_section(section, &mut index));
        }
        index.finish();
        Analysis { sections, index, diagnostics }
    }

    fn analyse_section(&mut self, section: &Section, index: &mut Index) -> Vec<Diagnostic> {
        self.read_allowing_comments(section);
        let reading = self.with_frontend(section.language, |frontend, runtime| {
            frontend.analyse(&section.input, runtime, index)
        });
        let diagnostics = self.advise(section, reading, Purpose::Checking);
        self.assume_run(section);
        diagnostics
    }

    /// A section's errors and warnings, as an editor would show them. Compiling is tried first, since
    /// it is quicker, and can be stopped.
    pub(crate) fn check(&mut self, section: &Section) -> Result<Vec<super::Diagnostic>, Error> {
        let diagnostics = match self.compile_only(section) {
            Ok(program) => program.warnings,
            Err(error) if error.kind() == ErrorKind::Compile => {
                let all = self.analyse_section(section, &mut Index::default());
                if all.iter().all(|it| it.severity == Severity::Warning) {
                    return Ok(error.diagnostics().to_vec());
                }
                all
            }
            Err(error) => return Err(error),
        };
        Ok(diagnostics.iter().map(|it| self.resolve(it)).collect())
    }
}
