//! The approximation for rare failures: only the failure rates go to 0, and repair keeps its pace.

use std::collections::VecDeque;

use relform_algebra::Expr;
use relform_model::{Item, NoForm, ParameterType, Shape, StateGraph, Value, forms};

use super::{Form, Linearized};

/// The steps that one such form may take.
const STEPS: usize = 1_000_000;

/// The rates of a block with repair that no repair holds; none for any other item.
pub(super) fn failure_rates<'g>(item: &Item<'g>) -> Vec<Expr<'g>> {
    let Value::Block(block) = &item.value else {
        return Vec::new();
    };
    let of_unit = |unit: &relform_model::Block<'g>| match unit.shape() {
        Shape::States(graph) => repairs(graph),
        Shape::BirthDeath(chain) => chain.deaths.iter().map(|stretch| stretch.rate).collect(),
        _ => Vec::new(),
    };
    let repairs = item
        .graph()
        .sum(block.units().into_iter().flat_map(of_unit));
    let parameters = item
        .parameters
        .iter()
        .filter(|one| one.kind == ParameterType::Rate && !one.is_list);
    let inputs = item
        .inputs
        .iter()
        .filter(|one| one.dimension.0 == (-1).into());
    let rates = parameters
        .map(|one| one.symbol)
        .chain(inputs.map(|one| one.symbol));
    rates
        .filter(|&rate| !repairs.is_zero() && !repairs.depends_on(rate))
        .collect()
}

/// The rates of the transitions that lead back towards the start.
fn repairs<'g>(graph: &StateGraph<'g>) -> Vec<Expr<'g>> {
    let mut onward = vec![Vec::new(); graph.states.len()];
    (graph.transitions.iter()).for_each(|step| onward[step.from].push(step.to));
    let (mut distances, mut waiting) = (vec![usize::MAX; onward.len()], VecDeque::from([(0, 0)]));
    while let Some((state, distance)) = waiting.pop_front() {
        if distance < distances[state] {
            distances[state] = distance;
            waiting.extend(onward[state].iter().map(|&next| (next, distance + 1)));
        }
    }
    let back = (graph.transitions.iter())
        .filter(|step| distances[step.to] < distances[step.from] && graph.states[step.to].is_up);
    back.map(|step| step.rate).collect()
}

/// `exact` to leading order in `small`, unless it holds none of them.
pub(super) fn linearized<'g>(
    exact: Expr<'g>,
    small: &[Expr<'g>],
) -> Option<Result<Linearized<'g>, NoForm>> {
    let found = forms::approximation_in(exact, small, &exact.graph().budget(STEPS)).transpose()?;
    Some(found.map(|found| Linearized {
        kept: Form::as_written(found.kept),
        is_exact: found.dropped.is_some_and(Expr::is_zero)
            && !exact.nodes().into_iter().any(Expr::is_switch),
        dropped: found.dropped.map(Form::as_written),
        validity: None,
        vanishing: Vec::new(),
    }))
}
