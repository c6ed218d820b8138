//! The top of the page: the counts of verdicts, the failures and the contents.

use relform_audit::Verdict;
use relform_review::{Chapter, Entry, Judged};
use relform_syntax::tree::Keyword;

use super::Page;
use super::claim::{argument, badge};
use crate::audit::{evidence, slip};
use crate::markup::inline;
use crate::number::counted;

/// So many failures, or fewer, are each listed with their cause.
const FEW: usize = 25;

fn meaning(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Proved => "by exact algebra or rigorous bounds",
        Verdict::Tested => "survived a search; no proof",
        Verdict::Refuted => "shown to be false",
        Verdict::Undecided => "nothing shown either way",
    }
}

fn count<'a, 'g: 'a>(claims: impl Iterator<Item = &'a Judged<'g>>, verdict: Verdict) -> usize {
    claims
        .filter(|one| one.finding.verdict() == verdict)
        .count()
}

const ORDER: [Verdict; 4] = [
    Verdict::Proved,
    Verdict::Tested,
    Verdict::Refuted,
    Verdict::Undecided,
];

impl<'g> Page<'_, 'g> {
    pub(super) fn summary(self) -> String {
        let claims: Vec<&Judged> = self.chapters.iter().flat_map(Chapter::claims).collect();
        if claims.is_empty() {
            return self.contents(false);
        }
        let tile = |verdict: Verdict| {
            let (name, count) = (verdict.name(), count(claims.iter().copied(), verdict));
            let (badge, meaning) = (badge(verdict), meaning(verdict));
            format!(
                "<div class=\"{name}\"><b>{count}</b>{badge}<span class=\"soft\">{meaning}</span></div>\n"
            )
        };
        let is_erratum = |one: &&&Judged<'g>| one.finding.stated.erratum.is_some();
        let refuted = || {
            claims
                .iter()
                .filter(|one| one.finding.verdict() == Verdict::Refuted)
        };
        let known = match (refuted().count(), refuted().filter(is_erratum).count()) {
            (_, 0) => String::new(),
            (all, known) if all == known => {
                " Each that is refuted is marked as a known erratum.".to_owned()
            }
            (all, known) => {
                format!(" Known errata account for {known} of the {all} refuted.")
            }
        };
        let [told, errata] = self.failures(&claims);
        format!(
            "<p>{} in {}.{known}</p>\n<div class=\"counts\">\n{}</div>\n{}{}{}\
             <p class=\"filter\"><label><input type=\"checkbox\" id=\"failures-only\"> \
             Hide the claims that are proved</label></p>\n",
            counted(claims.len(), "claim"),
            counted(self.chapters.len(), "file"),
            ORDER.map(tile).concat(),
            told,
            self.contents(true),
            errata,
        )
    }

    /// Those that are told with their cause, and the known errata if they are too many for that.
    fn failures(self, claims: &[&Judged<'g>]) -> [String; 2] {
        let mut failed = claims.to_vec();
        failed.retain(|one| !one.finding.verdict().holds() || one.finding.is_unexpected());
        failed.sort_by_key(|one| {
            (
                !one.finding.is_unexpected(),
                one.finding.stated.erratum.is_some(),
            )
        });
        let is_short = failed.len() <= FEW;
        let is_news = |one: &&Judged<'g>| {
            one.finding.is_unexpected() || one.finding.verdict() != Verdict::Refuted
        };
        let (told, known): (Vec<&Judged>, Vec<&Judged>) =
            failed.into_iter().partition(|one| is_short || is_news(one));
        let link = |one: &Judged<'g>| self.link(one.finding.stated.span, &one.finding.stated.id);
        let item = |one: &&Judged<'g>| {
            let finding = &one.finding;
            let cause = match finding.verdict().holds() {
                true => "it is marked as an erratum, but it holds".to_owned(),
                false => slip(finding, self.sources).unwrap_or_else(|| evidence(finding)),
            };
            let is_known = finding.verdict() == Verdict::Refuted && !finding.is_unexpected();
            let known = if is_known {
                " <span class=\"soft\">A known erratum.</span>"
            } else {
                ""
            };
            let (name, badge) = (finding.verdict().name(), badge(finding.verdict()));
            format!(
                "<dt class=\"{name}\">{badge}</dt><dd>{}: {}{known}</dd>\n",
                link(one),
                argument(finding, &cause)
            )
        };
        let told: String = told.iter().map(item).collect();
        let mut html = String::new();
        for run in known.chunk_by(|a, b| a.written.span.file == b.written.span.file) {
            let chapter = self
                .chapters
                .iter()
                .find(|one| one.file == run[0].written.span.file);
            let title = chapter
                .map(|one| inline(self.title(one).0))
                .unwrap_or_default();
            let items: String = run
                .iter()
                .map(|one| format!("<li>{}</li>\n", link(one)))
                .collect();
            html += &format!(
                "<details open><summary>{title}: {} refuted</summary>\n\
                 <ul class=\"ids\">\n{items}</ul></details>\n",
                run.len()
            );
        }
        [
            (!told.is_empty()).then(|| format!("<h3>Failures</h3>\n<dl>\n{told}</dl>\n")),
            (!html.is_empty()).then(|| format!("<h3>Known errata</h3>\n{html}")),
        ]
        .map(Option::unwrap_or_default)
    }

    fn contents(self, has_claims: bool) -> String {
        let verdicts = if has_claims && self.chapters.len() > 1 {
            &ORDER[..]
        } else {
            &[]
        };
        let title = |one: &Verdict| format!("<th class=\"number\">{}</th>", one.name());
        let link = |entry: &Entry<'g>| {
            let written = match entry {
                Entry::Definition(one) if one.written.keyword == Keyword::Block => &one.written,
                Entry::Figure(written, _) => written,
                _ => return None,
            };
            Some(self.link(written.span, &written.name.text))
        };
        let row = |chapter: &Chapter<'g>| {
            let links: Vec<String> = chapter.entries.iter().filter_map(link).collect();
            let cell = |&one| format!("<td class=\"number\">{}</td>", count(chapter.claims(), one));
            format!(
                "<tr><th><a href=\"#{}\"><b>{}</b></a><div class=\"soft\">{}</div></th>{}</tr>\n",
                self.chapter_anchor(chapter),
                inline(self.title(chapter).0),
                links.join(" · "),
                verdicts.iter().map(cell).collect::<String>()
            )
        };
        format!(
            "<nav class=\"table\"><table>\n<thead><tr><th>Contents</th>{}</tr></thead>\n\
             <tbody>\n{}</tbody></table></nav>\n",
            verdicts.iter().map(title).collect::<String>(),
            self.chapters.iter().map(row).collect::<String>()
        )
    }
}
