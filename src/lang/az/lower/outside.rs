//! Expressions that reach outside their task: `R`, `W` and `B`.

use std::path::Path;
use std::rc::Rc;

use super::{Lowered, Lowering};
use crate::ir::{NodeId, Op, Wait};
use crate::lang::az::library::borrowing::{Borrowed, Library};
use crate::lang::az::library::built_in::Arithmetic;
use crate::lang::az::library::encoding::Encoding;
use crate::lang::az::library::natives::{self, READ};
use crate::lang::az::library::sharing::VIEW;
use crate::lang::az::syntax::ast::{Expr, ExprKind};
use crate::runtime::{Binary, Comparison, Effects, Fault, Kind, Kinds, Native, Runtime, Value};
use crate::source::Span;

impl Lowering<'_> {
    pub(super) fn read(&mut self, operand: &Expr, span: Span) -> Lowered {
        let encoding = self.machine.encoding;
        match operand.kind {
            ExprKind::Own => return Ok(self.at(span).get_global(encoding)),
            ExprKind::Machine => return Ok(self.own_text(span)),
            _ => {}
        }
        let source = self.glance(operand)?;
        let zero = self.at(span).int(0);
        let is_input = match self.ir().as_constant(source) {
            Some(_) => self.bool(source == zero),
            None => self.ir().binary(Binary::Same, source, zero),
        };
        let ready = self.when(is_input);
        self.ir().emit(Op::Wait(Wait::Input), &[]);
        self.leave(ready, ready);
        let encoding = self.ir().get_global(encoding);
        let text = self.native(READ, &[source, encoding]);
        self.ir().promise(text, Kinds::of(&[Kind::Sequence, Kind::Nil]));
        Ok(text)
    }

    pub(super) fn wait(&mut self, operand: &Expr, span: Span) -> Lowered {
        let (again, mark, changes) = (self.join(), self.selves.mark(), self.changes);
        self.function.merges += 1;
        self.at(span);
        let (yes, no) = (self.bool(true), self.bool(false));
        let is_new = self.meet(again, yes);
        let value = self.expr(operand)?;
        self.at(span);
        let found = self.when_is(Kind::Nil, value);
        // The operand can change only what it reaches through a machine or an `S`.
        let mut operands = vec![is_new];
        if self.changes != changes {
            operands.push(self.function.builder.constant(self.machine.object.value()));
            operands.extend(self.reached_since(mark));
        }
        self.ir().emit(Op::Wait(Wait::Turn), &operands);
        self.give(again, no, found);
        Ok(value)
    }

    pub(super) fn borrow(&mut self, operand: &Expr, span: Span) -> Lowered {
        self.at(span);
        if let Some(which) = operand.as_int().and_then(Arithmetic::numbered) {
            let main = self.library.built_ins.closure(which, self.runtime);
            let main = self.ir().constant(main);
            return Ok(self.new_object(main, &[]));
        }
        // No name is made while an input runs, so code that ends with it can look one up now.
        if let Some(name) = operand.as_text().filter(|_| !self.may_outlive_input)
            && let Ok(Some(variable)) = self.library.variable(&name, self.runtime)
        {
            return Ok(variable.emit_read(self.ir(), &VIEW));
        }
        let name = self.glance(operand)?;
        self.at(span);
        Ok(self.borrow_by_name(name))
    }

    /// How many files have been started, for [`Self::abandon_files_since`].
    pub(super) fn count_files(&mut self) -> NodeId {
        self.function.builder.get_global(self.library.started)
    }

    /// Tells the library that a throw has ended the files that this task started since `count`.
    pub(super) fn abandon_files_since(&mut self, count: NodeId) {
        let now = self.count_files();
        let any = self.ir().binary(Binary::Compare(Comparison::NotEqual), now, count);
        let done = self.when(any);
        self.ask_library("abandon", Effects::None, &[count], |library, runtime, operands| {
            library.abandon(operands[0].as_int().unwrap_or_default(), runtime);
            Ok(Value::NIL)
        });
        self.leave(done, done);
    }

    /// Lowers `Bs`. The library answers with a value, a file's code to run, or a request to wait. No AZ
    /// value is a bare closure or unset, so those two stand for the last two answers.
    fn borrow_by_name(&mut self, name: NodeId) -> NodeId {
        self.changes += 1;
        let (again, join) = (self.join(), self.join());
        let (yes, no) = (self.bool(true), self.bool(false));
        let is_new = self.meet(again, yes);
        let folder =
            self.input.file.path().and_then(Path::parent).unwrap_or(Path::new("")).to_owned();
        let answer =
            self.ask_library("borrow", Effects::Any, &[name], move |library, runtime, name| {
                Ok(match library.borrow(name[0], &folder, runtime)? {
                    Borrowed::Value(value) => value,
                    Borrowed::Program(code) => code.only_closure.get(),
                    Borrowed::Busy => Value::UNSET,
                })
            });
        let not_busy = self.when_is(Kind::Unset, answer);
        self.ir().emit(Op::Wait(Wait::Turn), &[is_new]);
        self.give(again, no, not_busy);

        let not_a_program = self.when_is(Kind::Closure, answer);
        self.ir().call(answer, &[]);
        let machine =
            self.ask_library("finish", Effects::None, &[], |it, runtime, _| Ok(it.finish(runtime)));
        self.give(join, machine, not_a_program);
        self.meet(join, answer)
    }

    fn ask_library(
        &mut self,
        name: &'static str,
        effects: Effects,
        operands: &[NodeId],
        run: impl Fn(&Rc<Library>, &mut Runtime, &[Value]) -> Result<Value, Fault> + 'static,
    ) -> NodeId {
        let library = self.library.clone();
        let native = self.natives.entry(name).or_insert_with(|| {
            Native::new(name, effects, move |runtime, operands| run(&library, runtime, operands))
        });
        self.function.builder.native(native.clone(), operands)
    }

    /// `RM`. Under raw bytes it gives the text's bytes, so that writing it back gives the text.
    fn own_text(&mut self, span: Span) -> NodeId {
        let file = self.input.file.clone();
        let whole = if self.input.is_alone { file.span() } else { self.input.span };
        let native = Native::new("own_text", Effects::None, move |runtime, operands| {
            match Encoding::of(operands[0])? {
                Encoding::Raw => Encoding::Raw.decode(file.slice(whole).as_bytes(), runtime),
                _ => natives::string(runtime, file.slice(whole)),
            }
        });
        let encoding = self.function.builder.at(span).get_global(self.machine.encoding);
        self.ir().native(native, &[encoding])
    }
}
