//! Proofs, as trees of named rules.

use std::sync::Arc;

use relform_algebra::Expr;
use relform_model::Comparison;

use crate::Method;

/// One step of reasoning, with the variable or the part that it works on. The tactic that applies a rule
/// says what it needs, and checks that or makes it a premise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule<'g> {
    /// The range of the expression shows it.
    Range,
    /// The expression has the normal form 0.
    NormalForm,
    /// The signs of its terms and factors show it.
    Signs,
    /// Interval arithmetic shows it on boxes that cover the domain.
    Bounds,
    /// No point meets the conditions.
    Vacuous,
    /// It is homogeneous, so this rate or time may be set to 1.
    Scale(Expr<'g>),
    /// A variable is changed, or its range narrowed, so that a condition holds by itself.
    Change,
    /// A condition is put in a simpler form, or left unused.
    Condition,
    /// What the conditions keep from being negative is subtracted.
    Subtraction,
    /// It is continuous, so the edges follow from the inside.
    Interior,
    /// The domain is split into parts that cover it.
    Cases,
    /// It is smooth in this variable, its derivative is 0, and it is 0 at one place.
    Constancy(Expr<'g>),
    /// It is smooth in this variable, it holds at one end, and its derivative leads away from 0.
    Monotony(Expr<'g>),
    /// It is smooth and concave in this variable, and holds at both ends.
    Concavity(Expr<'g>),
    /// It is smooth in this variable, holds at this place, and rises away from it on both sides.
    Minimum(Expr<'g>, Expr<'g>),
    /// It solves a linear differential equation of this order in this variable, and starts with all
    /// its derivatives at 0.
    DifferentialEquation(Expr<'g>, usize),
    /// It holds where this variable is least, and does not fall once it is divided by this exponential.
    IntegratingFactor(Expr<'g>, Expr<'g>),
    /// It has a value for each of these counts, holds for the first, and passes to the next.
    Induction(Expr<'g>),
    /// The same, where each value follows from so many before it by a linear recurrence.
    Recurrence(Expr<'g>, usize),
    /// The terms of some sums combine to the differences of this expression in this index.
    Telescoping(Expr<'g>, Expr<'g>),
    /// Sums, products or integrals are compared term by term.
    Termwise,
    /// Sums or products are written through one another.
    Related,
    /// Sums, products or integrals are cut at their breakpoints, or put in closed form.
    Rewriting,
    /// A sum of monotonic terms is compared with their integral.
    IntegralTest,
    /// Some parts are taken for variables, of which only bounds are known.
    Generalisation,
    /// Two sides that are not negative are raised to a power.
    Powers,
    /// Two positive sides are compared by their logarithms.
    Logarithms,
    /// A monotonic function is taken off both sides.
    Arguments,
    /// A value between the ends makes a strictly monotonic body 0.
    Root,
    /// It is divided by this, which is positive.
    Division(Expr<'g>),
    /// Each factor has its sign.
    Factors,
    /// It is at least some positive number.
    Margin,
    /// Each piece of a divisor is analytic and not 0 everywhere, or applies on no region.
    Pieces,
    /// The terms of two series are equal.
    Series,
    /// The step above it holds where this factor is not 0. Where it is, the claim is worked out
    /// anew, unless it is an approximation whose right side has no value there or no longer varies.
    Generic(Expr<'g>),
    /// Each side is an expectation over the lifetimes of the blocks, and it holds for all lifetimes.
    Lifetimes,
    /// A side has a value, since its premise holds.
    Defined,
    /// Each obligation of a claim is proved: its edges, its provisos, its bounds.
    All,
}

/// That an expression is at least 0, above 0, equal to 0 or other than 0, as the comparison with 0 on its
/// left says.
pub type Fact<'g> = (Comparison, Expr<'g>);

/// What a step proves, over the ranges of its symbols and wherever its expression has a value.
#[derive(Clone, Debug)]
pub struct Statement<'g> {
    /// What holds.
    pub fact: Fact<'g>,
    /// The conditions under which it does.
    pub given: Vec<Fact<'g>>,
}

/// A rule, and a proof of each of its premises.
#[derive(Clone, Debug)]
pub struct Proof<'g> {
    rule: Rule<'g>,
    statement: Option<Statement<'g>>,
    equations: Vec<(Expr<'g>, Expr<'g>)>,
    premises: Arc<[Proof<'g>]>,
}

impl Rule<'_> {
    fn method(self) -> Option<Method> {
        Some(match self {
            Rule::NormalForm => Method::NormalForm,
            Rule::Signs | Rule::Powers | Rule::Logarithms | Rule::Arguments | Rule::Factors => {
                Method::Signs
            }
            Rule::Bounds => Method::Bounds,
            Rule::Cases => Method::Cases,
            Rule::Constancy(_)
            | Rule::Monotony(_)
            | Rule::Concavity(_)
            | Rule::Minimum(..)
            | Rule::IntegratingFactor(..)
            | Rule::Root => Method::Derivative,
            Rule::DifferentialEquation(..) => Method::DifferentialEquation,
            Rule::Induction(_) | Rule::Recurrence(..) => Method::Induction,
            Rule::Telescoping(..) => Method::Telescoping,
            Rule::Termwise | Rule::IntegralTest => Method::Termwise,
            Rule::Lifetimes => Method::Lifetimes,
            Rule::Range
            | Rule::Vacuous
            | Rule::Scale(_)
            | Rule::Change
            | Rule::Division(_)
            | Rule::Condition
            | Rule::Subtraction
            | Rule::Interior
            | Rule::Related
            | Rule::Rewriting
            | Rule::Generalisation
            | Rule::Margin
            | Rule::Pieces
            | Rule::Series
            | Rule::Generic(_)
            | Rule::Defined
            | Rule::All => return None,
        })
    }
}

impl<'g> Proof<'g> {
    pub(crate) fn new(rule: Rule<'g>, premises: Vec<Proof<'g>>) -> Self {
        Proof {
            rule,
            statement: None,
            equations: Vec::new(),
            premises: premises.into(),
        }
    }

    /// By a rule that has no premises.
    pub(crate) fn by(rule: Rule<'g>) -> Self {
        Proof::new(rule, Vec::new())
    }

    /// The same proof, with what it proves.
    pub(crate) fn of(self, statement: Statement<'g>) -> Self {
        Proof {
            statement: Some(statement),
            ..self
        }
    }

    /// The same proof, with the [equations](Self::equations) of its last step.
    pub(crate) fn putting(self, equations: &[(Expr<'g>, Expr<'g>)]) -> Self {
        Proof {
            equations: equations.to_vec(),
            ..self
        }
    }

    /// The last rule that it applies.
    pub fn rule(&self) -> Rule<'g> {
        self.rule
    }

    /// What it proves, unless that is the claim itself.
    pub fn statement(&self) -> Option<&Statement<'g>> {
        self.statement.as_ref()
    }

    /// The changes of variable that its last step makes, and the meanings of the names that it brings in.
    pub fn equations(&self) -> &[(Expr<'g>, Expr<'g>)] {
        &self.equations
    }

    /// The proofs of what that rule needs.
    pub fn premises(&self) -> &[Proof<'g>] {
        &self.premises
    }

    /// The methods of its rules, in the order of their first use.
    pub(crate) fn methods(&self) -> Vec<Method> {
        let (mut pending, mut methods) = (vec![self], Vec::new());
        while let Some(proof) = pending.pop() {
            methods.extend(
                proof
                    .rule
                    .method()
                    .filter(|method| !methods.contains(method)),
            );
            pending.extend(proof.premises.iter().rev());
        }
        methods
    }
}
