//! Puts the files that a program asks for before it, as `>lurk "FILE"` does.
//!
//! An included file is just more sections, which come first. So whatever runs, checks or lists a
//! program's sections needs to know nothing of files. If `main` asks for `a` and `b`, and both of
//! those ask for `c`, the order is `c`, `a`, `b`, `main`.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::sections::{Choice, Problem, Section};
use super::{Error, ErrorKind, Session};
use crate::lang::Include;
use crate::lang::syntax::MAX_NESTING;
use crate::runtime::host::{FileId, describe};
use crate::source::{Message, SourceFile, Span};

/// The text of a file, and of each that it includes, directly or through others.
pub type Reach = Rc<[Span]>;

/// A program's sections in the order in which they run, and the reasons why any are missing.
#[derive(Default)]
pub struct Plan {
    pub sections: Vec<Section>,
    pub problems: Vec<Problem>,
    /// Each file that was opened or looked for, with the statement of the first file that led to it.
    pub sought: Vec<(PathBuf, Span)>,
    /// The files that have run or are planned to, by their identities. It is filled at first need.
    known: Option<FxHashMap<FileId, Reach>>,
    /// The statements that are being followed, outermost first.
    chain: Vec<Link>,
}

struct Link {
    statement: Span,
    /// The identity and the name of the file that has the statement.
    identity: Option<FileId>,
    name: String,
}

impl Session {
    /// The sections to run for a text: its own, and before them those of the files that it includes.
    pub(crate) fn sections(
        &mut self,
        file: &Rc<SourceFile>,
        choice: Choice,
    ) -> Result<Vec<Section>, Error> {
        let Plan { sections, problems, .. } = self.plan(file, choice);
        match problems.into_iter().next() {
            Some((kind, error)) => Err(self.error(kind, &[error])),
            None => Ok(sections),
        }
    }

    pub(crate) fn plan(&mut self, file: &Rc<SourceFile>, choice: Choice) -> Plan {
        let mut plan = Plan::default();
        self.add_sections(file, choice, &mut plan);
        plan
    }

    /// Notes that a section has run to its end. After its file's last, that is not included again.
    pub(super) fn note_finished(&mut self, section: &Section) {
        let file = &section.input.file;
        if let Some(path) = file.path().filter(|_| section.input.span.end == file.span().end) {
            let reach = section.input.includes.iter().copied().chain([file.span()]);
            self.files_run.insert(path.to_owned(), reach.collect());
        }
    }

    fn add_sections(&mut self, file: &Rc<SourceFile>, choice: Choice, plan: &mut Plan) -> Reach {
        let (mut included, mut so_far) = (FxHashSet::default(), Rc::default());
        for section in self.own_sections(file, choice) {
            let mut section = match section {
                Ok(section) => section,
                Err(problem) => {
                    plan.problems.push(problem);
                    continue;
                }
            };
            section.input.is_included = !plan.chain.is_empty();
            section.includes = self.includes_of(&section);
            if let Some(path) = file.path().filter(|_| !section.includes.is_empty()) {
                section.real_folder = self.engine.runtime().io.host.real_folder(path);
            }
            for include in &section.includes {
                let identity = file.path().and_then(|it| self.identify(it).ok());
                plan.chain.push(Link {
                    statement: include.statement,
                    identity,
                    name: file.name().into(),
                });
                match self.include(&section.path_of(include), plan) {
                    Ok(reach) => included.extend(reach.iter().copied()),
                    Err(it) => {
                        plan.problems.push((ErrorKind::Compile, it.error_at(include.statement)))
                    }
                }
                plan.chain.pop();
            }
            if !section.includes.is_empty() {
                so_far = included.iter().copied().collect();
            }
            section.input.includes = Rc::clone(&so_far);
            plan.sections.push(section);
        }
        included.into_iter().chain([file.span()]).collect()
    }

    fn includes_of(&mut self, section: &Section) -> Vec<Include> {
        let (shared, runtime) = (&self.shared, self.engine.runtime());
        section.language.ask(|language| {
            // Only another language's variable is found whatever its capitals.
            let mut is_declared = |word: &str| match shared.find(word, "", runtime) {
                Ok(found) => found
                    .is_some_and(|it| it.view.language != language.title() || &*it.name == word),
                Err(_) => true,
            };
            language.includes(&section.input, &mut is_declared)
        })
    }

    fn include(&mut self, path: &Path, plan: &mut Plan) -> Result<Reach, Box<Message>> {
        let refusal = |why: &str| Message::new(format!("cannot read `{}`: {why}", path.display()));
        if self.engine.runtime().io.sandbox {
            return Err(refusal("`--sandbox` allows no files").into());
        }
        if plan.chain.len() > MAX_NESTING {
            return Err(refusal(&format!("files may nest at most {MAX_NESTING} deep")).into());
        }
        plan.sought.push((path.to_owned(), plan.chain[0].statement));
        let identity = self.identify(path).map_err(|error| {
            let help = "a path starts from the folder of the file that names it, or at a prompt from the current one";
            refusal(&describe(&error)).help(help)
        })?;
        if let Some(start) =
            plan.chain.iter().position(|it| it.identity.as_ref() == Some(&identity))
        {
            return Err(cycle(&plan.chain[start..]).into());
        }
        let known = plan.known.get_or_insert_with(|| {
            let files = self.files_run.clone().into_iter();
            files.filter_map(|(path, reach)| Some((self.identify(&path).ok()?, reach))).collect()
        });
        if let Some(reach) = known.get(&identity) {
            return Ok(reach.clone());
        }
        let file = self.load_file(path).map_err(|error| unreadable(path, &error))?;
        let reach = self.add_sections(&file, Choice::Detect, plan);
        plan.known.get_or_insert_default().insert(identity, reach.clone());
        Ok(reach)
    }

    fn identify(&mut self, path: &Path) -> std::io::Result<FileId> {
        self.engine.runtime().io.host.identify(path)
    }
}

fn cycle(links: &[Link]) -> Message {
    let names: Vec<_> =
        links.iter().chain(&links[..1]).map(|it| format!("`{}`", it.name)).collect();
    let mut message =
        Message::new(format!("these files wait for each other: {}", names.join(" → "))).help(
            "each would have to run before the others; move what they share to a file of its own",
        );
    let earlier = links[..links.len() - 1].iter();
    message.related.extend(earlier.map(|it| (it.statement, "the cycle goes through here".into())));
    message
}

/// Retells the error of loading a file, for the statement that names it.
fn unreadable(path: &Path, error: &Error) -> Message {
    let cause = &error.diagnostics()[0];
    let text = match &cause.place {
        Some(place) => {
            format!("cannot read `{}`: on line {}, {}", path.display(), place.line, cause.message)
        }
        None => cause.message.clone(),
    };
    Message { help: cause.help.clone(), ..Message::new(text) }
}
