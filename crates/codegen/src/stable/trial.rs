//! Tries the steps of a tape at the probes, and says how many digits they lose.

use std::rc::Rc;

use relform_algebra::{Expr, Graph};
use relform_tape::rounding::{Conditioning, ROUNDING, Rounded, of_step};
use relform_tape::{Id, Op, TOLERANCE, Tape};

use super::probes;
use relform_algebra::sample::{self, SWEEP};

/// What a probe without a digit, or without a value, adds to a fault: more than any loss of digits.
const WORST: f64 = 250.0;

/// The settings and the sweep of the second set of probes.
const SCATTERED_PER_SYMBOL: usize = 7;
const MAX_SCATTERED: usize = 28;
const SCATTERED_SWEEP: [f64; 6] = [3.1e-10, 1.7e-4, 0.057, 0.83, 7.3, 59.0];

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
    conditioning: Conditioning,
}

impl Trial {
    /// Sweeps time if it is in use; else the last symbol that can be any positive number.
    pub(super) fn new<'g>(graph: Graph<'g>, symbols: &[Expr<'g>], exprs: &[Expr<'g>]) -> Trial {
        let uses_time = exprs.iter().any(|expr| expr.depends_on(graph.time()));
        let is_scale = |symbol: &Expr<'g>| {
            let range = symbol.range();
            range.lower.value == 0.0 && range.upper.value.is_infinite() && !range.whole
        };
        let swept = if uses_time {
            None
        } else {
            // A shape in an exponent or a gamma function would only overflow.
            let is_outer =
                |symbol: &Expr<'g>| is_scale(symbol) && !probes::is_shape(*symbol, exprs);
            symbols
                .iter()
                .rposition(is_outer)
                .or(symbols.iter().rposition(is_scale))
        };
        let sweep = match swept
            .map(|position| symbols[position])
            .or(uses_time.then(|| graph.time()))
        {
            Some(symbol) => SWEEP[usize::from(symbol.range().lower.open)..].to_vec(),
            None => vec![0.0],
        };
        let mut settings = sample::settings(symbols);
        settings.extend(probes::far_weights(symbols, exprs, &settings[0]));
        settings.extend(probes::far_exponents(symbols, exprs, &settings[0]));
        settings.extend(probes::at_poles(graph, symbols, exprs, &settings[0]));
        if let Some(position) = swept {
            // The others meet this symbol at its ordinary value.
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
            conditioning: Conditioning::Forgiven,
        }
    }

    /// Other probes, which took no part in the search and forgive nothing.
    pub(super) fn scattered<'g>(&self, symbols: &[Expr<'g>], shapes: &[Expr<'g>]) -> Trial {
        let symbols = &symbols[..self.settings[0].len()];
        let count = (SCATTERED_PER_SYMBOL * symbols.len()).clamp(1, MAX_SCATTERED);
        let sweep = match self.sweep.len() {
            1 => self.sweep.clone(),
            _ => SCATTERED_SWEEP
                .map(|t| t * self.sweep[self.sweep.len() - 1] / SWEEP[SWEEP.len() - 1])
                .to_vec(),
        };
        let count = count * SCATTERED_SWEEP.len() / sweep.len();
        Trial {
            conditioning: Conditioning::Counted,
            ..Trial::of(
                sample::scattered(symbols, shapes, count),
                self.swept.clone(),
                sweep,
            )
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

    /// Which probes are left out.
    pub(super) fn ignored(&self) -> Vec<bool> {
        self.ignored.clone()
    }

    /// Changes which probes are left out, and gives those that were.
    pub(super) fn set_ignored(&mut self, ignored: Vec<bool>) -> Vec<bool> {
        std::mem::replace(&mut self.ignored, ignored)
    }

    /// The value of a step at each probe. A parameter stands for the leaf at its position.
    pub(super) fn values(&mut self, tape: &Tape, leaves: &[Expr], id: Id) -> Rc<[Rounded]> {
        self.samples.resize(tape.size(), None);
        if let Some(known) = &self.samples[id.index()] {
            return known.clone();
        }
        for step in tape.reach(&[id], &|step| self.samples[step.index()].is_some()) {
            self.samples[step.index()] = Some(self.column(tape.op(step), leaves));
        }
        self.samples[id.index()].clone().unwrap_or_default()
    }

    /// The values of a step whose operands are known. Most steps depend on few of the symbols, so
    /// where its operands are as in the ordinary setting, or as at the time before, so is its value.
    fn column(&self, op: &Op, leaves: &[Expr]) -> Rc<[Rounded]> {
        let (width, count) = (self.sweep.len(), self.ignored.len());
        if matches!(op, Op::Time | Op::Parameter(_)) {
            let value = |probe: usize| match op {
                Op::Parameter(position) if self.swept.as_ref() != Some(op) => {
                    let setting = self.settings[probe / width].get(*position).copied();
                    setting.unwrap_or_else(|| {
                        probes::stand_in(leaves[*position], *position, self.sweep[probe % width])
                    })
                }
                _ => self.sweep[probe % width],
            };
            return (0..count).map(value).map(Rounded::exact).collect();
        }
        let mut columns: Vec<&[Rounded]> = Vec::new();
        op.for_each_operand(|operand, _| columns.extend(self.samples[operand.index()].as_deref()));
        let (mut operands, mut values) = (
            vec![Rounded::default(); columns.len()],
            vec![Rounded::default(); count],
        );
        let (columns, operands, out) = (&columns[..], &mut operands[..], &mut values[..]);
        // Plain loops, since a proc-macro runs this unoptimised.
        let mut probe = 0;
        while probe < count {
            let (mut as_ordinary, mut as_before, mut i) = (probe >= width, probe > 0, 0);
            while i < columns.len() {
                let (column, x) = (columns[i], columns[i][probe]);
                as_ordinary = as_ordinary
                    && x.value == column[probe % width].value
                    && x.error == column[probe % width].error;
                as_before = as_before
                    && x.value == column[probe - 1].value
                    && x.error == column[probe - 1].error;
                operands[i] = x;
                i += 1;
            }
            out[probe] = match (as_before, as_ordinary) {
                (true, _) => out[probe - 1],
                (_, true) => out[probe % width],
                // A loop is not tried here; it counts as an accurate number.
                _ => of_step(op, operands, self.conditioning).unwrap_or(Rounded {
                    value: 0.37,
                    error: 0.0,
                }),
            };
            probe += 1;
        }
        values.into()
    }

    /// The digits that are lost beyond so many `roundings`, summed over the probes. An error is
    /// relative to the value, or to the probe's `floor` if that is larger.
    pub(super) fn fault(
        &self,
        values: &[Rounded],
        roundings: f64,
        floor: &dyn Fn(usize) -> f64,
    ) -> f64 {
        let (width, allowed) = (self.sweep.len(), roundings * ROUNDING);
        let mut total = 0.0;
        for (probe, here) in values.iter().enumerate() {
            let size = if here.value < 0.0 {
                -here.value
            } else {
                here.value
            };
            if (here.error <= allowed * size && here.error < f64::INFINITY) || self.ignored[probe] {
                continue;
            }
            // Near a change of sign no form keeps its digits, so the neighbours give the scale.
            let mut scale = size.max(
                Some(floor(probe))
                    .filter(|floor| floor.is_finite())
                    .unwrap_or(0.0),
            );
            if (1..width - 1).contains(&(probe % width)) && !self.is_meeting(probe) {
                let (before, after) = (values[probe - 1], values[probe + 1]);
                if before.value * after.value < 0.0
                    && before.relative_error() < 0.01
                    && after.relative_error() < 0.01
                {
                    scale = scale.max(before.value.abs().min(after.value.abs()));
                }
            }
            total += match here.error_against(scale) {
                error if error.is_finite() => {
                    // One great loss is worse than many slight ones.
                    let digits = (error.min(1.0) / allowed).log10().max(0.0);
                    digits + digits * digits
                }
                _ => WORST,
            };
        }
        total
    }

    /// Whether the swept symbol has the value at which others meet it. A zero there is no chance.
    fn is_meeting(&self, probe: usize) -> bool {
        matches!(self.swept, Some(Op::Parameter(position)) if self.sweep[probe % self.sweep.len()] == self.settings[0][position])
    }

    /// The first setting in which a value is beyond the tolerance, of itself and of its `floor`.
    pub(super) fn miss(
        &self,
        values: &[Rounded],
        floor: &dyn Fn(usize) -> f64,
    ) -> Option<Vec<f64>> {
        let holds = |probe: usize| {
            self.ignored[probe]
                || values[probe].relative_error() <= TOLERANCE * ROUNDING
                || values[probe].error_against(floor(probe)) <= TOLERANCE * ROUNDING
        };
        let probe = (0..values.len()).find(|&probe| !holds(probe))?;
        Some(self.settings[probe / self.sweep.len()].clone())
    }

    /// Adds a setting, before any step is tried.
    pub(super) fn add(&mut self, setting: Vec<f64>) {
        self.settings.push(setting);
        self.ignored
            .resize(self.settings.len() * self.sweep.len(), false);
    }

    /// The probes inside the domain at which a step has no value, as a mask.
    pub(super) fn holes(&self, values: &[Rounded]) -> Vec<bool> {
        let is_hole =
            |(value, &ignored): (&Rounded, &bool)| !ignored && value.relative_error().is_infinite();
        values.iter().zip(&self.ignored).map(is_hole).collect()
    }
}
