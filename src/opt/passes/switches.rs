//! Jump tables: replaces a long chain of tests of one word with a single jump.
//!
//! ```text
//!     Branch x == 3 -> b1, b2          Switch x - 3 -> b1, b3, b5, …, b0
//! b2: Branch x == 4 -> b3, b4      b0: Jump -> b2
//! b4: Branch x == 5 -> b5, b6      b2: Jump -> b4
//! ```
//!
//! The chain stays, as the way for every other value. It keeps its guards, and the tests of any
//! constants that lie too far from the rest.

use super::analysis::{Case, Chain, LEAST_CASES};
use crate::ir::graph::{Cfg, Dominators, Edge};
use crate::opt::Unit;
use crate::opt::low::{IntOp, Op};

/// A table may have this many entries for each case of its chain.
const MOST_SPARSENESS: u64 = 32;

pub fn make_tables(unit: &mut Unit) -> bool {
    let cfg = Cfg::of(&unit.graph);
    let chains = Chain::all(unit, &cfg, &Dominators::of(&cfg), false);
    chains.into_iter().fold(false, |changed, chain| make_table(unit, chain) | changed)
}

fn make_table(unit: &mut Unit, Chain { subject, mut cases, .. }: Chain) -> bool {
    let start = cases[0].block;
    cases.sort_unstable_by_key(|case| case.constant);
    let cases = densest(&cases);
    if cases.len() < LEAST_CASES {
        return false;
    }
    let (rest, least) = (unit.graph.add_block(), cases[0].constant);
    let place = |case: &Case| case.constant.abs_diff(least) as usize;
    let mut table = vec![Edge::to(rest); place(&cases[cases.len() - 1]) + 2];
    cases.iter().for_each(|case| table[place(case)] = Edge::to(case.arm));

    let (branch, least) = (unit.graph.blocks[start].terminator(), unit.int(least));
    let index = unit.add_beside(branch, Op::Bits(IntOp::Subtract), &[subject, least]);
    let switch = unit.add_beside(branch, Op::Switch, &[index]);
    let blocks = &mut unit.graph.blocks;
    blocks[start].insts.pop();
    blocks[rest].insts.push(branch);
    blocks[start].insts.extend([index, switch]);
    blocks[rest].edges = std::mem::replace(&mut blocks[start].edges, table);
    if unit.cold.contains(&start) {
        unit.cold.insert(rest);
    }
    for case in cases {
        let block = if case.block == start { rest } else { case.block };
        let (branch, edges) =
            (unit.graph.blocks[block].terminator(), &unit.graph.blocks[block].edges);
        unit.decide(block, branch, usize::from(edges[1].target == case.onward));
        unit.restate_givens(case.arm);
    }
    true
}

/// The longest run of the sorted cases that one table can hold.
fn densest(cases: &[Case]) -> &[Case] {
    let most = MOST_SPARSENESS * cases.len() as u64;
    let run_from = |first: usize| {
        let rest = &cases[first..];
        &rest[..rest.partition_point(|it| it.constant.abs_diff(rest[0].constant) < most)]
    };
    (0..cases.len()).map(run_from).max_by_key(|run| run.len()).unwrap_or_default()
}
