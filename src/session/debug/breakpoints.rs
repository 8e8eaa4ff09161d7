//! Breakpoints: from what the user asks for to the traps in the code.
//!
//! A breakpoint is kept as it was asked for, and is put into each function as that is compiled. So it
//! can be set in a section or a file that has not been read yet, and outlasts a redefinition.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::frames::{language_of, view_of};
use super::refusal;
use crate::engine::debugger::TrapId;
use crate::ir::Function;
use crate::ir::debug::{Condition, Mark};
use crate::lang::frame::Frame;
use crate::runtime::{CodeRef, Role, Tracing};
use crate::session::{Choice, Error, Language, Section, Session};
use crate::source::{Message, SourceFile, Span, closest};

#[derive(Clone, PartialEq, Eq)]
pub enum Target {
    /// The file is named by its path, or by the end of that.
    Line {
        file: PathBuf,
        line: usize,
    },
    Function(String),
}

#[derive(Clone)]
pub struct Breakpoint {
    pub number: usize,
    pub target: Target,
    pub condition: Option<Rc<SourceFile>>,
    /// The first statement or function that has it. There is none while its code has not been read.
    pub place: Option<Span>,
    pub hits: usize,
}

/// A trap, with the place of its statement or function.
type Found = (TrapId, Span);
/// The same, with the condition as it was compiled for that place.
type Armed = (Found, Option<Rc<Condition>>);

impl Session {
    pub(crate) fn breakpoints(&self) -> &[Breakpoint] {
        &self.debugging.breakpoints
    }

    /// Sets a breakpoint, in place of any other that is at the same statement.
    pub(crate) fn set_breakpoint(
        &mut self,
        target: Target,
        condition: Option<&str>,
    ) -> Result<Breakpoint, Error> {
        let condition = condition.map(|it| self.load_bytes("<condition>", None, it.as_bytes()));
        let (number, condition) = (self.debugging.last_number + 1, condition.transpose()?);
        let mut new = Breakpoint { number, target, condition, place: None, hits: 0 };
        let codes = self.debuggable_codes();
        let found = self.find_traps(&new.target, &codes);
        if found.is_empty() {
            self.check_may_come(&new.target, &codes)?;
        }
        let armed = self.with_conditions(&new, found)?;
        new.place = armed.first().map(|it| it.0.1);
        let is_same = |old: &&Breakpoint| {
            old.target == new.target || new.place.is_some() && old.place == new.place
        };
        if let Some(old) = self.breakpoints().iter().find(is_same).map(|old| old.number) {
            self.clear_breakpoint(old);
            let text = format!("breakpoint {number} replaces breakpoint {old}, at the same place");
            self.debugging.notices.push(Message::new(text));
        }
        self.arm(number, armed);
        self.debugging.last_number = number;
        self.debugging.breakpoints.push(new.clone());
        self.choose_form();
        Ok(new)
    }

    /// The numbers of the breakpoints that somebody means by a target.
    pub(crate) fn breakpoints_at(&mut self, target: &Target) -> Vec<usize> {
        let codes = self.debuggable_codes();
        let found = self.find_traps(target, &codes);
        let is_there = |it: &&Breakpoint| {
            it.target == *target || found.iter().any(|(_, span)| it.place == Some(*span))
        };
        self.breakpoints().iter().filter(is_there).map(|it| it.number).collect()
    }

    pub(super) fn clear_breakpoint(&mut self, number: usize) -> bool {
        for code in self.debuggable_codes() {
            let traps = Function::draft_of(&code).into_iter().flat_map(|draft| draft.traps());
            for (node, ..) in traps.filter(|(.., it)| it.is_set.get() && it.number.get() == number)
            {
                self.engine.clear_trap(TrapId { code, node });
            }
        }
        self.debugging.breakpoints.extract_if(.., |it| it.number == number).count() > 0
    }

    /// Gives the breakpoint's number.
    pub(super) fn count_hit(&mut self, id: TrapId) -> usize {
        let number = id.with_trap(|trap| trap.number.get());
        let mut breakpoints = self.debugging.breakpoints.iter_mut();
        breakpoints.find(|it| it.number == number).into_iter().for_each(|it| it.hits += 1);
        number
    }

    pub(super) fn place_breakpoints_in_new_code(&mut self) {
        let codes = self.debuggable_codes();
        let is_new = |code: &CodeRef| Function::draft_of(code).is_some_and(|it| !it.is_known.get());
        if !codes.iter().any(is_new) {
            return;
        }
        for (index, breakpoint) in self.debugging.breakpoints.clone().into_iter().enumerate() {
            let mut found = self.find_traps(&breakpoint.target, &codes);
            found.retain(|(trap, _)| is_new(&trap.code));
            let armed = self.with_conditions(&breakpoint, found.clone()).unwrap_or_else(|error| {
                let text = format!("breakpoint {} will stop every time", breakpoint.number);
                let cause = format!("its condition is wrong: {}", error.diagnostics()[0].message);
                self.debugging.notices.push(Message::new(text).note(cause));
                found.into_iter().map(|it| (it, None)).collect()
            });
            if let Some(((_, span), _)) = armed.first() {
                self.debugging.breakpoints[index].place = Some(*span);
            }
            self.arm(breakpoint.number, armed);
        }
        codes.iter().filter_map(|it| Function::draft_of(it)).for_each(|it| it.is_known.set(true));
    }

    fn arm(&mut self, number: usize, traps: Vec<Armed>) {
        for ((id, _), condition) in traps {
            id.with_trap(|trap| trap.number.set(number));
            self.engine.set_trap(id, condition);
        }
    }

    fn debuggable_codes(&mut self) -> Vec<CodeRef> {
        let codes = self.engine.runtime().heap.codes().iter().copied();
        codes.filter(|code| Function::draft_of(code).is_some()).collect()
    }

    fn find_traps(&mut self, target: &Target, codes: &[CodeRef]) -> Vec<Found> {
        let mut found = match target {
            Target::Function(name) => {
                let named = codes.iter().filter(|it| it.signature.is_called(name));
                named.flat_map(|&code| traps_of(code, |it| matches!(it, Mark::Entry(_)))).collect()
            }
            Target::Line { file, line } => {
                let files = self.files_named(file);
                files.iter().flat_map(|file| statements_on(file, *line, codes)).collect::<Vec<_>>()
            }
        };
        // A file that has been loaded again is known by its latest text.
        found.sort_by_key(|(_, span)| {
            let file = self.engine.runtime().sources.file(*span).map(|it| it.span());
            (std::cmp::Reverse(file), *span)
        });
        found
    }

    /// Where the latest function of this name is written.
    pub(crate) fn place_of_function(&mut self, name: &str) -> Option<Span> {
        let codes = self.debuggable_codes();
        let functions = codes.iter().map(|it| &it.signature).filter(|it| it.role == Role::Function);
        functions.filter(|it| it.is_called(name)).map(|it| it.span).max()
    }

    /// The file that a line's number alone is in while nothing is stopped: the latest with a name of its
    /// own, or else the latest input that defines a function.
    pub(crate) fn latest_file(&mut self) -> Option<Rc<SourceFile>> {
        let codes = self.debuggable_codes();
        let functions = codes.iter().filter(|it| it.signature.role == Role::Function);
        let (function, sources) =
            (functions.map(|it| it.signature.span).max(), &self.engine.runtime().sources);
        let is_main = |file: &&Rc<SourceFile>| file.path().is_some();
        sources.files().iter().rfind(is_main).or_else(|| sources.file(function?)).cloned()
    }

    /// The sources that a path means, the oldest first.
    pub(crate) fn files_named(&mut self, path: &Path) -> Vec<Rc<SourceFile>> {
        let real = path.canonicalize().ok();
        let is_same = |file: &SourceFile| match (file.path(), &real) {
            (Some(own), Some(real)) => own.canonicalize().is_ok_and(|it| it == *real),
            _ => Path::new(file.name()) == path,
        };
        let files = self.engine.runtime().sources.files();
        let matching = |fits: &dyn Fn(&SourceFile) -> bool| -> Vec<_> {
            files.iter().filter(|file| fits(file)).cloned().collect()
        };
        let same = matching(&is_same);
        if same.is_empty() { matching(&|it| Path::new(it.name()).ends_with(path)) } else { same }
    }

    /// Refuses a target that has no code, unless that may be yet to come.
    fn check_may_come(&mut self, target: &Target, codes: &[CodeRef]) -> Result<(), Error> {
        let unread = self.debugging.sections.get(1..).unwrap_or_default().to_vec();
        let message = match target {
            Target::Line { file, line } => match self.files_named(file).pop() {
                None if file.is_file() => return Ok(()),
                None => Message::new(format!("there is no file called `{}`", file.display())),
                Some(file) => {
                    let (start, lines) =
                        (line_span(&file, *line).start, file.text().lines().count());
                    let is_unread = |span: Span| file.span().contains(span) && span.end > start;
                    let is_read = codes.iter().any(|it| file.span().contains(it.signature.span));
                    if *line > lines {
                        let plural = if lines == 1 { "" } else { "s" };
                        Message::new(format!("{} has only {lines} line{plural}", file.name()))
                    } else if !is_read || unread.iter().any(|it| is_unread(it.input.span)) {
                        return Ok(());
                    } else {
                        Message::new(format!(
                            "{} has no statement from line {line} on",
                            file.name()
                        ))
                    }
                }
            },
            Target::Function(name) => {
                let may_borrow = |it: &Section| !it.borrowed_files().is_empty();
                let may_define =
                    |it: &Section| it.input.text().contains(name.trim_start_matches(['M', 'm']));
                if unread.iter().any(may_define) || self.debugging.sections.iter().any(may_borrow) {
                    return Ok(());
                }
                let functions = codes.iter().filter(|it| it.signature.role == Role::Function);
                let help = match closest(name, functions.map(|it| &*it.signature.name)) {
                    Some(meant) => format!("did you mean `{meant}`?"),
                    None => "a place is a line's number, `FILE:LINE`, or a function's name".into(),
                };
                Message::new(format!("there is no function called `{name}`")).help(help)
            }
        };
        Err(refusal(message))
    }

    /// Compiles the condition for each trap. One line may be in two functions, of which only one has
    /// the condition's variables, so it is an error only if it fits none.
    fn with_conditions(
        &mut self,
        breakpoint: &Breakpoint,
        found: Vec<Found>,
    ) -> Result<Vec<Armed>, Error> {
        let Some(text) = &breakpoint.condition else {
            return Ok(found.into_iter().map(|it| (it, None)).collect());
        };
        self.leave_frame();
        let (mut armed, mut refusal) = (Vec::new(), None);
        for found in found {
            match self.compile_condition(text, found.0) {
                Ok(condition) => armed.push((found, Some(Rc::new(condition)))),
                Err(error) => refusal = Some(error),
            }
        }
        self.chosen_frame().into_iter().for_each(|frame| self.choose_frame(frame));
        refusal.filter(|_| armed.is_empty()).map_or(Ok(armed), Err)
    }

    /// A condition is in the language of its place. Failing that it is in /g/script, which can compare
    /// any language's top-level variables.
    fn compile_condition(&mut self, text: &Rc<SourceFile>, at: TrapId) -> Result<Condition, Error> {
        let mut first_error = None;
        for language in language_of(at.code).into_iter().chain([Language::first()]) {
            let (view, places) = view_of(at.code, at.node, |_| None);
            let view = match Some(language) == language_of(at.code) {
                true => Frame { out_of_reach: self.out_of_reach(at.code), ..view },
                false => Frame::default(),
            };
            let view = Rc::new(Frame { is_for_condition: true, ..view });
            let Some(section) = self.sections(text, Choice::Fixed(language))?.pop() else {
                continue;
            };
            let compiled = self.with_frontend(language, |frontend, runtime| {
                // A condition has no places to stop at, and is never traced.
                let tracing = std::mem::replace(&mut runtime.tracer.tracing, Tracing::Never);
                frontend.enter_frame(view.clone(), runtime);
                let compiled = frontend.compile_condition(&section.input, runtime);
                frontend.leave_frame();
                runtime.tracer.tracing = tracing;
                compiled
            });
            match compiled {
                Some(Ok(code)) => {
                    let used = view.variables.iter().zip(places);
                    let stand_ins =
                        used.filter_map(|(it, place)| Some((place, it.used()?))).collect();
                    let test = self.engine.runtime().new_global("", code.only_closure.get());
                    return Ok(Condition { test, stand_ins });
                }
                Some(Err(mut errors)) => {
                    errors.retain(|it| it.is_error());
                    if let Some(own) = language_of(at.code).filter(|&own| own != language) {
                        let note = format!(
                            "this is no comparison in {own}, so it was read as {language}, which \
                             sees only the top-level variables"
                        );
                        errors.iter_mut().for_each(|it| it.message.notes.push(note.clone()));
                    }
                    first_error = first_error.or(Some(errors));
                }
                None => {}
            }
        }
        Err(self.compile_error(&first_error.expect("/g/script takes any condition")))
    }
}

fn traps_of(code: CodeRef, is_wanted: fn(&Mark) -> bool) -> Vec<Found> {
    let Some(draft) = Function::draft_of(&code) else { return Vec::new() };
    let wanted = draft.traps().filter(|(_, mark, _)| is_wanted(mark));
    wanted.map(|(node, ..)| (TrapId { code, node }, draft.graph[node].inst.span)).collect()
}

fn line_span(file: &SourceFile, line: usize) -> Span {
    file.span().part(file.line_range(line))
}

/// For each function, the first of its statements that start on a line. If none does, it is the
/// statement that the line is a part of, or else those of the next line that has any.
fn statements_on(file: &SourceFile, line: usize, codes: &[CodeRef]) -> Vec<Found> {
    let own = codes.iter().filter(|code| file.span().contains(code.signature.span));
    let all: Vec<_> = own.map(|&it| traps_of(it, |it| matches!(it, Mark::Statement(_)))).collect();
    let (wanted, spans) = (line_span(file, line), || all.iter().flatten().map(|it| it.1));
    let next = spans().filter(|it| it.start >= wanted.start).min();
    let around = spans().filter(|it| it.start < wanted.start && wanted.start < it.end).max();
    let chosen = match (next, around) {
        (Some(next), _) if next.start <= wanted.end => next,
        (Some(next), Some(around)) if around.contains(next) => next,
        // A line that only closes a body leads on, and not back to the statement that has the body.
        (_, Some(around)) if !spans().any(|it| it != around && around.contains(it)) => around,
        (Some(next), _) => next,
        (None, _) => return Vec::new(),
    };
    let end = line_span(file, file.line_of(chosen)).end;
    let firsts = all.into_iter().flat_map(|mut statements| {
        statements.retain(|(_, span)| (chosen.start..=end).contains(&span.start));
        let first = statements.iter().map(|it| it.1).min();
        statements.retain(|(_, span)| Some(*span) == first);
        statements
    });
    firsts.collect()
}
