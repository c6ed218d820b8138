//! Every chain of a paper, read with what the whole paper shows of its symbols.

use std::ops::Range;

use relform_syntax::latex::{
    Build, Chain, Guess, Latex, Member, Role, Sign, Usage, Vocabulary, unit_of_words,
};
use relform_syntax::tree::{Expr, ExprKind};
use relform_syntax::{Diagnostic, FileId, Span};
use rustc_hash::FxHashMap;

use super::names::{free_names, is_small_greek, is_written_out};
use crate::paper::text::{Expanded, Formula, Layout};

/// The words after a number that show it to have a unit, or a scale, which the language does not know.
const OTHER_UNITS: &str = "per failures f/ week month cycle km mile demand million thousand ppm fpmh % percent × \\times ms \
    нед мес цикл км тыс млн отк процент";

/// A chain, and where it stands.
#[derive(Debug)]
pub struct Statement {
    /// Its places are in the expanded text.
    pub chain: Chain,
    /// The formula in which it starts.
    pub formula: usize,
}

/// A paper's text and what its formulas say.
pub struct Document {
    pub expanded: Expanded,
    pub layout: Layout,
    pub statements: Vec<Statement>,
    /// The formulas that do not parse, each with the reason.
    pub failures: Vec<(usize, Diagnostic)>,
    pub vocabulary: Vocabulary<'static>,
    /// How each symbol is written in LaTeX, where it is seen to stand alone.
    pub spellings: FxHashMap<String, String>,
    /// The names that differ from another only in letters that look alike, each with that other.
    pub look_alikes: Vec<(String, String)>,
}

fn members(chains: &[Chain]) -> impl Iterator<Item = &Member> {
    chains.iter().flat_map(|chain| &chain.members)
}

/// Whether the paper's commas between digits are decimal ones, if it shows.
fn decimal_commas(text: &str, formulas: &[Formula]) -> bool {
    let (mut commas, mut points) = (0, 0);
    for formula in formulas {
        let body = text[formula.body.clone()].replace("{,}", ",");
        for (at, mark) in body.match_indices([',', '.']) {
            let digits = body[at + 1..]
                .bytes()
                .take_while(u8::is_ascii_digit)
                .count();
            let whole = &body[body[..at]
                .trim_end_matches(|c: char| c.is_ascii_digit())
                .len()..at];
            if whole == "0" && digits > 0 && !body[at + 1 + digits..].starts_with(',') {
                *(if mark == "," {
                    &mut commas
                } else {
                    &mut points
                }) += 1;
            }
        }
    }
    commas > points
        || points == 0
            && text
                .chars()
                .filter(|c| ('а'..='я').contains(c))
                .nth(50)
                .is_some()
}

/// The run of letters that a formula opens with, if that is all of its first member but for scripts and
/// arguments: `DC` of `DC = 0.9`.
fn abbreviation(body: &str) -> Option<&str> {
    let body = body.trim_start();
    let rest = body.trim_start_matches(|c: char| c.is_ascii_uppercase());
    let word = &body[..body.len() - rest.len()];
    (word.len() >= 2 && (rest.trim().is_empty() || rest.trim_start().starts_with('=')))
        .then_some(word)
}

impl Document {
    pub fn read(expanded: Expanded, layout: Layout) -> Document {
        let mut vocabulary = Vocabulary::default();
        vocabulary.is_paper = true;
        vocabulary.has_decimal_commas = Some(decimal_commas(&expanded.text, &layout.formulas));
        let (mut parsed, mut failures) = (Vec::new(), Vec::new());
        for (place, formula) in layout.formulas.iter().enumerate() {
            if let Some(word) = abbreviation(&expanded.text[formula.body.clone()]) {
                vocabulary.declare(word, Role::Value);
            }
            match Latex::parse(
                &expanded.text,
                Span::new(FileId::default(), formula.body.clone()),
            ) {
                Ok(latex) => parsed.push((place, latex)),
                Err(error) => failures.push((place, error)),
            }
        }
        let first: Vec<Vec<Chain>> = parsed
            .iter()
            .map(|(_, latex)| latex.chains(&vocabulary))
            .collect();
        for used in first
            .iter()
            .flat_map(|chains| members(chains))
            .flat_map(|member| &member.uses)
        {
            match used.usage {
                Usage::Alone => vocabulary.declare(&used.name, Role::Value),
                Usage::Called => vocabulary.declare(&used.name, Role::Function),
                Usage::Unclear => {}
            }
        }
        let mut document = Document {
            expanded,
            layout,
            statements: Vec::new(),
            failures,
            vocabulary: vocabulary.clone(),
            spellings: FxHashMap::default(),
            look_alikes: Vec::new(),
        };
        for ((place, latex), first) in parsed.into_iter().zip(first) {
            // Within one display, a small Greek letter that stands alone is a number.
            let mut local = vocabulary.inner();
            let uses = || members(&first).flat_map(|member| &member.uses);

            for used in
                uses().filter(|used| used.usage == Usage::Alone && is_small_greek(&used.name))
            {
                local.declare(
                    vocabulary
                        .find(&used.name)
                        .map_or(&used.name, |known| &known.name),
                    Role::Value,
                );
            }
            for chain in latex.chains(&local) {
                document.add(chain, place);
            }
        }
        document
    }

    fn add(&mut self, mut chain: Chain, formula: usize) {
        for used in chain.members.iter().flat_map(|member| &member.uses) {
            let name = self
                .vocabulary
                .find(&used.name)
                .map_or(&used.name, |known| &known.name)
                .clone();
            let pair = (used.name.clone(), name.clone());
            if pair.0.replace('_', "") != name.replace('_', "") && !self.look_alikes.contains(&pair)
            {
                self.look_alikes.push(pair);
            }
            let written = self.expanded.text[used.span.range()].trim();
            let bare = written
                .strip_prefix('{')
                .and_then(|rest| rest.strip_suffix('}'));
            let written = bare.filter(|bare| !bare.contains('{')).unwrap_or(written);
            if !self.spellings.contains_key(&name)
                && self
                    .expression(written)
                    .is_some_and(|read| read.as_name() == Some(&name))
            {
                self.spellings.insert(name, written.to_owned());
            }
        }
        if !self.layout.formulas[formula].is_display() {
            self.take_unit_from_words(&mut chain, formula);
        }
        let is_first = self
            .statements
            .last()
            .is_none_or(|last| last.formula != formula);
        let gap = self.lead(formula);
        let is_adjacent = is_first
            && self.layout.formulas[formula].is_display()
            && self.expanded.text[gap].trim().len() < 4;
        match self.statements.last_mut().filter(|_| is_adjacent) {
            Some(last) if chain.is_continued && !last.chain.is_aside => {
                last.chain.members.extend(chain.members.drain(1..));
                last.chain.signs.append(&mut chain.signs);
                return;
            }
            Some(last) if chain.members[0].is_rest || chain.signs.is_empty() => {
                last.chain
                    .members
                    .iter_mut()
                    .rev()
                    .take(1)
                    .for_each(|end| end.guesses.push(Guess::Lines));
                chain.members[0].guesses.push(Guess::Lines);
            }
            _ => {}
        }
        self.statements.push(Statement { chain, formula });
    }

    /// In `$t = 1000$ h` the unit stands outside the formula.
    fn take_unit_from_words(&self, chain: &mut Chain, formula: usize) {
        let Formula { body, whole, .. } = &self.layout.formulas[formula];
        let Some(last) = chain.members.last_mut().filter(|last| {
            self.expanded.text[last.span.end as usize..body.end]
                .trim()
                .is_empty()
        }) else {
            return;
        };
        let has_unit = |value: &Expr| {
            value
                .nodes()
                .any(|node| matches!(node.kind, ExprKind::Unit(_) | ExprKind::Percent(_)))
        };
        let Some(value) = last
            .value
            .as_mut()
            .ok()
            .filter(|value| free_names(value).is_empty() && !has_unit(value))
        else {
            return;
        };
        let after: String = self.expanded.text[whole.end..].chars().take(40).collect();
        let after = ["\\,", "\\ ", "~", "\\textsuperscript"]
            .iter()
            .fold(after, |text, gap| text.replace(gap, " "));
        let after = after
            .replace("<sup>", " ")
            .replace("</sup>", " ")
            .replace("\\(", "")
            .replace("\\)", "")
            .replace("\\%", "%");
        let words = after.split("\n\n").next().unwrap_or_default().trim_start();
        let build = Build(value.span);
        match (unit_of_words(words), &value.kind) {
            (_, ExprKind::Number(number)) if words.starts_with('%') => {
                value.kind = ExprKind::Percent(number.clone())
            }
            // A lone `с` is the Russian word for "with" more often than it is a second.
            (Some((unit, inverse)), _) if !words.starts_with("с ") && is_written_out(value) => {
                *value = build.product([
                    (false, value.clone()),
                    (inverse, build.node(ExprKind::Unit(unit))),
                ]);
            }
            _ => {
                last.has_other_unit |= OTHER_UNITS
                    .split(' ')
                    .any(|unit| words.to_lowercase().starts_with(unit))
            }
        }
    }

    /// Some LaTeX as this paper would mean it.
    pub fn expression(&self, latex: &str) -> Option<Expr> {
        let parsed = Latex::parse(latex, Span::new(FileId::default(), 0..latex.len()));
        parsed
            .and_then(|parsed| parsed.expression(&self.vocabulary))
            .ok()
    }

    pub fn formula_of(&self, statement: usize) -> &Formula {
        &self.layout.formulas[self.statements[statement].formula]
    }

    /// The words between a formula and the display or the heading before it.
    pub fn lead(&self, formula: usize) -> Range<usize> {
        let (before, own) = (
            &self.layout.formulas[..formula],
            &self.layout.formulas[formula],
        );
        let display = before.iter().rev().take(200).find(|one| one.is_display());
        let start = display
            .map_or(0, |one| one.whole.end)
            .max(self.layout.sections[own.section].0);
        start.min(own.whole.start)..own.whole.start
    }

    /// The LaTeX of a stretch on one line.
    pub fn latex(&self, span: Span) -> String {
        on_one_line(&self.expanded.text[span.range()])
    }
}

/// LaTeX without its labels and its line breaks.
pub fn on_one_line(latex: &str) -> String {
    let mut parts = latex.split("\\label{");
    let first = parts.next().unwrap_or_default();
    let text: String = [first]
        .into_iter()
        .chain(parts.map(|part| part.split_once('}').map_or(part, |(_, rest)| rest)))
        .collect();
    let text = ["\\nonumber", "\\notag"]
        .iter()
        .fold(text, |text, mark| text.replace(mark, ""));
    text.split_whitespace()
        .collect::<Vec<_>>()
        .join(" ")
        .trim_end_matches("\\quad")
        .trim_end()
        .to_owned()
}

impl Statement {
    /// From its first member to its last.
    pub fn span(&self) -> Span {
        self.chain.members[0]
            .span
            .to(self.chain.members[self.chain.members.len() - 1].span)
    }

    /// The sign of a link, which is counted from 1.
    pub fn sign(&self, link: usize) -> Sign {
        self.chain.signs[link - 1].0
    }

    /// The member at a place, if it is read.
    pub fn member(&self, place: usize) -> Option<&Expr> {
        self.chain.members.get(place)?.value.as_ref().ok()
    }
}
