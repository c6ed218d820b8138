//! The paper's equations: what each is called, and whether it is read.

use relform_syntax::latex::Sign;
use relform_syntax::{Diagnostic, Span};

use super::{Entry, Writer, comment};
use crate::paper::result::{Equation, RemarkKind};
use crate::paper::text::Row;

impl Writer<'_, '_, '_> {
    /// The number of the equation in which a place stands, or else `line 212`.
    pub(super) fn label(&self, statement: usize, at: u32) -> String {
        let (formulas, written) = (
            &self.document.layout.formulas,
            &self.document.statements[statement],
        );

        let end = written.span().end as usize;
        // A line without a number has that of the next line of its chain, or else of the one before.
        let rows = || {
            formulas[written.formula..]
                .iter()
                .take_while(|one| one.body.start <= end)
                .flat_map(|one| &one.rows)
        };
        let within = || {
            rows().filter(|row| {
                row.range.end >= written.span().start as usize && row.range.start <= end
            })
        };
        let later = within()
            .filter(|row| row.range.end >= at as usize)
            .find_map(|row| row.number.clone());
        let number = later.or_else(|| within().filter_map(|row| row.number.clone()).last());
        number.unwrap_or_else(|| {
            format!(
                "line {}",
                self.line(self.start_of(written.formula, written.span().start as usize))
            )
        })
    }

    /// Where the equation starts that holds a place: the display's opening, or one of its several lines.
    pub(super) fn start_of(&self, formula: usize, at: usize) -> usize {
        let formula = &self.document.layout.formulas[formula];
        match formula
            .rows
            .iter()
            .find(|row| row.range.end >= at)
            .filter(|_| formula.rows.len() > 1)
        {
            Some(row) => {
                row.range.end
                    - self.document.expanded.text[row.range.clone()]
                        .trim_start()
                        .len()
            }
            None => formula.whole.start,
        }
    }

    /// `(28), line 59`
    pub(super) fn heading(&self, statement: usize, at: u32) -> String {
        match self.label(statement, at) {
            label if label.starts_with("line ") => format!("Line {}", self.line(at as usize)),
            number => format!("({number}), line {}", self.line(at as usize)),
        }
    }

    /// An entry for each display equation, and a comment for each that is not read.
    pub(super) fn equations(&mut self) -> Vec<Equation> {
        let document = self.document;
        let mut faults: Vec<&Diagnostic> =
            document.failures.iter().map(|failure| &failure.1).collect();
        for statement in document.statements.iter().filter(|one| !one.chain.is_aside) {
            // What stands after `\in` is a set, and no number.
            let count = statement
                .chain
                .signs
                .iter()
                .position(|sign| sign.0 == Sign::Other)
                .map_or(usize::MAX, |at| at + 1);
            faults.extend(
                statement
                    .chain
                    .members
                    .iter()
                    .take(count)
                    .filter_map(|member| member.value.as_ref().err()),
            );
        }
        faults.sort_by_key(|fault| fault.span());
        let mut starts: Vec<usize> = document
            .statements
            .iter()
            .map(|one| one.span().start as usize)
            .collect();
        starts.sort_unstable();
        let mut equations = Vec::new();
        for (place, formula) in document.layout.formulas.iter().enumerate() {
            // A line without a number belongs to the next, unless a chain starts there.
            let opens = |row: &Row| {
                starts
                    .get(starts.partition_point(|&at| at < row.range.start))
                    .is_some_and(|at| row.range.contains(at))
            };
            let mut is_numbered = false;
            let groups = formula.rows.chunk_by(|last, next| {
                is_numbered |= last.number.is_some();
                let is_same = !(opens(next) || is_numbered && next.number.is_some());
                is_numbered &= is_same;
                is_same
            });
            for rows in groups.collect::<Vec<_>>() {
                let range = rows[0].range.start..rows[rows.len() - 1].range.end;
                let first = faults.partition_point(|fault| {
                    fault
                        .span()
                        .is_some_and(|span| (span.start as usize) < range.start)
                });
                let own = faults.get(first).copied().filter(|fault| {
                    fault
                        .span()
                        .is_some_and(|span| span.start as usize <= range.end)
                });
                let failure = document
                    .failures
                    .iter()
                    .find(|failure| failure.0 == place)
                    .map(|failure| &failure.1);
                let (fault, start) = (failure.or(own), self.start_of(place, range.start + 1));
                let (number, line) = (
                    rows.iter().find_map(|row| row.number.clone()),
                    self.line(start),
                );
                if let Some(fault) = fault {
                    let label = number.clone().unwrap_or(format!("line {line}"));
                    let heading = number.as_ref().map_or(format!("Line {line}"), |number| {
                        format!("({number}), line {line}")
                    });
                    let whole = Span::new(Default::default(), range.clone());
                    let text = comment(
                        "//",
                        &format!(
                            "{heading} is not read: {}. {}",
                            fault.message,
                            self.quoted(whole)
                        ),
                    );
                    let statement = document
                        .statements
                        .partition_point(|one| (one.span().end as usize) < range.start);
                    self.entries
                        .entry((place, statement, 0))
                        .or_default()
                        .push(Entry { text, link: None });
                    self.remark(
                        RemarkKind::Unread,
                        label,
                        fault.span().unwrap_or(whole),
                        fault.message.clone(),
                    );
                }
                let file = self
                    .sources
                    .name(document.expanded.origin(start..start).file)
                    .to_owned();
                equations.push(Equation {
                    number,
                    file,
                    line,
                    reason: fault.map(|fault| fault.message.clone()),
                });
            }
        }
        equations
    }
}
