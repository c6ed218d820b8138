//! The errata page: each claim of the sources that fails, with its evidence and its correction.

use relform_audit::{Evidence, Finding, Verdict};
use relform_model::Relation;
use relform_report::audit::{evidence, slip, witness};
use relform_report::number::{digits, short};
use relform_report::table::{Align, Table};
use relform_report::text::{markdown, markdown_code};

use super::Audited;

const INTRODUCTION: &str = "\
# Errata

What `relform audit` finds in the five publications behind the library. They stand as transcribed from
machine-read copies, so a fault may be the copy's and not the author's. The verdicts, the evidence and the
corrections are computed; the notes come from the source files. `relform audit --explain ID` shows the steps
for any claim. [A SymPy script](../tests/references/papers/check.py) decides every claim a second time.

The counts include the readings and the questions that the source files add to what is printed. In each
claim the model stands on the left, and the paper on the right.
";

/// The page. `table_4` is the verdict on Lukin's simulated table.
pub fn page(sources: &Audited, table_4: &str) -> String {
    let verdicts = Verdict::ALL.iter().rev();
    let columns = verdicts
        .clone()
        .map(|verdict| (verdict.name(), Align::Right));
    let mut counts = Table::new(
        [("source", Align::Left)]
            .into_iter()
            .chain(columns)
            .chain([("tables", Align::Left)]),
    );
    let mut sections = String::new();
    for (file, doc) in sources.model.named_files() {
        let findings: Vec<&Finding> = sources
            .findings
            .iter()
            .filter(|f| f.stated.span.file == file)
            .collect();
        let path = sources.model.sources().name(file);
        let name = path
            .rsplit('/')
            .next()
            .unwrap_or(path)
            .trim_end_matches(".rel");
        let paragraphs: Vec<&str> = doc.split("\n\n").collect();
        let count = |verdict: &Verdict| {
            findings
                .iter()
                .filter(|f| f.verdict() == *verdict)
                .count()
                .to_string()
        };
        let link = format!("[{}](../formulas/sources/{name}.rel)", paragraphs[0]);
        let tables = match name {
            "kulbak" => "[printed and computed](four-blocks.md)".to_owned(),
            _ => format!("[printed and computed](tables/{name}.md)"),
        };
        counts.row(
            [link]
                .into_iter()
                .chain(verdicts.clone().map(count))
                .chain([tables]),
        );

        // The paragraph on transcription is left out: the introduction says it for all.
        let about = paragraphs
            .iter()
            .filter(|paragraph| !paragraph.contains("as transcribed"));
        sections += &format!("\n## {}\n", about.copied().collect::<Vec<_>>().join("\n\n"));
        sections += &section(sources, &findings);
        if name == "lukin" {
            sections += &format!("\n{table_4}\n");
        }
    }
    format!("{INTRODUCTION}\n{}{sections}", counts.markdown())
}

fn section<'g>(sources: &Audited<'g>, findings: &[&Finding<'g>]) -> String {
    let mut text = String::new();
    let mut numbers = Table::new([
        ("claim", Align::Left),
        ("printed", Align::Right),
        ("computed", Align::Right),
        ("off by", Align::Right),
        ("note", Align::Left),
    ]);
    let mut has_numbers = false;
    for finding in findings.iter().filter(|f| f.verdict() == Verdict::Refuted) {
        let Evidence::Printed(number) = &finding.judgement.evidence else {
            text += &entry(sources, finding);
            continue;
        };
        has_numbers = true;
        let printed = sources.text(finding.stated.right_span);
        let unit = if printed.ends_with("/h") { "/h" } else { "" };
        numbers.row([
            markdown_code(&finding.stated.id),
            printed,
            digits(number.computed, 7) + unit,
            match number.printed / number.computed {
                ratio @ 0.5..2.0 => format!("{}%", short(100.0 * (ratio - 1.0), 2)),
                ratio => format!("×{}", short(ratio, 2)),
            },
            note(finding),
        ]);
    }
    if has_numbers {
        text += &format!("\n### Numbers that do not follow\n\n{}", numbers.markdown());
    }
    for (verdict, lead) in [
        (Verdict::Tested, "Tested, but not proved"),
        (Verdict::Undecided, "Undecided"),
    ] {
        let ids = findings
            .iter()
            .filter(|f| f.verdict() == verdict)
            .map(|f| markdown_code(&f.stated.id));
        let ids: Vec<String> = ids.collect();
        if !ids.is_empty() {
            text += &format!("\n{lead}: {}.\n", ids.join(", "));
        }
    }
    text
}

fn note(finding: &Finding) -> String {
    markdown(finding.stated.erratum.as_deref().unwrap_or_default())
}

/// The audit's words, whose backticks already mark code.
fn words(sentence: &str) -> String {
    let pieces = sentence.split('`').enumerate();
    pieces
        .map(|(i, piece)| {
            if i % 2 == 0 {
                markdown(piece)
            } else {
                markdown_code(piece)
            }
        })
        .collect()
}

fn entry<'g>(sources: &Audited<'g>, finding: &Finding<'g>) -> String {
    let stated = &finding.stated;
    let doc = stated.doc.replace('\n', " ");
    let lead = format!("{doc} {}", note(finding));
    let relation = stated.claim.as_ref().map(|claim| &claim.relation);
    let mut printed = sources.text(stated.left_span.to(stated.right_span));
    if let Ok(Relation::Approximately(limit)) = relation {
        printed += &format!(" {limit}");
    }
    let reason = finding
        .judgement
        .reason()
        .map_or("", |reason| reason.name());
    // A counterexample is its own evidence.
    let example = witness(finding).filter(|example| !evidence(finding).contains(example));
    let remarks = [
        Some(evidence(finding)),
        example,
        slip(finding, sources.model.sources()),
    ];
    let remarks: Vec<String> = remarks
        .iter()
        .flatten()
        .map(|remark| words(remark))
        .collect();
    let mut text = format!(
        "\n### {}\n\n{}\n\n- Printed: {}\n- Refuted by {reason}: {}.\n",
        stated.id,
        lead.trim(),
        markdown_code(&printed),
        remarks.join("; "),
    );
    // A false bound has no one correction.
    let is_bound = matches!(relation, Ok(Relation::AtMost | Relation::AtLeast));
    if let Some(correction) = finding.correction.as_ref().filter(|_| !is_bound) {
        text += &format!(
            "- Correction ({}): {}\n",
            correction.verdict.name(),
            markdown_code(&correction.text)
        );
    }
    text
}
