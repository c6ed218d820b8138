//! Which way each input moves a block's lifetime, as far as its structure proves it.
//!
//! Every structure lives longer if one of its members does. So the work is at the leaves: the sign
//! of a law's derivative, and an order among the states of a graph.

use std::sync::Arc;

use relform_algebra::{Expr, Function, Kind, Sign, sign};
use relform_model::{Block, Item, Law, Shape, StateGraph, Transition, Value};
use rustc_hash::{FxHashMap, FxHashSet};

/// A larger state graph is not searched for an order.
const MAX_ORDERED_STATES: usize = 64;

/// What a rise in one thing does to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trend {
    Flat,
    Rises,
    Falls,
    Unknown,
}

impl Trend {
    fn of(derivative: Expr) -> Trend {
        match sign(derivative, &derivative.graph().small_budget()) {
            Sign::Zero => Trend::Flat,
            Sign::Positive | Sign::Nonnegative => Trend::Rises,
            Sign::Negative | Sign::Nonpositive => Trend::Falls,
            Sign::Unknown => Trend::Unknown,
        }
    }

    /// Of two effects at once.
    fn and(self, other: Trend) -> Trend {
        match (self, other) {
            (Trend::Flat, only) | (only, Trend::Flat) => only,
            _ if self == other => self,
            _ => Trend::Unknown,
        }
    }

    /// Of one effect by way of another.
    pub fn through(self, other: Trend) -> Trend {
        match (self, other) {
            (Trend::Flat, _) | (_, Trend::Flat) => Trend::Flat,
            (Trend::Unknown, _) | (_, Trend::Unknown) => Trend::Unknown,
            _ if self == other => Trend::Rises,
            _ => Trend::Falls,
        }
    }
}

/// Whether `expr` may jump as a symbol other than time moves.
fn jumps<'g>(expr: Expr<'g>) -> bool {
    let moves = |operands: &[Expr<'g>]| {
        operands.iter().any(|x| {
            x.symbols()
                .iter()
                .any(|&symbol| symbol != expr.graph().time())
        })
    };
    expr.nodes().into_iter().any(|node| match node.kind() {
        Kind::Apply(Function::Floor | Function::Ceil, operands) => moves(operands),
        Kind::Apply(Function::IfLess, operands) => moves(&operands[..2]),
        _ => false,
    })
}

/// What the structure of an item proves about its inputs.
pub struct Trends {
    /// For each input, its effect on the reliability at every time.
    pub lifetime: Vec<Trend>,
    /// Whether any form may jump as an input moves, so that its derivatives do not tell the whole story.
    pub may_jump: bool,
}

pub fn trends(item: &Item) -> Trends {
    let block = match &item.value {
        Value::Block(block) => block,
        Value::Number(expr, _) => {
            return Trends {
                lifetime: vec![Trend::Unknown; item.inputs.len()],
                may_jump: jumps(*expr),
            };
        }
    };
    let mut walk = Walk {
        positions: item
            .inputs
            .iter()
            .map(|input| input.symbol)
            .zip(0..)
            .collect(),
        laws: FxHashMap::default(),
        found: Trends {
            lifetime: vec![Trend::Flat; item.inputs.len()],
            may_jump: false,
        },
    };
    let (mut seen, mut stack) = (FxHashSet::<&Block>::default(), vec![block]);
    while let Some(block) = stack.pop() {
        if seen.insert(block) {
            walk.visit(block.shape());
            stack.extend(block.shape().blocks());
        }
    }
    // Under a `not`, a better unit makes a worse whole.
    for trend in (walk.found.lifetime.iter_mut()).filter(|_| !block.is_coherent()) {
        *trend = trend.through(Trend::Unknown);
    }
    walk.found
}

struct Walk<'g> {
    positions: FxHashMap<Expr<'g>, usize>,
    laws: FxHashMap<(Arc<Law<'g>>, Expr<'g>), Trend>,
    found: Trends,
}

impl<'g> Walk<'g> {
    fn is_uncertain(&self, expr: Expr<'g>) -> bool {
        expr.symbols()
            .iter()
            .any(|symbol| self.positions.contains_key(symbol))
    }

    fn visit(&mut self, shape: &Shape<'g>) {
        match shape {
            Shape::Law(law, arguments) => {
                for (&parameter, &argument) in law.parameters.iter().zip(arguments) {
                    if self.is_uncertain(argument) {
                        let effect = self.law_trend(law, parameter);
                        self.record(argument, effect);
                    }
                }
            }
            Shape::States(graph) => {
                let mut rates = FxHashMap::<_, Vec<_>>::default();
                (graph.transitions.iter())
                    .for_each(|step| rates.entry(step.rate).or_default().push(step));
                rates.retain(|&rate, _| self.is_uncertain(rate));
                let order = (!rates.is_empty() && graph.tests.is_empty()).then(|| Order::of(graph));
                for (rate, steps) in rates {
                    let effect = |step: &&Transition| {
                        order
                            .as_ref()
                            .map_or(Trend::Unknown, |order| order.effect(step.from, step.to))
                    };
                    self.record(rate, steps.iter().map(effect).fold(Trend::Flat, Trend::and));
                }
                let shares = graph.start.iter().map(|start| start.1);
                shares
                    .chain(graph.tests.iter().map(|test| test.rate))
                    .for_each(|share| self.record(share, Trend::Unknown));
            }
            Shape::BirthDeath(_) | Shape::Tested(..) => {
                for number in shape.numbers() {
                    self.found.may_jump |= self.is_uncertain(number);
                    self.record(number, Trend::Unknown);
                }
            }
            Shape::AtLeast(needed, _) => self.record(*needed, Trend::Unknown),
            _ => {}
        }
        for member in shape.members() {
            self.record(member.count(), Trend::Unknown);
        }
    }

    fn law_trend(&mut self, law: &Arc<Law<'g>>, parameter: Expr<'g>) -> Trend {
        *self
            .laws
            .entry((law.clone(), parameter))
            .or_insert_with(|| {
                let law_jumps = jumps(law.reliability);
                self.found.may_jump |= law_jumps;
                match law_jumps || parameter.range().whole {
                    true => Trend::Unknown,
                    false => Trend::of(law.reliability.diff(parameter)),
                }
            })
    }

    /// Notes the inputs of an argument, a rise in which has this `effect` on the lifetime.
    fn record(&mut self, argument: Expr<'g>, effect: Trend) {
        for symbol in argument.symbols() {
            let Some(&position) = self.positions.get(&symbol) else {
                continue;
            };
            let (range, argument_jumps) = (argument.range(), jumps(argument));
            self.found.may_jump |= argument_jumps;
            // Across a pole, the sign of the derivative says nothing.
            let own = match argument_jumps || (range.upper.value - range.lower.value).is_infinite()
            {
                true => Trend::Unknown,
                false => Trend::of(argument.diff(symbol)),
            };
            let known = &mut self.found.lifetime[position];
            *known = known.and(own.through(effect));
        }
    }
}

/// Pairs of states of which the first surely has at least as long to live as the second; and with repair, works
/// whenever the second does.
///
/// A pair stays in the order while two copies of the graph, one started in each state, can be moved
/// in step so that they are again such a pair after any move.
struct Order<'a, 'g> {
    graph: &'a StateGraph<'g>,
    /// Empty if the graph is too large.
    outlives: Vec<Vec<bool>>,
    /// Whether the states lie in a row, the up states first, and it moves by one step. Two copies then cannot cross.
    is_row: bool,
    has_repair: bool,
}

impl<'a, 'g> Order<'a, 'g> {
    fn of(graph: &'a StateGraph<'g>) -> Order<'a, 'g> {
        let states = if graph.states.len() <= MAX_ORDERED_STATES {
            &graph.states[..]
        } else {
            &[]
        };
        let row = |is_up: bool| states.iter().map(|other| is_up || !other.is_up).collect();
        let mut order = Order {
            graph,
            outlives: states.iter().map(|state| row(state.is_up)).collect(),
            is_row: graph.states.is_sorted_by_key(|state| !state.is_up)
                && (graph.transitions.iter()).all(|step| step.from.abs_diff(step.to) == 1),
            has_repair: graph.has_repair(),
        };
        let mut moves = vec![Vec::new(); graph.states.len()];
        for step in &graph.transitions {
            moves[step.from].push((step.to, step.rate));
        }
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for (better, worse) in
                (0..states.len()).flat_map(|a| (0..states.len()).map(move |b| (a, b)))
            {
                let is_open = better != worse
                    && (states[worse].is_up || order.has_repair)
                    && order.outlives[better][worse];
                if is_open && !order.keep_step((better, &moves[better]), (worse, &moves[worse])) {
                    order.outlives[better][worse] = false;
                    changed = true;
                }
            }
        }
        order
    }

    /// Whether each move that would break the order can be made together with one that restores it.
    fn keep_step(
        &self,
        better: (usize, &[(usize, Expr<'g>)]),
        worse: (usize, &[(usize, Expr<'g>)]),
    ) -> bool {
        let (mut own, mut other) = (better.1.to_vec(), worse.1.to_vec());
        let own_breaks = |to: usize| !self.outlives[to][worse.0];
        let other_breaks = |to: usize| !self.outlives[better.0][to];
        // Moves that both need a partner are paired first.
        for needy in [2, 1] {
            for (own_to, own_rate) in &mut own {
                for (other_to, other_rate) in &mut other {
                    let needs = u8::from(own_breaks(*own_to)) + u8::from(other_breaks(*other_to));
                    if needs == needy && self.outlives[*own_to][*other_to] {
                        let excess = *own_rate - *other_rate;
                        if excess.range().is_nonnegative() {
                            (*own_rate, *other_rate) = (excess, excess.graph().zero());
                        } else if excess.range().is_nonpositive() {
                            (*own_rate, *other_rate) = (excess.graph().zero(), -excess);
                        }
                    }
                }
            }
        }
        own.iter()
            .all(|&(to, rate)| rate.is_zero() || !own_breaks(to))
            && other
                .iter()
                .all(|&(to, rate)| rate.is_zero() || !other_breaks(to))
    }

    /// What a higher rate of this transition does to the lifetime.
    fn effect(&self, from: usize, to: usize) -> Trend {
        let outlives = |a: usize, b: usize| self.outlives.get(a).is_some_and(|row| row[b]);
        match () {
            () if self.is_row => {
                if from < to {
                    Trend::Falls
                } else {
                    Trend::Rises
                }
            }
            () if !(self.graph.states[to].is_up || self.has_repair) || outlives(from, to) => {
                Trend::Falls
            }
            () if outlives(to, from) => Trend::Rises,
            () => Trend::Unknown,
        }
    }
}
