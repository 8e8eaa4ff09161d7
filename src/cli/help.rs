//! `banter help`: on a command as `--help` is, and on anything else as the REPL's `:help` is.

use clap::{CommandFactory, Parser};

use super::arguments::CommandLine;
use crate::console::{self, Status};
use crate::repl;
use crate::session::Error;

pub fn help(words: &[String]) -> Result<Status, Error> {
    let (topic, definition) = (words.join(" "), CommandLine::command());
    let commands: Vec<_> = definition.get_subcommands().map(clap::Command::get_name).collect();
    if words.is_empty() || commands.contains(&&*topic) {
        // clap prints the page, and ends the process.
        let words = words.iter().map(String::as_str);
        CommandLine::parse_from(["banter"].into_iter().chain(words).chain(["--help"]));
    }
    console::print(repl::help::topic(&topic, &commands)?).map(|()| Status::Success)
}
