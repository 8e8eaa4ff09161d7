//! The wording of errors: those of [`syntax`], and that of an [`undeclared`] name.

pub mod syntax;
pub mod undeclared;
