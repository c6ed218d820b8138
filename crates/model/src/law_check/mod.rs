//! Finds blocks whose formula is no lifetime law.
//!
//! A structure of lifetime laws is one too, so only formulas are looked at. A fault is reported
//! only with a point of the domain at which rigorous bounds show it; a search may miss one.

mod curve;
mod points;

use relform_algebra::{Budget, Expr, Sign, sign, substitute_with_limits};
use rustc_hash::FxHashSet;

use crate::{Block, Item, Member, Shape, Value};

/// The steps that the search through one formula may take.
const STEPS_PER_LAW: usize = 150_000;

/// The steps that the search through all the formulas of one block may take.
const STEPS_PER_BLOCK: usize = 1_000_000;

/// Proof that a reliability leaves [0, 1], or rises.
#[derive(Clone, Debug)]
pub struct LawFault {
    /// What is wrong, such as "its reliability rises with time".
    pub cause: String,
    /// The values at which it shows.
    pub witness: String,
}

/// A point of the domain at which a block is no lifetime law, if one is found.
pub fn check_law(item: &Item) -> Option<LawFault> {
    let Value::Block(root) = &item.value else {
        return None;
    };
    let budget = item.graph().budget(STEPS_PER_BLOCK);
    let (mut seen, mut formulas) = (FxHashSet::default(), FxHashSet::default());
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
            Ok(search(item, formula, &lists, budget))
        });
        if let Ok(Some((fault, witness))) = found {
            return Some(LawFault {
                cause: format!("{} {fault}", subject(block, root)),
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
    // A sign holds only where the formula has a value, and a slope shows no step or pole.
    let is_bounded = relform_algebra::Range::UNIT.contains(formula.range());
    let falls = || !crate::forms::may_jump(formula) && is_nonnegative(-formula.diff(graph.time()));
    (is_bounded || is_nonnegative(formula) && is_nonnegative(1 - formula)) && falls()
}

/// What is wrong with `formula`, and where.
fn search<'g>(
    item: &Item<'g>,
    formula: Expr<'g>,
    lists: &[[Expr<'g>; 3]],
    budget: &Budget<'g>,
) -> Option<(&'static str, String)> {
    let mut tried = FxHashSet::default();
    for point in points::points(item, formula, lists) {
        budget.spend(1).ok()?;
        let Some(curve) = point.apply(formula).filter(|&curve| tried.insert(curve)) else {
            continue;
        };
        if let Some((fault, evidence)) = curve::fault(curve, &point.conditions_on_time, budget) {
            let witness = match point.text.is_empty() {
                true => evidence,
                false => format!("with {}, {evidence}", point.text),
            };
            return Some((fault, witness));
        }
    }
    None
}
