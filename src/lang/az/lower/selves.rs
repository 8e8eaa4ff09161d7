//! The `S`s in scope. A function captures, by value, just the outer ones that it uses.

use super::{Lowered, Lowering};
use crate::ir::{NodeId, Op};
use crate::lang::az::ast::{Expr, ExprKind};
use crate::source::Message;

/// An `S`, counted from the outermost.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Binding(usize);

#[derive(Default)]
pub struct Selves {
    /// Each one's value in the function that owns it, and whether anything has used it.
    scope: Vec<(NodeId, bool)>,
    /// Every mention so far, in order.
    mentions: Vec<Binding>,
}

/// A point in the list of mentions.
pub struct Mark(usize);

impl Selves {
    pub fn depth(&self) -> usize {
        self.scope.len()
    }

    pub fn enter(&mut self, value: NodeId) {
        self.scope.push((value, false));
    }

    /// Gives whether the `S` was used.
    pub fn leave(&mut self) -> bool {
        self.scope.pop().is_some_and(|(_, is_used)| is_used)
    }

    pub fn mark(&self) -> Mark {
        Mark(self.mentions.len())
    }

    /// The `S`s now in scope that have been mentioned since `mark`.
    pub fn mentioned_since(&mut self, mark: Mark) -> Vec<Binding> {
        let mut mentioned = self.mentions.split_off(mark.0);
        mentioned.retain(|binding| binding.0 < self.scope.len());
        mentioned.sort_unstable();
        mentioned.dedup();
        self.mentions.extend(&mentioned);
        mentioned
    }
}

impl Lowering<'_> {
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
        self.selves.scope[index].1 = true;
        self.selves.mentions.push(Binding(index));
        self.at(span);
        Ok((self.value_of(Binding(index)), &keys[outwards..]))
    }

    pub(super) fn value_of(&mut self, binding: Binding) -> NodeId {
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

fn no_self(depth: usize) -> Message {
    let meanings = "`S` is the invoked object in an `F`, the thrown value in the second body of \
                    an `H`, and the awaited value in the body of a `D`";
    match depth {
        0 => Message::new("this `S` has nothing to mean")
            .note(meanings)
            .help("the machine's own object is `M`"),
        _ => {
            Message::new(format!("this goes outwards too far: only {depth} `S` can be meant here"))
                .note(meanings)
                .help("each `AS` goes one further out; to use `S` as a slot number, write `A(S)`")
        }
    }
}
