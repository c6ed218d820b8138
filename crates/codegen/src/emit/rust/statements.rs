//! Terms and statements as Rust.

use std::collections::BTreeSet;

use relform_runtime::kernel::{CONVOLVE_SCRATCH, TABLE_SIZE, diagram_scratch, markov_scratch};
use relform_tape::{Fold, Id, Kernel, Layout, Op, Routine, Tape};

use super::slices::Lanes;
use crate::emit::functions::{fold_name, layout_text, routine_name};
use crate::emit::{
    Assigned, Code, Condition, Dialect, Group, Pass, Purpose, Statement, Stretch, Term, texts,
};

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
        let arguments = texts(arguments, &Scalar).join(", ");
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

fn dialect(is_wide: bool) -> &'static dyn Dialect {
    if is_wide { &Lanes } else { &Scalar }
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
        for Statement {
            name,
            value,
            is_wide,
        } in statements
        {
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
                Assigned::Term(term) => code.line(format!(
                    "{} = {};",
                    place.fixed,
                    term.write(dialect(*is_wide))
                )),
                Assigned::Fold(fold, pass) => {
                    let kind = if *is_wide { "_lanes" } else { "" };
                    let call = format!("{} = rt::{}{kind}", place.fixed, fold_name(*fold));
                    self.pass(code, &call, pass, *is_wide);
                }
                Assigned::Group(group) => self.group(code, &place.fixed, group, *is_wide),
                Assigned::Integral(layout, pass, row) => {
                    self.integral(code, &place, *layout, pass, row)
                }
                Assigned::Array(stretches) => self.array(code, &place, stretches),
                Assigned::Run(routine, nodes) if *is_wide => {
                    let open = format!("{} = R::{}([", place.fixed, routine_name(*routine));
                    code.list(&open, &texts(nodes, &Lanes), "]);");
                }
                Assigned::Run(routine, arguments) => self.run(code, &place, *routine, arguments),
            }
        }
    }

    fn group(&self, code: &mut Code, left: &str, group: &Group, is_wide: bool) {
        let body = |code: &mut Code, is_wide| {
            self.write(code, &group.body.statements);
            code.list("[", &texts(&group.body.results, dialect(is_wide)), "]");
        };
        match &group.purpose {
            purpose @ (Purpose::Branch(condition) | Purpose::SharedBranch(condition)) => {
                let has_lanes = is_wide || matches!(purpose, Purpose::SharedBranch(_));
                let side = |term: &Term| term.write_side(dialect(has_lanes));
                let test = match (condition, has_lanes) {
                    (Condition::Less(a, b), false) => format!("{} < {}", side(a), side(b)),
                    (Condition::NotLess(a, b), false) => format!("!({} < {})", side(a), side(b)),
                    (Condition::Less(a, b), true) => {
                        format!("R::any_less({}, {})", side(a), side(b))
                    }
                    (Condition::NotLess(a, b), true) => {
                        format!("!R::all_less({}, {})", side(a), side(b))
                    }
                    (Condition::Wanted(position), _) => format!("wanted[{position}]"),
                };
                let unused = if is_wide { "t" } else { "0.0" };
                let close = format!("}} else {{ [{unused}; {}] }};", group.body.results.len());
                code.block(format!("{left} = if {test} {{"), &close, |code| {
                    body(code, is_wide)
                });
            }
            Purpose::EachPoint(kept) => {
                let (names, terms): (Vec<String>, Vec<Term>) = group.inputs.iter().cloned().unzip();
                let function = match kept {
                    Some(kept) => format!("rt::refine_lanes({}, ", texts(kept, &Lanes).join(", ")),
                    None => "R::map_many(".to_owned(),
                };
                let close = format!("], |[{}]| {{", names.join(", "));
                code.list(
                    &format!("{left} = {function}["),
                    &texts(&terms, &Lanes),
                    &close,
                );
                code.indented(|code| body(code, false));
                code.line("});");
            }
            Purpose::Part => code.block(
                format!("{left} = R::apart(#[inline(always)] || {{"),
                "});",
                |code| body(code, true),
            ),
        }
    }

    fn pass(&self, code: &mut Code, function: &str, pass: &Pass, is_wide: bool) {
        let [lower, upper] = [&pass.lower, &pass.upper].map(|term| term.write(&Scalar));
        let result = pass.result.write(dialect(is_wide));
        // A closure is compiled for the vector instructions only where it is inlined.
        let inline = if is_wide { "#[inline(always)] " } else { "" };
        let head = format!("{function}({lower}, {upper}, {inline}|{}|", pass.variable);
        match pass.statements.is_empty() {
            true => code.line(format!("{head} {result});")),
            false => code.block(format!("{head} {{"), "});", |code| {
                self.write(code, &pass.statements);
                code.line(result);
            }),
        }
    }

    fn integral(&self, code: &mut Code, place: &Place, layout: Layout, pass: &Pass, row: &str) {
        let [lower, upper, array] =
            [&pass.lower, &pass.upper, &pass.result].map(|term| term.write(&Scalar));
        code.line(format!("{} = {};", place.mutable, zeros(layout.results())));
        let head = format!(
            "rt::{}({lower}, {upper}, [{}], &mut {}, &mut {}, |{}, {row}| {{",
            fold_name(Fold::Integral(layout)),
            layout_text(layout),
            zeros(layout.scratch()),
            place.name,
            pass.variable
        );
        code.block(head, "});", |code| {
            self.write(code, &pass.statements);
            code.line(format!(
                "{row}[..{}].copy_from_slice(&{array});",
                layout.width()
            ));
        });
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
                    Stretch::Each(pass) => self.pass(code, &format!("{name}.extend"), pass, false),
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
            Routine::DividedTwice | Routine::DividedPrefixes => 0,
            Routine::Chain
            | Routine::Markov(_)
            | Routine::MarkovMttf(_)
            | Routine::Refine(_)
            | Routine::ConvolveCopies
            | Routine::TableCurves => 1,
            Routine::DiagramDerivative(_) | Routine::Sparse(_) => 3,
            Routine::DiagramLate(_) | Routine::BirthDeath(_) => 5,
            _ => 2,
        };
        let mut arguments = texts(arguments, &Scalar);
        arguments[..arrays]
            .iter_mut()
            .for_each(|array| array.insert(0, '&'));
        let call = format!("{fixed} = rt::{function}(");
        let (open, close) = match routine {
            Routine::Chain | Routine::ChainDerivative | Routine::TableCurves => (call, ");"),
            Routine::DividedTwice | Routine::DividedPrefixes => (call + "&[", "]);"),
            Routine::Convolve | Routine::ConvolveCopies => {
                code.line(format!("{mutable} = {};", zeros(TABLE_SIZE)));
                let spare = (routine == Routine::ConvolveCopies).then(|| zeros(TABLE_SIZE));
                let room = [zeros(CONVOLVE_SCRATCH)]
                    .into_iter()
                    .chain(spare)
                    .chain([name.to_string()]);
                arguments.extend(room.map(|room| format!("&mut {room}")));
                (format!("rt::{function}("), ");")
            }
            Routine::Markov(n)
            | Routine::MarkovDerivative(n)
            | Routine::MarkovMttf(n)
            | Routine::MarkovMttfDerivative(n) => {
                arguments.insert(0, n.to_string());
                arguments.push(format!("&mut {}", zeros(markov_scratch(n))));
                match routine {
                    Routine::Markov(_) | Routine::MarkovDerivative(_) => (call, ");"),
                    _ => (format!("{fixed} = [rt::{function}("), ")];"),
                }
            }
            Routine::Sparse(_) | Routine::BirthDeath(_) => {
                if let Routine::Sparse(position) = routine {
                    arguments.insert(0, self.table(position));
                }
                let room = routine.sparse_room(self.tape).into_iter().flatten();
                arguments.extend(room.map(|length| format!("&mut {}", zeros(length))));
                (call, ");")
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
            Routine::Diagram(position) | Routine::DiagramDerivative(position) => {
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
                | Routine::DiagramDerivative(position)
                | Routine::DiagramLate(position)
                | Routine::Sparse(position)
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

/// An array of so many zeros, on the heap if it is large.
pub fn zeros(count: usize) -> String {
    match count <= SMALL_ARRAY {
        true => format!("[0.0; {count}]"),
        false => format!("rt::zeros::<{count}>()"),
    }
}
