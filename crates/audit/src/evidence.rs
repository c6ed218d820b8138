//! Verdicts, and the grounds that are shown for them.

use relform_algebra::{Expr, Graph, Rational};
use relform_model::{Dimension, DimensionFault};

use crate::Impasse;

/// How a claim stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Verdict {
    /// It is false.
    Refuted,
    /// Nothing could be shown either way.
    Undecided,
    /// It survived a search, which is no proof.
    Tested,
    /// It is true.
    Proved,
}

/// What is wrong with a refuted claim.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// Two dimensions that should be one differ.
    Dimension,
    /// The relation fails at some point.
    Value,
    /// The sides of an approximation have different leading terms.
    Order,
}

/// The grounds of a verdict.
#[derive(Clone, Debug)]
pub enum Evidence<'g> {
    /// An equation or inequality is proved, by these methods in the order of their first use.
    Proof(Vec<Method>),
    /// The relation held at every point tried.
    Survived {
        /// How many points gave an answer.
        points: usize,
        /// Whether the values rest on quadrature or an endless sum.
        estimate: bool,
    },
    /// It has no general form, and held for so many choices of its counts and lengths.
    SmallCases(usize),
    /// The relation fails at the witness.
    Counterexample,
    /// The dimensions of the left and the right side, which differ.
    Dimensions(Dimension, Dimension),
    /// Dimensions clash inside a side.
    Clash(DimensionFault),
    /// The leading terms of the sides of an approximation.
    Terms(Box<Terms<'g>>),
    /// A printed number beside the computed one.
    Printed(Printed),
    /// Why there is no verdict.
    Undecided(Impasse<'g>),
}

/// A way of proving.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// The difference of the sides has the normal form 0.
    NormalForm,
    /// The signs of terms and factors.
    Signs,
    /// A value at one place, and the derivative from there on.
    Derivative,
    /// The domain was split, and each part proved.
    Cases,
    /// Induction on a count.
    Induction,
    /// Interval arithmetic with outward rounding.
    Bounds,
    /// The terms of sums were shown to be differences.
    Telescoping,
    /// Sums, products or integrals were compared by their terms.
    Termwise,
    /// Both sides solve one differential equation from one start.
    DifferentialEquation,
    /// It holds whatever the lifetimes of its blocks turn out to be.
    Lifetimes,
}

/// A point, and the sides there.
#[derive(Clone, Debug)]
pub struct Witness<'g> {
    /// A value for each parameter, for time if it occurs, and for each uncertain input.
    pub point: Vec<Assignment<'g>>,
    /// The left side, in hours or per hour; NaN if it has no value.
    pub left: f64,
    /// The right side likewise.
    pub right: f64,
    /// Left less right, which is accurate even where the two round to the same float.
    pub difference: f64,
    /// Whether the values rest on quadrature or an endless sum, and so only illustrate.
    pub estimate: bool,
}

/// The value of one name at a [`Witness`].
#[derive(Clone, Debug)]
pub struct Assignment<'g> {
    /// The name.
    pub name: String,
    /// Its symbol.
    pub symbol: Expr<'g>,
    /// Its dimension.
    pub dimension: Dimension,
    /// Whether it is a list.
    pub is_list: bool,
    /// Its value, or the items of a list, in hours or per hour.
    pub values: Vec<Rational>,
}

/// How the sides of an approximation behave near its point.
#[derive(Clone, Debug)]
pub struct Terms<'g> {
    /// The left side's leading terms.
    pub left: Leading<'g>,
    /// The right side's.
    pub right: Leading<'g>,
    /// Whether the limits differ, and not only the terms after them.
    pub limits_differ: bool,
    /// The leading term of left less right, if it was found; 0 if the sides are equal.
    pub error: Option<Expr<'g>>,
    /// The power of the variable in `error`.
    pub error_order: Option<Expr<'g>>,
    /// For an approximation that holds, whether the further terms of a polynomial right side are right too.
    pub later_terms: Option<LaterTerms>,
    /// For one that holds, what must not be 0: there the sides go otherwise, or could not be compared.
    pub exceptions: Vec<Expr<'g>>,
}

/// How the terms that a right side prints after its first varying one compare with the left side's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LaterTerms {
    /// The series agree through the last of them.
    Agree,
    /// They do not.
    Differ,
}

/// A limit, and the first term that varies.
#[derive(Clone, Copy, Debug)]
pub struct Leading<'g> {
    /// The limit, unless the side grows without bound.
    pub limit: Option<Expr<'g>>,
    /// The first varying term, unless the side is constant or the term is not needed.
    pub term: Option<Expr<'g>>,
}

/// A printed number beside the computed one, both in hours or per hour.
#[derive(Clone, Debug)]
pub struct Printed {
    /// The value of the left side, at the midpoints of its uncertain inputs.
    pub computed: f64,
    /// The printed number.
    pub printed: f64,
    /// Printed less computed, in units of the last printed digit.
    pub miss: f64,
    /// Whether the computed value rests on quadrature or an endless sum.
    pub estimate: bool,
}

impl Verdict {
    /// All four, the worst first.
    pub const ALL: [Verdict; 4] = [
        Verdict::Refuted,
        Verdict::Undecided,
        Verdict::Tested,
        Verdict::Proved,
    ];

    /// Its word in text and in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Verdict::Refuted => "refuted",
            Verdict::Undecided => "undecided",
            Verdict::Tested => "tested",
            Verdict::Proved => "proved",
        }
    }

    /// Whether it is proved or tested.
    pub fn holds(self) -> bool {
        self >= Verdict::Tested
    }
}

impl Reason {
    /// Its word in text and in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Reason::Dimension => "dimension",
            Reason::Value => "value",
            Reason::Order => "order",
        }
    }
}

impl<'g> Leading<'g> {
    /// The limit and the term together.
    pub fn sum(&self, graph: Graph<'g>) -> Expr<'g> {
        graph.sum(self.limit.into_iter().chain(self.term))
    }
}

impl<'g> Assignment<'g> {
    /// Its name and its values.
    pub(crate) fn named(&self) -> (String, Vec<Expr<'g>>) {
        let number = |value: &Rational| self.symbol.graph().number(value.clone());
        (self.name.clone(), self.values.iter().map(number).collect())
    }
}
