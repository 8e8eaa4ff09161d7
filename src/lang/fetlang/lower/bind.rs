//! The `bind` loop.
//!
//! Inside the body, the bound variable is just the chain and the loop's index, both in registers.
//! Its two globals serve uses outside the loop, and are written once, before the first round.

use super::places::Place;
use super::{Lowering, Result};
use crate::ir::BlockId;
use crate::ir::debug::{HeldAs, Named};
use crate::lang::fetlang::resolve::cast::VariableId;
use crate::lang::fetlang::resolve::script::{Bind, Source, Use};
use crate::lang::fetlang::resolve::types::{Access, Type};
use crate::lang::fetlang::resolve::variable::Storage;
use crate::lang::fetlang::syntax::lexicon::Verb;
use crate::runtime::{Binary, Comparison, Unary};

impl Lowering<'_> {
    pub(super) fn bind(&mut self, bind: &Bind) -> Result<()> {
        self.builder.start_statement(bind.span);
        let chain = match bind.chain {
            Source::Variable(it) if it.ty == Type::Fraction => {
                let (place, exit) = (self.place(it), self.builder.block());
                self.remember(bind.link, place);
                self.bound_body(bind, place, exit)?;
                self.builder.jump(exit, &[]);
                self.builder.enter(exit);
                if bind.treatment.rebinds {
                    self.at(bind.span).remember(bind.link, place);
                }
                return Ok(());
            }
            Source::Variable(variable) => self.read(variable),
            _ => {
                let literal = self.source(&bind.chain)?;
                self.builder.unary(Unary::Copy, literal)
            }
        };
        let one = self.builder.int(1);
        let link = |index| Place::Link { anchor: chain, index, may_alias: false };
        let [head, round, exit] = [(); 3].map(|()| self.builder.block());
        let index = self.builder.parameter(head);
        self.remember(bind.link, link(one));
        self.builder.jump(head, &[one]);

        self.builder.enter(head);
        let length = self.builder.unary(Unary::Count, chain);
        let is_there = self.builder.binary(Binary::Compare(Comparison::LessOrEqual), index, length);
        self.builder.branch(is_there, round, exit);

        self.builder.enter(round);
        if bind.treatment.rebinds {
            self.remember(bind.link, link(index));
        }
        self.bound_body(bind, link(index), exit)?;
        self.builder.start_statement(bind.span);
        let next = self.builder.binary(Binary::Add, index, one);
        self.builder.jump(head, &[next]);

        self.builder.enter(exit);
        if bind.treatment.rebinds {
            self.remember(bind.link, link(one));
        }
        // A file or a shared text was walked as a copy, which now takes its place.
        if let Source::Variable(original) = bind.chain
            && bind.treatment.changes
            && self.cast[original.id].permits(Access::Write)
            && !matches!(self.cast[original.id].storage, Storage::Global(_))
        {
            self.change_chain(Verb::Moan, original, chain);
        }
        Ok(())
    }

    /// Lowers a `bind`'s body. One that binds the same variable again must read its globals at each use.
    fn bound_body(&mut self, bind: &Bind, place: Place, exit: BlockId) -> Result<()> {
        self.trace_round(bind, place);
        let outer = self.builder.open_scope();
        if !bind.treatment.rebinds {
            self.held.insert(bind.link, place);
            self.show_to_debugger(bind.link, place);
        }
        self.loop_body(&bind.body, exit)?;
        self.builder.close_scope(outer);
        self.held.remove(&bind.link);
        self.at(bind.span);
        Ok(())
    }

    /// Names the two registers after the globals whose places they take.
    fn show_to_debugger(&mut self, link: VariableId, place: Place) {
        if let (Storage::Bound(bond), Place::Link { anchor, index, .. }) =
            (&self.cast[link].storage, place)
        {
            for (global, value) in [(bond.anchor, anchor), (bond.index, index)] {
                let named = Named { name: (*global.name).into(), held_as: HeldAs::Fixed };
                self.builder.constant_local(named, value);
            }
        }
    }

    /// Makes a bound variable stand for `place` wherever no loop holds it.
    fn remember(&mut self, link: VariableId, place: Place) {
        let Storage::Bound(bond) = self.cast[link].storage else { return };
        match place {
            Place::Link { anchor, index, .. } => {
                self.builder.set_global(bond.anchor, anchor);
                self.builder.set_global(bond.index, index);
            }
            Place::Variable(Use { id, .. }) => {
                let (name, storage) = (self.cast[id].name.clone(), self.cast[id].storage.clone());
                let alias = self.builder.constant(self.aliases.add(name, storage));
                self.builder.set_global(bond.anchor, alias);
            }
        }
    }
}
