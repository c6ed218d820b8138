//! Sums and products in the form that loses least: a Poisson or binomial sum as an incomplete
//! function, whose complement is known, a product of probabilities by its logarithm, and the
//! complement of a mean as the mean of the complement.

use relform_algebra::{
    Binder, Binding, Expr, Function, Kind, Range, factor, jump_of, prove_zero,
    substitute_with_limits,
};

/// The steps of algebra for one sum.
const STEPS: usize = 3_000;

/// `expr` with each such sum, product and integral replaced.
pub(super) fn without_loops<'g>(expr: Expr<'g>) -> Expr<'g> {
    let closed = |node: Expr<'g>| {
        let Kind::Bind(binding) = node.kind() else {
            return Some((node, under_one_integral(node)?));
        };
        let is_nested = node.nodes().iter().any(|inner| {
            inner.as_symbol().is_some_and(|symbol| symbol.is_bound()) && *inner != binding.variable
        });
        let (i, body) = binding.open();
        let new = match binding.binder {
            _ if is_nested => None,
            Binder::Product if Range::UNIT.contains(body.range()) => {
                Some(Expr::bind(Binder::Sum, i, binding.lower, binding.upper, body.ln()).exp())
            }
            Binder::Sum => poisson(binding, i, body).or_else(|| binomial(binding, i, body)),
            _ => None,
        };
        Some((node, new.filter(|new| !new.is_undefined())?))
    };
    let changes: Vec<(Expr, Expr)> = expr.nodes().into_iter().filter_map(closed).collect();
    if changes.is_empty() {
        expr
    } else {
        expr.substitute(&changes)
    }
}

/// Whether some sum has terms of both signs, and an integral or a root in one. No check sees its error.
pub(super) fn subtracts_a_search<'g>(expr: Expr<'g>) -> bool {
    let is_search = |node: &Expr<'g>| matches!(node.kind(), Kind::Bind(inner) if matches!(inner.binder, Binder::Integral | Binder::Root));
    without_loops(expr).nodes().into_iter().any(|node| {
        let terms = node.terms();
        let all = |has: fn(Range) -> bool| terms.iter().all(|term| has(term.range()));
        let has_one_sign =
            all(|range| range.is_nonnegative()) || all(|range| range.is_nonpositive());
        terms.len() > 1 && !has_one_sign && node.nodes().iter().any(is_search)
    })
}

/// A constant less the mean of a function, as the mean of their difference: `1 - integral(R)/T`.
fn under_one_integral<'g>(sum: Expr<'g>) -> Option<Expr<'g>> {
    let Kind::Add(terms) = sum.kind() else {
        return None;
    };
    let merged = |term: Expr<'g>, integral: Expr<'g>| {
        let Kind::Bind(binding) = integral.kind() else {
            return None;
        };
        let (weight, (x, body)) = (term / integral, binding.open());
        let outside = [weight, sum - term, binding.lower, binding.upper, body];
        if binding.binder != Binder::Integral || outside.into_iter().any(Expr::has_bound_variable) {
            return None;
        }
        let level = (sum - term) / (weight * (binding.upper - binding.lower));
        level.as_number().filter(|_| !level.is_zero())?;
        Some(
            -weight
                * Expr::bind(
                    Binder::Integral,
                    x,
                    binding.lower,
                    binding.upper,
                    -level - body,
                ),
        )
    };
    terms.iter().find_map(|&term| {
        term.factors()
            .into_iter()
            .find_map(|factor| merged(term, factor))
    })
}

/// The unreliability as one integral, if the reliability adds integrals from 0 to `t` to a smooth curve.
/// That is the form of a unit with a spare, whose failures the integrals nearly all take back at first.
/// Under the integral, that difference is an ordinary formula, which can be made to keep its digits.
pub(super) fn failures_as_one_integral<'g>(reliability: Expr<'g>) -> Option<Expr<'g>> {
    let graph = reliability.graph();
    let (t, x) = (graph.time(), graph.fresh("x", Range::NONNEGATIVE));
    let integrand = |term: Expr<'g>| {
        term.factors().into_iter().find_map(|factor| {
            let Kind::Bind(binding) = factor.kind() else {
                return None;
            };
            let (variable, body) = binding.open();
            (binding.binder == Binder::Integral && binding.lower.is_zero() && binding.upper == t)
                .then(|| term / factor * body.substitute(&[(variable, x)]))
        })
    };
    let (mut spared, mut alone) = (Vec::new(), Vec::new());
    for term in reliability.terms() {
        match integrand(term) {
            Some(body) => spared.push(body),
            None => alone.push(term),
        }
    }
    let alone = graph.sum(alone);
    let is_smooth = !alone
        .nodes()
        .into_iter()
        .any(|node| jump_of(node, t).is_some());
    if spared.is_empty() || !alone.depends_on(t) || !is_smooth {
        return None;
    }
    let at_start = substitute_with_limits(alone, &[(t, graph.zero())]).ok()?;
    let body = -alone.diff(t).substitute(&[(t, x)]) - graph.sum(spared);
    let failures = 1 - at_start + Expr::bind(Binder::Integral, x, graph.zero(), t, body);
    Some(failures).filter(|form| !form.is_undefined())
}

/// The first term and the ratio, if `term` is geometric in `i`.
fn geometric<'g>(term: Expr<'g>, i: Expr<'g>) -> Option<(Expr<'g>, Expr<'g>)> {
    let graph = term.graph();
    let ratio = factor(term.substitute(&[(i, i + 1)]) / term, &graph.budget(STEPS)).ok()?;
    (!ratio.depends_on(i)).then(|| (term.substitute(&[(i, graph.zero())]), ratio))
}

fn at_least_zero(count: Expr) -> Expr {
    Expr::apply(Function::Max, vec![count, count.graph().zero()])
}

/// The sum of `c*x^i/factorial(i)` from 0, or to infinity.
fn poisson<'g>(sum: &Binding<'g>, i: Expr<'g>, body: Expr<'g>) -> Option<Expr<'g>> {
    let factorial = (i + 1).gamma();
    body.factors().contains(&(1 / factorial)).then_some(())?;
    let (first, x) = geometric(body * factorial, i).filter(|(_, x)| x.range().is_nonnegative())?;
    let tail = match (sum.lower.is_zero(), sum.upper.is_infinite()) {
        (true, false) if sum.upper.range().whole => {
            Expr::apply(Function::GammaQ, vec![at_least_zero(sum.upper + 1), x])
        }
        (_, true) if Range::COUNT.contains(sum.lower.range()) => {
            Expr::apply(Function::GammaP, vec![sum.lower, x])
        }
        _ => return None,
    };
    Some(first * x.exp() * tail)
}

/// The sum of `c*binomial(n, i)*x^i*(1 - x)^(n - i)` from 0, or to `n`.
fn binomial<'g>(sum: &Binding<'g>, i: Expr<'g>, body: Expr<'g>) -> Option<Expr<'g>> {
    let graph = i.graph();
    let is_ways = |factor: &Expr<'g>| {
        factor
            .arguments_of(Function::Binomial)
            .is_some_and(|arguments| arguments[1] == i)
    };
    let ways = body.factors().into_iter().find(is_ways)?;
    let n = Some(ways.arguments_of(Function::Binomial)?[0])
        .filter(|n| Range::COUNT.contains(n.range()) && !n.depends_on(i))?;
    let (first, ratio) = geometric(body / ways, i)?;
    let chance = |(base, exponent): (Expr<'g>, Expr<'g>)| match exponent.diff(i).as_integer()? {
        1 => Some(base),
        -1 => Some(1 - base),
        _ => None,
    };
    let x = body
        .factors()
        .into_iter()
        .map(Expr::as_power)
        .find_map(chance)
        // At a chance of one half the two powers have merged.
        .or_else(|| ratio.is_one().then(|| graph.one() / 2))
        .filter(|x| Range::UNIT.contains(x.range()))?;
    if !prove_zero(ratio * (1 - x) - x, &graph.budget(STEPS)).ok()?
        || !sum.lower.range().whole
        || !sum.upper.range().whole
    {
        return None;
    }
    // The chance of at least so many events of this probability.
    let at_least = |k: Expr<'g>, x: Expr<'g>| {
        Expr::apply(
            Function::BetaI,
            vec![at_least_zero(k), at_least_zero(n - k + 1), x],
        )
    };
    let tail = match (sum.lower.is_zero(), sum.upper == n) {
        (_, true) => at_least(sum.lower, x),
        (true, _) => at_least(n - sum.upper, 1 - x),
        _ => return None,
    };
    Some(first / (1 - x).pow(n) * tail)
}
