//! An input's functions, and what any of them may do behind the back of another.
//!
//! A call is not followed into its callee. It is taken to do whatever some function of the input
//! does: to assign any global that one of them assigns, for instance.

use rustc_hash::{FxHashMap, FxHashSet};

use super::fact::{Fact, Origin};
use crate::ir::landmarks::Conduct;
use crate::ir::{Function, NodeId, Op};
use crate::runtime::{Binary, CodeRef, Effects, Global, Role};

/// A program of more IR nodes than this, some 20,000 statements, is not searched.
const MOST_NODES: usize = 100_000;

/// How much of the code that will run is in sight.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sight {
    Whole,
    /// Some statements had errors, and are left out. Any function may have been among them.
    Damaged,
    /// Other inputs run before or after, and may do anything to any global.
    Partial,
}

pub struct Program {
    /// The top level comes first.
    pub functions: Vec<CodeRef>,
    pub sight: Sight,
    /// What any call may do.
    pub calls: Deeds,
    /// The globals that are read outside the top level, unless some may be read without being named.
    read_elsewhere: Option<FxHashSet<Global>>,
    /// What each global may hold at any time. It is empty until the functions have been followed once.
    pub globals: FxHashMap<Global, Fact>,
    /// What each function may return, likewise.
    pub results: FxHashMap<CodeRef, Fact>,
}

/// What some code may do.
#[derive(Default)]
pub struct Deeds {
    assigned: FxHashSet<Global>,
    pub assigns_any_global: bool,
    pub changes_cells: bool,
    pub changes_sequences: bool,
    /// It may throw, or end the program, on purpose.
    pub ends: bool,
}

impl Deeds {
    pub fn assigns(&self, global: Global) -> bool {
        self.assigns_any_global || self.assigns_by_name(global)
    }

    pub fn assigns_by_name(&self, global: Global) -> bool {
        self.assigned.contains(&global)
    }

    /// Adds what an instruction does itself, apart from any code that it calls.
    pub fn add(&mut self, op: &Op) {
        match op.plain() {
            &Op::SetGlobal(global) => _ = self.assigned.insert(global),
            Op::SetCell => self.changes_cells = true,
            Op::Throw => self.ends = true,
            Op::Native(native) => {
                self.changes_sequences |= native.effects >= Effects::Sequences;
                self.assigns_any_global |= native.effects == Effects::Any;
                self.changes_cells |= native.effects == Effects::Any;
            }
            op => self.changes_sequences |= changes_sequence(op),
        }
    }

    pub fn include(&mut self, other: &Deeds) {
        self.assigned.extend(&other.assigned);
        self.assigns_any_global |= other.assigns_any_global;
        self.changes_cells |= other.changes_cells;
        self.changes_sequences |= other.changes_sequences;
        self.ends |= other.ends;
    }
}

/// Whether an operation changes the sequence that is its first operand.
pub fn changes_sequence(op: &Op) -> bool {
    op.sets_slot() || matches!(op.plain(), Op::Pop | Op::SetMain | Op::Truncate)
}

/// Whether other code of the program may run during an operation.
pub fn runs_other_code(op: &Op) -> bool {
    matches!(op, Op::Call | Op::TailCall | Op::Wait(_))
}

impl Program {
    /// Gives `None` for a program that is too large to search.
    pub fn of(top_level: CodeRef, mut sight: Sight) -> Option<Program> {
        let functions = functions_of(top_level);
        if functions.iter().map(|code| Function::of(code).graph.nodes.len()).sum::<usize>()
            > MOST_NODES
        {
            return None;
        }
        let (mut calls, mut has_tasks) = (Deeds::default(), false);
        let mut read_elsewhere = Some(FxHashSet::default());
        for code in &functions {
            let function = Function::of(code);
            if exposes_globals(function) {
                sight = Sight::Partial;
            }
            for node in &function.graph.nodes {
                match node.inst.op {
                    Op::GetGlobal(global) if *code != top_level => {
                        _ = read_elsewhere.as_mut().map(|it| it.insert(global))
                    }
                    Op::Binary(Binary::Slot) if has_pins(function, node.operands[0]) => {
                        read_elsewhere = None
                    }
                    Op::Native(ref native) if native.effects == Effects::Any => {
                        read_elsewhere = None
                    }
                    _ => {}
                }
            }
            let mut ops = function.graph.nodes.iter().map(|node| &node.inst.op);
            has_tasks |= ops.clone().any(|op| matches!(op, Op::Spawn));
            if *code != top_level {
                ops.by_ref().for_each(|op| calls.add(op));
                let built_ins = &function.landmarks.built_in_calls;
                calls.ends |= built_ins.iter().any(|it| it.contract.conduct == Conduct::Ends);
                calls.changes_sequences |=
                    built_ins.iter().any(|it| it.contract.conduct == Conduct::Changes);
            }
        }
        // While a task waits, the top level goes on too.
        if has_tasks || sight != Sight::Whole {
            let (assigns_any_global, changes_cells, changes_sequences) = (true, true, true);
            calls =
                Deeds { assigns_any_global, changes_cells, changes_sequences, ends: true, ..calls };
        }
        let (globals, results) = Default::default();
        Some(Program { functions, sight, calls, read_elsewhere, globals, results })
    }

    /// What a global holds before the input runs.
    pub fn at_start(&self, global: Global) -> Fact {
        match self.sight {
            Sight::Partial => Fact::UNKNOWN,
            // A built-in function has a variable too.
            _ if global.get().as_closure().is_some() => Fact::exactly(global.get()),
            _ => Fact { origin: Origin::Start, ..Fact::exactly(global.get()) },
        }
    }

    pub fn only_top_level_reads(&self, global: Global) -> bool {
        self.sight == Sight::Whole
            && self.read_elsewhere.as_ref().is_some_and(|it| !it.contains(&global))
    }

    pub fn at_any_time(&self, global: Global) -> Fact {
        self.globals.get(&global).copied().unwrap_or(Fact::UNKNOWN)
    }
}

fn functions_of(top_level: CodeRef) -> Vec<CodeRef> {
    let (mut functions, mut seen) = (vec![top_level], FxHashSet::from_iter([top_level]));
    let mut next = 0;
    while let Some(&code) = functions.get(next) {
        let mentioned = Function::of(&code).graph.nodes.iter().filter_map(|it| match it.inst.op {
            Op::Closure(code) => Some(code),
            Op::Constant(value) => value.as_closure().map(|closure| closure.code()),
            _ => None,
        });
        let written = mentioned.filter(|it| it.signature.role != Role::BuiltIn);
        functions.extend(written.filter(|&it| seen.insert(it)));
        next += 1;
    }
    functions
}

/// Whether a function can change globals without naming them, through a sequence whose slots they are.
fn exposes_globals(function: &Function) -> bool {
    let graph = &function.graph;
    let is_constant = |node: NodeId| matches!(graph[node].inst.op, Op::Constant(_));
    graph.blocks.iter().any(|block| {
        let exposed = block.insts.iter().flat_map(|&inst| {
            match (&graph[inst].inst.op, &graph[inst].operands[..]) {
                (Op::Binary(Binary::Slot) | Op::Trace(_), _) => &[],
                (Op::SetSlot, [_, rest @ ..]) if is_constant(rest[0]) => rest,
                (_, operands) => operands,
            }
        });
        exposed
            .chain(block.edges.iter().flat_map(|edge| &edge.arguments))
            .any(|&it| has_pins(function, it))
    })
}

/// Whether a node is a constant sequence whose slots are globals.
pub fn has_pins(function: &Function, node: NodeId) -> bool {
    matches!(function.graph[node].inst.op, Op::Constant(value) if value.as_sequence().is_some_and(|it| it.has_pins()))
}
