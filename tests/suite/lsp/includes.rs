//! Documents that ask for other files.

use serde_json::{Value, json};

use super::editor::{Editor, any_context, list};
use super::views::{hinted, tokens};
use crate::cli::build::folder_with;

const SHAPES: &str = "inane Shapes.\n>implying area isn't >function{w h} w * h\n>area 1 1";
const MAIN: &str = ">lurk \"shapes.gs\"\n>implying room isn't >area 2 3\n>mfw room";

fn project() -> (tempfile::TempDir, String, Editor) {
    let folder = folder_with(&[("shapes.gs", SHAPES), ("main.gs", MAIN)]);
    let root = format!("file://{}", folder.path().display());
    let editor = Editor::initialized(json!({ "capabilities": {}, "rootUri": root }));
    (folder, root, editor)
}

/// Each as `FILE:LINE`, counted from 1.
fn places(locations: &Value) -> Vec<String> {
    let place = |it: &Value| {
        let file = it["uri"].as_str().unwrap().rsplit('/').next().unwrap();
        format!("{file}:{}", it["range"]["start"]["line"].as_u64().unwrap() + 1)
    };
    list(locations).iter().map(place).collect()
}

#[test]
fn names_lead_into_the_other_file() {
    let (_folder, root, mut editor) = project();
    assert_eq!(editor.open_as(&format!("{root}/main.gs"), "gscript", MAIN), [Value::Null; 0]);
    assert_eq!(places(&editor.ask_at("definition", ">ar‸ea")), ["shapes.gs:2"]);
    assert_eq!(places(&editor.ask_at("definition", "sha‸pes")), ["shapes.gs:1"]);
    assert_eq!(
        places(&editor.ask_at("references", ">ar‸ea")),
        ["main.gs:2", "shapes.gs:2", "shapes.gs:3"]
    );
    assert_eq!(list(&editor.ask_at("documentHighlight", ">ar‸ea")).len(), 1);
    assert!(editor.ask_at("hover", ">ar‸ea").to_string().contains("line 2 of `shapes.gs`"));
    assert!(editor.ask_at("completion", ">mfw ‸").to_string().contains("\"area\""));
    assert_eq!(editor.ask_at("signatureHelp", "2 ‸3")["activeParameter"], 1);
    assert_eq!(list(&editor.ask("documentSymbol", json!({}))).len(), 1);
    assert_eq!(hinted(&mut editor), MAIN);
    _ = (tokens(&mut editor), editor.ask("foldingRange", json!({})));

    let mut rename = |place| {
        let params =
            json!({ "position": editor.find(place), "context": any_context(), "newName": "size" });
        editor.try_ask("rename", params)
    };
    assert!(rename("mfw ro‸om").is_ok());
    assert!(rename(">ar‸ea").unwrap_err().contains("shapes.gs"));
}

#[test]
fn references_lead_back_to_a_file_that_is_not_open() {
    let (_folder, root, mut editor) = project();
    editor.open_as(&format!("{root}/shapes.gs"), "gscript", SHAPES);
    assert_eq!(
        places(&editor.ask_at("references", ">ar‸ea")),
        ["shapes.gs:2", "shapes.gs:3", "main.gs:2"]
    );
    let params = json!({ "position": editor.find(">ar‸ea"), "newName": "size" });
    assert!(editor.try_ask("rename", params).unwrap_err().contains("main.gs"));
}

#[test]
fn a_change_to_the_other_file_is_seen_saved_or_not() {
    let (folder, root, mut editor) = project();
    let said = |editor: &mut Editor| {
        let published = editor.receive()["params"].take();
        assert_eq!(published["uri"], format!("{root}/main.gs"));
        published["diagnostics"].to_string()
    };
    editor.open_as(&format!("{root}/main.gs"), "gscript", MAIN);
    editor.open_as(
        &format!("{root}/shapes.gs"),
        "gscript",
        ">implying area isn't >function{w h d} w",
    );
    assert!(said(&mut editor).contains("takes this line as an operand"));
    editor.change(json!([{ "text": ">implying area isn't >function{w h} w *" }]));
    assert!(said(&mut editor).contains("`shapes.gs` has an error"));

    let document = json!({ "textDocument": { "uri": format!("{root}/shapes.gs") } });
    editor.notify("textDocument/didClose", document.clone());
    editor.receive();
    assert_eq!(said(&mut editor), "[]");
    std::fs::remove_file(folder.path().join("shapes.gs")).unwrap();
    editor.notify("textDocument/didSave", document);
    assert!(said(&mut editor).contains("cannot read"));
}
