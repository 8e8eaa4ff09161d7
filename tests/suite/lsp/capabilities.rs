//! An editor gets only what it has declared, and what the protocol grants to all.

use serde_json::{Value, json};

use super::editor::{Editor, any_context, list};
use super::views::{SAMPLES, sample};

/// The kinds of symbol and of completion up to this one need no declaring.
const LAST_BASIC_KIND: u64 = 18;

fn bare_editor() -> Editor {
    Editor::with_capabilities(json!({}))
}

/// The symbols of every sample, and the completions at the end of each.
fn symbols_and_completions(editor: &mut Editor) -> [Vec<Value>; 2] {
    let (mut symbols, mut completions) = (Vec::new(), Vec::new());
    for name in SAMPLES {
        editor.open(name, &sample(name));
        symbols.extend_from_slice(list(&editor.ask("documentSymbol", json!({}))));
        let end = json!({ "position": editor.everything()["end"] });
        completions.extend_from_slice(list(&editor.ask("completion", end)));
    }
    [symbols, completions]
}

#[test]
fn later_kinds_must_be_declared() {
    let has_later_kind =
        |items: Vec<Value>| items.iter().any(|it| it["kind"].as_u64().unwrap() > LAST_BASIC_KIND);
    assert_eq!(symbols_and_completions(&mut Editor::new()).map(has_later_kind), [true; 2]);
    assert_eq!(symbols_and_completions(&mut bare_editor()).map(has_later_kind), [false; 2]);
}

#[test]
fn descriptions_are_bare_strings_unless_a_format_is_declared() {
    let [_, completions] = symbols_and_completions(&mut bare_editor());
    assert!(completions.iter().any(|it| it["documentation"].is_string()));
    assert!(!completions.iter().any(|it| it["documentation"].is_object()));

    let hover = |capabilities| {
        let editor = &mut Editor::with_capabilities(capabilities);
        editor.open("shapes.gs", &sample("shapes.gs"));
        editor.ask_at("hover", "‸area")["contents"].take()
    };
    assert_eq!(hover(json!({})), "```text\n>area width height\n```\n\n/g/script function, line 3");
    assert_eq!(
        hover(json!({ "textDocument": { "hover": { "contentFormat": ["plaintext"] } } })),
        json!({ "kind": "plaintext", "value": ">area width height\n\n/g/script function, line 3" })
    );
}

#[test]
fn the_outline_is_flat_unless_nesting_is_declared() {
    let editor = &mut bare_editor();
    editor.open("shapes.gs", &sample("shapes.gs"));
    let symbols = editor.ask("documentSymbol", json!({}));
    assert_eq!(
        (&symbols[1]["name"], &symbols[1]["containerName"]),
        (&json!("product"), &json!("area"))
    );
}

#[test]
fn related_places_are_in_the_message_unless_they_are_declared() {
    let found = bare_editor().open("a.fet", "Lick Ann\nWorship her\nHave Ann lick himself");
    assert_eq!(found[0].get("relatedInformation"), None);
    assert!(found[0]["message"].as_str().unwrap().contains("\nline 2: "), "{found:?}");
}

#[test]
fn quick_fixes_need_action_literals() {
    let fixes = |editor: &mut Editor| {
        editor.open("a.fet", "Lik Ann");
        editor.ask("codeAction", json!({ "range": editor.everything(), "context": any_context() }))
    };
    let editor = &mut bare_editor();
    assert_eq!(editor.offer["capabilities"].get("codeActionProvider"), None);
    assert_eq!(editor.offer["capabilities"]["renameProvider"], true);
    assert_eq!(fixes(editor), json!([]));

    let literals = json!({ "codeActionLiteralSupport": { "codeActionKind": { "valueSet": [] } } });
    let editor =
        &mut Editor::with_capabilities(json!({ "textDocument": { "codeAction": literals } }));
    let fix = fixes(editor)[0].take();
    assert_eq!((&fix["title"], fix.get("isPreferred")), (&json!("Write `Lick Ann`"), None));
    assert_eq!(fixes(&mut Editor::new())[0]["isPreferred"], true);
}
