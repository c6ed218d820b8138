//! Applying functions, with the values and identities that hold without any search.

use crate::{Expr, Function, Graph, Integer, Kind, Rational};

/// Factorials and binomial coefficients with more factors than this are left as they are.
const MAX_FACTORS: i64 = 10_000;

impl<'g> Graph<'g> {
    /// `function(arguments)`. The caller gives as many arguments as [`Function`] describes.
    pub fn apply(self, function: Function, mut arguments: Vec<Expr<'g>>) -> Expr<'g> {
        self.meter().tick(arguments.len() as u64);
        if function != Function::IfLess && arguments.iter().any(|argument| argument.is_undefined())
        {
            return self.undefined();
        }
        if matches!(function, Function::Min | Function::Max) {
            arguments = contenders(function, arguments);
            if let [only] = arguments[..] {
                return only;
            }
        }
        known_value(function, &arguments)
            .unwrap_or_else(|| self.intern(Kind::Apply(function, arguments)))
    }
}

impl<'g> Expr<'g> {
    /// [`Graph::apply`] in the graph of the arguments, of which there must be one.
    pub fn apply(function: Function, arguments: Vec<Expr<'g>>) -> Expr<'g> {
        arguments[0].graph().apply(function, arguments)
    }

    /// Whether it is a function that has jumps or breakpoints.
    pub fn is_switch(self) -> bool {
        matches!(self.kind(), Kind::Apply(function, _) if function.is_piecewise())
    }

    /// Whether it may be 0 throughout one of its pieces and not on another, as `abs(x) - x` and `1 + (-1)^n`
    /// are. No continuity makes up for a division by it.
    pub fn may_stay_zero(self) -> bool {
        let has_pieces = |node: Expr<'g>| match node.kind() {
            Kind::Pow(base, exponent) if exponent.as_number().is_none() => {
                base.range().is_negative()
            }
            _ => node.is_switch(),
        };
        !self.range().is_nonzero() && self.nodes().into_iter().any(has_pieces)
    }

    /// A choice in it of which one branch is infinite, and the arguments of that choice.
    pub fn chosen_infinity(self) -> Option<(Expr<'g>, &'g [Expr<'g>])> {
        self.parts().into_iter().find_map(|node| {
            let choice = node.arguments_of(Function::IfLess)?;
            (choice[2].is_infinite() || choice[3].is_infinite()).then_some((node, choice))
        })
    }

    /// Whether it is the exponential of a matrix, or the reward of a chain.
    pub fn is_chain(self) -> bool {
        matches!(
            self.kind(),
            Kind::Apply(Function::MatrixExp | Function::Markov, _)
        )
    }

    /// `exp(self)`.
    pub fn exp(self) -> Expr<'g> {
        Expr::apply(Function::Exp, vec![self])
    }

    /// `ln(self)`.
    pub fn ln(self) -> Expr<'g> {
        Expr::apply(Function::Ln, vec![self])
    }

    /// `abs(self)`.
    pub fn abs(self) -> Expr<'g> {
        Expr::apply(Function::Abs, vec![self])
    }

    /// `gamma(self)`.
    pub fn gamma(self) -> Expr<'g> {
        Expr::apply(Function::Gamma, vec![self])
    }

    /// `then` where `self < bound`, and `otherwise` elsewhere.
    pub fn if_less(self, bound: Expr<'g>, then: Expr<'g>, otherwise: Expr<'g>) -> Expr<'g> {
        Expr::apply(Function::IfLess, vec![self, bound, then, otherwise])
    }
}

/// The arguments of `min` or `max` that no other is known to beat, flat and sorted.
fn contenders<'g>(function: Function, arguments: Vec<Expr<'g>>) -> Vec<Expr<'g>> {
    let beats = |a: Expr<'g>, b: Expr<'g>| {
        let lead = if function == Function::Min {
            b - a
        } else {
            a - b
        };
        a == b || lead.range().is_nonnegative()
    };
    let mut kept: Vec<Expr> = Vec::new();
    for argument in arguments {
        for &entrant in argument.arguments_of(function).unwrap_or(&[argument]) {
            // Past a few dozen the comparisons cost more than they save.
            if kept.len() > 32 || !kept.iter().any(|&rival| beats(rival, entrant)) {
                if kept.len() <= 32 {
                    kept.retain(|&rival| !beats(entrant, rival));
                }
                kept.push(entrant);
            }
        }
    }
    kept.sort();
    kept.dedup();
    kept
}

/// The value of a call that the ranges of its arguments settle. Each arm's guard is all that it needs,
/// and its result is equal wherever the call has a value.
fn known_value<'g>(function: Function, arguments: &[Expr<'g>]) -> Option<Expr<'g>> {
    let graph = arguments.first()?.graph();
    let (zero, one) = (graph.zero(), graph.one());
    let whole = |value: Integer| graph.number(value.into());
    Some(match (function, arguments) {
        (Function::Exp, [x]) if x.is_zero() => one,
        (Function::Exp, [x]) if x.is_infinite() && x.range().is_negative() => zero,
        (Function::Exp | Function::Ln | Function::Gamma, [x]) if x.is_infinity() => *x,
        (Function::Exp, [x]) if x.is_infinite() => graph.undefined(),
        (Function::Exp, [x]) => x
            .arguments_of(Function::Ln)
            .filter(|inner| inner[0].range().is_nonnegative())?[0],
        (Function::Ln, [x]) if x.is_one() => zero,
        (Function::Ln, [x]) if x.range().is_nonpositive() => graph.undefined(),
        (Function::Ln, [x]) => x.arguments_of(Function::Exp)?[0],
        (Function::Abs, [x]) if x.range().is_nonnegative() => *x,
        (Function::Abs, [x]) if x.range().is_nonpositive() => -*x,
        (Function::Floor | Function::Ceil, [x]) if x.range().whole || x.is_infinite() => *x,
        (Function::Floor | Function::Ceil, [x]) if x.as_number().is_none() => {
            let crate::Range { lower, upper, .. } = function.image(&[x.range()]);
            graph.number(lower.finite().filter(|_| lower.value == upper.value)?)
        }
        (Function::Floor, [x]) => whole(x.as_number()?.floor()),
        (Function::Ceil, [x]) => whole(x.as_number()?.ceil()),
        (Function::IfLess, [a, b, then, otherwise]) => match *a - *b {
            gap if gap.is_undefined() => gap,
            gap if gap.range().is_negative() || then == otherwise => *then,
            gap if gap.range().is_nonnegative() => *otherwise,
            _ => return None,
        },
        (Function::Gamma | Function::Polygamma, [.., x])
            if x.range().whole && x.range().is_nonpositive() =>
        {
            graph.undefined()
        }
        (Function::Gamma, [x])
            if x.as_number()
                .is_some_and(|x| *x.denominator() == 2u8.into()) =>
        {
            let n = (*x - graph.ratio(1, 2))
                .as_integer()
                .filter(|n| (0..=64).contains(n))?;
            rising(graph.ratio(1, 2), n) * graph.pi().sqrt()
        }
        (Function::Gamma, [x]) => {
            let n = x.as_integer().filter(|n| *n <= MAX_FACTORS)?;
            whole((1..n).map(Integer::from).product())
        }
        (Function::Binomial, [_, k]) if k.is_zero() => one,
        (Function::Binomial, [n, k]) if k.is_one() => *n,
        (Function::Binomial, [n, k]) if n == k && n.range().is_nonnegative() => one,
        (Function::Binomial, [n, k])
            if crate::Range::COUNT.contains(n.range())
                && k.range().whole
                && k.as_number().is_none()
                && (k.range().is_negative() || (*n - *k).range().is_negative()) =>
        {
            zero
        }
        (Function::Binomial, [n, k]) => graph.number(binomial(n.as_number()?, k.as_integer()?)?),
        (Function::GammaP | Function::GammaQ, [a, x])
            if a.range().is_negative() || x.range().is_negative() =>
        {
            graph.undefined()
        }
        (Function::GammaP, [a, x]) if a.is_zero() || x.is_infinity() => one,
        (Function::GammaP, [a, x]) if x.is_zero() && a.range().is_positive() => zero,
        (Function::GammaQ, [a, x]) if a.is_one() => (-*x).exp(),
        (Function::GammaQ, _) => 1 - known_value(Function::GammaP, arguments)?,
        (Function::BetaI, [a, b, x])
            if [*a, *b, *x, 1 - *x].iter().any(|v| v.range().is_negative()) =>
        {
            graph.undefined()
        }
        (Function::BetaI, [a, _, x]) if x.is_zero() && a.range().is_positive() => zero,
        (Function::BetaI, [_, b, x]) if x.is_one() && b.range().is_positive() => one,
        (Function::BetaI, [a, b, x]) if b.is_one() => x.pow(*a),
        (Function::BetaI, [a, b, x]) if a.is_one() => 1 - (1 - *x).pow(*b),
        (Function::MatrixExp, [k, t, entries @ ..]) if t.is_zero() => {
            first_row_of_power(entries, k.as_integer()?).pop()?
        }
        (Function::Markov, _) => super::markov::known_value(arguments)?,
        (_, [x]) if x.is_zero() || x.is_infinite() => {
            let value = function.definition(arguments);
            match value.filter(|value| value.as_number().is_some()) {
                None if x.is_infinite() && function.has_definition() => graph.undefined(),
                value => value?,
            }
        }
        _ => return None,
    })
}

fn binomial(n: &Rational, mut k: i64) -> Option<Rational> {
    if let Some(n) = n
        .is_int()
        .then(|| i64::try_from(n.numerator()).ok())
        .flatten()
        .filter(|n| *n >= 0)
    {
        k = k.min(n.saturating_sub(k));
    }
    if k < 0 {
        return Some(Rational::ZERO);
    }
    let step =
        |product: Rational, i: i64| product * (n - Rational::from(i)) / Rational::from(i + 1);
    (k <= MAX_FACTORS).then(|| (0..k).fold(Rational::ONE, step))
}

/// The first row of `A^power`, for the square matrix with these entries.
fn first_row_of_power<'g>(entries: &[Expr<'g>], power: i64) -> Vec<Expr<'g>> {
    let graph = entries[0].graph();
    let size = entries.len().isqrt();
    let unit = (0..size).map(|j| graph.integer((j == 0).into())).collect();
    (0..power).fold(unit, |row: Vec<Expr<'g>>, _| {
        (0..size)
            .map(|j| graph.sum((0..size).map(|i| row[i] * entries[i * size + j])))
            .collect()
    })
}

/// `x*(x + 1)*...`, with `count` factors.
pub(crate) fn rising(x: Expr, count: i64) -> Expr {
    x.graph().product((0..count).map(|j| x + j))
}
