//! Derivatives, limits, integrals, endless sums and roots from the values of a function alone. Each is an estimate with
//! a wide margin, and is given only where the values have settled.

use std::cell::OnceCell;
use std::f64::consts::FRAC_PI_2;

use relform_algebra::{Interval, Rational};
use relform_syntax::tree::{self, Expr};

use super::ball::{Ball, Read, Stop};
use super::reader::{Reader, Scope, Slot, Value, infinity, require};

const MAX_BITS: usize = 2048;

/// Enough for an estimate that takes many values.
const FEW_BITS: usize = 96;

const MAX_TERMS: i64 = 300;
const BISECTIONS: usize = 18;

/// The nodes of the tanh-sinh rule on each side of the middle, an eighth apart.
const NODES: i32 = 26;

/// `2^exponent`.
pub fn binary(exponent: isize) -> Rational {
    Rational::from(2).pow(exponent)
}

impl<'m> Reader<'m, '_> {
    /// Runs `work` in a scope where `name` has another value.
    fn varying(
        &mut self,
        name: &'m str,
        value: Ball,
        scope: &Scope<'m>,
        work: &mut dyn FnMut(&mut Self, &Scope<'m>) -> Read<Ball>,
    ) -> Read<Ball> {
        let is_time = name == "t" && scope.slot(name).is_none();
        // Statements run again. An argument that came from the time cannot, and loses its value.
        let afresh = |slot: &Slot<'m>| match slot.value.get() {
            _ if slot.name == name => Slot::known(name, Value::Number(value.clone()), false),
            Some((_, is_timed)) if slot.statement.is_some() || (is_time && *is_timed) => Slot {
                value: OnceCell::new(),
                ..*slot
            },
            _ => slot.clone(),
        };
        if scope.bound.iter().any(|slot| slot.name == name) {
            return work(self, &scope.with(name, value));
        }
        let inner = Scope {
            file: scope.file,
            frame: scope.frame.iter().map(afresh).collect(),
            bound: scope.bound.iter().map(afresh).collect(),
        };
        match self.constant(name, scope) {
            _ if is_time => self.at_time(value, |this| work(this, &inner)),
            _ if scope.slot(name).is_some() => work(self, &inner),
            Some(constant) if constant.keyword != tree::Keyword::Block => {
                self.varied.push((constant.span, value));
                let result = work(self, &inner);
                self.varied.pop();
                result
            }
            _ => work(self, &scope.with(name, value)),
        }
    }

    fn with(
        &mut self,
        expr: &'m Expr,
        name: &'m str,
        value: Ball,
        scope: &Scope<'m>,
    ) -> Read<Ball> {
        self.varying(name, value, scope, &mut |this, scope| {
            this.number(expr, scope)
        })
    }

    pub fn at(
        &mut self,
        expr: &'m Expr,
        arguments: &'m [tree::Argument],
        scope: &Scope<'m>,
    ) -> Read<Ball> {
        let mut values = Vec::new();
        for argument in arguments {
            let (name, reads) = (
                argument.name.as_ref().ok_or(Stop::Unread)?,
                self.clock_reads,
            );
            values.push((name.text.as_str(), self.number(&argument.value, scope)?));
            // A later change of the time would have to reach into this value.
            require(name.text == "t" || reads == self.clock_reads)?;
        }
        self.assigning(&values, expr, scope)
    }

    fn assigning(
        &mut self,
        values: &[(&'m str, Ball)],
        expr: &'m Expr,
        scope: &Scope<'m>,
    ) -> Read<Ball> {
        match values {
            [] => self.number(expr, scope),
            [(name, value), rest @ ..] => {
                self.varying(name, value.clone(), scope, &mut |this, scope| {
                    this.assigning(rest, expr, scope)
                })
            }
        }
    }

    /// Runs an estimate with so many bits. Where it finds no value, that says nothing of the side.
    pub fn estimating(
        &mut self,
        bits: usize,
        work: impl FnOnce(&mut Self) -> Read<Ball>,
    ) -> Read<Ball> {
        require(bits <= MAX_BITS)?;
        let outer = std::mem::replace(&mut self.bits, bits);
        let result = work(self);
        (self.bits, self.has_estimated) = (outer, true);
        result.map_err(|_| Stop::Unread)
    }

    pub fn diff(&mut self, expr: &'m Expr, name: &'m str, scope: &Scope<'m>) -> Read<Ball> {
        let place = self.name(name, scope)?.number()?;
        self.derivative(&place, &mut |this, value| {
            this.with(expr, name, value, scope)
        })
    }

    /// By difference quotients. At a breakpoint it holds the derivatives on both sides.
    pub fn derivative(
        &mut self,
        place: &Ball,
        function: &mut dyn FnMut(&mut Self, Ball) -> Read<Ball>,
    ) -> Read<Ball> {
        let (bits, switches) = (self.bits, self.switches);
        self.estimating(2 * bits, |this| {
            let size = place.bounds().magnitude().clamp(-400, 400) as isize;
            let size = if place.bounds().is_zero() { -20 } else { size };
            let step = binary(size - bits as isize / 3);
            let here = function(this, place + &this.exact(Rational::ZERO))?;
            let mut quotient = |this: &mut Self, steps: i64| {
                let step = this.exact(&step * Rational::from(steps));
                (&function(this, place + &step)? - &here).over(&step)
            };
            let mut near = quotient(this, 1)?;
            let error = &quotient(this, 2)? - &near;
            let is_small = error.bounds().magnitude() < near.bounds().magnitude() - bits as i64 / 6;
            require(is_small || error.bounds().contains_zero())?;
            if this.switches > switches {
                near = near.hull(&quotient(this, -1)?);
            }
            Ok(near.widened(&(&error * &Ball::integer(4))))
        })
    }

    pub fn limit(
        &mut self,
        expr: &'m Expr,
        name: &'m str,
        point: &Ball,
        scope: &Scope<'m>,
    ) -> Read<Ball> {
        let is_endless = !point.bounds().is_bounded();
        let from = |this: &mut Self, side: i64| {
            let mut at = |exponent: isize| {
                // An odd number shows the sign of a power.
                let place = match is_endless {
                    true => this.exact((binary(exponent) + Rational::ONE) * Rational::from(side)),
                    false => point + &this.exact(binary(-exponent) * Rational::from(side)),
                };
                this.with(expr, name, place, scope)
            };
            settled([at(40)?, at(50)?, at(60)?])
        };
        self.estimating(self.bits.max(256) + 128, |this| {
            match point.sign().ok_or(Stop::Unread)? {
                sign if is_endless => from(this, sign as i64),
                sign if sign.is_eq() => from(this, 1),
                _ => Ok(from(this, 1)?.hull(&from(this, -1)?)),
            }
        })
    }

    /// The body of an integral or a root, at one value of its variable.
    fn inside(
        &mut self,
        body: &'m Expr,
        name: &'m str,
        place: Ball,
        scope: &Scope<'m>,
    ) -> Read<Ball> {
        match name == "t" && scope.slot(name).is_none() {
            true => self.with(body, name, place, scope),
            false => self.number(body, &scope.with(name, place)),
        }
    }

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

    /// By the tanh-sinh rule at two spacings, or the exp-sinh rule up to infinity. The integrand must have
    /// no breakpoints.
    pub fn area(
        &mut self,
        [low, high]: [Ball; 2],
        function: &mut dyn FnMut(&mut Self, Ball) -> Read<Ball>,
    ) -> Read<Ball> {
        let is_endless = !high.bounds().is_bounded();
        require(low.bounds().is_bounded() && (!is_endless || high.bounds().is_positive()))?;
        let switches = self.switches;
        self.estimating(self.bits.min(FEW_BITS), |this| {
            let width = match is_endless {
                true => this.extent(&low, function)?,
                false => &high - &low,
            };
            let [mut fine, mut coarse, mut size, mut ends] = [0; 4].map(Ball::integer);
            for node in -NODES..=NODES {
                let u = f64::from(node) / 8.0;
                let (stretched, speed) = (FRAC_PI_2 * u.sinh(), FRAC_PI_2 * u.cosh() / 8.0);
                let (place, weight) = match is_endless {
                    true => (
                        &low + &(&width * &this.float(stretched.exp())?),
                        speed * stretched.exp(),
                    ),
                    false => {
                        let offset =
                            &width * &this.float(1.0 / (1.0 + (2.0 * stretched.abs()).exp()))?;
                        let place = if node < 0 {
                            &low + &offset
                        } else {
                            &high - &offset
                        };
                        (place, speed / stretched.cosh().powi(2) / 2.0)
                    }
                };
                let term = Ball::Near((&function(this, place)? * &this.float(weight)?).bounds());
                require(this.switches == switches)?;
                (fine, size) = (&fine + &term, &size + &term.abs());
                coarse = &coarse + &(&term * &Ball::integer(if node % 2 == 0 { 2 } else { 0 }));
                let has_faded = is_endless
                    && node > 8
                    && term.bounds().magnitude() < size.bounds().magnitude() - 40;
                if has_faded {
                    break;
                }
                if node.abs() == NODES {
                    ends = &ends + &term.abs();
                }
            }
            let margin = &size * &this.exact(binary(if is_endless { -13 } else { -18 }));
            let doubt = &(&fine - &coarse).abs() + &(&ends * &Ball::integer(16));
            require((&margin - &doubt).bounds().is_positive())?;
            Ok(&fine.widened(&margin) * &width)
        })
    }

    /// The distance from `low` at which most of an endless integral lies.
    fn extent(
        &mut self,
        low: &Ball,
        function: &mut dyn FnMut(&mut Self, Ball) -> Read<Ball>,
    ) -> Read<Ball> {
        let mut best = (i64::MIN, self.exact(Rational::ONE));
        for exponent in (-4..=20).step_by(2) {
            let distance = self.exact(binary(exponent));
            let share = (&function(self, low + &distance)? * &distance)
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

    /// For terms that come to fall at least as fast as a geometric sequence.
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
            let mut last = Ball::integer(0);
            for index in first..first + MAX_TERMS {
                let value = this.number(term, &scope.with(name, this.exact(index.into())))?;
                let room = &(&last * &Ball::integer(15)) - &(&value.abs() * &Ball::integer(16));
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
            }
            Err(Stop::Unread)
        })
    }

    /// By bisection, if a few points between the ends show one change of sign, and that is no pole.
    pub fn root(
        &mut self,
        body: &'m Expr,
        name: &'m str,
        [low, high]: [Ball; 2],
        scope: &Scope<'m>,
    ) -> Read<Ball> {
        let width = &high - &low;
        self.estimating(self.bits.min(FEW_BITS), |this| {
            let place =
                |this: &Self, share: &Rational| &low + &(&width * &this.exact(share.clone()));
            let at = |this: &mut Self, share: &Rational| {
                this.inside(body, name, place(this, share), scope)
            };
            let mut samples = Vec::new();
            for eighth in 0..=8 {
                let share = Rational::from(eighth) * binary(-3);
                let value = at(this, &share)?;
                samples.push((share, value.sign().ok_or(Stop::Unread)?.is_lt(), value));
            }
            let mut changes = samples.windows(2).filter(|pair| pair[0].1 != pair[1].1);
            let (Some([first, last]), None) = (changes.next(), changes.next()) else {
                return Err(Stop::Unread);
            };
            let (mut from, mut to, mut value) = (first.0.clone(), last.0.clone(), first.2.clone());
            for _ in 0..BISECTIONS {
                let middle = (&from + &to) * binary(-1);
                value = at(this, &middle)?;
                match value.sign() {
                    Some(sign) if sign.is_lt() == first.1 => from = middle,
                    Some(_) => to = middle,
                    None => break,
                }
            }
            let largest = first
                .2
                .bounds()
                .magnitude()
                .max(last.2.bounds().magnitude());
            require(value.bounds().magnitude() < largest - 2)?;
            Ok(place(this, &from).hull(&place(this, &to)))
        })
    }
}

/// The limit that three values tend to, if they close in on it quickly or grow quickly.
fn settled([far, near, nearest]: [Ball; 3]) -> Read<Ball> {
    let (first, second) = ((&near - &far).bounds(), (&nearest - &near).bounds());
    if second.contains_zero() || second.magnitude() < first.magnitude() - 4 {
        return Ok(nearest.widened(&Ball::Near(first.abs() + second.abs())));
    }
    let grows = |from: Interval, to: &Interval| {
        !to.contains_zero() && to.magnitude() > from.magnitude().max(20) + 4
    };
    require(grows(far.bounds(), &near.bounds()) && grows(near.bounds(), &nearest.bounds()))?;
    Ok(nearest.hull(&match nearest.bounds().is_positive() {
        true => infinity(),
        false => -&infinity(),
    }))
}
