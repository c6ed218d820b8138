//! The sign of a polynomial from its coefficients, with each atom free to move over its range.
//!
//! On an interval a polynomial is a mean of its Bernstein coefficients; on a half-line it is a sum of
//! its Taylor coefficients with nonnegative weights. One atom after another is removed in this way.

use crate::Sign;
use crate::normal::Ring;
use crate::normal::poly::{Atom, Monomial, Poly, Power, is_negative};
use crate::{Budget, Range, Rational, TooHard};

const MAX_DEGREE: usize = 48;
/// How often an interval may be cut in two.
const CUTS: u32 = 5;

/// `Some(strictly)` if the polynomial was proved never to be negative.
type Proof = Result<Option<bool>, TooHard>;

/// The sign of `poly`, found within so many steps.
pub(crate) fn of_coefficients(ring: &Ring, poly: &Poly, steps: usize) -> Sign {
    let proved = |poly: &Poly| {
        let steps = steps.min(ring.budget.left() / 4);
        ring.budget
            .attempt(steps, |budget| Search { ring, budget }.nonnegative(poly))
            .ok()
            .flatten()
    };
    if let Some(strict) = proved(poly) {
        return Sign::new(true, false, strict);
    }
    proved(&multiple(poly, &Rational::NEG_ONE))
        .map_or(Sign::Unknown, |strict| Sign::new(false, true, strict))
}

fn multiple(poly: &Poly, by: &Rational) -> Poly {
    poly.scaled(&Monomial::ONE, by)
}

/// An interval with a finite lower end; each end with whether it is left out.
struct Span {
    lower: (Rational, bool),
    upper: Option<(Rational, bool)>,
}

struct Search<'a, 'g> {
    ring: &'a Ring<'a, 'g>,
    budget: &'a Budget<'g>,
}

impl Search<'_, '_> {
    fn nonnegative(&self, poly: &Poly) -> Proof {
        self.budget.spend(1 + poly.len())?;
        let atoms = poly.atoms();
        // An atom with no upper bound only sorts the terms, which is the cheapest start.
        let is_bounded = |atom: &Atom| self.ring.atom_expr(*atom).range().upper.value.is_finite();
        let Some(&atom) = atoms
            .iter()
            .find(|atom| !is_bounded(atom))
            .or(atoms.first())
        else {
            return Ok(poly
                .0
                .first()
                .map_or(Some(false), |term| (!is_negative(&term.1)).then_some(true)));
        };
        let step = poly.step(atom);
        let variable = Monomial::of(atom, Power::new(step.clone()));
        let range = self.ring.write_term(&variable, &Rational::ONE).range();
        let Some(dense) = poly.dense(atom, &step, MAX_DEGREE) else {
            return self.sparse(poly.coefficients(atom), range);
        };
        if let [constant, linear, square] = &dense[..]
            && let Some(strict) = self.without_real_roots(constant, linear, square)?
        {
            // The interval may still leave out the double root.
            return Ok(Some(
                strict || crate::deeper(|| self.on_range(&dense, range, 0))? == Some(true),
            ));
        }
        crate::deeper(|| self.on_range(&dense, range, if atoms.len() > 3 { 0 } else { CUTS }))
    }

    /// For a quadratic whose outer coefficients are not negative, by its discriminant.
    fn without_real_roots(&self, constant: &Poly, linear: &Poly, square: &Poly) -> Proof {
        if constant.len() * square.len() + linear.len().pow(2) > 200
            || self.nonnegative(square)?.is_none()
            || self.nonnegative(constant)?.is_none()
        {
            return Ok(None);
        }
        let product = multiple(&constant.times(square, self.budget)?, &4.into());
        self.nonnegative(&product.minus(&linear.times(linear, self.budget)?))
    }

    /// For a high degree: all coefficients are nonnegative, or within `[0, 1]` all their partial sums.
    fn sparse(&self, coefficients: Vec<(Power, Poly)>, range: Range) -> Proof {
        if !range.is_nonnegative() {
            return Ok(None);
        }
        let (mut sum, mut first, mut last) = (Poly::default(), None, false);
        for (power, coefficient) in coefficients {
            sum = if range.upper.value <= 1.0 {
                sum.plus(&coefficient)
            } else {
                coefficient
            };
            let Some(strict) = self.nonnegative(&sum)? else {
                return Ok(None);
            };
            first.get_or_insert(strict && power.is_zero());
            last = strict;
        }
        Ok(Some(last && (range.is_positive() || first == Some(true))))
    }

    fn on_range(&self, dense: &[Poly], range: Range, cuts: u32) -> Proof {
        let upper = range.upper.finite().map(|end| (end, range.upper.open));
        if let Some(lower) = range.lower.finite() {
            return self.on_span(
                dense,
                &Span {
                    lower: (lower, range.lower.open),
                    upper,
                },
                cuts,
            );
        }
        let flip = |(k, c): (usize, &Poly)| {
            if k % 2 == 1 {
                multiple(c, &Rational::NEG_ONE)
            } else {
                c.clone()
            }
        };
        let mirrored: Vec<Poly> = dense.iter().enumerate().map(flip).collect();
        let from = |lower| Span { lower, upper: None };
        match upper {
            Some((end, open)) => self.on_span(&mirrored, &from((-end, open)), cuts),
            None => {
                let half = from((Rational::ZERO, false));
                self.both(self.on_span(dense, &half, cuts)?, || {
                    self.on_span(&mirrored, &half, cuts)
                })
            }
        }
    }

    fn both(&self, first: Option<bool>, second: impl FnOnce() -> Proof) -> Proof {
        match first {
            Some(strict) => Ok(second()?.map(|also| strict && also)),
            None => Ok(None),
        }
    }

    fn on_span(&self, dense: &[Poly], span: &Span, cuts: u32) -> Proof {
        let mut weights = self.shifted(dense.to_vec(), &span.lower.0)?;
        if let Some((upper, _)) = &span.upper {
            // With x = lower + width/(1 + u), u runs over the half-line.
            let (width, mut scale) = (upper - &span.lower.0, Rational::ONE);
            for weight in &mut weights {
                *weight = multiple(weight, &scale);
                scale *= &width;
            }
            weights.reverse();
            weights = self.shifted(weights, &Rational::ONE)?;
            weights.reverse();
        }
        let Some(at_lower) = self.nonnegative(&weights[0])? else {
            return Ok(None);
        };
        let Some(at_upper) = self.nonnegative(&weights[weights.len() - 1])? else {
            return Ok(None);
        };
        let mut inside = at_lower || at_upper;
        for weight in weights.iter().skip(1).take(weights.len().saturating_sub(2)) {
            match self.nonnegative(weight)? {
                Some(strict) => inside |= strict,
                None if cuts == 0 => return Ok(None),
                None => return self.on_halves(dense, span, cuts - 1),
            }
        }
        let upper_is_out = span.upper.as_ref().is_none_or(|end| end.1);
        Ok(Some(
            inside && (at_lower || span.lower.1) && (at_upper || upper_is_out),
        ))
    }

    fn on_halves(&self, dense: &[Poly], span: &Span, cuts: u32) -> Proof {
        let middle = match &span.upper {
            Some((upper, _)) => (upper + &span.lower.0) / Rational::from(2),
            None => &span.lower.0 + Rational::from(1 << (2 * (CUTS - 1 - cuts))),
        };
        let left = Span {
            lower: span.lower.clone(),
            upper: Some((middle.clone(), false)),
        };
        let right = Span {
            lower: (middle, false),
            upper: span.upper.clone(),
        };
        self.both(self.on_span(dense, &left, cuts)?, || {
            self.on_span(dense, &right, cuts)
        })
    }

    /// The coefficients of `p(x + by)`.
    fn shifted(&self, mut dense: Vec<Poly>, by: &Rational) -> Result<Vec<Poly>, TooHard> {
        if !by.is_zero() {
            for start in 0..dense.len() {
                for k in (start..dense.len() - 1).rev() {
                    self.budget
                        .spend(1 + dense[k + 1].len() * dense[k + 1].weight().pow(2))?;
                    dense[k] = dense[k].plus(&multiple(&dense[k + 1], by));
                }
            }
        }
        Ok(dense)
    }
}
