//! A verdict with its grounds. Only this module can say `proved`, and it asks for a proof.

use relform_algebra::Expr;

use crate::proof::{Proof, Rule};
use crate::{Evidence, Impasse, Reason, Verdict, Witness};

/// A verdict and its grounds.
#[derive(Clone, Debug)]
pub struct Judgement<'g> {
    standing: Standing<'g>,
    /// Why.
    pub evidence: Evidence<'g>,
    /// A point of the domain at which a refuted claim shows its fault.
    pub witness: Option<Witness<'g>>,
}

#[derive(Clone, Debug)]
enum Standing<'g> {
    Refuted,
    Undecided,
    Tested,
    Proved(Proof<'g>),
}

impl<'g> Judgement<'g> {
    pub(crate) fn proved(proof: Proof<'g>) -> Self {
        Judgement {
            evidence: Evidence::Proof(proof.methods()),
            standing: Standing::Proved(proof),
            witness: None,
        }
    }

    pub(crate) fn tested(evidence: Evidence<'g>) -> Self {
        Judgement {
            standing: Standing::Tested,
            evidence,
            witness: None,
        }
    }

    pub(crate) fn refuted(evidence: Evidence<'g>, witness: Option<Witness<'g>>) -> Self {
        Judgement {
            standing: Standing::Refuted,
            evidence,
            witness,
        }
    }

    pub(crate) fn undecided(why: impl Into<Impasse<'g>>) -> Self {
        Judgement {
            standing: Standing::Undecided,
            evidence: Evidence::Undecided(why.into()),
            witness: None,
        }
    }

    /// The same verdict, with other grounds to show.
    pub(crate) fn showing(self, evidence: Evidence<'g>) -> Self {
        Judgement { evidence, ..self }
    }

    /// The same, with its proof as the premise of `rule`, for the case in which these equations hold.
    pub(crate) fn serving(self, rule: Rule<'g>, case: &[(Expr<'g>, Expr<'g>)]) -> Self {
        let standing = match self.standing {
            Standing::Proved(proof) => {
                Standing::Proved(Proof::new(rule, vec![proof]).putting(case))
            }
            other => other,
        };
        Judgement { standing, ..self }
    }

    /// The judgement on two things that must both hold: the weaker one, or the first.
    pub(crate) fn and(self, other: Self) -> Self {
        match (&self.standing, &other.standing) {
            (Standing::Proved(first), Standing::Proved(second)) => Judgement {
                standing: Standing::Proved(Proof::new(
                    Rule::All,
                    vec![first.clone(), second.clone()],
                )),
                ..self
            },
            _ if other.verdict() < self.verdict() => other,
            _ => self,
        }
    }

    /// How the claim stands.
    pub fn verdict(&self) -> Verdict {
        match self.standing {
            Standing::Refuted => Verdict::Refuted,
            Standing::Undecided => Verdict::Undecided,
            Standing::Tested => Verdict::Tested,
            Standing::Proved(_) => Verdict::Proved,
        }
    }

    /// The proof, if it is proved.
    pub fn proof(&self) -> Option<&Proof<'g>> {
        match &self.standing {
            Standing::Proved(proof) => Some(proof),
            _ => None,
        }
    }

    /// What is wrong, if the claim is refuted.
    pub fn reason(&self) -> Option<Reason> {
        (self.verdict() == Verdict::Refuted).then_some(match self.evidence {
            Evidence::Dimensions(..) | Evidence::Clash(_) => Reason::Dimension,
            Evidence::Terms(_) => Reason::Order,
            _ => Reason::Value,
        })
    }
}
