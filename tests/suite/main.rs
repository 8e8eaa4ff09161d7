//! All the integration tests, as one binary so that they link once.

mod architecture;
mod az;
mod benchmarks;
mod cases;
mod cli;
mod compiling;
mod dap;
mod differential;
mod embedding;
mod ergonomics;
mod fetlang;
mod foreign;
mod generate;
mod gscript;
mod jit;
mod lsp;
mod mistakes;
mod profile;
mod promises;
mod repl;
mod session;
mod soundness;
mod support;
mod tasks;
mod tour;
mod trace;
