//! Holds the source to the shape that ARCHITECTURE.md gives it.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use crate::support::project;

const LANGUAGES: [&str; 4] = ["az", "ergonomics", "fetlang", "gscript"];
const FOLDERS: [&str; 6] = ["advice", "editor", "library", "lower", "resolve", "syntax"];
const FILES: [&str; 3] = ["frontend", "mod", "vocabulary"];

/// A module or an item, from the crate's root: `["lang", "az", "syntax"]`.
type ItemPath = Vec<String>;

/// What each module under a folder of `src/` imports from this crate, apart from its tests.
fn imports_under(module: &[String]) -> BTreeMap<ItemPath, Vec<ItemPath>> {
    let mut imports = BTreeMap::new();
    for entry in project().join("src").join(module.join("/")).read_dir().unwrap() {
        let path = entry.unwrap().path();
        let inner =
            if stem(&path) == "mod" { module.to_vec() } else { [module, &[stem(&path)]].concat() };
        if path.is_dir() {
            imports.extend(imports_under(&inner));
        } else if path.extension().is_some_and(|it| it == "rs") && stem(&path) != "tests" {
            let text = std::fs::read_to_string(path).unwrap();
            let paths = paths_in(text.split("\nmod tests {").next().unwrap());
            imports.insert(inner.clone(), paths.iter().map(|it| resolve(it, &inner)).collect());
        }
    }
    imports
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap().to_string_lossy().into()
}

/// Every path that starts with `crate::` or `super::`, with the braces of a `use` multiplied out.
fn paths_in(text: &str) -> Vec<String> {
    let code: Vec<_> = text.lines().map(|line| line.split("//").next().unwrap()).collect();
    let (mut paths, mut prefixes, mut current) = (Vec::new(), Vec::<String>::new(), String::new());
    for character in code.join(" ").chars() {
        match character {
            _ if character.is_alphanumeric() || "_:".contains(character) => current.push(character),
            '{' if current.ends_with("::") => prefixes.push(std::mem::take(&mut current)),
            _ => {
                paths.push(prefixes.concat() + &std::mem::take(&mut current));
                prefixes.truncate(prefixes.len().saturating_sub(usize::from(character == '}')));
            }
        }
    }
    paths.retain(|path| path.starts_with("crate::") || path.starts_with("super::"));
    paths
}

fn resolve(path: &str, module: &[String]) -> ItemPath {
    let mut resolved = module.to_vec();
    for part in path.split("::") {
        match part {
            "crate" => resolved.clear(),
            "super" => _ = resolved.pop(),
            _ => resolved.push(part.into()),
        }
    }
    resolved
}

fn path_of(text: &str) -> ItemPath {
    text.split("::").map(String::from).collect()
}

#[test]
fn every_language_has_the_same_parts() {
    for language in LANGUAGES {
        let entries = project().join("src/lang").join(language).read_dir().unwrap();
        let parts: BTreeSet<String> = entries.map(|it| stem(&it.unwrap().path())).collect();
        assert_eq!(parts, FOLDERS.iter().chain(&FILES).map(|it| it.to_string()).collect());
    }
}

#[test]
fn the_language_proper_imports_no_advice() {
    for language in LANGUAGES {
        for (module, imports) in imports_under(&path_of(&format!("lang::{language}"))) {
            if module.get(2).is_some_and(|part| part != "advice" && part != "frontend") {
                let is_advice =
                    |path: &&ItemPath| path.iter().any(|it| it == "advice" || it == "foreign");
                assert_eq!(imports.iter().find(is_advice), None, "in {}", module.join("::"));
            }
        }
    }
}

/// The compiler checks that each file has its `mod`, but not that `banter help` knows its rule.
#[test]
fn every_rule_is_listed_under_the_name_of_its_file() {
    for folder in LANGUAGES.iter().chain(&["."]) {
        let rules = project().join("src/lang").join(folder).join("advice/rules");
        let text = |name: &str| std::fs::read_to_string(rules.join(format!("{name}.rs"))).unwrap();
        let names = rules.read_dir().into_iter().flatten().map(|it| stem(&it.unwrap().path()));
        for name in names.filter(|it| it != "mod") {
            assert!(text(&name).contains(&format!("name: \"{name}\"")), "{name}");
            assert!(text("mod").contains(&format!("\n    &{name}::RULE,")), "{name}");
        }
    }
}

/// A module may use the items of the one that it is in, but siblings must not need each other.
#[test]
fn imports_make_no_circle() {
    for folder in ["lang", "opt::specialise"] {
        let imports = imports_under(&path_of(folder));
        let mut needs: BTreeMap<&[String], BTreeSet<&[String]>> = BTreeMap::new();
        for (module, path) in
            imports.iter().flat_map(|(it, paths)| paths.iter().map(move |path| (it, path)))
        {
            let shared = module.iter().zip(path).take_while(|(a, b)| a == b).count();
            if let (Some(from), Some(to)) = (module.get(..=shared), path.get(..=shared)) {
                needs.entry(from).or_default().insert(to);
            }
        }
        // What is left, once those that need nothing more are taken away, is or leads to a circle.
        while let Some(free) =
            needs.iter().find(|(_, to)| to.iter().all(|it| !needs.contains_key(it))).map(|it| *it.0)
        {
            needs.remove(free);
        }
        assert_eq!(needs.keys().map(|it| it.join("::")).collect::<Vec<_>>(), [""; 0]);
    }
}
