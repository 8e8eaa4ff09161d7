//! Interrupts the program's thread a thousand times a second, and notes its call stack.
//!
//! The handler may not allocate, so it fills one fixed slot. A second thread empties the slot,
//! and sets the [`Alarm`] for the next signal. A sample is weighed by the processor time since the
//! last, so time spent waiting counts for nothing. None is taken during a wait, either: the work that
//! came before it is left for the next sample that finds the program working.

use std::cell::UnsafeCell;
use std::io;
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicPtr, Ordering};
use std::thread::JoinHandle;
use std::time::Duration;

use rustc_hash::FxHashMap;

use super::alarm::Alarm;
use super::timeline::Slices;
use crate::interp::{Activity, Glimpse, Probe};
use crate::runtime::clock;

/// Deeper stacks lose their outermost frames.
const MOST_FRAMES: usize = 96;
/// What a distinct stack, and each of its frames, takes here and in the reports that are made of it.
const BYTES_PER_STACK: usize = 400;
const BYTES_PER_FRAME: usize = 100;
/// The interval varies, so that sampling cannot fall into step with the program.
const INTERVAL_MICROSECONDS: Range<u64> = 600..1200;
/// A program that waits for input is interrupted too. If it has used less time than this since the
/// last signal, that was the signal's own cost.
const LEAST_WORK: Duration = Duration::from_micros(100);

#[derive(Default)]
pub struct RawSamples {
    pub stacks: FxHashMap<RawStack, Tally>,
    pub slices: Slices,
    bytes: usize,
    /// How many times the stacks have been cut to half their depth, to keep within the room.
    cuts: u32,
}

#[derive(PartialEq, Eq, Hash)]
pub struct RawStack {
    pub glimpse: Glimpse,
    /// Innermost first.
    pub addresses: Vec<usize>,
    /// Whether the outermost are missing.
    pub is_cut: bool,
}

#[derive(Default)]
pub struct Tally {
    pub count: u64,
    pub time: Duration,
}

pub struct Sampler {
    shared: Arc<Shared>,
    thread: Option<JoinHandle<RawSamples>>,
    started: Duration,
}

struct Shared {
    probe: Arc<Probe>,
    target: libc::pthread_t,
    stop: AtomicBool,
    /// While it is false the slot is the handler's, and while it is true the sampling thread's.
    is_full: AtomicBool,
    slot: UnsafeCell<Slot>,
}

// SAFETY: `is_full` hands the slot from one thread to the other.
unsafe impl Sync for Shared {}

struct Slot {
    glimpse: Glimpse,
    addresses: [usize; MOST_FRAMES],
    depth: usize,
    /// The time of the latest sample.
    clock: Duration,
    /// The time of the latest signal, whether or not it gave one.
    signalled: Duration,
}

static ACTIVE: AtomicPtr<Shared> = AtomicPtr::new(std::ptr::null_mut());

impl RawSamples {
    fn add(&mut self, mut stack: RawStack, more: Tally) {
        let most_frames = MOST_FRAMES >> self.cuts;
        stack.is_cut |= stack.addresses.len() > most_frames;
        stack.addresses.truncate(most_frames);
        let bytes = BYTES_PER_STACK + BYTES_PER_FRAME * stack.addresses.len();
        let tally = self.stacks.entry(stack).or_insert_with(|| {
            self.bytes += bytes;
            Tally::default()
        });
        (tally.count, tally.time) = (tally.count + more.count, tally.time + more.time);
    }

    /// A recursion can have a new stack in every sample. Shorter stacks are more often the same.
    fn keep_within(&mut self, room: usize) {
        while self.bytes > room && MOST_FRAMES >> self.cuts > 1 {
            (self.cuts, self.bytes) = (self.cuts + 1, 0);
            std::mem::take(&mut self.stacks)
                .into_iter()
                .for_each(|(it, tally)| self.add(it, tally));
        }
    }
}

impl Sampler {
    /// The samples are to take no more than `room` bytes.
    pub fn start(probe: Arc<Probe>, room: usize) -> io::Result<Sampler> {
        let started = clock::now();
        let slot = Slot {
            glimpse: Glimpse { activity: Activity::Helper, store: Default::default() },
            addresses: [0; MOST_FRAMES],
            depth: 0,
            clock: started,
            signalled: started,
        };
        // SAFETY: it has no preconditions.
        let target = unsafe { libc::pthread_self() };
        let shared = Arc::new(Shared {
            probe,
            target,
            stop: false.into(),
            is_full: false.into(),
            slot: slot.into(),
        });
        install_handler()?;
        let claim = ACTIVE.compare_exchange(
            std::ptr::null_mut(),
            Arc::as_ptr(&shared).cast_mut(),
            Ordering::AcqRel,
            Ordering::Relaxed,
        );
        claim.map_err(|_| io::Error::other("another profile is being taken"))?;
        let mut sampler = Sampler { shared: shared.clone(), thread: None, started };
        let thread = std::thread::Builder::new().name("banter sampler".into());
        let alarm = Alarm::for_this_thread()?;
        let thread = thread.spawn(move || shared.sample_until_stopped(&alarm, started, room));
        sampler.thread = Some(thread.map_err(|_| io::Error::other("no thread could be started"))?);
        Ok(sampler)
    }

    /// Gives the samples, and what the thread's clock read at the start and at the end.
    pub fn stop(mut self) -> (RawSamples, Range<Duration>) {
        let time = self.started..clock::now().max(self.started);
        (self.join(), time)
    }

    fn join(&mut self) -> RawSamples {
        self.shared.stop.store(true, Ordering::Release);
        let thread = self.thread.take().inspect(|thread| thread.thread().unpark());
        thread.and_then(|thread| thread.join().ok()).unwrap_or_default()
    }
}

impl Drop for Sampler {
    fn drop(&mut self) {
        self.join();
        // The handler stays, since a last signal may be on its way. It now does nothing.
        ACTIVE.store(std::ptr::null_mut(), Ordering::Release);
    }
}

impl Shared {
    fn sample_until_stopped(&self, alarm: &Alarm, started: Duration, room: usize) -> RawSamples {
        let (mut samples, mut last) = (RawSamples::default(), started);
        while !self.stop.load(Ordering::Acquire) {
            let interval = Duration::from_micros(fastrand::u64(INTERVAL_MICROSECONDS));
            alarm.set_within(interval);
            std::thread::park_timeout(interval);
            if self.is_full.load(Ordering::Acquire) {
                // SAFETY: a full slot is ours.
                let slot = unsafe { &*self.slot.get() };
                let (glimpse, addresses) = (slot.glimpse, slot.addresses[..slot.depth].to_vec());
                let stack = RawStack { glimpse, addresses, is_cut: slot.depth == MOST_FRAMES };
                samples.add(stack, Tally { count: 1, time: slot.clock - last });
                samples.keep_within(room);
                samples.slices.add(last - started..slot.clock - started, slot.glimpse.activity);
                last = slot.clock;
                self.is_full.store(false, Ordering::Release);
            }
        }
        samples
    }
}

fn install_handler() -> io::Result<()> {
    // The parent may have blocked the signal, and that is inherited.
    // SAFETY: the set is made empty before it is used.
    unsafe {
        let mut set = std::mem::zeroed();
        libc::sigemptyset(&mut set);
        libc::sigaddset(&mut set, libc::SIGPROF);
        libc::pthread_sigmask(libc::SIG_UNBLOCK, &set, std::ptr::null_mut());
    }
    // SAFETY: all zeros is a valid `sigaction`, and the handler is safe to run in a signal.
    let failed = unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        action.sa_sigaction = take_sample as *const () as usize;
        action.sa_flags = libc::SA_SIGINFO | libc::SA_RESTART;
        libc::sigaction(libc::SIGPROF, &action, std::ptr::null_mut()) != 0
    };
    if failed { Err(io::Error::last_os_error()) } else { Ok(()) }
}

extern "C" fn take_sample(_: libc::c_int, _: *mut libc::siginfo_t, context: &libc::ucontext_t) {
    // SAFETY: the pointer is cleared, on the thread that we go on to check for, before it dangles.
    let Some(shared) = (unsafe { ACTIVE.load(Ordering::Acquire).as_ref() }) else { return };
    // SAFETY: it has no preconditions.
    if unsafe { libc::pthread_self() } != shared.target || shared.is_full.load(Ordering::Acquire) {
        return;
    }
    // SAFETY: an empty slot is ours.
    let slot = unsafe { &mut *shared.slot.get() };
    let worked = clock::now().saturating_sub(slot.signalled);
    if clock::is_waiting() && worked < LEAST_WORK {
        return clock::discount(worked);
    }
    slot.signalled += worked;
    if clock::is_waiting() {
        return;
    }
    (slot.depth, slot.clock) = (0, slot.signalled);
    let push = |address| {
        let place = slot.addresses.get_mut(slot.depth).map(|place| *place = address);
        slot.depth += usize::from(place.is_some());
        place.is_some()
    };
    // SAFETY: this is the program's thread, which stands still until the handler returns.
    slot.glimpse = unsafe { shared.probe.sample(registers(context), push) };
    shared.is_full.store(true, Ordering::Release);
}

/// The interrupted program counter and frame pointer. Where they are unknown, compiled code's time
/// goes to the line that entered it.
fn registers(context: &libc::ucontext_t) -> (usize, usize) {
    let machine = &context.uc_mcontext;
    cfg_select! {
        all(target_os = "linux", target_arch = "x86_64") => {
            (machine.gregs[libc::REG_RIP as usize] as usize, machine.gregs[libc::REG_RBP as usize] as usize)
        }
        all(target_os = "linux", target_arch = "aarch64") => { (machine.pc as usize, machine.regs[29] as usize) }
        all(target_os = "macos", target_arch = "x86_64") => {
            // SAFETY: the system passes a handler a valid context.
            let state = unsafe { &(**machine).__ss };
            (state.__rip as usize, state.__rbp as usize)
        }
        all(target_os = "macos", target_arch = "aarch64") => {
            // SAFETY: the system passes a handler a valid context.
            let state = unsafe { &(**machine).__ss };
            (state.__pc as usize, state.__fp as usize)
        }
        _ => {
            _ = machine;
            (0, 0)
        }
    }
}
