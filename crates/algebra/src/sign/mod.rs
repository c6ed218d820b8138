//! Proofs of signs, from the cheapest argument to the dearest: ranges, the signs of operands, the
//! coefficients of the factors, cases, and the derivative with the value at one end.

mod coefficients;
mod monotone;

use rustc_hash::FxHashMap;

use crate::normal::{Form, Purpose, Ring};
use crate::poly::{Monomial, Power};
use crate::sample::seen_signs;
use crate::{Binder, Budget, End, Expr, Function, Kind, Range, Rational, TooHard, deeper};

pub(crate) use coefficients::of_coefficients;
pub(crate) use monotone::is_smooth;

/// How many derivatives and cases a proof may stack.
const DEPTH: u32 = 10;
/// A proof that has not been found in so many steps seldom is.
const MAX_STEPS: usize = 400_000;
const COEFFICIENT_STEPS: usize = 30_000;

/// What is proved of an expression's sign, wherever it is defined.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    /// It is 0.
    Zero,
    /// It is above 0.
    Positive,
    /// It is below 0.
    Negative,
    /// It is never below 0.
    Nonnegative,
    /// It is never above 0.
    Nonpositive,
    /// Nothing was proved.
    Unknown,
}

impl Sign {
    /// Whether it rules out values below 0.
    pub fn is_nonnegative(self) -> bool {
        matches!(self, Sign::Zero | Sign::Positive | Sign::Nonnegative)
    }

    /// Whether it rules out values above 0.
    pub fn is_nonpositive(self) -> bool {
        matches!(self, Sign::Zero | Sign::Negative | Sign::Nonpositive)
    }

    /// Whether it rules out 0.
    pub fn is_strict(self) -> bool {
        matches!(self, Sign::Positive | Sign::Negative)
    }

    fn new(nonnegative: bool, nonpositive: bool, strict: bool) -> Sign {
        match (nonnegative, nonpositive, strict) {
            (true, true, _) => Sign::Zero,
            (true, false, true) => Sign::Positive,
            (true, false, false) => Sign::Nonnegative,
            (false, true, true) => Sign::Negative,
            (false, true, false) => Sign::Nonpositive,
            (false, false, _) => Sign::Unknown,
        }
    }

    pub(crate) fn of_range(range: Range) -> Sign {
        Sign::new(
            range.is_nonnegative(),
            range.is_nonpositive(),
            range.is_nonzero(),
        )
    }

    fn weakened(self) -> Sign {
        Sign::new(self.is_nonnegative(), self.is_nonpositive(), false)
    }

    fn times(self, other: Sign) -> Sign {
        if self == Sign::Zero || other == Sign::Zero {
            return Sign::Zero;
        }
        let (up, down) = (self.is_nonnegative(), self.is_nonpositive());
        Sign::new(
            (up && other.is_nonnegative()) || (down && other.is_nonpositive()),
            (up && other.is_nonpositive()) || (down && other.is_nonnegative()),
            self.is_strict() && other.is_strict(),
        )
    }

    fn plus(self, other: Sign) -> Sign {
        let either = self.or(other);
        Sign::new(
            either.is_nonnegative(),
            either.is_nonpositive(),
            self.is_strict() || other.is_strict(),
        )
    }

    /// What holds of a value that has one sign or the other.
    fn or(self, other: Sign) -> Sign {
        Sign::new(
            self.is_nonnegative() && other.is_nonnegative(),
            self.is_nonpositive() && other.is_nonpositive(),
            self.is_strict() && other.is_strict(),
        )
    }

    /// What holds of a value of which both were proved.
    fn and(self, other: Sign) -> Sign {
        Sign::new(
            self.is_nonnegative() || other.is_nonnegative(),
            self.is_nonpositive() || other.is_nonpositive(),
            self.is_strict() || other.is_strict(),
        )
    }

    /// The sign of a whole power other than the zeroth, where that is defined.
    fn powi(self, power: i64) -> Sign {
        let sign = match power % 2 {
            0 => Sign::new(true, self == Sign::Zero, self.is_strict()),
            _ => self,
        };
        Sign::new(
            sign.is_nonnegative(),
            sign.is_nonpositive(),
            sign.is_strict() || power < 0,
        )
    }
}

/// Proves what it can of the sign of `expr` over the ranges of its symbols.
pub fn sign(expr: Expr, budget: &Budget) -> Sign {
    prove(expr, DEPTH, budget)
}

/// As [`sign`], without cases and derivatives.
pub(crate) fn quick_sign(expr: Expr, budget: &Budget) -> Sign {
    prove(expr, 0, budget)
}

/// The sign while no continuous symbol is at an end of its range.
pub fn sign_inside(expr: Expr, budget: &Budget) -> Sign {
    match Sign::of_range(expr.range()) {
        sign if sign.is_strict() => sign,
        _ => sign(expr.substitute(&interiors(expr, &[])), budget),
    }
}

fn prove(expr: Expr, depth: u32, budget: &Budget) -> Sign {
    let work = |budget: &Budget| {
        Ok(Prover {
            budget,
            known: FxHashMap::default(),
        }
        .sign(expr, depth))
    };
    budget.attempt(MAX_STEPS, work).unwrap_or(Sign::Unknown)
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
    Expr::fresh(
        symbol.as_symbol().map_or("x", |symbol| symbol.name()),
        range,
    )
}

/// For each continuous symbol whose range holds an end, but those spared, one whose range does not.
pub(crate) fn interiors(expr: Expr, spared: &[Expr]) -> Vec<(Expr, Expr)> {
    let has_ends = |symbol: &Expr| {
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

/// The exact value of an end of a range, if it is finite.
pub(crate) fn finite(end: End) -> Option<Rational> {
    Rational::try_from(end.value).ok()
}

struct Prover<'a> {
    budget: &'a Budget,
    /// Each sign found, and the depth that was allowed.
    known: FxHashMap<Expr, (Sign, u32)>,
}

impl Prover<'_> {
    fn sign(&mut self, expr: Expr, depth: u32) -> Sign {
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

    fn search(&mut self, expr: Expr, by_range: Sign, depth: u32) -> Sign {
        if by_range == Sign::Unknown && seen_signs(expr, self.budget) == (true, true) {
            return Sign::Unknown;
        }
        let sign = by_range.and(self.by_operands(expr, depth));
        if sign.is_strict() || sign == Sign::Zero {
            return sign;
        }
        if sign != Sign::Unknown {
            // Only strictness is at stake, which is worth a glance at a short sum.
            let glance = |budget: &Budget| {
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

    fn by_operands(&mut self, expr: Expr, depth: u32) -> Sign {
        let mut fold = |operands: &[Expr], depth: u32, join: fn(Sign, Sign) -> Sign| {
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
                (Binder::Product, body) if body.is_nonnegative() => {
                    Sign::new(true, false, body.is_strict())
                }
                _ => Sign::Unknown,
            },
            _ => Sign::Unknown,
        }
    }

    fn by_form(&mut self, expr: Expr, purpose: Purpose, depth: u32) -> Result<Sign, TooHard> {
        let mut ring = Ring::new(purpose, self.budget);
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
                if let Some(cases) = sides_of(&ring, factor)? {
                    return Ok(total.times(self.in_all_cases(rest, &cases, depth - 1).weakened()));
                }
            }
        }
        Ok(each)
    }

    /// What holds of `expr` under each of the substitutions, which together cover its domain.
    fn in_all_cases(&mut self, expr: Expr, cases: &[(Expr, Expr)], depth: u32) -> Sign {
        let mut total: Option<Sign> = None;
        for &case in cases {
            if total != Some(Sign::Unknown) {
                let sign = self.sign(crate::limit::substitute_regular(expr, &[case]), depth);
                total = Some(total.map_or(sign, |total| total.or(sign)));
            }
        }
        total.unwrap_or(Sign::Unknown)
    }

    /// Tries each branch of a choice in turn, or else takes the least value of a count apart.
    fn by_branches(&mut self, expr: Expr, depth: u32) -> Sign {
        let nodes = expr.nodes();
        let is_free = |node: &Expr| {
            !node
                .nodes()
                .iter()
                .any(|n| n.as_symbol().is_some_and(|s| s.is_bound()))
        };
        for &node in &nodes {
            let branches = match node.kind() {
                Kind::Apply(Function::Min | Function::Max, arguments) => arguments.clone(),
                Kind::Apply(Function::IfLess, arguments) => arguments[2..].to_vec(),
                Kind::Apply(Function::Abs, arguments) => vec![arguments[0], -arguments[0]],
                Kind::Apply(Function::Floor, arguments) => {
                    vec![arguments[0] - Expr::fresh("u", Range::UNIT)]
                }
                Kind::Apply(Function::Ceil, arguments) => {
                    vec![arguments[0] + Expr::fresh("u", Range::UNIT)]
                }
                _ => continue,
            };
            if is_free(&node) {
                let branches: Vec<_> = branches.into_iter().map(|branch| (node, branch)).collect();
                return match (
                    self.in_all_cases(expr, &branches, depth),
                    corner_cases(node),
                ) {
                    (Sign::Unknown, Some(cases)) => self.in_all_cases(expr, &cases, depth),
                    (sign, _) => sign,
                };
            }
        }
        let in_exponent = |count: &Expr| {
            nodes
                .iter()
                .any(|node| node.as_power().1.depends_on(*count))
        };
        let is_count = |symbol: &Expr| {
            symbol.range().whole && (0.0..=1.0).contains(&symbol.range().lower.value)
        };
        let is_list = |symbol: &Expr| {
            nodes.iter().any(|n| matches!(n.kind(), Kind::Apply(Function::Item | Function::Length, a) if a[0] == *symbol))
        };
        match expr
            .symbols()
            .into_iter()
            .find(|s| is_count(s) && in_exponent(s) && !is_list(s))
        {
            Some(count) if count.range().upper.value > 2.0 => {
                let least = Expr::integer(count.range().lower.value as i64);
                let above = renamed(count, count.range().above(least.range(), true));
                self.in_all_cases(expr, &[(count, least), (count, above)], depth)
            }
            _ => Sign::Unknown,
        }
    }
}

/// Substitutions that put a symbol on either side of `bound`.
fn either_side(symbol: Expr, bound: Expr) -> Option<Vec<(Expr, Expr)>> {
    let (range, place) = (
        symbol.range(),
        Range {
            whole: false,
            ..bound.range()
        },
    );
    let sides = if bound.as_number().is_some() && range.contains(place) {
        [range.above(place, false), range.below(place, false)].map(|side| renamed(symbol, side))
    } else {
        let beyond = Expr::fresh("u", Range::NONNEGATIVE);
        match range.is_nonnegative() {
            true if place.is_nonnegative() => {
                [bound + beyond, bound * Expr::fresh("v", Range::UNIT)]
            }
            true => return None,
            false => [bound + beyond, bound - beyond],
        }
    };
    Some(sides.map(|side| (symbol, side)).to_vec())
}

/// For an expression that is linear in a continuous symbol, the cases in which it has one sign.
fn linear_cases(expr: Expr) -> Option<Vec<(Expr, Expr)>> {
    let plain = |node: &Expr| {
        !matches!(
            node.kind(),
            Kind::Apply(Function::Item | Function::Length, _)
        )
    };
    let mut symbols = expr.symbols();
    symbols.retain(|s| expr.nodes().iter().all(plain) && !s.range().whole);
    // A symbol with no upper bound loses nothing by the substitution.
    symbols.sort_by_key(|symbol| symbol.range().upper.value.is_finite());
    symbols.into_iter().find_map(|symbol| {
        let slope = expr.diff(symbol);
        let root = -expr.substitute(&[(symbol, Expr::zero())]) / slope;
        let is_linear = slope.range().is_nonzero() && !slope.depends_on(symbol);
        is_linear.then(|| either_side(symbol, root))?
    })
}

fn sides_of(ring: &Ring, factor: usize) -> Result<Option<Vec<(Expr, Expr)>>, TooHard> {
    let poly = ring.poly(factor);
    let is_symbol =
        |atom| ring.atom_expr(atom).as_symbol().is_some() && poly.degree(atom) == Power::ONE;
    match poly.atoms().into_iter().all(is_symbol) {
        true => Ok(linear_cases(ring.write_poly(&poly)?)),
        false => Ok(None),
    }
}

/// The cases on either side of the corner of a `min`, `max` or `abs`, which keep what the branch
/// says of the symbols.
fn corner_cases(node: Expr) -> Option<Vec<(Expr, Expr)>> {
    let gap = match node.kind() {
        Kind::Apply(Function::Min | Function::Max, arguments) if arguments.len() == 2 => {
            arguments[0] - arguments[1]
        }
        Kind::Apply(Function::Abs, arguments) => arguments[0],
        _ => return None,
    };
    let is_polynomial = |node: &Expr| {
        matches!(
            node.kind(),
            Kind::Number(_) | Kind::Symbol(_) | Kind::Add(_) | Kind::Mul(_)
        )
    };
    gap.nodes()
        .iter()
        .all(is_polynomial)
        .then(|| linear_cases(gap))?
}
