//! Forms of `1 - x` and `ln(x)` for an `x` near 1.

use relform_algebra::{Expr, Function, Kind, Range};
use relform_tape::Kernel;

use super::Stabiliser;

/// Up to this exponent, `1 - x^n` is written as `(1 - x)*(1 + x + ...)`.
const MAX_GEOMETRIC: i64 = 4;

impl<'g> Stabiliser<'g> {
    /// `c - c*x`, as `c` times the complement of `x`.
    pub(super) fn by_complement(&mut self, sum: Expr<'g>) -> Option<Expr<'g>> {
        let &[constant, other] = &sum.terms()[..] else {
            return None;
        };
        let x = -other / constant.as_number().map(|_| constant)?;
        x.split_coefficient()
            .0
            .is_one()
            .then(|| constant * self.complement(x))
    }

    fn complement(&mut self, x: Expr<'g>) -> Expr<'g> {
        match x.kind() {
            Kind::Mul(factors) => {
                let (left, right) = factors.split_at(factors.len() / 2);
                let [left, right] =
                    [left, right].map(|half| self.graph.product(half.iter().copied()));
                self.complement(left) + self.improve(left) * self.complement(right)
            }
            Kind::Apply(Function::Exp, arguments) => self.one_minus_exp(arguments[0]),
            Kind::Pow(base, exponent) => match exponent.as_integer() {
                Some(n @ 2..=MAX_GEOMETRIC) => {
                    let stable = self.improve(*base);
                    self.complement(*base) * self.graph.sum((0..n).map(|k| stable.powi(k)))
                }
                Some(-1) => -self.complement(*base) / self.improve(*base),
                _ => {
                    let log = self.improve(base.ln());
                    if exponent.range().is_nonzero() || super::plain::has_pole(*exponent) {
                        return self.one_minus_exp(*exponent * log);
                    }
                    // 0^0 is 1.
                    let (log, exponent) = (self.plain(log), self.plain(*exponent));
                    let product = self.tape.mul0(exponent, log);
                    let result = self.tape.one_minus_exp(product);
                    self.sealed(result, Range::REAL)
                }
            },
            Kind::Apply(Function::IfLess, arguments) => {
                self.improve(arguments[0].if_less(arguments[1], 1 - arguments[2], 1 - arguments[3]))
            }
            Kind::Apply(function @ (Function::Min | Function::Max), arguments) => {
                let opposite = if *function == Function::Min {
                    Function::Max
                } else {
                    Function::Min
                };
                self.improve(Expr::apply(
                    opposite,
                    arguments.iter().map(|&x| 1 - x).collect(),
                ))
            }
            Kind::Apply(function, arguments) => match function.complement(arguments) {
                Some(complement) => self.improve(complement),
                None => 1 - x,
            },
            Kind::Add(_) => self.improve(1 - x),
            _ => 1 - x,
        }
    }

    fn one_minus_exp(&mut self, exponent: Expr<'g>) -> Expr<'g> {
        let exponent = self.improve(exponent);
        -self.factored(Kernel::ExpM1, exponent)
    }

    /// A power by its logarithm, in which a pole of the exponent may cancel.
    pub(super) fn by_exponential(&mut self, power: Expr<'g>) -> Option<Expr<'g>> {
        let (base, exponent) = power.as_power();
        let applies =
            exponent.as_number().is_none() && base.terms().len() > 1 && base.range().is_positive();
        applies.then(|| self.improve((exponent * base.ln()).exp()))
    }

    /// `ln(x)` from `x - 1` where `x` is near 1, or as a sum where `x` would underflow.
    pub(super) fn by_logarithm(&mut self, log: Expr<'g>) -> Option<Expr<'g>> {
        let x = log.arguments_of(Function::Ln)?[0];
        let excess = self.improve(x - 1);
        let near = self.factored(Kernel::Ln1p, excess);
        if self.fault(near) == 0.0 {
            return Some(near);
        }
        let x = self.improve(x);
        let (exponent, rest) = split_exponential(x);
        let [x, near, far] = [x, near, exponent + rest.ln()].map(|expr| self.plain(expr));
        let excess = self.plain(excess);
        self.premises.excesses.insert(x, excess);
        let modest = self.tape.below(x, 2.0, near, far);
        let either = self.tape.below(x, 0.5, far, modest);
        Some(self.sealed(either, log.range()))
    }
}

/// The exponent of a product's exponential factor, or 0, and the other factors.
pub(super) fn split_exponential(product: Expr) -> (Expr, Expr) {
    let graph = product.graph();
    let exponent = product
        .factors()
        .into_iter()
        .find_map(|factor| factor.arguments_of(Function::Exp));
    exponent.map_or((graph.zero(), product), |exponent| {
        let others = product
            .factors()
            .into_iter()
            .filter(|factor| factor.arguments_of(Function::Exp).is_none());
        (exponent[0], graph.product(others))
    })
}
