//! Maps sampled addresses back to instructions of the IR, undoing inlining on the way.

use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::sampler::{RawSamples, RawStack, Tally};
use crate::engine::Version;
use crate::interp::{Activity, Routine};
use crate::ir::feedback::Feedback;
use crate::ir::{Function, NodeId, Op};
use crate::opt::exits::Site;
use crate::opt::low::SiteId;
use crate::runtime::heap::Store;
use crate::runtime::{CodeRef, Role};
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Place {
    pub code: CodeRef,
    pub node: NodeId,
}

/// All the samples that found the same thing.
pub struct Sample {
    pub activity: Activity,
    pub store: Store,
    /// Whether the innermost frame was compiled.
    pub is_compiled: bool,
    /// The instruction that was being run. It may be in a built-in, which has no source.
    pub doing: Option<Place>,
    /// The places that have source, innermost first. So a built-in's time goes to its caller.
    pub stack: Vec<Place>,
    /// Whether the outermost frames are missing.
    pub is_cut: bool,
    /// The compiled frames, innermost first, each with the index of its version.
    pub machine: Vec<(usize, Position)>,
    pub count: u64,
    pub seconds: f64,
}

/// Where a compiled frame is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Position {
    /// Within the instruction at this offset.
    At(u32),
    /// In a helper that it called for this site.
    Helper(SiteId),
}

/// Tells the program's top level from its tasks, which are alike to the engine.
pub struct Programs {
    /// The instruction that starts each task, by the task's span.
    spawns: FxHashMap<Span, Place>,
    /// Whether any code that ran has a handler for faults.
    pub can_catch: bool,
}

/// What lies at each range of addresses.
pub struct Places<'a> {
    /// In order.
    ranges: Vec<(Range<usize>, Owner<'a>)>,
    versions: &'a [Rc<Version>],
    programs: &'a Programs,
}

enum Owner<'a> {
    RegisterCode(&'a Routine),
    MachineCode(usize),
    Sites(usize),
    /// A task that is beginning or ending, with the instruction that started it.
    Task(Place),
}

impl Place {
    pub fn span(self) -> Span {
        Function::of(&self.code).graph[self.node].inst.span
    }

    pub fn op(&self) -> &Op {
        &Function::of(&self.code).graph[self.node].inst.op
    }

    pub fn feedback(self) -> Feedback {
        Routine::existing(&self.code).map(|it| it.feedback(self.node)).unwrap_or_default()
    }

    /// A site's place, then those of the calls that it was inlined at.
    pub fn inlined(version: &Version, site: SiteId) -> impl Iterator<Item = Place> {
        let sites = std::iter::successors(Some(site), |&site| version.sites[site].caller);
        sites.map(|site| version.sites[site].into())
    }
}

impl From<Site> for Place {
    fn from(site: Site) -> Place {
        Place { code: site.code, node: site.node }
    }
}

impl Programs {
    pub fn among(codes: &[CodeRef]) -> Programs {
        let (mut spawns, mut can_catch) = (FxHashMap::default(), false);
        for code in Routine::among(codes).map(|routine| routine.code) {
            can_catch |= Function::of(&code).graph.blocks.iter().any(|it| it.handler.is_some());
            let places = Function::of(&code).graph.nodes.indices().map(|node| Place { code, node });
            let starts = places.filter(|place| matches!(place.op(), Op::Spawn));
            spawns.extend(starts.map(|place| (place.span(), place)));
        }
        Programs { spawns, can_catch }
    }

    pub fn is_top_level(&self, code: CodeRef) -> bool {
        code.signature.role == Role::Program && self.spawn_of(code).is_none()
    }

    /// Whether a place is at something that was written. The steps that a front end adds around a
    /// whole program are not: their span starts at its first line, whatever is there.
    pub fn is_written(&self, place: Place) -> bool {
        let is_added = || {
            let is_work = matches!(place.op(), Op::Native(_) | Op::Call | Op::TailCall);
            place.span() == place.code.signature.span && !is_work && self.is_top_level(place.code)
        };
        !place.span().is_none() && !is_added()
    }

    fn spawn_of(&self, code: CodeRef) -> Option<Place> {
        self.spawns.get(&code.signature.span).copied()
    }
}

impl<'a> Places<'a> {
    pub fn new(
        codes: &'a [CodeRef],
        versions: &'a [Rc<Version>],
        programs: &'a Programs,
    ) -> Places<'a> {
        let routines = Routine::among(codes);
        let mut ranges: Vec<_> =
            routines.map(|routine| (routine.addresses(), Owner::RegisterCode(routine))).collect();
        for (index, version) in versions.iter().enumerate() {
            let sites = version.sites.as_raw_slice().as_ptr_range();
            ranges.push((sites.start as usize..sites.end as usize, Owner::Sites(index)));
            let body = version.machine_code().map(|machine| machine.body.clone());
            ranges.extend(body.map(|body| (body, Owner::MachineCode(index))));
        }
        for &code in codes {
            let at = code.address()..code.address() + 1;
            ranges.extend(programs.spawn_of(code).map(|spawn| (at, Owner::Task(spawn))));
        }
        ranges.sort_by_key(|(range, _)| range.start);
        Places { ranges, versions, programs }
    }

    pub fn resolve(&self, raw: &RawSamples) -> Vec<Sample> {
        raw.stacks.iter().map(|(stack, tally)| self.sample(stack, tally)).collect()
    }

    fn sample(&self, raw: &RawStack, tally: &Tally) -> Sample {
        let RawStack { glimpse, addresses, is_cut } = raw;
        let (mut stack, mut machine, mut is_compiled) = (Vec::new(), Vec::new(), false);
        // A compiled loop stands in for the interpreter's frame that entered it.
        let mut stands_in = false;
        for &address in addresses {
            let after = self.ranges.partition_point(|(range, _)| range.start <= address);
            let found = self.ranges[..after].last().filter(|(range, _)| range.contains(&address));
            let Some((range, owner)) = found else { continue };
            let offset = address - range.start;
            let (index, position, site) = match *owner {
                Owner::RegisterCode(routine) => {
                    let place =
                        routine.node_at(address).map(|node| Place { code: routine.code, node });
                    stack.extend(place.filter(|_| !std::mem::take(&mut stands_in)));
                    continue;
                }
                Owner::Task(spawn) => {
                    stack.push(spawn);
                    continue;
                }
                Owner::Sites(index) => {
                    let site = SiteId::new(offset / size_of::<Site>());
                    (index, Position::Helper(site), Some(site))
                }
                Owner::MachineCode(index) => {
                    let origins = &self.versions[index].machine_code().expect("it ran").origins;
                    let offset = origins.before(offset as u32);
                    (index, Position::At(offset), origins.at(offset).map(|origin| origin.site))
                }
            };
            is_compiled |= stack.is_empty();
            machine.push((index, position));
            stack.extend(Place::inlined(&self.versions[index], site.unwrap_or(SiteId::new(0))));
            stands_in = self.versions[index].header.is_some();
        }
        let doing = stack.first().copied();
        stack.retain(|&place| self.programs.is_written(place));
        Sample {
            activity: glimpse.activity,
            store: glimpse.store,
            is_compiled,
            doing,
            stack,
            is_cut: *is_cut,
            machine,
            count: tally.count,
            seconds: tally.time.as_secs_f64(),
        }
    }
}
