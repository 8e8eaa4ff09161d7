//! The second thread, which runs the passes and Cranelift while the program goes on.
//!
//! It starts at first need, so a short script never pays for it. A job holds only plain words, so
//! the thread shares nothing with the program but the ticket that it answers on.
//!
//! A panic in the compiler is a bug, but no reason for the program to fail: the interpreter can
//! run all of it. So the panic is caught and kept, and the engine decides what to make of it.

use std::any::Any;
use std::cell::OnceCell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, mpsc};
use std::time::{Duration, Instant};

use crate::jit::{self, Environment, MachineCode, Refusal};
use crate::opt::Unit;
use crate::opt::passes::{self, Pass};
use crate::opt::remarks::Remark;
use crate::runtime::Signal;

/// A form that hot code takes on its way to machine code, and that can be listed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum JitStage {
    /// The IR, with what the interpreter had seen when it became hot.
    Feedback,
    /// The low IR as it is made, and after each pass that changes it.
    Passes,
    Opt,
    Clif,
    Asm,
}

pub type Panic = Box<dyn Any + Send>;

pub struct Job {
    pub unit: Unit,
    pub environment: Environment,
    pub options: passes::Options,
    pub stage: Option<JitStage>,
}

pub struct Product {
    pub machine_code: Result<MachineCode, Refusal>,
    /// The optimised IR, if that stage was asked for.
    pub optimised: Option<String>,
    /// The optimised IR itself, for a profile or for a failed assertion to show.
    pub unit: Option<Unit>,
    pub remarks: Vec<Remark>,
    /// The passes that changed something.
    pub passes: Vec<Pass>,
    pub time: Duration,
}

/// Where a job's product will be. If it is dropped first, the job is skipped.
#[derive(Default)]
pub struct Ticket(Arc<Mutex<Option<Product>>>);

impl Ticket {
    pub fn take(&self) -> Option<Product> {
        lock(&self.0).take()
    }

    /// Returns when the product is there, or the signal has been raised.
    pub fn wait(&self, signal: &Signal) {
        while lock(&self.0).is_none() && signal.poll().is_ok() {
            std::thread::sleep(Duration::from_millis(1));
        }
    }
}

impl Job {
    pub fn run(mut self) -> Product {
        let started = Instant::now();
        let (mut passes, mut history) = (Vec::new(), Vec::new());
        let lists_passes = self.stage == Some(JitStage::Passes);
        history.extend(lists_passes.then(|| format!("; as specialised\n{}", self.unit)));
        passes::optimise(&mut self.unit, &self.options, |pass, unit| {
            passes.push(pass);
            history.extend(lists_passes.then(|| format!("; after {pass}\n{unit}")));
        });
        history.extend((self.stage == Some(JitStage::Opt)).then(|| self.unit.to_string()));
        let remarks = self.unit.remarks.clone();
        let machine_code = jit::compile(&self.unit, self.environment, self.stage.is_some());
        let optimised = self.stage.map(|_| history.join("\n"));
        let unit =
            (self.environment.callout.is_some() || self.environment.asserts).then_some(self.unit);
        Product { machine_code, optimised, unit, remarks, passes, time: started.elapsed() }
    }
}

/// The thread ends by itself once this is dropped.
#[derive(Default)]
pub struct Compiler {
    thread: OnceCell<Option<mpsc::Sender<Errand>>>,
    first_panic: Arc<Mutex<Option<Panic>>>,
    /// Counts the unfinished jobs, since each holds a clone of this until it is done.
    jobs: Arc<()>,
}

type Errand = Box<dyn FnOnce() + Send>;

impl Compiler {
    /// Starts a job. Without `in_background`, or if no thread can be had, the ticket is ready on return.
    pub fn submit(
        &self,
        job: impl FnOnce() -> Product + Send + 'static,
        in_background: bool,
    ) -> Ticket {
        let ticket = Ticket::default();
        let (place, first_panic) = (Arc::downgrade(&ticket.0), self.first_panic.clone());
        let share = self.jobs.clone();
        let errand = move || {
            let _share = share;
            let Some(place) = place.upgrade() else { return };
            // The job owns all that it changes, so a panic leaves nothing half done.
            let product = catch_unwind(AssertUnwindSafe(job)).unwrap_or_else(|panic| {
                lock(&first_panic).get_or_insert(panic);
                let refusal = Refusal::Unavailable("the compiler has a bug".into());
                let (optimised, unit, remarks, passes, time) = Default::default();
                Product { machine_code: Err(refusal), optimised, unit, remarks, passes, time }
            });
            *lock(&place) = Some(product);
        };
        match in_background.then(|| self.thread.get_or_init(start_thread).as_ref()).flatten() {
            Some(errands) => _ = errands.send(Box::new(errand)),
            None => errand(),
        }
        ticket
    }

    pub fn is_busy(&self) -> bool {
        Arc::strong_count(&self.jobs) > 1
    }

    /// Waits for the jobs submitted so far, and gives the first panic among them.
    pub fn finish(&self) -> Option<Panic> {
        if let Some(Some(errands)) = self.thread.get() {
            let (sender, reached) = mpsc::channel::<()>();
            _ = errands.send(Box::new(move || drop(sender)));
            _ = reached.recv();
        }
        lock(&self.first_panic).take()
    }
}

fn start_thread() -> Option<mpsc::Sender<Errand>> {
    let (sender, errands) = mpsc::channel::<Errand>();
    let thread = std::thread::Builder::new().name("banter compiler".into()).stack_size(16 << 20);
    thread.spawn(move || errands.into_iter().for_each(|errand| errand())).ok().map(|_| sender)
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
