//! The times at which a curve is drawn, and its figures there.

use relform_analysis::{EvaluateError, Evaluation, Query, evaluate};
use relform_model::{Item, Quantity, Value};

/// What is shown of a block unless the user names other quantities.
pub const PLOTTED: [Quantity; 4] = [
    Quantity::Reliability,
    Quantity::Unreliability,
    Quantity::Hazard,
    Quantity::Mttf,
];

const EVEN_STEPS: u32 = 48;
const LOG_STEPS: u32 = 36;

/// A logarithmic axis of a period that starts at 0 begins at this part of its end.
const LOG_START: f64 = 1e-3;

/// A life is over when this part of the fall in reliability is still to come.
const REMAINDER: f64 = 0.05;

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

    /// From 0 to a round time by which the block has most likely failed.
    pub fn of_life(item: &Item) -> Result<Period, EvaluateError> {
        let mut nominal = item.clone();
        for input in &mut nominal.inputs {
            (input.lower, input.upper) = (input.midpoint(), input.midpoint());
        }
        let round =
            |power: i32| [1.0, 1.5, 2.0, 3.0, 4.0, 6.0, 8.0].map(|digit| digit * 10f64.powi(power));
        let query = Query {
            times: [0.0].into_iter().chain((-4..13).flat_map(round)).collect(),
            quantities: vec![Quantity::Reliability],
            shares: false,
        };
        let mut to = UNCHANGING;
        if matches!(item.value, Value::Block(_)) {
            let figures = evaluate(&nominal, &query)?.curves.swap_remove(0).figures;
            let values = || figures.iter().map(|figure| figure.value);
            let last = values().fold(1.0, f64::min).max(0.0);
            let level = last + REMAINDER * (figures[0].value - last);
            if let Some(place) = values().position(|value| value < level) {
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

/// An item's curves over `period`, or else over its life, with the inputs' shares.
pub fn curves(
    item: &Item,
    quantities: &[Quantity],
    period: Option<Period>,
) -> Result<Evaluation, EvaluateError> {
    let period = period.map_or_else(|| Period::of_life(item), Ok)?;
    let mut query = Query {
        times: period.times(),
        quantities: quantities.to_vec(),
        shares: true,
    };
    // A mean life that is out of reach must not take the curves with it.
    evaluate(item, &query).or_else(|why| match query.quantities.pop() {
        Some(last) if !last.is_curve() => evaluate(item, &query),
        _ => Err(why),
    })
}
