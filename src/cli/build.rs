//! `banter build`, and what the executable that it writes does when it starts.

use std::path::{Path, PathBuf};

use super::arguments::{Build, LanguageOption, Options, WarningsOption};
use super::bundle::{Bundle, BundledFile};
use super::run::{Job, Origin, new_session};
use crate::atomic_file::{self, Purpose};
use crate::console::{self, Status};
use crate::runtime::host::{Host, SystemHost, describe};
use crate::session::{Choice, Error, ErrorKind, Language, normalise};
use crate::source::Message;

pub fn build(arguments: &Build) -> Result<Status, Error> {
    let choice = arguments.language.choice();
    let folder = arguments.file.parent().unwrap_or(Path::new(""));
    let main = PathBuf::from(arguments.file.file_name().unwrap_or(arguments.file.as_os_str()));

    let mut files: Vec<BundledFile> = Vec::new();
    let mut ids = Vec::new();
    let mut pending = vec![(main, arguments.file.clone(), choice)];
    while let Some((name, path, choice)) = pending.pop() {
        if files.iter().any(|it| it.path == name) {
            continue;
        }
        let Examined { sources, borrowed } =
            examine(&name, &path, choice, arguments.warnings.clone())?;
        for Source { name, path, text } in sources {
            if atomic_file::would_replace(&arguments.output, &path) {
                let text = format!("the executable would replace `{}`", path.display());
                let message = Message::new(text).help("give `-o` another name");
                return Err(Error::placeless(ErrorKind::Source, message));
            }
            let id = SystemHost.identify(&path).ok();
            let earlier = ids.iter().position(|it| id.is_some() && *it == id);
            let identity = earlier.map_or(name.clone(), |it| files[it].identity.clone());
            let real_folder = SystemHost.real_folder(&path);
            files.push(BundledFile { path: name, identity, real_folder, text });
            ids.push(id);
        }
        for (language, borrower, written) in &borrowed {
            let other = normalise(&borrower.with_file_name(written));
            let found = folder.join(&other);
            if found.is_file() {
                pending.push((other, found, Choice::Fixed(*language)));
            } else if must_be_a_file(Path::new(written), &borrowed)
                && !arguments.warnings.no_warnings
            {
                let text = format!("`{}` is borrowed, but there is no such file", found.display());
                let note = "the executable will look for it when it runs";
                console::warn(Message::new(text).note(note));
            }
        }
    }

    let language = match choice {
        Choice::Fixed(language) => language.name(),
        Choice::Mixed => "mixed",
        Choice::Detect | Choice::Edited(_) | Choice::Guess => "",
    };
    let executable = Bundle { language: language.into(), files }.into_executable();
    let executable = executable.map_err(unreadable)?;
    atomic_file::replace(&arguments.output, &executable, Purpose::Executable)?;
    Ok(Status::Success)
}

/// Runs the program at the end of this executable, and gives it every argument.
pub fn run_appended() -> Result<Status, Error> {
    let bundle = Bundle::appended().map_err(unreadable)?;
    let lang = (!bundle.language.is_empty()).then(|| Choice::named(&bundle.language));
    // Warnings are for whoever wrote the program, who saw them when it was built.
    let warnings = WarningsOption { no_warnings: true, ..WarningsOption::default() };
    let options = Options { language: LanguageOption { lang }, warnings, ..Options::default() };
    let main = bundle.files[0].path.clone();
    let mut job = Job::new(Box::new(bundle), Origin::File(&main), &options)?;
    let mut words = std::env::args_os();
    super::run::set_arguments(
        &mut job.session,
        &words.next().unwrap_or_default(),
        &words.collect::<Vec<_>>(),
    );
    Ok(job.run())
}

/// Each path as it is written, with the language and the name of the file that borrows it.
type Borrowed = Vec<(Language, PathBuf, String)>;

struct Examined {
    /// The file itself, and then those that it includes, under each name that they are given.
    sources: Vec<Source>,
    borrowed: Borrowed,
}

struct Source {
    /// As the executable will name it.
    name: PathBuf,
    path: PathBuf,
    text: Vec<u8>,
}

/// Compiles a file, so that its errors and warnings show now, and finds the others that it needs.
fn examine(
    name: &Path,
    path: &Path,
    choice: Choice,
    warnings: WarningsOption,
) -> Result<Examined, Error> {
    let mut session =
        new_session(Box::new(SystemHost), &Options { warnings, ..Options::default() });
    let sections = Origin::File(path).load(&mut session, choice)?;
    for section in &sections {
        session.compile_only(section)?;
    }
    let text = sections.last().map_or("", |it| it.input.file.text()).into();
    let mut sources = vec![Source { name: name.into(), path: path.into(), text }];
    let mut borrowed = Vec::new();
    // A file comes after those that it includes, so going backwards its own name is known first.
    for section in sections.iter().rev() {
        let own = sources.iter().find(|it| Some(&*it.path) == section.input.file.path());
        let own = own.map_or(name.into(), |it| it.name.clone());
        for include in &section.includes {
            let name = normalise(&own.with_file_name(section.real_folder.join(&include.path)));
            let path = section.path_of(include);
            if sources.iter().all(|it| it.name != name || it.path != path) {
                sources.push(Source { text: session.read_file(&path)?, name, path });
            }
        }
        let written = section.borrowed_files();
        borrowed.extend(written.into_iter().map(|it| (section.language, own.clone(), it)));
    }
    Ok(Examined { sources, borrowed })
}

/// A name written without its extension, and so listed both ways, may be a variable's.
fn must_be_a_file(name: &Path, all: &Borrowed) -> bool {
    let bare = name.with_extension("");
    Language::of_path(name).is_some() && all.iter().all(|(.., other)| Path::new(other) != bare)
}

fn unreadable(error: std::io::Error) -> Error {
    let text = format!("cannot read this executable: {}", describe(&error));
    Error::placeless(ErrorKind::Source, Message::new(text))
}
