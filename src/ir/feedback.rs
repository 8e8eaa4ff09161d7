//! What the interpreter saw at an instruction: the facts that the optimiser speculates on.

use crate::runtime::{CodeRef, Kinds, Packing};

#[derive(Clone, Copy, Debug, Default)]
pub struct Feedback {
    /// The kinds of the first operand. For a call, those of the result.
    pub left: Kinds,
    pub right: Kinds,
    pub seen: Seen,
    pub callees: Callees,
}

impl Feedback {
    pub fn has_run(&self) -> bool {
        self.left != Kinds::NONE || self.seen != Seen::NOTHING || self.callees != Callees::None
    }
}

/// A set of events.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Seen(u16);

impl Seen {
    pub const NOTHING: Seen = Seen(0);
    /// Both operands were integers. The fast paths set one bit where the slow path sets kinds.
    pub const INTS: Seen = Seen(1 << 4);
    pub const FLOATS: Seen = Seen(1 << 5);
    pub const TRUE: Seen = Seen(1 << 6);
    pub const FALSE: Seen = Seen(1 << 7);
    /// Integers gave a fraction.
    pub const FRACTION: Seen = Seen(1 << 8);
    /// A division or product had an operand that was not narrow, or a slot held such an integer.
    /// For strings: one had runes wider than a byte, or one that was ordered was not a single rune.
    pub const WIDE: Seen = Seen(1 << 9);
    /// A slot that was read or written was nil.
    pub const MISSING: Seen = Seen(1 << 10);
    /// Arithmetic met a big number that was no integer of 128 bits. It has no slot, so it can
    /// share that bit.
    pub const VAST: Seen = Seen::MISSING;
    /// The sequence's window started above slot 1.
    pub const FLOOR: Seen = Seen(1 << 11);
    pub const NO_FLOOR: Seen = Seen(1 << 12);
    /// It did what only the runtime can: made a big number, grew a window, faulted.
    pub const SLOW: Seen = Seen(1 << 13);
    /// A call went to a built-in.
    pub const BUILT_IN: Seen = Seen(1 << 14);
    /// The slot just after the window was set.
    pub const EXTENDS: Seen = Seen(1 << 15);

    // No instruction can meet all the events, so the rest share their bits with those above. Not
    // with `INTS` or `FLOATS`, though, which also stand for kinds of operand.

    /// A join added to that end of a long string.
    pub const APPENDS: Seen = Seen::EXTENDS;
    pub const PREPENDS: Seen = Seen::MISSING;
    /// A slot outside the window was read, or a window that was measured had only a nil.
    pub const BEYOND: Seen = Seen::EXTENDS;
    /// The slot was one of a record's own. No packing is noted then.
    pub const RECORD: Seen = Seen::TRUE;
    /// A slot in the window was given a value.
    pub const OVERWRITES: Seen = Seen::FALSE;
    /// A slot outside it was set to nil.
    pub const NEEDLESS: Seen = Seen::BUILT_IN;
    /// A slot was set that may be pinned to a global.
    pub const PINNED: Seen = Seen::FRACTION;
    /// A sequence that was measured had no holes.
    pub const WHOLE: Seen = Seen::FALSE;
    /// It had some, but not at its end.
    pub const TOP: Seen = Seen::BUILT_IN;
    /// A record that was copied had a main.
    pub const MAIN: Seen = Seen::WIDE;
    const LARGEST_SIZE: usize = 8;

    /// A record with this many slots was copied, if there is a bit to say so.
    pub fn size(slots: usize) -> Option<Seen> {
        (slots <= Seen::LARGEST_SIZE).then(|| Seen(1 << slots))
    }

    pub fn sizes(self) -> impl Iterator<Item = usize> {
        (0..=Seen::LARGEST_SIZE).filter(move |&slots| self.has(Seen(1 << slots)))
    }

    #[inline]
    pub fn packing(packing: Packing) -> Seen {
        Seen(1 << packing as u8)
    }

    pub fn packings(self) -> impl Iterator<Item = Packing> + Clone {
        Packing::ALL.into_iter().filter(move |&packing| self.has(Seen::packing(packing)))
    }

    /// Takes the events that say how a slot was stored from those of a read or a write.
    pub fn split_off_forms(&mut self) -> Seen {
        let packings = Packing::ALL.into_iter().map(Seen::packing);
        let forms = packings.fold(Seen::RECORD | Seen::OVERWRITES, |all, one| all | one);
        let taken = Seen(self.0 & forms.0);
        self.0 &= !forms.0;
        taken
    }

    pub fn has_forms(mut self) -> bool {
        self.split_off_forms() != Seen::NOTHING
    }

    /// Whether it shares any event with `other`.
    pub fn has(self, other: Seen) -> bool {
        self.0 & other.0 != 0
    }

    #[inline]
    pub fn only_if(self, condition: bool) -> Seen {
        if condition { self } else { Seen::NOTHING }
    }
}

impl std::ops::BitOr for Seen {
    type Output = Seen;

    #[inline]
    fn bitor(self, other: Seen) -> Seen {
        Seen(self.0 | other.0)
    }
}

/// The functions that a call reached.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Callees {
    #[default]
    None,
    /// The first `count` of these.
    Few {
        codes: [CodeRef; Callees::FEW],
        count: u8,
    },
    Many,
}

impl Callees {
    const FEW: usize = 3;

    pub fn known(&self) -> &[CodeRef] {
        match self {
            Callees::Few { codes, count } => &codes[..usize::from(*count)],
            _ => &[],
        }
    }

    pub fn with(self, code: CodeRef) -> Callees {
        match self {
            Callees::None => Callees::Few { codes: [code; Callees::FEW], count: 1 },
            _ if self.known().contains(&code) => self,
            Callees::Few { mut codes, count } if usize::from(count) < Callees::FEW => {
                codes[usize::from(count)] = code;
                Callees::Few { codes, count: count + 1 }
            }
            _ => Callees::Many,
        }
    }
}
