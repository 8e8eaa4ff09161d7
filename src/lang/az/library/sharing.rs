//! AZ among the other languages: how values cross over, and the names `M1`, `M2`, ….

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::built_in::{operands, signature};
use super::machine::{LAST_PIN, Machine};
use super::natives::{self, Helper};
use crate::ir::{Builder, Op};
use crate::lang::az::syntax::ast::{ExprKind, Statement};
use crate::lang::az::vocabulary::Words;
use crate::lang::shared::{SharedVariable, View};
use crate::runtime::{
    Closure, CodeRef, Effects, Fault, Kind, Kinds, Role, Runtime, SequenceRef, Value, number,
};
use crate::source::{Message, Span};

/// How AZ sees other languages' values. Their sequences are not AZ objects, so each is converted.
pub static VIEW: View = View {
    language: crate::lang::az::vocabulary::TITLE,
    description: "an AZ value",
    vocabulary: &Words,
    keeps: SCALARS,
    convert: import,
};

const SCALARS: Kinds = Kinds::INTEGER.union(Kinds::of(&[Kind::Nil, Kind::Bool]));

/// The machine's slots, as other languages name them.
pub struct SharedSlots {
    machine: Machine,
    /// Where the top level of an input first set each slot, perhaps only to zilch.
    set_at: RefCell<FxHashMap<usize, Span>>,
}

impl SharedSlots {
    pub fn new(machine: Machine) -> Rc<SharedSlots> {
        Rc::new(SharedSlots { machine, set_at: RefCell::default() })
    }

    pub fn note_assignments(&self, top_level: &[Statement]) {
        let gets = top_level.iter().filter_map(Statement::as_gets);
        for target in gets.flat_map(|parts| &parts[..parts.len() - 1]) {
            let (base, keys) = target.path();
            if let (ExprKind::Machine, [key]) = (&base.kind, &keys[..])
                && let Some(number) = key.as_int()
            {
                self.note_assignment(number, target.span);
            }
        }
    }

    pub fn note_assignment(&self, number: i64, target: Span) {
        if let Ok(number) = number.try_into() {
            self.set_at.borrow_mut().entry(number).or_insert(target);
        }
    }

    /// Where a slot was first set, unless it has never been set or has been forgotten.
    pub fn set_at(&self, number: usize) -> Option<Span> {
        let noted = self.set_at.borrow().get(&number).copied();
        noted.or_else(|| (!self.machine.object.get(number).is_nil()).then_some(Span::NONE))
    }

    /// The slots that have been set by their numbers.
    pub fn noted(&self) -> Vec<usize> {
        self.set_at.borrow().keys().copied().collect()
    }

    pub fn forget(&self, number: usize, runtime: &mut Runtime) {
        self.set_at.borrow_mut().remove(&number);
        // Only a lack of memory can make this fail, and the next input will then report that.
        _ = runtime.set_slot(self.machine.object, number, Value::NIL);
    }

    /// The variable for a name such as `m1`, once that slot has been set.
    pub fn find(&self, key: &str, runtime: &mut Runtime) -> Option<SharedVariable> {
        let number = slot_named(key)?;
        self.set_at(number).map(|declared_at| SharedVariable {
            name: format!("M{number}").into(),
            global: self.machine.pin(number, runtime),
            view: &VIEW,
            is_writable: true,
            declared_at,
        })
    }
}

/// The number of the slot that a name such as `m1` would mean.
pub fn slot_named(key: &str) -> Option<usize> {
    let digits = key.strip_prefix('m').filter(|digits| !digits.starts_with(['0', '+']))?;
    digits.parse().ok().filter(|&number| number <= LAST_PIN)
}

/// The number of the slot that somebody at a prompt means by `MA1` or `M1`.
pub fn slot_typed(name: &str) -> Option<usize> {
    let name = name.to_uppercase().replace(' ', "");
    let digits = name.strip_prefix("MA").or(name.strip_prefix('M'))?;
    let number: i64 = digits.parse().ok().filter(|_| !digits.starts_with(['0', '+', '-']))?;
    number.try_into().ok()
}

/// An AZ value in a form that means the same to every language. May collect.
pub fn export(runtime: &mut Runtime, value: Value) -> Result<Option<Value>, Fault> {
    let Some(object) = value.as_sequence() else { return Ok(Some(value)) };
    if let Some(main) = object.main().as_closure().filter(|main| is_adapter(main.code())) {
        return Ok(Some(main.captures()[0]));
    }
    let Some(text) = natives::text(value).filter(|_| object.main().is_nil()) else {
        return Ok(None);
    };
    runtime.string_within_limits(&text).map(Some)
}

fn import(runtime: &mut Runtime, value: Value) -> Result<Option<Value>, Fault> {
    if let Some(text) = value.as_text() {
        return natives::string(runtime, &text).map(Some);
    }
    if let Some(function) = runtime.as_function(value) {
        return Ok(Some(adapt(function, runtime)));
    }
    if let Some(bytes) = value.as_sequence() {
        return utf8(bytes).map(|text| natives::string(runtime, &text)).transpose();
    }
    let whole = number::to_exact(&value).filter(|exact| exact.is_int());
    Ok(whole.map(|whole| runtime.integer(whole.numerator().clone())))
}

fn utf8(bytes: SequenceRef) -> Option<String> {
    let byte = |number| u8::try_from(bytes.get(number).as_int()?).ok();
    String::from_utf8((1..=bytes.top()).map(byte).collect::<Option<_>>()?).ok()
}

const ADAPTER: &str = "a borrowed function";

/// A function object that calls another language's function on its slots.
fn adapt(function: Closure, runtime: &mut Runtime) -> Value {
    let arity = function.code().arity;
    // The heap's list of code serves as a cache that keeps nothing alive.
    let name = format!("{ADAPTER} of {arity}");
    let known = runtime.heap.codes().iter().rfind(|it| it.is_built_in && it.signature.name == name);
    let code = known.copied().unwrap_or_else(|| adapter(&name, arity, runtime));
    let main = runtime.heap.closure(code, &[function.value()]);
    runtime.heap.sequence(main.value()).value()
}

fn is_adapter(code: CodeRef) -> bool {
    code.is_built_in && code.signature.name.starts_with(ADAPTER)
}

fn adapter(name: &str, arity: usize, runtime: &mut Runtime) -> CodeRef {
    let mut builder = Builder::new(signature(name, Role::BuiltIn, Span::NONE));
    let (mut arguments, outwards) = (operands(&mut builder, arity), OPERAND.native());
    for argument in &mut arguments {
        *argument = builder.ensure(SCALARS, *argument, outwards.clone());
    }
    let function = builder.emit(Op::Capture(0), &[]);
    let result = builder.call(function, &arguments);
    let result = builder.ensure(SCALARS, result, RESULT.native());
    builder.ret(result);
    builder.finish(1, runtime)
}

const OPERAND: Helper = Helper::new("export", Effects::Reads, |runtime, operands| {
    export(runtime, operands[0])?.ok_or_else(|| {
        Message::new("this AZ object cannot become a value of a borrowed function's language")
            .note("ints, bools, zilch, strings and borrowed functions can")
            .into()
    })
});

const RESULT: Helper = Helper::new("import", Effects::Reads, |runtime, operands| {
    import(runtime, operands[0])?.ok_or_else(|| {
        let result = operands[0];
        Message::new(format!("a borrowed function gave the Float {result:?}, which is not an int"))
            .note("AZ's only numbers are ints")
            .into()
    })
});
