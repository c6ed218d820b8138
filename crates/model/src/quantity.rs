//! The quantities of a block, and the one table of what is known of each.
//!
//! No match over them has a wildcard arm, so the compiler names each place that a new one touches.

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
}

struct Facts {
    name: &'static str,
    title: &'static str,
    /// The power of the hour in its unit.
    dimension: i64,
    is_curve: bool,
}

impl Quantity {
    /// Each of them, in the order of tables.
    pub const ALL: [Quantity; 5] = [
        Quantity::Reliability,
        Quantity::Unreliability,
        Quantity::Density,
        Quantity::Hazard,
        Quantity::Mttf,
    ];

    fn facts(self) -> Facts {
        let (name, title, dimension, is_curve) = match self {
            Quantity::Reliability => ("reliability", "reliability", 0, true),
            Quantity::Unreliability => ("unreliability", "unreliability", 0, true),
            Quantity::Density => ("density", "density", -1, true),
            Quantity::Hazard => ("hazard", "hazard", -1, true),
            Quantity::Mttf => ("mttf", "mean time to failure", 1, false),
        };
        Facts {
            name,
            title,
            dimension,
            is_curve,
        }
    }

    /// Those that are functions of time.
    pub fn curves() -> Vec<Quantity> {
        Quantity::ALL
            .into_iter()
            .filter(|one| one.is_curve())
            .collect()
    }

    /// The quantity that has this [name](Quantity::name).
    pub fn named(name: &str) -> Option<Quantity> {
        Quantity::ALL.into_iter().find(|one| one.name() == name)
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
