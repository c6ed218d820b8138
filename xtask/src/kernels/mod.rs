//! The runtime's kernels in C and in Python, translated from their Rust, so that each is written once.
//!
//! Only the plain Rust of those files is known here. Anything else stops the generator and is named.

mod expression;
mod statement;

use std::collections::BTreeMap;

use quote::ToTokens;
use relform_codegen::emit::Code;
use relform_runtime::kernel::{NATIVE_SOURCE, SOURCES};
use syn::{Attribute, Expr, FnArg, Item, ItemConst, ItemFn, Lit, Meta, ReturnType};

use crate::generated::{Generated, Result};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Language {
    C,
    Python,
}

/// The types of the plain Rust.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Type {
    Nothing,
    Float,
    Size,
    Truth,
    /// Floats that are passed by value. In C they are in a struct.
    Array(usize),
    Slice {
        is_mutable: bool,
    },
    Nodes,
    Node,
    /// The words of a program for intervals.
    Program,
    Function,
    /// A function that fills a row.
    Rows,
}

/// No chain of kernels passes a slice further down than this.
const CALL_DEPTH: usize = 4;

#[derive(Clone)]
struct Signature {
    parameters: Vec<(String, Type)>,
    /// For each parameter, whether C must be told its length.
    measured: Vec<bool>,
    result: Type,
}

struct Translator {
    language: Language,
    functions: BTreeMap<String, Signature>,
    constants: BTreeMap<String, Type>,
    /// The values of the constants that are sizes.
    sizes: BTreeMap<String, usize>,
    /// The variables in scope.
    locals: Vec<(String, Type)>,
}

pub fn generate() -> Result<Vec<Generated>> {
    let files = [
        ("c/kernels.c.in", Language::C),
        ("python/kernels.py.in", Language::Python),
    ];
    let file = |(name, language)| Generated {
        path: format!("crates/codegen/src/emit/{name}"),
        contents: translate(language),
    };
    Ok(files.map(file).into())
}

/// Every kernel and constant, each after a line that names it.
fn translate(language: Language) -> String {
    let items: Vec<Item> = SOURCES.iter().flat_map(|(_, text)| parse(text)).collect();
    let mut translator = Translator {
        language,
        functions: BTreeMap::new(),
        constants: BTreeMap::new(),
        sizes: BTreeMap::new(),
        locals: Vec::new(),
    };
    for item in &items {
        match item {
            Item::Fn(function) => drop(
                translator
                    .functions
                    .insert(function.sig.ident.to_string(), signature(function)),
            ),
            Item::Const(constant) => {
                let kind = match &*constant.ty {
                    syn::Type::Array(_) => Type::Slice { is_mutable: false },
                    other => type_of(other),
                };
                translator
                    .constants
                    .insert(constant.ident.to_string(), kind);
                let size = spelled(&constant.expr).parse().ok();
                translator
                    .sizes
                    .extend(size.map(|size| (constant.ident.to_string(), size)));
            }
            Item::Use(_) => {}
            other => unknown(other),
        }
    }
    for item in parse(NATIVE_SOURCE) {
        if let Item::Fn(function) = item {
            translator
                .functions
                .insert(function.sig.ident.to_string(), signature(&function));
        }
    }
    // A function that only passes a slice on may need its length too.
    for _ in 0..CALL_DEPTH {
        for item in &items {
            if let Item::Fn(function) = item {
                translator.pass_lengths(function);
            }
        }
    }
    let mut code = Code::default();
    code.line(
        translator.comment(
            "Translated from crates/runtime/src/kernel by `cargo xtask regen`. Do not edit.",
        ),
    );
    let mut lengths = std::collections::BTreeSet::new();
    for item in &items {
        match item {
            Item::Fn(function) => translator.function(&mut code, function),
            Item::Const(constant) => translator.constant(&mut code, constant),
            _ => {}
        }
    }
    let mut text = code.finish();
    for rest in text.split("rf_array").skip(1) {
        lengths.extend(
            rest.split(|c: char| !c.is_ascii_digit())
                .next()
                .and_then(|digits| digits.parse::<usize>().ok()),
        );
    }
    for n in lengths {
        text += &format!("\n//@ rf_array{n}\ntypedef struct {{ double at[{n}]; }} rf_array{n};\n");
    }
    text
}

/// The parser drops comments, so those between statements are first made into calls of a macro.
fn parse(text: &str) -> Vec<Item> {
    let kept = |line: &str| match line.trim_start().strip_prefix("// ") {
        Some(comment) if line.starts_with(' ') => format!("comment!({comment:?});\n"),
        _ => format!("{line}\n"),
    };
    let text: String = text.lines().map(kept).collect();
    syn::parse_file(&text)
        .expect("a comment in a kernel stands between statements")
        .items
}

fn unknown(what: &impl ToTokens) -> ! {
    panic!(
        "a kernel cannot hold `{}`, which has no translation",
        what.to_token_stream()
    )
}

fn spelled(what: &impl ToTokens) -> String {
    what.to_token_stream().to_string().replace(' ', "")
}

fn type_of(written: &syn::Type) -> Type {
    let text = spelled(written);
    let length = text
        .strip_prefix("[f64;")
        .and_then(|rest| rest.trim_end_matches(']').parse().ok());
    match text.as_str() {
        "f64" => Type::Float,
        "usize" => Type::Size,
        "bool" => Type::Truth,
        "&[f64]" => Type::Slice { is_mutable: false },
        "&mut[f64]" => Type::Slice { is_mutable: true },
        "&[[u32;3]]" => Type::Nodes,
        "Program" => Type::Program,
        "implFnMut(f64)->f64" | "&mutdynFnMut(f64)->f64" => Type::Function,
        "implFnMut(f64,&mut[f64])" | "&mutdynFnMut(f64,&mut[f64])" => Type::Rows,
        _ => Type::Array(length.unwrap_or_else(|| unknown(written))),
    }
}

fn signature(function: &ItemFn) -> Signature {
    let parameter = |input: &FnArg| match input {
        FnArg::Typed(typed) => (statement::name_of(&typed.pat), type_of(&typed.ty)),
        other => unknown(other),
    };
    let parameters: Vec<_> = function.sig.inputs.iter().map(parameter).collect();
    let body = function
        .block
        .to_token_stream()
        .to_string()
        .replace(' ', "");
    Signature {
        measured: parameters
            .iter()
            .map(|(name, _)| body.contains(&format!("{name}.len()")))
            .collect(),
        parameters,
        result: match &function.sig.output {
            ReturnType::Type(_, written) => type_of(written),
            ReturnType::Default => Type::Nothing,
        },
    }
}

impl Translator {
    /// Marks the slices that a function hands, under their own names, to one that measures them.
    fn pass_lengths(&mut self, function: &ItemFn) {
        let body = spelled(&function.block);
        let called = |(name, _): &(&String, &Signature)| body.contains(&format!("{name}("));
        let callees = self.functions.iter().filter(called);
        let needed: Vec<String> = callees
            .flat_map(|(_, callee)| callee.parameters.iter().zip(&callee.measured))
            .filter(|&(_, &is_measured)| is_measured)
            .map(|((name, _), _)| name.clone())
            .collect();
        if let Some(own) = self.functions.get_mut(&function.sig.ident.to_string()) {
            for ((name, kind), is_measured) in own.parameters.iter().zip(&mut own.measured) {
                *is_measured |=
                    matches!(kind, Type::Slice { .. } | Type::Nodes) && needed.contains(name);
            }
        }
    }

    fn either<T>(&self, c: T, python: T) -> T {
        match self.language {
            Language::C => c,
            Language::Python => python,
        }
    }

    fn comment(&self, text: &str) -> String {
        format!("{} {text}", self.either("//", "#"))
            .trim_end()
            .to_owned()
    }

    /// The name of a function or constant, which must not meet one of the user's.
    fn global(&self, name: &str) -> String {
        let is_constant = name.starts_with(char::is_uppercase);
        format!(
            "{}{name}",
            self.either(if is_constant { "RF_" } else { "rf_" }, "_")
        )
    }

    fn local(&self, name: &str) -> String {
        let taken = self.either(
            "new near far long short signed double int exp log pow sqrt floor ceil sin cos",
            "from lambda pass is def del with range len float int",
        );
        format!(
            "{name}{}",
            if taken.split(' ').any(|word| word == name) {
                "_"
            } else {
                ""
            }
        )
    }

    /// `name` with its type, as a declaration has it.
    fn typed(&self, name: &str, kind: Type) -> String {
        let (c, python) = match kind {
            Type::Nothing => ("void ".into(), "None"),
            Type::Float => ("double ".into(), "float"),
            Type::Size => ("size_t ".into(), "int"),
            Type::Truth => ("int ".into(), "bool"),
            Type::Array(length) => (format!("rf_array{length} "), "list[float]"),
            Type::Slice { is_mutable: false } => ("const double *".into(), "list[float]"),
            Type::Slice { is_mutable: true } => ("double *".into(), "list[float]"),
            Type::Nodes => ("const rf_node *".into(), "list[_Node]"),
            Type::Node => unreachable!("a node is only ever indexed"),
            Type::Program => ("rf_program ".into(), "list[int]"),
            Type::Function => ("rf_function ".into(), "_Function"),
            Type::Rows => ("rf_rows ".into(), "_Rows"),
        };
        self.either(format!("{c}{name}"), format!("{name}: {python}"))
    }

    fn open(&self, code: &mut Code, name: &str, attributes: &[Attribute]) {
        code.gap();
        code.line(format!("{}@ {name}", self.either("//", "#")));
        for attribute in attributes {
            if let Meta::NameValue(doc) = &attribute.meta
                && let Expr::Lit(syn::ExprLit {
                    lit: Lit::Str(text),
                    ..
                }) = &doc.value
            {
                code.line(self.comment(&text.value().trim().replace("[`", "`").replace("`]", "`")));
            }
        }
    }

    fn constant(&mut self, code: &mut Code, constant: &ItemConst) {
        let name = self.global(&constant.ident.to_string());
        self.open(code, &name, &constant.attrs);
        if let Expr::Array(array) = &*constant.expr {
            let items: Vec<_> = array.elems.iter().map(|item| self.bare(item).0).collect();
            let open = self.either(
                format!("static const double {name}[] = {{"),
                format!("{name} = ["),
            );
            return code.list(&open, &items, self.either("};", "]"));
        }
        code.line(match (self.language, self.bare(&constant.expr)) {
            (Language::Python, (value, _)) => format!("{name} = {value}"),
            (Language::C, (value, Type::Size)) => format!("#define {name} ((size_t){value})"),
            (Language::C, (value, _)) => format!("static const double {name} = {value};"),
        });
    }

    fn function(&mut self, code: &mut Code, function: &ItemFn) {
        let signature = self.functions[&function.sig.ident.to_string()].clone();
        let name = self.global(&function.sig.ident.to_string());
        self.open(code, &name, &function.attrs);
        let mut parameters = Vec::new();
        for ((name, kind), measured) in signature.parameters.iter().zip(signature.measured) {
            parameters.push(self.typed(&self.local(name), *kind));
            if measured && self.language == Language::C {
                parameters.push(format!("size_t {name}_length"));
            }
        }
        match self.language {
            Language::C => code.list(
                &format!("static {}(", self.typed(&name, signature.result)),
                &parameters,
                ") {",
            ),
            Language::Python => code.list(
                &format!("def {name}("),
                &parameters,
                &format!(") ->{}:", &self.typed("", signature.result)[1..]),
            ),
        }
        self.locals = signature.parameters;
        self.block(code, &function.block, signature.result != Type::Nothing);
        self.close(code);
    }
}
