//! The times at which a curve is drawn, and its figures there.

use relform_analysis::{EvaluateError, Evaluation, Query, evaluate};
use relform_model::forms::schedules;
use relform_model::{Block, Item, Quantity, Value};

/// What is shown of a block unless the user names other quantities.
pub fn plotted(item: &Item) -> Vec<Quantity> {
    use Quantity::*;
    match &item.value {
        Value::Block(block) if block.has_repair() => {
            let shown = [
                Unavailability,
                FailureFrequency,
                Unreliability,
                LongRunUnavailability,
                Mttf,
            ];
            let known = Quantity::of(block);
            shown
                .into_iter()
                .filter(|one| known.contains(one))
                .collect()
        }
        _ => vec![Reliability, Unreliability, Hazard, Mttf],
    }
}

const EVEN_STEPS: u32 = 48;
const LOG_STEPS: u32 = 36;

/// A logarithmic axis of a period that starts at 0 begins at this part of its end.
const LOG_START: f64 = 1e-3;

/// A life is over when this part of the fall in reliability is still to come.
const REMAINDER: f64 = 0.05;

/// A block with proof tests is shown for so many intervals after its first.
const CYCLES: i64 = 2;

/// The period of a block whose reliability does not change: a year.
const UNCHANGING: f64 = 8760.0;

/// The stretch of time that a plot covers, in hours.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Period {
    /// Its start.
    pub from: f64,
    /// Its end.
    pub to: f64,
}

impl Period {
    /// From the first of these times to the last, or from 0 if there is only one.
    pub fn spanning(times: &[f64]) -> Option<Period> {
        let finite = || times.iter().copied().filter(|t| t.is_finite());
        let (from, to) = (finite().reduce(f64::min)?, finite().reduce(f64::max)?);
        let from = if from < to { from } else { 0.0 };
        (to > 0.0).then_some(Period { from, to })
    }

    /// From 0 to a round time by which the block has most likely failed, or has settled if it has repair.
    pub fn of_life(item: &Item) -> Result<Period, EvaluateError> {
        let mut nominal = item.clone();
        for input in &mut nominal.inputs {
            (input.lower, input.upper) = (input.midpoint(), input.midpoint());
        }
        let round =
            |power: i32| [1.0, 1.5, 2.0, 3.0, 4.0, 6.0, 8.0].map(|digit| digit * 10f64.powi(power));
        let mut query = Query {
            times: [0.0].into_iter().chain((-4..13).flat_map(round)).collect(),
            quantities: vec![Quantity::Reliability],
            shares: false,
        };
        let mut to = UNCHANGING;
        if let Value::Block(block) = &item.value {
            let cycles = schedules(block)
                .into_iter()
                .map(|one| one.first + one.interval * CYCLES);
            let middle: Vec<_> = item
                .inputs
                .iter()
                .map(|input| (input.symbol, input.midpoint()))
                .collect();
            let ends = cycles.filter_map(|end| end.substitute(&middle).as_f64());
            if let Some(to) = ends.reduce(f64::max) {
                return Ok(Period { from: 0.0, to });
            }
            if block.has_repair() {
                query.quantities = vec![Quantity::Unavailability];
            }
            let figures = evaluate(&nominal, &query)?.curves.swap_remove(0).figures;
            let values = || figures.iter().map(|figure| figure.value);
            let (first, last) = match block.has_repair() {
                true => (figures[0].value, figures[figures.len() - 1].value),
                false => (figures[0].value, values().fold(1.0, f64::min).max(0.0)),
            };
            let is_near = |value: f64| (value - last).abs() < REMAINDER * (first - last).abs();
            if let Some(place) = values().position(is_near) {
                to = query.times[place];
            }
        }
        Ok(Period { from: 0.0, to })
    }

    /// Times that are dense enough for an even axis and for a logarithmic one.
    pub fn times(self) -> Vec<f64> {
        let Period { from, to } = self;
        let start = if from > 0.0 { from } else { to * LOG_START };
        let share = |step: u32, steps: u32| f64::from(step) / f64::from(steps);
        let even = (0..=EVEN_STEPS).map(|step| from + (to - from) * share(step, EVEN_STEPS));
        let log = (0..LOG_STEPS).map(|step| start * (to / start).powf(share(step, LOG_STEPS)));
        let mut times: Vec<f64> = even.chain(log).collect();
        times.sort_by(f64::total_cmp);
        times.dedup();
        times
    }
}

/// The moments just before and after each proof test, where a curve jumps, if they are few enough to be seen.
fn around_tests(block: &Block, period: Period) -> Vec<f64> {
    let numbers = schedules(block)
        .into_iter()
        .filter_map(|one| one.first.as_f64().zip(one.interval.as_f64()));
    let few = numbers.filter(|(_, interval)| period.to <= f64::from(EVEN_STEPS) * interval);
    let tests = few.flat_map(|(first, interval)| {
        (0..=EVEN_STEPS).map(move |count| first + f64::from(count) * interval)
    });
    let sides = tests.flat_map(|time| [time * (1.0 - 1e-9), time * (1.0 + 1e-9)]);
    sides
        .filter(|time| (period.from..period.to).contains(time))
        .collect()
}

/// An item's curves over `period`, or else over its life, with the inputs' shares.
pub fn curves(
    item: &Item,
    quantities: &[Quantity],
    period: Option<Period>,
) -> Result<Evaluation, EvaluateError> {
    let period = period.map_or_else(|| Period::of_life(item), Ok)?;
    let mut times = period.times();
    if let Value::Block(block) = &item.value {
        times.extend(around_tests(block, period));
        times.sort_by(f64::total_cmp);
        times.dedup();
    }
    let mut query = Query {
        times,
        quantities: quantities.to_vec(),
        shares: true,
    };
    // A mean life or a long run that is out of reach must not take the curves with it.
    loop {
        match (evaluate(item, &query), query.quantities.pop()) {
            (Err(_), Some(last)) if !last.is_curve() => {}
            (outcome, _) => return outcome,
        }
    }
}

/// What a report shows of a block: its curves, or its one unavailability if time does not change it.
pub(crate) fn figures(item: &Item, period: Option<Period>) -> Result<Evaluation, EvaluateError> {
    if !matches!(&item.value, Value::Block(block) if !block.depends_on_time()) {
        return curves(item, &plotted(item), period);
    }
    let query = Query {
        times: vec![0.0],
        quantities: vec![Quantity::Unavailability],
        shares: true,
    };
    evaluate(item, &query)
}
