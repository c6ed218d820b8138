//! Rewrites a block as a tree of independent members.
//!
//! Series and parallel groups and independent modules stay as they are. Only what is still shared
//! after the rewrites of [`relform_logic::simplify`] goes into a decision diagram.

mod circuit;
mod cut_sets;

use std::fmt;

use crate::NoForm;
use relform_logic::Refusal;
use relform_syntax::with_stack;
use rustc_hash::FxHashSet;

use crate::{Block, Irreducible, Member, Shape};
use circuit::Circuit;
pub use cut_sets::cut_sets;

/// The same lifetime as a tree whose members are independent: it holds no [`Shape::Network`], and
/// no unit twice. A block that is such a tree already is returned itself, and so is every law and
/// state graph inside. The result is kept with the block, so asking again costs nothing.
pub fn reduce<'g>(block: &Block<'g>) -> Result<Block<'g>, Irreducible> {
    let work = || {
        if is_tree(block)? {
            return Ok(None);
        }
        let tree = Circuit::tree_of(block)?;
        // A block that held itself would never be freed.
        Ok((tree != *block).then_some(tree))
    };
    let reduced = block.reduced().get_or_init(|| with_stack(work)).clone()?;
    Ok(reduced.unwrap_or_else(|| block.clone()))
}

fn is_tree(block: &Block) -> Result<bool, Irreducible> {
    let (mut seen, mut stack) = (FxHashSet::default(), vec![block]);
    while let Some(block) = stack.pop() {
        match block.shape() {
            _ if !seen.insert(block) => return Ok(false),
            Shape::Network(_) => return Ok(false),
            Shape::Diagram(_, variables) => stack.extend(variables),
            _ => {}
        }
        for member in block.shape().members() {
            match member {
                Member::One(block) => stack.push(block),
                _ if reduce(member.block())? != *member.block() => return Ok(false),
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
        }
    }
}
