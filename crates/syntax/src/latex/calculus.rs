//! Sums and products over an index, integrals, limits, derivatives, and the bar that puts a value in.

use super::build::Build;
use super::pieces::{Kind, Piece, span_of};
use super::symbols::items;
use super::terms::{Cursor, Factor, Guess, Read, Reader, refusal, unexpected};
use super::tokens::Sign;
use crate::Span;
use crate::tree::{Expr, ExprKind};

/// The most nodes of an expression that a notation makes two copies of.
const LONGEST_COPY: usize = 500;

/// The highest order of a derivative.
const MAX_ORDER: usize = 8;

fn is_d(piece: &Piece) -> bool {
    piece.is_letter('d') || piece.is('∂')
}

/// What follows the `d`, if `pieces` open with a differential such as `dt` or `\mathrm{d}\tau`.
pub(super) fn differential(pieces: &[Piece]) -> Option<Vec<Piece>> {
    let (first, rest) = pieces.split_first()?;
    let mut after = Vec::new();
    match (&first.kind, rest.first().map(|next| &next.kind)) {
        (Kind::Word(word), _) if word.len() == 2 && word.starts_with('d') => after.push(Piece {
            kind: Kind::Letter(word.chars().next_back()?),
            ..first.clone()
        }),
        (_, Some(Kind::Letter(_))) if is_d(first) => after.push(rest[0].clone()),
        (_, Some(Kind::Fence('(', inside, Some(')')))) if is_d(first) && inside.len() == 1 => {
            after.push(Piece {
                span: rest[0].span,
                ..inside[0].clone()
            });
        }
        _ => return None,
    }
    Some(after)
}

/// How many pieces the `d` and the letter of a differential take.
fn length_of_differential(pieces: &[Piece]) -> usize {
    if is_d(&pieces[0]) { 2 } else { 1 }
}

/// The two sides of the one relation in `pieces`.
fn sides(pieces: &[Piece], sign: Sign) -> Option<[&[Piece]; 2]> {
    let at = pieces
        .iter()
        .position(|piece| piece.relation() == Some(sign))?;
    Some([&pieces[..at], &pieces[at + 1..]])
}

fn order_of(pieces: &[Piece]) -> Option<usize> {
    match pieces {
        [
            Piece {
                kind: Kind::Digits(order),
                ..
            },
        ] => order
            .parse()
            .ok()
            .filter(|order| (1..=MAX_ORDER).contains(order)),
        _ => None,
    }
}

impl Reader<'_> {
    fn lone_variable(&mut self, pieces: &[Piece], span: Span) -> Read<String> {
        let cursor = &mut Cursor::new(pieces, span);
        let name = self.variable(cursor)?;
        cursor.peek().map_or(Ok(name), unexpected)
    }

    /// A sum or a product, and the factors after it that lie outside it.
    pub(super) fn iterated(&mut self, cursor: &mut Cursor<'_>) -> Read<Vec<Factor>> {
        let (start, is_sum) = (cursor.here(), cursor.take('∑'));
        cursor.skip(usize::from(!is_sum));
        let [below, above] = cursor.scripts();
        let head = cursor.since(start);
        let function = if is_sum { "sum" } else { "product" };
        let no_ends = || {
            refusal(
                format!("this {function} does not say where its index starts and ends"),
                head.0,
            )
        };
        let Some(mut below) = below else {
            return no_ends();
        };
        let lines;
        if let [command, rest @ ..] = below
            && command.is_command("substack")
        {
            // The lines of `\substack` have been joined, and the second opens with the index again.
            let again = rest
                .iter()
                .rposition(|piece| piece.relation() == Some(Sign::Unequal));
            let comma = Piece {
                kind: Kind::Mark(','),
                ..command.clone()
            };
            let cut = again.map_or(rest.len(), |at| at.saturating_sub(1));
            lines = [&rest[..cut], &[comma], &rest[cut..]].concat();
            below = &lines;
        }
        let mut parts = items(below, false);
        parts.retain(|part| !part.is_empty());
        let Some(&range) = parts.first() else {
            return no_ends();
        };
        let (index, first, last) = match (
            sides(range, Sign::Equal),
            sides(range, Sign::AtLeast),
            sides(range, Sign::AtMost),
            above,
        ) {
            (Some([index, first]), _, _, Some(last)) => (index, first, Some(last)),
            (_, Some([index, first]), _, None) => (index, first, None),
            (_, _, Some([first, rest]), None) => match sides(rest, Sign::AtMost) {
                Some([index, last]) => (index, first, Some(last)),
                None => return no_ends(),
            },
            _ => return no_ends(),
        };
        let index = self.lone_variable(index, head.0)?;
        let first = self.whole(first, head.0)?;
        let last = last.map_or(Ok(head.node(ExprKind::Infinity)), |last| {
            self.whole(last, head.0)
        })?;
        let left_out = match (
            &parts[1..],
            parts.get(1).and_then(|part| sides(part, Sign::Unequal)),
        ) {
            ([], _) => None,
            ([_], Some([left, right])) => {
                Some(head.less(self.whole(left, head.0)?, self.whole(right, head.0)?))
            }
            _ => return refusal("this condition on the index is not read", head.0),
        };
        self.indices.push(index.clone());
        let factors = self.factors(cursor);
        self.indices.pop();
        let mut inside = factors?;
        let mut outside = Vec::new();
        if !is_sum && let Some(last) = inside.iter().rposition(|one| one.value.mentions(&index)) {
            // A sign or another large operator closes the product, if the index is not seen again.
            let closes = |one: &Factor| {
                one.is_marked && !one.inverse
                    || matches!(one.value.as_call(), Some(("sum" | "product", _)))
            };
            let end = (last + 1..inside.len()).find(|&at| closes(&inside[at]));
            if last + 1 < inside.len()
                && end.is_none_or(|end| end > last + 1 || inside[end].is_marked)
            {
                self.guesses.push(Guess::Reach);
            }
            if self.vocabulary.is_paper || end.is_some_and(|end| !inside[end].is_marked) {
                outside = inside.split_off(end.unwrap_or(inside.len()));
            }
        }
        let span = inside[0].value.span.to(inside[inside.len() - 1].value.span);
        let mut body = Build(span).product(inside.into_iter().map(|one| (one.inverse, one.value)));
        let build = Build(start.to(span));
        if let Some(gap) = left_out {
            let neutral = build.integer(i64::from(!is_sum));
            body = build.call(
                "if_less",
                [build.integer(0), build.call("abs", [gap]), body, neutral],
            );
        }
        let value = build.call(function, [head.name(&index), first, last, body]);
        outside.insert(0, Factor::of((false, value)));
        Ok(outside)
    }

    pub(super) fn integral(&mut self, cursor: &mut Cursor<'_>) -> Read {
        let start = cursor.here();
        cursor.skip(1);
        let [Some(low), Some(high)] = cursor.scripts() else {
            return refusal(
                "this integral does not have two ends",
                cursor.since(start).0,
            );
        };
        let (low, high) = (self.whole(low, start)?, self.whole(high, start)?);
        // In `\int \frac{dx}{x}` the differential is above the line.
        let stacked = cursor.peek().and_then(|piece| match &piece.kind {
            Kind::Fraction([above, below]) if differential(below).is_none() => {
                let at = (0..above.len()).find(|&at| differential(&above[at..]).is_some())?;
                Some((above, below, &piece.span, at))
            }
            _ => None,
        });
        let (mut body, variable) = match stacked {
            Some((above, below, span, at)) => {
                cursor.skip(1);
                let (build, rest) = (Build(*span), &mut Cursor::new(&above[at..], *span));
                let variable = self.variable_of_integral(rest)?;
                rest.peek().map_or(Ok(()), unexpected)?;
                let top = if at == 0 {
                    build.integer(1)
                } else {
                    self.whole(&above[..at], *span)?
                };
                (build.over(top, self.whole(below, *span)?), variable)
            }
            _ => {
                let body = match differential(cursor.rest) {
                    Some(_) => Build(start).integer(1),
                    None => {
                        cursor.integrals += 1;
                        let body = self.sum_before_differential(cursor);
                        cursor.integrals -= 1;
                        body?
                    }
                };
                if differential(cursor.rest).is_none() {
                    return refusal(
                        "this integral has no differential, such as `dt`",
                        cursor.since(start).0,
                    );
                }
                (body, self.variable_of_integral(cursor)?)
            }
        };
        let build = cursor.since(start);
        // `dF(x)` is `F'(x) dx`.
        let inner = match variable.children()[..] {
            [only] if variable.as_call().is_some() => only.as_name(),
            _ => None,
        };
        let variable = match (variable.as_name(), inner) {
            (Some(name), _) => name.to_owned(),
            (_, Some(name)) => {
                let density = build.call("diff", [variable.clone(), build.name(name)]);
                body = build.product([(false, body), (false, density)]);
                name.to_owned()
            }
            _ => return refusal("the variable of this integral is not read", variable.span),
        };
        self.integrated = Some(variable.clone());
        Ok(build.call("integral", [build.name(&variable), low, high, body]))
    }

    /// The integrand, without any sign of a product that stands before the differential.
    fn sum_before_differential(&mut self, cursor: &mut Cursor<'_>) -> Read {
        let is_dotted =
            |at: &usize| cursor.rest[*at].is('·') && differential(&cursor.rest[at + 1..]).is_some();
        let ends = |at: &usize| {
            is_dotted(at) || cursor.rest[*at].is('∫') || differential(&cursor.rest[*at..]).is_some()
        };
        match (0..cursor.rest.len()).find(ends).filter(is_dotted) {
            Some(at) => {
                let body = self.whole(&cursor.rest[..at], cursor.here())?;
                cursor.skip(at + 1);
                Ok(body)
            }
            None => self.sum(cursor),
        }
    }

    /// What follows the `d` of the differential that comes next: a variable, or a function of one.
    fn variable_of_integral(&mut self, cursor: &mut Cursor<'_>) -> Read {
        let mut pieces = differential(cursor.rest).unwrap_or_default();
        cursor.skip(length_of_differential(cursor.rest));
        let is_function = matches!(pieces.first().map(|one| &one.kind), Some(Kind::Letter(letter)) if letter.is_uppercase() || *letter == 'q');
        let belongs = |one: &&Piece| matches!(one.kind, Kind::Sub(_) | Kind::Mark('\''));
        let mut more = cursor.rest.iter().take_while(belongs).count();
        more += usize::from(
            is_function
                && matches!(
                    cursor.rest.get(more).map(|one| &one.kind),
                    Some(Kind::Fence('(', ..))
                ),
        );
        pieces.extend_from_slice(&cursor.rest[..more]);
        cursor.skip(more);
        self.whole(&pieces, cursor.last)
    }

    /// A limit, from its subscript on.
    pub(super) fn limit(
        &mut self,
        below: Option<&[Piece]>,
        cursor: &mut Cursor<'_>,
        start: Span,
    ) -> Read {
        let head = cursor.since(start).0;
        let Some([variable, mut point]) = below.and_then(|below| sides(below, Sign::Tends)) else {
            return refusal("this limit does not say what tends to what", head);
        };
        // The language takes a limit at 0 from above.
        let is_plus = |piece: &Piece| {
            piece.is('+')
                || matches!(&piece.kind, Kind::Sup(inside) if inside.len() == 1 && inside[0].is('+'))
        };
        if let [zero, plus] = point
            && is_plus(plus)
            && matches!(&zero.kind, Kind::Digits(digits) if digits == "0")
        {
            point = &point[..1];
        }
        let place = (
            self.lone_variable(variable, head)?,
            self.whole(point, head)?,
        );
        let body = self.term(cursor)?;
        Ok(cursor.since(start).assigning("limit", body, vec![place]))
    }

    /// The derivative that comes next, if one does: `\frac{dP}{dt}`, `\frac{d}{dt} P` or `dP/dt`.
    pub(super) fn derivative(&mut self, cursor: &mut Cursor<'_>) -> Read<Option<Expr>> {
        let (start, all) = (cursor.here(), cursor.rest);
        let is_letter = |piece: &Piece| {
            let is_declared = !self.vocabulary.is_paper && self.vocabulary.find("d").is_some();
            piece.is_letter('d') && !piece.is_upright && is_declared
        };
        let (above, below, is_stacked) = match &all[0].kind {
            Kind::Fraction([above, below]) => (&above[..], &below[..], true),
            _ if is_d(&all[0]) && cursor.integrals == 0 => {
                let ends = |piece: &Piece| piece.is_operator() || piece.relation().is_some();
                match all
                    .iter()
                    .take(12)
                    .position(ends)
                    .filter(|&at| all[at].is('/'))
                {
                    Some(at) => (&all[..at], &all[at + 1..], false),
                    None => return Ok(None),
                }
            }
            _ => return Ok(None),
        };
        let Some((_, mut function)) = above
            .split_first()
            .filter(|(d, _)| is_d(d) && !is_letter(d))
        else {
            return Ok(None);
        };
        if differential(below).is_none() && !below.first().is_some_and(|first| first.is('∂')) {
            return Ok(None);
        }
        let mut order = 1;
        if let [
            Piece {
                kind: Kind::Sup(written),
                span,
                ..
            },
            rest @ ..,
        ] = function
        {
            let message = "the order of this derivative is no small number";
            (order, function) = (order_of(written).map_or(refusal(message, *span), Ok)?, rest);
        }
        let rest = &mut Cursor::new(below, start);
        let mut variables = Vec::new();
        while variables.len() < order {
            let (variable, times) = self.variable_of_derivative(rest)?;
            variables.extend(std::iter::repeat_n(variable, times));
        }
        if variables.len() > order {
            return refusal("this derivative has two orders", start);
        }
        cursor.skip(if is_stacked {
            1
        } else {
            all.len() - rest.rest.len()
        });
        let mut value = match function {
            [] => self.differentiated(cursor)?,
            _ => self.whole(function, start)?,
        };
        let build = cursor.since(start);
        for variable in variables {
            value = build.call("diff", [value, variable]);
        }
        // In `\frac{dP}{dt\,P}` the rest divides the derivative.
        if is_stacked && rest.peek().is_some() {
            rest.take('·');
            value = build.over(value, self.whole(rest.rest, start)?);
        }
        Ok(Some(value))
    }

    /// What `\frac{d}{dt}` acts on: a bracket or a function alone, or else the whole term.
    fn differentiated(&mut self, cursor: &mut Cursor<'_>) -> Read {
        let start = cursor.here();
        let mut factors = self
            .factors(cursor)?
            .into_iter()
            .map(|one| (one.inverse, one.value));
        if factors.len() > 1 {
            self.guesses.push(Guess::Reach);
        }
        Ok(cursor.since(start).product(&mut factors))
    }

    /// The `dx` or `\partial x^2` that comes next, and its power.
    fn variable_of_derivative(&mut self, cursor: &mut Cursor<'_>) -> Read<(Expr, usize)> {
        let start = cursor.here();
        let mut pieces = match differential(cursor.rest) {
            Some(first) => {
                cursor.skip(length_of_differential(cursor.rest));
                first
            }
            None if cursor.take('∂') => Vec::new(),
            None => return refusal("a differential is missing here", start),
        };
        let own = pieces.len();
        pieces.extend(cursor.rest.iter().take(32).cloned());
        let inner = &mut Cursor::new(&pieces, start);
        let symbol = self.named(inner)?;
        let times = symbol.exponent.map_or(Some(1), order_of);
        let Some(times) = times else {
            return refusal(
                "the order of this derivative is no small number",
                symbol.span,
            );
        };
        let is_function =
            matches!(inner.kind(), Some(Kind::Fence('(', inside, _)) if inside.len() == 1);
        let mut taken =
            pieces[..pieces.len() - inner.rest.len() + usize::from(is_function)].to_vec();
        cursor.skip(taken.len() - own);
        taken.retain(|piece| symbol.exponent.is_none() || !matches!(piece.kind, Kind::Sup(_)));
        Ok((self.whole(&taken, start)?, times))
    }

    /// `value` with the scripts of its bar, which come next.
    pub(super) fn evaluated(&mut self, value: Expr, cursor: &mut Cursor<'_>, start: Span) -> Read {
        let [
            Piece {
                kind: Kind::Sub(below),
                span,
                ..
            },
            rest @ ..,
        ] = cursor.rest
        else {
            return self.between_ends(value, cursor, start);
        };
        if rest.first().is_some_and(Piece::is_script) {
            return self.between_ends(value, cursor, start);
        }
        cursor.skip(1);
        let mut places = Vec::new();
        for item in items(below, self.vocabulary.has_decimal_commas == Some(true)) {
            let Some([name, place]) = sides(item, Sign::Equal) else {
                return refusal(
                    "this bar does not say what gets which value",
                    span_of(item, *span),
                );
            };
            places.push((self.lone_variable(name, *span)?, self.whole(place, *span)?));
        }
        // The bar may reach back over a whole sum, of which only the last factor is at hand.
        if !matches!(value.kind, ExprKind::Sum(_) | ExprKind::Product(_))
            && !matches!(value.as_call(), Some(("diff", _)))
        {
            self.guesses.push(Guess::Reach);
        }
        Ok(cursor.since(start).assigning("at", value, places))
    }

    /// `[F]_a^b`, from the scripts on.
    pub(super) fn between_ends(
        &mut self,
        value: Expr,
        cursor: &mut Cursor<'_>,
        start: Span,
    ) -> Read {
        let is_barred = cursor.last.end > value.span.end;
        let scripts = cursor.scripts();
        let build = cursor.since(start);
        let [Some(low), Some(high)] = scripts else {
            return refusal("this bar does not have two ends", build.0);
        };
        let mut variable = self.integrated.clone();
        let mut ends = Vec::new();
        for mut end in [high, low] {
            if let Some([name, place]) = sides(end, Sign::Equal) {
                (variable, end) = (Some(self.lone_variable(name, build.0)?), place);
            }
            ends.push(self.whole(end, build.0)?);
        }
        let variable = variable
            .filter(|name| value.mentions(name) && value.nodes().nth(LONGEST_COPY).is_none());
        let Some(variable) = variable else {
            return refusal(
                "it is not clear which variable goes between these ends",
                build.0,
            );
        };
        if is_barred {
            self.guesses.push(Guess::Reach);
        }
        let at = |(place, end): (usize, Expr)| {
            let function = if matches!(end.kind, ExprKind::Infinity) {
                "limit"
            } else {
                "at"
            };
            (
                place == 1,
                build.assigning(function, value.clone(), vec![(variable.clone(), end)]),
            )
        };
        Ok(build.sum(ends.into_iter().enumerate().map(at)))
    }
}
