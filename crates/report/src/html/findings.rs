//! The findings on the front page: each in a line, by formula, with those on printed numbers apart.

use relform_audit::Verdict;
use relform_import::paper::{Paper, Remark};
use relform_review::{Chapter, Judged};
use relform_syntax::tree::Relation;

use super::claim::{argument, erratum, mark};
use super::{Page, printed, sentence};
use crate::audit::evidence;
use crate::import::{extent, kind_of};
use crate::markup::{escape, inline};
use crate::number::counted;

/// The lists of the front page.
#[derive(Clone, Copy, PartialEq, Eq)]
enum List {
    Formulas,
    Numbers,
    Marks,
    Undecided,
}

impl List {
    const ALL: [(List, &str); 4] = [
        (List::Formulas, "Errors in formulas"),
        (
            List::Numbers,
            "Errors in table cells and other printed numbers",
        ),
        (List::Marks, "Marked as errata, but true"),
        (List::Undecided, "Undecided"),
    ];

    fn of(judged: &Judged) -> Option<List> {
        match judged.finding.verdict() {
            Verdict::Refuted if matches!(judged.written.relation, Relation::Prints) => {
                Some(List::Numbers)
            }
            Verdict::Refuted => Some(List::Formulas),
            Verdict::Undecided => Some(List::Undecided),
            Verdict::Proved | Verdict::Tested => {
                judged.finding.is_unexpected().then_some(List::Marks)
            }
        }
    }
}

/// The formula or the table that an id names, and the rest of the id: `28` of `28 link 2`, and
/// `kulbak-28` of `kulbak-28-approx`. It ends with the first word that has a digit, or else the second.
fn subject(id: &str) -> (&str, &str) {
    let ends: Vec<usize> = id
        .match_indices(['-', ' '])
        .map(|(at, _)| at)
        .chain([id.len()])
        .collect();
    let numbered = ends
        .iter()
        .find(|&&end| id[..end].contains(|c: char| c.is_ascii_digit()));
    let end = id
        .find(" link ")
        .or(numbered.or(ends.get(1)).copied())
        .unwrap_or(id.len());
    (&id[..end], id[end..].trim_start_matches(['-', ' ']))
}

impl<'g> Page<'_, 'g> {
    /// Each list that is not empty. In a file, what is not known to be false comes first.
    pub(super) fn findings(self) -> String {
        let mut html = String::new();
        for (list, title) in List::ALL {
            let of_chapter = |chapter: &Chapter<'g>| {
                let claims: Vec<&Judged> = chapter
                    .claims()
                    .filter(|one| List::of(one) == Some(list))
                    .collect();
                let table = (!claims.is_empty()).then(|| self.table(&claims))?;
                let (name, count) = (
                    inline(self.title(chapter).0),
                    counted(claims.len(), "claim"),
                );
                Some(match self.chapters.len() {
                    1 => table,
                    _ => format!(
                        "<details open><summary>{name}: {count}</summary>\n{table}</details>\n"
                    ),
                })
            };
            let tables: String = self.chapters.iter().filter_map(of_chapter).collect();
            if !tables.is_empty() {
                html += &format!("<h3>{title}</h3>\n{tables}");
            }
        }
        html + &self.papers.iter().map(remarks).collect::<String>()
    }

    fn table(self, claims: &[&Judged<'g>]) -> String {
        let mut groups: Vec<(&str, Vec<&Judged>)> = Vec::new();
        for &claim in claims {
            let name = subject(&claim.finding.stated.id).0;
            match groups
                .iter_mut()
                .rev()
                .take(100)
                .find(|group| group.0 == name)
            {
                Some(group) => group.1.push(claim),
                None => groups.push((name, vec![claim])),
            }
        }
        groups.sort_by_key(|group| !group.1.iter().any(|one| one.finding.is_unexpected()));
        let row = |(name, claims): &(&str, Vec<&Judged<'g>>)| {
            let lines: String = claims.iter().map(|one| self.line(one)).collect();
            let first = &claims[0].finding;
            let is_numbered = self.in_paper(first).is_some() && !name.starts_with("line ");
            let name = if is_numbered {
                format!("({name})")
            } else {
                (*name).to_owned()
            };
            format!(
                "<dt>{}</dt><dd>\n{lines}</dd>\n",
                self.link(first.stated.span, &name)
            )
        };
        format!(
            "<dl class=\"findings\">\n{}</dl>\n",
            groups.iter().map(row).collect::<String>()
        )
    }

    fn line(self, judged: &Judged<'g>) -> String {
        let (finding, verdict) = (&judged.finding, judged.finding.verdict());
        let slip = self.slip(finding).map(|slip| argument(finding, &slip));
        let says = match (verdict.holds(), printed::is_cell(judged)) {
            (true, _) => String::new(),
            (false, true) => {
                let (printed, computed) = self.both(judged);
                format!(
                    "Printed {printed}, computed {computed}. {}",
                    slip.unwrap_or_default()
                )
            }
            (false, false) => slip.unwrap_or_else(|| argument(finding, &evidence(finding))),
        };
        let note =
            erratum(finding).map(|note| format!(" <span class=\"soft\">Known: {note}</span>"));
        let name = match subject(&finding.stated.id).1 {
            "" => mark(verdict).to_owned(),
            part => format!("{} {part}:", mark(verdict)),
        };
        format!(
            "<p class=\"{}\"><a class=\"verdict\" href=\"#{}\" title=\"{}\">{}</a> {says}{}</p>\n",
            verdict.name(),
            self.anchor(finding.stated.span),
            escape(&finding.stated.id),
            escape(&name),
            note.unwrap_or_default(),
        )
    }
}

/// How much of a paper is read, and what is left for the reviewer.
fn remarks(paper: &Paper) -> String {
    let row = |remark: &Remark| {
        let (line, latex) = (
            paper.sources.location(remark.span).line,
            paper.sources.slice(remark.span),
        );
        let latex: String = latex.chars().take(200).collect();
        format!(
            "<dt>{}</dt><dd><p><b>{}</b>, line {line}: {} {}</p></dd>\n",
            escape(&remark.id),
            kind_of(remark),
            sentence(&remark.text),
            if remark.text.contains("`$") {
                String::new()
            } else {
                format!("<code>{}</code>", escape(&latex))
            },
        )
    };
    format!(
        "<h3>What is not judged</h3>\n<p>{}: {}. A definition, a requirement and an equation to be solved are no claims, \
         and the formulas are judged only against each other.</p>\n<dl class=\"findings\">\n{}</dl>\n",
        escape(paper.file().rsplit(['/', '\\']).next().unwrap_or_default()),
        extent(paper),
        paper.remarks.iter().map(row).collect::<String>(),
    )
}

#[cfg(test)]
mod tests {
    use super::subject;

    #[test]
    fn an_id_names_its_formula() {
        assert_eq!(subject("line 212 link 2"), ("line 212", "link 2"));
        assert_eq!(subject("2-3 link 2"), ("2-3", "link 2"));
        assert_eq!(subject("kulbak-37-with-dl"), ("kulbak-37", "with-dl"));
        assert_eq!(subject("lecture-pair-P"), ("lecture-pair", "P"));
        assert_eq!(subject("slip"), ("slip", ""));
    }
}
