//! Finds what the optimiser could not do for a hot loop, call or store, from its own [remarks].
//!
//! [remarks]: crate::opt::remarks

use std::collections::BTreeMap;

use super::{Finding, Topic, Words};
use crate::interp::Activity;
use crate::opt::remarks::{Hindrance, Verdict};
use crate::profile::Evidence;
use crate::profile::lines::Line;
use crate::profile::places::Place;

pub fn find(evidence: &Evidence) -> Vec<Finding> {
    // For each line and topic, what the latest version that has a remark there says.
    let mut latest = BTreeMap::new();
    for version in evidence.versions {
        let mut own = BTreeMap::<_, (Place, Vec<Verdict>)>::new();
        for remark in version.remarks.get().into_iter().flatten() {
            let place = Place::from(version.sites[remark.site]);
            let Some(line) = Line::at(place.span(), evidence.sources) else { continue };
            let entry = own.entry((line, topic_of(remark.verdict))).or_insert((place, Vec::new()));
            entry.1.push(remark.verdict);
        }
        latest.append(&mut own);
    }
    let finding = |((line, topic), (place, verdicts)): ((Line, Topic), (Place, Vec<Verdict>))| {
        let innermost = |place: &Place| evidence.regions.around(*place).last();
        let is_here = |stack: &[Place]| match topic {
            Topic::Loop => stack.first().and_then(innermost) == innermost(&place),
            // The callee's own time counts too, since inlining would shorten that.
            Topic::Call => stack.iter().take(2).any(|&it| it == place),
            _ => stack.first() == Some(&place),
        };
        let share = evidence.share(|it| it.activity == Activity::Compiled && is_here(&it.stack));
        let words =
            if topic == Topic::Loop { of_loop(&verdicts)? } else { of_operation(verdicts[0]) };
        Some(Finding::new(line, topic, words, share))
    };
    latest.into_iter().filter_map(finding).collect()
}

fn topic_of(verdict: Verdict) -> Topic {
    match verdict {
        Verdict::NotInlined(_) | Verdict::ManyCallees(_) => Topic::Call,
        Verdict::ChangingField => Topic::Field,
        _ => Topic::Loop,
    }
}

/// A loop may have been copied, so this gives the best that became of it.
fn of_loop(verdicts: &[Verdict]) -> Option<Words> {
    let is_predicated = verdicts.iter().any(|it| matches!(it, Verdict::Predicated(_)));
    let rank = |verdict: &&Verdict| match verdict {
        Verdict::Vectorised(_) => 0,
        Verdict::NotPredicated(_) if !is_predicated => 1,
        Verdict::NotVectorised(_) => 2,
        _ => 3,
    };
    let (message, reason) = match *verdicts.iter().min_by_key(rank)? {
        Verdict::Vectorised(rounds) => (
            "this loop is vectorised",
            format!("it does {rounds} rounds at a time, so its time is in how many there are"),
        ),
        Verdict::NotPredicated(obstacle) => (
            "this loop is not predicated, so it makes its checks in every round",
            obstacle.to_string(),
        ),
        Verdict::NotVectorised(obstacle) if is_predicated => {
            ("this loop is predicated, but not vectorised", obstacle.to_string())
        }
        Verdict::NotVectorised(obstacle) => ("this loop is not vectorised", obstacle.to_string()),
        _ => return None,
    };
    Some(Words { message: message.into(), reason, advice: None })
}

fn of_operation(verdict: Verdict) -> Words {
    let (message, reason, advice) = match verdict {
        Verdict::NotInlined(hindrance) => (
            "this call is not inlined".into(),
            format!("{hindrance}, so each call takes a frame, and the objects that it is given must be made"),
            matches!(hindrance, Hindrance::Large | Hindrance::Budget)
                .then_some("if the usual case is simple, test for it before the call"),
        ),
        Verdict::ManyCallees(count) => (
            format!("this call reaches {count} functions or more"),
            "only a few small, common ones are inlined; the rest are called through a pointer, and \
             check their operands' types each time"
                .into(),
            None,
        ),
        _ => (
            "the field that is set here keeps changing its type".into(),
            "each store must rewrite the record's shape, and each read must test the type".into(),
            Some("give each field values of one type"),
        ),
    };
    Words { message, reason, advice: advice.map(str::to_owned) }
}
