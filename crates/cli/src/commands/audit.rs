//! `relform audit`.

use std::path::PathBuf;

use clap::Args;
use relform_audit::{Finding, examine, explain};
use relform_model::{Context, Stated};
use relform_report::import::paper_summary;
use relform_report::{audit as report, json};
use relform_syntax::{Diagnostic, suggest};

use crate::input;
use crate::outcome::{Error, Outcome, Status};
use crate::output::{self, Format};

const EXAMPLES: &str = "\
Examples:
  relform audit
  relform audit --explain kulbak-28-approx
  relform audit paper.tex
  relform audit paper.rel --format json";

/// Prove or refute each claim, and correct those that are false
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The files with the claims, or papers in Markdown or LaTeX; with none, the built-in papers
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,

    /// Judge only the claim with this id, or those whose ids hold these words, and show the steps
    #[arg(long, value_name = "ID")]
    explain: Option<String>,

    /// How to print the findings
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

pub fn run<'g>(arguments: Arguments, context: &'g Context<'g>) -> Outcome {
    let input::Input { model, papers, .. } = input::files_or_papers(context, &arguments.files)?;
    let mut claims = model.claims()?;
    if let Some(id) = &arguments.explain {
        claims = chosen(claims, id)?;
    } else if claims.is_empty() && papers.is_empty() {
        output::warn(
            "there is no claim to judge; the claims of a file that is only used are left out",
        );
    }
    let findings = examine(&model, &claims)?;
    let explained = findings.iter().filter(|_| arguments.explain.is_some());
    let steps: Vec<_> = explained
        .map(|finding| {
            finding
                .stated
                .claim
                .as_ref()
                .map(explain)
                .unwrap_or_default()
        })
        .collect();
    let (sources, style) = (model.sources(), output::style());
    output::print(&match arguments.format {
        Format::Json => {
            let mut audit = report::json(&findings, &steps, sources);
            report::add_papers(&mut audit, &findings, sources, &papers);
            json::render(&audit)
        }
        Format::Text if steps.is_empty() => {
            let summaries = papers
                .iter()
                .map(|paper| format!("\n{}", paper_summary(paper, style)));
            report::text(&findings, sources, &papers, style) + &summaries.collect::<String>()
        }
        Format::Text => report::explanation(&findings, &steps, sources, &papers, style),
    })?;
    Ok(match findings.iter().any(Finding::is_unexpected) {
        true => Status::Refuted,
        false => Status::Fine,
    })
}

fn words(id: &str) -> Vec<&str> {
    id.split(['-', ' '])
        .filter(|word| !word.is_empty())
        .collect()
}

/// The claims with this id, or failing that, those whose ids hold its words.
fn chosen<'g>(mut claims: Vec<Stated<'g>>, id: &str) -> Result<Vec<Stated<'g>>, Error> {
    let (is_exact, wanted) = (claims.iter().any(|claim| claim.id == id), words(id));
    let matches = |claim: &Stated<'g>| match is_exact || wanted.is_empty() {
        true => claim.id == id,
        false => words(&claim.id)
            .windows(wanted.len())
            .any(|run| run == wanted),
    };
    if !claims.iter().any(matches) {
        let help = match suggest(id, claims.iter().map(|claim| claim.id.as_str())) {
            Some(mend) => mend,
            None => "an id is the text in quotes after `claim`".to_owned(),
        };
        return Err(Diagnostic::error(format!("no claim has the id `{id}`"))
            .help(help)
            .into());
    }
    claims.retain(matches);
    Ok(claims)
}
