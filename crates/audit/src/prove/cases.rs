//! Using a goal's conditions, and splitting its domain.

use relform_algebra::{End, Expr, Function, Graph, Kind, Range, Rational, Sign, expand};
use relform_model::Comparison;

use super::{Goal, Prover, ranging, scalars};
use crate::domain::{Constraint, closed, linear};
use crate::pieces::switches;
use crate::{Proof, Rule};

/// A count with no more values than this is proved for each in turn.
const FEW_VALUES: f64 = 100.0;

/// The end as an exact number, unless it is infinite.
pub(super) fn finite(graph: Graph, end: End) -> Option<Expr> {
    Rational::try_from(end.value)
        .ok()
        .map(|value| graph.number(value))
}

/// Whether the range of `symbol` starts at 0, holds it, and holds more.
pub(super) fn may_vanish(symbol: &Expr) -> bool {
    let range = symbol.range();
    range.is_nonnegative() && !range.is_positive() && range.upper.value > 0.0
}

/// `expr` on one side of a breakpoint: where `switch` is below 0, or where it is not.
pub(super) fn branch<'g>(expr: Expr<'g>, switch: Expr<'g>, below: bool) -> Expr<'g> {
    let choose = |node: Expr<'g>| {
        let Kind::Apply(function, arguments) = node.kind() else {
            return None;
        };
        let chosen = match (function, &arguments[..]) {
            (Function::Abs, &[x]) if x == switch => {
                if below {
                    -x
                } else {
                    x
                }
            }
            (Function::IfLess, &[a, b, then, otherwise]) if a - b == switch => {
                if below {
                    then
                } else {
                    otherwise
                }
            }
            (Function::Min | Function::Max, _) => {
                let place = arguments
                    .windows(2)
                    .position(|pair| pair[0] - pair[1] == switch)?;
                let mut rest = arguments.clone();
                rest.remove(place + usize::from(below == (*function == Function::Min)));
                Expr::apply(*function, rest)
            }
            _ => return None,
        };
        Some((node, chosen))
    };
    expr.substitute(
        &expr
            .nodes()
            .into_iter()
            .filter_map(choose)
            .collect::<Vec<_>>(),
    )
}

impl<'g> Prover<'g> {
    pub(super) fn by_few_values(&mut self, goal: &Goal<'g>) -> Option<Proof> {
        let is_short = |symbol: &Expr<'g>| {
            let range = symbol.range();
            range.whole
                && range.upper.value - range.lower.value <= FEW_VALUES
                && range.upper.value.abs() < 1e15
        };
        let count = scalars(goal.expr).into_iter().find(is_short)?;
        let values =
            count.range().lower.value.ceil() as i64..=count.range().upper.value.floor() as i64;
        let cases =
            values.map(|value| goal.substitute(&[(count, goal.expr.graph().integer(value))]));
        let cases: Vec<Goal> = cases.filter(|case| !case.expr.is_undefined()).collect();
        self.all(Rule::Cases, cases)
    }

    /// The least value of a count is often an exception to the argument that serves the others.
    pub(super) fn by_first_count(&mut self, goal: &Goal<'g>) -> Option<Proof> {
        let is_small = |symbol: &Expr<'g>| {
            symbol.range().whole && (0.0..2.0).contains(&symbol.range().lower.value)
        };
        let count = scalars(goal.expr).into_iter().find(is_small)?;
        self.with_least_apart(goal, count)
    }

    pub(super) fn with_least_apart(&mut self, goal: &Goal<'g>, symbol: Expr<'g>) -> Option<Proof> {
        let least = finite(symbol.graph(), symbol.range().lower)?;
        let first =
            Some(goal.substitute(&[(symbol, least)])).filter(|first| !first.expr.is_undefined());
        let others = goal.substitute(&[(
            symbol,
            ranging(symbol, symbol.range().above(least.range(), true)),
        )]);
        self.all(Rule::Cases, first.into_iter().chain([others]))
    }

    /// `floor(n/2)` is `m` whether `n` is `2*m` or `2*m + 1`.
    pub(super) fn by_remainders(&mut self, goal: &Goal<'g>) -> Option<Proof> {
        let graph = goal.expr.graph();
        let rounding = |node: Expr<'g>| match node.kind() {
            Kind::Apply(function @ (Function::Floor | Function::Ceil), arguments) => {
                Some((node, *function, arguments[0]))
            }
            _ => None,
        };
        let (.., argument) = goal.expr.nodes().into_iter().find_map(rounding)?;
        let count = scalars(argument)
            .into_iter()
            .find(|symbol| Range::COUNT.contains(symbol.range()))?;
        let divisor = i64::try_from(linear(argument, count)?.0.as_number()?.denominator())
            .ok()
            .filter(|divisor| (2..=12).contains(divisor))?;
        let case = |remainder: i64| {
            let value = ranging(count, Range::COUNT) * divisor + remainder;
            let least = finite(graph, count.range().lower).unwrap_or_else(|| graph.zero());
            let case = goal
                .substitute(&[(count, value)])
                .assuming(value - least, Comparison::AtMost);
            let split = |(node, function, argument): (Expr<'g>, Function, Expr<'g>)| {
                let terms = self
                    .algebra(|budget| expand(argument, budget))
                    .unwrap_or(argument)
                    .terms();
                let (whole, rest): (Vec<Expr>, Vec<Expr>) =
                    terms.into_iter().partition(|term| term.range().whole);
                (
                    node,
                    graph.sum(whole) + Expr::apply(function, vec![graph.sum(rest)]),
                )
            };
            case.substitute(
                &case
                    .expr
                    .nodes()
                    .into_iter()
                    .filter_map(rounding)
                    .map(split)
                    .collect::<Vec<_>>(),
            )
        };
        let cases: Vec<Goal> = (0..divisor).map(case).collect();
        self.all(Rule::Cases, cases)
    }

    pub(super) fn by_branches(&mut self, goal: &Goal<'g>) -> Option<Proof> {
        let switch = *switches(goal.expr).first()?;
        let side = |below| goal.about(branch(goal.expr, switch, below));
        let sides = [
            side(true).assuming(-switch, Comparison::Less),
            side(false).assuming(switch, Comparison::AtMost),
        ];
        self.all(Rule::Cases, sides)
    }

    /// Changes a variable so that a condition holds by itself: `a <= b` makes `b` into `a + slack`.
    pub(super) fn by_conditions(&mut self, goal: &Goal<'g>) -> Option<Proof> {
        for (place, &constraint) in goal.given.iter().enumerate() {
            let mut rest = goal.clone();
            rest.given.remove(place);
            if self.sign(constraint.margin) == Sign::Negative {
                return Some(Proof::by(Rule::Signs));
            }
            let changed = scalars(constraint.margin)
                .into_iter()
                .filter_map(|symbol| self.narrowed(&rest, constraint, symbol));
            let mut changed: Vec<Goal> = changed.collect();
            changed.sort_by_key(|goal| goal.given.len());
            if !changed.is_empty() {
                return changed
                    .into_iter()
                    .find_map(|goal| self.all(Rule::Condition, [goal]));
            }
            if let Some(margin) = self.unwrapped(constraint.margin) {
                return self.all(
                    Rule::Condition,
                    [rest.assuming(margin, constraint.comparison)],
                );
            }
            // `a*b <= 1` can be solved for `b` once `a` is known not to be 0.

            let symbols = scalars(constraint.margin);
            let is_linear = symbols
                .iter()
                .any(|&symbol| linear(constraint.margin, symbol).is_some());
            if let Some(symbol) = symbols.into_iter().find(may_vanish).filter(|_| is_linear) {
                return self.with_least_apart(goal, symbol);
            }
        }
        // A condition that cannot be solved may still be all that the goal lacks.
        let beyond = |constraint: &Constraint<'g>| Goal {
            expr: goal.expr - constraint.margin,
            is_equation: false,
            given: Vec::new(),
        };
        goal.given
            .iter()
            .filter(|_| !goal.is_equation)
            .find_map(|constraint| self.all(Rule::Condition, [beyond(constraint)]))
    }

    /// `goal` with `symbol` running over at least all the values that `constraint` leaves it.
    pub(super) fn narrowed(
        &self,
        goal: &Goal<'g>,
        constraint: Constraint<'g>,
        symbol: Expr<'g>,
    ) -> Option<Goal<'g>> {
        let graph = symbol.graph();
        let (coefficient, rest) = linear(constraint.margin, symbol)?;
        let (range, strict) = (symbol.range(), constraint.comparison == Comparison::Less);
        let (direction, far) = match self.sign(coefficient) {
            Sign::Positive => (1, range.upper),
            Sign::Negative => (-1, range.lower),
            _ => return None,
        };
        let bound = -rest / coefficient;
        let start = End {
            value: 0.0,
            open: strict,
        };
        let value = match finite(graph, far) {
            _ if range.whole && bound.range().whole => {
                bound + (ranging(symbol, Range::COUNT) + i64::from(strict)) * direction
            }
            Some(far) => {
                bound
                    + (far - bound)
                        * ranging(
                            symbol,
                            Range {
                                lower: start,
                                ..Range::UNIT
                            },
                        )
            }
            None => {
                bound
                    + ranging(
                        symbol,
                        Range {
                            lower: start,
                            ..Range::NONNEGATIVE
                        },
                    ) * direction
            }
        };
        let mut narrowed = goal.substitute(&[(symbol, value)]);
        // The bound cannot lie past the far end, which is a condition on the other variables.
        if let Some(margin) = finite(graph, far).map(|far| (far - bound) * direction)
            && !self.sign(margin).is_nonnegative()
        {
            narrowed.given.push(Constraint {
                margin,
                comparison: Comparison::AtMost,
            });
        }
        (!narrowed.expr.is_undefined()).then_some(narrowed)
    }

    /// Cuts a long range into a start, a middle and a tail, which yield to different arguments.
    pub(super) fn by_stretches(&mut self, goal: &Goal<'g>) -> Option<Proof> {
        let symbols = scalars(goal.expr);
        let cuts = |symbol: &Expr<'g>| {
            let Range {
                lower,
                upper,
                whole,
            } = symbol.range();
            let (lower, upper) = (lower.value, upper.value);
            let inner = match (lower.is_finite(), upper.is_finite()) {
                _ if whole && lower < 8.0 && upper > 1e3 => vec![64.0],
                (false, _) if upper > 0.0 => vec![0.0],
                (false, true) if upper == 0.0 => vec![-64.0, -0.0625],
                (true, false) if lower.abs() < 32.0 => {
                    vec![lower.floor() + 0.0625, lower.floor() + 64.0]
                }
                (true, true) if upper - lower >= 0.5 && upper - lower < 32.0 => {
                    vec![lower + 0.0625, upper - 0.0625]
                }
                _ => return None,
            };
            let inner = inner.into_iter().filter(|cut| lower < *cut && *cut < upper);
            Some((
                *symbol,
                [lower]
                    .into_iter()
                    .chain(inner)
                    .chain([upper])
                    .collect::<Vec<f64>>(),
            ))
        };
        let (symbol, cuts) = symbols
            .iter()
            .filter(|_| symbols.len() <= 2)
            .filter_map(cuts)
            .max_by_key(|(symbol, _)| symbol.range().upper.value.is_infinite())?;
        let stretch = |ends: &[f64]| {
            let ends = closed(ends[0], ends[1]);
            goal.substitute(&[(
                symbol,
                ranging(symbol, symbol.range().above(ends, false).below(ends, false)),
            )])
        };
        self.all(Rule::Cases, cuts.windows(2).map(stretch))
    }
}
