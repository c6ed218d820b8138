//! Where the text of a model's files comes from.

use std::io::{ErrorKind, Read};
use std::path::{Path, PathBuf};

use relform_syntax::limits::MAX_FILE_BYTES;
use relform_syntax::{Diagnostic, decode};

/// Gives the text of each file that is named, or that a `use` line asks for.
pub trait FileSource: Send + Sync {
    /// The text of the file.
    fn read(&self, path: &Path) -> Result<String, Diagnostic>;

    /// The one path by which the file is known, however it was reached.
    fn identify(&self, path: &Path) -> PathBuf {
        path.to_owned()
    }
}

/// The file system.
#[derive(Clone, Copy, Debug)]
pub struct Disk;

impl FileSource for Disk {
    fn identify(&self, path: &Path) -> PathBuf {
        path.canonicalize().unwrap_or_else(|_| path.to_owned())
    }

    fn read(&self, path: &Path) -> Result<String, Diagnostic> {
        let cannot =
            |cause: &str| Diagnostic::error(format!("cannot read `{}`: {cause}", path.display()));
        if path.is_dir() {
            return Err(cannot("it is a folder").help("name a `.rel` file in it"));
        }
        // UTF-16 takes two bytes for most letters.
        let most = 2 * MAX_FILE_BYTES + 2;
        let mut bytes = Vec::new();
        std::fs::File::open(path)
            .and_then(|file| file.take(most as u64 + 1).read_to_end(&mut bytes))
            .map_err(|error| match error.kind() {
                ErrorKind::NotFound if path.with_extension("rel").is_file() => {
                    let meant = path.with_extension("rel");
                    cannot("there is no such file")
                        .help(format!("did you mean `{}`?", meant.display()))
                }
                ErrorKind::NotFound => cannot("there is no such file"),
                kind => cannot(&kind.to_string()),
            })?;
        if bytes.len() > most {
            let limit = MAX_FILE_BYTES >> 20;
            return Err(
                cannot(&format!("it is larger than the limit of {limit} MiB"))
                    .help("split it into files, and join them with `use`"),
            );
        }
        decode(&bytes, None).map_err(|error| cannot(&error.to_string()))
    }
}
