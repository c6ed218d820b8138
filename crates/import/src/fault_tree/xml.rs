//! XML text as a tree of elements, each with its place. No entity is ever declared, so none can
//! grow or read another file.

use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use relform_syntax::{Diagnostic, FileId, Span};

/// How deeply elements may lie inside one another.
const MAX_DEPTH: usize = 1_000;

pub(super) struct Element {
    pub tag: String,
    /// Its start tag.
    pub span: Span,
    /// Those without a prefix, with no spaces around their values.
    pub attributes: Vec<(String, String)>,
    pub children: Vec<Element>,
    /// The text of a `label`. No other element has any.
    pub text: String,
}

impl Element {
    pub fn get(&self, name: &str) -> Option<&str> {
        let found = self.attributes.iter().find(|one| one.0 == name);
        found.map(|one| one.1.as_str())
    }

    /// An attribute that it must have.
    pub fn need(&self, name: &str) -> Result<&str, Diagnostic> {
        let found = self.get(name).filter(|value| !value.is_empty());
        found.ok_or_else(|| self.error(format!("`{}` needs the attribute `{name}`", self.tag)))
    }

    /// An attribute that must be a count.
    pub fn count(&self, name: &str) -> Result<usize, Diagnostic> {
        let value = self.need(name)?;
        let cause = |_| self.error(format!("`{name}` must be a whole number, not `{value}`"));
        value.parse().map_err(cause)
    }

    /// Its `value`, which must be true or false.
    pub fn truth(&self) -> Result<bool, Diagnostic> {
        match self.need("value")? {
            "true" | "1" => Ok(true),
            "false" | "0" => Ok(false),
            other => Err(self.error(format!("`{other}` is neither `true` nor `false`"))),
        }
    }

    /// Its children, of which there must be so many.
    pub fn exactly<const N: usize>(&self) -> Result<&[Element; N], Diagnostic> {
        let wanted = |_| self.miscounted(&N.to_string());
        self.children[..].try_into().map_err(wanted)
    }

    /// Its children, of which there must be one or more.
    pub fn some(&self) -> Result<&[Element], Diagnostic> {
        match self.children.is_empty() {
            true => Err(self.miscounted("1 or more")),
            false => Ok(&self.children),
        }
    }

    pub fn miscounted(&self, wanted: &str) -> Diagnostic {
        let (tag, found) = (&self.tag, self.children.len());
        self.error(format!("`{tag}` has {found} inside it, and takes {wanted}"))
    }

    pub fn error(&self, cause: impl Into<String>) -> Diagnostic {
        Diagnostic::error(cause).at(self.span)
    }

    pub fn warning(&self, cause: impl Into<String>) -> Diagnostic {
        Diagnostic::warning(cause).at(self.span)
    }
}

fn malformed(cause: impl std::fmt::Display, span: Span) -> Diagnostic {
    Diagnostic::error(format!("this is not well-formed XML: {cause}")).at(span)
}

/// Text with the five entities of XML and its numbered characters written out.
fn unescaped(text: &str, span: Span) -> Result<String, Diagnostic> {
    let mend = "write `&amp;` for an ampersand; of entities, only those of XML itself are read";
    let text = unescape(text).map_err(|cause| malformed(cause, span).help(mend))?;
    Ok(text.into_owned())
}

fn opened(tag: &BytesStart, span: Span) -> Result<Element, Diagnostic> {
    let mut attributes: Vec<(String, String)> = Vec::new();
    for attribute in tag.attributes() {
        let attribute = attribute.map_err(|cause| malformed(cause, span))?;
        let name: &str = attribute.key.into_inner();
        if name != "xmlns" && !name.contains(':') {
            let value = unescaped(&attribute.value, span)?;
            attributes.push((name.to_owned(), value.trim().to_owned()));
        }
    }
    Ok(Element {
        tag: tag.local_name().into_inner().to_owned(),
        span,
        attributes,
        children: Vec::new(),
        text: String::new(),
    })
}

/// The root element of the text of `file`, which must be that of a model.
pub(super) fn parse(text: &str, file: FileId) -> Result<Element, Diagnostic> {
    let place = |start: u64, end: u64| {
        let boundary = |at: u64| (0..=at as usize).rfind(|&at| text.is_char_boundary(at));
        let (start, end) = (boundary(start).unwrap_or(0), boundary(end).unwrap_or(0));
        let piece = &text[start..end.max(start)];
        let line = piece.trim_start().lines().next().unwrap_or_default();
        let start = start + piece.len() - piece.trim_start().len();
        Span::new(file, start..start + line.len())
    };
    let mut reader = Reader::from_str(text);
    let (mut open, mut root) = (Vec::<Element>::new(), None);
    loop {
        let start = reader.buffer_position();
        let event = reader.read_event();
        let span = place(start, reader.buffer_position());
        let mut add_text = |words: &str| {
            match open.last_mut() {
                Some(label) if label.tag == "label" => label.text += words,
                _ if words.trim().is_empty() => {}
                Some(element) => {
                    let error = Diagnostic::error(format!("`{}` holds no text", element.tag));
                    let mend = "a value stands in an attribute, as in `<float value=\"0.1\"/>`";
                    return Err(error.at(span).help(mend));
                }
                None => return Err(malformed("there is text outside all elements", span)),
            }
            Ok(())
        };
        let event = event.map_err(|cause| malformed(cause, span))?;
        match &event {
            Event::Start(tag) | Event::Empty(tag) => {
                if root.is_some() {
                    return Err(malformed("a file has one outermost element", span));
                }
                if open.len() >= MAX_DEPTH {
                    let cause = format!("elements nest deeper than the limit of {MAX_DEPTH}");
                    return Err(Diagnostic::error(cause).at(span));
                }
                let element = opened(tag, span)?;
                if open.is_empty() && !matches!(&*element.tag, "opsa-mef" | "open-psa") {
                    let cause =
                        format!("this is no Open-PSA model: it opens with `{}`", element.tag);
                    return Err(element
                        .error(cause)
                        .help("name the files that open with `opsa-mef`"));
                }
                open.push(element);
            }
            Event::Text(words) => add_text(words)?,
            Event::CData(words) => add_text(words)?,
            Event::GeneralRef(name) => add_text(&unescaped(&format!("&{};", &**name), span)?)?,
            Event::DocType(type_) if type_.contains("<!ENTITY") || type_.contains("<!ATTLIST") => {
                let cause = "declarations of entities and of attributes are not read";
                let mend = "write their text out, and name each further file beside this one";
                return Err(Diagnostic::error(cause).at(span).help(mend));
            }
            Event::Eof => {
                return match open.last() {
                    Some(last) => Err(malformed(
                        format!("`{}` is not closed", last.tag),
                        last.span,
                    )),
                    None => root.ok_or_else(|| malformed("there is no element", span)),
                };
            }
            Event::End(_)
            | Event::Comment(_)
            | Event::Decl(_)
            | Event::PI(_)
            | Event::DocType(_) => {}
        }
        if let Event::End(_) | Event::Empty(_) = event {
            match (open.pop(), open.last_mut()) {
                (closed, Some(parent)) => parent.children.extend(closed),
                (closed, None) => root = closed,
            }
        }
    }
}
