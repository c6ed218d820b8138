//! Markov chains whose states are up or down: one that is written out, and one whose size is a symbol.

use relform_algebra::{Expr, Graph, Markov};

/// A Markov chain. Every state can be reached.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct StateGraph<'g> {
    /// The states.
    pub states: Vec<State>,
    /// The transitions, none of which returns straight to its own state.
    pub transitions: Vec<Transition<'g>>,
    /// The probability of each state in which it may start. If there is only one, it is the first.
    pub start: Vec<(usize, Expr<'g>)>,
    /// What a proof test does. The rate of each is the probability that it happens.
    pub tests: Vec<Transition<'g>>,
}

/// A state of a [`StateGraph`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct State {
    /// Its name.
    pub name: String,
    /// Whether the block works in it.
    pub is_up: bool,
}

/// A transition of a [`StateGraph`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Transition<'g> {
    /// The state that it leaves.
    pub from: usize,
    /// The state that it enters.
    pub to: usize,
    /// Its rate, which does not depend on time.
    pub rate: Expr<'g>,
}

/// What a chain is asked for: a probability, or the rate at which it passes from up to down.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Reading {
    /// That it is up.
    Up,
    /// That it is down.
    Down,
    /// The mean number of its failures in an hour.
    Failures,
}

impl Reading {
    /// Each of them.
    pub const ALL: [Reading; 3] = [Reading::Up, Reading::Down, Reading::Failures];
}

impl<'g> StateGraph<'g> {
    /// A graph that starts in its first state, and has no tests.
    pub fn new(graph: Graph<'g>, states: Vec<State>, transitions: Vec<Transition<'g>>) -> Self {
        StateGraph {
            states,
            transitions,
            start: vec![(0, graph.one())],
            tests: Vec::new(),
        }
    }

    /// Whether it surely starts in its first state, and works there.
    pub fn starts_new(&self) -> bool {
        self.start.len() == 1 && self.states[0].is_up
    }

    /// Whether a transition leads from a down state to an up one.
    pub fn has_repair(&self) -> bool {
        let is_up = |state: usize| self.states[state].is_up;
        (self.transitions.iter())
            .any(|one| !is_up(one.from) && is_up(one.to) && !one.rate.is_zero())
    }

    /// The same graph until its first failure: nothing leads out of a down state.
    pub fn absorbing(&self) -> StateGraph<'g> {
        let mut graph = self.clone();
        (graph.transitions).retain(|one| self.states[one.from].is_up);
        graph.tests.retain(|one| self.states[one.from].is_up);
        graph.without_unreached()
    }

    /// Whether each state can be reached, by transitions and tests.
    pub(crate) fn reached(&self) -> Vec<bool> {
        let steps = self.transitions.iter().chain(&self.tests);
        let starts = self.start.iter().map(|start| start.0);
        reached(
            self.states.len(),
            starts,
            steps.map(|one| (one.from, one.to)),
        )
    }

    /// The graph without the states that cannot be reached, and with a sole start as its first state.
    pub(crate) fn without_unreached(mut self) -> StateGraph<'g> {
        let (seen, first) = (self.reached(), self.start[0].0);
        let others = (0..seen.len()).filter(|&state| seen[state] && state != first);
        let kept: Vec<usize> = [first].into_iter().chain(others).collect();
        let mut places = vec![0; seen.len()];
        (kept.iter().enumerate()).for_each(|(place, &state)| places[state] = place);
        for steps in [&mut self.transitions, &mut self.tests] {
            steps.retain(|one| seen[one.from]);
            (steps.iter_mut())
                .for_each(|one| (one.from, one.to) = (places[one.from], places[one.to]));
        }
        (self.start.iter_mut()).for_each(|start| start.0 = places[start.0]);
        let take = |state: usize| State {
            name: std::mem::take(&mut self.states[state].name),
            is_up: self.states[state].is_up,
        };
        self.states = kept.into_iter().map(take).collect();
        self
    }

    /// What each state adds to a reading, for each unit of its probability.
    pub fn rewards(&self, reading: Reading) -> Vec<(usize, Expr<'g>)> {
        let one = self.start[0].1.graph().one();
        let is_up = |state: usize| self.states[state].is_up;
        match reading {
            Reading::Up | Reading::Down => (0..self.states.len())
                .filter(|&state| is_up(state) == (reading == Reading::Up))
                .map(|state| (state, one))
                .collect(),
            Reading::Failures => (self.transitions.iter())
                .filter(|step| is_up(step.from) && !is_up(step.to))
                .map(|step| (step.from, step.rate))
                .collect(),
        }
    }

    /// The chain whose mean reward is this reading.
    pub fn markov(&self, reading: Reading) -> Markov<'g> {
        let moves = self.transitions.iter().filter(|one| !one.rate.is_zero());
        Markov {
            start: self.start.clone(),
            moves: moves.map(|one| (one.from, one.to, one.rate)).collect(),
            rewards: self.rewards(reading),
        }
    }

    /// Its shares and rates.
    pub(crate) fn numbers_mut(&mut self) -> Vec<&mut Expr<'g>> {
        let steps = self.transitions.iter_mut().chain(&mut self.tests);
        let shares = self.start.iter_mut().map(|start| &mut start.1);
        steps.map(|one| &mut one.rate).chain(shares).collect()
    }
}

/// Which of `count` nodes can be reached from `starts`, by steps from one node to another.
pub(crate) fn reached(
    count: usize,
    starts: impl Iterator<Item = usize>,
    steps: impl Iterator<Item = (usize, usize)>,
) -> Vec<bool> {
    let mut onward = vec![Vec::new(); count];
    steps.for_each(|(from, to)| onward[from].push(to));
    let (mut seen, mut waiting) = (vec![false; count], Vec::from_iter(starts));
    while let Some(node) = waiting.pop() {
        if !std::mem::replace(&mut seen[node], true) {
            waiting.append(&mut onward[node]);
        }
    }
    seen
}

/// A chain of the states 0 to `last`, which starts in 0 and moves by one step. The first `up` are up.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct BirthDeath<'g> {
    /// The symbol for the number of a state.
    pub index: Expr<'g>,
    /// How many states are up: at least 1, and at most `last`.
    pub up: Expr<'g>,
    /// The number of the last state.
    pub last: Expr<'g>,
    /// The rates from a state to the next.
    pub births: Vec<Stretch<'g>>,
    /// The rates from a state to the one before it.
    pub deaths: Vec<Stretch<'g>>,
}

/// A rate that holds for the states from `lower` to `upper`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Stretch<'g> {
    /// The first state.
    pub lower: Expr<'g>,
    /// The last state.
    pub upper: Expr<'g>,
    /// The rate, in the index of the chain.
    pub rate: Expr<'g>,
}

impl<'g> BirthDeath<'g> {
    /// Whether a stretch surely holds all the states between two numbers.
    pub(crate) fn covers(&self, stretch: &Stretch<'g>, [lower, upper]: [Expr<'g>; 2]) -> bool {
        self.is_nonnegative(lower - stretch.lower) && self.is_nonnegative(stretch.upper - upper)
    }

    /// Whether a number is surely not negative, given what holds of `up` and `last`.
    pub(crate) fn is_nonnegative(&self, value: Expr<'g>) -> bool {
        let known = [
            value.graph().zero(),
            self.up - 1,
            self.last - self.up,
            self.last - 1,
        ];
        (known.into_iter()).any(|least| spread(value - least).range().is_nonnegative())
    }

    /// The sum of `stretches` at a `state` that is known to lie between two numbers.
    pub fn rate(
        &self,
        stretches: &[Stretch<'g>],
        state: Expr<'g>,
        [lower, upper]: [Expr<'g>; 2],
    ) -> Expr<'g> {
        let zero = state.graph().zero();
        let within = |stretch: &Stretch<'g>| {
            if self.is_nonnegative(stretch.lower - upper - 1)
                || self.is_nonnegative(lower - stretch.upper - 1)
            {
                return zero;
            }
            let mut rate = stretch.rate.substitute(&[(self.index, state)]);
            if !self.is_nonnegative(lower - stretch.lower) {
                rate = state.if_less(stretch.lower, zero, rate);
            }
            match self.is_nonnegative(stretch.upper - upper) {
                true => rate,
                false => stretch.upper.if_less(state, zero, rate),
            }
        };
        state.graph().sum(stretches.iter().map(within))
    }

    /// Whether the first down state may lead back.
    pub fn has_repair(&self) -> bool {
        !self.rate(&self.deaths, self.up, [self.up; 2]).is_zero()
    }

    /// The same chain until its first failure.
    pub fn absorbing(&self) -> BirthDeath<'g> {
        let (zero, top) = (self.up.graph().zero(), self.up - 1);
        let until = |stretches: &[Stretch<'g>], lower: Expr<'g>| {
            let rate = self.rate(stretches, self.index, [lower, top]);
            Vec::from_iter((!rate.is_zero()).then_some(Stretch {
                lower,
                upper: top,
                rate,
            }))
        };
        BirthDeath {
            last: self.up,
            births: until(&self.births, zero),
            deaths: until(&self.deaths, zero + 1),
            ..*self
        }
    }

    /// Its sizes and rates.
    pub(crate) fn numbers_mut(&mut self) -> Vec<&mut Expr<'g>> {
        let stretches = self.births.iter_mut().chain(&mut self.deaths);
        let numbers = stretches.flat_map(|one| [&mut one.lower, &mut one.upper, &mut one.rate]);
        numbers.chain([&mut self.up, &mut self.last]).collect()
    }
}

/// A linear form with its brackets multiplied out, so that like terms meet.
pub(crate) fn spread(linear: Expr) -> Expr {
    relform_algebra::expand(linear, &linear.graph().budget(2_000)).unwrap_or(linear)
}
