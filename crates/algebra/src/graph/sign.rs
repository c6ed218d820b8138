//! The signs, and how those of operands give that of a result.

use crate::Range;

/// What is proved of an expression's sign, wherever it is defined.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    /// It is 0.
    Zero,
    /// It is above 0.
    Positive,
    /// It is below 0.
    Negative,
    /// It is never below 0.
    Nonnegative,
    /// It is never above 0.
    Nonpositive,
    /// Nothing was proved.
    Unknown,
}

impl Sign {
    /// Whether it rules out values below 0.
    pub fn is_nonnegative(self) -> bool {
        matches!(self, Sign::Zero | Sign::Positive | Sign::Nonnegative)
    }

    /// Whether it rules out values above 0.
    pub fn is_nonpositive(self) -> bool {
        matches!(self, Sign::Zero | Sign::Negative | Sign::Nonpositive)
    }

    /// Whether it rules out 0.
    pub fn is_strict(self) -> bool {
        matches!(self, Sign::Positive | Sign::Negative)
    }

    pub(crate) fn new(nonnegative: bool, nonpositive: bool, strict: bool) -> Sign {
        match (nonnegative, nonpositive, strict) {
            (true, true, _) => Sign::Zero,
            (true, false, true) => Sign::Positive,
            (true, false, false) => Sign::Nonnegative,
            (false, true, true) => Sign::Negative,
            (false, true, false) => Sign::Nonpositive,
            (false, false, _) => Sign::Unknown,
        }
    }

    pub(crate) fn of_range(range: Range) -> Sign {
        Sign::new(
            range.is_nonnegative(),
            range.is_nonpositive(),
            range.is_nonzero(),
        )
    }

    pub(crate) fn weakened(self) -> Sign {
        Sign::new(self.is_nonnegative(), self.is_nonpositive(), false)
    }

    pub(crate) fn times(self, other: Sign) -> Sign {
        if self == Sign::Zero || other == Sign::Zero {
            return Sign::Zero;
        }
        let (up, down) = (self.is_nonnegative(), self.is_nonpositive());
        Sign::new(
            (up && other.is_nonnegative()) || (down && other.is_nonpositive()),
            (up && other.is_nonpositive()) || (down && other.is_nonnegative()),
            self.is_strict() && other.is_strict(),
        )
    }

    pub(crate) fn plus(self, other: Sign) -> Sign {
        let either = self.or(other);
        Sign::new(
            either.is_nonnegative(),
            either.is_nonpositive(),
            self.is_strict() || other.is_strict(),
        )
    }

    /// What holds of a value that has one sign or the other.
    pub(crate) fn or(self, other: Sign) -> Sign {
        Sign::new(
            self.is_nonnegative() && other.is_nonnegative(),
            self.is_nonpositive() && other.is_nonpositive(),
            self.is_strict() && other.is_strict(),
        )
    }

    /// What holds of a value of which both were proved.
    pub(crate) fn and(self, other: Sign) -> Sign {
        Sign::new(
            self.is_nonnegative() || other.is_nonnegative(),
            self.is_nonpositive() || other.is_nonpositive(),
            self.is_strict() || other.is_strict(),
        )
    }

    /// The sign of a whole power other than the zeroth, where that is defined.
    pub(crate) fn powi(self, power: i64) -> Sign {
        let sign = match power % 2 {
            0 => Sign::new(true, self == Sign::Zero, self.is_strict()),
            _ => self,
        };
        Sign::new(
            sign.is_nonnegative(),
            sign.is_nonpositive(),
            sign.is_strict() || power < 0,
        )
    }
}
