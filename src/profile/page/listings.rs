//! The optimised IR and the machine code of what was hot, with samples on the instructions.
//!
//! The three views are linked through two numbers. Each machine instruction names the row of the IR
//! that it came from. Each row of either names a *site*: a line of source, the calls that it was
//! inlined at, and the functions and loops that it is therefore part of.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::{Value, json};

use super::source::Source;
use super::{SpotNumbers, guards, overhead};
use crate::engine::Version;
use crate::interp::Activity;
use crate::ir::graph::Cfg;
use crate::ir::{BlockId, NodeId};
use crate::jit::{AsmLine, Flow, MachineCode, Part};
use crate::opt::Unit;
use crate::opt::low::{Op, SiteId};
use crate::profile::Evidence;
use crate::profile::hot_spots::Shape;
use crate::profile::places::{Place, Position};
use crate::source::escape_controls;

/// The hottest versions are listed until there are this many, or this many bytes of machine code.
const MOST_LISTINGS: usize = 60;
const MOST_BYTES: usize = 200 << 10;

/// The samples on one instruction.
#[derive(Clone, Copy, Default)]
struct Heat {
    /// The share of the run that it took itself, and that helpers took for it.
    own: f64,
    helpers: f64,
    /// The share spent in the functions that it called.
    calls: f64,
    samples: u64,
}

struct Lister<'a> {
    evidence: &'a Evidence<'a>,
    source: &'a Source,
    spots: &'a SpotNumbers,
    version: &'a Version,
    unit: &'a Unit,
    machine: &'a MachineCode,
    sites: Vec<Value>,
    site_numbers: FxHashMap<SiteId, usize>,
}

pub fn hottest(evidence: &Evidence, spots: &SpotNumbers, source: &Source) -> Vec<Value> {
    let mut versions: Vec<_> = evidence.versions.iter().zip(heat(evidence)).collect();
    // Of those with no samples, the latest is the one that the program settled on.
    versions.reverse();
    versions
        .sort_by_cached_key(|(_, heat)| Reverse(heat.values().map(|it| it.samples).sum::<u64>()));
    let (mut listings, mut bytes) = (Vec::new(), 0);
    for (version, heat) in versions.into_iter().take(MOST_LISTINGS) {
        let (Some(unit), Some(machine)) = (version.unit.get(), version.machine_code()) else {
            continue;
        };
        if listings.is_empty() || bytes + version.code_bytes() <= MOST_BYTES {
            bytes += version.code_bytes();
            let (sites, site_numbers) = Default::default();
            let lister =
                Lister { evidence, source, spots, version, unit, machine, sites, site_numbers };
            listings.push(lister.list(&heat));
        }
    }
    listings
}

/// For each version.
fn heat(evidence: &Evidence) -> Vec<FxHashMap<Position, Heat>> {
    let mut versions = vec![FxHashMap::<Position, Heat>::default(); evidence.versions.len()];
    for sample in evidence.samples {
        let share = evidence.share_of(sample);
        let (innermost, callers) = sample.machine.split_at(usize::from(sample.is_compiled));
        for &(version, position) in innermost {
            let heat = versions[version].entry(position).or_default();
            heat.samples += sample.count;
            *if sample.activity == Activity::Compiled {
                &mut heat.own
            } else {
                &mut heat.helpers
            } += share;
        }
        // A recursive call is on the stack many times, but the sample counts once.
        for &(version, position) in callers.iter().collect::<FxHashSet<_>>() {
            versions[version].entry(position).or_default().calls += share;
        }
    }
    versions
}

impl Lister<'_> {
    fn list(mut self, heat: &FxHashMap<Position, Heat>) -> Value {
        let (rows, code) = (self.unit.rows(), self.machine.instructions());
        let numbered = rows.iter().enumerate().filter_map(|(index, it)| Some((it.inst?, index)));
        let row_of: FxHashMap<NodeId, usize> = numbered.collect();
        let mut ir_heat = vec![Heat::default(); rows.len()];
        let mut code_heat = vec![Heat::default(); code.len()];
        for (&position, &heat) in heat {
            let (instruction, inst) = self.locate(position, &code);
            instruction.into_iter().for_each(|index| code_heat[index].add(heat));
            inst.and_then(|it| row_of.get(&it)).into_iter().for_each(|&it| ir_heat[it].add(heat));
        }
        let notes: Vec<_> = rows.iter().map(|row| row.inst.and_then(|it| self.note(it))).collect();
        let counting = overhead::counting(self.version, self.unit);

        let mut ir = Vec::new();
        for ((row, heat), note) in rows.iter().zip(ir_heat).zip(&notes) {
            let site = row.inst.map(|inst| self.site(self.unit.graph[inst].inst.site));
            ir.push(heat.put_on(json!({
                "text": escape_controls(&row.text),
                "site": site,
                "note": note,
                "isOverhead": row.inst.is_some_and(|inst| counting.contains(&inst)),
            })));
        }
        let (mut asm, loop_starts) = (Vec::new(), self.loop_starts(&code));
        for (line, heat) in code.iter().zip(code_heat) {
            let row = line.origin.and_then(|origin| row_of.get(&origin.inst).copied());
            let is_exit = line.origin.is_some_and(|origin| origin.part == Part::SideExit);
            let has_note = !is_exit && line.origin.is_some_and(|it| self.is_key(line, it.inst));
            asm.push(heat.put_on(json!({
                "offset": line.offset,
                "text": line.text,
                "site": self.site(line.origin.map_or(SiteId::new(0), |origin| origin.site)),
                "ir": row,
                "note": row.filter(|_| has_note).and_then(|row| notes[row].as_ref()),
                "isExit": is_exit,
                "isOverhead": overhead::is_overhead(line, &counting),
                "isLoopStart": line.offset.is_some_and(|it| loop_starts.contains(&it)),
            })));
        }
        let Version { code, header, number, .. } = *self.version;
        json!({
            "title": escape_controls(&Shape::of(header).title(&code.signature.name)),
            "row": self.source.row_at(self.version.subject().span, self.evidence.sources),
            "version": number + 1,
            "bytes": self.version.code_bytes(),
            "sites": self.sites,
            "ir": ir,
            "asm": asm,
        })
    }

    /// The machine instruction at a position, and the instruction of the IR that it came from.
    fn locate(&self, position: Position, code: &[AsmLine]) -> (Option<usize>, Option<NodeId>) {
        match position {
            Position::At(offset) => {
                let started = code.partition_point(|it| it.offset.is_some_and(|it| it <= offset));
                (started.checked_sub(1), self.machine.origins.at(offset).map(|it| it.inst))
            }
            Position::Helper(site) => {
                // A site may both allocate and ask the runtime, and the second takes far longer.
                let own = self.unit.insts().filter(|&it| self.unit.graph[it].inst.site == site);
                let inst = own.max_by_key(|&inst| match self.unit.op(inst) {
                    Op::Perform(_) => 2,
                    Op::Allocate(_) => 1,
                    op @ (Op::Wide(_) | Op::Elementary(_)) => i32::from(op.may_call()),
                    _ => 0,
                });
                let is_its_call =
                    |it: &AsmLine| it.flow == Flow::Call && it.origin.map(|it| it.inst) == inst;
                (code.iter().position(is_its_call), inst)
            }
        }
    }

    /// The offsets that loops jump back to. Cold code is put at the end, so it jumps back too, and
    /// only the IR can tell which jumps close a loop.
    fn loop_starts(&self, code: &[AsmLine]) -> FxHashSet<u32> {
        let (blocks, cfg) = (&self.unit.graph.blocks, Cfg::of(&self.unit.graph));
        let closes_loop = |&&block: &&BlockId| {
            let goes_back = |next| cfg.position(next) <= cfg.position(block);
            !self.unit.cold.contains(&block) && blocks[block].successors().any(goes_back)
        };
        let ends = cfg.order.iter().filter(closes_loop).filter_map(|&it| blocks[it].insts.last());
        let ends: FxHashSet<NodeId> = ends.copied().collect();
        let jumps =
            code.iter().filter(|line| line.origin.is_some_and(|it| ends.contains(&it.inst)));
        jumps.filter_map(|line| line.target.filter(|&it| Some(it) <= line.offset)).collect()
    }

    /// Whether this is the one among an instruction's machine code that its note is about.
    fn is_key(&self, line: &AsmLine, inst: NodeId) -> bool {
        match self.unit.op(inst) {
            Op::Perform(_) => line.flow == Flow::Call,
            _ => line.flow == Flow::Branch,
        }
    }

    fn note(&self, inst: NodeId) -> Option<String> {
        let place = Place::from(self.version.sites[self.unit.graph[inst].inst.site]);
        guards::note(self.unit, inst, place).map(|note| escape_controls(&note))
    }

    fn site(&mut self, site: SiteId) -> usize {
        let Evidence { programs, regions, sources, .. } = self.evidence;
        *self.site_numbers.entry(site).or_insert_with(|| {
            let places =
                || Place::inlined(self.version, site).filter(|&it| programs.is_written(it));
            let rows = places().filter_map(|place| self.source.row_at(place.span(), sources));
            let around = places().flat_map(|place| regions.around(place).rev());
            let spots: Vec<_> = around.filter_map(|region| self.spots.get(&region)).collect();
            self.sites.push(json!({"rows": rows.collect::<Vec<_>>(), "spots": spots}));
            self.sites.len() - 1
        })
    }
}

impl Heat {
    fn add(&mut self, other: Heat) {
        self.own += other.own;
        self.helpers += other.helpers;
        self.calls += other.calls;
        self.samples += other.samples;
    }

    /// Most fields of most rows are empty, and are left out.
    fn put_on(self, mut row: Value) -> Value {
        let fields = row.as_object_mut().expect("a row is an object");
        fields.retain(|_, value| !value.is_null() && *value != false);
        let Heat { own, helpers, calls, samples } = self;
        if own + helpers + calls > 0.0 {
            row["heat"] =
                json!({"own": own, "helpers": helpers, "calls": calls, "samples": samples});
        }
        row
    }
}
