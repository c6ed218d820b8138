//! Powers of a base that may be negative, whose sign turns with a count in the exponent.

use crate::{Expr, Kind};

/// `expr` for even and for odd values of `count`, with no base that may be negative under that count.
/// `None` if it has no such power, or if an exponent's parity does not follow from the count's.
pub fn by_parity<'g>(expr: Expr<'g>, count: Expr<'g>) -> Option<[Expr<'g>; 2]> {
    let graph = expr.graph();
    let mut cases = [Vec::new(), Vec::new()];
    for node in expr.parts() {
        if let &Kind::Pow(base, exponent) = node.kind()
            && exponent.depends_on(count)
            && !base.range().is_nonnegative()
        {
            let start = exponent.substitute(&[(count, graph.zero())]);
            let step = ((exponent - start) / count).as_integer()?;
            if !count.range().whole || !start.range().whole || base.depends_on(count) {
                return None;
            }
            for (pairs, parity) in cases.iter_mut().zip(0..) {
                let turn = graph.integer(-1).pow(start + step * parity);
                let sign = base.if_less(graph.zero(), turn, graph.one());
                pairs.push((node, sign * base.abs().pow(exponent)));
            }
        }
    }
    (!cases[0].is_empty()).then(|| cases.map(|pairs| expr.substitute(&pairs)))
}
