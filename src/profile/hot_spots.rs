//! What share of the time each function and loop took, and in which tier.

use index_vec::{IndexVec, index_vec};
use rustc_hash::FxHashSet;
use strum::{Display, EnumString};

use super::Evidence;
use super::figures::plural;
use super::lines::Line;
use super::places::Place;
use super::regions::{Region, RegionId};
use crate::interp::Activity;
use crate::ir::{BlockId, Function};
use crate::source::escape_controls;

pub struct HotSpot {
    pub region: RegionId,
    pub shape: Shape,
    /// A loop has the name of its function.
    pub name: String,
    pub line: Line,
    pub shares: Shares,
    pub count: u64,
    pub tier: Tier,
    pub types: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Display, EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum Shape {
    Function,
    Loop,
}

#[derive(Clone, Copy, Default)]
pub struct Shares {
    /// With all that it calls.
    pub total: f64,
    /// Without that or its inner loops.
    pub own: f64,
    /// The part of its own that the interpreter took.
    pub interpreted: f64,
}

#[derive(Clone, Copy, PartialEq, Eq, Display)]
#[strum(serialize_all = "lowercase")]
pub enum Tier {
    Interpreted,
    Compiled,
    /// Compiled only as part of its callers.
    Inlined,
}

/// Hottest first.
pub(super) fn find(evidence: &Evidence) -> Vec<HotSpot> {
    let Evidence { regions, versions, compiled, sources, .. } = evidence;
    let (shares, mut counts) = (shares(evidence), index_vec![0; regions.all.len()]);
    for (id, region) in regions.all.iter_enumerated() {
        // Every call passes through the busiest code, which may hand it on to another.
        if region.header.is_some() || id == regions.leaders[id] {
            counts[regions.leaders[id]] += region.count;
        }
    }
    let roots: FxHashSet<_> = versions.iter().map(|it| (it.code, Shape::of(it.header))).collect();
    let tier = |&Region { code, header, .. }: &Region| {
        let node = Function::of(&code).first_inst(header.unwrap_or(BlockId::ENTRY));
        let is_root = |shape| roots.contains(&(code, shape));
        match compiled.contains(&Place { code, node }) {
            true if is_root(Shape::Function) || is_root(Shape::of(header)) => Tier::Compiled,
            true => Tier::Inlined,
            false => Tier::Interpreted,
        }
    };
    let describe = |(id, region): (RegionId, &Region)| {
        Some(HotSpot {
            region: id,
            shape: Shape::of(region.header),
            name: escape_controls(&region.code.signature.name),
            line: Line::at(region.span(), sources)?,
            shares: shares[id],
            count: counts[id],
            tier: tier(region),
            types: region.types(),
        })
    };
    let leaders = regions.all.iter_enumerated().filter(|&(id, _)| regions.leaders[id] == id);
    let mut spots: Vec<HotSpot> = leaders.filter_map(describe).collect();
    spots.sort_by(|a, b| b.shares.own.total_cmp(&a.shares.own).then(b.count.cmp(&a.count)));
    spots
}

fn shares(evidence: &Evidence) -> IndexVec<RegionId, Shares> {
    let regions = evidence.regions;
    let mut shares = index_vec![Shares::default(); regions.all.len()];
    for sample in evidence.samples {
        let share = evidence.share_of(sample);
        let all: FxHashSet<_> = sample.stack.iter().flat_map(|&it| regions.around(it)).collect();
        all.into_iter().for_each(|region| shares[region].total += share);
        if let Some(innermost) = sample.stack.first().and_then(|&it| regions.around(it).last()) {
            shares[innermost].own += share;
            if sample.activity == Activity::Interpreter {
                shares[innermost].interpreted += share;
            }
        }
    }
    shares
}

impl HotSpot {
    pub fn title(&self) -> String {
        self.shape.title(&self.name)
    }
}

impl Shape {
    pub fn of(header: Option<BlockId>) -> Shape {
        if header.is_some() { Shape::Loop } else { Shape::Function }
    }

    /// A loop has no name of its own, so it goes by its function's.
    pub fn title(self, function: &str) -> String {
        match self {
            Shape::Function => function.to_owned(),
            Shape::Loop => format!("loop in {function}"),
        }
    }

    /// What is counted.
    pub fn unit(self) -> &'static str {
        match self {
            Shape::Function => "call",
            Shape::Loop => "round",
        }
    }

    pub fn times(self, count: u64) -> String {
        plural(count, self.unit())
    }
}
