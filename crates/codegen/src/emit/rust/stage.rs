//! A struct that holds the parameters, and what its methods need that does not depend on time.

use relform_model::ParameterType;
use relform_tape::{Id, Op, Tape};
use rustc_hash::FxHashSet;

use super::definition::Definition;
use super::statements::Scalar;
use crate::emit::{Code, Names, Scope, Statement, texts};

/// A branch for values below this is for time 0 or an underflow.
const SELDOM_BELOW: f64 = 1e-140;

/// The struct of a block, of its linearized forms, or of its gradient.
pub struct Stage<'a, 'g> {
    pub definition: &'a Definition<'a, 'g>,
    pub name: String,
    /// The steps that it holds, each with its field and the value for it in the constructor.
    kept: Vec<(Id, String, String)>,
    statements: Vec<Statement>,
    names: Names,
}

impl<'a, 'g> Stage<'a, 'g> {
    /// The stage that is made in `scope`, for methods that give `results`.
    pub fn new(
        definition: &'a Definition<'_, 'g>,
        name: &str,
        mut scope: Scope,
        results: &[Id],
    ) -> Self {
        let ids = fixed_operands(definition.tape, results);
        let body = scope.define(&ids);
        let keep =
            |(id, value): (Id, String)| (id, value.trim_start_matches("self.").to_owned(), value);
        Stage {
            definition,
            name: name.to_owned(),
            kept: ids
                .into_iter()
                .zip(texts(&body.results, &Scalar))
                .map(keep)
                .collect(),
            statements: body.statements,
            names: scope.names,
        }
    }

    /// `<'a>` if it borrows a list.
    pub fn generics(&self) -> &'static str {
        match self
            .definition
            .each()
            .any(|(parameter, _)| parameter.is_list)
        {
            true => "<'a>",
            false => "",
        }
    }

    /// The line that opens an `impl` of `what`, which is empty or names a trait.
    pub fn impl_line(&self, what: &str) -> String {
        format!("impl{0} {what}{1}{0} {{", self.generics(), self.name)
    }

    /// The top of one of its methods.
    pub fn scope(&self) -> Scope<'a> {
        let field = |name: &String| format!("self.{name}");
        let variables = self.definition.parameters.iter().map(field).collect();
        let mut scope = Scope::new(self.definition.tape, self.names.clone(), variables, "t");
        self.kept
            .iter()
            .for_each(|(id, name, _)| scope.bind(*id, field(name)));
        scope
    }

    pub fn write_struct(&self, code: &mut Code) {
        code.line("#[derive(Clone, Copy, Debug)]");
        code.block(
            format!("pub struct {}{} {{", self.name, self.generics()),
            "}",
            |code| {
                for (parameter, name) in self.definition.each() {
                    code.line(match (parameter.is_list, parameter.kind) {
                        (true, ParameterType::Count) => format!("{name}: &'a [u32],"),
                        (true, _) => format!("{name}: &'a [f64],"),
                        (false, _) => format!("{name}: f64,"),
                    });
                }
                self.kept
                    .iter()
                    .for_each(|(_, name, _)| code.line(format!("{name}: f64,")));
                if self.definition.parameters.is_empty() && self.kept.is_empty() {
                    code.line("_private: (),");
                }
            },
        );
    }

    /// Writes the end of its constructor, in which the parameters' names follow `owner`.
    pub fn write_value(&self, code: &mut Code, owner: &str, [open, close]: [&str; 2]) {
        self.definition.writer.write(code, &self.statements);
        let parameters = self.definition.parameters.iter();
        let parameters = parameters.map(|name| (name, format!("{owner}{name}")));
        let kept = self
            .kept
            .iter()
            .map(|(_, name, value)| (name, value.clone()));
        let field = |(name, value): (&String, String)| match *name == value {
            true => value,
            false => format!("{name}: {value}"),
        };
        let mut fields: Vec<String> = parameters.chain(kept).map(field).collect();
        if fields.is_empty() {
            fields.push("_private: ()".to_owned());
        }
        code.list(
            &format!("{open}{} {{ ", self.name),
            &fields,
            &format!(" }}{close}"),
        );
    }

    /// Writes the statements of a method that gives `results`, and returns their texts.
    pub fn write_body(&self, code: &mut Code, results: &[Id]) -> Vec<String> {
        let body = self.scope().body(results);
        self.definition.writer.write(code, &body.statements);
        texts(&body.results, &Scalar)
    }
}

/// The last numbers on the way to `results` that take work, but depend on the parameters alone. What
/// only a limit at 0 or an underflow needs is left to its branch, and so is all but a loop that only a failed check needs.
fn fixed_operands(tape: &Tape, results: &[Id]) -> Vec<Id> {
    let is_tiny = |id| tape.value(id).is_some_and(|x| 0.0 < x && x < SELDOM_BELOW);
    let (mut ids, mut seen) = (Vec::new(), FxHashSet::default());
    let mut open: Vec<(Id, bool)> = results.iter().map(|&id| (id, true)).collect();
    while let Some((id, is_usual)) = open.pop() {
        let mut follow = |id, is_too| open.push((id, is_usual && is_too));
        match tape.op(id) {
            _ if !seen.insert((id, is_usual)) => {}
            Op::Constant(_) | Op::Parameter(_) => {}
            op if tape.is_fixed(id)
                && !op.is_array()
                && (is_usual || matches!(op, Op::Fold(..))) =>
            {
                ids.push(id)
            }
            &Op::Select([a, b, x, y]) if tape.expects_less(a, b) => {
                [a, b, x].into_iter().for_each(|usual| follow(usual, true));
                follow(y, false);
            }
            &Op::Select([a, b, _, y]) if is_tiny(b) => {
                [a, y].into_iter().for_each(|id| follow(id, true))
            }
            op => op.for_each_operand(|operand, _| follow(operand, true)),
        }
    }
    ids.sort_unstable();
    ids.dedup();
    ids
}
