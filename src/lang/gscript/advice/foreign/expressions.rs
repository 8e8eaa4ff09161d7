//! Habits within a line: words, operators, brackets and quotes.

use super::habit::Habit;
use super::line::{Line, Piece, Sort};
use super::names::Names;
use super::{calls, words};
use crate::lang::gscript::syntax::token::Token;
use crate::lang::syntax::is_apostrophe;

/// Searches the pieces from `start` on.
pub fn find(line: &Line, start: usize, names: &mut Names, habits: &mut Vec<Habit>) {
    let mut at = start;
    while at < line.pieces.len() {
        if let Some((habit, end)) = quotation(line, at).or_else(|| brackets(line, at)) {
            habits.push(habit);
            at = end + 1;
            continue;
        }
        if habits.iter().any(|habit| habit.has_replaced(line.span(at))) {
            at += 1;
            continue;
        }
        let habit =
            word(line, at).or_else(|| logic(line, at, names)).or_else(|| operator(line, at));
        match habit {
            Some(habit) => habits.push(habit),
            None => calls::find(line, at, names, habits),
        }
        at += 1;
    }
}

fn word(line: &Line, at: usize) -> Option<Habit> {
    let piece = &line.pieces[at];
    if line.is_token(at, Token::Is) && line.text(at + 1) == "not" {
        let span = piece.span.to(line.span(at + 1));
        return Some(Habit::new(span, "/g/script writes `is not` as `isn't`").edit(span, "isn't"));
    }
    if !matches!(piece.sort, Sort::Unknown | Sort::Mark) {
        return None;
    }
    let ours = words::counterpart(piece.text)?;
    let is_called = line.is_token(at.wrapping_sub(1), Token::Call);
    let span = if is_called { line.span(at - 1).to(piece.span) } else { piece.span };
    let before = if line.is_tight(at) && piece.sort == Sort::Mark { " " } else { "" };
    let needs_space =
        line.is_tight(at + 1) && ours != ">function" && line.is(at + 1, Piece::starts_operand);
    let after = if needs_space { " " } else { "" };
    let habit = Habit::new(span, format!("/g/script writes `{}` as `{ours}`", piece.text));
    Some(habit.edit(span, format!("{before}{ours}{after}")))
}

/// `'text'` and `f"text"`. Gives the last piece too.
fn quotation(line: &Line, at: usize) -> Option<(Habit, usize)> {
    let is_quote = |it: &Piece| {
        it.sort == Sort::Mark && it.text.starts_with(|it| is_apostrophe(it) || it == '‘')
    };
    if line.pieces[at].is_foreign(&["f"])
        && line.is_tight(at + 1)
        && line.text(at + 1).starts_with('"')
    {
        let habit = Habit::new(line.span(at), "/g/script has no formatted strings");
        return Some((habit.advise("join the parts, as in `\"total: \" + >string n`"), at + 1));
    }
    let end = (at + 1..line.pieces.len())
        .find(|&it| line.is(it, is_quote))
        .filter(|_| line.is(at, is_quote))?;
    let habit = Habit::new(line.span(at).to(line.span(end)), "a String needs double quotes")
        .edit(line.span(at), "\"")
        .edit(line.span(end), "\"")
        .doubtful_if(line.source(at..end).contains(['"', '\\']));
    Some((habit, end))
}

/// `xs[i]` and `[1, 2]`. Gives the last piece too.
fn brackets(line: &Line, at: usize) -> Option<(Habit, usize)> {
    let close = line.partner(at).filter(|_| line.pieces[at].is_foreign(&["["]))?;
    let (span, inside) = (line.span(at).to(line.span(close)), line.source(at + 1..close));
    let habit = if !line.is_tight(at) || !line.is(at - 1, Piece::ends_operand) {
        Habit::new(span, "/g/script has no `[…]`")
            .advise("after `>lurk moar`, `>list` makes an empty list, and `>push xs x` adds to it")
    } else {
        let (habit, name) =
            (Habit::new(span, "/g/script does not index with `[…]`"), line.text(at - 1));
        match inside.split_once(':') {
            Some((from, to)) => {
                let from = if from.is_empty() { "0" } else { from };
                let to = if to.is_empty() { format!("(>length {name})") } else { to.into() };
                habit.advise(format!("after `>lurk moar`, write `>slice {name} {from} {to}`"))
            }
            None => habit.advise(format!(
                "write `(>rune {name} {inside})` for a String, or `(>get {name} {inside})` for a list"
            )),
        }
    };
    Some((habit, close))
}

/// `and`, `or` and the other built-ins of two operands, standing between them.
fn logic(line: &Line, at: usize, names: &Names) -> Option<Habit> {
    let piece = &line.pieces[at];
    let is_passed =
        matches!(piece.sort, Sort::Known(_)) && line.may_pass_function(at) && !line.is_culprit(at);
    let name = connective(line, at).filter(|_| !names.is_own(piece.text) && !is_passed)?;
    let problem = format!("`{}` does not stand between its operands in /g/script", piece.text);
    let habit = Habit::new(piece.span, problem);
    if let Some(operator) = [("add", "+"), ("sub", "-"), ("mul", "*"), ("div", "/"), ("mod", "%")]
        .iter()
        .find(|it| it.0 == name)
    {
        return Some(habit.edit(piece.span, operator.1));
    }
    let habit =
        habit.advise(format!("it is a function, called as `>{name} (a) (b)`; both are evaluated"));
    let (first, last) = (start_of_condition(line, at), end_of_condition(line, at));
    let others = (first..=last).filter(|&it| it != at && connective(line, it).is_some());
    if first == at || last == at || others.count() > 0 {
        return Some(habit);
    }
    let (left, right) = (at - first > 1, last - at > 1);
    let bracket = |is_needed, text| if is_needed { text } else { "" };
    let space = if line.is_tight(first) && line.text(first - 1) != "(" { " " } else { "" };
    let is_call = |it: &Piece| it.sort == Sort::Token(Token::Call);
    Some(
        habit
            .edit(line.span(first).before(), format!("{space}>{name} {}", bracket(left, "(")))
            .edit(
                line.between(at - 1, at + 1),
                format!("{} {}", bracket(left, ")"), bracket(right, "(")),
            )
            .edit(line.span(last).after(), bracket(right, ")"))
            // The right side may be one that must not run.
            .doubtful_if(
                line.pieces[at..=last].iter().any(|it| is_call(it) || matches!(it.text, "/" | "%")),
            ),
    )
}

fn connective<'a>(line: &Line<'a>, at: usize) -> Option<&'a str> {
    let is_between = line.is(at.wrapping_sub(1), Piece::ends_operand)
        && line.is(at + 1, |next| next.starts_operand() || next.text == "!");
    let name = match line.text(at) {
        "&&" | "&" | "AND" => "and",
        "||" | "|" | "OR" => "or",
        name @ ("and" | "or" | "add" | "sub" | "mul" | "div" | "mod") => name,
        _ => return None,
    };
    is_between.then_some(name)
}

fn start_of_condition(line: &Line, mut at: usize) -> usize {
    while let Some(before) = at.checked_sub(1) {
        let is_verb = line.is_token(before.wrapping_sub(2), Token::Implying);
        let is_boundary = is_verb
            || matches!(
                line.text(before),
                "(" | "{"
                    | "}"
                    | ","
                    | "="
                    | "TIER:"
                    | "gb2"
                    | ">bump"
                    | "furthermore,"
                    | "mfw"
                    | "print"
                    | "if"
                    | "elif"
                    | "while"
                    | "return"
            );
        if is_boundary {
            break;
        }
        at = line.partner(before).unwrap_or(before);
    }
    at
}

fn end_of_condition(line: &Line, mut at: usize) -> usize {
    let operator = at;
    while let Some(next) = line.pieces.get(at + 1) {
        let starts_statement =
            at > operator && line.is(at, Piece::ends_operand) && next.text == ">";
        let is_boundary = match &next.sort {
            Sort::Token(Token::Call) => starts_statement,
            Sort::Token(token) => {
                !token.is_operator() && !matches!(token, Token::This | Token::OpenParenthesis)
            }
            _ => next.is_foreign(&[":", "then"]),
        };
        if is_boundary {
            break;
        }
        at = line.partner(at + 1).unwrap_or(at + 1);
    }
    at
}

fn operator(line: &Line, at: usize) -> Option<Habit> {
    let piece = &line.pieces[at];
    let has_left = line.is(at.wrapping_sub(1), Piece::ends_operand);
    let has_right = line.is(at + 1, Piece::starts_operand);
    let spaced = |text: &str| {
        let space = |index| if line.is_tight(index) { " " } else { "" };
        format!("{}{text}{}", space(at), space(at + 1))
    };
    let absent = || Habit::new(piece.span, format!("/g/script has no `{}`", piece.text));
    let may_compare = piece.sort == Sort::Token(Token::Call)
        && has_left
        && match line.pieces.get(at + 1).map(|next| &next.sort) {
            Some(Sort::Literal) => !line.text(at + 2).starts_with('.'),
            Some(Sort::Known(None)) => {
                line.is_tight(at) || line.is_culprit(at - 1) && line.is_token(at + 2, Token::Tier)
            }
            _ => false,
        };
    Some(match (piece.text, &piece.sort) {
        ("**" | "^", Sort::Mark) if has_left && has_right => power(line, at, absent()),
        ("=", Sort::Mark) if line.is_tight(at + 1) && matches!(line.text(at + 1), ">" | "<") => {
            let (span, ours) =
                (piece.span.to(line.span(at + 1)), format!("{}=", line.text(at + 1)));
            Habit::new(span, format!("/g/script has no `={}`", line.text(at + 1)))
                .advise(format!("the comparison is `{ours}`, and a function is `>function{{x}} …`"))
        }
        ("?", _) if piece.sort != Sort::Known(None) && has_left && has_right => {
            absent().advise("a switch is a value: `(x > 0 TIER: a SHIT TIER: b 100% accurate)`")
        }
        ("//", Sort::Mark) if has_left && has_right => absent()
            .advise("`/` of two Integers is already an Integer, rounded towards zero")
            .edit(piece.span, spaced("/"))
            .doubtful_if([at - 1, at + 1].iter().any(|&it| line.text(it).parse::<u64>().is_err())),
        ("=", Sort::Mark)
            if has_left
                && has_right
                && !line.is_token(at.wrapping_sub(2), Token::Implying)
                && line.text(at - 1) != "]" =>
        {
            let is_condition =
                line.pieces[at..].iter().any(|it| it.text == "TIER:") || line.text(0) == ">bump";
            absent()
                .advise("compare with `is`, and assign with `>implying`")
                .edit(piece.span, spaced("is"))
                .doubtful_if(!is_condition)
        }
        ("!", Sort::Mark) if has_right && !(has_left && line.is_tight(at)) => {
            let last = end_of_primary(line, at + 1);
            absent().edit(piece.span, "(>not ").edit(line.span(last).after(), ")")
        }
        ("-", Sort::Mark)
            if has_right && !line.is_tight(at)
                || line.text(at.wrapping_sub(1)) == "(" && piece.text == "-" && has_right =>
        {
            let last = end_of_primary(line, at + 1);
            let is_callee = line.is_token(at.wrapping_sub(2), Token::Call)
                || line.text(at.wrapping_sub(1)) == "return";
            Habit::new(piece.span, "only a literal can have a minus sign in /g/script")
                .advise("subtract from zero; and an operator needs a space on both sides")
                .edit(piece.span, "(0 - ")
                .edit(line.span(last).after(), ")")
                .doubtful_if(has_left && !is_callee)
        }
        ("+" | "-" | "*" | "/" | "%" | "<" | "<=", Sort::Mark) if has_left && has_right => {
            Habit::new(piece.span, "an operator needs spaces around it")
                .edit(piece.span, spaced(piece.text))
        }
        (">", _) if may_compare => {
            Habit::new(piece.span, "a `>` that touches what follows starts a call")
                .advise("greater-than needs a space after it")
                .edit(piece.span, spaced(">"))
        }
        (";", _)
            if at + 1 == line.pieces.len()
                && !line.pieces.iter().any(|it| it.sort == Sort::Token(Token::Call)) =>
        {
            Habit::new(piece.span, "a `;` ends only a call, and a statement needs none")
                .edit(piece.span, "")
        }
        _ => return None,
    })
}

fn power(line: &Line, at: usize, habit: Habit) -> Habit {
    let habit = habit.advise("a power is written `>pow x y`");
    let (mut first, last) = (line.partner(at - 1).unwrap_or(at - 1), end_of_primary(line, at + 1));
    first -= usize::from(
        line.text(first) == "(" && line.is_tight(first) && line.is(first - 1, Piece::is_word),
    );
    if [first.wrapping_sub(1), last + 1]
        .iter()
        .any(|&it| matches!(line.text(it), "**" | "^" | "]" | "["))
    {
        return habit;
    }
    let is_last = last + 1 == line.pieces.len() || line.text(last + 1) == ")";
    let (open, close) = if is_last { ("", "") } else { ("(", ")") };
    habit
        .edit(line.span(first).before(), format!("{open}>pow "))
        .edit(line.between(at - 1, at + 1), " ")
        .edit(line.span(last).after(), close)
        // `^` may be meant as exclusive or.
        .doubtful_if(line.text(at) == "^" || line.text(last) == ">")
}

/// The last piece of a word, a literal, a bracket, or a word with a bracket that touches it.
fn end_of_primary(line: &Line, at: usize) -> usize {
    let bracket = at + usize::from(line.is(at, Piece::is_word) && line.is_tight(at + 1));
    line.partner(bracket).filter(|&close| close > at && line.text(bracket) != ")").unwrap_or(at)
}
