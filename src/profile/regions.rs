//! The functions and loops that ran, and which instructions belong to each.

use index_vec::{IndexVec, define_index_type};
use rustc_hash::FxHashMap;

use super::figures::type_names;
use super::places::Place;
use crate::engine::{Subject, analysis_of};
use crate::interp::Routine;
use crate::ir::{BlockId, Function, Op};
use crate::runtime::{CodeRef, Kind, Kinds, Role};
use crate::source::{Span, escape_controls};

/// In one function, only this many of the loops with the most rounds are told apart.
const MOST_LOOPS: usize = 200;
/// Where every loop is most of its function, as with computed jumps, fewer are: together they may
/// have this many times the function's blocks, and some more.
const MOST_OVERLAP: usize = 4;
const SPARE_BLOCKS: usize = 5000;

define_index_type! {
    pub struct RegionId = u32;
}

/// A function, or a loop in one.
pub struct Region {
    pub code: CodeRef,
    pub header: Option<BlockId>,
    /// Calls or rounds.
    pub count: u64,
    places: Vec<Place>,
}

#[derive(Default)]
pub struct Regions {
    pub all: IndexVec<RegionId, Region>,
    /// For each region, the one that stands for it in reports.
    pub leaders: IndexVec<RegionId, RegionId>,
    /// The regions around each place, outermost first.
    around: FxHashMap<Place, Vec<RegionId>>,
}

impl Regions {
    pub fn new(codes: &[CodeRef]) -> Regions {
        let mut regions = Regions::default();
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
            let mut room = MOST_OVERLAP * graph.blocks.len() + SPARE_BLOCKS;
            let within_room = heads.into_iter().map_while(|head| {
                let blocks = analysis.cfg.loop_of(graph, &analysis.dominators, head.header);
                room = room.checked_sub(blocks.len())?;
                Some((head, blocks))
            });
            let mut loops = Vec::from_iter(within_room);
            loops.sort_by_key(|(head, _)| analysis.cfg.position(head.header));
            for (head, blocks) in loops {
                regions.add(code, Some(head.header), head.rounds.get(), blocks);
            }
        }
        regions.leaders = regions.find_leaders();
        regions
    }

    fn add(&mut self, code: CodeRef, header: Option<BlockId>, count: u64, blocks: Vec<BlockId>) {
        if count > 0 {
            let nodes =
                blocks.into_iter().flat_map(|block| &Function::of(&code).graph.blocks[block].insts);
            let places: Vec<Place> = nodes.map(|&node| Place { code, node }).collect();
            places
                .iter()
                .for_each(|&place| self.around.entry(place).or_default().push(self.all.next_idx()));
            self.all.push(Region { code, header, count, places });
        }
    }

    /// Every place that is in a region.
    pub fn places(&self) -> impl Iterator<Item = Place> {
        self.around.keys().copied()
    }

    pub fn innermost(&self, place: Place) -> Option<&Region> {
        Some(&self.all[*self.around.get(&place)?.last()?])
    }

    /// The leaders of the regions around a place, outermost first.
    pub fn around(&self, place: Place) -> impl DoubleEndedIterator<Item = RegionId> {
        self.around.get(&place).into_iter().flatten().map(|&region| self.leaders[region])
    }

    /// A front end may make several codes of one function, but a reader sees only the one. So for
    /// each region, this gives the busiest of those at the same place in the source.
    fn find_leaders(&self) -> IndexVec<RegionId, RegionId> {
        let places: IndexVec<RegionId, _> = self.all.iter().map(Region::place_in_source).collect();
        let mut busiest = FxHashMap::default();
        for (index, region) in self.all.iter_enumerated() {
            let leader: &mut RegionId = busiest.entry(places[index]).or_insert(index);
            if region.count > self.all[*leader].count {
                *leader = index;
            }
        }
        let leader_of = |(index, region): (RegionId, &Region)| {
            let leader = busiest[&places[index]];
            if self.all[leader].code == region.code { index } else { leader }
        };
        self.all.iter_enumerated().map(leader_of).collect()
    }
}

impl Region {
    /// Where it starts: at a function's first word, or at what a loop does first in each round.
    pub fn span(&self) -> Span {
        Subject::of(self.code, self.header).span
    }

    /// Its function's span, and which of that function's loops it is.
    fn place_in_source(&self) -> (Span, Option<usize>) {
        let (routine, function) = (Routine::existing(&self.code), Function::of(&self.code));
        let heads = routine.iter().flat_map(|routine| &routine.loops).map(|head| head.header);
        let loops = heads.filter(|&header| !function.pieces.starts_at(header));
        (self.code.signature.span, self.header.map(|own| loops.filter(|&it| it < own).count()))
    }

    /// What it is specialised on: a function's parameters, or else the operands of its operations.
    pub fn types(&self) -> Vec<String> {
        let (routine, signature) =
            (Routine::existing(&self.code).expect("it has run"), &self.code.signature);
        let names = |kinds| type_names(kinds, |kind| signature.vocabulary.type_name(kind));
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
