//! Numbers, sums, products and powers.

use dashu_base::{BitTest, UnsignedAbs};
use relform_algebra::{Expr, Graph, Integer, Rational};
use relform_syntax::{Diagnostic, Span, tree};

use super::Elaborator;
use super::fault::{Fault, Outcome};
use super::scope::Scope;
use super::term::Number;
use crate::limits::{MAX_NUMBER_DIGITS, MAX_POWER};

pub(super) fn literal<'g>(graph: Graph<'g>, written: &tree::Number) -> Expr<'g> {
    let digits: Integer = written.digits.parse().unwrap_or_default();
    graph.number(Rational::from(digits) * last_digit(written))
}

/// One unit of the last digit.
pub(super) fn last_digit(written: &tree::Number) -> Rational {
    Rational::from(10).pow(written.exponent as isize)
}

/// About how many decimal digits the longer half of a fraction has.
pub(super) fn digits(value: &Rational) -> usize {
    let above = value.numerator().unsigned_abs().bit_len();
    above.max(value.denominator().bit_len()) * 3 / 10
}

pub(super) fn too_many_digits(span: Span) -> Fault {
    let message = format!("this number has more digits than the limit of {MAX_NUMBER_DIGITS}");
    Diagnostic::error(message).at(span).into()
}

impl<'g> Elaborator<'_, 'g> {
    pub(super) fn sum(
        &mut self,
        terms: &[tree::Operand],
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        let mut numbers = Vec::with_capacity(terms.len());
        for term in terms {
            let number = self.number(&term.value, scope)?;
            let signed = number.map(|value| if term.inverse { -value } else { value });
            numbers.push((signed, term.value.span));
        }
        let power = self.agree_all(&numbers, "be added or subtracted", scope)?;
        let values = numbers.iter().map(|(number, _)| number.value).collect();
        let span = terms[0].value.span.to(terms[terms.len() - 1].value.span);
        let value = self.combine(values, Graph::sum, span)?;
        Ok(Number { value, power })
    }

    /// The dimension that all of `numbers` share.
    pub(super) fn agree_all(
        &mut self,
        numbers: &[(Number<'g>, Span)],
        what: &str,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Expr<'g>> {
        let Some(&first) = numbers.iter().find(|(number, _)| !number.is_flexible()) else {
            return Ok(self.graph.zero());
        };
        for &other in numbers {
            self.agree([first, other], what, scope)?;
        }
        Ok(first.0.power)
    }

    /// Adds or multiplies in stages, so that an exact number is refused while it is still bearable.
    pub(super) fn combine(
        &mut self,
        values: Vec<Expr<'g>>,
        join: fn(Graph<'g>, Vec<Expr<'g>>) -> Expr<'g>,
        span: Span,
    ) -> Outcome<Expr<'g>> {
        const STAGE: usize = 8;
        if values.len() <= STAGE {
            return Ok(join(self.graph, values));
        }
        let mut joined = Vec::with_capacity(values.len().div_ceil(STAGE));
        for stage in values.chunks(STAGE) {
            joined.push(join(self.graph, stage.to_vec()));
            self.measure(joined[joined.len() - 1], span)?;
        }
        self.combine(joined, join, span)
    }

    pub(super) fn product(
        &mut self,
        factors: &[tree::Operand],
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        let (mut values, mut powers) = (Vec::new(), Vec::new());
        for (place, factor) in factors.iter().enumerate() {
            let own = match factor.inverse {
                true => self.own_divisor(&factors[place - 1].value, &factor.value, scope),
                false => None,
            };
            let Number { value, power } =
                self.number(own.as_ref().unwrap_or(&factor.value), scope)?;
            if factor.inverse {
                self.grant_divisor(value, factor.value.span);
            }
            values.push(if factor.inverse { 1 / value } else { value });
            if !power.is_zero() {
                powers.push(if factor.inverse { -power } else { power });
            }
        }
        let span = (factors[0].value.span).to(factors[factors.len() - 1].value.span);
        Ok(Number {
            value: self.combine(values, Graph::product, span)?,
            power: self.graph.sum(powers),
        })
    }

    pub(super) fn power(
        &mut self,
        base: &tree::Expr,
        exponent: &tree::Expr,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        let span = base.span.to(exponent.span);
        let base = self.number(base, scope)?;
        let found = (self.number(exponent, scope)?, exponent.span);
        let place = || "an exponent".to_owned();
        let exponent = self.expect(found, self.graph.zero(), place, scope)?.value;
        let (size, range) = (base.value.abs().range(), exponent.range());
        let least_exponent = range.lower.value.max(-range.upper.value);
        if least_exponent > MAX_POWER && !exponent.is_infinite() {
            let message = format!("this exponent is past the limit of {MAX_POWER:e}");
            return Err(Diagnostic::error(message).at(found.1).into());
        }
        let least_growth = match range.is_positive() {
            true => size.lower.value.log10(),
            false => -size.upper.value.log10(),
        };
        let is_finite = least_growth.is_finite() && !exponent.is_infinite();
        if is_finite && least_growth.max(0.0) * least_exponent > MAX_NUMBER_DIGITS as f64 {
            return Err(too_many_digits(span));
        }
        self.grant_power(base.value, exponent, span);
        Ok(Number {
            value: base.value.pow(exponent),
            power: match base.power.is_zero() || exponent.is_undefined() {
                true => base.power,
                false => base.power * exponent,
            },
        })
    }
}
