//! The one reading of a text, which serves the compiler, the editor and the prompt.

use std::cell::RefCell;

use lalrpop_util::lalrpop_mod;

use super::ast::Statement;
use super::lexer::{self, Token};
use super::recover::{Faults, Recovery};
use crate::source::Span;

lalrpop_mod!(
    #[allow(clippy::all)]
    grammar,
    "/az.rs"
);

pub struct Parsed {
    pub body: Vec<Statement>,
    /// Every `P`, in reading order.
    pub places: Vec<Span>,
    pub faults: Faults,
}

impl Parsed {
    pub fn is_sound(&self) -> bool {
        self.faults.stops.is_empty() && self.faults.too_deep.is_none()
    }

    /// Whether all that is wrong with the text is that it ends too soon.
    pub fn is_unfinished(&self) -> bool {
        self.faults.stops.first().is_some_and(|stop| stop.found.is_none())
    }
}

/// The index that a jump's `P` would have, if `before` of them come before the jump. `J0` has none.
pub fn jump_target(before: usize, count: i64) -> Option<i64> {
    (count != 0).then(|| (before as i64).saturating_add(count - i64::from(count > 0)))
}

/// Reads any `text`, which starts at offset `start`. One that passes a limit gets an empty tree.
pub fn read(text: &str, start: u32) -> Parsed {
    let recovery = RefCell::new(Recovery::new(text, start));
    let (mut tokens, mut places, mut has_ended) = (lexer::tokens(text, start), Vec::new(), false);
    let paired = std::iter::from_fn(|| {
        let mut recovery = recovery.borrow_mut();
        while recovery.ready.is_empty() && !has_ended {
            match tokens.next().filter(|_| !recovery.has_given_up()) {
                Some((token, span)) => recovery.take(token, span),
                None => {
                    recovery.finish();
                    has_ended = true;
                }
            }
        }
        let (token, span) = recovery.ready.pop_front()?;
        places.extend((token == Token::Sign('P')).then_some(span));
        Some((span.start, token, span.end))
    });
    let body =
        grammar::ProgramParser::new().parse(&|| recovery.borrow_mut().note_missing(), paired);
    let recovery = recovery.into_inner();
    let body = body.ok().filter(|_| !recovery.has_given_up()).unwrap_or_default();
    Parsed { body, places, faults: recovery.faults }
}

/// As [`read`], but a text with errors gives only its faults.
pub fn parse(text: &str, start: u32) -> Result<Parsed, Faults> {
    let parsed = read(text, start);
    if parsed.is_sound() { Ok(parsed) } else { Err(parsed.faults) }
}

#[cfg(test)]
mod tests {
    use super::super::ast::print;
    use super::*;

    fn tree(text: &str) -> String {
        let mut tree = String::new();
        print(&read(text, 0).body, 0, &mut tree).unwrap();
        tree
    }

    #[test]
    fn what_is_missing_is_supplied_and_what_is_stray_is_dropped() {
        assert_eq!(tree("I (MA1 R1 G 1"), tree("I (MA1) T R1 G 1 E"));
        assert_eq!(tree("P V(B1 K 2  P J-1 ) E"), tree("P V(B1 K 2) P J-1"));
        assert_eq!(tree("I M Q"), "if (equal main (faulty))\n");
    }

    #[test]
    fn any_text_is_read_to_its_end_and_an_error_is_never_lost() {
        let mut random = fastrand::Rng::with_seed(3);
        for _ in 0..20_000 {
            let length = random.usize(..12);
            let sign = |_| random.choice("AEFGHIJKMNPTVYD1(()-\n".as_bytes()).map(|&it| it as char);
            let text: String = (0..length).filter_map(sign).chain(['P']).collect();
            let parsed = read(&text, 0);
            assert!(tree(&text).contains("place"), "{text}");
            let is_untouched = parsed.faults.places.is_empty() && !parsed.faults.has_guessed_blocks;
            assert_eq!(parsed.is_sound(), is_untouched, "{text}");
        }
    }
}
