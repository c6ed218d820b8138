//! An item's program. What the generator cannot put on a tape stands there as NaN, and so is taken
//! from the exact form like any other NaN.

use relform_codegen::Unsupported;
use relform_codegen::{Output, Program, Request, compile};
use relform_model::{Comparison, Item, Quantity, Value};
use relform_tape::interpret::Interpreter;
use relform_tape::{Accuracy, Op, Tape};

use super::{EvaluateError, InputRange};

const UNKNOWN: Op = Op::Constant(f64::NAN.to_bits());

/// The program with a derivative by each input, and the generator's reason if it holds no values.
pub fn program<'g>(
    item: &Item<'g>,
    quantities: Vec<Quantity>,
) -> (Program<'g>, Option<Unsupported>) {
    let derivatives = !item.inputs.is_empty();
    let mut request = Request {
        quantities,
        vary_inputs: true,
        derivatives,
        ..Request::default()
    };
    let mut compiled = compile(item, &request);
    if compiled.is_err() && derivatives {
        request.derivatives = false;
        compiled = compile(item, &request);
    }
    let refusal = compiled.as_ref().err().copied();
    let program = compiled.unwrap_or_else(|_| without_values(item, &request));
    (
        with_unknown_derivatives(program, item.inputs.len()),
        refusal,
    )
}

/// Gives NaN for its derivatives to each output that has none.
fn with_unknown_derivatives(mut program: Program, inputs: usize) -> Program {
    for output in program
        .outputs
        .iter_mut()
        .filter(|output| output.derivatives.is_empty())
    {
        output.derivatives = (0..inputs)
            .map(|input| (input, program.tape.push(UNKNOWN)))
            .collect();
    }
    program
}

fn without_values<'g>(item: &Item<'g>, request: &Request) -> Program<'g> {
    let mut tape = Tape::default();
    // The search for bounds must see that the value depends on every input.
    let mut value = tape.push(UNKNOWN);
    for position in 0..item.inputs.len() {
        let input = tape.push(Op::Parameter(position));
        value = tape.push(Op::Add(value, input));
    }
    let quantities = match item.value {
        Value::Number(..) => vec![None],
        Value::Block(_) => request.quantities.iter().copied().map(Some).collect(),
    };
    Program {
        tape,
        variables: item.inputs.iter().map(|input| input.symbol).collect(),
        checks: Vec::new(),
        outputs: quantities
            .into_iter()
            .map(|quantity| Output {
                quantity,
                value,
                derivatives: Vec::new(),
                accuracy: Accuracy::UNKNOWN,
                gradient_accuracy: Accuracy::UNKNOWN,
            })
            .collect(),
        linearized: Vec::new(),
        losses: Vec::new(),
        gap: None,
        hazard_fades: false,
    }
}

/// The model has judged every condition but those on time.
pub fn check_conditions(
    program: &Program,
    inputs: &[InputRange],
    times: &[f64],
) -> Result<(), EvaluateError> {
    let nominal: Vec<f64> = inputs.iter().map(|input| input.nominal).collect();
    for check in &program.checks {
        let sides = [check.left, check.right];
        if !sides.iter().any(|&side| program.tape.needs_time(side)) {
            continue;
        }
        let rows = Interpreter::new(&program.tape, &sides, &nominal).run(times);
        let fails = |(row, _): &(&[f64], &f64)| {
            let is_equal = (row[0] - row[1]).abs() <= 4.0 * f64::EPSILON * row[1].abs();
            match check.comparison {
                Comparison::Less => row[0] > row[1] || is_equal,
                Comparison::AtMost => row[0] > row[1] && !is_equal,
                Comparison::Equal => !is_equal,
                Comparison::Unequal => is_equal,
            }
        };
        if let Some((_, &t)) = rows.chunks(2).zip(times).find(fails) {
            return Err(EvaluateError::Condition {
                condition: check.text.clone(),
                t,
            });
        }
    }
    Ok(())
}
