//! What each built-in takes, gives and does, for the warnings. A test holds each to its word.

use crate::ir::landmarks::Conduct::{Changes, Communicates, Computes, Ends};
use crate::ir::landmarks::Contract;
use crate::runtime::{Kind, Kinds};

const ANY: Kinds = Kinds::SET;
const NOTHING: Kinds = Kinds::of(&[Kind::Nil]);
const BOOLEAN: Kinds = Kinds::of(&[Kind::Bool]);
const INTEGER: Kinds = Kinds::INTEGER;
const FLOAT: Kinds = Kinds::of(&[Kind::Float]);
const NUMBER: Kinds = INTEGER.union(FLOAT);
const STRING: Kinds = Kinds::of(&[Kind::Str]);
const LIST: Kinds = Kinds::of(&[Kind::Sequence]);
const DICT: Kinds = Kinds::of(&[Kind::Dict]);
const NUMBER_OR_STRING: Kinds = NUMBER.union(STRING);
const STRING_OR_LIST: Kinds = STRING.union(LIST);
const LIST_OR_DICT: Kinds = LIST.union(DICT);
const SIZED: Kinds = STRING.union(LIST_OR_DICT);

/// The built-ins that are one of the IR's operations state no operands: the IR knows those.
pub fn of(name: &str) -> Contract {
    let (takes, gives, conduct): (&[Kinds], _, _) = match name {
        "mfw" | "write" => (&[], NOTHING, Communicates),
        "yfw" => (&[], STRING.union(NOTHING), Communicates),
        "add" => (&[], NUMBER_OR_STRING, Computes),
        "sub" | "mul" | "div" | "mod" => (&[], NUMBER, Computes),
        "is" | "smaller" | "not" | "and" | "or" | "same" | "identical" => (&[], BOOLEAN, Computes),
        "floor" | "ceil" | "round" => (&[], INTEGER, Computes),
        "sqrt" => (&[], FLOAT, Computes),
        "rune" | "string" | "type" => (&[], STRING, Computes),
        "pow" | "abs" => (&[NUMBER, NUMBER], NUMBER, Computes),
        "min" | "max" => (&[NUMBER_OR_STRING, NUMBER_OR_STRING], NUMBER_OR_STRING, Computes),
        "exp" | "log" | "sin" | "cos" | "atan2" => (&[NUMBER, NUMBER], FLOAT, Computes),
        "gcd" | "band" | "bor" | "bxor" | "shl" | "shr" => (&[INTEGER, INTEGER], INTEGER, Computes),
        "int" => (&[NUMBER_OR_STRING], INTEGER, Computes),
        "float" => (&[NUMBER_OR_STRING], FLOAT, Computes),
        "bool" => (&[const { BOOLEAN.union(STRING) }], BOOLEAN, Computes),
        "length" => (&[SIZED], INTEGER, Computes),

        "list" | "items" => (&[], LIST, Computes),
        "fill" => (&[INTEGER], LIST, Computes),
        "get" => (&[LIST_OR_DICT], ANY, Computes),
        "put" => (&[LIST_OR_DICT], NOTHING, Changes),
        "push" => (&[LIST], NOTHING, Changes),
        "insert" => (&[LIST, INTEGER], NOTHING, Changes),
        "pop" => (&[LIST], ANY, Changes),
        "remove" => (&[LIST_OR_DICT], ANY, Changes),
        "sort" | "sortby" => (&[LIST], LIST, Computes),
        "slice" => (&[STRING_OR_LIST, INTEGER, INTEGER], STRING_OR_LIST, Computes),
        "reverse" => (&[STRING_OR_LIST], STRING_OR_LIST, Computes),
        "dict" => (&[], DICT, Computes),
        "getor" => (&[DICT], ANY, Computes),
        "has" => (&[DICT], BOOLEAN, Computes),
        "keys" => (&[DICT], LIST, Computes),

        "split" | "words" => (&[STRING, STRING], LIST, Computes),
        "trim" | "upper" | "lower" | "replace" => (&[STRING, STRING, STRING], STRING, Computes),
        "find" | "code" => (&[STRING, STRING], INTEGER, Computes),
        "char" => (&[INTEGER], STRING, Computes),
        "join" => (&[LIST, STRING], STRING, Computes),
        "fixed" => (&[NUMBER, INTEGER], STRING, Computes),
        "pad" => (&[ANY, INTEGER], STRING, Computes),

        "args" | "lines" => (&[], LIST, Communicates),
        "random" => (&[INTEGER], INTEGER, Communicates),
        "clock" => (&[], FLOAT, Communicates),
        "read" => (&[STRING], STRING, Communicates),
        "save" => (&[STRING, STRING], NOTHING, Communicates),
        "assert" => (&[BOOLEAN], NOTHING, Ends),
        "exit" => (&[INTEGER], ANY, Ends),
        _ => (&[], ANY, Ends),
    };
    Contract { takes, gives, conduct, names_type: name == "type" }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lang::gscript::library::{self, builtins::BUILT_INS};
    use crate::session::{Limits, Session, Value};

    /// A value of each type, with the name that `>type` gives it.
    const SAMPLES: [(&str, &str, Kinds); 8] = [
        ("1", "Integer", INTEGER),
        ("2.5", "Float", FLOAT),
        ("yes", "Boolean", BOOLEAN),
        ("\"11\"", "String", STRING),
        ("forever alone", "Forever Alone", NOTHING),
        ("(>items 3 4)", "list", LIST),
        ("(>dict)", "dict", DICT),
        ("string", "Function", Kinds::of(&[Kind::Closure])),
    ];

    #[test]
    fn every_built_in_keeps_its_contract() {
        let mut session = Session::new();
        session.set_limits(Limits { sandbox: true, ..Limits::default() });
        session.eval(">lurk moar").unwrap();
        for built_in in BUILT_INS.iter().copied().chain(library::all()) {
            let (name, contract) = (built_in.name, of(built_in.name));
            assert!(
                contract.conduct != Ends || ["assert", "exit", "fail"].contains(&name),
                "{name} has none"
            );
            for choice in 0..SAMPLES.len().pow(built_in.arity() as u32) {
                let sample =
                    |place| SAMPLES[choice / SAMPLES.len().pow(place as u32) % SAMPLES.len()];
                let operands: Vec<_> = (0..built_in.arity()).map(sample).collect();
                let texts: Vec<_> = operands.iter().map(|it| it.0).collect();
                let call = format!("(>{name} {})", texts.join(" "));
                if let Ok(Value::Text(result)) = session.eval(&format!(">type {call}")) {
                    let (.., kinds) = SAMPLES.iter().find(|it| it.1 == result).unwrap();
                    assert!(kinds.overlaps(contract.gives), "{call} gives a {result}");
                    assert!(
                        operands
                            .iter()
                            .zip(contract.takes)
                            .all(|(it, takes)| it.2.overlaps(*takes)),
                        "{call}"
                    );
                }
            }
        }
    }
}
