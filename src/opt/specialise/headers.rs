//! The top of a loop, where the path that enters it meets those that come round again.
//!
//! A header is walked before the paths that come back to it. So it goes by the plan, and each back
//! edge checks that the plan was right.
//!
//! A virtual object stays so through a loop, with its fields as parameters. If only one variable
//! holds it, each round may even bring a new one in its place, as in `at = plus(at, step)`.

use rustc_hash::FxHashMap;

use super::context::{Context, Shortcut};
use super::emitter::{DeadEnd, Walked, Words};
use super::fast_path::Path;
use super::joins::Form;
use super::plan::{Key, Variance};
use super::state::{Item, Items, PathState, Slot, VirtualId};
use super::virtuals::Sort;
use crate::ir::BlockId;
use crate::opt::exits::Bet;
use crate::runtime::Kinds;

/// A block that can be jumped to after it has been walked.
pub struct Header {
    block: BlockId,
    key: Key,
    carried: Vec<Carried>,
    /// The virtual objects that only one carried value holds, so that another may take their place.
    replaceable: Vec<VirtualId>,
    /// Objects from this one on were made inside the loop.
    first_inside: VirtualId,
}

/// A value that goes round a loop.
struct Carried {
    source: Source,
    key: Key,
    passing: Passing,
}

#[derive(Clone, Copy)]
enum Source {
    Argument(usize),
    Slot(Slot),
}

#[derive(Clone, Copy)]
enum Passing {
    /// The value is the same item in every round, so it needs no parameter.
    Invariant(Item),
    Parameters(Form),
}

impl Header {
    /// Goes on in a new header, and gives what stands for the `arguments` there. It `is_natural` if
    /// every later path to it will have come through it, so that the checks made so far still count.
    pub fn open(
        cx: &mut Context,
        key: Key,
        arguments: &[Item],
        is_natural: bool,
    ) -> (Header, Items) {
        let entering = loop {
            let entering = entering(cx, arguments);
            let must_be_made = |&(source, item): &(Source, Item)| match (source, item) {
                (Source::Slot(Slot::Field(id, 0)), _)
                    if cx.plan.variance(key_of_object(cx, key, id), false)
                        > Variance::Invariant =>
                {
                    Some(id)
                }
                (_, Item::Virtual(id)) if cx.state.knows(id) => {
                    matches!(carry(cx, key, source, item).passing, Passing::Parameters(_))
                        .then_some(id)
                }
                _ => None,
            };
            match entering.iter().find_map(must_be_made) {
                Some(id) => _ = cx.make(id, true),
                None => break entering,
            }
        };
        let carried = entering.iter().map(|&(source, item)| carry(cx, key, source, item)).collect();
        let replaceable = if is_natural { held_once(cx, &entering) } else { Vec::new() };
        let (block, first_inside) = (cx.new_block(), cx.virtuals.next_id());
        let header = Header { block, key, carried, replaceable, first_inside };
        cx.globals.note_header(key, header.block);

        let mut state = PathState::common(is_natural.then_some(&cx.state).into_iter());
        _ = header.jump(cx, entering.iter().map(|&(_, item)| item));
        cx.enter(header.block);
        let mut parameters = Items::new();
        for carried in &header.carried {
            let item = match carried.passing {
                Passing::Invariant(item) => item,
                Passing::Parameters(form) => form.receive(cx),
            };
            match carried.source {
                Source::Slot(slot) => state.set(slot, item),
                Source::Argument(_) => parameters.push(item),
            }
        }
        cx.state = state;
        (header, parameters)
    }

    /// Ends the path by coming back to the header.
    pub fn go_round(&self, cx: &mut Context, arguments: &[Item]) -> DeadEnd {
        let is_carried = |slot| {
            self.carried.iter().any(|it| matches!(it.source, Source::Slot(own) if own == slot))
        };
        cx.demote_globals(|slot| !is_carried(slot));
        let successors = loop {
            let (successors, must_be_made) = self.follow_objects(cx, arguments);
            match must_be_made {
                Some(id) => _ = cx.make(id, false),
                None => break successors,
            }
        };
        let mut items = Vec::new();
        for carried in &self.carried {
            let item = match (current(cx, carried.source, arguments, &successors), carried.source) {
                (Some(item), _) => item,
                (None, Source::Slot(Slot::Global(global))) => cx.load_global(global).into(),
                // It has been allocated, or came by another way in, with fewer fields.
                (None, Source::Slot(Slot::Field(id, _))) if cx.state.knows(id) => {
                    cx.plan.note_variance(key_of_object(cx, self.key, id), Variance::SameKind);
                    continue;
                }
                // This path has not made the object, so nothing beyond the header can use it.
                (None, _) => cx.nil().into(),
            };
            if let Source::Slot(Slot::Field(id, 0)) = carried.source {
                self.check_field_count(cx, id, successors.get(&id).copied().unwrap_or(id));
            }
            let form = Form::of(cx, &cx.state, item);
            let found = match carried.passing {
                Passing::Invariant(Item::Virtual(id)) if let Some(&next) = successors.get(&id) => {
                    (item != Item::Virtual(next)).then_some(Variance::SameKind)
                }
                Passing::Invariant(first) if is_same(&cx.state, first, item) => None,
                _ if form == Form::Wide && !cx.plan.is_wide(carried.key) => {
                    cx.plan.note_wide(carried.key);
                    None
                }
                Passing::Invariant(first) if Form::of(cx, &PathState::default(), first) == form => {
                    Some(Variance::SameKind)
                }
                Passing::Parameters(wanted) if wanted.common(form) == wanted => None,
                _ => Some(Variance::Any),
            };
            found.inspect(|&variance| cx.plan.note_variance(carried.key, variance));
            items.push(item);
        }
        self.jump(cx, items.into_iter())
    }

    /// Finds the object that has taken the place of each replaceable one, or else an object that is
    /// still virtual though the header needs its address.
    fn follow_objects(
        &self,
        cx: &Context,
        arguments: &[Item],
    ) -> (FxHashMap<VirtualId, VirtualId>, Option<VirtualId>) {
        let mut successors = FxHashMap::default();
        // An object's fields can be looked at only once it is known which object it now is.
        let mut waiting: Vec<&Carried> = self.carried.iter().collect();
        while let Some(index) = waiting.iter().position(|it| match it.source {
            Source::Slot(Slot::Field(id, _)) => {
                !self.replaceable.contains(&id) || successors.contains_key(&id)
            }
            _ => true,
        }) {
            let carried = waiting.remove(index);
            let item = match carried.source {
                Source::Slot(Slot::Made(id)) => Some(cx.state.resolved(Item::Virtual(id))),
                source => current(cx, source, arguments, &successors),
            };
            let now = match item {
                Some(Item::Virtual(now)) if cx.state.knows(now) => Some(now),
                _ => None,
            };
            match (carried.passing, now) {
                (Passing::Invariant(Item::Virtual(id)), _) if self.replaceable.contains(&id) => {
                    let is_free = |now: &VirtualId| {
                        (*now >= self.first_inside || self.replaceable.contains(now))
                            && !successors.values().any(|taken| taken == now)
                            && cx.virtuals.sort(*now) == cx.virtuals.sort(id)
                            && cx.state.fields(*now).len() == self.field_count(id)
                    };
                    let next = now.filter(is_free).unwrap_or(id);
                    // Two places must not come to share one object.
                    if successors.values().any(|&taken| taken == next) {
                        return (
                            successors,
                            Some(next).filter(|&it| !cx.state.fields(it).is_empty()),
                        );
                    }
                    successors.insert(id, next);
                }
                (Passing::Invariant(Item::Virtual(_)), _) | (_, None) => {}
                (_, Some(now)) => return (successors, Some(now)),
            }
        }
        (successors, None)
    }

    fn field_count(&self, id: VirtualId) -> usize {
        let is_own =
            |it: &&Carried| matches!(it.source, Source::Slot(Slot::Field(own, _)) if own == id);
        self.carried.iter().filter(is_own).count()
    }

    /// An object that the loop adds to must start with those fields, or if it is a list, be made.
    fn check_field_count(&self, cx: &mut Context, id: VirtualId, now: VirtualId) {
        let (count, origin) = (cx.state.fields(now).len(), cx.virtuals.origin(id));
        if count > self.field_count(id) {
            match origin.sort == Sort::Sequence && cx.plan.field_count(origin.key) < count {
                true => cx.plan.note_field(origin.key, count - 1),
                false => cx.plan.note_variance(key_of_object(cx, self.key, id), Variance::SameKind),
            }
        }
    }

    fn jump(&self, cx: &mut Context, items: impl Iterator<Item = Item>) -> DeadEnd {
        let mut arguments = Vec::new();
        for (carried, item) in self.carried.iter().zip(items) {
            if let Passing::Parameters(form) = carried.passing {
                form.pass(cx, item, &mut arguments);
            }
        }
        cx.jump(self.block, &arguments)
    }
}

fn entering(cx: &Context, arguments: &[Item]) -> Vec<(Source, Item)> {
    let slots = cx.state.slots().iter().map(|&(slot, item)| (Source::Slot(slot), item));
    let arguments = arguments.iter().enumerate().map(|(at, &it)| (Source::Argument(at), it));
    slots.chain(arguments).map(|(source, item)| (source, cx.state.resolved(item))).collect()
}

/// What a carried value is on the current path, where some objects have been replaced.
fn current(
    cx: &Context,
    source: Source,
    arguments: &[Item],
    successors: &FxHashMap<VirtualId, VirtualId>,
) -> Option<Item> {
    match source {
        Source::Argument(index) => Some(cx.state.resolved(arguments[index])),
        Source::Slot(Slot::Field(id, index)) => {
            cx.state.get(Slot::Field(successors.get(&id).copied().unwrap_or(id), index))
        }
        Source::Slot(slot) => cx.state.get(slot),
    }
}

/// The virtual objects that one of the entering values holds, and that nothing else can reach.
fn held_once(cx: &Context, entering: &[(Source, Item)]) -> Vec<VirtualId> {
    let mut once = cx.state.objects();
    once.retain(|&id| entering.iter().filter(|it| it.1 == Item::Virtual(id)).count() == 1);
    if !once.is_empty() {
        let lasting = cx.frames.lasting_items();
        once.retain(|&id| !lasting.contains(&Item::Virtual(id)));
    }
    once
}

/// The plan's name for whether an object stays virtual through a loop.
fn key_of_object(cx: &Context, header: Key, id: VirtualId) -> Key {
    header.with((cx.virtuals.origin(id).key, "whole"))
}

/// The plan's name for a slot at a header.
pub fn key_of_slot(cx: &Context, header: Key, slot: Slot) -> Key {
    match slot {
        Slot::Field(id, index) => header.with((cx.virtuals.origin(id).key, index)),
        Slot::Made(id) => header.with((cx.virtuals.origin(id).key, "made")),
        _ => header.with(slot),
    }
}

/// Before a header is opened, makes wide the values that come round to it wide. Gives the
/// `arguments` as they are then.
pub fn widen_carried(cx: &mut Context, header: Key, arguments: &[Item]) -> Walked<Items> {
    let mut arguments = Items::from(arguments);
    let Some(bet) = cx.bet(Bet::Wide) else { return Ok(arguments) };
    let widen = |cx: &mut Context, key: Key, item: Item| {
        let may_be_integer = match Form::of(cx, &cx.state, item) {
            Form::Value(Some(kind)) => Kinds::INTEGER.has(kind),
            _ => true,
        };
        if !may_be_integer || !cx.plan.is_wide(key) || cx.plan.variance(key, true) == Variance::Any
        {
            return Ok(item);
        }
        cx.note(Shortcut::CarriedWide);
        Path::guarded(cx, Some(bet)).widen(item).map(Item::Wide)
    };
    for (index, argument) in arguments.iter_mut().enumerate() {
        *argument = widen(cx, header.with(index), *argument)?;
    }
    for (slot, item) in cx.state.slots().to_vec() {
        let widened = widen(cx, key_of_slot(cx, header, slot), item)?;
        if widened != item {
            cx.state.set(slot, widened);
        }
    }
    Ok(arguments)
}

fn carry(cx: &Context, header: Key, source: Source, item: Item) -> Carried {
    // Knowing which object a value is lets calls be inlined, so that is worth another walk.
    let is_scalar = match item {
        Item::Words(_) if matches!(source, Source::Slot(Slot::Made(_))) => false,
        Item::Words(_) => cx.as_constant(item).is_none_or(|value| !value.is_on_heap()),
        Item::Virtual(_) => false,
        Item::Wide(_) | Item::Unsigned(_) => true,
    };
    let (key, least) = match source {
        Source::Slot(slot) => (key_of_slot(cx, header, slot), Variance::Invariant),
        Source::Argument(index) if is_scalar => (header.with(index), Variance::SameKind),
        Source::Argument(index) => (header.with(index), Variance::Invariant),
    };
    let passing = match (cx.plan.variance(key, is_scalar).max(least), item) {
        (Variance::Invariant, Item::Wide(_)) if cx.plan.is_wide(key) => {
            Passing::Parameters(Form::Wide)
        }
        (Variance::Invariant, Item::Words(words)) => {
            Passing::Invariant(cx.state.refined(words).into())
        }
        (Variance::Invariant, _) => Passing::Invariant(item),
        (Variance::SameKind, _) => Passing::Parameters(Form::of(cx, &cx.state, item)),
        (Variance::Any, _) => Passing::Parameters(Form::Value(None)),
    };
    Carried { source, key, passing }
}

fn is_same(state: &PathState, first: Item, item: Item) -> bool {
    let refined = |words: Words| Item::Words(state.refined(words));
    first == item || matches!(item, Item::Words(words) if refined(words) == first)
}
