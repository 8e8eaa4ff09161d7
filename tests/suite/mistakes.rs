//! Beginners' mistakes, what `banter check` says of them, and where warnings are shown.
//!
//! Each file in `tests/mistakes/` holds cases, and its name starts with their extension:
//!
//! ```text
//! === a power, as in Python
//! >mfw 2 ** 10
//! --- 1 error: `**` … `>pow`
//! --- mended
//! >mfw >pow 2 10
//! ```
//!
//! Every finding is listed, in order: its line, its severity, and pieces of what it says. So a
//! case that lists none must have none. If any finding has edits, `mended` is their result, and it
//! must be free of those findings. Most cases are fragments, whose variables nothing sets, so only
//! those in a file called `…_logic.txt` are searched for mistakes of logic.

use std::path::PathBuf;

use serde_json::Value;

use crate::cli::assert_prints;
use crate::support::{Outcome, banter, project, with_file};

pub struct Mistake<'a> {
    pub program: String,
    pub expected: Vec<&'a str>,
    pub mended: Option<String>,
    pub is_fragment: bool,
}

impl<'a> Mistake<'a> {
    fn read(lines: impl Iterator<Item = &'a str>, is_fragment: bool) -> Mistake<'a> {
        let mut case =
            Mistake { program: String::new(), expected: Vec::new(), mended: None, is_fragment };
        for line in lines {
            match line.strip_prefix("--- ") {
                Some("mended") => case.mended = Some(String::new()),
                Some(finding) => case.expected.push(finding),
                None => case.mended.as_mut().unwrap_or(&mut case.program).extend([line, "\n"]),
            }
        }
        case
    }

    fn fault(&self, name: &str) -> Option<String> {
        let found = self.findings(name, &self.program);
        let is_as_expected = found.len() == self.expected.len()
            && found.iter().zip(&self.expected).all(|(it, expected)| matches(it, expected));
        if !is_as_expected {
            return Some(format!("it says:\n{}", rendered(&found)));
        }
        let mendable: Vec<_> = found.iter().filter(|it| !list(&it["edits"]).is_empty()).collect();
        let mended = (!mendable.is_empty()).then(|| apply_edits(&self.program, &mendable));
        if mended.as_deref().map(str::trim_end) != self.mended.as_deref().map(str::trim_end) {
            return Some(format!("its edits give:\n{}", mended.unwrap_or("nothing".into())));
        }
        let left = self.findings(name, &mended?);
        let stays = |it: &Value| mendable.iter().any(|old| old["message"] == it["message"]);
        (left.len() > found.len() - mendable.len() || left.iter().any(stays))
            .then(|| format!("once mended, it says:\n{}", rendered(&left)))
    }

    fn findings(&self, name: &str, program: &str) -> Vec<Value> {
        let mut found = findings(name, program);
        found.retain(|it| !self.is_fragment || !is_about_logic(&it["code"]));
        found
    }
}

pub fn is_about_logic(code: &Value) -> bool {
    let rules = [
        "certain_failure",
        "constant_condition",
        "endless_loop",
        "no_effect",
        "unreachable_branch",
        "unread_value",
        "skipped_step",
        "stale_counter",
        "single_round",
        "endless_recursion",
        "reset_total",
        "printed_function",
    ];
    rules.iter().any(|rule| code == rule)
}

pub fn findings(name: &str, program: &str) -> Vec<Value> {
    let outcome = with_file(&["check", "--json"], name, program);
    serde_json::from_str(&outcome.output).unwrap_or_else(|_| panic!("{program}\n{outcome:#?}"))
}

fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

fn rendered(findings: &[Value]) -> String {
    findings.iter().filter_map(|it| it["rendered"].as_str()).collect()
}

fn matches(finding: &Value, expected: &str) -> bool {
    let (heading, pieces) = expected.split_once(": ").expect("LINE SEVERITY: WORDS");
    let texts = [&finding["message"]].into_iter().chain(list(&finding["notes"]));
    let texts = texts.chain(list(&finding["help"])).filter_map(Value::as_str);
    let said = texts.collect::<Vec<_>>().join("\n");
    heading == format!("{} {}", finding["line"], finding["severity"].as_str().unwrap())
        && pieces.split(" … ").all(|piece| said.contains(piece))
}

/// Makes the edits as an editor would, by line and column.
pub fn apply_edits(program: &str, findings: &[&Value]) -> String {
    let offset = |line: &Value, column: &Value| {
        let [line, column] = [line, column].map(|it| it.as_u64().unwrap() as usize - 1);
        let start: usize = program.split_inclusive('\n').take(line).map(str::len).sum();
        start + program[start..].chars().take(column).map(char::len_utf8).sum::<usize>()
    };
    let edits = findings.iter().flat_map(|it| list(&it["edits"])).map(|edit| {
        let start = offset(&edit["line"], &edit["column"]);
        (start, offset(&edit["end_line"], &edit["end_column"]), edit["replacement"].as_str())
    });
    let mut edits: Vec<_> = edits.collect();
    edits.sort_by_key(|&(start, end, _)| (start, end));
    let (mut mended, mut done) = (String::new(), 0);
    for (start, end, replacement) in edits {
        assert!(done <= start, "edits overlap in:\n{program}");
        mended.extend([&program[done..start], replacement.unwrap()]);
        done = end;
    }
    mended + &program[done..]
}

/// Gives each case of the files with this extension to `visit`, with its title.
pub fn for_each(extension: &str, mut visit: impl FnMut(&str, Mistake)) {
    let paths = project().join("tests/mistakes").read_dir().unwrap().map(|it| it.unwrap().path());
    let is_wanted =
        |path: &PathBuf| path.file_name().unwrap().to_string_lossy().starts_with(extension);
    for path in paths.filter(is_wanted) {
        let text = format!("\n{}", std::fs::read_to_string(&path).unwrap());
        let is_fragment = !path.to_string_lossy().ends_with("_logic.txt");
        assert!(text.contains("\n=== "));
        for case in text.split("\n=== ").skip(1) {
            let mut lines = case.trim_end().lines();
            visit(lines.next().unwrap(), Mistake::read(lines, is_fragment));
        }
    }
}

fn check_cases_of(extension: &str) {
    let mut faults = Vec::new();
    for_each(extension, |title, case| {
        let fault = case.fault(&format!("mistake.{extension}"));
        faults.extend(fault.map(|fault| format!("=== {title}\n{fault}")));
    });
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn gscript() {
    check_cases_of("gs");
}

#[test]
fn fetlang() {
    check_cases_of("fet");
}

#[test]
fn az() {
    check_cases_of("az");
}

#[test]
fn ergonomics() {
    check_cases_of("erg");
}

#[test]
fn no_example_or_benchmark_gets_a_warning() {
    let (mut programs, mut folders) =
        (Vec::new(), ["examples", "benches"].map(|it| project().join(it)).to_vec());
    while let Some(folder) = folders.pop() {
        for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
            let extension = path.extension().and_then(|it| it.to_str()).unwrap_or_default();
            if path.is_dir() {
                folders.push(path);
            } else if ["gs", "fet", "az", "erg", "banter"].contains(&extension) {
                programs.push(path);
            }
        }
    }
    assert!(programs.len() > 50);
    assert_prints(Outcome::of(banter().arg("check").args(programs)), "");
}

const DOUBTFUL: &str = ">mfw 1 2\n>mfw 3";

#[test]
fn a_warning_comes_before_the_program_and_changes_nothing_else() {
    let checked = with_file(&["check"], "a.gs", DOUBTFUL);
    assert!(checked.errors.starts_with("warning["));
    let warned = Outcome { output: "1\n3\n".into(), ..checked };
    assert_eq!(with_file(&[], "a.gs", DOUBTFUL), warned);
    assert_eq!(with_file(&["repl"], "a.gs", DOUBTFUL), warned);
    assert_prints(with_file(&["--no-warnings"], "a.gs", DOUBTFUL), "1\n3\n");
    assert_prints(with_file(&["repl", "--no-warnings"], "a.gs", DOUBTFUL), "1\n3\n");
}

#[test]
fn building_shows_the_warnings_and_the_executable_does_not() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.gs"), DOUBTFUL).unwrap();
    let build = |options: &[&str]| {
        Outcome::of(banter().current_dir(&folder).args(["build", "a.gs", "-o", "a"]).args(options))
    };
    assert_prints(build(&["--no-warnings"]), "");
    assert_eq!(build(&[]), with_file(&["check"], "a.gs", DOUBTFUL));
    let mut executable = assert_cmd::Command::new(folder.path().join("a"));
    assert_prints(Outcome::of(&mut executable), "1\n3\n");
}

#[test]
fn the_prompt_says_a_thing_once_and_waits_for_later_functions() {
    let errors = |lines: &str| Outcome::of(banter().write_stdin(lines)).errors;
    assert!(errors(">mfw totl\n").starts_with("error: there is no variable named `totl`"));
    assert!(
        errors("no TIER: totl 100% accurate\n")
            .starts_with("warning[undeclared_name]: there is no variable")
    );
    assert_eq!(errors(">implying even isn't >function{n} >odd n\n"), "");
    assert_eq!(errors(">lurk moar\n>implying xs isn't >list\n>insert xs 0 4\n"), "");
    assert_eq!(errors("Lick Sum zero times\n"), "");
    assert!(errors(">implying even isn't >function{n} { return n }\n").contains("as `gb2`"));
}

#[test]
fn warnings_beside_an_error_are_hidden_like_any_others() {
    let program = "MA1 G 2 + 3\nR1 G )";
    assert!(with_file(&[], "a.az", program).errors.contains("warning["));
    let errors = with_file(&["--no-warnings"], "a.az", program).errors;
    assert!(errors.starts_with("error: ") && !errors.contains("warning["), "{errors}");
    let error = banter::Session::new().eval_as("az".parse().unwrap(), program).unwrap_err();
    assert!(error.diagnostics().iter().all(|it| !it.is_warning));
}

const ENDLESS: &str = ">implying i isn't 0\n>bump i < 3 { >mfw i }";

#[test]
fn a_warning_has_a_name_by_which_it_is_explained_allowed_or_denied() {
    assert_eq!(findings("a.gs", ENDLESS)[0]["code"], "endless_loop");
    assert_eq!(findings("a.gs", ">mfw (")[0]["code"], Value::Null);
    let check = |options: &[&str]| with_file(&[&["check"], options].concat(), "a.gs", ENDLESS);
    assert!(check(&[]).errors.starts_with("warning[endless_loop]: "));
    assert_eq!([check(&[]).status, check(&["--deny-warnings"]).status], [Some(0), Some(1)]);
    assert_prints(check(&["--deny-warnings", "--allow", "no_effect,endless_loop"]), "");
    let misspelt = check(&["--allow", "endles_loop"]);
    assert!(misspelt.status == Some(2) && misspelt.errors.contains("`endless_loop`?"));

    let help = |topic| Outcome::of(banter().args(["help", topic])).output;
    assert!(help("endless_loop").contains("    >bump i < 3 {"));
    assert!(help("warnings").contains("endless_loop"));
}

#[test]
fn an_error_hides_neither_warnings_nor_later_sections() {
    let program = format!("#lang fetlang\nLick\n#lang gscript\n{ENDLESS}\n\n\n>mfw (");
    let found = findings("a.banter", &program);
    let summary: Vec<_> = found.iter().map(|it| format!("{} {}", it["line"], it["code"])).collect();
    assert_eq!(summary, ["2 null", "5 \"endless_loop\"", "8 null"]);
}

#[test]
fn running_leaves_a_sure_error_to_speak_for_itself() {
    let program = ">implying size isn't \"3\"\n>mfw size * 2";
    assert!(with_file(&["check"], "a.gs", program).errors.starts_with("warning[certain_failure]"));
    assert!(with_file(&[], "a.gs", program).errors.starts_with("error: cannot multiply"));
}
