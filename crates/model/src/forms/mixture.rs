//! Cold standby of units with constant rates, as a signed mixture of gamma laws.
//!
//! The weights are the `beta[i, k]` that Kostylev and Slichenko define by their formula 6. They are
//! found here as partial fractions, and not by the paper's recurrence.

use crate::NoForm;
use relform_algebra::{Budget, ExponentialSum, ExponentialTerms, Expr, canonical, neat};

use super::Forms;
use super::constant_rate;
use super::voting::Alike;
use crate::{Block, Shape, reduce};

/// One gamma law of a mixture: the lifetime of `order` units of one rate, used one after another.
#[derive(Clone, Copy, Debug)]
pub struct GammaTerm<'g> {
    /// Which of the distinct rates it has, counted from 1 in the order of their first use.
    pub group: usize,
    /// That rate.
    pub rate: Expr<'g>,
    /// From 1 to the number of units that have the rate.
    pub order: usize,
    /// Its weight, which may be negative. The weights add up to 1.
    pub weight: Expr<'g>,
}

/// The mixture that `block` is, if it is a standby of a known number of units with constant rates.
pub fn mixture<'g>(
    block: &Block<'g>,
    budget: &Budget<'g>,
) -> Result<Option<Vec<GammaTerm<'g>>>, NoForm> {
    let block = reduce(block)?;
    let Shape::Standby(members) = block.shape() else {
        return Ok(None);
    };
    let Some(groups) = Forms::new(budget).alike(&super::standby::flattened(members))? else {
        return Ok(None);
    };
    let groups: Option<Vec<_>> = groups.iter().map(stages).collect();
    groups
        .map(|groups| terms(&merged(&groups, budget)?, budget))
        .transpose()
}

/// The weight `beta[group, order]`, both counted from 1. Each of `groups` is a rate and its number
/// of units. It is 0 for an order above the group's number of units.
pub fn mixture_weight<'g>(
    groups: &[(Expr<'g>, usize)],
    group: usize,
    order: usize,
    budget: &Budget<'g>,
) -> Result<Expr<'g>, NoForm> {
    if !(1..=groups.len()).contains(&group) || order == 0 {
        return Err(NoForm::NoSuchWeight);
    }
    let used = groups.iter().filter(|(_, units)| *units > 0).count();
    if merged(groups, budget)?.len() < used {
        return Err(NoForm::EqualGroups);
    }
    Ok(weights(groups, group - 1, budget)?
        .get(order - 1)
        .copied()
        .unwrap_or_else(|| budget.graph().zero()))
}

/// The rate and the number of units that are alike, if they are constant and known.
pub(super) fn stages<'g>(group: &Alike<'g>) -> Option<(Expr<'g>, usize)> {
    Some((
        constant_rate(group.works)?,
        group.count.as_integer()?.try_into().ok()?,
    ))
}

/// The reliability of the units of `groups`, used one after another.
pub(super) fn reliability<'g>(
    groups: &[(Expr<'g>, usize)],
    budget: &Budget<'g>,
) -> Result<ExponentialSum<'g>, NoForm> {
    let groups = merged(groups, budget)?;
    let mut sum = ExponentialTerms::default();
    for (place, &(rate, _)) in groups.iter().enumerate() {
        // Each gamma law of an order above `power` has the term (rate*t)^power/power!.
        let mut above = budget.graph().zero();
        for (power, weight) in weights(&groups, place, budget)?
            .into_iter()
            .enumerate()
            .rev()
        {
            above = if above.is_zero() {
                weight
            } else {
                neat(above + weight, budget)
            };
            sum.add(
                above * rate.powi(power as i64) / budget.graph().factorial(power),
                power,
                rate,
            );
        }
    }
    Ok(sum.sum(budget))
}

/// One group for each rate that has a unit.
fn merged<'g>(
    groups: &[(Expr<'g>, usize)],
    budget: &Budget<'g>,
) -> Result<Vec<(Expr<'g>, usize)>, NoForm> {
    budget.spend(groups.len().saturating_pow(2))?;
    let mut merged: Vec<(Expr, usize)> = Vec::new();
    for &(rate, units) in groups.iter().filter(|(_, units)| *units > 0) {
        let rate = canonical(rate, budget)?;
        match merged.iter_mut().find(|group| group.0 == rate) {
            Some(group) => group.1 = group.1.saturating_add(units),
            None => merged.push((rate, units)),
        }
    }
    Ok(merged)
}

fn terms<'g>(
    groups: &[(Expr<'g>, usize)],
    budget: &Budget<'g>,
) -> Result<Vec<GammaTerm<'g>>, NoForm> {
    let mut terms = Vec::new();
    for (place, &(rate, _)) in groups.iter().enumerate() {
        let weights = (1..).zip(weights(groups, place, budget)?);
        terms.extend(weights.map(|(order, weight)| GammaTerm {
            group: place + 1,
            rate,
            order,
            weight,
        }));
    }
    Ok(terms)
}

/// The weights of one group, by rising order.
///
/// With `z = 1 + s/rate`, the group's own Laplace transform is `z^-units`, and that of each other
/// unit is `(other/gap)/(1 + z*rate/gap)`. So the weights are the Taylor coefficients in `z` of the
/// product of the others, which follow from those of its logarithm.
fn weights<'g>(
    groups: &[(Expr<'g>, usize)],
    place: usize,
    budget: &Budget<'g>,
) -> Result<Vec<Expr<'g>>, NoForm> {
    let graph = budget.graph();
    let (rate, units) = groups[place];
    budget.spend(
        units
            .saturating_mul(units.saturating_add(groups.len()))
            .saturating_mul(4),
    )?;
    let others = groups
        .iter()
        .enumerate()
        .filter(|&(other, group)| other != place && group.1 > 0);
    let gap_to = |other: Expr<'g>| match other.as_symbol() {
        Some(_) => other - rate,
        None => neat(other - rate, budget),
    };
    let others: Vec<_> = others
        .map(|(_, &(other, count))| (other, gap_to(other), count as i64))
        .collect();
    let mut series: Vec<Expr> = vec![budget.graph().one()];
    let mut logarithm: Vec<Expr> = Vec::new();
    for n in 1..units as i64 {
        logarithm.push(
            graph.sum(
                others
                    .iter()
                    .map(|&(_, gap, count)| count * (-rate / gap).powi(n)),
            ),
        );
        let products = logarithm
            .iter()
            .zip(series.iter().rev())
            .map(|(&a, &b)| a * b / n);
        series.push(super::shallow(neat(graph.sum(products), budget))?);
    }
    let scale: Expr = graph.product(
        others
            .iter()
            .map(|&(other, gap, count)| (other / gap).powi(count)),
    );
    Ok(series
        .into_iter()
        .take(units)
        .rev()
        .map(|term| scale * term)
        .collect())
}
