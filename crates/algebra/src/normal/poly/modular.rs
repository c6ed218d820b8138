//! Values of polynomials modulo a prime: cheap evidence on where exact work is worth trying.
//!
//! An unlucky value can only hide a common factor. Nothing is ever concluded from one.

use super::{Atom, Poly};
use crate::Rational;

/// A safe prime. Squares modulo it form a group of the prime order [`ORDER`], in which a
/// fractional power has one value.
pub(super) const PRIME: u64 = 2_147_483_579;
const ORDER: u64 = (PRIME - 1) / 2;

/// Past this degree a dense remainder sequence costs more than it is likely to save.
const MAX_DEGREE: usize = 200;

fn power(mut base: u64, mut exponent: u64, modulus: u64) -> u64 {
    let mut product = 1;
    while exponent > 0 {
        if exponent & 1 == 1 {
            product = product * base % modulus;
        }
        (base, exponent) = (base * base % modulus, exponent >> 1);
    }
    product
}

fn residue(value: &Rational, modulus: u64) -> u64 {
    let top = (value.numerator() % modulus as i64).rem_euclid(modulus as i64) as u64;
    match value.is_int() {
        true => top,
        false => top * power(value.denominator() % modulus, modulus - 2, modulus) % modulus,
    }
}

/// Its value at a fixed, scattered point.
pub(super) fn value(poly: &Poly) -> u64 {
    poly.0.iter().fold(0, |sum, (monomial, coefficient)| {
        let factors = monomial.0.iter().map(|(atom, exponent)| {
            let root = power(*atom as u64 + 12_345, 65_537, PRIME) + 1;
            power(
                root * root % PRIME,
                residue(&exponent.value(), ORDER),
                PRIME,
            )
        });
        (sum + factors.fold(residue(coefficient, PRIME), |a, b| a * b % PRIME)) % PRIME
    })
}

/// Whether the two seem to share a factor that holds `atom`.
pub(super) fn may_share_factor(a: &Poly, b: &Poly, atom: Atom) -> bool {
    let step = super::common_measure([a.step(atom), b.step(atom)].iter());
    let image = |poly: &Poly| -> Option<Vec<u64>> {
        Some(
            poly.dense(atom, &step, MAX_DEGREE)?
                .iter()
                .map(value)
                .collect(),
        )
    };
    let (Some(mut a), Some(mut b)) = (image(a), image(b)) else {
        return false;
    };
    loop {
        while b.last() == Some(&0) {
            b.pop();
        }
        let Some(&lead) = b.last() else {
            return a.len() > 1;
        };
        let inverse = power(lead, PRIME - 2, PRIME);
        while a.len() >= b.len() {
            let (offset, ratio) = (a.len() - b.len(), a[a.len() - 1] * inverse % PRIME);
            for (x, y) in a[offset..].iter_mut().zip(&b) {
                *x = (*x + (PRIME - ratio) * y) % PRIME;
            }
            a.pop();
        }
        std::mem::swap(&mut a, &mut b);
    }
}
