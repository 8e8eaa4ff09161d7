//! AZ at the prompt, and beside the other languages.

use super::string;
use crate::support::{Outcome, banter, run};

fn typed(lines: &str) -> Outcome {
    Outcome::of(banter().write_stdin(lines))
}

/// Runs a mixed file, in which `«text»` stands for an AZ string.
fn mixed(source: &str) -> Outcome {
    let pieces = source.split(['«', '»']).enumerate();
    let spell = |(index, piece): (usize, &str)| match index % 2 {
        0 => piece.to_owned(),
        _ => string(piece),
    };
    run("test.banter", &pieces.map(spell).collect::<String>())
}

#[test]
fn values_are_shown_unless_they_are_zilch_or_come_from_gets() {
    let lines =
        "MA1 G 5\nMA1\nMA9\n72K105\n1K(2K3)KZKNZ\nMA2 G F\n  SA1\nE\nV(MA2 K -3)\nMA2\n:vars\n";
    insta::assert_snapshot!(typed(lines).output);
}

#[test]
fn a_failed_input_keeps_the_machine() {
    let outcome = typed("MA1 G 1\nMA1 G 2  S\nMA1\nMA1 G 3  O 0  MA1 G 4\nMA1\n");
    assert_eq!((outcome.status, &*outcome.output), (Some(1), "1\n3\n"));
}

#[test]
fn a_loop_may_span_lines() {
    let lines = "MA1 G 3\nP R1 G MA1\nMA1 G V(B2 K MA1 K 1)\nI MA1 T J-1 E\nR1 G 10KZ\n";
    assert_eq!(typed(lines).output.replace('\n', ""), "321");
}

#[test]
fn a_slot_is_one_variable_in_every_language() {
    let outcome = mixed(
        "#lang az\nMA1 G 1  MA100 G 2  MA3 G Z  MA4 G F V(B1 K MA1 K MA100) E
#lang gscript\n>implying M1 wasn't M1 + 10\n>implying m100 wasn't 20\n>mfw M3
#lang fetlang\nLick M1
#lang az\nR1 G V MA4",
    );
    assert_eq!((&*outcome.output, &*outcome.errors), ("forever alone\n32", ""));
}

#[test]
fn a_slot_that_was_never_set_has_no_name() {
    let outcome = mixed("#lang az\nR1 G MA2\n#lang gscript\n>mfw M2");
    assert!(outcome.status == Some(1) && outcome.errors.contains("M2"), "{outcome:?}");
}

#[test]
fn borrowed_functions_convert_operands_and_results() {
    let outcome = mixed(
        "#lang gscript
>implying greet isn't >function{name} \"¡\" + name
>implying sum isn't >function{a b c d} a + b + c + d
>implying apply isn't >function{f x} >f x;
>implying half isn't 0.5
#lang az
R1 G V(B«greet» K «é») K 10
R1 G V(B«sum» K 1 K 2 K 3 K 4)
R1 G V(B«apply» K B«greet» K «a») K 10
H V(B«greet» K F E) T R1 G S K 10 E
H V(B«greet» K 1) T R1 G 33K10 E
H B«half» T R1 G S K 10 E",
    );
    insta::assert_snapshot!(outcome.output + &outcome.errors);
}

#[test]
fn a_function_looks_a_name_up_when_it_runs() {
    let outcome = mixed(
        "#lang az\nMA1 G F B«Late Comer» E
#lang gscript\n>implying late_comer isn't 7
#lang az\nR1 G V MA1",
    );
    assert_eq!(outcome.output, "7");
}

/// `Ã©` is the trap: its code points are also the UTF-8 bytes of `é`.
const TEXTS: [&str; 4] = ["é", "Ã©", "añ€😀", ""];

#[test]
fn every_language_reads_the_text_of_every_other() {
    for text in TEXTS {
        let outcome = mixed(&format!(
            "#lang az\nMA1 G «{text}»
#lang gscript\n>implying word isn't \"{text}\"
#lang fetlang\nMake Vera moan \"{text}\"\nMake slave scream M1\nMake slave scream word
#lang gscript\n>mfw M1\n>mfw vera
#lang az\nR1 G B«word»  R1 G 10KZ  R1 G B«vera»  R1 G 10KZ"
        ));
        assert_eq!((outcome.output, &*outcome.errors), (format!("{text}\n").repeat(6), ""));
    }
}

#[test]
fn a_written_text_takes_its_owner_s_form() {
    for text in TEXTS {
        let outcome = mixed(&format!(
            "#lang az\nMA1 G «old»  MA2 G «old»
#lang gscript\n>implying word isn't \"old\"
#lang fetlang\nMake Vera moan \"old\"\nMake M1 moan \"{text}\"\nMake word moan \"{text}\"
#lang gscript\n>implying M2 wasn't word\n>implying vera wasn't M1\n>mfw >length word
#lang az\nR1 G LMA1  R1 G LMA2  R1 G MA1 Q MA2
#lang fetlang\nBind link to Vera\n  Lick Count\n#lang gscript\n>mfw count"
        ));
        let (characters, bytes) = (text.chars().count(), text.len());
        assert_eq!(outcome.output, format!("{characters}\n{characters}{characters}1{bytes}\n"));
    }
}

#[test]
fn an_object_and_a_chain_are_never_the_same_thing() {
    let outcome = mixed(
        "#lang fetlang\nMake Vera moan \"ab\"\n#lang az\nMA1 G B«vera»  MA1A1 G 1K2
#lang fetlang\nMake slave scream Vera\nMake slave scream M1",
    );
    assert_eq!(outcome.output, "ab\n");
    assert!(outcome.errors.contains("this AZ object cannot become a chain"), "{outcome:?}");
}

#[test]
fn a_borrowed_function_is_itself_again_at_home() {
    let outcome = mixed(
        "#lang gscript\n>implying twice isn't >function{x} x * 2\n#lang az\nMA1 G B«twice»
#lang gscript\n>mfw >M1 21;",
    );
    assert_eq!((&*outcome.output, &*outcome.errors), ("42\n", ""));
}
