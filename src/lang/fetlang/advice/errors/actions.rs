//! Actions that have all their parts, but in the wrong form, or with a literal for a variable.

use crate::lang::fetlang::advice::foreign::recipe::Recipe;
use crate::lang::fetlang::advice::foreign::values::{Value, is_variable, list};
use crate::lang::fetlang::syntax::ast::Form;
use crate::lang::fetlang::syntax::lexicon::{Keyphrase, Relation, Verb};
use crate::lang::fetlang::syntax::text::Text;
use crate::lang::fetlang::syntax::token::{Lexeme, Token};
use crate::source::{Diagnostic, Message, Span};

/// Explains the lexemes of one faulty line, whose code is at `span`.
pub fn explain(text: Text, lexemes: &[Lexeme], span: Span) -> Option<Diagnostic> {
    use Keyphrase::{Have, Make, Times};
    let mut action = Action { text, span, recipe: Recipe::new(text) };
    let keyphrases: Vec<_> = lexemes.iter().map(Lexeme::keyphrase).collect();
    let (message, at) = match keyphrases[..] {
        [Some(Have), _, Some(Keyphrase::Verb(verb)), _, None, Some(Times)] => {
            let (source, target) = (action.variable(&lexemes[1])?, action.variable(&lexemes[3])?);
            let count = action.operand(&lexemes[4..5]).filter(|_| verb.is_arithmetic())?;
            action.recipe.act(verb, target, &count);
            action.recipe.remark(format!("or leave the count out, to use the value of `{source}`"));
            (Message::new("`have` takes no count: its source is a variable"), lexemes[4].span)
        }
        [Some(Have), _, Some(Keyphrase::Verb(verb)), _, ..] => action.have(verb, lexemes)?,
        [Some(Make), _, Some(Keyphrase::Verb(verb)), ..] => action.make(verb, lexemes)?,
        [Some(Keyphrase::Verb(verb)), None, Some(Times)] if verb.is_arithmetic() => {
            action.odd_count(verb, &lexemes[1])?
        }
        [Some(Keyphrase::Verb(verb)), ..] if !verb.is_arithmetic() => action.plain(verb, lexemes),
        [Some(Make), None, None] | [None, Some(Keyphrase::Relation(Relation::Is)), None] => {
            action.verbless(lexemes)?
        }
        _ => return None,
    };
    Some(action.recipe.advise(message, span).error_at(at))
}

struct Action<'text> {
    text: Text<'text>,
    span: Span,
    recipe: Recipe<'text>,
}

impl<'text> Action<'text> {
    fn have(&mut self, verb: Verb, lexemes: &[Lexeme]) -> Option<(Message, Span)> {
        let (left, right) = (self.operand(&lexemes[1..2])?, self.operand(&lexemes[3..])?);
        if !verb.takes(Form::Have) {
            // Whoever moans is the target, whichever word came first.
            self.recipe.guess();
            self.recipe.act(verb, self.variable(&lexemes[1])?, &right);
            return Some((wrong_form(verb, "have"), lexemes[2].span));
        }
        if let Value::Variable(target) = &right {
            self.recipe.act(verb, target, &left);
            return Some((not_a_variable(&left)?, lexemes[1].span));
        }
        self.recipe.guess();
        self.recipe.act(verb, self.variable(&lexemes[1])?, &right);
        let message =
            not_a_variable(&right)?.note("the operand after the verb is the one that changes");
        Some((message, lexemes[3].span))
    }

    fn make(&mut self, verb: Verb, lexemes: &[Lexeme]) -> Option<(Message, Span)> {
        let target = self.variable(&lexemes[1])?;
        if !verb.takes(Form::Make) {
            let counted =
                lexemes[3..].iter().take_while(|it| it.keyphrase() != Some(Keyphrase::Times));
            match self.operand(&lexemes[3..3 + counted.count()]) {
                Some(Value::Variable(other)) => {
                    self.recipe.act(verb, &other, &Value::Variable(target.into()));
                    self.recipe.remark(format!(
                        "that changes `{other}`; swap the two to change `{target}`"
                    ));
                }
                source => {
                    self.recipe.guess();
                    self.recipe.act(verb, target, &source.unwrap_or(somebody()));
                }
            }
            return Some((wrong_form(verb, "make"), lexemes[2].span));
        }
        let first = lexemes.get(3)?;
        let written = self.text.slice(first.span.to(self.span.after()));
        let mut values = list(written)
            .or_else(|| lexemes[3..].chunks(1).map(|it| self.operand(it)).collect())?;
        let last = values.pop()?;
        let is_output = target.eq_ignore_ascii_case("slave");
        if values.is_empty() && matches!(last, Value::Variable(_))
            || !values.is_empty() && !is_output
        {
            return None;
        }
        values.iter().for_each(|value| self.recipe.act(Verb::Moan, target, value));
        self.recipe.act(verb, target, &last);
        if last.is_number("0") && verb == Verb::Moan && !is_output {
            self.recipe.remark(format!(
                "or, if `{target}` is a fraction already, `Make {target} moan Naughty`"
            ));
        }
        let takes = match last {
            Value::Number(_) if values.is_empty() => {
                "a variable or a chain literal, and not a number"
            }
            _ => "just one variable or chain literal",
        };
        Some((Message::new(format!("`{}` takes {takes}", verb.spelling())), first.span))
    }

    /// `Scream "hello"`
    fn plain(&mut self, verb: Verb, lexemes: &[Lexeme]) -> (Message, Span) {
        let written = self.text.slice(lexemes[0].span.after().to(self.span.after()));
        self.recipe.guess();
        match (verb, Value::read(written)) {
            (Verb::Moan | Verb::Scream, Some(source)) if !source.is_variable("slave") => {
                self.recipe.act(verb, "slave", &source);
            }
            (_, Some(Value::Variable(target))) => self.recipe.act(verb, &target, &somebody()),
            (Verb::Moan | Verb::Scream, _) => self.recipe.act(verb, "slave", &somebody()),
            (_, source) => self.recipe.act(verb, "Someone", &source.unwrap_or(somebody())),
        }
        let message = Message::new(format!("`{}` cannot start a statement", verb.spelling()));
        (message, lexemes[0].span)
    }

    /// `Lick Ann 2.5 times`, and `Lick Ann Ben times`.
    fn odd_count(&mut self, verb: Verb, name: &Lexeme) -> Option<(Message, Span)> {
        let (target, count) = self.text.slice(name.span).rsplit_once(' ')?;
        let count = if count == "half" { "one over two" } else { count };
        let count = Value::read(count).filter(|_| is_variable(target))?;
        self.recipe.act(verb, target, &count);
        let heading = match count {
            Value::Number(_) => "a count is a whole number or a fraction",
            _ => {
                self.recipe.guess();
                "expected a number before `times`"
            }
        };
        Some((Message::new(heading), name.span))
    }

    /// `Make Ann five`, and `Ann is five`.
    fn verbless(&mut self, lexemes: &[Lexeme]) -> Option<(Message, Span)> {
        let is_made = lexemes[0].keyphrase().is_some();
        let target = self.variable(&lexemes[usize::from(is_made)])?;
        let target =
            [" be", " equal"].iter().find_map(|it| target.strip_suffix(it)).unwrap_or(target);
        let value = self.operand(&lexemes[2..]).filter(|_| is_variable(target))?;
        self.recipe.guess();
        self.recipe.act(Verb::Moan, target, &value);
        Some(match is_made {
            true => (Message::new(format!("expected a verb after `{target}`")), lexemes[2].span),
            false => {
                let heading = "`is` only compares, after `if`, `while` or `until`";
                (Message::new(heading), lexemes[1].span)
            }
        })
    }

    fn operand(&self, lexemes: &[Lexeme]) -> Option<Value> {
        let written = self.text.slice(lexemes.first()?.span.to(lexemes.last()?.span));
        Value::read(written).or_else(|| match lexemes {
            [Lexeme { token: Token::Chain(_), .. }] => Some(Value::Chain(written.into())),
            _ => None,
        })
    }

    fn variable(&self, lexeme: &Lexeme) -> Option<&'text str> {
        matches!(lexeme.token, Token::Name(_) | Token::Keyphrase(Keyphrase::Pronoun(_)))
            .then(|| self.text.slice(lexeme.span))
    }
}

fn somebody() -> Value {
    Value::Variable("Somebody".into())
}

fn wrong_form(verb: Verb, opener: &str) -> Message {
    Message::new(format!("`{}` does not go with `{opener}`", verb.spelling()))
}

fn not_a_variable(value: &Value) -> Option<Message> {
    let found = match value {
        Value::Variable(_) => return None,
        Value::Number(_) => "a number",
        Value::Chain(_) => "a chain literal",
        _ => "an expression",
    };
    Some(Message::new(format!("`have` takes two variables, and not {found}")))
}
