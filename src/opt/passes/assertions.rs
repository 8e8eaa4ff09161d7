//! For a stress mode: states every range and every pointer's kind that the optimiser believes in.
//!
//! ```text
//! r = Remainder(Narrow) a, 10      r = Remainder(Narrow) a, 10
//!                                  Proved(true) Within(0, 9) r
//! ```
//!
//! In that mode the back end tests each `Proved` as the code runs, these and the elided checks
//! alike. A wrong inference then stops the program, even where it would have done no harm yet.

use super::analysis::{Interval, Ranges};
use crate::ir::NodeId;
use crate::ir::graph::{Cfg, Dominators};
use crate::opt::Unit;
use crate::opt::low::{Op, Type};

pub fn insert(unit: &mut Unit) -> bool {
    let cfg = Cfg::of(&unit.graph);
    let ranges = Ranges::of(unit, &cfg, &Dominators::of(&cfg));
    let count = unit.graph.nodes.len();
    for &block in &cfg.order {
        let mut insts = Vec::new();
        for parameter in unit.graph.blocks[block].parameters.clone() {
            insts.extend(assertion(unit, ranges.as_ref(), parameter).into_iter().flatten());
        }
        for inst in unit.graph.blocks[block].insts.clone() {
            insts.push(inst);
            insts.extend(assertion(unit, ranges.as_ref(), inst).into_iter().flatten());
        }
        unit.graph.blocks[block].insts = insts;
    }
    unit.graph.nodes.len() > count
}

fn assertion(unit: &mut Unit, ranges: Option<&Ranges>, node: NodeId) -> Option<[NodeId; 2]> {
    let is_computed = matches!(unit.op(node), Op::Compare(_) | Op::Within(..) | Op::Is(_));
    let test = match (unit.type_of(node), ranges.map_or(Interval::ANY, |it| it.result(node))) {
        (of, _) if let Some(kind) = of.pointee() => Op::PointsAt(kind),
        (Type::Truth, _) if !is_computed => Op::Within(0, 1),
        (Type::Word, range) if range != Interval::ANY => Op::Within(range.low, range.high),
        _ => return None,
    };
    let condition = unit.add_beside(node, test, &[node]);
    Some([condition, unit.add_beside(node, Op::Proved(true), &[condition])])
}
