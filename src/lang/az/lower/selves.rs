//! The `S`s in scope. A function captures, by value, just the outer ones that it uses.

use super::locals::Usage;
use super::{Lowered, Lowering};
use crate::ir::debug::Named;
use crate::ir::{NodeId, Op, OuterScope};
use crate::lang::az::resolve::errors::no_self;
use crate::lang::az::resolve::frame::{named_function, named_self};
use crate::lang::az::syntax::ast::{Expr, ExprKind};

/// An `S`, counted from the outermost.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Binding(usize);

/// An `S`, or just one slot of it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Mention {
    binding: Binding,
    slot: Option<i64>,
}

#[derive(Default)]
pub struct Selves {
    /// For each `S` in scope, its value in the function that owns it, and how it has been used.
    scope: Vec<(NodeId, Usage)>,
    /// Every mention so far, in order.
    mentions: Vec<Mention>,
}

/// A point in the list of mentions.
pub struct Mark(usize);

impl Binding {
    pub fn named(self) -> Named {
        named_self(self.0)
    }
}

impl Selves {
    pub fn depth(&self) -> usize {
        self.scope.len()
    }

    pub fn enter(&mut self, value: NodeId) {
        self.scope.push((value, Usage::default()));
    }

    pub fn mark(&self) -> Mark {
        Mark(self.mentions.len())
    }

    /// The `S`s now in scope that have been mentioned since `mark`.
    fn mentioned_since(&mut self, mark: Mark) -> Vec<Mention> {
        let mut mentioned = self.mentions.split_off(mark.0);
        mentioned.retain(|mention| mention.binding.0 < self.scope.len());
        mentioned.sort_unstable();
        mentioned.dedup();
        self.mentions.extend(&mentioned);
        mentioned
    }

    /// Notes a mention of an `S`, and gives its usage, for the caller to add to.
    fn mention(&mut self, binding: Binding, slot: Option<i64>) -> &mut Usage {
        self.mentions.push(Mention { binding, slot });
        let usage = &mut self.scope[binding.0].1;
        usage.mentions += 1;
        usage
    }
}

impl Lowering<'_> {
    /// Starts the scope of an `S`, and shows that to a debugger.
    pub(super) fn enter_self(&mut self, value: NodeId) -> OuterScope {
        let (index, outer) = (self.selves.depth(), self.ir().open_scope());
        if self.function.locals.is_some() && self.function.own == Some(value) {
            let callee = self.ir().callee();
            self.ir().constant_local(named_function(index), callee);
        } else {
            self.ir().constant_local(named_self(index), value);
        }
        self.selves.enter(value);
        outer
    }

    pub(super) fn leave_self(&mut self, outer: OuterScope) -> Usage {
        self.ir().close_scope(outer);
        self.selves.scope.pop().expect("an `S` is in scope").1
    }

    /// Lowers the start of a run of `A`s, taking `SAS…` as one outer `S`. Gives the other keys.
    pub(super) fn base<'k, 'e>(
        &mut self,
        base: &Expr,
        keys: &'k [&'e Expr],
    ) -> Lowered<(NodeId, &'k [&'e Expr])> {
        if !matches!(base.kind, ExprKind::Own) {
            return Ok((self.expr(base)?, keys));
        }
        let outwards = keys.iter().take_while(|key| matches!(key.kind, ExprKind::Own)).count();
        let span = keys[..outwards].last().map_or(base.span, |last| base.span.to(last.span));
        let depth = self.selves.depth();
        let index = depth.checked_sub(outwards + 1).ok_or_else(|| no_self(depth).error_at(span))?;
        let (binding, keys) = (Binding(index), &keys[outwards..]);
        let slot = keys.first().and_then(|key| key.as_int()).filter(|&number| number > 0);
        self.check_reach(index, slot, span)?;
        // Only a local is watched apart from its `S`.
        let is_local = self.function.locals.is_some() && index == self.function.first_own;
        let usage = self.selves.mention(binding, slot.filter(|_| is_local));
        match slot {
            Some(number) => _ = usage.slots.entry(number).or_default(),
            None => usage.needs_object = true,
        }
        self.at(span);
        Ok((self.value_of(binding), keys))
    }

    /// Whether a bare `S` here is the invoked object of the function that is being written.
    pub(super) fn is_in_own_body(&self) -> bool {
        let is_typed_in_frame = self.frame.is_some() && !self.may_outlive_input;
        self.function.own.is_some()
            && self.selves.depth() == self.function.first_own + 1
            && !is_typed_in_frame
    }

    /// The `S` of `V(SK…)`, where [`Self::is_in_own_body`].
    pub(super) fn own_to_copy(&mut self) -> NodeId {
        let binding = Binding(self.function.first_own);
        self.selves.mention(binding, None).invokes_copy = true;
        self.value_of(binding)
    }

    /// Notes that the running function sets one of its own slots.
    pub(super) fn note_own_slot_set(&mut self, number: i64) {
        let slots = &mut self.selves.scope[self.function.first_own].1.slots;
        *slots.entry(number).or_default() |= self.function.rescue.is_some();
    }

    /// Gives the value of an `S` for a closure to capture.
    pub(super) fn capture(&mut self, binding: Binding) -> NodeId {
        self.selves.mention(binding, None).needs_object = true;
        self.value_of(binding)
    }

    /// All that the code since `mark` can reach through an `S`, as it is now.
    pub(super) fn reached_since(&mut self, mark: Mark) -> Vec<NodeId> {
        let mut values = Vec::new();
        for Mention { binding, slot } in self.selves.mentioned_since(mark) {
            match self.function.locals.as_ref().filter(|_| binding.0 == self.function.first_own) {
                Some(locals) => {
                    let numbers = slot.map_or(1..=i64::MAX, |number| number..=number);
                    let locals: Vec<_> = locals.range(numbers).map(|(_, &local)| local).collect();
                    values.extend(locals.into_iter().map(|local| self.get_local(local)));
                }
                None => values.push(self.value_of(binding)),
            }
        }
        values.dedup();
        values
    }

    fn value_of(&mut self, binding: Binding) -> NodeId {
        if binding.0 >= self.function.first_own {
            return self.selves.scope[binding.0].0;
        }
        let captures = &mut self.function.captures;
        let index = captures.iter().position(|&it| it == binding).unwrap_or_else(|| {
            captures.push(binding);
            captures.len() - 1
        });
        self.ir().emit(Op::Capture(index), &[])
    }
}
