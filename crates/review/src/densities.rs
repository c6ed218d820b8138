//! The densities of an assembly's reliability and of its elements' after pass/fail tests.

use relform_algebra::{Rational, value_of};
use relform_model::{Context, Value};
use relform_trials::Estimates;
use relform_trials::simulation::{Posterior, Simulation};

const STEPS: u32 = 96;

/// A density is followed so many standard deviations to either side of its mean.
const REACH: f64 = 5.0;

/// The density of one reliability.
#[derive(Clone, Debug)]
pub struct Density {
    /// The item's count of failures.
    pub failures: u64,
    /// Reliabilities, each with the density there.
    pub points: Vec<(f64, f64)>,
}

/// What one record of tests gives.
#[derive(Clone, Debug)]
pub struct Densities {
    /// How often the assembly was tested.
    pub tests: u64,
    /// How many elements it has.
    pub count: usize,
    /// Whether the densities are simulated, and not in closed form.
    pub is_simulated: bool,
    /// The assembly's.
    pub assembly: Density,
    /// One for each count of failures that an element has, the lowest first.
    pub elements: Vec<Density>,
}

fn distinct<T: Clone>(items: &[T], failures: fn(&T) -> u64) -> Vec<T> {
    let mut items = items.to_vec();
    items.sort_by_key(failures);
    items.dedup_by_key(|item| failures(item));
    items
}

impl Densities {
    /// Those that a simulation of so many tests found.
    pub fn simulated(tests: u64, simulation: &Simulation) -> Densities {
        let density = |posterior: &Posterior| Density {
            failures: posterior.failures,
            points: posterior.density.clone(),
        };
        let elements = distinct(&simulation.elements, |one| one.failures);
        Densities {
            tests,
            count: simulation.elements.len(),
            is_simulated: true,
            assembly: density(&simulation.assembly),
            elements: elements.iter().map(density).collect(),
        }
    }
}

/// The densities in closed form. An element's has the assembly's credit, as its mean has.
pub fn densities(estimates: &Estimates) -> Result<Densities, String> {
    let context = Context::default();
    let library = context.load(&[]).map_err(crate::cause)?;
    let formula = library.item("trial_density").map_err(crate::cause)?;
    let Value::Number(expr, _) = formula.value else {
        return Err("`trial_density` is no formula".to_owned());
    };
    let tests = estimates.record.tests();
    let density = |failures: u64, mean: f64, sd: f64, credit: f64| {
        let (low, high) = ((mean - REACH * sd).max(0.0), (mean + REACH * sd).min(1.0));
        let point = |step: u32| {
            let p = (low + (high - low) * f64::from(step) / f64::from(STEPS)).min(1.0);
            let exact = Rational::try_from(p).unwrap_or_default();
            let symbols = formula.parameters.iter().map(|one| one.symbol);
            let values: Vec<_> = symbols
                .zip([tests.into(), failures.into(), exact])
                .collect();
            let height = value_of(expr, &values, &expr.graph().large_budget())
                .map_err(|why| why.to_string())?;
            // The credit shrinks every unreliability by one factor, and the density grows by it.
            Ok((p + credit * (1.0 - p), height / (1.0 - credit)))
        };
        let points = (0..=STEPS).map(point).collect::<Result<_, String>>()?;
        Ok::<_, String>(Density { failures, points })
    };
    let (whole, credit) = (estimates.assembly, estimates.credit.unwrap_or(0.0));
    let elements = distinct(&estimates.elements, |one| one.failures).into_iter();
    Ok(Densities {
        tests,
        count: estimates.elements.len(),
        is_simulated: false,
        assembly: density(estimates.record.total_failures(), whole.mean, whole.sd, 0.0)?,
        elements: elements
            .map(|one| density(one.failures, one.own_mean, one.own_sd, credit))
            .collect::<Result<_, _>>()?,
    })
}
