//! C99 that needs only libm: one file, and a header if one is wanted.

mod bounded;
mod errors;
mod file;
mod stack;
mod statements;

use relform_model::ParameterType;

use super::functions::{self, Function, Helpers, Role};
use super::{Code, Export, Names, Scope};
use stack::Stack;
use statements::{C, Frame, Statics};

/// What nothing can be called, beside the first list of `RESERVED`: keywords, macros of other
/// systems, and the library's functions that generated code calls.
/// No word that builds may be added: it would rename a user's function.
const KEYWORDS: &str = "alignas alignof and asm auto bitand bitor bool break case catch char class compl \
    const constexpr continue default delete do double else enum explicit export extern false float for \
    friend goto if inline int long namespace new not nullptr operator or private protected public \
    register restrict return short signed sizeof static struct switch template this throw true try typedef \
    typeid typename typeof union unsigned using virtual void volatile while xor i386 errno size_t \
    HUGE DOMAIN SING OVERFLOW UNDERFLOW RELFORM_HEADER __FILE__ __LINE__ __STDC__ __attribute__ __cplusplus \
    isnan isfinite isinf isnormal signbit ceil cos exp fabs floor free log log1p malloc pow sin sqrt";

/// Functions of the system that a formula of the same name would replace, though it would build.
/// It must not change: a new word would rename a user's function.
const LIBRARY: &str = "access alarm clock close kill link main nice open pause pipe poll raise read send \
    signal sleep stat step swab sync time times wait write";

/// The names that gcc and g++ refuse: for anything, and after an empty line for a function.
/// `tests/references/c_names.py` finds them.
const RESERVED: &str = include_str!("reserved.txt");

/// How C is to be written.
#[derive(Clone, Copy, Debug, Default)]
pub struct COptions<'a> {
    /// What the name of each public function starts with.
    pub prefix: &'a str,
    /// Whether the code does without the heap and arbitrary precision, and counts each loop.
    pub is_bounded: bool,
    /// The name of the header's file, if there is to be one.
    pub header: &'a str,
    /// Whether the source includes that file, and does not repeat its declarations.
    pub includes_header: bool,
}

/// Generated C.
#[derive(Clone, Debug)]
pub struct CFiles {
    /// The definitions.
    pub source: String,
    /// The declarations alone.
    pub header: String,
}

/// One function for each form of each export.
pub fn c(exports: &[Export], options: COptions) -> CFiles {
    let kernels = super::errors::trimmed(include_str!("kernels.c.in"), exports);
    let files = [
        include_str!("support.c.in"),
        include_str!("errors.c.in"),
        &kernels,
        include_str!("bounded.c.in"),
    ];
    let helpers = Helpers::new("\n//@ ", &files[..3 + usize::from(options.is_bounded)]);
    let mut globals = helpers.names(&format!(
        "{KEYWORDS} {LIBRARY} {RESERVED} rf_errors rf_context"
    ));
    let functions = functions::functions(exports, options.prefix, &mut globals);
    let macros = RESERVED.split("\n\n").next().unwrap_or_default();
    let locals = helpers.names(&format!("{KEYWORDS} {macros} rf_errors"));
    let (mut declarations, mut items) = (Vec::new(), Vec::new());
    for (export, functions) in exports.iter().zip(&functions) {
        let varied = functions::varied(export, functions, "rf_varied_", &mut globals);
        if let Some((varied, functions)) = &varied {
            let mut definition = Definition::new(varied, &mut globals, locals.clone());
            definition.functions(functions, "static double", options);
            items.append(&mut definition.statics.items);
        }
        let mut definition = Definition::new(export, &mut globals, locals.clone());
        definition.functions(functions, "double", options);
        definition.errors(
            functions,
            varied.as_ref().map_or(functions, |varied| &varied.1),
        );
        declarations.push((
            definition.comment(functions),
            definition.prototypes(functions),
        ));
        items.append(&mut definition.statics.items);
    }
    let text = items.join("\n");
    let counter = if options.is_bounded {
        "RF_MAX_PASSES\n"
    } else {
        ""
    };
    let written = |helper: &str| match options.is_bounded {
        true => bounded::counted(helper),
        false => helper.to_owned(),
    };
    let helpers = helpers.needed_by(&format!("{counter}{text}"));
    let helpers: Vec<String> = helpers.into_iter().map(written).collect();
    let all: Vec<&str> = helpers.iter().chain(&items).map(String::as_str).collect();

    let (mut stack, mut code) = (Stack::new(&all), Code::default());
    if functions
        .iter()
        .flatten()
        .any(|function| function.role == Role::Errors)
    {
        errors::RESULT.lines().for_each(|line| code.line(line));
    }
    for ((comment, prototypes), functions) in declarations.iter().zip(&functions) {
        code.gap();
        comment.iter().for_each(|line| code.line(line));
        for (prototype, function) in prototypes.iter().zip(functions) {
            let used = stack.of(&function.name);
            let heap = if used.has_heap {
                " It uses the heap too."
            } else {
                ""
            };
            code.gap();
            code.line(format!(
                "// {} Stack: at most {} bytes.{heap}",
                function.summary, used.bytes
            ));
            let result = if function.role == Role::Errors {
                "rf_errors"
            } else {
                "double"
            };
            code.list(&format!("{result} {}(", function.name), prototype, ");");
        }
    }
    let (declarations, definitions) = (
        code.finish(),
        file::with_prototypes(&all[..helpers.len()]) + &text,
    );
    let comment = file::OPENING.to_owned()
        + if options.is_bounded {
            file::BOUNDED
        } else {
            ""
        };
    let first = functions
        .iter()
        .flatten()
        .next()
        .map_or("", |function| &function.name);
    let included = options.includes_header.then_some(options.header);
    CFiles {
        source: file::source(&comment, included, &declarations, &definitions),
        header: file::header(
            &comment,
            &format!("{first}_{}", options.header),
            &declarations,
        ),
    }
}

struct Definition<'a, 'g> {
    export: &'a Export<'g>,
    parameters: Vec<String>,
    /// What is known at the top of each function.
    frame: Frame,
    /// The function that tells whether the parameters are in the domain, if they can be outside it.
    check: Option<String>,
    /// The parameter that takes the derivatives.
    gradient: String,
    statics: Statics<'a>,
}

impl<'a, 'g> Definition<'a, 'g> {
    fn new(
        export: &'a Export<'g>,
        globals: &'a mut Names,
        mut locals: Names,
    ) -> Definition<'a, 'g> {
        let item = &export.item;
        // No parameter can hide a name that starts with this.
        let mut stem = format!("rf_{}_", item.name);
        while item
            .parameters
            .iter()
            .any(|one| one.name.starts_with(&stem))
        {
            stem.push('_');
        }
        if export.is_block() || export.takes_time() {
            locals.take("t");
        }
        let parameters = locals.take_all(
            &item
                .parameters
                .iter()
                .map(|one| &one.name)
                .collect::<Vec<_>>(),
        );
        let gradient = locals.fresh("gradient");
        let mut frame = Frame::new(locals);
        for (parameter, name) in item.parameters.iter().zip(&parameters) {
            match parameter.is_list {
                true => drop(frame.add_list(name)),
                false => frame.add(name, "double "),
            }
        }
        // A formula's conditions may be on its time.
        if export.takes_time() {
            frame.add("t", "double ");
        }
        let is_free = item.parameters.iter().all(is_unsigned) && export.program.checks.is_empty();
        let check = (!is_free).then(|| globals.take(&format!("{stem}in_domain")));
        Definition {
            export,
            parameters,
            frame,
            check,
            gradient,
            statics: Statics::new(&export.program.tape, stem, globals),
        }
    }

    fn each(&self) -> impl Iterator<Item = (&relform_model::Parameter<'g>, &String)> {
        self.export.item.parameters.iter().zip(&self.parameters)
    }

    /// The name under which a count arrives; its own name is for the float.
    fn whole(&self, name: &str) -> String {
        self.frame.names.clone().fresh(&format!("{name}_count"))
    }

    /// The parameters of a public function. Only its definition has to rename the counts.
    fn signature(&self, function: &Function, is_defined: bool) -> Vec<String> {
        let typed = |(parameter, name): (&relform_model::Parameter<'g>, &String)| match () {
            _ if parameter.is_list => format!(
                "const double *{name}, size_t {}",
                self.frame.length_of(name)
            ),
            _ if is_unsigned(parameter) && is_defined => format!("unsigned {}", self.whole(name)),
            _ if is_unsigned(parameter) => format!("unsigned {name}"),
            _ => format!("double {name}"),
        };
        let mut signature: Vec<_> = self.each().map(typed).collect();
        signature.extend(function.takes_time.then(|| "double t".to_owned()));
        if !function.derivatives.is_empty() {
            signature.push(format!(
                "double {}[{}]",
                self.gradient,
                function.derivatives.len()
            ));
        }
        signature.extend(signature.is_empty().then(|| "void".to_owned()));
        signature
    }

    fn comment(&self, functions: &[Function]) -> Vec<String> {
        // A backslash, which `??/` also spells, would join the next line to the comment.
        let line = |line: String| {
            format!("// {}", line.replace("??", "? ?"))
                .trim_end_matches([' ', '\\'])
                .to_owned()
        };
        let mut lines: Vec<String> = functions::description(self.export)
            .into_iter()
            .map(line)
            .collect();
        if let Some(function) = functions
            .iter()
            .find(|function| !function.derivatives.is_empty())
        {
            let names: Vec<_> = function
                .derivatives
                .iter()
                .map(|&position| &*self.parameters[position])
                .collect();
            lines.push(format!(
                "// `{}` receives the derivatives by {}.",
                self.gradient,
                names.join(", ")
            ));
        }
        let has_errors = functions
            .iter()
            .any(|function| function.role == Role::Errors);
        if let Some(errors) = self.export.errors.as_ref().filter(|_| has_errors) {
            let names = super::printable(&errors.names.join(", "));
            lines.push(line(
                "For errors, each continuous parameter is its least and its greatest value."
                    .to_owned(),
            ));
            lines.push(line(format!(
                "Unless it is NULL, `{}` receives the shares of {names}.",
                self.shares()
            )));
        }
        lines
    }

    fn prototypes(&self, functions: &[Function]) -> Vec<Vec<String>> {
        functions
            .iter()
            .map(|function| match function.role {
                Role::Errors => self.errors_signature(function),
                _ => self.signature(function, false),
            })
            .collect()
    }

    fn scope(&self, frame: &Frame) -> Scope<'a> {
        Scope::new(
            &self.export.program.tape,
            frame.names.clone(),
            self.parameters.clone(),
            "t",
        )
    }

    /// Adds the check of the domain, and each function that is not for errors, with this text before its name.
    fn functions(&mut self, functions: &[Function], opening: &str, options: COptions) {
        self.statics.is_bounded = options.is_bounded;
        self.check();
        for function in functions
            .iter()
            .filter(|function| function.role != Role::Errors)
        {
            self.function(function, opening);
        }
    }

    fn check(&mut self) {
        let Some(name) = self.check.clone() else {
            return;
        };
        let mut frame = self.frame.clone().failing_with("0");
        let mut code = Code::default();
        let refuse = |code: &mut Code, holds: String| {
            code.block(format!("if (!{holds}) {{"), "}", |code| {
                code.line("return 0;")
            })
        };
        for (parameter, name) in self.each().filter(|each| !is_unsigned(each.0)) {
            let check = format!("rf_is_{}", functions::domain(parameter.kind).0);
            refuse(
                &mut code,
                match parameter.is_list {
                    true => format!("rf_all({check}, {name}, {})", frame.length_of(name)),
                    false => format!("{check}({name})"),
                },
            );
        }
        let mut scope = self.scope(&frame);
        for check in &self.export.program.checks {
            let body = scope.body(&[check.left, check.right]);
            frame.names = scope.names;
            self.statics
                .statements(&mut code, &body.statements, &mut frame);
            scope.names = frame.names.clone();
            let [left, right] = [0, 1].map(|side| body.results[side].write_side(&C(&frame)));
            refuse(
                &mut code,
                format!("({left} {} {right})", functions::sign(check.comparison)),
            );
        }
        code.line("return 1;");
        let mut signature: Vec<_> = self
            .frame
            .variables()
            .map(|(name, kind)| format!("{kind}{name}"))
            .collect();
        signature.extend(signature.is_empty().then(|| "void".to_owned()));
        let arguments: Vec<_> = self.frame.variables().map(|variable| variable.0).collect();
        self.statics.function(
            &format!("static int {name}("),
            &signature,
            &arguments,
            &code.finish(),
        );
    }

    fn function(&mut self, function: &Function, opening: &str) {
        let failure = match function.derivatives.len() {
            0 => "NAN".to_owned(),
            count => format!("rf_no_value({}, {count})", self.gradient),
        };
        let mut frame = self.frame.clone().failing_with(&failure);
        let mut arguments: Vec<_> = frame
            .variables()
            .map(|variable| variable.0.to_owned())
            .collect();
        let mut needs: Vec<_> = self
            .check
            .iter()
            .map(|check| format!("{check}({})", arguments.join(", ")))
            .collect();
        // Adding 0 turns -0 into 0, whose reciprocal has the right sign.
        let mut numbers: Vec<&str> = self
            .each()
            .filter(|each| each.0.is_continuous())
            .map(|each| &**each.1)
            .collect();
        if function.takes_time {
            needs.push("t >= 0.0".to_owned());
            numbers.push("t");
        }
        if function.takes_time && self.export.is_block() {
            frame.add("t", "double ");
        }
        let mut code = Code::default();
        if !needs.is_empty() {
            code.block(format!("if (!({})) {{", needs.join(" && ")), "}", |code| {
                code.line(format!("return {failure};"))
            });
        }
        numbers
            .iter()
            .for_each(|name| code.line(format!("{name} += 0.0;")));
        let counts: Vec<_> = self
            .each()
            .filter(|each| is_unsigned(each.0))
            .map(|each| (each.1.clone(), self.whole(each.1)))
            .collect();
        counts
            .iter()
            .for_each(|(_, whole)| drop(frame.names.take(whole)));

        let mut scope = self.scope(&frame);
        let body = scope.body(&function.results);
        frame.names = scope.names;
        self.statics
            .statements(&mut code, &body.statements, &mut frame);
        for (i, derivative) in body.results[1..].iter().enumerate() {
            code.line(format!(
                "{}[{i}] = {};",
                self.gradient,
                derivative.write(&C(&frame))
            ));
        }
        code.line(format!("return {};", body.results[0].write(&C(&frame))));
        let mut text = code.finish();
        for (name, whole) in counts.into_iter().rev() {
            if functions::words(&text).any(|word| word == name) {
                text.insert_str(0, &format!("const double {name} = {whole};\n"));
            }
            arguments.retain(|argument| *argument != name);
            arguments.push(whole);
        }
        let arguments: Vec<_> = arguments.iter().map(String::as_str).collect();
        self.statics.function(
            &format!("{opening} {}(", function.name),
            &self.signature(function, true),
            &arguments,
            &text,
        );
    }
}

fn is_unsigned(parameter: &relform_model::Parameter) -> bool {
    parameter.kind == ParameterType::Count && !parameter.is_list
}
