//! What the engine has done.
use crate::runtime::CodeRef;
pub struct Stats;
pub struct Compiled;
impl std::fmt::Display for Stats {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        writeln!(f, "compilations: 0")
    }
}
impl std::fmt::Display for Compiled {
    fn fmt(&self, _: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        Ok(())
    }
}
pub fn title(code: CodeRef) -> String {
    format!("`{}`", code.signature.name)
}
