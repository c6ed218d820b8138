//! Arithmetic on the first terms of series, whose exponents are only partly ordered.

use std::cmp::Ordering;

use rustc_hash::FxHashMap;

use super::{Expander, Ties};
use crate::calculus::sign::quick_sign;
use crate::normal::Form;
use crate::sample::sample;
use crate::{Expr, Graph, Range, Rational, Sign, TooHard};

/// `sum of coefficient * x^exponent`, and a rest that is of the order of the sum of `x^e` over `rest`,
/// but for powers of `ln(x)`. No term is of the order of a rest.
#[derive(Clone, Debug, Default)]
pub(super) struct Truncated<'g> {
    /// A term comes after each that is proved to be larger.
    pub(super) terms: Vec<(Expr<'g>, Form)>,
    pub(super) rest: Vec<Expr<'g>>,
}

impl<'g> Truncated<'g> {
    pub(super) fn monomial(exponent: Expr<'g>, coefficient: Form) -> Truncated<'g> {
        let terms = if coefficient.is_zero() {
            Vec::new()
        } else {
            vec![(exponent, coefficient)]
        };
        Truncated {
            terms,
            rest: Vec::new(),
        }
    }

    pub(super) fn constant(graph: Graph<'g>, value: Form) -> Truncated<'g> {
        Truncated::monomial(graph.zero(), value)
    }

    pub(super) fn is_zero(&self) -> bool {
        self.terms.is_empty() && self.rest.is_empty()
    }

    pub(super) fn exponents(&self) -> impl Iterator<Item = Expr<'g>> {
        self.terms
            .iter()
            .map(|term| term.0)
            .chain(self.rest.iter().copied())
    }
}

/// The sum of two exponents, nearly always small whole numbers.
fn added<'g>(a: Expr<'g>, b: Expr<'g>) -> Expr<'g> {
    match (a.as_integer(), b.as_integer()) {
        (Some(m), Some(n)) if m.checked_add(n).is_some() => a.graph().integer(m + n),
        _ => a + b,
    }
}

impl<'g> Expander<'_, 'g> {
    /// Whether `x^a` is proved to be smaller than `x^b`.
    pub(super) fn is_beyond(&mut self, a: Expr<'g>, b: Expr<'g>) -> bool {
        if let (Some(a), Some(b)) = (a.as_number(), b.as_number()) {
            return a > b;
        }
        let budget = self.ring.budget;
        match *self
            .order
            .entry((a, b))
            .or_insert_with(|| linear_order(a, b).unwrap_or_else(|| quick_sign(a - b, budget)))
        {
            Sign::Nonnegative if self.ties == Ties::All => false,
            Sign::Nonnegative if a.is_zero() || b.is_zero() || (a / b).as_number().is_some() => {
                self.obligations.nonzero(a - b);
                true
            }
            Sign::Nonnegative => {
                self.has_ignored_a_tie = true;
                self.ties == Ties::Ignored
            }
            sign => sign == Sign::Positive,
        }
    }

    fn is_within(&mut self, exponent: Expr<'g>, rest: &[Expr<'g>]) -> bool {
        rest.iter()
            .any(|&bound| exponent == bound || self.is_beyond(exponent, bound))
    }

    /// Those of the exponents that are not beyond another.
    pub(super) fn least(&mut self, exponents: impl IntoIterator<Item = Expr<'g>>) -> Vec<Expr<'g>> {
        let mut least: Vec<Expr> = Vec::new();
        for exponent in exponents {
            if !self.is_within(exponent, &least) {
                least.retain(|&known| !self.is_beyond(known, exponent));
                least.push(exponent);
            }
        }
        least
    }

    /// Sums the products under each exponent, but only as many as are kept.
    fn assemble(
        &mut self,
        parts: Vec<(Expr<'g>, &Form, &Form)>,
        rest: Vec<Expr<'g>>,
    ) -> Result<Truncated<'g>, TooHard> {
        self.ring.budget.spend(1 + parts.len() + rest.len())?;
        let mut groups: FxHashMap<Expr, Vec<(&Form, &Form)>> = FxHashMap::default();
        for (exponent, a, b) in parts {
            groups.entry(exponent).or_default().push((a, b));
        }
        let mut groups: Vec<_> = groups
            .into_iter()
            .map(|(e, pairs)| (sample(e), e, pairs))
            .collect();
        groups.sort_by(|a, b| {
            let exactly = a.1.as_number().cmp(&b.1.as_number());
            a.0.total_cmp(&b.0).then(exactly).then(a.1.cmp(&b.1))
        });
        let mut result = Truncated {
            terms: Vec::new(),
            rest: self.least(rest),
        };
        for (_, exponent, pairs) in groups {
            if self.is_within(exponent, &result.rest) {
                continue;
            }
            if result.terms.len() >= self.width {
                result.rest = self.least(result.rest.into_iter().chain([exponent]));
                continue;
            }
            let products: Result<Vec<_>, _> = pairs
                .into_iter()
                .map(|(a, b)| self.ring.times(a, b))
                .collect();
            let coefficient = self.ring.sum(products?)?;
            if !self.is_nothing(&coefficient)? {
                result.terms.push((exponent, coefficient));
            }
        }
        let rest = result.rest.clone();
        result.terms.retain(|term| !self.is_within(term.0, &rest));
        Ok(result)
    }

    /// The sum of multiples of series, and of a further rest.
    pub(super) fn combine(
        &mut self,
        parts: &[(Form, Truncated<'g>)],
        mut rest: Vec<Expr<'g>>,
    ) -> Result<Truncated<'g>, TooHard> {
        let mut terms = Vec::new();
        for (weight, part) in parts.iter().filter(|part| !part.0.is_zero()) {
            terms.extend(
                part.terms
                    .iter()
                    .map(|(exponent, coefficient)| (*exponent, weight, coefficient)),
            );
            rest.extend(&part.rest);
        }
        self.assemble(terms, rest)
    }

    pub(super) fn times(
        &mut self,
        a: &Truncated<'g>,
        b: &Truncated<'g>,
    ) -> Result<Truncated<'g>, TooHard> {
        self.times_within(a, b, Vec::new())
    }

    fn times_within(
        &mut self,
        a: &Truncated<'g>,
        b: &Truncated<'g>,
        mut rest: Vec<Expr<'g>>,
    ) -> Result<Truncated<'g>, TooHard> {
        for (this, other) in [(a, b), (b, a)] {
            for lead in self.least(other.exponents()) {
                rest.extend(this.rest.iter().map(|&bound| added(bound, lead)));
            }
        }
        let pairs = a
            .terms
            .iter()
            .flat_map(|x| b.terms.iter().map(move |y| (added(x.0, y.0), &x.1, &y.1)));
        self.assemble(pairs.collect(), rest)
    }

    /// The product of an exponent and a number or expression.
    pub(super) fn scaled(&mut self, exponent: Expr<'g>, by: Expr<'g>) -> Result<Expr<'g>, TooHard> {
        match exponent * by {
            product
                if matches!(
                    product.kind(),
                    crate::Kind::Number(_) | crate::Kind::Symbol(_)
                ) =>
            {
                Ok(product)
            }
            product => crate::expand(product, self.ring.budget),
        }
    }

    /// The power series with these coefficients, of a series that goes to 0.
    pub(super) fn compose(
        &mut self,
        small: &Truncated<'g>,
        mut coefficient: impl FnMut(&mut Self, i64) -> Result<Form, TooHard>,
    ) -> Result<Truncated<'g>, TooHard> {
        let mut parts = vec![(
            coefficient(self, 0)?,
            Truncated::constant(self.x.graph(), Form::ONE),
        )];
        if small.is_zero() {
            return self.combine(&parts, Vec::new());
        }
        let count = self.width as i64 + i64::from(parts[0].0.is_zero());
        let mut rest = small.rest.clone();
        for lead in self.least(small.exponents()) {
            rest.push(self.scaled(lead, self.x.graph().integer(count))?);
        }
        for order in 1..count {
            let power = self.times_within(&parts[parts.len() - 1].1, small, rest.clone())?;
            if power.terms.is_empty() {
                rest.extend(power.rest);
                break;
            }
            parts.push((coefficient(self, order)?, power));
        }
        self.combine(&parts, rest)
    }

    /// The terms that no other outweighs. Fails if the rest might.
    pub(super) fn first_layer(
        &mut self,
        series: &Truncated<'g>,
    ) -> Result<Vec<(Expr<'g>, Form)>, TooHard> {
        let least = self.least(series.exponents());
        if least.iter().any(|exponent| series.rest.contains(exponent)) {
            return Err(TooHard::TermsCancel);
        }
        Ok(series
            .terms
            .iter()
            .filter(|term| least.contains(&term.0))
            .cloned()
            .collect())
    }

    /// The `e`, `c` and `u` of `c*x^e*(1 + u)`, for a series other than 0. Unless `u` is 0, that `c`
    /// is not 0 becomes an obligation.
    pub(super) fn factor_lead(
        &mut self,
        series: &Truncated<'g>,
    ) -> Result<(Expr<'g>, Form, Truncated<'g>), TooHard> {
        let [(exponent, lead)] = &self.first_layer(series)?[..] else {
            return Err(TooHard::Unordered);
        };
        if series.terms.len() > 1 || !series.rest.is_empty() {
            self.take_nonzero(lead);
        }
        let inverse = Truncated::monomial(-*exponent, self.ring.powi(lead, -1)?);
        let mut small = self.times(series, &inverse)?;
        small.terms.retain(|term| !term.0.is_zero());
        self.check_uniform(lead, &small)?;
        Ok((*exponent, lead.clone(), small))
    }

    pub(super) fn take_nonzero(&mut self, lead: &Form) {
        if !self.leads.contains(lead) {
            self.leads.push(lead.clone());
        }
    }

    /// Its value at 0, and the rest, which goes to 0. `None` if it grows.
    pub(super) fn split_constant(
        &mut self,
        mut series: Truncated<'g>,
    ) -> Result<Option<(Form, Truncated<'g>)>, TooHard> {
        let zero = self.x.graph().zero();
        if series.terms.iter().any(|term| self.is_beyond(zero, term.0)) {
            return Ok(None);
        }
        let place = series.terms.iter().position(|term| term.0.is_zero());
        let constant = place.map_or(Form::ZERO, |place| series.terms.remove(place).1);
        if !series.terms.iter().all(|term| self.is_beyond(term.0, zero)) {
            return Err(TooHard::Unordered);
        }
        if !series.rest.iter().all(|&bound| self.is_beyond(bound, zero)) {
            return Err(TooHard::TermsCancel);
        }
        Ok(Some((constant, series)))
    }

    /// `series^power`, for a power that is free of `x`. Unless that is a whole number above 0, the leading
    /// coefficient must not be 0.
    pub(super) fn pow(
        &mut self,
        series: &Truncated<'g>,
        power: Expr<'g>,
    ) -> Result<Truncated<'g>, TooHard> {
        let graph = power.graph();
        if let Some(mut left) = power.as_integer().filter(|n| (1..=1 << 20).contains(n)) {
            let (mut product, mut square) = (Truncated::constant(graph, Form::ONE), series.clone());
            loop {
                if left % 2 == 1 {
                    product = self.times(&product, &square)?;
                }
                left /= 2;
                if left == 0 {
                    return Ok(product);
                }
                square = self.times(&square, &square)?;
            }
        }
        if series.is_zero() {
            return Ok(Truncated::constant(
                graph,
                self.ring.form(power.graph().zero().pow(power))?,
            ));
        }
        let (exponent, lead, small) = self.factor_lead(series)?;
        let (power_form, mut binomial) = (self.ring.form(power)?, Form::ONE);
        let tail = self.compose(&small, |this, order| {
            if order > 0 {
                let factor = this.ring.minus(&power_form, &Form::number(order - 1))?;
                binomial = this.ring.times(
                    &binomial,
                    &factor.scaled(&(Rational::ONE / Rational::from(order))),
                )?;
            }
            Ok(binomial.clone())
        })?;
        let front = Truncated::monomial(
            self.scaled(exponent, power)?,
            self.ring.pow(&lead, &power_form)?,
        );
        self.times(&front, &tail)
    }
}

/// The sign of `a - b`, if both are linear in symbols that may be any positive number, as the exponents
/// of Weibull laws are. That takes no proof, and building `a - b` would cost more than all of this.
fn linear_order<'g>(a: Expr<'g>, b: Expr<'g>) -> Option<Sign> {
    let mut gaps: Vec<(Expr, Rational)> = Vec::new();
    for (side, is_taken_off) in [(a, false), (b, true)] {
        for term in side.terms() {
            let (weight, symbol) = term.split_coefficient();
            (symbol.is_one() || symbol.as_symbol().is_some() && symbol.range() == Range::POSITIVE)
                .then_some(())?;
            let weight = if is_taken_off {
                -weight.clone()
            } else {
                weight.clone()
            };
            match gaps.iter_mut().find(|gap| gap.0 == symbol) {
                Some(gap) => gap.1 += weight,
                None => gaps.push((symbol, weight)),
            }
        }
    }
    let has = |order| gaps.iter().any(|gap| gap.1.cmp(&Rational::ZERO) == order);
    Some(match (has(Ordering::Greater), has(Ordering::Less)) {
        (true, false) => Sign::Positive,
        (false, true) => Sign::Negative,
        (false, false) => Sign::Zero,
        (true, true) => Sign::Unknown,
    })
}
