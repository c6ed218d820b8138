//! The top of the page: the counts of verdicts, the failures and the contents.

use relform_audit::Verdict;
use relform_review::{Chapter, Entry, Judged};
use relform_syntax::tree::Keyword;

use super::Page;
use super::claim::badge;
use crate::markup::inline;
use crate::number::counted;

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
            return self.findings() + &self.contents(false);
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
        // A long list must not push the contents of several files out of sight.
        let mut parts = [self.findings(), self.contents(true)];
        if self.chapters.len() > 1 {
            parts.reverse();
        }
        format!(
            "<p>{} in {}.{known}</p>\n<div class=\"counts\">\n{}</div>\n{}\
             <p class=\"filter\"><label><input type=\"checkbox\" id=\"failures-only\"> \
             Hide the claims that are proved</label></p>\n",
            counted(claims.len(), "claim"),
            counted(self.chapters.len(), "file"),
            ORDER.map(tile).concat(),
            parts.concat(),
        )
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
