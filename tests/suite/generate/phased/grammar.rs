//! Writes a random program from rules, each of which is a name and some templates.
//!
//! This is swarm testing. A program has the core's rules and those of a few features, and it weighs
//! their templates afresh, so that it does a few things often and not everything once. A template
//! that needs a rule which the program lacks is left out, so features can build on each other.
//! A feature adds its templates to those of a rule, or replaces them if it says `only rule`.
//!
//! A template is text with holes. Its later lines start after a `|`, and what fills a hole is
//! indented like the hole's line.
//!
//! | hole | filled with |
//! |---|---|
//! | `[rule]` | one of the rule's templates |
//! | `[rule 2-4]` | two to four of them, a line each |
//! | `[rule all]` | all of them, a line each |
//! | `[rule same]` | the same text throughout this template |
//! | `[rule once]` | the same text throughout the program |
//! | `[rule a=b]` | one of them, in which `[a]` stands for `[b]` at any depth |
//! | `[3..9]` | a number in this range, ends included |
//! | `[rounds]` | the length of the warm-up |
//! | `[ordinal]` | 1, then 2, and so on |
//! | `[id]` | a number that only this use of this template has |

use std::collections::BTreeMap;

use fastrand::Rng;

pub type Rules = &'static [(&'static str, &'static [&'static str])];

const CORE_WEIGHTS: [u32; 6] = [0, 1, 1, 2, 3, 9];
/// A feature has few templates for a rule beside the core's, and they are what it was picked for.
const FEATURE_WEIGHTS: [u32; 6] = [1, 4, 8, 8, 16, 40];
const FEATURE_COUNTS: [usize; 8] = [0, 1, 1, 1, 2, 2, 2, 3];
/// Uneven weights for these would make some programs slow, too many fail, and phases repeat.
const EVENLY_WEIGHED: [&str; 3] = ["span", "ending", "extreme"];

/// Fills in the rule `program`.
pub fn write(seed: u64, rounds: u32, core: &[Rules], features: &[Rules]) -> String {
    let mut random = Rng::with_seed(seed);
    let mut picked = features.to_vec();
    random.shuffle(&mut picked);
    picked.truncate(FEATURE_COUNTS[random.usize(..FEATURE_COUNTS.len())]);

    let mut rules = BTreeMap::<_, Vec<_>>::new();
    for (sets, weights) in [(core, CORE_WEIGHTS), (&picked[..], FEATURE_WEIGHTS)] {
        for &(name, templates) in sets.iter().copied().flatten() {
            let (name, replaces) =
                name.strip_prefix("only ").map_or((name, false), |it| (it, true));
            let rule = rules.entry(name).or_default();
            if replaces {
                rule.clear();
            }
            rule.extend(templates.iter().map(|&text| {
                let weight = weights[random.usize(..weights.len())];
                Template { text, weight: if EVENLY_WEIGHED.contains(&name) { 1 } else { weight } }
            }));
        }
    }
    while let Some(missing) = first_missing(&rules) {
        let is_defined = features.iter().copied().flatten().any(|&(name, _)| name == missing);
        assert!(is_defined, "no feature has the rule `{missing}`");
        rules.retain(|_, templates| {
            templates.retain(|template| needs(template.text).all(|name| name != missing));
            !templates.is_empty()
        });
    }

    let mut writer = Writer { random, rounds, rules, ..Writer::default() };
    let text = writer.choose("program");
    let lines = text.lines().map(str::trim_end).filter(|line| !line.is_empty());
    lines.flat_map(|line| [line, "\n"]).collect()
}

#[derive(Clone, Copy)]
struct Template {
    text: &'static str,
    weight: u32,
}

type Templates = BTreeMap<&'static str, Vec<Template>>;

fn first_missing(rules: &Templates) -> Option<&'static str> {
    let mut needed = rules.values().flatten().flat_map(|template| needs(template.text));
    needed.find(|name| !rules.contains_key(name))
}

/// The rules that a template's holes name.
fn needs(template: &'static str) -> impl Iterator<Item = &'static str> {
    let names = template.split('[').skip(1).filter_map(|hole| hole.split([' ', ']']).next());
    names.filter(|name| !name.contains("..") && !matches!(*name, "rounds" | "ordinal" | "id"))
}

#[derive(Default)]
struct Writer {
    random: Rng,
    rounds: u32,
    rules: Templates,
    /// The `a=b` of the holes that are being filled, outermost first.
    redirections: Vec<(&'static str, &'static str)>,
    chosen_once: BTreeMap<&'static str, String>,
    ordinal: u32,
    templates_used: u32,
}

impl Writer {
    fn choose(&mut self, rule: &str) -> String {
        let templates = &self.rules[rule];
        let total: u32 = templates.iter().map(|template| template.weight).sum();
        let index = if total == 0 {
            self.random.usize(..templates.len())
        } else {
            let (ticket, mut passed) = (self.random.u32(..total), 0);
            let is_before_ticket = |template: &&Template| {
                passed += template.weight;
                passed <= ticket
            };
            templates.iter().take_while(is_before_ticket).count()
        };
        self.expand(templates[index].text)
    }

    fn expand(&mut self, template: &'static str) -> String {
        self.templates_used += 1;
        let mut chosen_here = BTreeMap::from([("id", self.templates_used.to_string())]);
        let mut lines = Vec::new();
        for line in template.split('\n') {
            let mut rest = line.trim_start().strip_prefix('|').unwrap_or(line);
            let line_break = format!("\n{}", &rest[..rest.len() - rest.trim_start().len()]);
            let mut text = String::new();
            while let Some((before, after)) = rest.split_once('[') {
                let (hole, after) = after.split_once(']').expect("a hole is closed");
                let filling = chosen_here.get(hole).cloned().unwrap_or_else(|| self.fill(hole));
                text += before;
                text += &filling.replace('\n', &line_break);
                if hole.ends_with(" same") {
                    chosen_here.insert(hole, filling);
                }
                rest = after;
            }
            lines.push(text + rest);
        }
        lines.join("\n")
    }

    fn fill(&mut self, hole: &'static str) -> String {
        let (name, options) = hole.split_once(' ').unwrap_or((hole, ""));
        let rule = self.redirections.iter().rfind(|it| it.0 == name).map_or(name, |it| it.1);
        let outer = self.redirections.len();
        self.redirections.extend(options.split(' ').filter_map(|option| option.split_once('=')));
        let text = match options.split(' ').next().unwrap_or_default() {
            "all" => {
                let templates = self.rules[rule].clone();
                templates.iter().map(|it| self.expand(it.text)).collect::<Vec<_>>().join("\n")
            }
            "once" => {
                let text = self.chosen_once.get(rule).cloned().unwrap_or_else(|| self.one(rule));
                self.chosen_once.entry(rule).or_insert(text).clone()
            }
            option => {
                let count = self.number_in(option, "-").unwrap_or(1);
                (0..count).map(|_| self.one(rule)).collect::<Vec<_>>().join("\n")
            }
        };
        self.redirections.truncate(outer);
        text
    }

    fn one(&mut self, rule: &str) -> String {
        match rule {
            "rounds" => self.rounds.to_string(),
            "ordinal" => {
                self.ordinal += 1;
                self.ordinal.to_string()
            }
            _ => self.number_in(rule, "..").map_or_else(|| self.choose(rule), |it| it.to_string()),
        }
    }

    /// A random number, if `range` is two numbers around the separator.
    fn number_in(&mut self, range: &str, separator: &str) -> Option<u32> {
        let (least, most) = range.split_once(separator)?;
        let (least, most): (u32, u32) = (least.parse().ok()?, most.parse().ok()?);
        Some(self.random.u32(least..=most))
    }
}
