//! Finds what the NAME of a prompt's command means, among all the languages.

use super::{Error, Language, Named, Section, Session};
use crate::lang::shared::LAST_VALUE;
use crate::lang::syntax::{abridge, is_space, one_of};
use crate::lang::{Holding, HoldingKind};
use crate::runtime::Closure;
use crate::source::{Message, Span, closest};

const LONGEST_NAME: usize = 60;

impl Session {
    /// What `:forget` is to remove. A language's name before the variable's chooses among namesakes.
    pub(crate) fn names_to_forget(&mut self, typed: &str) -> Result<Vec<Named>, Error> {
        let found = self.look_up(typed)?.into_iter();
        Ok(found.map(|(language, it)| Named { language, name: it.name }).collect())
    }

    /// The variables that another language would take this name for.
    pub(crate) fn still_named(&self, name: &str) -> Vec<Named> {
        let found = self.namesakes(name).into_iter();
        found.map(|(language, it)| Named { language, name: it.name }).collect()
    }

    /// The variable that holds a function, and a statement that defines that anew. `section_at`
    /// gives the section that has a place, if one has run.
    pub(crate) fn definition<'a>(
        &mut self,
        typed: &str,
        section_at: impl FnOnce(Span) -> Option<&'a Section>,
    ) -> Result<(Named, String), Error> {
        let found = self.look_up(typed)?;
        let mut functions =
            found.iter().filter_map(|(language, it)| Some((*language, &it.name, function_in(it)?)));
        let Some((language, name, function)) = functions.next() else {
            let message = Message::new(format!("`{}` does not hold a function", found[0].1.name));
            return Err(self.refusal(message.help("`:edit` alone opens the last input")));
        };
        let code = function.code();
        let text = match section_at(code.signature.span) {
            Some(section) if !code.is_built_in => {
                self.with_frontend(language, |it, _| it.definition(name, function, &section.input))
            }
            _ => {
                let text = format!("`{name}` holds a function that is built in or borrowed");
                Err(Message::new(text).note("so no input of this session defines it").into())
            }
        };
        let text = text.map_err(|message| self.refusal(*message))?;
        Ok((Named { language, name: name.clone() }, text.trim_end().to_owned()))
    }

    /// There is at least one answer.
    fn look_up(&mut self, typed: &str) -> Result<Vec<(Language, Holding)>, Error> {
        let words: Vec<_> =
            typed.trim_matches('`').split(is_space).filter(|it| !it.is_empty()).collect();
        let name = words.join(" ");
        let mut found = self.meanings(&name);
        if found.is_empty()
            && let [first, rest @ ..] = &words[..]
            && let Ok(language) = Language::named(first)
        {
            let name = rest.join(" ");
            found = Vec::from_iter(self.holding(language, &name).map(|it| (language, it)));
            if found.is_empty() {
                found = self.namesakes(&name);
                found.retain(|(owner, _)| *owner == language);
            }
        }
        let is_repeated = |it: &Language| found.iter().filter(|(other, _)| other == it).count() > 1;
        let problem = match found.iter().map(|(language, _)| language).find(|it| is_repeated(it)) {
            _ if found.is_empty() => self.unknown(&name),
            None => return Ok(found),
            Some(_) => {
                let names: Vec<_> = found.iter().map(|(_, it)| format!("`{}`", it.name)).collect();
                Message::new(format!("`{name}` could mean {}", one_of(&names)))
                    .help("spell it as it was declared")
            }
        };
        Err(self.refusal(problem))
    }

    fn meanings(&self, name: &str) -> Vec<(Language, Holding)> {
        let variables = self.variables_named(name);
        if !variables.is_empty() {
            return variables;
        }
        let last = self.shared.last_value().filter(|_| name == LAST_VALUE);
        match last.and_then(|it| Language::named(it.view.language).ok()) {
            Some(language) => {
                let (name, kind) = (name.to_owned(), HoldingKind::Knowledge);
                vec![(language, Holding { name, kind, declared_at: Span::NONE })]
            }
            None => self.holders(name),
        }
    }

    fn unknown(&self, name: &str) -> Message {
        let shown = abridge(name, LONGEST_NAME);
        let has_word = |it: &Language| it.ask(|it| it.keywords()).contains(&name);
        let names = self.held_names();
        if name == LAST_VALUE {
            Message::new("there is no `_`")
                .note("it is the last value shown, once there has been one")
        } else if Language::all().any(|it| it.ask(|it| it.pronoun(name)).is_some()) {
            Message::new(format!("`{shown}` is a pronoun, and a name is needed here"))
                .help("`:genders` shows whom it means")
        } else if let Some(language) = Language::all().find(has_word) {
            Message::new(format!("`{shown}` is built into {language}, and is no variable of yours"))
                .help(format!("`:help {shown}` explains it"))
        } else {
            let help = match closest(name, names.iter().map(|it| &*it.name)) {
                Some(meant) => format!("did you mean `{meant}`?"),
                None => "`:vars` lists the variables".to_owned(),
            };
            Message::new(format!("there is no variable called `{shown}`")).help(help)
        }
    }
}

/// The function that a variable holds, bare or as an object's main.
fn function_in(holding: &Holding) -> Option<Closure> {
    let HoldingKind::Variable(Some(value)) = holding.kind else { return None };
    value.as_sequence().map_or(value, |object| object.main()).as_closure()
}
