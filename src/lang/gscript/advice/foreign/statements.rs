//! Habits that shape a whole line: comments, `if`, `while`, `for`, `def` and assignments.

use super::habit::Habit;
use super::line::{Line, Piece, Sort};
use super::names::Names;
use crate::lang::gscript::library;
use crate::lang::gscript::syntax::token::Token;

const SWITCH: &str = "a switch has a `CONDITION TIER:` for each case, `SHIT TIER:` for the rest, \
                      and `100% accurate` at its end";
const BRACES: &str = "a body of several statements needs `{` and `}`; indentation means nothing";

/// Takes another language's comment off the line.
pub fn cut_comment(line: &mut Line, names: &Names) -> Option<Habit> {
    let starts_comment = |at: usize| {
        let rest = &line.pieces[at + 1..];
        // `7 // 2` is more likely a division, and `n--` a step down.
        let is_prose =
            rest.first().is_none_or(|it| it.sort == Sort::Unknown && !names.is_own(it.text))
                || rest.windows(2).any(|pair| pair.iter().all(Piece::is_word));
        let piece = &line.pieces[at];
        piece.is_foreign(&["#", "/*"]) && !line.is_tight(at)
            || piece.is_foreign(&["//", "--"]) && !line.is_tight(at) && (at == 0 || is_prose)
    };
    let at = (0..line.pieces.len()).find(|&at| starts_comment(at))?;
    let (span, mark) = (line.span(at), line.text(at));
    let space = if line.is_tight(at + 1) { " " } else { "" };
    let habit = Habit::new(span, format!("`{mark}` does not start a comment in /g/script"))
        .advise("a comment is the word `inane`, and the rest of its line")
        .edit(span, format!("inane{space}"))
        .doubtful_if(mark == "/*" && !line.source(at..line.pieces.len()).ends_with("*/"));
    line.pieces.truncate(at);
    Some(habit)
}

/// Takes off the line's end whatever it has dealt with, and gives where the expressions start.
pub fn find(line: &mut Line, names: &mut Names, habits: &mut Vec<Habit>) -> usize {
    if let Some((habit, start)) = misshapen(line, names) {
        habits.push(habit);
        return start;
    }
    let tier = line.pieces.iter().position(|it| it.sort == Sort::Token(Token::Tier));
    let heads = std::iter::once(0).chain((line.text(0) == "}").then_some(1));
    for first in heads {
        if let Some((habit, start)) = control(line, first, names) {
            habits.push(habit);
            return start;
        }
    }
    if let Some((habit, start)) = item_assignment(line) {
        habits.push(habit);
        return start;
    }
    let opening = line.pieces.iter().position(|piece| piece.text == "{");
    let starts = [Some(0), tier.map(|it| it + 1), opening.map(|it| it + 1)];
    habits.extend(stray_colon(line));
    let assignment = starts.into_iter().flatten().find_map(|at| assignment(line, at, names));
    habits.extend(assignment.into_iter().chain(misspelt_tier(line, names)));
    0
}

/// Lines whose first few pieces show what is wrong. Gives where the search may go on too.
fn misshapen(line: &Line, names: &mut Names) -> Option<(Habit, usize)> {
    let (first, whole) = (line.pieces.first()?, line.pieces.len());
    let is_word = |at| line.is(at, Piece::is_word);
    let verb = (3..whole).find(|&at| matches!(line.text(at), "isn't" | "wasn't"));
    Some(match (first.text, line.text(1)) {
        (">", _) if first.sort == Sort::Token(Token::Greater) && is_word(1) => {
            let habit = Habit::new(first.span, "a `>` must touch the word that follows it");
            (habit.edit(line.between(0, 1), ""), 2)
        }
        ("SHIT", ":") => {
            let habit = Habit::new(first.span, "the case for all the rest is `SHIT TIER:`");
            (habit.edit(line.span(1), " TIER:"), 2)
        }
        (">implying", _) if let Some(verb) = verb.filter(|&verb| (1..verb).all(is_word)) => {
            let words: Vec<&str> = (1..verb).map(|at| line.text(at)).collect();
            words.iter().for_each(|word| names.mean(word));
            let span = line.span(1).to(line.span(verb - 1));
            let habit = Habit::new(span, "a name is one word").edit(span, words.join("_"));
            (habit.doubtful_if(true), verb)
        }
        (_, ",") if is_word(0) && is_word(2) && (3..whole).any(|at| line.text(at) == "=") => {
            let habit = Habit::new(line.span(1), "a statement assigns one variable");
            let advice = "write an `>implying x wasn't …` for each; a swap needs a third variable";
            (habit.advise(advice), whole)
        }
        _ => {
            let keyword = (0..whole).find(|&at| line.is_token(at, Token::Function))?;
            let parameter = line.pieces.get(keyword + 1).filter(|it| it.sort == Sort::Unknown)?;
            let end = (keyword + 1..).find(|&at| !is_word(at) && line.text(at) != ",")?;
            if !matches!(line.text(end), ":" | "{") {
                return None;
            }
            let words = (keyword + 1..end).filter(|&at| is_word(at)).map(|at| line.text(at));
            let words: Vec<&str> = words.inspect(|word| names.mean(word)).collect();
            let habit =
                Habit::new(parameter.span, "parameters go in braces that touch `>function`");
            (habit.advise(format!("write `>function{{{}}}`", words.join(" "))), whole)
        }
    })
}

fn control(line: &mut Line, at: usize, names: &mut Names) -> Option<(Habit, usize)> {
    let at = at + usize::from(line.is_token(at, Token::Call));
    let keyword = line.pieces.get(at).filter(|piece| piece.sort == Sort::Unknown)?.clone();
    if line.text(at + 1).ends_with('=') {
        return None;
    }
    let span = if line.is_token(at.wrapping_sub(1), Token::Call) {
        line.span(at - 1).to(keyword.span)
    } else {
        keyword.span
    };
    let habit = Habit::new(span, format!("/g/script has no `{}`", keyword.text));
    let whole = line.pieces.len();
    Some(match keyword.text {
        "else" | "otherwise" | "default" if line.is_token(at + 1, Token::Tier) => {
            (habit.advise("the case for all the rest is `SHIT TIER:`").edit(span, "SHIT"), at + 1)
        }
        "if" | "elif" | "elseif" | "elsif" | "else" => {
            names.meant_a_switch = true;
            let start = at + 1 + usize::from(line.text(at + 1) == "if");
            let end =
                (start..whole).find(|&it| matches!(line.text(it), ":" | "{" | "then" | "TIER:"));
            let (end, habit) = (end.unwrap_or(whole), habit.advise(SWITCH).doubtful_if(true));
            let closing = line.span(end - 1).after().to(line.span(end.min(whole - 1)).after());
            let habit = match end > start {
                true => habit
                    .edit(line.span(0).before().to(line.span(start).before()), "")
                    .edit(closing, " TIER:"),
                false => habit.edit(line.span(0).to(closing), "SHIT TIER:"),
            };
            line.pieces.drain(end..whole.min(end + 1));
            (habit, start)
        }
        "while" => {
            let habit =
                habit.advise("a loop is `>bump`, a condition and a body").edit(span, ">bump");
            let habit = if line.is_tight(at + 1) { habit.edit(span.after(), " ") } else { habit };
            let has_block = line.pieces.iter().any(|piece| piece.text == "{");
            (open_block(line, habit).doubtful_if(!has_block), at + 1)
        }
        "for" | "foreach" => {
            let counter =
                line.pieces[at + 1..].iter().find(|it| it.is_word() && !is_declarator(it));
            let name = counter.map_or("i", |piece| piece.text);
            names.mean(name);
            let limit = match &line.pieces[at..] {
                [_, _, _, range, _, limit, close, ..]
                    if (range.text, close.text) == ("range", ")") =>
                {
                    limit.text
                }
                _ => "LIMIT",
            };
            let advice = format!(
                "count in a `>bump`: `>implying {name} isn't 0`, then \
                 `>bump {name} < {limit} {{ … >implying {name} wasn't {name} + 1 }}`"
            );
            (habit.advise(advice), whole)
        }
        "def" | "fn" | "func" | "fun" | "function" if line.is(at + 1, Piece::is_word) => {
            let close = line.partner(at + 2).unwrap_or(at + 1);
            line.pieces[at + 1..=close]
                .iter()
                .filter(|it| it.is_word())
                .for_each(|it| names.mean(it.text));
            let name = line.text(at + 1);
            let habit =
                Habit::new(span, format!("a function is not declared with `{}`", keyword.text))
                    .edit(span.to(line.span(at + 1)), format!(">implying {name} isn't >function"))
                    .doubtful_if(line.text(close + 1) != "{" || !line.is_tight(at + 2));
            (open_block(line, habit), close + 1)
        }
        "import" | "from" | "require" | "include" => {
            let advice = format!(
                "the built-ins need nothing, and `{}` adds lists and more",
                library::KEYWORD
            );
            (habit.advise(advice), whole)
        }
        "try" | "except" | "catch" | "raise" | "throw" => {
            (habit.advise("every error ends the program, so test for the case first"), whole)
        }
        "class" => (habit.advise("a closure can keep state, and a list can hold fields"), whole),
        _ => return None,
    })
}

/// Turns the colon that ends a line into a brace.
fn open_block(line: &mut Line, habit: Habit) -> Habit {
    match line.pieces.pop_if(|last| last.is_foreign(&[":", "do"])) {
        Some(colon) => {
            let gap = line.pieces.last().map_or(colon.span, |before| before.span.after());
            habit.advise(BRACES).edit(gap.to(colon.span), " {").doubtful_if(true)
        }
        None => habit,
    }
}

fn stray_colon(line: &mut Line) -> Option<Habit> {
    let colon = line.pieces.last().filter(|last| last.is_foreign(&[":", "do"]))?.clone();
    let has_body = |piece: &Piece| matches!(&piece.sort, Sort::Token(it) if *it == Token::Bump || it.starts_function());
    let habit =
        Habit::new(colon.span, format!("`{}` does not start a body in /g/script", colon.text));
    line.pieces.iter().any(has_body).then(|| open_block(line, habit))
}

fn misspelt_tier(line: &Line, names: &mut Names) -> Option<Habit> {
    let is_tier = |it: &Piece| it.sort == Sort::Unknown && it.text.eq_ignore_ascii_case("tier");
    let at = line.pieces.iter().position(is_tier).filter(|&at| at > 0)?;
    let span = line.span(at).to(line.span(at + usize::from(line.text(at + 1) == ":")));
    names.meant_a_switch = true;
    let problem = "a case starts with `TIER:`, in capitals and with its colon";
    Some(Habit::new(span, problem).edit(span, "TIER:"))
}

fn is_declarator(piece: &Piece) -> bool {
    piece.is_foreign(&["let", "var", "const", "local", "set"])
}

/// `x = 1`, `let x = 1`, `x += 1`, `x++`, `x isn't 1`, and `>implying x` before any wrong verb.
fn assignment(line: &Line, first: usize, names: &mut Names) -> Option<Habit> {
    let is_implied = line.is_token(first, Token::Implying);
    let is_declared = line.is(first, is_declarator) && line.is(first + 1, Piece::is_word);
    let at = first + usize::from(is_implied || is_declared);
    let (name, verb) = (line.pieces.get(at).filter(|it| it.is_word())?, line.pieces.get(at + 1)?);
    let exists = name.sort != Sort::Unknown;
    let fitting = if exists && !is_implied && !is_declared { "wasn't" } else { "isn't" };
    let operator = verb.text.trim_end_matches('=');
    let is_end = |&it: &usize| matches!(line.text(it), "" | "}" | ";" | "100% accurate");
    let last = (at + 2..).find(is_end).expect("the line ends") - 1;
    let is_test = (at..last).any(|it| line.is_token(it + 1, Token::Tier));
    if is_test && at == first {
        return None;
    }
    let (problem, words) = match (verb.text, &verb.sort) {
        ("=" | ":=", Sort::Mark) => {
            let reads_itself = line.pieces[at + 2..].iter().any(|it| it.text == name.text);
            let ours = if is_implied && reads_itself { "wasn't" } else { fitting };
            (format!("`{}` does not assign in /g/script", verb.text), ours.into())
        }
        ("+=" | "-=" | "*=" | "/=" | "%=", Sort::Mark) => (
            format!("/g/script has no `{}`", verb.text),
            format!("wasn't {} {operator}", name.text),
        ),
        ("++" | "--", Sort::Mark) => (
            format!("/g/script has no `{}`", verb.text),
            format!("wasn't {} {} 1", name.text, &operator[1..]),
        ),
        ("is" | "be" | "equals" | "==" | "was", _)
            if is_implied && !matches!(verb.sort, Sort::Known(_)) =>
        {
            let ours = if verb.text == "was" { "wasn't" } else { "isn't" };
            (format!("`>implying` takes `isn't` or `wasn't`, and not `{}`", verb.text), ours.into())
        }
        (_, Sort::Token(Token::Isnt | Token::Wasnt)) if !is_implied && is_lone(line, at) => {
            (format!("`{}` needs `>implying` before the name", verb.text), verb.text.into())
        }
        _ => return None,
    };
    names.mean(name.text);
    let space = if line.is_tight(at + 2) && line.text(at + 2) != ";" { " " } else { "" };
    let mut habit = Habit::new(verb.span, problem)
        .advise("`>implying x isn't …` declares a variable, and `>implying x wasn't …` assigns it")
        .edit(
            line.span(first).before().to(verb.span),
            format!(">implying {} {words}{space}", name.text),
        );
    if verb.text != operator && matches!(operator, "+" | "-" | "*" | "/" | "%") && last > at + 2 {
        habit = habit.edit(line.span(at + 2).before(), "(").edit(line.span(last).after(), ")");
    }
    Some(habit)
}

/// Whether `x isn't y` is a statement of its own, and not the condition of a case.
fn is_lone(line: &Line, at: usize) -> bool {
    line.is_token(at + 1, Token::Wasnt)
        || at == 0
            && !line
                .pieces
                .iter()
                .any(|it| it.text.eq_ignore_ascii_case("tier") || matches!(it.text, "TIER:" | ")"))
}

/// `xs[i] = 1`. Gives where the value starts too.
fn item_assignment(line: &Line) -> Option<(Habit, usize)> {
    let close = line.partner(1).filter(|&it| line.text(1) == "[" && line.text(it + 1) == "=")?;
    let (list, index) = (line.text(0), line.source(2..close));
    let habit = Habit::new(line.span(close + 1), "`=` does not assign in /g/script")
        .advise(format!("to replace an item of a list, write `>put {list} {index} VALUE`"));
    Some((habit, close + 2))
}
