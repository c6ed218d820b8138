//! Availability and proof tests. In a restored tree a unit's curves are its availability, its unavailability and
//! its failure frequency, and every structure combines them as it does those of a lifetime.

use relform_algebra::Expr;
use relform_model::{
    Block, NoForm, QuantityKind, Reading, Schedule, Shape, StateGraph, forms, restored,
};
use relform_tape::{Id, Integrand, Kernel, Loop};

use super::Lowering;
use super::lifetime::Lifetime;
use crate::Unsupported;

/// Multiples of 1 over this are exact up to 5e8 hours.
const GRID: f64 = 16_777_216.0;

fn says_what_tests_do(block: &Block) -> bool {
    matches!(block.shape(), Shape::States(graph) if !graph.tests.is_empty())
}

impl<'g> Lowering<'g> {
    /// A quantity that counts repair. `known` holds the three readings at the time and in the long run, once they are found.
    pub(super) fn with_repair(
        &mut self,
        block: &Block<'g>,
        kind: QuantityKind,
        known: &mut [Option<[Id; 3]>; 2],
    ) -> Result<Id, Unsupported> {
        let is_point = matches!(kind, QuantityKind::Point(_));
        let readings = match known[usize::from(is_point)] {
            Some(readings) => readings,
            None if is_point => self.point(block, self.scope.time)?,
            None => self.long_run(block)?,
        };
        known[usize::from(is_point)] = Some(readings);
        Ok(match kind {
            QuantityKind::Point(reading) | QuantityKind::LongRun(reading) => {
                readings[reading as usize]
            }
            QuantityKind::MeanTime(_) if !block.has_repair() => match self.is_for_code {
                true => self.tape.constant(f64::NAN),
                false => return Err(NoForm::NoRepair.into()),
            },
            QuantityKind::MeanTime(reading) => {
                self.tape.div(readings[reading as usize], readings[2])
            }
            QuantityKind::Lifetime => unreachable!("it counts no repair"),
        })
    }

    fn point(&mut self, block: &Block<'g>, time: Id) -> Result<[Id; 3], Unsupported> {
        let life = self.lifetime(&restored(block)?, time)?;
        Ok([life.p, life.q, self.with_onset(life.f)])
    }

    /// With tests it is a mean over their cycle, which is NaN if they have none in common.
    fn long_run(&mut self, block: &Block<'g>) -> Result<[Id; 3], Unsupported> {
        if !block.has_tests() {
            let for_ever = self.tape.constant(f64::INFINITY);
            let life = self.lifetime(&restored(block)?, for_ever)?;
            return Ok([life.p, life.q, life.f]);
        }
        let budget = self.graph.large_budget();
        self.by_readings(self.scope.time, |reading| {
            match forms::long_run(block, reading, false, &budget) {
                // The formula of a basic event may have a cycle of its own, which no schedule shows.
                Err(NoForm::Algebra(_)) if !block.is_coherent() => Err(NoForm::IncoherentLongRun),
                form => Ok(form?.in_general()),
            }
        })
    }

    /// The readings from their exact forms at the step `time`. One that does not exist is NaN.
    fn by_readings(
        &mut self,
        time: Id,
        form: impl Fn(Reading) -> Result<Expr<'g>, NoForm>,
    ) -> Result<[Id; 3], Unsupported> {
        let outer = std::mem::replace(&mut self.scope.time, time);
        let results = Reading::ALL.map(|reading| match form(reading) {
            Ok(form) => self.number(form),
            Err(
                why @ (NoForm::FailsAtTests
                | NoForm::NoCommonInterval
                | NoForm::IncoherentFrequency
                | NoForm::IncoherentLongRun),
            ) => {
                self.gap.get_or_insert(why);
                Ok(self.tape.constant(f64::NAN))
            }
            Err(why) => Err(why.into()),
        });
        self.scope.time = outer;
        Ok([results[0]?, results[1]?, results[2]?])
    }

    /// The curves of `block`, which is a [`Shape::Restored`] of `inner`.
    pub(super) fn restored_unit(
        &mut self,
        block: &Block<'g>,
        inner: &Block<'g>,
        time: Id,
    ) -> Result<Lifetime, Unsupported> {
        let exact = |reading| forms::point(block, reading, &block.graph().large_budget());
        let readings = match inner.shape() {
            Shape::States(graph) if graph.states.len() == 2 => self.up_and_down(graph, time)?,
            Shape::States(graph) => self.readings(graph, Some(time))?,
            Shape::BirthDeath(chain) => self.row_readings(chain, Some(time))?,
            Shape::Tested(unit, _) if says_what_tests_do(unit) => self.by_readings(time, exact)?,
            Shape::Tested(unit, schedule) => {
                let age = self.clock(*schedule, time)?.age;
                let life = self.lifetime(unit, age)?;
                if forms::point(block, Reading::Failures, &self.graph.small_budget())
                    != Err(NoForm::FailsAtTests)
                {
                    return Ok(Lifetime {
                        is_exponential: false,
                        ..life
                    });
                }
                self.gap = Some(NoForm::FailsAtTests);
                [life.p, life.q, self.tape.constant(f64::NAN)]
            }
            _ => unreachable!("only chains and tested blocks are restored"),
        };
        Ok(self.of_readings(readings))
    }

    /// Each probability is what is left of its start, and its share of what has settled.
    fn up_and_down(&mut self, graph: &StateGraph<'g>, time: Id) -> Result<[Id; 3], Unsupported> {
        let mut sides = [[self.tape.zero(); 2]; 2];
        for (state, own) in graph.states.iter().enumerate() {
            let entering = graph
                .transitions
                .iter()
                .filter(|step| step.to == state)
                .map(|step| step.rate);
            let start = graph
                .start
                .iter()
                .filter(|start| start.0 == state)
                .map(|start| start.1);
            sides[usize::from(!own.is_up)] = [
                self.number(self.graph.sum(start))?,
                self.number(self.graph.sum(entering))?,
            ];
        }
        let tape = &mut self.tape;
        let both = tape.add(sides[0][1], sides[1][1]);
        let exposure = tape.mul0(both, time);
        let exponent = tape.neg(exposure);
        let (left, gone, relative) = (
            tape.exp(exponent),
            tape.one_minus_exp(exponent),
            tape.call(Kernel::Exprel, &[exponent]),
        );
        let (early, late) = (tape.mul(time, relative), tape.div(gone, both));
        let stay = tape.below(exposure, 1.0, early, late);
        let [up, down] = sides.map(|[start, entering]| {
            let terms = [tape.mul(start, left), tape.mul0(entering, stay)];
            tape.sum(&terms)
        });
        Ok([up, down, tape.mul(up, sides[1][1])])
    }

    fn clock(&mut self, schedule: Schedule<'g>, time: Id) -> Result<Clock, Unsupported> {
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
                .insert(held, relform_tape::Rule::Weighted(vec![(tape.one(), rest)]));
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
            let life = self.lifetime(unit, moment)?;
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
            Ok::<_, Unsupported>((area, self.lifetime(unit, end)?))
        };
        let ((early, reached), (area, cycle)) =
            (stretch(schedule.first)?, stretch(schedule.interval)?);
        let later = self.tape.div(area, cycle.q);
        let later = self.tape.mul0(reached.p, later);
        Ok(Some(self.tape.add(early, later)))
    }
}

/// Where a time lies among the tests.
struct Clock {
    interval: Id,
    first: Id,
    /// The whole intervals since the first test.
    whole: Id,
    /// The time since the last test, or since the start.
    age: Id,
}
