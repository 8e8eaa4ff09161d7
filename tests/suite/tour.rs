//! Keeps the listings in `docs/tour.md` current. `BANTER_BLESS=1` rewrites them.
//!
//! Each is the fenced block after a line `<!-- listing: NAME -->`.

use std::collections::BTreeMap;

use similar::{ChangeTag, TextDiff};

use crate::support::{Outcome, banter, project, with_file};

const MARK: &str = "<!-- listing: ";

fn page() -> String {
    std::fs::read_to_string(project().join("docs/tour.md")).unwrap()
}

fn dump(stage: &str) -> Outcome {
    let (page, folder) = (page(), tempfile::tempdir().unwrap());
    let skipped =
        page.split_once("export BANTER_SKIP_PASSES=").unwrap().1.split_once('`').unwrap().0;
    std::fs::write(folder.path().join("walk.gs"), program(1)).unwrap();
    let mut command = banter();
    command.current_dir(&folder).env("BANTER_SKIP_PASSES", skipped);
    Outcome::of(command.args(["dump", "--stats", "--stage", stage, "walk.gs"]))
}

/// The page's programs are numbered from 1.
fn program(number: usize) -> String {
    page().split("```gscript\n").nth(number).unwrap().split_once("```").unwrap().0.to_owned()
}

/// The loop's first version and its second.
fn versions(stage: &str) -> [String; 2] {
    let output = dump(stage).output;
    let without_remarks = |version: &str| {
        let lines = version.split_inclusive('\n').skip(1);
        lines.skip_while(|it| it.starts_with("; line ")).collect::<String>()
    };
    let versions = output.split("; loop at ").skip(1).map(without_remarks);
    versions.collect::<Vec<_>>().try_into().expect("the loop is compiled twice")
}

/// The low IR as it was specialised, then after each pass that changed it, with that one's name.
fn history(version: &str) -> Vec<(&str, &str)> {
    let steps = version.split("; ").skip(1).map(|it| it.split_once("\nloop\n").unwrap());
    steps.map(|(title, unit)| (title.trim_start_matches("after "), unit.trim_end())).collect()
}

/// The lines that differ, with this many on each side.
fn changes(before: &str, after: &str, context: usize) -> String {
    let [before, after] = [before, after].map(|it| format!("{}\n", it.trim_end()));
    let diff = TextDiff::from_lines(&before, &after);
    let line = |change: similar::Change<&str>| match change.tag() {
        ChangeTag::Delete => format!("-{change}"),
        ChangeTag::Insert => format!("+{change}"),
        ChangeTag::Equal => format!(" {change}"),
    };
    let hunk = |group: &Vec<_>| {
        group.iter().flat_map(|op| diff.iter_changes(op)).map(line).collect::<String>()
    };
    diff.grouped_ops(context).iter().map(hunk).collect::<Vec<_>>().join("     …\n")
}

fn offset_of(line: &str) -> Option<u64> {
    u64::from_str_radix(line.split_whitespace().next()?, 16).ok()
}

fn target_of(line: &str) -> Option<u64> {
    u64::from_str_radix(line.split_once("  j")?.1.split_once(" 0x")?.1, 16).ok()
}

/// From an offset to the next `jmp`, without the addresses that differ from run to run.
fn run_from(assembly: &str, start: u64) -> String {
    let lines: Vec<_> = assembly.lines().skip_while(|it| offset_of(it) != Some(start)).collect();
    let length = 1 + lines.iter().position(|it| it.contains("  jmp ")).unwrap();
    let mask = |line: &&str| match line.rsplit_once(" 0x") {
        Some((rest, number)) if number.len() > 8 => format!("{rest} ADDRESS\n"),
        _ => format!("{line}\n"),
    };
    lines[..length].iter().map(mask).collect()
}

fn machine_loop(assembly: &str) -> String {
    let back_edge = |line: &str| target_of(line).filter(|&to| Some(to) < offset_of(line));
    run_from(assembly, assembly.lines().find_map(back_edge).unwrap())
}

fn listings() -> BTreeMap<String, String> {
    let mut listings = BTreeMap::new();
    let mut add =
        |name: &str, text: &str| listings.insert(name.to_owned(), format!("{}\n", text.trim_end()));
    add("ir", dump("ir").output.split_once("\n\n").unwrap().1);
    let feedback = versions("feedback");
    add("feedback", &feedback[0]);
    add("later feedback", &changes(&feedback[0], &feedback[1], 1));

    let passes = versions("passes");
    let [first, second] = [&passes[0], &passes[1]].map(|it| history(it));
    let (entry, body) = first[0].1.split_at(first[0].1.find("\nb1(").unwrap() + 1);
    let about_steps = entry.lines().filter(|it| {
        ["v6:", "v7:", "v19:", "v20:", "v21:", "v23:", "v24:", "b0(", "Jump"]
            .iter()
            .any(|name| it.trim_start().starts_with(name))
    });
    add("entry", &about_steps.collect::<Vec<_>>().join("\n"));
    add("specialised", body);
    for pair in first.windows(2) {
        add(pair[1].0, &changes(pair[0].1, pair[1].1, 1));
    }
    // Of the second version, only the passes that had nothing to do in the first.
    for pair in second.windows(2).filter(|pair| first.iter().all(|it| it.0 != pair[1].0)) {
        add(pair[1].0, &changes(pair[0].1, pair[1].1, 1));
    }
    let blur = with_file(&["dump", "--stage", "opt"], "blur.gs", program(2)).output;
    add("remarks", &Vec::from_iter(blur.lines().filter(|it| it.starts_with("; "))).join("\n"));
    let events = dump("opt").errors;
    add(
        "events",
        &events
            .lines()
            .filter(|it| it.starts_with("  "))
            .map(|it| it.trim().split(" (").next().unwrap())
            .collect::<Vec<_>>()
            .join("\n"),
    );

    if cfg!(target_arch = "x86_64") {
        let [first, second] = versions("asm");
        let hot = machine_loop(&first);
        let guard = hot.lines().skip_while(|it| !it.ends_with("0x1388")).find_map(target_of);
        add("machine code", &hot);
        add("side exit", &run_from(&first, guard.unwrap()));
        add("later machine code", &machine_loop(&second));
    }
    listings
}

#[test]
fn the_listings_are_what_banter_makes() {
    let (old, mut listings) = (page(), listings());
    let mut pieces = old.split(MARK);
    let mut new = pieces.next().unwrap().to_owned();
    for piece in pieces {
        let (name, rest) = piece.split_once(" -->\n```").unwrap();
        let (tag, rest) = rest.split_once('\n').unwrap();
        let (listing, rest) = rest.split_once("```").unwrap();
        let current = listings.remove(name);
        assert!(
            current.is_some() || cfg!(not(target_arch = "x86_64")),
            "there is no listing {name}"
        );
        new.extend([
            MARK,
            name,
            " -->\n```",
            tag,
            "\n",
            current.as_deref().unwrap_or(listing),
            "```",
            rest,
        ]);
    }
    assert!(listings.is_empty(), "the tour lacks {listings:#?}");
    if std::env::var_os("BANTER_BLESS").is_some() {
        return std::fs::write(project().join("docs/tour.md"), new).unwrap();
    }
    assert!(
        old == new,
        "{}\nBANTER_BLESS=1 rewrites them; then read the words",
        changes(&old, &new, 2)
    );
}

#[test]
fn the_words_name_only_what_is_listed_and_every_pass() {
    let page = page();
    let (prose, fenced): (Vec<_>, Vec<_>) =
        page.split("```").enumerate().partition(|(at, _)| at % 2 == 0);
    let is_listed = |name| {
        fenced
            .iter()
            .any(|(_, text)| text.split(|it: char| !it.is_alphanumeric()).any(|it| it == name))
    };
    let quoted: Vec<_> =
        prose.iter().flat_map(|(_, text)| text.split('`').skip(1).step_by(2)).collect();
    for name in quoted.iter().filter(|it| {
        it.ends_with(|it: char| it.is_ascii_digit()) && it.chars().all(char::is_alphanumeric)
    }) {
        assert!(is_listed(*name), "no listing has {name}");
    }
    let refusal =
        Outcome::of(banter().env("BANTER_SKIP_PASSES", "?").args(["-e", ">mfw 1"])).errors;
    for pass in refusal.split_once("the passes are ").unwrap().1.trim().split(", ") {
        assert!(quoted.contains(&pass), "the tour does not name the pass {pass}");
    }
}
