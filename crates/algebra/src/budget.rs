//! Bounds on the work that algebra may do. They count steps, so results never depend on the machine.

use std::cell::Cell;
use std::fmt;

/// Why a piece of algebra stopped without an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TooHard {
    /// The budget of steps ran out.
    Budget,
    /// The expression lies outside what the method handles, for the reason given.
    Outside(&'static str),
}

impl fmt::Display for TooHard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            TooHard::Budget => "the expression grows too large",
            TooHard::Outside(reason) => reason,
        })
    }
}

impl std::error::Error for TooHard {}

/// The steps that are left. One step is about one product of two terms.
#[derive(Debug)]
pub struct Budget(Cell<usize>);

impl Budget {
    /// A budget of so many steps.
    pub fn new(steps: usize) -> Self {
        Budget(Cell::new(steps))
    }

    /// For an attempt that has a fallback: enough for any formula that fits on a page.
    pub fn small() -> Self {
        Budget::new(50_000)
    }

    /// For an answer that the user asked for: about a second's work.
    pub fn large() -> Self {
        Budget::new(3_000_000)
    }

    /// The steps that are left.
    pub fn left(&self) -> usize {
        self.0.get()
    }

    /// Takes `steps` from the budget, or fails if they are not there or the task's
    /// [cap](crate::effort) is spent.
    pub fn spend(&self, steps: usize) -> Result<(), TooHard> {
        let left = self.0.get().checked_sub(steps);
        let left = left.filter(|_| crate::effort::charge(steps));
        self.0.set(left.unwrap_or(0));
        left.map(drop).ok_or(TooHard::Budget)
    }

    /// Gives up so many steps, for work that has already been charged to the task's cap.
    pub fn forfeit(&self, steps: usize) {
        self.0.set(self.0.get().saturating_sub(steps));
    }

    /// Runs an attempt that may use up to `steps` of this budget, and leaves the rest if it fails.
    pub fn attempt<T>(
        &self,
        steps: usize,
        work: impl FnOnce(&Budget) -> Result<T, TooHard>,
    ) -> Result<T, TooHard> {
        let share = steps.min(self.0.get());
        let part = Budget::new(share);
        let result = work(&part);
        self.0.set(self.0.get() - (share - part.0.get()));
        result
    }
}
