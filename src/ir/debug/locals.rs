//! A draft's local variables, and how they become SSA values.

use std::ops::Range;
use std::rc::Rc;

use index_vec::{IndexVec, define_index_type};

use super::Draft;
use crate::ir::graph::{Graph, Variables};
use crate::ir::halt::{self, Halted, UntilHalted};
use crate::ir::{BlockId, Inst, NodeId, Op, Variable};
use crate::runtime::Value;
use crate::source::Span;

define_index_type! {
    /// A variable of one function that has a name in the source.
    pub struct Local = u32;
    DEBUG_FORMAT = "l{}";
}

/// What a debugger is told of a variable.
#[derive(Clone)]
pub struct Named {
    pub name: Rc<str>,
    pub held_as: HeldAs,
}

/// How the value that a frame has stands to the variable.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum HeldAs {
    /// It is the variable.
    Value,
    /// It is one of several copies, since the program never changes it once a closure has it.
    Copy,
    /// It is the cell that holds the variable.
    Cell,
    /// It cannot be replaced, since the code does not read it from there.
    Fixed,
}

/// How a value leads to a variable.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Access {
    Whole,
    Cell,
    Slot(usize),
}

/// Where a frame has a variable.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Local(Local),
    Capture(usize),
}

/// A local, with the nodes from its declaration to the end of its scope. The declaration must
/// dominate them all, which the verifier checks.
pub struct Scope {
    pub named: Named,
    pub nodes: Range<NodeId>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Ordinary,
    Debugged,
}

impl Access {
    /// The variable's value, which is absent if it has none yet.
    pub fn of(self, held: Value) -> Value {
        let value = match self {
            Access::Whole => Some(held),
            Access::Cell => held.as_cell().map(|cell| cell.get()),
            Access::Slot(number) => held.as_sequence().map(|object| object.get(number)),
        };
        value.unwrap_or(Value::ABSENT)
    }
}

impl Scope {
    /// Whether the local has a value when this instruction starts.
    pub fn holds(&self, at: NodeId) -> bool {
        self.nodes.start < at && at < self.nodes.end
    }
}

/// Connects each read of a local with its assignments.
pub fn promote(draft: &Draft, form: Form) -> Result<Graph<Inst>, Halted> {
    let (mut graph, mut variables) = (draft.graph.clone(), Variables::default());
    let mut assignments: IndexVec<Local, u32> = draft.locals.iter().map(|_| 0).collect();
    let mut numbers: IndexVec<Local, Variable> = IndexVec::new();
    for node in graph.nodes.iter().until_halted() {
        if let Op::SetLocal(local) = node.inst.op {
            assignments[local] += 1;
        }
    }
    numbers.extend(draft.locals.iter().map(|_| variables.declare()));
    let version = |graph: &Graph<Inst>, assignment: NodeId| match form {
        Form::Ordinary => graph[assignment].operands[0],
        Form::Debugged => assignment,
    };
    let parameter = |local: Local| {
        let op = if form == Form::Debugged { Op::MergeLocal(local) } else { Op::Parameter };
        Inst { op, span: Span::NONE }
    };
    let mut reads = Vec::new();
    for (block, body) in draft.graph.blocks.iter_enumerated().until_halted() {
        for &inst in &body.insts {
            match graph[inst].inst.op {
                Op::SetLocal(local) if assignments[local] > 1 => {
                    variables.set(block, numbers[local], version(&graph, inst))
                }
                Op::GetLocal(local) => {
                    let value = match assignments[local] {
                        1 => version(&graph, draft.locals[local].nodes.start),
                        _ => variables.get(&mut graph, block, numbers[local], parameter(local)),
                    };
                    graph[inst].operands.push(value);
                    reads.push(inst);
                }
                _ => {}
            }
        }
    }
    // A debugger may ask for a local wherever it is in scope, whether or not the code reads it.
    let local_of = |variable: Variable| Local::new(variable.index());
    let is_kept = |variable, block: BlockId| {
        draft.locals[local_of(variable)].holds(draft.graph.blocks[block].insts[0])
    };
    let is_kept = (form == Form::Debugged).then_some(&is_kept as &dyn Fn(_, _) -> _);
    variables.finish_keeping(&mut graph, draft.nil, |it| parameter(local_of(it)), is_kept);
    halt::check()?;
    if form == Form::Ordinary {
        let is_ordinary = |it: &NodeId| !draft.graph[*it].inst.op.is_for_debugger();
        graph.blocks.iter_mut().for_each(|block| block.insts.retain(is_ordinary));
        let aliases: Vec<_> = reads.into_iter().map(|it| (it, graph[it].operands[0])).collect();
        graph.substitute(aliases);
    }
    halt::check()?;
    Ok(graph)
}
