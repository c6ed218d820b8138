//! Draws how often a state graph visits each state, without following its jumps.
//!
//! With quick repair, one lifetime can have billions of jumps. So states are taken out one by one,
//! and each path through them becomes one jump. Then they are put back in reverse: of the jumps
//! that were made, a binomial number went through the state. The times of all visits to a state add
//! up to one gamma draw. The method is known as kinetic path sampling.

use std::collections::BTreeMap;

use crate::Infeasible;
use rand_chacha::ChaCha8Rng;
use rand_distr::{Binomial, Distribution, Gamma, Poisson, StandardNormal};

use super::states::State;

const MAX_DETOURS: usize = 5_000_000;

/// A count above this is drawn from a normal or Poisson law in place of its own.
const HUGE: f64 = 1e9;

/// The states in the order in which they were taken out. Kinds of jump are numbered.
pub(super) struct Visits {
    taken: Vec<Taken>,
    kinds: usize,
    /// The jumps from the start to each state that settles the outcome, and their probabilities.
    endings: Vec<(usize, usize, f64)>,
    /// The mean number of jumps in one lifetime.
    pub mean_jumps: f64,
}

struct Taken {
    state: usize,
    /// Its jump back to itself, and the odds of that against leaving.
    back: Option<(usize, f64)>,
    /// The jumps that stood for its own, as the graph was written.
    own: Vec<usize>,
    detours: Vec<Detour>,
}

/// A jump that may have gone through a state.
struct Detour {
    jump: usize,
    /// The jumps into that state and out of it.
    legs: [usize; 2],
    /// The probabilities of the jump through that state, and of the jump without it.
    chances: [f64; 2],
}

impl Visits {
    pub fn of(states: &[State], shares: &[(usize, f64)]) -> Result<Visits, Infeasible> {
        // The last row is a start, from which one jump leads to a first state.
        let start = states.len();
        let (mut rows, mut sources) = (vec![BTreeMap::new(); start + 1], vec![Vec::new(); start]);
        let mut kinds = 0;
        let mut add = |rows: &mut [BTreeMap<usize, (usize, f64)>],
                       sources: &mut [Vec<usize>],
                       from: usize,
                       to: usize,
                       chance: f64| {
            let (jump, total) = rows[from].entry(to).or_insert_with(|| {
                sources[to].push(from);
                kinds += 1;
                (kinds - 1, 0.0)
            });
            let before = std::mem::replace(total, *total + chance);
            (*jump, before)
        };
        for &(first, share) in shares {
            add(&mut rows, &mut sources, start, first, share);
        }
        let mut own = vec![Vec::new(); start];
        for (from, state) in states.iter().enumerate() {
            own[from].extend(
                state
                    .moves
                    .iter()
                    .map(|&(to, chance)| add(&mut rows, &mut sources, from, to, chance).0),
            );
            own[from].sort_unstable();
            own[from].dedup();
        }
        let mut jumps = vec![1.0; start + 1];
        let (mut taken, mut room) = (Vec::new(), MAX_DETOURS);
        for state in (0..start)
            .rev()
            .filter(|&state| !states[state].moves.is_empty())
        {
            let mut row = std::mem::take(&mut rows[state]);
            let back = row.remove(&state);
            let leaves: f64 = row.values().map(|(_, chance)| chance).sum();
            let mut detours = Vec::new();
            for from in std::mem::take(&mut sources[state]) {
                let Some((into, chance)) = rows[from].remove(&state) else {
                    continue;
                };
                room = room
                    .checked_sub(row.len())
                    .ok_or(Infeasible::TooManyPaths)?;
                jumps[from] += chance * jumps[state] / leaves;
                for (&to, &(out, onward)) in &row {
                    let through = chance * onward / leaves;
                    let (jump, direct) = add(&mut rows, &mut sources, from, to, through);
                    detours.push(Detour {
                        jump,
                        legs: [into, out],
                        chances: [through, direct],
                    });
                }
            }
            let back = back.map(|(jump, chance)| (jump, chance / leaves));
            taken.push(Taken {
                state,
                back,
                own: std::mem::take(&mut own[state]),
                detours,
            });
        }
        let endings = rows[start]
            .iter()
            .map(|(&state, &(jump, chance))| (state, jump, chance))
            .collect();
        Ok(Visits {
            taken,
            kinds,
            endings,
            mean_jumps: jumps[start],
        })
    }

    /// About how many simple random draws one lifetime is worth.
    pub fn cost(&self) -> f64 {
        self.taken
            .iter()
            .map(|taken| 10.0 * (3 + taken.detours.len()) as f64)
            .sum()
    }

    pub fn draw(&self, states: &[State], random: &mut ChaCha8Rng) -> f64 {
        let mut made = vec![0.0; self.kinds];
        let mut left: f64 = rand::RngExt::random(random);
        let mut endings = self.endings.iter().skip_while(|ending| {
            left -= ending.2;
            left >= 0.0
        });
        match endings.next().or(self.endings.last()) {
            Some(&(state, jump, _)) if !states[state].is_up => made[jump] = 1.0,
            _ => return f64::INFINITY,
        }
        for taken in self.taken.iter().rev() {
            let mut entries = 0.0;
            for detour in &taken.detours {
                let [through, direct] = split(made[detour.jump], detour.chances, random);
                made[detour.jump] = direct;
                detour.legs.iter().for_each(|&leg| made[leg] += through);
                entries += through;
            }
            if let Some((jump, odds)) = taken.back {
                made[jump] = poisson(gamma(entries, random) * odds, random);
            }
        }
        let time_in = |taken: &Taken| {
            gamma(taken.own.iter().map(|&jump| made[jump]).sum(), random)
                / states[taken.state].leaves
        };
        self.taken
            .iter()
            .map(time_in)
            .fold(0.0, |sum, time| sum + time)
    }
}

/// Shares `count` trials between two outcomes of these weights.
fn split(count: f64, weights: [f64; 2], random: &mut ChaCha8Rng) -> [f64; 2] {
    let chance = weights[0].min(weights[1]) / (weights[0] + weights[1]);
    let mean = count * chance;
    let rarer = match () {
        _ if count <= HUGE && chance > 1e-6 => {
            Binomial::new(count as u64, chance).map_or(0.0, |law| law.sample(random) as f64)
        }
        _ if chance < 1e-5 => poisson(mean, random).min(count),
        _ => normal(mean, mean * (1.0 - chance), random),
    };
    if weights[0] < weights[1] {
        [rarer, count - rarer]
    } else {
        [count - rarer, rarer]
    }
}

/// The sum of `count` draws from the unit exponential law.
fn gamma(count: f64, random: &mut ChaCha8Rng) -> f64 {
    match count > HUGE {
        true => normal(count, count, random),
        false => Gamma::new(count, 1.0).map_or(0.0, |law| law.sample(random)),
    }
}

fn poisson(mean: f64, random: &mut ChaCha8Rng) -> f64 {
    match mean > HUGE {
        true => normal(mean, mean, random),
        false => Poisson::new(mean).map_or(0.0, |law| law.sample(random)),
    }
}

fn normal(mean: f64, variance: f64, random: &mut ChaCha8Rng) -> f64 {
    let spread: f64 = StandardNormal.sample(random);
    (mean + spread * variance.sqrt()).round().max(0.0)
}
