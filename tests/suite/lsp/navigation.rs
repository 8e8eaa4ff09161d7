//! Definitions, references, highlights and completion.

use serde_json::json;

use super::editor::{Editor, list};
use super::views::sample;

/// Each row has a place, its definitions and its references.
fn assert_leads(name: &str, text: &str, rows: &[(&str, &[&str], &[&str])]) {
    let editor = &mut Editor::showing(name, text);
    for (context, definitions, references) in rows {
        for (method, expected) in [
            ("definition", definitions),
            ("references", references),
            ("documentHighlight", references),
        ] {
            let result = editor.ask_at(method, context);
            assert_eq!(editor.places(&result), *expected, "{method} at {context}");
        }
    }
}

#[test]
fn pronouns_and_possessives_lead_to_their_variables() {
    let vera = ["3:Vera Fen", "4:her", "6:Vera Fen", "6:herself", "8:Vera Fen", "11:her"];
    assert_leads(
        "party.fet",
        &sample("party.fet"),
        &[
            ("her left b‸oot", &["3:Vera Fen"], &vera),
            ("Fen's h‸at", &["3:Vera Fen"], &vera),
            ("its o‸wn", &["7:Knot"], &["7:Knot", "8:Knot", "9:Knot", "9:its own"]),
            ("its‸ end", &["5:Rope"], &["5:Rope", "7:its"]),
            ("‸slave", &[], &["11:slave"]),
            ("Wor‸ship", &[], &[]),
        ],
    );
    let editor =
        &mut Editor::showing("turns.fet", "Lick Ann\nHave her lick Ben\nHave Ben lick her");
    let kinds = editor.ask_at("documentHighlight", "‸Ann");
    assert_eq!(list(&kinds).iter().map(|it| it["kind"].clone()).collect::<Vec<_>>(), [3, 2, 3]);
    let params =
        json!({ "position": editor.find("‸Ann"), "context": { "includeDeclaration": false } });
    let others = editor.ask("references", params);
    assert_eq!(editor.places(&others), ["2:her", "3:her"]);
}

#[test]
fn gscript_names_lead_to_the_variable_of_their_scope() {
    let text = ">implying x isn't 1
        >implying f isn't >function{x} {
            >implying even isn't >function{n} >odd n
            >implying odd isn't >function{n} >this x
            >later.jpg
        }
        { >mfw x  >implying x isn't 2
          >implying x wasn't 3 }
        >implying later isn't x";
    assert_leads(
        "scopes.gs",
        text,
        &[
            ("this ‸x", &["2:x"], &["2:x", "4:x"]),
            (">‸odd", &["4:odd"], &["3:odd", "4:odd", "4:this"]),
            ("mfw ‸x", &["1:x"], &["1:x", "7:x", "9:x"]),
            ("‸x wasn't", &["7:x"], &["7:x", "8:x"]),
            ("‸later.jpg", &["9:later"], &["5:later", "9:later"]),
        ],
    );
}

#[test]
fn a_name_in_doubt_leads_to_both_its_variables() {
    let text =
        ">implying x isn't 1\n{ >implying f isn't >function{} >mfw x\n>f\n>implying x isn't 2 }";
    assert_leads(
        "doubt.gs",
        text,
        &[("mfw ‸x", &["4:x", "1:x"], &["2:x", "4:x"]), ("‸x isn't 1", &["1:x"], &["1:x", "2:x"])],
    );
}

#[test]
fn jumps_selves_and_slots_lead_both_ways() {
    assert_leads(
        "count.az",
        &sample("count.az"),
        &[
            ("T J‸-1", &["7:P"], &["7:P", "9:J-1"]),
            ("‸P   R1", &["9:J-1"], &["7:P", "9:J-1"]),
            ("‸J1", &["11:P"], &["10:J1", "11:P"]),
            ("‸J9", &[], &[]),
            ("K ‸S K", &["4:H"], &["4:H", "4:S"]),
            ("SA‸SA2", &["3:F"], &["3:F", "4:S", "4:SAS"]),
            ("I M‸A1", &["2:MA1"], &["2:MA1", "8:MA1", "8:MA1", "9:MA1", "10:MA1"]),
        ],
    );
}

#[test]
fn ergonomics_names_and_pronouns_lead_to_their_sentence() {
    let rows: &[(_, &[_], &[_])] = &[("th‸eir", &["4:Cy"], &["4:Cy", "5:Cy", "5:their"])];
    assert_leads("sums.erg", &sample("sums.erg"), rows);
}

#[test]
fn shared_names_lead_across_a_mixed_file() {
    let total = ["4:Big Total", "5:her", "7:big_total", "10:98K105K103K32K116K111K116K97K108"];
    assert_leads(
        "shared.banter",
        &sample("shared.banter"),
        &[
            ("K ‸B(98", &["4:Big Total"], &total),
            ("Have ‸Guests", &["2:Guests"], &["2:Guests", "2:themselves", "4:Guests"]),
            ("‸m1", &["10:MA1"], &["7:m1", "10:MA1"]),
            ("mfw >‸later", &["7:later"], &["7:later", "12:later"]),
        ],
    );
}

#[test]
fn a_borrowed_name_leads_to_its_file() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir(folder.path().join("my é")).unwrap();
    std::fs::write(folder.path().join("my é/hi.az"), "MA1 G 1").unwrap();
    let uri = |name| format!("file://{}/my%20%C3%A9/{name}", folder.path().display());
    let editor = &mut Editor::new();
    editor.open_as(&uri("yo.az"), "az", "not saved yet");
    editor.open_as(&uri("main.az"), "az", "B(104K105) B(121K111) B(110K111)");
    assert_eq!(editor.ask_at("definition", "10‸4")[0]["uri"], uri("hi.az"));
    assert_eq!(editor.ask_at("definition", "12‸1")[0]["uri"], uri("yo.az"));
    assert!(editor.ask_at("definition", "11‸0").is_null());
}

/// The line of the cursor, as each completion would leave it.
fn completions(name: &str, marked: &str) -> Vec<String> {
    let editor = &mut Editor::showing(name, &marked.replace('‸', ""));
    let (items, line) = (editor.ask_at("completion", marked), editor.find(marked)["line"].clone());
    let complete = |item: &serde_json::Value| {
        let text = editor.edited(&json!({ "changes": { &editor.uri: [item["textEdit"]] } }));
        text.lines().nth(line.as_u64().unwrap() as usize).unwrap().trim().to_owned()
    };
    list(&items).iter().map(complete).collect()
}

#[test]
fn completion_offers_what_is_in_scope() {
    let mixed = "#lang fetlang\nLick Big Total\nLick Cy\n#lang ";
    let rows: [(&str, &str, &[&str], &[&str]); 16] = [
        (
            "a.fet",
            "Lick Captain Holt\nSpank captain H‸",
            &["Spank Captain Holt"],
            &["Spank captain H"],
        ),
        ("a.fet", "Lick Ann\nIf Ann is sub‸", &["If Ann is submissive to"], &[]),
        ("a.fet", "Lick Ann twenty-o‸", &["Lick Ann twenty-one"], &["Lick Ann one"]),
        (
            "a.fet",
            "(I have a fetish for fr‸)",
            &["(I have a fetish for fractions)"],
            &["(I have a fetish for lick)"],
        ),
        ("a.banter", "#lang fe‸", &["#lang fetlang"], &[]),
        ("a.az", "MA12 G 1\nR1GMA‸", &["R1GMA12", "R1GMAK"], &["MA12"]),
        ("a.banter", &format!("{mixed}az\nR1 G B(‸)"), &["R1 G B(67K121)"], &[]),
        ("a.fet", "Wor‸", &["Worship"], &[]),
        ("a.fet", "Make du‸", &["Make dungeon master"], &[]),
        ("a.gs", ">imp‸", &[">implying"], &[]),
        (
            "a.gs",
            ">implying f isn't >function{width} {\n>implying h isn't 2\n>mfw ‸",
            &[">mfw width", ">mfw h", ">mfw f", ">mfw sqrt"],
            &[],
        ),
        (
            "a.gs",
            ">implying f isn't >function{width} { >implying h isn't 2 }\n>sq‸",
            &[">sqrt", ">f"],
            &[">width", ">h"],
        ),
        (
            "a.erg",
            "Let us consider Ada, an Intellectual, who finds herself worth 1 unit.\nAllow A‸",
            &["Allow Ada", "Allow declare"],
            &[],
        ),
        (
            "a.banter",
            &format!("{mixed}gscript\n>mfw b‸\n#lang fetlang\nLick Later"),
            &[">mfw Big_Total"],
            &[">mfw Later"],
        ),
        ("a.banter", &format!("{mixed}ergonomics\nAllow ‸"), &["Allow Cy"], &["Allow Big total"]),
        (
            "a.banter",
            &format!("{mixed}az\nMA7 G 1\nR1 G ‸"),
            &["R1 G MA7", "R1 G B(67K121)", "R1 G V"],
            &[],
        ),
    ];
    for (name, marked, wanted, unwanted) in rows {
        let lines = completions(name, marked);
        let has = |line: &&str| lines.iter().any(|it| it == line);
        assert!(wanted.iter().all(has) && !unwanted.iter().any(has), "{marked}: {lines:?}");
    }
    for (name, marked) in [("a.gs", ">mfw \"a b‸\""), ("a.fet", "(Li‸)"), ("a.az", "P a note‸")]
    {
        assert_eq!(completions(name, marked), [""; 0], "{marked}");
    }
}
