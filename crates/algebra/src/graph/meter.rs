//! A cap on all the work of one task, however many budgets it opens.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// Primitives are charged in these parts of a step.
const PARTS: u64 = 8;

/// The work that has been done in one graph, and the count at which its present task must stop.
///
/// A [`Budget`](crate::Budget) bounds one method, and counts only that method's main loop. The meter is
/// also charged by the primitives under every loop: building an expression, and walking one. Once its
/// cap is passed every budget of the graph fails, and so the task winds down.
#[derive(Debug)]
pub struct Meter {
    // Atomic only so that finished expressions can be handed to another thread.
    used: AtomicU64,
    end: AtomicU64,
}

impl Default for Meter {
    fn default() -> Meter {
        Meter {
            used: AtomicU64::new(0),
            end: AtomicU64::new(u64::MAX),
        }
    }
}

impl Meter {
    /// Runs `work` within so many steps, and within any cap that is already set. The second result is
    /// whether they sufficed. If not, the first may rest on methods that gave up early.
    pub fn capped<T>(&self, steps: usize, work: impl FnOnce() -> T) -> (T, bool) {
        let own = self.used.load(Relaxed).saturating_add(parts(steps));
        let end = self.end.fetch_min(own, Relaxed);
        let outcome = (work(), !self.is_spent());
        self.end.store(end, Relaxed);
        outcome
    }

    /// Runs `work` without the cap, and charges nothing. It is for work whose results are remembered
    /// across tasks, and whose cost thus depends on which came first.
    pub fn exempt<T>(&self, work: impl FnOnce() -> T) -> T {
        let (used, end) = (self.used.load(Relaxed), self.end.swap(u64::MAX, Relaxed));
        let result = work();
        self.used.store(used, Relaxed);
        self.end.store(end, Relaxed);
        result
    }

    /// Runs `work`, and says how many steps it took.
    pub fn measured<T>(&self, work: impl FnOnce() -> T) -> (T, usize) {
        let before = self.used.load(Relaxed);
        let result = work();
        let used = self.used.load(Relaxed).saturating_sub(before);
        (result, (used / PARTS) as usize)
    }

    /// Charges so many steps, and says whether the cap allows more.
    pub fn charge(&self, steps: usize) -> bool {
        self.tick(parts(steps));
        !self.is_spent()
    }

    fn is_spent(&self) -> bool {
        self.used.load(Relaxed) > self.end.load(Relaxed)
    }

    /// Charges for a primitive, in parts of a step.
    #[inline]
    pub(crate) fn tick(&self, parts: u64) {
        let used = self.used.load(Relaxed).saturating_add(parts);
        self.used.store(used, Relaxed);
    }
}

fn parts(steps: usize) -> u64 {
    (steps as u64).saturating_mul(PARTS)
}
