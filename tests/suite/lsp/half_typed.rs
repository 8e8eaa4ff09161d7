//! Text that stops anywhere still gets answers, and every answer lies within the text.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use super::editor::{Editor, any_context, list, name_of};
use super::views::{SAMPLES, hinted, sample, tokens};
use crate::support::{Case, with_file};

#[test]
fn unfinished_code_keeps_its_meaning() {
    for (name, text, hints) in [
        (
            "a.fet",
            "Lick Ann\nLick Ben\nHave Ben lick her\nIf her is",
            "Lick Ann\nLick Ben\nHave Ben lick her«(Ann)»\nIf her«(Ann)» is",
        ),
        (
            "a.az",
            "P F\nP I MA1 Q\nJ-1 J-2 R1 G (",
            "P F\nP I MA1 Q\nJ-1«→ line 2» J-2«throws: its P is out of reach» R1 G (",
        ),
        (
            "a.gs",
            ">implying f isn't >function{n} {\nn < TIER: >add >this n; (",
            ">implying f isn't >function{n} {\nn < TIER: >add >this«(f)» n; (",
        ),
        (
            "a.erg",
            "Let us consider Ada, an Intellectual, who finds herself",
            "Let us consider Ada, an Intellectual, who finds herself«(Ada)»",
        ),
    ] {
        assert_eq!(hinted(&mut Editor::showing(name, text)), hints);
    }
    let editor = &mut Editor::showing(
        "a.gs",
        ">implying f isn't >function{width} {\n>mfw 1 < 2 < 3\n>bump width > \"a",
    );
    let definition = editor.ask_at("definition", "bump w‸idth");
    assert_eq!(editor.places(&definition), ["1:width"]);
}

/// Checks every range in an answer.
fn assert_within(editor: &Editor, answer: &Value) {
    match answer {
        Value::Object(range) if range.contains_key("start") => _ = editor.slice(answer),
        Value::Object(fields) => fields.values().for_each(|it| assert_within(editor, it)),
        Value::Array(items) => items.iter().for_each(|it| assert_within(editor, it)),
        _ => {}
    }
}

fn ask_everything(editor: &mut Editor, name: &str, text: &str) {
    let found = editor.open(name, text);
    assert_within(editor, &json!(found));
    // In a mixed file, `check` stops at the first faulty section.
    if !text.contains("#lang") && !text.trim().is_empty() {
        let checked: Value =
            serde_json::from_str(&with_file(&["check", "--json"], name, text).output).unwrap();
        let said = |it: &Value| it["message"].as_str().unwrap().lines().next().unwrap().to_owned();
        let [ours, theirs] =
            [&found, list(&checked)].map(|all| all.iter().map(said).collect::<BTreeSet<_>>());
        assert_eq!(ours, theirs, "{text}");
    }
    _ = (tokens(editor), hinted(editor));
    let mut ask = |method, position: Value| {
        let params = json!({ "position": position, "range": editor.everything(), "context": any_context(), "newName": "Zed" });
        let answer = editor.try_ask(method, params);
        answer.inspect(|answer| assert_within(editor, answer)).unwrap_or_default()
    };
    for symbol in list(&ask("documentSymbol", Value::Null)) {
        assert_ne!(symbol["name"], "");
    }
    for method in ["foldingRange", "codeAction", "semanticTokens/range"] {
        ask(method, Value::Null);
    }
    for (line, content) in text.split('\n').enumerate() {
        for character in 0..=content.encode_utf16().count() + 1 {
            for method in [
                "hover",
                "definition",
                "references",
                "documentHighlight",
                "prepareRename",
                "rename",
                "completion",
                "signatureHelp",
            ] {
                ask(method, json!({ "line": line, "character": character }));
            }
        }
    }
}

/// `BANTER_PROGRAMS` sets how many there are, and `BANTER_SEED` the seed.
#[test]
fn everything_can_be_asked_everywhere() {
    let setting = |name, default| std::env::var(name).map_or(default, |it| it.parse().unwrap());
    let (editor, mut random) =
        (&mut Editor::new(), fastrand::Rng::with_seed(setting("BANTER_SEED", 1)));
    let cases = Case::all_in("");
    for round in 0..setting("BANTER_PROGRAMS", 15) as usize {
        let path = &cases[random.usize(..cases.len())].path;
        let (name, whole) = match SAMPLES.get(round % 15 / 2) {
            Some(&name) => (name, sample(name)),
            None => (
                name_of(path),
                String::from_utf8_lossy(&std::fs::read(path).unwrap()).replace('\r', ""),
            ),
        };
        // Its end is cut off, and so is its start or a part of its middle.
        let end = whole.floor_char_boundary(random.usize(..=whole.len()));
        let resumes = whole.floor_char_boundary(end.saturating_sub(random.usize(..100)));
        let stops = whole.floor_char_boundary(random.usize(..=resumes.min(60)));
        ask_everything(editor, name, &[&whole[..stops], &whole[resumes..end]].concat());
    }
}

#[test]
fn every_prefix_of_a_program_can_be_shown() {
    let editor = &mut Editor::new();
    for (name, whole) in SAMPLES.map(|name| (name, sample(name))) {
        for (end, _) in whole.char_indices() {
            let found = editor.open(name, &whole[..end]);
            let symbols = editor.ask("documentSymbol", json!({}));
            assert_within(editor, &json!([found, symbols]));
            _ = (tokens(editor), hinted(editor));
        }
    }
}
