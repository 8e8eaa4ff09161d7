//! Lines that were written as in another language, and how Fetlang says the same.

use super::conditions::{self, Flaw};
use super::recipe::{Recipe, capitalised};
use super::values as foreign;
use super::values::{Operator, Value};
use crate::lang::fetlang::advice::is_legible;
use crate::lang::fetlang::syntax::lexicon::{Module, Verb};
use crate::lang::fetlang::syntax::text::Text;
use crate::lang::syntax::one_of;
use crate::source::{Message, Span};

const ASSIGNMENTS: [&str; 12] =
    ["=", ":=", "+=", "-=", "*=", "/=", "%=", "**=", "//=", "++", "--", "=="];
/// Words that may stand before an assignment.
const DECLARERS: [&str; 9] =
    ["let", "var", "const", "int", "float", "string", "set", "make", "have"];
const PRINTERS: [&str; 10] =
    ["print", "println", "printf", "puts", "echo", "say", "write", "output", "console", "display"];
const NO_FUNCTIONS: &str =
    "write the statements where they are needed, and keep what they work out in a variable";
const LISTS: &str = "a chain is a list: `Have Item hogtie List` appends, and `Bind Item to List` \
                     visits each item in turn";

/// Explains the code at `span`, which has no comment, if it is a known habit.
pub fn explain(text: Text, span: Span) -> Option<Message> {
    let written = text.slice(span);
    let code = written.trim_start_matches(['}', ' ']).trim_end_matches([':', ';', '{', ' ']);
    let (word, rest) = first_word(code);
    let mut recipe = Recipe::new(text);
    if written.starts_with('}') {
        recipe.guess();
    }
    let heading = match word.to_lowercase().as_str() {
        keyword @ ("if" | "while" | "until") => {
            describe(conditions::rewrite(&mut recipe, &capitalised(keyword), rest)?)
        }
        "" if code.is_empty() => return Some(closer(written, span)),
        "end" | "endif" | "endwhile" | "done" | "fi"
            if ["", "while", "for", "loop", "until", "bind"].contains(&&*rest.to_lowercase()) =>
        {
            return Some(closer(written, span));
        }
        _ => match assignment(&mut recipe, code) {
            Some(heading) => heading,
            None => keyword(&mut recipe, word, rest)
                .or_else(|| in_english(&mut recipe, word, rest))
                .or_else(|| call(&mut recipe, code))?,
        },
    };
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

fn describe(flaw: Flaw) -> String {
    match flaw {
        Flaw::Comparison(mark) => format!("`{mark}` is not one of Fetlang's comparisons"),
        Flaw::Literal(Value::Number(_)) => "a comparison takes variables, and not a number".into(),
        Flaw::Literal(_) => "a comparison takes variables, and not a chain literal".into(),
        Flaw::Expression => "a comparison takes variables, and works nothing out".into(),
        Flaw::Joined(joint) => format!("`{joint}` cannot join two comparisons"),
        Flaw::NoComparison => "a condition must compare two variables".into(),
    }
}

fn closer(written: &str, span: Span) -> Message {
    Message::new(format!(
        "`{written}` is not needed: indentation shows where a body starts and ends"
    ))
    .help("remove it")
    .edit(span, "")
}

fn keyword(recipe: &mut Recipe, word: &str, rest: &str) -> Option<String> {
    let lowercase = word.to_lowercase();
    let (next, condition) = first_word(rest);
    match lowercase.as_str() {
        "else" if rest.is_empty() => recipe.step("Otherwise"),
        "else" if !next.eq_ignore_ascii_case("if") => {
            recipe.step_with_body("Otherwise", "its body on the lines below");
        }
        "else" | "elif" | "elsif" | "elseif" => {
            recipe.step("Otherwise");
            recipe.remark(
                "the `If` goes on a line of its own, indented as the body of the `Otherwise`",
            );
            let condition = if lowercase == "else" { condition } else { rest };
            conditions::rewrite(recipe, "If", condition);
            return Some(format!(
                "Fetlang has no `{}`",
                if lowercase == "else" { "else if" } else { word }
            ));
        }
        "for" | "foreach" => each(recipe, rest),
        "repeat" | "loop" | "do" => {
            let rounds = Value::read(rest.trim_end_matches("times"));
            count_up(recipe, "Round", &Value::Number("zero".into()), rounds);
        }
        "break" if rest.is_empty() => recipe.step("Call safeword"),
        "continue" => {
            recipe.remark("put the rest of the loop's body under an `If`, or its `Otherwise`")
        }
        "pass" => recipe.remark("remove it: a body may be empty"),
        "exit" | "quit" | "stop" => {
            recipe.step("Call safeword");
            recipe.remark("that leaves the innermost loop; outside any loop, it ends the program");
        }
        "return" => {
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
        "def" | "function" | "func" | "fn" | "lambda" | "class" => {
            recipe.remark(NO_FUNCTIONS);
            return Some(format!("Fetlang has no functions, and so no `{word}`"));
        }
        "import" | "from" | "use" | "include" => {
            let known = Module::ALL.map(Module::name);
            match known.iter().find(|it| it.eq_ignore_ascii_case(rest)) {
                Some(module) => recipe.step(format!("(I have a fetish for {module})")),
                None => recipe.remark(format!(
                    "a comment such as `(I have a fetish for constants)` loads {}",
                    one_of(&known.map(|name| format!("`{name}`")))
                )),
            }
        }
        "i" if rest.to_lowercase().starts_with("have a fetish for ") => {
            recipe.step(format!("({word} {rest})"));
            return Some("modules are loaded by a comment".into());
        }
        "try" | "except" | "catch" | "finally" | "raise" => {
            recipe.remark("a run-time error ends the program, so test with an `If` beforehand");
        }
        "input" | "read" => {
            recipe.assign(if foreign::is_variable(rest) { rest } else { "Answer" }, &Value::Input);
        }
        _ if PRINTERS.contains(&&*lowercase) => print(recipe, &lowercase, rest),
        _ => return None,
    }
    Some(format!("Fetlang has no `{word}`"))
}

fn print(recipe: &mut Recipe, word: &str, rest: &str) {
    // The others differ about the line end, or may be a variable's name.
    if !["print", "println"].contains(&word) {
        recipe.guess();
    }
    let mut items = foreign::items(foreign::call(rest).map_or(rest, |(_, inside)| inside));
    let stays_on_line = items.pop_if(|it| ["end=\"\"", "end=''"].contains(it)).is_some();
    let verb = if stays_on_line { Verb::Moan } else { Verb::Scream };
    match items.into_iter().map(Value::read).collect::<Option<Vec<_>>>().as_deref() {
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

fn each(recipe: &mut Recipe, rest: &str) {
    let zero = Value::Number("zero".into());
    let Some((item, _, all)) = foreign::split(rest, &[" in ", " of "]) else {
        return count_up(recipe, "Round", &zero, None);
    };
    let item = item.trim_start_matches("each ");
    let bounds = match foreign::call(all) {
        Some(("range", bounds)) => foreign::items(bounds),
        _ => {
            return match Value::read(all) {
                Some(Value::Variable(chain) | Value::Chain(chain))
                    if foreign::is_variable(item) =>
                {
                    recipe.step(format!("Bind {item} to {chain}"));
                    recipe.remark(format!("`{item}` then stands for each link, which is a number"));
                }
                _ => recipe.remark(LISTS),
            };
        }
    };
    match bounds.into_iter().map(Value::read).collect::<Vec<_>>().as_slice() {
        [end] => count_up(recipe, item, &zero, end.clone()),
        [Some(start), end] => count_up(recipe, item, start, end.clone()),
        _ => {
            recipe.remark(format!("loop with `While`, and change `{item}` at the end of its body"))
        }
    }
}

fn count_up(recipe: &mut Recipe, counter: &str, start: &Value, end: Option<Value>) {
    recipe.assign(counter, start);
    let end = recipe.hold(&end.unwrap_or(Value::Number("ten".into())));
    let body = format!("`Lick {counter}` at the end of its body");
    recipe.step_with_body(format!("While {counter} is submissive to {end}"), &body);
}

fn assignment(recipe: &mut Recipe, code: &str) -> Option<String> {
    let (target, mark, value) = foreign::split(code, &ASSIGNMENTS)?;
    let (word, name) = first_word(target);
    let is_declared = DECLARERS.contains(&&*word.to_lowercase()) && !name.is_empty();
    let is_prose =
        |word: &str| PRINTERS.contains(&word) || ["for", "elif", "else", "return"].contains(&word);
    if !name.is_empty() && is_prose(&word.to_lowercase()) {
        return None;
    }
    let target = if is_declared { name } else { target };
    let value = match mark {
        "++" | "--" => Value::read("1").filter(|_| value.is_empty()),
        _ => Value::read(value),
    }
    .ok_or(value);
    if target.contains(' ') {
        recipe.guess();
    }
    let operator = Operator::spelled(&mark[..mark.len() - 1]);
    match (value, operator) {
        _ if mark == "==" => {
            recipe.remark("`is` compares, and only after `If`, `While` or `Until`");
        }
        _ if target.contains('[') => recipe.remark(LISTS),
        _ if target.contains(',') => {
            recipe.remark("set one variable in each statement, as in `Make Spare moan Ann`");
        }
        _ if !foreign::is_variable(target) => {
            if target.contains(' ') || target.is_empty() {
                return None;
            }
            recipe.remark(format!(
                "`{target}` cannot be a name; with another, write `Make Ann moan Ben`"
            ));
        }
        (Ok(value), Some(operator)) => recipe.update(target, operator, &value),
        (Ok(value), None) => recipe.assign(target, &value),
        (Err(value), _) if value.contains('[') => recipe.remark(LISTS),
        (Err(value), _) => match foreign::call(value) {
            Some((function, _)) if !function.is_empty() => {
                recipe.remark(format!(
                    "there are no functions such as `{function}` either: {NO_FUNCTIONS}"
                ));
            }
            _ => recipe.remark(format!(
                "`Make {target} moan Ann` copies a variable, and `Have Ann lick {target}` adds one"
            )),
        },
    }
    Some(format!("Fetlang has no `{mark}`"))
}

/// `Add five to Ann`, and its like.
fn in_english(recipe: &mut Recipe, word: &str, rest: &str) -> Option<String> {
    let (verb, joint, target_is_first) = match word.to_lowercase().as_str() {
        "add" => (Verb::Lick, " to ", false),
        "subtract" => (Verb::Spank, " from ", false),
        "append" => (Verb::TieUp, " to ", false),
        "increase" | "increment" => (Verb::Lick, " by ", true),
        "decrease" | "decrement" => (Verb::Spank, " by ", true),
        "multiply" => (Verb::Worship, " by ", true),
        "divide" => (Verb::Flog, " by ", true),
        "set" => (Verb::Moan, " to ", true),
        "let" => (Verb::Moan, " be ", true),
        _ => return None,
    };
    let (target, source) = match foreign::split(rest, &[joint]) {
        Some((first, _, second)) if target_is_first => (first, second),
        Some((first, _, second)) => (second, first),
        None => (rest.trim_end_matches(" times"), "one"),
    };
    recipe.guess();
    match Value::read(source).filter(|_| foreign::is_variable(target)) {
        Some(source) => recipe.act(verb, target, &source),
        None => recipe.remark(format!("the verb for that is `{}`", verb.spelling())),
    }
    Some(format!("`{word}` is not one of Fetlang's verbs"))
}

fn call(recipe: &mut Recipe, code: &str) -> Option<String> {
    let (function, argument) = foreign::call(code)?;
    match (function.split_once('.'), Value::read(argument)) {
        (Some((list, "append" | "push")), Some(item)) => {
            recipe.guess();
            recipe.act(if item.is_chain() { Verb::TieUp } else { Verb::Hogtie }, list, &item);
        }
        // `Lick(Ann)` has a better mend.
        (None, _) if !foreign::is_variable(function) => return None,
        _ => {
            recipe.remark(NO_FUNCTIONS);
            recipe.remark("what stands in parentheses is a comment");
        }
    }
    Some(format!("Fetlang has no functions, so `{function}` cannot be called"))
}

fn first_word(code: &str) -> (&str, &str) {
    let end = code.find(|it: char| !it.is_alphanumeric() && it != '_').unwrap_or(code.len());
    (&code[..end], code[end..].trim())
}
