//! Warnings for programs that compile, but hardly mean what they say.
//!
//! Any text at all is a name, so most slips just make a new variable. What gives one away is that
//! it is *idle*: nothing reads it, or nothing writes it. A variable that is both read and written
//! is taken as meant, however odd its name. Being idle is not enough, since a variable that is never
//! written is the usual zero: the name must also have [`swallowed`] something, or be [`misspelt`].

pub mod misspelt;
pub mod statements;
pub mod swallowed;

use rustc_hash::{FxHashMap, FxHashSet};

use super::foreign::values::LONGEST_LINE;
use crate::ir::halt::UntilHalted;
use crate::lang::fetlang::resolve::Doubts;
use crate::lang::fetlang::resolve::cast::{Cast, VariableId};
use crate::lang::fetlang::resolve::types::Access;
use crate::lang::fetlang::resolve::variable::Origin;
use crate::lang::fetlang::syntax::ast::Form;
use crate::lang::fetlang::syntax::lexicon::Verb;
use crate::lang::fetlang::syntax::recover::MOST_EXPLAINED;
use crate::lang::fetlang::syntax::text::Text;
use crate::source::{Allowance, Diagnostic, Rule, Span};
pub use statements::of_statement;

#[rustfmt::skip]
pub static RULES: &[&Rule] = &[
];

/// Names that say that they are meant to be zero or empty.
#[rustfmt::skip]
const ZEROS: [&str; 14] = [
    "nobody", "nothing", "none", "nil", "null", "naught", "nought", "zilch", "nada", "void",
    "empty", "blank", "false", "noone",
];

/// How the current input uses each variable.
#[derive(Default)]
pub struct Tally {
    usages: FxHashMap<VariableId, Usage>,
    /// In reading order, the mentions of each variable for as long as it was idle.
    sites: Vec<(VariableId, Site)>,
}

struct Usage {
    reads: usize,
    writes: usize,
    first: Site,
}

/// One mention of a variable.
#[derive(Clone, Copy)]
pub struct Site {
    pub role: Role,
    pub span: Span,
    pub statement: Span,
    /// The other operand, if it is written out.
    pub other: Option<Span>,
    pub partner: Option<VariableId>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Source(Verb),
    Target(Verb, Form),
    Compared,
    /// The chain of a `bind`.
    Walked,
}

impl Role {
    fn writes(self) -> bool {
        matches!(self, Role::Target(verb, _) if verb.access() != Access::Read)
    }
}

impl Tally {
    pub fn note(&mut self, id: VariableId, site: Site) {
        let usage = self.usages.entry(id).or_insert(Usage { reads: 0, writes: 0, first: site });
        if site.role.writes() {
            usage.writes += 1
        } else {
            usage.reads += 1
        }
        if usage.reads == 0 || usage.writes == 0 {
            self.sites.push((id, site));
        }
    }
}

/// An input whose names have been resolved.
pub struct Review<'input> {
    pub text: Text<'input>,
    pub cast: &'input Cast,
    pub tally: &'input Tally,
    pub doubts: &'input Doubts,
    pub allowance: &'input Allowance,
    /// If not, a later input may read what this one only writes.
    pub is_alone: bool,
}

/// A new variable that is only read, or only written.
pub struct Idle<'input> {
    id: VariableId,
    name: &'input str,
    site: Site,
    mentions: usize,
}

impl Review<'_> {
    pub fn warnings(&self) -> Vec<Diagnostic> {
        let mut cleared = FxHashSet::default();
        let warnings = self.tally.sites.iter().until_halted().filter_map(|&(id, site)| {
            // One mention that looks meant clears the rest, so a name is seldom examined twice.
            if !cleared.insert(id) {
                return None;
            }
            let idle = Idle { site, ..self.idle(id)? };
            let message =
                swallowed::explain(self, &idle).or_else(|| misspelt::explain(self, &idle))?;
            cleared.remove(&id);
            Some(message.warning_at(site.span))
        });
        warnings.take(MOST_EXPLAINED).collect()
    }

    fn idle(&self, id: VariableId) -> Option<Idle<'_>> {
        let (Usage { reads, writes, first }, variable) =
            (self.tally.usages.get(&id)?, &self.cast[id]);
        let name = &*variable.name;
        let is_idle = (*reads == 0 || *writes == 0)
            // A bound variable is declared before its first use, and its `bind` writes it.
            && matches!(variable.origin, Origin::Declared { at, .. } if at == first.span)
            && name.len() <= LONGEST_LINE
            && !ZEROS.iter().any(|zero| zero.eq_ignore_ascii_case(name))
            && !self.doubts.may_have_named(name);
        is_idle.then_some(Idle { id, name, site: *first, mentions: reads + writes })
    }

    fn knows(&self, name: &str) -> bool {
        let key = name.trim().to_lowercase();
        self.cast.named(&key).is_some() || ["naughty", "mistress", "slave"].contains(&&*key)
    }

    /// Whether a later input may yet make sense of it.
    fn may_be_read_later(&self, idle: &Idle) -> bool {
        !self.is_alone && idle.site.role.writes()
    }
}
