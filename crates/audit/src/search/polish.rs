//! Turning a counterexample into one that a reader can check by hand.

use relform_algebra::Rational;

use super::{Failure, SEARCH_STEPS, Search};
use crate::domain::{Point, Variable};
use crate::points::{decade, decimal, ordinary, rounded};

/// A difference of at least 2^this of the sides shows in the digits that a report prints.
const PLAIN: i64 = -20;

impl<'g> Search<'_, 'g> {
    /// The same point in another unit of time, which makes its last rate or time an ordinary one.
    fn rescaled(&self, point: &Point) -> Option<Point> {
        let variables = &self.question.domain.variables;
        let power =
            |variable: &Variable<'g>| isize::try_from(variable.dimension.0.round()).unwrap_or(0);
        let (pivot, value) = variables
            .iter()
            .zip(point)
            .rfind(|(variable, items)| power(variable).abs() == 1 && !items[0].is_zero())?;
        let usual = Some(ordinary(pivot, 0)).filter(|usual| {
            !usual.is_zero() && (0..12).all(|rank| ordinary(pivot, rank) != value[0])
        })?;
        let unit = (usual / &value[0]).pow(power(pivot));
        let stretched = |(variable, items): (&Variable<'g>, &Vec<Rational>)| {
            let values = items.iter().map(|value| value * unit.pow(power(variable)));
            values
                .map(|value| rounded(&value, decade(&value) - 45))
                .collect()
        };
        Some(variables.iter().zip(point).map(stretched).collect())
    }

    /// A point that shows the failure plainly if any is near to hand, in the roundest numbers that do.
    pub(super) fn polished(&mut self, (mut point, mut plainness): Failure) -> Point {
        self.budget = self.budget.graph().budget(SEARCH_STEPS / 4);
        let bits = (128 - 2 * plainness).clamp(128, 2048) as usize;
        let variables = &self.question.domain.variables;
        if plainness < PLAIN && !variables.is_empty() {
            let mut others = self.points.ordinary(12);
            others.extend((0..40).map(|_| self.points.scattered()));
            for other in others {
                match self.fails_in_domain(other, 128) {
                    Some(better) if better.1 >= PLAIN || (better.1 > -48 && plainness <= -48) => {
                        (point, plainness) = better
                    }
                    _ => continue,
                }
                if plainness >= PLAIN {
                    break;
                }
            }
        }
        if let Some(failure) = self
            .rescaled(&point)
            .and_then(|point| self.fails_in_domain(point, bits))
            && failure.1 >= plainness - 1
        {
            point = failure.0;
        }
        for (index, variable) in variables
            .iter()
            .enumerate()
            .filter(|(_, variable)| variable.fixed.is_none())
        {
            for item in 0..point[index].len() {
                let value = point[index][item].clone();
                let usual = (0..6).map(|rank| ordinary(variable, rank));
                let is_end = [&variable.lower, &variable.upper]
                    .into_iter()
                    .flatten()
                    .any(|end| *end == value && !end.is_zero());
                if is_end || usual.clone().any(|usual| usual == value) {
                    continue;
                }
                let (top, powers) = (decade(&value), [-1, -2, -3, -6, -9, -12, 1, 2, 3, 6, 9, 12]);
                let powers = powers
                    .into_iter()
                    .filter(|power: &i64| power.abs() < top.abs() && top.abs() > 4);
                let beside = |place| {
                    let near = rounded(&value, place);
                    [
                        near.clone(),
                        &near + decimal(if near < value { 1 } else { -1 }, place),
                    ]
                };
                let short = (0..45).flat_map(|digits| beside(top - digits));
                let tries = usual
                    .chain(powers.map(|power| decimal(1, power)))
                    .chain([decimal(1, top)])
                    .chain(short);
                for rounder in tries.take_while(|rounder| *rounder != value) {
                    let mut next = point.clone();
                    next[index][item] = rounder;
                    if let Some(failure) = self.fails_in_domain(next, bits)
                        && failure.1 >= (plainness - 4).min(PLAIN)
                    {
                        point = failure.0;
                        break;
                    }
                }
            }
        }
        point
    }
}
