//! The frames that the interpreter would have at the instruction being walked.
//!
//! There is one for the unit's own function, and one more for each call that is being inlined.
//! Every change goes through a method here that counts it, so a snapshot knows when it is stale.

use std::rc::Rc;

use index_vec::IndexVec;
use rustc_hash::{FxHashMap, FxHashSet};

use super::plan::Key;
use super::state::Item;
use crate::ir::debug::Local;
use crate::ir::graph::Graph;
use crate::ir::{self, Analysis, BlockId, Function, NodeId};
use crate::opt::exits::Site;
use crate::opt::low::SiteId;
use crate::runtime::CodeRef;

pub struct Frame {
    pub code: CodeRef,
    pub callee: Item,
    pub key: Key,
    pub analysis: Rc<Analysis>,
    /// Whether the function has made a tail call, so that the interpreter would have dropped this frame.
    pub is_replaced: bool,
    /// The instruction being walked: its block, its index there, and its node.
    pub at: (BlockId, usize, NodeId),
    pub site: SiteId,
    caller: Option<SiteId>,
    items: FxHashMap<NodeId, Item>,
    /// Values that the interpreter's own frame has all along, so that no side exit need hold them.
    in_place: FxHashSet<NodeId>,
}

impl Frame {
    pub fn graph(&self) -> &Graph<ir::Inst> {
        &Function::of(&self.code).graph
    }

    /// The operation of the current instruction, where it lies in the function's IR.
    pub fn op(&self) -> &ir::Op {
        &self.graph()[self.node()].inst.op
    }

    pub fn node(&self) -> NodeId {
        self.at.2
    }

    pub fn item(&self, node: NodeId) -> Item {
        self.items[&node]
    }

    /// The value of a local that is in scope, in the form of a function that is for a debugger.
    pub fn local(&self, local: Local) -> Item {
        let locals = self.analysis.locals_before(&self.code, self.at.0, self.at.1);
        self.item(locals.iter().find(|it| it.0 == local).expect("it is in scope").1)
    }

    /// The values that the interpreter needs at the current instruction, or once it is past.
    pub fn live_items(&self, is_past: bool) -> impl Iterator<Item = (NodeId, Item)> {
        let index = self.at.1 + usize::from(is_past);
        let function = Function::of(&self.code);
        // The debugger can stop a native that is waiting for input, and have it run again.
        let may_repeat =
            matches!(self.op(), ir::Op::Native(_)) && Function::draft_in_use(&self.code).is_some();
        let mut live = self.analysis.live_before(&self.code, self.at.0, index);
        if is_past && may_repeat {
            let operands = self.graph()[self.node()].operands.iter();
            live.extend(operands.filter(|&&it| !self.graph()[it].inst.op.floats()));
        }
        // A slow path may have failed. A callee's error shows the callee's own variables.
        if is_past && !matches!(self.op(), ir::Op::Call | ir::Op::TailCall) {
            live.extend(function.witnesses().of_inst(self.node()));
        }
        let is_held = |it: &NodeId| *it != self.node() && !self.in_place.contains(it);
        live.into_iter().filter(is_held).map(|it| (it, self.item(it)))
    }

    /// The block that handles a fault here, if there is one.
    pub fn handler(&self) -> Option<BlockId> {
        self.graph().blocks[self.at.0].handler.filter(|_| !self.is_replaced)
    }
}

/// What a frame knew of a value that has been defined anew.
pub struct Hidden {
    node: NodeId,
    item: Option<Item>,
    was_in_place: bool,
}

#[derive(Default)]
pub struct Frames {
    /// The frames, with the outermost first.
    stack: Vec<Frame>,
    sites: IndexVec<SiteId, Site>,
    revision: usize,
}

impl Frames {
    pub fn finish(self) -> IndexVec<SiteId, Site> {
        self.sites
    }

    pub fn revision(&self) -> usize {
        self.revision
    }

    pub fn all(&self) -> &[Frame] {
        &self.stack
    }

    /// The frames that have not been replaced by a tail call.
    pub fn present(&self) -> impl DoubleEndedIterator<Item = &Frame> {
        self.stack.iter().filter(|frame| !frame.is_replaced)
    }

    pub fn top(&self) -> &Frame {
        self.stack.last().expect("there is always the unit's own")
    }

    fn change_top(&mut self) -> &mut Frame {
        self.revision += 1;
        self.stack.last_mut().expect("there is always the unit's own")
    }

    /// Adds a frame, which is at the start of `block`.
    pub fn push(&mut self, code: CodeRef, callee: Item, analysis: Rc<Analysis>, block: BlockId) {
        let outer = self.stack.last();
        self.stack.push(Frame {
            code,
            callee,
            key: outer.map(|outer| outer.key.with((outer.node(), code))).unwrap_or_default(),
            analysis,
            is_replaced: false,
            at: (block, 0, NodeId::new(0)),
            site: SiteId::new(0),
            caller: outer.and_then(|it| if it.is_replaced { it.caller } else { Some(it.site) }),
            items: FxHashMap::default(),
            in_place: FxHashSet::default(),
        });
        self.move_to(block, 0);
    }

    pub fn pop(&mut self) {
        self.stack.pop();
        self.change_top();
    }

    pub fn move_to(&mut self, block: BlockId, index: usize) {
        let top = self.top();
        let node = top.graph().blocks[block].insts[index];
        let site = self.sites.push(Site { code: top.code, node, caller: top.caller });
        let top = self.change_top();
        (top.at, top.site) = ((block, index, node), site);
    }

    pub fn define(&mut self, node: NodeId, item: Item) {
        self.change_top().items.insert(node, item);
    }

    /// Notes that a value from before the compiled loop stays in the interpreter's frame.
    pub fn leave_in_place(&mut self, node: NodeId) {
        self.change_top().in_place.insert(node);
    }

    pub fn define_parameters(&mut self, block: BlockId, arguments: &[Item]) {
        let parameters = self.top().graph().blocks[block].parameters.clone();
        self.change_top().items.extend(parameters.into_iter().zip(arguments.iter().copied()));
    }

    /// Defines a block's parameters for a while. Gives what [`Frames::uncover`] needs to undo that.
    pub fn hide_parameters(&mut self, block: BlockId, arguments: &[Item]) -> Vec<Hidden> {
        let parameters = self.top().graph().blocks[block].parameters.clone();
        let top = self.change_top();
        let hide = |(node, &item)| Hidden {
            node,
            item: top.items.insert(node, item),
            was_in_place: top.in_place.remove(&node),
        };
        parameters.into_iter().zip(arguments).map(hide).collect()
    }

    pub fn uncover(&mut self, hidden: Vec<Hidden>) {
        let top = self.change_top();
        for Hidden { node, item, was_in_place } in hidden {
            top.items.extend(item.map(|item| (node, item)));
            top.in_place.extend(was_in_place.then_some(node));
        }
    }

    /// All that the frames will still need in the loop whose header is being walked, but for that
    /// header's parameters.
    pub fn lasting_items(&self) -> Vec<Item> {
        let (top, callers) = self.stack.split_last().expect("there is always the unit's own");
        let parameters = &top.graph().blocks[top.at.0].parameters;
        let own = top.live_items(false).filter(|(node, _)| !parameters.contains(node));
        let outer = callers.iter().filter(|it| !it.is_replaced).flat_map(|it| it.live_items(true));
        own.chain(outer)
            .map(|(_, item)| item)
            .chain(self.stack.iter().map(|it| it.callee))
            .collect()
    }

    pub fn set_callee(&mut self, callee: Item) {
        self.change_top().callee = callee;
    }

    pub fn set_replaced(&mut self, is_replaced: bool) {
        self.change_top().is_replaced = is_replaced;
    }

    /// Whether the top frame is the only one present, so that its result is the unit's.
    pub fn is_outermost(&self) -> bool {
        self.stack.iter().rev().skip(1).all(|frame| frame.is_replaced)
    }
}
