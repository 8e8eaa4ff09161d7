//! Compile-time name resolution, against a model that looks every name up while it runs.
//!
//! The programs use few names, so that they hide, redeclare and capture each other all the time.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use fastrand::Rng;

use crate::support::with_file;

const NUMBERS: [&str; 2] = ["a", "b"];
const FUNCTIONS: [&str; 2] = ["f", "g"];
/// Calls beyond this many do nothing, which ends any recursion.
const FUEL: i64 = 40;

#[test]
fn names_mean_what_a_search_at_run_time_would_find() {
    for seed in 0..150 {
        let mut rng = Rng::with_seed(seed);
        let mut program = vec![
            Step::Declare("a", Source::Number(1)),
            Step::Declare("f", Source::Function(Rc::new([]))),
            Step::Declare("g", Source::Function(Rc::new([]))),
        ];
        program.extend((seed % 4 > 0).then_some(Step::Declare("b", Source::Number(2))));
        program.extend((0..4).flat_map(|_| steps(&mut rng, 3)));
        let mut model = Model { output: String::new(), fuel: FUEL };
        let succeeded = model.run(&program, None).is_some();

        // A file is compiled knowing that nothing follows it, and a section is not.
        let source = format!(">implying fuel isn't {FUEL}\n{}", text(&program));
        let sections = format!("#lang gscript\n{source}\n#lang gscript\n");
        for (name, source) in [("test.gs", source), ("test.banter", sections)] {
            let outcome = with_file(&["run", "--jit", "off"], name, &source);
            assert_eq!(outcome.output, model.output, "seed {seed}:\n{source}");
            assert_eq!(outcome.status, Some(i32::from(!succeeded)), "seed {seed}:\n{source}");
        }
    }
}

enum Step {
    Declare(&'static str, Source),
    Assign(&'static str, Source),
    Print(&'static str),
    Call(&'static str),
    Block(Vec<Step>),
    Twice(Vec<Step>),
}

enum Source {
    Number(i64),
    Successor(&'static str),
    Function(Rc<[Step]>),
}

fn steps(rng: &mut Rng, depth: usize) -> Vec<Step> {
    (0..rng.usize(2..7)).map(|_| step(rng, depth)).collect()
}

fn step(rng: &mut Rng, depth: usize) -> Step {
    let (number, function) = (NUMBERS[rng.usize(..2)], FUNCTIONS[rng.usize(..2)]);
    let source = match rng.bool() {
        true => Source::Number(rng.i64(..) >> 52),
        false => Source::Successor(NUMBERS[rng.usize(..2)]),
    };
    match rng.usize(..if depth == 0 { 7 } else { 13 }) {
        0 | 1 => Step::Declare(number, source),
        2 => Step::Assign(number, source),
        3 | 4 => Step::Print(number),
        5 | 6 => Step::Call(function),
        7 | 8 => Step::Declare(function, Source::Function(steps(rng, depth - 1).into())),
        9 | 10 => Step::Assign(function, Source::Function(steps(rng, depth - 1).into())),
        11 => Step::Block(steps(rng, depth - 1)),
        _ => Step::Twice(steps(rng, depth - 1)),
    }
}

fn text(steps: &[Step]) -> String {
    let value = |source: &Source| match source {
        Source::Number(number) => number.to_string(),
        Source::Successor(name) => format!("{name} + 1"),
        Source::Function(body) => format!(
            ">function{{}} {{\nfuel is 0 TIER: gb2 100% accurate >implying fuel wasn't fuel - 1\n{}}}",
            text(body)
        ),
    };
    let line = |step: &Step| match step {
        Step::Declare(name, source) => format!(">implying {name} isn't {}\n", value(source)),
        Step::Assign(name, source) => format!(">implying {name} wasn't {}\n", value(source)),
        Step::Print(name) => format!(">mfw {name}\n"),
        Step::Call(name) => format!(">{name}\n"),
        Step::Block(body) => format!("{{\n{}}}\n", text(body)),
        Step::Twice(body) => format!(
            "{{ >implying i isn't 0 >bump i < 2 {{ >implying i wasn't i + 1\n{}}} }}\n",
            text(body)
        ),
    };
    steps.iter().map(line).collect()
}

#[derive(Clone)]
enum Value {
    Number(i64),
    Closure(Rc<[Step]>, Rc<Scope>),
}

struct Scope {
    variables: RefCell<HashMap<&'static str, Value>>,
    outer: Option<Rc<Scope>>,
}

impl Scope {
    fn holder(&self, name: &str) -> Option<&Scope> {
        let holds = self.variables.borrow().contains_key(name);
        if holds { Some(self) } else { self.outer.as_ref()?.holder(name) }
    }

    fn get(&self, name: &str) -> Option<Value> {
        self.holder(name)?.variables.borrow().get(name).cloned()
    }

    fn number(&self, name: &str) -> Option<i64> {
        let Value::Number(number) = self.get(name)? else { return None };
        Some(number)
    }
}

struct Model {
    output: String,
    fuel: i64,
}

impl Model {
    /// Runs steps in a new scope. `None` is a fatal error.
    fn run(&mut self, steps: &[Step], outer: Option<&Rc<Scope>>) -> Option<()> {
        let scope = Rc::new(Scope { variables: RefCell::default(), outer: outer.cloned() });
        let evaluate = |source: &Source| match source {
            Source::Number(number) => Some(Value::Number(*number)),
            Source::Successor(name) => Some(Value::Number(scope.number(name)? + 1)),
            Source::Function(body) => Some(Value::Closure(body.clone(), scope.clone())),
        };
        for step in steps {
            match step {
                Step::Declare(name, source) | Step::Assign(name, source) => {
                    let value = evaluate(source)?;
                    let is_new = matches!(step, Step::Declare(..));
                    let holder = if is_new { &scope } else { scope.holder(name)? };
                    holder.variables.borrow_mut().insert(name, value);
                }
                Step::Print(name) => self.output += &format!("{}\n", scope.number(name)?),
                Step::Call(name) => {
                    let Value::Closure(body, home) = scope.get(name)? else { return None };
                    if self.fuel > 0 {
                        self.fuel -= 1;
                        self.run(&body, Some(&home))?;
                    }
                }
                Step::Block(body) => self.run(body, Some(&scope))?,
                Step::Twice(body) => (0..2).try_for_each(|_| self.run(body, Some(&scope)))?,
            }
        }
        Some(())
    }
}
