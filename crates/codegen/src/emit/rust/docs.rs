//! A user's comment as a doc comment that is only text: no doctest, link, heading or HTML.

use crate::emit::{Code, printable};

/// Writes `text` as a doc comment. Code between backticks, fenced or indented stays code.
pub fn comment(code: &mut Code, text: &str) {
    // A fence that is longer than any run of backticks inside it cannot be closed from there.
    let longest = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    let (mut is_fenced, mut is_open) = (false, false);
    for line in text.lines() {
        let line = printable(&line.replace('\t', "    "));
        let is_fence = ["```", "~~~"]
            .iter()
            .any(|mark| line.trim_start().starts_with(mark));
        is_fenced ^= is_fence;
        let is_code = is_fenced || line.starts_with("    ");
        if is_code != is_open {
            code.line(format!("/// {fence}{}", if is_code { "text" } else { "" }));
            is_open = is_code;
        }
        if !is_fence {
            let line = if is_code {
                line
            } else {
                prose(line.trim_start())
            };
            code.line(format!("/// {line}").trim_end());
        }
    }
    if is_open {
        code.line(format!("/// {fence}"));
    }
}

/// Any text as inline code.
pub fn span(text: &str) -> String {
    format!("`{}`", printable(text).replace('`', "'"))
}

fn prose(line: &str) -> String {
    let (marker, line) = match line.strip_prefix("- ") {
        Some(rest) => ("- ", rest.trim_start()),
        None => ("", line),
    };
    let pieces: Vec<&str> = line.split('`').collect();
    let text = match pieces.len() % 2 == 1 && !line.contains("``") {
        true => {
            let piece = |(i, piece): (usize, &&str)| match i % 2 {
                0 => escaped(piece),
                _ => format!("`{piece}`"),
            };
            pieces.iter().enumerate().map(piece).collect()
        }
        false => escaped(line),
    };
    // These open a list or underline a heading, but only at the start of a line.
    let digits = text.len() - text.trim_start_matches(|c: char| c.is_ascii_digit()).len();
    let (number, rest) = text.split_at(digits);
    let opens = match digits {
        0 => rest.starts_with(['-', '+', '=']),
        _ => rest.starts_with(". ") || rest.starts_with(") "),
    };
    format!("{marker}{number}{}{rest}", if opens { "\\" } else { "" })
}

fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        if "\\`*_[]<>#|~&".contains(c) {
            escaped.push('\\');
        }
        escaped.push(c);
    }
    escaped
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written(text: &str) -> String {
        let mut code = Code::default();
        comment(&mut code, text);
        code.finish().replace("/// ", "")
    }

    #[test]
    fn markup_is_escaped_but_for_inline_code() {
        assert_eq!(
            written("`a[i]` <b> [x] a*b"),
            "`a[i]` \\<b\\> \\[x\\] a\\*b\n"
        );
        assert_eq!(written("1.     panic!()"), "1\\.     panic!()\n");
        assert_eq!(written("a\rb\u{202E}c"), "a b c\n");
    }

    #[test]
    fn code_is_never_a_doctest() {
        assert_eq!(written("```\npanic!()\n```"), "````text\npanic!()\n````\n");
        assert_eq!(written("    panic!()"), "```text\n    panic!()\n```\n");
        assert_eq!(
            written("~~~rust\nnever closed"),
            "```text\nnever closed\n```\n"
        );
    }
}
