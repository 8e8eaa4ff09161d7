//! The front end.

pub static LANGUAGE: &dyn super::Language = &super::pending::Pending("gscript");
