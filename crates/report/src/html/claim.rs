//! One claim: as printed, as derived, and the grounds of its verdict.

use relform_algebra::Expr;
use relform_audit::{Evidence, Finding, LaterTerms, Shown, Slip, Step, Verdict};
use relform_notation::{Formula, Math};
use relform_review::{Comparison, Judged};
use relform_syntax::tree::{self, Relation, Signature};
use relform_syntax::{Sources, parse_expression};

use super::{Page, derived, equation, folded, formula, place, sentence};
use crate::audit::{InPaper, evidence, later_terms, witness};
use crate::markup::{escape, inline, paragraphs, unit};
use crate::number::short;
use crate::svg;

/// The verdict in a word, with a mark so that it needs no colour.
pub(super) fn badge(verdict: Verdict) -> String {
    format!(
        "<span class=\"verdict\">{} {}</span>",
        mark(verdict),
        verdict.name()
    )
}

pub(super) fn mark(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Proved => "✓",
        Verdict::Tested => "○",
        Verdict::Undecided => "?",
        Verdict::Refuted => "✗",
    }
}

/// The classes of the element that shows a finding.
pub(super) fn classes(finding: &Finding) -> String {
    let unexpected = if finding.is_unexpected() {
        " unexpected"
    } else {
        ""
    };
    format!("{}{unexpected}", finding.verdict().name())
}

impl<'g> Page<'_, 'g> {
    pub(super) fn claim(self, judged: &Judged<'g>) -> String {
        let Judged {
            written, finding, ..
        } = judged;
        let [left, right] = self.sides(judged);
        let (sign, approach) = match &written.relation {
            Relation::Equal => ('=', String::new()),
            Relation::AtMost => ('≤', String::new()),
            Relation::AtLeast => ('≥', String::new()),
            Relation::Prints => ('≈', String::new()),
            Relation::Less => ('<', String::new()),
            Relation::Greater => ('>', String::new()),
            Relation::Within(share) => ('≈', format!(", within {}", self.written(share).html())),
            Relation::Approximately(way) => {
                let names = way
                    .variables
                    .iter()
                    .flat_map(|name| [Math::sign(','), Math::name(&name.text)])
                    .skip(1);
                let divisor = way
                    .divisor
                    .iter()
                    .flat_map(|name| [Math::sign('/'), Math::name(&name.text)]);
                let limit = Math::row(
                    names
                        .chain(divisor)
                        .chain([Math::sign('→'), self.written(&way.point)]),
                );
                let order = way
                    .order
                    .as_ref()
                    .map(|order| format!(", to order {}", self.written(order).html()));
                (
                    '≈',
                    format!(", as {}{}", limit.html(), order.unwrap_or_default()),
                )
            }
        };
        let domain = self.domain(&written.signature) + &approach;
        let printed = equation(left, sign, right.clone());
        let mut sides = format!("<div><h5>As printed</h5>\n{printed}</div>\n");
        if let Some(left) = judged.derived {
            let is_leading = matches!(finding.judgement.evidence, Evidence::Terms(_));
            let sign = if is_leading { '≈' } else { '=' };
            let left = equation(Math::words("left side"), sign, derived(left));
            sides += &format!("<div><h5>Derived</h5>\n{left}</div>\n");
        }
        let mut grounds = self.grounds(finding);
        sides += &self.correction(finding, right).unwrap_or_default();
        grounds = format!("<div class=\"grounds\">{grounds}</div>\n");
        grounds.extend(judged.comparison.as_ref().map(plot));
        format!(
            "<article class=\"claim {}\" id=\"{}\">\n<div class=\"head\">{}<h4>{}</h4>\
             <span class=\"soft\">{}</span>{}</div>\n{}<div class=\"sides\">\n{sides}</div>\n\
             <div class=\"foot\">{grounds}{}</div></article>\n",
            classes(finding),
            self.anchor(finding.stated.span),
            badge(finding.verdict())
                + match later_terms(finding) {
                    Some(LaterTerms::Differ) => "<b class=\"soft\">a later term differs</b>",
                    _ => "",
                },
            escape(&finding.stated.id),
            domain.trim_start_matches(", "),
            self.place_of(finding),
            paragraphs(&finding.stated.doc),
            steps(&judged.steps) + &super::proof::proof(finding),
        )
    }

    /// The sides of a claim; those of a paper's have its own symbols.
    pub(super) fn sides(self, judged: &Judged<'g>) -> [Math; 2] {
        let (found, written) = (
            self.in_paper(&judged.finding),
            [&judged.written.left, &judged.written.right],
        );
        [0, 1].map(|side| {
            let own = found.and_then(|found| found.paper.formula(&found.link.sides[side], None));
            own.map_or_else(|| self.written(written[side]), |formula| formula.typeset())
        })
    }

    /// Where a claim stands, which for a paper's is in the paper.
    pub(super) fn place_of(self, finding: &Finding<'g>) -> String {
        match self.in_paper(finding) {
            Some(found) => place(found.paper.sources.location(found.link.sides[1].span)),
            None => self.place(finding.stated.span),
        }
    }

    /// The printed side beside its correction, with what differs marked in each.
    fn correction(self, finding: &Finding<'g>, printed: Math) -> Option<String> {
        let (correction, found) = (finding.correction.as_ref()?, self.in_paper(finding));
        let own = found.and_then(|found| {
            found
                .paper
                .formula(&found.link.sides[1], Some(&correction.text))
        });
        let corrected = own.map_or_else(|| parsed(&correction.text), |formula| formula.typeset());
        let [printed, corrected] = printed.contrast(corrected).map(|math| formula(&math));
        let text = found
            .and_then(InPaper::correction)
            .unwrap_or_else(|| correction.text.clone());
        Some(format!(
            "<div class=\"correction\"><div class=\"old\"><h5>Printed</h5>\n{printed}</div>\n\
             <div class=\"new\"><h5>Correction, {}</h5>\n{corrected}<code class=\"soft\">{}</code></div></div>\n",
            correction.verdict.name(),
            escape(&text),
        ))
    }

    /// The parameters with their types, and the conditions.
    pub(super) fn domain(self, signature: &Signature) -> String {
        let typed = |one: &tree::Parameter| {
            let (list, plural) = if one.is_list {
                ("list of ", "s")
            } else {
                ("", "")
            };
            let kind = escape(&one.type_name.text);
            format!(
                "{}: {list}{kind}{plural}",
                Math::name(&one.name.text).html()
            )
        };
        let condition = |one: &tree::Condition| {
            let sign = match one.comparison {
                tree::Comparison::Less => '<',
                tree::Comparison::AtMost => '≤',
                tree::Comparison::Greater => '>',
                tree::Comparison::AtLeast => '≥',
                tree::Comparison::Equal => '=',
                tree::Comparison::Unequal => '≠',
            };
            Math::row([
                self.written(&one.left),
                Math::sign(sign),
                self.written(&one.right),
            ])
            .html()
        };
        let parameters = signature.parameters.iter().map(typed);
        let all: Vec<String> = parameters
            .chain(signature.conditions.iter().map(condition))
            .collect();
        all.join(", ")
    }

    fn grounds(self, finding: &Finding<'g>) -> String {
        let mut rows = vec![("Evidence", argument(finding, &evidence(finding)))];
        if !matches!(finding.judgement.evidence, Evidence::Counterexample) {
            rows.extend(witness(finding).map(|example| ("Example", sentence(&example))));
        }
        rows.extend(
            self.slip(finding)
                .map(|slip| ("Slip", argument(finding, &slip))),
        );
        let reading = self.in_paper(finding).map(InPaper::reading);
        rows.extend(reading.map(|text| ("Read as", format!("<code>{}</code>", escape(&text)))));
        rows.extend(erratum(finding).map(|note| ("Erratum", note)));
        let row = |(title, text): (&str, String)| format!("<dt>{title}</dt><dd>{text}</dd>\n");
        format!(
            "<dl>\n{}</dl>\n",
            rows.into_iter().map(row).collect::<String>()
        )
    }
}

/// A correction, which is an edit of what the user wrote. What does not parse stays as it is.
fn parsed(text: &str) -> Math {
    let mut sources = Sources::new();
    let file = sources.add("", text);
    match parse_expression(&sources, file) {
        Ok(tree) => tree.formula(&sources).typeset(),
        Err(_) => Math::run(text.split_inclusive([' ', '*']).map(Math::words)),
    }
}

/// The expressions that the words on a finding may quote, the longest first.
fn quoted<'g>(finding: &Finding<'g>) -> Vec<(String, Expr<'g>)> {
    let mut exprs = Vec::new();
    if let Evidence::Terms(terms) = &finding.judgement.evidence {
        for side in [terms.left, terms.right] {
            exprs.extend(
                [
                    side.limit,
                    side.term,
                    side.limit.zip(side.term).map(|(limit, term)| limit + term),
                ]
                .into_iter()
                .flatten(),
            );
        }
        exprs.extend(terms.error);
    }
    match finding.slip {
        Some(Slip::Factor { factor, .. }) => exprs.extend([factor, 1 / factor]),
        Some(
            Slip::MissingFactor(expr, _) | Slip::ExtraFactor(expr, _) | Slip::MissingTerm(expr),
        ) => {
            exprs.push(expr);
        }
        _ => {}
    }
    let mut texts: Vec<_> = exprs
        .into_iter()
        .map(|expr| (expr.to_string(), expr))
        .collect();
    // A lone name might be a word of the sentence.
    texts.retain(|(text, _)| text.contains(['*', '/', '^', '+', '-', '(']));
    texts.sort_by_key(|(text, _)| std::cmp::Reverse(text.len()));
    texts
}

/// A clause about a finding as a sentence, with the expressions in it typeset.
pub(super) fn argument(finding: &Finding, clause: &str) -> String {
    let mut html = sentence(&clause.replace(" -> ", " → "));
    for (text, expr) in quoted(finding) {
        let math = derived(expr).html();
        for after in [",", ";", ". ", " on ", " is ", " as ", " does "] {
            html = html.replace(&format!(" {text}{after}"), &format!(" {math}{after}"));
        }
        if let Some(start) = html.strip_suffix(&format!(" {text}.")) {
            html = format!("{start} {math}.");
        }
    }
    html
}

/// The file's note on a known erratum.
pub(super) fn erratum(finding: &Finding) -> Option<String> {
    let note = inline(finding.stated.erratum.as_ref()?);
    Some(match finding.verdict().holds() {
        true => format!("{note} <b>But the claim holds: remove the mark.</b>"),
        false => note,
    })
}

fn plot(comparison: &Comparison) -> String {
    let held = comparison.held.iter().flat_map(|one| {
        let value = Math::number(&short(one.values.first()?.to_f64().value(), 6));
        let equation = Math::row([Math::name(&one.name), Math::sign('='), value]).html();
        Some(
            format!("{equation} {}", unit(&one.dimension))
                .trim_end()
                .to_owned(),
        )
    });
    let mut caption = held.collect::<Vec<_>>().join(", ");
    if !caption.is_empty() {
        caption = format!("At {caption}. ");
    }
    if let Some(limit) = comparison.limit {
        caption += &format!("The limit is {}.", derived(limit).html());
    }
    let drawing = svg::comparison(comparison).inline("The printed side against the true one");
    format!("<figure class=\"plot\">{drawing}<figcaption>{caption}</figcaption></figure>\n")
}

fn steps<'g>(steps: &[Step<'g>]) -> String {
    let row = |step: &Step<'g>| {
        let math = match &step.shown {
            Shown::Expr(expr) => derived(*expr),
            Shown::Value(value) => Math::number(&short(*value, 15)),
            Shown::Omitted(why) => return (step.label.clone(), inline(why)),
            Shown::Series(terms, more) => {
                let terms = terms.iter().map(|term| term.formula());
                Formula::sum(terms.chain(more.then_some(Formula::Constant("...")))).typeset()
            }
        };
        (step.label.clone(), formula(&math))
    };
    let rows = steps.iter().map(row);
    let rows = rows.map(|(label, shown)| format!("<dt>{}</dt><dd>{shown}</dd>\n", escape(&label)));
    match steps.is_empty() {
        true => String::new(),
        false => folded(
            "steps",
            "Steps",
            &format!("<dl>\n{}</dl>\n", rows.collect::<String>()),
        ),
    }
}
