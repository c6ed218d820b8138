//! The curves of a block. Their arithmetic is written once, for a float and for a vector alike.

use relform_tape::{Id, Kernel, Op, Routine, Tape};

use super::block::method_name;
use super::stage::Stage;
use super::statements::Scalar;
use crate::Output;
use crate::emit::{Assigned, Body, Code, Dialect, Points, Term, texts};

/// The most vectors that a curve may hand from one of its parts to another: 256 KiB of stack.
const MOST_KEPT: usize = 2048;

/// Whether code over lanes keeps few enough vectors.
pub fn fits_the_stack(body: &Body) -> bool {
    let kept = body.statements.iter().map(|one| match &one.value {
        Assigned::Group(group) => group.body.results.len(),
        _ => 0,
    });
    kept.sum::<usize>() <= MOST_KEPT
}

/// A curve, or a curve with its derivatives.
pub struct Curve<'a, 'g> {
    stage: &'a Stage<'a, 'g>,
    results: Vec<Id>,
    /// The arguments of its trait, which tell it from the other curves of the stage.
    arguments: String,
    /// The runtime's function that runs it over a slice.
    fill: &'static str,
    /// The tables of its standbys. They cost far more than its points, so a slice builds them once, and
    /// then takes one point after another.
    tables: Vec<Id>,
}

/// The tables that `results` read, and that depend on the parameters alone.
fn fixed_tables(tape: &Tape, results: &[Id]) -> Vec<Id> {
    let table = |id| match tape.op(id) {
        Op::Run(Routine::TableCurves, arguments) => Some(arguments[0]),
        _ => None,
    };
    let steps = tape.reach(results, &|id| tape.is_fixed(id)).into_iter();
    let tables = steps.filter_map(table).filter(|&id| tape.is_fixed(id));
    tables.collect()
}

impl<'a, 'g> Curve<'a, 'g> {
    /// Writes its implementation of the runtime's trait, unless the runtime has no vectors.
    pub fn new(
        code: &mut Code,
        stage: &'a Stage<'_, 'g>,
        key: usize,
        results: Vec<Id>,
    ) -> Curve<'a, 'g> {
        let count = results.len();
        let mut curve = Curve {
            stage,
            tables: fixed_tables(stage.definition.tape, &results),
            results,
            arguments: format!("{key}, {count}"),
            fill: "fill",
        };
        if !curve.has_lanes() {
            return curve;
        }
        let mut scope = stage.scope();
        scope.points = Points::Lanes;
        let body = scope.body(&curve.results);
        if !fits_the_stack(&body) {
            curve.fill = "fill_one_by_one";
        }
        code.gap();
        code.line("#[doc(hidden)]");
        let name = format!("rt::Curve<{}> for ", curve.arguments);
        code.block(stage.impl_line(&name), "}", |code| {
            code.line("#[inline(always)]");
            let open = format!(
                "fn at<R: rt::Real>(&self, t: R, wanted: [bool; {count}]) -> [R; {count}] {{"
            );
            code.block(open, "}", |code| {
                stage.definition.writer.write(code, &body.statements);
                code.list("[", &texts(&body.results, &Lanes), "]");
            });
        });
        curve
    }

    fn has_lanes(&self) -> bool {
        self.stage.definition.has_lanes && self.tables.is_empty()
    }

    /// Whether it runs as vectors.
    pub fn is_vectorised(&self) -> bool {
        self.has_lanes() && self.fill == "fill"
    }

    /// Whether a slice is quicker than a call for each of its points.
    fn has_filling(&self) -> bool {
        self.has_lanes() || !self.tables.is_empty()
    }

    /// Writes the statements that work it out at the float `t`, and gives the text of each result.
    pub fn write_call(&self, code: &mut Code) -> Vec<String> {
        if !self.has_lanes() {
            return self.stage.write_body(code, &self.results);
        }
        let (arguments, count) = (&self.arguments, self.results.len());
        code.line(format!(
            "let out = rt::Curve::<{arguments}>::at(self, t, [true; {count}]);"
        ));
        (0..count).map(|i| format!("out[{i}]")).collect()
    }

    /// Overrides the method of `Block` that fills a slice, if it can do better.
    pub fn write_values_into(&self, code: &mut Code, output: &Output) {
        if !self.has_filling() {
            return;
        }
        code.gap();
        code.line("#[inline]");
        let name = method_name(output);
        code.block(
            format!("fn {name}_into(&self, times: &[f64], out: &mut [f64]) {{"),
            "}",
            |code| {
                if !self.has_lanes() {
                    code.line("rt::check_lengths(times.len(), out.len());");
                }
                self.write_filling(code, "[out]");
            },
        );
    }

    fn write_filling(&self, code: &mut Code, out: &str) {
        let (fill, arguments) = (self.fill, &self.arguments);
        if self.has_lanes() {
            return code.line(format!("rt::{fill}::<{arguments}>(self, times, {out});"));
        }
        let (mut scope, writer) = (self.stage.scope(), &self.stage.definition.writer);
        writer.write(code, &scope.define(&self.tables).statements);
        let (body, count) = (scope.body(&self.results), self.results.len());
        code.block(format!("rt::rows(times, {out}, |t| {{"), "});", |code| {
            code.line(format!(
                "let Some(t) = rt::time(t) else {{ return [f64::NAN; {count}] }};"
            ));
            writer.write(code, &body.statements);
            code.list("[", &texts(&body.results, &Scalar), "]");
        });
    }

    /// Writes the method that fills a slice with a quantity, and one more with each derivative.
    pub fn write_gradient_into(&self, code: &mut Code, output: &Output, derivatives: &str) {
        let (name, fields) = (method_name(output), self.stage.definition.continuous());
        let columns = |first: &str| -> Vec<String> {
            let others = fields.iter().map(|field| format!("slopes.{field}"));
            [first.to_owned()].into_iter().chain(others).collect()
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
            &format!("slopes: {derivatives}<&mut [f64]>"),
        ];
        code.list(
            &format!("pub fn {name}_into("),
            &parameters.map(str::to_owned),
            ") {",
        );
        code.indented(|code| {
            code.list("let out = [", &columns("values"), "];");
            if self.has_filling() {
                return self.write_filling(code, "out");
            }
            code.block("rt::rows(times, out, |t| {", "});", |code| {
                code.line(format!("let (value, slopes) = self.{name}_with_value(t);"));
                code.list("[", &columns("value"), "]");
            });
        });
        code.line("}");
    }
}

/// Rust over `R: Real`.
pub struct Lanes;

impl Dialect for Lanes {
    fn infinity(&self) -> &str {
        Scalar.infinity()
    }

    fn nan(&self) -> &str {
        Scalar.nan()
    }

    fn splat(&self, term: &Term) -> String {
        format!("R::splat({})", term.write(&Scalar))
    }

    fn select(&self, operands: [String; 4]) -> String {
        format!("R::select_less({})", operands.join(", "))
    }

    fn call(&self, kernel: Kernel, arguments: &[Term]) -> String {
        let (name, all) = (kernel.name(), texts(arguments, self).join(", "));
        if kernel == Kernel::ExpDivided {
            return format!("R::{name}([{all}])");
        }
        if relform_runtime::lanes::KERNELS
            .split(' ')
            .any(|own| own == name)
        {
            return format!("R::{name}({all})");
        }
        let lane: Vec<Term> = (0..arguments.len())
            .map(|i| Term::Name(format!("x[{i}]")))
            .collect();
        format!("R::map([{all}], |x| {})", Scalar.call(kernel, &lane))
    }

    fn item(&self, list: &str, index: String) -> String {
        format!("R::map([{index}], |[i]| rt::item({list}, i))")
    }

    fn length(&self, list: &str) -> String {
        format!("R::splat({})", Scalar.length(list))
    }

    fn fused(&self, operands: [&Term; 3]) -> Option<String> {
        let [a, b, c] = operands.map(|operand| operand.write(self));
        Some(format!("R::times_plus({a}, {b}, {c})"))
    }

    fn fences_branches(&self) -> bool {
        true
    }
}
