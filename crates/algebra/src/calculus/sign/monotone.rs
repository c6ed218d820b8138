//! Signs by calculus: what rises from a nonnegative value stays nonnegative.

use super::cases::either_side;
use super::{Prover, Sign, interior, interiors, is_seldom_zero, may_jump, quick_sign, renamed};
use crate::calculus::edges::substitute_regular;
use crate::normal::Ring;
use crate::normal::poly::{Monomial, Poly};
use crate::sample::seen_signs;
use crate::{Budget, End, Expr, Function, Kind, Range, Rational, TooHard, prove_zero};

const MAX_SYMBOLS: usize = 8;
/// How many of a sum's exponentials are tried as its divisor.
const MAX_SHIFTS: usize = 4;
const LIMIT_STEPS: usize = 10_000;

/// Whether `expr` is proved to have a continuous derivative by `x` over all the ranges.
pub(crate) fn is_smooth<'g>(expr: Expr<'g>, x: Expr<'g>, budget: &Budget<'g>) -> bool {
    let positive = |operand: Expr<'g>| quick_sign(operand, budget) == Sign::Positive;
    let fixed = |operand: Expr<'g>| !operand.depends_on(x);
    expr.nodes().into_iter().all(|node| match node.kind() {
        Kind::Number(_)
        | Kind::Symbol(_)
        | Kind::Add(_)
        | Kind::Mul(_)
        | Kind::Apply(Function::Exp, _) => true,
        _ if fixed(node) => true,
        Kind::Pow(base, exponent) if exponent.range().whole && fixed(*exponent) => {
            exponent.range().is_nonnegative() || quick_sign(*base, budget).is_strict()
        }
        Kind::Pow(base, _) => positive(*base),
        Kind::Apply(function, arguments) => match (function, &arguments[..]) {
            (Function::Ln | Function::Gamma, &[z]) => positive(z),
            (Function::GammaP | Function::GammaQ, &[a, z]) => {
                fixed(a) && positive(a) && positive(z)
            }
            (Function::BetaI, &[a, b, z]) => {
                fixed(a) && fixed(b) && [a, b, z, 1 - z].into_iter().all(positive)
            }
            _ => false,
        },
        _ => false,
    })
}

impl<'g> Prover<'_, 'g> {
    pub(super) fn by_slope(
        &mut self,
        ring: &Ring<'_, 'g>,
        poly: &Poly,
        depth: u32,
    ) -> Result<Sign, TooHard> {
        let expr = ring.write_poly(poly)?;
        let mut symbols = expr.symbols();
        if symbols.len() > MAX_SYMBOLS || seen_signs(expr, self.budget) == (true, true) {
            return Ok(Sign::Unknown);
        }
        symbols
            .sort_by_key(|symbol| (symbol.range().whole, symbol.range().upper.value.is_finite()));
        for x in symbols {
            // Dividing by one exponential makes its terms polynomials, which derivatives wear down.
            let varies = |atom| ring.is_exponential(atom) && ring.atom_expr(atom).depends_on(x);
            let mut shifts: Vec<Monomial> = poly
                .0
                .iter()
                .map(|term| term.0.partition(varies).0)
                .collect();
            shifts.sort();
            shifts.dedup();
            for shift in shifts.into_iter().take(MAX_SHIFTS) {
                let shifted =
                    ring.write_poly(&poly.scaled(&Monomial::ONE.over(&shift), &Rational::ONE))?;
                match self.along(shifted, x, depth)? {
                    Sign::Unknown => {}
                    sign => return Ok(sign),
                }
            }
        }
        Ok(Sign::Unknown)
    }

    /// The sign of `expr` from its derivative by `x` and its sign at one end. It must be smooth inside the range
    /// of `x`, and have no step in `x`.
    fn along(&mut self, expr: Expr<'g>, x: Expr<'g>, depth: u32) -> Result<Sign, TooHard> {
        self.budget.spend(8 * expr.nodes().len())?;
        let range = x.range();
        // A step at an end of the range would not show inside it.
        let is_step = |node: Expr<'g>| {
            matches!(
                node.kind(),
                Kind::Apply(Function::Floor | Function::Ceil | Function::IfLess, _)
            ) && node.depends_on(x)
        };
        if range.lower.value >= range.upper.value || expr.nodes().into_iter().any(is_step) {
            return Ok(Sign::Unknown);
        }
        let u = renamed(x, interior(range));
        let (mut inner, mut keeps_strictness) = (expr.substitute(&[(x, u)]), true);
        // Nor would a jump there, as that of `0^x`, which is plain 0 inside.
        let jumps_at = |end: Rational| {
            let end = expr.graph().number(end);
            let gap = expr.substitute(&[(x, end)]) - inner.substitute(&[(u, end)]);
            !gap.is_zero() && !gap.is_undefined() && prove_zero(gap, self.budget) != Ok(true)
        };
        if range.closed_ends().into_iter().any(jumps_at) {
            return Ok(Sign::Unknown);
        }
        if !is_smooth(inner, u, self.budget) {
            // A proof inside the ranges reaches their ends by continuity, but not strictly.
            let inside = interiors(inner, &[]);
            let jumps = may_jump(inner);
            (inner, keeps_strictness) = (inner.substitute(&inside), false);
            if inside.is_empty() || jumps || !is_smooth(inner, u, self.budget) {
                return Ok(Sign::Unknown);
            }
        }
        let sign = match self.sign(inner.diff(u), depth) {
            Sign::Unknown => self.around_a_root(inner, u, depth).weakened(),
            slope => {
                let from_lower = self.at_end(inner, u, range.lower, depth);
                match from_lower.plus(if range.lower.open {
                    slope
                } else {
                    slope.weakened()
                }) {
                    Sign::Unknown => {
                        let fall = slope.times(Sign::Negative);
                        let from_upper = self.at_end(inner, u, range.upper, depth);
                        from_upper.plus(if range.upper.open {
                            fall
                        } else {
                            fall.weakened()
                        })
                    }
                    sign => sign,
                }
            }
        };
        Ok(if keeps_strictness {
            sign
        } else {
            sign.weakened()
        })
    }

    /// The sign of the limit of `expr` at an end of the range of `x`.
    fn at_end(&mut self, expr: Expr<'g>, x: Expr<'g>, end: End, depth: u32) -> Sign {
        let graph = expr.graph();
        let point = end
            .finite()
            .map_or(graph.infinity() * end.value.signum() as i64, |value| {
                graph.number(value)
            });
        if !point.is_infinite() {
            let value = substitute_regular(expr, &[(x, point)]);
            match self.divisors_at(expr, x, point) {
                _ if value.is_undefined() => {}
                divisors if divisors.is_empty() => return self.sign(value, depth),
                divisors if self.are_negligible(expr, &divisors) => {
                    return self.sign(value, depth).weakened();
                }
                _ => {}
            }
        }
        let limit = |budget: &Budget<'g>| crate::limit(expr, x, point, budget);
        match (self.budget.attempt(LIMIT_STEPS, limit)).map(crate::Conditional::into_parts) {
            Ok((limit, factors)) if !limit.is_infinite() && self.are_negligible(expr, &factors) => {
                self.sign(limit, depth).weakened()
            }
            _ => Sign::Unknown,
        }
    }

    /// What `expr` divides by at `point`, where that may be 0. There its value need not be its limit, as that
    /// of `x/(x + n)` at 0 is not.
    fn divisors_at(&self, expr: Expr<'g>, x: Expr<'g>, point: Expr<'g>) -> Vec<Expr<'g>> {
        let divisor = |node: Expr<'g>| match node.kind() {
            Kind::Pow(base, exponent) if !exponent.range().is_nonnegative() => Some(*base),
            Kind::Apply(Function::Ln | Function::Gamma, arguments) => Some(arguments[0]),
            _ => None,
        };
        let moving = expr
            .parts()
            .into_iter()
            .filter_map(divisor)
            .filter(|base| base.depends_on(x));
        let there = moving.map(|base| base.substitute(&[(x, point)]));
        there
            .filter(|&base| !quick_sign(base, self.budget).is_strict())
            .collect()
    }

    /// Whether a weak sign of `expr` carries over to the ends of the ranges and to the zeros of `factors`:
    /// nothing may jump, and those must fill no region.
    fn are_negligible(&self, expr: Expr<'g>, factors: &[Expr<'g>]) -> bool {
        !may_jump(expr)
            && factors
                .iter()
                .all(|&factor| is_seldom_zero(factor, self.budget))
    }

    /// Takes the two sides of 0 or 1 apart, if the expression vanishes there.
    fn around_a_root(&mut self, expr: Expr<'g>, x: Expr<'g>, depth: u32) -> Sign {
        let graph = expr.graph();
        for point in [graph.zero(), graph.one()] {
            let place = Range {
                whole: false,
                ..point.range()
            };
            if x.range().contains(place) && substitute_regular(expr, &[(x, point)]).is_zero() {
                return self.in_all_cases(expr, &either_side(x, point).unwrap_or_default(), depth);
            }
        }
        Sign::Unknown
    }
}
