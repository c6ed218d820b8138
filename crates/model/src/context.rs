//! The one owner of state: the graphs of expressions, the caches, the limits and the source of files.

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use relform_algebra::{Arena, Graph};

use crate::files::Loader;
use crate::library::Library;
use crate::{Disk, Failure, FileSource, Limits, Model};

/// Owns all that its models and their results point to. Dropping it frees them.
///
/// Each model gets a graph of its own, so what one gives never depends on the others.
pub struct Context<'g> {
    arena: Arena<'g>,
    library: Arc<Library>,
    source: Box<dyn FileSource>,
    limits: Limits,
}

impl Default for Context<'_> {
    /// Reads files from the disk, within the usual limits, on the calling thread alone.
    fn default() -> Self {
        Context {
            arena: Arena::default(),
            library: Arc::new(Library::index()),
            source: Box::new(Disk),
            limits: Limits::default(),
        }
    }
}

impl<'g> Context<'g> {
    /// The same with other limits.
    pub fn with_limits(self, limits: Limits) -> Self {
        Context { limits, ..self }
    }

    /// The same with a thread for each processor, but no more than `most`.
    pub fn with_processors(mut self, most: usize) -> Self {
        let processors = std::thread::available_parallelism().map_or(1, NonZeroUsize::get);
        self.limits.threads = processors.min(most);
        self
    }

    /// The same with another source of files.
    pub fn with_source(self, source: impl FileSource + 'static) -> Self {
        let source = Box::new(source);
        Context { source, ..self }
    }

    /// Its limits.
    pub fn limits(&self) -> &Limits {
        &self.limits
    }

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

    /// The model whose named files are those of the standard library.
    pub fn library(&'g self) -> Result<Model<'g>, Failure> {
        self.gather(|loader| loader.name_library())
    }

    /// The model whose named files are the transcribed papers.
    pub fn built_in_sources(&'g self) -> Result<Model<'g>, Failure> {
        let names = relform_formulas::SOURCES.iter().map(|(name, _)| name);
        self.gather(|loader| names.for_each(|name| loader.name_built_in(name)))
    }

    pub(crate) fn new_graph(&'g self) -> Graph<'g> {
        self.arena.graph()
    }

    fn gather(&'g self, name_files: impl FnOnce(&mut Loader)) -> Result<Model<'g>, Failure> {
        let mut loader = Loader::new(self.library.clone(), &*self.source, &self.limits);
        name_files(&mut loader);
        Model::new(self, loader.finish()?)
    }
}
