//! The mean rewards of a sparse chain over intervals of its numbers.

use super::Interval;
use super::markov::{MAX_HALVINGS, MAX_STATES, Matrix, average, shares, short_step, squared};
use crate::{Routine, SparseChain, Tape};

/// How far the routine's own result is widened, where nothing that it is given is uncertain.
const OWN_ERROR: f64 = 1e-12;

/// A chain with its numbers, as full matrices and vectors.
struct Dense {
    rates: Matrix,
    start: Vec<Interval>,
    rewards: [Vec<Interval>; 3],
}

/// The three rewards, and their derivatives if those are 0.
pub(super) fn rewards(
    tape: &Tape,
    position: usize,
    [numbers, directions, when]: [&[Interval]; 3],
    work: &mut usize,
) -> Vec<Interval> {
    let (table, time, is_total) = (tape.table(position), when[0], !when[2].is_zero());
    let is_certain = |x: &Interval| x.is_point() || x.width() <= 1e-14 * x.magnitude();
    let is_forever = time.lower >= f64::MAX;
    *work += table.len();
    let mut results = if numbers.iter().all(is_certain) && (is_certain(&time) || is_forever) {
        let floats: Vec<f64> = numbers.iter().map(|x| x.lower).collect();
        let when = [time.upper, 0.0, when[2].lower, 0.0];
        *work += 100 * table.len();
        let own = Routine::Sparse(position).call(tape, &[&floats, &floats, &when]);
        let widened = |&x: &f64| {
            if x.is_nan() {
                Interval::NONNEGATIVE
            } else {
                Interval::point(x).widened(OWN_ERROR)
            }
        };
        own[..3].iter().map(widened).collect()
    } else {
        let chain = SparseChain::of(table);
        let dense = (chain.size <= MAX_STATES).then(|| Dense::of(&chain, numbers));
        let found = dense.and_then(|dense| match is_forever {
            true => dense.for_ever(is_total, work),
            false => dense.at(time, work),
        });
        found.unwrap_or_else(|| plainest(&chain, numbers, is_total))
    };
    if !when[3].is_zero() && when[1].is_zero() && directions.iter().all(|one| one.is_zero()) {
        results.extend([Interval::ZERO; 3]);
    }
    results
}

/// A mean is at most the greatest reward.
fn plainest(chain: &SparseChain, numbers: &[Interval], is_total: bool) -> Vec<Interval> {
    let mut all = vec![[Interval::ZERO; 3]; chain.size];
    for &[state, number, which] in &chain.rewards {
        let own = &mut all[state as usize][which as usize];
        *own = *own + numbers[number as usize];
    }
    let most = |which: usize| all.iter().map(|own| own[which].upper).fold(0.0, f64::max);
    (0..3)
        .map(|which| Interval::new(0.0, if is_total { f64::INFINITY } else { most(which) }))
        .collect()
}

impl Dense {
    fn of(chain: &SparseChain, numbers: &[Interval]) -> Dense {
        let zeros = vec![Interval::ZERO; chain.size];
        let mut dense = Dense {
            rates: vec![zeros.clone(); chain.size],
            start: zeros.clone(),
            rewards: [zeros.clone(), zeros.clone(), zeros],
        };
        let add = |row: &mut [Interval], [place, number, _]: [u32; 3]| {
            row[place as usize] =
                (row[place as usize] + numbers[number as usize]).within(Interval::NONNEGATIVE);
        };
        (chain.moves.iter()).for_each(|&row| add(&mut dense.rates[row[2] as usize], row));
        (chain.start.iter()).for_each(|&row| add(&mut dense.start, row));
        (chain.rewards.iter()).for_each(|&row| add(&mut dense.rewards[row[2] as usize], row));
        dense
    }

    /// The mean of each reward, under probabilities that add up to 1.
    fn means(&self, chances: &[Interval]) -> Vec<Interval> {
        self.rewards
            .iter()
            .map(|rewards| average(chances, rewards))
            .collect()
    }

    fn at(&self, time: Interval, work: &mut usize) -> Option<Vec<Interval>> {
        let (size, time) = (self.start.len(), time.within(Interval::NONNEGATIVE));
        let outflows = self
            .rates
            .iter()
            .map(|row| row.iter().map(|rate| rate.upper).sum());
        let halvings = (8.0 * outflows.fold(0.0, f64::max) * time.upper)
            .log2()
            .ceil()
            .max(0.0);
        (halvings <= MAX_HALVINGS).then_some(())?;
        *work += size.pow(3) * (2 * size + 28 + 6 * halvings as usize);
        let step = short_step(&self.rates, time * Interval::point((-halvings).exp2()));
        let whole = (0..halvings as usize).fold(step, |matrix, _| squared(&matrix));
        let column = |to: usize| whole.iter().map(|row| row[to]).collect::<Vec<_>>();
        Some(
            self.means(
                &(0..size)
                    .map(|to| average(&self.start, &column(to)))
                    .collect::<Vec<_>>(),
            ),
        )
    }

    /// By taking out one state after another. `None` unless it surely ends in one closed class.
    fn for_ever(mut self, is_total: bool, work: &mut usize) -> Option<Vec<Interval>> {
        let size = self.start.len();
        *work += 8 * size.pow(3);
        // Row `i` holds the time in each state for each unit of time in `i`. The last is for the start.
        let unit = |i: usize| {
            (0..size)
                .map(|j| {
                    if i == j {
                        Interval::ONE
                    } else {
                        Interval::ZERO
                    }
                })
                .collect()
        };
        let mut times: Matrix = (0..=size).map(unit).collect();
        self.rates.push(self.start.clone());
        let (mut kept, mut closed): (Vec<usize>, _) = ((0..=size).collect(), None);
        for gone in 0..size {
            let outflow: Interval = self.rates[gone].iter().copied().sum();
            if self.rates[gone].iter().all(|rate| rate.is_zero()) {
                closed.replace(gone).is_none().then_some(())?;
                continue;
            }
            (outflow.lower > 0.0).then_some(())?;
            let (onward, spent) = (shares(&self.rates[gone]), times[gone].clone());
            kept.retain(|&state| state != gone);
            for &state in &kept {
                let entering = std::mem::replace(&mut self.rates[state][gone], Interval::ZERO);
                for other in (0..size).filter(|_| !entering.is_zero()) {
                    times[state][other] = times[state][other] + entering * spent[other] / outflow;
                    if other != state && !onward[other].is_zero() {
                        self.rates[state][other] =
                            self.rates[state][other] + entering * onward[other];
                    }
                }
            }
        }
        let class = &times[closed?];
        if !is_total {
            return Some(self.means(&shares(class)));
        }
        let earned = |spent: &[Interval], rewards: &[Interval]| {
            spent
                .iter()
                .zip(rewards)
                .map(|(&time, &reward)| time * reward)
                .sum()
        };
        let total = |rewards: &Vec<Interval>| match class
            .iter()
            .zip(rewards)
            .all(|(time, reward)| time.is_zero() || reward.is_zero())
        {
            true => earned(&times[size], rewards),
            false => Interval::NONNEGATIVE,
        };
        Some(self.rewards.iter().map(total).collect())
    }
}
