//! Sums and products over a symbolic count: taken apart term by term, and closed where they are
//! polynomial, geometric, Poisson, binomial, negative binomial or logarithmic.

use crate::calculus::sign::{loses_a_region, quick_sign};
use crate::graph::{rising, separate};
use crate::normal::Purpose;
use crate::{
    Binder, Binding, Budget, Conditional, Expr, Function, Kind, Obligations, Range, TooHard,
};

const MAX_DEGREE: i64 = 24;
const CLOSING_STEPS: usize = 20_000;
/// So many last terms are written out, which brings sums up to `n` and up to `n - 1` together.
const MAX_PEELED: i64 = 8;

/// The number of whole numbers between the limits.
fn count<'g>(lower: Expr<'g>, upper: Expr<'g>) -> Expr<'g> {
    Expr::apply(Function::Max, vec![upper - lower + 1, lower.graph().zero()])
}

/// The sum as a combination of simpler ones. With `closed`, it may have removable singularities. A closed form
/// needs whole ends. The parts of an endless sum that stay open may diverge where the whole does not.
pub(crate) fn sum<'g>(
    body: Expr<'g>,
    index: Expr<'g>,
    lower: Expr<'g>,
    upper: Expr<'g>,
    closed: bool,
    budget: &Budget<'g>,
) -> Result<Conditional<'g>, TooHard> {
    let graph = body.graph();
    if closed && !lower.is_zero() && lower.range().whole {
        let from_zero = graph.fresh("i", Range::COUNT);
        let body = body.substitute(&[(index, lower + from_zero)]);
        return sum(body, from_zero, graph.zero(), upper - lower, closed, budget);
    }
    let mut ring = crate::calculus::rewrite::ring(Purpose::Rewriting, budget);
    let form = ring.form(body)?;
    let mut terms = Vec::new();
    match ring.collect_in(&form, index)? {
        Some(groups) => {
            for (monomial, coefficient) in groups {
                terms.push((
                    ring.write(&coefficient)?,
                    ring.write_term(&monomial, &1.into()),
                ));
            }
        }
        None => {
            let (fixed, varying) = separate(ring.write_factored(&form)?, index);
            terms.push((fixed, graph.product(varying)));
        }
    }
    let is_whole = lower.range().whole && (upper.range().whole || upper.is_infinity());
    let (mut parts, obligations) = (Vec::new(), Obligations::default());
    for (coefficient, term) in terms {
        budget.spend(20)?;
        let closed_form = match Summand::read(term, index).filter(|_| is_whole) {
            Some(summand)
                if summand.ratio.is_one() && summand.others.is_empty() && !upper.is_infinite() =>
            {
                Some(summand.front * polynomial(summand.degree, lower, count(lower, upper)))
            }
            Some(summand) if closed => {
                let known =
                    |summand: &Summand<'g>| summand.closed(index, upper, &obligations, budget);
                // Factorials may cancel against a binomial coefficient.
                let cancelled = || {
                    let term = (summand.others.len() > 1)
                        .then(|| crate::quotient(term, graph.one(), budget));
                    let (fixed, varying) = separate(term?.ok()?, index);
                    Some(fixed * known(&Summand::read(graph.product(varying), index)?)?)
                };
                known(&summand).or_else(cancelled)
            }
            _ => None,
        };
        let part =
            closed_form.filter(|&part| !part.is_undefined() && !loses_a_region(part, term, budget));
        parts.push(
            coefficient * part.unwrap_or_else(|| open_sum(term, index, lower, upper, closed)),
        );
    }
    Ok(obligations.attach(graph.sum(parts)))
}

/// With `peel`, the last terms are written out if the sum is proved to have them.
fn open_sum<'g>(
    term: Expr<'g>,
    index: Expr<'g>,
    lower: Expr<'g>,
    upper: Expr<'g>,
    peel: bool,
) -> Expr<'g> {
    let constant = upper.terms()[0].as_integer().unwrap_or(0);
    let start = upper - constant;
    if !(peel
        && (0..MAX_PEELED).contains(&constant)
        && !start.is_infinite()
        && (start - lower).range().is_nonnegative())
    {
        return Expr::bind(Binder::Sum, index, lower, upper, term);
    }
    let last = (0..=constant).map(|j| term.substitute(&[(index, start + j)]));
    Expr::bind(Binder::Sum, index, lower, start - 1, term) + term.graph().sum(last)
}

/// The sum of `i^degree` over `count` numbers from `lower`, by Newton's forward differences.
fn polynomial<'g>(degree: i64, lower: Expr<'g>, count: Expr<'g>) -> Expr<'g> {
    let mut row: Vec<Expr> = (0..=degree).map(|j| (lower + j).powi(degree)).collect();
    let term = |order: i64| {
        let difference = row[0];
        row = row.windows(2).map(|pair| pair[1] - pair[0]).collect();
        difference * rising(count - order, order + 1) / lower.graph().integer(order + 2).gamma()
    };
    lower.graph().sum((0..=degree).map(term))
}

/// `front * i^degree * ratio^i * others`.
struct Summand<'g> {
    front: Expr<'g>,
    degree: i64,
    ratio: Expr<'g>,
    others: Vec<Expr<'g>>,
}

impl<'g> Summand<'g> {
    fn read(term: Expr<'g>, index: Expr<'g>) -> Option<Summand<'g>> {
        let graph = term.graph();
        let mut summand = Summand {
            front: graph.one(),
            degree: 0,
            ratio: graph.one(),
            others: Vec::new(),
        };
        let per_step = |exponent: Expr<'g>| {
            let slope: Expr = graph.sum(exponent.terms().into_iter().map(|term| term / index));
            (!slope.depends_on(index)).then_some(slope)
        };
        for factor in term.factors().into_iter().filter(|factor| !factor.is_one()) {
            match (factor.arguments_of(Function::Exp), factor.as_power()) {
                (Some(exponent), _) => summand.ratio = summand.ratio * per_step(exponent[0])?.exp(),
                (_, (base, power)) if base == index => {
                    summand.degree = power
                        .as_integer()
                        .filter(|n| (1..=MAX_DEGREE).contains(n))?;
                }
                (_, (base, power)) if !base.depends_on(index) => {
                    let start = power.substitute(&[(index, graph.zero())]);
                    let start = start.as_integer().filter(|start| *start > 0).unwrap_or(0);
                    summand.front = summand.front * base.powi(start);
                    summand.ratio = summand.ratio * base.pow(per_step(power - start)?)
                }
                _ => summand.others.push(factor),
            }
        }
        Some(summand)
    }

    /// The endless sum of `r^i * others` for `r` within 1, if it is geometric, logarithmic or negative
    /// binomial.
    fn within_one(&self, index: Expr<'g>, r: Expr<'g>) -> Option<Expr<'g>> {
        let graph = index.graph();
        let product = graph.product(self.others.clone());
        if product.is_one() {
            return Some(1 / (1 - r));
        }
        if product == 1 / (index + 1) {
            return Some(-(1 - r).ln() / r);
        }
        let (shape, scale) = match product.arguments_of(Function::Binomial) {
            Some(&[n, k]) => {
                let is_count = Range::COUNT.contains(k.range());
                (k == index || (is_count && n - k == index))
                    .then(|| (n - index + 1, graph.one()))?
            }
            _ => {
                let top = (product * (index + 1).gamma()).arguments_of(Function::Gamma)?[0] - index;
                (top, top.gamma())
            }
        };
        (!shape.depends_on(index) && shape.range().is_positive())
            .then(|| scale * (1 - r).pow(-shape))
    }

    /// The sum from 0. Each power of the index is one `r*d/dr` of the sum without it.
    ///
    /// An endless one of [`Self::within_one`] needs a ratio above -1 and at most 1, and that it is not 1 is an
    /// obligation. An incomplete function needs a ratio that is not negative, and counts for its shapes.
    fn closed(
        &self,
        index: Expr<'g>,
        upper: Expr<'g>,
        obligations: &Obligations<'g>,
        budget: &Budget<'g>,
    ) -> Option<Expr<'g>> {
        let graph = index.graph();
        let (r, count) = (graph.fresh("r", Range::REAL), count(graph.zero(), upper));
        let is_endless = upper.is_infinite();
        let holds = |nonnegative: Expr<'g>| quick_sign(nonnegative, budget).is_nonnegative();
        // The `c` of `1/(c + direction*i)!`.
        let factorial = |factor: Expr<'g>, direction: i64| {
            let (base, power) = factor.as_power();
            let offset = base.arguments_of(Function::Gamma)?[0] - index * direction - 1;
            (power.as_integer() == Some(-1) && !offset.depends_on(index)).then_some(offset)
        };
        let binomial = |n: Expr<'g>, first: Expr<'g>| {
            if n.depends_on(index)
                || first.depends_on(index)
                || ![n, first].iter().all(|e| Range::COUNT.contains(e.range()))
            {
                return None;
            }
            let term = |i: Expr<'g>| Expr::apply(Function::Binomial, vec![n, i]) * r.pow(i);
            let few = |count: Expr<'g>| count.as_integer().filter(|count| *count <= MAX_PEELED);
            // The sum of the terms from `k` on.
            let tail = |k: Expr<'g>| match (few(k), few(n + 1 - k)) {
                (Some(k), _) => {
                    Some((1 + r).pow(n) - graph.sum((0..k).map(|i| term(graph.integer(i)))))
                }
                (_, Some(left)) => Some(graph.sum((0..left).map(|i| term(n - i)))),
                _ => holds(self.ratio).then(|| {
                    (1 + r).pow(n) * Expr::apply(Function::BetaI, vec![k, n - k + 1, r / (1 + r)])
                }),
            };
            let beyond = if is_endless || holds(first + upper - n) {
                graph.zero()
            } else {
                tail(first + count)?
            };
            Some((tail(first)? - beyond) / r.pow(first))
        };
        let endless = self.within_one(index, r).filter(|_| is_endless);
        let mut total = match self.others[..] {
            _ if endless.is_some() => {
                let converges = holds(1 - self.ratio)
                    && quick_sign(1 + self.ratio, budget) == crate::Sign::Positive;
                obligations.nonzero(1 - self.ratio);
                endless.filter(|_| converges)?
            }
            [] => (1 - r.pow(count)) / (1 - r),
            [only] => match only.arguments_of(Function::Binomial) {
                Some(arguments) => binomial(arguments[0], arguments[1] - index)?,
                None => {
                    let first =
                        factorial(only, 1).filter(|first| Range::COUNT.contains(first.range()))?;
                    // The incomplete gamma function takes no negative argument.
                    let below = |k: Expr<'g>| match k.as_integer().filter(|k| *k <= MAX_PEELED) {
                        _ if holds(self.ratio) => Some(Expr::apply(Function::GammaQ, vec![k, r])),
                        few => Some(
                            (-r).exp()
                                * graph.sum(
                                    (0..few?).map(|i| r.powi(i) / graph.integer(i + 1).gamma()),
                                ),
                        ),
                    };
                    let all = if is_endless {
                        graph.one()
                    } else {
                        below(first + count)?
                    };
                    r.exp() * (all - below(first)?) / r.pow(first)
                }
            },
            [a, b] => {
                let offsets = |a, b| factorial(a, 1).zip(factorial(b, -1));
                let (first, rest) = offsets(a, b).or_else(|| offsets(b, a))?;
                binomial(first + rest, first)? / (first + rest + 1).gamma()
            }
            _ => return None,
        };
        for _ in 0..self.degree {
            budget.spend(10 * total.nodes().len()).ok()?;
            total = r * total.diff(r);
        }
        Some(self.front * crate::calculus::edges::substitute_regular(total, &[(r, self.ratio)]))
    }
}

/// The product as one of powers, sums in exponents, factorials, and simpler products. With `closed`, it
/// may have removable singularities. Its ends must be whole, and so finite.
pub(crate) fn product<'g>(
    body: Expr<'g>,
    index: Expr<'g>,
    lower: Expr<'g>,
    upper: Expr<'g>,
    closed: bool,
    budget: &Budget<'g>,
) -> Result<Conditional<'g>, TooHard> {
    let graph = body.graph();
    if !lower.range().whole || !upper.range().whole {
        return Err(TooHard::FractionalLimits);
    }
    let (fixed, varying) = separate(crate::factor(body, budget)?, index);
    let (count, from_zero) = (count(lower, upper), graph.fresh("i", Range::COUNT));
    let over = |binder, body: Expr<'g>| {
        let shifted = body.substitute(&[(index, lower + from_zero)]);
        Expr::bind(binder, from_zero, graph.zero(), upper - lower, shifted)
    };
    // A falling product is a binomial coefficient, which needs nothing of its first factor.
    let falling = |first: Expr<'g>| Function::Binomial.of([first, count]) * (count + 1).gamma();
    let of_linear = |base: Expr<'g>| {
        let slope = crate::constant_derivative(base, index)?;
        let first = base.substitute(&[(index, lower)]);
        if base.nodes().into_iter().any(Expr::is_switch) {
            return None;
        }
        let sign = match closed {
            true => crate::sign_inside(slope, budget),
            false => crate::Sign::of_range(slope.range()),
        };
        let start = crate::expand(first / slope, budget).ok()?;
        match sign {
            _ if !closed && slope.as_number().is_none() => None,
            crate::Sign::Positive if start.range().is_positive() => {
                Some(slope.pow(count) * (start + count).gamma() / start.gamma())
            }
            crate::Sign::Positive if closed && !start.range().is_nonpositive() => {
                Some(slope.pow(count) * falling(start + count - 1))
            }
            sign if closed && sign.is_strict() => Some((-slope).pow(count) * falling(-start)),
            _ => None,
        }
    };
    let part = |factor: Expr<'g>| match (factor.arguments_of(Function::Exp), factor.as_power()) {
        (Some(exponent), _) => over(Binder::Sum, exponent[0]).exp(),
        (_, (base, power)) if !base.depends_on(index) => base.pow(over(Binder::Sum, power)),
        (_, (base, power)) if power.as_integer().is_some() => {
            (of_linear(base).unwrap_or_else(|| over(Binder::Product, base))).pow(power)
        }
        _ => over(Binder::Product, factor),
    };
    Conditional::of(|_| Ok(fixed.pow(count) * graph.product(varying.into_iter().map(part))))
}

/// A product of powers and linear factors in gamma functions and binomial coefficients. That form may
/// have removable singularities where the product has none.
pub fn closed_product<'g>(binding: &Binding<'g>, budget: &Budget<'g>) -> Option<Expr<'g>> {
    let (index, body) = (binding.binder == Binder::Product).then(|| binding.open())?;
    let form = product(body, index, binding.lower, binding.upper, true, budget);
    (form.ok()?.unconditional()).filter(|form| form.binder_depth() == 0)
}

/// A sum in closed form, which may have removable singularities. An endless one that has such a form converges.
pub fn closed_sum<'g>(binding: &Binding<'g>, budget: &Budget<'g>) -> Option<Conditional<'g>> {
    let (index, body) = (binding.binder == Binder::Sum).then(|| binding.open())?;
    let obligations = Obligations::default();
    let form = sum(body, index, binding.lower, binding.upper, true, budget)
        .ok()?
        .assumed(&obligations);
    (form.binder_depth() == 0).then(|| obligations.attach(form))
}

/// `expr` with closed forms in place of the sums and products that depend on `x` and have one.
pub fn closed_sums<'g>(expr: Expr<'g>, x: Expr<'g>, budget: &Budget<'g>) -> Conditional<'g> {
    let obligations = Obligations::default();
    let closed = close_all(expr, x, &obligations, budget);
    obligations.attach(closed)
}

/// Puts closed forms in place of the sums and products that depend on `x` and have one.
pub(crate) fn close_all<'g>(
    expr: Expr<'g>,
    x: Expr<'g>,
    obligations: &Obligations<'g>,
    budget: &Budget<'g>,
) -> Expr<'g> {
    if expr.binder_depth() == 0 {
        return expr;
    }
    let closed = |node: Expr<'g>| {
        let Kind::Bind(binding) = node.kind() else {
            return None;
        };
        let (lower, upper) = (binding.lower, binding.upper);
        if matches!(binding.binder, Binder::Integral | Binder::Root) || !node.depends_on(x) {
            return None;
        }
        if !binding.body.depends_on(x)
            && let Some(form) = crate::enclose::harmonic::closed(binding)
        {
            return Some((node, form));
        }
        let (index, body) = binding.open();
        let form = budget.attempt(CLOSING_STEPS, |budget| match binding.binder {
            Binder::Sum => sum(body, index, lower, upper, true, budget),
            _ => product(body, index, lower, upper, false, budget),
        });
        let form = form.ok()?.assumed(obligations);
        (form.binder_depth() == 0).then_some((node, form))
    };
    expr.substitute(
        &expr
            .parts()
            .into_iter()
            .filter_map(closed)
            .collect::<Vec<_>>(),
    )
}
