//! Draws the history of a block with repair: every failure, repair and test of every unit, in the order of time.

use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use rand_distr::{Distribution, Exp1};
use relform_model::{Block, Connective, Member, NoForm, Shape, StateGraph, restored};
use relform_syntax::with_stack;
use rustc_hash::FxHashMap;

use super::plan::{Plan, longest_lasting_path};
use super::states::{State, choose, shares};
use crate::Infeasible;
use crate::structure::Nominal;

const MAX_NODES: usize = 20_000;

/// The most events of one history up to the last time, and on to its first failure.
const MAX_EVENTS: u64 = 1_000_000;

/// So many histories are drawn to learn their cost. If one has more events than the second number, none is
/// followed past the last time.
const TRIALS: u64 = 32;
const AFFORDABLE_EVENTS: u64 = 50_000;

/// Each node after those that it holds; the whole is last. A shared part is one node.
pub(super) struct History {
    nodes: Vec<Node>,
    /// The times, rising, each with its position.
    times: Vec<(f64, usize)>,
    /// How many events are followed before a lifetime is given up, once the last time has passed.
    patience: u64,
    /// About how many random draws one history is worth.
    pub cost: f64,
}

enum Node {
    /// A unit that is never mended, unless a test makes it new.
    Life(Plan),
    Chain(Chain),
    /// Works while so many of its members do.
    Vote(usize, Vec<usize>),
    Connective(Connective, Vec<usize>),
    Network(Vec<(Option<usize>, Vec<usize>)>),
    /// Tests all nodes from the one named up to itself, first at one time and then at an interval.
    Tests(usize, [f64; 2]),
}

struct Chain {
    states: Vec<State>,
    start: Vec<(usize, f64)>,
    /// For each state, where a test leaves it. Empty if a test makes it new.
    tests: Vec<Vec<(usize, f64)>>,
    /// The tests whose business that is: the innermost around it.
    tester: Option<usize>,
}

/// What a history has come to. A node works while its entry in `works` is 1.
struct Run {
    works: Vec<f64>,
    states: Vec<usize>,
    next: Vec<f64>,
}

impl History {
    pub fn of(nominal: &Nominal, times: &[f64]) -> Result<History, Infeasible> {
        let mut history = History {
            nodes: Vec::new(),
            times: times.iter().copied().zip(0..).collect(),
            patience: AFFORDABLE_EVENTS,
            cost: 0.0,
        };
        history.times.sort_by(|a, b| a.0.total_cmp(&b.0));
        history.add(nominal.block, (nominal, times), &mut FxHashMap::default())?;
        let mut trial = history.trial(times.len())?;
        history.patience = if trial.0 { 20 * MAX_EVENTS } else { 0 };
        if !trial.0 {
            trial = history.trial(times.len())?;
        }
        history.cost = trial.1 * (1.0 + history.nodes.len() as f64 / 4.0);
        Ok(history)
    }

    /// Whether a few histories all came to their first failure, and their mean number of events.
    fn trial(&self, times: usize) -> Result<(bool, f64), Infeasible> {
        let (mut random, mut ended, mut total) = (ChaCha8Rng::seed_from_u64(0), true, 0);
        for _ in 0..TRIALS {
            let (lifetime, events) = self
                .follow(&mut random, &mut vec![0; times], MAX_EVENTS)
                .ok_or(Infeasible::TooManyEvents)?;
            (ended, total) = (ended && !lifetime.is_nan(), total + events);
        }
        Ok((ended, (total + TRIALS) as f64 / TRIALS as f64))
    }

    fn add<'g>(
        &mut self,
        block: &Block<'g>,
        given: (&Nominal<'_, 'g>, &[f64]),
        done: &mut FxHashMap<Block<'g>, usize>,
    ) -> Result<usize, Infeasible> {
        if let Some(&node) = done.get(block) {
            return Ok(node);
        }
        let (nominal, mut members) = (given.0, Vec::new());
        for member in block
            .shape()
            .members()
            .iter()
            .filter(|_| block.shape().is_boolean())
        {
            for _ in 0..nominal.count(member.count())? {
                members.push(with_stack(|| match member {
                    Member::One(inner) => self.add(inner, given, done),
                    Member::Copies(_, inner) => self.add(inner, given, &mut FxHashMap::default()),
                    Member::Each { .. } => Err(Infeasible::SymbolicLength),
                })?);
            }
        }
        let node = match block.shape() {
            Shape::Series(_) => Node::Vote(members.len(), members),
            Shape::Parallel(_) => Node::Vote(1, members),
            Shape::AtLeast(needed, _) => Node::Vote(nominal.count(*needed)?, members),
            // Its formula tells how likely it is to be down at each time, and not when.
            Shape::Connective(Connective::Momentary, _) => {
                return Err(NoForm::IncoherentLife.into());
            }
            Shape::Connective(connective, _) => Node::Connective(*connective, members),
            Shape::Network(network) => {
                let mut add = |part: &Block<'g>| with_stack(|| self.add(part, given, done));
                let parts = network
                    .nodes
                    .iter()
                    .map(|node| Ok((node.1.as_ref().map(&mut add).transpose()?, Vec::new())));
                let mut nodes = parts.collect::<Result<Vec<_>, Infeasible>>()?;
                for link in &network.links {
                    nodes[link.from].1.push(link.to);
                    nodes[link.to].1.extend(link.both_ways.then_some(link.from));
                }
                Node::Network(nodes)
            }
            Shape::States(graph) => Node::Chain(Chain::of(graph, nominal)?),
            Shape::Tested(inner, schedule) => {
                let first = self.nodes.len();
                with_stack(|| self.add(inner, given, &mut FxHashMap::default()))?;
                let own = self.nodes.len();
                for node in &mut self.nodes[first..] {
                    if let Node::Chain(chain) = node {
                        chain.tester.get_or_insert(own);
                    }
                }
                Node::Tests(
                    first,
                    [
                        nominal.number(schedule.first)?,
                        nominal.number(schedule.interval)?,
                    ],
                )
            }
            Shape::Restored(inner) => return self.add(inner, given, done),
            // Spares wait for each other, which only their joint chain says.
            Shape::Standby(_) if block.has_repair() => {
                return self.add(&restored(block)?, given, done);
            }
            _ => Node::Life(Plan::of(nominal, block, given.1)?),
        };
        if self.nodes.len() >= MAX_NODES {
            return Err(Infeasible::TooManyParts);
        }
        self.nodes.push(node);
        done.insert(block.clone(), self.nodes.len() - 1);
        Ok(self.nodes.len() - 1)
    }

    /// The time of its first failure, or NaN if that was not waited for. Adds 1 to `down` for each time at which it is.
    pub fn draw(&self, random: &mut ChaCha8Rng, down: &mut [u64]) -> f64 {
        self.follow(random, down, u64::MAX)
            .map_or(f64::NAN, |(lifetime, _)| lifetime)
    }

    /// The same, with the number of events. `None` if there are more than `most` before the last time.
    fn follow(&self, random: &mut ChaCha8Rng, down: &mut [u64], most: u64) -> Option<(f64, u64)> {
        let size = self.nodes.len();
        let mut run = Run {
            works: vec![1.0; size],
            states: vec![0; size],
            next: vec![f64::INFINITY; size],
        };
        (0..size).for_each(|node| self.renew(node, 0.0, &mut run, random));
        let (mut now, mut lifetime, mut times, mut events) = (0.0, f64::NAN, &self.times[..], 0);
        loop {
            let soonest = (0..size).min_by(|&a, &b| run.next[a].total_cmp(&run.next[b]))?;
            let later = run.next[soonest];
            // Events at one moment, such as two tests, all happen before the whole is looked at.
            if later > now {
                let is_down = !self.works(&mut run);
                lifetime = if is_down && lifetime.is_nan() {
                    now
                } else {
                    lifetime
                };
                while let Some((&(_, position), rest)) = times
                    .split_first()
                    .filter(|first| first.0.0 < later || later.is_infinite())
                {
                    (down[position], times) = (down[position] + u64::from(is_down), rest);
                }
            }
            if later.is_infinite() {
                return Some((if lifetime.is_nan() { later } else { lifetime }, events));
            }
            if times.is_empty() && (!lifetime.is_nan() || events >= self.patience) {
                return Some((lifetime, events));
            }
            (now, events) = (later, events + 1);
            (events <= most || times.is_empty()).then_some(())?;
            self.happen(soonest, now, &mut run, random);
        }
    }

    fn renew(&self, node: usize, now: f64, run: &mut Run, random: &mut ChaCha8Rng) {
        match &self.nodes[node] {
            Node::Life(plan) => {
                (run.works[node], run.next[node]) = (1.0, now + plan.draw(random, &mut Vec::new()))
            }
            Node::Chain(chain) => chain.enter(node, &chain.start, now, run, random),
            Node::Tests(_, [first, _]) => run.next[node] = now + first,
            Node::Vote(..) | Node::Connective(..) | Node::Network(_) => {}
        }
    }

    fn happen(&self, node: usize, now: f64, run: &mut Run, random: &mut ChaCha8Rng) {
        match &self.nodes[node] {
            Node::Chain(chain) => chain.enter(
                node,
                &chain.states[run.states[node]].moves,
                now,
                run,
                random,
            ),
            &Node::Tests(first, [_, interval]) => {
                run.next[node] = now + interval;
                for inner in first..node {
                    match &self.nodes[inner] {
                        Node::Chain(chain)
                            if chain.tester == Some(node) && !chain.tests.is_empty() =>
                        {
                            chain.enter(inner, &chain.tests[run.states[inner]], now, run, random);
                        }
                        _ => self.renew(inner, now, run, random),
                    }
                }
            }
            _ => (run.works[node], run.next[node]) = (0.0, f64::INFINITY),
        }
    }

    fn works(&self, Run { works, .. }: &mut Run) -> bool {
        for (place, node) in self.nodes.iter().enumerate() {
            works[place] = match node {
                Node::Life(_) | Node::Chain(_) => continue,
                Node::Vote(needed, members) => f64::from(
                    members.iter().map(|&member| works[member]).sum::<f64>() >= *needed as f64,
                ),
                Node::Connective(connective, members) => {
                    let working = members.iter().filter(|&&member| works[member] == 1.0);
                    f64::from(connective.works(working.count()))
                }
                Node::Network(nodes) => longest_lasting_path(nodes, works).min(1.0),
                Node::Tests(..) => works[place - 1],
            };
        }
        works[works.len() - 1] == 1.0
    }
}

impl Chain {
    fn of<'g>(graph: &StateGraph<'g>, nominal: &Nominal<'_, 'g>) -> Result<Chain, Infeasible> {
        let blank = |state: &relform_model::State| State {
            leaves: 0.0,
            moves: Vec::new(),
            is_up: state.is_up,
        };
        let mut states: Vec<State> = graph.states.iter().map(blank).collect();
        for step in &graph.transitions {
            let rate = nominal.number(step.rate)?;
            states[step.from].leaves += rate;
            states[step.from]
                .moves
                .extend((rate > 0.0).then_some((step.to, rate)));
        }
        for State { leaves, moves, .. } in &mut states {
            moves.iter_mut().for_each(|(_, rate)| *rate /= *leaves);
        }
        let mut tests = vec![
            Vec::new();
            if graph.tests.is_empty() {
                0
            } else {
                states.len()
            }
        ];
        for test in &graph.tests {
            tests[test.from].push((test.to, nominal.number(test.rate)?));
        }
        (tests.iter_mut().enumerate()).for_each(|(state, outcomes)| outcomes.push((state, 1.0)));
        Ok(Chain {
            states,
            start: shares(&graph.start, nominal)?,
            tests,
            tester: None,
        })
    }

    fn enter(
        &self,
        node: usize,
        chances: &[(usize, f64)],
        now: f64,
        run: &mut Run,
        random: &mut ChaCha8Rng,
    ) {
        let (state, wait): (_, f64) = (choose(chances, random), Exp1.sample(random));
        run.states[node] = state;
        run.works[node] = f64::from(self.states[state].is_up);
        run.next[node] = now + wait / self.states[state].leaves;
    }
}
