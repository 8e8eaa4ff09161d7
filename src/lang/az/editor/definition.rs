//! Finds the statement that gave a slot its function, for `:edit`.

use crate::lang::Input;
use crate::lang::az::syntax::ast::Statement;
use crate::lang::az::syntax::parse::read;
use crate::runtime::Closure;
use crate::source::Message;

/// The statement as it was written, if it sets this slot. Otherwise it is a new one, around the `F`.
pub fn definition(slot: usize, function: Closure, input: &Input) -> Result<String, Box<Message>> {
    let (literal, parsed) = (function.code().signature.span, read(input.text(), input.span.start));
    let statement = parsed.body.iter().find(|it| it.span.contains(literal));
    let target = statement.and_then(slot_set_by);
    if let Some(statement) = statement.filter(|_| target == Some(slot)) {
        return Ok(input.file.slice(statement.span).to_owned());
    }
    if function.captures().is_empty() {
        return Ok(format!("MA{slot} G {}", input.file.slice(literal)));
    }
    let text = format!("the function in `MA{slot}` uses the `S` of the function that made it");
    let mut message = Message::new(text).related(literal, "it is written here");
    message
        .help
        .extend(target.map(|it| format!("change that with `:edit MA{it}`, and invoke it again")));
    Err(message.into())
}

/// The `k` of a statement `MAk G x`.
fn slot_set_by(statement: &Statement) -> Option<usize> {
    let [target, _] = statement.as_gets()? else { return None };
    target.as_machine_slot()?.try_into().ok()
}
