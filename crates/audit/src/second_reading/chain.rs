//! Small Markov chains with concrete rates.

use relform_algebra::{Interval, Rational};

use super::ball::{Ball, Read, Stop};
use super::reader::{Reader, require};

const MAX_STATES: usize = 40;

/// The ways out of each up state, with their rates. `None` is failure, and state 0 the start.
#[derive(Clone)]
pub struct Chain(pub Vec<Vec<(Option<usize>, Ball)>>);

impl Chain {
    /// Each starts when the one before it fails.
    pub fn in_turn(members: &[Chain]) -> Chain {
        let mut states = Vec::new();
        for (place, Chain(own)) in members.iter().enumerate() {
            let start = states.len();
            let next = (place + 1 < members.len()).then_some(start + own.len());
            let moved = |(to, rate): &(Option<usize>, Ball)| {
                (to.map(|to| start + to).or(next), rate.clone())
            };
            states.extend(own.iter().map(|exits| exits.iter().map(moved).collect()));
        }
        Chain(states)
    }

    /// All run at once, until fewer than `needed` work.
    pub fn together(needed: usize, members: &[Chain]) -> Read<Chain> {
        let (mut found, mut states) = (vec![vec![Some(0); members.len()]], Vec::new());
        while let Some(state) = found.get(states.len()).cloned() {
            let mut exits = Vec::new();
            for (place, Chain(member)) in members.iter().enumerate() {
                for (to, rate) in state[place].iter().flat_map(|&own| &member[own]) {
                    let mut next = state.clone();
                    next[place] = *to;
                    if next.iter().flatten().count() >= needed && !found.contains(&next) {
                        require(found.len() < MAX_STATES)?;
                        found.push(next.clone());
                    }
                    exits.push((found.iter().position(|known| *known == next), rate.clone()));
                }
            }
            states.push(exits);
        }
        Ok(Chain(states))
    }

    /// The mean time to failure, by Gaussian elimination from the last state to the first.
    pub fn mean(&self, reader: &Reader) -> Read<Ball> {
        let size = self.0.len();
        require(size <= MAX_STATES)?;
        let mut rows = vec![vec![Ball::integer(0); size + 1]; size];
        for (from, (row, exits)) in rows.iter_mut().zip(&self.0).enumerate() {
            row[size] = Ball::integer(1);
            for (to, rate) in exits {
                row[from] = &row[from] + rate;
                to.iter().for_each(|&to| row[to] = &row[to] - rate);
            }
        }
        loop {
            let pivot = rows.pop().ok_or(Stop::Unread)?;
            let last = rows.len();
            if last == 0 {
                return pivot[size].over(&pivot[0]);
            }
            for row in rows
                .iter_mut()
                .filter(|row| row[last].sign().is_none_or(|sign| sign.is_ne()))
            {
                reader.spend(2 * last)?;
                let share = row[last].over(&pivot[last])?;
                for column in (0..last).chain([size]) {
                    row[column] = &row[column] - &(&share * &pivot[column]);
                }
            }
        }
    }

    /// The reliability at the reader's time, by uniformisation (A. Jensen, 1953).
    pub fn reliability(&self, reader: &Reader) -> Read<Ball> {
        let over_time = |rate: &Ball| (rate * &reader.time).with_bits(reader.bits);
        let moves: Vec<Vec<_>> = (self.0.iter())
            .map(|exits| {
                exits
                    .iter()
                    .map(|(to, rate)| (*to, over_time(rate)))
                    .collect()
            })
            .collect();
        let zero = Interval::from_rational(&Rational::ZERO, reader.bits);
        let leaving: Vec<_> = (moves.iter())
            .map(|exits| exits.iter().fold(zero.clone(), |sum, exit| sum + &exit.1))
            .collect();
        let most = leaving.iter().map(Interval::upper).fold(0.0, f64::max);
        require(most < 200.0 && reader.time.bounds().is_nonnegative())?;
        let events = &zero + Interval::from_f64(most);
        // After `count` events: the chance of each state, times `events^count/count!`.
        let mut chances = vec![zero.clone(); moves.len()];
        chances[0] = &zero + 1;
        let mut total = zero.clone();
        for count in 1.. {
            let term = chances
                .iter()
                .fold(zero.clone(), |sum, chance| sum + chance);
            total = total + &term;
            // From here on each term is less than half of the one before it.
            if count as f64 > 2.0 * most
                && (term.is_zero() || term.magnitude() < -(reader.bits as i64))
            {
                total = total + zero.hull(&term);
                break;
            }
            let mut next: Vec<_> = (chances.iter().zip(&leaving))
                .map(|(chance, leaving)| chance * (&events - leaving))
                .collect();
            for (chance, exits) in chances.iter().zip(&moves) {
                reader.spend(2 + exits.len())?;
                for (to, rate) in exits {
                    to.iter()
                        .for_each(|&to| next[to] = &next[to] + chance * rate);
                }
            }
            chances = next.iter().map(|chance| chance / count).collect();
        }
        Ok(Ball::Near(total * (-&events).exp()))
    }
}
