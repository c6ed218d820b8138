//! A correction in the paper's own LaTeX: the printed side with the least of it replaced.

use std::ops::Range;

use relform_notation::Formula;
use relform_syntax::latex::Build;
use relform_syntax::tree::{Expr, ExprKind, Unit};
use relform_syntax::{Sources, parse_expression};
use rustc_hash::FxHashMap;

use super::meaning::Document;
use super::result::Side;

/// How the names of the draft are written in the paper.
#[derive(Debug, Default)]
pub struct Glossary {
    /// For each formula, its symbol and how many of its arguments the paper writes.
    pub formulas: FxHashMap<String, (String, usize)>,
    /// What each name that the draft has made up stands for.
    pub inventions: FxHashMap<String, Expr>,
    /// Whether `h` is one of the paper's symbols, and so not the hour.
    pub has_own_h: bool,
}

/// The stretch of `old` that differs from `new`, taken in whole names and numbers.
fn changed(old: &str, new: &str) -> Range<usize> {
    let in_word = |c: char| c.is_alphanumeric() || "_.".contains(c);
    let length = |(a, b): (char, char)| (a == b).then_some(a.len_utf8());
    let start: usize = old.chars().zip(new.chars()).map_while(length).sum();
    let end: usize = (old[start..].chars().rev().zip(new[start..].chars().rev()))
        .map_while(length)
        .sum();
    let (start, end) = (start, old.len() - end);
    let is_inside =
        |at: usize| old[at..].starts_with(in_word) || new[at.min(new.len())..].starts_with(in_word);
    let start = if is_inside(start) {
        old[..start].trim_end_matches(in_word).len()
    } else {
        start
    };
    start..if old[..end].ends_with(in_word) {
        old.len() - old[end..].trim_start_matches(in_word).len()
    } else {
        end
    }
}

impl Glossary {
    /// Text of the language as a tree with the paper's symbols. Hours that only made dimensions agree are left out.
    fn as_in_paper(&self, text: &str, keeps_units: bool) -> Option<Expr> {
        let mut sources = Sources::new();
        let file = sources.add("", text);
        Some(self.restored(&parse_expression(&sources, file).ok()?, keeps_units))
    }

    fn restored(&self, expr: &Expr, keeps_units: bool) -> Expr {
        let is_hour = |expr: &Expr| {
            let base = match &expr.kind {
                ExprKind::Power(pair) => &pair[0],
                ExprKind::Product(pair)
                    if pair.len() == 2 && pair[0].value.as_count() == Some(1) =>
                {
                    &pair[1].value
                }
                _ => expr,
            };
            matches!(base.kind, ExprKind::Unit(Unit::Hour))
                || base.as_name() == Some("h") && !self.has_own_h
        };
        expr.replaced(&mut |node| {
            let build = Build(node.span);
            match (&node.kind, node.as_call()) {
                (ExprKind::Name(_), _) if is_hour(node) => {
                    Some(build.node(ExprKind::Unit(Unit::Hour)))
                }
                (ExprKind::Name(name), _) => self.inventions.get(name).cloned(),
                (ExprKind::Product(factors), _) if !keeps_units => {
                    let kept = factors.iter().filter(|one| !is_hour(&one.value));
                    let mut kept: Vec<_> = kept
                        .map(|one| (one.inverse, self.restored(&one.value, false)))
                        .collect();
                    if kept.first().is_none_or(|first| first.0) {
                        kept.insert(0, (false, build.integer(1)));
                    }
                    Some(build.product(kept))
                }
                (_, Some((name, arguments))) => {
                    let (symbol, written) = self.formulas.get(name)?;
                    let arguments = arguments
                        .into_iter()
                        .take(*written)
                        .map(|one| self.restored(one, keeps_units));
                    Some(if *written == 0 {
                        build.name(symbol)
                    } else {
                        build.call(symbol, arguments)
                    })
                }
                _ => None,
            }
        })
    }

    /// Text of the language as a formula with the paper's symbols.
    pub fn formula(&self, text: &str, side: &Side, document: &Document) -> Option<Formula> {
        let text = self
            .as_in_paper(text, has_units(side, document))?
            .plain()
            .text;
        let mut sources = Sources::new();
        let file = sources.add("", &text);
        Some(parse_expression(&sources, file).ok()?.formula(&sources))
    }

    /// The same in LaTeX.
    pub fn latex(&self, text: &str, side: &Side, document: &Document) -> Option<String> {
        let latex = spelled(self.formula(text, side, document)?, &|name| {
            spelling(name, side, document)
        })
        .typeset()
        .latex();
        let mut pieces: Vec<String> = latex.split('.').map(str::to_owned).collect();
        for place in 1..pieces.len() {
            let is_decimal = pieces[place - 1].ends_with(|c: char| c.is_ascii_digit())
                && pieces[place].starts_with(|c: char| c.is_ascii_digit());
            pieces[place - 1] +=
                if is_decimal && document.vocabulary.has_decimal_commas == Some(true) {
                    "{,}"
                } else {
                    "."
                };
        }
        Some(
            pieces
                .concat()
                .split_whitespace()
                .collect::<Vec<_>>()
                .join(" "),
        )
    }

    /// The LaTeX for a side whose text in the draft should be `correction`. Each splice is read back, and
    /// kept only if it then says what the correction does.
    pub fn corrected(&self, side: &Side, correction: &str, document: &Document) -> Option<String> {
        let (old, whole, source) = (&side.plain.text, side.in_text, &document.expanded.text);
        let bare = |expr: &Expr| self.restored(expr, false);
        let (printed, drafted) = (
            document
                .expression(&source[whole.range()])
                .map(|read| bare(&read)),
            bare(&self.as_in_paper(old, true)?),
        );
        // The draft may have taken one symbol for another.
        let names = |expr: &Expr| {
            expr.nodes()
                .filter_map(|node| Some(node.as_name()?.to_owned()))
                .collect::<Vec<_>>()
        };
        let renamed: FxHashMap<String, String> = (printed
            .as_ref()
            .map(names)
            .filter(|own| own.len() == names(&drafted).len()))
        .map(|own| own.into_iter().zip(names(&drafted)).collect())
        .unwrap_or_default();
        let meaning = |expr: &Expr| {
            bare(expr)
                .replaced(&mut |node| Some(Build(node.span).name(renamed.get(node.as_name()?)?)))
                .plain()
                .text
        };
        let wanted = meaning(&self.as_in_paper(correction, true)?);
        let range = changed(old, correction);
        for (own, place) in side
            .plain
            .around(&range)
            .into_iter()
            .filter(|(_, place)| whole.contains(*place))
        {
            let Some(new) = correction
                .len()
                .checked_sub(old.len() - own.end)
                .and_then(|end| correction.get(own.start..end))
            else {
                continue;
            };
            let mut pieces = match new.trim() {
                sign @ ("+" | "-") => vec![source[place.range()].replace(['+', '-', '−'], sign)],
                _ => self.latex(new, side, document).map_or(Vec::new(), |latex| {
                    vec![
                        latex.clone(),
                        format!("{{{latex}}}"),
                        format!(" {latex} "),
                        format!("\\left({latex}\\right)"),
                    ]
                }),
            };
            if pieces.len() > 1 && source[place.range()].starts_with('{') {
                pieces.swap(0, 1);
            }
            let (before, after) = (
                &source[whole.start as usize..place.start as usize],
                &source[place.end as usize..whole.end as usize],
            );
            let mut spliced = pieces
                .into_iter()
                .map(|piece| format!("{before}{piece}{after}"));
            if let Some(found) = spliced.find(|latex| {
                document
                    .expression(latex)
                    .is_some_and(|read| meaning(&read) == wanted)
            }) {
                return Some(super::meaning::on_one_line(&found));
            }
        }
        self.latex(correction, side, document)
    }
}

fn has_units(side: &Side, document: &Document) -> bool {
    let read = document.expression(&document.expanded.text[side.in_text.range()]);
    read.is_some_and(|read| {
        read.nodes()
            .any(|node| matches!(node.kind, ExprKind::Unit(_)))
    })
}

/// A symbol as a side spells it, or else as the paper first does.
fn spelling(name: &str, side: &Side, document: &Document) -> Option<String> {
    let text = &document.expanded.text[side.in_text.range()];
    let reads_back = |own: &&str| {
        !own.starts_with(['(', '[', '{'])
            && !own.starts_with("\\left")
            && document
                .expression(own)
                .is_some_and(|read| read.as_name() == Some(name))
    };
    let own = document.expression(text).and_then(|read| {
        let places = read.nodes().filter(|node| node.as_name() == Some(name));
        places
            .filter_map(|node| text.get(node.span.range()))
            .find(reads_back)
    });
    own.map(str::to_owned)
        .or_else(|| document.spellings.get(name).cloned())
}

/// A formula with each symbol in the LaTeX that `spelling` gives it.
fn spelled(formula: Formula, spelling: &dyn Fn(&str) -> Option<String>) -> Formula {
    let all = |parts: Vec<Formula>| {
        parts
            .into_iter()
            .map(|part| spelled(part, spelling))
            .collect::<Vec<_>>()
    };
    let one = |part: Box<Formula>| Box::new(spelled(*part, spelling));
    relform_syntax::with_stack(|| match formula {
        Formula::Name(name) => spelling(&name).map_or(Formula::Name(name), Formula::Latex),
        Formula::Power(base, exponent) => Formula::Power(one(base), one(exponent)),
        Formula::Sum(terms) => Formula::Sum(
            terms
                .into_iter()
                .map(|(sign, term)| (sign, spelled(term, spelling)))
                .collect(),
        ),
        Formula::Quotient(above, below) => Formula::Quotient(all(above), all(below)),
        Formula::Named(name, value) => Formula::Named(name, one(value)),
        Formula::Call(name, arguments) => {
            match spelling(&name).filter(|_| !super::meaning::BUILT_IN.contains(&name.as_str())) {
                Some(symbol) => {
                    let arguments: Vec<String> = all(arguments)
                        .iter()
                        .map(|one| one.typeset().latex())
                        .collect();
                    Formula::Latex(format!("{symbol}({})", arguments.join(", ")))
                }
                None => Formula::Call(name, all(arguments)),
            }
        }
        other => other,
    })
}
