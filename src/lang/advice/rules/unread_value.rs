//! A value that is put in a variable, and that nothing reads.

use rustc_hash::FxHashMap;

use super::{Finding, MOST_FINDINGS};
use crate::ir::landmarks::{Assignment, Home, Read, Target};
use crate::ir::{BlockId, Op};
use crate::lang::Need;
use crate::lang::advice::logic::fact::Origin;
use crate::lang::advice::logic::loops::{Loop, Loops};
use crate::lang::advice::logic::subject::Subject;
use crate::runtime::{Global, Kind};
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "unread_value",
    finds: "a value that is assigned, and then replaced or never read",
    why: "The assignment makes no difference to what the program does. It may change the wrong \
        variable, or replace what it was meant to add to, or set a parameter in the hope of changing \
        the caller's variable.",
    faulty: "#lang fetlang\nMake Greeting moan \"Hello, \"\nMake Greeting moan \"Robin\"\nMake slave scream Greeting",
    mended: "#lang fetlang\nMake Greeting moan \"Hello, \"\nMake Name moan \"Robin\"\nHave Name tie up Greeting\n\
        Make slave scream Greeting",
};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Variable<'a> {
    Global(Global),
    Named(&'a str),
}

/// Goes through the reads and assignments in the order of the source, which outside loops is the
/// order in which they can run.
pub fn check(subject: &Subject, loops: &Loops) -> Vec<Finding> {
    let key = |it: Target| match it.home {
        Home::Global(global) => Variable::Global(global),
        _ => Variable::Named(subject.file.slice(it.span)),
    };
    // A local variable may hold the very node that read a global, so each read counts for both.
    let read_by = |reads: &[Read]| {
        let names = reads.iter().map(|read| Variable::Named(subject.file.slice(read.span)));
        Vec::from_iter(reads.iter().map(|read| key(subject.variable_of(read))).chain(names))
    };
    let (reads, mut lost) = (&subject.landmarks.reads, Vec::new());
    let (mut unread, mut counts, mut next_read) = (FxHashMap::default(), FxHashMap::default(), 0);
    for assignment in &subject.landmarks.assignments {
        for variable in read_by(&reads[next_read..assignment.earlier_reads]) {
            unread.remove(&variable);
        }
        next_read = assignment.earlier_reads;
        let earlier: Option<&Assignment> = unread.insert(key(assignment.target), assignment);
        *counts.entry(key(assignment.target)).or_insert(0) += 1;
        if let Some(earlier) =
            earlier.filter(|it| it.block == assignment.block && is_watched(subject, it))
        {
            lost.push((earlier, Some(assignment)));
        }
    }
    for variable in read_by(&reads[next_read..]) {
        unread.remove(&variable);
    }
    for (variable, last) in unread {
        let is_final = match last.target.home {
            // It is a sign of a mistake only if the program goes on to use other variables.
            Home::Global(_) => {
                *subject.code == subject.program.functions[0]
                    && counts[&variable] > 1
                    && last.earlier_reads < reads.len()
            }
            _ => subject.code.signature.parameters.iter().any(|it| variable == Variable::Named(it)),
        };
        if is_final && loops.around(last.block).is_none() && is_watched(subject, last) {
            lost.push((last, None));
        }
    }
    lost.retain(|(assignment, _)| !loops.around(assignment.block).is_some_and(Loop::is_generated));
    lost.sort_by_key(|(assignment, _)| assignment.span);
    lost.into_iter().take(MOST_FINDINGS).map(|(lost, next)| explain(subject, lost, next)).collect()
}

/// Whether every read of the variable is in sight, and the value is there for its own sake.
fn is_watched(subject: &Subject, assignment: &Assignment) -> bool {
    let value = subject.graph.bookmarks[assignment.value];
    let is_blank = match *subject.op(value) {
        Op::Constant(value) => {
            !value.is_truthy() || value.as_sequence().is_some_and(|it| it.extent() == 0)
        }
        _ => subject.fact(value).is_zero() || subject.fact(value).kinds == Kind::Nil.into(),
    };
    let is_plain = subject.computes(value)
        || matches!(subject.op(value), Op::Constant(_) | Op::GetGlobal(_))
        || subject.graph.blocks[BlockId::ENTRY].parameters.contains(&value);
    // In a language with no declarations, a first sum stands for one.
    let is_declaration =
        subject.flow.operands(value).first().is_some_and(|it| it.origin == Origin::Start);
    let is_in_sight = match assignment.target.home {
        Home::Global(global) => subject.program.only_top_level_reads(global),
        Home::Local => true,
        Home::Other => false,
    };
    is_in_sight
        && is_plain
        && !is_blank
        && !is_declaration
        && subject.may_run(assignment.block)
        && subject.graph.blocks[assignment.block].handler.is_none()
}

fn explain(subject: &Subject, lost: &Assignment, next: Option<&Assignment>) -> Finding {
    let name = subject.name_of(lost.target);
    let (message, span) = match next {
        Some(next) => {
            let message = Message::new(format!(
                "this replaces the value of `{name}` before anything has read it"
            ))
            .related(lost.span, "so this value is lost");
            (subject.help(message, Need::Addition { name: &name }), next.span)
        }
        None => {
            let message = Message::new(format!(
                "nothing reads `{name}` after this, so the new value is lost"
            ));
            let others = subject.names_in(lost.span);
            let message = match (lost.target.home, others.iter().find(|it| **it != name)) {
                (Home::Local, _) => subject.help(
                    message.note("a parameter is the function's own variable: assigning it changes nothing for the caller"),
                    Need::Result,
                ),
                _ if subject.is_pronoun(lost.target.span) => message.note(format!("`{}` is {name}", subject.quote(lost.target.span))),
                (_, Some(other)) => subject.help(message, Need::OtherTarget { name: &name, other }),
                _ => message,
            };
            (message, lost.span)
        }
    };
    Finding { extent: lost.span.to(span), ..Finding::new(message.warning(&RULE, span), vec![name]) }
}
