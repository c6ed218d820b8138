//! Which results of a template must check themselves when they run.
//!
//! A value goes without the check only if the analysis of its steps proves a bound. A probe can
//! refuse a form, but cannot vouch for one. Derivatives cancel at their zeros, so few have a bound.
//! Those of a law are checked with their value, or when a probe refuses them; those of a formula always.

use relform_algebra::Expr;
use relform_tape::interval::Interval;
use relform_tape::{Accuracy, Id, TOLERANCE, Variable};

use super::Stabiliser;
use super::template::{BONUS_EFFORT, BONUS_STEPS};

/// Where a result bounds its own rounding error, and changes to arbitrary precision if it must.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Recheck {
    Never,
    /// Only where the reliability has underflowed.
    PastUnderflow,
    Always,
}

/// A result of a template.
#[derive(Clone, Copy)]
pub(super) struct Finding<'g> {
    pub(super) id: Id,
    pub(super) recheck: Recheck,
    /// The step whose digits it stands or falls with: its own, or that of which it is a derivative.
    quantity: Id,
    /// For a derivative, its natural size and its symbol.
    beside: Option<(Id, Expr<'g>)>,
}

impl<'g> Finding<'g> {
    /// A result that needs no check.
    pub(super) fn unchecked(id: Id) -> Finding<'g> {
        Finding {
            id,
            recheck: Recheck::Never,
            quantity: id,
            beside: None,
        }
    }

    /// The same, as a derivative of `quantity`, or its complement.
    pub(super) fn of(self, quantity: Id) -> Finding<'g> {
        Finding { quantity, ..self }
    }
}

/// What the analysis of a tape may assume of the parameter that stands for `leaf`.
pub(crate) fn variable(leaf: Expr, roundings: f64) -> Variable {
    let range = leaf.range();
    Variable {
        range: Interval::new(range.lower.value, range.upper.value),
        is_whole: range.whole,
        roundings,
    }
}

impl<'g> Stabiliser<'g> {
    /// A result, with what the probes of the search show of it.
    pub(super) fn judged(&mut self, id: Id, beside: Option<(Id, Expr<'g>)>) -> Finding<'g> {
        let is_good = self.fault_of(id) == 0.0 || {
            let (values, floor) = (self.values(id), self.floor(beside));
            self.trial.fault(&values, TOLERANCE, &floor) == 0.0
        };
        Finding {
            recheck: if is_good {
                Recheck::Never
            } else {
                Recheck::Always
            },
            beside,
            ..Finding::unchecked(id)
        }
    }

    /// Whether a step has a bound within the tolerance.
    pub(super) fn is_proved(&mut self, id: Id) -> bool {
        // A loop is worked out by the caller, and is rounded.
        let given =
            |&leaf: &Expr| variable(leaf, if leaf.as_symbol().is_some() { 0.0 } else { 1.0 });
        self.premises.variables = self.leaves.iter().map(given).collect();
        let accuracy = self.tape.accuracy(&[id], &self.premises)[0];
        matches!(accuracy, Accuracy::Proved { roundings, .. } if roundings <= TOLERANCE)
    }

    /// `form`, a step for `expr`; or another that is as good at the probes and needs no check.
    pub(super) fn provable(&mut self, expr: Expr<'g>, form: Id) -> Id {
        if expr.terms().len() == 1 || self.is_proved(form) {
            return form;
        }
        self.allow_effort(BONUS_EFFORT, false);
        let by_small_fraction =
            |search: &mut Self, sum| search.by_fraction_within(sum, BONUS_STEPS);
        for rewrite in [Self::by_common_factor, by_small_fraction] {
            let Some(other) = rewrite(self, expr) else {
                continue;
            };
            let id = self.plain(other);
            if self.fault_of(id) <= self.fault_of(form) && self.is_proved(id) {
                self.improved.insert(expr, other);
                return id;
            }
        }
        form
    }

    /// Ends the search, and settles which findings are checked. They are also tried at other probes,
    /// of which `narrow` leaves out those outside the domain. Gives a setting in which a value fails
    /// there, which the search had not seen.
    pub(super) fn settle(
        &mut self,
        findings: &mut [&mut Finding<'g>],
        narrow: impl FnOnce(&mut Self),
    ) -> Option<Vec<f64>> {
        self.trial = self.trial.scattered(&self.leaves, &self.shapes);
        narrow(self);
        let (mut lesson, mut checked) = (None, Vec::new());
        for finding in findings {
            let is_value = finding.beside.is_none();
            if !is_value && checked.contains(&finding.quantity) {
                finding.recheck = Recheck::Always;
            }
            if finding.recheck < Recheck::Always {
                let (values, floor) = (self.values(finding.id), self.floor(finding.beside));
                let missed = self.trial.miss(&values, &floor);
                if missed.is_some()
                    || (is_value && !self.is_proved(finding.id))
                    || self.may_break_down(finding.id)
                {
                    finding.recheck = Recheck::Always;
                }
                lesson = lesson.or(missed.filter(|_| is_value));
            }
            if is_value && finding.recheck == Recheck::Always {
                checked.push(finding.quantity);
            }
        }
        lesson
    }
}
