//! Sends each generic operation to the code that specialises it, and does the simple ones.

use smallvec::SmallVec;

use super::{Item, Walk, Words};
use crate::ir::Op;
use crate::ir::feedback::Seen;
use crate::opt::low::{Condition, IntOp};
use crate::runtime::{Binary, Effects, Kind, Kinds, Native, Unary, Value, tag};

impl Walk<'_> {
    /// Gives the operation's result, or `None` if compiled code never gets past it.
    pub(super) fn operation(&mut self, op: &Op, operands: &[Item]) -> Option<Item> {
        if let Some(result) =
            self.fold_constants(op, operands).or_else(|| self.on_unmade(op, operands))
        {
            return Some(result);
        }
        match *op {
            Op::Call => return self.call(operands[0], &operands[1..]),
            Op::Throw if self.throw_to_handler(operands[0]) => return None,
            Op::Closure(_) | Op::NewCell | Op::NewSequence => {
                return Some(self.new_object(op, operands));
            }
            Op::Capture(index) => return Some(self.capture(index)),
            _ => {}
        }
        let operands: SmallVec<[Words; 4]> =
            operands.iter().map(|&item| self.words(item)).collect();
        let result = match (op, &operands[..]) {
            (&Op::Unary(op), &[operand]) => return self.unary(op, operand),
            (&Op::Binary(op), &[left, right]) => return self.binary(op, left, right),
            (Op::Ensure(kinds, native), &[operand]) => return self.ensure(*kinds, native, operand),
            (Op::SetSlot, &[target, number, value]) => {
                return self.set_slot(target, Some(number), value);
            }
            (Op::Push, &[target, value]) => return self.set_slot(target, None, value),
            (Op::SetMain, &[target, main]) => return self.set_main(target, main),
            (&Op::Is(kinds), &[operand]) => {
                let truth = self.is(kinds, operand.tag);
                self.tagged(tag::BOOL, truth)
            }
            (&Op::GetGlobal(global), _) => self.get_global(global),
            (&Op::SetGlobal(global), &[value]) => self.set_global(global, value),
            (Op::GetCell, &[cell]) => self.get_cell(cell),
            (Op::SetCell, &[cell, value]) => self.set_cell(cell, value),
            (Op::Native(native), _) => self.perform(&operands, native.effects),
            (Op::Wait(_), _) => self.perform(&operands, Effects::Any),
            _ => self.perform(&operands, Effects::None),
        };
        Some(result.into())
    }

    /// Asks the runtime now, if the operands are constants that cannot change or be large.
    fn fold_constants(&mut self, op: &Op, operands: &[Item]) -> Option<Item> {
        let constant = |index: usize| {
            self.as_constant(*operands.get(index)?).filter(|value| !value.is_on_heap())
        };
        let (first, second) = (constant(0)?, constant(1));
        let result = self.runtime.without_collection(|runtime| match *op {
            Op::Unary(op) => runtime.unary(op, first).ok(),
            Op::Binary(op) => runtime.binary(op, first, second?).ok(),
            _ => None,
        })?;
        Some(self.constant(result).into())
    }

    /// A throw to a handler in this unit is just a jump.
    fn throw_to_handler(&mut self, thrown: Item) -> bool {
        let mut handlers = self
            .activations
            .iter()
            .enumerate()
            .filter_map(|(level, it)| Some((level, it.handler()?)));
        let nearest = handlers.next_back();
        nearest
            .inspect(|&(level, handler)| self.arrive(level, handler, [thrown][..].into()))
            .is_some()
    }

    fn unary(&mut self, op: Unary, operand: Words) -> Option<Item> {
        match op {
            Unary::Truthy => {
                // Nil, bools and integers have the tags 0, −1 and 1.
                let shifted = self.bits(IntOp::Add, operand.tag, 1);
                let is_other = self.compare(Condition::NotBelow, shifted, 3);
                let has_bits = self.compare(Condition::NotEqual, operand.bits, 0);
                let truth = self.bits(IntOp::Or, is_other, has_bits);
                Some(self.tagged(tag::BOOL, truth).into())
            }
            Unary::Not => {
                self.choose_or_perform(&[()], false, (&[operand], Effects::None), |walk, ()| {
                    let truth = walk.require_kind(operand, Kind::Bool);
                    let negated = walk.not(truth);
                    walk.tagged(tag::BOOL, negated)
                })
            }
            Unary::Length => self.length(operand),
            Unary::Main => self.main(operand),
            Unary::Copy => self.copy(operand),
            Unary::Float | Unary::Sqrt | Unary::Floor | Unary::Ceil | Unary::Round => {
                self.convert(op, operand)
            }
        }
    }

    fn binary(&mut self, op: Binary, left: Words, right: Words) -> Option<Item> {
        match op {
            Binary::Same => {
                let truth = self.same_words(left, right);
                Some(self.tagged(tag::BOOL, truth).into())
            }
            Binary::Compare(comparison) => self.comparison(comparison, left, right),
            Binary::Slot => self.slot(left, right),
            Binary::Rune => self.rune(left, right),
            Binary::And | Binary::Or | Binary::Xor => self.logic(op, left, right),
            _ => self.arithmetic(op, left, right),
        }
    }

    fn logic(&mut self, op: Binary, left: Words, right: Words) -> Option<Item> {
        let feedback = self.feedback();
        let seen = self.likely_kinds(left, feedback.left);
        let (low, kinds) = match op {
            Binary::And => (IntOp::And, vec![Kind::Bool]),
            Binary::Or => (IntOp::Or, vec![Kind::Bool]),
            _ => (
                IntOp::Xor,
                [Kind::Int, Kind::Bool].into_iter().filter(|&kind| seen.has(kind)).collect(),
            ),
        };
        let is_slow =
            feedback.seen.has(Seen::SLOW) || feedback.left.union(feedback.right).has(Kind::BigInt);
        self.choose_or_perform(&kinds, is_slow, (&[left, right], Effects::None), |walk, kind| {
            let (a, b) = (walk.require_kind(left, kind), walk.require_kind(right, kind));
            let result = walk.bits(low, a, b);
            walk.tagged(if kind == Kind::Int { tag::INT } else { tag::BOOL }, result)
        })
    }

    fn ensure(&mut self, kinds: Kinds, native: &Native, operand: Words) -> Option<Item> {
        let seen = self.likely_kinds(operand, self.feedback().left);
        let only = seen.only().filter(|&kind| {
            kinds.has(kind) && kind.tag().is_some() && self.operands_bet().is_some()
        });
        if let Some(kind) = only {
            return Some(self.guard_kind(operand, kind, self.operands_bet()).into());
        }
        let never_passes = seen != Kinds::NONE && !seen.overlaps(kinds);
        let ways: &[()] = if never_passes { &[] } else { &[()] };
        self.choose_or_perform(
            ways,
            !seen.within(kinds),
            (&[operand], native.effects),
            |walk, ()| {
                let passes = walk.is(kinds, operand.tag);
                walk.require(passes);
                operand
            },
        )
    }

    /// The result of a store.
    pub(super) fn nothing(&mut self) -> Words {
        self.constant(Value::NIL)
    }
}
