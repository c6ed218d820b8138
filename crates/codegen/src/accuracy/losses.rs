//! The generator's check of its own output: high precision where the estimate of rounding is poor.

use relform_model::Item;
use relform_tape::{Accuracy, Fold, Id, Op, Routine, Step, Tape};

use super::{Bench, Form, Point};
use crate::{Loss, Output, Program};
use relform_algebra::sample::{SWEEP, scattered, settings};

/// The relative error beyond which a generated form gets a warning.
const PROMISED: f64 = 1e-12;

/// Where high precision gives no answer in time, a value whose estimate is this poor is reported on that alone.
const EVIDENT_LOSS: f64 = 1e-9;

/// How many suspect points of one form are tried in high precision. They are spread over all of
/// them, since an estimate is a worst case and the largest need not be a real loss.
const MAX_TRIALS: usize = 8;

/// How many settings are tried beyond the usual ones.
const SCATTERED: usize = 24;

/// The steps of tape that the whole search may run, and the passes of one integral or root.
const MAX_WORK: usize = 400_000;
const QUADRATURE_PASSES: usize = 300;
const CONVOLUTION_WORK: usize = 200_000;

/// The values of a form with integrals still get so many settings, as far as this greater work allows.
const LEAST_SETTINGS: usize = 16;
const GREAT_WORK: usize = 1_000_000;

/// A point at which a form may have lost digits.
struct Suspect {
    estimate: f64,
    value: f64,
    floor: f64,
    point: Point,
}

/// For each form that is worse than the promise somewhere, one such point. It searches among the
/// forms that depend on time if one of them `is_suspect`, and likewise among the others. Where it
/// cannot search, it reports each that `subtracts` an integral or a root.
pub(crate) fn find<'g>(
    item: &Item<'g>,
    program: &Program<'g>,
    is_suspect: &dyn Fn(&Output) -> bool,
    subtracts: &dyn Fn(&Output) -> bool,
) -> Vec<Loss> {
    let mut losses = Vec::new();
    let has_list = item.parameters.iter().any(|parameter| parameter.is_list);
    for is_curve in [true, false] {
        let mut outputs = program.outputs.iter();
        if !outputs.any(|output| output.is_curve(&program.tape) == is_curve && is_suspect(output)) {
            continue;
        }
        let all = Bench::new(item, program, is_curve, true);
        if has_list {
            losses.extend(all.untried(subtracts));
            continue;
        }
        let times: Vec<f64> = match is_curve {
            true => {
                let scale = all.typical_time();
                SWEEP
                    .iter()
                    .filter(|&&t| t < 200.0)
                    .map(|t| t * scale)
                    .collect()
            }
            false => vec![0.0],
        };
        let count = MAX_WORK / all.work(&times);
        let mut found = Vec::new();
        if count < LEAST_SETTINGS {
            let values = Bench::new(item, program, is_curve, false);
            found = match (GREAT_WORK / values.work(&times)).min(LEAST_SETTINGS) {
                0 => values.untried(subtracts),
                count => values.losses(&times, count),
            };
        }
        for loss in all.losses(&times, count) {
            if found.iter().all(|known| known.form != loss.form) {
                found.push(loss);
            }
        }
        losses.extend(found);
    }
    losses
}

/// About how many steps one run takes.
fn work(tape: &Tape, steps: &[Step]) -> usize {
    let of_step = |step: &Step| {
        let passes = match tape.op(step.id) {
            Op::Fold(Fold::Integral(layout), _) => QUADRATURE_PASSES * layout.pieces(),
            Op::Fold(Fold::Root, _) => QUADRATURE_PASSES,
            _ => 4,
        };
        let own = match tape.op(step.id) {
            Op::Run(Routine::Convolve | Routine::ConvolveCopies, _) => CONVOLUTION_WORK,
            Op::Run(Routine::Sparse(position), _) => 50 * tape.table(*position).len(),
            Op::Run(Routine::BirthDeath(_), _) => 1_000,
            _ => 1,
        };
        step.bodies.iter().fold(own, |sum: usize, body| {
            sum.saturating_add(work(tape, body).saturating_mul(passes))
        })
    };
    steps.iter().map(of_step).fold(0, usize::saturating_add)
}

impl Bench<'_, '_> {
    /// About how many steps one setting takes.
    fn work(&self, times: &[f64]) -> usize {
        let ids: Vec<Id> = self.forms.iter().map(|form| form.id).collect();
        let tape = &self.program.tape;
        work(tape, &tape.schedule(&ids, &|_| false))
            .saturating_mul(times.len())
            .max(1)
    }

    /// A loss of unknown size for each value that may cancel, where no setting can be tried.
    fn untried(&self, subtracts: &dyn Fn(&Output) -> bool) -> Vec<Loss> {
        let may_cancel = |form: &&Form| {
            let mut outputs = self.program.outputs.iter();
            let own = outputs.find(|output| output.value == form.id && form.by.is_none());
            own.is_some_and(|output| output.accuracy == Accuracy::UNKNOWN && subtracts(output))
        };
        let loss = |&form: &Form| Loss {
            form: self.words(form),
            point: Vec::new(),
            error: f64::NAN,
        };
        self.forms.iter().filter(may_cancel).map(loss).collect()
    }

    /// What the first `count` settings show.
    fn losses(&self, times: &[f64], count: usize) -> Vec<Loss> {
        let graph = self.item.graph();
        let mut suspects: Vec<Vec<Suspect>> = self.forms.iter().map(|_| Vec::new()).collect();
        let usual = settings(&self.program.variables);
        let mut far = scattered(&self.program.variables, &[], SCATTERED).into_iter();
        let mixed: Vec<_> = usual
            .into_iter()
            .flat_map(|one| [Some(one), far.next()])
            .flatten()
            .collect();
        for setting in mixed.into_iter().chain(far).take(count) {
            for point in times.iter().map(|&t| Point::new(&setting, t)) {
                let Some(results) = self.run(&point) else {
                    continue;
                };
                for ((&form, result), suspects) in
                    self.forms.iter().zip(&results).zip(&mut suspects)
                {
                    let floor = self.floor(form, &results, &point);
                    let estimate = result.error_against(result.value.abs().max(floor));
                    if estimate > PROMISED {
                        suspects.push(Suspect {
                            estimate,
                            value: result.value,
                            floor,
                            point: point.clone(),
                        });
                    }
                }
            }
        }
        // High precision is slow on integrals.
        let trials = if count <= LEAST_SETTINGS {
            1
        } else {
            MAX_TRIALS
        };
        let confirmed = |(&form, mut suspects): (_, Vec<Suspect>)| {
            suspects.first()?;
            suspects.sort_by(|a, b| b.estimate.total_cmp(&a.estimate));
            // Where there is no value there may truly be none, so those points must not crowd out the rest.
            let (holes, others) = suspects
                .split_at(suspects.partition_point(|suspect| suspect.estimate.is_infinite()));
            let exact = self.exact(form, &graph.small_budget());
            holes
                .iter()
                .step_by(holes.len().div_ceil(trials).max(1))
                .chain(others.iter().step_by(others.len().div_ceil(trials).max(1)))
                .find_map(|suspect| {
                    let measure = |exact| {
                        self.error(
                            exact,
                            &suspect.point,
                            suspect.value,
                            suspect.floor,
                            &graph.small_budget(),
                        )
                    };
                    let is_plain =
                        form.by.is_none() && (EVIDENT_LOSS..f64::MAX).contains(&suspect.estimate);
                    let error = exact
                        .as_ref()
                        .and_then(measure)
                        .or(is_plain.then_some(suspect.estimate))?;
                    (error > PROMISED).then(|| self.loss(form, &suspect.point, error))
                })
        };
        // A value matters more than a derivative, and so comes first.
        let mut forms: Vec<_> = self.forms.iter().zip(suspects).collect();
        forms.sort_by_key(|(form, _)| form.by.is_some());
        forms.into_iter().filter_map(confirmed).collect()
    }
}
