//! The exact forms of a block, as expressions in the time. Nothing is multiplied out.
//!
//! Symbolic rates that may or may not be equal get the form for distinct rates, whose value where
//! they meet is its limit.

mod averages;
mod birth_death;
mod chain;
mod early;
mod linearized;
mod mean;
mod mixture;
mod progression;
mod repair;
mod standby;
mod states;
mod tested;
mod voting;

use crate::NoForm;
use relform_algebra::{Binder, Budget, Conditional, Expr, Function, Kind, Obligations, TooHard};
use relform_syntax::with_stack;
use rustc_hash::FxHashMap;

pub(crate) use averages::{average, long_run_of, over_period};
pub(crate) use chain::aged;
pub(crate) use linearized::leading;
pub use linearized::{
    Approximation, approximation, approximation_in, linearized, linearized_failures,
};
pub use mixture::{GammaTerm, mixture, mixture_weight};
pub(crate) use repair::late;
pub use repair::{long_run, only_tested, point, schedules};
pub use standby::flattened;

pub use crate::law::{constant_rate, may_jump};
use crate::law::{negated, with_arguments};

use crate::{Block, Diagram, Member, Quantity, QuantityKind, Reading, Shape, reduce};

/// Algebra recurses as deep as an expression nests, so no deeper form is handed to it.
const MAX_DEPTH: u32 = 1_200;

/// The form of any quantity of a block, for parameters in general position.
pub fn quantity<'g>(
    block: &Block<'g>,
    quantity: Quantity,
    budget: &Budget<'g>,
) -> Result<Expr<'g>, NoForm> {
    Ok(conditional(block, quantity, budget)?.in_general())
}

/// The same, with what it takes to be other than 0.
pub fn conditional<'g>(
    block: &Block<'g>,
    quantity: Quantity,
    budget: &Budget<'g>,
) -> Result<Conditional<'g>, NoForm> {
    let obligations = Obligations::default();
    let mean =
        |reading| Ok::<_, NoForm>(long_run(block, reading, true, budget)?.assumed(&obligations));
    let form = match (quantity, quantity.kind()) {
        (_, QuantityKind::Point(reading)) => point(block, reading, budget)?,
        (_, QuantityKind::LongRun(reading)) => mean(reading)?,
        (_, QuantityKind::MeanTime(_)) if !block.has_repair() => return Err(NoForm::NoRepair),
        (_, QuantityKind::MeanTime(reading)) => {
            relform_algebra::neat(mean(reading)? / mean(Reading::Failures)?, budget)
        }
        (Quantity::Reliability, _) => reliability(block, budget)?,
        (Quantity::Unreliability, _) => unreliability(block, budget)?,
        (Quantity::Density, _) => density(block, budget)?,
        (Quantity::Hazard, _) => hazard(block, budget)?,
        (Quantity::Mttf, _) => return mttf(block, budget),
        (crate::repair_quantities!(), QuantityKind::Lifetime) => unreachable!("it counts repair"),
    };
    Ok(obligations.attach(form))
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
            Shape::BirthDeath(_) => return Err(NoForm::SymbolicCounts),
            Shape::Tested(inner, schedule) => self.tested_reliability(inner, *schedule)?,
            Shape::Restored(_) => self.reading(block, Reading::Up, repair::Horizon::Now)?,
            Shape::Diagram(diagram, variables) => self.diagram(diagram, variables)?,
            Shape::Network(_) | Shape::Connective(..) => self.reliability(&reduce(block)?)?,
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
