//! Snapshots: descriptions of the interpreter's state, in terms of words that compiled code has.

use std::rc::Rc;

use index_vec::IndexVec;

use super::emitter::Words;
use super::frames::Frames;
use super::plan::Plan;
use super::state::{Item, PathState, Slot, Snapshot, VirtualId};
use super::virtuals::{Origin, Sort, Virtuals};
use super::wide::Wide;
use crate::ir::graph::Operands;
use crate::opt::Unit;
use crate::opt::exits::{self, Bet, Exit, ExitId, FrameState, Object, Signedness, Source};
use crate::opt::low::Op;
use crate::runtime::CodeRef;

/// The parts of the walk that a snapshot describes.
pub struct Scene<'a> {
    pub unit: &'a Unit,
    pub frames: &'a Frames,
    pub state: &'a PathState,
    pub virtuals: &'a Virtuals,
    pub plan: &'a Plan,
}

impl Scene<'_> {
    /// The state before the current instruction, or after it if it has a `result`.
    pub fn snapshot(&self, result: Option<Words>) -> Snapshot {
        let mut recorder =
            Recorder { scene: self, words: Operands::new(), objects: Vec::new(), wide: Vec::new() };
        let mut described = exits::ExitState::default();
        let count = self.frames.present().count();
        for (level, frame) in self.frames.present().enumerate() {
            let closure = recorder.record(frame.callee);
            let live = frame.live_items(result.is_some() || level + 1 < count);
            let values = live.map(|(node, item)| (node, recorder.record(item))).collect();
            described.frames.push(FrameState {
                code: frame.code,
                closure,
                at: frame.node(),
                values,
            });
        }
        for &(slot, item) in self.state.slots() {
            match slot {
                Slot::Global(global) if self.plan.is_written(global) => {
                    described.globals.push((global, recorder.record(item)));
                }
                Slot::Count(counter) => described.counts.push((counter, recorder.record(item))),
                _ => {}
            }
        }
        described.result = result.map(|result| recorder.record(result.into()));
        // Describing one object may bring up others.
        while let Some(&id) = recorder.objects.get(described.objects.len()) {
            let fields = self.state.fields(id);
            let fields: Vec<Source> = fields.into_iter().map(|it| recorder.record(it)).collect();
            let Origin { sort, mould, .. } = self.virtuals.origin(id);
            described.objects.push(match sort {
                Sort::Closure(code) => Object::Closure(code, fields),
                Sort::Cell => Object::Cell(fields[0]),
                Sort::Sequence | Sort::List => {
                    let mould = mould.holding(fields.len() - 1);
                    Object::Sequence { fields, is_list: sort == Sort::List, mould }
                }
            });
        }
        described.wide = recorder.wide;
        Rc::new((Rc::new(described), recorder.words))
    }
}

struct Recorder<'a> {
    scene: &'a Scene<'a>,
    words: Operands,
    objects: Vec<VirtualId>,
    wide: Vec<(usize, Signedness)>,
}

impl Recorder<'_> {
    fn record_wide(&mut self, wide: Wide, signedness: Signedness) -> Source {
        self.wide.push((self.words.len(), signedness));
        self.words.extend([wide.low, wide.high]);
        Source::Words(self.words.len() - 2)
    }

    fn record(&mut self, item: Item) -> Source {
        match self.scene.state.resolved(item) {
            Item::Virtual(id) => {
                let known = self.objects.iter().position(|&other| other == id);
                self.objects.extend(known.is_none().then_some(id));
                Source::Object(known.unwrap_or(self.objects.len() - 1))
            }
            Item::Wide(wide) => self.record_wide(wide, Signedness::Signed),
            Item::Unsigned(wide) => self.record_wide(wide, Signedness::Unsigned),
            Item::Words(words) => {
                // A float's bits can be handed over straight from its own register.
                let (unit, Words { tag, bits }) =
                    (self.scene.unit, self.scene.state.refined(words));
                let bits =
                    if unit.op(bits) == Op::ToBits { unit.graph[bits].operands[0] } else { bits };
                self.words.extend([tag, bits]);
                Source::Words(self.words.len() - 2)
            }
        }
    }
}

/// A unit's side exits.
#[derive(Default)]
pub struct Exits(IndexVec<ExitId, Exit>);

impl Exits {
    /// Neighbouring guards with the same snapshot and bet share an exit.
    pub fn add(&mut self, state: &Rc<exits::ExitState>, bet: Option<(CodeRef, Bet)>) -> ExitId {
        if !self.0.last().is_some_and(|last| Rc::ptr_eq(&last.state, state) && last.bet == bet) {
            self.0.push(Exit { state: state.clone(), bet });
        }
        self.0.last_idx()
    }

    pub fn finish(self) -> IndexVec<ExitId, Exit> {
        self.0
    }
}
