//! A value as a product of powers of atoms and of polynomials.

use crate::normal::poly::{self, Atom, Monomial, Power};
use crate::{Rational, TooHard};

pub(super) const MAX_NUMBER_BITS: usize = 1 << 20;

/// The number of a primitive polynomial of two or more terms.
pub(crate) type Factor = usize;

/// `scale * monomial * product of factor^power`. It is 0 only if its scale is.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Form {
    pub(crate) scale: Rational,
    pub(crate) monomial: Monomial,
    /// In rising order of the factors.
    pub(crate) factors: Vec<(Factor, i32)>,
}

impl Form {
    pub(crate) const ZERO: Form = Form::term(Monomial::ONE, Rational::ZERO);
    pub(crate) const ONE: Form = Form::term(Monomial::ONE, Rational::ONE);

    pub(crate) const fn term(monomial: Monomial, scale: Rational) -> Form {
        Form {
            scale,
            monomial,
            factors: Vec::new(),
        }
    }

    pub(crate) fn number(value: impl Into<Rational>) -> Form {
        Form::term(Monomial::ONE, value.into())
    }

    pub(crate) fn atom(atom: Atom) -> Form {
        Form::term(Monomial::of(atom, Power::ONE), Rational::ONE)
    }

    pub(crate) fn factor(factor: Factor, power: i32) -> Form {
        Form {
            factors: vec![(factor, power)],
            ..Form::ONE
        }
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.scale.is_zero()
    }

    pub(crate) fn as_number(&self) -> Option<&Rational> {
        (self.monomial.is_one() && self.factors.is_empty()).then_some(&self.scale)
    }

    pub(crate) fn scaled(&self, by: &Rational) -> Form {
        match by.is_zero() {
            true => Form::ZERO,
            false => Form {
                scale: &self.scale * by,
                ..self.clone()
            },
        }
    }

    pub(crate) fn negated(&self) -> Form {
        self.scaled(&Rational::NEG_ONE)
    }

    /// Itself without the factors below the line, and those alone, still with negative powers.
    pub(crate) fn split_denominator(&self) -> (Form, Form) {
        let (above, below) = self.factors.iter().partition(|entry| entry.1 > 0);
        (
            Form {
                factors: above,
                ..self.clone()
            },
            Form {
                factors: below,
                ..Form::ONE
            },
        )
    }

    /// The product, with no regard to relations between atoms.
    pub(crate) fn join(&self, other: &Form) -> Form {
        if self.is_zero() || other.is_zero() {
            return Form::ZERO;
        }
        let mut factors = [&self.factors[..], &other.factors[..]].concat();
        if !self.factors.is_empty() && !other.factors.is_empty() {
            factors.sort_by_key(|entry| entry.0);
            factors.dedup_by(|later, kept| {
                let same = later.0 == kept.0;
                if same {
                    kept.1 += later.1;
                }
                same
            });
            factors.retain(|entry| entry.1 != 0);
        }
        Form {
            scale: &self.scale * &other.scale,
            monomial: self.monomial.times(&other.monomial),
            factors,
        }
    }

    /// Keeps powers so small that no sum of them overflows.
    pub(super) fn bounded(self) -> Result<Form, TooHard> {
        let small = self.factors.iter().all(|entry| entry.1.abs() < 1 << 20)
            && poly::bits(&self.scale) <= MAX_NUMBER_BITS;
        if small {
            Ok(self)
        } else {
            Err(TooHard::Budget)
        }
    }
}
