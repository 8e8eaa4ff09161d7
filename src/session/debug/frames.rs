//! A stopped program's tasks, frames and variables, and running code in a frame.

use std::rc::Rc;

use super::Stop;
use super::items::noun_in;
use crate::engine::debugger::{Activation, Suspension};
use crate::engine::{Route, SavedTask, route};
use crate::interp::{SavedFrame, SavedFrames, TraceEntry};
use crate::ir::debug::{HeldAs, Mark, Place};
use crate::ir::landmarks::Pronoun;
use crate::ir::{Function, NodeId, Op};
use crate::lang::frame::{Frame, FrameVariable, StandIn};
use crate::lang::shared::key;
use crate::lang::{Class, Referent};
use crate::runtime::{CodeRef, Role, Value};
use crate::session::{Error, Language, Section, Session};
use crate::source::{Message, Span};

/// A frame of the stopped program. It means nothing once that has gone on.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FrameId {
    pub task: usize,
    /// How many frames are above it, built-ins' included.
    level: usize,
}

pub struct FrameInfo {
    /// `None` for the top level of a program.
    pub function: Option<String>,
    pub statement: Span,
    /// The function that its caller called, if a tail call has dropped that one's frame.
    pub replaces: Option<String>,
}

pub struct TaskInfo {
    /// The program's own task is 0. One that has not started has no number.
    pub number: Option<usize>,
    /// Where its code is written.
    pub span: Span,
}

pub struct Variable {
    pub name: String,
    pub type_name: &'static str,
    /// The value as the prompt shows it.
    pub shown: String,
}

impl Session {
    /// The tasks in the order of their turns, with the one that was running first.
    pub(crate) fn tasks(&self) -> Vec<TaskInfo> {
        let info = |task: &SavedTask| {
            let (number, closure) = match task {
                SavedTask::Unstarted(closure) => (None, *closure),
                SavedTask::Started { number, frames, .. } => {
                    (Some(*number), frames.frames()[frames.frames().len() - 1].closure)
                }
            };
            TaskInfo { number, span: closure.code().signature.span }
        };
        self.debugging.stop.iter().flat_map(|stop| stop.suspension.tasks.all()).map(info).collect()
    }

    /// The frames of a task that have a source, with the innermost first.
    pub(crate) fn frames(&self, task: usize) -> Vec<FrameId> {
        let saved = self.debugging.stop.as_ref().and_then(|it| it.suspension.tasks.frames_of(task));
        saved.map_or(Vec::new(), |saved| written_frames(task, saved).collect())
    }

    pub(crate) fn chosen_frame(&self) -> Option<FrameId> {
        self.debugging.stop.as_ref().map(|stop| stop.chosen)
    }

    pub(crate) fn describe_frame(&mut self, id: FrameId) -> FrameInfo {
        let (frame, caller) =
            (self.saved_frame(id), self.saved_frames(id).frames().get(id.level + 1));
        let caller = caller.map(|it| TraceEntry { code: it.closure.code(), at: Some(it.at) });
        let code = frame.closure.code();
        let replaces = match caller.map(|caller| route(caller, code, self.engine.runtime())) {
            Some(Route::Dropped { called, .. }) => Some(called.signature.name.clone()),
            _ => None,
        };
        let function = (code.signature.role != Role::Program).then(|| code.signature.name.clone());
        FrameInfo { function, statement: statement_at(code, frame.at), replaces }
    }

    /// Makes a frame the one whose variables are shown, and in which inputs run.
    pub(crate) fn choose_frame(&mut self, id: FrameId) {
        self.leave_frame();
        let (frame, saved) = (self.saved_frame(id), self.saved_frames(id));
        let (code, value) = (frame.closure.code(), |place| saved.get(id.level, place));
        let (view, places) = view_of(code, frame.at, value);
        let view = Rc::new(Frame { out_of_reach: self.out_of_reach(code), ..view });
        let stop = self.debugging.stop.as_mut().expect("it has frames");
        (stop.chosen, stop.view, stop.places) = (id, view.clone(), places);
        let own = language_of(code);
        self.last_language = own.unwrap_or(self.last_language);
        for language in self.frontends.iter().map(|it| it.0).collect::<Vec<_>>() {
            let view = if Some(language) == own { view.clone() } else { Rc::default() };
            self.with_frontend(language, |frontend, runtime| frontend.enter_frame(view, runtime));
        }
    }

    pub(super) fn choose_innermost(&mut self, suspension: Box<Suspension>) {
        let started = suspension.tasks.started();
        let chosen = started.flat_map(|(task, saved)| written_frames(task, saved)).next();
        let chosen = chosen.expect("a program is stopped only where it has a source");
        let (view, places) = Default::default();
        let kept = super::items::Kept::new(self.engine.runtime());
        self.debugging.stop = Some(Stop { suspension, chosen, view, places, kept });
        self.choose_frame(chosen);
    }

    pub(super) fn leave_frame(&mut self) {
        self.frontends.iter_mut().for_each(|(_, frontend)| frontend.leave_frame());
    }

    /// The chosen frame's own variables, with the outermost first.
    pub(crate) fn frame_variables(&mut self) -> Vec<Variable> {
        let Some((language, view, variables)) = self.variables_in_view() else { return Vec::new() };
        let describe = |FrameVariable { name, index, access }| {
            let value = access.of(view.variables[index].held);
            Variable {
                name,
                type_name: noun_in(language, value),
                shown: self.show_in(language, value),
            }
        };
        variables.into_iter().map(describe).collect()
    }

    pub(super) fn variables_in_view(&self) -> Option<(Language, Rc<Frame>, Vec<FrameVariable>)> {
        let stop = self.debugging.stop.as_ref()?;
        let language = language_of(self.saved_frame(stop.chosen).closure.code())?;
        let (_, frontend) = self.frontends.iter().find(|(own, _)| *own == language)?;
        Some((language, stop.view.clone(), frontend.variables_of(&stop.view)))
    }

    /// The names of those variables.
    pub(crate) fn names_in_frame(&self) -> Vec<String> {
        self.variables_in_view().into_iter().flat_map(|it| it.2).map(|it| it.name).collect()
    }

    /// Whom the pronouns that are written in the chosen frame's statement mean. That may be somebody
    /// whom the statement itself has mentioned, or not the latest, if that is the other operand.
    pub(in crate::session) fn pronouns_of_statement(&self) -> Vec<(&'static str, String)> {
        let Some(stop) = &self.debugging.stop else { return Vec::new() };
        let (code, input) =
            (self.saved_frame(stop.chosen).closure.code(), &self.debugging.sections[0].input);
        let meaning = |pronoun: &Pronoun| {
            let written =
                input.file.span().contains(pronoun.span).then(|| input.file.slice(pronoun.span))?;
            let word = written.split(|it: char| !it.is_alphabetic()).next()?;
            match language_of(code)?.ask(|it| it.pronoun(word))? {
                Referent::As(plain) => Some((plain, pronoun.referent.to_string())),
                _ => None,
            }
        };
        let all = Function::of(&code).landmarks.pronouns.iter();
        all.filter(|it| stop.view.statement.contains(it.span)).filter_map(meaning).collect()
    }

    /// Runs an input in the chosen frame. Nothing stops it but an error, a limit or Ctrl-C. `note` is
    /// told of each section that may have changed something.
    pub(crate) fn run_in_frame(
        &mut self,
        sections: &[Section],
        mut note: impl FnMut(&Section),
    ) -> Result<Value, Error> {
        if sections.iter().any(|section| section.forgets.is_some()) {
            self.refuse_if_stopped("nothing can be forgotten")?;
        }
        sections.iter().for_each(|section| self.warn_of_unseen_variable(section));
        let result = self.run_sections(sections);
        sections.iter().filter(|section| self.may_have_effects(section)).for_each(&mut note);
        let stop = self.debugging.stop.as_ref().expect("only a stopped program has frames");
        let (chosen, view, places) = (stop.chosen, stop.view.clone(), stop.places.clone());
        for (variable, place) in view.variables.iter().zip(places) {
            if let Some(value) =
                variable.used().map(|it| it.get()).filter(|&it| it != variable.held)
            {
                self.assign(chosen, variable, place, value);
            }
        }
        // The value is shown in the language of the code that gave it.
        let language = self.last_language;
        self.choose_frame(chosen);
        self.last_language = language;
        result
    }

    /// Only a frame's own language can see its variables.
    fn warn_of_unseen_variable(&mut self, section: &Section) {
        let Some((own, _, variables)) = self.variables_in_view() else { return };
        let text = section.input.text();
        let names = section.language.ask(|it| it.highlight(text));
        let is_named = |variable: &&FrameVariable| {
            let mut names = names.iter().filter(|(_, class)| *class == Class::Name);
            names.any(|(range, _)| key(&text[range.clone()]) == key(&variable.name))
        };
        if let Some(variable) = variables.iter().find(is_named).filter(|_| own != section.language)
        {
            let (name, other) = (&variable.name, section.language);
            let message = Message::new(format!("{other} cannot see this frame's `{name}`"));
            let note = format!("only {own} can; the other languages see the top-level variables");
            self.debugging.notices.push(message.note(note));
        }
    }

    fn may_have_effects(&mut self, section: &Section) -> bool {
        let mut codes = self.engine.runtime().heap.codes().iter().rev();
        let code = codes.find(|code| code.signature.span == section.input.span);
        let mut nodes =
            code.and_then(|it| Function::draft_of(it)).into_iter().flat_map(|it| &it.graph.nodes);
        nodes.any(|node| matches!(node.inst.op, Op::Mark(Mark::Stored(_) | Mark::Returned)))
    }

    pub(super) fn assign(&mut self, id: FrameId, variable: &StandIn, place: Place, value: Value) {
        match place {
            Place::Local(_) => self.saved_frames(id).set(id.level, place, value),
            Place::Capture(index) => {
                self.engine.replace_capture(self.saved_frame(id).closure, index, value)
            }
        }
        if variable.named.held_as == HeldAs::Copy {
            let text = format!("`{}` has changed in this function only", variable.named.name);
            let note = "the program never changes it once a closure has it, so each has a copy";
            self.debugging.notices.push(Message::new(text).note(note));
        }
    }

    /// The variables that are in scope where a function is written, each with its own function's name.
    pub(super) fn out_of_reach(&mut self, code: CodeRef) -> Vec<(Rc<str>, String)> {
        let (codes, mut names) = (self.engine.runtime().heap.codes(), Vec::new());
        let mut inner = code;
        while inner.signature.role == Role::Function
            && let Some((outer, at)) = codes.iter().find_map(|&it| Some((it, maker_in(it, inner)?)))
        {
            let variables =
                Function::draft_of(&outer).into_iter().flat_map(|it| it.variables_at(at));
            names.extend(variables.map(|(_, it)| (it.name.clone(), outer.signature.name.clone())));
            inner = outer;
        }
        names
    }

    pub(super) fn saved_frames(&self, id: FrameId) -> &SavedFrames {
        let stop = self.debugging.stop.as_ref().expect("only a stopped program has frames");
        stop.suspension.tasks.frames_of(id.task).expect("the frame is of this stop")
    }

    pub(super) fn saved_frame(&self, id: FrameId) -> SavedFrame {
        self.saved_frames(id).frames()[id.level]
    }

    pub(super) fn activation(&self, id: FrameId) -> Activation {
        Activation { task: id.task, depth: self.saved_frames(id).frames().len() - 1 - id.level }
    }
}

fn written_frames(task: usize, saved: &SavedFrames) -> impl Iterator<Item = FrameId> {
    let levels = saved.frames().iter().enumerate().filter(|(_, it)| !it.closure.code().is_built_in);
    levels.map(move |(level, _)| FrameId { task, level })
}

/// A frame that is at this instruction. `held` gives what it has for each variable.
pub(super) fn view_of(
    code: CodeRef,
    at: NodeId,
    held: impl Fn(Place) -> Option<Value>,
) -> (Frame, Vec<Place>) {
    let variables = Function::draft_of(&code).into_iter().flat_map(|draft| draft.variables_at(at));
    let (places, variables) = variables
        .map(|(place, named)| {
            (place, StandIn::new(named.clone(), held(place).unwrap_or(Value::ABSENT)))
        })
        .unzip();
    (Frame { statement: statement_at(code, at), variables, ..Frame::default() }, places)
}

pub(super) fn language_of(code: CodeRef) -> Option<Language> {
    Language::named(code.signature.vocabulary.language()).ok()
}

fn statement_at(code: CodeRef, at: NodeId) -> Span {
    let function = Function::of(&code);
    let span = function.graph[at].inst.span;
    function.landmarks.statement_of(at, span).map_or(span, |statement| statement.span)
}

/// The instruction of `outer` that makes closures of `inner`.
fn maker_in(outer: CodeRef, inner: CodeRef) -> Option<NodeId> {
    let is_in_same_input = outer.signature.span.start <= inner.signature.span.start;
    let nodes = &Function::draft_of(&outer).filter(|_| is_in_same_input)?.graph.nodes;
    nodes.position(|node| matches!(node.inst.op, Op::Closure(made) if made == inner))
}
