//! The dimension of each symbol, as the paper's formulas vote on it.

use std::collections::BTreeMap;

use relform_syntax::tree::{Expr, ExprKind, Unit};
use relform_syntax::with_stack;

use super::names::{BUILT_IN, letter_of};
use super::statements::Document;

/// What the usual meaning of a letter counts for, beside the 2 of each formula that votes.
const WEIGHT_OF_A_LETTER: usize = 3;

/// A power of time, as a number and multiples of the powers of some symbols.
#[derive(Clone, Debug, Default)]
struct Power {
    constant: f64,
    symbols: BTreeMap<String, f64>,
}

impl Power {
    fn of(symbol: &str) -> Power {
        Power {
            constant: 0.0,
            symbols: BTreeMap::from([(symbol.to_owned(), 1.0)]),
        }
    }

    fn plus(mut self, times: f64, other: &Power) -> Power {
        self.constant += times * other.constant;
        for (symbol, count) in &other.symbols {
            *self.symbols.entry(symbol.clone()).or_default() += times * count;
        }
        self.symbols.retain(|_, count| *count != 0.0);
        self
    }
}

/// The power of time that a letter usually has, and how early it is trusted where no formula says.
pub fn usual(symbol: &str) -> (i32, u8) {
    let symbol = symbol
        .strip_prefix("Delta_")
        .filter(|rest| usual(rest).0 != 0)
        .unwrap_or(symbol);
    match letter_of(symbol) {
        "t" | "tau" | "T" | "TI" | "MTTF" | "MTBF" | "MTTR" | "MDT" | "MUT" | "MRT" | "Т" => {
            (1, 0)
        }
        "lambda" | "Lambda" | "mu" | "PFH" => (-1, 0),
        "n" | "m" | "k" | "N" | "i" | "j" | "p" | "q" | "P" | "Q" | "R" | "F" | "A" | "U" | "Р" => {
            (0, 0)
        }
        "b" | "c" | "beta" | "kappa" | "K" | "К" | "rho" | "DC" => (0, 1),
        "eta" | "theta" => (1, 2),
        "f" | "h" | "omega" | "nu" | "l" => (-1, 3),
        _ => (0, 4),
    }
}

/// Gathers powers that must be 0.
#[derive(Default)]
struct Votes {
    zeros: Vec<Power>,
    /// The powers of each function's arguments, where it was first called.
    arguments: BTreeMap<String, Vec<Option<Power>>>,
}

impl Votes {
    /// Asks that some powers be one, and returns that.
    fn agree(&mut self, powers: impl IntoIterator<Item = Option<Power>>) -> Option<Power> {
        let mut known = powers.into_iter().flatten();
        let first = known.next()?;
        self.zeros
            .extend(known.map(|other| other.plus(-1.0, &first)));
        Some(first)
    }

    /// `None` where it cannot be told, as of a measured number without its unit.
    fn power(&mut self, expr: &Expr) -> Option<Power> {
        let inner: Vec<Option<Power>> = expr
            .children()
            .into_iter()
            .map(|one| with_stack(|| self.power(one)))
            .collect();
        let pure = || Some(Power::default());
        match &expr.kind {
            ExprKind::Number(_) => expr
                .as_count()
                .filter(|count| (1..=6).contains(count))
                .and(pure()),
            ExprKind::Percent(_) => pure(),
            ExprKind::Unit(_) => None,
            ExprKind::Name(name) if name == "pi" => pure(),
            ExprKind::Name(name) => Some(Power::of(name)),
            ExprKind::Negative(_) | ExprKind::Sum(_) | ExprKind::Tolerance(_) => self.agree(inner),
            ExprKind::Index(_) => inner[0].clone(),
            ExprKind::Product(factors) => match &factors[..] {
                [number, unit]
                    if matches!(number.value.kind, ExprKind::Number(_))
                        && matches!(unit.value.kind, ExprKind::Unit(_)) =>
                {
                    let is_rate =
                        unit.inverse != matches!(unit.value.kind, ExprKind::Unit(Unit::Fit));
                    Some(Power {
                        constant: if is_rate { -1.0 } else { 1.0 },
                        ..Power::default()
                    })
                }
                _ => (factors.iter().zip(inner)).try_fold(
                    Power::default(),
                    |all, (factor, power)| {
                        Some(all.plus(if factor.inverse { -1.0 } else { 1.0 }, &power?))
                    },
                ),
            },
            ExprKind::Power(pair) => {
                self.agree([pure(), inner[1].clone()]);
                match super::hours::constant(&pair[1]) {
                    Some(exponent) => Some(Power::default().plus(exponent, inner[0].as_ref()?)),
                    // The base of `(t/eta)^beta` is a pure number, but nothing is known of `t^beta`.
                    None if pair[0].as_name().is_some() => None,
                    None => self.agree([pure(), inner[0].clone()]),
                }
            }
            ExprKind::Call(call) => match (call.name.text.as_str(), &inner[..]) {
                ("sqrt", [power]) => Some(Power::default().plus(0.5, power.as_ref()?)),
                ("abs" | "min" | "max", _) => self.agree(inner),
                ("if_less", [a, b, rest @ ..]) => {
                    self.agree([a.clone(), b.clone()]);
                    self.agree(rest.to_vec())
                }
                ("diff", [of, by]) => Some(of.clone()?.plus(-1.0, by.as_ref()?)),
                ("at" | "limit", [body, ..]) | ("sum", [.., body]) => body.clone(),
                ("product", _) => None,
                ("integral", [variable, ends @ .., body]) => {
                    let variable = self.agree([variable].into_iter().chain(ends).cloned());
                    Some(body.clone()?.plus(1.0, &variable?))
                }
                // Papers take the logarithm of a time.
                ("ln", _) => pure(),
                (name, _) if BUILT_IN.contains(&name) => {
                    self.agree([pure()].into_iter().chain(inner))
                }
                (name, _) => {
                    let first = self
                        .arguments
                        .entry(name.to_owned())
                        .or_insert_with(|| inner.clone())
                        .clone();
                    first
                        .into_iter()
                        .zip(inner)
                        .for_each(|(first, now)| drop(self.agree([first, now])));
                    Some(Power::of(name))
                }
            },
            _ => None,
        }
    }
}

/// The power of time of each symbol. `counts` are known to be pure numbers.
pub fn dimensions(
    document: &Document,
    symbols: &[String],
    counts: impl Fn(&str) -> bool,
) -> BTreeMap<String, i32> {
    let mut votes = Votes::default();
    for statement in &document.statements {
        let members = (0..statement.chain.members.len()).filter_map(|at| statement.member(at));
        // The 1 of `t = 1` has a unit that is not shown.
        let powers: Vec<_> = members
            .filter(|member| member.as_count().is_none())
            .map(|member| votes.power(member))
            .collect();
        votes.agree(powers);
    }
    let mut holding: BTreeMap<&str, Vec<&Power>> = BTreeMap::new();
    for zero in &votes.zeros {
        zero.symbols
            .keys()
            .for_each(|symbol| holding.entry(symbol).or_default().push(zero));
    }
    let (mut known, mut open) = (BTreeMap::new(), Vec::new());
    for symbol in symbols {
        match letter_of(symbol) {
            _ if counts(symbol) => drop(known.insert(symbol.clone(), 0)),
            "t" | "lambda" => drop(known.insert(symbol.clone(), usual(symbol).0)),
            _ => open.push(symbol),
        }
    }
    open.sort_by_key(|symbol| usual(symbol).1);
    while !open.is_empty() {
        let before = open.len();
        open.retain(|&symbol| {
            let mut tally = BTreeMap::<i32, usize>::new();
            for zero in holding.get(symbol.as_str()).into_iter().flatten() {
                let others = zero.symbols.iter().filter(|(other, _)| *other != symbol);
                let rest: Option<f64> = others
                    .map(|(other, count)| Some(count * f64::from(*known.get(other)?)))
                    .sum();
                if let Some(power) = rest
                    .map(|rest| -(rest + zero.constant) / zero.symbols[symbol])
                    .filter(|power| power.fract() == 0.0)
                {
                    *tally.entry(power as i32).or_default() += 2;
                }
            }
            let (usual, rank) = usual(symbol);
            if !tally.is_empty() {
                *tally.entry(usual).or_default() += if rank <= 1 { WEIGHT_OF_A_LETTER } else { 1 };
            }
            let best = tally.into_iter().max_by_key(|(_, count)| *count);
            best.map(|(power, _)| known.insert(symbol.clone(), power))
                .is_none()
        });
        if open.len() == before {
            let symbol = open.remove(0);
            known.insert(symbol.clone(), usual(symbol).0);
        }
    }
    known
}
