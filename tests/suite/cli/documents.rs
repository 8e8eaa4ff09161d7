//! Runs every program in the README, in `docs/` and in `examples/`.

use std::path::PathBuf;

use crate::support::{Outcome, banter, project, run};

pub const EXTENSIONS: [(&str, &str); 5] = [
    ("fetlang", "fet"),
    ("gscript", "gs"),
    ("az", "az"),
    ("ergonomics", "erg"),
    ("mixed", "banter"),
];

pub struct Fence {
    /// As `FILE:LINE`.
    pub place: String,
    pub tag: String,
    pub text: String,
}

/// The fenced blocks of the README and of every page in `docs/`, in order.
pub fn fences() -> Vec<Fence> {
    let pages = files_in("docs").into_iter().chain([project().join("README.md")]);
    let mut fences = Vec::new();
    for page in pages.filter(|page| page.extension().is_some_and(|it| it == "md") && page.exists())
    {
        let text = std::fs::read_to_string(&page).unwrap();
        let mut lines = text.lines().enumerate();
        while let Some((index, line)) = lines.next() {
            let Some((indent, tag)) = line.split_once("```") else { continue };
            if !indent.trim().is_empty() {
                continue;
            }
            let body = lines.by_ref().map(|(_, line)| line.strip_prefix(indent).unwrap_or(line));
            let text = body.take_while(|line| *line != "```").flat_map(|it| [it, "\n"]).collect();
            let place = format!("{}:{}", page.display(), index + 1);
            fences.push(Fence { place, tag: tag.to_owned(), text });
        }
    }
    fences
}

fn files_in(folder: &str) -> Vec<PathBuf> {
    project().join(folder).read_dir().unwrap().map(|entry| entry.unwrap().path()).collect()
}

#[test]
fn programs_in_the_docs_do_what_the_docs_say() {
    let (mut fences, mut programs) = (fences().into_iter().peekable(), 0);
    while let Some(Fence { place, tag, text }) = fences.next() {
        assert!(!["input", "output", "error"].contains(&&*tag), "{place} follows no program");
        let Some((_, extension)) = EXTENSIONS.iter().find(|(name, _)| *name == tag) else {
            continue;
        };
        let [input, output, errors] = ["input", "output", "error"]
            .map(|tag| fences.next_if(|fence| fence.tag == tag).map(|fence| fence.text));

        let (folder, name) = (tempfile::tempdir().unwrap(), format!("example.{extension}"));
        std::fs::write(folder.path().join(&name), text).unwrap();
        let mut command = banter();
        command.current_dir(&folder).arg(name).write_stdin(input.unwrap_or_default());
        let outcome = Outcome::of(&mut command);

        // A fence cannot show that the last line has no end.
        let lines = |text: &str| text.strip_suffix('\n').unwrap_or(text).to_owned();
        if let Some(output) = output {
            assert_eq!(lines(&outcome.output), lines(&output), "{place}\n{}", outcome.errors);
        }
        match errors {
            Some(errors) => assert_eq!(lines(&outcome.errors), lines(&errors), "{place}"),
            None => assert_eq!(outcome.status, Some(0), "{place}\n{}", outcome.errors),
        }
        programs += 1;
    }
    assert!(programs > 0);
}

#[test]
fn the_bug_in_the_debugger_s_page_is_mended_as_it_says() {
    let mut fences = fences().into_iter().filter(|it| it.place.contains("debugging.md"));
    let program = fences.next().unwrap().text;
    let mend = fences.find(|it| it.tag == "diff").unwrap().text;
    let [old, new] =
        ['-', '+'].map(|sign| mend.lines().find_map(|it| it.strip_prefix(sign)).unwrap());
    assert_eq!(program.lines().nth(3), Some(old));
    assert_eq!(run("example.gs", &program.replace(old, new)).output, "400\n");
}

#[test]
fn examples_print_what_is_expected() {
    let mut examples = files_in("examples");
    examples.retain(|path| path.extension().is_none_or(|it| it != "rs"));
    assert!(!examples.is_empty());
    for example in examples {
        let name = example.file_name().unwrap().display();
        let expected = std::fs::read(project().join(format!("tests/examples/{name}.out")));
        let expected = expected.unwrap_or_else(|_| panic!("{name} has no expected output"));
        let program = if example.is_dir() { example.join("main.gs") } else { example.clone() };
        let outcome = Outcome::of(banter().arg(program));
        assert_eq!(outcome.status, Some(0), "{name}\n{}", outcome.errors);
        assert_eq!(outcome.output, String::from_utf8_lossy(&expected), "{name}");
    }
}
