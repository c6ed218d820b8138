//! The steps of one function or loop body: who still needs each, and under which condition.
//!
//! A tape works out both sides of every choice. Code need not: a step that only one side uses can
//! stand in a branch. One that several branches use stands before them, unless all are seldom taken:
//! then each works it out for itself.

use relform_tape::{Id, Op, Step, Tape};
use rustc_hash::{FxHashMap, FxHashSet};

/// Branches nest at most this deep; Python refuses far more.
const MAX_DEPTH: usize = 6;

/// The least cost, in multiplications, that is worth a branch.
pub const WORTH_SKIPPING: usize = 12;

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
    /// Whether only seldom branches within its guard use it, so that it waits until one of them does.
    pub is_deferred: bool,
    /// How many of its users are still to be written.
    pub users: usize,
}

/// A node of the tree of guards.
struct Nest {
    around: Guard,
    depth: usize,
    /// The first of its conditions.
    outermost: Option<Condition<Id>>,
    /// Whether one of its conditions is expected to fail.
    is_seldom: bool,
}

/// What the uses of a step have in common, and how many they are.
#[derive(Clone, Copy)]
struct Uses {
    guard: Guard,
    are_seldom: bool,
    count: usize,
}

pub struct Plan<'s> {
    entries: FxHashMap<Id, Entry<'s>>,
    nests: Vec<Nest>,
    children: FxHashMap<(Guard, Condition<Id>), Guard>,
    /// The steps that have been written and are still in scope, in order.
    pub written: Vec<Id>,
}

impl<'s> Plan<'s> {
    /// If `is_optional`, each of `results` is needed only where it is wanted.
    pub fn new(tape: &Tape, steps: &'s [Step], results: &[Id], is_optional: bool) -> Plan<'s> {
        let whole = Plan::of(tape, steps, results, &[]);
        if !is_optional {
            return whole;
        }
        // What the same branch of several results shares would stand before them all, outside any
        // branch. Where that is much, those choices are made whether they are wanted or not.
        let optional = Plan::of(tape, steps, &[], results);
        let mut exposed: FxHashMap<[Id; 2], usize> = FxHashMap::default();
        for (id, entry) in &whole.entries {
            if let Some(Condition::Less(a, b) | Condition::NotLess(a, b)) =
                whole.nests[entry.guard.0].outermost
                && optional.entries[id].guard == Guard::ALWAYS
            {
                *exposed.entry([a, b]).or_default() += cost(tape.op(*id));
            }
        }
        let is_made = |&id: &Id| match (tape.op(id), whole.get(id)) {
            (&Op::Select([a, b, ..]), Some(entry)) => {
                entry.guard == Guard::ALWAYS
                    && !entry.is_deferred
                    && exposed.get(&[a, b]) >= Some(&WORTH_SKIPPING)
            }
            _ => false,
        };
        let made: Vec<Id> = steps.iter().map(|step| step.id).filter(is_made).collect();
        match made.is_empty() {
            true => optional,
            false => Plan::of(tape, steps, &made, results),
        }
    }

    /// The plan for the steps `sure`, and for each of `optional` where it is wanted.
    fn of(tape: &Tape, steps: &'s [Step], sure: &[Id], optional: &[Id]) -> Plan<'s> {
        let mut plan = Plan {
            entries: FxHashMap::default(),
            nests: vec![Nest {
                around: Guard::ALWAYS,
                depth: 0,
                outermost: None,
                is_seldom: false,
            }],
            children: FxHashMap::default(),
            written: Vec::new(),
        };
        let mut uses: FxHashMap<Id, Uses> = FxHashMap::default();
        let mut picks: FxHashMap<Id, Vec<Id>> = FxHashMap::default();
        for &id in sure {
            plan.add_use(&mut uses, id, Guard::ALWAYS, false);
        }
        for (position, &id) in optional.iter().enumerate() {
            let guard = plan.nest(tape, Guard::ALWAYS, Condition::Wanted(position));
            plan.add_use(&mut uses, id, guard, false);
        }
        for step in steps.iter().rev() {
            // A loop within a loop of the same level leaves its own steps in the outer one's list.
            let Some(&own) = uses.get(&step.id) else {
                continue;
            };
            let (op, inputs) = (tape.op(step.id), inputs(tape, step));
            for (position, &input) in inputs.iter().enumerate() {
                let guard = match (op, position) {
                    (&Op::Select([a, b, ..]), 2 | 3) => {
                        let sides = [Condition::Less(a, b), Condition::NotLess(a, b)];
                        plan.nest(tape, own.guard, sides[position - 2])
                    }
                    _ => own.guard,
                };
                plan.add_use(&mut uses, input, guard, own.are_seldom);
            }
            if let Op::Pick(run, _) = op {
                picks.entry(*run).or_default().insert(0, step.id);
            }
            let entry = Entry {
                step,
                inputs,
                picks: picks.remove(&step.id).unwrap_or_default(),
                guard: own.guard,
                is_deferred: own.are_seldom && !plan.nests[own.guard.0].is_seldom,
                users: own.count,
            };
            plan.entries.insert(step.id, entry);
        }
        plan
    }

    /// The guard of `condition` within `around`, unless that is too deep.
    fn nest(&mut self, tape: &Tape, around: Guard, condition: Condition<Id>) -> Guard {
        let outer = &self.nests[around.0];
        if outer.depth >= MAX_DEPTH {
            return around;
        }
        let nest = Nest {
            around,
            depth: outer.depth + 1,
            outermost: outer.outermost.or(Some(condition)),
            is_seldom: outer.is_seldom
                || matches!(condition, Condition::NotLess(a, b) if tape.expects_less(a, b)),
        };
        *self.children.entry((around, condition)).or_insert_with(|| {
            self.nests.push(nest);
            Guard(self.nests.len() - 1)
        })
    }

    fn add_use(&self, uses: &mut FxHashMap<Id, Uses>, id: Id, guard: Guard, is_seldom: bool) {
        let all = uses.entry(id).or_insert(Uses {
            guard,
            are_seldom: true,
            count: 0,
        });
        all.guard = self.common(all.guard, guard);
        all.are_seldom &= is_seldom || self.nests[guard.0].is_seldom;
        all.count += 1;
    }

    /// The innermost guard that holds wherever either of these does.
    fn common(&self, mut first: Guard, mut second: Guard) -> Guard {
        // A guard comes after those around it.
        while first != second {
            match first.0 > second.0 {
                true => first = self.nests[first.0].around,
                false => second = self.nests[second.0].around,
            }
        }
        first
    }

    /// `None` for a step that is worked out further out.
    pub fn get(&self, id: Id) -> Option<&Entry<'s>> {
        self.entries.get(&id)
    }

    /// The guard under which a step is written, unless it is deferred or is worked out further out.
    pub fn place(&self, id: Id) -> Option<Guard> {
        let entry = self.get(id)?;
        (!entry.is_deferred).then_some(entry.guard)
    }

    /// Whether a step is needed only under `guard`.
    pub fn is_within(&self, id: Id, guard: Guard) -> bool {
        (self.get(id)).is_some_and(|entry| self.common(entry.guard, guard) == guard)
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

/// About how many multiplications a step is worth.
pub fn cost(op: &Op) -> usize {
    match op {
        Op::Call(kernel, _) => kernel.cost(),
        Op::Fold(..) | Op::Run(..) => WORTH_SKIPPING,
        Op::Div(..) => 4,
        Op::Constant(_) | Op::Parameter(_) | Op::Time | Op::Running(_) => 0,
        _ => 1,
    }
}
