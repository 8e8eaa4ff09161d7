//! The order of turns. The scheduler has short cuts, so random tasks are checked against a plain queue.

use std::collections::VecDeque;

use banter::{JitMode, Session};
use fastrand::Rng;

/// Writes its task's number, and succeeds when its count runs out.
const LOOK: &str = "MA1 G F R1 G SA1A1 R1 G 32KZ  I SA1A2 G V(B2 K SA1A2 K 1) T Y Z E  1 E";

struct Script {
    number: usize,
    steps: VecDeque<Step>,
}

enum Step {
    /// A `W` that succeeds at this try.
    Wait(u32),
    Spawn(Script),
}

fn script(random: &mut Rng, count: &mut usize, depth: u32) -> Script {
    *count += 1;
    let (number, length) = (*count, random.usize(..12));
    let steps = (0..length).map(|_| match random.u32(..6) {
        0 if depth > 0 => Step::Spawn(script(random, count, depth - 1)),
        1 => Step::Wait(random.u32(1..6)),
        _ => Step::Wait(2),
    });
    Script { number, steps: steps.collect() }
}

fn source(Script { number, steps }: &Script) -> String {
    let place = format!("MA2A{number}");
    let lines = steps.iter().map(|step| match step {
        Step::Wait(tries) => format!("{place} G {number} K {tries}  W V(MA1 K {place})\n"),
        Step::Spawn(script) => format!("D Z T\n{}E\n", source(script)),
    });
    lines.collect()
}

fn expected_turns(first: Script) -> String {
    let (mut queue, mut log) = (VecDeque::from([first]), String::new());
    while let Some(mut task) = queue.pop_front() {
        while let Some(step) = task.steps.pop_front() {
            match step {
                Step::Spawn(script) => queue.push_back(script),
                Step::Wait(tries) => {
                    log += &format!("{} ", task.number);
                    if tries > 1 {
                        task.steps.push_front(Step::Wait(tries - 1));
                        queue.push_back(task);
                        break;
                    }
                }
            }
        }
    }
    log
}

#[test]
fn tasks_take_their_turns_as_in_a_queue() {
    for seed in 0..150 {
        let script = script(&mut Rng::with_seed(seed), &mut 0, 3);
        let program = format!("#lang az\n{LOOK}\n{}", source(&script));
        let mut session = Session::new();
        session.set_jit(if seed % 10 == 0 { JitMode::Eager } else { JitMode::Off });
        session.eval(&program).unwrap();
        let turns = String::from_utf8(session.take_output()).unwrap();
        assert_eq!(turns, expected_turns(script), "in\n{program}");
    }
}
