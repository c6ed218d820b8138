//! Tries the forms of a program against high precision. The reference is the exact expression in
//! interval arithmetic, which shares nothing with the tape.

pub(crate) mod losses;
mod survey;

use relform_algebra::{Budget, Expr, Rational, value_of};
use relform_model::{Comparison, Item, Quantity, QuantityKind, Value, forms};
use relform_tape::rounding::{Evaluator, ROUNDING, Rounded};
use relform_tape::{Id, NEAR_ZERO, Routine};

use crate::{Loss, Program};
use relform_algebra::sample::settings;

pub use survey::{Reference, Worst, references, survey};

/// A reliability below this lies past 100 mean lives of an exponential unit, and is not tried.
pub(crate) const LEAST_RELIABILITY: f64 = 1e-50;

/// The share of a time within which a jump may fall on either side of it.
const TIME_BLUR: f64 = 1e-15;

/// A form that changes by this share of itself within that has a jump there.
const JUMP: f64 = 1e-10;

/// The exact expression of a form.
struct Exact<'g> {
    value: Expr<'g>,
    /// It holds where none of these is 0. A long run, for one, may jump where a rate reaches 0.
    nonzero: Vec<Expr<'g>>,
}

/// One form of a program: an output, or its derivative by a variable.
#[derive(Clone, Copy)]
struct Form {
    quantity: Option<Quantity>,
    by: Option<usize>,
    id: Id,
}

impl Form {
    fn is_mean_time(self) -> bool {
        (self.quantity).is_some_and(|one| matches!(one.kind(), QuantityKind::MeanTime(_)))
    }
}

/// The value of each variable, and time.
#[derive(Clone)]
pub struct Point {
    variables: Vec<Vec<f64>>,
    t: f64,
}

impl Point {
    /// The variables, none of which is a list, have the values of `setting`.
    pub fn new(setting: &[f64], t: f64) -> Point {
        Point {
            variables: setting.iter().map(|&value| vec![value]).collect(),
            t,
        }
    }
}

/// A program with what is needed to try it.
struct Bench<'a, 'g> {
    item: &'a Item<'g>,
    program: &'a Program<'g>,
    forms: Vec<Form>,
    /// Gives each form, then both sides of each check.
    evaluator: Evaluator<'a>,
}

impl<'a, 'g> Bench<'a, 'g> {
    /// For the forms that depend on time, or for the others.
    fn new(
        item: &'a Item<'g>,
        program: &'a Program<'g>,
        is_curve: bool,
        with_derivatives: bool,
    ) -> Self {
        let has_reliability = program
            .outputs
            .iter()
            .any(|output| output.quantity == Some(Quantity::Reliability));
        let mut forms = Vec::new();
        for output in &program.outputs {
            let quantity = output.quantity;
            if is_curve != output.is_curve(&program.tape) {
                continue;
            }
            forms.push(Form {
                quantity,
                by: None,
                id: output.value,
            });
            // The derivatives of the unreliability are those of the reliability.
            if with_derivatives && (quantity != Some(Quantity::Unreliability) || !has_reliability) {
                forms.extend(output.derivatives.iter().map(|&(by, id)| Form {
                    quantity,
                    by: Some(by),
                    id,
                }));
            }
        }
        let sides = program
            .checks
            .iter()
            .flat_map(|check| [check.left, check.right]);
        let ids: Vec<Id> = forms.iter().map(|form| form.id).chain(sides).collect();
        Bench {
            item,
            program,
            forms,
            evaluator: Evaluator::new(&program.tape, &ids),
        }
    }

    /// The value of each form, if the point is inside the domain and not too late.
    fn run(&self, point: &Point) -> Option<Vec<Rounded>> {
        self.inside(point).filter(|results| !self.is_late(results))
    }

    /// Whether the reliability among the values of the forms is below [`LEAST_RELIABILITY`].
    fn is_late(&self, results: &[Rounded]) -> bool {
        self.forms.iter().zip(results).any(|(form, result)| {
            (form.quantity, form.by) == (Some(Quantity::Reliability), None)
                && result.value.abs() + result.error < LEAST_RELIABILITY
        })
    }

    /// The value of each form, if the point is inside the domain.
    fn inside(&self, point: &Point) -> Option<Vec<Rounded>> {
        let mut results = self.evaluator.run(&point.variables, point.t);
        let sides = results.split_off(self.forms.len());
        let holds = |(check, sides): (&crate::Check, &[Rounded])| match check.comparison {
            Comparison::Less => sides[0].value < sides[1].value,
            Comparison::AtMost => sides[0].value <= sides[1].value,
            Comparison::Equal => sides[0].value == sides[1].value,
            Comparison::Unequal => sides[0].value != sides[1].value,
        };
        let is_inside = self.program.checks.iter().zip(sides.chunks(2)).all(holds);
        is_inside.then_some(results)
    }

    /// The power of ten at which the reliability has fallen well, in the ordinary setting.
    fn typical_time(&self) -> f64 {
        let reliability = self
            .program
            .outputs
            .iter()
            .find(|output| output.quantity == Some(Quantity::Reliability));
        let found = reliability.and_then(|reliability| {
            let evaluator = Evaluator::new(&self.program.tape, &[reliability.value]);
            let ordinary = Point::new(&settings(&self.program.variables)[0], 0.0).variables;
            let start = evaluator.run(&ordinary, 0.0)[0].value;
            (-6..15)
                .map(|k| 10f64.powi(k))
                .find(|&t| evaluator.run(&ordinary, t)[0].value < 0.8 * start)
        });
        found.unwrap_or(1.0)
    }

    /// The least size by which the error of a form is judged; 0 but for a derivative. The natural size
    /// of a derivative is what it would be if its variable scaled the cumulative hazard, and so is infinite
    /// where its quantity is.
    fn floor(&self, form: Form, results: &[Rounded], point: &Point) -> f64 {
        let Some(by) = form.by else { return 0.0 };
        let of = |quantity| {
            let position = self
                .forms
                .iter()
                .position(|other| other.by.is_none() && other.quantity == quantity);
            position.map(|i| results[i].value.abs())
        };
        let [p, q] = [Quantity::Reliability, Quantity::Unreliability]
            .map(|quantity| of(Some(quantity)).unwrap_or(1.0));
        let size = match form.quantity {
            Some(Quantity::Reliability | Quantity::Unreliability) => p.min(q) * (-p.ln()).max(1.0),
            Some(Quantity::Density) => of(form.quantity).unwrap_or(0.0) * (-p.ln()).max(1.0),
            Some(Quantity::Availability) => of(Some(Quantity::Unavailability)).unwrap_or(1.0),
            Some(Quantity::LongRunAvailability) => {
                of(Some(Quantity::LongRunUnavailability)).unwrap_or(1.0)
            }
            Some(_) | None => of(form.quantity).unwrap_or(0.0),
        };
        // A mean time is a ratio of two long runs, in which a rate may cancel, however small it is.
        let scale = match point.variables[by][0].abs() {
            x if form.is_mean_time() && x > 0.0 => x,
            x => x.max(1.0),
        };
        match size.is_nan() {
            true => 0.0,
            false => NEAR_ZERO * size / scale,
        }
    }

    fn exact(&self, form: Form, budget: &Budget<'g>) -> Option<Exact<'g>> {
        let inputs = self.item.inputs.iter();
        let fixed: Vec<_> = inputs
            .filter(|input| !self.program.variables.contains(&input.symbol))
            .map(|input| (input.symbol, input.midpoint()))
            .collect();
        let (value, nonzero) = match &self.item.value {
            Value::Number(expr, _) => (expr.substitute(&fixed), Vec::new()),
            Value::Block(block) => {
                let parts = |quantity| {
                    let exact = forms::conditional(block, quantity, budget).ok()?;
                    Some(exact.substitute(&fixed).into_parts())
                };
                let (value, mut nonzero) = parts(form.quantity?)?;
                // The form of a mean time is in lowest terms, and so has a value where nothing ever fails.
                if form.is_mean_time() {
                    nonzero.push(parts(Quantity::LongRunFailureFrequency)?.0);
                }
                (value, nonzero)
            }
        };
        let value = (form.by).map_or(value, |by| value.diff(self.program.variables[by]));
        Some(Exact { value, nonzero })
    }

    fn named<'p>(&'p self, point: &'p Point) -> impl Iterator<Item = (Expr<'g>, f64)> + 'p {
        let values = point.variables.iter().map(|list| list[0]);
        self.program
            .variables
            .iter()
            .copied()
            .zip(values)
            .chain([(self.item.graph().time(), point.t)])
    }

    /// The float nearest to `exact` at a point, if it holds there and is finite.
    fn truth(&self, exact: &Exact<'g>, point: &Point, budget: &Budget<'g>) -> Option<f64> {
        let exactly = |(symbol, x)| Some((symbol, Rational::try_from(x).ok()?));
        let values: Vec<(Expr, Rational)> =
            self.named(point).map(exactly).collect::<Option<_>>()?;
        let at = |expr| value_of(expr, &values, budget).ok();
        let holds = exact.nonzero.iter().all(|&factor| at(factor) != Some(0.0));
        holds.then(|| at(exact.value))?.filter(|x| x.is_finite())
    }

    /// The error of `value` against the truth, or against `floor` if that is larger. `None` where
    /// there is no finite truth to be had, as for the derivative of a quantity that is infinite.
    ///
    /// Within a rounding of a jump, as at the time of a proof test, no one value is the right one, and none has an error.
    fn error(
        &self,
        exact: &Exact<'g>,
        point: &Point,
        value: f64,
        floor: f64,
        budget: &Budget<'g>,
    ) -> Option<f64> {
        let truth = floor
            .is_finite()
            .then(|| self.truth(exact, point, budget))??;
        let error = (value - truth).abs();
        let error = Rounded { value, error }.error_against(truth.abs().max(floor));
        let beside = |share: f64| {
            let mut point = point.clone();
            point.t += share * point.t;
            self.truth(exact, &point, budget)
        };
        let jumps = || {
            let sides = beside(-TIME_BLUR).zip(beside(TIME_BLUR));
            sides.is_some_and(|(before, after)| (before - after).abs() > JUMP * before.abs())
        };
        // What a routine may round is not worth two more references.
        let is_excused = error > Routine::ROUNDINGS * ROUNDING && jumps();
        Some(if is_excused { 0.0 } else { error })
    }

    /// A form in words.
    fn words(&self, form: Form) -> String {
        let subject = match (form.quantity, form.by) {
            (None, Some(_)) => format!("`{}`", self.item.name),
            (quantity, _) => format!(
                "the {} of `{}`",
                quantity.map_or("value", Quantity::name),
                self.item.name
            ),
        };
        form.by.map_or(subject.clone(), |by| {
            let variable = name(self.program.variables[by]);
            format!("the derivative by `{variable}` of {subject}")
        })
    }

    fn loss(&self, form: Form, point: &Point, error: f64) -> Loss {
        let is_used = |(symbol, _): &(Expr<'g>, f64)| {
            *symbol != self.item.graph().time() || self.program.tape.needs_time(form.id)
        };
        let named = self.named(point).filter(is_used);
        Loss {
            form: self.words(form),
            point: named.map(|(symbol, x)| (name(symbol), x)).collect(),
            error,
        }
    }
}

fn name(symbol: Expr) -> String {
    (symbol.as_symbol()).map_or(String::new(), |symbol| symbol.name().to_owned())
}
