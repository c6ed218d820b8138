//! The figures that a file asks for, each by a `let` whose name begins with `figure_`.

use std::collections::HashMap;

use relform_algebra::value_of;
use relform_analysis::{Evaluation, Query, evaluate};
use relform_model::{Block, Item, Model, Quantity, Shape, Value};
use relform_syntax::tree::{Definition, Expr, ExprKind, Keyword};
use relform_trials::Record;
use relform_trials::simulation::{Blame, Settings, simulate};

use crate::{Densities, Period, cause, curves};

/// Enough for a smooth density.
const SERIES: u64 = 40_000;

/// A reduction with more blocks than this does not fit on a page.
const MAX_STAGED: usize = 200;

/// A figure.
pub enum Figure<'g> {
    /// Functions of time on one pair of axes, each with its name.
    Curves(Vec<Evaluation>),
    /// The reduction of a block to its reliability at one time.
    Stages {
        /// The block.
        block: Block<'g>,
        /// The time, in hours.
        time: f64,
        /// The reliability then of the block, and of each that it holds.
        values: HashMap<Block<'g>, f64>,
    },
    /// The simulated densities after each of some records of tests.
    Trials(Vec<Densities>),
}

/// The figure, if the definition asks for one.
pub(crate) fn asked_for<'g>(
    model: &Model<'g>,
    written: &Definition,
    period: Option<Period>,
) -> Option<Result<Figure<'g>, String>> {
    let name = written.name.text.strip_prefix("figure_");
    let name = name.filter(|_| written.keyword == Keyword::Let)?;
    let reader = Reader(model);
    let is_number = |item: &Expr| curve_of(item).is_none() && reader.number(item).is_ok();
    match (&written.result.kind, call(&written.result)) {
        // Mere numbers, such as a `figure_of_merit`, are no curves.
        (ExprKind::List(items), _) if items.iter().all(is_number) => {
            name.starts_with("trials").then(|| reader.trials(items))
        }
        (ExprKind::List(items), _) => Some(reader.curves(items, period)),
        (_, Some(("at", arguments))) => match (call(arguments.first()?)?, &arguments[1..]) {
            (("reliability", blocks), [time]) => Some(reader.stages(blocks.first()?, time)),
            _ => None,
        },
        _ => None,
    }
}

fn call(expr: &Expr) -> Option<(&str, Vec<&Expr>)> {
    let ExprKind::Call(call) = &expr.kind else {
        return None;
    };
    let arguments = call.arguments.iter().map(|argument| &argument.value);
    Some((&call.name.text, arguments.collect()))
}

/// The block and the quantity of a call such as `hazard(B)`.
fn curve_of(expr: &Expr) -> Option<(&Expr, Quantity)> {
    let (name, arguments) = call(expr)?;
    let quantity = Quantity::named(name).filter(|one| one.is_curve())?;
    Some((arguments.first()?, quantity))
}

struct Reader<'a, 'g>(&'a Model<'g>);

impl<'g> Reader<'_, 'g> {
    fn item(&self, expr: &Expr) -> Result<Item<'g>, String> {
        let text = self.0.sources().slice(expr.span);
        self.0.evaluate(text).map_err(cause)
    }

    fn number(&self, expr: &Expr) -> Result<f64, String> {
        match self.item(expr)?.value {
            Value::Number(value, _) => {
                value_of(value, &[], &value.graph().large_budget()).map_err(|why| why.to_string())
            }
            Value::Block(_) => Err("a block stands where a number belongs".to_owned()),
        }
    }

    fn curves(&self, items: &[Expr], period: Option<Period>) -> Result<Figure<'g>, String> {
        let read = |expr: &Expr| {
            let (subject, quantity) = curve_of(expr).unwrap_or((expr, Quantity::Reliability));
            Ok((self.item(subject)?, quantity))
        };
        let items = items.iter().map(read).collect::<Result<Vec<_>, String>>()?;
        let blocks = (items.iter()).filter(|(item, _)| matches!(item.value, Value::Block(_)));
        let lives = blocks.filter_map(|(item, _)| Period::of_life(item).ok());
        let period = period.or_else(|| lives.max_by(|a, b| a.to.total_cmp(&b.to)));
        let curve = |(item, quantity): &(Item<'g>, Quantity)| {
            curves(item, &[*quantity], period).map_err(|why| why.to_string())
        };
        let curves = items.iter().map(curve).collect::<Result<_, _>>();
        curves.map(Figure::Curves)
    }

    fn stages(&self, block: &Expr, time: &Expr) -> Result<Figure<'g>, String> {
        let (item, time) = (self.item(block)?, self.number(time)?);
        let Value::Block(block) = item.value.clone() else {
            return Err("a number stands where a block belongs".to_owned());
        };
        let query = Query {
            times: vec![time],
            quantities: vec![Quantity::Reliability],
            shares: false,
        };
        let (mut values, mut waiting) = (HashMap::new(), vec![block.clone()]);
        while let Some(next) = waiting.pop() {
            if !matches!(next.shape(), Shape::Network(_)) {
                waiting.extend(next.shape().blocks().into_iter().cloned());
            }
            let part = Item {
                value: Value::Block(next.clone()),
                ..item.clone()
            };
            let evaluation = evaluate(&part, &query).map_err(|why| why.to_string())?;
            let value = evaluation.curves[0].at(0).value;
            if values.insert(next, value).is_some() {
                return Err("a shared part keeps the block from reducing in stages".to_owned());
            }
            if values.len() > MAX_STAGED {
                return Err(format!("it holds more than {MAX_STAGED} blocks"));
            }
        }
        Ok(Figure::Stages {
            block,
            time,
            values,
        })
    }

    fn trials(&self, items: &[Expr]) -> Result<Figure<'g>, String> {
        let numbers = items.iter().map(|item| self.number(item));
        let numbers = numbers.collect::<Result<Vec<_>, _>>()?;
        let usage = "list the tests, the elements, the prior's lower end, the least and the \
                     greatest share, and then a count of failures for each element in each case";
        let [tests, elements, prior_low, least, greatest, ref cases @ ..] = numbers[..] else {
            return Err(usage.to_owned());
        };
        let is_count = |number: &f64| *number >= 0.0 && number.fract() == 0.0;
        if !cases.iter().chain([&tests, &elements]).all(is_count)
            || cases.is_empty()
            || cases.len().checked_rem(elements as usize) != Some(0)
        {
            return Err(usage.to_owned());
        }
        let settings = Settings {
            series: SERIES,
            seed: 1,
            blame: Blame::Paper,
            prior_low,
            shares: Some((least, greatest)),
            confidence: 0.9,
        };
        let case = |failures: &[f64]| {
            let record = Record::new(tests as u64, failures.iter().map(|&m| m as u64).collect())?;
            let simulation = simulate(&record, &settings, &|_| ());
            simulation.map(|simulation| Densities::simulated(record.tests(), &simulation))
        };
        let cases = cases.chunks(elements as usize).map(case);
        let cases = cases.collect::<Result<_, _>>();
        cases.map(Figure::Trials).map_err(|why| why.to_string())
    }
}
