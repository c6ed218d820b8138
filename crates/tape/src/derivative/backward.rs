//! The part of a gradient that all variables share, as one backward pass.
//!
//! The pass runs through a structure: its sums, and its rules, whose weights are the importances of
//! its members. It stops at the units, each of which has few parameters and its own stable derivatives.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Derivatives, Rule};
use crate::{Id, Op};

/// For each parameter, the units that may depend on it, each after the derivative of the whole by it.
#[derive(Default)]
pub struct Adjoints(FxHashMap<usize, Vec<(Id, Id)>>);

impl Derivatives<'_> {
    /// The backward pass from `result`.
    pub fn backward(&mut self, result: Id) -> Adjoints {
        let mut order = Vec::new();
        self.visit(result, &mut FxHashSet::default(), &mut order);
        let mut terms = FxHashMap::from_iter([(result, vec![self.tape.one()])]);
        for (id, edges) in order.into_iter().rev() {
            let adjoint = self.tape.sum(&terms.remove(&id).unwrap_or_default());
            for (weight, operand) in edges {
                let term = self.tape.mul(adjoint, weight);
                terms.entry(operand).or_default().push(term);
            }
        }
        // What is left are the units, and any step to which two rules have led back.
        let mut units: Vec<(Id, Vec<Id>)> = terms.into_iter().collect();
        units.sort_unstable();
        let mut adjoints = Adjoints::default();
        for (unit, terms) in units {
            let (adjoint, (first, last)) = (self.tape.sum(&terms), self.span(unit));
            for position in first..=last {
                adjoints
                    .0
                    .entry(position)
                    .or_default()
                    .push((adjoint, unit));
            }
        }
        adjoints
    }

    /// The derivative of the result of a backward pass by the parameter at `position`.
    pub fn by_parameter(&mut self, position: usize, adjoints: &Adjoints) -> Id {
        let variable = self.tape.push(Op::Parameter(position));
        self.turn_to(variable);
        self.weighted(adjoints.0.get(&position).map_or(&[], Vec::as_slice))
    }

    /// Lists the steps of the structure after their operands, each with the derivative by those.
    fn visit(&mut self, id: Id, seen: &mut FxHashSet<Id>, order: &mut Vec<(Id, Vec<(Id, Id)>)>) {
        if !seen.insert(id) {
            return;
        }
        let (up, down) = (self.tape.one(), self.tape.constant(-1.0));
        let edges = match (self.rules.get(&id), self.tape.op(id)) {
            (Some(Rule::Weighted(pairs)), _) => pairs.clone(),
            (Some(&Rule::Complement(a)), _) | (None, &Op::Neg(a)) => vec![(down, a)],
            (None, &Op::Add(a, b)) => vec![(up, a), (up, b)],
            _ => return,
        };
        if edges.iter().all(|edge| self.tape.is_fixed(edge.1)) {
            return;
        }
        for &(_, operand) in &edges {
            stacker::maybe_grow(512 << 10, 16 << 20, || self.visit(operand, seen, order));
        }
        order.push((id, edges));
    }
}
