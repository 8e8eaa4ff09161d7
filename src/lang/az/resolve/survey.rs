//! How an input uses the slots of `M`, found before it is lowered.
//!
//! The answers only choose between lowerings that mean the same, so a wrong guess costs nothing
//! but time. In this program `MA100` is a variable, and an array starts at slot 500:
//!
//! ```text
//! P  MA(V(B1 K 500 K MA100)) G 0  I MA100 G V(B2 K MA100 K 1) T J-1 E
//! ```

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use crate::ir::halt::UntilHalted;
use crate::lang::az::library::built_in::Arithmetic;
use crate::lang::az::library::machine::LAST_PIN;
use crate::lang::az::syntax::ast::{Expr, ExprKind, Prefix};
use crate::lang::az::syntax::parse::Parsed;
use crate::runtime::Binary;
use crate::source::Span;

/// Slots up to this one are variables in any program.
const ALWAYS_VARIABLES: i64 = 64;
/// Slots that are further apart than this do not belong to one run of variables.
const WIDEST_GAP: i64 = 16;

pub struct Survey {
    /// `MAk` up to this slot gets a global. A computed number that is no higher takes a slow path,
    /// so it stops short of any part of `M` that looks like an array.
    pub last_variable: i64,
    /// The slots whose values are invoked in place, or have slots of their own set.
    objects: FxHashSet<i64>,
}

impl Survey {
    pub fn of(parsed: &Parsed) -> Survey {
        let first_place = parsed.places.first().map(|place| place.start);
        let mut uses = Uses { first_place, ..Uses::default() };
        parsed
            .body
            .iter()
            .until_halted()
            .for_each(|statement| statement.walk(&mut |expr| uses.visit(expr)));
        Survey { last_variable: uses.last_variable(), objects: uses.objects }
    }

    /// Whether `expr` is an `MAk` that, if it holds a function, holds one with slots of its own.
    pub fn keeps_slots(&self, expr: &Expr) -> bool {
        expr.as_machine_slot().is_some_and(|number| self.objects.contains(&number))
    }
}

#[derive(Default)]
struct Uses {
    first_place: Option<u32>,
    /// Where the last outermost `F` so far ends.
    function_end: u32,
    /// The left sides that are still to be visited.
    targets: FxHashSet<Span>,
    /// The `M`s still to be visited that do not hand the machine on as a value.
    harmless: FxHashSet<Span>,
    /// The slots that code which may repeat names, and those of them that it reads.
    named: BTreeSet<i64>,
    read: BTreeSet<i64>,
    /// The lowest evident start of an array, as in `MA(V(B1 K 500 K i))`.
    array_start: Option<i64>,
    /// Whether some computed number might be that of any slot.
    is_indexed_anywhere: bool,
    objects: FxHashSet<i64>,
}

impl Uses {
    /// Expressions come in reading order, each before its parts.
    fn visit(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Function(_) => self.function_end = self.function_end.max(expr.span.end),
            ExprKind::Machine => self.is_indexed_anywhere |= !self.harmless.remove(&expr.span),
            ExprKind::Prefix(prefix @ (Prefix::Invoke | Prefix::Read), operand) => {
                self.excuse(operand.bare());
                self.objects
                    .extend(operand.as_machine_slot().filter(|_| *prefix == Prefix::Invoke));
            }
            ExprKind::Gets(parts) => {
                parts[..parts.len() - 1].iter().until_halted().for_each(|it| self.target(it))
            }
            ExprKind::Access(parts) => {
                parts[1..].iter().until_halted().for_each(|key| self.excuse(key));
                if matches!(parts[0].bare().kind, ExprKind::Machine) {
                    self.excuse(parts[0].bare());
                    self.index(&parts[1], expr.span);
                }
            }
            _ => {}
        }
    }

    fn excuse(&mut self, expr: &Expr) {
        if matches!(expr.kind, ExprKind::Machine) {
            self.harmless.insert(expr.span);
        }
    }

    fn target(&mut self, target: &Expr) {
        let (base, keys) = target.path();
        match (&base.kind, &keys[..]) {
            (ExprKind::Machine, [_]) => _ = self.targets.insert(target.bare().span),
            (ExprKind::Machine, [key, ..]) => self.objects.extend(key.as_int()),
            _ => {}
        }
    }

    /// Notes `MAkey`, which starts the run of `A`s at `span`.
    fn index(&mut self, key: &Expr, span: Span) {
        let is_read = !self.targets.remove(&span);
        let may_repeat =
            span.start < self.function_end || self.first_place.is_some_and(|it| it < span.start);
        if !may_repeat || matches!(key.kind, ExprKind::Machine) {
            return;
        }
        if let Some(number) = key.as_int() {
            self.named.insert(number);
            self.read.extend(is_read.then_some(number));
        } else if let Some(start) = offset_of(key).filter(|&start| start > ALWAYS_VARIABLES) {
            self.array_start = Some(self.array_start.map_or(start, |lowest| lowest.min(start)));
        } else {
            self.is_indexed_anywhere = true;
        }
    }

    fn last_variable(&self) -> i64 {
        let range = 1..self.array_start.unwrap_or(i64::MAX).min(LAST_PIN as i64 + 1);
        let mut last = 0;
        if self.is_indexed_anywhere {
            // A slot that is only ever set by its number is more likely part of a table.
            for &number in self.read.range(range) {
                if number <= ALWAYS_VARIABLES || number - last <= WIDEST_GAP {
                    last = number;
                }
            }
        } else if let Some(&highest) = self.named.range(range).next_back() {
            last = highest;
        }
        last.max(ALWAYS_VARIABLES)
    }
}

/// The literal in a sum such as `V(B1 K 500 K i)`.
fn offset_of(key: &Expr) -> Option<i64> {
    let [function, left, right] = key.as_invocation()? else { return None };
    Arithmetic::borrowed_by(function).filter(|it| it.op() == Binary::Add)?;
    left.as_int().max(right.as_int())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lang::az::syntax::parse::parse;

    #[test]
    fn variables_stop_short_of_arrays() {
        let programs = [
            ("P MA1 G MA900", 900),
            ("MA1 G F MA900 G MA1AM  R1 G RM E", 900),
            ("MA900 G 1  P MA1", 64),
            ("P MA900 G MA1000000", 900),
            ("MA(MA1) G 1  P MA900", 900),
            ("P MA(V(B1 K 500 K MA400)) G MA500 K MA900", 400),
            ("P MA(MA1) G MA900", 64),
            ("MA1 G M  P MA900", 64),
            ("P MA(MA60) G MA70 K MA80 K MA900  MA81 G 1", 80),
        ];
        for (text, last) in programs {
            let parsed = parse(text, 0).unwrap_or_else(|_| panic!("{text}"));
            assert_eq!(Survey::of(&parsed).last_variable, last, "{text}");
        }
    }
}
