//! Draws the time that a state graph takes to reach a down state.

use crate::Infeasible;
use rand::RngExt;
use rand_chacha::ChaCha8Rng;
use rand_distr::{Distribution, Exp1};
use relform_algebra::Expr;
use relform_model::StateGraph;

use super::visits::Visits;
use crate::structure::Nominal;

/// A lifetime with more jumps than this on average is not followed jump by jump.
const MAX_WALKED_JUMPS: f64 = 1_000.0;

/// A state graph in floats.
pub(super) struct Chain {
    states: Vec<State>,
    /// The states in which it may start, each with its probability.
    start: Vec<(usize, f64)>,
    /// How to draw a lifetime without following it, if it has too many jumps.
    visits: Option<Visits>,
    /// About how many random draws one lifetime takes.
    pub cost: f64,
}

pub(super) struct State {
    /// The rate at which it is left.
    pub leaves: f64,
    /// The states to which it leads, each with its probability. None if the outcome is settled.
    pub moves: Vec<(usize, f64)>,
    pub is_up: bool,
}

impl Chain {
    pub fn of<'g>(graph: &StateGraph<'g>, nominal: &Nominal<'_, 'g>) -> Result<Chain, Infeasible> {
        let blank = |state: &relform_model::State| State {
            leaves: 0.0,
            moves: Vec::new(),
            is_up: state.is_up,
        };
        let mut states: Vec<State> = graph.states.iter().map(blank).collect();
        let mut sources = vec![Vec::new(); states.len()];
        for transition in &graph.transitions {
            let (rate, state) = (
                nominal.number(transition.rate)?,
                &mut states[transition.from],
            );
            if rate > 0.0 && state.is_up {
                state.leaves += rate;
                state.moves.push((transition.to, rate));
                sources[transition.to].push(transition.from);
            }
        }
        let mut can_fail = vec![false; states.len()];
        let mut open: Vec<usize> = (0..states.len())
            .filter(|&state| !states[state].is_up)
            .collect();
        while let Some(state) = open.pop() {
            if !std::mem::replace(&mut can_fail[state], true) {
                open.extend(&sources[state]);
            }
        }
        for (state, can_fail) in states.iter_mut().zip(can_fail) {
            state.moves.retain(|_| can_fail);
            state
                .moves
                .iter_mut()
                .for_each(|(_, rate)| *rate /= state.leaves);
        }
        let start = shares(&graph.start, nominal)?;
        let visits = Visits::of(&states, &start)?;
        Ok(
            match visits.mean_jumps > MAX_WALKED_JUMPS.max(visits.cost()) {
                true => Chain {
                    states,
                    start,
                    cost: visits.cost(),
                    visits: Some(visits),
                },
                false => Chain {
                    states,
                    start,
                    cost: visits.mean_jumps,
                    visits: None,
                },
            },
        )
    }

    pub fn draw(&self, random: &mut ChaCha8Rng) -> f64 {
        if let Some(visits) = &self.visits {
            return visits.draw(&self.states, random);
        }
        let (mut state, mut time) = (&self.states[choose(&self.start, random)], 0.0);
        while !state.moves.is_empty() {
            let wait: f64 = Exp1.sample(random);
            time += wait / state.leaves;
            state = &self.states[choose(&state.moves, random)];
        }
        if state.is_up { f64::INFINITY } else { time }
    }
}

/// States with their probabilities, in floats.
pub(super) fn shares<'g>(
    shares: &[(usize, Expr<'g>)],
    nominal: &Nominal<'_, 'g>,
) -> Result<Vec<(usize, f64)>, Infeasible> {
    shares
        .iter()
        .map(|&(state, share)| Ok((state, nominal.number(share)?)))
        .collect()
}

/// One of some states, by their probabilities. The last takes what rounding leaves.
pub(super) fn choose(chances: &[(usize, f64)], random: &mut ChaCha8Rng) -> usize {
    if let [(only, _)] = chances {
        return *only;
    }
    let mut left: f64 = random.random();
    let taken = chances.iter().find(|(_, chance)| {
        left -= chance;
        left < 0.0
    });
    taken.unwrap_or(&chances[chances.len() - 1]).0
}
