//! The low IR as text, for `banter dump --stage opt` and for the passes' file tests.
//!
//! A side exit shows its number, its reason, and the words that it holds, less the constants.

use std::fmt::{self, Display};

use rustc_hash::FxHashMap;

use super::{Op, Type, Unit};
use crate::ir::graph::Cfg;
use crate::ir::{BlockId, NodeId};

impl Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}", if self.convention.is_some() { "function" } else { "loop" })?;
        self.rows().iter().try_for_each(|Row { inst, text }| {
            writeln!(f, "{}{text}", if inst.is_some() { "    " } else { "" })
        })
    }
}

/// One line of a listing: an instruction, or without one, the head of a block.
pub struct Row {
    pub inst: Option<NodeId>,
    pub text: String,
}

impl Unit {
    pub fn rows(&self) -> Vec<Row> {
        let mut printer = Printer { unit: self, namesakes: FxHashMap::default() };
        Cfg::of(&self.graph).order.iter().flat_map(|&block| printer.block(block)).collect()
    }
}

struct Printer<'a> {
    unit: &'a Unit,
    /// The addresses that have been shown under each name.
    namesakes: FxHashMap<&'a str, Vec<usize>>,
}

impl Printer<'_> {
    fn block(&mut self, id: BlockId) -> Vec<Row> {
        let (unit, block) = (self.unit, &self.unit.graph.blocks[id]);
        let typed = block.parameters.iter().map(|&it| format!("{it}: {}", unit.type_of(it)));
        let cold = if unit.cold.contains(&id) { " cold" } else { "" };
        let head = format!("{id}{}{cold}:", in_brackets(typed.collect::<Vec<_>>().join(", ")));
        let mut rows = vec![Row { inst: None, text: head }];
        rows.extend(block.insts.iter().map(|&it| Row { inst: Some(it), text: self.inst(it) }));
        let last = &mut rows[block.insts.len()].text;
        for (index, edge) in block.edges.iter().enumerate() {
            let separator = if index == 0 { " ->" } else { "," };
            let arguments = in_brackets(self.list(&edge.arguments));
            *last += &format!("{separator} {}{arguments}", edge.target);
        }
        rows
    }

    fn inst(&mut self, id: NodeId) -> String {
        let (unit, node) = (self.unit, &self.unit.graph[id]);
        let result = match unit.type_of(id) {
            Type::Nothing => String::new(),
            other => format!("{id}: {other} ="),
        };
        let operands = self.list(node.own());
        let exit = node.inst.exit.map_or(String::new(), |exit| {
            let mut held = node.held().to_vec();
            held.retain(|&word| !unit.op(word).is_constant());
            format!("else {:?}({})[{}]", exit.id, exit.reason.name, self.list(&held))
        });
        let parts = [result, mnemonic(node.inst.op), operands, exit];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ")
    }

    fn list(&mut self, nodes: &[NodeId]) -> String {
        nodes.iter().map(|&node| self.operand(node)).collect::<Vec<_>>().join(", ")
    }

    fn operand(&mut self, node: NodeId) -> String {
        match self.unit.op(node) {
            Op::Int(int) => int.to_string(),
            Op::Float(bits) => format!("{:?}", f64::from_bits(bits)),
            Op::Trivial => "trivial".into(),
            Op::Address(of, address) => {
                let name = self.unit.names.get(&address).map_or("", String::as_str);
                let namesakes = self.namesakes.entry(name).or_default();
                let number = namesakes.iter().position(|&it| it == address).unwrap_or_else(|| {
                    namesakes.push(address);
                    namesakes.len() - 1
                });
                let plain = |it: char| if it.is_alphanumeric() || it == '#' { it } else { '_' };
                let suffix = if number == 0 { String::new() } else { format!("#{}", number + 1) };
                format!("@{}{suffix}:{of}", name.chars().map(plain).collect::<String>())
            }
            _ => node.to_string(),
        }
    }
}

fn in_brackets(list: String) -> String {
    if list.is_empty() { list } else { format!("({list})") }
}

fn mnemonic(op: Op) -> String {
    match op {
        Op::Bits(op) => format!("{op:?}"),
        Op::Compare(condition) => format!("{condition:?}"),
        Op::Is(kinds) => {
            let (name, kinds) = match kinds.others() {
                others if others.iter().count() < kinds.iter().count() => ("IsNot", others),
                _ => ("Is", kinds),
            };
            let kinds: Vec<String> = kinds.iter().map(|kind| format!("{kind:?}")).collect();
            format!("{name}({})", kinds.join(", "))
        }
        Op::Select(_) => "Select".into(),
        Op::Pick(_, truth) => format!("Pick({truth})"),
        Op::Allocate(class) => format!("Allocate({})", class.index()),
        other => format!("{other:?}"),
    }
}
