//! A hunt for wrong verdicts: seeded claims over the whole language, half of them true and half false.

mod draw;

use std::fmt::Write;
use std::ops::Range;
use std::path::Path;

use relform_audit::{Evidence, Impasse, Verdict, verdict};
use relform_model::Context;
use relform_syntax::Style;

/// So many pairs share one model, which is then freed.
const BATCH: usize = 100;

/// The verdicts on the claims of one kind, in the order of [`Verdict::ALL`].
#[derive(Clone, Default)]
struct Tally {
    truths: [usize; 4],
    mutants: [usize; 4],
}

/// What a run has found.
pub struct Outcome {
    kinds: Vec<(&'static str, Tally)>,
    /// Each truth that was refuted, each mutant that was proved, and each claim on which the two
    /// readings disagreed.
    pub faults: Vec<String>,
}

/// Judges a true claim and its mutant for each seed. The seeds go through the kinds in turn, and through
/// the patterns of each.
pub fn run(seeds: Range<u64>) -> Result<Outcome, String> {
    let kinds = draw::kinds();
    let mut outcome = Outcome {
        kinds: kinds
            .iter()
            .map(|kind| (kind.0, Tally::default()))
            .collect(),
        faults: Vec::new(),
    };
    let kind_of = |seed: u64| (seed % kinds.len() as u64) as usize;
    for batch in seeds.collect::<Vec<_>>().chunks(BATCH) {
        let mut text = draw::PRELUDE.to_owned();
        for &seed in batch {
            let patterns = &kinds[kind_of(seed)].1;
            let pattern = patterns[(seed / kinds.len() as u64 % patterns.len() as u64) as usize];
            for (truth, claim) in ["true", "false"].iter().zip(draw::draw(pattern, seed)) {
                let _ = writeln!(text, "claim \"{truth} {seed}\" {claim}");
            }
        }
        let context = Context::default();
        let model = context.load_text("claims.rel", &text, Path::new("."));
        let model = model.map_err(|failure| failure.render(Style::Plain))?;
        let claims = model
            .claims()
            .map_err(|failure| failure.render(Style::Plain))?;
        for (pair, &seed) in claims.chunks(2).zip(batch) {
            let Tally { truths, mutants } = &mut outcome.kinds[kind_of(seed)].1;
            let sides = [(truths, Verdict::Refuted), (mutants, Verdict::Proved)];
            for (stated, (counts, wrong)) in pair.iter().zip(sides) {
                let judgement = verdict(&model, stated);
                counts[judgement.verdict() as usize] += 1;
                let why = match &judgement.evidence {
                    Evidence::Undecided(why @ Impasse::ReadingsDiffer(_)) => why.to_string(),
                    _ if judgement.verdict() == wrong => wrong.name().to_owned(),
                    _ => continue,
                };
                let fault = format!("{}\n    {why}", model.sources().slice(stated.span));
                outcome.faults.push(fault);
            }
        }
    }
    Ok(outcome)
}

impl Outcome {
    /// For each kind and for all, the shares of the truths and the mutants by their verdicts, in Markdown.
    pub fn table(&self) -> String {
        let mut total = Tally::default();
        for (_, tally) in &self.kinds {
            for place in 0..4 {
                total.truths[place] += tally.truths[place];
                total.mutants[place] += tally.mutants[place];
            }
        }
        let mut text =
            "| kind | pairs | truths proved | mutants refuted | mutants tested |\n".to_owned();
        text += "| --- | --- | --- | --- | --- |\n";
        for (name, Tally { truths, mutants }) in self.kinds.iter().chain([&("all", total)]) {
            let pairs: usize = truths.iter().sum();
            let share = |counts: &[usize; 4], verdict: Verdict| {
                100.0 * counts[verdict as usize] as f64 / pairs.max(1) as f64
            };
            let _ = writeln!(
                text,
                "| {name} | {pairs} | {:.1}% | {:.1}% | {:.1}% |",
                share(truths, Verdict::Proved),
                share(mutants, Verdict::Refuted),
                share(mutants, Verdict::Tested),
            );
        }
        text
    }
}

#[test]
fn a_short_run_finds_no_wrong_verdict() {
    let outcome =
        crate::with_deep_stack(|| Ok(run(0..110)?)).unwrap_or_else(|cause| panic!("{cause}"));
    assert!(outcome.faults.is_empty(), "{}", outcome.faults.join("\n"));
    let count =
        |of: fn(&Tally) -> usize| outcome.kinds.iter().map(|kind| of(&kind.1)).sum::<usize>();
    assert!(
        count(|tally| tally.truths[Verdict::Proved as usize]) >= 100,
        "{}",
        outcome.table()
    );
    assert!(
        count(|tally| tally.mutants[Verdict::Refuted as usize]) >= 100,
        "{}",
        outcome.table()
    );
}
