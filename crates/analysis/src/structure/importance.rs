//! How much each part matters to the failure of the whole.
//!
//! All four measures follow from two numbers for each part: the block's unreliability while the
//! part works, and its Birnbaum importance. Both are handed down the reduced tree, and neither is
//! found by subtracting one probability from another.

use std::sync::Arc;

use crate::Infeasible;
use relform_model::{Block, Diagram, Item, MAX_DIAGRAM_NODES, Shape, reduce};
use relform_runtime::kernel;
use relform_syntax::with_stack;

use super::parts::Skeleton;
use super::{Chances, Nominal};

/// How many nodes of diagrams may be passed, over all times.
const MAX_VISITS: usize = 500_000_000;

/// The importance of every part at one time.
#[derive(Clone, Debug, PartialEq)]
pub struct Importance {
    /// The time, in hours.
    pub time: f64,
    /// Whether the block has repair, so that every unreliability here is an unavailability.
    pub has_repair: bool,
    /// The parts, the most critical first.
    pub parts: Vec<PartImportance>,
}

/// The measures of one part. `Q` is the block's unreliability, `Q1` that when the part has failed,
/// and `Q0` that when it works.
#[derive(Clone, Debug, PartialEq)]
pub struct PartImportance {
    /// Its name.
    pub name: String,
    /// Its own unreliability, `q`.
    pub unreliability: f64,
    /// `Q1 - Q0`.
    pub birnbaum: f64,
    /// `(Q1 - Q0)*q/Q`.
    pub criticality: f64,
    /// Risk achievement worth, `Q1/Q`.
    pub achievement: f64,
    /// Risk reduction worth, `Q/Q0`.
    pub reduction: f64,
}

/// The importance of each part of a block, at each time.
pub fn importance(item: &Item, times: &[f64]) -> Result<Vec<Importance>, Infeasible> {
    let nominal = Nominal::of(item)?;
    let skeleton = Skeleton::of(&nominal)?;
    let chances = skeleton.chances(&nominal, times)?;
    let mut tree = Tree {
        parts: chances.len(),
        groups: Vec::new(),
        nodes: 0,
        root: 0,
    };
    tree.root = tree.add(&reduce(&skeleton.structure)?, &skeleton)?;
    if tree.nodes.saturating_mul(times.len()) > MAX_VISITS {
        return Err(Infeasible::DiagramOverManyTimes);
    }
    let at = |(place, &time): (usize, &f64)| {
        let own: Vec<Chances> = chances.iter().map(|part| part[place]).collect();
        let (whole, effects) = tree.effects(own.clone());
        let measures = skeleton
            .names
            .iter()
            .zip(own)
            .zip(effects)
            .map(|((name, own), effect)| PartImportance {
                name: name.clone(),
                unreliability: own.unreliability,
                birnbaum: effect.birnbaum,
                criticality: effect.birnbaum * own.unreliability / whole,
                achievement: (effect.if_working + effect.birnbaum) / whole,
                reduction: whole / effect.if_working,
            });
        let mut parts: Vec<_> = measures.collect();
        // Rounding must not reorder parts that are equally important.
        let rank =
            |value: f64| std::cmp::Reverse(value.max(0.0).to_bits().saturating_add(1 << 15) >> 16);
        parts.sort_by_key(|part| (rank(part.criticality), rank(part.birnbaum)));
        Importance {
            time,
            has_repair: nominal.block.has_repair(),
            parts,
        }
    };
    Ok(times.iter().enumerate().map(at).collect())
}

/// What one member does to the unreliability of what holds it.
#[derive(Clone, Copy)]
struct Effect {
    /// That unreliability while the member works.
    if_working: f64,
    /// What the member's failure adds to it.
    birnbaum: f64,
}

/// A reduced tree. Its units are numbered: first the parts, then each group after its members.
struct Tree {
    parts: usize,
    groups: Vec<(Arc<Diagram>, Vec<usize>)>,
    nodes: usize,
    root: usize,
}

impl Tree {
    fn add<'g>(&mut self, block: &Block<'g>, skeleton: &Skeleton<'g>) -> Result<usize, Infeasible> {
        if let Some(&part) = skeleton.places.get(block) {
            return Ok(part);
        }
        let members = block
            .shape()
            .blocks()
            .into_iter()
            .map(|member| with_stack(|| self.add(member, skeleton)));
        let members = members.collect::<Result<Vec<_>, _>>()?;
        let needed = match block.shape() {
            Shape::Series(_) => members.len(),
            Shape::AtLeast(needed, _) => needed.as_integer().unwrap_or(0) as usize,
            Shape::Law(law, _) => usize::from(law.reliability.is_zero()),
            _ => 1,
        };
        let diagram = match block.shape() {
            Shape::Diagram(diagram, _) => diagram.clone(),
            _ => Arc::new(vote(needed, members.len())?),
        };
        self.nodes += diagram.nodes.len();
        self.groups.push((diagram, members));
        Ok(self.parts + self.groups.len() - 1)
    }

    /// The unreliability of the whole, and the effect of each unit on it.
    fn effects(&self, mut chances: Vec<Chances>) -> (f64, Vec<Effect>) {
        let mut inside = Vec::new();
        for (diagram, members) in &self.groups {
            let (own, effects) = solve(
                diagram,
                &members
                    .iter()
                    .map(|&member| chances[member])
                    .collect::<Vec<_>>(),
            );
            chances.push(own);
            inside.push(effects);
        }
        let whole = chances[self.root].unreliability;
        // A part that the reduction dropped has no effect.
        let mut effects = vec![
            Effect {
                if_working: whole,
                birnbaum: 0.0
            };
            chances.len()
        ];
        effects[self.root] = Effect {
            if_working: 0.0,
            birnbaum: 1.0,
        };
        for (group, ((_, members), inside)) in self.groups.iter().zip(inside).enumerate().rev() {
            let outer = effects[self.parts + group];
            for (&member, inner) in members.iter().zip(inside) {
                effects[member] = Effect {
                    if_working: outer.if_working + outer.birnbaum * inner.if_working,
                    birnbaum: outer.birnbaum * inner.birnbaum,
                };
            }
        }
        (whole, effects)
    }
}

/// The diagram of at least `needed` out of `count`. If the outcome is settled, it is one end alone.
fn vote(needed: usize, count: usize) -> Result<Diagram, Infeasible> {
    let mut nodes = vec![[0; 3], [0, 1, 1]];
    let Some(spare) = count.checked_sub(needed) else {
        return Ok(Diagram {
            nodes: vec![[0; 3]],
        });
    };
    if needed * (spare + 1) > MAX_DIAGRAM_NODES {
        return Err(Infeasible::LargeVote);
    }
    let mut tail = vec![0; needed + 1];
    tail[0] = 1;
    for seen in 1..=count {
        for j in (seen.saturating_sub(spare).max(1)..=seen.min(needed)).rev() {
            nodes.push([(count - seen) as u32, tail[j], tail[j - 1]]);
            tail[j] = nodes.len() as u32 - 1;
        }
    }
    Ok(Diagram { nodes })
}

/// The chances of a diagram, and the effect of each variable on it.
fn solve(diagram: &Diagram, variables: &[Chances]) -> (Chances, Vec<Effect>) {
    let nodes = &diagram.nodes;
    if nodes.len() <= 2 {
        let unreliability = (2 - nodes.len()) as f64;
        let own = Chances {
            reliability: 1.0 - unreliability,
            unreliability,
        };
        return (
            own,
            vec![
                Effect {
                    if_working: unreliability,
                    birnbaum: 0.0
                };
                variables.len()
            ],
        );
    }
    let (p, q): (Vec<f64>, Vec<f64>) = variables
        .iter()
        .map(|one| (one.reliability, one.unreliability))
        .unzip();
    let mut out = vec![0.0; 2 + variables.len()];
    kernel::diagram(
        nodes,
        &p,
        &q,
        &mut vec![0.0; kernel::diagram_scratch(nodes.len())],
        &mut out,
    );
    let mut fails = vec![1.0, 0.0];
    for &[variable, if_failed, if_working] in &nodes[2..] {
        let variable = variable as usize;
        fails.push(
            q[variable] * fails[if_failed as usize] + p[variable] * fails[if_working as usize],
        );
    }
    // Every path to failure either asks about a variable, or passes it by.
    let mut while_working = Spans(vec![0.0; 2 * variables.len()]);
    let mut reach = vec![0.0; nodes.len()];
    reach[nodes.len() - 1] = 1.0;
    for node in (2..nodes.len()).rev() {
        let [variable, if_failed, if_working] = nodes[node].map(|entry| entry as usize);
        let here = reach[node];
        while_working.add(variable..variable + 1, here * fails[if_working]);
        for (next, chance) in [(if_failed, q[variable]), (if_working, p[variable])] {
            let asked_next = if next < 2 {
                variables.len()
            } else {
                nodes[next][0] as usize
            };
            while_working.add(variable + 1..asked_next, here * chance * fails[next]);
            reach[next] += here * chance;
        }
    }
    let effect = |variable: usize| Effect {
        if_working: while_working.at(variable),
        birnbaum: out[2 + variable],
    };
    (
        Chances {
            reliability: out[0],
            unreliability: out[1],
        },
        (0..variables.len()).map(effect).collect(),
    )
}

/// Numbers to which an amount can be added over a whole span at once, as a binary tree of sums.
struct Spans(Vec<f64>);

impl Spans {
    fn add(&mut self, span: std::ops::Range<usize>, amount: f64) {
        let (mut start, mut end) = (span.start + self.0.len() / 2, span.end + self.0.len() / 2);
        while start < end {
            if start % 2 == 1 {
                self.0[start] += amount;
            }
            if end % 2 == 1 {
                self.0[end - 1] += amount;
            }
            (start, end) = (start.div_ceil(2), end / 2);
        }
    }

    fn at(&self, place: usize) -> f64 {
        let above = std::iter::successors(Some(place + self.0.len() / 2), |&node| {
            (node > 1).then_some(node / 2)
        });
        above.map(|node| self.0[node]).sum()
    }
}
