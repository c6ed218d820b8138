//! The plot of each kind of result.

use relform_analysis::{Curve, Evaluation};
use relform_model::{Dimension, Quantity};
use relform_review::{Comparison, Densities};

use super::Drawing;
use super::plot::{LOOKS, Plot, Series};
use crate::markup::unit;
use crate::number::counted;

/// A period whose end is this many times its start gets a logarithmic axis.
const LONG_PERIOD: f64 = 1e3;

fn with_unit(title: &str, dimension: &Dimension) -> String {
    match unit(dimension) {
        unit if unit.is_empty() => title.to_owned(),
        unit => format!("{title}, {unit}"),
    }
}

fn title(curve: &Curve) -> String {
    let name = curve.name().replace('_', " ");
    with_unit(&(name[..1].to_uppercase() + &name[1..]), &curve.dimension)
}

fn over_time(
    times: &[f64],
    quantity: Option<Quantity>,
    title: String,
    series: Vec<Series>,
) -> Plot {
    let is_long = matches!(times, [first, .., last] if *first > 0.0 && last / first >= LONG_PERIOD);
    let is_small = matches!(
        quantity,
        Some(Quantity::Unreliability | Quantity::Unavailability)
    );
    let starts_at_0 = times.first() == Some(&0.0);
    Plot {
        title,
        x_title: "time, h".to_owned(),
        is_log: [is_long || is_small && starts_at_0, is_small],
        x_reach: None,
        series,
    }
}

fn series(label: &str, evaluation: &Evaluation, curve: &Curve) -> Series {
    let figures = || (evaluation.times.iter().enumerate()).map(|(place, &t)| (t, curve.at(place)));
    let mut series = Series::new(label, figures().map(|(t, figure)| (t, figure.value)));
    if figures().any(|(_, figure)| figure.lower < figure.upper) {
        series.band = figures().map(|(t, at)| [t, at.lower, at.upper]).collect();
    }
    series
}

/// A plot of each curve with its bounds, and one of the inputs' shares if there are several.
pub fn evaluation(evaluation: &Evaluation) -> Vec<Drawing> {
    let timed = || evaluation.curves.iter().filter(|curve| curve.is_timed);
    let plot = |curve: &Curve| {
        let mut series = series("", evaluation, curve);
        if !series.band.is_empty() {
            (series.label, series.band_label) = ("nominal".to_owned(), "range over the inputs");
        }
        over_time(
            &evaluation.times,
            curve.quantity,
            title(curve),
            vec![series],
        )
    };
    let shares = timed().next().and_then(|curve| shares(evaluation, curve));
    timed()
        .map(plot)
        .chain(shares)
        .map(|plot| plot.draw())
        .collect()
}

fn shares(evaluation: &Evaluation, curve: &Curve) -> Option<Plot> {
    let count = evaluation.inputs.len();
    let known: Vec<_> = (evaluation.times.iter().zip(&curve.figures))
        .filter(|(_, at)| {
            at.deviation > 0.0 && at.deviation.is_finite() && at.shares.len() == count
        })
        .collect();
    if count < 2 || known.is_empty() {
        return None;
    }
    let peak = |input: usize| {
        known
            .iter()
            .map(|(_, at)| at.shares[input])
            .fold(0.0, f64::max)
    };
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_by(|&a, &b| peak(b).total_cmp(&peak(a)));
    let line = |label: &str, inputs: &[usize]| {
        let share = |shares: &[f64]| 100.0 * inputs.iter().map(|&i| shares[i]).sum::<f64>();
        Series::new(label, known.iter().map(|(t, at)| (**t, share(&at.shares))))
    };
    let (leading, rest) = order.split_at(if count > LOOKS { LOOKS - 1 } else { count });
    let named = |&input: &usize| line(&evaluation.inputs[input].name, &[input]);
    let others = (!rest.is_empty()).then(|| line(&format!("the other {}", rest.len()), rest));
    let series = leading.iter().map(named).chain(others).collect();
    let title = format!("Share of the {}'s deviation, %", curve.name());
    Some(over_time(&evaluation.times, None, title, series))
}

/// The first curve of each evaluation, on one pair of axes.
pub fn together(evaluations: &[Evaluation]) -> Drawing {
    let curves = || {
        evaluations
            .iter()
            .filter_map(|one| Some((one, one.curves.first()?)))
    };
    let Some((first, leading)) = curves().next() else {
        return Plot::default().draw();
    };
    let is_alike = curves().all(|(_, curve)| curve.quantity == leading.quantity);
    let line = |(one, curve): (&Evaluation, &Curve)| match curve.quantity {
        Some(quantity) if !is_alike => {
            series(&format!("{}({})", quantity.name(), one.name), one, curve)
        }
        _ => series(&one.name, one, curve),
    };
    let (quantity, title) = match is_alike {
        true => (leading.quantity, title(leading)),
        false => (None, with_unit("Value", &leading.dimension)),
    };
    over_time(&first.times, quantity, title, curves().map(line).collect()).draw()
}

/// The printed side of a refuted claim against the true one.
pub fn comparison(comparison: &Comparison) -> Drawing {
    let Comparison {
        points, variable, ..
    } = comparison;
    let values = || points.iter().flat_map(|point| [point[1], point[2]]);
    let is_falling = comparison.limit.is_some() && !values().any(|value| value > 0.0);
    let sign = if is_falling { -1.0 } else { 1.0 };
    let side =
        |label, side: usize| Series::new(label, points.iter().map(|p| (p[0], sign * p[side])));
    let title = match comparison.limit {
        Some(_) if is_falling => "The limit less each side",
        Some(_) => "Each side less the limit",
        None => "Both sides",
    };
    let is_positive = !values().any(|value| sign * value <= 0.0);
    let plot = Plot {
        title: title.to_owned(),
        x_title: with_unit(
            &relform_notation::with_greek(&variable.name),
            &variable.dimension,
        ),
        is_log: [comparison.is_log, comparison.is_log && is_positive],
        x_reach: None,
        series: vec![side("true (left side)", 1), side("printed (right side)", 2)],
    };
    plot.draw()
}

/// The densities of the reliability of an assembly and of its elements.
pub fn densities(densities: &Densities) -> Drawing {
    let failures = |count: u64| counted(count as usize, "failure");
    let assembly = &densities.assembly;
    let mut series = vec![Series::new("assembly", assembly.points.clone())];
    // With more counts than looks, an even choice of them stands for all.
    let (elements, room) = (&densities.elements, LOOKS - 1);
    for place in 0..elements.len().min(room) {
        let element = &elements[place.max(place * (elements.len() - 1) / (room - 1))];
        let label = format!("element with {}", failures(element.failures));
        series.push(Series::new(label, element.points.clone()));
    }
    let ends = assembly.points.first().zip(assembly.points.last());
    let is_near_1 = ends.is_some_and(|(first, last)| 1.0 - last.0 < last.0 - first.0);
    let plot = Plot {
        title: format!(
            "{}, {} in {}",
            counted(densities.count, "element"),
            failures(assembly.failures),
            counted(densities.tests as usize, "test")
        ),
        x_title: match densities.is_simulated {
            true => "reliability (upright: its simulated density)",
            false => "reliability (upright: its density)",
        }
        .to_owned(),
        is_log: [false; 2],
        x_reach: is_near_1.then_some(1.0),
        series,
    };
    plot.draw()
}
