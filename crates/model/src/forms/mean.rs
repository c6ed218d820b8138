//! The mean time to failure, from the structure where it tells, and else from the reliability.

use crate::NoForm;
use relform_algebra::{
    Binder, Conditional, Expr, Function, Obligations, Range, factor, integrate, neat,
};
use relform_syntax::with_stack;

use super::{Forms, birth_death, chain, constant_rate, with_arguments};
use crate::{Block, Law, Member, Shape};

/// The steps that the search for one closed integral may take.
const STEPS_TO_INTEGRATE: usize = 300_000;

impl<'g> Forms<'_, 'g> {
    pub(super) fn mttf(&mut self, block: &Block<'g>) -> Result<Expr<'g>, NoForm> {
        let (zero, one) = (block.graph().zero(), block.graph().one());
        let closed = match block.shape() {
            Shape::States(graph) => {
                Some(chain::mttf(graph, self.budget).assumed(&self.obligations))
            }
            Shape::BirthDeath(chain) => Some(birth_death::mttf(chain)),
            Shape::Tested(inner, schedule) => self.tested_mttf(inner, *schedule)?,
            Shape::Standby(members) => {
                let means: Result<Expr, _> = block
                    .graph()
                    .try_sum(members.iter().map(|member| self.total_life(member)));
                Some(means?)
            }
            Shape::Series(members) | Shape::Parallel(members)
                if members.len() == 1 && members[0].count().is_one() =>
            {
                Some(self.total_life(&members[0])?)
            }
            Shape::Parallel(members) => self.of_equal_rates(one, members)?,
            Shape::AtLeast(needed, members) => self.of_equal_rates(*needed, members)?,
            Shape::Law(law, arguments) => self.of_law(law, arguments),
            _ => None,
        };
        if let Some(mean) = closed {
            return Ok(mean);
        }
        let works = self.reliability(block)?;
        if works.is_zero() {
            return Ok(zero);
        }
        let area = self
            .closed_area(works)
            .map(|area| area.assumed(&self.obligations));
        let area = area.or_else(|| self.renewed_area(works));
        Ok(area.unwrap_or_else(|| {
            let u = block.graph().fresh("u", Range::NONNEGATIVE);
            Expr::bind(
                Binder::Integral,
                u,
                zero,
                block.graph().infinity(),
                works.substitute(&[(block.graph().time(), u)]),
            )
        }))
    }

    fn closed_area(&self, works: Expr<'g>) -> Option<Conditional<'g>> {
        let graph = works.graph();
        let area =
            |budget: &_| integrate(works, graph.time(), graph.zero(), graph.infinity(), budget);
        let (area, factors) = self
            .budget
            .attempt(STEPS_TO_INTEGRATE, area)
            .ok()?
            .into_parts();
        let is_parameter = |symbol: &Expr<'g>| *symbol != graph.time() && works.depends_on(*symbol);
        let is_own = |factor: &Expr<'g>| factor.symbols().iter().all(is_parameter);
        let obligations = Obligations::default();
        (factors.into_iter().filter(is_own)).for_each(|factor| obligations.nonzero(factor));
        Some(obligations.attach(area))
    }

    /// For a unit that is renewed at fixed intervals: each adds the area of the first, times the chance to reach it.
    fn renewed_area(&self, works: Expr<'g>) -> Option<Expr<'g>> {
        let graph = works.graph();
        let (t, zero) = (graph.time(), graph.zero());
        let (count, period) = works.parts().into_iter().find_map(|node| {
            let period = t / node.arguments_of(Function::Floor)?[0];
            (!period.depends_on(t) && period.range().is_nonnegative()).then_some((node, period))
        })?;
        let (n, u) = (
            graph.fresh("n", Range::COUNT),
            graph.fresh("u", Range::NONNEGATIVE),
        );
        let within = |n: Expr<'g>| {
            works
                .substitute(&[(count, n)])
                .substitute(&[(t, n * period + u)])
        };
        let simplest = |form| {
            self.budget
                .attempt(STEPS_TO_INTEGRATE, |budget| factor(form, budget))
                .ok()
        };
        let ratio = simplest(within(n + 1) / within(n))?;
        if ratio.depends_on(n) || ratio.depends_on(u) || ratio.is_undefined() {
            return None;
        }
        let first = within(zero);
        let closed = self.budget.attempt(STEPS_TO_INTEGRATE, |budget| {
            integrate(first, u, zero, period, budget)
        });
        let area = match closed {
            Ok(area) => area.assumed(&self.obligations),
            Err(_) => Expr::bind(Binder::Integral, u, zero, period, first),
        };
        Some(area / (1 - ratio))
    }

    /// The law's general mean at these arguments, unless they break one of its obligations.
    fn of_law(&mut self, law: &Law<'g>, arguments: &[Expr<'g>]) -> Option<Expr<'g>> {
        if !self.means.contains_key(&law.reliability) {
            let area = self.closed_area(law.reliability);
            self.means.insert(law.reliability, area);
        }
        let (general, factors) = self.means[&law.reliability].clone()?.into_parts();
        let mean = with_arguments(general, law, arguments).ok()?;
        for factor in factors {
            let factor = with_arguments(factor, law, arguments).ok()?;
            if factor.is_zero() {
                return None;
            }
            self.obligations.nonzero(factor);
        }
        Some(mean)
    }

    /// The sum of the mean lives of the units that a member stands for.
    fn total_life(&mut self, member: &Member<'g>) -> Result<Expr<'g>, NoForm> {
        if member.count().is_zero() {
            return Ok(member.block().graph().zero());
        }
        let mean = with_stack(|| self.mttf(member.block()))?;
        Ok(match *member {
            Member::Each {
                index,
                lower,
                upper,
                ..
            } => Expr::bind(Binder::Sum, index, lower, upper, mean),
            _ => member.count() * mean,
        })
    }

    /// While `i` units of one constant rate work, the next failure takes `1/(i*rate)` on average.
    fn of_equal_rates(
        &mut self,
        needed: Expr<'g>,
        members: &[Member<'g>],
    ) -> Result<Option<Expr<'g>>, NoForm> {
        let graph = needed.graph();
        let Some(&[group]) = self.alike(members)?.as_deref() else {
            return Ok(None);
        };
        let Some(rate) = constant_rate(group.works).filter(|rate| !rate.is_zero()) else {
            return Ok(None);
        };
        let i = graph.fresh("i", Range::COUNT);
        let first = Expr::apply(Function::Max, vec![needed, graph.one()]);
        let waits = Expr::bind(Binder::Sum, i, first, group.count, 1 / i);
        Ok(Some(graph.zero().if_less(
            needed,
            waits / neat(rate, self.budget),
            graph.infinity(),
        )))
    }
}
