//! One Markov chain for a structure of chains. Like members are lumped: a state says how many of them
//! are in each of their own states, and not which.

use std::collections::BTreeMap;

use relform_algebra::{Expr, Function, Graph, Range};
use relform_syntax::with_stack;
use rustc_hash::FxHashMap;

use crate::law::{constant_rate, with_arguments};
use crate::{BirthDeath, Block, Member, NoForm, Shape, State, StateGraph, Stretch, Transition};

const MAX_STATES: usize = 50_000;

/// The chain of a [tree](super::tree); if it is `absorbing`, only until its first failure.
pub(super) fn joint<'g>(block: &Block<'g>, absorbing: bool) -> Result<Shape<'g>, NoForm> {
    let shape = block.shape();
    let is_counted = |number: &Expr| number.as_integer().is_some();
    if shape.members().is_empty() || shape.numbers().iter().all(is_counted) {
        return Ok(Shape::States(joint_graph(block, absorbing)?));
    }
    let chain = like_units(shape)?;
    Ok(Shape::BirthDeath(if absorbing {
        chain.absorbing()
    } else {
        chain
    }))
}

/// The same for a tree all of whose counts are numbers.
pub(crate) fn joint_graph<'g>(
    block: &Block<'g>,
    absorbing: bool,
) -> Result<StateGraph<'g>, NoForm> {
    let (graph, absorbing) = (block.graph(), absorbing || !block.has_repair());
    let whole = |number: Expr| {
        number
            .as_integer()
            .map(|n| n.max(0) as usize)
            .ok_or(NoForm::SymbolicCounts)
    };
    let shape = block.shape();
    let total = || whole(graph.sum(shape.members().iter().map(Member::count)));
    let needed = match shape {
        Shape::Law(law, arguments) => {
            return of_law(with_arguments(law.reliability, law, arguments)?);
        }
        Shape::States(chain) if absorbing => return Ok(chain.absorbing()),
        Shape::States(chain) => return Ok(chain.clone()),
        Shape::Standby(_) if block.has_repair() => {
            return written_out(&like_units(shape)?, absorbing);
        }
        Shape::Standby(members) => return in_turn(graph, members),
        Shape::BirthDeath(chain) => return written_out(chain, absorbing),
        Shape::Tested(..) | Shape::Restored(_) | Shape::Network(_) | Shape::Connective(..) => {
            return Err(NoForm::TestsApart);
        }
        Shape::Diagram(diagram, variables) => {
            let alone = |variable| Ok((with_stack(|| joint_graph(variable, false))?, 1));
            let groups = variables
                .iter()
                .map(alone)
                .collect::<Result<Vec<_>, NoForm>>()?;
            let works = |working: &[usize]| {
                let mut node = diagram.nodes.len() - 1;
                while let (2.., [variable, if_failed, if_working]) = (node, diagram.nodes[node]) {
                    node = [if_failed, if_working][working[variable as usize]] as usize;
                }
                node == 1
            };
            return together(graph, &groups, &works, absorbing);
        }
        Shape::Series(_) => total()?,
        Shape::Parallel(_) => 1,
        Shape::AtLeast(needed, _) => whole(*needed)?,
    };
    let groups = groups(shape.members())?.into_iter();
    let groups: Vec<_> = groups
        .map(|(chain, count)| Ok((chain, whole(count)?)))
        .collect::<Result<_, NoForm>>()?;
    together(
        graph,
        &groups,
        &|working| working.iter().sum::<usize>() >= needed,
        absorbing,
    )
}

fn state(is_up: bool) -> State {
    State {
        name: String::new(),
        is_up,
    }
}

/// A unit that works at the start with some probability, and then fails at a constant rate.
fn of_law(reliability: Expr) -> Result<StateGraph, NoForm> {
    let graph = reliability.graph();
    let (varying, fixed): (Vec<Expr>, Vec<Expr>) =
        (reliability.factors().into_iter()).partition(|factor| factor.depends_on(graph.time()));
    let rate = constant_rate(graph.product(varying)).ok_or(NoForm::NoChain)?;
    let mut chain = StateGraph::new(
        graph,
        vec![state(true), state(false)],
        vec![Transition {
            from: 0,
            to: 1,
            rate,
        }],
    );
    let works = graph.product(fixed);
    if !works.is_one() {
        chain.start = vec![(0, works), (1, 1 - works)];
    }
    Ok(chain)
}

/// The chains of the members, each with the number of units that have it.
fn groups<'g>(members: &[Member<'g>]) -> Result<Vec<(StateGraph<'g>, Expr<'g>)>, NoForm> {
    let (mut groups, mut places) = (Vec::<(StateGraph, Expr)>::new(), FxHashMap::default());
    for member in members.iter().filter(|member| !member.count().is_zero()) {
        let mut chain = with_stack(|| joint_graph(member.block(), false))?;
        if let Member::Each { index, .. } = member
            && chain
                .numbers_mut()
                .iter()
                .any(|number| number.depends_on(*index))
        {
            return Err(NoForm::SymbolicCounts);
        }
        chain.states.iter_mut().for_each(|state| state.name.clear());
        let place = *places.entry(chain.clone()).or_insert(groups.len());
        match groups.get_mut(place) {
            Some(group) => group.1 = group.1 + member.count(),
            None => groups.push((chain, member.count())),
        }
    }
    Ok(groups)
}

/// A structure of any number of like units with two states, by the number that have failed.
fn like_units<'g>(shape: &Shape<'g>) -> Result<BirthDeath<'g>, NoForm> {
    let is_standby = matches!(shape, Shape::Standby(_));
    let refusal = if is_standby {
        NoForm::RepairedSpares
    } else {
        NoForm::SymbolicCounts
    };
    let groups = groups(shape.members()).map_err(|why| if is_standby { refusal } else { why })?;
    let [(unit, count)] = &groups[..] else {
        return Err(refusal);
    };
    if unit.states.len() != 2 || !unit.starts_new() || unit.states[1].is_up {
        return Err(refusal);
    }
    let (graph, last) = (count.graph(), *count);
    let rate = |from| {
        graph.sum((unit.transitions.iter().filter(|one| one.from == from)).map(|one| one.rate))
    };
    let index = graph.fresh("i", Range::COUNT);
    let (needed, running) = match shape {
        Shape::Standby(_) => (graph.one(), graph.one()),
        Shape::Series(_) => (last, last - index),
        Shape::AtLeast(needed, _) if needed.range().is_positive() => (*needed, last - index),
        Shape::Parallel(_) => (graph.one(), last - index),
        _ => return Err(refusal),
    };
    Ok(BirthDeath {
        index,
        up: last - needed + 1,
        last,
        births: vec![Stretch {
            lower: graph.zero(),
            upper: last - 1,
            rate: running * rate(0),
        }],
        deaths: vec![Stretch {
            lower: graph.one(),
            upper: last,
            rate: index * rate(1),
        }],
    })
}

fn written_out<'g>(chain: &BirthDeath<'g>, absorbing: bool) -> Result<StateGraph<'g>, NoForm> {
    let graph = chain.up.graph();
    let (up, last) =
        (chain.up.as_integer().zip(chain.last.as_integer())).ok_or(NoForm::SymbolicCounts)?;
    if last > MAX_STATES as i64 {
        return Err(NoForm::LargeJointChain);
    }
    let step = |stretches, from: i64, to: i64| {
        let place = graph.integer(from);
        let rate = chain.rate(stretches, place, [place; 2]);
        Transition {
            from: from as usize,
            to: to as usize,
            rate,
        }
    };
    let steps =
        (0..last).flat_map(|i| [step(&chain.births, i, i + 1), step(&chain.deaths, i + 1, i)]);
    let whole = StateGraph::new(
        graph,
        (0..=last).map(|i| state(i < up)).collect(),
        steps.collect(),
    );
    Ok(if absorbing { whole.absorbing() } else { whole })
}

/// Members without repair, of which each starts when the one before it fails.
fn in_turn<'g>(graph: Graph<'g>, members: &[Member<'g>]) -> Result<StateGraph<'g>, NoForm> {
    // It is built from the end, where the only state is the failure of the last.
    let mut whole = StateGraph::new(graph, vec![state(false)], Vec::new());
    for member in members.iter().rev() {
        let count =
            (member.count().as_integer()).filter(|_| !matches!(member, Member::Each { .. }));
        let own = with_stack(|| joint_graph(member.block(), true))?;
        for _ in 0..count.ok_or(NoForm::SymbolicCounts)? {
            let (offset, next) = (whole.states.len(), std::mem::take(&mut whole.start));
            if offset > MAX_STATES {
                return Err(NoForm::LargeJointChain);
            }
            let entered = |to: usize, weight: Expr<'g>| match own.states[to].is_up {
                true => vec![(offset + to, weight)],
                false => next
                    .iter()
                    .map(|&(to, share)| (to, weight * share))
                    .collect(),
            };
            whole.states.extend(own.states.iter().cloned());
            whole.start = own
                .start
                .iter()
                .flat_map(|&(to, share)| entered(to, share))
                .collect();
            for step in &own.transitions {
                let arrivals = entered(step.to, step.rate).into_iter();
                let from = offset + step.from;
                whole
                    .transitions
                    .extend(arrivals.map(|(to, rate)| Transition { from, to, rate }));
            }
        }
    }
    Ok(whole.without_unreached())
}

/// For each group and state that has any units, their number. It is sorted.
type Census = Vec<((usize, usize), usize)>;

fn changed(
    census: &Census,
    taken: Option<(usize, usize)>,
    added: (usize, usize),
    count: usize,
) -> Census {
    let mut next: BTreeMap<_, _> = census.iter().copied().collect();
    *next.entry(added).or_default() += count;
    taken
        .into_iter()
        .for_each(|taken| *next.entry(taken).or_default() -= count);
    next.into_iter().filter(|entry| entry.1 > 0).collect()
}

/// The censuses at time 0, with their probabilities.
fn at_start<'g>(
    graph: Graph<'g>,
    groups: &[(StateGraph<'g>, usize)],
) -> Result<Vec<(Census, Expr<'g>)>, NoForm> {
    let mut all = Vec::new();
    // Each holds the group at hand, its first share that is still open, and how many units are left for those.
    let mut open = vec![(
        Census::new(),
        graph.one(),
        0,
        0,
        groups.first().map_or(0, |group| group.1),
    )];
    while let Some((census, chance, group, place, left)) = open.pop() {
        if all.len() + open.len() > MAX_STATES {
            return Err(NoForm::LargeJointChain);
        }
        let Some((chain, _)) = groups.get(group) else {
            all.push((census, chance));
            continue;
        };
        let ((state, share), is_last) = (chain.start[place], place + 1 == chain.start.len());
        for taken in (if is_last { left } else { 0 }..=left).take(MAX_STATES + 1) {
            let ways = Function::Binomial.of([left, taken].map(|n| graph.integer(n as i64)));
            let (census, chance) = (
                changed(&census, None, (group, state), taken),
                chance * ways * share.powi(taken as i64),
            );
            open.push(match is_last {
                true => (
                    census,
                    chance,
                    group + 1,
                    0,
                    groups.get(group + 1).map_or(0, |next| next.1),
                ),
                false => (census, chance, group, place + 1, left - taken),
            });
        }
    }
    Ok(all)
}

/// Groups that run at once. `works` judges the whole by the number of working units in each.
fn together<'g>(
    graph: Graph<'g>,
    groups: &[(StateGraph<'g>, usize)],
    works: &dyn Fn(&[usize]) -> bool,
    absorbing: bool,
) -> Result<StateGraph<'g>, NoForm> {
    let mut ways_out = FxHashMap::<_, Vec<_>>::default();
    for (group, (chain, _)) in groups.iter().enumerate() {
        (chain.transitions.iter().filter(|step| !step.rate.is_zero()))
            .for_each(|step| ways_out.entry((group, step.from)).or_default().push(step));
    }
    let mut whole = StateGraph::new(graph, Vec::new(), Vec::new());
    let (mut places, mut found) = (FxHashMap::<Census, usize>::default(), Vec::new());
    let mut place_of = |mut census: Census, states: &mut Vec<State>, found: &mut Vec<Census>| {
        let mut working = vec![0; groups.len()];
        for &((group, state), count) in &census {
            working[group] += count * usize::from(groups[group].0.states[state].is_up);
        }
        let is_up = works(&working);
        if absorbing && !is_up {
            census.clear();
        }
        *places.entry(census).or_insert_with_key(|census| {
            states.push(state(is_up));
            found.push(census.clone());
            found.len() - 1
        })
    };
    let mut shares = BTreeMap::<usize, Vec<Expr>>::new();
    for (census, chance) in at_start(graph, groups)? {
        shares
            .entry(place_of(census, &mut whole.states, &mut found))
            .or_default()
            .push(chance);
    }
    if shares.len() > 1 {
        whole.start = shares
            .into_iter()
            .map(|(state, terms)| (state, graph.sum(terms)))
            .collect();
    }
    for from in 0.. {
        let Some(census) = found.get(from).cloned() else {
            break;
        };
        if found.len() > MAX_STATES || found.len() * census.len() > 200 * MAX_STATES {
            return Err(NoForm::LargeJointChain);
        }
        let mut rates = BTreeMap::<usize, Vec<Expr>>::new();
        for &((group, state), count) in &census {
            for step in ways_out.get(&(group, state)).into_iter().flatten() {
                let next = changed(&census, Some((group, state)), (group, step.to), 1);
                let to = place_of(next, &mut whole.states, &mut found);
                rates.entry(to).or_default().push(step.rate * count as i64);
            }
        }
        let steps = rates.into_iter().map(|(to, terms)| Transition {
            from,
            to,
            rate: graph.sum(terms),
        });
        whole.transitions.extend(steps);
    }
    Ok(whole)
}
