//! Taking the unit of time out of a goal, which leaves one variable fewer: `l*t` becomes `l`.

use relform_algebra::{Expr, Range, may_jump, prove_zero};

use super::differential::with_a_root;
use super::goal::{Goal, renaming};
use crate::domain::{Domain, Variable};

/// A rate or a time, and goals that together imply `goal`: with it set to 1, and to 0 unless continuity
/// covers that. The goal and its conditions must be proved homogeneous, and every range must be kept by scaling.
pub(super) fn without_scale<'g>(
    goal: &Goal<'g>,
    domain: &Domain<'g>,
) -> Option<(Expr<'g>, Vec<Goal<'g>>)> {
    let mut variables = domain.variables.clone();
    for (variable, (_, new)) in variables.iter_mut().zip(renaming(domain)) {
        variable.symbol = new;
    }
    let is_scaled =
        |variable: &&Variable<'g>| !variable.dimension.0.is_zero() && variable.fixed.is_none();
    let scaled: Vec<&Variable> = variables.iter().filter(is_scaled).collect();
    let is_free = |variable: &&Variable<'g>| {
        !variable.is_list
            && [Range::NONNEGATIVE, Range::POSITIVE].contains(&variable.symbol.range())
    };
    // The time comes last. It must stay if it is all that the exponents are linear in.
    let pivot = match with_a_root(goal.expr) {
        Some(_) => scaled.first(),
        None => scaled.last(),
    };
    let pivot = pivot.filter(|_| scaled.iter().all(is_free))?;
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
    if !pivot.symbol.range().is_positive() && (may_jump(goal.expr) || !goal.given.is_empty()) {
        let at_zero = goal.substitute(&[(pivot.symbol, domain.graph.zero())]);
        goals.extend(Some(at_zero).filter(|goal| !goal.expr.is_undefined()));
    }
    Some((pivot.symbol, goals))
}
