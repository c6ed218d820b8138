//! The methods over slices. Where it pays, their arithmetic is written again over vector lanes.

use relform_tape::{Id, Kernel, Op, Routine, Tape};
use rustc_hash::FxHashMap;

use super::block::method_name;
use super::stage::Stage;
use super::statements::Scalar;
use crate::Output;
use crate::emit::{Assigned, Code, Dialect, Scope, Statement, Stretch, Term, export};

/// The most steps of a vector body, which the user's compiler builds once for each instruction set.
const MOST_STEPS: usize = 400;

/// The least cost, in multiplications, that is worth a branch around what is not wanted.
const WORTH_SKIPPING: usize = 12;

/// Overrides the method of `Block` that fills a slice, unless one point at a time is as good.
pub fn values(code: &mut Code, stage: &Stage, output: &Output) {
    if !suits_lanes(stage, &[output.value]) {
        return;
    }
    code.gap();
    code.line("#[inline]");
    let name = method_name(output);
    code.block(
        format!("fn {name}_into(&self, times: &[f64], out: &mut [f64]) {{"),
        "}",
        |code| {
            code.line(format!("struct _Curve({});", stage.name));
            curve(code, 1, |code| {
                let mut scope = stage.scope();
                shortcut(code, stage, &mut scope, output.value);
                let body = scope.body(&[output.value]);
                write(code, stage, &body.statements);
                code.line(format!(
                    "rt::within(times, [{}])",
                    body.results[0].write(&Lanes)
                ));
            });
            code.line("rt::fill(&_Curve(*self), times, [out]);");
        },
    );
}

/// If a result is a choice whose second side is costly, returns the first where every lane takes it.
/// An unreliability is such a choice, and in the later part of a life it is just 1 less the reliability.
fn shortcut(code: &mut Code, stage: &Stage, scope: &mut Scope, result: Id) {
    let tape = stage.definition.tape;
    let &Op::Select([a, b, first, _]) = tape.op(result) else {
        return;
    };
    let cost_of = |ids: &[Id]| {
        varying(tape, ids)
            .iter()
            .map(|&id| cost(tape.op(id)))
            .sum::<usize>()
    };
    if cost_of(&[result]) < cost_of(&[a, b, first]) + WORTH_SKIPPING {
        return;
    }
    let body = scope.define(&[a, b, first]);
    write(code, stage, &body.statements);
    let [a, b, first] = [0, 1, 2].map(|i| body.results[i].write(&Lanes));
    code.block(format!("if R::all_less({a}, {b}) {{"), "}", |code| {
        code.line(format!("return rt::within(times, [{first}]);"));
    });
}

/// Writes the method that fills a slice with a quantity, and one more with each derivative.
pub fn gradient(code: &mut Code, stage: &Stage, output: &Output, slopes: &str) {
    let (name, results) = (method_name(output), export::results(output));
    let fields = stage.definition.continuous();
    let slope = |field: &&String| format!("slopes.{field}");
    let columns = |first: &str| -> Vec<String> {
        [first.to_owned()]
            .into_iter()
            .chain(fields.iter().map(slope))
            .collect()
    };
    code.gap();
    code.line(format!(
        "/// Writes the {name} at each of `times` to `values`, and its derivatives to `slopes`."
    ));
    code.line("/// An empty slice is left out.");
    code.line("///");
    code.line("/// # Panics");
    code.line("/// If another slice differs in length from `times`.");
    code.line("#[inline]");
    let parameters = [
        "&self",
        "times: &[f64]",
        "values: &mut [f64]",
        &format!("slopes: {slopes}<&mut [f64]>"),
    ];
    code.list(
        &format!("pub fn {name}_into("),
        &parameters.map(str::to_owned),
        ") {",
    );
    code.indented(|code| {
        code.list("let out = [", &columns("values"), "];");
        if suits_lanes(stage, &results) {
            code.line(format!(
                "struct _Curve({}, [bool; {}]);",
                stage.name,
                results.len()
            ));
            curve(code, results.len(), |code| {
                wanted_results(code, stage, &results)
            });
            code.line("let wanted = out.each_ref().map(|slice| !slice.is_empty());");
            code.line("rt::fill(&_Curve(*self, wanted), times, out);");
        } else {
            code.block("rt::rows(times, out, |t| {", "});", |code| {
                code.line(format!("let (value, slopes) = self.{name}_with_value(t);"));
                code.list("[", &columns("value"), "]");
            });
        }
    });
    code.line("}");
}

/// The curve holds a copy of its stage, which the compiler then knows that no output can change.
fn curve(code: &mut Code, results: usize, body: impl FnOnce(&mut Code)) {
    code.block(
        format!("impl rt::Curve<{results}> for _Curve {{"),
        "}",
        |code| {
            code.line("#[inline(always)]");
            let open = format!("fn at<R: rt::Real>(&self, times: R) -> [R; {results}] {{");
            code.block(open, "}", |code| {
                code.line("let t = R::abs(times);");
                body(code);
            });
        },
    );
}

/// Works out `results`, with a branch around each that is costly and may not be wanted.
fn wanted_results(code: &mut Code, stage: &Stage, results: &[Id]) {
    let tape = stage.definition.tape;
    let steps: Vec<Vec<Id>> = results.iter().map(|&id| varying(tape, &[id])).collect();
    let mut users: FxHashMap<Id, usize> = FxHashMap::default();
    steps
        .iter()
        .flatten()
        .for_each(|&id| *users.entry(id).or_default() += 1);
    let (mut common, mut is_apart) = (Vec::new(), Vec::new());
    for (&result, steps) in results.iter().zip(&steps) {
        let own = steps.iter().filter(|id| users[id] == 1);
        let apart = own.clone().map(|&id| cost(tape.op(id))).sum::<usize>() >= WORTH_SKIPPING;
        match apart {
            true => own.for_each(|&id| {
                tape.op(id).for_each_operand(|operand, _| {
                    common.extend(
                        users
                            .get(&operand)
                            .filter(|&&count| count > 1)
                            .map(|_| operand),
                    );
                });
            }),
            false => common.push(result),
        }
        is_apart.push(apart);
    }
    let mut scope = stage.scope();
    write(code, stage, &scope.define(&common).statements);
    let mut texts = Vec::new();
    for (i, &result) in results.iter().enumerate() {
        let name = is_apart[i].then(|| scope.names.numbered("column_"));
        let body = scope.body(&[result]);
        let text = body.results[0].write(&Lanes);
        if let Some(name) = &name {
            code.block(format!("let {name} = if self.1[{i}] {{"), "", |code| {
                write(code, stage, &body.statements);
                code.line(&text);
            });
            code.block("} else {", "};", |code| code.line("t"));
        }
        texts.push(name.unwrap_or(text));
    }
    code.list("rt::within(times, [", &texts, "])");
}

fn varying(tape: &Tape, results: &[Id]) -> Vec<Id> {
    tape.reach(results, &|id| tape.is_fixed(id))
}

fn cost(op: &Op) -> usize {
    match op {
        Op::Call(kernel, _) => kernel.cost(),
        Op::Div(..) => 4,
        _ => 1,
    }
}

/// Whether the steps are few, have no loops, and spend their time in vector kernels.
fn suits_lanes(stage: &Stage, results: &[Id]) -> bool {
    let tape = stage.definition.tape;
    let steps = varying(tape, results);
    let ops = || steps.iter().map(|&id| tape.op(id));
    let is_scalar = |op: &&Op| matches!(op, Op::Call(kernel, _) if !has_lanes(*kernel));
    stage.definition.has_lanes
        && stage.generics().is_empty()
        && steps.len() <= MOST_STEPS
        && ops().all(|op| match op {
            Op::Run(routine, _) => matches!(routine, Routine::Refine(_)),
            _ => op.loops().is_empty(),
        })
        && 2 * ops().filter(is_scalar).map(cost).sum::<usize>() < ops().map(cost).sum()
}

fn has_lanes(kernel: Kernel) -> bool {
    use Kernel::*;
    [
        Sqrt,
        Abs,
        Floor,
        Ceil,
        Exp,
        ExpM1,
        Ln,
        Ln1p,
        Exprel,
        Min,
        Max,
        Product0,
        Pow,
        ExpDivided2,
    ]
    .contains(&kernel)
}

fn write(code: &mut Code, stage: &Stage, statements: &[Statement]) {
    let text = |term: &Term| term.write(&Lanes);
    for Statement { name, value } in statements {
        match value {
            Assigned::Term(term) => code.line(format!("let {name} = {};", text(term))),
            Assigned::Array(stretches) => {
                let item = |stretch: &Stretch| match stretch {
                    Stretch::One(term) => text(term),
                    Stretch::Each(_) => unreachable!("lists do not suit lanes"),
                };
                let items: Vec<String> = stretches.iter().map(item).collect();
                code.list(&format!("let {name} = ["), &items, "];");
            }
            Assigned::Run(Routine::Refine(position), arguments) => {
                let table = stage.definition.writer.table(*position);
                let arguments: Vec<String> = [table]
                    .into_iter()
                    .chain(arguments.iter().map(text))
                    .collect();
                code.list(
                    &format!("let {name} = [rt::refine_lanes("),
                    &arguments,
                    ")];",
                );
            }
            _ => unreachable!("loops and other routines do not suit lanes"),
        }
    }
}

/// Rust over `R: Real`, in a struct whose first field is the stage.
struct Lanes;

impl Dialect for Lanes {
    fn infinity(&self) -> &str {
        Scalar.infinity()
    }

    fn nan(&self) -> &str {
        Scalar.nan()
    }

    fn leaf(&self, text: String) -> String {
        match text.strip_prefix("self.") {
            Some(field) => format!("R::splat(self.0.{field})"),
            None if text.starts_with(|c: char| c.is_ascii_digit()) || text.starts_with("f64::") => {
                format!("R::splat({text})")
            }
            None => text,
        }
    }

    fn select(&self, operands: [String; 4]) -> String {
        format!("R::select_less({})", operands.join(", "))
    }

    fn call(&self, kernel: Kernel, arguments: &[Term]) -> String {
        let texts: Vec<String> = arguments.iter().map(|term| term.write(self)).collect();
        if has_lanes(kernel) {
            return format!("R::{}({})", kernel.name(), texts.join(", "));
        }
        let lane: Vec<Term> = (0..texts.len())
            .map(|i| Term::Name(format!("x[{i}]")))
            .collect();
        format!(
            "R::map([{}], |x| {})",
            texts.join(", "),
            Scalar.call(kernel, &lane)
        )
    }

    fn item(&self, _: &str, _: String) -> String {
        unreachable!("lists do not suit lanes")
    }

    fn length(&self, _: &str) -> String {
        unreachable!("lists do not suit lanes")
    }

    fn fences_branches(&self) -> bool {
        true
    }
}
