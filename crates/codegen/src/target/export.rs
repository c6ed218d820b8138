//! Which definitions get code, each with its program and the warnings about it.

use relform_model::{Comparison, Definition, Failure, Item, Model, Quantity, Value};
use relform_runtime::kernel::MAX_CHAIN;
use relform_syntax::tree::Keyword;
use relform_syntax::{Diagnostic, FileId};

use crate::tape::{Id, Loop, Op};
use crate::{Check, Output, Program, Request, compile};

/// The most steps that the code of one definition may have. Compilers crawl on much more.
pub const MAX_STEPS: usize = 200_000;

/// A block or a formula that gets code.
#[derive(Clone, Debug)]
pub struct Export {
    /// The definition.
    pub item: Item,
    /// The file that holds it.
    pub file: FileId,
    /// Its forms. A block has the four curves and then the MTTF, and its linearized curves. Each
    /// uncertain input is its midpoint.
    pub program: Program,
    /// What its user should know: each loss of digits, and forms that are left out.
    pub warnings: Vec<Diagnostic>,
}

impl Export {
    /// Whether it is a block, and not a formula.
    pub fn is_block(&self) -> bool {
        matches!(self.item.value, Value::Block(_))
    }

    /// Whether it is a formula that depends on `t`, which is then its last argument.
    pub fn takes_time(&self) -> bool {
        matches!(self.item.value, Value::Number(value, _) if value.depends_on(relform_model::time()))
    }
}

/// The blocks and formulas of the named files, in order.
///
/// One that takes a block has no numbers to work on, so it gets code only where it is used.
pub fn exports(model: &Model) -> Result<Vec<Export>, Failure> {
    let definitions = model.definitions();
    let wanted =
        |one: &&Definition| one.is_named && !one.takes_block && one.keyword != Keyword::Let;
    let export = |definition: &Definition| {
        export(definition, model.item_of(definition)?).map_err(|error| Failure {
            sources: model.sources().clone(),
            diagnostics: vec![error],
        })
    };
    definitions.iter().filter(wanted).map(export).collect()
}

fn export(definition: &Definition, item: Item) -> Result<Export, Diagnostic> {
    let name = definition.name;
    let mut request = Request {
        quantities: [&Quantity::CURVES[..], &[Quantity::Mttf]].concat(),
        vary_inputs: false,
        slopes: item.parameters.iter().any(|one| one.is_continuous()),
        linearized: matches!(item.value, Value::Block(_)),
    };
    let mut warnings = Vec::new();
    let program = match bounded(&item, &request) {
        Err(reason) if request.slopes => {
            let message = format!("`{name}` gets no gradient: {reason}");
            warnings.push(Diagnostic::warning(message).at(definition.span));
            request.slopes = false;
            bounded(&item, &request)
        }
        outcome => outcome,
    };
    let program = program.map_err(|reason| {
        Diagnostic::error(format!("`{name}` cannot be turned into code: {reason}"))
            .at(definition.span)
            .help("split it into smaller definitions, or move it to a file that this one names by `use`")
    })?;
    warnings.extend(program.losses.iter().map(|loss| {
        Diagnostic::warning(loss.to_string())
            .at(definition.span)
            .help("`relform eval` gives the right value there")
    }));
    Ok(Export {
        item,
        file: definition.file,
        program,
        warnings,
    })
}

fn bounded(item: &Item, request: &Request) -> Result<Program, String> {
    let mut program = compile(item, request).map_err(|hard| hard.to_string())?;
    limit_chains(&mut program);
    match steps(&program).len() {
        0..=MAX_STEPS => Ok(program),
        steps => Err(format!(
            "it needs {steps} steps, and the limit is {MAX_STEPS}"
        )),
    }
}

/// Makes it a condition of the domain that each standby chain fits the kernel, which has no heap.
fn limit_chains(program: &mut Program) {
    for id in steps(program) {
        let tape = &mut program.tape;
        let (Op::Array(pieces), loops) = (tape.op(id), tape.op(id).loops()) else {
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
                text: format!("at most {MAX_CHAIN} units in standby"),
            });
        }
    }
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
    let slopes = output.slopes.iter().map(|slope| slope.1);
    [output.value].into_iter().chain(slopes).collect()
}
