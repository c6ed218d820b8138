//! Terms and statements as C. The body of a loop becomes a function of its own, with a struct for
//! the variables that it takes from around it.

use relform_runtime::kernel::{
    CONVOLVE_SCRATCH, MOST_PREFIXES, MOST_TWICE, TABLE_SIZE, diagram_scratch, markov_scratch,
};
use relform_tape::{Fold, Kernel, Layout, Routine, Tape};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::emit::functions::{fold_name, layout_text, routine_name, words};
use crate::emit::{
    Assigned, Code, Condition, Dialect, Group, Names, Pass, Purpose, Statement, Stretch, Term,
    texts,
};

/// The most floats of scratch space that are kept on the stack.
const SMALL_SCRATCH: usize = 4096;

/// What is known inside one function.
#[derive(Clone)]
pub struct Frame {
    pub names: Names,
    /// Each variable, with its type as it stands before a name.
    variables: Vec<(String, &'static str)>,
    /// For each array, the text of its length.
    lengths: FxHashMap<String, String>,
    /// What the function returns if there is no memory.
    failure: String,
    /// The results that are on the heap. Only statements of their own scope read them.
    heap: Vec<String>,
}

impl Frame {
    pub fn new(names: Names) -> Frame {
        Frame {
            names,
            variables: Vec::new(),
            lengths: FxHashMap::default(),
            failure: String::new(),
            heap: Vec::new(),
        }
    }

    pub fn failing_with(self, failure: &str) -> Frame {
        Frame {
            failure: failure.to_owned(),
            ..self
        }
    }

    pub fn variables(&self) -> impl Iterator<Item = (&str, &'static str)> {
        self.variables
            .iter()
            .map(|(name, kind)| (name.as_str(), *kind))
    }

    pub fn add(&mut self, name: &str, kind: &'static str) {
        self.variables.push((name.to_owned(), kind));
    }

    fn add_array(&mut self, name: &str, length: String) {
        self.add(name, "const double *");
        self.lengths.insert(name.to_owned(), length);
    }

    /// Adds an array whose length is a variable, and gives that variable's name.
    pub fn add_list(&mut self, name: &str) -> String {
        let length = self.names.fresh(&format!("{name}_length"));
        self.add_array(name, length.clone());
        self.add(&length, "size_t ");
        length
    }

    pub fn length_of(&self, array: &str) -> &str {
        &self.lengths[array]
    }
}

pub struct C<'a>(pub &'a Frame);

impl Dialect for C<'_> {
    fn infinity(&self) -> &str {
        "HUGE_VAL"
    }

    fn nan(&self) -> &str {
        "NAN"
    }

    fn select(&self, [a, b, x, y]: [String; 4]) -> String {
        format!("{a} < {b} ? {x} : {y}")
    }

    fn call(&self, kernel: Kernel, arguments: &[Term]) -> String {
        let (count, arguments) = (arguments.len(), texts(arguments, self).join(", "));
        match kernel {
            Kernel::ExpDivided => format!("rf_exp_divided((double[]){{{arguments}}}, {count})"),
            Kernel::Ln => format!("log({arguments})"),
            Kernel::Ln1p => format!("log1p({arguments})"),
            Kernel::Abs => format!("fabs({arguments})"),
            Kernel::Exp | Kernel::Sqrt | Kernel::Pow | Kernel::Floor | Kernel::Ceil => {
                format!("{}({arguments})", kernel.name())
            }
            _ => format!("rf_{}({arguments})", kernel.name()),
        }
    }

    fn item(&self, list: &str, index: String) -> String {
        format!("rf_item({list}, {}, {index})", self.0.length_of(list))
    }

    fn length(&self, list: &str) -> String {
        format!("(double){}", self.0.length_of(list))
    }
}

/// The items of one definition, each before its first use.
pub struct Statics<'a> {
    pub items: Vec<String>,
    /// Whether the heap and arbitrary precision are forbidden.
    pub is_bounded: bool,
    tape: &'a Tape,
    /// What the name of each private item starts with.
    stem: String,
    globals: &'a mut Names,
    tables: FxHashMap<usize, String>,
}

impl<'a> Statics<'a> {
    pub fn new(tape: &'a Tape, stem: String, globals: &'a mut Names) -> Statics<'a> {
        Statics {
            items: Vec::new(),
            is_bounded: false,
            tape,
            stem,
            globals,
            tables: FxHashMap::default(),
        }
    }

    /// A new name for an item of the definition's own.
    pub fn private_name(&mut self, end: &str) -> String {
        self.globals.fresh(&format!("{}{end}", self.stem))
    }

    /// Adds a function. Those of `arguments` that its body leaves unused are marked so.
    pub fn function(&mut self, open: &str, signature: &[String], arguments: &[&str], body: &str) {
        let used: FxHashSet<&str> = words(body).collect();
        let mut code = Code::default();
        code.list(open, signature, ") {");
        code.indented(|code| {
            for unused in arguments.iter().filter(|name| !used.contains(**name)) {
                code.line(format!("(void){unused};"));
            }
            body.lines().for_each(|line| code.line(line));
        });
        code.line("}");
        self.items.push(code.finish());
    }

    pub fn statements(&mut self, code: &mut Code, statements: &[Statement], frame: &mut Frame) {
        let outer = frame.heap.len();
        for Statement { name, value, .. } in statements {
            let text = match value {
                Assigned::Term(term) => term.write(&C(frame)),
                Assigned::Fold(fold, pass) => {
                    format!("rf_{}({})", fold_name(*fold), self.pass(code, pass, frame))
                }
                Assigned::Integral(layout, pass, row) => {
                    self.integral(code, name, (*layout, pass, row), frame);
                    continue;
                }
                Assigned::Array(stretches) => {
                    self.array(code, name, stretches, frame);
                    continue;
                }
                Assigned::Group(group) => {
                    self.branch(code, name, group, frame);
                    continue;
                }
                Assigned::Run(routine, arguments) => {
                    self.run(code, name, *routine, arguments, frame);
                    continue;
                }
            };
            code.line(format!("const double {name} = {text};"));
            frame.add(name, "double ");
        }
        for name in frame.heap.split_off(outer) {
            code.line(format!("free({name});"));
        }
    }

    fn branch(&mut self, code: &mut Code, name: &str, group: &Group, frame: &mut Frame) {
        let side = |term: &Term| term.write_side(&C(frame));
        let test = match &group.purpose {
            Purpose::Branch(Condition::Less(a, b)) => format!("{} < {}", side(a), side(b)),
            Purpose::Branch(Condition::NotLess(a, b)) => format!("!({} < {})", side(a), side(b)),
            _ => unreachable!("code for one point has no other groups"),
        };
        let (outer, results) = (frame.variables.len(), &group.body.results);
        code.line(format!("double {name}[{}] = {{0.0}};", results.len()));
        code.block(format!("if ({test}) {{"), "}", |code| {
            self.statements(code, &group.body.statements, frame);
            for (i, result) in texts(results, &C(frame)).iter().enumerate() {
                code.line(format!("{name}[{i}] = {result};"));
            }
        });
        frame.variables.truncate(outer);
        frame.add(name, "const double *");
    }

    /// The limits of a loop and its body, as arguments.
    fn pass(&mut self, code: &mut Code, pass: &Pass, frame: &mut Frame) -> String {
        let function = self.closure(code, pass, None, frame);
        let [lower, upper] = [&pass.lower, &pass.upper].map(|limit| limit.write(&C(frame)));
        format!("{lower}, {upper}, (rf_function){function}")
    }

    fn integral(
        &mut self,
        code: &mut Code,
        name: &str,
        (layout, pass, row): (Layout, &Pass, &str),
        frame: &mut Frame,
    ) {
        let function = self.closure(code, pass, Some((row, layout.width())), frame);
        self.reserve_results(code, name, layout.results(), frame);
        let mut arguments = texts(&[pass.lower.clone(), pass.upper.clone()], &C(frame));
        let room = self.reserve(code, layout.scratch(), frame);
        arguments.extend([
            format!("(rf_array5){{{{{}}}}}", layout_text(layout)),
            room.clone(),
            name.to_owned(),
            format!("(rf_rows){function}"),
        ]);
        code.list(
            &format!("rf_{}(", fold_name(Fold::Integral(layout))),
            &arguments,
            ");",
        );
        self.release(code, layout.scratch(), &room);
        frame.add(name, "const double *");
    }

    /// Adds the body of a loop as a function, and gives it with its context. If it has a `row` of some
    /// name and length, it fills that, and returns its first number.
    fn closure(
        &mut self,
        code: &mut Code,
        pass: &Pass,
        row: Option<(&str, usize)>,
        frame: &mut Frame,
    ) -> String {
        let outer = frame.variables.len();
        let failure = row.map_or("NAN".to_owned(), |(row, _)| format!("{row}[0] = NAN"));
        let failure = std::mem::replace(&mut frame.failure, failure);
        let heap = std::mem::take(&mut frame.heap);
        frame.add(&pass.variable, "double ");
        let mut body = Code::default();
        self.statements(&mut body, &pass.statements, frame);
        let result = pass.result.write(&C(frame));
        body.line(match row {
            Some((row, width)) => format!("return rf_copy({row}, {result}, {width});"),
            None => format!("return {result};"),
        });
        let mut body = body.finish();
        frame.variables.truncate(outer);
        (frame.failure, frame.heap) = (failure, heap);

        let function = self.globals.numbered(&format!("{}body_", self.stem));
        let context = frame.names.numbered("context_");
        let used: FxHashSet<String> = words(&body).map(str::to_owned).collect();
        let taken: Vec<_> = frame
            .variables()
            .filter(|variable| used.contains(variable.0))
            .collect();
        let mut address = "NULL".to_owned();
        if !taken.is_empty() {
            let fields: String = taken
                .iter()
                .map(|(name, kind)| format!("    {kind}{name};\n"))
                .collect();
            self.items
                .push(format!("struct {function} {{\n{fields}}};\n"));
            let copy = |(name, kind): &(&str, &str)| {
                format!("{kind}{name} = ((const struct {function} *){context})->{name};\n")
            };
            body.insert_str(0, &taken.iter().map(copy).collect::<String>());
            let names: Vec<_> = taken.iter().map(|variable| variable.0.to_owned()).collect();
            code.list(
                &format!("const struct {function} {context} = {{"),
                &names,
                "};",
            );
            address = format!("&{context}");
        }
        let mut signature = vec![format!("double {}", pass.variable)];
        signature.extend(row.map(|(row, _)| format!("double *{row}")));
        signature.push(format!("const void *{context}"));
        self.function(
            &format!("static double {function}("),
            &signature,
            &[&pass.variable, &context],
            &body,
        );
        format!("{{{function}, {address}}}")
    }

    fn array(&mut self, code: &mut Code, name: &str, stretches: &[Stretch], frame: &mut Frame) {
        let one = |stretch: &Stretch| match stretch {
            Stretch::One(term) => Some(term.write(&C(frame))),
            Stretch::Each(_) => None,
        };
        if let Some(mut items) = stretches.iter().map(one).collect::<Option<Vec<_>>>() {
            frame.add_array(name, items.len().to_string());
            items.extend(items.is_empty().then(|| "0.0".to_owned()));
            return code.list(&format!("const double {name}[] = {{"), &items, "};");
        }
        let length = frame.add_list(name);
        code.line(format!("double {name}[RF_MAX_CHAIN + 1] = {{0.0}};"));
        code.line(format!("size_t {length} = 0;"));
        for stretch in stretches {
            let (function, rest) = match stretch {
                Stretch::One(term) => ("rf_push", term.write(&C(frame))),
                Stretch::Each(pass) => ("rf_extend", self.pass(code, pass, frame)),
            };
            code.line(format!("{length} = {function}({name}, {length}, {rest});"));
        }
    }

    fn run(
        &mut self,
        code: &mut Code,
        name: &str,
        routine: Routine,
        arguments: &[Term],
        frame: &mut Frame,
    ) {
        let mut arguments = texts(arguments, &C(frame));
        if self.is_bounded && matches!(routine, Routine::Refine(_)) {
            // The inputs and the size are for arbitrary precision alone.
            code.line(format!("(void){}, (void){};", arguments[0], arguments[3]));
            code.list(
                &format!("const double {name}[] = {{rf_checked("),
                &arguments[1..3],
                ")};",
            );
            return frame.add(name, "const double *");
        }
        if let Some(lengths) = routine.sparse_room(self.tape) {
            return self.sparse(code, name, (routine, lengths), arguments, frame);
        }
        let scratch = match routine {
            Routine::Sparse(_) | Routine::BirthDeath(_) => unreachable!("it was taken above"),
            Routine::Chain | Routine::ChainDerivative => {
                let arrays = arguments.len() - 1;
                for array in &mut arguments[..arrays] {
                    *array = format!("{array}, {}", frame.length_of(array));
                }
                0
            }
            Routine::Markov(n)
            | Routine::MarkovDerivative(n)
            | Routine::MarkovMttf(n)
            | Routine::MarkovMttfDerivative(n) => {
                arguments.insert(0, n.to_string());
                markov_scratch(n)
            }
            Routine::DividedTwice | Routine::DividedPrefixes => {
                let (nodes, count) = (arguments.join(", "), arguments.len());
                arguments = vec![format!("(double[]){{{nodes}}}, {count}")];
                0
            }
            Routine::TableCurves => 0,
            Routine::Convolve | Routine::ConvolveCopies => {
                self.reserve_results(code, name, TABLE_SIZE, frame);
                CONVOLVE_SCRATCH
            }
            Routine::Refine(position) => {
                arguments[0] = format!("{}, {}", arguments[0], frame.length_of(&arguments[0]));
                let steps = self.tape.table(position).len();
                arguments.insert(0, format!("{}, {steps}", self.table(position)));
                0
            }
            Routine::Diagram(position)
            | Routine::DiagramDerivative(position)
            | Routine::DiagramLate(position) => {
                let nodes = self.tape.table(position).len();
                arguments.insert(0, format!("{}, {nodes}", self.table(position)));
                diagram_scratch(nodes)
            }
        };
        let room = self.reserve(code, scratch, frame);
        arguments.extend((scratch > 0).then(|| room.clone()));
        let call = format!("rf_{}(", routine_name(routine));
        match routine {
            Routine::Diagram(_) | Routine::DiagramDerivative(_) => {
                let first = if matches!(routine, Routine::Diagram(_)) {
                    "2 + "
                } else {
                    ""
                };
                let length = format!("{first}{}", frame.length_of(&arguments[1]));
                code.line(format!("double {name}[{length}];"));
                arguments.push(format!("{name}, {length}"));
                code.list(&call, &arguments, ");");
            }
            Routine::Convolve | Routine::ConvolveCopies => {
                let floats = if routine == Routine::Convolve {
                    0
                } else {
                    TABLE_SIZE
                };
                let spare = self.reserve(code, floats, frame);
                arguments.extend((floats > 0).then(|| spare.clone()));
                arguments.push(name.to_owned());
                code.list(&call, &arguments, ");");
                self.release(code, floats, &spare);
            }
            Routine::MarkovMttf(_) | Routine::MarkovMttfDerivative(_) | Routine::Refine(_) => code
                .list(
                    &format!("const double {name}[] = {{{call}"),
                    &arguments,
                    ")};",
                ),
            _ => {
                let count = match routine {
                    Routine::DividedTwice => MOST_TWICE,
                    Routine::DividedPrefixes => MOST_PREFIXES,
                    Routine::Chain
                    | Routine::Markov(_)
                    | Routine::DiagramLate(_)
                    | Routine::TableCurves => 4,
                    _ => 3,
                };
                let held = frame.names.numbered("held_");
                code.list(
                    &format!("const rf_array{count} {held} = {call}"),
                    &arguments,
                    ");",
                );
                code.line(format!("const double *{name} = {held}.at;"));
            }
        }
        self.release(code, scratch, &room);
        frame.add(name, "const double *");
    }

    /// A routine on a sparse chain, whose plan and work share one piece of scratch space.
    fn sparse(
        &mut self,
        code: &mut Code,
        name: &str,
        (routine, [plan, work]): (Routine, [usize; 2]),
        mut arguments: Vec<String>,
        frame: &mut Frame,
    ) {
        let (room, held) = (
            self.reserve(code, plan + work, frame),
            frame.names.numbered("held_"),
        );
        arguments.push(room.clone());
        if let Routine::Sparse(position) = routine {
            arguments.insert(0, self.table(position).to_owned());
        } else {
            arguments.insert(1, frame.length_of(&arguments[0]).to_owned());
            arguments.push(plan.to_string());
        }
        arguments.push(format!("{room} + {plan}, {work}"));
        code.list(
            &format!("const rf_array6 {held} = rf_{}(", routine_name(routine)),
            &arguments,
            ");",
        );
        code.line(format!("const double *{name} = {held}.at;"));
        self.release(code, plan + work, &room);
        frame.add(name, "const double *");
    }

    fn is_on_heap(&self, floats: usize) -> bool {
        floats > SMALL_SCRATCH && !self.is_bounded
    }

    /// Declares scratch space of so many floats, if any, and gives its name.
    fn reserve(&self, code: &mut Code, floats: usize, frame: &mut Frame) -> String {
        let room = frame.names.numbered("scratch_");
        self.declare(code, &room, floats, frame);
        room
    }

    fn reserve_results(&self, code: &mut Code, name: &str, floats: usize, frame: &mut Frame) {
        self.declare(code, name, floats, frame);
        (frame.heap).extend(self.is_on_heap(floats).then(|| name.to_owned()));
    }

    fn declare(&self, code: &mut Code, room: &str, floats: usize, frame: &Frame) {
        if self.is_on_heap(floats) {
            code.line(format!(
                "double *{room} = (double *)malloc({floats} * sizeof(double));"
            ));
            code.block(format!("if ({room} == NULL) {{"), "}", |code| {
                for held in &frame.heap {
                    code.line(format!("free({held});"));
                }
                code.line(format!("return {};", frame.failure))
            });
        } else if floats > 0 {
            code.line(format!("double {room}[{floats}];"));
        }
    }

    fn release(&self, code: &mut Code, floats: usize, room: &str) {
        if self.is_on_heap(floats) {
            code.line(format!("free({room});"));
        }
    }

    /// The name of a table, which is added at its first use.
    fn table(&mut self, position: usize) -> &str {
        self.tables.entry(position).or_insert_with(|| {
            let name = self.globals.numbered(&format!("{}table_", self.stem));
            let nodes: Vec<_> = self
                .tape
                .table(position)
                .iter()
                .map(|[a, b, c]| format!("{{{a}, {b}, {c}}}"))
                .collect();
            let mut code = Code::default();
            code.list(&format!("static const rf_node {name}[] = {{"), &nodes, "};");
            self.items.push(code.finish());
            name
        })
    }
}
