//! The decision diagram of a network, built without listing its paths.
//!
//! The nodes are passed in turn. All that matters of those behind is which nodes of the frontier
//! reach which through working parts, so outcomes that agree in this are one state.

use std::hash::Hash;
use std::ops::{BitAnd, BitOr, Not};

use relform_algebra::TooHard;
use rustc_hash::FxHashMap;

use super::wiring::{IN, OUT, Wiring};
use super::{ENDS, FAILED, MAX_DIAGRAM_NODES, TOO_MANY_NODES, WORKING};

/// The nodes of the diagram and its root. Variable `i` is part `i` in `order`.
pub(super) fn build(wiring: &Wiring, order: &[usize]) -> Result<(Vec<[u32; 3]>, u32), TooHard> {
    if wiring.after[IN].contains(&OUT) {
        return Ok((ENDS.to_vec(), WORKING));
    }
    let (steps, slots) = steps(wiring, order)?;
    let levels = match slots {
        ..=16 => explore::<u16, 16>(&steps),
        17..=32 => explore::<u32, 32>(&steps),
        _ => explore::<u64, 64>(&steps),
    }?;
    Ok(merge_equal_futures(levels))
}

/// The passing of one node. A node keeps one slot while it is in the frontier; the terminals keep
/// slots 0 and 1. A set of slots is a set of bits.
struct Step {
    is_part: bool,
    slot: usize,
    /// The passed nodes that link to it.
    before: u64,
    /// The passed nodes to which it links.
    after: u64,
    /// The nodes to which a link still leads from ahead, once it is passed.
    entries: u64,
    /// The nodes from which a link still leads ahead.
    exits: u64,
}

/// The steps, and how many slots they need.
fn steps(wiring: &Wiring, order: &[usize]) -> Result<(Vec<Step>, usize), TooHard> {
    let mut slots: Vec<Option<usize>> = (0..wiring.parts.len())
        .map(|node| (node <= OUT).then_some(node))
        .collect();
    let mut links_in: Vec<usize> = wiring.before.iter().map(|links| links.len()).collect();
    let mut links_out: Vec<usize> = wiring.after.iter().map(|links| links.len()).collect();
    let (mut frontier, mut needed) = (vec![(IN, IN), (OUT, OUT)], 2);
    let mut steps = Vec::new();
    for &node in order {
        let taken = frontier
            .iter()
            .fold(0u64, |taken, (_, slot)| taken | 1 << slot);
        let slot = taken.trailing_ones() as usize;
        if slot == 64 {
            return Err(TOO_MANY_NODES);
        }
        needed = needed.max(slot + 1);
        let (mut before, mut after) = (0, 0);
        for (from, place) in wiring.before[node]
            .iter()
            .filter_map(|&from| Some((from, slots[from]?)))
        {
            before |= 1 << place;
            links_out[from] -= 1;
            links_in[node] -= 1;
        }
        for (to, place) in wiring.after[node]
            .iter()
            .filter_map(|&to| Some((to, slots[to]?)))
        {
            after |= 1 << place;
            links_in[to] -= 1;
            links_out[node] -= 1;
        }
        slots[node] = Some(slot);
        frontier.push((node, slot));
        frontier.retain(|&(node, _)| node <= OUT || links_in[node] + links_out[node] > 0);
        let open = |links: &[usize]| {
            frontier
                .iter()
                .filter(|(node, _)| links[*node] > 0)
                .fold(0, |set, (_, slot)| set | 1 << slot)
        };
        let is_part = wiring.parts[node].is_some();
        steps.push(Step {
            is_part,
            slot,
            before,
            after,
            entries: open(&links_in),
            exits: open(&links_out),
        });
    }
    Ok((steps, needed))
}

/// A set of slots in as few bits as hold it: small states are what makes the search fast.
trait Slots:
    Copy + Eq + Hash + BitOr<Output = Self> + BitAnd<Output = Self> + Not<Output = Self>
{
    const NONE: Self;
    fn of(bits: u64) -> Self;
}

macro_rules! slots {
    ($($word:ty),*) => {$(
        impl Slots for $word {
            const NONE: Self = 0;
            #[inline(always)]
            fn of(bits: u64) -> Self {
                bits as Self
            }
        }
    )*};
}
slots!(u16, u32, u64);

/// A run of steps with one part among them, ready to apply to many states.
struct Move<S, const N: usize> {
    passes: Vec<Pass<S, N>>,
}

/// A [`Step`] in the words of the states.
struct Pass<S, const N: usize> {
    is_part: bool,
    slot: usize,
    before: S,
    after: Vec<usize>,
    /// What each row may keep.
    masks: [S; N],
}

impl<S: Slots, const N: usize> Pass<S, N> {
    fn new(step: &Step) -> Self {
        let is_read = |slot: usize| slot == IN || step.entries >> slot & 1 == 1;
        Pass {
            is_part: step.is_part,
            slot: step.slot,
            before: S::of(step.before),
            after: (0..N).filter(|slot| step.after >> slot & 1 == 1).collect(),
            masks: std::array::from_fn(|slot| {
                if is_read(slot) {
                    S::of(step.exits | 1 << OUT)
                } else {
                    S::NONE
                }
            }),
        }
    }

    /// Row `i` of a state holds the slots that slot `i` reaches; a failed part reaches none.
    #[inline(always)]
    fn apply(&self, rows: &mut [S; N], works: bool) {
        if works {
            let reached = self
                .after
                .iter()
                .fold(S::of(1 << self.slot), |set, &slot| set | rows[slot]);
            for row in rows.iter_mut() {
                *row = *row
                    | if *row & self.before != S::NONE {
                        reached
                    } else {
                        S::NONE
                    };
            }
            rows[self.slot] = reached;
        }
        for (row, mask) in rows.iter_mut().zip(self.masks) {
            *row = *row & mask;
        }
    }
}

impl<S: Slots, const N: usize> Move<S, N> {
    /// The next state, or the end at which the outcome is already settled.
    #[inline(always)]
    fn apply(&self, mut rows: [S; N], works: bool) -> Result<[S; N], u32> {
        for pass in &self.passes {
            pass.apply(&mut rows, works || !pass.is_part);
        }
        let (fed, out) = (rows[IN], S::of(1 << OUT));
        if fed & out != S::NONE {
            return Err(WORKING);
        }
        // Nothing is gained by reaching what `in` reaches, nor by reaching more than `out`.
        let mut any = S::NONE;
        for (slot, row) in rows.iter_mut().enumerate() {
            let kept = if fed & S::of(1 << slot) == S::NONE {
                *row & !fed
            } else {
                S::NONE
            };
            *row = if kept & out == S::NONE { kept } else { out };
            any = any | *row;
        }
        rows[IN] = fed;
        if fed == S::NONE || any & out == S::NONE {
            Err(FAILED)
        } else {
            Ok(rows)
        }
    }
}

/// For each part and each state before it, what follows if it fails and if it works: an end, or
/// 2 more than the number of a state of the next level.
fn explore<S: Slots, const N: usize>(steps: &[Step]) -> Result<Vec<Vec<[u32; 2]>>, TooHard> {
    let mut moves: Vec<Move<S, N>> = Vec::new();
    for run in steps.split_inclusive(|step| step.is_part) {
        let passes = run.iter().map(Pass::new);
        match moves.last_mut() {
            Some(last) if !run[run.len() - 1].is_part => last.passes.extend(passes),
            _ => moves.push(Move {
                passes: passes.collect(),
            }),
        }
    }
    let mut start = [S::NONE; N];
    (start[IN], start[OUT]) = (S::of(1 << IN), S::of(1 << OUT));
    // A wide state costs as much time and memory as several narrow ones.
    let mut room = MAX_DIAGRAM_NODES * 16 / N;
    let most_at_once = (64 << 20) / size_of::<[S; N]>();
    let (mut states, mut levels, mut numbers) = (vec![start], Vec::new(), FxHashMap::default());
    for next_move in &moves {
        let (mut next, mut level) = (Vec::new(), Vec::with_capacity(states.len()));
        numbers.clear();
        for &state in &states {
            level.push(
                [false, true].map(|works| match next_move.apply(state, works) {
                    Err(end) => end,
                    Ok(state) => *numbers.entry(state).or_insert_with(|| {
                        next.push(state);
                        next.len() as u32 + 1
                    }),
                }),
            );
            if next.len() > room.min(most_at_once) {
                return Err(TOO_MANY_NODES);
            }
        }
        room -= next.len();
        levels.push(level);
        states = next;
    }
    Ok(levels)
}

/// Makes one node of the states that have the same future, from the last level up.
fn merge_equal_futures(levels: Vec<Vec<[u32; 2]>>) -> (Vec<[u32; 3]>, u32) {
    let (mut nodes, mut below, mut unique) =
        (ENDS.to_vec(), vec![FAILED, WORKING], FxHashMap::default());
    for (variable, level) in levels.into_iter().enumerate().rev() {
        unique.clear();
        let mut here = vec![FAILED, WORKING];
        for [if_failed, if_working] in level {
            let (if_failed, if_working) = (below[if_failed as usize], below[if_working as usize]);
            here.push(match if_failed == if_working {
                true => if_failed,
                false => *unique.entry((if_failed, if_working)).or_insert_with(|| {
                    nodes.push([variable as u32, if_failed, if_working]);
                    nodes.len() as u32 - 1
                }),
            });
        }
        below = here;
    }
    (nodes, below.get(2).copied().unwrap_or(FAILED))
}
