//! Integrands with breakpoints or steps, and those that are finite sums.

use super::{Integral, Search};
use crate::calculus::sign::{interior, interiors, sign_inside};
use crate::graph::separate;
use crate::{Binder, Conditional, Expr, Function, Kind, Range, Sign, TooHard, factor, sign};

/// If `last` is a count and a number: that count as `index` and a gap, and the gap as it was.
fn past_the_index<'g>(index: Expr<'g>, last: Expr<'g>) -> Option<[(Expr<'g>, Expr<'g>); 2]> {
    let mut counts = last.symbols().into_iter();
    let count = counts.find(|&count| (last - count).as_number().is_some())?;
    let gap = last.graph().fresh("gap", Range::COUNT);
    Some([(count, index + gap - (last - count)), (gap, last - index)])
}

impl<'g> Integral<'_, 'g> {
    /// Cuts the interval at the breakpoint of a `min`, `max`, `abs` or choice that is linear in `x`.
    /// The order of the breakpoint and the ends must be proved.
    pub(super) fn in_pieces(&self, expr: Expr<'g>) -> Result<Expr<'g>, TooHard> {
        let graph = expr.graph();
        let (x, budget) = (self.x, self.search.budget);
        let breakpoint = expr.parts().into_iter().find_map(|node| {
            let gap = match node.kind() {
                Kind::Apply(Function::Min | Function::Max | Function::IfLess, arguments) => {
                    arguments[0] - arguments[1]
                }
                Kind::Apply(Function::Abs, arguments) => arguments[0],
                _ => return None,
            };
            let slope = gap.diff(x);
            (!gap.has_bound_variable() && !slope.is_zero() && !slope.depends_on(x))
                .then(|| -gap.substitute(&[(x, graph.zero())]) / slope)
        });
        let breakpoint = breakpoint
            .filter(|breakpoint| !breakpoint.is_undefined() && self.search.depth > 0)
            .ok_or(TooHard::NoAntiderivative)?;
        let piece = |from: Expr<'g>, to: Expr<'g>| {
            if !to.is_infinite() && !sign(to - from, budget).is_nonnegative() {
                return Err(TooHard::NoAntiderivative);
            }
            let (width, end) = if to.is_infinite() {
                (graph.one(), to)
            } else {
                (to - from, graph.one())
            };
            let v = graph.fresh("v", interior(graph.zero().range().hull(end.range())));
            let body = expr.substitute(&[(x, from + width * v)]) * width;
            let inside = interiors(body, &[]);
            let back: Vec<_> = inside
                .iter()
                .map(|&(symbol, opened)| (opened, symbol))
                .collect();
            let body = factor(body.substitute(&inside), budget)?;
            let area = Conditional::of(|obligations| {
                let search = Search {
                    obligations,
                    ..self.search.deeper()?
                };
                Integral::over(body, v, graph.zero(), end, search)
            });
            Ok(area?.substitute(&back).assumed(self.search.obligations))
        };
        let is_outside = sign(self.lower - breakpoint, budget).is_nonnegative()
            || (!self.upper.is_infinite()
                && sign(breakpoint - self.upper, budget).is_nonnegative());
        if is_outside && self.search.is_for_proof {
            return piece(self.lower, self.upper);
        }
        Ok(piece(self.lower, breakpoint)? + piece(breakpoint, self.upper)?)
    }

    /// Adds the areas under the steps of a `floor` or `ceil`. Its argument must rise in line with `x`,
    /// from one whole number at the lower end to another, which is not less, at the upper.
    pub(super) fn step_by_step(&self, expr: Expr<'g>) -> Result<Expr<'g>, TooHard> {
        let graph = expr.graph();
        let (x, budget, search) = (self.x, self.search.budget, self.search.deeper()?);
        let step = expr.parts().into_iter().find_map(|node| match node.kind() {
            Kind::Apply(function @ (Function::Floor | Function::Ceil), of)
                if node.depends_on(x) =>
            {
                Some((node, of[0], i64::from(*function == Function::Ceil)))
            }
            _ => None,
        });
        let (node, argument, lift) = step.ok_or(TooHard::NoAntiderivative)?;
        let slope = crate::constant_derivative(argument, x).ok_or(TooHard::NoAntiderivative)?;
        let at = |end| factor(argument.substitute(&[(x, end)]), budget);
        let (first, beyond) = (at(self.lower)?, at(self.upper)?);
        if sign(slope, budget) != Sign::Positive
            || !(first.range().whole && Range::COUNT.contains((beyond - first).range()))
        {
            return Err(TooHard::NoAntiderivative);
        }
        let j = graph.fresh("j", Range::COUNT);
        let v = graph.fresh("v", interior(Range::UNIT));
        let body = expr.substitute(&[(node, first + j + lift), (x, self.lower + (j + v) / slope)]);
        let area = search.for_each(&[j], |search| {
            let body = factor(body / slope, budget)?;
            Integral::over(body, v, graph.zero(), graph.one(), search)
        })?;
        let area = crate::neat(area, budget);
        Ok(Expr::bind(
            Binder::Sum,
            j,
            graph.zero(),
            beyond - first - 1,
            area,
        ))
    }

    /// Integrates a finite sum term by term, and a symbolic power of a sum by the binomial theorem.
    /// Each term must converge by itself.
    pub(super) fn under_a_sum(&self, expr: Expr<'g>) -> Result<Expr<'g>, TooHard> {
        let graph = expr.graph();
        let (x, search) = (self.x, self.search.deeper()?);
        let over =
            |body, search: Search<'_, 'g>| Integral::over(body, x, self.lower, self.upper, search);
        let is_sum = |node: &Expr<'g>| match node.kind() {
            Kind::Bind(of) => {
                let ends = [of.lower, of.upper];
                of.binder == Binder::Sum
                    && ends
                        .iter()
                        .all(|end| end.range().whole && !end.depends_on(x))
            }
            Kind::Pow(base, count) => {
                base.terms().len() == 2
                    && count.as_number().is_none()
                    && Range::COUNT.contains(count.range())
                    && !count.depends_on(x)
            }
            _ => false,
        };
        let mut parts = expr.parts().into_iter().rev();
        let node = parts.find(|node| is_sum(node) && node.depends_on(x));
        let node = node.ok_or(TooHard::NoAntiderivative)?;
        let stand_in = graph.fresh("sum", Range::REAL);
        let outer = expr.substitute(&[(node, stand_in)]);
        let (weight, rest) = (
            outer.diff(stand_in),
            outer.substitute(&[(stand_in, graph.zero())]),
        );
        if weight.depends_on(stand_in) || outer.nodes().into_iter().any(Expr::is_switch) {
            return Err(TooHard::NoAntiderivative);
        }
        let (index, lower, upper, term, first) = match node.kind() {
            Kind::Bind(of) => {
                let (index, term) = of.open();
                (index, of.lower, of.upper, term, graph.zero())
            }
            // The first term is taken apart, since it may be what makes the rest converge.
            _ => {
                let (base, n) = node.as_power();
                let i = graph.fresh("i", Range::COUNT.above(Range::POSITIVE, true));
                let mut both = base.terms();
                both.sort_by_key(|term| term.depends_on(x));
                let (fixed, varying) = separate(both[1], x);
                let powers = both[0].pow(n - i) * fixed.pow(i) * graph.product(varying).pow(i);
                (
                    i,
                    graph.one(),
                    n,
                    Function::Binomial.of([n, i]) * powers,
                    both[0].pow(n),
                )
            }
        };
        let area = search
            .for_each(&[index], |search| over(weight * term, search))
            .or_else(|why| {
                // The ranges alone then know that the index is at most its last value.
                let [there, back] = past_the_index(index, upper).ok_or(why)?;
                let ends = [self.lower, self.upper];
                if ends.iter().any(|end| end.depends_on(there.0)) {
                    return Err(why);
                }
                let body = (weight * term).substitute(&[there]);
                Ok(search
                    .for_each(&[index, back.0], |search| over(body, search))?
                    .substitute(&[back]))
            })?;
        Ok(over(rest + weight * first, search)?
            + Expr::bind(Binder::Sum, index, lower, upper, area))
    }
}

impl<'g> Search<'_, 'g> {
    /// A closed form for every value of some counts. An obligation that holds one of them would be lost
    /// with it, so it must be proved inside the ranges.
    fn for_each(
        self,
        counts: &[Expr<'g>],
        area: impl FnOnce(Search<'_, 'g>) -> Result<Expr<'g>, TooHard>,
    ) -> Result<Expr<'g>, TooHard> {
        let found = Conditional::of(|obligations| {
            area(Search {
                obligations,
                ..self
            })
        });
        let (area, factors) = found?.into_parts();
        for factor in factors {
            if !counts.iter().any(|&count| factor.depends_on(count)) {
                self.obligations.nonzero(factor);
            } else if !sign_inside(factor, self.budget).is_strict() {
                return Err(TooHard::MayDiverge);
            }
        }
        Ok(area)
    }
}
