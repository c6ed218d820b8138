//! Making sums, products and integrals plain: not shorter than empty, cut at their breakpoints, and with
//! products in closed form.

use relform_algebra::{Binder, Binding, Expr, Function, Kind, closed_product};

use super::Prover;
use super::cases::chosen;
use super::goal::Goal;
use super::scope::Scope;
use crate::domain::linear;
use crate::pieces::has_value_with;
use crate::{Proof, Rule};

/// How often the pieces of one binding may be cut again.
const MAX_CUTS: u32 = 4;

/// Why an expression stays as it is.
enum Open<'g> {
    /// Its form depends on whether this is below 0.
    Sign(Expr<'g>),
    /// It has a breakpoint that cannot be placed.
    Stuck,
}

impl<'g> Prover<'g> {
    /// Proves the goal through a plainer one, or by the cases that its form depends on. `None` if it is plain.
    pub(super) fn by_simpler_binders(&mut self, goal: &Goal<'g>) -> Option<Option<Proof<'g>>> {
        if goal.expr.binder_depth() == 0 {
            return None;
        }
        match self.plain(goal.expr, &Scope::of(goal), MAX_CUTS) {
            Ok(plain) if plain != goal.expr => Some(self.all(Rule::Rewriting, [goal.about(plain)])),
            Err(Open::Sign(margin)) if has_value_with(margin, goal.expr) => {
                self.all(Rule::Cases, goal.either_side(margin)).map(Some)
            }
            _ => None,
        }
    }

    fn plain(&self, expr: Expr<'g>, scope: &Scope<'g>, cuts: u32) -> Result<Expr<'g>, Open<'g>> {
        self.budget.spend(4).map_err(|_| Open::Stuck)?;
        let is_power_of_zero =
            |node: Expr<'g>| matches!(node.kind(), Kind::Pow(base, _) if base.is_zero());
        let has_pieces = |node: Expr<'g>| node.is_switch() || is_power_of_zero(node);
        if expr.binder_depth() == 0 && !expr.nodes().into_iter().any(has_pieces) {
            return Ok(expr);
        }
        let (graph, exponent) = (expr.graph(), expr.as_power().1);
        if is_power_of_zero(expr) && self.is_nonnegative_in(scope, exponent) {
            return self.plain(
                graph.zero().if_less(exponent, graph.zero(), graph.one()),
                scope,
                cuts,
            );
        }
        let gap = match expr.kind() {
            Kind::Bind(binding) => return self.plain_binding(expr, binding, scope, cuts),
            Kind::Apply(Function::Abs, x) => Some(x[0]),
            Kind::Apply(Function::Min | Function::Max | Function::IfLess, x) => Some(x[0] - x[1]),
            _ => None,
        };
        if let Some(gap) = gap.filter(|gap| !gap.nodes().into_iter().any(Expr::is_switch)) {
            // The sides of a choice need not meet at its breakpoint, which only an integral may ignore.
            let may_tie = expr.arguments_of(Function::IfLess).is_none() || scope.passes_by(gap);
            let is_below = match () {
                _ if self.is_nonnegative_in(scope, gap) => false,
                _ if self.is_positive_in(scope, -gap) => true,
                _ if may_tie && self.is_nonnegative_in(scope, -gap) => true,
                _ => return Err(Open::Sign(gap)),
            };
            return self.plain(chosen(expr, gap, is_below).ok_or(Open::Stuck)?, scope, cuts);
        }
        let mut failure = None;
        let changed = expr.map_children(|child| match failure {
            Some(_) => child,
            None => (self.plain(child, scope, cuts)).unwrap_or_else(|why| {
                failure = Some(why);
                child
            }),
        });
        match failure {
            None if gap.is_some() && changed != expr => self.plain(changed, scope, cuts),
            failure => failure.map_or(Ok(changed), Err),
        }
    }

    fn plain_binding(
        &self,
        whole: Expr<'g>,
        binding: &Binding<'g>,
        scope: &Scope<'g>,
        cuts: u32,
    ) -> Result<Expr<'g>, Open<'g>> {
        let (graph, binder) = (whole.graph(), binding.binder);
        let is_discrete = matches!(binder, Binder::Sum | Binder::Product);
        let is_whole = |end: Expr<'g>| end.range().whole || end.is_infinity();
        if binder == Binder::Root
            || binding.lower.is_infinite()
            || (is_discrete && !(is_whole(binding.lower) && is_whole(binding.upper)))
        {
            return Ok(whole);
        }
        let (lower, upper) = (
            self.plain(binding.lower, scope, cuts)?,
            self.plain(binding.upper, scope, cuts)?,
        );
        let (index, body) = binding.open();
        let over = |from, to, body| Expr::bind(binder, index, from, to, body);
        let length = upper - lower + i64::from(is_discrete);
        if is_discrete && self.is_nonnegative_in(scope, -length) {
            return Ok(graph.integer((binder == Binder::Product).into()));
        }
        if !self.is_nonnegative_in(scope, length) {
            return match !is_discrete && self.is_nonnegative_in(scope, -length) {
                true => Ok(-self.plain(over(upper, lower, body), scope, cuts)?),
                false => Err(Open::Sign(length)),
            };
        }
        let gap = match self.plain(body, &scope.with(index, lower, upper), cuts) {
            Err(Open::Sign(gap)) if gap.depends_on(index) => gap,
            body => return Ok(self.closed(over(lower, upper, body?), scope)),
        };
        let (slope, rest) = linear(gap, index).ok_or(Open::Stuck)?;
        // Where the second piece starts.
        let cut = match slope.as_integer() {
            _ if !is_discrete && self.sign(slope).is_strict() => -rest / slope,
            Some(1) if is_discrete && rest.range().whole => -rest,
            Some(-1) if is_discrete && rest.range().whole => rest + 1,
            _ => return Err(Open::Stuck),
        };
        let last = cut - i64::from(is_discrete);
        let mut margins = [cut - lower, upper - last].into_iter();
        if let Some(margin) = margins.find(|&margin| !self.is_nonnegative_in(scope, margin)) {
            return Err(Open::Sign(margin));
        }
        let cuts = cuts.checked_sub(1).ok_or(Open::Stuck)?;
        let first = self.plain(over(lower, last, body), scope, cuts)?;
        let second = self.plain(over(cut, upper, body), scope, cuts)?;
        Ok(match binder {
            Binder::Product => first * second,
            _ => first + second,
        })
    }

    /// A product in closed form, if that has a value wherever the goal needs one.
    fn closed(&self, expr: Expr<'g>, scope: &Scope<'g>) -> Expr<'g> {
        let Kind::Bind(binding) = expr.kind() else {
            return self.plain(expr, scope, 0).unwrap_or(expr);
        };
        let form = self.algebra(|budget| Ok(closed_product(binding, budget)));
        let form = form
            .flatten()
            .and_then(|form| self.plain(form, scope, 0).ok());
        (form.filter(|&form| self.is_regular(scope, form, &|_| true))).unwrap_or(expr)
    }
}
