//! Expressions that only compute: literals, slots, links and operators.

use super::{Lowered, Lowering};
use crate::ir::{NodeId, Op, halt};
use crate::lang::az::library::natives::{EXAMINE, NOT_NEGATABLE};
use crate::lang::az::syntax::ast::{Expr, ExprKind, Prefix};
use crate::lang::az::syntax::lexer::Digits;
use crate::lang::az::vocabulary::Words;
use crate::lang::faulty;
use crate::runtime::{Binary, Comparison, Fault, Global, Kind, Kinds, Unary, Value};
use crate::source::{Diagnostic, Span};

/// The most slots that one instruction takes. A longer link is filled in slot by slot.
pub const MOST_OPERANDS: usize = 16;

/// What follows an `A`.
#[derive(Clone, Copy)]
pub enum Key {
    Main,
    Slot(NodeId),
}

impl Lowering<'_> {
    pub(super) fn expr(&mut self, expr: &Expr) -> Lowered {
        halt::check()?;
        let span = expr.span;
        if let Some(int) = expr.as_int() {
            return Ok(self.at(span).int(int));
        }
        match &expr.kind {
            ExprKind::Int(Digits::Small(int)) => Ok(self.ir().int(*int)),
            ExprKind::Int(Digits::Big(digits)) => {
                let int = self.runtime.parse_digits(digits).map_err(|it| self.refusal(it, span))?;
                let int = self.runtime.integer(int);
                Ok(self.ir().constant(int))
            }
            ExprKind::Zilch => Ok(self.ir().nil()),
            ExprKind::Machine => Ok(self.function.builder.constant(self.machine.object.value())),
            ExprKind::Group(_) => self.expr(expr.bare()),
            ExprKind::Function(body) => {
                let main = self.function(body, span)?;
                Ok(self.new_object(main, &[]))
            }
            ExprKind::Prefix(prefix, operand) => self.prefix(*prefix, operand, span),
            ExprKind::Own | ExprKind::Access(_) => {
                let value = self.access(expr)?;
                Ok(self.ir().note_read(span, value))
            }
            ExprKind::Unless(parts) => self.fold(parts, Self::unless),
            ExprKind::Equal(parts) => self.fold(parts, Self::equal),
            ExprKind::Link(items) => self.link(items, span),
            ExprKind::Gets(parts) => self.gets(parts),
            ExprKind::Faulty => Ok(faulty::stand_in(self.ir())),
        }
    }

    /// Lowers an expression whose value will be looked at but neither kept nor changed, so that a
    /// constant string need not be made anew.
    pub(super) fn glance(&mut self, expr: &Expr) -> Lowered {
        match &expr.bare().kind {
            ExprKind::Link(items) => match self.constant_link(items, expr.span)? {
                Some(constant) => Ok(constant),
                None => self.expr(expr),
            },
            _ => self.expr(expr),
        }
    }

    pub(super) fn exprs(&mut self, exprs: &[Expr]) -> Lowered<Vec<NodeId>> {
        exprs.iter().map(|expr| self.expr(expr)).collect()
    }

    pub(super) fn bool(&mut self, bool: bool) -> NodeId {
        self.ir().constant(Value::bool(bool))
    }

    /// Whether a value counts as true, as a bool.
    pub(super) fn truth(&mut self, value: NodeId) -> NodeId {
        match self.ir().as_constant(value) {
            Some(constant) => self.bool(constant.is_truthy()),
            None if self.kinds(value) == Kind::Bool.into() => value,
            None => self.ir().unary(Unary::Truthy, value),
        }
    }

    pub(super) fn new_object(&mut self, main: NodeId, slots: &[NodeId]) -> NodeId {
        let object = self.ir().emit(Op::NewSequence, &[&[main], slots].concat());
        self.known(object, Kind::Sequence)
    }

    pub(super) fn key(&mut self, key: &Expr) -> Lowered<Key> {
        match key.kind {
            ExprKind::Machine => Ok(Key::Main),
            _ => self.expr(key).map(Key::Slot),
        }
    }

    pub(super) fn get(&mut self, holder: NodeId, key: Key) -> NodeId {
        if let Some(local) = self.own_slot(holder, key).and_then(|number| self.local(number)) {
            return self.get_local(local);
        }
        match (key, self.register(holder, key)) {
            (_, Some(global)) => self.ir().get_global(global),
            (Key::Slot(number), None) => self.ir().binary(Binary::Slot, holder, number),
            (Key::Main, None) => self.main_of(holder, |this, code| this.new_object(code, &[])),
        }
    }

    /// The global that holds the slot, if the operands are those of an `MAk` that has one.
    pub(super) fn register(&mut self, holder: NodeId, key: Key) -> Option<Global> {
        let Key::Slot(number) = key else { return None };
        self.ir().as_constant(holder).filter(|&it| it == self.machine.object.value())?;
        let number = self.ir().as_constant(number)?.as_int()?;
        self.machine.register(number, self.survey.last_variable, self.runtime)
    }

    fn access(&mut self, expr: &Expr) -> Lowered {
        let (base, keys) = expr.path();
        let (mut value, keys) = self.base(base, &keys)?;
        for key in keys {
            halt::check()?;
            let lowered = self.key(key)?;
            self.at(self.operation_span(base.span, key.span));
            value = self.get(value, lowered);
        }
        Ok(value)
    }

    fn fold(&mut self, parts: &[Expr], join: fn(&mut Self, NodeId, NodeId) -> NodeId) -> Lowered {
        let mut value = self.glance(&parts[0])?;
        for part in &parts[1..] {
            let right = self.glance(part)?;
            self.at(self.operation_span(parts[0].span, part.span));
            value = join(self, value, right);
        }
        Ok(value)
    }

    /// The place of one step in a run: all of the run so far, unless that started on another line.
    fn operation_span(&self, first: Span, operand: Span) -> Span {
        let file = &self.input.file;
        if file.line_of(first) == file.line_of(operand) { first.to(operand) } else { operand }
    }

    /// Lowers one `Q`. Zilch and bools equal only themselves, so they need no deep comparison.
    fn equal(&mut self, left: NodeId, right: NodeId) -> NodeId {
        let kinds = [left, right].map(|operand| self.kinds(operand));
        if let Some(side) = kinds.iter().position(|&kinds| kinds == Kind::Nil.into()) {
            return self.is(Kind::Nil, [right, left][side]);
        }
        let has_bool = kinds.contains(&Kind::Bool.into());
        let op = if has_bool { Binary::Same } else { Binary::Compare(Comparison::Equal) };
        let equal = self.ir().binary(op, left, right);
        self.known(equal, Kind::Bool)
    }

    fn unless(&mut self, left: NodeId, right: NodeId) -> NodeId {
        let kinds = [left, right].map(|operand| self.kinds(operand));
        if kinds.iter().all(|kinds| kinds.within(Kinds::INTEGER)) {
            let bits = self.ir().binary(Binary::Xor, left, right);
            return self.known(bits, Kinds::INTEGER);
        }
        if kinds.iter().any(|kinds| !kinds.overlaps(Kinds::INTEGER)) {
            return self.logical_unless(left, right);
        }
        let (join, [logical]) = (self.join(), self.blocks());
        for operand in [left, right] {
            if !self.kinds(operand).within(Kinds::INTEGER) {
                let (is_int, [next]) = (self.ir().is(Kinds::INTEGER, operand), self.blocks());
                self.ir().branch(is_int, next, logical);
                self.ir().enter(next);
            }
        }
        let bits = self.ir().binary(Binary::Xor, left, right);
        self.give(join, bits, logical);
        let bool = self.logical_unless(left, right);
        self.meet(join, bool)
    }

    fn logical_unless(&mut self, left: NodeId, right: NodeId) -> NodeId {
        let (left, right) = (self.truth(left), self.truth(right));
        let bool = self.ir().binary(Binary::Xor, left, right);
        self.known(bool, Kind::Bool)
    }

    fn link(&mut self, items: &[Expr], span: Span) -> Lowered {
        if items.len() > MOST_OPERANDS
            && let Some(constant) = self.constant_link(items, span)?
        {
            let copy = self.at(span).unary(Unary::Copy, constant);
            return Ok(self.known(copy, Kind::Sequence));
        }
        let (first, rest) = items.split_at(items.len().min(MOST_OPERANDS));
        let (mut slots, nil) = (self.exprs(first)?, self.ir().nil());
        // `ZKZ` is how a list starts. In any other link, zilch keeps room for a record's field.
        if slots == [nil, nil] {
            slots.clear();
        }
        self.at(span);
        let object = self.new_object(nil, &slots);
        for (item, number) in rest.iter().zip(MOST_OPERANDS as i64 + 1..) {
            let (value, number) = (self.expr(item)?, self.ir().int(number));
            self.at(item.span).emit(Op::SetSlot, &[object, number, value]);
        }
        Ok(object)
    }

    /// A link of literals, as an object that is made now and must never be changed.
    fn constant_link(&mut self, items: &[Expr], span: Span) -> Lowered<Option<NodeId>> {
        let literal = |item: &Expr| match item.kind {
            ExprKind::Zilch => Some(Value::NIL),
            _ => item.as_int().map(Value::int),
        };
        let Some(values) = items.iter().map(literal).collect::<Option<Vec<_>>>() else {
            return Ok(None);
        };
        let object = self.runtime.sequence_of(Value::NIL, &values);
        let object = object.map_err(|fault| self.refusal(fault, span))?;
        Ok(Some(self.ir().literal(object.value())))
    }

    fn prefix(&mut self, prefix: Prefix, operand: &Expr, span: Span) -> Lowered {
        let operation: fn(&mut Self, NodeId) -> NodeId = match prefix {
            Prefix::Invoke => return self.invoke(operand, span),
            Prefix::Read => return self.read(operand, span),
            Prefix::Wait => return self.wait(operand, span),
            Prefix::Borrow => return self.borrow(operand, span),
            Prefix::Not => Self::not,
            Prefix::Negate => |this, value| {
                let (zero, int) =
                    (this.ir().int(0), this.ensure(Kinds::INTEGER, value, NOT_NEGATABLE));
                let negated = this.ir().binary(Binary::Subtract, zero, int);
                this.known(negated, Kinds::INTEGER)
            },
            Prefix::Length => |this, value| {
                let length = this.ir().unary(Unary::Length, value);
                this.known(length, Kinds::INTEGER)
            },
            Prefix::Examine => Self::examine,
            Prefix::Copy => |this, value| this.ir().unary(Unary::Copy, value),
        };
        let value = self.glance(operand)?;
        self.at(span);
        Ok(operation(self, value))
    }

    fn not(&mut self, value: NodeId) -> NodeId {
        let truth = self.truth(value);
        if let Some(constant) = self.ir().as_constant(truth) {
            return self.bool(!constant.is_truthy());
        }
        let opposite = self.ir().unary(Unary::Not, truth);
        self.known(opposite, Kind::Bool)
    }

    /// Lowers `X`. Zilch and bools are converted inline, since that is how programs start counters
    /// and count matches.
    fn examine(&mut self, value: NodeId) -> NodeId {
        if self.kinds(value).within(Kinds::INTEGER) || !self.may_repeat() {
            return self.ensure(Kinds::INTEGER, value, EXAMINE);
        }
        let join = self.join();
        let other = self.when_is(Kinds::of(&[Kind::Nil, Kind::Bool]), value);
        let (truth, zero, one) = (self.truth(value), self.ir().int(0), self.ir().int(1));
        let if_false = self.when(truth);
        self.give(join, one, if_false);
        self.give(join, zero, other);
        let int = self.ensure(Kinds::INTEGER, value, EXAMINE);
        let int = self.meet(join, int);
        self.known(int, Kinds::INTEGER)
    }

    /// The error for a limit that was reached while compiling.
    fn refusal(&self, fault: Fault, span: Span) -> Diagnostic {
        fault.explain(&Words, self.runtime).error_at(span)
    }
}
