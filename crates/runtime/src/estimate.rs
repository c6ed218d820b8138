//! Results whose inputs are known only between two ends.

use crate::DomainError;
use crate::kernel::{Program, SEARCH_STEPS, bounds, bounds_break, bounds_deviation};

/// A result, with what the ranges of its `N` inputs make of it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Estimate<const N: usize> {
    /// The result with every input at its midpoint.
    pub value: f64,
    /// The first-order error: the sum over the inputs of the size of the derivative times half the range.
    pub deviation: f64,
    /// Up to rounding, no result over the ranges is less.
    pub lower: f64,
    /// Up to rounding, no result over the ranges is greater.
    pub upper: f64,
    /// Whether both bounds are known to be reached, to within 0.01% of their distance. They hold either way.
    pub is_tight: bool,
    /// The fraction of the deviation that is due to each input.
    pub shares: [f64; N],
}

/// The least value of each input, and then the greatest.
#[derive(Clone, Copy, Debug)]
pub struct Ends<const N: usize>(pub [[f64; N]; 2]);

impl<const N: usize> Ends<N> {
    /// Refuses the first input whose ends are the wrong way round.
    pub fn ordered(self, names: [&'static str; N]) -> Result<Self, DomainError> {
        let [lower, upper] = self.0;
        let need = "a lower end that is not above the upper one";
        match (0..N).find(|&i| lower[i] > upper[i]) {
            Some(i) => Err(DomainError::new(names[i], lower[i], need)),
            None => Ok(self),
        }
    }

    /// The midpoint of each input.
    pub fn middle(&self) -> [f64; N] {
        core::array::from_fn(|i| self.0[0][i].midpoint(self.0[1][i]))
    }

    /// Whether some point between them breaks the condition of `program`.
    pub fn breaks(
        &self,
        program: &[u8],
        allowed: [f64; 3],
        memory: &mut [f64],
        call: &mut dyn FnMut(f64, &mut [f64]),
    ) -> bool {
        let (ends, end) = (self.0.as_flattened(), memory.len());
        bounds_break(Program::Text(program), allowed, ends, end, memory, call)
    }

    /// The estimate of the form of `program`, which has this value and these derivatives at the midpoints.
    pub fn estimate(
        &self,
        program: &[u8],
        t: f64,
        (value, mut shares): (f64, [f64; N]),
        memory: &mut [f64],
        call: &mut dyn FnMut(f64, &mut [f64]),
    ) -> Estimate<N> {
        let (ends, end) = (self.0.as_flattened(), memory.len());
        let deviation = bounds_deviation(N, value, ends, &mut shares);
        let job = [value, t, SEARCH_STEPS];
        let [lower, upper, tight] = bounds(Program::Text(program), job, ends, end, memory, call);
        Estimate {
            value,
            deviation,
            lower,
            upper,
            is_tight: tight > 0.0,
            shares,
        }
    }
}
