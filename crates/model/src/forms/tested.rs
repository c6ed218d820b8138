//! Blocks with proof tests. At the moment of a test, the test has been made.

use std::collections::BTreeMap;

use relform_algebra::{Expr, Function, Markov, prove_zero, substitute_with_limits};

use super::repair::Horizon;
use super::{Forms, averages, chain, may_jump};
use crate::{Block, NoForm, Reading, Schedule, Shape, StateGraph};

/// The powers of a matrix of this size are written out.
const MAX_AFTER_TEST: usize = 6;

/// A graph that keeps some of its state through a test is followed through 2 to this power of them.
const DOUBLINGS: i64 = 20;

impl<'g> Schedule<'g> {
    /// The number of tests that have followed the first by the time.
    fn later_tests(self) -> Expr<'g> {
        let t = self.first.graph().time();
        Function::Floor.of([(t - self.first) / self.interval])
    }

    /// The time since the last test.
    fn age(self) -> Expr<'g> {
        self.first.graph().time() - self.first - self.interval * self.later_tests()
    }

    /// The time since the last test, or since the start before the first.
    pub fn age_or_time(self) -> Expr<'g> {
        self.either(self.first.graph().time(), self.age())
    }

    /// `early` before the first test, and `later` from then on.
    fn either(self, early: Expr<'g>, later: Expr<'g>) -> Expr<'g> {
        self.first.graph().time().if_less(self.first, early, later)
    }
}

pub(super) fn at<'g>(form: Expr<'g>, time: Expr<'g>) -> Result<Expr<'g>, NoForm> {
    Ok(substitute_with_limits(
        form,
        &[(form.graph().time(), time)],
    )?)
}

pub(super) fn with_tests<'a, 'g>(block: &'a Block<'g>) -> Option<&'a StateGraph<'g>> {
    match block.shape() {
        Shape::States(graph) if !graph.tests.is_empty() => Some(graph),
        _ => None,
    }
}

impl<'g> Forms<'_, 'g> {
    /// A reading of a tested block, whose `inner` is a restored tree or a graph that says what a test does.
    pub(super) fn tested(
        &mut self,
        inner: &Block<'g>,
        schedule: Schedule<'g>,
        reading: Reading,
        horizon: Horizon,
    ) -> Result<Expr<'g>, NoForm> {
        if let Some(graph) = with_tests(inner) {
            return self.through_tests(graph, schedule, reading, horizon);
        }
        if reading == Reading::Failures {
            let down = self.reading(inner, Reading::Down, Horizon::Now)?;
            if !self.starts_sound(inner, down)? || (may_jump(down) && !inner.has_tests()) {
                return Err(NoForm::FailsAtTests);
            }
        }
        let form = self.reading(inner, reading, Horizon::Now)?;
        let later = form.substitute(&[(inner.graph().time(), schedule.age())]);
        Ok(match horizon {
            Horizon::Now => schedule.either(form, later),
            Horizon::Late => later,
        })
    }

    /// Whether no unit of a structure can be down when it is new. Otherwise a test could make the whole fail.
    /// `down` is the unavailability of the block.
    fn starts_sound(&mut self, block: &Block<'g>, down: Expr<'g>) -> Result<bool, NoForm> {
        let at_start = at(down, block.graph().zero())?;
        if at_start.is_zero() || prove_zero(at_start, self.budget)? {
            return Ok(true);
        }
        if !block.shape().is_boolean() || !block.is_coherent() {
            return Ok(false);
        }
        for member in block.shape().blocks() {
            let down = self.reading(member, Reading::Down, Horizon::Now)?;
            if !self.starts_sound(member, down)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// To last, it must last until the first test, through each whole interval, and since the last test.
    pub(super) fn tested_reliability(
        &mut self,
        inner: &Block<'g>,
        schedule: Schedule<'g>,
    ) -> Result<Expr<'g>, NoForm> {
        if let Some(graph) = with_tests(inner) {
            return Ok(1 - self.through_tests(graph, schedule, Reading::Down, Horizon::Now)?);
        }
        let works = self.reliability(inner)?;
        let since = works.substitute(&[(inner.graph().time(), schedule.age())]);
        let whole = at(works, schedule.interval)?.pow(schedule.later_tests());
        Ok(schedule.either(works, at(works, schedule.first)? * whole * since))
    }

    /// Each interval adds the area of the first, times the chance to reach it.
    pub(super) fn tested_mttf(
        &mut self,
        inner: &Block<'g>,
        schedule: Schedule<'g>,
    ) -> Result<Option<Expr<'g>>, NoForm> {
        if with_tests(inner).is_some() {
            return Ok(None);
        }
        let works = self.reliability(inner)?;
        let area = |end| averages::area(works, end, true, &self.obligations, self.budget);
        let later = area(schedule.interval) / (1 - at(works, schedule.interval)?);
        Ok(Some(match schedule.first == schedule.interval {
            true => later,
            false => area(schedule.first) + at(works, schedule.first)? * later,
        }))
    }

    /// The states just after each test are a chain in steps. Between tests the graph runs on from those.
    fn through_tests(
        &mut self,
        graph: &StateGraph<'g>,
        schedule: Schedule<'g>,
        reading: Reading,
        horizon: Horizon,
    ) -> Result<Expr<'g>, NoForm> {
        let is_up = |state: usize| graph.states[state].is_up;
        if reading == Reading::Failures
            && graph
                .tests
                .iter()
                .any(|test| is_up(test.from) && !is_up(test.to))
        {
            return Err(NoForm::FailsAtTests);
        }
        let (budget, one, running) = (
            self.budget,
            self.budget.graph().one(),
            graph.markov(reading),
        );
        let outcomes = outcomes(graph);
        if outcomes.len() > MAX_AFTER_TEST {
            return Err(NoForm::ManyStatesAfterTest);
        }
        let mean = |start: &[(usize, Expr<'g>)], rewards: &[(usize, Expr<'g>)]| {
            let (start, rewards, moves) = (start.to_vec(), rewards.to_vec(), running.moves.clone());
            chain::at_time(
                &Markov {
                    start,
                    moves,
                    rewards,
                },
                budget,
            )
        };
        let after = |start: &[(usize, Expr<'g>)], time| match outcomes.len() {
            1 => Ok(vec![one]),
            _ => outcomes
                .values()
                .map(|sources| at(mean(start, sources), time))
                .collect::<Result<Vec<_>, _>>(),
        };
        let first = after(&running.start, schedule.first)?;
        let steps = outcomes
            .keys()
            .map(|&state| after(&[(state, one)], schedule.interval));
        let steps = steps.collect::<Result<Vec<_>, _>>()?;
        let chances = match horizon {
            Horizon::Now => advanced(first, steps, schedule.later_tests()),
            Horizon::Late => self.settled(&first, &steps),
        };
        let since = |&state: &usize| {
            mean(&[(state, one)], &running.rewards)
                .substitute(&[(budget.graph().time(), schedule.age())])
        };
        let later = budget.graph().sum(
            outcomes
                .keys()
                .map(since)
                .zip(chances)
                .map(|(form, chance)| chance * form),
        );
        Ok(match horizon {
            Horizon::Now => schedule.either(mean(&running.start, &running.rewards), later),
            Horizon::Late => later,
        })
    }

    /// The share of the steps that end in each state. It is that of the time in a chain with the same numbers as rates.
    fn settled(&self, first: &[Expr<'g>], steps: &[Vec<Expr<'g>>]) -> Vec<Expr<'g>> {
        let graph = self.budget.graph();
        // Symbols keep the elimination from multiplying out the forms.
        let mut meanings = Vec::new();
        let mut stand_in = |form: Expr<'g>| match form.as_number() {
            Some(_) => form,
            None => {
                meanings.push((graph.fresh("chance", relform_algebra::Range::UNIT), form));
                meanings[meanings.len() - 1].0
            }
        };
        let mut chain = Markov::default();
        for (from, row) in steps.iter().enumerate() {
            chain
                .start
                .extend((!first[from].is_zero()).then(|| (from, stand_in(first[from]))));
            let others = row
                .iter()
                .enumerate()
                .filter(|&(to, chance)| to != from && !chance.is_zero());
            chain
                .moves
                .extend(others.map(|(to, &chance)| (from, to, stand_in(chance))));
        }
        let share = |state| {
            let own = relform_algebra::Obligations::default();
            let share = chain::long_run(
                &Markov {
                    rewards: vec![(state, graph.one())],
                    ..chain.clone()
                },
                &own,
                self.budget,
            );
            own.attach(share)
                .substitute(&meanings)
                .assumed(&self.obligations)
        };
        (0..steps.len()).map(share).collect()
    }
}

/// For each state that a test can leave, the states from which it does, with the probability.
fn outcomes<'g>(graph: &StateGraph<'g>) -> BTreeMap<usize, Vec<(usize, Expr<'g>)>> {
    let mut outcomes = BTreeMap::<_, Vec<_>>::new();
    let mut stays = vec![graph.start[0].1.graph().one(); graph.states.len()];
    for test in &graph.tests {
        outcomes
            .entry(test.to)
            .or_default()
            .push((test.from, test.rate));
        stays[test.from] = stays[test.from] - test.rate;
    }
    for (state, chance) in stays
        .into_iter()
        .enumerate()
        .filter(|(_, chance)| !chance.is_zero())
    {
        outcomes.entry(state).or_default().push((state, chance));
    }
    outcomes
}

/// The probabilities of the states after `count` more steps, by squaring the matrix of one.
fn advanced<'g>(
    mut chances: Vec<Expr<'g>>,
    mut steps: Vec<Vec<Expr<'g>>>,
    count: Expr<'g>,
) -> Vec<Expr<'g>> {
    let (graph, size) = (count.graph(), chances.len());
    if size == 1 {
        return chances;
    }
    let times = |row: &[Expr<'g>], matrix: &[Vec<Expr<'g>>]| -> Vec<Expr<'g>> {
        (0..size)
            .map(|to| graph.sum((0..size).map(|via| row[via] * matrix[via][to])))
            .collect()
    };
    if size == 2 {
        // What is left of the start after each step is the determinant.
        let (there, back) = (steps[0][1], steps[1][0]);
        let left =
            (steps[0][0] * steps[1][1] - there * back).pow(Function::Max.of([count, graph.zero()]));
        let moved = graph
            .zero()
            .if_less(there + back, (1 - left) / (there + back), graph.zero());
        return vec![
            chances[0] * left + back * moved,
            chances[1] * left + there * moved,
        ];
    }
    let halved = |times: i64| Function::Floor.of([count / (1 << times)]);
    for doubling in 0..DOUBLINGS {
        let (is_odd, later) = (
            halved(doubling) - 2 * halved(doubling + 1),
            times(&chances, &steps),
        );
        (chances.iter_mut().zip(later))
            .for_each(|(own, later)| *own = graph.zero().if_less(is_odd, later, *own));
        steps = steps.iter().map(|row| times(row, &steps)).collect();
    }
    let within = |chance| {
        graph
            .zero()
            .if_less(halved(DOUBLINGS), graph.undefined(), chance)
    };
    chances.into_iter().map(within).collect()
}
