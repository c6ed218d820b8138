//! The worst error of each form over the domain, measured at every point and not estimated.

use relform_algebra::Expr;
use relform_model::{Item, Quantity};

use super::{Bench, Point};
use crate::stable::probes::settings;
use crate::{Loss, Program};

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
    let graph = item.graph();
    let mut all = Vec::new();
    for is_curve in [true, false] {
        let bench = Bench::new(item, program, is_curve, true);
        if bench.forms.is_empty() {
            continue;
        }
        let (times, scale) = if is_curve {
            (&TIMES[..], bench.typical_time())
        } else {
            (&TIMES[..1], 0.0)
        };
        let settings = shifted_settings(&program.variables);
        let points = settings
            .iter()
            .flat_map(|setting| times.iter().map(move |t| Point::new(setting, t * scale)));
        let runs: Vec<_> = points
            .step_by(if is_curve { stride } else { 1 })
            .filter_map(|point| Some((bench.run(&point)?, point)))
            .collect();
        for (column, &form) in bench.forms.iter().enumerate() {
            let exact = bench.exact(form, &graph.large_budget());
            let measure = |(results, point): &'_ (Vec<_>, Point)| {
                let floor = bench.floor(form, results, point);
                Some((
                    bench.error(
                        exact?,
                        point,
                        results[column].value,
                        floor,
                        &graph.budget(steps),
                    )?,
                    point.clone(),
                ))
            };
            let errors: Vec<(f64, Point)> = runs.iter().filter_map(measure).collect();
            let worst = errors.iter().rev().max_by(|a, b| a.0.total_cmp(&b.0));
            let loss = worst.map(|(error, point)| bench.loss(form, point, *error));
            all.push(Worst {
                quantity: form.quantity,
                by: form.by,
                loss,
                points: errors.len(),
            });
        }
    }
    all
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
