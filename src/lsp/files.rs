//! The files that a document includes, as the editor sees them: an open one counts as it is in
//! its window, saved or not.

use std::cell::RefCell;
use std::io::{self, Cursor, Read};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::time::SystemTime;

use lsp_types::Uri;
use rustc_hash::FxHashMap;

use super::uri;
use crate::runtime::host::{FileId, Host, Stream, SystemHost};
use crate::session::normalise;

/// The whole text is analysed after each change, and more than this would take seconds.
pub const LONGEST_ANALYSED: usize = 4 << 20;

/// The texts of the open documents, which all of them share.
#[derive(Clone, Default)]
pub struct Buffers(Rc<RefCell<FxHashMap<PathBuf, Buffer>>>);

struct Buffer {
    uri: Uri,
    text: Rc<[u8]>,
}

/// What an analysis has taken from other files, to tell when it is out of date.
#[derive(Clone)]
pub struct Dependencies {
    buffers: Buffers,
    seen: Rc<RefCell<Vec<(PathBuf, Version)>>>,
}

#[derive(PartialEq)]
enum Version {
    Open(Rc<[u8]>),
    Saved { length: u64, modified: Option<SystemTime> },
    Missing,
}

/// One path for all the names of a file, which need not exist.
pub fn identity(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| normalise(path))
}

impl Buffers {
    /// Without a text, the document has been closed.
    pub fn set(&self, uri: &Uri, text: Option<&str>) {
        if uri::folder_of(uri).is_none() {
            return;
        }
        let (path, mut buffers) = (identity(&uri::path_of(uri)), self.0.borrow_mut());
        match text {
            Some(text) => {
                buffers.insert(path, Buffer { uri: uri.clone(), text: text.as_bytes().into() })
            }
            None => buffers.remove(&path),
        };
    }

    /// The URI by which the editor knows a file, if that is open.
    pub fn uri_of(&self, path: &Path) -> Option<Uri> {
        self.0.borrow().get(&identity(path)).map(|it| it.uri.clone())
    }

    fn version_of(&self, path: &Path) -> Version {
        match (self.0.borrow().get(&identity(path)), path.metadata()) {
            (Some(buffer), _) => Version::Open(buffer.text.clone()),
            (None, Ok(file)) => {
                Version::Saved { length: file.len(), modified: file.modified().ok() }
            }
            (None, Err(_)) => Version::Missing,
        }
    }
}

impl Dependencies {
    pub fn on(buffers: &Buffers) -> Dependencies {
        Dependencies { buffers: buffers.clone(), seen: Rc::default() }
    }

    pub fn have_changed(&self) -> bool {
        self.seen.borrow().iter().any(|(path, version)| self.buffers.version_of(path) != *version)
    }
}

/// Nothing runs during an analysis, so only the files matter.
impl Host for Dependencies {
    fn write(&mut self, _: Stream, bytes: &[u8]) -> io::Result<usize> {
        Ok(bytes.len())
    }

    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        Ok(0)
    }

    fn identify(&mut self, path: &Path) -> io::Result<FileId> {
        let version = self.buffers.version_of(path);
        let is_open = matches!(version, Version::Open(_));
        self.seen.borrow_mut().push((path.to_owned(), version));
        match SystemHost.identify(path) {
            Err(_) if is_open => Ok(FileId::Named(identity(path))),
            on_disk => on_disk,
        }
    }

    fn open(&mut self, path: &Path) -> io::Result<Box<dyn Read>> {
        match self.buffers.version_of(path) {
            Version::Open(text) => Ok(Box::new(Cursor::new(text))),
            _ if path.metadata()?.len() > LONGEST_ANALYSED as u64 => {
                Err(io::Error::other("it is larger than the editor's limit"))
            }
            _ => SystemHost.open(path),
        }
    }
}
