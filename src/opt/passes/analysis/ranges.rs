//! Range analysis: an interval for every word.
//!
//! A word gets one from its definition. Facts come from proofs, and from nothing else: wherever the
//! proof of `i < n` is defined, `i` is narrower. A loop's parameters start with their first values
//! and are widened until nothing changes. A proof of `i < n` is also kept as it is, since no interval
//! says that `i` is an index into a list of length `n`.

use index_vec::IndexVec;

use super::{Interval, Scoped};
use crate::ir::graph::{Cfg, Dominators, Visit};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::{Condition, Field, IntOp, Op, Type, WideOp};
use crate::runtime::{Flags, Nibble, Packing};

/// If the intervals have not settled after this many walks, nothing is known.
const MOST_WALKS: usize = 12;

pub struct Ranges {
    results: IndexVec<NodeId, Option<Interval>>,
    operands: IndexVec<NodeId, [Interval; 2]>,
    outcomes: IndexVec<NodeId, Option<bool>>,
    /// For each back edge that moves a counter on by a constant: the loop's header, and the values
    /// that the counter can have as it goes round.
    pub counters: Vec<(BlockId, Interval)>,
}

impl Ranges {
    pub fn of(unit: &Unit, cfg: &Cfg, dominators: &Dominators) -> Option<Ranges> {
        let ranges = Ranges {
            results: unit.graph.per_node(None),
            operands: unit.graph.per_node([Interval::ANY; 2]),
            outcomes: unit.graph.per_node(None),
            counters: Vec::new(),
        };
        let is_truth =
            unit.graph.nodes.indices().map(|it| unit.type_of(it) == Type::Truth).collect();
        let mut analysis =
            Analysis { unit, cfg, ranges, is_truth, known: Scoped::new(), gaps: Scoped::new() };
        (0..MOST_WALKS).any(|_| !analysis.walk(dominators)).then_some(analysis.ranges)
    }

    /// What a node can give.
    pub fn result(&self, node: NodeId) -> Interval {
        self.results[node].unwrap_or(Interval::ANY)
    }

    /// What an instruction's first two operands can be where it is. For a check, they are those of
    /// its condition.
    pub fn operands(&self, inst: NodeId) -> [Interval; 2] {
        self.operands[inst]
    }

    /// The truth of the condition of a check, a branch or a select, if it is known where that is.
    pub fn outcome(&self, inst: NodeId) -> Option<bool> {
        self.outcomes[inst]
    }
}

struct Analysis<'a> {
    unit: &'a Unit,
    cfg: &'a Cfg,
    ranges: Ranges,
    is_truth: IndexVec<NodeId, bool>,
    /// What the proofs that dominate the current instruction show.
    known: Scoped<NodeId, Interval>,
    /// The most that those show the first of two values to exceed the second by.
    gaps: Scoped<(NodeId, NodeId), i128>,
}

impl Analysis<'_> {
    /// Gives whether a loop's parameter had to be widened.
    fn walk(&mut self, dominators: &Dominators) -> bool {
        self.ranges.counters.clear();
        let mut changed = false;
        for &visit in &dominators.walk {
            match visit {
                Visit::Enter(block) => {
                    self.known.enter();
                    self.gaps.enter();
                    self.unit.graph.blocks[block].insts.iter().for_each(|&inst| self.inst(inst));
                    changed |= self.edges(block);
                }
                Visit::Leave => {
                    self.known.leave();
                    self.gaps.leave();
                }
            }
        }
        changed
    }

    fn inst(&mut self, inst: NodeId) {
        let (op, own) = (self.unit.op(inst), self.operands(inst));
        if op.proves().is_some() || matches!(op, Op::Branch | Op::Select(_)) {
            let condition = self.unit.graph[inst].operands[0];
            self.ranges.operands[inst] = self.operands(condition);
            self.ranges.outcomes[inst] = self.truth(condition, self.ranges.operands[inst]);
            op.proves().inspect(|&truth| self.learn(condition, truth));
        } else {
            self.ranges.operands[inst] = own;
        }
        self.ranges.results[inst] = Some(self.evaluate(inst, own));
    }

    fn edges(&mut self, block: BlockId) -> bool {
        let (graph, mut changed) = (&self.unit.graph, false);
        for edge in &graph.blocks[block].edges {
            let goes_back = self.cfg.goes_back(block, edge.target);
            let parameters = &graph.blocks[edge.target].parameters;
            for (&parameter, &argument) in parameters.iter().zip(&edge.arguments) {
                let (before, arriving) = (self.ranges.results[parameter], self.interval(argument));
                if goes_back && self.is_step(parameter, argument) {
                    self.ranges.counters.push((edge.target, arriving));
                }
                let grow = if goes_back { Interval::widened } else { Interval::hull };
                let after = Some(before.map_or(arriving, |before| grow(before, arriving)));
                changed |= goes_back && after != before;
                self.ranges.results[parameter] = after;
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
        if let Some(constant) = self.unit.as_int(node) {
            return Interval::only(constant);
        }
        let own = self.known.get(&node).or(self.ranges.results[node]).unwrap_or(Interval::ANY);
        if self.is_truth[node] { own.meet(Interval::truth(None)) } else { own }
    }

    fn operands(&self, node: NodeId) -> [Interval; 2] {
        let own = self.unit.graph[node].own();
        [0, 1].map(|index| own.get(index).map_or(Interval::ANY, |&it| self.interval(it)))
    }

    /// A condition may be computed far above its use, so it is judged again with what is known here.
    fn truth(&self, condition: NodeId, operands: [Interval; 2]) -> Option<bool> {
        let afresh =
            || self.unit.op(condition).is_pure().then(|| self.evaluate(condition, operands));
        self.interval(condition).as_truth().or_else(|| afresh()?.as_truth())
    }

    fn evaluate(&self, inst: NodeId, [a, b]: [Interval; 2]) -> Interval {
        let op = self.unit.op(inst);
        match op {
            Op::Exact(_) if self.unit.as_rounded(inst).is_some() => a.hull(Interval::only(0)),
            Op::Exact(op) => Interval::exact(op, a, b).0,
            Op::Bits(op) => Interval::wrapping(op, a, b),
            Op::Quotient(_) | Op::QuotientBy(_) => Interval::quotient(a, b),
            Op::Remainder(_) | Op::RemainderBy(_) => Interval::remainder(a, b),
            Op::Wide(WideOp::HighProduct) => Interval::high_product(a, b),
            Op::Wide(WideOp::HighUnsignedProduct) => Interval::high_unsigned_product(a, b),
            Op::Wide(WideOp::Remainder) => {
                let dividend = Interval::new(if b.low < 0 { i64::MIN } else { 0 }, i64::MAX);
                Interval::remainder(dividend, self.interval(self.unit.graph[inst].operands[2]))
            }
            Op::Gcd => Interval::new(1, b.high.max(1)),
            Op::Overflows(op) => Interval::truth(Interval::exact(op, a, b).1.then_some(false)),
            Op::Compare(condition) => {
                let by_order = || self.is_ordered(condition, inst).then_some(true);
                let by_opposite = || self.is_ordered(condition.negated(), inst).then_some(false);
                Interval::truth(
                    Interval::compare(condition, a, b).or_else(by_order).or_else(by_opposite),
                )
            }
            Op::Within(..) | Op::Is(_) if let Some(bounds) = bounds_of(op) => {
                Interval::truth(a.is_within(bounds))
            }
            Op::Not => Interval::truth(a.as_truth().map(|truth| !truth)),
            Op::Logic(op) => Interval::truth(match (op, a.as_truth(), b.as_truth()) {
                (_, Some(a), Some(b)) => Some(op.apply(a.into(), b.into()) != 0),
                (IntOp::And, a, b) => a.or(b).filter(|&truth| !truth),
                (IntOp::Or, a, b) => a.or(b).filter(|&truth| truth),
                _ => None,
            }),
            Op::Select(_) => {
                let side = |truth| self.chosen(inst, truth);
                a.as_truth().map_or_else(|| side(true).hull(side(false)), side)
            }
            Op::Load(Field::Item(Packing::Ints, _)) => self.of_packed_int(inst),
            Op::TagOf(_) => Interval::new(Nibble::ORIGIN - Nibble::MASK as i64, Nibble::ORIGIN),
            Op::LeadingZeros => Interval::new(0, 64),
            Op::Load(field) => Interval::new(field.bounds().0, field.bounds().1),
            _ if op.is_cast() && op.result_type() != Type::Float => a,
            _ => Interval::ANY,
        }
    }

    /// What a select can give when its condition has this truth. `x < 255 ? x : 255` is at most 255,
    /// and `x < 0 ? 0 - x : x` is never negative.
    fn chosen(&self, select: NodeId, truth: bool) -> Interval {
        let graph = &self.unit.graph;
        let (condition, side) =
            (graph[select].operands[0], graph[select].operands[2 - usize::from(truth)]);
        let Op::Compare(test) = self.unit.op(condition) else { return self.interval(side) };
        let (test, [a, b]) = (if truth { test } else { test.negated() }, self.operands(condition));
        let narrowed = |node: NodeId| match (&graph[condition].operands[..], test.swapped()) {
            (&[left, _], _) if left == node => a.satisfying(test, b),
            (&[_, right], Some(swapped)) if right == node => b.satisfying(swapped, a),
            _ => self.interval(node),
        };
        match (self.unit.op(side), &graph[side].operands[..]) {
            (Op::Exact(op), &[left, right, _]) => {
                narrowed(side).meet(Interval::exact(op, narrowed(left), narrowed(right)).0)
            }
            _ => narrowed(side),
        }
    }

    /// The flags of an array of integers bound its items, unless one may be the word for nil.
    fn of_packed_int(&self, load: NodeId) -> Interval {
        let first = |node: NodeId| self.unit.graph[node].operands.first().copied();
        match first(load).and_then(first).map(|items| self.unit.op(items)) {
            Some(Op::Items(pattern)) if !pattern.allowed().contains(Flags::HOLES) => {
                let (low, high) = pattern.allowed().range();
                Interval::new(low, high)
            }
            _ => Interval::ANY,
        }
    }

    /// Whether what is known of the order of a comparison's operands shows that `test` holds.
    fn is_ordered(&self, test: Condition, comparison: NodeId) -> bool {
        let order = self.order(test, comparison, self.operands(comparison)[0].low >= 0);
        order.is_some_and(|(pair, gap)| {
            let known = if pair.0 == pair.1 { Some(0) } else { self.gaps.get(&pair) };
            known.is_some_and(|known| known <= gap)
        })
    }

    /// `test` on a comparison's operands, as the most that one value exceeds another by. So `i < n`
    /// and `i + 1 <= n` are the same. An unsigned test counts as a signed one if `may_be_signed`.
    fn order(
        &self,
        test: Condition,
        comparison: NodeId,
        may_be_signed: bool,
    ) -> Option<((NodeId, NodeId), i128)> {
        let &[a, b] = &self.unit.graph[comparison].operands[..] else { return None };
        let (low, high, gap) = match test {
            Condition::Below if may_be_signed => (a, b, -1),
            Condition::Less | Condition::LessOrEqual => {
                (a, b, -i128::from(test == Condition::Less))
            }
            Condition::Greater | Condition::GreaterOrEqual => {
                (b, a, -i128::from(test == Condition::Greater))
            }
            _ => return None,
        };
        let [(low, raised), (high, also)] = [low, high].map(|node| {
            let (base, offset) = self.unit.split_offset(node);
            let wraps = !Interval::exact(IntOp::Add, self.interval(base), Interval::only(offset)).1;
            if wraps { (node, 0) } else { (base, i128::from(offset)) }
        });
        Some(((low, high), gap - raised + also))
    }

    fn learn(&mut self, condition: NodeId, truth: bool) {
        self.known.insert(condition, Interval::only(truth.into()));
        let (op, operands) = (self.unit.op(condition), &self.unit.graph[condition].operands);
        let [a, b] = self.operands(condition);
        match (op, truth) {
            (Op::Not, _) => self.learn(operands[0], !truth),
            (Op::Logic(IntOp::And), true) | (Op::Logic(IntOp::Or), false) => {
                operands.iter().for_each(|&operand| self.learn(operand, truth));
            }
            (Op::Compare(test), _) => {
                let test = if truth { test } else { test.negated() };
                if let Some((pair, gap)) = self.order(test, condition, b.low >= 0) {
                    self.gaps
                        .insert(pair, self.gaps.get(&pair).map_or(gap, |known| known.min(gap)));
                }
                self.narrow(operands[0], a.satisfying(test, b));
                test.swapped().inspect(|&test| self.narrow(operands[1], b.satisfying(test, a)));
            }
            (_, true) if let Some(bounds) = bounds_of(op) => {
                self.narrow(operands[0], a.meet(bounds))
            }
            (_, false) if let Some(bounds) = bounds_of(op) => {
                self.narrow(operands[0], a.without(bounds));
            }
            _ => {}
        }
    }

    fn narrow(&mut self, node: NodeId, to: Interval) {
        self.known.insert(node, to);
        // A bound on `x + c` is one on `x`, which is how bounds checks are written.
        let operands = &self.unit.graph[node].operands;
        if matches!(self.unit.op(node), Op::Bits(IntOp::Add) | Op::Exact(IntOp::Add))
            && let Some(constant) = self.unit.as_int(operands[1])
            && let (inner, true) = Interval::exact(IntOp::Subtract, to, Interval::only(constant))
        {
            self.known.insert(operands[0], self.interval(operands[0]).meet(inner));
        }
    }
}

/// The words for which a test of one word is true, if they are an interval.
fn bounds_of(test: Op) -> Option<Interval> {
    match test {
        Op::Within(low, high) => Some(Interval::new(low, high)),
        Op::Is(kinds) if let [(low, high)] = kinds.tag_ranges()[..] => {
            Some(Interval::new(low, high))
        }
        _ => None,
    }
}
