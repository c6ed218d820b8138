//! Curves on a pair of axes. They differ in their dashes as well as in colour.

use super::scale::{Ends, Scale};
use super::{Drawing, text_width};

const WIDTH: f64 = 360.0;
const TOP: f64 = 30.0;
const BOTTOM: f64 = 210.0;
const LEGEND_ROW: f64 = 18.0;

/// The style sheet has so many looks for a curve.
pub(super) const LOOKS: usize = 6;

#[derive(Default)]
pub(super) struct Plot {
    /// What is on the upright axis.
    pub title: String,
    pub x_title: String,
    pub is_log: [bool; 2],
    /// A place that the level axis reaches even if no point lies there.
    pub x_reach: Option<f64>,
    pub series: Vec<Series>,
}

#[derive(Default)]
pub(super) struct Series {
    /// Empty to stay out of the legend.
    pub label: String,
    pub points: Vec<(f64, f64)>,
    /// The place, the lower bound and the upper bound.
    pub band: Vec<[f64; 3]>,
    /// Empty to leave the band out of the legend.
    pub band_label: &'static str,
}

impl Series {
    pub fn new(label: impl Into<String>, points: impl IntoIterator<Item = (f64, f64)>) -> Series {
        Series {
            label: label.into(),
            points: points.into_iter().collect(),
            ..Series::default()
        }
    }
}

impl Plot {
    pub fn draw(&self) -> Drawing {
        let points = || self.series.iter().flat_map(|series| &series.points);
        let xs: Vec<f64> = points().map(|point| point.0).chain(self.x_reach).collect();
        let x = Scale::over(&xs, self.is_log[0], Ends::Tight);
        let bounds = self.series.iter().flat_map(|series| &series.band);
        let ys = points()
            .copied()
            .chain(bounds.flat_map(|&[x, a, b]| [(x, a), (x, b)]));
        let ys: Vec<f64> = ys.filter(|p| x.share(p.0).is_some()).map(|p| p.1).collect();
        let y = Scale::over(&ys, self.is_log[1], Ends::Round);

        let widest = |ticks: &[(f64, String)]| {
            (ticks.iter().map(|tick| text_width(&tick.1))).fold(0.0, f64::max)
        };
        let (x_ticks, y_ticks) = (x.ticks(), y.ticks());
        let left = (widest(&y_ticks) + 8.0)
            .max(widest(&x_ticks) / 2.0)
            .max(36.0);
        let right = WIDTH - (widest(&x_ticks) / 2.0).max(12.0);
        let across = |share: f64| left + (right - left) * share;
        let up = |share: f64| BOTTOM - (BOTTOM - TOP) * share;

        let mut drawing = Drawing::new(WIDTH, BOTTOM + 40.0);
        drawing.text("title", (2.0, 15.0), &self.title);
        for (share, label) in &y_ticks {
            drawing.line("grid", &[(left, up(*share)), (right, up(*share))]);
            drawing.text("soft end", (left - 6.0, up(*share) + 4.0), label);
        }
        let crowding = widest(&x_ticks) * x_ticks.len() as f64 / (right - left);
        for (place, (share, label)) in x_ticks.iter().enumerate() {
            drawing.line("grid", &[(across(*share), TOP), (across(*share), BOTTOM)]);
            if place % (crowding.ceil() as usize).max(1) == 0 {
                drawing.text("soft middle", (across(*share), BOTTOM + 16.0), label);
            }
        }
        drawing.line("axis", &[(left, TOP), (left, BOTTOM), (right, BOTTOM)]);
        drawing.text("soft middle", (across(0.5), BOTTOM + 33.0), &self.x_title);

        for (place, series) in self.series.iter().enumerate() {
            let look = place % LOOKS;
            let edge = |side: usize| {
                let (x, y) = (&x, &y);
                let point = move |at: &[f64; 3]| Some((x.share(at[0])?, y.clamped(at[side])?));
                series.band.iter().filter_map(point)
            };
            let outline = edge(1)
                .chain(edge(2).rev())
                .map(|(x, y)| (across(x), up(y)));
            drawing.line(&format!("band s{look}"), &outline.collect::<Vec<_>>());
            let point = |&(a, b): &(f64, f64)| Some((across(x.share(a)?), up(y.share(b)?)));
            let points: Vec<_> = series.points.iter().map(point).collect();
            for run in points.split(Option::is_none) {
                let run: Vec<_> = run.iter().flatten().copied().collect();
                drawing.line(&format!("curve s{look}"), &run);
            }
        }
        self.legend(&mut drawing);
        drawing
    }

    fn legend(&self, drawing: &mut Drawing) {
        let mut x = WIDTH;
        for (place, series) in self.series.iter().enumerate() {
            for (label, is_band) in [(series.label.as_str(), false), (series.band_label, true)] {
                if label.is_empty() {
                    continue;
                }
                let width = 32.0 + text_width(label);
                if x + width > WIDTH {
                    (x, drawing.height) = (4.0, drawing.height + LEGEND_ROW);
                }
                let (y, look) = (drawing.height - 10.0, place % LOOKS);
                match is_band {
                    true => {
                        drawing.rectangle(&format!("band s{look}"), [x, y - 5.0, 24.0, 10.0], 0.0)
                    }
                    false => drawing.line(&format!("curve s{look}"), &[(x, y), (x + 24.0, y)]),
                }
                drawing.text("soft", (x + 30.0, y + 4.0), label);
                x += width + 6.0;
            }
        }
    }
}
