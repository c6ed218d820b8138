//! Errors in the inputs: `between` and `errors` for a block, and a function for a formula.

use relform_model::Quantity;

use super::block::{method_name, owner};
use super::definition::Definition;
use super::stage::Stage;
use super::statements::Scalar;
use super::{Items, RESULT, Rust};
use crate::emit::errors::{Errors, SMALL_MEMORY, floats};
use crate::emit::{Code, Export, Names, texts};
use crate::ranges::Table;

/// The characters of a program on one line.
const LINE: usize = 99;

/// The items that give values and derivatives at a point: the definition's own, or those of a private module in which
/// its uncertain inputs are parameters.
struct Source {
    /// Its block or its formula.
    item: String,
    /// The struct or the function of its gradient.
    gradient: String,
}

impl Source {
    fn new(code: &mut Code, errors: &Errors, own: [&str; 2], items: &mut Items) -> Source {
        let Some(varied) = &errors.varied else {
            return Source {
                item: own[0].to_owned(),
                gradient: own[1].to_owned(),
            };
        };
        let module = items.names.take(&format!("{}_inputs", own[0]));
        let inner = Rust::of_values(varied);
        code.gap();
        code.line("/// The same with its uncertain inputs as parameters.");
        code.block(format!("mod {module} {{"), "}", |code| {
            code.line("use super::rt;");
            code.line(Rust::PRELUDE);
            inner.items.lines().for_each(|line| code.line(line));
        });
        let [item, gradient] =
            [&inner.public[0], &inner.public[2]].map(|name| format!("{module}::{name}"));
        Source { item, gradient }
    }
}

fn write_ends(code: &mut Code, name: &str, ends: [Vec<String>; 2], close: &str) {
    code.block(
        format!("let {name} = rt::Ends(["),
        &format!("]){close};"),
        |code| {
            ends.iter().for_each(|side| code.list("[", side, "],"));
        },
    );
}

fn names(errors: &Errors) -> Vec<String> {
    errors
        .names
        .iter()
        .map(|name| format!("{name:?}"))
        .collect()
}

/// Declares a program under a name.
fn write_program(code: &mut Code, name: &str, table: &Table) {
    let text = table.text();
    if text.len() < LINE - 30 {
        return code.line(format!("let {name} = b\"{text}\";"));
    }
    code.block(format!("let {name} = b\"\\"), "\";", |code| {
        (0..text.len()).step_by(LINE).for_each(|start| {
            code.line(format!("{}\\", &text[start..text.len().min(start + LINE)]))
        });
    });
}

fn memory(table: &Table) -> String {
    let floats = floats(table);
    match floats <= SMALL_MEMORY {
        true => format!("&mut [0.0; {floats}]"),
        false => format!("&mut rt::zeros::<{floats}>()"),
    }
}

/// Writes the statement that answers a question, where `value` is the form at the variables `x`.
fn write_answers(
    code: &mut Code,
    definition: &Definition,
    errors: &Errors,
    [kind, x, value]: [&str; 3],
    held: &dyn Fn(usize) -> String,
) {
    let as_float = |position: usize| match definition.export.item.parameters[position].is_list {
        true => held(position),
        false => format!("{} as f64", held(position)),
    };
    code.block(format!("{x}[0] = match {kind} as i32 {{"), "};", |code| {
        for (i, answer) in texts(&errors.answers(x, &as_float), &Scalar)
            .iter()
            .enumerate()
        {
            code.line(format!("{i} => {answer},"));
        }
        code.line(format!("_ => {value},"));
    });
}

/// Writes the refusal of ranges that hold a point outside the domain.
fn write_gaps(code: &mut Code, errors: &Errors, [ends, program, call]: [&str; 3]) {
    for gap in &errors.gaps {
        write_program(code, program, &gap.table);
        let test = format!(
            "if {ends}.breaks({program}, {:?}, {}, {call}) {{",
            gap.allowed,
            memory(&gap.table)
        );
        code.block(test, "}", |code| {
            code.line(format!(
                "return Err(rt::DomainError::whole({:?}, {:?}));",
                gap.culprit, gap.need
            ));
        });
    }
}

/// `parameters` is the struct of the block's parameters if it has any, and `gradient` that of its gradient.
pub fn write_block(
    code: &mut Code,
    block: &Stage,
    gradient: &str,
    parameters: Option<&str>,
    items: &mut Items,
) {
    let definition = block.definition;
    let (export, generics) = (definition.export, block.generics());
    let Some(errors) = &export.errors else {
        return;
    };
    let source = Source::new(code, errors, [&block.name, gradient], items);
    let name = items.yielding_name(&export.item.name, "Errors");
    let (count, held) = (errors.names.len(), |position: usize| {
        format!("set.{}", definition.parameters[position])
    });
    let set = parameters.unwrap_or("()");

    code.gap();
    code.line(format!(
        "/// `{}` with its inputs between two ends. Each method gives a result with its errors.",
        export.item.name
    ));
    code.line("#[derive(Clone, Copy, Debug)]");
    code.block(format!("pub struct {name}{generics} {{"), "}", |code| {
        code.line(format!("set: {set},"));
        code.line(format!("ends: rt::Ends<{count}>,"));
        code.line(format!(
            "middle: ::core::option::Option<{}{generics}>,",
            source.gradient
        ));
    });
    code.gap();
    code.block(block.impl_line(""), "}", |code| {
        constructors(code, definition, errors, &name, generics, parameters)
    });
    code.gap();
    code.block(format!("impl{generics} {name}{generics} {{"), "}", |code| {
        code.line("/// The inputs, in the order of the shares: the continuous parameters, and then the ranges in the file.");
        code.list(&format!("pub const NAMES: [&'static str; {count}] = ["), &names(errors), "];");
        let item = format!("{}{generics}", source.item);
        private(code, &format!("fn at(set: &{set}, x: &[f64]) -> ::core::option::Option<{item}> {{"), |code| {
            code.line(format!("{}::new({}).ok()", source.item, errors.arguments(&export.item, "x", &held).join(", ")));
        });
        private(code, &format!("fn new(set: {set}, ends: rt::Ends<{count}>) -> Self {{"), |code| {
            code.line("let middle = Self::at(&set, &ends.middle()).map(|one| one.gradient());");
            code.line("Self { set, ends, middle }");
        });
        private(code, &format!("fn call(&self, code: f64, x: &mut [f64], form: &dyn ::core::ops::Fn(&{item}) -> f64) {{"), |code| {
            code.line("let set = &self.set;");
            let value = "Self::at(set, x).as_ref().map_or(f64::NAN, form)";
            write_answers(code, definition, errors, ["code", "x", value], &held);
        });
        for (position, output) in export.program.outputs.iter().enumerate() {
            let (method, is_curve) = (method_name(output), output.quantity.is_some_and(Quantity::is_curve));
            let (parameter, argument, time) = if is_curve { (", t: f64", "t", "t") } else { ("", "", "0.0") };
            code.gap();
            code.line(format!("/// The {}.", output.quantity.map_or(method, Quantity::title)));
            code.line("#[inline]");
            code.line("#[must_use]");
            code.block(format!("pub fn {method}(&self{parameter}) -> rt::Estimate<{count}> {{"), "}", |code| {
                write_program(code, "program", &errors.tables[position]);
                code.block("let middle = match &self.middle {", "};", |code| {
                    code.line(format!("Some(one) => {{ let (value, slopes) = one.{method}_with_value({argument}); (value, slopes.to_array()) }}"));
                    code.line(format!("None => (f64::NAN, [f64::NAN; {count}]),"));
                });
                let form = format!("rt::{}::{method}(one, {argument})", owner(output)).replace(", )", ")");
                let call = format!("&mut |code, x| self.call(code, x, &|one| {form})");
                let all = ["program", time, "middle", &memory(&errors.tables[position]), &call];
                code.list("self.ends.estimate(", &all.map(str::to_owned), ")");
            });
        }
    });
}

fn private(code: &mut Code, open: &str, body: impl FnOnce(&mut Code)) {
    code.gap();
    code.line("#[inline]");
    code.block(open, "}", body);
}

fn constructors(
    code: &mut Code,
    definition: &Definition,
    errors: &Errors,
    name: &str,
    generics: &str,
    parameters: Option<&str>,
) {
    code.line("/// Its results with the errors that the ranges in its file give them.");
    code.line("#[inline]");
    code.line("#[must_use]");
    code.block(
        format!("pub fn errors(&self) -> {name}{generics} {{"),
        "}",
        |code| {
            write_ends(
                code,
                "ends",
                errors.ends(&definition.export.item, &|position, _| {
                    format!("self.{}", definition.parameters[position])
                }),
                "",
            );
            code.line(format!(
                "{name}::new({}, ends)",
                parameters.map_or("()", |_| "self.parameters()")
            ));
        },
    );
    let Some(parameters) = parameters else {
        return;
    };
    code.gap();
    code.line("/// Its results with their errors, where each continuous parameter may lie anywhere from `low` to `high`.");
    code.line("///");
    code.line("/// # Errors");
    code.line("/// If a point between them is outside the domain, if `low` is above `high`, or if a count or a list differs.");
    code.line("#[inline]");
    let open = format!(
        "pub fn between(low: {parameters}, high: {parameters}) -> {RESULT}<{name}{generics}, rt::DomainError> {{"
    );
    code.block(open, "}", |code| {
        code.line("let (low, high) = (Self::from_parameters(low)?.parameters(), Self::from_parameters(high)?.parameters());");
        for (one, field) in definition.each().filter(|one| !one.0.is_continuous()) {
            code.block(format!("if low.{field} != high.{field} {{"), "}", |code| {
                code.line(format!("return Err(rt::DomainError::whole({:?}, \"one value at both ends\"));", one.name));
            });
        }
        let ends = errors.ends(&definition.export.item, &|position, side| format!("{}.{}", ["low", "high"][side], definition.parameters[position]));
        write_ends(code, "ends", ends, &format!(".ordered({name}::NAMES)?"));
        code.line(format!("let errors = {name}::new(low, ends);"));
        write_gaps(code, errors, ["ends", "program", "&mut |code, x| errors.call(code, x, &|_| f64::NAN)"]);
        code.line("Ok(errors)");
    });
}

/// `own` are the functions of the formula and of its gradient.
pub fn write_formula(code: &mut Code, definition: &Definition, own: [&str; 2], items: &mut Items) {
    let export: &Export = definition.export;
    let Some(errors) = &export.errors else {
        return;
    };
    let source = Source::new(code, errors, own, items);
    let name = items.names.take(&format!("{}_errors", export.item.name));
    let mut locals: Names = definition.names.clone();
    let [ranges, x, kind, call, program, value, slopes] = [
        "ends",
        "x",
        "code",
        "call",
        "program",
        "value",
        "derivatives",
    ]
    .map(|stem| locals.fresh(stem));
    let typed =
        |((one, _), typed): ((&relform_model::Parameter, _), String)| match one.is_continuous() {
            true => typed.replace(": f64", ": [f64; 2]"),
            false => typed,
        };
    let mut signature: Vec<String> = definition
        .each()
        .zip(definition.signature(""))
        .map(typed)
        .collect();
    let (time, last) = if export.takes_time() {
        ("t", ", t")
    } else {
        ("0.0", "")
    };
    signature.extend(export.takes_time().then(|| "t: f64".to_owned()));
    let held = |position: usize| definition.parameters[position].clone();
    let at = |function: &str| {
        format!(
            "self::{function}({}{last})",
            errors.arguments(&export.item, &x, &held).join(", ")
        )
    };

    code.gap();
    code.line(format!("/// `{}` with its errors. Each continuous parameter is given as its least and its greatest value.", export.item.name));
    code.line("///");
    super::docs::comment(
        code,
        &format!("The shares are those of {}.", errors.names.join(", ")),
    );
    code.line("///");
    code.line("/// # Errors");
    code.line("/// If a point of the ranges is outside the domain, or if one's ends are the wrong way round.");
    code.line("#[inline]");
    let close = format!(
        ") -> {RESULT}<rt::Estimate<{}>, rt::DomainError> {{",
        errors.names.len()
    );
    code.list(&format!("pub fn {name}("), &signature, &close);
    code.indented(|code| {
        let order = format!(".ordered([{}])?", names(errors).join(", "));
        write_ends(code, &ranges, errors.ends(&export.item, &|position, side| format!("{}[{side}]", held(position))), &order);
        code.block(format!("for {x} in {ranges}.0 {{"), "}", |code| code.line(format!("{}?;", at(&source.item))));
        code.block(format!("let {call} = &mut |{kind}: f64, {x}: &mut [f64]| {{"), "};", |code| {
            let value = format!("{}.unwrap_or(f64::NAN)", at(&source.item));
            write_answers(code, definition, errors, [&kind, &x, &value], &held);
        });
        write_gaps(code, errors, [&ranges, &program, &call]);
        code.line(format!("let {x} = {ranges}.middle();"));
        code.line(format!("let ({value}, {slopes}) = {}?;", at(&source.gradient)));
        write_program(code, &program, &errors.tables[0]);
        let memory = memory(&errors.tables[0]);
        code.line(format!("Ok({ranges}.estimate({program}, {time}, ({value}, {slopes}.to_array()), {memory}, {call}))"));
    });
    code.line("}");
}
