//! `--html`: the data in the page, and the file that it goes to. `tests/page/check` opens it.

use serde_json::Value;

use super::{Report, folder_with, profile, profile_among, sample};
use crate::cli::assert_refused;
use crate::support::{Outcome, banter};

/// An AZ program that borrows `lib.az`.
const BORROWER: &str = "MA1 G B(108K105K98)";

impl Report {
    /// The data, read as a browser would: up to the first end tag.
    pub(super) fn page(&self) -> Value {
        let (_, rest) = self.html.split_once("type=\"application/json\">").unwrap();
        serde_json::from_str(&rest[..rest.find("</").unwrap()]).unwrap()
    }
}

fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

/// A file's text, from its coloured pieces.
fn text_of(file: &Value) -> String {
    let line = |line| list(line).iter().map(|it| &it.as_str().unwrap()[1..]).collect::<String>();
    list(&file["lines"]).iter().map(line).collect::<Vec<_>>().join("\n")
}

#[test]
fn markup_from_a_program_is_only_ever_data() {
    let source = "inane </script><!-- <script> {{data}} {{script}}\n\
        >implying <b isn't >function{} \"</SCRIPT>\n<img src=x> é\"\n>mfw ><b\n";
    let name = "</script><i>.gs";
    let (report, plain) =
        (profile(&["--jit", "eager"], name, source), profile(&[], "plain.gs", "1"));
    assert_eq!(report.html.matches('<').count(), plain.html.matches('<').count());
    let file = &report.page()["files"][0];
    assert_eq!((file["name"].as_str().unwrap(), &*text_of(file)), (name, source));
}

#[test]
fn source_ir_and_machine_code_are_linked_and_have_the_samples() {
    let source = "MA1 G 0\nP\nMA1 G V(B5 K V(B1 K MA1 K 7) K 1000)\nJ-1";
    let page = sample("eager", "sum.az", source).page();
    let listing = &page["listings"][0];
    let (ir, asm) = (list(&listing["ir"]), list(&listing["asm"]));
    let row_of = |it: &Value| &listing["sites"][it["site"].as_u64().unwrap() as usize]["rows"][0];
    let has = |it: &Value, text| it["text"].as_str().unwrap().contains(text);
    let own = |rows: &[Value]| rows.iter().filter_map(|it| it["heat"]["own"].as_f64()).sum::<f64>();

    let remainder = ir.iter().position(|it| has(it, "Remainder")).unwrap();
    assert_eq!(row_of(&ir[remainder]), 2);
    assert!(own(ir) > 0.5, "{listing}");
    let notes: Vec<_> = ir.iter().filter(|it| has(it, "Guard")).map(|it| &it["note"]).collect();
    assert!(notes.iter().all(|note| note.as_str().unwrap().starts_with("checks ")), "{notes:?}");
    assert!(
        notes.iter().any(|note| note.as_str().unwrap().ends_with("is a 64-bit int")),
        "{notes:?}"
    );

    if cfg!(target_arch = "x86_64") {
        let made: Vec<_> = asm.iter().filter(|it| it["ir"] == remainder).collect();
        assert!(made.iter().any(|it| has(it, "mul")) && made.iter().all(|it| row_of(it) == 2));
        assert!((own(asm) - own(ir)).abs() < 0.05, "{listing}");
        assert!(asm.iter().any(|it| it["isLoopStart"] == true));
        assert!(asm.iter().filter(|it| !it["note"].is_null()).all(|it| has(it, "j")));
    }
    assert_eq!(page["timeline"]["moments"][0]["kind"], "compiled");
}

#[test]
fn the_profilers_own_instructions_are_told_from_the_programs() {
    let source = ">lurk moar\n>implying i isn't 0\n\
        >bump i < 5000 { >split \"a b\" \" \"  >implying i wasn't i + 3 }";
    let page = profile(&["--jit", "eager"], "steps.gs", source).page();
    let overhead = |pane: &str| {
        let rows = list(&page["listings"]).iter().flat_map(|listing| list(&listing[pane]));
        let own = rows.filter(|it| it["isOverhead"] == true);
        own.map(|it| it["text"].as_str().unwrap()).collect::<Vec<_>>()
    };
    let (ir, asm) = (overhead("ir"), overhead("asm"));
    assert!(ir.iter().any(|it| it.contains("Add") && it.ends_with(", 1")), "{ir:?}");
    assert!(ir.iter().all(|it| !it.contains(", 3") && !it.contains("Guard")), "{ir:?}");
    if cfg!(target_arch = "x86_64") {
        assert!(asm.iter().any(|it| it.ends_with(", rbp")), "{asm:?}");
        assert!(asm.iter().all(|it| !it.starts_with("call")), "{asm:?}");
    }
}

#[test]
fn sections_and_borrowed_files_are_coloured_as_their_own_languages() {
    let source = format!("#lang fetlang\nLick Tally five times\n#lang az\nfive {BORROWER}");
    let report = profile_among(&[("lib.az", "five\nMA1 G 5")], &[], "both.banter", &source);
    let (page, has) =
        (report.page(), |line: &Value, piece: &str| list(line).contains(&piece.into()));
    let [main, borrowed] = list(&page["files"]) else { panic!("{}", page["files"]) };
    assert_eq!((text_of(main), text_of(borrowed)), (source, "five\nMA1 G 5".into()));
    assert!(has(&main["lines"][1], "nfive") && !has(&main["lines"][3], "nfive"), "{main}");
    assert!(has(&borrowed["lines"][1], "n5"), "{borrowed}");
}

#[test]
fn a_report_that_cannot_be_written_is_refused_before_the_program_runs() {
    let files = [("a.gs", ">mfw 1"), ("old.json", include_str!("release-0.1.json"))];
    let cases: [(&[&str], _, _); 6] = [
        (&["--html", "./a.gs"], 2, "would replace `a.gs`"),
        (&["--html", "old.json", "--compare", "old.json"], 2, "would replace `old.json`"),
        (&["--html", "./out", "--json", "out"], 2, "would replace `out`"),
        (&["--html", "nowhere/a.html"], 1, "its folder does not exist"),
        (&["--json", "nowhere/a.json"], 1, "its folder does not exist"),
        (&["--flamegraph", "."], 1, "cannot write `.`"),
    ];
    for (options, status, complaint) in cases {
        let folder = folder_with(&files);
        let outcome =
            Outcome::of(banter().current_dir(&folder).arg("profile").args(options).arg("a.gs"));
        assert_refused(&outcome, status, &[complaint]);
        assert_eq!(
            (&*outcome.output, folder.path().read_dir().unwrap().count()),
            ("", files.len())
        );
    }
}

#[test]
fn a_report_does_not_replace_a_borrowed_file() {
    let folder = folder_with(&[("main.az", BORROWER), ("lib.az", "MA1 G 5")]);
    let arguments = ["profile", "--html", "lib.az", "main.az"];
    assert_refused(
        &Outcome::of(banter().current_dir(&folder).args(arguments)),
        2,
        &["would replace"],
    );
    assert_eq!(std::fs::read_to_string(folder.path().join("lib.az")).unwrap(), "MA1 G 5");
}
