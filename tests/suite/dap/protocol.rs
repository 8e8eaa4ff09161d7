//! The conventions that editors differ in, and messages that are wrong or ill-timed.

use serde_json::{Value, json};

use super::editor::{Editor, text};
use super::running::ENDLESS;

#[test]
fn places_are_counted_and_named_as_the_editor_asks() {
    let source = ">mfw 1\r\n>mfw \"😀\" >mfw 2\r\n";
    let mut editor = Editor::start("a é.gs", source);
    editor.initialize(
        json!({ "linesStartAt1": false, "columnsStartAt1": false, "pathFormat": "uri" }),
    );
    let uri = format!("file://{}", editor.path("a%20%C3%A9.gs"));
    editor.ask("launch", json!({ "program": uri }));
    let set = editor.ask("setBreakpoints", json!({ "source": { "path": uri }, "lines": [1] }));
    assert_eq!(set["breakpoints"][0]["line"], 1);
    editor.go();
    assert_eq!(editor.stop(), ("breakpoint".into(), 1));
    editor.step("next");
    let frame = &editor.frames(1)[0];
    assert_eq!([&frame["line"], &frame["column"], &frame["endColumn"]], [1, 10, 16]);
    assert_eq!(frame["source"]["path"], uri);
}

#[test]
fn a_wrong_launch_is_refused_and_may_be_tried_again() {
    let mut editor = Editor::initialized("a.gs", ">mfw 1\n");
    let wrong = [
        (json!({}), "must name a `program`"),
        (json!({ "program": "b.gs" }), "there is no such file"),
        (json!({ "program": "a.gs", "args": "x" }), "`args` must be a list of strings"),
        (json!({ "program": "a.gs", "lang": "gscrip" }), "did you mean `gscript`?"),
        (json!({ "program": "a.gs", "jit": "on" }), "`jit` must be"),
        (json!({ "program": "a.gs", "cwd": "nowhere" }), "cannot work in `nowhere`"),
        (json!({ "program": "a.gs", "input": "." }), "it is a folder"),
    ];
    for (settings, words) in wrong {
        let refusal = editor.refused("launch", settings);
        assert!(refusal.contains(words), "{refusal}");
    }
    assert!(editor.refused("attach", json!({})).contains("`launch`"));
    editor.launch(json!({}));
    editor.go();
    assert_eq!((editor.end(), editor.output("stdout")), (0, "1\n".into()));
}

#[test]
fn malformed_messages_are_answered_and_the_next_is_understood() {
    let mut editor = Editor::start("a.gs", "");
    let framed = |body: &str| format!("Content-Length: {}\r\n\r\n{body}", body.len());
    for bytes in [
        framed("{"),
        framed("[]"),
        framed("{\"command\":\"next\"}"),
        "Content-Length: x\r\n\r\n".into(),
    ] {
        editor.write(&bytes);
        assert_eq!(editor.response(0)["success"], false);
    }
    assert!(editor.refused("threads", json!({})).contains("`initialize` must come first"));
    editor.initialize(json!([]));
    assert!(editor.refused("stepBack", json!({})).contains("does not support"));
    assert!(editor.refused("threads", json!(7)).contains("must be an object"));
    assert!(editor.refused("scopes", json!({ "frameId": "x" })).contains("are wrong"));
}

/// Sends each request that needs a stop, about things that no stop has.
fn refuse_all(editor: &mut Editor, words: &str) {
    for number in [0, 12_345, u32::MAX] {
        let arguments = json!({
            "threadId": number, "frameId": number, "variablesReference": number,
            "name": "n", "value": "1", "expression": "1",
        });
        let commands = "next stackTrace scopes variables setVariable evaluate dataBreakpointInfo";
        for command in commands.split(' ').take(if words.contains("running") { 2 } else { 7 }) {
            let refusal = editor.refused(command, arguments.clone());
            assert!(refusal.contains(words), "{command}: {refusal}");
        }
    }
    editor.refused("exceptionInfo", json!({ "threadId": 1 }));
    editor.refused("initialize", json!({}));
}

#[test]
fn requests_at_the_wrong_time_or_about_nothing_are_refused() {
    let mut editor = Editor::initialized(ENDLESS[0].0, ENDLESS[0].1);
    refuse_all(&mut editor, "has not started");
    editor.launch(json!({}));
    refuse_all(&mut editor, "has not started");
    editor.go();
    refuse_all(&mut editor, "is running");
    assert_eq!(text(&editor.ask("threads", Value::Null)["threads"][0]["name"]), "main");
    editor.step("pause");
    refuse_all(&mut editor, "there ");
    editor.refused("launch", json!({ "program": "a.gs" }));
    editor.ask("terminate", json!({}));
    editor.end();
    refuse_all(&mut editor, "has ended");
}

#[test]
fn the_end_of_the_input_ends_a_server_that_is_busy() {
    let chatty = (">bump true { >mfw 7 }\n", json!([]));
    let endless_condition = json!([{ "line": 3, "condition": ">spin;" }]);
    let stuck =
        (">implying spin isn't >function() { >bump true {} }\n>mfw 7\n>mfw 8\n", endless_condition);
    for (source, breakpoints) in [chatty, stuck] {
        let mut editor = Editor::launched("a.gs", source, json!({}));
        editor.break_at(breakpoints);
        editor.go();
        editor.await_output("7");
        editor.close_input();
        assert_eq!(editor.status(), Some(0));
    }
}
