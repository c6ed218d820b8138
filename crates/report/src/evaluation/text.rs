//! An evaluation for a person to read.

use relform_analysis::{Curve, Evaluation, Figure};

use super::{titled, with_unit};
use crate::table::{Align, Cell, Table};
use crate::text::{Tone, one_line, paint};
use crate::{Style, number};

/// How much to show, and how.
#[derive(Clone, Copy, Debug)]
pub struct Layout {
    /// With colour or without.
    pub style: Style,
    /// The significant digits of a value or a bound. A deviation gets fewer.
    pub digits: usize,
    /// How many inputs, those with the greatest shares, a table of shares lists.
    pub inputs: usize,
}

/// The tables of an evaluation, with a row for each of `parts` above each total.
pub fn text(whole: &Evaluation, parts: &[Evaluation], layout: Layout) -> String {
    let view = View {
        whole,
        parts,
        layout,
    };
    let is_number = whole.curves.iter().any(|curve| curve.quantity.is_none());
    let mut sections = match (parts.is_empty(), whole.inputs.is_empty()) {
        (true, true) if is_number && view.moments() == 1 => {
            let curve = &whole.curves[0];
            return with_unit(
                &number::short(curve.at(0).value, layout.digits),
                &curve.dimension,
            ) + "\n";
        }
        (true, true) if view.moments() > 1 => view.plain_curves(),
        (true, false) if view.moments() > 1 => view.uncertain_curves(),
        (true, _) => vec![view.one_time()],
        (false, _) => view.by_part(),
    };
    sections.insert(0, view.title());
    sections.extend((0..view.moments()).filter_map(|position| view.shares(position)));
    sections.join("\n")
}

/// How values and deviations are written to so many digits.
#[derive(Clone, Copy)]
struct Notation {
    value: fn(f64, usize) -> String,
    deviation: fn(f64, usize) -> String,
}

struct View<'a> {
    whole: &'a Evaluation,
    parts: &'a [Evaluation],
    layout: Layout,
}

impl View<'_> {
    fn timed(&self) -> impl Iterator<Item = &Curve> {
        self.whole.curves.iter().filter(|curve| curve.is_timed)
    }

    /// How many figures a timed curve has; 1 if there is none.
    fn moments(&self) -> usize {
        self.timed().next().map_or(1, |curve| curve.figures.len())
    }

    fn time(&self, position: usize) -> String {
        number::short(self.whole.times[position], self.layout.digits.max(10))
    }

    /// The line that opens a table, with the time if that is the table's alone.
    fn heading(&self, words: &str, position: Option<usize>) -> String {
        let when = position.map_or(String::new(), |position| {
            format!(" at t = {} h", self.time(position))
        });
        paint(
            self.layout.style,
            Tone::Strong,
            &format!("{}{when}", one_line(words)),
        ) + "\n"
    }

    fn title(&self) -> String {
        let is_one_time = self.timed().count() > 0 && self.moments() == 1;
        self.heading(&self.whole.name, is_one_time.then_some(0))
    }

    /// A table whose first column is `first`, and whose others are those of a figure.
    fn table(&self, first: (&str, Align), value: &str) -> Table {
        let errors = ["deviation", "relative", "lower", "upper"].into_iter();
        let titles = [value]
            .into_iter()
            .chain(errors.filter(|_| !self.whole.inputs.is_empty()));
        Table::new(
            [first]
                .into_iter()
                .chain(titles.map(|title| (title, Align::Right))),
        )
    }

    /// The digits of a deviation.
    fn fewer(&self) -> usize {
        self.layout
            .digits
            .saturating_sub(4)
            .max(self.layout.digits.min(3))
    }

    /// How the figures of one quantity are written: where one needs an exponent, all get one. Only
    /// the values of a pure number go each their own way, since 0.9999 reads better than 9.999e-1.
    fn notation<'f>(
        &self,
        curve: &Curve,
        figures: impl Iterator<Item = &'f Figure> + Clone,
    ) -> Notation {
        let common = |mut values: &mut dyn Iterator<Item = f64>, digits: usize| {
            let needs_exponent =
                |value: f64| value.is_finite() && number::digits(value, digits).contains('e');
            if Iterator::any(&mut values, needs_exponent) {
                number::scientific
            } else {
                number::digits
            }
        };
        let mut values = figures
            .clone()
            .flat_map(|figure| [figure.value, figure.lower, figure.upper]);
        Notation {
            value: match curve.dimension.0.is_zero() {
                true => number::digits,
                false
                    if values
                        .clone()
                        .any(|value| value != 0.0 && value.abs() < 0.01) =>
                {
                    number::scientific
                }
                false => common(&mut values, self.layout.digits),
            },
            deviation: common(&mut figures.map(|figure| figure.deviation), self.fewer()),
        }
    }

    /// The cells of a figure. Bounds of few digits are rounded outwards; with many, the rounding is
    /// of no account, and the nearest digits are those that a reference gives.
    fn cells(&self, label: &str, figure: &Figure, notation: Notation, tone: Tone) -> Vec<Cell> {
        let digits = self.layout.digits;
        let bounds = match figure.lower == figure.upper || digits >= 10 {
            true => [figure.lower, figure.upper],
            false => [
                -number::rounded_up(-figure.lower, digits),
                number::rounded_up(figure.upper, digits),
            ],
        };
        let relative = match figure.relative_deviation() {
            relative if relative.is_finite() => number::percent(relative, self.fewer().min(4)),
            _ => String::new(),
        };
        let (value, deviation) = (
            (notation.value)(figure.value, digits),
            (notation.deviation)(figure.deviation, self.fewer()),
        );
        let bound_tone = if figure.is_tight {
            tone
        } else {
            Tone::Doubtful
        };
        let bounds = bounds.map(|bound| Cell::toned(bound_tone, (notation.value)(bound, digits)));
        [label, &value, &deviation, &relative]
            .map(|text| Cell::toned(tone, text))
            .into_iter()
            .chain(bounds)
            .collect()
    }

    /// The cells of a curve that has one figure.
    fn single(&self, curve: &Curve) -> Vec<Cell> {
        let label = titled(curve.name(), &curve.dimension);
        self.cells(
            &label,
            curve.at(0),
            self.notation(curve, curve.figures.iter()),
            Tone::Normal,
        )
    }

    fn by_quantity<'c>(&self, curves: impl Iterator<Item = &'c Curve>) -> String {
        let mut table = self.table(("", Align::Left), "value");
        for curve in curves {
            table.row(self.single(curve));
        }
        table.text(self.layout.style)
    }

    fn one_time(&self) -> String {
        match &self.whole.curves[..] {
            [curve] if curve.quantity.is_none() => {
                let mut table = Table::new(
                    [
                        &titled("value", &curve.dimension),
                        "deviation",
                        "relative",
                        "lower",
                        "upper",
                    ]
                    .map(|title| (title, Align::Right)),
                );
                table.row(self.single(curve).into_iter().skip(1));
                table.text(self.layout.style)
            }
            curves => self.by_quantity(curves.iter()),
        }
    }

    /// One table with a column for each quantity, when nothing is uncertain.
    fn plain_curves(&self) -> Vec<String> {
        let titles = self
            .timed()
            .map(|curve| titled(curve.name(), &curve.dimension));
        let titles = ["t (h)".to_owned()].into_iter().chain(titles);
        let mut table = Table::new(titles.map(|title| (title, Align::Right)));
        let digits = self.layout.digits;
        let columns: Vec<_> = self
            .timed()
            .map(|curve| (curve, self.notation(curve, curve.figures.iter())))
            .collect();
        for position in 0..self.moments() {
            let values = columns
                .iter()
                .map(|(curve, notation)| (notation.value)(curve.at(position).value, digits));
            table.row([self.time(position)].into_iter().chain(values));
        }
        let lasting = self.whole.curves.iter().filter(|curve| !curve.is_timed);
        let lines = lasting.map(|curve| {
            format!(
                "{} = {}\n",
                curve.name(),
                with_unit(&number::short(curve.at(0).value, digits), &curve.dimension)
            )
        });
        [table.text(self.layout.style)]
            .into_iter()
            .chain(lines)
            .collect()
    }

    /// A table for each quantity, with a row for each time.
    fn uncertain_curves(&self) -> Vec<String> {
        let section = |curve: &Curve| {
            if !curve.is_timed {
                return self.by_quantity([curve].into_iter());
            }
            let mut table = self.table(
                ("t (h)", Align::Right),
                &titled(curve.name(), &curve.dimension),
            );
            let notation = self.notation(curve, curve.figures.iter());
            for (position, figure) in curve.figures.iter().enumerate() {
                table.row(self.cells(&self.time(position), figure, notation, Tone::Normal));
            }
            table.text(self.layout.style)
        };
        self.whole.curves.iter().map(section).collect()
    }

    /// A table for each quantity and time, with a row for each part.
    fn by_part(&self) -> Vec<String> {
        let mut sections = Vec::new();
        for (place, curve) in self.whole.curves.iter().enumerate() {
            for (position, total) in curve.figures.iter().enumerate() {
                let mut table = self.table(
                    ("part", Align::Left),
                    &titled(curve.name(), &curve.dimension),
                );
                let figures = self
                    .parts
                    .iter()
                    .map(|part| part.curves[place].at(position));
                let notation = self.notation(curve, figures.clone().chain([total]));
                for (part, figure) in self.parts.iter().zip(figures) {
                    table.row(self.cells(&part.name, figure, notation, Tone::Normal));
                }
                table.rule();
                table.row(self.cells("total", total, notation, Tone::Strong));
                let heading =
                    (curve.figures.len() > 1).then(|| self.heading(curve.name(), Some(position)));
                sections.push(heading.unwrap_or_default() + &table.text(self.layout.style));
            }
        }
        sections
    }

    /// Each input's share of each deviation at one time, the greatest first.
    fn shares(&self, position: usize) -> Option<String> {
        let mut curves: Vec<&Curve> = self.whole.curves.iter().collect();
        curves.retain(|curve| {
            !curve.at(position).shares.is_empty() && (curve.is_timed || position == 0)
        });
        let share = |curve: &Curve, input: usize| curve.at(position).shares[input];
        let first = curves
            .iter()
            .find(|curve| curve.at(position).deviation > 0.0)?;
        let mut inputs: Vec<usize> = (0..self.whole.inputs.len()).collect();
        inputs.sort_by(|&a, &b| share(first, b).total_cmp(&share(first, a)));
        let (listed, others) = inputs.split_at(self.layout.inputs.min(inputs.len()));

        let titles = curves.iter().map(|curve| (curve.name(), Align::Right));
        let mut table = Table::new(
            [("input", Align::Left), ("range", Align::Left)]
                .into_iter()
                .chain(titles),
        );
        let mut row = |name: String, range: String, inputs: &[usize]| {
            let percent =
                |curve: &&Curve| match inputs.iter().map(|&input| share(curve, input)).sum::<f64>()
                {
                    sum if sum.is_finite() => format!("{:.1}%", 100.0 * sum),
                    _ => String::new(),
                };
            table.row([name, range].into_iter().chain(curves.iter().map(percent)));
        };
        for &place in listed {
            let input = &self.whole.inputs[place];
            let end = |end: f64| with_unit(&number::short(end, 6), &input.dimension);
            row(
                input.name.clone(),
                format!("{} .. {}", end(input.lower), end(input.upper)),
                &[place],
            );
        }
        if !others.is_empty() {
            row(
                number::counted(others.len(), "other"),
                String::new(),
                others,
            );
        }
        let heading = self.heading(
            "shares of the deviation",
            (self.moments() > 1).then_some(position),
        );
        Some(heading + &table.text(self.layout.style))
    }
}
