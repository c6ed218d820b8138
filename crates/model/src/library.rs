//! The standard library. A file of it is parsed when one of its names is first used.

use std::sync::OnceLock;

use relform_formulas::LIBRARY;
use relform_syntax::{FileId, Sources, parse_file, tree};
use rustc_hash::FxHashMap;

/// A definition by its place. The library's files are numbered first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct DefinitionId {
    pub file: usize,
    pub index: usize,
}

impl DefinitionId {
    pub fn is_in_library(self) -> bool {
        self.file < LIBRARY.len()
    }
}

pub(crate) struct Library {
    pub sources: Sources,
    files: Vec<(FileId, OnceLock<tree::File>)>,
    pub names: FxHashMap<&'static str, DefinitionId>,
}

impl Library {
    /// Finds the names without the parser: in the library, a definition opens its line.
    pub fn index() -> Library {
        let (mut sources, mut files, mut names) = (Sources::new(), vec![], FxHashMap::default());
        for (file, (name, text)) in LIBRARY.iter().enumerate() {
            files.push((
                sources.add(format!("library/{name}"), text),
                OnceLock::new(),
            ));
            let defined = text.lines().filter_map(|line| match line.split_once(' ')? {
                ("block" | "formula" | "let", rest) => rest.split([' ', '(']).next(),
                _ => None,
            });
            for (index, name) in defined.enumerate() {
                names.insert(name, DefinitionId { file, index });
            }
        }
        Library {
            sources,
            files,
            names,
        }
    }

    pub fn file_id(&self, file: usize) -> FileId {
        self.files[file].0
    }

    pub fn holds(&self, file: FileId) -> bool {
        self.files.last().is_some_and(|(last, _)| file <= *last)
    }

    pub fn tree(&self, file: usize) -> &tree::File {
        let (id, tree) = &self.files[file];
        tree.get_or_init(|| {
            parse_file(&self.sources, *id).unwrap_or_else(|errors| {
                let shown = errors[0].render(&self.sources, relform_syntax::Style::Plain);
                panic!("the standard library does not parse:\n{shown}")
            })
        })
    }
}
