//! Proofs, as trees of named rules.

use std::sync::Arc;

use crate::Method;

/// One step of reasoning. Whoever applies it checks what its description asks, or makes that a premise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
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
    /// It is homogeneous, so one rate or time may be set to 1.
    Scale,
    /// A condition is solved for a variable, subtracted, or left unused.
    Condition,
    /// It is continuous, so the edges follow from the inside.
    Interior,
    /// The domain is split into parts that cover it.
    Cases,
    /// It is smooth, its derivative is 0, and it is 0 at one place.
    Constancy,
    /// It is smooth, it holds at one end, and its derivative leads away from 0.
    Monotony,
    /// It is smooth and concave, and holds at both ends.
    Concavity,
    /// It has a value for each count, holds for the first, and passes to the next.
    Induction,
    /// Two sides that are not negative are raised to a power.
    Powers,
    /// Two positive sides are compared by their logarithms.
    Logarithms,
    /// A value between the ends makes a strictly monotonic body 0.
    Root,
    /// Each factor has its sign.
    Factors,
    /// It is at least some positive number.
    Margin,
    /// Each piece of a divisor is analytic and not 0 everywhere, or applies on no region.
    Pieces,
    /// The terms of two series are equal.
    Series,
    /// Each obligation of a claim is proved: its edges, its provisos, its bounds.
    All,
}

/// A rule, and a proof of each of its premises.
#[derive(Clone, Debug)]
pub struct Proof {
    rule: Rule,
    premises: Arc<[Proof]>,
}

impl Rule {
    fn method(self) -> Option<Method> {
        Some(match self {
            Rule::NormalForm => Method::NormalForm,
            Rule::Signs | Rule::Powers | Rule::Logarithms | Rule::Factors => Method::Signs,
            Rule::Bounds => Method::Bounds,
            Rule::Cases => Method::Cases,
            Rule::Constancy | Rule::Monotony | Rule::Concavity | Rule::Root => Method::Derivative,
            Rule::Induction => Method::Induction,
            Rule::Range
            | Rule::Vacuous
            | Rule::Scale
            | Rule::Condition
            | Rule::Interior
            | Rule::Margin
            | Rule::Pieces
            | Rule::Series
            | Rule::All => return None,
        })
    }
}

impl Proof {
    pub(crate) fn new(rule: Rule, premises: Vec<Proof>) -> Proof {
        Proof {
            rule,
            premises: premises.into(),
        }
    }

    /// By a rule that has no premises.
    pub(crate) fn by(rule: Rule) -> Proof {
        Proof::new(rule, Vec::new())
    }

    /// The last rule that it applies.
    pub fn rule(&self) -> Rule {
        self.rule
    }

    /// The proofs of what that rule needs.
    pub fn premises(&self) -> &[Proof] {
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
