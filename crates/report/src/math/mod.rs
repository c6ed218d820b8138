//! Mathematics as MathML. One typesetter serves what a user wrote and what was derived, since a
//! derived form prints as text of the language.
//!
//! Browsers do not break a line inside a `math` element, so a long formula is a run of short ones.

mod functions;
mod names;
mod typeset;

use relform_algebra::Expr;
use relform_syntax::{Sources, parse_expression, tree};

use crate::markup::escape;
pub use names::{greek, name};

/// A piece up to this many em wide is never broken. It fits a narrow screen.
const UNBROKEN: f32 = 15.0;

/// A number with more digits may break between them.
const LONGEST_NUMBER: usize = 30;

/// A formula, as the pieces between which a line may break.
#[derive(Clone, Debug, Default)]
pub struct Math {
    pieces: Vec<String>,
    /// An estimate, in em.
    width: f32,
    /// Whether brackets around it must grow.
    is_tall: bool,
}

impl Math {
    fn new(markup: String, width: f32) -> Math {
        Math {
            pieces: vec![markup],
            width,
            is_tall: false,
        }
    }

    /// A sign between two operands.
    pub fn sign(sign: &str) -> Math {
        Math::new(format!("<mo form=\"infix\">{}</mo>", escape(sign)), 1.2)
    }

    /// A sign with no space around it.
    pub fn mark(sign: &str) -> Math {
        let markup = format!("<mo lspace=\"0\" rspace=\"0\" stretchy=\"false\">{sign}</mo>");
        Math::new(markup, 0.5)
    }

    /// A thin space.
    pub fn space() -> Math {
        Math::new("<mspace width=\"0.17em\"/>".to_owned(), 0.17)
    }

    /// Upright words.
    pub fn words(words: &str) -> Math {
        let markup = format!("<mtext>{}</mtext>", escape(words));
        Math::new(markup, 0.52 * words.chars().count() as f32)
    }

    /// A number as it is written, with its exponent raised.
    pub fn number(text: &str) -> Math {
        let digits = |text: &str| {
            let markup = format!("<mn>{}</mn>", escape(text).replace('-', "−"));
            Math::new(markup, 0.52 * text.chars().count() as f32)
        };
        if text.len() > LONGEST_NUMBER && !text.contains(['e', 'E']) {
            let characters: Vec<char> = text.chars().collect();
            return Math::run(
                characters
                    .chunks(10)
                    .map(|ten| digits(&String::from_iter(ten))),
            );
        }
        let parts = text.split_once(['e', 'E']);
        match parts.and_then(|(head, power)| Some((head, power.parse::<i64>().ok()?))) {
            Some(("1", power)) => digits("10").raised(digits(&power.to_string())),
            Some((head, power)) => {
                let ten = digits("10").raised(digits(&power.to_string()));
                Math::row([digits(head), Math::mark("·"), ten])
            }
            None => digits(text),
        }
    }

    /// A derived form.
    pub fn of(expr: Expr) -> Math {
        Math::of_text(&expr.to_string())
    }

    /// Text of the language. What does not parse stays as it is.
    pub fn of_text(text: &str) -> Math {
        let mut sources = Sources::new();
        let file = sources.add("", text);
        match parse_expression(&sources, file) {
            Ok(tree) => Math::written(&tree, &sources),
            Err(_) => Math::run(text.split_inclusive([' ', '*']).map(Math::words)),
        }
    }

    /// An expression with its terms and factors in the order in which they were written.
    pub fn written(expr: &tree::Expr, sources: &Sources) -> Math {
        typeset::Setter::new(sources).expr(expr)
    }

    /// Parts side by side, with no break where they meet.
    pub fn row(parts: impl IntoIterator<Item = Math>) -> Math {
        Math::joined(parts, false)
    }

    /// Parts side by side, which may break where they meet if together they are wide.
    pub fn run(parts: impl IntoIterator<Item = Math>) -> Math {
        let mut run = Math::joined(parts, true);
        if run.width <= UNBROKEN {
            run.pieces = vec![run.pieces.concat()];
        }
        run
    }

    fn joined(parts: impl IntoIterator<Item = Math>, may_break: bool) -> Math {
        let mut whole = Math::default();
        for part in parts {
            let mut pieces = part.pieces.into_iter();
            if let Some(last) = whole.pieces.last_mut().filter(|_| !may_break) {
                last.extend(pieces.next());
            }
            whole.pieces.extend(pieces);
            whole.width += part.width;
            whole.is_tall |= part.is_tall;
        }
        whole
    }

    fn grouped(&self) -> String {
        format!("<mrow>{}</mrow>", self.pieces.concat())
    }

    fn element(tag: &str, parts: &[&Math], width: f32, is_tall: bool) -> Math {
        let inner: String = parts.iter().map(|part| part.grouped()).collect();
        let name = tag.split(' ').next().unwrap_or(tag);
        Math {
            pieces: vec![format!("<{tag}>{inner}</{name}>")],
            width,
            is_tall,
        }
    }

    /// A fraction.
    pub fn over(self, below: Math) -> Math {
        let width = self.width.max(below.width) + 0.3;
        Math::element("mfrac", &[&self, &below], width, true)
    }

    /// A power. Of a base that breaks, only the last piece carries the exponent.
    pub fn raised(self, exponent: Math) -> Math {
        self.scripted("msup", exponent)
    }

    /// With a subscript.
    pub fn indexed(self, index: Math) -> Math {
        self.scripted("msub", index)
    }

    fn scripted(mut self, tag: &str, script: Math) -> Math {
        if let Some(last) = self.pieces.last_mut() {
            *last = format!("<{tag}><mrow>{last}</mrow>{}</{tag}>", script.grouped());
        }
        self.width += 0.72 * script.width;
        self
    }

    fn fenced(self, open: &str, close: &str) -> Math {
        if !self.is_tall {
            return Math::row([Math::mark(open), self, Math::mark(close)]);
        }
        if self.pieces.len() > 1 {
            // A bracket cannot measure what stands in another piece, so it is given a size.
            let fence = |sign| {
                let size = "stretchy=\"true\" symmetric=\"true\" minsize=\"2em\" maxsize=\"2em\"";
                Math::new(
                    format!(
                        "<mrow><mo lspace=\"0\" rspace=\"0\" {size}>{sign}</mo><mspace/></mrow>"
                    ),
                    0.7,
                )
            };
            return Math::row([fence(open), self, fence(close)]);
        }
        let fence = |sign| format!("<mo lspace=\"0\" rspace=\"0\" stretchy=\"true\">{sign}</mo>");
        let markup = format!(
            "<mrow>{}{}{}</mrow>",
            fence(open),
            self.grouped(),
            fence(close)
        );
        Math {
            pieces: vec![markup],
            width: self.width + 1.4,
            is_tall: true,
        }
    }

    fn bracketed(self) -> Math {
        self.fenced("(", ")")
    }

    /// As it stands in a page.
    pub fn html(&self) -> String {
        let pieces = self.pieces.iter();
        let pieces: Vec<String> = pieces
            .map(|piece| format!("<math>{piece}</math>"))
            .collect();
        pieces.join("<wbr>")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The formula without its markup, but for the shape of fractions and scripts.
    fn outline(text: &str) -> String {
        let shape = |piece: &str| {
            let (tag, text) = piece.split_once('>').unwrap_or(("", piece));
            let shape = match tag {
                "mfrac" => "frac{",
                "msup" => "sup{",
                "msub" => "sub{",
                "/mfrac" | "/msup" | "/msub" => "}",
                _ => "",
            };
            format!("{shape}{text}")
        };
        Math::of_text(text).html().split('<').map(shape).collect()
    }

    #[test]
    fn brackets_stand_where_the_meaning_needs_them() {
        for (text, expected) in [
            ("a - (b - c)", "a−(b−c)"),
            ("a - -b", "a−(−b)"),
            ("-(a + b)*c", "−(a+b)c"),
            ("(-a)^2", "sup{(−a)2}"),
            ("(a^b)^c", "sup{(sup{ab})c}"),
            ("(a + b)/c*d", "frac{a+bc}d"),
            ("a/2/h*t", "frac{a2h}t"),
            ("a*2*(1/3)", "a·2·frac{13}"),
            ("exp(-t/(a*b))", "sup{e−t/(ab)}"),
            ("exp(x)^2", "sup{(sup{ex})2}"),
            ("1e3^2", "sup{(sup{103})2}"),
            ("lambda_2*mu", "sub{λ2}μ"),
            ("factorial(n - 1)", "(n−1)!"),
            ("sum(i, 1, n, i)*x", "(∑i=1ni)x"),
        ] {
            assert_eq!(outline(text), expected, "{text}");
        }
    }
}
