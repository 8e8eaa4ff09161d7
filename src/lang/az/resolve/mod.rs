//! What the tree refers to: the block behind each `S`, the `P` behind each `J`, and the slots and
//! names that it uses. On the way it finds the [`errors`] that are not syntax errors.
//!
//! The editor and the warnings work from this. Lowering needs only the [`survey`].

pub mod errors;
pub mod frame;
pub mod survey;

use super::syntax::ast::{Expr, ExprKind, Prefix, Statement, StatementKind};
use super::syntax::parse::{Parsed, jump_target};
use crate::ir::halt::UntilHalted;
use crate::lang::index::Usage;
use crate::source::{Diagnostic, Span};
use errors::{no_self, unsettable};

index_vec::define_index_type! {
    /// An `F`, `H` or `D` that gives `S` a meaning.
    pub struct OwnerId = u32;
}

index_vec::define_index_type! {
    /// A function's body, or one body of an `H`, with the `I`s inside it.
    pub struct RegionId = u32;
}

#[derive(Default)]
pub struct Resolution<'ast> {
    pub errors: Vec<Diagnostic>,
    pub owners: index_vec::IndexVec<OwnerId, Owner>,
    /// Each `S` or `SAS…`.
    pub selves: Vec<(Span, OwnerId)>,
    pub jumps: Vec<(Span, Landing)>,
    /// The region of each `P`.
    pub places: Vec<RegionId>,
    pub slots: Vec<SlotUse<'ast>>,
    /// What follows each `B`.
    pub borrows: Vec<Borrow<'ast>>,
    /// The items of each run of `K`s that is not a call.
    pub links: Vec<&'ast [Expr]>,
    /// Each `I`, `H`, `D` and `F`.
    pub blocks: Vec<Span>,
    /// Whether any `G` sets a main.
    pub sets_main: bool,
}

pub struct Owner {
    pub kind: OwnerKind,
    pub span: Span,
    /// The slots of its `S` that are named by number, each with the `S` of its first mention.
    pub slots: std::collections::BTreeMap<i64, Span>,
    /// Each `S` of its own that no slot's number follows.
    pub bare_selves: Vec<Span>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OwnerKind {
    Function,
    Catch,
    Defer,
}

#[derive(Clone, Copy)]
pub enum Landing {
    /// At the `P` with this index.
    At(usize),
    /// The `P` is there, but no jump may reach it from here.
    Barred(usize),
    Nowhere,
    Stays,
    Computed,
}

/// An `MAk`.
pub struct SlotUse<'ast> {
    pub span: Span,
    pub number: i64,
    pub usage: Usage,
    /// What `G` puts in it.
    pub value: Option<&'ast Expr>,
}

pub struct Borrow<'ast> {
    pub span: Span,
    pub operand: &'ast Expr,
    /// Whether it is inside an `F`, and so may run during a later input.
    pub is_in_function: bool,
}

pub fn resolve(parsed: &Parsed) -> Resolution<'_> {
    let mut resolver = Resolver::default();
    resolver.region(&parsed.body, None);
    let Resolver { mut found, jumps, regions, .. } = resolver;
    for (span, count, from) in jumps.into_iter().until_halted() {
        let before = parsed.places.partition_point(|place| place.start < span.start);
        let reaches = |to| std::iter::successors(Some(from), |&it| regions[it]).any(|it| it == to);
        let landing = match count.map(|count| jump_target(before, count)) {
            None => Landing::Computed,
            Some(None) => Landing::Stays,
            Some(Some(target)) => {
                match usize::try_from(target).ok().filter(|&it| it < found.places.len()) {
                    Some(target) if reaches(found.places[target]) => Landing::At(target),
                    Some(target) => Landing::Barred(target),
                    None => Landing::Nowhere,
                }
            }
        };
        found.jumps.push((span, landing));
    }
    found
}

#[derive(Default)]
struct Resolver<'ast> {
    found: Resolution<'ast>,
    /// What `S`, `SAS` and so on mean here, the outermost first.
    selves: Vec<OwnerId>,
    /// For each region, the one around it that a jump may leave it for.
    regions: index_vec::IndexVec<RegionId, Option<RegionId>>,
    jumps: Vec<(Span, Option<i64>, RegionId)>,
}

impl<'ast> Resolver<'ast> {
    fn region(&mut self, body: &'ast [Statement], outer: Option<RegionId>) {
        let region = self.regions.push(outer);
        self.body(body, region);
    }

    fn body(&mut self, body: &'ast [Statement], region: RegionId) {
        for Statement { kind, span } in body.iter().until_halted() {
            match kind {
                StatementKind::If { condition, then, otherwise } => {
                    self.found.blocks.push(*span);
                    self.expr(condition);
                    self.body(then, region);
                    self.body(otherwise, region);
                }
                StatementKind::Catch { attempt, rescue } => {
                    self.region(attempt, Some(region));
                    self.owned(OwnerKind::Catch, *span, rescue, Some(region));
                }
                StatementKind::Defer { awaited, body } => {
                    self.expr(awaited);
                    self.owned(OwnerKind::Defer, *span, body, None);
                }
                StatementKind::Place => self.found.places.push(region),
                StatementKind::Jump(count) => {
                    self.jumps.push((*span, count.as_int(), region));
                    self.expr(count);
                }
                StatementKind::Throw(expr)
                | StatementKind::Yield(expr)
                | StatementKind::Expr(expr) => self.expr(expr),
            }
        }
    }

    fn owned(
        &mut self,
        kind: OwnerKind,
        span: Span,
        body: &'ast [Statement],
        outer: Option<RegionId>,
    ) {
        self.found.blocks.push(span);
        let (slots, bare_selves) = Default::default();
        self.selves.push(self.found.owners.push(Owner { kind, span, slots, bare_selves }));
        self.region(body, outer);
        self.selves.pop();
    }

    fn expr(&mut self, expr: &'ast Expr) {
        use ExprKind::*;
        match &expr.kind {
            Int(_) | Zilch | Machine | Faulty => {}
            Prefix(self::Prefix::Read, operand) if matches!(operand.kind, Own) => {}
            Prefix(self::Prefix::Invoke, operand) if let Some(items) = operand.as_call() => {
                self.all(items)
            }
            Prefix(self::Prefix::Borrow, operand) => {
                let is_function = |&it: &OwnerId| self.found.owners[it].kind == OwnerKind::Function;
                let is_in_function = self.selves.iter().any(is_function);
                self.found.borrows.push(Borrow { span: expr.span, operand, is_in_function });
                self.expr(operand);
            }
            Group(inner) | Prefix(_, inner) => self.expr(inner),
            Function(body) => self.owned(OwnerKind::Function, expr.span, body, None),
            Own | Access(_) => self.path(expr, None),
            Link(items) => {
                self.found.links.push(items);
                self.all(items);
            }
            Unless(parts) | Equal(parts) => self.all(parts),
            Gets(parts) => {
                let (value, targets) = parts.split_last().expect("a run has two members");
                for target in targets.iter().until_halted() {
                    let error = unsettable(target);
                    let known = self.found.errors.len();
                    match target.bare().kind {
                        Access(_) => self.path(target, Some(value)),
                        _ => self.expr(target),
                    }
                    // Whatever else is wrong inside it follows from that.
                    if let Some(error) = error {
                        self.found.errors.truncate(known);
                        self.found.errors.push(error);
                    }
                }
                self.expr(value);
            }
        }
    }

    fn all(&mut self, parts: &'ast [Expr]) {
        parts.iter().until_halted().for_each(|part| self.expr(part));
    }

    /// Resolves a run of `A`s, such as `MA1A2`. If it is the left side of a `G`, `value` is the
    /// right.
    fn path(&mut self, path: &'ast Expr, value: Option<&'ast Expr>) {
        let (base, keys) = path.path();
        self.found.sets_main |=
            value.is_some() && keys.last().is_some_and(|key| matches!(key.kind, ExprKind::Machine));
        let mut outwards = 0;
        match base.kind {
            ExprKind::Own => {
                outwards = keys.iter().take_while(|key| matches!(key.kind, ExprKind::Own)).count();
                let span = keys[..outwards].last().map_or(base.span, |key| base.span.to(key.span));
                match self.selves.iter().nth_back(outwards) {
                    Some(&owner) => {
                        self.found.selves.push((span, owner));
                        let owner = &mut self.found.owners[owner];
                        match keys.get(outwards).and_then(|key| key.as_int()) {
                            Some(number @ 1..) => _ = owner.slots.entry(number).or_insert(span),
                            _ => owner.bare_selves.push(span),
                        }
                    }
                    None => self.found.errors.push(no_self(self.selves.len()).error_at(span)),
                }
            }
            ExprKind::Machine => {
                if let Some(number @ 1..) = keys.first().and_then(|key| key.as_int()) {
                    let usage = if value.is_some() { Usage::Write } else { Usage::Read };
                    let (span, value) =
                        (base.span.to(keys[0].span), value.filter(|_| keys.len() == 1));
                    self.found.slots.push(SlotUse { span, number, usage, value });
                }
            }
            _ => self.expr(base),
        }
        keys[outwards..].iter().until_halted().for_each(|key| self.expr(key));
    }
}
