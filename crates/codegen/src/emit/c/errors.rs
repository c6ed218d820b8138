//! Errors in the inputs as C: a public function for each form, and two private ones that they share.

use super::Definition;
use super::statements::{C, Frame};
use crate::emit::errors::{Errors, SMALL_MEMORY, floats};
use crate::emit::functions::{Function, Role};
use crate::emit::{Code, Names, texts};
use crate::ranges::Table;

/// The type of their results. Several headers may declare it.
pub const RESULT: &str = "\
#ifndef RF_ERRORS
#define RF_ERRORS
// A result with what the ranges of its inputs make of it. All but the last are NaN outside the domain.
typedef struct {
    // The result with every input at its midpoint, and its first-order error.
    double value, deviation;
    // Up to rounding, no result over the ranges lies outside these.
    double lower, upper;
    // Whether both bounds are known to be reached, to within 0.01% of their distance.
    int is_tight;
} rf_errors;
#endif
";

/// The names of what the public functions share.
struct Shared {
    /// The struct of the form's number, the time, and the counts and lists; and the function that answers questions.
    call: String,
    estimate: String,
}

impl<'g> Definition<'_, 'g> {
    /// The parameters of a function for errors.
    pub(super) fn errors_signature(&self, function: &Function) -> Vec<String> {
        let typed = |((one, name), typed): ((&relform_model::Parameter, _), String)| match one
            .is_continuous()
        {
            true => format!("const double {name}[2]"),
            false => typed,
        };
        let mut signature: Vec<String> = self
            .each()
            .zip(self.signature(function, false))
            .map(typed)
            .collect();
        signature.extend(function.takes_time.then(|| "double t".to_owned()));
        let count = self
            .export
            .errors
            .as_ref()
            .map_or(0, |errors| errors.names.len());
        signature.push(format!("double {}[{count}]", self.shares()));
        signature
    }

    pub(super) fn shares(&self) -> String {
        self.frame.names.clone().fresh("shares")
    }

    /// Adds those of `functions` that are for errors. `sources` give values and gradients at a point.
    pub(super) fn errors(&mut self, functions: &[Function], sources: &[Function]) {
        let own: Vec<&Function> = functions
            .iter()
            .filter(|one| one.role == Role::Errors)
            .collect();
        let Some(errors) = self.export.errors.as_ref().filter(|_| !own.is_empty()) else {
            return;
        };
        let [call, estimate] = ["call", "estimate"].map(|end| self.statics.private_name(end));
        let shared = Shared { call, estimate };
        let forms: Vec<&Function> = sources
            .iter()
            .filter(|one| own.iter().any(|f| f.output == one.output))
            .collect();
        // No local may hide a function that is called.
        let mut names = Names::new(
            &forms
                .iter()
                .map(|one| &*one.name)
                .collect::<Vec<_>>()
                .join(" "),
        );
        let locals = [
            "x", "given", "code", "ends", "program", "shares", "memory", "size", "call", "value",
        ]
        .map(|stem| names.fresh(stem));
        self.callback(errors, &shared, &forms, &locals);
        self.estimate(errors, &shared, &forms, &locals);
        own.iter()
            .for_each(|function| self.public(errors, &shared, function));
    }

    /// The arguments of a source at the variables `x`, with the counts and lists in the struct at `given`.
    fn arguments(&self, errors: &Errors, [x, given]: [&str; 2], has_time: bool) -> Vec<String> {
        let item = &self.export.item;
        let held = |position: usize| match item.parameters[position].is_list {
            true => format!("{given}->p{position}, {given}->p{position}_length"),
            false => format!("{given}->p{position}"),
        };
        let mut all = errors.arguments(item, x, &held);
        all.extend(has_time.then(|| format!("{given}->t")));
        all
    }

    fn callback(
        &mut self,
        errors: &Errors,
        shared: &Shared,
        forms: &[&Function],
        [x, given, kind, ..]: &[String; 10],
    ) {
        let (name, mut code, mut frame) =
            (&shared.call, Code::default(), Frame::new(Names::default()));
        code.block(format!("struct {name} {{"), "};", |code| {
            code.line("int form;");
            code.line("double t;");
            for (position, (one, _)) in self
                .each()
                .enumerate()
                .filter(|each| !each.1.0.is_continuous())
            {
                if one.is_list {
                    code.line(format!("const double *p{position};"));
                    code.line(format!("size_t p{position}_length;"));
                    frame.add_list(&format!("{given}->p{position}"));
                } else {
                    code.line(format!("unsigned p{position};"));
                }
            }
        });
        self.statics.items.push(code.finish());

        let mut code = Code::default();
        code.line(format!(
            "const struct {name} *{given} = (const struct {name} *)rf_context;"
        ));
        let answers = texts(
            &errors.answers(x, &|position| format!("{given}->p{position}")),
            &C(&frame),
        );
        for (i, answer) in answers.iter().enumerate() {
            code.block(format!("if ({kind} == {i}.0) {{"), "}", |code| {
                code.line(format!("return {x}[0] = {answer};"))
            });
        }
        for form in forms.iter().filter(|form| form.role == Role::Value) {
            code.block(
                format!("if ({given}->form == {}) {{", form.output),
                "}",
                |code| {
                    let arguments = self.arguments(errors, [x, given], form.takes_time);
                    code.list(&format!("return {x}[0] = {}(", form.name), &arguments, ");");
                },
            );
        }
        code.line(format!("return {x}[0] = NAN;"));
        let signature = [
            format!("double {kind}"),
            format!("double *{x}"),
            "const void *rf_context".to_owned(),
        ];
        (self.statics).function(
            &format!("static double {name}("),
            &signature,
            &[kind],
            &code.finish(),
        );
    }

    fn estimate(
        &mut self,
        errors: &Errors,
        shared: &Shared,
        forms: &[&Function],
        locals: &[String; 10],
    ) {
        let [
            x,
            given,
            _,
            ends,
            program,
            shares,
            memory,
            size,
            call,
            value,
        ] = locals;
        let (count, mut code) = (errors.names.len(), Code::default());
        let gaps: Vec<String> = errors
            .gaps
            .iter()
            .map(|gap| self.program(&gap.table))
            .collect();
        code.line(format!(
            "const rf_rows {call} = {{{}, {given}}};",
            shared.call
        ));
        code.line(format!("double {x}[{count}];"));
        code.line(format!("double {value} = NAN;"));
        let mut needs = vec![
            format!("{memory} != NULL"),
            format!("rf_midpoints({ends}, {count}, {x})"),
        ];
        let own_time = self.export.takes_time();
        for side in [ends.clone(), format!("({ends} + {count})")] {
            let mut arguments = self.arguments(errors, [&side, given], false);
            arguments.truncate(self.parameters.len());
            arguments.extend(own_time.then(|| format!("{given}->t")));
            needs.extend(
                self.check
                    .iter()
                    .map(|check| format!("{check}({})", arguments.join(", "))),
            );
        }
        for (gap, table) in errors.gaps.iter().zip(gaps) {
            let allowed = gap.allowed.map(|flag| format!("{flag:?}")).join(", ");
            needs.push(format!("!rf_bounds_break({table}, (rf_array3){{{{{allowed}}}}}, {ends}, {size}, {memory}, {call})"));
        }
        code.block(
            format!("if ({}) {{", needs.join("\n    && ")),
            "}",
            |code| {
                for form in forms.iter().filter(|form| form.role == Role::Gradient) {
                    code.block(
                        format!("if ({given}->form == {}) {{", form.output),
                        "}",
                        |code| {
                            let arguments = [
                                self.arguments(errors, [x, given], form.takes_time),
                                vec![shares.clone()],
                            ]
                            .concat();
                            code.list(&format!("{value} = {}(", form.name), &arguments, ");");
                        },
                    );
                }
            },
        );
        code.line(format!("return rf_estimate({program}, {value}, {given}->t, {ends}, {shares}, {size}, {memory}, {call});"));
        let signature = [
            format!("rf_program {program}"),
            format!("const struct {} *{given}", shared.call),
            format!("const double *{ends}"),
            format!("double *{shares}"),
            format!("size_t {size}"),
            format!("double *{memory}"),
        ];
        (self.statics).function(
            &format!("static rf_errors {}(", shared.estimate),
            &signature,
            &[],
            &code.finish(),
        );
    }

    /// Adds a program, and gives its name.
    fn program(&mut self, table: &Table) -> String {
        let (name, mut code) = (self.statics.private_name("program"), Code::default());
        let words: Vec<String> = table.words.iter().map(u32::to_string).collect();
        code.list(
            &format!("static const unsigned long {name}[] = {{"),
            &words,
            "};",
        );
        self.statics.items.push(code.finish());
        name
    }

    fn public(&mut self, errors: &Errors, shared: &Shared, function: &Function) {
        let (program, shares, mut names) = (
            self.program(&errors.tables[function.output]),
            self.shares(),
            self.frame.names.clone(),
        );
        names.take(&shares);
        let [ends, given, own, memory, found] =
            ["ends", "given", "own_shares", "memory", "found"].map(|stem| names.fresh(stem));
        let sides = errors.ends(&self.export.item, &|position, side| {
            format!("{}[{side}]", self.parameters[position])
        });
        let mut fields = vec![
            function.output.to_string(),
            if function.takes_time { "t" } else { "0.0" }.to_owned(),
        ];
        for (one, name) in self.each().filter(|one| !one.0.is_continuous()) {
            fields.push(name.clone());
            fields.extend(one.is_list.then(|| self.frame.length_of(name).to_owned()));
        }
        let size = errors
            .gaps
            .iter()
            .map(|gap| floats(&gap.table))
            .fold(floats(&errors.tables[function.output]), usize::max);
        let is_on_heap = size > SMALL_MEMORY && !self.statics.is_bounded;
        let mut code = Code::default();
        code.list(
            &format!("const double {ends}[] = {{"),
            &sides.concat(),
            "};",
        );
        code.list(
            &format!("const struct {} {given} = {{", shared.call),
            &fields,
            "};",
        );
        code.line(format!("double {own}[{}] = {{0.0}};", errors.names.len()));
        code.line(match is_on_heap {
            true => format!("double *{memory} = (double *)malloc({size} * sizeof(double));"),
            false => format!("double {memory}[{size}];"),
        });
        let arguments = [
            program,
            format!("&{given}"),
            ends,
            format!("{shares} ? {shares} : {own}"),
            size.to_string(),
            memory.clone(),
        ];
        code.list(
            &format!("const rf_errors {found} = {}(", shared.estimate),
            &arguments,
            ");",
        );
        if is_on_heap {
            code.line(format!("free({memory});"));
        }
        code.line(format!("return {found};"));
        let signature = self.errors_signature(function);
        (self.statics).function(
            &format!("rf_errors {}(", function.name),
            &signature,
            &[],
            &code.finish(),
        );
    }
}
