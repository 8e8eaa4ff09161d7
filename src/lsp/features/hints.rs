//! Inlay hints: words that the editor shows in a line, though they are not in the file.
//!
//! ```text
//! Have Ann lick her«(Bea)»      I MA1 T J-1«→ line 4» E      >pair >loud a«;» b
//! ```

use lsp_types::{InlayHint, InlayHintLabel, InlayHintLabelPart, InlayHintParams};

use super::Context;
use crate::lang::index::{Form, HintKind};
use crate::lsp::markup::one_line;
use crate::source::Span;

const LONGEST_NAME: usize = 40;

pub fn hints(context: &Context, params: InlayHintParams) -> Option<Vec<InlayHint>> {
    let (snapshot, index) = (context.snapshot, context.snapshot.index());
    let wanted = snapshot.span(params.range);
    let hint = |after: Span, text: String, link: Option<Span>, is_apart: bool| InlayHint {
        position: snapshot.range(after).end,
        label: match link {
            Some(link) => {
                let location = Some(snapshot.location(link));
                vec![InlayHintLabelPart { value: text, location, ..Default::default() }].into()
            }
            None => InlayHintLabel::String(text),
        },
        padding_left: Some(is_apart),
        padding_right: None,
        kind: None,
        text_edits: None,
        tooltip: None,
        data: None,
    };
    let mut hints = Vec::new();
    let pronouns = index.mentions.iter().filter(|it| it.form == Form::Pronoun);
    for pronoun in pronouns.filter(|it| wanted.contains(it.span.after())) {
        let Some(symbol) = pronoun.symbol.map(|it| &index.symbols[it]) else { continue };
        let name = format!("({})", one_line(&symbol.name, LONGEST_NAME));
        hints.push(hint(pronoun.span, name, symbol.definition, true));
    }
    for it in index.hints.iter().filter(|it| wanted.contains(it.after.after())) {
        hints.push(match it.kind {
            HintKind::Target(place) => hint(
                it.after,
                format!("→ line {}", snapshot.file.line_of(place)),
                Some(place),
                true,
            ),
            HintKind::Implied(mark) => hint(it.after, mark.into(), None, false),
            HintKind::Remark(remark) => hint(it.after, remark.into(), None, true),
        });
    }
    hints.sort_by_key(|hint| hint.position);
    Some(hints)
}
