//! Terms over NumPy arrays.

use relform_tape::Kernel;

use super::Python;
use crate::emit::{Dialect, Term, texts};

const HELPERS: &str = include_str!("arrays.py.in");

pub struct Arrays;

impl Dialect for Arrays {
    fn infinity(&self) -> &str {
        Python.infinity()
    }

    fn nan(&self) -> &str {
        Python.nan()
    }

    fn select(&self, [a, b, x, y]: [String; 4]) -> String {
        format!("_where({a} < {b}, {x}, {y})")
    }

    fn call(&self, kernel: Kernel, arguments: &[Term]) -> String {
        let (name, arguments) = (kernel.name(), texts(arguments, self).join(", "));
        let own = match kernel {
            Kernel::Exp | Kernel::Sqrt | Kernel::Floor | Kernel::Ceil => name,
            Kernel::ExpM1 => "expm1",
            Kernel::Ln => "log",
            Kernel::Ln1p => "log1p",
            Kernel::Min => "minimum",
            Kernel::Max => "maximum",
            Kernel::Pow => "power",
            _ if HELPERS.contains(&format!("#@ _array_{name}\n")) => {
                return format!("_array_{name}({arguments})");
            }
            _ => return format!("_at_each(_{name}, {arguments})[0]"),
        };
        format!("_np.{own}({arguments})")
    }

    fn item(&self, list: &str, index: String) -> String {
        format!("_array_item({list}, {index})")
    }

    fn length(&self, list: &str) -> String {
        Python.length(list)
    }

    fn divide(&self, operands: &[Term; 2]) -> Option<String> {
        let call = |_| format!("_array_divide({})", texts(operands, self).join(", "));
        Python.divide(operands).map(call)
    }

    fn fences_branches(&self) -> bool {
        true
    }
}
