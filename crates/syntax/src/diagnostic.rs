//! Errors and warnings, and how they are shown.

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use crate::{FileId, Sources, Span};

/// Whether a diagnostic stops the work.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Severity {
    /// The input cannot be used.
    Error,
    /// The input can be used, but may not mean what its author thinks.
    Warning,
}

/// Whether rendered text carries terminal colours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// Text alone.
    Plain,
    /// Text with ANSI colours.
    Coloured,
}

/// An underlined place, with a few words about it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Label {
    /// The place.
    pub span: Span,
    /// The words; may be empty.
    pub text: String,
}

/// A cause, the places that it concerns, and the mend.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Diagnostic {
    /// Error or warning.
    pub severity: Severity,
    /// The cause, in one line.
    pub message: String,
    /// The places, the main one first. They may lie in different files.
    pub labels: Vec<Label>,
    /// The mends.
    pub help: Vec<String>,
}

impl Diagnostic {
    /// An error that has no place yet.
    pub fn error(message: impl Into<String>) -> Diagnostic {
        Diagnostic {
            severity: Severity::Error,
            message: message.into(),
            labels: Vec::new(),
            help: Vec::new(),
        }
    }

    /// A warning that has no place yet.
    pub fn warning(message: impl Into<String>) -> Diagnostic {
        Diagnostic {
            severity: Severity::Warning,
            ..Diagnostic::error(message)
        }
    }

    /// Underlines `span`, with `text` beside it. The first label is the main one.
    pub fn label(mut self, span: Span, text: impl Into<String>) -> Diagnostic {
        self.labels.push(Label {
            span,
            text: text.into(),
        });
        self
    }

    /// Underlines `span`.
    pub fn at(self, span: Span) -> Diagnostic {
        self.label(span, "")
    }

    /// Adds a mend.
    pub fn help(mut self, text: impl Into<String>) -> Diagnostic {
        self.help.push(text.into());
        self
    }

    /// Whether this stops the work.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// The main place.
    pub fn span(&self) -> Option<Span> {
        self.labels.first().map(|label| label.span)
    }

    /// The message with its source lines, without a final line break.
    pub fn render(&self, sources: &Sources, style: Style) -> String {
        let level = if self.is_error() {
            Level::ERROR
        } else {
            Level::WARNING
        };
        let mut files: Vec<FileId> = Vec::new();
        for label in &self.labels {
            if !files.contains(&label.span.file) {
                files.push(label.span.file);
            }
        }
        // The renderer passes help through as it is, and help may quote the user's text.
        let printable = |text: &String| text.replace(|c: char| c.is_control() && c != '\n', " ");
        let group = Group::with_title(level.primary_title(self.message.as_str()))
            .elements(files.into_iter().map(|file| self.snippet(sources, file)))
            .elements(
                self.help
                    .iter()
                    .map(|text| Level::HELP.message(printable(text))),
            );
        let renderer = match style {
            Style::Plain => Renderer::plain(),
            Style::Coloured => Renderer::styled(),
        };
        renderer.render(&[group])
    }

    /// Only the lines between the labels go to the renderer, which takes time for every line that it is given.
    fn snippet<'a>(
        &'a self,
        sources: &'a Sources,
        file: FileId,
    ) -> Snippet<'a, annotate_snippets::Annotation<'a>> {
        let labels = || {
            self.labels
                .iter()
                .enumerate()
                .filter(move |(_, label)| label.span.file == file)
        };
        let start = labels()
            .map(|(_, label)| label.span.start)
            .min()
            .unwrap_or(0);
        let end = labels().map(|(_, label)| label.span.end).max().unwrap_or(0);
        let lines = sources.lines(Span { file, start, end });
        let annotations = labels().map(|(index, Label { span, text })| {
            let kind = if index == 0 {
                AnnotationKind::Primary
            } else {
                AnnotationKind::Context
            };
            kind.span((span.start - lines.start) as usize..(span.end - lines.start) as usize)
                .label((!text.is_empty()).then_some(text.as_str()))
        });
        Snippet::source(sources.slice(lines))
            .path(sources.name(file))
            .line_start(sources.location(lines).line)
            .annotations(annotations)
    }
}
