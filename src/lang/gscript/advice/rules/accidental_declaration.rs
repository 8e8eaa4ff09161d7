//! An `isn't` that was meant to be a `wasn't`.
//!
//! Hiding a name is often meant, so it takes a second sign to make it a mistake.

use rustc_hash::FxHashSet;

use crate::lang::gscript::advice::review::{FARTHEST, Review};
use crate::lang::gscript::library::builtins::BuiltIn;
use crate::lang::gscript::resolve::bindings::VariableId;
use crate::lang::gscript::syntax::ast::{Expr, Name, StatementKind};
use crate::runtime::Binary;
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "accidental_declaration",
    finds: "an `isn't` that hides an outer variable, where `wasn't` was meant",
    why: "In a block, a case, a loop or a function, `isn't` makes a new variable, and the outer \
          one of that name never changes. Assign the outer one with `wasn't`. Hiding is reported \
          only if nothing reads the new variable, or if the outer one is a loop's counter or a \
          running total and nothing assigns it.",
    faulty: ">implying best isn't 0\n\
             5 > best TIER: >implying best isn't 5\n\
             100% accurate\n\
             >mfw best",
    mended: ">implying best isn't 0\n\
             5 > best TIER: >implying best wasn't 5\n\
             100% accurate\n\
             >mfw best",
};

pub fn check(review: &Review) -> Vec<Diagnostic> {
    let (mut warnings, mut totals) = (Vec::new(), FxHashSet::default());
    // The whole and the head of each loop around the statement.
    let mut loops: Vec<(Span, Span)> = Vec::new();
    for statement in &review.statements {
        while loops.pop_if(|(whole, _)| !whole.contains(statement.span)).is_some() {}
        if let StatementKind::Loop { head, .. } = statement.kind {
            loops.push((statement.span, head));
        }
        let StatementKind::Declare { name, value: Some(value) } = &statement.kind else { continue };
        let variable = review.bindings.declared_by(name);
        if matches!(review.text(value.span), "0" | "1" | "\"\"") {
            totals.insert(variable);
        }
        let facts = &review.bindings.variables[variable];
        let hides_earlier_input = || {
            !review.input.is_alone
                && review.top.declares(&name.text)
                && BuiltIn::named(&name.text).is_none()
        };
        let is_first = facts.name.span == name.span && !facts.is_top_level;
        if !is_first || facts.hides.is_none() && !hides_earlier_input() {
            continue;
        }
        let mut conditions =
            loops.iter().rev().flat_map(|it| review.parsed.tokens_in(it.1)).take(FARTHEST);
        let is_total = !loops.is_empty()
            && is_step(name, value)
            && facts.hides.is_some_and(|it| totals.contains(&it));
        let sign = match review.assigned.contains(&*name.text) {
            false if conditions.any(|it| it.token.is_name(&name.text)) => {
                "the loop's condition never sees the new one"
            }
            false if is_total => "each round starts from the outer one again",
            _ if !facts.is_read => "nothing reads the new one",
            _ => continue,
        };
        warnings.push(warning(review, name, facts.hides, sign));
    }
    warnings
}

/// Whether a value is the next step of a running total, as in `sum + n`.
fn is_step(name: &Name, value: &Expr) -> bool {
    value.operations().is_some_and(|(first, rest)| {
        first.is_name(&name.text) && matches!(rest[0].operator, Binary::Add | Binary::Multiply)
    })
}

fn warning(review: &Review, name: &Name, outer: Option<VariableId>, sign: &str) -> Diagnostic {
    let (text, verb) = (&name.text, review.parsed.token_from(name.span.end).span);
    let mut message = Message::new(format!(
        "this `isn't` makes a new `{text}`, and leaves the outer one as it is"
    ))
    .label(sign)
    .help(format!("to assign the outer one, write `>implying {text} wasn't …`"))
    .edit(verb, "wasn't");
    if let Some(outer) = outer {
        message = message
            .related(review.bindings.variables[outer].name.span, "the outer one is declared here");
    }
    message.warning(&RULE, name.span.to(verb))
}
