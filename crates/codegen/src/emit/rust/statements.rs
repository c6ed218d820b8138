//! Terms and statements as Rust.

use std::collections::BTreeSet;

use relform_runtime::kernel::{diagram_scratch, markov_scratch};
use relform_tape::{Fold, Id, Kernel, Op, Routine, Tape};

use crate::emit::functions::routine_name;
use crate::emit::{Assigned, Code, Dialect, Pass, Statement, Stretch, Term};

/// The most floats in an array that is sure to be kept on the stack.
const SMALL_ARRAY: usize = 4096;

/// In a longer function than this, so many names are declared at once.
const NAMES_IN_A_LET: usize = 200;

/// Rust over `f64`, with the runtime under the name `rt`.
pub struct Scalar;

impl Dialect for Scalar {
    fn infinity(&self) -> &str {
        "f64::INFINITY"
    }

    fn nan(&self) -> &str {
        "f64::NAN"
    }

    fn select(&self, [a, b, x, y]: [String; 4]) -> String {
        format!("if {a} < {b} {{ {x} }} else {{ {y} }}")
    }

    fn call(&self, kernel: Kernel, arguments: &[Term]) -> String {
        let arguments = texts(arguments).join(", ");
        match kernel {
            Kernel::ExpDivided => format!("rt::exp_divided(&mut [{arguments}])"),
            _ => format!("rt::{}({arguments})", kernel.name()),
        }
    }

    fn item(&self, list: &str, index: String) -> String {
        format!("rt::item({list}, {index})")
    }

    fn length(&self, list: &str) -> String {
        format!("rt::length({list})")
    }

    fn fences_branches(&self) -> bool {
        true
    }
}

/// The text of each term.
pub fn texts(terms: &[Term]) -> Vec<String> {
    terms.iter().map(|term| term.write(&Scalar)).collect()
}

/// A name, and the left side of the statement that gives it its value.
struct Place<'a> {
    name: &'a str,
    fixed: String,
    mutable: String,
}

/// Writes the statements of one definition.
pub struct Writer<'a> {
    pub tape: &'a Tape,
    /// Every step that the definition needs.
    pub steps: Vec<Id>,
    /// The module that holds its tables.
    pub tables: String,
}

impl Writer<'_> {
    pub fn write(&self, code: &mut Code, statements: &[Statement]) {
        // Each `let` opens a scope inside the last, and some thousands of them overflow rustc's stack.
        let is_long = statements.len() > NAMES_IN_A_LET;
        for some in statements.chunks(NAMES_IN_A_LET).filter(|_| is_long) {
            let names: Vec<String> = some.iter().map(|one| format!("mut {}", one.name)).collect();
            code.list("let (", &names, ");");
        }
        for Statement { name, value } in statements {
            let declare = |keyword: &str| match is_long {
                true => name.clone(),
                false => format!("{keyword} {name}"),
            };
            let place = Place {
                name,
                fixed: declare("let"),
                mutable: declare("let mut"),
            };
            match value {
                Assigned::Term(term) => {
                    code.line(format!("{} = {};", place.fixed, term.write(&Scalar)))
                }
                Assigned::Fold(fold, pass) => {
                    let function = match fold {
                        Fold::Sum => "sum",
                        Fold::Product => "product",
                        Fold::Integral => "integrate",
                        Fold::Root => "root",
                    };
                    self.pass(code, &format!("{} = rt::{function}", place.fixed), pass);
                }
                Assigned::Array(stretches) => self.array(code, &place, stretches),
                Assigned::Run(routine, arguments) => self.run(code, &place, *routine, arguments),
            }
        }
    }

    fn pass(&self, code: &mut Code, function: &str, pass: &Pass) {
        let [lower, upper, result] =
            [&pass.lower, &pass.upper, &pass.result].map(|term| term.write(&Scalar));
        let head = format!("{function}({lower}, {upper}, |{}|", pass.variable);
        match pass.statements.is_empty() {
            true => code.line(format!("{head} {result});")),
            false => code.block(format!("{head} {{"), "});", |code| {
                self.write(code, &pass.statements);
                code.line(result);
            }),
        }
    }

    fn array(&self, code: &mut Code, place: &Place, stretches: &[Stretch]) {
        let Place {
            name,
            fixed,
            mutable,
        } = place;
        let one = |stretch: &Stretch| match stretch {
            Stretch::One(term) => Some(term.write(&Scalar)),
            Stretch::Each(_) => None,
        };
        let Some(items) = stretches.iter().map(one).collect::<Option<Vec<String>>>() else {
            code.line(format!("{mutable} = rt::Units::default();"));
            for stretch in stretches {
                match stretch {
                    Stretch::One(term) => {
                        code.line(format!("{name}.push({});", term.write(&Scalar)))
                    }
                    Stretch::Each(pass) => self.pass(code, &format!("{name}.extend"), pass),
                }
            }
            return;
        };
        // A state graph's matrix is nearly all zeros.
        let filled = || items.iter().enumerate().filter(|(_, item)| *item != "0.0");
        if items.len() <= 30 + 4 * filled().count() {
            return code.list(&format!("{fixed} = ["), &items, "];");
        }
        code.line(format!("{mutable} = {};", zeros(items.len())));
        filled().for_each(|(i, item)| code.line(format!("{name}[{i}] = {item};")));
    }

    fn run(&self, code: &mut Code, place: &Place, routine: Routine, arguments: &[Term]) {
        let Place {
            name,
            fixed,
            mutable,
        } = place;
        let function = routine_name(routine);
        let arrays = match routine {
            Routine::Chain | Routine::Markov(_) | Routine::MarkovMttf(_) | Routine::Refine(_) => 1,
            Routine::DiagramSlope(_) => 3,
            Routine::DiagramLate(_) => 5,
            _ => 2,
        };
        let mut arguments = texts(arguments);
        arguments[..arrays]
            .iter_mut()
            .for_each(|array| array.insert(0, '&'));
        let call = format!("{fixed} = rt::{function}(");
        let (open, close) = match routine {
            Routine::Chain | Routine::ChainSlope => (call, ");"),
            Routine::Markov(n)
            | Routine::MarkovSlope(n)
            | Routine::MarkovMttf(n)
            | Routine::MarkovMttfSlope(n) => {
                arguments.insert(0, n.to_string());
                arguments.push(format!("&mut {}", zeros(markov_scratch(n))));
                match routine {
                    Routine::Markov(_) | Routine::MarkovSlope(_) => (call, ");"),
                    _ => (format!("{fixed} = [rt::{function}("), ")];"),
                }
            }
            Routine::DiagramLate(position) => {
                arguments.insert(0, self.table(position));
                let scratch = diagram_scratch(self.tape.table(position).len());
                arguments.push(format!("&mut {}", zeros(scratch)));
                (call, ");")
            }
            Routine::Refine(position) => {
                arguments.insert(0, self.table(position));
                (format!("{fixed} = [rt::{function}("), ")];")
            }
            Routine::Diagram(position) | Routine::DiagramSlope(position) => {
                let scratch = diagram_scratch(self.tape.table(position).len());
                let extra = if routine == Routine::Diagram(position) {
                    2
                } else {
                    0
                };
                code.line(format!(
                    "{mutable} = {};",
                    zeros(self.variables(position) + extra)
                ));
                arguments.insert(0, self.table(position));
                arguments.push(format!("&mut {}", zeros(scratch)));
                arguments.push(format!("&mut {name}"));
                (format!("rt::{function}("), ");")
            }
        };
        code.list(&open, &arguments, close);
    }

    /// A table, as the argument of a routine.
    pub fn table(&self, position: usize) -> String {
        format!("&{}::T{position}", self.tables)
    }

    /// The tables that are run, each with the length of its first array.
    fn runs(&self) -> impl Iterator<Item = (usize, usize)> {
        self.steps.iter().filter_map(|&id| match self.tape.op(id) {
            Op::Run(
                Routine::Diagram(position)
                | Routine::DiagramSlope(position)
                | Routine::DiagramLate(position)
                | Routine::Refine(position),
                arguments,
            ) => match self.tape.op(arguments[0]) {
                Op::Array(pieces) => Some((*position, pieces.len())),
                _ => None,
            },
            _ => None,
        })
    }

    fn variables(&self, diagram: usize) -> usize {
        let counts = self.runs().filter(|run| run.0 == diagram).map(|run| run.1);
        counts.max().unwrap_or(0)
    }

    /// Writes the module of tables, if there are any.
    pub fn write_tables(&self, code: &mut Code) {
        let positions: BTreeSet<usize> = self.runs().map(|run| run.0).collect();
        if positions.is_empty() {
            return;
        }
        code.gap();
        code.block(format!("mod {} {{", self.tables), "}", |code| {
            for position in positions {
                let nodes = self.tape.table(position);
                let open = format!(
                    "pub(super) static T{position}: [[u32; 3]; {}] = [",
                    nodes.len()
                );
                let nodes: Vec<String> = nodes.iter().map(|node| format!("{node:?}")).collect();
                code.list(&open, &nodes, "];");
            }
        });
    }
}

fn zeros(count: usize) -> String {
    match count <= SMALL_ARRAY {
        true => format!("[0.0; {count}]"),
        false => format!("rt::zeros::<{count}>()"),
    }
}
