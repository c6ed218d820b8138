//! The report as one HTML page, which holds no script and asks for nothing outside itself.

mod claim;
mod definition;
mod figure;
mod findings;
mod printed;
mod proof;
mod summary;

use relform_audit::Finding;
use relform_import::paper::Paper;
use relform_notation::Math;
use relform_review::{Chapter, Entry, Judged};
use relform_syntax::{Location, Sources, Span};

use crate::audit::{InPaper, slip};
use crate::markup::{escape, inline, paragraphs};

const STYLE: &str = include_str!("page.css");

/// Should a user's words ever become markup, this keeps them from running or loading anything.
const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

/// A first paragraph up to this long is the title of its file.
const LONGEST_TITLE: usize = 80;

/// The page. A chapter may be the draft of one of `papers`.
pub fn page(title: &str, chapters: &[Chapter], sources: &Sources, papers: &[Paper]) -> String {
    let page = Page {
        chapters,
        sources,
        papers,
    };
    let (title, version) = (escape(title), env!("CARGO_PKG_VERSION"));
    let body: String = chapters.iter().map(|one| page.chapter(one)).collect();
    let class = if chapters.len() == 1 {
        "single"
    } else {
        "several"
    };
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"{POLICY}\">\n\
         <link rel=\"icon\" href=\"data:,\">\n<title>{title}</title>\n\
         <style>\n{STYLE}{}</style>\n</head>\n<body class=\"{class}\">\n\
         <header>\n<h1>{title}</h1>\n{}</header>\n<main>\n{body}</main>\n\
         <footer>Written by relform {version}. A number without a unit is in hours or per hour, \
         as its place demands.</footer>\n</body>\n</html>\n",
        crate::svg::STYLE,
        page.summary(),
    )
}

#[derive(Clone, Copy)]
struct Page<'a, 'g> {
    chapters: &'a [Chapter<'g>],
    sources: &'a Sources,
    papers: &'a [Paper],
}

impl<'a, 'g> Page<'a, 'g> {
    fn in_paper<'f>(self, finding: &'f Finding<'g>) -> Option<InPaper<'f, 'g>>
    where
        'a: 'f,
    {
        InPaper::of(finding, self.sources, self.papers)
    }

    fn slip(self, finding: &Finding<'g>) -> Option<String> {
        (self.in_paper(finding)).map_or_else(|| slip(finding, self.sources), InPaper::slip)
    }

    /// The id of what begins at a span. Names may repeat, and places cannot.
    fn anchor(self, span: Span) -> String {
        let file = self.chapters.iter().position(|one| one.file == span.file);
        let place = self.sources.location(span);
        format!("f{}-{}-{}", file.unwrap_or(0) + 1, place.line, place.column)
    }

    fn chapter_anchor(self, chapter: &Chapter<'g>) -> String {
        let file = self
            .chapters
            .iter()
            .position(|one| one.file == chapter.file);
        format!("f{}", file.unwrap_or(0) + 1)
    }

    fn link(self, span: Span, text: &str) -> String {
        format!("<a href=\"#{}\">{}</a>", self.anchor(span), escape(text))
    }

    /// Where something is written, unless that is a draft that the reader does not have.
    fn place(self, span: Span) -> String {
        match self
            .papers
            .iter()
            .any(|paper| paper.name == self.sources.name(span.file))
        {
            true => String::new(),
            false => place(self.sources.location(span)),
        }
    }

    fn written(self, expr: &relform_syntax::tree::Expr) -> Math {
        expr.formula(self.sources).typeset()
    }

    /// A file's title, and the rest of its comment.
    fn title<'c>(&'c self, chapter: &'c Chapter<'g>) -> (&'c str, &'c str) {
        let doc = chapter.doc.trim();
        let (first, rest) = doc.split_once("\n\n").unwrap_or((doc, ""));
        match first.chars().count() {
            1..=LONGEST_TITLE if !first.ends_with('.') => (first, rest),
            _ => (self.sources.name(chapter.file), doc),
        }
    }

    fn chapter(self, chapter: &Chapter<'g>) -> String {
        let (title, doc) = self.title(chapter);
        let (id, title, doc) = (self.chapter_anchor(chapter), inline(title), paragraphs(doc));
        let mut html = format!("<section>\n<h2 id=\"{id}\">{title}</h2>\n{doc}");
        fn as_printed<'a, 'g>(entry: &'a Entry<'g>) -> Option<&'a Judged<'g>> {
            match entry {
                Entry::Claim(judged) if printed::is_cell(judged) => Some(judged),
                _ => None,
            }
        }
        fn as_value<'a, 'g>(entry: &'a Entry<'g>) -> Option<&'a relform_review::Defined<'g>> {
            match entry {
                Entry::Definition(defined) if definition::is_value(defined) => Some(defined),
                _ => None,
            }
        }
        let go_together = |a: &Entry<'g>, b: &Entry<'g>| {
            as_printed(a).and(as_printed(b)).is_some() || as_value(a).and(as_value(b)).is_some()
        };
        for run in chapter.entries.chunk_by(go_together) {
            html += &match &run[0] {
                Entry::Heading(words) => {
                    let (title, rest) = words.split_once(". ").unwrap_or((words, ""));
                    format!("<h3>{}</h3>\n{}", inline(title), paragraphs(rest))
                }
                Entry::Definition(defined) if definition::is_value(defined) => {
                    self.values(run.iter().filter_map(as_value))
                }
                Entry::Definition(defined) => self.definition(defined),
                Entry::Figure(written, figure) => self.figure(written, figure),
                Entry::Claim(judged) if printed::is_cell(judged) => {
                    self.printed(&run.iter().filter_map(as_printed).collect::<Vec<_>>())
                }
                Entry::Claim(judged) => self.claim(judged),
            };
        }
        html + "</section>\n"
    }
}

/// The file's name without its folders, and the line.
fn place(location: Location<'_>) -> String {
    let file = escape(location.file.rsplit(['/', '\\']).next().unwrap_or_default());
    format!("<span class=\"soft place\">{file}:{}</span>", location.line)
}

/// A derived form.
fn derived(expr: relform_algebra::Expr) -> Math {
    expr.formula().typeset()
}

/// A formula on lines of its own.
fn formula(math: &Math) -> String {
    format!("<div class=\"formula\">{}</div>\n", math.html())
}

/// Two sides, between which the line breaks sooner than inside either.
fn equation(left: Math, sign: char, right: Math) -> String {
    let (left, right) = (left.html(), Math::row([Math::sign(sign), right]).html());
    format!("<div class=\"formula\"><span>{left}</span><span>{right}</span></div>\n")
}

fn folded(class: &str, summary: &str, inner: &str) -> String {
    format!("<details class=\"{class}\"><summary>{summary}</summary>\n{inner}</details>\n")
}

/// A clause with its capital and its full stop.
fn sentence(clause: &str) -> String {
    let mut characters = clause.chars();
    let capital = characters.next().map(|c| c.to_ascii_uppercase());
    inline(
        &capital
            .into_iter()
            .chain(characters)
            .chain(['.'])
            .collect::<String>(),
    )
}
