//! Stages whose rates rise by equal steps, as those of warm spares and of a vote among like units do.

use relform_algebra::{Binder, Expr, Range, constant_derivative, neat, prove_zero};

/// So many stages, one after another, at the rates `first`, `first + step`, and so on.
#[derive(Clone, Copy)]
pub(super) struct Progression<'g> {
    pub first: Expr<'g>,
    pub step: Expr<'g>,
    pub count: Expr<'g>,
}

impl<'g> Progression<'g> {
    /// From its least rate on, if `rate` is linear in `index`.
    pub fn along(
        rate: Expr<'g>,
        index: Expr<'g>,
        ends: [Expr<'g>; 2],
        count: Expr<'g>,
    ) -> Option<Self> {
        let step = constant_derivative(rate, index)?;
        let falls = step.range().is_nonpositive();
        (!step.is_zero()).then(|| Progression {
            first: rate.substitute(&[(index, ends[usize::from(falls)])]),
            step: if falls { -step } else { step },
            count,
        })
    }

    /// With the stages of `other` too, if they go on from either of its ends.
    pub fn joined(self, other: Progression<'g>) -> Option<Self> {
        let is_zero = |gap: Expr<'g>| prove_zero(gap, &gap.graph().small_budget()) == Ok(true);
        let leads = |a: Self, b: Self| is_zero(a.first + a.count * self.step - b.first);
        let first = match () {
            _ if !other.count.is_one() && !is_zero(other.step - self.step) => return None,
            _ if leads(self, other) => self.first,
            _ if leads(other, self) => other.first,
            _ => return None,
        };
        Some(Progression {
            first,
            count: self.count + other.count,
            ..self
        })
    }

    /// The stages that have passed follow a negative binomial law.
    pub fn reliability(self) -> Expr<'g> {
        let graph = self.first.graph();
        let (t, zero) = (graph.time(), graph.zero());
        let [i, j] = ["i", "j"].map(|name| graph.fresh(name, Range::COUNT));
        let shape = neat(self.first / self.step, &graph.small_budget());
        let ways = Expr::bind(Binder::Product, j, zero, i - 1, j + shape) / (i + 1).gamma();
        let term = ways * (1 - (-self.step * t).exp()).pow(i);
        (-self.first * t).exp() * Expr::bind(Binder::Sum, i, zero, self.count - 1, term)
    }
}
