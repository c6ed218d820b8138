//! A cap on all the work of one task, however many budgets it opens.
//!
//! A [`Budget`](crate::Budget) bounds one method, and counts only that method's main loop. The cap is
//! also charged by the primitives under every loop: building an expression, walking one, and rounding
//! a float. Once it is spent every budget on the thread fails, and so the task winds down.

use std::cell::Cell;

/// Primitives are charged in these parts of a step.
const PARTS: u64 = 8;

thread_local! {
    /// The parts that this thread has used, and the count at which its task must stop.
    static METER: Cell<(u64, u64)> = const { Cell::new((0, u64::MAX)) };
}

/// Puts the meter back, even after a panic.
struct Restore {
    end: u64,
    used: Option<u64>,
}

impl Drop for Restore {
    fn drop(&mut self) {
        METER.set((self.used.unwrap_or(METER.get().0), self.end));
    }
}

/// Runs `work` within so many steps, and within any cap that is already set. The second result is
/// whether they sufficed. If not, the first may rest on methods that gave up early.
pub fn capped<T>(steps: usize, work: impl FnOnce() -> T) -> (T, bool) {
    let (used, end) = METER.get();
    let _restore = Restore { end, used: None };
    METER.set((used, end.min(used.saturating_add(parts(steps)))));
    (work(), !is_spent())
}

/// Runs `work` without the cap, and charges nothing. It is for work whose results are remembered
/// across tasks, and whose cost thus depends on which came first.
pub fn exempt<T>(work: impl FnOnce() -> T) -> T {
    let (used, end) = METER.replace((0, u64::MAX));
    let used = Some(used);
    let _restore = Restore { end, used };
    work()
}

/// Runs `work`, and says how many steps it took.
pub fn measured<T>(work: impl FnOnce() -> T) -> (T, usize) {
    let before = METER.get().0;
    (work(), ((METER.get().0 - before) / PARTS) as usize)
}

/// Charges so many steps, and says whether the cap allows more.
pub fn charge(steps: usize) -> bool {
    tick(parts(steps));
    !is_spent()
}

fn parts(steps: usize) -> u64 {
    (steps as u64).saturating_mul(PARTS)
}

fn is_spent() -> bool {
    let (used, end) = METER.get();
    used > end
}

/// Charges for a primitive, in parts of a step.
#[inline]
pub(crate) fn tick(parts: u64) {
    let (used, end) = METER.get();
    METER.set((used.saturating_add(parts), end));
}
