//! The series of sums, products and integrals, term by term.

use super::Expander;
use super::truncated::Truncated;
use crate::calculus::sign::interior;
use crate::normal::Form;
use crate::{Binder, Binding, Conditional, Expr, Function, Kind, Range, TooHard, is_seldom_zero};

impl<'g> Expander<'_, 'g> {
    /// A sum or a product needs fixed, finite ends. What its terms take to be other than 0 must be so at every index.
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
                let mark = self.leads.len();
                self.indices.push(index);
                let series = match binding.binder {
                    Binder::Sum => {
                        (self.of(body)).and_then(|terms| self.summed(terms, index, lower, upper))
                    }
                    _ => self.of_product(body, index, lower, upper),
                };
                self.indices.pop();
                for lead in &self.leads[mark..] {
                    let lead = self.ring.write_factored(lead)?;
                    if lead.depends_on(index) {
                        self.obligations.nonzero(lead);
                    }
                }
                // The caller looks after the items of lists.
                for factor in self.obligations.take(index) {
                    if factor.arguments_of(Function::Item).is_none() {
                        self.obligations.nonzero(Expr::bind(
                            Binder::Product,
                            index,
                            lower,
                            upper,
                            factor,
                        ));
                    }
                }
                self.ended.push(index);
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
    ///
    /// What is dropped must be small over the whole interval. So the factors that are a power of `x` times a
    /// function of the variable must have an integral, and each coefficient in the others must be bounded.
    fn of_integral(
        &mut self,
        body: Expr<'g>,
        variable: Expr<'g>,
        lower: Expr<'g>,
        upper: Expr<'g>,
    ) -> Result<Truncated<'g>, TooHard> {
        let graph = body.graph();
        let (v, budget) = (graph.fresh("v", interior(Range::UNIT)), self.ring.budget);
        let body = (upper - lower) * body.substitute(&[(variable, lower + (upper - lower) * v)]);
        let (mut weight, mut others) = (Truncated::constant(graph, Form::ONE), Vec::new());
        for factor in body.factors() {
            // A choice may be made one way for most values of the variable, and the other way near an end.
            let is_plain = !factor
                .nodes()
                .into_iter()
                .any(|node| node.is_switch() && self.varies(node));
            match is_plain.then(|| self.apart(|this| this.of(factor))) {
                Some(Ok(whole)) if whole.terms.len() == 1 && whole.rest.is_empty() => {
                    weight = self.times(&weight, &whole)?
                }
                _ => others.push(factor),
            }
        }
        let size = self
            .ring
            .write_factored(&weight.terms.first().ok_or(TooHard::NotTermwise)?.1)?;
        if is_unbounded(size, v) {
            let area = crate::integrate(size, v, graph.zero(), graph.one(), budget);
            area.map_err(|_| TooHard::NotTermwise)?
                .assumed(&self.obligations);
        }
        self.integrating.push(v);
        let series = self.apart(|this| this.of(graph.product(others)));
        self.integrating.pop();
        self.ended.push(v);
        let series = self.times(&weight, &series?);
        self.termwise(series?, v, |term| {
            crate::integrate(term, v, graph.zero(), graph.one(), budget).map_err(|why| match why {
                TooHard::Budget => why,
                _ => TooHard::NotTermwise,
            })
        })
    }

    /// Runs `work` without the series that are known, which were found under other demands.
    fn apart<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let known = std::mem::take(&mut self.done);
        let result = work(self);
        self.done = known;
        result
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
        }
        self.check_bounded(small)
    }

    /// Under an integral, each coefficient must be bounded over the interval.
    pub(super) fn check_bounded(&mut self, series: &Truncated<'g>) -> Result<(), TooHard> {
        for v in self.integrating.clone() {
            for (_, coefficient) in &series.terms {
                if is_unbounded(self.ring.write_factored(coefficient)?, v) {
                    return Err(TooHard::NotTermwise);
                }
            }
        }
        Ok(())
    }
}

/// Whether `expr` may have a pole or a logarithm at some value of `v` or at an end of its range.
fn is_unbounded<'g>(expr: Expr<'g>, v: Expr<'g>) -> bool {
    let singular = |node: Expr<'g>| match node.kind() {
        Kind::Pow(base, power) if !power.range().is_nonnegative() => Some(*base),
        Kind::Apply(Function::Ln | Function::Gamma | Function::Polygamma, arguments) => {
            arguments.last().copied()
        }
        _ => None,
    };
    let mut places = expr.nodes().into_iter().filter_map(singular);
    places.any(|base| base.depends_on(v) && base.range().lower.value <= 0.0)
}
