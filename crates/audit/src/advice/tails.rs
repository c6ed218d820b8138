//! The incomplete beta and gamma functions as the sums that texts print for whole shapes.

use relform_algebra::{Binder, Expr, Function, Kind, Range};

/// `expr` with a binomial or a Poisson sum for each such function of whole shapes. Where a shape may be 0
/// it may be wrong, so it is only a proposal.
pub fn as_sums(expr: Expr) -> Expr {
    let graph = expr.graph();
    expr.map_nodes(&mut |node| {
        let i = graph.fresh("i", Range::COUNT);
        let Kind::Apply(function, arguments) = node.kind() else {
            return node;
        };
        match (function, &arguments[..]) {
            (Function::BetaI, &[a, b, x]) if a.range().whole && b.range().whole => {
                let n = a + b - 1;
                let term = Function::Binomial.of([n, i]) * x.pow(i) * (1 - x).pow(n - i);
                Expr::bind(Binder::Sum, i, a, n, term)
            }
            (Function::GammaP | Function::GammaQ, &[a, x]) if a.range().whole => {
                let terms = Expr::bind(
                    Binder::Sum,
                    i,
                    graph.zero(),
                    a - 1,
                    x.pow(i) / (i + 1).gamma(),
                );
                match function {
                    Function::GammaQ => (-x).exp() * terms,
                    _ => 1 - (-x).exp() * terms,
                }
            }
            _ => node,
        }
    })
}
