//! Which results of a template the generator cannot vouch for.

use relform_algebra::Expr;
use relform_tape::Id;
use relform_tape::rounding::Conditioning;

use super::Stabiliser;

/// The error that a result may have at a probe, in roundings: half of what is promised.
const TOLERATED_ROUNDINGS: f64 = 4_500.0;

/// Where a result may have lost its digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Doubt {
    None,
    /// Only where the reliability has underflowed.
    PastUnderflow,
    Anywhere,
}

/// A result of a template.
#[derive(Clone, Copy)]
pub(super) struct Finding<'g> {
    pub(super) id: Id,
    pub(super) doubt: Doubt,
    /// The step whose digits it stands or falls with: its own, or that of which it is a derivative.
    pub(super) quantity: Id,
    /// For a derivative, its natural size and its symbol.
    beside: Option<(Id, Expr<'g>)>,
}

impl<'g> Finding<'g> {
    /// A result that needs no trial.
    pub(super) fn sure(id: Id) -> Finding<'g> {
        Finding {
            id,
            doubt: Doubt::None,
            quantity: id,
            beside: None,
        }
    }

    /// The same, as a derivative of `quantity`, or its complement.
    pub(super) fn of(self, quantity: Id) -> Finding<'g> {
        Finding { quantity, ..self }
    }
}

impl<'g> Stabiliser<'g> {
    /// A result, with what the probes show of it.
    pub(super) fn judged(&mut self, id: Id, beside: Option<(Id, Expr<'g>)>) -> Finding<'g> {
        let is_good = self.fault_of(id) == 0.0 || {
            let (values, floor) = (self.values(id), self.floor(beside));
            self.trial.fault(&values, TOLERATED_ROUNDINGS, &floor) == 0.0
        };
        let doubt = if is_good {
            Doubt::None
        } else {
            Doubt::Anywhere
        };
        Finding {
            id,
            doubt,
            quantity: id,
            beside,
        }
    }

    /// Ends the search, and tries its findings at other probes, of which `narrow` leaves out those
    /// outside the domain: a form that was chosen at some points may still fail between them. Gives a
    /// setting in which a value does, which the search had not seen.
    pub(super) fn try_elsewhere(
        &mut self,
        findings: &mut [&mut Finding<'g>],
        narrow: impl FnOnce(&mut Self),
    ) -> Option<Vec<f64>> {
        let is_open = |finding: &&mut &mut Finding<'g>| finding.doubt < Doubt::Anywhere;
        self.trial = self.trial.scattered(&self.leaves, &self.shapes);
        narrow(self);
        let mut lesson = None;
        for finding in findings.iter_mut().filter(is_open) {
            let missed = self.miss(finding);
            if missed.is_some() || self.is_at_risk(finding.id) {
                finding.doubt = Doubt::Anywhere;
            }
            lesson = lesson.or(missed.filter(|_| finding.beside.is_none()));
        }
        // A difference that loses a little at one probe may lose everything somewhere else. Derivatives
        // do so at their zeros, so they are doubted for it only with their value.
        self.trial.restart(Conditioning::Suspicious);
        let mut doubted = Vec::new();
        for finding in findings {
            let is_doubted = match finding.beside {
                Some(_) => doubted.contains(&finding.quantity),
                None => finding.doubt == Doubt::Anywhere || self.miss(finding).is_some(),
            };
            if is_doubted {
                finding.doubt = Doubt::Anywhere;
                doubted.push(finding.quantity);
            }
        }
        lesson
    }

    fn miss(&mut self, finding: &Finding<'g>) -> Option<Vec<f64>> {
        let (values, floor) = (self.values(finding.id), self.floor(finding.beside));
        self.trial.miss(&values, TOLERATED_ROUNDINGS, &floor)
    }
}
