//! A claim with numbers for its counts and lengths, or for its other parameters. Some structures have a
//! formula only then, and some limits a value.

use relform_algebra::{Expr, Function};

use super::fault::Cause;
use super::term::Term;
use super::{Case, Elaborator, any_block};
use crate::{Comparison, Condition, Parameter, Stated};

/// What is added to the least value of each size. The first makes the most ordinary witness.
const OFFSETS: [i64; 4] = [2, 1, 0, 3];

/// The fractions that continuous parameters take in turn.
const INSTANCES: [(i64, i64); 5] = [(3, 1), (1, 4), (-5, 2), (3, 2), (-1, 4)];

/// With more sizes than this there are too many cases.
const MAX_SIZES: usize = 3;

impl<'g> Case<'g> {
    /// That each size has its number, as far as `parameters` hold its symbol.
    pub(super) fn conditions(&self, parameters: &[Parameter<'g>]) -> Vec<Condition<'g>> {
        let is_known = |size: Expr<'g>| parameters.iter().any(|one| size.depends_on(one.symbol));
        let condition = |&(left, right): &(Expr<'g>, Expr<'g>)| Condition {
            left,
            comparison: Comparison::Equal,
            right,
            text: format!("{left} == {right}"),
        };
        let known = self.sizes.iter().filter(|size| is_known(size.0));
        known.map(condition).collect()
    }
}

impl<'g> Elaborator<'_, 'g> {
    /// The counts and the lengths of lists among a claim's parameters, each with its least value.
    fn sizes(&mut self, stated: &Stated<'g>) -> Option<Vec<(Expr<'g>, i64)>> {
        self.start();
        let (written, viewpoint) = self.written(stated.case.place);
        let values = self
            .symbols(&written.signature, viewpoint, self.graph.time())
            .ok()?
            .0;
        let pairs = written.signature.parameters.iter().zip(values);
        let sizes = pairs.filter_map(|(parameter, value)| match value {
            Term::List(_) if any_block::is_block(parameter) => {
                Some((any_block::length(self.graph, parameter), 1))
            }
            Term::List(list) => {
                let length = Expr::apply(Function::Length, vec![list.symbol()?.value]);
                Some((length, 1))
            }
            Term::Number(number) if number.value.range().whole => {
                Some((number.value, number.value.range().lower.value as i64))
            }
            _ => None,
        });
        Some(sizes.collect())
    }

    pub fn small_cases(&mut self, stated: &Stated<'g>) -> Option<Vec<Stated<'g>>> {
        let sizes = self.sizes(stated)?;
        if !(1..=MAX_SIZES).contains(&sizes.len()) {
            return None;
        }
        let mut cases = Vec::new();
        for turn in 0..OFFSETS.len().pow(sizes.len() as u32) {
            let size = |(&(symbol, least), place): (&(Expr<'g>, i64), u32)| {
                let offset = OFFSETS[turn / OFFSETS.len().pow(place) % OFFSETS.len()];
                (symbol, self.graph.integer(least) + offset)
            };
            let mut case = Case {
                place: stated.case.place,
                sizes: sizes.iter().zip(0..).map(size).collect(),
                ..Case::default()
            };
            match self.work_out(&mut case) {
                Ok(claim) => cases.push(Stated {
                    claim: Ok(claim),
                    case,
                    ..stated.clone()
                }),
                Err(fault) if matches!(fault.cause, Cause::Hard | Cause::Effort) => return None,
                // These sizes are outside the domain, as 4 out of 3 are.
                Err(_) => {}
            }
        }
        Some(cases)
    }

    pub fn instances(&mut self, stated: &Stated<'g>) -> Option<Vec<Stated<'g>>> {
        self.start();
        let (written, viewpoint) = self.written(stated.case.place);
        let time = self.graph.time();
        let values = self.symbols(&written.signature, viewpoint, time).ok()?.0;
        let numbers = values
            .iter()
            .filter_map(|value| Some(value.as_number()?.value));
        let symbols: Vec<Expr> = numbers
            .filter(|one| !one.range().whole && *one != time)
            .collect();
        let mut cases: Vec<Stated> = Vec::new();
        for turn in 0..INSTANCES.len() {
            let pin = |(place, &symbol): (usize, &Expr<'g>)| {
                let values = INSTANCES
                    .iter()
                    .cycle()
                    .skip(turn + place)
                    .take(INSTANCES.len());
                let mut values = values.map(|&(above, below)| self.graph.ratio(above, below));
                let is_allowed = |value: &Expr<'g>| symbol.range().contains(value.range());
                Some((symbol, values.find(is_allowed)?))
            };
            let mut case = Case {
                place: stated.case.place,
                sizes: symbols.iter().enumerate().filter_map(pin).collect(),
                ..Case::default()
            };
            if !case.sizes.is_empty()
                && cases.iter().all(|known| known.case.sizes != case.sizes)
                && let Ok(claim) = self.work_out(&mut case)
            {
                cases.push(Stated {
                    claim: Ok(claim),
                    case,
                    ..stated.clone()
                });
            }
        }
        Some(cases)
    }
}
