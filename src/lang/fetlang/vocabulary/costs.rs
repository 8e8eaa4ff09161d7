//! What the profiler says of slow Fetlang, and what it suggests instead.

use crate::runtime::Cost;

pub fn work_of(native: &str) -> Option<&'static str> {
    Some(match native {
        "assign" => "copies every link of a chain, or spells a fraction in words",
        "append" => "appends every link of a chain, or a fraction's words",
        "parse" => "reads a fraction from a chain's digits",
        "write" | "write_line" | "write_more" => "turns links or words into bytes, and writes them",
        "write_byte" => "writes one byte",
        "read" | "read_file" => "reads the whole stream or file into a chain",
        "next_byte" => "reads one byte",
        "write_file" => "replaces the file",
        "open" => "opens the file",
        "read_alias" | "write_alias" => "finds what the bound variable stands for now",
        "clock" => "asks the system for the time",
        "random" => "draws a random fraction, and puts it in lowest terms",
        "convert" => "converts another language's variable",
        _ => return None,
    })
}

pub fn advice(cost: Cost) -> Option<&'static str> {
    Some(match cost {
        Cost::WideIntegers => {
            "if you may choose what to `tickle` by, under two billion keeps products small"
        }
        Cost::BigIntegers => {
            "if only a remainder is needed in the end, `tickle` the variable after each step"
        }
        Cost::BigFractions => {
            "if an estimate will do, count in whole millionths: `spank` away what `tickle` gives \
             before each `flog`"
        }
        Cost::Fractions => {
            "keep the numbers whole: hold top and bottom in two variables, and `worship` the other \
             side where you would `flog`"
        }
        Cost::ComparingSequences => "let a fraction stand for each chain, and compare those",
        Cost::Native("assign") => "change the chain in place, with `Bind` or `hogtie`, not a copy",
        Cost::Native("append") => "to add a single link, `hogtie` its number",
        Cost::Native("parse") => "`moan` the chain into a fraction once, before the loop",
        Cost::Native("next_byte") => "`moan` the whole stream into a chain, and `Bind` to that",
        Cost::Native("convert") => "`moan` it into a variable of your own before the loop",
        _ => return None,
    })
}
