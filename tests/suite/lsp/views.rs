//! What an editor shows of the programs in `tests/editing/`: hints, colours, hovers and outlines.

use std::fmt::Write;

use serde_json::{Value, json};

use super::editor::{Editor, list};
use crate::support::project;

pub const SAMPLES: [&str; 5] = ["party.fet", "shapes.gs", "count.az", "sums.erg", "shared.banter"];

pub fn sample(name: &str) -> String {
    std::fs::read_to_string(project().join("tests/editing").join(name)).unwrap()
}

/// The text, with each hint in guillemets.
pub fn hinted(editor: &mut Editor) -> String {
    let hints = editor.ask("inlayHint", json!({ "range": editor.everything() }));
    let mut text = editor.text.clone();
    for hint in list(&hints).iter().rev() {
        let label = hint["label"].as_str().or(hint["label"][0]["value"].as_str()).unwrap();
        text.insert_str(editor.offset(&hint["position"]), &format!("«{label}»"));
    }
    text
}

/// Each semantic token's bytes, with its type and modifiers. They must be in order.
pub fn tokens(editor: &mut Editor) -> Vec<(std::ops::Range<usize>, String)> {
    let data = editor.ask("semanticTokens/full", json!({}))["data"].take();
    let data: Vec<usize> = serde_json::from_value(data).unwrap();
    let legend = &editor.offer["capabilities"]["semanticTokensProvider"]["legend"];
    let (mut line, mut column, mut done, mut tokens) = (0, 0, 0, Vec::new());
    for &[down, across, length, kind, modifiers] in data.as_chunks().0 {
        (line, column) = (line + down, across + if down == 0 { column } else { 0 });
        let [start, end] = [column, column + length]
            .map(|it| editor.offset(&json!({ "line": line, "character": it })));
        assert!(done <= start && start < end, "{start}..{end} of {:?}", editor.text);
        let names = list(&legend["tokenModifiers"]).iter().enumerate();
        let names = names.filter(|(bit, _)| modifiers >> bit & 1 == 1).map(|(_, name)| name);
        let names = std::iter::once(&legend["tokenTypes"][kind]).chain(names);
        tokens
            .push((start..end, names.map(|it| it.as_str().unwrap()).collect::<Vec<_>>().join(".")));
        done = end;
    }
    tokens
}

fn coloured(editor: &mut Editor) -> String {
    let mut text = editor.text.clone();
    for (range, kind) in tokens(editor).into_iter().rev() {
        text.insert_str(range.end, &format!("‹{kind}›"));
    }
    text
}

fn outline(editor: &Editor, symbols: &Value, depth: usize, text: &mut String) {
    for symbol in list(symbols) {
        let [name, detail] = ["name", "detail"].map(|it| symbol[it].as_str().unwrap_or("-"));
        let [first, last] =
            ["start", "end"].map(|it| symbol["range"][it]["line"].as_u64().unwrap() + 1);
        let (indent, at) = ("  ".repeat(depth), editor.slice(&symbol["selectionRange"]));
        writeln!(
            text,
            "{indent}{name} ({detail}), kind {}, lines {first}-{last}, at `{at}`",
            symbol["kind"]
        )
        .unwrap();
        outline(editor, &symbol["children"], depth + 1, text);
    }
}

fn hover(editor: &mut Editor, context: &str) -> String {
    editor.ask_at("hover", context)["contents"]["value"].as_str().unwrap_or("nothing").to_owned()
}

fn view(name: &str, hovers: &[&str]) -> String {
    let editor = &mut Editor::showing(name, &sample(name));
    let mut text =
        format!("# hints\n{}\n# tokens\n{}\n# symbols\n", hinted(editor), coloured(editor));
    let symbols = editor.ask("documentSymbol", json!({}));
    outline(editor, &symbols, 0, &mut text);
    text += "\n# folds\n";
    for fold in list(&editor.ask("foldingRange", json!({}))) {
        let [first, last] = ["startLine", "endLine"].map(|it| fold[it].as_u64().unwrap() + 1);
        writeln!(text, "{first}-{last} {}", fold["kind"].as_str().unwrap_or("block")).unwrap();
    }
    for context in hovers {
        writeln!(text, "\n# hover at {context}\n{}", hover(editor, context)).unwrap();
    }
    text
}

#[test]
fn fetlang() {
    let hovers = [
        "Vera F‸en two",
        "her le‸ft",
        "hundred a‸nd",
        "W‸orship",
        "R‸ope",
        "K‸not",
        "sl‸ave",
        "d‸ía",
    ];
    insta::assert_snapshot!(view("party.fet", &hovers));
}

#[test]
fn gscript() {
    let hovers = ["‸area", "* h‸eight", "sqrt side‸", "p‸ow", "t‸his", "S‸HIT", "o‸dd"];
    insta::assert_snapshot!(view("shapes.gs", &hovers));
}

#[test]
fn az() {
    let hovers = [
        "104‸K105",
        "1 ‸2",
        "‸MA2",
        "I MA‸1",
        "K ‸S K",
        "SA‸SA2",
        "T ‸J-1",
        "‸J(",
        "B‸2",
        "c‸ount",
    ];
    insta::assert_snapshot!(view("count.az", &hovers));
}

#[test]
fn ergonomics() {
    insta::assert_snapshot!(view("sums.erg", &["up A‸da", "Allow C‸y", "him‸self", "ch‸op"]));
}

#[test]
fn a_mixed_file() {
    insta::assert_snapshot!(view(
        "shared.banter",
        &["big‸_total", "m‸1", "116K1‸19", "Have G‸uests"]
    ));
}

#[test]
fn a_hover_tells_what_holds_at_its_own_place() {
    let twice = ">implying f isn't >function{a} a\n>mfw >f 1\n>implying f isn't >function{a b} a\n\
                 >implying g isn't f\n>implying root isn't sqrt\n>mfw >f 1 2";
    for (name, text, context, expected) in [
        ("a.gs", twice, "mfw ‸>f 1\n", ">f a\n"),
        (
            "a.gs",
            twice,
            ">‸f 1 2",
            ">f a b\n```\n\n/g/script function, line 1, declared again on line 3",
        ),
        ("a.gs", twice, "‸g isn't", ">g a b\n"),
        ("a.gs", twice, "‸root", ">root x\n"),
        ("a.az", "R1 G 27K104KZK105", "2‸7", r#""\u{1b}hi""#),
    ] {
        let shown = hover(&mut Editor::showing(name, text), context);
        assert!(shown.contains(expected), "{context}: {shown}");
    }
}

#[test]
fn a_programs_text_is_never_markup() {
    let editor = &mut Editor::showing("marks.fet", "Lick ```[x]<b>**y**`\nWorship her\n");
    let expected = "````text\n```[x]<b>**y**`\n````\n\nFetlang variable, line 1\n\n\
                    - type: fraction, from ```` Lick ```[x]<b>**y**` ```` on line 1\n";
    assert!(hover(editor, "h‸er").starts_with(expected), "{}", hover(editor, "h‸er"));

    editor.open("marks.az", "R1 G 96K10K10K35K32K42K97K42");
    assert!(hover(editor, "9‸6").starts_with(r#"- as text: `` "`\n\n# *a*" ``"#));
}

#[test]
fn hints_and_tokens_keep_to_the_range_asked_for() {
    let editor = &mut Editor::showing("party.fet", &sample("party.fet"));
    let range =
        json!({ "range": { "start": editor.find("‸Worship"), "end": editor.find("‸Make Rope") } });
    assert_eq!(list(&editor.ask("inlayHint", range.clone())).len(), 1);
    let data = editor.ask("semanticTokens/range", range)["data"].take();
    assert_eq!((list(&data).len(), &data[0]), (4 * 5, &json!(3)));
}
