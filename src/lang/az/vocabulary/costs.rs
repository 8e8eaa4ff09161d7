//! What the profiler says of slow AZ, and what it suggests instead.

use crate::runtime::Cost;

pub fn work_of(native: &str) -> Option<&'static str> {
    Some(match native {
        "examine" => "makes an int of a string or of bools",
        "set_slot" => "changes a bit of an int, or makes the object that the slot is to be in",
        "cut" => "empties the slots above the new length",
        "cut_value" => "keeps the low bits of an int",
        "read" => "reads the text, and makes an object of its characters",
        "write" | "write_slots" => "encodes the value as text, and writes it",
        "own_text" => "makes an object of the program's text",
        "caught" => "makes a string of the fault's message",
        "borrow" | "finish" => "finds the file or variable of that name, and loads it if need be",
        "convert" => "converts another language's value",
        _ => return None,
    })
}

pub fn advice(cost: Cost) -> Option<&'static str> {
    Some(match cost {
        Cost::WideIntegers => {
            "if you may choose the divisor of `B5`, one below 2³¹ keeps products small"
        }
        Cost::BigIntegers => {
            "if only a remainder is needed in the end, take it at each step, with `V(B5 K x K m)`"
        }
        Cost::NewSequence => {
            "if it is not kept for long, make one object outside the loop and set its slots"
        }
        Cost::Copy => "if the original is not needed again, change it in place, without `C`",
        Cost::Growth => "if an object is built afresh many times, keep one and overwrite its slots",
        Cost::FarSlot => "number the slots closely, from 1 up, so that they are stored in a row",
        Cost::ComparingSequences => "give each object a number once, and compare the numbers",
        Cost::Wait => {
            "hand over many values at a time, in one object, so that tasks wait less often"
        }
        Cost::Spawn => "if the body need not wait, run it in place, without `D`",
        Cost::Throw => "for a case that is common, give a result with `Y`, and test it",
        Cost::Fault | Cost::Native("caught") => {
            "test for the fault beforehand, and do not let it throw"
        }
        Cost::Native("set_slot") => {
            "if the slot is an int's, each change copies that int; for many flags, use an object, `ZKZ`"
        }
        Cost::Native("examine") => "use `X` once on each string, and keep the int",
        Cost::Native("cut_value") => "take a remainder by a power of two, with `V(B5 K x K 256)`",
        Cost::Native("borrow" | "finish") => "borrow once, before the loop, and keep it in a slot",
        _ => return None,
    })
}
