//! The exact forms of a block, as expressions in [`time`]. Nothing is multiplied out.
//!
//! Symbolic rates that may or may not be equal get the form for distinct rates, whose value where
//! they meet is its limit.

mod early;

mod linearized;
mod mean;
mod mixture;
mod progression;
mod standby;
mod states;
mod voting;

use crate::NoForm;
use relform_algebra::{
    Binder, Budget, Conditional, Expr, Function, Kind, Obligations, TooHard, substitute_with_limits,
};
use relform_syntax::with_stack;
use rustc_hash::FxHashMap;

pub use linearized::{Approximation, approximation, linearized};
pub use mixture::{GammaTerm, mixture, mixture_weight};
pub use standby::{flattened, may_jump};

use crate::{Block, Diagram, Law, Member, Quantity, Shape, reduce};

/// Algebra recurses as deep as an expression nests, so no deeper form is handed to it.
const MAX_DEPTH: u32 = 1_200;

/// The form of any quantity of a block, for parameters in general position.
pub fn quantity<'g>(
    block: &Block<'g>,
    quantity: Quantity,
    budget: &Budget<'g>,
) -> Result<Expr<'g>, NoForm> {
    match quantity {
        Quantity::Reliability => reliability(block, budget),
        Quantity::Unreliability => unreliability(block, budget),
        Quantity::Density => density(block, budget),
        Quantity::Hazard => hazard(block, budget),
        Quantity::Mttf => Ok(mttf(block, budget)?.in_general()),
    }
}

/// The probability that the block still works.
pub fn reliability<'g>(block: &Block<'g>, budget: &Budget<'g>) -> Result<Expr<'g>, NoForm> {
    Forms::new(budget).reliability(&reduce(block)?)
}

/// The probability that it has failed: for members in parallel, the product of theirs.
pub fn unreliability<'g>(block: &Block<'g>, budget: &Budget<'g>) -> Result<Expr<'g>, NoForm> {
    Ok(1 - reliability(block, budget)?)
}

/// The density of its lifetime.
pub fn density<'g>(block: &Block<'g>, budget: &Budget<'g>) -> Result<Expr<'g>, NoForm> {
    Ok(negated(
        reliability(block, budget)?.diff(budget.graph().time()),
    ))
}

/// Its failure rate: for members in series, the sum of theirs.
pub fn hazard<'g>(block: &Block<'g>, budget: &Budget<'g>) -> Result<Expr<'g>, NoForm> {
    Ok(hazard_of(reliability(block, budget)?))
}

/// Its mean time to failure, which holds an integral where no closed form is found.
pub fn mttf<'g>(block: &Block<'g>, budget: &Budget<'g>) -> Result<Conditional<'g>, NoForm> {
    let mut forms = Forms::new(budget);
    let mean = forms.mttf(&reduce(block)?)?;
    Ok(forms.obligations.attach(mean))
}

/// `-expr`, with the sign taken into each term of a sum.
fn negated(expr: Expr) -> Expr {
    expr.graph().sum(expr.terms().into_iter().map(|term| -term))
}

/// The derivative of `-ln(reliability)`. Factor by factor, an exponential cancels before any number is formed.
pub fn hazard_of<'g>(reliability: Expr<'g>) -> Expr<'g> {
    let graph = reliability.graph();
    let t = graph.time();
    match reliability.kind() {
        _ if !reliability.depends_on(t) => graph.zero(),
        Kind::Mul(factors) => graph.sum(factors.iter().map(|&factor| hazard_of(factor))),
        Kind::Pow(base, exponent) if !exponent.depends_on(t) => *exponent * hazard_of(*base),
        Kind::Pow(base, exponent) => negated((*exponent * base.ln()).diff(t)),
        Kind::Apply(Function::Exp, exponent) => negated(exponent[0].diff(t)),
        Kind::Bind(binding) if binding.binder == Binder::Product => {
            let (index, body) = binding.open();
            Expr::bind(
                Binder::Sum,
                index,
                binding.lower,
                binding.upper,
                hazard_of(body),
            )
        }
        _ => negated(reliability.diff(t)) / reliability,
    }
}

/// The forms of the blocks of one reduced tree.
struct Forms<'a, 'g> {
    budget: &'a Budget<'g>,
    reliabilities: FxHashMap<Block<'g>, Expr<'g>>,
    /// The closed mean of each law's formula, if it has one.
    means: FxHashMap<Expr<'g>, Option<Conditional<'g>>>,
    obligations: Obligations<'g>,
}

impl<'a, 'g> Forms<'a, 'g> {
    fn new(budget: &'a Budget<'g>) -> Self {
        Forms {
            budget,
            reliabilities: FxHashMap::default(),
            means: FxHashMap::default(),
            obligations: Obligations::default(),
        }
    }

    fn reliability(&mut self, block: &Block<'g>) -> Result<Expr<'g>, NoForm> {
        if let Some(&known) = self.reliabilities.get(block) {
            return Ok(known);
        }
        self.budget.spend(1)?;
        let form = shallow(with_stack(|| self.derive(block))?)?;
        self.reliabilities.insert(block.clone(), form);
        Ok(form)
    }

    fn derive(&mut self, block: &Block<'g>) -> Result<Expr<'g>, NoForm> {
        Ok(match block.shape() {
            Shape::Law(law, arguments) => with_arguments(law.reliability, law, arguments)?,
            Shape::Series(members) => self.series(members)?,
            Shape::Parallel(members) => self.parallel(members)?,
            Shape::AtLeast(needed, members) => self.at_least(*needed, members)?,
            Shape::Standby(members) => self.standby(members)?,
            Shape::States(graph) => states::reliability(graph, self.budget)?,
            Shape::Diagram(diagram, variables) => self.diagram(diagram, variables)?,
            Shape::Network(_) => self.reliability(&reduce(block)?)?,
        })
    }

    fn series(&mut self, members: &[Member<'g>]) -> Result<Expr<'g>, NoForm> {
        self.product_over(members, |works| works)
    }

    fn parallel(&mut self, members: &[Member<'g>]) -> Result<Expr<'g>, NoForm> {
        Ok(1 - self.product_over(members, |works| 1 - works)?)
    }

    /// The product, over every unit of `members`, of a function of its reliability.
    fn product_over(
        &mut self,
        members: &[Member<'g>],
        of: fn(Expr<'g>) -> Expr<'g>,
    ) -> Result<Expr<'g>, NoForm> {
        let factors = members.iter().map(|member| {
            let factor = of(self.reliability(member.block())?);
            Ok(match *member {
                Member::Each {
                    index,
                    lower,
                    upper,
                    ..
                } => match factor.arguments_of(Function::Exp) {
                    Some(exponent) => {
                        Expr::bind(Binder::Sum, index, lower, upper, exponent[0]).exp()
                    }
                    None => Expr::bind(Binder::Product, index, lower, upper, factor),
                },
                _ => factor.pow(member.count()),
            })
        });
        let factors: Vec<_> = factors.collect::<Result<_, NoForm>>()?;
        Ok(self.budget.graph().product(factors))
    }

    fn diagram(&mut self, diagram: &Diagram, variables: &[Block<'g>]) -> Result<Expr<'g>, NoForm> {
        let graph = self.budget.graph();
        self.budget
            .spend(diagram.nodes.len().saturating_mul(STEPS_PER_DECISION))?;
        let works: Vec<Expr> = variables
            .iter()
            .map(|block| self.reliability(block))
            .collect::<Result<_, _>>()?;
        let mut values = vec![graph.zero(), graph.one()];
        for &[variable, if_failed, if_working] in &diagram.nodes[2..] {
            let [if_failed, if_working] = [if_failed, if_working].map(|node| values[node as usize]);
            values.push(decision(works[variable as usize], if_failed, if_working)?);
        }
        Ok(values[values.len() - 1])
    }
}

/// What one [`decision`] costs, counting the work of whoever reads it.
const STEPS_PER_DECISION: usize = 20;

/// The probability of an event, from its probabilities when one unit has failed and when it works.
fn decision<'g>(
    works: Expr<'g>,
    if_failed: Expr<'g>,
    if_working: Expr<'g>,
) -> Result<Expr<'g>, NoForm> {
    shallow(match if_working.is_one() {
        true => 1 - (1 - works) * (1 - if_failed),
        false => works * if_working + (1 - works) * if_failed,
    })
}

fn shallow(form: Expr) -> Result<Expr, NoForm> {
    match form.depth() <= MAX_DEPTH {
        true => Ok(form),
        false => Err(TooHard::Budget.into()),
    }
}

/// A form in a law's parameters, at the arguments of one call.
fn with_arguments<'g>(
    form: Expr<'g>,
    law: &Law<'g>,
    arguments: &[Expr<'g>],
) -> Result<Expr<'g>, NoForm> {
    let values: Vec<_> = law
        .parameters
        .iter()
        .copied()
        .zip(arguments.iter().copied())
        .collect();
    Ok(substitute_with_limits(form, &values)?)
}

/// The constant failure rate of a unit that has this reliability, if it has one.
pub fn constant_rate(reliability: Expr) -> Option<Expr> {
    let graph = reliability.graph();
    if reliability.is_one() {
        return Some(graph.zero());
    }
    let exponent = reliability.arguments_of(Function::Exp)?[0];
    let rate = negated(exponent.diff(graph.time()));
    let starts_whole = || {
        exponent
            .substitute(&[(graph.time(), graph.zero())])
            .is_zero()
    };
    let has_jumps = may_jump(exponent);
    (!rate.depends_on(graph.time()) && !has_jumps && starts_whole()).then_some(rate)
}
