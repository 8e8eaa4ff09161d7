//! Where paths meet after a branch. [`super::headers`] has the top of a loop.
//!
//! A value on which the paths differ becomes a block parameter. If they agree on its kind, only its
//! bits are passed, in a register of the right sort, and the code beyond still knows the kind.
//!
//! An object stays virtual if it is so on every path. Where each path brings a new one of its own,
//! as a function with two `return`s may, those become one virtual object.

use super::context::Context;
use super::emitter::Walked;
use super::state::{Arrival, Item, Items, PathState, Slot, VirtualId};
use super::virtuals::Sort;
use super::wide::Wide;
use crate::ir::NodeId;
use crate::opt::low::Type;
use crate::runtime::Kind;

/// Joins the arrivals in one block, goes on there, and gives what they brought.
pub fn merge(cx: &mut Context, mut arrivals: Vec<Arrival>) -> Walked<Items> {
    if arrivals.len() <= 1 {
        let only = arrivals.pop().ok_or_else(|| cx.dead_end())?;
        return Ok(cx.take_up(only));
    }
    while reconcile_objects(cx, &mut arrivals) || reconcile_holders(cx, &mut arrivals) {}
    let (slots, rows) = table(&arrivals);
    let differing: Vec<(usize, Form)> = (0..rows[0].len())
        .filter(|&column| rows.iter().any(|row| row[column] != rows[0][column]))
        .map(|column| {
            let form = |(row, it): (&Vec<Item>, &Arrival)| Form::of(cx, &it.state, row[column]);
            let forms = rows.iter().zip(&arrivals).map(form);
            (column, forms.reduce(Form::common).unwrap_or(Form::Value(None)))
        })
        .collect();

    let mut state = PathState::common(arrivals.iter().map(|it| &it.state));
    let (join, is_cold) = (cx.new_block(), arrivals.iter().all(|it| cx.is_cold(it.block)));
    for (arrival, row) in arrivals.into_iter().zip(&rows) {
        cx.take_up(arrival);
        cx.demote_globals(|slot| !slots.contains(&slot));
        let mut arguments = Vec::new();
        for &(column, form) in &differing {
            form.pass(cx, row[column], &mut arguments);
        }
        _ = cx.jump(join, &arguments);
    }
    cx.enter(join);
    if is_cold {
        cx.mark_cold();
    }
    let mut merged = rows[0].clone();
    for (column, form) in differing {
        merged[column] = form.receive(cx);
    }
    slots.iter().zip(&merged).for_each(|(&slot, &item)| state.set(slot, item));
    cx.state = state;
    Ok(merged[slots.len()..].into())
}

/// The slots that all arrivals have, and for each arrival what it has in those and what it brings.
fn table(arrivals: &[Arrival]) -> (Vec<Slot>, Vec<Vec<Item>>) {
    let is_shared = |slot: &Slot| arrivals.iter().all(|it| it.state.get(*slot).is_some());
    let slots: Vec<Slot> =
        arrivals[0].state.slots().iter().map(|it| it.0).filter(is_shared).collect();
    let row = |it: &Arrival| {
        let brought = it.items.iter().map(|&item| it.state.resolved(item));
        slots.iter().filter_map(|&slot| it.state.get(slot)).chain(brought).collect()
    };
    let rows = arrivals.iter().map(row).collect();
    (slots, rows)
}

/// Whether the object was made before the paths parted.
fn is_shared(arrivals: &[Arrival], id: VirtualId) -> bool {
    arrivals.iter().all(|it| it.state.knows(id))
}

/// Allocates an object on one path, if it is still virtual there.
fn make(cx: &mut Context, arrival: &mut Arrival, id: VirtualId) {
    let (state, items) = (std::mem::take(&mut arrival.state), std::mem::take(&mut arrival.items));
    let items = cx.take_up(Arrival { block: arrival.block, state, items });
    cx.make(id, false);
    *arrival = cx.set_aside(items);
}

/// Gives each object that all paths know the same form on all. Gives whether that changed anything.
fn reconcile_objects(cx: &mut Context, arrivals: &mut [Arrival]) -> bool {
    let mut changed = false;
    for id in arrivals[0].state.objects() {
        let counts: Vec<usize> = arrivals.iter().map(|it| it.state.fields(id).len()).collect();
        if counts.iter().all(|&count| count == counts[0]) || !is_shared(arrivals, id) {
            continue;
        }
        // Outside a list, a slot that is missing is the same as one that is nil.
        let can_pad = cx.virtuals.sort(id) == Sort::Sequence && !counts.contains(&0);
        let (most, nil) = (counts.iter().copied().max().unwrap_or(0), cx.nil().into());
        for (arrival, count) in arrivals.iter_mut().zip(counts) {
            match can_pad {
                true => (count..most).for_each(|at| arrival.state.set(Slot::Field(id, at), nil)),
                false => make(cx, arrival, id),
            }
        }
        changed = true;
    }
    changed
}

/// Finds a place that holds a virtual object on one path and something else on another, and either
/// makes one object of them or allocates them. Gives whether there was one.
fn reconcile_holders(cx: &mut Context, arrivals: &mut [Arrival]) -> bool {
    if arrivals.iter().all(|it| it.state.objects().is_empty()) {
        return false;
    }
    let (_, rows) = table(arrivals);
    let as_virtual = |(item, arrival): (Item, &Arrival)| match item {
        Item::Virtual(id) => Some(id).filter(|&id| arrival.state.knows(id)),
        _ => None,
    };
    let differing = (0..rows[0].len()).filter(|&at| rows.iter().any(|row| row[at] != rows[0][at]));
    let objects_in = |at: usize| -> Vec<Option<VirtualId>> {
        rows.iter().map(|row| row[at]).zip(&*arrivals).map(as_virtual).collect()
    };
    let Some(objects) = differing.map(objects_in).find(|it| it.iter().any(Option::is_some)) else {
        return false;
    };

    // Nothing beyond the join can name an object that some path does not know, except through it.
    let form = |(id, it): (&Option<VirtualId>, &Arrival)| {
        let id = id.filter(|&id| !is_shared(arrivals, id))?;
        Some((cx.virtuals.sort(id), it.state.fields(id).len()))
    };
    let forms: Vec<_> = objects.iter().zip(&*arrivals).map(form).collect();
    let one = objects[0].filter(|_| forms.iter().all(|it| it.is_some() && *it == forms[0]));
    let one = one.map(|first| cx.virtuals.add(cx.virtuals.origin(first)));
    for (arrival, id) in arrivals.iter_mut().zip(objects) {
        match (id, one) {
            (Some(id), Some(one)) => arrival.rename(id, one),
            (Some(id), None) => make(cx, arrival, id),
            (None, _) => {}
        }
    }
    true
}

/// How a value is passed to a block.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// An ordinary value, with its kind if that is the same on every path.
    Value(Option<Kind>),
    Wide,
}

impl Form {
    const INT: Form = Form::Value(Some(Kind::Int));

    pub fn of(cx: &Context, state: &PathState, item: Item) -> Form {
        match item {
            Item::Words(words) => Form::Value(cx.fixed_kind(state.refined(words))),
            Item::Virtual(id) => Form::Value(Some(cx.virtuals.sort(id).kind())),
            Item::Wide(_) => Form::Wide,
            Item::Unsigned(_) => Form::Value(None),
        }
    }

    /// The form that serves for both.
    pub fn common(self, other: Form) -> Form {
        match (self, other) {
            (Form::Wide, Form::INT) | (Form::INT, Form::Wide) => Form::Wide,
            _ if self == other => self,
            _ => Form::Value(None),
        }
    }

    /// Adds the item's words to a jump's arguments. It has another form only in a walk that is outdated.
    pub fn pass(self, cx: &mut Context, item: Item, arguments: &mut Vec<NodeId>) {
        let item = cx.state.refined_item(item);
        if self == Form::Wide
            && let Some(wide) = cx.as_wide(item)
        {
            return arguments.extend([wide.low, wide.high]);
        }
        let value = cx.words(item);
        let kind = cx.fixed_kind(value).filter(|&kind| self == Form::Value(Some(kind)));
        cx.pass(value, kind, arguments);
    }

    /// Gives the current block the parameters for a value.
    pub fn receive(self, cx: &mut Context) -> Item {
        let block = cx.block();
        match self {
            Form::Value(kind) => {
                let parameters = cx.value_parameters(block, kind);
                cx.receive(kind, parameters).into()
            }
            Form::Wide => {
                let [low, high] = [(); 2].map(|()| cx.parameter(block, Type::Word));
                Item::Wide(Wide { low, high })
            }
        }
    }
}
