//! Moves hot code from the interpreter to machine code, at the moments that [`super::policy`] sets.
//!
//! Each function and loop counts down its calls or rounds, and at zero the interpreter asks here.
//! The first time, a version is planned and sent to the compiler; later askings look whether it is
//! ready, and put it to use. A function's version takes over at its next call. A loop's takes over
//! at a back edge, in the middle of a running frame, which is called *on-stack replacement* (OSR).

use std::cell::{Cell, RefCell};
use std::mem::offset_of;
use std::rc::{Rc, Weak};
use std::time::{Duration, Instant};

use super::compiler::{Compiler, JitStage, Job, Product};
use super::debugger::Debugger;
use super::events::{Cause, Journal};
use super::policy::{JitMode, Policy, Progress};
use super::record::{self, Observed, Record, Start};
use super::stress::{Coverage, Tuning};
use super::version::{MODULE_BYTES, Version};
use super::{bridge, deoptimise, higher_order, listing, relay};
use crate::interp::{Activity, Frame, LoopHead, Rebuilt, Resume, Routine, Vm};
use crate::ir::{BlockId, Function};
use crate::jit::{Callout, Environment, Refusal};
use crate::opt::specialise::LOOP_END;
use crate::opt::{self, Assumptions, Entry, Setting};
use crate::runtime::convention::{Reply, Transfer};
use crate::runtime::{Closure, CodeRef};
use crate::source::{Message, Span};

/// How much of a task's stack compiling may take.
const COMPILER_FRAMES: usize = 128 << 10;
/// However much memory there is, a unit that needs more than this would take too long.
const MOST_WORKING_SPACE: usize = 512 << 20;
const ANALYSIS_BYTES_PER_BLOCK: usize = 1000;
/// From this many nodes on, a compilation that the program waits for must be one it can abandon.
const LONG_JOB: usize = 4000;

pub type CodeListener = Box<dyn FnMut(std::ops::Range<usize>, String)>;

#[derive(Default)]
pub struct Tiering {
    pub journal: Rc<Journal>,
    /// The stage to list for each compilation, and the listings so far.
    pub recording: Cell<Option<JitStage>>,
    pub listings: RefCell<Vec<String>>,
    /// While a profile is being taken, every version that has been put to use.
    pub observed: RefCell<Option<Vec<Rc<Version>>>>,
    /// Is told the addresses and the name of each piece of machine code.
    pub on_install: RefCell<Option<CodeListener>>,
    pub tuning: RefCell<Tuning>,
    pub debugger: Rc<Debugger>,
    /// Makes every compilation panic.
    #[cfg(test)]
    pub is_sabotaged: Cell<bool>,
    mode: Cell<JitMode>,
    eager_warm_up: Cell<u32>,
    is_unavailable: Cell<bool>,
    pub(super) compiler: Compiler,
    /// The code that has retired versions.
    retiring: RefCell<Vec<CodeRef>>,
    input: Cell<u64>,
}

impl Tiering {
    pub fn mode(&self) -> JitMode {
        self.mode.get()
    }

    /// Changes the mode, and starts all code afresh under it.
    pub fn set_mode(&self, vm: &Vm, mode: JitMode) {
        self.mode.set(mode);
        versions(vm).iter().for_each(|version| version.give_up(None));
        let first = self.policy().first_countdown();
        let runtime = vm.runtime();
        let countdowns = Routine::among(runtime.heap.codes()).flat_map(Routine::countdowns);
        countdowns.for_each(|countdown| countdown.restart(first));
    }

    pub fn set_eager_warm_up(&self, rounds: u32) {
        self.eager_warm_up.set(rounds);
    }

    pub fn policy(&self) -> Policy {
        let mode = if self.is_unavailable.get() { JitMode::Off } else { self.mode.get() };
        Policy::of(mode, self.eager_warm_up.get())
    }

    /// Gives code that kept losing its bets a fresh start. An embedder's calls do not end an input, or a
    /// function that lost a bet in each of them would be compiled again for ever.
    pub fn end_input(&self) {
        self.input.update(|number| number + 1);
    }

    /// Call when a run has ended, and so no compiled code is running.
    pub fn rest(&self) {
        for code in self.retiring.take() {
            Record::of(&code).slots.borrow_mut().values_mut().for_each(|slot| slot.retired.clear());
        }
        // Where the IR is verified, a panic in the compiler is passed on, not just warned of. Only
        // now can it unwind: it cannot pass through frames of machine code.
        if self.tuning.borrow().passes.verifies
            && let Some(panic) = self.compiler.finish()
        {
            std::panic::resume_unwind(panic);
        }
    }

    pub fn function_is_hot(&self, vm: &Vm, routine: &Routine) {
        if routine.code.entry.get() != 0 {
            // Compiled code sent this call back, because of its arguments' kinds.
            let version =
                Record::of(&routine.code).version(None).expect("an entry has its version");
            return record::note_side_exit(&version, None, || {
                Cause::new_arguments(version.subject())
            });
        }
        if let Some(version) = self.version_to_use(vm, routine, Entry::Call) {
            routine.code.entry.set(version.machine_code().map_or(0, |machine| machine.entry));
        }
    }

    pub fn call_compiled(&self, vm: &Vm, closure: Closure, depth: usize) -> Option<Reply> {
        // SAFETY: a code's entry is cleared when its version is given up.
        unsafe {
            bridge::enter(vm, closure.code().entry.get(), depth, closure.value().bits() as usize)
        }
    }

    pub fn loop_is_hot(
        &self,
        vm: &Vm,
        routine: &Routine,
        frame: Frame,
        head: &LoopHead,
        depth: usize,
    ) -> Option<(Vec<Rebuilt>, Resume)> {
        let live = |node| {
            let offset = routine.frame_offset(node).expect("it is live across blocks");
            // SAFETY: the specialiser asks only for what is live at the header, where the frame is.
            (offset, unsafe { frame.value_of(routine, node) })
        };
        let given = higher_order::given(routine, head.header, &live);
        let entry = Entry::Loop { header: head.header, live: &live, given };
        let version = self.version_to_use(vm, routine, entry)?;
        // SAFETY: the version is valid, and was compiled for the place that this frame is at.
        let run = |version: &Version| unsafe {
            bridge::enter(vm, version.machine_code()?.entry, depth, frame.address())
        };
        // The other modes must do the same in every run, so they do not go by the clock.
        let started = (self.mode() == JitMode::Auto).then(Instant::now);
        run(&version)?;
        // SAFETY: it is asked just after a run, and a loop or a piece ends only by an exit.
        let next_piece =
            || unsafe { relay::next_piece(deoptimise::Taken::read(vm), routine, frame) };
        while let Some(next) = next_piece() {
            run(&next).expect("the stack has as much room as before");
        }
        // SAFETY: a compiled loop ends only by an exit.
        let taken = unsafe { deoptimise::Taken::read(vm) };
        let has_ended = taken.departure.reason == LOOP_END;
        let left = vm.probe.after_exit(taken.site(), None, || deoptimise::after_exit(taken));
        if has_ended {
            Record::of(&routine.code).loop_ends.borrow_mut().insert(left.frames[0].at);
        }
        // The function's own version would have to serve for whatever it is given.
        if !Function::of(&routine.code).pieces.starts_at(head.header) && given.is_none() {
            let time = started.map_or(Duration::ZERO, |it| it.elapsed());
            warm_surroundings(routine, head.header, self.policy(), time);
        }
        Some((left.frames, left.resume))
    }

    /// Takes the next step towards compiled code, and starts the countdown to the one after.
    fn version_to_use(&self, vm: &Vm, routine: &Routine, entry: Entry) -> Option<Rc<Version>> {
        let (record, header) = (Record::of(&routine.code), entry.header());
        let start = Start::of(entry);
        let current = record.version_at(start).filter(|version| version.is_valid.get());
        // The loop may be hot only from other functions, and this one needs feedback of its own.
        let is_cold = || {
            let mut slots = record.slots.borrow_mut();
            let askings = &mut slots.entry(start).or_default().askings;
            *askings = askings.saturating_add(1);
            *askings <= self.policy().askings_to_warm_up()
        };
        // Pieces are slower than the whole, so they wait until that has proved too large.
        let is_early_piece = record.refusals.get() == 0
            && header.is_some_and(|block| Function::of(&routine.code).pieces.starts_at(block));
        // Specialising holds the program up, so it is not done for a job that would only queue.
        // What is hottest will be the first to ask again.
        let would_queue = || self.mode() == JitMode::Auto && self.compiler.is_busy();
        if is_early_piece
            || current.is_none() && (start.given.is_some() && is_cold() || would_queue())
        {
            routine.countdown_of(header).restart(self.policy().next_countdown(Progress::Compiling));
            return None;
        }
        // SAFETY: a `Vm` cannot leave the program's thread.
        let compiling = || unsafe { vm.probe.set_activity(Activity::Compiler) };
        let version = current.or_else(|| {
            compiling();
            self.plan(vm, routine.code, entry)
        });
        let version = version.and_then(|version| {
            match version.ticket.get().filter(|_| !version.is_in_use()) {
                Some(ticket) if let Some(product) = ticket.take() => {
                    compiling();
                    self.install(vm, start, version, product)
                }
                _ => Some(version),
            }
        });
        let progress = match &version {
            None => Progress::Refused,
            Some(version) if version.is_in_use() => Progress::Ready,
            Some(_) => Progress::Compiling,
        };
        routine.countdown_of(header).restart(self.policy().next_countdown(progress));
        version.filter(|version| version.is_in_use())
    }

    fn plan(&self, vm: &Vm, code: CodeRef, entry: Entry) -> Option<Rc<Version>> {
        let analysis = Function::of(&code).graph.blocks.len() * ANALYSIS_BYTES_PER_BLOCK;
        if Routine::of(&code, vm).is_traced || !vm.runtime().has_room_to_compile(analysis) {
            return None;
        }
        vm.runtime().count_machine_frames(COMPILER_FRAMES);
        let (record, header, start) = (Record::of(&code), entry.header(), Start::of(entry));
        let number = {
            let mut slots = record.slots.borrow_mut();
            let slot = slots.entry(start).or_default();
            let is_large = Function::of(&code).pieces.can_replace(header);
            let refusals = if is_large { record.refusals.get() } else { 0 };
            if slot.is_too_large || !self.policy().may_compile(refusals) {
                return None;
            }
            let number = if slot.versions.0 == self.input.get() { slot.versions.1 } else { 0 };

            slot.versions = (self.input.get(), number + 1);
            number
        };
        let started = Instant::now();
        let Some((version, job, assumptions)) = self.specialise(vm, code, entry, number) else {
            vm.signal.poll().ok()?;
            return self.refuse(vm, code, start, Refusal::TooLarge);
        };
        if let Some(slot) = record.slots.borrow_mut().get_mut(&start)
            && let Some(old) = slot.version.replace(version.clone())
        {
            slot.retired.push(old);
            self.retiring.borrow_mut().push(code);
        }
        vm.runtime().heap.adopt(&version.kept);
        rely_on(&version, assumptions);
        self.journal.spent_compiling(started.elapsed());
        let in_background = self.mode.get() == JitMode::Auto && job.stage.is_none();
        let is_long = job.unit.graph.nodes.len() >= LONG_JOB;
        #[cfg(test)]
        let is_sabotaged = self.is_sabotaged.get();
        let work = move || {
            #[cfg(test)]
            assert!(!is_sabotaged, "sabotage");
            job.run()
        };
        let ticket = self.compiler.submit(work, in_background || is_long);
        if !in_background {
            ticket.wait(&vm.signal);
        }
        _ = version.ticket.set(ticket);
        Some(version)
    }

    fn specialise(
        &self,
        vm: &Vm,
        code: CodeRef,
        entry: Entry,
        number: u32,
    ) -> Option<(Rc<Version>, Job, Assumptions)> {
        let (transfer, terms) = (vm.transfer.as_ptr() as usize, self.policy().terms(number));
        let (profile, tuning) = (
            Observed { counts: self.observed.borrow().is_some(), debugger: &self.debugger },
            self.tuning.borrow(),
        );
        let setting = Setting {
            speculation: self.policy().terms(number + tuning.earlier_versions).speculation,
            inlining: tuning.inlining,
            working_space: vm.runtime().limits.budget().compiling.min(MOST_WORKING_SPACE),
            argument_area: transfer + offset_of!(Transfer, arguments),
        };
        let mut specialised = opt::specialise(code, entry, &profile, setting, &mut vm.runtime())?;
        let coverage = &self.journal.coverage;
        specialised.techniques.iter().for_each(|it| coverage.count(Coverage::FAST_PATH, it));
        let tables = specialised.exits.iter().map(|exit| exit.bytes()).sum::<usize>()
            + size_of_val(specialised.sites.as_raw_slice());
        let charge = vm.runtime().heap.ledger.machine_code.charge(MODULE_BYTES + tables);
        let version = Rc::new(Version {
            charge,
            code,
            header: entry.header(),
            number,
            convention: specialised.unit.convention.clone(),
            exits: specialised.exits,
            sites: specialised.sites,
            kept: specialised.assumptions.kept.drain().collect(),
            unit: Default::default(),
            remarks: Default::default(),
            faults: Cell::new(0),
            ticket: Default::default(),
            machine_code: Default::default(),
            is_valid: Cell::new(true),
            losses: Cell::new(0),
            lost_bets: Default::default(),
            callers: Default::default(),
            terms,
            journal: self.journal.clone(),
            epoch: vm.epoch.clone(),
        });
        let (depth_limit, helpers) = (vm.signal.address(), bridge::helpers());
        let callout = Callout {
            words: vm.probe.callout.as_ptr() as usize,
            sites: version.sites.as_raw_slice().as_ptr() as usize,
        };
        let callout = profile.counts.then_some(callout);
        let environment = Environment {
            callout,
            vm: std::ptr::from_ref(vm) as usize,
            transfer,
            depth_limit,
            stack_floor: vm.signal.stack_floor_address(),
            version: Rc::as_ptr(&version) as usize,
            helpers,
            asserts: tuning.passes.asserts,
        };
        let (options, stage) = (tuning.passes.clone(), self.recording.get());
        let job = Job { unit: specialised.unit, environment, options, stage };
        Some((version, job, specialised.assumptions))
    }

    fn install(
        &self,
        vm: &Vm,
        start: Start,
        version: Rc<Version>,
        product: Product,
    ) -> Option<Rc<Version>> {
        self.journal.spent_compiling(product.time);
        product.passes.iter().for_each(|pass| self.journal.coverage.count(Coverage::PASS, pass));
        match product.machine_code {
            Ok(machine_code) => _ = version.machine_code.set(machine_code),
            Err(refusal) => {
                version.give_up(None);
                return self.refuse(vm, version.code, start, refusal);
            }
        }
        version.charge.add(version.code_bytes());
        _ = version.remarks.set(product.remarks);
        if let Some(unit) = product.unit {
            version.charge.add(size_of_val(unit.graph.nodes.as_raw_slice()));
            _ = version.unit.set(unit);
        }
        self.journal.compiled(version.code, version.header, version.code_bytes());
        self.observed.borrow_mut().iter_mut().for_each(|observed| observed.push(version.clone()));
        if let (Some(listener), Some(machine)) =
            (&mut *self.on_install.borrow_mut(), version.machine_code())
        {
            // A listener is told of no removal, so an address must never get a second name.
            machine.keep_for_ever();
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
        vm: &Vm,
        code: CodeRef,
        start: Start,
        refusal: Refusal,
    ) -> Option<Rc<Version>> {
        let header = start.header;
        match refusal {
            Refusal::TooLarge => {
                Record::of(&code).slots.borrow_mut().entry(start).or_default().is_too_large = true;
                Record::of(&code).refusals.update(|count| count + 1);
                if !Function::of(&code).pieces.can_replace(header)
                    || record::analysis_of(code).is_none()
                {
                    self.journal.too_large(code, header);
                }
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
    pub fn listing(&self, vm: &Vm, code: CodeRef, stage: JitStage) -> Option<String> {
        Routine::of(&code, vm);
        let (version, job, _) = self.specialise(vm, code, Entry::Call, 0)?;
        let product = Job { stage: Some(stage), ..job }.run();
        _ = version.machine_code.set(product.machine_code.ok()?);
        _ = version.remarks.set(product.remarks);
        Some(listing::of(&version, product.optimised, stage, &vm.runtime().sources))
    }
}

/// Every version that is in its slot, valid or not.
pub fn versions(vm: &Vm) -> Vec<Rc<Version>> {
    vm.runtime()
        .heap
        .codes()
        .iter()
        .filter_map(|code| Record::existing(code))
        .flat_map(Record::versions)
        .collect()
}

/// Arranges for a version to be given up when any of its assumptions stops holding.
fn rely_on(version: &Rc<Version>, assumptions: Assumptions) {
    let weak: Weak<Version> = Rc::downgrade(version);
    assumptions.constant.iter().for_each(|global| global.watch(weak.clone()));
    for callee in assumptions.called.iter().filter_map(|code| Record::of(code).version(None)) {
        let mut callers = callee.callers.borrow_mut();
        if callers.len() == callers.capacity() {
            callers.retain(|caller| caller.strong_count() > 0);
        }
        callers.push(weak.clone());
    }
    // This goes last, since it may invalidate a callee, and so this version with it.
    assumptions.written.iter().for_each(|global| global.expect_changes());
}

/// Makes the loops and the function around a compiled loop hot sooner, or after a long run, later.
fn warm_surroundings(routine: &Routine, header: BlockId, policy: Policy, run: Duration) {
    let record = Record::of(&routine.code);
    let Some(analysis) = record.analysis(routine.code) else { return };
    let loops = routine
        .loops
        .iter()
        .take(256)
        .filter(|it| it.header != header && analysis.dominators.dominates(it.header, header));
    let loops = loops.map(|it| (Some(it.header), &it.countdown, analysis.loop_depths[it.header]));
    for (outer, countdown, depth) in loops.chain([(None, &routine.countdown, 0)]) {
        let credit = policy.credit_for_inner_loop(run, depth);
        let rounds = u32::try_from(credit.unsigned_abs()).unwrap_or(u32::MAX);
        if credit >= 0 {
            countdown.skip(rounds);
        } else if !record.version(outer).is_some_and(|version| version.is_valid.get()) {
            countdown.put_off(rounds, policy.first_countdown());
        }
    }
}
