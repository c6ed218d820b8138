//! Walks a block, and lowers its laws.

use crate::Unsupported;
use relform_algebra::{Expr, Function};
use relform_model::{Block, Law, Member, Shape, forms};
use relform_tape::{Fold, Id, Loop, Rule};

use super::lifetime::Lifetime;
use super::tails::{failures_as_one_integral, subtracts_a_search, without_loops};
use super::{Lowering, Scope};
use crate::stable::{LAW_RESULTS, Template, with_normal_tails};

impl<'g> Lowering<'g> {
    /// The curves of a reduced block at the step `time`.
    pub(super) fn lifetime(
        &mut self,
        block: &Block<'g>,
        time: Id,
    ) -> Result<Lifetime, Unsupported> {
        super::within_limit(&self.tape)?;
        relform_syntax::with_stack(|| match block.shape() {
            Shape::Law(law, arguments) => self.law(law, arguments, time),
            Shape::Series(members) => {
                let lives = members
                    .iter()
                    .map(|member| self.in_series(member, time))
                    .collect::<Result<_, _>>()?;
                Ok(self.series(lives, time))
            }
            Shape::Parallel(members) => {
                let lives: Vec<Lifetime> = members
                    .iter()
                    .map(|member| self.in_parallel(member, time))
                    .collect::<Result<_, _>>()?;
                Ok(self.parallel(&lives))
            }
            Shape::AtLeast(needed, members) => match self.voting(*needed, members, time)? {
                Some(life) => Ok(life),
                None => self.by_formula(block, time),
            },
            Shape::Standby(members) => self.standby(block, members, time),
            Shape::States(graph) => self.states(block, graph, time),
            Shape::BirthDeath(chain) => self.row(&chain.absorbing(), time),
            Shape::Tested(unit, schedule) => self.tested_life(block, unit, *schedule, time),
            Shape::Restored(inner) => self.restored_unit(block, inner, time),
            Shape::Diagram(diagram, parts) => self.diagram(diagram, parts, time),
            Shape::Network(_) | Shape::Connective(..) => self.by_formula(block, time),
        })
    }

    fn in_series(&mut self, member: &Member<'g>, time: Id) -> Result<Lifetime, Unsupported> {
        match *member {
            Member::One(ref block) => self.lifetime(block, time),
            Member::Copies(count, ref block) => {
                let (count, unit) = (self.number(count)?, self.lifetime(block, time)?);
                Ok(self.series_copies(count, unit, time))
            }
            Member::Each {
                index,
                lower,
                upper,
                ref block,
            } => {
                let (each, unit) = self.for_each(index, lower, upper, |lowering| {
                    lowering.lifetime(block, time)
                })?;
                let log = self.log_of(unit);
                let [log, h] =
                    [log, unit.h].map(|body| self.tape.fold(Fold::Sum, Loop { body, ..each }));
                Ok(if unit.is_exponential {
                    self.exponential(h, time)
                } else {
                    self.pure(log, h)
                })
            }
        }
    }

    fn in_parallel(&mut self, member: &Member<'g>, time: Id) -> Result<Lifetime, Unsupported> {
        match *member {
            Member::One(ref block) => self.lifetime(block, time),
            Member::Copies(count, ref block) => {
                let (count, unit) = (self.number(count)?, self.lifetime(block, time)?);
                Ok(self.parallel_copies(count, unit))
            }
            Member::Each {
                index,
                lower,
                upper,
                ref block,
            } => self.parallel_each([index, lower, upper], block, time),
        }
    }

    /// A block that has no method of its own, from its exact formula.
    pub(super) fn by_formula(
        &mut self,
        block: &Block<'g>,
        time: Id,
    ) -> Result<Lifetime, Unsupported> {
        let reliability = forms::reliability(block, &self.graph.large_budget())?;
        let mut parameters = reliability.symbols();
        parameters.retain(|&symbol| symbol != self.graph.time());
        self.law(
            &Law {
                parameters: parameters.clone(),
                reliability,
            },
            &parameters,
            time,
        )
    }

    /// Runs `inside` where the parameters of a law have these arguments.
    pub(super) fn within_law<T>(
        &mut self,
        law: &Law<'g>,
        arguments: &[Expr<'g>],
        time: Id,
        inside: impl FnOnce(&mut Self) -> Result<T, Unsupported>,
    ) -> Result<T, Unsupported> {
        let mut scope = Scope {
            numbers: Default::default(),
            lists: Default::default(),
            time,
        };
        for (&parameter, &argument) in law.parameters.iter().zip(arguments) {
            if let Some(&position) = self.scope.lists.get(&argument) {
                scope.lists.insert(parameter, position);
            } else {
                scope.numbers.insert(parameter, self.number(argument)?);
            }
        }
        let outer = std::mem::replace(&mut self.scope, scope);
        let result = inside(self);
        self.scope = outer;
        result
    }

    fn law(
        &mut self,
        law: &Law<'g>,
        arguments: &[Expr<'g>],
        time: Id,
    ) -> Result<Lifetime, Unsupported> {
        // A probability that is given as 0.999999 or as `1 - q` has a complement with more digits than itself.
        let mut complements = Vec::new();
        for (&parameter, &argument) in law.parameters.iter().zip(arguments) {
            if parameter.range().upper.value == 1.0 && argument.as_symbol().is_none() {
                complements.push((parameter, self.number(1 - argument)?));
            }
        }
        self.within_law(law, arguments, time, |lowering| {
            if let Some(rate) = forms::constant_rate(law.reliability) {
                let rate = match complements
                    .iter()
                    .any(|&(symbol, _)| rate.depends_on(symbol))
                {
                    true => lowering.copy(&Template::number(rate, &[], &[]), &complements)?[0],
                    false => lowering.number(rate)?,
                };
                return Ok(lowering.exponential(rate, time));
            }
            let by: Vec<Expr> = law
                .parameters
                .iter()
                .copied()
                .filter(|&symbol| lowering.varies(symbol))
                .collect();
            let exact = with_normal_tails(law.reliability);
            let template = Template::law(without_loops(exact), &by);
            lowering.has_pole |= template.has_pole;
            let results = lowering.refined_law(&template, exact, &by, &complements)?;
            let (p, q, f, h, log) = (results[0], results[1], results[2], results[3], results[4]);
            let is_pure = law.reliability.arguments_of(Function::Exp).is_some()
                && lowering.tape.exp(log) == p;
            for (offset, id) in
                [p, f, h, log]
                    .into_iter()
                    .enumerate()
                    .take(if is_pure { 4 } else { 3 })
            {
                let derivatives = results[LAW_RESULTS..].iter().skip(offset).step_by(4);
                let pairs = derivatives
                    .zip(&by)
                    .map(|(&derivative, symbol)| (derivative, lowering.scope.numbers[symbol]));
                lowering.rule(id, Rule::Weighted(pairs.collect()));
            }
            let (mut p, mut q) = (p, q);
            if let Some(failures) = failures_as_one_integral(law.reliability) {
                let early = lowering.result(failures, &[])?;
                let tape = &mut lowering.tape;
                let rest = tape.complement(early);
                (p, q) = (tape.below(q, 0.5, rest, p), tape.below(q, 0.5, early, q));
            } else if law.reliability.arguments_of(Function::Exp).is_none() {
                lowering.has_rough_failures |= subtracts_a_search(1 - exact);
            }
            Ok(Lifetime {
                is_pure,
                ..lowering.scaled([p, q, f, h, log])
            })
        })
    }
}
