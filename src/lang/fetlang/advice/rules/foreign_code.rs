//! Another language's comment, string, call or expression, which Fetlang takes for a name.

use crate::lang::fetlang::advice::errors;
use crate::lang::fetlang::advice::foreign::values::Value;
use crate::lang::fetlang::advice::foreign::{statements, values};
use crate::lang::fetlang::advice::review::Idle;
use crate::lang::fetlang::resolve::sightings::Role;
use crate::lang::fetlang::syntax::lexicon::{Keyphrase, Verb};
use crate::lang::fetlang::syntax::text::Text;
use crate::lang::fetlang::syntax::token::Lexeme;
use crate::lang::foreign::{Level, Operator, is_assignment_sign, tokens};
use crate::lang::syntax::is_apostrophe;
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "foreign_code",
    finds: "another language's comment, string, call or expression",
    why: "Any text is a name, so this makes a new variable. Comments go in parentheses, chains \
          in double quotes, and a value is worked out one verb at a time.",
    faulty: "Lick Ann # more hats\nMake slave scream Ann",
    mended: "Lick Ann (more hats)\nMake slave scream Ann",
};

/// `Lick Ann # more`
pub fn comment(idle: &Idle) -> Option<Message> {
    let text = idle.review.text;
    let is_mark = |at: &usize| *at > 0 || idle.name == "#" || idle.name.starts_with("# ");
    values::comment_start(idle.name).filter(is_mark)?;
    let at = values::comment_start(idle.written())?;
    let span = Span::new(idle.site.span.start + at as u32, idle.site.span.end);
    let message = statements::comment(text, text.to_line_end(span));
    Some(message.note(format!("it is part of the name `{}`, which is a new variable", idle.name)))
}

/// `Make slave scream 'hello'`
pub fn quoted(idle: &Idle) -> Option<Message> {
    let written = idle.written();
    let inside = written.strip_prefix(is_apostrophe)?.strip_suffix(is_apostrophe)?;
    let message =
        Message::new("this is a name, and not a chain").note("chains stand in double quotes");
    Some(idle.advise(message, &Value::Chain(format!("\"{inside}\""))))
}

/// `Make Size moan len(Rope)`
pub fn call(idle: &Idle) -> Option<Message> {
    let text = idle.review.text;
    let after = text.after(idle.site.span);
    // After a name with a capital, it is more likely a comment that lacks its space.
    let is_call = after.starts_with('(') && idle.name.starts_with(char::is_lowercase);
    if !is_call || idle.site.role.writes() {
        return None;
    }
    let message =
        Message::new(format!("Fetlang has no functions, so `{}` is a new variable", idle.name))
            .note("what stands in parentheses is a comment");
    let line = text.slice(text.to_line_end(idle.site.span));
    Some(match Value::read(line) {
        Some(value) if idle.site.role != Role::Compared => idle.advise(message, &value),
        _ => message.help("work the value out in a variable first, one verb at a time"),
    })
}

/// `Make slave scream Ann + 1`
pub fn expression(idle: &Idle) -> Option<Message> {
    let is_mark = |mark: &str| {
        Operator::spelled(mark).is_some_and(|it| it.level() >= Level::Comparison)
            || is_assignment_sign(mark)
            || mark == "["
    };
    let token = tokens(idle.name).into_iter().find(|it| is_mark(it.text))?;
    let (left, mark, right) =
        (idle.name[..token.start].trim(), token.text, idle.name[token.end()..].trim());
    let is_operand = |part: &str| idle.review.knows(part) || values::count(part).is_some();
    // `Mary-Ann` and `Agent-9` are names.
    let is_meant = match mark {
        "-" | "--" if !idle.name.contains(" - ") => {
            (left.is_empty() || idle.review.knows(left))
                && (is_operand(right) || mark == "--")
                && !idle.site.role.writes()
        }
        _ => is_operand(left) || is_operand(right),
    };
    let message =
        is_meant.then(|| idle.all_one_name())?.note("Fetlang has no operators, only verbs");
    Some(match Value::read(idle.name) {
        _ if mark == "[" => message.help(format!("`Bind Link to {left}` visits each link in turn")),
        Some(value) if !idle.site.role.writes() => idle.advise(message, &value),
        _ => match errors::of_line(idle.review.text, idle.site.span) {
            Some(meant) => meant.message.help.into_iter().fold(message, Message::help),
            None => message
                .help("`lick` adds, `spank` subtracts, `worship` multiplies and `flog` divides"),
        },
    })
}

/// `Make slave scream("hello")` prints only a line end.
pub fn bracketed_source(text: Text, lexemes: &[Lexeme]) -> Option<Diagnostic> {
    let [opener, _, verb] = lexemes else { return None };
    verb.keyphrase().filter(|it| matches!(it, Keyphrase::Verb(Verb::Moan | Verb::Scream)))?;
    let after = text.after(verb.span);
    let comment = after.trim_start_matches(' ');
    let inside = comment.strip_prefix('(')?;
    let (length, _) =
        inside.char_indices().take(values::LONGEST_LINE).find(|&(_, it)| it == ')')?;
    let inside = &inside[..length];
    let literal = values::chain(inside);
    let is_call =
        after.len() == comment.len() && !inside.contains(' ') && values::is_variable(inside);
    let source = literal.as_deref().or(is_call.then_some(inside))?;
    let start = verb.span.end + (after.len() - comment.len()) as u32;
    let message = Message::new("what stands in parentheses is a comment, so the source is `\"\"`")
        .help(format!("write `{} {source}`", text.slice(opener.span.to(verb.span))));
    Some(message.warning(&RULE, Span::new(start, start + length as u32 + 2)))
}
