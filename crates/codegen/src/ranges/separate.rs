//! Splits a form into terms that share no input, so that many small searches replace a large one.

use relform_tape::{Id, Op, Tape};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Output;

/// A sum of steps of a tape, as a function of some inputs.
#[derive(Default)]
pub struct Objective {
    /// Each step, and whether it is subtracted.
    pub terms: Vec<(Id, bool)>,
    /// The position of each input that is searched over, and the derivative by it.
    pub inputs: Vec<(usize, Id)>,
}

impl Objective {
    /// Its terms and its derivatives.
    pub fn results(&self) -> impl Iterator<Item = Id> {
        let terms = self.terms.iter().map(|term| term.0);
        terms.chain(self.inputs.iter().map(|input| input.1))
    }
}

/// An output as a sum of objectives that share no open input, so that each is searched alone. The
/// hazard of a series is one such sum.
pub fn objectives(tape: &Tape, output: &Output, is_open: &dyn Fn(usize) -> bool) -> Vec<Objective> {
    let terms = terms(tape, output.value);
    let ids: Vec<Id> = terms.iter().map(|&(id, _)| id).collect();
    // Steps that lead from a common open input are joined in one group.
    let mut groups = Groups::default();
    let mut inputs = Vec::new();
    for id in tape.reach(&ids, &|_| false) {
        match *tape.op(id) {
            Op::Parameter(input) if is_open(input) => {
                groups.0.insert(id, id);
                inputs.push((input, id));
            }
            ref op => op.for_each_operand(|operand, _| groups.join(id, operand)),
        }
    }
    let derivatives: FxHashMap<usize, Id> = output.derivatives.iter().copied().collect();
    let mut places: FxHashMap<Option<Id>, usize> = FxHashMap::default();
    let mut objectives: Vec<Objective> = Vec::new();
    for term in terms {
        let place = *places
            .entry(groups.leader(term.0))
            .or_insert(objectives.len());
        if place == objectives.len() {
            objectives.push(Objective::default());
        }
        objectives[place].terms.push(term);
    }
    for (input, id) in inputs {
        objectives[places[&groups.leader(id)]]
            .inputs
            .push((input, derivatives[&input]));
    }
    objectives
}

/// The terms of a sum, each with whether it is subtracted.
fn terms(tape: &Tape, sum: Id) -> Vec<(Id, bool)> {
    let (mut terms, mut seen, mut stack) = (Vec::new(), FxHashSet::default(), vec![(sum, false)]);
    while let Some((id, minus)) = stack.pop() {
        match *tape.op(id) {
            // A sum that is used twice is opened once, or a doubling would make a term of each copy.
            _ if !seen.insert(id) => terms.push((id, minus)),
            Op::Add(a, b) => stack.extend([(b, minus), (a, minus)]),
            Op::Sub(a, b) => stack.extend([(b, !minus), (a, minus)]),
            Op::Neg(a) => stack.push((a, !minus)),
            _ => terms.push((id, minus)),
        }
    }
    terms
}

/// Disjoint sets of the steps that depend on an open input.
#[derive(Default)]
struct Groups(FxHashMap<Id, Id>);

impl Groups {
    fn leader(&mut self, mut id: Id) -> Option<Id> {
        loop {
            let parent = *self.0.get(&id)?;
            if parent == id {
                return Some(id);
            }
            self.0.insert(id, self.0[&parent]);
            id = parent;
        }
    }

    fn join(&mut self, step: Id, operand: Id) {
        if let Some(leader) = self.leader(operand) {
            let own = self.leader(step).unwrap_or(step);
            self.0.insert(own, leader);
        }
    }
}
