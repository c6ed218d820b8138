//! The scalar kernels of the runtime, as a tape knows them. All that differs between kernels is in
//! [`table`], so that a new one is one entry there.

mod derivative;
pub(crate) mod inherited;
mod table;

use relform_runtime::kernel;

use crate::number::{Conditioning, Interval, Rounded};
use crate::{Id, Tape};

pub use table::Kernel;

/// The most that a kernel's own rounding adds to its result.
///
/// The result is within `result` roundings of the true value at some arguments that differ from the
/// given ones only as `argument` says. No kernel has a relative error at a zero such as that of
/// `polygamma(0, x)`, or far in a tail, but each has an error of this form.
#[derive(Clone, Copy)]
pub(crate) struct Error {
    pub(crate) result: f64,
    /// The position of an argument, and by how many roundings it may move.
    pub(crate) argument: Option<(usize, f64)>,
}

/// How to find all the values that a kernel takes over a box.
#[derive(Clone, Copy)]
enum Range {
    /// It rises with each argument.
    Rising,
    /// It falls with its one argument.
    Falling,
    /// It rises or falls with each argument while the others are held.
    Monotone,
    /// By this one of the runtime's constants `RULE_*`, which samples it at some points.
    Sampled(usize),
    /// By one that needs no value of it.
    Rule(usize),
}

/// What a kernel makes of the relative error of one argument, all over a box. `x` is the greatest
/// exponent or count in the formula, those in the kernel's own included, and at least 1.
#[derive(Clone, Copy)]
pub(crate) enum Gain {
    /// A relative error at most so many times as great.
    Bounded(f64),
    /// Likewise, times `x`.
    Growing(f64),
    /// The argument is an exponent, whose absolute error becomes a relative one.
    Exponent,
    /// An absolute error of the same size.
    Logarithm,
    /// Anything, as near a zero or a pole.
    Unbounded,
}

/// A kernel on blocks of points, by vector instructions.
#[derive(Clone, Copy)]
pub(crate) enum Vector {
    Unary(fn(&[f64], &mut [f64])),
    Binary(fn(&[f64], &[f64], &mut [f64])),
}

/// A call on a tape, and the argument by which a derivative is wanted.
#[derive(Clone, Copy)]
pub(crate) struct Call<'a> {
    pub(crate) id: Id,
    pub(crate) kernel: Kernel,
    pub(crate) arguments: &'a [Id],
    pub(crate) by: usize,
}

/// Adds the steps of a partial derivative.
type Partial = fn(&mut Tape, Call<'_>) -> Id;

/// The error that a value inherits from its arguments.
type Inherited = fn(&[Rounded], f64, Conditioning) -> f64;

/// What is known of one kernel.
pub(crate) struct Entry {
    /// How many arguments it takes; `None` for any number from 1.
    arity: Option<usize>,
    /// About how many multiplications one call is worth.
    cost: usize,
    value: fn(&[f64]) -> f64,
    pub(crate) vector: Option<Vector>,
    pub(crate) error: Error,
    /// The values that its first arguments can have; the others can have any.
    domain: &'static [Interval],
    /// The values that it can have. If they start at 0, a result of 0 may be an underflow.
    pub(crate) image: Interval,
    range: Range,
    /// For the argument at a position.
    pub(crate) gain: fn(&[Interval], usize) -> Gain,
    pub(crate) derivative: Partial,
    /// Something no smaller than the derivative, if that is cheaper or has fewer poles.
    pub(crate) majorant: Option<Partial>,
    /// The same in floats, times the errors. Without it, the kernel is called again beside its arguments.
    pub(crate) inherited: Option<Inherited>,
}

impl Kernel {
    /// How many arguments it takes; `None` for any number from 1.
    pub fn arity(self) -> Option<usize> {
        self.entry().arity
    }

    /// About how many multiplications one call is worth.
    pub fn cost(self) -> usize {
        self.entry().cost
    }

    /// Its value, as generated code has it.
    pub fn call(self, arguments: &[f64]) -> f64 {
        (self.entry().value)(arguments)
    }
}

impl Kernel {
    /// Whether its range is found from its values at some points.
    pub fn is_sampled(self) -> bool {
        !matches!(self.entry().range, Range::Rule(_))
    }

    /// Its rule for the runtime's `interval_call`, for so many arguments, where its values are asked for by `code`.
    pub fn rule(self, code: usize, count: usize) -> Vec<f64> {
        let Entry {
            range,
            error,
            domain,
            image,
            ..
        } = self.entry();
        let how = match *range {
            Range::Rising => kernel::RULE_RISING,
            Range::Falling => kernel::RULE_FALLING,
            Range::Monotone => kernel::RULE_MONOTONE,
            Range::Sampled(how) | Range::Rule(how) => how,
        };
        let (moved, moves) = error.argument.unwrap_or((count, 0.0));
        let mut rule = [how, code, count].map(|whole| whole as f64).to_vec();
        rule.extend([
            error.result,
            moved as f64,
            moves,
            image.lower,
            image.upper,
            domain.len() as f64,
        ]);
        rule.extend(domain.iter().flat_map(|side| [side.lower, side.upper]));
        rule
    }

    /// All its values over the part of a box that lies in its domain.
    pub fn enclose(self, arguments: &[Interval]) -> Interval {
        let count = arguments.len();
        let mut sides: Vec<f64> = arguments
            .iter()
            .flat_map(|&x| <[f64; 3]>::from(x))
            .collect();
        let call = &mut |_, x: &mut [f64]| x[0] = self.call(x);
        kernel::interval_call(
            &self.rule(0, count),
            0,
            &mut sides,
            &mut vec![0.0; count],
            call,
        )
        .into()
    }
}

impl Error {
    /// By how many roundings the argument at `position` may move.
    pub(crate) fn of_argument(self, position: usize) -> f64 {
        match self.argument {
            Some((moved, roundings)) if moved == position => roundings,
            _ => 0.0,
        }
    }
}
