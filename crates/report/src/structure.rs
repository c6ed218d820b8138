//! What `eval` tells of a structure: its steps, cut sets, importance and simulation.

use relform_analysis::{CutSets, Estimate, Evaluation, Importance, Lifetimes, Step};
use relform_model::Quantity;

use crate::csv::{self, Field};
use crate::json::{Value, json};
use crate::table::{Align, Cell, Table};
use crate::text::{Tone, paint};
use crate::{Style, number};

/// A simulated figure further than so many standard errors from the exact one stands out.
const SURPRISING: f64 = 4.0;

/// How many members of a step its line of text names.
const NAMED_MEMBERS: usize = 8;

/// The significant digits of a measure of importance, or of a simulated figure, in text.
const ROUGH_DIGITS: usize = 6;

/// One addition to an evaluation.
#[derive(Clone, Debug)]
pub enum Section {
    /// The stages of the reduction.
    Steps(Vec<Step>),
    /// The minimal cut sets.
    CutSets(CutSets),
    /// The importance of each part, at each time.
    Importance(Vec<Importance>),
    /// Simulated lifetimes.
    Simulation(Lifetimes),
}

/// The curves that a simulation gives.
const SIMULATED: [Quantity; 4] = [
    Quantity::Reliability,
    Quantity::Unreliability,
    Quantity::Availability,
    Quantity::Unavailability,
];

/// The name of the probability that a part is down.
fn failed(point: &Importance) -> &'static str {
    let quantity = if point.has_repair {
        Quantity::Unavailability
    } else {
        Quantity::Unreliability
    };
    quantity.name()
}

/// A simulated figure beside the exact one.
struct Comparison {
    quantity: Quantity,
    time: Option<f64>,
    exact: f64,
    simulated: Estimate,
    /// In standard errors.
    distance: f64,
}

fn comparisons(lifetimes: &Lifetimes, whole: &Evaluation) -> Vec<Comparison> {
    let exact = |quantity, place| whole.curve(quantity).map(|curve| curve.at(place).value);
    let mut all = Vec::new();
    for (place, &time) in whole.times.iter().enumerate() {
        for quantity in SIMULATED {
            let (Some(exact), Some(tally)) =
                (exact(quantity, place), lifetimes.tally(quantity, place))
            else {
                continue;
            };
            all.push(Comparison {
                quantity,
                time: Some(time),
                exact,
                simulated: tally.share(),
                distance: tally.distance_from(exact),
            });
        }
    }
    if let Some(exact) = exact(Quantity::Mttf, 0).filter(|_| !lifetimes.mean.value.is_nan()) {
        let (simulated, distance) = (lifetimes.mean, lifetimes.mean.distance_from(exact));
        all.push(Comparison {
            quantity: Quantity::Mttf,
            time: None,
            exact,
            simulated,
            distance,
        });
    }
    all
}

/// A step as the language would write it, with at most so many members named.
fn written(step: &Step, most: usize) -> String {
    let member = |(name, copies): &(String, usize)| {
        if *copies == 1 {
            name.clone()
        } else {
            format!("repeat({copies}, {name})")
        }
    };
    let mut words: Vec<String> = step.needed.iter().map(usize::to_string).collect();
    words.extend(step.members.iter().take(most).map(member));
    words.extend(
        (step.members.len() > most).then(|| format!("and {} more", step.members.len() - most)),
    );
    match step.nodes {
        _ if !step.arguments.is_empty() => {
            let given =
                |(name, value): &(String, f64)| format!("{name} = {}", number::short(*value, 10));
            format!(
                "{} with {}",
                step.kind,
                step.arguments
                    .iter()
                    .map(given)
                    .collect::<Vec<_>>()
                    .join(", ")
            )
        }
        _ if words.is_empty() => step.kind.clone(),
        Some(nodes) => format!(
            "decision diagram of {} over {}",
            number::counted(nodes, "node"),
            words.join(", ")
        ),
        None => format!("{}({})", step.kind, words.join(", ")),
    }
}

fn hours(time: f64) -> String {
    format!("{} h", number::short(time, 10))
}

/// A table whose first columns hold words, and the others numbers.
fn table(words: &[&str], numbers: impl IntoIterator<Item = String>) -> Table {
    let words = words.iter().map(|&word| (word.to_owned(), Align::Left));
    Table::new(words.chain(numbers.into_iter().map(|heading| (heading, Align::Right))))
}

impl Section {
    /// Its key in the JSON of `eval`.
    pub fn key(&self) -> &'static str {
        match self {
            Section::Steps(_) => "steps",
            Section::CutSets(_) => "cut_sets",
            Section::Importance(_) => "importance",
            Section::Simulation(_) => "simulation",
        }
    }

    /// The text that follows that of `whole`, with exact values to so many digits.
    pub fn text(&self, whole: &Evaluation, style: Style, digits: usize) -> String {
        let titled = |title: String, table: Table| {
            format!(
                "\n{}\n{}",
                paint(style, Tone::Strong, &title),
                table.text(style)
            )
        };
        let at_each = |what: &'static str| {
            whole
                .times
                .iter()
                .map(move |&time| format!("{what} at {}", hours(time)))
        };
        let rough = |value: f64| number::digits(value, ROUGH_DIGITS.min(digits));
        match self {
            Section::Steps(steps) => {
                let mut table = table(&["stage", "block", "is"], at_each("reliability"));
                for step in steps {
                    let values = step
                        .chances
                        .iter()
                        .map(|chances| number::digits(chances.reliability, digits));
                    table.row(
                        [
                            step.stage.to_string(),
                            step.name.clone(),
                            written(step, NAMED_MEMBERS),
                        ]
                        .into_iter()
                        .chain(values),
                    );
                }
                titled("Steps of the reduction".to_owned(), table)
            }
            Section::CutSets(sets) => {
                let mut table = table(&["size", "parts"], at_each("all failed"));
                for set in &sets.listed {
                    let values = set.probabilities.iter().map(|&value| rough(value));
                    table.row(
                        [set.parts.len().to_string(), set.parts.join(", ")]
                            .into_iter()
                            .chain(values),
                    );
                }
                let title = match usize::try_from(&sets.count) {
                    Ok(count) if count == sets.listed.len() => {
                        number::counted(count, "minimal cut set")
                    }
                    _ if sets.are_likeliest => format!(
                        "{} minimal cut sets; the {} likeliest",
                        sets.count,
                        sets.listed.len()
                    ),
                    _ => format!(
                        "{} minimal cut sets; the first {} by size",
                        sets.count,
                        sets.listed.len()
                    ),
                };
                titled(title, table)
            }
            Section::Importance(points) => {
                let at_one_time = |point: &Importance| {
                    let headings = [
                        failed(point),
                        "Birnbaum",
                        "criticality",
                        "risk achievement",
                        "risk reduction",
                    ];
                    let mut table = table(&["part"], headings.map(String::from));
                    for part in &point.parts {
                        let values = [
                            part.unreliability,
                            part.birnbaum,
                            part.criticality,
                            part.achievement,
                            part.reduction,
                        ];
                        table.row([part.name.clone()].into_iter().chain(values.map(rough)));
                    }
                    titled(format!("Importance at {}", hours(point.time)), table)
                };
                points.iter().map(at_one_time).collect()
            }
            Section::Simulation(lifetimes) => {
                let mut table = table(
                    &["quantity"],
                    ["t", "exact", "simulated", "standard error", "errors apart"].map(String::from),
                );
                for row in comparisons(lifetimes, whole) {
                    let unit = if row.quantity == Quantity::Mttf {
                        " (h)"
                    } else {
                        ""
                    };
                    let tone = if row.distance.abs() > SURPRISING {
                        Tone::Doubtful
                    } else {
                        Tone::Normal
                    };
                    let cells = [
                        format!("{}{unit}", row.quantity.name()),
                        row.time.map_or_else(String::new, hours),
                        rough(row.exact),
                        rough(row.simulated.value),
                        number::digits(row.simulated.standard_error, 2),
                    ];
                    let distance = if row.distance.is_finite() {
                        format!("{:.1}", row.distance.abs())
                    } else {
                        number::digits(row.distance.abs(), 2)
                    };
                    table.row(
                        cells
                            .map(Cell::from)
                            .into_iter()
                            .chain([Cell::toned(tone, distance)]),
                    );
                }
                titled(
                    format!(
                        "Simulation of {} lifetimes, seed {}",
                        lifetimes.count, lifetimes.seed
                    ),
                    table,
                )
            }
        }
    }

    /// The value under its [key](Section::key).
    pub fn json(&self, whole: &Evaluation) -> Value {
        match self {
            Section::Steps(steps) => steps.iter().map(|step| {
                let point = |(time, chances): (&f64, &relform_analysis::Chances)| {
                    json!({"t": time, "reliability": chances.reliability, "unreliability": chances.unreliability})
                };
                let members = step.members.iter().map(|(name, copies)| json!({"name": name, "copies": copies}));
                json!({
                    "stage": step.stage,
                    "name": step.name,
                    "is": written(step, usize::MAX),
                    "members": members.collect::<Value>(),
                    "points": whole.times.iter().zip(&step.chances).map(point).collect::<Value>(),
                })
            }).collect(),
            Section::CutSets(sets) => json!({
                "count": u64::try_from(&sets.count).map_or_else(|_| json!(sets.count.to_f64().value()), Value::from),
                "sets": sets.listed.iter().map(|set| json!({"parts": set.parts, "probabilities": set.probabilities})).collect::<Value>(),
            }),
            Section::Importance(points) => points.iter().map(|point| {
                let parts = point.parts.iter().map(|part| json!({
                    "name": part.name,
                    failed(point): part.unreliability,
                    "birnbaum": part.birnbaum,
                    "criticality": part.criticality,
                    "risk_achievement": part.achievement,
                    "risk_reduction": part.reduction,
                }));
                json!({"t": point.time, "parts": parts.collect::<Value>()})
            }).collect(),
            Section::Simulation(lifetimes) => {
                let estimate = |one: Estimate| json!({"value": one.value, "standard_error": one.standard_error});
                let point = |(place, time): (usize, &f64)| {
                    let mut point = json!({"t": time});
                    for quantity in SIMULATED {
                        if let Some(tally) = lifetimes.tally(quantity, place) {
                            point[quantity.name()] = estimate(tally.share());
                        }
                    }
                    point
                };
                json!({
                    "samples": lifetimes.count,
                    "seed": lifetimes.seed,
                    "mttf": estimate(lifetimes.mean),
                    "points": whole.times.iter().enumerate().map(point).collect::<Value>(),
                })
            }
        }
    }

    /// Its table alone, with one row for each time.
    pub fn csv(&self, whole: &Evaluation) -> String {
        let row = |words: &[&str], numbers: &[f64]| -> Vec<Field> {
            words
                .iter()
                .map(|&word| word.into())
                .chain(numbers.iter().map(|&number| number.into()))
                .collect()
        };
        // Without times, a step or a cut set still has a row.
        let places = || {
            (0..whole.times.len().max(1))
                .map(|place| (place, whole.times.get(place).copied().unwrap_or(f64::NAN)))
        };
        let mut rows = Vec::new();
        let header: &[&str] = match self {
            Section::Steps(steps) => {
                for step in steps {
                    let words = [
                        &*step.stage.to_string(),
                        &step.name,
                        &written(step, usize::MAX),
                    ];
                    rows.extend(places().map(|(place, time)| match step.chances.get(place) {
                        Some(chances) => {
                            row(&words, &[time, chances.reliability, chances.unreliability])
                        }
                        None => row(&words, &[f64::NAN; 3]),
                    }));
                }
                &["stage", "block", "is", "t", "reliability", "unreliability"]
            }
            Section::CutSets(sets) => {
                for set in &sets.listed {
                    let words = [&*set.parts.len().to_string(), &set.parts.join(" ")];
                    let probability =
                        |place: usize| set.probabilities.get(place).copied().unwrap_or(f64::NAN);
                    rows.extend(
                        places().map(|(place, time)| row(&words, &[time, probability(place)])),
                    );
                }
                &["size", "parts", "t", "probability"]
            }
            Section::Importance(points) => {
                for point in points {
                    rows.extend(point.parts.iter().map(|part| {
                        row(
                            &[&part.name],
                            &[
                                point.time,
                                part.unreliability,
                                part.birnbaum,
                                part.criticality,
                                part.achievement,
                                part.reduction,
                            ],
                        )
                    }));
                }
                &[
                    "part",
                    "t",
                    points.first().map_or("unreliability", failed),
                    "birnbaum",
                    "criticality",
                    "risk_achievement",
                    "risk_reduction",
                ]
            }
            Section::Simulation(lifetimes) => {
                rows.extend(comparisons(lifetimes, whole).into_iter().map(|one| {
                    row(
                        &[one.quantity.name()],
                        &[
                            one.time.unwrap_or(f64::NAN),
                            one.exact,
                            one.simulated.value,
                            one.simulated.standard_error,
                        ],
                    )
                }));
                &["quantity", "t", "exact", "simulated", "standard_error"]
            }
        };
        csv::render([row(header, &[])].into_iter().chain(rows))
    }
}
