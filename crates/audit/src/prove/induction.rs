//! Goals about sums, products and counts: by relations between the sums, by a recurrence, by induction.

use relform_algebra::{Expr, Function, Kind, cancelling, fraction, quotient};

use super::Prover;
use super::goal::{Goal, finite, scalars};
use super::runs::Basis;
use super::scope::{Scope, outside_binders};
use crate::{Proof, Rule};

/// The highest order of a recurrence.
const MAX_ORDER: usize = 3;

const MAX_MULTIPLIERS: usize = 5;

/// A goal with its expression in terms of the unknowns of a basis.
struct Written<'a, 'g> {
    goal: &'a Goal<'g>,
    basis: Basis<'g>,
    expr: Expr<'g>,
}

impl<'g> Prover<'g> {
    /// For a goal without conditions.
    pub(super) fn by_sums(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        let mut basis = Basis::new(goal);
        let expr = self.express(&mut basis, goal.expr)?;
        if !basis.premises.is_empty() {
            let related = goal.about(basis.restored(expr));
            return self.concluded(goal, &basis, |this| {
                Some((Rule::Related, vec![this.prove(related)?]))
            });
        }
        if self
            .inducting
            .is_some_and(|depth| goal.expr.binder_depth() >= depth)
        {
            return None;
        }
        if goal.is_equation
            && let Some(above) = self.numerator(&basis, expr)
        {
            return self.all(Rule::Factors, [goal.about(above)]);
        }
        let written = Written { goal, basis, expr };
        let is_endless = |count: &Expr<'g>| {
            let range = count.range();
            range.whole && range.lower.value.is_finite() && range.upper.value.is_infinite()
        };
        let mut counts: Vec<Expr> = scalars(goal.expr).into_iter().filter(is_endless).collect();
        // A step says nothing next to a count at which there is no value.
        let scope = Scope::of(goal);
        counts.retain(|&count| self.is_regular(&scope, goal.expr, &|node| node.depends_on(count)));
        let is_end = |count: Expr<'g>| {
            (written.basis.unknowns.iter()).any(|(_, node)| {
                matches!(node.kind(), Kind::Bind(of) if (of.upper - of.lower).depends_on(count))
            })
        };
        counts.sort_by_key(|&count| !is_end(count));
        let has_recurrence = goal.is_equation && !written.basis.unknowns.is_empty();
        counts.into_iter().find_map(|count| match has_recurrence {
            true => self.by_recurrence(&written, count),
            false => self.by_induction(&written, count),
        })
    }

    /// If the expression divides by a sum or a count, what stands above the line.
    fn numerator(&self, basis: &Basis<'g>, expr: Expr<'g>) -> Option<Expr<'g>> {
        let divides = |node: Expr<'g>| {
            let (base, power) = node.as_power();
            power.range().is_negative() && basis.unknowns.iter().any(|one| base.depends_on(one.0))
        };
        let (above, _) = (expr.nodes().into_iter().any(divides))
            .then(|| self.algebra(|budget| fraction(expr, budget)))??;
        (!above.nodes().into_iter().any(divides)).then(|| basis.restored(above))
    }

    /// The proof by the relations of `basis` and by `rest`. If a sum may be too short for a relation, it
    /// is a proof by those cases instead.
    fn concluded(
        &mut self,
        goal: &Goal<'g>,
        basis: &Basis<'g>,
        rest: impl FnOnce(&mut Self) -> Option<(Rule<'g>, Vec<Proof<'g>>)>,
    ) -> Option<Proof<'g>> {
        let mut margins = basis.margins.iter().copied();
        if let Some(margin) = margins.find(|&margin| !self.sign(margin).is_nonnegative()) {
            return self.all(Rule::Cases, goal.either_side(margin));
        }
        let (rule, proofs) = rest(self)?;
        Some(Proof::new(rule, [basis.premises.clone(), proofs].concat()))
    }

    /// The proofs of the first `order` values of `count`, and of `step`.
    fn start_and_step(
        &mut self,
        goal: &Goal<'g>,
        count: Expr<'g>,
        order: usize,
        step: impl FnOnce(&mut Self) -> Option<Vec<Proof<'g>>>,
    ) -> Option<Vec<Proof<'g>>> {
        let first = finite(count.graph(), count.range().lower)?;
        let outer = self.inducting.replace(goal.expr.binder_depth());
        let step = step(self);
        self.inducting = outer;
        let starts = (0..order as i64).map(|offset| self.at(goal, &[(count, first + offset)]));
        let mut proofs: Vec<Proof> = step.is_some().then(|| starts.collect::<Option<_>>())??;
        proofs.extend(step?);
        Some(proofs)
    }

    /// The expression for `count + order` is a combination of those before it, with regular weights, and
    /// of a remainder without its deepest sums. That and the first `order` values must be 0.
    fn by_recurrence(&mut self, written: &Written<'_, 'g>, count: Expr<'g>) -> Option<Proof<'g>> {
        let (goal, graph, mut basis) = (written.goal, count.graph(), written.basis.clone());
        let mut values = vec![written.expr];
        for order in 1..=MAX_ORDER {
            let later = goal.expr.substitute(&[(count, count + order as i64)]);
            values.push(self.express(&mut basis, later)?);
            if order > 1 && basis.premises.is_empty() {
                return None;
            }
            let depth = basis
                .unknowns
                .iter()
                .map(|one| one.1.binder_depth())
                .max()?;
            let deepest = basis
                .unknowns
                .iter()
                .filter(|one| one.1.binder_depth() == depth);
            let deepest: Vec<Expr> = deepest.map(|one| one.0).collect();
            let Some(weights) = self.algebra(|budget| cancelling(&values, &deepest, budget)) else {
                continue;
            };
            let whole = graph.sum(
                values
                    .iter()
                    .zip(&weights)
                    .map(|(&value, &weight)| value * weight),
            );
            let ones: Vec<_> = deepest
                .iter()
                .map(|&unknown| (unknown, graph.one()))
                .collect();
            let (remainder, scope) = (whole.substitute(&ones), Scope::of(goal));
            let is_regular =
                |&weight: &Expr<'g>| self.is_regular(&scope, basis.restored(weight), &|_| true);
            if !weights.iter().all(is_regular)
                || !self.is_regular(&scope, basis.restored(remainder), &|node| {
                    node.depends_on(count)
                })
                || !self.is_zero(whole - remainder)
            {
                return None;
            }
            let step = goal.about(basis.restored(remainder));
            return self.concluded(goal, &basis, |this| {
                let proofs =
                    this.start_and_step(goal, count, order, |this| Some(vec![this.prove(step)?]));
                Some((Rule::Recurrence(count, order), proofs?))
            });
        }
        None
    }

    /// With `next` the expression for `count + 1`, it is enough that `next - m*expr` meets the goal for
    /// some regular `m` that is not negative.
    fn by_induction(&mut self, written: &Written<'_, 'g>, count: Expr<'g>) -> Option<Proof<'g>> {
        let (goal, now, mut basis) = (written.goal, written.expr, written.basis.clone());
        let next = self.express(&mut basis, goal.expr.substitute(&[(count, count + 1)]))?;
        // Each takes one unknown, or one term, out of the step.
        let unknowns = basis
            .unknowns
            .iter()
            .map(|one| (next.diff(one.0), now.diff(one.0)));
        let grows = |term: &Expr<'g>| {
            term.nodes().into_iter().any(|node| match node.kind() {
                Kind::Pow(_, exponent) => exponent.depends_on(count),
                kind => matches!(kind, Kind::Apply(..)) && node.depends_on(count),
            })
        };
        let terms = now
            .terms()
            .into_iter()
            .flat_map(|term| [vec![term], term.factors()].concat());
        let terms = terms
            .filter(grows)
            .map(|term| (term.substitute(&[(count, count + 1)]), term));
        let mut multipliers = vec![count.graph().one()];
        for (above, below) in unknowns.chain(terms.take(MAX_MULTIPLIERS)) {
            let is_known =
                |ratio: &Expr<'g>| basis.unknowns.iter().all(|one| !ratio.depends_on(one.0));
            let ratio = self
                .algebra(|budget| quotient(above, below, budget))
                .filter(is_known);
            multipliers.extend(ratio.filter(|ratio| {
                !multipliers.contains(ratio) && self.is_regular(&Scope::of(goal), *ratio, &|_| true)
            }));
        }
        let step = |this: &mut Self, multiplier: Expr<'g>| {
            let rest = goal.about(next - multiplier * now);
            let mut proofs = Vec::new();
            if !goal.is_equation
                && multiplier
                    .as_number()
                    .is_none_or(|_| !multiplier.range().is_nonnegative())
            {
                proofs.push(this.prove(goal.about(multiplier))?);
            }
            let mut names = basis.unknowns.clone();
            let items = outside_binders(rest.expr).into_iter();
            let items = items.filter(|node| node.arguments_of(Function::Item).is_some());
            for (item, name) in items.zip(rest.new_names("x")) {
                names.push((item.graph().symbol(&name, item.range()), item));
            }
            let free: Vec<_> = names.iter().map(|&(name, part)| (part, name)).collect();
            let general = (!names.is_empty())
                .then(|| this.all(Rule::Generalisation, [rest.substitute(&free)]));
            let general = general.flatten().map(|proof| proof.putting(&names));
            proofs.push(general.or_else(|| this.prove(goal.about(basis.restored(rest.expr))))?);
            Some(proofs)
        };
        self.concluded(goal, &basis, |this| {
            let proofs = this.start_and_step(goal, count, 1, |this| {
                let mut multipliers = multipliers.into_iter().take(MAX_MULTIPLIERS);
                multipliers.find_map(|multiplier| step(this, multiplier))
            });
            Some((Rule::Induction(count), proofs?))
        })
    }
}
