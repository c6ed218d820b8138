//! What blocks and formulas share: the signature, its docs, and the checks of the domain.

use relform_model::{Parameter, ParameterType, Value, reduce};
use relform_tape::{Op, Tape};

use super::statements::{Scalar, Writer};
use super::{KEYWORDS, docs};
use crate::Check;
use crate::emit::functions::{domain, sign};
use crate::emit::{Code, Export, Names, Scope, export};

/// A definition on its way to Rust.
pub struct Definition<'a, 'g> {
    pub export: &'a Export<'g>,
    pub tape: &'a Tape,
    pub writer: Writer<'a>,
    /// The Rust name of each parameter.
    pub parameters: Vec<String>,
    /// The names that no local may take.
    pub names: Names,
    /// Whether its runtime has vector kernels.
    pub has_lanes: bool,
}

impl<'a, 'g> Definition<'a, 'g> {
    /// `name` is that of its type or function.
    pub fn new(export: &'a Export<'g>, name: &str, has_lanes: bool) -> Definition<'a, 'g> {
        let mut names = Names::new(KEYWORDS);
        if export.takes_time() {
            names.take("t");
        }
        let written: Vec<&str> = export
            .item
            .parameters
            .iter()
            .map(|one| &*one.name)
            .collect();
        let parameters = names.take_all(&written);
        // In a method the parameters are fields, so these can hide none of them.
        for local in ["t", "times", "out", "values", "slopes", "wanted"] {
            names.take(local);
        }
        let tape = &export.program.tape;
        let writer = Writer {
            tape,
            steps: export::steps(&export.program),
            tables: format!("{name}_tables"),
        };
        Definition {
            export,
            tape,
            writer,
            parameters,
            names,
            has_lanes,
        }
    }

    /// Each parameter with its Rust name.
    pub fn each(&self) -> impl Iterator<Item = (&Parameter<'g>, &String)> {
        self.export.item.parameters.iter().zip(&self.parameters)
    }

    /// `name: type` for each parameter. A list is borrowed for `lifetime`, which may be empty.
    pub fn signature(&self, lifetime: &str) -> Vec<String> {
        let typed = |(parameter, name): (&Parameter<'g>, _)| {
            let item = if parameter.kind == ParameterType::Count {
                "u32"
            } else {
                "f64"
            };
            match parameter.is_list {
                true => format!("{name}: &{lifetime}[{item}]"),
                false => format!("{name}: {item}"),
            }
        };
        self.each().map(typed).collect()
    }

    /// The names of the parameters by which there are derivatives, in the order of the derivatives.
    pub fn continuous(&self) -> Vec<&String> {
        let derivatives = &self.export.program.outputs[0].derivatives;
        derivatives
            .iter()
            .map(|derivative| &self.parameters[derivative.0])
            .collect()
    }

    /// The user's doc comment, or else a line that names the definition.
    pub fn write_doc(&self, code: &mut Code) {
        let item = &self.export.item;
        let keyword = if self.export.is_block() {
            "block"
        } else {
            "formula"
        };
        match item.doc.trim().is_empty() {
            true => code.line(format!("/// The {keyword} `{}`.", item.name)),
            false => docs::comment(code, &item.doc),
        }
        if let Some(note) = self.export.note_on_inputs() {
            code.line("///");
            code.line(format!("/// {note}"));
        }
        if let Value::Block(block) = &item.value
            && let Err(reason) = reduce(block)
        {
            docs::comment(
                code,
                &format!("\nIt is `Repairable`, but no `Block`: {reason}."),
            );
        }
        let program = &self.export.program;
        let (forms, notes) = program.accuracy();
        code.line("///");
        code.line("/// # Accuracy");
        let losses = program.losses.iter().map(ToString::to_string);
        for line in forms.into_iter().chain(losses) {
            docs::comment(code, &format!("- {line}"));
        }
        if !notes.is_empty() {
            docs::comment(code, &format!("\n{}", notes.join("\n")));
        }
    }

    /// The part of a doc comment that gives the domain.
    pub fn write_domain_doc(&self, code: &mut Code) {
        code.line("///");
        code.line("/// # Errors");
        let checks = &self.export.program.checks;
        if self.parameters.is_empty() && checks.is_empty() && !self.export.takes_time() {
            return code.line("/// None, since there is no parameter.");
        }
        code.line("/// Unless all of this holds:");
        for (parameter, name) in self.each() {
            let each = if parameter.is_list { "each of " } else { "" };
            code.line(format!(
                "/// - {each}`{name}` is {}",
                domain(parameter.kind).1
            ));
        }
        if self.export.takes_time() {
            code.line("/// - `t` is a time in hours, 0 or more");
        }
        for check in checks {
            code.line(format!("/// - {}", docs::span(&check.text)));
        }
    }

    /// Writes the checks of the domain. In the scope that follows, each count is a float.
    pub fn write_checks(&self, code: &mut Code) -> Scope<'a> {
        for (parameter, name) in self.each() {
            let written = &parameter.name;
            // A `u32` needs no check.
            let check = (parameter.kind != ParameterType::Count).then(|| domain(parameter.kind).0);
            match (check, parameter.is_list) {
                (None, true) => {}
                (None, false) => code.line(format!("let {name} = f64::from({name});")),
                (Some(check), true) => {
                    code.line(format!("rt::each(rt::{check}, \"{written}\", {name})?;"));
                }
                (Some(check), false) => {
                    code.line(format!("let {name} = rt::{check}(\"{written}\", {name})?;"));
                }
            }
        }
        let mut scope = Scope::new(self.tape, self.names.clone(), self.parameters.clone(), "t");
        for check in &self.export.program.checks {
            let body = scope.body(&[check.left, check.right]);
            self.writer.write(code, &body.statements);
            let [left, right] = [0, 1].map(|side| body.results[side].write_side(&Scalar));
            let sign = sign(check.comparison);
            code.block(format!("if !({left} {sign} {right}) {{"), "}", |code| {
                code.line(format!("return Err({});", self.error(check)));
            });
        }
        scope
    }

    /// The error of a failed condition, which names the first parameter that takes part in it.
    fn error(&self, check: &Check) -> String {
        let (item, text) = (&self.export.item, &check.text);
        let steps = self.tape.reach(&[check.left, check.right], &|_| false);
        let culprits = steps.iter().filter_map(|&id| match self.tape.op(id) {
            Op::Parameter(position) => Some((false, *position)),
            Op::Item(position, _) | Op::Length(position) => Some((true, *position)),
            _ => None,
        });
        let whole = |name: &str| format!("rt::DomainError::whole({name:?}, {text:?})");
        match culprits.min() {
            Some((false, position)) => {
                let (written, name) = (&item.parameters[position].name, &self.parameters[position]);
                format!("rt::DomainError::new({written:?}, {name}, {text:?})")
            }
            Some((true, position)) => whole(&item.parameters[position].name),
            None => whole(&item.name),
        }
    }

    /// Writes the struct that has a field for the derivative by each continuous parameter.
    pub fn write_derivatives(&self, code: &mut Code, name: &str) {
        code.gap();
        code.line(format!(
            "/// The derivatives by the parameters of `{}`.",
            self.export.item.name
        ));
        code.line("#[derive(Clone, Copy, Debug, Default, PartialEq)]");
        code.block(format!("pub struct {name}<T = f64> {{"), "}", |code| {
            for field in self.continuous() {
                code.line(format!("/// The derivative by `{field}`."));
                code.line(format!("pub {field}: T,"));
            }
        });
        let fields: Vec<String> = self
            .continuous()
            .iter()
            .map(|field| format!("self.{field}"))
            .collect();
        code.gap();
        code.block(format!("impl<T> {name}<T> {{"), "}", |code| {
            code.line("/// The derivatives in the order of the parameters.");
            code.line("#[inline]");
            let open = format!("pub fn to_array(self) -> [T; {}] {{", fields.len());
            code.block(open, "}", |code| code.list("[", &fields, "]"));
        });
    }

    /// `field: value` for each continuous parameter.
    pub fn derivative_fields(&self, values: &[String]) -> Vec<String> {
        let fields = self.continuous().into_iter().zip(values);
        fields
            .map(|(field, value)| format!("{field}: {value}"))
            .collect()
    }
}
