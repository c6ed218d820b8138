//! What C and Python share: one function for each form, and the choice of the kernels to write out.

use relform_model::{Comparison, ParameterType};
use relform_tape::{Fold, Id, Integrand, Layout, Routine};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Export, Names, export};

/// What a function gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Value,
    Gradient,
    Linearized,
    Errors,
}

/// One function of the generated file.
pub struct Function {
    pub name: String,
    pub role: Role,
    /// The position of its form among the exact ones, or the linearized.
    pub output: usize,
    /// What it gives, as a sentence.
    pub summary: String,
    pub takes_time: bool,
    /// Its value, and then its derivatives if it is a gradient.
    pub results: Vec<Id>,
    /// For each derivative, the position of its parameter.
    pub derivatives: Vec<usize>,
}

/// The functions of each export, with their names taken from `names`. A function has the same
/// name whichever others of its export are chosen.
pub fn functions(exports: &[Export], prefix: &str, names: &mut Names) -> Vec<Vec<Function>> {
    let mut all: Vec<Vec<Function>> = exports.iter().map(wishes).collect();
    let kept: Vec<Vec<bool>> = exports
        .iter()
        .zip(&all)
        .map(|(export, own)| chosen(export, own))
        .collect();
    (all.iter_mut().flatten()).for_each(|function| function.name.insert_str(0, prefix));
    // The plain forms choose their names first, and those of later releases last.
    for round in [
        &[Role::Value][..],
        &[Role::Gradient, Role::Linearized],
        &[Role::Errors],
    ] {
        let own = all
            .iter_mut()
            .flatten()
            .filter(|function| round.contains(&function.role));
        let mut wished: Vec<_> = own.map(|function| &mut function.name).collect();
        for (taken, name) in names.take_all(&wished).into_iter().zip(&mut wished) {
            **name = taken;
        }
    }
    let kept_ones = |(own, kept): (Vec<Function>, Vec<bool>)| {
        let pairs = own.into_iter().zip(kept);
        pairs
            .filter_map(|(function, is_kept)| is_kept.then_some(function))
            .collect()
    };
    all.into_iter().zip(kept).map(kept_ones).collect()
}

/// For each function, whether it is to be written. One for errors brings the two that it calls.
fn chosen(export: &Export, functions: &[Function]) -> Vec<bool> {
    let is_named = |function: &Function| {
        (export.chosen.as_ref()).is_none_or(|all| all.contains(&function.name))
    };
    let calls_own = export.item.inputs.is_empty();
    let is_called = |function: &Function| {
        let calls = |other: &Function| {
            other.role == Role::Errors && other.output == function.output && is_named(other)
        };
        calls_own && function.role != Role::Linearized && functions.iter().any(calls)
    };
    functions
        .iter()
        .map(|function| is_named(function) || is_called(function))
        .collect()
}

/// If an export has uncertain inputs, the definition that has them as parameters, with those of its functions that
/// `callers` need. Their names start with `prefix`.
pub fn varied<'a, 'g>(
    export: &'a Export<'g>,
    callers: &[Function],
    prefix: &str,
    names: &mut Names,
) -> Option<(&'a Export<'g>, Vec<Function>)> {
    let varied = export.errors.as_ref()?.varied.as_deref()?;
    let mut own = functions(std::slice::from_ref(varied), prefix, names).pop()?;
    own.retain(|one| {
        callers
            .iter()
            .any(|caller| caller.role == Role::Errors && caller.output == one.output)
    });
    (!own.is_empty()).then_some((varied, own))
}

/// The names that the functions of an export have, unless the target has taken them.
pub fn names(export: &Export) -> Vec<String> {
    wishes(export).into_iter().map(|wish| wish.name).collect()
}

fn wishes(export: &Export) -> Vec<Function> {
    let (stem, program) = (&export.item.name, &export.program);
    let exact = program
        .outputs
        .iter()
        .enumerate()
        .map(|output| (output, Role::Value));
    let linearized = program
        .linearized
        .iter()
        .enumerate()
        .map(|output| (output, Role::Linearized));
    let mut wishes = Vec::new();
    for ((position, output), role) in exact.chain(linearized) {
        let kind = if role == Role::Value {
            ""
        } else {
            "linearized_"
        };
        let (name, what) = match output.quantity {
            Some(quantity) => (
                format!("{stem}_{kind}{}", quantity.name()),
                kind.replace('_', " ") + quantity.title(),
            ),
            None => (stem.clone(), "value".to_owned()),
        };
        let function = |role, ending: &str, more: &str| Function {
            name: format!("{name}{ending}"),
            role,
            output: position,
            summary: format!("The {what} of {stem}{more}."),
            takes_time: (output.quantity)
                .map_or(export.takes_time(), relform_model::Quantity::is_curve),
            results: vec![output.value],
            derivatives: Vec::new(),
        };
        wishes.push(function(role, "", ""));
        if role == Role::Value && !output.derivatives.is_empty() {
            wishes.push(Function {
                results: export::results(output),
                derivatives: output
                    .derivatives
                    .iter()
                    .map(|derivative| derivative.0)
                    .collect(),
                ..function(Role::Gradient, "_gradient", ", and its derivatives")
            });
        }
        if role == Role::Value && export.errors.is_some() {
            wishes.push(function(
                Role::Errors,
                "_errors",
                ", and its errors over ranges of the inputs",
            ));
        }
    }
    wishes
}

/// The lines of the comment that opens an export's functions.
pub fn description(export: &Export) -> Vec<String> {
    let (item, program) = (&export.item, &export.program);
    let mut lines = vec![item.name.clone()];
    lines.extend(item.doc.lines().map(str::to_owned));
    for parameter in &item.parameters {
        let each = if parameter.is_list { "each " } else { "" };
        lines.push(format!(
            "  {}: {each}{}",
            parameter.name,
            domain(parameter.kind).1
        ));
    }
    lines.extend(
        program
            .checks
            .iter()
            .map(|check| format!("  where {}", check.text)),
    );
    lines.extend(export.note_on_inputs().map(str::to_owned));
    let (forms, notes) = program.accuracy();
    lines.push("Accuracy:".to_owned());
    let accuracy = forms.iter().map(String::as_str).chain(notes);
    lines.extend(accuracy.map(|line| format!("  {line}")));
    lines.extend(
        program
            .losses
            .iter()
            .map(|loss| format!("Warning: {loss}.")),
    );
    lines.iter().map(|line| super::printable(line)).collect()
}

/// The name of the check of a type, and its domain in words.
pub fn domain(kind: ParameterType) -> (&'static str, &'static str) {
    match kind {
        ParameterType::Rate => ("nonnegative", "a finite rate per hour, 0 or more"),
        ParameterType::Time => ("nonnegative", "a finite time in hours, 0 or more"),
        ParameterType::Fraction | ParameterType::Probability => {
            ("fraction", "a number from 0 to 1")
        }
        ParameterType::Count => ("count", "a whole number, 0 or more"),
        ParameterType::Positive => ("positive", "a finite number above 0"),
        ParameterType::Real => ("finite", "a finite number"),
    }
}

pub fn sign(comparison: Comparison) -> &'static str {
    match comparison {
        Comparison::Less => "<",
        Comparison::AtMost => "<=",
        Comparison::Equal => "==",
        Comparison::Unequal => "!=",
    }
}

pub fn fold_name(fold: Fold) -> &'static str {
    match fold {
        Fold::Sum => "sum",
        Fold::Product => "product",
        Fold::Integral(layout) if layout.integrand == Integrand::Density => "tabulate",
        Fold::Integral(_) => "quadrature",
        Fold::Root => "root",
    }
}

/// The numbers of a layout, with commas.
pub fn layout_text(layout: Layout) -> String {
    layout.numbers().map(|x| format!("{x:?}")).join(", ")
}

pub fn routine_name(routine: Routine) -> &'static str {
    match routine {
        Routine::Chain => "chain",
        Routine::ChainDerivative => "chain_derivative",
        Routine::DividedTwice => "exp_divided_twice",
        Routine::DividedPrefixes => "exp_divided_prefixes",
        Routine::Markov(_) => "markov",
        Routine::MarkovDerivative(_) => "markov_derivative",
        Routine::MarkovMttf(_) => "markov_mttf",
        Routine::MarkovMttfDerivative(_) => "markov_mttf_derivative",
        Routine::Diagram(_) => "diagram",
        Routine::DiagramDerivative(_) => "diagram_derivative",
        Routine::DiagramLate(_) => "diagram_late",
        Routine::Refine(_) => "refine",
        Routine::Convolve => "convolve",
        Routine::ConvolveCopies => "convolve_copies",
        Routine::TableCurves => "table_curves",
        Routine::Sparse(_) => "sparse",
        Routine::BirthDeath(_) => "birth_death",
    }
}

/// The identifiers in a text, but for its lines of comment.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    let is_code = |line: &&str| {
        !["//", "# "]
            .iter()
            .any(|sign| line.trim_start().starts_with(sign))
    };
    let lines = text.lines().filter(is_code);
    lines
        .flat_map(|line| {
            line.split(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric() && c != '_')
        })
        .filter(|word| !word.is_empty())
}

/// Helpers in the target's language. In their files each follows a line with a mark and its name.
pub struct Helpers<'a>(FxHashMap<&'a str, &'a str>);

impl<'a> Helpers<'a> {
    /// Of two helpers with one name, the later counts.
    pub fn new(mark: &str, files: &[&'a str]) -> Self {
        let pieces = files.iter().flat_map(|file| file.split(mark).skip(1));
        Helpers(
            pieces
                .filter_map(|piece| piece.split_once('\n'))
                .map(|(name, text)| (name.trim(), text.trim()))
                .collect(),
        )
    }

    /// A scope in which the helpers' names and the words of `reserved` are taken.
    pub fn names(&self, reserved: &str) -> Names {
        let helpers: Vec<_> = self.0.keys().copied().collect();
        Names::new(&format!("{reserved} {}", helpers.join(" ")))
    }

    /// The helpers that `code` needs, each after those that it needs itself.
    pub fn needed_by(&self, code: &str) -> Vec<&'a str> {
        let mut needed = Vec::new();
        self.add(code, &mut FxHashSet::default(), &mut needed);
        needed
    }

    fn add(&self, code: &str, seen: &mut FxHashSet<&'a str>, needed: &mut Vec<&'a str>) {
        for (name, text) in words(code).filter_map(|word| self.0.get_key_value(word)) {
            if seen.insert(name) {
                self.add(text, seen, needed);
                needed.push(text);
            }
        }
    }
}
