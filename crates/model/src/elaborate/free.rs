//! Expressions with free names, such as `parallel(exponential(a), exponential(b))`. Each name
//! becomes a parameter, of the type that its place calls for.

use relform_syntax::tree::{self, ExprKind};
use relform_syntax::{Diagnostic, Span, with_stack};

use super::arguments::in_order;
use super::fault::{Cause, Outcome};
use super::names::constant;
use super::scope::Frame;
use super::signature::{symbol, type_of};
use super::term::Term;
use super::{Elaborator, builtins};
use crate::files::Viewpoint;
use crate::library::DefinitionId;
use crate::{Item, Parameter, ParameterType};

/// What is tried, in this order, for a name that is no argument by itself, as in `exp(-a*t)`.
const GUESSES: [ParameterType; 3] = [
    ParameterType::Positive,
    ParameterType::Rate,
    ParameterType::Time,
];

/// The most combinations of guesses that are tried.
const MAX_TRIALS: usize = 729;

/// A type, and whether it is a list of it.
type Kind = (ParameterType, bool);

const COUNT: Option<Kind> = Some((ParameterType::Count, false));

struct Free {
    name: tree::Name,
    kind: Option<Kind>,
}

impl<'g> Elaborator<'_, 'g> {
    pub fn free_item(&mut self, expr: &tree::Expr) -> Result<Item<'g>, Vec<Diagnostic>> {
        let mut free = Vec::new();
        match &expr.kind {
            ExprKind::Name(name) => {
                if let Some(id) = self.definition(name, expr.span, Viewpoint::Outside)? {
                    return self.item(id);
                }
            }
            _ => self.find_free(expr, None, &mut Vec::new(), &mut free)?,
        }
        let open = free.iter().filter(|one| one.kind.is_none()).count();
        let trials = GUESSES.len().saturating_pow(open as u32).min(MAX_TRIALS);
        let first = match self.trial(expr, &free, std::iter::repeat(GUESSES[0])) {
            Err(fault) if fault.cause == Cause::Mistake && open > 0 => fault,
            outcome => return Ok(outcome?),
        };
        let digits = |trial: usize| {
            let rests = std::iter::successors(Some(trial), |rest| Some(rest / GUESSES.len()));
            rests.map(|rest| GUESSES[rest % GUESSES.len()])
        };
        let all_rates = std::iter::once(vec![ParameterType::Rate; open]);
        let others = (1..trials).map(|trial| digits(trial).take(open).collect());
        let mut effort = 0;
        for guesses in others.chain(all_rates) {
            match self.trial(expr, &free, guesses.into_iter()) {
                Err(fault) if fault.cause == Cause::Mistake => effort += self.steps,
                outcome => return Ok(outcome?),
            }
            if effort > self.limits.elaboration_steps {
                break;
            }
        }
        Err(first.into())
    }

    /// The item under some guesses, which go to the untyped names from the last to the first.
    fn trial(
        &mut self,
        expr: &tree::Expr,
        free: &[Free],
        mut guesses: impl Iterator<Item = ParameterType>,
    ) -> Outcome<Item<'g>> {
        let mut frame = Frame::new(Viewpoint::Outside, 0);
        let mut parameters = Vec::new();
        for Free { name, kind } in free.iter().rev() {
            let guess = || (guesses.next().unwrap_or(GUESSES[0]), false);
            let (kind, is_list) = kind.unwrap_or_else(guess);
            let number = kind.number(symbol(self.graph, &name.text, kind.range()));
            let value = match is_list {
                true => Term::symbolic_list(number),
                false => Term::Number(number),
            };
            frame.add_parameter(name, Some(kind), value)?;
            parameters.push(Parameter {
                name: name.text.clone(),
                kind,
                is_list,
                symbol: number.value,
            });
        }
        parameters.reverse();
        self.item_in(expr, &frame, parameters)
    }

    fn note_free(
        &self,
        name: &str,
        span: Span,
        kind: Option<Kind>,
        free: &mut Vec<Free>,
    ) -> Outcome<()> {
        // A name that the library gains must not take a parameter away.
        let counts = |id: DefinitionId| {
            !id.is_in_library() || self.files.definition(id).signature.parameters.is_empty()
        };
        let defined = self.definition(name, span, Viewpoint::Outside)?;
        let is_known = name == "t" || defined.is_some_and(counts);
        // As the argument for a count or a fraction, `s` is no second.
        let is_constant = constant(self.graph, name).is_some_and(|constant| {
            kind.is_none_or(|(kind, _)| kind.number(constant.value).power == constant.power)
        });
        match free.iter_mut().find(|one| one.name.text == name) {
            Some(seen) => seen.kind = seen.kind.or(kind),
            None if is_known || is_constant => {}
            None => free.push(Free {
                name: tree::Name {
                    text: name.to_owned(),
                    span,
                },
                kind,
            }),
        }
        Ok(())
    }

    /// Gathers the free names of an expression whose place calls for `kind`.
    fn find_free<'a>(
        &self,
        expr: &'a tree::Expr,
        kind: Option<Kind>,
        bound: &mut Vec<&'a str>,
        free: &mut Vec<Free>,
    ) -> Outcome<()> {
        let depth = bound.len();
        let item = kind.map(|(kind, _)| (kind, false));
        let inner: Vec<(&tree::Expr, Option<Kind>)> = match &expr.kind {
            ExprKind::Name(name) if !bound.contains(&name.as_str()) => {
                return self.note_free(name, expr.span, kind, free);
            }
            ExprKind::Negative(inner) => vec![(inner, None)],
            ExprKind::Sum(terms) => terms.iter().map(|term| (&term.value, kind)).collect(),
            ExprKind::Product(factors) => {
                let kind = kind.filter(|_| kind == COUNT);
                factors.iter().map(|one| (&one.value, kind)).collect()
            }
            ExprKind::Power(pair) => pair.iter().map(|side| (side, None)).collect(),
            ExprKind::Range(pair) | ExprKind::Tolerance(pair) => {
                pair.iter().map(|side| (side, kind)).collect()
            }
            ExprKind::Index(pair) => {
                vec![(&pair[0], kind.map(|(k, _)| (k, true))), (&pair[1], COUNT)]
            }
            ExprKind::List(items) => items.iter().map(|one| (one, item)).collect(),
            ExprKind::States(graph) => {
                let mut places = Vec::new();
                for line in &graph.lines {
                    let kind = match line.fact {
                        tree::Fact::Transition(..) => ParameterType::Rate,
                        _ => ParameterType::Probability,
                    };
                    bound.extend(line.loops.iter().map(|(name, _)| name.text.as_str()));
                    places.extend(line.whole_numbers().map(|index| (index, COUNT)));
                    places.extend(line.value().map(|value| (value, Some((kind, false)))));
                }
                places
            }
            ExprKind::Call(call) => self.places(call, expr.span, item, bound)?,
            _ => Vec::new(),
        };
        for (expr, kind) in inner {
            with_stack(|| self.find_free(expr, kind, bound, free))?;
        }
        bound.truncate(depth);
        Ok(())
    }

    /// The arguments of a call in which free names may stand, each with its type if that is known.
    /// A name in the place of a block is left out, so that a misspelt one is reported.
    fn places<'a>(
        &self,
        call: &'a tree::Call,
        span: Span,
        item: Option<Kind>,
        bound: &mut Vec<&'a str>,
    ) -> Outcome<Vec<(&'a tree::Expr, Option<Kind>)>> {
        let is_name = |expr: &tree::Expr| matches!(expr.kind, ExprKind::Name(_));
        let mut places = Vec::new();
        if let Some(id) = self.callee(&call.name, Viewpoint::Outside)? {
            let callee = self.files.definition(id);
            let ordered = in_order(callee, &call.arguments, span).unwrap_or_default();
            for (expr, parameter) in ordered.into_iter().zip(&callee.signature.parameters) {
                let kind = type_of(parameter)?.map(|kind| (kind, parameter.is_list));
                places.extend((kind.is_some() || !is_name(expr)).then_some((expr, kind)));
            }
        } else if let Some(builtin) = builtins::find(&call.name.text) {
            for (position, argument) in call.arguments.iter().enumerate() {
                let expr = &argument.value;
                bound.extend(argument.name.as_ref().map(|name| name.text.as_str()));
                let is_time = argument.name.as_ref().is_some_and(|name| name.text == "t");
                match (builtin.parameter(position), &expr.kind) {
                    ("i" | "variable", ExprKind::Name(name)) => bound.push(name),
                    ("first", _) if !builtin.takes_variable() => {
                        places.push((expr, Some((ParameterType::Time, false))))
                    }
                    ("n" | "k" | "first" | "last", _) => places.push((expr, COUNT)),
                    ("B" | "item", ExprKind::Name(_)) if item.is_none() => {}
                    ("T" | "age" | "interval", _) => {
                        places.push((expr, Some((ParameterType::Time, false))))
                    }
                    ("q", _) => places.push((expr, Some((ParameterType::Probability, false)))),
                    ("item", _) => places.push((expr, item)),
                    _ => places.push((expr, is_time.then_some((ParameterType::Time, false)))),
                }
            }
        }
        Ok(places)
    }
}
