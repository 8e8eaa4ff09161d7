//! Runs the last input again and again, in silence, for `:bench` to time.
//!
//! The input has been compiled once, and its code is called from a *harness*: a loop, written here in
//! the IR, which grows hot and is compiled like any other, with the input inlined. The optimiser's
//! `black_box` keeps the work from being removed.
//!
//! ```text
//! left = start the clock
//! while left > 0: call the input; left = left - 1
//! stop the clock
//! ```

use std::cell::Cell;
use std::io;
use std::path::Path;
use std::rc::Rc;
use std::time::Duration;

use super::{Error, ErrorKind, JitMode, Session};
use crate::ir::Builder;
use crate::runtime::host::{Destination, Host, Io, Stream, SystemHost};
use crate::runtime::{
    Binary, CodeRef, Comparison, Effects, Global, Native, Runtime, Signature, Tracing, Value, clock,
};
use crate::source::{Message, Span};

/// A batch of several runs is meant to take milliseconds. Code that squares a number in each run
/// would make it take for ever.
const LONGEST_BATCH: Duration = Duration::from_secs(5);
/// Code that adds to a list in each run could fill the memory in a few seconds.
const MOST_GROWTH: usize = 64 << 20;

pub struct Repeater<'a> {
    session: &'a mut Session,
    input: Harness,
    /// The same around code that does nothing, to measure what repeating costs by itself.
    blank: Harness,
    manner: Manner,
    stopwatch: Rc<Stopwatch>,
    has_read: Rc<Cell<bool>>,
    heap_at_start: usize,
}

/// How the code is repeated.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Manner {
    CompiledLoop,
    InterpretedLoop,
    /// Each run is a program of its own, since it starts tasks or ends the program.
    WholePrograms,
}

/// Some runs that were timed together.
#[derive(Clone, Copy)]
pub struct Batch {
    pub runs: u64,
    /// Processor time, which a busy machine disturbs far less than the time that passes.
    pub time: Duration,
    /// Whether nothing was compiled or deoptimised meanwhile.
    pub is_steady: bool,
}

#[derive(Clone, Copy)]
struct Harness {
    body: CodeRef,
    code: CodeRef,
}

/// What the harness's two natives share with the [`Repeater`].
#[derive(Default)]
struct Stopwatch {
    runs: Cell<u64>,
    started: Cell<Duration>,
    /// It stays empty if the loop did not end, or if tasks were started.
    reading: Cell<Option<Duration>>,
}

impl Session {
    /// The code of the input that was compiled last. It is good until the next one is compiled.
    pub(crate) fn take_last_program(&mut self) -> Option<CodeRef> {
        self.last_program.take()
    }

    /// Lets `work` repeat `program`. Afterwards the session's streams, trace and random numbers are
    /// as they were, but its variables stay as the runs have left them.
    pub(crate) fn repeating<T>(
        &mut self,
        program: CodeRef,
        work: impl FnOnce(&mut Repeater) -> T,
    ) -> T {
        let tracing = self.engine.runtime().tracer.tracing;
        self.engine.set_tracing(Tracing::Off);
        let manner = match self.jit() {
            JitMode::Off => Manner::InterpretedLoop,
            JitMode::Auto | JitMode::Eager => Manner::CompiledLoop,
        };
        let (runtime, stopwatch, has_read) = (self.engine.runtime(), Rc::default(), Rc::default());
        let host = Box::new(SilentHost { has_read: Rc::clone(&has_read) });
        let mut silence = Io::new(host, runtime.signal.clone(), &runtime.heap.ledger.scratch);
        silence.sandbox = runtime.io.sandbox;
        let io = std::mem::replace(&mut runtime.io, silence);
        let random = runtime.random.clone();
        let steady: Vec<Global> = runtime.all_globals().filter(|it| !it.varies()).collect();
        let nothing = Builder::new(program.signature.clone()).finish(0, runtime);
        let [input, blank] = [program, nothing].map(|it| Harness::around(it, &stopwatch, runtime));
        let heap_at_start = runtime.heap.used();
        runtime.timed_code = Some(program);

        let session = &mut *self;
        let result = work(&mut Repeater {
            session,
            input,
            blank,
            manner,
            stopwatch,
            has_read,
            heap_at_start,
        });

        let runtime = self.engine.runtime();
        (runtime.io, runtime.random, runtime.timed_code) = (io, random, None);
        // A variable that only the timed code assigns should still be a constant to later code.
        if steady.iter().any(|global| global.varies()) {
            self.engine.forget_tiers();
            steady.into_iter().for_each(Global::invalidate_watchers);
        }
        self.engine.set_tracing(tracing);
        result
    }

    /// A hash of all that the variables hold, unless a signal or the memory limit prevents one.
    pub(crate) fn fingerprint(&mut self) -> Option<u64> {
        self.engine.runtime().fingerprint(std::iter::empty()).ok()
    }
}

impl Repeater<'_> {
    pub fn manner(&self) -> Manner {
        self.manner
    }

    /// The time limit applies to each batch, as it does to an input.
    pub fn time_limit(&mut self) -> Option<Duration> {
        self.session.engine.runtime().limits.time
    }

    /// Whether the runs have kept so much memory that there should be no more.
    pub fn has_grown_too_much(&mut self) -> bool {
        let runtime = self.session.engine.runtime();
        let room = runtime.limits.budget().values.saturating_sub(self.heap_at_start);
        let most = self.heap_at_start + MOST_GROWTH.min(room / 8);
        if runtime.heap.used() > most {
            runtime.collect_values();
        }
        runtime.heap.used() > most
    }

    /// Runs the input this many times.
    pub fn time(&mut self, runs: u64) -> Result<Batch, Error> {
        let activity = |session: &Session| {
            let totals = session.engine.journal().totals();
            (!session.engine.is_compiling()).then_some((totals.events, totals.lost_bets))
        };
        let before = activity(self.session);
        let time = self.within_limits(self.input, runs);
        if self.has_read.get() {
            let message = Message::new("code that reads standard input cannot be repeated")
                .help("read the input into a variable first, and time the code that uses it");
            return Err(Error::placeless(ErrorKind::Runtime, message));
        }
        let Some(time) = time? else {
            self.manner = Manner::WholePrograms;
            return self.time(1);
        };
        Ok(Batch { runs, time, is_steady: before.is_some() && before == activity(self.session) })
    }

    /// How long as many runs of nothing take.
    pub fn time_nothing(&mut self, runs: u64) -> Result<Duration, Error> {
        Ok(self.within_limits(self.blank, runs)?.unwrap_or_default())
    }

    fn within_limits(&mut self, harness: Harness, runs: u64) -> Result<Option<Duration>, Error> {
        let own_limit = self.time_limit();
        let is_bounded = runs > 1 && own_limit.is_none_or(|limit| limit > LONGEST_BATCH);
        self.session.engine.runtime().limits.time =
            if is_bounded { Some(LONGEST_BATCH) } else { own_limit };
        let result = self.session.within_limits(|session| match self.manner {
            Manner::WholePrograms => {
                let started = clock::now();
                (0..runs).try_for_each(|_| session.engine.run(harness.body).map(drop))?;
                Ok(Some(clock::now() - started))
            }
            Manner::CompiledLoop | Manner::InterpretedLoop => {
                self.stopwatch.runs.set(runs);
                session.engine.run(harness.code).map(|_| self.stopwatch.reading.take())
            }
        });
        self.session.engine.runtime().limits.time = own_limit;
        result.map_err(|mut failure| {
            if is_bounded && ErrorKind::of_stop(failure.stop) == ErrorKind::OutOfTime {
                let message =
                    Message::new("the code gets slower with each run, so it has no one time")
                        .help("have it start by setting the variables that it changes");
                return Error::placeless(ErrorKind::Runtime, message);
            }
            let note = "the first run succeeded, and this happened as `:bench` repeated it";
            failure.diagnostic.message.notes.push(note.into());
            self.session.failed(failure)
        })
    }
}

impl Harness {
    fn around(body: CodeRef, stopwatch: &Rc<Stopwatch>, runtime: &mut Runtime) -> Harness {
        let watch = stopwatch.clone();
        let start = Native::new("start", Effects::None, move |_, _| {
            watch.started.set(clock::now());
            Ok(Value::int(watch.runs.get() as i64))
        });
        let watch = stopwatch.clone();
        let stop = Native::new("stop", Effects::None, move |runtime, _| {
            let time = clock::now() - watch.started.get();
            watch.reading.set((!runtime.heap.has_other_tasks()).then_some(time));
            Ok(Value::NIL)
        });

        let mut builder =
            Builder::new(Signature { name: ":bench".into(), ..body.signature.clone() });
        let [head, round, end] = [(); 3].map(|()| builder.block());
        let (left, zero, one) = (builder.parameter(head), builder.int(0), builder.int(1));
        let runs = builder.native(start, &[]);
        builder.jump(head, &[runs]);

        builder.enter(head);
        let goes_on = builder.binary(Binary::Compare(Comparison::Greater), left, zero);
        builder.branch(goes_on, round, end);

        builder.enter(round);
        let callee = builder.constant(body.only_closure.get());
        // A call without a place is left out of an error's chain of calls.
        builder.at(Span::NONE).call(callee, &[]);
        let fewer = builder.at(body.signature.span).binary(Binary::Subtract, left, one);
        builder.jump(head, &[fewer]);

        builder.enter(end);
        builder.native(stop, &[]);
        Harness { body, code: builder.finish(0, runtime) }
    }
}

/// Drops all output, and refuses to read, which would use up the prompt's own lines.
struct SilentHost {
    has_read: Rc<Cell<bool>>,
}

impl Host for SilentHost {
    fn write(&mut self, _: Stream, bytes: &[u8]) -> io::Result<usize> {
        Ok(bytes.len())
    }

    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        self.has_read.set(true);
        Err(io::ErrorKind::Unsupported.into())
    }

    fn takes_named_streams(&self) -> bool {
        true
    }

    fn open(&mut self, path: &Path) -> io::Result<Box<dyn io::Read>> {
        if let Ok(Destination::Descriptor(libc::STDIN_FILENO)) = Destination::of(path) {
            self.read(&mut [])?;
        }
        SystemHost.open(path)
    }
}

#[cfg(test)]
mod tests {
    use super::super::{JitStage, Limits};
    use super::*;

    /// Runs `code` once, and then in a batch of `runs`.
    fn repeat(session: &mut Session, code: &str, runs: u64) -> Result<Batch, Error> {
        session.eval(code)?;
        let program = session.take_last_program().unwrap();
        session.repeating(program, |repeater| repeater.time(runs))
    }

    #[test]
    fn the_work_stays_in_the_loop() {
        let cases = [
            ("x * y", "Multiply"),
            ("6 * 7", "Multiply"),
            (">product", "Multiply"),
            (">implying z isn't x * y", "Multiply"),
            ("{ >product; 1 }", "Multiply"),
            (">items x y", "Allocate"),
            (">length xs", "Load(Extent)"),
            ("V(B3 K 6 K 7)", "Multiply"),
            ("Let us mash Ada and Ada violently, producing Cy.", "Add"),
        ];
        for (code, work) in cases {
            let mut session = Session::new();
            session.set_jit(JitMode::Eager);
            session.set_warm_up(3);
            let start = ">lurk moar  >implying x isn't 6  >implying y isn't 7
                >implying product isn't >function{} x * y  >implying xs isn't >items 1 2";
            session.eval(start).unwrap();
            session
                .eval("Let us consider Ada, an Intellectual, who finds herself worth 5 units.")
                .unwrap();
            session.record_listings(JitStage::Opt);
            repeat(&mut session, code, 50).unwrap();
            let listings = session.take_listings();
            let harness = listings.iter().rfind(|it| it.lines().next().unwrap().contains("loop"));
            // No pass moves a use of the box, so what lies between that and a store is in the loop.
            let harness = harness.expect(code);
            let (first, end) = harness.find("BlackBox").zip(harness.rfind("Store(")).expect(code);
            assert!(
                harness[first..end].contains(work) && !harness.contains("Call"),
                "{code}\n{harness}"
            );
        }
    }

    /// The black box must change no result, and must leave IR that the verifier accepts.
    #[test]
    fn the_cases_end_alike_in_both_tiers_when_they_are_repeated() {
        let cases = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases");
        let mut repeated = 0;
        for language in ["az", "ergonomics", "fetlang", "gscript"] {
            for entry in cases.join(language).read_dir().unwrap() {
                let path = entry.unwrap().path();
                let is_small = |code: &String| code.len() < 1000 && !code.contains("000");
                let code = std::fs::read_to_string(&path).ok().filter(is_small);
                let name = path.file_name().unwrap().to_string_lossy();
                let is_quick = !name.contains("endless") && !name.contains("deep");
                let Some(code) = code.filter(|_| super::super::is_source_file(&path) && is_quick)
                else {
                    continue;
                };
                let [interpreted, compiled] = [JitMode::Off, JitMode::Eager].map(|mode| {
                    let mut session = Session::new();
                    session.set_limits(Limits { sandbox: true, ..Limits::default() });
                    session.set_jit(mode);
                    session.set_warm_up(2);
                    session.set_seed(1);
                    let ending = repeat(&mut session, &format!("#lang {language}\n{code}"), 5);
                    let values: Vec<_> =
                        session.variables().into_iter().map(|it| it.1.value).collect();
                    (ending.map(drop).map_err(|error| error.to_string()), values)
                });
                assert_eq!(interpreted, compiled, "{name}");
                repeated += usize::from(compiled.0.is_ok());
            }
        }
        assert!(repeated > 40, "{repeated}");
    }
}
