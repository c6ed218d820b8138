//! Products of atoms to rational powers.

use std::cmp::Ordering;
use std::rc::Rc;

use crate::Rational;

/// The number of an indeterminate.
pub(crate) type Atom = usize;

/// A rational exponent. Nearly all are small whole numbers, which need no big arithmetic.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Power {
    Whole(i32),
    Other(Rc<Rational>),
}

impl Power {
    pub(crate) const ZERO: Power = Power::Whole(0);
    pub(crate) const ONE: Power = Power::Whole(1);

    pub(crate) fn new(value: Rational) -> Power {
        match i32::try_from(value.numerator()) {
            Ok(whole) if value.is_int() => Power::Whole(whole),
            _ => Power::Other(Rc::new(value)),
        }
    }

    pub(crate) fn value(&self) -> Rational {
        match self {
            Power::Whole(whole) => (*whole).into(),
            Power::Other(value) => (**value).clone(),
        }
    }

    pub(crate) fn whole(&self) -> Option<i32> {
        match self {
            Power::Whole(whole) => Some(*whole),
            Power::Other(_) => None,
        }
    }

    pub(crate) fn is_zero(&self) -> bool {
        matches!(self, Power::Whole(0))
    }

    pub(crate) fn plus(&self, other: &Power) -> Power {
        if let (Power::Whole(a), Power::Whole(b)) = (self, other)
            && let Some(sum) = a.checked_add(*b)
        {
            return Power::Whole(sum);
        }
        Power::new(self.value() + other.value())
    }

    pub(crate) fn times(&self, other: &Power) -> Power {
        if let (Power::Whole(a), Power::Whole(b)) = (self, other)
            && let Some(product) = a.checked_mul(*b)
        {
            return Power::Whole(product);
        }
        Power::new(self.value() * other.value())
    }

    pub(crate) fn negated(&self) -> Power {
        self.times(&Power::Whole(-1))
    }
}

impl Ord for Power {
    fn cmp(&self, other: &Power) -> Ordering {
        match (self, other) {
            (Power::Whole(a), Power::Whole(b)) => a.cmp(b),
            (Power::Other(a), Power::Other(b)) => a.cmp(b),
            _ => self.value().cmp(&other.value()),
        }
    }
}

impl PartialOrd for Power {
    fn partial_cmp(&self, other: &Power) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Atoms in rising order, each with an exponent other than 0.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Monomial(pub(crate) Vec<(Atom, Power)>);

impl Monomial {
    pub(crate) const ONE: Monomial = Monomial(Vec::new());

    pub(crate) fn of(atom: Atom, power: Power) -> Monomial {
        match power.is_zero() {
            true => Monomial::ONE,
            false => Monomial(vec![(atom, power)]),
        }
    }

    pub(crate) fn is_one(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn power_of(&self, atom: Atom) -> Power {
        match self.0.binary_search_by_key(&atom, |entry| entry.0) {
            Ok(place) => self.0[place].1.clone(),
            Err(_) => Power::ZERO,
        }
    }

    /// Joins the exponents of each atom; an absent atom has the exponent 0.
    fn merge(&self, other: &Monomial, join: impl Fn(&Power, &Power) -> Power) -> Monomial {
        let (a, b) = (&self.0[..], &other.0[..]);
        let (mut i, mut j, mut merged) = (0, 0, Vec::with_capacity(a.len() + b.len()));
        while i < a.len() || j < b.len() {
            let entry = if j == b.len() || (i < a.len() && a[i].0 < b[j].0) {
                i += 1;
                (a[i - 1].0, join(&a[i - 1].1, &Power::ZERO))
            } else if i == a.len() || b[j].0 < a[i].0 {
                j += 1;
                (b[j - 1].0, join(&Power::ZERO, &b[j - 1].1))
            } else {
                (i, j) = (i + 1, j + 1);
                (a[i - 1].0, join(&a[i - 1].1, &b[j - 1].1))
            };
            if !entry.1.is_zero() {
                merged.push(entry);
            }
        }
        Monomial(merged)
    }

    pub(crate) fn times(&self, other: &Monomial) -> Monomial {
        self.merge(other, Power::plus)
    }

    pub(crate) fn over(&self, other: &Monomial) -> Monomial {
        self.merge(other, |a, b| a.plus(&b.negated()))
    }

    /// The lesser exponent of each atom.
    pub(crate) fn least(&self, other: &Monomial) -> Monomial {
        self.merge(other, |a, b| a.min(b).clone())
    }

    pub(crate) fn pow(&self, power: &Power) -> Monomial {
        match power.is_zero() {
            true => Monomial::ONE,
            false => Monomial(self.0.iter().map(|(a, p)| (*a, p.times(power))).collect()),
        }
    }

    /// The atoms that pass `test`, and the others.
    pub(crate) fn partition(&self, test: impl Fn(Atom) -> bool) -> (Monomial, Monomial) {
        let (chosen, others) = self.0.iter().cloned().partition(|entry| test(entry.0));
        (Monomial(chosen), Monomial(others))
    }

    pub(crate) fn has_negative_power(&self) -> bool {
        self.0.iter().any(|(_, power)| *power < Power::ZERO)
    }
}

/// The lexicographic order, which multiplication keeps.
impl Ord for Monomial {
    fn cmp(&self, other: &Monomial) -> Ordering {
        let (a, b) = (&self.0[..], &other.0[..]);
        let mut i = 0;
        while i < a.len() && i < b.len() && a[i].0 == b[i].0 {
            match a[i].1.cmp(&b[i].1) {
                Ordering::Equal => i += 1,
                unequal => return unequal,
            }
        }
        if i < a.len() && (i == b.len() || a[i].0 < b[i].0) {
            a[i].1.cmp(&Power::ZERO)
        } else if i < b.len() {
            Power::ZERO.cmp(&b[i].1)
        } else {
            Ordering::Equal
        }
    }
}

impl PartialOrd for Monomial {
    fn partial_cmp(&self, other: &Monomial) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
