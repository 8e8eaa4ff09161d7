//! The second thread, which runs the passes and Cranelift while the program goes on.
//!
//! It starts at first need, so a short script never pays for it. A job holds only plain words, so
//! the thread shares nothing with the program but the ticket that it answers on.

use std::cell::OnceCell;
use std::sync::{Arc, Mutex, mpsc};
use std::time::{Duration, Instant};

use super::Stage;
use crate::jit::{self, Environment, MachineCode, Refusal};
use crate::opt::{self, Unit};

pub struct Job {
    pub unit: Unit,
    pub environment: Environment,
    pub stage: Option<Stage>,
}

pub struct Product {
    pub machine_code: Result<MachineCode, Refusal>,
    /// The optimised IR, if that stage was asked for.
    pub optimised: Option<String>,
    pub time: Duration,
}

/// Where a job's product will be. If it is dropped first, the job is skipped.
#[derive(Clone, Default)]
pub struct Ticket(Arc<Mutex<Option<Product>>>);

impl Ticket {
    pub fn take(&self) -> Option<Product> {
        self.0.lock().ok()?.take()
    }

    fn fulfil(&self, job: Job) {
        let product = job.run();
        if let Ok(mut place) = self.0.lock() {
            *place = Some(product);
        }
    }
}

impl Job {
    pub fn run(mut self) -> Product {
        let started = Instant::now();
        opt::optimise(&mut self.unit);
        let machine_code = jit::compile(&self.unit, self.environment, self.stage.is_some());
        let optimised = (self.stage == Some(Stage::Opt)).then(|| self.unit.to_string());
        Product { machine_code, optimised, time: started.elapsed() }
    }
}

/// The thread ends by itself once this is dropped.
#[derive(Default)]
pub struct Compiler(OnceCell<Option<mpsc::Sender<(Job, Ticket)>>>);

impl Compiler {
    /// Without `in_background`, or where no thread can be had, the ticket is ready on return.
    pub fn submit(&self, job: Job, in_background: bool) -> Ticket {
        let ticket = Ticket::default();
        match in_background.then(|| self.0.get_or_init(start_thread).as_ref()).flatten() {
            // If the thread has died the ticket is never answered, and the code stays interpreted.
            Some(jobs) => _ = jobs.send((job, ticket.clone())),
            None => ticket.fulfil(job),
        }
        ticket
    }
}

fn start_thread() -> Option<mpsc::Sender<(Job, Ticket)>> {
    let (sender, jobs) = mpsc::channel::<(Job, Ticket)>();
    let work = move || {
        let wanted = jobs.into_iter().filter(|(_, ticket)| Arc::strong_count(&ticket.0) > 1);
        wanted.for_each(|(job, ticket)| ticket.fulfil(job));
    };
    let thread = std::thread::Builder::new().name("banter compiler".into()).stack_size(16 << 20);
    thread.spawn(work).ok().map(|_| sender)
}
