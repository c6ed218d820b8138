//! The reduction of a structure, stage by stage: each group of blocks becomes one equivalent block.

use crate::Infeasible;
use relform_model::{Block, Item, Shape, reduce};
use relform_syntax::with_stack;
use rustc_hash::FxHashMap;

use super::names::{Path, distinct, keyword};
use super::{Chances, Likeness, Nominal, check_size};

/// How many blocks a reduction may show.
const MAX_STEPS: usize = 20_000;

/// How many members may be worked out, counting each again for every group above it.
const MAX_WORK: usize = 1_000_000;

/// One block of the reduction.
#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    /// 0 for a block without members, and otherwise one more than the last of its members'.
    pub stage: usize,
    /// Its own name, or else its stage and its place in that stage, such as `2.1`.
    pub name: String,
    /// The word for how it joins its members; without members, the definition that it comes from.
    pub kind: String,
    /// If it is a law, the name and value of each parameter.
    pub arguments: Vec<(String, f64)>,
    /// How many members must work, if they vote.
    pub needed: Option<usize>,
    /// Each member's name, and how many copies of it there are.
    pub members: Vec<(String, usize)>,
    /// The size of its decision diagram, if it is one.
    pub nodes: Option<usize>,
    /// Its chances at each time.
    pub chances: Vec<Chances>,
}

/// The steps that reduce a block, in the order of their stages. The last is the block itself.
pub fn steps(item: &Item, times: &[f64]) -> Result<Vec<Step>, Infeasible> {
    let nominal = Nominal::of(item)?;
    let mut walk = Walk::default();
    walk.add(&reduce(nominal.block)?, None)?;
    let units = walk.units;
    check_size(units.len(), times)?;
    let names = names(&units);
    let (mut first, mut steps) = (FxHashMap::default(), Vec::<Step>::new());
    for (unit, name) in units.iter().zip(&names) {
        let shape = unit.block.shape();
        let like = *first
            .entry(Likeness::of(&unit.block))
            .or_insert(steps.len());
        let count = |place: usize| {
            shape
                .members()
                .get(place)
                .map_or(Ok(1), |member| nominal.count(member.count()))
        };
        let members = unit
            .members
            .iter()
            .enumerate()
            .map(|(place, &member)| Ok((names[member].clone(), count(place)?)));
        steps.push(Step {
            stage: unit.stage,
            name: name.clone(),
            kind: unit
                .block
                .origin()
                .filter(|_| unit.stage == 0)
                .unwrap_or(keyword(shape))
                .to_owned(),
            arguments: match shape {
                Shape::Law(law, arguments) => {
                    let given = law.parameters.iter().zip(arguments);
                    given
                        .filter_map(|(name, &value)| {
                            Some((name.to_string(), nominal.number(value).ok()?))
                        })
                        .collect()
                }
                _ => Vec::new(),
            },
            needed: match shape {
                Shape::AtLeast(needed, _) => Some(nominal.count(*needed)?),
                _ => None,
            },
            members: members.collect::<Result<_, Infeasible>>()?,
            nodes: match shape {
                Shape::Diagram(diagram, _) => Some(diagram.nodes.len() - 2),
                _ => None,
            },
            chances: match steps.get(like) {
                Some(known) => known.chances.clone(),
                None => nominal.curves(&unit.block)?.at(times),
            },
        });
    }
    steps.sort_by_key(|step| step.stage);
    Ok(steps)
}

fn names<'g>(units: &[Unit<'g>]) -> Vec<String> {
    let paths: Vec<Path> = units.iter().filter_map(|unit| unit.path.clone()).collect();
    let (mut named, mut seen) = (
        distinct(&paths).into_iter(),
        FxHashMap::<usize, usize>::default(),
    );
    let name = |unit: &Unit<'g>| {
        let place = seen.entry(unit.stage).or_default();
        *place += 1;
        unit.path
            .as_ref()
            .and_then(|_| named.next())
            .unwrap_or_else(|| format!("{}.{place}", unit.stage))
    };
    units.iter().map(name).collect()
}

struct Unit<'g> {
    block: Block<'g>,
    /// None for a group that has no name.
    path: Option<Path>,
    stage: usize,
    members: Vec<usize>,
}

#[derive(Default)]
struct Walk<'g> {
    /// Each after its members.
    units: Vec<Unit<'g>>,
    work: usize,
}

impl<'g> Walk<'g> {
    fn add(&mut self, block: &Block<'g>, outer: Option<&Path>) -> Result<usize, Infeasible> {
        let inner = outer.map_or_else(Path::default, |outer| outer.of_group(block));
        let start = self.units.len();
        let members = block
            .shape()
            .blocks()
            .into_iter()
            .map(|member| with_stack(|| self.add(member, Some(&inner))));
        let members = members.collect::<Result<Vec<_>, _>>()?;
        self.work += self.units.len() - start;
        if self.units.len() >= MAX_STEPS || self.work > MAX_WORK {
            return Err(Infeasible::LongReduction);
        }
        let is_named = block.part().or(block.origin()).is_some() || members.is_empty();
        self.units.push(Unit {
            block: block.clone(),
            path: is_named.then(|| outer.unwrap_or(&inner).of_unit(block)),
            stage: members
                .iter()
                .map(|&member| self.units[member].stage + 1)
                .max()
                .unwrap_or(0),
            members,
        });
        Ok(self.units.len() - 1)
    }
}
