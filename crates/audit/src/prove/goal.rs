//! Goals, and the names of their variables.

use relform_algebra::{Budget, End, Expr, Function, Graph, Kind, Range, Rational};
use relform_model::Comparison;

use super::STEPS_OF_A_GOAL;
use crate::Statement;
use crate::domain::{Constraint, Domain};
use crate::points::Points;
use crate::probe::{Question, Reading, Wanted};

/// It need hold only where its expression has a value. So a rule that brings in a divisor must show that
/// it is not 0, or is so seldom that continuity makes up for it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Goal<'g> {
    pub expr: Expr<'g>,
    /// Whether `expr` is to be 0, and not only at least 0.
    pub is_equation: bool,
    pub given: Vec<Constraint<'g>>,
}

impl<'g> Goal<'g> {
    /// Over the domain, with a name of its own for each variable, so that a name and a range make a new
    /// symbol. The length of a list becomes a count like any other.
    pub fn over(domain: &Domain<'g>, expr: Expr<'g>, is_equation: bool) -> Goal<'g> {
        let goal = Goal {
            expr,
            is_equation,
            given: domain.constraints.clone(),
        };
        goal.substitute(&renaming(domain))
    }

    pub fn about(&self, expr: Expr<'g>) -> Goal<'g> {
        Goal {
            expr,
            ..self.clone()
        }
    }

    /// That `expr` is at least 0, under the same conditions.
    pub fn at_least_zero(&self, expr: Expr<'g>) -> Goal<'g> {
        Goal {
            is_equation: false,
            ..self.about(expr)
        }
    }

    pub fn without_conditions(&self) -> Goal<'g> {
        Goal {
            given: Vec::new(),
            ..*self
        }
    }

    pub fn substitute(&self, pairs: &[(Expr<'g>, Expr<'g>)]) -> Goal<'g> {
        let change = |old: &Constraint<'g>| Constraint {
            margin: old.margin.substitute(pairs),
            ..*old
        };
        Goal {
            expr: self.expr.substitute(pairs),
            given: self.given.iter().map(change).collect(),
            ..*self
        }
    }

    pub fn assuming(&self, margin: Expr<'g>, comparison: Comparison) -> Goal<'g> {
        let mut goal = self.clone();
        goal.given.insert(0, Constraint { margin, comparison });
        goal
    }

    /// The goal where `margin` is at least 0, and where it is below.
    pub fn either_side(&self, margin: Expr<'g>) -> [Goal<'g>; 2] {
        [
            self.assuming(margin, Comparison::AtMost),
            self.assuming(-margin, Comparison::Less),
        ]
    }

    /// What is shown of it. `comparison` is what an inequality says.
    pub fn statement(&self, comparison: Comparison) -> Statement<'g> {
        let given = self.given.iter().map(|one| (one.comparison, one.margin));
        Statement {
            fact: match self.is_equation {
                true => (Comparison::Equal, self.expr),
                false => (comparison, self.expr),
            },
            given: given.collect(),
        }
    }

    fn exprs(&self) -> impl Iterator<Item = Expr<'g>> {
        (self.given.iter().map(|one| one.margin)).chain([self.expr])
    }

    /// New symbols, named by `letter` and a lowered number, which no name in a file can hold.
    pub fn new_names(&self, letter: &'static str) -> impl Iterator<Item = String> + use<> {
        let symbols = self.exprs().flat_map(Expr::symbols);
        let taken: Vec<String> = symbols
            .map(|symbol| name(symbol).trim_end_matches(PRIME).to_owned())
            .collect();
        let lowered = |digit: u8| char::from_u32(0x2080 + u32::from(digit - b'0'));
        let numbered = move |number: u32| {
            let digits: String = number.to_string().bytes().filter_map(lowered).collect();
            format!("{letter}{digits}")
        };
        (1..)
            .map(numbered)
            .filter(move |name| !taken.contains(name))
    }

    pub fn new_symbol(&self, letter: &'static str, range: Range) -> Expr<'g> {
        let name = self.new_names(letter).next().unwrap_or_default();
        self.expr.graph().symbol(&name, range)
    }

    /// Without the conditions that the ranges imply or that cannot matter; `None` if one never holds.
    pub fn pruned(mut self) -> Option<Goal<'g>> {
        let breaks = |constraint: &Constraint<'g>| match (
            constraint.comparison,
            constraint.margin.range(),
        ) {
            (Comparison::Less, range) => range.is_nonpositive(),
            (Comparison::AtMost, range) => range.is_negative(),
            (Comparison::Equal, range) => range.is_nonzero(),
            (Comparison::Unequal, _) => constraint.margin.is_zero(),
        };
        if self.given.iter().any(breaks) {
            return None;
        }
        let (scale, rest) = self.expr.split_coefficient();
        let (graph, terms) = (rest.graph(), rest.terms().into_iter());
        self.expr = graph.sum(terms.map(|term| term * graph.number(scale.clone())));
        self.given.dedup();
        self.given.retain(
            |constraint| match (constraint.comparison, constraint.margin.range()) {
                _ if constraint.margin.is_undefined() || constraint.margin.symbols().is_empty() => {
                    false
                }
                (Comparison::Less, range) => !range.is_positive(),
                (Comparison::AtMost, range) => !range.is_nonnegative(),
                _ => false,
            },
        );
        Some(self)
    }

    /// Whether it survives a few points.
    pub fn is_plausible(&self, budget: &Budget<'g>) -> bool {
        let graph = budget.graph();
        let given = self.given.iter().map(|one| Constraint {
            margin: with_some_items(one.margin),
            ..*one
        });
        let given: Vec<Constraint> = given.collect();
        let mut symbols: Vec<Expr> = self.exprs().flat_map(scalars).collect();
        symbols.sort();
        symbols.dedup();
        let domain = Domain::over(graph, &symbols, &given);
        let wanted = if self.is_equation {
            Wanted::Zero
        } else {
            Wanted::AtLeastZero
        };
        let question = Question::new(&domain, with_some_items(self.expr), graph.zero(), wanted);
        let mut source = Points::new(&domain, &[]);
        let mut points = source.ordinary(if self.is_equation { 2 } else { 6 });
        points.extend(
            (0..if self.is_equation { 0 } else { 12 })
                .filter_map(|_| domain.admit(source.scattered())),
        );
        let fails = |budget: &Budget<'g>| {
            points
                .iter()
                .any(|point| matches!(question.read(point, 64, budget), Reading::Fails(_)))
        };
        !budget.attempt(STEPS_OF_A_GOAL, fails)
    }
}

const PRIME: char = '′';

fn name<'g>(symbol: Expr<'g>) -> &'g str {
    symbol.as_symbol().map_or("", |symbol| symbol.name())
}

/// Each variable of the domain, or the length of a list, with the symbol that stands for it in a goal.
pub(super) fn renaming<'g>(domain: &Domain<'g>) -> Vec<(Expr<'g>, Expr<'g>)> {
    let mut names: Vec<String> = Vec::new();
    let mut pairs = Vec::new();
    for variable in &domain.variables {
        let (old, mut own) = match variable.is_list {
            true => (
                Function::Length.of([variable.symbol]),
                format!("len({})", name(variable.symbol)),
            ),
            false => (variable.symbol, name(variable.symbol).to_owned()),
        };
        while names.contains(&own) {
            own.push('°');
        }
        pairs.push((old, domain.graph.symbol(&own, old.range())));
        names.push(own);
    }
    pairs
}

/// `expr` with a formula in the position for the items of each list, so that it can be computed.
fn with_some_items(expr: Expr) -> Expr {
    let is_item = |node: &Expr| node.arguments_of(Function::Item).is_some();
    if !expr.nodes().iter().any(is_item) {
        return expr;
    }
    expr.map_nodes(&mut |node| match node.arguments_of(Function::Item) {
        Some(&[list, position]) => {
            let seed = 1 + name(list).bytes().map(i64::from).sum::<i64>() % 7;
            let share = (seed + (position - 2).powi(2)) / (seed + 3 + 2 * position.powi(2) + 4);
            match list.range().whole {
                true => seed + position.powi(2),
                false => share,
            }
        }
        _ => node,
    })
}

/// The symbols of `expr` that are no lists.
pub(super) fn scalars<'g>(expr: Expr<'g>) -> Vec<Expr<'g>> {
    let list = |node: Expr<'g>| match node.kind() {
        Kind::Apply(function, arguments) if function.takes_list() => Some(arguments[0]),
        _ => None,
    };
    let lists: Vec<Expr> = expr.nodes().into_iter().filter_map(list).collect();
    expr.symbols()
        .into_iter()
        .filter(|symbol| !lists.contains(symbol))
        .collect()
}

/// The symbol of the same name with another range.
pub(super) fn ranging(symbol: Expr, range: Range) -> Expr {
    symbol.graph().symbol(name(symbol), range)
}

/// The variable that takes the place of `symbol`, which must then leave the goal.
pub(super) fn primed(symbol: Expr, range: Range) -> Expr {
    (symbol.graph()).symbol(&format!("{}{PRIME}", name(symbol)), range)
}

/// The end as an exact number, unless it is infinite.
pub(super) fn finite(graph: Graph, end: End) -> Option<Expr> {
    Rational::try_from(end.value)
        .ok()
        .map(|value| graph.number(value))
}

/// Whether the range of `symbol` starts at 0, holds it, and holds more.
pub(super) fn may_vanish(symbol: &Expr) -> bool {
    let range = symbol.range();
    range.is_nonnegative() && !range.is_positive() && range.upper.value > 0.0
}
