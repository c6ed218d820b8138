//! The mean reward of a Markov chain: at one time, in the long run, and until its first failure.
//!
//! Where there is no closed form, or it would be too large, the chain stays one node of the algebra.

use std::collections::BTreeMap;

use relform_algebra::{
    Budget, Conditional, ExponentialSum, ExponentialTerms, Expr, Graph, Markov, Obligations,
    TooHard, neat,
};

use super::shallow;
use crate::{NoForm, Reading, StateGraph};

/// The steps that one closed form in time may take, and one elimination.
const STEPS_TO_SOLVE: usize = 200_000;
const STEPS_TO_ELIMINATE: usize = 2_000_000;

/// What one new rate costs in an elimination.
const STEPS_PER_RATE: usize = 10;

/// The digits of exact rates grow as states are taken out, and no count of steps sees that. So there is a
/// limit on the states of any graph, of one with two ways out of a state, and of one without cycles.
const MAX_ELIMINATED: [usize; 3] = [150, 1_500, 10_000];

/// A state that can be reached.
#[derive(Clone)]
pub(super) struct Row<'g> {
    /// The rate to each other state that is kept.
    pub moves: BTreeMap<usize, Expr<'g>>,
    /// The rate to those that are not.
    pub fails: Expr<'g>,
}

/// Such states, in the order in which they are found.
pub(super) struct Rows<'g>(pub Vec<Row<'g>>);

impl<'g> Row<'g> {
    fn new(graph: Graph<'g>) -> Row<'g> {
        Row {
            moves: BTreeMap::new(),
            fails: graph.zero(),
        }
    }

    pub fn leaves(&self) -> Expr<'g> {
        self.fails.graph().sum(self.moves.values().copied()) + self.fails
    }
}

impl<'g> Rows<'g> {
    /// The states that are kept and can be reached from `starts`, and the row of each.
    pub fn found(
        graph: Graph<'g>,
        chain: &Markov<'g>,
        starts: &[usize],
        is_kept: &dyn Fn(usize) -> bool,
    ) -> (Rows<'g>, BTreeMap<usize, usize>) {
        let mut ways_out = vec![Vec::new(); chain.size()];
        let moves = chain.moves.iter().filter(|step| !step.2.is_zero());
        moves.for_each(|&(from, to, rate)| ways_out[from].push((to, rate)));
        let (mut places, mut found, mut rows) = (BTreeMap::new(), Vec::new(), Vec::new());
        let mut place_of = |state: usize, found: &mut Vec<usize>| {
            *places.entry(state).or_insert_with(|| {
                found.push(state);
                found.len() - 1
            })
        };
        for &start in starts.iter().filter(|&&start| is_kept(start)) {
            place_of(start, &mut found);
        }
        while let Some(&state) = found.get(rows.len()) {
            let mut row = Row::new(graph);
            for &(to, rate) in ways_out.get(state).into_iter().flatten() {
                let total = match is_kept(to) {
                    true => row
                        .moves
                        .entry(place_of(to, &mut found))
                        .or_insert_with(|| graph.zero()),
                    false => &mut row.fails,
                };
                *total = if total.is_zero() { rate } else { *total + rate };
            }
            rows.push(row);
        }
        (Rows(rows), places)
    }

    /// The states that lead to each state.
    fn sources(&self) -> Vec<Vec<usize>> {
        let mut sources = vec![Vec::new(); self.0.len()];
        for (from, state) in self.0.iter().enumerate() {
            state.moves.keys().for_each(|&to| sources[to].push(from));
        }
        sources
    }

    /// Each state after all those to which it leads; `None` if there is a cycle.
    pub fn last_to_first(&self) -> Option<Vec<usize>> {
        let sources = self.sources();
        let mut waiting: Vec<usize> = self.0.iter().map(|state| state.moves.len()).collect();
        let mut ready: Vec<usize> = (0..waiting.len())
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
        (order.len() == waiting.len()).then_some(order)
    }

    /// The mean reward at the time. From each state the chain either stays, or moves on and then earns
    /// what it does from where it arrives.
    pub fn without_cycles(
        &self,
        order: &[usize],
        rewards: &[Expr<'g>],
        start: &[(usize, Expr<'g>)],
        budget: &Budget<'g>,
    ) -> Result<Expr<'g>, NoForm> {
        let graph = budget.graph();
        let mut earns = vec![ExponentialSum::default(); order.len()];
        for &state in order {
            let stays = ExponentialSum::decay(self.0[state].leaves(), budget)?;
            let mut arrives = ExponentialTerms::default();
            for (&to, &rate) in &self.0[state].moves {
                arrives.add_multiple(rate, &earns[to]);
            }
            let mut terms = ExponentialTerms::default();
            terms.add_multiple(rewards[state], &stays);
            terms.add_convolution(&stays, &arrives.sum(budget), budget)?;
            earns[state] = terms.sum(budget);
        }
        shallow(
            graph.sum(
                start
                    .iter()
                    .map(|&(state, share)| share * earns[state].form(graph)),
            ),
        )
    }

    /// Takes out one state after another, and hands its `gains` and its ways out to the states that lead to
    /// it (Grassmann, Taksar and Heyman's elimination, which never subtracts). The last row is the start.
    /// What it leads to at the end are the states with no way out, one of each closed class.
    fn eliminate(
        &mut self,
        gains: &mut [Vec<Expr<'g>>],
        obligations: &Obligations<'g>,
        budget: &Budget<'g>,
    ) -> Result<(), NoForm> {
        let (start, acyclic) = (self.0.len() - 1, self.last_to_first());
        let is_thin = self.0[..start].iter().all(|row| row.moves.len() <= 2);
        if start
            > MAX_ELIMINATED[if acyclic.is_some() {
                2
            } else {
                usize::from(is_thin)
            }]
        {
            return Err(TooHard::Budget.into());
        }
        let (mut sources, states) = (self.sources(), &mut self.0);
        for gone in acyclic.unwrap_or_else(|| (0..start).rev().collect()) {
            let (state, leaves) = (states[gone].clone(), states[gone].leaves());
            if leaves.is_zero() || gone == start {
                continue;
            }
            obligations.nonzero(leaves);
            states[gone].moves.clear();
            for from in std::mem::take(&mut sources[gone]) {
                let Some(rate) = states[from].moves.remove(&gone) else {
                    continue;
                };
                budget.spend(STEPS_PER_RATE * (state.moves.len() + 2))?;
                let with_share = |own: Expr<'g>, handed: Expr<'g>| {
                    shallow(neat(own + rate * handed / leaves, budget))
                };
                for gain in gains.iter_mut() {
                    gain[from] = with_share(gain[from], gain[gone])?;
                }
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
        Ok(())
    }
}

/// The rows of a chain, the reward of each, and its start among them.
struct Reached<'g> {
    rows: Rows<'g>,
    rewards: Vec<Expr<'g>>,
    start: Vec<(usize, Expr<'g>)>,
}

impl<'g> Reached<'g> {
    fn of(graph: Graph<'g>, chain: &Markov<'g>, is_kept: &dyn Fn(usize) -> bool) -> Reached<'g> {
        let shares = chain.start.iter().filter(|start| !start.1.is_zero());
        let starts: Vec<usize> = shares.clone().map(|start| start.0).collect();
        let (rows, places) = Rows::found(graph, chain, &starts, is_kept);
        let placed = |&(state, value): &(usize, Expr<'g>)| Some((*places.get(&state)?, value));
        let mut rewards = vec![graph.zero(); rows.0.len()];
        for (place, reward) in chain.rewards.iter().filter_map(placed) {
            rewards[place] = rewards[place] + reward;
        }
        Reached {
            rows,
            rewards,
            start: shares.filter_map(placed).collect(),
        }
    }

    /// The start's row after an elimination, with the time and the reward that each row stands for.
    fn eliminated(
        mut self,
        obligations: &Obligations<'g>,
        budget: &Budget<'g>,
    ) -> Result<(Row<'g>, [Vec<Expr<'g>>; 2]), NoForm> {
        let graph = budget.graph();
        let mut row = Row::new(graph);
        for &(state, share) in &self.start {
            let total = row.moves.entry(state).or_insert_with(|| graph.zero());
            *total = *total + share;
        }
        let mut gains = [vec![graph.one(); self.rewards.len()], self.rewards];
        gains.iter_mut().for_each(|gain| gain.push(graph.zero()));
        self.rows.0.push(row);
        budget.attempt(STEPS_TO_ELIMINATE, |budget| {
            self.rows.eliminate(&mut gains, obligations, budget)
        })?;
        Ok((self.rows.0.swap_remove(gains[0].len() - 1), gains))
    }
}

/// The mean reward at the time.
pub(super) fn at_time<'g>(chain: &Markov<'g>, budget: &Budget<'g>) -> Expr<'g> {
    let graph = budget.graph();
    if chain.size() > MAX_ELIMINATED[0] {
        return chain.at(graph.time());
    }
    let Reached {
        rows,
        rewards,
        start,
    } = Reached::of(graph, chain, &|_| true);
    if let [first, second] = &rows.0[..] {
        let (there, back) = (first.leaves(), second.leaves());
        let fading = (-(there + back) * graph.time()).exp();
        let early = graph.sum(start.iter().map(|&(state, share)| share * rewards[state]));
        let late = (back * rewards[0] + there * rewards[1]) / (there + back);
        return neat(late, budget) * (1 - fading) + early * fading;
    }
    let closed = |order: Vec<usize>| {
        budget
            .attempt(STEPS_TO_SOLVE, |budget| {
                rows.without_cycles(&order, &rewards, &start, budget)
            })
            .ok()
    };
    (rows.last_to_first().and_then(closed)).unwrap_or_else(|| chain.at(graph.time()))
}

/// The mean reward in the long run.
pub(super) fn long_run<'g>(
    chain: &Markov<'g>,
    obligations: &Obligations<'g>,
    budget: &Budget<'g>,
) -> Expr<'g> {
    let (graph, own) = (budget.graph(), Obligations::default());
    let solved = (chain.size() <= MAX_ELIMINATED[2])
        .then(|| Reached::of(graph, chain, &|_| true).eliminated(&own, budget));
    let Some(Ok((start, [times, rewards]))) = solved else {
        return chain.at(graph.infinity());
    };
    let is_sole = start.moves.len() == 1;
    let class = |(state, chance): (usize, Expr<'g>)| {
        rewards[state] / times[state] * if is_sole { graph.one() } else { chance }
    };
    own.attach(neat(graph.sum(start.moves.into_iter().map(class)), budget))
        .assumed(obligations)
}

/// The mean time until the first down state.
pub(super) fn mttf<'g>(chain: &StateGraph<'g>, budget: &Budget<'g>) -> Conditional<'g> {
    let (graph, up) = (budget.graph(), chain.absorbing());
    let (timed, obligations) = (up.markov(Reading::Up), Obligations::default());
    let solve = || {
        Reached::of(graph, &timed, &|state| up.states[state].is_up).eliminated(&obligations, budget)
    };
    let mean = match (up.states.len() <= MAX_ELIMINATED[2]).then(solve) {
        // It may come to a state that it never leaves.
        Some(Ok((start, _))) if !start.moves.is_empty() => {
            obligations.nonzero(graph.sum(start.moves.into_values()));
            graph.infinity()
        }
        Some(Ok((_, [times, _]))) => times[times.len() - 1],
        _ => return Obligations::default().attach(timed.total(graph)),
    };
    obligations.attach(mean)
}

/// A graph from the moment at which it has lasted to `age`, given that it has.
pub(crate) fn aged<'g>(
    chain: &StateGraph<'g>,
    age: Expr<'g>,
    budget: &Budget<'g>,
) -> Result<StateGraph<'g>, NoForm> {
    let graph = budget.graph();
    let mut until_failure = chain.markov(Reading::Up);
    until_failure
        .moves
        .retain(|step| chain.states[step.0].is_up);
    let ups = std::mem::take(&mut until_failure.rewards);
    if ups.len() > MAX_ELIMINATED[0] {
        return Err(TooHard::LargeChain.into());
    }
    let chance = |rewards: &[(usize, Expr<'g>)]| {
        Markov {
            rewards: rewards.to_vec(),
            ..until_failure.clone()
        }
        .at(age)
    };
    let lasts = chance(&ups);
    let shares = ups.iter().map(|&up| {
        (
            up.0,
            if ups.len() == 1 {
                graph.one()
            } else {
                chance(&[up]) / lasts
            },
        )
    });
    let start: Vec<_> = shares.filter(|share| !share.1.is_zero()).collect();
    if start.is_empty() || lasts.is_zero() {
        return Err(TooHard::DivisionByZero.into());
    }
    Ok(StateGraph {
        start,
        ..chain.clone()
    }
    .without_unreached())
}
