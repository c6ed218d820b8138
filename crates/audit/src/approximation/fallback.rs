//! Approximations whose sides have no series that holds for all values of the other variables.

use relform_algebra::{Expr, Function, Interval, Obligations, Range, Rational, enclose_all};
use relform_model::Comparison as Order;

use super::{Comparison, Pair};
use crate::Impasse;
use crate::domain::{Constraint, Point, Variable, intervals};
use crate::points::{Points, decimal};
use crate::{Evidence, Judgement};

impl<'g> Pair<'_, 'g> {
    /// A comparison that holds once `k <= n` has made `n` into `k` and a count, so that the ranges order
    /// the exponents.
    pub(super) fn with_ordered_counts(&self) -> Option<Comparison<'g>> {
        let graph = self.left.graph();
        let (mut domain, mut sides, mut back) =
            (self.domain.clone(), [self.left, self.right], Vec::new());
        for place in 0..domain.constraints.len() {
            let Constraint { margin, comparison } = domain.constraints[place];
            let gap = match comparison {
                Order::Less => margin - 1,
                Order::AtMost => margin,
                _ => continue,
            };
            let is_greater = |one: &&mut Variable<'g>| {
                one.is_whole()
                    && !one.is_list
                    && one.fixed.is_none()
                    && !(gap - one.symbol).depends_on(one.symbol)
            };
            if gap.range().whole
                && !gap.range().is_nonnegative()
                && let Some(variable) = domain.variables.iter_mut().find(is_greater)
            {
                let slack = graph.fresh(&variable.name, Range::COUNT);
                let pair = [(variable.symbol, variable.symbol - gap + slack)];
                (variable.symbol, variable.lower, variable.upper) =
                    (slack, Some(Rational::ZERO), None);
                (domain.constraints.iter_mut())
                    .for_each(|one| one.margin = one.margin.substitute(&pair));
                sides = sides.map(|side| side.substitute(&pair));
                back.push((slack, gap));
            }
        }
        let ordered = Pair {
            domain: &domain,
            exceptions: &Obligations::default(),
            left: sides[0],
            right: sides[1],
            ..*self
        };
        let mut found = (!back.is_empty()).then(|| ordered.judged())?.ok()?;
        let restored = |part: Expr<'g>| {
            back.iter()
                .rfold(part, |part, &pair| part.substitute(&[pair]))
        };
        for side in [&mut found.left, &mut found.right] {
            for part in [&mut side.limit, &mut side.term].into_iter().flatten() {
                *part = restored(*part);
            }
        }
        for factor in ordered.exceptions.clone().into_factors() {
            self.exceptions.nonzero(restored(factor));
        }
        Some(found).filter(|found| found.outcome.is_ok())
    }

    /// Looks for a failure with numbers in place of the counts, the lengths of lists, and the variables
    /// in powers. A count may be an exception, at which a coefficient happens to be 0, so there most
    /// must fail. An exponent is moved off the round values at which that happens, and one is enough.
    pub(super) fn by_instances(&self) -> Option<Comparison<'g>> {
        let graph = self.left.graph();
        let powers = [self.left, self.right]
            .into_iter()
            .flat_map(Expr::nodes)
            .map(Expr::as_power);
        let exponents: Vec<Expr> = powers
            .flat_map(
                |(base, exponent)| match (self.varies(base), self.varies(exponent)) {
                    (true, _) => exponent.symbols(),
                    (_, true) => base.symbols(),
                    _ => Vec::new(),
                },
            )
            .collect();
        let variables = &self.domain.variables;
        let is_counted = |variable: &Variable<'g>| {
            variable.is_list
                || (variable.is_whole() && !self.approach.limit.symbols.contains(&variable.symbol))
        };
        let (mut tried, mut failures) = (0, Vec::new());
        for mut point in Points::new(self.domain, &[]).ordinary(6) {
            let mut pairs = Vec::new();
            for (variable, items) in variables.iter().zip(&mut point) {
                if variable.is_list {
                    let length = Expr::apply(Function::Length, vec![variable.symbol]);
                    pairs.push((length, graph.number(items.len().into())));
                } else if is_counted(variable) || exponents.contains(&variable.symbol) {
                    items[0] *= if variable.is_whole() {
                        Rational::ONE
                    } else {
                        decimal(97, -2)
                    };
                    pairs.push((variable.symbol, graph.number(items[0].clone())));
                }
            }
            let Some(point) = self.domain.admit(point).filter(|_| !pairs.is_empty()) else {
                continue;
            };
            let mut domain = self.domain.clone();
            let fixed = |&(symbol, value): &(Expr<'g>, Expr<'g>)| Constraint {
                margin: symbol - value,
                comparison: Order::Equal,
            };
            domain.constraints.extend(pairs.iter().map(fixed));
            let [left, right] = [self.left, self.right].map(|side| side.substitute(&pairs));
            if let Ok(comparison) = (Pair {
                domain: &domain,
                left,
                right,
                ..*self
            })
            .compare()
            {
                tried += 1;
                if let Err(found) = comparison.outcome {
                    failures.push(Comparison {
                        outcome: Err(found.or(Some(point))),
                        ..comparison
                    });
                }
            }
        }
        let excused = if variables.iter().any(is_counted) {
            (tried / 2).max(1)
        } else {
            0
        };
        (failures.len() > excused).then(|| failures.swap_remove(0))
    }

    /// The last resort: the difference of the sides must shrink beside the change in the right side.
    pub(super) fn by_numbers(&self) -> Option<Judgement<'g>> {
        let graph = self.left.graph();
        let x = self.approach.distance;
        let change = if self.varies(self.right) {
            self.right - self.right.substitute(&[(x, x / 2)])
        } else {
            self.right
        };
        let share = |point: &Point, power: i64| {
            let mut values = self.domain.values(point);
            // An odd count shows the sign of a power.
            values.push((x, Rational::ONE / (decimal(1, -power) + Rational::ONE)));
            let both = enclose_all(
                &[self.left - self.right, change],
                &intervals(&values, 1024),
                1024,
                &graph.large_budget(),
            );
            let [gap, change] = <[_; 2]>::try_from(both).ok()?;
            Some(gap.ok()?.abs() / change.ok()?.abs()).filter(Interval::is_bounded)
        };
        let (mut points, mut estimate) = (0, false);
        let all = Points::new(self.domain, &[]).ordinary(8);
        for point in &all {
            let Some((near, nearer)) = share(point, -12).zip(share(point, -18)) else {
                continue;
            };
            if nearer.lower() > 1e-6
                || (nearer.lower() > 0.0 && nearer.lower() > near.upper() / 10.0)
            {
                return Some(Judgement::undecided(Impasse::NoSeries));
            }
            points += usize::from(nearer.upper() < 1e-6);
            estimate |= nearer.is_estimate();
        }
        // A few easy points say nothing of those that gave no value.
        (2 * points > all.len()).then(|| Judgement::tested(Evidence::Survived { points, estimate }))
    }
}
