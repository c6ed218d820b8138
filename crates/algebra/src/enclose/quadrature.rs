//! Integrals by Takahasi and Mori's double-exponential rule. The results are estimates.
//!
//! The rule crowds its points towards the ends of a piece at every scale, so the range is first cut
//! at the integrand's peak and at its breakpoints. The error is taken to be the whole change from the
//! last halving of the step, which as a rule doubles the correct digits.

use std::sync::Arc;

use super::Interval;
use super::float::Float;
use super::float::Round::{Down, Up};
use super::graph::Body;
use super::root::between;
use crate::TooHard;

/// The step of the rule is halved so many times before the piece is.
const MAX_LEVEL: i64 = 6;
/// An integrand that still grows at 2 to this power, or to its negative, is taken to diverge.
const MAX_SCALE: i64 = 2200;
const MAX_SPLITS: usize = 24;
const MAX_BREAKPOINTS: usize = 200;

pub(super) fn integral(
    body: &mut Body,
    lower: &Interval,
    upper: &Interval,
) -> Result<Interval, TooHard> {
    if lower.lower > upper.upper {
        return Ok(-&integral(body, upper, lower)?);
    }
    if lower.overlaps(upper) {
        return Ok((upper - lower) * body.at(&lower.hull(upper))?);
    }
    let bits = lower.bits;
    let (from, to) = (&lower.upper, &upper.lower);
    let mut side = |start: &Float, end: &Float, mirrored| {
        let digits = (bits as i64 / 2).min(160);
        Integrand {
            body,
            mirrored,
            bits: bits.min(512),
            digits,
            splits: 0,
            heaviest: Float::ZERO,
        }
        .over(start, end)
    };
    let mut total = match (from.is_finite(), to.is_finite()) {
        (true, _) => side(from, to, false)?,
        (false, true) => side(&to.neg(), &Float::INFINITY, true)?,
        _ => side(&Float::ZERO, to, false)? + side(&Float::ZERO, to, true)?,
    };
    for limit in [lower, upper]
        .into_iter()
        .filter(|limit| limit.lower != limit.upper)
    {
        let sliver = body.at(limit)? * limit.with_ends(Float::ZERO, limit.width());
        total = match sliver.is_bounded() || limit.accuracy() < bits as i64 - 16 {
            true => total + sliver,
            // A singular end that is known only to within rounding.
            false => total.widened(&total.scaled(-(bits as i64) / 4)),
        };
    }
    Ok(Interval {
        estimate: true,
        ..total.with_bits(bits)
    })
}

/// `exp(2*sinh(s))` and `2*cosh(s)` at `s = k/2^level`. Every integral asks for the same ones.
fn node(graph: crate::Graph, k: i64, level: i64, bits: usize) -> Arc<(Interval, Interval)> {
    graph.remember((k, level, bits), || {
        let rising = Interval::point(Float::new(k.into(), -level), bits).exp();
        let falling = rising.reciprocal();
        ((&rising - &falling).exp(), rising + falling)
    })
}

struct Integrand<'a, 'b, 'c, 'g> {
    body: &'a mut Body<'b, 'c, 'g>,
    /// Whether the variable's sign is turned, so that an infinite end is always the upper one.
    mirrored: bool,
    bits: usize,
    /// How many bits of the integral are wanted.
    digits: i64,
    splits: usize,
    /// The greatest [weight](Integrand::weight) seen so far.
    heaviest: Float,
}

impl Integrand<'_, '_, '_, '_> {
    /// Its value at `base + offset`, with the bits that keep the offset and outlast cancellation.
    fn at(&mut self, base: &Float, offset: &Float) -> Result<Interval, TooHard> {
        let mut bits = self.bits + (base.top() - offset.top()).clamp(0, 4096) as usize;
        let mut best: Option<Interval> = None;
        loop {
            let x = base.add(offset, bits, if offset.is_negative() { Down } else { Up });
            let x = Interval::point(if self.mirrored { x.neg() } else { x }, bits);
            let value = self.body.at(&x)?;
            let stuck = best.is_some_and(|best| {
                best.is_bounded() && value.width().top() > best.width().top() - 8
            });
            let negligible = value.is_bounded()
                && value.width().top() + offset.top() < self.heaviest.top() - self.digits - 16;
            if stuck || negligible || value.accuracy() > self.digits + 8 || bits > 2048 {
                return Ok(value);
            }
            (best, bits) = (Some(value), bits * 2);
        }
    }

    /// Offsets from `from` at every scale, each with its weight. They go on past the usual scales for
    /// as long as the weight keeps growing.
    fn survey(&mut self, from: &Float, to: &Float) -> Result<Vec<(Float, Float)>, TooHard> {
        let length = to.add(&from.neg(), self.bits, Down);
        let offsets: Vec<Float> = if to.is_finite() {
            let share =
                |count: i64, exponent| length.mul(&Float::new(count.into(), exponent), 64, Down);
            let near_start = (3..=24).rev().map(|k| share(1, -2 * k));
            let near_end = (3..=12).map(|k| share((1 << (2 * k)) - 1, -2 * k));
            near_start
                .chain((1..32).map(|k| share(k, -5)))
                .chain(near_end)
                .collect()
        } else {
            (-40..=40)
                .map(|k: i64| Float::power_of_two(k * (k.abs() / 12 + 1)))
                .collect()
        };
        let mut samples = Vec::new();
        for offset in offsets {
            samples.push((offset.clone(), self.weight(from, &offset)?));
        }
        for (shift, is_open) in [(8, !to.is_finite()), (-8, true)] {
            while let [.., (_, before), (offset, weight)] = &samples[..]
                && is_open
                && (weight > before
                    || (shift < 0 && self.heaviest.is_zero() && offset.top() > -400))
            {
                if offset.top().abs() > MAX_SCALE {
                    return Err(TooHard::UnsettledIntegral);
                }
                let further = offset.scaled(shift);
                samples.push((further.clone(), self.weight(from, &further)?));
            }
            samples.reverse();
        }
        Ok(samples)
    }

    fn over(&mut self, from: &Float, to: &Float) -> Result<Interval, TooHard> {
        let samples = self.survey(from, to)?;
        let place = |offset: &Float, bits| from.add(offset, bits, Up);
        let mut cuts = vec![from.clone(), to.clone()];
        if self.body.is_piecewise() {
            let offsets = samples.iter().map(|sample| sample.0.clone());
            self.cut_at_breakpoints(from, to, offsets.collect(), &mut cuts)?;
        }
        let least = self.heaviest.top() - self.digits - 8;
        let is_peak = |&i: &usize| {
            let weight = &samples[i].1;
            weight.top() > least && *weight > samples[i - 1].1 && *weight >= samples[i + 1].1
        };
        let peaks: Vec<usize> = (1..samples.len() - 1).filter(is_peak).collect();
        let mut summit = Float::ONE;
        for &i in &peaks {
            let is_highest = samples[i].1 == self.heaviest;
            let peak = self.peak(from, [i - 1, i, i + 1].map(|i| samples[i].0.clone()))?;
            cuts.push(place(&peak, self.bits));
            if is_highest || i == peaks[0] {
                summit = peak;
            }
        }
        // One piece cannot hold two peaks of very different scales.
        let mut reached = peaks.first().map_or(0, |&first| samples[first].0.top());
        for (offset, _) in &samples[..peaks.last().map_or(0, |&last| last)] {
            if offset.top() > reached + 12 {
                reached = offset.top();
                cuts.push(place(offset, self.bits));
            }
        }
        // Nor would the rule on a long piece come close enough to its start to see a short tail there.
        if let Some(&last) = peaks.last()
            && let Some((offset, _)) = samples[last..]
                .iter()
                .find(|(_, weight)| weight.is_zero() || weight.top() <= least)
            && to.is_finite()
            && offset.top() + 12 < samples[samples.len() - 1].0.top()
        {
            cuts.push(place(offset, self.bits));
        }
        cuts.sort();
        cuts.dedup();
        // The piece that holds the most comes first, and sets the error that the others may have.
        let mut pieces: Vec<_> = cuts.windows(2).collect();
        pieces.sort_by_key(|piece| piece[1] != place(&summit, self.bits));
        let mut total = Interval::integer(0);
        for piece in pieces {
            let scale = piece[0].add(&from.neg(), 32, Up).max(summit.clone());
            total = self.piece(&piece[0], &piece[1], &scale, total.magnitude())? + total;
        }
        Ok(total)
    }

    /// How much of the integral lies at about this distance from the start.
    fn weight(&mut self, from: &Float, offset: &Float) -> Result<Float, TooHard> {
        let weight = self.at(from, offset)?.abs().lower.mul(offset, 64, Down);
        self.heaviest = weight.clone().max(self.heaviest.clone());
        Ok(weight)
    }

    /// Narrows three offsets, of which the middle one weighs most, until they weigh about the same.
    fn peak(&mut self, from: &Float, mut offsets: [Float; 3]) -> Result<Float, TooHard> {
        let mut greatest = self.weight(from, &offsets[1])?;
        for _ in 0..60 {
            let inner = [0, 1].map(|i| between(&offsets[i], &offsets[i + 1], 64));
            let weights = [self.weight(from, &inner[0])?, self.weight(from, &inner[1])?];
            if weights
                .iter()
                .all(|weight| (weight.top() - greatest.top()).abs() < 2)
            {
                break;
            }
            let ([low, middle, high], [left, right], [on_left, on_right]) =
                (offsets, inner, weights);
            (offsets, greatest) = if on_left > greatest && on_left >= on_right {
                ([low, left, middle], on_left)
            } else if on_right > greatest {
                ([middle, right, high], on_right)
            } else {
                ([left, middle, right], greatest)
            };
        }
        Ok(offsets[1].clone())
    }

    /// Looks for breakpoints among `offsets`, and from there to each finite end as far as the precision reaches.
    fn cut_at_breakpoints(
        &mut self,
        from: &Float,
        to: &Float,
        offsets: Vec<Float>,
        cuts: &mut Vec<Float>,
    ) -> Result<(), TooHard> {
        let bits = self.bits;
        let first = offsets[0].scaled(-(bits as i64));
        let mut places: Vec<_> = ([first].into_iter().chain(offsets))
            .map(|offset| (from, offset))
            .collect();
        if to.is_finite() {
            let length = to.add(&from.neg(), bits, Down);
            places.push((to, length.scaled(16 - bits as i64).neg()));
        }
        let mut previous: Option<(Float, Vec<i64>)> = None;
        for (base, offset) in places {
            self.at(base, &offset)?;
            let here = (base.add(&offset, bits, Up), self.body.pieces());
            if let Some(previous) = previous.replace(here.clone()) {
                self.add_breakpoints(previous, here, cuts)?;
            }
        }
        Ok(())
    }

    /// Finds by bisection each place between two samples where the integrand passes to another piece.
    fn add_breakpoints(
        &mut self,
        low: (Float, Vec<i64>),
        high: (Float, Vec<i64>),
        cuts: &mut Vec<Float>,
    ) -> Result<(), TooHard> {
        let mut pending = vec![(low, high)];
        while let Some((low, high)) = pending.pop() {
            let gap = Interval::new(low.0.clone(), high.0.clone(), self.bits);
            if low.1 == high.1 {
                continue;
            } else if cuts.len() > MAX_BREAKPOINTS {
                return Err(TooHard::TooManyJumps);
            } else if gap.accuracy() > self.bits as i64 - 8 || gap.magnitude() < -1000 {
                cuts.push(high.0);
                continue;
            }
            let place = between(&low.0, &high.0, self.bits);
            self.at(&Float::ZERO, &place)?;
            let middle = (place, self.body.pieces());
            pending.extend([(low, middle.clone()), (middle, high)]);
        }
        Ok(())
    }

    /// `size` is the magnitude of the rest of the integral, and `scale` the width of an endless piece.
    fn piece(
        &mut self,
        from: &Float,
        to: &Float,
        scale: &Float,
        size: i64,
    ) -> Result<Interval, TooHard> {
        let bits = self.bits;
        let length = match to.is_finite() {
            true => Interval::point(to.clone(), bits) - Interval::point(from.clone(), bits),
            false => Interval::point(scale.clone(), bits),
        };
        let (mut sum, mut mass, mut tails) = (
            Interval::integer(0),
            Interval::integer(0),
            Interval::integer(0),
        );
        let (mut previous, mut reach): (Option<Interval>, _) = (None, [0; 2]);
        for level in 1..=MAX_LEVEL {
            for (side, sign) in [1, -1].into_iter().enumerate() {
                let mut last = i64::MAX;
                let first = if level == 1 { side as i64 } else { 1 };
                for k in (first..).step_by(if level == 1 { 1 } else { 2 }) {
                    if level > 1 && k > reach[side] << (level - 1) {
                        break;
                    }
                    let term = self.term(from, to, &length, (sign * k, level))?;
                    (sum, mass) = (sum + &term, mass + term.abs());
                    let is_falling = term.magnitude()
                        <= std::mem::replace(&mut last, term.magnitude())
                        || term.contains_zero();
                    if level == 1 && k >= 6 {
                        let is_small =
                            term.magnitude() < mass.magnitude().max(size) - self.digits - 8;
                        if (is_small && is_falling) || mass.is_zero() {
                            (reach[side], tails) = (k, tails + term.abs());
                            break;
                        } else if k >= 18 {
                            return Err(TooHard::UnsettledIntegral);
                        }
                    }
                }
            }
            let value = sum.scaled(-level);
            if let Some(previous) = previous.replace(value.clone()) {
                let change = value.middle().add(&previous.middle().neg(), 32, Up);
                let allowed =
                    ((mass.magnitude() - level).max(size) - self.digits).max(value.width().top());
                if level > 2 && change.top() <= allowed {
                    return Ok(value.widened(&(Interval::point(change.abs(), bits) + tails)));
                }
            }
        }
        self.splits += 1;
        if self.splits > MAX_SPLITS {
            return Err(TooHard::UnsettledIntegral);
        }
        let middle = match to.is_finite() {
            true => from.add(to, bits, Down).scaled(-1),
            false => from.add(&scale.scaled(4), bits, Up),
        };
        let size = size.max(mass.magnitude() - MAX_LEVEL);
        Ok(self.piece(from, &middle, scale, size)?
            + self.piece(&middle, to, &scale.scaled(4), size)?)
    }

    /// The integrand times `dx/ds`, at `s = k/2^level`. With `g = exp(2*sinh(s))`, `x` is `from + length*g` on an endless
    /// piece and `from + length*g/(1 + g)` on any other.
    fn term(
        &mut self,
        from: &Float,
        to: &Float,
        length: &Interval,
        (k, level): (i64, i64),
    ) -> Result<Interval, TooHard> {
        let (g, slope) = Arc::unwrap_or_clone(node(self.body.graph(), k, level, self.bits));
        if !to.is_finite() {
            let offset = length * g;
            return Ok(self.at(from, &offset.lower)? * offset * slope);
        }
        let share = (&g + 1).reciprocal();
        let (before, after) = (length * &share * g, length * &share);
        let value = match k > 0 {
            true => self.at(to, &after.lower.neg())?,
            false => self.at(from, &before.lower)?,
        };
        Ok(value * before * share * slope)
    }
}
