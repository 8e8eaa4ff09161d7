//! An operator that was meant for a call's result, but is part of its last operand.
//!
//! That reading is usually the right one, as in `>fib n - 1`. So it is reported only if the callee
//! could not take what the operator gives, or if the callee itself comes again after the operator.

use crate::lang::gscript::advice::review::{Call, Review};
use crate::lang::gscript::library::contracts;
use crate::lang::gscript::syntax::ast::{Expr, ExprKind, Literal, Operation};
use crate::runtime::{Binary, Kind};
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "operator_in_operand",
    finds: "a call that takes `- 1` or `is 0` as part of its operand",
    why: "Each operand is a whole expression, so `>length xs - 1` is the length of `xs - 1`. To \
          apply an operator to a call's result, put the call in parentheses.",
    faulty: ">mfw >length \"tea\" - 1",
    mended: ">mfw (>length \"tea\") - 1",
};

/// How many calls that end together are looked into, as in `>length >trim s is 0`.
const DEEPEST: usize = 8;

/// What a callee's last parameter is for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Parameter {
    StringOrList,
    Number,
    NumberOrString,
    /// It could be anything, but is hardly the outcome of `&&` or `||`.
    Tested,
    Any,
}

/// An operator that hardly belongs in the operand.
#[derive(Clone, Copy)]
struct Misfit<'a> {
    left: &'a Expr,
    step: &'a Operation,
    /// No other operator comes before it in the operand.
    is_first: bool,
}

pub fn check(review: &Review) -> Vec<Diagnostic> {
    let may_have_dicts = !review.input.is_alone || review.exprs.iter().any(|it| it.is_name("dict"));
    let search = Search { review, may_have_dicts };
    let warn = |call: Call| {
        let misfit = search.misfit(call, DEEPEST)?;
        let own = call.head.to(review.parsed.token_before(misfit.step.span.start)?.span);
        let (name, operator) = (review.quote(call.head), review.text(misfit.step.span));
        let taken = misfit.step.span.to(call.span.after());
        let (call_alone, taken) = (review.quote(own), review.quote(taken));
        let is_certain = search.refuses(call, misfit)
            && misfit.is_first
            && !review.text(call.span).ends_with(';');
        let message = Message::new(format!("`{name}` takes `{taken}` as part of its operand"))
            .note("each operand is a whole expression, with all its operators")
            .help(format!("to apply `{operator}` to the result, write `({call_alone}) {taken}`"));
        Some(message.enclose("(", own).keep_edits_if(is_certain).warning(&RULE, call.span))
    };
    review.calls().filter_map(warn).collect()
}

struct Search<'a> {
    review: &'a Review<'a>,
    /// A dict's key may be anything, so then nothing is known of the operand of `get`.
    may_have_dicts: bool,
}

impl<'a> Search<'a> {
    fn misfit(&self, call: Call<'a>, depth: usize) -> Option<Misfit<'a>> {
        let last = call.operands.last()?;
        if self.review.is_parenthesised(last) {
            return None;
        }
        if let Some(inner) = self.review.call(last).filter(|_| depth > 0) {
            return self.misfit(inner, depth - 1).filter(|&it| self.refuses(call, it));
        }
        self.outer_operators(last)
            .into_iter()
            .find(|&it| self.refuses(call, it) || self.is_odd(call, it))
    }

    /// The operators before which a call could have ended, from left to right.
    fn outer_operators(&self, operand: &'a Expr) -> Vec<Misfit<'a>> {
        let Some((left, rest)) = operand.operations() else { return Vec::new() };
        let mut found = if self.review.is_parenthesised(left) {
            Vec::new()
        } else {
            self.outer_operators(left)
        };
        for step in rest {
            found.push(Misfit { left, step, is_first: found.is_empty() });
        }
        found
    }

    /// Whether the call would fail, or be pointless, with what this operator gives.
    fn refuses(&self, call: Call<'a>, Misfit { left, step, .. }: Misfit<'a>) -> bool {
        let is_string = |it: &Expr| matches!(it.literal(), Some(Literal::String(_)));
        let is_for_numbers = step.operator != Binary::Add
            || matches!(step.operand.literal(), Some(Literal::Integer(_) | Literal::Float(_)));
        let is_input = self.review.call(left).is_some_and(|it| it.built_in == Some("yfw"));
        match self.parameter(call) {
            Parameter::Any | Parameter::Tested => {
                call.built_in == Some("string")
                    && step.operator == Binary::Add
                    && is_string(&step.operand)
                    && !is_string(left)
                    || call.built_in == Some("type") && !step.is_arithmetic()
            }
            _ if !step.is_arithmetic() => true,
            Parameter::StringOrList => is_for_numbers || self.calls_again(call, step),
            Parameter::Number => is_string(&step.operand),
            Parameter::NumberOrString => is_for_numbers && (is_string(left) || is_input),
        }
    }

    /// Whether it could be meant, but is far more often a mistake.
    fn is_odd(&self, call: Call<'a>, Misfit { step, .. }: Misfit<'a>) -> bool {
        step.is_logical() && self.parameter(call) == Parameter::Tested
            || self.calls_again(call, step)
    }

    /// As in `>fib n - 1 + >fib n - 2`.
    fn calls_again(&self, call: Call<'a>, step: &'a Operation) -> bool {
        matches!(step.operator, Binary::Add | Binary::Multiply)
            && !self.review.is_parenthesised(&step.operand)
            && self
                .review
                .call(&step.operand)
                .is_some_and(|it| self.review.text(it.head) == self.review.text(call.head))
    }

    /// Whether a name holds a function that does arithmetic with its last parameter.
    fn ends_with_number(&self, callee: &Expr) -> bool {
        let Review { bindings, numbers, .. } = self.review;
        let value = self.review.value_of(callee).map(|it| &it.kind);
        let Some(ExprKind::Function(function)) = value else { return false };
        function.parameters.last().is_some_and(|it| numbers.contains(&bindings.declared_by(it)))
    }

    fn parameter(&self, call: Call<'a>) -> Parameter {
        let review = self.review;
        let Some(built_in) = call.built_in else {
            let takes_number = self.ends_with_number(call.callee) || review.is_list(call.callee);
            return if takes_number { Parameter::Number } else { Parameter::Any };
        };
        let takes = contracts::of(built_in).takes.get(call.operands.len() - 1);
        let takes = |kind| takes.is_none_or(|it| it.has(kind));
        match built_in {
            "get" if !self.may_have_dicts || review.is_list(&call.operands[0]) => Parameter::Number,
            "sub" | "mul" | "div" | "mod" | "floor" | "ceil" | "round" | "sqrt" | "rune" => {
                Parameter::Number
            }
            "get" | "has" | "is" | "same" | "identical" | "not" => Parameter::Tested,
            "smaller" => Parameter::NumberOrString,
            _ if takes(Kind::Bool) => Parameter::Any,
            _ if !takes(Kind::Int) => Parameter::StringOrList,
            _ if takes(Kind::Str) => Parameter::NumberOrString,
            _ => Parameter::Number,
        }
    }
}
