//! Tries the steps of a tape at the probes, and says how many digits they lose.

use std::rc::Rc;

use relform_algebra::Expr;
use relform_model::time;

use super::probes::{self, SWEEP};
use crate::rounding::{Conditioning, ROUNDING, Rounded, of_step};
use crate::tape::{Id, Op, Tape};

/// What a probe without a digit, or without a value, adds to a fault: more than any loss of digits.
const WORST: f64 = 20.0;

/// The probes, and the value of each step at each of them.
pub(super) struct Trial {
    /// For each setting, the value of each symbol that was known at the start.
    settings: Vec<Vec<f64>>,
    /// The symbol that is swept in each setting, as a step, and its values.
    swept: Option<Op>,
    sweep: Vec<f64>,
    /// The probes that lie outside the domain.
    ignored: Vec<bool>,
    samples: Vec<Option<Rc<[Rounded]>>>,
}

impl Trial {
    /// Sweeps time if it is in use; else the last symbol that can be any positive number.
    pub(super) fn new(symbols: &[Expr], uses_time: bool) -> Trial {
        let is_scale = |symbol: &Expr| {
            let range = symbol.range();
            range.lower.value == 0.0 && range.upper.value.is_infinite() && !range.whole
        };
        let swept = if uses_time {
            None
        } else {
            symbols.iter().rposition(is_scale)
        };
        let sweep = match swept
            .map(|position| symbols[position])
            .or(uses_time.then(time))
        {
            Some(symbol) => SWEEP[usize::from(symbol.range().lower.open)..].to_vec(),
            None => vec![0.0],
        };
        let mut settings = probes::settings(symbols);
        if let Some(position) = swept {
            // The sweep would hide the settings in which this symbol meets another.
            let (middle, mut extra) = (settings[0][position], sweep.clone());
            extra.push(middle);
            extra.sort_by(f64::total_cmp);
            settings.dedup_by(|a, b| (0..a.len()).all(|i| i == position || a[i] == b[i]));
            return Trial::of(settings, Some(Op::Parameter(position)), extra);
        }
        Trial::of(settings, uses_time.then_some(Op::Time), sweep)
    }

    fn of(settings: Vec<Vec<f64>>, swept: Option<Op>, sweep: Vec<f64>) -> Trial {
        let ignored = vec![false; settings.len() * sweep.len()];
        Trial {
            settings,
            swept,
            sweep,
            ignored,
            samples: Vec::new(),
        }
    }

    /// The probe in the middle of the ordinary setting's sweep.
    pub(super) fn middle(&self) -> usize {
        self.sweep.len() / 2
    }

    /// Stretches the sweep so that `reliability`, in the ordinary setting, falls in its middle.
    pub(super) fn center(&mut self, tape: &Tape, leaves: &[Expr], reliability: Id) {
        let decades = (-24..=36).map(|k| 10f64.powf(f64::from(k) / 2.0));
        let mut scan = Trial::of(
            vec![self.settings[0].clone()],
            Some(Op::Time),
            decades.collect(),
        );
        let values = scan.values(tape, leaves, reliability);
        let known = || {
            values
                .iter()
                .zip(&scan.sweep)
                .filter(|(p, _)| p.error < 1e-3 && (0.0..=1.001).contains(&p.value))
        };
        let (top, bottom) = known().fold((0.0, 1.0), |(top, bottom): (f64, f64), (p, _)| {
            (top.max(p.value), bottom.min(p.value))
        });
        if let Some((_, &scale)) = known()
            .find(|(p, _)| p.value < (top + bottom) / 2.0)
            .filter(|(_, scale)| !(0.3..=3.2).contains(*scale))
        {
            self.sweep.iter_mut().for_each(|t| *t *= scale);
            self.samples.clear();
        }
    }

    /// Leaves out the probes at which `is_outside` holds of a step, unless that is most of them.
    pub(super) fn ignore(
        &mut self,
        tape: &Tape,
        leaves: &[Expr],
        id: Id,
        is_outside: impl Fn(Rounded) -> bool,
    ) {
        let values = self.values(tape, leaves, id);
        let ignored: Vec<bool> = self
            .ignored
            .iter()
            .zip(values.iter())
            .map(|(&was, &value)| was || is_outside(value))
            .collect();
        if ignored.iter().filter(|&&is| !is).count() * 10 >= ignored.len() {
            self.ignored = ignored;
        }
    }

    /// The value of a step at each probe. A parameter stands for the leaf at its position.
    pub(super) fn values(&mut self, tape: &Tape, leaves: &[Expr], id: Id) -> Rc<[Rounded]> {
        self.samples.resize(tape.size(), None);
        if let Some(known) = &self.samples[id.index()] {
            return known.clone();
        }
        let (width, count) = (self.sweep.len(), self.ignored.len());
        for step in tape.reach(&[id], &|step| self.samples[step.index()].is_some()) {
            let op = tape.op(step);
            let is_steady = self.swept == Some(Op::Time) && !tape.needs_time(step);
            let mut column: Vec<Rounded> = Vec::with_capacity(count);
            for probe in 0..count {
                let get = |operand: Id| {
                    self.samples[operand.index()]
                        .as_ref()
                        .map_or(Rounded::default(), |values| values[probe])
                };
                let value = match op {
                    _ if is_steady && probe % width > 0 => column[probe - 1],
                    Op::Time | Op::Parameter(_) if self.swept.as_ref() == Some(op) => {
                        Rounded::exact(self.sweep[probe % width])
                    }
                    Op::Parameter(position) => match self.settings[probe / width].get(*position) {
                        Some(&value) => Rounded::exact(value),
                        None => {
                            Rounded::exact(probes::ordinary(leaves[*position].range(), *position))
                        }
                    },
                    // A loop is not tried here; it counts as an accurate number.
                    _ => of_step(op, &get, Conditioning::Forgiven).unwrap_or(Rounded::exact(0.37)),
                };
                column.push(value);
            }
            self.samples[step.index()] = Some(column.into());
        }
        self.samples[id.index()].clone().unwrap_or_default()
    }

    /// For each probe, the digits that are lost beyond so many `roundings`.
    pub(super) fn faults(&self, values: &[Rounded], roundings: f64) -> Vec<f64> {
        let (width, allowed) = (self.sweep.len(), roundings * ROUNDING);
        let fault = |probe: usize| {
            let here = values[probe];
            if here.error <= allowed * here.value.abs() && here.error.is_finite()
                || self.ignored[probe]
            {
                return 0.0;
            }
            // Near a change of sign no form keeps its digits, so the neighbours give the scale.
            let mut scale = here.value.abs();
            if (1..width - 1).contains(&(probe % width)) {
                let (before, after) = (values[probe - 1], values[probe + 1]);
                if before.value * after.value < 0.0
                    && before.relative_error() < 0.01
                    && after.relative_error() < 0.01
                {
                    scale = scale.max(before.value.abs().min(after.value.abs()));
                }
            }
            match here.error_against(scale) {
                error if error.is_finite() => (error.min(1.0) / allowed).log10().max(0.0),
                _ => WORST,
            }
        };
        (0..values.len()).map(fault).collect()
    }

    /// The probes inside the domain at which a step has no value, as a mask.
    pub(super) fn holes(&self, values: &[Rounded]) -> Vec<bool> {
        let is_hole =
            |(value, &ignored): (&Rounded, &bool)| !ignored && value.relative_error().is_infinite();
        values.iter().zip(&self.ignored).map(is_hole).collect()
    }
}
