//! `banter check`: compiles programs, and reports what it finds to people or to tools.

use serde_json::json;

use super::arguments::{Check, Options, WarningsOption};
use super::run::{Origin, new_session};
use crate::console::{self, Status};
use crate::runtime::host::SystemHost;
use crate::session::{Diagnostic, Error, Place};
use crate::source::Colour;

pub fn check(arguments: &Check) -> Result<Status, Error> {
    let code = arguments.code.as_deref().map(Origin::Code);
    let origins = code.into_iter().chain(arguments.files.iter().map(|path| Origin::named(path)));
    let (mut status, mut records) = (Status::Success, Vec::new());
    for origin in origins {
        let mut findings = Vec::new();
        if let Err(error) = examine(origin, arguments, &mut findings) {
            status = status.max(Status::of(&error));
            findings.extend_from_slice(error.diagnostics());
        }
        if findings.iter().any(|it| !it.is_warning || arguments.deny_warnings) {
            status = status.max(Status::Failure);
        }
        for finding in &findings {
            if arguments.json {
                records.push(to_json(finding, origin));
            } else {
                console::print_error(&format!("{}\n", finding.rendered));
            }
        }
    }
    if arguments.json {
        let printed = console::print(format!("{:#}\n", json!(records)));
        status = status.max(printed.map_or_else(|error| console::report(&error), |()| status));
    }
    Ok(status)
}

fn examine(origin: Origin, arguments: &Check, findings: &mut Vec<Diagnostic>) -> Result<(), Error> {
    let warnings = WarningsOption { no_warnings: false, allowed: arguments.allowed.clone() };
    let mut session =
        new_session(Box::new(SystemHost), &Options { warnings, ..Options::default() });
    if arguments.json {
        session.set_colour(Colour::Plain);
    }
    let sections = origin.load(&mut session, arguments.language.choice())?;
    // They are gathered here, not shown as they come. With no listener, errors would omit them.
    session.on_warning = Some(Box::new(|_| {}));
    for section in sections {
        findings.extend(session.check(&section)?);
    }
    Ok(())
}

fn to_json(finding: &Diagnostic, origin: Origin) -> serde_json::Value {
    let place = finding.place.as_ref();
    let file = match (place, origin) {
        (Some(place), _) => Some(place.file.clone()),
        (None, Origin::File(path)) => Some(path.display().to_string()),
        (None, _) => None,
    };
    json!({
        "severity": if finding.is_warning { "warning" } else { "error" },
        "code": finding.code,
        "message": finding.message,
        "file": file,
        "line": place.map(|it| it.line),
        "column": place.map(|it| it.column),
        "end_line": place.map(|it| it.end_line),
        "end_column": place.map(|it| it.end_column),
        "notes": finding.notes,
        "help": finding.help,
        "edits": finding.edits.iter().map(edit_to_json).collect::<Vec<_>>(),
        "rendered": finding.rendered,
    })
}

fn edit_to_json((place, replacement): &(Place, String)) -> serde_json::Value {
    json!({
        "line": place.line,
        "column": place.column,
        "end_line": place.end_line,
        "end_column": place.end_column,
        "replacement": replacement,
    })
}
