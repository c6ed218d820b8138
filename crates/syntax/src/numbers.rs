//! The digits and the exponent of a written number.

use crate::limits::{MAX_DIGITS, MAX_EXPONENT};
use crate::tree::Number;
use crate::{Diagnostic, Span};

pub(crate) fn number(text: &str, span: Span) -> Result<Number, Diagnostic> {
    let digits_of = |text: &str| {
        text.chars()
            .filter(char::is_ascii_digit)
            .collect::<String>()
    };
    let (mantissa, power) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let digits = digits_of(mantissa);
    if digits.len() > MAX_DIGITS {
        return Err(Diagnostic::error(format!(
            "this number has more digits than the limit of {MAX_DIGITS}"
        ))
        .at(span));
    }
    let Some(size) = digits_of(power)
        .parse::<u32>()
        .ok()
        .filter(|&size| size <= MAX_EXPONENT)
    else {
        return Err(Diagnostic::error(format!(
            "the exponent of this number is past the limit of {MAX_EXPONENT}"
        ))
        .at(span));
    };
    let positive = power.starts_with(|first: char| first == '+' || first.is_ascii_digit());
    let decimals = mantissa
        .split_once('.')
        .map_or(0, |(_, fraction)| digits_of(fraction).len());
    Ok(Number {
        digits,
        exponent: if positive {
            size as i32
        } else {
            -(size as i32)
        } - decimals as i32,
    })
}
