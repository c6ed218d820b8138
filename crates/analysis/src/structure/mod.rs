//! What a block's structure tells of its parts: their importance, their cut sets, and the stages
//! by which they reduce to one block. Every uncertain input is at its midpoint here.

mod importance;
mod names;
mod parts;
mod steps;

use crate::Infeasible;
use relform_algebra::{Expr, value_of};
use relform_codegen::{Program, Request, compile};
use relform_model::{Block, Item, Quantity, Value};
use relform_tape::interpret::Interpreter;

pub use importance::{Importance, PartImportance, importance};
pub use parts::{CutSet, CutSets, cut_sets};
pub use steps::{Step, steps};

/// The probabilities that a block works and that it has failed, each with all its digits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Chances {
    /// That it works.
    pub reliability: f64,
    /// That it has failed.
    pub unreliability: f64,
}

/// A block without parameters, with its uncertain inputs at their midpoints.
pub(crate) struct Nominal<'a, 'g> {
    item: &'a Item<'g>,
    pub block: &'a Block<'g>,
    midpoints: Vec<(Expr<'g>, Expr<'g>)>,
}

impl<'a, 'g> Nominal<'a, 'g> {
    pub fn of(item: &'a Item<'g>) -> Result<Self, Infeasible> {
        match &item.value {
            Value::Block(block) if item.parameters.is_empty() => {
                let midpoints = item
                    .inputs
                    .iter()
                    .map(|input| (input.symbol, input.midpoint()))
                    .collect();
                Ok(Nominal {
                    item,
                    block,
                    midpoints,
                })
            }
            Value::Block(_) => Err(Infeasible::FreeParameters),
            Value::Number(..) => Err(Infeasible::NoBlock),
        }
    }

    pub fn number(&self, expr: Expr<'g>) -> Result<f64, Infeasible> {
        match expr.as_f64() {
            Some(value) => Ok(value),
            None => Ok(value_of(
                expr.substitute(&self.midpoints),
                &[],
                &expr.graph().large_budget(),
            )?),
        }
    }

    pub fn count(&self, expr: Expr<'g>) -> Result<usize, Infeasible> {
        Ok(self.number(expr)? as usize)
    }

    /// The curves of any block inside this one.
    pub fn curves(&self, block: &Block<'g>) -> Result<Curves<'g>, Infeasible> {
        self.compiled(block, [Quantity::Reliability, Quantity::Unreliability])
    }

    /// The same with its availability and unavailability.
    pub fn curves_with_repair(&self, block: &Block<'g>) -> Result<Curves<'g>, Infeasible> {
        self.compiled(block, [Quantity::Availability, Quantity::Unavailability])
    }

    fn compiled(
        &self,
        block: &Block<'g>,
        quantities: [Quantity; 2],
    ) -> Result<Curves<'g>, Infeasible> {
        let item = Item {
            name: block
                .part()
                .or(block.origin())
                .unwrap_or("a member")
                .to_owned(),
            doc: String::new(),
            parameters: Vec::new(),
            conditions: Vec::new(),
            inputs: self.item.inputs.clone(),
            value: Value::Block(block.clone()),
        };
        let request = Request {
            quantities: quantities.to_vec(),
            ..Request::default()
        };
        Ok(Curves(compile(&item, &request)?))
    }
}

/// The reliability and unreliability of one block, ready to run.
pub(crate) struct Curves<'g>(Program<'g>);

impl Curves<'_> {
    pub fn at(&self, times: &[f64]) -> Vec<Chances> {
        let results: Vec<_> = self.0.outputs.iter().map(|output| output.value).collect();
        let rows = Interpreter::new(&self.0.tape, &results, &[]).run(times);
        rows.chunks(2)
            .map(|row| Chances {
                reliability: row[0],
                unreliability: row[1],
            })
            .collect()
    }
}

/// Equal for blocks that surely have the same curves, so that those are worked out once.
#[derive(PartialEq, Eq, Hash)]
pub(crate) enum Likeness<'g> {
    Call(Expr<'g>, Vec<Expr<'g>>, Vec<Expr<'g>>),
    Unit(Block<'g>),
}

impl<'g> Likeness<'g> {
    pub fn of(block: &Block<'g>) -> Likeness<'g> {
        match block.shape() {
            relform_model::Shape::Law(law, arguments) => {
                Likeness::Call(law.reliability, law.parameters.clone(), arguments.clone())
            }
            _ => Likeness::Unit(block.clone()),
        }
    }
}

/// How many figures, one for each part or stage at each time, a result may hold.
const MAX_FIGURES: usize = 2_000_000;

fn check_size(rows: usize, times: &[f64]) -> Result<(), Infeasible> {
    match rows.saturating_mul(times.len()) <= MAX_FIGURES {
        true => Ok(()),
        false => Err(Infeasible::TooManyRows),
    }
}

/// A key that puts the greatest size first. Rounding must not reorder values that are equal.
fn rank(value: f64) -> std::cmp::Reverse<u64> {
    std::cmp::Reverse(value.abs().max(0.0).to_bits().saturating_add(1 << 15) >> 16)
}
