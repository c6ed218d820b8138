//! A branch for where some exponent or logarithm is small. Each such function becomes its first
//! Taylor terms and an exact remainder; the terms then cancel in the algebra and not in rounding.

use relform_algebra::{Expr, Function, Kind, Range, factor};

use relform_tape::{Id, Kernel};
use rustc_hash::FxHashMap;

use super::Stabiliser;
use super::hidden::Hidden;

/// The most leading terms that may cancel.
const MAX_ORDER: i64 = 4;

/// An expression with more nodes than this gets no such branch.
const MAX_NODES: usize = 120;

/// A loss of fewer digits than this, over all probes, is not worth a branch.
const WORTH_A_BRANCH: f64 = 1.0;

/// The sizes at which one branch may hand over to the other.
const THRESHOLDS: [f64; 3] = [0.5, 2.0, 0.1];

/// A sum has not cancelled if this share of its terms' sizes is left.
const SURVIVING_SHARE: f64 = 0.125;

/// One expansion of an expression.
struct Expansion<'g> {
    order: i64,
    /// Which of the quantities that are ever small to expand in; all, if `None`.
    only: Option<Id>,
    small: Vec<Id>,
    done: FxHashMap<Expr<'g>, Expr<'g>>,
}

impl<'g> Stabiliser<'g> {
    /// `best`, a form of `expr`, with a branch for small arguments where that helps.
    pub(super) fn with_remainders(&mut self, expr: Expr<'g>, mut best: Expr<'g>) -> Expr<'g> {
        if expr.nodes().len() > MAX_NODES || is_rational_in_exponentials(expr) {
            return best;
        }
        let mut choices = vec![None];
        let mut next = 0;
        while let Some(&only) = choices.get(next) {
            next += 1;
            let mut stalled = 0;
            for order in 1..=MAX_ORDER {
                let before = self.fault(best);
                if before < WORTH_A_BRANCH || self.is_spent() {
                    return best;
                }
                let mut expansion = Expansion {
                    order,
                    only,
                    small: Vec::new(),
                    done: FxHashMap::default(),
                };
                let (simple, hidden) = Hidden::new(self.expanded(expr, &mut expansion));
                if (order, only) == (1, None) && (2..=3).contains(&expansion.small.len()) {
                    choices.extend(expansion.small.iter().copied().map(Some));
                }
                let cancelled = self
                    .attempt(|budget| factor(simple, budget))
                    .filter(|_| !expansion.small.is_empty());
                let Some(cancelled) = cancelled else {
                    break;
                };
                best = self.blended(hidden.restore(cancelled), best, &expansion.small);
                stalled += usize::from(self.fault(best) >= before);
                if stalled > 2 {
                    break;
                }
            }
        }
        best
    }

    /// `best` where the sums in `expr` cancel, and elsewhere `expr` as it is written.
    pub(super) fn where_it_cancels(&mut self, expr: Expr<'g>, best: Expr<'g>) -> Expr<'g> {
        let sums = expr
            .factors()
            .into_iter()
            .map(|factor| factor.as_power().0)
            .filter(|base| base.terms().len() > 1);
        let Some(sum) = sums.max_by_key(|sum| sum.written_size()) else {
            return best;
        };
        let size = |search: &mut Self, part: Expr<'g>| {
            let id = search.plain(part);
            search.tape.call(Kernel::Abs, &[id])
        };
        let sizes: Vec<Id> = sum
            .terms()
            .into_iter()
            .map(|term| size(self, term))
            .collect();
        let (left, all) = (size(self, sum), self.tape.sum(&sizes));
        let (bound, written, stable) = (
            self.tape.scaled(SURVIVING_SHARE, all),
            self.plain(expr),
            self.plain(best),
        );
        let either = self.tape.select(bound, left, written, stable);
        let either = self.sealed(either, expr.range());
        self.better(best, either)
    }

    /// The better of two forms, or `near` while all of `small` are below a threshold and else `far`.
    fn blended(&mut self, near: Expr<'g>, far: Expr<'g>, small: &[Id]) -> Expr<'g> {
        let mut best = self.better(far, near);
        let sizes: Vec<Id> = small
            .iter()
            .map(|&id| self.tape.call(Kernel::Abs, &[id]))
            .collect();
        let size = sizes[1..].iter().fold(sizes[0], |size, &next| {
            self.tape.call(Kernel::Max, &[size, next])
        });
        let (range, near, far) = (far.range(), self.plain(near), self.plain(far));
        for threshold in THRESHOLDS {
            let either = self.tape.below(size, threshold, near, far);
            let either = self.sealed(either, range);
            best = self.better(best, either);
        }
        best
    }

    /// The step for a quantity, if it is small at some probe and is one to expand in.
    fn if_small(&mut self, quantity: Expr<'g>, expansion: &mut Expansion<'g>) -> Option<Id> {
        let stable = self.improve(quantity);
        let id = self.plain(stable);
        let is_small = self.values(id).iter().any(|x| x.value.abs() < 1e-3);
        if !is_small || expansion.only.is_some_and(|only| only != id) {
            return None;
        }
        if !expansion.small.contains(&id) {
            expansion.small.push(id);
        }
        Some(id)
    }

    fn expanded(&mut self, expr: Expr<'g>, expansion: &mut Expansion<'g>) -> Expr<'g> {
        if let Some(&known) = expansion.done.get(&expr) {
            return known;
        }
        let result = match expr.kind() {
            Kind::Apply(Function::Exp, arguments) => self.expanded_exp(arguments[0], expansion),
            Kind::Apply(Function::Ln, arguments) => self.expanded_ln(arguments[0] - 1, expansion),
            Kind::Pow(base, exponent) if exponent.as_integer().is_none() => {
                let is_near_one = self.if_small(
                    *base - 1,
                    &mut Expansion {
                        small: Vec::new(),
                        done: FxHashMap::default(),
                        only: None,
                        ..*expansion
                    },
                );
                is_near_one.and_then(|_| self.expanded_exp(*exponent * base.ln(), expansion))
            }
            Kind::Apply(Function::GammaQ, arguments) => self
                .if_small(arguments[1], expansion)
                .map(|_| 1 - Expr::apply(Function::GammaP, arguments.clone())),
            Kind::Add(_) | Kind::Mul(_) | Kind::Pow(..) => {
                Some(expr.map_children(|child| self.expanded(child, expansion)))
            }
            _ => None,
        };
        let result = result.unwrap_or_else(|| self.improve(expr));
        expansion.done.insert(expr, result);
        result
    }

    fn expanded_exp(&mut self, z: Expr<'g>, expansion: &mut Expansion<'g>) -> Option<Expr<'g>> {
        let id = self.if_small(z, expansion)?;
        let mut nodes = vec![self.tape.zero(); expansion.order as usize];
        nodes[0] = id;
        let remainder = self.tape.divided_from_zero(&nodes);
        let (z, order) = (self.expanded(z, expansion), expansion.order);
        let leading: Expr = self
            .graph
            .sum((0..order).map(|k| z.powi(k) / self.graph.integer(k + 1).gamma()));
        Some(leading + z.powi(order) * self.sealed(remainder, Range::POSITIVE))
    }

    fn expanded_ln(&mut self, z: Expr<'g>, expansion: &mut Expansion<'g>) -> Option<Expr<'g>> {
        let arguments = [
            self.if_small(z, expansion)?,
            self.tape.constant(expansion.order as f64),
        ];
        let remainder = self.tape.call(Kernel::LnRemainder, &arguments);
        let (z, order) = (self.expanded(z, expansion), expansion.order);
        let leading: Expr = self.graph.sum((1..order).map(|k| -(-z).powi(k) / k));
        Some(leading + z.powi(order) * self.sealed(remainder, Range::REAL))
    }
}

/// Whether the only functions in an expression are exponentials of multiples of time. Newton's form
/// has then cancelled all that a series could.
fn is_rational_in_exponentials(expr: Expr) -> bool {
    let graph = expr.graph();
    expr.nodes().iter().all(|node| match node.kind() {
        Kind::Apply(Function::Exp, arguments) => {
            let rate = arguments[0].diff(graph.time());
            !rate.is_zero() && !rate.depends_on(graph.time())
        }
        Kind::Apply(..) => false,
        _ => node.as_power().1.as_integer().is_some(),
    })
}
