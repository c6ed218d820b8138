//! What a user wrote as a notation tree, with its terms and factors in the order of the text.

use relform_notation::Formula;

use crate::numbers::number;
use crate::tree::{Argument, Expr, ExprKind, Operand};
use crate::{Sources, with_stack};

impl Expr {
    /// As it is written in `sources`, for any notation.
    pub fn formula(&self, sources: &Sources) -> Formula {
        let of = |expr: &Expr| with_stack(|| expr.formula(sources));
        let pair = |pair: &[Expr; 2]| pair.each_ref().map(of);
        let text = || {
            sources
                .slice(self.span)
                .trim_matches(|c: char| c.is_whitespace() || "()".contains(c))
                .to_owned()
        };
        match &self.kind {
            // In LaTeX a number may be written in many pieces.
            ExprKind::Number(value) | ExprKind::Percent(value) => {
                let is_plain = text().chars().all(|c| !"\\{},$^ ".contains(c))
                    && number(&text(), self.span).is_ok_and(|written| written == *value);
                Formula::Literal(if is_plain { text() } else { self.plain().text })
            }
            ExprKind::Unit(unit) => Formula::Words(unit.name().to_owned()),
            ExprKind::Name(name) if name != "infinity" => Formula::Name(name.clone()),
            ExprKind::Name(_) | ExprKind::Infinity => Formula::Constant("infinity"),
            ExprKind::Negative(inner) => Formula::Sum(vec![(true, of(inner))]),
            ExprKind::Sum(terms) => {
                let term = |(place, term): (usize, &Operand)| match (place, term.inverse) {
                    (0, false) => of(&term.value).signed(),
                    _ => (term.inverse, of(&term.value)),
                };
                Formula::Sum(terms.iter().enumerate().map(term).collect())
            }
            ExprKind::Product(factors) => product(factors, of),
            ExprKind::Power(parts) => {
                let [base, exponent] = pair(parts).map(Box::new);
                Formula::Power(base, exponent)
            }
            ExprKind::Range(ends) => Formula::Range(Box::new(pair(ends))),
            ExprKind::Tolerance(parts) => Formula::Tolerance(Box::new(pair(parts))),
            ExprKind::Call(call) => {
                let argument = |one: &Argument| match &one.name {
                    Some(name) => Formula::Named(name.text.clone(), Box::new(of(&one.value))),
                    None => of(&one.value),
                };
                Formula::call(
                    &call.name.text,
                    call.arguments.iter().map(argument).collect(),
                )
            }
            ExprKind::List(items) => Formula::List(items.iter().map(of).collect()),
            ExprKind::Index(parts) => Formula::call("item", pair(parts).into()),
            ExprKind::Network(_) => Formula::Words("network {…}".to_owned()),
            ExprKind::States(_) => Formula::Words("states {…}".to_owned()),
        }
    }
}

/// Each run of factors, with the divisors straight after it, makes one fraction.
fn product(operands: &[Operand], of: impl Fn(&Expr) -> Formula) -> Formula {
    let (is_negative, first) = of(&operands[0].value).signed();
    let (mut fractions, mut above, mut below) = (Vec::new(), vec![first], Vec::new());
    for Operand { inverse, value } in &operands[1..] {
        let (mut factor, mut is_below) = (of(value), *inverse);
        if matches!(value.kind, ExprKind::Unit(_)) {
            // A unit stays with the number that it follows.
            is_below = !below.is_empty();
            if is_below != *inverse {
                let minus_one = Formula::Sum(vec![(true, Formula::Literal("1".to_owned()))]);
                factor = Formula::Power(Box::new(factor), Box::new(minus_one));
            }
        }
        if !is_below && !below.is_empty() {
            fractions.push(Formula::Quotient(
                std::mem::take(&mut above),
                std::mem::take(&mut below),
            ));
        }
        if is_below { &mut below } else { &mut above }.push(factor);
    }
    let whole = match (fractions.is_empty(), below.is_empty()) {
        (true, _) => Formula::Quotient(above, below),
        (false, true) => Formula::Quotient([fractions, above].concat(), below),
        (false, false) => {
            fractions.push(Formula::Quotient(above, below));
            Formula::Quotient(fractions, Vec::new())
        }
    };
    match is_negative {
        true => Formula::Sum(vec![(true, whole)]),
        false => whole,
    }
}
