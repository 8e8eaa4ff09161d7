//! What the whole of a program shows about the slots of `M`, for rules that look at one place in it.
//!
//! AZ declares nothing. But a slot that only ever gets one `F` is a named function, and what that
//! does with its `S` shows how many operands it takes.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ir::halt::UntilHalted;
use crate::lang::az::library::built_in::Arithmetic;
use crate::lang::az::resolve::{OwnerKind, Resolution};
use crate::lang::az::syntax::ast::{Expr, ExprKind, Prefix, Statement};
use crate::lang::az::syntax::faulty::FaultyLines;
use crate::lang::az::syntax::parse::Parsed;
use crate::lang::index::Usage;
use crate::source::Span;

#[derive(Default)]
pub struct Facts<'ast> {
    /// All that `G` puts in each slot. Those that have slots of their own set are left out.
    pub values: FxHashMap<i64, Vec<&'ast Expr>>,
    /// The slots that are written out, or an operand of arithmetic, somewhere.
    pub plain_values: FxHashSet<i64>,
    /// Each `S` that means an invoked object.
    pub invoked_selves: FxHashSet<Span>,
    pub sets_encoding: bool,
    /// For each slot that is invoked, how many calls have each number of operands.
    pub calls: FxHashMap<i64, FxHashMap<usize, usize>>,
    /// The slots that are set, unless `M` is also used in ways that could set any.
    pub set_slots: Option<FxHashSet<i64>>,
    functions: FxHashMap<i64, Function<'ast>>,
}

/// The one value of a slot.
#[derive(Clone, Copy)]
pub struct Function<'ast> {
    pub letter: Span,
    pub body: &'ast [Statement],
    /// The highest slot of its `S` that it first uses in arithmetic, and that must so be passed.
    pub needs: usize,
    /// The highest slot of its `S` that it names, unless it can reach any.
    pub takes: Option<usize>,
}

impl<'ast> Facts<'ast> {
    pub fn of(parsed: &'ast Parsed, found: &Resolution<'ast>, faulty: &FaultyLines) -> Self {
        let mut facts = Facts::default();
        // Where each operand of arithmetic starts, and the function of each call.
        let (mut operands, mut callees) = (FxHashSet::default(), FxHashSet::default());
        let mut machines = 0;
        let mut visit = |expr: &Expr| match &expr.kind {
            ExprKind::Machine => machines += 1,
            ExprKind::Prefix(Prefix::Invoke, call) => {
                let (callee, rest) = call.callee_and_operands();
                callees.insert(callee.span);
                if let Some(slot) = callee.as_machine_slot() {
                    *facts.calls.entry(slot).or_default().entry(rest.len()).or_default() += 1;
                }
                if Arithmetic::borrowed_by(callee).is_some() {
                    operands.extend(rest.iter().map(|it| it.span.start));
                    facts.plain_values.extend(rest.iter().filter_map(Expr::as_machine_slot));
                }
            }
            ExprKind::Gets(parts) if matches!(parts[0].kind, ExprKind::Prefix(Prefix::Read, _)) => {
                facts.plain_values.extend(parts[1].as_machine_slot())
            }
            ExprKind::Prefix(Prefix::Read, it) => {
                facts.sets_encoding |= matches!(it.kind, ExprKind::Own)
            }
            _ => {}
        };
        parsed.body.iter().until_halted().for_each(|statement| statement.walk(&mut visit));

        let writes = || found.slots.iter().until_halted().filter(|it| it.usage == Usage::Write);
        writes().for_each(|it| facts.values.entry(it.number).or_default().extend(it.value));
        writes().filter(|it| it.value.is_none()).for_each(|it| _ = facts.values.remove(&it.number));
        facts.set_slots =
            (machines == found.slots.len()).then(|| writes().map(|it| it.number).collect());
        if parsed.faults.has_guessed_blocks {
            return facts;
        }
        let selves =
            found.selves.iter().filter(|it| found.owners[it.1].kind == OwnerKind::Function);
        facts.invoked_selves = selves.map(|it| it.0).collect();
        let owners: FxHashMap<_, _> = found.owners.iter().map(|it| (it.span, it)).collect();
        for (&number, values) in facts.values.iter().until_halted() {
            let [value] = values[..] else { continue };
            let Expr { kind: ExprKind::Function(body), span } = value.bare() else { continue };
            let Some(owner) = owners.get(span).filter(|_| !faulty.touch(*span)) else { continue };
            let needed = owner.slots.iter().rfind(|(_, first)| operands.contains(&first.start));
            let named = owner.slots.keys().next_back().map_or(0, |&it| it as usize);
            let takes = owner.bare_selves.iter().all(|it| callees.contains(it)).then_some(named);
            let (letter, needs) = (span.part(0..1), needed.map_or(0, |(&it, _)| it as usize));
            facts.functions.insert(number, Function { letter, body, needs, takes });
        }
        facts
    }

    /// The function that `expr` is sure to be, if it is a slot of `M`.
    pub fn function(&self, expr: &Expr) -> Option<Function<'ast>> {
        self.functions.get(&expr.as_machine_slot()?).copied()
    }

    /// Whether `expr` is `B1` to `B6`, or a function of the program's that takes operands.
    pub fn wants_operands(&self, expr: &Expr) -> bool {
        Arithmetic::borrowed_by(expr).is_some()
            || self.function(expr).is_some_and(|it| it.takes != Some(0))
    }
}
