//! Using the conditions of a goal. The algebra knows only ranges, so variables are changed until the
//! ranges say what the conditions did.

use relform_algebra::{End, Expr, Range, Sign, cancelling};
use relform_model::Comparison;

use super::Prover;
use super::goal::{Goal, finite, may_vanish, primed, ranging, scalars};
use crate::domain::{Constraint, linear};
use crate::{Proof, Rule};

/// A goal after a change of variable, and that change.
type Changed<'g> = (Goal<'g>, [(Expr<'g>, Expr<'g>); 1]);

impl<'g> Prover<'g> {
    pub(super) fn by_conditions(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        self.by_subtraction(goal).or_else(|| self.by_change(goal))
    }

    /// Changes a variable so that a condition holds by itself: `a <= b` makes `b` into `a + slack`.
    fn by_change(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        for (place, &constraint) in goal.given.iter().enumerate() {
            let mut rest = goal.clone();
            rest.given.remove(place);
            if self.sign(constraint.margin) == Sign::Negative {
                return Some(Proof::by(Rule::Vacuous));
            }
            if let Some(outcome) = self.by_counts(goal, &rest, constraint) {
                return outcome;
            }
            let changed = scalars(constraint.margin)
                .into_iter()
                .filter_map(|symbol| self.narrowed(&rest, constraint, symbol));
            let mut changed: Vec<Changed> = changed.collect();
            changed.sort_by_key(|(goal, _)| goal.given.len());
            if !changed.is_empty() {
                let mut changed = changed.into_iter();
                return changed
                    .find_map(|(goal, pair)| Some(self.all(Rule::Change, [goal])?.putting(&pair)));
            }
            if let Some(margin) = self.unwrapped(constraint.margin) {
                let simpler = rest.assuming(margin, constraint.comparison);
                return self.all(Rule::Condition, [simpler]);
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
        let beyond = |one: &Constraint<'g>| goal.without_conditions().about(goal.expr - one.margin);
        goal.given
            .iter()
            .filter(|_| !goal.is_equation)
            .find_map(|constraint| self.all(Rule::Subtraction, [beyond(constraint)]))
    }

    /// Subtracts the combination of the conditions that leaves a constant. No multiple may be negative.
    fn by_subtraction(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        if goal.is_equation || goal.given.is_empty() {
            return None;
        }
        let mut exprs: Vec<Expr> = goal.given.iter().map(|one| one.margin).collect();
        exprs.push(goal.expr);
        let symbols: Vec<Expr> = exprs.iter().flat_map(|expr| expr.symbols()).collect();
        let weights = self.algebra(|budget| cancelling(&exprs, &symbols, budget))?;
        let mut multiples = weights[..goal.given.len()].iter();
        if !multiples.all(|weight| weight.range().is_nonpositive()) {
            return None;
        }
        let terms = exprs
            .iter()
            .zip(weights)
            .map(|(&expr, weight)| expr * weight);
        let rest = goal
            .without_conditions()
            .about(goal.expr.graph().sum(terms));
        self.all(Rule::Subtraction, [rest])
    }

    /// For a condition that is linear in counts, with whole coefficients. No value is gained or lost, since
    /// a claim on sums is seldom true of more. `None` if it is another kind of condition.
    fn by_counts(
        &mut self,
        goal: &Goal<'g>,
        rest: &Goal<'g>,
        constraint: Constraint<'g>,
    ) -> Option<Option<Proof<'g>>> {
        let graph = goal.expr.graph();
        let margin = constraint.margin - i64::from(constraint.comparison == Comparison::Less);
        let coefficient = |count: Expr<'g>| {
            let least = finite(graph, count.range().lower).filter(|_| count.range().whole)?;
            Some((count, least, linear(margin, count)?.0.as_integer()?))
        };
        let counts = margin.symbols().into_iter().map(coefficient);
        let counts: Vec<_> = counts
            .collect::<Option<_>>()
            .filter(|_| margin.range().whole)?;
        if let [(count, _, slope)] = counts[..] {
            let bound = (count - margin / slope).range();
            let range = match slope > 0 {
                true => count.range().above(bound, false),
                false => count.range().below(bound, false),
            };
            let narrower = rest.substitute(&[(count, ranging(count, range))]);
            return Some(self.all(Rule::Change, [narrower]));
        }
        let (rising, falling): (Vec<_>, Vec<_>) = counts.iter().copied().partition(|one| one.2 > 0);
        Some(match (&rising[..], &falling[..]) {
            (&[(count, least, 1)], [_, ..]) => {
                let pair = [(count, count - margin + primed(count, Range::COUNT))];
                let changed = rest.assuming(count - least, Comparison::AtMost);
                self.at(&changed, &pair)
            }
            // Whichever is the greater is then solved for, as in Euclid's algorithm.
            (&[(a, a_least, _), ..], &[(b, b_least, _), ..]) => {
                self.all(Rule::Cases, goal.either_side(a - a_least - b + b_least))
            }
            _ => self.with_least_apart(goal, counts.first()?.0),
        })
    }

    /// `goal` with `symbol` running over at least all the values that `constraint` leaves it. The condition
    /// must be linear in it, with a coefficient of strict sign.
    pub(super) fn narrowed(
        &self,
        goal: &Goal<'g>,
        constraint: Constraint<'g>,
        symbol: Expr<'g>,
    ) -> Option<Changed<'g>> {
        let graph = symbol.graph();
        let (coefficient, rest) = linear(constraint.margin, symbol)?;
        let (range, strict) = (symbol.range(), constraint.comparison == Comparison::Less);
        let (direction, far) = match self.sign(coefficient) {
            Sign::Positive => (1, range.upper),
            Sign::Negative => (-1, range.lower),
            _ => return None,
        };
        let bound = -rest / coefficient;
        let lower = End {
            value: 0.0,
            open: strict,
        };
        let slack = |range| primed(symbol, Range { lower, ..range });
        let is_float = |bound: Range| bound.lower.value == bound.upper.value;
        let value = match finite(graph, far) {
            _ if bound.as_number().is_some() && is_float(bound.range()) && !range.whole => ranging(
                symbol,
                match direction {
                    1 => range.above(bound.range(), strict),
                    _ => range.below(bound.range(), strict),
                },
            ),
            _ if range.whole && bound.range().whole => {
                bound + (primed(symbol, Range::COUNT) + i64::from(strict)) * direction
            }
            Some(far) => bound + (far - bound) * slack(Range::UNIT),
            None => bound + slack(Range::NONNEGATIVE) * direction,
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
        (!narrowed.expr.is_undefined()).then_some((narrowed, [(symbol, value)]))
    }
}
