//! The decision diagram of a network, built without listing its paths.
//!
//! The nodes are passed in turn. All that matters of those behind is which nodes of the frontier
//! reach which through working parts, so outcomes that agree in this are one state.

use std::hash::{BuildHasher, Hash};
use std::ops::{BitAnd, BitOr, Not};

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::wiring::{IN, OUT, Wiring};
use crate::diagram::{ENDS, FAILED, WORKING};
use crate::refusal::{MAX_DIAGRAM_NODES, Refusal};

/// The nodes of the diagram and its root. Variable `i` is part `i` in `order`.
pub(super) fn build(wiring: &Wiring, order: &[usize]) -> Result<(Vec<[u32; 3]>, u32), Refusal> {
    if wiring.after[IN].contains(&OUT) {
        return Ok((ENDS.to_vec(), WORKING));
    }
    if order.iter().all(|&node| wiring.parts[node].is_none()) {
        return Ok((ENDS.to_vec(), FAILED));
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
fn steps(wiring: &Wiring, order: &[usize]) -> Result<(Vec<Step>, usize), Refusal> {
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
            return Err(Refusal::NetworkTooWide);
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

    /// Every slot or none, which selects without a branch.
    #[inline(always)]
    fn all_if(condition: bool) -> Self {
        if condition { !Self::NONE } else { Self::NONE }
    }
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

/// Row `i` holds the slots that slot `i` reaches. A failed part reaches none, not even its own.
type State<S, const N: usize> = [S; N];

/// A [`Step`] in the words of the states.
struct Pass<S, const N: usize> {
    is_part: bool,
    slot: S,
    before: S,
    after: Vec<usize>,
    /// All ones in the row of its slot.
    own: State<S, N>,
    /// What each row may keep.
    kept: State<S, N>,
}

impl<S: Slots, const N: usize> Pass<S, N> {
    fn new(step: &Step) -> Self {
        let is_read = |slot: usize| slot == IN || step.entries >> slot & 1 == 1;
        Pass {
            is_part: step.is_part,
            slot: S::of(1 << step.slot),
            before: S::of(step.before),
            after: (0..N).filter(|slot| step.after >> slot & 1 == 1).collect(),
            own: std::array::from_fn(|slot| S::all_if(slot == step.slot)),
            kept: std::array::from_fn(|slot| {
                S::all_if(is_read(slot)) & S::of(step.exits | 1 << OUT)
            }),
        }
    }

    fn as_working(&self, states: &mut [State<S, N>]) {
        let (before, own, kept) = (self.before, self.own, self.kept);
        for rows in states {
            let reached = self
                .after
                .iter()
                .fold(self.slot, |set, &slot| set | rows[slot]);
            for i in 0..N {
                let joins = S::all_if(rows[i] & before != S::NONE) | own[i];
                rows[i] = (rows[i] | joins & reached) & kept[i];
            }
        }
    }

    fn as_failed(&self, states: &mut [State<S, N>]) {
        let kept = self.kept;
        for rows in states {
            for i in 0..N {
                rows[i] = rows[i] & kept[i];
            }
        }
    }
}

/// Clears what no longer matters, and notes for each state the end at which it is settled, if it is.
fn settle<S: Slots, const N: usize>(states: &mut [State<S, N>], ends: &mut [Option<u32>]) {
    let (out, slots): (S, State<S, N>) = (
        S::of(1 << OUT),
        std::array::from_fn(|slot| S::of(1 << slot)),
    );
    let is_in: State<S, N> = std::array::from_fn(|slot| S::all_if(slot == IN));
    for (rows, end) in states.iter_mut().zip(ends) {
        let (fed, mut any) = (rows[IN], S::NONE);
        // Nothing is gained by reaching what `in` reaches, nor by reaching more than `out`.
        for i in 0..N {
            let row = rows[i] & !fed & S::all_if(fed & slots[i] == S::NONE);
            rows[i] = row & (out | S::all_if(row & out == S::NONE)) | fed & is_in[i];
            any = any | row;
        }
        let is_cut = fed == S::NONE || any & out == S::NONE;
        *end = if fed & out == S::NONE {
            is_cut.then_some(FAILED)
        } else {
            Some(WORKING)
        };
    }
}

/// The distinct states of one level. Their numbers start at 2, after those of the ends.
struct Level<S, const N: usize> {
    states: Vec<State<S, N>>,
    /// An open-addressed table of numbers, in which 0 is a free place.
    table: Vec<u32>,
}

impl<S: Slots, const N: usize> Level<S, N> {
    /// Empties it, and makes room for the successors of so many states.
    fn reset(&mut self, predecessors: usize) {
        self.states.clear();
        self.table.clear();
        self.table.resize((3 * predecessors).next_power_of_two(), 0);
    }

    #[inline]
    fn number(&mut self, state: &State<S, N>, hash: usize) -> u32 {
        let (mut place, mask) = (hash, self.table.len() - 1);
        loop {
            match self.table[place & mask] {
                0 => {
                    self.states.push(*state);
                    self.table[place & mask] = self.states.len() as u32 + 1;
                    return self.states.len() as u32 + 1;
                }
                known if self.states[known as usize - 2] == *state => return known,
                _ => place = place.wrapping_add(1),
            }
        }
    }
}

/// Each kind of work is done on so many states before the next begins. Then no step waits for the
/// memory that the one before has just written, and each loop is vector code.
const BATCH: usize = 64;

/// For each part and each state before it, the number of what follows if it fails and if it works.
fn explore<S: Slots, const N: usize>(steps: &[Step]) -> Result<Vec<Vec<[u32; 2]>>, Refusal> {
    // The passes of each part, with those of the junctions next to it in the order.
    let mut runs: Vec<Vec<Pass<S, N>>> = Vec::new();
    for run in steps.split_inclusive(|step| step.is_part) {
        let passes = run.iter().map(Pass::new);
        match runs.last_mut() {
            Some(last) if !run[run.len() - 1].is_part => last.extend(passes),
            _ => runs.push(passes.collect()),
        }
    }
    let mut start = [S::NONE; N];
    (start[IN], start[OUT]) = (S::of(1 << IN), S::of(1 << OUT));
    // A wide state costs as much time and memory as several narrow ones.
    let mut room = MAX_DIAGRAM_NODES * 16 / N;
    let most_at_once = (32 << 20) / size_of::<State<S, N>>();
    let (mut states, mut levels, mut batch) = (vec![start], Vec::new(), Vec::new());
    let mut next = Level {
        states: Vec::new(),
        table: Vec::new(),
    };
    for run in &runs {
        let mut level = Vec::with_capacity(states.len());
        next.reset(states.len());
        for some in states.chunks(BATCH) {
            batch.clear();
            batch.extend_from_slice(some);
            for pass in run {
                if pass.is_part {
                    batch.extend_from_within(..);
                    pass.as_failed(&mut batch[..some.len()]);
                }
                pass.as_working(&mut batch[if pass.is_part { some.len() } else { 0 }..]);
            }
            let (mut ends, mut hashes) = ([None; 2 * BATCH], [0; 2 * BATCH]);
            settle(&mut batch, &mut ends);
            for (hash, state) in hashes.iter_mut().zip(&batch) {
                *hash = FxBuildHasher.hash_one(state) as usize;
            }
            let mut number =
                |i: usize| ends[i].unwrap_or_else(|| next.number(&batch[i], hashes[i]));
            level.extend((0..some.len()).map(|i| [number(i), number(some.len() + i)]));
            if next.states.len() > room.min(most_at_once) {
                return Err(Refusal::NetworkTooWide);
            }
        }
        room -= next.states.len();
        levels.push(level);
        std::mem::swap(&mut states, &mut next.states);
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
    (nodes, below[2])
}
