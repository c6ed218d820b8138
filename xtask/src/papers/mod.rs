//! The errata page and the papers' tables, from one audit of the built-in sources.

mod errata;
mod simulated;
mod tables;

use relform_algebra::value_of;
use relform_audit::Finding;
use relform_model::{Context, Model, Value};
use relform_report::number::digits;
use relform_syntax::Span;

use crate::generated::{Generated, Result};

pub fn generate() -> Result<Vec<Generated>> {
    let context = Context::default().with_processors(usize::MAX);
    let model = context.built_in_sources()?;
    let findings = relform_audit::audit(&model)?;
    let sources = Audited { model, findings };
    let table_4 = simulated::table_4(&sources)?;
    Ok(vec![
        Generated::page("docs/errata.md", &errata::page(&sources, &table_4.summary)),
        Generated::page("docs/tables/kostylev.md", &tables::kostylev(&sources)?),
        Generated::page("docs/tables/lecture.md", &tables::lecture(&sources)?),
        Generated::page(
            "docs/tables/lukin.md",
            &(tables::lukin(&sources)? + &table_4.section),
        ),
        Generated::page(
            "docs/tables/slyusarenko.md",
            &tables::slyusarenko(&sources)?,
        ),
    ])
}

/// The sources and their verdicts.
struct Audited<'g> {
    model: Model<'g>,
    findings: Vec<Finding<'g>>,
}

impl Audited<'_> {
    /// A piece of a source file, on one line.
    fn text(&self, span: Span) -> String {
        let words: Vec<&str> = self
            .model
            .sources()
            .slice(span)
            .split_whitespace()
            .collect();
        words.join(" ")
    }

    /// The value of an expression over the sources' definitions.
    fn value(&self, text: &str) -> Result<f64> {
        match self.model.evaluate(text)?.value {
            Value::Number(number, _) => {
                Ok(value_of(number, &[], &self.model.graph().large_budget())?)
            }
            Value::Block(_) => Err(format!("{text} is no number").into()),
        }
    }

    /// The printed and the computed number of a `prints` claim, and whether they agree.
    fn printed(&self, id: &str) -> Result<(String, f64, bool)> {
        let finding = self.findings.iter().find(|finding| finding.stated.id == id);
        let finding = finding.ok_or_else(|| format!("there is no claim {id}"))?;
        match &finding.judgement.evidence {
            relform_audit::Evidence::Printed(numbers) => Ok((
                self.text(finding.stated.right_span),
                numbers.computed,
                finding.verdict().holds(),
            )),
            _ => Err(format!("the claim {id} gave no number").into()),
        }
    }

    /// The printed number of a claim, with the computed one after it.
    fn cell(&self, id: &str) -> Result<String> {
        let (printed, computed, holds) = self.printed(id)?;
        Ok(marked(
            format!("{printed} ({})", digits(computed, 4)),
            holds,
        ))
    }
}

/// A cell, with a mark that needs no colour if it misses.
fn marked(cell: String, holds: bool) -> String {
    if holds {
        cell
    } else {
        format!("**{cell} ✗**")
    }
}
