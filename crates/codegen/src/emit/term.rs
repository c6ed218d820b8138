//! Nested expressions, and how they are written so that every target groups them as the tape does.

use relform_tape::Kernel;

/// Steps of a tape, nested.
#[derive(Clone, Debug)]
pub enum Term {
    /// A number, which may be negative, infinite or NaN.
    Number(f64),
    /// A variable, or any text of the target that needs no brackets.
    Name(String),
    /// `a + b`, `a - b`, `a * b` or `a / b`.
    Binary(char, Box<[Term; 2]>),
    /// `-a`
    Neg(Box<Term>),
    /// `[a, b, x, y]`: `x` if `a < b`, else `y`.
    Select(Box<[Term; 4]>),
    /// A scalar kernel.
    Call(Kernel, Vec<Term>),
    /// An item of the named list, counted from 1.
    Item(String, Box<Term>),
    /// The length of the named list.
    Length(String),
    /// One of the named results of a routine, counted from 0.
    Pick(String, usize),
    /// One number, as the operand of a step over vectors.
    Splat(Box<Term>),
}

/// What the targets write differently. Each text but that of `select` must need no brackets.
pub trait Dialect {
    /// Positive infinity.
    fn infinity(&self) -> &str;
    /// NaN.
    fn nan(&self) -> &str;
    /// One number in every lane, for a target that has vectors.
    fn splat(&self, _term: &Term) -> String {
        unreachable!("only code over lanes spreads a number")
    }
    /// `x` if `a < b`, else `y`. A choice among the four comes in brackets already.
    fn select(&self, operands: [String; 4]) -> String;
    /// A call of a kernel.
    fn call(&self, kernel: Kernel, arguments: &[Term]) -> String;
    /// An item of a list, counted from 1 by a float.
    fn item(&self, list: &str, index: String) -> String;
    /// The length of a list, as a float.
    fn length(&self, list: &str) -> String;
    /// A quotient, for a target whose `/` is not that of IEEE 754.
    fn divide(&self, _operands: &[Term; 2]) -> Option<String> {
        None
    }
    /// `a*b + c` as one step, for a target that has it.
    fn fused(&self, _operands: [&Term; 3]) -> Option<String> {
        None
    }
    /// Whether the branches of a choice stand in brackets of their own, and so need no others.
    fn fences_branches(&self) -> bool {
        false
    }
}

/// How tightly a term holds together.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Choice,
    Sum,
    Product,
    Sign,
    Atom,
}

impl Term {
    /// Its text. A finite number always has a point or an exponent, and reads back exactly.
    pub fn write(&self, dialect: &dyn Dialect) -> String {
        self.operand(Binding::Choice, dialect)
    }

    /// Its text as one side of a comparison.
    pub fn write_side(&self, dialect: &dyn Dialect) -> String {
        self.operand(Binding::Sum, dialect)
    }

    fn operand(&self, least: Binding, dialect: &dyn Dialect) -> String {
        match self.text(dialect) {
            (text, binding) if binding < least => format!("({text})"),
            (text, _) => text,
        }
    }

    fn text(&self, dialect: &dyn Dialect) -> (String, Binding) {
        let atom = |text| (text, Binding::Atom);
        match self {
            Term::Number(x) if x.is_nan() => atom(dialect.nan().to_owned()),
            Term::Number(x) if x.is_sign_negative() => {
                Term::Neg(Box::new(Term::Number(-x))).text(dialect)
            }
            Term::Number(x) if x.is_infinite() => atom(dialect.infinity().to_owned()),
            Term::Number(x) => atom(format!("{x:?}")),
            Term::Name(name) => atom(name.clone()),
            Term::Binary(sign, operands) => {
                if let Some(text) = (*sign == '/').then(|| dialect.divide(operands)).flatten() {
                    return atom(text);
                }
                // A difference is never fused, so that equal products still cancel exactly.
                let fused = match &**operands {
                    [Term::Binary('*', factors), other] | [other, Term::Binary('*', factors)]
                        if *sign == '+' =>
                    {
                        dialect.fused([&factors[0], &factors[1], other])
                    }
                    _ => None,
                };
                if let Some(text) = fused {
                    return atom(text);
                }
                // Rounding is not associative, so `a + (b + c)` keeps its brackets too.
                let (own, tighter) = match sign {
                    '+' | '-' => (Binding::Sum, Binding::Product),
                    _ => (Binding::Product, Binding::Sign),
                };
                let left = operands[0].operand(own, dialect);
                let right = operands[1].operand(tighter, dialect);
                (format!("{left} {sign} {right}"), own)
            }
            Term::Neg(a) => (
                format!("-{}", a.operand(Binding::Atom, dialect)),
                Binding::Sign,
            ),
            Term::Select(operands) => {
                let [a, b, x, y] = &**operands;
                let branch = |term: &Term| match dialect.fences_branches() {
                    true => term.write(dialect),
                    false => term.write_side(dialect),
                };
                let texts = [
                    a.write_side(dialect),
                    b.write_side(dialect),
                    branch(x),
                    branch(y),
                ];
                (dialect.select(texts), Binding::Choice)
            }
            Term::Call(kernel, arguments) => atom(dialect.call(*kernel, arguments)),
            Term::Item(list, index) => atom(dialect.item(list, index.write(dialect))),
            Term::Length(list) => atom(dialect.length(list)),
            Term::Pick(name, position) => atom(format!("{name}[{position}]")),
            Term::Splat(term) => atom(dialect.splat(term)),
        }
    }

    /// About how many characters its text has.
    pub(super) fn width(&self) -> usize {
        let all = |terms: &[Term]| terms.iter().map(|term| term.width() + 2).sum::<usize>();
        match self {
            Term::Number(x) => format!("{x:?}").len(),
            Term::Name(name) => name.len(),
            Term::Binary(_, operands) => all(&**operands),
            Term::Neg(a) | Term::Splat(a) => a.width() + 1,
            Term::Select(operands) => all(&**operands) + 12,
            Term::Call(kernel, arguments) => kernel.name().len() + 4 + all(arguments),
            Term::Item(list, index) => list.len() + 12 + index.width(),
            Term::Length(name) | Term::Pick(name, _) => name.len() + 6,
        }
    }

    /// A short name that says what it is, such as `lambda_t` or `one_plus_b`, if there is one.
    pub(super) fn description(&self) -> Option<String> {
        let joined = |[a, b]: &[Term; 2], word| Some(format!("{}{word}{}", a.word()?, b.word()?));
        let text = match self {
            Term::Binary('+', operands) => joined(operands, "_plus_")?,
            Term::Binary('-', operands) => joined(operands, "_minus_")?,
            Term::Binary('/', operands) => joined(operands, "_over_")?,
            Term::Binary(..) | Term::Neg(_) => self.word()?,
            Term::Call(kernel, arguments) if arguments.len() == 1 => {
                format!("{}_{}", kernel.name(), arguments[0].word()?)
            }
            Term::Item(list, index) => format!("{}_{}", last_word(list)?, index.word()?),
            Term::Length(list) => format!("{}_len", last_word(list)?),
            _ => return None,
        };
        (text.len() <= 22).then_some(text)
    }

    /// A name for a product, which is all that can be run together without brackets.
    fn word(&self) -> Option<String> {
        match self {
            Term::Name(name) => last_word(name).map(str::to_owned),
            Term::Splat(term) => term.word(),
            Term::Number(1.0) => Some("one".to_owned()),
            Term::Number(2.0) => Some("two".to_owned()),
            Term::Number(0.5) => Some("half".to_owned()),
            Term::Neg(a) => Some(format!("neg_{}", a.word()?)),
            Term::Binary('*', operands) => {
                Some(format!("{}_{}", operands[0].word()?, operands[1].word()?))
            }
            _ => None,
        }
    }
}

/// The text of each term.
pub fn texts(terms: &[Term], dialect: &dyn Dialect) -> Vec<String> {
    terms.iter().map(|term| term.write(dialect)).collect()
}

/// The field in `self.field`, unless it is itself a sum or a quotient, or no plain name.
fn last_word(name: &str) -> Option<&str> {
    let word = name.rsplit('.').next()?.trim_matches('_');
    let is_compound = ["_plus_", "_minus_", "_over_"]
        .iter()
        .any(|sign| word.contains(sign));
    let is_plain = word.starts_with(char::is_alphabetic)
        && word.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    (is_plain && !is_compound).then_some(word)
}
