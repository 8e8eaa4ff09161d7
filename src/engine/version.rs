//! One compiled version of a function or loop, from the moment it is planned until it is freed.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::{Rc, Weak};

use index_vec::IndexVec;

use super::compiler::Ticket;
use super::events::{Cause, Journal, Subject};
use super::record::Record;
use crate::interp::Routine;
use crate::ir::BlockId;
use crate::jit::MachineCode;
use crate::opt::Convention;
use crate::opt::exits::{Bet, Exit, ExitId, Site};
use crate::opt::low::SiteId;
use crate::runtime::{CodeRef, Dependent, Global, Value};

const MOST_LOSSES: u32 = 1024;

pub struct Version {
    pub code: CodeRef,
    /// Present for a loop.
    pub header: Option<BlockId>,
    /// How many versions came before it.
    pub number: u32,
    pub convention: Option<Convention>,
    pub exits: IndexVec<ExitId, Exit>,
    pub sites: IndexVec<SiteId, Site>,
    /// Where it makes objects.
    pub allocations: Vec<SiteId>,
    /// The heap values that its code points at.
    pub kept: Vec<Value>,
    pub(super) ticket: OnceCell<Ticket>,
    pub(super) machine_code: OnceCell<MachineCode>,
    pub(super) is_valid: Cell<bool>,
    /// How often it has left by a lost bet, and by which.
    pub(super) losses: Cell<u32>,
    pub(super) lost_bets: RefCell<Vec<(CodeRef, Bet)>>,
    /// Versions that call this one at its address.
    pub(super) callers: RefCell<Vec<Weak<Version>>>,
    /// How long to interpret after it is given up, to gather feedback for the next.
    pub(super) cooling: u32,
    pub(super) journal: Rc<Journal>,
    pub(super) epoch: Rc<Cell<u64>>,
}

impl Version {
    pub fn machine_code(&self) -> Option<&MachineCode> {
        self.machine_code.get()
    }

    pub fn is_in_use(&self) -> bool {
        self.is_valid.get() && self.machine_code().is_some()
    }

    pub fn subject(&self) -> Subject {
        Subject::of(self.code, self.header)
    }

    /// Notes a lost bet. Leaving now and then is cheaper than compiling again, so each version
    /// puts up with four times as many losses as the one before, up to a limit.
    pub fn lose(&self, bet: Option<(CodeRef, Bet)>, cause: impl FnOnce() -> Cause) {
        self.journal.count_lost_bet();
        self.losses.set(self.losses.get().saturating_add(1));
        let mut lost_bets = self.lost_bets.borrow_mut();
        if let Some(bet) = bet.filter(|bet| !lost_bets.contains(bet)) {
            lost_bets.push(bet);
        }
        if self.is_valid.get()
            && self.losses.get() >= 4u32.saturating_pow(self.number).min(MOST_LOSSES)
        {
            lost_bets.drain(..).for_each(|(code, bet)| Record::of(code).count_loss(bet));
            self.give_up(Some(cause()));
        }
    }

    /// Stops all use of the code. Frames that are running it leave when their calls return.
    pub fn give_up(&self, cause: Option<Cause>) {
        let mut doomed = self.retire(cause);
        while let Some(caller) = doomed.pop() {
            doomed.extend(caller.upgrade().into_iter().flat_map(|caller| caller.retire(None)));
        }
    }

    /// Gives the versions that must go with this one.
    fn retire(&self, cause: Option<Cause>) -> Vec<Weak<Version>> {
        if self.is_valid.replace(false) && self.machine_code().is_some() {
            self.epoch.set(self.epoch.get() + 1);
            if self.header.is_none() {
                self.code.entry.set(0);
            }
            let routine = Routine::existing(self.code).expect("compiled code has run");
            routine.heat_of(self.header).set(self.cooling);
            cause.into_iter().for_each(|cause| self.journal.deoptimised(self.subject(), cause));
        }
        self.callers.take()
    }
}

impl Dependent for Version {
    fn invalidate(&self, assigned: Global) {
        self.give_up(Some(Cause::assigned(self.subject(), assigned)));
    }
}
