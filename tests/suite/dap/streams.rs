//! The program's input and output, which must stay apart from the protocol's.

use serde_json::json;

use super::editor::Editor;

fn outputs_of(name: &str, source: &str) -> Vec<(String, String)> {
    let mut editor = Editor::launched(name, source, json!({}));
    editor.go();
    assert_eq!(editor.end(), 0, "{:?}", editor.outputs);
    editor.outputs.iter().filter(|it| it.0 != "console").cloned().collect()
}

fn joined(outputs: &[(String, String)]) -> String {
    outputs.iter().map(|it| &*it.1).collect()
}

#[test]
fn the_two_streams_keep_their_order() {
    let source =
        "Make slave scream \"a\"\nMake dungeon master scream \"b\"\nMake slave moan \"c\"\n";
    let outputs = outputs_of("a.fet", source);
    assert_eq!(joined(&outputs), "a\nb\nc");
    assert!(outputs.iter().all(|(category, text)| !text.contains('b') || category == "stderr"));
}

#[test]
fn much_output_is_batched_between_characters() {
    let source =
        ">implying i isn't 0\n>bump i < 30000 { >mfw \"é😀\"  >implying i wasn't i + 1 }\n";
    let outputs = outputs_of("a.gs", source);
    assert!(joined(&outputs) == "é😀\n".repeat(30_000) && outputs.len() < 3000);
}

#[test]
fn a_character_may_be_split_by_a_stop_and_bad_bytes_are_replaced() {
    let source = "Make slave moan \"a\\303\"\nMake slave moan \"\\251\\377b\\360\\237\"\n";
    let mut editor = Editor::stopped_at("a.fet", source, 2, "auto");
    assert_eq!(editor.output("stdout"), "a");
    assert_eq!(editor.finish(), "aé\u{FFFD}b\u{FFFD}");
}

#[test]
fn the_protocols_streams_are_out_of_reach() {
    let source = ">lurk moar\n>mfw >yfw\n>mfw >length >read \"/dev/stdin\"\n";
    assert_eq!(joined(&outputs_of("a.gs", source)), "forever alone\n0\n");
    let name = "/dev/stdout".bytes().map(|it| it.to_string()).collect::<Vec<_>>().join("K");
    assert_eq!(joined(&outputs_of("a.az", &format!("R({name}) G 104K105\n"))), "hi");
}
