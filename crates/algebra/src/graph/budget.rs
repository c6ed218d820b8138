//! Bounds on the work that algebra may do. They count steps, so results never depend on the machine.

use std::cell::Cell;

use crate::{Graph, TooHard};

/// The steps that are left. One step is about one product of two terms.
#[derive(Debug)]
pub struct Budget<'g> {
    left: Cell<usize>,
    graph: Graph<'g>,
}

impl<'g> Budget<'g> {
    pub(crate) fn new(graph: Graph<'g>, steps: usize) -> Self {
        let left = Cell::new(steps);
        Budget { left, graph }
    }

    /// The graph whose meter it charges.
    pub fn graph(&self) -> Graph<'g> {
        self.graph
    }

    /// The steps that are left.
    pub fn left(&self) -> usize {
        self.left.get()
    }

    /// Takes `steps` from the budget, or fails if they are not there or the task's
    /// [cap](crate::Meter) is spent.
    pub fn spend(&self, steps: usize) -> Result<(), TooHard> {
        let left = self.left.get().checked_sub(steps);
        let left = left.filter(|_| self.graph.meter().charge(steps));
        self.left.set(left.unwrap_or(0));
        left.map(drop).ok_or(TooHard::Budget)
    }

    /// Gives up so many steps, for work that has already been charged to the task's cap.
    pub fn forfeit(&self, steps: usize) {
        self.left.set(self.left.get().saturating_sub(steps));
    }

    /// Runs an attempt that may use up to `steps` of this budget, and leaves the rest if it fails.
    pub fn attempt<T>(&self, steps: usize, work: impl FnOnce(&Budget<'g>) -> T) -> T {
        let share = steps.min(self.left.get());
        let part = Budget::new(self.graph, share);
        let result = work(&part);
        self.left.set(self.left.get() - (share - part.left.get()));
        result
    }
}
