//! Greatest common divisors, by primitive remainder sequences.

use super::{Atom, Monomial, Poly, modular};
use crate::{Budget, Rational, TooHard};

/// A primitive common divisor of two polynomials other than 0: the greatest, unless their degrees
/// are very high.
pub(crate) fn gcd(a: &Poly, b: &Poly, budget: &Budget) -> Result<Poly, TooHard> {
    if a.len() == 1 || b.len() == 1 {
        return Ok(Poly::one());
    }
    budget.spend(2 * (a.len() + b.len()))?;
    let (a, b) = (a.primitive(), b.primitive());
    if a == b {
        return Ok(a);
    }
    let (in_a, in_b) = (a.atoms(), b.atoms());
    for (poly, own, other, others) in [(&a, &in_a, &b, &in_b), (&b, &in_b, &a, &in_a)] {
        if let Some(&atom) = own.iter().find(|atom| others.binary_search(atom).is_err()) {
            let parts = poly.coefficients(atom).into_iter().map(|entry| entry.1);
            return gcd_of_all(parts.chain([other.clone()]).collect(), budget);
        }
    }
    let Some(atom) = in_a
        .into_iter()
        .min_by_key(|&x| a.degree(x).min(b.degree(x)))
    else {
        return Ok(Poly::one());
    };
    let (content_a, content_b) = (content(&a, atom, budget)?, content(&b, atom, budget)?);
    let common = gcd(&content_a, &content_b, budget)?;
    if !modular::may_share_factor(&a, &b, atom) {
        return Ok(common);
    }
    let (mut a, mut b) = (
        quotient(&a, &content_a, budget)?,
        quotient(&b, &content_b, budget)?,
    );
    loop {
        let rest = pseudo_remainder(a, &b, atom, budget)?;
        if rest.is_zero() {
            return Ok(b.times(&common, budget)?.primitive());
        }
        // The common divisor of long numbers takes the square of their length.
        budget.spend(rest.len() * rest.weight().pow(2) * 4)?;
        let rest = rest.primitive();
        if rest.degree(atom).is_zero() {
            return Ok(common);
        }
        (a, b) = (b, quotient(&rest, &content(&rest, atom, budget)?, budget)?);
    }
}

/// The common divisor of its coefficients as a polynomial in `atom`.
pub(super) fn content(poly: &Poly, atom: Atom, budget: &Budget) -> Result<Poly, TooHard> {
    budget.spend(poly.len())?;
    let parts = poly.coefficients(atom).into_iter().map(|entry| entry.1);
    gcd_of_all(parts.collect(), budget)
}

fn gcd_of_all(mut polys: Vec<Poly>, budget: &Budget) -> Result<Poly, TooHard> {
    polys.sort_by_key(Poly::len);
    let first = polys[0].primitive();
    (polys[1..].iter()).try_fold(first, |common, poly| gcd(&common, poly, budget))
}

/// The quotient by a known divisor.
pub(super) fn quotient(poly: &Poly, divisor: &Poly, budget: &Budget) -> Result<Poly, TooHard> {
    poly.divide(divisor, budget)?.ok_or(TooHard::Budget)
}

fn pseudo_remainder(mut a: Poly, b: &Poly, atom: Atom, budget: &Budget) -> Result<Poly, TooHard> {
    let lead = |poly: &Poly| poly.coefficients(atom).pop();
    let Some((degree, lead_b)) = lead(b) else {
        return Ok(a);
    };
    while let Some((power, lead_a)) = lead(&a).filter(|entry| entry.0 >= degree) {
        let shift = Monomial::of(atom, power.plus(&degree.negated()));
        let cancelling = b.times(&lead_a.scaled(&shift, &Rational::ONE), budget)?;
        a = a.times(&lead_b, budget)?.minus(&cancelling);
    }
    Ok(a)
}
