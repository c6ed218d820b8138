//! The language's own notation.

use std::fmt;

use crate::Formula;

impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&write(self))
    }
}

fn bracketed(inner: &Formula, is_needed: bool) -> String {
    match is_needed {
        true => format!("({})", write(inner)),
        false => write(inner),
    }
}

fn write(formula: &Formula) -> String {
    let is_product = |part: &Formula| matches!(part, Formula::Quotient(..));
    let term = |term: &Formula| bracketed(term, term.is_loose());
    let factors = |factors: &[Formula]| {
        let each = factors
            .iter()
            .map(|one| bracketed(one, one.is_loose() || is_product(one)));
        each.collect::<Vec<_>>().join("*")
    };
    let atom = |part: &Formula| {
        bracketed(
            part,
            part.is_loose() || is_product(part) || matches!(part, Formula::Power(..)),
        )
    };
    let list = |items: &[Formula]| items.iter().map(write).collect::<Vec<_>>().join(", ");
    crate::deeper(|| match formula {
        Formula::Literal(text) | Formula::Name(text) | Formula::Words(text) => text.clone(),
        Formula::Latex(text) => format!("${text}$"),
        Formula::Constant(word) => (*word).to_owned(),
        Formula::Power(base, exponent) => format!("{}^{}", atom(base), atom(exponent)),
        Formula::Sum(terms) => {
            let signed = |(place, (is_negative, value)): (usize, &(bool, Formula))| {
                let sign = match (place, is_negative) {
                    (0, false) => "",
                    (0, true) => "-",
                    (_, false) => " + ",
                    (_, true) => " - ",
                };
                sign.to_owned() + &term(value)
            };
            terms.iter().enumerate().map(signed).collect()
        }
        Formula::Quotient(above, below) => match below.len() {
            0 => factors(above),
            1 if !reads_as_unit(above, &below[0]) => {
                format!("{}/{}", factors(above), factors(below))
            }
            _ => format!("{}/({})", factors(above), factors(below)),
        },
        Formula::Call(function, arguments) => match (function.as_str(), &arguments[..]) {
            ("item", [items, place]) => format!("{}[{}]", write(items), write(place)),
            _ => format!("{function}({})", list(arguments)),
        },
        Formula::Named(name, value) => format!("{name} = {}", write(value)),
        Formula::List(items) => format!("[{}]", list(items)),
        Formula::Range(ends) => format!("{} .. {}", term(&ends[0]), term(&ends[1])),
        Formula::Tolerance(parts) => format!("{} +- {}", term(&parts[0]), term(&parts[1])),
    })
}

/// In `1e-6/s` the name is the unit, even where a parameter has it. The hour is left to be one.
fn reads_as_unit(above: &[Formula], below: &Formula) -> bool {
    let name = match below {
        Formula::Power(base, _) => &**base,
        other => other,
    };
    matches!(above.last(), Some(Formula::Literal(number)) if number.contains('e'))
        && matches!(name, Formula::Name(name) if ["s", "min", "day", "yr", "FIT"].contains(&name.as_str()))
}
