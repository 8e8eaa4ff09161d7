#![doc = include_str!("../docs/embedding.md")]
#![warn(missing_docs)]
// The core has hooks that only the tools use, such as colouring and the profiler's counters. The
// linker drops them, and the default build still finds what nothing at all uses.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

#[cfg(feature = "cli")]
mod atomic_file;
#[cfg(feature = "cli")]
mod cli;
#[cfg(feature = "cli")]
mod console;
#[cfg(feature = "cli")]
mod dap;
mod engine;
#[cfg(feature = "cli")]
mod framing;
mod interp;
mod ir;
mod jit;
mod lang;
#[cfg(feature = "cli")]
mod lsp;
mod opt;
#[cfg(feature = "cli")]
mod profile;
#[cfg(feature = "cli")]
mod repl;
mod runtime;
mod session;
mod source;

pub use session::{
    Diagnostic, Error, ErrorKind, Interrupter, JitMode, Language, Limits, Place, Session, Value,
};

/// The whole of the `banter` binary. It is not part of the library's API.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub fn command_line() -> std::process::ExitCode {
    cli::main()
}
