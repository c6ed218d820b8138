//! The normal form: a ratio of polynomials over the rationals, in atoms with rational exponents.
//!
//! The atoms are symbols, `exp(-m)` and `base^m` for monomials `m`, logarithms, roots, and other
//! functions of arguments in normal form. Exponentials of distinct monomials are algebraically
//! independent, so a ratio of sums of `polynomial * exp(polynomial)` is 0 exactly when its form is.
//! Every rewrite holds wherever the expression is defined.

mod coefficients;
mod convert;
mod form;
pub(crate) mod poly;
mod powers;
mod present;
mod ring;
mod special;

use crate::{Expr, Kind};

pub(crate) use coefficients::of_coefficients;
pub(crate) use form::Form;
pub(crate) use ring::{Calculus, Purpose, Ring};

/// Whether it holds something that only the form for proofs rewrites.
pub(crate) fn has_special_parts(expr: Expr) -> bool {
    use crate::Function::{BetaI, Binomial, Gamma, GammaP, GammaQ, Max, Min, Polygamma};
    let is_special = |node: &Expr| match node.kind() {
        Kind::Apply(Gamma | Polygamma | Binomial | GammaP | GammaQ | BetaI | Min | Max, _) => true,
        Kind::Apply(crate::Function::Floor | crate::Function::Ceil, _) => true,
        Kind::Apply(function, _) => function.has_definition(),
        kind => matches!(kind, Kind::Bind(_)),
    };
    expr.depth() > 1 && expr.nodes().iter().any(is_special)
}
