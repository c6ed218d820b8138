//! Decides the order and grouping of a written expression.

use dashu_base::{Sign, UnsignedAbs};
use relform_notation::Formula;
use rustc_hash::FxHashMap;

use super::number;
use crate::{Binder, Expr, Function, Kind, Range, Rational};

/// A shared graph can be vastly longer on paper. Past this many pieces the rest is left out.
const MAX_PIECES: usize = 200_000;

/// Among factors: numbers, then counts, fractions, other parameters, time, and what depends on time.
fn rank(factor: &Formula, symbols: &FxHashMap<&str, Range>) -> u8 {
    match factor {
        Formula::Literal(_) => 0,
        Formula::Constant(_) => 1,
        Formula::Name(name) => match (name.as_str(), symbols.get(name.as_str())) {
            ("t", _) => 8,
            ("h" | "T" | "tau" | "τ", _) => 7,
            (_, Some(range)) if range.whole => 3,
            (_, Some(&range)) if Range::UNIT.contains(range) && range.upper.value == 1.0 => 4,
            _ => 5,
        },
        Formula::Power(base, exponent) if matches!(**exponent, Formula::Literal(_)) => {
            rank(base, symbols)
        }
        Formula::Call(function, _) if function == "exp" => 12,
        Formula::Call(..) if !holds(factor, |_| true) => 1,
        Formula::Call(..) if !holds(factor, |name| name == "t") => 6,
        Formula::Sum(_) if !is_elaborate(factor) => 2,
        Formula::Sum(_) => 11,
        Formula::Power(..) => 9,
        _ => 10,
    }
}

/// Whether it holds a name that passes `test`.
fn holds(formula: &Formula, test: fn(&str) -> bool) -> bool {
    match formula {
        Formula::Name(name) => test(name),
        Formula::Power(base, exponent) => holds(base, test) || holds(exponent, test),
        Formula::Sum(terms) => terms.iter().any(|(_, term)| holds(term, test)),
        Formula::Quotient(above, below) => above.iter().chain(below).any(|part| holds(part, test)),
        Formula::Call(_, arguments) => arguments.iter().any(|part| holds(part, test)),
        _ => false,
    }
}

/// Whether it holds time or a function.
fn is_elaborate(formula: &Formula) -> bool {
    match formula {
        Formula::Name(name) => name == "t",
        Formula::Power(base, _) => is_elaborate(base),
        Formula::Sum(terms) => terms.iter().any(|(_, term)| is_elaborate(term)),
        Formula::Quotient(above, below) => above.iter().chain(below).any(is_elaborate),
        Formula::Call(..) => true,
        _ => false,
    }
}

pub(super) fn arrange(expr: Expr) -> Formula {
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

struct Layout<'g> {
    symbols: FxHashMap<&'g str, Range>,
    bound: FxHashMap<Expr<'g>, String>,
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

impl<'g> Layout<'g> {
    fn whole(&mut self, expr: Expr<'g>) -> Formula {
        match self.signed(expr) {
            (false, written) => written,
            negative => Formula::Sum(vec![negative]),
        }
    }

    /// Whether it is written with a minus, and what follows that.
    fn signed(&mut self, expr: Expr<'g>) -> (bool, Formula) {
        self.pieces += 1;
        if self.pieces > MAX_PIECES {
            return (false, Formula::Constant("..."));
        }
        let written = match expr.kind() {
            Kind::Number(_) | Kind::Mul(_) | Kind::Pow(..) => {
                return crate::deeper(|| self.product(expr));
            }
            Kind::Symbol(symbol) => Formula::Name(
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
                Formula::call(word, vec![Formula::Name(name), lower, upper, body])
            }
            Kind::Infinity => Formula::Constant("infinity"),
            Kind::Undefined => Formula::Constant("undefined"),
        };
        (false, written)
    }

    fn sum(&mut self, terms: &[Expr<'g>]) -> Formula {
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
                .position(|term| matches!(term.1, Formula::Literal(_)))
        {
            terms[place..].rotate_left(1);
        }
        // Lead with a term that is added: `n - 1`, not `-1 + n`.
        if let Some(first) = terms
            .iter()
            .position(|(negative, _)| !negative)
            .filter(|first| *first > 0)
        {
            if matches!(terms[0].1, Formula::Literal(_)) && first == 1 {
                terms.rotate_left(1);
            } else {
                terms[..=first].rotate_right(1);
            }
        }
        Formula::Sum(terms)
    }

    fn product(&mut self, expr: Expr<'g>) -> (bool, Formula) {
        let (coefficient, rest) = expr.split_coefficient();
        let (mut above, mut below) = (Vec::new(), Vec::new());
        match number::literal(coefficient) {
            Some(literal) if literal == "1" => {}
            Some(literal) => above.push(Formula::Literal(literal)),
            None => {
                let top = coefficient.numerator().unsigned_abs();
                above.extend((!top.is_one()).then(|| Formula::Literal(top.to_string())));
                below.push(Formula::Literal(coefficient.denominator().to_string()));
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
            above.push(Formula::Literal("1".to_owned()));
        }
        let written = if above.len() == 1 && below.is_empty() {
            above.remove(0)
        } else {
            Formula::Quotient(above, below)
        };
        (coefficient.sign() == Sign::Negative, written)
    }

    /// Writes factors in order. Names raised to one power with time share it: `(lambda*t)^2`.
    fn powers(&mut self, mut powers: Vec<(Expr<'g>, Expr<'g>)>, out: &mut Vec<Formula>) {
        let is_time = |base: Expr<'g>| base.as_symbol().is_some_and(|symbol| symbol.name() == "t");
        if let Some(&(_, shared)) = powers
            .iter()
            .find(|(base, power)| is_time(*base) && power.as_integer() > Some(1))
        {
            let joined = powers.extract_if(.., |(base, power)| {
                *power == shared && base.as_symbol().is_some()
            });
            let base = shared.graph().product(joined.map(|(base, _)| base));
            powers.push((base, shared));
        }
        for (base, exponent) in powers {
            let base = self.whole(base);
            out.push(match exponent.as_number() {
                Some(power) if power.is_one() => base,
                Some(power) if *power == Rational::from_parts_const(Sign::Positive, 1, 2) => {
                    Formula::call("sqrt", vec![base])
                }
                _ => Formula::Power(Box::new(base), Box::new(self.whole(exponent))),
            });
        }
        out.sort_by(|a, b| {
            rank(a, &self.symbols)
                .cmp(&rank(b, &self.symbols))
                .then_with(|| names(a).cmp(&names(b)))
                .then_with(|| a.cmp(b))
        });
    }

    fn call(&mut self, function: Function, arguments: &[Expr<'g>]) -> Formula {
        let word = match function {
            Function::Pi => return Formula::Constant("pi"),
            Function::Gamma
                if arguments[0].range().whole
                    && (arguments[0].range().is_positive()
                        || arguments[0].terms()[0].as_integer() > Some(0)) =>
            {
                return Formula::call("factorial", vec![self.whole(arguments[0] - 1)]);
            }
            _ => function.name(),
        };
        Formula::call(
            word,
            arguments
                .iter()
                .map(|&argument| self.whole(argument))
                .collect(),
        )
    }
}

/// The leading names in it, by which factors and terms go in alphabetical order.
fn names(written: &Formula) -> Vec<(&str, usize, &str)> {
    match written {
        // `x9` comes before `x10`.
        Formula::Name(name) => vec![(
            name.trim_end_matches(|c: char| c.is_ascii_digit()),
            name.len(),
            name,
        )],
        Formula::Power(base, _) => names(base),
        Formula::Sum(terms) => terms
            .iter()
            .take(3)
            .flat_map(|(_, term)| names(term))
            .collect(),
        Formula::Quotient(parts, _) | Formula::Call(_, parts) => {
            parts.iter().take(4).flat_map(names).collect()
        }
        _ => Vec::new(),
    }
}
