//! Whether a loop can be vectorised, and what becomes of each of its values.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ir::graph::Dominators;
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::{Condition, Field, FloatOp, IntOp, Op, Type, VECTOR_BYTES, Width};
use crate::opt::passes::analysis::{Induction, Interval, Loop, Ranges, Step};
use crate::opt::remarks::Obstacle;
use crate::runtime::Packing;

/// A longer loop is not worth the time to compile, and more accesses need too many checks.
const MOST_INSTS: usize = 200;
const MOST_PAIRS: usize = 24;
/// A loop with no more operations on vectors than this does four at a time, and others two.
const FEW_OPERATIONS: usize = 6;
/// A load that closely follows a store which it half overlaps has to wait for the cache.
pub const LEAST_REACH_BACK: i64 = 16;
/// Integers within this of zero are turned into floats by adding their bits to a constant's.
pub const LARGEST_CONVERTED: i64 = (1 << 51) - 1;

pub struct Plan {
    pub induction: Induction,
    /// The instructions of a round, in order.
    pub insts: Vec<NodeId>,
    /// The values that differ from lane to lane, other than linear ones.
    pub varying: FxHashSet<NodeId>,
    /// The loads and stores of items, in order.
    pub accesses: Vec<Access>,
    pub reductions: Vec<Reduction>,
    /// The tests `index < bound` by which the loop may also leave, as one that pushes does when its
    /// list is full. The index is linear, and the bound the same in every round.
    pub room_tests: Vec<NodeId>,
    /// 1 if the loop goes up its lists, and −1 if it goes down.
    pub direction: i64,
    /// The bytes in an item, and how many vectors are done at a time.
    pub width: usize,
    pub vectors: usize,
}

#[derive(Clone, Copy)]
pub struct Access {
    pub inst: NodeId,
    pub element: NodeId,
    pub packing: Packing,
    pub is_store: bool,
    /// Whether it reaches another item in each round. If not, it is a load of one item.
    pub moves: bool,
}

/// A parameter that combines one value from each round, in an order that does not matter.
#[derive(Clone, Copy)]
pub struct Reduction {
    pub parameter: NodeId,
    pub next: NodeId,
    pub combine: Combine,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Combine {
    Bits(IntOp),
    /// The least or the greatest: of two values, it keeps the one for which the condition holds.
    Extreme(Condition),
}

impl Plan {
    pub fn of<'r>(
        unit: &Unit,
        each: &Loop,
        dominators: &Dominators,
        ranges: impl Fn() -> Option<&'r Ranges>,
    ) -> Result<Plan, Obstacle> {
        if each.insts(unit).any(|inst| unit.op(inst).may_collect()) {
            return Err(Obstacle::Calls);
        }
        let induction = Induction::of(unit, each, dominators).ok_or(Obstacle::NotCounted)?;
        let mut room_tests = Vec::new();
        for &block in &each.blocks {
            let terminator = unit.graph.blocks[block].terminator();
            if block != each.header() && !unit.graph.blocks[block].parameters.is_empty() {
                return Err(Obstacle::Branches);
            }
            if unit.op(terminator) != Op::Jump && terminator != induction.test.inst {
                room_tests
                    .push(room_test(unit, each, &induction, block).ok_or(Obstacle::Branches)?);
            }
        }
        let insts: Vec<NodeId> = each.insts(unit).collect();
        if insts.len() > MOST_INSTS {
            return Err(Obstacle::Large);
        }
        let is_steady = |step| matches!(step, Step::Constant(-1024..=1024));
        if !is_steady(induction.test.step)
            || !induction.counters.iter().all(|it| is_steady(it.step))
        {
            return Err(Obstacle::Strides);
        }
        let (varying, accesses, reductions) = Default::default();
        let mut plan = Plan {
            induction,
            insts,
            varying,
            accesses,
            reductions,
            room_tests,
            direction: 0,
            width: 0,
            vectors: 0,
        };
        plan.find_reductions(unit, each)?;
        plan.insts.clone().into_iter().try_for_each(|inst| plan.add(unit, inst, &ranges))?;
        plan.check_accesses(unit)?;
        let operations = plan.varying.iter().filter(|&&it| !unit.op(it).is_cast()).count();
        plan.vectors = if operations <= FEW_OPERATIONS && plan.width > 1 { 4 } else { 2 };
        Ok(plan)
    }

    pub fn lanes(&self) -> usize {
        VECTOR_BYTES / self.width
    }

    /// How many of the loop's rounds one of the vector loop's does.
    pub fn rounds(&self) -> usize {
        self.lanes() * self.vectors
    }

    /// Each pair of a store and another access that may be to the same list.
    pub fn pairs(&self) -> impl Iterator<Item = (usize, usize)> {
        let all = || 0..self.accesses.len();
        all().flat_map(move |store| all().map(move |other| (store, other))).filter(
            |&(store, other)| {
                let [a, b] = [store, other].map(|index| self.accesses[index]);
                a.is_store && a.packing == b.packing && (!b.is_store || store < other)
            },
        )
    }

    /// How many rounds ahead of a store another access may not be, if both move. The vector loop
    /// makes all its loads first, so a load may run ahead, but must not need what is yet to be stored.
    pub fn forbidden_leads(&self, store: usize, other: usize) -> (i64, i64) {
        let back = (self.rounds() as i64).max(LEAST_REACH_BACK);
        match self.accesses[other].is_store {
            true => (1, self.rounds() as i64 - 1),
            false => (1 - back, if other < store { -1 } else { 0 }),
        }
    }

    fn find_reductions(&mut self, unit: &Unit, each: &Loop) -> Result<(), Obstacle> {
        let (header, back_edge) = (&unit.graph.blocks[each.header()], each.back_edges(unit).next());
        for (&parameter, &next) in
            header.parameters.iter().zip(&back_edge.expect("it is a loop").arguments)
        {
            if !self.induction.is_linear(parameter) {
                let combine = self
                    .extreme(unit, parameter, next)
                    .or_else(|| self.total(unit, parameter, next));
                let is_float = unit.type_of(parameter) == Type::Float;
                let combine =
                    combine.ok_or(if is_float { Obstacle::FloatSum } else { Obstacle::Carried })?;
                self.reductions.push(Reduction { parameter, next, combine });
                self.varying.insert(parameter);
            }
        }
        Ok(())
    }

    /// The instructions of the loop that compute with a value. What only states a fact does not.
    fn users(&self, unit: &Unit, node: NodeId) -> Vec<NodeId> {
        let uses = |&inst: &NodeId| unit.graph[inst].own().contains(&node);
        let is_needed = |&inst: &NodeId| match unit.op(inst) {
            Op::Proved(_) | Op::Given(_) => false,
            op if op.is_pure() && op.result_type() == Type::Truth => {
                !self.users(unit, inst).is_empty()
            }
            _ => true,
        };
        self.insts.iter().copied().filter(uses).filter(is_needed).collect()
    }

    /// Whether `next` is the lesser or the greater of the parameter and some other value.
    fn extreme(&self, unit: &Unit, parameter: NodeId, next: NodeId) -> Option<Combine> {
        let (Op::Select(Type::Word), &[test, chosen, otherwise]) =
            (unit.op(next), &unit.graph[next].operands[..])
        else {
            return None;
        };
        let Op::Compare(how) = unit.op(test) else { return None };
        let how = match unit.graph[test].operands[..] {
            [a, b] if [a, b] == [chosen, otherwise] => how,
            [a, b] if [b, a] == [chosen, otherwise] => how.swapped()?,
            _ => return None,
        };
        let is_order = !matches!(
            how,
            Condition::Equal | Condition::NotEqual | Condition::Below | Condition::NotBelow
        );
        let is_private = self.users(unit, parameter) == [test, next]
            && self.users(unit, test) == [next]
            && self.users(unit, next).is_empty();
        (is_order && is_private && [chosen, otherwise].contains(&parameter))
            .then_some(Combine::Extreme(how))
    }

    /// Whether `next` is the parameter with some terms added, and nothing looks at what lies between.
    fn total(&self, unit: &Unit, parameter: NodeId, next: NodeId) -> Option<Combine> {
        let (mut chain, mut combine) = (vec![parameter], None);
        for &inst in &self.insts {
            let is_own: Vec<bool> =
                unit.graph[inst].own().iter().map(|it| chain.contains(it)).collect();
            let op = match (unit.op(inst), &is_own[..]) {
                (Op::Select(Type::Word), [false, true, true]) => None,
                (Op::Exact(IntOp::Subtract), [true, false, ..]) => Some(IntOp::Add),
                (
                    Op::Exact(op @ IntOp::Add)
                    | Op::Bits(op @ (IntOp::Add | IntOp::Xor | IntOp::Or)),
                    [a, b, ..],
                ) if a != b => Some(op),
                _ => continue,
            };
            if op.is_some_and(|op| *combine.get_or_insert(op) != op) {
                return None;
            }
            chain.push(inst);
        }
        let is_private =
            chain.iter().flat_map(|&it| self.users(unit, it)).all(|it| chain.contains(&it));
        combine.filter(|_| is_private && chain.contains(&next)).map(Combine::Bits)
    }

    fn add<'r>(
        &mut self,
        unit: &Unit,
        inst: NodeId,
        ranges: impl Fn() -> Option<&'r Ranges>,
    ) -> Result<(), Obstacle> {
        let (op, own) = (unit.op(inst), unit.graph[inst].own());
        let differs =
            |node: &NodeId| self.varying.contains(node) || self.induction.is_linear(*node);
        match op {
            Op::Anchor | Op::Poll | Op::Given(_) | Op::Proved(_) | Op::Jump | Op::Branch => {}
            Op::Element(_) => {}
            Op::Store(Field::Card) if !self.induction.inside.contains(&own[0]) => {}
            Op::Store(Field::Extent | Field::GrownExtent)
                if !self.induction.inside.contains(&own[0])
                    && self.induction.step_of(own[1]).is_some() => {}
            _ if self.room_tests.contains(&inst) && self.users(unit, inst).len() == 1 => {}
            Op::Load(Field::Item(packing, _)) | Op::Store(Field::Item(packing, _)) => {
                self.add_access(unit, inst, packing)?;
            }
            // Other checks may rest on one of a counter, and a load may rest on those.
            Op::Guard(_) if self.rests_on_counter(unit, own[0]) => return Err(Obstacle::Checks),
            Op::Guard(_) => {}
            _ if self.induction.is_linear(inst) => {}
            _ if !op.is_pure() || op.result_type().is_derived() => return Err(Obstacle::Operation),
            _ if !own.iter().any(differs)
                && !matches!(op, Op::Gcd | Op::Wide(_) | Op::Quotient(_) | Op::Remainder(_)) => {}
            _ if op.result_type() == Type::Truth
                && self.users(unit, inst).iter().all(|&it| it == self.induction.test.inst) => {}
            _ if has_lanes(
                unit,
                inst,
                |it| differs(&it),
                || ranges().map(|it| it.operands(inst)[0]),
            ) =>
            {
                _ = self.varying.insert(inst)
            }
            _ => return Err(Obstacle::Operation),
        }
        Ok(())
    }

    fn rests_on_counter(&self, unit: &Unit, condition: NodeId) -> bool {
        let is_order = !matches!(unit.op(condition), Op::Overflows(_));
        let operands = &unit.graph[condition].operands;
        let is_linear = |it: &NodeId| self.induction.is_linear(*it);
        !self.varying.contains(&condition) || is_order && operands.iter().any(is_linear)
    }

    fn add_access(&mut self, unit: &Unit, inst: NodeId, packing: Packing) -> Result<(), Obstacle> {
        let (element, is_store) =
            (unit.graph[inst].operands[0], matches!(unit.op(inst), Op::Store(_)));
        let step = match (unit.op(element), &unit.graph[element].operands[..]) {
            _ if !self.induction.inside.contains(&element) => 0,
            (Op::Element(_), &[items, index, bound, proof]) => {
                let step = self.induction.step_of(index).ok_or(Obstacle::Strides)?;
                // A bound that only falls, as in a loop that pops, is greatest in the first round.
                let is_bounded = self.induction.step_of(bound).is_some_and(|step| step <= 0);
                if self.induction.inside.contains(&items) || !is_bounded {
                    return Err(Obstacle::Strides);
                }
                if matches!(unit.op(proof), Op::Guard(_)) {
                    return Err(Obstacle::Checks);
                }
                step
            }
            _ => return Err(Obstacle::Strides),
        };
        let moves = step != 0;
        // Of bytes, a vector would hold more than the other values of a round do.
        let is_fill = is_store && !self.induction.inside.contains(&unit.graph[inst].operands[1]);
        if matches!(packing, Packing::Mixed | Packing::Values) || packing.width() == 1 && !is_fill {
            return Err(Obstacle::Packing);
        }
        if moves && self.direction == 0 {
            (self.direction, self.width) = (step.signum(), packing.width());
        }
        let is_in_step = step == self.direction && packing.width() == self.width;
        if moves && !is_in_step || !moves && (is_store || self.induction.inside.contains(&element))
        {
            return Err(Obstacle::Strides);
        }
        self.accesses.push(Access { inst, element, packing, is_store, moves });
        self.varying.extend((moves && !is_store).then_some(inst));
        Ok(())
    }

    fn check_accesses(&mut self, unit: &Unit) -> Result<(), Obstacle> {
        if self.direction == 0 {
            return Err(Obstacle::NoLists);
        }
        if self.width == 1 && !self.varying.is_empty() {
            return Err(Obstacle::Packing);
        }
        if self.pairs().count() > MOST_PAIRS {
            return Err(Obstacle::Large);
        }
        self.vectors = 2;
        let mut offsets = FxHashMap::default();
        for (at, access) in self.accesses.iter().enumerate().filter(|it| it.1.moves) {
            let operands = &unit.graph[access.element].operands;
            offsets.insert(at, (unit.sequence_of(operands[0]), unit.split_offset(operands[1])));
        }
        let is_sure_to_clash =
            |(store, other): (usize, usize)| match (offsets.get(&store), offsets.get(&other)) {
                (Some(&(items, (base, a))), Some(&(same, (also, b))))
                    if (items, base) == (same, also) =>
                {
                    let (least, most) = self.forbidden_leads(store, other);
                    (least..=most).contains(&b.wrapping_sub(a).wrapping_mul(self.direction))
                }
                _ => false,
            };
        if self.pairs().any(is_sure_to_clash) { Err(Obstacle::Dependent) } else { Ok(()) }
    }
}

/// The condition of the branch that ends a block, if it is one of a plan's `room_tests`.
fn room_test(unit: &Unit, each: &Loop, induction: &Induction, block: BlockId) -> Option<NodeId> {
    let body = &unit.graph.blocks[block];
    let branch = Some(body.terminator()).filter(|&it| unit.op(it) == Op::Branch)?;
    let test = unit.graph[branch].operands[0];
    let (Op::Compare(Condition::Below), &[index, bound]) =
        (unit.op(test), &unit.graph[test].operands[..])
    else {
        return None;
    };
    let leaves_if_full = !each.blocks.contains(&body.edges[1].target);
    let is_rising = induction.step_of(index) == Some(1) && !induction.inside.contains(&bound);
    (leaves_if_full && is_rising).then_some(test)
}

/// Whether vectors can do an instruction. `differs` tells whether a value differs from lane to lane,
/// and `first` gives what its first operand can be.
fn has_lanes(
    unit: &Unit,
    inst: NodeId,
    differs: impl Fn(NodeId) -> bool,
    first: impl Fn() -> Option<Interval>,
) -> bool {
    let constant = || unit.as_int(unit.graph[inst].operands[1]);
    match unit.op(inst) {
        Op::Bits(op) if op.is_shift() => !differs(unit.graph[inst].operands[1]),
        Op::Quotient(width) | Op::Remainder(width) => {
            width != Width::Signed && constant().is_some_and(|by| by.count_ones() == 1)
        }
        Op::IntToFloat => {
            let convertible = Interval::new(-LARGEST_CONVERTED, LARGEST_CONVERTED);
            first().is_some_and(|it| it.is_within(convertible) == Some(true))
        }
        Op::FloatOp(op) => !matches!(op, FloatOp::Floor | FloatOp::Ceil | FloatOp::Truncate),
        Op::Overflows(op) => op != IntOp::Multiply || constant().is_some_and(|by| by > 0),
        Op::Bits(_) | Op::Exact(_) | Op::Select(_) | Op::ToBits | Op::FromBits | Op::Unbox(_) => {
            true
        }
        Op::Compare(_) | Op::FloatCompare(_) | Op::Within(..) | Op::Not | Op::Logic(_) => true,
        op => matches!(op, Op::Pick(..) | Op::Object(_)),
    }
}
