//! Names with their Greek letters and subscripts.

use super::Math;
use crate::markup::escape;

const SPELLED: &str = "alpha beta gamma delta epsilon eps zeta eta theta iota kappa lambda mu nu \
    xi pi rho sigma tau phi chi psi omega Gamma Delta Theta Lambda Pi Sigma Phi Psi Omega";
const LETTERS: &str = "αβγδεεζηθικλμνξπρστφχψωΓΔΘΛΠΣΦΨΩ";

fn letter(word: &str) -> Option<char> {
    let mut characters = word.chars();
    match (characters.next(), characters.next()) {
        (Some(only), None) if only.is_alphabetic() => Some(only),
        _ => LETTERS
            .chars()
            .nth(SPELLED.split(' ').position(|name| name == word)?),
    }
}

/// A name: `lambda_2` is λ with the subscript 2, and a word is upright.
pub fn name(name: &str) -> Math {
    let symbol = |word: &str| {
        let markup = format!("<mi>{}</mi>", escape(&letter(word)?.to_string()));
        Some(Math::new(markup, 0.6))
    };
    let digits_from = name.trim_end_matches(|c: char| c.is_ascii_digit()).len();
    let (head, tail) = (name.split_once('_')).unwrap_or_else(|| name.split_at(digits_from));
    match symbol(head) {
        Some(head) if !tail.is_empty() => {
            head.indexed(symbol(tail).unwrap_or_else(|| Math::words(tail)))
        }
        Some(head) if !name.ends_with('_') => head,
        _ => Math::words(name),
    }
}

/// Text of the language with Greek letters and dots, for where MathML cannot go.
pub fn greek(text: &str) -> String {
    let word = |piece: &str| {
        let word = piece.trim_end_matches(|c: char| !c.is_alphabetic());
        let rest = &piece[word.len()..];
        let is_whole = !rest.starts_with('(');
        match letter(word).filter(|_| is_whole) {
            Some(letter) => format!("{letter}{rest}"),
            None => piece.to_owned(),
        }
    };
    let pieces = text.split_inclusive(|c: char| !c.is_alphabetic());
    pieces.map(word).collect::<String>().replace('*', "·")
}
