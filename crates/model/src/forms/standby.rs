//! The reliability of members that are used one after another: their lifetimes add up.

use crate::NoForm;
use relform_algebra::{
    Binder, ExponentialSum, Expr, Function, Graph, Range, substitute_with_limits,
};

use super::constant_rate;
use super::progression::Progression;
use super::voting::Alike;
use super::{Forms, may_jump, mixture, negated};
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
        let (mut plain, mut parts, mut runs) = (Vec::new(), Vec::new(), Vec::new());
        for member in flattened(members) {
            let works = self.reliability(member.block())?;
            match member {
                Member::Each {
                    index,
                    lower,
                    upper,
                    ..
                } if works.depends_on(index) => {
                    let rate = constant_rate(works).ok_or(NoForm::UncountedList)?;
                    match Progression::along(rate, index, [lower, upper], member.count()) {
                        Some(run) => runs.push(run),
                        None => parts.push(along_a_list(works, rate, index, [lower, upper])),
                    }
                }
                _ => plain.push(member),
            }
        }
        for mut run in runs {
            while let Some((place, longer)) = (0..plain.len())
                .find_map(|place| Some((place, run.joined(self.stages_of(&plain[place])?)?)))
            {
                plain.remove(place);
                run = longer;
            }
            parts.push(run.reliability());
        }
        // Gamma laws of one rate add their shapes, and a constant rate is one of shape 1.
        let (mut stages, mut others) = (Vec::new(), Vec::new());
        let mut gammas: Vec<(Expr, Expr)> = Vec::new();
        let mut groups = self.alike(&plain)?.unwrap_or_default();
        let is_written = |group: &Alike<'g>| match gamma_law(group.works) {
            Some((_, shape)) if shape.is_one() => {
                mixture::stages(group).is_some_and(|known| known.1 <= MAX_WRITTEN_STAGES)
            }
            law => law.is_none_or(|(_, shape)| {
                (shape * group.count).as_integer().is_some() && shape.range().whole
            }),
        };
        groups.sort_by_key(is_written);
        for group in groups {
            let law = gamma_law(group.works).map(|(rate, shape)| (rate, shape * group.count));
            let known = law.and_then(|law| gammas.iter().position(|known| known.0 == law.0));
            match (law, known, mixture::stages(&group)) {
                (Some((_, shape)), Some(place), _) => gammas[place].1 = gammas[place].1 + shape,
                (Some(law), ..) if !is_written(&group) => gammas.push(law),
                (.., Some(known)) => stages.push(known),
                _ => others.push(group),
            }
        }
        let t = self.budget.graph().time();
        parts.extend(
            (gammas.into_iter()).map(|(rate, shape)| Function::GammaQ.of([shape, rate * t])),
        );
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

    /// The stages of one unit of constant rate, or of a vote among such units, which fail one by one.
    fn stages_of(&mut self, member: &Member<'g>) -> Option<Progression<'g>> {
        let (block, one) = (member.block(), self.budget.graph().one());
        let (needed, members) = match block.shape() {
            _ if !member.count().is_one() => return None,
            Shape::AtLeast(needed, members) => (*needed, &members[..]),
            Shape::Parallel(members) => (one, &members[..]),
            _ => (one, std::slice::from_ref(member)),
        };
        let [group] = self.alike(members).ok()??[..] else {
            return None;
        };
        let (rate, count) = (constant_rate(group.works)?, group.count - needed + 1);
        (needed.range().is_positive() && count.range().is_nonnegative()).then(|| Progression {
            first: needed * rate,
            step: rate,
            count,
        })
    }
}

/// The rate and the shape of a unit that has this reliability, if it follows a gamma law.
fn gamma_law(works: Expr) -> Option<(Expr, Expr)> {
    let t = works.graph().time();
    match works.arguments_of(Function::GammaQ) {
        Some(&[shape, x]) => {
            Some((x / t, shape)).filter(|law| !law.0.depends_on(t) && !shape.depends_on(t))
        }
        _ => Some((constant_rate(works)?, works.graph().one())),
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
    rate: Expr<'g>,
    index: Expr<'g>,
    [lower, upper]: [Expr<'g>; 2],
) -> Expr<'g> {
    let j = works.graph().fresh("j", index.range());
    let other = rate.substitute(&[(index, j)]);
    let others = |from, to| Expr::bind(Binder::Product, j, from, to, other / (other - rate));
    let term = others(lower, index - 1) * others(index + 1, upper) * works;
    Expr::bind(Binder::Sum, index, lower, upper, term)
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
