//! The reliability of a structure that needs at least so many of its members.

use crate::NoForm;
use relform_algebra::{Binder, Expr, Function, Range};
use rustc_hash::FxHashMap;

use super::{Forms, STEPS_PER_DECISION, decision};
use crate::Member;

/// A binomial tail with more terms than this is written as an incomplete beta function.
const MAX_BINOMIAL_TERMS: i64 = 128;

/// Independent units that are equally reliable.
#[derive(Clone, Copy)]
pub(super) struct Alike<'g> {
    pub count: Expr<'g>,
    pub works: Expr<'g>,
}

impl<'g> Forms<'_, 'g> {
    pub(super) fn at_least(
        &mut self,
        needed: Expr<'g>,
        members: &[Member<'g>],
    ) -> Result<Expr<'g>, NoForm> {
        let total: Expr = needed.graph().sum(members.iter().map(Member::count));
        if needed.is_one() {
            return self.parallel(members);
        }
        if needed == total {
            return self.series(members);
        }
        let groups = self.alike(members)?.ok_or(NoForm::UncountedVote)?;
        match (&groups[..], needed.as_integer(), total.as_integer()) {
            ([only], ..) => Ok(only.at_least(needed)),
            (_, Some(needed), Some(total)) => self.unit_by_unit(needed, total, &groups),
            _ => self.group_by_group(needed, &groups),
        }
    }

    /// The members gathered by their reliability; `None` if it varies along a list of unknown length.
    pub(super) fn alike(
        &mut self,
        members: &[Member<'g>],
    ) -> Result<Option<Vec<Alike<'g>>>, NoForm> {
        let (mut groups, mut places) = (Vec::<Alike>::new(), FxHashMap::default());
        for member in members {
            let works = self.reliability(member.block())?;
            if matches!(member, Member::Each { index, .. } if works.depends_on(*index)) {
                return Ok(None);
            }
            let place = *places.entry(works).or_insert(groups.len());
            if place == groups.len() {
                groups.push(Alike {
                    count: self.budget.graph().zero(),
                    works,
                });
            }
            groups[place].count = groups[place].count + member.count();
        }
        Ok(Some(groups))
    }

    fn unit_by_unit(
        &self,
        needed: i64,
        total: i64,
        groups: &[Alike<'g>],
    ) -> Result<Expr<'g>, NoForm> {
        let graph = self.budget.graph();
        if needed <= 0 || needed > total {
            return Ok(graph.integer((needed <= 0).into()));
        }
        let (needed, spare) = (needed as usize, (total - needed) as usize);
        self.budget.spend(
            needed
                .saturating_mul(spare + 1)
                .saturating_mul(STEPS_PER_DECISION),
        )?;
        // Entry `j` is the probability that at least `j` of the units so far work.
        let mut tail = vec![graph.zero(); needed + 1];
        tail[0] = graph.one();
        let units = groups.iter().rev().flat_map(|group| {
            std::iter::repeat_n(group.works, group.count.as_integer().unwrap_or(0) as usize)
        });
        for (seen, works) in (1usize..).zip(units) {
            for j in (seen.saturating_sub(spare).max(1)..=seen.min(needed)).rev() {
                tail[j] = decision(works, tail[j], tail[j - 1])?;
            }
        }
        Ok(tail[needed])
    }

    /// For symbolic counts: sums over how many work in each group.
    fn group_by_group(&self, needed: Expr<'g>, groups: &[Alike<'g>]) -> Result<Expr<'g>, NoForm> {
        let graph = needed.graph();
        let (known, unknown): (Vec<Alike>, Vec<Alike>) = groups
            .iter()
            .partition(|group| group.count.as_integer().is_some());
        let mut exactly = vec![graph.one()];
        for group in known {
            for _ in 0..group.count.as_integer().unwrap_or(0) {
                self.budget.spend(exactly.len() * STEPS_PER_DECISION)?;
                exactly.push(graph.zero());
                for j in (1..exactly.len()).rev() {
                    exactly[j] = decision(group.works, exactly[j], exactly[j - 1])?;
                }
                exactly[0] = exactly[0] * (1 - group.works);
            }
        }
        // Each symbolic count nests one more sum, which every substitution then opens again.
        self.budget.spend(
            exactly
                .len()
                .saturating_mul(1 << (2 * unknown.len()).min(30)),
        )?;
        Ok(graph.sum(
            (0..)
                .zip(exactly)
                .map(|(j, chance)| chance * nested_sums(needed - j, &unknown)),
        ))
    }
}

fn nested_sums<'g>(needed: Expr<'g>, groups: &[Alike<'g>]) -> Expr<'g> {
    let graph = needed.graph();
    let (zero, one) = (graph.zero(), graph.one());
    match groups {
        [] => zero.if_less(needed, zero, one),
        [last] => last.count.if_less(needed, zero, last.at_least(needed)),
        [first, rest @ ..] => {
            let j = graph.fresh("j", Range::COUNT);
            let term = first.exactly(j) * nested_sums(needed - j, rest);
            Expr::bind(Binder::Sum, j, zero, first.count, term)
        }
    }
}

impl<'g> Alike<'g> {
    fn exactly(self, working: Expr<'g>) -> Expr<'g> {
        let failed = self.count - working;
        let chosen = if failed.as_integer().is_some() {
            failed
        } else {
            working
        };
        Expr::apply(Function::Binomial, vec![self.count, chosen])
            * self.works.pow(working)
            * (1 - self.works).pow(failed)
    }

    /// The binomial tail, for `needed` up to the count.
    fn at_least(self, needed: Expr<'g>) -> Expr<'g> {
        let graph = needed.graph();
        let few = |terms: Expr<'g>| terms.as_integer().filter(|n| *n <= MAX_BINOMIAL_TERMS);
        let ways_to_work = self.count - needed + 1;
        match (few(ways_to_work), few(needed)) {
            (Some(terms), failing) if failing.is_none_or(|failing| terms <= failing + 1) => {
                graph.sum((0..terms).map(|j| self.exactly(needed + j)))
            }
            (_, Some(terms)) => 1 - graph.sum((0..terms).map(|j| self.exactly(graph.integer(j)))),
            _ => {
                let tail = Expr::apply(Function::BetaI, vec![needed, ways_to_work, self.works]);
                graph.zero().if_less(needed, tail, graph.one())
            }
        }
    }
}
