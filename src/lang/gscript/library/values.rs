//! Questions that can be asked of a value of any type.

use super::builtins::{Body, BuiltIn, built_in};
use crate::lang::gscript::vocabulary::Words;
use crate::runtime::{Fault, Runtime, Value, Vocabulary};

pub const BUILT_INS: &[BuiltIn] = &[built_in("type", &["x"], Body::Native(type_of))];

fn type_of(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    Ok(runtime.string(Words.noun(operands[0].kind())))
}
