//! A call of a built-in whose name the program has given to something else.

use std::cell::OnceCell;

use rustc_hash::FxHashMap;

use crate::lang::gscript::advice::review::{Call, FARTHEST, Review};
use crate::lang::gscript::library::contracts;
use crate::lang::gscript::resolve::bindings::{Home, VariableId};
use crate::lang::gscript::syntax::ast::{ExprKind, StatementKind};
use crate::lang::gscript::syntax::token::Token;
use crate::runtime::Kind;
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "replaced_built_in",
    finds: "a call of a built-in that the program has replaced",
    why: "The built-ins are ordinary variables, so declaring one named `length` or `list` \
          replaces the built-in in that scope. Give the program's own variable another name.",
    faulty: ">implying length isn't 5\n>mfw length * 2\n>mfw >length \"tea\"",
    mended: ">implying side isn't 5\n>mfw side * 2\n>mfw >length \"tea\"",
};

pub fn check(review: &Review) -> Vec<Diagnostic> {
    let last_calls = OnceCell::new();
    let warn = |call: Call| {
        let (name, variable) = (call.callee.name()?, review.variable(call.callee)?);
        let built_in = review.top.built_in(&name.text).or(review.top.fallback(&name.text))?;
        let declared = review.bindings.variables[variable].name.span;
        let is_replaced = match review.bindings.references[&name.span].home {
            Home::TopLevel { is_declared: false } => {
                let last_calls = last_calls.get_or_init(|| last_calls_by_name(review));
                is_called_after(review, call, declared, last_calls)
            }
            _ => true,
        };
        let why = why_not_meant(review, call, variable)
            .filter(|_| is_replaced && built_in.takes(call.operands.len()))?;
        let message = Message::new(format!(
            "this is the program's own `{}`, and not the built-in",
            name.text
        ))
        .label(why)
        .related(declared, "it replaces the built-in here")
        .help(format!("give the program's own `{}` another name", name.text));
        Some(message.warning(&RULE, call.head))
    };
    review.calls().filter_map(warn).collect()
}

/// Why the call cannot be meant for the program's own variable.
fn why_not_meant(review: &Review, call: Call, variable: VariableId) -> Option<&'static str> {
    const NO_FUNCTION: &str = "it is not a function";
    if review.is_plain_value(variable) {
        return Some(NO_FUNCTION);
    }
    let value = review.value_of(call.callee)?;
    // In `>implying list isn't >list`, the name is still the built-in's.
    let own_name = review.text(call.callee.span);
    let maker = review
        .call(value)
        .and_then(|it| it.built_in.or(it.callee.is_name(own_name).then_some(own_name)));
    let gives = maker.map(|it| contracts::of(it).gives);
    match &value.kind {
        ExprKind::Function(_) => {
            let tokens = review.parsed.tokens_in(value.span);
            let is_endless =
                tokens.len() < FARTHEST && !tokens.iter().any(|it| it.token == Token::Tier);
            (value.span.contains(call.span) && is_endless).then_some("it calls itself for ever")
        }
        _ if value.span.contains(call.span) || gives?.has(Kind::Closure) => None,
        _ if gives?.has(Kind::Sequence) => {
            (call.operands.len() != 1).then_some("a list takes one index")
        }
        _ => Some(NO_FUNCTION),
    }
}

fn last_calls_by_name<'a>(review: &Review<'a>) -> FxHashMap<&'a str, u32> {
    review.calls().filter_map(|it| Some((&*it.callee.name()?.text, it.span.start))).collect()
}

/// Whether a call is in a top-level function that is itself called after the declaration.
fn is_called_after(
    review: &Review,
    call: Call,
    declared: Span,
    last_calls: &FxHashMap<&str, u32>,
) -> bool {
    let program = &review.parsed.program;
    let around = |span: Span| &program[program.partition_point(|it| it.span.end < span.end)];
    matches!(&around(call.head).kind, StatementKind::Declare { name, value: Some(value) }
        if matches!(value.kind, ExprKind::Function(_))
            && last_calls.get(&*name.text).is_some_and(|&it| it >= around(declared).span.end))
}
