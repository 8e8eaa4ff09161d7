//! Puts a cost in sentences: what happens, and why no fast path applies. The nouns and the advice
//! come from the language's vocabulary.

use super::operations::Suspect;
use super::{Topic, Words};
use crate::ir::feedback::Seen;
use crate::ir::{Function, Op};
use crate::lang::syntax::abridge;
use crate::profile::figures::{type_names, with_article};
use crate::profile::hot_spots::Shape;
use crate::runtime::{Binary, Cost, Kind, ShortStr, Vocabulary};
use crate::source::Sources;

/// What happens, and why that is slow.
type Sentences = (String, String);

struct Writer<'a> {
    suspect: &'a Suspect,
    vocabulary: &'static dyn Vocabulary,
    /// The operation as it was written, in backquotes.
    code: String,
}

pub fn of(cost: Cost, suspect: &Suspect, sources: &Sources) -> (Topic, Words) {
    let words: Vec<&str> =
        sources.slice(suspect.place.span()).split_whitespace().take(40).collect();
    let code = format!("`{}`", abridge(&words.join(" "), 32));
    let writer = Writer { suspect, vocabulary: suspect.place.code.signature.vocabulary, code };
    let (topic, (message, reason)) = match cost {
        Cost::BigIntegers | Cost::WideIntegers | Cost::BigFractions => {
            (Topic::BigNumbers, writer.big_numbers(cost))
        }
        Cost::Fractions => (Topic::Fractions, writer.fractions()),
        Cost::Join | Cost::Append | Cost::LongJoin | Cost::NestedJoin => {
            (Topic::Allocation, writer.join(cost))
        }
        Cost::Growth => (Topic::Allocation, writer.growth()),
        Cost::NewClosure | Cost::NewCell | Cost::NewSequence | Cost::Copy => {
            (Topic::Allocation, writer.allocation(cost))
        }
        _ => (Topic::Helper, writer.helper(cost)),
    };
    // Advice on a native is about how to call it less.
    let is_rare = matches!(cost, Cost::Native(_)) && suspect.within.is_none();
    let advice = writer.vocabulary.advice(cost).filter(|_| !is_rare).map(str::to_owned);
    (topic, Words { message, reason, advice })
}

impl Writer<'_> {
    fn big_numbers(&self, cost: Cost) -> Sentences {
        use Binary::{Add, Multiply, Ratio, Subtract};
        let Suspect { doing, within, .. } = self.suspect;
        let message = match doing.op().plain() {
            Op::Binary(Add | Subtract | Multiply | Ratio) => {
                let whole = within.map_or("program".into(), |shape| shape.to_string());
                format!("{} outgrew 64 bits; the {whole} now uses big numbers", self.result())
            }
            _ => format!("{} is slow because it works on big numbers", self.code),
        };
        let is_vast = doing.feedback().seen.has(Seen::VAST);
        let reason = match cost {
            Cost::BigFractions => {
                "a helper puts each result in lowest terms, which takes longer as its parts grow; \
                 the fast path needs both parts to fit in 64 bits"
            }
            _ if is_vast => {
                "a helper works through the digits, so each step takes longer as the numbers \
                 grow; the fast paths stop at 128 bits"
            }
            Cost::BigIntegers => {
                "a number of more than 64 bits is stored on the heap, and a helper makes and \
                 reads it there"
            }
            _ => "a number of up to 128 bits takes two registers, and several instructions a step",
        };
        (message, reason.into())
    }

    fn fractions(&self) -> Sentences {
        let whole = self.suspect.within.map_or("program".into(), |shape| shape.to_string());
        let result = self.result();
        (
            format!("{result} is not whole; the {whole} uses fractions, which need a gcd"),
            "each result is put in lowest terms, which takes several divisions where whole \
             numbers take one instruction"
                .into(),
        )
    }

    fn join(&self, cost: Cost) -> Sentences {
        let (string, longest) = (self.noun(Kind::Str), ShortStr::LONGEST);
        let reason = match cost {
            Cost::Join => format!("a {string} never changes, so both parts are copied to the heap"),
            Cost::Append => format!(
                "the text is mostly added in place, but each join still allocates a header for the \
                 longer {string}"
            ),
            _ => format!(
                "past {longest} bytes, a helper copies the text, unless the piece is short and \
                 there is room beside the longer {string}"
            ),
        };
        (format!("joining makes a new {string}{}", self.how_often()), reason)
    }

    fn growth(&self) -> Sentences {
        (
            format!("for {}, a helper makes the {} longer", self.code, self.noun(Kind::Sequence)),
            "the fast path can only replace an item, or add one near the end while there is room; \
             otherwise a helper fills the gap, or moves all the items to fresh memory"
                .into(),
        )
    }

    fn allocation(&self, cost: Cost) -> Sentences {
        let sequence = self.noun(Kind::Sequence);
        let what = match cost {
            Cost::NewClosure => "closure",
            Cost::NewCell => "box for a captured variable",
            _ => sequence,
        };
        let Suspect { doing, is_compiled, .. } = self.suspect;
        let reason = match cost {
            Cost::Copy if doing.feedback().seen.has(Seen::SLOW) => format!(
                "a helper copies every slot; the fast path is for a small {sequence} that \
                 always has the same size"
            ),
            _ if !is_compiled => {
                "this was interpreted, and only compiled code can keep one in registers".into()
            }
            Cost::NewCell => {
                "a closure that is kept shares the variable, and it can still change, \
                 so it cannot stay in a register"
                    .into()
            }
            _ => "it is stored, grown or handed to other code, so it cannot stay in registers, \
                  and the collector must deal with it later"
                .into(),
        };
        (format!("a new {what} is allocated{}", self.how_often()), reason)
    }

    fn helper(&self, cost: Cost) -> Sentences {
        let (code, string, sequence) =
            (&self.code, self.noun(Kind::Str), self.noun(Kind::Sequence));
        let (work, reason): (String, String) = match cost {
            Cost::Native(name) => (
                self.vocabulary.work_of(name).unwrap_or("does the whole operation").into(),
                match self.suspect.doing.op() {
                    _ if self.suspect.within.is_none() => {
                        "it runs only a few times, so the time is in the size of what it works on"
                    }
                    Op::Ensure(..) => "the fast path is only for values that need no such work",
                    _ => "this operation has no fast path, so each use leaves compiled code",
                }
                .into(),
            ),
            Cost::FloatRemainder => (
                format!("works out the remainder of {}", with_article(self.noun(Kind::Float))),
                "the processor has an instruction only for the remainder of whole numbers".into(),
            ),
            Cost::ComparingStrings => (
                format!("compares two {string}s piece by piece"),
                format!("the fast path stops at {} bytes of plain text", ShortStr::LONGEST),
            ),
            Cost::ComparingSequences => (
                format!("compares what two {sequence}s hold"),
                "only values that fit in a register are compared inline".into(),
            ),
            Cost::Rope => (
                format!("finds the rune in {} that is stored in pieces", with_article(string)),
                "it was joined where there was no room, and the fast path needs one piece".into(),
            ),
            Cost::FarSlot => (
                "looks the slot up in a hash table".into(),
                "the slots in use are too far apart to store in a row, which the fast path needs"
                    .into(),
            ),
            Cost::OtherPacking => (
                "stores the item".into(),
                format!(
                    "there are fast paths only for the ways that {sequence}s were packed here before \
                     this was compiled, and these are packed in another"
                ),
            ),
            Cost::Length => (
                format!("looks for the end of the {sequence}"),
                "it has gaps or far slots, so its length cannot simply be read or set".into(),
            ),
            Cost::SetMain => (
                format!("replaces the {sequence}'s main"),
                "code that was compiled for the old one must be told, so there is no fast path"
                    .into(),
            ),
            Cost::Wait => (
                "switches to the next task".into(),
                "what it waits for is not there yet, and each switch saves and restores every \
                 register"
                    .into(),
            ),
            Cost::Spawn => (
                "queues a task, starts it and clears up after it".into(),
                "each task runs on a stack of its own, so it is never inlined".into(),
            ),
            Cost::Fault => (
                "raises an error, which is then caught".into(),
                "the fast path is only for operands that succeed".into(),
            ),
            Cost::Throw => (
                "unwinds the calls up to the handler".into(),
                "a throw is a plain jump only if its handler is compiled together with it".into(),
            ),
            _ => (
                "checks the operands' types, and then does the operation".into(),
                format!("there is no fast path for the mix that it met: {}", self.types()),
            ),
        };
        (format!("for {code}, a helper {work}"), reason)
    }

    fn noun(&self, kind: Kind) -> &'static str {
        self.vocabulary.noun(kind)
    }

    fn types(&self) -> String {
        type_names(self.suspect.kinds(), |kind| self.noun(kind)).join(", ")
    }

    fn how_often(&self) -> String {
        let unit = self.suspect.within.map(Shape::unit);
        unit.map_or(String::new(), |unit| format!(", up to once a {unit}"))
    }

    /// The variable that the operation's value goes to, or else the operation.
    fn result(&self) -> String {
        let place = self.suspect.place;
        let nodes = Function::of(&place.code).graph.nodes.iter().skip(place.node.index()).take(4);
        let mut stores = nodes.filter(|node| node.operands.contains(&place.node));
        let stored = stores.find_map(|node| match node.inst.op {
            Op::SetGlobal(global) => Some(format!("`{}`", global.name)),
            _ => None,
        });
        stored.unwrap_or_else(|| format!("the result of {}", self.code))
    }
}
