//! The statements of a function, in no particular language.

use relform_tape::{Fold, Layout, Routine};

use super::{Condition, Term};

/// Statements, and the results that follow from them.
#[derive(Clone, Debug)]
pub struct Body {
    /// The statements, in order.
    pub statements: Vec<Statement>,
    /// One for each result asked for.
    pub results: Vec<Term>,
}

/// Gives a new name its value.
#[derive(Clone, Debug)]
pub struct Statement {
    /// The name, which is unique in its function.
    pub name: String,
    /// The value.
    pub value: Assigned,
    /// Whether it has a value for each of several points.
    pub is_wide: bool,
}

/// The right side of a [`Statement`].
#[derive(Clone, Debug)]
pub enum Assigned {
    /// A number.
    Term(Term),
    /// A sum, product or root.
    Fold(Fold, Pass),
    /// The results of an integral. The result of its pass is an array, to be copied to the row of this name.
    Integral(Layout, Pass, String),
    /// An array.
    Array(Vec<Stretch>),
    /// The results of a routine. An argument that is an array is a [`Term::Name`].
    Run(Routine, Vec<Term>),
    /// The results of statements that have a scope of their own.
    Group(Group),
}

/// A stretch of an array.
#[derive(Clone, Debug)]
pub enum Stretch {
    /// One number.
    One(Term),
    /// One number for each step of 1.
    Each(Pass),
}

/// A loop.
#[derive(Clone, Debug)]
pub struct Pass {
    /// The name of its variable, which is a float.
    pub variable: String,
    /// The first value.
    pub lower: Term,
    /// The last value.
    pub upper: Term,
    /// What is done for each value.
    pub statements: Vec<Statement>,
    /// The result for one value.
    pub result: Term,
}

/// Statements that have a scope of their own.
#[derive(Clone, Debug)]
pub struct Group {
    /// Why they stand together.
    pub purpose: Purpose,
    /// If they run on only some of the points: the name inside of each wide value that they read.
    pub inputs: Vec<(String, Term)>,
    /// The statements, and what is used of them afterwards.
    pub body: Body,
}

/// What a [`Group`] is for.
#[derive(Clone, Debug)]
pub enum Purpose {
    /// It is needed only where this holds. Elsewhere its results may be anything.
    Branch(Condition<Term>),
    /// The same, where the condition is one over lanes, but the results are the same in all of them.
    SharedBranch(Condition<Term>),
    /// It has no wide form, and runs for one point after another. If it is a refinement, this holds
    /// the value and its error, which spare most points the run.
    EachPoint(Option<[Term; 2]>),
    /// It is one part of a function that would be too long.
    Part,
}
