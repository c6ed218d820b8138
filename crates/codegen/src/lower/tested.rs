//! Proof tests: where a time lies among them, and the life of a unit that they renew.

use relform_algebra::{Binder, Expr, Kind};
use relform_model::{Block, NoForm, Reading, Schedule, Shape, forms};
use relform_tape::{Id, Integrand, Kernel, Loop, Rule};

use super::Lowering;
use super::lifetime::Lifetime;
use super::stages::constant_rate;
use crate::Unsupported;

/// Multiples of 1 over this are exact up to 5e8 hours.
const GRID: f64 = 16_777_216.0;

pub(super) fn says_what_tests_do(block: &Block) -> bool {
    matches!(block.shape(), Shape::States(graph) if !graph.tests.is_empty())
}

/// What the curves of a unit count.
#[derive(Clone, Copy)]
pub(super) enum Counted {
    FirstFailure,
    EveryFailure,
}

impl<'g> Lowering<'g> {
    /// The curves of `unit` at a moment that moves with the parameters, as the time since a test does. The rules for
    /// the derivatives of a law or a chain are for a fixed time, so it is held still, and its share is added here.
    pub(super) fn at_moment(
        &mut self,
        unit: &Block<'g>,
        moment: Id,
        counted: Counted,
    ) -> Result<Lifetime, Unsupported> {
        let has_no_rule =
            |inner: &Block<'g>| inner.shape().is_boolean() || constant_rate(inner).is_some();
        if !self.wants_derivatives
            || !self.tape.needs_parameter(moment)
            || unit.units().into_iter().all(has_no_rule)
        {
            return self.lifetime(unit, moment);
        }
        let held = self.with_rule(moment, Vec::new());
        let life = self.lifetime(unit, held)?;
        let budget = &self.graph.small_budget();
        let [of_q, of_f, of_h, of_log] = match counted {
            Counted::FirstFailure => {
                let of_h = self.by_time(forms::hazard(unit, budget), held)?;
                let terms = [self.tape.mul0(life.p, of_h), self.tape.mul(life.h, life.f)];
                let of_f = self.tape.sub(terms[0], terms[1]);
                [life.f, of_f, of_h, self.tape.neg(life.h)]
            }
            Counted::EveryFailure => {
                let of_q = self.by_time(forms::point(unit, Reading::Down, budget), held)?;
                let of_f = self.by_time(forms::point(unit, Reading::Failures, budget), held)?;
                let tape = &mut self.tape;
                let (own, fall) = (tape.div(of_f, life.p), tape.div(of_q, life.p));
                let gained = tape.mul(life.h, fall);
                [of_q, of_f, tape.add(own, gained), tape.neg(fall)]
            }
        };
        let (one, of_p) = (self.tape.one(), self.tape.neg(of_q));
        let mut moving = |curve: Id, by_time: Id| {
            let moving = self.with_rule(curve, vec![(one, curve), (by_time, moment)]);
            self.onsets.insert(moving, curve);
            moving
        };
        Ok(Lifetime {
            p: moving(life.p, of_p),
            q: moving(life.q, of_q),
            f: moving(life.f, of_f),
            h: moving(life.h, of_h),
            log: moving(life.log, of_log),
            is_exponential: false,
            ..life
        })
    }

    /// The derivative of an exact form by the time, at the step `time`. It is NaN if there is no such form, or if
    /// that holds an integral, whose stable form would take minutes to find.
    fn by_time(&mut self, form: Result<Expr<'g>, NoForm>, time: Id) -> Result<Id, Unsupported> {
        let is_integral = |node: &Expr<'g>| matches!(node.kind(), Kind::Bind(of) if of.binder == Binder::Integral);
        let Some(form) = form
            .ok()
            .filter(|form| !form.nodes().iter().any(is_integral))
        else {
            return Ok(self.tape.constant(f64::NAN));
        };
        let outer = std::mem::replace(&mut self.scope.time, time);
        let derivative = self.number(form.diff(self.graph.time()));
        self.scope.time = outer;
        derivative
    }

    pub(super) fn clock(&mut self, schedule: Schedule<'g>, time: Id) -> Result<Clock, Unsupported> {
        let (interval, first) = (
            self.number(schedule.interval)?,
            self.number(schedule.first)?,
        );
        let tape = &mut self.tape;
        let (since, zero) = (tape.sub(time, first), tape.zero());
        let cycles = tape.div(since, interval);
        let whole = tape.call(Kernel::Floor, &[cycles]);
        // The interval is split so that the multiples of its greater part are exact, and the time since a test keeps its digits.
        let (finer, coarser) = (tape.constant(GRID), tape.constant(1.0 / GRID));
        let scaled = tape.mul(interval, finer);
        let steps = tape.call(Kernel::Floor, &[scaled]);
        let most = tape.mul(steps, coarser);
        let little = tape.sub(interval, most);
        let passed = [tape.mul(whole, most), first, tape.mul(whole, little)];
        let rest = passed
            .into_iter()
            .fold(time, |rest, part| tape.sub(rest, part));
        // Far out, a rounding of the time is longer than the interval. Holding the rest in its range must not stop it moving.
        let (below, whole) = (
            tape.select(rest, interval, rest, interval),
            tape.select(time, first, zero, whole),
        );
        let held = tape.select(zero, below, below, zero);
        if held != rest && tape.value(held).is_none() {
            self.rules
                .insert(held, Rule::Weighted(vec![(tape.one(), rest)]));
        }
        let age = tape.select(time, first, time, held);
        self.premises
            .ranges
            .extend([age, whole].map(|id| (id, relform_tape::interval::Interval::NONNEGATIVE)));
        Ok(Clock {
            interval,
            first,
            whole,
            age,
        })
    }

    /// It must last until the first test, through each whole interval, and since the last test.
    pub(super) fn tested_life(
        &mut self,
        block: &Block<'g>,
        unit: &Block<'g>,
        schedule: Schedule<'g>,
        time: Id,
    ) -> Result<Lifetime, Unsupported> {
        if says_what_tests_do(unit) {
            return self.by_formula(block, time);
        }
        let clock = self.clock(schedule, time)?;
        let mut logs = [time; 3];
        let mut hazard = time;
        for (log, moment) in logs
            .iter_mut()
            .zip([clock.first, clock.interval, clock.age])
        {
            let life = self.at_moment(unit, moment, Counted::FirstFailure)?;
            (*log, hazard) = (self.log_of(life), life.h);
        }
        let tape = &mut self.tape;
        let zero = tape.zero();
        let terms = [
            tape.select(time, clock.first, zero, logs[0]),
            tape.mul0(clock.whole, logs[1]),
            logs[2],
        ];
        let log = tape.sum(&terms);
        Ok(self.pure(log, hazard))
    }

    /// Each interval adds the area of the first, times the chance to reach it.
    pub(super) fn tested_mean(
        &mut self,
        unit: &Block<'g>,
        schedule: Schedule<'g>,
    ) -> Result<Option<Id>, Unsupported> {
        if says_what_tests_do(unit) {
            return Ok(None);
        }
        let mut stretch = |end: Expr<'g>| {
            let end = self.number(end)?;
            let (each, (body, switches)) = self.over_time(end, |lowering, time| {
                Ok((
                    lowering.lifetime(unit, time)?.p,
                    lowering.switches_of(unit, time)?,
                ))
            })?;
            let area = self
                .tape
                .integral(Loop { body, ..each }, Integrand::Any, &switches);
            Ok::<_, Unsupported>((area, self.at_moment(unit, end, Counted::FirstFailure)?))
        };
        let ((early, reached), (area, cycle)) =
            (stretch(schedule.first)?, stretch(schedule.interval)?);
        let later = self.tape.div(area, cycle.q);
        let later = self.tape.mul0(reached.p, later);
        Ok(Some(self.tape.add(early, later)))
    }
}

/// Where a time lies among the tests.
pub(super) struct Clock {
    interval: Id,
    first: Id,
    /// The whole intervals since the first test.
    whole: Id,
    /// The time since the last test, or since the start.
    pub(super) age: Id,
}
