//! What the sides of a claim take for granted. The algebra reads `sqrt(x)^2` as `x` and takes limits
//! for general parameters, so the audit could not see it in the sides themselves.
//!
//! A proviso travels as a need, through calls, sums and branches, but never becomes a condition.

use relform_algebra::{Binder, Expr, Function, Kind, Range, factor, limit};
use relform_syntax::Span;
use rustc_hash::FxHashSet;

use super::Elaborator;
use super::domain::Need;
use crate::{Comparison, Granted, Proviso};

/// Whether `expr` has pieces, and so may be 0 throughout a region without being 0 everywhere.
pub(super) fn is_piecewise(expr: Expr) -> bool {
    expr.nodes().into_iter().any(Expr::is_switch)
}

/// The `factors` at whose zeros `mean` still has a finite value, and the others.
fn hidden_in<'g>(mean: Expr<'g>, factors: Vec<Expr<'g>>) -> (Vec<Expr<'g>>, Vec<Expr<'g>>) {
    let powers = mean.nodes().into_iter().map(Expr::as_power);
    let below = powers.filter(|power| power.1.range().is_negative());
    let divisors: FxHashSet<Expr> = below.map(|power| power.0).collect();
    (factors.into_iter()).partition(|factor| !mean.is_infinite() && !divisors.contains(factor))
}

/// Something that is below 0 just where `gap` is on the way of `variable` to `point`, and the obligations of that.
fn sign_near<'g>(
    gap: Expr<'g>,
    variable: Expr<'g>,
    point: Expr<'g>,
) -> Option<(Expr<'g>, Vec<Expr<'g>>)> {
    // Only the sign matters. Where that depends on the parameters, so does a bounded value, from which
    // the factors that could fade are taken out.
    let graph = gap.graph();
    let factors = factor(gap, &graph.small_budget()).unwrap_or(gap).factors();
    let signed = graph.product((factors.into_iter()).filter(|one| !one.range().is_nonnegative()));
    let sign = signed.if_less(graph.zero(), -graph.one(), graph.zero());
    let bounded = Function::Max.of([Function::Min.of([signed, graph.zero()]), -graph.one()]);
    let near = |form| {
        let found = limit(form, variable, point, &graph.small_budget());
        Some(found.ok()?.into_parts())
    };
    // A limit that is 0 on no region has the sign of what tends to it.
    let own = || near(signed).filter(|(last, _)| !last.is_zero() && !is_piecewise(*last));
    // If neither side of a choice ends below 0, it does not matter which is taken.
    let on_both_sides = || {
        let mut factors = Vec::new();
        for &side in &gap.arguments_of(Function::IfLess)?[2..] {
            let found = sign_near(side, variable, point)?;
            found.0.range().is_nonnegative().then_some(())?;
            factors.extend(found.1);
        }
        Some((graph.zero(), factors))
    };
    (near(sign).or_else(|| near(bounded)))
        .or_else(own)
        .or_else(on_both_sides)
}

/// The provisos among `needs`, which are taken out.
pub(super) fn extract<'g>(needs: &mut Vec<Need<'g>>, in_left: bool) -> Vec<Proviso<'g>> {
    let proviso = |need: Need<'g>| {
        Some(Proviso {
            expr: need.gap(),
            granted: need.granted?,
            in_left,
        })
    };
    let found = needs.extract_if(.., |need| need.granted.is_some());
    let found = super::domain::without_repeats(found.collect());
    found.into_iter().filter_map(proviso).collect()
}

impl<'g> Elaborator<'_, 'g> {
    pub(super) fn grant(&mut self, granted: Granted, expr: Expr<'g>, span: Span) {
        let (comparison, is_plain) = match granted {
            Granted::NotNegative => (Comparison::AtMost, expr.range().is_nonnegative()),
            Granted::Finite | Granted::UnknownSign => (Comparison::Unequal, false),
            _ => (Comparison::Unequal, expr.range().is_nonzero()),
        };
        if !is_plain && !expr.is_undefined() {
            let zero = self.graph.zero();
            self.needs.push(Need {
                granted: Some(granted),
                ..Need::new((zero, comparison, expr), zero, String::new(), span)
            });
        }
    }

    pub(super) fn grant_divisor(&mut self, divisor: Expr<'g>, span: Span) {
        // The root of a square has pieces too, which its normal form shows.
        let is_root = |node: Expr<'g>| {
            let (base, exponent) = node.as_power();
            exponent.as_number().is_some_and(|power| !power.is_int())
                && base.as_symbol().is_none()
                && !base.range().is_positive()
        };
        let plain = || {
            factor(divisor, &self.graph.small_budget())
                .ok()
                .filter(|&plain| is_piecewise(plain))
        };
        let has_root = !divisor.range().is_nonzero() && divisor.nodes().into_iter().any(is_root);
        let divisor = has_root.then(plain).flatten().unwrap_or(divisor);
        if !divisor.range().is_nonzero() && is_piecewise(divisor) {
            self.grant(Granted::Divisor, divisor, span);
        }
    }

    pub(super) fn grant_power(&mut self, base: Expr<'g>, exponent: Expr<'g>, span: Span) {
        if exponent.range().is_negative() {
            self.grant_divisor(base, span);
        }
        if !exponent.range().whole && !exponent.is_infinite() && !base.range().is_nonnegative() {
            let floor = Expr::apply(Function::Floor, vec![exponent]);
            let radicand = floor.if_less(exponent, base, self.graph.zero());
            self.grant(Granted::NotNegative, radicand, span);
        }
    }

    pub(super) fn grant_arguments(
        &mut self,
        function: Function,
        arguments: &[Expr<'g>],
        span: Span,
    ) {
        if function == Function::Ln {
            self.grant_divisor(arguments[0], span);
        }
        for radicand in function.domain(arguments) {
            self.grant(Granted::NotNegative, radicand, span);
        }
    }

    /// Records the provisos of a limit, an integral or an endless sum with these `parts`: the `factors` that
    /// the algebra noted, and that no uncertain input or item of a list is at an end of its range.
    pub(super) fn grant_limit(&mut self, parts: &[Expr<'g>], factors: Vec<Expr<'g>>, span: Span) {
        let known: FxHashSet<Expr> = parts.iter().flat_map(|part| part.nodes()).collect();
        for factor in factors {
            if factor.symbols().iter().all(|symbol| known.contains(symbol)) {
                self.grant(Granted::Generic, factor, span);
            }
        }
        for item in parts.iter().flat_map(|part| part.nodes()) {
            let Range { lower, upper, .. } = item.range();
            let is_item =
                item.arguments_of(Function::Item).is_some() || self.cache.inputs.holds(item);
            for end in [lower, upper].iter().filter(|end| is_item && !end.open) {
                let end = end
                    .value
                    .try_into()
                    .map_or(item, |value| self.graph.number(value));
                self.grant(Granted::Generic, item - end, span);
            }
        }
    }

    /// As [`Self::grant_limit`]. A long run may jump where a rate reaches 0, so its form must not be used there.
    pub(super) fn grant_long_run(
        &mut self,
        mean: Expr<'g>,
        factors: Vec<Expr<'g>>,
        span: Span,
    ) -> super::fault::Outcome<()> {
        for &factor in &factors {
            let symbols = factor.symbols();
            if !symbols.is_empty() && symbols.iter().all(|&one| self.cache.inputs.holds(one)) {
                let demand = "this long run may jump where an uncertain input reaches 0".to_owned();
                let zero = self.graph.zero();
                self.require(Need::new(
                    (factor, Comparison::Unequal, zero),
                    zero,
                    demand,
                    span,
                ))?;
            }
        }
        let parts = [&[mean], &factors[..]].concat();
        let (hidden, plain) = hidden_in(mean, factors);
        for factor in hidden {
            self.grant(Granted::LongRun, factor, span);
        }
        self.grant_limit(&parts, plain, span);
        Ok(())
    }

    /// Records the `factors` that a mean life took to be other than 0. One that it divides by needs no
    /// record, since it then has no value to be wrong about.
    pub(super) fn grant_mean(&mut self, mean: Expr<'g>, factors: Vec<Expr<'g>>, span: Span) {
        let (hidden, plain) = hidden_in(mean, factors);
        for factor in if mean.is_infinite() { plain } else { hidden } {
            self.grant(Granted::Generic, factor, span);
        }
    }

    /// Records that the body of a root has opposite signs at its ends, if it has values there.
    pub(super) fn grant_sign_change(&mut self, ends: [Expr<'g>; 2], span: Span) {
        if !ends
            .iter()
            .any(|end| end.nodes().iter().any(|node| node.is_infinite()))
        {
            self.grant(Granted::NotNegative, -ends[0] * ends[1], span);
        }
    }

    /// Records `value` if it is an integral or an endless sum that has found no closed form, or a choice of infinity.
    pub(super) fn grant_finite(&mut self, value: Expr<'g>, span: Span) {
        let may_be_infinite = match value.kind() {
            Kind::Bind(of) => {
                of.binder == Binder::Integral
                    || (of.upper.is_infinite() && of.binder != Binder::Root)
            }
            Kind::Apply(Function::IfLess, choice) => {
                choice[2..].iter().any(|one| one.is_infinite())
            }
            _ => false,
        };
        if may_be_infinite {
            self.grant(Granted::Finite, value, span);
        }
    }

    /// Makes the provisos since `mark` speak of all times, and not of the claim's own.
    pub(super) fn grant_at_all_times(&mut self, mark: usize) {
        let always = [(
            self.graph.time(),
            self.graph.fresh("t", self.graph.time().range()),
        )];
        for need in &mut self.needs[mark..] {
            if need.granted.is_some() {
                *need = need.map(|side| side.substitute(&always));
            }
        }
    }

    /// Of the provisos since `mark` that hold `variable`, keeps what they ask in the limit at `point`.
    pub(super) fn grant_near(&mut self, mark: usize, variable: Expr<'g>, point: Expr<'g>) {
        let bound = |need: &mut Need<'g>| need.gap().depends_on(variable);
        for need in self.needs.extract_if(mark.., bound).collect::<Vec<_>>() {
            if need.granted != Some(Granted::NotNegative) {
                continue;
            }
            let gap = need.gap();
            match sign_near(gap, variable, point) {
                Some((last, factors)) => {
                    self.grant(Granted::NotNegative, last, need.span);
                    self.grant_limit(&[gap, point], factors, need.span);
                }
                None => self.grant(Granted::UnknownSign, self.graph.one(), need.span),
            }
        }
    }

    /// Makes the provisos since `mark` speak only of the values of `variable` between `ends`.
    pub(super) fn grant_between(
        &mut self,
        mark: usize,
        variable: Expr<'g>,
        [low, high]: [Expr<'g>; 2],
    ) {
        for need in &mut self.needs[mark..] {
            let met = match need.granted {
                Some(Granted::NotNegative) => need.left,
                Some(Granted::Divisor) => need.left + 1,
                _ => continue,
            };
            if !need.gap().depends_on(variable) {
                // An empty sum asks nothing of its term.
                if variable.range().whole && !high.is_infinite() {
                    need.right = high.if_less(low, met, need.right);
                }
                continue;
            }
            // The ends of an integral may come in either order.
            let [low, high] = match variable.range().whole
                || low.is_infinite()
                || high.is_infinite()
            {
                true => [low, high],
                false => [Function::Min, Function::Max].map(|f| Expr::apply(f, vec![low, high])),
            };
            for (a, b) in [(variable, low), (high, variable)] {
                need.right = match variable.range().whole {
                    _ if a.is_infinite() || b.is_infinite() => continue,
                    true => a.if_less(b, met, need.right),
                    false => b.if_less(a, need.right, met),
                };
            }
        }
    }
}
