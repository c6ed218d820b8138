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
    /// The claim's variables, and whether each is a count.
    names: &'a [(&'a str, bool)],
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

/// Every small change to `text`, whose tree is `tree`.
pub fn edits(text: &str, tree: &Expr, names: &[(&str, bool)]) -> Vec<Edit> {
    let mut editor = Editor {
        text,
        names,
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
            for name in self.names.iter().map(|name| name.0) {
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
                let known = self.names.iter().find(|known| known.0 == name);
                for other in self.names.iter().filter(|other| other.0 != name) {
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
                factors.iter().for_each(|factor| self.visit(&factor.value));
            }
            ExprKind::Power(pair) => {
                self.add(
                    Kind::Dropped,
                    pair[0].span.to(pair[1].span).range(),
                    self.source(&pair[0]),
                );
                if let ExprKind::Name(name) = &pair[1].kind {
                    for step in ["- 1", "+ 1"] {
                        self.add(Kind::Name, pair[1].span.range(), format!("({name} {step})"));
                    }
                }
                pair.iter().for_each(|part| self.visit(part));
            }
            ExprKind::Call(call) => {
                for argument in call.arguments.iter().map(|argument| &argument.value) {
                    let inside = self.source(argument);
                    if call.name.text == "exp" && !inside.starts_with(['-', '−']) {
                        self.add(Kind::Sign, argument.span.range(), format!("-{inside}"));
                    }
                    match &argument.kind {
                        // Another number in a call of the user's own is another formula, and no slip.
                        ExprKind::Number(_) if !WITH_COUNTS.contains(&call.name.text.as_str()) => {
                            continue;
                        }
                        ExprKind::Name(name) if self.names.contains(&(name.as_str(), true)) => {
                            for step in ["- 1", "+ 1"] {
                                self.add(
                                    Kind::Name,
                                    argument.span.range(),
                                    format!("{name} {step}"),
                                );
                            }
                        }
                        _ => {}
                    }
                    self.term(argument);
                }
            }
            _ => {}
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
