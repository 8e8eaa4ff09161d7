//! Random programs.

pub fn program(_seed: u64) -> String {
    String::new()
}
