//! Deoptimisation: turning compiled code's state back into the interpreter's.
//!
//! When a speculation fails, compiled code takes a *side exit*: it stores its live words and
//! leaves. Each exit has a description of what those words mean. From the two, this module rebuilds
//! the frames that the interpreter would have had, those of inlined calls too, and makes the
//! objects that compiled code had kept in registers.

use smallvec::SmallVec;

use super::events::Cause;
use super::record;
use super::stress::Coverage;
use super::version::Version;
use crate::interp::{Rebuilt, Resume, Vm};
use crate::jit::{Departure, Held};
use crate::opt::exits::{ExitState, FAULT, Object, SABOTAGE, Signedness, Source};
use crate::runtime::convention::{Reply, marker};
use crate::runtime::{Main, Runtime, Value};

/// Where the interpreter is to go on.
pub struct Left {
    pub frames: Vec<Rebuilt>,
    pub resume: Resume,
    /// The last epoch in which the compiled callers are known to have been valid, if any.
    pub callers_epoch: Option<u64>,
}

/// The exit that compiled code has just taken, with its words in the transfer area.
pub struct Taken<'a> {
    vm: &'a Vm,
    pub(super) version: &'a Version,
    pub(super) departure: &'a Departure,
}

impl<'a> Taken<'a> {
    /// # Safety
    /// Compiled code must have taken an exit, and no more may run until this is dropped.
    pub unsafe fn read(vm: &'a Vm) -> Taken<'a> {
        let transfer = vm.transfer.borrow();
        // SAFETY: the exit wrote its version's address, and a version outlives the run it was in.
        let version = unsafe { &*(transfer.version as *const Version) };
        let departure = &version.machine_code().expect("it has just run").departures[transfer.exit];
        Taken { vm, version, departure }
    }

    /// The address of its site, by which a profile knows the place.
    pub fn site(&self) -> usize {
        std::ptr::from_ref(&self.version.sites[self.departure.site]) as usize
    }

    pub(super) fn word(&self, word: Held) -> i64 {
        match word {
            Held::Constant(word) => word,
            // SAFETY: the exit has just stored it.
            Held::Stored(index) => unsafe { self.vm.transfer.borrow().words[index].assume_init() },
        }
    }

    /// If a fault is on its way through frames that cannot catch it, adds them to its trace and
    /// gives its marker. Nothing else of those frames is needed, so they are never rebuilt.
    pub fn pass_fault(&self) -> Option<Reply> {
        let state = &self.version.exits[self.departure.exit].state;
        let Some(Source::Words(tag)) = state.result else { return None };
        let has_unsaved = !state.globals.is_empty() || !state.counts.is_empty();
        if has_unsaved || self.word(self.departure.words[tag]) != marker::FAULT {
            return None;
        }
        let passed =
            self.vm.pass_fault(state.frames.iter().rev().map(|frame| (frame.code, frame.at)));
        passed.inspect(|_| self.version.faults.update(|count| count + 1))
    }
}

/// Rebuilds the frames. Nothing here collects.
pub fn after_exit(taken: Taken) -> Left {
    let Taken { vm, version, departure } = taken;
    let words = departure.words.iter().map(|&word| taken.word(word));
    let exit = &version.exits[departure.exit];
    let values = Values::new(&exit.state, words.collect(), &mut vm.runtime());

    for &(global, source) in &exit.state.globals {
        global.set(values.get(source));
    }
    for &(counter, source) in &exit.state.counts {
        counter.set(Value::int(counter.get().bits() + values.get(source).bits()));
    }
    let frames: Vec<Rebuilt> = (exit.state.frames.iter())
        .map(|frame| Rebuilt {
            closure: values.get(frame.closure).as_closure().expect("a frame has a closure"),
            at: frame.at,
            values: frame.values.iter().map(|&(node, source)| (node, values.get(source))).collect(),
        })
        .collect();
    let result = exit.state.result.map(|source| values.reply(source));
    let is_marker = result.is_some_and(|result| result.value().is_none());
    let is_fault = result.map_or(departure.reason == FAULT, Reply::is_fault);
    version.faults.update(|count| count + u64::from(is_fault));
    let callers_epoch = (!is_marker || !vm.was_stale()).then(|| vm.epoch.get());
    version.journal.coverage.count(Coverage::EXIT, departure.reason.name);
    if let Some((code, bet)) = exit.bet.filter(|_| !is_marker && departure.reason != SABOTAGE) {
        let bet = bet.blamed_for(departure.reason);
        record::note_side_exit(version, Some((code, bet)), || {
            Cause::of_side_exit(
                departure.reason,
                bet,
                &frames[frames.len() - 1],
                result.and_then(Reply::value),
            )
        });
    }
    Left { frames, resume: result.map_or(Resume::Before, Resume::After), callers_epoch }
}

/// An exit's words, and the objects that compiled code had kept virtual.
struct Values {
    words: SmallVec<[i64; 32]>,
    objects: Vec<Value>,
}

impl Values {
    /// Objects may refer to each other in cycles, though closures alone cannot. So the others are
    /// made first, with stand-ins, and are filled in last.
    fn new(state: &ExitState, mut words: SmallVec<[i64; 32]>, runtime: &mut Runtime) -> Values {
        for &(index, signedness) in &state.wide {
            let (low, high) = (words[index], words[index + 1]);
            let int = match signedness {
                Signedness::Signed => runtime.integer_of_words(low, high),
                Signedness::Unsigned => runtime.integer_of_unsigned_words(low, high),
            };
            (words[index], words[index + 1]) = (int.tag(), int.bits());
        }
        let mut values = Values { words, objects: vec![Value::UNSET; state.objects.len()] };
        let made = state.objects.iter().map(|object| match object {
            Object::Closure(..) => Value::UNSET,
            Object::Cell(_) => runtime.heap.cell(Value::NIL),
            &Object::Sequence { ref fields, is_list, mould } => {
                let main = if is_list { Main::List } else { values.get(fields[0]).into() };
                runtime.sequence_in(mould, main, &[]).expect("a few words can be had").value()
            }
        });
        values.objects = made.collect();
        (0..state.objects.len()).for_each(|index| values.make_closure(state, index, runtime));
        for (object, made) in state.objects.iter().zip(&values.objects) {
            match (object, made.as_sequence()) {
                (Object::Cell(value), _) => made.set_cell(values.get(*value)),
                (Object::Sequence { fields, is_list, .. }, Some(sequence)) => {
                    if !is_list {
                        runtime.set_main(sequence, values.get(fields[0]));
                    }
                    for (number, &field) in fields.iter().enumerate().skip(1) {
                        let value = values.get(field);
                        assert!(
                            sequence.try_set(number, value)
                                || sequence.try_add_field(number, value)
                        );
                    }
                }
                _ => {}
            }
        }
        values
    }

    fn make_closure(&mut self, state: &ExitState, index: usize, runtime: &mut Runtime) {
        let Object::Closure(code, captures) = &state.objects[index] else { return };
        if self.objects[index] == Value::UNSET {
            for &capture in captures {
                if let Source::Object(inner) = capture {
                    self.make_closure(state, inner, runtime);
                }
            }
            self.objects[index] = runtime.heap.closure(*code, &self.all(captures)).value();
        }
    }

    fn all(&self, sources: &[Source]) -> Vec<Value> {
        sources.iter().map(|&source| self.get(source)).collect()
    }

    fn get(&self, source: Source) -> Value {
        self.reply(source).value().expect("only a call's result may be a marker")
    }

    fn reply(&self, source: Source) -> Reply {
        match source {
            // SAFETY: compiled code keeps each value's two words together.
            Source::Words(index) => unsafe {
                Reply::from_words(self.words[index], self.words[index + 1])
            },
            Source::Object(index) => self.objects[index].into(),
        }
    }
}
