//! Bounds over the inputs' ranges: corners where the structure proves them, a search elsewhere.

use rayon::prelude::*;
use relform_algebra::UNDEFINED;
use relform_codegen::Output;
use relform_model::{Quantity, Value};

use super::precise::Precise;
use super::search::Objective;
use super::separate::objectives;
use super::trend::{Trend, trends};
use super::{Figure, InputRange};
use crate::interpret::{Machine, Number};
use crate::interval::Interval;

/// The steps that the searches for one bound of one quantity may take, over all times.
const CURVE_STEPS: usize = 30_000_000;

/// The steps that they may take at one time.
const POINT_STEPS: usize = 8_000_000;

/// A bound is tight if it is reached to within this part of the distance between the two.
const TIGHT: f64 = 1e-4;

/// The relative width of the enclosure at a point above which its value is worked out again.
const CORNER_TOLERANCE: f64 = 1e-11;

/// One bound, negated if it is the upper one.
#[derive(Clone)]
struct End {
    bound: f64,
    reached: f64,
    /// The point at which it lies, if that is known but the tape loses digits there.
    doubtful_point: Option<Vec<f64>>,
}

/// Widens each output's figures from their values to their bounds.
pub fn add(precise: &mut Precise<'_>, figures: &mut [Vec<Figure>]) {
    let (trends, program) = (trends(precise.item), precise.program);
    for (position, (output, figures)) in program.outputs.iter().zip(figures).enumerate() {
        let effects = effects(output, &trends.lifetime);
        let is_open = |input: usize| effects[input] == Trend::Unknown;
        let objectives = (0..effects.len())
            .any(is_open)
            .then(|| objectives(&program.tape, output, &is_open, trends.may_jump));
        let [lower, upper] = [false, true].map(|is_upper| {
            let inputs = precise.inputs.iter().zip(&effects);
            let sides: Vec<Interval> = inputs
                .map(|(input, &effect)| side(input, effect, is_upper, trends.may_jump))
                .collect();
            match &objectives {
                Some(objectives) => searched(precise, position, objectives, &sides, is_upper),
                None => at_corner(precise, position, &sides, is_upper),
            }
        });
        let limits = limits(&precise.item.value, output.quantity);
        for (((figure, lower), upper), &t) in
            figures.iter_mut().zip(lower).zip(upper).zip(precise.times)
        {
            settle(figure, &lower, &upper, limits);
            if !figure.is_tight {
                precise.warn(
                    position,
                    t,
                    "has bounds that hold, but may be wider than its true range",
                );
            }
        }
    }
}

/// What each input is known to do to an output.
fn effects(output: &Output, lifetime: &[Trend]) -> Vec<Trend> {
    let effect = |&trend: &Trend| match (output.quantity, trend) {
        (_, Trend::Flat) | (Some(Quantity::Reliability | Quantity::Mttf), _) => trend,
        (Some(Quantity::Unreliability), Trend::Rises) => Trend::Falls,
        (Some(Quantity::Unreliability), Trend::Falls) => Trend::Rises,
        _ => Trend::Unknown,
    };
    lifetime.iter().map(effect).collect()
}

/// The part of an input's range in which a bound lies.
fn side(input: &InputRange, effect: Trend, is_upper: bool, may_jump: bool) -> Interval {
    // Next to a jump, the rounding of an end could hide a whole step.
    let rounded = |end: f64| match may_jump {
        true => Interval::constant(end),
        false => Interval::point(end),
    };
    match (effect, is_upper) {
        (Trend::Flat, _) => Interval::point(input.nominal),
        (Trend::Rises, false) | (Trend::Falls, true) => Interval::point(input.lower),
        (Trend::Rises, true) | (Trend::Falls, false) => Interval::point(input.upper),
        (Trend::Unknown, _) => {
            Interval::new(rounded(input.lower).lower, rounded(input.upper).upper)
        }
    }
}

/// What a quantity can be at all.
fn limits(value: &Value, quantity: Option<Quantity>) -> Interval {
    match (value, quantity) {
        (Value::Number(expr, _), _) => {
            Interval::new(expr.range().lower.value, expr.range().upper.value)
        }
        (_, Some(Quantity::Reliability | Quantity::Unreliability)) => Interval::UNIT,
        _ => Interval::NONNEGATIVE,
    }
}

fn settle(figure: &mut Figure, lower: &End, upper: &End, limits: Interval) {
    // A block that is no lifetime law is seen to pass its limits, and then they are none.
    let kept = |end: &End, value: f64, limit: f64| {
        let reached = end.reached.min(value);
        let rounding = 1e-12 * limit.abs() + 1e-300;
        let bound = if reached >= limit - rounding {
            end.bound.max(limit)
        } else {
            end.bound
        };
        let bound = if bound.abs() < 1e-300 { 0.0 } else { bound };
        (
            bound.min(value),
            if bound >= reached {
                0.0
            } else {
                reached - bound
            },
        )
    };
    let (least, lower_gap) = kept(lower, figure.value, limits.lower);
    let (most, upper_gap) = kept(upper, -figure.value, -limits.upper);
    (figure.lower, figure.upper) = (least + 0.0, -most + 0.0);
    let finite = |x: f64| if x.is_finite() { x.abs() } else { 0.0 };
    let allowed =
        TIGHT * finite(figure.upper - figure.lower) + 1e-9 * finite(figure.value) + 1e-300;
    figure.is_tight = lower_gap <= allowed && upper_gap <= allowed;
}

fn at_corner(
    precise: &mut Precise<'_>,
    output: usize,
    sides: &[Interval],
    is_upper: bool,
) -> Vec<End> {
    let corner: Vec<f64> = sides.iter().map(|side| side.lower).collect();
    let end = |value: f64| {
        let value = Interval::point(if is_upper { -value } else { value });
        End {
            bound: value.lower,
            reached: value.upper,
            doubtful_point: None,
        }
    };
    precise
        .values(output, &corner)
        .into_iter()
        .map(end)
        .collect()
}

fn searched(
    precise: &mut Precise<'_>,
    output: usize,
    objectives: &[Objective],
    sides: &[Interval],
    is_upper: bool,
) -> Vec<End> {
    let (tape, times) = (&precise.program.tape, precise.times);
    let value = precise.program.outputs[output].value;
    let value_steps = tape.schedule(&[value], &|_| false);
    let steps = (CURVE_STEPS / times.len().max(1)).min(POINT_STEPS);
    let corner: Vec<f64> = sides.iter().map(|side| side.lower).collect();
    let start = || {
        (
            Machine::new(tape, sides.to_vec()),
            Machine::new(tape, corner.clone()),
        )
    };
    let search = |(intervals, floats): &mut (Machine<'_, Interval>, Machine<'_, f64>), &t: &f64| {
        (intervals.time, floats.time) = (Interval::point(t), t);
        let deadline = intervals.work + steps;
        let (mut end, mut is_point) = (Interval::ZERO, true);
        for (done, objective) in objectives.iter().enumerate() {
            let share = deadline.saturating_sub(intervals.work) / (objectives.len() - done);
            let least = objective.least(intervals, is_upper, share);
            end = end + Interval::new(least.bound, least.reached);
            is_point &= least.point.is_some();
            for (&(input, _), value) in objective.inputs.iter().zip(least.point.unwrap_or_default())
            {
                floats.variables[input] = value;
            }
        }
        if !is_point {
            return End {
                bound: end.lower,
                reached: end.upper,
                doubtful_point: None,
            };
        }
        // At a known point the plain float is the better figure, unless rounding moves it, be it
        // only that of the inputs.
        let around = floats
            .variables
            .iter()
            .map(|&x| Interval::constant(x))
            .collect();
        let sides = std::mem::replace(&mut intervals.variables, around);
        intervals.time = Interval::constant(t);
        intervals.run(&value_steps);
        intervals.variables = sides;
        floats.run(&value_steps);
        let found = if is_upper {
            -floats.value(value)
        } else {
            floats.value(value)
        };
        let is_sound = match found.is_finite() {
            true => intervals.value(value).width() <= CORNER_TOLERANCE * found.abs() + 1e-300,
            false => found == end.lower,
        };
        match is_sound {
            true => End {
                bound: found,
                reached: found,
                doubtful_point: None,
            },
            false => End {
                bound: end.lower,
                reached: end.upper,
                doubtful_point: Some(floats.variables.clone()),
            },
        }
    };
    let mut ends: Vec<End> = times.par_iter().map_init(start, search).collect();
    for (end, &t) in ends.iter_mut().zip(times) {
        let point = end.doubtful_point.take();
        match point.map(|point| precise.exact_value(output, &point, t)) {
            Some(Ok(value)) => {
                end.bound = if is_upper { -value } else { value };
                end.reached = end.bound;
            }
            Some(Err(UNDEFINED)) => {
                precise.warn(output, t, "is undefined for some values of its inputs")
            }
            _ => {}
        }
    }
    ends
}
