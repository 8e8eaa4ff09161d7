//! One compilation's low IR: a whole function, or one loop of a running frame.

use rustc_hash::{FxHashMap, FxHashSet};

use super::low::{Inst, Op, Region, SiteId, Type};
use crate::ir::graph::Graph;
use crate::ir::{BlockId, NodeId};
use crate::runtime::tag;

#[derive(Clone)]
pub struct Unit {
    pub graph: Graph<Inst>,
    /// A loop has none. It takes `(depth, frame)`, and only ever leaves by an exit.
    pub convention: Option<Convention>,
    /// Blocks that are expected to run seldom.
    pub cold: FxHashSet<BlockId>,
    /// What the addresses among the constants are, for listings.
    pub names: FxHashMap<i64, String>,
    constants: FxHashMap<Op, NodeId>,
}

/// How compiled callers pass a function its arguments: the depth, the closure if it has captures,
/// then each argument in as few registers as its known tag allows. A function without arguments
/// always takes the closure, so that its body can be its general entry too.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Convention {
    pub takes_closure: bool,
    pub tags: Vec<Option<i64>>,
}

impl Convention {
    /// The registers that carry an argument with this tag.
    pub fn registers(known_tag: Option<i64>) -> &'static [Type] {
        match known_tag {
            None => &[Type::Word, Type::Word],
            Some(tag::NIL) => &[],
            Some(tag::FLOAT) => &[Type::Float],
            Some(_) => &[Type::Word],
        }
    }
}

impl Unit {
    pub(super) fn new(convention: Option<Convention>) -> Unit {
        let (graph, cold, names, constants) = Default::default();
        Unit { graph, convention, cold, names, constants }
    }

    pub fn op(&self, node: NodeId) -> Op {
        self.graph[node].inst.op
    }

    pub fn as_int(&self, node: NodeId) -> Option<i64> {
        if let Op::Int(int) = self.op(node) { Some(int) } else { None }
    }

    pub(super) fn int(&mut self, int: i64) -> NodeId {
        self.constant(Op::Int(int))
    }

    pub(super) fn constant(&mut self, op: Op) -> NodeId {
        let inst = Inst { op, site: SiteId::new(0), exit: None };
        *self.constants.entry(op).or_insert_with(|| self.graph.add_node(inst, &[]))
    }

    /// Whether the node may run where it did not before: earlier, or on a path that skipped it.
    pub(super) fn is_harmless(&self, node: NodeId) -> bool {
        match self.op(node) {
            Op::Quotient(_) | Op::Remainder(_) => {
                self.as_int(self.graph[node].operands[1]).is_some_and(|by| by > 0)
            }
            Op::Gcd => false,
            op => op.is_pure(),
        }
    }

    pub(super) fn check(&self, after: &str) {
        if cfg!(debug_assertions)
            && let Err(problem) =
                self.graph.check(|inst| inst.op.is_constant(), |inst| inst.op.is_terminator())
        {
            panic!("invalid low IR after {after}: {problem}\n{self}");
        }
    }
}

impl std::fmt::Display for Unit {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let named =
            |address: i64| self.names.get(&address).cloned().unwrap_or_else(|| address.to_string());
        let name = |node: NodeId| match self.op(node) {
            Op::Int(int) => named(int),
            Op::Float(bits) => format!("{:?}", f64::from_bits(bits)),
            _ => node.to_string(),
        };
        let show = |id: NodeId| {
            let (node, op) = (&self.graph[id], self.op(id));
            let mnemonic = match op {
                Op::Bits(op) => format!("{op:?}"),
                Op::Compare(condition) => format!("{condition:?}"),
                Op::FloatOp(op) => format!("Float{op:?}"),
                Op::Load(access) | Op::Store(access) => {
                    let verb = if matches!(op, Op::Load(_)) { "Load" } else { "Store" };
                    let offset = if access.region == Region::Volatile { 0 } else { access.offset };
                    format!("{verb}({:?}+{offset})", access.region)
                }
                Op::Allocate(class, _) => format!("Allocate({})", class.size()),
                Op::Perform(address, _) => format!("Perform({})", named(address as i64)),
                Op::Call(super::low::Callee::Direct(address)) => {
                    format!("Call({})", named(address as i64))
                }
                other => format!("{other:?}"),
            };
            let gives_nothing =
                op.is_terminator() || matches!(op, Op::Store(_) | Op::Guard(_) | Op::Anchor);
            let result = if gives_nothing { String::new() } else { format!("{id} = ") };
            let operands: Vec<_> = node.own().iter().map(|&operand| name(operand)).collect();
            let exit = node.inst.exit.map(|(exit, _)| format!("else {exit:?}")).unwrap_or_default();
            let parts = [format!("{result}{mnemonic}"), operands.join(", "), exit];
            parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ")
        };
        f.write_str(&self.graph.list(show, name))
    }
}
