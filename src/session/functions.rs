//! Calls in both directions: from a script to the embedder's functions, and from the embedder to a
//! script's.
//!
//! A registered function is a [`Native`] inside a built-in closure, in a variable that the languages
//! share. So the JIT inlines the closure, and calls the native as it does any other.

use std::any::Any;
use std::cell::RefCell;
use std::panic::{AssertUnwindSafe, catch_unwind};

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::export::{Depth, export, of_words};
use super::variables::EMBEDDER;
use super::{Error, ErrorKind, Session, Value, import};
use crate::engine::Timing;
use crate::ir::{Builder, NodeId};
use crate::lang::LANGUAGES;
use crate::lang::shared::SharedVariable;
use crate::runtime::{
    self, Closure, Effects, Fault, Global, Kind, Native, Role, Runtime, Signature, Stop,
};
use crate::source::{Message, Span};

/// A call with no more operands than this allocates nothing for them.
const FEW_OPERANDS: usize = 4;

type Operands = SmallVec<[runtime::Value; FEW_OPERANDS]>;

/// The variables that calls have found by name. Searching all the languages' names takes longer than a
/// whole call may.
#[derive(Default)]
pub(super) struct Callees(FxHashMap<Box<str>, Global>);

impl Callees {
    /// Call whenever a name may come to mean another variable.
    pub fn forget(&mut self) {
        self.0.clear();
    }
}

impl Session {
    /// Gives scripts a function of this name, with one operand for each of `parameters`. /g/script
    /// calls it like its own, and AZ borrows it. Registering a name again replaces its function; any
    /// other variable's name is refused.
    ///
    /// Lists and dicts are copied whole, in both directions. An error becomes the script's, at the place
    /// of the call. A panic ends the run with [`ErrorKind::Panic`]. The limits cannot stop the function
    /// itself, only the script once it has returned.
    ///
    /// ```
    /// use banter::{Session, Value};
    ///
    /// let mut session = Session::new();
    /// session.register("shout", &["text"], |operands| match operands {
    ///     [Value::Text(text)] => Ok(text.to_uppercase().into()),
    ///     _ => Err("it takes a String".into()),
    /// })?;
    /// assert_eq!(session.eval(">shout \"tea\"")?, "TEA".into());
    /// assert!(session.eval(">shout 5").is_err());
    /// # Ok::<(), banter::Error>(())
    /// ```
    pub fn register(
        &mut self,
        name: &str,
        parameters: &[&str],
        function: impl FnMut(&[Value]) -> Result<Value, Box<dyn std::error::Error>> + 'static,
    ) -> Result<(), Error> {
        let existing = self.find(name)?;
        if let Some(other) = existing.as_ref().filter(|it| !is_registered(it)) {
            let message = Message::new(format!(
                "{} has a variable called `{}`",
                other.view.language, other.name
            ));
            return Err(self.refusal(message.help("give the function another name")));
        }
        self.provide_collections();
        let (own_name, function) = (name.to_owned(), RefCell::new(function));
        let native = Native::new("registered", Effects::None, move |runtime, operands| {
            call_host(&own_name, &mut *function.borrow_mut(), operands, runtime)
        });
        let runtime = self.engine.runtime();
        runtime.tidy();
        let mut builder = Builder::new(Signature {
            name: name.into(),
            parameters: parameters.iter().map(|&it| it.into()).collect(),
            role: Role::BuiltIn,
            span: Span::NONE,
            vocabulary: EMBEDDER.vocabulary,
        });
        let operands: Vec<NodeId> = (0..parameters.len()).map(|it| builder.argument(it)).collect();
        let result = builder.native(native, &operands);
        builder.ret(result);
        let code = builder.finish(0, runtime);
        let closure = runtime.heap.closure(code, &[]).value();
        match existing {
            Some(variable) => variable.global.set(closure),
            None => {
                let variable = self.new_variable(name, closure);
                self.shared.publish(SharedVariable { is_writable: false, ..variable });
            }
        }
        Ok(())
    }

    /// Calls the /g/script function that a top-level variable holds, found as [`Session::get`] finds it.
    /// Lists and dicts are copied whole, in both directions.
    ///
    /// Each call has the [`Limits`](crate::Limits) to itself, as an evaluation does. A function that is
    /// called often is compiled.
    ///
    /// ```
    /// use banter::{Session, Value};
    ///
    /// let mut session = Session::new();
    /// session.eval(">implying area isn't >function{width height} width * height")?;
    /// assert_eq!(session.call("area", &[6.into(), 7.into()])?, Value::Int(42));
    /// # Ok::<(), banter::Error>(())
    /// ```
    pub fn call(&mut self, name: &str, operands: &[Value]) -> Result<Value, Error> {
        self.engine.forget_last_run();
        let variable = match self.callees.0.get(name) {
            Some(&known) => known,
            None => self.find_callee(name)?,
        };
        let timing = self.engine.start_timer();
        let result = self.call_variable(name, variable, operands);
        // A result that needs no copying is made last, straight in its place.
        if let Ok(words) = result
            && !words.is_on_heap()
            && words.kind() != Kind::Fraction
        {
            self.end_call(timing, None);
            return Ok(of_words(words).unwrap_or(Value::Opaque));
        }
        let copy = result.and_then(|result| self.copy_out(result, Depth::Whole));
        self.end_call(timing, copy.as_ref().err());
        copy
    }

    /// A short call may end before it has noticed an interruption, which then waits for the next.
    #[inline]
    fn end_call(&mut self, timing: Option<Timing>, error: Option<&Error>) {
        drop(timing);
        let signal = &self.engine.runtime().signal;
        match signal.poll() {
            Ok(()) => {}
            Err(Stop::Interrupted) if error.map(Error::kind) != Some(ErrorKind::Interrupted) => {}
            Err(_) => signal.clear(),
        }
    }

    #[cold]
    fn find_callee(&mut self, name: &str) -> Result<Global, Error> {
        let global = self.variable(name)?.global;
        self.provide_collections();
        self.callees.0.insert(name.into(), global);
        Ok(global)
    }

    #[inline(always)]
    fn call_variable(
        &mut self,
        name: &str,
        variable: Global,
        operands: &[Value],
    ) -> Result<runtime::Value, Error> {
        let (runtime, mut arguments) = (self.engine.runtime(), Operands::new());
        if let Err(fault) = import_operands(operands, &mut arguments, runtime) {
            return Err(self.stopped(&fault, "before the function was called"));
        }
        let function = runtime.as_function(variable.get());
        let Some(function) = function.filter(|it| it.code().arity == operands.len()) else {
            return Err(self.not_callable(name, function, operands.len()));
        };
        self.engine.call(function, &arguments).map_err(|failure| self.failed(failure))
    }

    #[cold]
    fn not_callable(&mut self, name: &str, function: Option<Closure>, given: usize) -> Error {
        self.refusal(match function.map(Closure::code) {
            None => Message::new(format!("`{name}` does not hold a /g/script function"))
                .help("use `get` for its value, or `eval` to run code in its own language"),
            Some(code) => {
                let plural = if code.arity == 1 { "" } else { "s" };
                Message::new(format!(
                    "`{name}` takes {} operand{plural}, but was given {given}",
                    code.arity
                ))
            }
        })
    }

    /// The embedder's lists must work even in a script that has not asked for the library.
    fn provide_collections(&mut self) {
        LANGUAGES.iter().for_each(|language| language.provide_collections(self.engine.runtime()));
    }
}

/// The embedder's other variables come from `set`, and can be changed.
fn is_registered(variable: &SharedVariable) -> bool {
    std::ptr::eq(variable.view, &EMBEDDER) && !variable.is_writable
}

/// No program is running, so nothing is collected from the first operand's making until the call.
#[inline]
fn import_operands(
    operands: &[Value],
    arguments: &mut Operands,
    runtime: &mut Runtime,
) -> Result<(), Fault> {
    runtime.signal.poll()?;
    for operand in operands {
        let Some(words) = import::as_words(operand) else { break };
        arguments.push(words);
    }
    let rest = &operands[arguments.len()..];
    if !rest.is_empty() {
        let bytes = import::size_of_all(rest)?;
        runtime.tidy_for(bytes);
        runtime.reserve(bytes)?;
        for operand in rest {
            arguments.push(import::for_function(operand, runtime)?);
        }
    }
    Ok(())
}

/// The body of a registered function's native. May collect.
#[inline]
fn call_host(
    name: &str,
    function: &mut impl FnMut(&[Value]) -> Result<Value, Box<dyn std::error::Error>>,
    operands: &[runtime::Value],
    runtime: &mut Runtime,
) -> Result<runtime::Value, Fault> {
    let mut copies = SmallVec::<[Value; FEW_OPERANDS]>::new();
    for &operand in operands {
        copies.push(export(operand, Depth::Whole, runtime)?);
    }
    // The function may write to the same streams, and must come after what the script has written.
    runtime.io.flush()?;
    // A panic cannot unwind through machine code. Showing an error runs the embedder's code too.
    let outcome = catch_unwind(AssertUnwindSafe(|| {
        function(&copies).map_err(|error| explain(name, &*error))
    }));
    let result = match outcome {
        Ok(result) => result.map_err(Fault::Said)?,
        Err(panic) => {
            runtime.last_panic = explain_panic(name, panic);
            return Err(Stop::Panicked.into());
        }
    };
    if let Some(words) = import::as_words(&result) {
        return Ok(words);
    }
    runtime.reserve(import::size_of_all(std::slice::from_ref(&result))?)?;
    runtime.without_collection(|runtime| import::for_function(&result, runtime))
}

#[cold]
fn explain(name: &str, error: &dyn std::error::Error) -> Box<Message> {
    let mut message = Message::new(format!("`{name}` failed: {error}"));
    let causes = std::iter::successors(error.source(), |cause| cause.source());
    message.notes.extend(causes.map(|cause| format!("caused by: {cause}")));
    Box::new(message)
}

#[cold]
fn explain_panic(name: &str, panic: Box<dyn Any + Send>) -> Message {
    let text = panic
        .downcast_ref::<String>()
        .map(String::as_str)
        .or(panic.downcast_ref::<&str>().copied());
    let message = Message::new(match text {
        Some(text) => format!("`{name}` panicked: {text}"),
        None => format!("`{name}` panicked"),
    });
    // Dropping what it carries may panic in its turn.
    if let Err(second) = catch_unwind(AssertUnwindSafe(|| drop(panic))) {
        std::mem::forget(second);
    }
    message.note("this is a fault in the host's function; the session can still be used")
}
