//! Range analysis: drops overflow checks and comparisons whose outcome is known, and narrows
//! divisions.
//!
//! Each word gets an interval from its definition, tightened below any guard or branch that tests
//! it. A loop's parameters start with their first values and are widened until nothing changes.

use index_vec::IndexVec;

use super::polls;
use super::scoped::Scoped;
use super::simplify::condition_on_entry;
use crate::ir::graph::{Cfg, Dominators, Visit};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::{Condition, IntOp, Op, Range, Region};

/// If the intervals have not settled after this many walks, the pass does nothing.
const MOST_WALKS: usize = 12;
/// A loop parameter's bound that keeps moving jumps to the next of these.
const LANDMARKS: [i64; 5] = [i64::MIN, 0, 1, i32::MAX as i64, i64::MAX];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Interval {
    low: i64,
    high: i64,
}

impl Interval {
    const ANY: Interval = Interval { low: i64::MIN, high: i64::MAX };

    fn new(low: i64, high: i64) -> Interval {
        Interval { low, high }
    }

    fn hull(self, other: Interval) -> Interval {
        Interval::new(self.low.min(other.low), self.high.max(other.high))
    }

    /// Where the two do not meet the code is dead, and anything true of live code will do.
    fn meet(self, other: Interval) -> Interval {
        let common = Interval::new(self.low.max(other.low), self.high.min(other.high));
        if common.low <= common.high { common } else { self }
    }

    fn widened(self, to: Interval) -> Interval {
        let low =
            if to.low < self.low { LANDMARKS.into_iter().rfind(|&it| it <= to.low) } else { None };
        let high = if to.high > self.high {
            LANDMARKS.into_iter().find(|&it| it >= to.high)
        } else {
            None
        };
        Interval::new(low.unwrap_or(self.low), high.unwrap_or(self.high))
    }

    /// The results of an operation that is monotonic in each operand, and whether they all fit.
    fn corners(op: IntOp, a: Interval, b: Interval) -> (Interval, bool) {
        let all = [(a.low, b.low), (a.low, b.high), (a.high, b.low), (a.high, b.high)]
            .map(|(a, b)| op.apply(a, b));
        let (low, high) =
            all.iter().fold((i128::MAX, i128::MIN), |(low, high), &it| (low.min(it), high.max(it)));
        let clamp = |bound: i128| bound.clamp(i64::MIN.into(), i64::MAX.into()) as i64;
        (Interval::new(clamp(low), clamp(high)), low >= i64::MIN.into() && high <= i64::MAX.into())
    }

    fn truth(known: Option<bool>) -> Interval {
        known.map_or(Interval::new(0, 1), |truth| Interval::new(truth.into(), truth.into()))
    }
}

pub fn narrow(unit: &mut Unit) -> bool {
    let cfg = Cfg::of(&unit.graph);
    let dominators = Dominators::of(&cfg);
    let mut analysis = Analysis {
        intervals: unit.graph.per_node(None),
        here: Scoped::new(),
        findings: Vec::new(),
        unit,
        cfg: &cfg,
    };
    if !(0..MOST_WALKS).any(|_| !analysis.walk(&dominators)) {
        return false;
    }
    let findings = analysis.findings;
    let (mut constants, mut short_loops) = (rustc_hash::FxHashMap::default(), Vec::new());
    for &(node, finding) in &findings {
        match finding {
            Finding::Constant(constant) => _ = constants.insert(node, unit.int(constant)),
            Finding::Cheaper(op) => unit.graph[node].inst.op = op,
            // This may cry wolf, but only beyond 2⁶², and the slow path then gives the right answer.
            Finding::SafeUpTo(index, bound) => {
                let operands = [unit.graph[node].operands[index], unit.int(bound)];
                (unit.graph[node].inst.op, unit.graph[node].operands) =
                    (Op::Compare(Condition::Greater), operands[..].into());
            }
            Finding::FewRounds(header) => short_loops.push(header),
        }
    }
    polls::drop_from(unit, &cfg, &dominators, &short_loops);
    unit.graph.replace_uses(|node| *constants.get(&node).unwrap_or(&node));
    !findings.is_empty()
}

#[derive(Clone, Copy)]
enum Finding {
    Constant(i64),
    Cheaper(Op),
    /// An addition cannot overflow unless its operand at this index is above the bound.
    SafeUpTo(usize, i64),
    /// The node is a counter that lets its loop, whose header this is, make only a few rounds.
    FewRounds(BlockId),
}

struct Analysis<'a> {
    unit: &'a Unit,
    cfg: &'a Cfg,
    intervals: IndexVec<NodeId, Option<Interval>>,
    here: Scoped<NodeId, Interval>,
    /// They hold only after a walk that changed nothing.
    findings: Vec<(NodeId, Finding)>,
}

impl Analysis<'_> {
    /// Gives whether a loop's parameter had to be widened.
    fn walk(&mut self, dominators: &Dominators) -> bool {
        self.findings.clear();
        let mut changed = false;
        for &visit in &dominators.walk {
            match visit {
                Visit::Enter(block) => changed |= self.block(block),
                Visit::Leave => self.here.leave(),
            }
        }
        changed
    }

    fn block(&mut self, id: BlockId) -> bool {
        let (unit, block) = (self.unit, &self.unit.graph.blocks[id]);
        self.here.enter();
        if let Some((condition, truth)) = condition_on_entry(unit, self.cfg, id) {
            self.learn(condition, truth);
        }
        for &inst in &block.insts {
            if let Op::Guard(truth) = unit.op(inst) {
                self.learn(unit.graph[inst].operands[0], truth);
            }
            let interval = self.evaluate(inst);
            self.intervals[inst] = Some(interval);
            if interval.low == interval.high && unit.op(inst).is_pure() {
                self.findings.push((inst, Finding::Constant(interval.low)));
            }
        }
        let mut changed = false;
        for edge in &block.edges {
            let goes_back = self.cfg.goes_back(id, edge.target);
            for (&parameter, &argument) in
                unit.graph.blocks[edge.target].parameters.iter().zip(&edge.arguments)
            {
                let (before, arriving) = (self.intervals[parameter], self.interval(argument));
                if goes_back
                    && self.is_step(parameter, argument)
                    && arriving.high.abs_diff(arriving.low) < polls::MOST_ROUNDS
                {
                    self.findings.push((parameter, Finding::FewRounds(edge.target)));
                }
                let grow = if goes_back { Interval::widened } else { Interval::hull };
                self.intervals[parameter] =
                    Some(before.map_or(arriving, |before| grow(before, arriving)));
                changed |= goes_back && self.intervals[parameter] != before;
            }
        }
        changed
    }

    /// Whether `next` is `counter` moved on by a constant.
    fn is_step(&self, counter: NodeId, next: NodeId) -> bool {
        let operands = &self.unit.graph[next].operands;
        matches!(self.unit.op(next), Op::Exact(IntOp::Add | IntOp::Subtract))
            && operands[0] == counter
            && self.unit.as_int(operands[1]).is_some_and(|step| step != 0)
    }

    fn interval(&self, node: NodeId) -> Interval {
        let constant = self.unit.as_int(node).map(|it| Interval::new(it, it));
        constant.or(self.here.get(&node)).or(self.intervals[node]).unwrap_or(Interval::ANY)
    }

    fn evaluate(&mut self, inst: NodeId) -> Interval {
        let (op, operands) = (self.unit.op(inst), self.unit.graph[inst].own());
        let [a, b, c] = [0, 1, 2]
            .map(|index| operands.get(index).map_or(Interval::ANY, |&it| self.interval(it)));
        match op {
            Op::Exact(op) => Interval::corners(op, a, b).0,
            Op::Overflows(op) if Interval::corners(op, a, b).1 => Interval::truth(Some(false)),
            Op::Overflows(op) => {
                let is_small = |addend: Interval| {
                    op == IntOp::Add && addend.low >= 0 && addend.high <= 1 << 62
                };
                let small = [(0, b), (1, a)].into_iter().find(|&(_, addend)| is_small(addend));
                self.findings.extend(small.map(|(other, addend)| {
                    (inst, Finding::SafeUpTo(other, i64::MAX - addend.high))
                }));
                Interval::truth(None)
            }
            Op::Bits(op) => bits(op, a, b),
            Op::Compare(condition) => Interval::truth(decide(condition, a, b)),
            Op::FloatCompare(_) => Interval::truth(None),
            Op::Select if a.low == 0 && a.high == 0 => c,
            Op::Select if a.low > 0 => b,
            Op::Select => b.hull(c),
            Op::Gcd => Interval::new(1, if b.low > 0 { b.high } else { i64::MAX }),
            Op::Quotient(range) | Op::Remainder(range) => self.division(inst, range, a, b),
            Op::Load(access) if access.bytes < 8 => Interval::new(0, (1 << (8 * access.bytes)) - 1),
            // No memory holds more slots than this.
            Op::Load(access) if access.region == Region::Filled => Interval::new(0, 1 << 56),
            _ => Interval::ANY,
        }
    }

    fn division(&mut self, inst: NodeId, range: Range, a: Interval, b: Interval) -> Interval {
        let is_quotient = matches!(self.unit.op(inst), Op::Quotient(_));
        let proved = match a.hull(b) {
            both if both.low < 0 => Range::Signed,
            both if both.high > i32::MAX.into() => Range::Unsigned,
            _ => Range::Narrow,
        };
        if proved < range {
            let op = if is_quotient { Op::Quotient(proved) } else { Op::Remainder(proved) };
            self.findings.push((inst, Finding::Cheaper(op)));
        }
        let (least, most) = (b.low.max(1), b.high.max(1));
        match is_quotient {
            _ if b.low < 0 && range == Range::Signed => Interval::ANY,
            true => Interval::new(
                (a.low / least).min(a.low / most),
                (a.high / least).max(a.high / most),
            ),
            false => Interval::new(a.low.clamp(1 - most, 0), a.high.clamp(0, most - 1)),
        }
    }

    fn learn(&mut self, condition: NodeId, truth: bool) {
        let Op::Compare(test) = self.unit.op(condition) else {
            let zero = Interval::new(0, 0);
            let test = if truth { Condition::NotEqual } else { Condition::Equal };
            return self.tighten(condition, satisfying(test, self.interval(condition), zero));
        };
        let test = if truth { test } else { test.negated() };
        let operands = &self.unit.graph[condition].operands;
        let (a, b) = (self.interval(operands[0]), self.interval(operands[1]));
        self.tighten(operands[0], satisfying(test, a, b));
        if let Some(swapped) = test.swapped() {
            self.tighten(operands[1], satisfying(swapped, b, a));
        }
    }

    fn tighten(&mut self, node: NodeId, bound: Interval) {
        let interval = self.interval(node).meet(bound);
        self.here.insert(node, interval);
        // A bound on `x + c` is one on `x`, which is how bounds checks are written.
        let operands = &self.unit.graph[node].operands;
        if self.unit.op(node) == Op::Bits(IntOp::Add)
            && let Some(constant) = self.unit.as_int(operands[1])
            && let (inner, true) =
                Interval::corners(IntOp::Subtract, interval, Interval::new(constant, constant))
        {
            self.here.insert(operands[0], self.interval(operands[0]).meet(inner));
        }
    }
}

fn bits(op: IntOp, a: Interval, b: Interval) -> Interval {
    let is_distance = b.low >= 0 && b.high < 64;
    match op {
        IntOp::And if a.low >= 0 && b.low >= 0 => Interval::new(0, a.high.min(b.high)),
        IntOp::And if a.low >= 0 || b.low >= 0 => {
            Interval::new(0, if a.low >= 0 { a.high } else { b.high })
        }
        IntOp::Or | IntOp::Xor if a.low >= 0 && b.low >= 0 => Interval::new(
            0,
            (u64::MAX.checked_shr((a.high | b.high).leading_zeros()).unwrap_or(0)) as i64,
        ),
        IntOp::And | IntOp::Or | IntOp::Xor => Interval::ANY,
        IntOp::ShiftLeft | IntOp::ShiftRight if !is_distance => Interval::ANY,
        _ => Some(Interval::corners(op, a, b))
            .filter(|&(_, fits)| fits)
            .map_or(Interval::ANY, |(result, _)| result),
    }
}

/// The outcome of a comparison, if every pair of operands gives the same.
fn decide(condition: Condition, a: Interval, b: Interval) -> Option<bool> {
    let outcome = |always: bool, never: bool| (always || never).then_some(always);
    match condition {
        Condition::Equal => outcome(a.low == a.high && a == b, a.high < b.low || b.high < a.low),
        Condition::Less => outcome(a.high < b.low, a.low >= b.high),
        Condition::LessOrEqual => outcome(a.high <= b.low, a.low > b.high),
        Condition::Below if a.low >= 0 && b.low >= 0 => decide(Condition::Less, a, b),
        Condition::Below => None,
        other => decide(other.negated(), a, b).map(|outcome| !outcome),
    }
}

/// The values of `a` for which the condition can hold.
fn satisfying(condition: Condition, a: Interval, b: Interval) -> Interval {
    match condition {
        Condition::Equal => b,
        Condition::NotEqual if b.low == b.high && a.low < a.high => {
            Interval::new(a.low + i64::from(a.low == b.low), a.high - i64::from(a.high == b.low))
        }
        Condition::Less => Interval::new(i64::MIN, b.high.saturating_sub(1)),
        Condition::LessOrEqual => Interval::new(i64::MIN, b.high),
        Condition::Greater => Interval::new(b.low.saturating_add(1), i64::MAX),
        Condition::GreaterOrEqual => Interval::new(b.low, i64::MAX),
        Condition::Below if b.low >= 0 => Interval::new(0, b.high - 1),
        Condition::NotBelow if a.low >= 0 && b.low >= 0 => Interval::new(b.low, i64::MAX),
        _ => Interval::ANY,
    }
}
