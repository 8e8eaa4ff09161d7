//! Applies a language's indentation to a draft, and gives way to somebody who types their own.
//!
//! A new line is *offered* the indentation that its language asks for. A space or a Tab as its
//! first key declines the offer: it counts from the left edge, and the rest of the input is left
//! alone. So text means what it would in a file, whether it is typed with its spaces or pasted.

use super::context::{Context, LONGEST_ASSISTED};
use super::draft::Draft;
use crate::lang::indent::{Indent, last_line, leading_space};
use crate::lang::syntax::is_space;

const STEP: &str = "    ";

#[derive(Default)]
pub struct Indenter {
    is_by_hand: bool,
    /// What the cursor's line was given, if no key has been pressed since.
    offer: Option<Indent>,
}

/// How the keys of an input have arrived.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Pace {
    /// With no pause at all, as in a paste that the terminal does not mark.
    #[default]
    Unbroken,
    Typed,
}

impl Indenter {
    /// Breaks the line at the cursor.
    pub fn add_line(&mut self, draft: &mut Draft, context: &Context) {
        if self.offer.is_some() && draft.is_on_blank_line() {
            draft.replace(draft.line(), "");
        }
        draft.insert("\n");
        self.offer_to(draft, context);
    }

    pub fn offer_to(&mut self, draft: &mut Draft, context: &Context) {
        self.offer = (!self.is_by_hand).then(|| ask(draft, context));
        self.offer.inspect(|&indent| apply(indent, draft, context));
    }

    /// The cursor has moved, or the text has been changed in some other way.
    pub fn withdraw_offer(&mut self) {
        self.offer = None;
    }

    pub fn type_in(&mut self, text: &str, pace: Pace, draft: &mut Draft, context: &Context) {
        let offer = self.offer.take().filter(|_| draft.is_on_blank_line());
        if text.starts_with(is_space) && draft.is_in_indentation() {
            let is_literal = text == "\t" && ask(draft, context) == Indent::Verbatim;
            if offer.is_some() || draft.text.is_empty() {
                self.is_by_hand = true;
                draft.replace(draft.line(), "");
            }
            return draft.insert(if text == "\t" && !is_literal { STEP } else { text });
        }
        if matches!(offer, Some(Indent::MaybeInside(_))) && pace == Pace::Unbroken {
            draft.replace(draft.line(), "");
        }
        self.follow(draft, context, |draft| draft.insert(text));
    }

    /// A paste of several lines, or of an indented one, brings its own indentation. Its first
    /// line keeps the offer if it has none, since it was probably copied from its first word.
    pub fn paste(&mut self, text: &str, draft: &mut Draft, context: &Context) {
        let is_indented = text.starts_with(is_space);
        if self.offer.take().is_some() && is_indented && draft.is_on_blank_line() {
            draft.replace(draft.line(), "");
        }
        if is_indented || text.contains('\n') {
            return draft.insert(text);
        }
        self.follow(draft, context, |draft| draft.insert(text));
    }

    /// Makes a change to the cursor's line, and moves the line if that changes where it belongs.
    pub fn follow(&self, draft: &mut Draft, context: &Context, change: impl FnOnce(&mut Draft)) {
        if self.is_by_hand || draft.line().start == 0 && context.earlier.is_empty() {
            return change(draft);
        }
        let before = ask(draft, context);
        change(draft);
        let after = ask(draft, context);
        if after != before {
            apply(after, draft, context);
        }
    }

    /// Backspace in the indentation: back to where an earlier line starts, or to a whole step.
    pub fn step_back(&mut self, draft: &mut Draft, context: &Context) {
        let (start, code) = (draft.line().start, context.code_with(draft.before()));
        let width = draft.text[start..draft.cursor].chars().count();
        let earlier =
            || code[..last_line(&code)].lines().map(|it| leading_space(it).chars().count());
        let is_stop = |at: usize| at.is_multiple_of(STEP.len()) || earlier().any(|it| it == at);
        let stop = (0..width).rfind(|&at| is_stop(at) || !is_stop(width)).unwrap_or(0);
        let kept: usize = draft.text[start..].chars().take(stop).map(char::len_utf8).sum();
        draft.replace(start + kept..draft.cursor, "");
        self.offer = None;
    }
}

fn code_to_line_end(draft: &Draft, context: &Context) -> String {
    context.code_with(&draft.text[..draft.line().end])
}

/// The line itself is half typed, so the ones before it tell the language.
fn ask(draft: &Draft, context: &Context) -> Indent {
    let code = code_to_line_end(draft, context);
    if code.len() > LONGEST_ASSISTED {
        return Indent::Verbatim;
    }
    context.language_of(&code[..last_line(&code)]).ask(|it| it.indentation(&code))
}

fn apply(indent: Indent, draft: &mut Draft, context: &Context) {
    let code = code_to_line_end(draft, context);
    let like = |at: usize| leading_space(&code[last_line(&code[..at])..]);
    let spaces = match indent {
        Indent::Verbatim => return,
        Indent::None => String::new(),
        Indent::As(at) => like(at).to_owned(),
        Indent::Inside(at) | Indent::MaybeInside(at) => [like(at), STEP].concat(),
    };
    draft.replace(draft.indentation(), &spaces);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_header_that_can_stand_alone_depends_on_the_pace() {
        for (header, pace, next) in [
            ("Bind Knot to Rope", Pace::Unbroken, "L"),
            ("Bind Knot to Rope", Pace::Typed, "    L"),
            ("If Ann is Ben", Pace::Unbroken, "    L"),
        ] {
            let (mut indenter, context) = (Indenter::default(), Context::default());
            let mut draft = Draft { text: header.into(), cursor: header.len() };
            indenter.add_line(&mut draft, &context);
            indenter.type_in("L", pace, &mut draft, &context);
            assert_eq!(draft.text, format!("{header}\n{next}"));
        }
    }
}
