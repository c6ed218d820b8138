//! Finding the name that was meant.

use crate::tree::Unit;

/// Letters of other alphabets, each with the letter that it is mistaken for.
const LOOK_ALIKES: [(&str, &str, &str); 2] = [
    (
        "Cyrillic",
        "аеорсухіјѕкһАВЕКМНОРСТХІЈЅУ",
        "aeopcyxijskhABEKMHOPCTXIJSY",
    ),
    ("Greek", "οΑΒΕΖΗΙΚΜΝΟΡΤΥΧ", "oABEZHIKMNOPTYX"),
];

fn look_alike(letter: char) -> Option<(&'static str, char)> {
    LOOK_ALIKES.iter().find_map(|(alphabet, foreign, usual)| {
        let (_, usual) = foreign
            .chars()
            .zip(usual.chars())
            .find(|&(foreign, _)| foreign == letter)?;
        Some((*alphabet, usual))
    })
}

/// The letters of a name as they look, whatever their alphabets.
pub fn outline(name: &str) -> impl Iterator<Item = char> {
    name.chars().map(|letter| {
        if letter.is_ascii() {
            letter
        } else {
            look_alike(letter).map_or(letter, |(_, usual)| usual)
        }
    })
}

/// The help for an unknown `name`: the one among `known` that it looks like, or is a slip away from.
pub fn suggest<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Option<String> {
    let lower = name.to_lowercase();
    let length = name.chars().count();
    let allowed = if length < 3 { 0 } else { (length / 3).min(3) };
    let mut best: Option<(usize, &str)> = None;
    for candidate in known.into_iter().filter(|&candidate| candidate != name) {
        if outline(name).eq(outline(candidate)) {
            return explain_look_alike(name, candidate);
        }
        if candidate.chars().count().abs_diff(length) <= allowed && length <= 100 {
            let distance = strsim::osa_distance(&lower, &candidate.to_lowercase());
            if distance <= allowed && best.is_none_or(|best| (distance, candidate) < best) {
                best = Some((distance, candidate));
            }
        }
    }
    best.map(|(_, candidate)| format!("did you mean `{candidate}`?"))
}

/// The first letter in which `name` is not the name that it looks like.
pub fn explain_look_alike(name: &str, meant: &str) -> Option<String> {
    let (typed, wanted) = name
        .chars()
        .zip(meant.chars())
        .find(|(typed, wanted)| typed != wanted)?;
    let alphabet = |letter: char| match look_alike(letter) {
        Some((alphabet, _)) => alphabet,
        None if letter.is_ascii() => "Latin",
        None => "Greek",
    };
    Some(format!(
        "this only looks like `{meant}`: its `{typed}` is {}, and the `{wanted}` of `{meant}` is {}",
        alphabet(typed),
        alphabet(wanted)
    ))
}

/// The unit of which a word is the name, or another spelling.
pub(crate) fn unit_spelled(word: &str) -> Option<Unit> {
    Unit::named(word).or_else(|| other_spelling(word))
}

fn other_spelling(word: &str) -> Option<Unit> {
    Some(match word.to_lowercase().as_str() {
        "sec" | "secs" | "second" | "seconds" | "с" | "сек" => Unit::Second,
        "mins" | "minute" | "minutes" | "мин" => Unit::Minute,
        "hr" | "hrs" | "hour" | "hours" | "ч" | "час" | "часа" | "часов" => Unit::Hour,
        "d" | "days" | "сут" | "суток" => Unit::Day,
        "yrs" | "year" | "years" | "год" | "года" | "лет" => Unit::Year,
        "fits" => Unit::Fit,
        _ => return None,
    })
}

/// The help for a word that is another spelling of a unit.
pub fn unit_meant(word: &str) -> Option<String> {
    match word.to_lowercase().as_str() {
        "week" | "weeks" | "month" | "months" => Some("give it in `day` or `yr`".into()),
        _ => other_spelling(word).map(|unit| format!("write `{}`", unit.name())),
    }
}
