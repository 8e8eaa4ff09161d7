//! Actions that are worded as in English: `Lick Ann to Ben`, and `Spank two from Ann`.

use crate::lang::fetlang::syntax::lexicon::Keyphrase;
use crate::lang::fetlang::syntax::text::Text;
use crate::lang::fetlang::syntax::token::{Lexeme, Token};
use crate::source::{Diagnostic, Message};

pub fn explain(text: Text, lexemes: &[Lexeme]) -> Option<Diagnostic> {
    use Keyphrase::{Have, Make, Pronoun, To, Verb};
    let written = |at: usize| text.slice(lexemes[at].span);
    let is_variable =
        |at: usize| matches!(lexemes[at].token, Token::Name(_) | Token::Keyphrase(Pronoun(_)));
    let is_number = |at: usize| matches!(lexemes[at].token, Token::Number(_));
    let counted = |target: &str| format!("{} {target} {} times", written(0), written(1));
    let keyphrases: Vec<_> = lexemes.iter().map(Lexeme::keyphrase).collect();
    let (word, mended) = match keyphrases[..] {
        [Some(Verb(verb)), _, Some(To), _] if verb.is_arithmetic() && is_variable(3) => {
            let is_count = is_number(1) || written(1).parse::<u64>().is_ok();
            let moved = format!("Have {} {} {}", written(1), verb.spelling(), written(3));
            (
                lexemes[2].span,
                if is_count { counted(written(3)) } else { is_variable(1).then_some(moved)? },
            )
        }
        [Some(Verb(verb)), None, None] if verb.is_arithmetic() && is_number(1) => {
            let (word, target) = written(2).split_once(' ')?;
            ["from", "off", "into", "onto"]
                .contains(&word)
                .then(|| (lexemes[2].span.part(0..word.len()), counted(target)))?
        }
        [Some(Have | Make), _, Some(Verb(_)), Some(To), _] if is_variable(1) && is_variable(4) => (
            lexemes[3].span,
            format!("{} {}", text.slice(lexemes[0].span.to(lexemes[2].span)), written(4)),
        ),
        _ => return None,
    };
    let message = Message::new(format!("no verb takes `{}`", text.slice(word)));
    Some(message.help(format!("write `{mended}`")).error_at(word))
}
