//! Minimal cut sets: the least groups of parts whose failure fails the system.
//!
//! They are counted without being listed, as there may be more than any disk could hold. Those of
//! a decision diagram come from Rauzy's minimal solutions.

use relform_algebra::{Budget, Integer, TooHard};
use relform_syntax::with_stack;
use rustc_hash::FxHashMap;

use super::{Diagram, ENDS, MAX_DIAGRAM_NODES};
use crate::{Block, Member, Shape, reduce};

/// The minimal cut sets of a block.
#[derive(Clone, Debug)]
pub struct CutSets {
    /// How many there are.
    pub count: Integer,
    /// The first of them, none larger than a later one or than one left out.
    pub smallest: Vec<Vec<Block>>,
}

/// The minimal cut sets over the laws, standby groups and state graphs in `block`, of which up to
/// `listed` are written out. Each unit must be a member of its own, not one of several copies.
pub fn cut_sets(block: &Block, listed: usize) -> Result<CutSets, TooHard> {
    let mut families = Families {
        all: vec![Family::End; 2],
        budget: Budget::new(MAX_DIAGRAM_NODES),
    };
    let root = families
        .of(&reduce(block)?)
        .map_err(|reason| match reason {
            TooHard::Budget => {
                TooHard::Outside("its cut sets need more than 8,000,000 steps to count")
            }
            other => other,
        })?;
    let (count, sizes) = families.measure(root);
    let [least, most] = sizes[root as usize];
    let mut smallest = Vec::new();
    for size in least..=most {
        families.list(root, size, &sizes, listed, &mut smallest);
    }
    Ok(CutSets { count, smallest })
}

/// The family without a set.
const NO_SET: u32 = 0;
/// The family whose one set is empty.
const EMPTY_SET: u32 = 1;

/// A family of sets of parts.
#[derive(Clone)]
enum Family {
    End,
    Part(Block),
    /// Each set of the first family joined with each of the second, and the sets of the third.
    Join([u32; 3]),
}

struct Families {
    all: Vec<Family>,
    budget: Budget,
}

impl Families {
    fn add(&mut self, family: Family) -> Result<u32, TooHard> {
        self.budget.spend(1)?;
        if let Family::Join([NO_SET, _, rest] | [_, NO_SET, rest]) = family {
            return Ok(rest);
        }
        self.all.push(family);
        Ok(self.all.len() as u32 - 1)
    }

    fn of(&mut self, block: &Block) -> Result<u32, TooHard> {
        let shape = block.shape();
        let count = shape.members().len() as i64;
        let failures = match shape {
            Shape::Law(law, _) if law.reliability.is_one() => return Ok(NO_SET),
            Shape::Law(law, _) if law.reliability.is_zero() => return Ok(EMPTY_SET),
            Shape::Diagram(diagram, variables) => return self.of_diagram(diagram, variables),
            Shape::Series(_) => Some(1),
            Shape::Parallel(_) => Some(count),
            Shape::AtLeast(needed, _) => needed
                .as_integer()
                .map(|needed| (count - needed + 1).max(0)),
            _ => return self.add(Family::Part(block.clone())),
        };
        let single = shape
            .members()
            .iter()
            .all(|member| matches!(member, Member::One(_)));
        let failures = failures
            .filter(|_| single)
            .ok_or(TooHard::Outside("its members are not given one by one"))?;
        let mut members = self.of_each(shape.blocks())?;
        // A member that never works has failed already.
        members.retain(|&fails| fails != EMPTY_SET);
        let failures = (failures - count + members.len() as i64).max(0) as usize;
        let Some(spare) = members.len().checked_sub(failures) else {
            return Ok(NO_SET);
        };
        // Entry `j` holds the ways in which `j` of the members so far fail.
        let mut ways = vec![NO_SET; failures + 1];
        ways[0] = EMPTY_SET;
        for (seen, fails) in (1usize..).zip(members.into_iter().rev()) {
            for j in (seen.saturating_sub(spare).max(1)..=seen.min(failures)).rev() {
                ways[j] = self.add(Family::Join([fails, ways[j - 1], ways[j]]))?;
            }
        }
        Ok(ways[failures])
    }

    fn of_each(&mut self, blocks: Vec<&Block>) -> Result<Vec<u32>, TooHard> {
        blocks
            .into_iter()
            .map(|block| with_stack(|| self.of(block)))
            .collect()
    }

    fn of_diagram(&mut self, diagram: &Diagram, variables: &[Block]) -> Result<u32, TooHard> {
        let fails = self.of_each(variables.iter().collect())?;
        let mut sets = Sets {
            nodes: ENDS.to_vec(),
            unique: FxHashMap::default(),
            differences: FxHashMap::default(),
            budget: &self.budget,
        };
        let mut minimal = vec![EMPTY_SET, NO_SET];
        for &[variable, if_failed, if_working] in &diagram.nodes[2..] {
            if fails[variable as usize] == EMPTY_SET {
                minimal.push(minimal[if_failed as usize]);
                continue;
            }
            let without = minimal[if_working as usize];
            // No repair makes the system worse, so a set that is too large equals one of `without`.
            let with = sets.difference(minimal[if_failed as usize], without)?;
            minimal.push(sets.node([variable, with, without]));
        }
        let (nodes, root) = (sets.nodes, minimal[minimal.len() - 1]);
        let mut made = vec![NO_SET, EMPTY_SET];
        for (&[variable, with, without], reached) in
            nodes.iter().zip(super::reached(&nodes, root)).skip(2)
        {
            let family = Family::Join([
                fails[variable as usize],
                made[with as usize],
                made[without as usize],
            ]);
            made.push(if reached { self.add(family)? } else { NO_SET });
        }
        Ok(made[root as usize])
    }

    /// The number of sets of `root`, and the least and greatest size of a set of each family.
    fn measure(&self, root: u32) -> (Integer, Vec<[usize; 2]>) {
        let mut counts = vec![Integer::ZERO, Integer::ONE];
        let mut sizes = vec![[usize::MAX, 0], [0, 0]];
        for family in &self.all[2..] {
            let (count, size) = match family {
                Family::Join(operands) => {
                    let [a, b, c] = operands.map(|family| family as usize);
                    let joined = [0, 1].map(|end| sizes[a][end] + sizes[b][end]);
                    (
                        &counts[a] * &counts[b] + &counts[c],
                        [joined[0].min(sizes[c][0]), joined[1].max(sizes[c][1])],
                    )
                }
                _ => (Integer::ONE, [1, 1]),
            };
            counts.push(count);
            sizes.push(size);
        }
        (counts.swap_remove(root as usize), sizes)
    }

    /// Adds the sets of one size, until `found` has `listed`. The search passes each smaller set
    /// again but no dead end, so its cost is bound by the length of the list.
    fn list(
        &self,
        root: u32,
        size: usize,
        sizes: &[[usize; 2]],
        listed: usize,
        found: &mut Vec<Vec<Block>>,
    ) {
        let least = |family: u32| sizes[family as usize][0];
        // The families still to choose from, the parts chosen, and the least size of the whole.
        let mut branches = vec![(vec![root], Vec::new(), least(root))];
        while let Some((mut open, mut set, mut bound)) =
            branches.pop().filter(|_| found.len() < listed)
        {
            while let Some(family) = open.pop().filter(|_| bound <= size) {
                match &self.all[family as usize] {
                    Family::End => {}
                    Family::Part(part) => set.push(part),
                    &Family::Join([first, second, rest]) => {
                        bound -= least(family);
                        if bound.saturating_add(least(rest)) <= size {
                            branches.push((
                                [&open[..], &[rest]].concat(),
                                set.clone(),
                                bound + least(rest),
                            ));
                        }
                        bound += least(first) + least(second);
                        open.extend([second, first]);
                    }
                }
            }
            if bound == size {
                found.push(set.into_iter().cloned().collect());
            }
        }
    }
}

/// Families of sets of variables, as Minato's zero-suppressed diagrams: `[variable, with, without]`.
struct Sets<'a> {
    nodes: Vec<[u32; 3]>,
    unique: FxHashMap<[u32; 3], u32>,
    differences: FxHashMap<(u32, u32), u32>,
    budget: &'a Budget,
}

impl Sets<'_> {
    fn node(&mut self, node: [u32; 3]) -> u32 {
        if node[1] == NO_SET {
            return node[2];
        }
        *self.unique.entry(node).or_insert_with(|| {
            self.nodes.push(node);
            self.nodes.len() as u32 - 1
        })
    }

    fn difference(&mut self, kept: u32, dropped: u32) -> Result<u32, TooHard> {
        if kept == dropped || kept == NO_SET {
            return Ok(NO_SET);
        }
        if dropped == NO_SET {
            return Ok(kept);
        }
        if let Some(&known) = self.differences.get(&(kept, dropped)) {
            return Ok(known);
        }
        self.budget.spend(1)?;
        let (a, b) = (self.nodes[kept as usize], self.nodes[dropped as usize]);
        let top = a[0].min(b[0]);
        let split = |node: [u32; 3], whole| {
            if node[0] == top {
                [node[1], node[2]]
            } else {
                [NO_SET, whole]
            }
        };
        let (a, b) = (split(a, kept), split(b, dropped));
        let node = with_stack(|| {
            Ok([
                top,
                self.difference(a[0], b[0])?,
                self.difference(a[1], b[1])?,
            ])
        })?;
        let result = self.node(node);
        self.differences.insert((kept, dropped), result);
        Ok(result)
    }
}
