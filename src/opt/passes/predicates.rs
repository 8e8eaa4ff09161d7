//! Loop predication: replaces the checks in a counted loop with a few before it.
//!
//! ```text
//!                                       Guard Below 1 + 1, length         the first round's
//!                                       Guard Below n - 1 + 1, length     the last round's
//! b1(i):  from 1, while i < n       b1(i):
//!     Guard Below i + 1, length         Proved Below i + 1, length
//! ```
//!
//! That works for any check of a [linear](super::analysis::Induction) value against bounds that the
//! loop does not change: indices, overflows and narrowness alike. A loop that is checked to be short
//! also needs no poll, and cannot overflow a sum of bounded terms.
//!
//! A predicate may fail although the loop would not have: it might have left early. The side exit
//! then resumes before the first round, and the loop is compiled again with its own checks.

use rustc_hash::FxHashMap;

use super::analysis::{Induction, Interval, Loop, Ranges, Step, Test};
use super::hoist::exit_before_loop;
use crate::ir::NodeId;
use crate::ir::graph::{Cfg, Dominators, Operands};
use crate::opt::Unit;
use crate::opt::exits::{LONG_LOOP, PREDICATE, Reason};
use crate::opt::low::{Condition, IntOp, Op, SideExit, Width};
use crate::opt::remarks::{Obstacle, Verdict};

/// The rounds of a loop without a poll, times its instructions: some tens of milliseconds.
const MOST_WORK: i64 = 1 << 28;
const LEAST_COST: i64 = 32;
/// A sum must start within this of zero, and grow by no more than this.
const SUM_BOUND: i64 = 1 << 61;

pub fn predicate(unit: &mut Unit) -> bool {
    let cfg = Cfg::of(&unit.graph);
    let dominators = Dominators::of(&cfg);
    let mut loops = Loop::all(unit, &cfg, &dominators);
    loops.retain(|each| each.is_innermost);
    let counted = |each: &Loop| match each.makes_calls(unit) {
        true => Err(Obstacle::Calls),
        false => Induction::of(unit, each, &dominators).ok_or(Obstacle::NotCounted),
    };
    let inductions: Vec<_> = loops.iter().map(counted).collect();
    let is_any_counted = inductions.iter().any(Result::is_ok);
    let ranges = is_any_counted.then(|| Ranges::of(unit, &cfg, &dominators)).flatten();
    let mut changed = false;
    for (each, induction) in loops.iter().zip(inductions) {
        let outcome = induction.and_then(|induction| {
            let ranges = ranges.as_ref().ok_or(Obstacle::Large)?;
            predicate_loop(unit, each, induction, &dominators, ranges)
        });
        changed |= outcome.is_ok_and(|count| count > 0);
        if outcome != Ok(0) {
            unit.remark(
                each.header(),
                outcome.map_or_else(Verdict::NotPredicated, Verdict::Predicated),
            );
        }
    }
    changed
}

/// Gives how many checks it has taken out.
fn predicate_loop(
    unit: &mut Unit,
    each: &Loop,
    induction: Induction,
    dominators: &Dominators,
    ranges: &Ranges,
) -> Result<usize, Obstacle> {
    let (exit, held) = exit_before_loop(unit, each).ok_or(Obstacle::Failed)?;
    if unit.lost.contains(&(exit.id, PREDICATE)) {
        return Err(Obstacle::Failed);
    }
    let test = induction.test;
    let mut ahead = Ahead {
        unit,
        induction: &induction,
        exit,
        held,
        insts: Vec::new(),
        values: FxHashMap::default(),
        distance: None,
    };
    let mut guards = Vec::new();
    for &block in each.blocks.iter().filter(|&&it| each.is_certain(it, dominators)) {
        // What comes before the test runs once more than what follows it.
        let follows_test = block != test.block && dominators.dominates(test.block, block);
        let last = if follows_test { Round::LastToPass } else { Round::Last };
        let insts = ahead.unit.graph.blocks[block].insts.iter();
        guards.extend(insts.filter(|&&it| ahead.can_check(it)).map(|&it| (it, last)));
    }
    let bounds_list = each.insts(ahead.unit).any(|it| {
        matches!(ahead.unit.op(it), Op::Element(_))
            && induction.is_linear(ahead.unit.graph[it].operands[1])
    });
    for &(guard, last) in &guards {
        [Round::First, last].into_iter().for_each(|round| ahead.check(guard, round));
    }
    let mut proved: Vec<NodeId> = guards.into_iter().map(|it| it.0).collect();

    // A loop that goes along a list, or that lies in another, is seldom long.
    let is_likely_short =
        (bounds_list || each.is_nested) && !ahead.unit.lost.contains(&(exit.id, LONG_LOOP));
    let mut polls = Vec::new();
    if is_likely_short {
        let sums = Sum::all(ahead.unit, each, &induction, ranges, &proved);
        let insts = || each.insts(ahead.unit);
        let allocates = insts().any(|it| matches!(ahead.unit.op(it), Op::Allocate(_)));
        polls.extend(insts().filter(|&it| ahead.unit.op(it) == Op::Poll && !allocates));
        let most_rounds = if polls.is_empty() {
            u32::MAX.into()
        } else {
            MOST_WORK / (insts().count() as i64).max(LEAST_COST)
        };
        let fits =
            |sum: &Sum| sum.growth.checked_mul(most_rounds + 2).is_some_and(|all| all <= SUM_BOUND);
        let sums: Vec<Sum> = sums.into_iter().filter(fits).collect();
        if !sums.is_empty() || !polls.is_empty() {
            ahead.check_length(most_rounds);
        }
        for sum in sums {
            let is_modest = ahead.emit(Op::Within(-SUM_BOUND, SUM_BOUND), &[sum.first]);
            ahead.guard(is_modest, true, LONG_LOOP);
            proved.extend(sum.guards);
        }
    }

    if test.must_meet && !ahead.insts.is_empty() {
        let distance = ahead.distance();
        let will_meet = ahead.emit(Op::Within(-1, i64::MAX), &[distance]);
        ahead.guard(will_meet, true, PREDICATE);
    }

    let added = ahead.insts;
    let preheader = &mut unit.graph.blocks[each.preheader].insts;
    preheader.splice(preheader.len() - 1..preheader.len() - 1, added);
    unit.graph.blocks[each.header()].insts.retain(|it| !polls.contains(it));
    for &guard in &proved {
        let (truth, condition) = (unit.op(guard) == Op::Guard(true), unit.graph[guard].operands[0]);
        unit.graph[guard].turn_into(Op::Proved(truth), &[condition]);
    }
    Ok(proved.len() + polls.len())
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Round {
    First,
    /// The last round that passes the test.
    LastToPass,
    /// The one after that, which ends the loop.
    Last,
}

/// Writes the code that goes before a loop.
struct Ahead<'a> {
    unit: &'a mut Unit,
    induction: &'a Induction,
    exit: SideExit,
    held: Operands,
    insts: Vec<NodeId>,
    values: FxHashMap<(NodeId, Round), NodeId>,
    distance: Option<NodeId>,
}

impl Ahead<'_> {
    /// Whether this is a guard that holds in every round if it holds in two.
    fn can_check(&self, inst: NodeId) -> bool {
        let Op::Guard(truth) = self.unit.op(inst) else { return false };
        let condition = self.unit.graph[inst].operands[0];
        let operands = &self.unit.graph[condition].operands;
        let is_fixed = |node: &NodeId| !self.induction.inside.contains(node);
        let is_interval = match self.unit.op(condition) {
            Op::Overflows(IntOp::Multiply) => !truth && operands.iter().any(is_fixed),
            Op::Overflows(_) => !truth,
            Op::Within(..) => truth,
            // An unsigned bound is an interval only if it is not negative, which `check` sees to.
            Op::Compare(Condition::Below) => truth && is_fixed(&operands[1]),
            Op::Compare(how) => {
                !matches!(how, Condition::Equal | Condition::NotEqual | Condition::NotBelow)
            }
            _ => false,
        };
        is_interval && operands.iter().all(|it| is_fixed(it) || self.induction.is_linear(*it))
    }

    fn check(&mut self, guard: NodeId, round: Round) {
        let condition = self.unit.graph[guard].operands[0];
        let (op, operands) = (self.unit.op(condition), self.unit.graph[condition].operands.clone());
        let operands: Operands = operands.iter().map(|&it| self.value(it, round)).collect();
        if op == Op::Compare(Condition::Below) && round == Round::First {
            let is_bound = self.emit(Op::Within(0, i64::MAX), &[operands[1]]);
            self.guard(is_bound, true, PREDICATE);
        }
        let holds = self.emit(op, &operands);
        self.guard(holds, self.unit.op(guard) == Op::Guard(true), PREDICATE);
    }

    fn check_length(&mut self, most_rounds: i64) {
        let distance = self.distance();
        let most = self.unit.int(most_rounds.saturating_mul(self.stride().unwrap_or(1)));
        let is_short = self.emit(Op::Compare(Condition::Less), &[distance, most]);
        self.guard(is_short, true, LONG_LOOP);
    }

    /// What a linear value is in some round. Nothing on the way to it may overflow.
    fn value(&mut self, node: NodeId, round: Round) -> NodeId {
        if let Some(&known) = self.values.get(&(node, round)) {
            return known;
        }
        let Induction { test, inside, counters, .. } = self.induction;
        let value = match counters.iter().find(|it| it.parameter == node) {
            _ if !inside.contains(&node) => node,
            Some(counter) if round == Round::First => counter.first,
            // A longer step may fall short of that. It saves a division, and is safe unless the
            // value is mixed with another counter's.
            Some(_)
                if node == test.value
                    && round == Round::LastToPass
                    && self.stride().map_or(counters.len() == 1, |it| it == 1) =>
            {
                self.furthest()
            }
            Some(counter) => {
                let step = match counter.step {
                    Step::Constant(step) => self.unit.int(step),
                    Step::Invariant(step) => step,
                };
                let rounds = self.rounds_before(round);
                let moved = self.exact(IntOp::Multiply, rounds, step);
                self.exact(IntOp::Add, counter.first, moved)
            }
            None => {
                let (Op::Exact(op) | Op::Bits(op)) = self.unit.op(node) else {
                    unreachable!("it is linear")
                };
                let [a, b] = [0, 1].map(|index| self.unit.graph[node].operands[index]);
                let (a, b) = (self.value(a, round), self.value(b, round));
                self.exact(op, a, b)
            }
        };
        self.values.insert((node, round), value);
        value
    }

    /// The size of the tested value's step, if that is a constant.
    fn stride(&self) -> Option<i64> {
        if let Step::Constant(step) = self.induction.test.step {
            Some(step.saturating_abs())
        } else {
            None
        }
    }

    /// The furthest that the tested value can be, and still pass.
    fn furthest(&mut self) -> NodeId {
        let Test { limit, is_strict, rises, step, .. } = self.induction.test;
        if let Step::Invariant(step) = step {
            let moves_on = self.emit(Op::Within(1, i64::MAX), &[step]);
            self.guard(moves_on, true, PREDICATE);
        }
        let back = self.unit.int(is_strict.into());
        self.exact(if rises { IntOp::Subtract } else { IntOp::Add }, limit, back)
    }

    /// How far the tested value can move from its first, and still pass. It is negative if even the
    /// first fails.
    fn distance(&mut self) -> NodeId {
        if let Some(known) = self.distance {
            return known;
        }
        let test = self.induction.test;
        let (first, furthest) = (self.value(test.value, Round::First), self.furthest());
        let [from, to] = if test.rises { [first, furthest] } else { [furthest, first] };
        let distance = self.exact(IntOp::Subtract, to, from);
        *self.distance.insert(distance)
    }

    fn rounds_before(&mut self, round: Round) -> NodeId {
        let (mut distance, zero) = (self.distance(), self.unit.int(0));
        let stride = match self.induction.test.step {
            Step::Constant(step) => self.unit.int(step.saturating_abs()),
            Step::Invariant(step) => step,
        };
        if round == Round::Last {
            distance = self.exact(IntOp::Add, distance, stride);
        }
        let is_negative = self.emit(Op::Compare(Condition::Less), &[distance, zero]);
        let distance =
            self.emit(Op::Select(crate::opt::low::Type::Word), &[is_negative, zero, distance]);
        let beside = self.induction.test.inst;
        self.unit.add_promised(
            beside,
            Op::Quotient(Width::Unsigned),
            &[distance, stride],
            &mut self.insts,
        )
    }

    fn exact(&mut self, op: IntOp, a: NodeId, b: NodeId) -> NodeId {
        let overflows = self.emit(Op::Overflows(op), &[a, b]);
        let proof = self.guard(overflows, false, PREDICATE);
        self.emit(Op::Exact(op), &[a, b, proof])
    }

    fn emit(&mut self, op: Op, operands: &[NodeId]) -> NodeId {
        self.insts.push(self.unit.add_beside(self.induction.test.inst, op, operands));
        self.insts[self.insts.len() - 1]
    }

    fn guard(&mut self, condition: NodeId, truth: bool, reason: &'static Reason) -> NodeId {
        let guard = self.emit(Op::Guard(truth), &[condition]);
        self.unit.graph[guard].redirect(SideExit { reason, ..self.exit }, &self.held);
        guard
    }
}

/// A parameter that each round only adds bounded terms to.
struct Sum {
    first: NodeId,
    /// The most that it can move in one round, at any point.
    growth: i64,
    /// The overflow checks of its additions.
    guards: Vec<NodeId>,
}

impl Sum {
    fn all(
        unit: &Unit,
        each: &Loop,
        induction: &Induction,
        ranges: &Ranges,
        proved: &[NodeId],
    ) -> Vec<Sum> {
        let parameters = unit.graph.blocks[each.header()].parameters.iter().enumerate();
        let sums = parameters.filter(|(_, it)| !induction.is_linear(**it));
        let sums =
            sums.filter_map(|(index, &parameter)| Sum::of(unit, each, ranges, (index, parameter)));
        sums.filter(|sum| sum.guards.iter().any(|it| !proved.contains(it))).collect()
    }

    fn of(
        unit: &Unit,
        each: &Loop,
        ranges: &Ranges,
        (index, parameter): (usize, NodeId),
    ) -> Option<Sum> {
        // How far each value can be from what the parameter was at the start of the round.
        let mut distances = FxHashMap::from_iter([(parameter, 0i64)]);
        let size = |it: Interval| it.low.checked_abs().map(|low| low.max(it.high.saturating_abs()));
        let mut guards = Vec::new();
        for &block in &each.blocks {
            let body = &unit.graph.blocks[block];
            for (at, &joined) in
                body.parameters.iter().enumerate().filter(|_| block != each.header())
            {
                let edges = each.blocks.iter().flat_map(|&it| &unit.graph.blocks[it].edges);
                let mut arriving = edges
                    .filter(|it| it.target == block)
                    .map(|it| distances.get(&it.arguments[at]));
                let most = arriving.try_fold(0, |most: i64, it| Some(most.max(*it?)));
                distances.extend(most.map(|most| (joined, most)));
            }
            for &inst in &body.insts {
                let operands = &unit.graph[inst].operands;
                let distance_of = |at: usize| distances.get(&operands[at]).copied();
                let distance = match unit.op(inst) {
                    Op::Select(_) => distance_of(1).zip(distance_of(2)).map(|(a, b)| a.max(b)),
                    Op::Exact(op @ (IntOp::Add | IntOp::Subtract)) => {
                        let own = usize::from(op == IntOp::Add && distance_of(0).is_none());
                        let term = size(ranges.operands(inst)[1 - own]);
                        let distance =
                            distance_of(own).zip(term).and_then(|(a, b)| a.checked_add(b));
                        let is_checked =
                            distance.is_some() && matches!(unit.op(operands[2]), Op::Guard(_));
                        guards.extend(is_checked.then_some(operands[2]));
                        distance
                    }
                    _ => None,
                };
                distances.extend(distance.map(|distance| (inst, distance)));
            }
        }
        if !each.back_edges(unit).all(|edge| distances.contains_key(&edge.arguments[index])) {
            return None;
        }
        let first = unit.graph.blocks[each.preheader].edges[0].arguments[index];
        Some(Sum { first, growth: distances.into_values().max()?, guards })
    }
}
