//! The reliability of a state graph.

use relform_algebra::{Budget, Expr, Function, Markov, TooHard, expand};

use super::chain::{Row, Rows};
use crate::{NoForm, Reading, StateGraph};

/// The steps that the closed form of a graph without cycles may take.
const STEPS_TO_SOLVE: usize = 1_500_000;

/// A graph with more up states than this is not written as a matrix.
const MAX_DENSE: usize = 100;

/// With more states to start in than this, each does not get a form of its own.
const MAX_STARTS: usize = 4;

pub(super) fn reliability<'g>(
    chain: &StateGraph<'g>,
    budget: &Budget<'g>,
) -> Result<Expr<'g>, NoForm> {
    over_starts(chain, budget, |rows| {
        let closed = match (rows.last_to_first(), &rows.0[..]) {
            (Some(order), _) => budget.attempt(STEPS_TO_SOLVE, |budget| {
                let ones = vec![budget.graph().one(); order.len()];
                rows.without_cycles(&order, &ones, &[(0, ones[0])], budget)
            }),
            (None, [first, second]) => Ok(two_with_repair(first, second, budget)),
            (None, _) => Err(TooHard::Budget.into()),
        };
        closed.or_else(|_| by_matrix(rows, budget))
    })
}

/// The reliability as the exponential of a matrix, whose series in time is plain.
pub(super) fn unsolved<'g>(
    chain: &StateGraph<'g>,
    budget: &Budget<'g>,
) -> Result<Expr<'g>, NoForm> {
    over_starts(chain, budget, |rows| by_matrix(rows, budget))
}

/// The mean over the states in which it may start, of what `solve` makes of the up states from each.
fn over_starts<'g>(
    chain: &StateGraph<'g>,
    budget: &Budget<'g>,
    solve: impl Fn(&Rows<'g>) -> Result<Expr<'g>, NoForm>,
) -> Result<Expr<'g>, NoForm> {
    let (graph, whole) = (budget.graph(), chain.markov(Reading::Down));
    if chain.start.len() > MAX_STARTS {
        return Ok(1 - chain.absorbing().markov(Reading::Down).at(graph.time()));
    }
    graph.try_sum(chain.start.iter().map(|&(state, share)| {
        let (rows, _) = Rows::found(graph, &whole, &[state], &|state| chain.states[state].is_up);
        Ok(share
            * match rows.0.iter().all(|row| row.fails.is_zero()) {
                true => graph.integer((!rows.0.is_empty()).into()),
                false => solve(&rows)?,
            })
    }))
}

/// The two rates of decay are the roots of a quadratic.
fn two_with_repair<'g>(first: &Row<'g>, second: &Row<'g>, budget: &Budget<'g>) -> Expr<'g> {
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
fn by_matrix<'g>(Rows(states): &Rows<'g>, budget: &Budget<'g>) -> Result<Expr<'g>, NoForm> {
    let graph = budget.graph();
    let size = states.len() + 1;
    if states.len() > MAX_DENSE {
        let mut chain = Markov {
            start: vec![(0, graph.one())],
            moves: Vec::new(),
            rewards: vec![(size - 1, graph.one())],
        };
        for (from, state) in states.iter().enumerate() {
            chain
                .moves
                .extend(state.moves.iter().map(|(&to, &rate)| (from, to, rate)));
            chain.moves.push((from, size - 1, state.fails));
        }
        return Ok(1 - chain.at(graph.time()));
    }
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
