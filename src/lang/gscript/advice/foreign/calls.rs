//! Habits of calling: `f(1, 2)`, `xs.append(1)`, a missing `>`, and other languages' functions.

use super::habit::Habit;
use super::line::{Line, Piece, Sort};
use super::names::Names;
use super::words;
use crate::lang::gscript::library;
use crate::lang::gscript::library::builtins::BuiltIn;
use crate::lang::gscript::syntax::token::Token;
use crate::lang::gscript::vocabulary::operands;

const FORM: &str = "a call is `>`, the function, and its operands with only spaces between them";

/// A function's name as it was written, and what it should be.
struct Callee<'a> {
    first: usize,
    last: usize,
    name: &'a str,
    arity: Option<usize>,
    has_arrow: bool,
}

pub fn find(line: &Line, at: usize, names: &mut Names, habits: &mut Vec<Habit>) {
    if line.text(at) == "," && !line.pieces[..at].iter().any(|it| it.text.starts_with(">function"))
    {
        return habits.extend(comma(line, at));
    }
    let is_member = line.text(at.wrapping_sub(1)) == ".";
    if !line.pieces[at].is_word() || is_member || line.is_token(at.wrapping_sub(1), Token::Implying)
    {
        return;
    }
    let Some(callee) = callee(line, at) else { return habits.extend(method(line, at)) };
    let (written, open) = (line.source(at..callee.last + 1), callee.last + 1);
    let span = line.span(at).to(line.span(callee.last));
    let close = line.partner(open).filter(|_| line.text(open) == "(" && line.is_tight(open));
    let is_applied = callee.has_arrow || close.is_some();
    let is_unknown = line.pieces[at].sort == Sort::Unknown;
    if is_unknown && !is_applied && at > 0 {
        return;
    }
    if let Some(advice) = words::substitute(written).filter(|_| is_unknown) {
        return habits
            .push(Habit::new(span, format!("/g/script has no `{written}`")).advise(advice));
    }
    if is_unknown && library::named(callee.name).is_some() && !names.lurks {
        names.lurks = true;
        let problem =
            format!("`{}` is in the library, which this program does not ask for", callee.name);
        let habit = Habit::new(span, problem).advise("start the program with `>lurk moar`");
        habits.push(habit.edit(line.input.span.before(), ">lurk moar\n"));
    }
    let habit = match written == callee.name {
        true => Habit::new(span, format!("`{written}` is not called without a `>`")),
        false => Habit::new(span, format!("/g/script writes `{written}` as `>{}`", callee.name)),
    };
    match close {
        Some(close) => habits.extend(with_brackets(line, &callee, close, habit)),
        None if callee.has_arrow && written != callee.name => {
            habits.push(habit.edit(span, callee.name))
        }
        None if lacks_arrow(line, &callee, names) => {
            habits.push(habit.edit(span, format!(">{}", callee.name)))
        }
        None => {}
    }
}

fn callee<'a>(line: &Line<'a>, at: usize) -> Option<Callee<'a>> {
    let last =
        if line.text(at + 1) == "." && line.is(at + 2, Piece::is_word) { at + 2 } else { at };
    let (written, sort) = (line.source(at..last + 1), &line.pieces[at].sort);
    let ours = words::built_in_for(written).filter(|_| *sort == Sort::Unknown);
    let name = ours.or((last == at).then_some(written))?;
    let arity = match sort {
        Sort::Known(arity) => *arity,
        _ => BuiltIn::named(name).or(library::named(name)).map(BuiltIn::arity),
    };
    let has_arrow = line.is_token(at.wrapping_sub(1), Token::Call);
    Some(Callee { first: at - usize::from(has_arrow), last, name, arity, has_arrow })
}

/// Whether a function's name stands where only a call makes sense. An operand of another call may
/// well be a function.
fn lacks_arrow(line: &Line, callee: &Callee, names: &mut Names) -> bool {
    let (before, after) = (callee.first.wrapping_sub(1), callee.last + 1);
    let is_operator = |it: &Piece| matches!(&it.sort, Sort::Token(token) if token.is_operator() && *token != Token::Isnt);
    let is_alone = line.pieces.len() == 1;
    // At the prompt, the call of another name for `yfw` may be yet to come.
    let is_stored = line.is_token(before.wrapping_sub(2), Token::Implying)
        && !names.is_own(callee.name)
        && !names.is_called(line.text(before - 1))
        && line.input.is_alone;
    match callee.arity {
        _ if callee.has_arrow || line.may_pass_function(callee.first) => false,
        Some(0) if is_stored => {
            names.mean(line.text(before - 1));
            true
        }
        Some(0) => is_alone || line.is(before, is_operator) || line.is(after, is_operator),
        Some(_) => line.is(after, |it| it.starts_operand() || matches!(it.text, "'" | "!")),
        None => false,
    }
}

fn with_brackets(line: &Line, callee: &Callee, close: usize, habit: Habit) -> Option<Habit> {
    let open = callee.last + 1;
    let commas = commas(line, open, close);
    let given = commas.len() + usize::from(close > open + 1);
    let span = line.span(callee.first).to(line.span(open));
    let is_renamed = line.source(callee.first + usize::from(callee.has_arrow)..open) != callee.name;
    if callee.has_arrow && given == 1 && !is_renamed {
        return None;
    }
    let habit = match is_renamed {
        true => habit,
        false => Habit::new(span, format!("`{}(…)` is not how /g/script calls", callee.name)),
    };
    let mut habit = habit.advise(FORM);
    if let Some(arity) = callee.arity.filter(|&arity| arity != given) {
        let more = match callee.name {
            "mfw" if given > 1 => "; join them with `>add`, as in `>mfw >add \"n is \" n`",
            "yfw" => "; print the question first, with `>mfw`",
            _ => "",
        };
        return Some(habit.advise(format!("`>{}` takes {}{more}", callee.name, operands(arity))));
    }
    // What follows must not be taken for more of the last operand.
    let is_last = matches!(line.text(close + 1), "" | ")" | "}" | ";");
    let (before, after) = if is_last { ("", "") } else { ("(", ")") };
    let space = if given > 0 { " " } else { "" };
    let is_nested = line.is_tight(callee.first) && line.is(callee.first - 1, Piece::ends_operand);
    let gap = if is_nested { " " } else { "" };
    habit = habit
        .edit(span, format!("{gap}{before}>{}{space}", callee.name))
        .edit(line.span(close), after);
    let takes_rest = line.pieces[open..close].iter().any(|it| it.sort == Sort::Token(Token::Call));
    let habit =
        commas.iter().fold(habit, |habit, &at| habit.edit(line.span(at), gap_for(line, at)));
    Some(habit.doubtful_if(takes_rest && given > 1))
}

fn commas(line: &Line, open: usize, close: usize) -> Vec<usize> {
    let (mut commas, mut at) = (Vec::new(), open + 1);
    while at < close {
        commas.extend((line.text(at) == ",").then_some(at));
        let is_quoted = line.text(at) == "'";
        let quote_end = || (at + 1..close).find(|&it| line.text(it) == "'").filter(|_| is_quoted);
        at = line.partner(at).or_else(quote_end).unwrap_or(at).max(at) + 1;
    }
    commas
}

fn gap_for(line: &Line, comma: usize) -> &'static str {
    if line.is_tight(comma) && line.is_tight(comma + 1) { " " } else { "" }
}

/// `>add 1, 2`
fn comma(line: &Line, at: usize) -> Option<Habit> {
    if is_in_call(line, at) {
        return None;
    }
    let is_digits = |at| line.is(at, |it| it.text.bytes().all(|byte| byte.is_ascii_digit()));
    let is_tight = line.is_tight(at) && line.is_tight(at + 1);
    if is_tight && is_digits(at - 1) && is_digits(at + 1) && line.text(at + 1).len() == 3 {
        let habit = Habit::new(line.span(at), "a number has no commas");
        return Some(habit.edit(line.span(at), "").doubtful_if(true));
    }
    let call = (0..at).rev().find(|&it| line.is_token(it, Token::Call))?;
    let habit = Habit::new(line.span(at), "operands have no commas between them");
    match line.text(call + 1) {
        "mfw" => {
            Some(habit.advise("`>mfw` takes 1 operand; join several as in `>mfw >add \"n is \" n`"))
        }
        _ => Some(habit.edit(line.span(at), gap_for(line, at))),
    }
}

/// Whether a piece is between the brackets of `f(…)`.
fn is_in_call(line: &Line, at: usize) -> bool {
    (0..at).any(|open| line.is_tight(open) && line.partner(open).is_some_and(|close| close > at))
}

/// `xs.append(1)`
fn method(line: &Line, at: usize) -> Option<Habit> {
    let (object, name) = (line.text(at), line.text(at + 2));
    let span = line.span(at).to(line.span(at + 2));
    if name == "jpg" {
        return None;
    }
    let habit = Habit::new(span, "/g/script has no methods or fields");
    let ours = words::built_in_for(name).unwrap_or(name);
    let operands = line.partner(at + 3).filter(|_| line.text(at + 3) == "(");
    let operands = operands.map_or("", |close| line.source(at + 4..close));
    let call = format!(">{ours} {object} {}", operands.replace(',', ""));
    Some(match (BuiltIn::named(ours), library::named(ours)) {
        (Some(_), _) => habit.advise(format!("write `{}`", call.trim_end())),
        (_, Some(_)) => habit.advise(format!("after `>lurk moar`, write `{}`", call.trim_end())),
        _ => {
            habit.advise(format!("no built-in is named `{name}`; `banter help gscript` lists them"))
        }
    })
}
