//! Shapes of source whose code could grow as the square of their text, and compiling that is stopped.
//!
//! Each shape is large enough that quadratic code would show in its listing or end as a hang.

use std::time::Duration;

use banter::{ErrorKind, Language, Limits, Session};

use crate::support::{run, with_file};

fn each(count: usize, text: impl Fn(usize) -> String) -> String {
    (0..count).map(text).collect()
}

/// Twice the program must not make much more than twice the IR.
fn assert_linear(name: &str, size: usize, program: impl Fn(usize) -> String) {
    let [half, whole] = [size / 2, size].map(|size| {
        let dump = with_file(&["dump", "--stage", "ir"], name, program(size));
        assert_eq!(dump.status, Some(0), "{}", dump.errors);
        dump.output.split_whitespace().count()
    });
    assert!(whole < half * 5 / 2, "the listing grows from {half} words to {whole}");
}

fn output(name: &str, program: &str) -> String {
    let outcome = run(name, program);
    assert_eq!(outcome.status, Some(0), "{}", outcome.errors);
    outcome.output
}

#[test]
fn nested_closures_that_declare_a_name_after_using_it() {
    let program = |depth| {
        let opening = ">>function{} { >implying x wasn't x + 1\n".repeat(depth);
        let closing = ">implying x isn't 0 }\n".repeat(depth);
        format!("{{ >implying x isn't 0\n{opening}{closing}>mfw x }}")
    };
    assert_linear("a.gs", 900, program);
    assert_eq!(output("a.gs", &program(900)), "900\n");
}

#[test]
fn nested_closures_that_capture_many_names() {
    let program = |size| {
        let declarations = each(size, |n| format!(">implying v{n} isn't {n}\n"));
        let sum = each(size, |n| format!(" + v{n}"));
        format!("{{ {declarations}>mfw {}0{sum} }}", ">>function{} ".repeat(size))
    };
    assert_linear("a.gs", 1_000, program);
    assert_eq!(output("a.gs", &program(1_000)), "499500\n");
}

#[test]
fn many_variables_across_many_edges() {
    let around = |size, middle: String| {
        let declarations = each(size, |n| format!(">implying v{n} isn't 0\n"));
        let sum = each(size, |n| format!(" + v{n}"));
        format!("{{ >implying k isn't 0\n{declarations}{middle}\n>mfw 0{sum} }}")
    };
    let step = |n| format!(">implying v{n} wasn't v{n} + 1\n");
    let switch = |size| {
        around(size, each(size, |n| format!("k is {n} TIER: {}", step(n))) + "100% accurate")
    };
    let loops = |size| {
        let (heads, steps) = (">bump k < 2 ".repeat(size), each(size, step));
        around(size, format!("{heads}{{ {steps}>implying k wasn't k + 1 }}"))
    };
    assert_linear("a.gs", 1_200, switch);
    assert_linear("a.gs", 1_200, loops);
    assert_eq!(output("a.gs", &switch(1_200)), "1\n");
    assert_eq!(with_file(&["run", "--jit", "off"], "a.gs", loops(600)).output, "1200\n");
}

#[test]
fn nested_catches_with_computed_jumps() {
    // Each `H` jumps to its second `P`, past all those inside it; only the outermost gets to.
    let program = |depth| {
        let opening = each(depth, |level| format!("H P JX{} R1G0 ", 2 * (depth - level) - 1));
        opening + &"P R1G1 T R1G2 E ".repeat(depth)
    };
    assert_linear("a.az", 1_000, program);
    assert_eq!(output("a.az", &program(1_000)), "1");
}

#[test]
fn a_computed_jump_finds_places_that_lie_far_apart() {
    let gap = format!("F{}E", "P".repeat(40));
    let program = format!("MA1G83 JMA1 P R1G1 {gap} P R1G2 YZ {gap} P R1G3 MA1G-42 JMA1");
    assert_eq!(output("a.az", &program), "32");
}

#[test]
fn nested_waits_and_selves() {
    let waits = |size| {
        let slots = each(size, |n| format!("SASA{}K", n + 1));
        format!("F F {}(MA1G{slots}1) E E", "W".repeat(size))
    };
    assert_linear("a.az", 1_000, waits);
    let selves =
        |depth| format!("{}S{}{}", "F".repeat(depth), "AS".repeat(depth - 1), "E".repeat(depth));
    assert_linear("a.az", 1_000, selves);
}

#[test]
fn one_jump_to_any_of_many_places() {
    let slots = each(60, |n| format!("SA{}G1 ", n + 2));
    let program = format!("V(F JSA1 P {slots}{} R1G7 R1GSA9 E K 20000)", "P".repeat(30_000));
    assert_eq!(with_file(&["run"], "a.az", program).output, "7");
}

#[test]
fn a_flood_of_findings_is_cut_short() {
    for (name, line) in [("a.gs", "this\n"), ("a.gs", "1\n"), ("a.fet", "If Ann is Ben\n")] {
        let errors = with_file(&["check"], name, line.repeat(5_000)).errors;
        assert_eq!(errors.matches("-->").count(), 100, "{line}");
        assert!(errors.contains("not shown: 4900 more"), "{line}");
    }
}

#[test]
fn an_interrupted_input_does_not_run() {
    for (language, code) in [
        ("gscript", ">implying tally isn't 1 >mfw tally"),
        ("fetlang", "Lick Tally Make slave scream Tally"),
        ("az", "MA1G1 R1GMA1"),
        ("ergonomics", "Let us consider Tally, an Intellectual, who finds herself worth 1 unit."),
    ] {
        let mut session = Session::new();
        session.interrupter().interrupt();
        assert!(session.eval_as(language.parse::<Language>().unwrap(), code).is_err(), "{code}");
        assert_eq!(session.take_output(), b"");
    }
}

#[test]
fn a_limit_that_falls_while_a_file_is_borrowed_cannot_be_caught() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("long.az");
    std::fs::write(&path, "MA1G1 ".repeat(1_000_000) + "PJ-1").unwrap();
    let name: Vec<_> = path.to_str().unwrap().chars().map(|it| u32::from(it).to_string()).collect();
    let (mut session, mut limits) = (Session::new(), Limits::default());
    limits.time = Some(Duration::from_millis(200));
    session.set_limits(limits);
    let code = format!("H B({}) T R1G1 E", name.join("K"));
    let error = session.eval_as("az".parse().unwrap(), &code).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::OutOfTime);
    assert_eq!(session.take_output(), b"");
}
