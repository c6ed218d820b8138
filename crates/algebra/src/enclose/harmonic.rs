//! Sums of `1/(i + c)^m`, such as the mean life of `n` units in parallel, as polygamma functions.
//! That form serves where the count is too great to run through, or tends to infinity.

use crate::graph::separate;
use crate::{Binder, Binding, Expr, Function};

const MAX_ORDER: i64 = 24;

/// The closed form of such a sum, if its variable is the only bound one in it.
pub(crate) fn closed<'g>(binding: &Binding<'g>) -> Option<Expr<'g>> {
    let graph = binding.body.graph();
    let (fixed, varying) = separate(binding.body, binding.variable);
    let (&[only], Binder::Sum) = (&varying[..], binding.binder) else {
        return None;
    };
    let (base, power) = only.as_power();
    let order = (-1 - power).as_integer()?;
    let first = base - binding.variable + binding.lower;
    let count = binding.upper - binding.lower + 1;
    let is_free = |part: &Expr<'g>| !part.is_infinite() && !part.has_bound_variable();
    if !(0..MAX_ORDER).contains(&order)
        || !first.range().is_positive()
        || ![fixed, first, count].iter().all(is_free)
    {
        return None;
    }
    // DLMF 5.15.5
    let beyond = first + Expr::apply(Function::Max, vec![count, graph.zero()]);
    let at = |x| Expr::apply(Function::Polygamma, vec![graph.integer(order), x]);
    let scale = graph.integer(-1).powi(order) / graph.integer(order + 1).gamma();
    Some(fixed * scale * (at(beyond) - at(first)))
}
