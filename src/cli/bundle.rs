//! A program inside a copy of banter's own executable, as `banter build` writes it.
//!
//! The copy is the executable with [`MARK`] flipped, then the bundle's fields, then their total
//! size. Only the executable that wrote them ever reads them, so the layout is free to change.

use std::ffi::OsStr;
use std::fs::File;
use std::io::{self, Cursor, Read};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::FileExt;
use std::path::{Path, PathBuf};

use crate::runtime::host::{Delivery, FileId, Host, Stream, SystemHost};
use crate::session::normalise;

/// Its last byte says whether a bundle follows, so a plain banter starts without reading itself.
static MARK: [u8; 32] = *b"banter: is a program appended? n";

pub struct Bundle {
    /// As `--lang` takes it, or empty.
    pub language: String,
    /// The program first, then what it includes and borrows.
    pub files: Vec<BundledFile>,
}

pub struct BundledFile {
    /// It is relative to the program's folder.
    pub path: PathBuf,
    /// The path of the first file that is the same as this one, as through a link.
    pub identity: PathBuf,
    /// See [`Host::real_folder`].
    pub real_folder: PathBuf,
    pub text: Vec<u8>,
}

impl Bundle {
    pub fn is_appended() -> bool {
        mark().ends_with(b"y")
    }

    /// The bytes of an executable that runs this bundle.
    pub fn into_executable(self) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        own_executable()?.read_to_end(&mut bytes)?;
        let mark = mark();
        let at = bytes.windows(mark.len()).position(|window| window == mark).ok_or_else(damaged)?;
        bytes[at + mark.len() - 1] = b'y';

        let start = bytes.len();
        let files = self.files.iter().flat_map(|it| {
            let paths = [&it.path, &it.identity, &it.real_folder];
            paths.map(|path| path.as_os_str().as_bytes()).into_iter().chain([&it.text[..]])
        });
        for field in std::iter::once(self.language.as_bytes()).chain(files) {
            bytes.extend(field.len().to_le_bytes());
            bytes.extend(field);
        }
        bytes.extend((bytes.len() - start).to_le_bytes());
        Ok(bytes)
    }

    /// Reads the bundle at the end of the running executable.
    pub fn appended() -> io::Result<Bundle> {
        let file = own_executable()?;
        let mut size = [0; size_of::<usize>()];
        let end = file.metadata()?.len().saturating_sub(size.len() as u64);
        file.read_exact_at(&mut size, end)?;
        let size = usize::from_le_bytes(size);
        let start = end.checked_sub(size as u64).ok_or_else(damaged)?;
        let mut bytes = vec![0; size];
        file.read_exact_at(&mut bytes, start)?;
        Bundle::parse(&bytes).ok_or_else(damaged)
    }

    fn parse(mut bytes: &[u8]) -> Option<Bundle> {
        fn field<'a>(bytes: &mut &'a [u8]) -> Option<&'a [u8]> {
            let size = bytes.split_off(..size_of::<usize>())?;
            bytes.split_off(..usize::from_le_bytes(size.try_into().ok()?))
        }
        let language = String::from_utf8(field(&mut bytes)?.to_vec()).ok()?;
        let mut files = Vec::new();
        while files.is_empty() || !bytes.is_empty() {
            let path = OsStr::from_bytes(field(&mut bytes)?).into();
            let identity = OsStr::from_bytes(field(&mut bytes)?).into();
            let real_folder = OsStr::from_bytes(field(&mut bytes)?).into();
            files.push(BundledFile {
                path,
                identity,
                real_folder,
                text: field(&mut bytes)?.to_vec(),
            });
        }
        Some(Bundle { language, files })
    }

    fn find(&self, path: &Path) -> Option<&BundledFile> {
        let wanted = normalise(path);
        self.files.iter().find(|it| it.path == wanted)
    }
}

/// The system's host, with the bundled files in front of the real ones.
impl Host for Bundle {
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<usize> {
        SystemHost.write(stream, bytes)
    }

    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        SystemHost.read(buffer)
    }

    fn is_interactive(&self) -> bool {
        SystemHost.is_interactive()
    }

    fn delivery(&self) -> Option<Delivery> {
        SystemHost.delivery()
    }

    fn is_output_closed(&self) -> bool {
        SystemHost.is_output_closed()
    }

    fn open(&mut self, path: &Path) -> io::Result<Box<dyn Read>> {
        match self.find(path) {
            Some(file) => Ok(Box::new(Cursor::new(file.text.clone()))),
            None => SystemHost.open(path),
        }
    }

    fn identify(&mut self, path: &Path) -> io::Result<FileId> {
        let bundled = self.find(path).map(|file| FileId::Named(file.identity.clone()));
        bundled.map_or_else(|| SystemHost.identify(path), Ok)
    }

    fn real_folder(&mut self, path: &Path) -> PathBuf {
        self.find(path).map_or_else(|| SystemHost.real_folder(path), |it| it.real_folder.clone())
    }
}

/// Hidden from the optimiser, which would otherwise fold in the bytes that it was compiled with.
fn mark() -> &'static [u8] {
    std::hint::black_box(&MARK)
}

fn own_executable() -> io::Result<File> {
    File::open("/proc/self/exe").or_else(|_| File::open(std::env::current_exe()?))
}

fn damaged() -> io::Error {
    io::Error::other("it was changed after it was built, as by `strip`")
}
