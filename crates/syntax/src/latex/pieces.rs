//! pest's pairs as a tree of what is printed: groups and fonts leave no trace, since a reader sees none.

use relform_grammar::latex::{self, Rule};
use unicode_normalization::UnicodeNormalization;

use super::rows::joined;
use super::tokens::{self, Sign};
use crate::limits::{MAX_LATEX_BYTES, MAX_LATEX_NESTING, STACK_PER_LEVEL};
use crate::{Diagnostic, Span, with_stack};

type Pair<'a> = pest::iterators::Pair<'a, Rule>;

#[derive(Clone, Debug)]
pub(super) struct Piece {
    pub kind: Kind,
    pub span: Span,
    /// Whether a thin space is set before it.
    pub is_spaced: bool,
    /// Whether it is in an upright font.
    pub is_upright: bool,
}

#[derive(Clone, Debug)]
pub(super) enum Kind {
    Digits(String),
    Letter(char),
    /// Several letters in a font of their own, or a phrase.
    Word(String),
    /// The argument of `\operatorname`.
    Operator(String),
    /// A command that is no letter or sign, without its backslash.
    Command(String),
    /// A sign, with one character for all its spellings. `{,}` is `‚`.
    Mark(char),
    Relation(Sign),
    /// The opening bracket, the inside, and the closing bracket if there is one.
    Fence(char, Vec<Piece>, Option<char>),
    Fraction([Vec<Piece>; 2]),
    Binomial([Vec<Piece>; 2]),
    /// The degree, which may be empty, and the radicand.
    Root([Vec<Piece>; 2]),
    Accent(&'static str, Vec<Piece>),
    Sub(Vec<Piece>),
    Sup(Vec<Piece>),
    /// `{}` before a script.
    Empty,
    /// Its name, which is `cases` for any array behind one brace, and its rows.
    Environment(String, Vec<Piece>),
    /// `\quad`
    Wide,
    /// `&`
    Tab,
    /// `\\`
    Break,
}

/// The comma of `0{,}95`.
pub(super) const BRACED_COMMA: char = '‚';

impl Piece {
    pub fn is(&self, mark: char) -> bool {
        matches!(self.kind, Kind::Mark(own) if own == mark)
    }

    pub fn is_letter(&self, letter: char) -> bool {
        matches!(self.kind, Kind::Letter(own) if own == letter)
    }

    pub fn is_command(&self, name: &str) -> bool {
        matches!(&self.kind, Kind::Command(own) if own == name)
    }

    pub fn is_script(&self) -> bool {
        matches!(self.kind, Kind::Sub(_) | Kind::Sup(_))
    }

    pub fn is_operator(&self) -> bool {
        matches!(self.kind, Kind::Mark('+' | '-' | '·' | '*' | '/' | '±'))
    }

    pub fn relation(&self) -> Option<Sign> {
        match self.kind {
            Kind::Relation(sign) => Some(sign),
            _ => None,
        }
    }

    /// Whether it only arranges the formula on the page.
    pub fn is_layout(&self) -> bool {
        matches!(self.kind, Kind::Wide | Kind::Tab | Kind::Break)
    }
}

/// The place of a run of pieces, or `otherwise` for an empty one.
pub(super) fn span_of(pieces: &[Piece], otherwise: Span) -> Span {
    match (pieces.first(), pieces.last()) {
        (Some(first), Some(last)) => first.span.to(last.span),
        _ => otherwise,
    }
}

pub(super) fn too_deep(span: Span) -> Diagnostic {
    Diagnostic::error(format!(
        "the nesting of this LaTeX is deeper than the limit of {MAX_LATEX_NESTING}"
    ))
    .at(span)
    .help("write it as several formulas")
}

/// Never less than the depth to which pest will recurse, unless that is past the limit.
fn depth(text: &str) -> usize {
    let (mut open, mut deepest, mut rest) = (Vec::new(), 0, text);
    while let Some(first) = rest.chars().next().filter(|_| deepest <= MAX_LATEX_NESTING) {
        let mut length = first.len_utf8();
        if first == '\\' {
            let name = rest[1..].bytes().take_while(u8::is_ascii_alphabetic);
            let sign = rest[1..].chars().next().map_or(0, char::len_utf8);
            length += name.count().max(sign);
        }
        let token;
        (token, rest) = rest.split_at(length);
        match token {
            "{" => open.push('{'),
            "\\begin" => open.push('e'),
            "(" | "[" | "⌊" | "⌈" | "\\{" | "\\lbrace" | "\\lbrack" | "\\lfloor" | "\\lceil" => {
                open.push('(');
            }
            ")" | "]" | "⌋" | "⌉" | "\\}" | "\\rbrace" | "\\rbrack" | "\\rfloor" | "\\rceil" => {
                open.pop_if(|last| *last == '(');
            }
            "}" | "\\end" => {
                while open.pop_if(|last| *last == '(').is_some() {}
                open.pop_if(|last| (*last == '{') == (token == "}"));
            }
            _ => {}
        }
        deepest = deepest.max(open.len());
    }
    deepest
}

pub(super) fn parse(text: &str, span: Span) -> Result<Vec<Piece>, Diagnostic> {
    let source = &text[span.range()];
    if source.len() > MAX_LATEX_BYTES {
        let limit = MAX_LATEX_BYTES >> 10;
        let message = format!("this formula is longer than the limit of {limit} KiB");
        return Err(Diagnostic::error(message).at(span));
    }
    let levels = depth(source);
    if levels > MAX_LATEX_NESTING {
        return Err(too_deep(span));
    }
    let stack = STACK_PER_LEVEL * (levels + 4);
    let parsed = stacker::maybe_grow(stack, 2 * stack, || latex::parse(source));
    // The grammar accepts every text, so pest fails only at a limit of its own.
    let math = (parsed.ok().and_then(|mut pairs| pairs.next())).ok_or_else(|| too_deep(span))?;
    Converter { whole: span }.run(math.into_inner(), 0)
}

struct Converter {
    whole: Span,
}

impl Converter {
    fn span(&self, pair: &Pair<'_>) -> Span {
        let (start, own) = (self.whole.start as usize, pair.as_span());
        // A rule that ends in something optional takes in the blanks before that.
        let length = pair.as_str().trim_end().len();
        Span::new(
            self.whole.file,
            start + own.start()..start + own.start() + length,
        )
    }

    fn run<'a>(
        &self,
        pairs: impl Iterator<Item = Pair<'a>>,
        depth: usize,
    ) -> Result<Vec<Piece>, Diagnostic> {
        if depth > 2 * MAX_LATEX_NESTING {
            return Err(too_deep(self.whole));
        }
        let (mut pieces, mut is_spaced) = (Vec::new(), false);
        for pair in pairs {
            if pair.as_rule() == Rule::thin_space {
                is_spaced = true;
                continue;
            }
            let first = pieces.len();
            with_stack(|| self.add(pair, &mut pieces, depth + 1))?;
            if let Some(piece) = pieces.get_mut(first) {
                piece.is_spaced |= std::mem::take(&mut is_spaced);
            }
        }
        Ok(composed(pieces))
    }

    fn argument(&self, pair: Option<Pair<'_>>, depth: usize) -> Result<Vec<Piece>, Diagnostic> {
        self.run(pair.into_iter(), depth).map(joined)
    }

    fn add(&self, pair: Pair<'_>, pieces: &mut Vec<Piece>, depth: usize) -> Result<(), Diagnostic> {
        let (rule, span, text) = (pair.as_rule(), self.span(&pair), pair.as_str());
        let piece = |kind| Piece {
            kind,
            span,
            is_spaced: false,
            is_upright: false,
        };
        let mut inner = pair.into_inner();
        let kind = match rule {
            Rule::digit | Rule::digits => Kind::Digits(text.to_owned()),
            Rule::letter => match text.nfkc().next() {
                Some('∆') | None => Kind::Letter('Δ'),
                Some(letter) => Kind::Letter(letter),
            },
            Rule::brace_comma => Kind::Mark(BRACED_COMMA),
            Rule::sign => match text.chars().next().and_then(scripted_digit) {
                Some((script, kind)) => script(vec![piece(kind)]),
                None => tokens::kind(text),
            },
            Rule::command if text.ends_with('|') => Kind::Mark('|'),
            Rule::command => tokens::kind(text.rsplit('\\').next().unwrap_or_default()),
            Rule::wide_space => Kind::Wide,
            Rule::tab => Kind::Tab,
            Rule::line_break => Kind::Break,
            Rule::stray | Rule::stray_end => Kind::Mark(bracket(text)),
            Rule::group => {
                if inner.clone().next_back().map(|last| last.as_rule()) != Some(Rule::group_end) {
                    let open = Span::new(span.file, span.start as usize..span.start as usize + 1);
                    return Err(Diagnostic::error("this `{` is never closed").at(open));
                }
                let mut inside = self.run(inner, depth)?;
                if inside.is_empty() {
                    inside.push(piece(Kind::Empty));
                }
                // The braces of `\exp{-\lambda t}` are not printed, but their sense is plain.
                let is_argument = ["exp", "ln", "lg", "log"]
                    .iter()
                    .any(|name| pieces.last().is_some_and(|last| last.is_command(name)));
                match &mut inside[..] {
                    [only] => only.span = span,
                    _ if is_argument => {
                        inside = vec![piece(Kind::Fence('(', joined(inside), Some(')')))]
                    }
                    _ => {}
                }
                pieces.extend(inside);
                return Ok(());
            }
            Rule::fence => {
                let open = inner.next().map_or('(', |open| bracket(open.as_str()));
                let close = (inner.clone().next_back())
                    .filter(|last| last.as_rule() == Rule::close)
                    .map(|last| bracket(last.as_str()));
                let inside = joined(self.run(inner, depth)?);
                match &inside[..] {
                    [only] if open == '(' => stacked(only),
                    _ => None,
                }
                .unwrap_or(Kind::Fence(open, inside, close))
            }
            Rule::system => match self.run(inner, depth)?.pop().map(|last| last.kind) {
                Some(Kind::Environment(_, rows)) => Kind::Environment("cases".to_owned(), rows),
                _ => Kind::Mark('{'),
            },
            Rule::environment => {
                let name = (inner.next().and_then(|begin| begin.into_inner().next()))
                    .map_or("", |name| name.as_str().trim_end_matches('*'));
                let name = if name.ends_with("cases") {
                    "cases"
                } else {
                    name
                };
                let whole = Kind::Environment(name.to_owned(), self.run(inner, depth)?);
                let column = (name == "pmatrix").then(|| stacked(&piece(whole.clone())));
                column.flatten().unwrap_or(whole)
            }
            Rule::subscript | Rule::superscript => match self.argument(inner.next(), depth)? {
                // A macro with an empty argument leaves `_{}`, which prints nothing.
                inside if inside.is_empty() && text.trim_end().ends_with('}') => return Ok(()),
                inside if rule == Rule::subscript => Kind::Sub(inside),
                inside => Kind::Sup(inside),
            },
            Rule::fraction | Rule::binomial => {
                let above = self.argument(inner.nth(1), depth)?;
                let parts = [above, self.argument(inner.next(), depth)?];
                match rule {
                    Rule::fraction => Kind::Fraction(parts),
                    _ => Kind::Binomial(parts),
                }
            }
            Rule::root => {
                let radicand = self.argument(inner.next_back(), depth)?;
                let degree = match self.argument(inner.nth(1), depth)?.pop() {
                    Some(Piece {
                        kind: Kind::Fence(_, degree, _),
                        ..
                    }) => degree,
                    _ => Vec::new(),
                };
                Kind::Root([degree, radicand])
            }
            Rule::accent => {
                let name = inner.next().map_or("", |name| name.as_str());
                Kind::Accent(accent(name), self.argument(inner.next(), depth)?)
            }
            Rule::words => {
                let words = inner.next_back().map_or("", |text| text.as_str());
                pieces.extend(of_words(words, piece(Kind::Empty)));
                return Ok(());
            }
            Rule::font => {
                let name = inner.next().map_or("", |name| name.as_str());
                pieces.extend(in_font(name, self.argument(inner.next(), depth)?, span));
                return Ok(());
            }
            Rule::quantity => {
                let unit = inner.next_back().map_or("", |unit| unit.as_str());
                pieces.extend(self.argument(inner.nth(1), depth)?);
                let words = unit.replace("\\per", "/").replace(['\\', '{', '}'], "");
                let start = pieces.last().map_or(0, |last| last.span.end);
                let start = start.clamp(span.start, span.end);
                pieces.push(Piece {
                    span: Span { start, ..span },
                    ..piece(Kind::Word(words))
                });
                return Ok(());
            }
            _ => return Ok(()),
        };
        pieces.push(piece(kind));
        Ok(())
    }
}

type Script = fn(Vec<Piece>) -> Kind;

/// A raised or lowered character of Unicode, as the script that it is.
fn scripted_digit(sign: char) -> Option<(Script, Kind)> {
    let digit = || Kind::Digits(sign.to_string().nfkc().collect());
    match sign {
        '⁰' | '¹' | '²' | '³' | '⁴'..='⁹' => Some((Kind::Sup, digit())),
        '⁻' => Some((Kind::Sup, Kind::Mark('-'))),
        '₀'..='₉' => Some((Kind::Sub, digit())),
        _ => None,
    }
}

fn bracket(text: &str) -> char {
    let named = [
        ("lbrace", '{'),
        ("rbrace", '}'),
        ("lbrack", '['),
        ("rbrack", ']'),
        ("lfloor", '⌊'),
        ("rfloor", '⌋'),
        ("lceil", '⌈'),
        ("rceil", '⌉'),
    ];
    let text = text.trim_end();
    (named.iter().find(|(name, _)| text.ends_with(name)))
        .map_or(text.chars().next_back().unwrap_or('('), |found| found.1)
}

fn accent(command: &str) -> &'static str {
    let known = ["hat", "tilde", "check", "ddot", "dot", "vec", "underline"];
    (known.into_iter().find(|name| command.ends_with(name))).unwrap_or("bar")
}

/// A column of two is a binomial coefficient.
fn stacked(piece: &Piece) -> Option<Kind> {
    let Kind::Environment(_, inside) = &piece.kind else {
        return None;
    };
    let rows = inside.split(|one| matches!(one.kind, Kind::Break));
    match rows.filter(|row| !row.is_empty()).collect::<Vec<_>>()[..] {
        [above, below] if !above.iter().chain(below).any(Piece::is_layout) => {
            Some(Kind::Binomial([above.to_vec(), below.to_vec()]))
        }
        _ => None,
    }
}

/// The inside of `\text`.
fn of_words(text: &str, blank: Piece) -> Vec<Piece> {
    let mut plain = text.replace("\\_", "_").replace("\\%", "%");
    for space in ["~", "\\,", "\\ ", "\\;"] {
        plain = plain.replace(space, " ");
    }
    let words = plain.split_whitespace().collect::<Vec<_>>().join(" ");
    let piece = |kind| Piece {
        kind,
        is_spaced: plain.starts_with(' '),
        is_upright: true,
        ..blank.clone()
    };
    let bare = words.trim_start_matches([',', ';', ' ']);
    let mut characters = bare.chars();
    let kind = match (characters.next(), characters.next()) {
        (None, _) => None,
        (Some(only), None) if only.is_alphabetic() => Some(Kind::Letter(only)),
        _ if bare.bytes().all(|byte| byte.is_ascii_digit()) => Some(Kind::Digits(bare.to_owned())),
        (Some(_), None) => Some(tokens::kind(bare)),
        _ => Some(Kind::Word(bare.nfkc().collect())),
    };
    let comma = (bare.len() < words.len()).then_some(Kind::Mark(','));
    comma.into_iter().chain(kind).map(piece).collect()
}

/// The argument of a font's command: in most, a run of letters is one word.
fn in_font(name: &str, inside: Vec<Piece>, span: Span) -> Vec<Piece> {
    let mut pieces = match name.trim_end_matches('*') {
        "\\mathcal" | "\\mathscr" | "\\mathfrak" | "\\mathbb" => vec![Piece {
            kind: Kind::Accent(if name == "\\mathbb" { "bb" } else { "cal" }, inside),
            span,
            is_spaced: false,
            is_upright: false,
        }],
        "\\bm" | "\\boldsymbol" | "\\mathnormal" => inside,
        _ => upright(inside),
    };
    if let ([only], true) = (&mut pieces[..], name.starts_with("\\operatorname"))
        && let Kind::Word(word) = &mut only.kind
    {
        only.kind = Kind::Operator(std::mem::take(word));
    }
    if let Some(first) = pieces.first_mut() {
        first.span.start = span.start;
    }
    if let Some(last) = pieces.last_mut() {
        last.span.end = span.end;
    }
    pieces
}

fn upright(inside: Vec<Piece>) -> Vec<Piece> {
    let mut pieces: Vec<Piece> = Vec::new();
    for mut piece in inside {
        let letters = |piece: &Piece| match &piece.kind {
            Kind::Letter(letter) if relform_notation::greek_name(*letter).is_none() => {
                Some(letter.to_string())
            }
            Kind::Word(word) => Some(word.clone()),
            _ => None,
        };
        let more = match &piece.kind {
            Kind::Mark('_') => Some("_".to_owned()),
            Kind::Digits(digits) => Some(digits.clone()),
            _ => letters(&piece),
        };
        piece.is_upright = true;
        match (pieces.last().and_then(letters), more, pieces.last_mut()) {
            (Some(word), Some(more), Some(last)) => {
                let gap = if piece.is_spaced { " " } else { "" };
                last.kind = Kind::Word(word + gap + &more);
                last.span.end = piece.span.end;
            }
            _ => pieces.push(piece),
        }
    }
    pieces
}

/// Joins what is written as several tokens and printed as one, and applies the commands of plain TeX that
/// act on their whole group.
fn composed(mut given: Vec<Piece>) -> Vec<Piece> {
    if let Some(at) = given.iter().position(|one| one.is_command("rm")) {
        let rest = given.split_off(at).into_iter();
        given.extend(upright(rest.filter(|one| !one.is_command("rm")).collect()));
    }
    let mut pieces: Vec<Piece> = Vec::new();
    for mut piece in given {
        let is_tight = |last: &Piece| last.span.end == piece.span.start;
        let merged = match (&mut pieces[..], &piece.kind) {
            ([.., a, b], Kind::Mark('.')) if a.is('.') && b.is('.') => Some((2, Kind::Mark('…'))),
            ([.., last], Kind::Relation(sign)) => match (&last.kind, sign) {
                (Kind::Mark(':'), Sign::Equal) => Some(Sign::Defines),
                (Kind::Command(name), _) if name == "not" => Some(Sign::Unequal),
                (Kind::Relation(Sign::Less), Sign::Less) => Some(Sign::MuchLess),
                (Kind::Relation(Sign::Greater), Sign::Greater) => Some(Sign::MuchGreater),
                (Kind::Relation(Sign::Less), Sign::Equal) => Some(Sign::AtMost),
                (Kind::Relation(Sign::Greater), Sign::Equal) => Some(Sign::AtLeast),
                _ => None,
            }
            .map(|sign| (1, Kind::Relation(sign))),
            ([.., last], Kind::Sup(more)) if is_tight(last) && piece.span.range().len() <= 3 => {
                match &last.kind {
                    Kind::Sup(start) if more.iter().all(|one| one.span == piece.span) => {
                        Some((1, Kind::Sup([start.clone(), more.clone()].concat())))
                    }
                    _ => None,
                }
            }
            _ => None,
        };
        if let Some((count, kind)) = merged {
            let first = pieces.len() - count;
            (piece.kind, piece.span) = (kind, pieces[first].span.to(piece.span));
            pieces.truncate(first);
        }
        if !piece.is_script() {
            pieces.pop_if(|last| matches!(last.kind, Kind::Empty));
        }
        pieces.push(piece);
    }
    let is_between = |one: &Piece| one.is_command("over") || one.is_command("choose");
    if let Some(at) = pieces.iter().position(is_between) {
        let span = span_of(&pieces, pieces[at].span);
        let parts = [pieces[..at].to_vec(), pieces[at + 1..].to_vec()];
        let kind = match pieces[at].is_command("over") {
            true => Kind::Fraction(parts),
            false => Kind::Binomial(parts),
        };
        return vec![Piece {
            kind,
            span,
            ..pieces.swap_remove(at)
        }];
    }
    if pieces.len() > 1 {
        pieces.pop_if(|last| matches!(last.kind, Kind::Empty));
    }
    pieces
}
