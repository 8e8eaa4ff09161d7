//! The IR has no cell, check or call that the program does not need.

use crate::support::with_file;

fn ir(source: &str) -> String {
    let outcome = with_file(&["dump", "--stage", "ir"], "test.gs", source);
    assert_eq!(outcome.status, Some(0), "{}", outcome.errors);
    outcome.output
}

#[test]
fn built_ins_are_operations_and_tail_calls_replace_the_frame() {
    insta::assert_snapshot!(ir(
        ">implying gcd isn't >function{a b} >is b 0 TIER: >pow a 2 SHIT TIER: >gcd b >mod a b 100% accurate"
    ));
}

#[test]
fn a_built_in_that_may_be_rebound_is_guarded() {
    insta::assert_snapshot!(ir(">implying add wasn't sub\n>mfw >add 1 2"));
}

#[test]
fn a_later_declaration_falls_back_outwards() {
    insta::assert_snapshot!(ir(
        ">implying x isn't 1\n{ >implying get isn't >function{} x\n>get\n>implying x isn't 2 }"
    ));
}

#[test]
fn only_variables_that_change_after_capture_have_cells() {
    let cells = |body: &str| ir(&format!(">function{{n}} {{ {body} }}")).matches("NewCell").count();
    assert_eq!(cells(">function{} n"), 0);
    assert_eq!(cells(">implying n wasn't n + 1 >function{} n"), 0);
    assert_eq!(cells(">implying again isn't >function{} >function{} >again"), 0);
    assert_eq!(cells(">bump yes { >implying m isn't n >function{} m }"), 0);
    assert_eq!(cells(">function{} n >implying n wasn't 1"), 1);
    assert_eq!(cells(">function{} >implying n wasn't 1"), 1);
    assert_eq!(cells(">bump yes { >implying n wasn't 1 >function{} n }"), 1);
}

#[test]
fn functions_that_are_declared_together_need_no_checks() {
    let pair = ">implying ping isn't >function{} >pong\n>implying pong isn't >function{} >ping";
    for text in [ir(pair), ir(&format!("{{ {pair} }}"))] {
        assert!(!text.contains("Ensure") && !text.contains("Branch"), "{text}");
    }
}

#[test]
fn tokens_and_tree() {
    let source =
        ">implying f isn't >function(x) x < 2 * x\n>f 1 TIER: >mfw so it is\n100% accurate";
    let stages = ["tokens", "ast"].map(|it| with_file(&["dump", "--stage", it], "test.gs", source));
    insta::assert_snapshot!(stages.map(|outcome| outcome.output).join("\n"));
}
