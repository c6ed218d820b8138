//! The worst error of each form over the domain, measured at every point and not estimated.

use relform_algebra::Expr;
use relform_model::{Item, ParameterType, Quantity};
use relform_tape::Accuracy;

use super::{Bench, Exact, Form, Point};
use crate::{Loss, Output, Program};
use relform_algebra::sample::settings;

/// The times, in typical lifetimes. None but 0 is among the probes that chose the forms.
const TIMES: [f64; 14] = [
    0.0, 1e-12, 1e-9, 3e-5, 7e-3, 0.07, 0.25, 0.7, 2.1, 6.0, 17.0, 35.0, 60.0, 100.0,
];

/// The worst error that was found in one form.
#[derive(Clone, Debug)]
pub struct Worst {
    /// The quantity; `None` for a formula.
    pub quantity: Option<Quantity>,
    /// The position of the variable, if the form is a derivative.
    pub by: Option<usize>,
    /// The error and its point; `None` if no point had a reference.
    pub loss: Option<Loss>,
    /// At how many points it was compared.
    pub points: usize,
}

/// Measures each form of a program without list parameters. It takes every `stride`th point, and
/// gives each reference so many `steps`.
pub fn survey<'g>(
    item: &Item<'g>,
    program: &Program<'g>,
    stride: usize,
    steps: usize,
) -> Vec<Worst> {
    let settings = shifted_settings(&program.variables);
    let of_kind = |is_curve: bool| {
        let bench = Bench::new(item, program, is_curve, true);
        let (times, scale, stride) = match is_curve {
            true => (&TIMES[..], bench.typical_time(), stride),
            false => (&TIMES[..1], 0.0, 1),
        };
        let points = settings
            .iter()
            .flat_map(|setting| times.iter().map(move |t| Point::new(setting, t * scale)));
        bench.survey(&points.step_by(stride).collect::<Vec<_>>(), steps)
    };
    [true, false].into_iter().flat_map(of_kind).collect()
}

/// The true value of a form at some point.
#[derive(Clone, Copy, Debug)]
pub struct Reference {
    /// The quantity; `None` for a formula.
    pub quantity: Option<Quantity>,
    /// The position of the variable, if the form is a derivative.
    pub by: Option<usize>,
    /// The nearest float.
    pub truth: f64,
    /// The least size by which an error is judged; 0 but for a derivative.
    pub floor: f64,
    /// Whether the reliability is below 1e-50 there.
    pub is_late: bool,
}

/// For each point, the forms that depend on time whose true values so many `steps` find. There are none
/// outside the domain, and late in life there is only the hazard.
pub fn references<'g>(
    item: &Item<'g>,
    program: &Program<'g>,
    points: &[Point],
    steps: usize,
) -> Vec<Vec<Reference>> {
    let (bench, graph) = (Bench::new(item, program, true, true), item.graph());
    let exact = |&form: &Form| Some((form, bench.exact(form, &graph.large_budget())?));
    let forms: Vec<(Form, Exact)> = bench.forms.iter().filter_map(exact).collect();
    let at = |point: &Point| {
        let results = bench.inside(point)?;
        let is_late = bench.is_late(&results);
        let reference = |&(form, ref exact): &(Form, Exact<'g>)| {
            (!is_late || (form.quantity, form.by) == (Some(Quantity::Hazard), None))
                .then_some(())?;
            let floor = bench.floor(form, &results, point) * bench.allowance(form, point);
            Some(Reference {
                quantity: form.quantity,
                by: form.by,
                truth: bench.truth(exact, point, &graph.budget(steps))?,
                floor: floor.is_finite().then_some(floor)?,
                is_late,
            })
        };
        Some(forms.iter().filter_map(reference).collect())
    };
    points
        .iter()
        .map(|point| at(point).unwrap_or_default())
        .collect()
}

impl Bench<'_, '_> {
    /// By how much the promise for a form is below [`Bench::floor`]. The natural size of a derivative by a rate or a time,
    /// and of any derivative of a hazard, is the quantity over the parameter, however small that is. Only a proof or a check holds it to more.
    fn allowance(&self, form: Form, point: &Point) -> f64 {
        let is_probed = |output: &Output| {
            output.quantity == form.quantity
                && matches!(output.gradient_accuracy, Accuracy::Probed(_))
        };
        let is_relative = |&by: &usize| {
            let kind = self.item.parameters.get(by).map(|parameter| parameter.kind);
            matches!(kind, Some(ParameterType::Rate | ParameterType::Time))
                || form.quantity == Some(Quantity::Hazard)
        };
        match form.by.filter(is_relative).map(|by| point.variables[by][0]) {
            Some(x) if 0.0 < x && x < 1.0 && self.program.outputs.iter().any(is_probed) => 1.0 / x,
            _ => 1.0,
        }
    }

    fn survey(&self, points: &[Point], steps: usize) -> Vec<Worst> {
        let graph = self.item.graph();
        let runs: Vec<_> = points
            .iter()
            .filter_map(|point| Some((self.run(point)?, point)))
            .collect();
        let worst = |(column, &form): (usize, &Form)| {
            let exact = self.exact(form, &graph.large_budget());
            let mut errors = Vec::new();
            for &(ref results, point) in &runs {
                let (value, floor) = (results[column].value, self.floor(form, results, point));
                let error = (exact.as_ref())
                    .and_then(|exact| self.error(exact, point, value, floor, &graph.budget(steps)));
                errors.extend(error.map(|error| (error, point)));
            }
            let worst = errors.iter().rev().max_by(|a, b| a.0.total_cmp(&b.0));
            Worst {
                quantity: form.quantity,
                by: form.by,
                loss: worst.map(|&(error, point)| self.loss(form, point, error)),
                points: errors.len(),
            }
        };
        self.forms.iter().enumerate().map(worst).collect()
    }
}

/// The probes' settings, rounded to a few digits where that keeps them apart, and so moved a little.
fn shifted_settings<'g>(variables: &[Expr<'g>]) -> Vec<Vec<f64>> {
    let all = settings(variables);
    let rounded = |value: f64| format!("{value:.1e}").parse().unwrap_or(value);
    let moved = |setting: &Vec<f64>| {
        let place = |(value, symbol): (&f64, &Expr<'g>)| {
            let (range, near) = (symbol.range(), rounded(*value));
            match all[0]
                .iter()
                .find(|&&ordinary| (value / ordinary - 1.0).abs() < 1e-3)
            {
                _ if range.whole || near <= range.lower.value || near >= range.upper.value => {
                    *value
                }
                Some(&ordinary) if ordinary != *value => rounded(ordinary) + 1e-9,
                _ => near,
            }
        };
        setting.iter().zip(variables).map(place).collect()
    };
    all.iter().map(moved).collect()
}
