//! What an audit finds. It is data, which the reports put into words.

use relform_algebra::Expr;
use relform_model::{Dimension, Stated};
use relform_syntax::Span;

use crate::{Judgement, Verdict};

/// One claim with its verdict, and the help that goes with it.
#[derive(Clone, Debug)]
pub struct Finding<'g> {
    /// The claim and its place.
    pub stated: Stated<'g>,
    /// The verdict and its grounds.
    pub judgement: Judgement<'g>,
    /// A right side with which the claim holds.
    pub correction: Option<Correction<'g>>,
    /// The mistake, where it is a simple one.
    pub slip: Option<Slip<'g>>,
}

/// A right side that has been elaborated and judged in place of the printed one.
#[derive(Clone, Debug)]
pub struct Correction<'g> {
    /// Valid text of the language.
    pub text: String,
    /// What it means, in hours or per hour.
    pub expr: Expr<'g>,
    /// The claim's verdict with it: proved or tested.
    pub verdict: Verdict,
}

/// A simple mistake in the right side.
#[derive(Clone, Debug, PartialEq)]
pub enum Slip<'g> {
    /// It is the true value times a factor.
    Factor {
        /// The factor.
        factor: Expr<'g>,
        /// Whether that is proved to be at least 1, or at most 1.
        too_large: Option<bool>,
        /// Whether this is said of the first varying term alone.
        of_term: bool,
    },
    /// It lacks a factor, whose dimension is given.
    MissingFactor(Expr<'g>, Dimension),
    /// It has a factor too many.
    ExtraFactor(Expr<'g>, Dimension),
    /// It is the negative of the true value.
    Negated,
    /// It is 1 less the true value.
    Complement,
    /// It is 1 over the true value.
    Reciprocal,
    /// The sign at this place is wrong.
    Sign(Span),
    /// The text at this place should be another.
    Replace(Span, String),
    /// The term or factor at this place does not belong.
    Surplus(Span),
    /// The true value has this term more.
    MissingTerm(Expr<'g>),
    /// The inequality holds the other way round.
    Reversed,
    /// The printed number is this value of the linearized form.
    Linearized(f64),
    /// The printed number is right but for this power of ten.
    PowerOfTen(i32),
    /// Two neighbouring digits are exchanged.
    Transposed,
    /// The number is right in hours or per hour, but its unit is missing or wrong.
    Unit,
}

impl Finding<'_> {
    /// How the claim stands.
    pub fn verdict(&self) -> Verdict {
        self.judgement.verdict()
    }

    /// Whether it is refuted without being marked as an erratum, or is marked and holds.
    pub fn is_unexpected(&self) -> bool {
        match self.stated.erratum {
            None => self.verdict() == Verdict::Refuted,
            Some(_) => self.verdict().holds(),
        }
    }
}
