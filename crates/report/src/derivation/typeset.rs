//! A derivation as mathematics, for a page or for LaTeX.

use relform_algebra::{Expr, Function};
use relform_analysis::derive::Derivation;
use relform_notation::Math;

use super::{Entry, Piece, Section, Subject, Topic};
use crate::number;

fn math(expr: Expr) -> Math {
    expr.formula().typeset()
}

/// The sections, each of which ends with the abbreviations that it uses: a page folds some sections
/// away, and paper parts them.
pub(crate) fn sections<'g>(derivation: &Derivation<'g>) -> Vec<Section<'g>> {
    let mut sections = super::sections(derivation);
    sections.retain(|section| section.topic != Topic::Abbreviations);
    for section in &mut sections {
        let lines = section
            .entries
            .iter()
            .flat_map(|entry| entry.notes.iter().chain([&entry.form]));
        let formula = |piece: &Piece<'g>| match piece {
            Piece::Formula(expr) => Some(*expr),
            _ => None,
        };
        let mut shown: Vec<Expr> = lines.flatten().filter_map(formula).collect();
        let mut used = Vec::new();
        for &(symbol, meaning) in derivation.abbreviations.iter().rev() {
            if shown.iter().any(|form| form.depends_on(symbol)) {
                shown.push(meaning);
                used.push(super::abbreviation(symbol, meaning));
            }
        }
        section.entries.extend(used.into_iter().rev());
    }
    sections
}

/// The left side, and the right side with its sign unless words stand in its place.
pub(crate) fn sides<'g>(entry: &Entry<'g>) -> (Math, Option<Math>) {
    let derivative = |quantity: &str, by: Expr<'g>| {
        let partial = |of: Math| Math::row([Math::mark('∂'), Math::space(), of]);
        partial(Math::name(quantity)).over(partial(math(by)))
    };
    let (left, sign) = match &entry.subject {
        Subject::Exact(quantity) => (Math::name(quantity), '='),
        Subject::Approximate(quantity) => (Math::name(quantity), '≈'),
        Subject::Abbreviation(symbol) => (Math::row([Math::words("where "), math(*symbol)]), '='),
        Subject::Absolute(quantity, by) => (derivative(quantity, *by), '='),
        Subject::Relative(quantity, by) => {
            let inverse = Math::number("1").over(Math::name(quantity));
            (Math::row([inverse, derivative(quantity, *by)]), '=')
        }
        Subject::Weight(group, order) => (Math::name(&format!("beta_{group}_{order}")), '='),
        Subject::Transition(from, to) => (
            Math::row([Math::name(from), Math::sign('→'), Math::name(to)]),
            ':',
        ),
    };
    let right = match entry.form[..] {
        [Piece::Formula(expr)] => Some(Math::row([Math::sign(sign), form(expr)])),
        _ => None,
    };
    (left, right)
}

/// A block that may never fail has an infinite mean life if the chance of that is above 0.
fn form(expr: Expr) -> Math {
    match expr.arguments_of(Function::IfLess) {
        Some(&[least, chance, then, otherwise])
            if least.is_zero() && then.is_infinity() && otherwise.is_zero() =>
        {
            let condition = Math::row([math(chance), Math::sign('>'), Math::number("0")]);
            Math::run([Math::row([Math::mark('∞'), Math::words(" if ")]), condition])
        }
        _ => math(expr),
    }
}

/// A sentence, with its words and each run of mathematics between them in one notation.
pub(crate) fn line<'g>(
    line: &[Piece<'g>],
    words: fn(&str) -> String,
    formula: fn(Math) -> String,
) -> String {
    let set = |piece: &Piece<'g>| match piece {
        Piece::Words(text) => Math::words(text),
        Piece::Formula(expr) => math(*expr),
        Piece::Number(value) => Math::number(&number::short(*value, 6)),
        Piece::Equals => Math::sign('='),
        Piece::AtMost => Math::sign('≤'),
    };
    let is_words = |piece: &Piece<'g>| matches!(piece, Piece::Words(_));
    let run = |run: &[Piece<'g>]| match run {
        [Piece::Words(text)] => words(text),
        _ => formula(Math::run(run.iter().map(set))),
    };
    line.chunk_by(|a, b| !is_words(a) && !is_words(b))
        .map(run)
        .collect()
}
