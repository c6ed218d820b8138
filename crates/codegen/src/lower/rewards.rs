//! Chains that go to the runtime's sparse routines: of a known size, or in a row of any length.

use relform_algebra::{Expr, Markov};
use relform_model::{BirthDeath, Reading, StateGraph};
use relform_runtime::kernel::MAX_CHAIN;
use relform_tape::{Id, Loop, Op, Piece, Routine, SparseChain};
use rustc_hash::FxHashMap;

use super::Lowering;
use crate::Unsupported;

/// A row of up to so many states is worked out in room that suits any stack.
const SHORT_ROW: usize = 24;

impl<'g> Lowering<'g> {
    /// That a graph is up, that it is down, and the rate of its failures. With no `time`, the integrals of those.
    pub(super) fn readings(
        &mut self,
        graph: &StateGraph<'g>,
        time: Option<Id>,
    ) -> Result<[Id; 3], Unsupported> {
        let mut rewards = Vec::new();
        for (which, reading) in (0..)
            .zip(Reading::ALL)
            .filter(|one| time.is_some() || one.1 == Reading::Up)
        {
            rewards.extend(
                graph
                    .rewards(reading)
                    .into_iter()
                    .map(|(state, gain)| (state, gain, which)),
            );
        }
        self.rewards(&graph.markov(Reading::Up), &rewards, time)
    }

    /// A chain that a formula holds. The routine takes no negative reward, so those are summed apart.
    pub(super) fn chain_node(&mut self, arguments: &[Expr<'g>]) -> Result<Id, Unsupported> {
        let ((chain, time), zero) = (Markov::of(arguments), self.graph.zero());
        let mut rewards = Vec::new();
        for &(state, gain) in &chain.rewards {
            let parts =
                [gain, -gain].map(|signed| relform_algebra::Function::Max.of([signed, zero]));
            rewards.extend(
                (0..)
                    .zip(parts)
                    .filter(|part| !part.1.is_zero())
                    .map(|(which, part)| (state, part, which)),
            );
        }
        let time = match time {
            Some(time) if time.is_infinite() => Some(self.tape.constant(f64::INFINITY)),
            time => time.map(|time| self.number(time)).transpose()?,
        };
        let [gains, losses, _] = self.rewards(&chain, &rewards, time)?;
        Ok(match rewards.iter().any(|reward| reward.2 == 1) {
            true => self.tape.sub(gains, losses),
            false => gains,
        })
    }

    fn rewards(
        &mut self,
        chain: &Markov<'g>,
        rewards: &[(usize, Expr<'g>, u32)],
        time: Option<Id>,
    ) -> Result<[Id; 3], Unsupported> {
        let (mut places, mut numbers) = (FxHashMap::default(), Vec::new());
        let mut row = |first: usize, value: Expr<'g>, last: usize| {
            let place = *places.entry(value).or_insert_with(|| {
                numbers.push(value);
                numbers.len() - 1
            });
            [first, place, last].map(|number| number as u32)
        };
        let size = rewards
            .iter()
            .map(|reward| reward.0 + 1)
            .fold(chain.size(), usize::max);
        let table = SparseChain {
            size,
            moves: chain
                .moves
                .iter()
                .map(|&(from, to, rate)| row(to, rate, from))
                .collect(),
            start: chain
                .start
                .iter()
                .map(|&(state, share)| row(state, share, 0))
                .collect(),
            rewards: rewards
                .iter()
                .map(|&(state, gain, which)| row(state, gain, which as usize))
                .collect(),
        }
        .table();
        if SparseChain::is_too_dense(&table)
            && time.is_none_or(|time| self.tape.is(time, f64::INFINITY))
        {
            return Err(Unsupported::CloseKnit);
        }
        let (position, numbers, when) = (
            self.tape.push_table(&table),
            self.array(&numbers)?,
            self.when(time, None),
        );
        Ok(self.three(Routine::Sparse(position), vec![numbers, numbers, when]))
    }

    /// The same for a row of states whose length is known only when the code runs.
    pub(super) fn row_readings(
        &mut self,
        chain: &BirthDeath<'g>,
        time: Option<Id>,
    ) -> Result<[Id; 3], Unsupported> {
        let mut arguments = Vec::new();
        for (stretches, first) in [(&chain.births, 0), (&chain.deaths, 1)] {
            let ends = [self.graph.integer(first), chain.last + (first - 1)];
            let rate = chain.rate(stretches, chain.index, ends);
            let (each, body) = self.for_each(chain.index, ends[0], ends[1], |lowering| {
                lowering.number(rate)
            })?;
            arguments.push(
                self.tape
                    .push(Op::Array(vec![Piece::Each(Loop { body, ..each })])),
            );
        }
        let (up, last) = (self.number(chain.up)?, self.number(chain.last)?);
        arguments.extend([arguments[0], arguments[1], self.when(time, Some(up))]);
        let [short, long] = [SHORT_ROW, MAX_CHAIN + 1]
            .map(|room| self.three(Routine::BirthDeath(room), arguments.clone()));
        Ok(std::array::from_fn(|i| {
            self.tape.below(last, SHORT_ROW as f64, short[i], long[i])
        }))
    }

    fn when(&mut self, time: Option<Id>, up: Option<Id>) -> Id {
        let (zero, for_ever) = (self.tape.zero(), self.tape.constant(f64::INFINITY));
        let is_total = self.tape.constant(f64::from(u8::from(time.is_none())));
        let items = [time.unwrap_or(for_ever), zero, is_total, zero]
            .into_iter()
            .chain(up);
        self.tape.push(Op::Array(items.map(Piece::One).collect()))
    }

    fn three(&mut self, routine: Routine, arguments: Vec<Id>) -> [Id; 3] {
        let run = self.tape.push(Op::Run(routine, arguments));
        std::array::from_fn(|i| self.tape.push(Op::Pick(run, i)))
    }

    /// The curves of a chain's three readings. Rounding may have carried a sum of probabilities past 1.
    pub(super) fn of_readings(
        &mut self,
        [up, down, failures]: [Id; 3],
    ) -> super::lifetime::Lifetime {
        let one = self.tape.one();
        let [up, down] = [up, down].map(|chance| self.tape.select(one, chance, one, chance));
        self.unscaled([up, down, failures])
    }
}
