//! Errors in the inputs as Python: a public function for each form, and a private one that they share.

use super::{Definition, Python, normal, string};
use crate::emit::errors::{Errors, floats};
use crate::emit::functions::{Function, Role};
use crate::emit::{Code, Names, texts};
use crate::ranges::Table;

impl Definition<'_, '_> {
    /// The items for those of `functions` that are for errors. `sources` give values and gradients at a point.
    pub(super) fn errors(
        &self,
        functions: &[Function],
        sources: &[Function],
        globals: &mut Names,
    ) -> Vec<String> {
        let own: Vec<&Function> = functions
            .iter()
            .filter(|one| one.role == Role::Errors)
            .collect();
        let Some(errors) = self.export.errors.as_ref().filter(|_| !own.is_empty()) else {
            return Vec::new();
        };
        // No parameter may hide these.
        let mut private = |end: &str| {
            let mut stem = format!("_{}_{end}", self.export.item.name);
            while self.parameters.iter().any(|name| name.starts_with(&stem)) {
                stem.insert(0, '_');
            }
            globals.take(&stem)
        };
        let [forms, shared] = ["forms", "ranges"].map(&mut private);
        let mut code = Code::default();
        code.block(format!("{forms}: dict[int, _Form] = {{"), "}", |code| {
            for function in &own {
                let source = |role| {
                    sources
                        .iter()
                        .find(|one| one.output == function.output && one.role == role)
                };
                let [value, gradient] = [Role::Value, Role::Gradient]
                    .map(|role| source(role).map_or("", |one| &one.name));
                let open = format!(
                    "{}: ({value}, {gradient}, {}, {}, [",
                    function.output,
                    if function.takes_time { "True" } else { "False" },
                    floats(&errors.tables[function.output])
                );
                code.list(&open, &words(&errors.tables[function.output]), "]),");
            }
        });
        let mut items = vec![code.finish(), self.shared(errors, &shared, &forms)];
        items.extend(own.iter().map(|function| self.public(function, &shared)));
        items
    }

    fn shared(&self, errors: &Errors, name: &str, forms: &str) -> String {
        let parameters = &self.export.item.parameters;
        let mut code = Code::default();
        code.block(
            format!("def {name}(form: int, given: list[_typing.Any]) -> _Errors:"),
            "",
            |code| {
                code.block(
                    "def answer(code: float, x: list[float]) -> float:",
                    "",
                    |code| {
                        let held = |position: usize| match parameters[position].is_list {
                            true => format!("given[{position}]"),
                            false => format!("float(given[{position}])"),
                        };
                        for (i, answer) in texts(&errors.answers("x", &held), &Python)
                            .iter()
                            .enumerate()
                        {
                            code.block(format!("if code == {i}:"), "", |code| {
                                code.line(format!("return {answer}"))
                            });
                        }
                        code.line("return _math.nan");
                    },
                );
                code.gap();
                let continuous =
                    (0..parameters.len()).filter(|&position| parameters[position].is_continuous());
                let own = continuous.map(|position| (position, normal(&self.parameters[position])));
                let inputs = (parameters.len()..).zip(
                    errors.names[errors.names.len() - errors.inputs.len()..]
                        .iter()
                        .cloned(),
                );
                let mut keys = Names::default();
                let places: Vec<String> = own
                    .chain(inputs)
                    .map(|(position, key)| format!("{}: {position}", string(&keys.take(&key))))
                    .collect();
                code.list("places = {", &places, "}");
                let inputs: Vec<String> = errors
                    .inputs
                    .iter()
                    .map(|[lower, upper]| format!("({lower:?}, {upper:?})"))
                    .collect();
                if !inputs.is_empty() {
                    code.list(
                        &format!("given[{0}:{0}] = [", parameters.len()),
                        &inputs,
                        "]",
                    );
                }
                code.block("gaps: list[_Gap] = [", "]", |code| {
                    for gap in &errors.gaps {
                        let open = format!(
                            "({}, {}, {:?}, {}, [",
                            string(&gap.culprit),
                            string(&gap.need),
                            gap.allowed,
                            floats(&gap.table)
                        );
                        code.list(&open, &words(&gap.table), "]),");
                    }
                });
                code.line(format!(
                    "return _estimate({forms}[form], given, places, answer, gaps)"
                ));
            },
        );
        code.finish()
    }

    fn public(&self, function: &Function, shared: &str) -> String {
        let parameters = self.export.item.parameters.iter().zip(&self.parameters);
        let typed = |((one, name), typed): ((&relform_model::Parameter, _), String)| match one
            .is_continuous()
        {
            true => format!("{name}: _Range"),
            false => typed,
        };
        let mut signature: Vec<String> = parameters.zip(self.signature()).map(typed).collect();
        signature.extend(function.takes_time.then(|| "t: float".to_owned()));
        let mut arguments = self.parameters.clone();
        arguments.extend(function.takes_time.then(|| "t".to_owned()));
        let mut code = Code::default();
        code.list(
            &format!("def {}(", function.name),
            &signature,
            ") -> _Errors:",
        );
        code.indented(|code| {
            code.line(format!("\"\"\"{}\"\"\"", function.summary));
            code.list(
                &format!("return {shared}({}, [", function.output),
                &arguments,
                "])",
            );
        });
        code.finish()
    }
}

fn words(table: &Table) -> Vec<String> {
    table.words.iter().map(u32::to_string).collect()
}
