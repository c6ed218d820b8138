//! The normal form: a ratio of polynomials over the rationals, in atoms with rational exponents.
//!
//! The atoms are symbols, `exp(-m)` and `base^m` for monomials `m`, logarithms, roots, and other
//! functions of arguments in normal form. Exponentials of distinct monomials are algebraically
//! independent, so a ratio of sums of `polynomial * exp(polynomial)` is 0 exactly when its form is.
//! Every rewrite holds wherever the expression is defined.

mod convert;
mod form;
mod powers;
mod present;
mod ring;
mod special;

use crate::{Budget, Expr, TooHard};

pub(crate) use form::Form;
pub(crate) use ring::{Purpose, Ring};
pub(crate) use special::rising;

/// Whether `expr` is 0 wherever it is defined. `false` says only that its normal form is not 0.
pub fn prove_zero<'g>(expr: Expr<'g>, budget: &Budget<'g>) -> Result<bool, TooHard> {
    if expr.is_zero() || expr.range().is_nonzero() {
        return Ok(expr.is_zero());
    }
    let mut ring = Ring::new(Purpose::Proof, budget);
    let form = ring.form(expr)?;
    ring.vanishes(&form)
}

/// One expanded numerator over a factored denominator, in lowest terms.
pub fn normal_form<'g>(expr: Expr<'g>, budget: &Budget<'g>) -> Result<Expr<'g>, TooHard> {
    let mut ring = Ring::new(Purpose::Rewriting, budget);
    let form = ring.form(expr)?;
    let (terms, reciprocal) = ring.write_expanded(&form)?;
    Ok(expr.graph().sum(terms) * reciprocal)
}

/// A sum of products, with every bracket above the line multiplied out.
pub fn expand<'g>(expr: Expr<'g>, budget: &Budget<'g>) -> Result<Expr<'g>, TooHard> {
    let mut ring = Ring::new(Purpose::Rewriting, budget);
    let form = ring.form(expr)?;
    let (terms, reciprocal) = ring.write_expanded(&form)?;
    Ok(expr
        .graph()
        .sum(terms.into_iter().map(|term| term * reciprocal)))
}

/// A product of powers of sums, in lowest terms. A sum whose factors are all of a higher degree
/// may stay whole.
pub fn factor<'g>(expr: Expr<'g>, budget: &Budget<'g>) -> Result<Expr<'g>, TooHard> {
    let mut ring = Ring::new(Purpose::Rewriting, budget);
    let form = ring.form(expr)?;
    ring.write_factored(&form)
}

/// The numerator and denominator, cancelled and factored. The numeric factor and the exponentials
/// outside brackets are in the numerator.
pub fn fraction<'g>(expr: Expr<'g>, budget: &Budget<'g>) -> Result<(Expr<'g>, Expr<'g>), TooHard> {
    let graph = expr.graph();
    let is_below = |factor: &Expr<'g>| factor.as_power().1.range().is_negative();
    let (below, above): (Vec<_>, Vec<_>) = factor(expr, budget)?
        .factors()
        .into_iter()
        .partition(is_below);
    Ok((graph.product(above), graph.product(below).powi(-1)))
}

/// Whether it holds something that only the form for proofs rewrites.
pub(crate) fn has_special_parts(expr: Expr) -> bool {
    use crate::Function::{BetaI, Binomial, Gamma, GammaP, GammaQ, Max, Min, Polygamma};
    expr.depth() > 1
        && expr.nodes().iter().any(|node| {
            matches!(
                node.kind(),
                crate::Kind::Bind(_)
                    | crate::Kind::Apply(
                        Gamma | Polygamma | Binomial | GammaP | GammaQ | BetaI | Min | Max,
                        _
                    )
            )
        })
}
