//! Questions about a sequence's [`Shape`]: whether some of its bits have given values.
//!
//! Each access asks only about what it needs, such as the kind of one field. Two patterns that do
//! not contradict each other make one, so a single check can serve every access to a record.

use std::fmt;

use crate::runtime::{Flags, Kind, Nibble, Packing, Part, Shape};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Pattern {
    pub mask: u64,
    pub bits: u64,
}

impl Pattern {
    pub const ANY: Pattern = Pattern { mask: 0, bits: 0 };

    pub fn packing(packing: Packing) -> Pattern {
        Pattern { mask: Shape::PACKING, bits: packing as u64 }
    }

    pub fn set(flags: Flags) -> Pattern {
        Pattern { mask: flags.bits().into(), bits: flags.bits().into() }
    }

    pub fn clear(flags: Flags) -> Pattern {
        Pattern { bits: 0, ..Pattern::set(flags) }
    }

    pub fn nibble(part: Part, nibble: Nibble) -> Pattern {
        Pattern { mask: Nibble::MASK << part.shift(), bits: nibble.bits() << part.shift() }
    }

    pub fn kind(part: Part, kind: Kind) -> Option<Pattern> {
        Nibble::of_kind(kind).map(|nibble| Pattern::nibble(part, nibble))
    }

    pub fn matches(self, shape: u64) -> bool {
        shape & self.mask == self.bits
    }

    /// Whether a shape that matches this matches `other` too, if that is so of all or of none.
    pub fn decides(self, other: Pattern) -> Option<bool> {
        let agree = (self.bits ^ other.bits) & self.mask & other.mask == 0;
        (!agree || other.mask & !self.mask == 0).then_some(agree)
    }

    /// The packing that it asks for. A record that may have any is read as `Mixed`.
    pub fn items(self) -> Packing {
        let named = Packing::from_repr((self.bits & Shape::PACKING) as u8);
        named.filter(|_| self.mask & Shape::PACKING != 0).unwrap_or(Packing::Mixed)
    }

    /// The flags that a shape which matches may have.
    pub fn allowed(self) -> Flags {
        Flags::from_bits_truncate((self.bits | !self.mask) as u16)
    }

    /// The flags that a shape which matches must have.
    pub fn required(self) -> Flags {
        Flags::from_bits_truncate(self.bits as u16)
    }
}

/// The pattern that asks for both at once. They must not contradict each other.
impl std::ops::BitAnd for Pattern {
    type Output = Pattern;

    fn bitand(self, other: Pattern) -> Pattern {
        debug_assert_ne!(self.decides(other), Some(false));
        Pattern { mask: self.mask | other.mask, bits: self.bits | other.bits }
    }
}

/// Shows a pattern as in `Ints !HOLES INDIRECT`, or `RECORD 0=Float 1=Sequence`.
impl fmt::Debug for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut words = Vec::new();
        words.extend((self.mask & Shape::PACKING != 0).then(|| format!("{:?}", self.items())));
        for (name, flag) in Flags::from_bits_truncate(self.mask as u16).iter_names() {
            words.push(format!("{}{name}", if self.required().contains(flag) { "" } else { "!" }));
        }
        let fields = (0..Shape::FIELDS as u8).map(|index| (Part::Field(index), index.to_string()));
        for (part, name) in [(Part::Main, "main".to_owned())].into_iter().chain(fields) {
            if self.mask >> part.shift() & Nibble::MASK != 0 {
                words.push(match self.bits >> part.shift() & Nibble::MASK {
                    0 => format!("{name}=None"),
                    nibble => format!("{name}={:?}", Kind::of_tag(Nibble::ORIGIN - nibble as i64)),
                });
            }
        }
        f.write_str(&words.join(" "))
    }
}
