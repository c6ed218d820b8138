//! Rewrites a block as a tree of independent members.

use relform_algebra::TooHard;
use rustc_hash::FxHashSet;

use crate::{Block, Shape};

/// The same lifetime as a tree whose members are independent: it holds no [`Shape::Network`], and
/// no unit twice. A block that is such a tree already is returned itself.
pub fn reduce(block: &Block) -> Result<Block, TooHard> {
    let work = || {
        let (mut seen, mut stack) = (FxHashSet::default(), vec![block]);
        while let Some(block) = stack.pop() {
            if !seen.insert(block) || matches!(block.shape(), Shape::Network(_)) {
                return Err(TooHard::Outside("it shares parts"));
            }
            stack.extend(block.shape().blocks());
        }
        Ok(None)
    };
    let reduced = block.reduced().get_or_init(work).clone()?;
    Ok(reduced.unwrap_or_else(|| block.clone()))
}
