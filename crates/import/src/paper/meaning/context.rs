//! What the words around a formula say of it. They can only make the audit more lenient.

use std::collections::BTreeSet;

use super::statements::Document;
use crate::paper::text::Formula;

/// What the words before a formula may announce.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cue {
    /// An equation that is to be solved, or a condition.
    Solving,
    /// That numbers are put into a formula.
    Computing,
    /// An approximation.
    Approximating,
    /// That something is small enough to be left out.
    Neglecting,
    /// That something grows without bound.
    Growing,
}

/// The beginnings of words, with `_` for a space.
fn stems(cue: Cue) -> &'static str {
    match cue {
        Cue::Solving => {
            "solv solut root equating equate set setting cross intersect break-even breakeven coincid satisf condition \
             such_that requir optim minimi maximi stationar balanc median determined_from found_from equal \
             уравнени решени решая решив корн корен приравн услови пересе требова оптим миниму максиму равны \
             gleichung lös"
        }
        Cue::Computing => {
            "substitut insert evaluat solution. solution: solution} solution* подстав решение. решение: решение*"
        }
        Cue::Approximating => {
            "approx small lineari first-order first_order leading expan taylor short_mission short_time \\ll ≪ прибл малы мало разлож линеар näher"
        }
        Cue::Neglecting => {
            "neglect neglig ignor omit drop dominat much_smaller much_less much_shorter much_greater much_larger пренебре"
        }
        Cue::Growing => {
            "large long steady stationar asympt \\infty \\gg ≫ stirling poisson больш установ стационар асимпт"
        }
    }
}

/// The words that name a kind of system or of law.
const SYSTEMS: &str = "in_series series_system series_conn series_struct parallel standby stand-by cold warm hot spare redundan \
    three four five triple трех трёх четыр tmr vot bridge weibull erlang rayleigh lognormal последовательн параллельн резерв дублир мажорит мостик вейбулл эрланг рэле";

/// The words before a number that is no value.
const REFERENCES: &str =
    "eq section table fig example chapter problem формул табл рис пример раздел задач";

/// The words that give a symbol another value.
const CHANGES: &str = "doubl halv half twice tenfold instead one_year a_year two_year five_year ten_year month week \
    вдвое удво вместо за_год месяц";

/// The last of the words before a formula that are searched for a cue.
const REACH: usize = 260;

fn has_stem(text: &str, stem: &str) -> bool {
    let stem = stem.replace('_', " ");
    let opens_word = |at: usize| {
        !stem.starts_with(char::is_alphabetic) || !text[..at].ends_with(char::is_alphabetic)
    };
    text.match_indices(&stem).any(|(at, _)| opens_word(at))
}

fn plain(text: &str) -> String {
    text.to_lowercase()
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(" ")
}

impl Document {
    /// The words before a statement, back to the last display or heading, in lower case.
    pub fn words_before(&self, statement: usize) -> String {
        let lead = &self.expanded.text[self.lead(self.statements[statement].formula)];
        let start = lead
            .char_indices()
            .rev()
            .nth(4 * REACH)
            .map_or(0, |(at, _)| at);
        plain(&lead[start..])
    }

    /// The rest of the sentence after a statement, if that goes on.
    fn words_after(&self, statement: usize) -> String {
        let after = self.expanded.text[self.formula_of(statement).whole.end..].trim_start();
        let after: String = after.chars().take(REACH).collect();
        let end = [". ", ".\n", "\n\n", "$$", "\\begin", "\\["]
            .iter()
            .filter_map(|stop| after.find(stop))
            .min();
        match after.starts_with(|first: char| first.is_lowercase() || first == ',') {
            true => plain(&after[..end.unwrap_or(after.len())]),
            false => String::new(),
        }
    }

    /// Whether the sentences around a statement announce this.
    pub fn announces(&self, statement: usize, cue: Cue) -> bool {
        let before = self.words_before(statement);
        let start = before
            .char_indices()
            .rev()
            .nth(REACH)
            .map_or(0, |(at, _)| at);
        let near = format!("{} {}", &before[start..], self.words_after(statement));
        stems(cue)
            .split_whitespace()
            .any(|stem| has_stem(&near, stem))
    }

    /// Whether a statement explains a symbol of the earlier one: it stands in the same display or
    /// straight after it, or in the words that go on with `where`.
    pub fn explains(&self, statement: usize, earlier: usize) -> bool {
        let (start, end) = (
            self.formula_of(earlier).whole.end,
            self.formula_of(statement).whole.start,
        );
        if end <= start || end - start > 3 * REACH {
            return end <= start;
        }
        let between = plain(&self.expanded.text[start..end]);
        let displays = self.statements[earlier].formula + 1..self.statements[statement].formula;
        let words = [
            "where",
            "with",
            "here",
            "in which",
            "где",
            "здесь",
            "wobei",
            "mit",
        ];
        let opens = words
            .iter()
            .any(|word| between.trim_start_matches([',', ' ']).starts_with(word));
        let last = (self.statements[earlier].span().end as usize).min(start);
        let goes_on = self.expanded.text[last..start]
            .replace("\\,", "")
            .replace("\\;", "")
            .contains([',', ';']);
        let is_next = !self.layout.formulas[displays]
            .iter()
            .any(|one| one.is_display());
        is_next && (opens && !between.contains(". ") || goes_on && between.len() < 4)
    }

    /// Whether the words before a statement have a number that no formula assigns, or speak of changing one.
    pub fn has_other_numbers(&self, statement: usize) -> bool {
        let before = self
            .words_before(statement)
            .replace("\\(", "$")
            .replace("\\)", "$")
            .replace('~', " ");
        let is_assignment = |(place, part): &(usize, &str)| place % 2 == 1 && part.contains('=');
        let parts = before
            .split('$')
            .enumerate()
            .filter(|part| !is_assignment(part));
        let text = parts.map(|(_, part)| part).collect::<Vec<_>>().join(" ");
        let words: Vec<&str> = text.split_whitespace().collect();
        let is_number = |word: &str| {
            word.starts_with(|c: char| c.is_ascii_digit())
                && !word.contains("oo")
                && !word.contains("-out")
        };
        let is_reference = |word: &str| {
            REFERENCES
                .split(' ')
                .any(|stem| word.trim_start_matches(['*', '(']).starts_with(stem))
        };
        words
            .windows(2)
            .any(|pair| is_number(pair[1]) && !is_reference(pair[0]))
            || CHANGES.split_whitespace().any(|stem| has_stem(&text, stem))
    }

    /// Whether the words before `statement` name a kind of system that those before `definition` do not.
    /// For a symbol's only definition, those of earlier sections count too.
    pub fn changes_subject(&self, definition: usize, statement: usize, is_only: bool) -> bool {
        let kinds = |text: &str| {
            let text = plain(text);
            let is_vote = |word: &&str| {
                word.contains("oo") && word.starts_with(|c: char| c.is_ascii_digit())
                    || word.contains("-out-of-")
            };
            let votes = text
                .split([' ', ',', '.', '(', ')', '{', '}'])
                .filter(is_vote);
            let named = SYSTEMS
                .split_whitespace()
                .filter(|stem| has_stem(&text, stem));
            named
                .chain(votes)
                .map(str::to_owned)
                .collect::<BTreeSet<String>>()
        };
        let (old, new) = (self.formula_of(definition), self.formula_of(statement));
        if new.whole.start <= old.whole.end {
            return false;
        }
        let section = |formula: &Formula| &self.layout.sections[formula.section];
        let start = if is_only { 0 } else { section(old).0 };
        let start = start.max(old.whole.start.saturating_sub(16 * REACH));
        let start = (start..old.whole.start)
            .find(|&at| self.expanded.text.is_char_boundary(at))
            .unwrap_or(old.whole.start);
        let title = self.layout.title.as_deref().unwrap_or_default();
        let known = kinds(&format!(
            "{title} {} {}",
            section(old).1,
            &self.expanded.text[start..old.whole.start]
        ));
        !kinds(&format!(
            "{} {}",
            section(new).1,
            self.words_before(statement)
        ))
        .is_subset(&known)
    }
}
