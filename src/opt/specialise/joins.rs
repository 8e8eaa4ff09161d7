//! Where paths meet: after a branch, and at the top of a loop.
//!
//! A value on which the paths differ becomes a block parameter. If they agree on its kind, only its
//! bits are passed, in a register of the right sort, and the code beyond still knows the kind.
//!
//! A loop's header is walked before the paths that come back to it. So it goes by the plan, and
//! each back edge checks that the plan was right.

use super::context::Context;
use super::emitter::{DeadEnd, Walked, Words};
use super::fast_path::Path;
use super::operations::wide::Doubled;
use super::plan::{Key, Variance};
use super::state::{Arrival, Item, Items, Slot, State};
use super::wide::Wide;
use crate::ir::{BlockId, NodeId};
use crate::opt::exits::Bet;
use crate::opt::low::Type;
use crate::runtime::{Kind, Kinds};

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
    let differing: Vec<(usize, Form)> = (0..rows[0].len())
        .filter(|&column| rows.iter().any(|row| row[column] != rows[0][column]))
        .map(|column| {
            let form = |(row, it): (&Vec<Item>, &Arrival)| Form::of(cx, &it.state, row[column]);
            let forms = rows.iter().zip(&arrivals).map(form);
            (column, forms.reduce(Form::common).unwrap_or(Form::Value(None)))
        })
        .collect();

    let mut state = State::common(arrivals.iter().map(|it| &it.state));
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

/// How a value is passed to a block.
#[derive(Clone, Copy, PartialEq)]
enum Form {
    /// It is always of this kind, if there is one.
    Value(Option<Kind>),
    Wide,
}

impl Form {
    const INT: Form = Form::Value(Some(Kind::Int));

    fn of(cx: &Context, state: &State, item: Item) -> Form {
        match item {
            Item::Words(words) => Form::Value(cx.fixed_kind(state.refined(words))),
            Item::Virtual(id) => Form::Value(Some(cx.virtuals.shape(id).kind())),
            Item::Wide(_) => Form::Wide,
        }
    }

    /// The form that serves for both.
    fn common(self, other: Form) -> Form {
        match (self, other) {
            (Form::Wide, Form::INT) | (Form::INT, Form::Wide) => Form::Wide,
            _ if self == other => self,
            _ => Form::Value(None),
        }
    }

    /// The item has some other form only in a walk that is outdated.
    fn pass(self, cx: &mut Context, item: Item, arguments: &mut Vec<NodeId>) {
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
    fn receive(self, cx: &mut Context) -> Item {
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
        let mut items = Vec::new();
        for carried in &self.carried {
            let item = match carried.source {
                Source::Argument(index) => arguments[index],
                Source::Slot(slot) if let Some(item) = cx.state.get(slot) => item,
                Source::Slot(Slot::Global(global)) => cx.load_global(global).into(),
                // This path has not made the object, so nothing beyond the header can use it.
                Source::Slot(_) => cx.nil().into(),
            };
            let form = Form::of(cx, &cx.state, item);
            let found = match carried.passing {
                Passing::Invariant(first) if is_same(&cx.state, first, item) => None,
                _ if form == Form::Wide && !cx.plan.is_wide(carried.key) => {
                    cx.plan.note_wide(carried.key);
                    None
                }
                Passing::Invariant(first) if Form::of(cx, &State::default(), first) == form => {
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

/// The plan's name for a slot at a header.
pub fn key_of_slot(cx: &Context, header: Key, slot: Slot) -> Key {
    match slot {
        Slot::Field(id, index) => header.with((cx.virtuals.allocation(id), index)),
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
        cx.note(Doubled::Carried);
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
        Item::Words(_) => cx.as_constant(item).is_none_or(|value| !value.is_on_heap()),
        Item::Virtual(_) => false,
        Item::Wide(_) => true,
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

fn is_same(state: &State, first: Item, item: Item) -> bool {
    let refined = |words: Words| Item::Words(state.refined(words));
    first == item || matches!(item, Item::Words(words) if refined(words) == first)
}
