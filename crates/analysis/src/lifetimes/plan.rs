//! The order in which the units of a block are drawn, and how their lifetimes combine.

use std::collections::BinaryHeap;
use std::sync::Arc;

use crate::Infeasible;
use rand_chacha::ChaCha8Rng;
use relform_model::{Block, Connective, Member, Network, NoForm, Shape};
use relform_syntax::with_stack;
use rustc_hash::FxHashMap;

use super::law::Inverse;
use super::states::Chain;
use crate::structure::{Likeness, Nominal};

/// Each unit after those that it holds; the whole is last. A shared part is drawn once.
#[derive(Default)]
pub(super) struct Plan {
    units: Vec<Unit>,
    /// About how many random draws one lifetime takes.
    pub cost: f64,
}

enum Unit {
    Law(Arc<Inverse>),
    States(Chain),
    /// Ends when fewer than so many of its members work.
    Vote(usize, Vec<Entry>),
    Standby(Vec<Entry>),
    /// The unit of each node, unless it is a junction, and the nodes to which it links.
    Network(Vec<(Option<usize>, Vec<usize>)>),
}

enum Entry {
    One(usize),
    Copies(usize, Plan),
}

struct Planner<'a, 'g> {
    nominal: &'a Nominal<'a, 'g>,
    times: &'a [f64],
    laws: FxHashMap<Likeness<'g>, Arc<Inverse>>,
}

impl Plan {
    pub fn of<'g>(
        nominal: &Nominal<'_, 'g>,
        block: &Block<'g>,
        times: &[f64],
    ) -> Result<Plan, Infeasible> {
        Planner {
            nominal,
            times,
            laws: FxHashMap::default(),
        }
        .plan(block)
    }

    /// One lifetime. It leaves `scratch` as it found it.
    pub fn draw(&self, random: &mut ChaCha8Rng, scratch: &mut Vec<f64>) -> f64 {
        let base = scratch.len();
        let mut lifetime = 0.0;
        for unit in &self.units {
            let start = scratch.len();
            if let Unit::Vote(_, entries) | Unit::Standby(entries) = unit {
                for entry in entries {
                    match entry {
                        Entry::One(unit) => scratch.push(scratch[base + unit]),
                        Entry::Copies(count, plan) => with_stack(|| {
                            for _ in 0..*count {
                                let copy = plan.draw(random, scratch);
                                scratch.push(copy);
                            }
                        }),
                    }
                }
            }
            let members = &mut scratch[start..];
            lifetime = match unit {
                Unit::Law(inverse) => inverse.draw(random),
                Unit::States(chain) => chain.draw(random),
                Unit::Vote(0, _) => f64::INFINITY,
                Unit::Vote(1, _) => members.iter().copied().fold(0.0, f64::max),
                Unit::Vote(needed, _) => match members.len().checked_sub(*needed) {
                    Some(0) => members.iter().copied().fold(f64::INFINITY, f64::min),
                    Some(spare) => *members.select_nth_unstable_by(spare, f64::total_cmp).1,
                    None => 0.0,
                },
                Unit::Standby(_) => members.iter().fold(0.0, |sum, lifetime| sum + lifetime),
                Unit::Network(nodes) => longest_lasting_path(nodes, &scratch[base..]),
            };
            scratch.truncate(start);
            scratch.push(lifetime);
        }
        scratch.truncate(base);
        lifetime
    }
}

/// A path lasts as long as its weakest part, and a network as long as its best path.
pub(super) fn longest_lasting_path(
    nodes: &[(Option<usize>, Vec<usize>)],
    lifetimes: &[f64],
) -> f64 {
    let mut seen = vec![false; nodes.len()];
    // The bits of floats that are not negative are in the order of their values.
    let mut open = BinaryHeap::from([(f64::INFINITY.to_bits(), 0)]);
    while let Some((lasts, node)) = open.pop() {
        if node == 1 {
            return f64::from_bits(lasts);
        }
        for &next in &nodes[node].1 {
            if !std::mem::replace(&mut seen[next], true) {
                open.push((
                    nodes[next]
                        .0
                        .map_or(lasts, |unit| lasts.min(lifetimes[unit].to_bits())),
                    next,
                ));
            }
        }
    }
    0.0
}

impl<'g> Planner<'_, 'g> {
    fn plan(&mut self, block: &Block<'g>) -> Result<Plan, Infeasible> {
        let mut plan = Plan::default();
        self.add(block, &mut plan, &mut FxHashMap::default())?;
        Ok(plan)
    }

    fn add(
        &mut self,
        block: &Block<'g>,
        plan: &mut Plan,
        done: &mut FxHashMap<Block<'g>, usize>,
    ) -> Result<usize, Infeasible> {
        if let Some(&unit) = done.get(block) {
            return Ok(unit);
        }
        let (mut entries, mut total) = (Vec::new(), 0);
        for member in block.shape().members() {
            let count = self.nominal.count(member.count())?;
            total = count.saturating_add(total);
            entries.push(match member {
                Member::One(block) => Entry::One(with_stack(|| self.add(block, plan, done))?),
                Member::Copies(_, block) => {
                    let pattern = with_stack(|| self.plan(block))?;
                    plan.cost += count as f64 * pattern.cost;
                    Entry::Copies(count, pattern)
                }
                Member::Each { .. } => {
                    return Err(Infeasible::SymbolicLength);
                }
            });
        }
        let unit = match block.shape() {
            Shape::Law(..) => Unit::Law(self.law(block)?),
            Shape::Series(_) => Unit::Vote(total, entries),
            Shape::Parallel(_) => Unit::Vote(1, entries),
            Shape::AtLeast(needed, _) => Unit::Vote(self.nominal.count(*needed)?, entries),
            Shape::Connective(Connective::Constant(works), _) => {
                Unit::Vote(usize::from(!works), entries)
            }
            Shape::Connective(..) => return Err(NoForm::IncoherentLife.into()),
            Shape::Standby(_) => Unit::Standby(entries),
            Shape::Network(network) => self.network(network, plan, done)?,
            Shape::States(graph) => {
                let chain = Chain::of(graph, self.nominal)?;
                plan.cost += chain.cost;
                Unit::States(chain)
            }
            Shape::BirthDeath(_) => return Err(Infeasible::FreeParameters),
            Shape::Diagram(..) | Shape::Tested(..) | Shape::Restored(_) => {
                return Err(Infeasible::ReducedStructure);
            }
        };
        plan.cost += 1.0;
        plan.units.push(unit);
        done.insert(block.clone(), plan.units.len() - 1);
        Ok(plan.units.len() - 1)
    }

    fn law(&mut self, block: &Block<'g>) -> Result<Arc<Inverse>, Infeasible> {
        let likeness = Likeness::of(block);
        if let Some(known) = self.laws.get(&likeness) {
            return Ok(known.clone());
        }
        let inverse = Arc::new(Inverse::of(&self.nominal.curves(block)?, self.times)?);
        self.laws.insert(likeness, inverse.clone());
        Ok(inverse)
    }

    fn network(
        &mut self,
        network: &Network<'g>,
        plan: &mut Plan,
        done: &mut FxHashMap<Block<'g>, usize>,
    ) -> Result<Unit, Infeasible> {
        let mut nodes = Vec::new();
        for (_, part) in &network.nodes {
            let unit = part
                .as_ref()
                .map(|part| with_stack(|| self.add(part, plan, done)));
            nodes.push((unit.transpose()?, Vec::new()));
        }
        for link in &network.links {
            nodes[link.from].1.push(link.to);
            nodes[link.to].1.extend(link.both_ways.then_some(link.from));
        }
        plan.cost += network.links.len() as f64;
        Ok(Unit::Network(nodes))
    }
}
