//! What is under the cursor: the symbol that it means, what it is worth, and the help for its word.

use lsp_types::{Hover, HoverContents, HoverParams, MarkedString, MarkupKind};

use super::Context;
use crate::lang::Class;
use crate::lang::glossary::Entry;
use crate::lang::index::{Form, Mention, SymbolKind};
use crate::lsp::document::Snapshot;
use crate::lsp::markup::Markup;
use crate::source::Span;

pub fn hover(context: &Context, params: HoverParams) -> Option<Hover> {
    let (snapshot, index) = (context.snapshot, context.snapshot.index());
    let offset = snapshot.offset(params.text_document_position_params.position);
    let token = index.class_at(offset);
    // Just after a token, the cursor counts as on it, unless another starts there.
    let at = token.map_or(offset, |(span, _)| offset.min(span.end - 1));
    let covers = |span: Span| (span.start..span.end).contains(&at);
    let mention = index.mention_at(at).filter(|it| covers(it.phrase));
    let readings: Vec<_> = index.readings.iter().filter(|(span, _)| covers(*span)).collect();

    // In a hover, a bare string is read as Markdown.
    let format = &context.client.hover_markup;
    let mut markup = Markup::new(format.clone().unwrap_or(MarkupKind::Markdown));
    let symbol = mention.and_then(|it| it.symbol).map(|it| &index.symbols[it]);
    for (position, id) in mention.iter().flat_map(|it| index.meanings(it)).enumerate() {
        if position > 0 {
            markup.prose("Or, depending on when this is reached:");
        }
        markup.symbol(&index.symbols[id], at, snapshot);
    }
    markup.facts(readings.iter().map(|(_, fact)| fact), snapshot);
    let is_own_word = |it: &Mention| match it.form {
        Form::Name => symbol.is_none_or(|symbol| symbol.kind == SymbolKind::BuiltIn),
        Form::Pronoun | Form::Indirect => true,
    };
    let word = match (mention, token) {
        (Some(mention), _) if !is_own_word(mention) => None,
        (Some(mention), _) if mention.form != Form::Indirect => Some(mention.span),
        (_, Some((_, Class::Comment | Class::Text)) | None) => None,
        (_, Some((span, _))) => Some(span),
    };
    word.and_then(|word| explain(snapshot, word)).inspect(|entry| markup.entry(entry));

    let span = mention.map(|it| it.phrase).or(readings.first().map(|it| it.0)).or(word)?;
    let content = markup.finish()?;
    let contents = match format {
        Some(_) => HoverContents::Markup(content),
        None => HoverContents::Scalar(MarkedString::String(content.value)),
    };
    Some(Hover { contents, range: Some(snapshot.range(span)) })
}

fn explain(snapshot: &Snapshot, word: Span) -> Option<Entry> {
    let glossary = snapshot.analysis.section_at(word.start)?.language.ask(|it| it.glossary());
    let (index, file) = (snapshot.index(), &snapshot.file);
    let is_keyword = matches!(index.class_at(word.start), Some((_, Class::Keyword)));
    let before = index.class_at(word.start - 1).filter(|(span, _)| span.end == word.start);
    let joined = || glossary.explain(file.slice(before?.0.to(word)));
    let in_phrase =
        || glossary.phrases_with(file.slice(word)).into_iter().next().filter(|_| is_keyword);
    // What the glossary has as one word, the lexer may take for several tokens.
    glossary.explain(file.slice(word)).or_else(joined).or_else(in_phrase).map(|it| it.entry)
}
