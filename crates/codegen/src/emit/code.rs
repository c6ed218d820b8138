//! Indented lines of text.

/// The width past which a list is broken into lines.
const WIDTH: usize = 100;

/// A text that grows line by line, in steps of four spaces.
#[derive(Clone, Debug, Default)]
pub struct Code {
    text: String,
    depth: usize,
}

impl Code {
    /// Adds a line.
    pub fn line(&mut self, line: impl AsRef<str>) {
        let line = line.as_ref();
        if !line.is_empty() {
            (0..self.depth).for_each(|_| self.text.push_str("    "));
            self.text.push_str(line);
        }
        self.text.push('\n');
    }

    /// Adds an empty line, unless this is the start of a block or there is one already.
    pub fn gap(&mut self) {
        if !(self.text.is_empty() || self.text.ends_with("\n\n") || self.text.ends_with("{\n")) {
            self.text.push('\n');
        }
    }

    /// Adds what `inside` writes, one step further in.
    pub fn indented(&mut self, inside: impl FnOnce(&mut Code)) {
        self.depth += 1;
        inside(self);
        self.depth -= 1;
    }

    /// Adds `open`, what `inside` writes one step further in, and `close` unless it is empty.
    pub fn block(&mut self, open: impl AsRef<str>, close: &str, inside: impl FnOnce(&mut Code)) {
        self.line(open);
        self.indented(inside);
        if !close.is_empty() {
            self.line(close);
        }
    }

    /// Adds `items` with commas between `open` and `close`: on one line if they fit, and otherwise
    /// on filled lines of their own, with no comma after the last.
    pub fn list(&mut self, open: &str, items: &[String], close: &str) {
        let room = WIDTH.saturating_sub(4 * self.depth);
        let line = format!("{open}{}{close}", items.join(", "));
        if line.len() <= room || items.is_empty() {
            return self.line(line);
        }
        self.block(open.trim_end(), close.trim_start(), |code| {
            let mut line = items[0].clone();
            for item in &items[1..] {
                line.push(',');
                if line.len() + item.len() + 6 > room {
                    code.line(std::mem::take(&mut line));
                } else {
                    line.push(' ');
                }
                line.push_str(item);
            }
            code.line(line);
        });
    }

    /// The text.
    pub fn finish(self) -> String {
        self.text
    }
}

/// A user's text without the characters that end a line, or hide or reorder what follows them.
pub fn printable(line: &str) -> String {
    let is_hidden = |c: char| {
        c.is_control()
            || matches!(c, '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2028}'..='\u{202E}')
            || matches!(c, '\u{2060}'..='\u{2069}' | '\u{FEFF}')
    };
    line.replace(is_hidden, " ").trim_end().to_owned()
}
