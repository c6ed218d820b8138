//! Runs the grammar over a text, and carries on after a syntax error at the next definition.

use pest::iterators::Pairs;
use relform_grammar::Rule;

use crate::latex::Vocabulary;
use crate::limits::{MAX_FILE_BYTES, MAX_NESTING, MAX_SYNTAX_ERRORS, STACK_PER_LEVEL};
use crate::reader::{Pair, Reader, next, too_deep};
use crate::tree::{Expr, File};
use crate::{Diagnostic, FileId, Sources, Span, brackets, faults, given, items};

/// Parses a stored file. The errors come in order, at most one for each definition.
pub fn parse_file(sources: &Sources, file: FileId) -> Result<File, Vec<Diagnostic>> {
    parse_file_among(sources, file, &Vocabulary::default())
}

/// The same for a file whose LaTeX may also use the `names` of other files.
pub fn parse_file_among(
    sources: &Sources,
    file: FileId,
    names: &Vocabulary<'_>,
) -> Result<File, Vec<Diagnostic>> {
    let text = sources.text(file);
    let (has_latex, mut own) = (text.contains('$'), names.inner());
    let mut tree = File {
        doc: items::file_doc(text),
        ..File::default()
    };
    let mut errors = Vec::new();
    let mut resume = Some(0);
    while let Some(offset) = resume.take().filter(|_| errors.len() < MAX_SYNTAX_ERRORS) {
        let reader = Reader {
            text,
            file,
            offset,
            names,
        };
        let pairs = match reader.run(Rule::file) {
            Ok(pairs) => pairs,
            Err(error) => {
                errors.push(error);
                break;
            }
        };
        if has_latex {
            reader.declare_items(pairs.clone(), &mut own);
        }
        for pair in pairs {
            if let Some((at, error)) = reader.first_fault(&pair) {
                errors.push(error);
                resume = next_definition(text, at.max(reader.span(&pair).start as usize + 1));
                break;
            }
            let mut names = own.inner();
            if has_latex && pair.as_str().contains('$') {
                reader.declare_locals(&pair, &mut names);
            }
            let names = &names;
            errors.extend(Reader { names, ..reader }.item(pair, &mut tree).err());
        }
    }
    errors.truncate(MAX_SYNTAX_ERRORS);
    if errors.is_empty() {
        given::hand_out(&mut tree);
        Ok(tree)
    } else {
        Err(errors)
    }
}

/// Parses a stored text that is one expression, as on the command line.
pub fn parse_expression(sources: &Sources, file: FileId) -> Result<Expr, Diagnostic> {
    parse_expression_among(sources, file, &Vocabulary::default())
}

/// The same for an expression whose LaTeX may use `names`.
pub fn parse_expression_among(
    sources: &Sources,
    file: FileId,
    names: &Vocabulary<'_>,
) -> Result<Expr, Diagnostic> {
    let reader = Reader {
        text: sources.text(file),
        file,
        offset: 0,
        names,
    };
    let mut pairs = reader.run(Rule::lone_expression)?;
    match pairs.clone().find_map(|pair| reader.first_fault(&pair)) {
        Some((_, error)) => Err(error),
        None => reader.expression(next(&mut pairs), 0),
    }
}

/// The start of the first line at or after `from` that opens with a keyword.
fn next_definition(text: &str, from: usize) -> Option<usize> {
    let opens = |at: usize| {
        ["block ", "formula ", "let ", "claim ", "given ", "use "]
            .iter()
            .any(|keyword| text[at..].starts_with(keyword))
    };
    (from..text.len()).find(|&at| text.as_bytes()[at - 1] == b'\n' && opens(at))
}

impl<'a> Reader<'a> {
    fn run(&self, rule: Rule) -> Result<Pairs<'a, Rule>, Diagnostic> {
        if self.text.len() > MAX_FILE_BYTES {
            return Err(Diagnostic::error(format!(
                "the text is larger than the limit of {} MiB",
                MAX_FILE_BYTES >> 20
            ))
            .help("split it into files, and join them with `use`"));
        }
        let rest = &self.text[self.offset..];
        let scan = brackets::scan(rest);
        let place = |at: usize, length: usize| {
            Span::new(self.file, self.offset + at..self.offset + at + length)
        };
        if let Some(&at) = scan.open.get(MAX_NESTING) {
            return Err(too_deep(place(at, 1)));
        }
        if let Some(at) = scan.open_comment {
            return Err(Diagnostic::error("this comment is never closed")
                .at(place(at, 2))
                .help("end it with `*/`"));
        }
        // pest itself stops with less than one level's worth left.
        let levels = 2 + rest.matches(['(', '[', '{']).take(MAX_NESTING).count();
        let stack = STACK_PER_LEVEL * levels;
        match stacker::maybe_grow(stack, 2 * stack, || relform_grammar::parse(rule, rest)) {
            Ok(mut pairs) => Ok(next(&mut pairs).into_inner()),
            // The grammar accepts every text, so pest fails only at a limit of its own.
            Err(_) => Err(Diagnostic::error("the text is too intricate to read").at(place(0, 0))),
        }
    }

    /// The first place in `pair` where the grammar missed something. Such a mark takes the rest of the text.
    fn first_fault(&self, pair: &Pair<'a>) -> Option<(usize, Diagnostic)> {
        if self.span(pair).end as usize != self.text.len() {
            return None;
        }
        Pairs::single(pair.clone()).flatten().find_map(|inner| {
            let at = self.span(&inner).start as usize;
            Some((at, faults::explain(self, inner.as_rule(), at)?))
        })
    }
}
