//! The least value of a form over a box of inputs, by branch and bound.
//!
//! An input whose derivative keeps one sign over a box is moved to an end. What is left is bounded by
//! intervals and by the mean value theorem, and the box with the lowest bound is halved.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use relform_tape::{Id, Step};

use relform_tape::interpret::Machine;
use relform_tape::interval::Interval;

/// The relative gap at which a search stops.
const TOLERANCE: f64 = 1e-12;

/// Likewise where the derivatives have no bounds, so that each digit costs as much as the first.
const TOLERANCE_WITHOUT_DERIVATIVES: f64 = 1e-9;

/// A sum of steps of a tape, as a function of some inputs.
pub struct Objective {
    /// Each step, and whether it is subtracted.
    pub terms: Vec<(Id, bool)>,
    /// The position of each input that is searched over, and the derivative by it.
    pub inputs: Vec<(usize, Id)>,
    pub value_steps: Vec<Step>,
    /// What the derivatives need beyond `value_steps`.
    pub derivative_steps: Vec<Step>,
    pub may_jump: bool,
}

/// What is known of the least value.
pub struct Least {
    /// No value is below this.
    pub bound: f64,
    /// Some value is at most this.
    pub reached: f64,
    /// The values of the objective's inputs, if one point is proved to be the lowest.
    pub point: Option<Vec<f64>>,
}

/// A box in which the least value may lie.
struct Candidate {
    bound: f64,
    sides: Vec<Interval>,
    /// The side to halve; `None` if there is nothing left to halve.
    widest: Option<usize>,
    tolerance: f64,
    /// Of equal bounds the newest is taken first, which gets to the bottom of a flat stretch.
    age: usize,
}

impl Ord for Candidate {
    fn cmp(&self, other: &Self) -> Ordering {
        other
            .bound
            .total_cmp(&self.bound)
            .then(self.age.cmp(&other.age))
    }
}

impl PartialOrd for Candidate {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Candidate {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Candidate {}

impl Objective {
    /// The least value, or that of the negative, over the machine's variables, which it leaves as
    /// they were. After about `steps` of work it settles for the bound that it has.
    pub fn least(&self, machine: &mut Machine<'_, Interval>, negated: bool, steps: usize) -> Least {
        let whole: Vec<Interval> = self
            .inputs
            .iter()
            .map(|&(input, _)| machine.variables[input])
            .collect();
        let deadline = machine.work + steps;
        let mut search = Search {
            objective: self,
            machine,
            negated,
            whole: &whole,
            deadline,
            best: Interval::REAL,
            boxes: 0,
        };
        let least = search.run();
        search.place(&whole);
        least
    }
}

struct Search<'a, 't> {
    objective: &'a Objective,
    machine: &'a mut Machine<'t, Interval>,
    negated: bool,
    whole: &'a [Interval],
    deadline: usize,
    /// The lowest value seen at a point, with its rounding.
    best: Interval,
    boxes: usize,
}

impl Search<'_, '_> {
    fn run(&mut self) -> Least {
        let mut lowest = self.examine(self.whole.to_vec(), f64::NEG_INFINITY);
        let mut others = BinaryHeap::new();
        while let Some(widest) = lowest.widest {
            let rounding = if self.best.width() < 1e-6 * self.best.magnitude() {
                self.best.width()
            } else {
                0.0
            };
            let slack = lowest.tolerance * self.best.upper.abs() + 4.0 * rounding + 1e-300;
            let is_close = self.best.upper.is_finite() && self.best.upper - lowest.bound <= slack;
            if is_close || self.machine.work >= self.deadline {
                break;
            }
            let side = lowest.sides[widest];
            for half in [
                Interval::new(side.lower, middle(side)),
                Interval::new(middle(side), side.upper),
            ] {
                let mut sides = lowest.sides.clone();
                sides[widest] = half;
                others.push(self.examine(sides, lowest.bound));
            }
            lowest = others.pop().expect("two halves were just added");
        }
        let is_point = lowest.sides.iter().all(|side| side.is_point());
        // A point that owes its low bound to rounding alone does not rule the other boxes out.
        let is_alone = others.peek().is_none_or(|next| {
            next.bound >= self.best.upper - 10.0 * TOLERANCE * self.best.upper.abs()
        });
        Least {
            bound: lowest.bound,
            reached: self.best.upper,
            point: (is_point && is_alone && lowest.bound >= self.best.lower)
                .then(|| lowest.sides.iter().map(|side| side.lower).collect()),
        }
    }

    fn place(&mut self, sides: &[Interval]) {
        for (&(input, _), &side) in self.objective.inputs.iter().zip(sides) {
            self.machine.variables[input] = side;
        }
    }

    fn signed(&self, id: Id, is_subtracted: bool) -> Interval {
        let value = self.machine.value(id);
        if is_subtracted == self.negated {
            value
        } else {
            -value
        }
    }

    fn value(&mut self, sides: &[Interval]) -> Interval {
        self.place(sides);
        // Keeping a box costs about as much as a few steps.
        self.machine.work += 20 + sides.len();
        self.machine.run(&self.objective.value_steps);
        self.objective
            .terms
            .iter()
            .map(|&(id, is_subtracted)| self.signed(id, is_subtracted))
            .sum()
    }

    /// The derivatives over the box whose `value` was just taken.
    fn derivatives(&mut self, value: Interval) -> Vec<Interval> {
        if value.flaws.pole || value.flaws.branches && self.objective.may_jump {
            return vec![Interval::REAL; self.whole.len()];
        }
        self.machine.run(&self.objective.derivative_steps);
        self.objective
            .inputs
            .iter()
            .map(|&(_, derivative)| self.signed(derivative, false))
            .collect()
    }

    fn note(&mut self, value: Interval) {
        if value.upper < self.best.upper {
            self.best = value;
        }
    }

    /// Shrinks a box as far as the derivatives allow, and bounds it. `bound` is that of a box around it.
    fn examine(&mut self, mut sides: Vec<Interval>, mut bound: f64) -> Candidate {
        self.boxes += 1;
        let derivatives = loop {
            let value = self.value(&sides);
            bound = bound.max(value.lower);
            if sides.iter().all(|side| side.is_point()) {
                self.note(value);
                return Candidate {
                    bound,
                    sides,
                    widest: None,
                    tolerance: 0.0,
                    age: self.boxes,
                };
            }
            let derivatives = self.derivatives(value);
            let mut has_shrunk = false;
            for (side, derivative) in sides.iter_mut().zip(&derivatives) {
                if !side.is_point() && (derivative.lower >= 0.0 || derivative.upper <= 0.0) {
                    *side = Interval::point(if derivative.lower >= 0.0 {
                        side.lower
                    } else {
                        side.upper
                    });
                    has_shrunk = true;
                }
            }
            let is_point = sides.iter().all(|side| side.is_point());
            if !is_point && (!has_shrunk || self.machine.work >= self.deadline) {
                break derivatives;
            }
        };
        self.by_mean_value(sides, &derivatives, bound)
    }

    /// Bounds a box by its value at a centre and its derivatives, and picks the side to halve.
    fn by_mean_value(
        &mut self,
        sides: Vec<Interval>,
        derivatives: &[Interval],
        mut bound: f64,
    ) -> Candidate {
        let places = || 0..sides.len();
        let centre =
            |at: usize| Interval::point(centre(sides[at], derivatives[at], self.whole[at]));
        let mut centre: Vec<Interval> = places().map(centre).collect();
        let mut at_centre = self.value(&centre);
        self.note(at_centre);

        // A side whose derivative has no bounds stays whole, and is left to interval arithmetic.
        let can_halve = |&at: &usize| {
            sides[at].lower < middle(sides[at]) && middle(sides[at]) < sides[at].upper
        };
        let (bounded, steep): (Vec<usize>, Vec<usize>) = places()
            .filter(|&at| !sides[at].is_point())
            .partition(|&at| derivatives[at].width().is_finite());
        if !bounded.is_empty() {
            if !steep.is_empty() {
                steep.iter().for_each(|&at| centre[at] = sides[at]);
                at_centre = self.value(&centre);
            }
            let offsets = bounded
                .iter()
                .map(|&at| derivatives[at] * (sides[at] - centre[at]));
            bound = bound.max((at_centre + offsets.sum()).lower);
        }

        let heaviest = |places: &[usize], weight: &dyn Fn(usize) -> f64| {
            let weighed = places
                .iter()
                .copied()
                .filter(can_halve)
                .map(|at| (at, weight(at)));
            weighed.max_by(|a, b| a.1.total_cmp(&b.1))
        };
        let of_bounded = heaviest(&bounded, &|at| {
            sides[at].width() * derivatives[at].magnitude()
        });
        let of_steep = heaviest(&steep, &|at| sides[at].width() / self.whole[at].width());
        let widest = match (of_bounded, of_steep) {
            (Some((_, spread)), Some(_)) if spread < at_centre.width() => of_steep,
            _ => of_bounded.or(of_steep),
        };
        Candidate {
            bound,
            widest: widest.map(|(at, _)| at),
            tolerance: if steep.is_empty() {
                TOLERANCE
            } else {
                TOLERANCE_WITHOUT_DERIVATIVES
            },
            sides,
            age: self.boxes,
        }
    }
}

/// Where to halve a side. A range of rates over several decades is halved in its logarithm.
fn middle(side: Interval) -> f64 {
    match side.lower > 0.0 && side.upper > 8.0 * side.lower {
        true => side.lower.sqrt() * side.upper.sqrt(),
        false => side.lower.midpoint(side.upper),
    }
}

/// The point about which the mean value theorem gives its best lower bound (Baumann's centre).
/// Without bounds on the derivative it is an end of the whole range, where extremes mostly lie.
fn centre(side: Interval, derivative: Interval, whole: Interval) -> f64 {
    let weighted = (derivative.upper * side.lower - derivative.lower * side.upper)
        / (derivative.upper - derivative.lower);
    match (side.lower == whole.lower, side.upper == whole.upper) {
        _ if weighted.is_finite() => weighted.clamp(side.lower, side.upper),
        (true, false) => side.lower,
        (false, true) => side.upper,
        _ => middle(side),
    }
}
