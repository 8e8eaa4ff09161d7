//! Finds the word that somebody probably meant.

use std::cell::Cell;

/// Longer words are not typing slips, and comparing them takes quadratic time.
const LONGEST_WORD: usize = 64;

/// How many candidates all the searches of a session may look at, beyond their own share.
const COMMON_ALLOWANCE: usize = 200_000;
const SHARE_OF_EACH_SEARCH: usize = 32;

/// Comparing each of many slips with each of many names would take quadratic time. So once a
/// session's searches have used this up, each looks only at the newest names.
#[derive(Default)]
pub struct Allowance {
    spent: Cell<usize>,
}

impl Allowance {
    /// The candidates that one search may look at. Only those that it takes are counted.
    pub fn ration<T>(&self, newest_first: impl Iterator<Item = T>) -> impl Iterator<Item = T> {
        let most = SHARE_OF_EACH_SEARCH + COMMON_ALLOWANCE.saturating_sub(self.spent.get());
        newest_first.take(most).inspect(|_| self.spent.update(|spent| spent + 1))
    }
}

/// The candidate nearest to `word`, ignoring case, if one is near enough to be a slip.
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let length = word.chars().count();
    if length > LONGEST_WORD {
        return None;
    }
    let (lowercase, allowed) = (word.to_lowercase(), length.max(3) / 3);
    candidates
        .into_iter()
        .filter(|&other| other != word && other.chars().count().abs_diff(length) <= allowed)
        .map(|other| (strsim::osa_distance(&lowercase, &other.to_lowercase()), other))
        .filter(|&(distance, _)| distance <= allowed && distance < length)
        .min()
        .map(|(_, other)| other)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn searches_are_whole_at_first_and_linear_in_all() {
        let (allowance, names) = (Allowance::default(), 3_000);
        let looks: Vec<_> = (0..names).map(|_| allowance.ration(0..names).count()).collect();
        assert_eq!((looks[0], looks[names - 1]), (names, SHARE_OF_EACH_SEARCH));
        assert!(looks.iter().sum::<usize>() <= COMMON_ALLOWANCE + names * SHARE_OF_EACH_SEARCH);
    }
}
