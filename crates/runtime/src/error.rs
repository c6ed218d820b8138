//! The error of a parameter outside its domain.

use core::fmt;

/// A parameter is outside the domain of its formula or block.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DomainError {
    parameter: &'static str,
    value: f64,
    requirement: &'static str,
}

impl DomainError {
    /// For generated code. `requirement` is a condition, such as `0 <= b <= 1`.
    #[doc(hidden)]
    pub const fn new(parameter: &'static str, value: f64, requirement: &'static str) -> Self {
        DomainError {
            parameter,
            value,
            requirement,
        }
    }

    /// The name of the parameter, as the `.rel` file has it.
    pub const fn parameter(&self) -> &'static str {
        self.parameter
    }

    /// The value that was refused.
    pub const fn value(&self) -> f64 {
        self.value
    }
}

impl fmt::Display for DomainError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{} = {:?} is outside the domain, which needs {}",
            self.parameter, self.value, self.requirement
        )
    }
}

impl core::error::Error for DomainError {}
