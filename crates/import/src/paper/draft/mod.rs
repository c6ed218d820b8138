//! Writes the draft: the paper's definitions as formulas, its links as claims, and the rest as comments.

mod equations;
mod formulas;

use std::collections::{BTreeMap, BTreeSet};

use relform_syntax::tree::Expr;
use relform_syntax::{Sources, Span};

use super::judge::{Judge, Outcome, Written};
use super::meaning::{Document, Opening, free_names, has_decimals, is_numeric, letter_of};
use super::result::{Equation, Link, Remark, RemarkKind, Side};

/// A comment is broken into lines of about this length.
const LINE: usize = 110;

/// A piece of the draft, which is put in the paper's order once all are known.
struct Entry {
    text: String,
    link: Option<Link>,
}

/// What the draft and its places come to.
pub struct Draft {
    pub text: String,
    pub equations: Vec<Equation>,
    pub links: Vec<Link>,
    pub remarks: Vec<Remark>,
}

struct Writer<'w, 'a, 'c> {
    judge: &'w mut Judge<'a, 'c>,
    document: &'a Document,
    sources: &'w Sources,
    /// By the formula of the paper, then its statement, then the link.
    entries: BTreeMap<(usize, usize, usize), Vec<Entry>>,
    functions: BTreeSet<usize>,
    symbols: BTreeSet<String>,
    ids: BTreeSet<String>,
    remarks: Vec<Remark>,
}

/// Words as lines that open with `mark`. LaTeX between backticks stays on one line.
fn comment(mark: &str, words: &str) -> String {
    let (mut lines, mut in_code) = (vec![mark.to_owned()], false);
    for word in words.split_whitespace() {
        let last = lines.len() - 1;
        match !in_code
            && lines[last].len() > mark.len()
            && lines[last].chars().count() + word.chars().count() >= LINE
        {
            true => lines.push(format!("{mark} {word}")),
            false => lines[last] += &format!(" {word}"),
        }
        in_code ^= word.matches('`').count() % 2 == 1;
    }
    lines.join("\n") + "\n"
}

pub fn write(judge: &mut Judge<'_, '_>, sources: &Sources, name: &str) -> Draft {
    let document = judge.binder.document;
    let mut writer = Writer {
        judge,
        document,
        sources,
        entries: BTreeMap::new(),
        functions: BTreeSet::new(),
        symbols: BTreeSet::new(),
        ids: BTreeSet::new(),
        remarks: Vec::new(),
    };
    let equations = writer.equations();
    writer.definitions();
    let mut links_so_far = (usize::MAX, 0);
    for statement in 0..document.statements.len() {
        writer.statement(statement, &mut links_so_far);
    }
    writer.formulas();
    let (text, links) = writer.assemble(name, &equations);
    let mut remarks = writer.remarks;
    remarks.sort_by_key(|remark| remark.span);
    Draft {
        text,
        equations,
        links,
        remarks,
    }
}

impl Writer<'_, '_, '_> {
    fn origin(&self, span: Span) -> Span {
        self.document.expanded.origin(span.range())
    }

    fn line(&self, at: usize) -> usize {
        self.sources
            .location(self.document.expanded.origin(at..at))
            .line
    }

    fn quoted(&self, span: Span) -> String {
        format!("`${}$`", self.document.latex(span).replace('`', "'"))
    }

    fn add(&mut self, statement: usize, link: usize, text: String) {
        let key = (self.document.statements[statement].formula, statement, link);
        self.entries
            .entry(key)
            .or_default()
            .push(Entry { text, link: None });
    }

    fn remark(&mut self, kind: RemarkKind, id: String, span: Span, text: String) {
        let span = self.origin(span);
        self.remarks.push(Remark {
            kind,
            id,
            span,
            text,
        });
    }

    /// The links of a chain. Those of several chains under one number are counted together.
    fn statement(&mut self, statement: usize, so_far: &mut (usize, usize)) {
        let written = &self.document.statements[statement];
        let is_display = self.document.formula_of(statement).is_display();
        let start = self.start_of(written.formula, written.span().start as usize);
        let before = if so_far.0 == start { so_far.1 } else { 0 };
        *so_far = (start, before + written.chain.signs.len());
        let first = match self.judge.binder.definitions.openings[statement] {
            Opening::Defines(heads) => heads + 1,
            Opening::Relates if is_display => 1,
            Opening::Relates => 2,
        };
        let mut is_faulted = false;
        for place in first..=written.chain.signs.len() {
            let members = &written.chain.members;
            let mut id = format!(
                "{} link {}",
                self.label(statement, members[place].span.start),
                before + place
            );
            let (heading, both) = (
                self.heading(statement, members[place].span.start),
                members[place - 1].span.to(members[place].span),
            );
            match self.judge.link(statement, place) {
                Outcome::Claim(claim, places) => {
                    if self.ids.contains(&id) {
                        let again = (2..)
                            .map(|count| format!("{id} ({count})"))
                            .find(|other| !self.ids.contains(other));
                        id = again.unwrap_or(id);
                    }
                    is_faulted |= claim.sides[1].plain().text == claim.reading.right.plain().text
                        && claim.clashes[1].is_some();
                    self.claim(statement, id, &heading, &claim, places);
                }
                Outcome::Comment(reason, _)
                    if written.chain.is_aside || !is_display && !reason.is_doubt() => {}
                Outcome::Comment(..)
                    if members[place - 1..=place]
                        .iter()
                        .any(|member| member.value.is_err()) => {}
                Outcome::Comment(reason, claim) => {
                    let mut text = comment(
                        "//",
                        &format!(
                            "{heading}, link {} is no claim: {reason}. {}",
                            before + place,
                            self.quoted(both)
                        ),
                    );
                    text.extend(claim.iter().flat_map(|claim| {
                        claim
                            .text(&id)
                            .0
                            .lines()
                            .map(|line| format!("// {line}\n"))
                            .collect::<Vec<_>>()
                    }));
                    self.add(statement, place, text);
                    if reason.is_doubt() {
                        self.remark(
                            RemarkKind::Doubt,
                            id,
                            members[place].span,
                            reason.to_string(),
                        );
                    }
                }
            }
        }
        if is_display && !is_faulted {
            self.clashes(statement);
        }
        let is_value = first > written.chain.signs.len()
            && written
                .chain
                .members
                .iter()
                .skip(1)
                .all(|member| member.value.as_ref().is_ok_and(is_numeric));
        if is_display && is_value && !written.chain.is_aside && written.member(0).is_some() {
            let what = if written.chain.signs.is_empty() {
                "states no relation"
            } else {
                "gives a value"
            };
            let words = format!(
                "{} {what}. {}",
                self.heading(statement, written.span().start),
                self.quoted(written.span())
            );
            self.add(statement, 0, comment("//", &words));
        }
    }

    /// A remark on the first member whose dimensions clash in itself. With no other side to show it
    /// false, that rests on the guessed types.
    fn clashes(&mut self, statement: usize) {
        let (written, binder) = (&self.document.statements[statement], &self.judge.binder);
        let is_sure = |name: &String| {
            ["t", "lambda"].contains(&letter_of(name)) || binder.types.of(name).is_share()
        };
        let clash = |member: &Expr| {
            let is_plain = member
                .nodes()
                .all(|node| node.as_call().is_none_or(|call| call.0 == "exp"))
                && !has_decimals(member);
            let is_sure = is_plain
                && free_names(member)
                    .iter()
                    .all(|name| is_sure(name) || name.starts_with("Delta_lambda"));
            binder
                .repairing(&binder.types, |repairer| repairer.repair(member))
                .clash()
                .filter(|_| is_sure)
        };
        let Some(span) = (0..written.chain.members.len())
            .filter_map(|at| written.member(at))
            .find_map(clash)
        else {
            return;
        };
        let words = format!(
            "the dimensions clash at {}, if the types are as guessed",
            self.quoted(span)
        );
        self.add(
            statement,
            written.chain.signs.len(),
            comment(
                "//",
                &format!("{}: {words}.", self.heading(statement, span.start)),
            ),
        );
        self.remark(
            RemarkKind::Doubt,
            self.label(statement, span.start),
            span,
            words,
        );
    }

    fn claim(
        &mut self,
        statement: usize,
        id: String,
        heading: &str,
        claim: &Written,
        places: [usize; 2],
    ) {
        let written = &self.document.statements[statement];
        let members = places.map(|place| &written.chain.members[place]);
        let (first, last) = (places[0].min(places[1]), places[0].max(places[1]));
        let sign = self.document.latex(written.chain.signs[last - 1].1);
        let whole = |place: usize| {
            let end = written
                .chain
                .signs
                .get(place)
                .map_or(0, |sign| sign.1.start);
            let member = &written.chain.members[place];
            let is_cut = member.remainder.is_some() && end > member.span.end;
            self.document
                .latex(Span {
                    end: if is_cut { end } else { member.span.end },
                    ..member.span
                })
                .replace('`', "'")
        };
        let mut text = comment(
            "///",
            &format!("{heading}: `${} {sign} {}$`", whole(first), whole(last)),
        );
        text.extend(claim.reading.notes.iter().map(|note| comment("///", note)));
        let (line, sides) = claim.text(&id);
        let mut sides = sides
            .into_iter()
            .zip(members)
            .map(|((start, plain), member)| Side {
                start: text.len() + start,
                plain,
                in_text: member.span,
                span: self.origin(member.span),
                latex: self.document.latex(member.span),
            });
        let sides = [(); 2].map(|()| sides.next().unwrap_or_default());
        self.functions.extend(&claim.reading.uses.functions);
        self.symbols.extend(claim.symbols());
        self.ids.insert(id.clone());
        let link = Link {
            id,
            sign,
            sides,
            notes: claim.reading.notes.clone(),
        };
        let entry = Entry {
            text: text + &line + "\n",
            link: Some(link),
        };
        self.entries
            .entry((written.formula, statement, last))
            .or_default()
            .push(entry);
    }

    fn assemble(&mut self, name: &str, equations: &[Equation]) -> (String, Vec<Link>) {
        let (layout, types) = (&self.document.layout, &self.judge.binder.types);
        let read = equations.iter().filter(|one| one.reason.is_none()).count();
        let mut text = comment(
            "//!",
            layout
                .title
                .as_deref()
                .filter(|title| !title.is_empty())
                .unwrap_or(name),
        ) + "//!\n";
        text += &comment(
            "//!",
            &format!(
                "A draft of `{name}`, in which {read} of {} display equations are read. The first link of a chain defines its symbol, and each further link is a claim.",
                equations.len()
            ),
        );
        if !self.document.look_alikes.is_empty() {
            let pairs: Vec<String> = self
                .document
                .look_alikes
                .iter()
                .map(|(other, name)| format!("`{other}` is `{name}`"))
                .collect();
            text += "//!\n";
            text += &comment(
                "//!",
                &format!(
                    "Symbols that differ only in letters that look alike are one symbol: {}.",
                    pairs.join(", ")
                ),
            );
        }
        if !self.symbols.is_empty() {
            text += "\n// The types are guessed from the letters and their use. Edit any that is wrong.\n";
            text.extend(self.symbols.iter().map(|name| types.given(name) + "\n"));
        }
        let (mut section, mut links) = (0, Vec::new());
        for ((formula, ..), entries) in std::mem::take(&mut self.entries) {
            if section != layout.formulas[formula].section {
                section = layout.formulas[formula].section;
                // A full stop would end the heading in a report.
                text += &format!(
                    "\n// ---- {}\n",
                    layout.sections[section].1.replace(". ", " ")
                );
            }
            for mut entry in entries {
                text += "\n";
                entry
                    .link
                    .iter_mut()
                    .flat_map(|link| &mut link.sides)
                    .for_each(|side| side.start += text.len());
                text += &entry.text;
                links.extend(entry.link);
            }
        }
        (text, links)
    }
}
