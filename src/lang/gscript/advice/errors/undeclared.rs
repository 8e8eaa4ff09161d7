//! What to say of a name that has no variable, when the program reaches it or in a warning.

use crate::lang::gscript::advice::foreign::words;
use crate::lang::gscript::library;
use crate::lang::gscript::library::builtins::BUILT_INS;
use crate::lang::gscript::lower::missing::{Declarations, Missing};
use crate::lang::gscript::syntax::token::KEYWORDS;
use crate::lang::gscript::vocabulary::spacing_advice;
use crate::lang::shared::LAST_VALUE;
use crate::lang::syntax::abridge;
use crate::source::{Message, closest};

pub fn explain(missing: &Missing) -> Message {
    let name = abridge(&missing.name.text, 60);
    let mut message = Message::new(format!("there is no variable named `{name}`"));
    let namesakes = missing.declarations.own.iter().filter(|(it, _)| it.text == missing.name.text);
    if let Some((declared, scope)) =
        namesakes.min_by_key(|(_, scope)| !scope.contains(missing.name.span))
    {
        return match scope.contains(missing.name.span) {
            true => message
                .related(declared.span, "this declaration has not run yet")
                .help("statements run in order, so move the declaration before this"),
            false => message
                .related(declared.span, "this one belongs to another scope")
                .help("declare it in a scope that encloses both, and assign it with `wasn't`"),
        };
    }
    if &*missing.name.text == "lurk" {
        return message.help(
            "`>lurk moar` and `>lurk \"FILE\"` belong at the top level, and the path must be a \
             literal",
        );
    } else if library::named(&missing.name.text).is_some() {
        message.help.push("`>lurk moar`, at the top level, adds the library's built-ins".into());
    } else if let Some(advice) = words::advice(&missing.name.text) {
        return message.help(advice);
    }
    let advice = suggestion(missing).map(|meant| format!("did you mean `{meant}`?"));
    let advice = advice.or_else(|| spacing_advice(&missing.name.text));
    message.help.extend(advice);
    let is_word = missing.name.text.chars().all(|it| it.is_alphanumeric() || "_-'?".contains(it));
    if &*missing.name.text == LAST_VALUE {
        message.note("at the prompt, `_` is the last value shown, once there has been one")
    } else if !is_word {
        message
    } else if missing.is_assignment {
        message
            .help(format!("`wasn't` only assigns; to declare it, write `>implying {name} isn't`"))
    } else if missing.follows_mfw {
        message.help("to print the words themselves, put them in quotes")
    } else if message.help.is_empty() {
        message.help(format!("declare it first, with `>implying {name} isn't …`"))
    } else {
        message
    }
}

fn suggestion(missing: &Missing) -> Option<String> {
    let Declarations { own, shared } = &*missing.declarations;
    let in_scope = own.iter().filter(|(_, scope)| scope.contains(missing.name.span));
    let mut names: Vec<String> = in_scope.map(|(name, _)| name.text.to_string()).collect();
    names.extend(shared.candidates(|_| true).iter().map(|name| name.replace(' ', "_")));
    let given = BUILT_INS.iter().map(|built_in| built_in.name);
    let given = given.chain(KEYWORDS.iter().map(|keyword| keyword.trim_start_matches('>')));
    let word = &missing.name.text;
    if let Some(keyword) = KEYWORDS.iter().find(|it| it.strip_prefix('>') == Some(word)) {
        return Some(keyword.to_string());
    }
    let meant = closest(word, names.iter().map(String::as_str));
    meant.or_else(|| closest(word, given).filter(|_| word.len() > 2)).map(str::to_owned)
}
