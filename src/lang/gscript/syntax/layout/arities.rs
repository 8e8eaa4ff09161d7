//! The arity that each name in scope got from its nearest earlier declaration.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Arity;

#[derive(Clone, Default)]
pub struct Arities {
    current: FxHashMap<Rc<str>, Arity>,
    /// What each declaration replaced, to put back when its scope ends.
    hidden: Vec<(Rc<str>, Option<Arity>)>,
    /// The last known arity of each name, in whatever scope.
    functions: FxHashMap<Rc<str>, usize>,
}

/// The start of a scope.
pub struct Mark(usize);

impl Arities {
    /// `None` if no declaration of the name is in scope.
    pub fn get(&self, name: &str) -> Option<Arity> {
        self.current.get(name).copied()
    }

    pub fn ever(&self, name: &str) -> Arity {
        self.functions.get(name).copied()
    }

    pub fn declare(&mut self, name: Rc<str>, arity: Arity) {
        self.functions.extend(arity.map(|arity| (name.clone(), arity)));
        let earlier = self.current.insert(name.clone(), arity);
        self.hidden.push((name, earlier));
    }

    pub fn mark(&self) -> Mark {
        Mark(self.hidden.len())
    }

    /// Forgets every declaration since `mark`.
    pub fn restore(&mut self, mark: Mark) {
        for (name, earlier) in self.hidden.drain(mark.0..).rev() {
            match earlier {
                Some(arity) => self.current.insert(name, arity),
                None => self.current.remove(&name),
            };
        }
    }
}
