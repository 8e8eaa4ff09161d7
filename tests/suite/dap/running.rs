//! Launching, stepping, pausing, errors, frames and tasks.

use serde_json::json;

use super::editor::{Editor, list, text};
use crate::support::{Case, JIT_MODES};

pub const SQUARES: &str = "\
>implying square isn't >function(n) {
    >implying result isn't n * n
    gb2 result
}
>implying total isn't 0
>implying i isn't 0
>bump i < 3000 {
    >implying total wasn't total + >square i
    >implying i wasn't i + 1
}
>mfw total
";

/// Each prints something, and then loops for ever from the given line.
pub const ENDLESS: [(&str, &str, u64); 3] = [
    ("a.gs", ">implying n isn't 0\n>mfw 7\n>bump true {\n>implying n wasn't n + 1\n}\n", 3),
    ("a.fet", "Lick Ann\nMake slave scream \"7\"\nWhile Ann is Ann\n\tLick Ben\n", 3),
    ("a.az", "R1 G 55K10\nP\nJ-1\n", 2),
];

#[test]
fn every_language_stops_shows_and_goes_on() {
    let ergonomics = "Let us consider Ada, an Intellectual, who finds herself worth 7 units.\n\
        Let us mash Ada and Ada violently, producing Bo.\nAllow Bo to declare her worth.\n";
    let programs = [
        ("a.gs", ">implying a isn't 7\n>implying a wasn't a + a\n>mfw a\n", "a = 7", "14\n"),
        (
            "a.fet",
            "Lick Ann seven times\nLick her\nMake slave scream Ann\n",
            "Ann = seven",
            "eight\n",
        ),
        ("a.az", "MA1 G 55\nMA2 G 10\nR1 G MA1KMA2\n", "M1 = 55", "7\n"),
        ("a.erg", ergonomics, "Ada = 7", "14\n"),
    ];
    for (name, source, variable, output) in programs {
        for jit in JIT_MODES {
            let mut editor = Editor::stopped_at(name, source, 2, jit);
            let top = editor.scope("Top level");
            assert_eq!(editor.rows(&top), [variable]);
            assert_eq!(editor.step("next"), ("step".into(), 3));
            assert_eq!(editor.finish(), output);
            editor.ask("disconnect", json!({}));
            assert_eq!(editor.status(), Some(0));
        }
    }
}

#[test]
fn steps_go_in_over_and_out_of_hot_code() {
    for jit in JIT_MODES {
        let mut editor =
            Editor::launched("a.gs", SQUARES, json!({ "jit": jit, "stopOnEntry": true }));
        editor.break_at(json!([{ "line": 8, "condition": "i is 2500" }]));
        editor.go();
        assert_eq!(editor.stop(), ("entry".into(), 1));
        assert_eq!(editor.step("continue"), ("breakpoint".into(), 8));
        assert_eq!(editor.step("stepIn"), ("step".into(), 2));
        assert_eq!(editor.step("next"), ("step".into(), 3));
        let names: Vec<_> = editor.frames(1).iter().map(|it| text(&it["name"])).collect();
        assert_eq!(names, ["square", "the top level"]);
        let locals = editor.scope("Locals");
        assert_eq!(editor.rows(&locals), ["n = 2500", "result = 6250000"]);
        assert_eq!(editor.step("stepOut"), ("step".into(), 8));
        assert_eq!(editor.output("console"), "The call gave 6250000.\n");
        editor.ask("stepOut", json!({ "threadId": 1 }));
        assert_eq!((editor.end(), editor.output("stdout")), (0, "8995500500\n".into()));
    }
}

#[test]
fn an_endless_loop_is_paused_and_terminated() {
    for (name, source, line) in ENDLESS {
        for jit in JIT_MODES {
            let mut editor = Editor::launched(name, source, json!({ "jit": jit }));
            editor.go();
            editor.await_output("7");
            let (reason, at) = editor.step("pause");
            assert!(reason == "pause" && at >= line, "{reason} at {at}");
            editor.ask("continue", json!({ "threadId": 1 }));
            editor.ask("terminate", json!({}));
            assert_eq!((editor.end(), editor.output("stderr")), (130, String::new()));
        }
    }
}

#[test]
fn an_error_stops_as_an_exception_and_then_ends_the_program() {
    let halving = ">implying half isn't >function(n) {\n    gb2 n / 0\n}\n>mfw >half 8\n";
    let programs = [
        ("a.gs", halving, "division by zero"),
        ("a.az", "MA1 G 3\nO MA1\n", "3"),
        ("a.fet", "Lick Ann\nHave naughty tickle Ann\n", "by zero"),
    ];
    for (name, source, words) in programs {
        for jit in JIT_MODES {
            let mut editor = Editor::launched(name, source, json!({ "jit": jit }));
            editor.go();
            assert_eq!(editor.stop(), ("exception".into(), 2));
            let info = editor.ask("exceptionInfo", json!({ "threadId": 1 }));
            assert!(text(&info["description"]).contains(words), "{info}");
            assert!(editor.output("stderr").contains(&format!("{name}:2:")));
            editor.ask("next", json!({ "threadId": 1 }));
            assert_eq!(editor.end(), 1);
        }
    }
}

#[test]
fn a_compile_error_is_shown_and_ends_the_session() {
    for source in [">mfw (1 +\n", "#lang gscript\n>mfw 1\n#lang az\nR1 G\n"] {
        let mut editor = Editor::launched("a.gs", source, json!({}));
        editor.go();
        assert_eq!(editor.end(), 1);
        assert!(editor.output("stderr").starts_with("error: "));
    }
}

#[test]
fn without_debugging_nothing_stops() {
    let settings = json!({ "noDebug": true, "stopOnEntry": true });
    let mut editor = Editor::launched("a.gs", ">mfw 1\n>mfw 2\n>mfw >int \"x\"\n", settings);
    assert_eq!(editor.break_at(json!([{ "line": 2 }]))[0]["verified"], false);
    editor.go();
    assert_eq!((editor.end(), editor.output("stdout")), (1, "1\n2\n".into()));
    assert!(editor.output("stderr").starts_with("error: "));
}

#[test]
fn the_configuration_gives_folder_arguments_input_and_language() {
    let mut editor = Editor::initialized("unused", "");
    std::fs::create_dir(editor.path("inner")).unwrap();
    editor.save("inner/dap", ">lurk moar\n>mfw >args\n>mfw >yfw\n>exit 3\n");
    editor.save("inner/in.txt", "tea\n");
    let settings = json!({
        "program": "dap", "cwd": "inner", "args": ["a b", "é"], "input": "in.txt", "lang": "gscript",
    });
    editor.go();
    editor.ask("launch", settings);
    assert_eq!((editor.end(), editor.output("stdout")), (3, "list{\"a b\" \"é\"}\ntea\n".into()));
}

#[test]
fn a_deep_stack_comes_in_pages_and_tells_of_tail_calls() {
    let source = "\
>implying bottom isn't >function(n) {
    gb2 n + 1
}
>implying leap isn't >function(n) { gb2 >bottom n }
>implying down isn't >function(n) {
    n is 0 TIER: gb2 1 + >leap n
    SHIT TIER: gb2 1 + >this n - 1;
    100% accurate
}
>mfw >down 200000
";
    let mut editor = Editor::stopped_at("a.gs", source, 2, "auto");
    let page = editor.ask("stackTrace", json!({ "threadId": 1, "levels": 2 }));
    assert_eq!((&page["totalFrames"], list(&page["stackFrames"]).len()), (&json!(200_003), 2));
    assert_eq!(page["stackFrames"][0]["name"], "bottom (a tail call has dropped leap)");
    let page =
        editor.ask("stackTrace", json!({ "threadId": 1, "startFrame": 200_001, "levels": 20 }));
    let frames = list(&page["stackFrames"]);
    assert_eq!((frames.len(), &frames[1]["name"]), (2, &json!("the top level")));
    let n = editor.ask("evaluate", json!({ "expression": "n", "frameId": frames[0]["id"] }));
    assert_eq!(n["result"], "200000");
    assert_eq!(editor.finish(), "200002\n");
}

#[test]
fn tasks_are_threads() {
    let source = "D 65 T\nR1 G SKZ\nMA1 G 1\nE\nD 66 T R1 G SKZ E\nW MA1\nR1 G 10KZ\n";
    for jit in JIT_MODES {
        let mut editor = Editor::stopped_at("a.az", source, 3, jit);
        let threads = list(&editor.ask("threads", json!({}))["threads"]);
        let names: Vec<_> = threads.iter().map(|it| text(&it["name"])).collect();
        assert_eq!(names, ["main", "task 1, from line 1", "a task from line 5, not started"]);
        let lines = threads.iter().map(|it| editor.frames(it["id"].as_u64().unwrap()));
        let lines: Vec<_> =
            lines.map(|frames| frames.first().map(|it| it["line"].clone())).collect();
        assert_eq!(lines, [Some(json!(6)), Some(json!(3)), None]);
        assert_eq!(editor.evaluate("S", "hover"), "65");
        assert_eq!(editor.step("next"), ("step".into(), 7));
        assert_eq!(editor.finish(), "AB\n");
    }
}

/// A borrowed file belongs to the task that is running it, which must be the same one after a stop.
#[test]
fn stops_do_not_change_what_az_borrows() {
    for case in Case::all_in("az/borrowing") {
        let mut editor = Editor::initialized("unused", "");
        let folder = case.path.parent();
        editor.ask("launch", json!({ "program": case.path, "cwd": folder, "noDebug": true }));
        editor.go();
        editor.end();
        assert_eq!(editor.output("stdout").as_bytes(), case.beside("out"), "{:?}", case.path);
    }
}
