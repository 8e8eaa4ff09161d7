//! Where paths meet: after a branch, and at the top of a loop.
//!
//! A value on which the paths differ becomes a block parameter. If they agree on its kind, only its
//! bits are passed, in a register of the right sort, and the code beyond still knows the kind.
//!
//! A loop's header is walked before the paths that come back to it. So it goes by the plan, and
//! each back edge checks that the plan was right.

use super::context::Context;
use super::emitter::{DeadEnd, Walked, Words};
use super::plan::{Key, Variance};
use super::state::{Arrival, Item, Items, Slot, State};
use crate::ir::BlockId;
use crate::runtime::Kind;

/// Joins the arrivals in one block, goes on there, and gives what they brought.
pub fn merge(cx: &mut Context, mut arrivals: Vec<Arrival>) -> Walked<Items> {
    if arrivals.len() <= 1 {
        let only = arrivals.pop().ok_or_else(|| cx.dead_end())?;
        return Ok(cx.take_up(only));
    }
    let is_shared = |slot: &Slot| arrivals.iter().all(|it| it.state.get(*slot).is_some());
    let slots: Vec<Slot> =
        arrivals[0].state.slots().iter().map(|it| it.0).filter(is_shared).collect();
    let rows: Vec<Vec<Item>> = (arrivals.iter())
        .map(|it| slots.iter().filter_map(|&slot| it.state.get(slot)).chain(it.items.clone()))
        .map(Iterator::collect)
        .collect();
    let differing: Vec<(usize, Option<Kind>)> = (0..rows[0].len())
        .filter(|&column| rows.iter().any(|row| row[column] != rows[0][column]))
        .map(|column| {
            let kind = |(row, it): (&Vec<Item>, &Arrival)| kind_of(cx, &it.state, row[column]);
            let kinds = rows.iter().zip(&arrivals).map(kind);
            (column, kinds.reduce(|a, b| a.filter(|_| a == b)).flatten())
        })
        .collect();

    let mut state = State::common(arrivals.iter().map(|it| &it.state));
    let (join, is_cold) = (cx.new_block(), arrivals.iter().all(|it| cx.is_cold(it.block)));
    for (arrival, row) in arrivals.into_iter().zip(&rows) {
        cx.take_up(arrival);
        cx.demote_globals(|slot| !slots.contains(&slot));
        let mut arguments = Vec::new();
        for &(column, kind) in &differing {
            let value = cx.words(row[column]);
            cx.pass(value, kind, &mut arguments);
        }
        _ = cx.jump(join, &arguments);
    }
    cx.enter(join);
    if is_cold {
        cx.mark_cold();
    }
    let mut merged = rows[0].clone();
    for (column, kind) in differing {
        let parameters = cx.value_parameters(join, kind);
        merged[column] = cx.receive(kind, parameters).into();
    }
    slots.iter().zip(&merged).for_each(|(&slot, &item)| state.set(slot, item));
    cx.state = state;
    Ok(merged[slots.len()..].into())
}

/// A block that can be jumped to after it has been walked.
pub struct Header {
    block: BlockId,
    carried: Vec<Carried>,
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
    /// It is always this, so it needs no parameter.
    Invariant(Item),
    /// It is always of this kind, if there is one.
    Parameters(Option<Kind>),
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
        let slots = cx.state.slots().iter().map(|&(slot, item)| (Source::Slot(slot), item));
        let arguments = arguments.iter().enumerate().map(|(at, &it)| (Source::Argument(at), it));
        let entering: Vec<(Source, Item)> = slots.chain(arguments).collect();
        let carried = entering.iter().map(|&(source, item)| carry(cx, key, source, item)).collect();
        let header = Header { block: cx.new_block(), carried };
        cx.globals.note_header(key, header.block);

        let mut state = State::common(is_natural.then_some(&cx.state).into_iter());
        _ = header.jump(cx, entering.iter().map(|&(_, item)| item));
        cx.enter(header.block);
        let mut parameters = Items::new();
        for carried in &header.carried {
            let item = match carried.passing {
                Passing::Invariant(item) => item,
                Passing::Parameters(kind) => {
                    let words = cx.value_parameters(header.block, kind);
                    cx.receive(kind, words).into()
                }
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
        let mut items = Vec::new();
        for carried in &self.carried {
            let item = match carried.source {
                Source::Argument(index) => arguments[index],
                Source::Slot(slot) if let Some(item) = cx.state.get(slot) => item,
                Source::Slot(Slot::Global(global)) => cx.load_global(global).into(),
                // This path has not made the object, so nothing beyond the header can use it.
                Source::Slot(_) => cx.nil().into(),
            };
            let kind = kind_of(cx, &cx.state, item);
            let found = match carried.passing {
                Passing::Invariant(first) if is_same(&cx.state, first, item) => None,
                Passing::Invariant(first) if kind_of(cx, &State::default(), first) == kind => {
                    Some(Variance::SameKind)
                }
                Passing::Parameters(wanted) if wanted.is_none() || wanted == kind => None,
                _ => Some(Variance::Any),
            };
            found.inspect(|&variance| cx.plan.note_variance(carried.key, variance));
            items.push(item);
        }
        self.jump(cx, items.into_iter())
    }

    fn jump(&self, cx: &mut Context, items: impl Iterator<Item = Item>) -> DeadEnd {
        let mut arguments = Vec::new();
        for (carried, item) in self.carried.iter().zip(items) {
            if let Passing::Parameters(kind) = carried.passing {
                let value = cx.words(item);
                // The kinds differ only in a walk that is outdated.
                let kind = kind.filter(|_| kind == cx.fixed_kind(value));
                cx.pass(value, kind, &mut arguments);
            }
        }
        cx.jump(self.block, &arguments)
    }
}

/// The plan's name for a slot at a header.
pub fn key_of_slot(cx: &Context, header: Key, slot: Slot) -> Key {
    match slot {
        Slot::Field(id, index) => header.with((cx.virtuals.allocation(id), index)),
        _ => header.with(slot),
    }
}

fn carry(cx: &Context, header: Key, source: Source, item: Item) -> Carried {
    // Knowing which object a value is lets calls be inlined, so that is worth another walk.
    let is_scalar = match item {
        Item::Words(_) => cx.as_constant(item).is_none_or(|value| !value.is_on_heap()),
        Item::Virtual(_) => false,
    };
    let (key, least) = match source {
        Source::Slot(slot) => (key_of_slot(cx, header, slot), Variance::Invariant),
        Source::Argument(index) if is_scalar => (header.with(index), Variance::SameKind),
        Source::Argument(index) => (header.with(index), Variance::Invariant),
    };
    let passing = match (cx.plan.variance(key, is_scalar).max(least), item) {
        (Variance::Invariant, Item::Words(words)) => {
            Passing::Invariant(cx.state.refined(words).into())
        }
        (Variance::Invariant, _) => Passing::Invariant(item),
        (Variance::SameKind, _) => Passing::Parameters(kind_of(cx, &cx.state, item)),
        (Variance::Any, _) => Passing::Parameters(None),
    };
    Carried { source, key, passing }
}

fn kind_of(cx: &Context, state: &State, item: Item) -> Option<Kind> {
    match item {
        Item::Words(words) => cx.fixed_kind(state.refined(words)),
        Item::Virtual(id) => Some(cx.virtuals.shape(id).kind()),
    }
}

fn is_same(state: &State, first: Item, item: Item) -> bool {
    let refined = |words: Words| Item::Words(state.refined(words));
    first == item || matches!(item, Item::Words(words) if refined(words) == first)
}
