//! What is known of one value.

use crate::runtime::{CodeRef, Kind, Kinds, Value};
use crate::source::Span;

#[derive(Clone, Copy, PartialEq)]
pub struct Fact {
    pub kinds: Kinds,
    pub known: Known,
    pub origin: Origin,
}

/// What is known beyond the kinds.
#[derive(Clone, Copy, PartialEq)]
pub enum Known {
    Nothing,
    /// A value that cannot change. A zero stands for the zero of any of the fact's kinds.
    Value(Value),
    Function(CodeRef),
    /// A sequence that was made here. Two that were made in different places are not the same.
    Sequence(Span),
    /// The same, and it is a list, which equals nothing.
    List(Span),
}

/// Where a value comes from, for a message. Of two origins, a join keeps the greater.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Origin {
    /// It is what a variable starts with: nothing has assigned that.
    Start,
    Unknown,
    At(Span),
    /// It is the result of this call of one of the program's functions.
    Call(Span),
}

impl Fact {
    /// The fact of a value that no path has reached yet. Joining it to another changes nothing.
    pub const UNREACHED: Fact =
        Fact { kinds: Kinds::NONE, known: Known::Nothing, origin: Origin::Start };
    pub const UNKNOWN: Fact = Fact::of(Kinds::ANY);

    pub const fn of(kinds: Kinds) -> Fact {
        Fact { kinds, known: Known::Nothing, origin: Origin::Unknown }
    }

    pub fn exactly(value: Value) -> Fact {
        let known = match value.as_closure() {
            Some(closure) => Known::Function(closure.code()),
            None if value.kind() == Kind::Str || !value.is_on_heap() => Known::Value(value),
            None => Known::Nothing,
        };
        Fact { known, ..Fact::of(value.kinds()) }
    }

    /// The same fact, of a value that is made at `span`.
    pub fn made_at(self, span: Span) -> Fact {
        Fact { origin: Origin::At(span), ..self }
    }

    pub fn narrowed_to(self, kinds: Kinds) -> Fact {
        Fact { kinds: self.kinds.without(kinds.others()), ..self }
    }

    /// What is true of a value that may be either.
    pub fn join(self, other: Fact) -> Fact {
        // A variable that holds no value cannot be read, so that says nothing of what is read.
        let has_value = |fact: Fact| fact.kinds.overlaps(Kinds::SET);
        let known = match (has_value(self), has_value(other)) {
            _ if self.known == other.known => self.known,
            (true, false) => self.known,
            (false, true) => other.known,
            _ => Known::Nothing,
        };
        Fact { kinds: self.kinds.union(other.kinds), known, origin: self.origin.max(other.origin) }
    }

    pub fn value(self) -> Option<Value> {
        match self.known {
            Known::Value(value) if self.kinds == value.kinds() => Some(value),
            _ => None,
        }
    }

    pub fn truth(self) -> Option<bool> {
        self.value()?.as_bool()
    }

    pub fn is_zero(self) -> bool {
        matches!(self.known, Known::Value(it) if it == Value::int(0) || it == Value::float(0.0))
    }

    /// Where the sequence was made, if that is known.
    pub fn site(self) -> Option<Span> {
        match self.known {
            Known::Sequence(site) | Known::List(site) => Some(site),
            _ => None,
        }
    }

    /// The kind by which to describe it. Nil comes last, since it is seldom the usual case.
    pub fn usual_kind(self) -> Kind {
        let kinds = self.narrowed_to(Kinds::SET).kinds;
        kinds.without(Kind::Nil.into()).iter().next().unwrap_or(Kind::Nil)
    }
}
