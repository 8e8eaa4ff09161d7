//! The protocol's own rules: columns, line ends, URIs, the life cycle, and faulty messages.

use serde_json::{Value, json};

use super::editor::{Editor, framed, list};
use super::views::{SAMPLES, hinted, sample, tokens};

fn assert_serves(editor: &mut Editor) {
    editor.open("alive.fet", "Lick Ann\nSpank her");
    assert_eq!(hinted(editor), "Lick Ann\nSpank her«(Ann)»");
}

#[test]
fn columns_are_in_the_encoding_that_the_editor_prefers() {
    for (offered, chosen, column) in [
        (json!(null), "utf-16", 18),
        (json!(["utf-8", "utf-16"]), "utf-8", 21),
        (json!(["latin-1", "utf-32"]), "utf-32", 17),
    ] {
        let editor =
            &mut Editor::with_capabilities(json!({ "general": { "positionEncodings": offered } }));
        assert_eq!(editor.offer["capabilities"]["positionEncoding"], chosen);
        editor.open("a.fet", "Lick Zoë 😀 Spank her");
        let at = |character| json!({ "line": 0, "character": character });
        let range = json!({ "start": at(column), "end": at(column + 3) });
        assert_eq!(editor.ask("hover", json!({ "position": at(column) }))["range"], range);
        let found = editor.change(json!([{ "range": range, "text": "itself" }]));
        assert_eq!(found[0]["range"]["start"], at(column));
    }
}

#[test]
fn line_ends_and_a_byte_order_mark_change_no_answer() {
    let editor = &mut Editor::new();
    let mut view = |name, text: &str| {
        let found = editor.open(name, text).len();
        let tokens =
            tokens(editor).into_iter().map(|(range, kind)| format!("{} {kind}", &text[range]));
        (found, tokens.collect::<Vec<_>>(), hinted(editor))
    };
    for name in SAMPLES {
        let (text, (found, tokens, hints)) = (sample(name), view(name, &sample(name)));
        for (mark, end) in [("", "\r\n"), ("\u{FEFF}", "\r")] {
            let other = |text: &str| format!("{mark}{}", text.replace('\n', end));
            assert_eq!(view(name, &other(&text)), (found, tokens.clone(), other(&hints)), "{name}");
        }
    }
}

#[test]
fn changes_leave_the_text_that_the_editor_has() {
    let (editor, mut random) = (&mut Editor::showing("a.fet", ""), fastrand::Rng::with_seed(4));
    let pieces = ["Lick Zoë ", "Spank her ", "😀", "\n", "\r\n", " \r", "(", ")"];
    for _ in 0..100 {
        let mut changes = Vec::new();
        for _ in 0..3 {
            let text = &editor.text;
            let is_place = |&at: &usize| {
                text.is_char_boundary(at)
                    && !(text[..at].ends_with('\r') && text[at..].starts_with('\n'))
            };
            let start = (random.usize(..=text.len())..).find(is_place).unwrap();
            let end = (text.len().min(start + random.usize(..6))..).find(is_place).unwrap();
            let piece = pieces[random.usize(..pieces.len())];
            changes.push(json!({ "range": { "start": editor.position(start), "end": editor.position(end) }, "text": piece }));
            editor.text.replace_range(start..end, piece);
        }
        let changed = (editor.change(json!(changes)), tokens(editor));
        assert_eq!(changed, (editor.change(json!([{ "text": editor.text }])), tokens(editor)));
    }
}

fn range(line: u32, start: u32, end: u32) -> Value {
    let at = |character| json!({ "line": line, "character": character });
    json!({ "start": at(start), "end": at(end) })
}

/// The ranges that a rename of the first line's `abc` would replace.
fn renamed_ranges(editor: &mut Editor) -> Vec<Value> {
    let params = json!({ "position": { "line": 0, "character": 10 }, "newName": "sum" });
    let edit = editor.ask("rename", params);
    list(&edit["changes"][&editor.uri]).iter().map(|it| it["range"].clone()).collect()
}

#[test]
fn an_editor_may_count_a_return_as_a_column() {
    for params in [
        json!({ "clientInfo": { "name": "Neovim" } }),
        json!({ "clientInfo": { "name": "helix" } }),
        json!({ "initializationOptions": { "returnEndsLine": false } }),
    ] {
        let editor = &mut Editor::initialized(params);
        editor.open(
            "a.gs",
            ">implying abc isn't 1\r\n>mfw abc\r\n>mfw abc\r>mfw abc\r\r\n>mfw abc\n",
        );
        editor.change(json!([{ "range": range(1, 8, 9), "text": "" }]));
        editor.change(json!([{ "range": range(1, 8, 8), "text": "\r" }]));
        assert_eq!(
            renamed_ranges(editor),
            [range(0, 10, 13), range(1, 5, 8), range(2, 5, 8), range(2, 14, 17), range(3, 5, 8)]
        );
    }
}

#[test]
fn the_option_for_returns_outranks_the_editors_name() {
    let editor = &mut Editor::initialized(json!({
        "clientInfo": { "name": "Neovim" },
        "initializationOptions": { "returnEndsLine": true },
    }));
    editor.open("a.gs", ">implying abc isn't 1\r>mfw abc\r");
    assert_eq!(renamed_ranges(editor), [range(0, 10, 13), range(1, 5, 8)]);
}

#[test]
fn the_flags_that_editors_add_are_accepted() {
    for flags in [&["--clientProcessId=1"][..], &["--stdio", "--clientProcessId", "1"]] {
        let editor = &mut Editor::spawn_with(flags);
        editor.request("initialize", json!({}));
        assert_serves(editor);
    }
}

#[test]
fn a_uri_may_be_escaped_in_any_way() {
    let editor = &mut Editor::new();
    editor.open_as("file:///c%3A/my%20d%C3%ADa%2Efet", "plaintext", "Lick Ann\nSpank her");
    for uri in ["file:///c:/my%20d%c3%ada.fet", "file:///c:/my día.fet"] {
        editor.uri = uri.into();
        assert_eq!(
            editor.ask_at("definition", "h‸er")[0]["uri"],
            "file:///c%3A/my%20d%C3%ADa%2Efet"
        );
    }
}

#[test]
fn the_life_cycle_is_kept() {
    let editor = &mut Editor::spawn();
    editor.notify("textDocument/didOpen", json!({}));
    assert_eq!(editor.request("shutdown", Value::Null)["error"]["code"], -32002);
    assert_eq!(editor.request("initialize", json!({}))["result"]["serverInfo"]["name"], "banter");
    assert_eq!(editor.request("initialize", json!({}))["error"]["code"], -32600);
    editor.notify("$/setTrace", json!({ "value": "off" }));
    for method in ["workspace/frobnicate", "$/frobnicate"] {
        assert_eq!(editor.request(method, json!({}))["error"]["code"], -32601);
    }
    assert_eq!(editor.request("shutdown", Value::Null).get("result"), Some(&Value::Null));
    assert_eq!(editor.request("textDocument/hover", json!({}))["error"]["code"], -32600);
    editor.notify("exit", Value::Null);
    assert_eq!(editor.status(), Some(0));

    let editor = &mut Editor::new();
    editor.notify("exit", Value::Null);
    assert_eq!(editor.status(), Some(1));
    assert_eq!(Editor::new().hang_up(), Some(1));
}

#[test]
fn a_cancelled_request_is_answered_once() {
    let editor = &mut Editor::showing("a.fet", &"Lick Ann\nSpank her\n".repeat(500));
    let request = |id| {
        let params = json!({ "textDocument": { "uri": editor.uri } });
        json!({ "id": id, "method": "textDocument/semanticTokens/full", "params": params })
    };
    let cancel = |id: &String| json!({ "method": "$/cancelRequest", "params": { "id": id } });
    let ids: Vec<_> = (0..100).map(|id| format!("r{id}")).collect();
    let burst = ids
        .iter()
        .map(request)
        .chain(ids.iter().map(cancel))
        .chain([cancel(&"unknown".to_owned())]);
    editor.write(burst.map(|it| framed(&it.to_string())).collect::<String>());
    let responses: Vec<_> = ids.iter().map(|_| editor.receive()).collect();
    assert!(ids.iter().all(|id| responses.iter().any(|it| it["id"] == **id)));
    assert!(responses.iter().any(|it| it["error"]["code"] == -32800));
    assert_serves(editor);
}

#[test]
fn a_malformed_message_gets_one_error_and_the_server_goes_on() {
    let editor = &mut Editor::new();
    for (bytes, id, code) in [
        (framed("{not json"), json!(null), -32700),
        (framed(""), json!(null), -32700),
        (framed(&"[".repeat(100_000)), json!(null), -32700),
        (framed("[1, 2]"), json!(null), -32600),
        (framed(r#"{"id": 7, "method": 3}"#), json!(7), -32600),
        (framed(r#"{"id": 1e30, "method": "shutdown"}"#), json!(1e30), -32600),
        (framed(r#"{"id": 8, "method": "textDocument/hover", "params": 5}"#), json!(8), -32602),
        ("hello\r\n\r\n{}".into(), json!(null), -32700),
        ("Content-Length: many\r\n\r\n{}".into(), json!(null), -32700),
        ("Content-Length: 99999999999\r\n\r\n{}".into(), json!(null), -32700),
        ("Content-Length: 3\r\n\r\n{\"id\": 1}".into(), json!(null), -32700),
    ] {
        editor.write(&bytes);
        let response = editor.receive();
        assert_eq!(
            (&response["id"], &response["error"]["code"]),
            (&id, &json!(code)),
            "{bytes:.60}"
        );
        assert_serves(editor);
    }
    editor.send(json!({ "id": 9, "result": null }));
    editor.notify("textDocument/didChange", json!({ "textDocument": 1 }));
    assert_eq!(editor.receive()["method"], "window/logMessage");
    let unopened = json!({ "textDocument": { "uri": "file:///other.fet" } });
    assert_eq!(editor.request("textDocument/foldingRange", unopened)["error"]["code"], -32602);
}

#[test]
fn headers_and_text_need_not_be_perfect() {
    let editor = &mut Editor::new();
    let body = r#"{"method": "textDocument/didOpen", "params": {"textDocument":
        {"uri": "file:///a.fet", "languageId": "", "version": 1, "text": "Lick \ud83d \\ud83d Spank itself"}}}"#;
    editor.write(format!(
        "Content-Type: application/json\ncontent-length:{}\nX: y\n\n{body}",
        body.len()
    ));
    let found = editor.receive()["params"]["diagnostics"].take();
    assert_eq!(found[0]["range"]["start"], json!({ "line": 0, "character": 20 }));
}

#[test]
fn a_huge_file_gets_an_error_until_it_shrinks() {
    let editor = &mut Editor::new();
    let found = editor.open("huge.fet", &format!("Lick Ann\nSpank her\n({})", "x".repeat(5 << 20)));
    assert!(found[0]["message"].as_str().unwrap().contains("limit of 4 MiB"));
    assert!(editor.ask_at("hover", "h‸er").is_null());
    let range = json!({ "start": editor.find("‸(x"), "end": { "line": 9, "character": 0 } });
    assert_eq!(editor.change(json!([{ "range": range, "text": "" }])), [Value::Null; 0]);
    assert_eq!(list(&editor.ask_at("references", "h‸er")).len(), 2);
}
