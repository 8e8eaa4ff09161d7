//! An operation that cannot succeed with the operands that reach it.

use rustc_hash::FxHashMap;

use super::{Finding, MOST_FINDINGS};
use crate::ir::landmarks::BuiltInCall;
use crate::ir::{BlockId, Function, NodeId, Op};
use crate::lang::Need;
use crate::lang::advice::logic::fact::{Fact, Known};
use crate::lang::advice::logic::first_round::FirstRound;
use crate::lang::advice::logic::operations;
use crate::lang::advice::logic::subject::Subject;
use crate::lang::syntax::{all_of, one_of};
use crate::runtime::{Fault, Kind, Kinds, Runtime};
use crate::source::{Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "certain_failure",
    finds: "an operation that must fail, given what its operands are",
    why: "banter follows each value from where it is made. If every value that can get to an \
        operation is one that it refuses, the program will stop there with an error. Often the value \
        is a line of input that was never turned into a number, or a variable that was never set.",
    faulty: "#lang gscript\n>implying size isn't \"12\"\n>mfw size * 2",
    mended: "#lang gscript\n>implying size isn't >int \"12\"\n>mfw size * 2",
};

/// How many instructions at the start of a function are tried with a call's operands.
const LONGEST_START: usize = 32;

pub fn check(subject: &Subject, runtime: &mut Runtime) -> Vec<Finding> {
    let (graph, flow) = (subject.graph, &subject.flow);
    // Code that asks for the name of a value's type chooses by it in ways that facts do not follow.
    let names_a_type = |call: &&BuiltInCall| call.contract.names_type;
    let first_type_test =
        subject.landmarks.built_in_calls.iter().find(names_a_type).map(|it| it.block);
    let is_suspect = |block| {
        let may_be_ruled_out = first_type_test
            .is_some_and(|it| it != block && subject.dominators.dominates(it, block));
        subject.may_run(block) && graph.blocks[block].handler.is_none() && !may_be_ruled_out
    };
    // One operation of the source may have a path for each kind of operand, and needs only one.
    let chooses_path = |&(block, node): &(BlockId, NodeId)| {
        matches!(subject.op(node), Op::Branch)
            && flow.outcome(block).is_none()
            && subject.condition_of(block).is_none()
    };
    let mut first_choices = FxHashMap::default();
    for (_, branch) in flow.insts().filter(chooses_path) {
        first_choices.entry(graph[branch].inst.span).or_insert(branch);
    }
    let has_other_path =
        |node: NodeId| first_choices.get(&graph[node].inst.span).is_some_and(|&it| it < node);

    let in_insts = flow.insts().filter(|it| is_suspect(it.0)).filter_map(|(block, node)| {
        let span = subject.condition_of(block).filter(|_| matches!(subject.op(node), Op::Branch));
        let span = span.map_or(graph[node].inst.span, |(condition, _)| condition.span);
        let message = match operations::failure(subject.op(node), &flow.operands(node)) {
            Some(fault) if fault != Fault::SlotBelowOne && has_other_path(node) => None,
            Some(fault) => Some(refused(subject, node, &fault, span, runtime)),
            None => unset(subject, node).or_else(|| refused_by_callee(subject, node, runtime)),
        };
        Some(finding(subject, message?, span, block))
    });
    let calls = subject.landmarks.built_in_calls.iter();
    let in_calls = calls.filter(|call| is_suspect(call.block)).filter_map(|call| {
        Some(finding(subject, refused_by_built_in(subject, call)?, call.span, call.block))
    });
    let mut findings: Vec<_> = in_insts.chain(in_calls).take(MOST_FINDINGS).collect();
    let in_first_rounds =
        flow.cfg.order.iter().filter_map(|header| subject.first_rounds.get(header));
    let in_first_rounds = in_first_rounds.filter_map(|first| {
        let (block, node, fault) = first_failure(subject, first)?;
        let (span, mut message) =
            (graph[node].inst.span, fault.explain(subject.code.signature.vocabulary, runtime));
        message.text.insert_str(0, "this will fail in the loop's first round: ");
        let values = subject.first_values(first, subject.line_of(span));
        message
            .notes
            .extend((!values.is_empty()).then(|| format!("at first, {}", all_of(&values))));
        Some(finding(subject, message, span, block))
    });
    findings.extend(in_first_rounds.take(MOST_FINDINGS));
    findings
}

/// An operation that fails in a loop's first round, although it might not in a later one.
fn first_failure(subject: &Subject, first: &FirstRound) -> Option<(BlockId, NodeId, Fault)> {
    let (graph, flow) = (subject.graph, &subject.flow);
    let blocks = first.blocks.iter().filter(|&&it| graph.blocks[it].handler.is_none());
    blocks.flat_map(|&block| graph.blocks[block].insts.iter().map(move |&it| (block, it))).find_map(
        |(block, node)| {
            let facts: Vec<_> =
                graph[node].operands.iter().map(|&it| first.fact(it, flow)).collect();
            let fault = operations::failure(subject.op(node), &facts)?;
            operations::failure(subject.op(node), &flow.operands(node))
                .is_none()
                .then_some((block, node, fault))
        },
    )
}

fn finding(subject: &Subject, message: Message, span: Span, block: BlockId) -> Finding {
    let is_end = |&(_, node): &(BlockId, NodeId)| matches!(subject.op(node), Op::Return);
    let is_inevitable = *subject.code == subject.program.functions[0]
        && subject
            .flow
            .insts()
            .filter(is_end)
            .all(|(end, _)| subject.dominators.dominates(block, end));
    let line = subject.line_of(span);
    Finding { is_inevitable, ..Finding::new(message.warning(&RULE, span), subject.names_in(line)) }
}

/// Takes the words of the error that running would give, and adds where the wrong value comes from.
fn refused(
    subject: &Subject,
    node: NodeId,
    fault: &Fault,
    span: Span,
    runtime: &Runtime,
) -> Message {
    let (op, operands) = (subject.op(node), &subject.graph[node].operands);
    let facts = subject.flow.operands(node);
    let fails_alone = |&index: &usize| {
        let mut facts = facts.clone();
        facts
            .iter_mut()
            .enumerate()
            .filter(|it| it.0 != index)
            .for_each(|it| *it.1 = Fact::UNKNOWN);
        operations::failure(op, &facts).is_some()
    };
    let culprits: Vec<NodeId> = match (0..operands.len()).find(fails_alone) {
        Some(index) => vec![operands[index]],
        None if *fault == Fault::DivisionByZero => vec![operands[1]],
        None => operands.to_vec(),
    };
    let mut message = fault.explain(subject.code.signature.vocabulary, runtime);
    let is_vague = |fact: &Fact| fact.kinds.has(Kind::Str) && fact.kinds.has(Kind::Int);
    if matches!(fault, Fault::Operands(..)) && facts.iter().any(is_vague) {
        message.text =
            format!("one of its operands is {}", subject.a(subject.fact(culprits[0]).usual_kind()));
    }
    message.text.insert_str(0, "this will fail: ");
    culprits.into_iter().fold(message, |message, culprit| blame(subject, message, culprit, span))
}

fn blame(subject: &Subject, mut message: Message, culprit: NodeId, span: Span) -> Message {
    let fact = subject.fact(culprit);
    if let Some(name) = subject.name_near(culprit, span) {
        let what = if fact.is_zero() { "zero".into() } else { subject.a(fact.usual_kind()) };
        message = message.note(format!("`{name}` is {what} here"));
    }
    subject.trace(message, culprit, span)
}

/// A read of a variable that is declared, but has no value yet.
fn unset(subject: &Subject, node: NodeId) -> Option<Message> {
    let Op::Ensure(Kinds::SET, _) = subject.op(node) else { return None };
    (subject.flow.operands(node)[0].kinds == Kind::Unset.into()).then(|| {
        let name = subject.quote(subject.graph[node].inst.span);
        let message = Message::new(format!("this will fail: `{name}` has no value yet"));
        subject.help(message, Need::FirstValue { name: &name })
    })
}

/// A call whose callee fails on its operands before it has tested anything.
fn refused_by_callee(subject: &Subject, call: NodeId, runtime: &mut Runtime) -> Option<Message> {
    let (Op::Call | Op::TailCall) = subject.op(call) else { return None };
    let (callee, arguments) = subject.graph[call].operands.split_first()?;
    let Known::Function(code) = subject.fact(*callee).known else { return None };
    let graph = &Function::of(&code).graph;
    let start = &graph.blocks[BlockId::ENTRY];
    let mut given: FxHashMap<NodeId, NodeId> =
        start.parameters.iter().copied().zip(arguments.iter().copied()).collect();
    for &node in start.insts.iter().take(LONGEST_START) {
        let (op, operands) = (&graph[node].inst.op, &graph[node].operands);
        let Some(&argument) = operands.iter().find_map(|it| given.get(it)) else { continue };
        let fact_of = |operand: &NodeId| match (given.get(operand), &graph[*operand].inst.op) {
            (Some(&argument), _) => subject.fact(argument),
            (None, &Op::Constant(value)) => Fact::exactly(value),
            _ => Fact::UNKNOWN,
        };
        let facts: Vec<Fact> = operands.iter().map(fact_of).collect();
        if let Some(fault) = operations::failure(op, &facts) {
            let mut message = fault.explain(code.signature.vocabulary, runtime);
            message.text = format!("this call will fail: {}", message.text);
            let message = message.related(graph[node].inst.span, "the function fails here");
            return Some(subject.trace(message, argument, subject.graph[call].inst.span));
        }
        if let Op::Ensure(Kinds::SET, _) = op {
            given.insert(node, argument);
        }
    }
    None
}

fn refused_by_built_in(subject: &Subject, call: &BuiltInCall) -> Option<Message> {
    let operands = call.operands.iter().map(|&it| subject.graph.bookmarks[it]);
    let is_refused = |&(_, (node, takes)): &(usize, (NodeId, &Kinds))| {
        let kinds = subject.fact(node).kinds;
        kinds.overlaps(Kinds::SET) && !kinds.overlaps(*takes)
    };
    let (index, (operand, takes)) =
        operands.zip(call.contract.takes).enumerate().find(is_refused)?;
    let mut wanted: Vec<String> = Vec::new();
    for noun in takes.iter().map(|kind| subject.a(kind)) {
        if !wanted.contains(&noun) {
            wanted.push(noun);
        }
    }
    let place = match call.operands.len() {
        1 => "",
        _ => [" first", " second", " third"].get(index).unwrap_or(&""),
    };
    let (name, wanted, given) = (call.name, one_of(&wanted), subject.fact(operand).usual_kind());
    let text = format!(
        "this will fail: `{name}` takes {wanted}{place}, but is given {}",
        subject.a(given)
    );
    let message = blame(subject, Message::new(text), operand, call.span);
    let (name, to) = (subject.name_near(operand, call.span), takes.iter().next()?);
    Some(subject.help(message, Need::Conversion { name: name.as_deref(), from: given, to }))
}
