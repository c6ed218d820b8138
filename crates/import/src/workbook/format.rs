//! What a number format does to the meaning of a number.

use crate::cell::{Cell, shifted};

/// The parts of a format that are more than a choice of digits.
#[derive(Default)]
struct Format {
    /// How many times the number is multiplied by 100.
    percents: i32,
    /// How many times it is divided by 1000.
    thousands: i32,
    /// The words around it.
    words: String,
}

impl Format {
    fn show(self, value: f64) -> Cell {
        let words = self.words.trim();
        let said = match self.thousands {
            1 => words.strip_prefix(['k', 'K']),
            2 => words.strip_prefix(['M', 'm']),
            _ => None,
        };
        match (self.percents, self.thousands, said) {
            (0, 0, _) => Cell::Number(value, words.to_owned()),
            (1, 0, _) => Cell::Number(shifted(value, 2), format!("%{words}")),
            // 1200 that is shown as `1.2 kh` is 1200 h.
            (0, _, Some(rest)) if rest.len() <= 4 => Cell::Number(value, rest.to_owned()),
            _ => Cell::Scaled(value),
        }
    }
}

/// Whether `value` meets a condition such as `>=1000`; `None` for a colour or a currency.
fn meets(value: f64, condition: &str) -> Option<bool> {
    let bound = condition.trim_start_matches(['<', '>', '=']);
    let signs = &condition[..condition.len() - bound.len()];
    let sign = match value.partial_cmp(&bound.trim().parse().ok()?)? {
        std::cmp::Ordering::Less => '<',
        std::cmp::Ordering::Equal => '=',
        std::cmp::Ordering::Greater => '>',
    };
    (!signs.is_empty()).then(|| signs.contains(sign))
}

/// A number in a format of Excel (ECMA-376, part 1, 18.8.31). Of its sections, the first whose condition
/// holds is taken; those for negative numbers and for 0 cannot matter to a rate.
pub fn by_code(value: f64, code: &str) -> Cell {
    let is_digit = |c: char| "0#?".contains(c);
    let code = code.replace("General", "0").replace("GENERAL", "0");
    let (mut format, mut applies, mut follows_digit) = (Format::default(), true, false);
    let mut rest = code.chars();
    while let Some(c) = rest.next() {
        let mut until = |end: char| rest.by_ref().take_while(|&c| c != end).collect::<String>();
        match c {
            ';' if applies => break,
            ';' => (format, applies) = (Format::default(), true),
            '"' => format.words += &until('"'),
            '[' => applies &= meets(value, &until(']')).unwrap_or(true),
            '\\' => format.words.extend(rest.next()),
            '_' | '*' => drop(rest.next()),
            '%' => format.percents += 1,
            ',' if follows_digit
                && !rest.as_str().trim_start_matches(',').starts_with(is_digit) =>
            {
                format.thousands += 1
            }
            'E' | 'e' if rest.as_str().starts_with(['+', '-']) => drop(rest.next()),
            _ if c.is_alphabetic() || c == ' ' => format.words.push(c),
            _ => {}
        }
        follows_digit = is_digit(c) || follows_digit && ".,".contains(c);
    }
    format.show(value)
}

/// A number whose format is known only by the text that it gave, as in OpenDocument.
pub fn by_text(value: f64, is_percent: bool, text: &str) -> Cell {
    let start = text
        .find(|c: char| c.is_ascii_digit())
        .unwrap_or(text.len());
    let is_numeric = |c: char| c.is_ascii_digit() || c.is_whitespace() || ".,'’".contains(c);
    let mut words = text[start..].trim_start_matches(is_numeric);
    let digits = text[start..text.len() - words.len()].trim();
    let mut format = Format {
        percents: is_percent.into(),
        ..Format::default()
    };
    let is_whole = |text: &str| text.parse::<i32>().is_ok();
    let power = words
        .strip_prefix(['E', 'e'])
        .map(|power| power.split_once(' ').unwrap_or((power, "")));
    // A power of ten that leaves the digits as they are is a word of the format.
    let shown = greatest_reading(digits);
    let is_raised = |power: &str| {
        power.parse().is_ok_and(|tens: i32| {
            (0.1..10.0).contains(&(shifted(shown, tens) / value.abs())) || value == 0.0
        })
    };
    match power {
        Some((power, rest)) if is_whole(power) && (is_raised(power) || is_percent) => words = rest,
        _ if words.strip_prefix('/').is_some_and(is_whole) => words = "",
        _ if shown > 0.0 && !is_percent => {
            format.thousands = ((value.abs() / shown).log10() / 3.0 + 0.2).max(0.0) as i32
        }
        _ => {}
    }
    format.words = if is_percent {
        words.replacen('%', "", 1)
    } else {
        words.to_owned()
    };
    format.show(value)
}

/// What digits with marks can be at most, in any country.
fn greatest_reading(digits: &str) -> f64 {
    let only = |text: &str| {
        text.chars()
            .filter(char::is_ascii_digit)
            .collect::<String>()
    };
    let text = match digits.rsplit_once(['.', ',']) {
        Some((whole, decimals)) if decimals.len() != 3 || whole == "0" => {
            format!("{}.{}", only(whole), only(decimals))
        }
        _ => only(digits),
    };
    text.parse().unwrap_or(0.0)
}

/// The codes that a binary file does not write out, and that can change a meaning: the two in percent.
pub fn built_in() -> rustc_hash::FxHashMap<u16, String> {
    [9, 10]
        .map(|number| (number, "0%".to_owned()))
        .into_iter()
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn number(value: f64, suffix: &str) -> Cell {
        Cell::Number(value, suffix.to_owned())
    }

    #[test]
    fn a_code_keeps_what_changes_the_meaning() {
        for (code, expected) in [
            ("General", number(1200.0, "")),
            ("#,##0.00;[Red]-#,##0.00", number(1200.0, "")),
            ("_(* #,##0_);_(* (#,##0);_(* \"-\"_)", number(1200.0, "")),
            ("0.00E+00", number(1200.0, "")),
            ("# ?/?", number(1200.0, "")),
            ("0.0%", number(120_000.0, "%")),
            ("0.0\"%\"", number(1200.0, "%")),
            ("0\\ \"FIT; or so\"", number(1200.0, "FIT; or so")),
            ("0.0,\" kh\"", number(1200.0, "h")),
            ("[<1000]0\"%\";0.0,", Cell::Scaled(1200.0)),
            ("[>=1000]0;0.0,", number(1200.0, "")),
        ] {
            assert_eq!(by_code(1200.0, code), expected, "{code}");
        }
    }

    #[test]
    fn a_text_gives_its_format_away() {
        for (text, expected) in [
            ("", number(1200.5, "")),
            ("1,201", number(1200.5, "")),
            ("1.200,50", number(1200.5, "")),
            ("1,20E+03 FIT", number(1200.5, "FIT")),
            ("1200 1/2", number(1200.5, "")),
            ("1200.5E-06", number(1200.5, "E-06")),
            ("1.2 kh", number(1200.5, "h")),
            ("1,2", Cell::Scaled(1200.5)),
        ] {
            assert_eq!(by_text(1200.5, false, text), expected, "{text}");
        }
        assert_eq!(by_text(0.0007, true, "0,07 %"), number(0.07, "%"));
    }
}
