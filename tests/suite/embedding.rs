//! Calls between an embedder and its scripts, and what a judge can set and ask.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use banter::{Error, ErrorKind, JitMode, Limits, Session, Value};

use crate::support::with_file;

const MODES: [JitMode; 3] = [JitMode::Off, JitMode::Auto, JitMode::Eager];

fn session(mode: JitMode) -> Session {
    let mut session = Session::new();
    session.set_jit(mode);
    session.register("echo", &["x"], |operands| Ok(operands[0].clone())).unwrap();
    session
}

fn limited(change: impl FnOnce(&mut Limits)) -> Session {
    let (mut session, mut limits) = (session(JitMode::Auto), Limits::default());
    change(&mut limits);
    session.set_limits(limits);
    session
}

fn list<const N: usize>(items: [Value; N]) -> Value {
    Value::List(items.into())
}

/// The kind, the message, and the line if there is one.
fn summary(error: Error) -> (ErrorKind, String, Option<usize>) {
    let first = &error.diagnostics()[0];
    (error.kind(), first.message.clone(), first.place.as_ref().map(|it| it.line))
}

#[test]
fn nested_values_cross_both_ways_in_every_mode() {
    let big = Value::Exact("-100000000000000000000000".into());
    let row = Value::List((0..40).map(|it| list([it.into(), format!("é{it}").into()])).collect());
    let value = list([Value::Nothing, true.into(), 0.5.into(), big, list([]), row]);
    for mode in MODES {
        let mut session = session(mode);
        session.set_collector_stress(true);
        session.eval(">implying twice isn't >function{x} >echo >echo x").unwrap();
        for _ in 0..5 {
            assert_eq!(session.call("twice", std::slice::from_ref(&value)).unwrap(), value);
        }
        assert_eq!(session.call("echo", &[Value::Exact("7/2".into())]).unwrap(), 3.5.into());
    }
}

#[test]
fn a_list_works_in_a_script_without_the_library_and_eval_still_copies_one_level() {
    let mut session = session(JitMode::Auto);
    session.register("grid", &[], |_| Ok(list([1.into(), list([2.into(), 3.into()])]))).unwrap();
    session
        .eval(">implying rows isn't >grid\n>implying last isn't >function{xs} >xs (>length xs) - 1")
        .unwrap();
    assert_eq!(session.eval(">last >last rows").unwrap(), 3.into());
    assert_eq!(session.get("rows").unwrap(), list([1.into(), Value::Opaque]));
}

#[test]
fn values_that_cannot_cross_are_refused() {
    let mut session = session(JitMode::Auto);
    let script = ">lurk moar
        >implying ring isn't >function{} { >implying xs isn't >list  >push xs xs  xs }
        >implying nest isn't >function{n} n is 0 TIER: 0 SHIT TIER: (>items (>nest n - 1)) 100% accurate";
    session.eval(script).unwrap();
    assert!(summary(session.call("ring", &[]).unwrap_err()).1.contains("inside itself"));
    let deepest = session.call("nest", &[256.into()]).unwrap();
    assert!(summary(session.call("nest", &[257.into()]).unwrap_err()).1.contains("256 deep"));
    assert_eq!(session.call("echo", std::slice::from_ref(&deepest)).unwrap(), deepest);
    assert!(summary(session.call("echo", &[list([deepest])]).unwrap_err()).1.contains("256 deep"));
    assert!(summary(session.eval(">echo mfw").unwrap_err()).1.contains("opaque"));
}

#[test]
fn a_registered_function_keeps_its_state_and_can_be_replaced_under_compiled_code() {
    for mode in MODES {
        let (mut session, mut count) = (session(mode), 0);
        let next = move |_: &[Value]| {
            count += 1;
            Ok(Value::Int(count))
        };
        session.register("next", &[], next).unwrap();
        let script = ">implying sum isn't >function{n} { >implying total isn't 0
            >bump n > 0 { >implying total wasn't total + (>next)  >implying n wasn't n - 1 } total }";
        session.eval(script).unwrap();
        assert_eq!(session.call("sum", &[3000.into()]).unwrap(), 4_501_500.into());
        session.register("next", &[], |_| Ok(0.5.into())).unwrap();
        assert_eq!(session.call("sum", &[3000.into()]).unwrap(), 1500.0.into());
    }
}

#[test]
fn az_borrows_a_registered_function_and_can_catch_its_error() {
    let mut session = session(JitMode::Auto);
    let half = |operands: &[Value]| match operands {
        [Value::Int(even)] if even % 2 == 0 => Ok(Value::Int(even / 2)),
        _ => Err("it is odd".into()),
    };
    session.register("half", &["n"], half).unwrap();
    let az = "az".parse().unwrap();
    session.eval_as(az, "MA1 G B(104K97K108K102)").unwrap();
    assert_eq!(session.eval_as(az, "V(MA1 K 42)").unwrap(), 21.into());
    assert_eq!(
        summary(session.eval_as(az, "V(MA1 K 3)").unwrap_err()).1,
        "`half` failed: it is odd"
    );
    session.eval_as(az, "H MA2 T MA4 G V(MA1 K 3) E  MA3 G 7").unwrap();
    assert_eq!(session.get("M3").unwrap(), 7.into());
}

#[test]
fn an_error_or_a_panic_in_a_hot_loop_has_its_place_and_the_session_goes_on() {
    let script = ">implying run isn't >function{n last} >bump n < last {
        >check n
        >implying n wasn't n + 1
    }";
    for mode in MODES {
        let mut session = session(mode);
        let check = |operands: &[Value]| match operands[0] {
            Value::Int(5000) => Err("too many".into()),
            Value::Int(9000) => panic!("far too many"),
            _ => Ok(Value::Nothing),
        };
        session.register("check", &["n"], check).unwrap();
        session.eval(script).unwrap();
        let mut run = |first: i64, last: i64| {
            session.call("run", &[first.into(), last.into()]).map_err(summary)
        };
        assert_eq!(
            run(0, 9999),
            Err((ErrorKind::Runtime, "`check` failed: too many".into(), Some(2)))
        );
        assert_eq!(
            run(5001, 9999),
            Err((ErrorKind::Panic, "`check` panicked: far too many".into(), Some(2)))
        );
        assert_eq!(run(0, 4000), Ok(Value::Nothing));
        assert_eq!(summary(session.call("check", &[5000.into()]).unwrap_err()).2, None);
    }
}

#[test]
fn wrong_names_and_counts_are_refused() {
    let mut session = session(JitMode::Auto);
    session.eval(">implying tally isn't 3\n>implying double isn't >function{x} x * 2").unwrap();
    let refusals = [
        (session.call("duble", &[]).map(drop), "did you mean `double`?"),
        (session.call("tally", &[]).map(drop), "does not hold a /g/script function"),
        (session.call("double", &[]).map(drop), "takes 1 operand, but was given 0"),
        (session.register("tally", &[], |_| Ok(Value::Nothing)), "has a variable called `tally`"),
        (session.set("echo", 1), "is a constant"),
    ];
    for (result, words) in refusals {
        let error = result.unwrap_err();
        assert!(
            error.kind() == ErrorKind::Variable && error.to_string().contains(words),
            "{error}"
        );
    }
}

#[test]
fn a_function_that_only_the_embedder_calls_is_compiled_and_follows_changes() {
    let mut session = session(JitMode::Auto);
    session.set_jit_stress(1);
    session.eval(">implying rate isn't 2\n>implying scale isn't >function{x} x * rate").unwrap();
    for count in 0..3000 {
        assert_eq!(session.call("scale", &[count.into()]).unwrap(), (2 * count).into());
    }
    let coverage = session.jit_coverage();
    assert!(coverage.iter().any(|(name, &count)| name.ends_with("Arithmetic::Ints") && count > 0));
    assert_eq!(session.call("scale", &[0.25.into()]).unwrap(), 0.5.into());
    assert_eq!(
        session.call("scale", &[i64::MIN.into()]).unwrap(),
        Value::Exact("-18446744073709551616".into())
    );
    session.set("rate", 3).unwrap();
    assert_eq!(session.call("scale", &[5.into()]).unwrap(), 15.into());
    session.eval(">implying scale isn't >function{x} 0 - x").unwrap();
    assert_eq!(session.call("scale", &[5.into()]).unwrap(), (-5).into());
}

#[test]
fn each_call_has_the_limits_to_itself() {
    let mut session =
        limited(|it| (it.time, it.memory) = (Some(Duration::from_millis(300)), Some(8 << 20)));
    let script = ">implying spin isn't >function{} >bump true {}
        >implying dive isn't >function{} 1 + (>dive)
        >implying size isn't >function{s} >length s";
    session.eval(script).unwrap();
    let text = |bytes: usize| [Value::Text("a".repeat(bytes))];
    for _ in 0..2 {
        assert_eq!(session.call("spin", &[]).unwrap_err().kind(), ErrorKind::OutOfTime);
        assert_eq!(
            session.call("size", &text(9 << 20)).unwrap_err().kind(),
            ErrorKind::OutOfMemory
        );
        // The operands of earlier calls are garbage, although this function never collects.
        for _ in 0..12 {
            assert_eq!(session.call("size", &text(1 << 20)).unwrap(), (1 << 20).into());
        }
    }
    session.set_limits(Limits::default());
    assert!(summary(session.call("dive", &[]).unwrap_err()).1.contains("nest deeper"));
    assert_eq!(session.call("size", &text(3)).unwrap(), 3.into());
}

#[test]
fn an_interruption_stops_this_call_or_else_the_next() {
    let mut session = session(JitMode::Auto);
    let interrupter = session.interrupter();
    let stop = move |_: &[Value]| {
        interrupter.interrupt();
        Ok(Value::Nothing)
    };
    session.register("stop", &[], stop).unwrap();
    session.eval(">implying spin isn't >function{} { >stop\n>bump true {} }").unwrap();
    assert_eq!(session.call("spin", &[]).unwrap_err().kind(), ErrorKind::Interrupted);
    assert_eq!(session.call("stop", &[]).unwrap(), Value::Nothing);
    assert_eq!(session.call("echo", &[1.into()]).unwrap_err().kind(), ErrorKind::Interrupted);
    assert_eq!(session.call("echo", &[1.into()]).unwrap(), 1.into());
}

#[test]
fn a_registered_function_may_use_another_session_and_is_dropped_with_its_own() {
    let (mut outer, mut inner) = (session(JitMode::Eager), session(JitMode::Eager));
    inner.eval(">implying double isn't >function{x} x * 2").unwrap();
    let calls = Rc::new(Cell::new(0));
    let counter = calls.clone();
    let relay = move |operands: &[Value]| {
        counter.update(|count| count + 1);
        Ok(inner.call("double", operands)?)
    };
    outer.register("relay", &["x"], relay).unwrap();
    let script = ">implying x isn't 1\n>bump x < 1000000 >implying x wasn't >relay x\nx";
    assert_eq!(outer.eval(script).unwrap(), (1 << 20).into());
    drop(outer);
    assert_eq!((calls.get(), Rc::strong_count(&calls)), (20, 1));
}

#[test]
fn a_seed_fixes_the_random_numbers_for_embedders_and_on_the_command_line() {
    let program = ">lurk moar\n>mfw >random 1000000000\n>mfw >random >pow 10 30";
    let draw = |seed| {
        let mut session = Session::new();
        session.set_seed(seed);
        session.eval(program).unwrap();
        String::from_utf8(session.take_output()).unwrap()
    };
    assert_eq!(draw(5), with_file(&["run", "--seed", "5"], "dice.gs", program).output);
    assert_ne!(draw(5), draw(6));
}

#[test]
fn the_peak_is_that_of_the_last_run_and_counts_what_has_been_freed() {
    let mut session = session(JitMode::Auto);
    let script = ">lurk moar
        >implying waste isn't >function{n} >length >fill n 0.5
        >implying dive isn't >function{n} n is 0 TIER: 0 SHIT TIER: 1 + (>dive n - 1) 100% accurate";
    session.eval(script).unwrap();
    assert!((1..2 << 20).contains(&session.peak_memory()));
    session.call("dive", &[100_000.into()]).unwrap();
    assert!(session.peak_memory() > 1 << 20, "stacks count too");
    session.eval(">waste 1000000\n>waste 10").unwrap();
    assert!((8_000_000..32_000_000).contains(&session.peak_memory()));
    session.eval(">waste 10").unwrap();
    assert!(session.peak_memory() < 2 << 20);
}

#[test]
fn dicts_cross_both_ways_in_their_order() {
    let point = list([1.into(), 2.into()]);
    let inner = Value::Dict(vec![(list(["a".into(), list([])]), Value::Nothing)]);
    let entries =
        vec![("tea".into(), 3.into()), (point.clone(), inner.clone()), (0.5.into(), point.clone())];
    let dict = [Value::Dict(entries)];
    for mode in MODES {
        let mut session = session(mode);
        session.set_collector_stress(true);
        session.eval(">implying at isn't >function{d k} >echo >d k").unwrap();
        assert_eq!(session.call("at", &[dict[0].clone(), point.clone()]).unwrap(), inner);
        assert_eq!(session.call("echo", &dict).unwrap(), dict[0]);
    }
    let mut session = session(JitMode::Auto);
    let bad = Value::Dict(vec![(f64::NAN.into(), 1.into())]);
    assert!(summary(session.call("echo", &[bad]).unwrap_err()).1.contains("key"));
    session.eval(">lurk moar\n>implying d isn't >dict\n>put d 1 d").unwrap();
    assert_eq!(session.get("d").unwrap(), Value::Dict(vec![(1.into(), Value::Opaque)]));
    assert!(summary(session.eval(">echo d").unwrap_err()).1.contains("inside itself"));
}

#[test]
fn the_exit_status_is_that_of_the_last_run() {
    let mut session = session(JitMode::Auto);
    session.eval(">lurk moar\n>implying quit isn't >function{n} { >exit n\n1 }").unwrap();
    assert_eq!(session.exit_status(), None);
    assert_eq!(session.call("quit", &[7.into()]).unwrap(), Value::Nothing);
    assert_eq!(session.exit_status(), Some(7));
    session.eval(">mfw (").unwrap_err();
    assert_eq!(session.exit_status(), None);
}
