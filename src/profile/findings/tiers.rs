//! Finds where the interpreter ran what could have been machine code, and why it did.

use std::collections::BTreeMap;

use super::{Finding, Topic, Words};
use crate::engine::{Cause, Event, Subject};
use crate::interp::Activity;
use crate::profile::Evidence;
use crate::profile::figures::how_often;
use crate::profile::hot_spots::{HotSpot, Shape, Tier};
use crate::profile::lines::Line;
use crate::profile::timeline::title_of;
use crate::runtime::{CodeRef, Cost};
use crate::source::Span;

/// Every program is interpreted at first, so less than this share in one place is no news.
const LEAST_INTERPRETED_SHARE: f64 = 0.1;
/// Code that is deoptimised this often has not just met a new case, but does not settle.
const RESTLESS: usize = 4;
/// Leaving machine code takes about a microsecond, so fewer faults than this explain nothing.
const MANY_FAULTS: u64 = 1000;

pub fn find(evidence: &Evidence, hot_spots: &[HotSpot]) -> Vec<Finding> {
    let mut findings = deoptimisations(evidence);
    let span_of = |spot: &HotSpot| evidence.regions.all[spot.region].span();
    let mut too_large = Vec::new();
    for (_, event) in evidence.events {
        let Event::TooLarge { subject } = event else { continue };
        let spot = hot_spots.iter().find(|spot| span_of(spot) == subject.span);
        findings.extend(refusal(subject, spot, evidence));
        too_large.push(subject.span);
    }
    if let Some(option) = evidence.interpreted_by {
        findings.extend(hot_spots.first().map(|spot| turned_off(option, spot, evidence)));
        return findings;
    }
    let slow = hot_spots.iter().filter(|spot| spot.shares.interpreted >= LEAST_INTERPRETED_SHARE);
    let slow = slow.filter(|spot| !too_large.contains(&span_of(spot)));
    let slow: Vec<_> = slow.map(|spot| interpreted(spot, span_of(spot), evidence)).collect();
    if slow.is_empty() && too_large.is_empty() {
        findings.extend(warming_up(hot_spots, evidence));
    }
    findings.extend(slow);
    findings
}

fn losses<'a>(evidence: &Evidence<'a>) -> impl Iterator<Item = (&'a Subject, &'a Cause)> {
    evidence.events.iter().filter_map(|(_, event)| match event {
        Event::Deoptimised { subject, cause } => Some((subject, cause)),
        _ => None,
    })
}

/// One for each line, in the words of the first. It has advice only if one function or loop kept
/// meeting new types there.
fn deoptimisations(evidence: &Evidence) -> Vec<Finding> {
    let mut lines = BTreeMap::<_, Vec<_>>::new();
    for (subject, cause) in losses(evidence) {
        let line_at = |span| Line::at(span, evidence.sources);
        let Some(line) = line_at(cause.span).or_else(|| line_at(subject.span)) else { continue };
        lines.entry(line).or_default().push((subject, cause));
    }
    let finding = |(line, mut losses): (Line, Vec<(&Subject, &Cause)>)| {
        let (first, count) = (losses[0], losses.len() as u64);
        losses.retain(|(_, cause)| cause.is_new_kind);
        losses.sort_by_key(|(subject, _)| subject.span);
        let restless = losses.chunk_by(|a, b| a.0.span == b.0.span).find(|it| it.len() >= RESTLESS);
        let (subject, cause) = restless.map_or(first, |losses| losses[0]);
        let words = Words {
            message: format!("{}, so the {} was deoptimised", cause.reason, title_of(subject)),
            reason: format!(
                "machine code covers only the cases seen so far, so a new one sends it back to \
                 the interpreter until it is compiled again; that happened {} here",
                how_often(count)
            ),
            advice: restless.map(|_| "keep the values on this line to one type each".into()),
        };
        Finding::new(line, Topic::Deoptimisation, words, 0.0)
    };
    lines.into_iter().map(finding).collect()
}

fn refusal(subject: &Subject, spot: Option<&HotSpot>, evidence: &Evidence) -> Option<Finding> {
    let words = Words {
        message: format!("this {} is too large to compile", title_of(subject)),
        reason: "compiling it would take too much time or memory, so it is interpreted".into(),
        advice: Some("split it, since smaller parts of it could be compiled".into()),
    };
    let share = spot.map_or(0.0, |spot| spot.shares.interpreted);
    Some(Finding::new(Line::at(subject.span, evidence.sources)?, Topic::TooLarge, words, share))
}

fn turned_off(option: &str, hottest: &HotSpot, evidence: &Evidence) -> Finding {
    let words = Words {
        message: "the whole program is interpreted".into(),
        reason: format!("nothing is compiled under `{option}`"),
        advice: Some(format!("leave out `{option}`")),
    };
    let share = evidence.share(|sample| sample.activity == Activity::Interpreter);
    Finding::new(hottest.line.clone(), Topic::Interpreted, words, share)
}

/// For an interpreter's share that is large, though no one function or loop has much of it.
fn warming_up(hot_spots: &[HotSpot], evidence: &Evidence) -> Option<Finding> {
    let share = evidence.share(|sample| sample.activity == Activity::Interpreter);
    let most =
        hot_spots.iter().max_by(|a, b| a.shares.interpreted.total_cmp(&b.shares.interpreted))?;
    let words = Words {
        message: "the interpreter took this time, here and in other functions and loops".into(),
        reason: "each is interpreted until it is hot and its machine code is ready, which matters \
                 less in a longer run"
            .into(),
        advice: None,
    };
    let is_large = share >= 2.0 * LEAST_INTERPRETED_SHARE && most.shares.interpreted > 0.0;
    let finding = Finding::new(most.line.clone(), Topic::Interpreted, words, share);
    is_large.then_some(Finding { is_routine: true, ..finding })
}

/// How often a fault has taken this code out of machine code, if that is often enough to matter.
pub(super) fn frequent_faults(code: CodeRef, evidence: &Evidence) -> Option<u64> {
    let versions =
        evidence.versions.iter().filter(|it| it.sites.iter().any(|site| site.code == code));
    let faults = versions.map(|version| version.faults.get()).sum();
    // One fatal error in a deep recursion leaves many frames too.
    (faults >= MANY_FAULTS && evidence.programs.can_catch).then_some(faults)
}

fn interpreted(spot: &HotSpot, span: Span, evidence: &Evidence) -> Finding {
    let own = losses(evidence).filter(|(subject, _)| subject.span == span);
    let (count, new_kinds) =
        own.fold((0, 0), |(all, kinds), (_, it)| (all + 1, kinds + usize::from(it.is_new_kind)));
    let code = evidence.regions.all[spot.region].code;
    let faults = frequent_faults(code, evidence);
    let reason = match (count, spot.tier) {
        _ if let Some(faults) = faults => format!(
            "a throw or an error left its machine code {}, and each time the interpreter took over",
            how_often(faults)
        ),
        (0, Tier::Interpreted) => format!(
            "only code that keeps repeating is compiled, and after {} none was ready for this",
            spot.shape.times(spot.count)
        ),
        (0, _) => {
            "its machine code took a while to be ready, which matters less in a longer run".into()
        }
        _ => format!(
            "it was deoptimised {}, and each time it is interpreted until it is compiled again",
            how_often(count as u64)
        ),
    };
    let advice = match faults.is_some() {
        true => code.signature.vocabulary.advice(Cost::Throw),
        false => {
            code.signature.vocabulary.advice(Cost::MixedKinds).filter(|_| new_kinds >= RESTLESS)
        }
    };
    let advice = advice.map(str::to_owned);
    let subject = match spot.shape {
        Shape::Function => format!("`{}`", spot.name),
        Shape::Loop => format!("the {}", spot.title()),
    };
    let words =
        Words { message: format!("{subject} spent this time in the interpreter"), reason, advice };
    let finding =
        Finding::new(spot.line.clone(), Topic::Interpreted, words, spot.shares.interpreted);
    // All code takes a while to warm up, and may meet a few new cases on the way.
    Finding { is_routine: faults.is_none() && count < RESTLESS, ..finding }
}
