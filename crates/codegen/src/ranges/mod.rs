//! Programs that bound a form over the ranges of its inputs. `eval` and generated code run them with the same kernels.

mod ask;
mod assemble;
mod routines;
mod separate;
mod trend;

use std::collections::BTreeSet;

use relform_model::{Item, Quantity, Value};
use relform_runtime::kernel::{self, Program as Words};
use relform_tape::Tape;
use relform_tape::interval::Interval;

use crate::Output;
pub use ask::{Ask, Host};
use assemble::Assembler;
pub(crate) use assemble::MAX_NESTING;
use trend::Trend;
pub use trend::{Trends, trends};

/// What is known of a form before any step is run.
#[derive(Clone, Debug)]
pub struct Form {
    /// What each variable does to it.
    trends: Vec<Trend>,
    may_jump: bool,
    /// What it can be at all.
    pub limits: Interval,
}

impl Form {
    /// A quantity of a block, or the value of a number.
    pub fn of(item: &Item, quantity: Option<Quantity>, known: &Trends) -> Form {
        let limits = match &item.value {
            Value::Number(expr, _) => {
                Interval::new(expr.range().lower.value, expr.range().upper.value)
            }
            Value::Block(_) if quantity.is_some_and(Quantity::is_probability) => Interval::UNIT,
            Value::Block(_) => Interval::NONNEGATIVE,
        };
        Form {
            trends: known
                .lifetime
                .iter()
                .map(|trend| trend.on(quantity))
                .collect(),
            may_jump: known.may_jump(quantity),
            limits,
        }
    }

    /// Whether its extremes are proved to lie at two corners of the ranges.
    pub fn is_monotone(&self) -> bool {
        !self.trends.contains(&Trend::Unknown)
    }
}

/// Who runs a program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Runner {
    /// `eval`, which has a heap, and a [`Host`] for the routines that intervals lack.
    Eval,
    /// Generated code, whose memory is on the stack.
    Code,
}

/// The program of one form. The runtime's `enclose.rs` and `bounds.rs` describe it.
#[derive(Clone, Debug)]
pub struct Table {
    /// Its words.
    pub words: Vec<u32>,
    /// The constants `ENCLOSE_*` and `RULE_*` that it uses.
    pub(crate) uses: BTreeSet<usize>,
    /// The most inputs of one objective, if it has any.
    widest: Option<usize>,
}

impl Table {
    /// A program with no search. Unless the form is monotone, its bounds are its limits.
    pub fn at_corners(form: &Form) -> Table {
        let (tape, mut asks) = (Tape::default(), Vec::new());
        Assembler::new(&tape, &[], Runner::Code, &mut asks).table(form, &[])
    }

    /// The program for an `output` that has a derivative by each of the `variables`, which are positions of parameters.
    /// What it needs of its caller is added to `asks`.
    pub fn new(
        form: &Form,
        (tape, output): (&Tape, &Output),
        variables: &[usize],
        runner: Runner,
        asks: &mut Vec<Ask>,
    ) -> Table {
        if form.is_monotone() {
            return Table::at_corners(form);
        }
        let trends = variables.iter().zip(&form.trends);
        let open: BTreeSet<usize> = trends
            .filter(|one| *one.1 == Trend::Unknown)
            .map(|one| *one.0)
            .collect();
        let objectives = separate::objectives(tape, output, &|position| open.contains(&position));
        Assembler::new(tape, variables, runner, asks).table(form, &objectives)
    }

    /// Its words, as the kernels take them.
    pub fn program(&self) -> Words<'_> {
        Words::Words(&self.words)
    }

    /// The floats of memory that it needs, with about `room` of them for the boxes of a search.
    pub fn memory(&self, room: usize) -> usize {
        let boxes = |inputs| room.max((kernel::BOX_HEAP + 32) * kernel::box_size(inputs));
        self.words[kernel::HEADER_ROOM] as usize + self.widest.map_or(0, boxes)
    }

    /// Whether it can be written as text.
    pub(crate) fn is_small(&self) -> bool {
        let limit = kernel::WORD_LIMIT as u32;
        self.words.len() < limit as usize && self.words.iter().all(|&word| word < limit)
    }

    /// Its words as [`Words::Text`].
    pub(crate) fn text(&self) -> String {
        let digits = |word: &u32| [word / (57 * 57), word / 57 % 57, word % 57];
        let all = self.words.iter().flat_map(digits);
        all.map(|digit| char::from(b'#' + digit as u8)).collect()
    }

    /// The form over the variables and the time that are in `memory`, whose settled steps have been run.
    pub fn value(&self, memory: &mut [f64], call: &mut dyn FnMut(f64, &mut [f64])) -> Interval {
        let word = |at: usize| self.words[at] as usize;
        kernel::enclose(self.program(), word(kernel::HEADER_HELD), memory, call);
        let (mut total, mut objective) = (
            Interval::ZERO,
            kernel::HEADER_TRENDS + word(kernel::HEADER_VARIABLES),
        );
        for _ in 0..word(kernel::HEADER_OBJECTIVES) {
            kernel::enclose(self.program(), word(objective + 1), memory, call);
            let place = word(objective + 3);
            total = total + Interval::new(memory[place], memory[place + 1]);
            objective += 4 + 2 * word(objective);
        }
        total
    }
}
