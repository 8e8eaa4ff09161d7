//! Arithmetic on the paths by which files name each other.

use std::path::{Component, Path, PathBuf};

/// Removes `.` and `folder/..` without asking the file system, which may not have the file.
pub fn normalise(path: &Path) -> PathBuf {
    let mut normal = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if normal.file_name().is_some() => _ = normal.pop(),
            other => normal.push(other),
        }
    }
    normal
}

/// How a file in `folder` would name `file`. Both are given from the current folder.
pub fn path_from(folder: &Path, file: &Path) -> PathBuf {
    let real = |path: &Path| Path::new(".").join(path).canonicalize();
    let file_folder = real(file.parent().unwrap_or(Path::new("")));
    let (Ok(folder), Ok(file_folder), Some(name)) = (real(folder), file_folder, file.file_name())
    else {
        return file.to_owned();
    };
    let common =
        folder.components().zip(file_folder.components()).take_while(|(a, b)| a == b).count();
    let up = folder.components().skip(common).map(|_| Component::ParentDir);
    up.chain(file_folder.components().skip(common)).collect::<PathBuf>().join(name)
}
