//! Finds the formulas and the headings of an expanded paper.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::expand::Expanded;
use super::numbering::{Counters, braced, number_after, own_number};
use crate::Markup;

/// The environments that display a formula, each with whether its lines are numbered one by one.
const DISPLAYS: [(&str, bool); 11] = [
    ("equation", false),
    ("displaymath", false),
    ("multline", false),
    ("dmath", false),
    ("align", true),
    ("alignat", true),
    ("flalign", true),
    ("gather", true),
    ("eqnarray", true),
    ("IEEEeqnarray", true),
    ("numcases", true),
];

/// A display, or a formula in a sentence.
#[derive(Debug)]
pub struct Formula {
    /// Its inside.
    pub body: Range<usize>,
    /// The same with its delimiters.
    pub whole: Range<usize>,
    /// The lines of a display that may have numbers of their own. A formula in a sentence has none.
    pub rows: Vec<Row>,
    /// How many headings stand before it.
    pub section: usize,
}

#[derive(Debug)]
pub struct Row {
    pub range: Range<usize>,
    pub number: Option<String>,
}

impl Formula {
    pub fn is_display(&self) -> bool {
        !self.rows.is_empty()
    }
}

/// A paper's parts, by their places in its expanded text.
#[derive(Debug, Default)]
pub struct Layout {
    pub title: Option<String>,
    /// Where each section starts, and its heading. The first has none.
    pub sections: Vec<(usize, String)>,
    pub formulas: Vec<Formula>,
}

struct Scanner<'a> {
    paper: &'a mut Expanded,
    markup: Markup,
    counters: Counters,
    layout: Layout,
    /// Where each closing delimiter was last found, or that the rest of the text lacks it.
    closings: FxHashMap<String, Option<usize>>,
}

/// Finds the parts of a paper, and erases the numbers that stand inside its formulas.
pub fn scan(paper: &mut Expanded, markup: Markup) -> Layout {
    let mut scanner = Scanner {
        paper,
        markup,
        counters: Counters::default(),
        layout: Layout {
            sections: vec![(0, String::new())],
            ..Layout::default()
        },
        closings: FxHashMap::default(),
    };
    let mut at = 0;
    while let Some(next) = scanner.paper.text[at..].find(['\\', '$', '#']) {
        at = scanner.step(at + next);
    }
    scanner.layout
}

/// A heading without its markup.
fn words(heading: &str) -> String {
    let heading = heading.split("\\label").next().unwrap_or_default();
    let heading = heading.split("\\thanks").next().unwrap_or_default();
    let plain = heading
        .replace("\\\\", " ")
        .replace('~', " ")
        .replace(['{', '}', '*', '#', '`'], "");
    plain.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The lines of `text`, which `\\` parts outside any group or environment.
fn lines(text: &str) -> Vec<Range<usize>> {
    let (mut found, mut start, mut depth, mut at, bytes) = (Vec::new(), 0, 0, 0, text.as_bytes());
    while at < bytes.len() {
        match &bytes[at..] {
            [b'\\', b'\\', ..] if depth <= 0 => {
                found.push(start..at);
                start = at + 2;
            }
            rest if rest.starts_with(b"\\begin") || rest[0] == b'{' => depth += 1,
            rest if rest.starts_with(b"\\end") || rest[0] == b'}' => depth -= 1,
            _ => {}
        }
        at += if bytes[at] == b'\\' { 2 } else { 1 };
    }
    found.push(start..text.len());
    found
}

impl Scanner<'_> {
    /// Reads what opens at `at`, and returns where to go on.
    fn step(&mut self, at: usize) -> usize {
        let text = &self.paper.text;
        let rest = &text[at..];
        if rest.starts_with('#') {
            if self.markup == Markup::Markdown && (at == 0 || text[..at].ends_with('\n')) {
                self.markdown_heading(at);
            }
            return at + 1;
        }
        for (open, close) in [("$$", "$$"), ("\\[", "\\]"), ("\\\\[", "\\\\]")] {
            if rest.starts_with(open) && (open.len() == 2 || self.markup == Markup::Markdown) {
                return self.display(at, open.len(), close, None);
            }
        }
        for (open, close) in [("$", "$"), ("\\(", "\\)")] {
            if rest.starts_with(open) {
                return self.inline(at, open.len(), close);
            }
        }
        let name = &rest[1..1 + rest[1..]
            .bytes()
            .take_while(u8::is_ascii_alphabetic)
            .count()];
        if name.is_empty() {
            return at + 1 + rest[1..].chars().next().map_or(0, char::len_utf8);
        }
        let (is_starred, after) = (rest[1 + name.len()..].starts_with('*'), at + 1 + name.len());
        let mut from = after + usize::from(is_starred);
        if text[from..].starts_with('[') {
            from += text[from..]
                .bytes()
                .take(200)
                .position(|byte| byte == b']')
                .map_or(0, |close| close + 1);
        }
        let (first, length) = braced(&text[from..]).unwrap_or_default();
        let level = ["chapter", "section", "subsection", "subsubsection"]
            .iter()
            .position(|one| *one == name);
        match (name, level) {
            (_, Some(level)) => {
                self.layout.sections.push((at, words(first)));
                if !is_starred {
                    self.counters.enter(level);
                }
            }
            ("title", _) => self.layout.title = Some(words(first)),
            ("begin" | "end", _) if first == "subequations" => {
                self.counters.set_subequations(name == "begin")
            }
            ("begin", _) if first == "document" => self.layout.formulas.clear(),
            ("begin", _) => {
                if let Some(&(kind, by_line)) = DISPLAYS
                    .iter()
                    .find(|row| row.0 == first.trim_end_matches('*'))
                {
                    let (close, is_numbered) = (
                        format!("\\end{{{first}}}"),
                        first == kind && kind != "displaymath",
                    );
                    let has_columns = ["alignat", "IEEEeqnarray"].contains(&kind);
                    let columns = braced(&text[from + length..])
                        .filter(|_| has_columns)
                        .map_or(0, |found| found.1);
                    return self.display(
                        at,
                        from + length + columns - at,
                        &close,
                        Some((is_numbered, by_line)),
                    );
                }
            }
            _ => {
                let second = braced(&text[from + length..]).unwrap_or_default().0;
                self.counters.obey(name, first, second);
            }
        }
        after
    }

    /// The first heading is the title, if it is of the first level and before any formula.
    fn markdown_heading(&mut self, at: usize) {
        let line = self.paper.text[at..].lines().next().unwrap_or_default();
        let (layout, heading) = (&mut self.layout, line.trim_start_matches('#'));
        let is_first =
            layout.title.is_none() && layout.sections.len() == 1 && layout.formulas.is_empty();
        if line.starts_with("# ") && is_first {
            layout.title = Some(words(heading));
        } else if heading.starts_with(' ') {
            layout.sections.push((at, words(heading)));
        }
    }

    fn inline(&mut self, at: usize, open: usize, close: &str) -> usize {
        let (text, start) = (&self.paper.text, at + open);
        let mut end = start;
        while !text.as_bytes()[end..].starts_with(close.as_bytes()) {
            match &text.as_bytes()[end..] {
                [] | [b'\\'] | [b'\n', b'\n', ..] => return start,
                _ if end - start > 2_000 => return start,
                [b'\\', ..] => end += 2,
                _ => end += 1,
            }
        }
        // In Markdown, `$5 and $6` are prices.
        let is_price = text[start..].starts_with(|c: char| c.is_ascii_digit())
            && (text[..end].ends_with(' ')
                || text[end + 1..].starts_with(|c: char| c.is_ascii_digit()));
        if self.markup == Markup::Markdown
            && (is_price
                || text[end..].starts_with("$$") && text[..end].ends_with(char::is_whitespace))
        {
            return start;
        }
        self.layout.formulas.push(Formula {
            body: start..end,
            whole: at..end + close.len(),
            rows: Vec::new(),
            section: self.layout.sections.len() - 1,
        });
        end + close.len()
    }

    /// A display whose opening delimiter has this length. An environment also says whether it is
    /// numbered, and whether line by line.
    fn display(
        &mut self,
        at: usize,
        open: usize,
        close: &str,
        environment: Option<(bool, bool)>,
    ) -> usize {
        let (text, start) = (&self.paper.text, at + open);
        let closing = self.closings.entry(close.to_owned()).or_insert(Some(0));
        if closing.is_some_and(|known| known < start) {
            *closing = text[start..].find(close).map(|length| start + length);
        }
        let found = closing.map(|end| end - start);
        // No formula reaches past a blank line into words, so a lost delimiter costs one formula.
        let is_prose = |&(blank, _): &(usize, &str)| {
            let line = text[start + blank..]
                .trim_start()
                .lines()
                .next()
                .unwrap_or_default();
            let is_word =
                |word: &&str| word.chars().count() > 2 && word.chars().all(char::is_alphabetic);
            line.starts_with('#')
                || !line.contains("\\text") && line.split(' ').filter(is_word).count() >= 3
        };
        let reach = &text[start..found.map_or(text.len(), |length| start + length)];
        let cut = reach
            .match_indices("\n\n")
            .find(|blank| found.is_none() || is_prose(blank));
        let (end, mut after) = match (cut, found) {
            (Some((blank, _)), _) => (start + blank, start + blank),
            (None, Some(length)) => (start + length, start + length + close.len()),
            (None, None) => (text.len(), text.len()),
        };
        let inside = text[start..end].trim_start();
        let opens = |(kind, _): &(&str, bool)| {
            inside.strip_prefix("\\begin{").is_some_and(|rest| {
                rest.starts_with(&format!("{kind}}}")) || rest.starts_with(&format!("{kind}*"))
            })
        };
        if environment.is_none() && DISPLAYS.iter().any(opens) {
            let (inner, count) = (end - inside.len(), self.layout.formulas.len());
            self.step(inner);
            if let Some(formula) = self.layout.formulas.get_mut(count) {
                formula.whole = at..after;
            }
            return after;
        }
        // In Markdown, `\[1\]` is a reference.
        if self.markup == Markup::Markdown
            && close == "\\]"
            && !inside.contains(['=', '\\', '<', '>', '^', '_'])
        {
            return start;
        }
        let (is_numbered, by_line) = environment.unwrap_or_default();
        let mut rows = self.rows(start..end, is_numbered, by_line);
        if let (Some(last @ Row { number: None, .. }), Some((number, length))) =
            (rows.last_mut(), number_after(&self.paper.text[after..]))
        {
            last.number = Some(number);
            after += length;
        }
        if !self.paper.text[start..end].trim().is_empty() {
            let section = self.layout.sections.len() - 1;
            self.layout.formulas.push(Formula {
                body: start..end,
                whole: at..after,
                rows,
                section,
            });
        }
        after
    }

    fn rows(&mut self, body: Range<usize>, is_numbered: bool, by_line: bool) -> Vec<Row> {
        let text = &self.paper.text[body.clone()];
        // The lines of one `aligned` may have numbers typed at their ends.
        let lead = text.len() - text.trim_start().len();
        let wrapped = (text[lead..].strip_prefix("\\begin").and_then(braced))
            .filter(|(kind, _)| ["aligned", "gathered", "split", "array"].contains(kind))
            .and_then(|(_, length)| Some(lead + 6 + length..text.rfind("\\end")?))
            .filter(|inner| inner.start < inner.end && own_number(&text[inner.end..]).is_none());
        let inner = wrapped.unwrap_or(0..text.len());
        let shift = |line: Range<usize>| {
            body.start + inner.start + line.start..body.start + inner.start + line.end
        };
        let mut ranges: Vec<Range<usize>> =
            lines(&text[inner.clone()]).into_iter().map(shift).collect();
        ranges.retain(|line| !self.paper.text[line.clone()].trim().is_empty());
        let typed = ranges
            .iter()
            .filter(|line| own_number(&self.paper.text[(*line).clone()]).is_some());
        if !by_line && typed.count() == 0 || ranges.is_empty() {
            ranges = vec![body.clone()];
        }
        let mut rows = Vec::new();
        for range in ranges {
            let line = &self.paper.text[range.clone()];
            let is_silenced = ["\\nonumber", "\\notag", "\\IEEEnonumber"]
                .iter()
                .any(|mark| line.contains(mark));
            let is_counted = is_numbered
                && !is_silenced
                && (by_line || rows.is_empty())
                && !line.contains("\\tag");
            let number = match (is_counted, own_number(line)) {
                (true, _) if by_line || range == body => Some(self.counters.next()),
                (_, Some((number, place))) => {
                    self.paper
                        .erase(range.start + place.start..range.start + place.end);
                    Some(number)
                }
                _ => None,
            };
            rows.push(Row { range, number });
        }
        rows
    }
}
