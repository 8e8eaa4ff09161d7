//! What is no longer certain once a statement has been refused.
//!
//! Mended, it might have declared a variable, given a gender, or changed whom a pronoun means. An
//! error that rests on any of those could be false, so it waits until that statement is mended.

use rustc_hash::FxHashSet;

use super::cast::{Cast, Time, VariableId};
use super::variable::{Origin, Variable};
use crate::lang::fetlang::syntax::lexicon::Gender;

#[derive(Default)]
pub struct Uncertainty {
    /// The words of the faulty statements, in lowercase. Which of them form names is not known.
    words: FxHashSet<String>,
    /// Variables that might have had another type.
    types: FxHashSet<VariableId>,
    /// Variables that might have been declared by a `bind`.
    bindings: FxHashSet<VariableId>,
    /// When a faulty statement last mentioned an unknown variable, whom later pronouns might mean.
    stranger: Option<Time>,
    /// How many variables there were when a pronoun last went unresolved.
    lost_pronoun: Option<usize>,
}

impl Uncertainty {
    pub fn note_words(&mut self, written: &str) {
        self.words.extend(words(written));
    }

    pub fn note_stranger(&mut self, cast: &Cast) {
        self.stranger = Some(cast.now());
    }

    pub fn note_pronoun(&mut self, cast: &Cast) {
        self.note_stranger(cast);
        self.lost_pronoun = Some(cast.size());
    }

    pub fn note_type(&mut self, id: VariableId) {
        self.types.insert(id);
    }

    /// Takes in a variable that has just been declared. `is_forced` if it could only be a fraction.
    pub fn note_newcomer(
        &mut self,
        id: VariableId,
        variable: &Variable,
        is_forced: bool,
        has_doubtful_partner: bool,
    ) {
        let was_named = self.may_have_named(&variable.name);
        if was_named {
            self.bindings.insert(id);
        }
        let may_lack_module = self.words.contains("fractions")
            && matches!(variable.origin, Origin::Declared { by_default: true, .. });
        if !is_forced && (was_named || has_doubtful_partner || may_lack_module) {
            self.note_type(id);
        }
    }

    /// Whether a refused statement may have named it.
    pub fn may_have_named(&self, name: &str) -> bool {
        !self.words.is_empty() && words(name).all(|word| self.words.contains(&word))
    }

    pub fn has_lost_pronoun(&self) -> bool {
        self.lost_pronoun.is_some()
    }

    pub fn doubts_type(&self, id: VariableId) -> bool {
        self.types.contains(&id)
    }

    pub fn may_have_bound(&self, id: VariableId) -> bool {
        self.bindings.contains(&id)
    }

    /// Whether an objective pronoun might have meant another than `meant`, or than nobody.
    pub fn doubts_pronoun(&self, meant: Option<VariableId>, cast: &Cast) -> bool {
        let (Some(stranger), Some(id)) = (self.stranger, meant) else {
            return self.stranger.is_some();
        };
        let may_have_gender = |size| id.index() < size || self.may_have_named(&cast[id].name);
        cast.mentioned_at(id) <= stranger
            || cast[id].gender == Gender::NoneYet && self.lost_pronoun.is_some_and(may_have_gender)
    }
}

fn words(text: &str) -> impl Iterator<Item = String> {
    text.split(|it: char| !it.is_alphanumeric()).filter(|it| !it.is_empty()).map(str::to_lowercase)
}
