//! From a form back to an expression.

use std::collections::BTreeMap;

use dashu_base::UnsignedAbs;
use dashu_int::UBig;

use super::form::{Factor, Form};
use super::ring::{Meaning, Ring};
use crate::normal::poly::{self, Atom, Monomial, Poly};
use crate::{Budget, Expr, Function, Range, Rational, TooHard};

/// Longer sums keep the exponentials that the arithmetic gave them.
const MAX_SHIFTED_TERMS: usize = 8;

/// A factor as it is written: `factor = unit * expr`, where the unit is a number times exponentials.
#[derive(Clone, Debug)]
pub(crate) struct WrittenFactor<'g> {
    pub(crate) expr: Expr<'g>,
    pub(crate) unit: Form,
    pub(crate) is_nonnegative: bool,
}

impl<'g> Ring<'_, 'g> {
    pub(crate) fn atom_expr(&self, atom: Atom) -> Expr<'g> {
        self.atoms[atom].base.pow(self.atoms[atom].exponent)
    }

    pub(crate) fn is_exponential(&self, atom: Atom) -> bool {
        matches!(self.atoms[atom].meaning, Meaning::Exp(_))
    }

    pub(crate) fn write_term(&self, monomial: &Monomial, coefficient: &Rational) -> Expr<'g> {
        let graph = self.graph();
        let powers = monomial.0.iter().map(|(atom, power)| {
            let info = &self.atoms[*atom];
            match power.whole() {
                Some(1) => info.base.pow(info.exponent),
                _ => info.base.pow(info.exponent * graph.number(power.value())),
            }
        });
        graph.product(powers.chain([graph.number(coefficient.clone())]))
    }

    pub(crate) fn write_poly(&self, poly: &Poly) -> Result<Expr<'g>, TooHard> {
        self.budget.spend(4 * poly.len())?;
        Ok(self
            .graph()
            .sum(poly.0.iter().map(|(m, c)| self.write_term(m, c))))
    }

    /// Chooses among the multiples of a factor: decaying exponentials, and a positive value.
    pub(crate) fn written_factor(&mut self, factor: Factor) -> Result<WrittenFactor<'g>, TooHard> {
        let graph = self.graph();
        if let Some(known) = self.written.get(&factor) {
            return Ok(known.clone());
        }
        let poly = self.poly(factor);
        let (mut shift, mut expr) = (Monomial::ONE, self.write_poly(&poly)?);
        let shifts: Vec<Monomial> = poly
            .0
            .iter()
            .map(|term| term.0.partition(|atom| self.is_exponential(atom)).0)
            .collect();
        if poly.len() <= MAX_SHIFTED_TERMS && !shifts.iter().any(Monomial::is_one) {
            for candidate in &shifts {
                let decays = |other: &Monomial| {
                    let ratio = self.write_term(&other.over(candidate), &Rational::ONE);
                    ratio.arguments_of(Function::Exp).is_none_or(|exponent| {
                        let attempt = |budget: &_| self.calculus.quick_sign(exponent[0], budget);
                        self.budget.attempt(2_000, attempt).is_nonpositive()
                    })
                };
                if shifts.iter().all(decays) {
                    shift = candidate.clone();
                    expr =
                        self.write_poly(&poly.scaled(&Monomial::ONE.over(&shift), &Rational::ONE))?;
                    break;
                }
            }
        }
        let mut range = expr.range();
        if !shift.is_one() {
            // Its exponentials were just proved to decay, which their ranges may not show.
            let decaying = expr
                .terms()
                .into_iter()
                .flat_map(Expr::factors)
                .filter(|f| f.arguments_of(Function::Exp).is_some());
            let within = Range::UNIT.above(Range::POSITIVE, true);
            range = expr
                .substitute(
                    &decaying
                        .map(|f| (f, graph.fresh("decay", within)))
                        .collect::<Vec<_>>(),
                )
                .range();
        }
        let sign = match crate::Sign::of_range(range) {
            crate::Sign::Unknown => super::of_coefficients(self, &poly, 1_000),
            sign => sign,
        };
        let flip = sign.is_nonpositive()
            || (!sign.is_nonnegative() && reads_better_negated(expr, self.budget));
        let scale = if flip {
            -decimal_scale(&poly)
        } else {
            decimal_scale(&poly)
        };
        if !scale.is_one() {
            let scale = graph.number(scale.clone());
            expr = graph.sum(expr.terms().into_iter().map(|term| term / scale));
        }
        let written = WrittenFactor {
            expr,
            unit: Form::term(shift, scale),
            is_nonnegative: sign != crate::Sign::Unknown,
        };
        self.written.insert(factor, written.clone());
        Ok(written)
    }

    /// The form as it stands: a product of powers of sums.
    pub(crate) fn write(&mut self, form: &Form) -> Result<Expr<'g>, TooHard> {
        let (mut term, mut powers) = (
            Form::term(form.monomial.clone(), form.scale.clone()),
            Vec::new(),
        );
        for &(factor, power) in &form.factors {
            let written = self.written_factor(factor)?;
            term = term.join(&self.powi(&written.unit, power)?);
            powers.push(written.expr.powi(power.into()));
        }
        self.budget.spend(2 + powers.len())?;
        powers.push(self.write_term(&term.monomial, &term.scale));
        Ok(self.graph().product(powers))
    }

    /// Cancelled and factored.
    pub(crate) fn write_factored(&mut self, form: &Form) -> Result<Expr<'g>, TooHard> {
        let form = self.factored(form)?;
        self.write(&form)
    }

    /// The terms of the numerator, and the reciprocal of the denominator.
    pub(crate) fn write_expanded(
        &mut self,
        form: &Form,
    ) -> Result<(Vec<Expr<'g>>, Expr<'g>), TooHard> {
        let (mut above, below) = self.lowest_terms(form)?.split_denominator();
        let mut powers = Vec::new();
        for (factor, power) in below.factors {
            let written = self.written_factor(factor)?;
            above = above.join(&self.powi(&written.unit, power)?);
            powers.push(written.expr.powi(power.into()));
        }
        Ok((
            self.write_poly(&self.numerator(&above)?)?.terms(),
            self.graph().product(powers),
        ))
    }

    /// The form as a sum of coefficients times distinct monomials in the atoms that pass `test`.
    /// `None` if such an atom stands in a sum below the line.
    pub(crate) fn collect_by(
        &mut self,
        form: &Form,
        test: impl Fn(&Ring<'_, 'g>, Atom) -> bool,
    ) -> Result<Option<Vec<(Monomial, Form)>>, TooHard> {
        let form = self.lowest_terms(form)?;
        let holds = |factor| {
            self.poly(factor)
                .atoms()
                .into_iter()
                .any(|atom| test(self, atom))
        };
        let (varying, fixed): (Vec<(Factor, i32)>, Vec<_>) =
            form.factors.iter().partition(|entry| holds(entry.0));
        if varying.iter().any(|entry| entry.1 < 0) {
            return Ok(None);
        }
        let fixed = Form {
            factors: fixed,
            ..Form::ONE
        };
        let mut groups: BTreeMap<Monomial, Poly> = BTreeMap::new();
        for (monomial, coefficient) in self
            .numerator(&Form {
                factors: varying,
                ..form
            })?
            .0
        {
            let (key, rest) = monomial.partition(|atom| test(self, atom));
            groups.entry(key).or_default().0.push((rest, coefficient));
        }
        let mut terms = Vec::new();
        for (key, group) in groups {
            terms.push((key, self.form_of_poly(group)?.join(&fixed)));
        }
        terms.retain(|term| !term.1.is_zero());
        Ok(Some(terms))
    }

    /// As [`Ring::collect_by`], for the atoms that depend on `symbol`.
    pub(crate) fn collect_in(
        &mut self,
        form: &Form,
        symbol: Expr<'g>,
    ) -> Result<Option<Vec<(Monomial, Form)>>, TooHard> {
        let varies = |info: &super::ring::AtomInfo<'g>| {
            info.base.depends_on(symbol) || info.exponent.depends_on(symbol)
        };
        let varying: Vec<bool> = self.atoms.iter().map(varies).collect();
        self.collect_by(form, |_, atom| varying[atom])
    }
}

/// For a sum of unknown sign: whether it seems negative, or most of its terms are subtracted, or the first.
fn reads_better_negated<'g>(sum: Expr<'g>, budget: &Budget<'g>) -> bool {
    if sum
        .nodes()
        .iter()
        .any(|node| node.arguments_of(Function::Exp).is_some())
    {
        let (negative, positive) = crate::sample::seen_signs(sum, budget);
        if negative != positive {
            return negative;
        }
    }
    let terms = sum.terms();
    let is_subtracted = |term: &Expr<'g>| poly::is_negative(term.split_coefficient().0);
    match (2 * terms.iter().filter(|term| is_subtracted(term)).count()).cmp(&terms.len()) {
        std::cmp::Ordering::Equal => {
            let key = |term: &&Expr<'g>| {
                let rest = term.split_coefficient().1;
                let names: Vec<_> = rest
                    .symbols()
                    .iter()
                    .filter_map(|s| Some(s.as_symbol()?.name()))
                    .collect();
                (rest.is_one(), rest.written_size(), names, rest)
            };
            terms.iter().min_by_key(key).is_some_and(is_subtracted)
        }
        majority => majority.is_gt(),
    }
}

/// What to divide whole coefficients by if they came from decimals: `1 + 1e-6*t`, not `1000000 + t`.
fn decimal_scale(poly: &Poly) -> Rational {
    let sizes = poly.0.iter().map(|term| term.1.numerator().unsigned_abs());
    let largest = sizes.max().unwrap_or_default();
    if &largest % 1_000u32 != 0 {
        return Rational::ONE;
    }
    let power_of_ten = UBig::from(10u8).pow(largest.ilog(&UBig::from(10u8)));
    match (&power_of_ten * 10u8) % &largest == UBig::ZERO {
        true => largest.into(),
        false => power_of_ten.into(),
    }
}
