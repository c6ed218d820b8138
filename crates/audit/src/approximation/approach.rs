//! The way of one or more variables to their limit, as a positive distance that falls to 0.

use relform_algebra::{Expr, Range, Rational, prove_zero};
use relform_model::Limit;

use crate::domain::{Constraint, Domain, Point, exactly};

/// One variable gives way to the distance. Several stay, as the ratio in which they move, and the
/// distance scales them all.
#[derive(Clone, Copy)]
pub struct Approach<'a, 'g> {
    pub limit: &'a Limit<'g>,
    /// 1 if a single variable comes from above a finite limit, and -1 if from below.
    side: i64,
    pub distance: Expr<'g>,
}

impl<'a, 'g> Approach<'a, 'g> {
    /// From each side on which the variable's range lies.
    pub fn all(limit: &'a Limit<'g>) -> Vec<Self> {
        let distance = limit.towards.graph().fresh("x", Range::POSITIVE);
        let (range, place) = (limit.symbols[0].range(), limit.towards.range());
        let sides: &[i64] = match () {
            _ if limit.towards.is_infinite()
                || limit.symbols.len() > 1
                || range.lower.value >= place.lower.value =>
            {
                &[1]
            }
            _ if range.upper.value <= place.upper.value => &[-1],
            _ => &[1, -1],
        };
        sides
            .iter()
            .map(|&side| Approach {
                limit,
                side,
                distance,
            })
            .collect()
    }

    /// Whether the variables grow without bound.
    pub fn is_endless(&self) -> bool {
        self.limit.towards.is_infinite()
    }

    pub fn is_joint(&self) -> bool {
        self.limit.symbols.len() > 1
    }

    /// `expr` in terms of the distance.
    pub fn inward(&self, expr: Expr<'g>) -> Expr<'g> {
        let (towards, distance) = (self.limit.towards, self.distance);
        let place = |&symbol: &Expr<'g>| {
            (
                symbol,
                match (self.is_joint(), self.is_endless()) {
                    (true, true) => symbol / distance,
                    (true, false) => towards + (symbol - towards) * distance,
                    (false, true) => 1 / distance,
                    (false, false) => towards + distance * self.side,
                },
            )
        };
        expr.substitute(&self.limit.symbols.iter().map(place).collect::<Vec<_>>())
    }

    /// `expr` in terms of the variables again.
    pub fn outward(&self, expr: Expr<'g>) -> Expr<'g> {
        let (symbol, towards) = (self.limit.symbols[0], self.limit.towards);
        let distance = match (self.is_joint(), self.is_endless()) {
            (true, _) => expr.graph().one(),
            (false, true) => 1 / symbol,
            (false, false) => symbol * self.side - towards * self.side,
        };
        expr.substitute(&[(self.distance, distance)])
    }

    /// The domain of what stays, without the conditions that the distance bears on.
    pub fn others(&self, domain: &Domain<'g>) -> Domain<'g> {
        let stays = |&Constraint { margin, .. }: &Constraint<'g>| {
            let moved = self.inward(margin);
            let scales = |power| {
                prove_zero(
                    moved - margin * self.distance.powi(power),
                    &domain.graph.small_budget(),
                ) == Ok(true)
            };
            moved == margin || (self.is_joint() && [1, -1, 0, 2, -2].into_iter().any(scales))
        };
        let mut others = domain.clone();
        others.constraints.retain(stays);
        others
    }

    /// The point at `distance` from the limit, with the rest of `others`. It may break a condition.
    pub fn moved(&self, domain: &Domain<'g>, others: &Point, distance: &Rational) -> Option<Point> {
        let mut point = others.clone();
        for (variable, items) in domain.variables.iter().zip(&mut point) {
            if self.limit.symbols.contains(&variable.symbol) {
                let values = [
                    (variable.symbol, items[0].clone()),
                    (self.distance, distance.clone()),
                ];
                items[0] = exactly(self.inward(variable.symbol), &values)
                    .as_number()?
                    .clone();
            }
        }
        Some(point)
    }
}
