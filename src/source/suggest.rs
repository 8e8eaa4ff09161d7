//! Finds the word that somebody probably meant.

/// Longer words are not typing slips, and comparing them takes quadratic time.
const LONGEST_WORD: usize = 64;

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
