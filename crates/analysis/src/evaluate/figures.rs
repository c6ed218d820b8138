//! What an evaluation is asked for, and what it gives.

use relform_model::{Dimension, Quantity};

/// What to work out.
#[derive(Clone, Debug, Default)]
pub struct Query {
    /// The times, in hours.
    pub times: Vec<f64>,
    /// The quantities of a block. A number ignores them.
    pub quantities: Vec<Quantity>,
    /// Whether to keep each input's share of every deviation.
    pub shares: bool,
}

/// One value, with what the uncertain inputs make of it.
#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    /// The value with every input at its midpoint. NaN if there is none.
    pub value: f64,
    /// The first-order error: the sum of `|derivative| * half-width` over the inputs.
    pub deviation: f64,
    /// Up to rounding, no value over the inputs' ranges is less.
    pub lower: f64,
    /// Up to rounding, no value over the inputs' ranges is greater.
    pub upper: f64,
    /// Whether both bounds are known to be reached, to within 0.01% of their distance.
    pub is_tight: bool,
    /// If asked for, the fraction of the deviation that is due to each input.
    pub shares: Vec<f64>,
}

/// The figures of one quantity.
#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    /// Which quantity it is; `None` for a number.
    pub quantity: Option<Quantity>,
    /// Its dimension.
    pub dimension: Dimension,
    /// Whether it is a function of time.
    pub is_timed: bool,
    /// One for each time if it is timed, and otherwise one.
    pub figures: Vec<Figure>,
}

/// An uncertain input in floats.
#[derive(Clone, Debug, PartialEq)]
pub struct InputRange {
    /// The `let` or part that holds it, or else its text.
    pub name: String,
    /// Its least value.
    pub lower: f64,
    /// Its midpoint.
    pub nominal: f64,
    /// Its greatest value.
    pub upper: f64,
    /// Half the distance between its ends.
    pub half_width: f64,
    /// Its dimension.
    pub dimension: Dimension,
}

/// A block or a number, worked out.
#[derive(Clone, Debug, PartialEq)]
pub struct Evaluation {
    /// The item's name.
    pub name: String,
    /// Its uncertain inputs, in the order of [`Figure::shares`].
    pub inputs: Vec<InputRange>,
    /// The times of the timed curves.
    pub times: Vec<f64>,
    /// The quantities in the order asked for, or the one curve of a number.
    pub curves: Vec<Curve>,
    /// What the reader of the figures must know, each as a clause.
    pub warnings: Vec<String>,
}

impl Figure {
    /// The deviation over the size of the value.
    pub fn relative_deviation(&self) -> f64 {
        match self.deviation {
            0.0 => 0.0,
            deviation => deviation / self.value.abs(),
        }
    }
}

impl Curve {
    /// The quantity's name, or `value`.
    pub fn name(&self) -> &'static str {
        self.quantity.map_or("value", Quantity::name)
    }

    /// Its figure at the time of this position.
    pub fn at(&self, position: usize) -> &Figure {
        &self.figures[if self.is_timed { position } else { 0 }]
    }
}

impl Evaluation {
    /// The curve of a block's quantity, if it was asked for.
    pub fn curve(&self, quantity: Quantity) -> Option<&Curve> {
        self.curves
            .iter()
            .find(|curve| curve.quantity == Some(quantity))
    }
}
