//! A rename leaves a program's output the same, or is refused with its reason.

use std::collections::BTreeSet;

use serde_json::json;

use super::editor::{Editor, name_of};
use super::views::{sample, tokens};
use crate::support::{Case, project, with_file};

fn renamed(name: &str, marked: &str, new_name: &str) -> Result<String, String> {
    let editor = &mut Editor::showing(name, &marked.replace('‸', ""));
    let params = json!({ "position": editor.find(marked), "newName": new_name });
    editor.try_ask("rename", params).map(|edit| editor.edited(&edit))
}

#[test]
fn every_mention_changes_and_nothing_else() {
    for (name, marked, new_name, expected) in [
        (
            "a.fet",
            "Lick Ann (the elder) Lee\nHave ANN  LEE’s boot lick h‸erself\nMake slave scream \"Ann Lee\"",
            " Captain  Holt ",
            "Lick Captain Holt (the elder)\nHave Captain Holt’s boot lick herself\nMake slave scream \"Ann Lee\"",
        ),
        ("a.fet", "Lick ‸ann\nSpank ann", "Ann", "Lick Ann\nSpank Ann"),
        ("a.gs", ">implying ‸n isn't 1\n>mfw n", "round", ">implying round isn't 1\n>mfw round"),
        ("a.fet", "Lick ‸Eris", "Serve Dish", "Lick Serve Dish"),
        (
            "a.gs",
            ">implying x isn't 1\n>implying f isn't >function{x} >‸x.jpg\n>mfw >f x",
            "día",
            ">implying x isn't 1\n>implying f isn't >function{día} >día.jpg\n>mfw >f x",
        ),
        (
            "a.erg",
            "Let us consider Ada, an Intellectual, who finds herself worth 1 unit.\r\nLet us mash ‸Ada and Ada violently, producing Bo.",
            "Zoë",
            "Let us consider Zoë, an Intellectual, who finds herself worth 1 unit.\r\nLet us mash Zoë and Zoë violently, producing Bo.",
        ),
        (
            "a.banter",
            "#lang fetlang\nLick Sum\n#lang gscript\n>mfw ‸sum\n#lang az\nR1 G B(115K117K109)",
            "A b",
            "#lang fetlang\nLick A b\n#lang gscript\n>mfw A_b\n#lang az\nR1 G B(65K32K98)",
        ),
    ] {
        assert_eq!(renamed(name, marked, new_name).as_deref(), Ok(expected));
        let outputs =
            [&marked.replace('‸', ""), expected].map(|text| with_file(&["run"], name, text).output);
        assert_eq!(outputs[0], outputs[1]);
    }
}

#[test]
fn a_change_of_meaning_is_refused_with_the_reason() {
    let erg = "Let us consider ‸Ada, an Intellectual, who finds herself worth 1 unit.";
    let late = "#lang fetlang\nLick ‸Ann\n#lang az\nMA1 G F B(97K110K110) E\n#lang gscript\n>implying bo isn't 2";
    let shadowed = ">implying x isn't 1\n>implying f isn't >function{‸y} x + y";
    let unsure =
        ">implying ‸x isn't 1\n{ >implying f isn't >function{} x\n>f\n>implying x isn't 2 >f }";
    for (name, marked, new_name, reason) in [
        ("a.fet", "Lick ‸Ann", "Road To Rome", "`To` is a keyphrase"),
        ("a.fet", "Lick ‸Ann", "Agent Seven", "`Seven` is a number"),
        ("a.fet", "Lick ‸Ann", "Her Majesty", "`her` is a pronoun"),
        ("a.fet", "Lick ‸Ann", "O'Neil", "an apostrophe ends a name"),
        ("a.fet", "Lick ‸Ann", "  ", "must have a character"),
        ("a.fet", "Lick ‸Ann\nLick Ben", "BEN", "`BEN` is taken by the Fetlang variable on line 2"),
        ("a.fet", "Make ‸Ann moan \"a\"", "slave", "`slave` is taken by the Fetlang built-in"),
        (
            "a.fet",
            "(I have a fetish for obedience)\nLick ‸Ann",
            "Serve Dish",
            "line 2 would change",
        ),
        ("a.fet", "Make ‸slave scream", "screen", "`slave` is a built-in"),
        ("a.fet", "Lick ‸Ann\nLik Ann", "Bea", "mend the error on line 2 first"),
        ("a.fet", "‸Lick Ann", "Bea", "no variable here"),
        ("a.gs", shadowed, "x", "`x` is taken by the /g/script variable on line 1, so line 2"),
        ("a.gs", shadowed, "sage", "is a keyword"),
        ("a.gs", shadowed, "two words", "a name is one word"),
        (
            "a.gs",
            ">implying f isn't >function{‸n} >sqrt n",
            "sqrt",
            "is taken by the /g/script built-in",
        ),
        ("a.banter", late, "Bo", "is taken by the /g/script variable on line 6"),
        (
            "a.banter",
            "#lang az\nMA(L1) G 4\n#lang fetlang\nLick ‸Ann",
            "M1",
            "`M1` may be taken by AZ",
        ),
        (
            "a.banter",
            "#lang az\nMA(L1) G 4\n#lang fetlang\nLick ‸m1",
            "Ann",
            "`m1` may be taken by AZ",
        ),
        (
            "a.gs",
            ">implying ‸x isn't 1\nyes TIER: >mfw well done\n100% accurate",
            "well",
            "line 2 would change",
        ),
        ("a.gs", unsure, "y", "on line 2, `x` means this variable or another"),
        ("a.gs", ">mfw >floor 1.5\n>implying ‸floor isn't 3", "storey", "on line 1, `floor` means"),
        ("a.erg", erg, "McAda", "one capital and then lowercase"),
        (
            "a.banter",
            &format!("#lang ergonomics\n{erg}\n#lang fetlang\nLick Bo"),
            "Bo",
            "is taken by the Fetlang variable",
        ),
        (
            "a.banter",
            "#lang fetlang\nLick ‸Ann\n#lang ergonomics\nAllow Ann to declare her worth.",
            "Ann Lee",
            "in Ergonomics",
        ),
        (
            "a.banter",
            "#lang fetlang\nLick ‸Ann\n#lang az\nMA1 G 65K110K110  R1 G B(MA1)",
            "Bea",
            "line 4 may reach `Ann`",
        ),
        ("a.banter", "#lang az\nMA1 G 1\n#lang gscript\n>mfw ‸m1", "one", "has no name to change"),
        ("a.az", "‸P J-1", "top", "has no name to change"),
        ("a.az", "B(‸104K105)", "yo", "`hi` is a file"),
    ] {
        let refusal = renamed(name, marked, new_name).expect_err(marked);
        assert!(refusal.contains(reason), "{marked} as {new_name}: {refusal}");
    }
}

#[test]
fn a_rename_starts_from_the_name() {
    let editor = &mut Editor::showing("shared.banter", &sample("shared.banter"));
    for (context, range, placeholder) in
        [("h‸er", "her", "Big Total"), ("big‸_total", "big_total", "big_total")]
    {
        let prepared = editor.ask_at("prepareRename", context);
        assert_eq!(
            (editor.slice(&prepared["range"]), &prepared["placeholder"]),
            (range, &json!(placeholder))
        );
    }
}

/// Each variable is offered a name of its own, and names that the program has a use for already.
#[test]
fn renamed_programs_print_what_they_did() {
    let (editor, mut random, mut renames) = (&mut Editor::new(), fastrand::Rng::with_seed(2), 0);
    let folders = ["fetlang", "gscript", "ergonomics", "mixed"];
    let mut paths: Vec<_> =
        folders.into_iter().flat_map(Case::all_in).map(|case| case.path).collect();
    paths.push(project().join("examples/picnic.banter"));
    for path in paths {
        let (name, Ok(original)) = (name_of(&path), std::fs::read_to_string(&path)) else {
            continue;
        };
        editor.open(name, &original);
        let mut tried = BTreeSet::new();
        for round in 0..6 {
            let mut names = tokens(editor);
            names.retain(|(_, kind)| {
                ["variable", "function", "parameter"].iter().any(|it| kind.starts_with(it))
            });
            let (Some((place, _)), Some((other, _))) =
                (random.choice(&names), random.choice(&names))
            else {
                break;
            };
            let fresh = format!("Fresh{}", char::from(b'a' + round));
            let new_name = if round % 2 == 0 { &fresh } else { &editor.text[other.clone()] };
            let params = json!({ "position": editor.position(place.start), "newName": new_name });
            if let Ok(edit) = editor.try_ask("rename", params) {
                tried.insert(round);
                let text = editor.edited(&edit);
                editor.open(name, &text);
            }
        }
        renames += tried.len();
        let [before, after] =
            [&original, &editor.text].map(|text| with_file(&["run", "--sandbox"], name, text));
        // A function prints with the names of its parameters.
        if !before.output.contains("function{") {
            assert_eq!(
                (before.status, before.output),
                (after.status, after.output),
                "{}",
                editor.text
            );
        }
    }
    assert!(renames > 100, "only {renames} were made");
}
