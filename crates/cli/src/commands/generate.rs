//! `relform gen`.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use relform_codegen::emit::{self, COptions, Only, Rust};
use relform_model::Context;
use relform_syntax::Diagnostic;

use crate::outcome::{Outcome, Status};
use crate::{input, output};

const EXAMPLES: &str = "\
Examples:
  relform gen mine.rel --lang rust -o src/mine.rs
  relform gen mine.rel --lang c -o mine.c
  relform gen mine.rel --lang c -o mine.c --header mine.h --prefix mine_ --bounded
  relform gen mine.rel --lang python > mine.py";

/// Write standalone code for the blocks and formulas of a file
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The `.rel` file, or the XML files of fault trees
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The language of the code
    #[arg(long)]
    lang: Language,
    /// Write to this file, and not to standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Write only these definitions or functions, separated by commas
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    only: Vec<String>,
    /// For C: also write the declarations to this header
    #[arg(long, value_name = "FILE")]
    header: Option<PathBuf>,
    /// For C: put this before the name of each function
    #[arg(long)]
    prefix: Option<String>,
    /// For C: use no heap and no arbitrary precision, count each loop, and give NaN where that is not enough
    #[arg(long)]
    bounded: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Language {
    /// A module that needs no crate
    Rust,
    /// C99 that needs only libm
    C,
    /// A module that needs only the standard library, and takes NumPy arrays
    Python,
}

/// A path with its folder resolved, whether or not the file is there yet.
fn resolved(path: &Path) -> PathBuf {
    let in_folder = || {
        let folder = std::path::absolute(path)
            .ok()?
            .parent()?
            .canonicalize()
            .ok()?;
        Some(folder.join(path.file_name()?))
    };
    path.canonicalize()
        .ok()
        .or_else(in_folder)
        .unwrap_or_else(|| path.to_owned())
}

impl Arguments {
    fn c_options(&self) -> Result<COptions<'_>, Diagnostic> {
        let given = [
            ("--header", self.header.is_some()),
            ("--prefix", self.prefix.is_some()),
            ("--bounded", self.bounded),
        ];
        if let (Some((flag, _)), Language::Rust | Language::Python) =
            (given.iter().find(|flag| flag.1), self.lang)
        {
            return Err(
                Diagnostic::error(format!("`{flag}` is only for `--lang c`")).help("leave it out"),
            );
        }
        let prefix = self.prefix.as_deref().unwrap_or_default();
        if prefix.starts_with(|c: char| c.is_ascii_digit())
            || prefix.contains(|c: char| !c.is_ascii_alphanumeric() && c != '_')
        {
            let cause = format!("the prefix {prefix:?} cannot start a name in C");
            return Err(Diagnostic::error(cause)
                .help("use ASCII letters, digits and `_`, with no digit first"));
        }
        let [source, header] =
            [&self.output, &self.header].map(|path| path.as_deref().map(resolved));
        if header.is_some() && source == header {
            let cause = "`--header` and `--output` name the same file";
            return Err(Diagnostic::error(cause).help("give the header a name of its own"));
        }
        let name = self
            .header
            .as_deref()
            .and_then(Path::file_name)
            .and_then(|name| name.to_str());
        let name =
            name.filter(|name| !name.contains(|c: char| c.is_control() || "\"\\'?".contains(c)));
        let is_beside = source
            .zip(header)
            .is_some_and(|(source, header)| source.parent() == header.parent());
        Ok(COptions {
            prefix,
            is_bounded: self.bounded,
            header: name.unwrap_or_default(),
            includes_header: is_beside && name.is_some(),
        })
    }
}

pub fn run<'g>(arguments: Arguments, context: &'g Context<'g>) -> Outcome {
    let options = arguments.c_options()?;
    let input::Input {
        model,
        files_read,
        tops,
        ..
    } = input::files(context, &arguments.files)?;
    let only = Only {
        names: &arguments.only,
        prefix: options.prefix,
        with_availability: !tops.is_empty(),
    };
    let (exports, warnings) = emit::chosen_exports(&model, &only)?;
    for warning in warnings {
        output::note(&warning.render(model.sources(), output::note_style()));
    }
    if exports.is_empty() {
        let cause = format!(
            "{} has nothing to generate code for",
            arguments.files[0].display()
        );
        let mend = "code is for each `block` and `formula` of the file itself that takes no block";
        return Err(Diagnostic::error(cause).help(mend).into());
    }
    let code = match arguments.lang {
        Language::Rust => Rust::standalone(&exports),
        Language::C => {
            let files = emit::c(&exports, options);
            if let Some(path) = &arguments.header {
                output::write_file(path, &files.header, &files_read)?;
            }
            files.source
        }
        Language::Python => emit::python(&exports),
    };
    match &arguments.output {
        Some(path) => output::write_file(path, &code, &files_read)?,
        None => output::print(&code)?,
    }
    Ok(Status::Fine)
}
