//! One compiled version of a function or loop, from the moment it is planned until it is freed.
//!
//! A version ends in one of two ways. Its speculations may fail too often, each time by a side
//! exit. Or it is *invalidated* from outside: a global that it took for a constant is assigned, or
//! a version that it calls directly ends.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::{Rc, Weak};

use index_vec::IndexVec;

use super::compiler::Ticket;
use super::events::{Cause, Journal, Subject};
use super::policy::Terms;
use crate::interp::Routine;
use crate::ir::{self, BlockId};
use crate::jit::MachineCode;
use crate::opt::exits::{Bet, Exit, ExitId, Site};
use crate::opt::low::{Op, SiteId};
use crate::opt::remarks::Remark;
use crate::opt::{Convention, Unit};
use crate::runtime::memory::Charge;
use crate::runtime::{CodeRef, Dependent, Global, Unary, Value};

/// Machine code is mapped a page at a time, and its module has tables of its own.
pub(super) const MODULE_BYTES: usize = 8 << 10;

pub struct Version {
    pub code: CodeRef,
    /// Present for a loop.
    pub header: Option<BlockId>,
    /// How many versions came before it.
    pub number: u32,
    pub convention: Option<Convention>,
    pub exits: IndexVec<ExitId, Exit>,
    pub sites: IndexVec<SiteId, Site>,
    /// The heap values that its code points at.
    pub kept: Vec<Value>,
    /// What its code was made from. It is kept only for a profile, or if the code asserts.
    pub unit: OnceCell<Unit>,
    pub remarks: OnceCell<Vec<Remark>>,
    /// How often a throw or an error has taken a frame out of it.
    pub faults: Cell<u64>,
    pub(super) ticket: OnceCell<Ticket>,
    pub(super) machine_code: OnceCell<MachineCode>,
    pub(super) is_valid: Cell<bool>,
    /// How often it has left by a lost bet, and by which.
    pub(super) losses: Cell<u32>,
    pub(super) lost_bets: RefCell<Vec<(CodeRef, Bet)>>,
    /// Versions that call this one at its address.
    pub(super) callers: RefCell<Vec<Weak<Version>>>,
    pub(super) terms: Terms,
    pub(super) charge: Charge,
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

    /// Where it makes objects, if its unit has been kept.
    pub fn allocations(&self) -> impl Iterator<Item = Site> {
        let makes = |unit: &Unit, inst| match unit.op(inst) {
            Op::Perform(_) => {
                let op = self.sites[unit.graph[inst].inst.site].op();
                matches!(op, ir::Op::NewSequence | ir::Op::NewList | ir::Op::Unary(Unary::Copy))
            }
            op => matches!(op, Op::Allocate(_)),
        };
        let insts = self.unit.get().into_iter().flat_map(move |unit| {
            unit.insts().filter(move |&it| makes(unit, it)).map(|it| unit.graph[it].inst)
        });
        insts.map(|inst| self.sites[inst.site])
    }

    pub fn code_bytes(&self) -> usize {
        self.machine_code().map_or(0, |machine| machine.body.len())
    }

    /// Notes a lost bet. Leaving now and then is cheaper than compiling again, so this gives
    /// nothing until the version has lost all that it may, and then every bet that it lost.
    pub(super) fn lose(&self, bet: Option<(CodeRef, Bet)>) -> Option<Vec<(CodeRef, Bet)>> {
        self.journal.count_lost_bet();
        self.losses.set(self.losses.get().saturating_add(1));
        let mut lost_bets = self.lost_bets.borrow_mut();
        if let Some(bet) = bet.filter(|bet| !lost_bets.contains(bet)) {
            lost_bets.push(bet);
        }
        let is_spent = self.is_valid.get() && self.losses.get() >= self.terms.side_exits;
        is_spent.then(|| std::mem::take(&mut *lost_bets))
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
            let routine = Routine::existing(&self.code).expect("compiled code has run");
            routine.countdown_of(self.header).restart(self.terms.next_warm_up);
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
