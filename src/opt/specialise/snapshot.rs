//! Guards, and the snapshots of the interpreter's state that they carry.

use std::rc::Rc;

use super::objects::UnmadeId;
use super::{Item, Snapshot, Walk, Words};
use crate::ir::NodeId;
use crate::ir::graph::Operands;
use crate::opt::exits::{Bet, Exit, FrameState, Source, State};
use crate::opt::low::{Condition, Inst, Op};
use crate::runtime::convention::{MAX_EXIT_WORDS, marker};
use crate::runtime::{Kind, Kinds, tag};

/// A snapshot in the making.
#[derive(Default)]
pub(super) struct Recorder {
    pub state: State,
    words: Operands,
    /// The unmade objects that `state` has so far, in its order.
    pub objects: Vec<UnmadeId>,
}

impl Walk<'_> {
    /// Leaves, to run the current instruction in the interpreter, unless `condition` holds.
    pub(super) fn guard(&mut self, condition: NodeId, bet: Option<Bet>) {
        if self.unit.as_int(condition).is_none_or(|known| known == 0) {
            self.emit_with_exit(Op::Guard(true), &[condition], bet);
        }
    }

    /// Ends the block by going to the interpreter.
    pub(super) fn leave(&mut self, bet: Option<Bet>) {
        self.emit_with_exit(Op::Leave, &[], bet);
    }

    pub(super) fn emit_with_exit(
        &mut self,
        op: Op,
        operands: &[NodeId],
        bet: Option<Bet>,
    ) -> NodeId {
        let snapshot = self.before.take().unwrap_or_else(|| self.snapshot(None));
        let node = self.attach(op, operands, &snapshot, bet);
        self.before = Some(snapshot);
        node
    }

    /// Guards that a value is of one kind, and gives it with a constant tag.
    pub(super) fn guard_kind(&mut self, value: Words, kind: Kind, bet: Option<Bet>) -> Words {
        let condition = self.is(kind.into(), value.tag);
        let Some(known) = kind.tag() else {
            self.guard(condition, bet);
            return value;
        };
        if known <= tag::BIG_INT && self.unit.as_int(condition) != Some(1) {
            let pointer = self.emit_with_exit(Op::Assume, &[condition, value.bits], bet);
            return self.tagged(known, pointer);
        }
        self.guard(condition, bet);
        if known == tag::NIL { self.tagged(known, 0) } else { self.tagged(known, value.bits) }
    }

    /// Bets that the value which the current instruction has read is of the one kind in `seen`.
    /// Its users would check anyway; checking here gives any loop that it enters a constant tag.
    pub(super) fn bet_on_kind(&mut self, value: Words, seen: Kinds) -> Words {
        let bet = Bet::Kind(self.current().node());
        match seen.only().filter(|kind| kind.tag().is_some() && self.may(bet)) {
            Some(kind) => self.guard_kind(value, kind, Some(bet)),
            None => value,
        }
    }

    /// Checks what a call gave: one comparison finds a fault, an invalidation and a new kind.
    pub(super) fn check_result(&mut self, call: NodeId, seen: Kinds) -> Words {
        let result = Words { tag: call, bits: self.emit(Op::Second, &[call]) };
        let snapshot = self.snapshot(Some(result));
        let bet = Bet::Kind(self.current().node());
        let Some(known) = seen.only().and_then(Kind::tag).filter(|_| self.may(bet)) else {
            let is_value = self.compare(Condition::Greater, call, marker::FAULT);
            self.attach(Op::Guard(true), &[is_value], &snapshot, None);
            return result;
        };
        let is_expected = self.compare(Condition::Equal, call, known);
        self.attach(Op::Guard(true), &[is_expected], &snapshot, Some(bet));
        self.tagged(known, result.bits)
    }

    fn attach(
        &mut self,
        op: Op,
        operands: &[NodeId],
        (state, words): &Snapshot,
        bet: Option<Bet>,
    ) -> NodeId {
        self.is_too_large |= words.len() > MAX_EXIT_WORDS;
        let code = self.current().code;
        let bet = bet.map(|bet| (code, bet));
        if !self.exits.last().is_some_and(|last| Rc::ptr_eq(&last.state, state) && last.bet == bet)
        {
            self.exits.push(Exit { state: state.clone(), bet });
        }
        let exit = self.exits.last_idx();
        let words = &words[..words.len().min(MAX_EXIT_WORDS)];
        let inst = Inst { op, site: self.site, exit: Some((exit, words.len() as u16)) };
        self.unit.graph.append(self.block, inst, &[operands, words].concat())
    }

    /// The state before the current instruction, or after it if it has a `result`.
    fn snapshot(&mut self, result: Option<Words>) -> Snapshot {
        let mut recorder = Recorder::default();
        let present: Vec<usize> =
            (0..self.activations.len()).filter(|&it| !self.activations[it].is_replaced).collect();
        for &level in &present {
            let activation = &self.activations[level];
            let is_past = result.is_some() || Some(&level) != present.last();
            let (callee, at, live) =
                (activation.callee, activation.node(), activation.live_items(is_past));
            let closure = self.record(&mut recorder, callee);
            let values = live
                .into_iter()
                .map(|(node, item)| (node, self.record(&mut recorder, item)))
                .collect();
            recorder.state.frames.push(FrameState { closure, at, values });
        }
        for (global, value) in self.unsaved_globals() {
            let source = self.record(&mut recorder, Item::Words(value));
            recorder.state.globals.push((global, source));
        }
        for (counter, unsaved) in self.unsaved_counts() {
            let source = self.record(&mut recorder, Item::Words(unsaved));
            recorder.state.counts.push((counter, source));
        }
        recorder.state.result =
            result.map(|result| self.record(&mut recorder, Item::Words(result)));
        (Rc::new(recorder.state), recorder.words)
    }

    pub(super) fn record(&mut self, recorder: &mut Recorder, item: Item) -> Source {
        match item {
            Item::Unmade(unmade) => self.record_unmade(recorder, unmade),
            Item::Words(words) => {
                recorder.words.extend([words.tag, words.bits]);
                Source::Words(recorder.words.len() - 2)
            }
        }
    }
}
