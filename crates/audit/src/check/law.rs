//! Finds blocks whose formula is no lifetime law.
//!
//! A structure of lifetime laws is one too, so only formulas are looked at. A fault is reported
//! only with a point of the domain at which rigorous bounds show it; a search may miss one.

use std::collections::HashSet;

use relform_algebra::{Budget, Expr, Rational, Sign, sign, substitute_with_limits};
use relform_model::{Block, Comparison, Item, Member, Shape, Value, forms};

use super::curve::{self, Flaw, short};
use crate::domain::{Constraint, Domain, Point, exactly};
use crate::points::Points;

/// How many points are drawn from all over the domain, counting those that a condition rules out.
const DRAWS: usize = 400;

/// The steps that the search through one formula may take.
const STEPS_PER_LAW: usize = 150_000;

/// The steps that the search through all the formulas of one block may take.
const STEPS_PER_BLOCK: usize = 1_000_000;

/// Proof that a reliability leaves [0, 1], or rises.
pub(super) struct LawFault {
    /// Whose reliability it is.
    pub subject: String,
    pub flaw: Flaw,
    /// The values at which it shows.
    pub witness: String,
}

/// A point of the domain at which a block is no lifetime law, if one is found.
pub(super) fn fault(item: &Item) -> Option<LawFault> {
    let Value::Block(root) = &item.value else {
        return None;
    };
    let budget = item.graph().budget(STEPS_PER_BLOCK);
    let (mut seen, mut formulas) = (HashSet::new(), HashSet::new());
    // Each block, and the lists that it is the pattern of: their index and its limits.
    let mut stack = vec![(root, Vec::new())];
    while let Some((block, lists)) = stack.pop() {
        let shape = block.shape();
        if !seen.insert(block) {
            continue;
        }
        if shape.members().is_empty() {
            stack.extend(
                shape
                    .blocks()
                    .into_iter()
                    .map(|inner| (inner, lists.clone())),
            );
        }
        for member in shape.members().iter().rev() {
            let mut lists = lists.clone();
            if let Member::Each {
                index,
                lower,
                upper,
                ..
            } = *member
            {
                lists.push([index, lower, upper]);
            }
            stack.push((member.block(), lists));
        }
        let Shape::Law(law, arguments) = shape else {
            continue;
        };
        let values: Vec<_> = law
            .parameters
            .iter()
            .copied()
            .zip(arguments.iter().copied())
            .collect();
        let Ok(formula) = substitute_with_limits(law.reliability, &values) else {
            continue;
        };
        if !formulas.insert(formula) || is_proved_a_law(formula) {
            continue;
        }
        let found = budget.attempt(STEPS_PER_LAW, |budget| {
            search(item, formula, &lists, budget)
        });
        if let Some((flaw, witness)) = found {
            return Some(LawFault {
                subject: subject(block, root),
                flaw,
                witness,
            });
        }
    }
    None
}

fn subject<'g>(block: &Block<'g>, root: &Block<'g>) -> String {
    match block.part().or(block.origin()) {
        _ if block == root => "its reliability".to_owned(),
        Some(name) => format!("the reliability of `{name}`"),
        None => "the reliability of one of its members".to_owned(),
    }
}

fn is_proved_a_law<'g>(formula: Expr<'g>) -> bool {
    let graph = formula.graph();
    let is_nonnegative = |expr: Expr<'g>| {
        expr.range().is_nonnegative()
            || matches!(
                sign(expr, &graph.budget(3_000)),
                Sign::Zero | Sign::Positive | Sign::Nonnegative
            )
    };
    // A sign holds only where the formula has a value, and a derivative shows no step or pole.
    let is_bounded = relform_algebra::Range::UNIT.contains(formula.range());
    let falls = || !forms::may_jump(formula) && is_nonnegative(-formula.diff(graph.time()));
    (is_bounded || is_nonnegative(formula) && is_nonnegative(1 - formula)) && falls()
}

/// What is wrong with `formula`, which may hold the index of each of `lists`, and where.
fn search<'g>(
    item: &Item<'g>,
    formula: Expr<'g>,
    lists: &[[Expr<'g>; 3]],
    budget: &Budget<'g>,
) -> Option<(Flaw, String)> {
    let graph = formula.graph();
    let mut domain = Domain::new(
        graph,
        &item.parameters,
        &item.conditions,
        &item.inputs,
        &[],
        &[],
    );
    for &[index, lower, upper] in lists {
        domain.include(index);
        domain
            .constraints
            .extend([index - lower, upper - index].map(|margin| Constraint {
                margin,
                comparison: Comparison::AtMost,
            }));
    }
    let (formula, others) = (domain.reduced(formula), domain.ignoring(graph.time()));
    let on_time = (domain.constraints.iter()).filter(|one| one.margin.depends_on(graph.time()));
    let mut source = Points::new(&others, &[formula]);
    let first = [source.ordinary(3), source.vertices(), source.ordinary(8)].concat();
    let draws = if others.variables.is_empty() {
        0
    } else {
        DRAWS
    };
    let points = first
        .into_iter()
        .chain((0..draws).map(|_| source.scattered()));
    let mut tried = HashSet::new();
    for point in points.filter_map(|point| others.admit(point)) {
        budget.spend(1).ok()?;
        let mut values = others.values(&point);
        values.retain(|value| value.0 != graph.time());
        let Some(curve) = in_time(formula, &values).filter(|&curve| tried.insert(curve)) else {
            continue;
        };
        let there = |one: &Constraint<'g>| Constraint {
            margin: exactly(one.margin, &values),
            ..*one
        };
        let conditions: Vec<_> = on_time.clone().map(there).collect();
        if let Some((flaw, evidence)) = curve::fault(curve, &conditions, budget) {
            return Some((flaw, place(item, formula, &others, &point) + &evidence));
        }
    }
    None
}

/// `formula` at these values, or its limit there.
fn in_time<'g>(formula: Expr<'g>, values: &[(Expr<'g>, Rational)]) -> Option<Expr<'g>> {
    let number =
        |(symbol, value): &(Expr<'g>, Rational)| (*symbol, formula.graph().number(value.clone()));
    // The items of a list appear only once its length and the counts are in.
    let (sizes, others): (Vec<_>, Vec<_>) = values
        .iter()
        .map(number)
        .partition(|pair| pair.0.range().whole);
    substitute_with_limits(formula.substitute(&sizes).substitute(&sizes), &others).ok()
}

/// The words that open a witness: the parameters, and the other names that `formula` holds.
fn place<'g>(item: &Item<'g>, formula: Expr<'g>, domain: &Domain<'g>, point: &Point) -> String {
    let mut words = Vec::new();
    for (place, one) in domain.describe(point).iter().enumerate() {
        let unit = match one.dimension.0.to_f64().value() {
            1.0 => " h",
            -1.0 => "/h",
            _ => "",
        };
        let shown = |value: &Rational| short(value.to_f64().value()) + unit;
        let values = one.values.iter().map(shown).collect::<Vec<_>>().join(", ");
        let is_used = formula.depends_on(one.symbol) && one.symbol != domain.graph.time();
        if place < item.parameters.len() || is_used {
            words.push(match one.is_list {
                true => format!("{} = [{values}]", one.name),
                false => format!("{} = {values}", one.name),
            });
        }
    }
    match words.is_empty() {
        true => String::new(),
        false => format!("with {}, ", words.join(", ")),
    }
}
