//! What is known of one step over the whole domain, and how each kind of step passes it on.

use super::{Accuracy, Obstacle, TOLERANCE, Variable};
use crate::interval::Interval;
use crate::steps::kernel::Gain;
use crate::{Fold, Id, Kernel, Op, Routine, is_short};

/// A difference keeps its bound if one side is at most this share of the other.
const GREATEST_SHARE: f64 = 0.99;

/// The size against which an error is bounded, from the best to the worst.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Scale {
    Value,
    /// The sum of the magnitudes of its terms, where a logarithm counts as 1 at least. That is all
    /// that an exponent needs.
    Terms,
    Unbounded,
}

/// The worst thing on which a bound relies.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Basis {
    Proof,
    Check,
    Routine,
}

/// The error is at most `roundings*x^degree` roundings of `scale`. See [`Accuracy::Proved`].
#[derive(Clone, Copy)]
pub(super) struct Fact {
    pub(super) range: Interval,
    pub(super) is_whole: bool,
    /// Whether it is a polynomial in the variables. Any other factor may be a pole that hides a
    /// cancellation in an exponent.
    is_polynomial: bool,
    scale: Scale,
    basis: Basis,
    roundings: f64,
    degree: u32,
}

fn worse<T: PartialOrd>(a: T, b: T) -> T {
    if a < b { b } else { a }
}

impl Fact {
    pub(super) const UNKNOWN: Fact = Fact {
        range: Interval::REAL,
        is_whole: false,
        is_polynomial: false,
        scale: Scale::Unbounded,
        basis: Basis::Proof,
        roundings: 1.0,
        degree: 0,
    };

    pub(super) fn given(
        Variable {
            range,
            is_whole,
            roundings,
        }: Variable,
    ) -> Fact {
        Fact {
            range,
            is_whole,
            is_polynomial: true,
            scale: Scale::Value,
            roundings: if is_whole { 0.0 } else { roundings },
            ..Fact::UNKNOWN
        }
    }

    pub(super) fn accuracy(self) -> Accuracy {
        let Fact {
            roundings, degree, ..
        } = self;
        match self.basis {
            _ if !self.is_relative() => Accuracy::UNKNOWN,
            Basis::Proof => Accuracy::Proved { roundings, degree },
            Basis::Check => Accuracy::Checked,
            Basis::Routine => Accuracy::Probed(Obstacle::Routine),
        }
    }

    pub(super) fn is_relative(self) -> bool {
        self.scale == Scale::Value && self.roundings.is_finite()
    }

    fn is_exact(self) -> bool {
        self.scale == Scale::Value && self.roundings == 0.0
    }

    fn has_one_sign(self) -> bool {
        self.range.lower >= 0.0 || self.range.upper <= 0.0
    }

    pub(super) fn within(self, range: Interval) -> Fact {
        Fact {
            range: self.range.within(range),
            ..self
        }
    }

    /// A logarithm that keeps away from 0 has a relative error, since its terms count as exponents.
    pub(super) fn as_logarithm_within(self, range: Interval) -> Fact {
        match self.scale {
            Scale::Terms => Fact {
                scale: Scale::Value,
                roundings: self.roundings / range.abs().lower,
                ..self.repeated().within(range)
            },
            _ => self.within(range),
        }
    }

    /// With its error taken as many times as a count or an exponent says.
    pub(super) fn repeated(self) -> Fact {
        Fact {
            degree: self.degree + 1,
            ..self
        }
    }

    pub(super) fn past_routine(self) -> Fact {
        Fact {
            basis: Basis::Routine,
            ..self
        }
    }

    /// What holds of both, for a result in `range`.
    fn and(self, other: Fact, range: Interval) -> Fact {
        Fact {
            range,
            is_whole: self.is_whole && other.is_whole,
            is_polynomial: self.is_polynomial && other.is_polynomial,
            scale: worse(self.scale, other.scale),
            basis: worse(self.basis, other.basis),
            roundings: self.roundings.max(other.roundings),
            degree: self.degree.max(other.degree),
        }
    }

    /// No longer a whole number or a polynomial, and without a bound unless `is_bounded`.
    fn transcendental(self, is_bounded: bool) -> Fact {
        Fact {
            is_whole: false,
            is_polynomial: false,
            scale: if is_bounded {
                self.scale
            } else {
                Scale::Unbounded
            },
            ..self
        }
    }

    fn rounded(self, roundings: f64) -> Fact {
        Fact {
            roundings: if self.is_whole { 0.0 } else { roundings },
            ..self
        }
    }

    /// For arithmetic and kernels; nothing is known of any other step.
    pub(super) fn of_step(op: &Op, of: &dyn Fn(Id) -> Fact) -> Fact {
        match *op {
            Op::Constant(bits) => {
                let value = f64::from_bits(bits);
                Fact::given(Variable {
                    range: Interval::point(value),
                    is_whole: value.fract() == 0.0 && value.abs() < 1e9,
                    roundings: match value {
                        _ if value.is_nan() => f64::INFINITY,
                        _ if is_short(value) => 0.0,
                        _ => 1.0,
                    },
                })
            }
            Op::Neg(a) => of(a).negated(),
            Op::Add(a, b) => of(a).plus(of(b)),
            Op::Sub(a, b) => of(a).plus(of(b).negated()),
            Op::Mul(a, b) if a == b => {
                let base = of(a);
                base.times(base).within(Interval::NONNEGATIVE)
            }
            Op::Mul(a, b) => of(a).times(of(b)),
            Op::Div(a, b) => of(a).over(of(b)),
            Op::Call(kernel, ref arguments) => Fact::of_call(
                kernel,
                &arguments.iter().map(|&id| of(id)).collect::<Vec<_>>(),
            ),
            _ => Fact::UNKNOWN,
        }
    }

    fn negated(self) -> Fact {
        Fact {
            range: -self.range,
            ..self
        }
    }

    fn plus(self, other: Fact) -> Fact {
        let (a, b) = (self.range, other.range);
        let sum = self.and(other, a + b);
        let agree = (a.lower >= 0.0 && b.lower >= 0.0) || (a.upper <= 0.0 && b.upper <= 0.0);
        if sum.scale != Scale::Value || sum.is_exact() || agree {
            return sum.rounded(sum.roundings + 1.0);
        }
        for (large, small) in [(self, other), (other, self)] {
            let share = small.range.magnitude() / large.range.abs().lower;
            if share <= GREATEST_SHARE {
                return sum
                    .rounded((large.roundings + share * small.roundings) / (1.0 - share) + 1.0);
            }
        }
        Fact {
            scale: Scale::Terms,
            ..sum.rounded(sum.roundings + 1.0)
        }
    }

    fn times(self, other: Fact) -> Fact {
        let is_power_of_two =
            |x: Fact| x.is_exact() && x.range.is_point() && x.range.lower.to_bits() << 12 == 0;
        let own = if is_power_of_two(self) || is_power_of_two(other) {
            0.0
        } else {
            1.0
        };
        let product = self
            .and(other, self.range * other.range)
            .rounded(self.roundings + other.roundings + own);
        let is_plain = |x: Fact| {
            x.scale == Scale::Value && (x.is_polynomial || x.range.magnitude().is_finite())
        };
        match product.scale == Scale::Value || is_plain(self) || is_plain(other) {
            true => product,
            false => product.transcendental(false),
        }
    }

    fn over(self, divisor: Fact) -> Fact {
        let inverse = Fact {
            range: Interval::ONE / divisor.range,
            is_polynomial: divisor.range.is_point(),
            ..divisor.transcendental(divisor.is_relative())
        };
        self.times(inverse)
            .rounded(self.roundings + divisor.roundings + 1.0)
    }

    /// Near a tie, the choice is that for arguments within their own rounding.
    pub(super) fn select(operands @ [a, b, then, otherwise]: [Fact; 4]) -> Fact {
        let either = match (a.range, b.range) {
            (a, b) if a.upper < b.lower => then,
            (a, b) if a.lower >= b.upper => otherwise,
            _ => then.and(otherwise, Interval::select(operands.map(|x| x.range))),
        };
        match worse(a.scale, b.scale) {
            Scale::Unbounded => either.transcendental(false),
            _ => either,
        }
    }

    fn of_call(kernel: Kernel, arguments: &[Fact]) -> Fact {
        let ranges: Vec<Interval> = arguments.iter().map(|x| x.range).collect();
        let (range, entry) = (kernel.enclose(&ranges), kernel.entry());
        let exact = Fact::given(Variable {
            range,
            is_whole: true,
            roundings: 0.0,
        });
        match (kernel, arguments) {
            (Kernel::Product0, &[a, b]) => return a.times(b),
            (Kernel::Abs | Kernel::Min | Kernel::Max, &[a, .., b] | &[a @ b]) => {
                return a.and(b, range);
            }
            (Kernel::Floor | Kernel::Ceil, [x]) if x.scale != Scale::Unbounded => return exact,
            _ => {}
        }
        let mut result = exact.transcendental(true).rounded(entry.error.result);
        for (position, x) in arguments.iter().enumerate() {
            let own = if x.is_whole {
                0.0
            } else {
                entry.error.of_argument(position)
            };
            if x.is_exact() && own == 0.0 {
                continue;
            }
            let (factor, degree, scale) = match ((entry.gain)(&ranges, position), x.scale) {
                (Gain::Exponent, Scale::Value | Scale::Terms) => (1.0, 1, Scale::Value),
                (Gain::Bounded(factor), Scale::Value) => (factor, 0, Scale::Value),
                (Gain::Growing(factor), Scale::Value) => (factor, 1, Scale::Value),
                (Gain::Logarithm, Scale::Value) => (1.0, 0, Scale::Terms),
                _ => (1.0, 0, Scale::Unbounded),
            };
            let share = Fact {
                degree: x.degree + degree,
                scale,
                ..*x
            };
            result = result
                .and(share, range)
                .rounded(result.roundings + factor * (x.roundings + own));
        }
        result
    }

    pub(super) fn folded(fold: Fold, lower: Fact, upper: Fact, body: Fact) -> Fact {
        let any_multiple = Interval::NONNEGATIVE * body.range;
        let result = match fold {
            Fold::Sum => Fact {
                range: any_multiple,
                scale: if body.has_one_sign() || body.is_whole {
                    body.scale
                } else {
                    worse(body.scale, Scale::Terms)
                },
                ..body.rounded(body.roundings + 1.0)
            }
            .with_degree(body.degree.max(1)),
            Fold::Product => Fact {
                range: match (body.range.lower, body.range.upper) {
                    (0.0.., ..=1.0) => Interval::UNIT,
                    (0.0.., _) => Interval::NONNEGATIVE,
                    _ => Interval::REAL,
                },
                ..body
                    .transcendental(body.is_relative())
                    .rounded(body.roundings + 1.0)
                    .repeated()
            },
            Fold::Integral(_) => Fact {
                range: (upper.range - lower.range) * any_multiple,
                basis: worse(body.basis, Basis::Check),
                ..body
                    .transcendental(body.is_relative() && body.has_one_sign())
                    .rounded(body.roundings + Routine::ROUNDINGS)
            },
            Fold::Root => Fact::UNKNOWN.within(lower.range.hull(upper.range)),
        };
        match worse(lower.scale, upper.scale) {
            Scale::Value => result,
            _ => result.transcendental(false),
        }
    }

    fn with_degree(self, degree: u32) -> Fact {
        Fact { degree, ..self }
    }

    /// For a routine that never subtracts, and so at most adds up the errors of its arguments twice.
    pub(super) fn of_routine(arguments: impl IntoIterator<Item = Fact>) -> Fact {
        let range = Interval::NONNEGATIVE;
        let own = Fact::given(Variable {
            range,
            is_whole: false,
            roundings: Routine::ROUNDINGS,
        });
        let add = |all: Fact, x: Fact| all.and(x, range).rounded(all.roundings + 2.0 * x.roundings);
        let all = arguments.into_iter().fold(own, add);
        all.transcendental(all.is_relative())
    }

    /// See [`Lemma::Gain`](super::Lemma::Gain).
    pub(super) fn gained(gain: f64, inputs: impl Iterator<Item = Fact>) -> Fact {
        let range = Interval::NONNEGATIVE;
        let none = Fact::given(Variable {
            range,
            is_whole: false,
            roundings: 0.0,
        });
        let add = |all: Fact, x: Fact| {
            all.and(x, range)
                .rounded(all.roundings + gain * (1.0 + x.roundings))
        };
        let all = inputs.fold(none, add);
        all.transcendental(all.is_relative())
    }

    /// See [`Lemma::Checked`](super::Lemma::Checked).
    pub(super) fn checked(self) -> Fact {
        Fact {
            basis: worse(self.basis, Basis::Check),
            ..self
        }
    }

    /// For a formula of these inputs that changes to arbitrary precision where it must.
    pub(super) fn refined(inputs: Vec<Fact>, range: Interval) -> Fact {
        let all = Fact::of_routine(inputs);
        Fact {
            range,
            basis: worse(all.basis, Basis::Check),
            roundings: TOLERANCE,
            ..all
        }
    }
}
