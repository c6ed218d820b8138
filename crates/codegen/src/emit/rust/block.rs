//! A block as a struct that implements `Block`, with one more for its linearized forms and one for
//! its gradient.

use relform_model::Quantity;
use relform_tape::Id;

use super::definition::Definition;
use super::slices::Curve;
use super::stage::Stage;
use super::{Items, RESULT, areas};
use crate::Output;
use crate::emit::{Code, export};

/// Gives the block's own struct, and the name of that of its gradient, which is empty if it has none.
pub fn write<'a, 'g>(
    code: &mut Code,
    definition: &'a Definition<'_, 'g>,
    name: &str,
    items: &mut Items,
) -> (Stage<'a, 'g>, String) {
    let program = &definition.export.program;
    let written = &definition.export.item.name;
    let curves = || program.outputs.iter().filter(|output| is_curve(output));
    let values: Vec<Id> = curves().map(|output| output.value).collect();

    let mut checks = Code::default();
    let block = Stage::new(
        definition,
        name,
        definition.write_checks(&mut checks),
        &values,
    );
    let values: Vec<Id> = program
        .linearized
        .iter()
        .map(|output| output.value)
        .collect();
    let name = items.type_name(written, "Linearized");
    let linearized = Stage::new(definition, &name, block.scope(), &values);
    let gradient = (!definition.continuous().is_empty()).then(|| {
        let results: Vec<Id> = curves().flat_map(export::results).collect();
        Stage::new(
            definition,
            &items.type_name(written, "Gradient"),
            block.scope(),
            &results,
        )
    });

    code.gap();
    definition.write_doc(code);
    block.write_struct(code);
    code.gap();
    code.block(block.impl_line(""), "}", |code| {
        constructor(code, &block, &checks.finish());
        view(
            code,
            &linearized,
            "linearized",
            "Its forms to leading order in the rates.",
        );
        if let Some(gradient) = &gradient {
            view(
                code,
                gradient,
                "gradient",
                "Its derivatives by the continuous parameters.",
            );
        }
    });
    let forms = forms(code, &block, |output| vec![output.value]);
    for own in forms.chunk_by(|a, b| owner(a.0) == owner(b.0)) {
        let name = &format!("rt::{} for ", owner(own[0].0));
        code.gap();
        code.block(block.impl_line(name), "}", |code| {
            for (output, curve) in own {
                code.gap();
                method(code, &block, output, curve.as_ref(), "");
                if let Some(curve) = curve {
                    curve.write_values_into(code, output);
                }
            }
        });
    }
    write_linearized(code, &linearized);
    if let Some(gradient) = &gradient {
        write_gradient(code, gradient, &items.type_name(written, "Slopes"));
    }
    (
        block,
        gradient.map(|gradient| gradient.name).unwrap_or_default(),
    )
}

/// Each form of a stage. If it is a curve, its arithmetic for `results` is written here.
fn forms<'a, 'g>(
    code: &mut Code,
    stage: &'a Stage<'_, 'g>,
    results: fn(&Output) -> Vec<Id>,
) -> Vec<(&'a Output, Option<Curve<'a, 'g>>)> {
    let outputs = stage.definition.export.program.outputs.iter();
    let form = |(key, output)| {
        let curve = is_curve(output).then(|| Curve::new(code, stage, key, results(output)));
        (output, curve)
    };
    outputs.enumerate().map(form).collect()
}

fn is_curve(output: &Output) -> bool {
    output.quantity.is_none_or(Quantity::is_curve)
}

/// The name of the method that gives a form.
pub fn method_name(output: &Output) -> &'static str {
    output.quantity.map_or("value", Quantity::name)
}

/// The trait that has that method.
pub fn owner(output: &Output) -> &'static str {
    match output.quantity.is_some_and(Quantity::counts_repair) {
        true => "Repairable",
        false => "Block",
    }
}

/// The parameter of a form's method, and the argument for it.
fn time(output: &Output) -> (&'static str, &'static str) {
    if is_curve(output) {
        (", t: f64", "t")
    } else {
        ("", "")
    }
}

fn constructor(code: &mut Code, block: &Stage, checks: &str) {
    code.line("/// Checks the parameters, and works out all that does not depend on time.");
    block.definition.write_domain_doc(code);
    // Inlined, it works out only what the methods that follow will read.
    code.line("#[inline(always)]");
    let close = format!(") -> {RESULT}<Self, rt::DomainError> {{");
    code.list("pub fn new(", &block.definition.signature("'a "), &close);
    code.indented(|code| {
        checks.lines().for_each(|line| code.line(line));
        block.write_value(code, "", ["Ok(", ")"]);
    });
    code.line("}");
}

fn view(code: &mut Code, stage: &Stage, method: &str, doc: &str) {
    code.gap();
    code.line(format!("/// {doc}"));
    code.line("#[inline(always)]");
    code.line("#[must_use]");
    let open = format!(
        "pub fn {method}(&self) -> {}{} {{",
        stage.name,
        stage.generics()
    );
    code.block(open, "}", |code| stage.write_value(code, "self.", ["", ""]));
}

fn method<'g>(
    code: &mut Code,
    stage: &Stage<'_, 'g>,
    output: &Output,
    curve: Option<&Curve<'_, 'g>>,
    visibility: &str,
) {
    code.line("#[inline]");
    let open = format!(
        "{visibility}fn {}(&self{}) -> f64 {{",
        method_name(output),
        time(output).0
    );
    code.block(open, "}", |code| {
        if is_curve(output) {
            code.line("let Some(t) = rt::time(t) else { return f64::NAN };");
        }
        let results = match curve {
            Some(curve) => curve.write_call(code),
            None => areas::write_body(code, stage, &[output.value]),
        };
        code.line(&results[0]);
    });
}

fn write_linearized(code: &mut Code, stage: &Stage) {
    let export = stage.definition.export;
    code.gap();
    code.line(format!(
        "/// The forms of `{}` to leading order in the rates.",
        export.item.name
    ));
    code.line("///");
    code.line("/// One that has no such order is exact. `relform derive` says how far each holds.");
    stage.write_struct(code);
    code.gap();
    code.block(stage.impl_line(""), "}", |code| {
        for output in &export.program.linearized {
            code.gap();
            code.line(format!(
                "/// The linearized {} at `t` hours.",
                method_name(output)
            ));
            code.line("#[must_use]");
            method(code, stage, output, None, "pub ");
        }
    });
}

fn write_gradient(code: &mut Code, stage: &Stage, derivatives: &str) {
    let definition = stage.definition;
    definition.write_derivatives(code, derivatives);
    code.gap();
    code.line(format!(
        "/// The gradient of each quantity of `{}`.",
        definition.export.item.name
    ));
    stage.write_struct(code);
    let forms = forms(code, stage, export::results);
    code.gap();
    code.block(stage.impl_line(""), "}", |code| {
        let nans = vec!["f64::NAN".to_owned(); definition.continuous().len()];
        let open = format!("const UNDEFINED: (f64, {derivatives}) = (f64::NAN, {derivatives} {{ ");
        code.list(&open, &definition.derivative_fields(&nans), " });");
        for (output, curve) in &forms {
            gradient_methods(code, stage, output, curve.as_ref(), derivatives);
            if let Some(curve) = curve {
                curve.write_gradient_into(code, output, derivatives);
            }
        }
    });
}

fn gradient_methods<'g>(
    code: &mut Code,
    stage: &Stage<'_, 'g>,
    output: &Output,
    curve: Option<&Curve<'_, 'g>>,
    derivatives: &str,
) {
    let (name, (parameter, argument)) = (method_name(output), time(output));
    let words = match is_curve(output) {
        true => format!("the {name} at `t` hours"),
        false => format!("the {}", output.quantity.map_or(name, Quantity::title)),
    };
    let head = |code: &mut Code, doc: String| {
        code.gap();
        code.line(doc);
        code.line("#[inline]");
        code.line("#[must_use]");
    };
    head(code, format!("/// The derivatives of {words}."));
    code.block(
        format!("pub fn {name}(&self{parameter}) -> {derivatives} {{"),
        "}",
        |code| {
            code.line(format!("self.{name}_with_value({argument}).1"));
        },
    );
    head(
        code,
        format!("/// The value and the derivatives of {words}, which share their work."),
    );
    let open = format!("pub fn {name}_with_value(&self{parameter}) -> (f64, {derivatives}) {{");
    code.block(open, "}", |code| {
        if is_curve(output) {
            code.line("let Some(t) = rt::time(t) else { return Self::UNDEFINED };");
        }
        let results = match curve {
            Some(curve) => curve.write_call(code),
            None => areas::write_body(code, stage, &export::results(output)),
        };
        let fields = stage.definition.derivative_fields(&results[1..]);
        code.list(
            &format!("({}, {derivatives} {{ ", results[0]),
            &fields,
            " })",
        );
    });
}
