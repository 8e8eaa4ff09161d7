//! Stress modes, which make the optimiser's rare cases common, and a tally of what they reached.
//!
//! A fault in a JIT needs a coincidence: this pass must meet that code, and then that guard must
//! fail. One seed here chooses how early code is compiled, how much is inlined, which passes run,
//! whether guards fail on purpose, and whether the code asserts what the optimiser has inferred.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::fmt::Display;

use strum::IntoEnumIterator;

use crate::opt::passes::{self, Pass};
use crate::opt::specialise::{REASONS, techniques};

/// How to compile. The default is for ordinary programs.
#[derive(Clone, Debug)]
pub struct Tuning {
    pub passes: passes::Options,
    /// How much to inline, as a percentage of the usual.
    pub inlining: usize,
    /// First versions speculate as little as if they had this many before them.
    pub earlier_versions: u32,
}

impl Default for Tuning {
    fn default() -> Tuning {
        let passes = passes::Options { verifies: cfg!(debug_assertions), ..Default::default() };
        Tuning { passes, inlining: 100, earlier_versions: 0 }
    }
}

/// A tuning, and how many calls or rounds to interpret first.
pub fn from_seed(seed: u64) -> (Tuning, u32) {
    let mut random = fastrand::Rng::with_seed(seed);
    let skips = random.u8(..3) == 0;
    let passes = passes::Options {
        skipped: Pass::iter().filter(|_| skips && random.u8(..4) == 0).collect(),
        verifies: true,
        asserts: random.u8(..3) == 0,
        sabotage: (random.u8(..3) == 0).then_some(seed),
    };
    let inlining = [0, 20, 100, 100, 100, 300][random.usize(..6)];
    let earlier_versions = [0, 0, 0, 0, 0, 0, 0, 7, 8, 16][random.usize(..10)];
    let warm_up = [0, 1, 3, 9, 17, 33, 50, 100, 200][random.usize(..9)];
    (Tuning { passes, inlining, earlier_versions }, warm_up)
}

/// For some seeds, a weight so small that ordinary functions are compiled in pieces.
pub fn piece_weight(seed: u64) -> Option<usize> {
    let mut random = fastrand::Rng::with_seed(!seed);
    (random.u8(..5) == 0).then(|| random.usize(6..60))
}

/// How often each fast path was compiled, each pass acted, and each kind of side exit was taken.
/// It counts nothing until it is started.
#[derive(Default)]
pub struct Coverage(RefCell<BTreeMap<String, u64>>);

impl Coverage {
    pub const FAST_PATH: &str = "fast path";
    pub const PASS: &str = "pass";
    pub const EXIT: &str = "exit";

    pub fn start(&self) {
        let fast_paths = techniques().into_iter().map(|it| label(Coverage::FAST_PATH, it));
        let passes = Pass::iter().map(|it| label(Coverage::PASS, it));
        let exits = REASONS.iter().map(|it| label(Coverage::EXIT, it.name));
        self.0.replace(fast_paths.chain(passes).chain(exits).map(|name| (name, 0)).collect());
    }

    pub fn count(&self, sort: &str, name: impl Display) {
        let mut counts = self.0.borrow_mut();
        if !counts.is_empty() {
            let name = label(sort, name);
            *counts.get_mut(&name).unwrap_or_else(|| panic!("{name} is in no list")) += 1;
        }
    }

    pub fn counts(&self) -> BTreeMap<String, u64> {
        self.0.borrow().clone()
    }
}

fn label(sort: &str, name: impl Display) -> String {
    format!("{sort} {name}")
}
