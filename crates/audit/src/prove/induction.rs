//! Induction on a count.

use relform_algebra::{Binder, Expr, Function, Kind, Sign, sign_inside};

use super::cases::finite;
use super::{Goal, Prover, scalars};
use crate::{Proof, Rule};

impl<'g> Prover<'g> {
    /// Whether no single value of `count` is a pole of `expr`. The step says nothing next to one.
    fn has_value_throughout(&self, expr: Expr<'g>, count: Expr<'g>) -> bool {
        let sign = |part: Expr<'g>| {
            self.algebra(|budget| Ok(sign_inside(part, budget)))
                .unwrap_or(Sign::Unknown)
        };
        let is_regular = |node: Expr<'g>| match node.kind() {
            Kind::Pow(base, exponent) if !exponent.range().is_nonnegative() => {
                (base.factors().into_iter())
                    .all(|factor| !factor.depends_on(count) || sign(factor).is_strict())
            }
            Kind::Apply(Function::Ln | Function::Gamma | Function::Polygamma, arguments) => {
                (arguments.last())
                    .is_some_and(|&x| !x.depends_on(count) || sign(x) == Sign::Positive)
            }
            _ => true,
        };
        expr.nodes().into_iter().all(is_regular)
    }

    /// With `next` the goal's expression for `count + 1`, it is enough that `next - m*expr` meets the
    /// goal for some `m` that is not negative.
    pub(super) fn by_induction(&mut self, goal: &Goal<'g>) -> Option<Proof> {
        let is_endless =
            |symbol: &Expr<'g>| symbol.range().whole && symbol.range().upper.value.is_infinite();
        scalars(goal.expr)
            .into_iter()
            .filter(is_endless)
            .find_map(|count| {
                if self.inducting || !self.has_value_throughout(goal.expr, count) {
                    return None;
                }

                let first =
                    goal.substitute(&[(count, finite(goal.expr.graph(), count.range().lower)?)]);
                let mut next = goal.expr.substitute(&[(count, count + 1)]);
                let mut multipliers = vec![goal.expr.graph().one()];
                for node in goal.expr.nodes() {
                    match node.kind() {
                        Kind::Bind(binding)
                            if matches!(binding.binder, Binder::Sum | Binder::Product) =>
                        {
                            let (variable, body) = binding.open();
                            let last = binding.upper + 1;
                            let grows = binding.upper.substitute(&[(count, count + 1)]) == last
                                && !body.depends_on(count)
                                && !binding.lower.depends_on(count)
                                && (last - binding.lower).range().is_nonnegative()
                                && (last - binding.lower).range().whole;
                            if grows {
                                let item = body.substitute(&[(variable, last)]);
                                let longer = if binding.binder == Binder::Sum {
                                    node + item
                                } else {
                                    node * item
                                };
                                next = next.substitute(&[(
                                    node.substitute(&[(count, count + 1)]),
                                    longer,
                                )]);
                                multipliers
                                    .extend((binding.binder == Binder::Product).then_some(item));
                            }
                        }
                        Kind::Pow(base, exponent)
                            if !base.depends_on(count) && exponent.diff(count).is_one() =>
                        {
                            multipliers.push(*base)
                        }
                        _ => {}
                    }
                }
                // Each step is a new goal in the count, so induction within induction would never end.
                self.inducting = true;
                let proof = multipliers.into_iter().take(4).find_map(|multiplier| {
                    let keeps_sign = (!goal.is_equation).then(|| goal.about(multiplier));
                    let steps = [first.clone(), goal.about(next - multiplier * goal.expr)];
                    self.all(Rule::Induction, keeps_sign.into_iter().chain(steps))
                });
                self.inducting = false;
                proof
            })
    }
}
