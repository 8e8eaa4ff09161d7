//! The language server, as an editor meets it: the real binary, over its standard streams.

mod capabilities;
mod diagnostics;
mod editor;
mod half_typed;
mod includes;
mod navigation;
mod protocol;
mod rename;
mod signature;
mod views;
