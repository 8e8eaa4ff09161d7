//! Ergonomics' proofreading, and its constants in a session.

use banter::{Error, ErrorKind, Session, Value};

use crate::support::with_file;

const CAST: &str = "Let us consider Ada, an Intellectual, who finds herself worth 7 units. \
                    Let us consider Bo, a Flotation Device, who finds himself worth 0.5 pizzas.";

const SENTENCES: [&str; 8] = [
    "Let us consider Cy, an Intellectual, who finds themself worth 3 units.",
    "Let us also consider Cy, a Flotation Device, who finds themself worth 1 pizza.",
    "Let us mash Ada and Bo violently, producing Cy.",
    "Let us remove Ada from Bo, yielding Cy.",
    "Let us also have Ada and Bo reproduce, birthing Cy.",
    "Let Ada chop up Bo, resulting in Cy.",
    "Allow Ada to declare their worth.",
    "Hm.",
];

fn eval(session: &mut Session, code: &str) -> Result<String, Error> {
    let result = session.eval_as("ergonomics".parse()?, code);
    let output = String::from_utf8_lossy(&session.take_output()).into_owned();
    result.map(|_| output)
}

fn with_cast() -> Session {
    let mut session = Session::new();
    eval(&mut session, CAST).unwrap();
    session
}

/// Each faulty text, with the column, message and notes of each of its errors, and the help of the last.
fn corrections(texts: &[&str]) -> String {
    let mut report = String::new();
    for text in texts {
        let error = eval(&mut with_cast(), text).expect_err(text);
        report += &format!("{text}\n");
        for diagnostic in error.diagnostics() {
            let column = diagnostic.place.as_ref().unwrap().column;
            report += &format!("{:>column$} {}\n", "^", diagnostic.message);
            report.extend(diagnostic.notes.iter().map(|note| format!("{:column$} {note}\n", "")));
        }
        report += &format!("{}\n\n", error.diagnostics().last().unwrap().help.join("\n"));
    }
    report
}

#[test]
fn capitals_spacing_and_punctuation() {
    insta::assert_snapshot!(corrections(&[
        "hm.",
        "HM.",
        "Let Us mash ada and BO violently, producing Cy2.",
        "Let us consider Cy, an intellectual, who finds herself worth 3 units.",
        "Hm .",
        "Hm.Hm.",
        "Let us remove Ada from Bo , yielding Cy.",
        "Let us remove Ada from Bo,yielding Cy.",
        "Allow(please)Ada to declare her worth.",
        "Let us remove Ada from Bo yielding Cy",
        "Let us remove Ada, from Bo; yielding Cy!",
        "Hm Hm.",
        "Hm...",
        "Hm).",
        "Hm. (never (ends)",
    ]));
}

#[test]
fn numbers_and_units() {
    let whole =
        ["5 unit", "1 pizza", "2.5 units", "1,000 units", "+5 units", "five units", "5units"];
    let float =
        ["2 pizza", "2 units", ".5 pizzas", "-0,5 pizzas", "5. pizzas", "1e5 pizzas", "−2 pizzas"];
    let texts =
        [("an Intellectual", whole), ("a Flotation Device", float)].map(|(kind, worths)| {
            worths.map(|it| format!("Let us consider Cy, {kind}, who finds herself worth {it}."))
        });
    insta::assert_snapshot!(corrections(
        &texts.iter().flatten().map(String::as_str).collect::<Vec<_>>()
    ));
}

#[test]
fn words_and_names() {
    insta::assert_snapshot!(corrections(&[
        "Let us consider Cy, a Intellectual, who finds itself worth 3 units.",
        "Let us consider Cy, a Floatation Device, who finds her worth 3 pizzas.",
        "Let us mash Ada and Bo, producing Cy.",
        "Let us mash Ada and Bo gently, producing Cy.",
        "Let also Ada chop up Bo, resulting in Cy.",
        "Allow Ada to declare herself worth.",
        "Allow to declare her worth.",
        "Let us go to the market and buy some eggs.",
        "Print Ada.",
        "Allow Adda to declare her worth.",
        "Allow Zebedee to declare her worth.",
        "Let us mash Ada and Bo violently, producing Bo.",
    ]));
}

#[test]
fn every_faulty_sentence_is_reported_and_none_twice() {
    let program = "Let us consider Ada, an Intellectual, who finds herself worth 7 unit.\n\
                   Allow Ada to declare her worth.\nhm.\n\
                   Let us mash Ada and Bo violently, producing Ada.\n";
    insta::assert_snapshot!(with_file(&["check"], "a.erg", program).errors);
}

#[test]
fn a_sentence_with_one_slip_is_mended_to_what_it_was() {
    let mut session = with_cast();
    for sentence in SENTENCES {
        let slips = sentence.char_indices().filter_map(|(at, character)| {
            let slip = match character {
                ',' | '.' => String::new(),
                ' ' if sentence[..at].ends_with(',') => String::new(),
                _ if character.is_uppercase() => character.to_lowercase().to_string(),
                _ if character.is_lowercase() => character.to_uppercase().to_string(),
                _ => return None,
            };
            Some(format!("{}{slip}{}", &sentence[..at], &sentence[at + 1..]))
        });
        for faulty in slips {
            let error = eval(&mut session, &faulty).expect_err(&faulty);
            assert_eq!(error.diagnostics().len(), 1, "{error}");
            assert_eq!(error.diagnostics()[0].help, [format!("write: {sentence}")], "{error}");
        }
    }
}

#[test]
fn a_rewritten_sentence_computes_what_was_meant() {
    for (meant, worth) in [
        ("Let us subtract Bo from Ada, yielding Cy.", "6.5"),
        ("Let Cy be Bo minus Ada.", "-6.5"),
        ("Let us divide Ada by Bo, producing Cy.", "14.0"),
        ("Cy = Ada - 2 - 1", "4"),
        ("Cy = (Ada + 1) / 2 + Ada * -3", "-17"),
        ("Cy = Ada % 4", "3"),
        ("Cy = Ada ** 3", "343"),
    ] {
        let mut session = with_cast();
        let error = eval(&mut session, meant).expect_err(meant);
        for help in &error.diagnostics()[0].help {
            eval(&mut session, help.split_once(": ").unwrap().1).expect(help);
        }
        let declared = eval(&mut session, "Allow Cy to declare her worth.").unwrap();
        assert_eq!(declared.trim(), worth, "{meant}");
    }
}

#[test]
fn jumbled_words_are_refused_with_a_place_and_help() {
    let text = SENTENCES.join(" ") + " 0,5 -.5 5. ( ) é É ǅ 名 ! ; - 1.2.3 ’";
    let words: Vec<&str> = text.split_inclusive([' ', ',', '.']).collect();
    let (mut random, mut session) = (fastrand::Rng::with_seed(1), Session::new());
    for _ in 0..500 {
        let code: String =
            (0..random.usize(1..20)).map(|_| words[random.usize(..words.len())]).collect();
        if let Err(error) = eval(&mut session, &code) {
            let is_helpful = |it: &banter::Diagnostic| it.place.is_some() && !it.help.is_empty();
            assert!(error.diagnostics().iter().all(is_helpful), "{error}");
        }
    }
}

#[test]
fn a_definition_that_did_not_compile_or_run_leaves_its_name_free() {
    let mut session = with_cast();
    let faulty = "Let us mash Ada and Ada violently, producing Cy. hm.";
    assert_eq!(eval(&mut session, faulty).unwrap_err().kind(), ErrorKind::Compile);
    let failing = "Let us remove Ada from Ada, yielding Nil. Let Nil chop up Ada, resulting in Cy.";
    assert_eq!(eval(&mut session, failing).unwrap_err().kind(), ErrorKind::Runtime);
    assert!(eval(&mut session, "Allow Cy to declare her worth.").is_err());
    eval(&mut session, "Let Ada chop up Nil, resulting in Cy.").unwrap();
    assert_eq!(session.get("Cy").unwrap(), Value::Int(0));
}

#[test]
fn constants_are_shared_but_never_changed() {
    let mut session = with_cast();
    session.eval("Lick Half one over two times Have Ada lick Half").unwrap();
    assert_eq!(eval(&mut session, "Allow Half to declare her worth.").unwrap(), "7.5\n");
    assert_eq!(session.eval("Lick Ada").unwrap_err().kind(), ErrorKind::Compile);
    assert!(session.set("Ada", 1).is_err());
    let own =
        "Let us mash Half and Half violently, producing Half. Allow Half to declare her worth.";
    assert_eq!(eval(&mut session, own).unwrap(), "15.0\n");
}

#[test]
fn a_long_program_runs() {
    let name = |number: usize| -> String {
        let letters =
            number.to_string().into_bytes().into_iter().map(|digit| char::from(digit + 49));
        std::iter::once('N').chain(letters).collect()
    };
    let mut program = format!("Let us remove Ada from Ada, yielding {}.\n", name(0));
    for number in 0..20_000 {
        let (last, next) = (name(number), name(number + 1));
        program += &format!("Let us mash {last} and Ada violently, producing {next}.\n");
    }
    program += &format!("Allow {} to declare her worth.", name(20_000));
    assert_eq!(eval(&mut with_cast(), &program).unwrap(), "140000\n");
}

#[test]
fn every_stage_can_be_dumped() {
    let program = format!("{CAST}\n{} {}", SENTENCES[5], SENTENCES[6]);
    let dump = |stage| with_file(&["dump", "--stage", stage], "a.erg", &program).output;
    insta::assert_snapshot!(dump("ast") + "\n" + &dump("ir"));
    assert!(dump("tokens").contains("2  name Ada\n"));
}
