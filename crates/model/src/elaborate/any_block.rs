//! Stand-ins for the `block` parameters of a claim.
//!
//! At one time, a block is its reliability and its hazard, and any pair of them belongs to some block.
//! A claim that asks no more is thus a claim about two numbers for each block. Any other claim, as on
//! a mean life, is tried on Weibull laws, which can refute it and never prove it.

use relform_algebra::{Expr, Graph, Range};
use relform_syntax::tree;

use super::Case;
use super::term::{Built, Entry, Term};
use crate::{Claim, Parameter, ParameterType, Relation};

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

/// A stand-in, and the two numbers that describe it.
fn described<'g>(graph: Graph<'g>, name: &str, is_sample: bool) -> (Term<'g>, [Parameter<'g>; 2]) {
    let number = |name: String, kind: ParameterType, range: Range| Parameter {
        symbol: graph.symbol(&name, range),
        name,
        kind,
        is_list: false,
    };
    let (reliability, numbers) = if is_sample {
        let name = |what| format!("the Weibull {what} of {name}");
        let shape = number(name("shape"), ParameterType::Positive, Range::POSITIVE);
        let scale = number(name("scale"), ParameterType::Time, Range::POSITIVE);
        let wear = (graph.time() / scale.symbol).pow(shape.symbol);
        ((-wear).exp(), [shape, scale])
    } else {
        let name = |what| format!("{what}({name})");
        let works = number(name("reliability"), ParameterType::Probability, Range::UNIT);
        let hazard = number(name("hazard"), ParameterType::Rate, Range::NONNEGATIVE);
        let since = graph.time() - moment(graph);
        let bend = elsewhere(graph) * since.powi(2) * (elsewhere(graph).powi(2) * since).exp();
        let change = (bend - hazard.symbol * since).exp();
        (works.symbol * change, [works, hazard])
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
    let mut block = |name: &str| {
        let (block, numbers) = described(graph, name, case.is_sample);
        parameters.extend(numbers);
        block
    };
    let pairs = signature.parameters.iter().zip(values);
    for (written, value) in pairs.filter(|pair| is_block(pair.0)) {
        let name = &written.name.text;
        if !written.is_list {
            *value = block(name);
        } else if let Some(length) = length(graph, written).substitute(&case.sizes).as_integer() {
            let item = |i| Entry::one(block(&format!("{name}[{i}]")));
            *value = Term::list((1..=length).map(item).collect());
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
    Some(claim)
}
