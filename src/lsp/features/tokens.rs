//! Semantic tokens: the colours of a document, from its own lexers and resolvers.

use lsp_types::{
    Position, Range, SemanticToken, SemanticTokenModifier as Modifier, SemanticTokenType as Type,
    SemanticTokens, SemanticTokensLegend, SemanticTokensParams, SemanticTokensRangeParams,
    SemanticTokensRangeResult, SemanticTokensResult,
};

use super::Context;
use crate::lang::Class;
use crate::lang::indent::leading_space;
use crate::lang::index::{Form, Index, SymbolKind};
use crate::lsp::document::Snapshot;
use crate::source::Span;

/// Only standard ones, so that every theme has a colour for them.
const TYPES: [Type; 9] = [
    Type::KEYWORD,
    Type::OPERATOR,
    Type::FUNCTION,
    Type::VARIABLE,
    Type::PARAMETER,
    Type::MACRO,
    Type::NUMBER,
    Type::STRING,
    Type::COMMENT,
];
const MODIFIERS: [Modifier; 3] =
    [Modifier::DECLARATION, Modifier::READONLY, Modifier::DEFAULT_LIBRARY];

pub fn legend() -> SemanticTokensLegend {
    SemanticTokensLegend { token_types: TYPES.into(), token_modifiers: MODIFIERS.into() }
}

pub(super) fn all(context: &Context, _: SemanticTokensParams) -> Option<SemanticTokensResult> {
    Some(encode(context.snapshot, context.snapshot.file.span()).into())
}

pub(super) fn in_range(
    context: &Context,
    params: SemanticTokensRangeParams,
) -> Option<SemanticTokensRangeResult> {
    Some(encode(context.snapshot, context.snapshot.span(params.range)).into())
}

/// Each token's position is relative to the one before, and none may cross a line end.
fn encode(snapshot: &Snapshot, wanted: Span) -> SemanticTokens {
    let index = snapshot.index();
    let headers =
        snapshot.analysis.sections.iter().filter_map(|it| Some((it.heading()?, Class::Keyword)));
    let mut classes: Vec<_> = index.classes.iter().copied().chain(headers).collect();
    classes.retain(|(span, _)| span.start < wanted.end && wanted.start < span.end);
    classes.sort_by_key(|(span, _)| *span);
    let (mut data, mut previous) = (Vec::new(), Position::default());
    for (span, class) in classes {
        let (token_type, token_modifiers_bitset) = style(index, span, class);
        let mut rest = span;
        for line in snapshot.file.slice(span).split('\n') {
            let indent = leading_space(line).len();
            let Range { start, end } = snapshot.range(rest.part(indent..line.len()));
            rest.start += line.len() as u32 + 1;
            if start < end {
                let delta_line = start.line - previous.line;
                let delta_start =
                    start.character - if delta_line == 0 { previous.character } else { 0 };
                let length = end.character - start.character;
                data.push(SemanticToken {
                    delta_line,
                    delta_start,
                    length,
                    token_type,
                    token_modifiers_bitset,
                });
                previous = start;
            }
        }
    }
    SemanticTokens { result_id: None, data }
}

/// A token's type and modifiers, by their places in the legend.
fn style(index: &Index, span: Span, class: Class) -> (u32, u32) {
    let mention = index
        .mention_at(span.start)
        .filter(|it| it.form == Form::Name && it.span.start == span.start);
    let symbol = mention.and_then(|it| it.symbol).map(|it| &index.symbols[it]);
    let (kind, modifier) = match (class, symbol.map(|it| &it.kind)) {
        (Class::Name | Class::BuiltIn, Some(SymbolKind::BuiltIn)) | (Class::BuiltIn, None) => {
            let is_function = symbol.is_none_or(|it| it.signature.is_some());
            (
                if is_function { Type::FUNCTION } else { Type::VARIABLE },
                Some(Modifier::DEFAULT_LIBRARY),
            )
        }
        (Class::Name | Class::BuiltIn, Some(SymbolKind::Function)) => (Type::FUNCTION, None),
        (Class::Name | Class::BuiltIn, Some(SymbolKind::Parameter)) => (Type::PARAMETER, None),
        (Class::Name | Class::BuiltIn, Some(SymbolKind::Constant)) => {
            (Type::VARIABLE, Some(Modifier::READONLY))
        }
        (Class::Name | Class::BuiltIn, _) => (Type::VARIABLE, None),
        (Class::Keyword, _) => (Type::KEYWORD, None),
        (Class::Operator, _) => (Type::OPERATOR, None),
        // Like a macro, a pronoun is replaced at compile time by what it stands for.
        (Class::Pronoun, _) => (Type::MACRO, None),
        (Class::Number, _) => (Type::NUMBER, None),
        (Class::Text, _) => (Type::STRING, None),
        (Class::Comment, _) => (Type::COMMENT, None),
    };
    let declares =
        mention.zip(symbol).is_some_and(|(it, symbol)| symbol.definition == Some(it.span));
    let modifiers = [modifier, declares.then_some(Modifier::DECLARATION)];
    let bits = MODIFIERS
        .into_iter()
        .enumerate()
        .filter(|(_, it)| modifiers.iter().flatten().any(|own| own == it));
    let kind = TYPES.iter().position(|it| *it == kind).expect("the legend has every type");
    (kind as u32, bits.map(|(bit, _)| 1 << bit).sum())
}
