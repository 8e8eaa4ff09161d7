//! Breakpoints on lines, functions and variables, whenever they are set.

use serde_json::json;

use super::editor::{Editor, text};
use super::running::{ENDLESS, SQUARES};
use crate::support::JIT_MODES;

#[test]
fn a_breakpoint_is_told_its_real_line_or_why_it_has_none() {
    let mut editor = Editor::launched("a.gs", ">mfw 1\n\n>mfw 2\n>mfw 3\n", json!({}));
    let wanted =
        json!([{ "line": 2 }, { "line": 4, "condition": "(" }, { "line": 99 }, { "line": 0 }]);
    let set = editor.break_at(wanted);
    assert_eq!((&set[0]["verified"], &set[0]["line"]), (&json!(true), &json!(3)));
    assert!((1..4).all(|it| set[it]["verified"] == false && set[it]["message"].is_string()));
    assert!(text(&set[2]["message"]).contains("has only 4 lines"));
    editor.go();
    assert_eq!(editor.event("stopped")["hitBreakpointIds"], json!([set[0]["id"]]));
    assert_eq!(editor.finish(), "1\n2\n3\n");
}

#[test]
fn one_that_is_set_before_the_launch_is_verified_later_and_stops_even_the_first_statement() {
    let mut editor = Editor::initialized("a.gs", SQUARES);
    let set = editor.break_at(json!([{ "line": 1 }]));
    assert_eq!(set[0]["verified"], false);
    editor.launch(json!({}));
    let changed = &editor.event("breakpoint")["breakpoint"];
    assert_eq!((&changed["id"], &changed["verified"]), (&set[0]["id"], &json!(true)));
    editor.go();
    assert_eq!(editor.stop(), ("breakpoint".into(), 1));
}

#[test]
fn one_in_a_later_section_is_verified_while_the_program_runs() {
    let source = "#lang fetlang\nLick Ann\n#lang gscript\n>bump ann > 0 {}\n\n>mfw ann\n";
    let mut editor = Editor::launched("a.banter", source, json!({}));
    assert_eq!(editor.break_at(json!([{ "line": 5 }]))[0]["verified"], false);
    editor.go();
    assert_eq!(editor.event("breakpoint")["breakpoint"]["line"], 6);
    editor.step("pause");
    let fetlang = editor.scope("Top level of Fetlang");
    assert_eq!(editor.set(&fetlang, "Ann", "0"), "zero");
    assert_eq!(editor.step("continue"), ("breakpoint".into(), 6));
}

#[test]
fn one_in_an_included_file_shows_that_file() {
    let mut editor = Editor::initialized("a.gs", ">lurk \"./b.gs\"\n>mfw >twice 4\n");
    editor.save("b.gs", ">implying twice isn't >function(n) {\n    gb2 n * 2\n}\n");
    editor.launch(json!({}));
    let source = json!({ "path": editor.path("b.gs") });
    editor.ask("setBreakpoints", json!({ "source": source, "breakpoints": [{ "line": 2 }] }));
    editor.go();
    editor.stop();
    let paths: Vec<_> = editor.frames(1).iter().map(|it| text(&it["source"]["path"])).collect();
    assert_eq!(paths, [editor.path("b.gs"), editor.path("a.gs")]);
}

#[test]
fn one_is_set_while_the_program_runs() {
    for (name, source, line) in ENDLESS {
        for jit in JIT_MODES {
            let mut editor = Editor::launched(name, source, json!({ "jit": jit }));
            editor.go();
            editor.await_output("7");
            assert_eq!(editor.break_at(json!([{ "line": line + 1 }]))[0]["verified"], true);
            assert_eq!(editor.stop(), ("breakpoint".into(), line + 1));
        }
    }
}

/// The callee waits for a file, which is written only once the server has answered a request.
#[test]
fn a_request_does_not_disturb_a_long_step() {
    let source = "\
>lurk moar
>implying wait isn't >function() {
    >bump (>read \"gate\") is \"shut\" {}
}
>wait;
>mfw 1
";
    for jit in JIT_MODES {
        let mut editor = Editor::stopped_at("a.gs", source, 5, jit);
        editor.save("gate", "shut");
        editor.ask("next", json!({ "threadId": 1 }));
        editor.break_at(json!([]));
        editor.save("gate", "open");
        assert_eq!(editor.stop(), ("step".into(), 6));
    }
}

#[test]
fn a_function_has_a_breakpoint() {
    for jit in JIT_MODES {
        let mut editor = Editor::launched("a.gs", SQUARES, json!({ "jit": jit }));
        let wanted = json!([{ "name": "square", "condition": "n is 2999" }, { "name": "sqare" }]);
        let set = editor.ask("setFunctionBreakpoints", json!({ "breakpoints": wanted }));
        assert!(text(&set["breakpoints"][1]["message"]).contains("did you mean `square`?"));
        editor.go();
        assert_eq!(editor.stop(), ("function breakpoint".into(), 2));
        assert_eq!(editor.evaluate("n", "watch"), "2999");
        assert_eq!(editor.finish(), "8995500500\n");
    }
}

#[test]
fn a_variable_has_a_breakpoint() {
    for jit in JIT_MODES {
        let mut editor = Editor::stopped_at("a.gs", SQUARES, 6, jit);
        let top = editor.scope("Top level");
        let info =
            editor.ask("dataBreakpointInfo", json!({ "variablesReference": top, "name": "total" }));
        for _ in 0..2 {
            let wanted = json!({ "breakpoints": [{ "dataId": info["dataId"] }] });
            assert_eq!(
                editor.ask("setDataBreakpoints", wanted)["breakpoints"][0]["verified"],
                true
            );
            assert_eq!(editor.step("continue"), ("data breakpoint".into(), 8));
        }
        let changes = "`total` was 0, and is now 1.\n`total` was 1, and is now 5.\n";
        assert_eq!(editor.output("console"), changes);
        editor.ask("setDataBreakpoints", json!({ "breakpoints": [] }));
        assert_eq!(editor.finish(), "8995500500\n");
    }
}
