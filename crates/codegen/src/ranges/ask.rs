//! What a program asks of its caller, and how `eval` answers.

use relform_runtime::kernel::{self, MEMORY_FLAG, MEMORY_WORK};
use relform_tape::interpret::Machine;
use relform_tape::{Id, Kernel, Routine, Tape};
use rustc_hash::FxHashMap;

/// An argument that is narrower than this, relative to its size, counts as one number.
const CERTAIN: f64 = 1e-14;

/// The error allowed for a routine in floats: in roundings, and for an underflow.
const ROUTINE_ERROR: [f64; 2] = [9e3, 1e-300];

/// The same for the curves of a standby's table.
const TABLE_ERROR: [f64; 2] = [9e6, 1e-250];

/// One question. Its code is its position among those of a definition.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Ask {
    /// A kernel of so many arguments, at a point.
    Kernel(Kernel, usize),
    /// The count that is the parameter at this position.
    Count(usize),
    /// An item of the list at this position.
    Item(usize),
    /// The length of that list.
    Length(usize),
    /// A routine in floats, if each of its arguments is certain. Only `eval` is asked this.
    Routine(Foreign),
}

/// A call of a routine on intervals in memory.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Foreign {
    pub(super) routine: Routine,
    /// The step that gives its first argument, if that is the table of a standby.
    pub(super) table: Option<Id>,
    /// The places of the numbers of each other argument.
    pub(super) arguments: Vec<Vec<usize>>,
    /// The place of its results, and their number.
    pub(super) results: (usize, usize),
    /// About how many steps it takes.
    pub(super) work: usize,
}

/// Answers for `eval`, whose items have no parameters.
pub struct Host<'a> {
    tape: &'a Tape,
    asks: &'a [Ask],
    tables: FxHashMap<Id, Vec<f64>>,
}

impl<'a> Host<'a> {
    /// `variables` need be right only for those that no search moves.
    pub fn new(tape: &'a Tape, asks: &'a [Ask], variables: Vec<f64>) -> Host<'a> {
        let table = |ask: &Ask| match ask {
            Ask::Routine(foreign) => foreign.table,
            _ => None,
        };
        let ids: Vec<Id> = asks.iter().filter_map(table).collect();
        let mut machine = Machine::new(tape, variables);
        machine.run(&tape.schedule(&ids, &|_| false));
        let tables = ids
            .iter()
            .map(|&id| (id, machine.array(id).to_vec()))
            .collect();
        Host { tape, asks, tables }
    }

    /// The function `call` of the kernels.
    pub fn call(&self, code: f64, x: &mut [f64]) {
        match &self.asks[code as usize] {
            Ask::Kernel(kernel, count) => x[0] = kernel.call(&x[..*count]),
            Ask::Count(_) | Ask::Item(_) | Ask::Length(_) => x[0] = f64::NAN,
            Ask::Routine(foreign) => x[MEMORY_FLAG] = self.run(foreign, x).is_some().into(),
        }
    }

    fn run(&self, foreign: &Foreign, memory: &mut [f64]) -> Option<()> {
        let number = |&place: &usize| {
            let x = [memory[place], memory[place + 1], 0.0];
            let width = kernel::interval_width(x);
            (width == 0.0 || width <= CERTAIN * x[0].abs()).then_some(x[1])
        };
        let numbers = |places: &Vec<usize>| places.iter().map(number).collect::<Option<Vec<f64>>>();
        let floats: Vec<Vec<f64>> = foreign
            .arguments
            .iter()
            .map(numbers)
            .collect::<Option<_>>()?;
        let table = foreign.table.map(|id| &self.tables[&id]);
        let arguments: Vec<&[f64]> = table
            .into_iter()
            .chain(&floats)
            .map(Vec::as_slice)
            .collect();
        let (first, count) = foreign.results;
        let results = foreign.routine.call(self.tape, &arguments);
        memory[MEMORY_WORK] += foreign.work as f64;
        results[..count].iter().all(|x| !x.is_nan()).then_some(())?;
        let [roundings, underflow] = if table.is_some() {
            TABLE_ERROR
        } else {
            ROUTINE_ERROR
        };
        for (place, x) in memory[first..].chunks_mut(3).zip(&results[..count]) {
            let least = if *x < underflow { 0.0 } else { *x };
            place.copy_from_slice(&kernel::interval_wider(
                [least, x + underflow, 0.0],
                roundings,
            ));
        }
        Some(())
    }
}
