//! What the rules look at: an input's tree, and what all of it shows about the slots of `M`.
//!
//! AZ declares nothing. But a slot that only ever gets one `F` is a named function, and what that
//! does with its `S` shows how many operands it takes.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ir::halt::UntilHalted;
use crate::lang::Input;
use crate::lang::az::library::built_in::Arithmetic;
use crate::lang::az::resolve::{OwnerKind, Resolution};
use crate::lang::az::syntax::ast::{Expr, ExprKind, Prefix, Statement};
use crate::lang::az::syntax::parse::Parsed;
use crate::lang::faulty::FaultyLines;
use crate::lang::index::Usage;
use crate::source::Span;

pub struct Review<'a> {
    pub input: &'a Input,
    pub parsed: &'a Parsed,
    pub found: &'a Resolution<'a>,
    pub faulty: &'a FaultyLines,
    pub uses: Uses,
    /// All that `G` puts in each slot. Those that have slots of their own set are left out.
    pub values: FxHashMap<i64, Vec<&'a Expr>>,
    /// The slots that are set, unless `M` is also used in ways that could set any.
    pub set_slots: Option<FxHashSet<i64>>,
    /// Each `S` that means an invoked object.
    pub invoked_selves: FxHashSet<Span>,
    functions: FxHashMap<i64, Function<'a>>,
}

/// What the program's calls and writes do with their operands.
#[derive(Default)]
pub struct Uses {
    /// The slots that are written out, or an operand of arithmetic, somewhere.
    pub plain_values: FxHashSet<i64>,
    pub sets_encoding: bool,
    /// How many calls there are of each slot, with each number of operands.
    calls: FxHashMap<(i64, usize), usize>,
    /// Where each operand of arithmetic starts.
    operands: FxHashSet<u32>,
    callees: FxHashSet<Span>,
    /// How many `M`s there are.
    machines: usize,
}

/// An `F` that is the only value which some slot ever gets.
#[derive(Clone, Copy)]
pub struct Function<'a> {
    pub letter: Span,
    pub body: &'a [Statement],
    /// The highest slot of its `S` that it first uses in arithmetic, and that must so be passed.
    pub needs: usize,
    /// The highest slot of its `S` that it names, unless it can reach any.
    pub takes: Option<usize>,
}

impl<'a> Review<'a> {
    pub fn new(
        input: &'a Input,
        parsed: &'a Parsed,
        found: &'a Resolution<'a>,
        faulty: &'a FaultyLines,
    ) -> Review<'a> {
        let mut uses = Uses::default();
        parsed.body.iter().until_halted().for_each(|it| it.walk(&mut |expr| uses.note(expr)));

        let writes = || found.slots.iter().until_halted().filter(|it| it.usage == Usage::Write);
        let mut values = FxHashMap::<_, Vec<_>>::default();
        writes().for_each(|it| values.entry(it.number).or_default().extend(it.value));
        writes().filter(|it| it.value.is_none()).for_each(|it| _ = values.remove(&it.number));
        let is_always_numbered = uses.machines == found.slots.len();
        let set_slots = is_always_numbered.then(|| writes().map(|it| it.number).collect());

        let (invoked_selves, functions) = Default::default();
        let mut review = Review {
            input,
            parsed,
            found,
            faulty,
            uses,
            values,
            set_slots,
            invoked_selves,
            functions,
        };
        // Where an `E` is missing or stray, it is not known what belongs to a function.
        if !parsed.faults.has_guessed_blocks {
            review.find_functions();
        }
        review
    }

    fn find_functions(&mut self) {
        let Review { found, faulty, ref uses, .. } = *self;
        let selves =
            found.selves.iter().filter(|it| found.owners[it.1].kind == OwnerKind::Function);
        self.invoked_selves = selves.map(|it| it.0).collect();
        let owners: FxHashMap<_, _> = found.owners.iter().map(|it| (it.span, it)).collect();
        for (&number, values) in self.values.iter().until_halted() {
            let [value] = values[..] else { continue };
            let Expr { kind: ExprKind::Function(body), span } = value.bare() else { continue };
            let Some(owner) = owners.get(span).filter(|_| !faulty.touch(*span)) else { continue };
            let needed =
                owner.slots.iter().rfind(|(_, first)| uses.operands.contains(&first.start));
            let needs = needed.map_or(0, |(&slot, _)| slot as usize);
            let named = owner.slots.keys().next_back().map_or(0, |&slot| slot as usize);
            let takes =
                owner.bare_selves.iter().all(|it| uses.callees.contains(it)).then_some(named);
            self.functions.insert(number, Function { letter: span.part(0..1), body, needs, takes });
        }
    }

    pub fn text(&self, span: Span) -> &'a str {
        self.input.file.slice(span)
    }

    pub fn quote(&self, span: Span) -> String {
        self.input.quote(span)
    }

    /// All that `G` puts in `expr`, if that is a slot of `M`.
    pub fn values_of(&self, expr: &Expr) -> Option<&[&'a Expr]> {
        self.values.get(&expr.as_machine_slot()?).map(Vec::as_slice)
    }

    /// How many calls of `callee` have this many operands, if it is a slot of `M`.
    pub fn calls(&self, callee: &Expr, operands: usize) -> usize {
        callee
            .as_machine_slot()
            .and_then(|slot| self.uses.calls.get(&(slot, operands)))
            .map_or(0, |it| *it)
    }

    /// The function that `expr` is sure to be, if it is a slot of `M`.
    pub fn function(&self, expr: &Expr) -> Option<Function<'a>> {
        self.functions.get(&expr.as_machine_slot()?).copied()
    }

    /// Whether `expr` is `B1` to `B6`, or a function of the program's that takes operands.
    pub fn wants_operands(&self, expr: &Expr) -> bool {
        Arithmetic::borrowed_by(expr).is_some()
            || self.function(expr).is_some_and(|it| it.takes != Some(0))
    }
}

impl Uses {
    fn note(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Machine => self.machines += 1,
            ExprKind::Prefix(Prefix::Invoke, call) => {
                let (callee, operands) = call.callee_and_operands();
                self.callees.insert(callee.span);
                if let Some(slot) = callee.as_machine_slot() {
                    *self.calls.entry((slot, operands.len())).or_default() += 1;
                }
                if Arithmetic::borrowed_by(callee).is_some() {
                    self.operands.extend(operands.iter().map(|it| it.span.start));
                    self.plain_values.extend(operands.iter().filter_map(Expr::as_machine_slot));
                }
            }
            ExprKind::Gets(parts) if matches!(parts[0].kind, ExprKind::Prefix(Prefix::Read, _)) => {
                self.plain_values.extend(parts[1].as_machine_slot())
            }
            ExprKind::Prefix(Prefix::Read, it) => {
                self.sets_encoding |= matches!(it.kind, ExprKind::Own)
            }
            _ => {}
        }
    }
}
