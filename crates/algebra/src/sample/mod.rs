//! Floats from the ranges of symbols: ordinary values, edges, the places where two symbols meet, and a
//! seeded scatter. Samples choose among forms and steer searches, and prove nothing.

mod rough;

use crate::{End, Expr, Range};

pub(crate) use rough::{sample, seen_signs};

/// The value at a `share` of the way through a range. Where that has no end, a half is 1 from the other end.
pub fn within(range: Range, share: f64) -> f64 {
    let reach = share / (1.0 - share);
    let value = match (range.lower.value, range.upper.value) {
        (lower, upper) if lower.is_finite() && upper.is_finite() => lower + share * (upper - lower),
        (lower, _) if lower.is_finite() => lower + reach,
        (_, upper) if upper.is_finite() => upper - reach,
        _ => reach - 1.0 / reach,
    };
    if range.whole { value.ceil() } else { value }
}

/// The sweep, in units of the typical lifetime. The odd digits keep a sample off any lucky point.
pub const SWEEP: [f64; 13] = [
    0.0, 1.37e-13, 2.3e-6, 1.9e-3, 0.031, 0.137, 0.43, 1.19, 3.7, 13.9, 107.0, 290.0, 2300.0,
];

/// Past this many symbols, they move together and not one by one.
pub const MAX_SINGLES: usize = 10;

/// Past this many symbols of one range, only neighbours meet.
const MAX_PAIRED: usize = 4;

/// An ordinary value of the symbol at this position; no two positions get the same.
pub fn ordinary(range: Range, position: usize) -> f64 {
    let share = 0.2 + 0.6 * ((position + 1) as f64 * 0.618_033_988_749_895).fract();
    let (lower, upper) = (range.lower.value, range.upper.value);
    match (lower.is_finite(), upper.is_finite()) {
        _ if range.whole => (lower.max(0.0) + 2.0 + (position % 4) as f64).min(upper),
        (true, true) => lower + share * (upper - lower),
        (true, false) => lower + 2.7 * share,
        (false, true) => upper - 2.7 * share,
        (false, false) => 0.9 * share,
    }
}

/// A value near an end. A scale or a shape cannot be 0, and stays well away: the sweep of time makes
/// every ratio small enough, and a shape of 1e-7 only overflows.
fn near(range: Range, end: End, ordinary: f64) -> f64 {
    let is_scale = end.open && range.upper.value.is_infinite();
    end.value + if is_scale { 0.07 } else { 1e-7 } * (ordinary - end.value)
}

/// The values of a symbol at which forms tend to break.
fn extremes(range: Range, ordinary: f64) -> Vec<f64> {
    let (lower, upper) = (range.lower, range.upper);
    if range.whole {
        let first = lower.value.max(0.0);
        let counts = [first, first + 1.0, first + 11.0].into_iter();
        return counts.filter(|&count| count <= upper.value).collect();
    }
    let mut values = Vec::new();
    for end in [lower, upper]
        .into_iter()
        .filter(|end| end.value.is_finite())
    {
        values.extend((!end.open).then_some(end.value));
        values.push(near(range, end, ordinary));
    }
    if lower.value.is_finite() && upper.value.is_infinite() {
        values.extend([0.23, 4.1].map(|factor| lower.value + factor * (ordinary - lower.value)));
    }
    if lower.value < 0.0 && upper.value > 0.0 {
        values.extend([
            0.0,
            1e-7 * ordinary,
            (-0.3 * ordinary.abs()).max(lower.value / 2.0),
        ]);
    }
    values
}

/// Values for all of `symbols`; the first setting is the ordinary one.
pub fn settings(symbols: &[Expr]) -> Vec<Vec<f64>> {
    let ranges: Vec<Range> = symbols.iter().map(|symbol| symbol.range()).collect();
    let middle: Vec<f64> = ranges
        .iter()
        .enumerate()
        .map(|(i, &range)| ordinary(range, i))
        .collect();
    let mut all = vec![middle.clone()];
    let mut add = |change: &dyn Fn(usize) -> Option<f64>| {
        let setting: Vec<f64> = (0..middle.len())
            .map(|i| change(i).unwrap_or(middle[i]))
            .collect();
        if !all.contains(&setting) {
            all.push(setting);
        }
    };
    let is_few = symbols.len() <= MAX_SINGLES;
    for i in (0..symbols.len()).filter(|_| is_few) {
        for value in extremes(ranges[i], middle[i]) {
            add(&|j| (j == i).then_some(value));
        }
        let like = |&j: &usize| ranges[j] == ranges[i] && !ranges[i].whole;
        let partners = if (0..symbols.len()).filter(like).count() <= MAX_PAIRED {
            MAX_PAIRED
        } else {
            1
        };
        for j in (i + 1..symbols.len()).filter(like).take(partners) {
            for gap in [0.0, 1e-7] {
                add(&|k| (k == i).then_some(middle[j] * (1.0 + gap)));
            }
        }
    }
    let last_like = |i: usize| {
        ranges
            .iter()
            .rposition(|&range| range == ranges[i])
            .filter(|_| !ranges[i].whole)
    };
    add(&|i| last_like(i).map(|last| middle[last]));
    for end in [|range: Range| range.lower, |range: Range| range.upper] {
        add(&|i| {
            Some(near(ranges[i], end(ranges[i]), middle[i]))
                .filter(|value| value.is_finite() && !ranges[i].whole)
        });
    }
    // A condition such as `k <= n` may rule out one order of the counts.
    let counts: Vec<usize> = (0..ranges.len()).filter(|&i| ranges[i].whole).collect();
    if let [first, .., last] = counts[..] {
        let swapped = |mut setting: Vec<f64>| {
            setting.swap(first, last);
            let is_inside =
                |i: usize| (ranges[i].lower.value..=ranges[i].upper.value).contains(&setting[i]);
            (is_inside(first) && is_inside(last)).then_some(setting)
        };
        all.extend(all.clone().into_iter().filter_map(swapped));
    }
    all
}

/// So many settings, spread without pattern over the decades and edges of every range at once.
pub fn scattered<'g>(symbols: &[Expr<'g>], shapes: &[Expr<'g>], count: usize) -> Vec<Vec<f64>> {
    let mut state = 0x9e37_79b9_7f4a_7c15_u64;
    let mut share = || {
        state = state.wrapping_mul(0x5851_f42d_4c95_7f2d).wrapping_add(1);
        (state >> 11) as f64 / (1u64 << 53) as f64
    };
    let mut value = |(position, symbol): (usize, &Expr<'g>)| {
        let (range, kind, place) = (symbol.range(), share(), share());
        let (lower, upper, middle) = (range.lower, range.upper, ordinary(range, position));
        let toward =
            |end: End, decades: f64| end.value + (middle - end.value) * 10f64.powf(decades);
        match (lower.value.is_finite(), upper.value.is_finite()) {
            _ if range.whole => {
                (lower.value.max(0.0) + (30f64.powf(place) - 1.0).round()).min(upper.value)
            }
            (true, _) if kind < 0.08 && !lower.open => lower.value,
            (_, true) if kind > 0.92 && !upper.open => upper.value,
            (true, false) if lower.open && kind > 0.75 && !shapes.contains(symbol) => {
                toward(lower, 16.0 * place - 8.0)
            }
            (true, false) if lower.open => toward(lower, 2.2 * place - 1.1),
            (true, false) if kind < 0.7 => toward(lower, 3.0 * place - 2.0),
            (true, true) if kind < 0.4 => lower.value + place * (upper.value - lower.value),
            (_, true) if kind > 0.7 || lower.value.is_infinite() => toward(upper, -9.0 * place),
            (true, _) => toward(lower, -9.0 * place),
            _ => (kind - 0.4).signum() * 10f64.powf(1.0 - 6.0 * place * place),
        }
    };
    (0..count)
        .map(|_| symbols.iter().enumerate().map(&mut value).collect())
        .collect()
}
