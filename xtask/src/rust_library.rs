//! The standard library as Rust: a module of `relform::library` for each file of formulas.

use std::path::Path;

use relform_codegen::emit::{Code, Export, Rust, exports};
use relform_model::Context;

use crate::generated::{Generated, Result};

const REMARK: &str = "// Written by `cargo xtask regen`. Do not edit.";

pub fn generate() -> Result<Vec<Generated>> {
    let context = Context::default().with_processors(usize::MAX);
    let model = context.library()?;
    let (exports, _) = exports(&model)?;
    let mut files = Vec::new();
    let mut root = Code::default();
    root.line(REMARK);
    root.line("\n//! The standard library of blocks and formulas, ready made.\n");
    root.line(Rust::allowances().replacen('#', "#!", 1).trim_end());
    for exports in exports.chunk_by(|a: &Export, b| a.file == b.file) {
        let source = Path::new(model.sources().name(exports[0].file));
        let module = source.file_stem().unwrap_or_default().to_string_lossy();
        let module = module.replace('-', "_");
        let rust = Rust::new(exports);
        root.gap();
        root.line(format!("mod {module};"));
        root.line(format!("pub use {module}::*;"));
        files.push(file(
            &module,
            format!("{REMARK}\n\nuse crate::__private as rt;\n\n{}", rust.items),
        ));
    }
    files.push(file("mod", root.finish()));
    Ok(files)
}

fn file(module: &str, contents: String) -> Generated {
    Generated {
        path: format!("crates/relform/src/library/{module}.rs"),
        contents,
    }
}
