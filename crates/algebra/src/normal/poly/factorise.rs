//! Factors that are cheap to find: those that lack an atom, repeated ones, and linear ones.

use dashu_base::UnsignedAbs;
use dashu_int::UBig;

use super::gcd::{content, gcd, quotient};
use super::modular::{self, PRIME};
use super::{Atom, Monomial, Poly, Power};
use crate::{Budget, Rational, TooHard};

const MAX_PRIME: u32 = 1_000;
const MAX_DEGREE: usize = 24;
const MAX_DIVISORS: usize = 96;

/// The small primes in `number` with their powers, then what is left of it if that is not 1.
pub(crate) fn prime_factors(mut number: UBig) -> Vec<(UBig, usize)> {
    let mut factors = Vec::new();
    for prime in (2..MAX_PRIME).filter(|n| *n == 2 || n % 2 == 1) {
        if number <= UBig::ONE {
            return factors;
        }
        if &number % prime == 0 {
            let prime = UBig::from(prime);
            factors.extend(number.remove(&prime).map(|power| (prime, power)));
        }
    }
    factors.extend((number > UBig::ONE).then_some((number, 1)));
    factors
}

/// Primitive polynomials whose product is the primitive `poly`. When the budget runs out, what is
/// left stays in one piece.
pub(crate) fn factorise(poly: &Poly, budget: &Budget) -> Vec<Poly> {
    let (mut pending, mut factors) = (vec![poly.clone()], Vec::new());
    while let Some(poly) = pending.pop() {
        match split(&poly, budget) {
            Ok(Some(parts)) => pending.extend(parts),
            _ if poly.len() > 1 => factors.push(poly),
            _ => {}
        }
    }
    factors
}

fn split(poly: &Poly, budget: &Budget) -> Result<Option<[Poly; 2]>, TooHard> {
    let with = |divisor: Poly| Ok(Some([quotient(poly, &divisor, budget)?, divisor]));
    let atoms = poly.atoms();
    budget.spend(poly.len())?;
    for &atom in &atoms {
        let divisor = content(poly, atom, budget)?;
        if divisor.len() > 1 {
            return with(divisor);
        }
        if poly
            .0
            .iter()
            .all(|t| matches!(t.0.power_of(atom), Power::Whole(0 | 1)))
        {
            return Ok(None);
        }
    }
    // From here on every factor holds every atom, so one atom will do.
    let Some(atom) = atoms.into_iter().min_by_key(|&atom| poly.degree(atom)) else {
        return Ok(None);
    };
    let slope = poly
        .0
        .iter()
        .map(|(m, c)| (m.clone(), c * m.power_of(atom).value()));
    let repeated = gcd(poly, &Poly::collect(slope.collect()), budget)?;
    if repeated.len() > 1 {
        return with(repeated);
    }
    linear_factor(poly, atom, budget)
}

/// Looks for a factor `u*x + v`, where `u` divides the first coefficient in `x` and `v` the last.
fn linear_factor(poly: &Poly, atom: Atom, budget: &Budget) -> Result<Option<[Poly; 2]>, TooHard> {
    let own_step = poly.step(atom);
    let in_whole_steps = (own_step.is_int().then_some(Rational::ONE).into_iter()).chain([own_step]);
    let Some((dense, step)) = in_whole_steps
        .filter_map(|step| Some((poly.dense(atom, &step, MAX_DEGREE)?, step)))
        .find(|(dense, _)| dense.len() > 2)
    else {
        return Ok(None);
    };
    let image: Vec<u64> = dense.iter().map(modular::value).collect();
    let x = Monomial::of(atom, Power::new(step));
    let lasts = divisors(&dense[0], budget)?;
    for (u, u_image) in divisors(&dense[dense.len() - 1], budget)? {
        budget.spend(lasts.len() / 4)?;
        for (v, v_image) in &lasts {
            for (root, sign) in [
                (*v_image, Rational::NEG_ONE),
                (PRIME - v_image, Rational::ONE),
            ] {
                let horner = |(sum, scale): (u64, u64), c: &u64| {
                    (
                        (sum * root % PRIME + c * scale) % PRIME,
                        scale * u_image % PRIME,
                    )
                };
                if image.iter().rev().fold((0, 1), horner).0 != 0 {
                    continue;
                }
                let divisor = u.scaled(&x, &sign).plus(v).primitive();
                // `1 - x^9` reads better whole than as a product with a long sum.
                match poly.divide(&divisor, budget)? {
                    Some(rest) if rest.len() > 1 && rest.len() <= poly.len() + 1 => {
                        return Ok(Some([rest, divisor]));
                    }
                    _ => {}
                }
            }
        }
    }
    Ok(None)
}

/// Divisors of a polynomial with whole coefficients, each with its modular value.
fn divisors(poly: &Poly, budget: &Budget) -> Result<Vec<(Poly, u64)>, TooHard> {
    let (number, monomial, rest) = poly.split_content();
    let mut parts: Vec<Poly> = factorise(&rest, budget);
    for (atom, power) in monomial.0 {
        let (unit, count) = match power.whole() {
            Some(count @ 1..=8) => (Power::ONE, count as usize),
            _ => (power, 1),
        };
        parts.extend(vec![
            Poly::term(Monomial::of(atom, unit), Rational::ONE);
            count
        ]);
    }
    for (prime, count) in prime_factors(number.numerator().unsigned_abs()) {
        parts.extend(vec![Poly::term(Monomial::ONE, prime.into()); count.min(8)]);
    }
    let mut divisors = vec![(Poly::one(), 1)];
    for part in parts {
        let image = modular::value(&part);
        for place in 0..divisors.len() {
            let product = divisors[place].1 * image % PRIME;
            if divisors.len() < MAX_DIVISORS && divisors.iter().all(|known| known.1 != product) {
                divisors.push((divisors[place].0.times(&part, budget)?, product));
            }
        }
    }
    Ok(divisors)
}
