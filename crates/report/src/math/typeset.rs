//! The syntax tree of an expression as a formula, with the brackets that its meaning needs.

use relform_syntax::Sources;
use relform_syntax::tree::{Expr, ExprKind, Operand};

use super::{Math, name};

/// A fraction wider than this many em would leave a printed page, so it is set on the line.
pub(super) const WIDEST: f32 = 30.0;

#[derive(Clone, Copy)]
pub(super) struct Setter<'a> {
    sources: &'a Sources,
    /// In an exponent a stacked fraction is too small to read.
    pub is_small: bool,
}

/// Whether it needs brackets as a factor.
pub(super) fn is_loose(expr: &Expr) -> bool {
    use ExprKind::*;
    matches!(expr.kind, Sum(_) | Negative(_) | Range(_) | Tolerance(_))
}

/// Whether it would take in what follows it.
fn is_open_ended(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Call(call) => matches!(&*call.name.text, "sum" | "product" | "limit" | "diff"),
        ExprKind::Product(factors) => factors.last().is_some_and(|f| is_open_ended(&f.value)),
        _ => false,
    }
}

/// Whether, straight after another factor, it would read as more digits or as a mixed number.
fn starts_with_digit(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Number(_) | ExprKind::Percent(_) => true,
        ExprKind::Power(parts) => starts_with_digit(&parts[0]),
        ExprKind::Product(factors) => starts_with_digit(&factors[0].value),
        ExprKind::Call(call) if call.name.text == "factorial" => true,
        _ => false,
    }
}

fn starts_with_minus(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Product(factors) => starts_with_minus(&factors[0].value),
        kind => matches!(kind, ExprKind::Negative(_)),
    }
}

fn is_unit(operand: &Operand) -> bool {
    matches!(operand.value.kind, ExprKind::Unit(_))
}

impl<'a> Setter<'a> {
    pub fn new(sources: &'a Sources) -> Self {
        let is_small = false;
        Setter { sources, is_small }
    }

    pub fn small(self) -> Self {
        let is_small = true;
        Setter { is_small, ..self }
    }

    fn text(self, expr: &Expr) -> &'a str {
        let text = self.sources.slice(expr.span);
        text.trim_matches(|c: char| c.is_whitespace() || "()".contains(c))
    }

    pub fn bracketed_if(self, expr: &Expr, is_needed: bool) -> Math {
        match is_needed {
            true => self.expr(expr).bracketed(),
            false => self.expr(expr),
        }
    }

    /// As the base of a power, or before a factorial's sign.
    pub fn base(self, expr: &Expr) -> Math {
        let is_plain = match &expr.kind {
            ExprKind::Number(_) => !self.text(expr).contains(['e', 'E']),
            ExprKind::Name(_) | ExprKind::Unit(_) | ExprKind::Index(_) => true,
            ExprKind::Call(call) => !super::functions::has_open_shape(&call.name.text),
            _ => false,
        };
        self.bracketed_if(expr, !is_plain)
    }

    pub fn list(self, items: impl ExactSizeIterator<Item = Math>) -> Math {
        let last = items.len().saturating_sub(1);
        let comma = |(place, item): (usize, Math)| match place < last {
            true => Math::row([item, Math::mark(","), Math::space()]),
            false => item,
        };
        Math::run(items.enumerate().map(comma))
    }

    pub fn expr(self, expr: &Expr) -> Math {
        let between = |[a, b]: &[Expr; 2], sign: &str| {
            let b = Math::row([Math::sign(sign), self.bracketed_if(b, is_loose(b))]);
            Math::run([self.expr(a), b])
        };
        match &expr.kind {
            ExprKind::Number(_) | ExprKind::Percent(_) => Math::number(self.text(expr)),
            ExprKind::Unit(_) => Math::words(self.text(expr)),
            ExprKind::Name(word) if word != "infinity" => name(word),
            ExprKind::Name(_) | ExprKind::Infinity => Math::mark("∞"),
            ExprKind::Negative(inner) => {
                let is_needed = is_loose(inner) || starts_with_minus(inner);
                Math::row([Math::mark("−"), self.bracketed_if(inner, is_needed)])
            }
            ExprKind::Sum(terms) => Math::run(terms.iter().enumerate().map(|(place, term)| {
                let value = &term.value;
                if place == 0 && !term.inverse {
                    let is_negative = matches!(value.kind, ExprKind::Negative(_));
                    let is_needed = is_loose(value) && !is_negative;
                    return self.bracketed_if(value, is_needed);
                }
                let sign = Math::sign(if term.inverse { "−" } else { "+" });
                let is_needed = is_loose(value) || starts_with_minus(value);
                Math::row([sign, self.bracketed_if(value, is_needed)])
            })),
            ExprKind::Product(factors) => self.product(factors),
            ExprKind::Power(parts) => self.base(&parts[0]).raised(self.small().expr(&parts[1])),
            ExprKind::Range(ends) => between(ends, "…"),
            ExprKind::Tolerance(parts) => between(parts, "±"),
            ExprKind::Call(call) => self.call(call),
            ExprKind::List(items) => {
                (self.list(items.iter().map(|item| self.expr(item)))).fenced("[", "]")
            }
            ExprKind::Index(parts) => self.base(&parts[0]).indexed(self.small().expr(&parts[1])),
            ExprKind::Network(_) => Math::words("network {…}"),
            ExprKind::States(_) => Math::words("states {…}"),
        }
    }

    /// Each run of factors, with the divisors straight after it, makes one fraction.
    fn product(self, operands: &[Operand]) -> Math {
        let divides = |operand: &Operand| operand.inverse && !is_unit(operand);
        let mut factors: Vec<(&Expr, &Operand)> = operands.iter().map(|o| (&o.value, o)).collect();
        let mut sign = Math::default();
        if let ExprKind::Negative(inner) = &operands[0].value.kind {
            (sign, factors[0].0) = (Math::mark("−"), inner);
        }
        let (mut groups, mut start, mut is_below) = (Vec::new(), 0, false);
        for (place, operand) in operands.iter().enumerate().filter(|(_, one)| !is_unit(one)) {
            if is_below && !operand.inverse {
                groups.push(&factors[start..place]);
                start = place;
            }
            is_below = operand.inverse;
        }
        groups.push(&factors[start..]);
        let fraction = |(place, group): (usize, &&[(&Expr, &Operand)])| {
            // A unit stays with the number that it follows.
            let count = group.iter().position(|factor| divides(factor.1));
            let (above, below) = group.split_at(count.unwrap_or(group.len()));
            let is_last = place + 1 == groups.len();
            let mut math = self.factors(above, false, is_last && below.is_empty());
            if !below.is_empty() {
                math = self.fraction(above, below, math);
            }
            let is_slashed = !math.is_tall && !below.is_empty();
            let math = if is_slashed && !is_last {
                math.bracketed()
            } else {
                math
            };
            match place {
                0 => math,
                _ if starts_with_digit(group[0].0) => Math::row([Math::sign("·"), math]),
                _ => Math::row([Math::space(), math]),
            }
        };
        Math::row([sign, Math::run(groups.iter().enumerate().map(fraction))])
    }

    fn fraction(
        self,
        above: &[(&Expr, &Operand)],
        below: &[(&Expr, &Operand)],
        on_the_line: Math,
    ) -> Math {
        let bare = |factors: &[(&Expr, &Operand)], is_below: bool| match factors {
            [(only, operand)] if !is_unit(operand) => self.expr(only),
            _ => self.factors(factors, is_below, true),
        };
        let (top, bottom) = (bare(above, false), bare(below, true));
        if !self.is_small && top.width.max(bottom.width) <= WIDEST {
            return top.over(bottom);
        }
        let bottom = match below {
            [(only, _)] if matches!(only.kind, ExprKind::Power(_)) => bottom,
            [(only, _)] => self.base(only),
            _ => bottom.bracketed(),
        };
        let mut slashed = Math::run([on_the_line, Math::row([Math::mark("/"), bottom])]);
        slashed.is_tall = false;
        slashed
    }

    /// Factors side by side. `is_final` says that nothing follows the last.
    fn factors(self, factors: &[(&Expr, &Operand)], is_below: bool, is_final: bool) -> Math {
        let one = |(place, &(expr, operand)): (usize, &(&Expr, &Operand))| {
            let is_last = is_final && place + 1 == factors.len();
            let is_quotient = matches!(&expr.kind, ExprKind::Product(inner)
                if self.is_small && inner.iter().any(|one| one.inverse && !is_unit(one)));
            let is_needed = is_loose(expr)
                || starts_with_minus(expr)
                || is_quotient
                || is_open_ended(expr) && !is_last;
            let mut math = self.bracketed_if(expr, is_needed);
            if is_unit(operand) && operand.inverse != is_below {
                math = math.raised(Math::number("-1"));
            }
            let is_word = |expr: &Expr| match &expr.kind {
                ExprKind::Name(word) => {
                    word.len() > 2 && name(word).pieces[0].starts_with("<mtext")
                }
                _ => false,
            };
            match place {
                0 => math,
                _ if !is_needed && starts_with_digit(expr) => Math::row([Math::sign("·"), math]),
                _ if is_word(expr) || is_word(factors[place - 1].0) => {
                    Math::row([Math::sign("·"), math])
                }
                _ if self.is_small && !is_unit(operand) && math.width < 1.0 => math,
                _ => Math::row([Math::space(), math]),
            }
        };
        Math::run(factors.iter().enumerate().map(one))
    }
}
