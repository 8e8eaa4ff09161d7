//! The things that a program can mention, and what is known of each.

use std::rc::Rc;

use crate::source::Span;

index_vec::define_index_type! {
    pub struct SymbolId = u32;
}

/// A variable, or anything else that can be mentioned.
pub struct Symbol {
    pub name: Rc<str>,
    pub kind: SymbolKind,
    /// The title of the language that it belongs to.
    pub language: &'static str,
    /// The name with what else fits on a line, as in `>area width height`.
    pub signature: Option<String>,
    /// The mention that makes it. A built-in has none.
    pub definition: Option<Span>,
    /// Later declarations of the same variable, each with the signature that it has from there on.
    pub redeclarations: Vec<(Span, Option<String>)>,
    /// The whole of its declaration.
    pub extent: Span,
    pub scope: Scope,
    pub facts: Vec<Fact>,
    /// A mention that means this symbol or another, as the program's run decides.
    pub ambiguous_at: Option<Span>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SymbolKind {
    Variable,
    Constant,
    Function,
    Parameter,
    BuiltIn,
    /// A value that a block provides to the code inside it, under no name of its own.
    Implicit,
    /// A place to jump to.
    Label,
    /// The first of these paths that exists, relative to the file that mentions it.
    File(Vec<String>),
}

/// Where a symbol's name can be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    /// From its input on, in every language.
    Shared,
    /// From its input on, in its own language.
    Language,
    Within(Span),
    /// It has no name in the program.
    Nowhere,
}

/// One line of a description, as in *gender: female, from `her` on line 2*.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fact {
    pub label: &'static str,
    pub value: Phrase,
    /// What made it so.
    pub origin: Option<Span>,
}

/// Only a constant can be prose, so nothing from a program is ever taken for markup.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Phrase {
    Prose(&'static str),
    Code(String),
}

impl Symbol {
    pub fn new(name: Rc<str>, kind: SymbolKind, language: &'static str, scope: Scope) -> Symbol {
        let (signature, definition, redeclarations, extent, facts, ambiguous_at) =
            Default::default();
        Symbol {
            name,
            kind,
            language,
            signature,
            definition,
            redeclarations,
            extent,
            scope,
            facts,
            ambiguous_at,
        }
    }

    /// The signature that its nearest declaration before this offset gives it.
    pub fn signature_at(&self, offset: u32) -> Option<&str> {
        let earlier = self.redeclarations.partition_point(|(span, _)| span.start <= offset);
        self.redeclarations[..earlier].last().map_or(&self.signature, |it| &it.1).as_deref()
    }

    pub fn defined(self, definition: Span, extent: Span) -> Symbol {
        Symbol { definition: Some(definition), extent: extent.to(definition), ..self }
    }

    /// Adds a fact, in place of any with the same label.
    pub fn state(&mut self, label: &'static str, value: Phrase, origin: Option<Span>) {
        self.facts.retain(|fact| fact.label != label);
        self.facts.push(Fact { label, value, origin });
    }

    pub fn fact(&self, label: &str) -> Option<&Fact> {
        self.facts.iter().find(|fact| fact.label == label)
    }
}
