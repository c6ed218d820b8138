//! The operations that a tape can hold. Each is one floating-point step, or one call of the runtime.

use crate::{Kernel, Layout};

/// A place on a [`Tape`](crate::Tape). Operands always come before the step that uses them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Id(pub(crate) u32);

impl Id {
    /// Its position on the tape.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// One step. Its value is a number, unless it [is an array](Op::is_array).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    /// A number, as the bits of an `f64`. It may be infinite or NaN.
    Constant(u64),
    /// The variable of the program at this position, which is no list.
    Parameter(usize),
    /// The time `t`.
    Time,
    /// The variable of the enclosing [`Loop`] of this level.
    Running(u32),
    /// An item, counted from 1, of the list variable at this position. NaN if there is none.
    Item(usize, Id),
    /// The length of the list variable at this position.
    Length(usize),
    /// `a + b`
    Add(Id, Id),
    /// `a - b`
    Sub(Id, Id),
    /// `a * b`
    Mul(Id, Id),
    /// `a / b`
    Div(Id, Id),
    /// `-a`
    Neg(Id),
    /// `[a, b, x, y]`: `x` if `a < b`, else `y`. The value that is not taken may be NaN.
    Select([Id; 4]),
    /// A scalar kernel of the runtime.
    Call(Kernel, Vec<Id>),
    /// A sum, product, integral or root.
    Fold(Fold, Loop),
    /// Numbers laid end to end, for a [`Routine`].
    Array(Vec<Piece>),
    /// A routine of the runtime, on the arguments that its variant lists.
    Run(Routine, Vec<Id>),
    /// One result of an [`Op::Run`] or of an integral, counted from 0.
    Pick(Id, usize),
}

/// A body that is worked out for many values of [`Op::Running`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Loop {
    /// The level of its variable, which is above that of every other variable free in the body.
    pub level: u32,
    /// The first value.
    pub lower: Id,
    /// The last value.
    pub upper: Id,
    /// The result for one value.
    pub body: Id,
}

/// What an [`Op::Fold`] makes of its loop.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Fold {
    /// The sum in steps of 1, both limits included; 0 if there is no step.
    Sum,
    /// The product likewise; 1 if there is no step.
    Product,
    /// The results of `quadrature`. The body is an [`Op::Array`]: the row that the layout describes.
    Integral(Layout),
    /// `root(lower, upper, body)`
    Root,
}

/// A stretch of an [`Op::Array`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Piece {
    /// One number.
    One(Id),
    /// One number for each step of 1. Only the arrays of a chain and the inputs of a formula have these.
    Each(Loop),
}

/// A routine of the runtime that takes arrays. `scratch` and `out` are left to the caller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Routine {
    /// `(rates, t)` gives `[P, Q, f, h]`.
    Chain,
    /// `(rates, directions, t)` gives `[dP, df, dh]`.
    ChainDerivative,
    /// `(node, ...)` gives, for each of them, the divided difference of `exp` at all and at that one again.
    DividedTwice,
    /// `(node, ...)` gives, for each of them, the divided difference of `exp` at that one and those before it.
    DividedPrefixes,
    /// For so many up states, `(rates, t)` gives `[P, Q, f, h]`.
    Markov(usize),
    /// `(rates, directions, t)` gives `[dP, df, dh]`.
    MarkovDerivative(usize),
    /// `(rates)` gives `[mttf]`.
    MarkovMttf(usize),
    /// `(rates, directions)` gives `[d mttf]`.
    MarkovMttfDerivative(usize),
    /// For the tape's diagram at this position, `(p, q)` gives `[P, Q, importances...]`.
    Diagram(usize),
    /// `(p, q, direction)` gives the change of each importance.
    DiagramDerivative(usize),
    /// `(q, logs, hazards, their two derivatives, P)` gives `[ln P, h, their two derivatives]` once `P` is tiny.
    DiagramLate(usize),
    /// For the tape's formula at this position, `(inputs, value, roundings, size)` gives `[value]` with all its
    /// digits, or with those that count beside `size`.
    Refine(usize),
    /// `(table, table)` gives the table of the sum of two lifetimes.
    Convolve,
    /// `(table, count)` gives the table of the sum of so many lifetimes of one law.
    ConvolveCopies,
    /// `(table, t)` gives `[P, Q, f]`, and a number whose whole part changes at each breakpoint.
    TableCurves,
    /// For the tape's [chain](crate::SparseChain) at this position, `(numbers, directions, when)` gives three mean
    /// rewards and then their derivatives. `when` is `[t, dt, is_total, has_directions]`.
    Sparse(usize),
    /// The same for up to so many states in a row, from `(births, deaths, their directions, when)`. The number of
    /// up states is added to `when`.
    BirthDeath(usize),
}

impl Fold {
    /// Every fold.
    pub const ALL: [Fold; 4] = [
        Fold::Sum,
        Fold::Product,
        Fold::Integral(Layout::PLAIN),
        Fold::Root,
    ];
}

impl Op {
    /// Its value, if it is a constant.
    pub fn constant(&self) -> Option<f64> {
        match self {
            Op::Constant(bits) => Some(f64::from_bits(*bits)),
            _ => None,
        }
    }

    /// Whether its value is an array, and no number.
    pub fn is_array(&self) -> bool {
        matches!(
            self,
            Op::Array(_) | Op::Run(..) | Op::Fold(Fold::Integral(_), _)
        )
    }

    /// The most roundings that it adds to its result by itself.
    pub fn roundings(&self) -> f64 {
        match self {
            Op::Call(kernel, _) => kernel.entry().error.result,
            Op::Fold(Fold::Root, _) | Op::Pick(..) => Routine::ROUNDINGS,
            _ => 1.0,
        }
    }

    /// Its loops, in order.
    pub fn loops(&self) -> Vec<Loop> {
        match self {
            Op::Fold(_, each) => vec![*each],
            Op::Array(pieces) => pieces
                .iter()
                .filter_map(|piece| match piece {
                    Piece::Each(each) => Some(*each),
                    Piece::One(_) => None,
                })
                .collect(),
            _ => Vec::new(),
        }
    }

    /// Visits each operand. With the body of a loop comes that loop's level.
    pub fn for_each_operand(&self, mut visit: impl FnMut(Id, Option<u32>)) {
        fn visit_loop(each: &Loop, visit: &mut impl FnMut(Id, Option<u32>)) {
            visit(each.lower, None);
            visit(each.upper, None);
            visit(each.body, Some(each.level));
        }
        match self {
            Op::Constant(_) | Op::Parameter(_) | Op::Time | Op::Running(_) | Op::Length(_) => {}
            Op::Item(_, a) | Op::Neg(a) | Op::Pick(a, _) => visit(*a, None),
            Op::Add(a, b) | Op::Sub(a, b) | Op::Mul(a, b) | Op::Div(a, b) => {
                visit(*a, None);
                visit(*b, None);
            }
            Op::Select(operands) => operands.iter().for_each(|&a| visit(a, None)),
            Op::Call(_, operands) | Op::Run(_, operands) => {
                operands.iter().for_each(|&a| visit(a, None));
            }
            Op::Fold(_, each) => visit_loop(each, &mut visit),
            Op::Array(pieces) => {
                for piece in pieces {
                    match piece {
                        Piece::One(a) => visit(*a, None),
                        Piece::Each(each) => visit_loop(each, &mut visit),
                    }
                }
            }
        }
    }
}
