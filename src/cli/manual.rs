//! `banter man`: one manual page for every command, from the same definition as `--help`.
//!
//! clap_mangen would write a page for each command. This takes the sections of those pages, and
//! puts them under one heading.

use std::io::{self, Write};

use clap::{Arg, Command, CommandFactory};
use clap_mangen::Man;
use clap_mangen::roff::{Roff, bold, roman};

use super::arguments::{CommandLine, EXIT_STATUS};
use super::environment::VARIABLES;

type Section = fn(&Man, &mut dyn Write) -> io::Result<()>;

pub fn page() -> String {
    let mut banter = CommandLine::command();
    banter.build();
    let whole = Man::new(banter.clone());
    let mut page = render(&whole, Man::render_title);
    let opening: [Section; 4] = [
        Man::render_name_section,
        Man::render_synopsis_section,
        Man::render_description_section,
        Man::render_options_section,
    ];
    page.extend(opening.map(|section| without_preamble(&render(&whole, section))));

    page += ".SH COMMANDS\n";
    page.extend(banter.get_subcommands().map(|command| describe(command, &banter)));
    let mut closing = Roff::new();
    closing
        .control("SH", ["EXIT STATUS"])
        .text([roman(EXIT_STATUS)])
        .control("SH", ["ENVIRONMENT"]);
    for (name, meaning) in VARIABLES {
        closing.control("TP", []).text([bold(name)]).text([roman(meaning)]);
    }
    page + &without_preamble(&closing.render())
}

fn describe(command: &Command, banter: &Command) -> String {
    let is_help = |it: &Arg| it.get_id() == "help";
    let is_shared = |own: &Arg| {
        !own.is_positional()
            && banter.get_arguments().any(|it| {
                it.get_id() == own.get_id() && (it.get_help() == own.get_help() || is_help(it))
            })
    };
    let mut heading = Roff::new();
    heading.control("SS", [command.get_name()]);
    let mut text = without_preamble(&heading.render());
    text += &body(&Man::new(command.clone()), Man::render_synopsis_section);
    text += ".PP\n";
    text += &body(&Man::new(command.clone()), Man::render_description_section);
    if command.get_arguments().any(|it| is_shared(it) && !is_help(it)) {
        text += ".PP\nAny option that is not described here is under OPTIONS, above.\n";
    }
    let own = command.clone().mut_args(|it| if is_shared(&it) { it.hide(true) } else { it });
    text + &body(&Man::new(own), Man::render_options_section)
}

fn render(page: &Man, section: Section) -> String {
    let mut text = Vec::new();
    section(page, &mut text).expect("a vector takes every write");
    String::from_utf8_lossy(&text).into_owned()
}

/// A section without its heading.
fn body(page: &Man, section: Section) -> String {
    let text = without_preamble(&render(page, section));
    text.split_inclusive('\n').filter(|line| !line.starts_with(".SH ")).collect()
}

/// Every piece starts by defining the apostrophe, which is needed only once.
fn without_preamble(text: &str) -> String {
    text.strip_prefix(&Roff::new().render()).unwrap_or(text).to_owned()
}
