//! An index that is the length, and so is one too large.

use crate::lang::gscript::advice::review::{Call, FARTHEST, Review};
use crate::lang::gscript::syntax::ast::{Statement, StatementKind};
use crate::lang::gscript::syntax::token::{Lexeme, Token};
use crate::runtime::{Binary, Comparison};
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "index_past_end",
    finds: "an index that is the length of its list or String",
    why: "Items and runes are numbered from 0, so the last one's index is one less than the \
          length. A loop over them goes on while its counter is `<` the length.",
    faulty: ">implying s isn't \"tea\"\n\
             >implying i isn't 0\n\
             >bump i <= (>length s) {\n    \
             >mfw >rune s i\n    \
             >implying i wasn't i + 1\n\
             }",
    mended: ">implying s isn't \"tea\"\n\
             >implying i isn't 0\n\
             >bump i < (>length s) {\n    \
             >mfw >rune s i\n    \
             >implying i wasn't i + 1\n\
             }",
};

pub fn check(review: &Review) -> Vec<Diagnostic> {
    let direct = review.calls().filter_map(|it| by_length(review, it));
    direct.chain(review.statements.iter().filter_map(|it| in_last_round(review, it))).collect()
}

/// As in `>get xs >length xs`. The length may well be a dict's next key, so `put` is left alone.
fn by_length<'a>(review: &Review<'a>, call: Call<'a>) -> Option<Diagnostic> {
    let (whole, index) = review.indexing(call)?;
    // A String never changes, so its length may have been taken earlier.
    let earlier = review
        .value_of(index)
        .filter(|_| call.built_in == Some("rune") && review.value_of(whole).is_some());
    let name = review.length_of(earlier.unwrap_or(index)).filter(|it| whole.is_name(it))?;
    let message = Message::new(format!("this index is one past the end of `{name}`"))
        .help(format!("indices start at 0, so the last is `(>length {name}) - 1`"));
    (call.built_in != Some("put") || review.is_list(whole))
        .then(|| message.warning(&RULE, index.span))
}

/// As in `>bump i <= >length xs`, if the body indexes by `i` before it tests or changes anything.
fn in_last_round<'a>(review: &Review<'a>, statement: &'a Statement) -> Option<Diagnostic> {
    let StatementKind::Loop { condition, body, .. } = &statement.kind else { return None };
    let (counter, [step]) = condition.operations()? else { return None };
    let limit = review.value_of(&step.operand).unwrap_or(&step.operand);
    let (counter, whole) = (&counter.name()?.text, review.length_of(limit)?);
    let tokens = review.parsed.tokens_in(body.span);
    let tokens = &tokens[..tokens.len().min(FARTHEST)];
    let may_leave = tokens.iter().any(|it| {
        matches!(it.token, Token::Sage | Token::Return | Token::Jpg) || it.token.is_name("push")
    });
    let is_end = |pair: &&[Lexeme]| match &pair[0].token {
        Token::Implying => pair[1].token.is_name(counter),
        token => matches!(token, Token::And | Token::Or | Token::Bump) || token.starts_function(),
    };
    let end = tokens.windows(2).find(is_end).map_or(body.span.end, |it| it[0].span.start);
    let tier = tokens.iter().find(|it| it.token == Token::Tier).map_or(end, |it| it.span.start);
    let mut calls =
        review.exprs_in(Span::new(body.span.start, end.min(tier))).filter_map(|it| review.call(it));
    let is_past_end = |call: &Call<'a>| {
        call.built_in != Some("put")
            && review.indexing(*call).is_some_and(|it| it.0.is_name(whole) && it.1.is_name(counter))
    };
    let is_inclusive = step.operator == Binary::Compare(Comparison::LessOrEqual);
    let access = calls.find(is_past_end).filter(|_| is_inclusive && !may_leave)?;
    let message =
        Message::new(format!("in the last round, `{counter}` is one past the end of `{whole}`"))
            .related(access.span, "this will then fail")
            .help("indices start at 0 and stop before the length, so write `<`")
            .edit(step.span, "<");
    Some(message.warning(&RULE, condition.span))
}
