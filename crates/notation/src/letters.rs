//! The Greek letters, by the names that the language and LaTeX share.

/// Where a letter has two names or a name two letters, the first row is the usual one.
const GREEK: &str = "α alpha β beta γ gamma δ delta ε epsilon ε eps ϵ epsilon ζ zeta η eta θ theta \
    ι iota κ kappa λ lambda μ mu µ mu ν nu ξ xi π pi ρ rho σ sigma τ tau υ upsilon φ phi ϕ phi χ chi \
    ψ psi ω omega Γ Gamma Δ Delta ∆ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi Ψ Psi \
    Ω Omega \u{2126} Omega";

/// The pairs of a table that has a character and a word in turn.
pub(crate) fn pairs(table: &'static str) -> impl Iterator<Item = (char, &'static str)> {
    let mut words = table.split(' ');
    std::iter::from_fn(move || Some((words.next()?.chars().next()?, words.next()?)))
}

/// The one letter that a word is or spells.
pub(crate) fn letter(word: &str) -> Option<char> {
    let mut characters = word.chars();
    match (characters.next(), characters.next()) {
        (Some(only), None) => (only.is_alphabetic() || spelled(only).is_some()).then_some(only),
        _ => greek_letter(word),
    }
}

/// The Greek letter of that name.
pub fn greek_letter(name: &str) -> Option<char> {
    pairs(GREEK).find(|pair| pair.1 == name).map(|pair| pair.0)
}

/// The name of a Greek letter.
pub fn spelled(letter: char) -> Option<&'static str> {
    pairs(GREEK)
        .find(|pair| pair.0 == letter)
        .map(|pair| pair.1)
}

/// Text of the language with Greek letters and dots, for where MathML cannot go.
pub fn with_greek(text: &str) -> String {
    let word = |piece: &str| {
        let word = piece.trim_end_matches(|c: char| !c.is_alphabetic());
        let rest = &piece[word.len()..];
        match letter(word).filter(|_| !rest.starts_with('(')) {
            Some(letter) => format!("{letter}{rest}"),
            None => piece.to_owned(),
        }
    };
    let pieces = text.split_inclusive(|c: char| !c.is_alphabetic());
    pieces.map(word).collect::<String>().replace('*', "·")
}
