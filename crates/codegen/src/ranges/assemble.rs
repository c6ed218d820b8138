//! The steps of a tape as instructions on intervals. Each step has a place of its own in the memory.

use std::collections::{BTreeMap, BTreeSet};

use relform_runtime::kernel::*;
use relform_tape::{Fold, Id, Kernel, Layout, Loop, Op, Piece, Step, Tape};
use rustc_hash::{FxHashMap, FxHashSet};

use super::separate::Objective;
use super::{Ask, Form, Runner, Table, Trend};

/// Instructions in order.
pub(super) type Run = Vec<usize>;

/// In generated code, loops nest at most this deep, which bounds the stack.
pub(crate) const MAX_NESTING: usize = 3;

/// The most units of a standby, or steps of a row of states, in generated code.
const MAX_ITEMS: usize = 64;

/// What moves a step. The steps of each kind are one run.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Mover {
    Nothing,
    /// The time, or a variable that stays at one end.
    Held,
    Search,
}

pub(super) struct Assembler<'a> {
    pub tape: &'a Tape,
    pub runner: Runner,
    /// For the position of each parameter that is a variable, its number.
    variables: FxHashMap<usize, usize>,
    asks: &'a mut Vec<Ask>,
    pub places: FxHashMap<Id, usize>,
    pub movers: FxHashMap<Id, Mover>,
    /// The steps of the present objective that its search moves.
    searched: Vec<Id>,
    /// For each integral, the values of its row that are used.
    picked: FxHashMap<Id, BTreeSet<usize>>,
    constants: FxHashMap<u64, usize>,
    rules: FxHashMap<(Kernel, usize), usize>,
    /// The start of the settled run, which needs no other step.
    first: Run,
    /// The header, the objectives and the nodes of diagrams.
    pub words: Vec<usize>,
    /// Where the nodes of each diagram of the tape start.
    pub diagrams: FxHashMap<usize, usize>,
    uses: BTreeSet<usize>,
    floats: usize,
    /// The place and the size of the room that routines share.
    shared: (usize, usize),
    depth: usize,
}

impl<'a> Assembler<'a> {
    pub fn new(
        tape: &'a Tape,
        variables: &[usize],
        runner: Runner,
        asks: &'a mut Vec<Ask>,
    ) -> Self {
        Assembler {
            tape,
            runner,
            variables: variables.iter().copied().zip(0..).collect(),
            asks,
            places: FxHashMap::default(),
            movers: FxHashMap::default(),
            searched: Vec::new(),
            picked: FxHashMap::default(),
            constants: FxHashMap::default(),
            rules: FxHashMap::default(),
            first: Run::new(),
            words: vec![0; HEADER_TRENDS],
            diagrams: FxHashMap::default(),
            uses: BTreeSet::new(),
            floats: 0,
            shared: (0, 0),
            depth: 0,
        }
    }

    pub fn table(mut self, form: &Form, objectives: &[Objective]) -> Table {
        self.floats = MEMORY_VARIABLES + 3 * form.trends.len();
        self.words[HEADER_VARIABLES] = form.trends.len();
        self.words[HEADER_JUMPS] = form.may_jump.into();
        self.words[HEADER_OBJECTIVES] = objectives.len();
        self.words[HEADER_LIMITS] = self.between(form.limits.lower, form.limits.upper);
        self.words
            .extend(form.trends.iter().map(|trend| match trend {
                Trend::Flat | Trend::Rises => TREND_RISES,
                Trend::Falls => TREND_FALLS,
                Trend::Unknown => TREND_UNKNOWN,
            }));
        let mut record = self.words.len();
        let records: usize = objectives.iter().map(|one| 4 + 2 * one.inputs.len()).sum();
        self.words.resize(record + records, 0);

        let needed = self.survey(form, objectives);
        let [settled, held] = [Mover::Nothing, Mover::Held].map(|mover| {
            let is_own = |id: &&Id| self.movers[*id] == mover && self.tape.level(**id).is_none();
            let ids: Vec<Id> = needed.iter().filter(is_own).copied().collect();
            self.results(&ids)
        });
        let mut runs = vec![(HEADER_HELD, held)];
        for objective in objectives {
            let [value, derivatives] = self.objective(objective, record);
            runs.extend([(record + 1, value), (record + 2, derivatives)]);
            record += 4 + 2 * objective.inputs.len();
        }
        runs.push((
            HEADER_SETTLED,
            [std::mem::take(&mut self.first), settled].concat(),
        ));
        for (pointer, run) in runs {
            self.words[pointer] = self.words.len();
            self.words.extend(run.into_iter().chain([ENCLOSE_END]));
        }
        self.words[HEADER_ROOM] = self.floats;
        Table {
            words: self.words.iter().map(|&word| word as u32).collect(),
            uses: self.uses,
            widest: objectives.iter().map(|one| one.inputs.len()).max(),
        }
    }

    /// Finds what moves each step, and gives those that need instructions.
    fn survey(&mut self, form: &Form, objectives: &[Objective]) -> Vec<Id> {
        let results: Vec<Id> = objectives.iter().flat_map(Objective::results).collect();
        for id in self.tape.reach(&results, &|_| false) {
            let mut mover = match self.tape.op(id) {
                Op::Time => Mover::Held,
                Op::Parameter(position) => {
                    match self.variables.get(position).map(|&i| form.trends[i]) {
                        Some(Trend::Unknown) => Mover::Search,
                        Some(_) => Mover::Held,
                        None => Mover::Nothing,
                    }
                }
                _ => Mover::Nothing,
            };
            (self.tape.op(id))
                .for_each_operand(|operand, _| mover = mover.max(self.movers[&operand]));
            self.movers.insert(id, mover);
        }
        let needed = self.tape.reach(&results, &|id| self.is_known(id));
        for &id in &needed {
            if let &Op::Pick(run, position) = self.tape.op(id) {
                self.picked
                    .entry(run)
                    .or_insert([0].into())
                    .insert(position);
            }
        }
        needed
    }

    /// Fills the record of an objective, but for where its two runs start.
    fn objective(&mut self, objective: &Objective, record: usize) -> [Run; 2] {
        let terms: Vec<Id> = objective.terms.iter().map(|term| term.0).collect();
        let mut value = self.results(&terms);
        let mut total = self.constant(0.0);
        for (position, &(id, is_subtracted)) in objective.terms.iter().enumerate() {
            let (term, step) = (
                self.place(id),
                if is_subtracted {
                    ENCLOSE_SUB
                } else {
                    ENCLOSE_ADD
                },
            );
            total = match (position, is_subtracted) {
                (0, false) => term,
                _ => self.arithmetic(&mut value, step, total, term),
            };
        }
        let ids: Vec<Id> = objective.inputs.iter().map(|input| input.1).collect();
        let derivatives = self.results(&ids);
        (self.words[record], self.words[record + 3]) = (ids.len(), total);
        for (i, &(position, derivative)) in objective.inputs.iter().enumerate() {
            self.words[record + 4 + 2 * i] = MEMORY_VARIABLES + 3 * self.variables[&position];
            self.words[record + 5 + 2 * i] = self.place(derivative);
        }
        // Another objective may not count on what this one has worked out.
        for id in std::mem::take(&mut self.searched) {
            self.places.remove(&id);
        }
        [value, derivatives]
    }

    fn results(&mut self, ids: &[Id]) -> Run {
        let (mut run, steps) = (Run::new(), self.tape.schedule(ids, &|id| self.is_known(id)));
        steps.iter().for_each(|step| self.step(&mut run, step));
        run
    }

    /// Whether a step needs no instruction, or has had one.
    fn is_known(&self, id: Id) -> bool {
        let is_leaf = matches!(
            self.tape.op(id),
            Op::Constant(_) | Op::Parameter(_) | Op::Time | Op::Length(_)
        );
        is_leaf || self.places.contains_key(&id) || self.given(id).is_some()
    }

    /// The place of a step that is known.
    pub fn place(&mut self, id: Id) -> usize {
        if let Some(&place) = self.places.get(&id) {
            return place;
        }
        let ask = match *self.tape.op(id) {
            Op::Constant(bits) => return self.constant(f64::from_bits(bits)),
            Op::Time => return MEMORY_TIME,
            Op::Parameter(position) => match self.variables.get(&position) {
                Some(number) => return MEMORY_VARIABLES + 3 * number,
                None => Ask::Count(position),
            },
            Op::Length(position) => Ask::Length(position),
            _ => return self.constant(self.given(id).unwrap_or(f64::NAN)),
        };
        let operands = [self.code(ask), self.constant(0.0)];
        let place = self.settle(ENCLOSE_ASK, 3, &operands);
        self.places.insert(id, place);
        place
    }

    /// New memory.
    pub fn floats(&mut self, count: usize) -> usize {
        self.floats += count;
        self.floats - count
    }

    /// Memory that holds nothing between two instructions.
    pub fn room(&mut self, count: usize) -> usize {
        if self.shared.1 < count {
            self.shared = (self.floats(count), count);
        }
        self.shared.0
    }

    /// The code of a question.
    pub fn code(&mut self, ask: Ask) -> usize {
        self.asks
            .iter()
            .position(|known| *known == ask)
            .unwrap_or_else(|| {
                self.asks.push(ask);
                self.asks.len() - 1
            })
    }

    /// Adds an instruction that is no arithmetic.
    pub fn push(&mut self, run: &mut Run, step: usize, place: usize, operands: &[usize]) {
        self.uses.insert(step);
        run.extend([step, place, 3 + operands.len()]);
        run.extend(operands);
    }

    /// Adds an instruction to the start of the program, and gives the place of its `floats`.
    fn settle(&mut self, step: usize, floats: usize, operands: &[usize]) -> usize {
        let (mut first, place) = (std::mem::take(&mut self.first), self.floats(floats));
        self.push(&mut first, step, place, operands);
        self.first = first;
        place
    }

    pub fn constant(&mut self, value: f64) -> usize {
        if let Some(&place) = self.constants.get(&value.to_bits()) {
            return place;
        }
        let place = self.settle(ENCLOSE_CONSTANT, 3, &number_words(&[value]));
        self.constants.insert(value.to_bits(), place);
        place
    }

    /// A constant interval.
    pub fn between(&mut self, lower: f64, upper: f64) -> usize {
        self.settle(ENCLOSE_NUMBERS, 3, &number_words(&[lower, upper, 0.0]))
    }

    /// Adds arithmetic, and gives the place of its result.
    pub fn arithmetic(&mut self, run: &mut Run, step: usize, a: usize, b: usize) -> usize {
        let place = self.floats(3);
        run.extend([step, place, a, b]);
        place
    }

    /// Adds an instruction that has so many results, and gives their place.
    pub fn giving(
        &mut self,
        run: &mut Run,
        step: usize,
        results: usize,
        operands: &[usize],
    ) -> usize {
        let place = self.floats(3 * results);
        self.push(run, step, place, operands);
        place
    }

    fn step(&mut self, run: &mut Run, step: &Step) {
        let tape = self.tape;
        let mut binary = |kind, a: Id, b: Id| {
            let (a, b) = (self.place(a), self.place(b));
            self.arithmetic(run, kind, a, b)
        };
        let place = match *tape.op(step.id) {
            Op::Add(a, b) => binary(ENCLOSE_ADD, a, b),
            Op::Sub(a, b) => binary(ENCLOSE_SUB, a, b),
            Op::Mul(a, b) => binary(ENCLOSE_MUL, a, b),
            Op::Div(a, b) => binary(ENCLOSE_DIV, a, b),
            Op::Neg(a) => {
                let (zero, a) = (self.constant(0.0), self.place(a));
                self.arithmetic(run, ENCLOSE_SUB, zero, a)
            }
            Op::Select(operands) => {
                let operands = operands.map(|id| self.place(id));
                self.giving(run, ENCLOSE_SELECT, 1, &operands)
            }
            Op::Call(_, ref arguments) if arguments.len() > MOST_ARGUMENTS => {
                self.constant(f64::NAN)
            }
            Op::Call(kernel, ref arguments) => {
                let mut operands = vec![self.rule(kernel, arguments.len())];
                operands.extend(arguments.iter().map(|&id| self.place(id)));
                self.giving(run, ENCLOSE_CALL, 1, &operands)
            }
            Op::Item(list, index) => {
                let operands = [self.code(Ask::Item(list)), self.place(index)];
                self.giving(run, ENCLOSE_ASK, 1, &operands)
            }
            Op::Fold(fold, _) if self.is_too_deep() => {
                let count = if matches!(fold, Fold::Integral(_)) {
                    self.picked[&step.id].len()
                } else {
                    1
                };
                let unknown = self.constant(f64::NAN);
                self.giving(run, ENCLOSE_FILL, count, &[count, unknown])
            }
            Op::Fold(Fold::Integral(layout), each) => self.integral(run, step, layout, each),
            Op::Fold(fold, each) => {
                let (kind, word) = match fold {
                    Fold::Sum => (ENCLOSE_SUM, 0),
                    Fold::Product => (ENCLOSE_PRODUCT, 0),
                    Fold::Root | Fold::Integral(_) => (ENCLOSE_ROOT, self.floats(ROOT_ROOM)),
                };
                let operands = self.looped(each, &step.bodies[0], word);
                self.giving(run, kind, 1, &operands)
            }
            // One of a known length is read by the routine that takes it.
            Op::Array(_) if step.bodies.is_empty() => return,
            Op::Array(ref pieces) => self.array(run, pieces, &step.bodies),
            Op::Run(routine, ref arguments) => self.routine(run, routine, arguments),
            Op::Pick(from, position) => {
                let is_integral = matches!(tape.op(from), Op::Fold(..));
                let rank = || self.picked[&from].range(..position).count();
                self.places[&from] + 3 * if is_integral { rank() } else { position }
            }
            Op::Running(_) | Op::Constant(_) | Op::Parameter(_) | Op::Time | Op::Length(_) => {
                return;
            }
        };
        self.places.insert(step.id, place);
        self.searched
            .extend((self.movers[&step.id] == Mover::Search).then_some(step.id));
    }

    fn is_too_deep(&self) -> bool {
        self.runner == Runner::Code && self.depth >= MAX_NESTING
    }

    fn rule(&mut self, kernel: Kernel, count: usize) -> usize {
        if let Some(&place) = self.rules.get(&(kernel, count)) {
            return place;
        }
        let code = if kernel.is_sampled() {
            self.code(Ask::Kernel(kernel, count))
        } else {
            0
        };
        let rule = kernel.rule(code, count);
        self.uses.insert(rule[0] as usize);
        let place = self.settle(ENCLOSE_NUMBERS, rule.len(), &number_words(&rule));
        self.rules.insert((kernel, count), place);
        place
    }

    /// The body of a loop, with the place of its variable and those of its `results`.
    fn body(&mut self, steps: &[Step], results: &[Id]) -> (Run, usize, Vec<usize>) {
        let needed: FxHashSet<Id> = self
            .tape
            .reach(results, &|id| self.given(id).is_some())
            .into_iter()
            .collect();
        // Loops of one level share steps, and may be nested.
        let hidden: BTreeMap<Id, Option<usize>> = steps
            .iter()
            .map(|step| (step.id, self.places.remove(&step.id)))
            .collect();
        let (mut run, variable) = (Run::new(), self.floats(3));
        self.depth += 1;
        for step in steps.iter().filter(|step| needed.contains(&step.id)) {
            match self.tape.op(step.id) {
                Op::Running(_) => drop(self.places.insert(step.id, variable)),
                _ => self.step(&mut run, step),
            }
        }
        self.depth -= 1;
        run.push(ENCLOSE_END);
        let results = results.iter().map(|&id| self.place(id)).collect();
        for (id, outer) in hidden {
            match outer {
                Some(place) => self.places.insert(id, place),
                None => self.places.remove(&id),
            };
        }
        (run, variable, results)
    }

    /// The operands of a loop that gives one number for each pass.
    fn looped(&mut self, each: Loop, steps: &[Step], word: usize) -> Vec<usize> {
        let (lower, upper) = (self.place(each.lower), self.place(each.upper));
        let (body, variable, results) = self.body(steps, &[each.body]);
        [vec![lower, upper, variable, results[0], word], body].concat()
    }

    fn integral(&mut self, run: &mut Run, step: &Step, layout: Layout, each: Loop) -> usize {
        let (whole, values) = (self.tape.row(&each), layout.values as usize);
        let mut row: Vec<Id> = self.picked[&step.id].iter().map(|&k| whole[k]).collect();
        let count = row.len();
        row.extend(&whole[values..values + layout.switch_count()]);
        let (lower, upper) = (self.place(each.lower), self.place(each.upper));
        let (body, variable, places) = self.body(&step.bodies[0], &row);
        let [kind, _, signs, stairs, _] = layout.numbers();
        // The results come before the room, since the body notes its flaws in them.
        let place = self.floats(3 * count);
        let scratch = quadrature_scratch([kind, count as f64, 2.0 * signs, 2.0 * stairs, 0.0]);
        let room = self.floats(3 * count + scratch);
        let head = vec![
            lower,
            upper,
            variable,
            room,
            kind as usize,
            count,
            signs as usize,
            stairs as usize,
        ];
        self.push(run, ENCLOSE_INTEGRAL, place, &[head, places, body].concat());
        place
    }

    /// An array whose length is known only when it is run.
    fn array(&mut self, run: &mut Run, pieces: &[Piece], bodies: &[Vec<Step>]) -> usize {
        let (most, is_too_deep) = (self.most_items(), self.is_too_deep());
        let (place, mut bodies) = (self.floats(1 + 3 * most), bodies.iter());
        let length = if is_too_deep { f64::NAN } else { 0.0 };
        self.push(run, ENCLOSE_NUMBERS, place, &number_words(&[length]));
        for piece in pieces.iter().filter(|_| !is_too_deep) {
            let operands = match *piece {
                Piece::Each(each) => {
                    self.looped(each, bodies.next().map_or(&[], Vec::as_slice), most)
                }
                Piece::One(id) => {
                    let zero = self.constant(0.0);
                    vec![
                        zero,
                        zero,
                        self.floats(3),
                        self.place(id),
                        most,
                        ENCLOSE_END,
                    ]
                }
            };
            self.push(run, ENCLOSE_EXTEND, place, &operands);
        }
        place
    }

    /// The most items of such an array.
    pub fn most_items(&self) -> usize {
        match self.runner {
            Runner::Eval => MAX_CHAIN,
            Runner::Code => MAX_ITEMS,
        }
    }
}

/// Floats as the words that the runtime's `program_number` reads.
pub(super) fn number_words(numbers: &[f64]) -> Vec<usize> {
    let mut words = Vec::new();
    for &x in numbers {
        match x {
            _ if x.is_nan() => words.push(NUMBER_WHOLE + 2),
            _ if x.is_infinite() => words.push(NUMBER_WHOLE + usize::from(x < 0.0)),
            _ if x.fract() == 0.0 && (0.0..NUMBER_WHOLE as f64).contains(&x) => {
                words.push(x as usize)
            }
            _ => {
                let (bits, shift) = match x.is_normal() {
                    true => (x.abs().to_bits(), 0),
                    false => ((x.abs() * 2f64.powi(64)).to_bits(), 64),
                };
                let exponent = (bits >> 52) as usize + 1074 - 1023 - shift;
                let (fraction, base) = (bits & ((1 << 52) - 1), WORD_LIMIT as u64);
                words.push(NUMBER_LONG + 2 * exponent + usize::from(x < 0.0));
                words.extend(
                    [
                        fraction / base / base,
                        fraction / base % base,
                        fraction % base,
                    ]
                    .map(|word| word as usize),
                );
            }
        }
    }
    words
}
