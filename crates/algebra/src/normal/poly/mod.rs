//! Sparse polynomials over the rationals, with rational exponents of either sign.
//!
//! The indeterminates are only numbered here. What they stand for is the business of `normal`.

mod factorise;
mod gcd;
mod modular;
mod monomial;

use std::collections::BTreeMap;

use dashu_base::{BitTest, Gcd, Sign, UnsignedAbs};
use dashu_int::UBig;
use rustc_hash::FxHashMap;

use crate::{Budget, Rational, TooHard};

pub(crate) use factorise::{factorise, prime_factors};
pub(crate) use gcd::gcd;
pub(crate) use monomial::{Atom, Monomial, Power};

/// Terms in falling order of their monomials, none with the coefficient 0.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Poly(pub(crate) Vec<(Monomial, Rational)>);

/// The length of a fraction in bits.
pub(crate) fn bits(value: &Rational) -> usize {
    value.numerator().bit_len() + value.denominator().bit_len()
}

pub(crate) fn is_negative(value: &Rational) -> bool {
    value.sign() == Sign::Negative
}

/// The greatest positive fraction of which all are whole multiples; 0 if there are none but 0.
fn common_measure<'a>(values: impl Iterator<Item = &'a Rational>) -> Rational {
    let (mut top, mut bottom) = (UBig::ZERO, UBig::ONE);
    for value in values.filter(|value| !value.is_zero()) {
        if !top.is_one() {
            top = top.gcd(value.numerator().unsigned_abs());
        }
        if !value.is_int() {
            bottom = &bottom / (&bottom).gcd(value.denominator()) * value.denominator();
        }
    }
    Rational::from_parts(top.into(), bottom)
}

impl Poly {
    pub(crate) fn term(monomial: Monomial, coefficient: Rational) -> Poly {
        match coefficient.is_zero() {
            true => Poly::default(),
            false => Poly(vec![(monomial, coefficient)]),
        }
    }

    pub(crate) fn one() -> Poly {
        Poly::term(Monomial::ONE, Rational::ONE)
    }

    /// The sum of terms in any order.
    pub(crate) fn collect(mut terms: Vec<(Monomial, Rational)>) -> Poly {
        terms.sort_by(|a, b| b.0.cmp(&a.0));
        terms.dedup_by(|later, kept| {
            let same = later.0 == kept.0;
            if same {
                kept.1 += &later.1;
            }
            same
        });
        terms.retain(|term| !term.1.is_zero());
        Poly(terms)
    }

    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// The steps that one product with one of its terms takes: more for large coefficients and monomials.
    pub(crate) fn weight(&self) -> usize {
        let heaviest = self.0.iter().map(|(m, c)| bits(c) / 512 + m.0.len() / 16);
        1 + heaviest.max().unwrap_or(0)
    }

    pub(crate) fn plus(&self, other: &Poly) -> Poly {
        Poly::collect([&self.0[..], &other.0[..]].concat())
    }

    pub(crate) fn minus(&self, other: &Poly) -> Poly {
        self.plus(&other.scaled(&Monomial::ONE, &Rational::NEG_ONE))
    }

    /// Its product with one term.
    pub(crate) fn scaled(&self, monomial: &Monomial, coefficient: &Rational) -> Poly {
        if coefficient.is_zero() {
            return Poly::default();
        }
        let scale = |c: &Rational| match coefficient.is_one() {
            true => c.clone(),
            false => c * coefficient,
        };
        Poly((self.0.iter().map(|(m, c)| (m.times(monomial), scale(c)))).collect())
    }

    pub(crate) fn times(&self, other: &Poly, budget: &Budget) -> Result<Poly, TooHard> {
        let products = self.len().saturating_mul(other.len());
        budget.spend(products.saturating_mul(self.weight() * other.weight()))?;
        if let ([(monomial, coefficient)], poly) | (poly, [(monomial, coefficient)]) =
            (&self.0[..], &other.0[..])
        {
            let terms = poly
                .iter()
                .map(|(m, c)| (m.times(monomial), c * coefficient));
            return Ok(Poly(terms.collect()));
        }
        let mut sums: FxHashMap<Monomial, Rational> = FxHashMap::default();
        for (a, x) in &self.0 {
            for (b, y) in &other.0 {
                *sums.entry(a.times(b)).or_default() += x * y;
            }
        }
        Ok(Poly::collect(sums.into_iter().collect()))
    }

    pub(crate) fn pow(&self, power: u32, budget: &Budget) -> Result<Poly, TooHard> {
        // The products would take at least this many steps, so a hopeless power fails at once.
        if self.len() > 1 && (power as usize).saturating_pow(2) > budget.left() {
            return Err(TooHard::Budget);
        }
        (0..power).try_fold(Poly::one(), |product, _| product.times(self, budget))
    }

    /// The atoms in it, in rising order.
    pub(crate) fn atoms(&self) -> Vec<Atom> {
        let entries = self.0.iter().flat_map(|(monomial, _)| &monomial.0);
        let mut atoms: Vec<Atom> = entries.map(|entry| entry.0).collect();
        atoms.sort_unstable();
        atoms.dedup();
        atoms
    }

    pub(crate) fn degree(&self, atom: Atom) -> Power {
        let powers = self.0.iter().map(|(monomial, _)| monomial.power_of(atom));
        powers.max().unwrap_or(Power::ZERO)
    }

    /// The greatest exponent of `atom` of which all its exponents are whole multiples.
    pub(crate) fn step(&self, atom: Atom) -> Rational {
        let powers: Vec<Rational> = self.0.iter().map(|t| t.0.power_of(atom).value()).collect();
        common_measure(powers.iter())
    }

    /// The coefficient of each power of `atom`, the lowest power first.
    pub(crate) fn coefficients(&self, atom: Atom) -> Vec<(Power, Poly)> {
        let mut groups: BTreeMap<Power, Poly> = BTreeMap::new();
        for (monomial, coefficient) in &self.0 {
            let rest = monomial.partition(|other| other == atom).1;
            let group = groups.entry(monomial.power_of(atom)).or_default();
            group.0.push((rest, coefficient.clone()));
        }
        groups.into_iter().collect()
    }

    /// Every coefficient as a polynomial in `atom^step`, from the constant up, if its degree is at
    /// most `limit`.
    pub(crate) fn dense(&self, atom: Atom, step: &Rational, limit: usize) -> Option<Vec<Poly>> {
        let mut dense = Vec::new();
        for (power, coefficient) in self.coefficients(atom) {
            let place = Power::new(power.value() / step).whole()?;
            let place = usize::try_from(place)
                .ok()
                .filter(|place| *place <= limit)?;
            dense.resize(place, Poly::default());
            dense.push(coefficient);
        }
        Some(dense)
    }

    /// A number and a monomial, and what is left: its coefficients are whole and coprime, the first
    /// is positive, and each atom's least exponent is 0.
    pub(crate) fn split_content(&self) -> (Rational, Monomial, Poly) {
        let Some((first, lead)) = self.0.first() else {
            return (Rational::ZERO, Monomial::ONE, Poly::one());
        };
        let monomial = self.0.iter().fold(first.clone(), |m, t| m.least(&t.0));
        let number = common_measure(self.0.iter().map(|term| &term.1)) * lead.signum();
        let rest = self.scaled(&Monomial::ONE.over(&monomial), &(Rational::ONE / &number));
        (number, monomial, rest)
    }

    pub(crate) fn primitive(&self) -> Poly {
        self.split_content().2
    }

    /// The quotient by `divisor` if it leaves no remainder and is not far longer than the dividend.
    /// Neither has a negative exponent.
    pub(crate) fn divide(&self, divisor: &Poly, budget: &Budget) -> Result<Option<Poly>, TooHard> {
        let (Some(last), Some(divisor_last)) = (self.0.last(), divisor.0.last()) else {
            return Ok(self.is_zero().then(Poly::default));
        };
        let (lead, least) = (&divisor.0[0], last.0.over(&divisor_last.0));
        if least.has_negative_power() || self.0[0].0.over(&lead.0).has_negative_power() {
            return Ok(None);
        }
        budget.spend(self.len())?;
        let mut rest: BTreeMap<Monomial, Rational> = self.0.iter().cloned().collect();
        let (mut quotient, cost) = (Vec::new(), divisor.len() * divisor.weight());
        while let Some((monomial, coefficient)) = rest.pop_last() {
            let (monomial, coefficient) = (monomial.over(&lead.0), coefficient / &lead.1);
            if monomial.has_negative_power()
                || monomial < least
                || quotient.len() > 4 * self.len() + 64
            {
                return Ok(None);
            }
            budget.spend(cost * (1 + bits(&coefficient) / 512))?;
            subtract(&mut rest, &divisor.0[1..], &monomial, &coefficient);
            quotient.push((monomial, coefficient));
        }
        Ok(Some(Poly(quotient)))
    }

    /// The quotient by `divisor`, and a remainder of which no term holds the divisor's first.
    pub(crate) fn reduce(&self, divisor: &Poly, budget: &Budget) -> Result<(Poly, Poly), TooHard> {
        let mut rest: BTreeMap<Monomial, Rational> = self.0.iter().cloned().collect();
        let (lead, mut quotient, mut remainder) = (&divisor.0[0], Vec::new(), Vec::new());
        while let Some((monomial, coefficient)) = rest.pop_last() {
            budget.spend(divisor.len())?;
            if (lead.0.0.iter()).any(|(atom, power)| monomial.power_of(*atom) < *power) {
                remainder.push((monomial, coefficient));
                continue;
            }
            let (monomial, coefficient) = (monomial.over(&lead.0), coefficient / &lead.1);
            subtract(&mut rest, &divisor.0[1..], &monomial, &coefficient);
            quotient.push((monomial, coefficient));
        }
        Ok((Poly(quotient), Poly(remainder)))
    }
}

/// Takes a multiple of `terms` from `rest`.
fn subtract(
    rest: &mut BTreeMap<Monomial, Rational>,
    terms: &[(Monomial, Rational)],
    monomial: &Monomial,
    coefficient: &Rational,
) {
    for (m, c) in terms {
        let product = m.times(monomial);
        let left = rest.remove(&product).unwrap_or_default() - c * coefficient;
        if !left.is_zero() {
            rest.insert(product, left);
        }
    }
}
