//! Integrals and endless sums from the values of a function alone, as estimates with a wide margin.

use std::f64::consts::FRAC_PI_2;

use relform_algebra::Rational;
use relform_syntax::tree::Expr;

use super::ball::{Ball, Read, Stop};
use super::calculus::{FEW_BITS, binary};
use super::reader::{Reader, Scope, infinity, require};

const MAX_TERMS: i64 = 300;
/// After so many terms, the rest of a sum that falls slowly is estimated.
const TERMS_BEFORE_A_TAIL: i64 = 48;
/// The nodes of the tanh-sinh rule on each side of the middle, an eighth apart.
const NODES: i32 = 26;
/// How often the stretch that holds a breakpoint is halved.
const BISECTIONS: usize = 20;

type Integrand<'a, 'm, 'g> = &'a mut dyn FnMut(&mut Reader<'m, 'g>, Ball) -> Read<Ball>;

/// An integrand at one place, and the digest of the pieces that it has chosen there.
#[derive(Clone)]
struct Sample {
    place: Ball,
    value: Ball,
    pieces: u64,
}

/// What one rule finds.
enum Stretch {
    Area(Ball),
    /// A breakpoint lies between these.
    Broken(Box<[Sample; 2]>),
}

impl<'m, 'g> Reader<'m, 'g> {
    pub fn integral(
        &mut self,
        body: &'m Expr,
        name: &'m str,
        ends: [Ball; 2],
        scope: &Scope<'m>,
    ) -> Read<Ball> {
        self.area(ends, &mut |this, place| {
            this.inside(body, name, place, scope)
        })
    }

    fn float(&self, value: f64) -> Read<Ball> {
        Ok(self.exact(value.try_into().map_err(|_| Stop::Unread)?))
    }

    fn sample(&mut self, place: Ball, function: Integrand<'_, 'm, 'g>) -> Read<Sample> {
        let outer = std::mem::take(&mut self.pieces);
        let value = function(self, place.clone());
        let pieces = std::mem::replace(&mut self.pieces, outer);
        Ok(Sample {
            place,
            value: value?,
            pieces,
        })
    }

    /// Piece by piece, between the breakpoints that its nodes reveal.
    pub fn area(&mut self, ends: [Ball; 2], function: Integrand<'_, 'm, 'g>) -> Read<Ball> {
        let [low, high] = ends.each_ref().map(Ball::bounds);
        require(low.is_bounded() && (high.is_bounded() || high.is_positive()))?;
        self.estimating(self.bits.min(FEW_BITS), |this| {
            let (mut total, mut pending) = (Ball::integer(0), vec![ends]);
            while let Some([low, high]) = pending.pop() {
                let [mut before, mut after] = match this.stretch(&low, &high, function)? {
                    Stretch::Area(area) => {
                        total = &total + &area;
                        continue;
                    }
                    Stretch::Broken(samples) => *samples,
                };
                for _ in 0..BISECTIONS {
                    let middle = this.sample(
                        (&before.place + &after.place).over(&Ball::integer(2))?,
                        function,
                    )?;
                    match middle.pieces == before.pieces {
                        true => before = middle,
                        false => after = middle,
                    }
                }
                let size = &before.value.abs() + &after.value.abs();
                total = total.widened(&(&size * &(&after.place - &before.place)));
                pending.extend([[low, before.place], [after.place, high]]);
            }
            Ok(total)
        })
    }

    /// By the tanh-sinh rule at two spacings, or the exp-sinh rule up to infinity.
    fn stretch(
        &mut self,
        low: &Ball,
        high: &Ball,
        function: Integrand<'_, 'm, 'g>,
    ) -> Read<Stretch> {
        let (is_endless, switches) = (!high.bounds().is_bounded(), self.switches);
        let width = match is_endless {
            true => self.extent(low, function)?,
            false => high - low,
        };
        let mut last: Option<Sample> = None;
        let [mut fine, mut coarse, mut size, mut ends] = [0; 4].map(Ball::integer);
        for node in -NODES..=NODES {
            let u = f64::from(node) / 8.0;
            let (stretched, speed) = (FRAC_PI_2 * u.sinh(), FRAC_PI_2 * u.cosh() / 8.0);
            let (place, weight) = match is_endless {
                true => (
                    low + &(&width * &self.float(stretched.exp())?),
                    speed * stretched.exp(),
                ),
                false => {
                    let offset =
                        &width * &self.float(1.0 / (1.0 + (2.0 * stretched.abs()).exp()))?;
                    let place = if node < 0 {
                        low + &offset
                    } else {
                        high - &offset
                    };
                    (place, speed / stretched.cosh().powi(2) / 2.0)
                }
            };
            let sample = self.sample(place, function)?;
            let term = Ball::Near((&sample.value * &self.float(weight)?).bounds());
            if let Some(before) = last
                .replace(sample.clone())
                .filter(|before| before.pieces != sample.pieces)
            {
                return Ok(Stretch::Broken(Box::new([before, sample])));
            }
            (fine, size) = (&fine + &term, &size + &term.abs());
            coarse = &coarse + &(&term * &Ball::integer(if node % 2 == 0 { 2 } else { 0 }));
            // Another piece may come later.
            let has_faded = is_endless
                && self.switches == switches
                && node > 8
                && term.bounds().magnitude() < size.bounds().magnitude() - 40;
            if has_faded {
                break;
            }
            if node.abs() == NODES {
                ends = &ends + &term.abs();
            }
        }
        let margin = &size * &self.exact(binary(if is_endless { -13 } else { -18 }));
        let doubt = &(&fine - &coarse).abs() + &(&ends * &Ball::integer(16));
        require((&margin - &doubt).bounds().is_nonnegative())?;
        Ok(Stretch::Area(&fine.widened(&margin) * &width))
    }

    /// The distance from `low` at which most of an endless integral lies.
    fn extent(&mut self, low: &Ball, function: Integrand<'_, 'm, 'g>) -> Read<Ball> {
        let mut best = (i64::MIN, self.exact(Rational::ONE));
        for exponent in (-4..=20).step_by(2) {
            let distance = self.exact(binary(exponent));
            let share = (&self.sample(low + &distance, function)?.value * &distance)
                .bounds()
                .magnitude();
            match share {
                _ if share > best.0 => best = (share, distance),
                _ if share < best.0.saturating_sub(8) => break,
                _ => {}
            }
        }
        Ok(best.1)
    }

    /// What follows the term at `index`, if the terms have come to fall steadily. Where they alternate it is about
    /// half of the next one, and otherwise about their integral from halfway to that.
    fn tail(&mut self, index: i64, recent: &[Ball], term: Integrand<'_, 'm, 'g>) -> Read<Ball> {
        require(
            recent
                .windows(2)
                .all(|pair| (&pair[0].abs() - &pair[1].abs()).bounds().is_positive()),
        )?;
        let (last, next) = (
            &recent[recent.len() - 1],
            term(self, self.exact((index + 1).into()))?,
        );
        let turns = |pair: &[Ball]| (&pair[0] * &pair[1]).bounds().is_negative();
        let rest = match recent.windows(2).filter(|pair| turns(pair)).count() {
            0 => self.area(
                [self.exact(Rational::from(index) + binary(-1)), infinity()],
                term,
            )?,
            all if all + 1 == recent.len() => next.over(&Ball::integer(2))?,
            _ => return Err(Stop::Unread),
        };
        Ok(rest.widened(&(&last.abs() - &next.abs())))
    }

    /// For terms without breakpoints that come to fall: as fast as a geometric sequence, or steadily.
    pub fn endless_sum(
        &mut self,
        term: &'m Expr,
        name: &'m str,
        first: i64,
        scope: &Scope<'m>,
    ) -> Read<Ball> {
        let switches = self.switches;
        self.estimating(self.bits, |this| {
            let (mut total, mut size, mut falls) = (Ball::integer(0), Ball::integer(0), 0);
            let (mut last, mut values) = (Ball::integer(0), Vec::new());
            let term = &mut |this: &mut Self, place| this.number(term, &scope.with(name, place));
            for index in first..first + MAX_TERMS {
                let value = term(this, this.exact(index.into()))?;
                values.push(value.clone());
                let room = &(&last * &Ball::integer(7)) - &(&value.abs() * &Ball::integer(8));
                falls = if room.bounds().is_positive() {
                    falls + 1
                } else {
                    0
                };
                (total, size, last) = (&total + &value, &size + &value.abs(), value.abs());
                if falls >= 8 && last.bounds().magnitude() < size.bounds().magnitude() - 24 {
                    require(this.switches == switches)?;
                    return Ok(total.widened(&(&last * &Ball::integer(64))));
                }
                if falls == 0
                    && index == first + TERMS_BEFORE_A_TAIL
                    && this.switches == switches
                    && let Ok(rest) = this.tail(index, &values[values.len() - 8..], term)
                {
                    return Ok(&total + &rest);
                }
            }
            Err(Stop::Unread)
        })
    }
}
