//! What Tab offers: commands and their arguments, paths, keywords and names.

use super::context::Context;
use crate::lang::Class;
use crate::lang::shared::key;
use crate::repl::commands::{self, Argument, COMMANDS};
use crate::repl::help;
use crate::session::{DumpStage, JIT_MODES, Language, Named};

/// No keyphrase or name is longer, so a phrase cannot start further back.
const LONGEST_PHRASE: usize = 100;

/// The end of `before`, which is the text up to the cursor, and what could replace that end.
pub fn complete<'a>(before: &'a str, context: &Context) -> (&'a str, Vec<String>) {
    let line = before.rsplit('\n').next().unwrap_or_default();
    let (typed, mut words) = match commands::split(line) {
        None => code(line, context.language_of(&context.code_with(before)), context),
        Some((name, "")) if before.ends_with(name) => {
            (name, starting_with(name, COMMANDS.iter().map(|command| command.name)))
        }
        Some((name, rest)) => {
            argument(commands::find(name).map_or(Argument::None, |it| it.argument), rest, context)
        }
    };
    words.sort();
    words.dedup();
    (typed, words)
}

fn argument<'a>(kind: Argument, typed: &'a str, context: &Context) -> (&'a str, Vec<String>) {
    let languages = Language::all().map(Language::name);
    let choices: Vec<&str> = match (kind, typed.split_once(' ')) {
        (Argument::Code | Argument::SwitchOrCode, _) => {
            return code(typed, context.language_of(typed), context);
        }
        (Argument::File, _) => return path(typed),
        (Argument::StageAndName, Some((_, name))) => {
            return (name, starting_with(name, context.names.iter().map(String::as_str)));
        }
        (Argument::Name | Argument::Function, _) => {
            return (typed, held_names(typed, context));
        }
        (Argument::StageAndName, None) => DumpStage::ALL.iter().map(|(name, _)| *name).collect(),
        (Argument::Mode, _) => JIT_MODES.iter().map(|(name, _)| *name).collect(),
        (Argument::Language, _) => languages.chain(["auto"]).collect(),
        (Argument::Topic, _) if typed.is_empty() => languages.collect(),
        (Argument::Topic, _) => help::topics(),
        (Argument::None, _) => Vec::new(),
        (Argument::Other(_), _) => return code(typed, context.language_of(typed), context),
    };
    (typed, starting_with(typed, choices))
}

/// A name is offered as it is listed, or else as its own language's code writes it, such as `MA1`.
fn held_names(typed: &str, context: &Context) -> Vec<String> {
    let listed = starting_with(typed, context.held_names.iter().map(|it| &*it.name));
    if !listed.is_empty() {
        return listed;
    }
    let in_code = |it: &Named| it.language.ask(|language| language.code_for(&it.name, true));
    let in_code: Vec<_> = context.held_names.iter().map(in_code).collect();
    starting_with(typed, in_code.iter().map(String::as_str))
}

/// The argument is the whole rest of the line, so spaces in a path need no escapes.
fn path(typed: &str) -> (&str, Vec<String>) {
    let typed = typed.trim_start_matches(['"', '\'']);
    let (folder, start) = typed.split_at(typed.rfind('/').map_or(0, |slash| slash + 1));
    let entries = commands::path_of(if folder.is_empty() { "." } else { folder }).read_dir();
    let names = entries.into_iter().flatten().flatten().filter_map(|entry| {
        let name = entry.file_name().into_string().ok()?;
        let is_hidden = name.starts_with('.') && start.is_empty();
        let slash = if entry.path().is_dir() { "/" } else { "" };
        (name.starts_with(start) && !is_hidden).then(|| name + slash)
    });
    (start, names.collect())
}

/// Keyphrases and names may hold spaces, so this completes the longest phrase that it can.
fn code<'a>(before: &'a str, language: Language, context: &Context) -> (&'a str, Vec<String>) {
    let names: Vec<_> = context.names.iter().map(|name| spelled_in(language, name)).collect();
    let own_keywords = language.ask(|it| it.keywords());
    // A word or two is often too little to recognise a language by.
    let others = Language::all().filter(|&it| context.fixed.is_none() && it != language);
    let other_keywords: Vec<_> = others.flat_map(|it| it.ask(|it| it.keywords())).collect();

    let completions = |typed: &'a str| {
        let mut words = starting_with(typed, names.iter().map(String::as_str));
        words.extend(keywords(typed, &own_keywords));
        if words.is_empty() {
            words = keywords(typed, &other_keywords);
        }
        (!words.is_empty()).then_some((typed, words))
    };
    let is_in_word = |character: char| character.is_alphanumeric() || "_'’".contains(character);
    (before.char_indices())
        .filter(|&(at, _)| before.len() - at <= LONGEST_PHRASE)
        .filter(|&(at, first)| !is_in_word(first) || !before[..at].ends_with(is_in_word))
        .find_map(|(at, _)| completions(&before[at..]))
        .unwrap_or_default()
}

/// A capital that was typed stays, as at the start of a sentence.
fn keywords(typed: &str, all: &[&str]) -> Vec<String> {
    let keep_capitals = |word: String| match word.strip_prefix(&typed.to_lowercase()) {
        Some(rest) => format!("{typed}{rest}"),
        None => word,
    };
    starting_with(typed, all.iter().copied()).into_iter().map(keep_capitals).collect()
}

/// A language whose names are single words writes a shared name's spaces as `_`.
fn spelled_in(language: Language, name: &str) -> String {
    let is_one_name = || {
        let classes = language.ask(|it| it.highlight(name));
        classes == [(0..name.len(), Class::Name)]
    };
    if !name.contains(' ') || is_one_name() { name.to_owned() } else { name.replace(' ', "_") }
}

fn starting_with<'a>(typed: &str, words: impl IntoIterator<Item = &'a str>) -> Vec<String> {
    let typed = key(typed);
    words.into_iter().filter(|word| key(word).starts_with(&typed)).map(str::to_owned).collect()
}
