//! The mean time to failure: from the structure, in closed form, or as the area under the reliability.

use crate::Unsupported;
use relform_algebra::{Binder, Expr, Kind, factor};
use relform_model::{Block, Member, Shape, forms};
use relform_tape::interval::Interval;
use relform_tape::{Fold, Id, Integrand, Loop, Op, Routine};

use super::Lowering;
use super::refined::{Trust, is_suspect};
use super::slack::allows_slack;
use super::stages::{Stages, constant_rate};
use crate::stable::Term;

/// A closed form with more nodes than this cancels too much, and quadrature does better.
const MAX_NODES: usize = 150;

/// The steps that the search for a closed form may take.
const STEPS: usize = 20_000;

/// Whether `mean` has a finite value other than 0 where the parameter `factor` is 0, and so hides that it is wrong there.
fn is_unseen<'g>(factor: Expr<'g>, mean: Expr<'g>) -> bool {
    let shows = |there: Expr| there.is_zero() || there.is_undefined() || there.is_infinite();
    factor.as_symbol().is_some()
        && !factor.range().is_nonzero()
        && !shows(mean.substitute(&[(factor, factor.graph().zero())]))
}

impl<'g> Lowering<'g> {
    pub(super) fn mean(&mut self, block: &Block<'g>) -> Result<Id, Unsupported> {
        if let Some(rate) = constant_rate(block) {
            let (one, rate) = (self.tape.one(), self.number(rate)?);
            return Ok(self.tape.div(one, rate));
        }
        match block.shape() {
            Shape::Standby(members) => {
                let means: Vec<Id> = members
                    .iter()
                    .map(|member| relform_syntax::with_stack(|| self.total_life(member)))
                    .collect::<Result<_, _>>()?;
                return Ok(self.tape.sum(&means));
            }
            Shape::States(graph)
                if !super::states::is_small(graph) && Stages::of(block).is_none() =>
            {
                return Ok(self.readings(&graph.absorbing(), None)?[0]);
            }
            Shape::BirthDeath(chain) => return Ok(self.row_readings(&chain.absorbing(), None)?[0]),
            Shape::Tested(unit, schedule) => {
                if let Some(mean) = self.tested_mean(unit, *schedule)? {
                    return Ok(mean);
                }
            }
            Shape::States(graph) if Stages::of(block).is_none() => {
                let (size, rates) = self.rates_of(graph)?;
                let run = self
                    .tape
                    .push(Op::Run(Routine::MarkovMttf(size), vec![rates]));
                return Ok(self.tape.push(Op::Pick(run, 0)));
            }
            // With symbols for its arguments, the closed form of a law is found once.
            Shape::Law(law, arguments) => {
                let general =
                    Block::new(self.graph, Shape::Law(law.clone(), law.parameters.clone()));
                if let Some(mean) =
                    self.within_law(law, arguments, self.scope.time, |lowering| {
                        Ok(lowering.exact_mean(&general))
                    })?
                {
                    return Ok(mean);
                }
            }
            _ => {
                if let Some(mean) = self.exact_mean(block) {
                    return Ok(mean);
                }
            }
        }
        // Digits that the curves lose are reported of the curves.
        let area = self.area(block)?;
        self.trust.insert(area, Trust::Answered);
        Ok(area)
    }

    fn area(&mut self, block: &Block<'g>) -> Result<Id, Unsupported> {
        let infinity = self.tape.constant(f64::INFINITY);
        self.has_slack = allows_slack(block);
        let inside = self.over_time(infinity, |lowering, time| {
            Ok((
                lowering.lifetime(block, time)?.p,
                lowering.switches_of(block, time)?,
            ))
        });
        self.has_slack = false;
        let (each, (body, switches)) = inside?;
        let area = self
            .tape
            .integral(Loop { body, ..each }, Integrand::Falling, &switches);
        if !self.tape.is(area, 0.0) {
            self.areas.push(area);
        }
        Ok(area)
    }

    fn total_life(&mut self, member: &Member<'g>) -> Result<Id, Unsupported> {
        if let Member::Each {
            index,
            lower,
            upper,
            ref block,
        } = *member
        {
            let (each, body) =
                self.for_each(index, lower, upper, |lowering| lowering.mean(block))?;
            return Ok(self.tape.fold(Fold::Sum, Loop { body, ..each }));
        }
        let (count, mean) = (self.number(member.count())?, self.mean(member.block())?);
        Ok(self.tape.mul0(count, mean))
    }

    fn exact_mean(&mut self, block: &Block<'g>) -> Option<Id> {
        let stages = Stages::of(block).filter(Stages::is_positive);
        let is_integral = |node: &Expr<'g>| matches!(node.kind(), Kind::Bind(binding) if binding.binder == Binder::Integral && binding.upper.is_infinite());
        if let Some(stages) = stages {
            return self.mean_of_stages(&stages);
        }
        let found = forms::mttf(block, &self.graph.budget(STEPS));
        let (closed, factors) = found.ok()?.into_parts();
        if factors.into_iter().any(|one| is_unseen(one, closed)) {
            return None;
        }
        let nodes = closed.nodes();
        if nodes.len() > MAX_NODES || nodes.iter().any(is_integral) {
            return None;
        }
        let mean = self.result(closed, &[]).ok()?;
        // A law's own closed form may have poles where the mean is truly infinite; a structure's cancels.
        let is_law = matches!(block.shape(), Shape::Law(..));
        let has_loop = nodes
            .iter()
            .any(|node| matches!(node.kind(), Kind::Bind(_)));
        (is_law || has_loop || !is_suspect(&self.tape, &self.trust, &[mean])).then_some(mean)
    }

    /// For each path, the chance of taking it times the mean stay in its last stage.
    fn mean_of_stages(&mut self, stages: &Stages<'g>) -> Option<Id> {
        let stay = |term: &Term<'g>| {
            let stay = term
                .rates
                .iter()
                .fold(term.coefficient, |stay, &rate| stay / -rate);
            factor(stay, &self.graph.budget(STEPS / 10)).unwrap_or(stay)
        };
        let mut stays: Vec<Expr> = stages.reliability.iter().map(stay).collect();
        // A rate that has cancelled still bars its path where it is 0.
        let (zero, whole) = (self.graph.zero(), self.graph.sum(stays.clone()));
        for (stay, term) in stays.iter_mut().zip(&stages.reliability) {
            for (rate, _) in term.coefficient.factors().into_iter().map(Expr::as_power) {
                if is_unseen(rate, *stay) && is_unseen(rate, whole) {
                    *stay = *stay * zero.if_less(rate, self.graph.one(), zero);
                }
            }
        }
        let are_products = stays.iter().all(|stay| stay.terms().len() == 1);
        let total = Some(self.graph.sum(stays)).filter(|total| !total.is_undefined())?;
        // Only the rate of a stage may make a wait endless. Any other divisor of 0 is half of a 0/0.
        let bases = |expr: Expr<'g>| expr.factors().into_iter().map(Expr::as_power);
        let rates = stages.reliability.iter().flat_map(|term| &term.rates);
        let factored =
            |&rate: &Expr<'g>| factor(-rate, &self.graph.budget(STEPS / 10)).unwrap_or(-rate);
        let rates: Vec<Expr> = rates
            .map(factored)
            .flat_map(bases)
            .map(|power| power.0)
            .collect();
        let is_other = |(base, power): (Expr<'g>, Expr<'g>)| {
            power.range().is_negative() && !base.range().is_nonzero() && !rates.contains(&base)
        };
        if total.terms().into_iter().flat_map(bases).any(is_other) {
            return None;
        }
        let mut terms = Vec::new();
        for term in total.terms() {
            // A path that is never taken adds nothing, though its stage would never end.
            let (below, above): (Vec<Expr>, Vec<Expr>) = term
                .factors()
                .into_iter()
                .partition(|factor| factor.as_power().1.range().is_negative());
            let (weight, rate) = (
                self.number(self.graph.product(above)).ok()?,
                self.number(1 / self.graph.product(below)).ok()?,
            );
            let one = self.tape.one();
            let wait = self.tape.div(one, rate);
            let term = self.tape.mul0(weight, wait);
            let range = are_products.then_some((term, Interval::NONNEGATIVE));
            self.premises.ranges.extend(range);
            terms.push(term);
        }
        Some(self.tape.sum(&terms))
    }
}
