//! The steps of one function or loop body: who still needs each, and under which condition.
//!
//! A tape works out both sides of every choice. Code need not: a step that only one side uses can
//! stand in a branch.

use relform_tape::{Id, Op, Step, Tape};
use rustc_hash::{FxHashMap, FxHashSet};

/// Branches nest at most this deep; Python refuses far more.
const MAX_DEPTH: usize = 6;

/// What a branch tests.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Condition<T> {
    /// `a < b`
    Less(T, T),
    /// Its opposite, which also holds for NaN.
    NotLess(T, T),
    /// The caller wants the result at this position.
    Wanted(usize),
}

/// Nested conditions, as a node of a tree whose root is "always".
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Guard(usize);

impl Guard {
    pub const ALWAYS: Guard = Guard(0);
}

pub struct Entry<'s> {
    pub step: &'s Step,
    /// The steps that it reads, those that its loops take from around them included.
    pub inputs: Vec<Id>,
    /// For a routine, the steps that pick its results.
    pub picks: Vec<Id>,
    /// What holds wherever it is used.
    pub guard: Guard,
    /// How many of its users are still to be written.
    pub users: usize,
}

pub struct Plan<'s> {
    entries: FxHashMap<Id, Entry<'s>>,
    /// For each guard, the one around it and its depth.
    parents: Vec<(Guard, usize)>,
    children: FxHashMap<(Guard, Condition<Id>), Guard>,
    /// The steps that have been written and are still in scope, in order.
    pub written: Vec<Id>,
}

impl<'s> Plan<'s> {
    /// If `is_optional`, each of `results` is needed only where it is wanted.
    pub fn new(tape: &Tape, steps: &'s [Step], results: &[Id], is_optional: bool) -> Plan<'s> {
        let mut plan = Plan {
            entries: FxHashMap::default(),
            parents: vec![(Guard::ALWAYS, 0)],
            children: FxHashMap::default(),
            written: Vec::new(),
        };
        let mut uses: FxHashMap<Id, (Guard, usize)> = FxHashMap::default();
        let mut picks: FxHashMap<Id, Vec<Id>> = FxHashMap::default();
        for (position, &id) in results.iter().enumerate() {
            let condition = is_optional.then_some(Condition::Wanted(position));
            plan.add_use(&mut uses, id, Guard::ALWAYS, condition);
        }
        for step in steps.iter().rev() {
            // A loop within a loop of the same level leaves its own steps in the outer one's list.
            let Some(&(guard, users)) = uses.get(&step.id) else {
                continue;
            };
            let (op, inputs) = (tape.op(step.id), inputs(tape, step));
            for (position, &input) in inputs.iter().enumerate() {
                let condition = match (op, position) {
                    (&Op::Select([a, b, ..]), 2) => Some(Condition::Less(a, b)),
                    (&Op::Select([a, b, ..]), 3) => Some(Condition::NotLess(a, b)),
                    _ => None,
                };
                plan.add_use(&mut uses, input, guard, condition);
            }
            if let Op::Pick(run, _) = op {
                picks.entry(*run).or_default().insert(0, step.id);
            }
            let entry = Entry {
                step,
                inputs,
                picks: picks.remove(&step.id).unwrap_or_default(),
                guard,
                users,
            };
            plan.entries.insert(step.id, entry);
        }
        plan
    }

    fn add_use(
        &mut self,
        uses: &mut FxHashMap<Id, (Guard, usize)>,
        id: Id,
        mut guard: Guard,
        condition: Option<Condition<Id>>,
    ) {
        let depth = self.parents[guard.0].1;
        if let Some(condition) = condition.filter(|_| depth < MAX_DEPTH) {
            guard = *self.children.entry((guard, condition)).or_insert_with(|| {
                self.parents.push((guard, depth + 1));
                Guard(self.parents.len() - 1)
            });
        }
        let (common, count) = uses.entry(id).or_insert((guard, 0));
        *count += 1;
        // A guard comes after those around it.
        while *common != guard {
            match common.0 > guard.0 {
                true => *common = self.parents[common.0].0,
                false => guard = self.parents[guard.0].0,
            }
        }
    }

    /// `None` for a step that is worked out further out.
    pub fn get(&self, id: Id) -> Option<&Entry<'s>> {
        self.entries.get(&id)
    }

    /// The guard of what is needed only if `condition` holds within `guard`.
    pub fn within(&self, guard: Guard, condition: Condition<Id>) -> Option<Guard> {
        self.children.get(&(guard, condition)).copied()
    }

    /// The steps on the way to `targets` that are still to be written, and the known ones that they read.
    pub fn missing(&self, targets: &[Id], is_known: impl Fn(Id) -> bool) -> [Vec<Id>; 2] {
        let (mut seen, mut stack) = (FxHashSet::default(), targets.to_vec());
        let (mut missing, mut known) = (Vec::new(), Vec::new());
        while let Some(id) = stack.pop() {
            match self.get(id) {
                _ if !seen.insert(id) => {}
                Some(entry) if !is_known(id) => {
                    missing.push(id);
                    stack.extend(&entry.inputs);
                }
                _ => known.push(id),
            }
        }
        missing.sort_unstable();
        known.sort_unstable();
        [missing, known]
    }

    /// Notes that a step has been written, and so no longer needs its inputs.
    pub fn note_written(&mut self, id: Id) {
        for input in self.entries[&id].inputs.clone() {
            if let Some(entry) = self.entries.get_mut(&input) {
                entry.users = entry.users.saturating_sub(1);
            }
        }
        self.written.push(id);
    }

    /// Notes that a step must be written again, and with it those of its inputs that have left the scope.
    pub fn write_again(&mut self, id: Id, is_known: &dyn Fn(Id) -> bool) {
        let mut open = vec![id];
        while let Some(id) = open.pop() {
            for input in self.entries[&id].inputs.clone() {
                if let Some(entry) = self.entries.get_mut(&input) {
                    entry.users += 1;
                    open.extend((entry.users == 1 && !is_known(input)).then_some(input));
                }
            }
        }
    }
}

fn inputs(tape: &Tape, step: &Step) -> Vec<Id> {
    let (op, mut all) = (tape.op(step.id), Vec::new());
    op.for_each_operand(|operand, level| all.extend(level.is_none().then_some(operand)));
    for (each, body) in op.loops().iter().zip(&step.bodies) {
        let mut seen: FxHashSet<Id> = body.iter().map(|inner| inner.id).collect();
        let read = body.iter().flat_map(|inner| inputs(tape, inner));
        all.extend(read.chain([each.body]).filter(|&id| seen.insert(id)));
    }
    all
}
