//! What the interpreter saw.
