//! `banter dump`: shows a program at one stage on its way to machine code.

use super::arguments::Dump;
use super::run::Job;
use crate::console::{self, Status};
use crate::session::{Analysis, DumpStage, Error, FrontStage, JitMode, JitStage};
use crate::source::{Message, escape_controls};

pub fn dump(arguments: &Dump) -> Result<Status, Error> {
    let job = Job::of(&arguments.run)?;
    match arguments.stage {
        DumpStage::Front(stage) => without_running(job, stage),
        DumpStage::Jit(stage) => after_running(job, stage),
    }
}

fn without_running(mut job: Job, stage: FrontStage) -> Result<Status, Error> {
    let analysis = (stage == FrontStage::Ast).then(|| Analysis::of_sections(&job.sections));
    for section in &job.sections {
        if job.sections.len() > 1 {
            let file =
                section.input.is_included.then(|| format!(" ({})", section.input.file.name()));
            show(&format!("#lang {}{}", section.language.name(), file.unwrap_or_default()))?;
        }
        let listing = job.session.dump(section, stage)?;
        show(&(listing + &analysis.as_ref().map(|it| it.referents(section)).unwrap_or_default()))?;
        if job.sections.len() > 1 && stage != FrontStage::Ir {
            job.session.skim(section);
        }
    }
    Ok(Status::Success)
}

fn after_running(mut job: Job, stage: JitStage) -> Result<Status, Error> {
    job.session.record_listings(stage);
    let status = job.run();
    let listings = job.session.take_listings();
    if !listings.is_empty() {
        if job.session.is_mid_line() {
            console::print("\n")?;
        }
        show(&listings.join("\n"))?;
    } else if status == Status::Success {
        console::warn(Message::new("nothing was compiled to machine code").help(
            match job.session.jit() {
                JitMode::Auto => "`--jit eager` compiles code without waiting for it to become hot",
                JitMode::Eager => {
                    "only functions that are called, and loops that repeat, are compiled"
                }
                JitMode::Off => "leave out `--jit off`",
            },
        ));
    }
    Ok(status)
}

fn show(listing: &str) -> Result<(), Error> {
    console::print(escape_controls(listing.trim_end()) + "\n")
}
