//! The type of each symbol, guessed from its letter and its use. A guess is as narrow as is plausible,
//! so that a counterexample is one for any wider type too.

use std::collections::{BTreeMap, BTreeSet};

use relform_syntax::latex::Role;
use relform_syntax::tree::{Expr, ExprKind};

use super::dimensions::dimensions;
use super::names::{BUILT_IN, letter_of};
use super::statements::Document;

const PROBABILITIES: [&str; 10] = ["p", "q", "P", "Q", "R", "F", "A", "U", "Р", "PFD"];
const FRACTIONS: [&str; 4] = ["b", "c", "kappa", "DC"];
const COUNTS: [&str; 3] = ["n", "m", "N"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Rate,
    Time,
    Count,
    Probability,
    Fraction,
    Positive,
}

impl Type {
    pub fn name(self) -> &'static str {
        match self {
            Type::Rate => "rate",
            Type::Time => "time",
            Type::Count => "count",
            Type::Probability => "probability",
            Type::Fraction => "fraction",
            Type::Positive => "positive",
        }
    }

    /// Its power of time.
    pub fn power(self) -> f64 {
        match self {
            Type::Rate => -1.0,
            Type::Time => 1.0,
            _ => 0.0,
        }
    }

    pub fn is_share(self) -> bool {
        matches!(self, Type::Probability | Type::Fraction)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Types {
    types: BTreeMap<String, Type>,
    lists: BTreeSet<String>,
    /// Whether `h` is one of the paper's numbers, and so not the hour.
    pub has_own_h: bool,
}

/// What the places in which symbols stand show of them.
#[derive(Default)]
struct Uses {
    symbols: Vec<String>,
    counted: BTreeSet<String>,
    complemented: BTreeSet<String>,
    exponents: BTreeSet<String>,
}

impl Uses {
    fn note(&mut self, node: &Expr) {
        let names = |parts: &[&Expr]| {
            let is_whole = |part: &&&Expr| {
                part.nodes().all(|one| {
                    matches!(
                        one.kind,
                        ExprKind::Name(_) | ExprKind::Sum(_) | ExprKind::Number(_)
                    )
                })
            };
            parts
                .iter()
                .filter(is_whole)
                .flat_map(|part| part.nodes())
                .filter_map(Expr::as_name)
                .map(str::to_owned)
                .collect::<Vec<_>>()
        };
        match (&node.kind, node.as_call()) {
            (ExprKind::Name(name), _) => self.symbols.push(name.clone()),
            (ExprKind::Sum(terms), _)
                if terms.len() == 2 && terms[0].value.as_count() == Some(1) && terms[1].inverse =>
            {
                self.complemented
                    .extend(terms[1].value.as_name().map(str::to_owned));
            }
            (ExprKind::Power(pair), _) => self.exponents.extend(names(&[&pair[1]])),
            (_, Some(("sum" | "product", parts))) => {
                self.counted.extend(names(&parts[..3.min(parts.len())]))
            }
            (_, Some(("binomial" | "factorial", parts))) => self.counted.extend(names(&parts)),
            (_, Some((name, _))) if !BUILT_IN.contains(&name) => self.symbols.push(name.to_owned()),
            _ => {}
        }
    }
}

impl Types {
    pub fn guess(document: &Document) -> Types {
        let mut uses = Uses::default();
        for statement in &document.statements {
            let members = (0..statement.chain.members.len()).filter_map(|at| statement.member(at));
            members
                .flat_map(Expr::nodes)
                .for_each(|node| uses.note(node));
        }
        uses.symbols.push("t".to_owned());
        uses.symbols.sort();
        uses.symbols.dedup();
        let is_counted = |symbol: &str| uses.counted.contains(symbol) && symbol != "t";
        let powers = dimensions(document, &uses.symbols, is_counted);
        let kind = |symbol: &String| match (powers[symbol], letter_of(symbol)) {
            (-1, _) => Type::Rate,
            (1, _) => Type::Time,
            _ if is_counted(symbol) => Type::Count,
            (_, letter) if PROBABILITIES.contains(&letter) => Type::Probability,
            (_, letter) if COUNTS.contains(&letter) && !uses.complemented.contains(symbol) => {
                Type::Count
            }
            _ if uses.exponents.contains(symbol) => Type::Positive,
            (_, letter) if FRACTIONS.contains(&letter) || uses.complemented.contains(symbol) => {
                Type::Fraction
            }
            _ => Type::Positive,
        };
        Types {
            types: uses
                .symbols
                .iter()
                .map(|symbol| (symbol.clone(), kind(symbol)))
                .collect(),
            lists: BTreeSet::new(),
            has_own_h: document
                .vocabulary
                .find("h")
                .is_some_and(|own| own.is(Role::Value)),
        }
    }

    /// The type of a name, or of the items of a list. One that the paper does not write has its letter's.
    pub fn of(&self, name: &str) -> Type {
        let stems = std::iter::successors(Some(name), |name| Some(name.rsplit_once('_')?.0));
        stems
            .filter_map(|stem| self.types.get(stem))
            .next()
            .copied()
            .unwrap_or(Type::Positive)
    }

    pub fn set(&mut self, name: &str, kind: Type) {
        self.types.insert(name.to_owned(), kind);
    }

    pub fn is_known(&self, name: &str) -> bool {
        self.types.contains_key(name)
    }

    pub fn add_list(&mut self, name: &str, items: Type) {
        self.set(name, items);
        self.lists.insert(name.to_owned());
    }

    pub fn is_list(&self, name: &str) -> bool {
        self.lists.contains(name)
    }

    /// `name: type`
    pub fn parameter(&self, name: &str) -> String {
        match self.is_list(name) {
            true => format!("{name}: [{}]", self.of(name).name()),
            false => format!("{name}: {}", self.of(name).name()),
        }
    }

    /// The line that declares a name, and keeps it off the ends of its range.
    pub fn given(&self, name: &str) -> String {
        let condition = match self.of(name) {
            _ if self.is_list(name) => format!(" where len({name}) >= 1"),
            Type::Rate | Type::Time => format!(" where {name} > 0"),
            Type::Count => format!(" where {name} >= 1"),
            Type::Probability | Type::Fraction => format!(" where 0 < {name} < 1"),
            Type::Positive => String::new(),
        };
        format!("given {}{condition}", self.parameter(name))
    }
}
