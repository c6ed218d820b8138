//! The quantities of a block, and the one table of what is known of each.
//!
//! No match over them has a wildcard arm, so the compiler names each place that a new one touches.

use crate::{Block, Irreducible, NoForm, Reading, reduce};

/// What can be asked of a block.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Quantity {
    /// The probability that it still works at `t`.
    Reliability,
    /// The probability that it has failed by `t`.
    Unreliability,
    /// The density of its lifetime.
    Density,
    /// Its failure rate, given that it still works.
    Hazard,
    /// Its mean time to failure.
    Mttf,
    /// The probability that it works at `t`, whatever has happened before.
    Availability,
    /// The probability that it is down at `t`.
    Unavailability,
    /// The mean number of its failures in an hour, at `t`.
    FailureFrequency,
    /// The share of the time that it works, in the long run.
    LongRunAvailability,
    /// The share of the time that it is down, in the long run.
    LongRunUnavailability,
    /// The mean number of its failures in an hour, in the long run.
    LongRunFailureFrequency,
    /// The mean time from a repair to the next failure, in the long run.
    MeanUpTime,
    /// The mean time from a failure to its repair, in the long run.
    MeanDownTime,
}

/// The pattern of the quantities that count repair. Unlike a wildcard, it does not take a new quantity unseen.
#[macro_export]
macro_rules! repair_quantities {
    () => {
        $crate::Quantity::Availability
            | $crate::Quantity::Unavailability
            | $crate::Quantity::FailureFrequency
            | $crate::Quantity::LongRunAvailability
            | $crate::Quantity::LongRunUnavailability
            | $crate::Quantity::LongRunFailureFrequency
            | $crate::Quantity::MeanUpTime
            | $crate::Quantity::MeanDownTime
    };
}

/// How a quantity follows from a block.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// From its first failure.
    Lifetime,
    /// As a reading at one time.
    Point(Reading),
    /// As the mean of a reading over all time.
    LongRun(Reading),
    /// As that, over the failure frequency in the long run.
    MeanTime(Reading),
}

impl Reading {
    pub(crate) fn applies_to(self, block: &Block) -> Result<(), NoForm> {
        match self == Reading::Failures && !block.is_coherent() {
            true => Err(NoForm::IncoherentFrequency),
            false => Ok(()),
        }
    }
}

struct Facts {
    name: &'static str,
    title: &'static str,
    /// The power of the hour in its unit.
    dimension: i64,
    is_curve: bool,
    kind: Kind,
}

impl Quantity {
    /// Those of the first failure, in the order of tables.
    pub const LIFETIME: [Quantity; 5] = [
        Quantity::Reliability,
        Quantity::Unreliability,
        Quantity::Density,
        Quantity::Hazard,
        Quantity::Mttf,
    ];

    /// Those that count repair, in the order of tables.
    pub const REPAIR: [Quantity; 8] = [
        Quantity::Availability,
        Quantity::Unavailability,
        Quantity::FailureFrequency,
        Quantity::LongRunAvailability,
        Quantity::LongRunUnavailability,
        Quantity::LongRunFailureFrequency,
        Quantity::MeanUpTime,
        Quantity::MeanDownTime,
    ];

    /// Those that a block is given unasked. With repair it has more, but may have no first failure that can be found.
    pub fn of(block: &Block) -> Vec<Quantity> {
        let is_lost = block.has_repair() && matches!(reduce(block), Err(Irreducible::Repair(_)));
        let is_given = |one: &Quantity| {
            if one.counts_repair() {
                block.has_repair() && one.applies_to(block).is_ok()
            } else {
                !is_lost
            }
        };
        Quantity::every().filter(is_given).collect()
    }

    /// Refuses what assumes coherence, if the block lacks it.
    pub fn applies_to(self, block: &Block) -> Result<(), NoForm> {
        match self.kind() {
            Kind::Point(reading) | Kind::LongRun(reading) => reading.applies_to(block),
            Kind::MeanTime(_) => Reading::Failures.applies_to(block),
            Kind::Lifetime if block.is_coherent() => Ok(()),
            Kind::Lifetime => Err(NoForm::IncoherentLife),
        }
    }

    /// Each of them.
    pub fn every() -> impl Iterator<Item = Quantity> {
        Quantity::LIFETIME.into_iter().chain(Quantity::REPAIR)
    }

    #[rustfmt::skip]
    fn facts(self) -> Facts {
        use {Kind::*, Quantity::*, Reading::*};
        let (name, title, dimension, is_curve, kind) = match self {
            Reliability => ("reliability", "reliability", 0, true, Lifetime),
            Unreliability => ("unreliability", "unreliability", 0, true, Lifetime),
            Density => ("density", "density", -1, true, Lifetime),
            Hazard => ("hazard", "hazard", -1, true, Lifetime),
            Mttf => ("mttf", "mean time to failure", 1, false, Lifetime),
            Availability => ("availability", "availability", 0, true, Point(Up)),
            Unavailability => ("unavailability", "unavailability", 0, true, Point(Down)),
            FailureFrequency => ("failure_frequency", "failure frequency", -1, true, Point(Failures)),
            LongRunAvailability => ("long_run_availability", "long-run availability", 0, false, LongRun(Up)),
            LongRunUnavailability => ("long_run_unavailability", "long-run unavailability", 0, false, LongRun(Down)),
            LongRunFailureFrequency => ("long_run_failure_frequency", "long-run failure frequency", -1, false, LongRun(Failures)),
            MeanUpTime => ("mean_up_time", "mean up time", 1, false, MeanTime(Up)),
            MeanDownTime => ("mean_down_time", "mean down time", 1, false, MeanTime(Down)),
        };
        Facts { name, title, dimension, is_curve, kind }
    }

    /// How it follows from a block.
    pub fn kind(self) -> Kind {
        self.facts().kind
    }

    /// Whether it is one of [`Quantity::REPAIR`].
    pub fn counts_repair(self) -> bool {
        self.kind() != Kind::Lifetime
    }

    /// Those of the first failure that are functions of time.
    pub fn curves() -> Vec<Quantity> {
        Quantity::LIFETIME
            .into_iter()
            .filter(|one| one.is_curve())
            .collect()
    }

    /// The quantity that has this [name](Quantity::name).
    pub fn named(name: &str) -> Option<Quantity> {
        Quantity::every().find(|one| one.name() == name)
    }

    /// Its name in the language, in JSON and in generated code.
    pub fn name(self) -> &'static str {
        self.facts().name
    }

    /// Its name in a sentence.
    pub fn title(self) -> &'static str {
        self.facts().title
    }

    /// The power of the hour in its unit.
    pub fn dimension(self) -> i64 {
        self.facts().dimension
    }

    /// Whether it is a function of time.
    pub fn is_curve(self) -> bool {
        self.facts().is_curve
    }

    /// Whether it lies between 0 and 1, as every pure number among them does.
    pub fn is_probability(self) -> bool {
        self.dimension() == 0
    }
}
