//! What a limit or an integral has taken to be other than 0. Where that is 0 after all, the result
//! may be wrong, and need not show it by a division: `(a*x + 1)/(a*x + 2)` tends to 1 unless `a` is 0.

use std::cell::RefCell;

use crate::Expr;

thread_local! {
    static NOTED: RefCell<Option<Vec<crate::ExprId>>> = const { RefCell::new(None) };
}

/// Runs `work`, and gives the factors that its limits and integrals took to be other than 0. Some may
/// hold variables of the method's own.
pub fn with_provisos<T>(graph: crate::Graph, work: impl FnOnce() -> T) -> (T, Vec<Expr>) {
    let outer = NOTED.replace(Some(Vec::new()));
    let result = work();
    (
        result,
        NOTED
            .replace(outer)
            .unwrap_or_default()
            .into_iter()
            .map(|id| graph.expr(id))
            .collect(),
    )
}

/// Whether anyone listens, so that a proviso is worth writing out.
pub(crate) fn are_wanted() -> bool {
    NOTED.with_borrow(Option::is_some)
}

/// Notes that `expr` is taken to be other than 0.
pub fn note(expr: Expr) {
    NOTED.with_borrow_mut(|noted| {
        let Some(noted) = noted else { return };
        for (base, _) in expr.factors().into_iter().map(Expr::as_power) {
            if !base.range().is_nonzero() && !noted.contains(&base.id()) {
                noted.push(base.id());
            }
        }
    });
}

/// Runs `work` on changed variables, and notes its provisos in the old ones.
pub(crate) fn changing_back<'g, T>(back: &[(Expr<'g>, Expr<'g>)], work: impl FnOnce() -> T) -> T {
    if !are_wanted() || back.is_empty() {
        return work();
    }
    let (result, noted) = with_provisos(back[0].0.graph(), work);
    noted.iter().for_each(|expr| note(expr.substitute(back)));
    result
}
