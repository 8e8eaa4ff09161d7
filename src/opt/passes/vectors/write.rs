//! Adds the vector loop in front of the loop that it is made from.
//!
//! ```text
//! preheader:   Branch there are enough rounds -> checks, rest
//! checks:      Branch no access is too close to a store -> header, rest
//! header:      Branch there are still enough -> body, done
//! body:        the loads and the arithmetic; Branch a check has failed -> done, stores
//! stores:      Jump -> header
//! done:        combines the lanes of each reduction; Jump -> rest
//! rest:        Jump -> the loop
//! ```

use rustc_hash::FxHashMap;

use super::plan::{Access, Combine, Plan};
use crate::ir::graph::{Edge, Operands};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::{CONVERTER, Condition, Field, FloatOp, IntOp, LaneOp, Op, Type};
use crate::opt::passes::analysis::Loop;
use crate::opt::passes::copies::new_preheader;

/// The vector loop runs only if its first value and its limit are within this of zero, so that its
/// own arithmetic cannot wrap.
const FURTHEST: i64 = 1 << 60;
/// A shorter loop gains less than the checks cost. Its items are also likely to have just been stored,
/// and a vector that spans two such stores has to wait for the cache.
const LEAST_ROUNDS: usize = 16;

pub fn vector_loop(unit: &mut Unit, each: &Loop, plan: &Plan) {
    let parameters = unit.graph.blocks[each.header()].parameters.clone();
    let entering = unit.graph.blocks[each.preheader].edges[0].arguments.clone();
    let rest = new_preheader(unit, each.header(), each.header(), &[]);
    let jump = unit.graph.blocks[each.preheader].insts.pop().expect("it jumps to the loop");
    let (scalars, vectors, splats) = Default::default();
    let mut writer =
        Writer { unit, plan, block: each.preheader, beside: jump, scalars, vectors, splats };

    writer.scalars.extend(parameters.iter().copied().zip(entering.iter().copied()));
    let end = writer.check_rounds(Edge::new(rest, &entering));
    writer.check_room(Edge::new(rest, &entering));
    writer.check_overlaps(end, Edge::new(rest, &entering));
    let mut first = Operands::new();
    for (&parameter, &value) in parameters.iter().zip(&entering) {
        first.push(match writer.combine_of(parameter) {
            Some(Combine::Bits(_)) => writer.constant(0),
            Some(Combine::Extreme(_)) => writer.splat(value),
            None => value,
        });
    }
    let fixed: FxHashMap<_, _> = writer.load_fixed_items();

    let (setup, header, done) =
        (writer.block, writer.unit.graph.add_block(), writer.unit.graph.add_block());
    writer.unit.end_with(setup, jump, Op::Jump, &[], vec![Edge::new(header, &first)]);
    let carried: Operands = first.iter().map(|&it| writer.parameter(header, it)).collect();
    (writer.block, writer.scalars) = (header, fixed);
    for (&parameter, &value) in parameters.iter().zip(&carried) {
        let values = if writer.combine_of(parameter).is_some() {
            &mut writer.vectors
        } else {
            &mut writer.scalars
        };
        values.insert(parameter, value);
    }
    let has_rounds = writer.has_rounds(end);
    writer.require(has_rounds, Edge::to(done));
    writer.check_room(Edge::to(done));
    writer.rounds(done);
    let next = parameters.iter().zip(&carried).map(|(&it, &now)| writer.next(it, now)).collect();
    writer.unit.end_with(
        writer.block,
        jump,
        Op::Jump,
        &[],
        vec![Edge { target: header, arguments: next }],
    );

    writer.block = done;
    let values = parameters.iter().zip(entering.iter().zip(&carried));
    let last =
        values.map(|(&parameter, (&first, &now))| writer.finish(parameter, first, now)).collect();
    writer.unit.end_with(done, jump, Op::Jump, &[], vec![Edge { target: rest, arguments: last }]);
}

struct Writer<'a> {
    unit: &'a mut Unit,
    plan: &'a Plan,
    block: BlockId,
    /// The instruction whose place in the source new ones get.
    beside: NodeId,
    /// What the loop's values are in the first of the rounds being written.
    scalars: FxHashMap<NodeId, NodeId>,
    /// The same for the lanes of the vector being written. A truth is all ones or all zeros.
    vectors: FxHashMap<NodeId, NodeId>,
    splats: FxHashMap<NodeId, NodeId>,
}

/// The code that comes before the vector loop.
impl Writer<'_> {
    /// Gives the value that the tested one must be short of, for a whole vector round to be left.
    fn check_rounds(&mut self, otherwise: Edge) -> NodeId {
        let test = self.plan.induction.test;
        let step = self.plan.induction.step_of(test.value).expect("the plan needs that");
        let slack = if test.is_strict { 0 } else { step.signum() };
        let end = self.offset(test.limit, slack - step * (self.plan.rounds() as i64 - 1));
        let spare = LEAST_ROUNDS.saturating_sub(self.plan.rounds());
        let nearer = self.offset(end, -step * spare as i64);
        let has_rounds = self.has_rounds(nearer);
        self.require(has_rounds, otherwise.clone());
        for value in [self.scalar(test.value), test.limit] {
            let is_modest = self.emit(Op::Within(-FURTHEST, FURTHEST), &[value]);
            self.require(is_modest, otherwise.clone());
        }
        end
    }

    fn has_rounds(&mut self, end: NodeId) -> NodeId {
        let test = self.plan.induction.test;
        let value = self.scalar(test.value);
        self.emit(
            Op::Compare(if test.rises { Condition::Less } else { Condition::Greater }),
            &[value, end],
        )
    }

    /// Requires that none of the next rounds finds its list full.
    fn check_room(&mut self, otherwise: Edge) {
        for &test in &self.plan.room_tests {
            let [index, bound] = [0, 1].map(|at| self.unit.graph[test].operands[at]);
            let first = self.scalar(index);
            for index in [first, self.in_last_round(index)] {
                let fits = self.emit(Op::Compare(Condition::Below), &[index, bound]);
                self.require(fits, otherwise.clone());
            }
        }
    }

    fn check_overlaps(&mut self, end: NodeId, otherwise: Edge) {
        let (plan, test) = (self.plan, self.plan.induction.test);
        for (store, other) in plan.pairs() {
            let [from, to] = [store, other].map(|at| self.address(plan.accesses[at]));
            let operands = if plan.direction > 0 { [to, from] } else { [from, to] };
            let lead = self.emit(Op::Bits(IntOp::Subtract), &operands);
            let width = plan.width as i64;
            let clashes = if plan.accesses[other].moves {
                let (least, most) = plan.forbidden_leads(store, other);
                self.emit(Op::Within(least * width, most * width), &[lead])
            } else {
                // The item must not be among those that the loop stores to.
                let first = self.scalar(test.value);
                let distance = self.emit(
                    Op::Bits(IntOp::Subtract),
                    &if test.rises { [end, first] } else { [first, end] },
                );
                let rounds = self.offset(distance, plan.rounds() as i64);
                let shift = self.unit.int(width.ilog2().into());
                let lead = self.emit(Op::Bits(IntOp::ShiftRight), &[lead, shift]);
                self.emit(Op::Compare(Condition::Below), &[lead, rounds])
            };
            let is_clear = self.emit(Op::Not, &[clashes]);
            self.require(is_clear, otherwise.clone());
        }
    }

    /// The address of the item that an access reaches in the first round.
    fn address(&mut self, access: Access) -> NodeId {
        if !access.moves {
            return access.element;
        }
        let operands = self.unit.graph[access.element].operands.clone();
        let [index, bound] = [1, 2].map(|at| self.scalar(operands[at]));
        self.promised(Op::Element(access.packing), &[operands[0], index, bound])
    }

    /// The loads of one item that only a store might have changed.
    fn load_fixed_items(&mut self) -> FxHashMap<NodeId, NodeId> {
        let fixed = self.plan.accesses.iter().filter(|it| !it.moves);
        fixed.map(|it| (it.inst, self.emit(self.unit.op(it.inst), &[it.element]))).collect()
    }
}

/// The loop.
impl Writer<'_> {
    fn rounds(&mut self, done: BlockId) {
        let (plan, mut stores, mut failures) = (self.plan, Vec::new(), None);
        let spans: FxHashMap<NodeId, NodeId> = plan
            .accesses
            .iter()
            .filter(|it| it.moves)
            .map(|it| (it.inst, self.span(*it)))
            .collect();
        for vector in 0..plan.vectors {
            let lanes = if plan.direction > 0 { vector } else { plan.vectors - 1 - vector } as u8;
            for (order, &inst) in plan.insts.iter().enumerate() {
                let own = Operands::from(self.unit.graph[inst].own());
                self.beside = inst;
                match self.unit.op(inst) {
                    Op::Load(Field::Item(packing, _)) if let Some(&span) = spans.get(&inst) => {
                        let loaded = self.emit(Op::Load(Field::Lanes(packing, lanes)), &[span]);
                        self.vectors.insert(inst, loaded);
                    }
                    Op::Store(Field::Item(packing, _)) => {
                        let value = self.words(own[1], vector);
                        stores.push((
                            order,
                            inst,
                            Op::Store(Field::Lanes(packing, lanes)),
                            [spans[&inst], value],
                        ));
                    }
                    // A card or an extent, of which only the last round's counts.
                    Op::Store(field) if vector == 0 => {
                        let last = self.in_last_round(own[1]);
                        stores.push((order, inst, Op::Store(field), [own[0], last]))
                    }
                    Op::Guard(truth) => {
                        let holds = self.mask(own[0], vector);
                        let fails = if truth { self.not(holds) } else { holds };
                        failures =
                            Some(failures.map_or(fails, |all| self.bits(IntOp::Or, all, fails)));
                    }
                    op if plan.varying.contains(&inst) => {
                        let lanes = self.operation(op, &own, vector);
                        self.vectors.insert(inst, lanes);
                    }
                    _ => {}
                }
            }
            let sums: Vec<NodeId> =
                plan.reductions.iter().map(|it| self.vectors[&it.next]).collect();
            self.vectors = plan.reductions.iter().map(|it| it.parameter).zip(sums).collect();
        }

        self.beside = plan.induction.test.inst;
        if let Some(failures) = failures {
            let has_failed = self.emit(Op::Lanes(LaneOp::Any), &[failures]);
            let holds = self.emit(Op::Not, &[has_failed]);
            self.require(holds, Edge::to(done));
        }
        // The loop that follows will poll again, and leave.
        if plan.insts.iter().any(|&inst| self.unit.op(inst) == Op::Poll) {
            let (limit, zero) = (self.emit(Op::DepthLimit, &[]), self.unit.int(0));
            let is_calm = self.emit(Op::Compare(Condition::NotEqual), &[limit, zero]);
            self.require(is_calm, Edge::to(done));
        }
        stores.sort_by_key(|&(order, ..)| order);
        for (_, inst, op, operands) in stores {
            self.beside = inst;
            self.emit(op, &operands);
        }
        self.beside = plan.induction.test.inst;
    }

    /// The items that an access reaches in all these rounds.
    fn span(&mut self, access: Access) -> NodeId {
        let operands = self.unit.graph[access.element].operands.clone();
        let [first, bound] = [1, 2].map(|at| self.scalar(operands[at]));
        let last = self.in_last_round(operands[1]);
        let [low, high] = if self.plan.direction > 0 { [first, last] } else { [last, first] };
        let op = Op::Elements(access.packing, self.plan.vectors as u8);
        self.promised(op, &[operands[0], low, high, bound])
    }

    fn operation(&mut self, op: Op, own: &[NodeId], vector: usize) -> NodeId {
        let constant = own.get(1).and_then(|&it| self.unit.as_int(it)).unwrap_or(1);
        if let Op::Not | Op::Logic(_) | Op::Select(_) = op {
            let mask = self.mask(own[0], vector);
            let mut operand = |at: usize| match op {
                Op::Select(of) if of != Type::Truth => self.words(own[at], vector),
                _ => self.mask(own[at], vector),
            };
            let others: Operands = (1..own.len()).map(&mut operand).collect();
            return match op {
                Op::Logic(op) => self.bits(op, mask, others[0]),
                Op::Not => self.not(mask),
                _ => self.emit(Op::Lanes(LaneOp::Select), &[mask, others[0], others[1]]),
            };
        }
        let a = self.words(own[0], vector);
        let mut second = || self.words(own[1], vector);
        let (op, b) = match op {
            Op::Bits(op) if op.is_shift() => (LaneOp::Shift(op), Some(self.scalar(own[1]))),
            Op::Exact(IntOp::Multiply) | Op::Bits(IntOp::Multiply)
                if constant > 1 && constant.count_ones() == 1 =>
            {
                (LaneOp::Shift(IntOp::ShiftLeft), Some(self.unit.int(constant.ilog2().into())))
            }
            Op::Quotient(_) => {
                (LaneOp::Shift(IntOp::ShiftRight), Some(self.unit.int(constant.ilog2().into())))
            }
            Op::Remainder(_) => (LaneOp::Bits(IntOp::And), Some(self.constant(constant - 1))),
            Op::Bits(op) | Op::Exact(op) => (LaneOp::Bits(op), Some(second())),
            Op::FloatOp(op) => (LaneOp::Float(op), (own.len() > 1).then(second)),
            Op::Compare(how) => (LaneOp::Compare(how), Some(second())),
            Op::FloatCompare(how) => (LaneOp::FloatCompare(how), Some(second())),
            Op::Within(low, high) => {
                let outside = self.outside(a, low, high);
                return self.not(outside);
            }
            Op::Overflows(IntOp::Multiply) => {
                return self.outside(a, i64::MIN / constant, i64::MAX / constant);
            }
            Op::Overflows(op) => {
                let b = second();
                return self.overflows(op, a, b);
            }
            Op::IntToFloat => {
                let converter = self.constant(CONVERTER.to_bits() as i64);
                let shifted = self.bits(IntOp::Add, a, converter);
                return self
                    .emit(Op::Lanes(LaneOp::Float(FloatOp::Subtract)), &[shifted, converter]);
            }
            _ if op.result_type() == Type::Truth => {
                (LaneOp::Compare(Condition::NotEqual), Some(self.constant(0)))
            }
            _ => return a,
        };
        self.emit(Op::Lanes(op), &[Some(a), b].into_iter().flatten().collect::<Operands>())
    }

    fn outside(&mut self, lanes: NodeId, low: i64, high: i64) -> NodeId {
        let mut beyond = |how, bound| {
            let bound = self.constant(bound);
            self.emit(Op::Lanes(LaneOp::Compare(how)), &[lanes, bound])
        };
        match (low, high) {
            (i64::MIN, _) => beyond(Condition::Greater, high),
            (_, i64::MAX) => beyond(Condition::Less, low),
            _ => {
                let [below, above] =
                    [beyond(Condition::Less, low), beyond(Condition::Greater, high)];
                self.bits(IntOp::Or, below, above)
            }
        }
    }

    /// A sum has wrapped if its sign differs from those of both its terms.
    fn overflows(&mut self, op: IntOp, a: NodeId, b: NodeId) -> NodeId {
        let result = self.bits(op, a, b);
        let [sum, one, other] = if op == IntOp::Add { [result, a, b] } else { [a, result, b] };
        let [one, other] = [one, other].map(|term| self.bits(IntOp::Xor, sum, term));
        let both = self.bits(IntOp::And, one, other);
        self.outside(both, 0, i64::MAX)
    }

    /// The lanes of a value, in the vector with this number.
    fn words(&mut self, node: NodeId, vector: usize) -> NodeId {
        if let Some(&lanes) = self.vectors.get(&node) {
            let is_mask = self.unit.type_of(node) == Type::Truth;
            let one = is_mask.then(|| self.constant(1));
            return one.map_or(lanes, |one| self.bits(IntOp::And, lanes, one));
        }
        let first = self.scalar(node);
        let splat = self.splat(first);
        if !self.plan.induction.is_linear(node) {
            return splat;
        }
        // The lane at the lower address comes first, and in a loop that goes down it is the later.
        let (plan, mut ahead) = (self.plan, [2 * vector, 2 * vector + 1]);
        if plan.direction < 0 {
            ahead.reverse();
        }
        let lanes = match plan.induction.step_of(node) {
            Some(step) => {
                let offsets = ahead.map(|rounds| self.unit.int(step.wrapping_mul(rounds as i64)));
                let offsets = self.emit(Op::Lanes(LaneOp::Pair), &offsets);
                self.bits(IntOp::Add, splat, offsets)
            }
            None => {
                let own = Operands::from(self.unit.graph[node].own());
                self.operation(self.unit.op(node), &own, vector)
            }
        };
        self.vectors.insert(node, lanes);
        lanes
    }

    fn mask(&mut self, truth: NodeId, vector: usize) -> NodeId {
        self.vectors.get(&truth).copied().unwrap_or_else(|| {
            let (words, zero) = (self.words(truth, vector), self.constant(0));
            self.bits(IntOp::Subtract, zero, words)
        })
    }

    /// What a value that is linear, or the same in every lane, is in the first of the rounds.
    fn scalar(&mut self, node: NodeId) -> NodeId {
        if let Some(&known) = self.scalars.get(&node) {
            return known;
        }
        if !self.plan.induction.inside.contains(&node) {
            return node;
        }
        let op =
            if let Op::Exact(op) = self.unit.op(node) { Op::Bits(op) } else { self.unit.op(node) };
        let own = Operands::from(self.unit.graph[node].own());
        let own = own
            .into_iter()
            .filter(|&it| self.unit.type_of(it) != Type::Proof)
            .collect::<Operands>();
        let operands: Operands = own.into_iter().map(|it| self.scalar(it)).collect();
        let value = if op.is_cast() && op.result_type() == Type::Word {
            operands[0]
        } else {
            self.promised(op, &operands)
        };
        self.scalars.insert(node, value);
        value
    }

    /// What a value with a constant step is in the last of the rounds.
    fn in_last_round(&mut self, node: NodeId) -> NodeId {
        let step = self.plan.induction.step_of(node).expect("the plan needs that");
        let first = self.scalar(node);
        self.offset(first, step.wrapping_mul(self.plan.rounds() as i64 - 1))
    }

    fn next(&mut self, parameter: NodeId, now: NodeId) -> NodeId {
        match self.plan.induction.step_of(parameter) {
            Some(step) => self.offset(now, step * self.plan.rounds() as i64),
            None => self.vectors[&parameter],
        }
    }

    /// What a parameter is when the vector loop ends.
    fn finish(&mut self, parameter: NodeId, first: NodeId, now: NodeId) -> NodeId {
        let Some(combine) = self.combine_of(parameter) else { return now };
        let [a, b] = [0, 1].map(|lane| self.emit(Op::Lanes(LaneOp::Lane(lane)), &[now]));
        match combine {
            Combine::Bits(op) => {
                [a, b].into_iter().fold(first, |all, lane| self.emit(Op::Bits(op), &[all, lane]))
            }
            Combine::Extreme(how) => {
                let is_first = self.emit(Op::Compare(how), &[a, b]);
                self.emit(Op::Select(Type::Word), &[is_first, a, b])
            }
        }
    }
}

/// Single instructions.
impl Writer<'_> {
    fn combine_of(&self, parameter: NodeId) -> Option<Combine> {
        self.plan.reductions.iter().find(|it| it.parameter == parameter).map(|it| it.combine)
    }

    fn emit(&mut self, op: Op, operands: &[NodeId]) -> NodeId {
        let inst = self.unit.add_beside(self.beside, op, operands);
        self.unit.graph.blocks[self.block].insts.push(inst);
        inst
    }

    fn promised(&mut self, op: Op, operands: &[NodeId]) -> NodeId {
        let mut insts = Vec::new();
        let inst = self.unit.add_promised(self.beside, op, operands, &mut insts);
        self.unit.graph.blocks[self.block].insts.extend(insts);
        inst
    }

    /// Goes on in a new block if the condition holds.
    fn require(&mut self, condition: NodeId, otherwise: Edge) {
        let next = self.unit.graph.add_block();
        self.unit.end_with(
            self.block,
            self.beside,
            Op::Branch,
            &[condition],
            vec![Edge::to(next), otherwise],
        );
        self.block = next;
    }

    fn parameter(&mut self, block: BlockId, like: NodeId) -> NodeId {
        let mut inst = self.unit.parameter_like(like);
        if inst.op == Op::Parameter(Type::Truth) {
            inst.op = Op::Parameter(Type::Word);
        }
        self.unit.graph.add_parameter(block, inst)
    }

    fn offset(&mut self, word: NodeId, by: i64) -> NodeId {
        let by = self.unit.int(by);
        self.emit(Op::Bits(IntOp::Add), &[word, by])
    }

    /// A vector with the scalar in every lane. A later pass hoists it, if the scalar is from outside.
    fn splat(&mut self, mut scalar: NodeId) -> NodeId {
        let key = scalar;
        if let Some(&known) = self.splats.get(&key) {
            return known;
        }
        if self.unit.type_of(scalar) == Type::Float {
            scalar = self.emit(Op::ToBits, &[scalar]);
        }
        let splat = self.emit(Op::Lanes(LaneOp::Splat(self.plan.width as u8)), &[scalar]);
        self.splats.insert(key, splat);
        splat
    }

    fn constant(&mut self, int: i64) -> NodeId {
        let int = self.unit.int(int);
        self.splat(int)
    }

    fn bits(&mut self, op: IntOp, a: NodeId, b: NodeId) -> NodeId {
        self.emit(Op::Lanes(LaneOp::Bits(op)), &[a, b])
    }

    fn not(&mut self, mask: NodeId) -> NodeId {
        match self.unit.op(mask) {
            Op::Lanes(LaneOp::Not) => self.unit.graph[mask].operands[0],
            _ => self.emit(Op::Lanes(LaneOp::Not), &[mask]),
        }
    }
}
