//! The parameters of a block as data: a struct with named fields, arrays for optimisers, and sweeps.

use relform_model::ParameterType;

use super::stage::Stage;
use super::{Items, RESULT};
use crate::emit::Code;

/// Writes them for a block that has parameters, and gives the type of a set.
pub fn write(code: &mut Code, block: &Stage, items: &mut Items) -> Option<String> {
    let definition = block.definition;
    if definition.parameters.is_empty() {
        return None;
    }
    let [name, sweep] =
        ["Parameters", "Sweep"].map(|end| items.yielding_name(&definition.export.item.name, end));
    let full = format!("{name}{}", block.generics());
    write_struct(code, block, &full);
    let fields = || definition.each();
    code.gap();
    code.block(block.impl_line(""), "}", |code| {
        code.line("/// As `new`, with the parameters by name.");
        code.line("///");
        code.line("/// # Errors");
        code.line("/// As for `new`.");
        code.line("#[inline(always)]");
        let open =
            format!("pub fn from_parameters(set: {full}) -> {RESULT}<Self, rt::DomainError> {{");
        code.block(open, "}", |code| {
            let arguments: Vec<String> =
                fields().map(|(_, field)| format!("set.{field}")).collect();
            code.list("Self::new(", &arguments, ")");
        });
        code.gap();
        code.line("/// The parameters that it was made of.");
        code.line("#[inline]");
        code.line("#[must_use]");
        code.block(
            format!("pub fn parameters(&self) -> {full} {{"),
            "}",
            |code| {
                let values = fields().map(|(one, field)| match (one.kind, one.is_list) {
                    (ParameterType::Count, false) => format!("{field}: self.{field} as u32"),
                    _ => format!("{field}: self.{field}"),
                });
                code.list(&format!("{name} {{ "), &values.collect::<Vec<_>>(), " }");
            },
        );
        code.gap();
        code.line("/// The block for each of many sets of parameters.");
        code.line("#[inline]");
        code.line("#[must_use]");
        let own = if block.generics().is_empty() {
            "<'a>"
        } else {
            ""
        };
        let open = format!("pub fn sweep{own}(sets: &'a [{full}]) -> {sweep}<'a> {{");
        code.block(open, "}", |code| code.line(format!("{sweep} {{ sets }}")));
    });
    code.gap();
    code.block(
        block.impl_line("::core::cmp::PartialEq for "),
        "}",
        |code| {
            code.line("#[inline]");
            code.block("fn eq(&self, other: &Self) -> bool {", "}", |code| {
                code.line("self.parameters() == other.parameters()");
            });
        },
    );
    super::sweep::write(code, block, &sweep, &full);
    Some(full)
}

fn write_struct(code: &mut Code, block: &Stage, full: &str) {
    let definition = block.definition;
    let write = |code: &mut Code| {
        code.line(format!(
            "/// The parameters of `{}`.",
            definition.export.item.name
        ));
        code.line("#[derive(Clone, Copy, Debug, PartialEq)]");
        code.block(format!("pub struct {full} {{"), "}", |code| {
            for ((_, field), typed) in definition.each().zip(definition.signature("'a ")) {
                code.line(format!("/// The parameter `{field}`."));
                code.line(format!("pub {typed},"));
            }
        });
    };
    code.gap();
    // A borrowed list cannot be read back, and standalone code has no serde.
    match (definition.has_lanes, block.generics()) {
        (false, _) => write(code),
        (true, "") => code.block("rt::stored! { both", "}", write),
        (true, _) => code.block("rt::stored! { out", "}", write),
    }
    let continuous: Vec<_> = definition
        .each()
        .filter(|(one, _)| one.is_continuous())
        .collect();
    let count = continuous.len();
    let each = |text: &dyn Fn(usize, &str, &str) -> String| -> Vec<String> {
        let texts = continuous.iter().enumerate();
        texts
            .map(|(place, (one, field))| text(place, &one.name, field))
            .collect()
    };
    code.gap();
    code.block(format!("impl{} {full} {{", block.generics()), "}", |code| {
        code.line("/// The names of the continuous ones, in the order of the arrays here and of the derivatives.");
        let open = format!("pub const NAMES: [&'static str; {count}] = [");
        code.list(&open, &each(&|_, name, _| format!("{name:?}")), "];");
        code.gap();
        code.line("/// The continuous ones.");
        code.line("#[inline]");
        code.line("#[must_use]");
        code.block(format!("pub fn to_array(self) -> [f64; {count}] {{"), "}", |code| {
            code.list("[", &each(&|_, _, field| format!("self.{field}")), "]");
        });
        code.gap();
        code.line("/// The same counts and lists, with other values for the continuous ones.");
        code.line("#[inline]");
        code.line("#[must_use]");
        code.block(format!("pub fn with_array(mut self, array: [f64; {count}]) -> Self {{"), "}", |code| {
            each(&|place, _, field| format!("self.{field} = array[{place}];")).iter().for_each(|line| code.line(line));
            code.line("self");
        });
    });
}
