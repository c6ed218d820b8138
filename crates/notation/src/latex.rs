//! LaTeX that pdflatex compiles with no package but `amsmath`, whatever letters a user wrote.

use std::collections::BTreeSet;

use crate::Math;
use crate::letters::{pairs, spelled};
use crate::math::{Large, Shape};

/// Characters that mathematics mode writes, beside the Greek letters that have names.
const SIGNS: &str = "− - ≤ \\le ⩽ \\le ≥ \\ge ⩾ \\ge ≠ \\ne ≈ \\approx ≡ \\equiv ∼ \\sim ≪ \\ll ≫ \\gg \
    ∝ \\propto ± \\pm ∓ \\mp · \\cdot ⋅ \\cdot × \\times ÷ \\div … \\ldots ⋯ \\cdots → \\to \
    ← \\leftarrow ↔ \\leftrightarrow ⇒ \\Rightarrow ⇔ \\Leftrightarrow ∞ \\infty ∂ \\partial ∇ \\nabla \
    ∑ \\sum ∏ \\prod ∫ \\int √ \\surd ∈ \\in ∉ \\notin ⊂ \\subset ∪ \\cup ∩ \\cap ∅ \\emptyset \
    ∀ \\forall ∃ \\exists ∧ \\wedge ∨ \\vee ¬ \\neg ′ {}' ° {}^\\circ ⌊ \\lfloor ⌋ \\rfloor \
    ⌈ \\lceil ⌉ \\rceil ℓ \\ell ⁻ {}^- ⁺ {}^+ ς \\varsigma ϑ \\vartheta ϱ \\varrho ϖ \\varpi ϰ \\kappa \
    ο o ά \\acute\\alpha έ \\acute\\epsilon ή \\acute\\eta ί \\acute\\iota ό \\acute{o} \
    ύ \\acute\\upsilon ώ \\acute\\omega ϊ \\ddot\\iota ϋ \\ddot\\upsilon";

/// Characters of text that are markup, or that the default font encoding lacks.
const TEXT: &str = "# \\# $ \\$ % \\% & \\& _ \\_ { \\{ } \\} \\ \\textbackslash{} ^ \\textasciicircum{} \
    ~ \\textasciitilde{} < \\textless{} > \\textgreater{} | \\textbar{} \u{a0} ~ \u{202f} \\, \u{2009} \\, \
    „ ,, ‑ - ї \\\"{\\i} Ї \\\"{I} ў \\u{y} ą \\c{a} Ą \\c{A} ę \\c{e} Ę \\c{E}";

/// The Greek capitals that LaTeX leaves to their Latin twins, and those twins.
const CAPITALS: [&str; 2] = ["ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX"];

/// Characters outside ASCII that LaTeX knows in its default font encoding, beside the Latin letters.
const KNOWN: &str = "–—‘’“”§¶†‡•£€©®™‰¡¿½¼¾";

/// The Latin letters up to U+017F that it does not know.
const UNKNOWN: &str = "ÐÞðþĐđĦħĮįĸĿŀŉŊŋŦŧŲųſ";

/// The letters of the Cyrillic font of the AMS, which comes with `amsmath`, by their positions.
const CYRILLIC: &str = "ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁѴѲЅЯюжйёѵѳѕя                            « »  \
    АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ   ЬЪ абцдефгхијклмнопчрстувщшыз  №ьъ";

fn position(table: &str, c: char) -> Option<usize> {
    table.chars().position(|known| known == c && c != ' ')
}

/// The character in mathematics mode, if it belongs there.
fn symbol(c: char) -> Option<String> {
    let sign = || {
        pairs(SIGNS)
            .find(|pair| pair.0 == c)
            .map(|pair| pair.1.to_owned())
    };
    let capital = || {
        position(CAPITALS[0], c).map(|place| format!("\\mathrm{{{}}}", &CAPITALS[1][place..=place]))
    };
    let raised = || position("⁰¹²³⁴⁵⁶⁷⁸⁹", c).map(|digit| format!("{{}}^{digit}"));
    let lowered = || position("₀₁₂₃₄₅₆₇₈₉", c).map(|digit| format!("{{}}_{digit}"));
    spelled(c)
        .map(|name| format!("\\{name}"))
        .or_else(sign)
        .or_else(capital)
        .or_else(raised)
        .or_else(lowered)
}

/// Words for text mode, in which no character is markup. One that has no glyph shows its code.
pub fn escape(words: &str) -> String {
    let escaped = |c: char| {
        let is_latin = ('À'..='ſ').contains(&c) && !UNKNOWN.contains(c);
        match pairs(TEXT).find(|pair| pair.0 == c) {
            Some((_, text)) => text.to_owned(),
            None if c == ' ' || c.is_ascii_graphic() => c.to_string(),
            None => match symbol(c) {
                Some(symbol) => format!("${symbol}$"),
                None if is_latin || KNOWN.contains(c) || CYRILLIC.contains(c) => c.to_string(),
                None => format!("{{[U+{:04X}]}}", u32::from(c)),
            },
        }
    };
    words.chars().map(escaped).collect()
}

/// A piece of a document, within the definitions of the Cyrillic letters that it holds. A piece
/// cannot load a font encoding, and this way its words stay legible in the source.
pub fn with_letters(body: &str) -> String {
    let used: BTreeSet<char> = body.chars().filter(|c| !c.is_ascii()).collect();
    let define = |&c: &char| Some(format!("\\glyph{{{c}}}{{{}}}", position(CYRILLIC, c)?));
    let letters: String = used.iter().filter_map(define).collect();
    match letters.is_empty() {
        true => body.to_owned(),
        false => format!("{PROLOGUE}{letters}\n{body}\\endgroup\n"),
    }
}

const PROLOGUE: &str = r"\begingroup % Cyrillic letters for pdflatex
\DeclareFontFamily{U}{wncy}{}\DeclareFontShape{U}{wncy}{m}{n}{<->wncyr10}{}
\def\glyph#1#2{\protected\expandafter\def\csname u8:\detokenize{#1}\endcsname{{\usefont{U}{wncy}{m}{n}\char#2}}}
";

impl Math {
    /// As LaTeX, for use in mathematics mode.
    pub fn latex(&self) -> String {
        let character = |c: char| match symbol(c) {
            Some(symbol) => symbol,
            None if c.is_ascii() => c.to_string(),
            None => format!("\\text{{{}}}", escape(&c.to_string())),
        };
        let both = |command: &str, [a, b]: &[Math; 2]| {
            format!("\\{command}{{{}}}{{{}}}", a.latex(), b.latex())
        };
        crate::deeper(|| match &self.shape {
            Shape::Mark('·') => " \\cdot ".to_owned(),
            Shape::Letter(c) | Shape::Mark(c) => character(*c),
            Shape::Sign(c) => format!(" {} ", character(*c)),
            Shape::Digits(digits) => escape(digits),
            Shape::Words(words) => format!("\\text{{{}}}", escape(words)),
            Shape::Function(name) if ["exp", "ln", "min", "max"].contains(&name.as_str()) => {
                format!("\\{name}")
            }
            Shape::Function(name) if name.is_ascii() => {
                format!("\\operatorname{{{}}}", escape(name))
            }
            Shape::Function(name) => format!("\\operatorname{{\\text{{{}}}}}", escape(name)),
            Shape::Verbatim(latex) => latex.clone(),
            Shape::Marked(inner) => inner.latex(),
            Shape::Space => " \\, ".to_owned(),
            Shape::Gap => " ".to_owned(),
            Shape::Row(parts, _) => parts.iter().map(Math::latex).fold(String::new(), join),
            Shape::Fraction(pair) => both("frac", pair),
            Shape::Binomial(pair) => both("binom", pair),
            Shape::Root(inner) => format!("\\sqrt{{{}}}", inner.latex()),
            Shape::Raised(pair) => scripted(pair, '^', matches!(pair[0].shape, Shape::Raised(_))),
            Shape::Indexed(pair) => scripted(pair, '_', matches!(pair[0].shape, Shape::Indexed(_))),
            Shape::Fenced([open, close], inner) => {
                join(format!("\\left{}", character(*open)), inner.latex())
                    + "\\right"
                    + &character(*close)
            }
            Shape::Large(sign, limits) => {
                let sign = match sign {
                    Large::Sum => "sum",
                    Large::Product => "prod",
                    Large::Integral => "int",
                    Large::Limit => "lim",
                };
                let limits = ['_', '^']
                    .iter()
                    .zip(limits)
                    .map(|(place, limit)| format!("{place}{{{}}}", limit.latex()));
                format!("\\{sign}{} ", limits.collect::<String>())
            }
        })
    }
}

/// TeX refuses a second script in the same place, unless the first is in braces with its base.
fn scripted([base, script]: &[Math; 2], place: char, is_second: bool) -> String {
    match is_second {
        true => format!("{{{}}}{place}{{{}}}", base.latex(), script.latex()),
        false => format!("{}{place}{{{}}}", base.latex(), script.latex()),
    }
}

/// A letter straight after a command would lengthen its name.
fn join(mut text: String, next: String) -> String {
    let is_letter = |c: char| c.is_ascii_alphabetic();
    if next.starts_with(is_letter) && text.trim_end_matches(is_letter).ends_with('\\') {
        text.push(' ');
    }
    text + &next
}
