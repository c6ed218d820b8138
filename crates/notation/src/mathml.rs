//! MathML. Browsers do not break a line inside a `math` element, so a long formula is a run of short ones.

use crate::Math;
use crate::letters::spelled;
use crate::math::{Large, Shape};

/// A piece up to this many em wide is never broken. It fits a narrow screen.
const UNBROKEN: f32 = 15.0;

const TIGHT: &str = "lspace=\"0\" rspace=\"0\"";

impl Math {
    /// As it stands in a page.
    pub fn html(&self) -> String {
        let pieces = pieces(self)
            .into_iter()
            .map(|piece| format!("<math>{piece}</math>"));
        pieces.collect::<Vec<_>>().join("<wbr>")
    }
}

fn grouped(math: &Math) -> String {
    format!("<mrow>{}</mrow>", pieces(math).concat())
}

fn mark(sign: char) -> String {
    format!(
        "<mo {TIGHT} stretchy=\"false\">{}</mo>",
        escape(&sign.to_string())
    )
}

/// The pieces between which a line may break. There is at least one.
fn pieces(math: &Math) -> Vec<String> {
    let all = |parts: &[Math]| parts.iter().map(grouped).collect::<String>();
    let one = |markup: String| vec![markup];
    crate::deeper(|| match &math.shape {
        Shape::Letter(letter) if letter.is_uppercase() && spelled(*letter).is_some() => {
            one(format!("<mi mathvariant=\"normal\">{letter}</mi>"))
        }
        Shape::Letter(letter) => one(format!("<mi>{letter}</mi>")),
        Shape::Digits(digits) => one(format!("<mn>{}</mn>", escape(digits).replace('-', "−"))),
        Shape::Marked(inner) => one(format!(
            "<mrow class=\"differs\">{}</mrow>",
            pieces(inner).concat()
        )),
        Shape::Words(words) | Shape::Function(words) | Shape::Verbatim(words) => {
            // A browser drops a plain space at either end.
            one(format!(
                "<mtext>{}</mtext>",
                escape(words).replace(' ', "\u{a0}")
            ))
        }
        Shape::Sign(sign) => one(format!(
            "<mo form=\"infix\">{}</mo>",
            escape(&sign.to_string())
        )),
        Shape::Mark(sign) => one(mark(*sign)),
        Shape::Space | Shape::Gap => one("<mspace width=\"0.17em\"/>".to_owned()),
        Shape::Row(parts, may_break) => {
            let may_break = *may_break && math.width > UNBROKEN;
            let mut whole = Vec::<String>::new();
            for part in parts {
                let mut pieces = pieces(part).into_iter();
                if let Some(last) = whole.last_mut().filter(|_| !may_break) {
                    last.extend(pieces.next());
                }
                whole.extend(pieces);
            }
            whole.resize(whole.len().max(1), String::new());
            whole
        }
        Shape::Fraction(pair) => one(format!("<mfrac>{}</mfrac>", all(&pair[..]))),
        Shape::Binomial(pair) => {
            let stacked = format!("<mfrac linethickness=\"0\">{}</mfrac>", all(&pair[..]));
            fenced(['(', ')'], one(stacked), true)
        }
        Shape::Root(inner) => one(format!("<msqrt>{}</msqrt>", grouped(inner))),
        Shape::Raised(pair) => scripted("msup", pair),
        Shape::Indexed(pair) => scripted("msub", pair),
        Shape::Fenced(fences, inner) => fenced(*fences, pieces(inner), inner.is_tall),
        Shape::Large(sign, limits) => {
            let (sign, tag) = match sign {
                Large::Sum => ("∑", "munderover"),
                Large::Product => ("∏", "munderover"),
                Large::Integral => ("∫", "msubsup"),
                Large::Limit => ("lim", "munder"),
            };
            one(format!("<{tag}><mo>{sign}</mo>{}</{tag}>", all(limits)))
        }
    })
}

/// Of a base that breaks, only the last piece carries the script.
fn scripted(tag: &str, [base, script]: &[Math; 2]) -> Vec<String> {
    let mut pieces = pieces(base);
    let last = pieces.pop().unwrap_or_default();
    pieces.push(format!(
        "<{tag}><mrow>{last}</mrow>{}</{tag}>",
        grouped(script)
    ));
    pieces
}

fn fenced(fences: [char; 2], mut pieces: Vec<String>, is_tall: bool) -> Vec<String> {
    if let ([inner], true) = (&pieces[..], is_tall) {
        let [open, close] = fences.map(|sign| format!("<mo {TIGHT} stretchy=\"true\">{sign}</mo>"));
        return vec![format!("<mrow>{open}<mrow>{inner}</mrow>{close}</mrow>")];
    }
    // A bracket cannot measure what stands in another piece, so it is given a size.
    let size = "stretchy=\"true\" symmetric=\"true\" minsize=\"2em\" maxsize=\"2em\"";
    let [open, close] = fences.map(|sign| match is_tall {
        true => format!("<mrow><mo {TIGHT} {size}>{sign}</mo><mspace/></mrow>"),
        false => mark(sign),
    });
    let last = pieces.len() - 1;
    pieces[0].insert_str(0, &open);
    pieces[last] += &close;
    pieces
}

/// `text` as character data, or as the value of an attribute in double quotes.
pub fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            '\n' | '\t' => escaped.push(c),
            '\r' => {}
            // XML forbids the first two kinds; the last would reorder the text around them.
            '\u{fffe}' | '\u{ffff}' => escaped.push('\u{fffd}'),
            _ if c.is_control() => escaped.push('\u{fffd}'),
            '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => escaped.push('\u{fffd}'),
            _ => escaped.push(c),
        }
    }
    escaped
}
