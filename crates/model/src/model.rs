//! A model: some `.rel` files, those that they use, and the library behind them.

use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use relform_algebra::{Expr, effort};
use relform_syntax::tree::Keyword;
use relform_syntax::{Diagnostic, FileId, Sources, Span, Style, parse_expression, tree};

use crate::elaborate::{Cache, Elaborator};
use crate::files::{DefinitionId, Files, Loader, Viewpoint};
use crate::library::library;
use crate::limits::MAX_ERRORS;
use crate::{Claim, Failure, Item, look_alikes};

/// Files whose definitions have no errors. Claims and the library are elaborated when asked for.
pub struct Model {
    files: Files,
    cache: Mutex<Cache>,
    warnings: Vec<Diagnostic>,
}

/// A block, a formula or a `let`, as it is written.
#[derive(Clone, Copy, Debug)]
pub struct Definition<'a> {
    /// Its name.
    pub name: &'a str,
    /// Which of the three it is.
    pub keyword: Keyword,
    /// Its doc comment; empty if it has none.
    pub doc: &'a str,
    /// From its keyword to its end.
    pub span: Span,
    /// Its name in that text.
    pub name_span: Span,
    /// The file that holds it.
    pub file: FileId,
    /// Whether that file was named, and not only used by another.
    pub is_named: bool,
    /// Whether a parameter is a block. Such a definition is no [`Item`] until it is called.
    pub takes_block: bool,
    /// Its parameters and conditions.
    pub signature: &'a tree::Signature,
    pub(crate) statements: &'a [tree::Statement],
    id: DefinitionId,
}

/// A claim as it is written, and what it means.
#[derive(Clone, Debug)]
pub struct Stated {
    /// The text in its quotes.
    pub id: String,
    /// Its doc comment; empty if it has none.
    pub doc: String,
    /// The note, if it is marked as a known erratum.
    pub erratum: Option<String>,
    /// From its keyword to its end.
    pub span: Span,
    /// Its left side.
    pub left_span: Span,
    /// Its right side.
    pub right_span: Span,
    /// The claim, or why its sides are too hard to work out.
    pub claim: Result<Claim, Diagnostic>,
    pub(crate) case: crate::elaborate::Case,
}

impl Model {
    /// Reads files. With none, the model holds the library alone.
    pub fn load(paths: &[PathBuf]) -> Result<Model, Failure> {
        Model::gather(|loader| paths.iter().for_each(|path| loader.name_path(path)))
    }

    /// Reads a text, which errors call `name`. Its `use` lines are relative to `base_dir`.
    pub fn from_text(name: &str, text: &str, base_dir: &Path) -> Result<Model, Failure> {
        Model::gather(|loader| loader.name_text(name, text, base_dir))
    }

    /// The model whose named files are those of the standard library.
    pub fn library() -> Result<Model, Failure> {
        Model::gather(Loader::name_library)
    }

    /// The model whose named files are the transcribed papers.
    pub fn built_in_sources() -> Result<Model, Failure> {
        let names = relform_formulas::SOURCES.iter().map(|(name, _)| name);
        Model::gather(|loader| names.for_each(|name| loader.name_built_in(name)))
    }

    fn gather(name_files: impl FnOnce(&mut Loader)) -> Result<Model, Failure> {
        let mut loader = Loader::new();
        name_files(&mut loader);
        let mut model = Model {
            files: loader.finish()?,
            cache: Mutex::default(),
            warnings: Vec::new(),
        };
        let users = library().file_count()..model.files.count();
        let ids: Vec<DefinitionId> = users.clone().flat_map(|file| model.ids(file)).collect();
        model.warnings = model.elaborate(model.sources(), |elaborator| {
            let warnings = only_warnings(users.flat_map(|file| {
                [
                    elaborator.commas_in_file(file),
                    look_alikes::in_file(&model.files, file),
                ]
                .concat()
            }))?;
            elaborator.vet(&ids)?;
            Ok(warnings)
        })?;
        Ok(model)
    }

    /// What may not be read as the files' authors meant it.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// The same for an expression, each rendered with its source line.
    pub fn warnings_in(&self, text: &str, style: Style) -> Vec<String> {
        let rendered = self.with_text(text, |elaborator, tree| {
            let found = elaborator.commas_in(vec![tree], Viewpoint::Outside);
            Ok(found
                .iter()
                .map(|one| elaborator.render(one, style))
                .collect())
        });
        rendered.unwrap_or_default()
    }

    /// Every text that a span of this model may point into.
    pub fn sources(&self) -> &Sources {
        &self.files.sources
    }

    /// The full path of each file that was read from disk.
    pub fn files_read(&self) -> &[PathBuf] {
        &self.files.paths
    }

    /// The named files, each with its `//!` comment.
    pub fn named_files(&self) -> Vec<(FileId, &str)> {
        let describe = |&file| (self.files.id(file), self.files.tree(file).doc.as_str());
        self.files.named.iter().map(describe).collect()
    }

    fn ids(&self, file: usize) -> impl Iterator<Item = DefinitionId> + use<> {
        let count = self.files.tree(file).definitions.len();
        (0..count).map(move |index| DefinitionId { file, index })
    }

    fn describe(&self, id: DefinitionId) -> Definition<'_> {
        let written = self.files.definition(id);
        let parameters = &written.signature.parameters;
        Definition {
            name: &written.name.text,
            keyword: written.keyword,
            doc: &written.doc,
            span: written.span,
            name_span: written.name.span,
            file: written.span.file,
            is_named: self.files.named.contains(&id.file),
            takes_block: parameters.iter().any(|one| one.type_name.text == "block"),
            signature: &written.signature,
            statements: &written.statements,
            id,
        }
    }

    /// The definitions of the named files, in order, and then those of the files that they use.
    pub fn definitions(&self) -> Vec<Definition<'_>> {
        let named = &self.files.named;
        let used = (library().file_count()..self.files.count()).filter(|f| !named.contains(f));
        let files = named.iter().copied().chain(used);
        let ids = files.flat_map(|file| self.ids(file));
        ids.map(|id| self.describe(id)).collect()
    }

    /// The definition that `name` means outside any file: a user's, or else the library's.
    pub fn definition(&self, name: &str) -> Result<Definition<'_>, Failure> {
        let id = self.elaborate(self.sources(), |elaborator| elaborator.named(name))?;
        Ok(self.describe(id))
    }

    /// The definition called `name`, with its parameters as symbols.
    pub fn item(&self, name: &str) -> Result<Item, Failure> {
        self.item_of(&self.definition(name)?)
    }

    /// One of this model's definitions, with its parameters as symbols.
    pub fn item_of(&self, definition: &Definition<'_>) -> Result<Item, Failure> {
        self.elaborate(self.sources(), |elaborator| elaborator.item(definition.id))
    }

    /// Whether a formula is written as a function of the time, whether or not `t` then cancels.
    pub fn is_timed(&self, definition: &Definition<'_>) -> bool {
        let answer = self.elaborate(self.sources(), |elaborator| {
            Ok(elaborator.is_timed(definition.id))
        });
        answer.unwrap_or_default()
    }

    /// A definition for `check`: its item if it has one, or else its error or warning.
    pub(crate) fn examine(&self, definition: &Definition<'_>) -> Result<Option<Item>, Diagnostic> {
        let outcome = self.elaborate(self.sources(), |elaborator| {
            elaborator.examine(definition.id)
        });
        outcome.map_err(|mut failure| failure.diagnostics.swap_remove(0))
    }

    /// What an expression means. The item has no parameters.
    pub fn evaluate(&self, text: &str) -> Result<Item, Failure> {
        self.with_text(text, |elaborator, tree| elaborator.expression_item(tree))
    }

    /// Like [`Model::evaluate`], but unknown names become parameters, typed by where they stand.
    /// The name of a definition alone gives that definition.
    pub fn evaluate_free(&self, text: &str) -> Result<Item, Failure> {
        self.with_text(text, |elaborator, tree| elaborator.free_item(tree))
    }

    /// How many claims the named files hold.
    pub fn claim_count(&self) -> usize {
        let named = self.files.named.iter();
        named.map(|&file| self.files.tree(file).claims.len()).sum()
    }

    /// The claims of the named files, in order. A mistake in any is a failure; hardness is not.
    pub fn claims(&self) -> Result<Vec<Stated>, Failure> {
        self.elaborate(self.sources(), |elaborator| elaborator.claims())
    }

    /// The claim as it would be with `right` for its right side.
    pub fn restate(&self, stated: &Stated, right: &str) -> Result<Claim, Failure> {
        self.with_text(right, |elaborator, tree| elaborator.restate(stated, tree))
    }

    /// The claim worked out anew with a value for some of its symbols, lengths and items, and with `right`
    /// for its right side if that is given. `None` if a side has no value there; a failure is hardness.
    pub fn pinned(
        &self,
        stated: &Stated,
        right: Option<&str>,
        pins: &[(Expr, Expr)],
    ) -> Result<Option<Claim>, Failure> {
        match right {
            Some(text) => self.with_text(text, |elaborator, tree| {
                elaborator.pinned(stated, Some(tree), pins)
            }),
            None => self.elaborate(self.sources(), |elaborator| {
                elaborator.pinned(stated, None, pins)
            }),
        }
    }

    /// The claim with small numbers for its counts and the lengths of its lists, for one that cannot be
    /// worked out in general. It has none if any of them is too hard as well.
    pub fn small_cases(&self, stated: &Stated) -> Vec<Stated> {
        let cases = self.elaborate(self.sources(), |elaborator| {
            Ok(elaborator.small_cases(stated))
        });
        cases.ok().flatten().unwrap_or_default()
    }

    /// The left side of a claim, with the linearized form in place of each quantity of a block.
    pub fn linearized_left(&self, stated: &Stated) -> Result<Expr, Failure> {
        self.elaborate(self.sources(), |elaborator| {
            elaborator.linearized_left(stated)
        })
    }

    /// Every error and warning about the named files' definitions and claims.
    pub fn check(&self) -> Vec<Diagnostic> {
        crate::check::check(self)
    }

    fn with_text<T>(
        &self,
        text: &str,
        work: impl for<'m> FnOnce(&mut Elaborator<'m>, &'m tree::Expr) -> Result<T, Vec<Diagnostic>>,
    ) -> Result<T, Failure> {
        let mut sources = self.sources().clone();
        let file = sources.add("<expression>", text);
        let tree =
            parse_expression(&sources, file).map_err(|error| Failure::new(&sources, error))?;
        self.elaborate(&sources, |elaborator| {
            only_warnings(elaborator.commas_in(vec![&tree], Viewpoint::Outside))?;
            work(elaborator, &tree)
        })
    }

    fn elaborate<'m, T>(
        &'m self,
        sources: &'m Sources,
        work: impl FnOnce(&mut Elaborator<'m>) -> Result<T, Vec<Diagnostic>>,
    ) -> Result<T, Failure> {
        let mut cache = self.cache.lock().unwrap_or_else(PoisonError::into_inner);
        let mut elaborator = Elaborator::new(&self.files, sources, std::mem::take(&mut *cache));
        let result = effort::exempt(|| work(&mut elaborator));
        *cache = elaborator.into_cache();
        result.map_err(|diagnostics| Failure {
            sources: sources.clone(),
            diagnostics,
        })
    }
}

/// The first warnings, or the first errors if there are any.
fn only_warnings(
    found: impl IntoIterator<Item = Diagnostic>,
) -> Result<Vec<Diagnostic>, Vec<Diagnostic>> {
    let (mut errors, mut warnings): (Vec<_>, Vec<_>) =
        found.into_iter().partition(Diagnostic::is_error);
    errors.truncate(MAX_ERRORS);
    warnings.truncate(MAX_ERRORS);
    if errors.is_empty() {
        Ok(warnings)
    } else {
        Err(errors)
    }
}
