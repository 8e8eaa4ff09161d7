//! The functions and loops that ran, and what share of the time each took.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Line;
use super::places::{Place, Sample};
use crate::engine::{Subject, Version, analysis_of};
use crate::interp::Routine;
use crate::ir::{BlockId, Function, Op};
use crate::runtime::{CodeRef, Kind, Kinds, Role};
use crate::source::{Sources, Span, escape_controls};

/// In one function, only this many of the loops with the most rounds are told apart.
const MOST_LOOPS: usize = 200;

/// A function, or a loop in one.
pub struct Region {
    pub code: CodeRef,
    pub header: Option<BlockId>,
    /// Calls or rounds.
    pub count: u64,
    places: Vec<Place>,
}

pub struct Regions {
    pub all: Vec<Region>,
    /// The regions around each place, outermost first.
    around: FxHashMap<Place, Vec<usize>>,
}

pub struct HotSpot {
    pub is_loop: bool,
    /// A loop has the name of its function.
    pub name: String,
    pub line: Line,
    /// With all that it calls, and without that or its inner loops.
    pub share: f64,
    pub own_share: f64,
    pub count: u64,
    pub tier: &'static str,
    pub types: Vec<String>,
}

impl Regions {
    pub fn new(codes: &[CodeRef]) -> Regions {
        let mut regions = Regions { all: Vec::new(), around: FxHashMap::default() };
        let routines = Routine::among(codes).filter(|routine| !routine.code.is_built_in);
        for routine in routines {
            let (code, graph) = (routine.code, &Function::of(&routine.code).graph);
            if code.signature.role == Role::Function {
                regions.add(code, None, routine.calls.get(), graph.blocks.indices().collect());
            }
            let mut heads: Vec<_> =
                routine.loops.iter().filter(|head| head.rounds.get() > 0).collect();
            heads.retain(|head| !Function::of(&code).pieces.starts_at(head.header));
            heads.sort_by_key(|head| std::cmp::Reverse(head.rounds.get()));
            heads.truncate(MOST_LOOPS);
            let Some(analysis) = heads.first().and_then(|_| analysis_of(code)) else { continue };
            heads.sort_by_key(|head| analysis.cfg.position(head.header));
            for head in heads {
                let blocks = analysis.cfg.loop_of(graph, &analysis.dominators, head.header);
                regions.add(code, Some(head.header), head.rounds.get(), blocks);
            }
        }
        regions
    }

    fn add(&mut self, code: CodeRef, header: Option<BlockId>, count: u64, blocks: Vec<BlockId>) {
        if count > 0 {
            let nodes =
                blocks.into_iter().flat_map(|block| &Function::of(&code).graph.blocks[block].insts);
            let places: Vec<Place> = nodes.map(|&node| Place { code, node }).collect();
            places
                .iter()
                .for_each(|&place| self.around.entry(place).or_default().push(self.all.len()));
            self.all.push(Region { code, header, count, places });
        }
    }

    /// Every place that is in a region, with the innermost.
    pub fn places(&self) -> impl Iterator<Item = (Place, &Region)> {
        self.around.iter().filter_map(|(&place, around)| Some((place, &self.all[*around.last()?])))
    }

    /// A front end may make several codes of one function, but a reader sees only the one. So for
    /// each region, this gives the busiest of those at the same place in the source.
    fn leaders(&self) -> Vec<usize> {
        let places: Vec<_> = self.all.iter().map(Region::place_in_source).collect();
        let mut busiest = FxHashMap::default();
        for (index, region) in self.all.iter().enumerate() {
            let leader: &mut usize = busiest.entry(places[index]).or_insert(index);
            if region.count > self.all[*leader].count {
                *leader = index;
            }
        }
        let leader_of = |(index, region): (usize, &Region)| {
            let leader = busiest[&places[index]];
            if self.all[leader].code == region.code { index } else { leader }
        };
        self.all.iter().enumerate().map(leader_of).collect()
    }

    /// Hottest first.
    pub fn hot_spots(
        &self,
        samples: &[Sample],
        versions: &[Rc<Version>],
        sources: &Sources,
    ) -> Vec<HotSpot> {
        let total: f64 = samples.iter().map(|sample| sample.seconds).sum();
        let (leaders, mut counts) = (self.leaders(), vec![0; self.all.len()]);
        for (index, (region, &leader)) in self.all.iter().zip(&leaders).enumerate() {
            // Every call passes through the busiest code, which may hand it on to another.
            if region.header.is_some() || index == leader {
                counts[leader] += region.count;
            }
        }
        let mut shares = vec![(0.0, 0.0); self.all.len()];
        for sample in samples {
            let around = |place| self.around.get(&place).map_or(&[][..], Vec::as_slice);
            let all: FxHashSet<usize> =
                sample.written().flat_map(around).map(|&it| leaders[it]).collect();
            all.into_iter().for_each(|region| shares[region].0 += sample.seconds / total);
            let innermost = sample.written().next().and_then(|place| around(place).last());
            innermost
                .into_iter()
                .for_each(|&region| shares[leaders[region]].1 += sample.seconds / total);
        }
        let compiled: FxHashSet<Place> =
            versions.iter().flat_map(|it| &it.sites).map(|&site| site.into()).collect();
        let describe = |index: usize| {
            let (region, (share, own_share)) = (&self.all[index], shares[index]);
            let is_root = versions.iter().any(|it| {
                it.code == region.code && (it.header.is_none() || region.header.is_some())
            });
            let first =
                Function::of(&region.code).first_inst(region.header.unwrap_or(BlockId::ENTRY));
            let tier = match (compiled.contains(&Place { code: region.code, node: first }), is_root)
            {
                (true, true) => "compiled",
                (true, false) => "inlined",
                (false, _) => "interpreted",
            };
            let line = Line::at(Subject::of(region.code, region.header).span, sources)?;
            let (name, count) = (escape_controls(&region.code.signature.name), counts[index]);
            Some(HotSpot {
                is_loop: region.header.is_some(),
                name,
                line,
                share,
                own_share,
                count,
                tier,
                types: region.types(),
            })
        };
        let mut spots: Vec<HotSpot> = (0..self.all.len())
            .filter(|&index| leaders[index] == index)
            .filter_map(describe)
            .collect();
        spots.sort_by(|a, b| b.own_share.total_cmp(&a.own_share).then(b.count.cmp(&a.count)));
        spots
    }
}

impl Region {
    /// Its function's span, and which of that function's loops it is.
    fn place_in_source(&self) -> (Span, Option<usize>) {
        let (routine, function) = (Routine::existing(&self.code), Function::of(&self.code));
        let heads = routine.iter().flat_map(|routine| &routine.loops).map(|head| head.header);
        let loops = heads.filter(|&header| !function.pieces.starts_at(header));
        (self.code.signature.span, self.header.map(|own| loops.filter(|&it| it < own).count()))
    }

    /// What it is specialised on: a function's parameters, or else the operands of its operations.
    fn types(&self) -> Vec<String> {
        let (routine, signature) =
            (Routine::existing(&self.code).expect("it has run"), &self.code.signature);
        let names = |kinds: Kinds| {
            let name = |kind| {
                let size =
                    if matches!(kind, Kind::BigInt | Kind::BigFraction) { "big " } else { "" };
                format!("{size}{}", signature.vocabulary.type_name(kind))
            };
            let mut names: Vec<String> = kinds.iter().map(name).collect();
            names.dedup();
            names
        };
        if self.header.is_none() && !signature.parameters.is_empty() {
            let parameters = signature
                .parameters
                .iter()
                .zip(&routine.parameters)
                .filter(|(_, kinds)| kinds.get() != Kind::Nil.into());
            return parameters
                .map(|(name, kinds)| {
                    escape_controls(&format!("{name}: {}", names(kinds.get()).join(" or ")))
                })
                .collect();
        }
        let graph = &Function::of(&self.code).graph;
        let operations = self
            .places
            .iter()
            .filter(|place| matches!(graph[place.node].inst.op.plain(), Op::Binary(_)));
        let feedback = operations.map(|place| routine.feedback(place.node));
        names(feedback.fold(Kinds::NONE, |kinds, seen| kinds.union(seen.left).union(seen.right)))
    }
}
