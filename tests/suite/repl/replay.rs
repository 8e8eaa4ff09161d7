//! Random sessions that forget as they go are saved, and must replay to the same state.

use std::path::Path;

use fastrand::Rng;

use super::piped_in;

const SESSIONS: u64 = 40;
const NAMES: [&str; 5] = ["Ann", "Bo", "Cy", "Di", "Ed"];
/// It parts what the inputs print from the tables.
const LOOK: &str = ":lang fetlang\n:lang\n:vars\n:genders\n";

/// Many are refused as they are compiled, and so change nothing. None fails partway through a change.
const INPUTS: &[&str] = &[
    "Lick NAME",
    "Lick NAME",
    "Lick Big NAME two times",
    "Make NAME moan \"a\"",
    "Make Loud NAME moan Quiet NAME",
    "If PRONOUN is SELF\n  Worship Nobody\n",
    "If NAME is SELF\n  Worship Nobody\n",
    "Bind NAME to \"ab\"\n",
    "Make slave moan \"\"",
    "(I have a fetish for fractions)",
    "Let us consider NAME, an Intellectual, who finds herself worth DIGIT units.",
    ">implying NAME isn't DIGIT",
    ">implying name isn't \"DIGIT\"",
    ">implying mul isn't >mul DIGIT 2",
    "MADIGIT G MADIGIT K 1",
    "MADIGIT G DIGIT",
    ":forget NAME",
    ":forget name",
    ":forget name",
    ":forget fetlang NAME",
    ":forget big NAME",
    ":forget MADIGIT",
    ":forget mul",
    ":forget slave",
];

fn input(random: &mut Rng) -> String {
    let name = NAMES[random.usize(..NAMES.len())];
    let (pronoun, reflexive) =
        [("him", "himself"), ("her", "herself"), ("it", "itself")][random.usize(..3)];
    let text = INPUTS[random.usize(..INPUTS.len())].replace("name", &name.to_lowercase());
    let text = text.replace("NAME", name).replace("PRONOUN", pronoun).replace("SELF", reflexive);
    text.replace("DIGIT", &random.u8(1..4).to_string()) + "\n"
}

/// The rows of `:vars` and `:genders` after these lines, without the places and in no order. Gives
/// nothing if an input that failed as it ran was left out of a saved session.
fn state(folder: &Path, arguments: &[&str], lines: &str) -> Option<Vec<String>> {
    let outcome = piped_in(folder, arguments, &format!("{lines}{LOOK}"));
    assert!(matches!(outcome.status, Some(0 | 1)), "{lines}{outcome:#?}");
    let tables = outcome.output.split_once("Every input is").unwrap().1;
    let row = |line: &str| {
        let cells = line.split("  ").map(str::trim);
        let is_place = |cell: &str| cell.starts_with("<input") || cell.contains(".banter:");
        cells.filter(|it| !it.is_empty() && !is_place(it)).collect::<Vec<_>>().join("|")
    };
    let mut rows: Vec<_> = tables.lines().map(row).collect();
    rows.sort();
    (!outcome.errors.contains("cannot be replayed")).then_some(rows)
}

#[test]
fn a_saved_session_replays_once_and_twice_to_the_same_state() {
    let mut replayed = 0;
    for seed in 0..SESSIONS {
        let (mut random, folder) = (Rng::with_seed(seed), tempfile::tempdir().unwrap());
        let inputs: String = (0..random.usize(10..40)).map(|_| input(&mut random)).collect();
        let (folder, session) = (folder.path(), inputs + ":save s.banter\n");
        let Some(saved) = state(folder, &[], &session) else { continue };
        replayed += 1;
        // An input in between keeps the second load from simply starting a new session.
        for (arguments, lines) in [
            (&["repl", "s.banter"][..], ""),
            (&[], ":load s.banter\n:load s.banter\n"),
            (&[], ":load s.banter\n>mfw 0\n:load s.banter\n:save t.banter\n"),
            (&[], ":load t.banter\n"),
            (&[], &format!("{session}>mfw 0\n:load s.banter\n")),
        ] {
            assert_eq!(
                state(folder, arguments, lines).as_ref(),
                Some(&saved),
                "{session}\n{lines}"
            );
        }
        for command in ["run", "check"] {
            let outcome = piped_in(folder, &[command, "t.banter"], "");
            assert_eq!(outcome.status, Some(0), "{session}{outcome:#?}");
        }
    }
    assert!(replayed >= SESSIONS / 2, "only {replayed} sessions could be saved whole");
}
