//! Other languages' words, and what /g/script has in their place.

/// Words and marks that need only be replaced.
const COUNTERPARTS: &[(&[&str], &str)] = &[
    (&["return"], "gb2"),
    (&["break"], "sage"),
    (&["continue"], "noko"),
    (&["True", "TRUE"], "true"),
    (&["False", "FALSE"], "false"),
    (&["None", "null", "nil", "undefined", "NULL", "pass"], "forever alone"),
    (&["==", "===", "equals"], "is"),
    (&["!=", "!==", "~=", "isnt", "Isn't"], "isn't"),
    (&["wasnt", "Wasn't"], "wasn't"),
    (&["implying", "Implying"], ">implying"),
    (&["bump"], ">bump"),
    (&["function"], ">function"),
    (&["furthermore"], "furthermore,"),
];

/// Functions that a built-in can stand for.
const FUNCTIONS: &[(&[&str], &str)] = &[
    (&["print", "println", "printf", "puts", "echo", "say", "console.log", "MFW", "Mfw"], "mfw"),
    (&["input", "raw_input", "readline", "gets", "prompt"], "yfw"),
    (&["len", "size", "strlen"], "length"),
    (&["str", "tostring", "toString", "String"], "string"),
    (&["parseInt"], "int"),
    (&["ord"], "code"),
    (&["chr"], "char"),
    (&["append"], "push"),
    (&["math.sqrt", "Math.sqrt"], "sqrt"),
    (&["math.floor", "Math.floor"], "floor"),
    (&["math.ceil", "Math.ceil"], "ceil"),
    (&["math.pow", "Math.pow"], "pow"),
];

/// Words with no counterpart, and what to do without them.
const ABSENT: &[(&[&str], &str)] = &[
    (&["abs"], "write `(x < 0 TIER: 0 - x SHIT TIER: x 100% accurate)`"),
    (&["max"], "write `(a > b TIER: a SHIT TIER: b 100% accurate)`"),
    (&["min"], "write `(a < b TIER: a SHIT TIER: b 100% accurate)`"),
    (&["exit", "quit"], "`gb2 /b/` ends the program"),
    (&["end", "endif", "fi", "done"], "a switch ends with `100% accurate`, and a block with `}`"),
    (&["range"], "count with a variable, in a `>bump`"),
    (&["lambda"], "a function is written `>function{x} x + 1`"),
];

fn look_up(table: &[(&[&str], &'static str)], word: &str) -> Option<&'static str> {
    table.iter().find(|(words, _)| words.contains(&word)).map(|&(_, ours)| ours)
}

pub fn counterpart(word: &str) -> Option<&'static str> {
    look_up(COUNTERPARTS, word)
}

pub fn built_in_for(word: &str) -> Option<&'static str> {
    look_up(FUNCTIONS, word)
}

pub fn substitute(word: &str) -> Option<&'static str> {
    look_up(ABSENT, word)
}

/// What to say of a word when nothing is known of the line around it.
pub fn advice(word: &str) -> Option<String> {
    Some(match word.strip_suffix(':').unwrap_or(word) {
        "&&" | "||" => "write `>and (a) (b)`, or `>or (a) (b)`".into(),
        _ if word.ends_with("++")
            || word.ends_with("--")
            || word.ends_with("+=")
            || word.ends_with("-=") =>
        {
            "to change a variable, write `>implying x wasn't x + 1`".into()
        }
        "if" | "elif" | "else" => "a choice is a switch: `x > 0 TIER: … 100% accurate`".into(),
        "while" | "for" => "a loop is written `>bump CONDITION { … }`".into(),
        "def" => "a function is written `>implying NAME isn't >function{x} { … }`".into(),
        "#" | "//" => "a comment starts with `inane`".into(),
        "**" | "^" => "a power is written `>pow x y`".into(),
        _ if let Some(ours) = counterpart(word) => format!("write `{ours}`"),
        _ if let Some(ours) = built_in_for(word) => format!("write `>{ours}`"),
        _ => substitute(word)?.into(),
    })
}
