//! The ways to a model.

use std::path::{Path, PathBuf};

use crate::files::Loader;
use crate::{Context, Failure, Model};

impl<'g> Context<'g> {
    /// Reads files. With none, the model holds the library alone.
    pub fn load(&'g self, paths: &[PathBuf]) -> Result<Model<'g>, Failure> {
        self.gather(|loader| paths.iter().for_each(|path| loader.name_path(path)))
    }

    /// Reads a text, which errors call `name`. Its `use` lines are relative to `folder`.
    pub fn load_text(
        &'g self,
        name: &str,
        text: &str,
        folder: &Path,
    ) -> Result<Model<'g>, Failure> {
        self.gather(|loader| loader.name_text(name, text, folder))
    }

    /// Reads files, and texts that stand for others. Each text comes with the name that errors call it.
    pub fn load_with(&'g self, files: &[(PathBuf, Option<&str>)]) -> Result<Model<'g>, Failure> {
        self.gather(|loader| {
            for (path, text) in files {
                match text {
                    Some(text) => loader.name_text(&path.to_string_lossy(), text, Path::new("")),
                    None => loader.name_path(path),
                }
            }
        })
    }

    /// The model whose named files are those of the standard library.
    pub fn library(&'g self) -> Result<Model<'g>, Failure> {
        self.gather(|loader| loader.name_library())
    }

    /// The model whose named files are the transcribed papers.
    pub fn built_in_sources(&'g self) -> Result<Model<'g>, Failure> {
        let names = relform_formulas::SOURCES.iter().map(|(name, _)| name);
        self.gather(|loader| names.for_each(|name| loader.name_built_in(name)))
    }

    fn gather(&'g self, name_files: impl FnOnce(&mut Loader)) -> Result<Model<'g>, Failure> {
        let mut loader = self.loader();
        name_files(&mut loader);
        Model::new(self, loader.finish()?)
    }
}
