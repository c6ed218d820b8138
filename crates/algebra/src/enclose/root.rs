//! Roots, bracketed by two points at which the body surely has opposite signs.

use super::Interval;
use super::float::Float;
use super::float::Round::{Down, Up};
use super::graph::Body;
use crate::TooHard;

/// A place, and the body's value there.
type Sample = (Float, Interval);

/// A point between two others. Ends of very different sizes are split by their exponents.
pub(super) fn between(low: &Float, high: &Float, bits: usize) -> Float {
    if !high.is_positive() {
        return between(&high.neg(), &low.neg(), bits).neg();
    }
    if low.is_negative() {
        Float::ZERO
    } else if low.is_zero() {
        Float::power_of_two(high.top() - 2 - high.top().abs().min(1 << 20))
    } else if high.top() - low.top() > 3 {
        Float::power_of_two((high.top() + low.top()) / 2 - 1)
    } else {
        low.add(high, bits + 2, Down).scaled(-1)
    }
}

/// The body at one limit, or just inside it where it is infinite or has no value there.
fn at_limit(
    body: &mut Body,
    limit: &Float,
    inward: &Float,
    bits: usize,
) -> Result<Sample, TooHard> {
    let far = Float::power_of_two(200);
    let place = limit.clamp(&far.neg(), &far).clone();
    match body.at(&Interval::point(place.clone(), bits)) {
        Ok(value) if value.is_defined() => return Ok((place, value)),
        Ok(_) | Err(TooHard::Undefined) => {}
        Err(error) => return Err(error),
    }
    let size = if place.is_zero() {
        -1100
    } else {
        place.top() - bits as i64 / 2
    };
    let place = place.add(&inward.scaled(size), bits, Down);
    Ok((place.clone(), body.at(&Interval::point(place, bits))?))
}

/// Where the body has several roots, this encloses one of them.
pub(super) fn root(
    body: &mut Body,
    lower: &Interval,
    upper: &Interval,
) -> Result<Interval, TooHard> {
    let bits = lower.bits;
    let mut low = at_limit(body, &lower.lower, &Float::ONE, bits)?;
    let mut high = at_limit(body, &upper.upper, &Float::ONE.neg(), bits)?;
    let mut caveats = low.1.clone().resting_on(&high.1);
    if let Some((place, _)) = [&low, &high].into_iter().find(|end| end.1.is_zero()) {
        return Ok(caveats.with_ends(place.clone(), place.clone()));
    }
    if low.0 >= high.0 || (&low.1 * &high.1).is_positive() {
        return Err(TooHard::NoSignChange);
    }
    let rising = low.1.is_negative() || high.1.is_positive();
    caveats.partial |= low.1.contains_zero() || high.1.contains_zero();
    let (mut unclear, mut last_side): (Option<[Float; 2]>, _) = (None, None);
    for turn in 0..4 * bits + 64 {
        let bracket = Interval::new(low.0.clone(), high.0.clone(), bits);
        if bracket.accuracy() > bits as i64 - 4 || bracket.magnitude() < -(1 << 14) {
            break;
        }
        let place = match &unclear {
            None if turn % 3 == 2 || bracket.accuracy() < 2 => between(&low.0, &high.0, bits),
            None => by_secant(&low, &high, bits),
            Some(zone) => match beside(zone, &low.0, &high.0, bits) {
                Some(place) => place,
                None => break,
            },
        };
        let value = body.at(&Interval::point(place.clone(), bits))?;
        caveats = caveats.resting_on(&value);
        if value.is_zero() {
            return Ok(caveats.with_ends(place.clone(), place));
        }
        if value.contains_zero() {
            let [from, to] = unclear.unwrap_or_else(|| [place.clone(), place.clone()]);
            unclear = Some([from.min(place.clone()), to.max(place)]);
            continue;
        }
        let is_low = value.is_negative() == rising;
        let (moved, kept) = if is_low {
            (&mut low, &mut high)
        } else {
            (&mut high, &mut low)
        };
        *moved = (place, value);
        // The Illinois rule: an end that stays put loses weight, so the secant crosses the root.
        if last_side.replace(is_low) == Some(is_low) {
            kept.1 = kept.1.scaled(-1);
        }
        unclear = unclear.filter(|[from, to]| low.0 < *from && *to < high.0);
    }
    // A sign also changes at a pole.
    let bracket = caveats.with_ends(low.0, high.0);
    let across = body.at(&bracket)?;
    Ok(bracket.partial_if(!across.is_bounded()))
}

fn by_secant(low: &Sample, high: &Sample, bits: usize) -> Float {
    let [a, b, fa, fb] = [
        low.0.clone(),
        high.0.clone(),
        low.1.middle(),
        high.1.middle(),
    ]
    .map(|value| Interval::point(value, bits));
    let place = (&a + (b - &a) * &fa / (&fa - fb)).lower;
    match low.0 < place && place < high.0 {
        true => place,
        false => between(&low.0, &high.0, bits),
    }
}

/// The next place to try beside a zone in which the sign is unclear, while that can still gain much.
fn beside([from, to]: &[Float; 2], low: &Float, high: &Float, bits: usize) -> Option<Float> {
    let gap = |a: &Float, b: &Float| b.add(&a.neg(), 32, Up);
    let (below, above) = (gap(low, from), gap(to, high));
    let size = gap(from, to)
        .top()
        .max(low.top().max(high.top()) - bits as i64 + 2);
    let widest = (&below).max(&above).top();
    let step = Float::power_of_two(((widest + size) / 2).min(widest - 2));
    (widest > size - 3).then(|| match below > above {
        true => from.add(&step.neg(), bits + 8, Down),
        false => to.add(&step, bits + 8, Up),
    })
}
