//! The range of each kind of node.

use super::{End, Range};
use crate::{Binder, Expr, Kind};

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
            Kind::Apply(function, operands) => {
                function.image(&operands.iter().map(|x| x.range()).collect::<Vec<_>>())
            }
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
                    // An endless product of positive factors may come to 0.
                    Binder::Product if body.is_positive() && !binding.upper.is_infinite() => {
                        Range {
                            whole,
                            ..Range::POSITIVE
                        }
                    }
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
}
