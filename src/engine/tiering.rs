//! The policy of the tiers: what is compiled when, and when to stop trying.
//!
//! Code starts with some *heat*, which calls and rounds use up. When it runs out the interpreter
//! asks here. The first time, a version is planned and sent to the compiler; later askings look
//! whether it is ready, and put it to use.

use std::cell::{Cell, RefCell};
use std::mem::offset_of;
use std::rc::{Rc, Weak};
use std::time::Instant;

use super::compiler::{Compiler, Job, Product};
use super::events::{Cause, Journal};
use super::record::{Observed, Record};
use super::version::Version;
use super::{JitMode, Stage, bridge, deoptimise, listing};
use crate::interp::{Frame, LoopHead, Rebuilt, Resume, Routine, VmRef};
use crate::ir::BlockId;
use crate::jit::{Callout, Environment, Refusal};
use crate::opt::{self, Assumptions, Daring, Entry};
use crate::runtime::convention::Transfer;
use crate::runtime::{Closure, CodeRef, Value};
use crate::source::{Message, Span};

/// Calls or rounds that make code hot.
const WARM_UP: u32 = 1000;
/// Calls or rounds between two looks at a version that is being compiled.
const PATIENCE: u32 = 100;
/// Code dares less with every this many versions in one input.
const VERSIONS_PER_STEP: u32 = 8;
/// Each version waits twice as long as the last before the next is made, up to this many doublings.
const MOST_DOUBLINGS: u32 = 6;
/// One huge tangle of jumps has many headers, and finding out that each is too large takes time.
const MOST_REFUSALS: u32 = 8;
const NEVER: u32 = u32::MAX;

pub type CodeListener = Box<dyn FnMut(std::ops::Range<usize>, String)>;

#[derive(Default)]
pub struct Tiering {
    pub journal: Rc<Journal>,
    /// The stage to list for each compilation, and the listings so far.
    pub recording: Cell<Option<Stage>>,
    pub listings: RefCell<Vec<String>>,
    /// While a profile is being taken, every version that has been put to use.
    pub observed: RefCell<Option<Vec<Rc<Version>>>>,
    /// Is told the addresses and the name of each piece of machine code.
    pub on_install: RefCell<Option<CodeListener>>,
    mode: Cell<JitMode>,
    eager_warm_up: Cell<u32>,
    is_unavailable: Cell<bool>,
    compiler: Compiler,
    /// The code that has retired versions.
    retiring: RefCell<Vec<CodeRef>>,
    input: Cell<u64>,
}

impl Tiering {
    pub fn mode(&self) -> JitMode {
        self.mode.get()
    }

    /// Changes the mode, and starts all code afresh under it.
    pub fn set_mode(&self, vm: VmRef, mode: JitMode) {
        self.mode.set(mode);
        versions(vm).iter().for_each(|version| version.give_up(None));
        for routine in Routine::among(vm.runtime().heap.codes()) {
            routine
                .loops
                .iter()
                .map(|head| &head.heat)
                .chain([&routine.heat])
                .for_each(|it| it.set(self.warm_up()));
        }
    }

    pub fn set_eager_warm_up(&self, rounds: u32) {
        self.eager_warm_up.set(rounds);
    }

    pub fn warm_up(&self) -> u32 {
        match self.mode.get() {
            JitMode::Auto if !self.is_unavailable.get() => WARM_UP,
            JitMode::Eager if !self.is_unavailable.get() => self.eager_warm_up.get(),
            _ => NEVER,
        }
    }

    /// Call when an input has ended, and so no compiled code is running.
    pub fn rest(&self) {
        for code in self.retiring.take() {
            Record::of(code).slots.borrow_mut().values_mut().for_each(|slot| slot.retired.clear());
        }
        self.input.set(self.input.get() + 1);
    }

    pub fn function_is_hot(&self, vm: VmRef, routine: &Routine) {
        if routine.code.entry.get() != 0 {
            // Compiled code sent this call back, because of its arguments' kinds.
            let version = Record::of(routine.code).version(None).expect("an entry has its version");
            return version.lose(None, || Cause::new_arguments(version.subject()));
        }
        if let Some(version) = self.version_to_use(vm, routine, Entry::Call) {
            routine.code.entry.set(version.machine_code().map_or(0, |machine| machine.entry));
        }
    }

    pub fn call_compiled(&self, vm: VmRef, closure: Closure, depth: usize) -> Option<Value> {
        // SAFETY: a code's entry is cleared when its version is given up.
        unsafe {
            bridge::enter(vm, closure.code().entry.get(), depth, closure.value().bits() as usize)
        }
    }

    pub fn loop_is_hot(
        &self,
        vm: VmRef,
        frame: Frame,
        head: &LoopHead,
        depth: usize,
    ) -> Option<(Vec<Rebuilt>, Resume)> {
        let routine = frame.routine();
        let live = |node| {
            (routine.frame_offset(node).expect("it is live across blocks"), frame.value_of(node))
        };
        let version =
            self.version_to_use(vm, routine, Entry::Loop { header: head.header, live: &live })?;
        // SAFETY: the version is valid, and was compiled for this loop of this frame's routine.
        unsafe { bridge::enter(vm, version.machine_code()?.entry, depth, frame.address()) }?;
        let left = deoptimise::after_exit(vm);
        heat_surroundings(routine, head.header);
        Some((left.frames, left.resume))
    }

    /// Takes the next step towards compiled code, and sets the heat until the one after.
    fn version_to_use(&self, vm: VmRef, routine: &Routine, entry: Entry) -> Option<Rc<Version>> {
        let (record, header) = (Record::of(routine.code), entry.header());
        let current = record.version(header).filter(|version| version.is_valid.get());
        let version = current.or_else(|| self.plan(vm, routine.code, entry));
        let version = version.and_then(|version| {
            match version.ticket.get().filter(|_| !version.is_in_use()) {
                Some(ticket) if let Some(product) = ticket.take() => {
                    self.install(vm, version, product)
                }
                _ => Some(version),
            }
        });
        let heat = version
            .as_ref()
            .map_or(NEVER, |version| if version.is_in_use() { 0 } else { PATIENCE });
        routine.heat_of(header).set(heat);
        version.filter(|version| version.is_in_use())
    }

    fn plan(&self, vm: VmRef, code: CodeRef, entry: Entry) -> Option<Rc<Version>> {
        let (record, header) = (Record::of(code), entry.header());
        let number = {
            let mut slots = record.slots.borrow_mut();
            let slot = slots.entry(header).or_default();
            if slot.is_too_large
                || record.refusals.get() >= MOST_REFUSALS
                || self.warm_up() == NEVER
            {
                return None;
            }
            let number = if slot.versions.0 == self.input.get() { slot.versions.1 } else { 0 };

            slot.versions = (self.input.get(), number + 1);
            number
        };
        let started = Instant::now();
        let Some((version, job, assumptions)) = self.specialise(vm, code, entry, number) else {
            return self.refuse(vm, code, header, Refusal::TooLarge);
        };
        if let Some(slot) = record.slots.borrow_mut().get_mut(&header)
            && let Some(old) = slot.version.replace(version.clone())
        {
            slot.retired.push(old);
            self.retiring.borrow_mut().push(code);
        }
        rely_on(&version, assumptions);
        self.journal.spent_compiling(started.elapsed());
        let in_background = self.mode.get() == JitMode::Auto && job.stage.is_none();
        _ = version.ticket.set(self.compiler.submit(job, in_background));
        Some(version)
    }

    fn specialise(
        &self,
        vm: VmRef,
        code: CodeRef,
        entry: Entry,
        number: u32,
    ) -> Option<(Rc<Version>, Job, Assumptions)> {
        let transfer = &raw const vm.get().transfer as usize;
        let daring = match number / VERSIONS_PER_STEP {
            0 => Daring::Full,
            1 => Daring::TypesOnly,
            _ => Daring::None,
        };
        let profile = Observed { daring, counts: self.observed.borrow().is_some() };
        let arguments = transfer + offset_of!(Transfer, arguments);
        let mut specialised = opt::specialise(code, entry, &profile, vm.runtime(), arguments)?;
        let version = Rc::new(Version {
            code,
            header: entry.header(),
            number,
            convention: specialised.unit.convention.clone(),
            exits: specialised.exits,
            sites: specialised.sites,
            allocations: specialised.allocations,
            kept: specialised.assumptions.kept.drain().collect(),
            ticket: Default::default(),
            machine_code: Default::default(),
            is_valid: Cell::new(true),
            losses: Cell::new(0),
            lost_bets: Default::default(),
            callers: Default::default(),
            cooling: self.warm_up().saturating_mul(1 << number.min(MOST_DOUBLINGS)),
            journal: self.journal.clone(),
            epoch: vm.runtime().epoch.clone(),
        });
        let (depth_limit, helpers) = (vm.runtime().signal.address(), bridge::helpers());
        let callout = Callout {
            words: vm.probe().callout.as_ptr() as usize,
            sites: version.sites.as_raw_slice().as_ptr() as usize,
        };
        let callout = profile.counts.then_some(callout);
        let environment = Environment {
            callout,
            vm: vm.address(),
            transfer,
            depth_limit,
            version: Rc::as_ptr(&version) as usize,
            helpers,
        };
        let job = Job { unit: specialised.unit, environment, stage: self.recording.get() };
        Some((version, job, specialised.assumptions))
    }

    fn install(&self, vm: VmRef, version: Rc<Version>, product: Product) -> Option<Rc<Version>> {
        self.journal.spent_compiling(product.time);
        match product.machine_code {
            Ok(machine_code) => _ = version.machine_code.set(machine_code),
            Err(refusal) => {
                version.give_up(None);
                return self.refuse(vm, version.code, version.header, refusal);
            }
        }
        vm.runtime().heap.note_external(version.bytes());
        self.journal.compiled(&version);
        self.observed.borrow_mut().iter_mut().for_each(|observed| observed.push(version.clone()));
        if let (Some(listener), Some(machine)) =
            (&mut *self.on_install.borrow_mut(), version.machine_code())
        {
            listener(machine.body.clone(), version.subject().describe(&vm.runtime().sources));
        }
        if let Some(stage) = self.recording.get() {
            self.listings.borrow_mut().push(listing::of(
                &version,
                product.optimised,
                stage,
                &vm.runtime().sources,
            ));
        }
        Some(version)
    }

    fn refuse(
        &self,
        vm: VmRef,
        code: CodeRef,
        header: Option<BlockId>,
        refusal: Refusal,
    ) -> Option<Rc<Version>> {
        match refusal {
            Refusal::TooLarge => {
                Record::of(code).slots.borrow_mut().entry(header).or_default().is_too_large = true;
                Record::of(code).refusals.update(|count| count + 1);
                self.journal.too_large(code, header);
            }
            Refusal::Unavailable(reason) if !self.is_unavailable.replace(true) => {
                let warning = Message::new(format!("cannot compile: {reason}"))
                    .note("everything will be interpreted");
                // If even standard error fails, the program will find out when it writes there.
                _ = vm.runtime().warn(&warning.warning_at(Span::NONE));
            }
            Refusal::Unavailable(_) => {}
        }
        None
    }

    /// Compiles a function with what is known of it now, only to list it.
    pub fn listing(&self, vm: VmRef, code: CodeRef, stage: Stage) -> Option<String> {
        Routine::of(code, vm);
        let (version, job, _) = self.specialise(vm, code, Entry::Call, 0)?;
        let product = Job { stage: Some(stage), ..job }.run();
        _ = version.machine_code.set(product.machine_code.ok()?);
        Some(listing::of(&version, product.optimised, stage, &vm.runtime().sources))
    }
}

/// Every version that is in its slot, valid or not.
pub fn versions(vm: VmRef) -> Vec<Rc<Version>> {
    vm.runtime()
        .heap
        .codes()
        .iter()
        .filter_map(|&code| Record::existing(code))
        .flat_map(Record::versions)
        .collect()
}

/// Arranges for a version to be given up when any of its assumptions stops holding.
fn rely_on(version: &Rc<Version>, assumptions: Assumptions) {
    let weak: Weak<Version> = Rc::downgrade(version);
    assumptions.constant.iter().for_each(|global| global.watch(weak.clone()));
    for callee in assumptions.called.iter().filter_map(|&code| Record::of(code).version(None)) {
        let mut callers = callee.callers.borrow_mut();
        if callers.len() == callers.capacity() {
            callers.retain(|caller| caller.strong_count() > 0);
        }
        callers.push(weak.clone());
    }
    // This goes last, since it may invalidate a callee, and so this version with it.
    assumptions.written.iter().for_each(|global| global.expect_changes());
}

/// Rounds in compiled code are not counted, so a loop that has run compiled makes the loops and
/// the function around it hot sooner.
fn heat_surroundings(routine: &Routine, header: BlockId) {
    let Some(analysis) = Record::of(routine.code).analysis(routine.code) else { return };
    let around = routine
        .loops
        .iter()
        .take(256)
        .filter(|it| it.header != header && analysis.dominators.dominates(it.header, header));
    for heat in
        around.map(|head| &head.heat).chain([&routine.heat]).filter(|heat| heat.get() != NEVER)
    {
        heat.set(heat.get().saturating_sub(WARM_UP / 16));
    }
}
