//! Bytes to text, for files as people save them.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252};

/// Why bytes could not be read as text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum DecodeError {
    /// The override names no encoding.
    UnknownEncoding(String),
    /// The bytes are not valid in the encoding that was given, or that their byte-order mark names.
    Malformed(&'static str),
    /// The bytes hold zeros, as no text does.
    NotText,
}

impl std::fmt::Display for DecodeError {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            DecodeError::UnknownEncoding(name) => {
                write!(
                    f,
                    "`{name}` is not a known encoding; try utf-8, utf-16, cp1251 or cp1252"
                )
            }
            DecodeError::Malformed(name) => write!(f, "it is not valid {name}; save it as UTF-8"),
            DecodeError::NotText => {
                write!(f, "it is not a text file; save it as plain text in UTF-8")
            }
        }
    }
}

impl std::error::Error for DecodeError {}

/// Reads UTF-8 or UTF-16, with or without a byte-order mark, cp1251 or cp1252.
///
/// `encoding` overrides the guess, though not a byte-order mark. It is any label that a browser knows.
pub fn decode(bytes: &[u8], encoding: Option<&str>) -> Result<String, DecodeError> {
    let given = encoding
        .map(|name| {
            Encoding::for_label(name.as_bytes())
                .ok_or_else(|| DecodeError::UnknownEncoding(name.to_owned()))
        })
        .transpose()?;
    let (known, bytes) = match Encoding::for_bom(bytes) {
        Some((marked, length)) if marked == UTF_8 => (None, &bytes[length..]),
        Some((marked, length)) => (Some(marked), &bytes[length..]),
        None => (given.or_else(|| unmarked_utf16(bytes)), bytes),
    };
    let text = match known {
        Some(encoding) => encoding
            .decode_without_bom_handling_and_without_replacement(bytes)
            .ok_or(DecodeError::Malformed(encoding.name()))?
            .into_owned(),
        None => utf8_or_code_page(bytes),
    };
    if text.contains('\0') {
        Err(DecodeError::NotText)
    } else {
        Ok(text)
    }
}

/// Digits, spaces and punctuation put a zero in the same half of each UTF-16 unit.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let zeros = |first| {
        bytes
            .iter()
            .skip(first)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
    };
    let (even, odd) = (zeros(0), zeros(1));
    if even.max(odd) * 20 <= bytes.len() || even.min(odd) * 10 > even.max(odd) {
        return None;
    }
    Some(if odd > even { UTF_16LE } else { UTF_16BE })
}

/// Each line is judged alone, since a UTF-8 file may have had a comment pasted in by an older editor.
fn utf8_or_code_page(bytes: &[u8]) -> String {
    if let Ok(text) = std::str::from_utf8(bytes) {
        return text.to_owned();
    }
    let lines = || bytes.split_inclusive(|&byte| byte == b'\n');
    let cyrillic: isize = lines()
        .filter(|line| std::str::from_utf8(line).is_err())
        .map(cyrillic_evidence)
        .sum();
    let page = if cyrillic > 0 {
        WINDOWS_1251
    } else {
        WINDOWS_1252
    };
    lines()
        .map(|line| match std::str::from_utf8(line) {
            Ok(text) => text.into(),
            Err(_) => page.decode_without_bom_handling(line).0,
        })
        .collect()
}

/// A Cyrillic word is a run of high bytes, while an accented Latin letter stands among ASCII ones.
/// This holds for a single short word, where the statistics of a general detector have too little to go on.
fn cyrillic_evidence(line: &[u8]) -> isize {
    line.windows(2)
        .map(|pair| match (pair[0].min(pair[1]), pair[0].max(pair[1])) {
            (0xC0.., _) => 1,
            (low, 0xC0..) if low.is_ascii_alphabetic() => -1,
            _ => 0,
        })
        .sum()
}
