//! Which chains define a symbol, and which give one a value.

use relform_syntax::latex::Sign;
use relform_syntax::tree::{Expr, ExprKind};
use rustc_hash::{FxHashMap, FxHashSet};

use super::names::{BUILT_IN, free_names, is_numeric, is_small_greek, is_written_out};
use super::statements::{Document, Statement};

/// A chain that opens with a symbol, and has symbols in its other members.
#[derive(Debug)]
pub struct Definition {
    pub symbol: String,
    /// The variables of a function.
    pub formals: Option<Vec<String>>,
    pub statement: usize,
    /// The places of the members that may stand for it, each with whether only `=` leads there. It has
    /// none if the chain is an equation for the symbol, and then only hides earlier definitions.
    pub members: Vec<(usize, bool)>,
    /// Whether it stands in a sentence, after the symbol has been used: it may be one case among others.
    pub is_case: bool,
    /// Whether it only approximates an earlier definition, which stays the one that is meant first.
    pub is_approximation: bool,
}

/// A number that a symbol is given, or comes to.
#[derive(Debug)]
pub struct Value {
    pub symbol: String,
    pub statement: usize,
    /// The place of the member that has it, which is the last if several do.
    pub member: usize,
    /// Whether it is worked out, and so may be rounded.
    pub is_result: bool,
}

/// What the first link of a chain does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Opening {
    /// It defines a symbol, or gives it a value, up to the member at this place.
    Defines(usize),
    /// It relates two expressions, as any other link does.
    Relates,
}

#[derive(Debug, Default)]
pub struct Definitions {
    pub all: Vec<Definition>,
    pub values: Vec<Value>,
    /// For each statement.
    pub openings: Vec<Opening>,
    by_symbol: FxHashMap<String, Vec<usize>>,
}

/// The symbol and the variables of `x` or `f(x, y)`.
fn head(expr: &Expr) -> Option<(&str, Option<Vec<String>>)> {
    if let Some(name) = expr.as_name() {
        return (name != "pi").then_some((name, None));
    }
    let (name, arguments) = expr
        .as_call()
        .filter(|(name, _)| !BUILT_IN.contains(name))?;
    let names: Vec<String> = arguments
        .iter()
        .map(|one| one.as_name().map(str::to_owned))
        .collect::<Option<_>>()?;
    let is_distinct = (1..names.len()).all(|at| !names[..at].contains(&names[at]));
    is_distinct.then_some((name, Some(names)))
}

impl Definitions {
    pub fn of(document: &Document) -> Definitions {
        let (mut found, mut seen) = (Definitions::default(), FxHashSet::default());
        for (place, statement) in document.statements.iter().enumerate() {
            let is_display = document.formula_of(place).is_display() && !statement.chain.is_aside;
            let opening = found.read(statement, place, |symbol| {
                !is_display && seen.contains(symbol)
            });
            found.openings.push(opening);
            if document.formula_of(place).is_display() {
                let members =
                    (0..statement.chain.members.len()).filter_map(|at| statement.member(at));
                seen.extend(members.flat_map(free_names));
            }
        }
        found
    }

    fn read(
        &mut self,
        statement: &Statement,
        place: usize,
        is_used: impl Fn(&str) -> bool,
    ) -> Opening {
        let links = 1..=statement.chain.signs.len();
        let equalities = links.take_while(|&link| {
            matches!(
                statement.sign(link),
                Sign::Equal | Sign::Defines | Sign::About
            )
        });
        let last = equalities.count();
        let head_at = |at: usize| statement.member(at).and_then(head);
        let Some((first, formals)) = head_at(0).filter(|_| last > 0) else {
            return Opening::Relates;
        };
        let known = self
            .before(first, formals.is_some(), place)
            .next()
            .map(|at| &self.all[at]);
        // `R(T)` and `R(t_1)` are values of the function, where `R(t)` is defined.
        let is_instance = known.is_some_and(|known| {
            let is_fixed =
                |name: &String| name.contains('_') || name.starts_with(char::is_uppercase);
            known.formals.is_some()
                && known.formals != formals
                && formals.iter().flatten().any(is_fixed)
        });
        let is_exact = known.is_some_and(|known| known.members.iter().any(|member| member.1));
        let is_symbolic = |at: usize| {
            statement
                .member(at)
                .is_none_or(|member| !is_numeric(member))
        };
        if is_instance || is_exact && statement.sign(1) == Sign::About {
            if formals.is_none() {
                self.add_value(first, statement, place, last, true);
            }
            if !is_instance {
                let members = (1..=last)
                    .filter(|&at| is_symbolic(at))
                    .map(|at| (at, false))
                    .collect();
                self.add(Definition {
                    symbol: first.to_owned(),
                    formals,
                    statement: place,
                    members,
                    is_case: true,
                    is_approximation: true,
                });
            }
            return Opening::Relates;
        }
        // In `\lambda_1 = \lambda_2 = \lambda`, each but the last is defined.
        let is_new = |at: &usize| {
            let is_new = |(symbol, formals): (&str, Option<_>)| {
                formals.is_none() && self.before(symbol, false, place).next().is_none()
            };
            statement.sign(*at) != Sign::About && head_at(*at).is_some_and(is_new)
        };
        let heads = 1 + (1..last).take_while(is_new).count();
        for (symbol, formals) in (0..heads).filter_map(head_at) {
            if formals.is_none() {
                self.add_value(symbol, statement, place, last, last > heads);
            }
            if symbol == "t" || !(heads..=last).any(is_symbolic) {
                continue;
            }
            let uses_itself = |member: &Expr| {
                member.nodes().any(|node| match &node.kind {
                    ExprKind::Name(name) => name == symbol && formals.is_none(),
                    ExprKind::Call(call) => call.name.text == symbol && formals.is_some(),
                    _ => false,
                })
            };
            let is_exact = |at: usize| {
                (1..=at).all(|link| statement.sign(link) != Sign::About)
                    && statement.chain.members[at].remainder.is_none()
            };
            let members = (heads..=last).filter(|&at| {
                statement
                    .member(at)
                    .is_some_and(|member| !is_numeric(member) && !uses_itself(member))
            });
            self.add(Definition {
                is_approximation: false,
                symbol: symbol.to_owned(),
                statement: place,
                members: members.map(|at| (at, is_exact(at))).collect(),
                is_case: formals.is_none() && is_used(symbol),
                formals,
            });
        }
        Opening::Defines(heads)
    }

    fn add(&mut self, definition: Definition) {
        self.by_symbol
            .entry(definition.symbol.clone())
            .or_default()
            .push(self.all.len());
        self.all.push(definition);
    }

    fn add_value(
        &mut self,
        symbol: &str,
        statement: &Statement,
        place: usize,
        last: usize,
        is_result: bool,
    ) {
        let is_number = |at: &usize| statement.member(*at).is_some_and(is_numeric);
        let is_printed = |at: &usize| statement.member(*at).is_some_and(is_written_out);
        if let Some(member) = (1..=last).find(is_printed).or((1..=last).rfind(is_number)) {
            let is_result = is_result && member > 1 || statement.sign(1) == Sign::About;
            self.values.push(Value {
                symbol: symbol.to_owned(),
                statement: place,
                member,
                is_result,
            });
        }
    }

    /// Every definition of a symbol, as a number and as a function, in order.
    pub fn of_symbol(&self, symbol: &str) -> &[usize] {
        self.by_symbol.get(symbol).map_or(&[], Vec::as_slice)
    }

    /// The definitions that a use of a symbol may mean. `R` may be short for `R(t)`, but the rate
    /// `\lambda` is not the hazard `\lambda(t)`.
    pub fn meant(&self, symbol: &str, is_called: bool) -> impl DoubleEndedIterator<Item = usize> {
        let is_rate = is_small_greek(symbol);
        let fits = move |at: &usize| {
            !self.all[*at].is_approximation
                && (!is_rate || self.all[*at].formals.is_some() == is_called)
        };
        self.of_symbol(symbol).iter().copied().filter(fits)
    }

    /// Those that stand before a statement, the latest first.
    pub fn before(
        &self,
        symbol: &str,
        is_called: bool,
        statement: usize,
    ) -> impl Iterator<Item = usize> {
        (self.meant(symbol, is_called).rev()).filter(move |&at| self.all[at].statement < statement)
    }

    /// Which value a symbol has at a statement: one that explains the statement, or else the latest.
    pub fn value(&self, symbol: &str, statement: usize, document: &Document) -> Option<usize> {
        let all = || {
            self.values
                .iter()
                .enumerate()
                .filter(|(_, value)| value.symbol == symbol)
        };
        let explaining = all().find(|(_, value)| {
            value.statement > statement
                && !value.is_result
                && document.explains(value.statement, statement)
        });
        Some(
            explaining
                .or_else(|| all().rfind(|(_, value)| value.statement < statement))?
                .0,
        )
    }
}
