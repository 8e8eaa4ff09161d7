//! Calls: of a built-in, whose operation is emitted in place; of a list; or of any other value.

use super::variables::Dispatch;
use super::{Lowerer, Want};
use crate::ir::NodeId;
use crate::lang::gscript::library::builtins::{BuiltIn, FLOAT, Site};
use crate::lang::gscript::library::{contracts, lists};
use crate::lang::gscript::syntax::ast::{Expr, ExprKind};
use crate::runtime::{Binary, Kind};
use crate::source::Span;

/// The built-ins whose operands a failed `assert` shows.
const COMPARERS: [&str; 4] = ["same", "identical", "is", "smaller"];

/// A call whose operands have been evaluated.
#[derive(Clone, Copy)]
struct Call<'a> {
    span: Span,
    operands: &'a [NodeId],
    want: Want,
}

impl Lowerer<'_> {
    pub(super) fn call(
        &mut self,
        span: Span,
        callee: &Expr,
        operands: &[Expr],
        want: Want,
    ) -> NodeId {
        let dispatch = match &callee.kind {
            ExprKind::Name(name) => self.dispatch(name, operands.len()),
            _ => Dispatch::General(self.expr(callee, Want::Value)),
        };
        let values: Vec<NodeId> = operands.iter().map(|it| self.expr(it, Want::Value)).collect();
        self.at(span);
        let call = Call { span, operands: &values, want };
        let result = match dispatch {
            Dispatch::General(value) if operands.len() == 1 && self.may_be_list(callee) => {
                self.index_or_call(value, call)
            }
            Dispatch::General(callee) => self.call_value(callee, call),
            Dispatch::BuiltIn(built_in) => {
                let (name, first) = (built_in.name, self.frame.builder.next_node());
                let result = built_in.emit(&mut self.site(call));
                self.at(span).note_built_in(name, contracts::of(name), first, &values, result);
                result
            }
            Dispatch::Guarded { built_in, name, current } => {
                self.built_in_or(built_in, current, call, |this| {
                    let callee = this.ensure_set(name, current);
                    this.call_value(callee, call)
                })
            }
        };
        if let (ExprKind::Name(name), &[left, right]) = (&callee.kind, &values[..])
            && COMPARERS.contains(&&*name.text)
        {
            self.frame.last_comparison = Some((result, [left, right]));
        }
        self.trace_change(callee, operands, &values);
        result
    }

    /// Emits a call of any value. `items` takes any number of operands, which no closure can, so a
    /// call that may reach it tests for it and has its operation inline.
    fn call_value(&mut self, callee: NodeId, call: Call) -> NodeId {
        let otherwise = |this: &mut Self| this.call_closure(callee, call);
        match self.top.is_library_in_use()
            && (self.top.items_escapes || self.bindings.items_escapes)
        {
            true => self.built_in_or(lists::ITEMS, callee, call, otherwise),
            false => otherwise(self),
        }
    }

    /// Emits a call of a closure. `float` warns once for each call site, so a call that may reach
    /// it has its operation inline too.
    fn call_closure(&mut self, callee: NodeId, call: Call) -> NodeId {
        let invoke = |this: &mut Self| this.invoke(callee, call.operands, call.want);
        let escape = self.top.float_escapes_at.or(self.bindings.float_escapes_at);
        let Some(escape) = escape.filter(|_| call.operands.len() == FLOAT.arity()) else {
            return invoke(self);
        };
        // Code from before the escape calls the closure itself, which then warns of that place.
        self.top.original(FLOAT, escape, self.runtime);
        self.built_in_or(FLOAT, callee, call, invoke)
    }

    /// The built-in's operation if `callee` is that built-in, and `otherwise` if it is not.
    fn built_in_or(
        &mut self,
        built_in: BuiltIn,
        callee: NodeId,
        call: Call,
        otherwise: impl FnOnce(&mut Self) -> NodeId,
    ) -> NodeId {
        let original = self.top.original(built_in, call.span, self.runtime);
        let join = self.join(call.want);
        let builder = &mut self.frame.builder;
        let [same, other] = [(); 2].map(|()| builder.block());
        let original = builder.constant(original);
        let is_same = builder.binary(Binary::Same, callee, original);
        builder.branch(is_same, same, other);
        builder.enter(other);
        let result = otherwise(self);
        self.leave_for(&join, result);
        self.frame.builder.enter(same);
        let result = built_in.emit(&mut self.site(call));
        self.meet(join, result)
    }

    /// Whether to test the callee for a list. A wrong guess costs only time, since an ordinary
    /// call of a list works too.
    fn may_be_list(&mut self, callee: &Expr) -> bool {
        self.top.is_library_in_use()
            && match &callee.kind {
                ExprKind::Name(name) => !self.names_function(name),
                ExprKind::This | ExprKind::Function(_) => false,
                _ => true,
            }
    }

    /// `>xs i`: a list's item or a dict's value inline, and a call of anything else.
    fn index_or_call(&mut self, callee: NodeId, call: Call) -> NodeId {
        let join = self.join(call.want);
        for kind in [Kind::Sequence, Kind::Dict] {
            let builder = &mut self.frame.builder;
            let [container, other] = [(); 2].map(|()| builder.block());
            let is_container = builder.is(kind, callee);
            builder.branch(is_container, container, other);
            builder.enter(container);
            let operands = &[callee, call.operands[0]];
            let item = lists::get(&mut self.site(Call { operands, ..call }));
            self.leave_for(&join, item);
            self.frame.builder.enter(other);
        }
        let result = self.call_value(callee, call);
        self.meet(join, result)
    }

    fn site<'a>(&'a mut self, Call { span, operands, .. }: Call<'a>) -> Site<'a> {
        let compared = operands.first().and_then(|&first| match self.frame.last_comparison {
            Some((result, compared)) if result == first => Some(compared),
            _ => self.frame.builder.as_comparison(first),
        });
        Site { compared, ..Site::new(&mut self.frame.builder, &self.natives, operands, span) }
    }

    fn invoke(&mut self, callee: NodeId, operands: &[NodeId], want: Want) -> NodeId {
        if want != Want::Result {
            return self.frame.builder.call(callee, operands);
        }
        self.frame.builder.tail_call(callee, operands);
        self.nil()
    }
}
