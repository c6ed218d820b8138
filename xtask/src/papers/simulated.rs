//! Lukin's table 4, judged against the errors of two simulations: the paper's and ours.

use relform_report::number::digits;
use relform_trials::Record;
use relform_trials::simulation::{Blame, Estimate, Posterior, Settings, Simulation, simulate};

use super::tables::table;
use super::{Audited, marked};
use crate::generated::Result;

const PAPER_SERIES: f64 = 1e5;
const OUR_SERIES: u64 = 20_000;
const CONFIDENCE: f64 = 0.9;

pub struct Table4 {
    /// For the page of Lukin's tables.
    pub section: String,
    /// For the errata page.
    pub summary: String,
}

fn run(elements: usize, failures: u64, own: u64, blame: Blame) -> Result<Simulation> {
    let mut counts = vec![0; elements];
    (counts[0], counts[1]) = (own, failures - own);
    let settings = Settings {
        series: OUR_SERIES,
        seed: 1,
        blame,
        prior_low: 0.5,
        shares: Some((0.05, if elements == 3 { 0.55 } else { 0.40 })),
        confidence: CONFIDENCE,
    };
    Ok(simulate(&Record::new(15, counts)?, &settings, &|_| ())?)
}

/// The mean, the deviation, the lower bound and the equivalent tests, each with the standard error
/// that plain rejection would have in the paper's run.
fn with_paper_errors(posterior: &Posterior) -> [(Estimate, f64); 4] {
    let Posterior {
        mean,
        sd,
        lower,
        equivalent_tests: tests,
        density,
        ..
    } = posterior;
    let root_kept = (PAPER_SERIES * posterior.match_chance).sqrt();
    let step = density[1].0 - density[0].0;
    let moment = |order| {
        density
            .iter()
            .map(|(p, f)| (p - mean.value).powi(order) * f * step)
            .sum::<f64>()
    };
    let kurtosis = moment(4) / moment(2).powi(2);
    let at_bound = density[density.partition_point(|point| point.0 < lower.value)].1;
    // The derivative of the equivalent tests by the mean is the ratio of their errors.
    let derivative = tests.standard_error / mean.standard_error;
    [
        (*mean, sd.value),
        (*sd, sd.value * (kurtosis - 1.0).sqrt() / 2.0),
        (*lower, (CONFIDENCE * (1.0 - CONFIDENCE)).sqrt() / at_bound),
        (*tests, derivative * sd.value),
    ]
    .map(|(estimate, scatter)| (estimate, scatter / root_kept))
}

/// How many cells were judged, and how many of them miss.
#[derive(Default)]
struct Score {
    cells: usize,
    misses: usize,
}

impl Score {
    fn judge(&mut self, printed: &[f64], posterior: &Posterior) -> Vec<String> {
        let cells = printed
            .iter()
            .zip(with_paper_errors(posterior))
            .zip([3, 3, 3, 0]);
        let cell =
            |((printed, (ours, paper_error)), decimals): ((&f64, (Estimate, f64)), usize)| {
                let allowed =
                    0.1_f64.powi(decimals as i32) + 3.0 * paper_error.hypot(ours.standard_error);
                let holds = (printed - ours.value).abs() <= allowed;
                self.cells += 1;
                self.misses += usize::from(!holds);
                let more = decimals + 1;
                marked(
                    format!(
                        "{printed:.decimals$} ({:.more$} ± {allowed:.more$})",
                        ours.value
                    ),
                    holds,
                )
            };
        cells.map(cell).collect()
    }
}

/// The rows of a list in the source file.
fn rows(sources: &Audited, name: &str, width: usize) -> Result<Vec<Vec<f64>>> {
    let length = sources.value(&format!("len({name})"))? as usize;
    let items: Result<Vec<f64>> = (1..=length)
        .map(|i| sources.value(&format!("{name}[{i}]")))
        .collect();
    Ok(items?.chunks(width).map(<[f64]>::to_vec).collect())
}

pub fn table_4(sources: &Audited) -> Result<Table4> {
    let labelled = |labels: &[f64], posterior: &Posterior, cells: Vec<String>| {
        let kept = digits(PAPER_SERIES * posterior.match_chance, 2);
        labels
            .iter()
            .map(f64::to_string)
            .chain([kept])
            .chain(cells)
            .collect::<Vec<_>>()
    };
    let (mut assemblies, mut of_assembly) = (
        table(&["failures", "series kept", "assembly P", "its sd"]),
        Score::default(),
    );
    for row in rows(sources, "table_4_assembly", 3)? {
        let assembly = run(3, row[0] as u64, 0, Blame::Proportional)?.assembly;
        assemblies.row(labelled(
            &row[..1],
            &assembly,
            of_assembly.judge(&row[1..], &assembly),
        ));
    }
    let printed = rows(sources, "table_4_elements", 7)?;
    let by_rule = |blame| -> Result<(String, Score)> {
        let mut score = Score::default();
        let mut elements = table(&[
            "elements",
            "failures",
            "of the element",
            "series kept",
            "element P",
            "its sd",
            "lower bound",
            "equivalent tests",
        ]);
        for row in &printed {
            let element = &run(row[0] as usize, row[1] as u64, row[2] as u64, blame)?.elements[0];
            elements.row(labelled(
                &row[..3],
                element,
                score.judge(&row[3..], element),
            ));
        }
        Ok((elements.markdown(), score))
    };
    let (paper, by_paper) = by_rule(Blame::Paper)?;
    let (proportional, by_shares) = by_rule(Blame::Proportional)?;
    Ok(Table4 {
        section: format!(
            "\n## Table 4: the simulation\n\n\
             The brackets hold the result of {OUR_SERIES} weighted series with the paper's settings, and the miss that \
             chance allows: three standard errors of the two runs together, plus one unit of the last printed digit. \
             The paper's error follows from the series that its {PAPER_SERIES} would have kept.\n\n{}\n\
             The elements, with the paper's rule of blame:\n\n{paper}\n\
             With blame in proportion to the shares:\n\n{proportional}",
            assemblies.markdown()
        ),
        summary: format!(
            "Table 4 is simulated, and is [judged against the error of the simulation](tables/lukin.md#table-4-the-simulation). \
             Chance does not explain {} of the assembly's {} cells, nor {} of the elements' {} \
             ({} with blame in proportion to the shares).",
            of_assembly.misses,
            of_assembly.cells,
            by_paper.misses,
            by_paper.cells,
            by_shares.misses
        ),
    })
}
