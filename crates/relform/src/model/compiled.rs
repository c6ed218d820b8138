//! A block of a model, as the steps that generated code would take.

use std::string::String;
use std::sync::Arc;
use std::vec::Vec;
use std::{fmt, format};

use relform_model::{Item, Quantity, Value};
use relform_tape::interpret::Interpreter;
use relform_tape::{Id, Tape};

use super::Error;
use crate::{Block, Repairable};

/// A block of a [`Model`](super::Model), which it does not borrow. It gives the numbers of generated code, by
/// interpreting the same steps. For many times, the methods over slices are far quicker.
#[derive(Clone)]
pub struct Compiled {
    tape: Arc<Tape>,
    outputs: Vec<(Quantity, Id)>,
    warnings: Vec<String>,
}

impl Compiled {
    pub(super) fn of(item: &Item, expression: &str) -> Result<Compiled, Error> {
        let Value::Block(block) = &item.value else {
            return Err(Error::about(
                expression,
                "is a number, not a block; use `Model::evaluate`",
            ));
        };
        if let Some(parameter) = item.parameters.first() {
            return Err(Error::about(
                expression,
                &format!("needs a value for `{}`", parameter.name),
            ));
        }
        let refusal = |why| Error::about(expression, &format!("cannot be worked out: {why}"));
        let mut quantities = Quantity::of(block);
        if !block.has_repair() {
            quantities.extend(Quantity::REPAIR);
        }
        let (program, warnings) =
            relform_codegen::emit::values(item, quantities).map_err(refusal)?;
        Ok(Compiled {
            outputs: program
                .outputs
                .iter()
                .filter_map(|one| Some((one.quantity?, one.value)))
                .collect(),
            tape: Arc::new(program.tape),
            warnings,
        })
    }

    /// What the generator would warn of.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    #[track_caller]
    fn fill(&self, quantity: Quantity, times: &[f64], out: &mut [f64]) {
        crate::__private::check_lengths(times.len(), out.len());
        let Some(&(_, id)) = self.outputs.iter().find(|output| output.0 == quantity) else {
            return out.fill(f64::NAN);
        };
        let checked = |&t: &f64| crate::__private::time(t).unwrap_or(f64::NAN);
        let times: Vec<f64> = times.iter().map(checked).collect();
        let values = Interpreter::new(&self.tape, &[id], &[]).run(&times);
        for ((out, value), t) in out.iter_mut().zip(values).zip(times) {
            *out = if t.is_nan() { t } else { value };
        }
    }

    fn at(&self, quantity: Quantity, t: f64) -> f64 {
        let mut out = [0.0];
        self.fill(quantity, &[t], &mut out);
        out[0]
    }
}

impl fmt::Debug for Compiled {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Compiled").finish_non_exhaustive()
    }
}

macro_rules! quantities {
    ($($curve:ident $many:ident: $timed:ident),*; $($constant:ident: $fixed:ident),*) => {
        $(fn $curve(&self, t: f64) -> f64 {
            self.at(Quantity::$timed, t)
        }

        #[track_caller]
        fn $many(&self, times: &[f64], out: &mut [f64]) {
            self.fill(Quantity::$timed, times, out);
        })*

        $(fn $constant(&self) -> f64 {
            self.at(Quantity::$fixed, 0.0)
        })*
    };
}

impl Block for Compiled {
    quantities! {
        reliability reliability_into: Reliability,
        unreliability unreliability_into: Unreliability,
        density density_into: Density,
        hazard hazard_into: Hazard;
        mttf: Mttf
    }
}

impl Repairable for Compiled {
    quantities! {
        availability availability_into: Availability,
        unavailability unavailability_into: Unavailability,
        failure_frequency failure_frequency_into: FailureFrequency;
        long_run_availability: LongRunAvailability,
        long_run_unavailability: LongRunUnavailability,
        long_run_failure_frequency: LongRunFailureFrequency,
        mean_up_time: MeanUpTime,
        mean_down_time: MeanDownTime
    }
}
