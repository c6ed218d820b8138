//! The decision diagram of a module whose gates share inputs.
//!
//! Its size depends on the order of the variables, often exponentially, and no one rule of thumb
//! suits every structure. So several orders race. They take turns, and those that have needed fewest
//! steps for the same gates get most.

mod anneal;
mod attempt;
mod order;

use crate::builder::Stop;
use crate::gates::{Gate, Gates, Node, Sharing};
use crate::refusal::{MAX_SHARED_STEPS, Refusal};
use anneal::Search;
use attempt::Attempt;
use order::{Module, RULES};

/// The steps of a first turn, and so many more for each gate and variable.
const FIRST_TURN: [usize; 2] = [10_000, 25];

/// A diagram that takes at most so many first turns is cheap: all orders may try to better it, and no
/// search for a better order is worth its time.
const CHEAP: usize = 6;

/// A diagram with no more nodes than this for each variable is not worth improving.
const SMALL_ENOUGH: usize = 4;

/// One gate over independent modules that stands for the module `root`.
///
/// No gate with dependent inputs may be [`Gate::Opaque`], or be a vote over [`Gate::Several`].
pub fn compile(gates: &Gates, sharing: &Sharing, root: usize) -> Result<Node, Refusal> {
    let module = Module::new(gates, sharing, root);
    let mut search = Search::new(&module);
    let mut orders: Vec<Vec<usize>> = Vec::new();
    for order in RULES.iter().map(|rule| rule(&module)) {
        if !orders.contains(&order) {
            orders.push(order);
        }
    }
    orders.sort_by_cached_key(|order| search.size(order).to_bits());
    let mut unimproved = Some(orders[0].clone());
    let attempts = orders.into_iter().map(|order| Attempt::new(&module, order));
    let mut race = Race {
        attempts: attempts.collect::<Result<_, _>>()?,
        fewest: Vec::new(),
        first_turn: FIRST_TURN[0] + FIRST_TURN[1] * module.nodes.len(),
    };
    let mut spent = 0;
    while spent < MAX_SHARED_STEPS && !race.attempts.is_empty() {
        let place = race.next();
        let before = race.attempts[place].steps();
        if let Some(order) = unimproved.take_if(|_| before >= CHEAP * race.first_turn) {
            (race.attempts).insert(0, Attempt::new(&module, search.improve(order))?);
            continue;
        }
        let turn = race.first_turn.max(before / 3);
        spent += turn;
        match race.run(place, before + turn) {
            Ok(()) => return Ok(race.smallest(place)),
            Err(Stop::Steps) => {}
            Err(Stop::Nodes) => drop(race.attempts.remove(place)),
        }
    }
    Err(Refusal::TooMuchSharing)
}

struct Race<'a> {
    /// Those that were expected to do best come first.
    attempts: Vec<Attempt<'a>>,
    /// For each join, the fewest steps in which any attempt has come to its end.
    fewest: Vec<u32>,
    first_turn: usize,
}

impl Race<'_> {
    /// How many times the steps of the best an attempt has needed, as far as it has come.
    fn lag(&self, attempt: &Attempt) -> f64 {
        let against = |steps: usize, join: usize| {
            let best = self.fewest.get(join).map_or(steps, |&best| best as usize);
            (steps + self.first_turn) as f64 / (best + self.first_turn) as f64
        };
        let done = attempt.record.len();
        let last = attempt.record.last();
        let finished = last.map_or(1.0, |&steps| against(steps as usize, done - 1));
        finished.max(against(attempt.steps(), done))
    }

    /// Whose turn it is. The shares of all but the first add up to about as much as its own.
    fn next(&self) -> usize {
        let lags = self.attempts.iter().map(|attempt| self.lag(attempt));
        let mut ranked: Vec<(f64, usize)> = lags.zip(0..).collect();
        ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
        let used = |&(rank, (lag, place)): &(u32, (f64, usize))| {
            let rank = f64::from(rank);
            (self.attempts[place].steps() as f64 * rank * rank.sqrt() * lag).to_bits()
        };
        let first = (1..).zip(ranked).min_by_key(used);
        first.map_or(0, |(_, (_, place))| place)
    }

    fn run(&mut self, place: usize, max_steps: usize) -> Result<(), Stop> {
        let attempt = &mut self.attempts[place];
        let (done, outcome) = (attempt.record.len(), attempt.run(max_steps));
        for (join, &steps) in attempt.record.iter().enumerate().skip(done) {
            match self.fewest.get_mut(join) {
                Some(best) => *best = steps.min(*best),
                None => self.fewest.push(steps),
            }
        }
        outcome
    }

    /// The winner's diagram, or if that was cheap, a smaller one that takes at most twice its steps.
    fn smallest(mut self, winner: usize) -> Node {
        let size = |node: &Node| match &node.gate {
            Gate::Diagram(diagram) => diagram.nodes.len(),
            _ => 0,
        };
        let winner = self.attempts.remove(winner);
        let (steps, mut best) = (winner.steps(), winner.finish());
        for mut attempt in self.attempts {
            if steps > CHEAP * self.first_turn || size(&best) <= SMALL_ENOUGH * best.inputs.len() {
                break;
            }
            if attempt.run(2 * steps).is_ok() {
                best = std::cmp::min_by_key(best, attempt.finish(), size);
            }
        }
        best
    }
}
