//! Calls of the library's formulas, and the exact probabilities that go into them.

use std::fmt;
use std::str::FromStr;

use relform_algebra::{Expr, Rational, enclose, value_of};
use relform_model::{Context, Model, Value};

use super::TrialError;

/// An exact number strictly between 0 and 1.
#[derive(Clone, Debug)]
pub struct Probability(Rational);

impl Probability {
    /// The nearest float.
    pub fn value(&self) -> f64 {
        self.0.to_f64().value()
    }
}

/// As an operand in `.rel` text.
impl fmt::Display for Probability {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({})", self.0)
    }
}

/// Reads `0.95`, `95%` or `19/20`, without rounding.
impl FromStr for Probability {
    type Err = TrialError;

    fn from_str(text: &str) -> Result<Probability, TrialError> {
        let written = match text.trim().strip_suffix('%') {
            Some(percent) => format!("({percent})/100"),
            None => text.to_owned(),
        };
        let context = Context::default();
        let number = Formulas::new(&context)?.exact(&written).ok();
        let fault = match number.and_then(Expr::as_number) {
            Some(p) if Rational::ZERO < *p && *p < Rational::ONE => {
                return Ok(Probability(p.clone()));
            }
            Some(p) if p.is_one() => "it must be below 1: no number of tests gives certainty",
            Some(_) => "it must lie between 0 and 1, such as 0.95 or 95%",
            None if text.contains(',') => "write a decimal point, not a comma",
            None => "expected a number such as 0.95 or 95%",
        };
        Err(TrialError(fault.to_owned()))
    }
}

/// The standard library.
pub(super) struct Formulas<'g>(Model<'g>);

fn too_hard(call: &str, cause: impl fmt::Display) -> TrialError {
    let name = call.split(['(', ' ']).find(|word| word.contains('_'));
    let name = name.unwrap_or(call);
    TrialError(format!("cannot compute {name} for these numbers: {cause}"))
}

impl<'g> Formulas<'g> {
    pub fn new(context: &'g Context<'g>) -> Result<Formulas<'g>, TrialError> {
        let model = context
            .load(&[])
            .map_err(|failure| TrialError(failure.to_string()))?;
        Ok(Formulas(model))
    }

    /// The exact value of a `.rel` expression that is a pure number.
    pub fn exact(&self, call: &str) -> Result<Expr<'g>, TrialError> {
        match self.0.evaluate(call).map(|item| item.value) {
            Ok(Value::Number(value, dimension)) if dimension.0.is_zero() => Ok(value),
            Ok(_) => Err(too_hard(call, "it is no pure number")),
            Err(failure) => Err(too_hard(call, failure)),
        }
    }

    /// The float nearest to that value.
    pub fn value(&self, call: &str) -> Result<f64, TrialError> {
        value_of(self.exact(call)?, &[], &self.0.graph().large_budget())
            .map_err(|cause| too_hard(call, cause))
    }

    /// Whether that value is at least 0, or `None` if rounding cannot tell it from 0.
    pub fn is_nonnegative(&self, call: &str) -> Result<Option<bool>, TrialError> {
        let value = self.exact(call)?;
        for bits in [128, 1024] {
            let bounds = enclose(value, &[], bits, &self.0.graph().large_budget());
            let bounds = bounds.map_err(|cause| too_hard(call, cause))?;
            if bounds.is_nonnegative() || bounds.is_negative() {
                return Ok(Some(bounds.is_nonnegative()));
            }
        }
        Ok(None)
    }
}
