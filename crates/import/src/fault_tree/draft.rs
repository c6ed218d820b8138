//! The text of the language for a model.

use std::fmt::Write;

use relform_syntax::with_stack;
use rustc_hash::FxHashSet;

use super::gates::{Gates, Rule};

/// Lines are broken where they would be longer.
const WIDTH: usize = 100;

/// A named number.
pub(super) struct Let {
    pub name: String,
    pub doc: Vec<String>,
    pub text: String,
    /// Whether the model has it, and not only the draft.
    pub is_parameter: bool,
}

/// Adds `words` in lines that begin with `first`, and then with `rest`.
fn wrap<'a>(text: &mut String, [first, rest]: [&str; 2], words: impl Iterator<Item = &'a str>) {
    *text += first;
    let mut width = first.len();
    for (place, word) in words.enumerate() {
        let length = word.chars().count();
        if place > 0 && width + length >= WIDTH {
            *text += "\n";
            *text += rest;
            width = rest.len();
        } else if place > 0 {
            *text += " ";
            width += 1;
        }
        *text += word;
        width += length;
    }
    *text += "\n";
}

/// Adds a comment, no character of which can end its line. A report joins its lines, so each ends a sentence.
pub(super) fn comment(text: &mut String, mark: &str, lines: &[String]) {
    for (line, count) in lines.iter().zip(1..) {
        let is_open = count < lines.len() && line.trim_end().ends_with(char::is_alphanumeric);
        let line = line.trim_end().to_owned() + if is_open { "." } else { "" };
        let words = line.split(|c: char| c.is_whitespace() || c.is_control());
        wrap(text, [mark; 2], words.filter(|word| !word.is_empty()));
    }
}

/// Adds a statement, which may be broken after a comma.
fn statement(text: &mut String, indent: &str, line: &str) {
    let pieces = line.split_inclusive(", ").map(str::trim_end);
    wrap(text, [indent, &format!("{indent}    ")], pieces);
}

impl Let {
    pub fn write(&self, text: &mut String) {
        if !self.doc.is_empty() && !text.ends_with("\n\n") {
            *text += "\n";
        }
        comment(text, "/// ", &self.doc);
        statement(text, "", &format!("let {} = {}", self.name, self.text));
    }
}

/// Gates, with the name and the comment of each that is a part.
pub(super) struct Blocks<'a> {
    pub gates: &'a Gates,
    pub labels: &'a [(String, Vec<String>)],
}

impl Blocks<'_> {
    /// Adds the block of a top gate: first its gates from the top down, and then its events.
    pub fn write(&self, text: &mut String, top: usize) {
        let (mut parts, mut seen) = (Vec::new(), FxHashSet::default());
        let mut waiting = vec![top];
        while let Some(node) = waiting.pop() {
            if seen.insert(node) {
                parts.extend((node != top && self.gates.0[node].is_part).then_some(node));
                waiting.extend(self.gates.0[node].inputs.iter().rev());
            }
        }
        let (name, doc) = &self.labels[top];
        comment(text, "/// ", doc);
        *text += &format!("block {name} {{\n");
        for is_event in [false, true] {
            let start = text.len();
            for &part in &parts {
                if self.gates.0[part].inputs.is_empty() == is_event {
                    let (name, doc) = &self.labels[part];
                    comment(text, "    /// ", doc);
                    statement(
                        text,
                        "    ",
                        &self.structure(format!("part {name} = "), part),
                    );
                }
            }
            if text.len() > start {
                *text += "\n";
            }
        }
        statement(text, "    ", &self.structure(String::new(), top));
        *text += "}\n";
    }

    /// `line`, and then the rule of a node over its inputs.
    fn structure(&self, mut line: String, node: usize) -> String {
        let node = &self.gates.0[node];
        match &node.rule {
            Rule::Unit(block) => return line + block,
            Rule::Same => {}
            Rule::Series => line += "series(",
            Rule::Parallel => line += "parallel(",
            Rule::Xor => line += "xor(",
            Rule::Not => line += "not(",
            Rule::AtLeast(needed) => _ = write!(line, "at_least({needed}, "),
        }
        for (place, &input) in node.inputs.iter().enumerate() {
            line += if place > 0 { ", " } else { "" };
            line = match self.gates.0[input].is_part {
                true => line + &self.labels[input].0,
                false => with_stack(|| self.structure(line, input)),
            };
        }
        line + if node.rule == Rule::Same { "" } else { ")" }
    }
}
