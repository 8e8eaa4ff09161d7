//! Draws diagnostics in rustc's style.
//!
//! Each marked line is cut to a window and escaped before `annotate-snippets` sees it, so neither
//! a megabyte-long line nor a terminal escape in the source reaches the screen.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};

use super::{Diagnostic, Location, Severity, Sources, Span};

/// How many bytes of a long line are shown on each side of a mark's start.
const WINDOW: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colour {
    Plain,
    Ansi,
}

impl Diagnostic {
    /// The diagnostic as text, with a final line end.
    pub fn render(&self, sources: &Sources, colour: Colour) -> String {
        let message = &self.message;
        let level = match self.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
        };
        let mut title = level.primary_title(escape_controls(&message.text));
        if let Some(rule) = self.rule {
            title = title.id(rule.name);
        }
        let mut group = Group::with_title(title);
        let primary = (self.span, message.label.as_deref(), AnnotationKind::Primary);
        let related = message.related.iter();
        let related = related.map(|(span, text)| (*span, Some(&**text), AnnotationKind::Context));
        for (span, label, kind) in std::iter::once(primary).chain(related) {
            let Some(excerpt) = Excerpt::of(span, sources) else { continue };
            let Location { file, line, column } = excerpt.location;
            let origin = Origin::path(escape_controls(&file)).line(line).char_column(column);
            let mark = kind.span(excerpt.mark).label(label.map(escape_controls));
            let snippet = Snippet::source(excerpt.text).line_start(line).annotation(mark);
            group = group.element(origin).element(snippet);
        }
        for (level, texts) in [(Level::NOTE, &message.notes), (Level::HELP, &message.help)] {
            for text in texts {
                group = group.element(level.clone().message(escape_controls(text)));
            }
        }
        let renderer = match colour {
            Colour::Plain => Renderer::plain(),
            Colour::Ansi => Renderer::styled(),
        };
        // The origins give the true columns, so the snippets have no paths, and draw empty headers.
        let text = renderer.render(&[group]);
        let is_empty_header =
            |line: &str| line.trim_end_matches("\x1b[0m").ends_with("::: ") && !line.contains('|');
        text.lines().filter(|line| !is_empty_header(line)).flat_map(|line| [line, "\n"]).collect()
    }
}

/// Shows control characters, other than tabs and line ends, as escapes such as `\u{1b}`.
pub fn escape_controls(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        let reorders = matches!(character, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
        if reorders || character.is_control() && !matches!(character, '\t' | '\n') {
            escaped.extend(character.escape_unicode());
        } else {
            escaped.push(character);
        }
    }
    escaped
}

/// The first line of a span, ready to show.
struct Excerpt {
    location: Location,
    text: String,
    mark: Range<usize>,
}

impl Excerpt {
    fn of(span: Span, sources: &Sources) -> Option<Excerpt> {
        let file = sources.file(span)?;
        let (location, all) = (file.locate(span), file.text());
        let (line, marked) = (file.line_range(location.line), file.range(span));
        let from = all.ceil_char_boundary(marked.start.saturating_sub(WINDOW)).max(line.start);
        let to = all.floor_char_boundary(marked.start + WINDOW).min(line.end);
        let mark_end = marked.end.min(to);

        let mut text = String::from(if from > line.start { "..." } else { "" });
        text += &escape_controls(&all[from..marked.start]);
        let start = text.len();
        text += &escape_controls(&all[marked.start..mark_end]);
        let mark = start..text.len();
        text += &escape_controls(&all[mark_end..to]);
        text += if to < line.end { "..." } else { "" };
        Some(Excerpt { location, text, mark })
    }
}
