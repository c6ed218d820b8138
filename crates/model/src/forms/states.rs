//! The reliability and the mean life of a state graph.

use std::collections::BTreeMap;

use relform_algebra::{Budget, Expr, Function, TooHard, expand};

use super::exponentials::{Exponentials, Terms, neat};
use super::shallow;
use crate::{StateGraph, time};

/// The steps that the closed form of a graph without cycles may take.
const STEPS_TO_SOLVE: usize = 1_500_000;

/// What one new rate costs in an elimination.
const STEPS_PER_RATE: usize = 10;

/// An up state that can be reached.
#[derive(Clone)]
struct Up {
    /// The rate to each other up state.
    moves: BTreeMap<usize, Expr>,
    /// The rate to the down states.
    fails: Expr,
}

impl Up {
    fn leaves(&self) -> Expr {
        self.moves.values().copied().sum::<Expr>() + self.fails
    }
}

/// The up states in the order in which they are found; none if the graph starts down.
fn up_states(graph: &StateGraph) -> Vec<Up> {
    let mut ways_out = vec![Vec::new(); graph.states.len()];
    for transition in graph
        .transitions
        .iter()
        .filter(|transition| !transition.rate.is_zero())
    {
        ways_out[transition.from].push(transition);
    }
    let mut found: Vec<usize> = graph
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
            fails: Expr::zero(),
        };
        for transition in &ways_out[state] {
            let total = if graph.states[transition.to].is_up {
                let place = *places.entry(transition.to).or_insert_with(|| {
                    found.push(transition.to);
                    found.len() - 1
                });
                up.moves.entry(place).or_insert_with(Expr::zero)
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

pub(super) fn reliability(graph: &StateGraph, budget: &Budget) -> Result<Expr, TooHard> {
    let states = up_states(graph);
    if states.iter().all(|state| state.fails.is_zero()) {
        return Ok(Expr::integer((!states.is_empty()).into()));
    }
    let closed = match (last_to_first(&states), &states[..]) {
        (Some(order), _) => budget.attempt(STEPS_TO_SOLVE, |budget| {
            without_cycles(&states, &order, budget)
        }),
        (None, [first, second]) => Ok(two_with_repair(first, second, budget)),
        (None, _) => Err(TooHard::Budget),
    };
    closed.or_else(|_| by_matrix(&states, budget))
}

/// The reliability as the exponential of a matrix, whose series in time is plain.
pub(super) fn unsolved(graph: &StateGraph, budget: &Budget) -> Result<Expr, TooHard> {
    match up_states(graph) {
        states if states.iter().all(|state| state.fails.is_zero()) => reliability(graph, budget),
        states => by_matrix(&states, budget),
    }
}

/// From each state, the block either stays, or moves on and then lasts from where it arrives.
fn without_cycles(states: &[Up], order: &[usize], budget: &Budget) -> Result<Expr, TooHard> {
    let mut lasts = vec![Exponentials::default(); states.len()];
    for &state in order {
        let stays = Exponentials::decay(states[state].leaves(), budget)?;
        let mut arrives = Terms::default();
        for (&to, &rate) in &states[state].moves {
            arrives.add_multiple(rate, &lasts[to]);
        }
        let mut terms = Terms::default();
        terms.add_multiple(Expr::one(), &stays);
        terms.add_convolution(&stays, &arrives.sum(budget), budget)?;
        lasts[state] = terms.sum(budget);
    }
    shallow(lasts[0].form())
}

/// The two rates of decay are the roots of a quadratic.
fn two_with_repair(first: &Up, second: &Up, budget: &Budget) -> Expr {
    let (a, b) = (first.leaves(), second.leaves());
    let square = (a - b).powi(2) + 4 * first.moves[&1] * second.moves[&0];
    let expanded = budget.attempt(10_000, |budget| expand(square, budget));
    let gap = expanded
        .ok()
        .filter(|sum| sum.range().is_nonnegative())
        .unwrap_or(square)
        .sqrt();
    let (slow, fast) = ((a + b - gap) / 2, (a + b + gap) / 2);
    let decay = |rate: Expr| (-rate * time()).exp();
    ((fast - first.fails) * decay(slow) - (slow - first.fails) * decay(fast)) / gap
}

/// The exponential of the generator, whose last state stands for all down states.
fn by_matrix(states: &[Up], budget: &Budget) -> Result<Expr, TooHard> {
    let size = states.len() + 1;
    budget.spend(size * size)?;
    let mut entries = vec![Expr::zero(); size * size];
    for (from, (state, row)) in states.iter().zip(entries.chunks_mut(size)).enumerate() {
        state.moves.iter().for_each(|(&to, &rate)| row[to] = rate);
        (row[from], row[size - 1]) = (-state.leaves(), state.fails);
    }
    Ok(1 - Expr::apply(
        Function::MatrixExp,
        [vec![Expr::zero(), time()], entries].concat(),
    ))
}

/// Takes out one state after another, and hands its time and its ways out to the states that lead
/// to it (Grassmann, Taksar and Heyman's elimination, which never subtracts).
pub(super) fn mttf(graph: &StateGraph, budget: &Budget) -> Result<Expr, TooHard> {
    let mut states = up_states(graph);
    if states.is_empty() {
        return Ok(Expr::zero());
    }
    let mut sources = sources(&states);
    // The time that passes in a state and in those taken out, for each hour in the state itself.
    let mut stretch = vec![Expr::one(); states.len()];
    let order = last_to_first(&states).unwrap_or_else(|| (0..states.len()).rev().collect());
    for gone in order {
        let state = states[gone].clone();
        let leaves = state.leaves();
        if leaves.is_zero() {
            return Ok(Expr::infinity());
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
            let with_share =
                |own: Expr, handed: Expr| shallow(neat(own + rate * handed / leaves, budget));
            stretch[from] = with_share(stretch[from], stretch[gone])?;
            states[from].fails = with_share(states[from].fails, state.fails)?;
            for (&to, &onward) in state.moves.iter().filter(|(to, _)| **to != from) {
                let total = states[from].moves.entry(to).or_insert_with(|| {
                    sources[to].push(from);
                    Expr::zero()
                });
                *total = with_share(*total, onward)?;
            }
        }
    }
    Ok(neat(stretch[0] / states[0].fails, budget))
}
