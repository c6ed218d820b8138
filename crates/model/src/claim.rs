//! Claims, ready to be judged.

use relform_algebra::{Expr, Graph, Rational};
use relform_syntax::Diagnostic;

use crate::{Condition, Dimension, Input, Parameter};

/// A statement that two numbers stand in some relation.
#[derive(Clone, Debug)]
pub struct Claim<'g> {
    /// The text in its quotes.
    pub id: String,
    /// Its doc comment; empty if it has none.
    pub doc: String,
    /// The note, if it is marked as a known erratum.
    pub erratum: Option<String>,
    /// Its parameters. With time and the inputs, they are all the symbols of its sides.
    pub parameters: Vec<Parameter<'g>>,
    /// What it assumes of them.
    pub conditions: Vec<Condition<'g>>,
    /// Its uncertain inputs.
    pub inputs: Vec<Input<'g>>,
    /// The left side and its dimension.
    pub left: (Expr<'g>, Dimension),
    /// What is claimed of the sides.
    pub relation: Relation<'g>,
    /// The right side and its dimension; for `prints`, the printed number.
    pub right: (Expr<'g>, Dimension),
    /// Where dimensions clash inside a side, left side first. Past such a place, the side is worked
    /// out on the numbers of hours. A bare 0 has been given the dimension of the other side.
    pub faults: Vec<DimensionFault>,
    /// Whether a side took a limit, an integral or an endless sum. If so, it may be wrong where a
    /// parameter is at an end of its range, and [`Model::pinned`](crate::Model::pinned) gives it there.
    pub takes_limit: bool,
    /// What its sides take for granted.
    pub provisos: Vec<Proviso<'g>>,
    /// Whether it is about all blocks and has been worked out for some, so that it can only be refuted.
    pub is_sample: bool,
    /// Whether its sides are functions of the lifetimes of its blocks, whose means are the sides as written.
    pub is_about_lifetimes: bool,
}

/// Something that was taken for granted when a side of a [`Claim`] was worked out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Proviso<'g> {
    /// It may also hold the variable of a sum or an integral, and then speaks of all its values.
    pub expr: Expr<'g>,
    /// What is taken for granted of it.
    pub granted: Granted,
    /// Whether it comes from the left side.
    pub in_left: bool,
}

/// What a [`Proviso`] says of its expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Granted {
    /// Where it is below 0 the side has no value, as under a root.
    NotNegative,
    /// Where it is 0 the side has no value, and it may be 0 throughout a region.
    Divisor,
    /// Where it is 0, a limit in the side may have another value.
    Generic,
    /// The same of a long run, whose forms and code therefore have the condition that it is not 0.
    LongRun,
    /// It is an integral, an endless sum or a choice of infinity, and may cancel only where it is finite.
    Finite,
    /// It stands for the argument of a root or a logarithm, whose sign on the way to a limit was not found.
    UnknownSign,
}

impl Granted {
    /// Whether it marks a place at which a limit may jump.
    pub fn is_generic(self) -> bool {
        matches!(self, Granted::Generic | Granted::LongRun)
    }
}

/// Two dimensions that should be one, inside a side of a [`Claim`].
#[derive(Clone, Debug)]
pub struct DimensionFault {
    /// Whether it is in the left side, which no correction replaces.
    pub in_left: bool,
    /// The cause, with a label on each operand.
    pub diagnostic: Diagnostic,
}

/// What a [`Claim`] says.
#[derive(Clone, Debug)]
pub enum Relation<'g> {
    /// `==`
    Equal,
    /// `<=`
    AtMost,
    /// `>=`
    AtLeast,
    /// `<`
    Less,
    /// `>`
    Greater,
    /// `~ ... as x -> point`
    Approximately(Limit<'g>),
    /// `~ ... within share`
    Within(Rational),
    /// `prints`
    Prints {
        /// One unit of the last printed digit, in hours or per hour.
        last_digit: Rational,
    },
}

/// Where an approximation is to hold.
#[derive(Clone, Debug)]
pub struct Limit<'g> {
    /// The parameters, or time, that go there in any fixed ratio. There is at least one.
    pub symbols: Vec<Expr<'g>>,
    /// A number, or infinity.
    pub towards: Expr<'g>,
    /// The last power of the distance through which the series must agree, if the claim names one.
    pub order: Option<i64>,
}

impl std::fmt::Display for Limit<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let names: Vec<String> = self.symbols.iter().map(Expr::to_string).collect();
        write!(f, "as {} -> {}", names.join(", "), self.towards)
    }
}

impl<'g> Claim<'g> {
    /// The variables that go to a limit, if it is such an approximation.
    pub fn moving(&self) -> &[Expr<'g>] {
        match &self.relation {
            Relation::Approximately(limit) => &limit.symbols,
            _ => &[],
        }
    }

    /// The graph of its expressions.
    pub fn graph(&self) -> Graph<'g> {
        self.left.0.graph()
    }
}
