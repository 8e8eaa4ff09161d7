//! A compiled version as text, for `banter dump`.

use std::collections::BTreeSet;

use super::compiler::JitStage;
use super::version::Version;
use crate::interp::Routine;
use crate::ir::{self, Function};
use crate::source::{Sources, escape_controls};

/// `optimised` is the low IR, which the version does not keep.
pub fn of(
    version: &Version,
    optimised: Option<String>,
    stage: JitStage,
    sources: &Sources,
) -> String {
    let body = match stage {
        JitStage::Feedback => {
            let (code, routine) = (&version.code, Routine::existing(&version.code));
            routine.map(|it| ir::print_with_feedback(Function::of(code), |node| it.feedback(node)))
        }
        JitStage::Passes | JitStage::Opt => optimised,
        JitStage::Clif => version.machine_code().and_then(|machine| machine.clif.clone()),
        JitStage::Asm => Some(assembly(version, sources)),
    };
    format!(
        "; {}, version {}\n{}{}",
        version.subject().describe(sources),
        version.number + 1,
        if stage == JitStage::Feedback { String::new() } else { remarks(version, sources) },
        body.unwrap_or_default()
    )
}

/// What the optimiser did with each loop and call, or why not.
fn remarks(version: &Version, sources: &Sources) -> String {
    let lines = version.remarks.get().into_iter().flatten().filter_map(|remark| {
        let span = version.sites[remark.site].span();
        let line = sources.file(span)?.line_of(span);
        Some((line, format!("; line {line}: {}\n", remark.verdict)))
    });
    BTreeSet::from_iter(lines).into_iter().map(|it| it.1).collect()
}

/// The instructions, with each run of them under the source line that it came from.
fn assembly(version: &Version, sources: &Sources) -> String {
    let (mut text, mut shown) = (String::new(), None);
    for line in version.machine_code().iter().flat_map(|machine| machine.instructions()) {
        let span = line.origin.map(|origin| version.sites[origin.site].span());
        if let Some((span, file)) = span.and_then(|span| Some((span, sources.file(span)?))) {
            let number = file.line_of(span);
            if shown.replace((file.span(), number)) != Some((file.span(), number)) {
                let source: String = file.line(number).trim().chars().take(100).collect();
                text += &escape_controls(&format!("; {}:{number}: {source}\n", file.name()));
            }
        }
        text.extend(line.offset.map(|offset| format!("{offset:5x}  ")));
        text += &line.text;
        text.push('\n');
    }
    text
}
