//! Minimal cut sets: the least groups of parts whose failure fails the system.
//!
//! They are counted without being listed, as there may be more than any disk could hold. Those of
//! a decision diagram come from Rauzy's minimal solutions.

use dashu_int::IBig;
use relform_syntax::with_stack;
use rustc_hash::FxHashMap;

use crate::diagram::{Diagram, ENDS, reached};
use crate::refusal::{MAX_DIAGRAM_NODES, Refusal};

/// The minimal cut sets of a system whose parts are of type `P`.
#[derive(Clone, Debug)]
pub struct CutSets<P> {
    /// How many there are.
    pub count: IBig,
    /// The first of them, none larger than a later one or than one left out.
    pub smallest: Vec<Vec<P>>,
}

/// The minimal cut sets of one member of a system, as a handle into [`Families`].
#[derive(Clone, Copy)]
pub struct Family(u32);

impl Family {
    /// That of a member that always works, or that never does.
    pub fn constant(works: bool) -> Family {
        Family(if works { NO_SET } else { EMPTY_SET })
    }
}

/// The family without a set.
const NO_SET: u32 = 0;
/// The family whose one set is empty.
const EMPTY_SET: u32 = 1;

enum Entry<P> {
    End,
    Part(P),
    /// Each set of the first family joined with each of the second, and the sets of the third.
    Join([u32; 3]),
}

/// Families of sets of parts, built from the parts upwards. The members of each must be independent.
pub struct Families<P> {
    all: Vec<Entry<P>>,
    steps: usize,
}

impl<P> Default for Families<P> {
    fn default() -> Self {
        Families {
            all: vec![Entry::End, Entry::End],
            steps: 0,
        }
    }
}

fn step(steps: &mut usize) -> Result<(), Refusal> {
    *steps += 1;
    match *steps <= MAX_DIAGRAM_NODES {
        true => Ok(()),
        false => Err(Refusal::TooManyCutSets),
    }
}

impl<P: Clone> Families<P> {
    /// The number of sets of a family, and up to `listed` of them.
    pub fn cut_sets(&self, Family(root): Family, listed: usize) -> CutSets<P> {
        let (count, sizes) = self.measure(root);
        let [least, most] = sizes[root as usize];
        let mut smallest = Vec::new();
        for size in least..=most {
            self.list(root, size, &sizes, listed, &mut smallest);
        }
        CutSets { count, smallest }
    }

    fn add(&mut self, family: Entry<P>) -> Result<u32, Refusal> {
        step(&mut self.steps)?;
        if let Entry::Join([NO_SET, _, rest] | [_, NO_SET, rest]) = family {
            return Ok(rest);
        }
        self.all.push(family);
        Ok(self.all.len() as u32 - 1)
    }

    /// The family of one part.
    pub fn of_part(&mut self, part: P) -> Result<Family, Refusal> {
        self.add(Entry::Part(part)).map(Family)
    }

    /// The family of a gate that works while at least `needed` of `members` do.
    pub fn of_vote(&mut self, needed: usize, members: &[Family]) -> Result<Family, Refusal> {
        // A member that never works has failed already.
        let members: Vec<u32> = members
            .iter()
            .map(|member| member.0)
            .filter(|&fails| fails != EMPTY_SET)
            .collect();
        let failures = (members.len() + 1).saturating_sub(needed);
        let Some(spare) = members.len().checked_sub(failures) else {
            return Ok(Family(NO_SET));
        };
        // Entry `j` holds the ways in which `j` of the members so far fail.
        let mut ways = vec![NO_SET; failures + 1];
        ways[0] = EMPTY_SET;
        for (seen, fails) in (1usize..).zip(members.into_iter().rev()) {
            for j in (seen.saturating_sub(spare).max(1)..=seen.min(failures)).rev() {
                ways[j] = self.add(Entry::Join([fails, ways[j - 1], ways[j]]))?;
            }
        }
        Ok(Family(ways[failures]))
    }

    /// The family of a coherent diagram over `variables`.
    pub fn of_diagram(
        &mut self,
        diagram: &Diagram,
        variables: &[Family],
    ) -> Result<Family, Refusal> {
        let fails: Vec<u32> = variables.iter().map(|variable| variable.0).collect();
        let mut sets = Sets {
            nodes: ENDS.to_vec(),
            unique: FxHashMap::default(),
            differences: FxHashMap::default(),
            steps: &mut self.steps,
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
        for (&[variable, with, without], reached) in nodes.iter().zip(reached(&nodes, root)).skip(2)
        {
            let family = Entry::Join([
                fails[variable as usize],
                made[with as usize],
                made[without as usize],
            ]);
            made.push(if reached { self.add(family)? } else { NO_SET });
        }
        Ok(Family(made[root as usize]))
    }

    /// The number of sets of `root`, and the least and greatest size of a set of each family.
    fn measure(&self, root: u32) -> (IBig, Vec<[usize; 2]>) {
        let mut counts = vec![IBig::ZERO, IBig::ONE];
        let mut sizes = vec![[usize::MAX, 0], [0, 0]];
        for family in &self.all[2..] {
            let (count, size) = match family {
                Entry::Join(operands) => {
                    let [a, b, c] = operands.map(|family| family as usize);
                    let joined = [0, 1].map(|end| sizes[a][end] + sizes[b][end]);
                    (
                        &counts[a] * &counts[b] + &counts[c],
                        [joined[0].min(sizes[c][0]), joined[1].max(sizes[c][1])],
                    )
                }
                _ => (IBig::ONE, [1, 1]),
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
        found: &mut Vec<Vec<P>>,
    ) {
        let least = |family: u32| sizes[family as usize][0];
        // The families still to choose from, the parts chosen, and the least size of the whole.
        let mut branches = vec![(vec![root], Vec::new(), least(root))];
        while let Some((mut open, mut set, mut bound)) =
            branches.pop().filter(|_| found.len() < listed)
        {
            while let Some(family) = open.pop().filter(|_| bound <= size) {
                match &self.all[family as usize] {
                    Entry::End => {}
                    Entry::Part(part) => set.push(part),
                    &Entry::Join([first, second, rest]) => {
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
    steps: &'a mut usize,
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

    fn difference(&mut self, kept: u32, dropped: u32) -> Result<u32, Refusal> {
        if kept == dropped || kept == NO_SET {
            return Ok(NO_SET);
        }
        if dropped == NO_SET {
            return Ok(kept);
        }
        if let Some(&known) = self.differences.get(&(kept, dropped)) {
            return Ok(known);
        }
        step(self.steps)?;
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
