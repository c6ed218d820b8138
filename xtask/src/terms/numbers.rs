//! The tape of a definition is made for symbols, and must give its true values and derivatives.

use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;
use relform_codegen::Check;
use relform_codegen::emit::{Only, chosen_exports};
use relform_model::{Comparison, Context};
use relform_tape::interpret::Interpreter;

use super::Finding;
use super::definitions::{call, exactly, is_between, loaded, truths, value};

/// Compares each value at two round points and two general ones, and at those a derivative too.
pub fn try_on(definition: &str, random: &mut ChaCha8Rng) -> Option<Finding> {
    let context = Context::default();
    let model = loaded(&context, definition)?;
    let only = Only {
        names: &["f".to_owned()],
        ..Only::default()
    };
    let export = chosen_exports(&model, &only).ok()?.0.pop()?;
    let program = &export.program;
    let mut found = program.losses.is_empty().then(Finding::default)?;
    for is_general in [false, true, false, true] {
        let parameters = export.item.parameters.iter();
        let arguments: Vec<f64> = parameters
            .map(|one| value(&one.name, is_general, random))
            .collect();
        let t = value("t", is_general, random);
        let run = |id| Interpreter::new(&program.tape, &[id], &arguments).run(&[t])[0];
        let holds = |check: &Check| {
            let [left, right] = [check.left, check.right].map(run);
            match check.comparison {
                Comparison::Less => left < right,
                Comparison::AtMost => left <= right,
                Comparison::Equal => left == right,
                Comparison::Unequal => left != right,
            }
        };
        let is_inside = program.checks.iter().all(holds);
        for output in program.outputs.iter().filter(|_| is_inside) {
            let text = |by: usize, shift: &str| {
                let mut all: Vec<String> = arguments.iter().map(f64::to_string).collect();
                all[by] += shift;
                call(output.quantity, &all, &t.to_string())
            };
            let Some(truths) = truths(&model, output.quantity, &arguments, t) else {
                continue;
            };
            let number = run(output.value);
            let holds = truths
                .iter()
                .any(|&truth| is_between(truth, [number; 2], 0.0));
            found.compare(number, holds, || {
                format!("{} is {:e}, not {number:e}", text(0, ""), truths[0])
            });
            if let Some(&(by, id)) = output.derivatives.choose(random)
                && is_general
                && let quotient = format!(
                    "({} - {})/2e-20",
                    text(by, " + 1e-20"),
                    text(by, " - 1e-20")
                )
                && let Some(truth) = exactly(&model, &quotient, false)
            {
                let number = run(id);
                let holds = is_between(truth, [number; 2], truths[0].abs());
                found.compare(number, holds, || {
                    format!("{quotient} is {truth:e}, not {number:e}")
                });
            }
        }
    }
    Some(found)
}
