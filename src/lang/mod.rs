//! The front ends, and what they have in common.
//!
//! A language is a folder here, a grammar in `grammar/`, and one line in [`LANGUAGES`]. Its lexer
//! and parser make an AST, and its lowering makes [`crate::ir`]. Nothing below this folder knows
//! which language it runs.

pub mod advice;
mod az;
mod ergonomics;
mod faulty;
mod fetlang;
mod findings;
mod foreign;
pub mod frame;
pub mod glossary;
mod gscript;
mod holding;
pub mod indent;
pub mod index;
mod need;
pub mod shared;
pub mod syntax;
#[cfg(test)]
mod toy;

use std::ops::Range;
use std::path::PathBuf;
use std::rc::Rc;

use crate::runtime::{Closure, CodeRef, Fault, Runtime, Value};
use crate::source::{Diagnostic, Message, Rule, SourceFile, Span};
use frame::{Frame, FrameVariable};
use glossary::{Case, Glossary};
pub use holding::{Holding, HoldingKind};
use indent::Indent;
use index::Index;
pub use need::Need;
use shared::{SharedNames, View};

/// A message quotes no more characters of code than this.
const LONGEST_QUOTE: usize = 80;

/// An input that fits several languages equally goes to the first, unless a session knows better.
pub static LANGUAGES: &[&dyn Language] = &[
    gscript::LANGUAGE,
    fetlang::LANGUAGE,
    az::LANGUAGE,
    ergonomics::LANGUAGE,
    #[cfg(test)]
    toy::LANGUAGE,
];

/// What is true of a language in any session. Texts given to it may be unfinished or wrong.
///
/// Only the first five methods are needed to run programs. The others serve advice, the prompt and
/// editors, which do without whatever a language leaves out.
pub trait Language: Sync {
    /// As in `--lang` and `#lang`: `gscript`.
    fn name(&self) -> &'static str;
    /// As people write it: `/g/script`.
    fn title(&self) -> &'static str;
    /// In lowercase, without the dot; the usual one first.
    fn extensions(&self) -> &'static [&'static str];
    /// The top-level state for a new session. It is made when the language is first used.
    fn start(&self, runtime: &mut Runtime, shared: &SharedNames) -> Box<dyn Frontend>;
    /// The view that one of this language's own values belongs to.
    fn view_of(&self, value: Value) -> &'static View;

    /// The warnings that only this language has.
    fn rules(&self) -> &'static [&'static Rule] {
        &[]
    }

    /// What to write in this language, for a warning that all languages share.
    fn remedy(&self, _need: Need) -> Option<String> {
        None
    }

    /// How much `text` looks like this language. It must be quick, and linear in the text.
    fn recognise(&self, _text: &str) -> Fit {
        Fit::No
    }

    /// Whether a prompt should ask for another line before running `text`.
    fn completeness(&self, _text: &str) -> Completeness {
        Completeness::Complete
    }

    /// Classifies parts of `text` with the real lexer: in order, and without overlaps.
    fn highlight(&self, _text: &str) -> Vec<(Range<usize>, Class)> {
        Vec::new()
    }

    /// Keywords, keyphrases and built-in names, for completion.
    fn keywords(&self) -> Vec<&'static str> {
        Vec::new()
    }

    /// A reference that fits one screen of 80 by 24. Its examples are the lines indented by four
    /// spaces, and they run, in order, in one session.
    fn reference(&self) -> &'static str {
        "This language has no reference yet.\n"
    }

    /// What each word means. It has all of [`Self::keywords`].
    fn glossary(&self) -> Glossary {
        Glossary { text: "", case: Case::Matters }
    }

    /// Where the last line of `text` should start, given as much of that line as is there.
    fn indentation(&self, _text: &str) -> Indent {
        Indent::None
    }

    /// Whether `text` is a sum as on a calculator, and this is the language to work it out.
    fn is_arithmetic(&self, _text: &str, _is_variable: &mut dyn FnMut(&str) -> bool) -> bool {
        false
    }

    /// The value that `text` spells, in a language where a literal alone is not code.
    fn literal(&self, _text: &str, _runtime: &mut Runtime) -> Option<Value> {
        None
    }

    /// What `word` would refer to, if it is a pronoun that stands for a variable.
    fn pronoun(&self, _word: &str) -> Option<Referent> {
        None
    }

    /// Why `name` cannot be a variable's, if that is so in every program.
    fn objection_to_name(&self, _name: &str) -> Option<String> {
        None
    }

    /// Whether a program may come to have a variable of this name without ever writing it.
    fn may_own_unseen(&self, _name: &str) -> bool {
        false
    }

    /// The words that mean something at the end of a comment which starts so.
    fn words_in_comment(&self, _comment: &str) -> Vec<&'static str> {
        Vec::new()
    }

    /// How this language writes the name of a variable that another one shares with it.
    fn spell_shared(&self, name: &str) -> String {
        name.to_owned()
    }

    /// The code that reads a top-level variable, which may be another language's.
    fn code_for(&self, name: &str, _is_own: bool) -> String {
        self.spell_shared(name)
    }

    /// The files that must run before an input. `is_declared` tells whether earlier inputs have
    /// given a word a meaning of their own.
    fn includes(&self, _input: &Input, _is_declared: &mut dyn FnMut(&str) -> bool) -> Vec<Include> {
        Vec::new()
    }

    /// The source files that `text` loads by constant name, for `banter build` to include.
    fn borrowed_files(&self, _text: &str) -> Vec<String> {
        Vec::new()
    }

    /// One of this language's values in the form that every [`shared::View`] expects, if it has
    /// one. There a sequence is a list of numbers, and spells a text only as its bytes in UTF-8.
    fn export(&self, _runtime: &mut Runtime, value: Value) -> Result<Option<Value>, Fault> {
        Ok(Some(value))
    }

    /// Sets up what an embedder's lists and dicts need, if this is the language that has them.
    fn provide_collections(&self, _runtime: &mut Runtime) {}

    /// One token a line, for `dump --stage tokens`.
    fn dump_tokens(&self, _input: &Input) -> Listing {
        Err(cannot_dump(self.title(), "tokens"))
    }

    fn dump_ast(&self, _input: &Input) -> Listing {
        Err(cannot_dump(self.title(), "syntax tree"))
    }
}

/// One language's top-level state in one session. Only [`Frontend::compile`] is needed to run programs.
pub trait Frontend {
    /// Compiles an input against the state so far. On an error nothing changes, here or in the
    /// shared names. It runs on a deep stack, and nothing is collected meanwhile. A raised signal
    /// soon makes it fail, and stays raised: see [`crate::ir::halt`].
    fn compile(&mut self, input: &Input, runtime: &mut Runtime)
    -> Result<Program, Vec<Diagnostic>>;

    /// Reads an input that will never run, and adds what it resolves to `index`. The text may be
    /// half typed: whatever it can be seen to declare is kept for later inputs, errors or not.
    /// Nothing can halt it.
    fn analyse(&mut self, input: &Input, runtime: &mut Runtime, _index: &mut Index) -> Reading {
        match self.compile(input, runtime) {
            Ok(Program { code, warnings }) => Reading { code: Some(code), diagnostics: warnings },
            Err(diagnostics) => Reading { code: None, diagnostics },
        }
    }

    /// The top-level variables that the user has made, oldest first.
    fn variables(&self, _runtime: &mut Runtime) -> Vec<VariableInfo> {
        Vec::new()
    }

    /// What it keeps under a name, by this language's own rules for spelling.
    fn holding(&self, _name: &str) -> Option<Holding> {
        None
    }

    /// The names for which there is a [`Frontend::holding`].
    fn held_names(&self) -> Vec<String> {
        Vec::new()
    }

    /// Removes a holding, given its own spelling, so that the name can start again. No code is
    /// running, but the code of earlier inputs may run later.
    fn forget(&mut self, _name: &str, _runtime: &mut Runtime) {}

    /// Drops what it knows of a variable that `owner`, another language's title, has forgotten.
    fn forget_shared(&mut self, _name: &str, _owner: &str) {}

    /// A statement that makes `function` anew, and gives it to the variable `name`. `input` has the
    /// function's source.
    fn definition(
        &self,
        name: &str,
        _function: Closure,
        _input: &Input,
    ) -> Result<String, Box<Message>> {
        Err(Message::new(format!("the definition of `{name}` cannot be found")).into())
    }

    /// A value as the prompt shows it, cut short if it is huge; `None` if it is not shown.
    fn show(&self, _value: Value, _runtime: &mut Runtime) -> Option<String> {
        None
    }

    /// [`Language::completeness`], where what earlier inputs defined makes a difference to it.
    fn completeness(&self, _text: &str, _runtime: &mut Runtime) -> Option<Completeness> {
        None
    }

    /// [`Language::dump_tokens`], where earlier inputs make a difference to it.
    fn dump_tokens(&mut self, _input: &Input, _runtime: &mut Runtime) -> Option<Listing> {
        None
    }

    /// The same for [`Language::dump_ast`].
    fn dump_ast(&mut self, _input: &Input, _runtime: &mut Runtime) -> Option<Listing> {
        None
    }

    /// From now on, inputs are to run in this stopped frame, and the variables and pronouns are as it has
    /// them. Nothing that they do may change how the rest of the program is read.
    fn enter_frame(&mut self, _frame: Rc<Frame>, _runtime: &mut Runtime) {}

    fn leave_frame(&mut self) {}

    /// A frame's own variables, under the names that code there has for them.
    fn variables_of(&self, frame: &Frame) -> Vec<FrameVariable> {
        frame.by_their_names()
    }

    /// The object and the slot that a name means, if the language has such variables.
    fn slot_named(&self, _name: &str, _frame: &Frame) -> Option<(Value, usize)> {
        None
    }

    /// Compiles a breakpoint's condition, for the frame that has been entered, to code that gives a
    /// bool. Gives `None` if the text is not meant for this language.
    fn compile_condition(&mut self, _input: &Input, _runtime: &mut Runtime) -> Option<Compiled> {
        None
    }

    /// Each pronoun, with the variable that it would mean in the next statement.
    fn pronouns(&self) -> Vec<(&'static str, Option<String>)> {
        Vec::new()
    }
}

/// A piece of source in one language: a file, a section of one, or what was typed at the prompt.
#[derive(Clone)]
pub struct Input {
    pub file: Rc<SourceFile>,
    /// The part to compile. It starts at a line's start, after any `#!` or `#lang` line.
    pub span: Span,
    /// No other input comes before or after it, so what it does not assign is never assigned.
    pub is_alone: bool,
    /// It runs because another input has asked for its file.
    pub is_included: bool,
    /// The files that its own has asked for so far, directly or through others.
    pub includes: Rc<[Span]>,
}

/// A statement that asks for another file to be run first.
#[derive(Clone)]
pub struct Include {
    pub statement: Span,
    /// The path as it is written, in double quotes.
    pub literal: Span,
    /// It is relative to the folder of the statement's own file.
    pub path: PathBuf,
}

impl Input {
    /// Whether it is one of many that are given one at a time, as at a prompt.
    pub fn is_typed(&self) -> bool {
        !self.is_alone && self.file.path().is_none()
    }

    pub fn text(&self) -> &str {
        self.file.slice(self.span)
    }

    /// The code at `span`, cut short for a message.
    fn quote(&self, span: Span) -> String {
        let text = syntax::abridge(self.file.slice(span), LONGEST_QUOTE);
        text.split_once('\n').map_or(text.clone(), |(first_line, _)| format!("{first_line} …"))
    }
}

pub type Compiled = Result<CodeRef, Vec<Diagnostic>>;
pub type Listing = Result<String, Vec<Diagnostic>>;

/// A compiled input.
pub struct Program {
    /// Takes and captures nothing. It returns the value for a prompt to show, or nil.
    pub code: CodeRef,
    pub warnings: Vec<Diagnostic>,
}

/// What can be made of an input that may have errors.
pub struct Reading {
    /// The input as IR, less its faulty statements. It is searched for mistakes, and never run.
    pub code: Option<CodeRef>,
    /// The errors that [`Frontend::compile`] would give, and the warnings about all the rest.
    pub diagnostics: Vec<Diagnostic>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    No,
    /// It could be read as this language, as `x` or `5` can in several.
    Possible,
    /// It has this language's own marks, even if it also has mistakes.
    Likely,
    /// It has the marks and is well formed, as far as it goes.
    Certain,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Completeness {
    /// It can be run, or has an error that no further line would mend.
    Complete,
    /// It stops in the middle of something.
    Unfinished,
    /// It can be run, but more may belong to it, so it ends at a blank line.
    Open,
}

/// What a piece of source is, for colouring.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Keyword,
    Operator,
    BuiltIn,
    Pronoun,
    Name,
    Number,
    Text,
    Comment,
}

/// Whom a pronoun means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Referent {
    /// The same as this one of [`Frontend::pronouns`].
    As(&'static str),
    /// The first operand of the statement that it is in.
    Subject,
}

/// A row of `:vars`, in its language's words.
#[derive(Clone, Debug)]
pub struct VariableInfo {
    pub name: String,
    pub type_name: &'static str,
    pub value: String,
    /// The value itself, if it has one. It is good until the next collection.
    pub held: Option<Value>,
    /// Only in a language that has genders.
    pub gender: Option<GenderInfo>,
}

#[derive(Clone, Debug)]
pub struct GenderInfo {
    /// Such as `female`, or `none yet`.
    pub name: &'static str,
    /// The pronoun that gave it.
    pub given_at: Option<Span>,
}

/// For [`Language::highlight`], from a text that was lexed as if it started at offset 0.
fn as_ranges(classes: impl IntoIterator<Item = (Span, Class)>) -> Vec<(Range<usize>, Class)> {
    classes.into_iter().map(|(span, it)| (span.start as usize..span.end as usize, it)).collect()
}

fn cannot_dump(language: &str, stage: &str) -> Vec<Diagnostic> {
    vec![Message::new(format!("{language} cannot show its {stage}")).error_at(Span::NONE)]
}

pub fn by_name(name: &str) -> Option<&'static dyn Language> {
    let named = |language: &&dyn Language| {
        [language.name(), language.title()].iter().any(|own| own.eq_ignore_ascii_case(name))
    };
    LANGUAGES.iter().copied().find(named)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ir::halt::fuse;
    use crate::runtime::host::MemoryHost;

    /// What a prompt may be holding: any language's words, in any order, and stopping anywhere.
    fn half_typed(random: &mut fastrand::Rng, words: &[&str]) -> String {
        let marks = ["(", ")", "{", "}", "\"", "“", "”", "’", "\\", ">", ".", ",", "-", "7", "é"];
        let gaps = ["", " ", " ", " ", "\n", "\n\t", "\u{a0}"];
        let mut text = String::new();
        for _ in 0..random.usize(..12) {
            let pieces = if random.bool() { words } else { &marks };
            text.extend([pieces, &gaps].map(|list| list[random.usize(..list.len())]));
        }
        text.chars().take(random.usize(..80)).collect()
    }

    /// A program for each language that goes through every phase, and declares something.
    const PROGRAMS: [&str; 4] = [
        ">implying tally isn't >function{n} { >implying i isn't 0
            >bump i < n { >implying i wasn't >add i >int \"1\"  i is 3 TIER: >mfw so far
            100% accurate } >(>function{} i + 99999999999999999999).jpg }
        >mfw >tally 5",
        "(I have a fetish for fractions) Lick Tally one hundred\n and two over three times
        Bind Knot to \"ab\"\n         If Knot is her boots\n          Make slave scream it",
        "MA1 G F P SA1 G V(B2 K SA1 K 1) H I SA1 T J-1 E J(SA2) P T O S E Y SA1 E
        D W MA1 T R1 G V(S K 3) E  MA2A1A2 G 99999999999999999999",
        "Let us consider Tally, an Intellectual, who finds herself worth 5 units.
        Let us mash Tally and Tally violently, producing Sum. Allow Sum to declare his worth.",
    ];

    #[test]
    fn a_signal_at_any_moment_fails_the_input_and_changes_nothing() {
        for (language, text) in LANGUAGES.iter().zip(PROGRAMS) {
            let mut runtime = Runtime::new(Box::new(MemoryHost::default()));
            runtime.piece_weight = Some(8);
            let shared = SharedNames::default();
            let mut frontend = language.start(&mut runtime, &shared);
            let file = runtime.sources.add("program", None, text.into()).unwrap();
            let input = Input {
                span: file.span(),
                file,
                is_alone: false,
                is_included: false,
                includes: Rc::default(),
            };
            for looks in 0.. {
                fuse::LOOKS.set(Some(looks));
                let compiled = frontend.compile(&input, &mut runtime);
                shared.assume_declared();
                let is_published =
                    ["tally", "m1"].map(|name| shared.find(name, "", &mut runtime).unwrap());
                let is_published = is_published.iter().any(Option::is_some);
                if runtime.signal.poll().is_ok() {
                    assert_eq!(compiled.err(), None);
                    assert!(is_published && looks > 20, "{}", language.name());
                    break;
                }
                assert!(compiled.is_err() && !is_published, "{} at {looks}", language.name());
                assert!(frontend.variables(&mut runtime).is_empty());
                runtime.signal.clear();
            }
        }
    }

    #[test]
    fn each_reference_fits_one_screen() {
        for language in LANGUAGES {
            let widths: Vec<_> =
                language.reference().lines().map(|it| it.chars().count()).collect();
            assert!(widths.len() <= 24 && widths.iter().all(|&it| it <= 80), "{}", language.name());
        }
    }

    #[test]
    fn any_text_can_be_judged_and_coloured() {
        let mut random = fastrand::Rng::with_seed(1);
        for writer in LANGUAGES {
            let words = [writer.keywords(), writer.reference().split(' ').collect()].concat();
            for _ in 0..500 {
                let text = half_typed(&mut random, &words);
                for reader in LANGUAGES {
                    _ = (reader.recognise(&text), reader.completeness(&text));
                    _ = (reader.indentation(&text), reader.is_arithmetic(&text, &mut |_| true));
                    let mut end = 0;
                    for (range, _) in reader.highlight(&text) {
                        let fits = end <= range.start && text.get(range.clone()).is_some();
                        assert!(fits, "{} colours {range:?} of {text:?}", reader.name());
                        end = range.end;
                    }
                }
            }
        }
    }
}
