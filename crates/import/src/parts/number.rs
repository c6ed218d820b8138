//! Numbers with either decimal mark, and with their thousands grouped.

use super::unit::exponent;

/// What stands between the whole part of a number and its fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecimalMark {
    /// `0.5`
    Point,
    /// `0,5`
    Comma,
}

/// A number as it is written, with its value under each decimal mark that it allows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Written {
    pub with_point: Option<f64>,
    pub with_comma: Option<f64>,
}

impl Written {
    /// A number that needs no mark.
    pub fn exactly(value: f64) -> Written {
        Written {
            with_point: Some(value),
            with_comma: Some(value),
        }
    }

    /// The number that a plain, lower-case `text` starts with, and the rest of the text.
    pub fn leading(text: &str) -> Option<(Written, &str)> {
        let text = text.strip_prefix('+').unwrap_or(text);
        let bytes = text.as_bytes();
        let digits_at = |at: usize| {
            bytes[at..]
                .iter()
                .take_while(|byte| byte.is_ascii_digit())
                .count()
        };
        let mut end = 0;
        while let Some(&byte) = bytes.get(end) {
            let continues = match byte {
                b'.' | b',' => digits_at(end + 1) > 0,
                b' ' | b'\'' => end > 0 && digits_at(end + 1) == 3,
                _ => byte.is_ascii_digit(),
            };
            if !continues {
                break;
            }
            end += 1;
        }
        let (mut digits, mut rest) = text.split_at(end);
        if !rest.starts_with("..") {
            rest = rest.strip_prefix('.').unwrap_or(rest);
        }
        let mut tens = None;
        if let Some((power, after)) = power_of_ten(rest) {
            (tens, rest) = (Some(power), after);
        } else if let Some((power, length)) = rest
            .strip_prefix('^')
            .and_then(exponent)
            .filter(|_| digits == "10")
        {
            (digits, tens, rest) = ("1", Some(power), &rest[1 + length..]);
        }
        let written = Written {
            with_point: value(digits, '.', tens),
            with_comma: value(digits, ',', tens),
        };
        written
            .with_point
            .or(written.with_comma)
            .map(|_| (written, rest.trim_start()))
    }

    /// The mark that it must have been written with.
    pub fn evidence(self) -> Option<DecimalMark> {
        match (self.with_point, self.with_comma) {
            (Some(_), None) => Some(DecimalMark::Point),
            (None, Some(_)) => Some(DecimalMark::Comma),
            _ => None,
        }
    }

    /// Its value with a point and with a comma, if it has two.
    pub fn readings(self) -> Option<(f64, f64)> {
        self.with_point.zip(self.with_comma).filter(|(a, b)| a != b)
    }

    /// Its value under `mark`, or the only one that it has.
    pub fn value(self, mark: DecimalMark) -> f64 {
        let value = match mark {
            DecimalMark::Point => self.with_point.or(self.with_comma),
            DecimalMark::Comma => self.with_comma.or(self.with_point),
        };
        value.unwrap_or(f64::NAN)
    }
}

/// `e-6`, `*10^-6` or `x 10-6` at the start of `text`, and the rest.
fn power_of_ten(text: &str) -> Option<(i32, &str)> {
    let text = text.trim_start();
    // The second letter of each pair is Cyrillic.
    let power = text.strip_prefix(['e', 'е']).or_else(|| {
        let after = text
            .strip_prefix(['x', 'х', '*'])?
            .trim_start()
            .strip_prefix("10")?;
        (after.strip_prefix('^').or(after.strip_prefix("**")))
            .or(after.starts_with('-').then_some(after))
    })?;
    exponent(power).map(|(tens, length)| (tens, &power[length..]))
}

/// The value of `digits` if `mark` is the decimal mark, and every other sign groups thousands.
fn value(digits: &str, mark: char, tens: Option<i32>) -> Option<f64> {
    let (whole, fraction) = digits.split_once(mark).unwrap_or((digits, ""));
    if tens.is_none() && digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return digits.parse().ok();
    }
    let groups: Vec<&str> = whole.split(|c: char| !c.is_ascii_digit()).collect();
    if let [first, others @ ..] = &groups[..]
        && let [middle @ .., last] = others
    {
        // In India the groups before the last have two digits.
        let is_regular = [2, 3]
            .iter()
            .any(|&size| middle.iter().all(|group| group.len() == size));
        let opens = (1..=3).contains(&first.len()) && !first.starts_with('0');
        if !(opens && is_regular && last.len() == 3) || tens.is_some() {
            return None;
        }
    }
    if digits.is_empty() || fraction.contains(['.', ',']) {
        return None;
    }
    let fraction = fraction.replace([' ', '\''], "");
    format!("0{}.{fraction}e{}", groups.concat(), tens.unwrap_or(0))
        .parse()
        .ok()
}
