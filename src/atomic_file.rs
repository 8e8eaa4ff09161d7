//! Replaces a file in one step, so that a crash or a full disk leaves the old one whole.

use std::fs::{self, Permissions};
use std::io::{self, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use crate::runtime::host::describe;
use crate::session::{Error, ErrorKind};
use crate::source::Message;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// It keeps the permissions of the file that it replaces.
    Document,
    Executable,
}

pub fn replace(path: &Path, bytes: &[u8], purpose: Purpose) -> Result<(), Error> {
    write(path, bytes, purpose).map_err(|error| {
        let reason = match error.kind() {
            io::ErrorKind::NotFound => "its folder does not exist".to_owned(),
            _ => describe(&error),
        };
        let text = format!("cannot write `{}`: {reason}", path.display());
        Error::placeless(ErrorKind::Runtime, Message::new(text))
    })
}

fn write(path: &Path, bytes: &[u8], purpose: Purpose) -> io::Result<()> {
    // A link must stay a link, and a device a device.
    let path = &fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let old = fs::metadata(path).ok();
    match &old {
        Some(old) if !old.is_file() => return fs::write(path, bytes),
        Some(old) if old.permissions().readonly() => {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        _ => {}
    }
    let mode = if purpose == Purpose::Executable { 0o777 } else { 0o666 };
    let mut file = tempfile::Builder::new()
        .permissions(Permissions::from_mode(mode))
        .tempfile_in(path.parent().unwrap_or(path))?;
    if let (Some(old), Purpose::Document) = (old, purpose) {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.write_all(bytes)?;
    file.as_file().sync_all()?;
    file.persist(path)?;
    Ok(())
}
