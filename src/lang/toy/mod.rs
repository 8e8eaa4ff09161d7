//! A toy language, which shows the least that a new one needs. Only the tests have it.
//!
//! ```text
//! set n = 1
//! while n < 100 { set n = n * 2 }
//! print n
//! ```
//!
//! It has a grammar, a [lowering](lower), and the few lines below. In return it gets big integers,
//! both tiers, limits, the profiler, warnings, and variables that the other languages can use.

mod lower;
mod syntax;
mod tests;

use super::shared::{SharedNames, View};
use super::{Frontend, Input, Language, Program};
use crate::ir::halt;
use crate::runtime::{Kind, Kinds, Runtime, Value, Vocabulary};
use crate::source::Diagnostic;
use lower::Variables;

pub static LANGUAGE: &dyn Language = &Toy;

const TITLE: &str = "Toy";

/// What another language may store in one of its variables.
static VIEW: View = View {
    language: TITLE,
    description: "a whole number or a truth",
    vocabulary: &Words,
    keeps: Kinds::INTEGER.union(Kinds::of(&[Kind::Bool])),
    convert: |_, _| Ok(None),
};

struct Toy;

impl Language for Toy {
    fn name(&self) -> &'static str {
        "toy"
    }

    fn title(&self) -> &'static str {
        TITLE
    }

    fn extensions(&self) -> &'static [&'static str] {
        &["toy"]
    }

    fn start(&self, _: &mut Runtime, shared: &SharedNames) -> Box<dyn Frontend> {
        Box::new(TopLevel { variables: Variables::default(), shared: shared.clone() })
    }

    fn view_of(&self, _: Value) -> &'static View {
        &VIEW
    }
}

/// What lasts from one input of a session to the next.
struct TopLevel {
    variables: Variables,
    shared: SharedNames,
}

impl Frontend for TopLevel {
    fn compile(
        &mut self,
        input: &Input,
        runtime: &mut Runtime,
    ) -> Result<Program, Vec<Diagnostic>> {
        // An input that fails must change nothing, so it works on a copy.
        let mut variables = self.variables.clone();
        let code = halt::watching(runtime.signal.clone(), || {
            lower::lower(&syntax::parse(input)?, input.span, &mut variables, runtime)
        });
        let code = code.map_err(|error| vec![error])?;
        variables.values().for_each(|variable| self.shared.publish(variable.clone()));
        self.variables = variables;
        Ok(Program { code, warnings: Vec::new() })
    }
}

/// The words for errors.
struct Words;

impl Vocabulary for Words {
    fn type_name(&self, kind: Kind) -> &'static str {
        if kind == Kind::Bool { "truth" } else { "number" }
    }
}
