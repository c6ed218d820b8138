//! The slopes of a mean time to failure by many inputs at once.
//!
//! On the tape each slope is an integral of its own, so their cost grows with the square of the
//! structure. Here one set of times serves them all.

use relform_codegen::{Program, Request, compile};
use relform_model::{Item, Quantity};
use relform_tape::interpret::Interpreter;
use relform_tape::{Id, Op};

use super::InputRange;
use super::program::with_unknown_slopes;

/// Up to so many inputs, the tape's own integrals are quick enough.
const FEW_INPUTS: usize = 12;

/// The times span this many powers of e on each side of the mean.
const REACH: f64 = 40.0;

/// The rule starts with steps of 1, and halves them at most so often.
const HALVINGS: i32 = 7;

/// The relative change at which the rule has settled.
const TOLERANCE: f64 = 1e-10;

/// Two programs for the mean: one whose slopes are unknown, and one in which they are their values
/// at the midpoints. `None` if the tape's own slopes do as well, or if the rule does not settle.
pub fn programs<'g>(item: &Item<'g>, inputs: &[InputRange]) -> Option<(Program<'g>, Program<'g>)> {
    if inputs.len() <= FEW_INPUTS {
        return None;
    }
    let compiled = |quantity, slopes| {
        let request = Request {
            quantities: vec![quantity],
            vary_inputs: true,
            slopes,
            ..Request::default()
        };
        compile(item, &request).ok()
    };
    let program = compiled(Quantity::Mttf, false)?;
    let value = program.outputs[0].value;
    if !matches!(program.tape.op(value), Op::Fold(..)) {
        return None;
    }
    let nominal: Vec<f64> = inputs.iter().map(|input| input.nominal).collect();
    let mean = Interpreter::new(&program.tape, &[value], &nominal).run(&[0.0])[0];

    let curve = compiled(Quantity::Reliability, true)?;
    let (positions, mut ids): (Vec<usize>, Vec<Id>) =
        curve.outputs[0].slopes.iter().copied().unzip();
    ids.push(curve.outputs[0].value);
    let widths: Vec<f64> = positions
        .iter()
        .map(|&input| inputs[input].half_width)
        .collect();
    let areas = areas(
        &Interpreter::new(&curve.tape, &ids, &nominal),
        mean,
        &widths,
    )?;

    let mut at_midpoints = program.clone();
    let constant =
        |(input, area): (usize, f64)| (input, at_midpoints.tape.push(Op::Constant(area.to_bits())));
    at_midpoints.outputs[0].slopes = positions.into_iter().zip(areas).map(constant).collect();
    Some((with_unknown_slopes(program, inputs.len()), at_midpoints))
}

/// The area under each slope, and then under the reliability, by the trapezoid rule in `ln(t)`.
/// For a smooth curve, each halving of its step doubles its digits.
fn areas(curves: &Interpreter<'_>, mean: f64, widths: &[f64]) -> Option<Vec<f64>> {
    let mut areas = vec![0.0; widths.len() + 1];
    for halvings in 0..=HALVINGS {
        let step = 0.5f64.powi(halvings);
        let last = (REACH / step) as i32;
        let new_nodes = (-last..=last).filter(|node| halvings == 0 || node % 2 != 0);
        let times: Vec<f64> = new_nodes
            .map(|node| mean * (f64::from(node) * step).exp())
            .collect();
        let mut finer: Vec<f64> = areas.iter().map(|area| area / 2.0).collect();
        for times in times.chunks(512) {
            for (row, t) in curves.run(times).chunks(areas.len()).zip(times) {
                // Where the block has surely failed, a slope may be 0/0.
                if row[widths.len()] != 0.0 {
                    finer
                        .iter_mut()
                        .zip(row)
                        .for_each(|(area, value)| *area += value * t * step);
                }
            }
        }
        let deviation: f64 = finer
            .iter()
            .zip(widths)
            .map(|(area, width)| area.abs() * width)
            .sum();
        let changes = finer.iter().zip(&areas).zip(widths);
        let change: f64 = changes
            .map(|((new, old), width)| (new - old).abs() * width)
            .sum();
        areas = finer;
        // That the area under the reliability is the mean shows that no tail is cut off.
        if change <= TOLERANCE * deviation && (areas[widths.len()] - mean).abs() <= TOLERANCE * mean
        {
            return Some(areas);
        }
    }
    None
}
