//! Limits.
//!
//! Every limit becomes one at infinity. It is read from the first term of a series in `1/y`, or, where
//! exponentials outgrow all powers, in the fastest of them (D. Gruntz, On Computing Limits in a
//! Symbolic Manipulation System, 1996).

use crate::calculus::series::dominant;
use crate::calculus::sign::{interior, interiors, sign_inside};
use crate::{
    Budget, Conditional, End, Expr, Function, Graph, Kind, Obligations, Range, Sign, TooHard,
    prove_zero,
};

/// How many limits one may wait for.
const DEPTH: u32 = 12;
/// A limit sees only the end of the line, so its variable may be taken to lie beyond this.
const FAR: f64 = (1 << 20) as f64;
const MAX_PAIRS: usize = 3;

/// The limit of `expr` as `x` goes to `point`, which may be infinite, from inside the range of `x`;
/// from both sides if both are inside. It may be infinite. It holds while the other continuous
/// symbols are inside their ranges.
pub fn limit<'g>(
    expr: Expr<'g>,
    x: Expr<'g>,
    point: Expr<'g>,
    budget: &Budget<'g>,
) -> Result<Conditional<'g>, TooHard> {
    Conditional::of(
        |obligations| match uniform_limit(expr, x, point, obligations, budget) {
            Err(TooHard::Unordered) if point.is_infinite() => {
                limit_by_cases(expr, x, point, obligations, budget).ok_or(TooHard::Unordered)
            }
            Err(TooHard::NoLimit | TooHard::LogarithmOfNegative) if point.is_infinity() => {
                limit_by_parity(expr, x, point, obligations, budget)
            }
            found => found,
        },
    )
}

/// Over the even and the odd values of a count. The two must be proved equal, or else different.
fn limit_by_parity<'g>(
    expr: Expr<'g>,
    x: Expr<'g>,
    point: Expr<'g>,
    obligations: &Obligations<'g>,
    budget: &Budget<'g>,
) -> Result<Expr<'g>, TooHard> {
    let expr = crate::calculus::sums::close_all(expr, x, obligations, budget);
    let cases = crate::by_parity(expr, x).ok_or(TooHard::NoLimit)?;
    let [even, odd] = cases.map(|case| uniform_limit(case, x, point, obligations, budget));
    match (even?, odd?) {
        (even, odd) if even == odd => Ok(even),
        (even, odd) if (even - odd).range().is_nonzero() => Err(TooHard::Alternates),
        _ => Err(TooHard::NoLimit),
    }
}

/// Where the limit depends on which of two rates is the less.
fn limit_by_cases<'g>(
    expr: Expr<'g>,
    x: Expr<'g>,
    point: Expr<'g>,
    obligations: &Obligations<'g>,
    budget: &Budget<'g>,
) -> Option<Expr<'g>> {
    let mut rates = expr.symbols();
    rates.retain(|&symbol| {
        symbol != x && interior(symbol.range()) == Range::POSITIVE && !symbol.range().whole
    });
    let if_less = |a: Expr<'g>, b: Expr<'g>| {
        let gap = expr.graph().fresh("gap", Range::POSITIVE);
        let (ordered, back) = (expr.substitute(&[(b, a + gap)]), [(gap, b - a)]);
        let found = Conditional::of(|own| uniform_limit(ordered, x, point, own, budget));
        Some(crate::tidy(
            found.ok()?.substitute(&back).assumed(obligations),
        ))
    };
    let pairs = rates
        .iter()
        .enumerate()
        .flat_map(|(i, &a)| rates[..i].iter().map(move |&b| (a, b)));
    pairs.take(MAX_PAIRS).find_map(|(a, b)| {
        let cases = (if_less(a, b)?, if_less(b, a)?);
        obligations.nonzero(a - b);
        Some(match cases {
            found if found == (a, b) => Expr::apply(Function::Min, vec![a, b]),
            (first, second) => a.if_less(b, first, second),
        })
    })
}

/// By one form for all values inside the ranges of the other symbols. Two sides must be proved to agree.
fn uniform_limit<'g>(
    expr: Expr<'g>,
    x: Expr<'g>,
    point: Expr<'g>,
    obligations: &Obligations<'g>,
    budget: &Budget<'g>,
) -> Result<Expr<'g>, TooHard> {
    if !expr.depends_on(x) {
        return if expr.is_undefined() {
            Err(TooHard::Undefined)
        } else {
            Ok(expr)
        };
    }
    let y = far_variable(expr.graph());
    let expr = crate::calculus::sums::close_all(expr, x, obligations, budget);
    let solved = |node: Expr<'g>| {
        let time = node.arguments_of(Function::MatrixExp)?[1];
        let form = (point.is_infinite() && time.depends_on(x))
            .then(|| super::matrix::by_eigenvalues(node, obligations, budget));
        Some((node, form?.ok()?))
    };
    let expr = expr.substitute(
        &expr
            .parts()
            .into_iter()
            .filter_map(solved)
            .collect::<Vec<_>>(),
    );
    let (range, place) = (x.range(), point.range());
    let paths = match Sign::of_range(place) {
        Sign::Positive if point.is_infinite() => vec![y],
        Sign::Negative if point.is_infinite() => vec![-y],
        _ if point.is_infinite() => return Err(TooHard::NoLimit),
        _ if place.upper.value <= range.lower.value => vec![point + 1 / y],
        _ if place.lower.value >= range.upper.value => vec![point - 1 / y],
        _ => vec![point + 1 / y, point - 1 / y],
    };
    let (mut found, mut failure) = (None, TooHard::Undefined);
    for path in paths {
        let along = expr.substitute(&[(x, path)]);
        let inside = interiors(along, &[]);
        let back: Vec<_> = inside
            .iter()
            .map(|&(symbol, opened)| (opened, symbol))
            .collect();
        let along = along.substitute(&inside);
        // It may be defined on one side only.
        if along.is_undefined() {
            continue;
        }
        let value = Conditional::of(|obligations| {
            let far = AtInfinity {
                y,
                obligations,
                budget,
            };
            let value = far.limit(along, DEPTH)?;
            in_the_end(obligations, y, budget)?;
            // A bounded remainder is no constant, so it may be 0 again and again.
            let is_known = |factor: &Expr<'g>| {
                factor
                    .symbols()
                    .into_iter()
                    .all(|symbol| along.depends_on(symbol))
            };
            match obligations.clone().into_factors().iter().all(is_known) && is_known(&value) {
                true => Ok(value),
                false => Err(TooHard::NoLimit),
            }
        })?
        .substitute(&back)
        .assumed(obligations);
        match found.replace(value) {
            Some(other)
                if other != value
                    && (value.is_infinite()
                        || other.is_infinite()
                        || !prove_zero(value - other, budget)?) =>
            {
                (found, failure) = (None, TooHard::SidesDiffer);
            }
            _ => {}
        }
    }
    found.filter(|value| !value.is_undefined()).ok_or(failure)
}

/// A variable that grows without bound.
pub(super) fn far_variable(graph: Graph) -> Expr {
    let lower = End {
        value: FAR,
        open: true,
    };
    graph.fresh(
        "y",
        Range {
            lower,
            ..Range::REAL
        },
    )
}

/// Replaces each obligation that holds `y` by one on its leading coefficient, which keeps it from 0 as `y` grows.
pub(super) fn in_the_end<'g>(
    obligations: &Obligations<'g>,
    y: Expr<'g>,
    budget: &Budget<'g>,
) -> Result<(), TooHard> {
    let (far, mut done) = (
        AtInfinity {
            y,
            obligations,
            budget,
        },
        Vec::new(),
    );
    loop {
        let mut factors = obligations.take(y);
        factors.retain(|factor| !done.contains(factor));
        if factors.is_empty() {
            return Ok(());
        }
        for factor in factors {
            far.direction(factor, DEPTH)?;
            done.push(factor);
        }
    }
}

/// Limits as `y` grows.
struct AtInfinity<'a, 'g> {
    y: Expr<'g>,
    obligations: &'a Obligations<'g>,
    budget: &'a Budget<'g>,
}

impl<'g> AtInfinity<'_, 'g> {
    /// From the first terms. One that grows must lead alone, and that its coefficient is not 0 is an obligation.
    fn limit(&self, expr: Expr<'g>, depth: u32) -> Result<Expr<'g>, TooHard> {
        let graph = expr.graph();
        if !expr.depends_on(self.y) {
            return Ok(expr);
        }
        let depth = depth.checked_sub(1).ok_or(TooHard::NoLimit)?;
        let terms = self.dominant(expr, true, depth)?;
        let is_alone = terms.len() == 1;
        let sign = |exponent: Expr<'g>| match Sign::of_range(exponent.range()) {
            Sign::Unknown => crate::sign(exponent, self.budget),
            sign => sign,
        };
        let value = |(coefficient, exponent): (Expr<'g>, Expr<'g>)| match sign(exponent) {
            Sign::Positive => Ok(graph.zero()),
            Sign::Zero => self.limit(coefficient, depth),
            Sign::Negative if is_alone => {
                Ok(self.direction(coefficient, depth)? * graph.infinity())
            }
            // `0^exponent` is 0, 1 or without a value, as the limit is.
            sign if !coefficient.depends_on(self.y) && (is_alone || sign.is_nonnegative()) => {
                if !sign.is_nonnegative() {
                    self.obligations.nonzero(coefficient);
                }
                Ok(coefficient * graph.zero().pow(exponent))
            }
            _ => Err(TooHard::NoLimit),
        };
        graph.try_sum(terms.into_iter().map(value))
    }

    /// Something free of `y` that has the sign that `expr` ends with.
    fn direction(&self, expr: Expr<'g>, depth: u32) -> Result<Expr<'g>, TooHard> {
        let graph = expr.graph();
        if !expr.depends_on(self.y) {
            self.obligations.nonzero(expr);
            return Ok(match sign_inside(expr, self.budget) {
                Sign::Positive => graph.one(),
                Sign::Negative => -graph.one(),
                _ => expr,
            });
        }
        let depth = depth.checked_sub(1).ok_or(TooHard::NoLimit)?;
        match self.dominant(expr, false, depth)?[..] {
            [(coefficient, _)] => self.direction(coefficient, depth),
            _ => Err(TooHard::NoLimit),
        }
    }

    /// The first terms in powers of something that goes to 0. Their coefficients vary more slowly.
    fn dominant(
        &self,
        expr: Expr<'g>,
        only_if_large: bool,
        depth: u32,
    ) -> Result<Vec<(Expr<'g>, Expr<'g>)>, TooHard> {
        let (y, budget) = (self.y, self.budget);
        budget.spend(4 * expr.nodes().len())?;
        let w = expr.graph().fresh(
            "w",
            Range {
                upper: End {
                    value: 1.0 / FAR,
                    open: true,
                },
                ..Range::POSITIVE
            },
        );
        // In the coefficients, the logarithm of `y` takes the place of `y`.
        let in_powers = |expr: Expr<'g>| {
            dominant(expr.substitute(&[(y, 1 / w)]), w, -y, only_if_large, budget)
                .map(|terms| terms.assumed(self.obligations))
        };
        match in_powers(expr) {
            Err(TooHard::EssentialSingularity) => {}
            terms => return terms,
        }
        let plain = self.in_exponentials(expr, depth)?;
        let terms = match if plain == expr {
            Err(TooHard::EssentialSingularity)
        } else {
            in_powers(plain)
        } {
            Err(TooHard::EssentialSingularity) => {
                let (rewritten, logarithm) = self.in_fastest(plain, w, depth)?;
                dominant(rewritten, w, logarithm, only_if_large, budget)?.assumed(self.obligations)
            }
            terms => terms?,
        };
        if plain == expr {
            return Ok(terms);
        }
        // What the asymptotic forms left out must not reach the first term of a coefficient.
        let settled = |(coefficient, exponent): (Expr<'g>, Expr<'g>)| {
            let known: Vec<Expr> = expr.symbols();
            let is_known =
                |part: Expr<'g>| part.symbols().iter().all(|symbol| known.contains(symbol));
            if is_known(coefficient) || (only_if_large && exponent.range().is_positive()) {
                return Ok((coefficient, exponent));
            }
            let first = match exponent.is_zero() && only_if_large {
                true => self.limit(coefficient, depth)?,
                false => self.direction(coefficient, depth)?,
            };
            if is_known(first) {
                Ok((first, exponent))
            } else {
                Err(TooHard::NoLimit)
            }
        };
        terms.into_iter().map(settled).collect()
    }

    /// Writes whatever grows like an exponential as one. A new symbol stands for each bounded remainder.
    fn in_exponentials(&self, expr: Expr<'g>, depth: u32) -> Result<Expr<'g>, TooHard> {
        let graph = expr.graph();
        let varies = |part: Expr<'g>| part.depends_on(self.y);
        let grows = |part: Expr<'g>| Ok::<_, TooHard>(self.limit(part, depth)?.is_infinity());
        let remainder = || graph.fresh("bounded", Range::REAL);
        let mut pairs = Vec::new();
        for node in expr.parts().into_iter().filter(|node| varies(*node)) {
            let inner = |part: Expr<'g>| part.substitute(&pairs);
            let replacement = match node.kind() {
                Kind::Pow(base, exponent) if varies(*exponent) => {
                    let is_positive = match varies(*base) {
                        _ if base.range().is_nonnegative() => true,
                        true => self.direction(*base, depth)?.is_one(),
                        false => sign_inside(*base, self.budget).is_nonnegative(),
                    };
                    // The powers of a negative base alternate in sign.
                    match is_positive {
                        true => (inner(*exponent) * inner(*base).ln()).exp(),
                        false => remainder() * (inner(*exponent) * inner(*base).abs().ln()).exp(),
                    }
                }
                Kind::Apply(function, arguments) => match (function, &arguments[..]) {
                    // DLMF 5.11.1
                    (Function::Gamma, &[z]) if grows(z)? => {
                        let (z, pi) = (inner(z), graph.pi());
                        let tail = 1 / (12 * z) + remainder() / z.powi(3);
                        (2 * pi).sqrt() * ((z - graph.ratio(1, 2)) * z.ln() - z + tail).exp()
                    }
                    (Function::IfLess, &[a, b, then, otherwise]) if varies(a - b) => {
                        match self.direction(a - b, depth)?.as_integer() {
                            Some(-1) => inner(then),
                            Some(1) => inner(otherwise),
                            _ => continue,
                        }
                    }
                    (Function::Binomial, &[n, k]) if k.as_integer().is_none() => {
                        let ratio = (n + 1).gamma() / ((k + 1).gamma() * (n - k + 1).gamma());
                        self.in_exponentials(ratio, depth)?
                    }
                    // DLMF 8.11.2
                    (Function::GammaP | Function::GammaQ, &[a, z]) if !varies(a) && grows(z)? => {
                        let z = inner(z);
                        let tail = 1
                            + (a - 1) / z
                            + (a - 1) * (a - 2) * (1 / z.powi(2) + remainder() / z.powi(3));
                        let upper = z.pow(a - 1) * (-z).exp() * tail / a.gamma();
                        if *function == Function::GammaQ {
                            upper
                        } else {
                            1 - upper
                        }
                    }
                    _ => match function.definition(arguments) {
                        Some(definition) => self.in_exponentials(definition, depth)?,
                        None => continue,
                    },
                },
                _ => continue,
            };
            pairs.push((node, replacement));
        }
        Ok(expr.substitute(&pairs))
    }

    /// Writes the fastest exponentials as powers of `w`, which goes to 0; and gives `ln(w)`.
    fn in_fastest(
        &self,
        expr: Expr<'g>,
        w: Expr<'g>,
        depth: u32,
    ) -> Result<(Expr<'g>, Expr<'g>), TooHard> {
        let (mut growing, mut fastest) = (Vec::new(), self.y.ln());
        for node in expr.parts() {
            let Some(&[exponent]) = node.arguments_of(Function::Exp) else {
                continue;
            };
            let ratio = self.limit(exponent / fastest, depth)?;
            if ratio.is_infinite() {
                // Its first term is simpler, and has a known sign.
                let size = match self.dominant(exponent, false, depth)?[..] {
                    [(c, e)]
                        if !c.depends_on(self.y)
                            && self.limit(exponent * self.y.pow(e), depth) == Ok(c) =>
                    {
                        self.y.pow(-e)
                    }
                    _ if ratio.range().is_nonzero() => {
                        exponent * if ratio.range().is_positive() { 1 } else { -1 }
                    }
                    _ => return Err(TooHard::NoLimit),
                };
                fastest = size;
                growing = vec![(node, exponent, self.limit(exponent / fastest, depth)?)];
            } else if !ratio.is_zero() {
                growing.push((node, exponent, ratio));
            }
        }
        if fastest == self.y.ln()
            || growing
                .iter()
                .any(|entry| entry.2.nodes().iter().any(|n| n.as_power().0.is_zero()))
        {
            return Err(TooHard::NoLimit);
        }
        let mut pairs = Vec::new();
        for (node, exponent, ratio) in growing {
            let slower = crate::expand(exponent.substitute(&pairs) - ratio * fastest, self.budget)?;
            pairs.push((node, w.pow(-ratio) * slower.exp()));
        }
        Ok((expr.substitute(&pairs), -fastest))
    }
}
