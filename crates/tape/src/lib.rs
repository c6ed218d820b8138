//! The tape: floating-point steps in the order in which they keep their digits.
//!
//! Nothing reassociates a tape, so no simplifier can undo a stable form. Equal steps are one step.
//!
//! This crate is internal to relform and promises no stable interface.

mod accuracy;
mod derivative;
mod error;
pub mod interpret;
mod number;
mod onset;
pub mod rounding;
mod steps;

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

pub use accuracy::{Accuracy, Lemma, Obstacle, Premises, TOLERANCE, Variable};
pub use derivative::{Adjoints, Derivatives, Rule, Rules};
pub use error::Errors;
pub use steps::{
    Fold, Id, Integrand, Kernel, Layout, Loop, NEAR_ZERO, Op, Piece, Routine, SparseChain, Step,
    Switch, is_short,
};

/// Ranges of floats.
pub mod interval {
    pub use crate::number::Interval;
}

/// The bits of `Tape::needs` for time and for any parameter. The bits below them are the levels of loops.
const TIME: u64 = 1 << 63;
const PARAMETER: u64 = 1 << 62;

/// Steps, of which any one result needs only some. See [`Tape::schedule`].
#[derive(Clone, Debug, Default)]
pub struct Tape {
    ops: Vec<Op>,
    needs: Vec<u64>,
    known: FxHashMap<Op, Id>,
    tables: Vec<Arc<[[u32; 3]]>>,
    expected: FxHashSet<[Id; 2]>,
}

impl Tape {
    /// How many steps it holds; every [`Id::index`] is below this.
    pub fn size(&self) -> usize {
        self.ops.len()
    }

    /// The step at a place.
    pub fn op(&self, id: Id) -> &Op {
        &self.ops[id.index()]
    }

    /// The table that a [`Routine`] names: the nodes of a diagram, or the steps of an exact formula.
    pub fn table(&self, position: usize) -> &[[u32; 3]] {
        &self.tables[position]
    }

    /// Whether a step depends on time.
    pub fn needs_time(&self, id: Id) -> bool {
        self.needs[id.index()] & TIME != 0
    }

    /// Whether a step depends on a parameter that is no list.
    pub fn needs_parameter(&self, id: Id) -> bool {
        self.needs[id.index()] & PARAMETER != 0
    }

    /// Whether a step depends on the parameters alone, so that it can be worked out once.
    pub fn is_fixed(&self, id: Id) -> bool {
        self.needs[id.index()] & !PARAMETER == 0
    }

    /// The level of the innermost loop on whose variable a step depends.
    pub fn level(&self, id: Id) -> Option<u32> {
        (self.needs[id.index()] & !(TIME | PARAMETER)).checked_ilog2()
    }

    /// Adds a step as it is, unless it is there already.
    pub fn push(&mut self, op: Op) -> Id {
        if let Some(&id) = self.known.get(&op) {
            return id;
        }
        let mut needs = match op {
            Op::Time => TIME,
            Op::Parameter(_) => PARAMETER,
            Op::Running(level) => 1 << level,
            _ => 0,
        };
        op.for_each_operand(|operand, level| {
            needs |= self.needs[operand.index()] & !level.map_or(0, |level| 1 << level);
        });
        let id = Id(self.ops.len() as u32);
        self.ops.push(op.clone());
        self.needs.push(needs);
        self.known.insert(op, id);
        id
    }

    /// Says that `a < b` nearly always, so that code may be slow where it fails.
    pub fn expect_less(&mut self, a: Id, b: Id) {
        self.expected.insert([a, b]);
    }

    /// Whether [`Tape::expect_less`] has said so.
    pub fn expects_less(&self, a: Id, b: Id) -> bool {
        self.expected.contains(&[a, b])
    }

    /// Adds a table unless it is there already, and gives its position.
    pub fn push_table(&mut self, rows: &[[u32; 3]]) -> usize {
        let known = self.tables.iter().position(|known| **known == *rows);
        known.unwrap_or_else(|| {
            self.tables.push(rows.into());
            self.tables.len() - 1
        })
    }
}
