//! The shape of a specialised operation: some fast ways, tried in turn, and perhaps the runtime.
//!
//! A way states what it needs with [`Walk::require`]. While another way remains, that is a branch
//! to it. In the last way it is a guard. So one description serves for code that has seen one
//! type, for code that has seen several, and for code that must never leave.

use smallvec::SmallVec;

use super::{Item, Walk, Words};
use crate::ir::graph::Edge;
use crate::ir::{self, BlockId, NodeId};
use crate::opt::exits::Bet;
use crate::opt::low::{IntOp, Op};
use crate::runtime::{Effects, Kind, Kinds};

/// A block that has not ended yet, and the values that it will pass on.
pub(super) type Arrival = (BlockId, SmallVec<[Item; 2]>);

impl Walk<'_> {
    /// Emits each of `ways`, then `last_resort` if that may be needed. Gives the result, unless
    /// none of them goes on.
    pub(super) fn choose<Way: Copy>(
        &mut self,
        ways: &[Way],
        needs_last_resort: bool,
        mut attempt: impl FnMut(&mut Self, Way) -> Option<Item>,
        last_resort: impl FnOnce(&mut Self) -> Option<Item>,
    ) -> Option<Item> {
        let needs_last_resort =
            needs_last_resort || ways.is_empty() || self.operands_bet().is_none();
        let (outer, before) = (self.alternative, self.before.clone());
        let mut arrivals: Vec<Arrival> = Vec::new();
        for (index, &way) in ways.iter().enumerate() {
            let next = (needs_last_resort || index + 1 < ways.len()).then(|| self.new_block());
            self.alternative = next.or(outer);
            arrivals.extend(attempt(self, way).map(|result| (self.block, [result][..].into())));
            // A snapshot that was taken within one way may use values that the next has not got.
            (self.block, self.before) = (next.unwrap_or(self.block), before.clone());
        }
        self.alternative = outer;
        if needs_last_resort {
            if !ways.is_empty() {
                self.unit.cold.insert(self.block);
            }
            arrivals.extend(last_resort(self).map(|result| (self.block, [result][..].into())));
        }
        self.before = before;
        self.merge(arrivals).map(|results| results[0])
    }

    /// [`Self::choose`] for an instruction whose last resort is to have the runtime perform it.
    pub(super) fn choose_or_perform<Way: Copy>(
        &mut self,
        ways: &[Way],
        needs_runtime: bool,
        (operands, effects): (&[Words], Effects),
        mut attempt: impl FnMut(&mut Self, Way) -> Words,
    ) -> Option<Item> {
        let attempt = |walk: &mut Self, way| Some(attempt(walk, way).into());
        self.choose(ways, needs_runtime, attempt, |walk| {
            Some(walk.perform(operands, effects).into())
        })
    }

    /// Has the runtime perform the current instruction.
    pub(super) fn perform(&mut self, operands: &[Words], effects: Effects) -> Words {
        let op = self.current().op();
        self.address(std::ptr::from_ref(op) as usize, || ir::mnemonic(op));
        self.expose_globals(effects);
        let words: Vec<NodeId> =
            operands.iter().flat_map(|value| [value.tag, value.bits]).collect();
        let call = self.emit(Op::Perform(std::ptr::from_ref(op) as usize, effects), &words);
        self.check_result(call, Kinds::NONE)
    }

    /// The bet that the current instruction's feedback is complete, while it is worth making.
    pub(super) fn operands_bet(&self) -> Option<Bet> {
        Some(Bet::Operands(self.current().node())).filter(|&bet| self.may(bet))
    }

    /// Goes on only where `condition` holds.
    pub(super) fn require(&mut self, condition: NodeId) {
        match self.alternative {
            None => self.guard(condition, self.operands_bet()),
            Some(_) if self.unit.as_int(condition) == Some(1) => {}
            Some(alternative) => {
                let next = self.new_block();
                self.terminate(
                    Op::Branch,
                    &[condition],
                    vec![Edge::to(next), Edge::to(alternative)],
                );
                self.block = next;
            }
        }
    }

    /// Requires `condition`, and gives a pointer that is safe to load from only once it holds.
    pub(super) fn require_for(&mut self, condition: NodeId, pointer: NodeId) -> NodeId {
        if self.unit.as_int(condition) == Some(1) {
            return pointer;
        }
        if self.alternative.is_some() {
            self.require(condition);
        }
        self.emit_with_exit(Op::Assume, &[condition, pointer], self.operands_bet())
    }

    /// Requires a value to be of a kind, and gives its bits.
    pub(super) fn require_kind(&mut self, value: Words, kind: Kind) -> NodeId {
        let condition = self.is(kind.into(), value.tag);
        if kind.tag().is_some_and(|tag| tag <= crate::runtime::tag::BIG_INT) {
            return self.require_for(condition, value.bits);
        }
        self.require(condition);
        value.bits
    }

    /// Integer arithmetic that is required not to overflow.
    pub(super) fn exact(&mut self, op: IntOp, a: NodeId, b: NodeId) -> NodeId {
        let overflows = self.emit(Op::Overflows(op), &[a, b]);
        let fits = self.not(overflows);
        self.require(fits);
        self.emit(Op::Exact(op), &[a, b])
    }

    /// Joins the arrivals in one block, and goes on there. Values on which they differ become its
    /// parameters.
    pub(super) fn merge(&mut self, mut arrivals: Vec<Arrival>) -> Option<SmallVec<[Item; 2]>> {
        if arrivals.len() <= 1 {
            let (block, items) = arrivals.pop()?;
            self.block = block;
            return Some(items);
        }
        let join = self.new_block();
        let mut merged = arrivals[0].1.clone();
        let mut arguments = vec![Vec::new(); arrivals.len()];
        for (index, result) in merged.iter_mut().enumerate() {
            if arrivals.iter().all(|(_, items)| items[index] == *result) {
                continue;
            }
            let values: Vec<Words> =
                arrivals.iter().map(|(_, items)| self.words(items[index])).collect();
            let [tag, bits] = [|it: &Words| it.tag, |it: &Words| it.bits].map(|word| {
                if values.iter().all(|value| word(value) == word(&values[0])) {
                    return word(&values[0]);
                }
                arguments.iter_mut().zip(&values).for_each(|(list, value)| list.push(word(value)));
                self.add_parameter(join, crate::opt::low::Type::Word)
            });
            *result = Words { tag, bits }.into();
        }
        for ((block, _), arguments) in arrivals.into_iter().zip(arguments) {
            self.block = block;
            self.jump(join, &arguments);
        }
        self.block = join;
        Some(merged)
    }
}

impl From<Words> for Item {
    fn from(words: Words) -> Item {
        Item::Words(words)
    }
}
