//! Values from the exact forms, in as high a precision as they need.

use relform_algebra::{Budget, Expr, Rational, TooHard, value_of};
use relform_model::{Item, NoForm, Quantity, Value, forms};
use rustc_hash::{FxHashMap, FxHashSet};

use super::InputRange;

/// A quantity of a block or the value of a number, or its derivative by the input at a position.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Form {
    pub quantity: Option<Quantity>,
    pub by: Option<usize>,
}

/// The exact forms of one item, derived when they are first needed.
pub struct Exact<'a, 'g> {
    item: &'a Item<'g>,
    inputs: &'a [InputRange],
    known: FxHashMap<Form, Expr<'g>>,
    /// What has used up a whole budget once is not tried again. The flag is set for derivatives.
    too_hard: FxHashSet<(Option<Quantity>, bool)>,
}

impl<'a, 'g> Exact<'a, 'g> {
    pub fn new(item: &'a Item<'g>, inputs: &'a [InputRange]) -> Self {
        Exact {
            item,
            inputs,
            known: FxHashMap::default(),
            too_hard: FxHashSet::default(),
        }
    }

    /// The nearest float, with all the effort that an answer is worth.
    pub fn value(&mut self, form: Form, point: &[f64], t: f64) -> Result<f64, NoForm> {
        let key = (form.quantity, form.by.is_some());
        if self.too_hard.contains(&key) || self.too_hard.contains(&(form.quantity, false)) {
            return Err(NoForm::Algebra(TooHard::Budget));
        }
        let value = self.value_within(form, point, t, &self.item.graph().large_budget());
        if value.is_err()
            && (value == Err(NoForm::Algebra(TooHard::Budget)) || !self.known.contains_key(&form))
        {
            self.too_hard.insert(key);
        }
        value
    }

    /// The nearest float, if `budget` is enough.
    pub fn value_within(
        &mut self,
        form: Form,
        point: &[f64],
        t: f64,
        budget: &Budget<'g>,
    ) -> Result<f64, NoForm> {
        let graph = budget.graph();
        let expr = self.expr(form, budget)?;
        // A float stands for the simplest number that rounds to it: 0.1 for one tenth.
        let simplest = |value: f64| Rational::simplest_from_f64(value).ok_or(TooHard::Undefined);
        let (mut rational, mut other) = (vec![(graph.time(), simplest(t)?)], Vec::new());
        for ((input, range), &value) in self.item.inputs.iter().zip(self.inputs).zip(point) {
            let exact = match value {
                _ if value == range.nominal => input.midpoint(),
                _ if value == range.lower => input.lower,
                _ if value == range.upper => input.upper,
                _ => graph.number(simplest(value)?),
            };
            match exact.as_number() {
                Some(number) => rational.push((input.symbol, number.clone())),
                None => other.push((input.symbol, exact)),
            }
        }
        Ok(value_of(expr.substitute(&other), &rational, budget)?)
    }

    fn expr(&mut self, form: Form, budget: &Budget<'g>) -> Result<Expr<'g>, NoForm> {
        if let Some(&known) = self.known.get(&form) {
            return Ok(known);
        }
        let expr = match (form.by, &self.item.value) {
            (Some(by), _) => self
                .expr(Form { by: None, ..form }, budget)?
                .diff(self.item.inputs[by].symbol),
            (None, Value::Number(expr, _)) => *expr,
            (None, Value::Block(block)) => forms::quantity(
                block,
                form.quantity.unwrap_or(Quantity::Reliability),
                budget,
            )?,
        };
        self.known.insert(form, expr);
        Ok(expr)
    }
}
