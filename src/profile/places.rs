//! Maps sampled addresses back to instructions of the IR, undoing inlining on the way.

use std::ops::Range;
use std::rc::Rc;

use super::sampler::RawSamples;
use crate::engine::Version;
use crate::interp::{Activity, Routine};
use crate::ir::{Function, NodeId};
use crate::opt::exits::Site;
use crate::opt::low::SiteId;
use crate::runtime::CodeRef;
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Place {
    pub code: CodeRef,
    pub node: NodeId,
}

pub struct Sample {
    pub activity: Activity,
    /// Whether the innermost frame was compiled.
    pub is_compiled: bool,
    /// Innermost first.
    pub stack: Vec<Place>,
    pub seconds: f64,
}

/// What lies at each range of addresses, in order.
pub struct Places<'a>(Vec<(Range<usize>, Owner<'a>)>);

enum Owner<'a> {
    RegisterCode(&'a Routine),
    MachineCode(&'a Version),
    Sites(&'a Version),
}

impl Place {
    pub fn span(self) -> Span {
        Function::of(&self.code).graph[self.node].inst.span
    }
}

impl From<Site> for Place {
    fn from(site: Site) -> Place {
        Place { code: site.code, node: site.node }
    }
}

impl Sample {
    /// The places that have source: a built-in's time goes to its caller.
    pub fn written(&self) -> impl DoubleEndedIterator<Item = Place> {
        self.stack.iter().copied().filter(|place| !place.span().is_none())
    }
}

impl<'a> Places<'a> {
    pub fn new(codes: &'a [CodeRef], versions: &'a [Rc<Version>]) -> Places<'a> {
        let routines = Routine::among(codes);
        let mut ranges: Vec<_> =
            routines.map(|routine| (routine.addresses(), Owner::RegisterCode(routine))).collect();
        for version in versions {
            let sites = version.sites.as_raw_slice().as_ptr_range();
            ranges.push((sites.start as usize..sites.end as usize, Owner::Sites(version)));
            ranges.extend(
                version
                    .machine_code()
                    .map(|machine| (machine.body.clone(), Owner::MachineCode(version))),
            );
        }
        ranges.sort_by_key(|(range, _)| range.start);
        Places(ranges)
    }

    pub fn resolve(&self, raw: &RawSamples) -> Vec<Sample> {
        let timed = raw.iter().filter(|(_, tally)| !tally.time.is_zero());
        timed
            .map(|((activity, addresses), tally)| {
                self.sample(*activity, addresses, tally.time.as_secs_f64())
            })
            .collect()
    }

    fn sample(&self, activity: Activity, addresses: &[usize], seconds: f64) -> Sample {
        let mut sample = Sample { activity, is_compiled: false, stack: Vec::new(), seconds };
        // A compiled loop stands in for the interpreter's frame that entered it.
        let mut stands_in = false;
        for &address in addresses {
            let after = self.0.partition_point(|(range, _)| range.start <= address);
            let Some((range, owner)) =
                self.0[..after].last().filter(|(range, _)| range.contains(&address))
            else {
                continue;
            };
            let (version, site) = match *owner {
                Owner::RegisterCode(routine) => {
                    let place =
                        routine.node_at(address).map(|node| Place { code: routine.code, node });
                    sample.stack.extend(place.filter(|_| !std::mem::take(&mut stands_in)));
                    continue;
                }
                Owner::Sites(version) => {
                    (version, Some(SiteId::new((address - range.start) / size_of::<Site>())))
                }
                Owner::MachineCode(version) => {
                    (version, version.machine_code().and_then(|it| it.site_before(address)))
                }
            };
            sample.is_compiled |= sample.stack.is_empty();
            let inlined = std::iter::successors(site.or(Some(SiteId::new(0))), |&site| {
                version.sites[site].caller
            });
            sample.stack.extend(inlined.map(|site| Place::from(version.sites[site])));
            stands_in = version.header.is_some();
        }
        sample
    }
}
