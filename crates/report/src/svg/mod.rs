//! Drawings in SVG: the plots, and what they share with the diagrams.

mod charts;
mod plot;
mod scale;

use std::fmt::Write;

use unicode_width::UnicodeWidthStr;

use crate::markup::escape;
use crate::text::one_line;
pub use charts::{comparison, densities, evaluation, together};

/// The look of every drawing, in light and in dark.
pub const STYLE: &str = include_str!("drawing.css");

/// The longest label, in characters.
const LONGEST: usize = 44;

/// A picture whose origin is its top left corner. Lengths are in pixels.
#[derive(Clone, Debug, Default)]
pub struct Drawing {
    /// Its width.
    pub width: f64,
    /// Its height.
    pub height: f64,
    body: String,
}

/// A generous estimate of the width of a label.
pub(crate) fn text_width(text: &str) -> f64 {
    let capitals = text
        .chars()
        .filter(|c| c.is_uppercase() || "mw".contains(*c));
    6.9 * shortened(text).width() as f64 + 3.0 * capitals.take(LONGEST).count() as f64
}

fn shortened(text: &str) -> String {
    match text.chars().count() > LONGEST {
        true => text.chars().take(LONGEST - 1).chain(['…']).collect(),
        false => text.to_owned(),
    }
}

impl Drawing {
    pub(crate) fn new(width: f64, height: f64) -> Drawing {
        let body = String::new();
        Drawing {
            width,
            height,
            body,
        }
    }

    /// A label whose baseline passes through the point. One that is cut keeps its text as a tooltip.
    pub(crate) fn text(&mut self, class: &str, (x, y): (f64, f64), text: &str) {
        let text = one_line(text);
        let shown = shortened(&text);
        let tip = match shown == text {
            true => String::new(),
            false => format!("<title>{}</title>", escape(&text)),
        };
        let shown = escape(&shown);
        let _ = writeln!(
            self.body,
            r#"<text class="{class}" x="{x:.1}" y="{y:.1}">{shown}{tip}</text>"#
        );
    }

    pub(crate) fn path(&mut self, class: &str, path: &str) {
        let _ = writeln!(self.body, r#"<path class="{class}" d="{path}"/>"#);
    }

    pub(crate) fn line(&mut self, class: &str, points: &[(f64, f64)]) {
        let points: Vec<String> = points
            .iter()
            .map(|(x, y)| format!("{x:.1} {y:.1}"))
            .collect();
        if !points.is_empty() {
            self.path(class, &format!("M{}", points.join(" ")));
        }
    }

    pub(crate) fn rectangle(&mut self, class: &str, [x, y, width, height]: [f64; 4], radius: f64) {
        let _ = writeln!(
            self.body,
            r#"<rect class="{class}" x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}" rx="{radius}"/>"#
        );
    }

    pub(crate) fn circle(&mut self, class: &str, (x, y): (f64, f64), radius: f64) {
        let side = 2.0 * radius;
        self.rectangle(class, [x - radius, y - radius, side, side], radius);
    }

    pub(crate) fn place(&mut self, other: &Drawing, (x, y): (f64, f64)) {
        let _ = writeln!(
            self.body,
            "<g transform=\"translate({x:.1} {y:.1})\">\n{}</g>",
            other.body
        );
    }

    /// Drawings in centred rows.
    pub fn sheet(rows: &[&[Drawing]]) -> Drawing {
        const GAP: f64 = 14.0;
        let width_of = |row: &[Drawing]| row.iter().map(|one| one.width + GAP).sum::<f64>() + GAP;
        let width = rows.iter().map(|row| width_of(row)).fold(0.0, f64::max);
        let mut sheet = Drawing::new(width, GAP);
        for row in rows {
            let mut x = (width - width_of(row)) / 2.0 + GAP;
            for drawing in *row {
                sheet.place(drawing, (x, sheet.height));
                x += drawing.width + GAP;
            }
            sheet.height += row.iter().map(|one| one.height).fold(0.0, f64::max) + GAP;
        }
        sheet
    }

    fn svg(&self, label: &str, attributes: &str, backdrop: &str) -> String {
        let (width, height) = (self.width.ceil(), self.height.ceil());
        format!(
            "<svg {attributes} class=\"drawing\" role=\"img\" aria-label=\"{}\" width=\"{width}\" \
             height=\"{height}\" viewBox=\"0 0 {width} {height}\">\n{backdrop}{}</svg>\n",
            escape(&one_line(label)),
            self.body
        )
    }

    /// For a page that has [`STYLE`]. `label` is for a reader who cannot see it.
    pub fn inline(&self, label: &str) -> String {
        self.svg(label, &format!("style=\"--width:{:.0}px\"", self.width), "")
    }

    /// A file of its own, with its own background so that it is legible on any.
    pub fn file(&self, label: &str) -> String {
        let backdrop = format!(
            "<style>\n{STYLE}</style>\n<rect class=\"paper\" width=\"100%\" height=\"100%\" rx=\"8\"/>\n"
        );
        self.svg(label, "xmlns=\"http://www.w3.org/2000/svg\"", &backdrop)
    }
}
