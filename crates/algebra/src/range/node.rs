//! The range of each kind of node.

use super::{End, Range};
use crate::{Binder, Expr, Function, Kind};

impl Range {
    /// The range of a new node, from those of its operands.
    pub(crate) fn of<'g>(kind: &Kind<'g>) -> Range {
        let combine = |operands: &[Expr<'g>], step: fn(Range, Range) -> Range| {
            operands
                .iter()
                .map(|operand| operand.range())
                .reduce(step)
                .unwrap_or(Range::REAL)
        };
        match kind {
            Kind::Number(value) => Range::around(value),
            Kind::Symbol(symbol) => symbol.range(),
            Kind::Add(terms) => combine(terms, Range::plus),
            Kind::Mul(factors) => combine(factors, Range::times),
            Kind::Pow(base, exponent) => base.range().power(*exponent),
            Kind::Apply(Function::Min, operands) => {
                combine(operands, |a, b| a.hull(b).below(a, false).below(b, false))
            }
            Kind::Apply(Function::Max, operands) => {
                combine(operands, |a, b| a.hull(b).above(a, false).above(b, false))
            }
            Kind::Apply(function, operands) => Range::of_function(*function, operands),
            Kind::Bind(binding) => {
                let body = binding.body.range();
                let forward =
                    binding.upper.range().lower.value >= binding.lower.range().upper.value;
                let whole = body.whole && binding.binder != Binder::Integral;
                match binding.binder {
                    Binder::Root => Range {
                        whole: false,
                        ..binding.lower.range().hull(binding.upper.range())
                    },
                    Binder::Product if Range::UNIT.contains(body) => Range::UNIT,
                    Binder::Product if body.is_positive() => Range {
                        whole,
                        ..Range::POSITIVE
                    },
                    Binder::Integral if !forward => Range::REAL,
                    _ if body.is_nonnegative() => Range {
                        whole,
                        ..Range::NONNEGATIVE
                    },
                    Binder::Sum if body.is_nonpositive() => Range::NONNEGATIVE.negated(),
                    _ => Range::REAL,
                }
            }
            Kind::Infinity => Range::new(End::open(f64::MAX), Range::REAL.upper),
            Kind::Undefined => Range::REAL,
        }
    }

    fn of_function(function: Function, operands: &[Expr]) -> Range {
        let first = operands
            .first()
            .map_or(Range::REAL, |operand| operand.range());
        let rounded = |round: fn(f64) -> f64| {
            let end = |end: End| End {
                value: round(end.value),
                open: end.value.is_infinite(),
            };
            Range {
                lower: end(first.lower),
                upper: end(first.upper),
                whole: true,
            }
        };
        match function {
            Function::Exp => first.exp(),
            Function::Ln => first.ln(),
            Function::Abs => first.magnitude(),
            Function::Floor => rounded(f64::floor),
            Function::Ceil => rounded(f64::ceil),
            Function::IfLess => operands[2].range().hull(operands[3].range()),
            Function::Pi => Range::new(
                End::open(std::f64::consts::PI),
                End::open(std::f64::consts::PI.next_up()),
            ),
            Function::Gamma if first.is_nonnegative() => Range::POSITIVE,
            Function::Binomial if Range::COUNT.contains(first) && operands[1].range().whole => {
                Range::COUNT
            }
            Function::GammaP | Function::GammaQ | Function::BetaI => Range::UNIT,
            Function::Item => first,
            Function::Length => Range::COUNT,
            _ => Range::REAL,
        }
    }
}
