//! Symbols with their accents and scripts, and whether a bracket after one holds its arguments.

use relform_notation::greek_name;

use super::build::Build;
use super::numbers::is_inside_number;
use super::pieces::{BRACED_COMMA, Kind, Piece};
use super::terms::{Cursor, Guess, Read, Reader, Usage, Use, refusal, unexpected};
use super::vocabulary::{BUILT_IN, Role, likeness, subscripted};
use crate::Span;
use crate::tree::{Expr, ExprKind};

/// The abbreviations of two letters that papers set in italics. Any longer run of capitals is one too.
const ABBREVIATIONS: [&str; 4] = ["DC", "TI", "PT", "RR"];

/// The most letters of a name that is written without a font of its own.
const LONGEST_WORD: usize = 24;

/// A letter as it stands in a name.
fn spelled(letter: char) -> String {
    greek_name(letter).map_or(letter.to_string(), str::to_owned)
}

/// Words as a name.
fn name_of_words(words: &str) -> String {
    let parts = words.split(|c: char| !c.is_alphanumeric());
    parts
        .filter(|part| !part.is_empty())
        .collect::<Vec<_>>()
        .join("_")
}

/// The parts of a script that is a label, such as `\phi`, `CP` and `2` of `\phi.CP,2`.
fn label(pieces: &[Piece]) -> Option<Vec<String>> {
    let mut text = String::new();
    for piece in pieces {
        match &piece.kind {
            Kind::Letter(letter) if greek_name(*letter).is_some() => {
                text += &format!(" {} ", spelled(*letter))
            }
            Kind::Letter(letter) => text.push(*letter),
            Kind::Digits(more) | Kind::Word(more) | Kind::Operator(more) => text += more,
            Kind::Command(more) if more != "substack" => text += &format!(" {more} "),
            Kind::Mark('.' | ',' | ';' | ':' | '%' | '_' | BRACED_COMMA) | Kind::Empty => {
                text.push(' ')
            }
            Kind::Mark('/') => text += "of",
            Kind::Mark('∞') => text += " inf ",
            Kind::Mark('∑') => text += " Sigma ",
            Kind::Mark('*') => text += " star ",
            Kind::Mark('\'') => text += " prime ",
            Kind::Mark('+') => text += " plus ",
            Kind::Mark('-') => text += " minus ",
            Kind::Relation(_) => text += " to ",
            Kind::Sub(inside) | Kind::Sup(inside) | Kind::Fence(_, inside, _) => {
                text += &format!(" {} ", label(inside)?.join(" "));
            }
            Kind::Accent(accent, inside) => {
                text += &format!(" {} {accent} ", label(inside)?.join(" "))
            }
            _ => return None,
        }
    }
    let name = name_of_words(&text);
    (!name.is_empty()).then(|| name.split('_').map(str::to_owned).collect())
}

/// The runs between the commas and semicolons of a list of arguments.
pub(super) fn items(pieces: &[Piece], has_decimal_commas: bool) -> Vec<&[Piece]> {
    let (mut runs, mut start) = (Vec::new(), 0);
    for (at, piece) in pieces.iter().enumerate() {
        let is_decimal = has_decimal_commas && is_inside_number(pieces, at);
        if piece.is(';') || piece.is(',') && !is_decimal {
            runs.push(&pieces[start..at]);
            start = at + 1;
        }
    }
    runs.push(&pieces[start..]);
    runs
}

/// Whether the pieces are one symbol or one number, which no product would put in brackets.
fn is_single(pieces: &[Piece]) -> bool {
    let is_numeral = |one: &Piece| {
        matches!(
            one.kind,
            Kind::Digits(_) | Kind::Mark('.' | ',' | BRACED_COMMA)
        )
    };
    let numerals = pieces.iter().take_while(|one| is_numeral(one)).count();
    match &pieces[numerals..] {
        [] => true,
        [unit] if numerals > 0 => unit.is_upright || unit.is_spaced,
        [delta, rest @ ..] if delta.is_letter('Δ') && !rest.is_empty() => is_single(rest),
        [first, rest @ ..] => {
            numerals == 0
                && matches!(
                    first.kind,
                    Kind::Letter(_) | Kind::Word(_) | Kind::Accent(..) | Kind::Mark('∞')
                )
                && rest
                    .iter()
                    .all(|one| matches!(one.kind, Kind::Sub(_) | Kind::Mark('\'')))
        }
    }
}

/// A symbol, before anything is made of what follows it.
pub(super) struct Symbol<'p> {
    pub name: String,
    /// The item that its subscript picks.
    pub index: Option<Expr>,
    pub exponent: Option<&'p [Piece]>,
    /// How many primes or dots it has.
    pub primes: usize,
    pub span: Span,
}

impl Reader<'_> {
    /// The letters that come next and make one name: a single one, or an abbreviation.
    fn word(&self, pieces: &[Piece]) -> (String, usize) {
        let (mut word, mut best, mut capitals) = (String::new(), None, 0);
        for (place, piece) in pieces.iter().enumerate().take(LONGEST_WORD) {
            let Kind::Letter(letter) = piece.kind else {
                break;
            };
            if place > 0 && (piece.is_spaced || greek_name(letter).is_some()) {
                break;
            }
            word += &spelled(letter);
            capitals += usize::from(capitals == place && letter.is_uppercase());
            // The name `R_t` must not take the two letters of `Rt`.
            let is_declared = self
                .vocabulary
                .find(&word)
                .is_some_and(|one| !one.name.contains('_'));
            let is_own = |part: &Piece| matches!(part.kind, Kind::Letter(one) if self.vocabulary.find(&spelled(one)).is_some());
            let is_product = !self.vocabulary.is_paper && pieces[..=place].iter().all(is_own);
            let is_abbreviation = self.vocabulary.is_paper
                && capitals > place
                && (place > 1 || ABBREVIATIONS.contains(&word.as_str()))
                && !best
                    .as_ref()
                    .is_some_and(|(known, count): &(String, usize)| {
                        *count > 2 && self.vocabulary.find(known).is_some()
                    });
            if place == 0 || is_declared && !is_product || is_abbreviation {
                best = Some((word.clone(), place + 1));
            }
            if greek_name(letter).is_some() {
                break;
            }
        }
        best.unwrap_or_default()
    }

    /// The symbol that comes next, with its scripts.
    pub(super) fn named<'p>(&mut self, cursor: &mut Cursor<'p>) -> Read<Symbol<'p>> {
        let (Some(piece), start) = (cursor.peek(), cursor.here()) else {
            return refusal("a symbol is missing here", cursor.last);
        };
        let before_symbol = matches!(
            cursor.rest.get(1).map(|next| &next.kind),
            Some(Kind::Letter(_) | Kind::Word(_) | Kind::Accent(..))
        );
        let mut symbol = Symbol {
            name: String::new(),
            index: None,
            exponent: None,
            primes: 0,
            span: start,
        };
        match &piece.kind {
            Kind::Letter('Δ') if before_symbol && self.is_increment(cursor) => {
                cursor.skip(1);
                symbol = self.deeper(start, |this| this.named(cursor))?;
                symbol.name = subscripted("Delta", &symbol.name);
            }
            Kind::Letter(_) => {
                let (word, count) = self.word(cursor.rest);
                symbol.name = word;
                cursor.skip(count);
            }
            Kind::Word(words) | Kind::Operator(words) => {
                symbol.name = name_of_words(words);
                let is_plain = words
                    .chars()
                    .all(|c| c.is_alphanumeric() || " _-.'".contains(c));
                if !is_plain || !symbol.name.starts_with(char::is_alphabetic) {
                    return refusal(format!("the words `{words}` are not read"), start);
                }
                cursor.skip(1);
            }
            Kind::Accent(accent, inside) => {
                let inner = &mut Cursor::new(inside, start);
                symbol = self.deeper(start, |this| this.named(inner))?;
                if inner.peek().is_some() || symbol.exponent.is_some() {
                    return refusal("an accent over more than one symbol is not read", start);
                }
                match *accent {
                    "dot" => symbol.primes += 1,
                    "ddot" => symbol.primes += 2,
                    // An accent comes before the subscript, whether or not it reaches over that.
                    _ => {
                        let (head, tail) = symbol
                            .name
                            .split_at(symbol.name.find('_').unwrap_or(symbol.name.len()));
                        symbol.name = subscripted(head, accent) + tail;
                    }
                }
                cursor.skip(1);
            }
            _ => return unexpected(piece),
        }
        self.scripts_of(&mut symbol, cursor)?;
        symbol.span = cursor.since(start).0;
        Ok(symbol)
    }

    /// Whether the `\Delta` that comes next makes one symbol with what follows it.
    fn is_increment(&self, cursor: &Cursor<'_>) -> bool {
        self.vocabulary.is_paper || self.vocabulary.find("Delta").is_none() || {
            let next = &cursor.rest[1..];
            let name = subscripted("Delta", &self.word(next).0);
            self.vocabulary.find(&name).is_some()
        }
    }

    fn scripts_of<'p>(&mut self, symbol: &mut Symbol<'p>, cursor: &mut Cursor<'p>) -> Read<()> {
        let mut marks = Vec::new();
        while let Some(piece) = cursor.peek() {
            match &piece.kind {
                Kind::Mark('\'') => symbol.primes += 1,
                Kind::Sub(inside) if symbol.index.is_none() => {
                    self.subscript(symbol, inside, piece.span)?
                }
                Kind::Sup(inside)
                    if !inside.is_empty() && inside.iter().all(|one| one.is('\'')) =>
                {
                    symbol.primes += inside.len();
                }
                Kind::Sup(inside) if symbol.exponent.is_none() => {
                    match self.raised_label(&symbol.name, inside) {
                        Some(parts) => marks.extend(parts),
                        None => symbol.exponent = Some(inside),
                    }
                }
                _ => break,
            }
            cursor.skip(1);
        }
        for mark in marks {
            symbol.name = subscripted(&symbol.name, &mark);
        }
        Ok(())
    }

    fn subscript(&mut self, symbol: &mut Symbol<'_>, inside: &[Piece], span: Span) -> Read<()> {
        let parts = label(inside);
        let whole = (parts.as_ref()).map(|parts| subscripted(&symbol.name, &parts.join("_")));
        let is_declared = |name: &String| self.vocabulary.find(name).is_some();
        let is_list = (self.vocabulary.find(&symbol.name)).is_some_and(|one| one.is(Role::List));
        if is_list && !whole.as_ref().is_some_and(is_declared) {
            symbol.index = Some(self.whole(inside, span)?);
            return Ok(());
        }
        let (Some(mut parts), Some(whole)) = (parts, whole) else {
            return refusal("this subscript is not read", span);
        };
        let is_index = |part: &str| {
            let part = likeness(part);
            (self.indices.iter()).any(|index| *index == part || index == "v" && part == "nu")
        };
        let is_arithmetic = inside.iter().any(|one| one.is('+') || one.is('-'));
        let named: Vec<usize> = (0..parts.len())
            .filter(|&at| is_index(&parts[at]))
            .collect();
        // In `P_{si}` and `\lambda_{0i}` the index is the last letter of a label.
        let ending = (parts.iter().enumerate()).find_map(|(at, part)| {
            let (cut, _) = part
                .char_indices()
                .next_back()
                .filter(|(cut, _)| *cut > 0)?;
            (is_index(&part[cut..])
                && part.chars().count() <= 3
                && relform_notation::greek_letter(part).is_none())
            .then_some((at, cut))
        });
        let build = Build(span);
        let index_name = |part: &str| match likeness(part) {
            name if self.indices.contains(&name) => name,
            _ => "v".to_owned(),
        };
        let index = match (&named[..], ending) {
            _ if !self.vocabulary.is_paper && is_declared(&whole) => None,
            ([_, ..], _) if is_arithmetic => {
                parts.clear();
                Some(self.whole(inside, span)?)
            }
            ([at], None) => Some(build.name(&index_name(&parts.remove(*at)))),
            ([], Some((at, cut))) if self.vocabulary.is_paper && !is_index(&parts[at][..cut]) => {
                Some(build.name(&index_name(&parts[at].split_off(cut))))
            }
            ([], Some(_)) if !self.vocabulary.is_paper => None,
            ([], None) => None,
            _ => return refusal("a symbol with two indices is not read", span),
        };
        symbol.name =
            (parts.iter()).fold(symbol.name.clone(), |name, part| subscripted(&name, part));
        symbol.index = index;
        Ok(())
    }

    /// The parts of a superscript that is no power, as those of `R^*`, `\lambda^{DU}` and `P^{(1)}` are not.
    fn raised_label(&self, base: &str, inside: &[Piece]) -> Option<Vec<String>> {
        let parts = label(inside).filter(|_| base != "e")?;
        let name = parts.join("_");
        let is_known = |name: &str| self.vocabulary.find(name).is_some();
        let is_letter =
            |one: &Piece| matches!(one.kind, Kind::Letter(_) | Kind::Word(_) | Kind::Mark('.'));
        let is_label = match inside {
            [only] if only.is('*') || only.is('+') || only.is('-') => true,
            _ if !self.vocabulary.is_paper => {
                !is_known(&name) && is_known(&subscripted(base, &name))
            }
            [
                Piece {
                    kind: Kind::Fence('(', inner, _),
                    ..
                },
            ] => is_single(inner),
            [only] if only.is_command("max") || only.is_command("min") => true,
            _ if !inside.iter().all(is_letter) => false,
            // A capital that counts things is a power, and so is any letter that is a number elsewhere.
            [
                Piece {
                    kind: Kind::Letter(one),
                    is_upright,
                    ..
                },
            ] if one.is_ascii() || greek_name(*one).is_some() => {
                let is_value = (self.vocabulary.find(&name)).is_some_and(|one| one.is(Role::Value));
                let is_capital = one.is_ascii_uppercase() && !"JKLMN".contains(*one);
                *is_upright && !is_value || is_capital && (!is_value || base.ends_with(*one))
            }
            _ => {
                let is_count = |one: &Piece| matches!(one.kind, Kind::Letter(letter) if is_known(&spelled(letter)) || "ijkmnt".contains(letter) || greek_name(letter).is_some());
                !inside.iter().all(is_count)
                    || inside.len() > 2 && name.is_ascii() && !name.contains('_')
            }
        };
        is_label.then_some(parts)
    }

    /// The name under which a symbol is declared, or else its own.
    pub(super) fn declared(&self, name: &str) -> String {
        (self.vocabulary.find(name))
            .map_or(name, |meaning| &meaning.name)
            .to_owned()
    }

    /// A symbol that stands alone, as the variable of a derivative does.
    pub(super) fn variable(&mut self, cursor: &mut Cursor<'_>) -> Read<String> {
        let symbol = self.named(cursor)?;
        if symbol.index.is_some() || symbol.exponent.is_some() {
            return refusal("a variable belongs here", symbol.span);
        }
        Ok(self.noted(&primed(&symbol), symbol.span, Usage::Alone))
    }

    pub(super) fn noted(&mut self, name: &str, span: Span, usage: Usage) -> String {
        self.uses.push(Use {
            name: name.to_owned(),
            span,
            usage,
        });
        self.declared(name)
    }

    /// A symbol, with its arguments if it has any.
    pub(super) fn symbol(&mut self, cursor: &mut Cursor<'_>) -> Read {
        let start = cursor.here();
        let is_operator = matches!(cursor.kind(), Some(Kind::Operator(_)));
        let mut symbol = self.named(cursor)?;
        let is_free = |name| symbol.name == name && symbol.index.is_none();
        if is_free("e") && (self.vocabulary.is_paper || self.vocabulary.find("e").is_none()) {
            let build = cursor.since(start);
            let exponent = symbol.exponent.map(|inside| self.whole(inside, build.0));
            return Ok(build.call("exp", [exponent.unwrap_or(Ok(build.integer(1)))?]));
        }
        let is_unit = cursor.peek().is_some_and(|next| next.is_spaced)
            && self.unit_ahead(cursor.rest).is_some();
        let (is_call, usage) = match cursor.kind() {
            Some(Kind::Fence(open, inside, Some(_))) if !is_free("pi") && !is_unit => {
                self.is_call(&symbol, is_operator, *open, inside)?
            }
            _ => (false, Usage::Alone),
        };
        let mut value = match cursor.peek().filter(|_| is_call) {
            Some(Piece {
                kind: Kind::Fence(_, inside, _),
                span,
                ..
            }) => {
                cursor.skip(1);
                if let (Some(Kind::Sub(late)), None) = (cursor.kind(), &symbol.index)
                    && !cursor.rest.get(1).is_some_and(Piece::is_script)
                {
                    self.subscript(&mut symbol, late, *span)?;
                    cursor.skip(1);
                }
                let arguments = self.arguments(inside, *span)?;
                // A paper's own `\gamma(t)` is not the gamma function.
                if self.vocabulary.is_paper
                    && BUILT_IN.contains(&self.declared(&symbol.name).as_str())
                {
                    symbol.name = subscripted(&symbol.name, "fn");
                }
                let name = self.noted(&symbol.name, symbol.span, usage);
                self.applied(name, &mut symbol, arguments, cursor.since(start))?
            }
            _ => {
                let build = cursor.since(start);
                let name = build.name(&self.noted(&primed(&symbol), symbol.span, usage));
                match symbol.index.take() {
                    Some(index) => build.node(ExprKind::Index(Box::new([name, index]))),
                    None => name,
                }
            }
        };
        if let Some(exponent) = symbol.exponent {
            if is_call && exponent.first().is_some_and(|first| first.is('-')) {
                return refusal("an inverse function is not read", cursor.since(start).0);
            }
            value = self.raised(value, exponent, cursor.since(start))?;
        }
        Ok(value)
    }

    pub(super) fn arguments(&mut self, inside: &[Piece], span: Span) -> Read<Vec<Expr>> {
        if let Some(bar) = inside.iter().find(|one| one.is_command("mid")) {
            return refusal("a condition among the arguments is not read", bar.span);
        }
        let runs = items(inside, self.vocabulary.has_decimal_commas == Some(true));
        runs.into_iter().map(|run| self.whole(run, span)).collect()
    }

    /// A function at its arguments. One with an index is the item of that call, and a prime is a derivative.
    fn applied(
        &mut self,
        name: String,
        symbol: &mut Symbol<'_>,
        arguments: Vec<Expr>,
        build: Build,
    ) -> Read {
        let variable = match (symbol.primes, &arguments[..]) {
            (0, _) => None,
            (1..=4, [only]) if only.as_name().is_some() => Some(only.clone()),
            _ => {
                return refusal(
                    "a prime is read only on a function of one variable",
                    build.0,
                );
            }
        };
        let is_timed = (self.vocabulary.find(&name)).is_some_and(|one| one.is(Role::Defined));
        let mut value = match &arguments[..] {
            [only] if is_timed && only.as_name() == Some("t") => build.name(&name),
            [only] if is_timed => build.assigning(
                "at",
                build.name(&name),
                vec![("t".to_owned(), only.clone())],
            ),
            _ => build.call(&name, arguments),
        };
        if let Some(index) = symbol.index.take() {
            value = build.node(ExprKind::Index(Box::new([value, index])));
        }
        for variable in std::iter::repeat_n(variable, symbol.primes).flatten() {
            value = build.call("diff", [value, variable]);
        }
        Ok(value)
    }

    /// Whether a bracket after a symbol holds its arguments, and what that shows of the symbol.
    fn is_call(
        &mut self,
        symbol: &Symbol<'_>,
        is_operator: bool,
        open: char,
        inside: &[Piece],
    ) -> Read<(bool, Usage)> {
        let meaning = self.vocabulary.find(&symbol.name);
        let is = |role| meaning.is_some_and(|one| one.is(role));
        let (is_value, is_function) = (is(Role::Value) || is(Role::List), is(Role::Function));
        let has_list = items(inside, self.vocabulary.has_decimal_commas != Some(false)).len() > 1;
        let is_time = matches!(inside, [only] if only.is_letter('t'));
        if is_operator || has_list {
            return Ok((true, Usage::Called));
        }
        if !self.vocabulary.is_paper {
            let is_call =
                open == '(' && (is_time || !is_value && !is(Role::Defined) && meaning.is_some());
            let is_free =
                meaning.is_none() && symbol.name != "t" && symbol.name.chars().count() > 1;
            let is_library = is_free
                && open == '('
                && relform_notation::greek_letter(
                    symbol.name.split('_').next().unwrap_or_default(),
                )
                .is_none();
            return Ok((is_call || is_library, Usage::Unclear));
        }
        let letter = symbol
            .name
            .trim_start_matches("Delta_")
            .split('_')
            .next()
            .unwrap_or_default();
        if open != '(' {
            // The mean `E[T]` and the probability `P\{A\}` of something are no products.
            let is_moment = ["E", "M", "D", "Var", "Pr"].contains(&letter) && !is_value;
            let is_call = is_moment || is_single(inside);
            return Ok((
                is_call,
                if is_call {
                    Usage::Called
                } else {
                    Usage::Unclear
                },
            ));
        }
        // Nothing is a function of itself, so `R(2 - R)` is a product.
        let is_own = |at: usize| {
            matches!(inside[at].kind, Kind::Letter(one) if spelled(one) == symbol.name)
                && !matches!(
                    inside.get(at + 1).map(|next| &next.kind),
                    Some(Kind::Sub(_) | Kind::Fence(..))
                )
        };
        if symbol.name == "t"
            || self.indices.contains(&symbol.name)
            || (0..inside.len()).any(is_own)
        {
            return Ok((false, Usage::Unclear));
        }
        // A number in brackets may have been put in for a letter, as in `\lambda(1000)`.
        let is_numeral = matches!(inside.first().map(|one| &one.kind), Some(Kind::Digits(_)));
        if is_single(inside) && !(is_numeral && is_value && !is_function) {
            return Ok((
                true,
                if is_numeral {
                    Usage::Unclear
                } else {
                    Usage::Called
                },
            ));
        }
        let is_usual = [
            "f", "g", "F", "G", "H", "R", "Q", "S", "P", "A", "U", "W", "E", "Var", "phi", "Phi",
            "Psi",
        ]
        .contains(&letter);
        let opens_with_time = inside.first().is_some_and(|first| first.is_letter('t'));
        let is_complement = matches!(inside, [one, minus, ..] if matches!(&one.kind, Kind::Digits(digits) if digits == "1") && (minus.is('-') || minus.is('+')));
        let (is_call, is_sure) = match (is_value, is_function) {
            (true, false) => (false, !is_single(inside)),
            (false, true) => (
                !is_complement || is_usual && symbol.exponent.is_none(),
                !is_complement || !is_usual,
            ),
            (true, true) => (
                is_usual && !is_complement,
                is_complement || !is_usual && !opens_with_time,
            ),
            (false, false) => (is_usual && !is_complement, !is_usual),
        };
        if !is_sure {
            self.guesses.push(Guess::CallOrProduct);
        }
        Ok((is_call, Usage::Unclear))
    }
}

/// The name of a symbol whose primes mark no derivative.
fn primed(symbol: &Symbol<'_>) -> String {
    symbol.name.clone() + &"_prime".repeat(symbol.primes)
}
