//! Sums, products and powers. A product needs no sign.

use super::build::Build;
use super::pieces::{Kind, Piece, span_of, too_deep};
use super::vocabulary::Vocabulary;
use crate::limits::MAX_LATEX_NESTING;
use crate::tree::{Expr, ExprKind};
use crate::{Diagnostic, Span, with_stack};

pub(super) type Read<T = Expr> = Result<T, Diagnostic>;

/// One appearance of a symbol.
#[derive(Clone, Debug)]
pub struct Use {
    /// The name as it is spelled there.
    pub name: String,
    /// The symbol with its scripts, and without any arguments.
    pub span: Span,
    /// How it stands.
    pub usage: Usage,
}

/// What an appearance of a symbol shows of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Usage {
    /// No bracket follows, so it is a number.
    Alone,
    /// Brackets follow that no product would need, so it is a function.
    Called,
    /// It stands before a bracket that may be either.
    Unclear,
}

/// A choice between two readings, of which the likelier was taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Guess {
    /// `\log` is the natural logarithm.
    Logarithm,
    /// `\Phi` is the normal law's distribution function, or a letter is the special function that it usually is.
    SpecialFunction,
    /// A bracket after a symbol holds its argument, or is a factor.
    CallOrProduct,
    /// A factor without the index is inside a product.
    Reach,
    /// Two lines with no sign between them are one product, or two formulas.
    Lines,
    /// Dots stand for terms that count up by 1.
    Dots,
}

/// A place in a run of pieces.
pub(super) struct Cursor<'p> {
    pub rest: &'p [Piece],
    /// What was taken last, or at the start the whole.
    pub last: Span,
    /// Whether the next bar closes an absolute value.
    pub in_bars: bool,
    /// How many integrals are waiting for their differential.
    pub integrals: usize,
}

impl<'p> Cursor<'p> {
    pub fn new(pieces: &'p [Piece], whole: Span) -> Cursor<'p> {
        Cursor {
            rest: pieces,
            last: whole,
            in_bars: false,
            integrals: 0,
        }
    }

    pub fn peek(&self) -> Option<&'p Piece> {
        self.rest.first()
    }

    pub fn kind(&self) -> Option<&'p Kind> {
        self.peek().map(|piece| &piece.kind)
    }

    pub fn skip(&mut self, count: usize) {
        let taken;
        (taken, self.rest) = self.rest.split_at(count.min(self.rest.len()));
        self.last = taken.last().map_or(self.last, |piece| piece.span);
    }

    pub fn take(&mut self, mark: char) -> bool {
        let is_next = self.peek().is_some_and(|piece| piece.is(mark));
        self.skip(usize::from(is_next));
        is_next
    }

    /// The next piece's place, or the last one's at the end.
    pub fn here(&self) -> Span {
        self.peek().map_or(self.last, |piece| piece.span)
    }

    /// A builder of nodes that reach from `start` through what was taken last.
    pub fn since(&self, start: Span) -> Build {
        Build(Span {
            end: self.last.end.max(start.start),
            ..start
        })
    }

    /// The subscript and the superscript that follow, in either order.
    pub fn scripts(&mut self) -> [Option<&'p [Piece]>; 2] {
        let mut found = [None, None];
        loop {
            match self.kind() {
                Some(Kind::Sub(inside)) if found[0].is_none() => found[0] = Some(&inside[..]),
                Some(Kind::Sup(inside)) if found[1].is_none() => found[1] = Some(&inside[..]),
                _ => return found,
            }
            self.skip(1);
        }
    }
}

pub(super) fn refusal<T>(message: impl Into<String>, span: Span) -> Read<T> {
    Err(Diagnostic::error(message).at(span))
}

pub(super) fn ambiguous<T>(message: &str, span: Span) -> Read<T> {
    Err(Diagnostic::error(format!("it is ambiguous {message}"))
        .at(span)
        .help("add brackets, or write `\\frac`"))
}

/// Reads runs of pieces, and gathers what it meets on the way.
pub(super) struct Reader<'v> {
    pub vocabulary: &'v Vocabulary<'v>,
    /// The indices of the sums and products around the place at hand.
    pub indices: Vec<String>,
    /// The variable of the last integral, to which `[...]_a^b` gives values.
    pub integrated: Option<String>,
    pub uses: Vec<Use>,
    pub guesses: Vec<Guess>,
    depth: usize,
}

/// A factor, with whether it divides and whether a sign stands before it.
pub(super) struct Factor {
    pub inverse: bool,
    pub is_marked: bool,
    pub value: Expr,
}

impl<'v> Reader<'v> {
    pub fn new(vocabulary: &'v Vocabulary<'v>) -> Reader<'v> {
        Reader {
            vocabulary,
            indices: Vec::new(),
            integrated: None,
            uses: Vec::new(),
            guesses: Vec::new(),
            depth: 0,
        }
    }

    /// Runs one level of the recursion.
    pub fn deeper<T>(&mut self, span: Span, work: impl FnOnce(&mut Self) -> Read<T>) -> Read<T> {
        if self.depth > 2 * MAX_LATEX_NESTING {
            return Err(too_deep(span));
        }
        self.depth += 1;
        let result = with_stack(|| work(self));
        self.depth -= 1;
        result
    }

    /// All of `pieces`, which stand in the place `around`, as one expression.
    pub fn whole(&mut self, pieces: &[Piece], around: Span) -> Read {
        if let Some(sign) = pieces.iter().find(|piece| piece.relation().is_some()) {
            let message = match self.vocabulary.is_paper {
                true => {
                    "a relation stands where a number belongs, as in the probability of an event"
                }
                false => {
                    "a relation stands where a number belongs; write each side apart, as in `$a$ == $b$`"
                }
            };
            return refusal(message, sign.span);
        }
        let cursor = &mut Cursor::new(pieces, around);
        let mut value = self.sum(cursor)?;
        if cursor.take('±') {
            let half_width = self.sum(cursor)?;
            let kind = ExprKind::Tolerance(Box::new([value, half_width]));
            value = Build(span_of(pieces, around)).node(kind);
        }
        match cursor.peek() {
            None => Ok(value),
            Some(piece) => unexpected(piece),
        }
    }

    pub fn sum(&mut self, cursor: &mut Cursor<'_>) -> Read {
        let (start, mut terms, mut dots) = (cursor.here(), Vec::new(), None);
        loop {
            let sign = cursor.here();
            let is_negative = cursor.take('-');
            if !is_negative && !cursor.take('+') && !terms.is_empty() {
                break;
            }
            if !terms.is_empty() && dots.is_none() && cursor.take('…') {
                dots = Some((terms.len(), cursor.last));
                continue;
            }
            let term = self.term(cursor)?;
            terms.push(match is_negative && terms.is_empty() {
                true => (false, cursor.since(sign).negative(term)),
                false => (is_negative, term),
            });
        }
        if let Some((at, span)) = dots {
            terms = self.fill_dots("sum", terms, at, span)?;
        }
        Ok(cursor.since(start).sum(terms))
    }

    /// A product or a quotient.
    pub fn term(&mut self, cursor: &mut Cursor<'_>) -> Read {
        let start = cursor.here();
        let factors = self.factors(cursor)?;
        let pairs = factors.into_iter().map(|one| (one.inverse, one.value));
        Ok(cursor.since(start).product(pairs))
    }

    /// The factors up to the end of the term. There is at least one, and the first does not divide.
    pub fn factors(&mut self, cursor: &mut Cursor<'_>) -> Read<Vec<Factor>> {
        let (start, mut factors, mut dots) = (cursor.here(), Vec::<Factor>::new(), None);
        loop {
            let is_first = factors.is_empty();
            let follows_slash = factors.last().is_some_and(|last| last.inverse);
            if !is_first && let Some(units) = self.unit(cursor, &factors)? {
                factors.extend(units);
                continue;
            }
            if !is_first && dots.is_none() && has_two_ends(cursor.rest) {
                let pairs = factors.drain(..).map(|one| (one.inverse, one.value));
                let whole = cursor.since(start).product(pairs);
                cursor.skip(1);
                factors.push(Factor::of((
                    false,
                    self.between_ends(whole, cursor, start)?,
                )));
                continue;
            }
            let inverse = !is_first && cursor.take('/');
            let is_marked = inverse || !is_first && (cursor.take('·') || cursor.take('*'));
            if !is_first && dots.is_none() && cursor.take('…') {
                dots = Some((factors.len(), cursor.last));
                continue;
            }
            if !is_first && !is_marked && !self.starts_factor(cursor) {
                break;
            }
            let is_large = matches!(cursor.kind(), Some(Kind::Mark('∑' | '∏' | '∫')));
            let follows_number = factors
                .last()
                .is_some_and(|last| last.value.as_count().is_some());
            let is_stacked = matches!(cursor.kind(), Some(Kind::Fraction(_)));
            let sign = cursor.here();
            let is_negative = (is_marked || is_first) && cursor.take('-');
            let is_divisor = inverse || follows_slash;
            let mut read = self.deeper(sign, |this| this.factor(cursor, is_divisor))?;
            if is_negative {
                read[0].value = cursor.since(sign).negative(read[0].value.clone());
            }
            let is_scale = matches!(&read[0].value.kind, ExprKind::Number(number) if number.digits == "1" && number.exponent != 0);
            let is_after_unit =
                (factors.last()).is_some_and(|last| matches!(last.value.kind, ExprKind::Unit(_)));
            if follows_slash && !inverse && !is_after_unit && (!is_marked && !is_large || is_scale)
            {
                return ambiguous("how far the slash reaches", cursor.since(start).0);
            }
            if follows_number && is_stacked && !is_marked && is_proper_fraction(&read[0].value) {
                return ambiguous(
                    "whether this is a product or a mixed number",
                    cursor.since(start).0,
                );
            }
            (read[0].inverse, read[0].is_marked) = (inverse, is_marked);
            factors.extend(read);
        }
        if let Some((at, span)) = dots {
            let pairs = factors.into_iter().map(|one| (one.inverse, one.value));
            let filled = self.fill_dots("product", pairs.collect(), at, span)?;
            factors = filled.into_iter().map(Factor::of).collect();
        }
        Ok(factors)
    }

    pub fn starts_factor(&self, cursor: &Cursor<'_>) -> bool {
        match cursor.kind() {
            None | Some(Kind::Relation(_)) => false,
            Some(Kind::Mark('|')) => !cursor.in_bars,
            Some(Kind::Mark(mark)) => "∑∏∫∞∂".contains(*mark),
            Some(_) => {
                cursor.integrals == 0 || super::calculus::differential(cursor.rest).is_none()
            }
        }
    }

    /// One factor, and after it any that a product over an index has left outside.
    fn factor(&mut self, cursor: &mut Cursor<'_>, is_divisor: bool) -> Read<Vec<Factor>> {
        if matches!(cursor.kind(), Some(Kind::Mark('∑' | '∏'))) {
            return self.iterated(cursor);
        }
        Ok(vec![Factor::of((false, self.power(cursor, is_divisor)?))])
    }

    /// An operand with the powers, factorials and bars that follow it.
    pub fn power(&mut self, cursor: &mut Cursor<'_>, is_divisor: bool) -> Read {
        let start = cursor.here();
        let mut value = self.operand(cursor, is_divisor)?;
        for _ in 0..MAX_LATEX_NESTING {
            value = match cursor.rest {
                [first, second, ..] if first.is_script() && second.is_script() => {
                    self.between_ends(value, cursor, start)?
                }
                [bar, next, ..]
                    if bar.is('|') && is_evaluation(cursor, next) && !has_two_ends(cursor.rest) =>
                {
                    cursor.skip(1);
                    self.evaluated(value, cursor, start)?
                }
                [first, second, ..] if first.is('!') && second.is('!') => {
                    return refusal("a double factorial is not read", first.span.to(second.span));
                }
                [first, ..] if first.is('!') => {
                    cursor.skip(1);
                    cursor.since(start).call("factorial", [value])
                }
                [first, ..] => match &first.kind {
                    Kind::Sup(exponent) => {
                        cursor.skip(1);
                        self.raised(value, exponent, cursor.since(start))?
                    }
                    _ => return Ok(value),
                },
                [] => return Ok(value),
            };
        }
        Err(too_deep(start))
    }

    pub fn raised(&mut self, base: Expr, exponent: &[Piece], build: Build) -> Read {
        Ok(build.power(base, self.whole(exponent, build.0)?))
    }

    fn operand(&mut self, cursor: &mut Cursor<'_>, is_divisor: bool) -> Read {
        let Some(piece) = cursor.peek() else {
            return refusal("a value is missing here", cursor.last);
        };
        let (build, span) = (Build(piece.span), piece.span);
        if let Some(number) = self.number(cursor, is_divisor)? {
            return Ok(number);
        }
        if let Some(derivative) = self.derivative(cursor)? {
            return Ok(derivative);
        }
        if let Some(call) = self.function(cursor)? {
            return Ok(call);
        }
        let value = match &piece.kind {
            Kind::Letter(_) | Kind::Word(_) | Kind::Operator(_) | Kind::Accent(..) => {
                return self.symbol(cursor);
            }
            Kind::Mark('∫') => return self.integral(cursor),
            Kind::Mark('|') => return self.absolute(cursor),
            Kind::Mark('∞') => build.node(ExprKind::Infinity),
            Kind::Fence(open, inside, close) => {
                let function = match (open, close) {
                    (_, None) => return refusal(format!("this `{open}` is never closed"), span),
                    ('(', Some(')')) | ('[', Some(']')) | ('{', Some('}')) => None,
                    ('⌊', Some('⌋')) => Some("floor"),
                    ('⌈', Some('⌉')) => Some("ceil"),
                    (_, Some(close)) => {
                        return refusal(format!("this `{open}` is closed by `{close}`"), span);
                    }
                };
                let inner = self.whole(inside, span)?;
                match function {
                    Some(function) => build.call(function, [inner]),
                    None => build.node(inner.kind),
                }
            }
            Kind::Fraction([above, below]) => {
                build.over(self.whole(above, span)?, self.whole(below, span)?)
            }
            Kind::Binomial([n, k]) => {
                build.call("binomial", [self.whole(n, span)?, self.whole(k, span)?])
            }
            Kind::Root([degree, inside]) if degree.is_empty() => {
                build.call("sqrt", [self.whole(inside, span)?])
            }
            Kind::Root([degree, inside]) => {
                let exponent = build.over(build.integer(1), self.whole(degree, span)?);
                build.power(self.whole(inside, span)?, exponent)
            }
            Kind::Environment(name, rows) if name == "cases" => self.cases(rows, span)?,
            _ => return unexpected(piece),
        };
        cursor.skip(1);
        Ok(value)
    }

    fn absolute(&mut self, cursor: &mut Cursor<'_>) -> Read {
        let start = cursor.here();
        cursor.skip(1);
        let outer = std::mem::replace(&mut cursor.in_bars, true);
        let inner = self.sum(cursor)?;
        cursor.in_bars = outer;
        match cursor.take('|') {
            true => Ok(cursor.since(start).call("abs", [inner])),
            false => refusal("this `|` is never closed, or marks a condition", start),
        }
    }
}

impl Factor {
    pub fn of((inverse, value): (bool, Expr)) -> Factor {
        Factor {
            inverse,
            is_marked: inverse,
            value,
        }
    }
}

/// Whether `pieces` open with the bar of `F|_a^b`, which takes the whole term before it.
fn has_two_ends(pieces: &[Piece]) -> bool {
    matches!(pieces, [bar, first, second, ..] if bar.is('|') && first.is_script() && second.is_script())
}

/// Whether a bar, with `next` after it, gives values to variables.
fn is_evaluation(cursor: &Cursor<'_>, next: &Piece) -> bool {
    matches!(next.kind, Kind::Sub(_)) || next.is_script() && !cursor.in_bars
}

fn is_proper_fraction(value: &Expr) -> bool {
    let parts: Option<Vec<i64>> = value.children().into_iter().map(Expr::as_count).collect();
    matches!(parts.as_deref(), Some([above, below]) if above < below)
}

pub(super) fn unexpected<T>(piece: &Piece) -> Read<T> {
    let message = match &piece.kind {
        Kind::Command(name) if ["sin", "cos", "tan", "tg", "arctan"].contains(&name.as_str()) => {
            "there are no trigonometric functions".to_owned()
        }
        Kind::Command(name) => format!("`\\{name}` is not read"),
        Kind::Mark('…') => "the dots do not say which terms are left out".to_owned(),
        Kind::Mark(close @ (')' | ']' | '}' | '⌋' | '⌉')) => {
            format!("this `{close}` closes nothing")
        }
        Kind::Mark(',' | super::pieces::BRACED_COMMA) => {
            "a comma stands where one number belongs".to_owned()
        }
        Kind::Mark(mark) => format!("`{mark}` is not read here"),
        Kind::Environment(name, _) if name.contains("matrix") || name == "array" => {
            "a matrix is not read".to_owned()
        }
        Kind::Environment(name, _) => format!("the environment `{name}` is not read here"),
        Kind::Sub(_) | Kind::Sup(_) | Kind::Empty => "this script belongs to no symbol".to_owned(),
        _ => "this is not read here".to_owned(),
    };
    refusal(message, piece.span)
}
