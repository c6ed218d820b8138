//! A paper as one text, with its macros replaced, its `\input`s in place, and its comments and code gone.

use std::ops::Range;
use std::path::{Component, Path, PathBuf};

use relform_model::FileSource;
use relform_syntax::{Diagnostic, FileId, Sources, Span};

use super::macros::Macros;
use super::stream::{Stream, Token, text, tokens};
use crate::Markup;

/// The size of a paper with all its `\input`s.
const MAX_PAPER_BYTES: usize = 4 << 20;

/// The characters that one macro in the paper may come to, with those that its replacement uses.
const MAX_REPLACEMENT: usize = 100_000;

/// The same for all its macros together.
const MAX_REPLACEMENTS: usize = 4_000_000;

const MAX_INPUTS: usize = 500;

/// The environments whose inside is not typeset as LaTeX.
const VERBATIM: [&str; 6] = [
    "verbatim",
    "Verbatim",
    "lstlisting",
    "minted",
    "comment",
    "filecontents",
];

/// The text that is scanned for formulas.
#[derive(Debug, Default)]
pub struct Expanded {
    pub text: String,
    /// For each byte, what it stands for in the paper's files.
    origins: Vec<Span>,
    /// The full path of each file that was read.
    pub files: Vec<PathBuf>,
    pub warnings: Vec<Diagnostic>,
}

impl Expanded {
    /// Where a stretch of the text stands in the paper's files.
    pub fn origin(&self, range: Range<usize>) -> Span {
        let at = |byte: usize| {
            self.origins
                .get(byte)
                .or(self.origins.last())
                .copied()
                .unwrap_or_default()
        };
        let (first, last) = (
            at(range.start),
            at(range.end.saturating_sub(1).max(range.start)),
        );
        match first.file == last.file {
            true => Span {
                start: first.start.min(last.start),
                end: first.end.max(last.end),
                ..first
            },
            false => first,
        }
    }

    /// Blanks out a stretch, so that the places of the rest stay.
    pub fn erase(&mut self, range: Range<usize>) {
        self.text
            .replace_range(range.clone(), &" ".repeat(range.len()));
    }

    fn write(&mut self, tokens: &[Token]) {
        for token in tokens {
            let in_command = || {
                self.text
                    .trim_end_matches(|c: char| c.is_ascii_alphabetic())
                    .ends_with('\\')
            };
            let is_parted = token.is_apart
                && token.letter.is_ascii_alphabetic()
                && !self.text.ends_with('\\')
                && in_command();
            self.text
                .extend(is_parted.then_some(' ').into_iter().chain([token.letter]));
            self.origins.resize(self.text.len(), token.origin);
        }
    }
}

struct Expander<'a> {
    source: &'a dyn FileSource,
    sources: &'a mut Sources,
    markup: Markup,
    /// The paper's folder, as it was named.
    folder: &'a Path,
    stream: Stream,
    macros: Macros,
    bytes: usize,
    /// The place of the macro in the paper that is being replaced, and what it has come to.
    replacing: (Span, usize),
    replaced: usize,
    result: Expanded,
}

/// Reads the paper at `path` into `sources`, and expands it.
pub fn expand(
    path: &Path,
    markup: Markup,
    source: &dyn FileSource,
    sources: &mut Sources,
) -> Result<Expanded, Diagnostic> {
    let mut expander = Expander {
        source,
        sources,
        markup,
        folder: path.parent().unwrap_or(Path::new("")),
        stream: Stream::default(),
        macros: Macros::default(),
        bytes: 0,
        replacing: (Span::default(), 0),
        replaced: 0,
        result: Expanded::default(),
    };
    expander.open(path, &source.read(path)?)?;
    while expander.stream.peek().is_some() && expander.step()? {}
    Ok(expander.result)
}

/// The characters of LaTeX that are in no comment. A comment takes its line break with it.
fn without_comments(text: &str, file: FileId) -> Vec<Token> {
    let (mut kept, mut in_comment, mut is_escaped, mut is_apart) =
        (Vec::new(), false, false, false);
    for token in tokens(text, file) {
        if in_comment || token.letter == '%' && !is_escaped {
            (in_comment, is_apart) = (token.letter != '\n', true);
        } else {
            is_escaped = token.letter == '\\' && !is_escaped;
            kept.push(Token {
                is_apart: std::mem::take(&mut is_apart),
                ..token
            });
        }
    }
    kept
}

/// The characters of Markdown that are no code, in no comment and no mark of a quotation. A fence of `math` becomes `$$`.
///
/// A CommonMark parser would take the lines of a formula that open with `+` or `-` for a list.
fn without_code(text: &str, file: FileId) -> Vec<Token> {
    let (mut kept, mut fence, mut start) = (tokens(text, file), None::<(&str, bool)>, 0);
    let (mut hidden, mut is_quoted) = (Vec::<(Range<usize>, bool)>::new(), false);
    for line in text.split_inclusive('\n') {
        let (range, bare) = (
            start..start + line.trim_end().len(),
            line.trim_start_matches([' ', '>', '\t']),
        );
        let marks = &bare[..bare.len() - bare.trim_start_matches(['`', '~']).len()];
        match fence {
            None if marks.len() >= 3 && !bare[marks.len()..].contains('`') => {
                let is_math = bare[marks.len()..].trim() == "math";
                fence = Some((marks, is_math));
                hidden.push((range, is_math));
            }
            Some((open, is_math)) if marks.starts_with(open) => {
                fence = None;
                hidden.push((range, is_math));
            }
            Some((_, is_math)) => hidden.extend((!is_math).then_some((range, false))),
            None => {
                let quote = line.len() - line.trim_start_matches([' ', '>']).len();
                let may_quote = start == 0 || text[..start].ends_with("\n\n") || is_quoted;
                is_quoted = may_quote && line[..quote].contains('>');
                hidden.extend(is_quoted.then_some((start..start + quote, false)));
                let ticks: Vec<usize> = line.match_indices('`').map(|(at, _)| start + at).collect();
                hidden.extend(
                    ticks
                        .chunks_exact(2)
                        .map(|pair| (pair[0]..pair[1] + 1, false)),
                );
            }
        }
        start += line.len();
    }
    let mut from = 0;
    while let Some(open) = text[from..].find("<!--").map(|at| from + at) {
        from = text[open..]
            .find("-->")
            .map_or(text.len(), |at| open + at + 3);
        hidden.push((open..from, false));
    }
    let mut overwrite = |range: Range<usize>, letters: &str| {
        let place =
            |byte: usize| kept.partition_point(|token| (token.origin.start as usize) < byte);
        let within = place(range.start)..place(range.end);
        let letters = letters.chars().chain(std::iter::repeat(' '));
        kept[within]
            .iter_mut()
            .zip(letters)
            .for_each(|(token, letter)| token.letter = letter);
    };
    for (entity, letter) in [
        ("&amp;", "&"),
        ("&lt;", "<"),
        ("&gt;", ">"),
        ("&nbsp;", " "),
    ] {
        text.match_indices(entity)
            .for_each(|(at, _)| overwrite(at..at + entity.len(), letter));
    }
    for (range, is_math) in hidden {
        overwrite(range, if is_math { "$$" } else { "" });
    }
    kept
}

impl Expander<'_> {
    fn open(&mut self, path: &Path, text: &str) -> Result<(), Diagnostic> {
        self.bytes += text.len();
        if self.bytes > MAX_PAPER_BYTES {
            let message = format!(
                "with `{}`, the paper is larger than the limit of {} MiB",
                path.display(),
                MAX_PAPER_BYTES >> 20
            );
            return Err(Diagnostic::error(message).help("import its chapters one at a time"));
        }
        let file = self.sources.add(path.display().to_string(), text);
        self.result.files.push(self.source.identify(path));
        self.stream.push(&match self.markup {
            Markup::Latex => without_comments(self.sources.text(file), file),
            Markup::Markdown => without_code(self.sources.text(file), file),
        });
        Ok(())
    }

    /// Reads one command or character, and says whether the paper goes on.
    fn step(&mut self) -> Result<bool, Diagnostic> {
        if self.stream.peek() != Some('\\') {
            self.result.write(self.stream.next().as_slice());
            return Ok(true);
        }
        let command = self.stream.command();
        let (name, first, last) = (
            text(&command),
            command[0].origin,
            command[command.len() - 1].origin,
        );
        let place = if first.file == last.file && first.start <= last.start {
            first.to(last)
        } else {
            first
        };
        match name.as_str() {
            _ if self.macros.define(&name, &mut self.stream) => {}
            "\\noexpand" => self.result.write(&self.stream.command()),
            "\\input" | "\\include" | "\\subfile" if self.markup == Markup::Latex => {
                self.input(place)?
            }
            "\\iffalse" => self.stream.skip_past("\\fi"),
            "\\verb" => {
                let mark = self.stream.next().map_or('|', |token| token.letter);
                self.stream.skip_past(&mark.to_string());
            }
            "\\underbrace" | "\\overbrace" => {
                let inside = self.stream.argument().0;
                self.stream.skip_blanks();
                if self.stream.take('_') || self.stream.take('^') {
                    self.stream.argument();
                }
                self.spend(inside.len(), &name, place)?;
                self.stream.push(&inside);
            }
            "\\begin" | "\\end" => {
                let (inside, end) = self.stream.argument();
                let kind = text(&inside);
                if name == "\\end" && kind == "document" {
                    return Ok(false);
                } else if name == "\\begin" && VERBATIM.contains(&kind.trim_end_matches('*')) {
                    self.stream.skip_past(&format!("\\end{{{kind}}}"));
                } else if !self.replace(&format!("{}{{{kind}}}", &name[1..]), place)? {
                    let brace = |letter, origin| {
                        [Token {
                            letter,
                            origin,
                            is_apart: false,
                        }]
                    };
                    let close = brace('}', end.unwrap_or(last));
                    self.result
                        .write(&[&command[..], &brace('{', last), &inside, &close].concat());
                }
            }
            _ if self.replace(&name, place)? => {}
            _ => self.result.write(&command),
        }
        Ok(true)
    }

    /// Replaces the macro of this name, and says whether there is one.
    fn replace(&mut self, name: &str, place: Span) -> Result<bool, Diagnostic> {
        let Some(defined) = self.macros.get(name) else {
            return Ok(false);
        };
        let replacement = defined.replacement(place, &mut self.stream, MAX_REPLACEMENT);
        let size = replacement.as_ref().map_or(MAX_REPLACEMENT, Vec::len);
        self.spend(size + 1, name, place)?;
        self.stream.push(&replacement.unwrap_or_default());
        Ok(true)
    }

    fn spend(&mut self, size: usize, name: &str, place: Span) -> Result<(), Diagnostic> {
        let (outer, so_far) = &mut self.replacing;
        if outer.file != place.file || outer.start != place.start {
            (*outer, *so_far) = (place, 0);
        }
        *so_far += size;
        self.replaced += size;
        if *so_far <= MAX_REPLACEMENT && self.replaced <= MAX_REPLACEMENTS {
            return Ok(());
        }
        let limit = if *so_far > MAX_REPLACEMENT {
            MAX_REPLACEMENT
        } else {
            MAX_REPLACEMENTS
        };
        let message = format!(
            "the macro `{name}` expands without end, or past the limit of {limit} characters"
        );
        Err(Diagnostic::error(message)
            .at(place)
            .help("see that no macro uses itself, directly or through others"))
    }

    fn input(&mut self, place: Span) -> Result<(), Diagnostic> {
        self.stream.skip_blanks();
        let mut name = String::new();
        match self.stream.peek() {
            Some('{') => name = text(&self.stream.argument().0).trim().to_owned(),
            _ => {
                while self
                    .stream
                    .peek()
                    .is_some_and(|next| !next.is_whitespace() && next != '\\')
                {
                    name.extend(self.stream.next().map(|token| token.letter));
                }
            }
        }
        if self.result.files.len() + self.result.warnings.len() > MAX_INPUTS {
            let message =
                format!("the paper inputs itself, or more files than the limit of {MAX_INPUTS}");
            return Err(Diagnostic::error(message).at(place));
        }
        let names = [format!("{name}.tex"), name.clone()];
        let paths = names.map(|name| self.folder.join(name));
        let mut cause = "it is outside the paper's folder";
        for path in paths
            .iter()
            .filter(|path| self.is_inside(Path::new(&name), path))
            .collect::<Vec<_>>()
        {
            match self.source.read(path) {
                Ok(text) => return self.open(path, &text).map_err(|error| error.at(place)),
                Err(_) => cause = "there is no such file of text in the paper's folder",
            }
        }
        let warning = Diagnostic::warning(format!("`{name}` is not read: {cause}"));
        let help = "its formulas and macros are missing, and later equations may get other numbers";
        self.result.warnings.push(warning.at(place).help(help));
        Ok(())
    }

    /// Whether a file is in the paper's folder or below it, both by its name and at the end of any links.
    fn is_inside(&self, name: &Path, path: &Path) -> bool {
        let step = |depth: usize, part| match part {
            Component::Normal(_) => Some(depth + 1),
            Component::CurDir => Some(depth),
            Component::ParentDir => depth.checked_sub(1),
            Component::RootDir | Component::Prefix(_) => None,
        };
        if name.components().try_fold(0, step).is_none() {
            return false;
        }
        let named = self.folder.join(".");
        let (folder, file) = (self.source.identify(&named), self.source.identify(path));
        // A source that knows no links gives the paths back as they are.
        file.starts_with(&folder) || folder == named && file == path
    }
}
