//! A number as text of the language. The format's numbers are bare, and the language's have dimensions.

use std::ops::{Add, Div, Mul, Neg, Sub};

/// How tightly a text holds together.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Level {
    Sum,
    Product,
    Call,
    Literal,
}

/// A unit of the format that has a dimension.
#[derive(PartialEq)]
pub(super) struct Unit {
    pub name: &'static str,
    /// What follows a number in the language, and what follows a quantity to make it a number again.
    suffixes: [&'static str; 2],
    /// The power of the hour in it.
    pub power: i32,
    /// Its size in that power of the hour.
    size: f64,
}

#[rustfmt::skip]
pub(super) static UNITS: [Unit; 5] = [
    Unit { name: "hours", suffixes: ["*h", "/h"], power: 1, size: 1.0 },
    Unit { name: "hours-1", suffixes: ["/h", "*h"], power: -1, size: 1.0 },
    Unit { name: "years", suffixes: ["*yr", "/yr"], power: 1, size: 8760.0 },
    Unit { name: "years-1", suffixes: ["/yr", "*yr"], power: -1, size: 1.0 / 8760.0 },
    Unit { name: "fit", suffixes: ["*FIT", "/FIT"], power: -1, size: 1e-9 },
];

impl Unit {
    pub fn is_hourly(&self) -> bool {
        self.size == 1.0
    }
}

#[derive(Clone)]
pub(super) struct Number {
    pub text: String,
    pub level: Level,
    /// The power of the hour in the dimension of the text.
    pub power: i32,
    /// About its value in hours, if that is at hand.
    pub value: Option<f64>,
    /// Whether it depends on the mission time.
    pub is_timed: bool,
    /// Whether it is the mission time itself.
    pub is_time: bool,
    /// The unit that the model gives it.
    pub unit: Option<&'static Unit>,
    /// Whether it comes of arithmetic on a number of years or of FIT.
    pub has_lost_unit: bool,
}

impl From<f64> for Number {
    fn from(value: f64) -> Number {
        let text = match value != 0.0 && value.abs() < 1e-3 {
            true => format!("{value:e}"),
            false => format!("{:?}", value + 0.0),
        };
        Number {
            level: if value < 0.0 {
                Level::Sum
            } else {
                Level::Literal
            },
            ..Number::of(text.strip_suffix(".0").unwrap_or(&text), Some(value), &[])
        }
    }
}

impl Number {
    /// A pure number whose text needs no brackets, and that comes of these operands.
    pub fn of(text: impl Into<String>, value: Option<f64>, operands: &[&Number]) -> Number {
        Number {
            text: text.into(),
            level: Level::Call,
            power: 0,
            value,
            is_timed: operands.iter().any(|one| one.is_timed),
            is_time: false,
            unit: None,
            has_lost_unit: operands.iter().any(|one| one.has_lost_unit),
        }
    }

    pub fn time() -> Number {
        Number {
            power: 1,
            is_timed: true,
            is_time: true,
            ..Number::of("t", None, &[])
        }
    }

    /// The same number under a name.
    pub fn named(self, name: &str) -> Number {
        Number {
            text: name.to_owned(),
            level: Level::Call,
            ..self
        }
    }

    /// Whether it is written as this very number.
    pub fn is(&self, value: f64) -> bool {
        self.level == Level::Literal && self.value == Some(value)
    }

    fn within(&self, level: Level) -> String {
        match self.level < level {
            true => format!("({})", self.text),
            false => self.text.clone(),
        }
    }

    /// The text with a suffix such as `*h`, which multiplies it by `size` and by a power of the hour.
    fn scaled(self, suffix: &str, power: i32, size: f64) -> Number {
        let text = match (self.level, suffix.strip_prefix('*')) {
            (Level::Literal, Some(unit)) if !unit.contains('^') => format!("{} {unit}", self.text),
            _ => self.within(Level::Product) + suffix,
        };
        Number {
            text,
            level: Level::Product,
            power: self.power + power,
            value: self.value.map(|value| value * size),
            is_time: false,
            unit: None,
            ..self
        }
    }

    /// The number that the format computes with: so many of its unit.
    pub fn bare(self) -> Number {
        match self.unit {
            Some(unit) if !unit.is_hourly() => Number {
                has_lost_unit: true,
                ..self.scaled(unit.suffixes[1], -unit.power, 1.0 / unit.size)
            },
            _ => Number { unit: None, ..self },
        }
    }

    /// The same in hours, as a text of this dimension.
    pub fn with_power(self, power: i32) -> Number {
        let sign = if power > self.power { '*' } else { '/' };
        match power - self.power {
            0 => self,
            gap @ (1 | -1) => self.scaled(&format!("{sign}h"), gap, 1.0),
            gap => self.scaled(&format!("{sign}h^{}", gap.abs()), gap, 1.0),
        }
    }

    /// So many of a unit; or the same quantity, if it is known as one of that dimension.
    pub fn in_unit(self, unit: &'static Unit) -> Number {
        let quantity = match self.unit {
            Some(own) if own.power == unit.power => self,
            _ if self.is_time && unit.power == 1 => self,
            _ if unit.is_hourly() => self.bare().with_power(unit.power),
            _ => (self.bare().with_power(0)).scaled(unit.suffixes[0], unit.power, unit.size),
        };
        Number {
            unit: Some(unit),
            has_lost_unit: false,
            ..quantity
        }
    }

    /// Numbers in the dimension of the first that has one.
    pub fn alike<A: AsMut<[Number]>>(mut all: A) -> A {
        let mut powers = all.as_mut().iter().map(|one| one.power);
        let power = powers.find(|&power| power != 0).unwrap_or(0);
        for one in all.as_mut() {
            *one = one.clone().with_power(power);
        }
        all
    }

    /// A function of numbers of one dimension, which is also its own.
    pub fn call(name: &str, all: Vec<Number>, value: impl Fn(&[f64]) -> f64) -> Number {
        let all = Number::alike(all);
        let values: Option<Vec<f64>> = all.iter().map(|one| one.value).collect();
        let texts: Vec<&str> = all.iter().map(|one| one.text.as_str()).collect();
        let (text, operands) = (
            format!("{name}({})", texts.join(", ")),
            Vec::from_iter(&all),
        );
        Number {
            power: all[0].power,
            ..Number::of(text, values.map(|values| value(&values)), &operands)
        }
    }

    /// A function of one pure number.
    pub fn apply(self, name: &str, value: fn(f64) -> f64) -> Number {
        Number::call(name, vec![self.with_power(0)], |x| value(x[0]))
    }

    pub fn exp(self) -> Number {
        self.apply("exp", f64::exp)
    }

    pub fn pow(self, exponent: Number) -> Number {
        let operands = [self, exponent].map(|one| one.with_power(0));
        let [base, exponent] = operands.each_ref().map(|one| one.within(Level::Call));
        Number::joined(
            format!("{base}^{exponent}"),
            Level::Product,
            0,
            &operands,
            f64::powf,
        )
    }

    /// `then` where this is less than `bound`, and `otherwise` elsewhere.
    pub fn if_less(self, bound: Number, then: Number, otherwise: Number) -> Number {
        let ([a, b], [c, d]) = (
            Number::alike([self, bound]),
            Number::alike([then, otherwise]),
        );
        let is_less = a.value.zip(b.value).map(|(a, b)| a < b);
        let value = is_less.and_then(|is_less| if is_less { c.value } else { d.value });
        let text = format!("if_less({}, {}, {}, {})", a.text, b.text, c.text, d.text);
        Number {
            power: c.power,
            ..Number::of(text, value, &[&a, &b, &c, &d])
        }
    }

    fn joined(
        text: String,
        level: Level,
        power: i32,
        [a, b]: &[Number; 2],
        value: fn(f64, f64) -> f64,
    ) -> Number {
        let value = a.value.zip(b.value).map(|(a, b)| value(a, b));
        let whole = Number {
            level,
            power,
            ..Number::of(text, value, &[a, b])
        };
        // No dimension is worth more than this, and a chain of squares would have no end of them.
        if power.abs() > 2 {
            whole.with_power(0)
        } else {
            whole
        }
    }
}

impl Add for Number {
    type Output = Number;

    fn add(self, other: Number) -> Number {
        let both = Number::alike([self, other]);
        let text = format!("{} + {}", both[0].text, both[1].within(Level::Product));
        Number::joined(text, Level::Sum, both[0].power, &both, f64::add)
    }
}

impl Sub for Number {
    type Output = Number;

    fn sub(self, other: Number) -> Number {
        let both = Number::alike([self, other]);
        let text = format!("{} - {}", both[0].text, both[1].within(Level::Product));
        Number::joined(text, Level::Sum, both[0].power, &both, f64::sub)
    }
}

impl Mul for Number {
    type Output = Number;

    fn mul(self, other: Number) -> Number {
        if self.is(1.0) || other.is(1.0) {
            return if self.is(1.0) { other } else { self };
        }
        let text = format!(
            "{}*{}",
            self.within(Level::Product),
            other.within(Level::Product)
        );
        let power = self.power + other.power;
        Number::joined(text, Level::Product, power, &[self, other], f64::mul)
    }
}

impl Div for Number {
    type Output = Number;

    fn div(self, other: Number) -> Number {
        if other.is(1.0) {
            return self;
        }
        let text = format!(
            "{}/{}",
            self.within(Level::Product),
            other.within(Level::Call)
        );
        let power = self.power.saturating_sub(other.power);
        Number::joined(text, Level::Product, power, &[self, other], f64::div)
    }
}

impl Neg for Number {
    type Output = Number;

    fn neg(self) -> Number {
        let text = format!("-{}", self.within(Level::Product));
        Number {
            level: Level::Sum,
            power: self.power,
            ..Number::of(text, self.value.map(f64::neg), &[&self])
        }
    }
}
