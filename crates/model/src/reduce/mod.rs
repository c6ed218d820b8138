//! Rewrites a block as a tree of independent members.
//!
//! Series and parallel groups and independent modules stay as they are. Only what is still shared
//! after the rewrites of [`relform_logic::simplify`] goes into a decision diagram.

mod circuit;
mod cut_sets;
mod joint;
mod repair;

use std::fmt;

use crate::NoForm;
use relform_logic::Refusal;
use rustc_hash::FxHashSet;

use crate::block::Rewrite;
use crate::{Block, Irreducible, Member, Shape};
use circuit::Circuit;
pub use cut_sets::cut_sets;
pub(crate) use joint::joint_graph;
pub(crate) use repair::with_stages;
pub use repair::{reduce, restored};

/// The same structure as a tree whose members are independent: it holds no [`Shape::Network`], no
/// [`Shape::Connective`], and no unit twice. A block that is such a tree already is returned itself, and so is
/// every law and state graph inside. The result is kept with the block, so asking again costs nothing.
pub fn tree<'g>(block: &Block<'g>) -> Result<Block<'g>, Irreducible> {
    block.rewritten(Rewrite::Tree, || match is_tree(block)? {
        true => Ok(block.clone()),
        false => Circuit::tree_of(block),
    })
}

fn is_tree(block: &Block) -> Result<bool, Irreducible> {
    let (mut seen, mut stack) = (FxHashSet::default(), vec![block]);
    while let Some(block) = stack.pop() {
        match block.shape() {
            _ if !seen.insert(block) => return Ok(false),
            Shape::Network(_) | Shape::Connective(..) => return Ok(false),
            Shape::Diagram(_, variables) => stack.extend(variables),
            _ => {}
        }
        for member in block.shape().members() {
            match member {
                Member::One(block) => stack.push(block),
                _ if tree(member.block())? != *member.block() => return Ok(false),
                _ => {}
            }
        }
    }
    Ok(true)
}

impl fmt::Display for Irreducible {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let words = NoForm::from(self.clone()).to_string();
        match self {
            Irreducible::SharedSpare(Some(name)) => {
                f.write_str(&words.replacen("a part", &format!("the part `{name}`"), 1))
            }
            _ => f.write_str(&words),
        }
    }
}

impl From<Refusal> for Irreducible {
    fn from(refusal: Refusal) -> Self {
        Irreducible::TooLarge(refusal)
    }
}

impl From<Irreducible> for NoForm {
    fn from(cause: Irreducible) -> Self {
        match cause {
            Irreducible::TooLarge(refusal) => refusal.into(),
            Irreducible::SharedSpare(_) => NoForm::SharedSpare,
            Irreducible::UncountedVoters => NoForm::UncountedVoters,
            Irreducible::Repair(reason) => reason,
        }
    }
}
