//! Decides which function or loop of an old run is which of a new one.
//!
//! An edit moves lines, so a line number proves little. Every pair is scored by what an edit tends
//! to leave alone: its name, its file, its first line's text, how often it ran, and its place among
//! its namesakes. The best pairs are taken first.

use super::Side;
use crate::profile::lines::base_name;

/// Only this many of the hottest on each side are scored against everything. The rest took no time
/// to speak of, so they matter only as partners for those.
const MOST_HOT: usize = 200;

/// Indices of old and new. What has no partner is paired with nothing.
pub fn pairs(old: &[Side], new: &[Side]) -> Vec<(Option<usize>, Option<usize>)> {
    let (old_ranks, new_ranks) = (ranks(old), ranks(new));
    let mut scored = Vec::new();
    for (a, before) in old.iter().enumerate() {
        let partners = if a < MOST_HOT { new.len() } else { MOST_HOT };
        for (b, after) in new.iter().enumerate().take(partners) {
            let score = score(before, after, [old_ranks[a], new_ranks[b]]);
            scored.extend(score.map(|score| (score, a, b)));
        }
    }
    scored.sort_by(|x, y| y.0.total_cmp(&x.0));
    let (mut partners, mut is_taken) = (vec![None; old.len()], vec![false; new.len()]);
    for (_, a, b) in scored {
        if partners[a].is_none() && !is_taken[b] {
            (partners[a], is_taken[b]) = (Some(b), true);
        }
    }
    let old = partners.into_iter().enumerate().filter(|&(a, b)| a < MOST_HOT || b.is_some());
    let added = (0..new.len().min(MOST_HOT)).filter(|&b| !is_taken[b]);
    old.map(|(a, b)| (Some(a), b)).chain(added.map(|b| (None, Some(b)))).collect()
}

/// How many of its namesakes are above it in the file, and how many below.
#[derive(Clone, Copy, Default)]
struct Rank {
    above: usize,
    below: usize,
}

fn ranks(sides: &[Side]) -> Vec<Rank> {
    let family = |&index: &usize| (sides[index].shape, &sides[index].name, &sides[index].file);
    let (mut order, mut ranks): (Vec<usize>, _) =
        ((0..sides.len()).collect(), vec![Rank::default(); sides.len()]);
    order.sort_by_key(|index| (family(index), sides[*index].line));
    for namesakes in order.chunk_by(|a, b| family(a) == family(b)) {
        for (above, &index) in namesakes.iter().enumerate() {
            ranks[index] = Rank { above, below: namesakes.len() - 1 - above };
        }
    }
    ranks
}

/// How alike two are, if they could be the same at all.
fn score(old: &Side, new: &Side, [old_rank, new_rank]: [Rank; 2]) -> Option<f64> {
    // Many things run once, so that count says nothing.
    let (has_name, has_count) = (old.name == new.name, old.count == new.count && old.count > 1);
    if old.shape != new.shape || !has_name && !has_count {
        return None;
    }
    // All the loops of a function have its name, so that alone proves nothing.
    let has_other_text = old.text.is_some() && old.text != new.text;
    let has_moved = old_rank.above != new_rank.above && old_rank.below != new_rank.below;
    if has_other_text && has_moved && !has_count {
        return None;
    }
    let signs = [
        (has_name, 32.0),
        (base_name(&old.file) == base_name(&new.file), 16.0),
        (old.text.is_some() && old.text == new.text, 5.0),
        (has_count, 3.0),
        (old_rank.above == new_rank.above, 1.0),
        (old_rank.below == new_rank.below, 1.0),
    ];
    let likeness = old.count.min(new.count) as f64 / old.count.max(new.count).max(1) as f64;
    let nearness = 0.1 / (1.0 + old.line.abs_diff(new.line) as f64);
    Some(signs.iter().filter(|it| it.0).map(|it| it.1).sum::<f64>() + likeness + nearness)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::profile::hot_spots::Shape;

    /// Each loop is its function, its line, its text and its rounds. Gives the pairs' lines.
    fn matched(old: &[(&str, usize, &str, u64)], new: &[(&str, usize, &str, u64)]) -> String {
        let side = |&(name, line, text, count): &(&str, usize, &str, u64)| Side {
            shape: Shape::Loop,
            name: name.into(),
            file: "garden.gs".into(),
            line,
            text: (!text.is_empty()).then(|| text.into()),
            count,
            seconds: 0.0,
        };
        let [old, new]: [Vec<Side>; 2] = [old, new].map(|it| it.iter().map(side).collect());
        let line = |sides: &[Side], index: Option<usize>| {
            index.map_or(String::new(), |index| sides[index].line.to_string())
        };
        let pairs = pairs(&old, &new).into_iter();
        pairs.map(|(a, b)| format!("{}>{} ", line(&old, a), line(&new, b))).collect()
    }

    #[test]
    fn a_loop_that_has_taken_anothers_line_is_not_taken_for_it() {
        let new = [("sow", 2, "k", 7), ("sow", 5, "i", 100), ("sow", 9, "j", 50)];
        assert_eq!(matched(&[("sow", 2, "i", 900), ("sow", 5, "j", 80)], &new), "2>5 5>9 >2 ");
        // Without text, the counts tell.
        assert_eq!(matched(&[("sow", 2, "", 100), ("sow", 5, "", 50)], &new), "2>5 5>9 >2 ");
    }

    #[test]
    fn with_nothing_else_to_go_by_order_decides() {
        let new = [("sow", 14, "j", 6), ("sow", 8, "i", 70)];
        assert_eq!(matched(&[("sow", 2, "", 10), ("sow", 8, "", 90)], &new), "2>8 8>14 ");
    }

    #[test]
    fn a_loop_that_is_gone_is_not_taken_for_one_that_is_new() {
        let new = [("sow", 3, "j", 60), ("sow", 8, "k", 15)];
        assert_eq!(matched(&[("sow", 3, "i", 30), ("sow", 8, "j", 60)], &new), "3> 8>3 >8 ");
    }

    #[test]
    fn a_new_name_is_followed_only_if_the_count_is_the_same() {
        let new = [("plant", 3, "i", 100), ("water", 9, "j", 51)];
        assert_eq!(matched(&[("sow", 2, "i", 100), ("reap", 9, "j", 50)], &new), "2>3 9> >9 ");
    }
}
