//! What a rewrite has taken for granted. Where that fails the result may be wrong, and need not show it
//! by a division: `(a*x + 1)/(a*x + 2)` tends to 1 unless `a` is 0.

use std::cell::RefCell;

use crate::{Expr, TooHard};

/// The factors that some rewrites have taken to be other than 0.
#[derive(Clone, Debug, Default)]
pub struct Obligations<'g>(RefCell<Vec<Expr<'g>>>);

/// The result of a rewrite, which cannot be had without a decision on its obligations.
#[derive(Clone, Debug)]
#[must_use]
pub struct Conditional<'g, T = Expr<'g>> {
    value: T,
    nonzero: Vec<Expr<'g>>,
}

impl<'g> Obligations<'g> {
    /// Records that `expr` is taken to be other than 0, unless its range shows that.
    pub fn nonzero(&self, expr: Expr<'g>) {
        let mut known = self.0.borrow_mut();
        for (base, _) in expr.factors().into_iter().map(Expr::as_power) {
            if !base.range().is_nonzero() && !known.contains(&base) {
                known.push(base);
            }
        }
    }

    /// Takes out the factors that hold `variable`. Whoever ends its scope must say what they ask of the rest.
    pub fn take(&self, variable: Expr<'g>) -> Vec<Expr<'g>> {
        let mut known = self.0.borrow_mut();
        (known.extract_if(.., |factor| factor.depends_on(variable))).collect()
    }

    /// The factors, in the order in which they were met.
    pub fn into_factors(self) -> Vec<Expr<'g>> {
        self.0.into_inner()
    }

    /// `value`, under these obligations.
    pub fn attach<T>(self, value: T) -> Conditional<'g, T> {
        let nonzero = self.into_factors();
        Conditional { value, nonzero }
    }
}

impl<'g, T> Conditional<'g, T> {
    /// The value, and the factors that must not be 0 for it to hold.
    pub fn into_parts(self) -> (T, Vec<Expr<'g>>) {
        (self.value, self.nonzero)
    }

    /// The value, for a caller who takes its obligations on.
    pub fn assumed(self, obligations: &Obligations<'g>) -> T {
        (self.nonzero.into_iter()).for_each(|factor| obligations.nonzero(factor));
        self.value
    }

    /// The value, if it has no obligations.
    pub fn unconditional(self) -> Option<T> {
        self.nonzero.is_empty().then_some(self.value)
    }

    /// The value for parameters in general position. It proves nothing where a factor is 0.
    pub fn in_general(self) -> T {
        self.value
    }
}

impl<'g> Conditional<'g> {
    /// The result of `rewrite`, which records its obligations. One that has carried a bound variable
    /// out of its binder is refused, and so is one that took 0 itself to be other than 0.
    pub fn of(
        rewrite: impl FnOnce(&Obligations<'g>) -> Result<Expr<'g>, TooHard>,
    ) -> Result<Self, TooHard> {
        let obligations = Obligations::default();
        let value = rewrite(&obligations)?;
        debug_assert!(!value.is_open(), "a bound variable escapes in {value}");
        if value.is_open() {
            return Err(TooHard::EscapedVariable);
        }
        let found = obligations.attach(value);
        match found.nonzero.iter().any(|factor| factor.is_zero()) {
            true => Err(TooHard::DivisionByZero),
            false => Ok(found),
        }
    }

    /// The value and its obligations after a change of variables.
    pub fn substitute(self, pairs: &[(Expr<'g>, Expr<'g>)]) -> Self {
        let obligations = Obligations::default();
        for factor in self.nonzero {
            obligations.nonzero(factor.substitute(pairs));
        }
        obligations.attach(self.value.substitute(pairs))
    }
}
