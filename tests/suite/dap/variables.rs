//! Opening, changing and working out values.

use serde_json::json;

use super::editor::{Editor, text};
use crate::support::JIT_MODES;

const COLLECTIONS: &str = "\
>lurk moar
>implying counter isn't >function(step) {
    >implying count isn't 10
    gb2 >function() { >implying count wasn't count + step  gb2 count }
}
>implying tick isn't >counter 2
>implying show isn't >function(row, prices) {
    >mfw row
    >mfw prices
    >mfw >tick;
}
>implying table isn't >dict;
>put table \"tea\" (>items 3 4)
>put table (>items 1 2) table
>show (>items 1 \"two\") table
";

#[test]
fn lists_dicts_and_closures_open_and_change() {
    for jit in JIT_MODES {
        let mut editor = Editor::stopped_at("a.gs", COLLECTIONS, 8, jit);
        let (locals, top) = (editor.scope("Locals"), editor.scope("Top level"));
        let (row, prices) = (editor.open(&locals, "row"), editor.open(&locals, "prices"));
        assert_eq!(editor.rows(&row), ["[0] = 1", "[1] = \"two\""]);
        assert_eq!(editor.open(&prices, "[list{1 2}]"), prices);
        assert_eq!(editor.set(&row, "[0]", "6 * 7"), "42");
        assert_eq!(editor.set(&prices, "[list{1 2}]", "row"), "list{42 \"two\"}");
        assert_eq!(editor.set(&locals, "row", "\"new\""), "\"new\"");
        let tick = editor.open(&top, "tick");
        let mut captured = editor.rows(&tick);
        captured.sort();
        assert_eq!(captured, ["count = 10", "step = 2"]);
        editor.set(&tick, "count", "100");
        editor.set(&tick, "step", "5");
        assert_eq!(
            editor.finish(),
            "new\ndict{\"tea\": list{3 4}, list{1 2}: list{42 \"two\"}}\n105\n"
        );
    }
}

#[test]
fn an_open_value_outlives_its_variable_but_not_the_stop() {
    let source = ">lurk moar\n>implying row isn't >items (\"a\" + >string 1) 2\n>mfw 1\n>mfw 2\n";
    let mut editor = Editor::start_with("a.gs", source, &[("BANTER_GC_STRESS", "1")]);
    editor.initialize(json!({}));
    editor.launch(json!({}));
    editor.break_at(json!([{ "line": 3 }]));
    editor.go();
    editor.stop();
    let top = editor.scope("Top level");
    let row = editor.open(&top, "row");
    let result = editor.ask("evaluate", json!({ "expression": ">items 7 (>items 8)" }));
    for _ in 0..20 {
        editor.evaluate(">implying row wasn't >items (\"b\" + >string 2) (>items 0)", "repl");
    }
    assert_eq!(editor.rows(&row), ["[0] = \"a1\"", "[1] = 2"]);
    assert_eq!(editor.rows(&result["variablesReference"]), ["[0] = 7", "[1] = list{8}"]);
    editor.step("next");
    editor.scope("Top level");
    assert!(
        editor.refused("variables", json!({ "variablesReference": top })).contains("this stop")
    );
}

#[test]
fn a_million_items_come_in_pages() {
    let source = ">lurk moar\n>implying row isn't >list;\n\
        >bump (>length row) < 1000000 { >push row >length row }\n>mfw 1\n";
    let mut editor = Editor::stopped_at("a.gs", source, 4, "auto");
    let row = editor.ask("evaluate", json!({ "expression": "row", "context": "hover" }));
    assert_eq!(row["indexedVariables"], 1_000_000);
    let row = &row["variablesReference"];
    let page =
        json!({ "variablesReference": row, "filter": "indexed", "start": 999_998, "count": 9 });
    assert_eq!(editor.page(page), ["[999998] = 999998", "[999999] = 999999"]);
    assert!(editor.page(json!({ "variablesReference": row, "filter": "named" })).is_empty());
    assert_eq!(editor.rows(row)[9999..], ["[9999] = 9999", "… = 990000 more"]);
    let rest = editor.open(row, "…");
    assert_eq!(editor.page(json!({ "variablesReference": rest, "count": 1 })), ["[10000] = 10000"]);
}

#[test]
fn az_objects_open_and_change() {
    let source =
        "MA1 G 65K66\nMA1A1000000000000 G 5\nMA2 G F\nR1 G SA1KMA1A2KMA3\nE\nV(MA2 K 67)\n";
    for jit in JIT_MODES {
        let mut editor = Editor::stopped_at("a.az", source, 4, jit);
        let (locals, top) = (editor.scope("Locals"), editor.scope("Top level"));
        let object = editor.open(&top, "M1");
        assert_eq!(editor.rows(&object), ["[1] = 65", "[2] = 66", "[1000000000000] = 5"]);
        assert_eq!(editor.rows(&locals), ["SA1 = 67"]);
        assert_eq!(editor.evaluate("V(B1 K SA1 K 1)", "watch"), "68");
        editor.set(&locals, "SA1", "72");
        editor.set(&object, "[2]", "105");
        editor.evaluate("MA3 G 1", "repl");
        editor.set(&top, "M3", "33");
        assert_eq!(editor.evaluate("MA3", "hover"), "33");
        assert_eq!(editor.finish(), "Hi!");
    }
}

#[test]
fn fetlang_has_chains_and_pronouns() {
    let source = "Make Rope moan \"hi\"\nLick Ann\nLick her\nMake slave scream Rope\nMake slave scream Ann\n";
    for jit in JIT_MODES {
        let mut editor = Editor::stopped_at("a.fet", source, 4, jit);
        let (pronouns, top) = (editor.scope("Pronouns"), editor.scope("Top level"));
        assert!(editor.rows(&pronouns).contains(&"her = Ann: two".into()));
        assert_eq!(editor.evaluate("her", "hover"), "Ann: two");
        let rope = editor.open(&top, "Rope");
        assert_eq!(
            editor.rows(&rope),
            ["[1] = one hundred and four", "[2] = one hundred and five"]
        );
        editor.set(&rope, "[2]", "97");
        assert_eq!(editor.set(&top, "Ann", "forty one"), "forty one");
        editor.evaluate("Lick her", "repl");
        editor.refused(
            "setVariable",
            json!({ "variablesReference": rope, "name": "[1]", "value": "true" }),
        );
        assert_eq!(editor.finish(), "ha\nforty two\n");
    }
}

#[test]
fn a_constant_is_not_changed() {
    let source = "Let us consider Ada, an Intellectual, who finds herself worth 7 units.\nHm.\n";
    let mut editor = Editor::stopped_at("a.erg", source, 2, "auto");
    let arguments =
        json!({ "variablesReference": editor.scope("Top level"), "name": "Ada", "value": "8" });
    assert!(editor.refused("setVariable", arguments).contains("is a constant"));
    assert_eq!(editor.evaluate("Ada + 1", "watch"), "8");
}

#[test]
fn a_hover_changes_nothing() {
    let mut editor = Editor::stopped_at("a.gs", COLLECTIONS, 8, "auto");
    let top = editor.scope("Top level");
    let before = editor.rows(&top);
    for code in [">tick;", ">mfw 1", ">implying table wasn't 1", "Lick Ann", "Bob", "MA1 G 1", ""] {
        editor.refused("evaluate", json!({ "expression": code, "context": "hover" }));
    }
    assert_eq!(editor.evaluate("1 + 2", "hover"), "3");
    assert_eq!(editor.rows(&top), before);
    assert_eq!(
        (editor.evaluate(">tick;", "repl"), editor.output("stdout")),
        ("12".into(), "".into())
    );
}

#[test]
fn an_endless_evaluation_is_cut_short() {
    let endless = json!({ "expression": ">bump true {}", "context": "repl" });
    let mut editor = Editor::stopped_at("a.gs", ">mfw 1\n>mfw 2\n", 2, "auto");
    for command in ["pause", "disconnect"] {
        assert_eq!(editor.evaluate("1 + 1", "repl"), "2");
        let (first, second) =
            (editor.send("evaluate", endless.clone()), editor.send(command, json!({})));
        assert!(text(&editor.response(first)["message"]).contains("interrupted"));
        assert_eq!(editor.response(second)["success"], true);
    }
    assert_eq!(editor.status(), Some(0));
}

#[test]
fn a_function_that_was_typed_has_a_source() {
    let source = ">implying f isn't >function() 1\n>mfw >f;\n";
    let mut editor = Editor::stopped_at("a.gs", source, 2, "auto");
    let typed = ">implying f wasn't >function() {\n    gb2 2\n}";
    editor.evaluate(typed, "repl");
    assert_eq!(editor.step("stepIn"), ("step".into(), 2));
    let reference = editor.frames(1)[0]["source"]["sourceReference"].clone();
    assert_eq!(editor.ask("source", json!({ "sourceReference": reference }))["content"], typed);
}
