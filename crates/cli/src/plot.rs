//! The option `--plot`.

use std::path::{Path, PathBuf};

use relform_model::{Item, Quantity, Value};
use relform_report::svg::{self, Drawing};
use relform_review::{Densities, Period};
use relform_syntax::Diagnostic;
use relform_trials::Estimates;
use relform_trials::simulation::Simulation;

use crate::outcome::Error;
use crate::output;

/// Reads the option's value. An SVG under the name of another format would open nowhere.
pub fn path(text: &str) -> Result<PathBuf, &'static str> {
    let path = PathBuf::from(text);
    match path.extension() {
        Some(ending) if !ending.eq_ignore_ascii_case("svg") => {
            Err("a plot is SVG, so end its name in .svg")
        }
        _ => Ok(path),
    }
}

/// The period that the times of `--at` span, if there are any.
pub fn period(times: &[f64]) -> Result<Option<Period>, Error> {
    match Period::spanning(times) {
        None if !times.is_empty() => {
            let error = Diagnostic::error("these times span nothing to plot");
            Err(error.help("give a time after 0, as in `--at 1yr`").into())
        }
        period => Ok(period),
    }
}

/// Writes the curves of these quantities, or of the usual ones if none is named.
pub fn curves(
    path: &Path,
    item: &Item,
    inputs: &[PathBuf],
    quantities: &[Quantity],
    times: &[f64],
) -> Result<(), Error> {
    let usual = relform_review::plotted(item);
    let named = if quantities.is_empty() {
        &usual
    } else {
        quantities
    };
    let timed: Vec<Quantity> = Quantity::every()
        .filter(|one| one.is_curve() && named.contains(one))
        .collect();
    let is_constant =
        matches!(item.value, Value::Number(expr, _) if !expr.depends_on(item.graph().time()));
    if is_constant || timed.is_empty() {
        let error = Diagnostic::error(
            "there is nothing to plot: the result does not depend on the time `t`",
        );
        return Err(error
            .help("plot a block, or a quantity such as its reliability")
            .into());
    }
    let evaluation = relform_review::curves(item, &timed, period(times)?)
        .map_err(|cause| Error::new(format!("`{}` cannot be plotted: {cause}", item.name)))?;
    for warning in &evaluation.warnings {
        output::warn(&format!("in the plot, {warning}"));
    }
    let plots = svg::evaluation(&evaluation);
    let rows: Vec<&[Drawing]> = plots.chunks(if plots.len() == 4 { 2 } else { 3 }).collect();
    let file = Drawing::sheet(&rows).file(&format!("The curves of {}", item.name));
    output::write_file(path, &file, inputs)
}

/// Writes the densities in closed form, and beside them any simulated ones.
pub fn densities(
    path: &Path,
    estimates: &Estimates,
    simulation: Option<&Simulation>,
) -> Result<(), Error> {
    let closed = relform_review::densities(estimates)
        .map_err(|cause| Error::new(format!("the densities cannot be plotted: {cause}")))?;
    let simulated = simulation.map(|one| Densities::simulated(closed.tests, one));
    let plots: Vec<Drawing> = [closed]
        .iter()
        .chain(&simulated)
        .map(svg::densities)
        .collect();
    let file = Drawing::sheet(&[&plots]).file("The densities of the reliabilities");
    output::write_file(path, &file, &[] as &[&Path])
}
