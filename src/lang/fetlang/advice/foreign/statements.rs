//! Lines that were written as in another language, and how Fetlang says the same.

use super::conditions;
use super::operands::Fetlang;
use super::recipe::{Recipe, capitalised};
use super::values::{Value, is_variable, split};
use crate::lang::fetlang::advice::is_legible;
use crate::lang::fetlang::syntax::lexicon::{Module, Verb};
use crate::lang::fetlang::syntax::text::Text;
use crate::lang::foreign::{
    Expr, Function, Keyword, Kind, Reader, Statement, StatementKind, opens_body, tokens,
};
use crate::lang::syntax::one_of;
use crate::source::{Message, Span};

const NO_FUNCTIONS: &str =
    "write the statements where they are needed, and keep what they work out in a variable";
const LISTS: &str = "a chain is a list: `Have Item hogtie List` appends, and `Bind Item to List` \
                     visits each item in turn";

/// Explains the code at `span`, which has no comment, if it is another language's.
pub fn explain(text: Text, span: Span) -> Option<Message> {
    let written = text.slice(span);
    let code = written.trim_start_matches(['}', ' ']).trim_end_matches([':', ';', '{', ' ']);
    let (word, rest) = first_word(code);
    let closed = ["", "while", "for", "loop", "until", "bind"].contains(&&*rest.to_lowercase());
    if code.is_empty() || Keyword::named(word) == Some(Keyword::End) && closed {
        let heading = "is not needed: indentation shows where a body starts and ends";
        return Some(
            Message::new(format!("`{written}` {heading}")).help("remove it").edit(span, ""),
        );
    }
    let mut recipe = Recipe::new(text);
    recipe.caveats.doubt_if(written.starts_with('}'));
    let heading = formal(&mut recipe, code).or_else(|| in_english(&mut recipe, word, rest))?;
    Some(recipe.advise(Message::new(heading), span))
}

/// Another language's comment, from its mark to the end of `span`.
pub fn comment(text: Text, span: Span) -> Message {
    let written = text.slice(span);
    let is_mark = |it: char| "#/*-\"'".contains(it);
    let words = written.trim_start_matches(is_mark);
    let mark = &written[..(written.len() - words.len()).min(3)];
    let closing = match mark {
        "/*" => "*/",
        "\"\"\"" | "'''" => mark,
        _ => "",
    };
    let message = Message::new(format!("`{mark}` does not start a comment"));
    match words.strip_suffix(closing).map(str::trim) {
        // Parentheses might not pair up, and a module list would come to life.
        Some(words)
            if is_legible(words) && !words.contains(['(', ')']) && !words.contains("fetish") =>
        {
            let message = message.help(format!("a comment goes in parentheses: `({words})`"));
            let may_divide = mark == "//" && !words.contains(' ');
            if may_divide { message } else { message.edit(span, format!("({words})")) }
        }
        _ => message.help("a comment goes in parentheses, `(like this)`, and may span lines"),
    }
}

/// Adds the steps for a line of a programming language, and says what is wrong with it.
fn formal(recipe: &mut Recipe, code: &str) -> Option<String> {
    let tokens = tokens(code);
    let mut reader = Reader::new(&Fetlang, code, &tokens);
    // `Make Ann = 5`
    reader.eat_if(|it| code.contains('=') && ["make", "have"].contains(&&*it.text.to_lowercase()));
    let Some(Statement { head, kind }) = reader.statement() else {
        return expression(recipe, &reader.expression().filter(|it| it.text == code)?);
    };
    let is_whole = reader.rest().iter().all(|it| opens_body(it) || matches!(it.text, "," | "."));
    let rest = code[head.end()..].trim();
    match kind {
        StatementKind::Assign { target, value, .. } => {
            assignment(recipe, &target, value.filter(|_| is_whole));
        }
        StatementKind::AssignSeveral => {
            recipe.remark("set one variable in each statement, as in `Make Spare moan Ann`");
            return Some("Fetlang has no `=`".into());
        }
        StatementKind::Print(call) => print(recipe, &call, is_whole && !call.has_format()),
        StatementKind::For { counter, over } => {
            each(recipe, counter.map_or("Round", |it| it.text), over);
        }
        StatementKind::Define { .. } => return keyword(recipe, Keyword::Define, head.text, rest),
        StatementKind::Keyword(Keyword::If | Keyword::While | Keyword::Until, condition) => {
            let opener = capitalised(&head.text.to_lowercase());
            return conditions::rewrite(recipe, &opener, &condition.filter(|_| is_whole)?);
        }
        StatementKind::Keyword(Keyword::ElseIf, condition) => {
            recipe.step("Otherwise");
            recipe.remark(
                "the `If` goes on a line of its own, indented as the body of the `Otherwise`",
            );
            condition.and_then(|it| conditions::rewrite(recipe, "If", &it));
            return Some(format!("Fetlang has no `{}`", head.text.to_lowercase()));
        }
        StatementKind::Keyword(other, _) => return keyword(recipe, other, head.text, rest),
    }
    Some(format!("Fetlang has no `{}`", head.text))
}

fn keyword(recipe: &mut Recipe, keyword: Keyword, word: &str, rest: &str) -> Option<String> {
    match keyword {
        Keyword::Else if rest.is_empty() => recipe.step("Otherwise"),
        Keyword::Else => recipe.step_with_body("Otherwise", "its body on the lines below"),
        Keyword::Repeat => {
            count_up(recipe, "Round", &Value::zero(), Value::read(rest.trim_end_matches("times")));
        }
        Keyword::Break if rest.is_empty() => recipe.step("Call safeword"),
        Keyword::Continue => {
            recipe.remark("put the rest of the loop's body under an `If`, or its `Otherwise`")
        }
        Keyword::Pass => recipe.remark("remove it: a body may be empty"),
        Keyword::Return => {
            match Value::read(rest) {
                Some(Value::Variable(name)) => recipe.remark(format!(
                    "every variable is global, so later statements can use `{name}`; to print it, \
                     write `Make slave scream {name}`"
                )),
                Some(value) => recipe.assign("Answer", &value),
                None => {}
            }
            recipe.remark("`Call safeword` leaves a loop, or ends the program outside one");
            return Some(format!("Fetlang has no functions, and so no `{word}`"));
        }
        Keyword::Define | Keyword::Class => {
            recipe.remark(NO_FUNCTIONS);
            return Some(format!("Fetlang has no functions, and so no `{word}`"));
        }
        Keyword::Import => {
            let known = Module::ALL.map(Module::name);
            match known.iter().find(|it| it.eq_ignore_ascii_case(rest)) {
                Some(module) => recipe.step(format!("(I have a fetish for {module})")),
                None => recipe.remark(format!(
                    "a comment such as `(I have a fetish for constants)` loads {}",
                    one_of(&known.map(|name| format!("`{name}`")))
                )),
            }
        }
        Keyword::Try | Keyword::Throw => {
            recipe.remark("a run-time error ends the program, so test with an `If` beforehand");
        }
        _ => return None,
    }
    Some(format!("Fetlang has no `{word}`"))
}

fn print(recipe: &mut Recipe, call: &Expr, is_whole: bool) {
    recipe.caveats.doubt_if(call.kind != Kind::Call(Some(Function::Print)));
    let (items, verb) = match &call.parts[1..] {
        [items @ .., end] if ["end=\"\"", "end=''"].contains(&end.text) => (items, Verb::Moan),
        items => (items, Verb::Scream),
    };
    match items.iter().map(Value::of).collect::<Option<Vec<_>>>().filter(|_| is_whole).as_deref() {
        Some([]) => recipe.step(format!("Make slave {}", verb.spelling())),
        Some([others @ .., last]) => {
            for value in others {
                recipe.act(Verb::Moan, "slave", value);
                recipe.step("Make slave moan \" \"");
            }
            recipe.act(verb, "slave", last);
        }
        None => recipe.remark(
            "`Make slave scream` prints one variable or chain and a line end; `Make slave moan` \
             prints no line end",
        ),
    }
}

fn each(recipe: &mut Recipe, item: &str, over: Option<Expr>) {
    let Some(over) = over else { return count_up(recipe, item, &Value::zero(), None) };
    match (over.kind, &over.parts[..], Value::of(&over)) {
        (Kind::Call(Some(Function::Range)), [_, end], _) => {
            count_up(recipe, item, &Value::zero(), Value::of(end));
        }
        (Kind::Call(Some(Function::Range)), [_, from, end], _)
            if let Some(from) = Value::of(from) =>
        {
            count_up(recipe, item, &from, Value::of(end));
        }
        (Kind::Call(Some(Function::Range)), ..) => {
            recipe.remark(format!("loop with `While`, and change `{item}` at the end of its body"))
        }
        (.., Some(Value::Variable(chain) | Value::Chain(chain))) if is_variable(item) => {
            recipe.step(format!("Bind {item} to {chain}"));
            recipe.remark(format!("`{item}` then stands for each link, which is a number"));
        }
        _ => recipe.remark(LISTS),
    }
}

fn count_up(recipe: &mut Recipe, counter: &str, start: &Value, end: Option<Value>) {
    recipe.assign(counter, start);
    let end = recipe.hold(&end.unwrap_or(Value::Number("ten".into())));
    let body = format!("`Lick {counter}` at the end of its body");
    recipe.step_with_body(format!("While {counter} is submissive to {end}"), &body);
}

fn assignment(recipe: &mut Recipe, target: &Expr, value: Option<Expr>) {
    let is_list = |it: &Expr| matches!(it.kind, Kind::List | Kind::Index | Kind::Slice);
    let name = target.text;
    recipe.caveats.doubt_if(name.contains(' '));
    match (value.as_ref().and_then(Value::of), value) {
        _ if is_list(target) => recipe.remark(LISTS),
        _ if !is_variable(name) => recipe
            .remark(format!("`{name}` cannot be a name; with another, write `Make Ann moan Ben`")),
        (Some(value), _) => recipe.assign(name, &value),
        (_, Some(value)) if value.any(&is_list) => recipe.remark(LISTS),
        (_, Some(Expr { kind: Kind::Call(_) | Kind::Member, head, .. })) => recipe.remark(format!(
            "there are no functions such as `{}` either: {NO_FUNCTIONS}",
            head.text
        )),
        _ => recipe.remark(format!(
            "`Make {name} moan Ann` copies a variable, and `Have Ann lick {name}` adds one"
        )),
    }
}

/// A call or a comparison that is all of its line.
fn expression(recipe: &mut Recipe, expr: &Expr) -> Option<String> {
    if expr.head.text == "==" {
        recipe.remark("`is` compares, and only after `If`, `While` or `Until`");
        return Some("Fetlang has no `==`".into());
    }
    let (function, _) = expr.text.split_once('(')?;
    match (expr.kind, Function::named(expr.head.text), &expr.parts[..]) {
        (Kind::Member, Some(Function::Append), [list, item])
            if let Some(item) = Value::of(item) =>
        {
            recipe.guess();
            recipe.act(if item.is_chain() { Verb::TieUp } else { Verb::Hogtie }, list.text, &item);
        }
        (Kind::Call(Some(Function::Exit | Function::Input)), ..) => return None,
        // `Lick(Ann)` has a better mend.
        (Kind::Call(_), ..) if function.contains(' ') || !is_variable(function) => return None,
        (Kind::Call(_) | Kind::Member, ..) => {
            recipe.remark(NO_FUNCTIONS);
            recipe.remark("what stands in parentheses is a comment");
        }
        _ => return None,
    }
    Some(format!("Fetlang has no functions, so `{function}` cannot be called"))
}

/// `Add five to Ann`, and its like.
fn in_english(recipe: &mut Recipe, word: &str, rest: &str) -> Option<String> {
    let (verb, joint, target_is_first) = match word.to_lowercase().as_str() {
        "add" => (Verb::Lick, "to", false),
        "subtract" => (Verb::Spank, "from", false),
        "append" => (Verb::TieUp, "to", false),
        "increase" | "increment" => (Verb::Lick, "by", true),
        "decrease" | "decrement" => (Verb::Spank, "by", true),
        "multiply" => (Verb::Worship, "by", true),
        "divide" => (Verb::Flog, "by", true),
        "set" => (Verb::Moan, "to", true),
        "let" => (Verb::Moan, "be", true),
        "exit" | "quit" | "stop" => {
            recipe.step("Call safeword");
            recipe.remark("that leaves the innermost loop; outside any loop, it ends the program");
            return Some(format!("Fetlang has no `{word}`"));
        }
        "input" | "read" => {
            recipe.assign(if is_variable(rest) { rest } else { "Answer" }, &Value::Input);
            return Some(format!("Fetlang has no `{word}`"));
        }
        "i" if rest.to_lowercase().starts_with("have a fetish for ") => {
            recipe.step(format!("({word} {rest})"));
            return Some("modules are loaded by a comment".into());
        }
        _ => return None,
    };
    let (target, source) = match split(rest, &[joint]) {
        Some((first, _, second)) if target_is_first => (first, second),
        Some((first, _, second)) => (second, first),
        None => (rest.trim_end_matches(" times"), "one"),
    };
    recipe.guess();
    match Value::read(source).filter(|_| is_variable(target)) {
        Some(source) => recipe.act(verb, target, &source),
        None => recipe.remark(format!("the verb for that is `{}`", verb.spelling())),
    }
    Some(format!("`{word}` is not one of Fetlang's verbs"))
}

fn first_word(code: &str) -> (&str, &str) {
    let end = code.find(|it: char| !it.is_alphanumeric() && it != '_').unwrap_or(code.len());
    (&code[..end], code[end..].trim())
}
