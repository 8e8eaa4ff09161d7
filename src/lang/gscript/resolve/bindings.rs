//! What the resolver learns about an input's variables, and the storage that follows from it.

use std::rc::Rc;

use index_vec::{IndexVec, define_index_type};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::ir::debug::{HeldAs, Named};
use crate::lang::gscript::syntax::ast::Name;
use crate::source::Span;

define_index_type! {
    pub struct VariableId = u32;
}

/// A name in a closure may mean any of several variables, depending on which are declared when it
/// runs. Up to this many get a test each; more are linked into a chain, which is searched.
const MOST_TESTS: usize = 4;

#[derive(Default)]
pub struct Bindings {
    pub variables: IndexVec<VariableId, Variable>,
    /// The variable of each declaration and parameter, by the place of its name.
    pub declarations: FxHashMap<Span, VariableId>,
    /// What each read and each `wasn't` means, by the place of its name.
    pub references: FxHashMap<Span, Reference>,
    /// The variables that this input declares in the program's scope.
    pub top_level: FxHashMap<Rc<str>, VariableId>,
    /// The names that it may declare or assign there.
    pub top_level_writes: FxHashSet<Rc<str>>,
    /// Those of them that it may assign.
    pub top_level_assignments: FxHashSet<Rc<str>>,
    /// The first place that reads `float` without calling it. After that, any call may reach it.
    pub float_escapes_at: Option<Span>,
    /// Whether the input reads the built-in `items` without calling it, with the same result.
    pub items_escapes: bool,
    /// Whether the input asks for the library.
    pub lurks: bool,
    pub functions: Vec<FunctionLiteral>,
}

/// Where a `>function` is written.
#[derive(Clone, Copy)]
pub struct FunctionLiteral {
    pub head: Span,
    pub whole: Span,
    /// The index of the top-level statement that it is in.
    pub statement: usize,
    /// Whether a block or a function encloses it.
    pub is_enclosed: bool,
}

#[derive(Clone, Copy)]
pub struct Reference {
    /// The innermost of the variables that may not be declared yet when the mention is reached.
    /// Each leads to the next by [`Variable::next_doubt`].
    pub doubt: Option<VariableId>,
    /// How many of those there are.
    pub doubts: usize,
    /// Where the name is if it is in none of those.
    pub home: Home,
}

#[derive(Clone, Copy)]
pub enum Home {
    Local(VariableId),
    /// `is_declared`: a declaration in this input is certain to have run.
    TopLevel {
        is_declared: bool,
    },
}

pub struct Variable {
    /// The name in its first declaration.
    pub name: Name,
    /// Roughly the text of its scope, for suggestions.
    pub scope: Span,
    pub is_top_level: bool,
    /// How many functions enclose it.
    pub function_depth: usize,
    /// Whether some mention may read it. This is not recorded for the program's scope.
    pub is_read: bool,
    /// Some declaration gives it no value.
    pub may_be_unset: bool,
    /// The outer variable of its name that is there when it is first declared.
    pub hides: Option<VariableId>,
    /// Some declaration gives it a function literal.
    pub is_given_function: bool,
    /// A closure mentions it, and is made before it is declared.
    pub is_captured_early: bool,
    /// The function that it is declared with mentions it.
    pub is_named_by_itself: bool,
    /// The variable that a closure tries next, if this one is not declared yet.
    pub next_doubt: Option<VariableId>,
    /// Some mention searches it as part of a chain.
    pub is_chained: bool,
    /// It must live in a cell, since the allowance of [`super::joins`] was used up.
    pub is_crowded_out: bool,
    first_capture: Option<Moment>,
    last_write: Moment,
    writes: usize,
    is_written_by_closure: bool,
}

/// Where a variable lives, unless it is of the program's scope.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Storage {
    /// It is only ever given one value, which closures copy.
    Value,
    /// It changes, but not once a closure has copied it.
    Register,
    /// Closures share it. The cell is made by the declaration.
    Cell,
    /// Closures share it before it is declared. The cell is made on entry to the scope.
    EarlyCell,
}

/// A point in the resolver's walk, for telling which of two things comes first in the text.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Moment(u32);

impl Bindings {
    pub fn declared_by(&self, name: &Name) -> VariableId {
        self.declarations[&name.span]
    }
}

impl Reference {
    pub fn certain(home: Home) -> Reference {
        Reference { doubt: None, doubts: 0, home }
    }

    pub fn is_top_level(self) -> bool {
        self.doubt.is_none() && matches!(self.home, Home::TopLevel { .. })
    }

    /// The first variable of its chain, if it searches one.
    pub fn chain(self) -> Option<VariableId> {
        self.doubt.filter(|_| self.doubts > MOST_TESTS)
    }
}

impl Variable {
    pub fn new(name: Name, scope: Span, is_top_level: bool, function_depth: usize) -> Variable {
        Variable {
            name,
            scope,
            is_top_level,
            function_depth,
            is_read: false,
            may_be_unset: false,
            hides: None,
            is_given_function: false,
            is_captured_early: false,
            is_named_by_itself: false,
            next_doubt: None,
            is_chained: false,
            is_crowded_out: false,
            first_capture: None,
            last_write: Moment::default(),
            writes: 0,
            is_written_by_closure: false,
        }
    }

    pub fn note_capture(&mut self, when: Moment) {
        self.first_capture = Some(self.first_capture.map_or(when, |first| first.min(when)));
    }

    pub fn note_write(&mut self, when: Moment, by_closure: bool) {
        self.last_write = when;
        self.writes += 1;
        self.is_written_by_closure |= by_closure;
    }

    /// Whether it is given a value only once. At the top level, assignments are not counted.
    pub fn is_constant(&self) -> bool {
        self.writes == 1
    }

    /// What a debugger is told of it.
    pub fn named(&self) -> Named {
        let held_as = match self.storage() {
            Storage::Cell | Storage::EarlyCell => HeldAs::Cell,
            _ if self.first_capture.is_some() => HeldAs::Copy,
            _ => HeldAs::Value,
        };
        Named { name: self.name.text.clone(), held_as }
    }

    pub fn storage(&self) -> Storage {
        let changes_after_capture = self.first_capture.is_some_and(|first| first < self.last_write);
        if self.is_captured_early || self.is_named_by_itself && !self.is_constant() {
            Storage::EarlyCell
        } else if self.is_written_by_closure || changes_after_capture || self.is_crowded_out {
            Storage::Cell
        } else if self.is_constant() {
            Storage::Value
        } else {
            Storage::Register
        }
    }
}

impl Moment {
    pub fn tick(&mut self) -> Moment {
        self.0 += 1;
        *self
    }
}
