//! The parts of one walk, and the few things that need several of them at once: side exits,
//! constants, promoted globals, and calls out of compiled code.
//!
//! It dereferences to its [`Emitter`], since emitting is most of what its users do.

use std::ops::{Deref, DerefMut};
use std::rc::Rc;

use index_vec::IndexVec;
use strum::{IntoStaticStr, VariantNames};

use super::emitter::{DeadEnd, Emitter, Walked, Words};
use super::frames::Frames;
use super::globals::GlobalLog;
use super::plan::Plan;
use super::profile::{Assumptions, Profile, Setting, Speculation};
use super::snapshot::{Exits, Scene};
use super::state::{Arrival, Item, Items, PathState, Slot, Snapshot};
use super::technique::Technique;
use super::virtuals::Virtuals;
use super::wide::Wide;
use crate::ir::feedback::Feedback;
use crate::ir::{self, Analysis, BlockId, NodeId};
use crate::opt::exits::{Bet, Exit, ExitId, FAULT, NEW_KIND, Reason, Site};
use crate::opt::low::{Condition, Field, IntOp, Op, SideExit, SiteId, Type, Unit};
use crate::runtime::convention::{MAX_EXIT_WORDS, marker};
use crate::runtime::heap::Class;
use crate::runtime::{CodeRef, Effects, Global, Kind, Kinds, Runtime, Value};

/// A unit with more nodes than this would stall in Cranelift. Pieces keep far below it.
const MOST_NODES: usize = 200_000;
/// About what the passes and Cranelift need, for a node, a block, and a word that a side exit holds.
const BYTES_PER_NODE: usize = 1500;
const BYTES_PER_BLOCK: usize = 3000;
const BYTES_PER_HELD_WORD: usize = 100;

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Shortcut {
    ConstantGlobal,
    PromotedGlobal,
    VirtualObject,
    ThrowAsJump,
    Piece,
    /// A loop keeps a wide number from one round to the next.
    CarriedWide,
}

pub fn techniques() -> Vec<Technique> {
    Technique::all::<Shortcut>()
}

/// A unit of low IR, with all that the engine needs in order to run it and to leave it.
pub struct Specialised {
    pub unit: Unit,
    pub exits: IndexVec<ExitId, Exit>,
    pub sites: IndexVec<SiteId, Site>,
    pub assumptions: Assumptions,
    pub techniques: Vec<Technique>,
}

/// Everything that one walk reads and writes. The public fields are the walk's model of the running
/// program, each of which keeps its own rules. What the walk produces is changed only through methods.
pub struct Context<'a> {
    pub plan: &'a mut Plan,
    pub frames: Frames,
    pub state: PathState,
    pub virtuals: Virtuals,
    pub globals: GlobalLog,

    profile: &'a dyn Profile,
    setting: Setting,
    runtime: &'a mut Runtime,
    piece: Option<NodeId>,

    emitter: Emitter,
    exits: Exits,
    assumptions: Assumptions,
    techniques: Vec<Technique>,

    /// The unit is too large once it has more nodes than this.
    most_nodes: usize,
    /// How many words the side exits hold in all.
    held_words: usize,
    is_too_large: bool,
}

impl Deref for Context<'_> {
    type Target = Emitter;

    fn deref(&self) -> &Emitter {
        &self.emitter
    }
}

impl DerefMut for Context<'_> {
    fn deref_mut(&mut self) -> &mut Emitter {
        &mut self.emitter
    }
}

/// Starting and finishing, and where the walk has got to.
impl<'a> Context<'a> {
    pub fn new(
        profile: &'a dyn Profile,
        setting: Setting,
        runtime: &'a mut Runtime,
        plan: &'a mut Plan,
    ) -> Context<'a> {
        let (mut emitter, mut state) = (Emitter::new(), PathState::default());
        for &counter in plan.counters() {
            state.set(Slot::Count(counter), emitter.boxed(Kind::Int, 0).into());
        }
        Context {
            profile,
            setting,
            runtime,
            plan,
            emitter,
            frames: Frames::default(),
            state,
            virtuals: Virtuals::default(),
            exits: Exits::default(),
            globals: GlobalLog::default(),
            assumptions: Assumptions::default(),
            techniques: Vec::new(),
            piece: None,
            most_nodes: MOST_NODES,
            held_words: 0,
            is_too_large: false,
        }
    }

    /// Ends the walk. Gives `None` if it has outdated the plan, so that another walk is needed.
    pub fn finish(mut self) -> Option<Specialised> {
        self.globals.review(self.emitter.unit(), self.plan);
        if self.plan.is_outdated() {
            return None;
        }
        self.assumptions.written = self.plan.written_globals();
        Some(Specialised {
            unit: self.emitter.finish(),
            exits: self.exits.finish(),
            sites: self.frames.finish(),
            assumptions: self.assumptions,
            techniques: self.techniques,
        })
    }

    pub fn profile(&self) -> &'a dyn Profile {
        self.profile
    }

    pub fn setting(&self) -> Setting {
        self.setting
    }

    pub fn runtime(&mut self) -> &mut Runtime {
        self.runtime
    }

    /// The first instruction of the unit, if the unit is a piece of a large function.
    pub fn piece(&self) -> Option<NodeId> {
        self.piece
    }

    /// Notes that the unit is a piece which starts at the current instruction.
    pub fn start_piece(&mut self) {
        self.note(Shortcut::Piece);
        self.piece = Some(self.frames.top().node());
    }

    /// Lowers the limit on the unit's size, for code that can be compiled in pieces instead.
    pub fn limit_nodes(&mut self, most: usize) {
        self.most_nodes = most;
    }

    pub fn push_frame(&mut self, code: CodeRef, callee: Item, analysis: Rc<Analysis>, at: BlockId) {
        self.assumptions.kept.insert(code.value());
        self.frames.push(code, callee, analysis, at);
        self.emitter.set_site(self.frames.top().site);
    }

    pub fn pop_frame(&mut self) {
        self.frames.pop();
        self.emitter.set_site(self.frames.top().site);
    }

    pub fn move_to(&mut self, block: BlockId, index: usize) {
        self.frames.move_to(block, index);
        self.emitter.set_site(self.frames.top().site);
    }

    /// Sets the current path aside, to be joined with others.
    pub fn set_aside(&mut self, items: Items) -> Arrival {
        Arrival { block: self.emitter.suspend().0, state: std::mem::take(&mut self.state), items }
    }

    pub fn take_up(&mut self, arrival: Arrival) -> Items {
        self.emitter.enter(arrival.block);
        self.state = arrival.state;
        arrival.items
    }

    /// A signal makes any unit too large, which ends the walk at once.
    pub fn is_too_large(&self) -> bool {
        let nodes = self.unit().graph.nodes.len();
        let blocks = self.unit().graph.blocks.len();
        let bytes = nodes * BYTES_PER_NODE
            + blocks * BYTES_PER_BLOCK
            + self.held_words * BYTES_PER_HELD_WORD;
        let is_beyond = nodes > self.most_nodes || bytes > self.setting.working_space;
        self.is_too_large || is_beyond || self.runtime.signal.poll().is_err()
    }

    /// Ends the path, and with it all hope of compiling the unit.
    pub fn give_up(&mut self) -> DeadEnd {
        self.is_too_large = true;
        self.emitter.suspend().1
    }

    pub fn note(&mut self, technique: impl Into<&'static str> + VariantNames) {
        let technique = Technique::of(technique);
        if !self.techniques.contains(&technique) {
            self.techniques.push(technique);
        }
    }

    /// The feedback of the instruction being walked.
    pub fn feedback(&self) -> Feedback {
        self.profile.feedback(self.frames.top().code, self.frames.top().node())
    }

    pub fn speculates(&self) -> bool {
        self.setting.speculation != Speculation::None
    }

    /// A bet in the current function, if it is still worth making.
    pub fn worth(&self, bet: Bet) -> Option<Bet> {
        let is_allowed = match self.setting.speculation {
            Speculation::Full => true,
            Speculation::TypesOnly => !matches!(bet, Bet::Branch(_)),
            Speculation::None => false,
        };
        (is_allowed && self.profile.losses(self.frames.top().code, bet) < bet.chances())
            .then_some(bet)
    }

    /// A bet about the current instruction, if it is still worth making.
    pub fn bet(&self, on: fn(NodeId) -> Bet) -> Option<Bet> {
        self.worth(on(self.frames.top().node()))
    }
}

/// Assumptions: facts that no guard checks, since the engine discards the code when one ends.
impl Context<'_> {
    pub fn assume_constant(&mut self, global: Global) {
        self.assumptions.constant.insert(global);
    }

    pub fn assumes_constant(&self, global: Global) -> bool {
        self.assumptions.constant.contains(&global)
    }

    /// Lets the unit call the function's present machine code directly.
    pub fn assume_stays_compiled(&mut self, code: CodeRef) {
        self.assumptions.kept.insert(code.value());
        self.assumptions.called.push(code);
    }
}

/// Side exits.
impl Context<'_> {
    /// Leaves, to run the current instruction in the interpreter, unless `condition` has this
    /// truth. Gives the proof.
    pub fn guard(
        &mut self,
        (condition, truth): (NodeId, bool),
        reason: &'static Reason,
        bet: Option<Bet>,
    ) -> Walked<NodeId> {
        match self.as_int(condition) {
            Some(known) if (known != 0) == truth => Ok(self.constant_of(Op::Trivial)),
            Some(_) => Err(self.leave(reason, bet)),
            None => Ok(self.with_exit(Op::Guard(truth), &[condition], reason, bet)),
        }
    }

    /// Ends the path by going to the interpreter.
    pub fn leave(&mut self, reason: &'static Reason, bet: Option<Bet>) -> DeadEnd {
        self.with_exit(Op::Leave, &[], reason, bet);
        self.emitter.suspend().1
    }

    /// Emits an instruction whose side exit resumes before the current instruction.
    pub fn with_exit(
        &mut self,
        op: Op,
        operands: &[NodeId],
        reason: &'static Reason,
        bet: Option<Bet>,
    ) -> NodeId {
        let revision = self.frames.revision();
        let snapshot = self.state.snapshot(revision).unwrap_or_else(|| self.snapshot(None));
        self.state.keep_snapshot(revision, snapshot.clone());
        self.attach(op, operands, &snapshot, reason, bet)
    }

    fn snapshot(&self, result: Option<Words>) -> Snapshot {
        if self.plan.is_outdated() {
            return Snapshot::default();
        }
        let Context { frames, state, virtuals, plan, .. } = self;
        Scene { unit: self.unit(), frames, state, virtuals, plan }.snapshot(result)
    }

    fn attach(
        &mut self,
        op: Op,
        operands: &[NodeId],
        snapshot: &Snapshot,
        reason: &'static Reason,
        bet: Option<Bet>,
    ) -> NodeId {
        let (state, words) = &**snapshot;
        self.held_words += words.len();
        self.is_too_large |= words.len() > MAX_EXIT_WORDS;
        let words = &words[..words.len().min(MAX_EXIT_WORDS)];
        let id = self.exits.add(state, bet.map(|bet| (self.frames.top().code, bet)));
        let exit = SideExit { id, reason, held: words.len() as u16 };
        self.append(op, &[operands, words].concat(), Some(exit))
    }

    /// Leaves unless `condition` is true, to go on after the current instruction, which gave `result`.
    pub fn guard_after(&mut self, condition: NodeId, result: Words, reason: &'static Reason) {
        if self.as_int(condition).is_none_or(|known| known == 0) {
            let snapshot = self.snapshot(Some(result));
            self.attach(Op::Guard(true), &[condition], &snapshot, reason, None);
        }
    }

    /// Checks what a call gave: one comparison finds a fault, an invalidation and a new kind.
    pub fn check_result(&mut self, call: NodeId, seen: Kinds) -> Words {
        let result = Words { tag: call, bits: self.emit(Op::Second, &[call]) };
        let snapshot = self.snapshot(Some(result));
        match seen.only().filter(|kind| kind.tag().is_some()).zip(self.bet(Bet::Kind)) {
            Some((kind, bet)) => {
                let is_expected = self.is(kind, result);
                let guard = Op::Guard(true);
                let proof = self.attach(guard, &[is_expected], &snapshot, NEW_KIND, Some(bet));
                self.refine(result, kind, proof)
            }
            None => {
                let is_value = self.compare(Condition::Greater, call, marker::FAULT);
                self.attach(Op::Guard(true), &[is_value], &snapshot, FAULT, None);
                result
            }
        }
    }
}

/// Values.
impl Context<'_> {
    /// An item's words. A virtual object has none, so asking is how it escapes.
    pub fn words(&mut self, item: Item) -> Words {
        match item {
            Item::Words(words) => self.state.refined(words),
            Item::Wide(wide) => self.materialise(wide),
            Item::Unsigned(wide) => self.materialise_unsigned(wide),
            Item::Virtual(id) => self.make(id, false),
        }
    }

    /// The item as two words, if it is wide already or is known to be an integer of one word.
    pub fn as_wide(&mut self, item: Item) -> Option<Wide> {
        match item {
            Item::Wide(wide) => Some(wide),
            Item::Words(words) if self.known_kind(words) == Some(Kind::Int) => {
                Some(self.extend(words.bits))
            }
            _ => None,
        }
    }

    /// Unboxes a value that `proof` shows to be of this kind, for the rest of the path.
    pub fn refine(&mut self, value: Words, kind: Kind, proof: NodeId) -> Words {
        let payload = self.emit(Op::Unbox(kind), &[value.bits, value.tag, proof]);
        let unboxed = self.boxed(kind, payload);
        self.state.refine(value, unboxed);
        unboxed
    }

    pub fn constant(&mut self, value: Value) -> Words {
        let bits = if value.is_on_heap() {
            self.assumptions.kept.insert(value);
            let name = || match value.as_closure() {
                Some(closure) => closure.code().signature.name.clone(),
                None => format!("{:?}", value.kind()),
            };
            self.address(Type::of(value.kind()), value.bits() as usize, name)
        } else {
            self.int(value.bits())
        };
        Words { tag: self.int(value.tag()), bits }
    }

    pub fn as_constant(&self, item: Item) -> Option<Value> {
        let Item::Words(words) = item else { return None };
        let (tag, bits) = (self.as_int(words.tag)?, self.unit().as_word(words.bits)?);
        // SAFETY: a pointer is accepted below only if it is one of the values that we keep alive.
        let value = unsafe { Value::from_words(tag, bits) };
        (!value.is_on_heap() || self.assumptions.kept.contains(&value)).then_some(value)
    }

    pub fn code_address(&mut self, code: CodeRef) -> NodeId {
        self.assumptions.kept.insert(code.value());
        self.address(Type::Code, code.address(), || code.signature.name.clone())
    }

    /// A closure that is sure to have this code, with the type that says so.
    pub fn with_known_code(&mut self, closure: Words, code: CodeRef) -> NodeId {
        if self.unit().type_of(closure.bits) == Type::Captures {
            return closure.bits;
        }
        let closure = self.payload(closure, Kind::Closure);
        let operands = [closure, self.load(Field::Code, closure), self.code_address(code)];
        self.promised(Op::Captures, &operands)
    }

    pub fn allocate(&mut self, class: Class) -> NodeId {
        let run = self.runtime.heap.run_address(class);
        let run = self.address(Type::Static, run, || format!("run{}", class.index()));
        self.emit(Op::Allocate(class), &[run])
    }
}

/// Globals, counters, and calls that may look at them.
impl Context<'_> {
    /// Logs that the current block uses a global, so that a loop around it may promote that.
    pub fn note_use_of(&mut self, global: Global) {
        self.globals.note_use(self.emitter.block(), global);
    }

    pub fn load_global(&mut self, global: Global) -> Words {
        let address = self.global_address(global);
        self.load_value(Field::Global, address)
    }

    pub fn store_global(&mut self, global: Global, value: Words) {
        let address = self.global_address(global);
        self.store_value(Field::Global, address, value);
    }

    fn global_address(&mut self, global: Global) -> NodeId {
        self.address(Type::Static, global.address(), || global.name.to_string())
    }

    /// Writes back those of the promoted globals that `which` picks, if the unit assigns them.
    pub fn save_globals(&mut self, which: impl Fn(Slot) -> bool) {
        for (slot, item) in self.state.slots().to_vec() {
            if let Slot::Global(global) = slot
                && self.plan.is_written(global)
                && which(slot)
            {
                let value = self.words(item);
                self.store_global(global, value);
            }
        }
    }

    /// Writes them back, and keeps them in registers no longer.
    pub fn demote_globals(&mut self, which: impl Fn(Slot) -> bool) {
        self.save_globals(&which);
        self.state.retain(|slot| !matches!(slot, Slot::Global(_)) || !which(slot));
    }

    /// Prepares for a call that has these effects.
    pub fn expose_globals(&mut self, effects: Effects) {
        match effects {
            Effects::None => {}
            Effects::Any => {
                self.globals.note_disturbance(self.emitter.block());
                self.demote_globals(|_| true);
            }
            _ => self.save_globals(|_| true),
        }
    }

    /// Counts a round of the loop with this header, or without one a call, if a profile is being
    /// taken. Additions commute, so a unit keeps its own count in a register, whatever it calls
    /// meanwhile, and adds that to the total only when it returns or leaves.
    pub fn count(&mut self, code: CodeRef, header: Option<BlockId>) {
        let Some(counter) = self.profile.counter(code, header) else { return };
        let Some(before) = self.state.get(Slot::Count(counter)) else {
            return self.plan.note_counter(counter);
        };
        let before = self.words(before).bits;
        let after = self.bits(IntOp::Add, before, 1);
        let after = self.boxed(Kind::Int, after);
        self.state.set(Slot::Count(counter), after.into());
    }

    /// Call just before the unit returns or makes a tail call.
    pub fn save_counts(&mut self) {
        for (slot, unsaved) in self.state.slots().to_vec() {
            if let Slot::Count(counter) = slot {
                let address = self.address(Type::Static, counter.address(), || "counter".into());
                let (before, unsaved) = (self.load(Field::Counter, address), self.words(unsaved));
                let after = self.bits(IntOp::Add, before, unsaved.bits);
                self.store(Field::Counter, address, after);
            }
        }
    }

    /// The slow path: has the runtime perform the current instruction.
    pub fn perform(&mut self, operands: &[Words], effects: Effects) -> Words {
        let code = self.frames.top().code;
        self.perform_as(
            &ir::Function::of(&code).graph[self.frames.top().node()].inst.op,
            operands,
            effects,
        )
    }

    /// The same, by an operation that does what the instruction would. It must outlive the code.
    pub fn perform_as(&mut self, op: &ir::Op, operands: &[Words], effects: Effects) -> Words {
        let address = std::ptr::from_ref(op) as usize;
        let mut all = vec![self.emitter.address(Type::Static, address, || ir::mnemonic(op))];
        all.extend(operands.iter().flat_map(|value| [value.tag, value.bits]));
        self.expose_globals(effects);
        let call = self.emit(Op::Perform(effects), &all);
        self.check_result(call, Kinds::NONE)
    }

    /// The same, for an instruction that can give only one kind of value.
    pub fn perform_giving(&mut self, kind: Kind, operands: &[Words], effects: Effects) -> Words {
        let result = self.perform(operands, effects);
        let payload = self.payload(result, kind);
        self.boxed(kind, payload)
    }
}
