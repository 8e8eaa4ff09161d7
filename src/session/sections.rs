//! Cuts a text at its `#lang` lines, and settles the language of each part.

use std::ops::Range;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::{ErrorKind, Language, Session};
use crate::lang::syntax::{is_space, one_of};
use crate::lang::{Fit, Include, Input};
use crate::source::{Diagnostic, Message, SourceFile, Span};

const MIXED_EXTENSION: &str = "banter";
/// After the name on a `#lang` line, it makes the section's value `_`.
const AS_LAST_VALUE: &str = " as _";
/// After the name on a `#lang` line, it is followed by a variable for that language to forget.
const FORGET: &str = "forget";

/// What is known of a text's language before it is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choice {
    /// By the extension, else by the content, which must leave no doubt.
    Detect,
    /// As `Detect`, for a text in an editor, which may have its own idea of the language.
    Edited(Option<Language>),
    /// By the content, with any doubt settled for the language that was used last.
    Guess,
    Fixed(Language),
    /// By `#lang` lines, whatever the extension.
    Mixed,
}

impl Choice {
    /// What `--lang` means by a name that it takes: a language's, or `mixed`.
    pub fn named(name: &str) -> Choice {
        Language::named(name).map_or(Choice::Mixed, Choice::Fixed)
    }
}

/// Why a part of a program cannot be run.
pub type Problem = (ErrorKind, Diagnostic);

/// A part of a text that is in one language, and is compiled and run as one input.
#[derive(Clone)]
pub struct Section {
    pub language: Language,
    pub input: Input,
    /// Later sections know its value as `_`.
    pub is_last_value: bool,
    /// The name that it makes its language forget. Such a section has no code.
    pub forgets: Option<Rc<str>>,
    pub includes: Vec<Include>,
    /// If its file was named by a symbolic link, the way from the link's folder to the real one.
    pub real_folder: PathBuf,
}

impl Section {
    /// The names of the files that it borrows as it runs, where those are constants.
    #[cfg(feature = "cli")]
    pub fn borrowed_files(&self) -> Vec<String> {
        self.language.ask(|it| it.borrowed_files(self.input.text()))
    }

    /// Where one of the files that it asks for is, from the current folder.
    pub fn path_of(&self, include: &Include) -> PathBuf {
        let folder = self.input.file.path().and_then(Path::parent).unwrap_or(Path::new(""));
        folder.join(&self.real_folder).join(&include.path)
    }

    /// The `#lang` line that stands above it in a mixed file.
    pub fn header(&self) -> String {
        if let Some(name) = &self.forgets {
            return line_that_forgets(self.language, name);
        }
        let suffix = if self.is_last_value { AS_LAST_VALUE } else { "" };
        format!("#lang {}{suffix}", self.language.name())
    }

    /// Where that line is, if its file has it.
    pub fn heading(&self) -> Option<Span> {
        let file = &self.input.file;
        let before = &file.text()[..file.range(self.input.span).start];
        let start = before.strip_suffix('\n').unwrap_or(before).rfind('\n').map_or(0, |at| at + 1);
        directive(&before[start..]).map(|_| first_words(file, start..before.len()))
    }
}

/// The name on a `#lang` line, if this is one.
pub fn directive(line: &str) -> Option<&str> {
    let rest = line.trim_matches(is_space).strip_prefix("#lang")?;
    (rest.is_empty() || rest.starts_with(is_space)).then(|| rest.trim_matches(is_space))
}

pub fn line_that_forgets(language: Language, name: &str) -> String {
    format!("#lang {} {FORGET} {name}", language.name())
}

/// The language's name and the variable's, if what follows a `#lang` asks to forget one.
pub fn forgetting(directive: &str) -> Option<(&str, String)> {
    let mut words = directive.split(is_space).filter(|word| !word.is_empty());
    let language = words.next()?;
    (words.next() == Some(FORGET)).then(|| (language, words.collect::<Vec<_>>().join(" ")))
}

/// Whether its extension is a language's, or that of a mixed file.
#[cfg(feature = "cli")]
pub fn is_source_file(path: &Path) -> bool {
    let is_mixed = path.extension().is_some_and(|it| it.eq_ignore_ascii_case(MIXED_EXTENSION));
    is_mixed || Language::of_path(path).is_some()
}

pub fn is_blank(text: &str) -> bool {
    text.chars().all(is_space)
}

impl Session {
    pub(super) fn own_sections(
        &self,
        file: &Rc<SourceFile>,
        choice: Choice,
    ) -> Vec<Result<Section, Problem>> {
        let text = file.text();
        let start = if text.starts_with("#!") { lines(text, 0).next() } else { None };
        let start = start.map_or(0, |shebang| shebang.end);
        let known = match choice {
            Choice::Fixed(language) => Some(language),
            Choice::Detect | Choice::Edited(_) => file.path().and_then(Language::of_path),
            Choice::Guess | Choice::Mixed => None,
        };
        let section = |language, range| {
            let input = Input {
                file: file.clone(),
                span: file.span().part(range),
                is_alone: false,
                is_included: false,
                includes: Rc::default(),
            };
            Section {
                language,
                input,
                is_last_value: false,
                forgets: None,
                includes: Vec::new(),
                real_folder: PathBuf::new(),
            }
        };

        // In a file of one language, a later `#lang` line may be the inside of a string.
        let first_line = text[start..].lines().find(|line| !is_blank(line));
        if let Some(language) = known.filter(|_| first_line.and_then(directive).is_none()) {
            return vec![Ok(section(language, start..text.len()))];
        }

        let headers: Vec<_> = lines(text, start)
            .filter_map(|line| Some((directive(&text[line.clone()])?, line)))
            .collect();
        let start_of = |index: usize| headers.get(index).map_or(text.len(), |(_, line)| line.start);
        let (mut sections, preamble) = (Vec::new(), start..start_of(0));
        if !is_blank(&text[preamble.clone()]) {
            let language = self.recognise(file, preamble.clone(), choice);
            sections.push(language.map(|language| section(language, preamble)));
        } else if let (Choice::Edited(Some(language)), []) = (choice, &headers[..]) {
            sections.push(Ok(section(language, preamble)));
        }
        for (index, (name, line)) in headers.iter().enumerate() {
            let range = line.end..start_of(index + 1);
            let section = match forgetting(name) {
                Some((language, name)) => {
                    self.shared.expect_forgetting();
                    check_forgetting(&name, &text[range.clone()])
                        .and_then(|()| Language::named(language))
                        .map(|it| Section { forgets: Some(name.into()), ..section(it, range) })
                }
                None => {
                    let is_last_value = name.ends_with(AS_LAST_VALUE);
                    let language = Language::named(name.trim_end_matches(AS_LAST_VALUE));
                    language.map(|it| Section { is_last_value, ..section(it, range) })
                }
            };
            let place = || first_words(file, line.clone());
            sections.push(section.map_err(|it| (ErrorKind::Compile, it.error_at(place()))));
        }
        sections
    }

    fn recognise(
        &self,
        file: &SourceFile,
        range: Range<usize>,
        choice: Choice,
    ) -> Result<Language, Problem> {
        let text = &file.text()[range.clone()];
        if choice == Choice::Guess {
            return Ok(self.last_language.or_better_for(text));
        }
        let (fit, best) = Language::best_fits(text);
        if let ([language], true) = (&best[..], fit > Fit::No) {
            return Ok(*language);
        }
        if let Choice::Edited(Some(language)) = choice {
            return Ok(language);
        }
        let names: Vec<_> = best.iter().map(|language| language.name()).collect();
        let extension = file.path().and_then(|path| path.extension()).unwrap_or_default();
        let (kind, help) = if matches!(choice, Choice::Mixed | Choice::Edited(_))
            || extension.eq_ignore_ascii_case(MIXED_EXTENSION)
        {
            (ErrorKind::Compile, "put a `#lang` line above it, such as `#lang gscript`".to_owned())
        } else {
            let help = format!("name it with `--lang` or on a `#lang` line: {}", one_of(&names));
            (ErrorKind::Source, help)
        };
        let message = Message::new("it is unclear which language this is").help(help);
        Err((kind, message.error_at(first_words(file, range))))
    }
}

fn check_forgetting(name: &str, code: &str) -> Result<(), Box<Message>> {
    if name.is_empty() {
        let message = Message::new("the name to forget is missing");
        Err(message.help(format!("write `#lang LANGUAGE {FORGET} NAME`")).into())
    } else if !is_blank(code) {
        let message = Message::new("a line that forgets a name cannot have code under it");
        Err(message.help("put a `#lang` line of its own above the code").into())
    } else {
        Ok(())
    }
}

/// Each line from the offset `start` on, with its ending.
fn lines(text: &str, start: usize) -> impl Iterator<Item = Range<usize>> {
    text[start..].split_inclusive('\n').scan(start, |at, line| {
        let from = std::mem::replace(at, *at + line.len());
        Some(from..*at)
    })
}

/// The first line in `range` that holds anything, without the space around it.
fn first_words(file: &SourceFile, range: Range<usize>) -> Span {
    let rest = file.text()[range.clone()].trim_start_matches(is_space);
    let (start, line) = (range.end - rest.len(), rest.lines().next().unwrap_or_default());
    file.span().part(start..start + line.trim_end_matches(is_space).len())
}
