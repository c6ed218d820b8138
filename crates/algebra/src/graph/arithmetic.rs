//! Canonical sums, products and powers, and the operators that build them.

use std::ops::{Add, Div, Mul, Neg, Sub};

use dashu_base::{BitTest, UnsignedAbs};

use crate::{Expr, Function, Graph, Kind, Rational};

/// A power of a number with more bits than this stays a power.
const MAX_POWER_BITS: usize = 1 << 18;

/// Sorts `items` and merges the values of equal keys.
fn collect_like<'g, V>(
    graph: Graph<'g>,
    mut items: Vec<(Expr<'g>, V)>,
    merge: impl Fn(&mut V, &V),
) -> Vec<(Expr<'g>, V)> {
    graph.meter().tick(8 + 6 * items.len() as u64);
    items.sort_by_key(|item| item.0);
    // In pairs, since a running total of many fractions is long at every step.
    loop {
        let (before, mut is_single) = (items.len(), true);
        items.dedup_by(|later, kept| {
            let joins = is_single && later.0 == kept.0;
            if joins {
                merge(&mut kept.1, &later.1);
            }
            is_single = !joins;
            joins
        });
        if items.len() == before {
            return items;
        }
    }
}

impl<'g> Expr<'g> {
    /// Its numeric factor, and the rest.
    pub fn split_coefficient(self) -> (&'g Rational, Expr<'g>) {
        let graph = self.graph();
        static ONE: Rational = Rational::ONE;
        match self.kind() {
            Kind::Number(value) => (value, graph.one()),
            Kind::Mul(factors) => match (factors[0].as_number(), &factors[1..]) {
                (Some(value), [rest]) => (value, *rest),
                (Some(value), rest) => (value, graph.intern(Kind::Mul(rest.to_vec()))),
                (None, _) => (&ONE, self),
            },
            _ => (&ONE, self),
        }
    }

    /// `coefficient * self`, where `self` has no numeric factor.
    fn with_coefficient(self, coefficient: Rational) -> Expr<'g> {
        let graph = self.graph();
        if coefficient.is_one() {
            return self;
        }
        let mut factors = self.factors();
        factors.insert(0, graph.number(coefficient));
        graph.intern(Kind::Mul(factors))
    }

    /// `self^exponent`. `0^0` is 1; a negative number to a fractional power is undefined.
    ///
    /// Powers of powers join if the outer exponent is whole or the base is not negative, and a power of a
    /// product splits if the exponent is a whole number.
    pub fn pow(self, exponent: Expr<'g>) -> Expr<'g> {
        let graph = self.graph();
        if self.is_undefined() || exponent.is_undefined() {
            return graph.undefined();
        }
        if exponent.is_infinite() {
            return (exponent * self.ln()).exp();
        }
        if exponent.is_zero() || self.is_one() {
            return graph.one();
        }
        if exponent.is_one() {
            return self;
        }
        let (whole, sign) = (exponent.range().whole, exponent.range());
        match self.kind() {
            Kind::Number(value) if value.is_zero() && sign.is_positive() => self,
            Kind::Number(value) if value.is_zero() && sign.is_negative() => graph.undefined(),
            Kind::Infinity if sign.is_positive() => self,
            Kind::Infinity if sign.is_negative() => graph.zero(),
            Kind::Infinity => graph.undefined(),
            _ if self.range().is_negative() && !whole && exponent.as_number().is_some() => {
                graph.undefined()
            }
            Kind::Number(value) => match exponent
                .as_number()
                .and_then(|exponent| exact_power(value, exponent))
            {
                Some(power) => graph.number(power),
                None => graph.intern(Kind::Pow(self, exponent)),
            },
            Kind::Apply(Function::Exp, arguments) => (arguments[0] * exponent).exp(),
            Kind::Pow(base, inner) if whole || base.range().is_nonnegative() => {
                base.pow(*inner * exponent)
            }
            Kind::Mul(factors) if exponent.as_integer().is_some() => {
                graph.product(factors.iter().map(|factor| factor.pow(exponent)))
            }
            _ => graph.intern(Kind::Pow(self, exponent)),
        }
    }

    /// `self^exponent`, for a whole exponent.
    pub fn powi(self, exponent: i64) -> Expr<'g> {
        self.pow(self.graph().integer(exponent))
    }

    /// The square root.
    pub fn sqrt(self) -> Expr<'g> {
        self.pow(self.graph().ratio(1, 2))
    }
}

impl<'g> Graph<'g> {
    /// The sum of `terms`. Like terms cancel, so the result is equal where every term has a finite value.
    pub fn sum(self, terms: impl IntoIterator<Item = Expr<'g>>) -> Expr<'g> {
        let mut pending: Vec<_> = terms.into_iter().filter(|term| !term.is_zero()).collect();
        if pending.len() < 2 {
            return pending.pop().unwrap_or_else(|| self.zero());
        }
        if let Some(&special) = pending
            .iter()
            .find(|term| term.is_undefined() || term.is_infinite())
        {
            let alone = pending
                .iter()
                .all(|term| *term == special || !(term.is_undefined() || term.is_infinite()));
            return if alone { special } else { self.undefined() };
        }
        let mut pending: Vec<_> = pending
            .into_iter()
            .map(|term| (term, Rational::ONE))
            .collect();
        let (mut constant, mut like) = (Rational::ZERO, Vec::new());
        while let Some((term, scale)) = pending.pop() {
            let (coefficient, rest) = term.split_coefficient();
            let coefficient = if scale.is_one() {
                coefficient.clone()
            } else {
                scale * coefficient
            };
            match rest.kind() {
                Kind::Number(_) => constant += coefficient,
                Kind::Add(inner) => {
                    pending.extend(inner.iter().map(|&term| (term, coefficient.clone())))
                }
                _ => like.push((rest, coefficient)),
            }
        }
        let like = collect_like(self, like, |kept, more| *kept += more);
        let mut terms = Vec::with_capacity(like.len() + 1);
        if !constant.is_zero() {
            terms.push(self.number(constant));
        }
        terms.extend(
            like.into_iter()
                .filter(|(_, c)| !c.is_zero())
                .map(|(rest, c)| rest.with_coefficient(c)),
        );
        match terms[..] {
            [] => self.zero(),
            [only] => only,
            _ => self.intern(Kind::Add(terms)),
        }
    }

    /// The product of `factors`. Powers of one base join and 0 absorbs whatever is not plainly infinite or
    /// undefined, so the result is equal where every factor has a finite value, and may have a value elsewhere.
    pub fn product(self, factors: impl IntoIterator<Item = Expr<'g>>) -> Expr<'g> {
        let mut pending: Vec<_> = factors
            .into_iter()
            .filter(|factor| !factor.is_one())
            .collect();
        if pending.len() < 2 {
            return pending.pop().unwrap_or_else(|| self.one());
        }
        let (mut coefficient, mut infinite) = (Rational::ONE, false);
        let (mut like, mut exponentials) = (Vec::new(), Vec::new());
        while let Some(factor) = pending.pop() {
            match factor.kind() {
                Kind::Undefined => return factor,
                Kind::Infinity => infinite = true,
                Kind::Number(value) => {
                    coefficient *= value;
                    self.meter()
                        .tick(coefficient.numerator().bit_len() as u64 / 128);
                }
                Kind::Mul(inner) => pending.extend(inner),
                Kind::Apply(Function::Exp, _) => exponentials.push(factor),
                _ => like.push((factor.as_power().0, vec![factor])),
            }
        }
        if coefficient.is_zero() {
            return if infinite {
                self.undefined()
            } else {
                self.zero()
            };
        }
        let (mut factors, mut settled) = (Vec::with_capacity(like.len() + 2), true);
        for (base, powers) in collect_like(self, like, |kept, more| kept.extend(more)) {
            let merged = match powers[..] {
                [only] => only,
                _ => base.pow(self.sum(powers.iter().map(|power| power.as_power().1))),
            };
            settled &= merged.as_power().0 == base
                && !matches!(merged.kind(), Kind::Mul(_) | Kind::Number(_));
            factors.push(merged);
        }
        if exponentials.len() > 1 {
            let exponents = exponentials
                .iter()
                .filter_map(|factor| factor.arguments_of(Function::Exp));
            exponentials = vec![self.sum(exponents.map(|arguments| arguments[0])).exp()];
            settled &= exponentials[0].arguments_of(Function::Exp).is_some();
        }
        factors.extend(exponentials);
        if !settled {
            factors.push(self.number(coefficient));
            factors.extend(infinite.then(|| self.infinity()));
            return self.product(factors);
        }
        if infinite {
            // Only the signs of the other factors matter.
            let negatives = factors
                .iter()
                .filter(|factor| factor.range().is_negative())
                .count();
            coefficient = if negatives % 2 == 0 {
                coefficient.signum()
            } else {
                -coefficient.signum()
            };
            factors.retain(|factor| !factor.range().is_nonzero());
            factors.push(self.infinity());
        }
        factors.sort();
        if !coefficient.is_one() {
            factors.insert(0, self.number(coefficient));
        }
        match factors[..] {
            [] => self.one(),
            [only] => only,
            _ => self.intern(Kind::Mul(factors)),
        }
    }

    /// The sum of `terms`, or the first of their failures.
    pub fn try_sum<E>(
        self,
        terms: impl IntoIterator<Item = Result<Expr<'g>, E>>,
    ) -> Result<Expr<'g>, E> {
        Ok(self.sum(terms.into_iter().collect::<Result<Vec<_>, E>>()?))
    }
}

/// `base^exponent`, where that is a fraction of bearable size.
pub(crate) fn exact_power(base: &Rational, exponent: &Rational) -> Option<Rational> {
    let power = isize::try_from(exponent.numerator()).ok()?;
    let degree = usize::try_from(exponent.denominator()).ok()?;
    let (top, bottom) = (base.numerator().unsigned_abs(), base.denominator());
    let bits = top.bit_len().max(bottom.bit_len());
    if degree > bits || (bits - 1).saturating_mul(power.unsigned_abs()) / degree > MAX_POWER_BITS {
        return None;
    }
    if degree == 1 {
        return Some(base.pow(power));
    }
    let root = Rational::from_parts(top.nth_root(degree).into(), bottom.nth_root(degree));
    (root.pow(degree as isize) == *base).then(|| root.pow(power))
}

macro_rules! operator {
    ($trait:ident, $method:ident, |$a:ident, $b:ident| $body:expr) => {
        impl<'g> $trait for Expr<'g> {
            type Output = Expr<'g>;
            fn $method(self, $b: Expr<'g>) -> Expr<'g> {
                let $a = self;
                $body
            }
        }
        impl<'g> $trait<i64> for Expr<'g> {
            type Output = Expr<'g>;
            fn $method(self, other: i64) -> Expr<'g> {
                $trait::$method(self, self.graph().integer(other))
            }
        }
        impl<'g> $trait<Expr<'g>> for i64 {
            type Output = Expr<'g>;
            fn $method(self, other: Expr<'g>) -> Expr<'g> {
                $trait::$method(other.graph().integer(self), other)
            }
        }
    };
}

operator!(Add, add, |a, b| a.graph().sum([a, b]));
operator!(Sub, sub, |a, b| a.graph().sum([a, b.neg()]));
operator!(Mul, mul, |a, b| a.graph().product([a, b]));
operator!(Div, div, |a, b| a.graph().product([a, b.powi(-1)]));

impl<'g> Neg for Expr<'g> {
    type Output = Expr<'g>;
    fn neg(self) -> Expr<'g> {
        let graph = self.graph();
        graph.product([graph.integer(-1), self])
    }
}

/// The factors that are free of `symbol`, and the others.
pub(crate) fn separate<'g>(product: Expr<'g>, symbol: Expr<'g>) -> (Expr<'g>, Vec<Expr<'g>>) {
    let (varying, fixed): (Vec<_>, Vec<_>) = product
        .factors()
        .into_iter()
        .partition(|f| f.depends_on(symbol));
    (product.graph().product(fixed), varying)
}
