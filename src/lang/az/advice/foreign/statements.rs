//! Other languages' statements: `print(5)`, `if`, `while`, `return`, `x = 5` and their kin.
//!
//! The same words are at home in comments. So one counts only where a statement could start, and
//! only if what follows it is code and the letter that it stands for is not there too.

use super::names::Names;
use super::operands::Az;
use super::translation::{Complaint, Mend, Translation, word};
use crate::lang::az::advice::context::{Context, FARTHEST, Here, StandIn};
use crate::lang::az::advice::pieces::{Piece, reading};
use crate::lang::foreign::{
    Expr, Function, Gap, Keyword, Kind, Level, Reader, Shape, Statement, StatementKind, Token,
    TokenKind, opens_body,
};
use crate::lang::syntax::abridge;
use crate::source::Message;

const LINE_END: &str = "R1 G 10KZ";
const LOOP: &str = "a loop is a `P`, and a `J-1` back to it";

pub fn statement<'text>(
    context: &Context<'text>,
    names: &mut Names<'text>,
    here: Here<'_, 'text>,
) -> Option<Mend> {
    let host = Az { names, takes_any_name: context.is_foreign, is_assigned: false };
    let mut reader = Reader::new(&host, context.text, here.rest);
    if here.before.last().is_some_and(|it| it.text == "F")
        && let Some(list) = reader.attempt(|it| {
            it.parameters().filter(|all| !all.is_empty() && !all.iter().any(Piece::has_code))
        })
    {
        let count = reader.at;
        return Some(parameters(Translation::new(context, names, here, count), &list));
    }
    let Some(Statement { head, kind }) = reader.statement() else {
        return named_target(context, names, here);
    };
    read_ending(&mut reader, head, &kind, context, here)?;
    let count = reader.at;
    let out = Translation::new(context, names, here, count);
    match kind {
        StatementKind::Assign { target, value, is_declared } => {
            assignment(out, head, &target, value, is_declared)
        }
        StatementKind::Print(call) => print(out, &call),
        StatementKind::For { counter, over } => counting(out, head, counter?, over),
        StatementKind::Define { name, parameters } => Some(define(out, head, name, &parameters?)),
        StatementKind::Keyword(keyword @ (Keyword::Return | Keyword::Throw), value) => {
            leave(out, head, keyword, value)
        }
        StatementKind::Keyword(
            keyword @ (Keyword::If | Keyword::ElseIf | Keyword::While),
            test,
        ) => branch(out, head, keyword, &test?),
        StatementKind::Keyword(Keyword::Else, _) => otherwise(out, head),
        StatementKind::Keyword(Keyword::Break, _) => break_out(out, head),
        _ => named_target(context, out.names, here),
    }
}

/// Reads what ends a statement's first line, such as a `:`. It fails if this is no place for one.
fn read_ending(
    reader: &mut Reader,
    head: Token,
    kind: &StatementKind,
    context: &Context,
    here: Here,
) -> Option<()> {
    // After a statement on the same line, the rest are comments on it.
    let may_start =
        here.before.is_empty() || matches!(context.last, Some('T' | 'F' | 'H' | 'P' | 'E'));
    match kind {
        StatementKind::Assign { .. } => {}
        StatementKind::Keyword(Keyword::Else, _) => _ = reader.eat(":"),
        _ if !may_start => return None,
        StatementKind::Keyword(Keyword::If | Keyword::ElseIf | Keyword::While, _) => {
            reader.eat("T");
            reader.eat_if(opens_body);
        }
        // What cannot be read in detail is taken up to its last bracket, or the end of its line.
        StatementKind::Print(call) if call.text == head.text && reader.peek()?.is_tight() => {
            reader.at = here.rest.iter().rposition(|it| it.text == ")")? + 1;
        }
        StatementKind::For { over: None, .. } if reader.ahead(0) == "=" => {
            reader.at = here.rest.len()
        }
        StatementKind::For { .. } => _ = reader.eat_if(opens_body)?,
        _ => {}
    }
    Some(())
}

fn assignment<'text>(
    mut out: Translation<'_, 'text>,
    sign: Token,
    target: &Expr<'text>,
    value: Option<Expr<'text>>,
    is_declared: bool,
) -> Option<Mend> {
    let is_new = target.kind == Kind::Name && out.names.slot(target.text).is_none();
    let is_place = matches!(target.kind, Kind::Name | Kind::Index)
        || target.kind == Kind::Own && target.text.starts_with(['M', 'S', 'R']);
    let has_semicolon = out.next.is_some_and(|it| it.text == ";");
    // `with n = 3` and `let n = 3` are also English.
    let is_english =
        !out.before.is_empty() || is_declared && !out.context.is_foreign && !has_semicolon;
    let is_remark = out.next.is_some_and(|it| it.is_next_word() || matches!(it.text, "G" | "="))
        || !out.read.iter().any(Piece::has_code)
        || is_new && is_english
        || matches!(sign.text, "++" | "--") && !sign.is_tight()
        // Before a value, `--` is two signs of AZ.
        || sign.text == "--" && out.next.is_some() && !has_semicolon;
    if !is_place || is_remark {
        return None;
    }
    if matches!(sign.text, "=" | ":=") {
        out.complaints.push((Complaint::Dropped, sign.range()));
    }
    let slot = out.outermost(target).text;
    let Some(value) = value else {
        out.next.filter(|it| it.text == "F" && sign.text == "=")?;
        return out.explain(format!("{slot} G"), StandIn::Nothing);
    };
    let code = out.outermost(&value).text;
    if is_new && !out.context.is_foreign && is_gloss(&out, &value, &code) {
        return None;
    }
    out.explain(format!("{slot} G {code}"), StandIn::Nothing)
}

/// Whether `n = 10` is part of a longer comment, or only says what the next line does.
fn is_gloss(out: &Translation, value: &Expr, code: &str) -> bool {
    let after = &out.context.text[out.part().end..];
    let next_line = after[..after.floor_char_boundary(FARTHEST)].lines().nth(1).unwrap_or_default();
    let [next_line, code] = [next_line, code].map(|text| reading(text).replace(' ', ""));
    out.next.is_some_and(|it| it.gap != Gap::Wide && !matches!(it.text, ";" | "#"))
        || out.mentioned.iter().skip(1).any(|name| out.names.slot(name).is_none())
        || next_line.contains(&format!("G{code}"))
        || value.any(&|it| matches!(it.kind, Kind::Binary(_))) && next_line.contains("V(B")
}

/// `total G 5`.
fn named_target<'text>(
    context: &Context<'text>,
    names: &mut Names<'text>,
    here: Here<'_, 'text>,
) -> Option<Mend> {
    let ([], [name, Token { text: "G", .. }, ..]) = (here.before, here.rest) else { return None };
    let before = context.text[..name.start].trim_end();
    let mut previous_line = before.bytes().rev().take(FARTHEST).take_while(|&byte| byte != b'\n');
    // The real target may stand alone on the line before.
    let has_target = matches!(context.last, Some('0'..='9' | ')' | 'M' | 'S'))
        && !previous_line.any(|byte| byte == b'G');
    if !name.is_word() || has_target {
        return None;
    }
    let mut out = Translation::new(context, names, here, 2);
    let code = format!("{} G", out.slot(*name).text);
    let message = Message::new(word(Complaint::Name, &abridge(name.text, 40)));
    Some(out.advise(message, name.range(), code, StandIn::Code("MAMG")))
}

fn print<'text>(mut out: Translation<'_, 'text>, call: &Expr<'text>) -> Option<Mend> {
    let (head, values) = (call.head, &call.parts[1..]);
    let after = &out.read[out.read.partition_point(|it| it.start < head.end())..];
    let is_code = match call.kind {
        Kind::Call(Some(Function::Say)) => after.first()?.text == "(" && after[0].is_tight(),
        _ => after
            .iter()
            .any(|it| it.is_letter() || it.text == "(" || out.context.is_foreign && it.has_code()),
    };
    if !is_code || !ends_statement(out.next) {
        return None;
    }
    if call.text == head.text || call.has_format() {
        out.caveats.give_up("write each value with an `R1 G` of its own");
    }
    // An object's ints are written as characters.
    let is_list = |it: &Expr| it.shape() == Shape::List;
    out.caveats.doubt_if(head.has_code() || !call.is_portable() || values.iter().any(is_list));
    let writes: Vec<_> =
        values.iter().map(|it| format!("R1 G {}  ", out.outermost(it).text)).collect();
    let message = complaint(head, "prints nothing")
        .note(format!("`R1 G` writes a value, and `{LINE_END}` ends the line"));
    Some(out.advise(message, head.range(), writes.join("R1 G 32KZ  ") + LINE_END, StandIn::Nothing))
}

/// `return` and `raise`.
fn leave<'text>(
    mut out: Translation<'_, 'text>,
    head: Token,
    keyword: Keyword,
    value: Option<Expr<'text>>,
) -> Option<Mend> {
    let (context, read, is_return) = (out.context, &out.read[1..], keyword == Keyword::Return);
    let ends_block = context.next_code(out.part().end) == Some('E');
    let is_code = match value {
        Some(_) if context.is_foreign => read.iter().any(Piece::has_code),
        Some(_) => read.iter().any(Piece::is_letter) || ends_block,
        None => context.last == Some('T') && ends_block && is_return,
    };
    let value = value.map_or("Z".into(), |it| out.outermost(&it).text);
    // A function's last expression is its result anyway.
    let works = is_return && ends_block && context.open.last() == Some(&'F');
    let is_harmless = works && out.complaints.is_empty() && !head.has_code();
    if !is_code || is_harmless || !ends_statement(out.next) {
        return None;
    }
    let (letter, message) = match is_return {
        true => {
            ('Y', complaint(head, "returns nothing").note("`Y` (Yield) gives a function's result"))
        }
        false => ('O', complaint(head, "throws nothing").note("`O` (thrOw) throws any value")),
    };
    Some(out.advise(message, head.range(), format!("{letter} {value}"), StandIn::Nothing))
}

fn otherwise(out: Translation, head: Token) -> Option<Mend> {
    let (context, part, next) = (out.context, out.part(), out.next);
    let is_alone = next.is_none_or(|it| {
        it.is_letter() || it.kind == TokenKind::Number || matches!(it.text, "print" | "return")
    });
    let is_trailing = next.is_none() && !out.before.is_empty() && head.gap == Gap::Wide;
    // An empty body before it means that the real `N` has just come.
    let is_missed = context.may_be_else()
        && context.last != Some('T')
        && context.next_code(part.end).is_some_and(|next| !matches!(next, 'N' | 'E'));
    if !is_alone || !is_missed || is_trailing {
        return None;
    }
    let message = complaint(head, "starts no second body")
        .help("write `N`, as in `I condition T body N body E`")
        .edit(context.span(part.clone()), "N");
    Some(Mend { message, blamed: head.range(), part, stand_in: StandIn::Code("N") })
}

fn break_out(mut out: Translation, head: Token) -> Option<Mend> {
    let is_whole_body =
        out.context.last == Some('T') && out.context.next_code(head.end()) == Some('E');
    if !is_whole_body || !ends_statement(out.next) {
        return None;
    }
    out.caveats.give_up("put a `P` after the loop, and write `J1`, which jumps to the next `P`");
    Some(out.advise(
        complaint(head, "leaves no loop"),
        head.range(),
        String::new(),
        StandIn::Nothing,
    ))
}

/// `if`, `elif` and `while`.
fn branch<'text>(
    mut out: Translation<'_, 'text>,
    head: Token,
    keyword: Keyword,
    test: &Expr<'text>,
) -> Option<Mend> {
    let (read, ending) =
        out.read[1..].split_at(out.read[1..].partition_point(|it| it.start < test.range().end));
    let is_slot = |it: &Token| it.is_letter() || it.is_word() && it.has_code();
    let is_known = |it: &Token| out.context.is_foreign || out.names.slot(it.text).is_some();
    let is_code =
        read.iter().any(is_slot) || read.iter().any(Piece::has_code) && read.iter().any(is_known);
    let (has_then, has_colon) =
        (ending.iter().any(Piece::is_letter), ending.iter().any(opens_body));
    let next_code = out.context.next_code(out.part().end);
    let is_headline = !has_then && !has_colon && matches!(next_code, Some('I' | 'P'));
    // With its capital, `If` is the letter's name.
    let is_letter = head.text == "If" && (has_then || !has_colon || next_code == Some('T'));
    let is_whole = !ending.is_empty() || out.next.is_none();
    let is_prose = out.next.is_some_and(|it| it.is_next_word() && it.text != "print");
    if !is_code || !is_whole || is_prose || is_headline || is_letter {
        return None;
    }
    let test = out.outermost(test.bare()).text;
    let (code, message) = match keyword {
        Keyword::While => {
            (format!("P I {test} T … J-1 E"), complaint(head, "repeats nothing").note(LOOP))
        }
        Keyword::ElseIf => (format!("N I {test} T … E"), complaint(head, "tests nothing")),
        _ => (
            format!("I {test} T … E"),
            complaint(head, "tests nothing").note("an `N` before the `E` starts the else body"),
        ),
    };
    out.caveats.guess();
    let stand_in = if has_then { StandIn::Code("IZT") } else { StandIn::Nothing };
    Some(out.advise(message, head.range(), code, stand_in))
}

/// `for i in range(…):`, and the counting loops of C and Lua.
fn counting<'text>(
    mut out: Translation<'_, 'text>,
    head: Token,
    counter: Token<'text>,
    over: Option<Expr<'text>>,
) -> Option<Mend> {
    let (counter, message) = (out.slot(counter).text, complaint(head, "repeats nothing"));
    let Some(range) = over else {
        let is_code = out.read.last().is_some_and(opens_body)
            && (out.context.is_foreign || out.read[1].text == "(");
        out.caveats.give_up(format!("{LOOP}: `P I V(B6 K {counter} K limit) T … J-1 E`"));
        return is_code.then(|| out.advise(message, head.range(), String::new(), StandIn::Nothing));
    };
    let bounds =
        range.parts.get(1..).filter(|_| range.kind == Kind::Call(Some(Function::Range)))?;
    let bounds: Vec<_> = bounds.iter().map(|it| out.outermost(it).at(Level::Bits)).collect();
    let (from, to, step) = match &bounds[..] {
        [to] => ("0", to, "1"),
        [from, to] => (&**from, to, "1"),
        [from, to, step] => (&**from, to, &**step),
        _ => return None,
    };
    let [low, high] = if step.starts_with('-') { [to, &counter] } else { [&counter, to] };
    let code = format!(
        "{counter} G {from}  P I V(B6 K {low} K {high}) T … \
         {counter} G V(B1 K {counter} K {step})  J-1 E"
    );
    Some(out.advise(message, head.range(), code, StandIn::Nothing))
}

/// `F(a, b)`.
fn parameters<'text>(mut out: Translation<'_, 'text>, list: &[Token<'text>]) -> Mend {
    learn_parameters(&mut out, list);
    out.caveats.give_up("leave it out: a call puts its operands in `SA1`, `SA2` and so on");
    let (message, blamed) = (Message::new("a function has no list of parameters"), out.part());
    out.advise(message, blamed, String::new(), StandIn::Nothing)
}

/// `def f(a, b):`.
fn define<'text>(
    mut out: Translation<'_, 'text>,
    head: Token,
    name: Token<'text>,
    list: &[Token<'text>],
) -> Mend {
    let slot = out.slot(name).text;
    learn_parameters(&mut out, list);
    let message = complaint(head, "defines nothing")
        .note(format!("a function is `F body E`, and `V({slot} K …)` calls it"));
    out.advise(message, head.range(), format!("{slot} G F … E"), StandIn::Nothing)
}

fn learn_parameters<'text>(out: &mut Translation<'_, 'text>, list: &[Token<'text>]) {
    for (parameter, number) in list.iter().zip(1..) {
        out.names.learn_parameter(parameter.text, number);
        out.mentioned.push(parameter.text);
    }
}

fn complaint(word: Token, consequence: &str) -> Message {
    Message::new(match word.text.chars().find(char::is_ascii_uppercase) {
        Some(capital) => {
            format!("AZ reads only the `{capital}` of `{}`, so it {consequence}", word.text)
        }
        None => format!("`{}` is a comment in AZ, so it {consequence}", word.text),
    })
}

/// Whether what has been read is all of a statement, and neither prose nor the left of a `G`.
fn ends_statement(next: Option<Token>) -> bool {
    next.is_none_or(|it| it.text != "G" && (!it.is_next_word() || it.text == "else"))
}
