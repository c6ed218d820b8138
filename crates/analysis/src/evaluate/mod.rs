//! A block or a number at given times: its value, its first-order error, and bounds that hold.

mod bounds;
mod exact;
mod figures;
mod precise;
mod program;

use relform_algebra::{Expr, value_of};
use relform_model::{Dimension, Input, Item, Quantity, Value};

pub use figures::{Curve, Evaluation, Figure, InputRange, Query};
use precise::Precise;
use program::{check_conditions, program};

/// Why an item has no figures.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum EvaluateError {
    /// It has parameters.
    #[error("`{0}` has no value yet")]
    Parameter(String),
    /// One of its conditions fails at a time that was asked for.
    #[error("`{condition}` does not hold at t = {t} h")]
    Condition {
        /// The condition in the user's words.
        condition: String,
        /// The first such time.
        t: f64,
    },
    /// It could not be put on a tape.
    #[error(transparent)]
    Unsupported(#[from] relform_codegen::Unsupported),
}

/// Works out an item that has no parameters.
pub fn evaluate(item: &Item, query: &Query) -> Result<Evaluation, EvaluateError> {
    if let Some(parameter) = item.parameters.first() {
        return Err(EvaluateError::Parameter(parameter.name.clone()));
    }
    if let Value::Block(block) = &item.value {
        let applies = |quantity: &Quantity| quantity.applies_to(block);
        let refusal = query.quantities.iter().try_for_each(applies);
        refusal.map_err(relform_codegen::Unsupported::from)?;
    }
    let inputs = item
        .inputs
        .iter()
        .map(input_range)
        .collect::<Result<_, _>>()?;
    let mut evaluation = Evaluation {
        name: item.name.clone(),
        inputs,
        times: query.times.clone(),
        curves: Vec::new(),
        warnings: Vec::new(),
    };
    if let Value::Number(expr, _) = item.value {
        let times = expr
            .depends_on(item.graph().time())
            .then_some(&query.times[..]);
        add_curves(&mut evaluation, item, Vec::new(), times, query.shares)?;
        return Ok(evaluation);
    }
    // Each group has a tape of its own, since the first failure of a block with repair may be far harder than the rest.
    for group in [[true, false], [false, false], [true, true], [false, true]] {
        let mut own = query.quantities.clone();
        own.retain(|quantity| [quantity.is_curve(), quantity.counts_repair()] == group);
        let times = group[0].then_some(&query.times[..]);
        if !own.is_empty() && times.is_none_or(|times| !times.is_empty()) {
            add_curves(&mut evaluation, item, own, times, query.shares)?;
        }
    }
    let place = |curve: &Curve| {
        query
            .quantities
            .iter()
            .position(|&q| Some(q) == curve.quantity)
    };
    evaluation.curves.sort_by_key(place);
    Ok(evaluation)
}

fn input_range<'g>(input: &Input<'g>) -> Result<InputRange, relform_codegen::Unsupported> {
    let float = |expr: Expr<'g>| value_of(expr, &[], &input.symbol.graph().large_budget());
    Ok(InputRange {
        name: input.name.clone(),
        lower: float(input.lower)?,
        nominal: float(input.midpoint())?,
        upper: float(input.upper)?,
        half_width: float((input.upper - input.lower) / 2)?,
        dimension: input.dimension.clone(),
    })
}

/// Adds the curves of one tape: functions of time if there are `times`, and otherwise constants.
fn add_curves(
    evaluation: &mut Evaluation,
    item: &Item,
    quantities: Vec<Quantity>,
    times: Option<&[f64]>,
    shares: bool,
) -> Result<(), EvaluateError> {
    let (program, refusal) = program(item, quantities);
    check_conditions(&program, &evaluation.inputs, times.unwrap_or_default())?;
    let mut precise = Precise::new(item, &program, &evaluation.inputs, times);
    let mut figures = precise.nominal(shares);
    if let Some(refusal) = refusal
        && figures.iter().flatten().all(|figure| figure.value.is_nan())
    {
        return Err(refusal.into());
    }
    if !item.inputs.is_empty() {
        bounds::add(&mut precise, &mut figures);
    }
    for (position, (output, figures)) in program.outputs.iter().zip(&figures).enumerate() {
        for (figure, &t) in figures.iter().zip(precise.times) {
            let is_cut_off = precise.is_tabled && figure.value == 0.0 && 0.0 < t && t.is_finite();
            let cut_off =
                is_cut_off.then_some("is 0 or below 1e-260, where the table of a standby ends");
            if let Some(matter) = oddity(output.quantity, figure).or(cut_off) {
                precise.warn(position, t, matter);
            }
        }
    }
    evaluation.warnings.extend(precise.warnings());
    let is_missing = figures.iter().flatten().any(|figure| figure.value.is_nan());
    let gap = program.gap.map(|why| why.to_string());
    let gap = gap.filter(|why| is_missing && !evaluation.warnings.contains(why));
    evaluation.warnings.extend(gap);
    for (output, figures) in program.outputs.iter().zip(figures) {
        let dimension = match &item.value {
            Value::Number(_, dimension) => dimension.clone(),
            Value::Block(_) => Dimension(output.quantity.map_or(0, Quantity::dimension).into()),
        };
        let is_timed = times.is_some();
        evaluation.curves.push(Curve {
            quantity: output.quantity,
            dimension,
            is_timed,
            figures,
        });
    }
    Ok(())
}

/// What is the matter with a figure, if anything.
fn oddity(quantity: Option<Quantity>, figure: &Figure) -> Option<&'static str> {
    let is_probability = quantity.is_some_and(Quantity::is_probability);
    if figure.value.is_nan() {
        Some("is undefined")
    } else if quantity.is_none() && figure.value.is_infinite() {
        Some("is infinite, or beyond the greatest float, 1.8e308")
    } else if is_probability && !(-1e-12..=1.0 + 1e-12).contains(&figure.value) {
        Some("lies outside 0 to 1, so the block is no lifetime law")
    } else if quantity.is_some() && !is_probability && figure.value < -1e-300 {
        Some("is negative, so the block is no lifetime law")
    } else {
        None
    }
}
