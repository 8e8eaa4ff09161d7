//! Random /g/script programs.
//!
//! Every expression is generated for a type, so that programs run to their end, but a `Number`
//! may change between Integer and Float at any time. Stored numbers are cut down by a remainder,
//! and each loop and call is paid for from a budget of steps.

use fastrand::Rng;

const PRELUDE: &str = "\
>implying whole isn't >function{x}
    (>and x > -10000000000000000000 x < 10000000000000000000) TIER: >round x
    SHIT TIER: 0
    100% accurate
>implying twice isn't >function{f x} >f >f x
>implying compose isn't >function(f, g) >function(x) >f >g x;;
>implying counter isn't >function{count} >function{step} {
    >implying count wasn't (count + step) % 100003
    count
}
";

const INTEGERS: &[&str] = &[
    "9223372036854775807",
    "9223372036854775800",
    "-9223372036854775808",
    "-9223372036854775790",
    "9223372036854775808",
    "4611686018427387904",
    "9007199254740993",
    "4294967296",
    "3037000500",
    "2147483647",
    "-2147483648",
    "-1",
    "0",
];
const FLOATS: &[&str] = &[
    "0.5",
    "-2.5",
    "1.0",
    "0.1",
    "3.75",
    "0.0",
    "-0.0",
    "NaN",
    "Infinity",
    "-Infinity",
    "9007199254740992.0",
    "9223372036854775808.0",
    "-9223372036854775808.0",
];
const DIVISORS: &[&str] = &["-1", "1", "2", "-2", "3", "7", "8", "10", "4294967296"];
const MODULI: &[&str] =
    &["64", "1009", "1000003", "2147483647", "9223372036854775807", "36893488147419103232"];
const STRINGS: &[&str] = &[r#""""#, r#""a""#, r#""tea""#, r#""naïve""#, r#""→ 42""#, r#""\"\n""#];
const COMPARISONS: &[&str] = &["is", "isn't", "<", "<=", ">", ">=", "below", "above"];

/// About how many statements one top-level statement may run.
const BUDGET: usize = 600;
/// A function may cost this much, if it calls others.
const CALL_COST: usize = 20;

pub fn program(seed: u64) -> String {
    let mut generator = Generator {
        rng: Rng::with_seed(seed),
        variables: Vec::new(),
        names: 0,
        budget: BUDGET,
        counter: None,
        in_function: false,
        may_call: true,
    };
    let mut text = String::from(PRELUDE);
    for kind in [Integer, Integer, Number, Number, Boolean, Text, Leaf, Leaf, Caller] {
        text += &generator.declaration(kind);
    }
    for _ in 0..generator.rng.usize(3..7) {
        text += &generator.statement(2);
        text += &generator.repetition(3);
    }
    for Variable { name, kind, .. } in &generator.variables {
        text += &match kind {
            Leaf | Caller => format!(">mfw >{name} 3\n"),
            _ => format!(">mfw {name}\n"),
        };
    }
    text
}

#[derive(Clone, Copy, PartialEq)]
enum Type {
    Integer,
    /// An Integer or a Float.
    Number,
    Boolean,
    Text,
    /// A function from Integer to Integer that calls no other, so rebinding it makes no cycle.
    Leaf,
    /// The same, but it may call leaves.
    Caller,
}
use Type::*;

struct Variable {
    name: String,
    kind: Type,
    is_assignable: bool,
}

struct Generator {
    rng: Rng,
    /// Those in scope.
    variables: Vec<Variable>,
    names: usize,
    budget: usize,
    /// The counter of the innermost loop in this function.
    counter: Option<String>,
    in_function: bool,
    may_call: bool,
}

impl Generator {
    fn statements(&mut self, depth: usize) -> String {
        let outer = self.variables.len();
        let text = (0..self.rng.usize(1..4)).map(|_| self.statement(depth)).collect();
        self.variables.truncate(outer);
        text
    }

    fn statement(&mut self, depth: usize) -> String {
        match self.rng.usize(0..if depth == 0 { 9 } else { 18 }) {
            0..=4 => self.assignment(),
            5 => {
                let (name, step) = (self.assignable(Integer), self.rng.i32(-3..4));
                format!(">implying {name} wasn't {name} + {step}\n")
            }
            6 => {
                let kind = self.pick(&[Integer, Integer, Number, Boolean, Text]);
                self.declaration(kind)
            }
            7 => self.departure(),
            8 if self.budget > 10 && !self.in_function => {
                let kind = self.pick(&[Integer, Number, Boolean]);
                format!(">mfw {}\n", self.value(kind, 2))
            }
            9..=11 => {
                let mut text = String::from("furthermore, ");
                for _ in 0..self.rng.usize(1..3) {
                    text += &format!("{} TIER:\n{}", self.condition(), self.statements(depth - 1));
                }
                if self.rng.bool() {
                    text += &format!("SHIT TIER:\n{}", self.statements(depth - 1));
                }
                text + "100% accurate\n"
            }
            12 if self.budget >= 12 => self.repetition(depth),
            13 | 14 => {
                format!("furthermore, {} TIER: {}100% accurate\n", self.once(), self.upset())
            }
            15 if !self.in_function => {
                let kind = self.pick(&[Leaf, Caller]);
                self.declaration(kind)
            }
            16 => self.late_declaration(),
            17 if self.budget >= 12 => self.recursion(),
            _ => self.assignment(),
        }
    }

    fn declaration(&mut self, kind: Type) -> String {
        let (value, name) = (self.stored(kind), self.fresh_name());
        let text = match self.rng.usize(0..8) {
            0 => format!(">implying {name}\n>implying {name} wasn't {value}\n"),
            _ => format!(">implying {name} isn't {value}\n"),
        };
        self.variables.push(Variable { name, kind, is_assignable: true });
        text
    }

    fn assignment(&mut self) -> String {
        let kind = self.pick(&[Integer, Integer, Integer, Number, Number, Boolean, Text]);
        let Some(name) = self.variable(kind, true) else { return self.declaration(kind) };
        let value = self.stored(kind);
        match kind {
            Text => format!(
                ">implying {name} wasn't {value}\n\
                 {{ (>length {name}) > 60 TIER: >implying {name} wasn't \"x\" 100% accurate }}\n"
            ),
            _ => format!(">implying {name} wasn't {value}\n"),
        }
    }

    /// Something that compiled code did not expect.
    fn upset(&mut self) -> String {
        let (name, value) = match self.rng.usize(0..6) {
            0 => (self.assignable(Integer), self.pick(INTEGERS).into()),
            1 => (self.assignable(Number), self.pick(FLOATS).into()),
            2 => (self.assignable(Number), self.stored(Integer)),
            3 => {
                let replacement = self.pick(&["add", "sub", ">function{a b} a - b - 1"]);
                (self.pick(&["add", "sub", "mul"]).into(), replacement.into())
            }
            _ if self.in_function => return self.assignment(),
            _ => (self.assignable(Leaf), self.stored(Leaf)),
        };
        format!(">implying {name} wasn't {value}\n")
    }

    fn departure(&mut self) -> String {
        let keyword = match self.rng.usize(0..3) {
            0 if self.counter.is_some() => "sage".into(),
            1 if self.counter.is_some() => "noko".into(),
            _ if self.in_function => format!("gb2 {}", self.stored(Integer)),
            _ => return self.assignment(),
        };
        let condition = if keyword == "sage" { self.once() } else { self.condition() };
        format!("furthermore, {condition} TIER: {keyword} 100% accurate\n")
    }

    fn repetition(&mut self, depth: usize) -> String {
        let (name, rounds) = (self.fresh_name(), self.rounds());
        let (budget, counter) = (self.budget, self.counter.replace(name.clone()));
        self.budget /= rounds;
        self.variables.push(Variable { name: name.clone(), kind: Integer, is_assignable: false });
        let body = self.statements(depth - 1) + &self.statements(depth - 1);
        (self.budget, self.counter) = (budget, counter);
        format!(
            ">implying {name} isn't 0\n\
             >bump {name} < {rounds} {{\n>implying {name} wasn't {name} + 1\n{body}}}\n"
        )
    }

    /// A loop written as calls: in tail position or not, and of one function or two.
    fn recursion(&mut self) -> String {
        let (target, rounds) = (self.assignable(Integer), self.rounds());
        let [first, second, count, total] = [(); 4].map(|()| self.fresh_name());
        let (outer, budget) = (self.variables.len(), self.budget);
        self.budget /= rounds;
        for name in [count.clone(), total.clone()] {
            self.variables.push(Variable { name, kind: Integer, is_assignable: false });
        }
        let step = self.stored(Integer);
        self.variables.truncate(outer);
        self.budget = budget;
        let callee = self.pick(&["this", &first, &second]);
        let pending = self.pick(&["", "", "1 + "]);
        format!(
            "{{\n>implying {first} isn't >function{{{count} {total}}}\n\
             {count} is 0 TIER: {total}\n\
             SHIT TIER: {pending}>{callee} {count} - 1 {step};\n100% accurate\n\
             >implying {second} isn't >function(n, total) >{first} n total + 1\n\
             >implying {target} wasn't >{first} {rounds} {target}\n}}\n"
        )
    }

    /// A closure that uses an outer variable first, and then the inner one that comes to hide it.
    fn late_declaration(&mut self) -> String {
        let (name, total) = (self.assignable(Integer), self.assignable(Integer));
        let (tick, value) = (self.fresh_name(), self.stored(Integer));
        format!(
            "{{\n>implying {tick} isn't >function{{}} {{ >implying {name} wasn't {name} + 1 {name} }}\n\
             >{tick}\n>implying {name} isn't {value}\n\
             >implying {total} wasn't ({total} + (>{tick})) % 1000003\n}}\n"
        )
    }

    fn function(&mut self, kind: Type) -> String {
        match self.rng.usize(0..6) {
            0 => return format!("(>counter {})", self.rng.i32(0..9)),
            1 if kind == Caller => {
                return format!("(>compose {} {})", self.assignable(Leaf), self.assignable(Leaf));
            }
            _ => {}
        }
        let (name, outer) = (self.fresh_name(), self.variables.len());
        let context = (self.budget, self.counter.take(), self.in_function, self.may_call);
        (self.budget, self.in_function, self.may_call) = (CALL_COST, true, kind == Caller);
        self.variables.push(Variable { name: name.clone(), kind: Integer, is_assignable: true });
        let body = if self.rng.bool() { self.statements(1) } else { String::new() };
        let result = match self.rng.usize(0..3) {
            0 if kind == Caller => format!(">{} {name}", self.assignable(Leaf)),
            _ => self.stored(Integer),
        };
        self.variables.truncate(outer);
        (self.budget, self.counter, self.in_function, self.may_call) = context;
        format!(">function{{{name}}} {{\n{body}gb2 {result}\n}}")
    }

    /// A value that stays small however often it is fed back into itself.
    fn stored(&mut self, kind: Type) -> String {
        match kind {
            Integer | Number if self.rng.usize(0..6) == 0 => self.value(kind, 0),
            Integer | Number => format!("{} % {}", self.value(kind, 2), self.pick(MODULI)),
            _ => self.value(kind, 2),
        }
    }

    fn condition(&mut self) -> String {
        match self.counter.clone().filter(|_| self.rng.bool()) {
            Some(counter) if self.rng.bool() => format!("{counter} > {}", self.rng.usize(1..30)),
            Some(counter) => format!("{counter} % {} is 0", self.rng.usize(2..6)),
            None => self.value(Boolean, 2),
        }
    }

    /// A condition that holds in at most one round of the loop.
    fn once(&mut self) -> String {
        match &self.counter {
            Some(counter) => format!("{counter} is {}", self.rng.usize(2..25)),
            None => self.condition(),
        }
    }

    /// One operand: a word, or something in brackets.
    fn value(&mut self, kind: Type, depth: usize) -> String {
        if matches!(kind, Leaf | Caller) {
            return self.function(kind);
        }
        if depth == 0 || self.rng.usize(0..7) == 0 {
            return self.atom(kind);
        }
        let depth = depth - 1;
        let text = match kind {
            _ if self.rng.usize(0..12) == 0 => {
                let [one, other] = [(); 2].map(|()| self.value(kind, depth));
                format!("{} TIER: {one} SHIT TIER: {other} 100% accurate", self.condition())
            }
            Integer if self.rng.usize(0..3) == 0 => self.integer(depth),
            Number if self.rng.usize(0..4) == 0 => self.float(depth),
            Integer | Number => self.arithmetic(kind, depth),
            Boolean => self.boolean(depth),
            _ => self.text(depth),
        };
        format!("({text})")
    }

    fn arithmetic(&mut self, kind: Type, depth: usize) -> String {
        let (left, right) = (self.value(kind, depth), self.value(kind, depth));
        match self.rng.usize(0..10) {
            0..=4 => format!("{left} {} {right}", self.pick(&["+", "+", "-", "*"])),
            5 => format!(">{} {left} {right}", self.pick(&["add", "sub", "mul"])),
            6 | 7 => format!("{left} {} {}", self.pick(&["/", "%"]), self.pick(DIVISORS)),
            8 => {
                let divisor = self.atom(kind);
                let operation = self.pick(&["div", "mod"]);
                format!(
                    "{divisor} is 0 TIER: 1 SHIT TIER: >{operation} {left} {divisor} 100% accurate"
                )
            }
            _ => format!(">pow {left} {}", self.pick(&["0", "2", "2", "3"])),
        }
    }

    fn integer(&mut self, depth: usize) -> String {
        let may_call_callers = !self.in_function && self.budget >= CALL_COST;
        let kind = if may_call_callers && self.rng.bool() { Caller } else { Leaf };
        let callee = self.variable(kind, false).filter(|_| self.may_call);
        match (self.rng.usize(0..9), callee) {
            (0..=3, Some(callee)) => format!(">{callee} {}", self.value(Integer, depth)),
            (4, Some(callee)) => format!(">twice {callee} {}", self.atom(Integer)),
            (5, _) => format!(">length {}", self.value(Text, depth)),
            (6, _) => {
                let rounding = self.pick(&["floor", "ceil", "round", "int"]);
                format!(">{rounding} {} % 1000 / 4.0", self.value(Integer, depth))
            }
            (7, _) => {
                let (name, value) = (self.fresh_name(), self.value(Integer, depth));
                format!(">>function{{{name}}} {name} + {} {value}", self.atom(Integer))
            }
            _ => format!(">whole {}", self.value(Number, depth)),
        }
    }

    fn float(&mut self, depth: usize) -> String {
        match self.rng.usize(0..3) {
            0 => format!(">float {}", self.value(Integer, depth)),
            1 => format!(">sqrt {}", self.value(Number, depth)),
            _ => format!("{} / {}", self.value(Number, depth), self.pick(FLOATS)),
        }
    }

    fn boolean(&mut self, depth: usize) -> String {
        let kind = self.pick(&[Integer, Integer, Integer, Number, Number, Text, Boolean]);
        let (left, right) = (self.value(kind, depth), self.value(kind, depth));
        match (kind, self.rng.usize(0..8)) {
            (Boolean, 0..=2) => format!(">not {left}"),
            (Boolean, _) => format!(">{} {left} {right}", self.pick(&["and", "or", "is"])),
            (_, 0) => format!(">{} {left} {right}", self.pick(&["smaller", "is"])),
            (_, 1) => {
                format!("{left} is {}", self.pick(&["forever alone", "true", "whole", "0.0"]))
            }
            _ => format!("{left} {} {right}", self.pick(COMPARISONS)),
        }
    }

    fn text(&mut self, depth: usize) -> String {
        match self.rng.usize(0..4) {
            0 => format!(">string {}", self.value(Number, depth)),
            1 => {
                let (text, index) = (self.atom(Text), self.atom(Integer));
                format!(">rune {text} + \"é\" {index} * {index} % ((>length {text}) + 1)")
            }
            _ => format!("{} + {}", self.value(Text, depth), self.atom(Text)),
        }
    }

    fn atom(&mut self, kind: Type) -> String {
        let kind = if kind == Number && self.rng.usize(0..3) == 0 { Integer } else { kind };
        if let Some(name) = self.variable(kind, false).filter(|_| self.rng.usize(0..3) > 0) {
            return name;
        }
        match kind {
            Integer if self.rng.usize(0..4) == 0 => self.pick(INTEGERS).into(),
            Integer => self.rng.i32(-9..100).to_string(),
            Number => self.pick(FLOATS).into(),
            Boolean => self.pick(&["true", "false", "yes", "off"]).into(),
            _ => self.pick(STRINGS).into(),
        }
    }

    fn assignable(&mut self, kind: Type) -> String {
        self.variable(kind, true).expect("every type has a variable from the start")
    }

    fn variable(&mut self, kind: Type, to_assign: bool) -> Option<String> {
        let fits = |it: &&Variable| it.kind == kind && (it.is_assignable || !to_assign);
        let candidates: Vec<&Variable> = self.variables.iter().filter(fits).collect();
        self.rng.choice(candidates).map(|variable| variable.name.clone())
    }

    fn rounds(&mut self) -> usize {
        self.rng.usize(3..=(self.budget / 3).clamp(3, 60))
    }

    fn fresh_name(&mut self) -> String {
        self.names += 1;
        format!("v{}", self.names)
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())]
    }
}
