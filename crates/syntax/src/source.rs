//! The texts that have been read, and places in them.

use std::ops::Range;
use std::sync::Arc;

/// One text in a [`Sources`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FileId(u32);

/// A stretch of one text, in bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    /// The text.
    pub file: FileId,
    /// The first byte.
    pub start: u32,
    /// One past the last byte.
    pub end: u32,
}

impl Span {
    /// The bytes `range` of `file`.
    pub fn new(file: FileId, range: Range<usize>) -> Span {
        let narrow = |offset| u32::try_from(offset).unwrap_or(u32::MAX);
        Span {
            file,
            start: narrow(range.start),
            end: narrow(range.end),
        }
    }

    /// From the start of this span to the end of `last`.
    pub fn to(self, last: Span) -> Span {
        Span {
            end: last.end,
            ..self
        }
    }

    /// The bytes, for slicing.
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// Whether `inner` lies within this span.
    pub fn contains(self, inner: Span) -> bool {
        self.file == inner.file && self.start <= inner.start && inner.end <= self.end
    }
}

/// Where a span starts, as an editor counts. It displays as `file:line:column`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Location<'a> {
    /// The name of the text.
    pub file: &'a str,
    /// The line, from 1.
    pub line: usize,
    /// The character in the line, from 1.
    pub column: usize,
}

impl std::fmt::Display for Location<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}:{}:{}", self.file, self.line, self.column)
    }
}

#[derive(Debug)]
struct Source {
    name: String,
    text: String,
    line_starts: Vec<usize>,
}

/// Every text that a span may point into. A clone shares the texts.
#[derive(Clone, Debug, Default)]
pub struct Sources {
    files: Vec<Arc<Source>>,
}

impl Sources {
    /// An empty store.
    pub fn new() -> Sources {
        Sources::default()
    }

    /// Stores `text` under `name`, without its byte-order mark and with every line ending as `\n`.
    pub fn add(&mut self, name: impl Into<String>, text: &str) -> FileId {
        let text = text
            .trim_start_matches('\u{FEFF}')
            .replace("\r\n", "\n")
            .replace(['\r', '\u{85}', '\u{2028}', '\u{2029}'], "\n");
        let breaks = text.match_indices('\n').map(|(at, _)| at + 1);
        let line_starts = std::iter::once(0).chain(breaks).collect();
        self.files.push(Arc::new(Source {
            name: name.into(),
            text,
            line_starts,
        }));
        FileId(self.files.len() as u32 - 1)
    }

    fn source(&self, file: FileId) -> &Source {
        &self.files[file.0 as usize]
    }

    /// The name under which `file` was stored.
    pub fn name(&self, file: FileId) -> &str {
        &self.source(file).name
    }

    /// The whole text of `file`.
    pub fn text(&self, file: FileId) -> &str {
        &self.source(file).text
    }

    /// The text under `span`.
    pub fn slice(&self, span: Span) -> &str {
        &self.text(span.file)[span.range()]
    }

    /// Where `span` starts.
    pub fn location(&self, span: Span) -> Location<'_> {
        let source = self.source(span.file);
        let start = span.start as usize;
        let line = source.line_starts.partition_point(|&at| at <= start);
        let column = source.text[source.line_starts[line - 1]..start]
            .chars()
            .count()
            + 1;
        Location {
            file: &source.name,
            line,
            column,
        }
    }

    /// `span` widened to whole lines, without the last line break.
    pub fn lines(&self, span: Span) -> Span {
        let Source {
            text, line_starts, ..
        } = self.source(span.file);
        let first = line_starts.partition_point(|&at| at <= span.start as usize) - 1;
        let after = line_starts.partition_point(|&at| at <= span.end as usize);
        let end = line_starts.get(after).map_or(text.len(), |next| next - 1);
        Span::new(span.file, line_starts[first]..end)
    }
}
