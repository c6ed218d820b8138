//! The parts of a block, and their minimal cut sets.
//!
//! A part is a `part` that holds no other, or else a law, a standby or a state graph. Each copy
//! that `repeat` makes is a part of its own.

use crate::Infeasible;
use relform_algebra::Integer;
use relform_model::{Block, Connective, Item, Law, Member, Network, Shape};
use relform_syntax::with_stack;
use rustc_hash::FxHashMap;

use super::names::{Path, distinct};
use super::{Chances, Likeness, Nominal, check_size, rank};

/// How many parts and structures a block may have, once its copies are written out.
const MAX_UNITS: usize = 200_000;

/// A block's structure, with a blank law in the place of each part.
pub(super) struct Skeleton<'g> {
    pub structure: Block<'g>,
    pub names: Vec<String>,
    /// What each part is.
    blocks: Vec<Block<'g>>,
    /// The part that each blank stands for.
    pub places: FxHashMap<Block<'g>, usize>,
}

impl<'g> Skeleton<'g> {
    pub fn of(nominal: &Nominal<'_, 'g>) -> Result<Skeleton<'g>, Infeasible> {
        let law = Law::blank(nominal.block.graph());
        let blank = Shape::Law(law.clone(), law.parameters.clone());
        let mut walk = Walk {
            nominal,
            blank,
            paths: Vec::new(),
            blocks: Vec::new(),
            places: FxHashMap::default(),
            holds_parts: FxHashMap::default(),
            units: 0,
        };
        let structure = walk.copy(nominal.block, None, &mut FxHashMap::default())?;
        Ok(Skeleton {
            structure,
            names: distinct(&walk.paths),
            blocks: walk.blocks,
            places: walk.places,
        })
    }

    /// The chances that each part is up and down at each time.
    pub fn chances(
        &self,
        nominal: &Nominal<'_, 'g>,
        times: &[f64],
    ) -> Result<Vec<Vec<Chances>>, Infeasible> {
        check_size(self.blocks.len(), times)?;
        let (mut first, mut all) = (FxHashMap::default(), Vec::<Vec<Chances>>::new());
        for block in &self.blocks {
            let like = *first.entry(Likeness::of(block)).or_insert(all.len());
            all.push(match all.get(like) {
                Some(known) => known.clone(),
                None => nominal.curves_with_repair(block)?.at(times),
            });
        }
        Ok(all)
    }
}

struct Walk<'a, 'g> {
    nominal: &'a Nominal<'a, 'g>,
    blank: Shape<'g>,
    paths: Vec<Path>,
    blocks: Vec<Block<'g>>,
    places: FxHashMap<Block<'g>, usize>,
    holds_parts: FxHashMap<Block<'g>, bool>,
    units: usize,
}

impl<'g> Walk<'_, 'g> {
    fn holds_parts(&mut self, block: &Block<'g>) -> bool {
        if let Some(&known) = self.holds_parts.get(block) {
            return known;
        }
        let mut inner = block.shape().blocks().into_iter();
        let holds =
            inner.any(|inner| inner.part().is_some() || with_stack(|| self.holds_parts(inner)));
        self.holds_parts.insert(block.clone(), holds);
        holds
    }

    /// `outer` is the path of what holds the block; the whole has none.
    fn copy(
        &mut self,
        block: &Block<'g>,
        outer: Option<&Path>,
        done: &mut FxHashMap<Block<'g>, Block<'g>>,
    ) -> Result<Block<'g>, Infeasible> {
        let graph = block.graph();
        if let Some(known) = done.get(block) {
            return Ok(known.clone());
        }
        self.units += 1;
        if self.units > MAX_UNITS {
            return Err(Infeasible::TooManyParts);
        }
        let is_named_part = outer.is_some() && block.part().is_some() && !self.holds_parts(block);
        let path = outer.map_or_else(Path::default, |outer| outer.of_group(block));
        let shape = match block.shape() {
            constant @ Shape::Connective(Connective::Constant(_), _) => Some(constant.clone()),
            _ if is_named_part => None,
            Shape::Connective(rule @ (Connective::Not | Connective::Xor), members) => Some(
                Shape::Connective(*rule, self.members(members, &path, done)?),
            ),
            Shape::Series(members) => Some(Shape::Series(self.members(members, &path, done)?)),
            Shape::Parallel(members) => Some(Shape::Parallel(self.members(members, &path, done)?)),
            Shape::AtLeast(needed, members) => {
                let needed = graph.integer(self.nominal.count(*needed)? as i64);
                Some(Shape::AtLeast(needed, self.members(members, &path, done)?))
            }
            Shape::Network(network) => {
                let mut network = Network::clone(network);
                for part in network.nodes.iter_mut().flat_map(|node| &mut node.1) {
                    *part = with_stack(|| self.copy(part, Some(&path), done))?;
                }
                Some(Shape::Network(network))
            }
            _ => None,
        };
        let is_part = shape.is_none();
        let copy = Block::new(graph, shape.unwrap_or_else(|| self.blank.clone()));
        if is_part {
            self.places.insert(copy.clone(), self.blocks.len());
            self.paths.push(outer.unwrap_or(&path).of_unit(block));
            self.blocks.push(block.clone());
        }
        done.insert(block.clone(), copy.clone());
        Ok(copy)
    }

    fn members(
        &mut self,
        members: &[Member<'g>],
        path: &Path,
        done: &mut FxHashMap<Block<'g>, Block<'g>>,
    ) -> Result<Vec<Member<'g>>, Infeasible> {
        let mut copies = Vec::new();
        for member in members {
            match member {
                Member::One(block) => {
                    copies.push(with_stack(|| self.copy(block, Some(path), done))?)
                }
                Member::Copies(count, block) => {
                    for _ in 0..self.nominal.count(*count)? {
                        copies.push(with_stack(|| {
                            self.copy(block, Some(path), &mut FxHashMap::default())
                        })?);
                    }
                }
                Member::Each { .. } => {
                    return Err(Infeasible::SymbolicLength);
                }
            }
        }
        Ok(copies.into_iter().map(Member::One).collect())
    }
}

/// The minimal cut sets of a block.
#[derive(Clone, Debug, PartialEq)]
pub struct CutSets {
    /// How many there are.
    pub count: Integer,
    /// The first of them.
    pub listed: Vec<CutSet>,
    /// Whether those are the likeliest at the last time. If not they are the smallest, and among those of one
    /// size the likeliest come first.
    pub are_likeliest: bool,
}

/// Parts whose joint failure fails the block, and of which none can be left out.
#[derive(Clone, Debug, PartialEq)]
pub struct CutSet {
    /// Their names, in the order of their first use.
    pub parts: Vec<String>,
    /// The probability that all have failed, at each time.
    pub probabilities: Vec<f64>,
}

/// Counts the minimal cut sets of a block, and lists up to `most` of them: the likeliest, unless they are
/// wanted `by_size` or there is no time.
pub fn cut_sets<'g>(
    item: &Item<'g>,
    times: &[f64],
    most: usize,
    by_size: bool,
) -> Result<CutSets, Infeasible> {
    let nominal = Nominal::of(item)?;
    let skeleton = Skeleton::of(&nominal)?;
    let chances = skeleton.chances(&nominal, times)?;
    let are_likeliest = !by_size && !times.is_empty();
    let probability = |blank: &Block<'g>| match chances[skeleton.places[blank]].last() {
        Some(last) if are_likeliest => last.unreliability,
        _ => 1.0,
    };
    let found = relform_model::cut_sets(&skeleton.structure, most, probability)?;
    check_size(found.first.len(), times)?;
    let with_chances = |set: Vec<Block<'g>>| {
        let mut parts: Vec<usize> = set.iter().map(|blank| skeleton.places[blank]).collect();
        parts.sort_unstable();
        let at = |time: usize| {
            parts
                .iter()
                .map(|&part| chances[part][time].unreliability)
                .product()
        };
        ((0..times.len()).map(at).collect::<Vec<f64>>(), parts)
    };
    let mut sets: Vec<_> = found.first.into_iter().map(with_chances).collect();
    sets.sort_by_cached_key(|(probabilities, parts)| {
        let size = if are_likeliest { 0 } else { parts.len() };
        let last = probabilities.last().copied().unwrap_or(0.0);
        (size, rank(last), parts.len(), parts.clone())
    });
    let named = |(probabilities, parts): (_, Vec<usize>)| CutSet {
        parts: parts
            .into_iter()
            .map(|part| skeleton.names[part].clone())
            .collect(),
        probabilities,
    };
    Ok(CutSets {
        count: found.count,
        listed: sets.into_iter().map(named).collect(),
        are_likeliest,
    })
}
