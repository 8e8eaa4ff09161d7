//! `banter build`, and what the executable that it writes does when it starts.

use std::path::{Path, PathBuf};

use super::arguments::{Build, LanguageOption, Options, WarningsOption};
use super::bundle::{Bundle, normalise};
use super::run::{Job, Origin, new_session};
use crate::atomic_file::{self, Purpose};
use crate::console::{self, Status};
use crate::runtime::host::{SystemHost, describe};
use crate::session::{Choice, Error, ErrorKind, Language};
use crate::source::Message;

pub fn build(arguments: &Build) -> Result<Status, Error> {
    let choice = arguments.language.choice();
    let folder = arguments.file.parent().unwrap_or(Path::new(""));
    let main = PathBuf::from(arguments.file.file_name().unwrap_or(arguments.file.as_os_str()));

    let (mut files, mut pending) = (Vec::new(), vec![(main, arguments.file.clone(), choice)]);
    while let Some((name, path, choice)) = pending.pop() {
        if files.iter().any(|(included, _)| *included == name) {
            continue;
        }
        if atomic_file::would_replace(&arguments.output, &path) {
            let text = format!("the executable would replace `{}`", path.display());
            let message = Message::new(text).help("give `-o` another name");
            return Err(Error::placeless(ErrorKind::Source, message));
        }
        let (bytes, borrowed) = examine(&path, choice, arguments.warnings.clone())?;
        for (language, written) in &borrowed {
            let other = normalise(&name.with_file_name(written));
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
        files.push((name, bytes));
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
    let main = bundle.files[0].0.clone();
    let mut job = Job::new(Box::new(bundle), Origin::File(&main), &options)?;
    let mut words = std::env::args_os();
    job.set_arguments(&words.next().unwrap_or_default(), &words.collect::<Vec<_>>());
    Ok(job.run())
}

type Borrowed = Vec<(Language, String)>;

/// Compiles a file, so that its errors and warnings show now, and gives its text and what it borrows.
fn examine(
    path: &Path,
    choice: Choice,
    warnings: WarningsOption,
) -> Result<(Vec<u8>, Borrowed), Error> {
    let mut session =
        new_session(Box::new(SystemHost), &Options { warnings, ..Options::default() });
    let (mut text, mut borrowed) = (Vec::new(), Vec::new());
    let sections = Origin::File(path).load(&mut session, choice)?;
    for section in &sections {
        session.compile_only(section)?;
        let names = section.language.ask(|it| it.borrowed_files(section.input.text()));
        borrowed.extend(names.into_iter().map(|name| (section.language, name)));
    }
    if let Some(section) = sections.first() {
        text.extend(section.input.file.text().as_bytes());
    }
    Ok((text, borrowed))
}

/// A name written without its extension, and so listed both ways, may be a variable's.
fn must_be_a_file(name: &Path, all: &Borrowed) -> bool {
    let bare = name.with_extension("");
    Language::of_path(name).is_some() && all.iter().all(|(_, other)| Path::new(other) != bare)
}

fn unreadable(error: std::io::Error) -> Error {
    let text = format!("cannot read this executable: {}", describe(&error));
    Error::placeless(ErrorKind::Source, Message::new(text))
}
