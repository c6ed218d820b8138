//! Printed numbers as tables, each cell with the computed number beside it.
//!
//! Claims whose ids differ in their last word alone are a row, and rows with the same last words
//! are a grid.

use relform_audit::{Evidence, Printed};
use relform_model::Relation;
use relform_review::Judged;

use super::claim::{badge, classes, erratum, mark};
use super::{Page, folded, formula, sentence};
use crate::audit::{InPaper, evidence, slip};
use crate::markup::{escape, inline, typeset, unit};
use crate::number::{counted, digits};

/// A grid with more columns would not fit a printed page.
const MAX_COLUMNS: usize = 8;

/// The computed number has so many digits more than the printed one.
const MORE_DIGITS: usize = 2;

fn numbers<'a, 'g>(judged: &'a Judged<'g>) -> Option<&'a Printed> {
    match &judged.finding.judgement.evidence {
        Evidence::Printed(printed) => Some(printed),
        _ => None,
    }
}

/// Whether the claim is a printed number that could be computed.
pub(super) fn is_cell(judged: &Judged) -> bool {
    numbers(judged).is_some()
}

/// The row and the column that its id names.
fn position<'a, 'g>(judged: &'a Judged<'g>) -> (&'a str, &'a str) {
    let id = &judged.finding.stated.id;
    id.rsplit_once(['-', ' ']).unwrap_or((id, ""))
}

fn columns<'a, 'g>(row: &[&'a Judged<'g>]) -> Vec<&'a str> {
    row.iter().map(|cell| position(cell).1).collect()
}

/// The computed number, in the unit and with the power of ten of the printed one where it can be.
fn computed(judged: &Judged, printed: &str) -> String {
    let (Some(numbers), Ok(claim)) = (numbers(judged), &judged.finding.stated.claim) else {
        return String::new();
    };
    let is_digit = |c: char| c.is_ascii_digit() || ".-".contains(c);
    let (mantissa, tail) =
        printed.split_at(printed.find(|c| !is_digit(c)).unwrap_or(printed.len()));
    let decimals = mantissa.split_once('.').map_or(0, |parts| parts.1.len()) + MORE_DIGITS;
    let scaled = numbers.computed * mantissa.parse().unwrap_or(f64::NAN) / numbers.printed;
    let is_legible =
        (10f64.powi(1 - decimals as i32)..1e9).contains(&scaled.abs()) && decimals < 15;
    if is_legible && claim.left.1 == claim.right.1 {
        return format!("{scaled:.decimals$}{tail}");
    }
    let count = match &claim.relation {
        Relation::Prints { last_digit } => (numbers.printed / last_digit.to_f64().value())
            .abs()
            .log10(),
        _ => 0.0,
    };
    let value = digits(numbers.computed, (count as usize + 1 + MORE_DIGITS).min(16));
    format!("{} {}", typeset(&value), unit(&claim.left.1))
}

impl<'g> Page<'_, 'g> {
    pub(super) fn printed(self, cells: &[&Judged<'g>]) -> String {
        let rows: Vec<&[&Judged]> = cells
            .chunk_by(|a, b| position(a).0 == position(b).0)
            .collect();
        let (mut html, mut loose) = (String::new(), Vec::new());
        for grid in rows.chunk_by(|a, b| columns(a) == columns(b)) {
            if grid.len() < 2 || !(2..=MAX_COLUMNS).contains(&grid[0].len()) {
                loose.extend(grid.concat());
                continue;
            }
            html += &self.list(&std::mem::take(&mut loose));
            html += &self.grid(grid);
            let stands_out = |cell: &&Judged<'g>| {
                !cell.finding.verdict().holds() || cell.finding.is_unexpected()
            };
            let (misses, rest): (Vec<_>, Vec<_>) = grid.concat().into_iter().partition(stands_out);
            html += &self.list(&misses);
            if !rest.is_empty() {
                let summary = format!("The {} without a miss", counted(rest.len(), "cell"));
                html += &folded("steps", &summary, &self.list(&rest));
            }
        }
        html + &self.list(&loose)
    }

    /// The printed number and the computed one.
    pub(super) fn both(self, cell: &Judged<'g>) -> (String, String) {
        let printed = self.sources.slice(cell.finding.stated.right_span);
        (escape(printed), escape(&computed(cell, printed)))
    }

    /// What a number is computed from, and for a paper where that stands.
    fn left_of_cell(self, cell: &Judged<'g>) -> String {
        let at = self
            .in_paper(&cell.finding)
            .map(|_| self.place_of(&cell.finding));
        let [left, _] = self.sides(cell);
        at.map(|at| format!(" {at}")).unwrap_or_default() + &formula(&left)
    }

    fn grid(self, rows: &[&[&Judged<'g>]]) -> String {
        let mut html = "<div class=\"table\"><table class=\"grid\">\n<thead><tr>\
                        <th>printed<br><span class=\"soft\">computed</span></th>"
            .to_owned();
        let title = |title| format!("<th class=\"number\">{}</th>", escape(title));
        html.extend(columns(rows[0]).into_iter().map(title));
        html += "</tr></thead>\n<tbody>\n";
        for row in rows {
            html += &format!("<tr><th>{}</th>", escape(position(row[0]).0));
            for cell in *row {
                let ((mut printed, computed), verdict) = (self.both(cell), cell.finding.verdict());
                if !verdict.holds() {
                    let anchor = self.anchor(cell.finding.stated.span);
                    printed = format!("<a href=\"#{anchor}\">{} {printed}</a>", mark(verdict));
                }
                let (class, title) = (verdict.name(), escape(position(cell).1));
                html += &format!(
                    "<td class=\"number {class}\" data-title=\"{title}\">{printed}<small>{computed}</small></td>"
                );
            }
            html += "</tr>\n";
        }
        html + "</tbody></table></div>\n"
    }

    fn list(self, cells: &[&Judged<'g>]) -> String {
        let row = |cell: &&Judged<'g>| {
            let (finding, (printed, computed)) = (&cell.finding, self.both(cell));
            let mut notes = vec![badge(finding.verdict())];
            if finding.verdict() != relform_audit::Verdict::Proved {
                notes.push(sentence(&evidence(finding)));
            }
            notes.extend(slip(finding, self.sources).map(|slip| sentence(&slip)));
            let correction = self.in_paper(finding).and_then(InPaper::correction);
            notes.extend(
                correction.map(|latex| format!("Correction: <code>{}</code>.", escape(&latex))),
            );
            let remarks = erratum(finding)
                .into_iter()
                .chain([inline(&finding.stated.doc)]);
            notes.extend(
                remarks
                    .filter(|one| !one.is_empty())
                    .map(|one| format!("<i>{one}</i>")),
            );
            let mark = if finding.verdict().holds() {
                ""
            } else {
                "✗ "
            };
            format!(
                "<tr class=\"{}\" id=\"{}\"><th><b>{}</b>{}</th>\
                 <td class=\"number {}\" data-title=\"printed\">{mark}{printed}</td>\
                 <td class=\"number\" data-title=\"computed\">{computed}</td><td>{}</td></tr>\n",
                classes(finding),
                self.anchor(finding.stated.span),
                escape(&finding.stated.id),
                self.left_of_cell(cell),
                finding.verdict().name(),
                notes.join(" "),
            )
        };
        match cells.is_empty() {
            true => String::new(),
            false => format!(
                "<div class=\"table\"><table class=\"cells\">\n<thead><tr><th>claim</th><th class=\"number\">printed</th>\
                 <th class=\"number\">computed</th><th>verdict</th></tr></thead>\n<tbody>\n{}</tbody></table></div>\n",
                cells.iter().map(row).collect::<String>()
            ),
        }
    }
}
