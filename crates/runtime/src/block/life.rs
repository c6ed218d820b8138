//! What follows from the curves of any block: its cumulative hazard, its quantiles, and its life from an age on.

use super::Block;
use crate::kernel::{
    INTEGRAL_ANY, INTEGRAL_FALLING, abs, exp, exp_m1, ln, ln_1p, quadrature, quadrature_scratch,
};

/// A reliability below this is about to lose digits to underflow.
pub(crate) const FAINT_RELIABILITY: f64 = 1e-290;

/// The integral from 0 to `end` of a function that gives no sign of its breakpoints.
pub(crate) fn area_under(kind: f64, end: f64, curve: &dyn Fn(f64) -> f64) -> f64 {
    const fn layout(kind: f64) -> [f64; 5] {
        [kind, 1.0, 0.0, 0.0, 0.0]
    }
    let mut scratch = [0.0; quadrature_scratch(layout(INTEGRAL_ANY))];
    let mut out = [0.0; 3];
    quadrature(0.0, end, layout(kind), &mut scratch, &mut out, |x, row| {
        row[0] = curve(x)
    });
    out[0]
}

/// The cumulative hazard from whichever probability has the digits, or `None` where the reliability is faint.
/// It takes one evaluation if `is_late` tells rightly whether most units have failed.
fn hazard_so_far<B: Block + ?Sized>(block: &B, t: f64, is_late: bool) -> Option<f64> {
    let late = is_late.then(|| block.reliability(t));
    if !late.is_some_and(|works| works < 0.9) {
        let fails = block.unreliability(t);
        if fails <= 0.9 || fails.is_nan() {
            return Some(-ln_1p(-fails));
        }
    }
    let works = late.unwrap_or_else(|| block.reliability(t));
    (works >= FAINT_RELIABILITY || works.is_nan()).then(|| -ln(works))
}

/// Past the last time at which the reliability has digits, it is the integral of the hazard.
pub(crate) fn cumulative_hazard_of<B: Block + ?Sized>(block: &B, t: f64) -> f64 {
    if let Some(total) = hazard_so_far(block, t, false) {
        return total;
    }
    let (mut early, mut late) = (0, abs(t).to_bits());
    while late - early > 1 && t.is_finite() {
        let middle = early + (late - early) / 2;
        let start = f64::from_bits(middle);
        let works = block.reliability(start);
        if works > 1e-100 {
            early = middle;
        } else if works >= FAINT_RELIABILITY {
            return area_under(INTEGRAL_ANY, t - start, &|x| block.hazard(start + x)) - ln(works);
        } else {
            late = middle;
        }
    }
    // The reliability has not faded, but dropped to 0.
    f64::INFINITY
}

/// The logarithm of the cumulative hazard is close to a straight line in that of the time, so inverse
/// interpolation finds the place in a few steps. A bracket and bisection take over where it does not.
pub(crate) fn quantile_of<B: Block + ?Sized>(block: &B, share: f64) -> f64 {
    if !(share > 0.0 && share < 1.0) {
        return if share == 0.0 || share == 1.0 {
            -ln_1p(-share)
        } else {
            f64::NAN
        };
    }
    let goal = -ln_1p(-share);
    let (mut low, mut high, mut answer) = (0.0, f64::INFINITY, f64::INFINITY);
    let (mut t, mut reach, mut steps) = (1000.0, 8.0, [f64::INFINITY; 2]);
    // The times tried, the latest first, each with the logarithm of its cumulative hazard over the goal.
    let mut known = [(f64::NAN, f64::NAN); 3];
    loop {
        let is_late = share > 0.5 && !known[0].0.is_nan();
        let total = hazard_so_far(block, t, is_late).unwrap_or(f64::INFINITY);
        let miss = ln(total / goal);
        if miss < 0.0 {
            low = t;
        } else {
            (high, answer) = (t, if miss.is_nan() { miss } else { t });
        }
        let mut step = f64::NAN;
        if miss.is_finite() {
            known = [(t, miss), known[0], known[1]];
            step = match known[1].0.is_nan() {
                true => -miss * total / (t * block.hazard(t)),
                false => interpolated_step(known),
            };
        }
        if miss == 0.0 || (abs(miss) < 1e-10 && abs(step) < 1e-10) {
            return if miss == 0.0 { t } else { t + t * exp_m1(step) };
        } else if high - low <= 3e-16 * high && high.is_finite() || low > 1e307 {
            return answer;
        } else if high < 1e-307 {
            return 0.0 * answer;
        }
        let is_open = low == 0.0 || high == f64::INFINITY;
        let next = t * exp(step);
        let is_sound =
            low < next && next < high && abs(step) < if is_open { reach } else { steps[1] / 2.0 };
        let next = if is_sound {
            next
        } else if is_open {
            (t * exp(if low == 0.0 { -reach } else { reach })).clamp(9e-308, 2e307)
        } else {
            f64::from_bits(low.to_bits() + (high.to_bits() - low.to_bits()) / 2)
        };
        reach *= if is_sound { 0.9 } else { 2.0 };
        (t, steps) = (next, [abs(ln(next / t)), steps[0]]);
    }
}

/// From the latest time to where the line or the parabola through the points has no miss, as a logarithm.
fn interpolated_step(known: [(f64, f64); 3]) -> f64 {
    let slope = |a: (f64, f64), b: (f64, f64)| ln(a.0 / b.0) / (a.1 - b.1);
    let (near, far) = (slope(known[0], known[1]), slope(known[1], known[2]));
    let bend = known[1].1 * (near - far) / (known[0].1 - known[2].1);
    -known[0].1
        * if abs(bend) < abs(near) {
            near - bend
        } else {
            near
        }
}

/// A block, given that it has lasted to an age. Its time starts there.
///
/// If the block cannot last so long, each quantity is NaN.
#[derive(Debug)]
pub struct Aged<'a, B: ?Sized> {
    block: &'a B,
    age: f64,
    /// The cumulative hazard at that age.
    spent: f64,
}

impl<B: ?Sized> Clone for Aged<'_, B> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<B: ?Sized> Copy for Aged<'_, B> {}

impl<'a, B: Block + ?Sized> Aged<'a, B> {
    /// As [`Block::aged`], and for a `&dyn Block` too.
    pub fn new(block: &'a B, age: f64) -> Self {
        let spent = block.cumulative_hazard(age);
        let age = if spent.is_finite() { age } else { f64::NAN };
        Aged { block, age, spent }
    }
}

impl<B: Block + ?Sized> Block for Aged<'_, B> {
    fn reliability(&self, t: f64) -> f64 {
        exp(-self.cumulative_hazard(t))
    }

    fn unreliability(&self, t: f64) -> f64 {
        -exp_m1(-self.cumulative_hazard(t))
    }

    fn density(&self, t: f64) -> f64 {
        match self.reliability(t) {
            works if works == 0.0 => works,
            works => works * self.hazard(t),
        }
    }

    fn hazard(&self, t: f64) -> f64 {
        self.block
            .hazard(if t >= 0.0 { self.age + t } else { f64::NAN })
    }

    fn mttf(&self) -> f64 {
        area_under(INTEGRAL_FALLING, f64::INFINITY, &|t| self.reliability(t))
    }

    /// A difference that cancels gives way to the integral of the hazard, unless it shows a step that the hazard lacks.
    fn cumulative_hazard(&self, t: f64) -> f64 {
        if self.age.is_nan() || t.is_nan() || t <= 0.0 {
            return if t == 0.0 { 0.0 * self.age } else { f64::NAN };
        }
        let total = self.block.cumulative_hazard(self.age + t);
        let difference = total - self.spent;
        if difference.is_nan() || 16.0 * difference >= total {
            return difference;
        }
        let area = area_under(INTEGRAL_ANY, t, &|x| self.hazard(x));
        let noise = 1e-11 * total + 1e-15 * (self.age + t) * self.hazard(t);
        if abs(area - difference) <= noise {
            area
        } else {
            difference
        }
    }
}
