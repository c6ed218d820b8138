//! Which way each input moves a block's lifetime, as far as its structure proves it.
//!
//! Every structure lives longer if one of its members does. So the work is at the leaves: the sign
//! of a law's derivative, and an order among the states of a graph.

use std::sync::Arc;

use relform_algebra::{Expr, Function, Kind, Sign, sign};
use relform_model::{Block, Item, Law, Quantity, Shape, StateGraph, Transition, Value};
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

    /// What an effect on the lifetime does to a quantity, or to a number.
    pub fn on(self, quantity: Option<Quantity>) -> Trend {
        use Quantity::*;
        match quantity {
            _ if matches!(self, Trend::Flat | Trend::Unknown) => self,
            Some(Reliability | Mttf | Availability | LongRunAvailability) => self,
            Some(Unreliability | Unavailability | LongRunUnavailability) => {
                Trend::Falls.through(self)
            }
            Some(
                Density
                | Hazard
                | FailureFrequency
                | LongRunFailureFrequency
                | MeanUpTime
                | MeanDownTime,
            )
            | None => Trend::Unknown,
        }
    }

    /// Of one effect by way of another.
    fn through(self, other: Trend) -> Trend {
        match (self, other) {
            (Trend::Flat, _) | (_, Trend::Flat) => Trend::Flat,
            (Trend::Unknown, _) | (_, Trend::Unknown) => Trend::Unknown,
            _ if self == other => Trend::Rises,
            _ => Trend::Falls,
        }
    }
}

/// Whether `expr` may jump as one of the symbols that `move` does.
fn jumps<'g>(expr: Expr<'g>, moves: &dyn Fn(Expr<'g>) -> bool) -> bool {
    let any_moves =
        |operands: &[Expr<'g>]| operands.iter().any(|x| x.symbols().into_iter().any(moves));
    expr.nodes().into_iter().any(|node| match node.kind() {
        Kind::Apply(Function::Floor | Function::Ceil, operands) => any_moves(operands),
        Kind::Apply(Function::IfLess, operands) => any_moves(&operands[..2]),
        _ => false,
    })
}

/// Whether a law has a kink in time that a parameter moves. Its density then jumps as that parameter does.
fn bends(reliability: Expr) -> bool {
    reliability.nodes().into_iter().any(|node| {
        let is_kink = matches!(
            node.kind(),
            Kind::Apply(Function::Min | Function::Max | Function::Abs, _)
        );
        is_kink && node.symbols().len() > 1
    })
}

/// Whether `expr` may pass through a pole as `symbol` moves. The sign of its derivative then says nothing.
fn may_have_pole<'g>(expr: Expr<'g>, symbol: Expr<'g>) -> bool {
    let is_bounded =
        |expr: Expr<'g>| (expr.range().upper.value - expr.range().lower.value).is_finite();
    let is_whole = |node: Expr<'g>| match node.kind() {
        _ if !node.depends_on(symbol) => true,
        Kind::Number(_) | Kind::Symbol(_) | Kind::Add(_) | Kind::Mul(_) => true,
        // A symbol that is never negative is 0 only at an end of its range.
        Kind::Pow(base, exponent) => {
            let (range, is_symbol) = (base.range(), matches!(base.kind(), Kind::Symbol(_)));
            exponent.range().is_nonnegative()
                || range.is_positive()
                || is_symbol && range.is_nonnegative()
        }
        Kind::Apply(Function::Exp | Function::Ln | Function::Min | Function::Max, _) => true,
        _ => false,
    };
    !is_bounded(expr) && !expr.nodes().into_iter().all(is_whole)
}

/// What the structure of an item proves about its inputs.
pub struct Trends {
    /// For each input, its effect on the reliability at every time.
    pub(super) lifetime: Vec<Trend>,
    /// Whether any form may jump as an input moves, so that its derivatives do not tell the whole story.
    may_jump: bool,
    /// Whether a derivative by time may.
    may_bend: bool,
}

impl Trends {
    /// Whether the form of a quantity may jump as an input moves.
    pub(super) fn may_jump(&self, quantity: Option<Quantity>) -> bool {
        let is_per_hour = quantity.is_some_and(|quantity| quantity.dimension() < 0);
        self.may_jump || self.may_bend && is_per_hour
    }
}

/// What the structure of an item proves about the symbols that are its `inputs`.
pub fn trends<'g>(item: &Item<'g>, inputs: &[Expr<'g>]) -> Trends {
    let block = match &item.value {
        Value::Block(block) => block,
        Value::Number(expr, _) => {
            return Trends {
                lifetime: vec![Trend::Unknown; inputs.len()],
                may_jump: jumps(*expr, &|symbol| may_move(symbol, item)),
                may_bend: false,
            };
        }
    };
    let mut walk = Walk {
        positions: inputs.iter().copied().zip(0..).collect(),
        laws: FxHashMap::default(),
        found: Trends {
            lifetime: vec![Trend::Flat; inputs.len()],
            may_jump: false,
            may_bend: false,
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

/// Whether a symbol of a number is an input, or may follow one, as the variable of an integral does.
fn may_move<'g>(symbol: Expr<'g>, item: &Item<'g>) -> bool {
    let is_held = |one: &relform_model::Parameter<'g>| one.symbol == symbol && !one.is_continuous();
    symbol != item.graph().time() && !item.parameters.iter().any(is_held)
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
            // Two copies of a row of states cannot cross.
            Shape::BirthDeath(chain) => {
                for (stretches, effect) in
                    [(&chain.births, Trend::Falls), (&chain.deaths, Trend::Rises)]
                {
                    stretches
                        .iter()
                        .for_each(|stretch| self.record(stretch.rate, effect));
                }
                let limits = chain
                    .births
                    .iter()
                    .chain(&chain.deaths)
                    .flat_map(|one| [one.lower, one.upper]);
                for count in limits.chain([chain.up, chain.last]) {
                    self.found.may_jump |= self.is_uncertain(count);
                    self.record(count, Trend::Unknown);
                }
            }
            Shape::Tested(..) => {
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
                let law_jumps = jumps(law.reliability, &|symbol| {
                    symbol != parameter.graph().time()
                });
                self.found.may_jump |= law_jumps;
                self.found.may_bend |= bends(law.reliability);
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
            let argument_jumps = jumps(argument, &|other| other == symbol);
            self.found.may_jump |= argument_jumps;
            let own = match argument_jumps || may_have_pole(argument, symbol) {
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
