//! The functions that have a notation of their own.

use super::build::Build;
use super::pieces::{Kind, Piece};
use super::symbols::items;
use super::terms::{Cursor, Guess, Read, Reader, ambiguous, refusal};
use super::vocabulary::Role;
use crate::tree::Expr;

/// The functions that may be written as a command, as a word, or as bare letters before a bracket.
const NAMED: [&str; 13] = [
    "exp", "erfc", "erf", "ln", "lg", "log", "lim", "min", "max", "sinh", "cosh", "tanh", "sqrt",
];

/// The function that opens `pieces`, and how many pieces its name takes.
pub(super) fn name_ahead(pieces: &[Piece]) -> Option<(&'static str, usize)> {
    let spells = |name: &str| {
        let is_spelled = |(letter, piece): (char, &Piece)| piece.is_letter(letter);
        let next = pieces.get(name.len()).map(|next| &next.kind);
        let is_clear = matches!(next, Some(Kind::Fence(..) | Kind::Fraction(_)))
            || name == "ln" && matches!(next, Some(Kind::Digits(_)));
        is_clear && name.chars().zip(pieces).all(is_spelled)
    };
    match &pieces.first()?.kind {
        Kind::Command(word) | Kind::Word(word) | Kind::Operator(word) => {
            let name = NAMED
                .into_iter()
                .find(|name| name.eq_ignore_ascii_case(word))?;
            Some((name, 1))
        }
        Kind::Letter(_) => {
            (NAMED.into_iter().find(|name| spells(name))).map(|name| (name, name.len()))
        }
        _ => None,
    }
}

impl Reader<'_> {
    /// The call that comes next, if it is of a function that needs no declaration.
    pub(super) fn function(&mut self, cursor: &mut Cursor<'_>) -> Read<Option<Expr>> {
        let Some((name, count)) = name_ahead(cursor.rest) else {
            return match self.binomial(cursor)? {
                None => self.special(cursor),
                found => Ok(found),
            };
        };
        let start = cursor.here();
        cursor.skip(count);
        let [below, above] = cursor.scripts();
        if name == "lim" {
            return self.limit(below, cursor, start).map(Some);
        }
        if below.is_some() && name != "log" {
            return refusal(
                format!("`{name}` with a subscript is not read"),
                cursor.since(start).0,
            );
        }
        if let (Some(exponent), "exp", false) = (above, name, self.starts_factor(cursor)) {
            let build = cursor.since(start);
            return Ok(Some(build.call("exp", [self.whole(exponent, build.0)?])));
        }
        let mut arguments = self.function_arguments(name, cursor)?;
        let build = cursor.since(start);
        let ln = |x| build.call("ln", [x]);
        let exps =
            |x: &Expr| [x.clone(), build.negative(x.clone())].map(|x| build.call("exp", [x]));
        let both = |x: &Expr, is_odd| {
            let [up, down] = exps(x);
            build.sum([(false, up), (is_odd, down)])
        };
        let is_small = arguments[0].nodes().nth(100).is_none();
        let value = match (name, below) {
            ("min" | "max", _) => build.call(name, arguments),
            ("lg", _) => build.over(ln(arguments.remove(0)), ln(build.integer(10))),
            ("log", Some([e])) if e.is_letter('e') => ln(arguments.remove(0)),
            ("log", Some(base)) => {
                build.over(ln(arguments.remove(0)), ln(self.whole(base, build.0)?))
            }
            ("log", None) if !self.vocabulary.is_paper => {
                return refusal(
                    "`\\log` has no base here; write `\\ln`, or `\\log_{10}`",
                    start,
                );
            }
            ("log", None) => {
                self.guesses.push(Guess::Logarithm);
                ln(arguments.remove(0))
            }
            ("sinh" | "cosh", _) if is_small => {
                build.over(both(&arguments[0], name == "sinh"), build.integer(2))
            }
            ("tanh", _) if is_small => {
                build.over(both(&arguments[0], true), both(&arguments[0], false))
            }
            ("sinh" | "cosh" | "tanh", _) => {
                return refusal("this argument is too long to be read", build.0);
            }
            _ => build.call(name, arguments),
        };
        match above {
            Some([minus, ..]) if minus.is('-') => {
                refusal("an inverse function is not read", build.0)
            }
            Some(exponent) => self.raised(value, exponent, build).map(Some),
            None => Ok(Some(value)),
        }
    }

    fn function_arguments(&mut self, name: &str, cursor: &mut Cursor<'_>) -> Read<Vec<Expr>> {
        let start = cursor.last;
        if let Some(Piece {
            kind: Kind::Fence(_, inside, Some(_)),
            span,
            ..
        }) = cursor.peek()
        {
            if matches!(name, "min" | "max") {
                cursor.skip(1);
                let runs = items(inside, inside.iter().any(|one| one.is(';')));
                return runs.into_iter().map(|run| self.whole(run, *span)).collect();
            }
            if matches!(
                cursor.rest.get(1).map(|next| &next.kind),
                Some(Kind::Sup(_))
            ) {
                let whole = start.to(cursor.rest[1].span);
                return ambiguous("whether the function or its argument is raised", whole);
            }
            let inner = &mut Cursor::new(&cursor.rest[..1], *span);
            cursor.skip(1);
            return Ok(vec![self.power(inner, false)?]);
        }
        // Braces leave no trace, so `\exp{-\lambda t}` takes the whole term after its sign.
        if name == "exp" && cursor.peek().is_some_and(|next| next.is('-')) {
            return ambiguous(
                "how far the argument of `\\exp` reaches",
                start.to(cursor.here()),
            );
        }
        let argument = self.deeper(start, |this| this.power(cursor, false))?;
        let is_parted = name_ahead(cursor.rest).is_some()
            || matches!(cursor.kind(), Some(Kind::Mark(_)))
            || cursor.peek().is_some_and(|next| next.is_spaced);
        if self.starts_factor(cursor) && !is_parted {
            let message = format!("how far the argument of `{name}` reaches");
            return ambiguous(&message, start.to(cursor.here()));
        }
        Ok(vec![argument])
    }

    /// `C_n^k`, `{}^nC_k` or `C(n, k)`.
    fn binomial(&mut self, cursor: &mut Cursor<'_>) -> Read<Option<Expr>> {
        let is_c = |piece: &Piece| piece.is_letter('C') || piece.is_letter('С');
        let start = cursor.here();
        let kinds: Vec<&Kind> = cursor
            .rest
            .iter()
            .take(4)
            .map(|piece| &piece.kind)
            .collect();
        let (n, k, count, is_ordered) = match kinds[..] {
            [Kind::Empty, Kind::Sup(n) | Kind::Sub(n), _, Kind::Sub(k)]
                if is_c(&cursor.rest[2]) =>
            {
                (&n[..], &k[..], 4, true)
            }
            [Kind::Sup(n), _, Kind::Sub(k), ..] if is_c(&cursor.rest[1]) => {
                (&n[..], &k[..], 3, true)
            }
            [_, Kind::Sub(n), Kind::Sup(k), ..] | [_, Kind::Sup(k), Kind::Sub(n), ..]
                if is_c(&cursor.rest[0]) =>
            {
                (&n[..], &k[..], 3, false)
            }
            [_, Kind::Fence('(', inside, Some(')')), ..] if is_c(&cursor.rest[0]) => {
                match items(inside, false)[..] {
                    [n, k]
                        if self.is_count_like(n) && self.is_count_like(k) && self.is_free("C") =>
                    {
                        (n, k, 2, true)
                    }
                    _ => return Ok(None),
                }
            }
            _ => return Ok(None),
        };
        // `C_1^2` may be the square of a cost.
        let own = |piece: &Piece| match &piece.kind {
            Kind::Digits(text) => text.clone(),
            Kind::Letter(letter) => letter.to_string(),
            _ => "?".to_owned(),
        };
        let name = format!("C_{}", n.iter().map(own).collect::<String>());
        let is_symbol = !is_ordered && self.vocabulary.find(&name).is_some();
        if is_symbol
            || self.vocabulary.is_paper && !(self.is_count_like(n) && self.is_count_like(k))
        {
            return Ok(None);
        }
        cursor.skip(count);
        let build = cursor.since(start);
        let [n, k] = [self.whole(n, build.0)?, self.whole(k, build.0)?];
        let is_total = |expr: &Expr| expr.mentions("n") || expr.mentions("N");
        let is_index = |expr: &Expr| self.indices.iter().any(|index| expr.mentions(index));
        // Russian and French texts put the total below, and others above.
        let is_exchanged = !is_ordered
            && match (n.as_count(), k.as_count()) {
                (Some(below), Some(above)) => below < above,
                _ if matches!(k.as_name(), Some("n" | "N")) && !is_total(&n) => {
                    let is_sure = is_index(&n) && n.as_name().is_some() || n.as_name() == Some("k");
                    if !is_sure {
                        return refusal(
                            "it is ambiguous which script of this `C` is the total",
                            build.0,
                        );
                    }
                    true
                }
                _ => false,
            };
        Ok(Some(build.call(
            "binomial",
            if is_exchanged { [k, n] } else { [n, k] },
        )))
    }

    fn is_count_like(&self, pieces: &[Piece]) -> bool {
        let is_part = |piece: &Piece| match &piece.kind {
            Kind::Letter(letter) => "abdhijklmnrsxzJKLMNν".contains(*letter) && !piece.is_upright,
            Kind::Digits(_) | Kind::Mark('+' | '-') | Kind::Sub(_) => true,
            _ => false,
        };
        !pieces.is_empty() && pieces.iter().all(is_part)
    }

    /// Whether nothing is declared under a name, or in a paper only a function that it may not define.
    fn is_free(&self, name: &str) -> bool {
        let meaning = self.vocabulary.find(name);
        meaning
            .is_none_or(|one| !self.vocabulary.is_paper && one.is(Role::Value) && name == "Gamma")
    }

    /// `\Gamma(x)`, `\Gamma(a, x)`, `\gamma(a, x)`, `\Phi(x)`, `I_x(a, b)` and `\psi_n(x)`.
    fn special(&mut self, cursor: &mut Cursor<'_>) -> Read<Option<Expr>> {
        let (start, all) = (cursor.here(), cursor.rest);
        let Some(Kind::Letter(letter @ ('Γ' | 'Г' | 'γ' | 'Φ' | 'Ф' | 'I' | 'ψ'))) = cursor.kind()
        else {
            return Ok(None);
        };
        let (below, above, at) = match all.get(1).map(|next| &next.kind) {
            Some(Kind::Sub(below)) => (Some(below), None, 2),
            Some(Kind::Sup(above)) if matches!(letter, 'Γ' | 'Г') => (None, Some(above), 2),
            _ => (None, None, 1),
        };
        let Some(Kind::Fence('(' | '[', inside, Some(_))) = all.get(at).map(|next| &next.kind)
        else {
            return Ok(None);
        };
        let runs = items(inside, self.vocabulary.has_decimal_commas == Some(true));
        let function = match (letter, below.is_some(), runs.len()) {
            ('Γ' | 'Г', false, 1) => "gamma",
            ('Γ' | 'Г', false, 2) => "gamma_q",
            ('γ', false, 2) => "gamma_p",
            ('Φ' | 'Ф', false, 1) => "normal_cdf",
            ('I', true, 2) => "beta_i",
            ('ψ', true, 1) => "polygamma",
            _ => return Ok(None),
        };
        if !self.is_free(relform_notation::greek_name(*letter).unwrap_or(&letter.to_string())) {
            return Ok(None);
        }
        if function != "gamma" {
            self.guesses.push(Guess::SpecialFunction);
        }
        cursor.skip(at + 1);
        let build: Build = cursor.since(start);
        let mut arguments: Vec<Expr> =
            (runs.into_iter().map(|run| self.whole(run, build.0))).collect::<Read<_>>()?;
        if let Some(below) = below {
            let place = if function == "beta_i" { 2 } else { 0 };
            arguments.insert(place, self.whole(below, build.0)?);
        }
        let first = (arguments[0].nodes().nth(100).is_none()).then(|| arguments[0].clone());
        let value = match (function, first) {
            ("gamma_p" | "gamma_q", Some(first)) => {
                let factors = [
                    build.call("gamma", [first]),
                    build.call(function, arguments),
                ];
                build.product(factors.map(|factor| (false, factor)))
            }
            ("gamma_p" | "gamma_q", None) => {
                return refusal("this argument is too long to be read", build.0);
            }
            _ => build.call(function, arguments),
        };
        match above {
            Some(exponent) => self.raised(value, exponent, build).map(Some),
            None => Ok(Some(value)),
        }
    }
}
