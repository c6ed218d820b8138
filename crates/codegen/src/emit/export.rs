//! Which definitions get code, each with its program and the warnings about it.

use std::sync::atomic::{AtomicUsize, Ordering};

use relform_model::{Comparison, Definition, Failure, Item, Model, Quantity, Value};
use relform_runtime::kernel::MAX_CHAIN;
use relform_syntax::tree::Keyword;
use relform_syntax::{Diagnostic, FileId, Span};
use relform_tape::{Fold, Id, Integrand, Loop, Op, Routine};
use rustc_hash::FxHashMap;

use super::Only;
use super::errors::Errors;
use crate::program::MAX_EMITTED_STEPS;
use crate::{Check, Output, Program, Request, compile};

/// The tapes of one file may have so many steps together, not counting the first of each.
const MAX_FILE_STEPS: usize = 2_000_000;
const FREE_STEPS: usize = 2_000;

/// A block or a formula that gets code.
#[derive(Clone, Debug)]
pub struct Export<'g> {
    /// The definition.
    pub item: Item<'g>,
    /// The file that holds it.
    pub file: FileId,
    /// Its forms. A block has [its quantities](Quantity::of), and its linearized curves. Each
    /// uncertain input is its midpoint.
    pub program: Program<'g>,
    /// The names of those of its functions that are to be written, if not all are.
    pub(super) chosen: Option<Vec<String>>,
    /// What the ranges of its inputs make of its forms, if it has code for that.
    pub(super) errors: Option<Errors<'g>>,
    /// For each smooth integral in its mean life, the values under it as functions of time.
    pub(super) integrands: FxHashMap<Id, Vec<Id>>,
    is_timed: bool,
}

impl Export<'_> {
    /// What its comment says of its uncertain inputs, if it has any.
    pub(super) fn note_on_inputs(&self) -> Option<&'static str> {
        (!self.item.inputs.is_empty()).then_some(match self.errors {
            Some(_) => "Each uncertain input has its nominal value, except in the calls for errors.",
            None if self.chosen.is_some() => "Each uncertain input has its nominal value.",
            None => "Each uncertain input has its nominal value. It is too large for code that gives errors; use `relform eval`.",
        })
    }

    /// Whether it is a block, and not a formula.
    pub fn is_block(&self) -> bool {
        matches!(self.item.value, Value::Block(_))
    }

    /// Whether it is a formula that is written as a function of `t`, which is then its last argument.
    pub fn takes_time(&self) -> bool {
        let graph = self.item.graph();
        let Value::Number(value, _) = self.item.value else {
            return false;
        };
        let conditions = self.item.conditions.iter();
        let sides = conditions.flat_map(|one| [one.left, one.right]);
        self.is_timed || (sides.chain([value])).any(|expr| expr.depends_on(graph.time()))
    }
}

/// The blocks and formulas of the named files, in order, and what their user should know: each
/// loss of digits, and whatever is left out.
///
/// One that takes a block has no numbers to work on, so it gets code only where it is used.
pub fn exports<'g>(model: &Model<'g>) -> Result<(Vec<Export<'g>>, Vec<Diagnostic>), Failure> {
    chosen_exports(model, &Only::default())
}

/// The same for some of them. The others cost no time, and give no warning or error.
pub fn chosen_exports<'g>(
    model: &Model<'g>,
    only: &Only,
) -> Result<(Vec<Export<'g>>, Vec<Diagnostic>), Failure> {
    let mut definitions = model.definitions();
    definitions.retain(|one| one.is_named && !one.takes_block && one.keyword != Keyword::Let);
    let known: Vec<&str> = definitions.iter().map(|one| one.name).collect();
    definitions.retain(|one| only.may_choose(one.name));
    let own_steps = |outcome: &Result<(Option<Export<'g>>, _), _>| match outcome {
        Ok((Some(export), _)) => export.program.tape.size().saturating_sub(FREE_STEPS),
        _ => 0,
    };
    let so_far = AtomicUsize::new(0);
    let export = |model: &Model<'g>, definition: &Definition| {
        export(model, definition, only.with_availability)
    };
    let outcomes = model.each_while(&definitions, export, |outcome| {
        let own = own_steps(outcome);
        outcome.is_ok() && so_far.fetch_add(own, Ordering::Relaxed) + own <= MAX_FILE_STEPS
    });
    let (mut exports, mut warnings, mut steps) = (Vec::new(), model.warnings().to_vec(), 0);
    for (definition, outcome) in definitions.iter().zip(outcomes) {
        steps += own_steps(&outcome);
        if steps > MAX_FILE_STEPS {
            let error = Diagnostic::error(format!(
                "the code of this file needs more than {MAX_FILE_STEPS} steps"
            ));
            let mend =
                "move the definitions that need no code to a file that this one names by `use`";
            let error = error.at(name_span(model, definition)).help(mend);
            return Err(Failure::new(model.sources(), error));
        }
        let (export, more) = outcome?;
        exports.extend(export);
        warnings.extend(more);
    }
    let chosen = only.apply(&mut exports, &known);
    chosen.map_err(|error| Failure::new(model.sources(), error))?;
    Ok((exports, warnings))
}

fn export<'g>(
    model: &Model<'g>,
    definition: &Definition,
    with_availability: bool,
) -> Result<(Option<Export<'g>>, Vec<Diagnostic>), Failure> {
    let (name, place) = (definition.name, name_span(model, definition));
    let item = match model.item_of(definition) {
        Ok(item) => item,
        // The model has no mistakes, so this works only once its arguments are numbers.
        Err(failure) => {
            let message = format!("`{name}` gets no code: {}", failure.diagnostics[0].message);
            let mend = "use it, with numbers for its arguments, in another definition";
            return Ok((
                None,
                vec![Diagnostic::warning(message).at(place).help(mend)],
            ));
        }
    };
    let mut quantities = item.quantities();
    if with_availability && matches!(&item.value, Value::Block(block) if !block.has_repair()) {
        quantities.extend(Quantity::REPAIR);
    }
    let (program, lack) = program(&item, &quantities).map_err(|reason| {
        let error = Diagnostic::error(format!("`{name}` cannot be turned into code: {reason}"));
        let mend = "make it simpler, or move it to a file that this one names by `use`";
        Failure::new(model.sources(), error.at(place).help(mend))
    })?;
    let lack =
        lack.map(|reason| Diagnostic::warning(format!("`{name}` gets no gradient: {reason}")));
    let gap = gap(&program).map(|gap| Diagnostic::warning(format!("`{name}` {gap}")));
    let warnings = lack.into_iter().chain(gap).chain(losses(&program));
    let warnings = warnings.map(|warning| warning.at(place)).collect();
    let with = |item, mut program| Export {
        integrands: integrands(&mut program),
        item,
        file: definition.file,
        program,
        chosen: None,
        errors: None,
        is_timed: model.is_timed(definition),
    };
    let mut export = with(item, program);
    export.errors = Errors::of(&export, |varied| {
        let request = Request {
            quantities,
            derivatives: true,
            refined: true,
            steps_only: true,
            ..Request::default()
        };
        let program = bounded(&varied, &request).ok()?;
        Some(with(varied, program))
    });
    Ok((Some(export), warnings))
}

/// The name alone, which follows the keyword; the whole definition may be pages long.
fn name_span(model: &Model, definition: &Definition) -> Span {
    let (span, text) = (definition.span, model.sources().slice(definition.span));
    let rest = text
        .trim_start_matches(|c: char| c.is_ascii_alphabetic())
        .trim_start();
    let start = span.range().end - rest.len();
    match rest.starts_with(definition.name) {
        true => Span::new(span.file, start..start + definition.name.len()),
        false => span,
    }
}

fn gap(program: &Program) -> Option<String> {
    program
        .gap
        .map(|why| format!("gives NaN for some quantities: {why}"))
}

/// One warning for all of them, since they mostly have one cause.
fn losses(program: &Program) -> Option<Diagnostic> {
    let (first, others) = program.losses.split_first()?;
    let mut warning = Diagnostic::warning(first.to_string());
    warning
        .help
        .extend(others.iter().map(|loss| format!("also, {loss}")));
    let advice = "`relform eval` raises its precision where floats lose digits";
    warning.help.extend(
        program
            .losses
            .iter()
            .any(|loss| loss.error.is_finite())
            .then(|| advice.to_owned()),
    );
    Some(warning)
}

/// All forms of an item; or all but its derivatives, with the reason.
fn program<'g>(
    item: &Item<'g>,
    quantities: &[Quantity],
) -> Result<(Program<'g>, Option<String>), String> {
    let mut request = Request {
        quantities: quantities.to_vec(),
        derivatives: item.parameters.iter().any(|one| one.is_continuous()),
        linearized: matches!(item.value, Value::Block(_)),
        refined: true,
        ..Request::default()
    };
    match bounded(item, &request) {
        Err(reason) if request.derivatives => {
            request.derivatives = false;
            Ok((bounded(item, &request)?, Some(reason)))
        }
        outcome => Ok((outcome?, None)),
    }
}

/// Some quantities of a block as generated code has them, and what their user should know.
pub fn values<'g>(
    item: &Item<'g>,
    quantities: Vec<Quantity>,
) -> Result<(Program<'g>, Vec<String>), String> {
    let request = Request {
        quantities,
        refined: true,
        ..Request::default()
    };
    let program = bounded(item, &request)?;
    let gap = gap(&program).map(|gap| format!("it {gap}"));
    let warnings = program
        .losses
        .iter()
        .map(ToString::to_string)
        .chain(gap)
        .collect();
    Ok((program, warnings))
}

fn bounded<'g>(item: &Item<'g>, request: &Request) -> Result<Program<'g>, String> {
    let mut program = compile(item, request).map_err(|hard| hard.to_string())?;
    limit_chains(&mut program);
    if matches!(item.value, Value::Block(_)) {
        limit_times(&mut program);
    }
    match steps(&program).len() {
        0..=MAX_EMITTED_STEPS => Ok(program),
        steps => Err(format!(
            "it needs {steps} steps, and the limit is {MAX_EMITTED_STEPS}"
        )),
    }
}

/// A block is made before it has a time. So where a condition on the time fails, its curves are NaN.
fn limit_times(program: &mut Program) {
    let tape = &mut program.tape;
    let is_timed = |check: &mut Check| tape.needs_time(check.left) || tape.needs_time(check.right);
    let timed: Vec<Check> = program.checks.extract_if(.., is_timed).collect();
    let curves = program.outputs.iter_mut().chain(&mut program.linearized);
    for output in curves.filter(|output| output.quantity.is_some_and(Quantity::is_curve)) {
        let derivatives = output
            .derivatives
            .iter_mut()
            .map(|derivative| &mut derivative.1);
        for id in derivatives.chain([&mut output.value]) {
            for check in &timed {
                let nan = tape.constant(f64::NAN);
                let [below, equal, above] = match check.comparison {
                    Comparison::Less => [*id, nan, nan],
                    Comparison::AtMost => [*id, *id, nan],
                    Comparison::Equal => [nan, *id, nan],
                    Comparison::Unequal => [*id, nan, *id],
                };
                let rest = tape.select(check.right, check.left, above, equal);
                *id = tape.select(check.left, check.right, below, rest);
            }
        }
    }
}

/// Makes it a condition of the domain that each standby chain fits the kernel, which has no heap.
fn limit_chains(program: &mut Program) {
    for id in steps(program) {
        let tape = &mut program.tape;
        let (text, arguments) = match tape.op(id) {
            Op::Run(Routine::Chain, arguments) => {
                (format!("at most {MAX_CHAIN} units in standby"), arguments)
            }
            Op::Run(Routine::BirthDeath(_), arguments) => {
                (format!("at most {} states", MAX_CHAIN + 1), arguments)
            }
            _ => continue,
        };
        let rates = tape.op(arguments[0]);
        let (Op::Array(pieces), loops) = (rates, rates.loops()) else {
            continue;
        };
        let is_fixed = |each: &Loop| tape.is_fixed(each.lower) && tape.is_fixed(each.upper);
        if loops.is_empty() || !loops.iter().all(is_fixed) {
            continue;
        }
        let mut left = tape.push(Op::Constant((pieces.len() as f64).to_bits()));
        for each in loops {
            let more = tape.push(Op::Sub(each.upper, each.lower));
            left = tape.push(Op::Add(left, more));
        }
        if program.checks.iter().all(|check| check.left != left) {
            program.checks.push(Check {
                left,
                comparison: Comparison::AtMost,
                right: tape.push(Op::Constant((MAX_CHAIN as f64).to_bits())),
                text,
            });
        }
    }
}

fn integrands(program: &mut Program) -> FxHashMap<Id, Vec<Id>> {
    let is_mean = |output: &&Output| output.quantity == Some(Quantity::Mttf);
    let means: Vec<Id> = program
        .outputs
        .iter()
        .filter(is_mean)
        .flat_map(results)
        .collect();
    let tape = &mut program.tape;
    let (time, mut all) = (tape.push(Op::Time), FxHashMap::default());
    for id in tape.reach(&means, &|id| !tape.is_fixed(id)) {
        if let Op::Fold(Fold::Integral(layout), each) = *tape.op(id)
            && layout.integrand == Integrand::Falling
            && layout.switch_count() == 0
            && tape.is(each.lower, 0.0)
            && tape.is(each.upper, f64::INFINITY)
        {
            let body = tape.body_at(each.body, each.level, time);
            all.insert(id, tape.row(&Loop { body, ..each }));
        }
    }
    all
}

/// Every step that the forms and conditions of a program need.
pub(super) fn steps(program: &Program) -> Vec<Id> {
    let outputs = program.outputs.iter().chain(&program.linearized);
    let sides = program
        .checks
        .iter()
        .flat_map(|check| [check.left, check.right]);
    let results: Vec<Id> = outputs.flat_map(results).chain(sides).collect();
    program.tape.reach(&results, &|_| false)
}

/// The value of a form, and then its derivatives.
pub(super) fn results(output: &Output) -> Vec<Id> {
    let derivatives = output.derivatives.iter().map(|derivative| derivative.1);
    [output.value].into_iter().chain(derivatives).collect()
}
