//! Plans of pass/fail tests and estimates from them, as text and as JSON.

use relform_trials::simulation::{Blame, Estimate, Posterior, Simulation};
use relform_trials::{Estimates, ItemPlan, Plan};

use crate::Style;
use crate::json::{Value, json};
use crate::number::{at_least, counted, digits, full, short};
use crate::table::{Align, Cell, Table};
use crate::text::{Tone, paint};

const PRIOR: &str = "Prior: before the tests, every reliability from 0 to 1 is equally likely.";

/// Enough significant digits to show three of the distance from 1, and at least four.
fn precision(probability: f64) -> usize {
    let nines = -(1.0 - probability).log10().clamp(-13.0, 0.0) + 1e-9;
    (nines as usize + 3).max(4)
}

fn probability(value: f64) -> String {
    digits(value, precision(value))
}

fn percent(fraction: f64) -> String {
    format!("{}%", short(100.0 * fraction, precision(fraction) - 1))
}

fn tests(count: f64) -> String {
    if count < 1e3 {
        short(count, 3)
    } else {
        format!("{count:.0}")
    }
}

/// A table whose first column names its rows.
fn table(titles: &[&str]) -> Table {
    let align = |column| {
        if column == 0 {
            Align::Left
        } else {
            Align::Right
        }
    };
    Table::new(
        titles
            .iter()
            .enumerate()
            .map(|(column, title)| (title, align(column))),
    )
}

/// A plan, with how much its tests demonstrate.
pub fn plan_text(plan: &Plan, style: Style) -> String {
    let asked = &plan.requirement;
    let required = full(plan.system.reliability);
    let failures = match asked.failures {
        0 => "no failure".to_owned(),
        count => format!("at most {}", counted(count as usize, "failure")),
    };
    let count = paint(
        style,
        Tone::Strong,
        &counted(plan.system.tests as usize, "test"),
    );
    let mut text = match &asked.confidence {
        Some(confidence) => format!(
            "{count} with {failures}: a reliability of at least {required} at {} confidence.\n\
             This is the classical binomial plan, which assumes no prior.\n",
            percent(confidence.value())
        ),
        None => format!(
            "{count} with {failures}: a posterior mean reliability of at least {required}.\n\
             The requirement is then met with a probability of {}. \
             For a demonstration, give --confidence.\n{PRIOR}\n",
            percent(plan.system.assurance)
        ),
    };
    if let (Some(element), Some(count)) = (&plan.element, asked.elements) {
        let (title, shown): (_, fn(&ItemPlan) -> f64) = match asked.confidence {
            Some(_) => ("confidence", |item| item.confidence),
            None => ("chance that it is met", |item| item.assurance),
        };
        let mut rows = table(&["tested", "required", "failures", "tests", title]);
        let each = format!("each of {}", counted(count as usize, "element"));
        for (name, item) in [("the system", &plan.system), (&each, element)] {
            rows.row([
                name.to_owned(),
                short(item.reliability, precision(item.reliability) + 2),
                asked.failures.to_string(),
                item.tests.to_string(),
                percent(shown(item)),
            ]);
        }
        text += &format!("\n{}", rows.text(style));
        if let Some(ratio) = plan.ratio() {
            text += &format!(
                "\nAlone, each element needs {} times the tests of the system.\n",
                tests(ratio)
            );
        }
    }
    text
}

/// A plan. Without elements, their keys are `null`.
pub fn plan_json(plan: &Plan) -> Value {
    json!({
        "tests": plan.system.tests,
        "element_tests": plan.element.map(|element| element.tests),
        "ratio": plan.ratio(),
        "method": if plan.requirement.confidence.is_some() { "classical" } else { "posterior_mean" },
        "assurance": plan.system.assurance,
        "confidence": plan.system.confidence,
        "element_reliability": plan.element.map(|element| element.reliability),
    })
}

/// The closed-form estimates, with their assumptions.
pub fn estimates_text(estimates: &Estimates, style: Style) -> String {
    let Estimates {
        record,
        assembly,
        from_elements,
        ..
    } = estimates;
    let lower = |bound: f64| at_least(bound, precision(bound));
    let bound = format!("lower bound at {}", percent(estimates.confidence));
    let mut whole = table(&["assembly", "mean", "sd", &bound]);
    let own = format!(
        "from {} in {}",
        counted(record.total_failures() as usize, "failure"),
        counted(record.tests() as usize, "test")
    );
    whole.row([
        own,
        probability(assembly.mean),
        digits(assembly.sd, 3),
        lower(assembly.lower),
    ]);
    whole.row([
        "classical, with no prior",
        "",
        "",
        &lower(assembly.classical_lower),
    ]);
    if estimates.elements.len() == 1 {
        return format!("{}\n{PRIOR}\n", whole.text(style));
    }
    let mean = probability(from_elements.mean);
    whole.row([
        "from its elements alone",
        &mean,
        &digits(from_elements.sd, 3),
    ]);
    whole.row([
        "the same, linearized",
        &mean,
        &digits(from_elements.sd_linearized, 3),
    ]);

    let mut elements = table(&[
        "element",
        "failures",
        "mean alone",
        "sd alone",
        "mean",
        "sd",
        "equivalent tests",
    ]);
    for (i, element) in estimates.elements.iter().enumerate() {
        elements.row([
            (i + 1).to_string(),
            element.failures.to_string(),
            probability(element.own_mean),
            digits(element.own_sd, 3),
            probability(element.mean),
            digits(element.sd, 3),
            tests(element.equivalent_tests),
        ]);
    }
    let credit = match estimates.credit {
        Some(credit) => format!(
            "Credit: {} of each element's unreliability is written off, so that their means multiply to\n\
             the assembly's. The credit is a model, not evidence: each element has had {}.",
            percent(credit),
            counted(record.tests() as usize, "test")
        ),
        None => "No credit: with so many failures the elements' means already multiply to more than the\n\
                 assembly's. The model has none to give, and each element keeps its own figures."
            .to_owned(),
    };
    format!(
        "{}\n{}\n{PRIOR}\n{credit}\n",
        whole.text(style),
        elements.text(style)
    )
}

/// The closed-form estimates, and the simulated ones if there are any.
pub fn estimates_json(estimates: &Estimates, simulation: Option<&Simulation>) -> Value {
    let Estimates {
        assembly,
        from_elements,
        ..
    } = estimates;
    let elements = estimates.elements.iter().map(|element| {
        json!({
            "mean": element.mean,
            "sd": element.sd,
            "equivalent_tests": element.equivalent_tests,
            "failures": element.failures,
            "alone": {"mean": element.own_mean, "sd": element.own_sd},
        })
    });
    let mut value = json!({
        "assembly": {
            "mean": assembly.mean,
            "sd": assembly.sd,
            "lower": assembly.lower,
            "classical_lower": assembly.classical_lower,
        },
        "elements": elements.collect::<Value>(),
        "from_elements": {
            "mean": from_elements.mean,
            "sd": from_elements.sd,
            "sd_linearized": from_elements.sd_linearized,
        },
        "credit": estimates.credit,
        "confidence": estimates.confidence,
    });
    if let Some(simulation) = simulation {
        value["simulation"] = json!({
            "series": simulation.settings.series,
            "seed": simulation.settings.seed,
            "blame": match simulation.settings.blame {
                Blame::Paper => "paper",
                Blame::Proportional => "proportional",
            },
            "assembly": posterior_json(&simulation.assembly),
            "elements": simulation.elements.iter().map(posterior_json).collect::<Value>(),
        });
    }
    value
}

fn posterior_json(posterior: &Posterior) -> Value {
    let mut value = json!({"failures": posterior.failures});
    let mut errors = json!({});
    for (key, estimate) in [
        ("mean", posterior.mean),
        ("sd", posterior.sd),
        ("lower", posterior.lower),
        ("upper", posterior.upper),
        ("equivalent_tests", posterior.equivalent_tests),
    ] {
        value[key] = estimate.value.into();
        errors[key] = estimate.standard_error.into();
    }
    value["standard_error"] = errors;
    value["effective_series"] = posterior.effective_series.into();
    value["match_chance"] = posterior.match_chance.into();
    value["density"] = json!(posterior.density);
    value
}

/// The simulated figures and a sketch of each density. Elements with equal counts share a row.
pub fn simulation_text(simulation: &Simulation, style: Style) -> String {
    let settings = &simulation.settings;
    let mut items = vec![("assembly".to_owned(), &simulation.assembly)];
    for element in &simulation.elements {
        if items[1..]
            .iter()
            .all(|(_, seen)| seen.failures != element.failures)
        {
            items.push((
                format!("element, {}", counted(element.failures as usize, "failure")),
                element,
            ));
        }
    }
    let mut figures = table(&[
        "simulated",
        "mean",
        "its error",
        "sd",
        "lower",
        "upper",
        "equivalent tests",
    ]);
    let mut draws = table(&[
        "simulated",
        "effective series",
        "matches",
        "from",
        "density",
        "to",
    ]);
    for (name, posterior) in items {
        let shown = |estimate: Estimate| probability(estimate.value);
        figures.row([
            name.clone(),
            shown(posterior.mean),
            digits(posterior.mean.standard_error, 1),
            digits(posterior.sd.value, 3),
            shown(posterior.lower),
            shown(posterior.upper),
            tests(posterior.equivalent_tests.value),
        ]);
        let end = |point: Option<&(f64, f64)>| point.map_or(String::new(), |p| probability(p.0));
        let tone = if posterior.is_thin() {
            Tone::Bad
        } else {
            Tone::Normal
        };
        draws.row([
            name.into(),
            Cell::toned(tone, format!("{:.0}", posterior.effective_series)),
            percent(posterior.match_chance).into(),
            end(posterior.density.first()).into(),
            sketch(&posterior.density).into(),
            end(posterior.density.last()).into(),
        ]);
    }
    let blame = match settings.blame {
        Blame::Paper => "almost evenly, by the paper's rule",
        Blame::Proportional => "in proportion to the shares",
    };
    format!(
        "{}\n{}\n\
         All {} series (seed {}) are kept, each weighted by its chance to match the counts; plain\n\
         rejection would keep the part under \"matches\". Each bound is one-sided, at {}.\n\
         Prior: the assembly's reliability is uniform on {}..1, and each element's share of the hazard\n\
         on {}..{} before scaling. Failures are blamed {blame}.\n",
        figures.text(style),
        draws.text(style),
        settings.series,
        settings.seed,
        percent(settings.confidence),
        full(settings.prior_low),
        short(simulation.shares.0, 3),
        short(simulation.shares.1, 3),
    )
}

fn sketch(density: &[(f64, f64)]) -> String {
    const BARS: [char; 8] = ['▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'];
    let heights: Vec<f64> = density
        .chunks(2)
        .map(|pair| pair.iter().map(|p| p.1).sum())
        .collect();
    let peak = heights.iter().copied().fold(0.0, f64::max);
    heights
        .iter()
        .map(|height| BARS[(height / peak * 7.0).round() as usize])
        .collect()
}
