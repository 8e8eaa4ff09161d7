//! Keeps the SSA form of any program in proportion to its text.
//!
//! A variable in a register is passed along every edge of each loop and switch that assigns it. With
//! thousands of both, that is their product. So there is an allowance, which grows with the text and
//! is far more than people's programs use. A variable that it does not cover lives in a cell.

use super::bindings::VariableId;

const FIRST_ALLOWANCE: usize = 1 << 16;
const ALLOWANCE_PER_WRITE: usize = 32;
const ALLOWANCE_PER_EDGE: usize = 8;

pub struct Joins {
    /// The loops and switches around the code being resolved, innermost last.
    open: Vec<Join>,
    /// How many more values may be passed along edges, in the whole input.
    allowance: usize,
}

struct Join {
    /// How many scopes lie around it.
    scopes: usize,
    /// The variables of those scopes that it assigns, each with its scope.
    assigned: Vec<(VariableId, usize)>,
}

impl Default for Joins {
    fn default() -> Joins {
        Joins { open: Vec::new(), allowance: FIRST_ALLOWANCE }
    }
}

impl Joins {
    pub fn open(&mut self, scopes: usize) {
        self.open.push(Join { scopes, assigned: Vec::new() });
    }

    pub fn note_write(&mut self, variable: VariableId, scope: usize) {
        self.allowance += ALLOWANCE_PER_WRITE;
        self.pass(variable, scope);
    }

    /// Ends the innermost loop or switch, where this many edges meet. Gives the variables that must
    /// live in cells.
    pub fn close(&mut self, edges: usize) -> Vec<VariableId> {
        let Join { mut assigned, .. } = self.open.pop().expect("one is open");
        assigned.sort_unstable();
        assigned.dedup();
        self.allowance += edges * ALLOWANCE_PER_EDGE;
        let covered = assigned.len().min(self.allowance / edges);
        self.allowance -= covered * edges;
        assigned.drain(..covered).for_each(|(variable, scope)| self.pass(variable, scope));
        assigned.into_iter().map(|(variable, _)| variable).collect()
    }

    fn pass(&mut self, variable: VariableId, scope: usize) {
        if let Some(join) = self.open.last_mut().filter(|join| scope < join.scopes) {
            join.assigned.push((variable, scope));
        }
    }
}
