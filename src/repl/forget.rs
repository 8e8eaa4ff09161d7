//! `:forget`, which removes a variable so that its name can start again.

use super::Repl;
use crate::console;
use crate::lang::syntax::all_of;
use crate::session::{Error, Named};
use crate::source::escape_controls;

pub(super) fn forget(repl: &mut Repl, name: &str) -> Result<(), Error> {
    let names = repl.session.names_to_forget(name)?;
    repl.forget_all(&names)?;
    let namesakes = repl.session.still_named(&names[0].name);
    let mut notice = format!("Forgot {}.", listed(&names));
    if !namesakes.is_empty() {
        notice += &format!(" That leaves {}.", listed(&namesakes));
    }
    if repl.lines.is_terminal() {
        return repl.print(&(notice + "\n"));
    }
    // A pipe is told only what may be a surprise.
    if names.len() > 1 {
        console::print_error(&escape_controls(&(notice + "\n")));
    }
    Ok(())
}

fn listed(names: &[Named]) -> String {
    let names: Vec<_> =
        names.iter().map(|it| format!("`{}` in {}", it.name, it.language)).collect();
    all_of(&names)
}
