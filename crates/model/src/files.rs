//! Reads files and those that they `use`, and finds the definition that a name means in each.

use std::collections::hash_map::Entry;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use relform_formulas::LIBRARY;
use relform_syntax::latex::Vocabulary;
use relform_syntax::{
    Diagnostic, FileId, Sources, Span, parse_file, parse_file_among, token_count, tree, with_stack,
};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::library::{DefinitionId, Library};
use crate::limits::MAX_ERRORS;
use crate::{Failure, FileSource, Limits};

/// Where a name is looked up from.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Viewpoint {
    File(usize),
    /// A text that is in no file, and sees those that the user named.
    Outside,
}

struct UserFile {
    id: FileId,
    tree: tree::File,
    names: FxHashMap<String, usize>,
    uses: Vec<usize>,
}

/// The files of a model.
pub(crate) struct Files {
    pub library: Arc<Library>,
    pub sources: Sources,
    /// Those that the user named, as against those that they use.
    pub named: Vec<usize>,
    pub paths: Vec<PathBuf>,
    /// The size of the user's texts.
    pub bytes: usize,
    users: Vec<UserFile>,
}

impl Files {
    pub fn count(&self) -> usize {
        LIBRARY.len() + self.users.len()
    }

    fn user(&self, file: usize) -> Option<&UserFile> {
        self.users.get(file.checked_sub(LIBRARY.len())?)
    }

    pub fn id(&self, file: usize) -> FileId {
        self.user(file)
            .map_or_else(|| self.library.file_id(file), |user| user.id)
    }

    pub fn tree(&self, file: usize) -> &tree::File {
        self.user(file)
            .map_or_else(|| self.library.tree(file), |user| &user.tree)
    }

    pub fn definition(&self, id: DefinitionId) -> &tree::Definition {
        &self.tree(id.file).definitions[id.index]
    }

    /// The user's files that can be seen from somewhere, in rings of growing distance.
    fn rings(&self, from: Viewpoint) -> impl Iterator<Item = Vec<usize>> {
        self.rings_around(match from {
            Viewpoint::File(file) => vec![file],
            Viewpoint::Outside => self.named.clone(),
        })
    }

    fn rings_around(&self, mut ring: Vec<usize>) -> impl Iterator<Item = Vec<usize>> {
        ring.retain(|&file| self.user(file).is_some());
        let mut seen: FxHashSet<usize> = ring.iter().copied().collect();
        std::iter::successors(Some(ring), move |ring| {
            let users = ring.iter().filter_map(|&file| self.user(file));
            let used = users.flat_map(|user| user.uses.iter().copied());
            let next: Vec<usize> = used.filter(|&file| seen.insert(file)).collect();
            (!next.is_empty()).then_some(next)
        })
    }

    /// The user's nearest definition of `name`, or two that are equally near.
    pub fn find(
        &self,
        from: Viewpoint,
        name: &str,
    ) -> Result<Option<DefinitionId>, [DefinitionId; 2]> {
        let within = |file: usize| {
            let index = *self.user(file)?.names.get(name)?;
            Some(DefinitionId { file, index })
        };
        if let Viewpoint::File(file) = from {
            let own = within(file);
            if own.is_some() || self.user(file).is_none_or(|user| user.uses.is_empty()) {
                return Ok(own);
            }
        }
        for ring in self.rings(from) {
            let mut found = ring.into_iter().filter_map(within);
            match (found.next(), found.next()) {
                (Some(first), Some(second)) => return Err([first, second]),
                (Some(only), None) => return Ok(Some(only)),
                (None, _) => {}
            }
        }
        Ok(None)
    }

    /// What LaTeX may name of some files, and of those that they use.
    pub fn vocabulary(&self, files: Vec<usize>) -> Vocabulary<'static> {
        let mut names = Vocabulary::default();
        let users = self
            .rings_around(files)
            .flatten()
            .filter_map(|file| self.user(file));
        for definition in users.flat_map(|user| &user.tree.definitions) {
            names.declare_definition(definition);
        }
        names
    }

    /// Every defined name that can be seen from somewhere, the library's too.
    pub fn visible_names(&self, from: Viewpoint) -> impl Iterator<Item = &str> {
        let users = self.rings(from).flatten().filter_map(|f| self.user(f));
        users
            .flat_map(|user| user.names.keys().map(String::as_str))
            .chain(self.library.names.keys().map(|name| -> &str { name }))
    }
}

/// Where the files of a `use` come from.
#[derive(Clone, Copy)]
enum Folder<'a> {
    Path(&'a Path),
    BuiltIn,
}

/// Gathers [`Files`].
pub(crate) struct Loader<'c> {
    source: &'c dyn FileSource,
    limits: &'c Limits,
    files: Files,
    /// Each file that was opened, with its number once it has been read whole.
    opened: FxHashMap<PathBuf, Option<usize>>,
    /// The files that are being read, outermost first.
    reading: Vec<(PathBuf, String)>,
    tokens: usize,
    errors: Vec<Diagnostic>,
}

impl<'c> Loader<'c> {
    pub fn new(library: Arc<Library>, source: &'c dyn FileSource, limits: &'c Limits) -> Self {
        Loader {
            source,
            limits,
            files: Files {
                sources: library.sources.clone(),
                library,
                named: Vec::new(),
                paths: Vec::new(),
                bytes: 0,
                users: Vec::new(),
            },
            opened: FxHashMap::default(),
            reading: Vec::new(),
            tokens: 0,
            errors: Vec::new(),
        }
    }

    pub fn name_library(&mut self) {
        self.files.named.extend(0..LIBRARY.len());
    }

    pub fn name_path(&mut self, path: &Path) {
        let file = self.read(path, None);
        self.name(file);
    }

    pub fn name_text(&mut self, name: &str, text: &str, folder: &Path) {
        let file = self.add(name, text, Folder::Path(folder));
        self.name(file);
    }

    pub fn name_built_in(&mut self, name: &str) {
        let file = self.built_in(name, None);
        self.name(file);
    }

    fn name(&mut self, file: Option<usize>) {
        let new = file.filter(|file| !self.files.named.contains(file));
        self.files.named.extend(new);
    }

    pub fn finish(mut self) -> Result<Files, Failure> {
        if self.errors.is_empty() {
            return Ok(self.files);
        }
        self.errors.truncate(MAX_ERRORS);
        Err(Failure {
            sources: self.files.sources,
            diagnostics: self.errors,
        })
    }

    fn read(&mut self, path: &Path, place: Option<Span>) -> Option<usize> {
        let key = self.source.identify(path);
        let name = path.display().to_string();
        self.once(key.clone(), &name, place, |loader| {
            let text = (loader.source.read(path))
                .map_err(|error| loader.report(error, place))
                .ok()?;
            if loader.files.bytes > 0 && loader.files.bytes + text.len() > loader.limits.bytes {
                let limit = loader.limits.bytes >> 20;
                let message =
                    format!("with `{name}`, the files pass the limit of {limit} MiB in all");
                loader.report(Diagnostic::error(message), place);
                return None;
            }
            loader.files.paths.push(key);
            let folder = path.parent().unwrap_or(Path::new(""));
            loader.add(&name, &text, Folder::Path(folder))
        })
    }

    fn built_in(&mut self, name: &str, place: Option<Span>) -> Option<usize> {
        self.once(name.into(), name, place, |loader| {
            let mut all = relform_formulas::SOURCES.iter();
            let Some((_, text)) = all.find(|(known, _)| *known == name) else {
                let message = format!("there is no built-in source `{name}`");
                loader.report(Diagnostic::error(message), place);
                return None;
            };
            loader.add(&format!("sources/{name}"), text, Folder::BuiltIn)
        })
    }

    /// Opens a file unless it has been opened before.
    fn once(
        &mut self,
        key: PathBuf,
        name: &str,
        place: Option<Span>,
        open: impl FnOnce(&mut Self) -> Option<usize>,
    ) -> Option<usize> {
        if let Some(start) = self.reading.iter().position(|(open, _)| *open == key) {
            let names = self.reading[start..].iter().map(|(_, name)| name.as_str());
            let ring: Vec<&str> = names.chain([self.reading[start].1.as_str()]).collect();
            let error = Diagnostic::error(format!("`use` goes in a cycle: {}", ring.join(" -> ")))
                .help("move what the files share into a file that uses none of them");
            self.report(error, place);
            return None;
        }
        if let Some(&known) = self.opened.get(&key) {
            return known;
        }
        if self.opened.len() >= self.limits.files {
            let message = format!(
                "the model has more files than the limit of {}",
                self.limits.files
            );
            self.report(Diagnostic::error(message), place);
            return None;
        }
        self.opened.insert(key.clone(), None);
        self.reading.push((key.clone(), name.to_owned()));
        let file = with_stack(|| open(self));
        self.reading.pop();
        self.opened.insert(key, file);
        file
    }

    fn report(&mut self, error: Diagnostic, place: Option<Span>) {
        self.errors.push(match place {
            Some(place) => error.at(place),
            None => error,
        });
    }

    fn add(&mut self, name: &str, text: &str, folder: Folder<'_>) -> Option<usize> {
        self.tokens += token_count(text);
        if self.tokens > self.limits.tokens {
            let message = format!(
                "with `{name}`, the model has more names, numbers and signs than the limit of {}",
                self.limits.tokens
            );
            let help = "write like pieces once, with `repeat`, `each` or `sum`";
            self.report(Diagnostic::error(message).help(help), None);
            return None;
        }
        let id = self.files.sources.add(name, text);
        self.files.bytes += text.len();
        let mut tree = parse_file(&self.files.sources, id)
            .map_err(|errors| self.errors.extend(errors))
            .ok()?;
        let uses: Vec<usize> = (tree.imports.iter())
            .filter_map(|import| match folder {
                // A file that was written on Windows must work elsewhere too.
                Folder::Path(folder) => self.read(
                    &folder.join(import.text.replace('\\', "/")),
                    Some(import.span),
                ),
                Folder::BuiltIn => self.built_in(&import.text, Some(import.span)),
            })
            .collect();
        if !uses.is_empty() && text.contains('$') {
            let names = self.files.vocabulary(uses.clone());
            tree = parse_file_among(&self.files.sources, id, &names)
                .map_err(|errors| self.errors.extend(errors))
                .ok()?;
        }
        let mut names: FxHashMap<String, usize> = FxHashMap::default();
        for (index, definition) in tree.definitions.iter().enumerate() {
            match names.entry(definition.name.text.clone()) {
                Entry::Vacant(entry) => drop(entry.insert(index)),
                Entry::Occupied(first) => self.errors.push(defined_twice(
                    &definition.name,
                    tree.definitions[*first.get()].name.span,
                )),
            }
        }
        self.files.users.push(UserFile {
            id,
            tree,
            names,
            uses,
        });
        Some(self.files.count() - 1)
    }
}

pub(crate) fn defined_twice(name: &tree::Name, first: Span) -> Diagnostic {
    Diagnostic::error(format!("`{}` is defined twice", name.text))
        .label(name.span, "again here")
        .label(first, "first here")
        .help("rename or remove one of them")
}
