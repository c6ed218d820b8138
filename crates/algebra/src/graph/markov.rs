//! The mean reward of a Markov chain, as one node whose size is that of the chain's transitions.

use crate::{Expr, Function, Graph, Range};

/// A chain in continuous time that earns a reward while it is in a state. States are counted from 0.
#[derive(Clone, Debug, Default)]
pub struct Markov<'g> {
    /// The probability of each state at time 0. They add up to 1.
    pub start: Vec<(usize, Expr<'g>)>,
    /// The state that is left, the state that is entered, and the rate.
    pub moves: Vec<(usize, usize, Expr<'g>)>,
    /// The reward of each state that has one.
    pub rewards: Vec<(usize, Expr<'g>)>,
}

/// A chain of more states than this is not written as a matrix.
const MAX_DENSE: usize = 120;

impl<'g> Markov<'g> {
    /// The mean reward at `time`, which may be infinite.
    pub fn at(&self, time: Expr<'g>) -> Expr<'g> {
        self.node(false, time)
    }

    /// The mean of all the reward that is ever earned.
    pub fn total(&self, graph: Graph<'g>) -> Expr<'g> {
        self.node(true, graph.infinity())
    }

    /// In the node, states are counted from 1. A start comes from 0, and a reward goes to 0.
    fn node(&self, is_total: bool, time: Expr<'g>) -> Expr<'g> {
        let graph = time.graph();
        let numbers: Vec<Expr> = (0..=self.size()).map(|n| graph.integer(n as i64)).collect();
        let start = self.start.iter().map(|&(to, share)| (0, to + 1, share));
        let moves = (self.moves.iter()).map(|&(from, to, rate)| (from + 1, to + 1, rate));
        let rewards = self.rewards.iter().map(|&(from, gain)| (from + 1, 0, gain));
        let rows = start.chain(moves).chain(rewards);
        let mut arguments = vec![graph.integer(is_total.into()), time];
        for (from, to, value) in rows.filter(|row| !row.2.is_zero()) {
            arguments.extend([numbers[from], numbers[to], value]);
        }
        Expr::apply(Function::Markov, arguments)
    }

    /// The chain of a node's arguments, and its time; none for a [total](Markov::total).
    pub fn of(arguments: &[Expr<'g>]) -> (Markov<'g>, Option<Expr<'g>>) {
        let mut chain = Markov::default();
        for row in arguments[2..].chunks(3) {
            match [row[0], row[1]].map(|state| state.as_integer().unwrap_or(0) as usize) {
                [0, to] => chain.start.push((to - 1, row[2])),
                [from, 0] => chain.rewards.push((from - 1, row[2])),
                [from, to] => chain.moves.push((from - 1, to - 1, row[2])),
            }
        }
        (chain, arguments[0].is_zero().then_some(arguments[1]))
    }

    /// How many states it has.
    pub fn size(&self) -> usize {
        let ends = self.moves.iter().map(|&(from, to, _)| from.max(to));
        let others = self.start.iter().chain(&self.rewards).map(|row| row.0);
        ends.chain(others).max().map_or(0, |last| last + 1)
    }

    fn reward_of_each(&self, graph: Graph<'g>) -> Vec<Expr<'g>> {
        let mut all = vec![graph.zero(); self.size()];
        (self.rewards.iter()).for_each(|&(state, gain)| all[state] = all[state] + gain);
        all
    }

    fn with_rewards(&self, rewards: impl Iterator<Item = Expr<'g>>) -> Markov<'g> {
        Markov {
            rewards: rewards.enumerate().collect(),
            ..self.clone()
        }
    }

    /// The chain whose mean reward is the derivative of this one's by the time.
    pub(crate) fn derivative(&self, graph: Graph<'g>) -> Markov<'g> {
        let rewards = self.reward_of_each(graph);
        let mut changes = vec![Vec::new(); rewards.len()];
        for &(from, to, rate) in self
            .moves
            .iter()
            .filter(|row| rewards[row.0] != rewards[row.1])
        {
            changes[from].push(rate * (rewards[to] - rewards[from]));
        }
        self.with_rewards(changes.into_iter().map(|terms| graph.sum(terms)))
    }
}

/// A node at a finite time as `matrix_exp`. The generator gets a first row for the start and a last
/// column for the rewards, and each of them takes one power of the matrix.
pub(crate) fn as_matrix<'g>(arguments: &[Expr<'g>]) -> Option<Expr<'g>> {
    if arguments[1].is_infinite() || arguments.len() > 3 * MAX_DENSE * MAX_DENSE {
        return None;
    }
    let (graph, (chain, time)) = (arguments[0].graph(), Markov::of(arguments));
    let size = Some(chain.size()).filter(|size| *size <= MAX_DENSE)? + 2;
    let mut entries = vec![graph.zero(); size * size];
    let mut add = |row: usize, column: usize, value: Expr<'g>| {
        entries[row * size + column] = entries[row * size + column] + value;
    };
    (chain.start.iter()).for_each(|&(to, share)| add(0, to + 1, share));
    (chain.rewards.iter()).for_each(|&(from, gain)| add(from + 1, size - 1, gain));
    for &(from, to, rate) in &chain.moves {
        add(from + 1, to + 1, rate);
        add(from + 1, from + 1, -rate);
    }
    Some(Function::MatrixExp.of([vec![graph.integer(2), time?], entries].concat()))
}

/// The value of a node at time 0, and of one that has no reward.
pub(super) fn known_value<'g>(arguments: &[Expr<'g>]) -> Option<Expr<'g>> {
    let graph = arguments[0].graph();
    let has_reward = || (arguments[2..].chunks(3)).any(|row| row[1].is_zero() && !row[2].is_zero());
    if !arguments[1].is_zero() {
        return (!has_reward()).then(|| graph.zero());
    }
    let chain = Markov::of(arguments).0;
    let rewards = chain.reward_of_each(graph);
    Some(graph.sum((chain.start.iter()).map(|&(state, share)| share * rewards[state])))
}

/// A mean lies among the rewards.
pub(super) fn image(arguments: &[Range]) -> Range {
    let rows = arguments[2..].chunks(3);
    let mut rewards = rows.filter(|row| row[1].is_nonpositive()).map(|row| row[2]);
    match rewards.clone().all(Range::is_nonnegative) {
        false => Range::REAL,
        true if !arguments[0].is_nonpositive() => Range::NONNEGATIVE,
        true if rewards.all(|reward| Range::UNIT.contains(reward)) => Range::UNIT,
        true => Range::NONNEGATIVE,
    }
}

/// 1 less a mean at one time is the mean of 1 less each reward.
pub(super) fn complement<'g>(arguments: &[Expr<'g>]) -> Option<Expr<'g>> {
    let (chain, time) = Markov::of(arguments);
    let rewards = chain.reward_of_each(arguments[0].graph()).into_iter();
    Some(chain.with_rewards(rewards.map(|gain| 1 - gain)).at(time?))
}
