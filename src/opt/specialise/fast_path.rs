//! The shape of a specialised operation: some fast paths, tried in turn, and perhaps a slow one.
//!
//! A fast path states what it needs with [`Path::require`], before any side effect. While another
//! path remains, that is a branch to it. In the last it is a guard. So one description serves for
//! code that has seen one type, for code that has seen several, and for code that must never leave:
//!
//! ```text
//! let a = path.unbox(left, Kind::Int)?;      // a guard, or a branch to the path for floats
//! let b = path.unbox(right, Kind::Int)?;
//! let sum = path.checked(Op::Exact(IntOp::Add), &[a, b], OVERFLOW)?;
//! ```

use std::ops::{Deref, DerefMut};

use strum::VariantNames;

use super::context::Context;
use super::emitter::{Walked, Words};
use super::joins;
use super::state::Item;
use super::wide::{VAST, Wide};
use crate::ir::graph::Operands;
use crate::ir::{BlockId, NodeId};
use crate::opt::exits::{Bet, NEW_KIND, Reason};
use crate::opt::low::{Condition, Op, WideOp, claims};
use crate::runtime::number::widen;
use crate::runtime::{Effects, Kind, Kinds};

pub const NEW_PATH: &Reason =
    &Reason::new("path", "a branch went a new way", "the branch goes the way that it always has");

/// The context, with somewhere to go when a requirement fails.
pub struct Path<'c, 'a> {
    cx: &'c mut Context<'a>,
    otherwise: Otherwise,
    /// The bet that a failed requirement loses, once the path has been committed.
    commitment: Option<Bet>,
}

enum Otherwise {
    /// A side exit, which loses this bet. Without one, the interpreter is to report a fault.
    Leave(Option<Bet>),
    /// The next path, whose block is made when something first needs it.
    Next(Option<BlockId>),
}

/// Emits each of `paths`, then `slow` if that may be needed.
pub fn choose<P: Copy + Into<&'static str> + VariantNames, T: Into<Item>>(
    cx: &mut Context,
    paths: &[P],
    needs_slow: bool,
    mut fast: impl FnMut(&mut Path, P) -> Walked<T>,
    slow: impl FnOnce(&mut Context) -> Walked<T>,
) -> Walked<Item> {
    let bet = cx.bet(Bet::Operands);
    // The slow path gathers no feedback, so code that came to be hot would stay on it for good.
    if bet.is_some() && paths.is_empty() && !cx.feedback().has_run() {
        return Err(cx.leave(NEW_PATH, bet));
    }
    let needs_slow = needs_slow || bet.is_none();
    let mut arrivals = Vec::new();
    for (index, &each) in paths.iter().enumerate() {
        let is_last = !needs_slow && index + 1 == paths.len();
        let state = (!is_last).then(|| cx.state.clone());
        let otherwise = if is_last { Otherwise::Leave(bet) } else { Otherwise::Next(None) };
        let mut path = Path { cx, otherwise, commitment: None };
        let (result, otherwise) = (fast(&mut path, each), path.otherwise);
        cx.note(each);
        arrivals.extend(result.map(|result| cx.set_aside([result.into()][..].into())));
        let (Otherwise::Next(Some(next)), Some(state)) = (otherwise, state) else {
            return Ok(joins::merge(cx, arrivals)?[0]);
        };
        cx.enter(next);
        cx.state = state;
    }
    if !arrivals.is_empty() {
        cx.mark_cold();
    }
    let result = slow(cx);
    arrivals.extend(result.map(|result| cx.set_aside([result.into()][..].into())));
    Ok(joins::merge(cx, arrivals)?[0])
}

/// [`choose`], for an instruction whose slow path is to have the runtime perform it.
pub fn choose_or_perform<P: Copy + Into<&'static str> + VariantNames>(
    cx: &mut Context,
    paths: &[P],
    needs_runtime: bool,
    (operands, effects): (&[Words], Effects),
    fast: impl FnMut(&mut Path, P) -> Walked<Words>,
) -> Walked<Item> {
    choose(cx, paths, needs_runtime, fast, |cx| Ok(cx.perform(operands, effects)))
}

/// Guards that a value is of the one kind that was `seen`, if there is one and a bet to make.
/// Checking early, and by a guard, lets the check be hoisted and tells all later code the kind.
pub fn expect(cx: &mut Context, value: Words, seen: Kinds, bet: Option<Bet>) -> Walked<Words> {
    let value = cx.state.refined(value);
    match seen.only().filter(|kind| kind.tag().is_some()) {
        Some(kind) if bet.is_some() && cx.known_kind(value).is_none() => {
            Path::guarded(cx, bet).refine(value, kind)
        }
        _ => Ok(value),
    }
}

impl<'c, 'a> Path<'c, 'a> {
    /// A path whose requirements are all guards.
    pub fn guarded(cx: &'c mut Context<'a>, bet: Option<Bet>) -> Path<'c, 'a> {
        Path { cx, otherwise: Otherwise::Leave(bet), commitment: None }
    }

    /// Says that no other fast path could apply from here on, and that the interpreter notes
    /// whatever breaks a later requirement. Those are then guards, which can be hoisted.
    pub fn commit(&mut self) {
        self.commitment = self.cx.bet(Bet::Operands);
    }

    /// Goes on only where `condition` holds.
    pub fn require(&mut self, condition: NodeId, reason: &'static Reason) -> Walked<NodeId> {
        self.prove(condition, true, reason)
    }

    pub fn forbid(&mut self, condition: NodeId, reason: &'static Reason) -> Walked<NodeId> {
        self.prove(condition, false, reason)
    }

    /// Emits an operation, after requiring all that it claims.
    pub fn checked(
        &mut self,
        op: Op,
        operands: &[NodeId],
        reason: &'static Reason,
    ) -> Walked<NodeId> {
        let mut all = Operands::from(operands);
        for claim in claims::of(op) {
            let test = claim.test.expect("only a pass picks");
            let condition = self.emit(test, &claim.operands(operands));
            all.push(self.prove(condition, claim.truth, reason)?);
        }
        Ok(self.emit(op, &all))
    }

    /// Requires a value to be of a kind, and gives it with a constant tag.
    pub fn refine(&mut self, value: Words, kind: Kind) -> Walked<Words> {
        let value = self.state.refined(value);
        let condition = self.is(kind, value);
        let proof = self.require(condition, NEW_KIND)?;
        Ok(self.cx.refine(value, kind, proof))
    }

    /// Requires a value to be of a kind, and gives its bits, or its float.
    pub fn unbox(&mut self, value: Words, kind: Kind) -> Walked<NodeId> {
        let value = self.refine(value, kind)?;
        Ok(self.payload(value, kind))
    }

    /// Requires an integer that fits 128 bits.
    pub fn widen(&mut self, item: Item) -> Walked<Wide> {
        let item = self.state.refined_item(item);
        if let Some(wide) = self.as_wide(item) {
            return Ok(wide);
        }
        if let Item::Unsigned(wide) = item {
            let fits = self.within(wide.high, 0, i64::MAX);
            return self.require(fits, VAST).map(|_| wide);
        }
        if let Some(int) = self.as_constant(item).as_ref().and_then(widen) {
            return Ok(Wide { low: self.int(int as i64), high: self.int((int >> 64) as i64) });
        }
        let value = self.words(item);
        let is_integer = self.is(Kinds::INTEGER, value);
        self.require(is_integer, NEW_KIND)?;
        let [low, high] =
            [WideOp::Low, WideOp::High].map(|op| self.pair(Op::Wide(op), value.tag, value.bits));
        let is_vast = self.compare(Condition::Equal, high, WideOp::VAST);
        self.forbid(is_vast, VAST)?;
        Ok(Wide { low, high })
    }

    fn prove(&mut self, condition: NodeId, truth: bool, reason: &'static Reason) -> Walked<NodeId> {
        let cx = &mut *self.cx;
        let holds = cx.as_int(condition).map(|known| (known != 0) == truth);
        let next = match &mut self.otherwise {
            Otherwise::Leave(bet) => return cx.guard((condition, truth), reason, *bet),
            Otherwise::Next(_) if self.commitment.is_some() => {
                return cx.guard((condition, truth), reason, self.commitment);
            }
            Otherwise::Next(_) if holds == Some(true) => return Ok(cx.constant_of(Op::Trivial)),
            Otherwise::Next(next) => *next.get_or_insert_with(|| cx.new_block()),
        };
        if holds == Some(false) {
            return Err(cx.jump(next, &[]));
        }
        let onward = cx.new_block();
        cx.branch(condition, if truth { [onward, next] } else { [next, onward] });
        Ok(cx.enter_side(onward, condition, truth))
    }
}

impl<'a> Deref for Path<'_, 'a> {
    type Target = Context<'a>;

    fn deref(&self) -> &Context<'a> {
        self.cx
    }
}

impl DerefMut for Path<'_, '_> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        self.cx
    }
}
