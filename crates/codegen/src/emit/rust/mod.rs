//! Rust. The macros, `relform gen`, build scripts and the ready-made library all get theirs here.
//!
//! The items stand in a module of their own, so no name of the user's crate can reach into them.
//! They know the runtime as `rt`.

mod areas;
mod block;
mod definition;
mod docs;
mod errors;
mod expansion;
mod formula;
mod parameters;
mod slices;
mod stage;
mod standalone;
mod statements;
mod sweep;

use heck::ToUpperCamelCase;

use super::{Code, Export, Names};
use definition::Definition;
pub use expansion::Expansion;

/// What no function, parameter or local can be called: the keywords of every edition, and the
/// prelude's variants, which would be read as patterns.
/// It must not change: a new word would rename a user's function.
const KEYWORDS: &str = "_ abstract as async await become box break const continue crate do dyn \
    else enum extern false final fn for gen if impl in let loop macro match mod move mut override \
    priv pub ref return self Self static struct super trait true try type typeof unsafe unsized \
    use virtual where while yield Err None Ok Some";

/// Spelled out, since a block may be called `result`.
const RESULT: &str = "::core::result::Result";

/// The lints that judge the formula's own names and numbers, or what the user's crate leaves unused.
const ALLOWED: [&str; 10] = [
    "dead_code",
    "non_camel_case_types",
    "non_snake_case",
    "unreachable_pub",
    "unused",
    "clippy::all",
    "clippy::nursery",
    "clippy::pedantic",
    "clippy::restriction",
    "rustdoc::bare_urls",
];

/// The Rust of some definitions.
#[derive(Clone, Debug)]
pub struct Rust {
    /// The items, for a module in which `rt` is the runtime.
    pub items: String,
    /// The names of the public ones.
    pub public: Vec<String>,
}

impl Rust {
    /// A struct for each block and a function for each formula.
    pub fn new(exports: &[Export]) -> Rust {
        Rust::build(exports, true, "")
    }

    /// What a module of items needs first, so that it does without the implicit prelude.
    pub const PRELUDE: &'static str = "use ::core::prelude::v1::*;";

    /// A definition with its gradient, for one point at a time. Its public names are those of its block, its linearized forms
    /// and its gradient; or of its formula, its derivatives and its gradient.
    fn of_values(export: &Export) -> Rust {
        let (mut items, mut code) = (Items::new(""), Code::default());
        let name = items.names.take(if export.is_block() {
            "Varied"
        } else {
            "varied"
        });
        items.write(&mut code, &Definition::new(export, &name, false), &name);
        Rust {
            items: code.finish(),
            public: items.public,
        }
    }

    fn build<'g>(exports: &[Export<'g>], has_lanes: bool, reserved: &str) -> Rust {
        let mut items = Items::new(reserved);
        // The user's definitions choose first, and the items that serve them afterwards.
        let wish = |export: &Export<'g>| match export.is_block() {
            true => type_name(&export.item.name),
            false => export.item.name.clone(),
        };
        let names = items
            .names
            .take_all(&exports.iter().map(wish).collect::<Vec<_>>());
        let mut code = Code::default();
        let definitions = exports.iter().zip(&names);
        let definitions: Vec<Definition> = definitions
            .map(|(export, name)| Definition::new(export, name, has_lanes))
            .collect();
        let written: Vec<Written> = definitions
            .iter()
            .zip(&names)
            .map(|(one, name)| items.write(&mut code, one, name))
            .collect();
        // What a later release has added takes no name from what an earlier one had.
        for ((definition, name), (block, gradient)) in definitions.iter().zip(&names).zip(written) {
            let Some(block) = block else {
                errors::write_formula(&mut code, definition, [name, &gradient], &mut items);
                continue;
            };
            let set = parameters::write(&mut code, &block, &mut items);
            errors::write_block(&mut code, &block, &gradient, set.as_deref(), &mut items);
        }
        Rust {
            items: code.finish(),
            public: items.public,
        }
    }

    /// The name of the module for the items. Two in one scope differ, or else their items clash too.
    pub fn module(&self) -> String {
        format!(
            "__relform_{}",
            self.public.first().map_or("", String::as_str)
        )
    }

    /// The attribute for that module.
    pub fn allowances() -> String {
        let mut code = Code::default();
        code.list("#[allow(", &ALLOWED.map(str::to_owned), ")]");
        code.finish()
    }

    /// The text for a crate that depends on `relform`. It can be a module's file, or be included.
    pub fn linked(&self) -> String {
        self.file(&[], |code| {
            code.line("use ::relform::__private as rt;");
            code.line(Rust::PRELUDE);
        })
    }

    /// rustc suspects a crate whose only Greek or Cyrillic letters look like Latin ones, as `α` does,
    /// and no attribute on a module can allow that.
    fn vouch_for_scripts(&self, code: &mut Code) {
        if self.items.is_ascii() {
            return;
        }
        let lines = || {
            self.items
                .lines()
                .filter(|line| !line.trim_start().starts_with("///"))
        };
        for (script, letter) in [('Α'..='ω', 'λ'), ('Ѐ'..='џ', 'я')] {
            if lines().any(|line| line.contains(|c| script.contains(&c))) {
                code.gap();
                code.line("// This tells rustc that the names in this alphabet are meant.");
                code.line(format!(
                    "fn _alphabet_{}({letter}: ()) {{}}",
                    u32::from(letter)
                ));
            }
        }
    }

    /// The items in their module, after what `runtime` writes, and exported with `also`.
    fn file(&self, also: &[&str], runtime: impl FnOnce(&mut Code)) -> String {
        let mut code = Code::default();
        code.line("// Generated by relform. Edit the `.rel` file, not this one.");
        if self.public.is_empty() {
            return code.finish();
        }
        let module = self.module();
        let also = also.iter().map(|name| format!("rt::{name}"));
        let public: Vec<String> = self.public.iter().cloned().chain(also).collect();
        code.gap();
        code.line("#[allow(unreachable_pub, unused_imports)]");
        code.line("#[rustfmt::skip]");
        code.list(&format!("pub use self::{module}::{{"), &public, "};");
        code.line("#[allow(unreachable_pub, unused_imports, clippy::wildcard_imports)]");
        code.line(format!("pub use self::{module}::*;"));
        code.gap();
        Rust::allowances().lines().for_each(|line| code.line(line));
        code.line("#[rustfmt::skip]");
        code.block(format!("mod {module} {{"), "}", |code| {
            self.items.lines().for_each(|line| code.line(line));
            self.vouch_for_scripts(code);
            code.gap();
            runtime(code);
        });
        code.finish()
    }
}

/// The names of the module's items.
struct Items {
    names: Names,
    public: Vec<String>,
}

/// The struct of a block, and the name of a gradient.
type Written<'a, 'g> = (Option<stage::Stage<'a, 'g>>, String);

impl Items {
    fn new(reserved: &str) -> Items {
        Items {
            names: Names::new(&format!("{KEYWORDS} {reserved}")),
            public: Vec::new(),
        }
    }

    /// Writes a definition under `name`, with its linearized forms and its gradient.
    fn write<'a, 'g>(
        &mut self,
        code: &mut Code,
        definition: &'a Definition<'_, 'g>,
        name: &str,
    ) -> Written<'a, 'g> {
        self.public.push(name.to_owned());
        let written = match definition.export.is_block() {
            true => {
                let (block, gradient) = block::write(code, definition, name, self);
                (Some(block), gradient)
            }
            false => (None, formula::write(code, definition, name, self)),
        };
        definition.writer.write_tables(code);
        written
    }

    fn function_name(&mut self, name: &str) -> String {
        let name = self.names.take(name);
        self.public.push(name.clone());
        name
    }

    /// A name that is exported by a glob alone, and so gives way to an item of the user's own.
    fn yielding_name(&mut self, definition: &str, suffix: &str) -> String {
        self.names.take(&(type_name(definition) + suffix))
    }

    fn type_name(&mut self, definition: &str, suffix: &str) -> String {
        self.function_name(&(type_name(definition) + suffix))
    }
}

/// `warm_pair` as `WarmPair`.
fn type_name(name: &str) -> String {
    let camel = name.to_upper_camel_case();
    match camel.starts_with(char::is_alphabetic) {
        true => camel,
        false => format!("Block{camel}"),
    }
}
