//! The two readings of a block with repair, each as a tree to which the rules of independent members apply.
//!
//! Availabilities compose through any structure. Reliabilities do only in series, since elsewhere a member
//! is repaired while the rest carry on.

use super::joint::joint;
use super::tree;
use crate::block::Rewrite;
use crate::{Block, Irreducible, Law, Member, NoForm, Schedule, Shape};

/// The time to the first failure of a block, as a [tree] in which nothing leads out of a down state.
/// A [`Shape::Tested`] in it holds such a tree.
pub fn reduce<'g>(block: &Block<'g>) -> Result<Block<'g>, Irreducible> {
    match block.has_repair() {
        _ if !block.is_coherent() => Err(Irreducible::Repair(NoForm::IncoherentLife)),
        true => block.rewritten(Rewrite::Lifetime, || until_failure(&tree(block)?)),
        false => tree(block),
    }
}

/// A [tree] whose reliability is the availability of a block, and whose density is its failure frequency.
pub fn restored<'g>(block: &Block<'g>) -> Result<Block<'g>, Irreducible> {
    let independent = tree(block)?;
    match block.has_repair() {
        // Any other result may hold the block itself, which would then never be freed.
        true if independent.shape().is_boolean() => {
            block.rewritten(Rewrite::Restored, || with_points(&independent, None))
        }
        _ => with_points(&independent, None),
    }
}

fn until_failure<'g>(block: &Block<'g>) -> Result<Block<'g>, Irreducible> {
    if !block.has_repair() {
        return Ok(block.clone());
    }
    let shape = match block.shape() {
        Shape::States(graph) => Shape::States(graph.absorbing()),
        Shape::BirthDeath(chain) => Shape::BirthDeath(chain.absorbing()),
        Shape::Tested(inner, schedule) => return tested_until_failure(block, inner, *schedule),
        shape if is_series(shape) => shape.map_blocks(until_failure)?,
        _ if block.has_tests() => {
            let mut schedules = Vec::new();
            let inner = without_tests(block, &mut schedules)?;
            if schedules.iter().any(|other| *other != schedules[0]) {
                return Err(Irreducible::Repair(NoForm::TestsApart));
            }
            Shape::Tested(reduce(&inner)?, schedules[0])
        }
        _ => joint(block, true).map_err(Irreducible::Repair)?,
    };
    Ok(block.with_shape(with_stages(shape)))
}

fn is_series(shape: &Shape) -> bool {
    let total = |members: &[Member]| {
        members[0]
            .block()
            .graph()
            .sum(members.iter().map(Member::count))
            .id()
    };
    match shape {
        Shape::Series(_) => true,
        Shape::AtLeast(needed, members) => needed.id() == total(members),
        Shape::Parallel(members) | Shape::Standby(members) => {
            members.len() == 1 && members[0].count().is_one()
        }
        _ => false,
    }
}

fn tested_until_failure<'g>(
    whole: &Block<'g>,
    inner: &Block<'g>,
    schedule: Schedule<'g>,
) -> Result<Block<'g>, Irreducible> {
    let inner = tree(inner)?;
    let life = match inner.shape() {
        _ if !says_what_tests_do(&inner) => reduce(&inner)?,
        Shape::States(graph) => match graph.absorbing() {
            absorbing if absorbing.tests.is_empty() => {
                return Ok(whole.with_shape(Shape::States(absorbing)));
            }
            absorbing => inner.with_shape(Shape::States(absorbing)),
        },
        shape if is_series(shape) => {
            let each = |member: &Block<'g>| tested_until_failure(member, member, schedule);
            return Ok(whole.with_shape(shape.map_blocks(each)?));
        }
        _ => return Err(Irreducible::Repair(NoForm::TestsApart)),
    };
    Ok(whole.with_shape(Shape::Tested(life, schedule)))
}

/// Whether it holds a state graph with `test` lines, outside any tested block of its own.
fn says_what_tests_do(block: &Block) -> bool {
    match block.shape() {
        Shape::States(graph) => !graph.tests.is_empty(),
        Shape::Tested(..) => false,
        shape => (shape.blocks().into_iter())
            .any(|inner| relform_syntax::with_stack(|| says_what_tests_do(inner))),
    }
}

/// A structure of blocks that are each made new by tests, without those tests.
fn without_tests<'g>(
    block: &Block<'g>,
    schedules: &mut Vec<Schedule<'g>>,
) -> Result<Block<'g>, Irreducible> {
    let has_index = |member: &Member| matches!(member, Member::Each { .. });
    match block.shape() {
        Shape::Tested(inner, schedule) if !says_what_tests_do(inner) => {
            schedules.push(*schedule);
            tree(inner)
        }
        shape if shape.is_boolean() && !shape.members().iter().any(has_index) => {
            Ok(block.with_shape(shape.map_blocks(|inner| without_tests(inner, schedules))?))
        }
        _ => Err(Irreducible::Repair(NoForm::TestsApart)),
    }
}

/// A chain that only ever moves on is a standby of its stages.
pub(crate) fn with_stages(shape: Shape) -> Shape {
    let Shape::BirthDeath(chain) = &shape else {
        return shape;
    };
    let (graph, first_failure) = (chain.up.graph(), chain.absorbing());
    if chain.has_repair() || !first_failure.deaths.is_empty() {
        return shape;
    }
    let (lower, upper) = (graph.zero(), chain.up - 1);
    let rate = chain.rate(&chain.births, chain.index, [lower, upper]);
    let block = Block::new(graph, Shape::Law(Law::exponential(graph), vec![rate]));
    Shape::Standby(vec![match rate.depends_on(chain.index) {
        true => Member::Each {
            index: chain.index,
            lower,
            upper,
            block,
        },
        false => Member::Copies(chain.up, block),
    }])
}

/// `schedule` is that of the tests of a structure, which go to each of its members.
fn with_points<'g>(
    block: &Block<'g>,
    schedule: Option<Schedule<'g>>,
) -> Result<Block<'g>, Irreducible> {
    let standing_for =
        |shape| Ok(block.with_shape(Shape::Restored(Block::new(block.graph(), shape))));
    match (block.shape(), schedule) {
        (_, None) if !block.has_repair() => Ok(block.clone()),
        (Shape::Tested(inner, own), None) => with_points(&tree(inner)?, Some(*own)),
        (shape, _) if shape.is_boolean() && (schedule.is_none() || says_what_tests_do(block)) => {
            Ok(block.with_shape(shape.map_blocks(|inner| with_points(inner, schedule))?))
        }
        (Shape::Standby(_), Some(_)) if says_what_tests_do(block) => {
            Err(Irreducible::Repair(NoForm::RepairedSpares))
        }
        (Shape::States(graph), Some(schedule)) if !graph.tests.is_empty() => {
            standing_for(Shape::Tested(block.clone(), schedule))
        }
        (_, Some(schedule)) => standing_for(Shape::Tested(with_points(block, None)?, schedule)),
        (Shape::Standby(_), None) => {
            standing_for(joint(block, false).map_err(Irreducible::Repair)?)
        }
        (shape, None) => standing_for(shape.clone()),
    }
}
