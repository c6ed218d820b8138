//! The reliability and the mean life of a state graph.

use std::collections::BTreeMap;

use crate::NoForm;
use relform_algebra::{
    Budget, ExponentialSum, ExponentialTerms, Expr, Function, Graph, TooHard, expand, neat,
};

use super::shallow;
use crate::StateGraph;

/// The steps that the closed form of a graph without cycles may take.
const STEPS_TO_SOLVE: usize = 1_500_000;

/// What one new rate costs in an elimination.
const STEPS_PER_RATE: usize = 10;

/// An up state that can be reached.
#[derive(Clone)]
struct Up<'g> {
    /// The rate to each other up state.
    moves: BTreeMap<usize, Expr<'g>>,
    /// The rate to the down states.
    fails: Expr<'g>,
}

impl<'g> Up<'g> {
    fn leaves(&self) -> Expr<'g> {
        self.fails.graph().sum(self.moves.values().copied()) + self.fails
    }
}

/// The up states in the order in which they are found; none if the graph starts down.
fn up_states<'g>(graph: Graph<'g>, chain: &StateGraph<'g>) -> Vec<Up<'g>> {
    let mut ways_out = vec![Vec::new(); chain.states.len()];
    for transition in chain
        .transitions
        .iter()
        .filter(|transition| !transition.rate.is_zero())
    {
        ways_out[transition.from].push(transition);
    }
    let mut found: Vec<usize> = chain
        .states
        .first()
        .filter(|state| state.is_up)
        .map(|_| 0)
        .into_iter()
        .collect();
    let (mut places, mut states) = (BTreeMap::from([(0, 0)]), Vec::new());
    while let Some(&state) = found.get(states.len()) {
        let mut up = Up {
            moves: BTreeMap::new(),
            fails: graph.zero(),
        };
        for transition in &ways_out[state] {
            let total = if chain.states[transition.to].is_up {
                let place = *places.entry(transition.to).or_insert_with(|| {
                    found.push(transition.to);
                    found.len() - 1
                });
                up.moves.entry(place).or_insert_with(|| graph.zero())
            } else {
                &mut up.fails
            };
            *total = *total + transition.rate;
        }
        states.push(up);
    }
    states
}

/// The states that lead to each state.
fn sources(states: &[Up]) -> Vec<Vec<usize>> {
    let mut sources = vec![Vec::new(); states.len()];
    for (from, state) in states.iter().enumerate() {
        state.moves.keys().for_each(|&to| sources[to].push(from));
    }
    sources
}

/// Each state after all those to which it leads; `None` if there is a cycle.
fn last_to_first(states: &[Up]) -> Option<Vec<usize>> {
    let sources = sources(states);
    let mut waiting: Vec<usize> = states.iter().map(|state| state.moves.len()).collect();
    let mut ready: Vec<usize> = (0..states.len())
        .filter(|&state| waiting[state] == 0)
        .collect();
    let mut order = Vec::new();
    while let Some(state) = ready.pop() {
        order.push(state);
        for &from in &sources[state] {
            waiting[from] -= 1;
            ready.extend((waiting[from] == 0).then_some(from));
        }
    }
    (order.len() == states.len()).then_some(order)
}

pub(super) fn reliability<'g>(
    chain: &StateGraph<'g>,
    budget: &Budget<'g>,
) -> Result<Expr<'g>, NoForm> {
    let states = up_states(budget.graph(), chain);
    if states.iter().all(|state| state.fails.is_zero()) {
        return Ok(budget.graph().integer((!states.is_empty()).into()));
    }
    let closed = match (last_to_first(&states), &states[..]) {
        (Some(order), _) => budget.attempt(STEPS_TO_SOLVE, |budget| {
            without_cycles(&states, &order, budget)
        }),
        (None, [first, second]) => Ok(two_with_repair(first, second, budget)),
        (None, _) => Err(TooHard::Budget.into()),
    };
    closed.or_else(|_| by_matrix(&states, budget))
}

/// The reliability as the exponential of a matrix, whose series in time is plain.
pub(super) fn unsolved<'g>(
    chain: &StateGraph<'g>,
    budget: &Budget<'g>,
) -> Result<Expr<'g>, NoForm> {
    match up_states(budget.graph(), chain) {
        states if states.iter().all(|state| state.fails.is_zero()) => reliability(chain, budget),
        states => by_matrix(&states, budget),
    }
}

/// From each state, the block either stays, or moves on and then lasts from where it arrives.
fn without_cycles<'g>(
    states: &[Up<'g>],
    order: &[usize],
    budget: &Budget<'g>,
) -> Result<Expr<'g>, NoForm> {
    let mut lasts = vec![ExponentialSum::default(); states.len()];
    for &state in order {
        let stays = ExponentialSum::decay(states[state].leaves(), budget)?;
        let mut arrives = ExponentialTerms::default();
        for (&to, &rate) in &states[state].moves {
            arrives.add_multiple(rate, &lasts[to]);
        }
        let mut terms = ExponentialTerms::default();
        terms.add_multiple(budget.graph().one(), &stays);
        terms.add_convolution(&stays, &arrives.sum(budget), budget)?;
        lasts[state] = terms.sum(budget);
    }
    shallow(lasts[0].form(budget.graph()))
}

/// The two rates of decay are the roots of a quadratic.
fn two_with_repair<'g>(first: &Up<'g>, second: &Up<'g>, budget: &Budget<'g>) -> Expr<'g> {
    let (a, b) = (first.leaves(), second.leaves());
    let square = (a - b).powi(2) + 4 * first.moves[&1] * second.moves[&0];
    let expanded = budget.attempt(10_000, |budget| expand(square, budget));
    let gap = expanded
        .ok()
        .filter(|sum| sum.range().is_nonnegative())
        .unwrap_or(square)
        .sqrt();
    let (slow, fast) = ((a + b - gap) / 2, (a + b + gap) / 2);
    let decay = |rate: Expr<'g>| (-rate * budget.graph().time()).exp();
    ((fast - first.fails) * decay(slow) - (slow - first.fails) * decay(fast)) / gap
}

/// The exponential of the generator, whose last state stands for all down states.
fn by_matrix<'g>(states: &[Up<'g>], budget: &Budget<'g>) -> Result<Expr<'g>, NoForm> {
    let graph = budget.graph();
    let size = states.len() + 1;
    budget.spend(size * size)?;
    let mut entries = vec![graph.zero(); size * size];
    for (from, (state, row)) in states.iter().zip(entries.chunks_mut(size)).enumerate() {
        state.moves.iter().for_each(|(&to, &rate)| row[to] = rate);
        (row[from], row[size - 1]) = (-state.leaves(), state.fails);
    }
    Ok(1 - Expr::apply(
        Function::MatrixExp,
        [vec![graph.zero(), graph.time()], entries].concat(),
    ))
}

/// Takes out one state after another, and hands its time and its ways out to the states that lead
/// to it (Grassmann, Taksar and Heyman's elimination, which never subtracts).
pub(super) fn mttf<'g>(chain: &StateGraph<'g>, budget: &Budget<'g>) -> Result<Expr<'g>, NoForm> {
    let mut states = up_states(budget.graph(), chain);
    if states.is_empty() {
        return Ok(budget.graph().zero());
    }
    let mut sources = sources(&states);
    // The time that passes in a state and in those taken out, for each hour in the state itself.
    let mut stretch = vec![budget.graph().one(); states.len()];
    let order = last_to_first(&states).unwrap_or_else(|| (0..states.len()).rev().collect());
    for gone in order {
        let state = states[gone].clone();
        let leaves = state.leaves();
        if leaves.is_zero() {
            return Ok(budget.graph().infinity());
        }
        if gone == 0 {
            break;
        }
        states[gone].moves.clear();
        for from in std::mem::take(&mut sources[gone]) {
            let Some(rate) = states[from].moves.remove(&gone) else {
                continue;
            };
            budget.spend(STEPS_PER_RATE * (state.moves.len() + 2))?;
            let with_share = |own: Expr<'g>, handed: Expr<'g>| {
                shallow(neat(own + rate * handed / leaves, budget))
            };
            stretch[from] = with_share(stretch[from], stretch[gone])?;
            states[from].fails = with_share(states[from].fails, state.fails)?;
            for (&to, &onward) in state.moves.iter().filter(|(to, _)| **to != from) {
                let total = states[from].moves.entry(to).or_insert_with(|| {
                    sources[to].push(from);
                    budget.graph().zero()
                });
                *total = with_share(*total, onward)?;
            }
        }
    }
    Ok(neat(stretch[0] / states[0].fails, budget))
}
