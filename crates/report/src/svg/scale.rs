//! An axis: its ends, and round ticks between them.

use crate::markup::typeset;
use crate::number::short;

/// An even axis has at most so many steps between ticks, and a logarithmic one too.
const STEPS: f64 = 6.0;

/// A logarithmic axis leaves out what lies more powers of ten than this below its top.
const DECADES: f64 = 30.0;

/// Maps values to the part of an axis that lies below them.
pub(super) struct Scale {
    low: f64,
    high: f64,
    step: f64,
    is_log: bool,
}

/// Where the ends of an axis lie.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Ends {
    /// At the least and the greatest value.
    Tight,
    /// At ticks, and at 0 if the values come near it.
    Round,
}

impl Scale {
    /// An axis over the values. It is even, whatever was asked, if they do not span a power of ten.
    pub fn over(values: &[f64], wants_log: bool, ends: Ends) -> Scale {
        let span = |values: &mut dyn Iterator<Item = f64>| {
            let finite = values.filter(|value| value.abs() < 1e300);
            finite.fold((f64::MAX, f64::MIN), |(a, b), x| (a.min(x), b.max(x)))
        };
        let logs = span(&mut values.iter().map(|value| value.log10()));
        let is_log = wants_log && logs.0 + 1.0 <= logs.1;
        let (mut low, mut high) = match is_log {
            true => (logs.0.max(logs.1 - DECADES), logs.1),
            false => span(&mut values.iter().copied()),
        };
        if low > high || !is_log && low.abs().max(high.abs()) < 1e-300 {
            (low, high) = (0.0, 1.0);
        } else if high - low <= 1e-13 * high.abs() {
            (low, high) = (low.min(0.0) * 1.25, high.max(0.0) * 1.25);
        } else if !is_log && ends == Ends::Round && 0.0 < low && low < 0.5 * high {
            low = 0.0;
        }
        let least = (high - low) / STEPS;
        let power = 10f64.powf(least.log10().floor());
        let mut steps = [1.0, 2.0, 5.0].into_iter().map(|digit| digit * power);
        let step = match is_log {
            true => (least - 1e-9).ceil().max(1.0),
            false => steps
                .find(|step| *step >= least * 0.999)
                .unwrap_or(10.0 * power),
        };
        if ends == Ends::Round {
            (low, high) = (
                (low / step + 1e-9).floor() * step,
                (high / step - 1e-9).ceil() * step,
            );
        }
        Scale {
            low,
            high,
            step,
            is_log,
        }
    }

    /// From 0 to 1, unless the value is not on the axis.
    pub fn share(&self, value: f64) -> Option<f64> {
        Some(self.unbounded(value)).filter(|share| (-1e-3..=1.001).contains(share))
    }

    /// From 0 to 1, with what lies beyond an end at that end.
    pub fn clamped(&self, value: f64) -> Option<f64> {
        let value = if self.is_log && value < 0.0 {
            0.0
        } else {
            value
        };
        Some(self.unbounded(value).clamp(0.0, 1.0)).filter(|share| !share.is_nan())
    }

    fn unbounded(&self, value: f64) -> f64 {
        let value = if self.is_log { value.log10() } else { value };
        (value - self.low) / (self.high - self.low)
    }

    /// Each tick's place from 0 to 1, and its label.
    pub fn ticks(&self) -> Vec<(f64, String)> {
        let first = (self.low / self.step - 1e-6).ceil();
        let size = self.low.abs().max(self.high.abs());
        let digits = ((size / self.step).log10() as usize + 2).min(17);
        let tick = |count: u32| {
            let at = (first + f64::from(count)) * self.step;
            let label = match self.is_log {
                true if (-2.0..=3.0).contains(&at) => short(10f64.powf(at), 1),
                true => format!("1e{at}"),
                // Beside 8·10⁻⁴, a tick reads better as 10⁻³ than as 0.001.
                false if self.step < 1e-3 && size < 1e-2 && at != 0.0 => {
                    format!("{:e}", short(at, digits).parse().unwrap_or(at))
                }
                false => short(at, digits),
            };
            ((at - self.low) / (self.high - self.low), typeset(&label))
        };
        let ticks = (0..12).map(tick);
        ticks.take_while(|tick| tick.0 <= 1.0 + 1e-6).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(values: &[f64], is_log: bool) -> String {
        let ticks = Scale::over(values, is_log, Ends::Round).ticks();
        let labels: Vec<String> = ticks.into_iter().map(|tick| tick.1).collect();
        labels.join(" ")
    }

    #[test]
    fn ticks_are_round_and_differ() {
        assert_eq!(labels(&[0.03, 1.0], false), "0 0.2 0.4 0.6 0.8 1");
        assert_eq!(
            labels(&[0.9999997, 1.0], false).split(' ').next(),
            Some("0.9999997")
        );
        assert_eq!(labels(&[0.0, 2e-4, 0.9], true), "10⁻⁴ 10⁻³ 0.01 0.1 1");
        assert_eq!(labels(&[4.0, 4.0], true), "0 1 2 3 4 5");
        assert_eq!(
            labels(&[f64::NAN, f64::INFINITY], true),
            "0 0.2 0.4 0.6 0.8 1"
        );
    }
}
