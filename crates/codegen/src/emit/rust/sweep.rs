//! One form of a block for many sets of parameters, several sets at a time.

use relform_model::Quantity;
use relform_tape::{Fold, Id, Op, Routine};

use super::RESULT;
use super::block::{method_name, owner};
use super::slices::{Lanes, fits_the_stack};
use super::stage::Stage;
use crate::Output;
use crate::emit::{Body, Code, Points, Scope};

/// With more parameters than this, their columns would take too much of the stack.
const MOST_COLUMNS: usize = 128;

/// Writes the struct `name`, for sets of the type `parameters`.
pub fn write(code: &mut Code, block: &Stage, name: &str, parameters: &str) {
    let (definition, export) = (block.definition, block.definition.export);
    let count = definition.parameters.len();
    code.gap();
    code.line(format!("/// `{}` for many sets of parameters. Each method writes one number for each set, and NaN for a", export.item.name));
    code.line("/// set outside the domain. It panics if `out` has another length.");
    code.line("#[derive(Clone, Copy, Debug)]");
    code.block(format!("pub struct {name}<'a> {{"), "}", |code| {
        code.line(format!("sets: &'a [{parameters}],"));
    });
    let bodies: Vec<Option<Body>> = export
        .program
        .outputs
        .iter()
        .map(|output| over_lanes(block, output))
        .collect();
    for (key, body) in bodies
        .iter()
        .enumerate()
        .filter_map(|(key, body)| Some((key, body.as_ref()?)))
    {
        code.gap();
        code.line("#[doc(hidden)]");
        code.block(
            format!("impl rt::Swept<{key}, {count}> for {parameters} {{"),
            "}",
            |code| {
                code.line("#[inline(always)]");
                code.list(
                    "fn at<R: rt::Real>(t: R, [",
                    &definition.parameters,
                    &format!("]: [R; {count}]) -> R {{"),
                );
                code.indented(|code| {
                    definition.writer.write(code, &body.statements);
                    code.line(body.results[0].write(&Lanes));
                });
                code.line("}");
            },
        );
    }
    code.gap();
    code.block(format!("impl {name}<'_> {{"), "}", |code| {
        if bodies.iter().any(Option::is_some) {
            code.line("#[inline(always)]");
            let close = format!(" }}: {parameters}) -> {RESULT}<[f64; {count}], rt::DomainError> {{");
            code.list(&format!("fn checked({parameters} {{ "), &definition.parameters, &close);
            code.indented(|code| {
                definition.write_checks(code);
                code.list("Ok([", &definition.parameters, "])");
            });
            code.line("}");
        }
        for (key, (output, body)) in export.program.outputs.iter().zip(&bodies).enumerate() {
            let (method, is_curve) = (method_name(output), output.quantity.is_some_and(Quantity::is_curve));
            let (parameter, argument, time) = if is_curve { (", t: f64", ", t", "t") } else { ("", "", "0.0") };
            code.gap();
            code.line(format!("/// The {}.", output.quantity.map_or(method, Quantity::title)));
            code.line("#[inline]");
            code.block(format!("pub fn {method}_into(&self{parameter}, out: &mut [f64]) {{"), "}", |code| {
                code.line(match body {
                    Some(_) => format!("rt::sweep_lanes::<{key}, {count}, _>(self.sets, {time}, out, Self::checked);"),
                    None => format!(
                        "rt::sweep(self.sets, out, {}::from_parameters, |one| rt::{}::{method}(one{argument}));",
                        block.name,
                        owner(output)
                    ),
                });
            });
        }
    });
}

/// The steps of a form with a set of parameters in each lane, unless vectors would gain nothing.
fn over_lanes(block: &Stage, output: &Output) -> Option<Body> {
    let (definition, tape) = (block.definition, block.definition.tape);
    let names = &definition.parameters;
    let suits = definition.has_lanes && block.generics().is_empty() && names.len() <= MOST_COLUMNS;
    (suits && names.iter().all(|name| name != "t")).then_some(())?;
    // Beside an integral or a routine that every lane must run by itself, the other steps do not count.
    let (mut open, mut seen) = (vec![output.value], rustc_hash::FxHashSet::<Id>::default());
    while let Some(id) = open.pop() {
        match tape.op(id) {
            _ if !seen.insert(id) => {}
            Op::Run(Routine::Refine(_), arguments) => open.push(arguments[1]),
            Op::Run(routine, nodes) if routine.takes_nodes() => open.extend(nodes),
            Op::Run(..) | Op::Fold(Fold::Integral(_) | Fold::Root, _) => return None,
            Op::Select([a, b, ..]) => open.extend([a, b]),
            op => op.for_each_operand(|operand, _| open.push(operand)),
        }
    }
    let mut scope = Scope::new(tape, definition.names.clone(), names.clone(), "t");
    (scope.points, scope.has_wide_parameters) = (Points::Lanes, true);
    Some(scope.body(&[output.value])).filter(fits_the_stack)
}
