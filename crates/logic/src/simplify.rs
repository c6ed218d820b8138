//! Rewrites that undo sharing, or leave less of it for a decision diagram.
//!
//! Constants aside, they touch only gates whose inputs depend on each other or on the outside; an
//! independent part of a structure keeps the form in which it was written.

use std::mem::{discriminant, take};

use rustc_hash::{FxHashMap, FxHashSet};

use crate::gates::{Gate, Gates, Sharing};

/// Each round is linear and lifts a shared part by one level; a diagram takes what is left.
const MAX_ROUNDS: usize = 24;

/// Rewrites `gates` with less sharing, and says what is left of it.
pub fn simplify(gates: &mut Gates) -> Sharing {
    let mut sharing = Sharing::of(gates);
    if drop_constants(gates, &sharing) {
        sharing = Sharing::of(gates);
    }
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
    sharing
}

/// A constant either settles a gate in series or in parallel, or means nothing to it.
fn drop_constants(gates: &mut Gates, sharing: &Sharing) -> bool {
    let mut changed = false;
    for &gate in &sharing.order {
        let neutral = match gates.nodes[gate].gate {
            Gate::All => true,
            Gate::Any => false,
            _ => continue,
        };
        let is = |input: usize, value| matches!(gates.nodes[input].gate, Gate::Constant(own) if own == value);
        let mut inputs = gates.nodes[gate].inputs.clone();
        let is_settled = inputs.iter().any(|&input| is(input, !neutral));
        inputs.retain(|&input| !is_settled && !is(input, neutral));
        let node = &mut gates.nodes[gate];
        changed |= inputs.len() < node.inputs.len();
        if inputs.is_empty() {
            node.gate = Gate::Constant(neutral != is_settled);
        }
        node.inputs = inputs;
    }
    changed
}

/// `series(a, series(a, b))` is `series(a, b)`, and a gate of one input is that input.
fn flatten(gates: &mut Gates, sharing: &Sharing) -> bool {
    let is_open = |gates: &Gates, gate: usize| {
        gates.nodes[gate].gate.is_series_or_parallel() && !sharing.is_module[gate]
    };
    let is_alias =
        |gates: &Gates, gate: usize| is_open(gates, gate) && gates.nodes[gate].inputs.len() == 1;
    let mut changed = false;
    // From the top down, so that a long chain of gates is copied once and not once for each link.
    for gate in sharing.dependent(gates).into_iter().rev() {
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
            } else if seen.insert(input) || !kind.is_series_or_parallel() {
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
    for gate in sharing.dependent(gates) {
        let node = gates.nodes[gate].clone();
        let inner = gates.nodes[node.inputs[0]].gate.clone();
        let can_vary = match node.gate {
            Gate::AtLeast(needed) => (1..=node.inputs.len()).contains(&needed),
            Gate::All | Gate::Any | Gate::Diagram(_) => {
                node.gate.is_coherent() && discriminant(&node.gate) != discriminant(&inner)
            }
            Gate::Part | Gate::Several | Gate::Constant(_) | Gate::Parity(_) | Gate::Opaque => {
                false
            }
        };
        let is_like = |&input: &usize| {
            discriminant(&gates.nodes[input].gate) == discriminant(&inner)
                && sharing.parents[input].len() == 1
        };
        if !(can_vary
            && node.inputs.len() > 1
            && inner.is_series_or_parallel()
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
                [only] if !matches!(gates.nodes[only].gate, Gate::Several) => only,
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
    for gate in sharing.dependent(gates) {
        let kind = gates.nodes[gate].gate.clone();
        if !kind.is_series_or_parallel() {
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
