//! The rounding error of one step.

use super::{Conditioning, Rounded};
use crate::interpret::Number;
use crate::steps::kernel::inherited;
use crate::{Kernel, Op};

/// The result of a step that is no loop, array or variable, from its operands in order.
pub fn of_step(op: &Op, operands: &[Rounded], conditioning: Conditioning) -> Option<Rounded> {
    Some(match op {
        Op::Mul(..) => operands[0] * operands[1],
        Op::Add(..) => operands[0] + operands[1],
        Op::Sub(..) => operands[0] - operands[1],
        Op::Div(..) => operands[0] / operands[1],
        Op::Neg(_) => -operands[0],
        Op::Constant(bits) => Rounded::constant(f64::from_bits(*bits)),
        Op::Select(_) => Rounded::select(operands.try_into().ok()?),
        Op::Call(kernel, _) => of_call(*kernel, operands, conditioning),
        _ => return None,
    })
}

pub(super) fn of_call(
    kernel: Kernel,
    arguments: &[Rounded],
    conditioning: Conditioning,
) -> Rounded {
    let value = match arguments {
        [x] => kernel.call(&[x.value]),
        [x, y] => kernel.call(&[x.value, y.value]),
        _ => kernel.call(&arguments.iter().map(|x| x.value).collect::<Vec<f64>>()),
    };
    if kernel == Kernel::Product0 {
        let product = arguments[0] * arguments[1];
        let error = match arguments.iter().find(|factor| factor.value == 0.0) {
            Some(zero) if product.value.is_nan() && zero.error == 0.0 => 0.0,
            // An underflow times an overflow may be anything.
            Some(_) if product.value.is_nan() => f64::INFINITY,
            _ => product.error,
        };
        return Rounded { value, error };
    }
    let entry = kernel.entry();
    let roundings = entry.error.result;
    if roundings > 0.0 && is_exact_point(kernel, arguments, value) {
        return Rounded::exact(value);
    }
    let inherited = match (entry.inherited, conditioning) {
        (Some(rule), _) => rule(arguments, value, conditioning),
        (None, Conditioning::Forgiven) => {
            value.abs()
                * arguments
                    .iter()
                    .map(|x| x.relative_error())
                    .fold(0.0, f64::max)
        }
        (None, _) => inherited::by_differences(kernel, arguments, value),
    };
    match conditioning {
        _ if roundings == 0.0 => Rounded {
            value,
            error: inherited,
        },
        // Many roundings mostly offset each other.
        Conditioning::Forgiven => Rounded::new(value, inherited, roundings.sqrt().min(4.0)),
        _ => Rounded::new(value, inherited, roundings),
    }
}

/// Whether exact arguments give a value that no rounding touches: `exp(0)`, `0^y`, `ln(0)`.
fn is_exact_point(kernel: Kernel, arguments: &[Rounded], value: f64) -> bool {
    if value != 0.0 && value != 1.0 && value != -1.0 && value.is_finite() {
        return false;
    }
    let is_special = |x: &Rounded| x.is_exactly(0.0) || x.is_pole();
    let is_fixed_point =
        matches!(kernel, Kernel::Ln | Kernel::Pow | Kernel::Sqrt) && arguments[0].is_exactly(1.0);
    is_fixed_point || arguments.iter().any(is_special)
}
