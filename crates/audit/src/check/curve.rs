//! Looks along one curve of reliability against time for a place where it leaves [0, 1], or rises.

use relform_algebra::{Budget, Expr, Interval, Rational, enclose};

use crate::domain::Constraint;

const BITS: usize = 128;

/// How many spans of time are halved in the search for a narrow rise.
const MAX_SPLITS: usize = 60;

/// How a reliability fails to be one.
#[derive(Clone, Copy)]
pub(super) enum Flaw {
    AboveOne,
    BelowZero,
    Rises,
}

impl std::fmt::Display for Flaw {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(match self {
            Flaw::AboveOne => "is above 1",
            Flaw::BelowZero => "is below 0",
            Flaw::Rises => "rises with time",
        })
    }
}

/// What is wrong with `curve`, whose only symbol is time, and the evidence.
pub(super) fn fault<'g>(
    curve: Expr<'g>,
    conditions: &[Constraint<'g>],
    budget: &Budget<'g>,
) -> Option<(Flaw, String)> {
    let search = Search {
        curve,
        conditions,
        budget,
    };
    let samples: Vec<Sample> = times(curve)
        .into_iter()
        .filter_map(|t| search.sample(t))
        .collect();
    let outside = samples.iter().filter_map(Sample::outside);
    // Rounding the witness must not hide the fault, so a plain one is better than the first.
    let plain = outside.clone().find(|(_, _, excess)| *excess > 1e-3);
    if let Some((fault, evidence, _)) = plain.or_else(|| outside.max_by(|a, b| a.2.total_cmp(&b.2)))
    {
        return Some((fault, evidence));
    }
    let rises = samples
        .windows(2)
        .filter_map(|pair| rise(&pair[0], &pair[1]));
    match rises.max_by(|a, b| a.2.total_cmp(&b.2)) {
        Some((fault, evidence, _)) => Some((fault, evidence)),
        None => search
            .between(samples)
            .map(|(fault, evidence, _)| (fault, evidence)),
    }
}

/// A fault, its evidence and its size.
type Finding = (Flaw, String, f64);

/// Round times over every scale, and those that the numbers in `curve` suggest.
fn times(curve: Expr) -> Vec<f64> {
    let mut times = vec![0.0];
    if curve.depends_on(curve.graph().time()) {
        times.extend([1e-12, 1e-9, 1e-6, 1e-3, 1e-2, 0.1, 1e9, 1e10, 1e12, 1e15]);
        times.extend((0..9).flat_map(|power| [1.0, 3.0].map(|digit| digit * 10f64.powi(power))));
        let numbers = curve
            .nodes()
            .into_iter()
            .filter_map(Expr::as_f64)
            .map(f64::abs);
        times.extend(
            numbers
                .take(12)
                .flat_map(|number| [number, 1.0 / number])
                .filter(|t| t.is_normal()),
        );
    }
    times.sort_by(f64::total_cmp);
    times.dedup();
    times
}

#[derive(Clone)]
struct Sample {
    t: f64,
    value: Interval,
}

impl Sample {
    fn outside(&self) -> Option<Finding> {
        let excess = &self.value - &Interval::integer(1);
        let (fault, excess) = match () {
            _ if excess.is_positive() => (Flaw::AboveOne, excess.midpoint()),
            _ if self.value.is_negative() => (Flaw::BelowZero, -self.value.midpoint()),
            _ => return None,
        };
        let value = match excess < 1e-5 && self.value.is_positive() {
            true => format!("1 + {}", rounded(excess, 3)),
            false => rounded(self.value.midpoint(), 6),
        };
        Some((
            fault,
            format!("it is {value} at t = {} h", short(self.t)),
            excess,
        ))
    }
}

fn rise(early: &Sample, late: &Sample) -> Option<Finding> {
    let gain = &late.value - &early.value;
    let (from, to) = (
        rounded(early.value.midpoint(), 6),
        rounded(late.value.midpoint(), 6),
    );
    let (start, end) = (short(early.t), short(late.t));
    let evidence = match from == to {
        true => format!(
            "it gains {} from t = {start} h to t = {end} h",
            rounded(gain.midpoint(), 3)
        ),
        false => format!("it is {from} at t = {start} h and {to} at t = {end} h"),
    };
    gain.is_positive()
        .then(|| (Flaw::Rises, evidence, gain.midpoint()))
}

fn rounded(value: f64, digits: usize) -> String {
    short(format!("{value:.*e}", digits - 1).parse().unwrap_or(value))
}

struct Search<'a, 'g> {
    curve: Expr<'g>,
    conditions: &'a [Constraint<'g>],
    budget: &'a Budget<'g>,
}

impl Search<'_, '_> {
    fn sample(&self, t: f64) -> Option<Sample> {
        let graph = self.curve.graph();
        let exact = Rational::simplest_from_f64(t)?;
        let value = enclose(
            self.curve,
            &[(graph.time(), Interval::from_rational(&exact, BITS))],
            BITS,
            self.budget,
        )
        .ok()?;
        let is_allowed = self
            .conditions
            .iter()
            .all(|condition| condition.holds(&[(graph.time(), exact.clone())]));
        // An estimate is no proof, so it gets a margin far above its error.
        let margin = if value.is_estimate() { 1e-12 } else { 0.0 };
        let value = &value + &Interval::from_f64s(-margin, margin);
        (is_allowed && value.is_defined()).then_some(Sample { t, value })
    }

    /// Halves the spans in which the derivative may be positive, first those where it may be so by most.
    fn between(&self, samples: Vec<Sample>) -> Option<Finding> {
        let graph = self.curve.graph();
        let derivative = self.curve.diff(graph.time());
        let may_gain = |early: &Sample, late: &Sample| {
            let span = [(graph.time(), Interval::from_f64s(early.t, late.t))];
            let steepest = enclose(derivative, &span, 64, self.budget)
                .map_or(0.0, |derivative| derivative.upper());
            (steepest * (late.t - early.t)).min(early.value.upper().max(1e-9))
        };
        let span =
            |early: &Sample, late: &Sample| (may_gain(early, late), early.clone(), late.clone());
        let mut open: Vec<_> = samples
            .windows(2)
            .map(|pair| span(&pair[0], &pair[1]))
            .collect();
        for _ in 0..MAX_SPLITS {
            let widest = (0..open.len()).max_by(|&a, &b| open[a].0.total_cmp(&open[b].0))?;
            let (_, early, late) = Some(open.swap_remove(widest)).filter(|span| span.0 > 0.0)?;
            let Some(middle) = self.sample(round_between(early.t, late.t)) else {
                continue;
            };
            if let Some(found) = middle
                .outside()
                .or_else(|| rise(&early, &middle))
                .or_else(|| rise(&middle, &late))
            {
                return Some(found);
            }
            open.extend([span(&early, &middle), span(&middle, &late)]);
        }
        None
    }
}

/// A number of few digits near the middle of two.
fn round_between(low: f64, high: f64) -> f64 {
    let (middle, slack) = ((low + high) / 2.0, (high - low) / 5.0);
    let rounded = (0..16).filter_map(|digits| format!("{middle:.digits$e}").parse::<f64>().ok());
    rounded
        .into_iter()
        .find(|value| (value - middle).abs() <= slack)
        .unwrap_or(middle)
}

/// A number in the fewest digits that name it.
pub(super) fn short(value: f64) -> String {
    match value == 0.0 || (1e-4..1e7).contains(&value.abs()) {
        true => format!("{value}"),
        false => format!("{value:e}"),
    }
}
