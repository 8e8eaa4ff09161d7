//! `:break`, `:watch` and `:clear`.

use std::path::PathBuf;
use std::rc::Rc;

use crate::lang::syntax::is_space;
use crate::repl::Repl;
use crate::repl::commands::{path_of, refusal};
use crate::session::Error;
use crate::session::debug::{Breakpoint, Target};
use crate::source::{Message, SourceFile};

pub(in crate::repl) fn set_breakpoint(repl: &mut Repl, rest: &str) -> Result<(), Error> {
    if rest.is_empty() {
        return repl.list_breakpoints();
    }
    let (place, condition) = split_at_if(rest);
    if place.is_empty() || condition == Some("") {
        let message = Message::new("`:break` needs a place, and after `if` a condition");
        return Err(refusal(message.help("write `:break 12`, or `:break 12 if n is 3`")));
    }
    let target = repl.target(place)?;
    let breakpoint = repl.session.set_breakpoint(target, condition)?;
    let place = repl.describe(&breakpoint);
    repl.print(&format!("Breakpoint {} is {place}.\n", breakpoint.number))
}

pub(in crate::repl) fn watch(repl: &mut Repl, name: &str) -> Result<(), Error> {
    if name.is_empty() {
        return repl.list_breakpoints();
    }
    let meant =
        repl.session.pronouns().into_iter().find(|(word, _)| word.eq_ignore_ascii_case(name));
    let name = meant.and_then(|(_, whom)| whom).unwrap_or(name.to_owned());
    let (number, value) = repl.session.watch(&name)?;
    let value = value.map_or("has no value yet".to_owned(), |it| format!("is {it}"));
    repl.print(&format!("Watch {number} is on `{name}`, which {value}.\n"))
}

/// A plain number is a breakpoint's own, and only failing that a line.
pub(in crate::repl) fn clear(repl: &mut Repl, what: &str) -> Result<(), Error> {
    let breakpoints = repl.session.breakpoints().iter().map(|it| it.number);
    let all: Vec<usize> = breakpoints.chain(repl.session.watches().map(|it| it.0)).collect();
    let watches = repl.session.watches().filter(|(_, name)| name.eq_ignore_ascii_case(what));
    let mut numbers: Vec<usize> = watches.map(|it| it.0).collect();
    match what.parse() {
        _ if what.is_empty() => numbers = all,
        Ok(number) if all.contains(&number) => numbers = vec![number],
        _ => {
            let target = repl.target(what).ok();
            numbers.extend(target.into_iter().flat_map(|it| repl.session.breakpoints_at(&it)));
        }
    }
    if numbers.is_empty() && !what.is_empty() {
        let message = Message::new(format!("no breakpoint or watch is `{what}`"));
        return Err(refusal(
            message.help("`:break` lists them, and `:clear` alone removes them all"),
        ));
    }
    numbers.sort_unstable();
    let mut text = String::new();
    for number in numbers {
        let is_watch = repl.session.watches().any(|it| it.0 == number);
        repl.session.clear(number);
        text += &format!("{} {number} is gone.\n", if is_watch { "Watch" } else { "Breakpoint" });
    }
    repl.print(if text.is_empty() { "There are no breakpoints.\n" } else { &text })
}

/// What stands before the word `if`, and what stands after it.
fn split_at_if(text: &str) -> (&str, Option<&str>) {
    let is_word = |&(at, _): &(usize, &str)| {
        text[..at].chars().next_back().is_none_or(is_space)
            && text[at + 2..].chars().next().is_none_or(is_space)
    };
    let lowered = text.to_ascii_lowercase();
    match lowered.match_indices("if").find(is_word) {
        Some((at, _)) => {
            (text[..at].trim_matches(is_space), Some(text[at + 2..].trim_matches(is_space)))
        }
        None => (text, None),
    }
}

impl Repl<'_> {
    pub(super) fn target(&mut self, place: &str) -> Result<Target, Error> {
        let (file, line) = place.rsplit_once(':').map_or((None, place), |it| (Some(it.0), it.1));
        if line.is_empty() || !line.bytes().all(|byte| byte.is_ascii_digit()) {
            return Ok(Target::Function(place.to_owned()));
        }
        let line = line.parse().unwrap_or(usize::MAX);
        if line == 0 {
            return Err(refusal(Message::new("lines are numbered from 1")));
        }
        let file = match file {
            Some(file) => path_of(file),
            None => PathBuf::from(self.current_file()?.name()),
        };
        Ok(Target::Line { file, line })
    }

    /// The file that a line's number alone is in.
    pub(super) fn current_file(&mut self) -> Result<Rc<SourceFile>, Error> {
        let stopped_in = self.session.chosen_frame().and_then(|frame| {
            let statement = self.session.describe_frame(frame).statement;
            self.session.file_of(statement)
        });
        stopped_in.or_else(|| self.session.latest_file()).ok_or_else(|| {
            let message = Message::new("no file has been loaded, and no function defined");
            refusal(message.help("name the file too, as in `primes.gs:12`"))
        })
    }

    fn describe(&mut self, breakpoint: &Breakpoint) -> String {
        let line = breakpoint.place.map(|span| self.line_of(span));
        let place = match (&breakpoint.target, line) {
            (Target::Function(name), Some(line)) => format!("in `{name}`, at {line}"),
            (Target::Line { .. }, Some(line)) => format!("at {line}"),
            (Target::Function(name), None) => format!("in `{name}`, once that has been read"),
            (Target::Line { file, line }, None) => {
                format!("at {}:{line}, once that has been read", file.display())
            }
        };
        let condition = breakpoint.condition.as_ref().map(|it| format!(", if {}", it.text()));
        place + &condition.unwrap_or_default()
    }

    fn list_breakpoints(&mut self) -> Result<(), Error> {
        let mut rows: Vec<(usize, String)> = Vec::new();
        for breakpoint in self.session.breakpoints().to_vec() {
            let hits = match breakpoint.hits {
                0 => String::new(),
                1 => " (hit once)".into(),
                hits => format!(" (hit {hits} times)"),
            };
            let place = self.describe(&breakpoint);
            rows.push((
                breakpoint.number,
                format!("Breakpoint {} is {place}{hits}.\n", breakpoint.number),
            ));
        }
        let watches = self.session.watches();
        rows.extend(
            watches.map(|(number, name)| (number, format!("Watch {number} is on `{name}`.\n"))),
        );
        rows.sort();
        let text: String = rows.into_iter().map(|(_, row)| row).collect();
        self.print(if text.is_empty() { "There are no breakpoints.\n" } else { &text })
    }
}
