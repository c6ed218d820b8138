//! The language's own notation.

use super::layout::Written;

pub(super) fn write(written: &Written) -> String {
    let bracketed = |inner: &Written, needed: bool| {
        if needed {
            format!("({})", write(inner))
        } else {
            write(inner)
        }
    };
    let factors = |factors: &[Written]| {
        let each = factors.iter().map(|factor| {
            bracketed(
                factor,
                matches!(factor, Written::Sum(_) | Written::Quotient(..)),
            )
        });
        each.collect::<Vec<_>>().join("*")
    };
    match written {
        Written::Literal(text) | Written::Name(text) => text.clone(),
        Written::Constant(word) => (*word).to_owned(),
        Written::Power(base, exponent) => {
            format!(
                "{}^{}",
                bracketed(base, !base.is_atom()),
                bracketed(exponent, !exponent.is_atom())
            )
        }
        Written::Sum(terms) => join_terms(terms, |term| {
            bracketed(term, matches!(term, Written::Sum(_)))
        }),
        Written::Quotient(above, below) => match below.len() {
            0 => factors(above),
            1 if !reads_as_unit(above, &below[0]) => {
                format!("{}/{}", factors(above), factors(below))
            }
            _ => format!("{}/({})", factors(above), factors(below)),
        },
        Written::Call("item", arguments) => {
            format!("{}[{}]", write(&arguments[0]), write(&arguments[1]))
        }
        Written::Call(word, arguments) => format!(
            "{word}({})",
            arguments.iter().map(write).collect::<Vec<_>>().join(", ")
        ),
    }
}

/// Puts the signs between terms.
pub(super) fn join_terms(terms: &[(bool, Written)], write: impl Fn(&Written) -> String) -> String {
    let mut text = String::new();
    for (place, (negative, term)) in terms.iter().enumerate() {
        text += match (place, negative) {
            (0, false) => "",
            (0, true) => "-",
            (_, false) => " + ",
            (_, true) => " - ",
        };
        text += &write(term);
    }
    text
}

/// In `1e-6/s` the name is the unit, even where a parameter has it. The hour is left to be one.
fn reads_as_unit(above: &[Written], below: &Written) -> bool {
    let name = match below {
        Written::Power(base, _) => &**base,
        other => other,
    };
    matches!(above.last(), Some(Written::Literal(number)) if number.contains('e'))
        && matches!(name, Written::Name(name) if ["s", "min", "day", "yr", "FIT"].contains(&name.as_str()))
}
