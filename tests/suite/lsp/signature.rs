//! Signature help.

use serde_json::json;

use super::editor::Editor;

/// The signature at the `‸` in a text, with its active parameter in brackets.
fn shown(editor: &mut Editor, text: &str) -> String {
    editor.open("a.gs", &text.replace('‸', ""));
    let position = editor.position(text.find('‸').unwrap());
    let help = editor.ask("signatureHelp", json!({ "position": position }));
    let (signature, active) = (&help["signatures"][0], help["activeParameter"].as_u64());
    let Some(active) = active else { return String::new() };
    let place = &signature["parameters"][active as usize]["label"];
    let [start, end] = [0, 1].map(|it| place[it].as_u64().unwrap() as usize);
    let label = signature["label"].as_str().unwrap();
    format!("{}[{}]{}", &label[..start], &label[start..end], &label[end..])
}

#[test]
fn arity_decides_which_call_the_cursor_is_in() {
    let offsets = json!({ "parameterInformation": { "labelOffsetSupport": true } });
    let capabilities =
        json!({ "textDocument": { "signatureHelp": { "signatureInformation": offsets } } });
    let editor = &mut Editor::with_capabilities(capabilities);
    for (text, signature) in [
        (">pow‸", ""),
        (">pow ‸", ">pow [x] y"),
        (">pow 2‸", ">pow [x] y"),
        (">pow (2)‸", ">pow [x] y"),
        (">pow 2 ‸", ">pow x [y]"),
        (">pow 2 + ‸", ">pow [x] y"),
        (">pow 2 3 ‸", ""),
        (">pow ‸2 3", ">pow [x] y"),
        (">pow 2 ‸\n>mfw 1", ">pow x [y]"),
        (">mfw (>pow 2 ‸)", ">pow x [y]"),
        (">rune >string 12‸", ">string [x]"),
        (">rune >string 12 ‸", ">rune s [i]"),
        (">lurk moar\n>mfw >items 1 2 ‸", ">items [x] …"),
        (">lurk moar\n>mfw >items 1 2\n‸", ""),
        (">implying area isn't >function{w h} w * h\n>area 2 ‸", ">area w [h]"),
        (">implying down isn't >function{n by} { >this n ‸", ">down n [by]"),
    ] {
        assert_eq!(shown(editor, text), signature, "{text}");
    }
}

#[test]
fn a_built_in_comes_with_its_help() {
    let help = Editor::showing("a.gs", ">sqrt 4").ask_at("signatureHelp", "t ‸4");
    assert_eq!(help["signatures"][0]["parameters"], json!([{ "label": "x" }]));
    assert!(help["signatures"][0]["documentation"].as_str().unwrap().contains("sqrt"));
}
