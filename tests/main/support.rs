//! Runs the `relform` command, in the repository's root or in a folder of the test's own.

use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

/// The root of the repository.
pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

/// The command, without colour, ready to run in `folder`.
pub fn command(folder: &Path, arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_relform-under-test"));
    command.current_dir(folder).args(arguments);
    command.env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
    command
}

/// Runs `relform` in the root of the repository.
pub fn relform(arguments: &[&str]) -> Run {
    Run::of(&mut command(&root(), arguments))
}

/// What one run gave.
#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    pub fn of(command: &mut Command) -> Run {
        let output = command.output().expect("the command starts");
        Run {
            status: output.status.code().unwrap_or(-1),
            stdout: String::from_utf8(output.stdout).expect("output is UTF-8"),
            stderr: String::from_utf8(output.stderr).expect("errors are UTF-8"),
        }
    }

    /// Its standard output, once it is seen to have succeeded.
    #[track_caller]
    pub fn text(self) -> String {
        assert_eq!(self.status, 0, "{}{}", self.stdout, self.stderr);
        self.stdout
    }

    /// Its standard output as JSON, whether the status is 0 or 1.
    #[track_caller]
    pub fn json(&self) -> Value {
        assert!(matches!(self.status, 0 | 1), "{}", self.stderr);
        serde_json::from_str(&self.stdout).expect("output is one JSON value")
    }

    /// Its standard error, once it is seen to have refused the input and printed no result.
    #[track_caller]
    pub fn refusal(self) -> String {
        assert_eq!((self.status, &*self.stdout), (2, ""), "{}", self.stderr);
        self.stderr
    }
}

/// Copies a file, or a folder with all in it but builds.
pub fn copy(from: &Path, to: &Path) {
    if from.is_file() {
        std::fs::copy(from, to).unwrap();
    } else if !from.ends_with("target") {
        std::fs::create_dir_all(to).unwrap();
        for entry in from.read_dir().unwrap().map(Result::unwrap) {
            copy(&entry.path(), &to.join(entry.file_name()));
        }
    }
}

/// A temporary folder with a user's files.
pub struct Folder(tempfile::TempDir);

impl Folder {
    /// A folder that holds each `(name, text)`.
    pub fn with(files: &[(&str, &str)]) -> Folder {
        let folder = Folder(tempfile::tempdir().expect("there is a temporary folder"));
        for (name, text) in files {
            std::fs::write(folder.path().join(name), text).expect("the folder is writable");
        }
        folder
    }

    /// A folder that holds what `original` does.
    pub fn copy_of(original: &Path) -> Folder {
        let folder = Folder::with(&[]);
        copy(original, folder.path());
        folder
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    /// Runs `relform` in this folder.
    pub fn relform(&self, arguments: &[&str]) -> Run {
        Run::of(&mut command(self.path(), arguments))
    }
}

/// Asserts that a JSON number is within `tolerance` of `expected`, relatively.
#[track_caller]
pub fn assert_close(found: &Value, expected: f64, tolerance: f64) {
    let is_close = |found: f64| (found - expected).abs() <= tolerance * expected.abs();
    assert!(
        found.as_f64().is_some_and(is_close),
        "{found} is not {expected:e}"
    );
}
