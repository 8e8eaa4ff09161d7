//! Other languages' code: every language notices it, and an edit for it keeps its meaning.
//!
//! The formulas here are generated with their values, as Python would work them out. Whenever
//! `check` gives edits for all that it finds, the edited program must print that value.

use banter::Session;
use serde_json::Value as Json;

use crate::mistakes::{apply_edits, is_about_logic};
use crate::support::{Outcome, banter};

#[rustfmt::skip]
const COMMON_LINES: [&str; 26] = [
    // Python
    "print(5)", "print('hi')", "print(\"n is\", 5)", "print(f\"{n}\")", "x = 5", "x += 1",
    "x = 2 ** 10", "xs = [1, 2, 3]", "xs.append(4)", "name = input()", "if x > 3:",
    "for i in range(10):", "while x < 10:", "def add(a, b):",
    // JavaScript
    "console.log(5)", "let x = 5;", "const y = 2 * 3;", "function add(a, b) {", "if (x === 3) {",
    // C and Java
    "int x = 5;", "printf(\"%d\\n\", 5);", "for (int i = 0; i < 9; i++) {", "System.out.println(5);",
    // Lua
    "local x = 5", "if x ~= 3 then", "for i = 1, 10 do",
];

/// What `check` finds in each program, but for mistakes of logic. One process checks them all.
fn findings(extension: &str, programs: &[String]) -> Vec<Vec<Json>> {
    let folder = tempfile::tempdir().unwrap();
    let names: Vec<_> = (0..programs.len()).map(|index| format!("{index}.{extension}")).collect();
    for (name, program) in names.iter().zip(programs) {
        std::fs::write(folder.path().join(name), program).unwrap();
    }
    let outcome = Outcome::of(banter().current_dir(&folder).args(["check", "--json"]).args(&names));
    let all: Vec<Json> = serde_json::from_str(&outcome.output).expect(&outcome.errors);
    let of_file = |name: &String| {
        let is_wanted = |it: &&Json| it["file"] == **name && !is_about_logic(&it["code"]);
        all.iter().filter(is_wanted).cloned().collect()
    };
    names.iter().map(of_file).collect()
}

#[test]
fn every_language_has_help_for_common_lines() {
    let programs = COMMON_LINES.map(|line| format!("{line}\n"));
    let mut missed = Vec::new();
    for extension in ["gs", "fet", "az", "erg"] {
        for (line, found) in COMMON_LINES.iter().zip(findings(extension, &programs)) {
            let is_named = |it: &Json| it["severity"] == "error" || it["code"] == "foreign_code";
            if !found.first().is_some_and(|it| is_named(it) && it["help"][0].is_string()) {
                missed.push(format!("{extension}: {line}"));
            }
        }
    }
    assert!(missed.is_empty(), "{missed:#?}");
}

#[test]
fn a_terminals_colour_codes_are_named_unless_they_are_in_a_string() {
    let is_named = |extension, program: &str| {
        let found = findings(extension, &[program.replace('^', "\x1b[1;32m")]);
        found[0][0]["notes"][0].as_str().is_some_and(|note| note.contains("colour codes"))
    };
    assert!(is_named("gs", "^>mfw^ 1") && is_named("fet", "^Lick^ Ann"));
    assert!(is_named("az", "^R1^ G 5") && is_named("erg", "^Hm^."));
    assert!(!is_named("gs", ">mfw \"^\" +"));
}

/// Python's levels of precedence, from the loosest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Or,
    And,
    Not,
    Comparison,
    Sum,
    Product,
    Negation,
    Power,
    Atom,
}

/// A truth has the value 1 or 0. A formula that Python would refuse has one that is not finite.
struct Formula {
    text: String,
    level: Level,
    value: f64,
}

impl Formula {
    fn at(&self, level: Level) -> String {
        if self.level < level { format!("({})", self.text) } else { self.text.clone() }
    }
}

const VALUES: [f64; 2] = [7.0, -3.0];

struct Generator {
    random: fastrand::Rng,
    /// The variables that hold [`VALUES`].
    names: [&'static str; 2],
}

impl Generator {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(..choices.len())]
    }

    fn number(&mut self, depth: u32) -> Formula {
        let atom = |text: String, value| Formula { text, level: Level::Atom, value };
        match self.random.u32(..if depth == 0 { 7 } else { 24 }) {
            0..3 => {
                let index = self.random.usize(..2);
                atom(self.names[index].into(), VALUES[index])
            }
            3..6 => {
                let number = self.random.u8(1..10);
                atom(number.to_string(), number.into())
            }
            6 => {
                let (text, value) = self.pick(&[
                    ("2.5", 2.5),
                    ("int(3.7)", 3.0),
                    ("int('12')", 12.0),
                    ("len('abc')", 3.0),
                    ("round(2.5)", 2.0),
                    ("1e2", 100.0),
                    ("[4, 5][0]", 4.0),
                ]);
                atom(text.into(), value)
            }
            7..10 => {
                let size = self.number(depth - 1);
                let text = format!("-{}", size.at(Level::Power));
                Formula { text, level: Level::Negation, value: -size.value }
            }
            10..12 => {
                let (base, exponent) = (self.number(depth - 1), self.pick(&[2, 2, 3]));
                let text = format!("{} ** {exponent}", base.at(Level::Atom));
                Formula { text, level: Level::Power, value: base.value.powi(exponent) }
            }
            _ => {
                let (left, right) = (self.number(depth - 1), self.number(depth - 1));
                let sign = self.pick(&["+", "+", "-", "-", "-", "*", "*", "×", "/", "//", "%"]);
                let (level, tighter) = match sign {
                    "+" | "-" => (Level::Sum, Level::Product),
                    _ => (Level::Product, Level::Negation),
                };
                let gap = self.pick(&[" ", " ", " ", ""]);
                let text = format!("{}{gap}{sign}{gap}{}", left.at(level), right.at(tighter));
                Formula { text, level, value: calculate(left.value, sign, right.value) }
            }
        }
    }

    fn truth(&mut self, depth: u32) -> Formula {
        let truth =
            |text, level, value: bool| Formula { text, level, value: u8::from(value).into() };
        match self.random.u32(..if depth == 0 { 1 } else { 5 }) {
            1 => {
                let inner = self.truth(depth - 1);
                let text = self.pick(&[("not ", Level::Not), ("!", Level::Atom)]);
                let text = format!("{}{}", text.0, inner.at(text.1));
                Formula { text, level: Level::Not, value: 1.0 - inner.value }
            }
            2 => {
                let (left, right) = (self.truth(depth - 1), self.truth(depth - 1));
                let (sign, level) =
                    self.pick(&[("and", Level::And), ("&&", Level::And), ("or", Level::Or)]);
                let text = format!("{} {sign} {}", left.at(level), right.at(level));
                let least = if level == Level::And { 2.0 } else { 1.0 };
                let sum = left.value + right.value;
                Formula {
                    text,
                    level,
                    value: if sum.is_finite() { u8::from(sum >= least).into() } else { sum },
                }
            }
            _ => {
                let (left, right) = (self.number(depth.min(1)), self.number(0));
                let (sign, holds) = self.pick(&[
                    ("<", left.value < right.value),
                    ("<=", left.value <= right.value),
                    (">", left.value > right.value),
                    (">=", left.value >= right.value),
                    ("==", left.value == right.value),
                    ("!=", left.value != right.value),
                ]);
                let compared =
                    truth(format!("{} {sign} {}", left.text, right.text), Level::Comparison, holds);
                if left.value.is_finite() {
                    compared
                } else {
                    Formula { value: f64::NAN, ..compared }
                }
            }
        }
    }

    /// Fills in a template, and gives the value that the program should print.
    fn program(&mut self, template: &str) -> (String, f64) {
        let depth = self.random.u32(..4);
        let formula =
            if template.contains("TRUTH") { self.truth(depth) } else { self.number(depth) };
        let sign = self.pick(&["+", "-", "*", "/", "%"]);
        let value = match template.contains("SIGN") {
            true => calculate(VALUES[0], sign, formula.value),
            false => formula.value,
        };
        let template = template.replace("TRUTH", "NUMBER").replace("SIGN", sign);
        (template.replace("NUMBER", &formula.text), value)
    }
}

fn calculate(left: f64, sign: &str, right: f64) -> f64 {
    match sign {
        _ if !right.is_finite() => f64::NAN,
        "+" => left + right,
        "-" => left - right,
        "/" => left / right,
        "//" => (left / right).floor(),
        "%" => left - right * (left / right).floor(),
        _ => left * right,
    }
}

/// `printed` reads a program's output as a number.
fn check_edits(
    [language, extension]: [&str; 2],
    names: [&'static str; 2],
    opening: &str,
    templates: &[&str],
    printed: fn(&mut Session, &str) -> Option<f64>,
) {
    let count = std::env::var("BANTER_PROGRAMS").map_or(400, |it| it.parse().unwrap());
    let mut generator = Generator { random: fastrand::Rng::with_seed(1), names };
    let generated = (0..count).map(|index| generator.program(templates[index % templates.len()]));
    let (programs, values): (Vec<_>, Vec<_>) = generated
        .filter(|(_, value)| value.is_finite())
        .map(|(program, value)| (format!("{opening}\n{program}\n"), value))
        .unzip();
    let (mut edited, mut faults) = (0, Vec::new());
    for ((program, value), found) in programs.iter().zip(values).zip(findings(extension, &programs))
    {
        if found.is_empty() || found.iter().any(|it| it["edits"][0].is_null()) {
            continue;
        }
        edited += 1;
        let (mended, mut session) =
            (apply_edits(program, &found.iter().collect::<Vec<_>>()), Session::new());
        let result = session.eval_as(language.parse().unwrap(), &mended).map(|_| ());
        let output = String::from_utf8(session.take_output()).unwrap();
        let is_right = |it: f64| (it - value).abs() <= 1e-9 * value.abs();
        if result.is_err() || !printed(&mut session, output.trim()).is_some_and(is_right) {
            let [program, mended] = [program, &mended].map(|it| it.replace(opening, ""));
            faults.push(format!("{program}became{mended}and gave {output:?}, not {value}\n"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.concat());
    assert!(edited * 20 > count, "only {edited} of {count} had edits");
}

fn digits(_: &mut Session, output: &str) -> Option<f64> {
    output.replace("true", "1").replace("false", "0").parse().ok()
}

#[test]
fn edits_keep_the_meaning_in_gscript() {
    let templates = [
        "print(NUMBER)",
        ">mfw NUMBER",
        "x = NUMBER\n>mfw x",
        "let x = TRUTH;\nconsole.log(x);",
        "a SIGN= NUMBER\n>mfw a",
        "print(same_again(NUMBER) * 1)",
        "TRUTH TIER: print(1)\nSHIT TIER: >mfw 0\n100% accurate",
    ];
    let opening =
        ">implying a isn't 7\n>implying b isn't -3\n>implying same_again isn't >function{n} n";
    check_edits(["gscript", "gs"], ["a", "b"], opening, &templates, digits);
    check_edits(
        ["gscript", "gs"],
        ["a", "b"],
        &format!(">lurk moar\n{opening}"),
        &templates[2..4],
        digits,
    );
}

#[test]
fn edits_keep_the_meaning_in_az() {
    let templates = [
        "print(NUMBER)",
        "R1 G NUMBER",
        "MA3 = NUMBER\nR1 G MA3",
        "MA1 SIGN= NUMBER\nR1 G MA1",
        "console.log(TRUTH);",
        "I TRUTH T R1 G 1 N R1 G 0 E",
    ];
    check_edits(["az", "az"], ["MA1", "MA2"], "MA1 G 7  MA2 G -3", &templates, digits);
}

#[test]
fn edits_keep_the_meaning_in_fetlang() {
    let templates = [
        "Ann SIGN= NUMBER\nHave Ann lick Answer",
        "Ann = Ann SIGN (NUMBER)\nHave Ann lick Answer",
        "Ann = NUMBER\nHave Ann lick Answer",
        "if TRUTH:\n  Lick Answer",
        "while TRUTH:\n  Lick Answer\n  break",
    ];
    let opening = "Lick Ann seven times\nSpank Big Ben three times\nWorship Answer";
    // Fetlang prints numbers in words, so another language reads the answer.
    let answer = |session: &mut Session, _: &str| {
        session.eval_as("gscript".parse().unwrap(), ">mfw answer").ok()?;
        String::from_utf8(session.take_output()).ok()?.trim().parse().ok()
    };
    check_edits(["fetlang", "fet"], ["Ann", "Big Ben"], opening, &templates, answer);
}

#[test]
fn edits_keep_the_meaning_in_ergonomics() {
    let templates = [
        "c = NUMBER\nprint(c)",
        "print(NUMBER)",
        "a = NUMBER\nprint(a)",
        "a SIGN= NUMBER\nprint(a)",
    ];
    check_edits(["ergonomics", "erg"], ["a", "b"], "a = 7\nb = -3", &templates, digits);
}

#[test]
fn long_and_jumbled_lines_are_read_without_harm() {
    let pieces = "( ) [ ] { } , ; : . ' \" “ ’ = += ++ -- - ** // < > == and not if for in def print \
                  console.log int x Ann MA1 K V G 1 2.5 >mfw >f TIER: >implying isn't >function é # f";
    let pieces: Vec<_> = pieces.split_whitespace().collect();
    let mut generator = Generator { random: fastrand::Rng::with_seed(1), names: ["", ""] };
    let mut programs: Vec<String> = (0..400)
        .map(|index| {
            (0..1 + index % 9)
                .map(|_| [generator.pick(&pieces), generator.pick(&["", " "])].concat())
                .collect()
        })
        .collect();
    for (open, close) in [("(", ")"), ("(", " ** 2)"), ("f(", ""), ("-", ""), ("1 - (", " the")] {
        for depth in [12, 5_000] {
            programs.push(format!("x = {}2{}", open.repeat(depth), close.repeat(depth)));
        }
    }
    for extension in ["gs", "fet", "az", "erg"] {
        for (program, found) in programs.iter().zip(findings(extension, &programs)) {
            // This fails if a finding's edits overlap.
            found.iter().for_each(|it| _ = apply_edits(program, &[it]));
        }
    }
}
