//! Fault trees in the Open-PSA Model Exchange Format, as text of the language.
//!
//! Each top gate becomes a block whose unavailability is the top event's probability. Its gates and events
//! are parts, so that each is one however often it is used. What is not read is an error.

mod common_cause;
mod definitions;
mod draft;
mod expressions;
mod gates;
mod laws;
mod names;
mod number;
mod vocabulary;
mod xml;

use std::path::PathBuf;

use relform_model::limits::{MAX_DEPTH, MAX_ERRORS, MAX_UNITS};
use relform_model::{Failure, FileSource};
use relform_syntax::limits::MAX_FILE_BYTES;
use relform_syntax::{Diagnostic, Sources, Span};

use definitions::{Definitions, Kind};
use draft::{Blocks, comment};
use expressions::Translator;
use gates::{Gates, Rule};
use names::Names;
use xml::Element;

/// An imported model.
pub struct FaultTrees {
    /// The draft, which is text of the language.
    pub text: String,
    /// The name under which the draft is to be loaded.
    pub name: String,
    /// The model's files, into which the spans here point.
    pub sources: Sources,
    /// Its top gates, in order.
    pub tops: Vec<Top>,
    /// How many gates it defines.
    pub gates: usize,
    /// How many basic events it defines.
    pub basic_events: usize,
    /// What its user must know of how it was read.
    pub warnings: Vec<Diagnostic>,
}

/// A gate that no other gate of its fault tree uses.
pub struct Top {
    /// Its name in the model.
    pub gate: String,
    /// The name of its block.
    pub block: String,
    /// Its definition.
    pub span: Span,
    /// Whether a gate of another fault tree uses it.
    pub is_transfer: bool,
}

/// Reads the files of one model.
pub fn import(paths: &[PathBuf], source: &dyn FileSource) -> Result<FaultTrees, Failure> {
    let (mut sources, mut known, mut roots, mut errors) =
        (Sources::new(), Vec::new(), Vec::new(), Vec::new());
    for path in paths {
        let identity = source.identify(path);
        if !known.contains(&identity) {
            known.push(identity);
            let file = source
                .read(path)
                .map(|text| sources.add(path.to_string_lossy(), &text));
            match file.and_then(|file| xml::parse(sources.text(file), file)) {
                Ok(root) => roots.push(root),
                Err(error) => errors.push(error),
            }
        }
    }
    let outcome = without(errors).and_then(|()| translate(&roots, &sources));
    outcome.map_err(|mut diagnostics| {
        diagnostics.sort_by_key(Diagnostic::span);
        diagnostics.dedup();
        diagnostics.truncate(MAX_ERRORS);
        Failure {
            sources,
            diagnostics,
        }
    })
}

fn without(errors: impl IntoIterator<Item = Diagnostic>) -> Result<(), Vec<Diagnostic>> {
    match Vec::from_iter(errors.into_iter().take(MAX_ERRORS)) {
        errors if errors.is_empty() => Ok(()),
        errors => Err(errors),
    }
}

fn translate(roots: &[Element], sources: &Sources) -> Result<FaultTrees, Vec<Diagnostic>> {
    let definitions = &Definitions::of(roots)?;
    let of_kind =
        |kind| (0..definitions.all.len()).filter(move |&one| definitions.all[one].kind == kind);
    let mut gates = Gates::for_each_of(definitions);
    without(of_kind(Kind::Gate).filter_map(|gate| {
        let formula = definitions.all[gate].body?;
        gates.define(gate, formula, definitions).err()
    }))?;
    gates.order(definitions).map_err(|cycle| vec![cycle])?;
    let tops = gates.tops(definitions);
    if tops.is_empty() {
        let error = Diagnostic::error("this model has no gate")
            .help("name the file with its fault tree too");
        return Err(vec![
            roots
                .iter()
                .take(1)
                .fold(error, |error, root| error.at(root.span)),
        ]);
    }
    let places: Vec<usize> = tops.iter().map(|top| top.0).collect();
    let mut model = Model {
        translator: Translator::new(definitions, Names::of(definitions, &places)),
        gates,
        labels: Vec::new(),
    };
    model.add_events()?;
    without(roots.iter().flat_map(vocabulary::unknown_attributes))?;
    let files: Vec<&str> = roots
        .iter()
        .filter_map(|root| {
            sources
                .name(root.span.file)
                .rsplit(std::path::is_separator)
                .next()
        })
        .collect();
    let text = model
        .limit_depth(&places)
        .and_then(|()| model.text(&files, &places));
    let top = |(place, is_transfer): (usize, bool)| Top {
        gate: definitions.all[place].name.to_owned(),
        block: model.labels[place].0.clone(),
        span: definitions.all[place].element.span,
        is_transfer,
    };
    let counted = |(warning, count): (Diagnostic, usize)| match count {
        1 => warning,
        _ => Diagnostic {
            message: format!("{}, here and in {} more", warning.message, count - 1),
            ..warning
        },
    };
    Ok(FaultTrees {
        text: text.map_err(|error| vec![error])?,
        name: format!("{} (as imported)", files[0]),
        sources: sources.clone(),
        tops: tops.into_iter().map(top).collect(),
        gates: of_kind(Kind::Gate).count(),
        basic_events: of_kind(Kind::Basic).count(),
        warnings: model.translator.warnings.into_iter().map(counted).collect(),
    })
}

/// A model on its way to text.
struct Model<'a, 'x> {
    translator: Translator<'a, 'x>,
    gates: Gates,
    /// The name and the comment of each node that is a part.
    labels: Vec<(String, Vec<String>)>,
}

impl Model<'_, '_> {
    /// Names the parts, and gives each event its block.
    fn add_events(&mut self) -> Result<(), Vec<Diagnostic>> {
        let (definitions, names) = (self.translator.definitions, &mut self.translator.names);
        for (place, node) in self.gates.0.iter().enumerate() {
            self.labels.push(match names.own.get(place) {
                Some(name) => (name.clone(), names.doc(definitions, place)),
                None if node.is_part => (
                    names.fresh(&format!("{}_inner", names.own[node.owner])),
                    Vec::new(),
                ),
                None => Default::default(),
            });
        }
        let (is_used, all) = (self.gates.used(), 0..definitions.all.len());
        let mut errors: Vec<Diagnostic> = (all.clone())
            .filter_map(|place| self.add_event(place, is_used[place]).err())
            .take(MAX_ERRORS)
            .collect();
        for group in &definitions.groups {
            if self.gates.0.len() > MAX_UNITS {
                let cause =
                    format!("by this group, the model has more than {MAX_UNITS} gates and events");
                errors.push(group.element.error(cause));
                break;
            }
            let causes = self
                .translator
                .causes(group)
                .map_err(|error| errors.push(error));
            for cause in causes.unwrap_or_default() {
                let node = (self.gates).add(cause.members[0], Rule::Unit(cause.block), Vec::new());
                self.gates.0[node].is_part = true;
                self.labels.push((cause.name, cause.doc));
                for member in cause.members {
                    self.gates.0[member].rule = Rule::Series;
                    self.gates.0[member].inputs.push(node);
                }
            }
        }
        let parameters = all.filter(|&place| definitions.all[place].kind == Kind::Parameter);
        let unused = parameters.filter_map(|place| self.translator.parameter(place, 0).err());
        without(errors.into_iter().chain(unused))
    }

    fn add_event(&mut self, place: usize, is_used: bool) -> Result<(), Diagnostic> {
        let one = &self.translator.definitions.all[place];
        self.gates.0[place].rule = match (one.kind, one.body) {
            (Kind::House, None) => Rule::constant(false),
            (Kind::House, Some(value)) if matches!(&*value.tag, "constant" | "bool") => {
                Rule::constant(value.exactly::<0>().and(value.truth())?)
            }
            (Kind::House, Some(other)) => {
                return Err(vocabulary::unexpected(other, "a `constant`"));
            }
            (Kind::Basic, Some(expression)) => {
                Rule::Unit(self.translator.event(expression, one.scope)?)
            }
            (Kind::Basic, None) if is_used && !one.is_member => {
                let error = (one.element)
                    .error(format!("the basic event `{}` has no probability", one.name));
                return Err(error.help(
                    "give it one, as in `<float value=\"1e-3\"/>`, or name the file that does",
                ));
            }
            (Kind::Basic | Kind::Gate | Kind::Parameter, _) => return Ok(()),
        };
        self.labels[place].1.append(&mut self.translator.remarks);
        Ok(())
    }

    fn limit_depth(&mut self, tops: &[usize]) -> Result<(), Diagnostic> {
        let definitions = self.translator.definitions;
        let order = self.gates.order(definitions)?;
        let gate = |gates: &Gates, node: usize| definitions.all[gates.0[node].owner].element;
        if let Some(deep) = self.gates.too_deep(&order) {
            let cause = format!(
                "gates nest more than {MAX_DEPTH} deep, so each chain of like gates becomes one gate"
            );
            self.translator.warn(gate(&self.gates, deep).warning(cause));
            self.gates.merge_chains(&order, tops);
        }
        match self.gates.too_deep(&order) {
            None => Ok(()),
            Some(deep) => Err(gate(&self.gates, deep).error(format!(
                "the gates below this one nest deeper than the limit of {MAX_DEPTH}"
            ))),
        }
    }

    fn text(&self, files: &[&str], tops: &[usize]) -> Result<String, Diagnostic> {
        let (translator, definitions) = (&self.translator, self.translator.definitions);
        let trees = definitions
            .scopes
            .iter()
            .enumerate()
            .skip(1)
            .filter(|(place, scope)| scope.tree == *place);
        let title = match (definitions.title, &Vec::from_iter(trees)[..]) {
            (Some(name), _) => format!("The model `{name}`"),
            (None, [(_, only)]) => format!("The fault tree `{}`", only.name),
            (None, _) => "Fault trees".to_owned(),
        };
        let reading = format!(
            "From `{}`. A block fails when its event occurs, so an OR gate is a `series` and an AND gate a \
             `parallel`, and `at_least` counts the events that have not occurred. The probability of a top event \
             is the `unavailability` of its block.",
            files.join("`, `")
        );
        let is_used = self.gates.used();
        let unused = definitions.all.iter().zip(is_used);
        let unused = unused
            .filter(|(one, is_used)| matches!(one.kind, Kind::Basic | Kind::House) && !is_used);
        let unused: Vec<&str> = unused.map(|(one, _)| one.name).collect();
        let unused =
            (!unused.is_empty()).then(|| format!("No gate uses `{}`.", unused.join("`, `")));
        let mut text = String::new();
        for paragraph in [title]
            .into_iter()
            .chain(definitions.doc.clone())
            .chain([reading])
            .chain(unused)
        {
            text += if text.is_empty() { "" } else { "//!\n" };
            comment(&mut text, "//! ", &[paragraph]);
        }
        text += if translator.lets.is_empty() { "" } else { "\n" };
        // A report takes a comment for that of all the lines that follow it.
        let (plain, others): (Vec<_>, Vec<_>) =
            (translator.lets.iter()).partition(|one| one.is_parameter && one.doc.is_empty());
        plain
            .into_iter()
            .chain(others)
            .for_each(|one| one.write(&mut text));
        let blocks = Blocks {
            gates: &self.gates,
            labels: &self.labels,
        };
        for &top in tops {
            text += "\n";
            blocks.write(&mut text, top);
            if text.len() > MAX_FILE_BYTES {
                let cause = format!(
                    "with this top gate, the text passes the limit of {} MiB",
                    MAX_FILE_BYTES >> 20
                );
                let mend =
                    "each block holds all the gates below it, so import fewer trees at a time";
                return Err(definitions.all[top].element.error(cause).help(mend));
            }
        }
        for (name, definition) in laws::HELPERS {
            if text.contains(&format!("{name}(")) {
                text += &format!("\n{definition}\n");
            }
        }
        Ok(text)
    }
}
