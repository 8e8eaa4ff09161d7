//! The errors of programs that parse, but get a pronoun, a type or a permission wrong.

use std::rc::Rc;

use super::cast::{Cast, VariableId};
use super::types::{Access, Signature, Type};
use super::variable::{Origin, Storage, Variable};
use crate::lang::fetlang::syntax::lexicon::{Gender, Pronoun};
use crate::lang::fetlang::vocabulary::TITLE;
use crate::lang::syntax::abridge;
use crate::source::{Diagnostic, Message, Span};

const LONGEST_NAME: usize = 60;

pub fn no_left_operand(pronoun: Pronoun, span: Span) -> Diagnostic {
    let objective = Pronoun::of(pronoun.gender, false).unwrap_or(pronoun).word;
    Message::new(format!("`{}` has nobody to mean", pronoun.word))
        .note("a reflexive pronoun means the operand on its left, and this one comes first")
        .help(format!("use a name, or `{objective}` for somebody who was mentioned earlier"))
        .error_at(span)
}

/// An objective pronoun that no variable fits.
pub fn nobody(
    pronoun: Pronoun,
    span: Span,
    cast: &Cast,
    left: Option<VariableId>,
    left_name: Option<&Rc<str>>,
) -> Diagnostic {
    let (word, gender) = (pronoun.word, pronoun.gender);
    let mut message = Message::new(format!("`{word}` has nobody to mean")).note(format!(
        "it needs a variable that was mentioned earlier, and is {} or has no gender yet",
        gender.name()
    ));
    let others = Gender::WITH_PRONOUNS.into_iter().filter_map(|other| cast.latest(other, None));
    for variable in others.map(|id| &cast[id]).filter(|variable| variable.gender != gender) {
        message = with_gender(message, variable);
    }
    let left_would_do = left.is_none_or(|id| [gender, Gender::NoneYet].contains(&cast[id].gender));
    let help = match (left_name.filter(|_| left_would_do), Pronoun::of(gender, true)) {
        (Some(name), Some(reflexive)) => format!(
            "`{word}` never means the operand on its left; for `{}`, write `{}`",
            abridge(name, LONGEST_NAME),
            reflexive.word
        ),
        _ => "use a name instead".into(),
    };
    message.help(help).error_at(span)
}

pub fn wrong_gender(pronoun: Pronoun, span: Span, variable: &Variable) -> Diagnostic {
    let (name, word) = (name_of(variable), pronoun.word);
    let text = match variable.gender {
        Gender::NotApplicable => format!("`{word}` cannot mean `{name}`, whose gender is N/A"),
        gender => format!("`{word}` cannot mean `{name}`, who is {}", gender.name()),
    };
    let help = match Pronoun::of(variable.gender, true) {
        Some(fitting) => format!("a gender is for good: write `{}`, or the name", fitting.word),
        None => "repeat the name instead".into(),
    };
    with_gender(Message::new(text), variable).help(help).error_at(span)
}

/// Operands that fit none of `wanted`. All is in reading order, and a literal has no variable.
pub fn wrong_types(
    phrase: &str,
    wanted: &[Signature],
    types: [Type; 2],
    operands: [(Option<&Variable>, Span); 2],
) -> Diagnostic {
    let could_fit = |side: usize| wanted.iter().any(|wanted| types[side].fits(wanted[side]));
    let is_mismatch = could_fit(0) && could_fit(1);
    let has_default = |(variable, _): (Option<&Variable>, Span)| {
        variable.is_some_and(|it| matches!(it.origin, Origin::Declared { by_default: true, .. }))
    };
    let side = usize::from(if is_mismatch { !has_default(operands[0]) } else { could_fit(0) });
    let suits_other = |wanted: &&Signature| types[1 - side].fits(wanted[1 - side]);
    let needed = wanted.iter().find(suits_other).unwrap_or(&wanted[0])[side];
    let (variable, span) = operands[side];
    let subject = variable.map_or("this".into(), |it| format!("`{}`", name_of(it)));
    let (actual, needs) = (types[side].name(), needed.name());
    let mut message = Message::new(match is_mismatch {
        true => {
            format!("`{phrase}` cannot compare a {} with a {}", types[0].name(), types[1].name())
        }
        false => format!("`{phrase}` needs a {needs} here, but {subject} is a {actual}"),
    });
    if let Some(variable) = variable {
        message = with_type(message, variable, span).help(how_to_get(needed, variable));
    }
    if let (Some(other), at) = operands[1 - side]
        && is_mismatch
    {
        message = with_type(message, other, at);
    }
    message.error_at(span)
}

pub fn not_bindable(variable: &Variable, span: Span) -> Diagnostic {
    let text = format!("`{}` is already a variable, and cannot be bound", name_of(variable));
    with_type(Message::new(text), variable, span)
        .help("`bind` takes a new name, or one that it has bound before")
        .error_at(span)
}

pub fn forbidden(variable: &Variable, access: Access, span: Span) -> Diagnostic {
    let name = name_of(variable);
    let message = match (&variable.storage, access) {
        (Storage::Shared(shared), _) if let Err(message) = shared.check_writable() => *message,
        (_, Access::Read) => Message::new(format!("`{name}` may be written, but not read"))
            .help("standard input is `mistress`"),
        (_, Access::Open) => Message::new(format!("`{name}` cannot be pointed at a file"))
            .help("let a new variable serve the file, and write to that"),
        (Storage::Stream(_), Access::Write) => {
            Message::new(format!("`{name}` may be read, but not written"))
                .help("standard output is `slave`")
        }
        (_, Access::Write) => Message::new(format!("`{name}` may be read, but not changed"))
            .help(format!("copy it with `Have {name} lick Copy`, and change the copy")),
    };
    message.error_at(span)
}

pub fn how_to_print(variable: &Variable) -> String {
    format!("to print it, write `Make slave scream {}`", name_of(variable))
}

fn how_to_get(needed: Type, variable: &Variable) -> String {
    let name = name_of(variable);
    let Origin::Declared { by_default, .. } = variable.origin else {
        return match needed {
            _ if !variable.permits(Access::Read) => {
                format!("to write to it, use `Make {name} moan`")
            }
            Type::Fraction => {
                format!("convert it with `Worship Copy`, then `Make Copy moan {name}`")
            }
            Type::Chain => {
                format!("convert it with `Make Copy moan`, then `Make Copy moan {name}`")
            }
            Type::Stream => "a stream is `mistress`, or a file that `serve` has opened".into(),
        };
    };
    let first = match needed {
        Type::Fraction => format!("Worship {name}"),
        Type::Chain => format!("Make {name} moan"),
        Type::Stream => format!("Make {name} serve \"file\""),
    };
    let advice = format!("to make it a {}, mention it first in `{first}`", needed.name());
    match needed {
        Type::Fraction if by_default => advice + ", or add `(I have a fetish for fractions)`",
        _ => advice,
    }
}

/// Blames a variable's type, and shows where it got that, unless that is the place already marked.
fn with_type(message: Message, variable: &Variable, marked: Span) -> Message {
    let (name, ty) = (name_of(variable), variable.ty.name());
    let message = match (variable.origin, &variable.storage) {
        (Origin::Declared { at, .. }, _) => message.obstacle(TITLE, &variable.name, at),
        (_, Storage::Shared(shared)) => shared.blame(message),
        _ => message,
    };
    match (variable.origin, &variable.storage) {
        (Origin::Declared { at, .. }, _) if at == marked => message,
        (Origin::Declared { at, by_default: true }, _) => {
            message.related(at, format!("either type would do here, so `{name}` became a {ty}"))
        }
        (Origin::Declared { at, .. }, _) => {
            message.related(at, format!("`{name}` became a {ty} here"))
        }
        (_, Storage::Shared(shared)) => {
            let owner = shared.view.language;
            message.related(shared.declared_at, format!("`{name}` comes from {owner}, as a {ty}"))
        }
        _ => message.note(format!("`{name}` is a built-in {ty}")),
    }
}

fn with_gender(message: Message, variable: &Variable) -> Message {
    match variable.gendered_at {
        Some(at) => message
            .related(at, format!("this made `{}` {}", name_of(variable), variable.gender.name()))
            .obstacle(TITLE, &variable.name, at),
        None => message,
    }
}

pub fn name_of(variable: &Variable) -> String {
    abridge(&variable.name, LONGEST_NAME)
}
