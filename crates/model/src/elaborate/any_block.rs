//! Stand-ins for the `block` parameters of a claim.
//!
//! At one time, a block is its reliability and its hazard, and any pair of them belongs to some block.
//! A claim that asks no more is thus a claim about two numbers for each block, or two lists for a list of
//! them. With repair it is likewise its availability and its failure frequency, for a claim that asks nothing
//! else of it. Any other claim, as on a mean life, may follow from one about [`lifetimes`], which can only prove
//! it. It is also tried on Weibull laws, which can only refute it.

use relform_algebra::{Expr, Function, Graph, Range};
use relform_syntax::{Span, tree};

use super::domain::Need;
use super::fault::{Fault, Outcome};
use super::term::{Built, Entry, Run, Term};
use super::{Case, Elaborator, lifetimes};
use crate::{
    Block, Claim, Comparison, Condition, NoForm, Parameter, ParameterType, Quantity, QuantityKind,
    Relation,
};

/// What takes the place of the blocks of a claim.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum StandIns {
    /// A reliability and a hazard.
    #[default]
    AtOneTime,
    /// An availability and a failure frequency.
    WithRepair,
    /// A Weibull law.
    Samples,
    /// A time of failure.
    Lifetimes,
}

impl<'g> Elaborator<'_, 'g> {
    pub(super) fn is_about_lifetimes(&self) -> bool {
        self.stand_ins == Some(StandIns::Lifetimes)
    }

    /// A claim about a structure of nothing but a list of blocks speaks of lists that are not empty.
    pub(super) fn needs_a_unit(&mut self, units: Expr<'g>, span: Span) -> Outcome<()> {
        // No parameter of the user's has a bracket in its name.
        let name = units
            .arguments_of(Function::Length)
            .and_then(|list| list[0].as_symbol());
        if self.stand_ins.is_none() || !name.is_some_and(|list| list.name().ends_with(')')) {
            return Ok(());
        }
        let sides = (self.graph.one(), Comparison::AtMost, units);
        let demand = "a structure needs at least one block".to_owned();
        self.require(Need::new(sides, self.graph.zero(), demand, span))
    }

    /// Whether this quantity is one of the two numbers of a block with repair, or made of such numbers.
    pub(super) fn is_read_at_one_time(&self, quantity: Quantity) -> bool {
        self.stand_ins == Some(StandIns::WithRepair)
            && matches!(quantity.kind(), QuantityKind::Point(_))
    }

    /// Refuses any other quantity of such a block, since the two numbers do not settle it.
    pub(super) fn within_stand_ins(
        &self,
        quantity: Quantity,
        value: Expr<'g>,
        span: Span,
    ) -> Outcome<()> {
        let is_settled = self.is_read_at_one_time(quantity) && !self.is_linearized;
        match self.stand_ins == Some(StandIns::WithRepair)
            && !is_settled
            && value.depends_on(moment(self.graph))
        {
            true => Err(Fault::hard("this", NoForm::BlockAtTwoTimes, span)),
            false => Ok(()),
        }
    }

    /// Refuses a derivative or a limit. It need not pass through an expectation, and with repair the derivative
    /// of an availability is no failure frequency.
    pub(super) fn outside_expectations(&self, span: Span) -> Outcome<()> {
        match matches!(
            self.stand_ins,
            Some(StandIns::Lifetimes | StandIns::WithRepair)
        ) {
            true => Err(Fault::hard("this", NoForm::BlockAtTwoTimes, span)),
            false => Ok(()),
        }
    }

    /// The quantity as an expectation, if `block` is made of lifetimes.
    pub(super) fn expectation(
        &self,
        block: &Block<'g>,
        quantity: Quantity,
        span: Span,
    ) -> Outcome<Option<Expr<'g>>> {
        if !self.is_about_lifetimes() || !lifetimes::holds_stand_in(block) {
            return Ok(None);
        }
        let value = lifetimes::quantity(block, quantity).filter(|_| !self.is_linearized);
        let refusal = || Fault::hard("this", NoForm::BlockAtTwoTimes, span);
        value.map(Some).ok_or_else(refusal)
    }
}

/// The time at which the two numbers hold.
fn moment(graph: Graph) -> Expr {
    graph.symbol("the moment", Range::NONNEGATIVE)
}

/// It shapes a stand-in away from the moment, and so is left in whatever looks further.
fn elsewhere(graph: Graph) -> Expr {
    graph.symbol("other times", Range::REAL)
}

pub(super) fn is_block(parameter: &tree::Parameter) -> bool {
    parameter.type_name.text == "block"
}

/// The symbol by which a [`Case`] gives the length of a list of blocks.
pub(super) fn length<'g>(graph: Graph<'g>, list: &tree::Parameter) -> Expr<'g> {
    graph.symbol(&format!("len({})", list.name.text), Range::COUNT)
}

/// A stand-in, and the numbers that describe it. With a `position`, those are items of lists.
fn described<'g>(
    graph: Graph<'g>,
    name: &str,
    kind: StandIns,
    position: Option<Expr<'g>>,
) -> (Term<'g>, Vec<Parameter<'g>>) {
    let number = |name: String, kind: ParameterType, range: Range| Parameter {
        symbol: graph.symbol(&name, range),
        name,
        kind,
        is_list: position.is_some(),
    };
    let value = |symbol| position.map_or(symbol, |position| Function::Item.of([symbol, position]));
    let (reliability, numbers) = match kind {
        StandIns::Samples => {
            let name = |what| format!("the Weibull {what} of {name}");
            let shape = number(name("shape"), ParameterType::Positive, Range::POSITIVE);
            let scale = number(name("scale"), ParameterType::Time, Range::POSITIVE);
            let wear = (graph.time() / value(scale.symbol)).pow(value(shape.symbol));
            ((-wear).exp(), vec![shape, scale])
        }
        StandIns::AtOneTime | StandIns::WithRepair => {
            let [works, fails] = match kind {
                StandIns::AtOneTime => ["reliability", "hazard"],
                _ => ["availability", "failure_frequency"],
            };
            let works = number(
                format!("{works}({name})"),
                ParameterType::Probability,
                Range::UNIT,
            );
            let fails = number(
                format!("{fails}({name})"),
                ParameterType::Rate,
                Range::NONNEGATIVE,
            );
            let since = graph.time() - moment(graph);
            let bend = elsewhere(graph) * since.powi(2) * (elsewhere(graph).powi(2) * since).exp();
            let change = bend - value(fails.symbol) * since;
            let law = match kind {
                StandIns::AtOneTime => value(works.symbol) * change.exp(),
                _ => value(works.symbol) + change,
            };
            (law, vec![works, fails])
        }
        StandIns::Lifetimes => {
            let life = lifetimes::symbol(graph, name);
            let lists =
                position.map(|_| number(life.to_string(), ParameterType::Time, life.range()));
            return (
                lifetimes::stand_in(value(life)),
                lists.into_iter().collect(),
            );
        }
    };
    (Term::Block(Built::of_law(reliability)), numbers)
}

/// Gives each `block` parameter its stand-in, and returns the numbers that describe them.
pub(super) fn stand_in<'g>(
    graph: Graph<'g>,
    signature: &tree::Signature,
    values: &mut [Term<'g>],
    case: &Case<'g>,
) -> Vec<Parameter<'g>> {
    let mut parameters = Vec::new();
    let mut block = |name: &str, position| {
        let (block, numbers) = described(graph, name, case.stand_ins, position);
        let first = numbers.first().map(|number| number.symbol);
        parameters.extend(numbers);
        (block, first)
    };
    let pairs = signature.parameters.iter().zip(values);
    for (written, value) in pairs.filter(|pair| is_block(pair.0)) {
        let name = &written.name.text;
        if !written.is_list {
            *value = block(name, None).0;
        } else if let Some(length) = length(graph, written).substitute(&case.sizes).as_integer() {
            let item = |i| Entry::one(block(&format!("{name}[{i}]"), None).0);
            *value = Term::list((1..=length).map(item).collect());
        } else {
            let index = graph.fresh("i", Range::COUNT.above(Range::POSITIVE, true));
            if let (item, Some(list)) = block(name, Some(index)) {
                let run = Run::Each {
                    index,
                    lower: graph.one(),
                    upper: Function::Length.of([list]),
                };
                *value = Term::list(vec![Entry { item, run }]);
            }
        }
    }
    parameters
}

/// The claim at the moment of the stand-ins, unless it asks what they do at other times.
pub(super) fn at_one_time(mut claim: Claim) -> Option<Claim> {
    let graph = claim.graph();
    if claim.takes_limit || matches!(claim.relation, Relation::Approximately { .. }) {
        return None;
    }
    let conditions = claim.conditions.iter_mut();
    let parts = (conditions.flat_map(|one| [&mut one.left, &mut one.right]))
        .chain(claim.provisos.iter_mut().map(|one| &mut one.expr))
        .chain([&mut claim.left.0, &mut claim.right.0]);
    for part in parts {
        *part = Some(part.substitute(&[(moment(graph), graph.time())]))
            .filter(|part| !part.depends_on(elsewhere(graph)) && !part.is_undefined())?;
    }
    // The hazards of a list are as many as its reliabilities, which come just before them.
    let is_hazards = |one: &Parameter| {
        one.is_list
            && ["hazard(", "failure_frequency("]
                .iter()
                .any(|start| one.name.starts_with(start))
    };
    let difference = claim
        .left
        .0
        .symbols()
        .into_iter()
        .chain(claim.right.0.symbols());
    let conditions = claim
        .conditions
        .iter()
        .flat_map(|one| (one.right - one.left).symbols());
    let used: Vec<Expr> = difference.chain(conditions).collect();
    (claim.parameters).retain(|one| !is_hazards(one) || used.contains(&one.symbol));
    for pair in claim
        .parameters
        .windows(2)
        .filter(|pair| is_hazards(&pair[1]))
    {
        let [left, right] = [0, 1].map(|place| Function::Length.of([pair[place].symbol]));
        claim.conditions.push(Condition {
            left,
            comparison: Comparison::Equal,
            right,
            text: format!("{left} == {right}"),
        });
    }
    Some(claim)
}
