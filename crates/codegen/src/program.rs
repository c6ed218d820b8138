//! What the generator is asked for, and what it gives back.

use relform_algebra::Expr;
use relform_model::{Comparison, Quantity};
use relform_tape::{Accuracy, Id, Op, Premises, Routine, Tape};

/// The most steps that the code of one definition may have. Compilers crawl on much more.
pub(crate) const MAX_EMITTED_STEPS: usize = 200_000;

/// What a comment says of each kind of accuracy that it names.
const ON_PROOFS: &str =
    "A rounding is 1.1e-16, and x is the greatest exponent or count, or 1 if that is more.";
const ON_CHECKS: &str = "A result that fails its check is NaN, unless it is known to 1e-10.";
const ON_PROBES: &str =
    "A derivative on probes alone may lose digits where it is far below quantity/parameter.";

/// The forms to put on a tape. A number has one form, whatever `quantities` says.
#[derive(Clone, Debug, Default)]
pub struct Request {
    /// The quantities of a block.
    pub quantities: Vec<Quantity>,
    /// Whether the uncertain inputs are variables. If not, each is its midpoint.
    pub vary_inputs: bool,
    /// Whether to add the derivatives by each continuous parameter, and by each input that varies.
    pub derivatives: bool,
    /// Whether to add the linearized form of each curve in `quantities`.
    pub linearized: bool,
    /// Whether a form without a proved bound checks itself when it runs, and changes to arbitrary
    /// precision where it must.
    pub refined: bool,
    /// Whether to leave out what the accuracy rests on, and the search for losses.
    pub steps_only: bool,
}

/// A definition as one numerically stable tape.
#[derive(Clone, Debug)]
pub struct Program<'g> {
    /// The steps.
    pub tape: Tape,
    /// The symbols of the item's parameters, in order, then those of its inputs if they vary.
    pub variables: Vec<Expr<'g>>,
    /// The item's conditions, in order. The parameters' types are not among them.
    pub checks: Vec<Check>,
    /// One for each quantity asked for, in that order; or the one value of a number.
    pub outputs: Vec<Output>,
    /// The linearized curves. A curve that has no such form is here in its exact one.
    pub linearized: Vec<Output>,
    /// Where a form is known to lose digits.
    pub losses: Vec<Loss>,
    /// Why some quantities of a tested block are NaN, if they are.
    pub gap: Option<relform_model::NoForm>,
    /// Whether its hazard may be NaN once its reliability has underflowed.
    pub hazard_fades: bool,
}

/// A condition of the domain.
#[derive(Clone, Debug)]
pub struct Check {
    /// The left side.
    pub left: Id,
    /// How the sides must compare.
    pub comparison: Comparison,
    /// The right side.
    pub right: Id,
    /// The condition in the user's words.
    pub text: String,
}

/// One form on the tape.
#[derive(Clone, Debug)]
pub struct Output {
    /// Which quantity it is; `None` for a number.
    pub quantity: Option<Quantity>,
    /// Its value.
    pub value: Id,
    /// If asked for, its derivative by each variable that has one, with that variable's position.
    pub derivatives: Vec<(usize, Id)>,
    /// What the accuracy of its value rests on.
    pub accuracy: Accuracy,
    /// Likewise for the worst of its derivatives. They are analysed only for generated code.
    pub gradient_accuracy: Accuracy,
}

impl Output {
    /// Its value, and then its derivatives.
    pub(crate) fn results(&self) -> Vec<Id> {
        let derivatives = self.derivatives.iter().map(|&(_, id)| id);
        [self.value].into_iter().chain(derivatives).collect()
    }

    /// Whether it is a function of time.
    pub(crate) fn is_curve(&self, tape: &Tape) -> bool {
        let of_block = self.quantity.map(Quantity::is_curve);
        of_block.unwrap_or(tape.needs_time(self.value))
    }
}

impl Program<'_> {
    /// For a comment: a line for each form on what its accuracy rests on, and notes on their words.
    pub(crate) fn accuracy(&self) -> (Vec<String>, Vec<&'static str>) {
        let name = |output: &Output| output.quantity.map_or("value", Quantity::name);
        let exact = |output: &Output| match output.derivatives.is_empty() {
            true => format!("{}: {}", name(output), output.accuracy),
            false => format!(
                "{}: {}; gradient: {}",
                name(output),
                output.accuracy,
                output.gradient_accuracy
            ),
        };
        let linearized = |output: &Output| match output.accuracy {
            Accuracy::Probed(_) => {
                format!("linearized {}: as written, with no bound", name(output))
            }
            accuracy => format!("linearized {}: {accuracy}", name(output)),
        };
        let lines = (self.outputs.iter().map(exact)).chain(self.linearized.iter().map(linearized));
        let values: Vec<Id> = self.outputs.iter().map(|output| output.value).collect();
        let is_table = |id| matches!(self.tape.op(id), Op::Run(Routine::TableCurves, _));
        let has_table = self
            .tape
            .reach(&values, &|_| false)
            .into_iter()
            .any(is_table);
        let cut_off = "the table of a standby gives 0 for a probability below 1e-260";
        let fades = "the hazard may be NaN once the reliability is below 1e-280";
        let limits = [(has_table, cut_off), (self.hazard_fades, fades)].into_iter();
        let lines = lines.chain(limits.filter(|one| one.0).map(|one| one.1.to_owned()));

        let gradients = self
            .outputs
            .iter()
            .filter(|one| !one.derivatives.is_empty());
        let gradients: Vec<Accuracy> = gradients.map(|one| one.gradient_accuracy).collect();
        let values = self.outputs.iter().chain(&self.linearized);
        let all = values.map(|one| one.accuracy).chain(gradients.clone());
        let grows = |accuracy| matches!(accuracy, Accuracy::Proved { degree: 1.., .. });
        let is_probed = |accuracy| matches!(accuracy, Accuracy::Probed(_));
        let notes = [
            (all.clone().any(grows), ON_PROOFS),
            (all.clone().any(|one| one == Accuracy::Checked), ON_CHECKS),
            (gradients.into_iter().any(is_probed), ON_PROBES),
        ];
        let notes = notes.into_iter().filter(|one| one.0).map(|one| one.1);
        (lines.collect(), notes.collect())
    }

    /// Finds what the accuracy of each form rests on.
    pub(crate) fn analyse(&mut self, premises: &Premises, with_gradients: bool) {
        let results = |output: &Output| match with_gradients {
            true => output.results(),
            false => vec![output.value],
        };
        let ids: Vec<Id> = self
            .outputs
            .iter()
            .chain(&self.linearized)
            .flat_map(results)
            .collect();
        let mut found = self.tape.accuracy(&ids, premises).into_iter();
        for output in self.outputs.iter_mut().chain(&mut self.linearized) {
            let mut own = found.by_ref().take(results(output).len());
            output.accuracy = own.next().unwrap_or(Accuracy::UNKNOWN);
            output.gradient_accuracy = own.reduce(Accuracy::and).unwrap_or(Accuracy::UNKNOWN);
        }
    }
}

/// A point at which the best form that was found is less accurate than it should be.
#[derive(Clone, Debug, PartialEq)]
pub struct Loss {
    /// The form, in words: "the unreliability of `warm`".
    pub form: String,
    /// The name and value of each symbol.
    pub point: Vec<(String, f64)>,
    /// The relative error there; infinite if the form has no value, and NaN if it could not be tried.
    pub error: f64,
}

impl std::fmt::Display for Loss {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self.error {
            ..1.0 => write!(
                f,
                "{} has a relative error of {:.0e}",
                self.form, self.error
            )?,
            f64::INFINITY => write!(f, "{} cannot be worked out", self.form)?,
            _ if self.error.is_nan() => write!(
                f,
                "{} may lose digits to a difference, and could not be tried for that",
                self.form
            )?,
            _ => write!(f, "{} loses all its digits", self.form)?,
        }
        for (i, (name, value)) in self.point.iter().enumerate() {
            let value = format!("{value:?}");
            let value = value.strip_suffix(".0").unwrap_or(&value);
            write!(f, "{} {name} = {value}", if i == 0 { " at" } else { "," })?;
        }
        Ok(())
    }
}
