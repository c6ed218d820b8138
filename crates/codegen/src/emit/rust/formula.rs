//! A formula as a function, and a second one that gives its gradient too.

use super::definition::Definition;
use super::statements::Scalar;
use super::{Items, RESULT};
use crate::emit::{Code, export, texts};

/// Gives the name of the second, which is empty if there is none.
pub fn write(code: &mut Code, definition: &Definition, name: &str, items: &mut Items) -> String {
    let output = &definition.export.program.outputs[0];
    code.gap();
    definition.write_doc(code);
    function(
        code,
        definition,
        name,
        "f64",
        &[output.value],
        |code, results| {
            code.line(format!("Ok({})", results[0]));
        },
    );
    if output.derivatives.is_empty() {
        return String::new();
    }
    let written = &definition.export.item.name;
    let derivatives = items.type_name(written, "Slopes");
    definition.write_derivatives(code, &derivatives);
    code.gap();
    code.line(format!(
        "/// The value of `{written}`, and its derivatives."
    ));
    let name = items.function_name(&format!("{written}_gradient"));
    let returned = format!("(f64, {derivatives})");
    function(
        code,
        definition,
        &name,
        &returned,
        &export::results(output),
        |code, results| {
            let open = format!("Ok(({}, {derivatives} {{ ", results[0]);
            code.list(&open, &definition.derivative_fields(&results[1..]), " }))");
        },
    );
    name
}

fn function(
    code: &mut Code,
    definition: &Definition,
    name: &str,
    returned: &str,
    results: &[relform_tape::Id],
    finish: impl FnOnce(&mut Code, &[String]),
) {
    let takes_time = definition.export.takes_time();
    let mut signature = definition.signature("");
    signature.extend(takes_time.then(|| "t: f64".to_owned()));
    definition.write_domain_doc(code);
    code.line("#[inline]");
    let close = format!(") -> {RESULT}<{returned}, rt::DomainError> {{");
    code.list(&format!("pub fn {name}("), &signature, &close);
    code.indented(|code| {
        if takes_time {
            code.line("let t = rt::time(t).ok_or(rt::DomainError::new(\"t\", t, \"0 <= t\"))?;");
        }
        let body = definition.write_checks(code).body(results);
        definition.writer.write(code, &body.statements);
        finish(code, &texts(&body.results, &Scalar));
    });
    code.line("}");
}
