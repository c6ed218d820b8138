//! What the code for errors in the inputs needs, in any language.

use std::collections::BTreeSet;

use relform_algebra::{Expr, value_of};
use relform_model::{
    Comparison, Condition, Dimension, Item, Parameter, ParameterType, Quantity, Value,
};
use relform_runtime::kernel::*;

use super::{Export, Term};
use crate::ranges::{Ask, Form, Runner, Table, trends};
use crate::{Request, compile};

/// With more steps than this in the form whose uncertain inputs vary, a definition gets no code for errors. It would
/// slow the build of everyone who never calls it.
const MAX_VARIED_STEPS: usize = 60_000;

/// The floats for the boxes of a search.
const SEARCH_ROOM: usize = 8192;

/// The most floats of memory that are sure to be on the stack.
pub const SMALL_MEMORY: usize = 32_768;

/// The errors of one definition. Its variables are its continuous parameters, and then its uncertain inputs.
#[derive(Clone, Debug)]
pub struct Errors<'g> {
    /// If it has uncertain inputs, the definition that has them as its last parameters.
    pub varied: Option<Box<Export<'g>>>,
    /// The name of each variable.
    pub names: Vec<String>,
    /// The two ends of each uncertain input.
    pub inputs: Vec<[f64; 2]>,
    /// The program of each output.
    pub tables: Vec<Table>,
    /// The conditions that may fail between two points that meet them.
    pub gaps: Vec<Gap>,
    /// What the programs ask of their caller.
    pub asks: Vec<Ask>,
}

/// A condition, as a program for its right side less its left.
#[derive(Clone, Debug)]
pub struct Gap {
    pub table: Table,
    /// For a negative value, 0 and a positive one: 1 if it meets the condition.
    pub allowed: [f64; 3],
    /// The first variable in it.
    pub culprit: String,
    /// What a refusal says is needed.
    pub need: String,
}

impl<'g> Errors<'g> {
    /// `None` if it has no variable, or no derivatives by them. `vary` makes the code of an item with more parameters.
    pub fn of(
        export: &Export<'g>,
        vary: impl FnOnce(Item<'g>) -> Option<Export<'g>>,
    ) -> Option<Errors<'g>> {
        let budget = export.item.graph().large_budget();
        let ends = |input: &relform_model::Input<'g>| {
            let [lower, upper] =
                [input.lower, input.upper].map(|end| value_of(end, &[], &budget).ok());
            Some([lower?, upper?])
        };
        let inputs: Vec<[f64; 2]> = export.item.inputs.iter().map(ends).collect::<Option<_>>()?;
        let is_small =
            |varied: &Export| super::export::steps(&varied.program).len() <= MAX_VARIED_STEPS;
        let varied = match inputs.is_empty() {
            true => None,
            false => Some(Box::new(
                vary(with_inputs_as_parameters(&export.item)).filter(is_small)?,
            )),
        };
        let Export { item, program, .. } = varied.as_deref().unwrap_or(export);
        let positions: Vec<usize> = program
            .outputs
            .first()?
            .derivatives
            .iter()
            .map(|one| one.0)
            .collect();
        positions.first()?;
        let own = export
            .item
            .parameters
            .iter()
            .filter(|one| one.is_continuous())
            .map(|one| &one.name);
        let names: Vec<String> = own
            .chain(export.item.inputs.iter().map(|one| &one.name))
            .cloned()
            .collect();
        let mut asks = Vec::new();
        let quantities: Vec<Option<Quantity>> = program
            .outputs
            .iter()
            .map(|output| output.quantity)
            .collect();
        let tables = tables(item, &quantities, &positions, &mut asks);
        let gap = |condition: &Condition<'g>| gap(item, condition, (&positions, &names), &mut asks);
        let gaps = item.conditions.iter().filter_map(gap).collect();
        Some(Errors {
            varied,
            names,
            inputs,
            tables,
            gaps,
            asks,
        })
    }

    /// The answer to each question, in a callback whose numbers are `x`. `held` names the counts and the lists.
    pub fn answers(&self, x: &str, held: &dyn Fn(usize) -> String) -> Vec<Term> {
        let number = |i| Term::Pick(x.to_owned(), i);
        let answer = |ask: &Ask| match *ask {
            Ask::Kernel(kernel, count) => Term::Call(kernel, (0..count).map(number).collect()),
            Ask::Count(position) => Term::Name(held(position)),
            Ask::Item(position) => Term::Item(held(position), Box::new(number(0))),
            Ask::Length(position) => Term::Length(held(position)),
            Ask::Routine(_) => Term::Number(f64::NAN),
        };
        self.asks.iter().map(answer).collect()
    }

    /// The arguments for the parameters of `item`, and then for its inputs, with the variables in the array `x`.
    pub fn arguments(&self, item: &Item, x: &str, held: &dyn Fn(usize) -> String) -> Vec<String> {
        let mut variables = (0..self.names.len()).map(|i| format!("{x}[{i}]"));
        let argument = |(position, one): (usize, &Parameter)| match one.is_continuous() {
            true => variables.next(),
            false => Some(held(position)),
        };
        let own: Vec<String> = item
            .parameters
            .iter()
            .enumerate()
            .filter_map(argument)
            .collect();
        own.into_iter().chain(variables).collect()
    }

    /// The lower end of each variable, and the upper. `end` gives them for the parameter of `item` at a position.
    pub fn ends(&self, item: &Item, end: &dyn Fn(usize, usize) -> String) -> [Vec<String>; 2] {
        [0, 1].map(|side| {
            let continuous = item
                .parameters
                .iter()
                .enumerate()
                .filter(|one| one.1.is_continuous());
            let own = continuous.map(|(position, _)| end(position, side));
            own.chain(self.inputs.iter().map(|input| format!("{:?}", input[side])))
                .collect()
        })
    }
}

/// The floats of memory that generated code gives a program.
pub fn floats(table: &Table) -> usize {
    table.memory(SEARCH_ROOM)
}

fn with_inputs_as_parameters<'g>(item: &Item<'g>) -> Item<'g> {
    let mut item = item.clone();
    let inputs = std::mem::take(&mut item.inputs).into_iter().zip(1..);
    item.parameters
        .extend(inputs.map(|(input, number)| Parameter {
            name: format!("input_{number}"),
            kind: ParameterType::Real,
            is_list: false,
            symbol: input.symbol,
        }));
    item
}

/// The program of each of `quantities`, over the parameters at `positions`.
fn tables<'g>(
    item: &Item<'g>,
    quantities: &[Option<Quantity>],
    positions: &[usize],
    asks: &mut Vec<Ask>,
) -> Vec<Table> {
    let symbols: Vec<Expr> = positions
        .iter()
        .map(|&position| item.parameters[position].symbol)
        .collect();
    let trends = trends(item, &symbols);
    let forms: Vec<Form> = quantities
        .iter()
        .map(|&quantity| Form::of(item, quantity, &trends))
        .collect();
    let open = quantities
        .iter()
        .zip(&forms)
        .filter(|one| !one.1.is_monotone());
    // The steps of generated code take short cuts that only points can use.
    let request = Request {
        quantities: open.filter_map(|one| *one.0).collect(),
        vary_inputs: true,
        derivatives: true,
        steps_only: true,
        ..Request::default()
    };
    let program = compile(item, &request).ok();
    let table = |(&quantity, form): (&Option<Quantity>, &Form)| {
        let searched = program.as_ref().and_then(|program| {
            let output = program
                .outputs
                .iter()
                .find(|output| output.quantity == quantity)?;
            Some(Table::new(
                form,
                (&program.tape, output),
                positions,
                Runner::Code,
                asks,
            ))
        });
        searched
            .filter(Table::is_small)
            .unwrap_or_else(|| Table::at_corners(form))
    };
    quantities.iter().zip(&forms).map(table).collect()
}

fn gap<'g>(
    item: &Item<'g>,
    condition: &Condition<'g>,
    (positions, names): (&[usize], &[String]),
    asks: &mut Vec<Ask>,
) -> Option<Gap> {
    let margin = condition.right - condition.left;
    let symbols = positions
        .iter()
        .map(|&position| item.parameters[position].symbol);
    let moved: Vec<(Expr, &String)> = symbols
        .zip(names)
        .filter(|one| margin.depends_on(one.0))
        .collect();
    let allowed = match condition.comparison {
        Comparison::Less => [0.0, 0.0, 1.0],
        Comparison::AtMost => [0.0, 1.0, 1.0],
        Comparison::Equal => [0.0, 1.0, 0.0],
        Comparison::Unequal => [1.0, 0.0, 1.0],
    };
    let &(first, culprit) = moved.first()?;
    let is_linear = moved.len() == 1 && !margin.diff(first).depends_on(first);
    let is_whole = is_linear
        && condition.comparison != Comparison::Unequal
        && margin
            .nodes()
            .iter()
            .all(|node| !matches!(node.kind(), relform_algebra::Kind::Apply(..)));
    if is_whole || margin.depends_on(item.graph().time()) {
        return None;
    }
    let number = Item {
        value: Value::Number(margin, Dimension(0.into())),
        conditions: Vec::new(),
        ..item.clone()
    };
    Some(Gap {
        table: tables(&number, &[None], positions, asks).pop()?,
        allowed,
        culprit: culprit.clone(),
        need: format!("{} all over the ranges", condition.text),
    })
}

macro_rules! named {
    ($($name:ident)*) => { [$((stringify!($name), $name)),*] };
}

/// The source of kernels, in any of the languages, without each `if` for a step or a rule that no program uses.
pub fn trimmed(source: &str, exports: &[Export]) -> String {
    let optional = named![
        ENCLOSE_FOREIGN ENCLOSE_SUM ENCLOSE_PRODUCT ENCLOSE_ROOT ENCLOSE_EXTEND ENCLOSE_INTEGRAL ENCLOSE_CHAIN ENCLOSE_CHAIN_DERIVATIVE
        ENCLOSE_DIAGRAM ENCLOSE_DIAGRAM_DERIVATIVE ENCLOSE_MARKOV ENCLOSE_REWARDS ENCLOSE_ROW RULE_NONE RULE_ABS RULE_PRODUCT RULE_EXP
        RULE_POW RULE_GAMMA RULE_LN_GAMMA RULE_POLYGAMMA RULE_BINOMIAL RULE_GAMMA_DENSITY RULE_BETA_DENSITY RULE_BETA_I
        RULE_MONOTONE
    ];
    let all = exports.iter().filter_map(|export| export.errors.as_ref());
    let tables = all.flat_map(|errors| {
        errors
            .tables
            .iter()
            .chain(errors.gaps.iter().map(|gap| &gap.table))
    });
    let used: BTreeSet<usize> = tables
        .flat_map(|table| table.uses.iter().copied())
        .collect();
    let is_unused = |code: &str| {
        let tested = code.trim_end_matches([')', '{', ':', ' ']);
        code.starts_with("if ")
            && optional.iter().any(|(name, step)| {
                tested.ends_with(name) && tested.contains("==") && !used.contains(step)
            })
    };
    let (mut text, mut dropped) = (String::with_capacity(source.len()), None);
    for line in source.lines() {
        let code = line.trim_start();
        let depth = line.len() - code.len();
        match dropped {
            Some(outer) if depth > outer => continue,
            Some(_) if code == "}" => dropped = None,
            _ if is_unused(code) => dropped = Some(depth),
            _ => {
                dropped = None;
                text.extend([line, "\n"]);
            }
        }
    }
    text
}
