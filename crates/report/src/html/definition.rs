//! A block or a formula: its text, its diagram, its forms and its curves.

use relform_analysis::derive::Derivation;
use relform_analysis::{Evaluation, Figure};
use relform_model::{Quantity, Value};
use relform_notation::Math;
use relform_review::Defined;
use relform_syntax::tree::Keyword;

use super::figure::{diagram, plots};
use super::{Page, derived, equation, folded, formula, sentence};
use crate::derivation::{Entry, Piece, Section, Topic, typeset as setting};
use crate::markup::{escape, inline, paragraphs, typeset, unit};
use crate::number::{at_least, digits, rounded_up, short};

/// A longer text of a definition is folded away.
const MAX_LINES: usize = 14;

/// With more uncertain inputs, their table is folded away.
const MAX_INPUTS: usize = 12;

/// Whether it is a `let` of which there is only its text to show.
pub(super) fn is_value(defined: &Defined) -> bool {
    defined.written.keyword == Keyword::Let && defined.forms.is_none()
}

impl<'g> Page<'_, 'g> {
    pub(super) fn values<'d>(self, values: impl Iterator<Item = &'d Defined<'g>>) -> String
    where
        'g: 'd,
    {
        let values: Vec<_> = values.map(|one| &one.written).collect();
        let group = |group: &[&relform_syntax::tree::Definition]| {
            let lines: Vec<&str> = group
                .iter()
                .map(|one| self.sources.slice(one.span))
                .collect();
            paragraphs(&group[0].doc) + &source(&lines.join("\n"))
        };
        values
            .chunk_by(|_, next| next.doc.is_empty())
            .map(group)
            .collect()
    }

    pub(super) fn definition(self, defined: &Defined<'g>) -> String {
        let written = &defined.written;
        let keyword = if written.keyword == Keyword::Formula {
            "formula"
        } else {
            "block"
        };
        let mut opening = source(self.sources.slice(written.span));
        if written.keyword == Keyword::Formula {
            let locals = written.statements.iter().filter(|one| !one.is_part);
            let locals = locals.filter_map(|one| Some((one.names.first()?, &one.value)));
            let typeset: String = (locals.chain([(&written.name, &written.result)]))
                .map(|(word, value)| equation(Math::name(&word.text), '=', self.written(value)))
                .collect();
            opening = typeset + &folded("text", "Its text", &opening);
        }
        let has_parameters = !written.signature.parameters.is_empty();
        let rest = match &defined.forms {
            Some(Ok(derivation)) => match &derivation.item.value {
                Value::Block(block) => {
                    let diagram = diagram(&crate::diagram::drawing(block), &written.name.text);
                    opening = format!("<div class=\"beside\">{diagram}{opening}</div>\n");
                    let curves = defined.curves.as_ref().map(|curves| match curves {
                        Ok(evaluation) => curves_of(evaluation, derivation),
                        Err(why) => remark(&format!("it has no curves: {why}")),
                    });
                    curves.unwrap_or_default()
                        + &forms(derivation, matches!(defined.curves, Some(Ok(_))))
                }
                Value::Number(..) => folded("source", "Its forms", &forms(derivation, false)),
            },
            Some(Err(_)) if written.keyword == Keyword::Formula && has_parameters => String::new(),
            Some(Err(_)) if has_parameters => {
                remark("it has forms only once its arguments are given")
            }
            Some(Err(why)) => remark(why),
            None => String::new(),
        };
        format!(
            "<article class=\"definition\" id=\"{}\">\n<div class=\"head\"><span class=\"soft\">{keyword}</span>\
             <h4>{}</h4><span class=\"soft\">{}</span>{}</div>\n{}{opening}{rest}</article>\n",
            self.anchor(written.span),
            escape(&written.name.text),
            self.domain(&written.signature),
            self.place(written.span),
            paragraphs(&written.doc),
        )
    }
}

pub(super) fn remark(clause: &str) -> String {
    format!("<p class=\"soft\">{}</p>\n", sentence(clause))
}

fn source(text: &str) -> String {
    let block = format!("<pre>{}</pre>\n", escape(text));
    match text.lines().count() {
        ..=MAX_LINES => block,
        count => folded("source", &format!("Its {count} lines"), &block),
    }
}

/// A figure in bold, and its bounds if they differ.
fn with_range(figure: &Figure, unit: &str) -> String {
    let shown = |text: String| format!("{}{unit}", typeset(&text));
    let value = format!("<b>{}</b>", shown(digits(figure.value, 6)));
    match figure.lower < figure.upper {
        true => format!(
            "{value}, and over the inputs' ranges from {} to {}",
            shown(at_least(figure.lower, 6)),
            shown(digits(rounded_up(figure.upper, 6), 6))
        ),
        false => value,
    }
}

fn curves_of(evaluation: &Evaluation, derivation: &Derivation) -> String {
    let (mut html, mut sentences) = (String::new(), Vec::new());
    let mut when = "At all times".to_owned();
    if let [_, .., last] = evaluation.times[..] {
        let title = format!("A curve of {}", evaluation.name);
        html += &plots(&crate::svg::evaluation(evaluation), &title);
        when = format!("At {} h", typeset(&short(last, 6)));
    }
    let figure = |quantity| Some((quantity, evaluation.curve(quantity)?.figures.last()?));
    let down = figure(Quantity::Unavailability).or(figure(Quantity::Unreliability));
    if let Some((quantity, down)) = down.filter(|(_, down)| down.value.is_finite()) {
        sentences.push(format!(
            "{when} the {} is {}.",
            quantity.title(),
            with_range(down, "")
        ));
    }
    if let Some((_, late)) =
        figure(Quantity::LongRunUnavailability).filter(|(_, late)| late.value.is_finite())
    {
        sentences.push(format!("In the long run it is {}.", with_range(late, "")));
    }
    sentences.extend(
        figure(Quantity::Mttf).map(|(_, mttf)| match mttf.value.is_finite() {
            true => format!("The MTTF is {}.", with_range(mttf, " h")),
            false => "It has no finite MTTF.".to_owned(),
        }),
    );
    html += &format!("<p>{}</p>\n", sentences.join(" "));
    html.extend(evaluation.warnings.iter().map(|warning| remark(warning)));
    html + &inputs(evaluation, derivation)
}

fn inputs(evaluation: &Evaluation, derivation: &Derivation) -> String {
    let mean = evaluation
        .curve(Quantity::Mttf)
        .map(|curve| &curve.at(0).shares);
    let mut rows = String::new();
    for (place, input) in evaluation.inputs.iter().enumerate() {
        let number = |value| format!("{} {}", typeset(&short(value, 6)), unit(&input.dimension));
        let share = mean
            .and_then(|shares| shares.get(place))
            .filter(|share| share.is_finite());
        let share = share
            .map(|share| format!("{:.1}%", 100.0 * share))
            .unwrap_or_default();
        let cells = [number(input.lower), number(input.upper), share];
        let cells = cells
            .map(|cell| format!("<td class=\"number\">{cell}</td>"))
            .concat();
        let symbol = derivation.item.inputs[place].symbol;
        let symbol = match symbol.to_string() == input.name {
            true => String::new(),
            false => format!(" ({})", derived(symbol).html()),
        };
        rows += &format!("<tr><th>{}{symbol}</th>{cells}</tr>\n", escape(&input.name));
    }
    let table = format!(
        "<div class=\"table\"><table>\n<thead><tr><th>uncertain input</th><th class=\"number\">from</th>\
         <th class=\"number\">to</th><th>share of the MTTF's deviation</th></tr></thead>\n<tbody>\n{rows}</tbody></table></div>\n"
    );
    match evaluation.inputs.len() {
        0 => String::new(),
        1..=MAX_INPUTS => table,
        count => folded("inputs", &format!("The {count} uncertain inputs"), &table),
    }
}

/// `has_curves` says that the inputs already have their table.
fn forms(derivation: &Derivation, has_curves: bool) -> String {
    let (mut shown, mut derivatives) = (String::new(), String::new());
    for one in setting::sections(derivation) {
        match one.topic {
            Topic::Derivatives => derivatives += &section(&one),
            Topic::Inputs if has_curves => {}
            _ => shown += &section(&one),
        }
    }
    let beside = |sections: &str| format!("<div class=\"beside\">\n{sections}</div>\n");
    shown = beside(&shown);
    if !derivatives.is_empty() {
        shown += &folded("derivatives", "Derivatives", &beside(&derivatives));
    }
    shown
}

fn section<'g>(section: &Section<'g>) -> String {
    let lead = |one: &Vec<Piece<'g>>| format!("<p class=\"soft lead\">{}</p>\n", line(one));
    format!(
        "<div><h5>{}</h5>\n{}<dl class=\"forms\">\n{}</dl></div>\n",
        line(&section.title),
        section.lead.iter().map(lead).collect::<String>(),
        section.entries.iter().map(entry).collect::<String>()
    )
}

fn entry<'g>(entry: &Entry<'g>) -> String {
    let (left, right) = setting::sides(entry);
    let remark = |one: &Vec<Piece<'g>>| format!("<p class=\"soft\">{}</p>\n", line(one));
    let form = right.map_or_else(|| remark(&entry.form), |right| formula(&right));
    let notes: String = entry.notes.iter().map(remark).collect();
    format!("<dt>{}</dt><dd>{form}{notes}</dd>\n", formula(&left))
}

fn line(line: &[Piece]) -> String {
    setting::line(line, inline, |math| math.html())
}
