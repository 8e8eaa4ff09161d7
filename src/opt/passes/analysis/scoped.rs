//! A map for facts that hold in a part of the dominator tree.

use std::hash::Hash;

use rustc_hash::{FxBuildHasher, FxHashMap};

/// A map that starts with room for this many seldom has to grow.
const USUAL_FACTS: usize = 200;

/// What is inserted after [`Scoped::enter`] is undone by the matching [`Scoped::leave`].
pub struct Scoped<K, V> {
    map: FxHashMap<K, V>,
    undo: Vec<(K, Option<V>)>,
    marks: Vec<usize>,
}

impl<K: Hash + Eq + Clone, V: Copy> Scoped<K, V> {
    pub fn new() -> Self {
        let map = FxHashMap::with_capacity_and_hasher(USUAL_FACTS, FxBuildHasher);
        Scoped { map, undo: Vec::with_capacity(USUAL_FACTS), marks: Vec::new() }
    }

    pub fn get(&self, key: &K) -> Option<V> {
        self.map.get(key).copied()
    }

    pub fn insert(&mut self, key: K, value: V) {
        self.undo.push((key.clone(), self.map.insert(key, value)));
    }

    pub fn enter(&mut self) {
        self.marks.push(self.undo.len());
    }

    pub fn leave(&mut self) {
        for (key, before) in self.undo.drain(self.marks.pop().unwrap_or(0)..).rev() {
            match before {
                Some(value) => self.map.insert(key, value),
                None => self.map.remove(&key),
            };
        }
    }
}
