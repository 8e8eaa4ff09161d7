//! Globals: constants where they have held still, registers in the loops that promote them (see
//! [`crate::opt::specialise::globals`]), and memory elsewhere.

use crate::opt::exits::Bet;
use crate::opt::specialise::context::{Context, Shortcut};
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::expect;
use crate::opt::specialise::globals::MOST_PROMOTED;
use crate::opt::specialise::joins::key_of_slot;
use crate::opt::specialise::plan::{Key, Variance};
use crate::opt::specialise::state::Slot;
use crate::runtime::Global;

pub(super) fn get(cx: &mut Context, global: Global) -> Walked<Words> {
    let may_be_constant = cx.speculates() && !cx.plan.is_final() && !global.varies();
    if may_be_constant && !cx.plan.is_written(global) {
        cx.note(Shortcut::ConstantGlobal);
        cx.assumptions.constant.insert(global);
        return Ok(cx.constant(global.get()));
    }
    cx.globals.note_use(cx.emitter.block(), global);
    match cx.state.get(Slot::Global(global)) {
        Some(promoted) => Ok(cx.words(promoted)),
        None => {
            let value = cx.load_global(global);
            expect(cx, value, global.get().kinds(), cx.bet(Bet::Kind))
        }
    }
}

pub(super) fn set(cx: &mut Context, global: Global, value: Words) -> Words {
    cx.plan
        .note_write(global, cx.globals.has_promoted || cx.assumptions.constant.contains(&global));
    cx.globals.note_use(cx.emitter.block(), global);
    match cx.state.get(Slot::Global(global)) {
        Some(_) => cx.state.set(Slot::Global(global), value.into()),
        None => cx.store_global(global, value),
    }
    cx.nil()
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
        loaded.push((Slot::Global(global), expect(cx, value, global.get().kinds(), bet)?));
        cx.note(Shortcut::PromotedGlobal);
        cx.globals.has_promoted = true;
    }
    loaded.into_iter().for_each(|(slot, value)| cx.state.set(slot, value.into()));
    Ok(())
}
