//! The map from machine code back to the low IR, and so to the source.
//!
//! Cranelift lets each instruction carry one number, and reports where the code for each ended up.
//! We make that number name the instruction of the low IR that was being lowered.

use cranelift::codegen::CompiledCode;
use cranelift::codegen::ir::SourceLoc;
use rustc_hash::FxHashSet;

use crate::ir::NodeId;
use crate::opt::Unit;
use crate::opt::low::SiteId;

/// What a stretch of machine code came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Origin {
    pub inst: NodeId,
    pub site: SiteId,
    pub part: Part,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Main,
    /// The way out that the instruction takes if its check fails.
    SideExit,
    /// What tells the profiler that the instruction is calling a helper.
    Callout,
}

impl Part {
    const ALL: [Part; 3] = [Part::Main, Part::SideExit, Part::Callout];
    const COUNT: u32 = Part::ALL.len() as u32;
}

/// Where Cranelift put things, as offsets in one function's code. Each list is in order.
pub struct Layout {
    labels: Vec<(u32, SourceLoc)>,
    /// The blocks that are mostly reached by a jump, not from the instruction above.
    landings: Vec<u32>,
}

pub struct Origins {
    stretches: Vec<(u32, Origin)>,
    landings: Vec<u32>,
}

/// The number for Cranelift to carry.
pub(super) fn label(inst: NodeId, part: Part) -> SourceLoc {
    SourceLoc::new(Part::COUNT * inst.raw() + part as u32)
}

impl Layout {
    pub(super) fn of(code: &CompiledCode) -> Layout {
        let labelled = code.buffer.get_srclocs_sorted().iter().filter(|it| !it.loc.is_default());
        let back_edges = code.bb_edges.iter().filter(|(from, to)| to <= from);
        let edges: FxHashSet<(u32, u32)> = code.bb_edges.iter().copied().collect();
        let apart = code.bb_starts.windows(2).filter(|it| !edges.contains(&(it[0], it[1])));
        let mut landings: Vec<u32> = apart.map(|it| it[1]).collect();
        landings.extend(back_edges.map(|&(_, to)| to));
        landings.sort_unstable();
        Layout { labels: labelled.map(|it| (it.start, it.loc)).collect(), landings }
    }
}

impl Origins {
    pub(super) fn new(Layout { labels, landings }: Layout, unit: &Unit) -> Origins {
        let origin = |label: SourceLoc| {
            let inst = NodeId::from_raw(label.bits() / Part::COUNT);
            let part = Part::ALL[(label.bits() % Part::COUNT) as usize];
            Origin { inst, site: unit.graph[inst].inst.site, part }
        };
        let stretches = labels.into_iter().map(|(start, label)| (start, origin(label))).collect();
        Origins { stretches, landings }
    }

    pub fn at(&self, offset: u32) -> Option<Origin> {
        let started = self.stretches.partition_point(|&(start, _)| start <= offset);
        self.stretches[..started].last().map(|&(_, origin)| origin)
    }

    /// An offset within the instruction that ran before the one at `offset`. That is the call, for
    /// a return address, and for an interrupt it is the instruction that was taking the time. Where
    /// a jump led here, which one is not known, so the offset stays as it is.
    pub fn before(&self, offset: u32) -> u32 {
        if self.landings.binary_search(&offset).is_ok() { offset } else { offset.saturating_sub(1) }
    }
}
