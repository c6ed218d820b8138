//! Standard output, standard error and output files.

use std::io::{self, ErrorKind, Write};
use std::path::Path;

use clap::ValueEnum;
use relform_syntax::Diagnostic;

use crate::outcome::Error;
pub use crate::style::{note_style, style};

/// The values of `--format` for a result that is no table.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// For people
    #[default]
    Text,
    /// One JSON value, with numbers in full precision
    Json,
}

/// The values of `--format` for a result that is a table.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub enum TableFormat {
    /// For people
    #[default]
    Text,
    /// For a spreadsheet, with numbers in full precision
    Csv,
    /// One JSON value, with numbers in full precision
    Json,
}

fn write_lines(mut stream: impl Write, text: &str) -> io::Result<()> {
    stream.write_all(text.as_bytes())?;
    if !text.is_empty() && !text.ends_with('\n') {
        stream.write_all(b"\n")?;
    }
    stream.flush()
}

/// Writes a result to standard output, with a final line break. A reader that has left is no error.
pub fn print(text: &str) -> Result<(), Error> {
    match write_lines(anstream::stdout().lock(), text) {
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => Err(Error::new(format!(
            "cannot write to standard output: {cause}"
        ))),
        _ => Ok(()),
    }
}

/// Writes to standard error, with a final line break.
pub fn note(text: &str) {
    // There is nowhere left to report a failure to.
    let _ = write_lines(anstream::stderr().lock(), text);
}

/// Writes a warning that underlines nothing to standard error.
pub fn warn(cause: &str) {
    note(&Error::from(Diagnostic::warning(cause)).to_string());
}

/// Replaces the file at `path` all at once, unless it is one of `inputs`.
pub fn write_file(path: &Path, contents: &str, inputs: &[impl AsRef<Path>]) -> Result<(), Error> {
    // Through a symbolic link, it is the file at its end that is replaced.
    let target = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let is_target = |input: &Path| input.canonicalize().is_ok_and(|input| input == target);
    if inputs.iter().any(|input| is_target(input.as_ref())) {
        let cause = format!("{} is an input, and would be lost", path.display());
        return Err(Diagnostic::error(cause)
            .help("give the output another name")
            .into());
    }
    match replace(&target, contents) {
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => Err(Error::new(format!(
            "cannot write {}: {cause}",
            path.display()
        ))),
        _ => Ok(()),
    }
}

fn replace(target: &Path, contents: &str) -> io::Result<()> {
    let old = target.metadata().ok();
    // A device or a named pipe is written to, never replaced.
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return std::fs::write(target, contents);
    }
    if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
        return Err(io::Error::other("it is read-only"));
    }
    let folder = match target.parent() {
        Some(folder) if !folder.as_os_str().is_empty() => folder,
        _ => Path::new("."),
    };
    if !folder.is_dir() {
        let cause = format!("there is no folder {}", folder.display());
        return Err(io::Error::other(cause));
    }
    // Created as any other file is, since a temporary file's own permissions are private.
    let mut file =
        tempfile::Builder::new().make_in(folder, |name| std::fs::File::create_new(name))?;
    if let Some(old) = old {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.write_all(contents.as_bytes())?;
    file.as_file().sync_all()?;
    file.persist(target)
        .map(drop)
        .map_err(|failed| failed.error)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_output_replaces_a_file_and_leaves_nothing_else() {
        let folder = tempfile::tempdir().unwrap();
        let page = folder.path().join("page.html");
        for contents in ["old", "new"] {
            write_file(&page, contents, &["input.rel"]).unwrap();
        }
        assert_eq!(std::fs::read_to_string(&page).unwrap(), "new");
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }

    #[test]
    fn an_input_is_kept_however_its_path_is_spelled() {
        let folder = tempfile::tempdir().unwrap();
        let input = folder.path().join("mine.rel");
        std::fs::write(&input, "mine").unwrap();
        std::fs::create_dir(folder.path().join("sub")).unwrap();
        let roundabout = folder.path().join("sub/../mine.rel");
        let error = write_file(&roundabout, "lost", &[&input]).unwrap_err();
        assert!(error.to_string().contains("is an input"));
        assert_eq!(std::fs::read_to_string(&input).unwrap(), "mine");
    }
}
