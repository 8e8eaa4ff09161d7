//! Watches: stopping when a variable changes.
//!
//! Only the stores that could change it are looked at, and only code that has such a store leaves its
//! tier. A list can change though its variable does not, so a watch also keeps a hash of its contents.

use rustc_hash::FxHashSet;

use super::Activation;
use crate::interp::{Visit, Vm};
use crate::ir::debug::{Access, Local, Mark, Store};
use crate::ir::{Function, Op};
use crate::runtime::{CodeRef, Global, Kind, Runtime, Value};

/// The number that the user knows a watch by.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct WatchId(pub usize);

/// Where the value comes from that leads to a variable.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Source {
    Global(Global),
    Local {
        frame: Activation,
        code: CodeRef,
        local: Local,
    },
    /// Nothing can replace it.
    Fixed,
    /// It was a local, whose call has ended.
    Gone,
}

pub struct Watch {
    pub id: WatchId,
    pub source: Source,
    access: Access,
    /// These two globals keep the source's value, and the variable's, from the collector.
    root: Global,
    last: Global,
    fingerprint: Option<u64>,
    /// The addresses of all that the variable leads to.
    parts: FxHashSet<i64>,
}

impl Watch {
    pub fn new(
        id: WatchId,
        source: Source,
        access: Access,
        root: Value,
        runtime: &mut Runtime,
    ) -> Watch {
        let (root, last) = (runtime.new_global("", root), runtime.new_global("", Value::ABSENT));
        let (fingerprint, parts) = Default::default();
        let mut watch = Watch { id, source, access, root, last, fingerprint, parts };
        watch.refresh(runtime);
        watch
    }

    /// The variable's value, as of the last look.
    pub fn value(&self) -> Value {
        self.last.get()
    }

    pub fn set_root(&self, root: Value) {
        self.root.set(root);
    }

    /// Looks at the variable again. Gives whether it has changed.
    pub fn refresh(&mut self, runtime: &Runtime) -> bool {
        let root = if let Source::Global(global) = self.source { global } else { self.root }.get();
        let (value, before) = (self.access.of(root), (self.last.get(), self.fingerprint));
        self.last.set(value);
        (self.fingerprint, self.parts) = Default::default();
        // A signal may cut this short, and is about to stop the program anyway.
        if value.is_on_heap()
            && let Ok((hash, parts)) = runtime.fingerprint_of([value].into_iter())
        {
            (self.fingerprint, self.parts) =
                (Some(hash), parts.iter().map(|it| it.bits()).collect());
        }
        match before.1.zip(self.fingerprint) {
            Some((old, new)) => old != new,
            None => before.0 != value,
        }
    }

    pub(super) fn may_be_changed_by(&self, code: CodeRef, store: Store) -> bool {
        let slot = if let Access::Slot(number) = self.access { Some(number) } else { None };
        match (store, self.source) {
            (_, Source::Gone) => false,
            (Store::Global(stored), source) => {
                let pin = || self.root.get().as_sequence()?.pin(slot?);
                source == Source::Global(stored) || pin() == Some(stored)
            }
            (Store::Local(stored), Source::Local { code: own, local, .. }) => {
                (code, stored) == (own, local)
            }
            (Store::Local(_), _) => false,
            (Store::Cell, _) => self.access == Access::Cell,
            (Store::Contents, _) => {
                slot.is_some() || matches!(self.value().kind(), Kind::Sequence | Kind::Dict)
            }
            (Store::Anything, source) => source != Source::Fixed || self.access != Access::Whole,
        }
    }

    pub(super) fn note_running(&mut self, here: Activation) {
        if matches!(self.source, Source::Local { frame, .. } if here.is_below(frame)) {
            self.source = Source::Gone;
        }
    }

    pub(super) fn note_end_of_task(&mut self, task: usize) {
        if matches!(self.source, Source::Local { frame, .. } if frame.task == task) {
            self.source = Source::Gone;
        }
    }

    /// Lets the collector have what it held.
    pub fn release(self) {
        [self.root, self.last].iter().for_each(|global| global.set(Value::NIL));
    }
}

/// The watches whose variables the store before this mark has changed.
pub(super) fn check(
    watches: &mut [Watch],
    store: Store,
    visit: &Visit,
    here: Activation,
    vm: &Vm,
) -> Vec<WatchId> {
    let mut changed = Vec::new();
    for watch in watches.iter_mut().filter(|it| it.may_be_changed_by(visit.code, store)) {
        match (store, visit.operand) {
            (Store::Local(_), Some(value)) => match watch.source {
                Source::Local { frame, .. } if frame == here => watch.root.set(value),
                _ => continue,
            },
            (Store::Contents, Some(target)) => {
                let is_part = watch.parts.contains(&target.bits()) || target == watch.root.get();
                if !is_part || is_unfinished(visit) {
                    continue;
                }
            }
            _ => {}
        }
        changed.extend(watch.refresh(&vm.runtime()).then_some(watch.id));
    }
    changed
}

/// Whether the statement goes straight on to change the same object, as when it adds a line end.
fn is_unfinished(visit: &Visit) -> bool {
    let graph = &Function::of(&visit.code).graph;
    let later = graph.nodes[visit.node + 1..].iter().filter(|it| !it.inst.op.floats());
    let [store, mark] = later.take(2).collect::<Vec<_>>()[..] else { return false };
    matches!((&store.inst.op, &mark.inst.op), (Op::Push, Op::Mark(Mark::Stored(Store::Contents))))
        && mark.operands == graph[visit.node].operands
}
