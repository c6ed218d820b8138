//! Taking the unit of time out of a goal, which leaves one variable fewer: `l*t` becomes `l`.

use relform_algebra::{Expr, Range, prove_zero};

use super::Goal;
use crate::domain::{Domain, Variable};
use crate::pieces::has_steps;

/// Goals that together imply `goal`, with one rate or time set to 1, and to 0 where that matters.
/// `None` unless the goal and its conditions are proved to be homogeneous.
pub(super) fn without_scale<'g>(goal: &Goal<'g>, domain: &Domain<'g>) -> Option<Vec<Goal<'g>>> {
    let is_scaled =
        |variable: &&Variable<'g>| !variable.dimension.0.is_zero() && variable.fixed.is_none();
    let scaled: Vec<&Variable> = domain.variables.iter().filter(is_scaled).collect();
    let is_free = |variable: &&Variable<'g>| {
        !variable.is_list
            && [Range::NONNEGATIVE, Range::POSITIVE].contains(&variable.symbol.range())
    };
    let pivot = scaled.last().filter(|_| scaled.iter().all(is_free))?;
    let unit = domain.graph.fresh("unit", Range::POSITIVE);
    let stretch = |variable: &&Variable<'g>| {
        let power = domain
            .graph
            .number(&variable.dimension.0 / &pivot.dimension.0);
        (
            variable.symbol,
            if variable.symbol == pivot.symbol {
                unit
            } else {
                variable.symbol * unit.pow(power)
            },
        )
    };
    let pairs: Vec<_> = scaled.iter().map(stretch).collect();
    let at_one = [(pivot.symbol, domain.graph.one())];
    let is_homogeneous = |expr: Expr<'g>| {
        let (stretched, plain) = (expr.substitute(&pairs), expr.substitute(&at_one));
        let fits = |power| {
            prove_zero(
                stretched - unit.powi(power) * plain,
                &domain.graph.small_budget(),
            ) == Ok(true)
        };
        [0, 1, -1, 2, -2].into_iter().any(fits)
    };
    if !is_homogeneous(goal.expr)
        || !goal
            .given
            .iter()
            .all(|constraint| is_homogeneous(constraint.margin))
    {
        return None;
    }
    let mut goals = vec![goal.substitute(&at_one)];
    if !pivot.symbol.range().is_positive() && (has_steps(goal.expr) || !goal.given.is_empty()) {
        let at_zero = goal.substitute(&[(pivot.symbol, domain.graph.zero())]);
        goals.extend(Some(at_zero).filter(|goal| !goal.expr.is_undefined()));
    }
    Some(goals)
}
