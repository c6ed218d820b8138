//! Numbers as people read them.

/// The fewest digits that read back as the same float.
pub fn full(value: f64) -> String {
    if !value.is_finite() {
        not_finite(value)
    } else if value == 0.0 || (1e-4..1e15).contains(&value.abs()) {
        // Adding zero turns -0 into 0.
        format!("{}", value + 0.0)
    } else {
        format!("{value:e}")
    }
}

/// `value` to so many significant digits, with its trailing zeros, so that a column lines up.
pub fn digits(value: f64, digits: usize) -> String {
    if !value.is_finite() {
        return not_finite(value);
    }
    if value == 0.0 {
        return "0".to_owned();
    }
    let decimals = digits.max(1) - 1;
    let scientific = format!("{value:.decimals$e}");
    match exponent_of(&scientific) {
        exponent if (-3..=decimals as i32).contains(&exponent) => {
            format!("{value:.*}", (decimals as i32 - exponent) as usize)
        }
        // Zeros read better than an exponent in 8760 or 150000.
        1..=5 => full(scientific.parse().unwrap_or(value)),
        _ => scientific,
    }
}

/// `value` to at most so many significant digits, without trailing zeros.
pub fn short(value: f64, at_most: usize) -> String {
    let text = digits(value, at_most);
    let (mantissa, exponent) = text.split_at(text.find('e').unwrap_or(text.len()));
    match mantissa.contains('.') {
        true => {
            mantissa
                .trim_end_matches('0')
                .trim_end_matches('.')
                .to_owned()
                + exponent
        }
        false => text,
    }
}

/// `value` to so many significant digits, always with an exponent.
pub fn scientific(value: f64, count: usize) -> String {
    match value.is_finite() && value != 0.0 {
        true => format!("{value:.*e}", count.max(1) - 1),
        false => digits(value, count),
    }
}

/// A lower bound to so many significant digits, rounded down so that it stays one.
pub fn at_least(value: f64, count: usize) -> String {
    digits(-rounded_up(-value, count), count)
}

/// A fraction as a percentage with so many significant digits.
pub fn percent(fraction: f64, count: usize) -> String {
    match fraction.is_finite() {
        true => format!("{}%", digits(100.0 * fraction, count)),
        false => not_finite(fraction),
    }
}

/// A whole number with its noun, such as `1 claim` or `2 claims`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

fn not_finite(value: f64) -> String {
    match value {
        f64::INFINITY => "infinity",
        f64::NEG_INFINITY => "-infinity",
        _ => "undefined",
    }
    .to_owned()
}

fn exponent_of(scientific: &str) -> i32 {
    let exponent = scientific.rsplit('e').next();
    exponent.and_then(|text| text.parse().ok()).unwrap_or(0)
}

/// The least number of `count` digits that is not below `value` by more than the error of its
/// computation, so that 0.9720000000000001 gives 0.972.
pub fn rounded_up(value: f64, count: usize) -> f64 {
    let decimals = count.max(1) - 1;
    let scientific = format!("{value:.decimals$e}");
    let nearest: f64 = scientific.parse().unwrap_or(value);
    if !value.is_finite() || nearest >= value - 1e-11 * value.abs() {
        return nearest;
    }
    let exponent = exponent_of(&format!("{value:e}")) - decimals as i32;
    nearest + format!("1e{exponent}").parse().unwrap_or(0.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn digits_are_significant() {
        assert_eq!(digits(0.92367224, 6), "0.923672");
        assert_eq!(digits(9.9999996, 6), "10.0000");
        assert_eq!(digits(2.31e-6, 4), "2.310e-6");
        assert_eq!(digits(8764.0, 3), "8760");
        assert_eq!(short(2.31e-10, 6), "2.31e-10");
        assert_eq!(short(100.0, 6), "100");
        assert_eq!(full(5.5e-19), "5.5e-19");
        assert_eq!(full(f64::NAN), "undefined");
    }

    #[test]
    fn bounds_are_rounded_outwards() {
        assert_eq!(at_least(0.9161129374, 6), "0.916112");
        assert_eq!(digits(rounded_up(0.9312861, 6), 6), "0.931287");
        assert_eq!(at_least(0.99999999, 6), "0.999999");
        assert_eq!(at_least(-1.2341e-9, 3), "-1.24e-9");
        assert_eq!(at_least(0.9719999999999999, 3), "0.972");
    }
}
