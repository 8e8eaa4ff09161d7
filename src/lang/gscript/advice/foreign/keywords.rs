//! /g/script's own keywords, misspelt or misused, and the words that other languages have for them.

use super::line::{is_arrow, is_verb};
use super::mend::{Cause, Mend};
use super::words::{self, VERBS};
use crate::lang::foreign::{Host, Token, is_assignment_sign};

const BRACES: &str = "a body of several statements needs `{` and `}`; indentation means nothing";

impl<'a> Mend<'a, '_> {
    /// Takes one of /g/script's keywords, or what was meant as one, if that comes next.
    pub fn keyword(&mut self, first: Token<'a>) -> Option<()> {
        let (rest, is_unknown) = (self.reader.rest(), self.line.is_unknown(&first));
        let word = *rest.get(usize::from(is_arrow(&first)))?;
        let (problem, length, ours) = match (first.text, self.reader.ahead(1)) {
            (">implying", _) => return self.implied(first),
            (">bump" | ">function" | ">function{" | ">function(", _) => {
                self.reader.at += 1;
                self.opened(first.text);
                return Some(());
            }
            (">", next) if self.reader.at == 0 && !is_arrow(&first) && rest.get(1)?.is_word() => {
                ("a `>` must touch the word that follows it".into(), 2, format!(">{next}"))
            }
            ("SHIT", ":") | ("else" | "otherwise" | "default", "TIER:") if is_unknown => {
                self.caveats.advise("the case for all the rest is `SHIT TIER:`");
                let written = if first.text == "SHIT" { "SHIT:" } else { first.text };
                (format!("/g/script has no `{written}`"), 2, "SHIT TIER:".into())
            }
            (text, next)
                if is_unknown && text.eq_ignore_ascii_case("tier") && self.reader.at > 0 =>
            {
                self.names.meant_a_switch = true;
                let problem = "a case starts with `TIER:`, in capitals and with its colon";
                (problem.into(), 1 + usize::from(next == ":"), "TIER:".into())
            }
            (":" | "do", "") if self.awaits_body => {
                self.caveats.doubt(BRACES);
                (format!("`{}` does not start a body in /g/script", first.text), 1, "{".into())
            }
            ("function", _) if rest.get(1).is_some_and(Token::is_word) => return None,
            _ => {
                let ours = words::keyword_for(word.text).filter(|_| self.line.is_unknown(&word))?;
                let problem = format!("/g/script writes `{}` as `{ours}`", word.text);
                (problem, 1 + usize::from(is_arrow(&first)), ours.into())
            }
        };
        self.complain(word.range(), problem);
        self.reader.at += length;
        self.replace(first.start, ours.clone());
        self.opened(&ours);
        Some(())
    }

    /// Goes on after a keyword, past any names that it declares.
    fn opened(&mut self, keyword: &str) {
        self.awaits_body |= keyword == ">bump" || keyword.starts_with(">function");
        let rest = self.reader.rest();
        let has_bracket =
            rest.first().is_some_and(|it| it.is_tight() && matches!(it.text, "{" | "("));
        let list = &rest[usize::from(has_bracket)..];
        let list = &list[..list.iter().take_while(|it| it.is_word() || it.text == ",").count()];
        let names: Vec<_> = list.iter().filter(|it| it.is_word()).map(|it| it.text).collect();
        let length = match keyword {
            ">implying" => 2,
            ">function{" | ">function(" => list.len(),
            ">function" if has_bracket => 1 + list.len(),
            ">function"
                if list.first().is_some_and(|it| self.line.is_unknown(it))
                    && matches!(self.reader.ahead(list.len()), ":" | "{") =>
            {
                self.complain(list[0].range(), "parameters go in braces that touch `>function`");
                self.caveats.give_up(format!("write `>function{{{}}}`", names.join(" ")));
                rest.len()
            }
            _ => return,
        };
        let unknown = names.iter().filter(|it| !self.line.has_name(it));
        unknown
            .take(if keyword == ">implying" { 1 } else { length })
            .for_each(|it| self.names.mean(it));
        self.reader.at += length.min(rest.len());
    }

    /// Takes `>implying`, its name and its verb.
    fn implied(&mut self, keyword: Token) -> Option<()> {
        self.reader.at += 1;
        let rest = self.reader.rest();
        let count = rest.iter().take_while(|it| it.is_word()).count();
        let [name, verb, value @ ..] = rest else { return Some(()) };
        if is_assignment_sign(verb.text) {
            let statement = self.reader.statement()?;
            return self.assignment(keyword, statement);
        }
        if count > 1 && rest.get(count).is_some_and(is_verb) {
            let words: Vec<_> = rest[..count].iter().map(|it| it.text).collect();
            words.iter().for_each(|word| self.names.mean(word));
            let place = self.reader.take(count).range();
            self.complain(place, "a name is one word");
            self.caveats.guess();
            self.replace(name.start, words.join("_"));
            self.reader.at += 1;
        } else if matches!(verb.text, "is" | "be" | "equals" | "==" | "was")
            && !self.line.has_name(verb.text)
        {
            let problem = format!("`>implying` takes `isn't` or `wasn't`, and not `{}`", verb.text);
            self.complain(verb.range(), problem).advise(VERBS);
            self.names.mean(name.text);
            self.reader.at += 2;
            self.replace(verb.start, if verb.text == "was" { "wasn't" } else { "isn't" }.into());
        } else {
            self.reader.at += 1 + usize::from(is_verb(verb));
            // At the prompt, the call of another name for `yfw` may be yet to come.
            if let [only] = value
                && self.line.has_name(only.text)
                && self.line.callee(only.text).1 == Some(0)
                && !self.line.is_variable(only.text)
                && !self.names.is_called(name.text)
                && self.line.input.is_alone
            {
                let problem = format!("`{}` is not called without a `>`", only.text);
                self.complain_of(Cause::MissingArrow, only.range(), problem);
                self.edits.push((only.start..only.start, ">".into()));
                self.names.mean(name.text);
            }
        }
        Some(())
    }
}
