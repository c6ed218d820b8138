//! Derivatives, limits, first terms and roots from the values of a function alone. Each is an estimate with
//! a wide margin, and is given only where the values have settled.

use std::cell::OnceCell;

use relform_algebra::Rational;
use relform_syntax::tree::{self, Expr};

use super::ball::{Ball, Read, Stop};
use super::reader::{Reader, Scope, Slot, Value, infinity, require};

const MAX_BITS: usize = 2048;

/// Enough for an estimate that takes many values.
pub const FEW_BITS: usize = 96;

const BISECTIONS: usize = 18;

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
            is_claim: scope.is_claim,
            frame: scope.frame.iter().map(afresh).collect(),
            bound: scope.bound.iter().map(afresh).collect(),
        };
        match self.constant(name, scope) {
            _ if is_time => self.at_time(value, |this| work(this, &inner)),
            _ if name.is_empty() || scope.slot(name).is_some() => work(self, &inner),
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

    /// The value of `expr` with the statements of its scope run again.
    pub fn anew(&mut self, expr: &'m Expr, scope: &Scope<'m>) -> Read<Ball> {
        self.with(expr, "", Ball::integer(0), scope)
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
            settled(&mut at)
        };
        self.estimating(self.bits.max(256) + 128, |this| {
            match point.sign().ok_or(Stop::Unread)? {
                sign if is_endless => from(this, sign as i64),
                sign if sign.is_eq() => from(this, 1),
                _ => Ok(from(this, 1)?.hull(&from(this, -1)?)),
            }
        })
    }

    /// `expr` to leading order in these names.
    pub fn linearized(
        &mut self,
        expr: &'m Expr,
        names: &[&'m str],
        scope: &Scope<'m>,
    ) -> Read<Ball> {
        let mut now = Vec::new();
        for &name in names {
            now.push((name, self.name(name, scope)?.number()?));
        }
        self.first_terms(&mut |this, scale| {
            let values: Vec<_> = now
                .iter()
                .map(|(name, value)| (*name, value * &scale))
                .collect();
            this.assigning(&values, expr, scope)
        })
    }

    /// The constant and the first varying term of a function of a small scale, at the scale 1, if that term is a whole
    /// power. Where its coefficient happens to be 0 the values would show the next, so the point must be general.
    pub fn first_terms(
        &mut self,
        function: &mut dyn FnMut(&mut Self, Ball) -> Read<Ball>,
    ) -> Read<Ball> {
        require(self.is_general)?;
        self.estimating(4 * self.bits, |this| {
            let mut at = |exponent: isize| {
                let scale = this.exact(binary(-exponent));
                function(this, scale)
            };
            let [far, middle, near] = [at(40)?, at(41)?, at(42)?];
            let (ratio, slack) = (
                (&far - &middle).over(&(&middle - &near))?,
                this.exact(binary(-20)),
            );
            let power = ratio.bounds().midpoint().log2().round();
            require((-8.0..=8.0).contains(&power) && power != 0.0)?;
            let halving = this.exact(binary(-power as isize));
            require(
                (&slack - &(&(&ratio * &halving) - &Ball::integer(1)).abs())
                    .bounds()
                    .is_positive(),
            )?;
            let term = (&far - &middle).over(&(&Ball::integer(1) - &halving))?;
            let constant = if power > 0.0 {
                &far - &term
            } else {
                Ball::integer(0)
            };
            let term = &term * &this.exact(binary(40 * power as isize));
            Ok((&constant + &term).widened(&(&(&term * &slack) * &Ball::integer(16))))
        })
    }

    /// The body of an integral or a root, at one value of its variable.
    pub fn inside(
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

/// The limit of a function of a distance `2^-exponent`, if its values close in quickly or grow quickly. What they
/// do at first may turn later, as `x` times a lognormal tail does, so values far beyond must bear it out.
fn settled(at: &mut dyn FnMut(isize) -> Read<Ball>) -> Read<Ball> {
    let [far, near, nearest] = [at(40)?, at(50)?, at(60)?];
    let (first, second) = ((&near - &far).bounds(), (&nearest - &near).bounds());
    if second.contains_zero() || second.magnitude() < first.magnitude() - 4 {
        let limit = nearest.widened(&Ball::Near(first.abs() + second.abs()));
        // One that has lost its digits says nothing.
        let has_turned = at(600).is_ok_and(|beyond| !beyond.bounds().overlaps(&limit.bounds()));
        return require(!has_turned).map(|()| limit);
    }
    // The bits that each step gains, if they are enough and do not dwindle.
    let gains = |values: [&Ball; 3]| {
        let [a, b, c] = values.map(|value| value.bounds().magnitude().max(20));
        let is_sure = values
            .iter()
            .all(|value| value.sign() == nearest.sign() && value.sign().is_some());
        (is_sure && b - a > 4 && c - b > 4 && c - b > b - a - 4).then_some([b - a, c - b])
    };
    let [before, after] = gains([&far, &near, &nearest]).ok_or(Stop::Unread)?;
    // What grows ever faster would overflow.
    require(after / 2 > before || gains([&at(200)?, &at(400)?, &at(600)?]).is_some())?;
    Ok(nearest.hull(&match nearest.bounds().is_positive() {
        true => infinity(),
        false => -&infinity(),
    }))
}
