//! From the text of a model to its Rust, inside a user's build.

use std::path::PathBuf;

use relform_model::{Context, Failure, FileSource, Model, STACK_BYTES};
use relform_syntax::Style;

use super::Rust;
use crate::emit::exports;

/// The compiler has work of its own, and each thread may hold a large tape.
const MAX_THREADS: usize = 4;

/// What a macro or a build script needs of a model.
#[derive(Clone, Debug)]
pub struct Expansion {
    /// The code.
    pub rust: Rust,
    /// The files on which it depends.
    pub files: Vec<PathBuf>,
    /// Each warning with its source line, and without the word "warning".
    pub warnings: Vec<String>,
}

impl Expansion {
    /// Expands what `load` reads from `files`. An error comes with its source lines, and without the word "error".
    pub fn of(
        files: impl FileSource + 'static,
        load: impl for<'g> FnOnce(&'g Context<'g>) -> Result<Model<'g>, Failure> + Send,
    ) -> Result<Expansion, String> {
        let work = || {
            let context = Context::default()
                .with_source(files)
                .with_processors(MAX_THREADS);
            let model = load(&context)?;
            let (exports, warnings) = exports(&model)?;
            let warnings = warnings.iter();
            let rendered = warnings.map(|warning| warning.render(model.sources(), Style::Plain));
            Ok(Expansion {
                warnings: rendered.map(|text| without("warning: ", &text)).collect(),
                rust: Rust::new(&exports),
                files: model.files_read().to_vec(),
            })
        };
        let outcome: Result<_, Failure> = std::thread::scope(|scope| {
            let thread = std::thread::Builder::new().stack_size(STACK_BYTES);
            let thread = thread.spawn_scoped(scope, work);
            let thread = thread.map_err(|cause| format!("cannot start a thread: {cause}"))?;
            Ok::<_, String>(
                thread
                    .join()
                    .unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
            )
        })?;
        outcome.map_err(|failure| without("error: ", &failure.render(Style::Plain)))
    }
}

/// The compiler and cargo put their own word in front.
fn without(word: &str, text: &str) -> String {
    text.strip_prefix(word).unwrap_or(text).to_owned()
}
