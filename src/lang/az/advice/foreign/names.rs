//! Finds a slot for each name that a program uses as if it were a variable, so that every mend
//! offers the same one.

use std::cell::OnceCell;

use rustc_hash::FxHashMap;

pub struct Names<'text> {
    text: &'text str,
    slots: FxHashMap<&'text str, String>,
    /// The highest slot of `M` that the program itself uses.
    highest: OnceCell<usize>,
    given: usize,
}

impl<'text> Names<'text> {
    pub fn new(text: &'text str) -> Names<'text> {
        Names { text, slots: FxHashMap::default(), highest: OnceCell::new(), given: 0 }
    }

    pub fn slot(&self, name: &str) -> Option<&str> {
        self.slots.get(name).map(String::as_str)
    }

    /// The slot that a new name would get, after `others` new names.
    pub fn free_slot(&self, others: usize) -> String {
        let number = |after: &str| {
            after[..after.bytes().take_while(u8::is_ascii_digit).count()].parse::<u16>().ok()
        };
        let highest = || self.text.split("MA").skip(1).filter_map(number).max().unwrap_or(0).into();
        format!("MA{}", self.highest.get_or_init(highest) + self.given + others + 1)
    }

    /// Gives a name its slot, for good.
    pub fn learn(&mut self, name: &'text str) -> String {
        if self.slot(name).is_none() {
            self.slots.insert(name, self.free_slot(0));
            self.given += 1;
        }
        self.slots[name].clone()
    }

    pub fn learn_parameter(&mut self, name: &'text str, number: usize) {
        self.slots.insert(name, format!("SA{number}"));
    }
}
