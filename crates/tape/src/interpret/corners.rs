//! Integrals of piecewise functions, where a narrow piece may lie between two points of the rule.

use relform_runtime::kernel;

/// An integrand with more corners than this is not cut at them.
const MAX_CORNERS: usize = 64;

/// The halvings that close in on one corner.
const MAX_HALVINGS: u32 = 64;

/// The share of the integral that a piece must be able to hold for it to matter.
const NEGLIGIBLE: f64 = 1e-13;

/// Gives the integrand's value, and a bit for the side that each of its switches is on.
type Integrand<'a> = &'a mut dyn FnMut(f64) -> (f64, u64);

#[derive(Clone, Copy)]
struct Sample {
    x: f64,
    value: f64,
    sides: u64,
}

fn sample(f: Integrand, x: f64) -> Sample {
    let (value, sides) = f(x);
    Sample { x, value, sides }
}

/// The integral by the runtime's rule, or piece by piece if that rule has stepped over something.
pub fn integral(lower: f64, upper: f64, f: Integrand) -> f64 {
    if lower > upper {
        return -integral(upper, lower, f);
    }
    let mut samples = Vec::new();
    let whole = kernel::integrate(lower, upper, |x| {
        let taken = sample(f, x);
        samples.push(taken);
        taken.value
    });
    if !whole.is_finite() {
        return whole;
    }
    samples.retain(|sample| sample.value.is_finite() && (lower..=upper).contains(&sample.x));
    samples.sort_unstable_by(|a, b| a.x.total_cmp(&b.x));
    // A hidden piece has a corner at each end. If nothing at all was found, one is worth a look.
    let suspect = if whole == 0.0 { 1 } else { 2 };
    let is_missed = samples.windows(2).any(|pair| {
        let (low, high) = (pair[0], pair[1]);
        let mut excess = 0.0f64;
        if (low.sides ^ high.sides).count_ones() >= suspect {
            let (least, most) = (low.value.min(high.value), low.value.max(high.value));
            add_corners(f, low, high, &mut Vec::new(), &mut |value| {
                excess = excess.max(value - most).max(least - value);
            });
        }
        excess * (high.x - low.x) > NEGLIGIBLE * whole.abs()
    });
    if !is_missed {
        return whole;
    }
    let mut cuts = vec![lower, upper];
    for pair in samples.windows(2) {
        add_corners(f, pair[0], pair[1], &mut cuts, &mut |_| {});
    }
    if cuts.len() > MAX_CORNERS {
        return f64::NAN;
    }
    cuts.sort_unstable_by(f64::total_cmp);
    let piece = |ends: &[f64]| kernel::integrate(ends[0], ends[1], |x| f(x).0);
    cuts.windows(2).map(piece).sum()
}

/// Finds the corners between two samples by bisection, and shows `see` each value on the way.
fn add_corners(
    f: Integrand,
    low: Sample,
    high: Sample,
    cuts: &mut Vec<f64>,
    see: &mut dyn FnMut(f64),
) {
    let mut pending = vec![(low, high, 0)];
    while let Some((low, high, halvings)) = pending.pop() {
        if low.sides == high.sides || cuts.len() > MAX_CORNERS {
            continue;
        }
        let x = low.x.midpoint(high.x);
        if halvings == MAX_HALVINGS || x == low.x || x == high.x {
            cuts.push(high.x);
            continue;
        }
        let middle = sample(f, x);
        see(middle.value);
        pending.extend([(low, middle, halvings + 1), (middle, high, halvings + 1)]);
    }
}
