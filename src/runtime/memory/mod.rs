//! Memory, counted where it is taken.
//!
//! Everything whose size a program chooses is on one of the [`Ledger`]'s meters. A structure cannot
//! forget that: clippy refuses the standard collections in the runtime (see `clippy.toml`), and
//! [`MeteredVec`] and [`MeteredMap`] cannot be made without a meter.
//!
//! Counting never fails. Refusing is for the safepoints, which compare the ledger with the
//! [`Budget`]: [`Runtime::reserve`](super::Runtime::reserve) before something large is made, and
//! [`Runtime::checkpoint`](super::Runtime::checkpoint) before any slow operation.

mod meter;
pub mod system;

pub use meter::{Charge, Meter, MeteredMap, MeteredVec};
pub(super) use meter::{discard, is_mapped};

/// What the footprint may take beyond its share of the limit. Under any limit, a plain recursion
/// can still go 100,000 deep.
const FREE_OVERHEAD: usize = 28 << 20;
/// The size of the process once it has loaded a small program.
const SMALL_PROCESS: usize = 12 << 20;
/// What the process may grow by under any limit. It takes a little more before it is stopped.
const FREE_GROWTH: usize = 30 << 20;
const FREE_MACHINE_CODE: usize = 4 << 20;
const FREE_COMPILING: usize = 8 << 20;
const FREE_PROFILING: usize = 4 << 20;
/// More samples than this would only make the reports slow.
const MOST_PROFILING: usize = 256 << 20;

#[derive(Clone, Default)]
pub struct Ledger {
    /// What values and tasks own outside the heap's cells: buffers, digits and tables.
    pub owned: Meter,
    /// The heap's blocks, whole, however few of their cells are in use.
    pub blocks: Meter,
    /// What is not the program's data: stacks, work lists, text on its way in or out, and its code.
    pub scratch: Meter,
    pub machine_code: Meter,
}

impl Ledger {
    /// All that a program itself has caused to be taken.
    pub fn footprint(&self) -> usize {
        self.owned.bytes() + self.blocks.bytes() + self.scratch.bytes()
    }
}

/// What a memory limit allows. Together, and with banter's own needs, these stay below twice the
/// limit and 48 MiB.
#[derive(Clone, Copy)]
pub struct Budget {
    /// The bytes for live cells and what they own. This is the limit itself.
    pub values: usize,
    pub footprint: usize,
    /// The bytes for machine code. Past this, hot code stays interpreted, and no program is refused.
    pub machine_code: usize,
    /// The bytes for the compiler, while it works on one unit. A larger unit stays interpreted too.
    pub compiling: usize,
    /// The profiler's samples.
    pub profiling: usize,
}

impl Budget {
    pub fn of(limit: usize) -> Budget {
        Budget {
            values: limit,
            footprint: limit.saturating_add(limit / 2).saturating_add(FREE_OVERHEAD),
            machine_code: limit / 8 + FREE_MACHINE_CODE,
            compiling: limit / 4 + FREE_COMPILING,
            profiling: (limit / 8 + FREE_PROFILING).min(MOST_PROFILING),
        }
    }

    /// How large a process may become that has this size as its program starts.
    pub fn process(self, at_start: usize) -> usize {
        self.values.saturating_mul(2).saturating_add(FREE_GROWTH + at_start.max(SMALL_PROCESS))
    }
}
