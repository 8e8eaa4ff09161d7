//! `--compare`. What counts as noise, and how loops are matched, is tested beside that code.

use serde_json::json;

use super::{folder_with, profile_among};
use crate::cli::assert_refused;
use crate::support::{Outcome, banter};

/// Written by release 0.1, for `grow` without the remainder in its loop, at the top of its file.
const OLD: &str = include_str!("release-0.1.json");

const MENDED: &str = "inane Only the last digits matter.
>implying rest isn't 0
>implying grow isn't >function{n} {
    >bump rest < 5 >implying rest wasn't rest + 1
    >implying height isn't 1
    >implying day isn't 0
    >bump day < n {
        >implying height wasn't height * 3 % 1000
        >implying day wasn't day + 1
    }
    gb2 height
}
>mfw >grow 300000";

#[test]
fn a_loop_is_followed_from_an_old_releases_report_to_its_new_line() {
    // The old report is also the one to write.
    let report = profile_among(&[("p.json", OLD)], &["--compare", "p.json"], "garden.gs", MENDED);
    let (comparison, errors) = (&report.json["comparison"], &report.outcome.errors);
    assert_eq!(comparison["verdict"], "faster", "{errors}");
    let moved = &comparison["moved"][0];
    let lines = json!([moved["kind"], moved["before"]["line"], moved["after"]["line"]]);
    assert_eq!(lines, json!(["loop", 4, 7]));
    let (_, shown) = errors.split_once("compared with p.json: 1.77 s → ").expect(errors);
    assert!(shown.contains("times as fast") && shown.contains("loop in grow, line 7"), "{shown}");
    assert_eq!(report.page()["comparison"]["moves"][0]["title"], "loop in grow");

    let again = [("new.json", &*report.json.to_string())];
    let again = profile_among(&again, &["--compare", "new.json"], "garden.gs", MENDED);
    assert_eq!(again.json["comparison"]["seconds_before"], report.json["seconds"]);
}

#[test]
fn every_releases_report_opens() {
    for release in crate::promises::releases() {
        let old = std::fs::read_to_string(release.join("profile.json")).unwrap();
        let report =
            profile_among(&[("old.json", &old)], &["--compare", "old.json"], "a.gs", MENDED);
        let old: serde_json::Value = serde_json::from_str(&old).unwrap();
        let before = report.json["comparison"]["seconds_before"].as_f64().unwrap();
        assert!((before - old["seconds"].as_f64().unwrap()).abs() < 1e-6, "{release:?}");
    }
}

#[test]
fn a_run_that_did_not_finish_gets_no_verdict() {
    let failed =
        profile_among(&[("old.json", OLD)], &["--compare", "old.json"], "a.gs", ">mfw 1 / 0");
    let later = [("old.json", &*failed.json.to_string())];
    let later = profile_among(&later, &["--compare", "old.json"], "a.gs", ">mfw 1");
    assert_eq!((&failed.json["finished"], &later.json["finished"]), (&json!(false), &json!(true)));
    for report in [failed, later] {
        let (comparison, errors) = (&report.json["comparison"], &report.outcome.errors);
        assert_eq!((&comparison["verdict"], &comparison["moved"]), (&json!("unknown"), &json!([])));
        assert!(errors.ends_with("but one of the runs did not finish\n"), "{errors}");
    }
}

#[test]
fn a_file_that_is_no_report_is_refused_before_the_program_runs() {
    let cases = [
        ("missing.json", None, "cannot compare with `missing.json`"),
        (".", None, "cannot compare with `.`"),
        ("old.json", Some(""), "empty"),
        ("old.json", Some(&OLD[..200]), "cut short"),
        ("old.json", Some("<!doctype html>"), "not JSON"),
        ("old.json", Some("[]"), "`seconds` is missing"),
        ("old.json", Some(&OLD.replace("\"loop\"", "\"knot\"")), "`kind` is missing or wrong"),
    ];
    for (name, text, complaint) in cases {
        let folder = folder_with(text.map(|text| (name, text)).as_slice());
        let arguments = ["profile", "--compare", name, "-e", ">mfw 1"];
        let outcome = Outcome::of(banter().current_dir(&folder).args(arguments));
        assert_refused(&outcome, 2, &[complaint, "--json"]);
        assert_eq!(outcome.output, "");
    }
}
