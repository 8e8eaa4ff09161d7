//! Reading and writing variables, whatever their storage.

use super::Lowering;
use crate::ir::landmarks::{Home, Target};
use crate::ir::{NodeId, Op};
use crate::lang::fetlang::library::helpers::{Helper, StreamHelper};
use crate::lang::fetlang::resolve::script::Use;
use crate::lang::fetlang::resolve::types::view;
use crate::lang::fetlang::resolve::variable::{Bond, Storage};
use crate::runtime::{Binary, Kinds};
use crate::source::Span;

/// Where a value is read and written.
#[derive(Clone, Copy)]
pub enum Place {
    /// Any variable but a bound one.
    Variable(Use),
    /// A link, unless `may_alias` and the anchor turns out to be an alias.
    Link { anchor: NodeId, index: NodeId, may_alias: bool },
}

impl Lowering<'_> {
    pub(super) fn read(&mut self, variable: Use) -> NodeId {
        let place = self.place(variable);
        self.load(place, variable.span)
    }

    pub(super) fn write(&mut self, variable: Use, fraction: NodeId) {
        let place = self.place(variable);
        if let Place::Link { .. } = place {
            // Storing alone would put back a link that is gone.
            self.load(place, variable.span);
        }
        self.store(place, fraction);
        self.note_assignment(variable, fraction);
        self.trace_change(variable.id, fraction);
    }

    pub(super) fn note_assignment(&mut self, variable: Use, value: NodeId) {
        let home = match self.cast[variable.id].storage {
            Storage::Global(global) => Home::Global(global),
            _ => Home::Other,
        };
        self.builder.note_assignment(self.span, Target { span: variable.span, home }, value);
    }

    pub(super) fn place(&mut self, variable: Use) -> Place {
        match (self.held.get(&variable.id), &self.cast[variable.id].storage) {
            (Some(&place), _) => place,
            (None, &Storage::Bound(Bond { anchor, index, may_alias })) => {
                let [anchor, index] = [anchor, index].map(|it| self.builder.get_global(it));
                Place::Link { anchor, index, may_alias }
            }
            (None, _) => Place::Variable(variable),
        }
    }

    /// Reads a place. A failure is blamed on `operand`, and not on the whole statement.
    pub(super) fn load(&mut self, place: Place, operand: Span) -> NodeId {
        self.builder.at(operand);
        let value = match place {
            Place::Link { anchor, index, may_alias: true } => {
                self.call(Helper::ReadAlias, &[anchor, index])
            }
            Place::Link { anchor, index, may_alias: false } => {
                let link = self.builder.binary(Binary::Slot, anchor, index);
                let gone = self.native(Helper::LinkIsGone);
                self.builder.ensure(Kinds::EXACT, link, gone)
            }
            Place::Variable(Use { id, ty, .. }) => match &self.cast[id].storage {
                Storage::Global(global) => self.builder.get_global(*global),
                Storage::Shared(it) => it.emit_read(&mut self.builder, view(ty)),
                Storage::Stream(_) => self.call_stream(id, StreamHelper::Read, &[]),
                Storage::Constant(value) => self.builder.constant(*value),
                Storage::Clock => self.call(Helper::Clock, &[]),
                Storage::Random => self.call(Helper::Random, &[]),
                Storage::Bound(_) => unreachable!("a bound variable's place is a link"),
            },
        };
        self.builder.at(self.span).note_read(operand, value)
    }

    pub(super) fn store(&mut self, place: Place, value: NodeId) {
        match place {
            Place::Link { anchor, index, may_alias: true } => {
                self.call(Helper::WriteAlias, &[anchor, index, value]);
            }
            Place::Link { anchor, index, may_alias: false } => {
                self.builder.emit(Op::SetSlot, &[anchor, index, value]);
            }
            Place::Variable(Use { id, ty, .. }) => match &self.cast[id].storage {
                Storage::Global(global) => self.builder.set_global(*global, value),
                Storage::Shared(it) => it.emit_write(&mut self.builder, view(ty), value),
                _ => unreachable!("the resolver has checked the permission"),
            },
        }
    }
}
