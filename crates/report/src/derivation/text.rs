//! A derivation for a terminal. Each form is text of the language, with its numbers in hours or per hour.

use relform_algebra::{Expr, Rational};
use relform_analysis::derive::Derivation;
use relform_model::{Quantity, Speller, Value};
use unicode_width::UnicodeWidthStr;

use super::{Piece, Subject, sections, signature};
use crate::text::{Tone, one_line, paint};
use crate::{Style, number};

const WIDTH: usize = 110;

/// The derivation as text.
pub fn text<'g>(derivation: &Derivation<'g>, style: Style) -> String {
    let mut lines = vec![paint(
        style,
        Tone::Strong,
        &one_line(&signature(derivation)),
    )];
    lines.extend(
        derivation
            .item
            .doc
            .lines()
            .map(|line| paint(style, Tone::Faint, &one_line(line))),
    );
    let speller = speller(derivation);
    let write = |line: &[Piece<'g>], power: Option<&Rational>| write(line, speller.as_ref(), power);
    for section in sections(derivation) {
        lines.extend([
            String::new(),
            paint(style, Tone::Strong, &write(&section.title, None)),
        ]);
        lines.extend(
            section
                .lead
                .iter()
                .map(|line| format!("  {}", write(line, None))),
        );
        let labels: Vec<String> = section
            .entries
            .iter()
            .map(|entry| label(&entry.subject))
            .collect();
        let margin = labels.iter().map(|label| label.width()).max().unwrap_or(0) + 4;
        for (entry, label) in section.entries.iter().zip(labels) {
            let mut start = format!("  {label}");
            let power = speller
                .as_ref()
                .map(|speller| power(&entry.subject, derivation, speller));
            let notes = entry
                .notes
                .iter()
                .map(|note| (Tone::Faint, write(note, power.as_ref())));
            for (tone, line) in [(Tone::Normal, write(&entry.form, power.as_ref()))]
                .into_iter()
                .chain(notes)
            {
                for row in wrap(&line, WIDTH.saturating_sub(margin).max(40)) {
                    let gap = " ".repeat(margin - start.width());
                    lines.push(format!(
                        "{}{gap}{}",
                        std::mem::take(&mut start),
                        paint(style, tone, &row)
                    ));
                }
            }
        }
    }
    lines.join("\n") + "\n"
}

fn label(subject: &Subject) -> String {
    match subject {
        Subject::Exact(name) | Subject::Approximate(name) | Subject::Absolute(name, _) => {
            (*name).to_owned()
        }
        Subject::Abbreviation(symbol) => symbol.to_string(),
        Subject::Relative(..) => "  relative".to_owned(),
        Subject::Weight(group, order) => format!("beta[{group}, {order}]"),
        Subject::Transition(from, to) => one_line(&format!("{from} -> {to}")),
    }
}

/// What puts the hours back, if the definition takes a time as a number of them.
fn speller<'g>(derivation: &Derivation<'g>) -> Option<Speller<'g>> {
    let item = &derivation.item;
    let parameters = item
        .parameters
        .iter()
        .map(|one| (one.symbol, one.kind.time_power().into()));
    let inputs = item
        .inputs
        .iter()
        .map(|one| (one.symbol, one.dimension.0.clone()));
    let quantities = derivation
        .quantities
        .iter()
        .map(|one| (one.symbol, power_of(one.name(), derivation)));
    let is_hidden = item.parameters.iter().any(|one| one.name == "h");
    let known = parameters.chain(inputs).chain(quantities);
    let speller = Speller::new(item.graph(), known, if is_hidden { "(1 h)" } else { "h" });
    speller
        .lacks_hours(derivation.quantities.first()?.exact.expr()?)
        .then_some(speller)
}

/// The power of time in the dimension of a quantity, or of the value of a formula.
fn power_of(name: &str, derivation: &Derivation) -> Rational {
    match &derivation.item.value {
        Value::Number(_, dimension) => dimension.0.clone(),
        Value::Block(_) => Quantity::named(name).map_or(0, Quantity::dimension).into(),
    }
}

fn power<'g>(
    subject: &Subject<'g>,
    derivation: &Derivation<'g>,
    speller: &Speller<'g>,
) -> Rational {
    match subject {
        Subject::Exact(name) | Subject::Approximate(name) => power_of(name, derivation),
        Subject::Absolute(name, by) => power_of(name, derivation) - speller.power(*by),
        Subject::Relative(_, by) => -speller.power(*by),
        Subject::Abbreviation(_) | Subject::Weight(..) => Rational::ZERO,
        Subject::Transition(..) => Rational::NEG_ONE,
    }
}

fn write<'g>(
    line: &[Piece<'g>],
    speller: Option<&Speller<'g>>,
    power: Option<&Rational>,
) -> String {
    // A form ends its line, and what is bounded by a number is a pure number or the time itself.
    let spelled =
        |speller: &Speller<'g>, place: usize, expr: Expr<'g>| match (line.get(place + 1), power) {
            (None, Some(power)) => speller.spell(expr, power),
            (Some(Piece::AtMost), Some(_)) if expr.as_symbol().is_none() => {
                speller.spell(expr, &Rational::ZERO)
            }
            _ => speller.spell(expr, &speller.power(expr)),
        };
    let piece = |(place, piece): (usize, &Piece<'g>)| match piece {
        Piece::Words(words) => one_line(words),
        Piece::Formula(expr) => speller.map_or_else(
            || expr.to_string(),
            |speller| spelled(speller, place, *expr),
        ),
        Piece::Number(value) => number::short(*value, 6),
        Piece::Equals => " = ".to_owned(),
        Piece::AtMost => " <= ".to_owned(),
    };
    line.iter().enumerate().map(piece).collect()
}

/// Breaks before the operator that lies in the fewest brackets, as late as fits.
fn wrap(text: &str, width: usize) -> Vec<String> {
    let (mut rows, mut rest, mut depth) = (Vec::new(), text, 0);
    loop {
        let indent = if rows.is_empty() { "" } else { "    " };
        let (room, mut level, mut best) = (width - indent.len(), depth, None::<(i32, usize, i32)>);
        for (column, (place, c)) in rest.char_indices().enumerate().take(room) {
            level += i32::from(c == '(') - i32::from(c == ')');
            let is_sum = rest[place..].starts_with(" + ") || rest[place..].starts_with(" - ");
            let cost = 2 * level + i32::from(!is_sum);
            if column > room / 3
                && (is_sum || matches!(c, '*' | '/'))
                && best.is_none_or(|(least, ..)| cost <= least)
            {
                best = Some((cost, place, level));
            }
        }
        match best.filter(|_| rest.chars().count() > room) {
            Some((_, place, level)) => {
                rows.push(format!("{indent}{}", &rest[..place]));
                (rest, depth) = (rest[place..].trim_start(), level);
            }
            None => {
                rows.push(format!("{indent}{rest}"));
                return rows;
            }
        }
    }
}
