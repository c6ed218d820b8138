//! Drawings in the page, and the figures that a file asks for.

use relform_review::Figure;
use relform_syntax::tree::Definition;

use super::Page;
use super::definition::remark;
use crate::markup::{escape, paragraphs, typeset};
use crate::number::short;
use crate::svg::{self, Drawing};

pub(super) fn diagram(drawing: &Drawing, name: &str) -> String {
    let drawing = drawing.inline(&format!("The diagram of {name}"));
    format!("<div class=\"diagram\">{drawing}</div>\n")
}

pub(super) fn plots(drawings: &[Drawing], label: &str) -> String {
    let class = if drawings.len().is_multiple_of(3) {
        "plots"
    } else {
        "plots even"
    };
    let drawings: String = drawings.iter().map(|one| one.inline(label)).collect();
    format!("<figure class=\"{class}\">\n{drawings}</figure>\n")
}

impl<'g> Page<'_, 'g> {
    pub(super) fn figure(
        self,
        written: &Definition,
        figure: &Result<Figure<'g>, String>,
    ) -> String {
        let name = &written.name.text;
        let drawn = match figure {
            Ok(Figure::Curves(curves)) => {
                let warnings = curves.iter().flat_map(|one| &one.warnings);
                plots(&[svg::together(curves)], name)
                    + &warnings.map(|one| remark(one)).collect::<String>()
            }
            Ok(Figure::Trials(cases)) => {
                plots(&cases.iter().map(svg::densities).collect::<Vec<_>>(), name)
            }
            Ok(Figure::Stages {
                block,
                time,
                values,
            }) => {
                let stage = |(count, drawing): (usize, &Drawing)| {
                    let title = match count {
                        0 => format!(
                            "<p>The units, each with its reliability at {} h.</p>",
                            typeset(&short(*time, 6))
                        ),
                        _ => format!("<h5>After stage {count}</h5>"),
                    };
                    title + &diagram(drawing, name)
                };
                crate::diagram::stages(block, values)
                    .iter()
                    .enumerate()
                    .map(stage)
                    .collect()
            }
            Err(why) => remark(&format!("it cannot be drawn: {why}")),
        };
        format!(
            "<article class=\"definition\" id=\"{}\">\n<div class=\"head\"><span class=\"soft\">figure</span>\
             <h4>{}</h4>{}</div>\n{}{drawn}</article>\n",
            self.anchor(written.span),
            escape(&name.trim_start_matches("figure_").replace('_', " ")),
            self.place(written.span),
            paragraphs(&written.doc),
        )
    }
}
