//! The slips of the pen that a right side may hold, each as one small change to its text.

use std::ops::Range;

use relform_syntax::tree::{Expr, ExprKind, Operand};

const WITH_COUNTS: [&str; 7] = [
    "sum",
    "product",
    "binomial",
    "factorial",
    "gamma",
    "ln",
    "sqrt",
];

/// The text with `range` replaced.
pub struct Edit {
    pub range: Range<usize>,
    pub text: String,
    pub kind: Kind,
    /// The term or factor that it leaves out.
    pub surplus: Option<Range<usize>>,
}

/// The likelier slips come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    Sign,
    Number,
    Name,
    Dropped,
    Neutral,
    Inserted,
}

struct Editor<'a> {
    text: &'a str,
    /// The claim's variables and the indices of the sums around the place at hand, and whether each is a count.
    names: Vec<(&'a str, bool)>,
    edits: Vec<Edit>,
}

impl Edit {
    pub fn apply(&self, text: &str) -> String {
        [
            &text[..self.range.start],
            &self.text,
            &text[self.range.end..],
        ]
        .concat()
    }
}

/// Whether it is a sum without a number among its terms. A number is changed, and not added to.
fn has_no_constant(node: &Expr) -> bool {
    let is_number = |term: &Operand| matches!(term.value.kind, ExprKind::Number(_));
    matches!(&node.kind, ExprKind::Sum(terms) if !terms.iter().any(is_number))
}

/// Whether the text at `place` lies in a sum that has a number both inside and outside a bracket, as
/// `1 + (1 - p)` has. Nobody would have meant to print that.
pub fn leaves_numbers_apart(node: &Expr, place: &Range<usize>) -> bool {
    let own = node.span.range();
    let has_constant =
        |node: &Expr| matches!(node.kind, ExprKind::Sum(_)) && !has_no_constant(node);
    let children = node.children();
    own.start <= place.end
        && place.start <= own.end
        && ((has_constant(node) && children.iter().any(|inner| has_constant(inner)))
            || children
                .iter()
                .any(|inner| leaves_numbers_apart(inner, place)))
}

/// Every small change to `text`, whose tree is `tree`.
pub fn edits<'a>(text: &'a str, tree: &Expr, names: &[(&'a str, bool)]) -> Vec<Edit> {
    let mut editor = Editor {
        text,
        names: names.to_vec(),
        edits: Vec::new(),
    };
    editor.term(tree);
    editor.edits.sort_by_key(|edit| edit.kind);
    editor.edits
}

impl<'a> Editor<'a> {
    fn add(&mut self, kind: Kind, range: Range<usize>, text: impl Into<String>) {
        self.edits.push(Edit {
            range,
            text: text.into(),
            kind,
            surplus: None,
        });
    }

    fn source(&self, node: &Expr) -> &'a str {
        &self.text[node.span.range()]
    }

    fn leave_out(&mut self, surplus: Range<usize>, range: Range<usize>, text: String) {
        self.edits.push(Edit {
            range,
            text,
            kind: Kind::Dropped,
            surplus: Some(surplus),
        });
    }

    /// A place at which a factor may have been lost.
    fn term(&mut self, node: &Expr) {
        let own = self.source(node);
        let (sign, rest) = own.strip_prefix('-').map_or(("", own), |rest| ("-", rest));
        if !matches!(node.kind, ExprKind::Sum(_)) && !rest.starts_with('(')
            || matches!(node.kind, ExprKind::Product(_) | ExprKind::Power(_))
        {
            // One that is a factor already is squared in its place.

            let is_factor = |name: &str| matches!(&node.kind, ExprKind::Product(all) if all.iter().any(|one| !one.inverse && self.source(&one.value) == name));
            let mut names = self.names.clone();
            names.retain(|name| name.1 || !is_factor(name.0));
            for (name, _) in names {
                self.add(
                    Kind::Inserted,
                    node.span.range(),
                    if own == "1" {
                        name.to_owned()
                    } else {
                        format!("{own}*{name}")
                    },
                );
            }
            self.add(Kind::Inserted, node.span.range(), format!("{sign}2*{rest}"));
            self.add(Kind::Inserted, node.span.range(), format!("{own}/2"));
        }
        self.visit(node);
    }

    fn visit(&mut self, node: &Expr) {
        let (range, own) = (node.span.range(), self.source(node));
        match &node.kind {
            ExprKind::Number(_) => {
                let Ok(value) = own.parse::<u32>() else {
                    return;
                };
                let value = i64::from(value);
                let near = [
                    value - 1,
                    value + 1,
                    2 * value,
                    value / 2,
                    value - 2,
                    value + 2,
                    3 * value,
                ];
                for (place, other) in near.into_iter().enumerate() {
                    if other >= 0 && other != value && !near[..place].contains(&other) {
                        // Leaving a factor or a term out reads better than making it 1 or 0.
                        let kind = if other > 1 {
                            Kind::Number
                        } else {
                            Kind::Neutral
                        };
                        self.add(kind, range.clone(), other.to_string());
                    }
                }
            }
            ExprKind::Name(name) => {
                let known = self.names.iter().copied().find(|known| known.0 == name);
                for other in self
                    .names
                    .clone()
                    .into_iter()
                    .filter(|other| other.0 != name)
                {
                    self.add(Kind::Name, range.clone(), other.0);
                }
                let changes: &[&str] = if known.is_some_and(|known| known.1) {
                    &["(# - 1)", "(# + 1)"]
                } else {
                    &["#^2", "(1 - #)"]
                };
                for change in changes {
                    self.add(Kind::Inserted, range.clone(), change.replace('#', name));
                }
            }
            ExprKind::Negative(inner) => {
                if let Some(sign) = self.operator(range.start..inner.span.start as usize) {
                    self.add(Kind::Sign, sign, "");
                }
                self.visit(inner);
            }
            ExprKind::Sum(terms) => {
                self.operands(terms, ["+", "-"]);
                terms.iter().for_each(|term| self.term(&term.value));
            }
            ExprKind::Product(factors) => {
                self.operands(factors, ["*", "/"]);
                for factor in factors
                    .iter()
                    .filter(|factor| matches!(factor.value.kind, ExprKind::Sum(_)))
                {
                    self.add(
                        Kind::Inserted,
                        factor.value.span.range(),
                        format!("{}^2", self.source(&factor.value)),
                    );
                }
                self.exchange_exponents(factors);
                factors.iter().for_each(|factor| self.visit(&factor.value));
            }
            ExprKind::Power(pair) => {
                self.add(
                    Kind::Dropped,
                    pair[0].span.to(pair[1].span).range(),
                    self.source(&pair[0]),
                );
                let (place, exponent) = (pair[1].span.range(), self.source(&pair[1]));
                let bare = exponent
                    .strip_prefix('(')
                    .and_then(|rest| rest.strip_suffix(')'));
                if matches!(pair[1].kind, ExprKind::Name(_)) || has_no_constant(&pair[1]) {
                    for step in ["- 1", "+ 1"] {
                        self.add(
                            Kind::Name,
                            place.clone(),
                            format!("({} {step})", bare.unwrap_or(exponent)),
                        );
                    }
                }
                // The count of those that work, in place of the count of those that have failed.
                for (count, _) in self
                    .names
                    .clone()
                    .into_iter()
                    .filter(|name| name.1 && name.0 != exponent)
                {
                    if self.names.contains(&(exponent, true)) {
                        self.add(Kind::Name, place.clone(), format!("({count} - {exponent})"));
                    }
                }
                pair.iter().for_each(|part| self.visit(part));
            }
            ExprKind::Call(call) => {
                let is_bound = ["sum", "product"].contains(&call.name.text.as_str())
                    && call.arguments.len() == 4;
                let outer = self.names.len();
                for (place, argument) in call.arguments.iter().map(|one| &one.value).enumerate() {
                    let inside = self.source(argument);
                    match place {
                        0 if is_bound => continue,
                        3 if is_bound => self
                            .names
                            .push((self.source(&call.arguments[0].value), true)),
                        _ => {}
                    }
                    if call.name.text == "exp" && !inside.starts_with(['-', '−']) {
                        self.add(Kind::Sign, argument.span.range(), format!("-{inside}"));
                    }
                    match &argument.kind {
                        // Another number in a call of the user's own is another formula, and no slip.
                        ExprKind::Number(_) if !WITH_COUNTS.contains(&call.name.text.as_str()) => {
                            continue;
                        }
                        _ if self.names.contains(&(inside, true))
                            || (has_no_constant(argument)
                                && WITH_COUNTS[..4].contains(&call.name.text.as_str())) =>
                        {
                            for step in ["- 1", "+ 1"] {
                                self.add(
                                    Kind::Name,
                                    argument.span.range(),
                                    format!("{inside} {step}"),
                                );
                            }
                        }
                        _ => {}
                    }
                    self.term(argument);
                }
                self.names.truncate(outer);
            }
            _ => {}
        }
    }

    /// Exchanges the exponents of two factors, as those of `p` and `1 - p` in a binomial term.
    fn exchange_exponents(&mut self, factors: &[Operand]) {
        let exponents = factors
            .iter()
            .filter_map(|factor| match &factor.value.kind {
                ExprKind::Power(pair) => Some(pair[1].span.range()),
                _ => None,
            });
        for pair in exponents.collect::<Vec<_>>().windows(2) {
            let [first, between, second] =
                [pair[0].clone(), pair[0].end..pair[1].start, pair[1].clone()]
                    .map(|range| &self.text[range]);
            self.add(
                Kind::Name,
                pair[0].start..pair[1].end,
                [second, between, first].concat(),
            );
        }
    }

    /// The one operator in a stretch of brackets and spaces.
    fn operator(&self, gap: Range<usize>) -> Option<Range<usize>> {
        let (at, found) = self
            .text
            .get(gap.clone())?
            .char_indices()
            .find(|(_, c)| "+-−*/·×".contains(*c))?;
        Some(gap.start + at..gap.start + at + found.len_utf8())
    }

    /// Turns each operator into the other, and leaves each operand out.
    fn operands(&mut self, operands: &[Operand], [plain, inverse]: [&str; 2]) {
        let (Some(first), Some(last)) = (operands.first(), operands.last()) else {
            return;
        };
        let whole = first.value.span.to(last.value.span).range();
        for (place, pair) in operands.windows(2).enumerate() {
            let (before, here) = (pair[0].value.span.range(), pair[1].value.span.range());
            let Some(operator) = self.operator(before.end..here.start) else {
                continue;
            };
            let turned = if pair[1].inverse { plain } else { inverse };
            match plain {
                "+" => self.add(Kind::Sign, operator, turned),
                _ => self.add(
                    Kind::Dropped,
                    before.start..here.end,
                    [&self.text[before.clone()], turned, &self.text[here.clone()]].concat(),
                ),
            }
            let without = [
                &self.text[whole.start..before.end],
                &self.text[here.end..whole.end],
            ]
            .concat();
            self.leave_out(here.clone(), whole.clone(), without);
            if place == 0 && !pair[1].inverse {
                let sign = if self.text[before.clone()].starts_with('-') && plain == "*" {
                    "-"
                } else {
                    ""
                };
                self.leave_out(
                    before.start + sign.len()..before.end,
                    whole.clone(),
                    [sign, &self.text[here.start..whole.end]].concat(),
                );
            }
        }
    }
}
