//! What one input leaves for the next.

use crate::support::{Outcome, banter, run, with_file};

fn mixed(inputs: &[&str]) -> String {
    let section = |input: &&str| match input.starts_with("#lang") {
        true => format!("{input}\n"),
        false => format!("#lang gscript\n{input}\n"),
    };
    inputs.iter().map(section).collect()
}

fn sections(inputs: &[&str]) -> Outcome {
    run("test.banter", &mixed(inputs))
}

fn prompt(typed: &str) -> Outcome {
    Outcome::of(banter().args(["repl", "--lang", "gscript"]).write_stdin(typed))
}

#[test]
fn a_function_sees_later_declarations_and_redefinitions() {
    let outcome = sections(&[
        ">implying report isn't >function{} >mfw >add base 1",
        ">implying base isn't 10\n>report",
        ">implying base isn't 20\n>report",
        ">implying add isn't mul\n>report",
        ">mfw >add 3 4",
    ]);
    assert_eq!(outcome.output, "11\n21\n20\n12\n");
}

#[test]
fn an_earlier_function_may_rebind_a_built_in() {
    let outcome = sections(&[
        ">implying swap isn't >function{} >implying add wasn't sub",
        ">mfw >add 5 3\n>swap\n>mfw >add 5 3",
    ]);
    assert_eq!(outcome.output, "8\n2\n");
}

#[test]
fn a_later_input_may_take_a_value_away() {
    let outcome =
        sections(&[">implying x isn't 1\n>implying get isn't >function{} x", ">implying x\n>get"]);
    assert!(outcome.errors.contains("`x` is uninitialized"), "{}", outcome.errors);
}

#[test]
fn earlier_functions_have_known_arities_even_when_only_checked() {
    let inputs = [">implying loud isn't >function{s} s + \"!\"", ">mfw >add >loud \"a\" \"b\""];
    assert_eq!(sections(&inputs).output, "a!b\n");
    assert_eq!(with_file(&["check"], "test.banter", mixed(&inputs)).errors, "");
}

#[test]
fn a_shared_name_serves_until_it_is_declared_here() {
    let outcome = sections(&[
        ">implying early isn't >function{} >implying robin wasn't robin + 1",
        "#lang fetlang\nLick Robin two times",
        ">implying late isn't >function{} robin\n>early\n>mfw >late",
        ">implying robin isn't robin * 10\n>early\n>mfw >late",
        "#lang fetlang\nMake slave scream Robin",
    ]);
    assert_eq!(outcome.output, "3\n31\nthree\n", "{}", outcome.errors);
}

#[test]
fn the_prompt_shows_values_as_they_are_written() {
    let outcome = prompt("1 + 1\n\"a\\n\" + \"b\"\n>function{x y} x\nforever alone\n>float 2\n");
    assert_eq!(outcome.output, "2\n\"a\\nb\"\nfunction{x y}\n2.0\n");
}

#[test]
fn the_prompt_waits_for_what_is_unfinished_and_for_nothing_else() {
    let outcome = prompt(
        ">implying pair isn't >function{a b}\na + b\n>implying n isn't >pair\n1\n2\n\
         yes TIER: >mfw n 100% accurate\n>mfw >add >pair 1 2 3\n:vars\n",
    );
    assert!(outcome.output.starts_with("3\n6\n"), "{outcome:?}");
    assert_eq!(outcome.errors, "");
}

#[test]
fn a_failed_input_keeps_only_what_it_ran() {
    let outcome = prompt(
        ">implying x isn't 1\n>implying x isn't 2 sage\nx\n\
         >implying y isn't 3 >div 1 0 >implying z isn't 4\ny\nz\n",
    );
    assert_eq!(outcome.output, "1\n3\n");
    assert!(outcome.errors.contains("there is no variable named `z`"), "{}", outcome.errors);
}

#[test]
fn float_warns_once_at_each_site_under_any_name() {
    let outcome = sections(&[
        ">implying real isn't float\n>implying apply isn't >function{f x} >f x;",
        ">implying n isn't 0\n>bump n < 3 {\n>real 1.5\n>real 2.5\n>apply float 3.5\n\
         >implying n wasn't >real n + 1\n>implying n wasn't >int n }",
    ]);
    let places = outcome.errors.lines().filter_map(|line| line.split_once("test.banter:"));
    assert_eq!(places.map(|(_, place)| place).collect::<Vec<_>>(), ["7:1", "8:1", "3:38"]);
}

/// What some lines print after `>lurk moar`, which must be the same at the prompt and as sections.
fn with_library(lines: &[&str]) -> String {
    let lines = [&[">lurk moar"], lines].concat();
    let (typed, saved) = (prompt(&(lines.join("\n") + "\n")), sections(&lines));
    assert_eq!(typed.output, saved.output, "{typed:?}\n{saved:?}");
    assert!(!typed.errors.contains("error"), "{lines:?}\n{}", typed.errors);
    typed.output
}

#[test]
fn a_function_may_call_a_later_namesake_of_a_built_in() {
    for (body, later, printed) in [
        ("{ >log \"a\" \"b\" }", "log isn't >function{a b} >mfw a + b", "ab\n"),
        ("{ >log \"a\" >string 1 }", "log isn't >function{a b} >mfw a + b", "a1\n"),
        (">mfw >max 1 2 3", "max isn't >function{a b c} a + b + c", "6\n"),
        (">mfw (>max 1 2 >add 1 2) + 1", "max isn't >function{a b c} a + b + c", "7\n"),
        (">mfw >lines 4", "lines isn't >function{n} n", "4\n"),
        (">mfw >max 1", "max isn't >function{n} n", "1\n"),
        ("{ >mfw >max 1; }", "max isn't >function{n} n", "1\n"),
        ("{\n  >log\n  >mfw 2\n}", "log isn't >function{} >mfw 1", "1\n2\n"),
    ] {
        let inputs =
            [format!(">implying f isn't >function{{}} {body}"), format!(">implying {later}")];
        assert_eq!(with_library(&[&inputs[0], &inputs[1], ">f"]), printed, "{body}");
    }
}

#[test]
fn a_function_at_the_prompt_knows_the_arities_of_the_library() {
    for (body, printed) in [
        (">mfw >max >min 1 2 3", "3\n"),
        (">mfw >items >abs -1 2", "list{1 2}\n"),
        ("{ >implying d isn't >dict >put d 1 >abs -2 >mfw d }", "dict{1: 2}\n"),
        (">mfw { >implying m isn't >max 1 2 m * 2 }", "4\n"),
        (">mfw { >assert yes  5 }", "5\n"),
        (">bump >has (>dict) 1 { >mfw 1 }", ""),
        ("{\n  >mfw >max 1\n    2\n}", "2\n"),
    ] {
        let function = format!(">implying f isn't >function{{}} {body}");
        assert_eq!(with_library(&[&function, ">f"]), printed, "{body}");
    }
    assert_eq!(with_library(&[">mfw >max 1\n2"]), "2\n");
}

#[test]
fn a_later_section_may_declare_what_looks_like_a_float_or_an_operator() {
    let outcome = sections(&[
        ">lurk moar\n>implying f isn't >function{} -1e5\n>implying g isn't >function{a b c} b",
        ">implying h isn't >function{} >g true && false\n>implying k isn't >function{} no || yes",
        ">implying -1e5 isn't 3\n>implying && isn't 4\n>mfw >f\n>mfw >h\n>mfw no || >k",
    ]);
    assert_eq!(outcome.output, "3\n4\ntrue\n", "{}", outcome.errors);
}

#[test]
fn a_list_or_a_dict_is_called_so() {
    let typed =
        ">lurk moar\n>implying d isn't >dict\n>implying xs isn't >items \"\\r\"\nxs\n:vars\n";
    let output = prompt(typed).output;
    assert!(output.starts_with("list{\"\\r\"}\n") && !output.contains("Function"), "{output}");
    let outcome =
        sections(&[">lurk moar\n>implying robin isn't >dict", "#lang fetlang\nLick Robin"]);
    assert!(outcome.errors.contains("/g/script dict"), "{}", outcome.errors);
}
