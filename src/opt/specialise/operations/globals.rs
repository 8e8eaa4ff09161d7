//! Globals: constants where they have held still, registers in the loops that promote them (see
//! [`crate::opt::specialise::globals`]), and memory elsewhere.

use crate::opt::exits::Bet;
use crate::opt::specialise::context::{Context, Shortcut};
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::expect;
use crate::opt::specialise::globals::MOST_PROMOTED;
use crate::opt::specialise::headers::key_of_slot;
use crate::opt::specialise::plan::{Key, Variance};
use crate::opt::specialise::state::{Item, Slot};
use crate::runtime::Global;

/// How many globals may be promoted for wide numbers, beyond what a loop may have.
const MOST_EXTRA: usize = 4;

pub(super) fn get(cx: &mut Context, global: Global) -> Walked<Item> {
    let may_be_constant = cx.speculates() && !cx.plan.is_final() && !global.varies();
    if may_be_constant && !cx.plan.is_written(global) {
        cx.note(Shortcut::ConstantGlobal);
        cx.assume_constant(global);
        return Ok(cx.constant(global.get()).into());
    }
    cx.note_use_of(global);
    match cx.state.get(Slot::Global(global)) {
        Some(promoted) => Ok(cx.state.refined_item(promoted)),
        None => {
            let value = cx.load_global(global);
            let value = expect(cx, value, global.get().kinds(), cx.bet(Bet::Kind))?;
            // What has just been stored may be on its way to being reduced.
            if !cx.globals.was_stored_in(cx.frames.top().at.0, global) {
                super::narrow::expect_small(cx, value, global.get())?;
            }
            Ok(value.into())
        }
    }
}

pub(super) fn set(cx: &mut Context, global: Global, value: Item) -> Words {
    note_write(cx, global);
    match cx.state.get(Slot::Global(global)) {
        Some(_) => cx.state.set(Slot::Global(global), cx.state.refined_item(value)),
        None => {
            let value = cx.words(value);
            cx.store_global(global, value);
        }
    }
    cx.nil()
}

/// Storing a wide number would allocate it, and the next statement may well reduce it. So the
/// global is promoted from here on, if it is not yet.
pub(super) fn set_wide(cx: &mut Context, global: Global, value: Item) -> Words {
    note_write(cx, global);
    let slots = cx.state.slots().iter().map(|it| it.0).filter(|it| matches!(it, Slot::Global(_)));
    let extra: Vec<Slot> = slots.skip(MOST_PROMOTED).collect();
    if extra.len() >= MOST_EXTRA && cx.state.get(Slot::Global(global)).is_none() {
        cx.demote_globals(|slot| slot == extra[0]);
    }
    cx.state.set(Slot::Global(global), value);
    cx.nil()
}

/// Gives a global a value for the length of a breakpoint's condition. It is stored only if the
/// condition leaves compiled code.
pub fn lend(cx: &mut Context, global: Global, value: Item) {
    cx.plan.note_write(global, false);
    cx.globals.note_lent(global);
    cx.state.set(Slot::Global(global), cx.state.refined_item(value));
}

fn note_write(cx: &mut Context, global: Global) {
    cx.plan.note_write(global, cx.globals.has_promoted || cx.assumes_constant(global));
    cx.note_use_of(global);
    cx.globals.note_store(cx.frames.all()[0].at.0, global);
}

/// Loads the globals that a loop is to keep in registers, betting that they have the kinds which
/// they have now.
pub fn promote(cx: &mut Context, header: Key) -> Walked<()> {
    let Some(globals) = cx.plan.promotions(header).map(<[Global]>::to_vec) else {
        cx.demote_globals(|_| true);
        return Ok(());
    };
    let is_global = |it: &&(Slot, _)| matches!(it.0, Slot::Global(_));
    if cx.state.slots().iter().filter(is_global).count() + globals.len() > MOST_PROMOTED {
        cx.demote_globals(|slot| !globals.iter().any(|&global| slot == Slot::Global(global)));
    }
    let room = MOST_PROMOTED.saturating_sub(cx.state.slots().iter().filter(is_global).count());
    let missing = globals.into_iter().filter(|&it| cx.state.get(Slot::Global(it)).is_none());
    // They join the state only once all are checked, so that the guards share a side exit.
    let mut loaded = Vec::new();
    for global in missing.take(room).collect::<Vec<_>>() {
        let key = key_of_slot(cx, header, Slot::Global(global));
        let bet = cx.worth(Bet::GlobalKind(global));
        let bet = bet.filter(|_| cx.plan.variance(key, true) < Variance::Any);
        let value = cx.load_global(global);
        let value = expect(cx, value, global.get().kinds(), bet)?;
        match (cx.globals.is_before_any_loop() && cx.unit().convention.is_none(), cx.piece()) {
            (true, Some(_)) => super::narrow::expect_small(cx, value, global.get())?,
            (true, None) => super::narrow::expect_sign(cx, value, global.get())?,
            (false, _) => {}
        }
        loaded.push((Slot::Global(global), value));
        cx.note(Shortcut::PromotedGlobal);
        cx.globals.has_promoted = true;
    }
    loaded.into_iter().for_each(|(slot, value)| cx.state.set(slot, value.into()));
    Ok(())
}
