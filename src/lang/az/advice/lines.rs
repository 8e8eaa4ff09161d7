//! Finds the places where a text does not say what its writer thought.
//!
//! AZ drops every character that it has no use for, so `2 + 3` is a good program that means 23,
//! and a comment with a capital in it is code. The parser sees neither. This goes over the text
//! line by line, with the dropped characters still in it, and shows each place to the rules.
//! A comment is free text, so each rule asks for evidence and is silent in doubt.

use super::context::{Context, Finding, Here, Mood};
use super::foreign::Names;
use super::pieces::{Piece, pieces};
use super::rules::code_in_comment::{self, Leak};
use super::rules::foreign_code::{self, Verdict};
use super::rules::joined_digits::{self, Run};
use super::rules::{commented_out_code, lowercase_code};
use crate::ir::halt::{self, UntilHalted};
use crate::lang::Input;
use crate::lang::az::syntax::lexer::counts;
use crate::lang::foreign::{Gap, MOST_TOKENS, Token, TokenKind};

/// Reports what there is to find, in order.
pub fn check(input: &Input, report: &mut dyn FnMut(Finding)) {
    let text = input.text();
    let (context, names) = (Context::new(text, input.span), Names::new(text));
    let mut walk = Walk { context, names, report, number: None, leaks: Vec::new() };
    let (mut tokens, mut offset) = (Vec::new(), 0);
    for line in text.split_inclusive('\n').until_halted() {
        // With no code in it, only a lone word such as `else` can be a mistake.
        if line.bytes().any(counts) || !line.trim().contains(' ') {
            tokens.clear();
            tokens.extend(pieces(text, offset..offset + line.len()).until_halted());
            walk.line(&tokens);
        }
        offset += line.len();
    }
}

struct Walk<'a, 'text> {
    context: Context<'text>,
    names: Names<'text>,
    report: &'a mut dyn FnMut(Finding),
    /// The number that is being read, if the latest code was a digit.
    number: Option<Run>,
    /// The bits of code in this line's comments, which make one warning together.
    leaks: Vec<Leak>,
}

impl<'text> Walk<'_, 'text> {
    fn line(&mut self, line: &[Token<'text>]) {
        self.context.mood = Mood::Code;
        let (mut at, mut sound_until, mut judged_until) = (0, plain_length(line), 0);
        while at < line.len() && !halt::is_due() {
            let rest = &line[at..line.len().min(at + MOST_TOKENS)];
            let here = Here { before: &line[..at], rest };
            match (at >= sound_until.max(judged_until)).then(|| self.judge(here)).flatten() {
                Some(Verdict::Mistake(finding)) => {
                    let (part, stand_in) = finding.parts[0].clone();
                    at += rest.iter().take_while(|it| it.start < part.end).count();
                    self.emit(Some(finding));
                    stand_in.code(part.len()).chars().for_each(|it| self.context.take_sign(it));
                    (self.context.mood, self.number) = (Mood::Code, None);
                    continue;
                }
                Some(Verdict::Sound(count)) => sound_until = at + count,
                Some(Verdict::Remark(count)) => judged_until = at + count,
                None => {}
            }
            match (at >= sound_until).then(|| code_in_comment::find(&self.context, here)).flatten()
            {
                Some((leak, count)) => {
                    self.leaks.push(leak);
                    self.context.mood = Mood::Prose;
                    at += count;
                }
                None => {
                    self.take(here);
                    at += 1;
                }
            }
        }
        self.emit(None);
    }

    fn judge(&mut self, here: Here<'_, 'text>) -> Option<Verdict> {
        let finding = commented_out_code::check(&self.context, here)
            .or_else(|| lowercase_code::check(&self.context, here));
        finding
            .map(Verdict::Mistake)
            .or_else(|| foreign_code::check(&self.context, &mut self.names, here))
    }

    fn take(&mut self, here: Here) {
        let token = here.rest[0];
        if token.kind != TokenKind::Number {
            self.number = self.number.filter(|_| !token.has_code());
        } else if let Some(finding) = joined_digits::check(&self.context, &mut self.number, here) {
            self.emit(Some(finding));
        }
        self.context.take(token);
    }

    /// Reports the leaks so far, and then `finding`.
    fn emit(&mut self, finding: Option<Finding>) {
        let leaks = code_in_comment::finding(&self.context, std::mem::take(&mut self.leaks));
        leaks.into_iter().chain(finding).for_each(&mut *self.report);
    }
}

/// How many tokens at a line's start are plainly AZ, so that no rule has to look at them. Most
/// lines are all code, or code and then a comment that is set off by spaces.
fn plain_length(line: &[Token]) -> usize {
    match (0..line.len()).find(|&at| !is_plain(&line[at], &line[..at])) {
        None => line.len(),
        Some(at) if line[at].is_word() && line[at].gap == Gap::Wide => at,
        Some(_) => 0,
    }
}

fn is_plain(piece: &Token, before: &[Token]) -> bool {
    let follows_letter = before.last().is_some_and(|it| it.is_letter());
    match piece.text {
        "(" => follows_letter,
        "-" => before.last().is_some_and(|it| it.text == "J"),
        ")" => true,
        _ => matches!(piece.kind, TokenKind::Own | TokenKind::Number),
    }
}
