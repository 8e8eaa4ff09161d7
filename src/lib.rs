#![doc = include_str!("../docs/embedding.md")]
#![warn(missing_docs)]

mod atomic_file;
mod cli;
mod console;
mod engine;
mod interp;
mod ir;
mod jit;
mod lang;
mod lsp;
mod opt;
mod profile;
mod repl;
mod runtime;
mod session;
mod source;

pub use engine::JitMode;
pub use session::{
    Diagnostic, Error, ErrorKind, Interrupter, Language, Limits, Place, Session, Value,
};

/// The whole of the `banter` binary. It is not part of the library's API.
#[doc(hidden)]
pub fn command_line() -> std::process::ExitCode {
    cli::main()
}
