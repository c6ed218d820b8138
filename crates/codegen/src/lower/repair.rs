//! Availability. In a restored tree a unit's curves are its availability, its unavailability and
//! its failure frequency, and every structure combines them as it does those of a lifetime.

use relform_algebra::{Expr, Obligations};
use relform_model::{
    Block, NoForm, Quantity, QuantityKind, Reading, Shape, StateGraph, forms, restored,
};
use relform_tape::{Id, Kernel, Tape};

use super::Lowering;
use super::lifetime::Lifetime;
use super::tested::{Counted, says_what_tests_do};
use crate::{Output, Unsupported};

/// Makes the derivatives of a quantity that counts repair NaN wherever it is. A backward pass would find them to be 0.
pub(super) fn lose_derivatives(tape: &mut Tape, output: &mut Output) {
    if !output.quantity.is_some_and(Quantity::counts_repair) {
        return;
    }
    let (value, below_all) = (output.value, tape.constant(-1.0));
    for (_, derivative) in &mut output.derivatives {
        *derivative = match tape.value(value) {
            Some(known) if known.is_nan() => value,
            _ => tape.select(below_all, value, *derivative, value),
        };
    }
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
        let (budget, obligations) = (self.graph.large_budget(), Obligations::default());
        let mut readings = self.by_readings(self.scope.time, |reading| {
            match forms::long_run(block, reading, false, &budget) {
                // The formula of a basic event may have a cycle of its own, which no schedule shows.
                Err(NoForm::Algebra(_)) if !block.is_coherent() => Err(NoForm::IncoherentLongRun),
                form => Ok(form?.assumed(&obligations)),
            }
        })?;
        // The structure keeps the digits of its unreliability, and the exact form does not.
        if let Some((unit, schedule)) = forms::only_tested(block).filter(|_| self.gap.is_none()) {
            let (unit, interval) = (restored(unit)?, self.number(schedule.interval)?);
            let start = self.tape.zero();
            let works = self.lifetime(&unit, start)?.p;
            let fails = self.at_moment(&unit, interval, Counted::FirstFailure)?.q;
            let each = self.tape.mul0(works, fails);
            readings[Reading::Failures as usize] = self.tape.div(each, interval);
        }
        // Where a state has lost its way out the long run jumps, and that form does not hold.
        let (zero, none) = (self.tape.zero(), self.tape.constant(f64::NAN));
        for factor in obligations.into_factors() {
            let size = self.number(factor.abs())?;
            readings = readings.map(|reading| self.tape.select(zero, size, reading, none));
        }
        Ok(readings)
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
                let is_restored = |inner: &Block<'g>| matches!(inner.shape(), Shape::Restored(_));
                let counted = match unit.units().into_iter().any(is_restored) || !unit.is_coherent()
                {
                    true => Counted::EveryFailure,
                    false => Counted::FirstFailure,
                };
                let life = self.at_moment(unit, age, counted)?;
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
}
