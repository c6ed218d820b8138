//! Proofs of signs, from the cheapest argument to the dearest: ranges, the signs of operands, the
//! coefficients of the factors, cases, and the derivative with the value at one end.

mod cases;
mod continuity;
mod monotone;

use rustc_hash::FxHashMap;

use crate::normal::poly::Monomial;
use crate::normal::{Form, Purpose, of_coefficients};
use crate::sample::seen_signs;
use crate::{Binder, Budget, End, Expr, Function, Kind, Range, Rational, Sign, TooHard, deeper};

pub(crate) use continuity::loses_a_region;
pub use continuity::{is_entire, is_seldom_zero, jump_at_zero, may_jump};
pub(crate) use monotone::is_smooth;

/// How many derivatives and cases a proof may stack.
const DEPTH: u32 = 10;
/// A proof that has not been found in so many steps seldom is.
const MAX_STEPS: usize = 400_000;
const COEFFICIENT_STEPS: usize = 30_000;

/// Proves what it can of the sign of `expr` over the ranges of its symbols.
pub fn sign<'g>(expr: Expr<'g>, budget: &Budget<'g>) -> Sign {
    prove(expr, DEPTH, budget)
}

/// As [`sign`], without cases and derivatives.
pub(crate) fn quick_sign<'g>(expr: Expr<'g>, budget: &Budget<'g>) -> Sign {
    prove(expr, 0, budget)
}

/// The sign while no continuous symbol is at an end of its range.
pub fn sign_inside<'g>(expr: Expr<'g>, budget: &Budget<'g>) -> Sign {
    match Sign::of_range(expr.range()) {
        sign if sign.is_strict() => sign,
        _ => sign(expr.substitute(&interiors(expr, &[])), budget),
    }
}

fn prove<'g>(expr: Expr<'g>, depth: u32, budget: &Budget<'g>) -> Sign {
    budget.attempt(MAX_STEPS, |budget| {
        let known = FxHashMap::default();
        Prover { budget, known }.sign(expr.apart_from_binders(), depth)
    })
}

/// A range without its ends, and with all the numbers between them.
pub(crate) fn interior(range: Range) -> Range {
    let open = |end: End| End { open: true, ..end };
    Range {
        lower: open(range.lower),
        upper: open(range.upper),
        whole: false,
    }
}

/// A new symbol under the name of `symbol`.
pub(crate) fn renamed(symbol: Expr, range: Range) -> Expr {
    symbol.graph().fresh(
        symbol.as_symbol().map_or("x", |symbol| symbol.name()),
        range,
    )
}

/// For each continuous symbol whose range holds an end, but those spared, one whose range does not.
pub(crate) fn interiors<'g>(expr: Expr<'g>, spared: &[Expr<'g>]) -> Vec<(Expr<'g>, Expr<'g>)> {
    let has_ends = |symbol: &Expr<'g>| {
        let range = symbol.range();
        !range.whole && range != interior(range) && range.lower.value < range.upper.value
    };
    let symbols = expr
        .symbols()
        .into_iter()
        .filter(|s| has_ends(s) && !spared.contains(s));
    symbols
        .map(|symbol| (symbol, renamed(symbol, interior(symbol.range()))))
        .collect()
}

struct Prover<'a, 'g> {
    budget: &'a Budget<'g>,
    /// Each sign found, and the depth that was allowed.
    known: FxHashMap<Expr<'g>, (Sign, u32)>,
}

impl<'g> Prover<'_, 'g> {
    fn sign(&mut self, expr: Expr<'g>, depth: u32) -> Sign {
        let by_range = Sign::of_range(expr.range());
        let is_leaf = matches!(
            expr.kind(),
            Kind::Number(_) | Kind::Symbol(_) | Kind::Undefined
        );
        if by_range.is_strict() || is_leaf || self.budget.spend(4).is_err() {
            return by_range;
        }
        match self.known.get(&expr) {
            Some(&(sign, allowed)) if sign != Sign::Unknown || allowed >= depth => return sign,
            _ => {}
        }
        let sign = deeper(|| self.search(expr, by_range, depth));
        self.known.insert(expr, (sign, depth));
        sign
    }

    fn search(&mut self, expr: Expr<'g>, by_range: Sign, depth: u32) -> Sign {
        if by_range == Sign::Unknown && seen_signs(expr, self.budget) == (true, true) {
            return Sign::Unknown;
        }
        let sign = by_range.and(self.by_operands(expr, depth));
        if sign.is_strict() || sign == Sign::Zero {
            return sign;
        }
        if sign != Sign::Unknown {
            // Only strictness is at stake, which is worth a glance at a short sum.
            let glance = |budget: &Budget<'g>| {
                Prover {
                    budget,
                    known: FxHashMap::default(),
                }
                .by_form(expr, Purpose::Rewriting, 0)
            };
            return match expr.kind() {
                Kind::Add(_) => sign.and(self.budget.attempt(500, glance).unwrap_or(sign)),
                _ => sign,
            };
        }
        let mut sign = self
            .by_form(expr, Purpose::Rewriting, depth)
            .unwrap_or(Sign::Unknown);
        if sign == Sign::Unknown && crate::normal::has_special_parts(expr) {
            // That form may be singular at points where the expression is only its limit.
            sign = self
                .by_form(expr, Purpose::Proof, depth)
                .map_or(Sign::Unknown, Sign::weakened);
        }
        if sign == Sign::Unknown && depth > 0 {
            sign = self.by_branches(expr, depth - 1);
        }
        sign
    }

    /// From the signs of the operands. A sum may be empty, and so has no strict sign; nor has an endless product.
    fn by_operands(&mut self, expr: Expr<'g>, depth: u32) -> Sign {
        let mut fold = |operands: &[Expr<'g>], depth: u32, join: fn(Sign, Sign) -> Sign| {
            let mut total = self.sign(operands[0], depth);
            for &operand in &operands[1..] {
                if total != Sign::Unknown {
                    total = join(total, self.sign(operand, depth));
                }
            }
            total
        };
        match expr.kind() {
            Kind::Add(terms) => fold(terms, 0, Sign::plus),
            Kind::Mul(factors) => fold(factors, depth, Sign::times),
            Kind::Pow(base, exponent) => match (exponent.as_integer(), self.sign(*base, depth)) {
                (Some(power), sign) => sign.powi(power),
                (None, sign) if sign.is_nonnegative() => Sign::new(true, false, sign.is_strict()),
                _ => Sign::Unknown,
            },
            Kind::Apply(Function::Ln, arguments) => self.sign(arguments[0] - 1, depth),
            Kind::Apply(Function::IfLess, arguments) => fold(&arguments[2..], depth, Sign::or),
            Kind::Apply(Function::Min | Function::Max, arguments) => {
                fold(arguments, depth, Sign::or)
            }
            Kind::Apply(Function::Floor | Function::Ceil, arguments) => {
                self.sign(arguments[0], depth).weakened()
            }
            Kind::Apply(Function::Abs, arguments) => self.sign(arguments[0], 0).powi(2),
            Kind::Apply(Function::Gamma, arguments)
                if self.sign(arguments[0], 0).is_nonnegative() =>
            {
                Sign::Positive
            }
            Kind::Bind(binding) => match (binding.binder, self.sign(binding.open().1, depth)) {
                (Binder::Sum, body) => body.weakened(),
                (Binder::Integral, body) => body
                    .times(self.sign(binding.upper - binding.lower, 0))
                    .weakened(),
                (Binder::Product, body) if body.is_nonnegative() => Sign::new(
                    true,
                    false,
                    body.is_strict() && !binding.upper.is_infinite(),
                ),
                _ => Sign::Unknown,
            },
            _ => Sign::Unknown,
        }
    }

    /// The product of the signs of the factors of the normal form, each by its coefficients or its derivative.
    fn by_form(&mut self, expr: Expr<'g>, purpose: Purpose, depth: u32) -> Result<Sign, TooHard> {
        let mut ring = crate::calculus::rewrite::ring(purpose, self.budget);
        let form = ring.form(expr)?;
        if form.is_zero() {
            return Ok(Sign::Zero);
        }
        let form = ring.factored(&form)?;
        let mut total = Sign::of_range(Range::around(&form.scale));
        for (atom, power) in form.monomial.0.clone() {
            let power = ring.write_term(&Monomial::of(atom, power), &Rational::ONE);
            // The whole may be this very atom, which must not be asked for again.
            let by_range = Sign::of_range(power.range());
            total = total.times(by_range.and(self.by_operands(power, 0)));
        }
        let mut open = Vec::new();
        for &(factor, power) in &form.factors {
            match of_coefficients(&ring, &ring.poly(factor), COEFFICIENT_STEPS).powi(power.into()) {
                Sign::Unknown => open.push((factor, power)),
                sign => total = total.times(sign),
            }
        }
        if open.is_empty() || total == Sign::Unknown {
            return Ok(total);
        }
        if depth == 0 {
            return Ok(Sign::Unknown);
        }
        let mut each = total;
        for &(factor, power) in &open {
            if each != Sign::Unknown {
                each = each.times(
                    self.by_slope(&ring, &ring.poly(factor), depth - 1)?
                        .powi(power.into()),
                );
            }
        }
        if each == Sign::Unknown && open.len() > 1 {
            let rest = ring.write(&Form {
                factors: open.clone(),
                ..Form::ONE
            })?;
            for &(factor, _) in &open {
                if let Some(cases) = cases::sides_of(&ring, factor)? {
                    return Ok(total.times(self.in_all_cases(rest, &cases, depth - 1).weakened()));
                }
            }
        }
        Ok(each)
    }
}
