//! Globals: constants where they have held still, and registers in loops that call nothing unknown.
//!
//! A *promoted* global is loaded once on entry and written back only on the way out, which makes a
//! loop over top-level variables as fast as one over locals.

use rustc_hash::FxHashSet;

use super::{Walk, Words};
use crate::ir::Variable;
use crate::opt::exits::Bet;
use crate::opt::low::{Access, Op, Region};
use crate::runtime::{Effects, Global};

/// Every exit holds every promoted global, so too many would swamp the register allocator.
const MOST_PROMOTED: usize = 32;

#[derive(Default)]
pub(super) struct GlobalPlan {
    pub written: FxHashSet<Global>,
    promoted: Vec<Global>,
    /// Something in the unit may change globals behind its back.
    is_disturbed: bool,
    /// Those that are given values of other kinds than they have now.
    varied: FxHashSet<Global>,
}

/// What the current walk has met.
#[derive(Default)]
pub(super) struct GlobalUse {
    pub has_loop: bool,
    in_memory: Vec<Global>,
    promoted: Vec<(Global, [Variable; 2])>,
}

impl Walk<'_> {
    pub(super) fn get_global(&mut self, global: Global) -> Words {
        if let Some(variables) = self.promoted(global) {
            return self.read(variables);
        }
        let may_be_constant = self.may_bet() && !self.plan.is_final && !global.varies();
        if may_be_constant && !self.plan.globals.written.contains(&global) {
            self.assumptions.constant.insert(global);
            return self.constant(global.get());
        }
        let value = self.load_global(global);
        self.bet_on_kind(value, global.get().kinds())
    }

    pub(super) fn set_global(&mut self, global: Global, value: Words) -> Words {
        let plan = &mut self.plan.globals;
        self.is_outdated |= plan.written.insert(global) && !self.plan.is_final;
        let keeps_kind = match self.unit.op(value.tag) {
            Op::Int(tag) => tag == global.get().tag(),
            Op::Parameter(_) | Op::Load(_) => true,
            _ => false,
        };
        // What an outdated walk finds may be an effect of its being outdated.
        if !keeps_kind && !self.is_outdated && plan.varied.insert(global) {
            self.is_outdated = self.promoted(global).is_some();
        }
        match self.promoted(global) {
            Some(variables) => self.assign(variables, value),
            None => self.store_global(global, value),
        }
        self.nothing()
    }

    /// Loads the promoted globals, betting that they keep the kinds which they have now.
    pub(super) fn promote_globals(&mut self) {
        let plan = &self.plan.globals;
        let globals = if plan.is_disturbed || self.plan.is_final {
            Vec::new()
        } else {
            plan.promoted.clone()
        };
        let mut promoted = Vec::new();
        for global in globals {
            let (mut value, bet) = (self.load_global(global), Bet::GlobalKind(global));
            if self.may(bet) && !self.plan.globals.varied.contains(&global) {
                value = self.guard_kind(value, global.get().kind(), Some(bet));
            }
            promoted.push((global, self.new_variables(value)));
        }
        (self.globals.promoted, self.before) = (promoted, None);
    }

    /// Prepares for a call that has these effects.
    pub(super) fn expose_globals(&mut self, effects: Effects) {
        if effects == Effects::Any && !self.is_outdated {
            self.plan.globals.is_disturbed = true;
            self.is_outdated |= !self.globals.promoted.is_empty();
        }
        if effects >= Effects::Reads {
            self.unsaved_globals()
                .into_iter()
                .for_each(|(global, value)| self.store_global(global, value));
        }
    }

    /// The globals whose values in memory may be out of date, with the true ones.
    pub(super) fn unsaved_globals(&mut self) -> Vec<(Global, Words)> {
        let written = self
            .globals
            .promoted
            .iter()
            .filter(|(global, _)| self.plan.globals.written.contains(global));
        let written: Vec<_> = written.copied().collect();
        written.into_iter().map(|(global, variables)| (global, self.read(variables))).collect()
    }

    /// After a walk, plans to promote the globals that it found in memory, if that can pay.
    pub(super) fn review_globals(&mut self) {
        let plan = &mut self.plan.globals;
        if !self.globals.has_loop || self.is_outdated || plan.is_disturbed || self.plan.is_final {
            return;
        }
        for &global in &self.globals.in_memory {
            if plan.promoted.len() < MOST_PROMOTED && !plan.promoted.contains(&global) {
                plan.promoted.push(global);
                self.is_outdated = true;
            }
        }
    }

    fn promoted(&self, global: Global) -> Option<[Variable; 2]> {
        self.globals
            .promoted
            .iter()
            .find(|(other, _)| *other == global)
            .map(|&(_, variables)| variables)
    }

    fn load_global(&mut self, global: Global) -> Words {
        self.globals.in_memory.push(global);
        let address = self.address(global.address(), || format!("{global:?}"));
        self.load_value(Access::word(Region::Globals, 0), address)
    }

    fn store_global(&mut self, global: Global, value: Words) {
        self.globals.in_memory.push(global);
        let address = self.address(global.address(), || format!("{global:?}"));
        self.store_value(Access::word(Region::Globals, 0), address, value);
    }
}
