//! Decides the order and grouping of a written expression, for both notations.

use dashu_base::{Sign, UnsignedAbs};
use rustc_hash::FxHashMap;

use super::number;
use crate::{Binder, Expr, Function, Kind, Range, Rational};

/// A shared graph can be vastly longer on paper. Past this many pieces the rest is left out.
const MAX_PIECES: usize = 200_000;

/// An expression as it is written.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Written {
    Literal(String),
    Name(String),
    /// A word of the language: `pi`, `infinity`, `undefined`, or `...` for what is left out.
    Constant(&'static str),
    Power(Box<Written>, Box<Written>),
    /// Terms, each with whether it is subtracted.
    Sum(Vec<(bool, Written)>),
    /// The factors above the line, and those below it.
    Quotient(Vec<Written>, Vec<Written>),
    Call(&'static str, Vec<Written>),
}

impl Written {
    /// Whether it needs no brackets as the base or exponent of a power.
    pub(super) fn is_atom(&self) -> bool {
        !matches!(
            self,
            Written::Power(..) | Written::Sum(_) | Written::Quotient(..)
        )
    }

    /// Among factors: numbers, then counts, fractions, other parameters, time, and what depends on time.
    fn rank(&self, symbols: &FxHashMap<&str, Range>) -> u8 {
        match self {
            Written::Literal(_) => 0,
            Written::Constant(_) => 1,
            Written::Name(name) => match (name.as_str(), symbols.get(name.as_str())) {
                ("t", _) => 8,
                ("h" | "T" | "tau" | "τ", _) => 7,
                (_, Some(range)) if range.whole => 3,
                (_, Some(&range)) if Range::UNIT.contains(range) && range.upper.value == 1.0 => 4,
                _ => 5,
            },
            Written::Power(base, exponent) if matches!(**exponent, Written::Literal(_)) => {
                base.rank(symbols)
            }
            Written::Call("exp", _) => 12,
            Written::Call(..) if !self.holds(|_| true) => 1,
            Written::Call(..) if !self.holds(|name| name == "t") => 6,
            Written::Sum(_) if !self.is_elaborate() => 2,
            Written::Sum(_) => 11,
            Written::Power(..) => 9,
            _ => 10,
        }
    }

    /// Whether it holds a name that passes `test`.
    fn holds(&self, test: fn(&str) -> bool) -> bool {
        match self {
            Written::Literal(_) | Written::Constant(_) => false,
            Written::Name(name) => test(name),
            Written::Power(base, exponent) => base.holds(test) || exponent.holds(test),
            Written::Sum(terms) => terms.iter().any(|(_, term)| term.holds(test)),
            Written::Quotient(above, below) => {
                above.iter().chain(below).any(|part| part.holds(test))
            }
            Written::Call(_, arguments) => arguments.iter().any(|part| part.holds(test)),
        }
    }

    /// Whether it holds time or a function.
    fn is_elaborate(&self) -> bool {
        match self {
            Written::Literal(_) | Written::Constant(_) => false,
            Written::Name(name) => name == "t",
            Written::Power(base, _) => base.is_elaborate(),
            Written::Sum(terms) => terms.iter().any(|(_, term)| term.is_elaborate()),
            Written::Quotient(above, below) => above.iter().chain(below).any(Written::is_elaborate),
            Written::Call(..) => true,
        }
    }
}

pub(super) fn arrange(expr: Expr) -> Written {
    let symbols = expr.symbols().into_iter().filter_map(Expr::as_symbol);
    Layout {
        symbols: symbols
            .map(|symbol| (symbol.name(), symbol.range()))
            .collect(),
        bound: FxHashMap::default(),
        pieces: 0,
    }
    .whole(expr)
}

struct Layout {
    symbols: FxHashMap<&'static str, Range>,
    bound: FxHashMap<Expr, String>,
    pieces: usize,
}

/// Orders the terms of a sum: by how fast they decay, then by their degree.
fn weight(term: Expr) -> (f64, f64) {
    fn magnitude(expr: Expr, depth: u32) -> f64 {
        match expr.kind() {
            Kind::Number(_) => expr.as_f64().unwrap_or(1.0).abs(),
            Kind::Add(terms) if depth > 0 => {
                terms.iter().map(|&term| magnitude(term, depth - 1)).sum()
            }
            Kind::Mul(factors) if depth > 0 => factors
                .iter()
                .map(|&factor| magnitude(factor, depth - 1))
                .product(),
            _ => 1.0,
        }
    }
    let (mut decay, mut degree) = (0.0, 0.0);
    for factor in term.factors() {
        match (factor.arguments_of(Function::Exp), factor.as_power()) {
            (Some(arguments), _) => decay += magnitude(arguments[0], 4),
            (None, (base, _)) if base.as_number().is_some() => {}
            (None, (_, exponent)) => degree += exponent.as_f64().unwrap_or(1.5).max(0.0),
        }
    }
    (decay, degree)
}

impl Layout {
    fn whole(&mut self, expr: Expr) -> Written {
        match self.signed(expr) {
            (false, written) => written,
            negative => Written::Sum(vec![negative]),
        }
    }

    /// Whether it is written with a minus, and what follows that.
    fn signed(&mut self, expr: Expr) -> (bool, Written) {
        self.pieces += 1;
        if self.pieces > MAX_PIECES {
            return (false, Written::Constant("..."));
        }
        let written = match expr.kind() {
            Kind::Number(_) | Kind::Mul(_) | Kind::Pow(..) => {
                return crate::deeper(|| self.product(expr));
            }
            Kind::Symbol(symbol) => Written::Name(
                self.bound
                    .get(&expr)
                    .map_or(symbol.name(), |name| name)
                    .to_owned(),
            ),
            Kind::Add(terms) => self.sum(terms),
            Kind::Apply(function, arguments) => self.call(*function, arguments),
            Kind::Bind(binding) => {
                let (lower, upper) = (self.whole(binding.lower), self.whole(binding.upper));
                let letters = if binding.variable.range().whole {
                    ["i", "j", "k"]
                } else {
                    ["u", "v", "w"]
                };
                let name = (letters.map(str::to_owned).into_iter())
                    .chain((1..).map(|n| format!("{}{n}", letters[0])))
                    .find(|name| {
                        !self.symbols.contains_key(name.as_str())
                            && !self.bound.values().any(|used| used == name)
                    })
                    .unwrap_or_default();
                self.bound.insert(binding.variable, name.clone());
                let body = self.whole(binding.body);
                self.bound.remove(&binding.variable);
                let word = match binding.binder {
                    Binder::Sum => "sum",
                    Binder::Product => "product",
                    Binder::Integral => "integral",
                    Binder::Root => "root",
                };
                Written::Call(word, vec![Written::Name(name), lower, upper, body])
            }
            Kind::Infinity => Written::Constant("infinity"),
            Kind::Undefined => Written::Constant("undefined"),
        };
        (false, written)
    }

    fn sum(&mut self, terms: &[Expr]) -> Written {
        let is_count =
            terms[0].as_number().is_some() && terms.iter().all(|term| term.range().whole);
        let mut terms: Vec<_> = terms
            .iter()
            .map(|&term| (weight(term), self.signed(term)))
            .collect();
        terms.sort_by(|(a, x), (b, y)| {
            let by_weight = a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1));
            by_weight
                .then(x.0.cmp(&y.0))
                .then_with(|| names(&x.1).cmp(&names(&y.1)))
                .then_with(|| x.cmp(y))
        });
        let mut terms: Vec<_> = terms.into_iter().map(|(_, term)| term).collect();
        // Counts read `n + 1`, other sums `1 + b`.
        if is_count
            && terms.iter().filter(|term| !term.0).count() > 1
            && let Some(place) = terms
                .iter()
                .position(|term| matches!(term.1, Written::Literal(_)))
        {
            terms[place..].rotate_left(1);
        }
        // Lead with a term that is added: `n - 1`, not `-1 + n`.
        if let Some(first) = terms
            .iter()
            .position(|(negative, _)| !negative)
            .filter(|first| *first > 0)
        {
            if matches!(terms[0].1, Written::Literal(_)) && first == 1 {
                terms.rotate_left(1);
            } else {
                terms[..=first].rotate_right(1);
            }
        }
        Written::Sum(terms)
    }

    fn product(&mut self, expr: Expr) -> (bool, Written) {
        let (coefficient, rest) = expr.split_coefficient();
        let (mut above, mut below) = (Vec::new(), Vec::new());
        match number::literal(coefficient) {
            Some(literal) if literal == "1" => {}
            Some(literal) => above.push(Written::Literal(literal)),
            None => {
                let top = coefficient.numerator().unsigned_abs();
                above.extend((!top.is_one()).then(|| Written::Literal(top.to_string())));
                below.push(Written::Literal(coefficient.denominator().to_string()));
            }
        }
        let (mut upper, mut lower) = (Vec::new(), Vec::new());
        for factor in rest.factors().into_iter().filter(|factor| !factor.is_one()) {
            match factor.as_power() {
                (base, exponent)
                    if exponent.split_coefficient().0.sign() == Sign::Negative
                        && (exponent.as_number().is_some()
                            || base.as_symbol().is_some_and(|s| s.range().is_positive())) =>
                {
                    lower.push((base, -exponent));
                }
                power => upper.push(power),
            }
        }
        self.powers(upper, &mut above);
        self.powers(lower, &mut below);
        if above.is_empty() {
            above.push(Written::Literal("1".to_owned()));
        }
        let written = if above.len() == 1 && below.is_empty() {
            above.remove(0)
        } else {
            Written::Quotient(above, below)
        };
        (coefficient.sign() == Sign::Negative, written)
    }

    /// Writes factors in order. Names raised to one power with time share it: `(lambda*t)^2`.
    fn powers(&mut self, mut powers: Vec<(Expr, Expr)>, out: &mut Vec<Written>) {
        let is_time = |base: Expr| base.as_symbol().is_some_and(|symbol| symbol.name() == "t");
        if let Some(&(_, shared)) = powers
            .iter()
            .find(|(base, power)| is_time(*base) && power.as_integer() > Some(1))
        {
            let joined = powers.extract_if(.., |(base, power)| {
                *power == shared && base.as_symbol().is_some()
            });
            let base = joined.map(|(base, _)| base).product();
            powers.push((base, shared));
        }
        for (base, exponent) in powers {
            let base = self.whole(base);
            out.push(match exponent.as_number() {
                Some(power) if power.is_one() => base,
                Some(power) if *power == Rational::from_parts_const(Sign::Positive, 1, 2) => {
                    Written::Call("sqrt", vec![base])
                }
                _ => Written::Power(Box::new(base), Box::new(self.whole(exponent))),
            });
        }
        out.sort_by(|a, b| {
            a.rank(&self.symbols)
                .cmp(&b.rank(&self.symbols))
                .then_with(|| names(a).cmp(&names(b)))
                .then_with(|| a.cmp(b))
        });
    }

    fn call(&mut self, function: Function, arguments: &[Expr]) -> Written {
        let word = match function {
            Function::Pi => return Written::Constant("pi"),
            Function::Gamma
                if arguments[0].range().whole
                    && (arguments[0].range().is_positive()
                        || arguments[0].terms()[0].as_integer() > Some(0)) =>
            {
                return Written::Call("factorial", vec![self.whole(arguments[0] - 1)]);
            }
            Function::Exp => "exp",
            Function::Ln => "ln",
            Function::Abs => "abs",
            Function::Min => "min",
            Function::Max => "max",
            Function::Floor => "floor",
            Function::Ceil => "ceil",
            Function::IfLess => "if_less",
            Function::Gamma => "gamma",
            Function::Polygamma => "polygamma",
            Function::Binomial => "binomial",
            Function::GammaP => "gamma_p",
            Function::GammaQ => "gamma_q",
            Function::BetaI => "beta_i",
            Function::MatrixExp => "matrix_exp",
            Function::Item => "item",
            Function::Length => "len",
        };
        Written::Call(
            word,
            arguments
                .iter()
                .map(|&argument| self.whole(argument))
                .collect(),
        )
    }
}

/// The leading names in it, by which factors and terms go in alphabetical order.
fn names(written: &Written) -> Vec<(&str, usize, &str)> {
    match written {
        // `x9` comes before `x10`.
        Written::Name(name) => vec![(
            name.trim_end_matches(|c: char| c.is_ascii_digit()),
            name.len(),
            name,
        )],
        Written::Literal(_) | Written::Constant(_) => Vec::new(),
        Written::Power(base, _) => names(base),
        Written::Sum(terms) => terms
            .iter()
            .take(3)
            .flat_map(|(_, term)| names(term))
            .collect(),
        Written::Quotient(parts, _) | Written::Call(_, parts) => {
            parts.iter().take(4).flat_map(names).collect()
        }
    }
}
