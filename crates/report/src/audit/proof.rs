//! A proof as numbered lines. Each says what holds, why, and from which later lines it follows.

use relform_algebra::{End, Expr, Range};
use relform_audit::{Fact, Finding, Proof, Rule, Statement};
use relform_model::Comparison;

use crate::number::full;

/// A longer proof is cut off, and a longer expression is not written out.
const MAX_LINES: usize = 80;
const LONGEST: usize = 300;

/// A part of a line.
#[derive(Clone, Debug, PartialEq)]
pub enum Piece<'g> {
    /// Words, with the spaces around them.
    Words(String),
    /// An expression.
    Expr(Expr<'g>),
    /// Two sides and what stands between them.
    Relation(Expr<'g>, Sign, Expr<'g>),
}

/// A relation as it is typed, and as it is printed.
pub type Sign = (&'static str, char);

const EQUAL: Sign = ("=", '=');

/// One step. The first has the number 1.
#[derive(Clone, Debug, Default)]
pub struct Line<'g> {
    /// What holds.
    pub statement: Vec<Piece<'g>>,
    /// The ranges and conditions that are new in it; it may have none.
    pub domain: Vec<Piece<'g>>,
    /// Why it holds.
    pub reason: Vec<Piece<'g>>,
}

/// The proof of a finding; nothing if it has none, or if its series or its number say it all.
pub fn derivation<'g>(finding: &Finding<'g>) -> Vec<Line<'g>> {
    let mut writer = Writer::default();
    if let Some(proof) = finding.judgement.proof() {
        writer.steps(proof, None, &[]);
        if writer.lines.len() > MAX_LINES {
            let rest = format!("and {} more steps", writer.lines.len() - MAX_LINES);
            writer.lines.truncate(MAX_LINES);
            writer.lines.push(Line {
                statement: vec![words(&rest)],
                ..Line::default()
            });
        }
    }
    writer.lines
}

/// Pieces in the language's own notation.
pub fn plain(pieces: &[Piece]) -> String {
    let piece = |piece: &Piece| match piece {
        Piece::Words(words) => words.clone(),
        Piece::Expr(expr) => expr.to_string(),
        Piece::Relation(left, sign, right) => format!("{left} {} {right}", sign.0),
    };
    pieces.iter().map(piece).collect()
}

fn words<'g>(words: &str) -> Piece<'g> {
    Piece::Words(words.to_owned())
}

fn short(expr: Expr) -> Piece {
    match expr.written_size() {
        ..=LONGEST => Piece::Expr(expr),
        _ => words("an expression too long to write out"),
    }
}

/// `first`, and the items with commas between them; nothing if there are none.
fn listed<'g>(first: &str, items: impl IntoIterator<Item = Vec<Piece<'g>>>) -> Vec<Piece<'g>> {
    let mut pieces = Vec::new();
    for item in items {
        pieces.push(words(if pieces.is_empty() { first } else { ", " }));
        pieces.extend(item);
    }
    pieces
}

fn equations<'g>(first: &str, pairs: &[(Expr<'g>, Expr<'g>)]) -> Vec<Piece<'g>> {
    listed(
        first,
        pairs
            .iter()
            .map(|&(name, value)| vec![Piece::Relation(name, EQUAL, value)]),
    )
}

/// With the terms that are subtracted on the right.
fn fact<'g>((comparison, expr): Fact<'g>) -> Vec<Piece<'g>> {
    let graph = expr.graph();
    let (scale, rest) = expr.split_coefficient();
    let terms = rest
        .terms()
        .into_iter()
        .map(|term| term * graph.number(scale.clone()));
    let is_subtracted =
        |term: &Expr<'g>| *term.split_coefficient().0 < relform_algebra::Rational::ZERO;
    let (right, left): (Vec<Expr>, Vec<Expr>) = terms.partition(is_subtracted);
    let (left, right) = (
        graph.sum(left),
        graph.sum(right.into_iter().map(|term| -term)),
    );
    let is_turned = left.symbols().is_empty() && !right.symbols().is_empty();
    let sign = match (comparison, is_turned) {
        (Comparison::Equal, _) => EQUAL,
        (Comparison::Unequal, _) => ("!=", '≠'),
        (Comparison::AtMost, false) => (">=", '≥'),
        (Comparison::AtMost, true) => ("<=", '≤'),
        (Comparison::Less, false) => (">", '>'),
        (Comparison::Less, true) => ("<", '<'),
    };
    vec![match short(expr) {
        Piece::Expr(_) if expr.is_zero() => words("the sides are the same"),
        Piece::Expr(_) if is_turned => Piece::Relation(right, sign, left),
        Piece::Expr(_) => Piece::Relation(left, sign, right),
        _ => words("a relation too long to write out"),
    }]
}

/// The values of a symbol, unless it may be any number.
fn range(symbol: Expr) -> Option<Vec<Piece>> {
    let Range {
        lower,
        upper,
        whole,
    } = symbol.range();
    let number = |end: End| end.value.is_finite().then(|| full(end.value));
    let values = match (number(lower), number(upper)) {
        (Some(first), Some(last)) if first == last => format!(" = {first}"),
        (Some(first), None) if whole => format!(" = {first}, {}, …", full(lower.value + 1.0)),
        (Some(first), Some(last)) if whole => format!(" = {first}, …, {last}"),
        (None, None) => whole.then(|| " whole".to_owned())?,
        (first, last) => format!(
            " in {}{}, {}{}",
            if lower.open { '(' } else { '[' },
            first.unwrap_or_else(|| "-∞".to_owned()),
            last.unwrap_or_else(|| "∞".to_owned()),
            if upper.open { ')' } else { ']' },
        ),
    };
    Some(vec![Piece::Expr(symbol), Piece::Words(values)])
}

fn symbols<'g>(statement: &Statement<'g>) -> Vec<Expr<'g>> {
    let facts = [&statement.fact].into_iter().chain(&statement.given);
    let mut symbols: Vec<Expr> = Vec::new();
    for symbol in facts.flat_map(|fact| fact.1.symbols()) {
        symbols.extend((!symbols.contains(&symbol)).then_some(symbol));
    }
    symbols
}

#[derive(Default)]
struct Writer<'g> {
    lines: Vec<Line<'g>>,
}

impl<'g> Writer<'g> {
    /// Writes the lines of `proof`, and returns the numbers of those that it comes to. `outer` is the
    /// statement that it serves, and `lead` says for which case.
    fn steps(
        &mut self,
        proof: &Proof<'g>,
        outer: Option<&Statement<'g>>,
        lead: &[Piece<'g>],
    ) -> Vec<usize> {
        let statement = match (proof.statement(), proof.rule()) {
            (Some(own), _) => [lead.to_vec(), fact(own.fact)].concat(),
            (None, Rule::Generic(factor)) => vec![
                words("the closed forms and series are those for "),
                fact((Comparison::Unequal, factor)).remove(0),
            ],
            (None, Rule::Lifetimes) => vec![words("the claim holds for all lifetime laws")],
            (None, rule) => {
                let lead = match (rule, proof.equations()) {
                    (Rule::Defined, _) => vec![words("for a side to have a value, ")],
                    (_, []) => lead.to_vec(),
                    (_, pairs) => {
                        [lead.to_vec(), equations("with ", pairs), vec![words(": ")]].concat()
                    }
                };
                let premises = proof.premises().iter();
                return premises
                    .flat_map(|one| self.steps(one, outer, &lead))
                    .collect();
            }
        };
        let known = outer.map(symbols).unwrap_or_default();
        let mut domain = Vec::new();
        if let Some(own) = proof.statement() {
            let ranges = symbols(own).into_iter().filter(|one| !known.contains(one));
            domain = listed("for ", ranges.filter_map(range));
            let first = if domain.is_empty() {
                "where "
            } else {
                ", where "
            };
            domain.extend(listed(first, own.given.iter().copied().map(fact)));
        }
        let is_same = |line: &Line<'g>| line.statement == statement && line.domain == domain;
        let reason = reason(proof);
        if let Some(place) = self
            .lines
            .iter()
            .position(|line| is_same(line) && !line.reason.is_empty())
        {
            return vec![place + 1];
        }
        self.lines.push(Line {
            statement,
            domain,
            reason: Vec::new(),
        });
        let (own, outer) = (self.lines.len(), proof.statement().or(outer));
        let premises = proof.premises().iter();
        let mut numbers: Vec<usize> = premises
            .flat_map(|one| self.steps(one, outer, &[]))
            .collect();
        numbers.dedup();
        let references = numbers
            .iter()
            .map(|number| vec![Piece::Words(format!("({number})"))]);
        self.lines[own - 1].reason = [reason, listed(": ", references)].concat();
        vec![own]
    }
}

fn reason<'g>(proof: &Proof<'g>) -> Vec<Piece<'g>> {
    let about =
        |before: &str, expr: Expr<'g>, after: &str| vec![words(before), short(expr), words(after)];
    let said = match proof.rule() {
        Rule::Range if proof.statement().is_some_and(|own| own.fact.1.is_zero()) => "as they stand",
        Rule::Range => "by the ranges of its variables",
        Rule::NormalForm => "by exact algebra",
        Rule::Signs => "by the signs of its terms, its factors and their derivatives",
        Rule::Bounds => "by interval arithmetic that rounds outward",
        Rule::Vacuous => "since no point meets the conditions",
        Rule::Scale(unit) => {
            return about(
                "since it is homogeneous, by choosing the unit of time so that ",
                unit,
                " is 1",
            );
        }
        Rule::Change if proof.equations().is_empty() => {
            "by narrowing a range to what the condition allows"
        }
        Rule::Change => return equations("by putting ", proof.equations()),
        Rule::Condition => "with a condition simplified or left out",
        Rule::Subtraction => "by subtracting what the conditions keep from being negative",
        Rule::Interior => "by continuity, from the inside of the ranges",
        Rule::Cases => "by cases",
        Rule::Constancy(x) => {
            return about(
                "since its derivative by ",
                x,
                " is 0, from its value at one place",
            );
        }
        Rule::Monotony(x) => {
            return about(
                "from one end of the range of ",
                x,
                ", and the sign of the derivative",
            );
        }
        Rule::Concavity(x) => {
            return about(
                "from both ends of the range of ",
                x,
                ", since it is concave",
            );
        }
        Rule::Minimum(x, place) => {
            return vec![
                words("since the sides are nearest at "),
                Piece::Relation(x, EQUAL, place),
                words(", where the derivative changes its sign"),
            ];
        }
        Rule::DifferentialEquation(t, order) => {
            let equation = format!(
                "since both sides solve one linear differential equation of order {order} in "
            );
            return about(&equation, t, ", from their values and derivatives at 0");
        }
        Rule::IntegratingFactor(t, divisor) => {
            let start = about(
                "from its value where ",
                t,
                " is least, and its derivative once it is divided by ",
            );
            return [start, vec![short(divisor)]].concat();
        }
        Rule::Induction(n) => return about("by induction on ", n, ", from the start and the step"),
        Rule::Recurrence(n, order) => {
            let recurrence = format!("since both sides meet one recurrence of order {order} in ");
            return about(&recurrence, n, ", from its start and what it leaves over");
        }
        Rule::Telescoping(antidifference, i) => {
            let index = about(
                "by telescoping: with ",
                i,
                " counting from 0, the terms combine to the differences of ",
            );
            return [index, vec![short(antidifference)]].concat();
        }
        Rule::Termwise => "term by term",
        Rule::Related => "by writing its sums and products through one another",
        Rule::Rewriting => "by taking each piece where it applies, and closing what can be closed",
        Rule::IntegralTest => "by comparing a sum of monotonic terms with their integral",
        Rule::Generalisation => {
            return equations(
                "as the case of a more general relation, with ",
                proof.equations(),
            );
        }
        Rule::Powers => "by raising both sides to a power",
        Rule::Logarithms => "by taking logarithms",
        Rule::Arguments => "since the function is monotonic",
        Rule::Root => "since the value lies between the ends, and is the only root there",
        Rule::Division(divisor) => return about("by dividing by ", divisor, ", which is positive"),
        Rule::Factors => "factor by factor",
        Rule::Margin => "with room to spare",
        Rule::Pieces => "piece by piece",
        Rule::Series => "by exact series",
        Rule::Generic(_) => {
            "it is also judged where that fails, unless it is an approximation whose right side does not vary there"
        }
        Rule::Lifetimes => "as the expectation of a relation between the lifetimes",
        Rule::Defined | Rule::All => "by each of its parts",
    };
    vec![words(said)]
}
