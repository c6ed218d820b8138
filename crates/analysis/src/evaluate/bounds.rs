//! Bounds over the inputs' ranges: corners where the structure proves them, a search elsewhere.

use rayon::prelude::*;
use relform_algebra::TooHard;
use relform_codegen::Output;
use relform_model::{NoForm, Quantity, Value};
use relform_tape::Step;
use relform_tape::interpret::{Machine, Number};
use relform_tape::interval::Interval;

use super::precise::Precise;
use super::search::Objective;
use super::separate::{objectives, settled};
use super::trend::{Trend, trends};
use super::{Figure, InputRange};

/// The steps that the searches for one bound of one quantity may take, over all times.
const CURVE_STEPS: usize = 30_000_000;

/// The steps that they may take at one time.
const POINT_STEPS: usize = 8_000_000;

/// A bound is tight if it is reached to within this part of the distance between the two.
const TIGHT: f64 = 1e-4;

/// The relative width of the enclosure at a point above which its value is worked out again.
const CORNER_TOLERANCE: f64 = 1e-10;

/// One bound, negated if it is the upper one.
#[derive(Clone)]
struct End {
    bound: f64,
    reached: f64,
    /// The point at which it lies, if that is worth the exact form, and whether the tape is sound there.
    point: Option<(Vec<f64>, bool)>,
}

impl End {
    fn within(range: Interval) -> End {
        End {
            bound: range.lower,
            reached: range.upper,
            point: None,
        }
    }
}

/// What the searches for the bounds of one output share.
struct Search<'t> {
    objectives: Vec<Objective>,
    value_steps: Vec<Step>,
    /// It has run the steps that nothing moves, which the others leave out.
    machine: Machine<'t, Interval>,
}

/// Widens each output's figures from their values to their bounds.
pub fn add(precise: &mut Precise<'_, '_>, figures: &mut [Vec<Figure>]) {
    let (trends, program) = (trends(precise.item), precise.program);
    for (position, (output, figures)) in program.outputs.iter().zip(figures).enumerate() {
        let effects = effects(output, &trends.lifetime);
        let is_open = |input: usize| effects[input] == Trend::Unknown;
        let search = (0..effects.len()).any(is_open).then(|| {
            let (tape, settled) = (&program.tape, settled(&program.tape, output));
            let is_settled = |id| settled.contains(&id);
            let mut machine = Machine::new(tape, Vec::new());
            machine.run(&tape.schedule(&Vec::from_iter(settled.iter().copied()), &|_| false));
            Search {
                objectives: objectives(tape, output, &is_open, &is_settled, trends.may_jump),
                value_steps: tape.schedule(&[output.value], &is_settled),
                machine,
            }
        });
        let [lower, upper] = [false, true].map(|is_upper| {
            let inputs = precise.inputs.iter().zip(&effects);
            let sides: Vec<Interval> = inputs
                .map(|(input, &effect)| side(input, effect, is_upper, trends.may_jump))
                .collect();
            match &search {
                Some(search) => searched(precise, position, search, &sides, is_upper),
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
    use Quantity::*;
    let effect = |&trend: &Trend| match output.quantity {
        _ if matches!(trend, Trend::Flat | Trend::Unknown) => trend,
        Some(Reliability | Mttf | Availability | LongRunAvailability) => trend,
        Some(Unreliability | Unavailability | LongRunUnavailability) => Trend::Falls.through(trend),
        Some(
            Density
            | Hazard
            | FailureFrequency
            | LongRunFailureFrequency
            | MeanUpTime
            | MeanDownTime,
        )
        | None => Trend::Unknown,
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
    match value {
        Value::Number(expr, _) => Interval::new(expr.range().lower.value, expr.range().upper.value),
        Value::Block(_) if quantity.is_some_and(Quantity::is_probability) => Interval::UNIT,
        Value::Block(_) => Interval::NONNEGATIVE,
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
        // An underflow, or an overflow beside an infinite value, is shown as what it stands for.
        let bound = match bound {
            _ if bound.abs() < 1e-300 => 0.0,
            1e290.. if value.is_infinite() => value,
            _ => bound,
        };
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
    // A gap so near underflow is the work of underflow.
    let allowed =
        TIGHT * finite(figure.upper - figure.lower) + 1e-9 * finite(figure.value) + 1e-200;
    figure.is_tight = lower_gap <= allowed && upper_gap <= allowed;
}

fn at_corner(
    precise: &mut Precise<'_, '_>,
    output: usize,
    sides: &[Interval],
    is_upper: bool,
) -> Vec<End> {
    let corner: Vec<f64> = sides.iter().map(|side| side.lower).collect();
    let end = |value: Interval| End::within(if is_upper { -value } else { value });
    precise
        .values(output, &corner)
        .into_iter()
        .map(end)
        .collect()
}

fn searched(
    precise: &mut Precise<'_, '_>,
    output: usize,
    Search {
        objectives,
        value_steps,
        machine,
    }: &Search,
    sides: &[Interval],
    is_upper: bool,
) -> Vec<End> {
    let (times, value) = (precise.times, precise.program.outputs[output].value);
    let steps = (CURVE_STEPS / times.len().max(1)).min(POINT_STEPS);
    let is_small = precise.is_small();
    let search = |machine: &mut Machine<'_, Interval>, &t: &f64| {
        machine.time = Interval::point(t);
        let deadline = machine.work + steps;
        let (mut end, mut point) = (
            Interval::ZERO,
            Some(sides.iter().map(|side| side.lower).collect::<Vec<f64>>()),
        );
        for (done, objective) in objectives.iter().enumerate() {
            let share = deadline.saturating_sub(machine.work) / (objectives.len() - done);
            let least = objective.least(machine, is_upper, share);
            end = end + Interval::new(least.bound, least.reached);
            point = point.zip(least.point).map(|(mut point, own)| {
                objective
                    .inputs
                    .iter()
                    .zip(own)
                    .for_each(|(&(input, _), value)| point[input] = value);
                point
            });
        }
        let Some(point) = point else {
            return End::within(end);
        };
        // The point stands for decimals, whose own rounding counts too.
        let around = point.iter().map(|&x| Interval::constant(x)).collect();
        let sides = std::mem::replace(&mut machine.variables, around);
        machine.time = Interval::constant(t);
        machine.run(value_steps);
        machine.variables = sides;
        let end = if is_upper {
            -machine.value(value)
        } else {
            machine.value(value)
        };
        let is_sound = end.width() <= CORNER_TOLERANCE * end.magnitude().min(f64::MAX) + 1e-300;
        End {
            point: (is_small || !is_sound).then_some((point, is_sound)),
            ..End::within(end)
        }
    };
    let start = || {
        let mut machine = machine.clone();
        machine.variables = sides.to_vec();
        machine
    };
    let mut ends: Vec<End> = times.par_iter().map_init(start, search).collect();
    for (end, &t) in ends.iter_mut().zip(times) {
        match end
            .point
            .take()
            .map(|(point, is_sound)| precise.exact_value(output, &point, t, is_sound))
        {
            Some(Ok(value)) => {
                *end = End::within(Interval::point(if is_upper { -value } else { value }))
            }
            // At a pole the bound is infinite, which says it all.
            Some(Err(NoForm::Algebra(TooHard::Undefined)))
                if end.bound.is_finite() && end.reached.is_finite() =>
            {
                precise.warn(output, t, "is undefined for some values of its inputs");
            }
            _ => {}
        }
    }
    ends
}
