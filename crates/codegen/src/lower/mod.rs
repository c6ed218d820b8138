//! Items to tapes. A law gets its stable forms from a template; a structure combines those of its
//! members with sums and products of numbers that are never negative.

mod block;
mod breakpoints;
mod convolution;
mod diagram;
mod fading;
mod inverse;
mod lifetime;
mod mean;
mod modes;
mod number;
mod parallel;
mod refined;
mod repair;
mod rewards;
mod shortcuts;
mod slack;
mod stages;
mod standby;
mod states;
mod tails;
mod tested;
mod transform;
mod voting;

use crate::Unsupported;
use relform_algebra::{Expr, Function, Graph, Kind, TooHard};
use relform_model::{Block, Comparison, Item, NoForm, Quantity, Value, forms, reduce};
use relform_tape::{Accuracy, Derivatives, Id, Op, Premises, Rule, Rules, Tape};
use rustc_hash::FxHashMap;

use crate::stable::variable;
use crate::{Check, Output, Program, Request};
use fading::Fading;
use refined::{Checks, Trust};

/// A tape of more steps than this is refused.
pub const MAX_STEPS: usize = 20_000_000;

/// What the symbols of an expression stand for.
#[derive(Clone)]
struct Scope<'g> {
    numbers: FxHashMap<Expr<'g>, Id>,
    /// The position among the program's variables of each list.
    lists: FxHashMap<Expr<'g>, usize>,
    time: Id,
}

struct Lowering<'g> {
    graph: Graph<'g>,
    tape: Tape,
    rules: Rules,
    /// For some results of routines, the same number as plain arithmetic, for its limit at time 0.
    onsets: FxHashMap<Id, Id>,
    scope: Scope<'g>,
    /// How many loops enclose what is being lowered.
    level: u32,
    /// About how often the integrals and roots among them run it.
    passes: u64,
    wants_derivatives: bool,
    /// Whether the tape is for generated code, which has no exact form to turn to.
    is_for_code: bool,
    checks: Checks,
    /// What the analysis of the tape's errors may assume.
    premises: Premises,
    trust: FxHashMap<Id, Trust>,
    /// Whether it may have short forms that only points can use, and no ranges of inputs.
    takes_shortcuts: bool,
    /// Whether the curves that are being lowered serve only a mean life, which leaves them some slack.
    has_slack: bool,
    /// Whether the unreliability of some law is 1 less an integral or a root.
    has_rough_failures: bool,
    /// Whether some law has an infinite density at time 0.
    has_pole: bool,
    /// Whether some density is multiplied by another unit's unreliability.
    has_redundancy: bool,
    /// The mean lives that are integrals, each of which has one quadrature for its whole gradient.
    areas: Vec<Id>,
    /// Why some quantities are NaN.
    gap: Option<relform_model::NoForm>,
    fading: Fading,
}

/// Puts the requested forms of an item on one tape.
pub fn compile<'g>(item: &Item<'g>, request: &Request) -> Result<Program<'g>, Unsupported> {
    let mut variables: Vec<Expr> = item
        .parameters
        .iter()
        .map(|parameter| parameter.symbol)
        .collect();
    variables.extend(
        item.inputs
            .iter()
            .filter(|_| request.vary_inputs)
            .map(|input| input.symbol),
    );
    let mut lowering = Lowering::new(item, &variables, request);
    for input in item.inputs.iter().filter(|_| !request.vary_inputs) {
        let midpoint = lowering.number(input.midpoint())?;
        lowering.scope.numbers.insert(input.symbol, midpoint);
    }
    let mut checks = Vec::new();
    for condition in &item.conditions {
        let (left, right) = (
            lowering.number(condition.left)?,
            lowering.number(condition.right)?,
        );
        checks.push(Check {
            left,
            comparison: condition.comparison,
            right,
            text: condition.text.clone(),
        });
    }
    // How well a condition is worked out matters only at its very edge.
    if request.refined {
        lowering.checks = Checks::Whole;
    }

    let (mut outputs, mut linearized) = (Vec::new(), Vec::new());
    let output = |quantity, value| Output {
        quantity,
        value,
        derivatives: Vec::new(),
        accuracy: Accuracy::UNKNOWN,
        gradient_accuracy: Accuracy::UNKNOWN,
    };
    match &item.value {
        Value::Number(expr, _) => {
            let is_bound = |condition: &&relform_model::Condition<'g>| {
                matches!(condition.comparison, Comparison::Less | Comparison::AtMost)
            };
            let margins: Vec<Expr> = item
                .conditions
                .iter()
                .filter(is_bound)
                .map(|condition| condition.right - condition.left)
                .collect();
            outputs.push(output(None, lowering.result(*expr, &margins)?));
        }
        Value::Block(block) => {
            let values = lowering.quantities(block, &request.quantities)?;
            outputs.extend(
                request
                    .quantities
                    .iter()
                    .zip(values)
                    .map(|(&quantity, value)| output(Some(quantity), value)),
            );
            // Code for so large a structure is refused, so its linearized forms are not worth finding.
            let values: Vec<Id> = outputs.iter().map(|exact| exact.value).collect();
            let linearizes = request.linearized
                && lowering.tape.reach(&values, &|_| false).len()
                    <= crate::program::MAX_EMITTED_STEPS;
            let budget = item.graph().small_budget();
            let failures = linearizes.then(|| forms::linearized_failures(block, &budget));
            // The other curves need the same series, and would spend as much in vain.
            let is_too_hard = matches!(failures, Some(Err(NoForm::Algebra(TooHard::Budget))));
            let failures = failures.and_then(Result::ok).flatten();
            for exact in outputs
                .iter()
                .filter(|exact| linearizes && exact.quantity.is_none_or(Quantity::is_curve))
            {
                let form = exact
                    .quantity
                    .filter(|_| !is_too_hard)
                    .and_then(|quantity| lowering.linearized(block, quantity, failures));
                linearized.push(output(exact.quantity, form.unwrap_or(exact.value)));
            }
        }
    }

    let Lowering {
        mut tape,
        mut rules,
        premises,
        trust,
        areas,
        gap,
        has_rough_failures,
        fading,
        ..
    } = lowering;
    let varies = |position: &usize| {
        request.derivatives
            && item
                .parameters
                .get(*position)
                .is_none_or(|parameter| parameter.is_continuous())
    };
    let continuous: Vec<(usize, Id)> = (0..variables.len())
        .filter(varies)
        .map(|position| (position, tape.push(Op::Parameter(position))))
        .collect();
    let all: Vec<Id> = continuous.iter().map(|&(_, variable)| variable).collect();
    for area in areas.into_iter().filter(|_| !all.is_empty()) {
        let gradient = Derivatives::new(&mut tape, &rules).of_integral(area, &all);
        rules.insert(
            area,
            Rule::Weighted(gradient.into_iter().zip(all.clone()).collect()),
        );
        within_limit(&tape)?;
    }
    let mut derivatives = Derivatives::new(&mut tape, &rules);
    let passes = outputs.iter().filter(|_| !continuous.is_empty());
    let passes: Vec<_> = passes
        .map(|output| derivatives.backward(output.value))
        .collect();
    for (position, _) in continuous {
        for (output, adjoints) in outputs.iter_mut().zip(&passes) {
            output
                .derivatives
                .push((position, derivatives.by_parameter(position, adjoints)));
        }
        within_limit(derivatives.tape())?;
    }
    if gap.is_some() {
        (outputs.iter_mut()).for_each(|output| repair::lose_derivatives(&mut tape, output));
    }
    let fades = |output: &Output| {
        output.quantity == Some(Quantity::Hazard) && fading.may_end(&tape, output.value)
    };
    let mut program = Program {
        hazard_fades: outputs.iter().any(fades),
        tape,
        variables,
        checks,
        outputs,
        linearized,
        losses: Vec::new(),
        gap,
    };
    if request.steps_only {
        return Ok(program);
    }
    program.analyse(&premises, request.refined);
    let is_suspect =
        |output: &Output| refined::is_suspect(&program.tape, &trust, &output.results());
    let subtracts = |output: &Output| match item.value {
        Value::Number(expr, _) => tails::subtracts_a_search(expr),
        Value::Block(_) => output.quantity == Some(Quantity::Unreliability) && has_rough_failures,
    };
    program.losses = crate::accuracy::losses::find(item, &program, &is_suspect, &subtracts);
    Ok(program)
}

fn within_limit(tape: &Tape) -> Result<(), Unsupported> {
    match tape.size() <= MAX_STEPS {
        true => Ok(()),
        false => Err(Unsupported::TooManySteps),
    }
}

impl<'g> Lowering<'g> {
    fn new(item: &Item<'g>, variables: &[Expr<'g>], request: &Request) -> Lowering<'g> {
        let mut tape = Tape::default();
        let mut scope = Scope {
            numbers: FxHashMap::default(),
            lists: FxHashMap::default(),
            time: tape.push(Op::Time),
        };
        for (position, &symbol) in variables.iter().enumerate() {
            if item
                .parameters
                .get(position)
                .is_some_and(|parameter| parameter.is_list)
            {
                scope.lists.insert(symbol, position);
            } else {
                scope
                    .numbers
                    .insert(symbol, tape.push(Op::Parameter(position)));
            }
        }
        // Generated code is given floats, and `eval` decimals that they stand for.
        let roundings = if request.refined { 0.0 } else { 1.0 };
        let premises = Premises {
            variables: variables
                .iter()
                .map(|&symbol| variable(symbol, roundings))
                .collect(),
            time_roundings: roundings,
            ..Premises::default()
        };
        Lowering {
            graph: item.graph(),
            tape,
            rules: Rules::default(),
            onsets: FxHashMap::default(),
            scope,
            level: 0,
            passes: 1,
            wants_derivatives: request.derivatives,
            is_for_code: request.refined,
            checks: Checks::Off,
            premises,
            trust: FxHashMap::default(),
            takes_shortcuts: !request.vary_inputs,
            has_slack: false,
            has_rough_failures: false,
            has_pole: false,
            has_redundancy: false,
            areas: Vec::new(),
            gap: None,
            fading: Fading::default(),
        }
    }

    fn quantities(
        &mut self,
        block: &Block<'g>,
        quantities: &[Quantity],
    ) -> Result<Vec<Id>, Unsupported> {
        let mut lifetime = None;
        let mut values = Vec::new();
        let mut readings = [None; 2];
        for &quantity in quantities {
            if let Err(why) = quantity.applies_to(block) {
                self.gap.get_or_insert(why);
                values.push(self.tape.constant(f64::NAN));
                continue;
            }
            if quantity.counts_repair() {
                values.push(self.with_repair(block, quantity.kind(), &mut readings)?);
                continue;
            }
            let block = &reduce(block)?;
            if quantity == Quantity::Mttf {
                values.push(self.mean(block)?);
                continue;
            }
            let life = match lifetime {
                Some(life) => life,
                None => *lifetime.insert(self.lifetime(block, self.scope.time)?),
            };
            values.push(match quantity {
                Quantity::Reliability => life.p,
                Quantity::Unreliability => life.q,
                Quantity::Density => self.with_onset(life.f),
                Quantity::Hazard => self.with_onset(life.h),
                Quantity::Mttf | relform_model::repair_quantities!() => {
                    unreachable!("it needs no lifetime at `t`, and was taken above")
                }
            });
        }
        Ok(values)
    }

    fn with_onset(&mut self, id: Id) -> Id {
        if self.has_pole && self.has_redundancy {
            self.tape.with_onset(id, &self.onsets)
        } else {
            id
        }
    }

    /// `failures` are the linearized unreliability and density, if the other curves follow from them.
    fn linearized(
        &mut self,
        block: &Block<'g>,
        quantity: Quantity,
        failures: Option<[Expr<'g>; 2]>,
    ) -> Option<Id> {
        let shared = failures.and_then(|[q, f]| {
            let forms = [
                (Quantity::Reliability, 1 - q),
                (Quantity::Unreliability, q),
                (Quantity::Density, f),
                (Quantity::Hazard, f),
            ];
            Some(forms.into_iter().find(|form| form.0 == quantity)?.1)
        });
        let own = || forms::linearized(block, quantity, &self.graph.small_budget()).ok();
        let form = shared.or_else(own)?;
        let may_overflow = |node: &Expr<'g>| {
            matches!(
                node.kind(),
                Kind::Apply(Function::Gamma | Function::Binomial, _)
            ) && node.symbols().iter().any(|symbol| symbol.range().whole)
        };
        match form.nodes().iter().any(may_overflow) {
            true => self.checked(form).ok(),
            false => self.as_written(form).ok(),
        }
    }
}
