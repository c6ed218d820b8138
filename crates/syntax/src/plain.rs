//! A tree as text of the language, with the way back from that text to where the tree came from.

use std::fmt;
use std::ops::Range;

use crate::tree::{Expr, ExprKind, Number, Operand, Unit};
use crate::{Span, with_stack};

/// An expression in the language's own notation, however it was written.
#[derive(Clone, Debug, Default)]
pub struct Plain {
    /// The text.
    pub text: String,
    /// The stretch of the text that each node and each sign takes, with its own place.
    places: Vec<(Range<usize>, Span)>,
}

/// How tightly a place holds what stands in it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Any,
    Sum,
    Negative,
    Product,
    Power,
    Atom,
}

impl Expr {
    /// In the language's own notation. A network or a state graph is left out.
    pub fn plain(&self) -> Plain {
        let mut plain = Plain::default();
        plain.write(self, Level::Any);
        plain
    }
}

/// With every digit that it was written with.
impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let count = self.digits.len() as i32;
        let (whole, power) = match self.exponent {
            exponent if exponent <= 0 && -exponent < count => (count + exponent, 0),
            exponent => (1, exponent + count - 1),
        };
        let (before, after) = self.digits.split_at(whole as usize);
        let point = if after.is_empty() { "" } else { "." };
        write!(f, "{before}{point}{after}")?;
        match power {
            0 => Ok(()),
            _ => write!(f, "e{power}"),
        }
    }
}

fn level(expr: &Expr) -> Level {
    match &expr.kind {
        ExprKind::Range(_) | ExprKind::Tolerance(_) => Level::Any,
        ExprKind::Sum(_) => Level::Sum,
        ExprKind::Negative(_) => Level::Negative,
        ExprKind::Product(factors) if level(&factors[0].value) == Level::Negative => {
            Level::Negative
        }
        ExprKind::Product(_) => Level::Product,
        ExprKind::Power(_) => Level::Power,
        _ => Level::Atom,
    }
}

impl Plain {
    /// The innermost node or sign that holds a stretch of the text: its own stretch, and where it came from.
    pub fn origin(&self, range: &Range<usize>) -> Option<(Range<usize>, Span)> {
        self.around(range).into_iter().next()
    }

    /// All that hold it, the innermost first.
    pub fn around(&self, range: &Range<usize>) -> Vec<(Range<usize>, Span)> {
        let holds =
            |(own, _): &&(Range<usize>, Span)| own.start <= range.start && range.end <= own.end;
        let mut found: Vec<_> = self.places.iter().filter(holds).cloned().collect();
        found.sort_by_key(|(own, _)| own.len());
        found
    }

    fn write(&mut self, expr: &Expr, least: Level) {
        let (start, is_bracketed) = (self.text.len(), level(expr) < least);
        self.text += if is_bracketed { "(" } else { "" };
        with_stack(|| self.inside(expr));
        self.text += if is_bracketed { ")" } else { "" };
        self.places.push((start..self.text.len(), expr.span));
    }

    fn inside(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Number(number) => self.text += &number.to_string(),
            ExprKind::Percent(number) => self.text += &format!("{number}%"),
            ExprKind::Unit(unit) => self.text += unit.name(),
            ExprKind::Name(name) => self.text += name,
            ExprKind::Infinity => self.text += "infinity",
            ExprKind::Negative(inner) => {
                self.text += "-";
                self.write(inner, Level::Product);
            }
            ExprKind::Sum(terms) => {
                self.write(&terms[0].value, Level::Negative);
                for pair in terms.windows(2) {
                    let (sign, at) = (if pair[1].inverse { " - " } else { " + " }, self.text.len());
                    let (before, after) = (pair[0].value.span, pair[1].value.span);
                    if before.file == after.file && before.end < after.start {
                        let gap = Span::new(after.file, before.end as usize..after.start as usize);
                        self.places.push((at..at + sign.len(), gap));
                    }
                    self.text += sign;
                    self.write(&pair[1].value, Level::Product);
                }
            }
            ExprKind::Product(factors) => self.product(factors),
            ExprKind::Power(pair) => {
                self.write(&pair[0], Level::Atom);
                self.text += "^";
                self.write(&pair[1], Level::Atom);
            }
            ExprKind::Range(pair) | ExprKind::Tolerance(pair) => {
                self.write(&pair[0], Level::Sum);
                self.text += if matches!(expr.kind, ExprKind::Range(_)) {
                    " .. "
                } else {
                    " +- "
                };
                self.write(&pair[1], Level::Sum);
            }
            ExprKind::Call(call) => {
                self.text += &format!("{}(", call.name.text);
                for (place, argument) in call.arguments.iter().enumerate() {
                    self.text += if place == 0 { "" } else { ", " };
                    self.text
                        .extend(argument.name.iter().map(|name| format!("{} = ", name.text)));
                    self.write(&argument.value, Level::Any);
                }
                self.text += ")";
            }
            ExprKind::List(items) => {
                self.text += "[";
                for (place, item) in items.iter().enumerate() {
                    self.text += if place == 0 { "" } else { ", " };
                    self.write(item, Level::Any);
                }
                self.text += "]";
            }
            ExprKind::Index(pair) => {
                self.write(&pair[0], Level::Atom);
                self.text += "[";
                self.write(&pair[1], Level::Any);
                self.text += "]";
            }
            ExprKind::Network(_) => self.text += "network {…}",
            ExprKind::States(_) => self.text += "states {…}",
        }
    }

    fn product(&mut self, factors: &[Operand]) {
        self.write(&factors[0].value, Level::Negative);
        for pair in factors.windows(2) {
            let (before, Operand { inverse, value }) = (&pair[0], &pair[1]);
            let follows_number =
                matches!(before.value.kind, ExprKind::Number(_)) && !before.inverse;
            let base = match &value.kind {
                ExprKind::Power(pair) => &pair[0],
                _ => value,
            };
            // After a number and a slash, a user's own `s` would be read as the second.
            let is_mistakable = base.as_name().and_then(Unit::named).is_some()
                && self.text.ends_with(|last: char| last.is_ascii_digit());
            match (inverse, &value.kind) {
                (true, _) if is_mistakable => {
                    self.text += "/(";
                    self.write(value, Level::Any);
                    self.text += ")";
                    continue;
                }
                (true, _) => self.text += "/",
                (false, ExprKind::Unit(_)) if follows_number => self.text += " ",
                (false, _) => self.text += "*",
            }
            self.write(
                value,
                if *inverse {
                    Level::Power
                } else {
                    Level::Product
                },
            );
        }
    }
}
