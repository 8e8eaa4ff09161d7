//! Errors and warnings as one types, and their quick fixes.

use serde_json::{Value, json};

use super::editor::{Editor, list};
use crate::mistakes;

fn first_line(diagnostic: &Value) -> &str {
    diagnostic["message"].as_str().unwrap().lines().next().unwrap()
}

fn fixes(editor: &mut Editor, only: Value) -> Value {
    let context = json!({ "diagnostics": [], "only": only });
    editor.ask("codeAction", json!({ "range": editor.everything(), "context": context }))
}

/// The files in `tests/mistakes/` hold what `banter check` says.
#[test]
fn every_mistake_is_told_and_mended_as_by_check() {
    ["gs", "fet", "az", "erg"].into_iter().for_each(assert_agrees_with_check);
}

#[test]
fn a_saved_session_that_forgets_has_no_mistakes() {
    let found = Editor::new().open("saved.banter", include_str!("../../sessions/format3.banter"));
    assert_eq!(found, Vec::<Value>::new());
}

fn assert_agrees_with_check(extension: &str) {
    let editor = &mut Editor::new();
    mistakes::for_each(extension, |title, case| {
        let found = editor.open(&format!("mistake.{extension}"), &case.program);
        let summary = |it: &Value| {
            let severity = if it["severity"] == 1 { "error" } else { "warning" };
            format!("{} {severity}", it["range"]["start"]["line"].as_u64().unwrap() + 1)
        };
        let is_listed = |it: &&Value| !case.is_fragment || !mistakes::is_about_logic(&it["code"]);
        let mut found: Vec<_> = found.iter().filter(is_listed).map(summary).collect();
        let mut expected: Vec<_> =
            case.expected.iter().map(|it| it.split(':').next().unwrap()).collect();
        found.sort();
        expected.sort();
        assert_eq!(found, expected, "{title}");

        let actions = fixes(editor, Value::Null);
        let edits = list(&actions).iter().flat_map(|it| list(&it["edit"]["changes"][&editor.uri]));
        let mended =
            editor.edited(&json!({ "changes": { &editor.uri: edits.collect::<Vec<_>>() } }));
        assert_eq!(
            mended.trim_end(),
            case.mended.as_ref().unwrap_or(&case.program).trim_end(),
            "{title}"
        );
    });
}

#[test]
fn diagnostics_follow_the_typing() {
    let editor = &mut Editor::new();
    assert_eq!(editor.open("a.fet", "Lick Ann\nWorship her\nHave Ann lick himself").len(), 1);
    let found = editor.change(json!([]));
    assert_eq!(editor.places(&json!(found)), ["3:himself"]);
    let related: Vec<_> =
        list(&found[0]["relatedInformation"]).iter().map(|it| &it["location"]).collect();
    assert_eq!(editor.places(&json!(related)), ["2:her"]);

    let range = json!({ "start": editor.find("h‸imself"), "end": editor.find("him‸self") });
    assert_eq!(editor.change(json!([{ "range": range, "text": "er" }])), [Value::Null; 0]);
    assert_eq!(editor.change(json!([{ "text": "Lik Ann" }])).len(), 1);
    editor.text = "Lik Ann".into();
    assert_eq!(fixes(editor, json!(["quickfix"]))[0]["title"], "Write `Lick Ann`");
    assert_eq!(list(&fixes(editor, json!(["refactor"]))).len(), 0);

    editor.notify("textDocument/didClose", json!({ "textDocument": { "uri": editor.uri } }));
    assert_eq!(editor.receive()["params"], json!({ "uri": editor.uri, "diagnostics": [] }));
}

#[test]
fn one_faulty_section_hides_nothing_and_causes_nothing() {
    let text = "#lang gscript\n>implying side isn't 3 *\n#lang ergonomics\n\
                Let us mash Side and Side violently producing Twice.\n#lang a\nP\n\
                #lang gscript\n>mfw side + twice\n>mfw thrice";
    let editor = &mut Editor::new();
    let found = editor.open("a.banter", text);
    let lines: Vec<_> = found.iter().map(|it| it["range"]["start"]["line"].clone()).collect();
    assert_eq!(lines, [1, 3, 4, 8], "{found:?}");
    let definition = editor.ask_at("definition", "+ tw‸ice");
    assert_eq!(editor.places(&definition), ["4:Twice"]);
}

#[test]
fn each_of_many_misspelt_names_is_told_with_its_near_neighbour() {
    let section = |number| {
        format!(
            "#lang gscript\n>implying total{number} isn't 1\n\
             >implying f isn't >function{{}} totl{number} + far_off\n"
        )
    };
    let text = (0..4_000).map(section).collect::<String>() + "#lang fetlang\nLick Far Off";
    let found = Editor::new().open("a.banter", &text);
    assert_eq!(found.len(), 4_000);
    for (number, warning) in found.iter().enumerate() {
        let help = format!("did you mean `total{number}`?");
        assert!(warning["message"].as_str().unwrap().contains(&help), "{warning}");
    }
}

#[test]
fn the_language_is_the_files_and_only_then_the_editors() {
    let editor = &mut Editor::new();
    for (uri, id, text, message) in [
        ("file:///a.FET", "gscript", "Lick Ann", None),
        ("file:///a.gs", "gscript", "#!/usr/bin/env banter\n#lang fetlang\nLick Ann", None),
        ("untitled:Untitled-1", "az", "Lick Ann five times", None),
        ("untitled:Untitled-2", "plaintext", "5", Some("it is unclear which language this is")),
        ("untitled:Untitled-3", "az", "5", None),
        ("untitled:Untitled-4", "erg", "", None),
        (
            "file:///a.gs",
            "gscript",
            ">mfw 1\0",
            Some("this is a binary file, not the text of a program"),
        ),
    ] {
        assert_eq!(editor.open_as(uri, id, text).first().map(first_line), message, "{uri}");
    }
    editor.open_as("untitled:Untitled-5", "fetlang", "");
    assert!(editor.ask_at("completion", "‸").to_string().contains("call safeword"));
}

#[test]
fn the_program_never_runs() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("written").display().to_string();
    let codes: Vec<_> = path.chars().map(|it| u32::from(it).to_string()).collect();
    let text =
        format!("#lang az\nR({}) G 1\n#lang gscript\n>mfw 1\n>bump true {{}}", codes.join("K"));
    assert_eq!(Editor::new().open("a.banter", &text), [Value::Null; 0]);
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
}
