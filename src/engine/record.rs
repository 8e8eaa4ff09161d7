//! What the engine keeps about one function, and how the optimiser reads it.

use std::any::Any;
use std::cell::{Cell, OnceCell, RefCell};
use std::ops::Range;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::debugger::Debugger;
use super::events::Cause;
use super::version::Version;
use crate::interp::Routine;
use crate::ir::debug::Mark;
use crate::ir::feedback::{Feedback, History, Seen};
use crate::ir::{Analysis, BlockId, Function, NodeId};
use crate::opt::exits::Bet;
use crate::opt::{Convention, Entry, Profile};
use crate::runtime::{Attachment, Code, CodeRef, Global, Kinds, Value};

#[derive(Default)]
pub struct Record {
    pub slots: RefCell<FxHashMap<Start, Slot>>,
    /// For each loop that has been hot, its calls of values that it does not change.
    pub calls_of_given: RefCell<FxHashMap<BlockId, Vec<(NodeId, NodeId)>>>,
    /// The instructions at which the interpreter has gone on, after a compiled loop had ended.
    pub loop_ends: RefCell<FxHashSet<NodeId>>,
    /// How many of its slots have proved too large.
    pub refusals: Cell<u32>,
    /// How often each bet has been lost, and how much had been seen by the last time.
    losses: RefCell<FxHashMap<Bet, (u8, Feedback, u32)>>,
    analysis: OnceCell<Option<Rc<Analysis>>>,
}

/// Where a version starts.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Start {
    /// The function as a whole has none.
    pub header: Option<BlockId>,
    /// The code of the function that a loop is [given](super::higher_order), if that matters.
    pub given: Option<CodeRef>,
}

impl Start {
    pub fn of(entry: Entry) -> Start {
        match entry {
            Entry::Call => Start { header: None, given: None },
            Entry::Loop { header, given, .. } => {
                Start { header: Some(header), given: given.map(|it| it.1) }
            }
        }
    }
}

/// The place of one function's or loop's current version.
#[derive(Default)]
pub struct Slot {
    pub version: Option<Rc<Version>>,
    /// How many versions it has had in the input with this number.
    pub versions: (u64, u32),
    pub is_too_large: bool,
    /// How often the interpreter has asked for a version.
    pub askings: u32,
    /// Versions that it has replaced, which may have frames on some stack until the input ends.
    pub retired: Vec<Rc<Version>>,
}

impl Record {
    /// The record of code that has run.
    pub fn of(code: &Code) -> &Record {
        let routine = Routine::existing(code).expect("only code that has run is compiled");
        let record: &dyn Any = &**routine.compiled.get_or_init(|| Box::new(Record::default()));
        record.downcast_ref().expect("only the engine sets this attachment")
    }

    pub fn existing(code: &Code) -> Option<&Record> {
        Routine::existing(code)?.compiled.get().map(|_| Record::of(code))
    }

    pub fn version(&self, header: Option<BlockId>) -> Option<Rc<Version>> {
        self.version_at(Start { header, given: None })
    }

    pub fn version_at(&self, start: Start) -> Option<Rc<Version>> {
        self.slots.borrow().get(&start)?.version.clone()
    }

    pub fn versions(&self) -> Vec<Rc<Version>> {
        self.slots.borrow().values().filter_map(|slot| slot.version.clone()).collect()
    }

    /// A bet on an instruction's operands starts afresh whenever more has been seen of them. A
    /// check before a loop may have failed for any instruction, and so goes by the whole function.
    fn count_loss(&self, code: CodeRef, bet: Bet) {
        let (own, all) = match (bet, Routine::existing(&code)) {
            (Bet::Operands(node), Some(routine)) => (routine.feedback(node), 0),
            (Bet::Hoisting(_) | Bet::Ahead(..), Some(routine)) => {
                (Feedback::default(), routine.amount_seen())
            }
            _ => Default::default(),
        };
        let mut losses = self.losses.borrow_mut();
        let loss = losses.entry(bet).or_default();
        let earlier = if (loss.1, loss.2) == (own, all) { loss.0 } else { 0 };
        *loss = (earlier.saturating_add(1), own, all);
    }

    pub fn analysis(&self, code: CodeRef) -> Option<&Rc<Analysis>> {
        self.analysis.get_or_init(|| Analysis::of(&code).map(Rc::new)).as_ref()
    }
}

/// The analysis of code that has run, unless it is too large for one.
pub fn analysis_of(code: CodeRef) -> Option<Rc<Analysis>> {
    Routine::existing(&code)?;
    Record::of(&code).analysis(code).cloned()
}

/// Counts a failed speculation against a version. If that is one too many, the version is given
/// up, and what it lost on is remembered for the next.
pub fn note_side_exit(
    version: &Version,
    bet: Option<(CodeRef, Bet)>,
    cause: impl FnOnce() -> Cause,
) {
    if let Some(lost_bets) = version.lose(bet) {
        lost_bets.into_iter().for_each(|(code, bet)| Record::of(&code).count_loss(code, bet));
        version.give_up(Some(cause()));
    }
}

impl Attachment for Record {
    fn trace(&self, visit: &mut dyn FnMut(Value)) {
        let slots = self.slots.borrow();
        slots.keys().filter_map(|start| start.given).for_each(|code| visit(code.value()));
        slots
            .values()
            .flat_map(|slot| slot.version.iter().chain(&slot.retired))
            .flat_map(|version| &version.kept)
            .for_each(|&value| visit(value));
    }

    fn bytes(&self) -> usize {
        size_of::<Record>()
    }
}

/// The interpreter's counters and the engine's records, as the optimiser asks for them.
pub(super) struct Observed<'a> {
    pub counts: bool,
    pub debugger: &'a Debugger,
}

impl Profile for Observed<'_> {
    fn feedback(&self, code: CodeRef, node: NodeId) -> Feedback {
        Routine::existing(&code).map(|routine| routine.feedback(node)).unwrap_or_default()
    }

    /// Only compiled code may have seen a loop end. The code around it must not bet that it never does.
    fn ways_taken(&self, code: CodeRef, block: BlockId) -> [bool; 2] {
        let blocks = &Function::of(&code).graph.blocks;
        let seen = self.feedback(code, blocks[block].terminator()).seen;
        let ends_loop = |side: usize| {
            let first = blocks[blocks[block].edges[side].target].insts[0];
            Record::existing(&code).is_some_and(|it| it.loop_ends.borrow().contains(&first))
        };
        [seen.has(Seen::TRUE) || ends_loop(0), seen.has(Seen::FALSE) || ends_loop(1)]
    }

    fn history(&self, code: CodeRef, branch: NodeId) -> History {
        Routine::existing(&code).map(|routine| routine.history(branch)).unwrap_or_default()
    }

    fn parameters(&self, code: CodeRef) -> Option<Vec<Kinds>> {
        Some(Routine::existing(&code)?.parameters.iter().map(|kinds| kinds.get()).collect())
    }

    fn losses(&self, code: CodeRef, bet: Bet) -> u8 {
        Record::of(&code).losses.borrow().get(&bet).map_or(0, |it| it.0)
    }

    fn compiled(&self, code: CodeRef) -> Option<(Range<usize>, Convention)> {
        let version =
            Record::existing(&code)?.version(None).filter(|version| version.is_in_use())?;
        Some((version.machine_code()?.body.clone(), version.convention.clone()?))
    }

    /// Without an analysis a traced function cannot be inlined, and so stays in the interpreter.
    fn analysis(&self, code: CodeRef) -> Option<Rc<Analysis>> {
        analysis_of(code).filter(|_| Routine::existing(&code).is_some_and(|it| !it.is_traced))
    }

    fn is_watched(&self, code: CodeRef, mark: &Mark) -> bool {
        self.debugger.is_watched(code, mark)
    }

    fn counter(&self, code: CodeRef, header: Option<BlockId>) -> Option<Global> {
        Some(Routine::existing(&code).filter(|_| self.counts)?.counter_of(header).as_global())
    }
}
