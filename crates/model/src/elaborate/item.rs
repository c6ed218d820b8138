//! Definitions and expressions as [`Item`]s.

use relform_algebra::{Expr, Range};
use relform_syntax::{Diagnostic, Severity, Span, tree};
use rustc_hash::FxHashSet;

use super::domain::{Need, without_repeats};
use super::fault::{Cause, Fault, Outcome};
use super::scope::{Frame, Scope};
use super::signature::{parameters, symbol};
use super::term::{Number, Term};
use super::{Elaborator, dimension};
use crate::files::Viewpoint;
use crate::library::DefinitionId;
use crate::limits::MAX_ERRORS;
use crate::{Block, Condition, Dimension, Input, Item, Parameter, Value};

/// Gathers errors, and reports each once however many definitions or claims run into it.
#[derive(Default)]
pub(super) struct Errors {
    origins: FxHashSet<Option<Span>>,
    found: Vec<Diagnostic>,
}

impl Errors {
    pub fn add(&mut self, fault: Fault) {
        if self.origins.insert(fault.origin) {
            self.found.push(*fault.diagnostic);
        }
    }

    pub fn is_full(&self) -> bool {
        self.found.len() >= MAX_ERRORS
    }

    pub fn or<T>(mut self, value: T) -> Result<T, Vec<Diagnostic>> {
        self.found.sort_by_key(Diagnostic::span);
        match self.found.is_empty() {
            true => Ok(value),
            false => Err(self.found),
        }
    }
}

/// Every number in a block.
fn numbers_in<'g>(block: &Block<'g>) -> Vec<Expr<'g>> {
    let (mut numbers, mut seen, mut waiting) = (Vec::new(), FxHashSet::default(), vec![block]);
    while let Some(block) = waiting.pop() {
        if block.part().is_none() || seen.insert(block) {
            numbers.extend(block.shape().numbers());
            waiting.extend(block.shape().blocks());
        }
    }
    numbers
}

impl<'g> Elaborator<'_, 'g> {
    /// Checks definitions, each with symbols for its parameters.
    pub fn vet(&mut self, ids: &[DefinitionId]) -> Result<(), Vec<Diagnostic>> {
        let (mut errors, mut effort) = (Errors::default(), 0);
        for &id in ids {
            if self.faulty.contains(&id) && !errors.found.is_empty() {
                continue;
            }
            match self.in_symbols(id) {
                Err(fault) if fault.cause == Cause::Effort => {
                    errors.add(fault);
                    break;
                }
                Err(fault) if fault.cause != Cause::Hard => errors.add(fault),
                _ => {}
            }
            effort += self.steps + self.units;
            // The definitions that are left are checked when they are used.
            if effort > 2 * (self.limits.elaboration_steps + self.files.bytes) || errors.is_full() {
                break;
            }
        }
        errors.or(())
    }

    fn in_symbols(
        &mut self,
        id: DefinitionId,
    ) -> Outcome<(Term<'g>, Vec<Parameter<'g>>, Vec<Need<'g>>)> {
        self.start();
        let definition = self.files.definition(id);
        let clock = symbol(self.graph, "t", Range::NONNEGATIVE);
        let (values, own) = self.symbols(&definition.signature, Viewpoint::File(id.file), clock)?;
        let term = self.apply(id, &values, definition.name.span)?;
        if let Term::Number(number) = term {
            self.defined(number.value)?;
        }
        Ok((
            term,
            parameters(self.graph, &definition.signature, &values),
            own,
        ))
    }

    pub fn item(&mut self, id: DefinitionId) -> Result<Item<'g>, Vec<Diagnostic>> {
        let definition = self.files.definition(id);
        let (name, mut written) = (&definition.name, definition.signature.parameters.iter());
        if let Some(parameter) = written.find(|one| one.type_name.text == "block") {
            let message = format!(
                "`{}` has no forms of its own, since it takes a block",
                name.text
            );
            let help = format!(
                "call it with one, as in `{}(exponential(lambda))`",
                name.text
            );
            return Err(vec![
                Diagnostic::error(message)
                    .at(parameter.name.span)
                    .help(help),
            ]);
        }
        let (term, parameters, own) = self.in_symbols(id)?;
        let mut item = self.finish(term, parameters, own, definition.result.span)?;
        (item.name, item.doc) = (name.text.clone(), definition.doc.clone());
        Ok(item)
    }

    /// The item of a definition, unless it is a list or has none until it is called.
    pub fn examine(&mut self, id: DefinitionId) -> Result<Option<Item<'g>>, Vec<Diagnostic>> {
        let definition = self.files.definition(id);
        let written = &definition.signature.parameters;
        let takes = |name: &str| written.iter().any(|one| one.type_name.text == name);
        let is_open = takes("block") || takes("count") || written.iter().any(|one| one.is_list);
        let item = self
            .in_symbols(id)
            .and_then(|(term, parameters, own)| match term {
                Term::List(_) => Ok(None),
                _ if takes("block") => Ok(None),
                _ => self
                    .finish(term, parameters, own, definition.result.span)
                    .map(Some),
            });
        match item {
            Err(fault) if fault.cause == Cause::Hard && is_open => Ok(None),
            Err(mut fault) if fault.cause == Cause::Hard => {
                fault.diagnostic.severity = Severity::Warning;
                Err(fault.into())
            }
            item => Ok(item?),
        }
    }

    pub fn expression_item(&mut self, expr: &tree::Expr) -> Result<Item<'g>, Vec<Diagnostic>> {
        Ok(self.item_in(expr, &Frame::new(Viewpoint::Outside, 0), Vec::new())?)
    }

    pub(super) fn item_in(
        &mut self,
        expr: &tree::Expr,
        frame: &Frame<'_, 'g>,
        parameters: Vec<Parameter<'g>>,
    ) -> Outcome<Item<'g>> {
        self.start();
        let term = self.term(expr, Scope::of(frame))?;
        self.finish(term, parameters, Vec::new(), expr.span)
    }

    fn finish(
        &mut self,
        term: Term<'g>,
        parameters: Vec<Parameter<'g>>,
        own: Vec<Need<'g>>,
        span: Span,
    ) -> Outcome<Item<'g>> {
        let (numbers, value) = match term {
            Term::Number(number) => {
                self.defined(number.value)?;
                let dimension = fixed_dimension(number, span)?;
                (vec![number.value], Value::Number(number.value, dimension))
            }
            Term::Block(built) if self.cache.inputs.is_empty() => {
                (vec![], Value::Block(built.block))
            }
            Term::Block(built) => (numbers_in(&built.block), Value::Block(built.block)),
            Term::List(_) => {
                let help =
                    "take one item of it, as in `rates[1]`, or join its blocks with `series`";
                let error = Diagnostic::error("this is a list, not a number or a block");
                return Err(Fault::new(Cause::Hard, error.at(span).help(help)));
            }
        };
        let is_parameter = |symbol: &Expr<'g>| parameters.iter().any(|one| one.symbol == *symbol);
        for need in self
            .needs
            .iter_mut()
            .filter(|need| need.granted == Some(crate::Granted::LongRun))
        {
            let symbols = need.gap().symbols();
            if !symbols.is_empty() && symbols.iter().all(is_parameter) {
                need.granted = None;
            }
        }
        let (conditions, inputs) = self.conditions_and_inputs(own, numbers);
        Ok(Item {
            name: self.sources.slice(span).to_owned(),
            doc: String::new(),
            parameters,
            conditions,
            inputs,
            value,
        })
    }

    /// The conditions, `own` first, and the uncertain inputs of them and of `numbers`.
    pub(super) fn conditions_and_inputs(
        &mut self,
        mut own: Vec<Need<'g>>,
        mut numbers: Vec<Expr<'g>>,
    ) -> (Vec<Condition<'g>>, Vec<Input<'g>>) {
        own.append(&mut self.needs);
        own.retain(|need| need.granted.is_none());
        let needs = without_repeats(own);
        numbers.extend(needs.iter().flat_map(|need| [need.left, need.right]));
        let mut seen: FxHashSet<Expr> = FxHashSet::default();
        while let Some(number) = numbers.pop().filter(|_| !self.cache.inputs.is_empty()) {
            if seen.insert(number) {
                number.kind().for_each_child(|child| numbers.push(child));
            }
        }
        let conditions = needs.into_iter().map(Need::into_condition).collect();
        (conditions, self.cache.inputs.among(seen))
    }
}

/// The dimension of a result, which must be the same for all values of the parameters.
pub(super) fn fixed_dimension(number: Number, span: Span) -> Outcome<Dimension> {
    let power = match number.power.as_number() {
        Some(_) => number.power,
        None => relform_algebra::tidy(number.power),
    };
    let fixed = power.as_number().map(|power| Dimension(power.clone()));
    fixed.ok_or_else(|| {
        let error = Diagnostic::error("the dimension of this is no fixed power of time")
            .label(span, dimension::noun(power))
            .help("divide a time by another before it is raised to a power: `(t/scale)^shape`");
        Fault::new(Cause::Hard, error)
    })
}
