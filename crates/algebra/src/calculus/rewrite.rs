//! Rewrites through the normal form, and what that form asks of the calculus above it.

use super::sign::{may_jump, quick_sign};
use super::sums;
use crate::normal::{Calculus, Purpose, Ring};
use crate::{
    Binder, Binding, Budget, Conditional, Expr, Obligations, Sign, TooHard, integrate_for_proof,
    sign,
};

/// The steps that one attempt at a neater coefficient may take.
const STEPS_TO_NEATEN: usize = 20_000;

/// A larger expression is not worth an attempt to neaten it.
const MAX_NEATENED_NODES: usize = 400;

struct Methods;

impl Calculus for Methods {
    fn sign<'g>(&self, expr: Expr<'g>, budget: &Budget<'g>) -> Sign {
        sign(expr, budget)
    }

    fn quick_sign<'g>(&self, expr: Expr<'g>, budget: &Budget<'g>) -> Sign {
        quick_sign(expr, budget)
    }

    fn simpler<'g>(
        &self,
        binding: &Binding<'g>,
        purpose: Purpose,
        budget: &Budget<'g>,
    ) -> Option<Conditional<'g>> {
        let ((index, body), is_proof) = (binding.open(), purpose == Purpose::Proof);
        let (lower, upper) = (binding.lower, binding.upper);
        let found = match binding.binder {
            Binder::Sum => sums::sum(body, index, lower, upper, is_proof, budget),
            Binder::Product if is_proof => sums::product(body, index, lower, upper, true, budget),
            Binder::Integral if is_proof => {
                let whole = Expr::bind(Binder::Integral, index, lower, upper, body);
                integrate_for_proof(body, index, lower, upper, budget)
                    .map(|area| only_inside(area, whole))
            }
            _ => return None,
        };
        found.ok()
    }
}

/// The closed form of an integral holds inside the ranges. If the integral may jump, their ends are obligations.
fn only_inside<'g>(area: Conditional<'g>, integral: Expr<'g>) -> Conditional<'g> {
    let obligations = Obligations::default();
    let area = area.assumed(&obligations);
    if may_jump(integral) {
        for symbol in integral
            .symbols()
            .into_iter()
            .filter(|symbol| !symbol.range().whole)
        {
            let ends = symbol.range().closed_ends();
            ends.for_each(|end| obligations.nonzero(symbol - symbol.graph().number(end)));
        }
    }
    obligations.attach(area)
}

/// An empty ring that makes no rewrite with an obligation.
pub(super) fn ring<'a, 'g>(purpose: Purpose, budget: &'a Budget<'g>) -> Ring<'a, 'g> {
    Ring::new(&Methods, purpose, budget)
}

/// Whether `expr` is 0 wherever it is defined. `false` says only that its normal form is not 0.
pub fn prove_zero<'g>(expr: Expr<'g>, budget: &Budget<'g>) -> Result<bool, TooHard> {
    is_zero(expr, &mut ring(Purpose::Proof, budget))
}

/// The same, also by closed forms of integrals and endless sums that have obligations.
pub fn prove_zero_if<'g>(
    expr: Expr<'g>,
    budget: &Budget<'g>,
) -> Result<Conditional<'g, bool>, TooHard> {
    let mut ring = ring(Purpose::Proof, budget);
    ring.obligations = Some(Default::default());
    let is_zero = is_zero(expr, &mut ring)?;
    Ok(ring.obligations.unwrap_or_default().attach(is_zero))
}

fn is_zero<'g>(expr: Expr<'g>, ring: &mut Ring<'_, 'g>) -> Result<bool, TooHard> {
    if expr.is_zero() || expr.range().is_nonzero() {
        return Ok(expr.is_zero());
    }
    let form = ring.form(expr)?;
    ring.vanishes(&form)
}

/// One expanded numerator over a factored denominator, in lowest terms.
pub fn normal_form<'g>(expr: Expr<'g>, budget: &Budget<'g>) -> Result<Expr<'g>, TooHard> {
    let mut ring = ring(Purpose::Rewriting, budget);
    let form = ring.form(expr)?;
    let (terms, reciprocal) = ring.write_expanded(&form)?;
    Ok(expr.graph().sum(terms) * reciprocal)
}

/// A sum of products, with every bracket above the line multiplied out.
pub fn expand<'g>(expr: Expr<'g>, budget: &Budget<'g>) -> Result<Expr<'g>, TooHard> {
    let mut ring = ring(Purpose::Rewriting, budget);
    let form = ring.form(expr)?;
    let (terms, reciprocal) = ring.write_expanded(&form)?;
    Ok(expr
        .graph()
        .sum(terms.into_iter().map(|term| term * reciprocal)))
}

/// A product of powers of sums, in lowest terms. A sum whose factors are all of a higher degree
/// may stay whole.
pub fn factor<'g>(expr: Expr<'g>, budget: &Budget<'g>) -> Result<Expr<'g>, TooHard> {
    let mut ring = ring(Purpose::Rewriting, budget);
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

/// The form in which expressions that are always equal are one expression.
pub fn canonical<'g>(expr: Expr<'g>, budget: &Budget<'g>) -> Result<Expr<'g>, TooHard> {
    if expr.as_number().is_some() || expr.as_symbol().is_some() {
        return Ok(expr);
    }
    match normal_form(expr, budget) {
        Err(why) if why != TooHard::Budget => Ok(expr),
        other => other,
    }
}

/// `expr` cancelled and factored, unless that is longer or too much work.
pub fn neat<'g>(expr: Expr<'g>, budget: &Budget<'g>) -> Expr<'g> {
    if expr.as_number().is_some() || expr.nodes().len() > MAX_NEATENED_NODES {
        return expr;
    }
    match budget.attempt(STEPS_TO_NEATEN, |budget| fraction(expr, budget)) {
        Ok((above, below)) if (above / below).written_size() <= expr.written_size() => {
            above / below
        }
        _ => expr,
    }
}
