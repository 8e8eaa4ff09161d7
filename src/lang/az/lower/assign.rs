//! `G`.
//!
//! An object is changed in place. Zilch and ints are not: changing one makes a new value, which
//! is then stored in the slot that held the old, and so on outwards until an object takes it.

use super::expr::{Key, MOST_OPERANDS};
use super::function::Destination;
use super::{Lowered, Lowering};
use crate::ir::halt::{self, UntilHalted};
use crate::ir::landmarks::{Home, Target};
use crate::ir::{BlockId, NodeId, Op};
use crate::lang::az::library::natives::{
    CUT, CUT_VALUE, NOT_HELD, SET_ENCODING, SET_IN_VALUE, SET_MAIN_IN_VALUE, WRITE, WRITE_SLOTS,
};
use crate::lang::az::resolve::errors::{check_sink, not_a_target};
use crate::lang::az::syntax::ast::{Expr, ExprKind, Prefix};
use crate::lang::syntax::abridge;
use crate::runtime::{Binary, Kind, Unary, Value};
use crate::source::Span;

/// One `A` of a left side.
#[derive(Clone, Copy)]
struct Step {
    holder: NodeId,
    key: Key,
}

impl Lowering<'_> {
    /// Lowers `aGbGc`, which has the value of `c`.
    pub(super) fn gets(&mut self, parts: &[Expr]) -> Lowered {
        let (value, targets) = parts.split_last().expect("a run has operands");
        let value = self.value_for(&targets[targets.len() - 1], value)?;
        let end = parts[parts.len() - 1].span;
        targets.iter().rev().try_for_each(|target| self.assign(target, value, end))?;
        Ok(value)
    }

    /// Lowers a `G` whose value nothing uses. A link that is only written need not become an
    /// object.
    pub(super) fn assign_for_effect(&mut self, target: &Expr, value: &Expr) -> Lowered<()> {
        let end = value.span;
        let value = match (&target.bare().kind, &value.bare().kind) {
            (ExprKind::Prefix(Prefix::Read, sink), ExprKind::Link(items))
                if !matches!(sink.kind, ExprKind::Own) =>
            {
                if items.len() <= MOST_OPERANDS {
                    let slots = self.exprs(items)?;
                    let operands = [&self.sink(sink, target.span)?[..], &slots].concat();
                    self.native(WRITE_SLOTS, &operands);
                    return Ok(());
                }
                self.glance(value)?
            }
            _ => self.value_for(target, value)?,
        };
        self.assign(target, value, end)
    }

    /// Lowers a right side. A function is named after its left side, for traces and profiles.
    fn value_for(&mut self, target: &Expr, value: &Expr) -> Lowered {
        if matches!(value.bare().kind, ExprKind::Function(_)) {
            let name = abridge(&self.code_of(target.span), 24);
            let keeps_slots = self.survey.keeps_slots(target);
            self.destination = Some(Destination { name, keeps_slots });
        }
        self.expr(value)
    }

    /// Stores `value` in one left side of a `G`. `source` is the place of the right side.
    fn assign(&mut self, target: &Expr, value: NodeId, source: Span) -> Lowered<()> {
        halt::check()?;
        let span = target.span;
        self.changes += 1;
        match &target.bare().kind {
            ExprKind::Access(_) => {
                let (_, steps) = self.steps(target, span)?;
                let last = steps.last().ok_or_else(|| not_a_target(target))?;
                let stored =
                    if matches!(last.key, Key::Main) { self.as_main(value) } else { value };
                let home = self.register(last.holder, last.key).map_or(Home::Other, Home::Global);
                self.ir().note_assignment(span.to(source), Target { span, home }, stored);
                self.store(&steps, stored, None);
                self.trace_assignment(target, steps.iter().map(|step| step.key), value);
            }
            ExprKind::Prefix(Prefix::Length, operand) => {
                self.cut(operand, value, span)?;
                self.trace_cut(target, value);
            }
            ExprKind::Prefix(Prefix::Read, sink) if matches!(sink.kind, ExprKind::Own) => {
                self.at(span);
                let encoding = self.native(SET_ENCODING, &[value]);
                self.function.builder.set_global(self.machine.encoding, encoding);
            }
            ExprKind::Prefix(Prefix::Read, sink) => {
                let [sink, encoding] = self.sink(sink, span)?;
                self.native(WRITE, &[sink, encoding, value]);
            }
            _ => return Err(not_a_target(target)),
        }
        Ok(())
    }

    /// The first two operands of a write: where to, and in what encoding.
    fn sink(&mut self, sink: &Expr, span: Span) -> Lowered<[NodeId; 2]> {
        check_sink(sink, span)?;
        let sink = self.glance(sink)?;
        Ok([sink, self.function.builder.at(span).get_global(self.machine.encoding)])
    }

    /// Evaluates a path's first operand and its keys, then follows it up to its last `A`. Gives
    /// the first operand too, since there may be no `A`.
    fn steps(&mut self, path: &Expr, span: Span) -> Lowered<(NodeId, Vec<Step>)> {
        let (base, keys) = path.path();
        let (base, keys) = self.base(base, &keys)?;
        let keys = keys.iter().map(|key| self.key(key)).collect::<Lowered<Vec<_>>>()?;
        self.at(span);
        let mut steps: Vec<Step> = Vec::new();
        for key in keys {
            halt::check()?;
            let holder = steps.last().map_or(base, |step| self.get(step.holder, step.key));
            steps.push(Step { holder, key });
        }
        Ok((base, steps))
    }

    /// Stores `value` at the end of a path, and goes on at `done` if there is such a block.
    fn store(&mut self, steps: &[Step], mut value: NodeId, mut done: Option<BlockId>) {
        for (index, &Step { holder, key }) in steps.iter().enumerate().rev().until_halted() {
            if index == 0 {
                let object = self.ensure(Kind::Sequence, holder, NOT_HELD);
                self.set(object, key, value);
                break;
            }
            let not_an_object = self.when_is(Kind::Sequence, holder);
            self.set(holder, key, value);
            let done = *done.get_or_insert_with(|| self.function.builder.block());
            self.leave(done, not_an_object);
            value = match key {
                // Only a path's last step can reach a bit, and only code that repeats needs speed.
                Key::Slot(number)
                    if index + 1 == steps.len() && self.may_repeat() && self.may_be_bit(value) =>
                {
                    self.with_slot(holder, number, value)
                }
                Key::Slot(number) => self.native(SET_IN_VALUE, &[holder, number, value]),
                Key::Main => self.native(SET_MAIN_IN_VALUE, &[holder, value]),
            };
        }
        if let Some(done) = done {
            self.leave(done, done);
        }
    }

    /// Whether `value` may be meant to set a bit of an int. Any value can, by its truth, but an
    /// object or a number other than 0 and 1 is surely meant for an object's slot.
    fn may_be_bit(&self, value: NodeId) -> bool {
        let constant = self.function.builder.as_constant(value).and_then(Value::as_int);
        self.kinds(value) != Kind::Sequence.into() && matches!(constant, None | Some(0 | 1))
    }

    /// What `holder`, which is not an object, becomes when one of its slots is set. A low bit of a
    /// small int needs no native.
    fn with_slot(&mut self, holder: NodeId, number: NodeId, value: NodeId) -> NodeId {
        let (join, [small, low, other]) = (self.join(), self.blocks());
        let is_small = self.is(Kind::Int, holder);
        self.ir().branch(is_small, small, other);

        self.ir().enter(small);
        let mask = self.mask(number);
        let is_low = self.is(Kind::Int, mask);
        self.ir().branch(is_low, low, other);

        self.ir().enter(low);
        let bit = self.ir().binary(Binary::Slot, holder, number);
        let wanted = self.truth(value);
        let differs = self.ir().binary(Binary::Xor, bit, wanted);
        let unchanged = self.when(differs);
        let flipped = self.ir().binary(Binary::Xor, holder, mask);
        self.give(join, flipped, unchanged);
        self.give(join, holder, other);

        let changed = self.native(SET_IN_VALUE, &[holder, number, value]);
        self.meet(join, changed)
    }

    /// The int that has only bit `number`, or zilch if that is not a small one.
    fn mask(&mut self, number: NodeId) -> NodeId {
        let masks = || (0..63).map(|distance| Value::int(1 << distance));
        if let Some(number @ 1..) = self.ir().as_constant(number).and_then(Value::as_int) {
            return self.ir().constant(masks().nth(number as usize - 1).unwrap_or(Value::NIL));
        }
        // Without the memory for a table, the native sets every bit.
        let table = *self.masks.get_or_insert_with(|| {
            let table = self.runtime.sequence_of(Value::NIL, &masks().collect::<Vec<_>>());
            table.map_or(Value::NIL, |table| table.value())
        });
        let table = self.ir().constant(table);
        self.ir().binary(Binary::Slot, table, number)
    }

    fn set(&mut self, object: NodeId, key: Key, value: NodeId) {
        if let Some(number) = self.own_slot(object, key) {
            self.note_own_slot_set(number);
            if let Some(local) = self.local(number) {
                return self.set_local(local, value);
            }
        }
        match (key, self.register(object, key)) {
            (_, Some(global)) => self.ir().set_global(global, value),
            (Key::Slot(number), None) => _ = self.ir().emit(Op::SetSlot, &[object, number, value]),
            (Key::Main, None) => _ = self.ir().emit(Op::SetMain, &[object, value]),
        }
    }

    /// A function object's code; any other value as it is.
    fn as_main(&mut self, value: NodeId) -> NodeId {
        let join = self.join();
        let not_an_object = self.when_is(Kind::Sequence, value);
        let main = self.ir().unary(Unary::Main, value);
        let not_code = self.when_is(Kind::Closure, main);
        self.give(join, main, not_code);
        self.give(join, value, not_an_object);
        self.meet(join, value)
    }

    /// Lowers `Lx G length`.
    fn cut(&mut self, operand: &Expr, length: NodeId, span: Span) -> Lowered<()> {
        let (base, steps) = self.steps(operand, span)?;
        let value = steps.last().map_or(base, |step| self.get(step.holder, step.key));
        let [machine, changed, done] = self.blocks();

        let not_an_object = self.when_is(Kind::Sequence, value);
        let is_cut = self.ir().emit(Op::Truncate, &[value, length]);
        self.ir().branch(is_cut, done, machine);
        self.ir().enter(machine);
        self.native(CUT, &[value, length]);
        self.leave(done, not_an_object);

        let shorter = self.native(CUT_VALUE, &[value, length]);
        let is_zilch = self.ir().is(Kind::Nil, shorter);
        self.ir().branch(is_zilch, done, changed);
        self.ir().enter(changed);
        if steps.is_empty() {
            self.native(NOT_HELD, &[value]);
        }
        self.store(&steps, shorter, Some(done));
        Ok(())
    }
}
