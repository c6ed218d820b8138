//! A printed number: its correction in the same style, and the usual reasons for a miss.

use relform_algebra::{Graph, Integer, Rational};

use crate::Slip;
use crate::points::{decade, decimal};

/// A number as printed, such as `-2.310e-6/h`.
pub struct Literal<'a> {
    /// How many digits follow the point.
    decimals: i64,
    significant: i64,
    /// The exponent as written, with its `e`.
    exponent: &'a str,
    /// The unit.
    suffix: &'a str,
}

impl<'a> Literal<'a> {
    pub fn read(text: &'a str) -> Option<Literal<'a>> {
        let text = text.trim_start_matches(['-', '−', '+', ' ']);
        let end = |text: &str, allowed: &str| {
            text.find(|c: char| !c.is_ascii_digit() && !allowed.contains(c))
                .unwrap_or(text.len())
        };
        let (mantissa, rest) = text.split_at(end(text, "._"));
        let power = rest
            .strip_prefix(['e', 'E'])
            .map_or(0, |power| 1 + end(power, "+-−"));
        let count = |digits: &str| digits.chars().filter(char::is_ascii_digit).count() as i64;
        (!mantissa.is_empty()).then(|| Literal {
            decimals: mantissa
                .split_once('.')
                .map_or(0, |(_, decimals)| count(decimals)),
            significant: count(mantissa.trim_start_matches(['0', '.'])).max(1),
            exponent: &rest[..power],
            suffix: &rest[power..],
        })
    }

    /// Whether it has so many digits that a match with some other value is no coincidence.
    pub fn is_telling(&self) -> bool {
        self.significant >= 3
    }

    /// `value` rounded up or down to the digits that [`Literal::in_hours`] keeps.
    pub fn outward(&self, value: f64, up: bool) -> Option<Rational> {
        // A float has no more digits to give.
        let value = &Rational::try_from(value)
            .ok()
            .filter(|_| self.significant < 15)?;
        let unit = decimal(1, decade(value) + 1 - self.significant.max(3));
        Some(
            Rational::from(if up {
                (value / &unit).ceil()
            } else {
                (value / &unit).floor()
            }) * unit,
        )
    }

    /// `value` to the same last digit, whose worth is `unit`, or to more if that would show too few.
    pub fn restyled(&self, value: &Rational, unit: &Rational) -> String {
        let units = value / unit;
        let more = if value.is_zero() {
            0
        } else {
            (self
                .significant
                .min(if self.exponent.is_empty() { 2 } else { 3 })
                - 1
                - decade(&units))
            .max(0)
        };
        let digits = (units * decimal(1, more)).round();
        let number = match more > 6 && self.exponent.is_empty() {
            true => scientific(
                &(Rational::from(digits) * decimal(1, -self.decimals - more)),
                3,
            ),
            false => fixed(&digits, self.decimals + more) + self.exponent,
        };
        number + self.suffix
    }

    /// `value`, which is in hours or per hour, to as many digits and with the unit for `time^power`.
    pub fn in_hours(&self, value: &Rational, power: &Rational) -> String {
        let (count, top) = (self.significant.max(3), decade(value));
        let number = match (-3..count).contains(&top) {
            _ if value.is_zero() => "0".to_owned(),
            true => fixed(
                &(value / decimal(1, top + 1 - count)).round(),
                count - 1 - top,
            ),
            false => scientific(value, count),
        };
        match i64::try_from(power.numerator())
            .ok()
            .filter(|_| power.is_int())
        {
            Some(0) => number,
            Some(1) => format!("{number} h"),
            Some(-1) => format!("{number}/h"),
            Some(power @ ..0) => format!("{number}/h^{}", -power),
            _ => format!("{number} h^({power})")
                .replace(&format!("({})", power.numerator()), &power.to_string()),
        }
    }
}

fn fixed(digits: &Integer, decimals: i64) -> String {
    let text = digits.to_string();
    let (sign, text) = text
        .strip_prefix('-')
        .map_or(("", text.as_str()), |rest| ("-", rest));
    let padded = format!("{text:0>width$}", width = decimals as usize + 1);
    let (whole, fraction) = padded.split_at(padded.len() - decimals as usize);
    format!(
        "{sign}{whole}{}{fraction}",
        if decimals > 0 { "." } else { "" }
    )
}

fn scientific(value: &Rational, count: i64) -> String {
    let top = decade(value);
    format!(
        "{}e{top}",
        fixed(&(value / decimal(1, top + 1 - count)).round(), count - 1)
    )
}

/// Whether `printed` is what rounding or truncating `value` gives.
pub fn fits(value: &Rational, printed: &Rational, unit: &Rational) -> bool {
    let miss = (value - printed) / unit;
    &miss * &miss < Rational::ONE
}

/// A simple mistake that turns `value` into `printed`.
pub fn slip<'g>(
    graph: Graph<'g>,
    literal: &Literal,
    value: &Rational,
    printed: &Rational,
    unit: &Rational,
) -> Option<Slip<'g>> {
    let gives = |other: Rational| fits(&other, printed, unit);
    if !literal.is_telling() || value.is_zero() || printed.is_zero() {
        return None;
    }
    let power = (decade(printed) - decade(value) - 1..)
        .take(3)
        .find(|&power| power != 0 && gives(value * decimal(1, power)));
    let digits = |number: &Rational| (number / unit).round().to_string().into_bytes();
    let (written, right) = (digits(printed), digits(value));
    let exchanged = |place: usize| {
        let mut other = written.clone();
        other.swap(place - 1, place);
        other == right
    };
    let times = |(above, below): (i64, i64)| {
        let slip = Slip::Factor {
            factor: graph.ratio(above, below),
            too_large: Some(above > below),
            of_term: false,
        };
        gives(value * Rational::from(above) / Rational::from(below)).then_some(slip)
    };
    match power {
        Some(power) => Some(Slip::PowerOfTen(power as i32)),
        _ if gives(-value) => Some(Slip::Negated),
        _ if gives(Rational::ONE - value) => Some(Slip::Complement),
        _ if gives(Rational::ONE / value) => Some(Slip::Reciprocal),
        _ if (1..written.len()).any(exchanged) => Some(Slip::Transposed),
        _ => [(2, 1), (1, 2)].into_iter().find_map(times),
    }
}
