//! What a stopped frame tells a debugger of its `S`s.
//!
//! What an `S` is called depends on where one stands, so a frame knows each by its place from the
//! outermost, as `S#0`. An `S` whose slots are locals has no object. The frame then has
//! its function, as `F#0`, and the slots under their own names.

use crate::ir::debug::{Access, HeldAs, Named};
use crate::lang::frame::{Frame, FrameVariable};
use crate::runtime::{Kind, Value};

/// `:vars` lists no more of an object's slots than this.
const MOST_SLOTS: usize = 64;

pub fn named_self(index: usize) -> Named {
    Named { name: format!("S#{index}").into(), held_as: HeldAs::Fixed }
}

pub fn named_function(index: usize) -> Named {
    Named { name: format!("F#{index}").into(), held_as: HeldAs::Fixed }
}

pub fn named_slot(number: i64, held_as: HeldAs) -> Named {
    Named { name: format!("SA{number}").into(), held_as }
}

/// How a frame has one `S`. The numbers are indices of its variables.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Held {
    /// The function does not use it.
    Nothing,
    Whole(usize),
    Locals {
        function: usize,
    },
}

/// The `S`s of a frame, from the outermost.
pub fn selves(frame: &Frame) -> Vec<Held> {
    let mut selves = Vec::new();
    for (index, variable) in frame.variables.iter().enumerate() {
        let Some((sort, place)) = variable.named.name.split_once('#') else { continue };
        let place: usize = place.parse().expect("it was written from a number");
        selves.resize(selves.len().max(place + 1), Held::Nothing);
        selves[place] =
            if sort == "S" { Held::Whole(index) } else { Held::Locals { function: index } };
    }
    selves
}

/// The slots that are locals, each with the index of its variable.
pub fn slots(frame: &Frame) -> impl Iterator<Item = (i64, usize)> {
    let number = |name: &str| name.strip_prefix("SA")?.parse().ok();
    let variables = frame.variables.iter().enumerate();
    variables.filter_map(move |(index, it)| Some((number(&it.named.name)?, index)))
}

/// Each `S`, with what it is called in that frame, the innermost first.
fn spelt(frame: &Frame) -> impl Iterator<Item = (String, Held)> {
    let selves = selves(frame).into_iter().rev().enumerate();
    selves.map(|(outwards, held)| (format!("S{}", "AS".repeat(outwards)), held))
}

/// A function's `S` is listed slot by slot, and any other as a whole.
pub fn variables(frame: &Frame) -> Vec<FrameVariable> {
    let mut variables = Vec::new();
    for (name, held) in spelt(frame) {
        let slot = |number: &dyn std::fmt::Display, index, access| FrameVariable {
            name: format!("{name}A{number}"),
            index,
            access,
        };
        match held {
            Held::Nothing => {}
            Held::Locals { .. } => variables.extend(
                slots(frame).map(|(number, it)| slot(&number, it, frame.variables[it].access())),
            ),
            Held::Whole(index) => match frame.variables[index].held.as_sequence() {
                Some(object) if object.main().kind() == Kind::Closure => {
                    let numbers = object.entries().filter_map(|(it, _)| usize::try_from(it).ok());
                    let numbers = numbers.take(MOST_SLOTS);
                    variables.extend(numbers.map(|it| slot(&it, index, Access::Slot(it))));
                }
                _ => variables.push(FrameVariable { name, index, access: Access::Whole }),
            },
        }
    }
    variables
}

/// The object and the slot that a name such as `SASA2` means, whether or not that is empty.
pub fn slot_named(frame: &Frame, name: &str) -> Option<(Value, usize)> {
    spelt(frame).find_map(|(own, held)| {
        let number =
            name.strip_prefix(&own)?.strip_prefix('A')?.parse().ok().filter(|&it| it > 0)?;
        let Held::Whole(index) = held else { return None };
        Some((frame.variables[index].held.as_sequence()?.value(), number))
    })
}

pub fn has_selves(frame: &Frame) -> bool {
    !selves(frame).is_empty()
}
