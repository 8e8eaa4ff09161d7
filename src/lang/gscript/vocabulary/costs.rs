//! What the profiler says of slow /g/script, and what it suggests instead.

use crate::runtime::Cost;

pub fn work_of(native: &str) -> Option<&'static str> {
    Some(match native {
        "mfw" | "write" => "turns the value into text, and prints it",
        "yfw" => "reads a line of input into a new String",
        "pow" => "raises a number to a power",
        "band" | "bor" | "bxor" | "shl" | "shr" => "works on the bits of a big Integer",
        "abs" | "gcd" => "works through the digits of a big Integer",
        "min" | "max" => "compares Strings or big Integers",
        "exp" | "log" | "sin" | "cos" | "atan2" => "works the function out from a polynomial",
        "int" | "float" | "bool" => "parses a String",
        "string" => "writes the value into a new String",
        "slice" => "copies the part into a new String or list",
        "get" | "getor" | "has" => "hashes the key, and looks it up",
        "put" => "hashes the key and stores the value, moving the dict to more room if need be",
        "dict" => "makes a new dict",
        "keys" => "makes a new list of the keys",
        "fill" => "makes a new list, and fills it",
        "insert" | "remove" => {
            "moves the items on the shorter side by one place, or takes a key out"
        }
        "sort" => "sorts the items into a new list",
        "sortby" | "reverse" => "copies the items or runes",
        "same" => "compares all that the two hold",
        "join" | "pad" | "fixed" => "writes the values into a new String",
        "find" => "searches the String",
        "trim" | "replace" | "upper" | "lower" => "goes through the String, and makes a new one",
        "lines" | "read" | "save" => "moves the text between the system and a String",
        "split" | "words" => "makes a new String for each piece, and a list of them",
        "code" => "looks up a rune's number",
        "char" => "makes the String of one rune",
        "random" => "draws a random number",
        "clock" => "asks the system for the time",
        "args" => "makes a new list of the arguments",
        "far_capture" => "fetches a variable from more than eight functions away",
        "first_declared" => "searches the scopes for the nearest variable of this name",
        "undeclared" | "convert" => "fetches another language's variable, and converts it",
        _ => return None,
    })
}

pub fn advice(cost: Cost) -> Option<&'static str> {
    Some(match cost {
        Cost::WideIntegers => {
            "if you may choose the divisor of `%`, one below 2³¹ keeps products small"
        }
        Cost::BigIntegers => {
            "if only a remainder is needed in the end, take it at each step, as in `x * 3 % m`; \
             if an estimate will do, use Floats"
        }
        Cost::FloatRemainder => {
            "if `x` is not negative and the last digits may differ, write `x - y * (>floor x / y)`"
        }
        Cost::Join => {
            "if the String serves only as a key, use an Integer or `>items x y`; if it is built a rune at a time, `>slice` it out whole"
        }
        Cost::Append => "add fewer, longer pieces: `>slice` out a whole run, not a rune at a time",
        Cost::NestedJoin => "add short pieces one by one, as in `s + a + b`, not `s + (a + b)`",
        Cost::ComparingStrings => "give each String a number once, and compare the numbers",
        Cost::NewClosure => {
            "make it once, outside the loop; if closures serve as records, keep each field in a \
             list (`>lurk moar`) and pass an index"
        }
        Cost::MixedKinds => "keep each variable to one type, with a function or a loop for each",
        Cost::NewCell => "have the closure read a copy, declared with `isn't` and never assigned",
        Cost::NewSequence | Cost::Growth => {
            "if a list is built afresh many times, make one and refill it with `>put`"
        }
        Cost::Native("pow") => "for a small, fixed power, multiply: `x * x * x`",
        Cost::Native("band" | "bor" | "bxor" | "shl" | "shr") => {
            "cut each product or shift down to 64 bits with `>band` before it is used again"
        }
        Cost::Native("slice") => {
            "pass the whole and two indices, and read it with `>rune` or `>get`"
        }
        Cost::Native("get" | "getor" | "has" | "put") => {
            "the quickest keys are Integers, Strings of up to 24 bytes, and short lists of small Integers"
        }
        Cost::Native("keys") => {
            "ask for them once, before the loop; `>length d` counts them without a list"
        }
        Cost::Native("insert" | "remove") => {
            "work at either end of a list, or keep a set as a dict"
        }
        Cost::Native("sort") => "sort once, after the last item has been added",
        Cost::Native("split" | "words") => {
            "if the text does not change, split it once, outside the loop"
        }
        Cost::Native("string") => "to get at a number's digits, use `% 10` and `/ 10`",
        Cost::Native("int" | "float") => "parse each String once, and keep the number",
        Cost::Native("code") => "runes can be compared as they are, as in `r >= \"a\"`",
        Cost::Native("char") => "pick it from a String of the runes that you need, with `>rune`",
        Cost::Native("undeclared" | "convert") => "copy it to a variable before the loop",
        _ => return None,
    })
}
