//! Definite integrals in closed form: sums of exponentials, gamma and beta integrals, integrands
//! that show their own antiderivative, and any of these in pieces.
//!
//! A result holds inside the ranges of the other symbols. At their ends, and where two rates meet,
//! it may have a removable singularity.

mod bells;
mod by_parts;
mod pieces;
mod tables;

use crate::calculus::sign::{interior, interiors, is_smooth, loses_a_region, sign_inside};
use crate::graph::separate;
use crate::normal::Purpose;
use crate::{
    Budget, Conditional, ExpTerm, Expr, Function, Kind, Obligations, Range, Rational, Sign,
    TooHard, factor, limit, sign,
};

/// How many changes of variable may stack.
const DEPTH: u32 = 4;
const MAX_POWER: u32 = 2_000;
const MAX_GUESSES: usize = 12;

/// The integral of `expr` over `x` in closed form. The limits may be infinite.
pub fn integrate<'g>(
    expr: Expr<'g>,
    x: Expr<'g>,
    lower: Expr<'g>,
    upper: Expr<'g>,
    budget: &Budget<'g>,
) -> Result<Conditional<'g>, TooHard> {
    closed_form(expr, x, [lower, upper], false, budget)
}

/// The same, also in forms that are of no use for computing, as a sum of terms that alternate.
pub fn integrate_for_proof<'g>(
    expr: Expr<'g>,
    x: Expr<'g>,
    lower: Expr<'g>,
    upper: Expr<'g>,
    budget: &Budget<'g>,
) -> Result<Conditional<'g>, TooHard> {
    closed_form(expr, x, [lower, upper], true, budget)
}

fn closed_form<'g>(
    expr: Expr<'g>,
    x: Expr<'g>,
    [lower, upper]: [Expr<'g>; 2],
    is_for_proof: bool,
    budget: &Budget<'g>,
) -> Result<Conditional<'g>, TooHard> {
    Conditional::of(|obligations| {
        let search = Search {
            depth: DEPTH,
            is_for_proof,
            obligations,
            budget,
        };
        let total = Integral::over(expr, x, lower, upper, search)?;
        if loses_a_region(total, expr, budget) {
            return Err(TooHard::NoAntiderivative);
        }
        (!total.is_undefined())
            .then_some(total)
            .ok_or(TooHard::MayDiverge)
    })
}

/// What the search for a closed form carries from one variable to the next.
#[derive(Clone, Copy)]
struct Search<'a, 'g> {
    /// How many more changes of variable may stack.
    depth: u32,
    is_for_proof: bool,
    obligations: &'a Obligations<'g>,
    budget: &'a Budget<'g>,
}

impl Search<'_, '_> {
    fn deeper(self) -> Result<Self, TooHard> {
        let depth = self.depth.checked_sub(1).ok_or(TooHard::NoAntiderivative)?;
        Ok(Search { depth, ..self })
    }
}

struct Integral<'a, 'g> {
    /// Lies strictly between the limits.
    x: Expr<'g>,
    lower: Expr<'g>,
    upper: Expr<'g>,
    search: Search<'a, 'g>,
}

/// Goes on to the next method unless this one has succeeded or used up the budget.
fn or_else<'g>(
    first: Result<Expr<'g>, TooHard>,
    next: impl FnOnce() -> Result<Expr<'g>, TooHard>,
) -> Result<Expr<'g>, TooHard> {
    match first {
        Err(why) if why != TooHard::Budget => next(),
        settled => settled,
    }
}

impl<'a, 'g> Integral<'a, 'g> {
    fn over(
        expr: Expr<'g>,
        x: Expr<'g>,
        lower: Expr<'g>,
        upper: Expr<'g>,
        search: Search<'a, 'g>,
    ) -> Result<Expr<'g>, TooHard> {
        let budget = search.budget;
        let graph = expr.graph();
        if expr.is_zero() || lower == upper {
            return Ok(graph.zero());
        }
        if !expr.depends_on(x) {
            return Ok(expr.throughout(upper - lower));
        }
        if lower == -graph.infinity() && upper.is_infinity() {
            return bells::over_the_line(expr, x, search);
        }
        if lower.is_infinite() || (upper.is_infinite() && upper != graph.infinity()) {
            return Err(TooHard::NoAntiderivative);
        }
        if search.is_for_proof && (upper - lower).range().is_negative() {
            return Ok(-Integral::over(expr, x, upper, lower, search)?);
        }
        let inner = graph.fresh("u", interior(lower.range().hull(upper.range())));
        let (integral, expr) = (
            Integral {
                x: inner,
                lower,
                upper,
                search,
            },
            expr.substitute(&[(x, inner)]),
        );
        match ExpTerm::all_of(expr, inner, budget) {
            Err(why) if why != TooHard::Budget => {}
            terms => {
                return graph.try_sum(terms?.into_iter().map(|term| integral.of_exponential(term)));
            }
        }
        let total = or_else(integral.in_pieces(expr), || {
            integral.of_product(factor(expr, budget)?)
        });
        let total = or_else(total, || integral.term_by_term(expr));
        let total = or_else(total, || integral.by_partial_fractions(expr));
        let total = or_else(total, || integral.in_an_exponential(expr));
        let total = or_else(total, || integral.in_a_logarithm(expr));
        let total = or_else(total, || integral.by_parts(expr));
        if !search.is_for_proof {
            return total;
        }
        let total = or_else(total, || integral.step_by_step(expr));
        let total = or_else(total, || integral.of_a_bell(expr));
        or_else(total, || integral.under_a_sum(expr))
    }

    fn is_positive(&self, expr: Expr<'g>) -> bool {
        sign_inside(expr, self.search.budget) == Sign::Positive
    }

    /// Up to infinity the term must not grow, and that it decays is an obligation.
    fn of_exponential(&self, term: ExpTerm<'g>) -> Result<Expr<'g>, TooHard> {
        let graph = self.x.graph();
        let (n, decay) = (i64::from(term.power), -term.rate);
        if term.power > MAX_POWER {
            return Err(TooHard::Budget);
        }
        self.search.budget.spend(10 * (term.power as usize + 1))?;
        // Where the decay vanishes the result divides by zero, so the weak sign is enough.
        if self.upper.is_infinite()
            && (decay.is_zero() || !sign(decay, self.search.budget).is_nonnegative())
        {
            return Err(TooHard::MayDiverge);
        }
        if self.upper.is_infinite() {
            self.search.obligations.nonzero(decay);
        }
        let tail = |from: Expr<'g>| match from {
            _ if from.is_infinite() => graph.zero(),
            _ if decay.is_zero() => -from.powi(n + 1) / (n + 1),
            _ => {
                let last = if from.is_zero() { 0 } else { n };
                let part =
                    |k: i64| from.powi(k) * decay.powi(k - n - 1) / graph.integer(k + 1).gamma();
                graph.sum((0..=last).map(part))
                    * graph.integer(n + 1).gamma()
                    * (-decay * from).exp()
            }
        };
        Ok(term.coefficient * (tail(self.lower) - tail(self.upper)))
    }

    /// Each term must converge by itself.
    fn term_by_term(&self, expr: Expr<'g>) -> Result<Expr<'g>, TooHard> {
        let graph = expr.graph();
        if let Kind::Add(terms) = expr.kind() {
            let each = |&term: &Expr<'g>| {
                Integral::over(term, self.x, self.lower, self.upper, self.search)
            };
            match graph.try_sum(terms.iter().map(each)) {
                Err(why) if why != TooHard::Budget => {}
                // The terms may diverge where their sum does not.
                Ok(total) if total.is_undefined() => {}
                total => return total,
            }
        }
        let mut ring = crate::calculus::rewrite::ring(Purpose::Rewriting, self.search.budget);
        let form = ring.form(expr)?;
        let mut terms = Vec::new();
        match ring.collect_in(&form, self.x)? {
            Some(groups) => {
                for (monomial, coefficient) in groups {
                    terms.push(
                        ring.write_factored(&coefficient)?
                            * ring.write_term(&monomial, &Rational::ONE),
                    );
                }
            }
            None => {
                let (above, reciprocal) = ring.write_expanded(&form)?;
                terms.extend(above.into_iter().map(|term| term * reciprocal));
            }
        }
        graph.try_sum(terms.into_iter().map(|term| self.of_product(term)))
    }

    /// By the tables, which need a positive variable, or by an antiderivative that the product shows.
    fn of_product(&self, product: Expr<'g>) -> Result<Expr<'g>, TooHard> {
        let graph = product.graph();
        self.search.budget.spend(50)?;
        let (fixed, mut varying) = separate(product, self.x);
        let whole = graph.product(varying.clone());
        let own = varying
            .iter()
            .position(|factor| factor.as_power().0 == self.x);
        let power = own.map_or(graph.zero(), |place| varying.remove(place).as_power().1);
        let standard = match varying[..] {
            _ if power.depends_on(self.x) || !self.x.range().is_positive() => {
                Err(TooHard::NoAntiderivative)
            }
            [] => self.of_power(power + 1),
            [only] => self.of_weighted(power + 1, only),
            _ => Err(TooHard::NoAntiderivative),
        };
        Ok(fixed * or_else(standard, || self.by_antiderivative(whole))?)
    }

    /// Tries each exponential, next power and logarithm that the integrand shows.
    fn by_antiderivative(&self, product: Expr<'g>) -> Result<Expr<'g>, TooHard> {
        let (x, budget) = (self.x, self.search.budget);
        let guesses = product
            .parts()
            .into_iter()
            .rev()
            .filter(|node| node.depends_on(x))
            .filter_map(|node| match node.kind() {
                Kind::Apply(Function::Exp, _) => Some(node),
                Kind::Apply(Function::Ln, _) => Some(node.powi(2)),
                Kind::Pow(base, power) if power.as_integer() == Some(-1) => Some(
                    if self.is_positive(-*base) {
                        -*base
                    } else {
                        *base
                    }
                    .ln(),
                ),
                Kind::Pow(_, power) if power.depends_on(x) => Some(node),
                Kind::Pow(base, power) => Some(base.pow(*power + 1)),
                _ => None,
            });
        for guess in guesses.take(MAX_GUESSES) {
            let ratio = match factor(product / guess.diff(x), budget) {
                Ok(ratio) if !ratio.depends_on(x) => ratio,
                Err(TooHard::Budget) => return Err(TooHard::Budget),
                _ => continue,
            };
            return Ok(ratio * self.between_the_ends(guess)?);
        }
        Err(TooHard::NoAntiderivative)
    }

    /// The rise of an antiderivative, which must be smooth inside the interval and finite at its ends.
    fn between_the_ends(&self, antiderivative: Expr<'g>) -> Result<Expr<'g>, TooHard> {
        let (x, budget) = (self.x, self.search.budget);
        if !is_smooth(
            antiderivative.substitute(&interiors(antiderivative, &[])),
            x,
            budget,
        ) {
            return Err(TooHard::MayDiverge);
        }
        self.rise(antiderivative)
    }

    /// The difference of the limits of `expr` at the ends, which must be finite.
    fn rise(&self, expr: Expr<'g>) -> Result<Expr<'g>, TooHard> {
        let (x, budget) = (self.x, self.search.budget);
        let at = |end: Expr<'g>| {
            let value = limit(expr, x, end, budget)?.assumed(self.search.obligations);
            let may_diverge = |node: &Expr<'g>| node.as_power().0.is_zero() && !node.is_zero();
            if value.is_infinite() || value.nodes().iter().any(may_diverge) {
                Err(TooHard::MayDiverge)
            } else {
                Ok(value)
            }
        };
        Ok(at(self.upper)? - at(self.lower)?)
    }

    /// For a ratio of polynomials whose denominator has linear factors. The part at each pole is read
    /// from the series there.
    fn by_partial_fractions(&self, expr: Expr<'g>) -> Result<Expr<'g>, TooHard> {
        let graph = expr.graph();
        let (x, budget, h) = (
            self.x,
            self.search.budget,
            graph.fresh("h", Range::POSITIVE),
        );
        let is_rational = |node: &Expr<'g>| match node.kind() {
            Kind::Pow(_, power) if power.as_integer().is_some() => true,
            Kind::Pow(..) | Kind::Apply(..) | Kind::Bind(_) => !node.depends_on(x),
            _ => true,
        };
        let factored = factor(expr, budget)?;
        if !factored.nodes().iter().all(is_rational) {
            return Err(TooHard::NoAntiderivative);
        }
        let (mut rest, mut antiderivative) = (factored, graph.zero());
        for (base, power) in separate(factored, x).1.into_iter().map(Expr::as_power) {
            let Some(order) = power.as_integer().filter(|power| *power < 0) else {
                continue;
            };
            let (slope, offset) = (base.diff(x), base.substitute(&[(x, graph.zero())]));
            if slope.depends_on(x) {
                return Err(TooHard::NoAntiderivative);
            }
            let near_pole = factor(factored.substitute(&[(x, (h - offset) / slope)]), budget)?;
            for (c, power) in crate::series(near_pole, h, order.unsigned_abs() as usize, budget)?
                .assumed(self.search.obligations)
                .terms
            {
                if power.range().is_negative() {
                    let size = if self.is_positive(-base) { -base } else { base };
                    let part = if (power + 1).is_zero() {
                        size.ln()
                    } else {
                        base.pow(power + 1) / (power + 1)
                    };
                    (rest, antiderivative) = (
                        rest - c * base.pow(power),
                        antiderivative + c * part / slope,
                    );
                }
            }
        }
        for term in ExpTerm::all_of(factor(rest, budget)?, x, budget)? {
            let power = i64::from(term.power) + 1;
            antiderivative = antiderivative + term.coefficient * x.powi(power) / power;
        }
        self.between_the_ends(antiderivative)
    }

    /// Changes to the variable `exp(-r*x)`, for an `r` that keeps a strict sign inside the ranges.
    fn in_an_exponential(&self, expr: Expr<'g>) -> Result<Expr<'g>, TooHard> {
        let graph = expr.graph();
        let (x, budget) = (self.x, self.search.budget);
        let rates = expr
            .parts()
            .into_iter()
            .filter_map(|node| Some(-node.arguments_of(Function::Exp)?[0].diff(x)));
        let mut rates = rates.filter(|rate| {
            self.search.depth > 0 && !rate.depends_on(x) && sign_inside(*rate, budget).is_strict()
        });
        let rate = rates.next().ok_or(TooHard::NoAntiderivative)?;
        let decays = self.is_positive(rate);
        let end = |at: Expr<'g>| match at.is_infinite() {
            true if decays => graph.zero(),
            true => at,
            false => (-rate * at).exp(),
        };
        let (from, to, stretch) = match decays {
            true => (end(self.upper), end(self.lower), rate),
            false => (end(self.lower), end(self.upper), -rate),
        };
        let u = graph.fresh("w", interior(from.range().hull(to.range())));
        let body = factor(
            expr.substitute(&[(x, -u.ln() / rate)]) / (stretch * u),
            budget,
        )?;
        Integral::over(body, u, from, to, self.search.deeper()?)
    }
}
