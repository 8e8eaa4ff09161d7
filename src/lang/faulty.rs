//! What every language does with code that has an error, so that the rest can still be checked.
//!
//! Recovery only guesses at what a faulty line means, so no warning may rest on it. The rules pass
//! over the [`FaultyLines`], and the lowering puts a [`stand_in`] in the place of their code.

use crate::ir::{Builder, NodeId};
use crate::runtime::{Effects, Native};
use crate::source::{Message, SourceFile, Span};

/// Runs of whole lines, in order and without overlaps.
pub struct FaultyLines(Vec<Span>);

impl FaultyLines {
    /// The lines of `file` that any of these places touch.
    pub fn of(file: &SourceFile, places: impl IntoIterator<Item = Span>) -> FaultyLines {
        let line_at = |span| file.line_range(file.line_of(span));
        let widen = |it: Span| file.span().part(line_at(it).start..line_at(it.after()).end);
        let mut runs: Vec<Span> = places.into_iter().map(widen).collect();
        runs.sort_unstable();
        runs.dedup_by(|next, run| {
            let overlaps = next.start <= run.end;
            if overlaps {
                *run = run.to(*next);
            }
            overlaps
        });
        FaultyLines(runs)
    }

    /// Whether any part of `span` is on one of them.
    pub fn touch(&self, span: Span) -> bool {
        let next = self.0.partition_point(|run| run.end < span.start);
        self.0.get(next).is_some_and(|run| run.start <= span.end)
    }
}

/// Emits a call that, for all that the analysis knows, may change anything and give any value.
/// IR that has one is searched for mistakes, and never run.
pub fn stand_in(builder: &mut Builder) -> NodeId {
    let refuse = |_: &mut _, _: &[_]| Err(Message::new("this code has an error").into());
    builder.native(Native::new("faulty", Effects::Any, refuse), &[])
}
