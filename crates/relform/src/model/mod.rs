//! `.rel` text that is read at run time.
//!
//! ```
//! use relform::{Block, Model, model::Verdict};
//!
//! let model = Model::parse(
//!     r#"block warm(lambda: rate, b: fraction) = (1 + b - exp(-b*lambda*t))*exp(-lambda*t)/b
//!        claim "hot" (l: rate) where l > 0: mttf(warm(l, 1)) == 1.5/l"#,
//! )?;
//! let pair = model.block("warm(1e-9/h, 0.1)")?;
//! assert!((pair.unreliability(1.0) / 5.49999999615e-19 - 1.0).abs() < 1e-12);
//! assert_eq!(model.audit()?[0].verdict, Verdict::Proved);
//! # Ok::<(), relform::model::Error>(())
//! ```

mod compiled;
mod error;
mod files;

use std::path::{Path, PathBuf};
use std::string::{String, ToString};
use std::vec::Vec;
use std::{format, thread};

use relform_analysis::Query;
use relform_model::{Context, STACK_BYTES, Value};
use relform_syntax::Style;

pub use compiled::Compiled;
pub use error::{Error, Place};
use files::Files;

/// Checked definitions and claims, with the library's.
///
/// It holds no more than the text of its files, as they were when it was made. Each call works on a thread of its own,
/// and frees all that it has used.
#[derive(Clone, Debug)]
pub struct Model {
    root: Root,
    files: Files,
    warnings: Vec<String>,
}

#[derive(Clone, Debug)]
enum Root {
    Text(String),
    File(PathBuf),
}

/// A number, with what its uncertain inputs make of it. It is in hours, per hour, or pure.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Figure {
    /// Its value with each input at its midpoint.
    pub value: f64,
    /// The first-order error.
    pub deviation: f64,
    /// No value over the inputs' ranges is less.
    pub lower: f64,
    /// No value over the inputs' ranges is greater.
    pub upper: f64,
    /// What `relform eval` would warn of.
    pub warnings: Vec<String>,
}

/// What the audit makes of a claim.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Verdict {
    /// It is true.
    Proved,
    /// It survived a search, which is no proof.
    Tested,
    /// It is false.
    Refuted,
    /// Nothing could be shown either way.
    Undecided,
}

/// A claim and its verdict.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// The text in the claim's quotes.
    pub id: String,
    /// Where it stands.
    pub place: Place,
    /// Its verdict.
    pub verdict: Verdict,
    /// For a refuted claim, a right side with which it holds, if one was found.
    pub correction: Option<String>,
}

impl Model {
    /// Reads and checks a text. It can reach no file, so a `use` line in it is an error.
    pub fn parse(text: &str) -> Result<Model, Error> {
        Model::checked(Root::Text(text.into()), Files::none())
    }

    /// Reads and checks a file, and those that it names by `use`.
    pub fn load(path: impl AsRef<Path>) -> Result<Model, Error> {
        Model::checked(Root::File(path.as_ref().into()), Files::on_disk())
    }

    fn checked(root: Root, files: Files) -> Result<Model, Error> {
        let mut own = Model {
            root,
            files,
            warnings: Vec::new(),
        };
        own.warnings = own.with(|model| {
            let warnings = model.warnings().iter();
            Ok(warnings
                .map(|one| one.render(model.sources(), Style::Plain))
                .collect())
        })?;
        Ok(own)
    }

    /// What may not mean what its author thinks, each with its line.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The block that an expression such as `warm(1e-6/h, 0.1)` gives, with each uncertain input at its midpoint.
    pub fn block(&self, expression: &str) -> Result<Compiled, Error> {
        self.with(|model| Compiled::of(&model.evaluate(expression)?, expression))
    }

    /// The number that an expression such as `at(reliability(plant), t = 1 yr)` gives, as `relform eval` works it out.
    pub fn evaluate(&self, expression: &str) -> Result<Figure, Error> {
        self.with(|model| {
            let item = model.evaluate(expression)?;
            if !matches!(item.value, Value::Number(value, _) if !value.depends_on(model.graph().time())) {
                return Err(Error::about(expression, "is a block or a function of time; write `at(..., t = 1 yr)` around a curve"));
            }
            let found = relform_analysis::evaluate(&item, &Query::default());
            let found = found.map_err(|why| Error::about(expression, &format!("cannot be worked out: {why}")))?;
            let figure = found.curves[0].at(0);
            if figure.value.is_nan() {
                return Err(Error::about(expression, "has no value"));
            }
            let (value, deviation, lower, upper) = (figure.value, figure.deviation, figure.lower, figure.upper);
            Ok(Figure { value, deviation, lower, upper, warnings: found.warnings })
        })
    }

    /// Judges each claim of the text or of the named file, in order.
    pub fn audit(&self) -> Result<Vec<Finding>, Error> {
        self.with(|model| {
            let finding = |found: relform_audit::Finding| Finding {
                place: Place::of(model.sources(), found.stated.span),
                verdict: match found.judgement.verdict() {
                    relform_audit::Verdict::Proved => Verdict::Proved,
                    relform_audit::Verdict::Tested => Verdict::Tested,
                    relform_audit::Verdict::Refuted => Verdict::Refuted,
                    relform_audit::Verdict::Undecided => Verdict::Undecided,
                },
                correction: found.correction.map(|correction| correction.text),
                id: found.stated.id,
            };
            Ok(relform_audit::audit(model)?
                .into_iter()
                .map(finding)
                .collect())
        })
    }

    /// The algebra needs a deeper stack than the caller's may be.
    fn with<T: Send>(
        &self,
        work: impl FnOnce(&relform_model::Model) -> Result<T, Error> + Send,
    ) -> Result<T, Error> {
        let run = || {
            let context = Context::default().with_source(self.files.clone());
            work(&match &self.root {
                Root::Text(text) => context.load_text("text", text, Path::new(""))?,
                Root::File(path) => context.load(std::slice::from_ref(path))?,
            })
        };
        thread::scope(|scope| {
            let started = thread::Builder::new()
                .stack_size(STACK_BYTES)
                .spawn_scoped(scope, run);
            let worker =
                started.map_err(|cause| Error::plain(format!("cannot start a thread: {cause}")))?;
            let fault = |_| {
                Err(Error::plain(
                    "relform has met a fault of its own".to_string(),
                ))
            };
            worker.join().unwrap_or_else(fault)
        })
    }
}
