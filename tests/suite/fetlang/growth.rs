//! Long, deep and huge programs. Anything quadratic here would run into the tests' time limit.

use std::fmt::Write;

use banter::{ErrorKind, Limits, Session};

use super::{eval, output};

fn nested(header: &str, depth: usize) -> String {
    let header = |level| " ".repeat(level) + &header.replace('#', &level.to_string()) + "\n";
    let headers: String = (0..depth).map(header).collect();
    format!("{headers}{}Lick Sum\nMake slave scream Sum", " ".repeat(depth))
}

#[test]
fn a_pronoun_passes_over_many_variables() {
    let mut program = String::from("Have Vera lick herself\n");
    for number in 0..20_000 {
        writeln!(program, "Have Agent_{number} lick himself Lick her").unwrap();
    }
    assert_eq!(output(&(program + "Make slave scream Vera")), "twenty thousand\n");
}

#[test]
fn bodies_nest_up_to_the_limit() {
    assert_eq!(output(&nested("If Ann is Ben", 2000)), "one\n");
    assert_eq!(output(&nested("Bind Knot_# to \"a\"", 1500)), "one\n");
    let error = eval(&mut Session::new(), &nested("If Ann is Ben", 2001)).unwrap_err();
    assert!(error.to_string().contains("limit of 2000"), "{error}");
}

#[test]
fn a_million_open_comments_are_refused() {
    let error = eval(&mut Session::new(), &"(".repeat(1_000_000)).unwrap_err();
    assert!(error.to_string().contains("limit of 2000"), "{error}");
}

#[test]
fn a_huge_number_is_read_and_spelled() {
    let words = format!("two{}, and one", " vigintillion".repeat(2000));
    assert_eq!(output(&format!("Lick Ann {words} times Make slave moan Ann")), words);
}

#[test]
fn a_chain_that_doubles_for_ever_meets_the_memory_limit() {
    let (mut session, mut limits) = (Session::new(), Limits::default());
    limits.memory = Some(4 << 20);
    session.set_limits(limits);
    let doubling = "Make Rope moan \"a\"\nWhile Ann is Ben\n    Have Rope tie up itself";
    assert_eq!(eval(&mut session, doubling).unwrap_err().kind(), ErrorKind::OutOfMemory);
}

#[test]
fn many_names_are_mentioned_once() {
    let program: String = (0..20_000).map(|it| format!("Have Agent_{it} lick Sum\n")).collect();
    assert_eq!(output(&(program + "Make slave scream Sum")), "zero\n");
}
