//! Idle names that hold what was meant as something else: a number, a comment, an operator.

use super::statements::multiple;
use super::{Idle, Review, Role, Site};
use crate::lang::fetlang::advice::errors as mistakes;
use crate::lang::fetlang::advice::foreign::recipe::Recipe;
use crate::lang::fetlang::advice::foreign::values::{Operator, Value};
use crate::lang::fetlang::advice::foreign::{conditions, habits, values as foreign};
use crate::lang::fetlang::resolve::types::Type;
use crate::lang::fetlang::resolve::variable::BUILT_INS;
use crate::lang::fetlang::syntax::ast::Form;
use crate::lang::fetlang::syntax::lexicon::{Keyphrase, Verb};
use crate::lang::syntax::is_apostrophe;
use crate::source::{Message, Span};

const OPERATORS: [&str; 13] =
    ["+", "-", "*", "/", "%", "^", "=", "<", ">", "[", " plus ", " minus ", " mod "];

pub fn explain(review: &Review, idle: &Idle) -> Option<Message> {
    let name = Name { review, idle, site: idle.site, name: idle.name };
    let checks = [
        Name::comment,
        Name::quoted,
        Name::comparison,
        Name::number,
        Name::count,
        Name::repetition,
        Name::ending,
        Name::call,
        Name::list,
        Name::expression,
        Name::known_elsewhere,
        Name::unquoted,
    ];
    checks.iter().find_map(|check| check(&name))
}

struct Name<'review> {
    review: &'review Review<'review>,
    idle: &'review Idle<'review>,
    site: Site,
    name: &'review str,
}

impl Name<'_> {
    /// `Lick Ann # more`
    fn comment(&self) -> Option<Message> {
        let text = self.review.text;
        let is_mark = |at: &usize| *at > 0 || self.name == "#" || self.name.starts_with("# ");
        foreign::comment_start(self.name).filter(is_mark)?;
        let at = foreign::comment_start(self.written())?;
        let span = Span::new(self.site.span.start + at as u32, self.site.span.end);
        let message = habits::comment(text, text.to_line_end(span));
        Some(
            message
                .note(format!("it is part of the name `{}`, which is a new variable", self.name)),
        )
    }

    /// `Make slave scream 'hello'`
    fn quoted(&self) -> Option<Message> {
        let written = self.written();
        let inside = written.strip_prefix(is_apostrophe)?.strip_suffix(is_apostrophe)?;
        let message =
            Message::new("this is a name, and not a chain").note("chains stand in double quotes");
        Some(self.advise(message, &Value::Chain(format!("\"{inside}\""))))
    }

    /// `If Ann is greater than Ben`
    fn comparison(&self) -> Option<Message> {
        let other =
            self.site.other.filter(|it| self.site.role == Role::Compared && *it < self.site.span);
        if self.name.get(..4).is_some_and(|it| it.eq_ignore_ascii_case("not "))
            && self.site.role == Role::Compared
            && self.review.knows(&self.name[4..])
        {
            return Some(self.advise_header(self.all_one_name()));
        }
        let subject = self.review.text.slice(other?);
        let message =
            Message::new(format!("`{}` is a name, so this tests only for equality", self.name));
        let lowercase = self.name.to_lowercase();
        let divisor = match lowercase.as_str() {
            "even" | "odd" => "two",
            "positive" => {
                return Some(
                    message.help(format!("write `{subject} is dominant towards Naughty`")),
                );
            }
            _ if lowercase.starts_with("divisible by ") => self.name.splitn(3, ' ').last()?,
            _ if lowercase.strip_prefix("in ").is_some_and(|it| self.review.knows(it)) => {
                let chain = self.name.split_once(' ')?.1;
                return Some(
                    message.help(format!("write `Bind Link to {chain}`, and compare each link")),
                );
            }
            _ => {
                return conditions::hides_comparison(self.name)
                    .then(|| self.advise_header(message));
            }
        };
        let mut recipe = Recipe::new(self.review.text);
        let (subject, divisor) = (Value::Variable(subject.into()), Value::read(divisor)?);
        let rest = recipe.hold(&Value::Operation(
            subject.into(),
            Operator::Verb(Verb::Tickle),
            divisor.into(),
        ));
        recipe.remark(format!(
            "`{rest}` is then the remainder: compare it with `Naughty`, which is zero"
        ));
        Some(recipe.advise(message, self.site.statement))
    }

    /// `If Ann is 5`. A `0` that is only read is as good a zero as any.
    fn number(&self) -> Option<Message> {
        let name = self.name.trim_end_matches([':', ';', '.']);
        let value = match name.eq_ignore_ascii_case("true") {
            true => Value::Number("one".into()),
            false => Value::Number(foreign::count(name)?),
        };
        let heading = format!("`{name}` is a name here, and not a number");
        let message = match self.site.role {
            Role::Target(_, Form::Have) if self.site.role.writes() => {
                Message::new(heading).note("the operand after the verb is the one that changes")
            }
            _ if self.site.role.writes() && self.review.is_alone => {
                return Some(Message::new(heading).note("nothing reads this variable").help(
                    "name the variable to change, and then the count, as in `Lick Ann 5 times`",
                ));
            }
            _ if self.site.role.writes() || value.is_number("0") => return None,
            _ => Message::new(heading)
                .note("nothing gives this variable a value, so it is zero or empty"),
        };
        Some(self.advise(message, &value))
    }

    /// `Lick Ann twice`, `Lick Ann 5` and `Lick Ann by 5`
    fn count(&self) -> Option<Message> {
        let (Role::Target(verb, form), (base, word)) =
            (self.site.role, self.name.rsplit_once(' ')?)
        else {
            return None;
        };
        let word = word.trim_end_matches(['.', ';', '!']);
        let digits = word.trim_end_matches("times").trim_matches(['x', 'X']);
        let (base, joint) = match foreign::split(self.name, &[" by ", " with "]) {
            Some((base, _, amount)) => (base, Some(amount)),
            None => (base, None),
        };
        let count = match (multiple(word), foreign::count(digits), joint) {
            (Some(count), ..) => Value::Number(count.into()),
            _ if !self.review.knows(base) => return None,
            (_, Some(_), None) if digits == word && self.has_siblings(base) => return None,
            (_, Some(count), _) => Value::Number(count),
            (_, _, Some(other)) if self.review.knows(other) => Value::Variable(other.into()),
            _ => return None,
        };
        if !verb.is_arithmetic() || self.site.other.is_some() && form == Form::Plain {
            return None;
        }
        let mut recipe = Recipe::new(self.review.text);
        if multiple(word).is_none() || form == Form::Have {
            recipe.guess();
        }
        recipe.act(verb, base, &count);
        let message =
            Message::new(format!("`{word}` is part of the name `{}`, and not a count", self.name))
                .note(format!("this changes a new variable, and leaves `{base}` as it is"));
        Some(recipe.advise(message, self.site.statement))
    }

    /// `Make slave scream Ann twice`
    fn repetition(&self) -> Option<Message> {
        let (base, word) = self.name.rsplit_once(' ')?;
        multiple(word).filter(|_| self.review.knows(base))?;
        let help =
            format!("only arithmetic takes a count: repeat `{}`, or loop", self.with_operand(base));
        Some(self.all_one_name().help(help))
    }

    /// `If Ann is Ben:`, `If Ann is Ben then` and `Lick Ann.`
    fn ending(&self) -> Option<Message> {
        let is_header = matches!(self.site.role, Role::Compared | Role::Walked);
        let written = self.written();
        let mut base = written.trim_end_matches([':', ';', '.', ',', '!', '?', '{', ' ']);
        if let Some((rest, word)) = base.rsplit_once(' ') {
            let words: &[&str] =
                if is_header { &["then", "do"] } else { &["again", "please", "now", "too"] };
            if words.iter().any(|it| it.eq_ignore_ascii_case(word)) {
                base = rest.trim_end_matches([',', ' ']);
            }
        }
        let ending = written[base.len()..].trim();
        // `Ann's boots.` has lost its ending already, and `0:` is zero all the same.
        if ending.is_empty() || !self.name.ends_with(ending) || base.is_empty() || base == "0" {
            return None;
        }
        let is_syntax = ending.ends_with([':', ';', '{']) || is_header && ending.ends_with("then");
        let is_pronoun = || Keyphrase::all().any(|(it, _)| it.eq_ignore_ascii_case(base));
        if !(is_syntax || self.review.knows(base) || is_pronoun()) {
            return None;
        }
        let message = Message::new(format!("`{ending}` is part of the name `{}`", self.name))
            .note(format!("so this is a new variable, and not `{base}`"))
            .help(format!("remove `{ending}`"));
        let span = self.site.span.part(base.len()..written.len());
        // `Ann again` might be a name after all.
        let is_certain =
            (is_header || !ending.contains(char::is_alphabetic)) && foreign::is_variable(base);
        Some(if is_certain { message.edit(span, "") } else { message })
    }

    /// `Make Size moan len(Rope)`
    fn call(&self) -> Option<Message> {
        let text = self.review.text;
        let after = text.after(self.site.span);
        // After a name with a capital, it is more likely a comment that lacks its space.
        let is_call = after.starts_with('(') && self.name.starts_with(char::is_lowercase);
        if !is_call || self.site.role.writes() {
            return None;
        }
        let message =
            Message::new(format!("Fetlang has no functions, so `{}` is a new variable", self.name))
                .note("what stands in parentheses is a comment");
        let line = text.slice(text.to_line_end(self.site.span));
        Some(match Value::read(line) {
            Some(value) if self.site.role != Role::Compared => self.advise(message, &value),
            _ => message.help("work the value out in a variable first, one verb at a time"),
        })
    }

    /// `Lick Ann and Ben`
    fn list(&self) -> Option<Message> {
        let (first, joint, second) = foreign::split(self.name, &[" and ", " or ", ", ", " & "])?;
        let known = [first, second].map(|part| self.review.knows(part));
        if known == [false; 2] || known != [true; 2] && self.review.may_be_read_later(self.idle) {
            return None;
        }
        let each = [first, second].map(|part| self.with_operand(part));
        let help = match self.site.role {
            Role::Compared if joint == " or " => {
                format!("write `{}`, and under its `Otherwise`, `{}`", each[0], each[1])
            }
            Role::Compared => format!("write `{}`, and in its body, `{}`", each[0], each[1]),
            _ => format!("an operand is one variable: write `{}`, then `{}`", each[0], each[1]),
        };
        Some(self.all_one_name().help(help))
    }

    /// `Make slave scream Ann + 1`
    fn expression(&self) -> Option<Message> {
        let (left, mark, right) = foreign::split(self.name, &OPERATORS)
            .or_else(|| self.name.split_once('[').map(|(left, right)| (left, "[", right)))?;
        let is_operand = |part: &str| self.review.knows(part) || foreign::count(part).is_some();
        // `Mary-Ann` and `Agent-9` are names.
        let is_meant = match mark {
            "-" if !self.name.contains(" - ") => {
                (left.is_empty() || self.review.knows(left))
                    && (is_operand(right) || right == "-")
                    && !self.site.role.writes()
            }
            _ => is_operand(left) || is_operand(right.trim_start_matches(['=', '*', '/', ' '])),
        };
        let message =
            is_meant.then(|| self.all_one_name())?.note("Fetlang has no operators, only verbs");
        Some(match Value::read(self.name) {
            _ if mark == "[" => {
                message.help(format!("`Bind Link to {left}` visits each link in turn"))
            }
            Some(value) if !self.site.role.writes() => self.advise(message, &value),
            _ => match mistakes::of_line(self.review.text, self.site.span) {
                Some(meant) => meant.message.help.into_iter().fold(message, Message::help),
                None => message.help(
                    "`lick` adds, `spank` subtracts, `worship` multiplies and `flog` divides",
                ),
            },
        })
    }

    /// A constant whose module is not loaded, or another language's word for a stream.
    fn known_elsewhere(&self) -> Option<Message> {
        let key = self.name.to_lowercase();
        let heading = |effect: &str| format!("`{}` is a new variable, and {effect}", self.name);
        match (key.as_str(), self.site.role) {
            ("stdout" | "console" | "screen", Role::Target(Verb::Scream, _)) => {
                Some(Message::new(heading("nothing reads it")).help("standard output is `slave`"))
            }
            (_, role) if role.writes() => None,
            ("stdin" | "input", Role::Source(Verb::Moan | Verb::Torture)) => Some(
                Message::new(heading("nothing gives it a value"))
                    .help("standard input is `mistress`"),
            ),
            _ => {
                let module = BUILT_INS.iter().find(|(name, _)| *name == key)?.1?.name();
                let help =
                    format!("for the built-in one, add the line `(I have a fetish for {module})`");
                Some(Message::new(heading("nothing gives it a value")).help(help))
            }
        }
    }

    /// `Make slave scream Hello, world!`
    fn unquoted(&self) -> Option<Message> {
        let first = self.name.split([' ', ',']).next()?;
        let is_speech = self.name.ends_with(['!', '?'])
            || ["hello", "goodbye"].iter().any(|it| it.eq_ignore_ascii_case(first));
        let is_said = matches!(self.site.role, Role::Source(Verb::Moan | Verb::Scream))
            && self.site.partner.is_some_and(|it| self.review.cast[it].ty == Type::Stream);
        (is_speech && is_said).then(|| {
            Message::new(format!("`{}` is a name, and nothing gives it a value", self.name))
                .help(format!("a chain stands in double quotes: `\"{}\"`", self.written()))
        })
    }

    fn all_one_name(&self) -> Message {
        Message::new(format!("`{}` is all one name, of a new variable", self.name))
    }

    /// Says how to write the statement with `value` in the name's place.
    fn advise(&self, message: Message, value: &Value) -> Message {
        let text = self.review.text;
        let mut recipe = Recipe::new(text);
        match (self.site.role, self.site.other.map(|it| text.slice(it)), value) {
            (Role::Compared, ..) => return self.advise_header(message),
            (Role::Source(verb), Some(target), _) => recipe.act(verb, target, value),
            (Role::Target(verb, Form::Have), Some(source), _) => {
                recipe.guess();
                recipe.act(verb, source, value);
            }
            (Role::Walked, _, Value::Chain(literal)) => recipe.step(self.with_operand(literal)),
            (Role::Walked, ..) => {
                recipe.remark("`bind` visits the links of a chain; to count, use `While`")
            }
            _ => {}
        }
        recipe.advise(message, self.site.statement)
    }

    fn advise_header(&self, message: Message) -> Message {
        match mistakes::of_line(self.review.text, self.site.statement).map(|it| *it.message) {
            Some(Message { help, edits, .. }) => Message { help, edits, ..message },
            None => message.help(
                "compare two variables, with `is`, `is not`, `is submissive to` or \
                 `is dominant towards`",
            ),
        }
    }

    /// Whether it is one of a numbered family, as `Row 2` is beside `Row 1`.
    fn has_siblings(&self, base: &str) -> bool {
        let Review { cast, .. } = self.review;
        let is_used = |id| id != self.idle.id && self.review.idle(id).is_none();
        (0..10).filter_map(|it| cast.named(&format!("{} {it}", base.to_lowercase()))).any(is_used)
    }

    fn with_operand(&self, operand: &str) -> String {
        let (Site { span, statement, .. }, text) = (self.site, self.review.text);
        let before = text.slice(Span::new(statement.start, span.start));
        [before, operand, text.slice(Span::new(span.end, statement.end))].concat()
    }

    fn written(&self) -> &str {
        self.review.text.slice(self.site.span)
    }
}
