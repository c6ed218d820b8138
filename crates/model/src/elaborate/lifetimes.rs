//! Claims that hold for all lifetime laws, since they hold for all lifetimes.
//!
//! A series lasts as long as the least of its members' lifetimes, a parallel group as the greatest, and a
//! standby as their sum. A mean life is the expectation of that, and a reliability the expectation of
//! whether it is above `t`. If each side of a claim is linear in such expectations, the claim follows from
//! the same claim about the lifetimes themselves. An infinite mean is the limit of finite ones, which keeps
//! `==`, `<=` and `>=`.

use std::collections::BTreeMap;

use relform_algebra::{Binder, Expr, Function, Graph, Kind, Range};
use rustc_hash::FxHashMap;

use super::term::{Built, Term};
use crate::{
    Block, Claim, Granted, Member, Parameter, ParameterType, Quantity, Relation, Shape, forms,
    reduce,
};

/// The most members of a vote, and copies of a block, that are written out.
const MAX_MEMBERS: usize = 6;

const PREFIX: &str = "life(";

/// The lifetime of the block, or the list of those of the blocks, of this name.
pub(super) fn symbol<'g>(graph: Graph<'g>, name: &str) -> Expr<'g> {
    graph.symbol(&format!("{PREFIX}{name})"), Range::NONNEGATIVE)
}

/// That of its use of this number, counted from 1, in one structure.
fn of_use<'g>(graph: Graph<'g>, name: &str, number: usize) -> Expr<'g> {
    match number {
        1 => symbol(graph, name),
        _ => symbol(graph, &format!("{name}, {number}")),
    }
}

fn is_lifetime(symbol: &Expr) -> bool {
    (symbol.as_symbol()).is_some_and(|symbol| symbol.name().starts_with(PREFIX))
}

fn lasts(life: Expr) -> Expr {
    let graph = life.graph();
    graph.time().if_less(life, graph.one(), graph.zero())
}

/// A block that fails at the time `life`.
pub(super) fn stand_in(life: Expr) -> Term {
    Term::Block(Built::of_law(lasts(life)))
}

/// An expectation is written as an item of this list, so that the algebra knows nothing of it but its range.
fn expectations(graph: Graph) -> Expr {
    graph.symbol("the expectation", Range::NONNEGATIVE)
}

fn expected(value: Expr) -> Expr {
    Function::Item.of([expectations(value.graph()), value])
}

/// Whether some unit of `block` depends on a stand-in.
pub(super) fn holds_stand_in(block: &Block) -> bool {
    let is_own = |argument: &Expr| argument.symbols().iter().any(is_lifetime);
    let mut shape = block.shape().clone();
    shape.numbers_mut().into_iter().any(|number| is_own(number))
        || block.shape().blocks().into_iter().any(holds_stand_in)
}

/// A quantity of a structure of stand-ins, if it is an expectation.
pub(super) fn quantity<'g>(block: &Block<'g>, quantity: Quantity) -> Option<Expr<'g>> {
    reduce(block).ok()?;
    let works = || Some(expected(lasts(Units::default().life(block)?)));
    if quantity == Quantity::Reliability {
        works()
    } else if quantity == Quantity::Unreliability {
        Some(1 - works()?)
    } else {
        (quantity == Quantity::Mttf).then(|| mean(block))?
    }
}

/// Means add in a standby, whatever its length and its other members are.
fn mean<'g>(block: &Block<'g>) -> Option<Expr<'g>> {
    let graph = block.graph();
    let total = |member: &Member<'g>| {
        let each = mean(member.block())?;
        Some(match *member {
            Member::Each {
                index,
                lower,
                upper,
                ..
            } => Expr::bind(Binder::Sum, index, lower, upper, each),
            _ => member.count() * each,
        })
    };
    match block.shape() {
        _ if !holds_stand_in(block) => {
            let (mean, factors) = forms::mttf(block, &graph.large_budget()).ok()?.into_parts();
            let is_divisor =
                |factor: Expr<'g>| mean.substitute(&[(factor, graph.zero())]).is_undefined();
            factors.into_iter().all(is_divisor).then_some(mean)
        }
        Shape::Standby(members) => {
            Some(graph.sum(members.iter().map(total).collect::<Option<Vec<_>>>()?))
        }
        _ => Some(expected(Units::default().life(block)?)),
    }
}

/// The units of one structure. Each use of a stand-in is another, with a lifetime of its own.
#[derive(Default)]
struct Units<'g> {
    uses: FxHashMap<Expr<'g>, usize>,
    lives: FxHashMap<Block<'g>, Expr<'g>>,
}

impl<'g> Units<'g> {
    fn life(&mut self, block: &Block<'g>) -> Option<Expr<'g>> {
        if let Some(&known) = self.lives.get(block) {
            return Some(known);
        }
        let graph = block.graph();
        let life = match block.shape() {
            Shape::Law(..) => {
                let works = forms::reliability(block, &graph.small_budget()).ok()?;
                let life = Some(works.arguments_of(Function::IfLess)?[1])
                    .filter(|&life| lasts(life) == works)?;
                let own = life
                    .arguments_of(Function::Item)
                    .map_or(life, |item| item[0]);
                let name = own
                    .as_symbol()?
                    .name()
                    .strip_prefix(PREFIX)?
                    .strip_suffix(')')?;
                let uses = self.uses.entry(own).or_default();
                *uses += 1;
                life.substitute(&[(own, of_use(graph, name, *uses))])
            }
            Shape::Series(members) => Function::Min.of(self.members(members)?),
            Shape::Parallel(members) => Function::Max.of(self.members(members)?),
            Shape::Standby(members) => graph.sum(self.members(members)?),
            Shape::AtLeast(needed, members) => {
                let lives = self
                    .members(members)
                    .filter(|all| all.len() <= MAX_MEMBERS)?;
                let needed = needed
                    .as_integer()
                    .filter(|k| (1..=lives.len() as i64).contains(k))?;
                let sets =
                    (0..1u32 << lives.len()).filter(|set| i64::from(set.count_ones()) == needed);
                let least = |set: u32| {
                    let chosen = (0..lives.len()).filter(|place| set >> place & 1 == 1);
                    Function::Min.of(chosen.map(|place| lives[place]).collect::<Vec<_>>())
                };
                Function::Max.of(sets.map(least).collect::<Vec<_>>())
            }
            _ => return None,
        };
        self.lives.insert(block.clone(), life);
        Some(life)
    }

    fn members(&mut self, members: &[Member<'g>]) -> Option<Vec<Expr<'g>>> {
        let mut lives = Vec::new();
        for member in members {
            match member {
                Member::One(block) => lives.push(self.life(block)?),
                Member::Copies(count, block) => {
                    for _ in 0..count.as_integer().filter(|n| *n <= MAX_MEMBERS as i64)? {
                        let outer = std::mem::take(&mut self.lives);
                        lives.push(self.life(block)?);
                        self.lives = outer;
                    }
                }
                Member::Each { .. } => return None,
            }
        }
        (!lives.is_empty()).then_some(lives)
    }
}

/// What `expr` is the expectation of, if it is linear in expectations.
fn under_expectation(expr: Expr) -> Option<Expr> {
    let graph = expr.graph();
    let is_random = |part: &Expr| part.depends_on(expectations(part.graph()));
    match expr.kind() {
        // Of a list of lifetimes, only the length is certain.
        _ if !is_random(&expr) => {
            let without_lengths =
                expr.map_nodes(&mut |node| match node.arguments_of(Function::Length) {
                    Some(_) => graph.symbol("a length", Range::COUNT),
                    None => node,
                });
            (!without_lengths.symbols().iter().any(is_lifetime)).then_some(expr)
        }
        Kind::Apply(Function::Item, x) if !is_random(&x[1]) => Some(x[1]),
        Kind::Add(terms) => {
            let terms = terms.iter().copied().map(under_expectation);
            Some(graph.sum(terms.collect::<Option<Vec<_>>>()?))
        }
        Kind::Mul(factors) if factors.iter().filter(|one| is_random(one)).count() == 1 => {
            let factors = factors.iter().copied().map(under_expectation);
            Some(graph.product(factors.collect::<Option<Vec<_>>>()?))
        }
        Kind::Bind(of) if matches!(of.binder, Binder::Sum | Binder::Integral) => {
            let (variable, body) = of.open();
            let body = under_expectation(body)
                .filter(|_| !is_random(&of.lower) && !is_random(&of.upper))?;
            Some(Expr::bind(of.binder, variable, of.lower, of.upper, body))
        }
        _ => None,
    }
}

/// For each block that is used a few times in one structure, every order of the lifetimes of its uses. An
/// expectation is the same in all of them, and so is that of their mean.
fn exchanges<'g>(symbols: impl Iterator<Item = Expr<'g>>) -> Vec<Vec<Vec<(Expr<'g>, Expr<'g>)>>> {
    let mut uses: BTreeMap<&str, (Graph, usize)> = BTreeMap::new();
    for symbol in symbols.filter(is_lifetime) {
        let name = symbol
            .as_symbol()
            .and_then(|one| one.name().strip_prefix(PREFIX)?.strip_suffix(')'));
        if let Some((name, Ok(count))) = name
            .and_then(|name| name.split_once(", "))
            .map(|(name, count)| (name, count.parse()))
        {
            let known = uses.entry(name).or_insert((symbol.graph(), count));
            known.1 = known.1.max(count);
        }
    }
    let orders = |(name, (graph, count)): (&str, (Graph<'g>, usize))| {
        let lives: Vec<Expr> = (1..=count)
            .map(|place| of_use(graph, name, place))
            .collect();
        // For two or three, the turns and their mirror images are all the orders.
        let order = |turn: usize| {
            let place = |own: usize| (if turn < count { own + turn } else { turn - own }) % count;
            (0..count)
                .map(|own| (lives[own], lives[place(own)]))
                .collect()
        };
        (0..if count == 2 { 2 } else { 2 * count })
            .map(order)
            .collect()
    };
    uses.into_iter()
        .filter(|one| one.1.1 <= 3)
        .map(orders)
        .take(2)
        .collect()
}

/// The claim about the lifetimes, from which the claim about their expectations follows.
pub(super) fn pointwise(mut claim: Claim) -> Option<Claim> {
    let expectations = expectations(claim.graph());
    matches!(
        claim.relation,
        Relation::Equal | Relation::AtMost | Relation::AtLeast
    )
    .then_some(())?;
    (claim.conditions).retain(|one| !(one.right - one.left).depends_on(expectations));
    for proviso in &mut claim.provisos {
        if proviso.expr.depends_on(expectations) {
            proviso.expr =
                under_expectation(proviso.expr).filter(|_| proviso.granted == Granted::Finite)?;
        }
    }
    for side in [&mut claim.left.0, &mut claim.right.0] {
        *side = under_expectation(*side)?;
    }
    let exchanges = exchanges(
        claim
            .left
            .0
            .symbols()
            .into_iter()
            .chain(claim.right.0.symbols()),
    );
    for side in [&mut claim.left.0, &mut claim.right.0] {
        for orders in &exchanges {
            let all = orders.iter().map(|pairs| side.substitute(pairs));
            *side = expectations.graph().sum(all) / orders.len() as i64;
        }
        for symbol in side.symbols().into_iter().filter(is_lifetime) {
            let is_listed = |node: Expr<'_>| matches!(node.kind(), Kind::Apply(f, x) if f.takes_list() && x[0].id() == symbol.id());
            if claim.parameters.iter().all(|known| known.symbol != symbol) {
                claim.parameters.push(Parameter {
                    name: symbol.to_string(),
                    symbol,
                    kind: ParameterType::Time,
                    is_list: side.nodes().into_iter().any(is_listed),
                });
            }
        }
    }
    Some(claim)
}
