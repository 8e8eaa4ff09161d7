//! The values in an error: the operands, and the variables that the failing statement names.
//!
//! ```text
//! = note: the operands are 12 and "crates"
//! = note: `count` is 6
//!         `label` is "crates"
//! ```

use crate::interp::{FailedFrame, TraceEntry, Unwinding};
use crate::ir::landmarks::{Home, Statement};
use crate::ir::witnesses::{MOST_READS, is_repeatable};
use crate::ir::{Function, NodeId, Op};
use crate::runtime::{Effects, Fault, Kind, Kinds, Runtime, Value};
use crate::source::{Message, Span, abridge, all_of, escape_controls};

const MOST_SHOWN: usize = 8;
const LONGEST_NAME: usize = 40;

/// A variable, or a pronoun, as the statement has it.
struct Mention {
    span: Span,
    value: Option<Value>,
    /// The node that a read gave.
    node: Option<NodeId>,
}

pub fn notes(unwinding: &Unwinding, message: &Message, runtime: &mut Runtime) -> Vec<String> {
    let (Some(evidence), Some(&origin)) = (&unwinding.evidence, unwinding.trace.first()) else {
        return Vec::new();
    };
    let mentions = evidence.frame.as_ref().map_or(Vec::new(), |frame| mentions(frame, runtime));
    let variables = evidence.frame.as_ref().and_then(|it| variables(it, &mentions, runtime));
    let is_told =
        variables.is_some() && !origin.span().is_none() && adds_nothing(origin, &mentions);
    let operands = operands(unwinding, origin, message, runtime).filter(|_| !is_told);
    operands.into_iter().chain(variables).collect()
}

fn operands(
    unwinding: &Unwinding,
    origin: TraceEntry,
    message: &Message,
    runtime: &mut Runtime,
) -> Option<String> {
    let (function, at) = (Function::of(&origin.code), origin.at?);
    let all = &unwinding.evidence.as_ref()?.operands[..];
    let is_built_in = origin.code.is_built_in || function.landmarks.built_in_of(at).is_some();
    let (subject, values) = match (&unwinding.fault, &function.graph[at].inst.op) {
        (Fault::NotACondition(_) | Fault::NotCallable(_), _) => ("its value is", all.get(..1)?),
        (_, Op::Call | Op::TailCall) => return None,
        // Any other native's operands are the front end's business, and not what was written.
        (_, Op::Native(_) | Op::Ensure(..)) if !is_built_in => return None,
        _ if all.len() == 1 => ("the operand is", all),
        _ => ("the operands are", all),
    };
    if values.is_empty() || !values.iter().all(|&value| Kinds::SET.admits(value)) {
        return None;
    }
    let vocabulary = origin.code.signature.vocabulary;
    let mut shown: Vec<_> =
        values.iter().take(MOST_SHOWN).map(|&it| vocabulary.show(it, runtime)).collect();
    let is_native = matches!(function.graph[at].inst.op, Op::Native(_) | Op::Ensure(..));
    if is_native && shown.iter().any(|operand| quotes_from(message, operand)) {
        return None;
    }
    shown
        .extend((values.len() > MOST_SHOWN).then(|| format!("{} more", values.len() - MOST_SHOWN)));
    Some(escape_controls(&format!("{subject} {}", all_of(&shown))))
}

/// Whether a built-in's own message has picked out what matters in this operand, or is the operand.
fn quotes_from(message: &Message, operand: &str) -> bool {
    let lines = std::iter::once(&message.text).chain(&message.notes);
    let mut quotations = lines.flat_map(|line| line.split('`').skip(1).step_by(2));
    let text = operand.strip_prefix('"').map(|it| it.trim_end_matches(['"', '…']));
    quotations.any(|it| operand.contains(it))
        || text.is_some_and(|it| !it.is_empty() && message.text.starts_with(it))
}

/// Whether each operand is a literal, or a variable that is shown anyway.
fn adds_nothing(origin: TraceEntry, mentions: &[Mention]) -> bool {
    let graph = &Function::of(&origin.code).graph;
    let is_plain = |&operand: &NodeId| {
        let is_shown = |it: &Mention| it.node == Some(operand) && it.value.is_some();
        matches!(graph[operand].inst.op, Op::Constant(_)) || mentions.iter().any(is_shown)
    };
    origin.at.is_some_and(|at| graph[at].operands.iter().all(is_plain))
}

fn variables(frame: &FailedFrame, mentions: &[Mention], runtime: &mut Runtime) -> Option<String> {
    let code = frame.closure.code();
    let pronouns = &Function::of(&code).landmarks.pronouns;
    let mut lines: Vec<String> = Vec::new();
    for mention in mentions {
        let written = runtime.sources.file(mention.span)?.slice(mention.span);
        let written = abridge(written.lines().next().unwrap_or_default(), LONGEST_NAME);
        let pronoun = pronouns.iter().find(|it| it.span == mention.span);
        let referent = pronoun.map(|it| abridge(&it.referent, LONGEST_NAME));
        let value = mention.value.map(|it| code.signature.vocabulary.show(it, runtime));
        let line = match (referent, value) {
            (Some(referent), Some(value)) => {
                format!("`{written}` means {referent}, who is {value}")
            }
            (Some(referent), None) => format!("`{written}` means {referent}"),
            (None, Some(value)) => format!("`{written}` is {value}"),
            (None, None) => continue,
        };
        if !lines.contains(&line) && lines.len() < MOST_SHOWN {
            lines.push(line);
        }
    }
    let lines: Vec<String> = lines.iter().map(|line| escape_controls(line)).collect();
    (!lines.is_empty()).then(|| lines.join("\n"))
}

/// All that the failing statement names, in the order of the text.
fn mentions(frame: &FailedFrame, runtime: &mut Runtime) -> Vec<Mention> {
    let code = frame.closure.code();
    let Function { graph, landmarks, .. } = Function::of(&code);
    let statement = landmarks.statement_of(frame.at, graph[frame.at].inst.span);
    let Some(&Statement { span: whole, earlier_reads, .. }) = statement else { return Vec::new() };
    let reads = landmarks.reads[earlier_reads as usize..].iter().take(MOST_READS);
    let mut mentions = Vec::new();
    for read in reads.filter(|read| whole.contains(read.span)) {
        let node = graph.bookmarks[read.value];
        let value = read_again(frame, read.span, node, MOST_READS, runtime);
        mentions.push(Mention { span: read.span, value, node: Some(node) });
    }
    let targets = landmarks.assignments.iter().map(|it| it.target);
    for target in targets.filter(|it| whole.contains(it.span)).take(MOST_READS) {
        let value = if let Home::Global(it) = target.home { Some(it.get()) } else { None };
        // A variable that is about to get its first value would look like the culprit.
        let value = value.filter(|it| !it.is_nil());
        mentions.push(Mention { span: target.span, value, node: None });
    }
    let pronouns = landmarks.pronouns.iter().filter(|it| whole.contains(it.span));
    mentions.extend(pronouns.map(|it| Mention { span: it.span, value: None, node: None }));
    for mention in &mut mentions {
        mention.value.take_if(|&mut it| !Kinds::SET.admits(it) || is_function(it));
    }
    mentions.sort_by_key(|it| (it.span.start, it.span.end, it.value.is_none()));
    mentions.dedup_by_key(|it| it.span);
    mentions
}

/// A function's name says all that its value would.
fn is_function(value: Value) -> bool {
    value.as_sequence().map_or(value, |object| object.main()).kind() == Kind::Closure
}

/// What a step of the read at `span` gives now, by way of at most `steps` others.
fn read_again(
    frame: &FailedFrame,
    span: Span,
    node: NodeId,
    steps: usize,
    runtime: &mut Runtime,
) -> Option<Value> {
    let code = frame.closure.code();
    let graph = &Function::of(&code).graph;
    if let Op::GetLocal(local) = graph[node].inst.op {
        return frame.locals.iter().find(|it| it.0 == local).map(|it| it.1);
    }
    let held = frame.values.iter().find(|(held, _)| *held == node);
    if held.is_some() || !is_repeatable(graph, span, node) {
        return held.map(|&(_, value)| value);
    }
    let mut operand = |index: usize| {
        read_again(frame, span, graph[node].operands[index], steps.checked_sub(1)?, runtime)
    };
    match graph[node].inst.op {
        Op::Constant(value) => Some(value),
        Op::GetGlobal(global) => Some(global.get()),
        Op::Capture(index) => Some(frame.closure.captures()[index]),
        Op::GetCell => Some(operand(0)?.as_cell()?.get()),
        Op::Ensure(kinds, ref native) => match operand(0)? {
            value if kinds.admits(value) => Some(value),
            value if native.effects <= Effects::Reads => native.run(runtime, &[value]).ok(),
            _ => None,
        },
        Op::Binary(op) => {
            let (left, right) = (operand(0)?, operand(1)?);
            runtime.binary(op, left, right).ok()
        }
        _ => None,
    }
}
