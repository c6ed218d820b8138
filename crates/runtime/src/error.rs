//! The error of a parameter outside its domain.

use core::fmt;

/// A parameter is outside the domain of its formula or block.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DomainError {
    parameter: &'static str,
    value: Option<f64>,
    requirement: &'static str,
}

impl DomainError {
    /// For generated code. `requirement` is a condition, such as `0 <= b <= 1`.
    #[doc(hidden)]
    pub const fn new(parameter: &'static str, value: f64, requirement: &'static str) -> Self {
        DomainError {
            parameter,
            value: Some(value),
            requirement,
        }
    }

    /// For generated code: a list that is refused as a whole.
    #[doc(hidden)]
    pub const fn whole(parameter: &'static str, requirement: &'static str) -> Self {
        DomainError {
            parameter,
            value: None,
            requirement,
        }
    }

    /// The name of the parameter, as the `.rel` file has it.
    pub const fn parameter(&self) -> &'static str {
        self.parameter
    }

    /// The value that was refused; NaN if a list was refused as a whole.
    pub const fn value(&self) -> f64 {
        match self.value {
            Some(value) => value,
            None => f64::NAN,
        }
    }
}

impl fmt::Display for DomainError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.parameter)?;
        if let Some(value) = self.value {
            write!(f, " = {value:?}")?;
        }
        write!(
            f,
            " is outside the domain, which needs {}",
            self.requirement
        )
    }
}

impl core::error::Error for DomainError {}
