//! Sums, products, integrals and roots over a variable of their own.

use crate::{Binder, Binding, Expr, Kind, Range};

/// A sum or product with numeric limits is written out up to this many terms, while the task has steps left.
const MAX_WRITTEN_TERMS: i64 = 2_000;

impl<'g> Expr<'g> {
    /// Binds the symbol `variable` in `body`. A sum or product whose upper limit is below its lower
    /// one is empty. Give a [fresh](crate::Graph::fresh) variable if the limits could hold one of its name.
    pub fn bind(
        binder: Binder,
        variable: Expr<'g>,
        lower: Expr<'g>,
        upper: Expr<'g>,
        body: Expr<'g>,
    ) -> Expr<'g> {
        let graph = variable.graph();
        let discrete = matches!(binder, Binder::Sum | Binder::Product);
        let span = upper - lower;
        if discrete
            && let Some(count) = span.as_integer().map(|span| span.saturating_add(1))
            && count <= MAX_WRITTEN_TERMS
            && (count <= 1 || graph.meter().charge(0))
            && count.saturating_mul(body.nodes().len() as i64) <= 100 * MAX_WRITTEN_TERMS
        {
            let items = (0..count).map(|i| body.substitute(&[(variable, lower + i)]));
            return if binder == Binder::Sum {
                graph.sum(items)
            } else {
                graph.product(items)
            };
        }
        if span.is_undefined() || body.is_undefined() {
            return graph.undefined();
        }
        // A power series at 0 is its first term.
        if binder == Binder::Sum && lower.is_zero() && body.factors().contains(&lower.pow(variable))
        {
            return upper.if_less(lower, lower, body.substitute(&[(variable, lower)]));
        }
        if binder == Binder::Integral && span.is_zero() {
            return span;
        }
        if binder != Binder::Root && !body.depends_on(variable) {
            let count = Expr::apply(crate::Function::Max, vec![span + 1, graph.zero()]);
            return match binder {
                Binder::Product => body.pow(count),
                _ if body.is_zero() => body,
                Binder::Sum => body.throughout(count),
                _ => body.throughout(span),
            };
        }
        // The variable is named after the depth of what it encloses, so equal bindings are one node.
        let (low, high) = (lower.range(), upper.range());
        let range = match discrete {
            true => Range {
                whole: low.whole,
                ..Range::REAL
            }
            .above(low, false)
            .below(high, false),
            false => Range {
                whole: false,
                ..low.hull(high)
            },
        };
        let bound = graph.bound_variable(body.binder_depth(), range);
        // The binders around this one have higher levels, so only a variable that has escaped can be here.
        let captures = body.loose_levels() & bound.loose_levels() != 0 && body.binder_depth() < 63;
        debug_assert!(!captures, "a bound variable has escaped into {body}");
        let body = body.substitute(&[(variable, bound)]);
        if captures || body.is_undefined() {
            return variable.graph().undefined();
        }
        graph.intern(Kind::Bind(Binding {
            binder,
            variable: bound,
            lower,
            upper,
            body,
        }))
    }

    /// The sum or the integral of a constant over `extent`. That of 0 is 0 however far it goes.
    pub(crate) fn throughout(self, extent: Expr<'g>) -> Expr<'g> {
        let zero = self.graph().zero();
        match extent.is_infinite() && !self.is_infinite() {
            true => zero.if_less(self, extent, self.if_less(zero, -extent, zero)),
            false => self * extent,
        }
    }

    /// The same with a new symbol for each variable whose binder lies outside, so that it may be built on.
    pub(crate) fn apart_from_binders(self) -> Expr<'g> {
        if !self.is_open() {
            return self;
        }
        let is_loose = |node: &Expr<'g>| {
            node.as_symbol().is_some() && node.loose_levels() & self.loose_levels() != 0
        };
        let loose = self.nodes().into_iter().filter(is_loose);
        let pairs: Vec<_> =
            (loose.map(|old| (old, self.graph().fresh("u", old.range())))).collect();
        self.substitute(&pairs)
    }
}

impl<'g> Binding<'g> {
    /// A fresh variable and the body in terms of it, which is safe to mix with any other expression.
    pub fn open(&self) -> (Expr<'g>, Expr<'g>) {
        let name = self
            .variable
            .as_symbol()
            .map_or("i", |symbol| symbol.name());
        let fresh = self.variable.graph().fresh(name, self.variable.range());
        (fresh, self.body.substitute(&[(self.variable, fresh)]))
    }
}
