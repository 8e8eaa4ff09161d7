//! What `B` borrows from: the arithmetic functions, the session's variables and other files.
//!
//! A file runs as an ordinary call from the borrower's code, so that it can wait, and so that a
//! throw in it keeps its place. The library is therefore not told when a throw ends that call.
//! Instead each `H` notes how many files had been started, and if it catches something, has the
//! library forget the unfinished ones that its task started since.

use std::cell::RefCell;
use std::path::{Component, Path, PathBuf};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::built_in::{Arithmetic, BuiltIns};
use super::machine::Machine;
use super::natives;
use super::sharing::VIEW;
use crate::lang::Input;
use crate::lang::az::vocabulary::show;
use crate::lang::shared::{SharedNames, SharedVariable};
use crate::runtime::host::LONGEST_PATH;
use crate::runtime::stack::on_deep_stack;
use crate::runtime::{CodeRef, Fault, Global, Runtime, Stop, Value};
use crate::source::{self, DecodeError, Diagnostic, Message, Span};

/// Compiles an input for a machine.
pub type Compile = fn(&Input, Machine, &Rc<Library>, &mut Runtime) -> Result<CodeRef, Diagnostic>;

/// The files and variables that `B` can borrow. All the machines of a session share one.
pub struct Library {
    pub built_ins: BuiltIns,
    /// How many files have been started.
    pub started: Global,
    shared: SharedNames,
    compile: Compile,
    files: RefCell<Files>,
}

#[derive(Default)]
struct Files {
    /// The file of the input that is running.
    first: Option<PathBuf>,
    running: Vec<Running>,
    finished: FxHashMap<PathBuf, Machine>,
    /// Every file that has been started, with its machine.
    all: Vec<(Span, Machine)>,
}

struct Running {
    path: PathBuf,
    machine: Machine,
    task: Task,
    /// The count of started files before this one.
    serial: i64,
}

/// A task that has started, known by its number.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Task(Option<usize>);

/// The answer of [`Library::borrow`].
pub enum Borrowed {
    Value(Value),
    /// A file's top level. Run it, then ask [`Library::finish`] for the value.
    Program(CodeRef),
    /// Another task is running the file. Wait, then ask again.
    Busy,
}

impl Library {
    pub fn new(shared: &SharedNames, compile: Compile, runtime: &mut Runtime) -> Rc<Library> {
        Rc::new(Library {
            built_ins: BuiltIns::default(),
            started: runtime.new_global("files started", Value::int(0)),
            shared: shared.clone(),
            compile,
            files: RefCell::default(),
        })
    }

    /// Forgets the files that an earlier input left unfinished.
    pub fn begin_input(&self, path: Option<&Path>) {
        let mut files = self.files.borrow_mut();
        files.running.clear();
        files.first = path.map(normalise);
    }

    /// Forgets the unfinished files that were started once the count had reached `since`.
    pub fn abandon_all(&self, since: i64) {
        self.files.borrow_mut().running.retain(|file| file.serial < since);
    }

    pub fn count_started(&self) -> i64 {
        self.started.get().as_int().unwrap_or_default()
    }

    /// The machine of the borrowed file that has this place, if one has.
    pub fn machine_at(&self, place: Span) -> Option<Machine> {
        let files = self.files.borrow();
        files.all.iter().find(|(file, _)| file.contains(place)).map(|&(_, machine)| machine)
    }

    pub fn variable(
        &self,
        name: &str,
        runtime: &mut Runtime,
    ) -> Result<Option<SharedVariable>, Box<Message>> {
        self.shared.find(name, crate::lang::az::vocabulary::TITLE, runtime)
    }

    /// `Bx`, in a file that lies in `folder`. May collect.
    pub fn borrow(
        self: &Rc<Library>,
        operand: Value,
        folder: &Path,
        runtime: &mut Runtime,
    ) -> Result<Borrowed, Fault> {
        if let Some(which) = operand.as_int().and_then(Arithmetic::numbered) {
            let main = self.built_ins.closure(which, runtime);
            return Ok(Borrowed::Value(runtime.heap.sequence(main).value()));
        }
        let name = natives::text(operand)
            .filter(|name| (1..LONGEST_PATH).contains(&name.len()))
            .ok_or_else(|| {
                Message::new(format!("`B` cannot borrow {}", show::brief(operand)))
                    .help("`B1` to `B6` are arithmetic, and a string names a variable or a file")
            })?;
        match self.variable(&name, runtime).map_err(Fault::Said)? {
            Some(it) => {
                VIEW.import(runtime, it.global.get(), it.view, &it.name).map(Borrowed::Value)
            }
            None => self.borrow_file(&name, folder, runtime),
        }
    }

    /// Notes that the file which this task started last has run, and gives its `M`.
    pub fn finish(&self, runtime: &Runtime) -> Value {
        let (mut files, task) = (self.files.borrow_mut(), Task::current(runtime));
        let last = files.running.iter().rposition(|file| file.task == task);
        last.map_or(Value::NIL, |last| {
            let Running { path, machine, .. } = files.running.remove(last);
            files.finished.insert(path, machine);
            machine.object.value()
        })
    }

    /// Forgets the unfinished files that this task started once the count had reached `since`.
    pub fn abandon(&self, since: i64, runtime: &Runtime) {
        let task = Task::current(runtime);
        self.files.borrow_mut().running.retain(|file| file.task != task || file.serial < since);
    }

    fn borrow_file(
        self: &Rc<Library>,
        name: &str,
        folder: &Path,
        runtime: &mut Runtime,
    ) -> Result<Borrowed, Fault> {
        let paths: Vec<_> = file_names(name).map(|name| folder.join(name)).collect();
        if let Some(known) = paths.iter().find_map(|path| self.known(path, runtime)) {
            return known;
        }
        let mut first_failure = None;
        for path in &paths {
            match runtime.read_file(path) {
                Ok(bytes) => return self.start(path, &bytes, runtime),
                Err(Fault::Said(failure)) => _ = first_failure.get_or_insert(failure),
                Err(stop) => return Err(stop),
            }
        }
        let message = first_failure.unwrap_or_default();
        let message = message.note(format!("no other language has a variable `{name}` either"));
        let names =
            self.shared.candidates(|language| language != crate::lang::az::vocabulary::TITLE);
        Err(match source::closest(name, names.iter().map(|name| &**name)) {
            Some(meant) => message.help(format!("did you mean `{meant}`?")).into(),
            None => message.into(),
        })
    }

    /// What `B` gives for a file, if that file has already been started.
    fn known(&self, path: &Path, runtime: &Runtime) -> Option<Result<Borrowed, Fault>> {
        let (files, path) = (self.files.borrow(), normalise(path));
        if let Some(machine) = files.finished.get(&path) {
            return Some(Ok(Borrowed::Value(machine.object.value())));
        }
        match files.running.iter().find(|file| file.path == path) {
            Some(file) if file.task != Task::current(runtime) => Some(Ok(Borrowed::Busy)),
            None if files.first.as_ref() != Some(&path) => None,
            _ => {
                let path = path.display();
                let cycle = Message::new(format!("`{path}` is borrowed in a cycle"))
                    .note("a file cannot be borrowed while it is still running")
                    .help("move what both files need into a third");
                Some(Err(cycle.into()))
            }
        }
    }

    fn start(
        self: &Rc<Library>,
        path: &Path,
        bytes: &[u8],
        runtime: &mut Runtime,
    ) -> Result<Borrowed, Fault> {
        let name = path.display().to_string();
        let (text, undecodable) = match source::decode(bytes) {
            Ok(text) => (text, None),
            Err(error) => match &error {
                DecodeError::Malformed { before, .. } => (format!("{before}\u{FFFD}"), Some(error)),
                _ => return Err(unusable(&name, error.message().error_at(Span::NONE))),
            },
        };
        runtime.keep_borrowed_text(text.len())?;
        let file = runtime.sources.add(&name, Some(path), text).ok_or(Stop::OutOfMemory)?;
        let (text, whole) = (file.text(), file.span());
        if let Some(error) = undecodable {
            let bad_byte = whole.part(text.len() - '\u{FFFD}'.len_utf8()..text.len());
            return Err(unusable(&name, error.message().error_at(bad_byte)));
        }
        let span = whole.part(header_length(text)..text.len());
        let input =
            Input { file, span, is_alone: true, is_included: false, includes: Rc::default() };
        let machine = Machine::new(runtime);
        let program = runtime
            .without_collection(|it| on_deep_stack(|| (self.compile)(&input, machine, self, it)));
        runtime.signal.poll()?;
        let program = program.map_err(|error| unusable(&name, error))?;

        let serial = self.count_started();
        self.started.set(Value::int(serial + 1));
        let (path, task) = (normalise(path), Task::current(runtime));
        let mut files = self.files.borrow_mut();
        files.running.push(Running { path, machine, task, serial });
        files.all.push((whole, machine));
        Ok(Borrowed::Program(program))
    }
}

/// The files that a borrowed name may mean, in the order in which they are tried.
pub fn file_names(name: &str) -> impl Iterator<Item = String> {
    let has_extension = Path::new(name).extension().is_some_and(|it| it.eq_ignore_ascii_case("az"));
    (!has_extension).then(|| format!("{name}.az")).into_iter().chain([name.to_owned()])
}

/// The length of the `#!` and `#lang` lines with which a file starts.
pub fn header_length(text: &str) -> usize {
    let is_header = |&(index, line): &(usize, &str)| {
        index == 0 && line.starts_with("#!") || line.starts_with("#lang ")
    };
    text.split_inclusive('\n').enumerate().take_while(is_header).map(|(_, line)| line.len()).sum()
}

impl Task {
    fn current(runtime: &Runtime) -> Task {
        Task(runtime.heap.running.as_ref().map(|stack| stack.task.get()))
    }
}

/// A borrowed file's compile error, as a fault of the `B` that borrowed it.
fn unusable(name: &str, error: Diagnostic) -> Fault {
    let mut message = *error.message;
    let label = message.label.take().unwrap_or_else(|| "the error is here".to_owned());
    message.related.insert(0, (error.span, label));
    message.text = format!("cannot borrow `{name}`: {}", message.text);
    message.into()
}

/// Removes `.` and `..` without asking the system, since a host may have no real files.
fn normalise(path: &Path) -> PathBuf {
    let mut normal = PathBuf::new();
    for component in path.components() {
        match (component, normal.components().next_back()) {
            (Component::CurDir, _) => {}
            (Component::ParentDir, Some(Component::Normal(_))) => _ = normal.pop(),
            _ => normal.push(component),
        }
    }
    normal
}
