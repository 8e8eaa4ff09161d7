//! Reads code that was written as in Python, JavaScript, C or Lua, for any language's advice.
//!
//! Beginners write `print(n + 1)` in every language, and often mix it with the language that they
//! are learning, the *host*: `MA1 G MA2 + 1` is half AZ. The [`scanner`] cuts a line into tokens,
//! and a [`Reader`] makes a small [`tree`] of them, with one table of [`operators`] and one of
//! well-known [`words`]. Through [`Host`], a language adds its own operands and operators.
//!
//! Two things are left to each language's `advice/foreign/`: deciding whether a line was meant as
//! code at all, and writing the tree in its own words. A [`translation`] becomes an edit only if it
//! surely means the same.

mod operators;
mod reader;
mod scanner;
mod statements;
mod translation;
mod tree;
mod words;

pub use operators::{Level, Operator};
pub use reader::{Host, Reader};
pub use scanner::{
    Gap, MOST_TOKENS, Token, TokenKind, comment_start, outside_brackets, scan, tokens,
};
pub use statements::{Statement, StatementKind, is_assignment_sign, opens_body};
pub use translation::{Caveats, Code, Confidence};
pub use tree::{Expr, Kind, Shape};
pub use words::{Constant, Function, Keyword};
