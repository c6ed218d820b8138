//! A model: some `.rel` files, those that they use, and the library behind them.

use std::path::PathBuf;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use relform_algebra::{Expr, Graph};
use relform_formulas::LIBRARY;
use relform_syntax::tree::Keyword;
use relform_syntax::{Diagnostic, FileId, Sources, Span, Style, parse_expression_among, tree};

use crate::elaborate::{Cache, Elaborator, Stated};
use crate::files::{Files, Viewpoint};
use crate::library::DefinitionId;

use crate::limits::MAX_ERRORS;
use crate::{Claim, Context, Failure, Item, Limits, look_alikes};

/// Files whose definitions have no errors. Claims and the library are elaborated when asked for.
pub struct Model<'g> {
    context: &'g Context<'g>,
    graph: Graph<'g>,
    files: Arc<Files>,
    cache: Mutex<Cache<'g>>,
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
    /// Its syntax tree.
    pub written: &'a tree::Definition,
    id: DefinitionId,
}

impl Definition<'_> {
    /// Whether it is one of the standard library's.
    pub fn is_in_library(&self) -> bool {
        self.id.is_in_library()
    }
}

impl<'g> Model<'g> {
    pub(crate) fn new(context: &'g Context<'g>, files: Files) -> Result<Self, Failure> {
        let mut model = Model {
            context,
            graph: context.new_graph(),
            files: Arc::new(files),
            cache: Mutex::default(),
            warnings: Vec::new(),
        };
        let users = LIBRARY.len()..model.files.count();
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

    /// The same files, with nothing elaborated yet.
    pub(crate) fn in_new_graph(&self) -> Self {
        Model {
            context: self.context,
            graph: self.context.new_graph(),
            files: self.files.clone(),
            cache: Mutex::default(),
            warnings: self.warnings.clone(),
        }
    }

    /// Uncertain inputs are numbered as they are met, so a cache that holds one tells of earlier work.
    pub(crate) fn forget_inputs(&self) {
        let mut cache = self.cache();
        if cache.has_inputs() {
            *cache = Cache::default();
        }
    }

    fn cache(&self) -> MutexGuard<'_, Cache<'g>> {
        self.cache.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The graph of its expressions.
    pub fn graph(&self) -> Graph<'g> {
        self.graph
    }

    /// The limits of its context.
    pub fn limits(&self) -> &'g Limits {
        self.context.limits()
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
            written,
            id,
        }
    }

    /// The definitions of the named files, in order, and then those of the files that they use.
    pub fn definitions(&self) -> Vec<Definition<'_>> {
        let named = &self.files.named;
        let used = (LIBRARY.len()..self.files.count()).filter(|f| !named.contains(f));
        let files = named.iter().copied().chain(used);
        let ids = files.flat_map(|file| self.ids(file));
        ids.map(|id| self.describe(id)).collect()
    }

    /// The definition that `name` means outside any file: a user's, or else the library's.
    pub fn definition(&self, name: &str) -> Result<Definition<'_>, Failure> {
        let id = self.elaborate(self.sources(), |elaborator| elaborator.named(name))?;
        Ok(self.describe(id))
    }

    /// The definition that `name` means in a file, as a value or, with `is_called`, before arguments.
    pub fn meaning(&self, from: FileId, name: &str, is_called: bool) -> Option<Definition<'_>> {
        let file = (0..self.files.count()).rfind(|&file| self.files.id(file) == from)?;
        let own = self.files.find(Viewpoint::File(file), name).ok()?;
        let all = own
            .into_iter()
            .chain(self.files.library.names.get(name).copied());
        all.map(|id| self.describe(id))
            .find(|one| !is_called || one.keyword != Keyword::Let)
    }

    /// The definition called `name`, with its parameters as symbols.
    pub fn item(&self, name: &str) -> Result<Item<'g>, Failure> {
        self.item_of(&self.definition(name)?)
    }

    /// One of this model's definitions, with its parameters as symbols.
    pub fn item_of(&self, definition: &Definition<'_>) -> Result<Item<'g>, Failure> {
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
    pub fn examine(&self, definition: &Definition<'_>) -> Result<Option<Item<'g>>, Diagnostic> {
        let outcome = self.elaborate(self.sources(), |elaborator| {
            elaborator.examine(definition.id)
        });
        outcome.map_err(|mut failure| failure.diagnostics.swap_remove(0))
    }

    /// What an expression means. The item has no parameters.
    pub fn evaluate(&self, text: &str) -> Result<Item<'g>, Failure> {
        self.with_text(text, |elaborator, tree| elaborator.expression_item(tree))
    }

    /// Like [`Model::evaluate`], but unknown names become parameters, typed by where they stand.
    /// The name of a definition alone gives that definition.
    pub fn evaluate_free(&self, text: &str) -> Result<Item<'g>, Failure> {
        self.with_text(text, |elaborator, tree| elaborator.free_item(tree))
    }

    /// How many claims the named files hold.
    pub fn claim_count(&self) -> usize {
        let named = self.files.named.iter();
        named.map(|&file| self.files.tree(file).claims.len()).sum()
    }

    /// The claims of the named files, in order. A mistake in any is a failure; hardness is not.
    pub fn claims(&self) -> Result<Vec<Stated<'g>>, Failure> {
        self.elaborate(self.sources(), |elaborator| elaborator.claims())
    }

    /// The syntax tree of a claim.
    pub fn written(&self, stated: &Stated<'g>) -> &tree::Claim {
        let (file, index) = stated.case.place;
        &self.files.tree(file).claims[index]
    }

    /// A claim that another model of the same files has given, in this model's graph.
    pub fn claim(&self, other: &Stated<'g>) -> Result<Stated<'g>, Failure> {
        self.elaborate(self.sources(), |elaborator| elaborator.claim_again(other))
    }

    /// The claim as it would be with `right` for its right side.
    pub fn restate(&self, stated: &Stated<'g>, right: &str) -> Result<Claim<'g>, Failure> {
        self.with_text(right, |elaborator, tree| elaborator.restate(stated, tree))
    }

    /// The claim worked out anew with a value for some of its symbols, lengths and items, and with `right`
    /// for its right side if that is given. `None` if a side has no value there; a failure is hardness.
    pub fn pinned(
        &self,
        stated: &Stated<'g>,
        right: Option<&str>,
        pins: &[(Expr<'g>, Expr<'g>)],
    ) -> Result<Option<Claim<'g>>, Failure> {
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
    pub fn small_cases(&self, stated: &Stated<'g>) -> Vec<Stated<'g>> {
        let cases = self.elaborate(self.sources(), |elaborator| {
            Ok(elaborator.small_cases(stated))
        });
        cases.ok().flatten().unwrap_or_default()
    }

    /// The claim with a few ordinary numbers for its continuous parameters, as far as it can be worked out.
    pub fn instances(&self, stated: &Stated<'g>) -> Vec<Stated<'g>> {
        let cases = self.elaborate(
            self.sources(),
            |elaborator| Ok(elaborator.instances(stated)),
        );
        cases.ok().flatten().unwrap_or_default()
    }

    /// For a claim that looks at its blocks at more than one time: a claim about their lifetimes, from
    /// which it follows. That one may be false where this is true.
    pub fn about_lifetimes(&self, stated: &Stated<'g>) -> Option<Stated<'g>> {
        let found = self.elaborate(self.sources(), |elaborator| {
            Ok(elaborator.about_lifetimes(stated))
        });
        found.ok().flatten()
    }

    /// The left side of a claim, with the linearized form in place of each quantity of a block.
    pub fn linearized_left(&self, stated: &Stated<'g>) -> Result<Expr<'g>, Failure> {
        self.elaborate(self.sources(), |elaborator| {
            elaborator.linearized_left(stated)
        })
    }

    fn with_text<T>(
        &self,
        text: &str,
        work: impl for<'m> FnOnce(&mut Elaborator<'m, 'g>, &'m tree::Expr) -> Result<T, Vec<Diagnostic>>,
    ) -> Result<T, Failure> {
        let mut sources = self.sources().clone();
        let file = sources.add("<expression>", text);
        let named = self.files.named.iter().filter(|_| text.contains('$'));
        let names = self.files.vocabulary(named.copied().collect());
        let tree = parse_expression_among(&sources, file, &names)
            .map_err(|error| Failure::new(&sources, error))?;
        self.elaborate(&sources, |elaborator| {
            only_warnings(elaborator.commas_in(vec![&tree], Viewpoint::Outside))?;
            work(elaborator, &tree)
        })
    }

    fn elaborate<'m, T>(
        &'m self,
        sources: &'m Sources,
        work: impl FnOnce(&mut Elaborator<'m, 'g>) -> Result<T, Vec<Diagnostic>>,
    ) -> Result<T, Failure> {
        let mut cache = self.cache();
        let mut elaborator = Elaborator::new(
            self.graph,
            self.limits(),
            &self.files,
            sources,
            std::mem::take(&mut *cache),
        );
        let result = self.graph.meter().exempt(|| work(&mut elaborator));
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
