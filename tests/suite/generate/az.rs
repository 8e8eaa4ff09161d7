//! Random AZ programs.
//!
//! The machine's low slots have fixed jobs, so that most operations get operands that suit them.
//! Every backward jump counts down a slot that nothing else sets, and a function calls only those
//! before it or counts down its operand, so every program ends.

use fastrand::Rng;

/// Slots of `M`: ints, values of any kind, objects used as arrays, functions and loop counters.
const INTS: [u32; 5] = [1, 2, 3, 4, 400];
const ANYTHING: [u32; 3] = [5, 6, 401];
const ARRAYS: [u32; 3] = [7, 8, 9];
const FUNCTIONS: u32 = 10;
const COUNTERS: u32 = 20;
/// From here `M` is itself an array.
const TAPE: u32 = 500;
/// From here each slot is set by one task, for another that waits.
const MAILBOXES: u32 = 1000;

const EDGES: [&str; 10] = [
    "254",
    "255",
    "2147483647",
    "4294967296",
    "-2147483648",
    "4611686018427387904",
    "9223372036854775807",
    "-9223372036854775807",
    "-9223372036854775808",
    "9223372036854775808",
];

/// Writes any value without fail, down to a depth: `V(MA19 K value K depth)`.
const DESCRIBE: &str = "MA19 G F
  I SA1 Q Z T R1 G 122KZ  Y Z E
  H SA3 G SA1 Q -(-SA1) T E
  I SA3 T R1 G SA1  R1 G 32KZ  Y Z E
  I (SA1 Q NZ) U (SA1 Q N1) T R1 G 98 K SA1  Y Z E
  R1 G 91KZ  R1 G L SA1  R1 G 58KZ  SA4 G 0
  P I SA2 T I V(B6 K SA4 K 9) T
    V(MA19 K SA1A(SA4 G V(B1 K SA4 K 1)) K V(B2 K SA2 K 1))  J-1
  E E
  R1 G 93KZ
E
";

pub fn program(seed: u64) -> String {
    let mut writer = Writer { random: Rng::with_seed(seed), ..Writer::default() };
    writer.program();
    writer.resolve_jumps()
}

#[derive(Clone, Copy, PartialEq)]
enum Own {
    /// A function's object. Slots 1 and 2 hold ints, 3 and 4 anything, and the rest counters.
    Function,
    /// Something thrown or awaited.
    Value,
}

enum Piece {
    Text(String),
    Place(usize),
    /// How many places on, or back, a label is from here.
    Distance(usize),
}

#[derive(Default)]
struct Writer {
    random: Rng,
    pieces: Vec<Piece>,
    labels: usize,
    counters: u32,
    functions: u32,
    mailboxes: u32,
    selves: Vec<Own>,
    /// Labels further on that a jump from here may reach.
    exits: Vec<usize>,
    /// Roughly how many times the code being written will run.
    rounds: u32,
    /// Whether an `H`, here or in the caller, would catch a throw.
    is_covered: bool,
}

impl Writer {
    fn program(&mut self) {
        self.put(DESCRIBE);
        for slot in INTS {
            let int = self.literal();
            self.put(format!("MA{slot} G {int}\n"));
        }
        self.put("MA7 G ZKZ  MA8 G 1K2K3  MA9 G NZ K N1\n");
        for _ in 0..self.random.u32(1..4) {
            self.function();
        }
        (self.rounds, self.is_covered) = (1, false);
        for _ in 0..self.random.u32(1..4) {
            let is_wrapped = self.random.u8(..12) > 0;
            if is_wrapped { self.catch(|this| this.repeat(3)) } else { self.repeat(3) }
        }
        // By the time that a task's task starts, the others have had their turns.
        self.put("D Z T D Z T\n");
        for slot in INTS.into_iter().chain(ANYTHING).chain(ARRAYS).chain(TAPE..TAPE + 8) {
            self.put(format!("V(MA19 K MA{slot} K 2)  R1 G 10KZ\n"));
        }
        self.put("E E\n");
    }

    fn function(&mut self) {
        let slot = FUNCTIONS + self.functions;
        (self.rounds, self.is_covered) = (60, true);
        self.put(format!("MA{slot} G F\n"));
        self.selves.push(Own::Function);
        if self.random.u8(..3) == 0 {
            let (callee, operand) = (self.pick(&["S", &format!("MA{slot}")]), self.int(1));
            self.put("I V(B6 K 0 K SA1) T I V(B6 K SA1 K 6) T\n");
            self.put(format!("SA2 G V({callee} K V(B2 K SA1 K 1) K {operand})\nE E\n"));
        }
        self.block(1);
        let (result, ending) = (self.int(2), self.pick(&["Y ", "Y ", "SA2 G "]));
        self.put(format!("{ending}{result}\nE\n"));
        self.selves.pop();
        if self.random.u8(..4) == 0 {
            self.put(format!("MA{slot}A4 G 7K8\n"));
        }
        self.functions += 1;
    }

    fn block(&mut self, depth: u32) {
        let exit = self.label();
        self.exits.push(exit);
        for _ in 0..self.random.u32(1..5) {
            self.statement(depth);
        }
        self.exits.pop();
        self.pieces.push(Piece::Place(exit));
    }

    fn statement(&mut self, depth: u32) {
        match self.random.u8(..if depth == 0 { 16 } else { 26 }) {
            0..13 => {
                let statement = self.simple_statement();
                self.put(statement + "\n");
            }
            13 if self.is_covered => {
                let (rarely, value) = (self.rarely(), self.anything(1));
                self.put(format!("I {rarely} T O {value} E\n"));
            }
            13..16 => {
                let (condition, exit) = (self.condition(), self.random.usize(..self.exits.len()));
                self.put(format!("I {condition} T "));
                self.jump(self.exits[exit]);
                self.put("E\n");
            }
            16..19 => {
                let condition = self.condition();
                self.put(format!("I {condition} T\n"));
                self.block(depth - 1);
                if self.random.bool() {
                    self.put("N\n");
                    self.block(depth - 1);
                }
                self.put("E\n");
            }
            19..21 => self.catch(|this| this.block(depth - 1)),
            21..23 if self.rounds < 100 => self.repeat(depth),
            21..25 => self.switch(depth),
            _ => self.task(depth),
        }
    }

    fn simple_statement(&mut self) -> String {
        let (int, anything, array) = (self.int_place(), self.any_place(), self.array());
        match self.random.u8(..22) {
            0..7 => format!("{int} G {}", self.bounded()),
            7..9 => format!("{anything} G {}", self.anything(2)),
            9..12 => format!("{array}A({}) G {}", self.index(), self.item()),
            12 => format!("{array}A(V(B1 K L {array} K 1)) G {}", self.item()),
            13 => format!("L {array} G {}", self.random.u8(..12)),
            14 => {
                let low = format!("(V(B1 K 5 K V(B5 K {} K 5)))", self.int(0));
                let high = format!("(V(B1 K 60 K {low}))");
                let number = self.pick(&["1", "3", "63", "64", &low, &high]);
                format!("{int}A{number} G {}", self.condition())
            }
            15 => format!("L {int} G {}", self.pick(&["4", "31", "63", "64"])),
            16 => format!("{} G {}", self.tape(), self.item()),
            17 => format!("R1 G {}  R1 G 32KZ", self.int(1)),
            18 => format!("{array} G C {}", self.array()),
            19 => format!("{array}AM G {}", self.anything(1)),
            // This one reaches the slots that are also named directly.
            20 => format!("MA(V(B1 K 1 K X {})) G {}", self.bool(1), self.bounded()),
            _ if self.is_covered => {
                format!("{anything}A2A{} G {}", self.random.u8(1..4), self.item())
            }
            _ => format!("{anything} G Z  {anything}A2A1 G {}", self.item()),
        }
    }

    fn catch(&mut self, body: impl FnOnce(&mut Self)) {
        let was_covered = std::mem::replace(&mut self.is_covered, true);
        self.put("H\n");
        body(self);
        self.is_covered = was_covered;
        self.put("T V(MA19 K S K 1)\n");
        self.selves.push(Own::Value);
        self.block(0);
        self.selves.pop();
        self.put("E\n");
    }

    /// A loop, which is irreducible if it can be entered in its middle.
    fn repeat(&mut self, depth: u32) {
        let count = self.random.u32(3..=(100 / self.rounds).clamp(3, 60));
        let counter = match self.selves.last() {
            Some(Own::Function) => format!("SA{}", 5 + depth),
            _ => format!("MA{}", COUNTERS + self.counters),
        };
        let (head, middle, rounds) = (self.label(), self.label(), self.rounds);
        (self.counters, self.rounds) = (self.counters + 1, rounds * count);
        self.put(format!("{counter} G {count}\n"));
        if self.random.u8(..3) == 0 {
            let condition = self.condition();
            self.put(format!("I {condition} T "));
            self.jump(middle);
            self.put("E\n");
        }
        self.pieces.push(Piece::Place(head));
        self.block(depth - 1);
        if self.random.bool() {
            let (round, statement) = (self.random.u32(..count), self.simple_statement());
            self.put(format!("I {counter} Q {round} T {statement} E\n"));
        }
        self.pieces.push(Piece::Place(middle));
        self.block(depth - 1);
        self.put(format!("I V(B6 K 0 K ({counter} G V(B2 K {counter} K 1))) T "));
        self.jump(head);
        self.put("E\n");
        self.rounds = rounds;
    }

    /// A computed jump among places that are side by side.
    fn switch(&mut self, depth: u32) {
        let (arms, choice, end) = (self.random.u32(2..5), self.int(1), self.label());
        let count = format!("V(B5 K L V(B3 K {choice} K {choice}) K {})", arms + 1);
        let is_covered = self.random.bool();
        self.put(if is_covered { format!("H J {count} T E\n") } else { format!("J {count}\n") });
        for _ in 0..arms {
            let (arm, statement) = (self.label(), self.simple_statement());
            self.pieces.push(Piece::Place(arm));
            self.put(statement + "\n");
            if self.random.bool() {
                self.jump(end);
            }
        }
        self.block(depth - 1);
        self.pieces.push(Piece::Place(end));
    }

    /// A task that waits for a second one, and may be waited for in turn.
    fn task(&mut self, depth: u32) {
        let [first, second] = [0, 1].map(|offset| MAILBOXES + self.mailboxes + offset);
        self.mailboxes += 2;
        let (value, exits) = (self.int(1), std::mem::take(&mut self.exits));
        self.put(format!("MA{second} G Z  D W MA{first} T\n"));
        self.selves.push(Own::Value);
        self.catch(|this| this.block(depth.min(2) - 1));
        self.selves.pop();
        self.put(format!("MA{second} G S\nE\nD Z T MA{first} G 1 E\n"));
        self.exits = exits;
        if self.random.bool() {
            self.put(format!("MA1 G V(B2 K W MA{second} K V(B5 K {value} K 1000))\n"));
        }
    }

    fn jump(&mut self, label: usize) {
        let (before, after) = match self.random.u8(..4) {
            0 => ("J V(B3 K X N(MA7 Q 0) K ", ") "),
            _ => ("J", " "),
        };
        self.put(before);
        self.pieces.push(Piece::Distance(label));
        self.put(after);
    }

    /// An int that is small enough to keep, though it may pass 64 bits.
    fn bounded(&mut self) -> String {
        let int = self.int(3);
        let modulus = self.pick(&["7", "256", "1000003", "1000003", "36893488147419103232"]);
        format!("V(B5 K {int} K {modulus})")
    }

    fn int(&mut self, depth: u32) -> String {
        if depth == 0 {
            return if self.random.u8(..3) == 0 { self.literal() } else { self.int_place() };
        }
        let (a, b) = (self.int(depth - 1), self.int(depth / 2));
        match self.random.u8(..22) {
            0..6 => format!("V(B{} K {a} K {b})", self.random.u8(1..4)),
            6 => format!("V(B{} K {a} K {})", self.random.u8(4..6), self.pick(&["2", "-1", "10"])),
            7 if self.is_covered => format!("V(B{} K {a} K {b})", self.random.u8(4..6)),
            8 => format!("({a} U {b})"),
            9 => format!("-{a}"),
            10 => format!("X {}", self.bool(depth - 1)),
            11 => format!("L {}", self.array()),
            12..15 if self.functions > 0 && self.rounds < 100 && self.is_covered => {
                let slot = FUNCTIONS + self.random.u32(..self.functions);
                let more = self.pick(&["", "", " K Z", " K NZ K (1K2)", " K Z K 3 K 4 K Z K 5"]);
                let callee = match self.random.u8(..6) {
                    0 => format!("F SA1A1 G SA2  SA1A2 G SA3  V SA1 E K C MA{slot}"),
                    1 => format!("F SA1A3 G SA3  V(SA1 K SA2 K SA3) E K C MA{slot}"),
                    _ => format!("MA{slot}"),
                };
                format!("V(B5 K V({callee} K V(B5 K {a} K 9) K {b}{more}) K 4294967296)")
            }
            15 => format!("({a} K {b})A{}", self.random.u8(1..3)),
            16 => format!("V(B(V(B1 K 1 K X {})) K {a} K {b})", self.bool(0)),
            17 => format!("V(V(F F V(B2 K SA1 K SASA1) E E K {a}) K {b})"),
            18 => format!("X({} K {} K {})", self.bool(0), self.pick(&["Z", "NZ"]), self.bool(0)),
            19 => format!("V(F H Y V(B1 K SA1 K SA2) T Y SASA2 E E K {} K {b})", self.element()),
            _ => a,
        }
    }

    fn bool(&mut self, depth: u32) -> String {
        let a = self.int(depth);
        match self.random.u8(..8) {
            0..3 => format!("V(B6 K {a} K {})", self.int(0)),
            3 => format!("({a})A{}", self.pick(&["1", "2", "64", "200"])),
            4 => format!("({} Q {})", self.anything(depth), self.anything(depth)),
            5 => format!("N {}", self.element()),
            6 => format!("(N {a} U {})", self.any_place()),
            _ => format!("(V(B5 K {a} K 3) Q 0)"),
        }
    }

    fn condition(&mut self) -> String {
        if self.random.u8(..4) == 0 { self.anything(1) } else { self.bool(1) }
    }

    fn rarely(&mut self) -> String {
        format!("V(B5 K {} K 17) Q 5", self.int(1))
    }

    fn anything(&mut self, depth: u32) -> String {
        match self.random.u8(..if depth == 0 { 4 } else { 12 }) {
            0 => self.any_place(),
            1 => self.int(0),
            2 => self.pick(&["Z", "NZ", "N1", "(ZKZ)", "B3"]),
            3 => self.own(None).unwrap_or_else(|| self.array()),
            4 | 5 => format!("({} K {})", self.anything(depth - 1), self.anything(depth - 1)),
            6 => self.element(),
            7 => self.tape(),
            8 => format!("C {}", self.anything(depth - 1)),
            9 => format!("({} U {})", self.anything(depth - 1), self.anything(depth - 1)),
            10 => format!("{}AM", self.array()),
            _ => self.bool(depth - 1),
        }
    }

    /// Something to store in an array: mostly what packs tightly.
    fn item(&mut self) -> String {
        match self.random.u8(..8) {
            0..3 => format!("L V(B3 K {0} K {0})", self.int(0)),
            3 | 4 => self.bool(0),
            5 => self.bounded(),
            6 => "Z".to_owned(),
            _ => self.anything(1),
        }
    }

    fn element(&mut self) -> String {
        format!("{}A({})", self.array(), self.index())
    }

    fn tape(&mut self) -> String {
        format!("MA(V(B1 K {} K V(B5 K {} K 4)))", TAPE + 4, self.int(0))
    }

    fn index(&mut self) -> String {
        match self.random.u8(..16) {
            0 => {
                self.pick(&["40", "300", "1000000", "9223372036854775807", "99999999999999999999"])
            }
            1..4 => self.random.u8(1..6).to_string(),
            _ => format!("V(B1 K 5 K V(B5 K {} K 5))", self.int(0)),
        }
    }

    fn int_place(&mut self) -> String {
        let (own, slot) = (self.random.u8(1..3), INTS[self.random.usize(..INTS.len())]);
        self.own(Some(own)).unwrap_or_else(|| format!("MA{slot}"))
    }

    fn any_place(&mut self) -> String {
        let (own, slot) = (self.random.u8(3..5), ANYTHING[self.random.usize(..ANYTHING.len())]);
        self.own(Some(own)).unwrap_or_else(|| format!("MA{slot}"))
    }

    fn array(&mut self) -> String {
        format!("MA{}", ARRAYS[self.random.usize(..ARRAYS.len())])
    }

    /// Now and then, an `S` that is in scope, or a slot of one that is a function's.
    fn own(&mut self, slot: Option<u8>) -> Option<String> {
        let outwards = self.random.usize(..=self.selves.len() * 3 / 2);
        let own = *self.selves.iter().rev().nth(outwards)?;
        let path = format!("S{}", "AS".repeat(outwards));
        match slot {
            Some(slot) => (own == Own::Function).then(|| format!("{path}A{slot}")),
            None => Some(path),
        }
    }

    fn literal(&mut self) -> String {
        match self.random.u8(..5) {
            0 => self.pick(&EDGES),
            _ => self.random.i32(-3..20).to_string(),
        }
    }

    fn pick(&mut self, choices: &[&str]) -> String {
        choices[self.random.usize(..choices.len())].to_owned()
    }

    fn label(&mut self) -> usize {
        self.labels += 1;
        self.labels - 1
    }

    fn put(&mut self, text: impl Into<String>) {
        self.pieces.push(Piece::Text(text.into()));
    }

    fn resolve_jumps(&self) -> String {
        let mut positions = vec![0; self.labels];
        let places = self.pieces.iter().filter_map(|piece| match piece {
            Piece::Place(label) => Some(*label),
            _ => None,
        });
        places.zip(0..).for_each(|(label, position)| positions[label] = position);
        let (mut text, mut passed) = (String::new(), 0);
        for piece in &self.pieces {
            match piece {
                Piece::Text(piece) => text += piece,
                Piece::Place(_) => (text, passed) = (text + "P ", passed + 1),
                Piece::Distance(label) => {
                    let distance: i64 = positions[*label] - passed;
                    text += &(distance + i64::from(distance >= 0)).to_string();
                }
            }
        }
        text
    }
}
