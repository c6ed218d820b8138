//! `cases`, as `if_less` inside `if_less`.

use super::build::Build;
use super::chains::is_connective;
use super::numbers::is_inside_number;
use super::pieces::{Kind, Piece, span_of};
use super::rows::joined;
use super::terms::{Read, Reader, refusal};
use super::tokens::Sign;
use crate::Span;
use crate::tree::{Expr, ExprKind};

/// The most nodes that the cases may come to. A condition with two ends needs what follows it twice.
const LARGEST: usize = 2_000;

const MAX_CASES: usize = 16;

/// One comparison: `left < right`, or with `is_negated` its opposite.
struct Test {
    left: Expr,
    right: Expr,
    is_negated: bool,
}

/// Where a line's value ends.
fn end_of_value(row: &[Piece]) -> usize {
    let ends = |&at: &usize| {
        let is_comma = row[at].is(',') && !is_inside_number(row, at);
        at > 0 && (is_comma || row[at].is(';') || row[at].is_layout() || is_connective(&row[at]))
    };
    (0..row.len()).find(ends).unwrap_or(row.len())
}

impl Reader<'_> {
    /// The value of the first line whose condition holds. Where none does, there is no value.
    pub(super) fn cases(&mut self, inside: &[Piece], span: Span) -> Read {
        let rows = inside.split(|piece| matches!(piece.kind, Kind::Break));
        let rows: Vec<&[Piece]> = rows
            .filter(|row| !row.iter().all(Piece::is_layout))
            .collect();
        if rows.is_empty() || rows.len() > MAX_CASES {
            return refusal(
                format!("cases are read if there are from 1 to {MAX_CASES}"),
                span,
            );
        }
        let (build, mut lines) = (Build(span), Vec::new());
        for row in rows {
            let (value, condition) = row.split_at(end_of_value(row));
            let value = self.whole(&joined(value.to_vec()), span)?;
            lines.push((value, self.tests(condition, span_of(row, span))?));
        }
        let (last, tests) = lines.remove(lines.len() - 1);
        if lines.iter().any(|(_, tests)| tests.is_empty()) {
            return refusal("a case before the last has no condition", span);
        }
        // The last case is taken to cover the rest, unless it has two ends or names single values.
        let mut value = last;
        if tests.len() > 1 && !self.vocabulary.is_paper {
            return refusal(
                "the last case leaves values out; add one for `otherwise`",
                span,
            );
        }
        for (then, tests) in lines.into_iter().rev() {
            let mut chosen = then;
            for Test {
                left,
                right,
                is_negated,
            } in tests.into_iter().rev()
            {
                let [yes, no] = if is_negated {
                    [value.clone(), chosen]
                } else {
                    [chosen, value.clone()]
                };
                chosen = build.call("if_less", [left, right, yes, no]);
                if chosen.nodes().nth(LARGEST).is_some() {
                    return refusal("these cases are too long to be read", span);
                }
            }
            value = chosen;
        }
        Ok(value)
    }

    /// The comparisons that must all hold. There is none for `otherwise`.
    fn tests(&mut self, condition: &[Piece], row: Span) -> Read<Vec<Test>> {
        let is_word = |piece: &Piece| piece.is_layout() || is_connective(piece);
        let is_mark = |piece: &Piece| piece.is(',') || piece.is(';') || piece.is('.');
        let first = (condition
            .iter()
            .position(|one| !is_word(one) && !is_mark(one)))
        .unwrap_or(condition.len());
        let last = (condition
            .iter()
            .rposition(|one| !one.is_layout() && !is_mark(one)))
        .map_or(first, |at| (at + 1).max(first));
        let pieces = joined(condition[first..last].to_vec());
        let signs: Vec<Sign> = pieces.iter().filter_map(Piece::relation).collect();
        let is_otherwise = |piece: &Piece| matches!(&piece.kind, Kind::Word(words) if ["otherwise", "else", "иначе", "противн", "остальн"].iter().any(|word| words.contains(word)));
        if condition.iter().any(is_otherwise) && signs.is_empty() || condition.is_empty() {
            return Ok(Vec::new());
        }
        if signs.is_empty() || signs.len() > 2 {
            return refusal("the condition of this case is not read", row);
        }
        let members = pieces.split(|piece| piece.relation().is_some());
        let members: Vec<Expr> = members
            .map(|member| self.whole(member, row))
            .collect::<Read<_>>()?;
        let (build, mut tests) = (Build(row), Vec::new());
        for (sign, pair) in signs.into_iter().zip(members.windows(2)) {
            let (a, b) = (pair[0].clone(), pair[1].clone());
            let (left, right, is_negated) = match sign {
                Sign::Less if matches!(b.kind, ExprKind::Infinity) => continue,
                Sign::Less => (a, b, false),
                Sign::Greater => (b, a, false),
                Sign::AtLeast => (a, b, true),
                Sign::AtMost => (b, a, true),
                Sign::Equal | Sign::Unequal => {
                    let gap = if b.as_count() == Some(0) {
                        a
                    } else {
                        build.less(a, b)
                    };
                    (
                        build.integer(0),
                        build.call("abs", [gap]),
                        sign == Sign::Equal,
                    )
                }
                _ => return refusal("the condition of this case is not read", row),
            };
            tests.push(Test {
                left,
                right,
                is_negated,
            });
        }
        Ok(tests)
    }
}
