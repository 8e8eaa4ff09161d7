//! Calls: inlined, turned into loops, made directly with unboxed arguments, or made in general.

use std::mem::offset_of;

use super::{Item, Walk, Words};
use crate::ir::feedback::{Callees, Seen};
use crate::ir::{self, BlockId, Function, NodeId};
use crate::opt::Convention;
use crate::opt::exits::Bet;
use crate::opt::low::{Access, Callee, Condition, IntOp, Op, Region, Type};
use crate::runtime::convention::MAX_COMPILED_ARGUMENTS;
use crate::runtime::{Code, CodeRef, Effects, Kind, Kinds, Value, tag};

/// No more frames than this are inlined into one. Compiled code checks for that much depth on
/// entry, and leaves the last few levels below the limit to the interpreter.
const MOST_FRAMES: usize = 8;
/// Sizes are counted in instructions of the generic IR.
const LARGEST_INLINED: usize = 250;
const INLINING_BUDGET: usize = 1200;
/// A recursive function is inlined into itself, level by whole level, up to this size.
const RECURSION_BUDGET: usize = 320;

impl Walk<'_> {
    /// Starts at a function's entry, with a convention that suits the arguments it has had.
    pub(super) fn enter_function(&mut self, code: CodeRef) -> Option<()> {
        let kinds =
            self.profile.parameters(code).filter(|kinds| kinds.len() <= MAX_COMPILED_ARGUMENTS)?;
        let known = |kinds: &Kinds| kinds.only().and_then(Kind::tag).filter(|_| self.may_bet());
        let convention = Convention {
            takes_closure: code.captures > 0 || kinds.is_empty(),
            tags: kinds.iter().map(known).collect(),
        };
        let closure = if convention.takes_closure {
            self.add_parameter(self.block, Type::Word)
        } else {
            self.depth
        };
        let callee = self.callee_item(code, closure);
        let arguments: Vec<Item> =
            convention.tags.iter().map(|&tag| self.receive_argument(tag).into()).collect();
        self.unit.convention = Some(convention);
        self.activate(code, callee, self.profile.analysis(code)?);
        self.current_mut().set_arguments(BlockId::ENTRY, &arguments);
        self.check_depth();
        self.promote_globals();
        self.walk_body(&arguments);
        Some(())
    }

    fn receive_argument(&mut self, known_tag: Option<i64>) -> Words {
        let registers = Convention::registers(known_tag).iter();
        let registers: Vec<NodeId> =
            registers.map(|&of| self.add_parameter(self.block, of)).collect();
        match known_tag {
            None => Words { tag: registers[0], bits: registers[1] },
            Some(tag::NIL) => self.nothing(),
            Some(tag::FLOAT) => self.boxed_float(registers[0]),
            Some(known) => self.tagged(known, registers[0]),
        }
    }

    /// The running closure, which is a constant if it captures nothing.
    pub(super) fn callee_item(&mut self, code: CodeRef, closure: NodeId) -> Item {
        if code.captures == 0 {
            self.constant(code.only_closure.get())
        } else {
            self.tagged(tag::CLOSURE, closure)
        }
        .into()
    }

    /// The one check that covers the depth limit, Ctrl-C and the time limit.
    pub(super) fn check_depth(&mut self) {
        let (deepest, limit) =
            (self.bits(IntOp::Add, self.depth, MOST_FRAMES as i64), self.emit(Op::DepthLimit, &[]));
        let fits = self.compare(Condition::Less, deepest, limit);
        self.guard(fits, None);
    }

    /// Walks the current activation from its entry, as a loop if it tail-calls itself.
    fn walk_body(&mut self, arguments: &[Item]) {
        let (code, callee) = (self.current().code, self.current().callee);
        self.count(code, None);
        if !self.plan.revisited.contains(&self.current().key) {
            return self.walk_from(BlockId::ENTRY, arguments.into());
        }
        let carried: Vec<Item> =
            arguments.iter().copied().chain((code.captures > 0).then_some(callee)).collect();
        let (header, mut parameters) = self.open_block(&carried);
        if let Some(closure) = parameters.pop_if(|_| code.captures > 0) {
            let closure = self.words(closure).bits;
            self.current_mut().callee = self.callee_item(code, closure);
        }
        self.current_mut().restart = Some(header);
        self.current_mut().set_arguments(BlockId::ENTRY, &parameters);
        self.start_round();
        self.walk_from(BlockId::ENTRY, parameters.into());
    }

    pub(super) fn give_back(&mut self, result: Item) {
        if !self.returns_from_unit() {
            let arrival = (self.block, [result][..].into());
            return self.current_mut().returns.push(arrival);
        }
        let result = self.words(result);
        self.expose_globals(Effects::Reads);
        self.save_counts();
        self.terminate(Op::Return, &[result.tag, result.bits], Vec::new());
    }

    /// How many activations still have a frame.
    fn frames(&self) -> usize {
        self.activations.iter().filter(|activation| !activation.is_replaced).count()
    }

    /// Whether the current activation is the only one with a frame.
    fn returns_from_unit(&self) -> bool {
        self.activations.iter().rev().skip(1).all(|activation| activation.is_replaced)
    }

    pub(super) fn call(&mut self, callee: Item, arguments: &[Item]) -> Option<Item> {
        self.dispatch(callee, arguments, false)
    }

    pub(super) fn tail_call(&mut self, callee: Item, arguments: &[Item]) {
        if let Some(result) = self.dispatch(callee, arguments, true) {
            self.give_back(result);
        }
    }

    fn dispatch(&mut self, callee: Item, arguments: &[Item], is_tail: bool) -> Option<Item> {
        let known = match callee {
            Item::Unmade(id) => self.unmade[id].code(),
            Item::Words(_) => {
                self.as_constant(callee).and_then(Value::as_closure).map(|it| it.code())
            }
        };
        let callees = self.feedback().callees;
        let never_ran = callees == Callees::None && self.operands_bet().is_some();
        if never_ran
            || arguments.len() > MAX_COMPILED_ARGUMENTS
            || known.is_some_and(|it| it.arity != arguments.len())
        {
            self.leave(self.operands_bet().filter(|_| never_ran));
            return None;
        }
        if let Some(code) = known {
            return self.call_known(code, callee, arguments, is_tail);
        }
        let callee = self.words(callee);
        let closure = self.guard_kind(callee, Kind::Closure, None).bits;
        let actual = self.load(Access::word(Region::Fixed, 0), closure);
        let attempt = |walk: &mut Self, code: CodeRef| {
            let expected = walk.code_address(code);
            let is_expected = walk.compare(Condition::Equal, actual, expected);
            let closure = walk.require_for(is_expected, closure);
            let callee = walk.callee_item(code, closure);
            walk.alternative = None;
            walk.call_known(code, callee, arguments, is_tail)
        };
        let in_general = |walk: &mut Self| walk.call_unknown(closure, actual, arguments, is_tail);
        self.choose(callees.known(), false, attempt, in_general)
    }

    fn call_known(
        &mut self,
        code: CodeRef,
        callee: Item,
        arguments: &[Item],
        is_tail: bool,
    ) -> Option<Item> {
        let replaces = is_tail && !code.is_built_in;
        if replaces && self.restart(code, callee, arguments) {
            return None;
        }
        if self.should_inline(code, replaces)
            && let Some(analysis) = self.profile.analysis(code)
        {
            let (site, before) = (self.site, self.before.take());
            self.inlined += Function::of(&code).size();
            self.current_mut().is_replaced = replaces;
            self.activate(code, callee, analysis);
            self.walk_body(arguments);
            let returns =
                self.activations.pop().map(|activation| activation.returns).unwrap_or_default();
            self.current_mut().is_replaced = false;
            (self.site, self.before, self.alternative) = (site, before, None);
            return self.merge(returns).map(|results| results[0]);
        }
        let closure = self.words(callee).bits;
        let arguments: Vec<Words> =
            arguments.iter().map(|&argument| self.words(argument)).collect();
        let (target, operands) = self.direct_call(code, closure, &arguments).unwrap_or_else(|| {
            let code = self.code_address(code);
            self.general_call(closure, code, &arguments)
        });
        self.finish_call(target, operands, replaces)
    }

    fn call_unknown(
        &mut self,
        closure: NodeId,
        code: NodeId,
        arguments: &[Item],
        is_tail: bool,
    ) -> Option<Item> {
        let arity = self.load(Access::word(Region::Fixed, offset_of!(Code, arity)), code);
        let fits = self.compare(Condition::Equal, arity, arguments.len() as i64);
        self.guard(fits, None);
        let arguments: Vec<Words> =
            arguments.iter().map(|&argument| self.words(argument)).collect();
        let call = |walk: &mut Self, replaces| {
            let (target, operands) = walk.general_call(closure, code, &arguments);
            walk.finish_call(target, operands, replaces)
        };
        if !is_tail {
            return call(self, false);
        }
        // A tail call to a built-in keeps its frame, so that the built-in's faults have a place.
        let unless_built_in = |walk: &mut Self, ()| {
            let flag =
                Access { bytes: 1, ..Access::word(Region::Fixed, offset_of!(Code, is_built_in)) };
            let is_built_in = walk.load(flag, code);
            let is_ordinary = walk.not(is_built_in);
            walk.require(is_ordinary);
            call(walk, true)
        };
        self.choose(&[()], self.feedback().seen.has(Seen::BUILT_IN), unless_built_in, |walk| {
            call(walk, false)
        })
    }

    /// Turns a tail call into a jump, if the function called is one that the caller replaced.
    fn restart(&mut self, code: CodeRef, callee: Item, arguments: &[Item]) -> bool {
        let replaced =
            self.activations.iter().rev().skip(1).take_while(|activation| activation.is_replaced);
        let Some(target) =
            std::iter::once(self.current()).chain(replaced).find(|it| it.code == code)
        else {
            return false;
        };
        match target.restart {
            Some(header) => {
                self.count(code, None);
                let closure = (code.captures > 0).then_some(callee);
                self.jump_with(
                    header,
                    &arguments.iter().copied().chain(closure).collect::<Vec<_>>(),
                );
            }
            None if self.plan.is_final => return false,
            None => {
                let key = target.key;
                self.is_outdated |= self.plan.revisited.insert(key);
            }
        }
        true
    }

    fn should_inline(&self, code: CodeRef, replaces: bool) -> bool {
        let size = Function::of(&code).size();
        let frames = self.frames();
        let has_room = frames + usize::from(!replaces) <= MOST_FRAMES
            && self.activations.len() < 2 * MOST_FRAMES;
        let is_affordable = size <= LARGEST_INLINED && self.inlined + size <= INLINING_BUDGET;
        if !self.may_bet() || !has_room || !is_affordable || self.profile.parameters(code).is_none()
        {
            return false;
        }
        let graph = &Function::of(&code).graph;
        let calls = graph
            .blocks
            .iter()
            .flat_map(|block| &block.insts)
            .filter(|&&it| matches!(graph[it].inst.op, ir::Op::Call));
        let callees = calls.map(|&call| self.profile.feedback(code, call).callees);
        let recursive: Vec<Callees> =
            callees.filter(|callees| callees.known().contains(&code)).collect();
        // A call with several callees is inlined once for each, so it grows too fast to repeat.
        let most_levels =
            if recursive.iter().all(|callees| callees.known().len() == 1) { 3 } else { 1 };
        let fan_out = recursive.len();
        let level =
            self.activations.iter().filter(|activation| activation.code == code).count() as u32;
        match fan_out {
            0 => level == 0,
            // Anywhere else, a recursive function is best reached through its own compiled version.
            _ if self.activations[0].code != code || self.unit.convention.is_none() => false,
            _ => {
                level <= most_levels
                    && (0..=level).map(|depth| size * fan_out.pow(depth)).sum::<usize>()
                        <= RECURSION_BUDGET
            }
        }
    }

    /// The call's target and operands, less the depth, if the callee takes unboxed arguments.
    fn direct_call(
        &mut self,
        code: CodeRef,
        closure: NodeId,
        arguments: &[Words],
    ) -> Option<(Callee, Vec<NodeId>)> {
        let own = self.unit.convention.clone().filter(|_| self.activations[0].code == code);
        let (target, convention) = match own {
            Some(convention) => (Callee::Own, convention),
            None => self
                .profile
                .compiled(code)
                .map(|(address, convention)| (Callee::Direct(address), convention))?,
        };
        let bet = Bet::Arguments(self.current().node());
        let clashes = |(value, wanted): (&Words, &Option<i64>)| {
            self.unit.as_int(value.tag).zip(*wanted).is_some_and(|(a, b)| a != b)
        };
        if !self.may(bet) || arguments.iter().zip(&convention.tags).any(clashes) {
            return None;
        }
        if let Callee::Direct(address) = target {
            self.address(address, || format!("{code:?}"));
            self.assumptions.kept.insert(code.value());
            self.assumptions.called.push(code);
        }
        let mut operands = Vec::from_iter(convention.takes_closure.then_some(closure));
        for (&value, wanted) in arguments.iter().zip(convention.tags) {
            if let Some(wanted) = wanted {
                let fits = self.compare(Condition::Equal, value.tag, wanted);
                self.guard(fits, Some(bet));
            }
            match wanted {
                None => operands.extend([value.tag, value.bits]),
                Some(tag::NIL) => {}
                Some(tag::FLOAT) => operands.push(self.emit(Op::FromBits, &[value.bits])),
                Some(_) => operands.push(value.bits),
            }
        }
        Some((target, operands))
    }

    fn general_call(
        &mut self,
        closure: NodeId,
        code: NodeId,
        arguments: &[Words],
    ) -> (Callee, Vec<NodeId>) {
        let area = self.address(self.argument_area, || "<arguments>".into());
        for (index, &argument) in arguments.iter().enumerate() {
            self.store_value(
                Access::word(Region::Volatile, index * size_of::<Value>()),
                area,
                argument,
            );
        }
        let compiled = self.load(Access::word(Region::Volatile, offset_of!(Code, entry)), code);
        (Callee::Any, vec![closure, compiled])
    }

    fn finish_call(
        &mut self,
        target: Callee,
        mut operands: Vec<NodeId>,
        replaces: bool,
    ) -> Option<Item> {
        self.expose_globals(Effects::Any);
        let is_last = replaces && self.returns_from_unit();
        self.current_mut().is_replaced = replaces;
        let frames = self.frames();
        let depth = self.bits(IntOp::Add, self.depth, frames as i64);
        operands.insert(0, depth);
        let result = if is_last {
            self.save_counts();
            self.terminate(Op::TailCall(target), &operands, Vec::new());
            None
        } else {
            let call = self.emit(Op::Call(target), &operands);
            Some(self.check_result(call, self.feedback().left).into())
        };
        self.current_mut().is_replaced = false;
        result
    }
}
