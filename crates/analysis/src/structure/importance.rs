//! How much each part matters to the failure of the whole.
//!
//! All four measures follow from the block's unreliability while a part works and while it has failed,
//! and from its Birnbaum importance. They are handed down the reduced tree, and none is found by
//! subtracting one probability from another.

use std::sync::Arc;

use crate::Infeasible;
use relform_model::{Block, Diagram, Item, MAX_DIAGRAM_NODES, Shape, tree as independent};
use relform_runtime::kernel;
use relform_syntax::with_stack;

use super::parts::Skeleton;
use super::{Chances, Nominal, rank};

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
    /// `Q1 - Q0`, which may be negative if the block is not coherent.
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
    tree.root = tree.add(&independent(&skeleton.structure)?, &skeleton)?;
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
                achievement: effect.given[FAILED][FAILED] / whole,
                reduction: whole / effect.given[WORKING][FAILED],
            });
        let mut parts: Vec<_> = measures.collect();
        parts.sort_by_key(|part| (rank(part.criticality), rank(part.birnbaum)));
        Importance {
            time,
            has_repair: nominal.block.has_repair(),
            parts,
        }
    };
    Ok(times.iter().enumerate().map(at).collect())
}

const FAILED: usize = 0;
const WORKING: usize = 1;

/// What one member does to what holds it.
#[derive(Clone, Copy)]
struct Effect {
    /// For each state of the member, the probability of each state of that.
    given: [[f64; 2]; 2],
    /// What the member's failure adds to its unreliability.
    birnbaum: f64,
}

impl Effect {
    /// That of a member that does not matter.
    fn none(whole: Chances) -> Effect {
        Effect {
            given: [[whole.unreliability, whole.reliability]; 2],
            birnbaum: 0.0,
        }
    }

    /// The effect on the whole, if the group that holds the member has the effect `outer`.
    fn through(self, outer: Effect) -> Effect {
        let mixed = |group: [f64; 2]| {
            [FAILED, WORKING].map(|whole| {
                group[FAILED] * outer.given[FAILED][whole]
                    + group[WORKING] * outer.given[WORKING][whole]
            })
        };
        Effect {
            given: self.given.map(mixed),
            birnbaum: outer.birnbaum * self.birnbaum,
        }
    }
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
        let whole = chances[self.root];
        // A part that the reduction dropped has no effect.
        let mut effects = vec![Effect::none(whole); chances.len()];
        effects[self.root] = Effect {
            given: [[1.0, 0.0], [0.0, 1.0]],
            birnbaum: 1.0,
        };
        for (group, ((_, members), inside)) in self.groups.iter().zip(inside).enumerate().rev() {
            let outer = effects[self.parts + group];
            for (&member, inner) in members.iter().zip(inside) {
                effects[member] = inner.through(outer);
            }
        }
        (whole.unreliability, effects)
    }
}

/// The diagram of at least `needed` out of `count`. If the outcome is settled, it is one end alone.
fn vote(needed: usize, count: usize) -> Result<Diagram, Infeasible> {
    let mut nodes = vec![[0; 3], [0, 1, 1]];
    let Some(spare) = count.checked_sub(needed) else {
        return Ok(Diagram {
            nodes: vec![[0; 3]],
            is_coherent: true,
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
    Ok(Diagram {
        nodes,
        is_coherent: true,
    })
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
        return (own, vec![Effect::none(own); variables.len()]);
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
    let mut outcomes = vec![[1.0, 0.0], [0.0, 1.0]];
    for &[variable, if_failed, if_working] in &nodes[2..] {
        let [low, high] = [if_failed, if_working].map(|node| outcomes[node as usize]);
        let (p, q) = (p[variable as usize], q[variable as usize]);
        outcomes.push([FAILED, WORKING].map(|state| q * low[state] + p * high[state]));
    }
    // Every path either asks about a variable, or passes it by.
    let mut asked = vec![[[0.0; 2]; 2]; variables.len()];
    let mut passed = [(); 2].map(|()| Spans(vec![0.0; 2 * variables.len()]));
    let mut reach = vec![0.0; nodes.len()];
    reach[nodes.len() - 1] = 1.0;
    for node in (2..nodes.len()).rev() {
        let [variable, if_failed, if_working] = nodes[node].map(|entry| entry as usize);
        let here = reach[node];
        let ways = [(if_failed, q[variable]), (if_working, p[variable])];
        for (given, (next, chance)) in asked[variable].iter_mut().zip(ways) {
            let asked_next = if next < 2 {
                variables.len()
            } else {
                nodes[next][0] as usize
            };
            for state in [FAILED, WORKING] {
                let share = here * outcomes[next][state];
                given[state] += share;
                passed[state].add(variable + 1..asked_next, chance * share);
            }
            reach[next] += here * chance;
        }
    }
    let effect = |variable: usize| Effect {
        given: asked[variable]
            .map(|given| [FAILED, WORKING].map(|state| given[state] + passed[state].at(variable))),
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
