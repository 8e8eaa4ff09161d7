//! Random Fetlang programs.
//!
//! Variables have roles that keep most programs from failing: only whole ones are tickled, a
//! product of two variables is cut down at once, and every loop has a counter of its own.

use fastrand::Rng;

const WHOLES: [&str; 4] = ["Ann", "Ben", "Captain Holt", "Dee"];
const FRACTIONS: [&str; 3] = ["Eve", "Fay", "Gus"];
/// The last one's links may be fractions.
const CHAINS: [&str; 3] = ["Rope", "Cord", "Beads"];
const RELATIONS: [&str; 4] = ["is", "is not", "is submissive to", "is dominant towards"];
const TEXTS: [&str; 7] = ["", "a", "HAL 9000", "-12/8", "42 knots", r"\377\376\0", "héllo, all"];
const SMALL: [&str; 9] =
    ["one", "two", "three", "seven", "ten", "negative one", "negative four", "64", "255"];
const EDGES: [&str; 9] = [
    "2147483647",
    "4294967296",
    "3037000500",
    "4611686018427387904",
    "9223372036854775800",
    "9223372036854775807",
    "-9223372036854775807",
    "-9223372036854775808",
    "18446744073709551629",
];
const RATIOS: [&str; 5] = ["1/2", "two over three", "-7/4", "355/113", "1/4294967311"];
/// How often, at most, a statement runs.
const MOST_RUNS: usize = 400;

pub fn program(seed: u64) -> String {
    let mut writer = Writer {
        random: Rng::with_seed(seed),
        text: "(I have a fetish for assertiveness)\n".into(),
        wholes: WHOLES.map(String::from).into(),
        fractions: FRACTIONS.map(String::from).into(),
        walked: Vec::new(),
        counters: Vec::new(),
        loops: 0,
        depth: 0,
        runs: 1,
    };
    writer.prologue();
    for _ in 0..writer.random.usize(2..6) {
        writer.statements(3);
        if writer.random.u8(..3) == 0 { writer.bind() } else { writer.repeat() }
    }
    writer.epilogue();
    writer.text
}

struct Writer {
    random: Rng,
    text: String,
    /// These two include the bound variables of the enclosing loops.
    wholes: Vec<String>,
    fractions: Vec<String>,
    /// The chains that enclosing loops are bound to, which must not shrink.
    walked: Vec<&'static str>,
    /// Those of the enclosing loops.
    counters: Vec<String>,
    loops: usize,
    depth: usize,
    /// How often the next statement may run.
    runs: usize,
}

impl Writer {
    fn prologue(&mut self) {
        for name in WHOLES.into_iter().chain(FRACTIONS).chain(["Spare", "Far"]) {
            let start = self.whole_number();
            self.line(format!("Lick {name} {start} times"));
        }
        for name in CHAINS.into_iter().chain(["Note"]) {
            let text = self.pick(&TEXTS);
            self.line(format!("Make {name} moan \"{text}knots\""));
        }
    }

    fn epilogue(&mut self) {
        for name in WHOLES.into_iter().chain(FRACTIONS).chain(["Spare", "Far"]) {
            self.line(format!("Make slave scream {name}"));
        }
        for name in CHAINS.into_iter().chain(["Note"]) {
            self.line("Worship Digest zero times");
            self.line(format!("Bind Last to {name}"));
            self.line("    Lick Length");
            self.line("    Have Length lick Digest");
            self.line("    Have Last spank Digest");
            self.line("    Worship Digest negative one times");
            self.line("Make slave scream Length Make slave scream Digest");
        }
    }

    fn statements(&mut self, most: usize) {
        (0..self.random.usize(1..=most)).for_each(|_| self.statement());
    }

    fn statement(&mut self) {
        let can_nest = self.depth < 4;
        match self.random.u8(..24) {
            0..7 => self.whole_arithmetic(),
            7..11 => self.fraction_arithmetic(),
            11..15 => self.chain_work(),
            15..19 if can_nest => self.choose(),
            19 if can_nest => self.repeat(),
            20 if can_nest => self.bind(),
            21 if can_nest => self.alias(),
            22 => self.rarity(),
            _ => self.whole_arithmetic(),
        }
    }

    fn whole_arithmetic(&mut self) {
        let (target, source) = (self.whole(), self.readable_whole());
        let (verb, number) = (self.pick(&["lick", "spank"]), self.whole_number());
        match self.random.u8(..8) {
            0 | 1 => self.line(format!("{verb} {target} {number} times")),
            2 | 3 => self.line(format!("Have {source} {verb} {target}")),
            4 => self.line(format!("Make {target} moan {source}")),
            5 => self.line(format!("Tickle {target} {number} times")),
            6 => {
                self.line(format!("If {source} is not Naughty"));
                self.line(format!("    Have {source} tickle {target}"));
            }
            _ => {
                self.line(format!("Have {source} worship {target}"));
                let modulus = self.pick(&[&EDGES[..], &["1000003", "97"]].concat());
                self.line(format!("Tickle {target} {modulus} times"));
            }
        }
    }

    fn fraction_arithmetic(&mut self) {
        let (target, source, whole) = (self.fraction(), self.any(), self.readable_whole());
        let number = if self.random.bool() { self.pick(&RATIOS) } else { self.whole_number() };
        let (adds, scales) = (self.pick(&["lick", "spank"]), self.pick(&["worship", "flog"]));
        match self.random.u8(..6) {
            0 => self.line(format!("{adds} {target} {number} times")),
            1 => self.line(format!("Have {source} {adds} {target}")),
            2 => self.line(format!("Make {target} moan {whole}")),
            3 => {
                self.line(format!("Make {target} moan {whole}"));
                self.line(format!("{scales} {target} {number} times"));
            }
            4 => {
                let factor = self.pick(&SMALL[..7]);
                self.line(format!("{scales} {target} {factor} times"));
            }
            _ => {
                let other = self.readable_whole();
                self.line(format!("Make Spare moan {other} Tickle Spare 13 times"));
                self.line(format!("Lick Spare 13 times Make {target} moan {whole}"));
                self.line(format!("Have Spare {scales} {target}"));
            }
        }
    }

    fn chain_work(&mut self) {
        let (chain, text, whole) = (self.pick(&CHAINS), self.pick(&TEXTS), self.readable_whole());
        let may_shrink = !self.walked.contains(&chain) || self.random.u8(..40) == 0;
        let (any, fraction) = (self.any(), self.fraction());
        match self.random.u8(..9) {
            0 => self.line(format!("Have {any} hogtie Beads")),
            1 if may_shrink => self.line(format!("Make {chain} moan \"{text}\"")),
            2 if may_shrink => self.line(format!("Make {chain} scream {whole}")),
            3 if may_shrink => self.line(format!("Make {chain} moan Rope")),
            4 => self.line(format!("Make Note moan {chain} Have Note tie up itself")),
            5 => self.line(format!("Make Note moan \"{text}\" Make {fraction} moan Note")),
            6 if self.runs < 20 => self.line(format!("Have {whole} tie up {chain}")),
            _ => self.line(format!("Have {whole} hogtie {chain}")),
        }
    }

    /// Things that print, fail or are infinite.
    fn rarity(&mut self) {
        let (any, fraction) = (self.any(), self.fraction());
        match self.random.u8(..30) {
            0 => self.line(format!("Tickle {fraction} three times")),
            1 => self.line(format!("Have {any} assert dominance over Ann")),
            2..10 => self.line(format!("Have {any} assert equality with {any}")),
            10..20 => {
                self.line(format!("Make Far moan \"-3\" Have {any} flog Far"));
                self.line(format!("If Far is submissive to {fraction}"));
                self.line("    Lick Dee");
            }
            _ => self.line(format!("Make slave scream {any}")),
        }
    }

    fn choose(&mut self) {
        let relation = self.pick(&RELATIONS);
        let (left, right) = match (self.random.u8(..4), self.counters.last().cloned()) {
            // A branch that is first taken when the loop is already hot.
            (0 | 1, Some(counter)) => {
                let round = self.random.usize(1..30);
                self.line(format!("Make Spare moan \"{round}\""));
                (counter, "Spare".into())
            }
            (2, _) if !relation.contains(" to") => (self.pick(&CHAINS).into(), "Note".into()),
            _ => (self.any(), self.any()),
        };
        self.line(format!("If {left} {relation} {right}"));
        self.indented(|writer| {
            writer.statements(3);
            if !writer.counters.is_empty() && writer.random.u8(..8) == 0 {
                writer.line("Call safeword");
            }
        });
        if self.random.bool() {
            self.line("Otherwise");
            self.indented(|writer| writer.statements(2));
        }
    }

    fn repeat(&mut self) {
        let Some((counter, rounds)) = self.counter() else { return self.whole_arithmetic() };
        let test = self.pick(&["While # is submissive to", "Until # is", "While # is not"]);
        self.line(format!("{} {counter} limit", test.replace('#', &counter)));
        self.body(counter, rounds);
    }

    fn bind(&mut self) {
        let Some((counter, rounds)) = self.counter() else { return self.chain_work() };
        let chain = self.pick(&CHAINS);
        let (link, sizes) =
            (format!("Knot {}", self.loops), (self.wholes.len(), self.fractions.len()));
        self.line(format!("Bind {link} to {chain}"));
        self.line(format!("    If {counter} is {counter} limit"));
        self.line("        Call safeword");
        let role = if chain == "Beads" { &mut self.fractions } else { &mut self.wholes };
        role.extend([link.clone(), link.clone(), link.clone()]);
        self.walked.push(chain);
        self.body(counter.clone(), rounds);
        self.walked.pop();
        self.wholes.truncate(sizes.0);
        self.fractions.truncate(sizes.1);
        if self.random.u8(..3) == 0 {
            self.line(format!("If {counter} is not Naughty"));
            self.line(format!("    Lick {link} Have {link} lick Eve"));
        }
    }

    fn alias(&mut self) {
        let (whole, name) = (self.whole(), self.pick(&["Shadow", "Echo"]));
        self.line(format!("Bind {name} to {whole}"));
        self.line(format!("    Lick {name}"));
        self.indented(|writer| writer.statements(2));
        self.line(format!("Spank {name} three times"));
    }

    /// Sets up a new counter and its limit, unless loops already nest too busily.
    fn counter(&mut self) -> Option<(String, usize)> {
        let most = Some((MOST_RUNS / self.runs).min(60)).filter(|&most| most >= 3)?;
        self.loops += 1;
        let (counter, rounds) = (format!("Round {}", self.loops), self.random.usize(3..=most));
        self.line(format!("Worship {counter} zero times"));
        self.line(format!(
            "Worship {counter} limit zero times Lick {counter} limit {rounds} times"
        ));
        Some((counter, rounds))
    }

    fn body(&mut self, counter: String, rounds: usize) {
        self.line(format!("    Lick {counter}"));
        self.counters.push(counter);
        self.runs *= rounds;
        self.indented(|writer| (0..2).for_each(|_| writer.statements(4)));
        self.runs /= rounds;
        self.counters.pop();
    }

    fn indented(&mut self, write: impl FnOnce(&mut Writer)) {
        self.depth += 1;
        write(self);
        self.depth -= 1;
    }

    fn line(&mut self, line: impl AsRef<str>) {
        self.text.extend([&"    ".repeat(self.depth), line.as_ref(), "\n"]);
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(..choices.len())].clone()
    }

    fn whole_number(&mut self) -> &'static str {
        if self.random.u8(..5) == 0 { self.pick(&EDGES) } else { self.pick(&SMALL) }
    }

    fn whole(&mut self) -> String {
        self.pick(&self.wholes.clone())
    }

    fn readable_whole(&mut self) -> String {
        self.pick(&[&self.wholes[..], &self.counters, &self.counters].concat())
    }

    fn fraction(&mut self) -> String {
        self.pick(&self.fractions.clone())
    }

    fn any(&mut self) -> String {
        if self.random.bool() { self.fraction() } else { self.readable_whole() }
    }
}
