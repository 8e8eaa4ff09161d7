//! Calls: inlined, turned into loops, made directly with unboxed arguments, or made in general.

use std::convert::Infallible;

use strum::{IntoStaticStr, VariantNames};

use super::{Agenda, Walk, open_loop, start_round};
use crate::ir::feedback::Seen;
use crate::ir::{BlockId, NodeId};
use crate::opt::Convention;
use crate::opt::exits::{Bet, FAULT, Reason};
use crate::opt::low::{Callee, Condition, Field, IntOp, Op, Type};
use crate::opt::remarks::Verdict;
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{DeadEnd, Walked, Words};
use crate::opt::specialise::fast_path::{Path, choose};
use crate::opt::specialise::inlining::{self, Candidate, MOST_FRAMES};
use crate::opt::specialise::joins;
use crate::opt::specialise::state::{Item, Items};
use crate::opt::specialise::technique::Technique;
use crate::opt::specialise::virtuals::Sort;
use crate::runtime::convention::MAX_COMPILED_ARGUMENTS;
use crate::runtime::{CodeRef, Effects, Kind, Kinds, Value};

pub const NEW_CALLEE: &Reason = &Reason::new(
    "callee",
    "a call reached a new function",
    "the call reaches the same function as before",
);
pub const NEW_ARGUMENTS: &Reason = &Reason::new(
    "arguments",
    "a call had operands of new types",
    "the operands have the types that the callee was compiled for",
);
pub const DEPTH: &Reason = &Reason::new(
    "depth",
    "calls came near their limit, or a signal came",
    "calls are not nested too deeply",
);

/// With up to this many callees, a call tests for each of them.
const MOST_TESTED: usize = 3;

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
enum Dispatch {
    /// The callee has this code.
    Known(CodeRef),
    /// The callee is not a built-in, so a tail call may replace the frame.
    Ordinary,
}

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
enum Call {
    Inlined,
    Handoff,
    AsLoop,
    Recursive,
    Direct,
    General,
    Tail,
    /// A loop is compiled for the function that it was given.
    Given,
}

pub fn techniques() -> Vec<Technique> {
    [Technique::all::<Dispatch>(), Technique::all::<Call>()].concat()
}

/// Starts at a function's entry, with a convention that suits the arguments that it has had.
pub fn enter_function(cx: &mut Context, code: CodeRef) -> Option<()> {
    let seen = cx.profile().parameters(code).filter(|all| all.len() <= MAX_COMPILED_ARGUMENTS)?;
    let known = |kinds: &Kinds| kinds.only().filter(|kind| kind.tag().is_some() && cx.speculates());
    let convention = Convention {
        takes_closure: code.captures > 0 || seen.is_empty(),
        kinds: seen.iter().map(known).collect(),
    };
    let closure = match convention.takes_closure {
        true => cx.parameter(BlockId::ENTRY, Type::Captures),
        false => cx.constant(code.only_closure.get()).bits,
    };
    let callee = callee_item(cx, code, closure);
    let mut receive = |&kind: &Option<Kind>| {
        let parameters = cx.value_parameters(BlockId::ENTRY, kind);
        Item::from(cx.receive(kind, parameters))
    };
    let arguments: Items = convention.kinds.iter().map(&mut receive).collect();
    cx.set_convention(convention);
    cx.push_frame(code, callee, cx.profile().analysis(code)?, BlockId::ENTRY);
    cx.frames.define_parameters(BlockId::ENTRY, &arguments);
    let mut walk = Walk::default();
    walk.agendas.push(Agenda::default());
    _ = check_depth(cx).and_then(|()| walk_body(&mut walk, cx, &arguments));
    Some(())
}

/// The running closure, which is a constant if it captures nothing.
pub fn callee_item(cx: &mut Context, code: CodeRef, closure: NodeId) -> Item {
    match code.captures {
        0 => cx.constant(code.only_closure.get()).into(),
        _ => cx.boxed(Kind::Closure, closure).into(),
    }
}

/// Checks that the function which a loop was given has the code that it is being compiled for.
pub fn expect_given(
    walk: &mut Walk,
    cx: &mut Context,
    (node, code): (NodeId, CodeRef),
) -> Walked<()> {
    let path = &mut Path::guarded(cx, None);
    let given = path.frames.top().item(node);
    let given = path.words(given);
    let closure = path.unbox(given, Kind::Closure)?;
    let operands = [closure, path.load(Field::Code, closure), path.code_address(code)];
    let closure = path.checked(Op::Captures, &operands, NEW_CALLEE)?;
    let callee = callee_item(cx, code, closure);
    cx.note(Call::Given);
    cx.frames.define(node, callee);
    walk.given = Some((cx.words(callee), code));
    Ok(())
}

/// The one check that covers the depth limit, Ctrl-C and the time limit.
pub fn check_depth(cx: &mut Context) -> Walked<()> {
    let depth = cx.depth();
    let (deepest, limit) =
        (cx.bits(IntOp::Add, depth, MOST_FRAMES as i64), cx.emit(Op::DepthLimit, &[]));
    let fits = cx.compare(Condition::Less, deepest, limit);
    cx.guard((fits, true), DEPTH, None).map(drop)
}

/// Walks the top frame from its entry, as a loop if it tail-calls itself.
fn walk_body(walk: &mut Walk, cx: &mut Context, arguments: &[Item]) -> Walked<Infallible> {
    let (code, callee, key) = (cx.frames.top().code, cx.frames.top().callee, cx.frames.top().key);
    let mut arguments = Items::from(arguments);
    cx.count(code, None);
    if cx.plan.is_revisited(key) {
        cx.frames.define_parameters(BlockId::ENTRY, &arguments);
        arguments.push(callee);
        let (header, mut parameters) = open_loop(cx, key, &arguments, true)?;
        if let Some(callee) = parameters.pop().filter(|&it| it != callee) {
            let callee = cx.words(callee);
            let closure = cx.with_known_code(callee, code);
            let callee = callee_item(cx, code, closure);
            cx.frames.set_callee(callee);
        }
        cx.frames.define_parameters(BlockId::ENTRY, &parameters);
        (walk.agenda().restart, arguments) = (Some(header), parameters);
        start_round(cx);
    }
    Err(walk.blocks_from(cx, BlockId::ENTRY, arguments))
}

pub fn give_back(walk: &mut Walk, cx: &mut Context, result: Item) -> DeadEnd {
    if !cx.frames.is_outermost() {
        let arrival = cx.set_aside([result][..].into());
        walk.agenda().returns.push(arrival);
        return cx.dead_end();
    }
    // The caller may add to a record, as `triple` does to the one from `pair`.
    let result = if let Item::Virtual(id) = result { cx.make(id, true) } else { cx.words(result) };
    cx.save_globals(|_| true);
    cx.save_counts();
    cx.terminate(Op::Return, &[result.tag, result.bits], Vec::new())
}

pub fn call(
    walk: &mut Walk,
    cx: &mut Context,
    callee: Item,
    arguments: &[Item],
    is_tail: bool,
) -> Walked<Item> {
    let known = match cx.state.resolved(callee) {
        Item::Virtual(id) if let Sort::Closure(code) = cx.virtuals.sort(id) => Some(code),
        Item::Words(made) if let Some(code) = cx.virtuals.code_of(made, &cx.state) => Some(code),
        Item::Words(value) if let Some((_, code)) = walk.given.filter(|it| it.0 == value) => {
            Some(code)
        }
        _ => cx.as_constant(callee).and_then(Value::as_closure).map(|closure| closure.code()),
    };
    let callees = cx.feedback().callees;
    let has_run = known.is_some_and(|code| cx.profile().parameters(code).is_some());
    if let Some(bet) = cx.bet(Bet::Operands).filter(|_| callees.count == 0 && !has_run) {
        return Err(cx.leave(NEW_CALLEE, Some(bet)));
    }
    if arguments.len() > MAX_COMPILED_ARGUMENTS
        || known.is_some_and(|it| it.arity != arguments.len())
    {
        return Err(cx.leave(FAULT, None));
    }
    if let Some(code) = known {
        return call_known(walk, cx, (code, callee), arguments, is_tail);
    }
    let callee = cx.words(callee);
    let closure = Path::guarded(cx, None).unbox(callee, Kind::Closure)?;
    let actual = cx.load(Field::Code, closure);
    // Among many callees, a test pays only for one that is inlined.
    let mut codes: Vec<CodeRef> = callees.common().collect();
    codes.retain(|&code| callees.count <= MOST_TESTED || inlining::is_slight(cx, code));
    let paths: Vec<Dispatch> = codes.into_iter().map(Dispatch::Known).collect();
    let is_partial = paths.len() < callees.count;
    let fast = |path: &mut Path, dispatch| {
        let Dispatch::Known(code) = dispatch else { unreachable!("only codes were listed") };
        let operands = [closure, actual, path.code_address(code)];
        let closure = path.checked(Op::Captures, &operands, NEW_CALLEE)?;
        let callee = callee_item(path, code, closure);
        let forks = usize::from(paths.len() > 1);
        walk.inlined.forks += forks;
        let result = call_known(walk, path, (code, callee), arguments, is_tail);
        walk.inlined.forks -= forks;
        result
    };
    choose(cx, &paths, is_partial, fast, |cx| {
        cx.remark(Verdict::ManyCallees(callees.count));
        call_unknown(cx, (closure, actual), arguments, is_tail)
    })
}

fn call_known(
    walk: &mut Walk,
    cx: &mut Context,
    (code, callee): (CodeRef, Item),
    arguments: &[Item],
    is_tail: bool,
) -> Walked<Item> {
    let replaces = is_tail && !code.is_built_in;
    let candidate = Candidate { code, callee, arguments, replaces };
    let cost = inlining::cost(cx, candidate, walk.inlined);
    // A handoff that is not inlined is no loop either, and taking it for one would cost a walk.
    if replaces && !candidate.is_handoff(cx) {
        restart(walk, cx, (code, callee), arguments)?;
    }
    if let Ok(cost) = cost
        && let Some(analysis) = cx.profile().analysis(code)
    {
        let is_nested = cx.frames.all().iter().any(|frame| frame.code == code);
        cx.note(if is_nested && candidate.is_handoff(cx) { Call::Handoff } else { Call::Inlined });
        walk.inlined.spent += cost;
        let first_virtual = cx.virtuals.next_id();
        cx.frames.set_replaced(replaces);
        cx.push_frame(code, callee, analysis, BlockId::ENTRY);
        walk.agendas.push(Agenda::default());
        _ = walk_body(walk, cx, arguments);
        let returns = walk.agendas.pop().map(|agenda| agenda.returns).unwrap_or_default();
        cx.pop_frame();
        cx.frames.set_replaced(false);
        let result = joins::merge(cx, returns)?[0];
        cx.virtuals.forget_since(first_virtual, result, &mut cx.state);
        return Ok(result);
    }
    if let Err(obstacle) = cost {
        cx.remark(Verdict::NotInlined(obstacle));
    }
    let callee = cx.words(callee);
    let arguments: Vec<Words> = arguments.iter().map(|&argument| cx.words(argument)).collect();
    let target = match direct_call(cx, (code, callee), &arguments)? {
        Some(target) => target,
        None => {
            let (closure, code) = (cx.payload(callee, Kind::Closure), cx.code_address(code));
            general_call(cx, (closure, code), &arguments)
        }
    };
    finish_call(cx, target, replaces)
}

fn call_unknown(
    cx: &mut Context,
    (closure, code): (NodeId, NodeId),
    arguments: &[Item],
    is_tail: bool,
) -> Walked<Item> {
    let arity = cx.load(Field::Arity, code);
    let fits = cx.compare(Condition::Equal, arity, arguments.len() as i64);
    cx.guard((fits, true), FAULT, None)?;
    let arguments: Vec<Words> = arguments.iter().map(|&argument| cx.words(argument)).collect();
    let call = |cx: &mut Context, replaces| {
        let target = general_call(cx, (closure, code), &arguments);
        finish_call(cx, target, replaces)
    };
    if !is_tail {
        return call(cx, false);
    }
    // A tail call to a built-in keeps its frame, so that the built-in's faults have a place.
    let unless_built_in = |path: &mut Path, _| {
        let is_built_in = path.load(Field::IsBuiltIn, code);
        path.forbid(is_built_in, NEW_CALLEE)?;
        call(path, true)
    };
    let met_built_in = cx.feedback().seen.has(Seen::BUILT_IN);
    choose(cx, &[Dispatch::Ordinary], met_built_in, unless_built_in, |cx| call(cx, false))
}

/// Ends the path with a jump, if a tail call is to a function that the caller has replaced.
fn restart(
    walk: &mut Walk,
    cx: &mut Context,
    (code, callee): (CodeRef, Item),
    arguments: &[Item],
) -> Walked<()> {
    let frames = cx.frames.all();
    let replaced = frames.iter().rev().skip(1).take_while(|frame| frame.is_replaced).count();
    let mut levels = frames.len() - 1 - replaced..frames.len();
    let Some(level) = levels.rfind(|&level| frames[level].code == code) else { return Ok(()) };
    match &walk.agendas[level].restart {
        Some(header) => {
            cx.note(Call::AsLoop);
            cx.count(code, None);
            Err(header.go_round(cx, &[arguments, &[callee]].concat()))
        }
        None if cx.plan.is_final() => Ok(()),
        None => {
            cx.plan.note_revisit(cx.frames.all()[level].key);
            Err(cx.suspend().1)
        }
    }
}

/// Everything that a call needs, except for its depth.
struct Target {
    callee: Callee,
    entry: Option<NodeId>,
    arguments: Vec<NodeId>,
}

/// Prepares a call with unboxed arguments, if the callee takes them.
fn direct_call(
    cx: &mut Context,
    (code, closure): (CodeRef, Words),
    arguments: &[Words],
) -> Walked<Option<Target>> {
    let own = cx.unit().convention.clone().filter(|_| cx.frames.all()[0].code == code);
    let compiled = || cx.profile().compiled(code).map(|(body, it)| (Some(body.start), it));
    let Some((address, convention)) = own.map(|it| (None, it)).or_else(compiled) else {
        return Ok(None);
    };
    let clashes = |(&value, wanted): (&Words, &Option<Kind>)| {
        cx.known_kind(value).zip(*wanted).is_some_and(|(actual, wanted)| actual != wanted)
    };
    let bet = cx.bet(Bet::Arguments);
    if bet.is_none() || arguments.iter().zip(&convention.kinds).any(clashes) {
        return Ok(None);
    }
    let mut passed = Vec::new();
    if convention.takes_closure {
        let is_cast = cx.unit().type_of(closure.bits) == Type::Captures;
        passed.push(if is_cast { closure.bits } else { cast_constant(cx, closure.bits, code) });
    }
    for (&value, wanted) in arguments.iter().zip(convention.kinds) {
        let mut value = cx.state.refined(value);
        if let Some(kind) = wanted {
            let fits = cx.is(kind, value);
            let proof = cx.guard((fits, true), NEW_ARGUMENTS, bet)?;
            value = cx.refine(value, kind, proof);
        }
        cx.pass(value, wanted, &mut passed);
    }
    let entry = address.map(|address| {
        cx.assume_stays_compiled(code);
        cx.address(Type::Static, address, || code.signature.name.clone())
    });
    cx.note(if entry.is_some() { Call::Direct } else { Call::Recursive });
    let callee = if entry.is_some() { Callee::Direct } else { Callee::Own };
    Ok(Some(Target { callee, entry, arguments: passed }))
}

/// A closure whose code the walk has seen for itself, as that of a constant.
fn cast_constant(cx: &mut Context, closure: NodeId, code: CodeRef) -> NodeId {
    let code = cx.code_address(code);
    cx.promised(Op::Captures, &[closure, code, code])
}

fn general_call(
    cx: &mut Context,
    (closure, code): (NodeId, NodeId),
    arguments: &[Words],
) -> Target {
    cx.note(Call::General);
    // This may collect, and the collector does not look in the transfer area.
    cx.expose_globals(Effects::Any);
    let area = cx.setting().argument_area;
    let area = cx.address(Type::Static, area, || "arguments".into());
    for (index, &argument) in arguments.iter().enumerate() {
        cx.store_value(|half| Field::Argument(index, half), area, argument);
    }
    Target {
        callee: Callee::Any,
        entry: Some(cx.load(Field::Entry, code)),
        arguments: vec![closure],
    }
}

fn finish_call(cx: &mut Context, target: Target, replaces: bool) -> Walked<Item> {
    cx.expose_globals(Effects::Any);
    let is_last = replaces && cx.frames.is_outermost();
    cx.frames.set_replaced(replaces);
    let (depth, frames) = (cx.depth(), cx.frames.present().count());
    let depth = cx.bits(IntOp::Add, depth, frames as i64);
    let operands: Vec<NodeId> =
        target.entry.into_iter().chain([depth]).chain(target.arguments).collect();
    let result = if is_last {
        cx.note(Call::Tail);
        cx.save_counts();
        Err(cx.terminate(Op::TailCall(target.callee), &operands, Vec::new()))
    } else {
        let call = cx.emit(Op::Call(target.callee), &operands);
        Ok(cx.check_result(call, cx.feedback().left).into())
    };
    cx.frames.set_replaced(false);
    result
}
