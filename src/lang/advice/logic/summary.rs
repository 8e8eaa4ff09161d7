//! What holds all through a program: the values that each global and each result may have.

use rustc_hash::FxHashMap;

use super::fact::Fact;
use super::flow::Flow;
use super::program::{Program, Sight};
use crate::ir::{Function, Op};
use crate::runtime::{Effects, Kinds, Runtime};

impl Program {
    /// Follows each function once, knowing nothing of the others, to learn what the globals may
    /// hold and the functions return.
    pub fn summarise(&mut self, runtime: &mut Runtime) {
        if self.functions.len() == 1 {
            return;
        }
        let (mut globals, mut results) = (FxHashMap::default(), FxHashMap::default());
        let mut is_complete = self.sight == Sight::Whole;
        for code in &self.functions {
            let Some(flow) = Flow::of(Function::of(code), self, runtime) else { return };
            let mut result = Fact::UNREACHED;
            for (_, node) in flow.insts() {
                match &flow.function.graph[node].inst.op {
                    &(Op::GetGlobal(global) | Op::SetGlobal(global)) => {
                        let all = globals.entry(global).or_insert_with(|| self.at_start(global));
                        if !flow.function.graph[node].operands.is_empty() {
                            *all = all.join(flow.stored(node));
                        }
                    }
                    Op::Native(native) => is_complete &= native.effects != Effects::Any,
                    Op::Return => result = result.join(flow.operands(node)[0]),
                    Op::TailCall => result = Fact::UNKNOWN,
                    _ => {}
                }
            }
            // A function that only returns a constant is a setting, or is not written yet.
            if result.kinds != Kinds::NONE && self.sight != Sight::Damaged {
                results.insert(*code, Fact::of(result.kinds));
            }
        }
        self.results = results;
        if is_complete {
            self.globals = globals;
        }
    }
}
