//! The back end: low IR to machine code, through Cranelift. Nothing else imports Cranelift.
//!
//! It knows no values and no interpreter, only the addresses in an [`Environment`], so it can run
//! on any thread. Each unit gets a module of its own, because Cranelift frees code only a whole
//! module at a time.

mod arithmetic;
mod disassemble;
mod entries;
mod lower;
mod module;
mod origins;
mod splitting;
mod wide;

pub use disassemble::{AsmLine, Flow};
pub use entries::Stubs;
pub use origins::{Origin, Origins, Part};

use crate::opt::Unit;
use crate::opt::exits::{ExitId, Reason, Site};
use crate::opt::low::SiteId;
use module::Module;

/// The most that a function's frame may take. That much can pass the stack's floor unnoticed.
const LARGEST_FRAME: usize = 8 << 10;

/// The addresses that compiled code uses.
#[derive(Clone, Copy)]
pub struct Environment {
    /// The address of the machine, which is passed to the helpers.
    pub vm: usize,
    /// A [`crate::runtime::convention::Transfer`].
    pub transfer: usize,
    pub depth_limit: usize,
    /// The address of the word that holds the stack's floor. It lies just after the depth limit.
    pub stack_floor: usize,
    /// What an exit leaves in the transfer area, to say whose exit it is.
    pub version: usize,
    pub helpers: Helpers,
    /// Where to tell the profiler of calls to helpers, if a profile is being taken.
    pub callout: Option<Callout>,
    /// Whether to test, as the code runs, what the optimiser has proved.
    pub asserts: bool,
}

/// How code tells a profiler where it is while it is in a helper.
#[derive(Clone, Copy)]
pub struct Callout {
    /// Two words, for the frame pointer and the site's address.
    pub words: usize,
    /// The unit's table of [`Site`]s.
    pub sites: usize,
}

/// Functions with the C calling convention.
#[derive(Clone, Copy)]
pub struct Helpers {
    /// `(depth, closure, result: *mut Value, frame pointer)`: interprets a call. With no closure,
    /// it finishes the call that has just taken an exit.
    pub interpret: usize,
    /// `(vm, op, values: *mut Value, count)`: leaves the result in the first value.
    pub perform: usize,
    /// `(vm, class)`: gives the class's run more cells.
    pub refill: usize,
    /// `(vm, low, high) -> bits`: makes a big integer.
    pub big_int: usize,
    /// The same, from two words without a sign.
    pub unsigned_big_int: usize,
    /// `(vm, bits, index) -> word`: a big integer's low or high word.
    pub word_of_big_int: usize,
    /// `(vm, pointer) -> tag`: that of the object there, or nil's. For assertions.
    pub tag_at: usize,
    /// `(vm, node, version)`: reports that an assertion has failed, and does not return.
    pub refuted: usize,
}

/// A compiled unit. Dropping it frees the code, which must not be running.
pub struct MachineCode {
    /// Takes `(depth, closure)`, or for a loop, `(depth, frame)`.
    pub entry: usize,
    /// The main body. A function's takes its arguments unboxed.
    pub body: std::ops::Range<usize>,
    pub departures: Vec<Departure>,
    pub origins: Origins,
    pub clif: Option<String>,
    /// Cranelift's own listing, for a machine whose code we cannot read back.
    #[cfg_attr(target_arch = "x86_64", expect(dead_code))]
    listing: Option<String>,
    module: Module,
}

impl MachineCode {
    /// Makes sure that it is never freed, so that no other code gets its addresses.
    pub fn keep_for_ever(&self) {
        self.module.is_kept.set(true);
    }

    pub fn instructions(&self) -> Vec<AsmLine> {
        disassemble::lines(self)
    }
}

impl Callout {
    fn address_of(self, site: SiteId) -> usize {
        self.sites + site.index() * size_of::<Site>()
    }
}

/// One use of an exit, and where to find each word that it holds.
pub struct Departure {
    pub exit: ExitId,
    /// The place of the instruction that leaves by it.
    pub site: SiteId,
    pub reason: &'static Reason,
    pub words: Box<[Held]>,
}

#[derive(Clone, Copy)]
pub enum Held {
    Constant(i64),
    /// A word that is stored in the transfer area, at this index.
    Stored(usize),
}

#[derive(Clone, Debug)]
pub enum Refusal {
    TooLarge,
    /// This machine cannot run compiled code at all.
    Unavailable(String),
}

/// Makes machine code of a unit. With `list`, the result also holds Cranelift's IR.
pub fn compile(unit: &Unit, environment: Environment, list: bool) -> Result<MachineCode, Refusal> {
    let list = list || environment.callout.is_some() && disassemble::NEEDS_LISTING;
    let stubs = Stubs::get(environment.helpers)?;
    let mut module = Module::new()?;
    let body = module.declare(&lower::signature(unit))?;
    let (defined, departures) = module.define(body, list, |module, builder| {
        lower::lower(unit, module, builder, body, environment, stubs)
    })?;
    let entry = match &unit.convention {
        Some(_) if defined.frame_bytes > LARGEST_FRAME => return Err(Refusal::TooLarge),
        Some(convention) if !convention.kinds.is_empty() => {
            entries::define_unboxing_entry(&mut module, body, convention, environment, stubs)?
        }
        _ => body,
    };
    module.finalize()?;
    let start = module.address(body);
    let (clif, listing) = defined.listing.map(|it| (it.clif, it.machine)).unzip();
    Ok(MachineCode {
        entry: module.address(entry),
        body: start..start + defined.bytes,
        departures,
        origins: Origins::new(defined.layout, unit),
        clif,
        listing,
        module,
    })
}
