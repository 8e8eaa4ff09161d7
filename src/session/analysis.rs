//! Reads a program without running it, for an editor or a listing.
//!
//! Each analysis has a session of its own, which is dropped at once. So nothing builds up, however
//! often a text is analysed, and a session at the prompt is left as it was.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::includes::Plan;
use super::sections::Choice;
use super::{Error, ErrorKind, Language, Section, Session};
use crate::lang::Reading;
use crate::lang::advice::Purpose;
use crate::lang::index::{Form, HintKind, Index};
use crate::runtime::host::Host;
use crate::source::{DecodeError, Diagnostic, Message, SourceFile, Span, blame_colour_codes};

#[derive(Default)]
pub struct Analysis {
    /// Those of the text itself.
    pub sections: Vec<Section>,
    /// The files that it includes, directly or not.
    pub included: Vec<Rc<SourceFile>>,
    pub index: Index,
    /// Those of every section. Running would stop at the first that has an error.
    pub diagnostics: Vec<Diagnostic>,
}

impl Analysis {
    #[cfg(test)]
    pub fn of_text(
        text: String,
        path: Option<&Path>,
        fallback: Option<Language>,
    ) -> (Rc<SourceFile>, Analysis) {
        Analysis::of_document(
            text,
            path,
            fallback,
            Box::new(crate::runtime::host::MemoryHost::default()),
        )
    }

    /// Analyses a whole file, whose lines end with `\n`. Its language is chosen as for running it,
    /// and is `fallback` only where that fails. The files that it includes come from `files`.
    pub fn of_document(
        text: String,
        path: Option<&Path>,
        fallback: Option<Language>,
        files: Box<dyn Host>,
    ) -> (Rc<SourceFile>, Analysis) {
        let mut session = Session::with_host(files);
        let name = path.and_then(Path::file_name).unwrap_or_default().to_string_lossy();
        let file = session.engine.runtime().sources.add(&name, path, text);
        let file = file.expect("one text is well within a session's limit");
        if let Some(at) = file.text().find('\0') {
            let error = DecodeError::Binary.message().error_at(file.span().part(at..at + 1));
            return (file, Analysis { diagnostics: vec![error], ..Analysis::default() });
        }
        let Plan { mut sections, problems, sought, .. } =
            session.plan(&file, Choice::Edited(fallback));
        if let [only] = &mut sections[..] {
            only.input.is_alone = problems.is_empty();
        }
        let included = session.engine.runtime().sources.files()[1..].to_vec();
        let mut analysis = Analysis { included, ..session.analyse(sections) };
        if !sought.is_empty() && !problems.is_empty() {
            // They may only be about what the missing file declares.
            analysis.diagnostics.retain(Diagnostic::is_error);
        }
        analysis.diagnostics.extend(problems.into_iter().map(|(_, error)| error));
        analysis.keep_to(&file, &sought);
        analysis.diagnostics.iter_mut().for_each(|it| blame_colour_codes(it, &file));
        (file, analysis)
    }

    /// Drops what is about other files. The first error of each shows at the statement that leads there.
    fn keep_to(&mut self, file: &SourceFile, sought: &[(PathBuf, Span)]) {
        let is_own = |it: &Diagnostic| it.span.is_none() || file.span().contains(it.span);
        let others: Vec<_> = self.diagnostics.extract_if(.., |it| !is_own(it)).collect();
        for other in &self.included {
            let is_its_error = |it: &&Diagnostic| it.is_error() && other.span().contains(it.span);
            let Some(error) = others.iter().find(is_its_error) else { continue };
            let statement = sought.iter().find(|(path, _)| Some(&**path) == other.path());
            let name = other.path().and_then(Path::file_name).unwrap_or_default().display();
            let message = Message::new(format!("`{name}` has an error: {}", error.message.text));
            self.diagnostics.extend(
                statement.map(|it| message.related(error.span, "it is here").error_at(it.1)),
            );
        }
        self.diagnostics.sort_by_key(|it| it.span.start);
        self.sections.retain(|it| !it.input.is_included);
        self.index.keep_to(file.span());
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
        Analysis { sections, included: Vec::new(), index, diagnostics }
    }

    /// Takes in a section's declarations, errors or not, so that later ones are listed as they are read.
    pub(crate) fn skim(&mut self, section: &Section) {
        self.read(section, &mut Index::default());
        self.assume_run(section);
    }

    pub(super) fn read(&mut self, section: &Section, index: &mut Index) -> Reading {
        self.forget_for(section);
        self.with_frontend(section.language, |it, runtime| {
            it.analyse(&section.input, runtime, index)
        })
    }

    fn analyse_section(&mut self, section: &Section, index: &mut Index) -> Vec<Diagnostic> {
        self.read_allowing_comments(section);
        let reading = self.read(section, index);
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
                if !all.iter().any(Diagnostic::is_error) {
                    return Ok(error.diagnostics().to_vec());
                }
                all
            }
            Err(error) => return Err(error),
        };
        Ok(diagnostics.iter().map(|it| self.resolve(it)).collect())
    }
}
