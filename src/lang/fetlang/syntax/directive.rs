//! The comment that loads modules: `(I have a fetish for a, b)`.

use super::lexicon::Module;
use crate::lang::syntax::{abridge, is_space, one_of};
use crate::source::{Message, closest};

const OPENING: [&str; 5] = ["i", "have", "a", "fetish", "for"];

/// Where the list of modules starts, given the text after a comment's `(`.
pub fn list_start(text: &str) -> Option<usize> {
    let mut rest = text;
    for expected in OPENING {
        let (word, after) = rest.trim_start_matches(is_space).split_at_checked(expected.len())?;
        if !word.eq_ignore_ascii_case(expected)
            || !after.starts_with(|it| is_space(it) || it == ')')
        {
            return None;
        }
        rest = after;
    }
    Some(text.len() - rest.len())
}

/// The names in a list, each with its offset.
pub fn names(list: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut at = 0;
    let items = list.split(',').map(move |item| {
        let start = at + item.len() - item.trim_start_matches(is_space).len();
        at += item.len() + 1;
        (start, item.trim_matches(is_space))
    });
    // The language itself is a module to the established compiler.
    items.filter(|(_, name)| !name.is_empty() && !name.eq_ignore_ascii_case("core"))
}

/// The modules that an unknown name was probably meant for.
pub fn intended(name: &str) -> impl Iterator<Item = Module> {
    let is_named = |module: &Module| {
        let is_near =
            |word: &str| word == module.name() || closest(word, [module.name()]).is_some();
        name.split(is_space).take(2 * Module::ALL.len()).any(is_near)
    };
    Module::ALL.into_iter().filter(is_named)
}

pub fn unknown_module(name: &str) -> Message {
    let known = Module::ALL.map(Module::name);
    let message = Message::new(format!("there is no module `{}`", abridge(name, 40)))
        .note(format!("a module is {}", one_of(&known.map(|name| format!("`{name}`")))));
    match closest(name, known) {
        Some(meant) => message.help(format!("did you mean `{meant}`?")),
        None if name.contains(is_space) => message.help("put commas between modules"),
        None => message,
    }
}
