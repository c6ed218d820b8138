//! The way of a variable to 0 or to infinity, as a positive distance that falls to 0.

use relform_algebra::{Expr, Range};

#[derive(Clone, Copy)]
pub struct Approach<'g> {
    pub(super) symbol: Expr<'g>,
    /// Whether the variable grows without bound.
    pub(super) is_endless: bool,
    /// 1 if the variable is positive on the way, and -1 if it is negative.
    side: i64,
    pub distance: Expr<'g>,
}

impl<'g> Approach<'g> {
    /// From each side on which the variable's range lies.
    pub fn all(symbol: Expr<'g>, towards: Expr<'g>) -> Vec<Approach<'g>> {
        let (distance, is_endless) = (
            symbol.graph().fresh("x", Range::POSITIVE),
            towards.is_infinite(),
        );
        let sides: &[i64] = if is_endless || symbol.range().is_nonnegative() {
            &[1]
        } else {
            &[1, -1]
        };
        sides
            .iter()
            .map(|&side| Approach {
                symbol,
                is_endless,
                side,
                distance,
            })
            .collect()
    }

    /// The variable at a distance, and equally the distance at a value of the variable.
    pub fn place(&self, distance: Expr<'g>) -> Expr<'g> {
        if self.is_endless {
            1 / distance
        } else {
            distance * self.side
        }
    }

    /// `expr` in terms of the distance.
    pub fn inward(&self, expr: Expr<'g>) -> Expr<'g> {
        expr.substitute(&[(self.symbol, self.place(self.distance))])
    }

    /// `expr` in terms of the variable again.
    pub fn outward(&self, expr: Expr<'g>) -> Expr<'g> {
        expr.substitute(&[(self.distance, self.place(self.symbol))])
    }
}
