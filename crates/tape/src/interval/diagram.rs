//! Decision diagrams over intervals of their variables' probabilities.

use super::Interval;

type Nodes = [[u32; 3]];

/// What the two passes over a diagram know of each node.
struct Passes<'a> {
    nodes: &'a Nodes,
    p: Vec<Interval>,
    q: Vec<Interval>,
    /// The probability that the system works, and that it has failed, given the way to the node.
    outcomes: Vec<[Interval; 2]>,
    /// The probability of the way to the node.
    reached: Vec<Interval>,
}

/// Each node that is no end, with its variable and its children for failed and working.
fn decisions(nodes: &Nodes) -> impl DoubleEndedIterator<Item = (usize, [usize; 3])> {
    nodes
        .iter()
        .map(|node| node.map(|x| x as usize))
        .enumerate()
        .skip(2)
}

impl<'a> Passes<'a> {
    fn new(nodes: &'a Nodes, p: &[Interval], q: &[Interval], work: &mut usize) -> Passes<'a> {
        *work += 20 * nodes.len();
        let agreed = |own: &[Interval], other: &[Interval]| -> Vec<Interval> {
            let pairs = own.iter().zip(other);
            pairs
                .map(|(&own, &other)| own.within(Interval::ONE - other).within(Interval::UNIT))
                .collect()
        };
        let (p, q) = (agreed(p, q), agreed(q, p));
        let mut outcomes = vec![
            [Interval::ZERO, Interval::ONE],
            [Interval::ONE, Interval::ZERO],
        ];
        for (_, [variable, failed, working]) in decisions(nodes) {
            // No repair makes the system worse, so its extremes lie at those of each variable.
            let (p, q) = (p[variable], q[variable]);
            let mixed = |p: f64, q: f64, side: usize| {
                Interval::point(p) * outcomes[working][side]
                    + Interval::point(q) * outcomes[failed][side]
            };
            let slack = 4.0 * f64::EPSILON;
            let works = Interval::new(
                mixed(p.lower, q.upper, 0).lower,
                mixed(p.upper, q.lower, 0).upper,
            );
            let fails = Interval::new(
                mixed(p.upper, q.lower, 1).lower,
                mixed(p.lower, q.upper, 1).upper,
            );
            outcomes.push([works, fails].map(|x| x.widened(slack).within(Interval::UNIT)));
        }
        let mut reached = vec![Interval::ZERO; nodes.len()];
        reached[nodes.len() - 1] = Interval::ONE;
        for (node, [variable, failed, working]) in decisions(nodes).rev() {
            reached[node] = reached[node].within(Interval::UNIT);
            reached[failed] = reached[failed] + reached[node] * q[variable];
            reached[working] = reached[working] + reached[node] * p[variable];
        }
        Passes {
            nodes,
            p,
            q,
            outcomes,
            reached,
        }
    }

    /// How much likelier the system is to work by way of `working` than of `failed`.
    fn gain(&self, failed: usize, working: usize) -> Interval {
        let (worse, better) = (self.outcomes[failed], self.outcomes[working]);
        (better[0] - worse[0])
            .within(worse[1] - better[1])
            .within(Interval::UNIT)
    }
}

/// `[P, Q, each variable's importance...]`.
pub fn values(nodes: &Nodes, p: &[Interval], q: &[Interval], work: &mut usize) -> Vec<Interval> {
    let passes = Passes::new(nodes, p, q, work);
    let mut importances = vec![Interval::ZERO; p.len()];
    for (node, [variable, failed, working]) in decisions(passes.nodes) {
        importances[variable] =
            importances[variable] + passes.reached[node] * passes.gain(failed, working);
    }
    let importances = importances.into_iter().map(|x| x.within(Interval::UNIT));
    passes.outcomes[nodes.len() - 1]
        .into_iter()
        .chain(importances)
        .collect()
}

/// The change of each importance along `direction` in `p`.
pub fn derivatives(
    nodes: &Nodes,
    p: &[Interval],
    q: &[Interval],
    direction: &[Interval],
    work: &mut usize,
) -> Vec<Interval> {
    let passes = Passes::new(nodes, p, q, work);
    let (p, q) = (&passes.p, &passes.q);
    let mut of_works = vec![Interval::ZERO; nodes.len()];
    for (node, [variable, failed, working]) in decisions(nodes) {
        of_works[node] = direction[variable] * passes.gain(failed, working)
            + p[variable] * of_works[working]
            + q[variable] * of_works[failed];
    }
    let mut of_reached = vec![Interval::ZERO; nodes.len()];
    let mut changes = vec![Interval::ZERO; p.len()];
    for (node, [variable, failed, working]) in decisions(nodes).rev() {
        let (reached, change) = (passes.reached[node], of_reached[node]);
        let moved = reached * direction[variable];
        of_reached[failed] = of_reached[failed] + change * q[variable] - moved;
        of_reached[working] = of_reached[working] + change * p[variable] + moved;
        changes[variable] = changes[variable]
            + change * passes.gain(failed, working)
            + reached * (of_works[working] - of_works[failed]);
    }
    changes
}
