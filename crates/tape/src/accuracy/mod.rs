//! What the accuracy of a result rests on, found from the steps alone and for the whole domain.
//!
//! Each step gets a range and a first-order bound on its relative error. Products, quotients and
//! sums of one sign only add roundings, so the bound survives them; a difference of rounded numbers
//! ends it, unless one side is known to be the smaller. No bound is a constant, since `exp(-700)`
//! turns one rounding of its argument into 700, so a bound is a power of the greatest exponent.

mod fact;

use std::fmt;

use rustc_hash::FxHashMap;

use crate::interval::Interval;
use crate::{Fold, Id, Kernel, Loop, Op, Piece, Routine, Step, Tape};
use fact::Fact;

/// The relative error that a form may have, in roundings: 4e-13.
pub const TOLERANCE: f64 = relform_runtime::kernel::REFINE_ROUNDINGS;

/// A branch for values below this is taken only after an underflow, or for a limit.
const UNDERFLOWING: f64 = 1e-270;

/// A comparison narrows the steps that lie at most so far below the branch.
const BRANCH_DEPTH: u32 = 4;

/// What the accuracy of a form rests on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Accuracy {
    /// No step cancels. While none overflows or underflows either, the relative error is at most
    /// `roundings*x^degree` roundings, where `x` is the greatest exponent or count, and at least 1.
    Proved {
        /// The bound where no exponent is above 1.
        roundings: f64,
        /// How many exponentials and powers, one within another, magnify an error.
        degree: u32,
    },
    /// No step cancels but in parts that estimate their own error as they run: quadrature, formulas
    /// that change to arbitrary precision, and short forms that change to general ones.
    Checked,
    /// Nothing is known but what the probes showed.
    Probed(Obstacle),
}

/// Why a form has no bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// A routine subtracts within itself, where no running error sees it.
    Routine,
    /// A step may cancel, or magnify an error without limit.
    Cancellation,
}

impl Accuracy {
    /// For what has not been analysed.
    pub const UNKNOWN: Accuracy = Accuracy::Probed(Obstacle::Cancellation);

    /// What holds of both.
    pub fn and(self, other: Accuracy) -> Accuracy {
        match (self, other) {
            (Accuracy::UNKNOWN, _) | (_, Accuracy::UNKNOWN) => Accuracy::UNKNOWN,
            (probed @ Accuracy::Probed(_), _) | (_, probed @ Accuracy::Probed(_)) => probed,
            (Accuracy::Checked, _) | (_, Accuracy::Checked) => Accuracy::Checked,
            (
                Accuracy::Proved { roundings, degree },
                Accuracy::Proved {
                    roundings: more,
                    degree: higher,
                },
            ) => Accuracy::Proved {
                roundings: roundings.max(more),
                degree: degree.max(higher),
            },
        }
    }
}

impl fmt::Display for Accuracy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Accuracy::Proved { roundings, degree } => {
                write!(f, "proved, to {}", roundings.ceil())?;
                match degree {
                    0 if roundings.ceil() == 1.0 => f.write_str(" rounding"),
                    0 => f.write_str(" roundings"),
                    1 => f.write_str(" x roundings"),
                    _ => write!(f, " x^{degree} roundings"),
                }
            }
            Accuracy::Checked => f.write_str("checked at run time"),
            Accuracy::Probed(_) => f.write_str("probes alone"),
        }
    }
}

/// What is known of a variable, or of each item of a list.
#[derive(Clone, Copy, Debug)]
pub struct Variable {
    /// The values that it can have.
    pub range: Interval,
    /// Whether it is a whole number, and so exact.
    pub is_whole: bool,
    /// Its relative error, in roundings.
    pub roundings: f64,
}

/// What is known of a tape beyond its steps.
#[derive(Clone, Debug, Default)]
pub struct Premises {
    /// Its variables, in order.
    pub variables: Vec<Variable>,
    /// The relative error of the time, in roundings.
    pub time_roundings: f64,
    /// The ranges of some steps, such as those that are probabilities.
    pub ranges: FxHashMap<Id, Interval>,
    /// For some steps, another that is less by 1.
    pub excesses: FxHashMap<Id, Id>,
    /// For some choices, the range of the second value wherever it is taken. That value is a logarithm.
    pub logarithms: FxHashMap<Id, Interval>,
    /// For some steps, a bound that cannot be read from their operands one by one.
    pub lemmas: FxHashMap<Id, Lemma>,
}

/// Why a step keeps its digits, though a step on its way may cancel.
#[derive(Clone, Debug)]
pub enum Lemma {
    /// It is not negative, and has at most so many times the roundings of these earlier steps, with
    /// one more for each. So it is with `1 + k*(1 - p)`, in which the error of `1 - p` is small beside 1.
    Gain(f64, Vec<Id>),
    /// It is this earlier step, or a form of it that a check at run time has found good.
    Checked(Id),
}

impl Tape {
    /// What the accuracy of each result rests on.
    pub fn accuracy(&self, results: &[Id], premises: &Premises) -> Vec<Accuracy> {
        let mut analysis = Analysis {
            tape: self,
            premises,
            facts: vec![Fact::UNKNOWN; self.size()],
            arrays: FxHashMap::default(),
        };
        analysis.steps(&self.schedule(results, &|_| false), Fact::UNKNOWN);
        results
            .iter()
            .map(|id| analysis.facts[id.index()].accuracy())
            .collect()
    }
}

struct Analysis<'a> {
    tape: &'a Tape,
    premises: &'a Premises,
    facts: Vec<Fact>,
    arrays: FxHashMap<Id, Vec<Fact>>,
}

impl Analysis<'_> {
    fn fact(&self, id: Id) -> Fact {
        self.facts[id.index()]
    }

    /// Goes through the steps of one scope, whose loop variable is `running`.
    fn steps(&mut self, steps: &[Step], running: Fact) {
        let given = |range, is_whole, roundings| {
            Fact::given(Variable {
                range,
                is_whole,
                roundings,
            })
        };
        for Step { id, bodies } in steps {
            let fact = match self.tape.op(*id) {
                Op::Parameter(position) | Op::Item(position, _) => {
                    Fact::given(self.premises.variables[*position])
                }
                Op::Time => given(Interval::NONNEGATIVE, false, self.premises.time_roundings),
                Op::Length(_) => given(Interval::NONNEGATIVE, true, 0.0),
                Op::Running(_) => running,
                Op::Select(operands) => self.choice(*id, *operands, &[], BRANCH_DEPTH),
                Op::Fold(fold @ Fold::Integral(layout), each) => {
                    self.body(each, &bodies[0], false);
                    let (lower, upper) = (self.fact(each.lower), self.fact(each.upper));
                    let values = self.tape.row(each).into_iter().take(layout.values as usize);
                    let areas =
                        values.map(|value| Fact::folded(*fold, lower, upper, self.fact(value)));
                    self.arrays.insert(*id, areas.collect());
                    continue;
                }
                Op::Fold(fold, each) => {
                    let body =
                        self.body(each, &bodies[0], matches!(fold, Fold::Sum | Fold::Product));
                    Fact::folded(*fold, self.fact(each.lower), self.fact(each.upper), body)
                }
                Op::Array(pieces) => {
                    let mut bodies = bodies.iter();
                    let item = |piece: &Piece| match piece {
                        Piece::One(id) => self.fact(*id),
                        Piece::Each(each) => bodies
                            .next()
                            .map_or(Fact::UNKNOWN, |body| self.body(each, body, true).repeated()),
                    };
                    let items = pieces.iter().map(item).collect();
                    self.arrays.insert(*id, items);
                    continue;
                }
                Op::Pick(run, position) => self.result(*run, *position),
                op => Fact::of_step(op, &|id| self.fact(id)),
            };
            let fact = match self.premises.lemmas.get(id) {
                Some(Lemma::Gain(gain, inputs)) => {
                    Fact::gained(*gain, inputs.iter().map(|&input| self.fact(input)))
                }
                Some(Lemma::Checked(general)) => self.fact(*general).checked(),
                None => fact,
            };
            let range = self.premises.ranges.get(id);
            self.facts[id.index()] = range.map_or(fact, |&range| fact.within(range));
        }
    }

    /// What holds of a loop's body in every pass.
    fn body(&mut self, each: &Loop, steps: &[Step], is_stepwise: bool) -> Fact {
        let (lower, upper) = (self.fact(each.lower), self.fact(each.upper));
        let range = match is_stepwise {
            true => Interval::new(lower.range.lower, upper.range.upper.max(lower.range.lower)),
            false => lower.range.hull(upper.range),
        };
        let is_whole = is_stepwise && lower.is_whole;
        let roundings = if is_stepwise && !is_whole { 2.0 } else { 0.0 };
        self.steps(
            steps,
            Fact::given(Variable {
                range,
                is_whole,
                roundings,
            }),
        );
        self.fact(each.body)
    }

    /// What holds of the choice `id`, where the steps of `known` lie in their ranges.
    fn choice(&self, id: Id, operands: [Id; 4], known: &[(Id, Interval)], depth: u32) -> Fact {
        let [a, b, then, otherwise] = operands;
        let [left, right] = [a, b].map(|side| self.given(side, known, 0));
        if left.range.lower >= 0.0 && right.range.upper < UNDERFLOWING {
            return self.given(otherwise, known, depth);
        }
        let branch = |value: Id, lesser: Id, greater: Id| {
            if known.is_empty() && self.fact(value).is_relative() {
                return self.fact(value);
            }
            let below = Interval::new(f64::NEG_INFINITY, self.fact(greater).range.upper);
            let above = Interval::new(self.fact(lesser).range.lower, f64::INFINITY);
            let mut known = known.to_vec();
            for (side, range) in [(lesser, below), (greater, above)] {
                known.push((side, range));
                if let Op::Neg(inner) = self.tape.op(side) {
                    known.push((*inner, -range));
                }
                let excess = self.premises.excesses.get(&side);
                known.extend(excess.map(|&excess| (excess, range - Interval::ONE)));
            }
            self.given(value, &known, depth)
        };
        let otherwise = match self.premises.logarithms.get(&id) {
            Some(&range) => self.fact(otherwise).as_logarithm_within(range),
            None => branch(otherwise, b, a),
        };
        Fact::select([left, right, branch(then, a, b), otherwise])
    }

    /// What holds of `id` where the steps of `known` lie in their ranges.
    fn given(&self, id: Id, known: &[(Id, Interval)], depth: u32) -> Fact {
        let mut fact = self.fact(id);
        if depth > 0 && known.iter().any(|&(step, _)| step < id) {
            let narrowed = match self.tape.op(id) {
                Op::Select(operands) => self.choice(id, *operands, known, depth - 1),
                op => Fact::of_step(op, &|operand| self.given(operand, known, depth - 1)),
            };
            if narrowed.is_relative() {
                fact = narrowed.within(fact.range);
            }
        }
        let own = known.iter().filter(|&&(step, _)| step == id);
        own.fold(fact, |fact, &(_, range)| fact.within(range))
    }

    fn result(&self, run: Id, position: usize) -> Fact {
        let Op::Run(routine, arguments) = self.tape.op(run) else {
            return self.arrays[&run]
                .get(position)
                .copied()
                .unwrap_or(Fact::UNKNOWN);
        };
        let items = |id: &Id| {
            self.arrays
                .get(id)
                .cloned()
                .unwrap_or_else(|| vec![self.fact(*id)])
        };
        let all = || arguments.iter().flat_map(items);
        match routine {
            // One that is only there for the time after an underflow checks nothing before it.
            Routine::Refine(_) if self.fact(arguments[2]).range.magnitude() == 0.0 => {
                self.fact(arguments[1])
            }
            Routine::Refine(_) => {
                Fact::refined(items(&arguments[0]), self.fact(arguments[1]).range)
            }
            Routine::Chain | Routine::Markov(_) => Fact::of_routine(all()).repeated(),
            Routine::DividedTwice => {
                let nodes = [arguments, &arguments[position..=position]].concat();
                Fact::of_step(&Op::Call(Kernel::ExpDivided, nodes), &|id| self.fact(id))
            }
            Routine::DividedPrefixes => {
                let nodes = arguments[..=position].to_vec();
                Fact::of_step(&Op::Call(Kernel::ExpDivided, nodes), &|id| self.fact(id))
            }
            Routine::MarkovMttf(_) => Fact::of_routine(all()),
            Routine::Diagram(_) if position < 2 => Fact::of_routine(all()),
            Routine::Diagram(_) => Fact::of_routine(all()).past_routine(),
            // Tables rest on the curves that they were made from, and on their own checks.
            Routine::TableCurves => {
                let sources = self.tape.reach(&arguments[..1], &|_| false);
                let is_table =
                    |id: &&Id| matches!(self.tape.op(**id), Op::Fold(Fold::Integral(_), _));
                Fact::of_routine(
                    sources
                        .iter()
                        .filter(is_table)
                        .chain(&arguments[1..])
                        .flat_map(items),
                )
                .repeated()
            }
            // One of its methods extrapolates, and estimates its own error.
            Routine::Sparse(_) | Routine::BirthDeath(_) if position < 3 => {
                Fact::of_routine(all()).repeated().checked()
            }
            Routine::Convolve
            | Routine::Sparse(_)
            | Routine::BirthDeath(_)
            | Routine::ConvolveCopies
            | Routine::ChainDerivative
            | Routine::MarkovDerivative(_)
            | Routine::MarkovMttfDerivative(_)
            | Routine::DiagramDerivative(_)
            | Routine::DiagramLate(_) => Fact::UNKNOWN,
        }
    }
}
