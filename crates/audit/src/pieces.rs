//! The pieces of an expression, and the breakpoints between them.

use relform_algebra::{Expr, Function, Kind};

/// Whether `expr` can jump.
pub fn has_steps(expr: Expr) -> bool {
    use Function::{Ceil, Floor, IfLess};
    expr.nodes()
        .iter()
        .any(|node| matches!(node.kind(), Kind::Apply(Floor | Ceil | IfLess, _)))
}

/// The expressions whose signs choose the branches of `expr`.
pub fn switches(expr: Expr) -> Vec<Expr> {
    let mut found = Vec::new();
    for node in expr.nodes() {
        match node.kind() {
            Kind::Apply(Function::Abs, arguments) => found.push(arguments[0]),
            Kind::Apply(Function::IfLess, arguments) => found.push(arguments[0] - arguments[1]),
            Kind::Apply(Function::Min | Function::Max, arguments) => {
                found.extend(arguments.windows(2).map(|pair| pair[0] - pair[1]));
            }
            _ => {}
        }
    }
    found.retain(|switch| !switch.has_bound_variable());
    found
}
