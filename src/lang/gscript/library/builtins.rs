//! The built-in functions, as IR.
//!
//! A call of one compiles to its operation in place. Only a built-in that is used as a value, or
//! that may have been rebound, needs a closure, whose body is the same operation.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::convert;
use crate::ir::{Builder, NodeId, Op};
use crate::lang::gscript::vocabulary::print::to_text;
use crate::lang::gscript::vocabulary::{Words, wrong_type};
use crate::runtime::host::Stream;
use crate::runtime::{
    Binary, Comparison, Effects, Fault, Kind, Kinds, Meaning, Native, Role, Runtime, Signature,
    Unary, Value, number,
};
use crate::source::{Message, Rule, Span};

#[derive(Clone, Copy)]
pub struct BuiltIn {
    pub name: &'static str,
    parameters: &'static [&'static str],
    body: Body,
}

/// What one input's calls of built-ins share.
#[derive(Default)]
pub struct Natives {
    by_name: RefCell<FxHashMap<&'static str, Rc<Native>>>,
}

impl Natives {
    pub fn named(&self, name: &'static str, make: impl FnOnce() -> Rc<Native>) -> Rc<Native> {
        self.by_name.borrow_mut().entry(name).or_insert_with(make).clone()
    }
}

/// One call of a built-in, as it is being lowered.
pub struct Site<'a> {
    pub builder: &'a mut Builder,
    pub natives: &'a Natives,
    pub operands: &'a [NodeId],
    /// Where a warning would point.
    pub span: Span,
    /// If the first operand is a comparison, the two values that it compared.
    pub compared: Option<[NodeId; 2]>,
}

impl<'a> Site<'a> {
    pub fn new(
        builder: &'a mut Builder,
        natives: &'a Natives,
        operands: &'a [NodeId],
        span: Span,
    ) -> Site<'a> {
        Site { builder, natives, operands, span, compared: None }
    }

    pub fn native(&self, name: &'static str, run: Run) -> Rc<Native> {
        self.known(name, Meaning::Unknown, run)
    }

    pub fn known(&self, name: &'static str, meaning: Meaning, run: Run) -> Rc<Native> {
        self.natives.named(name, || Native::meaning(name, meaning, run))
    }
}

pub type Run = fn(&mut Runtime, &[Value]) -> Result<Value, Fault>;

#[derive(Clone, Copy)]
pub enum Body {
    Unary(Unary),
    Binary(Binary),
    Native(Run),
    Intrinsic(Meaning, Run),
    /// A value of this kind is its own result.
    Conversion(Kind, Run),
    Inline(fn(&mut Site) -> NodeId),
    /// The same, for any number of operands.
    Variadic(fn(&mut Site) -> NodeId),
}

pub const fn built_in(
    name: &'static str,
    parameters: &'static [&'static str],
    body: Body,
) -> BuiltIn {
    BuiltIn { name, parameters, body }
}

/// A built-in that only works out its result.
pub const fn computing(
    name: &'static str,
    parameters: &'static [&'static str],
    run: Run,
) -> BuiltIn {
    built_in(name, parameters, Body::Intrinsic(Meaning::Computation, run))
}

/// The one built-in that cares where it is called from.
pub const FLOAT: BuiltIn = built_in("float", &["x"], Body::Inline(float));

pub const BUILT_INS: &[BuiltIn] = &[
    built_in("mfw", &["x"], Body::Native(print)),
    built_in("yfw", &[], Body::Native(read_line)),
    built_in("add", &["x", "y"], Body::Inline(add)),
    built_in("sub", &["x", "y"], Body::Binary(Binary::Subtract)),
    built_in("mul", &["x", "y"], Body::Binary(Binary::Multiply)),
    built_in("div", &["x", "y"], Body::Binary(Binary::Quotient)),
    built_in("mod", &["x", "y"], Body::Binary(Binary::Remainder)),
    built_in("pow", &["x", "y"], Body::Inline(pow)),
    built_in("is", &["x", "y"], Body::Binary(Binary::Compare(Comparison::Equal))),
    built_in("smaller", &["x", "y"], Body::Binary(Binary::Compare(Comparison::Less))),
    built_in("not", &["x"], Body::Unary(Unary::Not)),
    built_in("and", &["x", "y"], Body::Binary(Binary::And)),
    built_in("or", &["x", "y"], Body::Binary(Binary::Or)),
    built_in("floor", &["x"], Body::Unary(Unary::Floor)),
    built_in("ceil", &["x"], Body::Unary(Unary::Ceil)),
    built_in("round", &["x"], Body::Unary(Unary::Round)),
    FLOAT,
    built_in("int", &["x"], Body::Inline(int)),
    built_in("bool", &["x"], Body::Conversion(Kind::Bool, |_, it| convert::to_bool(it[0]))),
    built_in("string", &["x"], Body::Inline(string)),
    built_in("sqrt", &["x"], Body::Unary(Unary::Sqrt)),
    built_in("length", &["s"], Body::Inline(length)),
    built_in("rune", &["s", "i"], Body::Binary(Binary::Rune)),
];

impl BuiltIn {
    pub fn named(name: &str) -> Option<BuiltIn> {
        BUILT_INS.iter().copied().find(|built_in| built_in.name == name)
    }

    pub fn arity(self) -> usize {
        self.parameters.len()
    }

    /// The number of operands at which a call of it ends, unless it takes any number.
    pub fn known_arity(self) -> Option<usize> {
        (!matches!(self.body, Body::Variadic(_))).then_some(self.arity())
    }

    pub fn takes(self, operands: usize) -> bool {
        self.known_arity().is_none_or(|arity| arity == operands)
    }

    /// A call of it, as in `>pow x y`.
    pub fn signature(self) -> String {
        let more = if self.known_arity().is_none() { " …" } else { "" };
        format!(">{}{more}", [&[self.name], self.parameters].concat().join(" "))
    }

    /// Emits the built-in's operation.
    pub fn emit(self, site: &mut Site) -> NodeId {
        let operands = site.operands;
        match self.body {
            Body::Unary(op) => site.builder.unary(op, operands[0]),
            Body::Binary(op) => site.builder.binary(op, operands[0], operands[1]),
            Body::Native(run) => {
                let native = site.native(self.name, run);
                site.builder.native(native, operands)
            }
            Body::Intrinsic(meaning, run) => {
                let native = site.known(self.name, meaning, run);
                site.builder.native(native, operands)
            }
            Body::Conversion(kind, run) => {
                let native = site.known(self.name, Meaning::Conversion, run);
                site.builder.ensure(kind, operands[0], native)
            }
            Body::Inline(emit) | Body::Variadic(emit) => emit(site),
        }
    }

    /// The built-in as a value, for a program that mentions it at `span`.
    pub fn closure(self, span: Span, natives: &Natives, runtime: &mut Runtime) -> Value {
        let mut builder = Builder::new(signature(self.name, self.parameters));
        let operands: Vec<NodeId> = (0..self.arity()).map(|it| builder.argument(it)).collect();
        let result = self.emit(&mut Site::new(&mut builder, natives, &operands, span));
        builder.ret(result);
        let code = builder.finish(0, runtime);
        runtime.heap.closure(code, &[]).value()
    }
}

pub fn signature(name: &str, parameters: &[&str]) -> Signature {
    Signature {
        name: name.into(),
        parameters: parameters.iter().map(|&name| name.into()).collect(),
        role: Role::BuiltIn,
        span: Span::NONE,
        vocabulary: &Words,
    }
}

fn add(site: &mut Site) -> NodeId {
    let otherwise = site.known("add", Meaning::Join, join_printed);
    site.builder.lenient(Op::Binary(Binary::Add), site.operands, otherwise)
}

fn int(site: &mut Site) -> NodeId {
    let parse: Run = |runtime, it| convert::to_integer(runtime, it[0]);
    let parse = site.known("int", Meaning::Integer, parse);
    let operand = site.operands[0];
    unary_or(site.builder, Kind::Float.into(), Unary::Round, operand, |builder| {
        builder.ensure(Kinds::INTEGER, operand, parse)
    })
}

fn string(site: &mut Site) -> NodeId {
    let print = site.known("string", Meaning::Text, to_string);
    site.builder.ensure(Kind::Str, site.operands[0], print)
}

fn float(site: &mut Site) -> NodeId {
    unary_or(site.builder, Kinds::INTEGER, Unary::Float, site.operands[0], |builder| {
        builder.native(float_at(site.span), site.operands)
    })
}

fn length(site: &mut Site) -> NodeId {
    let refuse: Run =
        |_, it| Err(wrong_type("length", "a String, a list or a dict", it[0].kind()).into());
    let refuse = site.native("length", refuse);
    site.builder.lenient(Op::Unary(Unary::Count), site.operands, refuse)
}

fn pow(site: &mut Site) -> NodeId {
    let native = site.known("pow", Meaning::Power, power);
    if site.builder.as_constant(site.operands[1]) != Some(Value::int(2)) {
        return site.builder.native(native, site.operands);
    }
    // The native sees only a base that is no number, and refuses it.
    let base = site.builder.ensure(Kinds::NUMBER, site.operands[0], native);
    site.builder.binary(Binary::Multiply, base, base)
}

/// The value of `if_so` for an operand of one of `kinds`, and of `otherwise` for any other.
pub fn by_kind(
    builder: &mut Builder,
    (operand, kinds): (NodeId, Kinds),
    if_so: impl FnOnce(&mut Builder) -> NodeId,
    otherwise: impl FnOnce(&mut Builder) -> NodeId,
) -> NodeId {
    let [matching, other, join] = [(); 3].map(|()| builder.block());
    let matches = builder.is(kinds, operand);
    builder.branch(matches, matching, other);
    builder.enter(matching);
    let result = if_so(builder);
    builder.jump(join, &[result]);
    builder.enter(other);
    let result = otherwise(builder);
    builder.jump(join, &[result]);
    builder.enter(join);
    builder.parameter(join)
}

/// Applies `op` to an operand of one of `kinds`, and leaves any other to `otherwise`.
fn unary_or(
    builder: &mut Builder,
    kinds: Kinds,
    op: Unary,
    operand: NodeId,
    otherwise: impl FnOnce(&mut Builder) -> NodeId,
) -> NodeId {
    by_kind(builder, (operand, kinds), |builder| builder.unary(op, operand), otherwise)
}

/// Only running tells what `float` is given, so this rule stands here and not with the others.
pub static NEEDLESS_FLOAT: Rule = Rule {
    name: "needless_float",
    finds: "`float` of a value that is a Float already, when the program runs",
    why: "`float` makes a Float of an Integer or a String. The original language warns if it is \
          given a Float, and so does banter, once for each call site.",
    faulty: ">mfw >float 1.5",
    mended: ">mfw >float 1",
};

/// `float` of anything but an Integer. Each call site has its own, so that it warns only once.
fn float_at(site: Span) -> Rc<Native> {
    let has_warned = Cell::new(false);
    Native::new("float", Effects::None, move |runtime, operands| {
        if operands[0].kind() == Kind::Float && !has_warned.replace(true) {
            let message = Message::new("`float` was given a Float").help("it needs no conversion");
            runtime.warn(&message.warning(&NEEDLESS_FLOAT, site))?;
        }
        convert::to_float(operands[0])
    })
}

fn print(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let text = to_text(runtime, &operands[0])?;
    runtime.io.write(Stream::Output, text.as_bytes())?;
    runtime.io.write(Stream::Output, b"\n")?;
    Ok(Value::NIL)
}

fn read_line(runtime: &mut Runtime, _: &[Value]) -> Result<Value, Fault> {
    let Some(line) = runtime.read_line()? else { return Ok(Value::NIL) };
    convert::decode(runtime, &line)
}

fn to_string(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    if let Some(int) = operands[0].as_int() {
        return Ok(runtime.string_of_int(int));
    }
    let text = to_text(runtime, &operands[0])?;
    runtime.string_within_limits(&text)
}

/// `add` of what `+` refuses: a String joins anything, as that is printed.
fn join_printed(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let (left, right) = (operands[0], operands[1]);
    let printed = match (left.kind(), right.kind()) {
        (Kind::Str, _) if let Some(int) = right.as_int() => runtime.string_of_int(int),
        (Kind::Str, _) => to_string(runtime, &[right])?,
        (_, Kind::Str) => to_string(runtime, &[left])?,
        (left, right) => return Err(Fault::Operands(Binary::Add, left, right)),
    };
    let joined = match left.kind() {
        Kind::Str => runtime.binary(Binary::Add, left, printed),
        _ => runtime.binary(Binary::Add, printed, right),
    };
    // Joining may collect, and only this frame shows the collector what was printed.
    std::hint::black_box(printed);
    joined
}

fn power(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let as_float = |operand: Value| {
        let refusal = || Fault::from(wrong_type("pow", "numbers", operand.kind()));
        number::to_float(operand).ok_or_else(refusal)
    };
    let (base, exponent) = (as_float(operands[0])?, as_float(operands[1])?);
    match (number::to_integer(&operands[0]), number::to_integer(&operands[1])) {
        (Some(base), Some(whole)) if exponent >= 0.0 => runtime.power(&base, &whole),
        // The same rounding as the multiplication that `>pow x 2` compiles to.
        _ if exponent == 2.0 => Ok(Value::float(base * base)),
        _ => Ok(Value::float(base.powf(exponent))),
    }
}
