//! A stopped frame's variables and their parts, and the expressions that are worked out there.

use dapts::{
    EvaluateArguments, EvaluateArgumentsContext as Context, EvaluateResponse, Scope,
    ScopePresentationHint, ScopesArguments, ScopesResponse, SetVariableArguments,
    SetVariableResponse, Variable, VariablesArguments, VariablesArgumentsFilter as Filter,
    VariablesResponse,
};

use super::handles::{Handle, Items};
use super::inbox::Work;
use super::server::Server;
use super::{Answer, in_brief};
use crate::session::debug::{Evaluation, FrameId, Holder, Item};

/// An editor that does not ask for a page gets this many items, and one more that opens to the rest.
const LONGEST_UNPAGED: usize = 10_000;

impl Server {
    /// Chooses the frame with this number, or else the one in which the program has stopped.
    pub fn enter_frame(&mut self, number: Option<u64>) -> Answer<FrameId> {
        let innermost = self.require_stop()?;
        let frame = number.map_or(Ok(innermost), |it| self.handles.frame(it))?;
        self.session.choose_frame(frame);
        Ok(frame)
    }

    /// Chooses the frame in which these items were found.
    pub fn enter_items(&mut self, number: u32) -> Answer<Items> {
        self.require_stop()?;
        let items = self.handles.items(number)?;
        self.session.choose_frame(items.frame);
        Ok(items)
    }

    pub fn scopes(&mut self, given: ScopesArguments) -> Answer<ScopesResponse> {
        let frame = self.enter_frame(Some(given.frame_id))?;
        let holders = self.session.holders_in_view();
        let is_mixed = holders.iter().filter(|it| matches!(it, Holder::TopLevel(_))).count() > 1;
        let scope = |holder| Scope {
            name: match holder {
                Holder::TopLevel(language) if is_mixed => format!("Top level of {language}"),
                Holder::TopLevel(_) => "Top level".into(),
                Holder::Pronouns => "Pronouns".into(),
                Holder::Frame | Holder::Value(_) => "Locals".into(),
            },
            presentation_hint: (holder == Holder::Frame).then_some(ScopePresentationHint::Locals),
            variables_reference: self.number_of(Items { holder, frame, skipped: 0 }),
            expensive: false,
            named_variables: None,
            indexed_variables: None,
            source: None,
            line: None,
            column: None,
            end_line: None,
            end_column: None,
        };
        Ok(ScopesResponse { scopes: holders.into_iter().map(scope).collect() })
    }

    /// Without a filter, a page is cut from the named items followed by the numbered ones.
    pub fn variables(&mut self, given: VariablesArguments) -> Answer<VariablesResponse> {
        let all @ Items { holder, frame, skipped } = self.enter_items(given.variables_reference)?;
        let start = given.start.unwrap_or(0) as usize;
        let count = given.count.filter(|&it| it > 0).map(|it| it as usize);
        let has_named = given.filter != Some(Filter::Indexed) && skipped == 0;
        let named = if has_named { self.session.named_items(holder) } else { Vec::new() };
        let first = skipped.saturating_add(start.saturating_sub(named.len()));
        let mut items: Vec<_> =
            named.into_iter().skip(start).take(count.unwrap_or(usize::MAX)).collect();
        let mut rest = None;
        if given.filter != Some(Filter::Named) {
            let end = first.saturating_add(count.map_or(LONGEST_UNPAGED, |it| it - items.len()));
            items.extend(self.session.numbered_items(holder, first..end));
            let total = if count.is_none() { self.session.count_numbered_items(holder) } else { 0 };
            rest = (total > end).then(|| {
                let shown = format!("{} more", total - end);
                let item = Item { name: "…".into(), type_name: "", shown, parts: None };
                let variables_reference = self.number_of(Items { skipped: end, ..all });
                Variable { variables_reference, ..self.variable(item, frame) }
            });
        }
        let variables = items.into_iter().map(|item| self.variable(item, frame));
        Ok(VariablesResponse { variables: variables.chain(rest).collect() })
    }

    pub fn set_variable(&mut self, given: SetVariableArguments) -> Answer<SetVariableResponse> {
        let Items { holder, frame, .. } = self.enter_items(given.variables_reference)?;
        let set = || self.session.set_item(holder, &given.name, &given.value);
        let item = self.inbox.during(Work::Evaluation, set).map_err(|error| in_brief(&error))?;
        let Variable { value, ty, variables_reference, named_variables, indexed_variables, .. } =
            self.variable(item, frame);
        Ok(SetVariableResponse {
            value,
            ty,
            variables_reference: Some(variables_reference),
            named_variables,
            indexed_variables,
            ..SetVariableResponse::default()
        })
    }

    pub fn evaluate(&mut self, given: EvaluateArguments) -> Answer<EvaluateResponse> {
        let frame = self.enter_frame(given.frame_id)?;
        let is_hover = given.context == Some(Context::Hover);
        let evaluation = if is_hover { Evaluation::Harmless } else { Evaluation::Full };
        let evaluate = || self.session.evaluate_in_frame(&given.expression, evaluation);
        let item = match self.inbox.during(Work::Evaluation, evaluate) {
            Ok(Some(item)) => item,
            Ok(None) => return Ok(EvaluateResponse::default()),
            Err(error) if given.context == Some(Context::Repl) => {
                return Err(error.to_string().into());
            }
            Err(error) => return Err(in_brief(&error).into()),
        };
        let Variable { value, ty, variables_reference, named_variables, indexed_variables, .. } =
            self.variable(item, frame);
        Ok(EvaluateResponse {
            result: value,
            ty,
            variables_reference,
            named_variables,
            indexed_variables,
            ..EvaluateResponse::default()
        })
    }

    fn variable(&mut self, item: Item, frame: FrameId) -> Variable {
        let Item { name, type_name, shown, parts } = item;
        let items = parts.map(|it| Items { holder: it.holder, frame, skipped: 0 });
        let capped = |count: usize| count.min(i32::MAX as usize) as u32;
        Variable {
            name,
            value: shown,
            ty: (!type_name.is_empty()).then(|| type_name.into()),
            variables_reference: items.map_or(0, |it| self.number_of(it)),
            named_variables: parts.map(|it| capped(it.named)),
            indexed_variables: parts.map(|it| capped(it.numbered)),
            declaration_location_reference: None,
            evaluate_name: None,
            memory_reference: None,
            presentation_hint: None,
            value_location_reference: None,
        }
    }

    fn number_of(&mut self, items: Items) -> u32 {
        self.handles.number(Handle::Items(items))
    }
}
