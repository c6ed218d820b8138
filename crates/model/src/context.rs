//! The one owner of state: the graphs of expressions, the caches, the limits and the source of files.

use std::num::NonZeroUsize;

use std::sync::Arc;

use relform_algebra::{Arena, Graph};

use crate::files::Loader;
use crate::library::Library;
use crate::{Disk, FileSource, Limits};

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

    pub(crate) fn new_graph(&'g self) -> Graph<'g> {
        self.arena.graph()
    }

    pub(crate) fn loader(&self) -> Loader<'_> {
        Loader::new(self.library.clone(), &*self.source, &self.limits)
    }
}
