//! Numbers with decimal points or commas, powers of ten, and units.

use super::build::Build;
use super::pieces::{BRACED_COMMA, Kind, Piece};
use super::terms::{Cursor, Factor, Read, Reader, refusal};
use crate::numbers::number;
use crate::spelling::unit_spelled;
use crate::tree::{Expr, ExprKind, Unit};

fn digits(piece: &Piece) -> Option<&str> {
    match &piece.kind {
        Kind::Digits(digits) => Some(digits),
        _ => None,
    }
}

/// The digits that open `pieces`, and how many pieces they take. Blanks between digits are not printed,
/// and a thin space parts groups of three.
fn run_of_digits(pieces: &[Piece]) -> (String, usize) {
    let (mut text, mut count) = (String::new(), 0);
    while let Some(more) = pieces.get(count).and_then(digits) {
        if count > 0 && pieces[count].is_spaced && more.len() > 3 {
            break;
        }
        text += more;
        count += 1;
    }
    (text, count)
}

/// Whether the comma at this place stands inside a number.
pub(super) fn is_inside_number(pieces: &[Piece], at: usize) -> bool {
    let is_tight = |at: usize| match (
        at.checked_sub(1).and_then(|before| pieces.get(before)),
        pieces.get(at..at + 2),
    ) {
        (Some(before), Some([comma, after])) if digits(before).and(digits(after)).is_some() => {
            comma.is(BRACED_COMMA) || comma.is(',') && comma.span.end == after.span.start
        }
        _ => false,
    };
    // The commas of `1,2,3` and `1,2,\dots` part a list, and those of `1,000,000` do not.
    let is_thousands = pieces
        .get(at + 1)
        .and_then(digits)
        .is_some_and(|run| run.len() == 3);
    let goes_on =
        matches!(pieces.get(at + 2..at + 4), Some([comma, next]) if comma.is(',') && next.is('…'));
    let is_list = goes_on || is_tight(at + 2) || at >= 2 && is_tight(at - 2);
    is_tight(at) && (pieces[at].is(BRACED_COMMA) || is_thousands || !is_list)
}

/// A whole exponent with its sign, as text.
fn exponent(pieces: &[Piece]) -> Option<String> {
    let (sign, rest) = match pieces {
        [first, rest @ ..] if first.is('-') => ("-", rest),
        [first, rest @ ..] if first.is('+') => ("", rest),
        _ => ("", pieces),
    };
    let (size, count) = run_of_digits(rest);
    (count == rest.len() && count > 0).then(|| format!("{sign}{size}"))
}

/// The exponent of the power of ten that opens `pieces`, and how many pieces that takes.
fn power_of_ten(pieces: &[Piece]) -> Option<(String, usize)> {
    let (base, count) = run_of_digits(pieces);
    match &pieces.get(count)?.kind {
        Kind::Sup(inside) if base == "10" => Some((exponent(inside)?, count + 1)),
        _ => None,
    }
}

/// The unit that opens `words`, with whether it divides: `hours`, `per year`, `1/ч`, `h^{-1}`.
pub fn unit_of_words(words: &str) -> Option<(Unit, bool)> {
    let plain = words.replace(['$', '{', '}', '(', ')', '[', ']'], "");
    let plain = plain.replace("^-1", " -1").replace("⁻¹", " -1");
    let plain = plain.replace('−', "-").replace('/', " per ");
    let words = plain.split_whitespace();
    let words: Vec<&str> = words
        .map(|word| word.trim_end_matches(['.', ',', ';']))
        .collect();
    let counted = |word: &str| ["1", "f", "failure", "failures", "отк", "отказов"].contains(&word);
    match words[..] {
        [first, "per" | "в", unit, ..] if counted(first) => Some((unit_spelled(unit)?, true)),
        ["per" | "в", unit, ..] | [unit, "-1", ..] => Some((unit_spelled(unit)?, true)),
        [_, "per", ..] => None,
        [unit, ..] => Some((unit_spelled(unit)?, false)),
        [] => None,
    }
}

impl Reader<'_> {
    /// The number that comes next, if one does. `is_divisor` says that a slash stands before it.
    pub(super) fn number(
        &mut self,
        cursor: &mut Cursor<'_>,
        is_divisor: bool,
    ) -> Read<Option<Expr>> {
        let (start, all) = (cursor.here(), cursor.rest);
        let (mut text, mut at) = run_of_digits(all);
        if let Some((power, count)) = power_of_ten(all) {
            (text, at) = (format!("1e{power}"), count);
        } else {
            while at > 0 && at < all.len() && is_inside_number(all, at) && !text.contains('.') {
                let (more, count) = run_of_digits(&all[at + 1..]);
                at += 1 + count;
                let goes_on = all.get(at).is_some_and(|next| next.is('.'))
                    && all.get(at + 1).and_then(digits).is_some()
                    || at < all.len() && is_inside_number(all, at);
                let may_group = more.len() == 3 && !text.starts_with('0');
                let is_grouping = match self.vocabulary.has_decimal_commas {
                    _ if !may_group => false,
                    _ if goes_on || text.contains('_') => true,
                    Some(has_decimal_commas) => !has_decimal_commas,
                    None if more == "000" => {
                        let message = "it is ambiguous whether this comma is a decimal one";
                        return refusal(message, start.to(all[at - 1].span));
                    }
                    None => false,
                };
                text += if is_grouping { "_" } else { "." };
                text += &more;
            }
            if let Some([point, next]) = all.get(at..at + 2)
                && point.is('.')
                && digits(next).is_some()
                && !text.contains('.')
            {
                let (more, count) = run_of_digits(&all[at + 1..]);
                text = format!("{}.{more}", if at == 0 { "0" } else { &text });
                at += 1 + count;
            }
            if at == 0 {
                return Ok(None);
            }
            if let Some((power, count)) = scale(&all[at - 1..]).filter(|_| !is_divisor) {
                text = format!("{text}e{power}");
                at += count;
            }
        }
        cursor.skip(at);
        let value = number(&text, cursor.since(start).0)?;
        let kind = match cursor.take('%') {
            true => ExprKind::Percent(value),
            false => ExprKind::Number(value),
        };
        Ok(Some(cursor.since(start).node(kind)))
    }

    /// The unit that comes next, if one does and only numbers stand before it.
    pub(super) fn unit(
        &mut self,
        cursor: &mut Cursor<'_>,
        before: &[Factor],
    ) -> Read<Option<Vec<Factor>>> {
        let Some((unit, mut inverse, mut count)) = self.unit_ahead(cursor.rest) else {
            return Ok(None);
        };
        let is_number = |node: &Expr| !matches!(node.kind, ExprKind::Name(_));
        let is_upright = cursor.rest[..count].iter().any(|piece| piece.is_upright);
        // A unit after a paper's formula only says what its symbols are measured in.
        if self.vocabulary.is_paper
            && before
                .last()
                .is_some_and(|last| !last.value.nodes().all(is_number))
        {
            let is_last =
                cursor.rest[count..].iter().all(Piece::is_script) && cursor.rest[0].is_spaced;
            cursor.skip(if is_last { cursor.rest.len() } else { 0 });
            return Ok(is_last.then(Vec::new));
        }
        if !is_upright && !before.iter().all(|one| one.value.nodes().all(is_number)) {
            return Ok(None);
        }
        let (start, mut power) = (cursor.here(), 1);
        if let Some(Kind::Sup(inside)) = cursor.rest.get(count).map(|next| &next.kind) {
            let Some(written) = exponent(inside).and_then(|text| text.parse::<i16>().ok()) else {
                return Ok(None);
            };
            (inverse, power, count) = (inverse != (written < 0), written.unsigned_abs(), count + 1);
        }
        cursor.skip(count);
        let build: Build = cursor.since(start);
        let mut value = build.node(ExprKind::Unit(unit));
        if power != 1 {
            value = build.power(value, build.integer(power.into()));
        }
        // The unit of `1/5\,h` belongs to the number before it.
        let is_below = before
            .last()
            .is_some_and(|last| last.inverse && !matches!(last.value.kind, ExprKind::Unit(_)));
        Ok(Some(vec![Factor::of((inverse != is_below, value))]))
    }

    /// The unit that opens `pieces`, whether it divides, and how many pieces it takes.
    pub(super) fn unit_ahead(&self, pieces: &[Piece]) -> Option<(Unit, bool, usize)> {
        let (mut words, mut count) = (String::new(), 0);
        for (place, piece) in pieces.iter().enumerate().take(12) {
            match &piece.kind {
                Kind::Digits(one) if one == "1" && place == 0 => words += "1",
                Kind::Mark('/') if !words.contains('/') => words += "/",
                Kind::Letter(letter) => words.push(*letter),
                Kind::Word(word) => words += word,
                Kind::Fence('(' | '[', inside, _) if place == 0 => {
                    let is_set_apart = piece.is_spaced || inside.iter().any(|one| one.is_upright);
                    let (unit, inverse, count) =
                        self.unit_ahead(inside).filter(|_| is_set_apart)?;
                    return match &inside[count..] {
                        [] => Some((unit, inverse, 1)),
                        [
                            Piece {
                                kind: Kind::Sup(power),
                                ..
                            },
                        ] if exponent(power)? == "-1" => Some((unit, !inverse, 1)),
                        _ => None,
                    };
                }
                Kind::Fraction([above, below]) if place == 0 && above.len() == 1 => {
                    let (unit, _, count) = self.unit_ahead(below)?;
                    let is_unit = digits(&above[0])? == "1" && count == below.len();
                    return (is_unit && below[0].is_upright).then_some((unit, true, 1));
                }
                _ => break,
            }
            count = place + 1;
            if matches!(piece.kind, Kind::Word(_))
                && !pieces.get(count).is_some_and(|next| next.is('/'))
            {
                break;
            }
        }
        let (unit, inverse) = unit_of_words(&words)?;
        let name = words.rsplit('/').next().unwrap_or_default();
        let is_upright = pieces[..count].iter().any(|piece| piece.is_upright);
        let is_symbol = matches!(
            pieces.get(count).map(|next| &next.kind),
            Some(Kind::Sub(_) | Kind::Fence(..))
        );
        // In italics, a Latin letter is a unit only after a space. An upright `d` is a differential.
        let is_set_apart =
            is_upright || pieces[0].is_spaced || name.chars().count() > 1 || !name.is_ascii();
        let is_declared =
            self.vocabulary.find(name).is_some() && !(is_upright && self.vocabulary.is_paper);
        let is_other = ["d", "с", "min"].contains(&name) && !is_upright || name == "d";
        (is_set_apart && !is_symbol && !is_declared && !is_other).then_some((unit, inverse, count))
    }
}

/// The power of ten after the number that ends with the first of `pieces`, and how many more pieces it takes.
fn scale(pieces: &[Piece]) -> Option<(String, usize)> {
    let is_tight = |pair: &[Piece]| pair[0].span.end == pair[1].span.start;
    match pieces {
        [_, times, rest @ ..] if times.is('·') || times.is('*') || times.is_letter('x') => {
            power_of_ten(rest).map(|(power, count)| (power, count + 1))
        }
        [_, e, sign, ..] if e.is_letter('e') || e.is_letter('E') => {
            let count = if digits(sign).is_some() { 2 } else { 3 };
            let written = pieces.get(..=count)?;
            let is_bare = !pieces.get(count + 1).is_some_and(Piece::is_script);
            let power = exponent(&written[2..])?;
            (is_bare && written.windows(2).all(is_tight)).then_some((power, count))
        }
        _ => None,
    }
}
