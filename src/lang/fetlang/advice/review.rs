//! What the rules look at: the mentions of each variable, once the names have been resolved.
//!
//! Any text at all is a name, so most mistakes just make a new variable. What gives one away is that
//! it is *idle*: nothing reads it, or nothing writes it. A variable that is both read and written is
//! taken as meant, however odd its name. Being idle is not enough, since a variable that is never
//! written is the usual zero, so each rule also looks for something of its own in the name.

use rustc_hash::FxHashMap;

use super::errors;
use super::foreign::recipe::Recipe;
use super::foreign::values::{LONGEST_LINE, Value};
use crate::ir::halt::UntilHalted;
use crate::lang::fetlang::resolve::cast::{Cast, VariableId};
use crate::lang::fetlang::resolve::errors::name_of;
use crate::lang::fetlang::resolve::sightings::{Role, Sighting};
use crate::lang::fetlang::resolve::uncertainty::Uncertainty;
use crate::lang::fetlang::resolve::variable::Origin;
use crate::lang::fetlang::syntax::ast::Form;
use crate::lang::fetlang::syntax::text::Text;
use crate::source::{Allowance, Message, Span};

/// Names that say that they are meant to be zero or empty.
#[rustfmt::skip]
const ZEROS: [&str; 14] = [
    "nobody", "nothing", "none", "nil", "null", "naught", "nought", "zilch", "nada", "void",
    "empty", "blank", "false", "noone",
];

pub struct Review<'input> {
    pub text: Text<'input>,
    pub cast: &'input Cast,
    pub sightings: &'input [Sighting],
    pub usages: FxHashMap<VariableId, Usage<'input>>,
    pub uncertainty: &'input Uncertainty,
    pub allowance: &'input Allowance,
    /// Whether no other input follows, which might read what this one only writes.
    pub is_alone: bool,
}

/// How the input uses one variable.
pub struct Usage<'input> {
    pub reads: usize,
    pub writes: usize,
    pub first: &'input Sighting,
    pub last_write: Option<&'input Sighting>,
    /// Whether a `bind` goes through it, and so may change it unseen.
    pub is_walked: bool,
    /// How many `bind`s it is the variable of.
    pub bindings: usize,
}

/// One mention of a new variable that is only read, or only written.
pub struct Idle<'input> {
    pub review: &'input Review<'input>,
    pub name: &'input str,
    pub site: Sighting,
    /// How many mentions it has in all.
    pub mentions: usize,
}

impl Usage<'_> {
    pub fn of_each(sightings: &[Sighting]) -> FxHashMap<VariableId, Usage<'_>> {
        let mut usages = FxHashMap::default();
        for sighting in sightings.iter().until_halted().filter(|it| it.role != Role::Unknown) {
            let unused = Usage {
                reads: 0,
                writes: 0,
                first: sighting,
                last_write: None,
                is_walked: false,
                bindings: 0,
            };
            let usage = usages.entry(sighting.id).or_insert(unused);
            usage.bindings += usize::from(sighting.role == Role::Bound);
            usage.is_walked |= sighting.role == Role::Walked;
            if sighting.role.writes() {
                (usage.writes, usage.last_write) = (usage.writes + 1, Some(sighting));
            } else {
                usage.reads += 1;
            }
        }
        usages
    }
}

impl Review<'_> {
    /// The first mention of a variable, if the variable is idle.
    pub fn idle(&self, id: VariableId) -> Option<Idle<'_>> {
        let (&Usage { reads, writes, first, .. }, variable) =
            (self.usages.get(&id)?, &self.cast[id]);
        let name = &*variable.name;
        let is_idle = (reads == 0 || writes == 0)
            && matches!(variable.origin, Origin::Declared { at, .. } if at == first.span)
            // A bound variable is written by its `bind`.
            && first.role != Role::Bound
            && name.len() <= LONGEST_LINE
            && !ZEROS.iter().any(|zero| zero.eq_ignore_ascii_case(name))
            && !self.uncertainty.may_have_named(name);
        is_idle.then_some(Idle { review: self, name, site: *first, mentions: reads + writes })
    }

    /// How the whole program uses a variable of its own, if no error and no other input hides a part.
    pub fn whole_usage(&self, id: VariableId) -> Option<&Usage<'_>> {
        let variable = &self.cast[id];
        let is_seen = self.is_alone
            && matches!(variable.origin, Origin::Declared { .. })
            && !self.uncertainty.has_lost_pronoun()
            && !self.uncertainty.may_have_named(&variable.name);
        self.usages.get(&id).filter(|_| is_seen)
    }

    /// A variable's name, as a message quotes it.
    pub fn name(&self, id: VariableId) -> String {
        name_of(&self.cast[id])
    }

    /// Whether there is a variable of this name.
    pub fn knows(&self, name: &str) -> bool {
        let key = name.trim().to_lowercase();
        self.cast.named(&key).is_some() || ["naughty", "mistress", "slave"].contains(&&*key)
    }
}

impl Idle<'_> {
    /// Whether a later input may yet make sense of it.
    pub fn may_be_read_later(&self) -> bool {
        !self.review.is_alone && self.site.role.writes()
    }

    pub fn all_one_name(&self) -> Message {
        Message::new(format!("`{}` is all one name, of a new variable", self.name))
    }

    /// Says how to write the statement with `value` in the name's place.
    pub fn advise(&self, message: Message, value: &Value) -> Message {
        let text = self.review.text;
        let mut recipe = Recipe::new(text);
        match (self.site.role, self.site.other.map(|it| text.slice(it)), value) {
            (Role::Compared, ..) => return self.advise_header(message),
            (Role::Source(verb), Some(target), _) => recipe.act(verb, target, value),
            (Role::Target(verb, Form::Have), Some(source), _) => {
                recipe.guess();
                recipe.act(verb, source, value);
            }
            (Role::Walked, _, Value::Chain(literal)) => recipe.step(self.with_operand(literal)),
            (Role::Walked, ..) => {
                recipe.remark("`bind` visits the links of a chain; to count, use `While`")
            }
            _ => {}
        }
        recipe.advise(message, self.site.statement)
    }

    pub fn advise_header(&self, message: Message) -> Message {
        match errors::of_line(self.review.text, self.site.statement).map(|it| *it.message) {
            Some(Message { help, edits, .. }) => Message { help, edits, ..message },
            None => message.help(
                "compare two variables, with `is`, `is not`, `is submissive to` or \
                 `is dominant towards`",
            ),
        }
    }

    /// The statement with `operand` in the name's place.
    pub fn with_operand(&self, operand: &str) -> String {
        let (Sighting { span, statement, .. }, text) = (self.site, self.review.text);
        let before = text.slice(Span::new(statement.start, span.start));
        [before, operand, text.slice(Span::new(span.end, statement.end))].concat()
    }

    pub fn written(&self) -> &str {
        self.review.text.slice(self.site.span)
    }
}
