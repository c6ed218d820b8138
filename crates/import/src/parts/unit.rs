//! The units of failure rates, as headers and cells spell them.

use std::str::FromStr;

use super::words::{among, lowered};
use crate::cell::shifted;

/// Failures in `10^tens` periods of so many hours.
#[derive(Clone, Copy, Debug)]
pub struct Unit {
    tens: i32,
    hours: f64,
    /// Whether two of the tens come from a `%`, as in `%/1000 h`.
    is_percent: bool,
}

impl PartialEq for Unit {
    fn eq(&self, other: &Unit) -> bool {
        (self.tens, self.hours) == (other.tens, other.hours)
    }
}

/// What a text says of a unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stated {
    Nothing,
    Unit(Unit),
    /// It has a scale or a period, but no sure meaning: `per cycle`, `x 10^6`.
    Unclear,
}

#[derive(Clone, Debug, PartialEq)]
enum Token {
    Per,
    /// A power of ten.
    Scale(i32),
    /// Any other number.
    Number,
    /// A scale whose size is not sure.
    Doubtful,
    Period(Unit),
    /// The minus of `h^-1`.
    Inverse,
    /// A unit in one word.
    Named(Unit),
    Word(String),
}

/// Words that scale a unit in a way that is not read here.
const PREFIXES: &str = "ppm ppb micro milli nano kilo mega thousands millions k m u µ μ kfit mfit";

/// Words that name a basis of rates which is not read here, even with no `per` before them.
const OTHER_BASES: &str = "cycle cycles demand demands operations km mile miles month months monthly week weeks weekly fpmc fpmk fpmm";

/// Words that say that a rate is per year.
pub const ANNUAL: &str = "annual annually annualized annualised yearly afr jährliche годовая";

impl Unit {
    const fn per(tens: i32, hours: f64) -> Unit {
        Unit {
            tens,
            hours,
            is_percent: false,
        }
    }

    const fn per_hours(tens: i32) -> Unit {
        Unit::per(tens, 1.0)
    }

    /// `value` in this unit, per hour.
    pub(super) fn per_hour(self, value: f64) -> f64 {
        shifted(value, -self.tens) / self.hours
    }

    /// So many percent in this unit, per hour. A `%` in both the cell and the unit is one and the same.
    /// Nobody gives FIT or failures per million hours in percent.
    pub(super) fn percent_per_hour(self, percent: f64) -> Option<f64> {
        match self.is_percent {
            true => Some(self.per_hour(percent)),
            false => (self.tens < 6).then(|| self.per_hour(shifted(percent, -2))),
        }
    }

    /// So many of its periods, in hours.
    pub(super) fn hours(self, periods: f64) -> f64 {
        shifted(periods, self.tens) * self.hours
    }

    /// Whether its period is a plain hour, day or year.
    pub(super) fn is_unscaled(self) -> bool {
        self.tens == 0
    }
}

impl FromStr for Unit {
    type Err = String;

    fn from_str(text: &str) -> Result<Unit, String> {
        match (alone(text), alone(&format!("per {text}"))) {
            (Stated::Unit(unit), _) => Ok(unit),
            (_, Stated::Unit(unit)) if !text.starts_with(|c: char| c.is_ascii_digit()) => Ok(unit),
            _ => Err("write FIT, /h, /1e6h or /yr".to_owned()),
        }
    }
}

/// The unit in a header, among other words.
pub fn within(text: &str) -> Stated {
    interpret(&tokens(text))
}

/// The unit that is all of `text`.
pub fn alone(text: &str) -> Stated {
    let tokens = tokens(text);
    let is_foreign = |token: &Token| match token {
        Token::Word(word) => !among(word, "failures failure fails fail f x in отказов"),
        token => *token == Token::Number,
    };
    match interpret(&tokens) {
        Stated::Unit(_) if tokens.iter().any(is_foreign) => Stated::Unclear,
        stated => stated,
    }
}

/// The unit of time in a title such as `MTBF (1000 h)`, as the period of a [`Unit`].
pub fn period_within(text: &str) -> Stated {
    let tokens = tokens(text);
    let mut rest = &tokens[..];
    let (mut periods, mut tens) = (Vec::new(), 0);
    while let [first, after @ ..] = rest {
        rest = after;
        match (first, after) {
            (Token::Number, [Token::Scale(-2), more @ ..]) => rest = more,
            (Token::Scale(more @ 0..), _) => tens += more,
            (Token::Word(word), _) if word == "k" => tens += 3,
            (Token::Word(word), _) if word == "m" => tens += 6,
            (Token::Period(period), _) => periods.push(Unit::per(
                std::mem::take(&mut tens) + period.tens,
                period.hours,
            )),
            (Token::Word(word), _) if among(word, PREFIXES) || among(word, OTHER_BASES) => {
                return Stated::Unclear;
            }
            (Token::Word(word), _)
                if among(word, "s sec seconds min minutes")
                    && periods.is_empty()
                    && after.is_empty() =>
            {
                return Stated::Unclear;
            }
            // `MTBF / h` is how a standard writes the unit.
            (Token::Number | Token::Word(_) | Token::Per, _) if tens == 0 => {}
            (Token::Word(word), _) if word == "of" => {}
            _ => return Stated::Unclear,
        }
    }
    match (&periods[..], tens) {
        ([], 0) => Stated::Nothing,
        (&[period], 0) => Stated::Unit(period),
        _ => Stated::Unclear,
    }
}

/// The unit of time that is all of `text`.
pub fn period_alone(text: &str) -> Stated {
    let is_foreign = |token: &Token| match token {
        Token::Word(word) => !among(word, "k m"),
        token => matches!(token, Token::Number | Token::Per),
    };
    match tokens(text).iter().any(is_foreign) {
        true => Stated::Unclear,
        false => period_within(text),
    }
}

/// Whether `word` can be part of a unit.
pub fn is_unit_word(word: &str) -> bool {
    among(word, "e x in") || !matches!(word_token(word), Token::Word(_))
}

fn interpret(tokens: &[Token]) -> Stated {
    let mut units = Vec::new();
    let mut factor = 0;
    let mut rest = tokens;
    while let [first, after @ ..] = rest {
        rest = after;
        match (first, after) {
            (Token::Per, [Token::Named(_), ..]) => {}
            (Token::Per, [Token::Word(word), ..])
                if among(word, "unit part item piece pc component device") => {}
            (Token::Per, _) => {
                let mut tens = 0;
                loop {
                    match rest {
                        [Token::Scale(more @ 0..), ..] => tens += more,
                        [Token::Word(word), ..] if word == "m" => tens += 6,
                        [Token::Word(word), ..] if word == "k" => tens += 3,
                        [Token::Word(word), ..]
                            if among(word, "operating calendar device part x") => {}
                        [Token::Period(period), ..] => {
                            break units.push(Unit {
                                tens: tens + period.tens,
                                ..*period
                            });
                        }
                        _ => return Stated::Unclear,
                    }
                    rest = &rest[1..];
                }
                rest = &rest[1..];
            }
            (Token::Period(period), [Token::Inverse, Token::Scale(0), more @ ..]) => {
                units.push(*period);
                rest = more;
            }
            (Token::Named(unit), _) => units.push(*unit),
            // A confidence level, such as `60%`.
            (Token::Number, [Token::Scale(-2), more @ ..]) => rest = more,
            (Token::Scale(tens @ ..=0), _) => factor += tens,
            // Some tables head a column `rate x 10^6` and others `rate x 10^-6`, and mean the same.
            (Token::Scale(_) | Token::Period(_) | Token::Doubtful | Token::Inverse, _) => {
                return Stated::Unclear;
            }
            (Token::Word(word), _) if among(word, PREFIXES) => return Stated::Unclear,
            (Token::Number | Token::Word(_), _) => {}
        }
    }
    let scaled = |unit: Unit| Unit {
        tens: unit.tens - factor,
        is_percent: factor == -2,
        ..unit
    };
    let is_other_basis =
        |token: &Token| matches!(token, Token::Word(word) if among(word, OTHER_BASES));
    if units.is_empty() {
        let has = |list| {
            tokens
                .iter()
                .any(|token| matches!(token, Token::Word(word) if among(word, list)))
        };
        let bases = [(ANNUAL, 8760.0), ("daily", 24.0), ("hourly", 1.0)].into_iter();
        units.extend(
            bases
                .filter(|basis| has(basis.0) && !tokens.iter().any(is_other_basis))
                .map(|basis| Unit::per(0, basis.1)),
        );
    }
    match units[..] {
        [] if tokens.iter().any(is_other_basis) => Stated::Unclear,
        [] if factor == 0 => Stated::Nothing,
        [unit] if factor == 0 || !tokens.contains(&Token::Named(unit)) => {
            Stated::Unit(scaled(unit))
        }
        // `FIT (1e-9/h)` says it twice.
        [a, b] if a == scaled(b) || b == scaled(a) => {
            Stated::Unit(if a == scaled(b) { a } else { b })
        }
        _ => Stated::Unclear,
    }
}

fn word_token(word: &str) -> Token {
    let period = |hours| Token::Period(Unit::per(0, hours));
    match word {
        "per" | "pro" | "par" | "на" => Token::Per,
        "fit" | "fits" | "фит" => Token::Named(Unit::per_hours(9)),
        "fpmh" | "fpmhr" | "fpmhrs" => Token::Named(Unit::per_hours(6)),
        "fph" => Token::Named(Unit::per_hours(0)),
        "percent" => Token::Scale(-2),
        "thousand" => Token::Scale(3),
        "million" | "mio" | "mln" | "млн" => Token::Scale(6),
        "billion" => Token::Scale(9),
        "kh" | "khr" | "khrs" => Token::Period(Unit::per_hours(3)),
        "mh" | "mhr" | "mhrs" => Token::Period(Unit::per_hours(6)),
        "day" | "days" => period(24.0),
        _ if among(word, "yr yrs year years annum jahr") => period(8760.0),
        _ if among(
            word,
            "h hr hrs hour hours stunde stunden heure heures ч час часа часов",
        ) =>
        {
            period(1.0)
        }
        _ => Token::Word(word.to_owned()),
    }
}

fn tokens(text: &str) -> Vec<Token> {
    let text = lowered(text).replace("**", "^");
    let mut tokens = Vec::new();
    let mut rest = text.as_str();
    while let Some(first) = rest.chars().next() {
        let mut length = first.len_utf8();
        if let Some((token, taken)) = number_token(rest) {
            tokens.push(token);
            length = taken;
        } else if first.is_alphabetic() {
            length = rest
                .find(|c: char| !c.is_alphabetic())
                .unwrap_or(rest.len());
            tokens.push(word_token(&rest[..length]));
        } else if first == '/' {
            tokens.push(Token::Per);
        } else if first == '%' {
            tokens.push(Token::Scale(-2));
        } else if rest.starts_with("-1") && matches!(tokens.last(), Some(Token::Period(_))) {
            tokens.push(Token::Inverse);
        }
        rest = &rest[length..];
    }
    tokens
}

/// The number that `text` starts with, and its length: `1e6`, `10^-6`, `10-6`, `E-6`, `1,000,000`.
fn number_token(text: &str) -> Option<(Token, usize)> {
    if let Some((tens, length)) = text.strip_prefix('e').and_then(exponent) {
        return Some((Token::Scale(tens), 1 + length));
    }
    let bytes = text.as_bytes();
    bytes.first().filter(|byte| byte.is_ascii_digit())?;
    let mut end = 0;
    while end < bytes.len() {
        let is_group = b" '_".contains(&bytes[end]) && bytes[end + 1..].starts_with(b"000");
        let is_mark =
            b".,".contains(&bytes[end]) && bytes.get(end + 1).is_some_and(u8::is_ascii_digit);
        if !(bytes[end].is_ascii_digit() || is_group || is_mark) {
            break;
        }
        end += 1;
    }
    let (digits, rest) = text.split_at(end);
    let power = match rest.strip_prefix(['^', 'e']) {
        Some(after) => exponent(after).map(|(tens, length)| (tens, length + 1)),
        None if digits == "10" && rest.starts_with('-') => exponent(rest),
        None => None,
    };
    let is_one = |digits: &str| {
        digits
            .strip_prefix('1')
            .is_some_and(|rest| rest.bytes().all(|byte| !(b'1'..=b'9').contains(&byte)))
    };
    Some(match power {
        Some((tens, length)) if !rest.starts_with('e') && digits == "10" => {
            (Token::Scale(tens), end + length)
        }
        Some((tens, length))
            if rest.starts_with('e') && is_one(digits) && !digits.starts_with("10") =>
        {
            (Token::Scale(tens), end + length)
        }
        // `10e6` is written both for a million and for ten million.
        Some((_, length)) => (Token::Doubtful, end + length),
        None if digits == "1.0" => (Token::Scale(0), end),
        None if is_one(digits) && digits.len() < 30 => {
            (Token::Scale(digits.matches('0').count() as i32), end)
        }
        None if digits.starts_with("0.0") || digits.starts_with("0,0") => (Token::Doubtful, end),
        None => (Token::Number, end),
    })
}

/// The whole number of at most three digits that `text` starts with, and its length.
pub fn exponent(text: &str) -> Option<(i32, usize)> {
    if let Some((inside, _)) = text.strip_prefix('(').and_then(|rest| rest.split_once(')')) {
        return inside
            .parse()
            .ok()
            .filter(|_| inside.len() < 5)
            .map(|tens| (tens, inside.len() + 2));
    }
    let sign = usize::from(text.starts_with(['-', '+']));
    let digits = text[sign..].bytes().take_while(u8::is_ascii_digit).count();
    let tens = text[..sign + digits].parse().ok().filter(|_| digits <= 3)?;
    Some((tens, sign + digits))
}
