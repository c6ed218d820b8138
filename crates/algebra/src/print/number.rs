//! Exact numbers in their shortest exact spelling.

use dashu_base::UnsignedAbs;
use dashu_int::UBig;

use crate::Rational;

/// The magnitude of `value` as digits and a power of ten, if its decimal expansion ends.
fn decimal_digits(value: &Rational) -> Option<(String, isize)> {
    let mut rest = value.denominator().clone();
    let twos = rest.remove(&UBig::from(2u8))?;
    let fives = rest.remove(&UBig::from(5u8))?;
    if !rest.is_one() {
        return None;
    }
    let places = twos.max(fives);
    let digits = (value.numerator().unsigned_abs() * UBig::from(10u8).pow(places)
        / value.denominator())
    .to_string();
    let kept = digits.trim_end_matches('0');
    Some((
        kept.to_owned(),
        (digits.len() - kept.len()) as isize - places as isize,
    ))
}

/// The magnitude of `value` as one literal, unless it reads better as a fraction.
pub(super) fn literal(value: &Rational) -> Option<String> {
    if value.is_zero() {
        return Some("0".to_owned());
    }
    let (digits, exponent) = decimal_digits(value)?;
    let small_fraction = !value.is_int()
        && u32::try_from(value.denominator()).is_ok_and(|bottom| bottom <= 64 && bottom % 5 != 0)
        && value.numerator().unsigned_abs() < UBig::from(100u8);
    if small_fraction {
        return None;
    }
    let point = digits.len() as isize + exponent;
    Some(if exponent > 5 || point < -3 {
        let (head, tail) = digits.split_at(1);
        format!(
            "{head}{}{tail}e{}",
            if tail.is_empty() { "" } else { "." },
            point - 1
        )
    } else if exponent >= 0 {
        digits + &"0".repeat(exponent as usize)
    } else if point > 0 {
        format!(
            "{}.{}",
            &digits[..point as usize],
            &digits[point as usize..]
        )
    } else {
        format!("0.{}{digits}", "0".repeat(-point as usize))
    })
}
