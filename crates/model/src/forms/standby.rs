//! The reliability of members that are used one after another: their lifetimes add up.

use crate::NoForm;
use relform_algebra::{
    Binder, ExponentialSum, Expr, Function, Graph, Range, jump_of, substitute_with_limits,
};

use super::constant_rate;
use super::voting::Alike;
use super::{Forms, mixture, negated};
use crate::{Member, Shape};

/// More units of one rate than this are written as an incomplete gamma function.
const MAX_WRITTEN_STAGES: usize = 256;

/// The steps that the exact convolution of one kind of member may take.
const STEPS_TO_CONVOLVE: usize = 500_000;

/// How many convolution integrals may lie inside each other.
const MAX_INTEGRALS: usize = 6;

impl<'g> Forms<'_, 'g> {
    pub(super) fn standby(&mut self, members: &[Member<'g>]) -> Result<Expr<'g>, NoForm> {
        // The order of use does not change a sum of lifetimes, so like members are taken together.
        let (mut plain, mut parts) = (Vec::new(), Vec::new());
        for member in flattened(members) {
            let works = self.reliability(member.block())?;
            match member {
                Member::Each {
                    index,
                    lower,
                    upper,
                    ..
                } if works.depends_on(index) => {
                    parts.push(along_a_list(works, index, lower, upper)?);
                }
                _ => plain.push(member),
            }
        }
        let (mut stages, mut others) = (Vec::new(), Vec::new());
        for group in self.alike(&plain)?.unwrap_or_default() {
            match (mixture::stages(&group), constant_rate(group.works)) {
                (Some(known), _) if known.1 <= MAX_WRITTEN_STAGES => stages.push(known),
                (_, Some(rate)) => parts.push(Expr::apply(
                    Function::GammaQ,
                    vec![group.count, rate * self.budget.graph().time()],
                )),
                _ => others.push(group),
            }
        }
        let mut exact = mixture::reliability(&stages, self.budget)?;
        for Alike { count, works } in others {
            let count = count.as_integer().ok_or(NoForm::UncountedSpares)?;
            let convolved = self.budget.attempt(STEPS_TO_CONVOLVE, |budget| {
                let unit = ExponentialSum::of(works, budget)?;
                (0..count).try_fold(exact.clone(), |rest, _| unit.followed_by(&rest, budget))
            });
            match convolved {
                Ok(sum) => exact = sum,
                Err(_) => parts.extend((0..count).take(MAX_INTEGRALS + 2).map(|_| works)),
            }
        }
        parts.insert(0, exact.form(self.budget.graph()));
        parts.retain(|part| !part.is_zero());
        by_integrals(self.budget.graph(), parts)
    }
}

/// The members, with those of a standby among them in its place.
pub fn flattened<'g>(members: &[Member<'g>]) -> Vec<Member<'g>> {
    let (mut flat, mut pending) = (Vec::new(), members.iter().rev().collect::<Vec<_>>());
    while let Some(member) = pending.pop() {
        match (member, member.block().shape()) {
            (Member::One(_), Shape::Standby(inner)) => pending.extend(inner.iter().rev()),
            _ => flat.push(member.clone()),
        }
    }
    flat
}

/// Units whose constant rates differ along a list of unknown length.
fn along_a_list<'g>(
    works: Expr<'g>,
    index: Expr<'g>,
    lower: Expr<'g>,
    upper: Expr<'g>,
) -> Result<Expr<'g>, NoForm> {
    let rate = constant_rate(works).ok_or(NoForm::UncountedList)?;
    let j = works.graph().fresh("j", index.range());
    let other = rate.substitute(&[(index, j)]);
    let others = |from, to| Expr::bind(Binder::Product, j, from, to, other / (other - rate));
    let term = others(lower, index - 1) * others(index + 1, upper) * works;
    Ok(Expr::bind(Binder::Sum, index, lower, upper, term))
}

/// Whether `form` may step as time passes, which its derivative would not show.
pub fn may_jump(form: Expr) -> bool {
    form.nodes()
        .into_iter()
        .any(|node| jump_of(node, form.graph().time()).is_some())
}

/// The reliability of a sum of lifetimes with these reliabilities, as convolution integrals.
fn by_integrals<'g>(graph: Graph<'g>, mut parts: Vec<Expr<'g>>) -> Result<Expr<'g>, NoForm> {
    if parts.len() > MAX_INTEGRALS + 1 {
        return Err(NoForm::TooManyConvolutions);
    }
    // All but the last enter by their density.
    let (t, zero) = (graph.time(), graph.zero());
    let at_start = |works: Expr<'g>| substitute_with_limits(works, &[(t, zero)]);
    parts.sort_by_cached_key(|&works| (may_jump(works), !at_start(works).is_ok_and(Expr::is_one)));
    let mut rest = parts.pop().unwrap_or(zero);
    for works in parts.into_iter().rev() {
        if may_jump(works) {
            return Err(NoForm::TwoSteppedMembers);
        }
        let u = graph.fresh("u", Range::NONNEGATIVE);
        let body = negated(works.diff(t)).substitute(&[(t, u)]) * rest.substitute(&[(t, t - u)]);
        rest =
            works + (1 - at_start(works)?) * rest + Expr::bind(Binder::Integral, u, zero, t, body);
    }
    Ok(rest)
}
