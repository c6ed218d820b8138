//! Derivatives, limits and integrals from the values of a function alone. Each is an estimate with
//! a wide margin, and is given only where the values have settled.

use std::cell::OnceCell;
use std::f64::consts::FRAC_PI_2;

use relform_algebra::{Interval, Rational};
use relform_syntax::tree::{self, Expr};

use super::ball::{Ball, Read, Stop};
use super::reader::{Reader, Scope, Slot, Value, infinity, require};

const MAX_BITS: usize = 2048;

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
    fn estimating(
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

    /// By the tanh-sinh rule at two spacings, for an integrand without breakpoints between finite ends.
    pub fn integral(
        &mut self,
        body: &'m Expr,
        name: &'m str,
        [low, high]: [Ball; 2],
        scope: &Scope<'m>,
    ) -> Read<Ball> {
        let (width, switches) = (&high - &low, self.switches);
        require(width.bounds().is_bounded())?;
        self.estimating(self.bits, |this| {
            let [mut fine, mut coarse, mut size] = [0; 3].map(Ball::integer);
            for node in -NODES..=NODES {
                let u = f64::from(node) / 8.0;
                let stretched = FRAC_PI_2 * u.sinh().abs();
                let float = |value: f64| {
                    Rational::try_from(value)
                        .map(|value| this.exact(value))
                        .map_err(|_| Stop::Unread)
                };
                let offset = &width * &float(1.0 / (1.0 + (2.0 * stretched).exp()))?;
                let weight = float(FRAC_PI_2 * u.cosh() / stretched.cosh().powi(2) / 16.0)?;
                let place = if node < 0 {
                    &low + &offset
                } else {
                    &high - &offset
                };
                let value = match name == "t" && scope.slot(name).is_none() {
                    true => this.with(body, name, place, scope)?,
                    false => this.number(body, &scope.with(name, place))?,
                };
                require(this.switches == switches)?;
                let term = Ball::Near((&value * &weight).bounds());
                (fine, size) = (&fine + &term, &size + &term.abs());
                coarse = &coarse + &(&term * &Ball::integer(if node % 2 == 0 { 2 } else { 0 }));
            }
            let margin = &size * &this.exact(binary(-22));
            require((&margin - &(&fine - &coarse).abs()).bounds().is_positive())?;
            Ok(&fine.widened(&(&margin * &Ball::integer(16))) * &width)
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
