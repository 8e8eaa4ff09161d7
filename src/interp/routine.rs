//! A function as the interpreter holds it: register code, counters, and the map back to its IR.

use std::cell::{Cell, OnceCell};
use std::rc::Rc;

use index_vec::IndexVec;

use super::code::{Instr, Opcode, Operand, Pc, Site};
use super::{Countdown, Vm};
use crate::ir::feedback::{Feedback, Forms, History, Seen};
use crate::ir::{BlockId, Function, NodeId};
use crate::runtime::{Attachment, Code, CodeRef, Counter, Kind, Kinds, Value};

pub struct Routine {
    pub code: CodeRef,
    pub countdown: Countdown,
    /// The number of calls, which is right only while a profile is being taken.
    pub calls: Counter,
    /// The kinds that each parameter has had.
    pub parameters: Box<[Cell<Kinds>]>,
    /// The function's loops, in the order of their headers' numbers.
    pub loops: Vec<Rc<LoopHead>>,
    /// The engine's record of this function's machine code.
    pub compiled: OnceCell<Box<dyn Attachment>>,
    /// Whether it has its tracepoints, and so may be neither compiled nor inlined.
    pub is_traced: bool,
    pub(super) frame_bytes: usize,
    pub(super) instrs: Box<[Instr]>,
    /// For each instruction, the forms of sequence that it had met when its feedback last aged.
    pub(super) old_forms: OnceCell<Box<[Cell<Forms>]>>,
    pub(super) sites: Vec<Rc<Site>>,
    /// The function's constants, which operands point at.
    pub(super) constants: Vec<Value>,
    pub(super) locations: IndexVec<NodeId, Operand>,
    /// For each node, the first instruction that it or a later node needs.
    pub(super) starts: IndexVec<NodeId, u32>,
    /// For each instruction, its node and block.
    pub(super) origins: Vec<(NodeId, BlockId)>,
}

/// The target of back edges, or the first block of one of a large function's pieces.
pub struct LoopHead {
    pub header: BlockId,
    pub countdown: Countdown,
    /// Counted only while a profile is being taken.
    pub rounds: Counter,
}

impl Routine {
    /// The code's routine, which is assembled now if this is its first call.
    #[inline(always)]
    pub fn of<'code>(code: &'code CodeRef, vm: &Vm) -> &'code Routine {
        Routine::existing(code).unwrap_or_else(|| Routine::create(code, vm))
    }

    #[inline(always)]
    pub fn existing(code: &Code) -> Option<&Routine> {
        let attachment: &dyn Attachment = &**code.tiers.get()?;
        // SAFETY: only `create` sets this attachment. A checked downcast would slow every call.
        Some(unsafe { &*std::ptr::from_ref(attachment).cast::<Routine>() })
    }

    /// The routines of those codes that have run.
    pub fn among(codes: &[CodeRef]) -> impl Iterator<Item = &Routine> {
        codes.iter().filter_map(|code| Routine::existing(code))
    }

    #[cold]
    fn create<'code>(code: &'code CodeRef, vm: &Vm) -> &'code Routine {
        Function::choose_form(code, vm.supervisor.form_for(vm, *code));
        let is_traced = vm.runtime().tracer.admit(&code.signature);
        let routine = super::assemble::assemble(*code, vm.supervisor.warm_up(), is_traced);
        code.charge.add(routine.bytes());
        code.tiers.get_or_init(|| Box::new(routine));
        Routine::existing(code).expect("it was just set")
    }

    /// What has been seen at a node. A test and the branch that it is fused with share theirs.
    pub fn feedback(&self, node: NodeId) -> Feedback {
        let index = self.starts[node] as usize;
        let instr = &self.instrs[index];
        let (seen, mut forms) = (instr.seen.get(), instr.forms.get());
        if let Some(old) = self.old_forms.get().filter(|_| forms.is_empty()) {
            forms = forms | old[index].get();
        }
        let fast = [(Seen::INTS, Kind::Int), (Seen::FLOATS, Kind::Float)].into_iter();
        let fast = fast.filter(|&(event, _)| seen.has(event));
        let fast = fast.fold(Kinds::NONE, |kinds, (_, kind)| kinds.union(kind.into()));
        let is_call = matches!(instr.opcode, Opcode::Call | Opcode::TailCall);
        let callees = if is_call { instr.site().counts().summary() } else { Default::default() };
        Feedback {
            left: instr.left.get().union(fast),
            right: instr.right.get().union(fast),
            seen,
            forms,
            place: instr.place.get(),
            callees,
        }
    }

    pub fn history(&self, branch: NodeId) -> History {
        self.instrs[self.starts[branch] as usize].history.get()
    }

    /// A number that grows whenever an instruction meets a new kind of value or of number.
    pub fn amount_seen(&self) -> u32 {
        let amount = |it: &Instr| {
            let kinds = it.left.get().iter().count() + it.right.get().iter().count();
            let events = [Seen::NEGATIVE, Seen::LARGE, Seen::WIDE, Seen::SLOW, Seen::FLOATS];
            kinds + events.into_iter().filter(|&event| it.seen.get().has(event)).count()
        };
        self.instrs.iter().map(amount).sum::<usize>() as u32
    }

    /// Lets feedback age: the forms of sequence that a read or a write has met so far will count
    /// only if it meets none from now on.
    pub(super) fn age_feedback(&self) {
        let old = self.old_forms.get_or_init(|| vec![Cell::default(); self.instrs.len()].into());
        for (instr, old) in self.instrs.iter().zip(old) {
            if !instr.forms.get().is_empty() {
                old.set(instr.forms.take());
            }
        }
    }

    /// The countdown of the loop with this header, or without one, of the function.
    pub fn countdown_of(&self, header: Option<BlockId>) -> &Countdown {
        self.loop_head(header).map_or(&self.countdown, |head| &head.countdown)
    }

    /// The countdowns of the function and of all its loops.
    pub fn countdowns(&self) -> impl Iterator<Item = &Countdown> {
        self.loops.iter().map(|head| &head.countdown).chain([&self.countdown])
    }

    /// The rounds of the loop with this header, or without one, the function's calls.
    pub fn counter_of(&self, header: Option<BlockId>) -> &Counter {
        self.loop_head(header).map_or(&self.calls, |head| &head.rounds)
    }

    fn loop_head(&self, header: Option<BlockId>) -> Option<&LoopHead> {
        Some(&self.loops[self.loops.binary_search_by_key(&header?, |it| it.header).ok()?])
    }

    /// Where the register code lies.
    pub fn addresses(&self) -> std::ops::Range<usize> {
        self.start().address()..self.start().skip(self.instrs.len()).address()
    }

    /// Where in a frame a node's value is, if it is in a register.
    pub fn frame_offset(&self, node: NodeId) -> Option<usize> {
        self.locations[node].frame_offset()
    }

    /// The node that the instruction at `address` came from, if it is one of this routine's.
    pub fn node_at(&self, address: usize) -> Option<NodeId> {
        let offset = address.checked_sub(self.instrs.as_ptr() as usize)?;
        self.origins.get(offset / size_of::<Instr>()).map(|&(node, _)| node)
    }

    #[inline(always)]
    pub(super) fn start(&self) -> Pc {
        Pc::start_of(&self.instrs)
    }

    pub(super) fn pc_of(&self, node: NodeId) -> Pc {
        self.start().skip(self.starts[node] as usize)
    }

    pub(super) fn origin(&self, pc: Pc) -> (NodeId, BlockId) {
        self.origins[(pc.address() - self.start().address()) / size_of::<Instr>()]
    }

    pub(super) fn function(&self) -> &Function {
        Function::of(&self.code)
    }
}

impl Attachment for Routine {
    fn trace(&self, visit: &mut dyn FnMut(Value)) {
        for site in &self.sites {
            site.counts()
                .codes()
                .chain(site.last_callee.get())
                .for_each(|code| visit(code.value()));
        }
        if let Some(compiled) = self.compiled.get() {
            compiled.trace(visit);
        }
    }

    fn bytes(&self) -> usize {
        let tables =
            size_of_val(&*self.instrs) + size_of_val(&*self.constants) + self.locations.len() * 12;
        size_of::<Routine>() + tables + self.sites.len() * size_of::<Site>()
    }
}
