//! What /g/script has in place of other languages' words and marks.

use crate::lang::foreign::{Constant, Function, Keyword, Operator, is_assignment_sign};
use crate::lang::gscript::library::{self, builtins::BuiltIn};

pub const VERBS: &str =
    "`>implying x isn't …` declares a variable, and `>implying x wasn't …` assigns it";
pub const CHOICE: &str = "a switch is a value: `(x > 0 TIER: a SHIT TIER: b 100% accurate)`";
pub const POWER: &str = "a power is written `>pow x y`";
pub const LISTS: &str =
    "after `>lurk moar`, `>items 1 2 3` or `>list` makes a list, and `>push xs x` adds to it";
pub const DICTS: &str = "after `>lurk moar`, `>dict` makes a dict, `>put d key value` fills it, and `>has d key` tests it";
pub const BITS: &str =
    "after `>lurk moar`, `>band`, `>bor`, `>bxor`, `>shl` and `>shr` work on bits";

/// Other languages' functions and methods that the library has by another name.
const RENAMED: [(&[&str], &str); 12] = [
    (&["sorted", "table.sort"], "sort"),
    (&["reversed"], "reverse"),
    (&["strip"], "trim"),
    (&["toUpperCase", "string.upper"], "upper"),
    (&["toLowerCase", "string.lower"], "lower"),
    (&["indexOf"], "find"),
    (&["replaceAll"], "replace"),
    (&["toFixed"], "fixed"),
    (&["rjust", "padStart"], "pad"),
    (&["readlines"], "lines"),
    (&["table.concat"], "join"),
    (&["Object.keys"], "keys"),
];

/// The keyword that can simply take the place of another language's, or of a misspelt one.
pub fn keyword_for(word: &str) -> Option<&'static str> {
    Some(match (word, Keyword::named(word)) {
        (_, Some(Keyword::Return)) => "gb2",
        (_, Some(Keyword::Break)) => "sage",
        (_, Some(Keyword::Continue)) => "noko",
        (_, Some(Keyword::Pass)) => "forever alone",
        ("isnt" | "Isn't", _) => "isn't",
        ("wasnt" | "Wasn't", _) => "wasn't",
        ("implying" | "Implying", _) => ">implying",
        ("bump", _) => ">bump",
        ("function", _) => ">function",
        ("furthermore", _) => "furthermore,",
        _ => return None,
    })
}

/// Whether a word that the program does not have was meant as a keyword, and so as no operand.
pub fn is_keyword(word: &str) -> bool {
    keyword_for(word).is_some()
        || word.eq_ignore_ascii_case("tier")
        || matches!(word, "do" | "then" | "lambda")
}

/// Any word or mark that needs only to be replaced.
pub fn counterpart(word: &str) -> Option<&'static str> {
    Some(match (Constant::named(word), Operator::spelled(word)) {
        (Some(Constant::True), _) => "true",
        (Some(Constant::False), _) => "false",
        (Some(Constant::Nothing), _) => "forever alone",
        (_, Some(Operator::Equal)) => "is",
        (_, Some(Operator::NotEqual)) => "isn't",
        _ => keyword_for(word)?,
    })
}

pub fn built_in_for(name: &str) -> Option<&'static str> {
    Some(match Function::named(name) {
        Some(Function::Print | Function::Write | Function::Say) => "mfw",
        Some(Function::Input) => "yfw",
        Some(Function::Length) => "length",
        Some(Function::ToText) => "string",
        Some(Function::ToInteger) => "int",
        Some(Function::ToFloat) => "float",
        Some(Function::Code) => "code",
        Some(Function::Character) => "char",
        Some(Function::Append) => "push",
        Some(Function::Range | Function::Exit) => return None,
        None if name.eq_ignore_ascii_case("mfw") => "mfw",
        None if let Some((_, ours)) = RENAMED.iter().find(|it| it.0.contains(&name)) => ours,
        None => {
            let name = name.strip_prefix("math.").or(name.strip_prefix("Math."))?;
            BuiltIn::named(name).or(library::named(name))?.name
        }
    })
}

/// What to say of a word or a mark when nothing is known of the line around it.
pub fn advice(word: &str) -> Option<String> {
    use Keyword::*;
    let word = word.strip_suffix(':').unwrap_or(word);
    let is_step = ["++", "--", "+=", "-="].iter().any(|sign| word.ends_with(sign));
    let advice = match (word, Keyword::named(word), Function::named(word)) {
        _ if let Some(ours) = counterpart(word) => return Some(format!("write `{ours}`")),
        ("=" | ":=", ..) => "compare with `is`, and assign with `>implying`",
        _ if is_step || is_assignment_sign(word) => {
            "to change a variable, write `>implying x wasn't x + 1`"
        }
        ("&&" | "||", ..) => {
            "after `>lurk moar` it is an operator; without that, write `>and (a) (b)`, or `>or (a) (b)`"
        }
        ("<<" | ">>", ..) => BITS,
        ("in" | "Map" | "Set" | "defaultdict", ..) => DICTS,
        ("#" | "//", ..) => "a comment starts with `inane`",
        ("**" | "^", ..) => POWER,
        ("[", ..) => LISTS,
        ("?", ..) => CHOICE,
        ("=>", ..) => "the comparison is `>=`, and a function is `>function{x} …`",
        ("lambda", ..) => "a function is written `>function{x} x + 1`",
        (_, Some(If | ElseIf | Else), _) => "a choice is a switch: `x > 0 TIER: … 100% accurate`",
        (_, Some(While | Until | For | Repeat), _) => "a loop is written `>bump CONDITION { … }`",
        (_, Some(Define), _) => "a function is written `>implying NAME isn't >function{x} { … }`",
        (_, Some(End), _) => "a switch ends with `100% accurate`, and a block with `}`",
        (_, Some(Import), _) => {
            "`>lurk moar` adds the library, and `>lurk \"FILE\"` runs another file first"
        }
        (_, Some(Try | Throw), _) => "every error ends the program, so test for the case first",
        (_, Some(Class), _) => "a closure can keep state, and a list or a dict can hold fields",
        (.., Some(Function::Exit)) => "`gb2 /b/` ends the program",
        (.., Some(Function::Range)) => "count with a variable, in a `>bump`",
        // `output` is more likely a variable.
        (.., Some(Function::Say)) => return None,
        _ => return Some(format!("write `>{}`", built_in_for(word)?)),
    };
    Some(advice.into())
}
