//! The URIs by which an editor names its documents, and the paths that they stand for.

use std::ffi::OsString;
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::path::{Path, PathBuf};

use lsp_types::Uri;
use percent_encoding::{AsciiSet, CONTROLS, NON_ALPHANUMERIC, percent_decode_str, percent_encode};
use serde_json::Value;

const ESCAPED_IN_PATHS: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'-').remove(b'.').remove(b'_').remove(b'~');
const NEVER_IN_URIS: &AsciiSet = &CONTROLS
    .add(b' ')
    .add(b'"')
    .add(b'<')
    .add(b'>')
    .add(b'[')
    .add(b'\\')
    .add(b']')
    .add(b'^')
    .add(b'`')
    .add(b'{')
    .add(b'|')
    .add(b'}');

/// The same for every way to write one URI, since editors differ in what they escape.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Key(Vec<u8>);

impl Key {
    pub fn of(uri: &Uri) -> Key {
        Key(percent_decode_str(uri.as_str()).collect())
    }
}

/// What follows the scheme and the host. An unsaved document may have an extension there too.
pub fn path_of(uri: &Uri) -> PathBuf {
    OsString::from_vec(percent_decode_str(uri.path().as_str()).collect()).into()
}

/// The folder that holds a document, if that is a file.
pub fn folder_of(uri: &Uri) -> Option<PathBuf> {
    uri.scheme().filter(|scheme| scheme.eq_lowercase("file"))?;
    path_of(uri).parent().map(Path::to_owned)
}

pub fn of_file(path: &Path) -> Option<Uri> {
    let path = percent_encode(path.as_os_str().as_bytes(), ESCAPED_IN_PATHS);
    format!("file://{path}").parse().ok()
}

/// The file that a text names, if that is a `file:` URI, however much of it is escaped.
pub fn file_named(text: &str) -> Option<PathBuf> {
    let uri: Uri = percent_encode(text.as_bytes(), NEVER_IN_URIS).to_string().parse().ok()?;
    uri.scheme().filter(|scheme| scheme.eq_lowercase("file")).map(|_| path_of(&uri))
}

/// Some editors leave such characters as `[` unescaped, which lsp-types would refuse.
pub fn escape_in(params: &mut Value) {
    if let Some(Value::String(uri)) = params.pointer_mut("/textDocument/uri")
        && uri.parse::<Uri>().is_err()
    {
        *uri = percent_encode(uri.as_bytes(), NEVER_IN_URIS).to_string();
    }
}
