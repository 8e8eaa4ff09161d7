//! `P` and `J`.
//!
//! A *region* is a function's body or one body of an `H`, with the `I`s inside it. A jump may go to
//! any `P` of its own region, or of a region around that in the same function. All the computed
//! jumps of a region share one switch, so that the code stays linear in the program.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Lowered, Lowering};
use crate::ir::halt::UntilHalted;
use crate::ir::{BlockId, NodeId};
use crate::lang::az::library::natives::NOT_A_COUNT;
use crate::lang::az::syntax::ast::{Expr, Statement, StatementKind};
use crate::lang::az::syntax::parse::jump_target;
use crate::runtime::{Binary, Comparison, Effects, Fault, Kinds, Native, Value};
use crate::source::{Message, Span};

/// `P`s that are further apart get a switch each. Otherwise each of a nest of `H`s would have a
/// table with room for all the `P`s of those inside it.
const WIDEST_GAP: usize = 16;

/// The jumps of one function. A `P` is known by its index among all those of the input.
#[derive(Default)]
pub struct Jumps {
    /// The `P`s of all the function's regions.
    own: Rc<[usize]>,
    /// The `P`s that can be reached from here.
    blocks: FxHashMap<usize, BlockId>,
    /// The regions around here, the innermost last.
    regions: Vec<Region>,
}

struct Region {
    reach: Rc<Reach>,
    dispatcher: Option<Dispatcher>,
    /// The computed jumps that are directly in this region.
    sites: Vec<Span>,
}

/// The `P`s of a region, and of those around it.
struct Reach {
    places: Vec<usize>,
    outer: Option<Rc<Reach>>,
}

/// A block that goes to the `P` with a computed index.
#[derive(Clone, Copy)]
struct Dispatcher {
    block: BlockId,
    target: NodeId,
    /// Which of the region's sites jumped, or nil if an inner region passed the jump on.
    site: NodeId,
}

impl Lowering<'_> {
    pub(super) fn open_function(&mut self, body: &[Statement]) {
        self.function.jumps.own = self.places_in(body, true).into();
        self.open_region(body);
    }

    pub(super) fn open_region(&mut self, body: &[Statement]) {
        let places = self.places_in(body, false);
        for &place in places.iter().until_halted() {
            let block = self.ir().block();
            self.function.jumps.blocks.insert(place, block);
        }
        let regions = &mut self.function.jumps.regions;
        let reach = Rc::new(Reach { places, outer: regions.last().map(|it| it.reach.clone()) });
        regions.push(Region { reach, dispatcher: None, sites: Vec::new() });
    }

    /// Ends the innermost region, and writes its dispatcher. The current block must have ended.
    pub(super) fn close_region(&mut self) {
        let region = self.function.jumps.regions.pop().expect("a region is open");
        if let Some(dispatcher) = region.dispatcher {
            self.dispatch(dispatcher, &region);
        }
        for place in region.reach.places.iter().until_halted() {
            self.function.jumps.blocks.remove(place);
        }
    }

    pub(super) fn place(&mut self, span: Span) {
        self.function.merges += 1;
        let block = self.function.jumps.blocks[&self.places_before(span)];
        self.leave(block, block);
    }

    pub(super) fn jump(&mut self, count: &Expr, span: Span) -> Lowered<()> {
        let before = self.places_before(span);
        let Some(count) = count.as_int() else {
            return self.computed_jump(count, before as i64, span);
        };
        let Some(target) = jump_target(before, count) else { return Ok(()) };
        if self.runtime.may_trace() {
            let place = self.ir().int(target);
            self.trace_jump(place);
        }
        let blocks = &self.function.jumps.blocks;
        match usize::try_from(target).ok().and_then(|target| blocks.get(&target)) {
            Some(&block) => self.ir().jump(block, &[]),
            None => {
                let (refusal, target) = (self.check(None), self.ir().int(target));
                let never = self.ir().native(refusal, &[target]);
                self.ir().ret(never);
            }
        }
        Ok(())
    }

    fn computed_jump(&mut self, count: &Expr, before: i64, span: Span) -> Lowered<()> {
        let count = self.expr(count)?;
        self.at(span);
        let count = self.ensure(Kinds::INTEGER, count, NOT_A_COUNT);
        let dispatcher = self.dispatcher().expect("a region is open");
        let sites = &mut self.function.jumps.regions.last_mut().expect("a region is open").sites;
        let site = sites.len() as i64;
        sites.push(span);
        let (zero, site) = (self.ir().int(0), self.ir().int(site));
        for (direction, origin) in [(Comparison::Greater, before - 1), (Comparison::Less, before)] {
            let goes = self.ir().binary(Binary::Compare(direction), count, zero);
            let otherwise = self.when(goes);
            let origin = self.ir().int(origin);
            let target = self.ir().binary(Binary::Add, count, origin);
            self.trace_jump(target);
            self.ir().jump(dispatcher.block, &[target, site]);
            self.ir().enter(otherwise);
        }
        Ok(())
    }

    /// The innermost open region's dispatcher, made at first need.
    fn dispatcher(&mut self) -> Option<Dispatcher> {
        let builder = &mut self.function.builder;
        Some(*self.function.jumps.regions.last_mut()?.dispatcher.get_or_insert_with(|| {
            let block = builder.block();
            Dispatcher { block, target: builder.parameter(block), site: builder.parameter(block) }
        }))
    }

    /// Writes the dispatcher of a region that has just closed. A jump that misses the region's
    /// own `P`s is checked at its own place, under its own `H`, and only then passed outwards.
    fn dispatch(&mut self, dispatcher: Dispatcher, region: &Region) {
        let [missed, outwards] = self.blocks();
        if let Some(&site) = region.sites.first() {
            self.at(site);
        }
        self.ir().enter(dispatcher.block);
        let runs = region.reach.places.chunk_by(|place, next| next - place <= WIDEST_GAP);
        let mut runs = runs.until_halted().peekable();
        if runs.peek().is_none() {
            self.ir().jump(missed, &[]);
        }
        while let Some(run) = runs.next() {
            let further = runs.peek().map(|_| self.ir().block());
            self.switch_among(run, dispatcher.target, further.unwrap_or(missed));
            further.inspect(|&further| self.ir().enter(further));
        }

        self.ir().enter(missed);
        let checks: Vec<_> = region.sites.iter().map(|_| self.ir().block()).collect();
        self.ir().switch(dispatcher.site, &checks, outwards);
        let check = self.check(Some(region.reach.clone()));
        for (block, &site) in checks.into_iter().zip(&region.sites).until_halted() {
            self.at(site).enter(block);
            self.ir().native(check.clone(), &[dispatcher.target]);
            self.ir().jump(outwards, &[]);
        }

        self.ir().enter(outwards);
        let nil = self.ir().nil();
        match self.dispatcher() {
            Some(outer) => self.ir().jump(outer.block, &[dispatcher.target, nil]),
            None => self.ir().ret(nil),
        }
    }

    fn switch_among(&mut self, places: &[usize], target: NodeId, missed: BlockId) {
        let first = places[0];
        let mut table = vec![missed; places[places.len() - 1] + 1 - first];
        for place in places.iter().until_halted() {
            table[place - first] = self.function.jumps.blocks[place];
        }
        let first = self.ir().int(first as i64);
        let index = self.ir().binary(Binary::Subtract, target, first);
        self.ir().switch(index, &table, missed);
    }

    /// A native that throws unless its operand is the index of a `P` within `reach`.
    fn check(&self, reach: Option<Rc<Reach>>) -> Rc<Native> {
        let (places, own) = (self.places.clone(), self.function.jumps.own.clone());
        Native::new("check_jump", Effects::None, move |_, operands| {
            let target = operands[0].as_int().and_then(|int| usize::try_from(int).ok());
            let Some(target) = target.filter(|&target| target < places.len()) else {
                return Err(no_place(places.len()));
            };
            let mut regions = std::iter::successors(reach.as_deref(), |it| it.outer.as_deref());
            if regions.any(|region| region.places.binary_search(&target).is_ok()) {
                return Ok(Value::NIL);
            }
            let refusal = match own.binary_search(&target) {
                Ok(_) => "a jump cannot enter an `H`",
                Err(_) => "a jump cannot cross the edge of an `F` or of a `D`'s body",
            };
            Err(Message::new(refusal).related(places[target], "it would land here").into())
        })
    }

    fn places_before(&self, statement: Span) -> usize {
        self.places.partition_point(|place| place.start < statement.start)
    }

    /// The `P`s of a body and its `I`s, in order; on request, those of its `H`s too.
    fn places_in(&self, body: &[Statement], through_catches: bool) -> Vec<usize> {
        let (mut places, mut pending) = (Vec::new(), vec![body]);
        while let Some(body) = pending.pop() {
            for statement in body.iter().until_halted() {
                match &statement.kind {
                    StatementKind::Place => places.push(self.places_before(statement.span)),
                    StatementKind::If { then, otherwise, .. } => {
                        pending.extend([&then[..], otherwise])
                    }
                    StatementKind::Catch { attempt, rescue } if through_catches => {
                        pending.extend([&attempt[..], rescue])
                    }
                    _ => {}
                }
            }
        }
        places.sort_unstable();
        places
    }
}

fn no_place(places: usize) -> Fault {
    Message::new("this jump finds no `P`")
        .note(format!(
            "`J1` goes to the next `P`, and `J-1` to the one before; there are {places} in all"
        ))
        .into()
}
