//! The numbers of equations: by a tag, by their position, or typed at their end.

use std::ops::Range;

/// LaTeX's counters, as far as an equation's number depends on them.
#[derive(Debug, Default)]
pub struct Counters {
    equation: i64,
    /// The chapter and the section.
    parts: [i64; 2],
    /// Which of those restarts the equations, and is printed before their numbers.
    within: Option<usize>,
    has_chapters: bool,
    is_appendix: bool,
    /// Inside `subequations`, how many letters have been used.
    letters: Option<u8>,
}

impl Counters {
    /// A numbered chapter, at level 0, or section, at level 1.
    pub fn enter(&mut self, level: usize) {
        if level == 0 {
            (self.has_chapters, self.parts[1]) = (true, 0);
            self.within.get_or_insert(0);
        }
        if let Some(part) = self.parts.get_mut(level) {
            *part += 1;
        }
        if self.within.is_some_and(|within| level <= within) {
            self.equation = 0;
        }
    }

    /// A command that may change the counters, with its two arguments.
    pub fn obey(&mut self, command: &str, counter: &str, value: &str) {
        let place = match counter {
            "chapter" => &mut self.parts[0],
            "section" => &mut self.parts[1],
            _ => &mut self.equation,
        };
        let is_known = ["chapter", "section", "equation"].contains(&counter);
        match (command, value.trim().parse::<i32>()) {
            ("appendix", _) => (self.is_appendix, self.parts) = (true, [0, 0]),
            _ if !is_known => {}
            ("numberwithin" | "counterwithin" | "@addtoreset", _) if counter == "equation" => {
                self.within = ["chapter", "section"]
                    .iter()
                    .position(|name| *name == value);
            }
            ("setcounter", Ok(value)) => *place = value.into(),
            ("addtocounter", Ok(value)) => *place += i64::from(value),
            ("stepcounter" | "refstepcounter", _) => *place += 1,
            _ => {}
        }
    }

    pub fn set_subequations(&mut self, is_inside: bool) {
        self.equation += i64::from(is_inside);
        self.letters = is_inside.then_some(0);
    }

    pub fn next(&mut self) -> String {
        let letter = |first: u8, count: i64| {
            char::from(first + (count - 1).rem_euclid(26) as u8).to_string()
        };
        let suffix = match &mut self.letters {
            Some(count) => {
                *count = count.wrapping_add(1);
                letter(b'a', (*count).into())
            }
            None => {
                self.equation += 1;
                String::new()
            }
        };
        let levels = usize::from(!self.has_chapters)..self.within.map_or(0, |within| within + 1);
        let part = |(place, level): (usize, usize)| match self.is_appendix && place == 0 {
            true => letter(b'A', self.parts[level]) + ".",
            false => format!("{}.", self.parts[level]),
        };
        format!(
            "{}{}{suffix}",
            levels.enumerate().map(part).collect::<String>(),
            self.equation
        )
    }
}

/// The inside of the braces that open `text`, after any blanks, and where they end.
pub fn braced(text: &str) -> Option<(&str, usize)> {
    let (start, mut depth) = (text.len() - text.trim_start().len(), 0);
    text[start..].starts_with('{').then_some(())?;
    for (at, letter) in text
        .char_indices()
        .take(2_000)
        .skip_while(|(at, _)| *at < start)
    {
        depth += i32::from(letter == '{') - i32::from(letter == '}');
        if depth == 0 {
            return Some((&text[start + 1..at], at + 1));
        }
    }
    None
}

/// `28`, `2.3`, `5a` or `A.1`, if the text is such a number, with or without its brackets and blanks.
fn number(text: &str) -> Option<String> {
    let bare = ["\\text", "\\mathrm", "\\rm"]
        .iter()
        .fold(text.to_owned(), |text, font| text.replace(font, ""));
    let bare: String = bare
        .chars()
        .filter(|c| !c.is_whitespace() && !"(){}$".contains(*c))
        .collect();
    let digits = bare
        .trim_start_matches(char::is_uppercase)
        .trim_start_matches(['.', '-']);
    let digits = digits.trim_end_matches(|c: char| c.is_lowercase() || "'*′".contains(c));
    let is_number = digits.split(['.', '-']).all(|part| {
        (1..=3).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit())
    });
    (is_number && bare.chars().count() <= digits.len() + 2 && !digits.starts_with('0'))
        .then_some(bare)
}

/// The number that a line of an equation gives itself, and the stretch that gives it.
pub fn own_number(line: &str) -> Option<(String, Range<usize>)> {
    if let Some(at) = line.rfind("\\tag") {
        let from = at
            + if line[at..].starts_with("\\tag*") {
                5
            } else {
                4
            };
        let (inside, length) = braced(&line[from..])?;
        let label = number(inside)
            .unwrap_or_else(|| inside.replace(['$', '\\', '"', '\n'], "").trim().to_owned());
        return Some((label, at..from + length));
    }
    if let Some(at) = line.rfind("\\eqno").or(line.rfind("\\leqno")) {
        let rest = line[at..].split_once("eqno")?.1;
        return Some((number(rest)?, at..line.len()));
    }
    let body = line.trim_end_matches(|c: char| c.is_whitespace() || ".,".contains(c));
    let closed = body.trim_end_matches(|c: char| c.is_whitespace() || c == '}');
    let open = closed.rfind('(').filter(|_| closed.ends_with(')'))?;
    let label = number(&closed[open..].replace("\\right", ""))?;
    let mut before = closed[..open]
        .trim_end()
        .trim_end_matches("\\left")
        .trim_end();
    if closed.len() < body.len() {
        let fonts = ["\\text", "\\textrm", "\\mathrm", "\\mbox"];
        before = before.strip_suffix('{')?.trim_end();
        before = fonts
            .iter()
            .find_map(|font| before.strip_suffix(font))
            .unwrap_or(before)
            .trim_end();
    }
    // Only a gap or a stop tells the number `(2)` from a factor or an argument.
    let gap = &line[before.len()..open];
    let is_apart = ["quad", "\\hfill", "&", ",", ".", "\\;", "~", "\\"]
        .iter()
        .any(|end| before.ends_with(end))
        || before.ends_with('}')
            && before
                .rsplit('\\')
                .next()
                .is_some_and(|last| last.starts_with("hspace"))
        || gap.contains("\\text")
        || gap.chars().filter(|c| c.is_whitespace()).count() >= 3;
    let start = before.trim_end_matches('\\').len();
    is_apart.then_some((label, start..line.len()))
}

/// The number that stands alone straight after a display, and where it ends.
pub fn number_after(text: &str) -> Option<(String, usize)> {
    let start = text.len()
        - text
            .trim_start_matches([' ', '\t', '\n', ',', '.', ';', '*'])
            .len();
    let line = text[start..]
        .lines()
        .next()?
        .trim_end()
        .trim_end_matches(['*', '.']);
    let is_same_line = !text[..start].contains('\n');
    let end = line
        .find(')')
        .filter(|&close| is_same_line || close + 1 == line.len())?
        + 1;
    (line.starts_with('(') && start < 16).then_some(())?;
    Some((number(&line[..end])?, start + end))
}
