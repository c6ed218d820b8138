//! A quick scan of the brackets and of the size of a text, made before pest recurses into it.

use crate::limits::MAX_NESTING;

/// What a scan found.
pub(crate) struct Scan {
    /// The offsets of the brackets left open, the innermost last.
    pub open: Vec<usize>,
    /// One past the last character that is neither blank nor in a comment.
    pub last_code: usize,
    /// The offset of a `/*` that is never closed.
    pub open_comment: Option<usize>,
    /// The names, numbers and signs.
    pub tokens: usize,
}

/// Scans to the end of `text`, or until more than [`MAX_NESTING`] brackets are open.
pub(crate) fn scan(text: &str) -> Scan {
    let mut scan = Scan {
        open: Vec::new(),
        last_code: 0,
        open_comment: None,
        tokens: 0,
    };
    let (mut at, mut is_in_word) = (0, false);
    while let Some(first) = text[at..].chars().next() {
        let rest = &text[at..];
        if rest.starts_with("//") {
            at += rest.find('\n').unwrap_or(rest.len());
            continue;
        }
        if let Some(comment) = rest.strip_prefix("/*") {
            let Some(length) = comment.find("*/") else {
                scan.open_comment = Some(at);
                break;
            };
            (at, is_in_word) = (at + length + 4, false);
            continue;
        }
        match first {
            '(' | '[' | '{' => scan.open.push(at),
            ')' | ']' | '}' => drop(scan.open.pop()),
            _ => {}
        }
        if scan.open.len() > MAX_NESTING {
            break;
        }
        at += match first {
            '"' | '“' => quoted_length(rest).unwrap_or_else(|line| line),
            '$' => latex_length(rest, &mut scan.tokens),
            _ => first.len_utf8(),
        };
        let is_letter = first.is_alphanumeric() || matches!(first, '_' | '.');
        let goes_on = std::mem::replace(&mut is_in_word, is_letter) && is_letter;
        if !first.is_whitespace() {
            scan.last_code = at;
            scan.tokens += usize::from(!goes_on);
        }
    }
    scan
}

/// How many names, numbers and signs a text has. The time to read it goes by these, not by its bytes.
pub fn token_count(text: &str) -> usize {
    scan(text).tokens
}

/// The length of the quoted text that opens `text`, or else that of the line in which it fails to close.
pub(crate) fn quoted_length(text: &str) -> Result<usize, usize> {
    let close = if text.starts_with('“') { '”' } else { '"' };
    let mut escaped = false;
    for (at, letter) in text.char_indices().skip(1) {
        if letter == '\n' {
            return Err(at);
        }
        if letter == close && !escaped {
            return Ok(at + letter.len_utf8());
        }
        escaped = close == '"' && letter == '\\' && !escaped;
    }
    Err(text.len())
}

/// The length of the LaTeX that opens `text`, whose brackets are its own. Its letters count as tokens.
fn latex_length(text: &str, tokens: &mut usize) -> usize {
    let marks = |from: usize| {
        text.as_bytes()[from..]
            .iter()
            .take(2)
            .take_while(|&&byte| byte == b'$')
            .count()
    };
    let (mut at, bytes) = (marks(0), text.as_bytes());
    while at < bytes.len() && bytes[at] != b'$' && !bytes[at..].starts_with(b"\n\n") {
        at += if bytes[at] == b'\\' { 2 } else { 1 };
    }
    at = at.min(bytes.len());
    *tokens += at / 2;
    at + marks(at)
}
