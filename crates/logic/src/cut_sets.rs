//! Minimal cut sets: the least groups of parts whose failure fails the system.
//!
//! They are counted without being listed, as there may be more than any disk could hold. Those of
//! a decision diagram come from Rauzy's minimal solutions.

use std::collections::BTreeSet;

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
    /// The first of them, none less likely than a later one or than one left out. Of two that are as
    /// likely, the smaller comes first.
    pub first: Vec<Vec<P>>,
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
    /// The number of sets of a family, and up to `listed` of them. `probability` is that of a part's failure.
    pub fn cut_sets(
        &self,
        Family(root): Family,
        listed: usize,
        probability: impl Fn(&P) -> f64,
    ) -> CutSets<P> {
        let (mut counts, mut least) = (vec![IBig::ZERO, IBig::ONE], vec![Cost::MAX, 0]);
        for family in &self.all[2..] {
            let (count, cost) = match family {
                Entry::Join(operands) => {
                    let [a, b, c] = operands.map(|family| family as usize);
                    let count = &counts[a] * &counts[b] + &counts[c];
                    (count, least[c].min(least[a] + least[b]))
                }
                Entry::Part(part) => (IBig::ONE, cost(probability(part))),
                Entry::End => unreachable!("only the first two are ends"),
            };
            counts.push(count);
            least.push(cost);
        }
        CutSets {
            count: counts.swap_remove(root as usize),
            first: self.list(root, &least, listed),
        }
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

    /// The cheapest sets. `least` is the cost of the cheapest of each family, so each branch of the search
    /// leads straight to one set, and leaves a branch at each choice on the way.
    fn list(&self, root: u32, least: &[Cost], listed: usize) -> Vec<Vec<P>> {
        let (mut found, mut lists) = (Vec::new(), Lists::default());
        // Each has its least cost, its number, the families still to choose from, and the parts chosen.
        let mut branches = BTreeSet::new();
        if root != NO_SET {
            branches.insert((least[root as usize], 0, lists.with(root, None), None));
        }
        let mut number = 0usize;
        while let Some((cost, _, mut open, mut chosen)) =
            branches.pop_first().filter(|_| found.len() < listed)
        {
            while let Some((family, others)) = open.map(|list| lists.0[list]) {
                open = others;
                match self.all[family as usize] {
                    Entry::End => {}
                    Entry::Part(_) => chosen = lists.with(family, chosen),
                    Entry::Join([first, second, rest]) => {
                        let joined = least[first as usize] + least[second as usize];
                        let mut ways = [
                            (joined, [first, second]),
                            (least[rest as usize], [rest, EMPTY_SET]),
                        ];
                        ways.sort_by_key(|way| way.0);
                        let other = cost.saturating_add(ways[1].0 - ways[0].0);
                        // Each branch gives a set, so no more of them are needed than sets.
                        let is_full = found.len() + branches.len() >= listed;
                        if rest != NO_SET
                            && !(is_full && branches.last().is_none_or(|last| last.0 <= other))
                        {
                            number += 1;
                            branches.insert((
                                other,
                                number,
                                lists.with_both(ways[1].1, open),
                                chosen,
                            ));
                            if is_full {
                                branches.pop_last();
                            }
                        }
                        open = lists.with_both(ways[0].1, open);
                    }
                }
            }
            let chosen = std::iter::successors(chosen, |&list| lists.0[list].1);
            let parts = chosen.filter_map(|list| match &self.all[lists.0[list].0 as usize] {
                Entry::Part(part) => Some(part.clone()),
                _ => None,
            });
            found.push(parts.collect());
        }
        found
    }
}

/// Adds up as the probabilities multiply, and is whole so that sets of the same parts cost the same.
type Cost = u128;

/// The negated logarithm of a probability, above low bits that count the parts.
fn cost(probability: f64) -> Cost {
    // Past that of any product that a float can hold.
    const IMPOSSIBLE: f64 = 1e6;
    let surprise = (-probability.ln()).min(IMPOSSIBLE);
    ((surprise * 2f64.powi(44)) as Cost) << 24 | 1
}

/// Lists of families that share their tails. A list is the place of its head, if it has one.
#[derive(Default)]
struct Lists(Vec<(u32, Option<usize>)>);

impl Lists {
    fn with(&mut self, family: u32, tail: Option<usize>) -> Option<usize> {
        if family == EMPTY_SET {
            return tail;
        }
        self.0.push((family, tail));
        Some(self.0.len() - 1)
    }

    fn with_both(&mut self, [first, second]: [u32; 2], tail: Option<usize>) -> Option<usize> {
        let tail = self.with(second, tail);
        self.with(first, tail)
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
