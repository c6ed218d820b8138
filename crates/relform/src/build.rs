//! Generating the code in a build script, where it is left as a file that can be read.
//!
//! ```no_run
//! # fn main() -> Result<(), relform::build::Error> {
//! relform::build::generate("formulas/mine.rel", "mine.rs")
//! # }
//! ```
//!
//! The crate then has `include!(concat!(env!("OUT_DIR"), "/mine.rs"));`, and depends on `relform`
//! under that name.

use std::path::Path;
use std::string::String;
use std::{fmt, format, println};

use relform_codegen::emit::Expansion;

/// Why no code was generated. Its text shows the line of the formula.
pub struct Error(String);

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// As `Display`, since this is what a `main` that returns the error prints.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

/// Writes the Rust of the `.rel` file `input` to `output`, which is relative to `OUT_DIR`.
///
/// It tells cargo which files were read, and passes each warning on.
///
/// # Errors
/// If the file has a mistake, or a file cannot be read or written.
pub fn generate(input: impl AsRef<Path>, output: impl AsRef<Path>) -> Result<(), Error> {
    let folder = std::env::var_os("OUT_DIR")
        .ok_or_else(|| Error("OUT_DIR is not set: call this from a build script".into()))?;
    let inputs = [input.as_ref().to_path_buf()];
    let expansion =
        Expansion::of(relform_model::Disk, |context| context.load(&inputs)).map_err(Error)?;
    for file in &expansion.files {
        println!("cargo::rerun-if-changed={}", file.display());
    }
    for line in expansion
        .warnings
        .iter()
        .flat_map(|warning| warning.lines())
    {
        println!("cargo::warning={line}");
    }
    let output = Path::new(&folder).join(output);
    if output
        .canonicalize()
        .is_ok_and(|path| expansion.files.contains(&path))
    {
        return Err(Error(format!(
            "{} is an input, and would be lost",
            output.display()
        )));
    }
    std::fs::write(&output, expansion.rust.linked())
        .map_err(|cause| Error(format!("cannot write {}: {cause}", output.display())))
}
