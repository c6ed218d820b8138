//! Blocks whose body is a formula for their reliability.

use std::sync::Arc;

use relform_algebra::{Expr, Graph, Range};
use relform_syntax::Span;
use relform_syntax::tree::{self, ExprKind};

use super::call::Key;
use super::domain::{Need, without_repeats};
use super::fault::{Cause, Outcome};
use super::scope::{Frame, Scope};
use super::signature::type_of;
use super::term::{Built, Number, Term};
use super::{Elaborator, builtins};
use crate::files::Viewpoint;
use crate::library::DefinitionId;
use crate::{Block, Law, ParameterType, Shape};

/// A law in symbols, which serves every call with the same counts and lengths of lists.
#[derive(Clone)]
pub(super) struct Template<'g> {
    law: Arc<Law<'g>>,
    /// The symbols for the continuous arguments, in the order of the arguments.
    symbols: Vec<Expr<'g>>,
    needs: Vec<Need<'g>>,
}

fn law_of<'g>(reliability: Expr<'g>, first: &[Expr<'g>]) -> Arc<Law<'g>> {
    let mut parameters = reliability.symbols();
    parameters.retain(|symbol| *symbol != reliability.graph().time());
    parameters.sort_by_cached_key(|s| first.iter().position(|f| f == s).unwrap_or(usize::MAX));
    Arc::new(Law {
        parameters,
        reliability,
    })
}

impl<'g> Built<'g> {
    /// A block to check a definition that takes one. None of its quantities is a constant.
    pub(super) fn stand_in(graph: Graph<'g>) -> Built<'g> {
        let [rate, shape] = ["lambda", "shape"].map(|name| graph.fresh(name, Range::POSITIVE));
        let start = graph.fresh("p", Range::UNIT);
        Built::of_law(start * (-(rate * graph.time()).pow(shape)).exp())
    }

    /// The unit with this reliability.
    pub(super) fn of_law(reliability: Expr<'g>) -> Built<'g> {
        let law = law_of(reliability, &[]);
        let arguments = law.parameters.clone();
        Built::leaf(Block::new(reliability.graph(), Shape::Law(law, arguments)))
    }
}

/// Gives each continuous number of the arguments to `change`, with a name for it and its type.
/// A list symbol counts as one number.
fn map_continuous<'g>(
    signature: &tree::Signature,
    values: &[Term<'g>],
    mut change: impl FnMut(&str, ParameterType, Expr<'g>) -> Expr<'g>,
) -> Option<Vec<Term<'g>>> {
    let one = |(parameter, value): (&tree::Parameter, &Term<'g>)| {
        let (name, kind) = (&parameter.name.text, type_of(parameter).ok()??);
        let mut change = |name: &str, number: Number<'g>| match number.value.as_number() {
            Some(_) if kind == ParameterType::Count => number,
            _ => number.map(|value| change(name, kind, value)),
        };
        let mut position = 0;
        Some(match value {
            Term::Number(number) => Term::Number(change(name, *number)),
            Term::List(list) if !list.is_plain => Term::symbolic_list(change(name, list.symbol()?)),
            _ => value.map_numbers(&mut |number| {
                position += 1;
                change(&format!("{name}[{position}]"), number)
            }),
        })
    };
    signature.parameters.iter().zip(values).map(one).collect()
}

impl<'g> Elaborator<'_, 'g> {
    /// Whether an expression in the body of `callee` is seen to be a number without running it.
    fn is_formula(&self, expr: &tree::Expr, id: DefinitionId, hops: usize) -> bool {
        match &expr.kind {
            ExprKind::Network(_) | ExprKind::States(_) | ExprKind::Index(_) | ExprKind::List(_) => {
                false
            }
            ExprKind::Call(call) => match self.callee(&call.name, Viewpoint::File(id.file)) {
                Ok(Some(id)) => self.files.definition(id).keyword == tree::Keyword::Formula,
                _ => builtins::find(&call.name.text).is_some_and(|builtin| builtin.is_number()),
            },
            ExprKind::Name(name) => {
                let callee = self.files.definition(id);
                let mut parameters = callee.signature.parameters.iter();
                let mut lets = callee.statements.iter().filter(|one| !one.is_part);
                parameters.any(|one| one.name.text == *name && one.type_name.text != "block")
                    || (lets.find(|one| one.names[0].text == *name))
                        .is_some_and(|one| hops < 8 && self.is_formula(&one.value, id, hops + 1))
            }
            _ => true,
        }
    }

    /// A call of a block as its shared law, if it has one.
    pub(super) fn shared_law(
        &mut self,
        id: DefinitionId,
        values: &[Term<'g>],
        span: Span,
    ) -> Outcome<Option<Built<'g>>> {
        let callee = self.files.definition(id);
        if !self.is_formula(&callee.result, id, 0) {
            return Ok(None);
        }
        let mut arguments = Vec::new();
        let Some(general) = map_continuous(&callee.signature, values, |name, kind, value| {
            arguments.push(value);
            self.graph.symbol(name, kind.range())
        }) else {
            return Ok(None);
        };
        let Some(key) = Key::of(self.graph, id, &general) else {
            return Ok(None);
        };
        let template = match self.cache.results.laws.get(&key) {
            Some(known) => known.clone(),
            None => {
                let mark = self.needs.len();
                let template = match self.template(id, general) {
                    Ok(template) => Some(template),
                    // The actual arguments may succeed where symbols do not.
                    Err(fault) if fault.cause == Cause::Hard => None,
                    Err(fault) => return Err(fault),
                };
                self.needs.truncate(mark);
                self.cache.results.laws.insert(key, template.clone());
                template
            }
        };
        let Some(Template {
            law,
            symbols,
            needs,
        }) = template
        else {
            return Ok(None);
        };
        let pairs: Vec<(Expr, Expr)> = symbols.into_iter().zip(arguments).collect();
        let mark = self.needs.len();
        self.needs.extend(needs);
        self.needs_at(mark, &pairs)?;
        let mut given = pairs.iter();
        let argument = |&parameter: &Expr<'g>| {
            // The law's parameters come in the order of the arguments, and then its uncertain inputs.
            let found = given.find(|(symbol, _)| *symbol == parameter);
            found.map_or(parameter, |&(_, value)| value)
        };
        let arguments = law.parameters.iter().map(argument).collect();
        self.law_block(callee, law, arguments, span).map(Some)
    }

    fn template(&mut self, id: DefinitionId, general: Vec<Term<'g>>) -> Outcome<Template<'g>> {
        let callee = self.files.definition(id);
        let general = self.tightened(&callee.signature, Viewpoint::File(id.file), general)?;
        let mut symbols = Vec::new();
        map_continuous(&callee.signature, &general, |_, _, symbol| {
            symbols.push(symbol);
            symbol
        });
        let mark = self.needs.len();
        let number = match self.run(&self.frame(id, &general)?, &callee.result)? {
            Term::Number(number) => number,
            other => return Err(self.not_a_block(&other, callee.result.span)),
        };
        self.timeless_needs(mark);
        Ok(Template {
            law: law_of(self.reliability(callee, number)?, &symbols),
            symbols,
            needs: without_repeats(self.needs.split_off(mark)),
        })
    }

    /// A law that one call has to itself, with the arguments already in it.
    pub(super) fn own_law(
        &mut self,
        callee: &tree::Definition,
        body: Number<'g>,
    ) -> Outcome<Built<'g>> {
        let law = law_of(self.reliability(callee, body)?, &[]);
        let arguments = law.parameters.clone();
        self.law_block(callee, law, arguments, callee.result.span)
    }

    fn reliability(&mut self, callee: &tree::Definition, body: Number<'g>) -> Outcome<Expr<'g>> {
        self.defined(body.value)?;
        if let Some(late) = &mut self.late {
            late.is_spoiled |= late
                .stand_ins
                .iter()
                .any(|one| body.value.depends_on(one.0));
        }
        let frame = Frame::new(Viewpoint::Outside, 0);
        let place = || "the reliability of a block".to_owned();
        let found = (body, callee.result.span);
        Ok(self
            .expect(found, self.graph.zero(), place, Scope::of(&frame))?
            .value)
    }

    fn law_block(
        &mut self,
        callee: &tree::Definition,
        law: Arc<Law<'g>>,
        arguments: Vec<Expr<'g>>,
        span: Span,
    ) -> Outcome<Built<'g>> {
        self.count_unit(span)?;
        let origin = Some(callee.name.text.clone());
        Ok(Built::leaf(Block::named(
            self.graph,
            None,
            origin,
            Shape::Law(law, arguments),
        )))
    }

    /// Drops what has been needed of the time since `mark`: a block's domain is that of its parameters.
    pub(super) fn timeless_needs(&mut self, mark: usize) {
        let timed = |need: &mut Need<'g>| {
            need.granted.is_none() && need.gap().depends_on(self.graph.time())
        };
        self.needs.extract_if(mark.., timed).for_each(drop);
    }
}
