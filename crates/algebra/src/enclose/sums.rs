//! Sums and products over a counted variable.

use super::Interval;
use super::float::Round::Down;
use super::graph::Body;
use crate::{Binder, TooHard};

/// An endless sum is given up after this many terms.
const MAX_ENDLESS_TERMS: i64 = 1 << 14;

pub(super) fn accumulate(
    body: &mut Body,
    binder: Binder,
    lower: &Interval,
    upper: &Interval,
) -> Result<Interval, TooHard> {
    let join = |total: Interval, item: Interval| match binder {
        Binder::Sum => total + item,
        _ => total * item,
    };
    let empty = Interval::integer((binder == Binder::Product).into());
    if !upper.lower.is_finite() && upper.is_positive() && lower.is_bounded() {
        return endless(empty, lower.bits, |total, i| {
            Ok(join(total, body.at(&(lower + i))?))
        });
    }
    let span = upper - lower;
    let [Some(fewest), Some(most)] =
        [&span.lower, &span.upper].map(|end| end.whole(Down).as_integer())
    else {
        return Err(TooHard::Budget);
    };
    let (mut total, mut possible) = (empty.clone(), empty);
    for i in 0..=most {
        total = join(total, body.at(&(lower + i))?);
        possible = if i <= fewest {
            total.clone()
        } else {
            possible.hull(&total)
        };
    }
    Ok(possible)
}

/// An estimate: the partial results after 16, 32, 64, ... terms either stop moving, or approach their
/// limit as a series in `1/terms`, which Richardson's extrapolation removes.
fn endless(
    mut total: Interval,
    bits: usize,
    mut step: impl FnMut(Interval, i64) -> Result<Interval, TooHard>,
) -> Result<Interval, TooHard> {
    let (mut row, mut best): (Vec<Interval>, _) = (Vec::new(), None);
    for i in 0..MAX_ENDLESS_TERMS {
        let before = total.clone();
        total = step(total, i)?;
        let terms = (i + 1) as u64;
        if terms < 16 || !terms.is_power_of_two() {
            continue;
        }
        let mut next = vec![total.clone()];
        for (earlier, order) in row.iter().zip(0..) {
            next.push(&next[order] + (&next[order] - earlier) / ((2 << order) - 1));
        }
        if let (Some(earlier), Some(extrapolated)) = (row.first(), row.last()) {
            // An even number of terms hides an oscillation, so the last term is counted too.
            let settled = total.widened(&((&total - earlier).abs() + (&total - &before).abs()));
            let latest = &next[row.len()];
            let shrinking = (&total - &before).magnitude() < total.magnitude() - 8;
            let limit = latest.widened(&(latest - extrapolated));
            if total.overlaps(earlier)
                && total.overlaps(&before)
                && !total.contains_zero()
                && total.accuracy() > 32
            {
                best = Some(settled);
                break;
            }
            if shrinking && !total.is_zero() && limit.accuracy() > 40 {
                let enough = limit.accuracy() > (bits as i64 / 2).min(100);
                best = Some(limit);
                if enough {
                    break;
                }
            }
        }
        row = next;
    }
    let value = best.ok_or(TooHard::UnsettledSum)?;
    Ok(Interval {
        estimate: true,
        ..value
    })
}
