//! Derivatives.

use rustc_hash::FxHashMap;

use crate::calculus::jumps::{moving_jumps, on_side};
use crate::{Binder, Binding, Expr, Function, Kind};

/// A longer product is halved before the product rule, which keeps the result near linear in size.
const LONG_PRODUCT: usize = 12;

impl<'g> Expr<'g> {
    /// The derivative by `symbol`. At a breakpoint of `abs`, `min` or `max` it is that of one side.
    /// It is undefined for an integral over a `floor` or `ceil` whose steps move with `symbol`,
    /// for a sum or a product whose ends do, and for an item of a list whose position does.
    pub fn diff(self, symbol: Expr<'g>) -> Expr<'g> {
        self.derivative(symbol, false)
    }

    /// The same, but at a breakpoint it is always that of the side on which
    /// `symbol` is greater, so that pieces whose breakpoints cancel have derivatives that do.
    pub fn diff_from_above(self, symbol: Expr<'g>) -> Expr<'g> {
        self.derivative(symbol, true)
    }

    fn derivative(self, symbol: Expr<'g>, is_from_above: bool) -> Expr<'g> {
        Derivative {
            symbol,
            is_from_above,
            done: FxHashMap::default(),
        }
        .of(self)
    }
}

struct Derivative<'g> {
    symbol: Expr<'g>,
    is_from_above: bool,
    done: FxHashMap<Expr<'g>, Expr<'g>>,
}

impl<'g> Derivative<'g> {
    fn of(&mut self, expr: Expr<'g>) -> Expr<'g> {
        let graph = expr.graph();
        if expr.is_undefined() {
            return expr;
        }
        if expr == self.symbol || expr.symbol_bits() & self.symbol.symbol_bits() == 0 {
            return graph.integer((expr == self.symbol).into());
        }
        if let Some(&known) = self.done.get(&expr) {
            return known;
        }
        let derivative = crate::deeper(|| match expr.kind() {
            Kind::Add(terms) => graph.sum(terms.iter().map(|&term| self.of(term))),
            Kind::Mul(factors) => self.of_product(factors),
            Kind::Pow(base, exponent) => {
                self.chain(*base, || *exponent * base.pow(*exponent - 1))
                    + self.chain(*exponent, || expr * base.ln())
            }
            Kind::Apply(function, arguments) => self.of_function(expr, *function, arguments),
            Kind::Bind(binding) => self.of_binding(expr, binding),
            _ => graph.zero(),
        });
        self.done.insert(expr, derivative);
        derivative
    }

    /// One term of the chain rule. The outer derivative is built only if it counts.
    fn chain(&mut self, inner: Expr<'g>, outer: impl FnOnce() -> Expr<'g>) -> Expr<'g> {
        let derivative = self.of(inner);
        if derivative.is_zero() {
            derivative
        } else {
            derivative * outer()
        }
    }

    fn of_product(&mut self, factors: &[Expr<'g>]) -> Expr<'g> {
        let graph = self.symbol.graph();
        let all = |factors: &[Expr<'g>]| graph.product(factors.iter().copied());
        let (varying, fixed): (Vec<Expr>, Vec<Expr>) =
            factors.iter().partition(|&&f| !self.of(f).is_zero());
        let derivative = if varying.len() > LONG_PRODUCT {
            let (left, right) = varying.split_at(varying.len() / 2);
            self.of_product(left) * all(right) + all(left) * self.of_product(right)
        } else {
            graph.sum(
                (0..varying.len())
                    .map(|i| self.of(varying[i]) * all(&varying[..i]) * all(&varying[i + 1..])),
            )
        };
        derivative * all(&fixed)
    }

    fn of_function(
        &mut self,
        expr: Expr<'g>,
        function: Function,
        arguments: &[Expr<'g>],
    ) -> Expr<'g> {
        let graph = expr.graph();
        match (function, arguments) {
            (Function::Min | Function::Max, &[first, ref rest @ ..]) => {
                let rest = Expr::apply(function, rest.to_vec());
                let (a, b) = if function == Function::Min {
                    (first, rest)
                } else {
                    (rest, first)
                };
                let (first, rest) = (self.of(first), self.of(rest));
                match self.is_from_above {
                    true => a.if_less(
                        b,
                        first,
                        b.if_less(a, rest, Expr::apply(function, vec![first, rest])),
                    ),
                    false => a.if_less(b, first, rest),
                }
            }
            (Function::Abs, &[x]) if self.is_from_above => {
                let inner = self.of(x);
                x.if_less(
                    graph.zero(),
                    -inner,
                    graph.zero().if_less(x, inner, inner.abs()),
                )
            }
            // There is none where it is infinite, or at the edge of that.
            (Function::IfLess, &[a, b, then, otherwise]) if then.is_infinite() => {
                b.if_less(a, self.of(otherwise), graph.undefined())
            }
            (Function::IfLess, &[a, b, then, otherwise]) if otherwise.is_infinite() => {
                a.if_less(b, self.of(then), graph.undefined())
            }
            (Function::IfLess, &[a, b, then, otherwise]) => {
                let below = on_side(self.of(then), b - a);
                let above = on_side(self.of(otherwise), a - b);
                let rise = if self.is_from_above {
                    self.of(a - b)
                } else {
                    graph.zero()
                };
                match rise.range() {
                    range if rise.is_undefined() || range.is_nonnegative() => {
                        a.if_less(b, below, above)
                    }
                    range if range.is_negative() => b.if_less(a, above, below),
                    _ => a.if_less(
                        b,
                        below,
                        b.if_less(a, above, rise.if_less(graph.zero(), below, above)),
                    ),
                }
            }
            (Function::Markov, &[_, t, ref rows @ ..]) => {
                if rows.chunks(3).all(|row| self.of(row[2]).is_zero()) {
                    return self
                        .chain(t, || crate::Markov::of(arguments).0.derivative(graph).at(t));
                }
                crate::graph::as_matrix(arguments).map_or(graph.undefined(), |dense| self.of(dense))
            }
            (Function::MatrixExp, &[k, t, ref entries @ ..]) => {
                let by_time =
                    self.chain(t, || Expr::apply(function, [&[k + 1, t], entries].concat()));
                let derivatives: Vec<Expr> = entries.iter().map(|&entry| self.of(entry)).collect();
                if derivatives.iter().all(|derivative| derivative.is_zero()) {
                    return by_time;
                }
                // A function of [[A, dA], [0, A]] has its derivative in the upper right quarter.
                let size = entries.len().isqrt();
                let mut doubled = vec![k, t];
                for (row, derivative) in entries.chunks(size).zip(derivatives.chunks(size)) {
                    doubled.extend(row.iter().chain(derivative));
                }
                for row in entries.chunks(size) {
                    doubled
                        .extend(std::iter::repeat_n(graph.zero(), size).chain(row.iter().copied()));
                }
                by_time + Expr::apply(function, doubled)
            }
            _ => graph.sum(arguments.iter().enumerate().map(|(position, &argument)| {
                self.chain(argument, || {
                    function
                        .partial(arguments, position)
                        .unwrap_or(graph.zero())
                })
            })),
        }
    }

    fn of_binding(&mut self, expr: Expr<'g>, binding: &Binding<'g>) -> Expr<'g> {
        let (variable, body) = binding.open();
        let (lower, upper, derivative) = (binding.lower, binding.upper, self.of(body));
        let at = |inside: Expr<'g>, place: Expr<'g>| inside.substitute(&[(variable, place)]);
        let over = |binder, inside| Expr::bind(binder, variable, lower, upper, inside);
        match binding.binder {
            Binder::Sum | Binder::Product
                if !self.of(lower).is_zero() || !self.of(upper).is_zero() =>
            {
                expr.graph().undefined()
            }
            Binder::Sum => over(Binder::Sum, derivative),
            Binder::Product if body.range().is_nonzero() => {
                expr * over(Binder::Sum, derivative / body)
            }
            Binder::Product => {
                let j = expr.graph().fresh("j", variable.range());
                let part = |from, to| Expr::bind(Binder::Product, j, from, to, at(body, j));
                over(
                    Binder::Sum,
                    part(lower, variable - 1) * derivative * part(variable + 1, upper),
                )
            }
            Binder::Integral => {
                over(Binder::Integral, derivative) + self.chain(upper, || at(body, upper))
                    - self.chain(lower, || at(body, lower))
                    + moving_jumps(body, variable, [lower, upper], self.symbol)
            }
            Binder::Root if derivative.is_zero() => derivative,
            Binder::Root => at(-derivative / body.diff(variable), expr),
        }
    }
}
