//! The minimal cut sets of a block.

use crate::NoForm;
use relform_logic::{CutSets, Families, Family};
use relform_syntax::with_stack;

use super::tree;
use crate::{Block, Member, Shape};

/// The minimal cut sets over the laws, standby groups and state graphs in `block`. Up to `listed` are written
/// out, the likeliest by `probability` first. Each unit must be a member of its own, not one of several copies.
pub fn cut_sets<'g>(
    block: &Block<'g>,
    listed: usize,
    probability: impl Fn(&Block<'g>) -> f64,
) -> Result<CutSets<Block<'g>>, NoForm> {
    if !block.is_coherent() {
        return Err(NoForm::IncoherentCutSets);
    }
    let mut families = Families::default();
    let root = family(&mut families, &tree(block)?)?;
    Ok(families.cut_sets(root, listed, probability))
}

fn family<'g>(families: &mut Families<Block<'g>>, block: &Block<'g>) -> Result<Family, NoForm> {
    const GROUPED: NoForm = NoForm::GroupedMembers;
    let shape = block.shape();
    let below = |families: &mut Families<Block<'g>>| {
        if !shape
            .members()
            .iter()
            .all(|member| matches!(member, Member::One(_)))
        {
            return Err(GROUPED);
        }
        let each = shape.blocks().into_iter();
        each.map(|block| with_stack(|| family(families, block)))
            .collect::<Result<Vec<_>, _>>()
    };
    let vote = |families: &mut Families<Block<'g>>, needed: usize| {
        below(families).map(|members| families.of_vote(needed, &members))
    };
    let found = match shape {
        Shape::Law(law, _) if law.reliability.is_one() => Ok(Family::constant(true)),
        Shape::Law(law, _) if law.reliability.is_zero() => Ok(Family::constant(false)),
        Shape::Diagram(diagram, _) => {
            let variables = below(families)?;
            families.of_diagram(diagram, &variables)
        }
        Shape::Series(members) => vote(families, members.len())?,
        Shape::Parallel(_) => vote(families, 1)?,
        Shape::AtLeast(needed, _) => vote(
            families,
            needed.as_integer().ok_or(GROUPED)?.max(0) as usize,
        )?,
        _ => families.of_part(block.clone()),
    };
    Ok(found?)
}
