//! The files of a model, each read from the disk once.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::string::String;
use std::sync::{Arc, Mutex, PoisonError};

use relform_model::{Disk, FileSource};
use relform_syntax::Diagnostic;

/// For each path as it was asked for, the file that it led to and its text.
type Read = BTreeMap<PathBuf, (PathBuf, Result<String, Diagnostic>)>;

/// `None` for a model that may read no file.
#[derive(Clone, Debug)]
pub(super) struct Files(Option<Arc<Mutex<Read>>>);

impl Files {
    pub fn none() -> Files {
        Files(None)
    }

    pub fn on_disk() -> Files {
        Files(Some(Arc::default()))
    }

    fn entry(&self, path: &Path) -> Option<(PathBuf, Result<String, Diagnostic>)> {
        let mut read = self
            .0
            .as_ref()?
            .lock()
            .unwrap_or_else(PoisonError::into_inner);
        Some(
            read.entry(path.into())
                .or_insert_with(|| (Disk.identify(path), Disk.read(path)))
                .clone(),
        )
    }
}

impl FileSource for Files {
    fn read(&self, path: &Path) -> Result<String, Diagnostic> {
        let refusal = || {
            Err(Diagnostic::error("a text cannot use a file").help("read it with `Model::load`"))
        };
        self.entry(path).map_or_else(refusal, |entry| entry.1)
    }

    fn identify(&self, path: &Path) -> PathBuf {
        self.entry(path)
            .map_or_else(|| path.into(), |entry| entry.0)
    }
}
