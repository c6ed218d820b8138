//! Parameter types, and the symbols that stand for parameters.

use relform_algebra::{Expr, Graph, Range};
use relform_syntax::{Diagnostic, Span, suggest, tree};

use super::Elaborator;
use super::domain::Need;
use super::fault::Outcome;
use super::scope::{Frame, Scope};
use super::term::{Built, Entry, Number, Run, Term};
use crate::files::Viewpoint;
use crate::{Comparison, Parameter, ParameterType};

const TYPES: [(&str, Option<ParameterType>); 8] = [
    ("rate", Some(ParameterType::Rate)),
    ("time", Some(ParameterType::Time)),
    ("fraction", Some(ParameterType::Fraction)),
    ("probability", Some(ParameterType::Probability)),
    ("count", Some(ParameterType::Count)),
    ("positive", Some(ParameterType::Positive)),
    ("real", Some(ParameterType::Real)),
    ("block", None),
];

/// The type of a parameter or of its items; `None` for a block.
pub(super) fn type_of(parameter: &tree::Parameter) -> Outcome<Option<ParameterType>> {
    let tree::Name { text, span } = &parameter.type_name;
    if let Some((_, kind)) = TYPES.iter().find(|(name, _)| name == text) {
        return Ok(*kind);
    }
    let names = TYPES.map(|(name, _)| name);
    let help =
        suggest(text, names).unwrap_or_else(|| format!("the types are {}", names.join(", ")));
    let error = Diagnostic::error(format!("`{text}` is not a type"));
    Err(error.at(*span).help(help).into())
}

/// Whether a parameter is `t: time`, and so the time at which the body takes a block's quantities.
pub(super) fn is_time(parameter: &tree::Parameter) -> bool {
    parameter.name.text == "t" && parameter.type_name.text == "time" && !parameter.is_list
}

impl ParameterType {
    /// Its name in the language.
    pub fn name(self) -> &'static str {
        let found = TYPES.iter().find(|(_, kind)| *kind == Some(self));
        found.map_or("", |(name, _)| name)
    }

    /// The values that it allows.
    pub fn range(self) -> Range {
        match self {
            ParameterType::Rate | ParameterType::Time => Range::NONNEGATIVE,
            ParameterType::Fraction | ParameterType::Probability => Range::UNIT,
            ParameterType::Count => Range::COUNT,
            ParameterType::Positive => Range::POSITIVE,
            ParameterType::Real => Range::REAL,
        }
    }

    /// A value with this type's dimension.
    pub(super) fn number(self, value: Expr) -> Number {
        match self {
            ParameterType::Rate => Number::new(value, -1),
            ParameterType::Time => Number::new(value, 1),
            _ => Number::pure(value),
        }
    }
}

/// The frame in which the parameters have these values.
pub(super) fn frame_of<'a, 'g>(
    signature: &'a tree::Signature,
    values: &[Term<'g>],
    viewpoint: Viewpoint,
    level: usize,
) -> Outcome<Frame<'a, 'g>> {
    let mut frame = Frame::new(viewpoint, level);
    for (parameter, value) in signature.parameters.iter().zip(values) {
        frame.add_parameter(&parameter.name, type_of(parameter)?, value.clone())?;
    }
    Ok(frame)
}

/// The numeric parameters of a signature whose values are symbols, but for the time itself.
pub(super) fn parameters<'g>(
    graph: Graph<'g>,
    signature: &tree::Signature,
    values: &[Term<'g>],
) -> Vec<Parameter<'g>> {
    let describe = |(written, value): (&tree::Parameter, &Term<'g>)| {
        let symbol = match value {
            Term::Number(number) => number.value,
            Term::List(list) => list.symbol()?.value,
            Term::Block(_) => return None,
        };
        (symbol != graph.time()).then_some(Parameter {
            name: written.name.text.clone(),
            kind: type_of(written).ok()??,
            is_list: written.is_list,
            symbol,
        })
    };
    let pairs = signature.parameters.iter().zip(values);
    pairs.filter_map(describe).collect()
}

impl<'g> Elaborator<'_, 'g> {
    /// A symbol for each parameter, and the signature's conditions on them. `t: time` gets `clock`.
    pub(super) fn symbols(
        &mut self,
        signature: &tree::Signature,
        viewpoint: Viewpoint,
        clock: Expr<'g>,
    ) -> Outcome<(Vec<Term<'g>>, Vec<Need<'g>>)> {
        let mut values = Vec::new();
        for parameter in &signature.parameters {
            let name = &parameter.name.text;
            values.push(match type_of(parameter)? {
                _ if is_time(parameter) => Term::Number(Number::new(clock, 1)),
                Some(kind) if parameter.is_list => {
                    Term::symbolic_list(kind.number(symbol(self.graph, name, kind.range())))
                }
                Some(kind) => Term::Number(kind.number(symbol(self.graph, name, kind.range()))),
                None if parameter.is_list => Term::list(vec![Entry {
                    item: Term::Block(Built::stand_in(self.graph)),
                    run: Run::Copies(self.graph.fresh(&format!("len({name})"), Range::COUNT)),
                }]),
                None => Term::Block(Built::stand_in(self.graph)),
            });
        }
        let values = self.tightened(signature, viewpoint, values)?;
        let frame = frame_of(signature, &values, viewpoint, self.calls.len())?;
        let conditions = self.conditions(signature, None, &frame)?;
        Ok((values, conditions))
    }

    /// The same values, with the range of each symbol narrowed by the conditions that bound it.
    pub(super) fn tightened(
        &mut self,
        signature: &tree::Signature,
        viewpoint: Viewpoint,
        mut values: Vec<Term<'g>>,
    ) -> Outcome<Vec<Term<'g>>> {
        if signature.conditions.is_empty() {
            return Ok(values);
        }
        let frame = frame_of(signature, &values, viewpoint, self.calls.len())?;
        let mark = self.needs.len();
        let conditions = self.conditions(signature, None, &frame)?;
        for condition in &conditions {
            self.require(condition.clone())?;
        }
        self.needs.truncate(mark);
        for value in &mut values {
            let Term::Number(Number { value, .. }) = value else {
                continue;
            };
            let Some(loose) = value.as_symbol().filter(|_| *value != self.graph.time()) else {
                continue;
            };
            let mut range = loose.range();
            for condition in &conditions {
                range = narrowed(range, *value, condition);
                let (low, high) = (range.lower, range.upper);
                if low.value > high.value || (low.value == high.value && (low.open || high.open)) {
                    let message = format!("these conditions leave no value for `{}`", loose.name());
                    let span = conditions[0].span.to(condition.span);
                    return Err(Diagnostic::error(message).at(span).into());
                }
            }
            *value = symbol(self.graph, loose.name(), range);
        }
        Ok(values)
    }

    /// The `where` of a signature, as needs of the call at `call` to `callee`, or of its own.
    pub(super) fn conditions(
        &mut self,
        signature: &tree::Signature,
        call: Option<(&str, Span)>,
        frame: &Frame<'_, 'g>,
    ) -> Outcome<Vec<Need<'g>>> {
        let scope = Scope::of(frame);
        let mut needs = Vec::new();
        for condition in &signature.conditions {
            let a = (self.number(&condition.left, scope)?, condition.left.span);
            let b = (self.number(&condition.right, scope)?, condition.right.span);
            let power = self.agree([a, b], "be compared", scope)?;
            let (a, b) = (a.0.value, b.0.value);
            let (left, comparison, right) = match condition.comparison {
                tree::Comparison::Less => (a, Comparison::Less, b),
                tree::Comparison::AtMost => (a, Comparison::AtMost, b),
                tree::Comparison::Greater => (b, Comparison::Less, a),
                tree::Comparison::AtLeast => (b, Comparison::AtMost, a),
                tree::Comparison::Equal => (a, Comparison::Equal, b),
                tree::Comparison::Unequal => (a, Comparison::Unequal, b),
            };
            let text = self.quote(condition.span());
            let (demand, span) = match call {
                Some((callee, span)) => (format!("`{callee}` needs `{text}`"), span),
                None => (format!("`{text}` never holds"), condition.span()),
            };
            let is_reversed = matches!(
                condition.comparison,
                tree::Comparison::Greater | tree::Comparison::AtLeast
            );
            needs.push(Need {
                is_reversed,
                text: call.is_none().then_some(text),
                ..Need::new((left, comparison, right), power, demand, span)
            });
        }
        Ok(needs)
    }
}

/// The symbol of a parameter. One called `t` must not turn out to be the time.
pub(super) fn symbol<'g>(graph: Graph<'g>, name: &str, range: Range) -> Expr<'g> {
    match name {
        "t" => graph.fresh(name, range),
        _ => graph.symbol(name, range),
    }
}

fn narrowed<'g>(range: Range, symbol: Expr<'g>, condition: &Need<'g>) -> Range {
    let strictly = condition.comparison == Comparison::Less;
    let (is_left, other) = match (condition.left, condition.right) {
        (left, right) if left == symbol => (true, right),
        (left, right) if right == symbol => (false, left),
        _ => return range,
    };
    let bound = other.range();
    let is_point = other.as_number().is_some() && bound.lower == bound.upper;
    match condition.comparison {
        Comparison::Less | Comparison::AtMost if is_left => range.below(bound, strictly),
        Comparison::Less | Comparison::AtMost => range.above(bound, strictly),
        Comparison::Unequal if is_point && bound.lower == range.lower => range.above(bound, true),
        Comparison::Unequal if is_point && bound.upper == range.upper => range.below(bound, true),
        _ => range,
    }
}
