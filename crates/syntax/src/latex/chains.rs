//! The chains of relations in a display: where each ends, and what its members are.

use super::numbers::is_inside_number;
use super::pieces::{Kind, Piece, span_of};
use super::rows::joined;
use super::terms::{Guess, Reader, Use};
use super::tokens::Sign;
use super::vocabulary::Vocabulary;
use crate::tree::Expr;
use crate::{Diagnostic, Span};

/// The words that open another statement, or a condition.
const CONNECTIVES: &str = "and or where with for if when while then so thus hence therefore i.e. that is as \
    at otherwise else since because provided given subject s.t. which whence gives \
    и или где при если для то тогда откуда т.е. иначе когда und für mit wobei et pour avec où";

/// Members with signs between them, as in `P = A \approx B`.
#[derive(Clone, Debug)]
pub struct Chain {
    /// The members. There is one more than there are signs.
    pub members: Vec<Member>,
    /// The signs, each with its place.
    pub signs: Vec<(Sign, Span)>,
    /// Whether it follows `for` or `if`, or stands in brackets, or lists values: it is about another chain.
    pub is_aside: bool,
    /// Whether it opens with a sign, and so goes on from an earlier display. Its first member is then empty.
    pub is_continued: bool,
    /// Whether `\Rightarrow` follows it, so that something is solved for.
    pub is_premise: bool,
}

/// One member of a chain.
#[derive(Clone, Debug)]
pub struct Member {
    /// Its place, without the remainder.
    pub span: Span,
    /// What it says, or why it is not read.
    pub value: Result<Expr, Diagnostic>,
    /// What it leaves out at its end.
    pub remainder: Option<Remainder>,
    /// Whether it ends in words that are no known unit, and have been left out.
    pub has_other_unit: bool,
    /// Whether it opens with `+`, as the rest of a sum does.
    pub is_rest: bool,
    /// The symbols in it.
    pub uses: Vec<Use>,
    /// The doubtful choices in its reading.
    pub guesses: Vec<Guess>,
}

/// The end of a series that is cut short.
#[derive(Clone, Debug)]
pub enum Remainder {
    /// `+ \dots`
    Dots,
    /// `+ O(x)`
    Order(Expr),
    /// `+ o(x)`
    Smaller(Expr),
}

fn first_word(piece: &Piece) -> Option<String> {
    match &piece.kind {
        Kind::Word(words) => Some(words.split([' ', ',', ':']).next()?.to_lowercase()),
        Kind::Letter('и') if piece.is_upright => Some("и".to_owned()),
        _ => None,
    }
}

pub(super) fn is_connective(piece: &Piece) -> bool {
    piece.is('∀')
        || first_word(piece).is_some_and(|word| CONNECTIVES.split(' ').any(|known| known == word))
}

fn opens_condition(piece: &Piece) -> bool {
    let words = [
        "for",
        "if",
        "when",
        "while",
        "as",
        "at",
        "provided",
        "subject",
        "s.t.",
        "при",
        "если",
        "для",
        "когда",
    ];
    piece.is('∀') || first_word(piece).is_some_and(|word| words.contains(&word.as_str()))
}

fn has_relation(pieces: &[Piece]) -> bool {
    pieces.iter().any(|piece| piece.relation().is_some())
}

/// The pieces of one chain.
#[derive(Default)]
struct Stretch {
    pieces: Vec<Piece>,
    is_aside: bool,
    is_premise: bool,
    /// The places at which it may instead end, or go on.
    doubts: Vec<u32>,
}

/// What parts two runs of pieces.
#[derive(Clone, Copy, Default)]
struct Gap {
    comma: bool,
    word: bool,
    condition: bool,
    arrow: bool,
    line: bool,
    /// Whether what follows is moved to the right, by `&` or `\quad`.
    indented: bool,
    wide: bool,
}

/// The runs of pieces that nothing parts, each with the gap before it.
fn runs(pieces: &[Piece]) -> Vec<(Gap, &[Piece])> {
    let (mut found, mut gap, mut start) = (Vec::new(), Gap::default(), 0);
    for (at, piece) in pieces.iter().enumerate() {
        let is_digit = |next: &Piece| matches!(next.kind, Kind::Digits(_));
        let is_stop = piece.is('.') && !pieces.get(at + 1).is_some_and(is_digit);
        let is_comma = is_stop
            || piece.is(';')
            || piece.is(':') && at + 1 == pieces.len()
            || piece.is(',') && !is_inside_number(pieces, at);
        let is_blank =
            matches!(piece.kind, Kind::Empty) && !pieces.get(at + 1).is_some_and(Piece::is_script);
        if !(is_comma || is_blank || piece.is_layout() || piece.is('⇒') || is_connective(piece)) {
            continue;
        }
        if start < at {
            found.push((std::mem::take(&mut gap), &pieces[start..at]));
        }
        start = at + 1;
        match piece.kind {
            Kind::Break => (gap.line, gap.indented) = (true, false),
            Kind::Tab => gap.indented = true,
            Kind::Wide => (gap.wide, gap.indented) = (true, true),
            Kind::Empty => {}
            Kind::Mark('⇒') => (gap.word, gap.arrow) = (true, true),
            _ if is_comma => gap.comma = true,
            _ => (gap.word, gap.condition) = (true, opens_condition(piece)),
        }
    }
    if start < pieces.len() {
        found.push((gap, &pieces[start..]));
    }
    found
}

fn stretches(pieces: &[Piece], reader: &Reader<'_>) -> Vec<Stretch> {
    let (runs, mut all) = (runs(pieces), Vec::<Stretch>::new());
    for (place, &(gap, run)) in runs.iter().enumerate() {
        let first = &run[0];
        // The relation of `a &= b` is in the run after that of its left side.
        let next = runs
            .get(place + 1)
            .filter(|(gap, _)| !gap.line && !gap.comma && !gap.word);
        let before_relation = next.is_some_and(|(_, next)| next[0].relation().is_some());
        let is_statement = has_relation(run) || before_relation;
        let is_remark = match run {
            [
                Piece {
                    kind: Kind::Fence('(' | '[', inside, _),
                    ..
                },
            ] if has_relation(inside) => {
                if !all.is_empty() {
                    let mut inner = stretches(inside, reader);
                    inner.iter_mut().for_each(|one| one.is_aside = true);
                    all.extend(inner);
                    continue;
                }
                false
            }
            [
                Piece {
                    kind: Kind::Word(words),
                    ..
                },
            ] => {
                !is_statement
                    && (gap.wide || words.starts_with('('))
                    && reader.unit_ahead(run).is_none()
            }
            _ => false,
        };
        let Some(last) = all.last_mut() else {
            all.push(Stretch {
                pieces: run.to_vec(),
                ..Stretch::default()
            });
            continue;
        };
        let is_open =
            (last.pieces.last()).is_some_and(|end| end.is_operator() || end.relation().is_some());
        let is_signed = first.is_operator()
            && !(first.is('-') && is_statement && (gap.comma || before_relation));
        let is_marked = is_open || first.relation().is_some() || is_signed;
        let is_parted = gap.comma || gap.word;
        if is_remark && !is_open {
            continue;
        }
        if is_marked && !gap.word || !is_parted && (!is_statement || !has_relation(&last.pieces)) {
            let is_new_line =
                gap.line && !gap.indented && !is_open && first.is('-') && is_statement;
            let is_bare = !is_marked && (gap.line || gap.wide) && reader.unit_ahead(run).is_none();
            if is_new_line || is_bare {
                last.doubts.push(first.span.start);
            }
            if gap.line {
                last.pieces.push(Piece {
                    kind: Kind::Break,
                    ..first.clone()
                });
            }
            last.pieces.extend_from_slice(run);
        } else if gap.comma && !gap.word && !gap.line && !gap.wide && !is_statement {
            // `i = 1, 2, \dots, n` gives `i` no one value.
            last.is_aside |= last.pieces.iter().filter_map(Piece::relation).count() == 1;
            last.doubts
                .extend(last.pieces.last().map(|end| end.span.start));
        } else {
            last.is_premise |= gap.arrow;
            let is_aside = gap.condition || last.is_aside && !gap.line && !gap.arrow;
            all.push(Stretch {
                pieces: run.to_vec(),
                is_aside,
                ..Stretch::default()
            });
        }
    }
    all
}

/// A member without the remainder at its end.
fn without_remainder<'p>(
    pieces: &'p [Piece],
    reader: &mut Reader<'_>,
) -> (&'p [Piece], Option<Remainder>) {
    let is_sign = |piece: &Piece| piece.is('+') || piece.is('-') || piece.is('±');
    let letter = |piece: &Piece| match &piece.kind {
        Kind::Letter(letter) => Some(*letter),
        Kind::Accent("cal", inside) if inside.len() == 1 && inside[0].is_letter('O') => Some('O'),
        _ => None,
    };
    match pieces {
        [rest @ .., first, second, dots] if dots.is('…') && is_sign(first) && is_sign(second) => {
            (rest, Some(Remainder::Dots))
        }
        [rest @ .., sign, dots] if dots.is('…') && is_sign(sign) => (rest, Some(Remainder::Dots)),
        // `0.9048\ldots` has more digits.
        [
            ..,
            Piece {
                kind: Kind::Digits(_),
                ..
            },
            dots,
        ] if dots.is('…') => (&pieces[..pieces.len() - 1], None),
        [
            rest @ ..,
            sign,
            symbol,
            Piece {
                kind: Kind::Fence(_, inside, _),
                span,
                ..
            },
        ] if is_sign(sign) => {
            let kind = match letter(symbol) {
                Some('O' | 'О') => Remainder::Order,
                Some('o' | 'о') => Remainder::Smaller,
                _ => return (pieces, None),
            };
            (
                rest,
                Some(reader.whole(inside, *span).map_or(Remainder::Dots, kind)),
            )
        }
        _ => (pieces, None),
    }
}

/// A member without the words after its last number, if they are no known unit.
fn without_words<'p>(pieces: &'p [Piece], reader: &Reader<'_>) -> &'p [Piece] {
    let is_words = |piece: &Piece| match &piece.kind {
        Kind::Word(_) => true,
        Kind::Letter(letter) => piece.is_upright && *letter != 'e' || ('а'..='я').contains(letter),
        _ => false,
    };
    let Some(at) = pieces.iter().position(is_words) else {
        return pieces;
    };
    let is_numeral =
        |piece: &Piece| matches!(piece.kind, Kind::Digits(_) | Kind::Mark(_) | Kind::Sup(_));
    let start = at
        - pieces[..at]
            .iter()
            .rev()
            .take_while(|piece| piece.is('/'))
            .count();
    let follows_number = pieces[..start].iter().all(is_numeral)
        && pieces[..start]
            .last()
            .is_some_and(|last| !last.is_operator());
    let is_known = match &pieces[at].kind {
        Kind::Word(word) => {
            reader.vocabulary.find(word).is_some()
                || super::functions::name_ahead(&pieces[at..]).is_some()
        }
        _ => false,
    };
    let is_unit = reader.unit_ahead(&pieces[start..]).is_some();
    let is_factor =
        matches!(&pieces[at].kind, Kind::Word(word) if word.chars().all(char::is_uppercase));
    if follows_number && !is_known && !is_unit && !is_factor {
        &pieces[..start]
    } else {
        pieces
    }
}

fn member(pieces: &[Piece], around: Span, doubts: &[u32], reader: &mut Reader<'_>) -> Member {
    let (all, remainder) = without_remainder(pieces, reader);
    let pieces = without_words(all, reader);
    let span = span_of(all, around);
    let value = reader.whole(pieces, around);
    let mut guesses = std::mem::take(&mut reader.guesses);
    if doubts.iter().any(|at| (span.start..=span.end).contains(at)) {
        guesses.push(Guess::Lines);
    }
    Member {
        span,
        value,
        remainder,
        has_other_unit: pieces.len() < all.len(),
        is_rest: pieces
            .first()
            .is_some_and(|first| first.is('+') || first.is('·')),
        uses: std::mem::take(&mut reader.uses),
        guesses,
    }
}

pub(super) fn read(pieces: Vec<Piece>, vocabulary: &Vocabulary<'_>) -> Vec<Chain> {
    let mut reader = Reader::new(vocabulary);
    let chain = |stretch: Stretch| {
        let mut pieces = joined(stretch.pieces);
        // A last sign says that the next display goes on.
        if pieces.len() > 1 {
            pieces.pop_if(|last| last.relation().is_some());
        }
        let signs: Vec<(Sign, Span)> = (pieces
            .iter()
            .filter_map(|piece| Some((piece.relation()?, piece.span))))
        .collect();
        let runs = pieces.split(|piece| piece.relation().is_some()).enumerate();
        let members = runs.map(|(place, run)| {
            let around = (signs.get(place.saturating_sub(1)))
                .map_or(span_of(run, Span::default()), |sign| sign.1);
            member(run, around, &stretch.doubts, &mut reader)
        });
        Chain {
            members: members.collect(),
            is_aside: stretch.is_aside,
            is_continued: pieces
                .first()
                .is_some_and(|first| first.relation().is_some()),
            is_premise: stretch.is_premise,
            signs,
        }
    };
    stretches(&pieces, &Reader::new(vocabulary))
        .into_iter()
        .map(chain)
        .collect()
}
