//! The text of a cell, without the differences that mean nothing.

/// `text` with plain spaces, signs and digits, and superscripts after a `^`.
pub fn plain(text: &str) -> String {
    const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    if text.bytes().all(|byte| (b' '..=b'~').contains(&byte)) && !text.contains("  ") {
        return text.trim().to_owned();
    }
    let mut plain = String::with_capacity(text.len());
    let mut was_raised = false;
    for c in text.chars() {
        let raised = (!c.is_ascii())
            .then(|| RAISED.chars().position(|known| known == c))
            .flatten();
        if raised.is_some() && !was_raised {
            plain.push('^');
        }
        was_raised = raised.is_some();
        match (c, raised) {
            (_, Some(place)) => plain.push(char::from(b"0123456789-+"[place])),
            ('\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}', _) => {}
            ('−' | '\u{2010}'..='\u{2015}', _) => plain.push('-'),
            ('×' | '·' | '⋅' | '∙', _) => plain.push('*'),
            ('’', _) => plain.push('\''),
            ('…', _) => plain.push_str(".."),
            ('±', _) => plain.push_str("+-"),
            // The full-width forms of East Asian keyboards.
            ('！'..='～', _) => plain.extend(char::from_u32(c as u32 - 0xFEE0)),
            _ if !c.is_whitespace() => plain.push(c),
            _ if plain.ends_with(' ') => {}
            _ => plain.push(' '),
        }
    }
    plain.trim().to_owned()
}

/// `text` in lower case, with a space wherever a capital started a new word, as in `FailureRate`.
pub fn lowered(text: &str) -> String {
    let mut spaced = String::new();
    let mut run = 0;
    for c in plain(text).chars() {
        if c.is_uppercase() && run >= 2 {
            spaced.push(' ');
        }
        run = if c.is_lowercase() { run + 1 } else { 0 };
        spaced.push(c);
    }
    spaced.to_lowercase()
}

/// The words of `text`, in lower case.
pub fn words(text: &str) -> Vec<String> {
    let lowered = lowered(text);
    let words = lowered.split(|c: char| !c.is_alphabetic());
    words
        .filter(|word| !word.is_empty())
        .map(str::to_owned)
        .collect()
}

/// Whether `word` is in `list`, whose words spaces separate.
pub fn among(word: &str, list: &str) -> bool {
    // Most words are in no list, which a search for the letters settles soonest.
    list.contains(word) && list.split(' ').any(|known| known == word)
}

/// Whether any of `words` is in `list`.
pub fn any_among(words: &[String], list: &str) -> bool {
    words.iter().any(|word| among(word, list))
}

/// Whether `text` looks like bytes that were read in the wrong code page.
pub fn is_garbled(text: &str) -> bool {
    let is_cyrillic = |c: char| ('\u{400}'..='\u{4FF}').contains(&c);
    let letters: Vec<char> = text.chars().collect();
    letters.windows(2).any(|pair| match *pair {
        [a, b] if a.is_ascii() || b.is_ascii() => false,
        [a, b] if is_cyrillic(a) && is_cyrillic(b) => a.is_lowercase() && b.is_uppercase(),
        _ => pair
            .iter()
            .any(|&c| !c.is_alphabetic() && !c.is_whitespace() && !"«»°№–—".contains(c)),
    })
}

/// A user's text for a message: on one line, and not too long.
pub fn quoted(text: &str) -> String {
    let line = text.trim().replace(char::is_control, " ");
    match line.char_indices().nth(60) {
        Some((end, _)) => format!("`{}...`", &line[..end]),
        None => format!("`{line}`"),
    }
}
