//! State graphs: the paths through a small one without cycles, and else the runtime's routine.

use crate::Unsupported;
use relform_algebra::Expr;
use relform_model::{BirthDeath, Block, StateGraph};
use relform_tape::{Id, Kernel, Loop, Op, Piece, Routine};

use super::Lowering;
use super::lifetime::Lifetime;
use super::stages::Stages;
use crate::stable::UNDERFLOWING;

/// The routine on a full matrix takes time in the cube of the number of up states. It does a small graph, and
/// for one of up to the second size it gives the hazard after the reliability has underflowed.
const MAX_SMALL: usize = 48;
const MAX_FULL: usize = 400;

/// The same for a row of states whose length is known only when the code runs. Its matrix must fit an array with a loop.
const MAX_FULL_ROW: usize = 31;
const _: () = assert!(MAX_FULL_ROW * (MAX_FULL_ROW + 1) <= relform_runtime::kernel::MAX_CHAIN);

fn up_states(graph: &StateGraph) -> usize {
    graph.states.iter().filter(|state| state.is_up).count()
}

pub(super) fn is_small(graph: &StateGraph) -> bool {
    graph.starts_new() && up_states(graph) <= MAX_SMALL
}

impl<'g> Lowering<'g> {
    pub(super) fn states(
        &mut self,
        block: &Block<'g>,
        graph: &StateGraph<'g>,
        time: Id,
    ) -> Result<Lifetime, Unsupported> {
        if let Some(stages) = Stages::of(block) {
            return self.by_stages(&stages, time);
        }
        if !is_small(graph) {
            return self.large(graph, time);
        }
        let (size, rates) = self.rates_of(graph)?;
        let routine =
            |lowering: &mut Self, time| lowering.by_routine(Routine::Markov(size), rates, time);
        let matrix = self.items(rates).and_then(|items| items.try_into().ok());
        let general = |lowering: &mut Self, time| match matrix {
            // Over ranges of the rates too, since the routine gives no bounds on its derivatives.
            Some(matrix) => lowering.two_states(matrix, &routine, time),
            None => routine(lowering, time),
        };
        self.graph_by_modes(graph, &general, time)
    }

    fn large(&mut self, graph: &StateGraph<'g>, time: Id) -> Result<Lifetime, Unsupported> {
        let readings = self.readings(&graph.absorbing(), Some(time))?;
        let life = self.of_readings(readings);
        if !graph.starts_new() || up_states(graph) > MAX_FULL {
            return Ok(life);
        }
        let (size, rates) = self.rates_of(graph)?;
        let h = self.lasting_hazard(life, (size, rates), time);
        Ok(Lifetime { h, ..life })
    }

    /// The hazard of `life`, and past its underflow that of a full matrix of rates.
    fn lasting_hazard(&mut self, life: Lifetime, (size, rates): (usize, Id), time: Id) -> Id {
        // At time 0 it costs little, wherever both sides of a choice are worked out.
        let zero = self.tape.zero();
        let time = self.tape.below(life.p, UNDERFLOWING, time, zero);
        let late = self.by_routine(Routine::Markov(size), rates, time).h;
        let early = self.tape.div(life.f, life.p);
        self.tape.below(life.p, UNDERFLOWING, late, early)
    }

    /// A row of states whose last is its failure.
    pub(super) fn row(
        &mut self,
        chain: &BirthDeath<'g>,
        time: Id,
    ) -> Result<Lifetime, Unsupported> {
        let readings = self.row_readings(chain, Some(time))?;
        let life = self.of_readings(readings);
        if !self.is_for_code {
            return Ok(life);
        }
        let (up, rates) = (self.number(chain.up)?, self.matrix_of_row(chain)?);
        let short = self.lasting_hazard(life, (MAX_FULL_ROW, rates), time);
        let h = (self.tape).below(up, MAX_FULL_ROW as f64 + 0.5, short, life.h);
        Ok(Lifetime { h, ..life })
    }

    /// Its rates as [`Lowering::rates_of`] lays them out, for [`MAX_FULL_ROW`] states of which the later are never reached.
    fn matrix_of_row(&mut self, chain: &BirthDeath<'g>) -> Result<Id, Unsupported> {
        let (up, width) = (self.number(chain.up)?, (MAX_FULL_ROW + 1) as f64);
        let [zero, failure, end] = [0.0, width - 1.0, width * (width - 1.0) - 1.0];
        let [zero, failure, end] = [zero, failure, end].map(|x| self.tape.constant(x));
        let (each, body) = self.looped(zero, end, |lowering, place| {
            let rows = lowering.tape.scaled(1.0 / width, place);
            let from = lowering.tape.call(Kernel::Floor, &[rows]);
            let [birth, death] = lowering.with_number(chain.index, from, |lowering| {
                [(&chain.births, 0), (&chain.deaths, 1)].map(|(stretches, first)| {
                    let ends = [lowering.graph.integer(first), chain.up - 1];
                    lowering.number(chain.rate(stretches, chain.index, ends))
                })
            });
            let tape = &mut lowering.tape;
            let [start, before, next] = [
                tape.scaled(width, from),
                tape.offset(from, -1.0),
                tape.offset(from, 1.0),
            ];
            let (to, onward) = (tape.sub(place, start), tape.select(next, up, next, failure));
            let mut rate = zero;
            for (target, own) in [(before, death?), (onward, birth?)] {
                let gap = tape.sub(to, target);
                let distance = tape.call(Kernel::Abs, &[gap]);
                rate = tape.below(distance, 0.5, own, rate);
            }
            Ok(tape.select(from, up, rate, zero))
        })?;
        let cells = Piece::Each(Loop { body, ..each });
        Ok(self.tape.push(Op::Array(vec![cells])))
    }

    /// The number of up states, and for each the rates to every up state and then to failure.
    pub(super) fn rates_of(&mut self, graph: &StateGraph<'g>) -> Result<(usize, Id), Unsupported> {
        let up: Vec<usize> = (0..graph.states.len())
            .filter(|&state| graph.states[state].is_up)
            .collect();
        let mut rates = vec![self.graph.zero(); up.len() * (up.len() + 1)];
        for transition in &graph.transitions {
            if let Ok(from) = up.binary_search(&transition.from) {
                let cell = &mut rates
                    [from * (up.len() + 1) + up.binary_search(&transition.to).unwrap_or(up.len())];
                *cell = *cell + transition.rate;
            }
        }
        Ok((up.len(), self.array(&rates)?))
    }

    pub(super) fn array(&mut self, items: &[Expr<'g>]) -> Result<Id, Unsupported> {
        let pieces = items
            .iter()
            .map(|&item| self.number(item).map(Piece::One))
            .collect::<Result<_, _>>()?;
        Ok(self.tape.push(Op::Array(pieces)))
    }

    /// The unreliability or the density of a state graph, where a formula holds it as `matrix_exp`.
    pub(super) fn matrix_exponential(&mut self, arguments: &[Expr<'g>]) -> Result<Id, Unsupported> {
        let (order, entries) = (arguments[0].as_integer(), &arguments[2..]);
        let size = entries.len().isqrt();
        let rows = || entries.chunks(size).enumerate();
        let is_rate = |from: usize, (to, rate): (usize, &Expr<'g>)| {
            to == from || (from + 1 < size && !rate.range().is_negative()) || rate.is_zero()
        };
        let is_generator = rows().all(|(from, row)| {
            self.graph.sum(row.iter().copied()).is_zero()
                && row.iter().enumerate().all(|cell| is_rate(from, cell))
        });
        if !is_generator || size < 2 || !matches!(order, Some(0 | 1)) {
            return Err(Unsupported::DerivativeOfChain);
        }
        let off_diagonal = |(from, row): (usize, &'_ [Expr<'g>])| {
            row.iter()
                .enumerate()
                .map(|(to, &rate)| if to == from { self.graph.zero() } else { rate })
                .collect::<Vec<Expr>>()
        };
        let rates: Vec<Expr> = rows().take(size - 1).flat_map(off_diagonal).collect();
        let (rates, time) = (self.array(&rates)?, self.number(arguments[1])?);
        let life = self.by_routine(Routine::Markov(size - 1), rates, time);
        Ok(if order == Some(0) { life.q } else { life.f })
    }
}
