//! LaTeX notation.

use super::layout::Written;
use super::text::join_terms;

const GREEK: [(&str, char); 31] = [
    ("alpha", 'α'),
    ("beta", 'β'),
    ("gamma", 'γ'),
    ("delta", 'δ'),
    ("epsilon", 'ε'),
    ("zeta", 'ζ'),
    ("eta", 'η'),
    ("theta", 'θ'),
    ("iota", 'ι'),
    ("kappa", 'κ'),
    ("lambda", 'λ'),
    ("mu", 'μ'),
    ("nu", 'ν'),
    ("xi", 'ξ'),
    ("pi", 'π'),
    ("rho", 'ρ'),
    ("sigma", 'σ'),
    ("tau", 'τ'),
    ("phi", 'φ'),
    ("chi", 'χ'),
    ("psi", 'ψ'),
    ("omega", 'ω'),
    ("Gamma", 'Γ'),
    ("Delta", 'Δ'),
    ("Theta", 'Θ'),
    ("Lambda", 'Λ'),
    ("Pi", 'Π'),
    ("Sigma", 'Σ'),
    ("Phi", 'Φ'),
    ("Psi", 'Ψ'),
    ("Omega", 'Ω'),
];

/// A name in LaTeX: `lambda_2` and `λ2` become `\lambda_{2}`. No character of it can act as markup.
pub fn latex_name(name: &str) -> String {
    let letter = |word: &str| {
        let greek = GREEK
            .iter()
            .find(|(spelled, letter)| word == *spelled || word.chars().eq([*letter]));
        let latin = word.len() == 1 && word.chars().all(|c| c.is_ascii_alphabetic());
        greek
            .map(|(spelled, _)| format!("\\{spelled}"))
            .or_else(|| latin.then(|| word.to_owned()))
    };
    let upright = |word: &str| {
        let safe: String = word
            .chars()
            .filter(|c| c.is_alphanumeric() || matches!(c, '_' | '.' | ' '))
            .collect();
        format!("\\text{{{}}}", safe.replace('_', "\\_"))
    };
    let digits_from = name.trim_end_matches(|c: char| c.is_ascii_digit()).len();
    let (head, tail) = name
        .split_once('_')
        .unwrap_or_else(|| name.split_at(digits_from));
    match letter(head) {
        Some(head) if tail.is_empty() && !name.ends_with('_') => head,
        Some(head) if !tail.is_empty() && tail.chars().all(|c| c.is_ascii_digit()) => {
            format!("{head}_{{{tail}}}")
        }
        Some(head) if !tail.is_empty() => format!(
            "{head}_{{{}}}",
            letter(tail).unwrap_or_else(|| upright(tail))
        ),
        _ => upright(name),
    }
}

fn bracketed(inner: &Written, needed: bool) -> String {
    if needed {
        format!("\\left({}\\right)", write(inner))
    } else {
        write(inner)
    }
}

fn factors(factors: &[Written], under_a_line: bool) -> String {
    let alone = under_a_line && factors.len() == 1;
    let mut text = String::new();
    for factor in factors {
        let is_loose = match factor {
            Written::Sum(_) | Written::Quotient(..) => true,
            Written::Call(word, _) => factors.len() > 1 && matches!(*word, "sum" | "product"),
            _ => false,
        };
        let next = bracketed(factor, is_loose && !alone);
        if !text.is_empty() {
            let is_word =
                next.starts_with("\\text") || text.ends_with('}') && text.contains("\\text");
            text += match next.starts_with(|c: char| c.is_ascii_digit()) {
                true => " \\cdot ",
                false if is_word => " \\, ",
                false => " ",
            };
        }
        text += &next;
    }
    text
}

pub(super) fn write(written: &Written) -> String {
    match written {
        Written::Literal(text) => match text.split_once('e') {
            Some((digits, power)) => format!("{digits} \\cdot 10^{{{power}}}"),
            None => text.clone(),
        },
        Written::Name(name) => latex_name(name),
        Written::Constant("infinity") => "\\infty".to_owned(),
        Written::Constant("...") => "\\dots".to_owned(),
        Written::Constant(word) => latex_name(word),
        Written::Power(base, exponent) => {
            let is_plain = match &**base {
                Written::Literal(text) => !text.contains('e'),
                Written::Call(word, _) => {
                    !matches!(*word, "exp" | "sum" | "product" | "integral" | "factorial")
                }
                other => other.is_atom(),
            };
            format!("{}^{{{}}}", bracketed(base, !is_plain), inline(exponent))
        }
        Written::Sum(terms) => join_terms(terms, |term| {
            bracketed(term, matches!(term, Written::Sum(_)))
        }),
        Written::Quotient(above, below) if below.is_empty() => factors(above, false),
        Written::Quotient(above, below) => format!(
            "\\frac{{{}}}{{{}}}",
            factors(above, true),
            factors(below, true)
        ),
        Written::Call(word, arguments) => call(word, arguments),
    }
}

/// In an exponent a stacked fraction is too small to read.
fn inline(written: &Written) -> String {
    match written {
        Written::Quotient(above, below) if below.len() == 1 => {
            format!("{}/{}", factors(above, false), factors(below, false))
        }
        Written::Sum(terms) => join_terms(terms, |term| match term {
            Written::Sum(_) => bracketed(term, true),
            _ => inline(term),
        }),
        Written::Power(base, exponent) if matches!(**base, Written::Quotient(..)) => {
            format!("\\left({}\\right)^{{{}}}", inline(base), inline(exponent))
        }
        _ => write(written),
    }
}

fn call(word: &str, arguments: &[Written]) -> String {
    let list = || {
        format!(
            "\\left({}\\right)",
            arguments.iter().map(write).collect::<Vec<_>>().join(", ")
        )
    };
    let operand = |body: &Written| bracketed(body, matches!(body, Written::Sum(_)));
    match (word, arguments) {
        ("exp", [x]) => format!("e^{{{}}}", inline(x)),
        ("sqrt", [x]) => format!("\\sqrt{{{}}}", write(x)),
        ("abs", [x]) => format!("\\left|{}\\right|", write(x)),
        ("floor", [x]) => format!("\\left\\lfloor {} \\right\\rfloor", write(x)),
        ("ceil", [x]) => format!("\\left\\lceil {} \\right\\rceil", write(x)),
        ("factorial", [x]) => format!("{}!", bracketed(x, !x.is_atom())),
        ("binomial", [n, k]) => format!("\\binom{{{}}}{{{}}}", write(n), write(k)),
        ("item", [list, i]) => format!("{{{}}}_{{{}}}", write(list), write(i)),
        ("beta_i", [a, b, x]) => format!(
            "I_{{{}}}\\left({}, {}\\right)",
            inline(x),
            write(a),
            write(b)
        ),
        ("polygamma", [n, x]) => format!("\\psi_{{{}}}{}", write(n), bracketed(x, true)),
        ("sum" | "product", [i, lower, upper, body]) => {
            let sign = if word == "sum" { "\\sum" } else { "\\prod" };
            format!(
                "{sign}_{{{} = {}}}^{{{}}} {}",
                write(i),
                write(lower),
                write(upper),
                operand(body)
            )
        }
        ("integral", [u, lower, upper, body]) => {
            format!(
                "\\int_{{{}}}^{{{}}} {} \\, d{}",
                write(lower),
                write(upper),
                operand(body),
                write(u)
            )
        }
        ("gamma", _) => format!("\\Gamma{}", list()),
        ("ln" | "min" | "max", _) => format!("\\{word}{}", list()),
        _ => format!("\\operatorname{{{}}}{}", word.replace('_', "\\_"), list()),
    }
}
