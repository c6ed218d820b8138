//! The routines of a tape as instructions on intervals: standby, decision diagrams and state graphs.

use std::collections::{BTreeMap, BTreeSet};

use relform_runtime::kernel::*;
use relform_tape::{Fold, Id, Integrand, Op, Piece, Routine, SparseChain};

use super::ask::Foreign;
use super::assemble::{Assembler, Mover, Run, number_words};
use super::{Ask, Runner};

/// For a graph of up to so many states, intervals cost little more than floats do.
const FEW_STATES: usize = 8;

/// A state graph whose numbers are places in the memory.
#[derive(Default)]
struct Graph {
    size: usize,
    /// The row and the column of each number, as the runtime's `enclose_states.rs` lays them out, and its place.
    entries: Vec<[usize; 3]>,
}

impl Assembler<'_> {
    /// The value of a result that intervals have no way to: NaN, or 0 for a derivative along no direction.
    pub(super) fn given(&self, id: Id) -> Option<f64> {
        let along = |directions: &[Id]| match directions.iter().all(|&id| self.is_still(id)) {
            true => Some(0.0),
            false => Some(f64::NAN),
        };
        let unless_timed =
            |when: Id, directions: &[Id]| match self.tape.is(self.items(when)[1], 0.0) {
                true => along(directions),
                false => Some(f64::NAN),
            };
        let (from, position) = match *self.tape.op(id) {
            Op::Pick(from, position) => (from, position),
            // The table of a standby stays with the host.
            Op::Run(Routine::Convolve | Routine::ConvolveCopies, _) => return Some(f64::NAN),
            Op::Fold(Fold::Integral(layout), _) if layout.integrand == Integrand::Density => {
                return Some(f64::NAN);
            }
            _ => return None,
        };
        let (routine, arguments) = match self.tape.op(from) {
            // What a moving jump adds to a derivative has no bounds here.
            Op::Fold(Fold::Integral(layout), _) if layout.integrand != Integrand::Density => {
                let count = if layout.has_speeds {
                    1
                } else {
                    layout.values as usize
                };
                return (position >= count).then_some(f64::NAN);
            }
            Op::Run(routine, arguments) => (*routine, arguments),
            _ => return Some(f64::NAN),
        };
        match routine {
            Routine::Markov(_) | Routine::MarkovMttf(_)
                if !self.tape.op(arguments[0]).loops().is_empty() =>
            {
                Some(f64::NAN)
            }
            Routine::MarkovDerivative(_) | Routine::MarkovMttfDerivative(_) => {
                along(&arguments[1..2])
            }
            Routine::Sparse(_) if position >= 3 => unless_timed(arguments[2], &arguments[1..2]),
            Routine::BirthDeath(_) if position >= 3 => unless_timed(arguments[4], &arguments[2..4]),
            Routine::BirthDeath(states) => (states > self.most_states()).then_some(f64::NAN),
            Routine::DiagramLate(_)
            | Routine::DividedTwice
            | Routine::DividedPrefixes
            | Routine::Refine(_)
            | Routine::Convolve
            | Routine::ConvolveCopies => Some(f64::NAN),
            Routine::Chain
            | Routine::ChainDerivative
            | Routine::Markov(_)
            | Routine::MarkovMttf(_)
            | Routine::Diagram(_)
            | Routine::DiagramDerivative(_)
            | Routine::TableCurves
            | Routine::Sparse(_) => None,
        }
    }

    fn is_still(&self, array: Id) -> bool {
        let is_zero = |piece: &Piece| match *piece {
            Piece::One(id) => self.tape.is(id, 0.0),
            Piece::Each(each) => self.tape.is(each.body, 0.0),
        };
        matches!(self.tape.op(array), Op::Array(pieces) if pieces.iter().all(is_zero))
    }

    /// A larger graph gets only the plainest bounds.
    fn most_states(&self) -> usize {
        match self.runner {
            Runner::Eval => 61,
            Runner::Code => 25,
        }
    }

    /// The steps of an array of known length.
    fn items(&self, array: Id) -> Vec<Id> {
        let mut items = Vec::new();
        self.tape.op(array).for_each_operand(|id, _| items.push(id));
        items
    }

    /// The places of an argument's numbers.
    fn numbers(&mut self, argument: Id) -> Vec<usize> {
        let is_array = self.tape.op(argument).is_array();
        let ids = if is_array {
            self.items(argument)
        } else {
            vec![argument]
        };
        ids.into_iter().map(|id| self.place(id)).collect()
    }

    /// The place of an array with its length, and the most items that it may have.
    fn listed(&mut self, run: &mut Run, array: Id) -> (usize, usize) {
        if let Some(&place) = self.places.get(&array) {
            return (place, self.most_items());
        }
        let items = self.numbers(array);
        let place = self.floats(1);
        self.push(
            run,
            ENCLOSE_NUMBERS,
            place,
            &number_words(&[items.len() as f64]),
        );
        for &item in &items {
            self.arithmetic(run, ENCLOSE_HULL, item, item);
        }
        (place, items.len())
    }

    /// Adds a routine, and gives the place of its results.
    pub(super) fn routine(&mut self, run: &mut Run, routine: Routine, arguments: &[Id]) -> usize {
        match routine {
            Routine::Chain | Routine::ChainDerivative => {
                let (rates, count) = self.listed(run, arguments[0]);
                let time = self.place(arguments[arguments.len() - 1]);
                let mut operands = vec![rates, time, self.room(CHAIN_ROOM + count)];
                if routine == Routine::Chain {
                    return self.giving(run, ENCLOSE_CHAIN, 4, &operands);
                }
                operands.push(self.listed(run, arguments[1]).0);
                self.giving(run, ENCLOSE_CHAIN_DERIVATIVE, 3, &operands)
            }
            Routine::Diagram(position) | Routine::DiagramDerivative(position) => {
                self.diagram(run, position, arguments)
            }
            Routine::BirthDeath(states) => {
                let [births, deaths] = [0, 1].map(|i| self.listed(run, arguments[i]).0);
                let (when, is_total) = (self.numbers(arguments[4]), self.is_total(arguments[4]));
                let room = self.room(states_room(states));
                self.giving(
                    run,
                    ENCLOSE_ROW,
                    3,
                    &[
                        room,
                        states,
                        when[0],
                        is_total.into(),
                        births,
                        deaths,
                        when[4],
                    ],
                )
            }
            _ => self.of_floats_or_states(run, routine, arguments),
        }
    }

    fn diagram(&mut self, run: &mut Run, position: usize, arguments: &[Id]) -> usize {
        let (nodes, words) = (self.tape.table(position), &mut self.words);
        let start = *self.diagrams.entry(position).or_insert_with(|| {
            words.extend(nodes.as_flattened().iter().map(|&word| word as usize));
            words.len() - 3 * nodes.len()
        });
        let [p, q] = [0, 1].map(|i| self.numbers(arguments[i]));
        let room = self.room(NODE_ROOM * nodes.len());
        let mut operands = vec![start, nodes.len(), room, p.len()];
        operands.extend(p.iter().zip(&q).flat_map(|(&p, &q)| [p, q]));
        let Some(&directions) = arguments.get(2) else {
            return self.giving(run, ENCLOSE_DIAGRAM, 2 + p.len(), &operands);
        };
        operands.extend(self.numbers(directions));
        self.giving(run, ENCLOSE_DIAGRAM_DERIVATIVE, p.len(), &operands)
    }

    fn is_total(&self, when: Id) -> bool {
        !self.tape.is(self.items(when)[2], 0.0)
    }

    /// A state graph or a standby's table. Where nothing in it is uncertain, `eval` takes the routine in floats.
    fn of_floats_or_states(&mut self, run: &mut Run, routine: Routine, arguments: &[Id]) -> usize {
        let (place, mut own) = (self.floats(12), Run::new());
        let (results, work, is_worth) = match routine {
            Routine::Markov(up) => {
                let (graph, time) = (self.up_states(up, arguments[0]), self.place(arguments[1]));
                self.first_failure(&mut own, place, &graph, time);
                (4, 4 * graph.size.pow(3), graph.size > FEW_STATES)
            }
            Routine::MarkovMttf(up) => {
                let (mut graph, one) = (self.up_states(up, arguments[0]), self.constant(1.0));
                graph
                    .entries
                    .extend((0..up).map(|state| [up + 2, state, one]));
                let time = self.constant(f64::INFINITY);
                self.rewards(&mut own, place, &graph, time, true);
                (1, graph.size.pow(3), graph.size > FEW_STATES)
            }
            Routine::Sparse(position) => {
                let table = self.tape.table(position);
                let graph = self.sparse(&SparseChain::of(table), arguments[0]);
                let time = self.numbers(arguments[2])[0];
                self.rewards(&mut own, place, &graph, time, self.is_total(arguments[2]));
                (3, 100 * table.len(), true)
            }
            _ => {
                let (chance, rate) = (self.between(0.0, 1.0), self.between(0.0, f64::INFINITY));
                let unknown = self.constant(f64::NAN);
                copy(&mut own, place, &[chance, chance, rate, unknown]);
                let is_held =
                    self.tape.is_fixed(arguments[0]) && self.movers[&arguments[0]] != Mover::Search;
                (4, 100, is_held)
            }
        };
        if self.runner == Runner::Code || !is_worth {
            run.extend(own);
            return place;
        }
        let table = (routine == Routine::TableCurves).then_some(arguments[0]);
        let others = &arguments[usize::from(table.is_some())..];
        let foreign = Foreign {
            routine,
            table,
            arguments: others.iter().map(|&id| self.numbers(id)).collect(),
            results: (place, results),
            work,
        };
        let code = self.code(Ask::Routine(foreign));
        self.push(
            run,
            ENCLOSE_FOREIGN,
            place,
            &[vec![code], own, vec![ENCLOSE_END]].concat(),
        );
        place
    }

    /// A graph from the rates of each up state to each, and then to failure.
    fn up_states(&mut self, up: usize, rates: Id) -> Graph {
        let (size, one) = (up + 1, self.constant(1.0));
        let mut entries = vec![[size, 0, one]];
        for (i, id) in self.items(rates).into_iter().enumerate() {
            if i / size != i % size && !self.tape.is(id, 0.0) {
                entries.push([i / size, i % size, self.place(id)]);
            }
        }
        Graph { size, entries }
    }

    fn sparse(&mut self, chain: &SparseChain, numbers: Id) -> Graph {
        let (size, numbers) = (chain.size, self.numbers(numbers));
        let entry = |row: usize, [column, number, _]: [u32; 3]| {
            [row, column as usize, numbers[number as usize]]
        };
        let moves = chain
            .moves
            .iter()
            .filter(|one| one[0] != one[2])
            .map(|&one| entry(one[2] as usize, one));
        let start = chain.start.iter().map(|&one| entry(size, one));
        let rewards = chain
            .rewards
            .iter()
            .map(|&one| entry(size + 1 + one[2] as usize, one));
        let entries = moves.chain(start).chain(rewards).collect();
        Graph { size, entries }
    }

    /// Lays a graph out in the shared room, unless it is too large.
    fn filled(&mut self, run: &mut Run, graph: &Graph) -> Option<usize> {
        let size = graph.size;
        (size <= self.most_states()).then_some(())?;
        let (room, zero) = (self.room(states_room(size)), self.constant(0.0));
        self.push(run, ENCLOSE_FILL, room, &[size * (size + 4), zero]);
        for &[row, column, number] in &graph.entries {
            let place = room + 3 * (row * size + column);
            run.extend([ENCLOSE_ADD, place, place, number]);
        }
        Some(room)
    }

    fn first_failure(&mut self, run: &mut Run, place: usize, graph: &Graph, time: usize) {
        if let Some(room) = self.filled(run, graph) {
            return self.push(run, ENCLOSE_MARKOV, place, &[room, graph.size, time]);
        }
        let failing = graph
            .entries
            .iter()
            .filter(|entry| entry[1] + 1 == graph.size);
        let rate = self.up_to(run, failing.map(|entry| [entry[0], entry[2]]));
        let chance = self.between(0.0, 1.0);
        copy(run, place, &[chance, chance, rate, rate]);
    }

    fn rewards(&mut self, run: &mut Run, place: usize, graph: &Graph, time: usize, is_total: bool) {
        if let Some(room) = self.filled(run, graph) {
            return self.push(
                run,
                ENCLOSE_REWARDS,
                place,
                &[room, graph.size, time, is_total.into()],
            );
        }
        // A mean is at most the greatest reward.
        let bounds = [1, 2, 3].map(|which| {
            let own = graph
                .entries
                .iter()
                .filter(|entry| entry[0] == graph.size + which);
            match is_total {
                true => self.between(0.0, f64::INFINITY),
                false => self.up_to(run, own.map(|entry| [entry[1], entry[2]])),
            }
        });
        copy(run, place, &bounds);
    }

    /// From 0 to the greatest sum of one state's numbers. Each of `numbers` is a state and a place.
    fn up_to(&mut self, run: &mut Run, numbers: impl Iterator<Item = [usize; 2]>) -> usize {
        let mut states: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        numbers.for_each(|[state, place]| states.entry(state).or_default().push(place));
        let zero = self.constant(0.0);
        let mut all = zero;
        for terms in states.into_values().collect::<BTreeSet<_>>() {
            let sum = terms.into_iter().fold(zero, |sum, term| {
                self.arithmetic(run, ENCLOSE_ADD, sum, term)
            });
            all = self.arithmetic(run, ENCLOSE_HULL, all, sum);
        }
        all
    }
}

/// Copies intervals to a row.
fn copy(run: &mut Run, first: usize, places: &[usize]) {
    for (i, &place) in places.iter().enumerate() {
        run.extend([ENCLOSE_HULL, first + 3 * i, place, place]);
    }
}
