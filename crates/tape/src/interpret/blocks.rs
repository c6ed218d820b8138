//! Runs a tape over many times, a block of them at once, so that each step is one tight loop.

#[cfg(feature = "threads")]
use rayon::prelude::*;
use relform_runtime::kernel;
use rustc_hash::FxHashMap;

use super::Machine;
use crate::steps::kernel::Vector;
use crate::{Id, Kernel, Op, Step, Tape};

/// The times in one block: enough to pay for decoding a step, few enough to stay in the cache.
const BLOCK: usize = 128;

/// A job of fewer steps than this is done before threads could help.
#[cfg(feature = "threads")]
const THREADED_STEPS: usize = 500_000;

/// Where the value of a step is found.
#[derive(Clone, Copy)]
enum Source {
    Fixed(f64),
    Register(usize),
}

enum Instruction {
    /// A step on whole blocks.
    Block {
        id: Id,
        operands: Vec<Source>,
        target: usize,
    },
    /// A loop or a routine, which the machine runs for one time after another.
    Pointwise {
        loads: Vec<(Id, usize)>,
        steps: Vec<Step>,
        stores: Vec<(Id, usize)>,
    },
}

/// Some results of a tape as functions of time, with its variables held.
pub struct Interpreter<'a> {
    /// Holds every step that does not depend on time.
    machine: Machine<'a, f64>,
    instructions: Vec<Instruction>,
    results: Vec<Source>,
    registers: usize,
}

/// The steps that one instruction gives, and the earlier ones, which depend on time, that it reads.
struct Unit {
    gives: Vec<Id>,
    reads: Vec<Id>,
    pointwise: Option<Vec<Step>>,
}

fn units(tape: &Tape, timed: &[Step]) -> Vec<Unit> {
    let mut picks: FxHashMap<Id, Vec<Id>> = FxHashMap::default();
    for step in timed {
        if let Op::Pick(run, _) = tape.op(step.id) {
            picks.entry(*run).or_default().push(step.id);
        }
    }
    let pointwise = |gives: Vec<Id>| {
        let is_array = |id| tape.op(id).is_array();
        let is_outside =
            |id| tape.level(id).is_none() && !is_array(id) && gives.binary_search(&id).is_err();
        let is_known = |id| tape.is_fixed(id) || is_outside(id);
        let mut reads = Vec::new();
        for id in tape.reach(&gives, &is_known) {
            tape.op(id).for_each_operand(|operand, _| {
                if is_known(operand) && tape.needs_time(operand) {
                    reads.push(operand);
                }
            });
        }
        let steps = tape.schedule(&gives, &is_known);
        Unit {
            gives,
            reads,
            pointwise: Some(steps),
        }
    };
    let unit = |step: &Step| match tape.op(step.id) {
        Op::Array(_) | Op::Pick(..) => None,
        op if op.is_array() => picks.remove(&step.id).map(pointwise),
        Op::Fold(..) | Op::Item(..) => Some(pointwise(vec![step.id])),
        op => {
            let mut reads = Vec::new();
            op.for_each_operand(|operand, _| reads.push(operand));
            Some(Unit {
                gives: vec![step.id],
                reads,
                pointwise: None,
            })
        }
    };
    timed.iter().filter_map(unit).collect()
}

impl<'a> Interpreter<'a> {
    /// Works out all that does not depend on time.
    pub fn new(tape: &'a Tape, results: &[Id], variables: &[f64]) -> Interpreter<'a> {
        let steps = tape.schedule(results, &|_| false).into_iter();
        let (fixed, timed): (Vec<Step>, Vec<Step>) = steps.partition(|step| tape.is_fixed(step.id));
        let mut machine = Machine::new(tape, variables.to_vec());
        machine.run(&fixed);

        let units = units(tape, &timed);
        let mut readers = vec![0usize; tape.size()];
        for id in units.iter().flat_map(|unit| &unit.reads).chain(results) {
            readers[id.index()] += 1;
        }
        let mut homes: Vec<Option<usize>> = vec![None; tape.size()];
        let source = |homes: &[Option<usize>], id: Id| {
            homes[id.index()].map_or(Source::Fixed(machine.value(id)), Source::Register)
        };
        let (mut free, mut registers, mut instructions) = (Vec::new(), 0, Vec::new());
        for Unit {
            gives,
            reads,
            pointwise,
        } in units
        {
            for id in &gives {
                homes[id.index()] = free.pop().or_else(|| {
                    registers += 1;
                    Some(registers - 1)
                });
            }
            let housed = |ids: &[Id]| -> Vec<(Id, usize)> {
                ids.iter()
                    .filter_map(|&id| Some((id, homes[id.index()]?)))
                    .collect()
            };
            instructions.push(match pointwise {
                Some(steps) => Instruction::Pointwise {
                    loads: housed(&reads),
                    steps,
                    stores: housed(&gives),
                },
                None => Instruction::Block {
                    id: gives[0],
                    operands: reads.iter().map(|&id| source(&homes, id)).collect(),
                    target: housed(&gives)[0].1,
                },
            });
            for id in reads {
                readers[id.index()] -= 1;
                free.extend(homes[id.index()].filter(|_| readers[id.index()] == 0));
            }
        }
        let results = results.iter().map(|&id| source(&homes, id)).collect();
        Interpreter {
            machine,
            instructions,
            results,
            registers,
        }
    }

    /// One row of results for each time, laid end to end.
    pub fn run(&self, times: &[f64]) -> Vec<f64> {
        let width = self.results.len().max(1);
        let mut rows = vec![0.0; times.len() * width];
        let start = || Workspace {
            machine: None,
            registers: vec![Vec::new(); self.registers],
            spare: Default::default(),
        };
        #[cfg(feature = "threads")]
        if times.len() * self.weight() >= THREADED_STEPS {
            let blocks = rows
                .par_chunks_mut(BLOCK * width)
                .zip(times.par_chunks(BLOCK));
            blocks.for_each_init(start, |workspace, (rows, times)| {
                self.run_block(workspace, times, rows)
            });
            return rows;
        }
        let mut workspace = start();
        let blocks = rows.chunks_mut(BLOCK * width).zip(times.chunks(BLOCK));
        blocks.for_each(|(rows, times)| self.run_block(&mut workspace, times, rows));
        rows
    }

    /// About how many steps one time takes.
    #[cfg(feature = "threads")]
    fn weight(&self) -> usize {
        let weight = |instruction: &Instruction| match instruction {
            Instruction::Pointwise { .. } => 1_000,
            Instruction::Block { .. } => 1,
        };
        self.instructions.iter().map(weight).sum()
    }

    fn run_block(&self, workspace: &mut Workspace<'a>, times: &[f64], rows: &mut [f64]) {
        let Workspace {
            machine,
            registers,
            spare,
        } = workspace;
        registers
            .iter_mut()
            .for_each(|register| register.resize(times.len(), 0.0));
        for instruction in &self.instructions {
            match instruction {
                Instruction::Block {
                    id,
                    operands,
                    target,
                } => {
                    let mut out = std::mem::take(&mut registers[*target]);
                    let block = Operands {
                        sources: operands,
                        registers,
                    };
                    block.apply(self.machine.tape.op(*id), times, spare, &mut out);
                    registers[*target] = out;
                }
                Instruction::Pointwise {
                    loads,
                    steps,
                    stores,
                } => {
                    let machine = machine.get_or_insert_with(|| self.machine.clone());
                    #[expect(clippy::needless_range_loop, reason = "it indexes each register")]
                    for point in 0..times.len() {
                        for &(id, register) in loads {
                            machine.values[id.index()] = registers[register][point];
                        }
                        machine.run(steps);
                        for &(id, register) in stores {
                            registers[register][point] = machine.value(id);
                        }
                    }
                }
            }
        }
        let results = Operands {
            sources: &self.results,
            registers,
        };
        for (point, row) in rows.chunks_mut(self.results.len().max(1)).enumerate() {
            for (position, value) in row.iter_mut().take(self.results.len()).enumerate() {
                *value = results.at(position, point);
            }
        }
    }
}

/// What one thread writes to.
struct Workspace<'a> {
    machine: Option<Machine<'a, f64>>,
    registers: Vec<Vec<f64>>,
    spare: [Vec<f64>; 2],
}

struct Operands<'a> {
    sources: &'a [Source],
    registers: &'a [Vec<f64>],
}

impl Operands<'_> {
    fn at(&self, position: usize, point: usize) -> f64 {
        match self.sources[position] {
            Source::Fixed(value) => value,
            Source::Register(register) => self.registers[register][point],
        }
    }

    fn apply(&self, op: &Op, times: &[f64], spare: &mut [Vec<f64>; 2], out: &mut [f64]) {
        match op {
            Op::Add(..) => self.pairwise(out, |a, b| a + b),
            Op::Sub(..) => self.pairwise(out, |a, b| a - b),
            Op::Mul(..) => self.pairwise(out, |a, b| a * b),
            Op::Div(..) => self.pairwise(out, |a, b| a / b),
            Op::Neg(_) => self.pairwise(out, |a, _| -a),
            Op::Select(_) => {
                for (point, value) in out.iter_mut().enumerate() {
                    let taken = if self.at(0, point) < self.at(1, point) {
                        2
                    } else {
                        3
                    };
                    *value = self.at(taken, point);
                }
            }
            Op::Call(kernel, _) => self.call(*kernel, spare, out),
            Op::Time => out.copy_from_slice(times),
            _ => unreachable!("every other step is fixed or pointwise"),
        }
    }

    /// Applies `operation` to the first operand and the last.
    #[inline(always)]
    fn pairwise(&self, out: &mut [f64], operation: impl Fn(f64, f64) -> f64) {
        let out = out.iter_mut();
        match (self.sources[0], self.sources[self.sources.len() - 1]) {
            (Source::Register(a), Source::Register(b)) => {
                let pairs = self.registers[a].iter().zip(&self.registers[b]);
                out.zip(pairs)
                    .for_each(|(out, (&a, &b))| *out = operation(a, b));
            }
            (Source::Register(a), Source::Fixed(b)) => {
                out.zip(&self.registers[a])
                    .for_each(|(out, &a)| *out = operation(a, b));
            }
            (Source::Fixed(a), Source::Register(b)) => {
                out.zip(&self.registers[b])
                    .for_each(|(out, &b)| *out = operation(a, b));
            }
            (Source::Fixed(a), Source::Fixed(b)) => out.for_each(|out| *out = operation(a, b)),
        }
    }

    /// An operand as a block. One that is fixed is spread over `spare`.
    fn block<'s>(&'s self, position: usize, spare: &'s mut Vec<f64>, length: usize) -> &'s [f64] {
        match self.sources[position] {
            Source::Register(register) => &self.registers[register],
            Source::Fixed(value) => {
                spare.clear();
                spare.resize(length, value);
                spare
            }
        }
    }

    fn call(&self, kernel: Kernel, [first, second]: &mut [Vec<f64>; 2], out: &mut [f64]) {
        let x = self.block(0, first, out.len());
        match (kernel, kernel.entry().vector) {
            (_, Some(Vector::Unary(apply))) => apply(x, out),
            (_, Some(Vector::Binary(apply))) => apply(x, self.block(1, second, out.len()), out),
            // These are quicker than a call.
            (Kernel::Product0, _) => self.pairwise(out, kernel::product0),
            (Kernel::Min, _) => self.pairwise(out, kernel::min),
            (Kernel::Max, _) => self.pairwise(out, kernel::max),
            _ => {
                for (point, value) in out.iter_mut().enumerate() {
                    second.clear();
                    second.extend((0..self.sources.len()).map(|position| self.at(position, point)));
                    *value = kernel.call(second);
                }
            }
        }
    }
}
