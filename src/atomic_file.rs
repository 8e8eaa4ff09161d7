//! Writes banter's own files: reports, saved sessions and executables.
//!
//! A regular file is [replaced](crate::runtime::host::replacement) in one step, and no signal leaves
//! half of one behind. Anything else is simply written to.

use std::fs::{self, File};
use std::io;
use std::os::unix::fs::{MetadataExt, OpenOptionsExt};
use std::path::{Path, PathBuf};

use crate::console::signals::{Catcher, gives_up, has_come};
use crate::runtime::host::replacement::{self, USUAL_MODE, rename_over};
use crate::runtime::host::{Destination, WriteMode, describe};
use crate::session::{Error, ErrorKind};
use crate::source::Message;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// It keeps the permissions of the file that it replaces.
    Document,
    Executable,
}

/// A signal ends a wait for a pipe's reader.
pub fn replace(path: &Path, bytes: &[u8], purpose: Purpose) -> Result<(), Error> {
    let _catcher = Catcher::new();
    let written = Destination::of(path).and_then(|destination| match destination {
        Destination::Regular(file) => rename_over(stand_in(&file, purpose)?, &file, bytes),
        other => other.write(bytes, WriteMode::Append, &gives_up),
    });
    written.map_err(|error| failure("write", path, &error))
}

/// Finds now what would make [`replace`] fail later, as far as that can be known. It leaves no file.
pub fn check(path: &Path) -> Result<(), Error> {
    let _catcher = Catcher::new();
    let checked = Destination::of(path).and_then(|destination| match destination {
        Destination::Regular(file) => stand_in(&file, Purpose::Document).map(drop),
        Destination::Special(folder) if folder.is_dir() => {
            Err(io::Error::from_raw_os_error(libc::EISDIR))
        }
        // Opening a pipe would wait for its reader, and closing it would then send that away.
        _ => Ok(()),
    });
    checked.map_err(|error| failure("write", path, &error))
}

/// Copies a file to the first free name among `FILE.bak`, `FILE.bak.2`, …, and gives that name.
pub fn back_up(path: &Path) -> Result<PathBuf, Error> {
    copy_aside(path).map_err(|error| failure("keep a copy of", path, &error))
}

/// Whether [`replace`] would do away with the content of `other`, which need not exist yet.
pub fn would_replace(path: &Path, other: &Path) -> bool {
    let identity = |path: &Path| path.metadata().ok().map(|it| (it.dev(), it.ino()));
    let Ok(Destination::Regular(file)) = Destination::of(path) else { return false };
    let folder = |path: &Path| identity(&path.with_file_name("."));
    match (identity(&file), Destination::of(other)) {
        (None, Ok(Destination::Regular(other))) => {
            file.file_name() == other.file_name()
                && folder(&file).is_some_and(|ours| Some(ours) == folder(&other))
        }
        (ours, _) => ours.is_some() && ours == identity(other),
    }
}

fn failure(action: &str, path: &Path, error: &io::Error) -> Error {
    let (kind, reason) = match error.kind() {
        io::ErrorKind::NotFound => (ErrorKind::Runtime, "its folder does not exist".to_owned()),
        io::ErrorKind::TimedOut if has_come() => (ErrorKind::Interrupted, "interrupted".to_owned()),
        _ => (ErrorKind::Runtime, describe(error)),
    };
    Error::placeless(kind, Message::new(format!("cannot {action} `{}`: {reason}", path.display())))
}

/// An empty file that is ready to be renamed to `path`.
fn stand_in(path: &Path, purpose: Purpose) -> io::Result<tempfile::NamedTempFile> {
    let old = fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
        return Err(io::ErrorKind::PermissionDenied.into());
    }
    let mode = if purpose == Purpose::Executable { 0o777 } else { USUAL_MODE };
    let file = replacement::stand_in(path, mode)?;
    if let (Some(old), Purpose::Document) = (old, purpose) {
        file.as_file().set_permissions(old.permissions())?;
    }
    Ok(file)
}

fn copy_aside(path: &Path) -> io::Result<PathBuf> {
    let mut old = File::open(path)?;
    let mut options = File::options();
    options.write(true).create_new(true).mode(old.metadata()?.mode() & 0o777);
    let mut number = 1;
    loop {
        let mut name = path.as_os_str().to_owned();
        name.push(if number == 1 { ".bak".into() } else { format!(".bak.{number}") });
        let mut copy = match options.open(&name) {
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {
                number += 1;
                continue;
            }
            opened => opened?,
        };
        let copied = io::copy(&mut old, &mut copy).and_then(|_| copy.sync_all());
        return copied.inspect_err(|_| _ = fs::remove_file(&name)).map(|()| name.into());
    }
}
