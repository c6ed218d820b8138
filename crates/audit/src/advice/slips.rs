//! Simple relations between a printed expression and the true one.

use relform_algebra::{Expr, Function, Kind, Sign, expand, factor, prove_zero, sign, tidy};
use relform_model::{Dimension, Speller};

use crate::Slip;

/// A factor or a term with more names and numbers than this is no simple slip.
const SIMPLE: usize = 10;

/// `printed/true`, if that is simple.
pub fn ratio<'g>(truth: Expr<'g>, printed: Expr<'g>) -> Option<Expr<'g>> {
    let ratio = tidy(factor(printed / truth, &truth.graph().small_budget()).ok()?);
    let is_plain = |node: &Expr<'g>| match node.kind() {
        Kind::Apply(function, _) => {
            matches!(function, Function::Pi | Function::Exp) && is_monomial(ratio)
        }
        Kind::Pow(base, exponent) => exponent.as_integer().is_some() || base.symbols().is_empty(),
        kind => !matches!(kind, Kind::Bind(_)),
    };
    // Any two short expressions have a short ratio, which tells nothing if neither cancels.
    let cancels = ratio.as_number().is_some()
        || (!truth.symbols().is_empty()
            && ratio.written_size() < tidy(truth).written_size() + tidy(printed).written_size());
    let has_exponential = ratio
        .nodes()
        .iter()
        .any(|node| node.arguments_of(Function::Exp).is_some());
    let most = if has_exponential { SIMPLE / 2 } else { SIMPLE };
    let is_simple = ratio.written_size() <= most && cancels && ratio.nodes().iter().all(is_plain);
    (is_simple && !ratio.is_zero() && !ratio.is_one() && !ratio.is_undefined()).then_some(ratio)
}

pub fn is_monomial(expr: Expr) -> bool {
    expr.factors()
        .iter()
        .all(|factor| !matches!(factor.as_power().0.kind(), Kind::Add(_)))
}

/// Names a ratio of the printed to the true.
pub fn by_ratio<'g>(ratio: Expr<'g>, of_term: bool, speller: &Speller<'g>) -> Slip<'g> {
    let is_names = |expr: Expr<'g>| {
        let is_name = |(base, exponent): (Expr<'g>, Expr<'g>)| {
            base.as_symbol().is_some() && exponent.range().is_positive()
        };
        expr.factors().into_iter().map(Expr::as_power).all(is_name)
    };
    let too_large = || match sign(ratio - 1, &ratio.graph().small_budget()) {
        _ if !ratio.range().is_nonnegative() => None,
        Sign::Positive | Sign::Nonnegative => Some(true),
        Sign::Negative | Sign::Nonpositive => Some(false),
        _ => None,
    };
    match 1 / ratio {
        inverse if is_names(inverse) => {
            Slip::MissingFactor(inverse, Dimension(speller.power(inverse)))
        }
        _ if is_names(ratio) => Slip::ExtraFactor(ratio, Dimension(speller.power(ratio))),
        _ if ratio.as_integer() == Some(-1) && !of_term => Slip::Negated,
        _ => Slip::Factor {
            factor: ratio,
            too_large: too_large(),
            of_term,
        },
    }
}

/// The complement or the reciprocal in place of the value.
pub fn by_inversion<'g>(truth: Expr<'g>, printed: Expr<'g>) -> Option<Slip<'g>> {
    let vanishes = |expr| prove_zero(expr, &truth.graph().small_budget()) == Ok(true);
    let inversions = [
        (truth + printed - 1, Slip::Complement),
        (truth * printed - 1, Slip::Reciprocal),
    ];
    inversions
        .into_iter()
        .find(|(expr, _)| vanishes(*expr))
        .map(|(_, slip)| slip)
}

/// One term of the true value that has been lost.
pub fn by_difference<'g>(truth: Expr<'g>, printed: Expr<'g>) -> Option<Slip<'g>> {
    let graph = truth.graph();
    let written = [Ok(tidy(truth)), expand(truth, &graph.small_budget())]
        .into_iter()
        .flatten()
        .map(Expr::terms);
    let terms = written
        .filter(|terms| (2..=12).contains(&terms.len()))
        .flatten();
    let is_lost =
        |term: &Expr<'g>| prove_zero(printed + *term - truth, &graph.small_budget()) == Ok(true);
    terms.into_iter().find(is_lost).map(Slip::MissingTerm)
}
