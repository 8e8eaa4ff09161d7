//! The profiler. Counts and findings are exact; shares are sampled, so their bounds here are wide.

mod compare;
mod findings;
mod page;
mod sampling;

use serde_json::Value;

use crate::support::{Outcome, banter};

struct Report {
    outcome: Outcome,
    json: Value,
    svg: String,
    html: String,
}

fn profile(options: &[&str], name: &str, source: &str) -> Report {
    profile_among(&[], options, name, source)
}

/// Profiles a program in a folder that also has these files.
fn profile_among(files: &[(&str, &str)], options: &[&str], name: &str, source: &str) -> Report {
    let folder = folder_with(&[files, &[(name, source)]].concat());
    let mut command = banter();
    command.current_dir(&folder).args(["profile", "--json", "p.json", "--flamegraph", "p.svg"]);
    let outcome = Outcome::of(command.args(["--html", "p.html"]).args(options).arg(name));
    let read = |name| {
        std::fs::read_to_string(folder.path().join(name))
            .unwrap_or_else(|_| panic!("{}", outcome.errors))
    };
    let json = serde_json::from_str(&read("p.json")).unwrap();
    Report { json, svg: read("p.svg"), html: read("p.html"), outcome }
}

fn folder_with(files: &[(&str, &str)]) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    }
    folder
}

/// Profiles a program that never ends, for as long as it takes to get samples enough. So a test is
/// as sure in a slow build or on a busy machine as in a fast one.
fn sample(jit: &str, name: &str, source: &str) -> Report {
    let limits = ["0.2", "0.8", "3", "12"].into_iter();
    let mut reports = limits.map(|it| profile(&["--jit", jit, "--timeout", it], name, source));
    let has_enough = |Report { json, .. }: &Report| {
        json["samples"].as_u64().unwrap() >= 80 && json["time"]["compiler"].as_f64().unwrap() < 0.3
    };
    reports.find(has_enough).expect("the program runs")
}

impl Report {
    fn list(&self, field: &str) -> &[Value] {
        self.json[field].as_array().unwrap()
    }

    fn share_of(&self, lines: std::ops::RangeInclusive<u64>) -> f64 {
        let within = self
            .list("lines")
            .iter()
            .filter(|line| lines.contains(&line["line"].as_u64().unwrap()));
        within.map(|line| line["share"].as_f64().unwrap()).sum()
    }

    fn hot_spot(&self, kind: &str, line: u64) -> &Value {
        self.list("hottest")
            .iter()
            .find(|spot| spot["kind"] == kind && spot["line"] == line)
            .unwrap()
    }
}

#[test]
fn the_costly_line_of_an_inlined_function_gets_the_time() {
    let source = ">implying churn isn't >function{x} {
            >implying y isn't x + 1.0
            >implying z isn't >sqrt >sqrt >sqrt >sqrt >sqrt >sqrt >sqrt >sqrt y
            gb2 z + 1.0
        }
        >implying x isn't 1.0
        >implying i isn't 0
        >bump i < 8000000 {
            >implying x wasn't >churn x
            >implying i wasn't i + 1
        }";
    let report = profile(&["--jit", "eager"], "churn.gs", source);
    assert!(report.share_of(3..=3) > 0.5, "{}", report.outcome.errors);
    assert!((report.share_of(1..=11) - 1.0).abs() < 1e-9);
    assert_eq!(report.hot_spot("loop", 8)["tier"], "compiled");
    assert_eq!(report.hot_spot("function", 1)["types"][0], "x: Float");
    assert!(report.outcome.errors.lines().count() <= 24);
}

#[test]
fn calls_and_rounds_are_counted_exactly_in_every_mode() {
    let source = ">implying fib isn't >function{n} n < 2 TIER: n SHIT TIER: (>fib n - 1) + (>fib n - 2) 100% accurate
        >implying i isn't 0
        >bump i < 3000 { >fib 5  >implying i wasn't i + 1 }";
    for mode in crate::support::JIT_MODES {
        let report = profile(&["--jit", mode], "fib.gs", source);
        assert_eq!(report.hot_spot("function", 1)["count"], 45000, "--jit {mode}");
        assert_eq!(report.hot_spot("loop", 3)["count"], 3000, "--jit {mode}");
    }
}

#[test]
fn a_function_that_is_called_in_two_ways_is_listed_once() {
    let source = "MA1 G F SA2 G 0  P SA2 G V(B1 K SA2 K 1)  I V(B6 K SA2 K 11) T J-1 E E
        MA2 G C MA1  MA2A9 G 1  V(MA1 K 1)  V(MA1 K 1)  V(MA2 K 1)";
    let report = profile(&[], "twice.az", source);
    assert_eq!(report.hot_spot("function", 1)["count"], 3);
    assert_eq!(report.hot_spot("loop", 1)["count"], 30);
}

#[test]
fn a_program_that_fails_or_is_stopped_is_still_reported() {
    let stopped = profile(&["--timeout", "0.2"], "spin.az", "MA1 G 1\nP J-1");
    assert_eq!(stopped.outcome.status, Some(1));
    assert!(
        stopped.outcome.errors.contains("time limit")
            && stopped.outcome.errors.contains("profile:")
    );

    let brief = profile(&[], "brief.erg", "Hm.");
    assert_eq!((brief.outcome.status, brief.share_of(1..=1)), (Some(0), 1.0));
}

#[test]
fn waiting_tasks_can_be_sampled() {
    let source = "MA1 G 0\nD 1 T P W MA2  MA2 G Z  MA1 G V(B1 K MA1 K 1)  MA3 G 1  I V(B6 K MA1 K 20000) T J-1 E E\n\
        P MA2 G 1  W MA3  MA3 G Z  I V(B6 K MA1 K 20000) T J-1 E  R1 G MA1";
    let report = profile(&[], "tasks.az", source);
    assert_eq!((report.outcome.output.as_str(), report.share_of(2..=3) > 0.5), ("20000", true));
}

#[test]
fn the_schedulers_time_goes_to_the_wait_or_the_task_that_caused_it() {
    let waiting =
        "a comment\nD 1 T\nP W MA2\nMA2 G Z  MA3 G 1  J-1 E\nP MA2 G 1\nW MA3\nMA3 G Z  J-1";
    let starting = "a comment\nMA1 G F\nD 1 T\nV MA1 E E\nV MA1";
    for (source, causes) in [(waiting, &[3, 6][..]), (starting, &[3])] {
        let report = sample("auto", "tasks.az", source);
        let share: f64 = causes.iter().map(|&line| report.share_of(line..=line)).sum();
        let unplaced = report.json["unplaced_share"].as_f64().unwrap();
        assert!(share > 0.1 && unplaced < 0.3, "{}", report.outcome.errors);
        assert_eq!(report.share_of(1..=1), 0.0, "{}", report.outcome.errors);
    }
}

#[test]
fn the_cost_of_a_fault_goes_to_where_it_passes_and_not_to_the_loop() {
    let caught = "P\nH V(B4 K 1 K 0) T MA3 G S E\nJ-1";
    let deep =
        "MA2 G F I SA1 Q 0 T O 1 E  V(MA2 K V(B2 K SA1 K 1)) 1 E P\nH V(MA2 K 20) T MA3 G S E\nJ-1";
    for source in [caught, deep] {
        let report = sample("eager", "faults.az", source);
        assert!(report.share_of(3..=3) < 0.45, "{}", report.outcome.errors);
    }
}

#[test]
fn a_deep_recursion_says_that_totals_are_short_and_blames_no_throw() {
    let down =
        ">implying down isn't >function{n} n is 0 TIER: 0 SHIT TIER: 1 + >down n - 1 100% accurate";
    let report = sample("auto", "deep.gs", &format!("{down}\n>bump true >down 20000"));
    let errors = report.outcome.errors.replace("\n  ", " ");
    assert!(errors.contains("too deep to see whole") && !errors.contains("a throw"), "{errors}");
}

#[test]
fn arithmetic_that_is_so_large_as_to_need_a_thread_is_counted() {
    let source =
        ">implying huge isn't >pow 2 2000000\n>bump true\n>implying square isn't huge * (huge - 1)";
    let report = sample("off", "huge.gs", source);
    assert!(report.share_of(3..=3) > 0.5, "{}", report.outcome.errors);
}

#[test]
fn a_run_that_is_too_short_says_so_and_blames_no_comment() {
    let programs = [
        ("brief.gs", "inane a comment\n>mfw 1"),
        ("brief.fet", "(a comment)\nLick Tally"),
        ("brief.az", "a comment\nMA1 G 1"),
    ];
    for (name, source) in programs {
        let report = profile(&[], name, source);
        let errors = &report.outcome.errors;
        assert_eq!(report.share_of(2..=2), 1.0, "{name}: {}", report.json);
        // A busy machine can make even this long enough.
        let is_measured = report.json["measured"] == true;
        assert_eq!(errors.contains("too short to measure"), !is_measured, "{errors}");
        assert_eq!(errors.contains('%'), is_measured, "{errors}");
    }
}

#[test]
fn loops_and_flames_are_named_by_what_tells_them_apart() {
    let source = ">implying spin isn't >function{step} {
            >bump true
                >step;
        }
        >spin >function{} {
            >(>function{} { >implying i isn't 0  >bump i < 99 >implying i wasn't i + 1 });
            gb2 1
        }";
    let report = sample("off", "deep/spin.gs", source);
    assert!(report.outcome.errors.contains("loop in spin, line 2"), "{}", report.outcome.errors);
    for label in ["spin (spin.gs:1)", "2: loop in spin", "5: &gt;function", "6: &gt;function"] {
        assert!(report.svg.contains(&format!("<title>{label} (")), "{label}");
    }
}

#[test]
fn names_from_the_program_stay_text() {
    let source = ">implying <script&'\u{1b} isn't >function{} { >implying i isn't 0  >bump i < 4000000 >implying i wasn't i + 1 }
        ><script&'\u{1b}";
    let report = profile(&["--jit", "off"], "names.gs", source);
    assert_eq!(report.hot_spot("function", 1)["name"], "<script&'\\u{1b}");
    assert!(report.svg.contains("&lt;script&amp;") && !report.svg.contains("<script&"));
    assert!(!report.outcome.errors.contains('\u{1b}') && !report.svg.contains('\u{1b}'));
}

#[test]
fn the_prompt_profiles_code_that_was_compiled_before() {
    let inputs = ":jit eager\n>implying count isn't >function{n} n is 0 TIER: 0 SHIT TIER: >count n - 1 100% accurate\n\
        >count 500\n:profile >count 99\n>count 5\n";
    let outcome = Outcome::of(banter().write_stdin(inputs));
    assert_eq!(outcome.status, Some(0), "{}", outcome.errors);
    assert!(outcome.output.contains("100 calls"), "{}", outcome.output);
}

#[test]
fn the_perf_map_names_compiled_code() {
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_banter"));
    let source = ">implying one isn't >function{} 1\n>one";
    let mut child = command
        .args(["--perf-map", "--jit", "eager", "--lang", "gscript", "-e", source])
        .spawn()
        .unwrap();
    assert!(child.wait().unwrap().success());
    let path = format!("/tmp/perf-{}.map", child.id());
    let map = std::fs::read_to_string(&path).unwrap();
    std::fs::remove_file(path).unwrap();
    let fields: Vec<&str> = map.splitn(3, ' ').collect();
    assert!(fields[..2].iter().all(|field| usize::from_str_radix(field, 16).is_ok()), "{map}");
    assert!(fields[2].starts_with("function `one` at "), "{map}");
}
