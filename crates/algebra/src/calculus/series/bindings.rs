//! The series of sums, products and integrals, term by term.

use super::Expander;
use super::truncated::Truncated;
use crate::calculus::sign::interior;
use crate::normal::Form;
use crate::{Binder, Binding, Conditional, Expr, Function, Range, TooHard, is_seldom_zero};

impl<'g> Expander<'_, 'g> {
    pub(super) fn of_binding(&mut self, binding: &Binding<'g>) -> Result<Truncated<'g>, TooHard> {
        let ((index, body), budget) = (binding.open(), self.ring.budget);
        let (lower, upper) = (binding.lower, binding.upper);
        let is_endless = upper.is_infinite() || lower.is_infinite();
        match binding.binder {
            Binder::Integral => {
                let termwise = if is_endless {
                    Err(TooHard::NotTermwise)
                } else {
                    self.of_integral(body, index, lower, upper)
                };
                match termwise {
                    Err(
                        TooHard::NotTermwise | TooHard::Unordered | TooHard::EssentialSingularity,
                    ) => {
                        let area = crate::integrate(body, index, lower, upper, budget)?;
                        self.of(area.assumed(&self.obligations))
                    }
                    termwise => termwise,
                }
            }
            _ if is_endless || self.varies(lower) || self.varies(upper) => {
                Err(TooHard::NotTermwise)
            }
            Binder::Sum | Binder::Product => {
                self.indices.push(index);
                let series = match binding.binder {
                    Binder::Sum => {
                        (self.of(body)).and_then(|terms| self.summed(terms, index, lower, upper))
                    }
                    _ => self.of_product(body, index, lower, upper),
                };
                self.indices.pop();
                series
            }
            Binder::Root => Err(TooHard::NotTermwise),
        }
    }

    /// Applies a linear operation over `variable` to each coefficient.
    fn termwise(
        &mut self,
        series: Truncated<'g>,
        variable: Expr<'g>,
        operation: impl Fn(Expr<'g>) -> Result<Conditional<'g>, TooHard>,
    ) -> Result<Truncated<'g>, TooHard> {
        if series
            .exponents()
            .any(|exponent| exponent.depends_on(variable))
        {
            return Err(TooHard::NotTermwise);
        }
        let mut parts = Vec::new();
        for (exponent, coefficient) in series.terms {
            let total = operation(self.ring.write(&coefficient)?)?.assumed(&self.obligations);
            parts.push((
                Form::ONE,
                Truncated::monomial(exponent, self.ring.form(total)?),
            ));
        }
        self.combine(&parts, series.rest)
    }

    fn summed(
        &mut self,
        series: Truncated<'g>,
        index: Expr<'g>,
        lower: Expr<'g>,
        upper: Expr<'g>,
    ) -> Result<Truncated<'g>, TooHard> {
        if series
            .exponents()
            .any(|exponent| exponent.depends_on(index))
        {
            return self.led_by_one_end(series, index, lower, upper);
        }
        self.termwise(series, index, |term| {
            Conditional::of(|_| Ok(Expr::bind(Binder::Sum, index, lower, upper, term)))
        })
    }

    /// A finite sum whose powers rise, or fall, by a number at each index is led by the terms at one end.
    fn led_by_one_end(
        &mut self,
        series: Truncated<'g>,
        index: Expr<'g>,
        lower: Expr<'g>,
        upper: Expr<'g>,
    ) -> Result<Truncated<'g>, TooHard> {
        let graph = index.graph();
        let direction = |exponent: Expr<'g>| {
            let slope = exponent.diff(index);
            let is_linear =
                slope.as_number().is_some() && !(exponent - slope * index).depends_on(index);
            (is_linear && !slope.is_zero()).then(|| slope.range().is_positive())
        };
        let directions: Vec<_> = series.exponents().map(direction).collect();
        let (start, step) = match directions[0] {
            _ if directions.iter().any(|other| *other != directions[0]) => {
                return Err(TooHard::NotTermwise);
            }
            Some(true) => (lower, 1),
            Some(false) if upper.range().whole => (upper, -1),
            _ => return Err(TooHard::NotTermwise),
        };
        let at = |expr: Expr<'g>, offset: usize| {
            expr.substitute(&[(index, start + offset as i64 * step)])
        };
        let mut rest: Vec<Expr> = series.rest.iter().map(|&bound| at(bound, 0)).collect();
        let mut parts = Vec::new();
        for (exponent, coefficient) in &series.terms {
            let coefficient = self.ring.write(coefficient)?;
            for offset in 0..self.width {
                let own = (upper - lower).if_less(
                    graph.integer(offset as i64),
                    graph.zero(),
                    at(coefficient, offset),
                );
                let exponent = self.scaled(at(*exponent, offset), graph.one())?;
                parts.push((
                    Form::ONE,
                    Truncated::monomial(exponent, self.ring.form(own)?),
                ));
            }
            rest.push(at(*exponent, self.width));
        }
        let rest = rest
            .into_iter()
            .map(|bound| self.scaled(bound, graph.one()));
        let rest = rest.collect::<Result<_, _>>()?;
        self.combine(&parts, rest)
    }

    fn of_product(
        &mut self,
        body: Expr<'g>,
        index: Expr<'g>,
        lower: Expr<'g>,
        upper: Expr<'g>,
    ) -> Result<Truncated<'g>, TooHard> {
        let graph = body.graph();
        let series = self.of(body)?;
        let (exponent, lead, mut ratio) = self.factor_lead(&series)?;
        ratio.terms.insert(0, (graph.zero(), Form::ONE));
        let logarithm = self.ln(&ratio)?;
        let logarithm = self.summed(logarithm, index, lower, upper)?;
        let over = |binder, term| Expr::bind(binder, index, lower, upper, term);
        let lead = over(Binder::Product, self.ring.write(&lead)?);
        let exponent = self.scaled(over(Binder::Sum, exponent), graph.one())?;
        let (front, tail) = (
            Truncated::monomial(exponent, self.ring.form(lead)?),
            self.exp(logarithm)?,
        );
        self.times(&front, &tail)
    }

    /// Brings the interval to `(0, 1)`, which takes `x` out of its limits.
    fn of_integral(
        &mut self,
        body: Expr<'g>,
        variable: Expr<'g>,
        lower: Expr<'g>,
        upper: Expr<'g>,
    ) -> Result<Truncated<'g>, TooHard> {
        let graph = body.graph();
        let (v, budget) = (graph.fresh("v", interior(Range::UNIT)), self.ring.budget);
        self.integrating.push(v);
        let series =
            self.of((upper - lower) * body.substitute(&[(variable, lower + (upper - lower) * v)]));
        self.integrating.pop();
        self.termwise(series?, v, |term| {
            crate::integrate(term, v, graph.zero(), graph.one(), budget).map_err(|why| match why {
                TooHard::Budget => why,
                _ => TooHard::NotTermwise,
            })
        })
    }

    /// Under an integral, `lead*(1 + small)` is expanded only if `small` is small over the whole
    /// interval. In `v + x` it is not. Nor is it in a sum over `i - 5 + x`, whose lead is 0 at one index.
    pub(super) fn check_uniform(
        &mut self,
        lead: &Form,
        small: &Truncated<'g>,
    ) -> Result<(), TooHard> {
        if !self.indices.is_empty() && !small.is_zero() {
            for factor in self.ring.write_factored(lead)?.factors() {
                let base = factor.as_power().0;
                let is_item = base.arguments_of(Function::Item).is_some() && !base.range().whole;
                if self.indices.iter().any(|&index| base.depends_on(index))
                    && !is_item
                    && !is_seldom_zero(base, self.ring.budget)
                {
                    return Err(TooHard::NotTermwise);
                }
            }
        }
        for v in self.integrating.clone() {
            if small.terms.is_empty()
                && !small.rest.is_empty()
                && self.ring.write(lead)?.depends_on(v)
            {
                return Err(TooHard::TermsCancel);
            }
            for (_, coefficient) in &small.terms {
                let is_unbounded = |node: &Expr<'g>| {
                    let (base, power) = node.as_power();
                    base.depends_on(v)
                        && !power.range().is_nonnegative()
                        && base.range().lower.value <= 0.0
                };
                if self
                    .ring
                    .write_factored(coefficient)?
                    .nodes()
                    .iter()
                    .any(is_unbounded)
                {
                    return Err(TooHard::NotTermwise);
                }
            }
        }
        Ok(())
    }
}
