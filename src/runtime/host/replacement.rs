//! Replaces a regular file in one step, so that a crash or a full disk leaves the old one whole.
//!
//! The new content goes to a hidden file beside it, which is then renamed.

use std::fs::{File, Metadata, Permissions};
use std::io::{ErrorKind, Result, Seek, SeekFrom, Write};
use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};
use std::path::Path;

use tempfile::NamedTempFile;

use crate::runtime::clock;

/// What a new file's permissions are, before the umask.
pub const USUAL_MODE: u32 = 0o666;

/// An empty file that is ready to be renamed to `path`.
pub fn stand_in(path: &Path, mode: u32) -> Result<NamedTempFile> {
    let folder = path.parent().unwrap_or(path);
    tempfile::Builder::new().permissions(Permissions::from_mode(mode)).tempfile_in(folder)
}

pub fn rename_over(mut stand_in: NamedTempFile, path: &Path, bytes: &[u8]) -> Result<()> {
    stand_in.as_file_mut().write_all(bytes)?;
    clock::waiting(|| stand_in.as_file().sync_all())?;
    stand_in.persist(path)?;
    Ok(())
}

/// Gives a file new content. Its owner, its permissions and its other names stay as they are.
pub(super) fn replace_content(path: &Path, bytes: &[u8]) -> Result<()> {
    let file = File::options().write(true).create(true).truncate(false).open(path)?;
    let old = file.metadata()?;
    let is_renamable = old.len() > 0 && old.nlink() == 1;
    match is_renamable.then(|| twin_of(path, &old)) {
        Some(Ok(twin)) => match rename_over(twin, path, bytes) {
            // A file that is mounted by itself, as in a container, cannot be renamed over.
            Err(error) if error.kind() == ErrorKind::ResourceBusy => overwrite(file, &old, bytes),
            renamed => renamed,
        },
        _ => overwrite(file, &old, bytes),
    }
}

fn twin_of(path: &Path, old: &Metadata) -> Result<NamedTempFile> {
    let twin = stand_in(path, 0o600)?;
    fchown(twin.as_file(), Some(old.uid()), Some(old.gid()))?;
    twin.as_file().set_permissions(old.permissions())?;
    Ok(twin)
}

/// Writes in place. What needs new room goes first, so that a full disk spoils nothing.
fn overwrite(mut file: File, old: &Metadata, bytes: &[u8]) -> Result<()> {
    let (within, beyond) = bytes.split_at(bytes.len().min(old.len() as usize));
    if old.len() > 0 && !beyond.is_empty() {
        file.seek(SeekFrom::End(0))?;
        file.write_all(beyond).inspect_err(|_| _ = file.set_len(old.len()))?;
        file.rewind()?;
        return file.write_all(within);
    }
    file.write_all(bytes)?;
    if old.len() > bytes.len() as u64 { file.set_len(bytes.len() as u64) } else { Ok(()) }
}
