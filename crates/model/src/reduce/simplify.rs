//! Rewrites that undo sharing, or leave less of it for a decision diagram.
//!
//! They touch only gates whose inputs depend on each other or on the outside; an independent part
//! of a structure keeps the form in which it was written.

use std::mem::{discriminant, take};
use std::sync::Arc;

use relform_algebra::{Expr, Range, TooHard};
use rustc_hash::{FxHashMap, FxHashSet};

use super::compile::TOO_MUCH_SHARING;
use super::gates::{Gate, Gates, Sharing};
use crate::{Block, Law, Member, Shape};

/// Each round is linear and lifts a shared part by one level; a diagram takes what is left.
const MAX_ROUNDS: usize = 24;

/// How many inputs a vote with shared members may have.
const MAX_VOTERS: i64 = 100_000;

/// Simplifies `gates`, so that every gate with dependent inputs is one that a diagram can take.
pub(super) fn simplify(gates: &mut Gates) -> Result<Sharing, TooHard> {
    let mut sharing = Sharing::of(gates);
    refuse_shared_spares(gates, &sharing)?;
    for _ in 0..MAX_ROUNDS {
        let mut settled = true;
        for rewrite in [flatten, take_out_common, gather] {
            if rewrite(gates, &sharing) {
                settled = false;
                sharing = Sharing::of(gates);
            }
        }
        if settled {
            break;
        }
    }
    for gate in dependent(gates, &sharing) {
        spell_out(gates, gate)?;
    }
    Ok(Sharing::of(gates))
}

/// The gates whose inputs are not independent, each after its inputs.
fn dependent(gates: &Gates, sharing: &Sharing) -> Vec<usize> {
    let gates = sharing
        .order
        .iter()
        .filter(|&&gate| !sharing.has_independent_inputs(&gates.nodes[gate]));
    gates.copied().collect()
}

/// A spare's clock starts when it is switched in, so it cannot also be a part that runs from the start.
fn refuse_shared_spares(gates: &Gates, sharing: &Sharing) -> Result<(), TooHard> {
    let is_standby = |gate: &usize| matches!(gates.nodes[*gate].gate, Gate::Standby);
    let Some(mut culprit) = dependent(gates, sharing).into_iter().find(is_standby) else {
        return Ok(());
    };
    while let Some(&input) = gates.nodes[culprit]
        .inputs
        .iter()
        .find(|&&input| !sharing.is_private(input))
    {
        culprit = input;
        if sharing.parents[culprit].len() > 1 {
            break;
        }
    }
    let name = gates.nodes[culprit].source.as_ref().and_then(Block::part);
    let reason = format!(
        "{} is in a member of `standby` and is named outside that member too; a spare starts to age \
         only when it is switched in, so put the shared part in series with the `standby`, or draw \
         the system as `states`",
        name.map_or("a part".to_owned(), |name| format!("the part `{name}`")),
    );
    // Like an expression, a reason lives until the process ends. A block makes at most one.
    Err(TooHard::Outside(reason.leak()))
}

fn is_series_or_parallel(gate: &Gate) -> bool {
    matches!(gate, Gate::All | Gate::Any)
}

/// `series(a, series(a, b))` is `series(a, b)`, and a gate of one input is that input.
fn flatten(gates: &mut Gates, sharing: &Sharing) -> bool {
    let is_open = |gates: &Gates, gate: usize| {
        is_series_or_parallel(&gates.nodes[gate].gate) && !sharing.is_module[gate]
    };
    let is_alias =
        |gates: &Gates, gate: usize| is_open(gates, gate) && gates.nodes[gate].inputs.len() == 1;
    let mut changed = false;
    // From the top down, so that a long chain of gates is copied once and not once for each link.
    for gate in dependent(gates, sharing).into_iter().rev() {
        if is_alias(gates, gate) {
            continue;
        }
        let kind = gates.nodes[gate].gate.clone();
        // Each input, and whether this gate alone leads to the gate that had it.
        let written = take(&mut gates.nodes[gate].inputs);
        let mut pending: Vec<_> = written
            .into_iter()
            .rev()
            .map(|input| (input, true))
            .collect();
        let (mut inputs, mut seen) = (Vec::new(), FxHashSet::default());
        while let Some((input, is_own)) = pending.pop() {
            let is_own = is_own && sharing.parents[input].len() == 1;
            let is_alike = discriminant(&gates.nodes[input].gate) == discriminant(&kind);
            if is_alias(gates, input) {
                pending.push((gates.nodes[input].inputs[0], is_own));
            } else if is_own && is_alike && is_open(gates, input) {
                let inner = take(&mut gates.nodes[input].inputs);
                pending.extend(inner.into_iter().rev().map(|input| (input, true)));
            } else if seen.insert(input) || !is_series_or_parallel(&kind) {
                inputs.push(input);
                continue;
            }
            changed = true;
        }
        gates.nodes[gate].inputs = inputs;
    }
    changed
}

/// `parallel(series(a, b), series(a, c))` is `series(a, parallel(b, c))`; likewise with the two
/// words swapped, and for a vote or a network in place of the outer one.
fn take_out_common(gates: &mut Gates, sharing: &Sharing) -> bool {
    let mut changed = false;
    for gate in dependent(gates, sharing) {
        let node = gates.nodes[gate].clone();
        let inner = gates.nodes[node.inputs[0]].gate.clone();
        let can_vary = match node.gate {
            Gate::AtLeast(needed) => needed
                .as_integer()
                .is_some_and(|k| (1..=node.inputs.len() as i64).contains(&k)),
            _ => discriminant(&node.gate) != discriminant(&inner),
        };
        let is_like = |&input: &usize| {
            discriminant(&gates.nodes[input].gate) == discriminant(&inner)
                && sharing.parents[input].len() == 1
        };
        if !(can_vary
            && node.inputs.len() > 1
            && is_series_or_parallel(&inner)
            && node.inputs.iter().all(is_like))
        {
            continue;
        }
        let members = |input: usize| {
            gates.nodes[input]
                .inputs
                .iter()
                .copied()
                .collect::<FxHashSet<_>>()
        };
        let common = node.inputs[1..]
            .iter()
            .fold(members(node.inputs[0]), |common, &input| {
                &common & &members(input)
            });
        if common.is_empty()
            || node
                .inputs
                .iter()
                .any(|&input| members(input).len() == common.len())
        {
            continue;
        }
        let mut outer = gates.nodes[node.inputs[0]].inputs.clone();
        outer.retain(|input| common.contains(input));
        let mut rests = Vec::new();
        for &input in &node.inputs {
            let mut rest = gates.nodes[input].inputs.clone();
            rest.retain(|input| !common.contains(input));
            rests.push(match rest[..] {
                [only] if !matches!(gates.nodes[only].gate, Gate::Several(_)) => only,
                _ => gates.add(inner.clone(), rest),
            });
        }
        outer.push(gates.add(node.gate, rests));
        (gates.nodes[gate].gate, gates.nodes[gate].inputs) = (inner, outer);
        changed = true;
    }
    changed
}

/// Independent inputs that only ever appear together in series, or in parallel, become one.
fn gather(gates: &mut Gates, sharing: &Sharing) -> bool {
    let (mut changed, mut merged) = (false, FxHashMap::default());
    for gate in dependent(gates, sharing) {
        let kind = gates.nodes[gate].gate.clone();
        if !is_series_or_parallel(&kind) {
            continue;
        }
        let inputs = take(&mut gates.nodes[gate].inputs);
        let mut groups: FxHashMap<&[usize], Vec<usize>> = FxHashMap::default();
        for &input in inputs
            .iter()
            .filter(|&&input| sharing.is_module[input] && !merged.contains_key(&input))
        {
            groups
                .entry(&sharing.parents[input])
                .or_default()
                .push(input);
        }
        for &input in &inputs {
            let parents = &sharing.parents[input][..];
            let Some(group) = groups
                .remove(parents)
                .filter(|group| group.iter().any(|&other| other != group[0]))
            else {
                continue;
            };
            if parents
                .iter()
                .all(|&parent| discriminant(&gates.nodes[parent].gate) == discriminant(&kind))
            {
                let whole = gates.add(kind.clone(), group.clone());
                merged.extend(group.into_iter().map(|input| (input, whole)));
                changed = true;
            }
        }
        let mut seen = FxHashSet::default();
        let renamed = inputs
            .iter()
            .map(|input| *merged.get(input).unwrap_or(input));
        gates.nodes[gate].inputs = renamed.filter(|&input| seen.insert(input)).collect();
        changed |= gates.nodes[gate].inputs.len() < inputs.len();
    }
    changed
}

/// Leaves a gate with single inputs, and with a number for how many of them it needs.
fn spell_out(gates: &mut Gates, gate: usize) -> Result<(), TooHard> {
    let (kind, mut inputs) = (gates.nodes[gate].gate.clone(), Vec::new());
    for input in take(&mut gates.nodes[gate].inputs) {
        match gates.nodes[input].gate.clone() {
            Gate::Several(_) if is_series_or_parallel(&kind) => {
                inputs.push(gates.add(kind.clone(), vec![input]))
            }
            Gate::Several(member) => {
                let count = member.count().as_integer().ok_or(TooHard::Outside(
                    "`at_least` has members that share parts, so its number of members cannot be a parameter",
                ))?;
                if count > MAX_VOTERS - inputs.len() as i64 {
                    return Err(TOO_MUCH_SHARING);
                }
                for place in 0..count {
                    let one = match member.clone() {
                        Member::Each {
                            index,
                            lower,
                            block,
                            ..
                        } => Member::Each {
                            index,
                            lower: lower + place,
                            upper: lower + place,
                            block,
                        },
                        _ => Member::Copies(Expr::one(), member.block().clone()),
                    };
                    inputs.push(
                        gates.add(Gate::Unit(Block::new(Shape::Series(vec![one]))), Vec::new()),
                    );
                }
            }
            _ => inputs.push(input),
        }
    }
    if let Gate::AtLeast(needed) = kind
        && needed.as_integer().is_none()
    {
        if inputs.len().pow(2) as i64 > 10 * MAX_VOTERS {
            return Err(TOO_MUCH_SHARING);
        }
        // `needed <= j` is certain or impossible, and so independent of every part.
        let excess = Expr::symbol("excess", Range::REAL);
        let reliability = Expr::zero().if_less(excess, Expr::zero(), Expr::one());
        let is_enough = Arc::new(Law {
            parameters: vec![excess],
            reliability,
        });
        let cases = (0..=inputs.len() as i64).map(|j| {
            let enough = gates.add(
                Gate::Unit(Block::new(Shape::Law(is_enough.clone(), vec![needed - j]))),
                Vec::new(),
            );
            let vote = gates.add(Gate::AtLeast(Expr::integer(j)), inputs.clone());
            gates.add(Gate::All, vec![enough, vote])
        });
        inputs = cases.collect();
        gates.nodes[gate].gate = Gate::Any;
    }
    gates.nodes[gate].inputs = inputs;
    Ok(())
}
